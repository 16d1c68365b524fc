pub const RADIO: u8 = 0b0000_0001;
pub const CAMERA: u8 = 0b0000_0010;
pub const HEATER: u8 = 0b0000_0100;
pub const BEACON: u8 = 0b1000_0000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Header {
    pub version: u8,
    pub sensor: u8,
    pub sequence: u8,
}

/// A field of the header has a value that does not fit in its bits.
#[derive(Debug, PartialEq)]
pub struct TooWide;

pub fn all_on(status: u8, devices: u8) -> bool {
    todo!("tell whether all of {devices:08b} are on in {status:08b}")
}

pub fn switch(status: u8, devices: u8, on: bool) -> u8 {
    todo!("set {devices:08b} to {on} in {status:08b}")
}

pub fn count_flips(sent: &[u8], received: &[u8]) -> u32 {
    todo!("count the bits that differ between {sent:?} and {received:?}")
}

pub fn decode_header(bytes: [u8; 2]) -> Header {
    todo!("take the three fields out of {bytes:?}")
}

pub fn encode_header(header: Header) -> Result<[u8; 2], TooWide> {
    todo!("pack {header:?} into two bytes")
}

pub fn temperature(bytes: [u8; 2]) -> i16 {
    todo!("read the signed 12-bit number in {bytes:?}")
}

pub fn unpack_samples(bytes: &[u8], width: u32) -> Vec<u16> {
    todo!("cut {bytes:?} into samples of {width} bits")
}

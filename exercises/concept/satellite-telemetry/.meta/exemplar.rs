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

const VERSION_SHIFT: u32 = 13;
const SENSOR_SHIFT: u32 = 7;

const VERSION_MASK: u8 = 0b111;
const SENSOR_MASK: u8 = 0b11_1111;
const SEQUENCE_MASK: u8 = 0b111_1111;

pub fn all_on(status: u8, devices: u8) -> bool {
    status & devices == devices
}

pub fn switch(status: u8, devices: u8, on: bool) -> u8 {
    if on {
        status | devices
    } else {
        status & !devices
    }
}

pub fn count_flips(sent: &[u8], received: &[u8]) -> u32 {
    let mut flips = 0;
    for (before, after) in sent.iter().zip(received) {
        flips += (before ^ after).count_ones();
    }
    flips
}

pub fn decode_header(bytes: [u8; 2]) -> Header {
    let word = u16::from_be_bytes(bytes);
    Header {
        version: (word >> VERSION_SHIFT) as u8,
        sensor: (word >> SENSOR_SHIFT) as u8 & SENSOR_MASK,
        sequence: word as u8 & SEQUENCE_MASK,
    }
}

pub fn encode_header(header: Header) -> Result<[u8; 2], TooWide> {
    let Header {
        version,
        sensor,
        sequence,
    } = header;
    if version > VERSION_MASK || sensor > SENSOR_MASK || sequence > SEQUENCE_MASK {
        return Err(TooWide);
    }
    let word = (u16::from(version) << VERSION_SHIFT)
        | (u16::from(sensor) << SENSOR_SHIFT)
        | u16::from(sequence);
    Ok(word.to_be_bytes())
}

pub fn temperature(bytes: [u8; 2]) -> i16 {
    // Going up pushes the noise out, and coming down copies the sign into its place.
    (i16::from_le_bytes(bytes) << 4) >> 4
}

pub fn unpack_samples(bytes: &[u8], width: u32) -> Vec<u16> {
    let mask = (1 << width) - 1;
    let mut samples = Vec::new();
    // The lowest `unread` bits of `buffer` have not been used yet: at most 15 + 8 of them.
    let mut buffer: u32 = 0;
    let mut unread = 0;
    for &byte in bytes {
        buffer = (buffer << 8) | u32::from(byte);
        unread += 8;
        while unread >= width {
            unread -= width;
            samples.push(((buffer >> unread) & mask) as u16);
        }
    }
    samples
}

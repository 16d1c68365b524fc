use std::collections::HashMap;

#[derive(Debug, Clone, PartialEq)]
pub struct Photo {
    pub name: String,
    pub stars: u8,
    /// From 0 for black to 255 for white.
    pub pixels: Vec<u8>,
}

pub fn shortlist(album: &mut Vec<Photo>, min_stars: u8) {
    todo!("keep the photos of {album:?} with at least {min_stars} stars, best first")
}

pub fn apply(pixels: &mut [u8], filter: impl FnMut(u8) -> u8) {
    let _ = filter;
    todo!("run the filter over {pixels:?}")
}

pub fn brighten(amount: u8) -> impl Fn(u8) -> u8 {
    let _ = amount;
    |pixel| todo!("add the amount to {pixel}")
}

pub fn motion_blur() -> impl FnMut(u8) -> u8 {
    |pixel| todo!("blend {pixel} with the pixel before it")
}

pub fn stack(first: impl FnMut(u8) -> u8, second: impl FnMut(u8) -> u8) -> impl FnMut(u8) -> u8 {
    let _ = (first, second);
    |pixel| todo!("send {pixel} through both filters")
}

/// The thumbnails that have been rendered so far.
#[derive(Debug, Default)]
pub struct Thumbnails {
    by_name: HashMap<String, Vec<u8>>,
}

impl Thumbnails {
    pub fn fetch(&mut self, photo: &Photo, render: impl FnOnce(&[u8]) -> Vec<u8>) -> &[u8] {
        let _ = render;
        todo!("find {photo:?} in {:?}, or render it", self.by_name)
    }
}

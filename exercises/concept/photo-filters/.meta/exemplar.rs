use std::collections::HashMap;

#[derive(Debug, Clone, PartialEq)]
pub struct Photo {
    pub name: String,
    pub stars: u8,
    /// From 0 for black to 255 for white.
    pub pixels: Vec<u8>,
}

pub fn shortlist(album: &mut Vec<Photo>, min_stars: u8) {
    album.retain(|photo| photo.stars >= min_stars);
    album.sort_by(|a, b| b.stars.cmp(&a.stars).then(a.name.cmp(&b.name)));
}

pub fn apply(pixels: &mut [u8], mut filter: impl FnMut(u8) -> u8) {
    for pixel in pixels {
        *pixel = filter(*pixel);
    }
}

pub fn brighten(amount: u8) -> impl Fn(u8) -> u8 {
    move |pixel| pixel.saturating_add(amount)
}

pub fn motion_blur() -> impl FnMut(u8) -> u8 {
    let mut previous = None;
    move |pixel| {
        let neighbor = previous.unwrap_or(pixel);
        previous = Some(pixel);
        let sum = u16::from(neighbor) + u16::from(pixel);
        (sum / 2) as u8
    }
}

pub fn stack(
    mut first: impl FnMut(u8) -> u8,
    mut second: impl FnMut(u8) -> u8,
) -> impl FnMut(u8) -> u8 {
    move |pixel| second(first(pixel))
}

/// The thumbnails that have been rendered so far.
#[derive(Debug, Default)]
pub struct Thumbnails {
    by_name: HashMap<String, Vec<u8>>,
}

impl Thumbnails {
    pub fn fetch(&mut self, photo: &Photo, render: impl FnOnce(&[u8]) -> Vec<u8>) -> &[u8] {
        let entry = self.by_name.entry(photo.name.clone());
        entry.or_insert_with(|| render(&photo.pixels))
    }
}

/// Anything that can take part in the music.
pub trait Instrument {
    /// The sound made on a beat, or `None` for a rest. Beats count from 0.
    fn sound(&self, beat: usize) -> Option<String>;
}

pub struct Drum {
    /// The number of beats from one stroke to the next, at least 1.
    pub every: usize,
}

pub struct Fiddle {
    pub tune: Vec<char>,
}

pub struct Handcart {
    /// The weight of what is on the cart, in kilograms.
    pub cargo: u32,
}

pub fn beats_together(first: &impl Instrument, second: &impl Instrument, beats: usize) -> usize {
    let _ = (first, second);
    todo!("count on how many of {beats} beats both instruments sound")
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;

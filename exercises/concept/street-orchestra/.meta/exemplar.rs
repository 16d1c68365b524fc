/// Anything that can take part in the music.
pub trait Instrument {
    /// The sound made on a beat, or `None` for a rest. Beats count from 0.
    fn sound(&self, beat: usize) -> Option<String>;

    /// The first `beats` beats, written out with `-` for a rest.
    fn part(&self, beats: usize) -> String {
        let mut sounds = Vec::new();
        for beat in 0..beats {
            sounds.push(self.sound(beat).unwrap_or("-".to_string()));
        }
        sounds.join(" ")
    }
}

/// Anything that has to be taken to the square.
pub trait Portable {
    /// In kilograms.
    fn weight(&self) -> u32;

    /// How many people it takes to move this.
    fn porters(&self) -> u32 {
        self.weight().div_ceil(20)
    }
}

/// How many beats a marcher with nothing to carry could play.
const STAMINA: u32 = 10;

/// An instrument that can be played while walking.
pub trait Marcher: Instrument + Portable {
    /// What is played before the player needs a break.
    fn march(&self) -> String {
        let beats = STAMINA.saturating_sub(self.weight());
        self.part(beats as usize)
    }
}

pub struct Drum {
    /// The number of beats from one stroke to the next, at least 1.
    pub every: usize,
}

impl Instrument for Drum {
    fn sound(&self, beat: usize) -> Option<String> {
        if beat.is_multiple_of(self.every) {
            Some("boom".to_string())
        } else {
            None
        }
    }
}

impl Portable for Drum {
    fn weight(&self) -> u32 {
        6
    }
}

impl Marcher for Drum {}

pub struct Fiddle {
    pub tune: Vec<char>,
}

impl Instrument for Fiddle {
    fn sound(&self, beat: usize) -> Option<String> {
        if self.tune.is_empty() {
            return None;
        }
        Some(self.tune[beat % self.tune.len()].to_string())
    }
}

impl Portable for Fiddle {
    fn weight(&self) -> u32 {
        1
    }
}

impl Marcher for Fiddle {}

impl Instrument for String {
    fn sound(&self, beat: usize) -> Option<String> {
        let words: Vec<&str> = self.split_whitespace().collect();
        if beat < words.len() {
            Some(words[beat].to_string())
        } else {
            None
        }
    }
}

pub struct Handcart {
    /// The weight of what is on the cart, in kilograms.
    pub cargo: u32,
}

impl Handcart {
    pub fn load(&mut self, item: &impl Portable) {
        self.cargo += item.weight();
    }
}

impl Portable for Handcart {
    fn weight(&self) -> u32 {
        15 + self.cargo
    }

    fn porters(&self) -> u32 {
        1
    }
}

pub fn beats_together(first: &impl Instrument, second: &impl Instrument, beats: usize) -> usize {
    let mut together = 0;
    for beat in 0..beats {
        if first.sound(beat).is_some() && second.sound(beat).is_some() {
            together += 1;
        }
    }
    together
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;

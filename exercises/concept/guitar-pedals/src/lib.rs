use std::fmt::Debug;

pub trait Pedal: Debug {
    fn name(&self) -> &str;

    /// Takes the next sample of the signal, and returns what comes out.
    fn process(&mut self, sample: i16) -> i16;

    /// A second pedal just like this one, in the same state.
    fn duplicate(&self) -> Box<dyn Pedal>;
}

/// Makes the signal louder.
#[derive(Debug, Clone)]
pub struct Boost {
    pub gain: i16,
}

impl Pedal for Boost {
    fn name(&self) -> &str {
        "boost"
    }

    fn process(&mut self, sample: i16) -> i16 {
        sample.saturating_mul(self.gain)
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        Box::new(self.clone())
    }
}

/// Cuts the signal off at 100 and at -100.
#[derive(Debug, Clone)]
pub struct Fuzz;

impl Pedal for Fuzz {
    fn name(&self) -> &str {
        "fuzz"
    }

    fn process(&mut self, sample: i16) -> i16 {
        sample.clamp(-100, 100)
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        Box::new(self.clone())
    }
}

/// Adds half of its previous output to each sample.
#[derive(Debug, Clone, Default)]
pub struct Echo {
    previous: i16,
}

impl Pedal for Echo {
    fn name(&self) -> &str {
        "echo"
    }

    fn process(&mut self, sample: i16) -> i16 {
        self.previous = sample.saturating_add(self.previous / 2);
        self.previous
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        Box::new(self.clone())
    }
}

pub fn play<P: Pedal>(pedal: &mut P, samples: &[i16]) -> Vec<i16> {
    todo!("send {samples:?} through {pedal:?}")
}

pub fn from_preset(preset: &str) -> Option<Box<dyn Pedal>> {
    todo!("build the pedal that {preset:?} describes")
}

#[derive(Debug)]
pub struct Board {
    // Add the fields that a board needs.
}

impl Board {
    pub fn new(name: &str) -> Self {
        todo!("make an empty board called {name:?}")
    }

    pub fn plug(&mut self, pedal: Box<dyn Pedal>) {
        todo!("put {pedal:?} at the end of {self:?}")
    }

    pub fn lineup(&self) -> Vec<&str> {
        todo!("name the pedals on {self:?}")
    }

    pub fn unplug(&mut self, name: &str) -> Option<Box<dyn Pedal>> {
        todo!("take the first {name:?} off {self:?}")
    }
}

impl Pedal for Board {
    fn name(&self) -> &str {
        todo!("give the name of {self:?}")
    }

    fn process(&mut self, sample: i16) -> i16 {
        todo!("send {sample} through {self:?}")
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        todo!("box a copy of {self:?}")
    }
}

impl Clone for Board {
    fn clone(&self) -> Self {
        todo!("copy {self:?} and all its pedals")
    }
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

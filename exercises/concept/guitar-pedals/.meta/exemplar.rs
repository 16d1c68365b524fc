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

pub fn play<P: Pedal + ?Sized>(pedal: &mut P, samples: &[i16]) -> Vec<i16> {
    samples
        .iter()
        .map(|&sample| pedal.process(sample))
        .collect()
}

pub fn from_preset(preset: &str) -> Option<Box<dyn Pedal>> {
    match preset {
        "fuzz" => Some(Box::new(Fuzz)),
        "echo" => Some(Box::new(Echo::default())),
        _ => {
            let gain = preset.strip_prefix("boost ")?.parse().ok()?;
            Some(Box::new(Boost { gain }))
        }
    }
}

#[derive(Debug)]
pub struct Board {
    name: String,
    pedals: Vec<Box<dyn Pedal>>,
}

impl Board {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_string(),
            pedals: Vec::new(),
        }
    }

    pub fn plug(&mut self, pedal: Box<dyn Pedal>) {
        self.pedals.push(pedal);
    }

    pub fn lineup(&self) -> Vec<&str> {
        self.pedals.iter().map(|pedal| pedal.name()).collect()
    }

    pub fn unplug(&mut self, name: &str) -> Option<Box<dyn Pedal>> {
        let index = self.pedals.iter().position(|pedal| pedal.name() == name)?;
        Some(self.pedals.remove(index))
    }
}

impl Pedal for Board {
    fn name(&self) -> &str {
        &self.name
    }

    fn process(&mut self, sample: i16) -> i16 {
        let mut signal = sample;
        for pedal in &mut self.pedals {
            signal = pedal.process(signal);
        }
        signal
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        Box::new(self.clone())
    }
}

impl Clone for Board {
    fn clone(&self) -> Self {
        Self {
            name: self.name.clone(),
            pedals: self.pedals.iter().map(|pedal| pedal.duplicate()).collect(),
        }
    }
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

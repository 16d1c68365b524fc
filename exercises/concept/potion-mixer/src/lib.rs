use std::collections::HashMap;
use std::ops::{Add, AddAssign};

/// What a potion does to whoever drinks it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Effect {
    pub warmth: i32,
    pub glow: i32,
}

impl Effect {
    pub fn new(warmth: i32, glow: i32) -> Self {
        Self { warmth, glow }
    }
}

impl Add for Effect {
    type Output = Effect;

    fn add(self, other: Effect) -> Effect {
        todo!("add {other:?} to {self:?}")
    }
}

#[derive(Debug, Clone, Default)]
pub struct Potion {
    /// How many drops of each ingredient went in.
    pub drops: HashMap<String, u32>,
}

impl Potion {
    /// Makes a potion from a list that names each ingredient at most once.
    pub fn new(recipe: &[(&str, u32)]) -> Self {
        let mut drops = HashMap::new();
        for &(ingredient, count) in recipe {
            drops.insert(ingredient.to_string(), count);
        }
        Self { drops }
    }
}

impl AddAssign<&Potion> for Potion {
    fn add_assign(&mut self, other: &Potion) {
        todo!("pour {other:?} into {self:?}")
    }
}

pub fn weighted_total<T>(doses: &[(T, i32)]) -> T {
    todo!("add up {} doses", doses.len())
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

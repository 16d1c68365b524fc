use std::collections::HashMap;
use std::ops::{Add, AddAssign, Index, IndexMut, Mul, Neg, Sub};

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
        Effect::new(self.warmth + other.warmth, self.glow + other.glow)
    }
}

impl Sub for Effect {
    type Output = Effect;

    fn sub(self, other: Effect) -> Effect {
        Effect::new(self.warmth - other.warmth, self.glow - other.glow)
    }
}

impl Neg for Effect {
    type Output = Effect;

    fn neg(self) -> Effect {
        Effect::new(-self.warmth, -self.glow)
    }
}

impl Mul<i32> for Effect {
    type Output = Effect;

    fn mul(self, factor: i32) -> Effect {
        Effect::new(self.warmth * factor, self.glow * factor)
    }
}

impl Mul<Effect> for i32 {
    type Output = Effect;

    fn mul(self, effect: Effect) -> Effect {
        effect * self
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

impl Index<&str> for Potion {
    type Output = u32;

    fn index(&self, ingredient: &str) -> &u32 {
        self.drops.get(ingredient).unwrap_or(&0)
    }
}

impl IndexMut<&str> for Potion {
    fn index_mut(&mut self, ingredient: &str) -> &mut u32 {
        self.drops.entry(ingredient.to_string()).or_insert(0)
    }
}

impl AddAssign<&Potion> for Potion {
    fn add_assign(&mut self, other: &Potion) {
        for (ingredient, count) in &other.drops {
            self[ingredient] += count;
        }
    }
}

impl Add<&Potion> for Potion {
    type Output = Potion;

    fn add(mut self, other: &Potion) -> Potion {
        self += other;
        self
    }
}

impl Add<&Potion> for &Potion {
    type Output = Potion;

    fn add(self, other: &Potion) -> Potion {
        self.clone() + other
    }
}

pub fn weighted_total<T>(doses: &[(T, i32)]) -> T
where
    T: Copy + Default + Add<Output = T> + Mul<i32, Output = T>,
{
    let mut total = T::default();
    for &(value, times) in doses {
        total = total + value * times;
    }
    total
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

//! Tests that need a definition of yours. Each one is compiled separately.

/// ```
/// use potion_mixer::*;
///
/// assert_eq!(Effect::new(9, 20) - Effect::new(2, 50), Effect::new(7, -30));
/// ```
pub fn task_1_subtracting_takes_the_right_from_the_left() {}

/// ```
/// use potion_mixer::*;
///
/// assert_eq!(-Effect::new(4, -7), Effect::new(-4, 7));
/// ```
pub fn task_1_negating_flips_both_signs() {}

/// ```
/// use potion_mixer::*;
///
/// assert_eq!(Effect::new(4, -7) * 5, Effect::new(20, -35));
/// ```
pub fn task_2_the_factor_may_be_on_the_right() {}

/// ```
/// use potion_mixer::*;
///
/// assert_eq!(-3 * Effect::new(4, -7), Effect::new(-12, 21));
/// ```
pub fn task_2_the_factor_may_be_on_the_left() {}

/// ```
/// use potion_mixer::*;
///
/// let potion = Potion::new(&[("dew", 3), ("moss", 8)]);
/// assert_eq!(potion["dew"], 3);
/// assert_eq!(potion["moss"], 8);
/// ```
pub fn task_3_an_ingredient_can_be_read() {}

/// ```
/// use potion_mixer::*;
///
/// let potion = Potion::new(&[("dew", 3)]);
/// assert_eq!(potion["soot"], 0);
/// ```
pub fn task_3_a_missing_ingredient_reads_as_zero() {}

/// ```
/// use potion_mixer::*;
///
/// let mut potion = Potion::new(&[("dew", 3), ("moss", 8)]);
/// potion["dew"] += 4;
/// potion["moss"] = 1;
/// assert_eq!(potion.drops, Potion::new(&[("dew", 7), ("moss", 1)]).drops);
/// ```
pub fn task_3_an_ingredient_can_be_changed() {}

/// ```
/// use potion_mixer::*;
///
/// let mut potion = Potion::default();
/// potion["soot"] += 4;
/// assert_eq!(potion.drops, Potion::new(&[("soot", 4)]).drops);
/// ```
pub fn task_3_writing_to_a_missing_ingredient_starts_from_zero() {}

/// ```
/// use potion_mixer::*;
///
/// let flask = Potion::new(&[("dew", 3), ("moss", 1)]);
/// let mix: Potion = Potion::new(&[("dew", 4)]) + &flask + &flask;
/// assert_eq!(mix.drops, Potion::new(&[("dew", 10), ("moss", 2)]).drops);
/// ```
pub fn task_5_an_owned_potion_takes_a_borrowed_one() {}

/// ```
/// use potion_mixer::*;
///
/// // A copy of this name would not have its spare capacity.
/// let mut name = String::with_capacity(100);
/// name.push_str("moss");
/// let mut cauldron = Potion::default();
/// cauldron.drops.insert(name, 2);
///
/// let mix: Potion = cauldron + &Potion::new(&[("dew", 3)]);
/// let reused = mix.drops.keys().any(|name| name.capacity() >= 100);
/// assert!(reused, "the potion on the left was copied");
/// ```
pub fn task_5_an_owned_potion_is_reused() {}

/// ```
/// use potion_mixer::*;
///
/// let left = Potion::new(&[("dew", 3), ("moss", 1)]);
/// let right = Potion::new(&[("dew", 4), ("soot", 2)]);
/// let mix: Potion = &left + &right;
/// assert_eq!(mix.drops, Potion::new(&[("dew", 7), ("moss", 1), ("soot", 2)]).drops);
/// ```
pub fn task_5_two_borrowed_potions_make_a_third() {}

/// ```
/// use potion_mixer::*;
///
/// let doses = [(Effect::new(1, 10), 2), (Effect::new(-5, 3), 3)];
/// assert_eq!(weighted_total(&doses), Effect::new(-13, 29));
/// ```
pub fn task_6_effects_can_be_totaled() {}

/// ```
/// use potion_mixer::*;
/// use std::ops::{Add, Mul};
///
/// struct Coins(i32);
///
/// impl Copy for Coins {}
///
/// impl Clone for Coins {
///     fn clone(&self) -> Coins {
///         *self
///     }
/// }
///
/// impl Default for Coins {
///     fn default() -> Coins {
///         Coins(0)
///     }
/// }
///
/// impl Add for Coins {
///     type Output = Coins;
///
///     fn add(self, other: Coins) -> Coins {
///         Coins(self.0 + other.0)
///     }
/// }
///
/// impl Mul<i32> for Coins {
///     type Output = Coins;
///
///     fn mul(self, times: i32) -> Coins {
///         Coins(self.0 * times)
///     }
/// }
///
/// assert_eq!(weighted_total(&[(Coins(4), 2), (Coins(9), 10)]).0, 98);
/// ```
pub fn task_6_any_type_with_the_operators_can_be_totaled() {}

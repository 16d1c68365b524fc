//! These tests are examples in doc comments, so that each one is compiled on its own.
//! One that uses something you have not written yet does not stop the others.

/// ```
/// use street_orchestra::*;
///
/// let drum = Drum { every: 4 };
/// assert_eq!(Instrument::sound(&drum, 0), Some("boom".to_string()));
/// assert_eq!(drum.sound(1), None);
/// assert_eq!(drum.sound(3), None);
/// assert_eq!(drum.sound(4), Some("boom".to_string()));
/// assert_eq!(drum.sound(12), Some("boom".to_string()));
/// assert_eq!(Drum { every: 1 }.sound(7), Some("boom".to_string()));
/// ```
pub fn task_1_a_drum_booms_at_regular_beats() {}

/// ```
/// use street_orchestra::*;
///
/// let fiddle = Fiddle { tune: vec!['D', 'f', 'A'] };
/// assert_eq!(Instrument::sound(&fiddle, 0), Some("D".to_string()));
/// assert_eq!(fiddle.sound(2), Some("A".to_string()));
/// assert_eq!(fiddle.sound(3), Some("D".to_string()));
/// assert_eq!(fiddle.sound(10), Some("f".to_string()));
/// ```
pub fn task_1_a_fiddle_repeats_its_tune() {}

/// ```
/// use street_orchestra::*;
///
/// let fiddle = Fiddle { tune: vec![] };
/// assert_eq!(fiddle.sound(0), None);
/// assert_eq!(fiddle.sound(5), None);
/// ```
pub fn task_1_a_fiddle_without_a_tune_rests() {}

/// ```
/// use street_orchestra::*;
///
/// assert_eq!(Drum { every: 2 }.part(4), "boom - boom -");
/// assert_eq!(Fiddle { tune: vec!['B', 'C'] }.part(3), "B C B");
/// assert_eq!(Drum { every: 2 }.part(1), "boom");
/// assert_eq!(Drum { every: 2 }.part(0), "");
/// ```
pub fn task_3_a_part_shows_sounds_and_rests() {}

/// ```
/// use street_orchestra::*;
///
/// struct Kazoo;
///
/// impl Instrument for Kazoo {
///     fn sound(&self, beat: usize) -> Option<String> {
///         if beat == 2 { Some("bzz".to_string()) } else { None }
///     }
/// }
///
/// assert_eq!(Kazoo.part(4), "- - bzz -");
/// ```
pub fn task_3_a_new_instrument_needs_only_a_sound() {}

/// ```
/// use street_orchestra::*;
///
/// let lyrics = "Down by the quay,".to_string();
/// assert_eq!(lyrics.sound(3), Some("quay,".to_string()));
/// assert_eq!(lyrics.sound(4), None);
/// assert_eq!(lyrics.part(6), "Down by the quay, - -");
/// ```
pub fn task_4_lyrics_are_sung_once_through() {}

/// ```
/// use street_orchestra::*;
///
/// assert_eq!(" hey  ho\nhey\t".to_string().part(4), "hey ho hey -");
/// assert_eq!(String::new().sound(0), None);
/// ```
pub fn task_4_any_whitespace_separates_words() {}

/// ```
/// use street_orchestra::*;
///
/// assert_eq!(Portable::weight(&Drum { every: 2 }), 6);
/// assert_eq!(Portable::weight(&Fiddle { tune: vec!['A', 'B'] }), 1);
/// assert_eq!(Portable::weight(&Handcart { cargo: 30 }), 45);
/// ```
pub fn task_5_everything_has_a_weight() {}

/// ```
/// use street_orchestra::*;
///
/// struct Trunk(u32);
///
/// impl Portable for Trunk {
///     fn weight(&self) -> u32 {
///         self.0
///     }
/// }
///
/// assert_eq!(Trunk(0).porters(), 0);
/// assert_eq!(Trunk(20).porters(), 1);
/// assert_eq!(Trunk(21).porters(), 2);
/// assert_eq!(Trunk(200).porters(), 10);
/// assert_eq!(Drum { every: 2 }.porters(), 1);
/// ```
pub fn task_5_a_porter_carries_up_to_twenty_kilograms() {}

/// ```
/// use street_orchestra::*;
///
/// fn porters_for(item: &impl Portable) -> u32 {
///     item.porters()
/// }
///
/// assert_eq!(porters_for(&Handcart { cargo: 0 }), 1);
/// assert_eq!(porters_for(&Handcart { cargo: 300 }), 1);
/// ```
pub fn task_5_one_person_pushes_any_handcart() {}

/// ```
/// use street_orchestra::*;
///
/// let mut cart = Handcart { cargo: 2 };
/// cart.load(&Fiddle { tune: vec![] });
/// assert_eq!(cart.cargo, 3);
/// cart.load(&Handcart { cargo: 5 });
/// assert_eq!(cart.cargo, 23);
/// ```
pub fn task_5_anything_portable_can_be_loaded() {}

/// ```
/// use street_orchestra::*;
///
/// assert_eq!(Marcher::march(&Drum { every: 2 }), "boom - boom -");
/// assert_eq!(Marcher::march(&Fiddle { tune: vec!['A', 'B'] }), "A B A B A B A B A");
/// ```
pub fn task_6_drums_and_fiddles_march() {}

/// ```
/// use street_orchestra::*;
///
/// struct Tuba(u32);
///
/// impl Instrument for Tuba {
///     fn sound(&self, _beat: usize) -> Option<String> {
///         Some("oom".to_string())
///     }
/// }
///
/// impl Portable for Tuba {
///     fn weight(&self) -> u32 {
///         self.0
///     }
/// }
///
/// impl Marcher for Tuba {}
///
/// assert_eq!(Tuba(9).march(), "oom");
/// assert_eq!(Tuba(10).march(), "");
/// assert_eq!(Tuba(14).march(), "");
/// ```
pub fn task_6_a_new_marcher_needs_no_methods() {}

/// ```
/// use street_orchestra::*;
///
/// fn inspect(marcher: &impl Marcher) -> (Option<String>, u32) {
///     (marcher.sound(1), marcher.weight())
/// }
///
/// assert_eq!(inspect(&Drum { every: 2 }), (None, 6));
/// ```
pub fn task_6_a_marcher_is_an_instrument_and_portable() {}

//! Tests that need a signature of yours. Each one is compiled separately.

/// ```
/// use guitar_pedals::*;
///
/// let pedal: &mut dyn Pedal = &mut Boost { gain: 4 };
/// assert_eq!(play(pedal, &[1, 2]), [4, 8]);
/// ```
pub fn task_1_a_borrowed_trait_object_can_be_played() {}

/// ```
/// use guitar_pedals::*;
///
/// let mut pedal: Box<dyn Pedal> = Box::new(Fuzz);
/// assert_eq!(play(&mut *pedal, &[7, 700]), [7, 100]);
/// ```
pub fn task_1_the_contents_of_a_box_can_be_played() {}

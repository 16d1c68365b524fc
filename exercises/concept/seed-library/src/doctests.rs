//! These tests are examples in doc comments, so that each one is compiled on its own.
//! One that uses something you have not written yet does not stop the others.

/// ```
/// let mark: u32 = seed_library::germination::PASS_MARK;
/// assert_eq!(mark, 60);
/// ```
pub fn task_1_the_pass_mark_is_public() {}

/// ```
/// use seed_library::germination::percent;
///
/// assert_eq!(percent(9, 20), Some(45));
/// assert_eq!(percent(5, 6), Some(83));
/// assert_eq!(percent(1, 6), Some(16));
/// assert_eq!(percent(0, 8), Some(0));
/// assert_eq!(percent(1000, 1000), Some(100));
/// ```
pub fn task_1_the_percentage_is_rounded_down() {}

/// ```
/// use seed_library::germination::percent;
///
/// assert_eq!(percent(9, 8), None);
/// assert_eq!(percent(1000, 999), None);
/// assert_eq!(percent(3, 0), None);
/// assert_eq!(percent(0, 0), None);
/// ```
pub fn task_1_a_senseless_trial_has_no_percentage() {}

/// ```compile_fail,E0603
/// use seed_library::names;
/// ```
pub fn task_2_the_names_module_is_hidden() {}

/// ```compile_fail,E0616
/// use seed_library::storage::Packet;
///
/// let mut packet = Packet::new("kale", 12).unwrap();
/// packet.variety = String::new();
/// ```
pub fn task_3_the_variety_cannot_be_overwritten() {}

/// ```compile_fail,E0616
/// use seed_library::storage::Packet;
///
/// let mut packet = Packet::new("kale", 12).unwrap();
/// packet.seeds = 9000;
/// ```
pub fn task_3_the_seeds_cannot_be_overwritten() {}

/// ```
/// use seed_library::storage::Packet;
///
/// let packet = Packet::new("Red Kale", 12).unwrap();
/// let variety: &str = packet.variety();
/// assert_eq!(variety, "red kale");
/// assert_eq!(packet.seeds(), 12);
/// ```
pub fn task_3_a_packet_can_be_read() {}

/// ```
/// use seed_library::storage::Packet;
///
/// let mut packet = Packet::new("kale", 12).unwrap();
/// assert_eq!(packet.lend(5), 5);
/// assert_eq!(packet.lend(0), 0);
/// assert_eq!(packet.seeds(), 7);
/// assert_eq!(packet.lend(8), 7);
/// assert_eq!(packet.seeds(), 0);
/// assert_eq!(packet.lend(1), 0);
/// ```
pub fn task_3_lending_takes_seeds_until_none_are_left() {}

/// ```
/// use seed_library::storage::{Packet, upkeep};
///
/// let mut from = Packet::new("kale", 12).unwrap();
/// let mut into = Packet::new("Kale", 5).unwrap();
/// upkeep::pour(&mut from, &mut into);
/// assert_eq!((from.seeds(), into.seeds()), (0, 17));
/// ```
pub fn task_4_all_seeds_move_if_they_fit() {}

/// ```
/// use seed_library::storage::{Packet, upkeep};
///
/// let mut from = Packet::new("kale", 12).unwrap();
/// let mut into = Packet::new("kale", 47).unwrap();
/// upkeep::pour(&mut from, &mut into);
/// assert_eq!((from.seeds(), into.seeds()), (9, 50));
/// upkeep::pour(&mut from, &mut into);
/// assert_eq!((from.seeds(), into.seeds()), (9, 50));
/// ```
pub fn task_4_seeds_that_do_not_fit_stay_behind() {}

/// ```
/// use seed_library::storage::{Packet, upkeep};
///
/// let mut from = Packet::new("red kale", 12).unwrap();
/// let mut into = Packet::new("kale", 5).unwrap();
/// upkeep::pour(&mut from, &mut into);
/// assert_eq!((from.seeds(), into.seeds()), (12, 5));
/// ```
pub fn task_4_varieties_are_never_mixed() {}

/// ```compile_fail,E0603
/// let capacity = seed_library::storage::CAPACITY;
/// ```
pub fn task_4_the_capacity_stays_hidden() {}

/// ```
/// let packet: seed_library::storage::Packet = seed_library::Packet::new("kale", 12).unwrap();
/// assert_eq!(packet.seeds(), 12);
/// ```
pub fn task_5_both_paths_lead_to_the_same_packet_type() {}

/// ```
/// assert_eq!(seed_library::tidy_name(" Blue  LAKE "), "blue lake");
/// ```
pub fn task_5_names_can_be_tidied_from_outside() {}

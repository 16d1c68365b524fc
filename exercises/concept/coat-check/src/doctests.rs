//! These tests are examples in doc comments, so that each one is compiled on its own.
//! One that uses something you have not written yet does not stop the others.

/// ```
/// use coat_check::*;
///
/// struct Cello;
///
/// assert_eq!(first_free(&[Some(Cello), None]), Some(1));
/// assert_eq!(first_free(&[Some(2.5)]), None);
/// ```
pub fn task_1_the_hooks_may_hold_any_type() {}

/// ```
/// use coat_check::*;
///
/// let mut rack: Rack<char> = Rack::new(1);
/// assert_eq!(rack.check_in('a'), Ok(0));
/// assert_eq!(rack.check_in('b'), Err('b'));
/// assert_eq!(rack.claim(0), Some('a'));
/// ```
pub fn task_2_a_rack_gives_back_the_type_that_it_took() {}

/// ```
/// use coat_check::*;
///
/// struct Cello;
///
/// let mut rack: Rack<Cello> = Rack::new(1);
/// assert!(matches!(rack.check_in(Cello), Ok(0)));
/// assert!(matches!(rack.check_in(Cello), Err(Cello)));
/// assert!(matches!(rack.claim(0), Some(Cello)));
/// ```
pub fn task_2_the_items_need_no_traits() {}

/// ```
/// use coat_check::*;
///
/// let mut rack = Rack::new(5);
/// for size in [38, 42, 40, 42] {
///     rack.check_in(size).unwrap();
/// }
/// assert_eq!(rack.find(&42), Some(1));
/// assert_eq!(rack.find(&44), None);
/// assert_eq!(rack.claim(1), Some(42));
/// ```
pub fn task_3_the_lowest_matching_ticket_is_found() {}

/// ```
/// use coat_check::*;
///
/// let mut rack = Rack::new(2);
/// rack.check_in('a').unwrap();
/// rack.check_in('b').unwrap();
/// rack.claim(0);
/// assert_eq!(rack.find(&'b'), Some(1));
/// assert_eq!(rack.find(&'a'), None);
/// ```
pub fn task_3_empty_hooks_keep_their_numbers() {}

/// ```
/// use coat_check::*;
///
/// let rack: Rack<char> = Rack::new(2);
/// assert_eq!(rack.find(&'a'), None);
/// assert_eq!(rack.find(&'b'), None);
/// ```
pub fn task_3_searching_only_reads_the_rack() {}

/// ```
/// use coat_check::*;
///
/// struct Umbrella(f64);
///
/// impl PartialEq for Umbrella {
///     fn eq(&self, other: &Self) -> bool {
///         self.0 == other.0
///     }
/// }
///
/// let mut rack = Rack::new(1);
/// assert!(rack.check_in(Umbrella(0.5)).is_ok());
/// assert_eq!(rack.find(&Umbrella(0.5)), Some(0));
/// ```
pub fn task_3_the_items_need_only_the_equals_operator() {}

/// ```
/// use coat_check::*;
///
/// let mut rack = Rack::new(4);
/// for item in ["cape", "cane", "boa"] {
///     rack.check_in(item).unwrap();
/// }
/// rack.claim(1);
/// assert_eq!(format!("{rack}"), "0: cape\n2: boa\n");
/// ```
pub fn task_4_each_item_gets_a_line() {}

/// ```
/// use coat_check::*;
///
/// let rack: Rack<u32> = Rack::new(3);
/// assert_eq!(format!("{rack}"), "");
/// ```
pub fn task_4_an_empty_rack_shows_nothing() {}

/// ```
/// use coat_check::*;
/// use std::fmt;
///
/// struct Cello;
///
/// impl fmt::Display for Cello {
///     fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
///         write!(f, "a cello")
///     }
/// }
///
/// let mut rack = Rack::new(1);
/// assert!(rack.check_in(Cello).is_ok());
/// assert_eq!(format!("{rack}"), "0: a cello\n");
/// ```
pub fn task_4_the_items_need_only_to_be_displayable() {}

/// ```
/// use coat_check::*;
/// use std::collections::HashMap;
///
/// let bins = sort_into_bins(vec![(7, 'z'), (2, 'k'), (7, 'a'), (7, 'z'), (7, 'm')]);
/// assert_eq!(bins, HashMap::from([(7, vec!['z', 'a', 'z', 'm']), (2, vec!['k'])]));
/// ```
pub fn task_5_items_keep_their_order_within_a_bin() {}

/// ```
/// use coat_check::*;
///
/// let leftovers: Vec<(String, f64)> = Vec::new();
/// assert_eq!(sort_into_bins(leftovers).len(), 0);
/// ```
pub fn task_5_no_leftovers_need_no_bins() {}

/// ```
/// use coat_check::*;
/// use std::hash::{Hash, Hasher};
///
/// struct Cello;
/// struct Row(u32);
///
/// impl PartialEq for Row {
///     fn eq(&self, other: &Self) -> bool {
///         self.0 == other.0
///     }
/// }
///
/// impl Eq for Row {}
///
/// impl Hash for Row {
///     fn hash<H: Hasher>(&self, state: &mut H) {
///         self.0.hash(state);
///     }
/// }
///
/// let bins = sort_into_bins(vec![(Row(4), Cello), (Row(4), Cello)]);
/// assert_eq!(bins[&Row(4)].len(), 2);
/// ```
pub fn task_5_labels_need_only_be_keys_and_items_need_nothing() {}

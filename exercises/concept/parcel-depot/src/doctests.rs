//! Tests of your signatures and types. Each example is compiled alone, so it fails only its own task.

/// ```
/// use parcel_depot::*;
///
/// let (parcel, _) = postage(String::from("Riga [ok]"));
/// assert_eq!(parcel, "Riga [ok]");
/// ```
pub fn task_2_the_parcel_comes_back_unchanged() {}

/// ```
/// use parcel_depot::*;
///
/// let (_, cents) = postage(String::from("Buenos Aires"));
/// assert_eq!(cents, 74_usize);
///
/// let (_, cents) = postage(String::new());
/// assert_eq!(cents, 50_usize);
/// ```
pub fn task_2_the_price_is_50_and_2_for_each_byte() {}

/// ```
/// use parcel_depot::*;
///
/// let mut parcel = String::with_capacity(200);
/// parcel.push_str("Riga");
/// let before = (parcel.as_ptr(), parcel.capacity());
///
/// let (returned, _) = postage(parcel);
/// assert!(
///     (returned.as_ptr(), returned.capacity()) == before,
///     "the parcel that came out is a different String from the one that went in"
/// );
/// ```
pub fn task_2_the_same_parcel_comes_back() {}

/// ```
/// use parcel_depot::*;
///
/// let size = Size::Small;
/// assert_eq!(free_days(size), 7);
/// assert_eq!(daily_fee(size), 30);
/// assert_eq!(size, Size::Small);
/// ```
pub fn task_6_a_size_can_be_used_after_it_is_passed() {}

/// ```
/// use parcel_depot::*;
///
/// let work = Address::Door(String::from("9 Dock Road"));
/// let same_again = work.clone();
/// assert_eq!(same_again, work);
/// assert_eq!(Address::Counter.clone(), Address::Counter);
/// ```
pub fn task_6_an_address_can_be_cloned() {}

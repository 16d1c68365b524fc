//! Tests of your signatures. Each example is compiled alone, so it fails only its own task.

/// ```
/// use sign_painter::*;
///
/// let sign = String::from("FISH & CHIPS");
/// assert_eq!(price(&sign), 56);
/// assert_eq!(sign, "FISH & CHIPS");
/// ```
pub fn task_1_a_sign_can_be_used_after_a_quote() {}

/// ```
/// use sign_painter::*;
///
/// assert_eq!(price("INN"), 29);
/// ```
pub fn task_1_a_literal_can_be_priced() {}

/// ```
/// use sign_painter::*;
///
/// let blank = String::new();
/// assert_eq!(price(&blank), 0);
/// ```
pub fn task_1_an_empty_text_is_free() {}

/// ```
/// use sign_painter::*;
///
/// let mut sign = String::from("HOT");
/// let word = String::from("PIES");
/// add_word(&mut sign, &word);
/// assert_eq!(sign, "HOT PIES");
/// assert_eq!(word, "PIES");
/// ```
pub fn task_2_the_word_is_added_and_can_be_used_again() {}

/// ```
/// use sign_painter::*;
///
/// let mut sign = String::new();
/// add_word(&mut sign, "NO");
/// assert_eq!(sign, "NO");
/// add_word(&mut sign, "PARKING");
/// assert_eq!(sign, "NO PARKING");
/// ```
pub fn task_2_only_the_first_word_needs_no_space() {}

/// ```
/// use sign_painter::*;
///
/// let mut sign = String::from("HOT");
/// let _: () = add_word(&mut sign, "PIES");
/// ```
pub fn task_2_nothing_is_returned() {}

/// ```
/// use sign_painter::*;
///
/// let mut sign = String::with_capacity(200);
/// sign.push_str("HOT");
/// let before = (sign.as_ptr(), sign.capacity());
///
/// add_word(&mut sign, "PIES");
/// assert!(
///     (sign.as_ptr(), sign.capacity()) == before,
///     "the sign was replaced with a new String instead of changed in place"
/// );
/// ```
pub fn task_2_the_sign_is_changed_in_place() {}

/// ```
/// use sign_painter::*;
///
/// let mut board = (String::from("LAST"), String::from("ORDERS"));
/// whitewash(&mut board);
/// assert_eq!(board, (String::new(), String::new()));
/// ```
pub fn task_4_both_lines_of_the_callers_board_are_emptied() {}

/// ```
/// use sign_painter::*;
///
/// let mut board = (String::from("LAST"), String::from("ORDERS"));
/// let before = (board.0.as_ptr(), board.1.as_ptr());
///
/// whitewash(&mut board);
/// assert!(
///     (board.0.as_ptr(), board.1.as_ptr()) == before,
///     "a line was replaced with a new String instead of changed in place"
/// );
/// ```
pub fn task_4_both_lines_are_changed_in_place() {}

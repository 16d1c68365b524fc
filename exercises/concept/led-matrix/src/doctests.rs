//! The tests of signatures, of constants, and of what must not compile.
//! Each is compiled alone, so a method that is missing fails only its own task.

/// ```
/// use led_matrix::*;
///
/// let wide = Frame { rows: [[true, true, false], [false, false, false]] };
/// let tall: Frame<2, 3> = wide.turned();
/// assert_eq!(tall.rows, [[false, true], [false, true], [false, false]]);
/// ```
pub fn task_3_the_top_row_becomes_the_right_column() {}

/// ```
/// use led_matrix::*;
///
/// let tall = &Frame { rows: [[true], [false], [true], [true]] };
/// assert_eq!(tall.turned().rows, [[true, true, false, true]]);
/// assert_eq!(tall.turned().turned().turned().turned(), *tall);
/// ```
pub fn task_3_four_turns_give_the_same_frame() {}

/// ```
/// use led_matrix::*;
///
/// let wide = Frame::<3, 2>::dark();
/// assert_eq!(Frame::turned(&wide), Frame::<2, 3>::dark());
/// ```
pub fn task_3_the_frame_is_only_borrowed() {}

/// ```compile_fail,E0308
/// use led_matrix::*;
///
/// let _: Frame<3, 2> = Frame::<3, 2>::dark().turned();
/// ```
pub fn task_3_a_turned_frame_does_not_fit_the_old_panel() {}

/// ```
/// use led_matrix::*;
///
/// let mut frame = Frame { rows: [[true, true, false], [false; 3], [false; 3]] };
/// frame.turn();
/// assert_eq!(frame.rows, [[false, false, true], [false, false, true], [false; 3]]);
/// ```
pub fn task_4_a_square_frame_turns_clockwise() {}

/// ```
/// use led_matrix::*;
///
/// let mut frame = Frame::<11, 11>::dark();
/// frame.light(2, 1);
/// let before = frame;
/// frame.turn();
/// assert_eq!(frame, before.turned());
/// ```
pub fn task_4_a_square_of_any_size_turns() {}

/// ```compile_fail,E0599
/// use led_matrix::*;
///
/// Frame::<3, 2>::dark().turn();
/// ```
pub fn task_4_other_frames_have_no_such_method() {}

/// ```
/// use led_matrix::*;
///
/// const STEP: Frame<3, 2> = Frame::from_art(["#..", "##."]);
/// assert_eq!(STEP.rows, [[true, false, false], [true, true, false]]);
/// ```
pub fn task_5_art_works_in_a_constant() {}

/// ```
/// use led_matrix::*;
///
/// const BLANK: Frame<2, 1> = Frame::dark();
/// assert_eq!(BLANK.rows, [[false, false]]);
/// ```
pub fn task_5_a_dark_frame_works_in_a_constant() {}

/// ```compile_fail,E0080
/// use led_matrix::*;
///
/// const STEP: Frame<3, 2> = Frame::from_art(["#..", "##.."]);
/// assert!(STEP.rows[0][0]);
/// ```
pub fn task_5_a_constant_with_a_long_line_does_not_compile() {}

/// ```
/// use led_matrix::*;
///
/// let frame = &Frame { rows: [[false, true, true], [true, true, false], [true; 3]] };
/// assert_eq!(frame.crop::<2, 1>().rows, [[false, true]]);
///
/// let strip: Frame<1, 2> = frame.crop();
/// assert_eq!(strip.rows, [[false], [true]]);
/// ```
pub fn task_6_a_crop_is_the_top_left_corner() {}

/// ```
/// use led_matrix::*;
///
/// let frame = Frame { rows: [[false, true, true], [true, true, false]] };
/// assert_eq!(frame.crop::<3, 2>(), frame);
/// ```
pub fn task_6_a_crop_may_be_the_whole_frame() {}

/// ```
/// use led_matrix::*;
///
/// let frame = Frame::<3, 2>::dark();
/// assert_eq!(Frame::crop::<2, 1>(&frame), Frame::<2, 1>::dark());
/// ```
pub fn task_6_the_frame_is_only_borrowed() {}

/// ```compile_fail,E0080
/// use led_matrix::*;
///
/// Frame::<2, 4>::dark().crop::<3, 1>();
/// ```
pub fn task_6_a_crop_that_is_too_wide_does_not_compile() {}

/// ```compile_fail,E0080
/// use led_matrix::*;
///
/// Frame::<4, 2>::dark().crop::<1, 3>();
/// ```
pub fn task_6_a_crop_that_is_too_high_does_not_compile() {}

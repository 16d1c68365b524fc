//! Tests that need a definition of yours. Each one is compiled separately.

/// ```
/// use hanging_mobile::*;
///
/// let balanced = Balanced::new(Mobile::ornament("owl", 4)).unwrap();
/// assert_eq!(balanced.weight(), 4);
/// ```
pub fn task_6_a_balanced_mobile_can_be_weighed() {}

/// ```
/// use hanging_mobile::*;
///
/// let balanced = Balanced::new(Mobile::ornament("owl", 4)).unwrap();
/// let mobile: &Mobile = &balanced;
/// assert_eq!(mobile, &Mobile::ornament("owl", 4));
/// ```
pub fn task_6_it_can_be_lent_out_as_a_mobile() {}

/// ```compile_fail,E0594
/// use hanging_mobile::*;
///
/// let mut balanced = Balanced::new(Mobile::ornament("owl", 4)).unwrap();
/// *balanced = Mobile::ornament("bee", 1);
/// ```
pub fn task_6_the_mobile_inside_cannot_be_changed() {}

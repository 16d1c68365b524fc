/// ```
/// use telescope_array::*;
///
/// let mut samples = vec![2];
/// let mut angle = 10;
/// listen_and_steer(|| samples.push(5), || angle += 1);
/// assert_eq!((samples, angle), (vec![2, 5], 11));
/// ```
pub fn task_5_both_closures_may_borrow() {}

/// ```
/// use std::rc::Rc;
/// use telescope_array::*;
///
/// let motor = Rc::new("azimuth");
/// let (_, steered) = listen_and_steer(|| 1, || Rc::clone(&motor));
/// assert_eq!(steered, motor);
/// ```
pub fn task_5_steering_need_not_be_send() {}

/// ```
/// use std::cell::Cell;
/// use telescope_array::*;
///
/// let gain = Cell::new(3);
/// let (heard, _) = listen_and_steer(move || gain, || 1);
/// assert_eq!(heard.get(), 3);
/// ```
pub fn task_5_listening_need_not_be_sync() {}

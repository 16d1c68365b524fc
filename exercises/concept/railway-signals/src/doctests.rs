//! Tests of your definitions. Each example is compiled alone, so a missing one fails only its own.

/// ```
/// use railway_signals::*;
///
/// match Route::Main {
///     Route::Main | Route::Branch => {}
/// }
/// ```
pub fn task_3_there_are_exactly_two_routes() {}

/// ```
/// use railway_signals::*;
///
/// let route = Route::Branch;
/// let same = route;
/// assert_eq!(route, same);
/// assert!(route != Route::Main);
/// ```
pub fn task_3_routes_can_be_compared_printed_and_reused() {}

/// ```
/// use railway_signals::*;
///
/// assert!(matches!(other_route(Route::Branch), Route::Main));
/// assert!(matches!(other_route(Route::Main), Route::Branch));
/// ```
pub fn task_3_each_route_gives_the_other() {}

/// ```
/// use railway_signals::*;
///
/// let _: (u32, u32) = match Notice::Normal {
///     Notice::Normal => (0, 0),
///     Notice::Fog(speed) => (speed, speed),
///     Notice::Repairs { from_km, to_km } => (from_km, to_km),
/// };
/// ```
pub fn task_4_there_are_three_notices_with_their_data() {}

/// ```
/// use railway_signals::*;
///
/// let notice = Notice::Fog(25);
/// let same = notice;
/// assert_eq!(notice, same);
/// assert!(notice != Notice::Fog(26));
/// ```
pub fn task_4_notices_can_be_compared_printed_and_reused() {}

/// ```
/// use railway_signals::*;
///
/// assert_eq!(notice_speed(Notice::Normal, 3, 90), 90_u32);
/// ```
pub fn task_5_a_normal_day_allows_the_line_speed() {}

/// ```
/// use railway_signals::*;
///
/// assert_eq!(notice_speed(Notice::Fog(25), 0, 90), 25);
/// assert_eq!(notice_speed(Notice::Fog(55), 300, 90), 55);
/// ```
pub fn task_5_fog_limits_the_whole_line() {}

/// ```
/// use railway_signals::*;
///
/// let repairs = Notice::Repairs { from_km: 20, to_km: 28 };
/// assert_eq!(notice_speed(repairs, 19, 90), 90);
/// assert_eq!(notice_speed(repairs, 23, 90), 15);
/// assert_eq!(notice_speed(repairs, 29, 90), 90);
/// ```
pub fn task_5_repairs_limit_only_their_stretch() {}

/// ```
/// use railway_signals::*;
///
/// let repairs = Notice::Repairs { from_km: 20, to_km: 28 };
/// assert_eq!(notice_speed(repairs, 20, 90), 15);
/// assert_eq!(notice_speed(repairs, 28, 90), 15);
/// ```
pub fn task_5_both_ends_belong_to_the_stretch() {}

/// ```
/// use railway_signals::*;
///
/// let repairs = Notice::Repairs { from_km: 20, to_km: 28 };
/// assert_eq!(notice_speed(repairs, 23, 10), 10);
/// assert_eq!(notice_speed(Notice::Fog(55), 23, 50), 50);
/// ```
pub fn task_5_no_notice_allows_more_than_the_line_speed() {}

/// ```
/// use railway_signals::*;
///
/// assert_eq!(signal_speed(Signal::Dark, 90), 0);
/// ```
pub fn task_6_a_dark_signal_stops_the_train() {}

/// ```
/// use railway_signals::*;
///
/// assert_eq!(signal_for(false, Signal::Dark), Signal::Caution);
/// ```
pub fn task_6_a_free_block_warns_of_a_dark_signal_ahead() {}

/// ```
/// use railway_signals::*;
///
/// assert_eq!(signal_for(true, Signal::Dark), Signal::Danger);
/// ```
pub fn task_6_an_occupied_block_is_still_at_danger() {}

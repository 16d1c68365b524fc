//! These tests are examples in doc comments, so that each one is compiled on its own.
//! One that uses something you have not written yet does not stop the others.

/// ```
/// use regatta_results::*;
///
/// let boat = SailNumber { country: "FIN".to_string(), number: 3 };
/// let mut other = boat.clone();
/// assert_eq!(boat, other);
/// other.number = 4;
/// assert_ne!(boat, other);
/// ```
pub fn task_1_sail_numbers_can_be_cloned_compared_and_printed() {}

/// ```
/// use regatta_results::*;
///
/// let outcome = Outcome::Finished(RaceTime { minutes: 40, seconds: 5 });
/// let copy = outcome;
/// assert_eq!(outcome, copy);
/// assert_ne!(outcome, Outcome::Retired);
/// ```
pub fn task_2_outcomes_can_be_copied_compared_and_printed() {}

/// ```
/// use regatta_results::*;
///
/// let fast = RaceTime { minutes: 40, seconds: 50 };
/// let slow = RaceTime { minutes: 41, seconds: 5 };
/// assert!(fast < slow);
/// assert!(Outcome::Finished(fast) < Outcome::Finished(slow));
/// assert!(Outcome::Finished(slow) < Outcome::Retired);
/// assert!(Outcome::Retired.cmp(&Outcome::Disqualified).is_lt());
/// ```
pub fn task_2_the_better_outcome_is_the_lesser() {}

/// ```
/// use regatta_results::*;
///
/// let course: Course = Default::default();
/// assert_eq!(course, Course::Triangle);
/// ```
pub fn task_3_the_default_course_is_the_triangle() {}

/// ```
/// use regatta_results::*;
///
/// let race: Race = Default::default();
/// assert!(matches!(race.course, Course::Triangle));
/// assert_eq!(race.laps, 3);
/// assert_eq!(race.time_limit, None);
/// ```
pub fn task_3_the_default_race_has_three_laps() {}

/// ```
/// use regatta_results::*;
///
/// let score: Score = Default::default();
/// assert_eq!((score.points, score.wins), (0, 0));
/// ```
pub fn task_3_the_default_score_is_zero() {}

/// ```
/// use regatta_results::*;
///
/// let better = Score { points: 8, wins: 0 };
/// let worse = Score { points: 9, wins: 3 };
/// assert!(better.cmp(&worse).is_lt());
/// assert!(worse.cmp(&better).is_gt());
/// ```
pub fn task_4_fewer_points_are_better_whatever_the_wins() {}

/// ```
/// use regatta_results::*;
///
/// let better = Score { points: 9, wins: 2 };
/// let worse = Score { points: 9, wins: 1 };
/// assert!(better.cmp(&worse).is_lt());
/// assert!(worse.cmp(&better).is_gt());
/// ```
pub fn task_4_more_wins_are_better_on_equal_points() {}

/// ```
/// use regatta_results::*;
///
/// assert!(Score { points: 8, wins: 0 } < Score { points: 9, wins: 3 });
/// assert!(Score { points: 9, wins: 2 } < Score { points: 9, wins: 1 });
/// assert!(Score { points: 9, wins: 2 } <= Score { points: 9, wins: 2 });
/// ```
pub fn task_4_the_operators_follow_the_same_order() {}

/// ```
/// use regatta_results::*;
///
/// let score = Score { points: 9, wins: 2 };
/// assert_eq!(score, Score { points: 9, wins: 2 });
/// assert_ne!(score, Score { points: 9, wins: 1 });
/// assert_ne!(score, Score { points: 8, wins: 2 });
/// assert!(score.cmp(&Score { points: 9, wins: 2 }).is_eq());
/// ```
pub fn task_4_scores_are_equal_when_both_fields_are() {}

use bus_timetable::*;
use std::cmp::Ordering;

fn service(first: u32, last: u32, gap: u32, rush_gap: u32) -> Service {
    Service {
        first,
        last,
        gap,
        rush_gap,
    }
}

/// Collects the items, but gives up on an iterator that never ends.
fn all<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let items: Vec<T> = items.into_iter().take(100).collect();
    assert!(items.len() < 100, "the iterator does not end");
    items
}

/// Yields the times, and panics if it is asked for more.
fn no_more_than(times: &[u32]) -> impl Iterator<Item = u32> {
    let too_far = || panic!("pulled a departure that was not needed yet");
    times.iter().copied().chain(std::iter::repeat_with(too_far))
}

/// A time and a line. Only the time is compared.
struct Bus(u32, char);

impl Ord for Bus {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Bus {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Bus {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Bus {}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_bus_leaves_at_first() {
        assert_eq!(service(600, 700, 30, 10).departures().next(), Some(600));
    }

    #[test]
    fn buses_follow_each_other_by_the_gap() {
        assert_eq!(
            all(service(600, 700, 30, 10).departures()),
            [600, 630, 660, 690]
        );
    }

    #[test]
    fn a_bus_may_leave_exactly_at_last() {
        assert_eq!(all(service(0, 40, 20, 10).departures()), [0, 20, 40]);
    }

    #[test]
    fn nothing_runs_if_first_is_after_last() {
        assert_eq!(all(service(601, 600, 20, 10).departures()), []);
    }

    #[test]
    fn the_rush_starts_at_its_first_minute() {
        assert_eq!(all(service(420, 431, 30, 5).departures()), [420, 425, 430]);
        assert_eq!(all(service(419, 455, 30, 5).departures()), [419, 449, 454]);
    }

    #[test]
    fn the_rush_is_over_at_rush_end() {
        assert_eq!(all(service(535, 575, 30, 5).departures()), [535, 540, 570]);
        assert_eq!(all(service(539, 575, 30, 5).departures()), [539, 544, 574]);
    }

    #[test]
    fn the_end_is_final() {
        let mut departures = service(600, 600, 20, 10).departures();
        assert_eq!(departures.next(), Some(600));
        assert_eq!(departures.next(), None);
        assert_eq!(departures.next(), None);
    }

    #[test]
    fn two_iterators_do_not_disturb_each_other() {
        let line = service(600, 700, 30, 10);
        let (mut one, mut other) = (line.departures(), line.departures());
        assert_eq!(one.next(), Some(600));
        assert_eq!(one.next(), Some(630));
        assert_eq!(other.next(), Some(600));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_for_loop_starts_at_the_first_bus() {
        let line = service(800, 850, 25, 10);
        let mut times = Vec::new();
        for time in &line {
            times.push(time);
            assert!(times.len() < 100, "the loop does not end");
        }
        assert_eq!(times, [800, 825, 850]);
    }

    #[test]
    fn the_rush_counts_here_too() {
        assert_eq!(all(&service(500, 600, 45, 20)), [500, 520, 540, 585]);
    }

    #[test]
    fn a_service_can_be_gone_through_twice() {
        let line = service(800, 830, 25, 10);
        assert_eq!(all(&line), [800, 825]);
        assert_eq!(all(&line), [800, 825]);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_wait_is_counted_from_now() {
        assert_eq!(all(countdown([705, 720, 750], 700)), [5, 20, 50]);
    }

    #[test]
    fn buses_that_have_left_are_skipped() {
        assert_eq!(all(countdown(vec![650, 699, 712], 700)), [12]);
    }

    #[test]
    fn a_bus_that_leaves_now_is_shown() {
        assert_eq!(all(countdown([700, 701], 700)), [0, 1]);
    }

    #[test]
    fn after_the_last_bus_there_is_nothing() {
        assert_eq!(all(countdown([660, 690], 695)), []);
    }

    #[test]
    fn nothing_is_pulled_until_a_wait_is_wanted() {
        drop(countdown(no_more_than(&[]), 700));
    }

    #[test]
    fn only_the_departures_needed_are_pulled() {
        let mut waits = countdown(no_more_than(&[680, 704, 719]), 700);
        assert_eq!(waits.next(), Some(4));
        assert_eq!(waits.next(), Some(19));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn two_departures_have_one_headway() {
        assert_eq!(headways([300, 312]).next(), Some(12));
    }

    #[test]
    fn each_headway_starts_where_the_last_one_ended() {
        assert_eq!(all(headways([300, 312, 320, 350])), [12, 8, 30]);
    }

    #[test]
    fn fewer_than_two_departures_have_none() {
        assert_eq!(all(headways([300])), []);
        assert_eq!(all(headways([])), []);
    }

    #[test]
    fn buses_may_leave_together_and_at_midnight() {
        assert_eq!(all(headways([0, 0, 15])), [0, 15]);
    }

    #[test]
    fn nothing_is_pulled_until_a_headway_is_wanted() {
        headways(no_more_than(&[]));
    }

    #[test]
    fn only_the_departures_needed_are_pulled() {
        let mut gaps = headways(no_more_than(&[300, 307, 316]));
        assert_eq!(gaps.next(), Some(7));
        assert_eq!(gaps.next(), Some(9));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_earlier_side_goes_first() {
        assert_eq!(merge([10], [20]).next(), Some(10));
        assert_eq!(merge([20], [10]).next(), Some(10));
    }

    #[test]
    fn one_side_may_go_several_times_in_a_row() {
        assert_eq!(
            all(merge([1, 2, 6], vec![3, 4, 5, 7])),
            [1, 2, 3, 4, 5, 6, 7]
        );
    }

    #[test]
    fn either_side_may_end_first() {
        assert_eq!(all(merge([1], [2, 3])), [1, 2, 3]);
        assert_eq!(all(merge([2, 3], [1])), [1, 2, 3]);
    }

    #[test]
    fn either_side_may_be_empty() {
        assert_eq!(all(merge([], [4, 5])), [4, 5]);
        assert_eq!(all(merge([4, 5], [])), [4, 5]);
        assert_eq!(all(merge(0..0, 0..0)), []);
    }

    #[test]
    fn equal_items_are_all_kept() {
        assert_eq!(all(merge([5, 5], [5, 8])), [5, 5, 5, 8]);
    }

    #[test]
    fn on_a_tie_left_goes_first() {
        let left = [Bus(10, 'L'), Bus(10, 'L'), Bus(30, 'L')];
        let right = [Bus(10, 'R'), Bus(30, 'R')];
        let lines = all(merge(left, right).map(|bus| bus.1));
        assert_eq!(lines, ['L', 'L', 'R', 'L', 'R']);
    }

    #[test]
    fn it_looks_only_one_item_ahead_on_each_side() {
        let mut both = merge(no_more_than(&[10, 40]), no_more_than(&[20, 30]));
        assert_eq!(both.next(), Some(10));
        assert_eq!(both.next(), Some(20));
    }
}

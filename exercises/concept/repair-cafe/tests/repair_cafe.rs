use repair_cafe::Urgency::{Soon, Today, Whenever};
use repair_cafe::*;

/// Calls up to 20 visitors.
fn call_all(line: &mut Line) -> Vec<String> {
    (0..20).map_while(|_| line.call_next()).collect()
}

fn sign_after(window: usize, repairs: &[u32]) -> Sign {
    let mut sign = Sign::new(window);
    for &minutes in repairs {
        sign.record(minutes);
    }
    sign
}

fn finished(jobs: &[(&str, u32)]) -> Vec<(String, u32)> {
    jobs.iter()
        .map(|&(name, minute)| (name.to_string(), minute))
        .collect()
}

fn shelf_with(items: &[(&str, Urgency)]) -> Shelf {
    let mut shelf = Shelf::default();
    for &(item, urgency) in items {
        shelf.leave(item, urgency);
    }
    shelf
}

/// Takes up to 20 items.
fn take_all(shelf: &mut Shelf) -> Vec<String> {
    (0..20).map_while(|_| shelf.take_next()).collect()
}

/// Each slot as its bench and its start.
fn pairs(plan: Vec<Slot>) -> Vec<(usize, u32)> {
    plan.iter().map(|slot| (slot.bench, slot.start)).collect()
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_line_has_nobody_to_call() {
        assert_eq!(Line::default().call_next(), None);
    }

    #[test]
    fn visitors_are_called_in_order_of_arrival() {
        let mut line = Line::default();
        for name in ["Noor", "Zed", "Abe", "Noor", "Gus"] {
            line.arrive(name);
        }
        assert_eq!(call_all(&mut line), ["Noor", "Zed", "Abe", "Noor", "Gus"]);
    }

    #[test]
    fn arrivals_and_calls_can_alternate() {
        let mut line = Line::default();
        line.arrive("Noor");
        line.arrive("Zed");
        assert_eq!(line.call_next().unwrap(), "Noor");
        line.arrive("Abe");
        assert_eq!(call_all(&mut line), ["Zed", "Abe"]);
    }

    #[test]
    fn the_latest_to_come_back_is_first() {
        let mut line = Line::default();
        line.come_back("Zed");
        line.arrive("Noor");
        line.come_back("Abe");
        assert_eq!(call_all(&mut line), ["Abe", "Zed", "Noor"]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn there_is_no_estimate_before_the_first_repair() {
        assert_eq!(Sign::new(4).estimate(), None);
    }

    #[test]
    fn a_window_that_is_not_full_averages_what_it_has() {
        assert_eq!(sign_after(5, &[12, 18]).estimate(), Some(15));
    }

    #[test]
    fn a_full_window_averages_all_of_it() {
        assert_eq!(sign_after(3, &[60, 9, 21]).estimate(), Some(30));
    }

    #[test]
    fn the_oldest_repairs_drop_out() {
        assert_eq!(sign_after(3, &[60, 9, 21, 3]).estimate(), Some(11));
        assert_eq!(
            sign_after(3, &[60, 9, 21, 3, 90, 6, 12]).estimate(),
            Some(36)
        );
    }

    #[test]
    fn a_window_of_one_shows_the_latest_repair() {
        assert_eq!(sign_after(1, &[40, 8]).estimate(), Some(8));
    }

    #[test]
    fn any_fraction_is_rounded_up() {
        assert_eq!(sign_after(4, &[7, 7, 7, 8]).estimate(), Some(8));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_jobs_give_an_empty_list() {
        assert_eq!(share_iron(&[], 5), finished(&[]));
    }

    #[test]
    fn a_short_job_hands_the_iron_on_at_once() {
        let jobs = [("phone", 4), ("amp", 1), ("fan", 2)];
        assert_eq!(
            share_iron(&jobs, 5),
            finished(&[("phone", 4), ("amp", 5), ("fan", 7)])
        );
    }

    #[test]
    fn a_lone_job_takes_turn_after_turn() {
        assert_eq!(share_iron(&[("amp", 17)], 5), finished(&[("amp", 17)]));
    }

    #[test]
    fn a_long_job_goes_behind_all_the_others() {
        let jobs = [("amp", 6), ("fan", 2), ("phone", 3)];
        assert_eq!(
            share_iron(&jobs, 5),
            finished(&[("fan", 7), ("phone", 10), ("amp", 11)])
        );
    }

    #[test]
    fn long_jobs_keep_taking_turns() {
        let jobs = [("amp", 10), ("fan", 5), ("amp", 7)];
        assert_eq!(
            share_iron(&jobs, 3),
            finished(&[("fan", 14), ("amp", 21), ("amp", 22)])
        );
    }

    #[test]
    fn a_job_that_just_fills_its_turn_is_finished() {
        let jobs = [("fan", 5), ("amp", 2)];
        assert_eq!(share_iron(&jobs, 5), finished(&[("fan", 5), ("amp", 7)]));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_shelf_has_nothing_next() {
        let mut shelf = Shelf::default();
        assert_eq!(shelf.up_next(), None);
        assert_eq!(shelf.take_next(), None);
    }

    #[test]
    fn the_most_urgent_item_comes_first() {
        let mut shelf = shelf_with(&[("mixer", Soon), ("zipper", Whenever), ("bike", Today)]);
        assert_eq!(take_all(&mut shelf), ["bike", "mixer", "zipper"]);
    }

    #[test]
    fn looking_leaves_the_item_on_the_shelf() {
        let mut shelf = shelf_with(&[("mixer", Soon), ("bike", Today), ("fan", Whenever)]);
        assert_eq!(shelf.up_next(), Some("bike"));
        assert_eq!(shelf.take_next().unwrap(), "bike");
        assert_eq!(shelf.up_next(), Some("mixer"));
    }

    #[test]
    fn an_urgent_newcomer_overtakes_what_is_left() {
        let mut shelf = shelf_with(&[("mixer", Soon), ("fan", Whenever)]);
        shelf.take_next();
        shelf.leave("bike", Today);
        assert_eq!(take_all(&mut shelf), ["bike", "fan"]);
    }

    #[test]
    fn equally_urgent_items_keep_their_order() {
        let items = ["mixer", "zipper", "bike", "mixer", "fan", "watch", "amp"];
        let mut shelf = shelf_with(&items.map(|item| (item, Soon)));
        assert_eq!(shelf.up_next(), Some("mixer"));
        assert_eq!(take_all(&mut shelf), items);
    }

    #[test]
    fn a_newcomer_stays_behind_its_equals_after_others_have_gone() {
        let mut shelf = shelf_with(&[("bike", Today), ("fan", Today), ("amp", Soon)]);
        shelf.take_next();
        shelf.take_next();
        shelf.leave("watch", Soon);
        assert_eq!(take_all(&mut shelf), ["amp", "watch"]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_repairs_give_an_empty_plan() {
        assert_eq!(pairs(plan_day(2, &[])), []);
    }

    #[test]
    fn one_bench_does_one_repair_after_another() {
        assert_eq!(pairs(plan_day(1, &[25, 5, 40])), [(1, 0), (1, 25), (1, 30)]);
    }

    #[test]
    fn benches_are_filled_from_the_lowest_number() {
        assert_eq!(pairs(plan_day(5, &[25, 5, 40])), [(1, 0), (2, 0), (3, 0)]);
    }

    #[test]
    fn a_repair_goes_to_the_bench_that_is_free_first() {
        let plan = plan_day(3, &[50, 20, 35, 25, 40, 10, 5]);
        assert_eq!(
            pairs(plan),
            [(1, 0), (2, 0), (3, 0), (2, 20), (3, 35), (2, 45), (1, 50)]
        );
    }

    #[test]
    fn the_lowest_number_wins_a_later_tie() {
        let plan = plan_day(2, &[15, 40, 25, 5, 5]);
        assert_eq!(pairs(plan), [(1, 0), (2, 0), (1, 15), (1, 40), (2, 40)]);
    }

    #[test]
    fn a_tie_does_not_go_to_the_bench_that_started_first() {
        let plan = plan_day(2, &[10, 5, 20, 15, 5]);
        assert_eq!(pairs(plan), [(1, 0), (2, 0), (2, 5), (1, 10), (1, 25)]);
    }
}

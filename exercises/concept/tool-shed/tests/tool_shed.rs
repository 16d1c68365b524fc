use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use tool_shed::*;

fn shed() -> Shed {
    Shed::new(&["drill", "file", "plane", "vise"])
}

/// The logbook on one line.
fn log(shed: &Shed) -> String {
    shed.log().join(", ")
}

struct Accident;

/// Starts a panic that `survive` can tell from any other.
fn have_an_accident() {
    resume_unwind(Box::new(Accident));
}

/// Runs code that has an accident, and carries on once the panic has unwound it.
fn survive(code: impl FnOnce()) {
    let cause =
        catch_unwind(AssertUnwindSafe(code)).expect_err("the panic should not be swallowed");
    if !cause.is::<Accident>() {
        resume_unwind(cause);
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_person_turns_the_light_on() {
        let shed = shed();
        let _kim = shed.enter("Kim");
        let _lou = shed.enter("Lou");
        assert_eq!(log(&shed), "light on, Kim in, Lou in");
        assert_eq!(shed.people_inside(), 2);
    }

    #[test]
    fn a_visit_ends_with_its_block() {
        let shed = shed();
        {
            let kim = shed.enter("Kim");
            kim.note("swept");
        }
        assert_eq!(
            log(&shed),
            "light on, Kim in, Kim: swept, Kim out, light off"
        );
        assert_eq!(shed.people_inside(), 0);
    }

    #[test]
    fn the_light_stays_on_while_anybody_is_inside() {
        let shed = shed();
        let kim = shed.enter("Kim");
        let _lou = shed.enter("Lou");
        drop(kim);
        assert_eq!(log(&shed), "light on, Kim in, Lou in, Kim out");
        assert_eq!(shed.people_inside(), 1);
    }

    #[test]
    fn the_last_to_leave_turns_it_off_whoever_turned_it_on() {
        let shed = shed();
        let kim = shed.enter("Kim");
        let lou = shed.enter("Lou");
        drop(kim);
        drop(lou);
        assert_eq!(
            log(&shed),
            "light on, Kim in, Lou in, Kim out, Lou out, light off"
        );
    }

    #[test]
    fn the_light_comes_on_again() {
        let shed = shed();
        drop(shed.enter("Kim"));
        let _lou = shed.enter("Lou");
        assert_eq!(
            log(&shed),
            "light on, Kim in, Kim out, light off, light on, Lou in"
        );
    }

    #[test]
    fn a_panic_ends_visits_in_reverse_order() {
        let shed = shed();
        survive(|| {
            let _kim = shed.enter("Kim");
            let _lou = shed.enter("Lou");
            have_an_accident();
        });
        assert_eq!(
            log(&shed),
            "light on, Kim in, Lou in, Lou out, Kim out, light off"
        );
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_result_of_the_errand_is_returned() {
        assert_eq!(shed().while_inside("Kim", || "twine"), "twine");
    }

    #[test]
    fn the_errand_runs_during_the_visit() {
        let shed = shed();
        shed.while_inside("Kim", || shed.write("errand"));
        assert_eq!(log(&shed), "light on, Kim in, errand, Kim out, light off");
    }

    #[test]
    fn errands_can_be_nested() {
        let shed = shed();
        let most = shed.while_inside("Kim", || shed.while_inside("Lou", || shed.people_inside()));
        assert_eq!(most, 2);
        assert_eq!(shed.people_inside(), 0);
    }

    #[test]
    fn the_person_leaves_even_if_the_errand_panics() {
        let shed = shed();
        survive(|| shed.while_inside("Kim", have_an_accident));
        assert_eq!(log(&shed), "light on, Kim in, Kim out, light off");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_lent_tool_is_off_the_shelf() {
        let shed = shed();
        let _drill = shed.lend("drill").unwrap();
        assert_eq!(shed.hours("drill"), None);
        assert_eq!(shed.hours("file"), Some(0));
        assert_eq!(log(&shed), "drill lent");
    }

    #[test]
    fn an_unknown_tool_is_not_lent() {
        let shed = shed();
        assert!(shed.lend("lathe").is_none());
        assert_eq!(log(&shed), "");
    }

    #[test]
    fn a_tool_is_not_lent_twice_at_once() {
        let shed = shed();
        let _drill = shed.lend("drill").unwrap();
        assert!(shed.lend("drill").is_none());
        assert_eq!(log(&shed), "drill lent");
    }

    #[test]
    fn a_dropped_loan_puts_the_tool_back() {
        let shed = shed();
        drop(shed.lend("drill").unwrap());
        assert_eq!(shed.hours("drill"), Some(0));
        assert_eq!(log(&shed), "drill lent, drill back");
    }

    #[test]
    fn hours_add_up_over_several_loans() {
        let shed = shed();
        for _ in 0..2 {
            let mut plane = shed.lend("plane").unwrap();
            plane.work(3);
            plane.work(4);
        }
        assert_eq!(shed.hours("plane"), Some(14));
    }

    #[test]
    fn an_early_return_puts_the_tool_back() {
        let shed = shed();
        let lend_both = || Some((shed.lend("file")?, shed.lend("lathe")?));
        assert!(lend_both().is_none());
        assert_eq!(log(&shed), "file lent, file back");
    }

    #[test]
    fn a_panic_puts_the_tool_back() {
        let shed = shed();
        survive(|| {
            let mut drill = shed.lend("drill").unwrap();
            drill.work(5);
            have_an_accident();
        });
        assert_eq!(shed.hours("drill"), Some(5));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_buyer_gets_the_tool_with_its_hours() {
        let shed = shed();
        let mut loan = shed.lend("vise").unwrap();
        loan.work(9);
        let tool = loan.buy();
        assert_eq!(tool.name, "vise");
        assert_eq!(tool.hours, 9);
    }

    #[test]
    fn a_sold_tool_never_returns_to_the_shelf() {
        let shed = shed();
        drop(shed.lend("vise").unwrap().buy());
        assert_eq!(shed.hours("vise"), None);
    }

    #[test]
    fn a_sale_is_logged_and_no_return_is() {
        let shed = shed();
        shed.lend("vise").unwrap().buy();
        assert_eq!(log(&shed), "vise lent, vise sold");
    }

    #[test]
    fn other_loans_still_come_back() {
        let shed = shed();
        let file = shed.lend("file").unwrap();
        shed.lend("vise").unwrap().buy();
        drop(file);
        assert_eq!(shed.hours("file"), Some(0));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_person_enters_before_the_tool_is_lent() {
        let shed = shed();
        let _job = shed.start_job("Lou", "file").unwrap();
        assert_eq!(log(&shed), "light on, Lou in, file lent");
    }

    #[test]
    fn work_wears_the_tool_and_is_noted() {
        let shed = shed();
        let mut job = shed.start_job("Lou", "file").unwrap();
        job.work(6);
        assert_eq!(shed.log().last().unwrap(), "Lou: worked 6 h");
        drop(job);
        assert_eq!(shed.hours("file"), Some(6));
    }

    #[test]
    fn the_tool_is_back_before_the_person_leaves() {
        let shed = shed();
        drop(shed.start_job("Lou", "file").unwrap());
        assert_eq!(
            log(&shed),
            "light on, Lou in, file lent, file back, Lou out, light off"
        );
    }

    #[test]
    fn without_the_tool_the_person_leaves_again() {
        let shed = shed();
        assert!(shed.start_job("Lou", "lathe").is_none());
        assert_eq!(log(&shed), "light on, Lou in, Lou out, light off");
    }

    #[test]
    fn a_panic_ends_a_job_in_the_same_order() {
        let shed = shed();
        survive(|| {
            let _job = shed.start_job("Kim", "vise").unwrap();
            have_an_accident();
        });
        assert_eq!(
            log(&shed),
            "light on, Kim in, vise lent, vise back, Kim out, light off"
        );
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn tools_are_lent_in_the_order_given() {
        let shed = shed();
        let _kit = shed.lend_kit(&["plane", "drill", "vise"]).unwrap();
        assert_eq!(log(&shed), "plane lent, drill lent, vise lent");
    }

    #[test]
    fn every_tool_comes_back_with_its_hours() {
        let shed = shed();
        shed.lend_kit(&["plane", "drill"]).unwrap().work(8);
        assert_eq!(shed.hours("plane"), Some(8));
        assert_eq!(shed.hours("drill"), Some(8));
    }

    #[test]
    fn tools_come_back_in_reverse_order() {
        let shed = shed();
        drop(shed.lend_kit(&["plane", "drill", "vise"]).unwrap());
        assert_eq!(shed.log()[3..], ["vise back", "drill back", "plane back"]);
    }

    #[test]
    fn a_kit_may_be_empty() {
        let shed = shed();
        assert!(shed.lend_kit(&[]).is_some());
        assert_eq!(log(&shed), "");
    }

    #[test]
    fn lending_stops_at_a_missing_tool() {
        let shed = shed();
        assert!(shed.lend_kit(&["file", "lathe", "vise"]).is_none());
        assert_eq!(log(&shed), "file lent, file back");
    }

    #[test]
    fn a_tool_named_twice_is_missing_the_second_time() {
        let shed = shed();
        assert!(shed.lend_kit(&["file", "file"]).is_none());
        assert_eq!(log(&shed), "file lent, file back");
    }

    #[test]
    fn an_unfinished_kit_also_comes_back_in_reverse_order() {
        let shed = shed();
        assert!(shed.lend_kit(&["file", "vise", "lathe"]).is_none());
        assert_eq!(log(&shed), "file lent, vise lent, vise back, file back");
    }

    #[test]
    fn a_panic_returns_a_kit_in_reverse_order() {
        let shed = shed();
        survive(|| {
            let _kit = shed.lend_kit(&["vise", "drill"]).unwrap();
            have_an_accident();
        });
        assert_eq!(log(&shed), "vise lent, drill lent, drill back, vise back");
    }
}

use departure_board::*;
use std::fmt::{self, Write};

fn at(hour: u8, minute: u8) -> Time {
    Time { hour, minute }
}

fn train(time: Time, destination: &str, status: Status, platform: Option<u8>) -> Departure {
    Departure {
        time,
        destination: destination.to_string(),
        status,
        platform,
    }
}

fn board(station: &str, departures: Vec<Departure>) -> Board {
    Board {
        station: station.to_string(),
        departures,
    }
}

/// Fails once, on the write that would go past this many bytes.
struct LooseCable(Option<usize>);

impl Write for LooseCable {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Some(left) = self.0 {
            self.0 = left.checked_sub(text.len());
            self.0.ok_or(fmt::Error)?;
        }
        Ok(())
    }
}

#[track_caller]
fn assert_errors_are_passed_on(board: &Board) {
    for bytes in 0..board.to_string().len() {
        let result = write!(LooseCable(Some(bytes)), "{board}");
        assert!(
            result.is_err(),
            "a write failed after {bytes} bytes, but the result was Ok"
        );
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn dots_lead_to_the_distance() {
        assert_eq!(route_line("Oakham", 123.4), "Oakham.......... 123.4 km");
    }

    #[test]
    fn the_distance_is_aligned_to_the_right() {
        assert_eq!(route_line("Ely", 0.5), "Ely.............   0.5 km");
        assert_eq!(route_line("Ely", 9999.5), "Ely.............9999.5 km");
    }

    #[test]
    fn a_whole_distance_has_a_decimal_too() {
        assert_eq!(route_line("Ely", 40.0), "Ely.............  40.0 km");
    }

    #[test]
    fn the_distance_is_rounded() {
        assert_eq!(route_line("Ely", 7.64), "Ely.............   7.6 km");
        assert_eq!(route_line("Ely", 99.97), "Ely............. 100.0 km");
    }

    #[test]
    fn a_long_name_is_not_cut() {
        assert_eq!(
            route_line("Saint Agnes on the Hill", 8.0),
            "Saint Agnes on the Hill   8.0 km"
        );
    }

    #[test]
    fn width_counts_characters() {
        assert_eq!(route_line("Växjö", 12.5), "Växjö...........  12.5 km");
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_text_is_centered_between_spaces() {
        assert_eq!(banner("Exit", 10), "== Exit ==");
        assert_eq!(banner("Way out", 17), "==== Way out ====");
    }

    #[test]
    fn an_odd_sign_goes_on_the_right() {
        assert_eq!(banner("Exit", 9), "= Exit ==");
    }

    #[test]
    fn text_that_just_fits_gets_no_signs() {
        assert_eq!(banner("Exit", 6), " Exit ");
    }

    #[test]
    fn long_text_is_cut_and_keeps_its_spaces() {
        assert_eq!(banner("Information", 6), " Info ");
        assert_eq!(banner("Information", 2), "  ");
    }

    #[test]
    fn centering_counts_characters() {
        assert_eq!(banner("Växjö", 11), "== Växjö ==");
    }

    #[test]
    fn cutting_counts_characters() {
        assert_eq!(banner("Växjö", 4), " Vä ");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_colon_separates_hour_and_minute() {
        assert_eq!(at(23, 59).to_string(), "23:59");
    }

    #[test]
    fn an_early_hour_gets_a_zero() {
        assert_eq!(at(6, 30).to_string(), "06:30");
    }

    #[test]
    fn an_early_minute_gets_a_zero() {
        assert_eq!(at(10, 9).to_string(), "10:09");
    }

    #[test]
    fn midnight_is_all_zeros() {
        assert_eq!(format!("at {}", at(0, 0)), "at 00:00");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_plain_status_is_its_text() {
        assert_eq!(Status::OnTime.to_string(), "On time");
        assert_eq!(Status::Canceled.to_string(), "Canceled");
    }

    #[test]
    fn a_late_train_shows_its_minutes() {
        assert_eq!(Status::Late(1).to_string(), "1 min late");
        assert_eq!(Status::Late(120).to_string(), "120 min late");
    }

    #[test]
    fn an_expected_train_shows_its_time() {
        assert_eq!(Status::Expected(at(8, 4)).to_string(), "Due 08:04");
    }

    #[test]
    fn a_width_pads_on_the_right() {
        assert_eq!(format!("[{:10}]", Status::OnTime), "[On time   ]");
        assert_eq!(format!("[{:11}]", Status::Late(3)), "[3 min late ]");
    }

    #[test]
    fn fill_and_alignment_are_respected() {
        assert_eq!(format!("{:*^12}", Status::Canceled), "**Canceled**");
        assert_eq!(format!("{:>11}", Status::Expected(at(8, 4))), "  Due 08:04");
    }

    #[test]
    fn a_precision_cuts_the_text() {
        assert_eq!(format!("{:.6}", Status::Late(25)), "25 min");
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_row_has_four_columns() {
        let row = train(at(9, 15), "Oakham", Status::OnTime, Some(12));
        assert_eq!(row.to_string(), "09:15 Oakham         On time      12");
    }

    #[test]
    fn a_platform_is_aligned_to_the_right() {
        let row = train(at(9, 15), "Ely", Status::Late(255), Some(3));
        assert_eq!(row.to_string(), "09:15 Ely            255 min late  3");
    }

    #[test]
    fn an_unknown_platform_is_two_dashes() {
        let row = train(at(21, 0), "Ely", Status::Canceled, None);
        assert_eq!(row.to_string(), "21:00 Ely            Canceled     --");
    }

    #[test]
    fn a_long_destination_is_cut() {
        let row = train(at(9, 15), "Stratford-upon-Avon", Status::OnTime, Some(10));
        assert_eq!(row.to_string(), "09:15 Stratford-upon On time      10");
    }

    #[test]
    fn padding_counts_characters() {
        let row = train(at(9, 15), "Växjö", Status::OnTime, Some(10));
        assert_eq!(row.to_string(), "09:15 Växjö          On time      10");
    }

    #[test]
    fn cutting_counts_characters() {
        let row = train(at(9, 15), "Zürich Hardbrücke", Status::OnTime, Some(10));
        assert_eq!(row.to_string(), "09:15 Zürich Hardbrü On time      10");
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn rows_follow_the_banner_in_the_order_given() {
        let departures = vec![
            train(at(23, 50), "Oakham", Status::Late(5), Some(1)),
            train(at(0, 10), "Ely", Status::Canceled, None),
        ];
        let expected = concat!(
            "============== Kelham ==============\n",
            "23:50 Oakham         5 min late    1\n",
            "00:10 Ely            Canceled     --\n",
        );
        assert_eq!(board("Kelham", departures).to_string(), expected);
    }

    #[test]
    fn an_empty_board_says_so() {
        let expected = concat!(
            "=============== Ely ================\n",
            "No more trains today\n",
        );
        assert_eq!(board("Ely", vec![]).to_string(), expected);
    }

    #[test]
    fn a_failed_write_is_reported() {
        let departures = vec![
            train(at(7, 0), "Oakham", Status::Late(5), Some(1)),
            train(at(7, 30), "Ely", Status::OnTime, None),
        ];
        assert_errors_are_passed_on(&board("Kelham", departures));
        assert_errors_are_passed_on(&board("Kelham", vec![]));
    }
}

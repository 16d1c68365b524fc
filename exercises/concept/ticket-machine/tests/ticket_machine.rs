use ticket_machine::*;

/// The error for text that does not parse, with the reason that `parse` gives.
fn not_a_number(text: &str) -> TicketError {
    TicketError::NotANumber(text.parse::<u32>().unwrap_err())
}

fn order(tickets: u32, price: u32) -> Order {
    Order { tickets, price }
}

fn machine_with(paper: u32, takings: u32) -> Machine {
    Machine { paper, takings }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_inner_zones_have_a_fare_each() {
        assert_eq!(fare(1), Ok(180));
        assert_eq!(fare(2), Ok(250));
    }

    #[test]
    fn the_outer_zones_share_a_fare() {
        assert_eq!(fare(3), Ok(340));
        assert_eq!(fare(4), Ok(340));
    }

    #[test]
    fn there_is_no_zone_zero() {
        assert_eq!(fare(0), Err(TicketError::NoSuchZone(0)));
    }

    #[test]
    fn there_is_no_zone_beyond_four() {
        assert_eq!(fare(5), Err(TicketError::NoSuchZone(5)));
        assert_eq!(fare(700), Err(TicketError::NoSuchZone(700)));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn digits_are_a_number() {
        assert_eq!(read_number("407"), Ok(407));
    }

    #[test]
    fn zero_is_a_number() {
        assert_eq!(read_number("0"), Ok(0));
    }

    #[test]
    fn the_largest_u32_is_a_number() {
        assert_eq!(read_number("4294967295"), Ok(u32::MAX));
    }

    #[test]
    fn white_space_around_the_number_is_ignored() {
        assert_eq!(read_number("\t 8 \n"), Ok(8));
    }

    #[test]
    fn letters_are_not_a_number() {
        assert_eq!(read_number("7b"), Err(not_a_number("7b")));
    }

    #[test]
    fn white_space_inside_is_not_ignored() {
        assert_eq!(read_number("1 2"), Err(not_a_number("1 2")));
    }

    #[test]
    fn a_negative_number_is_refused() {
        assert_eq!(read_number("-3"), Err(not_a_number("-3")));
    }

    #[test]
    fn a_number_too_large_keeps_its_reason() {
        assert_eq!(read_number("4294967296"), Err(not_a_number("4294967296")));
    }

    #[test]
    fn no_text_keeps_its_reason() {
        assert_eq!(read_number(""), Err(not_a_number("")));
    }

    #[test]
    fn only_white_space_is_like_no_text() {
        assert_eq!(read_number("  "), Err(not_a_number("")));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_ticket_costs_the_fare() {
        assert_eq!(read_order("1x3"), Ok(order(1, 340)));
    }

    #[test]
    fn the_price_covers_all_tickets() {
        assert_eq!(read_order("4x1"), Ok(order(4, 720)));
    }

    #[test]
    fn white_space_around_the_numbers_is_ignored() {
        assert_eq!(read_order(" 2 x 4 "), Ok(order(2, 680)));
    }

    #[test]
    fn ten_tickets_are_allowed() {
        assert_eq!(read_order("10x2"), Ok(order(10, 2500)));
    }

    #[test]
    fn eleven_tickets_are_too_many() {
        assert_eq!(read_order("11x2"), Err(TicketError::BadTicketCount(11)));
    }

    #[test]
    fn a_huge_count_is_refused_without_a_panic() {
        assert_eq!(
            read_order("4000000000x2"),
            Err(TicketError::BadTicketCount(4_000_000_000))
        );
    }

    #[test]
    fn zero_tickets_are_too_few() {
        assert_eq!(read_order("0x2"), Err(TicketError::BadTicketCount(0)));
    }

    #[test]
    fn the_separator_is_needed() {
        assert_eq!(read_order("2 1"), Err(TicketError::MissingSeparator));
        assert_eq!(read_order("2X1"), Err(TicketError::MissingSeparator));
        assert_eq!(read_order(""), Err(TicketError::MissingSeparator));
    }

    #[test]
    fn the_count_must_be_a_number() {
        assert_eq!(read_order("twox1"), Err(not_a_number("two")));
    }

    #[test]
    fn the_zone_must_be_a_number() {
        assert_eq!(read_order("2x"), Err(not_a_number("")));
    }

    #[test]
    fn the_zone_must_exist() {
        assert_eq!(read_order("2x6"), Err(TicketError::NoSuchZone(6)));
    }

    #[test]
    fn the_zone_is_all_that_follows_the_first_x() {
        assert_eq!(read_order("2x1x3"), Err(not_a_number("1x3")));
        assert_eq!(read_order("12x1x3"), Err(TicketError::BadTicketCount(12)));
    }

    #[test]
    fn an_unreadable_count_comes_before_the_zone() {
        assert_eq!(read_order("xfar"), Err(not_a_number("")));
        assert_eq!(read_order("twox6"), Err(not_a_number("two")));
    }

    #[test]
    fn a_bad_count_comes_before_an_unreadable_zone() {
        assert_eq!(read_order("0xfar"), Err(TicketError::BadTicketCount(0)));
    }

    #[test]
    fn a_bad_count_comes_before_an_unknown_zone() {
        assert_eq!(read_order("12x6"), Err(TicketError::BadTicketCount(12)));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn too_much_money_gives_change() {
        assert_eq!(pay(180, &[200]), Ok(20));
    }

    #[test]
    fn exact_money_gives_no_change() {
        assert_eq!(pay(340, &[20, 200, 100, 20]), Ok(0));
    }

    #[test]
    fn all_five_coins_are_known() {
        assert_eq!(pay(180, &[10, 20, 50, 100, 200]), Ok(200));
    }

    #[test]
    fn too_little_money_says_what_is_missing() {
        assert_eq!(
            pay(180, &[100, 50, 20]),
            Err(TicketError::TooLittleMoney { missing: 10 })
        );
    }

    #[test]
    fn with_no_coins_the_whole_price_is_missing() {
        assert_eq!(
            pay(340, &[]),
            Err(TicketError::TooLittleMoney { missing: 340 })
        );
    }

    #[test]
    fn other_coins_are_unknown() {
        for coin in [0, 1, 5, 30, 150, 500] {
            assert_eq!(pay(180, &[coin, 200]), Err(TicketError::UnknownCoin(coin)));
        }
    }

    #[test]
    fn the_first_unknown_coin_is_reported() {
        assert_eq!(
            pay(180, &[100, 7, 99, 3, 100]),
            Err(TicketError::UnknownCoin(7))
        );
    }

    #[test]
    fn an_unknown_coin_counts_after_enough_money() {
        assert_eq!(pay(180, &[200, 5]), Err(TicketError::UnknownCoin(5)));
    }

    #[test]
    fn an_unknown_coin_comes_before_too_little_money() {
        assert_eq!(pay(180, &[10, 5]), Err(TicketError::UnknownCoin(5)));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_sale_returns_the_change() {
        let mut machine = machine_with(20, 0);
        assert_eq!(machine.sell("1x3", &[200, 200]), Ok(60));
    }

    #[test]
    fn a_sale_uses_paper_and_earns_the_price() {
        let mut machine = machine_with(20, 1000);
        assert_eq!(machine.sell("3x1", &[200, 200, 200]), Ok(60));
        assert_eq!(machine, machine_with(17, 1540));
    }

    #[test]
    fn the_last_of_the_paper_can_be_used() {
        let mut machine = machine_with(2, 0);
        assert_eq!(machine.sell("2x2", &[200, 200, 100]), Ok(0));
        assert_eq!(machine, machine_with(0, 500));
    }

    #[test]
    fn a_wrong_order_changes_nothing() {
        let mut machine = machine_with(20, 1000);
        assert_eq!(machine.sell("1x8", &[200]), Err(TicketError::NoSuchZone(8)));
        assert_eq!(machine, machine_with(20, 1000));
    }

    #[test]
    fn too_little_paper_changes_nothing() {
        let mut machine = machine_with(2, 1000);
        assert_eq!(
            machine.sell("3x1", &[200, 200, 200]),
            Err(TicketError::OutOfPaper)
        );
        assert_eq!(machine, machine_with(2, 1000));
    }

    #[test]
    fn too_little_money_changes_nothing() {
        let mut machine = machine_with(20, 1000);
        assert_eq!(
            machine.sell("2x1", &[200]),
            Err(TicketError::TooLittleMoney { missing: 160 })
        );
        assert_eq!(machine, machine_with(20, 1000));
    }

    #[test]
    fn an_unknown_coin_changes_nothing() {
        let mut machine = machine_with(20, 1000);
        assert_eq!(
            machine.sell("1x1", &[200, 2]),
            Err(TicketError::UnknownCoin(2))
        );
        assert_eq!(machine, machine_with(20, 1000));
    }

    #[test]
    fn the_order_is_checked_before_the_paper() {
        let mut machine = machine_with(0, 0);
        assert_eq!(
            machine.sell("1", &[200]),
            Err(TicketError::MissingSeparator)
        );
    }

    #[test]
    fn the_paper_is_checked_before_the_payment() {
        let mut machine = machine_with(0, 0);
        assert_eq!(machine.sell("1x1", &[10]), Err(TicketError::OutOfPaper));
        assert_eq!(machine.sell("1x1", &[2]), Err(TicketError::OutOfPaper));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn sales_are_counted_and_not_tickets() {
        let mut machine = machine_with(20, 0);
        let line = [("2x1", vec![200, 200]), ("1x4", vec![200, 200])];
        assert_eq!(machine.serve_line(&line), Ok(2));
        assert_eq!(machine, machine_with(17, 700));
    }

    #[test]
    fn an_empty_line_needs_no_paper() {
        let mut machine = machine_with(0, 0);
        assert_eq!(machine.serve_line(&[]), Ok(0));
    }

    #[test]
    fn the_line_goes_on_after_a_wrong_order() {
        let mut machine = machine_with(20, 0);
        let line = [
            ("help", vec![200]),
            ("ax1", vec![200]),
            ("0x1", vec![200]),
            ("1x7", vec![200]),
            ("1x1", vec![200]),
        ];
        assert_eq!(machine.serve_line(&line), Ok(1));
        assert_eq!(machine, machine_with(19, 180));
    }

    #[test]
    fn the_line_goes_on_after_a_wrong_payment() {
        let mut machine = machine_with(20, 0);
        let line = [("1x1", vec![100]), ("1x1", vec![200]), ("1x1", vec![3])];
        assert_eq!(machine.serve_line(&line), Ok(1));
        assert_eq!(machine, machine_with(19, 180));
    }

    #[test]
    fn no_sales_are_not_an_error() {
        let mut machine = machine_with(20, 0);
        assert_eq!(machine.serve_line(&[("1x1", vec![])]), Ok(0));
    }

    #[test]
    fn too_little_paper_stops_the_line() {
        let mut machine = machine_with(2, 0);
        let line = [
            ("1x1", vec![200]),
            ("2x1", vec![200, 200]),
            ("1x2", vec![200, 50]),
        ];
        assert_eq!(machine.serve_line(&line), Err(TicketError::OutOfPaper));
        assert_eq!(machine, machine_with(1, 180));
    }

    #[test]
    fn using_the_last_of_the_paper_is_not_an_error() {
        let mut machine = machine_with(1, 0);
        let line = [("1x1", vec![200]), ("help", vec![])];
        assert_eq!(machine.serve_line(&line), Ok(1));
    }
}

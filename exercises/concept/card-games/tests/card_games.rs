use card_games::*;

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() < 1e-9,
        "expected {expected}, but got {actual}"
    );
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_round_and_the_next_two() {
        assert_eq!(get_rounds(1), vec![1, 2, 3]);
    }

    #[test]
    fn a_later_round_and_the_next_two() {
        assert_eq!(get_rounds(99), vec![99, 100, 101]);
    }

    #[test]
    fn rounds_can_start_at_zero() {
        assert_eq!(get_rounds(0), vec![0, 1, 2]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_second_list_follows_the_first() {
        assert_eq!(concatenate_rounds(&[1, 2], &[7, 8, 9]), vec![1, 2, 7, 8, 9]);
    }

    #[test]
    fn nothing_is_sorted() {
        assert_eq!(concatenate_rounds(&[9, 4, 6], &[3, 1]), vec![9, 4, 6, 3, 1]);
    }

    #[test]
    fn repeats_stay() {
        assert_eq!(concatenate_rounds(&[4, 4, 5], &[5, 4]), vec![4, 4, 5, 5, 4]);
    }

    #[test]
    fn the_first_list_can_be_empty() {
        assert_eq!(concatenate_rounds(&[], &[6, 2]), vec![6, 2]);
    }

    #[test]
    fn the_second_list_can_be_empty() {
        assert_eq!(concatenate_rounds(&[6, 2], &[]), vec![6, 2]);
    }

    #[test]
    fn both_lists_can_be_empty() {
        assert_eq!(concatenate_rounds(&[], &[]), vec![]);
    }
}

mod task_3 {
    use super::*;

    #[test]
    fn a_round_in_the_middle_is_found() {
        assert!(list_contains_round(&[4, 5, 6], 5));
    }

    #[test]
    fn the_first_round_is_found() {
        assert!(list_contains_round(&[4, 5, 6], 4));
    }

    #[test]
    fn the_last_round_is_found() {
        assert!(list_contains_round(&[4, 5, 6], 6));
    }

    #[test]
    fn rounds_outside_the_list_are_not_found() {
        assert!(!list_contains_round(&[4, 5, 6], 3));
        assert!(!list_contains_round(&[4, 5, 6], 7));
    }

    #[test]
    fn a_round_in_a_gap_is_not_found() {
        assert!(!list_contains_round(&[4, 5, 9], 7));
    }

    #[test]
    fn a_position_is_not_a_round() {
        assert!(!list_contains_round(&[4, 5, 6], 1));
    }

    #[test]
    fn rounds_can_come_in_any_order() {
        assert!(list_contains_round(&[40, 12, 31, 2, 25], 40));
        assert!(list_contains_round(&[40, 12, 31, 2, 25], 2));
    }

    #[test]
    fn a_repeated_round_is_found() {
        assert!(list_contains_round(&[8, 3, 8], 8));
    }

    #[test]
    fn an_empty_list_has_no_rounds() {
        assert!(!list_contains_round(&[], 0));
    }
}

mod task_4 {
    use super::*;

    #[test]
    fn the_mean_can_be_a_whole_number() {
        assert_close(card_average(&[2, 3, 10]), 5.0);
    }

    #[test]
    fn one_card_is_its_own_mean() {
        assert_close(card_average(&[9]), 9.0);
    }

    #[test]
    fn the_fraction_is_kept() {
        assert_close(card_average(&[1, 2, 3, 7]), 3.25);
    }

    #[test]
    fn the_mean_is_not_rounded() {
        assert_close(card_average(&[10, 1, 3]), 14.0 / 3.0);
    }

    #[test]
    fn repeated_cards_all_count() {
        assert_close(card_average(&[2, 12, 2, 2, 2]), 4.0);
    }

    #[test]
    fn a_hand_can_be_long() {
        assert_close(card_average(&[13; 40]), 13.0);
    }
}

mod task_5 {
    use super::*;

    #[test]
    fn both_guesses_are_right() {
        assert!(approx_average_is_average(&[4, 6, 8]));
    }

    #[test]
    fn both_guesses_are_wrong() {
        assert!(!approx_average_is_average(&[1, 2, 9]));
    }

    #[test]
    fn first_and_last_alone_are_enough() {
        assert!(approx_average_is_average(&[3, 4, 5, 9, 9]));
    }

    #[test]
    fn the_middle_card_alone_is_enough() {
        assert!(approx_average_is_average(&[1, 2, 5, 6, 11]));
    }

    #[test]
    fn one_card_is_always_right() {
        assert!(approx_average_is_average(&[7]));
    }

    #[test]
    fn the_middle_of_a_longer_hand_is_found() {
        assert!(approx_average_is_average(&[1, 2, 3, 6, 8, 9, 13]));
    }

    #[test]
    fn the_middle_position_counts_in_an_unsorted_hand() {
        assert!(approx_average_is_average(&[1, 13, 5, 2, 4]));
    }

    #[test]
    fn the_middle_of_the_sorted_hand_does_not_count() {
        assert!(!approx_average_is_average(&[5, 1, 8, 9, 2]));
    }

    #[test]
    fn first_and_last_count_in_an_unsorted_hand() {
        assert!(approx_average_is_average(&[7, 13, 1, 1, 3]));
    }

    #[test]
    fn lowest_and_highest_do_not_count() {
        assert!(!approx_average_is_average(&[1, 9, 3, 4, 8]));
    }

    #[test]
    fn the_guesses_agreeing_with_each_other_is_not_enough() {
        assert!(!approx_average_is_average(&[2, 9, 3, 12, 4]));
    }

    #[test]
    fn a_mean_just_above_a_guess_is_not_equal() {
        assert!(!approx_average_is_average(&[2, 3, 4, 6, 6]));
    }

    #[test]
    fn a_mean_just_below_a_guess_is_not_equal() {
        assert!(!approx_average_is_average(&[2, 2, 4, 5, 6]));
    }

    #[test]
    fn first_and_last_keep_their_half() {
        assert!(!approx_average_is_average(&[2, 2, 3, 6, 7]));
        assert!(!approx_average_is_average(&[2, 3, 6, 7, 7]));
    }

    #[test]
    fn close_does_not_count() {
        assert!(!approx_average_is_average(&[
            1, 2, 2, 2, 3, 4, 4, 4, 5, 5, 6
        ]));
    }
}

mod task_6 {
    use super::*;

    #[test]
    fn two_equal_cards_match() {
        assert!(average_even_is_average_odd(&[6, 6]));
    }

    #[test]
    fn two_different_cards_do_not_match() {
        assert!(!average_even_is_average_odd(&[6, 8]));
        assert!(!average_even_is_average_odd(&[8, 6]));
    }

    #[test]
    fn piles_of_the_same_size_match() {
        assert!(average_even_is_average_odd(&[2, 3, 8, 7]));
    }

    #[test]
    fn piles_of_different_sizes_match() {
        assert!(average_even_is_average_odd(&[1, 4, 3, 6, 11]));
    }

    #[test]
    fn equal_sums_are_not_enough() {
        assert!(!average_even_is_average_odd(&[2, 8, 6]));
    }

    #[test]
    fn positions_count_when_all_cards_are_odd() {
        assert!(average_even_is_average_odd(&[3, 5, 7]));
    }

    #[test]
    fn even_and_odd_card_values_do_not_count() {
        assert!(!average_even_is_average_odd(&[2, 8, 3, 7]));
    }

    #[test]
    fn the_hand_is_not_sorted_first() {
        assert!(average_even_is_average_odd(&[9, 2, 1, 8]));
        assert!(!average_even_is_average_odd(&[4, 6, 5]));
    }

    #[test]
    fn the_last_card_counts() {
        assert!(!average_even_is_average_odd(&[5, 5, 5, 5, 11]));
        assert!(!average_even_is_average_odd(&[5, 5, 5, 11]));
    }

    #[test]
    fn means_with_the_same_fraction_match() {
        assert!(average_even_is_average_odd(&[1, 2, 4, 3, 5, 5]));
    }

    #[test]
    fn means_that_differ_by_a_fraction_do_not_match() {
        assert!(!average_even_is_average_odd(&[3, 3, 3, 3, 4]));
    }

    #[test]
    fn close_does_not_count() {
        assert!(!average_even_is_average_odd(&[3, 3, 3, 3, 3, 3, 3, 4, 4]));
    }
}

mod task_7 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_final_jack_is_doubled() {
        assert_eq!(maybe_double_last(vec![8, 2, 11]), vec![8, 2, 22]);
    }

    #[test]
    fn a_lower_last_card_stays() {
        assert_eq!(maybe_double_last(vec![8, 2, 10]), vec![8, 2, 10]);
    }

    #[test]
    fn a_higher_last_card_stays() {
        assert_eq!(maybe_double_last(vec![8, 2, 12]), vec![8, 2, 12]);
        assert_eq!(maybe_double_last(vec![8, 2, 13]), vec![8, 2, 13]);
    }

    #[test]
    fn a_lone_jack_is_doubled() {
        assert_eq!(maybe_double_last(vec![11]), vec![22]);
    }

    #[test]
    fn jacks_elsewhere_stay() {
        assert_eq!(maybe_double_last(vec![11, 3, 11, 4]), vec![11, 3, 11, 4]);
    }

    #[test]
    fn only_the_last_of_several_jacks_is_doubled() {
        assert_eq!(
            maybe_double_last(vec![11, 13, 11, 11]),
            vec![11, 13, 11, 22]
        );
    }

    #[test]
    fn an_empty_hand_stays_empty() {
        assert_eq!(maybe_double_last(vec![]), vec![]);
    }
}

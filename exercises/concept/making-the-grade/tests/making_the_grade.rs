use making_the_grade::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_small_fraction_is_cut_off() {
        assert_eq!(round_down_scores(&[72.25]), vec![72]);
    }

    #[test]
    fn a_large_fraction_is_cut_off_too() {
        assert_eq!(
            round_down_scores(&[61.5, 62.5, 99.999_999_9]),
            vec![61, 62, 99]
        );
    }

    #[test]
    fn whole_scores_stay_as_they_are() {
        assert_eq!(round_down_scores(&[0.0, 41.0, 100.0]), vec![0, 41, 100]);
    }

    #[test]
    fn less_than_a_point_becomes_zero() {
        assert_eq!(round_down_scores(&[0.75]), vec![0]);
    }

    #[test]
    fn order_and_repeats_are_kept() {
        assert_eq!(
            round_down_scores(&[58.1, 58.4, 12.3, 87.2, 58.1]),
            vec![58, 58, 12, 87, 58]
        );
    }

    #[test]
    fn no_scores_give_an_empty_list() {
        assert_eq!(round_down_scores(&[]), vec![]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn nobody_fails() {
        assert_eq!(count_failed_students(&[62, 100, 77]), 0);
    }

    #[test]
    fn everybody_fails() {
        assert_eq!(count_failed_students(&[12, 39, 27]), 3);
    }

    #[test]
    fn failures_are_counted_wherever_they_stand() {
        assert_eq!(count_failed_students(&[20, 85, 64, 33, 91, 72, 5]), 3);
    }

    #[test]
    fn forty_fails() {
        assert_eq!(count_failed_students(&[40]), 1);
    }

    #[test]
    fn forty_one_passes() {
        assert_eq!(count_failed_students(&[41]), 0);
    }

    #[test]
    fn zero_fails() {
        assert_eq!(count_failed_students(&[0]), 1);
    }

    #[test]
    fn equal_scores_each_count() {
        assert_eq!(count_failed_students(&[35, 35, 60, 35]), 3);
    }

    #[test]
    fn no_scores_mean_no_failures() {
        assert_eq!(count_failed_students(&[]), 0);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn lower_scores_are_left_out() {
        assert_eq!(above_threshold(&[52, 81, 67, 94], 80), vec![81, 94]);
    }

    #[test]
    fn a_score_at_the_threshold_is_included() {
        assert_eq!(above_threshold(&[59, 60, 61], 60), vec![60, 61]);
    }

    #[test]
    fn the_order_is_kept() {
        assert_eq!(
            above_threshold(&[88, 97, 14, 71, 92], 70),
            vec![88, 97, 71, 92]
        );
    }

    #[test]
    fn repeats_are_kept() {
        assert_eq!(above_threshold(&[85, 85, 20, 85], 50), vec![85, 85, 85]);
    }

    #[test]
    fn failing_scores_can_reach_a_low_threshold() {
        assert_eq!(above_threshold(&[30, 9, 45], 10), vec![30, 45]);
    }

    #[test]
    fn every_score_reaches_zero() {
        assert_eq!(above_threshold(&[0, 100], 0), vec![0, 100]);
    }

    #[test]
    fn nobody_may_reach_the_threshold() {
        assert_eq!(above_threshold(&[99, 73], 100), vec![]);
    }

    #[test]
    fn no_scores_give_an_empty_list() {
        assert_eq!(above_threshold(&[], 50), vec![]);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_range_divides_evenly() {
        assert_eq!(letter_grades(80), [41, 51, 61, 71]);
    }

    #[test]
    fn a_higher_best_score_gives_wider_steps() {
        assert_eq!(letter_grades(96), [41, 55, 69, 83]);
    }

    #[test]
    fn a_quarter_is_rounded_down() {
        assert_eq!(letter_grades(85), [41, 52, 63, 74]);
    }

    #[test]
    fn a_half_is_rounded_down() {
        assert_eq!(letter_grades(94), [41, 54, 67, 80]);
    }

    #[test]
    fn three_quarters_are_rounded_down() {
        assert_eq!(letter_grades(71), [41, 48, 55, 62]);
    }

    #[test]
    fn the_lowest_best_score_gives_steps_of_one() {
        assert_eq!(letter_grades(44), [41, 42, 43, 44]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_student_is_ranked_first() {
        assert_eq!(student_ranking(&[64], &["Noor"]), vec!["1. Noor: 64"]);
    }

    #[test]
    fn each_name_gets_its_own_score() {
        assert_eq!(
            student_ranking(&[93, 78, 51], &["Tomas", "Ines", "Wei"]),
            vec!["1. Tomas: 93", "2. Ines: 78", "3. Wei: 51"]
        );
    }

    #[test]
    fn ties_get_different_ranks_in_the_order_given() {
        assert_eq!(
            student_ranking(&[88, 88, 88, 70], &["Noor", "Wei", "Ines", "Kofi"]),
            vec!["1. Noor: 88", "2. Wei: 88", "3. Ines: 88", "4. Kofi: 70"]
        );
    }

    #[test]
    fn students_who_failed_are_ranked_too() {
        assert_eq!(
            student_ranking(&[40, 0], &["Kofi", "Ines"]),
            vec!["1. Kofi: 40", "2. Ines: 0"]
        );
    }

    #[test]
    fn two_students_can_share_a_name() {
        assert_eq!(
            student_ranking(&[82, 67], &["Wei", "Wei"]),
            vec!["1. Wei: 82", "2. Wei: 67"]
        );
    }

    #[test]
    fn names_are_written_as_they_are() {
        assert_eq!(
            student_ranking(&[75], &["Zoë O'Neil"]),
            vec!["1. Zoë O'Neil: 75"]
        );
    }

    #[test]
    fn ranks_go_past_nine() {
        let ranking = student_ranking(&[50; 11], &["Noor"; 11]);
        assert_eq!(ranking.len(), 11);
        assert_eq!(
            ranking[8..],
            ["9. Noor: 50", "10. Noor: 50", "11. Noor: 50"]
        );
    }

    #[test]
    fn no_students_give_an_empty_ranking() {
        assert_eq!(student_ranking(&[], &[]), Vec::<String>::new());
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_perfect_score_at_the_start_is_found() {
        assert_eq!(
            perfect_score(&[100, 62], &["Noor", "Wei"]),
            Some("Noor".to_string())
        );
    }

    #[test]
    fn a_perfect_score_in_the_middle_is_found() {
        assert_eq!(
            perfect_score(&[45, 100, 83], &["Noor", "Wei", "Ines"]),
            Some("Wei".to_string())
        );
    }

    #[test]
    fn a_perfect_score_at_the_end_is_found() {
        assert_eq!(
            perfect_score(&[99, 12, 57, 100], &["Noor", "Wei", "Ines", "Kofi"]),
            Some("Kofi".to_string())
        );
    }

    #[test]
    fn the_first_of_several_is_chosen() {
        assert_eq!(
            perfect_score(&[70, 100, 100, 100], &["Kofi", "Noor", "Wei", "Ines"]),
            Some("Noor".to_string())
        );
    }

    #[test]
    fn the_best_score_need_not_be_perfect() {
        assert_eq!(perfect_score(&[99, 98], &["Noor", "Wei"]), None);
    }

    #[test]
    fn no_students_give_none() {
        assert_eq!(perfect_score(&[], &[]), None);
    }
}

use regatta_results::*;

// These helpers turn results into text, so that the tests compile before your types have traits.

fn boat(sail: &str) -> SailNumber {
    let (country, number) = sail.split_once(' ').unwrap();
    SailNumber {
        country: country.to_string(),
        number: number.parse().unwrap(),
    }
}

fn starts(sails: &[&str]) -> Vec<String> {
    let starters: Vec<_> = sails.iter().map(|sail| boat(sail)).collect();
    let mut lines = Vec::new();
    for (boat, count) in count_starts(&starters) {
        lines.push(format!("{} {}: {count}", boat.country, boat.number));
    }
    lines.sort();
    lines
}

fn finished(minutes: u32, seconds: u32) -> Outcome {
    Outcome::Finished(RaceTime { minutes, seconds })
}

fn describe(outcomes: &[Outcome]) -> Vec<String> {
    let describe_one = |outcome: &Outcome| match outcome {
        Outcome::Finished(time) => format!("{}:{:02}", time.minutes, time.seconds),
        Outcome::Retired => "retired".to_string(),
        Outcome::Disqualified => "disqualified".to_string(),
    };
    outcomes.iter().map(describe_one).collect()
}

fn table(places: &[(&str, u32)]) -> Vec<String> {
    let results: Vec<_> = places
        .iter()
        .map(|&(sail, place)| (boat(sail), place))
        .collect();
    let mut lines = Vec::new();
    for Standing { boat, score } in standings(&results) {
        lines.push(format!(
            "{} {}: points {}, wins {}",
            boat.country, boat.number, score.points, score.wins
        ));
    }
    lines
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_start_is_counted() {
        let starts = starts(&["FIN 3", "ITA 8", "FIN 3", "FIN 3"]);
        assert_eq!(starts, ["FIN 3: 3", "ITA 8: 1"]);
    }

    #[test]
    fn country_and_number_both_matter() {
        let starts = starts(&["FIN 3", "ITA 3", "FIN 8"]);
        assert_eq!(starts, ["FIN 3: 1", "FIN 8: 1", "ITA 3: 1"]);
    }

    #[test]
    fn no_starters_give_an_empty_map() {
        assert_eq!(starts(&[]).len(), 0);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_slowest_time_is_dropped_and_the_rest_sorted() {
        let counted = drop_worst(&[finished(44, 0), finished(58, 0), finished(31, 0)]);
        assert_eq!(describe(&counted), ["31:00", "44:00"]);
    }

    #[test]
    fn minutes_count_before_seconds() {
        let counted = drop_worst(&[finished(41, 5), finished(40, 50), finished(40, 30)]);
        assert_eq!(describe(&counted), ["40:30", "40:50"]);
    }

    #[test]
    fn retiring_is_worse_than_any_time() {
        let counted = drop_worst(&[Outcome::Retired, finished(900, 0)]);
        assert_eq!(describe(&counted), ["900:00"]);
    }

    #[test]
    fn disqualification_is_worst_of_all() {
        let counted = drop_worst(&[Outcome::Disqualified, Outcome::Retired, finished(35, 0)]);
        assert_eq!(describe(&counted), ["35:00", "retired"]);
    }

    #[test]
    fn only_one_of_the_worst_is_dropped() {
        let counted = drop_worst(&[Outcome::Retired, Outcome::Retired, Outcome::Retired]);
        assert_eq!(describe(&counted), ["retired", "retired"]);
    }

    #[test]
    fn one_outcome_or_none_leaves_nothing() {
        assert_eq!(drop_worst(&[finished(35, 0)]).len(), 0);
        assert_eq!(drop_worst(&[]).len(), 0);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn places_add_up_and_first_places_are_wins() {
        let table = table(&[
            ("FIN 3", 1),
            ("FIN 3", 4),
            ("FIN 3", 1),
            ("FIN 3", 2),
            ("FIN 3", 1),
        ]);
        assert_eq!(table, ["FIN 3: points 9, wins 3"]);
    }

    #[test]
    fn the_fewest_points_come_first() {
        let table = table(&[("ARG 1", 1), ("SWE 9", 2), ("ARG 1", 5), ("SWE 9", 3)]);
        assert_eq!(
            table,
            ["SWE 9: points 5, wins 0", "ARG 1: points 6, wins 1"]
        );
    }

    #[test]
    fn more_wins_break_a_tie() {
        let table = table(&[("ARG 1", 2), ("SWE 9", 1), ("ARG 1", 2), ("SWE 9", 3)]);
        assert_eq!(
            table,
            ["SWE 9: points 4, wins 1", "ARG 1: points 4, wins 0"]
        );
    }

    #[test]
    fn equal_scores_go_by_country_and_then_by_number() {
        let sails = [
            "ITA 2", "FIN 100", "SWE 1", "FIN 9", "ARG 70", "ITA 11", "FIN 20",
        ];
        assert_eq!(
            table(&sails.map(|sail| (sail, 4))),
            [
                "ARG 70: points 4, wins 0",
                "FIN 9: points 4, wins 0",
                "FIN 20: points 4, wins 0",
                "FIN 100: points 4, wins 0",
                "ITA 2: points 4, wins 0",
                "ITA 11: points 4, wins 0",
                "SWE 1: points 4, wins 0",
            ]
        );
    }

    #[test]
    fn no_results_give_an_empty_table() {
        assert_eq!(table(&[]).len(), 0);
    }
}

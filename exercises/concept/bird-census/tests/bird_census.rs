use std::collections::{BTreeSet, HashSet};

use bird_census::*;

fn set(species: &[&str]) -> HashSet<String> {
    species.iter().map(|name| name.to_string()).collect()
}

fn sorted(species: &[&str]) -> BTreeSet<String> {
    species.iter().map(|name| name.to_string()).collect()
}

fn census(sightings: &[(u32, &str)]) -> Census {
    let mut census = Census::default();
    for &(day, species) in sightings {
        census.record(day, species);
    }
    census
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_calls_give_an_empty_list() {
        assert!(first_sightings(&[]).is_empty());
    }

    #[test]
    fn a_repeat_is_dropped() {
        assert_eq!(first_sightings(&["coot", "coot", "coot"]), ["coot"]);
    }

    #[test]
    fn the_first_call_decides_the_place() {
        assert_eq!(
            first_sightings(&["teal", "coot", "teal", "rook", "coot"]),
            ["teal", "coot", "rook"]
        );
    }

    #[test]
    fn a_long_list_keeps_its_order() {
        let names = "teal rook coot swan kite dunlin owl jay eider crane snipe gull tern lark";
        let calls: Vec<&str> = names.split(' ').collect();
        assert_eq!(first_sightings(&calls), calls);
    }

    #[test]
    fn names_are_compared_exactly() {
        let mut species = first_sightings(&["tern", "Tern", "little tern"]);
        species.sort();
        assert_eq!(species, ["Tern", "little tern", "tern"]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn nothing_changes_between_equal_years() {
        let year = set(&["coot", "teal"]);
        let expected = Changes {
            arrived: sorted(&[]),
            vanished: sorted(&[]),
            stayed: sorted(&["coot", "teal"]),
        };
        assert_eq!(compare_years(&year, &year), expected);
    }

    #[test]
    fn in_the_first_year_everything_arrives() {
        let expected = Changes {
            arrived: sorted(&["coot", "teal"]),
            vanished: sorted(&[]),
            stayed: sorted(&[]),
        };
        assert_eq!(compare_years(&set(&[]), &set(&["teal", "coot"])), expected);
    }

    #[test]
    fn each_species_lands_in_one_group() {
        let last_year = set(&["coot", "kite", "rook", "teal"]);
        let this_year = set(&["coot", "swan", "teal"]);
        let expected = Changes {
            arrived: sorted(&["swan"]),
            vanished: sorted(&["kite", "rook"]),
            stayed: sorted(&["coot", "teal"]),
        };
        assert_eq!(compare_years(&last_year, &this_year), expected);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_site_gives_all_its_species() {
        assert_eq!(
            seen_everywhere(&[set(&["coot", "teal"])]),
            set(&["coot", "teal"])
        );
    }

    #[test]
    fn two_sites_give_what_they_share() {
        let sites = [
            set(&["coot", "rook", "teal"]),
            set(&["rook", "swan", "teal"]),
        ];
        assert_eq!(seen_everywhere(&sites), set(&["rook", "teal"]));
    }

    #[test]
    fn every_site_must_have_the_species() {
        let sites = [
            set(&["coot", "rook", "teal"]),
            set(&["coot", "rook", "swan"]),
            set(&["rook", "swan", "teal"]),
        ];
        assert_eq!(seen_everywhere(&sites), set(&["rook"]));
    }

    #[test]
    fn a_site_without_birds_leaves_nothing() {
        let sites = [set(&[]), set(&["coot"]), set(&["coot"])];
        assert_eq!(seen_everywhere(&sites), set(&[]));
    }

    #[test]
    fn a_species_that_is_ruled_out_stays_out() {
        let sites = [set(&["coot"]), set(&["teal"]), set(&["coot"])];
        assert_eq!(seen_everywhere(&sites), set(&[]));
    }

    #[test]
    fn no_sites_give_no_species() {
        assert_eq!(seen_everywhere(&[]), set(&[]));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_sighting_is_news_once_a_day() {
        let mut census = Census::default();
        assert!(census.record(40, "coot"));
        assert!(!census.record(40, "coot"));
        assert!(census.record(41, "coot"));
    }

    #[test]
    fn one_day_holds_many_species() {
        let mut census = Census::default();
        assert!(census.record(40, "coot"));
        assert!(census.record(40, "teal"));
        assert!(!census.record(40, "coot"));
    }

    #[test]
    fn a_species_never_seen_has_no_season() {
        assert_eq!(census(&[]).season("coot"), None);
        assert_eq!(census(&[(40, "teal")]).season("coot"), None);
    }

    #[test]
    fn one_sighting_is_both_ends_of_the_season() {
        assert_eq!(census(&[(40, "coot")]).season("coot"), Some((40, 40)));
    }

    #[test]
    fn the_season_goes_by_day_and_not_by_order_of_recording() {
        let census = census(&[(90, "coot"), (200, "coot"), (8, "coot"), (100, "coot")]);
        assert_eq!(census.season("coot"), Some((8, 200)));
    }

    #[test]
    fn other_species_do_not_stretch_the_season() {
        let census = census(&[
            (1, "teal"),
            (20, "coot"),
            (25, "teal"),
            (30, "coot"),
            (99, "teal"),
        ]);
        assert_eq!(census.season("coot"), Some((20, 30)));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn species_from_several_days_are_merged() {
        let census = census(&[(11, "teal"), (11, "rook"), (13, "coot"), (14, "teal")]);
        assert_eq!(
            census.seen_between(10, 15),
            sorted(&["coot", "rook", "teal"])
        );
    }

    #[test]
    fn both_ends_are_included_and_nothing_beyond() {
        let census = census(&[(9, "kite"), (10, "teal"), (15, "coot"), (16, "swan")]);
        assert_eq!(census.seen_between(10, 15), sorted(&["coot", "teal"]));
    }

    #[test]
    fn a_period_may_be_one_day_long() {
        let census = census(&[(9, "kite"), (10, "teal"), (11, "coot")]);
        assert_eq!(census.seen_between(10, 10), sorted(&["teal"]));
    }

    #[test]
    fn a_quiet_period_has_no_species() {
        let census = census(&[(9, "kite"), (16, "swan")]);
        assert_eq!(census.seen_between(10, 15), sorted(&[]));
    }

    #[test]
    fn a_period_that_ends_before_it_starts_is_empty() {
        let census = census(&[(9, "kite"), (12, "teal"), (16, "swan")]);
        assert_eq!(census.seen_between(15, 10), sorted(&[]));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_census_has_no_nearest_day() {
        assert_eq!(census(&[]).nearest_day(50), None);
    }

    #[test]
    fn a_day_with_sightings_is_nearest_to_itself() {
        let census = census(&[(49, "coot"), (50, "coot"), (51, "coot")]);
        assert_eq!(census.nearest_day(50), Some(50));
    }

    #[test]
    fn the_nearest_day_may_be_earlier() {
        let census = census(&[(3, "coot"), (46, "teal"), (55, "coot"), (90, "rook")]);
        assert_eq!(census.nearest_day(50), Some(46));
    }

    #[test]
    fn the_nearest_day_may_be_later() {
        let census = census(&[(3, "coot"), (46, "teal"), (55, "coot"), (90, "rook")]);
        assert_eq!(census.nearest_day(51), Some(55));
    }

    #[test]
    fn a_tie_goes_to_the_earlier_day() {
        let census = census(&[(55, "coot"), (45, "teal")]);
        assert_eq!(census.nearest_day(50), Some(45));
    }

    #[test]
    fn before_all_sightings_the_first_is_nearest() {
        let census = census(&[(300, "coot"), (360, "teal")]);
        assert_eq!(census.nearest_day(1), Some(300));
    }

    #[test]
    fn after_all_sightings_the_last_is_nearest() {
        let census = census(&[(2, "coot"), (30, "teal")]);
        assert_eq!(census.nearest_day(366), Some(30));
    }
}

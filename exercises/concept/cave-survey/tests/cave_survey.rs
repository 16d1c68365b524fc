use cave_survey::*;
use std::rc::{Rc, Weak};

fn new_team() -> Rc<Team> {
    Rc::new(Team::new("Olms"))
}

fn entrance(name: &str) -> Rc<Chamber> {
    Chamber::entrance(name, &new_team())
}

fn discover(from: &Rc<Chamber>, name: &str) -> Rc<Chamber> {
    from.discover(name, &new_team())
}

fn names(chambers: Vec<Rc<Chamber>>) -> Vec<String> {
    chambers.iter().map(|it| it.name.clone()).collect()
}

/// Gives up this handle, and keeps only a way to see whether the chamber is still there.
fn let_go(chamber: Rc<Chamber>) -> Weak<Chamber> {
    Rc::downgrade(&chamber)
}

fn is_freed(chamber: &Weak<Chamber>) -> bool {
    chamber.upgrade().is_none()
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_entrance_has_its_name() {
        assert_eq!(entrance("Swallet").name, "Swallet");
    }

    #[test]
    fn the_team_is_shared_and_not_copied() {
        let team = new_team();
        let swallet = Chamber::entrance("Swallet", &team);
        assert!(Rc::ptr_eq(&swallet.team(), &team));
    }

    #[test]
    fn a_team_lasts_until_its_last_chamber_goes() {
        let team = new_team();
        let swallet = Chamber::entrance("Swallet", &team);
        let quarry = Chamber::entrance("Quarry", &team);
        let watched = Rc::downgrade(&team);
        drop(team);
        drop(swallet);
        assert_eq!(quarry.team().name, "Olms");
        drop(quarry);
        assert!(watched.upgrade().is_none());
    }

    #[test]
    fn a_chamber_was_found_by_its_team_and_no_other() {
        let team = new_team();
        let swallet = Chamber::entrance("Swallet", &team);
        assert!(swallet.found_by(&team));
        assert!(!swallet.found_by(&Rc::new(Team::new("Newts"))));
    }

    #[test]
    fn another_team_of_the_same_name_gets_no_credit() {
        let swallet = Chamber::entrance("Swallet", &Rc::new(Team::new("Newts")));
        assert!(!swallet.found_by(&Rc::new(Team::new("Newts"))));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn nothing_is_below_a_new_entrance() {
        assert_eq!(entrance("Swallet").below().len(), 0);
    }

    #[test]
    fn a_discovery_has_its_own_name_and_team() {
        let (swallet, team) = (entrance("Swallet"), new_team());
        let rift = swallet.discover("Rift", &team);
        assert_eq!(rift.name, "Rift");
        assert!(rift.found_by(&team));
    }

    #[test]
    fn the_caller_and_the_map_share_one_chamber() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        assert!(Rc::ptr_eq(&swallet.below()[0], &rift));
    }

    #[test]
    fn only_direct_discoveries_are_listed_oldest_first() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        let _sump = discover(&rift, "Sump");
        let _others = [discover(&swallet, "Aven"), discover(&swallet, "Rift")];
        assert_eq!(names(swallet.below()), ["Rift", "Aven", "Rift"]);
        assert_eq!(names(rift.below()), ["Sump"]);
    }

    #[test]
    fn a_chamber_keeps_those_below_it_alive() {
        let swallet = entrance("Swallet");
        let rift = let_go(discover(&swallet, "Rift"));
        assert_eq!(names(swallet.below()), ["Rift"]);
        assert!(!is_freed(&rift));
    }

    #[test]
    fn dropping_the_entrance_frees_the_cave() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        let sump = let_go(discover(&rift, "Sump"));
        let (rift, swallet) = (let_go(rift), let_go(swallet));
        assert!(is_freed(&swallet));
        assert!(is_freed(&rift));
        assert!(is_freed(&sump));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_entrance_is_its_own_way_out() {
        assert_eq!(entrance("Swallet").way_out(), ["Swallet"]);
    }

    #[test]
    fn the_way_out_leads_up_to_the_entrance() {
        let swallet = entrance("Swallet");
        discover(&swallet, "Aven");
        let sump = discover(&discover(&discover(&swallet, "Rift"), "Pot"), "Sump");
        assert_eq!(sump.way_out(), ["Sump", "Pot", "Rift", "Swallet"]);
    }

    #[test]
    fn a_chamber_does_not_keep_the_one_above_alive() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        assert!(is_freed(&let_go(swallet)));
        assert_eq!(rift.way_out(), ["Rift"]);
    }

    #[test]
    fn the_way_out_ends_at_the_highest_chamber_that_is_left() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        let sump = discover(&rift, "Sump");
        drop(swallet);
        assert_eq!(sump.way_out(), ["Sump", "Rift"]);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_crawl_leads_both_ways() {
        let (swallet, quarry) = (entrance("Swallet"), entrance("Quarry"));
        swallet.dig_crawl(&quarry);
        assert!(Rc::ptr_eq(&swallet.crawls()[0], &quarry));
        assert!(Rc::ptr_eq(&quarry.crawls()[0], &swallet));
    }

    #[test]
    fn crawls_are_listed_oldest_first() {
        let [swallet, quarry, adit, well] = ["Swallet", "Quarry", "Adit", "Well"].map(entrance);
        swallet.dig_crawl(&quarry);
        well.dig_crawl(&swallet);
        swallet.dig_crawl(&adit);
        assert_eq!(names(swallet.crawls()), ["Quarry", "Well", "Adit"]);
    }

    #[test]
    fn a_crawl_is_neither_above_nor_below() {
        let (swallet, quarry) = (entrance("Swallet"), entrance("Quarry"));
        discover(&swallet, "Rift");
        swallet.dig_crawl(&quarry);
        assert_eq!(names(swallet.crawls()), ["Quarry"]);
        assert_eq!(names(swallet.below()), ["Rift"]);
        assert_eq!(quarry.way_out(), ["Quarry"]);
    }

    #[test]
    fn a_crawl_is_not_dug_twice_from_either_end() {
        let (swallet, quarry) = (entrance("Swallet"), entrance("Quarry"));
        swallet.dig_crawl(&quarry);
        swallet.dig_crawl(&quarry);
        quarry.dig_crawl(&swallet);
        assert_eq!(names(swallet.crawls()), ["Quarry"]);
        assert_eq!(names(quarry.crawls()), ["Swallet"]);
    }

    #[test]
    fn no_crawl_leads_from_a_chamber_to_itself() {
        let swallet = entrance("Swallet");
        swallet.dig_crawl(&Rc::clone(&swallet));
        assert_eq!(swallet.crawls().len(), 0);
    }

    #[test]
    fn chambers_of_the_same_name_are_different_chambers() {
        let [first, second, third] = ["Well", "Well", "Well"].map(entrance);
        first.dig_crawl(&second);
        first.dig_crawl(&third);
        assert_eq!(first.crawls().len(), 2);
    }

    #[test]
    fn a_crawl_to_a_freed_chamber_is_left_out() {
        let [swallet, quarry, adit, well] = ["Swallet", "Quarry", "Adit", "Well"].map(entrance);
        swallet.dig_crawl(&quarry);
        swallet.dig_crawl(&adit);
        drop(quarry);
        swallet.dig_crawl(&well);
        assert_eq!(names(swallet.crawls()), ["Adit", "Well"]);
    }

    #[test]
    fn a_cave_with_a_loop_is_freed() {
        let swallet = entrance("Swallet");
        let (rift, aven) = (discover(&swallet, "Rift"), discover(&swallet, "Aven"));
        rift.dig_crawl(&aven);
        swallet.dig_crawl(&rift);
        let cave = [swallet, rift, aven].map(let_go);
        assert!(cave.iter().all(is_freed));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_lone_chamber_counts_itself() {
        assert_eq!(entrance("Swallet").count_reachable(), 1);
    }

    #[test]
    fn the_search_goes_both_down_and_up() {
        let swallet = entrance("Swallet");
        discover(&swallet, "Aven");
        let sump = discover(&discover(&swallet, "Rift"), "Sump");
        assert_eq!(swallet.count_reachable(), 4);
        assert_eq!(sump.count_reachable(), 4);
    }

    #[test]
    fn a_crawl_opens_up_all_of_another_cave() {
        let (swallet, quarry) = (entrance("Swallet"), entrance("Quarry"));
        discover(&quarry, "Aven");
        discover(&swallet, "Rift").dig_crawl(&discover(&quarry, "Sump"));
        assert_eq!(swallet.count_reachable(), 5);
    }

    #[test]
    fn chambers_on_a_loop_count_once() {
        let swallet = entrance("Swallet");
        discover(&swallet, "Rift").dig_crawl(&discover(&swallet, "Aven"));
        assert_eq!(swallet.count_reachable(), 3);
    }

    #[test]
    fn chambers_of_the_same_name_all_count() {
        let swallet = entrance("Swallet");
        discover(&discover(&swallet, "Pot"), "Pot");
        discover(&swallet, "Pot");
        assert_eq!(swallet.count_reachable(), 4);
    }

    #[test]
    fn freed_chambers_do_not_count() {
        let swallet = entrance("Swallet");
        let rift = discover(&swallet, "Rift");
        discover(&rift, "Sump");
        rift.dig_crawl(&discover(&swallet, "Aven"));
        drop(swallet);
        assert_eq!(rift.count_reachable(), 2);
    }

    #[test]
    fn counting_leaves_nothing_behind() {
        let swallet = entrance("Swallet");
        discover(&swallet, "Rift");
        assert_eq!(swallet.count_reachable(), 2);
        assert_eq!(swallet.count_reachable(), 2);
        assert!(is_freed(&let_go(swallet)));
    }
}

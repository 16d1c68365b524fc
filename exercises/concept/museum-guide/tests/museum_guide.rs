use museum_guide::Language::{English, Japanese, Spanish};
use museum_guide::*;

fn guide_that_has_seen(exhibits: &[u32]) -> Guide {
    let guide = Guide::new(English);
    for &exhibit in exhibits {
        guide.mark_seen(exhibit);
    }
    guide
}

fn guide_with_suggestions(exhibits: &[u32]) -> Guide {
    let guide = Guide::new(English);
    for &exhibit in exhibits {
        guide.suggest(exhibit);
    }
    guide
}

fn tour_stops(guide: &Guide) -> Vec<u32> {
    let mut stops = Vec::new();
    guide.lead_tour(|exhibit| stops.push(exhibit));
    stops
}

fn no_download(language: Language) -> String {
    panic!("the commentary in {language:?} should have been kept, but was downloaded again")
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_guide_starts_in_the_given_language() {
        assert_eq!(Guide::new(Japanese).language(), Japanese);
        assert_eq!(Guide::new(Spanish).language(), Spanish);
    }

    #[test]
    fn a_switch_shows_through_every_reference() {
        let guide = Guide::new(Spanish);
        let (keypad, screen) = (&guide, &guide);
        keypad.switch_language(Japanese);
        assert_eq!(screen.language(), Japanese);
    }

    #[test]
    fn a_switch_returns_the_language_before_it() {
        let guide = Guide::new(Japanese);
        assert_eq!(guide.switch_language(Spanish), Japanese);
        assert_eq!(guide.switch_language(English), Spanish);
        assert_eq!(guide.switch_language(English), English);
    }

    #[test]
    fn each_guide_has_its_own_language() {
        let (mine, yours) = (Guide::new(Spanish), Guide::new(Spanish));
        mine.switch_language(English);
        assert_eq!(yours.language(), Spanish);
    }
}

mod task_2 {
    use super::*;

    #[test]
    fn a_new_guide_has_seen_nothing() {
        assert!(!Guide::new(English).has_seen(0));
    }

    #[test]
    fn only_marked_exhibits_have_been_seen() {
        let guide = guide_that_has_seen(&[30, 10]);
        assert!(guide.has_seen(30));
        assert!(guide.has_seen(10));
        assert!(!guide.has_seen(20));
    }

    #[test]
    fn the_first_sight_is_new() {
        let guide = Guide::new(English);
        assert!(guide.mark_seen(30));
        assert!(guide.mark_seen(10));
    }

    #[test]
    fn a_second_sight_is_not_new() {
        let guide = guide_that_has_seen(&[30, 10]);
        assert!(!guide.mark_seen(30));
        assert!(!guide.mark_seen(10));
        assert!(guide.has_seen(30));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn exhibits_are_listed_once_in_order_of_first_sight() {
        let guide = guide_that_has_seen(&[30, 10, 30, 20, 10]);
        assert_eq!(*guide.seen(), [30, 10, 20]);
    }

    #[test]
    fn the_list_can_have_several_readers() {
        let guide = guide_that_has_seen(&[5]);
        let (screen, speaker) = (guide.seen(), guide.seen());
        assert!(guide.has_seen(5));
        assert_eq!(*screen, *speaker);
    }

    #[test]
    fn the_language_can_change_while_the_list_is_read() {
        let guide = guide_that_has_seen(&[5]);
        let screen = guide.seen();
        guide.switch_language(Spanish);
        assert_eq!(guide.language(), Spanish);
        assert_eq!(*screen, [5]);
    }

    #[test]
    fn clearing_empties_the_list_and_keeps_the_language() {
        let guide = guide_that_has_seen(&[5, 6]);
        guide.switch_language(Japanese);
        assert_eq!(guide.clear_seen(), Ok(()));
        assert_eq!(guide.seen().len(), 0);
        assert!(guide.mark_seen(5));
        assert_eq!(guide.language(), Japanese);
    }

    #[test]
    fn a_list_that_is_being_read_is_not_cleared() {
        let guide = guide_that_has_seen(&[5, 6]);
        let screen = guide.seen();
        assert_eq!(guide.clear_seen(), Err(InUse));
        drop(screen);
        assert_eq!(*guide.seen(), [5, 6]);
    }

    #[test]
    fn clearing_works_once_the_last_reader_is_done() {
        let guide = guide_that_has_seen(&[5]);
        let (screen, speaker) = (guide.seen(), guide.seen());
        drop(screen);
        assert_eq!(guide.clear_seen(), Err(InUse));
        drop(speaker);
        assert_eq!(guide.clear_seen(), Ok(()));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_download_is_in_the_current_language() {
        let guide = Guide::new(English);
        guide.switch_language(Spanish);
        let text = guide.commentary(3, |language| format!("mask in {language:?}"));
        assert_eq!(text, "mask in Spanish");
    }

    #[test]
    fn each_exhibit_is_downloaded_once() {
        let guide = Guide::new(English);
        guide.commentary(3, |_| "mask".to_string());
        guide.commentary(4, |_| "drum".to_string());
        assert_eq!(guide.commentary(3, no_download), "mask");
        assert_eq!(guide.commentary(4, no_download), "drum");
        assert_eq!(guide.commentary(3, no_download), "mask");
    }

    #[test]
    fn each_language_keeps_its_own_text() {
        let guide = Guide::new(English);
        guide.commentary(4, |_| "drum".to_string());
        guide.switch_language(Spanish);
        assert_eq!(guide.commentary(4, |_| "tambor".to_string()), "tambor");
        guide.switch_language(English);
        assert_eq!(guide.commentary(4, no_download), "drum");
    }

    #[test]
    fn commentary_leaves_the_list_of_exhibits_seen_alone() {
        let guide = Guide::new(English);
        guide.commentary(3, |_| "mask".to_string());
        assert!(!guide.has_seen(3));
    }

    #[test]
    fn clearing_the_list_keeps_the_downloads() {
        let guide = Guide::new(English);
        guide.commentary(3, |_| "mask".to_string());
        assert_eq!(guide.clear_seen(), Ok(()));
        assert_eq!(guide.commentary(3, no_download), "mask");
    }

    #[test]
    fn a_download_can_quote_a_kept_commentary() {
        let guide = Guide::new(English);
        guide.commentary(3, |_| "mask".to_string());
        let text = guide.commentary(4, |_| guide.commentary(3, no_download) + " and drum");
        assert_eq!(text, "mask and drum");
    }

    #[test]
    fn a_download_can_start_another_and_both_are_kept() {
        let guide = Guide::new(English);
        guide.commentary(4, |_| {
            guide.commentary(3, |_| "mask".to_string()) + " and drum"
        });
        assert_eq!(guide.commentary(3, no_download), "mask");
        assert_eq!(guide.commentary(4, no_download), "mask and drum");
    }

    #[test]
    fn a_text_is_kept_under_the_language_it_was_downloaded_in() {
        let guide = Guide::new(English);
        guide.commentary(4, |_| {
            guide.switch_language(Spanish);
            "drum".to_string()
        });
        assert_eq!(guide.commentary(4, |_| "tambor".to_string()), "tambor");
        guide.switch_language(English);
        assert_eq!(guide.commentary(4, no_download), "drum");
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn without_suggestions_there_are_no_stops() {
        assert_eq!(tour_stops(&Guide::new(English)), []);
    }

    #[test]
    fn the_latest_suggestion_comes_first() {
        let guide = guide_with_suggestions(&[20, 30, 10]);
        assert_eq!(tour_stops(&guide), [10, 30, 20]);
    }

    #[test]
    fn an_exhibit_that_has_been_seen_is_skipped() {
        let guide = guide_with_suggestions(&[20, 30, 10]);
        guide.mark_seen(30);
        assert_eq!(tour_stops(&guide), [10, 20]);
    }

    #[test]
    fn a_repeated_suggestion_is_one_stop_at_its_latest_place() {
        let guide = guide_with_suggestions(&[20, 30, 20]);
        assert_eq!(tour_stops(&guide), [20, 30]);
    }

    #[test]
    fn a_tour_uses_up_the_suggestions() {
        let guide = guide_with_suggestions(&[20, 30]);
        tour_stops(&guide);
        assert_eq!(guide.clear_seen(), Ok(()));
        assert_eq!(tour_stops(&guide), []);
    }

    #[test]
    fn an_exhibit_is_marked_before_the_call() {
        let guide = guide_with_suggestions(&[20, 30]);
        let mut lists = Vec::new();
        guide.lead_tour(|_| lists.push(guide.seen().to_vec()));
        assert_eq!(lists, [vec![30], vec![30, 20]]);
    }

    #[test]
    fn an_exhibit_marked_on_the_way_is_skipped() {
        let guide = guide_with_suggestions(&[20, 30, 10]);
        let mut stops = Vec::new();
        guide.lead_tour(|exhibit| {
            stops.push(exhibit);
            guide.mark_seen(30);
        });
        assert_eq!(stops, [10, 20]);
    }

    #[test]
    fn a_suggestion_at_the_last_stop_extends_the_tour() {
        let guide = guide_with_suggestions(&[20]);
        guide.lead_tour(|exhibit| {
            if exhibit < 22 {
                guide.suggest(exhibit + 1);
            }
        });
        assert_eq!(*guide.seen(), [20, 21, 22]);
    }

    #[test]
    fn a_suggestion_on_the_way_comes_before_the_older_ones() {
        let guide = guide_with_suggestions(&[20, 30]);
        guide.lead_tour(|exhibit| {
            if exhibit == 30 {
                guide.suggest(31);
            }
        });
        assert_eq!(*guide.seen(), [30, 31, 20]);
    }
}

use guitar_pedals::*;

/// A pedal from another maker. It adds 1 to its first sample, 2 to its second, and so on.
#[derive(Debug, Clone)]
struct Ramp {
    samples_seen: i16,
}

impl Pedal for Ramp {
    fn name(&self) -> &str {
        "ramp"
    }

    fn process(&mut self, sample: i16) -> i16 {
        self.samples_seen += 1;
        sample + self.samples_seen
    }

    fn duplicate(&self) -> Box<dyn Pedal> {
        Box::new(self.clone())
    }
}

fn ramp() -> Box<dyn Pedal> {
    Box::new(Ramp { samples_seen: 0 })
}

fn boost(gain: i16) -> Box<dyn Pedal> {
    Box::new(Boost { gain })
}

fn board(name: &str, pedals: Vec<Box<dyn Pedal>>) -> Board {
    let mut board = Board::new(name);
    for pedal in pedals {
        board.plug(pedal);
    }
    board
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_sample_goes_through_the_pedal() {
        assert_eq!(play(&mut Boost { gain: 3 }, &[1, -4, 0]), [3, -12, 0]);
    }

    #[test]
    fn no_samples_give_no_sound() {
        assert_eq!(play(&mut Fuzz, &[]), []);
    }

    #[test]
    fn samples_go_through_once_and_in_order() {
        assert_eq!(
            play(&mut Echo::default(), &[80, 0, 0, 10]),
            [80, 40, 20, 20]
        );
    }

    #[test]
    fn the_pedal_keeps_its_state_between_calls() {
        let mut pedal = Ramp { samples_seen: 0 };
        assert_eq!(play(&mut pedal, &[10, 10]), [11, 12]);
        assert_eq!(play(&mut pedal, &[10]), [13]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn fuzz_gives_a_fuzz() {
        let mut pedal = from_preset("fuzz").unwrap();
        assert_eq!(pedal.name(), "fuzz");
        assert_eq!(pedal.process(-250), -100);
    }

    #[test]
    fn echo_gives_a_silent_echo() {
        let mut pedal = from_preset("echo").unwrap();
        assert_eq!(pedal.name(), "echo");
        assert_eq!(pedal.process(12), 12);
        assert_eq!(pedal.process(0), 6);
    }

    #[test]
    fn boost_has_the_given_gain() {
        let mut pedal = from_preset("boost 12").unwrap();
        assert_eq!(pedal.name(), "boost");
        assert_eq!(pedal.process(5), 60);
    }

    #[test]
    fn a_gain_may_be_negative() {
        assert_eq!(from_preset("boost -2").unwrap().process(5), -10);
    }

    #[test]
    fn unknown_presets_give_nothing() {
        for preset in ["", "flanger", "Fuzz", "echoes", "fuzz 3", "flanger 3"] {
            assert!(from_preset(preset).is_none(), "{preset:?} was accepted");
        }
    }

    #[test]
    fn spare_spaces_are_not_accepted() {
        for preset in ["boost  3", "boost 3 ", " fuzz"] {
            assert!(from_preset(preset).is_none(), "{preset:?} was accepted");
        }
    }

    #[test]
    fn a_boost_needs_a_valid_gain() {
        for preset in ["boost", "boost3", "boost loud", "boost 40000", "boost 2 3"] {
            assert!(from_preset(preset).is_none(), "{preset:?} was accepted");
        }
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_new_board_is_empty() {
        assert!(Board::new("solo").lineup().is_empty());
    }

    #[test]
    fn pedals_are_listed_in_the_order_of_plugging() {
        let board = board(
            "solo",
            vec![Box::new(Fuzz), boost(2), Box::new(Echo::default())],
        );
        assert_eq!(board.lineup(), ["fuzz", "boost", "echo"]);
    }

    #[test]
    fn a_pedal_from_another_maker_fits() {
        assert_eq!(board("solo", vec![ramp()]).lineup(), ["ramp"]);
    }

    #[test]
    fn names_may_repeat() {
        let board = board("solo", vec![boost(2), boost(3), ramp(), boost(2)]);
        assert_eq!(board.lineup(), ["boost", "boost", "ramp", "boost"]);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_board_has_its_own_name() {
        assert_eq!(board("solo", vec![ramp()]).name(), "solo");
    }

    #[test]
    fn an_empty_board_passes_the_signal_on() {
        assert_eq!(Board::new("solo").process(-7), -7);
    }

    #[test]
    fn each_pedal_feeds_the_next() {
        assert_eq!(board("solo", vec![boost(2), boost(5)]).process(3), 30);
    }

    #[test]
    fn the_first_pedal_plugged_comes_first() {
        assert_eq!(board("solo", vec![ramp(), boost(10)]).process(3), 40);
        assert_eq!(board("solo", vec![boost(10), ramp()]).process(3), 31);
    }

    #[test]
    fn pedals_keep_their_state_between_samples() {
        let mut board = board("solo", vec![ramp()]);
        assert_eq!(play(&mut board, &[0, 0, 0]), [1, 2, 3]);
    }

    #[test]
    fn a_board_fits_on_a_board() {
        let inner = board("solo", vec![boost(2), ramp()]);
        let mut outer = board("stage", vec![Box::new(inner), boost(10)]);
        assert_eq!(outer.lineup(), ["solo", "boost"]);
        assert_eq!(outer.process(3), 70);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_pedal_leaves_the_board() {
        let mut board = board("solo", vec![boost(2), ramp()]);
        assert_eq!(board.unplug("ramp").unwrap().name(), "ramp");
        assert_eq!(board.lineup(), ["boost"]);
    }

    #[test]
    fn an_unknown_name_changes_nothing() {
        let mut board = board("solo", vec![boost(2), ramp()]);
        assert!(board.unplug("ram").is_none());
        assert_eq!(board.lineup(), ["boost", "ramp"]);
    }

    #[test]
    fn the_others_stay_in_order() {
        let mut board = board("solo", vec![ramp(), boost(2), Box::new(Fuzz)]);
        board.unplug("ramp");
        assert_eq!(board.lineup(), ["boost", "fuzz"]);
    }

    #[test]
    fn only_the_first_of_that_name_goes() {
        let mut board = board("solo", vec![boost(2), boost(7)]);
        assert_eq!(board.unplug("boost").unwrap().process(1), 2);
        assert_eq!(board.process(1), 7);
    }

    #[test]
    fn the_pedal_keeps_its_state() {
        let mut board = board("solo", vec![ramp()]);
        play(&mut board, &[0, 0]);
        assert_eq!(board.unplug("ramp").unwrap().process(0), 3);
    }

    #[test]
    fn an_inner_board_comes_off_only_as_a_whole() {
        let inner = board("solo", vec![ramp()]);
        let mut outer = board("stage", vec![Box::new(inner)]);
        assert!(outer.unplug("ramp").is_none());
        assert_eq!(outer.unplug("solo").unwrap().process(0), 1);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_clone_has_the_same_name_and_lineup() {
        let original = board("solo", vec![Box::new(Fuzz), Box::new(Echo::default())]);
        let copy = original.clone();
        assert_eq!(copy.name(), "solo");
        assert_eq!(copy.lineup(), ["fuzz", "echo"]);
    }

    #[test]
    fn a_clone_has_the_same_settings() {
        let original = board("solo", vec![boost(9)]);
        assert_eq!(original.clone().process(2), 18);
    }

    #[test]
    fn a_clone_starts_in_the_same_state_and_goes_its_own_way() {
        let mut original = board("solo", vec![ramp()]);
        original.process(0);
        let mut copy = original.clone();
        assert_eq!(play(&mut copy, &[0, 0]), [2, 3]);
        assert_eq!(original.process(0), 2);
    }

    #[test]
    fn a_board_can_be_duplicated_as_a_pedal() {
        let mut copy = board("solo", vec![ramp(), boost(4)]).duplicate();
        assert_eq!(copy.name(), "solo");
        assert_eq!(copy.process(1), 8);
    }

    #[test]
    fn inner_boards_are_copied_too() {
        let inner = board("solo", vec![ramp()]);
        let outer = board("stage", vec![Box::new(inner), boost(5)]);
        assert_eq!(outer.clone().process(1), 10);
    }
}

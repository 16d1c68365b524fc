use railway_signals::*;

// The tests of tasks 3 to 6 are in src/doctests.rs.

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_occupied_block_is_at_danger_whatever_comes_next() {
        assert_eq!(signal_for(true, Signal::Clear), Signal::Danger);
        assert_eq!(signal_for(true, Signal::Caution), Signal::Danger);
        assert_eq!(signal_for(true, Signal::Danger), Signal::Danger);
    }

    #[test]
    fn a_free_block_warns_of_danger_ahead() {
        assert_eq!(signal_for(false, Signal::Danger), Signal::Caution);
    }

    #[test]
    fn caution_ahead_needs_no_warning() {
        assert_eq!(signal_for(false, Signal::Caution), Signal::Clear);
    }

    #[test]
    fn a_free_line_is_clear() {
        assert_eq!(signal_for(false, Signal::Clear), Signal::Clear);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn danger_stops_the_train() {
        assert_eq!(signal_speed(Signal::Danger, 90), 0);
    }

    #[test]
    fn clear_allows_the_line_speed() {
        assert_eq!(signal_speed(Signal::Clear, 90), 90);
        assert_eq!(signal_speed(Signal::Clear, 25), 25);
    }

    #[test]
    fn caution_slows_the_train_to_40() {
        assert_eq!(signal_speed(Signal::Caution, 90), 40);
        assert_eq!(signal_speed(Signal::Caution, 41), 40);
    }

    #[test]
    fn caution_never_allows_more_than_the_line_speed() {
        assert_eq!(signal_speed(Signal::Caution, 39), 39);
        assert_eq!(signal_speed(Signal::Caution, 10), 10);
    }
}

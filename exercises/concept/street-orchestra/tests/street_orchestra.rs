use street_orchestra::*;

/// Rings on the beats that it lists.
struct Bell(Vec<usize>);

impl Instrument for Bell {
    fn sound(&self, beat: usize) -> Option<String> {
        self.0.contains(&beat).then(|| "ding".to_string())
    }
}

/// Never rests.
struct Bagpipe;

impl Instrument for Bagpipe {
    fn sound(&self, _beat: usize) -> Option<String> {
        Some("drone".to_string())
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn two_that_never_rest_share_every_beat() {
        assert_eq!(beats_together(&Bagpipe, &Bagpipe, 5), 5);
    }

    #[test]
    fn both_have_to_sound() {
        let first = Bell(vec![1, 2, 4, 6]);
        let second = Bell(vec![0, 2, 3, 5, 6]);
        assert_eq!(beats_together(&first, &second, 7), 2);
    }

    #[test]
    fn the_sounds_need_not_be_the_same() {
        assert_eq!(beats_together(&Bell(vec![1, 3, 4]), &Bagpipe, 6), 3);
    }

    #[test]
    fn resting_together_does_not_count() {
        assert_eq!(beats_together(&Bell(vec![1]), &Bell(vec![2]), 8), 0);
    }

    #[test]
    fn beats_count_from_zero() {
        assert_eq!(beats_together(&Bagpipe, &Bell(vec![0, 2]), 3), 2);
        assert_eq!(beats_together(&Bagpipe, &Bell(vec![3]), 3), 0);
    }

    #[test]
    fn no_beats_are_shared_before_the_music_starts() {
        assert_eq!(beats_together(&Bagpipe, &Bagpipe, 0), 0);
    }
}

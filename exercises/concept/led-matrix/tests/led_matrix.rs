use led_matrix::*;

/// The rows as text, with `#` for a lit LED.
fn show<const W: usize, const H: usize>(frame: &Frame<W, H>) -> [String; H] {
    let symbol = |lit| if lit { '#' } else { '.' };
    frame.rows.map(|row| row.map(symbol).iter().collect())
}

/// Three wide and two high: `##.` above `.##`.
const ZIGZAG: Frame<3, 2> = Frame {
    rows: [[true, true, false], [false, true, true]],
};

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_dark_frame_has_nothing_lit() {
        assert_eq!(show(&Frame::<4, 2>::dark()), ["....", "...."]);
        assert_eq!(show(&Frame::<1, 3>::dark()), [".", ".", "."]);
    }

    #[test]
    fn x_is_the_column_and_y_the_row() {
        let mut frame = Frame::<3, 3>::dark();
        assert!(frame.light(1, 0));
        assert_eq!(show(&frame), [".#.", "...", "..."]);
    }

    #[test]
    fn a_lit_led_stays_lit() {
        let mut frame = Frame::<2, 2>::dark();
        frame.light(0, 0);
        frame.light(1, 1);
        assert!(frame.light(0, 0));
        assert_eq!(show(&frame), ["#.", ".#"]);
    }

    #[test]
    fn the_far_corner_of_a_wide_or_tall_frame_can_be_lit() {
        let mut wide = Frame::<4, 2>::dark();
        assert!(wide.light(3, 1));
        assert_eq!(show(&wide), ["....", "...#"]);

        let mut tall = Frame::<1, 3>::dark();
        assert!(tall.light(0, 2));
        assert_eq!(show(&tall), [".", ".", "#"]);
    }

    #[test]
    fn a_place_off_the_frame_changes_nothing() {
        let mut frame = Frame::<4, 2>::dark();
        assert!(!frame.light(4, 0));
        assert!(!frame.light(0, 2));
        assert!(!frame.light(50, 50));
        assert_eq!(show(&frame), ["....", "...."]);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_sprite_is_drawn_at_its_place() {
        let mut frame = Frame::<5, 4>::dark();
        frame.stamp(&ZIGZAG, 2, 1);
        assert_eq!(show(&frame), [".....", "..##.", "...##", "....."]);
    }

    #[test]
    fn a_sprite_can_be_taller_than_it_is_wide() {
        let pole = Frame {
            rows: [[true], [false], [true]],
        };
        let mut frame = Frame::<2, 4>::dark();
        frame.stamp(&pole, 1, 1);
        assert_eq!(show(&frame), ["..", ".#", "..", ".#"]);
    }

    #[test]
    fn the_dark_parts_of_a_sprite_let_the_frame_show_through() {
        let mut frame = Frame {
            rows: [[true; 4]; 2],
        };
        frame.stamp(&ZIGZAG, 0, 0);
        assert_eq!(show(&frame), ["####", "####"]);
    }

    #[test]
    fn what_is_over_the_right_edge_is_cut_off() {
        let mut frame = Frame::<4, 3>::dark();
        frame.stamp(&ZIGZAG, 2, 0);
        assert_eq!(show(&frame), ["..##", "...#", "...."]);
    }

    #[test]
    fn what_is_over_the_bottom_edge_is_cut_off() {
        let mut frame = Frame::<4, 3>::dark();
        frame.stamp(&ZIGZAG, 0, 2);
        assert_eq!(show(&frame), ["....", "....", "##.."]);
    }

    #[test]
    fn a_sprite_may_be_larger_than_the_frame() {
        let mut frame = Frame::<2, 1>::dark();
        frame.stamp(&ZIGZAG, 0, 0);
        assert_eq!(show(&frame), ["##"]);
    }

    #[test]
    fn a_sprite_may_miss_the_frame() {
        let mut frame = Frame::<3, 2>::dark();
        frame.stamp(&ZIGZAG, 9, 0);
        frame.stamp(&ZIGZAG, 0, 9);
        assert_eq!(show(&frame), ["...", "..."]);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;
    use std::panic::catch_unwind;

    #[test]
    fn art_becomes_a_frame() {
        assert_eq!(Frame::from_art(["##.", ".##"]), ZIGZAG);
    }

    #[test]
    fn art_can_be_made_at_run_time() {
        let line = "#.".repeat(2);
        assert_eq!(show(&Frame::<4, 1>::from_art([&line])), ["#.#."]);
    }

    #[test]
    fn a_short_line_panics() {
        assert_eq!(show(&Frame::<2, 2>::from_art(["#.", "##"])), ["#.", "##"]);
        assert!(catch_unwind(|| Frame::<2, 2>::from_art(["#.", "#"])).is_err());
    }

    #[test]
    fn a_long_line_panics() {
        assert_eq!(show(&Frame::<2, 2>::from_art(["#.", "##"])), ["#.", "##"]);
        assert!(catch_unwind(|| Frame::<2, 2>::from_art(["#.", "##."])).is_err());
    }

    #[test]
    fn any_other_character_panics() {
        assert_eq!(show(&Frame::<2, 1>::from_art(["#."])), ["#."]);
        assert!(catch_unwind(|| Frame::<2, 1>::from_art(["#o"])).is_err());
        assert!(catch_unwind(|| Frame::<2, 1>::from_art([" #"])).is_err());
    }
}

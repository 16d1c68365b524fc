use photo_filters::*;

fn album_of(ratings: &[(&str, u8)]) -> Vec<Photo> {
    let rated = |&(name, stars): &(&str, u8)| Photo {
        name: name.to_string(),
        stars,
        pixels: vec![stars],
    };
    ratings.iter().map(rated).collect()
}

fn photo(name: &str, pixels: &[u8]) -> Photo {
    Photo {
        name: name.to_string(),
        stars: 3,
        pixels: pixels.to_vec(),
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn photos_with_too_few_stars_go() {
        let mut album = album_of(&[("fog", 1), ("pier", 5), ("thumb", 0)]);
        shortlist(&mut album, 3);
        assert_eq!(album, album_of(&[("pier", 5)]));
    }

    #[test]
    fn exactly_enough_stars_will_do() {
        let mut album = album_of(&[("fog", 1), ("gull", 2)]);
        shortlist(&mut album, 2);
        assert_eq!(album, album_of(&[("gull", 2)]));
    }

    #[test]
    fn the_best_come_first() {
        let mut album = album_of(&[("dune", 2), ("pier", 5), ("reed", 3)]);
        shortlist(&mut album, 0);
        assert_eq!(album, album_of(&[("pier", 5), ("reed", 3), ("dune", 2)]));
    }

    #[test]
    fn ties_are_sorted_by_name() {
        let mut album = album_of(&[("gull", 4), ("reed", 4), ("dune", 4)]);
        shortlist(&mut album, 1);
        assert_eq!(album, album_of(&[("dune", 4), ("gull", 4), ("reed", 4)]));
    }

    #[test]
    fn nothing_may_be_left() {
        let mut album = album_of(&[("fog", 1), ("gull", 2)]);
        shortlist(&mut album, 5);
        assert_eq!(album, album_of(&[]));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_pixel_is_replaced() {
        let mut pixels = [10, 21, 200];
        apply(&mut pixels, |pixel| pixel / 2);
        assert_eq!(pixels, [5, 10, 100]);
    }

    #[test]
    fn a_plain_function_is_a_filter_too() {
        let mut pixels = [16, 81];
        apply(&mut pixels, u8::isqrt);
        assert_eq!(pixels, [4, 9]);
    }

    #[test]
    fn the_filter_sees_each_pixel_once_and_in_order() {
        let mut seen = Vec::new();
        apply(&mut [7, 3, 3, 9], |pixel| {
            seen.push(pixel);
            0
        });
        assert_eq!(seen, [7, 3, 3, 9]);
    }

    #[test]
    fn without_pixels_the_filter_is_not_called() {
        let mut calls = 0;
        apply(&mut [], |pixel| {
            calls += 1;
            pixel
        });
        assert_eq!(calls, 0);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_amount_is_added() {
        let filter = brighten(15);
        assert_eq!(filter(0), 15);
        assert_eq!(filter(90), 105);
    }

    #[test]
    fn each_filter_has_its_own_amount() {
        let a_little = brighten(1);
        let a_lot = brighten(100);
        assert_eq!(a_little(50), 51);
        assert_eq!(a_lot(50), 150);
    }

    #[test]
    fn nothing_gets_brighter_than_white() {
        let mut pixels = [244, 245, 246, 255];
        apply(&mut pixels, brighten(10));
        assert_eq!(pixels, [254, 255, 255, 255]);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_pixel_is_unchanged() {
        let mut blur = motion_blur();
        assert_eq!(blur(80), 80);
    }

    #[test]
    fn the_second_pixel_is_blended_with_the_first() {
        let mut blur = motion_blur();
        blur(80);
        assert_eq!(blur(20), 50);
    }

    #[test]
    fn the_filter_remembers_its_input_and_not_its_output() {
        let mut pixels = [120, 40, 40, 60];
        apply(&mut pixels, motion_blur());
        assert_eq!(pixels, [120, 80, 40, 50]);
    }

    #[test]
    fn black_is_remembered_like_any_other_shade() {
        let mut pixels = [0, 60];
        apply(&mut pixels, motion_blur());
        assert_eq!(pixels, [0, 30]);
    }

    #[test]
    fn a_half_is_rounded_down() {
        let mut pixels = [7, 10];
        apply(&mut pixels, motion_blur());
        assert_eq!(pixels, [7, 8]);
    }

    #[test]
    fn bright_pixels_are_averaged_exactly() {
        let mut pixels = [255, 251];
        apply(&mut pixels, motion_blur());
        assert_eq!(pixels, [255, 253]);
    }

    #[test]
    fn each_filter_has_its_own_memory() {
        let mut one = motion_blur();
        let mut other = motion_blur();
        one(10);
        other(90);
        assert_eq!(one(30), 20);
        assert_eq!(other(30), 60);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn both_filters_are_applied() {
        let mut filter = stack(brighten(3), brighten(40));
        assert_eq!(filter(1), 44);
    }

    #[test]
    fn the_first_filter_goes_first() {
        let mut filter = stack(brighten(6), |pixel| pixel * 2);
        assert_eq!(filter(10), 32);
    }

    #[test]
    fn stacked_filters_keep_their_memory() {
        let mut pixels = [0, 80, 80];
        apply(&mut pixels, stack(motion_blur(), motion_blur()));
        assert_eq!(pixels, [0, 20, 60]);
    }

    #[test]
    fn a_stack_can_be_stacked() {
        let mut filter = stack(stack(brighten(1), brighten(2)), brighten(4));
        assert_eq!(filter(0), 7);
    }

    #[test]
    fn each_filter_is_called_once_for_each_pixel() {
        let (mut first_calls, mut second_calls) = (0, 0);
        let first = |pixel| {
            first_calls += 1;
            pixel
        };
        let second = |pixel| {
            second_calls += 1;
            pixel
        };
        apply(&mut [5, 5, 6], stack(first, second));
        assert_eq!((first_calls, second_calls), (3, 3));
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_new_photo_is_rendered_from_its_pixels() {
        let mut thumbnails = Thumbnails::default();
        let thumbnail = thumbnails.fetch(&photo("pier", &[9, 8, 7]), |pixels| pixels[1..].to_vec());
        assert_eq!(thumbnail, [8, 7]);
    }

    #[test]
    fn a_known_name_gets_the_stored_thumbnail() {
        let mut thumbnails = Thumbnails::default();
        thumbnails.fetch(&photo("pier", &[9]), |_| vec![1]);
        assert_eq!(thumbnails.fetch(&photo("pier", &[4]), |_| vec![2]), [1]);
    }

    #[test]
    fn a_known_photo_is_not_rendered_again() {
        let mut thumbnails = Thumbnails::default();
        let mut renders = 0;
        for _ in 0..3 {
            thumbnails.fetch(&photo("pier", &[9]), |_| {
                renders += 1;
                Vec::new()
            });
        }
        assert_eq!(renders, 1);
    }

    #[test]
    fn each_name_has_its_own_thumbnail() {
        let mut thumbnails = Thumbnails::default();
        let (pier, gull) = (photo("pier", &[9]), photo("gull", &[9]));
        assert_eq!(thumbnails.fetch(&pier, |_| vec![1]), [1]);
        assert_eq!(thumbnails.fetch(&gull, |_| vec![2]), [2]);
        assert_eq!(thumbnails.fetch(&pier, |_| vec![3]), [1]);
    }

    #[test]
    fn the_renderer_may_give_away_what_it_captured() {
        let mut thumbnails = Thumbnails::default();
        let from_camera = vec![4, 2];
        assert_eq!(
            thumbnails.fetch(&photo("pier", &[9]), |_| from_camera),
            [4, 2]
        );
    }
}

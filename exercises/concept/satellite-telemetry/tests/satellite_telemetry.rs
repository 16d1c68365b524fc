use satellite_telemetry::*;

fn header(version: u8, sensor: u8, sequence: u8) -> Header {
    Header {
        version,
        sensor,
        sequence,
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_device_is_on_or_off() {
        assert!(all_on(0b1000_0010, BEACON));
        assert!(all_on(0b1000_0010, CAMERA));
        assert!(!all_on(0b1000_0010, RADIO));
    }

    #[test]
    fn several_devices_are_on_among_others() {
        assert!(all_on(0b1011_0110, BEACON | HEATER));
    }

    #[test]
    fn some_of_the_devices_are_not_enough() {
        assert!(!all_on(0b1000_0001, BEACON | HEATER));
    }

    #[test]
    fn an_empty_set_of_devices_is_always_on() {
        assert!(all_on(0, 0));
        assert!(all_on(0b0101_0000, 0));
    }

    #[test]
    fn switching_on_leaves_other_bits_alone() {
        assert_eq!(switch(0b0011_0000, BEACON | CAMERA, true), 0b1011_0010);
    }

    #[test]
    fn switching_off_leaves_other_bits_alone() {
        assert_eq!(switch(0b1111_0111, BEACON | CAMERA, false), 0b0111_0101);
    }

    #[test]
    fn a_device_that_is_already_on_stays_on() {
        assert_eq!(switch(0b0000_0010, CAMERA | RADIO, true), 0b0000_0011);
    }

    #[test]
    fn a_device_that_is_already_off_stays_off() {
        assert_eq!(switch(0b1000_0010, CAMERA | RADIO, false), 0b1000_0000);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_clean_signal_has_no_flips() {
        assert_eq!(count_flips(&[0xA5, 0xFF], &[0xA5, 0xFF]), 0);
        assert_eq!(count_flips(&[], &[]), 0);
    }

    #[test]
    fn each_bit_of_a_byte_counts() {
        assert_eq!(count_flips(&[0x00], &[0xFF]), 8);
    }

    #[test]
    fn flips_in_opposite_directions_do_not_cancel() {
        assert_eq!(count_flips(&[0b1000_0110], &[0b0000_0111]), 2);
    }

    #[test]
    fn flips_add_up_over_all_bytes() {
        assert_eq!(count_flips(&[0x0F, 0x33, 0x00], &[0x0E, 0x33, 0x07]), 4);
    }

    #[test]
    fn a_long_pattern_can_have_hundreds() {
        assert_eq!(count_flips(&[0x55; 40], &[0xAA; 40]), 320);
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_version_is_the_top_three_bits() {
        assert_eq!(decode_header([0b1100_0000, 0]), header(6, 0, 0));
    }

    #[test]
    fn the_sequence_is_the_bottom_seven_bits() {
        assert_eq!(decode_header([0, 0b0100_0011]), header(0, 0, 67));
    }

    #[test]
    fn the_sensor_spans_both_bytes() {
        assert_eq!(decode_header([0b0001_0010, 0b1000_0000]), header(0, 37, 0));
    }

    #[test]
    fn full_fields_do_not_spill_into_each_other() {
        assert_eq!(decode_header([0xFF, 0xFF]), header(7, 63, 127));
    }

    #[test]
    fn all_three_fields_are_read_together() {
        assert_eq!(
            decode_header([0b1010_1011, 0b0110_0100]),
            header(5, 22, 100)
        );
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_field_goes_to_its_place() {
        assert_eq!(encode_header(header(3, 0, 0)), Ok([0b0110_0000, 0]));
        assert_eq!(
            encode_header(header(0, 41, 0)),
            Ok([0b0001_0100, 0b1000_0000])
        );
        assert_eq!(encode_header(header(0, 0, 70)), Ok([0, 0b0100_0110]));
    }

    #[test]
    fn the_largest_values_fit() {
        assert_eq!(encode_header(header(7, 63, 127)), Ok([0xFF, 0xFF]));
    }

    #[test]
    fn a_version_of_four_bits_is_refused() {
        assert_eq!(encode_header(header(8, 0, 0)), Err(TooWide));
    }

    #[test]
    fn a_sensor_of_seven_bits_is_refused() {
        assert_eq!(encode_header(header(0, 64, 0)), Err(TooWide));
    }

    #[test]
    fn a_sequence_of_eight_bits_is_refused() {
        assert_eq!(encode_header(header(0, 0, 128)), Err(TooWide));
    }

    #[test]
    fn values_far_too_large_are_refused() {
        assert_eq!(encode_header(header(129, 1, 1)), Err(TooWide));
        assert_eq!(encode_header(header(1, 129, 1)), Err(TooWide));
    }

    #[test]
    fn encoding_undoes_decoding() {
        for word in 0..=u16::MAX {
            let bytes = word.to_be_bytes();
            assert_eq!(encode_header(decode_header(bytes)), Ok(bytes));
        }
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_low_byte_comes_first() {
        assert_eq!(temperature([0x05, 0x00]), 5);
        assert_eq!(temperature([0x80, 0x02]), 640);
    }

    #[test]
    fn the_highest_reading_is_positive() {
        assert_eq!(temperature([0xFF, 0x07]), 2047);
    }

    #[test]
    fn bit_11_makes_a_reading_negative() {
        assert_eq!(temperature([0xFF, 0x0F]), -1);
        assert_eq!(temperature([0x70, 0x0E]), -400);
    }

    #[test]
    fn the_lowest_reading_is_bit_11_alone() {
        assert_eq!(temperature([0x00, 0x08]), -2048);
    }

    #[test]
    fn noise_does_not_change_a_positive_reading() {
        assert_eq!(temperature([0x80, 0xF2]), 640);
        assert_eq!(temperature([0x00, 0x50]), 0);
    }

    #[test]
    fn noise_does_not_change_a_negative_reading() {
        assert_eq!(temperature([0x70, 0xAE]), -400);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_bytes_give_no_samples() {
        assert_eq!(unpack_samples(&[], 5), []);
    }

    #[test]
    fn samples_of_eight_bits_are_the_bytes() {
        assert_eq!(unpack_samples(&[0xF1, 0x00, 0x2C], 8), [0xF1, 0x00, 0x2C]);
    }

    #[test]
    fn the_highest_bits_of_a_byte_come_first() {
        assert_eq!(unpack_samples(&[0xA7, 0x3C], 4), [0xA, 0x7, 0x3, 0xC]);
    }

    #[test]
    fn a_sample_can_be_a_single_bit() {
        assert_eq!(unpack_samples(&[0b1101_0010], 1), [1, 1, 0, 1, 0, 0, 1, 0]);
    }

    #[test]
    fn leftover_bits_are_dropped() {
        assert_eq!(unpack_samples(&[0b1000_1111], 5), [0b10001]);
        assert_eq!(unpack_samples(&[0xFF], 9), []);
    }

    #[test]
    fn samples_run_across_bytes() {
        let bytes = [0xAB, 0xCD, 0xEF, 0x12, 0x34, 0x56];
        assert_eq!(unpack_samples(&bytes, 12), [0xABC, 0xDEF, 0x123, 0x456]);
    }

    #[test]
    fn a_sample_can_touch_three_bytes() {
        let bytes = [0b0000_0000, 0b0000_0011, 0b0000_0000, 0b0000_0100];
        assert_eq!(unpack_samples(&bytes, 15), [1, 0b100_0000_0000_0001]);
    }

    #[test]
    fn a_sample_can_fill_all_sixteen_bits() {
        assert_eq!(unpack_samples(&[0xFE, 0xDC, 0x00, 0x01], 16), [0xFEDC, 1]);
    }

    #[test]
    fn a_message_can_be_longer_than_any_integer() {
        assert_eq!(unpack_samples(&[0xFF; 21], 7), [127; 24]);
    }
}

use pharmacy_labels::*;

fn times(number: i32) -> TimesPerDay {
    TimesPerDay::try_from(number).unwrap()
}

fn read(text: &str) -> Result<Micrograms, ParseDoseError> {
    text.parse()
}

fn bad_amount(amount: &str) -> Result<Micrograms, ParseDoseError> {
    Err(ParseDoseError::BadAmount(
        amount.parse::<u32>().unwrap_err(),
    ))
}

fn unknown_unit(unit: &str) -> Result<Micrograms, ParseDoseError> {
    Err(ParseDoseError::UnknownUnit(unit.to_string()))
}

/// A type that the solution has never heard of.
struct Grams(u64);

impl From<Grams> for Micrograms {
    fn from(dose: Grams) -> Self {
        Self(dose.0 * 1_000_000)
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_milligram_is_a_thousand_micrograms() {
        assert_eq!(Micrograms::from(Milligrams(1)), Micrograms(1000));
    }

    #[test]
    fn into_works_too() {
        let dose: Micrograms = Milligrams(75).into();
        assert_eq!(dose, Micrograms(75_000));
    }

    #[test]
    fn the_largest_amount_converts() {
        assert_eq!(
            Micrograms::from(Milligrams(u32::MAX)),
            Micrograms(4_294_967_295_000)
        );
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn whole_milligrams_convert() {
        assert_eq!(Milligrams::try_from(Micrograms(40_000)), Ok(Milligrams(40)));
        assert_eq!(Micrograms(0).try_into(), Ok(Milligrams(0)));
    }

    #[test]
    fn nothing_is_rounded() {
        for amount in [1, 999, 1001, 2500] {
            assert_eq!(
                Milligrams::try_from(Micrograms(amount)),
                Err(MilligramsError::NotWhole)
            );
        }
    }

    #[test]
    fn the_largest_amount_converts() {
        assert_eq!(
            Milligrams::try_from(Micrograms(4_294_967_295_000)),
            Ok(Milligrams(u32::MAX))
        );
    }

    #[test]
    fn one_milligram_more_is_too_large() {
        assert_eq!(
            Milligrams::try_from(Micrograms(4_294_967_296_000)),
            Err(MilligramsError::TooLarge)
        );
    }

    #[test]
    fn not_whole_is_reported_before_too_large() {
        assert_eq!(
            Milligrams::try_from(Micrograms(u64::MAX)),
            Err(MilligramsError::NotWhole)
        );
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_to_six_go_in_and_come_out_again() {
        for number in 1..=6 {
            assert_eq!(u8::from(times(i32::from(number))), number);
        }
    }

    #[test]
    fn zero_and_seven_are_refused() {
        assert_eq!(TimesPerDay::try_from(0), Err(OutOfRange(0)));
        assert_eq!(TimesPerDay::try_from(7), Err(OutOfRange(7)));
    }

    #[test]
    fn a_negative_number_is_refused() {
        assert_eq!(TimesPerDay::try_from(-2), Err(OutOfRange(-2)));
    }

    #[test]
    fn a_number_far_out_of_range_is_refused() {
        assert_eq!(TimesPerDay::try_from(258), Err(OutOfRange(258)));
        assert_eq!(TimesPerDay::try_from(-255), Err(OutOfRange(-255)));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn micrograms_are_read_as_they_are() {
        assert_eq!(read("125 mcg"), Ok(Micrograms(125)));
    }

    #[test]
    fn milligrams_are_converted() {
        assert_eq!(read("20 mg"), Ok(Micrograms(20_000)));
        assert_eq!(read("5000000 mg"), Ok(Micrograms(5_000_000_000)));
    }

    #[test]
    fn without_a_space_the_unit_is_missing() {
        for text in ["20", "20mg", "some", ""] {
            assert_eq!(read(text), Err(ParseDoseError::MissingUnit));
        }
    }

    #[test]
    fn a_bad_amount_comes_with_its_error() {
        assert_eq!(read("2.5 mg"), bad_amount("2.5"));
        assert_eq!(read(" mg"), bad_amount(""));
    }

    #[test]
    fn the_amount_must_fit_a_u32() {
        assert_eq!(read("4294967296 mcg"), bad_amount("4294967296"));
    }

    #[test]
    fn the_unit_must_match_exactly() {
        assert_eq!(read("20 ml"), unknown_unit("ml"));
        assert_eq!(read("20 MG"), unknown_unit("MG"));
    }

    #[test]
    fn the_unit_is_all_that_follows_the_first_space() {
        assert_eq!(read("20 mg daily"), unknown_unit("mg daily"));
    }

    #[test]
    fn a_bad_amount_is_reported_before_an_unknown_unit() {
        assert_eq!(read("two spoons"), bad_amount("two"));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_family_name_comes_first_in_capitals() {
        assert_eq!(Patient::new("Tom", "Reyes").as_ref(), "REYES, Tom");
    }

    #[test]
    fn owned_and_borrowed_names_will_do() {
        let family = String::from("van Dam");
        let patient = Patient::new(String::from("Mary Lou"), &family);
        assert_eq!(patient.as_ref(), "VAN DAM, Mary Lou");
    }

    #[test]
    fn letters_beyond_ascii_become_capitals_too() {
        assert_eq!(Patient::new("Zoë", "Núñez").as_ref(), "NÚÑEZ, Zoë");
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn milligrams_are_printed_as_mg() {
        assert_eq!(
            label("Rex", Milligrams(20), times(2)),
            "Rex: 20 mg 2 times a day"
        );
    }

    #[test]
    fn whole_milligrams_are_mg_however_they_arrive() {
        assert_eq!(
            label("Rex", Micrograms(3000), times(6)),
            "Rex: 3 mg 6 times a day"
        );
    }

    #[test]
    fn other_doses_are_printed_as_mcg() {
        assert_eq!(
            label("Rex", Micrograms(1500), times(4)),
            "Rex: 1500 mcg 4 times a day"
        );
    }

    #[test]
    fn a_dose_too_large_for_milligrams_stays_in_mcg() {
        assert_eq!(
            label("Rex", Micrograms(5_000_000_000_000), times(2)),
            "Rex: 5000000000000 mcg 2 times a day"
        );
    }

    #[test]
    fn one_time_is_once() {
        assert_eq!(
            label("Rex", Micrograms(75), times(1)),
            "Rex: 75 mcg once a day"
        );
    }

    #[test]
    fn any_name_and_any_convertible_dose_will_do() {
        let patient = Patient::new("Tom", "Reyes");
        assert_eq!(
            label(&patient, Grams(1), times(2)),
            "REYES, Tom: 1000 mg 2 times a day"
        );
    }
}

use harbor_radio::*;

fn vessel(length: u32, cargo: Cargo) -> Vessel {
    Vessel {
        name: "Tern".to_string(),
        length,
        cargo,
    }
}

fn freight(tons: u32) -> Cargo {
    Cargo::Freight {
        tons,
        dangerous: false,
    }
}

fn dangerous_freight(tons: u32) -> Cargo {
    Cargo::Freight {
        tons,
        dangerous: true,
    }
}

fn wind(force: u8, gusts: Option<u8>) -> Wind {
    Wind { force, gusts }
}

fn distress(from: &str) -> Call {
    Call::Distress {
        from: from.to_string(),
    }
}

fn radio_check(from: &str) -> Call {
    Call::RadioCheck {
        from: from.to_string(),
    }
}

fn message(from: &str, text: &str, expects_reply: bool) -> Call {
    Call::Message {
        from: from.to_string(),
        text: text.to_string(),
        expects_reply,
    }
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_small_empty_boat_goes_to_the_marina() {
        assert_eq!(assign_berth(&vessel(9, Cargo::Empty)), Berth::Marina);
    }

    #[test]
    fn ordinary_freight_goes_to_the_quay() {
        assert_eq!(assign_berth(&vessel(70, freight(900))), Berth::Quay);
    }

    #[test]
    fn dangerous_freight_anchors_at_any_length() {
        assert_eq!(
            assign_berth(&vessel(70, dangerous_freight(900))),
            Berth::Anchorage
        );
        assert_eq!(
            assign_berth(&vessel(9, dangerous_freight(1))),
            Berth::Anchorage
        );
    }

    #[test]
    fn a_long_vessel_anchors() {
        assert_eq!(assign_berth(&vessel(121, Cargo::Empty)), Berth::Anchorage);
        assert_eq!(assign_berth(&vessel(300, freight(900))), Berth::Anchorage);
    }

    #[test]
    fn exactly_120_meters_is_not_too_long() {
        assert_eq!(assign_berth(&vessel(120, freight(900))), Berth::Quay);
        assert_eq!(
            assign_berth(&vessel(120, Cargo::Passengers(600))),
            Berth::Terminal
        );
    }

    #[test]
    fn a_long_vessel_anchors_even_with_many_passengers() {
        assert_eq!(
            assign_berth(&vessel(121, Cargo::Passengers(600))),
            Berth::Anchorage
        );
    }

    #[test]
    fn thirteen_passengers_go_to_the_terminal() {
        assert_eq!(
            assign_berth(&vessel(50, Cargo::Passengers(13))),
            Berth::Terminal
        );
        assert_eq!(
            assign_berth(&vessel(15, Cargo::Passengers(13))),
            Berth::Terminal
        );
    }

    #[test]
    fn twelve_passengers_do_not() {
        assert_eq!(
            assign_berth(&vessel(50, Cargo::Passengers(12))),
            Berth::Quay
        );
        assert_eq!(
            assign_berth(&vessel(15, Cargo::Passengers(12))),
            Berth::Marina
        );
    }

    #[test]
    fn exactly_20_meters_fits_the_marina() {
        assert_eq!(assign_berth(&vessel(20, Cargo::Empty)), Berth::Marina);
        assert_eq!(
            assign_berth(&vessel(20, Cargo::Passengers(1))),
            Berth::Marina
        );
    }

    #[test]
    fn a_longer_boat_does_not_fit_the_marina() {
        assert_eq!(assign_berth(&vessel(21, Cargo::Empty)), Berth::Quay);
        assert_eq!(assign_berth(&vessel(21, Cargo::Passengers(1))), Berth::Quay);
    }

    #[test]
    fn a_small_boat_with_freight_goes_to_the_quay() {
        assert_eq!(assign_berth(&vessel(9, freight(1))), Berth::Quay);
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_moderate_wind_needs_no_warning() {
        assert_eq!(wind_warning(wind(0, None)), None);
        assert_eq!(wind_warning(wind(7, None)), None);
    }

    #[test]
    fn eight_and_nine_are_a_gale() {
        assert_eq!(
            wind_warning(wind(8, None)),
            Some("gale force 8".to_string())
        );
        assert_eq!(
            wind_warning(wind(9, Some(10))),
            Some("gale force 9".to_string())
        );
    }

    #[test]
    fn ten_and_more_are_a_storm() {
        assert_eq!(
            wind_warning(wind(10, None)),
            Some("storm force 10".to_string())
        );
        assert_eq!(
            wind_warning(wind(11, Some(12))),
            Some("storm force 11".to_string())
        );
        assert_eq!(
            wind_warning(wind(12, None)),
            Some("storm force 12".to_string())
        );
    }

    #[test]
    fn gusts_three_above_the_force_are_reported() {
        assert_eq!(
            wind_warning(wind(2, Some(5))),
            Some("force 2 gusting 5".to_string())
        );
    }

    #[test]
    fn strong_gusts_do_not_make_a_storm() {
        assert_eq!(
            wind_warning(wind(7, Some(12))),
            Some("force 7 gusting 12".to_string())
        );
    }

    #[test]
    fn gusts_two_above_the_force_are_not_reported() {
        assert_eq!(wind_warning(wind(7, Some(9))), None);
    }

    #[test]
    fn gusts_below_the_force_are_not_reported() {
        assert_eq!(wind_warning(wind(6, Some(2))), None);
    }

    #[test]
    fn a_gale_comes_before_its_gusts() {
        assert_eq!(
            wind_warning(wind(8, Some(12))),
            Some("gale force 8".to_string())
        );
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn no_ports_are_no_voyage() {
        assert_eq!(describe_voyage(&[]), "no voyage filed");
    }

    #[test]
    fn one_port_is_a_stay() {
        assert_eq!(describe_voyage(&["Bergen"]), "staying at Bergen");
    }

    #[test]
    fn two_ports_are_a_direct_voyage() {
        assert_eq!(
            describe_voyage(&["Bergen", "Wick"]),
            "Bergen to Wick direct"
        );
    }

    #[test]
    fn one_port_in_between() {
        assert_eq!(
            describe_voyage(&["Wick", "Lerwick", "Bergen"]),
            "Wick to Bergen via Lerwick"
        );
    }

    #[test]
    fn several_ports_in_between_keep_their_order() {
        assert_eq!(
            describe_voyage(&["Leith", "Wick", "Fair Isle", "Lerwick", "Bodø"]),
            "Leith to Bodø via Wick, Fair Isle, Lerwick"
        );
    }

    #[test]
    fn ending_at_the_first_port_is_a_round_trip() {
        assert_eq!(
            describe_voyage(&["Wick", "Lerwick", "Bergen", "Wick"]),
            "round trip from Wick"
        );
    }

    #[test]
    fn the_same_port_twice_is_a_round_trip() {
        assert_eq!(describe_voyage(&["Wick", "Wick"]), "round trip from Wick");
    }

    #[test]
    fn repeats_in_between_are_not_a_round_trip() {
        assert_eq!(
            describe_voyage(&["Wick", "Leith", "Wick", "Leith", "Leith"]),
            "Wick to Leith via Leith, Wick, Leith"
        );
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_distress_call_needs_only_a_name() {
        assert_eq!(
            understand("mayday mayday mayday tern"),
            Some(distress("tern"))
        );
    }

    #[test]
    fn a_distress_call_can_go_on() {
        assert_eq!(
            understand("mayday mayday mayday skua engine on fire over"),
            Some(distress("skua"))
        );
    }

    #[test]
    fn an_incomplete_distress_call_is_not_understood() {
        assert_eq!(understand("mayday mayday mayday"), None);
        assert_eq!(understand("mayday mayday tern on fire"), None);
        assert_eq!(understand("mayday relay mayday tern"), None);
        assert_eq!(understand("no mayday mayday tern"), None);
    }

    #[test]
    fn a_radio_check() {
        assert_eq!(
            understand("harbor this is tern radio check over"),
            Some(radio_check("tern"))
        );
    }

    #[test]
    fn a_message_that_ends_in_over_expects_a_reply() {
        assert_eq!(
            understand("harbor this is skua request a berth over"),
            Some(message("skua", "request a berth", true))
        );
    }

    #[test]
    fn a_message_that_ends_in_out_expects_none() {
        assert_eq!(
            understand("harbor this is skua thanks out"),
            Some(message("skua", "thanks", false))
        );
    }

    #[test]
    fn a_message_needs_some_text() {
        assert_eq!(understand("harbor this is skua over"), None);
        assert_eq!(understand("harbor this is skua out"), None);
    }

    #[test]
    fn a_message_needs_its_ending() {
        assert_eq!(understand("harbor this is skua request a berth"), None);
        assert_eq!(understand("harbor this is skua we are over here"), None);
        assert_eq!(understand("harbor this is skua request a stopover"), None);
    }

    #[test]
    fn only_the_last_word_is_the_ending() {
        assert_eq!(
            understand("harbor this is tern race is over out"),
            Some(message("tern", "race is over", false))
        );
        assert_eq!(
            understand("harbor this is tern out of fuel over"),
            Some(message("tern", "out of fuel", true))
        );
    }

    #[test]
    fn nearly_a_radio_check_is_a_message() {
        assert_eq!(
            understand("harbor this is tern radio check out"),
            Some(message("tern", "radio check", false))
        );
        assert_eq!(
            understand("harbor this is tern radio check failed over"),
            Some(message("tern", "radio check failed", true))
        );
        assert_eq!(
            understand("harbor this is tern second radio check over"),
            Some(message("tern", "second radio check", true))
        );
    }

    #[test]
    fn mayday_in_the_text_is_only_text() {
        assert_eq!(
            understand("harbor this is tern heard mayday mayday mayday skua over"),
            Some(message("tern", "heard mayday mayday mayday skua", true))
        );
    }

    #[test]
    fn calls_to_others_are_not_understood() {
        assert_eq!(understand("skua this is tern radio check over"), None);
        assert_eq!(understand("skua this is tern ahoy over"), None);
    }

    #[test]
    fn the_opening_words_must_be_exact() {
        assert_eq!(understand("harbor here is tern ahoy over"), None);
        assert_eq!(understand("harbor this was tern radio check over"), None);
    }

    #[test]
    fn any_white_space_separates_words() {
        assert_eq!(
            understand(" harbor  this is\ttern all   fast out\n"),
            Some(message("tern", "all fast", false))
        );
    }

    #[test]
    fn too_few_words_are_not_understood() {
        assert_eq!(understand(""), None);
        assert_eq!(understand("harbor this is over"), None);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_calls_of_the_watch_come_off_newest_first() {
        let mut spike = vec![
            Slip::Handover,
            Slip::Call(radio_check("tern")),
            Slip::Call(distress("skua")),
            Slip::Call(message("auk", "ahoy", true)),
        ];
        assert_eq!(
            end_watch(&mut spike),
            vec![
                message("auk", "ahoy", true),
                distress("skua"),
                radio_check("tern")
            ]
        );
    }

    #[test]
    fn the_handover_comes_off_too() {
        let mut spike = vec![Slip::Handover, Slip::Call(radio_check("tern"))];
        end_watch(&mut spike);
        assert_eq!(spike, vec![]);
    }

    #[test]
    fn earlier_watches_stay_on_the_spike() {
        let mut spike = vec![
            Slip::Handover,
            Slip::Call(distress("skua")),
            Slip::Handover,
            Slip::Call(radio_check("tern")),
        ];
        assert_eq!(end_watch(&mut spike), vec![radio_check("tern")]);
        assert_eq!(spike, vec![Slip::Handover, Slip::Call(distress("skua"))]);
    }

    #[test]
    fn a_quiet_watch_takes_off_one_handover() {
        let mut spike = vec![Slip::Call(distress("skua")), Slip::Handover, Slip::Handover];
        assert_eq!(end_watch(&mut spike), vec![]);
        assert_eq!(spike, vec![Slip::Call(distress("skua")), Slip::Handover]);
    }

    #[test]
    fn without_a_handover_everything_comes_off() {
        let mut spike = vec![
            Slip::Call(distress("skua")),
            Slip::Call(radio_check("tern")),
        ];
        assert_eq!(
            end_watch(&mut spike),
            vec![radio_check("tern"), distress("skua")]
        );
        assert_eq!(spike, vec![]);
    }

    #[test]
    fn an_empty_spike_has_no_calls() {
        let mut spike = Vec::new();
        assert_eq!(end_watch(&mut spike), vec![]);
        assert_eq!(spike, vec![]);
    }
}

use little_sisters_vocab::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn un_goes_in_front() {
        assert_eq!(add_prefix_un("kind"), "unkind");
    }

    #[test]
    fn a_word_that_starts_with_un_gets_another() {
        assert_eq!(add_prefix_un("united"), "ununited");
    }

    #[test]
    fn a_double_n_is_kept() {
        assert_eq!(add_prefix_un("natural"), "unnatural");
    }

    #[test]
    fn capitals_stay() {
        assert_eq!(add_prefix_un("English"), "unEnglish");
    }

    #[test]
    fn letters_outside_ascii_stay() {
        assert_eq!(add_prefix_un("émigré"), "unémigré");
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_prefix_and_one_word() {
        assert_eq!(make_word_groups(&["re", "play"]), "re :: replay");
    }

    #[test]
    fn every_word_gets_the_prefix() {
        assert_eq!(
            make_word_groups(&["dis", "agree", "like", "trust"]),
            "dis :: disagree :: dislike :: distrust"
        );
    }

    #[test]
    fn a_prefix_alone_gives_itself() {
        assert_eq!(make_word_groups(&["sub"]), "sub");
    }

    #[test]
    fn the_order_is_kept() {
        assert_eq!(
            make_word_groups(&["mis", "spell", "use", "lead"]),
            "mis :: misspell :: misuse :: mislead"
        );
    }

    #[test]
    fn repeats_are_kept() {
        assert_eq!(make_word_groups(&["re", "do", "do"]), "re :: redo :: redo");
    }

    #[test]
    fn a_word_that_starts_with_the_prefix_gets_it_again() {
        assert_eq!(make_word_groups(&["re", "read"]), "re :: reread");
    }

    #[test]
    fn a_word_that_equals_the_prefix_gets_it_too() {
        assert_eq!(
            make_word_groups(&["bon", "bon", "fire"]),
            "bon :: bonbon :: bonfire"
        );
    }

    #[test]
    fn an_entry_with_a_space_is_one_entry() {
        assert_eq!(
            make_word_groups(&["ex-", "prime minister"]),
            "ex- :: ex-prime minister"
        );
    }

    #[test]
    fn capitals_and_letters_outside_ascii_stay() {
        assert_eq!(
            make_word_groups(&["Über", "größe", "Cool"]),
            "Über :: Übergröße :: ÜberCool"
        );
    }

    #[test]
    fn punctuation_in_an_entry_stays() {
        assert_eq!(make_word_groups(&["re", "do,try"]), "re :: redo,try");
        assert_eq!(make_word_groups(&["re", "a :: b:"]), "re :: rea :: b:");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_ending_is_dropped() {
        assert_eq!(remove_suffix_ness("darkness"), "dark");
    }

    #[test]
    fn a_final_i_becomes_y() {
        assert_eq!(remove_suffix_ness("happiness"), "happy");
    }

    #[test]
    fn an_earlier_i_stays() {
        assert_eq!(remove_suffix_ness("timidness"), "timid");
    }

    #[test]
    fn only_the_last_i_becomes_y() {
        assert_eq!(remove_suffix_ness("silliness"), "silly");
    }

    #[test]
    fn only_one_of_two_final_is_becomes_y() {
        assert_eq!(remove_suffix_ness("skiiness"), "skiy");
    }

    #[test]
    fn a_final_y_stays() {
        assert_eq!(remove_suffix_ness("shyness"), "shy");
    }

    #[test]
    fn the_root_can_end_in_letters_of_the_ending() {
        assert_eq!(remove_suffix_ness("meanness"), "mean");
        assert_eq!(remove_suffix_ness("carelessness"), "careless");
    }

    #[test]
    fn ness_inside_the_word_stays() {
        assert_eq!(remove_suffix_ness("harnessedness"), "harnessed");
    }

    #[test]
    fn iness_inside_the_word_stays() {
        assert_eq!(remove_suffix_ness("businesslikeness"), "businesslike");
        assert_eq!(remove_suffix_ness("businessiness"), "businessy");
    }

    #[test]
    fn the_ending_is_dropped_only_once() {
        assert_eq!(remove_suffix_ness("lionessness"), "lioness");
    }

    #[test]
    fn the_root_can_be_one_letter() {
        assert_eq!(remove_suffix_ness("iness"), "y");
    }

    #[test]
    fn the_root_can_be_empty() {
        assert_eq!(remove_suffix_ness("ness"), "");
    }

    #[test]
    fn capitals_stay() {
        assert_eq!(remove_suffix_ness("Britishness"), "British");
        assert_eq!(remove_suffix_ness("Grumpiness"), "Grumpy");
    }

    #[test]
    fn letters_outside_ascii_stay() {
        assert_eq!(remove_suffix_ness("blaséness"), "blasé");
        assert_eq!(remove_suffix_ness("crêpiness"), "crêpy");
    }

    #[test]
    fn a_final_capital_i_stays() {
        assert_eq!(remove_suffix_ness("AIness"), "AI");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_word_in_the_middle() {
        assert_eq!(adjective_to_verb("The soft bread is gone", 1), "soften");
    }

    #[test]
    fn zero_is_the_first_word() {
        assert_eq!(adjective_to_verb("deep water runs still", 0), "deepen");
    }

    #[test]
    fn a_positive_index_can_reach_the_last_word() {
        assert_eq!(adjective_to_verb("The rope is tight", 3), "tighten");
    }

    #[test]
    fn minus_one_is_the_last_word() {
        assert_eq!(adjective_to_verb("The tea is weak", -1), "weaken");
    }

    #[test]
    fn other_negative_indices_count_from_the_end() {
        assert_eq!(
            adjective_to_verb("We took the short way home", -3),
            "shorten"
        );
        assert_eq!(adjective_to_verb("I like a thick soup", -2), "thicken");
    }

    #[test]
    fn a_negative_index_can_reach_the_first_word() {
        assert_eq!(adjective_to_verb("fresh air helps", -3), "freshen");
    }

    #[test]
    fn a_sentence_can_be_one_word() {
        assert_eq!(adjective_to_verb("quick", 0), "quicken");
        assert_eq!(adjective_to_verb("quick", -1), "quicken");
    }

    #[test]
    fn a_final_period_is_dropped() {
        assert_eq!(adjective_to_verb("The clay is hard.", -1), "harden");
    }

    #[test]
    fn punctuation_is_dropped_in_the_middle_of_a_sentence() {
        assert_eq!(adjective_to_verb("If it is damp, wait", 3), "dampen");
    }

    #[test]
    fn several_marks_are_all_dropped() {
        assert_eq!(adjective_to_verb("Is it that sweet?!", -1), "sweeten");
        assert_eq!(adjective_to_verb("It went black...", 2), "blacken");
    }

    #[test]
    fn every_kind_of_ascii_punctuation_is_dropped() {
        let sentence = r##"So tough!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"##;
        assert_eq!(adjective_to_verb(sentence, 1), "toughen");
    }

    #[test]
    fn punctuation_inside_the_word_stays() {
        assert_eq!(adjective_to_verb("a rock-hard bun", 1), "rock-harden");
        assert_eq!(adjective_to_verb("It is o'er-bright!", -1), "o'er-brighten");
    }

    #[test]
    fn punctuation_at_the_start_of_the_word_stays() {
        assert_eq!(adjective_to_verb("a (light) meal", 1), "(lighten");
    }

    #[test]
    fn punctuation_outside_ascii_stays() {
        assert_eq!(adjective_to_verb("It was so quiet…", -1), "quiet…en");
    }

    #[test]
    fn a_final_digit_stays() {
        assert_eq!(adjective_to_verb("That is gr8", -1), "gr8en");
    }

    #[test]
    fn a_mark_on_its_own_counts_as_a_word() {
        assert_eq!(adjective_to_verb("Look - straight ahead", 2), "straighten");
        assert_eq!(adjective_to_verb("Look - straight ahead", 1), "en");
        assert_eq!(adjective_to_verb("Look straight !", -2), "straighten");
    }

    #[test]
    fn the_spelling_is_not_adjusted() {
        assert_eq!(adjective_to_verb("The road is wide", -1), "wideen");
        assert_eq!(adjective_to_verb("The door is open", -1), "openen");
        assert_eq!(adjective_to_verb("The towel is dry", -1), "dryen");
    }

    #[test]
    fn capitals_stay() {
        assert_eq!(adjective_to_verb("Sharp knives are safer", 0), "Sharpen");
    }

    #[test]
    fn a_run_of_spaces_is_one_separator() {
        assert_eq!(adjective_to_verb("a   broad  river", 1), "broaden");
        assert_eq!(adjective_to_verb("a   broad  river", -2), "broaden");
    }

    #[test]
    fn white_space_at_the_ends_is_ignored() {
        assert_eq!(adjective_to_verb("  stiff and moist ", 0), "stiffen");
        assert_eq!(adjective_to_verb("  stiff and moist ", -1), "moisten");
    }

    #[test]
    fn any_white_space_separates_words() {
        assert_eq!(adjective_to_verb("one\tcheap\nticket", 1), "cheapen");
        assert_eq!(adjective_to_verb("one\u{2003}cheap ticket", 1), "cheapen");
    }

    #[test]
    fn letters_outside_ascii_stay() {
        assert_eq!(adjective_to_verb("Zoë is blasé", -1), "blaséen");
        assert_eq!(adjective_to_verb("Très naïf, très sûr!", 1), "naïfen");
        assert_eq!(adjective_to_verb("That is so passé!!", 3), "passéen");
    }

    #[test]
    fn a_repeated_word_counts_each_time() {
        assert_eq!(adjective_to_verb("a very very deep well", 3), "deepen");
    }
}

use copy_desk::*;
use std::borrow::Cow;

/// `==` on a `Cow` ignores the variant, so the tests ask for it separately.
fn variant<T: ToOwned + ?Sized>(cow: Cow<'_, T>) -> &'static str {
    match cow {
        Cow::Borrowed(_) => "borrowed",
        Cow::Owned(_) => "owned",
    }
}

/// A string with room to grow without moving, and the address of its text.
fn roomy(text: &str) -> (String, *const u8) {
    let mut string = String::with_capacity(100);
    string.push_str(text);
    let address = string.as_ptr();
    (string, address)
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_double_hyphen_becomes_a_dash() {
        assert_eq!(set_dashes("Rain--again--today"), "Rain—again—today");
    }

    #[test]
    fn hyphens_are_paired_from_the_left() {
        assert_eq!(set_dashes("a---b----c"), "a—-b——c");
    }

    #[test]
    fn text_without_hyphens_is_borrowed() {
        assert_eq!(set_dashes("Rain today"), "Rain today");
        assert_eq!(variant(set_dashes("Rain today")), "borrowed");
    }

    #[test]
    fn single_hyphens_and_real_dashes_are_borrowed() {
        assert_eq!(set_dashes("A one-off—really"), "A one-off—really");
        assert_eq!(variant(set_dashes("A one-off—really")), "borrowed");
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_run_of_spaces_becomes_one() {
        assert_eq!(tidy_spaces("Ferry  runs     late"), "Ferry runs late");
    }

    #[test]
    fn the_ends_are_trimmed() {
        assert_eq!(tidy_spaces(" Ferry late "), "Ferry late");
        assert_eq!(tidy_spaces("  Ferry   late "), "Ferry late");
    }

    #[test]
    fn only_spaces_leave_nothing() {
        assert_eq!(tidy_spaces("   "), "");
    }

    #[test]
    fn tidy_text_is_borrowed() {
        assert_eq!(tidy_spaces("Ferry runs late"), "Ferry runs late");
        assert_eq!(variant(tidy_spaces("Ferry runs late")), "borrowed");
    }

    #[test]
    fn trimming_needs_no_copy() {
        assert_eq!(variant(tidy_spaces(" Ferry late ")), "borrowed");
    }

    #[test]
    fn runs_at_the_ends_need_no_copy() {
        assert_eq!(variant(tidy_spaces("   Ferry late  ")), "borrowed");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_missing_period_is_added() {
        assert_eq!(
            end_sentence("Dr. Wu opens a café".into()),
            "Dr. Wu opens a café."
        );
    }

    #[test]
    fn finished_sentences_are_unchanged() {
        for text in ["It sank.", "It sank!", "It sank?"] {
            assert_eq!(end_sentence(text.into()), text);
        }
    }

    #[test]
    fn other_punctuation_gets_a_period() {
        assert_eq!(end_sentence("It sank (again)".into()), "It sank (again).");
    }

    #[test]
    fn empty_text_stays_empty() {
        assert_eq!(end_sentence("".into()), "");
    }

    #[test]
    fn unchanged_text_stays_borrowed() {
        for text in ["It sank.", "It sank!", "It sank?"] {
            assert_eq!(variant(end_sentence(text.into())), "borrowed");
        }
    }

    #[test]
    fn owned_text_is_extended_in_place() {
        let (text, address) = roomy("It sank");
        let ended = end_sentence(Cow::Owned(text));
        assert_eq!(ended, "It sank.");
        assert_eq!(ended.as_ptr(), address, "the text was copied");
    }

    #[test]
    fn unchanged_owned_text_is_handed_back() {
        let (text, address) = roomy("It sank.");
        let ended = end_sentence(Cow::Owned(text));
        assert_eq!(ended.as_ptr(), address, "the text was copied");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn each_correction_is_made_alone() {
        assert_eq!(edit("Owl  found."), "Owl found.");
        assert_eq!(edit("Owl--found."), "Owl—found.");
        assert_eq!(edit("Owl found"), "Owl found.");
    }

    #[test]
    fn all_corrections_are_made_together() {
        assert_eq!(edit("Owl  found--alive"), "Owl found—alive.");
    }

    #[test]
    fn spaces_go_before_the_ending_is_judged() {
        assert_eq!(edit("Owl found "), "Owl found.");
        assert_eq!(edit("Owl found! "), "Owl found!");
        assert_eq!(edit("  "), "");
    }

    #[test]
    fn clean_copy_is_borrowed() {
        assert_eq!(edit("Owl found."), "Owl found.");
        assert_eq!(variant(edit("Owl found.")), "borrowed");
    }

    #[test]
    fn copy_that_is_only_trimmed_is_borrowed() {
        assert_eq!(variant(edit(" Owl found. ")), "borrowed");
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn every_wide_column_is_narrowed() {
        assert_eq!(
            fit_columns(&[70, 20, 51, 35], 50).to_vec(),
            [50, 20, 50, 35]
        );
    }

    #[test]
    fn columns_that_fit_are_borrowed() {
        assert_eq!(fit_columns(&[20, 35], 50).to_vec(), [20, 35]);
        assert_eq!(variant(fit_columns(&[20, 35], 50)), "borrowed");
    }

    #[test]
    fn a_column_at_the_limit_needs_no_copy() {
        assert_eq!(variant(fit_columns(&[50, 20], 50)), "borrowed");
    }

    #[test]
    fn no_columns_are_borrowed() {
        assert_eq!(variant(fit_columns(&[], 50)), "borrowed");
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_caption_ends_like_a_sentence() {
        assert_eq!(Caption::new("The new pier").text, "The new pier.");
    }

    #[test]
    fn no_other_correction_is_made() {
        assert_eq!(Caption::new("The  pier--new.").text, "The  pier--new.");
    }

    #[test]
    fn a_finished_slice_is_borrowed() {
        assert_eq!(variant(Caption::new("The new pier.").text), "borrowed");
    }

    #[test]
    fn a_string_is_moved_in() {
        let (text, address) = roomy("The new pier");
        let caption = Caption::new(text);
        assert_eq!(caption.text.as_ptr(), address, "the text was copied");
    }

    #[test]
    fn an_archived_caption_outlives_its_source() {
        let source = String::from("The old pier.");
        let archived = Caption::new(source.as_str()).archive();
        drop(source);
        assert_eq!(archived.text, "The old pier.");
        assert_eq!(variant(archived.text), "owned");
    }

    #[test]
    fn archiving_owned_text_copies_nothing() {
        let (text, address) = roomy("The old pier.");
        let archived = Caption {
            text: Cow::Owned(text),
        }
        .archive();
        assert_eq!(archived.text.as_ptr(), address, "the text was copied");
    }
}

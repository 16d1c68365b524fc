use parcel_depot::*;

// The tests of task 2, and more for task 6, are in src/doctests.rs.

const COPIED: &str = "the parcel that came out is a different String from the one that went in";

/// A parcel with room to spare, so that stamping it never needs new memory.
fn roomy(label: &str) -> String {
    let mut parcel = String::with_capacity(200);
    parcel.push_str(label);
    parcel
}

/// The address and size of a string's heap memory, which a move keeps and a copy does not.
fn memory(parcel: &String) -> (*const u8, usize) {
    (parcel.as_ptr(), parcel.capacity())
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_stamp_goes_at_the_end() {
        assert_eq!(stamp(String::from("Cape Town")), "Cape Town [ok]");
    }

    #[test]
    fn a_blank_label_is_stamped_too() {
        assert_eq!(stamp(String::new()), " [ok]");
    }

    #[test]
    fn a_stamped_parcel_is_stamped_again() {
        assert_eq!(stamp(String::from("Quito [ok]")), "Quito [ok] [ok]");
    }

    #[test]
    fn the_same_parcel_comes_back() {
        let parcel = roomy("Quito");
        let before = memory(&parcel);
        let stamped = stamp(parcel);
        assert!(memory(&stamped) == before, "{COPIED}");
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_depot_adds_one_stamp() {
        assert_eq!(forward(String::from("Perth"), 1), "Perth [ok]");
    }

    #[test]
    fn every_depot_adds_a_stamp() {
        assert_eq!(forward(String::from("Perth"), 3), "Perth [ok] [ok] [ok]");
    }

    #[test]
    fn no_depots_add_no_stamps() {
        assert_eq!(forward(String::from("Perth"), 0), "Perth");
    }

    #[test]
    fn the_same_parcel_arrives() {
        let parcel = roomy("Perth");
        let before = memory(&parcel);
        let arrived = forward(parcel, 4);
        assert!(memory(&arrived) == before, "{COPIED}");
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_receipt_repeats_the_label() {
        let (_, receipt) = with_receipt(String::from("Accra [ok]"));
        assert_eq!(receipt, "Accra [ok] (receipt)");
    }

    #[test]
    fn the_label_is_unchanged() {
        let (parcel, _) = with_receipt(String::from("Accra"));
        assert_eq!(parcel, "Accra");
    }

    #[test]
    fn the_parcel_is_the_original_and_not_the_copy() {
        let parcel = roomy("Accra");
        let before = memory(&parcel);
        let (returned, _) = with_receipt(parcel);
        assert!(memory(&returned) == before, "{COPIED}");
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_empty_locker_accepts_the_parcel() {
        let (locker, refused) = deposit(None, String::from("Hanoi"));
        assert_eq!(locker, Some(String::from("Hanoi")));
        assert_eq!(refused, None);
    }

    #[test]
    fn an_occupied_locker_refuses_the_parcel() {
        let (locker, refused) = deposit(Some(String::from("Cork")), String::from("Hanoi"));
        assert_eq!(locker, Some(String::from("Cork")));
        assert_eq!(refused, Some(String::from("Hanoi")));
    }

    #[test]
    fn a_parcel_with_a_blank_label_occupies_a_locker() {
        let (locker, refused) = deposit(Some(String::new()), String::from("Hanoi"));
        assert_eq!(locker, Some(String::new()));
        assert_eq!(refused, Some(String::from("Hanoi")));
    }

    #[test]
    fn the_same_parcel_ends_up_in_the_locker() {
        let parcel = roomy("Hanoi");
        let before = memory(&parcel);
        let (locker, _) = deposit(None, parcel);
        let inside = locker.expect("the locker should hold a parcel");
        assert!(memory(&inside) == before, "{COPIED}");
    }

    #[test]
    fn the_same_occupant_stays_in_the_locker() {
        let occupant = roomy("Cork");
        let before = memory(&occupant);
        let (locker, _) = deposit(Some(occupant), String::from("Hanoi"));
        let inside = locker.expect("the locker should hold a parcel");
        assert!(memory(&inside) == before, "{COPIED}");
    }

    #[test]
    fn the_same_parcel_is_refused() {
        let parcel = roomy("Hanoi");
        let before = memory(&parcel);
        let (_, refused) = deposit(Some(String::from("Cork")), parcel);
        let returned = refused.expect("a parcel should be refused");
        assert!(memory(&returned) == before, "{COPIED}");
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_days_are_free() {
        assert_eq!(storage_fee(Size::Small, 0), 0);
        assert_eq!(storage_fee(Size::Small, 7), 0);
        assert_eq!(storage_fee(Size::Large, 2), 0);
    }

    #[test]
    fn each_further_day_is_charged() {
        assert_eq!(storage_fee(Size::Small, 8), 30);
        assert_eq!(storage_fee(Size::Small, 11), 120);
        assert_eq!(storage_fee(Size::Large, 12), 800);
    }
}

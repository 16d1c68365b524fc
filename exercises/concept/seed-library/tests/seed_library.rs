use seed_library::label;
use seed_library::storage::{Packet, PacketError};

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_packet_holds_what_it_was_given() {
        let packet = Packet::new("kale", 12).unwrap();
        assert_eq!(label(&packet), "kale (12)");
    }

    #[test]
    fn the_name_is_tidied() {
        let packet = Packet::new(" Blue \t LAKE  bean\n", 7).unwrap();
        assert_eq!(label(&packet), "blue lake bean (7)");
    }

    #[test]
    fn a_packet_may_be_empty() {
        let packet = Packet::new("dill", 0).unwrap();
        assert_eq!(label(&packet), "dill (0)");
    }

    #[test]
    fn fifty_seeds_fit() {
        let packet = Packet::new("dill", 50).unwrap();
        assert_eq!(label(&packet), "dill (50)");
    }

    #[test]
    fn more_than_fifty_seeds_do_not_fit() {
        assert_eq!(Packet::new("dill", 51), Err(PacketError::TooManySeeds));
        assert_eq!(Packet::new("dill", 900), Err(PacketError::TooManySeeds));
    }

    #[test]
    fn an_empty_name_is_no_name() {
        assert_eq!(Packet::new("", 5), Err(PacketError::NoName));
    }

    #[test]
    fn a_name_of_whitespace_is_no_name() {
        assert_eq!(Packet::new(" \t ", 5), Err(PacketError::NoName));
    }

    #[test]
    fn a_missing_name_is_reported_first() {
        assert_eq!(Packet::new("", 51), Err(PacketError::NoName));
    }
}

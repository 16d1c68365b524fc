use potion_mixer::*;

/// The ingredients of a potion, sorted by name.
fn contents(potion: &Potion) -> Vec<(&str, u32)> {
    let mut contents = Vec::new();
    for (ingredient, &count) in &potion.drops {
        contents.push((ingredient.as_str(), count));
    }
    contents.sort();
    contents
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn adding_goes_field_by_field() {
        assert_eq!(Effect::new(2, 30) + Effect::new(5, 40), Effect::new(7, 70));
    }

    #[test]
    fn added_effects_can_cancel_out() {
        assert_eq!(Effect::new(6, -9) + Effect::new(-6, 4), Effect::new(0, -5));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn new_ingredients_are_added() {
        let mut cauldron = Potion::new(&[("moss", 2)]);
        cauldron += &Potion::new(&[("dew", 5), ("soot", 1)]);
        assert_eq!(contents(&cauldron), [("dew", 5), ("moss", 2), ("soot", 1)]);
    }

    #[test]
    fn shared_ingredients_are_added_up() {
        let mut cauldron = Potion::new(&[("dew", 3), ("moss", 2)]);
        cauldron += &Potion::new(&[("dew", 5)]);
        assert_eq!(contents(&cauldron), [("dew", 8), ("moss", 2)]);
    }

    #[test]
    fn an_empty_potion_adds_nothing() {
        let mut cauldron = Potion::new(&[("moss", 2)]);
        cauldron += &Potion::default();
        assert_eq!(contents(&cauldron), [("moss", 2)]);
    }
}

mod task_6 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_dose_is_multiplied() {
        assert_eq!(weighted_total(&[(7, 3)]), 21);
    }

    #[test]
    fn every_dose_is_multiplied_before_it_is_added() {
        assert_eq!(weighted_total(&[(7, 3), (10, -1), (100, 2), (5, 0)]), 211);
    }

    #[test]
    fn no_doses_give_the_default() {
        let doses: [(i32, i32); 0] = [];
        assert_eq!(weighted_total(&doses), 0);
    }
}

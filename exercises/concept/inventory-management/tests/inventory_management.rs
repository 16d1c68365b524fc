use inventory_management::*;

fn list(entries: &[(&str, u32)]) -> Vec<(String, u32)> {
    entries
        .iter()
        .map(|&(name, count)| (name.to_string(), count))
        .collect()
}

fn stock(entries: &[(&str, u32)]) -> Inventory {
    list(entries).into_iter().collect()
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn one_item_is_counted_once() {
        let inventory = create_inventory(&["rope"]);
        assert_eq!(inventory, stock(&[("rope", 1)]));
    }

    #[test]
    fn repeats_are_added_up() {
        let inventory = create_inventory(&["salt", "salt", "salt", "tea"]);
        assert_eq!(inventory, stock(&[("salt", 3), ("tea", 1)]));
    }

    #[test]
    fn repeats_need_not_be_neighbors() {
        let inventory = create_inventory(&["tea", "rope", "tea", "salt", "rope", "tea"]);
        assert_eq!(inventory, stock(&[("rope", 2), ("salt", 1), ("tea", 3)]));
    }

    #[test]
    fn no_items_give_an_empty_inventory() {
        let inventory = create_inventory(&[]);
        assert_eq!(inventory, stock(&[]));
    }

    #[test]
    fn names_are_compared_exactly() {
        let inventory = create_inventory(&["Tea", "tea", "tea pot"]);
        assert_eq!(inventory, stock(&[("Tea", 1), ("tea", 1), ("tea pot", 1)]));
    }

    #[test]
    fn spaces_and_punctuation_are_part_of_a_name() {
        let inventory = create_inventory(&["oil ", "oil, lamp"]);
        assert_eq!(inventory, stock(&[("oil ", 1), ("oil, lamp", 1)]));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_known_item_goes_up_by_one() {
        let mut inventory = stock(&[("rope", 4)]);
        add_items(&mut inventory, &["rope"]);
        assert_eq!(inventory, stock(&[("rope", 5)]));
    }

    #[test]
    fn a_new_item_starts_at_one() {
        let mut inventory = stock(&[]);
        add_items(&mut inventory, &["lamp"]);
        assert_eq!(inventory, stock(&[("lamp", 1)]));
    }

    #[test]
    fn every_mention_counts() {
        let mut inventory = stock(&[("tea", 2)]);
        add_items(&mut inventory, &["tea", "lamp", "tea", "lamp", "tea"]);
        assert_eq!(inventory, stock(&[("lamp", 2), ("tea", 5)]));
        add_items(&mut inventory, &["lamp", "lamp"]);
        assert_eq!(inventory, stock(&[("lamp", 4), ("tea", 5)]));
    }

    #[test]
    fn a_sold_out_item_comes_back() {
        let mut inventory = stock(&[("salt", 0)]);
        add_items(&mut inventory, &["salt"]);
        assert_eq!(inventory, stock(&[("salt", 1)]));
    }

    #[test]
    fn other_entries_stay_as_they_are() {
        let mut inventory = stock(&[("rope", 4), ("salt", 0), ("tea", 2)]);
        add_items(&mut inventory, &["tea"]);
        assert_eq!(inventory, stock(&[("rope", 4), ("salt", 0), ("tea", 3)]));
    }

    #[test]
    fn an_empty_delivery_changes_nothing() {
        let mut inventory = stock(&[("rope", 4)]);
        add_items(&mut inventory, &[]);
        assert_eq!(inventory, stock(&[("rope", 4)]));
    }

    #[test]
    fn names_are_compared_exactly() {
        let mut inventory = stock(&[("tea", 2)]);
        add_items(&mut inventory, &["Tea", "tea "]);
        assert_eq!(inventory, stock(&[("Tea", 1), ("tea", 2), ("tea ", 1)]));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_sale_takes_one() {
        let mut inventory = stock(&[("rope", 4)]);
        decrement_items(&mut inventory, &["rope"]);
        assert_eq!(inventory, stock(&[("rope", 3)]));
    }

    #[test]
    fn every_mention_counts() {
        let mut inventory = stock(&[("rope", 4), ("tea", 9)]);
        decrement_items(&mut inventory, &["tea", "rope", "tea", "tea"]);
        assert_eq!(inventory, stock(&[("rope", 3), ("tea", 6)]));
    }

    #[test]
    fn selling_the_last_one_keeps_the_entry() {
        let mut inventory = stock(&[("lamp", 1)]);
        decrement_items(&mut inventory, &["lamp"]);
        assert_eq!(inventory, stock(&[("lamp", 0)]));
    }

    #[test]
    fn a_count_stops_at_zero() {
        let mut inventory = stock(&[("lamp", 2)]);
        decrement_items(&mut inventory, &["lamp", "lamp", "lamp"]);
        assert_eq!(inventory, stock(&[("lamp", 0)]));
    }

    #[test]
    fn a_sold_out_item_does_not_end_the_order() {
        let mut inventory = stock(&[("salt", 0), ("tea", 5)]);
        decrement_items(&mut inventory, &["salt", "tea"]);
        assert_eq!(inventory, stock(&[("salt", 0), ("tea", 4)]));
    }

    #[test]
    fn an_unknown_item_is_not_added() {
        let mut inventory = stock(&[("rope", 4)]);
        decrement_items(&mut inventory, &["anvil"]);
        assert_eq!(inventory, stock(&[("rope", 4)]));
    }

    #[test]
    fn an_unknown_item_does_not_end_the_order() {
        let mut inventory = stock(&[("rope", 4)]);
        decrement_items(&mut inventory, &["anvil", "rope"]);
        assert_eq!(inventory, stock(&[("rope", 3)]));
    }

    #[test]
    fn other_entries_stay_as_they_are() {
        let mut inventory = stock(&[("rope", 4), ("salt", 0), ("tea", 2)]);
        decrement_items(&mut inventory, &["tea"]);
        assert_eq!(inventory, stock(&[("rope", 4), ("salt", 0), ("tea", 1)]));
    }

    #[test]
    fn names_are_compared_exactly() {
        let mut inventory = stock(&[("Tea", 5), ("Tea ", 5), ("tea", 5)]);
        decrement_items(&mut inventory, &["Tea", "Tea ", "Tea"]);
        assert_eq!(inventory, stock(&[("Tea", 3), ("Tea ", 4), ("tea", 5)]));
    }

    #[test]
    fn selling_the_last_one_does_not_end_the_order() {
        let mut inventory = stock(&[("lamp", 1), ("tea", 5)]);
        decrement_items(&mut inventory, &["lamp", "tea"]);
        assert_eq!(inventory, stock(&[("lamp", 0), ("tea", 4)]));
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_entry_goes_whatever_its_count() {
        let mut inventory = stock(&[("rope", 4), ("tea", 2)]);
        remove_item(&mut inventory, "rope");
        assert_eq!(inventory, stock(&[("tea", 2)]));
    }

    #[test]
    fn a_sold_out_entry_goes_too() {
        let mut inventory = stock(&[("salt", 0), ("tea", 2)]);
        remove_item(&mut inventory, "salt");
        assert_eq!(inventory, stock(&[("tea", 2)]));
    }

    #[test]
    fn an_unknown_item_changes_nothing() {
        let mut inventory = stock(&[("rope", 4)]);
        remove_item(&mut inventory, "anvil");
        assert_eq!(inventory, stock(&[("rope", 4)]));
    }

    #[test]
    fn other_sold_out_entries_stay() {
        let mut inventory = stock(&[("rope", 4), ("salt", 0)]);
        remove_item(&mut inventory, "rope");
        assert_eq!(inventory, stock(&[("salt", 0)]));
    }

    #[test]
    fn similar_names_stay() {
        let mut inventory = stock(&[("Tea", 1), ("tea", 2), ("tea pot", 3)]);
        remove_item(&mut inventory, "tea");
        assert_eq!(inventory, stock(&[("Tea", 1), ("tea pot", 3)]));
    }

    #[test]
    fn only_the_whole_name_matches() {
        let mut inventory = stock(&[("Oil", 1), ("Oil can", 2), ("old Oil can", 3)]);
        remove_item(&mut inventory, "Oil can");
        assert_eq!(inventory, stock(&[("Oil", 1), ("old Oil can", 3)]));
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_item_is_listed_with_its_count() {
        let inventory = stock(&[("rope", 4)]);
        assert_eq!(list_inventory(&inventory), list(&[("rope", 4)]));
    }

    #[test]
    fn an_empty_inventory_gives_an_empty_list() {
        let inventory = stock(&[]);
        assert_eq!(list_inventory(&inventory), list(&[]));
    }

    #[test]
    fn sold_out_items_are_left_out() {
        let inventory = stock(&[("salt", 0), ("tea", 6), ("wax", 0)]);
        assert_eq!(list_inventory(&inventory), list(&[("tea", 6)]));
    }

    #[test]
    fn the_last_one_in_stock_is_listed() {
        let inventory = stock(&[("lamp", 1)]);
        assert_eq!(list_inventory(&inventory), list(&[("lamp", 1)]));
    }

    #[test]
    fn items_are_sorted_by_name() {
        let names = "axe bell boots flour honey ink lamp map nails oil rope salt tea wax wool";
        let mut expected = Vec::new();
        for (position, name) in names.split(' ').enumerate() {
            expected.push((name.to_string(), 2 + position as u32 * 7 % 5));
        }
        let inventory = Inventory::from_iter(expected.clone());
        assert_eq!(list_inventory(&inventory), expected);
    }

    #[test]
    fn names_are_sorted_by_code_point() {
        // Capitals come before small letters, and a name before any that starts with it.
        let names = "Oil,Wax,Zinc,axe,oil,oil can,oil lamp,oilcloth,oils,olives,onions,wax,éclairs";
        let mut expected = Vec::new();
        for name in names.split(',') {
            expected.push((name.to_string(), 3));
        }
        let inventory = Inventory::from_iter(expected.clone());
        assert_eq!(list_inventory(&inventory), expected);
    }
}

use std::collections::HashMap;

/// How many of each item are in stock, by name.
pub type Inventory = HashMap<String, u32>;

pub fn create_inventory(items: &[&str]) -> Inventory {
    todo!("count each of {items:?}")
}

pub fn add_items(inventory: &mut Inventory, items: &[&str]) {
    todo!("add {items:?} to {inventory:?}")
}

pub fn decrement_items(inventory: &mut Inventory, items: &[&str]) {
    todo!("take {items:?} out of {inventory:?}")
}

pub fn remove_item(inventory: &mut Inventory, item: &str) {
    todo!("strike {item:?} from {inventory:?}")
}

pub fn list_inventory(inventory: &Inventory) -> Vec<(String, u32)> {
    todo!("list what is in stock in {inventory:?}")
}

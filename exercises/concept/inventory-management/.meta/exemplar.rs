use std::collections::HashMap;

/// How many of each item are in stock, by name.
pub type Inventory = HashMap<String, u32>;

pub fn create_inventory(items: &[&str]) -> Inventory {
    let mut inventory = Inventory::new();
    add_items(&mut inventory, items);
    inventory
}

pub fn add_items(inventory: &mut Inventory, items: &[&str]) {
    for &item in items {
        *inventory.entry(item.to_string()).or_insert(0) += 1;
    }
}

pub fn decrement_items(inventory: &mut Inventory, items: &[&str]) {
    for &item in items {
        if let Some(count) = inventory.get_mut(item) {
            *count = count.saturating_sub(1);
        }
    }
}

pub fn remove_item(inventory: &mut Inventory, item: &str) {
    inventory.remove(item);
}

pub fn list_inventory(inventory: &Inventory) -> Vec<(String, u32)> {
    let mut in_stock = Vec::new();
    for (name, &count) in inventory {
        if count > 0 {
            in_stock.push((name.clone(), count));
        }
    }
    in_stock.sort();
    in_stock
}

pub fn stamp(mut parcel: String) -> String {
    parcel.push_str(" [ok]");
    parcel
}

pub fn postage(parcel: String) -> (String, usize) {
    let cents = 50 + 2 * parcel.len();
    (parcel, cents)
}

pub fn forward(mut parcel: String, depots: u32) -> String {
    for _ in 0..depots {
        parcel = stamp(parcel);
    }
    parcel
}

pub fn with_receipt(parcel: String) -> (String, String) {
    let mut receipt = parcel.clone();
    receipt.push_str(" (receipt)");
    (parcel, receipt)
}

pub fn deposit(locker: Option<String>, parcel: String) -> (Option<String>, Option<String>) {
    match locker {
        Some(_) => (locker, Some(parcel)),
        None => (Some(parcel), None),
    }
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Size {
    Small,
    Large,
}

#[derive(Debug, PartialEq, Clone)]
pub enum Address {
    Counter,
    Door(String),
}

pub fn free_days(size: Size) -> u32 {
    match size {
        Size::Small => 7,
        Size::Large => 2,
    }
}

pub fn daily_fee(size: Size) -> u32 {
    match size {
        Size::Small => 30,
        Size::Large => 80,
    }
}

pub fn storage_fee(size: Size, days: u32) -> u32 {
    days.saturating_sub(free_days(size)) * daily_fee(size)
}

// Keep these two lines: they bring in the tests of your signatures and types.
#[cfg(doctest)]
mod doctests;

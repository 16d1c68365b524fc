pub fn stamp(parcel: String) -> String {
    todo!("stamp {parcel:?} and hand it back")
}

// Task 2: this compiles, but the caller never sees the parcel again.
pub fn postage(parcel: String) -> usize {
    50 + 2 * parcel.len()
}

pub fn forward(parcel: String, depots: u32) -> String {
    // for _ in 0..depots {
    //     stamp(parcel);
    // }
    // parcel
    todo!("repair the draft, to send {parcel:?} through {depots} depots")
}

pub fn with_receipt(parcel: String) -> (String, String) {
    // let mut receipt = parcel;
    // receipt.push_str(" (receipt)");
    // (parcel, receipt)
    todo!("repair the draft, to return {parcel:?} with a receipt")
}

pub fn deposit(locker: Option<String>, parcel: String) -> (Option<String>, Option<String>) {
    // match locker {
    //     Some(occupant) => (locker, Some(parcel)),
    //     None => (Some(parcel), None),
    // }
    todo!("repair the draft, to offer {parcel:?} to the locker {locker:?}")
}

#[derive(Debug, PartialEq)]
pub enum Size {
    Small,
    Large,
}

#[derive(Debug, PartialEq)]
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
    // days.saturating_sub(free_days(size)) * daily_fee(size)
    todo!("make the draft compile, to charge for {days} days at size {size:?}")
}

// Keep these two lines: they bring in the tests of your signatures and types.
#[cfg(doctest)]
mod doctests;

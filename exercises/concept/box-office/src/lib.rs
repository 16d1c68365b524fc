use std::collections::HashMap;
use std::sync::{Arc, Mutex, RwLock};
use std::thread::JoinHandle;

#[derive(Debug, Clone, PartialEq)]
pub enum Seat {
    Free,
    /// Someone is paying for it right now.
    Held,
    Sold(String),
}

#[derive(Debug, PartialEq)]
pub enum SaleError {
    NoChoice,
    Unavailable,
    Declined,
}

#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub night: usize,
    pub seat: usize,
}

/// The seats of one performance.
pub type Hall = Mutex<Vec<Seat>>;

/// The price of each show, by title.
pub type Prices = RwLock<HashMap<String, u32>>;

pub fn sell(
    hall: &Hall,
    buyer: &str,
    choose: impl FnOnce(&[Seat]) -> Option<usize>,
) -> Result<usize, SaleError> {
    let _ = choose;
    todo!("let {buyer} choose a seat in {hall:?}")
}

pub fn sell_by_card(
    hall: &Hall,
    buyer: &str,
    seat: usize,
    pay: impl FnOnce() -> bool,
) -> Result<(), SaleError> {
    let _ = pay;
    todo!("hold seat {seat} of {hall:?} while {buyer} pays")
}

pub fn open_window(
    hall: &Arc<Hall>,
    queue: impl Iterator<Item = String> + Send + 'static,
) -> JoinHandle<Vec<String>> {
    let _ = queue;
    todo!("sell seats of {hall:?} on a new thread")
}

pub fn price_of(prices: &Prices, show: &str, ask_manager: impl FnOnce() -> u32) -> u32 {
    let _ = ask_manager;
    todo!("find {show} in {prices:?}, or add it")
}

pub fn trade(nights: &[Hall], a: Place, b: Place) {
    todo!("swap {a:?} and {b:?} in {nights:?}")
}

pub fn guest_list(hall: &Hall) -> Vec<String> {
    todo!("list the guests in {hall:?}")
}

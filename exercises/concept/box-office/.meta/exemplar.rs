use std::collections::HashMap;
use std::mem;
use std::sync::{Arc, Mutex, RwLock};
use std::thread::{self, JoinHandle};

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

fn free_seat(seats: &mut [Seat], number: usize) -> Result<&mut Seat, SaleError> {
    match seats.get_mut(number) {
        Some(seat @ Seat::Free) => Ok(seat),
        _ => Err(SaleError::Unavailable),
    }
}

pub fn sell(
    hall: &Hall,
    buyer: &str,
    choose: impl FnOnce(&[Seat]) -> Option<usize>,
) -> Result<usize, SaleError> {
    let mut seats = hall.lock().unwrap();
    let number = choose(&seats).ok_or(SaleError::NoChoice)?;
    *free_seat(&mut seats, number)? = Seat::Sold(buyer.to_string());
    Ok(number)
}

pub fn sell_by_card(
    hall: &Hall,
    buyer: &str,
    seat: usize,
    pay: impl FnOnce() -> bool,
) -> Result<(), SaleError> {
    let mut seats = hall.lock().unwrap();
    *free_seat(&mut seats, seat)? = Seat::Held;
    drop(seats);

    if pay() {
        hall.lock().unwrap()[seat] = Seat::Sold(buyer.to_string());
        Ok(())
    } else {
        hall.lock().unwrap()[seat] = Seat::Free;
        Err(SaleError::Declined)
    }
}

pub fn open_window(
    hall: &Arc<Hall>,
    queue: impl Iterator<Item = String> + Send + 'static,
) -> JoinHandle<Vec<String>> {
    let hall = Arc::clone(hall);
    let first_free = |seats: &[Seat]| seats.iter().position(|seat| *seat == Seat::Free);
    thread::spawn(move || {
        let mut turned_away = Vec::new();
        for buyer in queue {
            if sell(&hall, &buyer, first_free).is_err() {
                turned_away.push(buyer);
            }
        }
        turned_away
    })
}

pub fn price_of(prices: &Prices, show: &str, ask_manager: impl FnOnce() -> u32) -> u32 {
    if let Some(&price) = prices.read().unwrap().get(show) {
        return price;
    }
    let answer = ask_manager();
    let mut prices = prices.write().unwrap();
    *prices.entry(show.to_string()).or_insert(answer)
}

pub fn trade(nights: &[Hall], a: Place, b: Place) {
    let (early, late) = if a.night <= b.night { (a, b) } else { (b, a) };
    let mut early_seats = nights[early.night].lock().unwrap();
    if early.night == late.night {
        early_seats.swap(early.seat, late.seat);
    } else {
        let mut late_seats = nights[late.night].lock().unwrap();
        mem::swap(&mut early_seats[early.seat], &mut late_seats[late.seat]);
    }
}

pub fn guest_list(hall: &Hall) -> Vec<String> {
    // A sale changes a seat in one assignment, so no panic can leave it half done.
    let seats = hall.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    seats
        .iter()
        .filter_map(|seat| match seat {
            Seat::Sold(name) => Some(name.clone()),
            Seat::Free | Seat::Held => None,
        })
        .collect()
}

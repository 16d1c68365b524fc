use std::num::ParseIntError;

/// All that can go wrong in a sale. Amounts of money are in cents.
#[derive(Debug, PartialEq, Clone)]
pub enum TicketError {
    NoSuchZone(u32),
    NotANumber(ParseIntError),
    MissingSeparator,
    BadTicketCount(u32),
    UnknownCoin(u32),
    TooLittleMoney { missing: u32 },
    OutOfPaper,
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub struct Order {
    pub tickets: u32,
    /// For all the tickets together, in cents.
    pub price: u32,
}

#[derive(Debug, PartialEq, Clone)]
pub struct Machine {
    /// How many more tickets can be printed.
    pub paper: u32,
    /// What has been earned so far, in cents.
    pub takings: u32,
}

pub fn fare(zone: u32) -> Result<u32, TicketError> {
    todo!("look up the fare to zone {zone}")
}

pub fn read_number(text: &str) -> Result<u32, TicketError> {
    todo!("read {text:?} as a number")
}

pub fn read_order(text: &str) -> Result<Order, TicketError> {
    todo!("read {text:?} as an order")
}

pub fn pay(price: u32, coins: &[u32]) -> Result<u32, TicketError> {
    todo!("pay {price} with {coins:?}")
}

impl Machine {
    pub fn sell(&mut self, text: &str, coins: &[u32]) -> Result<u32, TicketError> {
        todo!("sell {text:?} for {coins:?}")
    }

    pub fn serve_line(&mut self, customers: &[(&str, Vec<u32>)]) -> Result<usize, TicketError> {
        todo!("serve each of {customers:?}")
    }
}

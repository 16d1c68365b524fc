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

const MAX_TICKETS: u32 = 10;

pub fn fare(zone: u32) -> Result<u32, TicketError> {
    match zone {
        1 => Ok(180),
        2 => Ok(250),
        3 | 4 => Ok(340),
        _ => Err(TicketError::NoSuchZone(zone)),
    }
}

pub fn read_number(text: &str) -> Result<u32, TicketError> {
    text.trim().parse().map_err(TicketError::NotANumber)
}

pub fn read_order(text: &str) -> Result<Order, TicketError> {
    let (count, zone) = text.split_once('x').ok_or(TicketError::MissingSeparator)?;
    let tickets = read_number(count)?;
    if tickets == 0 || tickets > MAX_TICKETS {
        return Err(TicketError::BadTicketCount(tickets));
    }
    let zone = read_number(zone)?;
    let price = tickets * fare(zone)?;
    Ok(Order { tickets, price })
}

pub fn pay(price: u32, coins: &[u32]) -> Result<u32, TicketError> {
    let mut paid = 0;
    for &coin in coins {
        match coin {
            10 | 20 | 50 | 100 | 200 => paid += coin,
            _ => return Err(TicketError::UnknownCoin(coin)),
        }
    }
    if paid < price {
        let missing = price - paid;
        return Err(TicketError::TooLittleMoney { missing });
    }
    Ok(paid - price)
}

impl Machine {
    pub fn sell(&mut self, text: &str, coins: &[u32]) -> Result<u32, TicketError> {
        let order = read_order(text)?;
        if order.tickets > self.paper {
            return Err(TicketError::OutOfPaper);
        }
        let change = pay(order.price, coins)?;

        self.paper -= order.tickets;
        self.takings += order.price;
        Ok(change)
    }

    pub fn serve_line(&mut self, customers: &[(&str, Vec<u32>)]) -> Result<usize, TicketError> {
        let mut sales = 0;
        for (text, coins) in customers {
            match self.sell(text, coins) {
                Ok(_) => sales += 1,
                Err(TicketError::OutOfPaper) => return Err(TicketError::OutOfPaper),
                // The customer's own mistake, which does not hold up the line.
                Err(_) => {}
            }
        }
        Ok(sales)
    }
}

use std::fmt;

pub struct Time {
    /// From 0 to 23.
    pub hour: u8,
    /// From 0 to 59.
    pub minute: u8,
}

pub enum Status {
    OnTime,
    /// By this many minutes.
    Late(u8),
    /// At a new time.
    Expected(Time),
    Canceled,
}

pub struct Departure {
    pub time: Time,
    pub destination: String,
    pub status: Status,
    /// From 1 to 99, once it is known.
    pub platform: Option<u8>,
}

pub struct Board {
    pub station: String,
    pub departures: Vec<Departure>,
}

pub fn route_line(stop: &str, kilometers: f64) -> String {
    todo!("line up {stop:?} and {kilometers}")
}

pub fn banner(text: &str, width: usize) -> String {
    todo!("center {text:?} in {width} characters")
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write the time to f")
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write the status to f, in the width that the caller asks for")
    }
}

impl fmt::Display for Departure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write one row to f")
    }
}

impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _ = f;
        todo!("write the whole board to f")
    }
}

use std::fmt;

const BOARD_WIDTH: usize = 36;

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
    format!("{stop:.<16}{kilometers:6.1} km")
}

pub fn banner(text: &str, width: usize) -> String {
    let room = width - 2;
    let spaced = format!(" {text:.room$} ");
    format!("{spaced:=^width$}")
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OnTime => f.pad("On time"),
            Self::Late(minutes) => f.pad(&format!("{minutes} min late")),
            Self::Expected(time) => f.pad(&format!("Due {time}")),
            Self::Canceled => f.pad("Canceled"),
        }
    }
}

impl fmt::Display for Departure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:14.14} ", self.time, self.destination)?;
        write!(f, "{:12} ", self.status)?;
        match self.platform {
            Some(platform) => write!(f, "{platform:2}"),
            None => write!(f, "--"),
        }
    }
}

impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", banner(&self.station, BOARD_WIDTH))?;
        if self.departures.is_empty() {
            writeln!(f, "No more trains today")?;
        }
        for departure in &self.departures {
            writeln!(f, "{departure}")?;
        }
        Ok(())
    }
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Cargo {
    Empty,
    /// How many there are on board.
    Passengers(u32),
    Freight {
        tons: u32,
        dangerous: bool,
    },
}

#[derive(Debug, PartialEq, Clone)]
pub struct Vessel {
    pub name: String,
    /// In meters.
    pub length: u32,
    pub cargo: Cargo,
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Berth {
    Anchorage,
    Terminal,
    Marina,
    Quay,
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub struct Wind {
    pub force: u8,
    pub gusts: Option<u8>,
}

#[derive(Debug, PartialEq, Clone)]
pub enum Call {
    Distress {
        from: String,
    },
    RadioCheck {
        from: String,
    },
    Message {
        from: String,
        text: String,
        expects_reply: bool,
    },
}

#[derive(Debug, PartialEq, Clone)]
pub enum Slip {
    Call(Call),
    Handover,
}

pub fn assign_berth(vessel: &Vessel) -> Berth {
    match vessel {
        Vessel {
            cargo: Cargo::Freight {
                dangerous: true, ..
            },
            ..
        }
        | Vessel { length: 121.., .. } => Berth::Anchorage,
        Vessel {
            cargo: Cargo::Passengers(13..),
            ..
        } => Berth::Terminal,
        Vessel {
            length: 0..=20,
            cargo: Cargo::Empty | Cargo::Passengers(_),
            ..
        } => Berth::Marina,
        _ => Berth::Quay,
    }
}

pub fn wind_warning(wind: Wind) -> Option<String> {
    match wind {
        Wind {
            force: force @ 10..,
            ..
        } => Some(format!("storm force {force}")),
        Wind {
            force: force @ 8..=9,
            ..
        } => Some(format!("gale force {force}")),
        Wind {
            force,
            gusts: Some(gusts),
        } if gusts >= force + 3 => Some(format!("force {force} gusting {gusts}")),
        _ => None,
    }
}

pub fn describe_voyage(ports: &[&str]) -> String {
    match ports {
        [] => "no voyage filed".to_string(),
        [port] => format!("staying at {port}"),
        [first, .., last] if first == last => format!("round trip from {first}"),
        [first, last] => format!("{first} to {last} direct"),
        [first, others @ .., last] => format!("{first} to {last} via {}", others.join(", ")),
    }
}

pub fn understand(transmission: &str) -> Option<Call> {
    let words: Vec<&str> = transmission.split_whitespace().collect();
    match words.as_slice() {
        ["mayday", "mayday", "mayday", from, ..] => Some(Call::Distress {
            from: from.to_string(),
        }),
        ["harbor", "this", "is", from, "radio", "check", "over"] => Some(Call::RadioCheck {
            from: from.to_string(),
        }),
        [
            "harbor",
            "this",
            "is",
            from,
            text @ ..,
            ending @ ("over" | "out"),
        ] if !text.is_empty() => Some(Call::Message {
            from: from.to_string(),
            text: text.join(" "),
            expects_reply: *ending == "over",
        }),
        _ => None,
    }
}

pub fn end_watch(spike: &mut Vec<Slip>) -> Vec<Call> {
    let mut calls = Vec::new();
    // The `pop` that ends the loop takes off the handover slip, if there is one.
    while let Some(Slip::Call(call)) = spike.pop() {
        calls.push(call);
    }
    calls
}

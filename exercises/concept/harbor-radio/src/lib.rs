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
    todo!("find a berth for {vessel:?}")
}

pub fn wind_warning(wind: Wind) -> Option<String> {
    todo!("decide whether to warn of {wind:?}")
}

pub fn describe_voyage(ports: &[&str]) -> String {
    todo!("sum up a voyage through {ports:?}")
}

pub fn understand(transmission: &str) -> Option<Call> {
    todo!("make sense of {transmission:?}")
}

pub fn end_watch(spike: &mut Vec<Slip>) -> Vec<Call> {
    todo!("take the calls of this watch off {spike:?}")
}

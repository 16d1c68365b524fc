const CAUTION_SPEED: u32 = 40;
const REPAIRS_SPEED: u32 = 15;

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Signal {
    Danger,
    Caution,
    Clear,
    Dark,
}

pub fn signal_for(occupied: bool, next: Signal) -> Signal {
    if occupied {
        return Signal::Danger;
    }
    match next {
        Signal::Danger | Signal::Dark => Signal::Caution,
        Signal::Caution | Signal::Clear => Signal::Clear,
    }
}

pub fn signal_speed(signal: Signal, line_speed: u32) -> u32 {
    match signal {
        Signal::Danger | Signal::Dark => 0,
        Signal::Caution => line_speed.min(CAUTION_SPEED),
        Signal::Clear => line_speed,
    }
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Route {
    Main,
    Branch,
}

pub fn other_route(route: Route) -> Route {
    match route {
        Route::Main => Route::Branch,
        Route::Branch => Route::Main,
    }
}

#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Notice {
    Normal,
    Fog(u32),
    Repairs { from_km: u32, to_km: u32 },
}

pub fn notice_speed(notice: Notice, km: u32, line_speed: u32) -> u32 {
    let limit = match notice {
        Notice::Normal => line_speed,
        Notice::Fog(top_speed) => top_speed,
        Notice::Repairs { from_km, to_km } => {
            if from_km <= km && km <= to_km {
                REPAIRS_SPEED
            } else {
                line_speed
            }
        }
    };
    limit.min(line_speed)
}

// Keep these two lines: they bring in the tests of your definitions.
#[cfg(doctest)]
mod doctests;

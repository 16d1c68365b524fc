#[derive(Debug, PartialEq, Clone, Copy)]
pub enum Signal {
    Danger,
    Caution,
    Clear,
}

pub fn signal_for(occupied: bool, next: Signal) -> Signal {
    todo!("set the signal, given occupied = {occupied} and {next:?} ahead")
}

pub fn signal_speed(signal: Signal, line_speed: u32) -> u32 {
    todo!("find the speed at {signal:?} on a line built for {line_speed}")
}

// Task 3: define `Route` and `other_route` here.

// Task 4: define `Notice` here.

// Task 5: define `notice_speed` here.

// Keep these two lines: they bring in the tests of your definitions.
#[cfg(doctest)]
mod doctests;

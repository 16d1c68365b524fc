pub fn is_stitch(symbol: char) -> bool {
    todo!("tell whether {symbol} is a stitch")
}

pub fn tidy(symbol: char) -> char {
    todo!("translate {symbol} into the circle's symbols")
}

pub fn loop_counts(symbol: char) -> (u32, u32) {
    todo!("count the loops that {symbol} uses and makes")
}

pub fn worked_as(symbol: char, row: u32) -> char {
    todo!("find what to do for {symbol} in row {row}")
}

pub fn needle_size(meters: u32) -> u32 {
    todo!("choose needles for a ball of {meters} meters")
}

pub fn stripe_yarn(row: u32, yarns: u32) -> char {
    todo!("find which of {yarns} yarns is used in row {row}")
}

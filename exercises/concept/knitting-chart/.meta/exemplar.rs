pub fn is_stitch(symbol: char) -> bool {
    matches!(symbol, 'k' | 'p' | 'o' | '/' | '\\' | '2'..='9')
}

pub fn tidy(symbol: char) -> char {
    if symbol.is_whitespace() {
        return '.';
    }
    match symbol {
        '|' => 'k',
        '-' | '•' => 'p',
        _ => symbol.to_ascii_lowercase(),
    }
}

pub fn loop_counts(symbol: char) -> (u32, u32) {
    match symbol {
        'k' | 'p' => (1, 1),
        'o' => (0, 1),
        '/' | '\\' => (2, 1),
        '2'..='9' => {
            let width = u32::from(symbol) - u32::from('0');
            (width, width)
        }
        _ => (0, 0),
    }
}

pub fn worked_as(symbol: char, row: u32) -> char {
    let from_back = row.is_multiple_of(2);
    match (symbol, from_back) {
        ('k', true) => 'p',
        ('p', true) => 'k',
        ('/', true) => '\\',
        ('\\', true) => '/',
        _ => symbol,
    }
}

pub fn needle_size(meters: u32) -> u32 {
    match meters {
        0..=89 => 9,
        90..=149 => 7,
        150..=229 => 5,
        230..=379 => 4,
        380.. => 3,
    }
}

pub fn stripe_yarn(row: u32, yarns: u32) -> char {
    let stripe = (row - 1) / 2;
    let yarn = (stripe % yarns) as u8;
    char::from(b'A' + yarn)
}

pub fn price(text: &str) -> usize {
    if text.is_empty() {
        0
    } else {
        20 + 3 * text.len()
    }
}

pub fn add_word(sign: &mut String, word: &str) {
    if !sign.is_empty() {
        sign.push(' ');
    }
    sign.push_str(word);
}

pub fn take_paint(can: &mut u32, needed: u32) -> bool {
    if *can < needed {
        return false;
    }
    *can -= needed;
    true
}

pub fn whitewash(board: &mut (String, String)) {
    board.0.clear();
    board.1.clear();
}

pub fn repaint(sign: &mut String, text: &str) -> usize {
    let scraping = price(sign) / 2;
    sign.clear();
    sign.push_str(text);
    scraping + price(text)
}

pub fn shorter_line(board: &mut (String, String)) -> &mut String {
    if board.0.len() <= board.1.len() {
        &mut board.0
    } else {
        &mut board.1
    }
}

pub fn add_two_words(board: &mut (String, String), first: &str, second: &str) {
    add_word(shorter_line(board), first);
    add_word(shorter_line(board), second);
}

// Keep these two lines: they bring in the tests of your signatures.
#[cfg(doctest)]
mod doctests;

// Task 1: this takes the text away from the caller.
pub fn price(text: String) -> usize {
    if text.is_empty() {
        0
    } else {
        20 + 3 * text.len()
    }
}

// Task 2: this carts the sign off and back, and never returns the word.
pub fn add_word(mut sign: String, word: String) -> String {
    if !sign.is_empty() {
        sign.push(' ');
    }
    sign.push_str(&word);
    sign
}

pub fn take_paint(can: &mut u32, needed: u32) -> bool {
    todo!("take {needed} ml from a can that holds {can}")
}

pub fn whitewash(board: &(String, String)) {
    // board.0.clear();
    // board.1.clear();
    todo!("make the draft compile, to empty both lines of {board:?}")
}

pub fn repaint(sign: &mut String, text: &str) -> usize {
    // let old: &str = sign;
    // sign.clear();
    // sign.push_str(text);
    // price(old) / 2 + price(text)
    todo!("repair the draft, to paint {text:?} over {sign:?}")
}

pub fn shorter_line(board: &mut (String, String)) -> &mut String {
    todo!("lend out the shorter line of {board:?}")
}

pub fn add_two_words(board: &mut (String, String), first: &str, second: &str) {
    // let line_for_first = shorter_line(board);
    // let line_for_second = shorter_line(board);
    // add_word(line_for_first, first);
    // add_word(line_for_second, second);
    todo!("repair the draft, to add {first:?} and {second:?} to {board:?}")
}

// Keep these two lines: they bring in the tests of your signatures.
#[cfg(doctest)]
mod doctests;

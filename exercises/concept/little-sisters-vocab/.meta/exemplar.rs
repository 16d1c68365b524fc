pub fn add_prefix_un(word: &str) -> String {
    format!("un{word}")
}

pub fn make_word_groups(vocab_words: &[&str]) -> String {
    let prefix = vocab_words[0];
    let mut group = vec![prefix.to_string()];
    for word in &vocab_words[1..] {
        group.push(format!("{prefix}{word}"));
    }
    group.join(" :: ")
}

pub fn remove_suffix_ness(word: &str) -> String {
    let root = word.strip_suffix("ness").expect("the word ends in ness");
    match root.strip_suffix('i') {
        Some(stem) => format!("{stem}y"),
        None => root.to_string(),
    }
}

pub fn adjective_to_verb(sentence: &str, index: isize) -> String {
    let words: Vec<&str> = sentence.split_whitespace().collect();
    let position = if index < 0 {
        words.len() as isize + index
    } else {
        index
    };
    let adjective = without_trailing_punctuation(words[position as usize]);
    format!("{adjective}en")
}

fn without_trailing_punctuation(word: &str) -> &str {
    let mut end = word.len();
    for (start, character) in word.char_indices().rev() {
        if !character.is_ascii_punctuation() {
            break;
        }
        end = start;
    }
    &word[..end]
}

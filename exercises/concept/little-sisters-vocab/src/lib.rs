pub fn add_prefix_un(word: &str) -> String {
    todo!("make the opposite of {word:?}")
}

pub fn make_word_groups(vocab_words: &[&str]) -> String {
    todo!("put the first of {vocab_words:?} in front of the others")
}

pub fn remove_suffix_ness(word: &str) -> String {
    todo!("find the root of {word:?}")
}

pub fn adjective_to_verb(sentence: &str, index: isize) -> String {
    todo!("make a verb of word {index} in {sentence:?}")
}

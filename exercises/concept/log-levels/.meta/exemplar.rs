pub mod log_line {
    pub fn message(line: &str) -> &str {
        let (_, text) = line.split_once("]: ").expect("a line has a separator");
        text
    }

    pub fn log_level(line: &str) -> &str {
        let end = line.find(']').expect("a level ends with a bracket");
        &line[1..end]
    }

    pub fn reformat(line: &str) -> String {
        format!("{} ({})", message(line), log_level(line))
    }
}

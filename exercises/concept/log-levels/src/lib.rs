pub mod log_line {
    pub fn message(line: &str) -> &str {
        todo!("find the message in {line}")
    }

    pub fn log_level(line: &str) -> &str {
        todo!("find the level in {line}")
    }

    pub fn reformat(line: &str) -> String {
        todo!("put the message first in {line}")
    }
}

pub fn hello() -> &'static str {
    "Hello, World!"
}

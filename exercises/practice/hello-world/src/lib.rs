// Change the text between the double quotes, and leave the rest as it is.
pub fn hello() -> &'static str {
    "Is this thing on?"
}

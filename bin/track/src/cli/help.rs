//! The text of `--help`.

use super::arguments::Command;
use super::table::GROUPS;
use crate::render::console::Style;

pub fn overview() -> String {
    let mut text =
        "Learn Rust by doing. New here? Run `track start`.\n\nUsage: track COMMAND [ARGUMENTS]\n"
            .to_owned();
    for (users, commands) in GROUPS {
        text += &format!("\n{}\n", Style::Strong.paint(users));
        text.extend(
            commands
                .iter()
                .map(|command| format!("  {:<13}{}\n", command.name, command.summary)),
        );
    }
    text + "\n`track COMMAND --help` tells more. Exit status: 0 all is well, 1 a test or check failed,\n2 wrong usage or a broken environment."
}

pub fn details(command: &Command) -> String {
    let flags: String = command
        .flags
        .iter()
        .map(|flag| format!("\n  {:<18}{}", flag.usage(), flag.summary))
        .collect();
    let gap = if flags.is_empty() { "" } else { "\n" };
    format!(
        "{}.\n\nUsage: {}{gap}{flags}",
        command.summary,
        command.usage()
    )
}

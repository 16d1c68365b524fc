//! From the command line to a command, and from its result to an exit status.

mod arguments;
mod help;
mod table;

use crate::commands::Status;
use crate::error::{Error, Result};
use crate::render::console;
use crate::system::platform;
use crate::text::spelling;
use arguments::Command;
use std::ffi::OsString;
use std::panic;
use std::process::ExitCode;

const BROKEN: u8 = 2;
const INTERRUPTED: u8 = 130;

pub fn main(words: &[OsString]) -> ExitCode {
    platform::take_charge_of_process();
    panic::set_hook(Box::new(|panic| {
        console::note(format!(
            "error: track has a bug: {panic}\nPlease report it, with the command that you ran."
        ));
    }));
    let result = panic::catch_unwind(|| dispatch(words));
    platform::kill_strays();
    ExitCode::from(match result {
        Ok(Ok(Status::Fine)) => 0,
        Ok(Ok(Status::Failed)) => 1,
        Ok(Err(Error::Cancelled)) => INTERRUPTED,
        Ok(Err(Error::Problem(problem))) => {
            console::note(console::error(&problem));
            BROKEN
        }
        Err(_) => BROKEN,
    })
}

fn dispatch(words: &[OsString]) -> Result<Status> {
    let asks_for_help = |word: &OsString| word == "--help" || word == "-h";
    let text = match words {
        [] => help::overview(),
        [word] if word == "help" || asks_for_help(word) => help::overview(),
        [word] if word == "--version" || word == "-V" => {
            format!("track {}", env!("CARGO_PKG_VERSION"))
        }
        [word, name, ..] if word == "help" || asks_for_help(word) => help::details(find(name)?),
        [name, rest @ ..] if rest.iter().take_while(|it| *it != "--").any(asks_for_help) => {
            help::details(find(name)?)
        }
        [name, rest @ ..] => {
            let command = find(name)?;
            return (command.run)(&command.parse(rest)?);
        }
    };
    console::print(text).map(|()| Status::Fine)
}

fn find(name: &OsString) -> Result<&'static Command> {
    let commands = || table::GROUPS.iter().flat_map(|(_, commands)| *commands);
    commands()
        .find(|command| name == command.name)
        .ok_or_else(|| {
            let name = name.to_string_lossy();
            let nearest = spelling::nearest(&name, commands().map(|command| command.name))
                .unwrap_or_default();
            Error::new(
                format!("there is no command `{name}`"),
                format!("Did you mean `track {nearest}`? `track --help` lists them all."),
            )
        })
}

//! `track watch`

use super::next::{self, Advance};
use super::{context, hint, list, status::Status, test};
use crate::catalog::Track;
use crate::error::{Error, Result};
use crate::render::console::{self, Style};
use crate::render::guide;
use crate::render::test::Controls;
use crate::study::Folder;
use crate::system::parallel;
use crate::system::platform::{self, SingleKeys};
use crate::system::process::Cancel;
use std::cell::Cell;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

/// Change notifications do not cross into containers or WSL, so files are polled.
const POLL: Duration = Duration::from_millis(60);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Event {
    Saved,
    Hint,
    Next,
    List,
    Again,
    Quit,
}

pub fn run(path: Option<&Path>) -> Result<Status> {
    let track = context::track(path)?;
    let mut folder = context::folder(&track, path)?;
    let _terminal = io::stdin().is_terminal().then(SingleKeys::enable);
    let keys = read_keys();
    let mut needs_run = true;
    let mut stamp = String::new();
    loop {
        if needs_run {
            stamp = folder.stamp();
        }
        let cancel = Cancel::default();
        let event = thread::scope(|scope| {
            let testing =
                needs_run.then(|| scope.spawn(|| test_and_show(&track, &folder, &stamp, &cancel)));
            let event = wait(&folder, &stamp, &keys);
            // A hint or the list can wait for the run. Anything else outdates it.
            if !matches!(event, Ok(Event::Hint | Event::List)) {
                cancel.cancel();
            }
            testing.map_or(Ok(()), parallel::finish).and(event)
        })?;
        platform::kill_strays();
        needs_run = matches!(event, Event::Saved | Event::Again);
        let answer = match event {
            Event::Quit => return Ok(Status::Fine),
            Event::Saved | Event::Again => continue,
            Event::Hint => console::print("").and_then(|()| hint::show(&folder, None)),
            Event::List => {
                console::print("").and_then(|()| list::show(&track, folder.study.as_ref()))
            }
            Event::Next => move_on(&track, &mut folder).map(|moved| needs_run = moved),
        };
        finish_screen(answer)?;
    }
}

fn test_and_show(track: &Track, folder: &Folder, stamp: &str, cancel: &Cancel) -> Result<()> {
    let is_cleared = Cell::new(false);
    let clear = || {
        if is_cleared.replace(true) {
            Ok(())
        } else {
            console::clear_screen()
        }
    };
    let show = |text| {
        if folder.stamp() != stamp {
            return Err(Error::Cancelled);
        }
        clear().and_then(|()| console::print(text))
    };
    match test::report(track, folder, Controls::Keys, cancel, show) {
        Err(Error::Cancelled) => Ok(()),
        result => clear().and_then(|()| finish_screen(result.map(drop))),
    }
}

/// A problem such as a file in the wrong encoding is shown, and the next save may mend it.
fn finish_screen(result: Result<()>) -> Result<()> {
    if let Err(error) = result {
        console::print(console::error(&error.into_problem()?))?;
    }
    console::print(format!("\n{}", Style::Faint.paint(guide::WATCH_KEYS)))
}

fn move_on<'a>(track: &'a Track, folder: &mut Folder<'a>) -> Result<bool> {
    let study = folder.study.clone().ok_or_else(|| {
        Error::new(
            "this exercise is not in a study folder",
            "`track start` makes one that leads you through the track.",
        )
    })?;
    console::print("")?;
    Ok(match next::advance(track, &study)? {
        Advance::To(next) | Advance::Blocked(next) => {
            std::mem::replace(folder, next).dir != folder.dir
        }
        Advance::Finished => false,
    })
}

/// A save counts once the files have held still for a poll, as editors may save in several steps.
fn wait(folder: &Folder, tested: &str, keys: &Receiver<Event>) -> Result<Event> {
    let mut previous = tested.to_owned();
    loop {
        Cancel::default().check()?;
        if let Ok(key) = keys.try_recv() {
            return Ok(key);
        }
        thread::sleep(POLL);
        let stamp = folder.stamp();
        if stamp != tested && stamp == previous {
            return Ok(Event::Saved);
        }
        previous = stamp;
    }
}

fn read_keys() -> Receiver<Event> {
    const END_OF_INPUT: u8 = 4;
    let (sender, keys) = mpsc::channel();
    thread::spawn(move || {
        let event = |byte: u8| match byte {
            b'h' => Some(Event::Hint),
            b'n' => Some(Event::Next),
            b'l' => Some(Event::List),
            b'r' => Some(Event::Again),
            b'q' | END_OF_INPUT => Some(Event::Quit),
            _ => None,
        };
        io::stdin()
            .lock()
            .bytes()
            .map_while(io::Result::ok)
            .filter_map(event)
            .try_for_each(|it| sender.send(it))
    });
    keys
}

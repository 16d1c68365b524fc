//! Times a command, and watches its memory.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

pub const MB: f64 = 1e6;

fn quiet(command: &mut Command) -> &mut Command {
    command
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
}

/// In seconds. A command that ends otherwise than expected has measured nothing.
pub fn time(mut command: Command, should_pass: bool) -> f64 {
    let start = Instant::now();
    let status = quiet(&mut command).status().unwrap();
    let seconds = start.elapsed().as_secs_f64();
    assert!(
        status.success() == should_pass && status.code() != Some(2),
        "{command:?} ended with {status}"
    );
    seconds
}

/// Seconds, and the peak resident megabytes of the process itself. Only Linux tells the latter.
pub fn time_and_memory(mut command: Command, code: i32) -> (f64, f64) {
    let start = Instant::now();
    let mut child = quiet(&mut command).spawn().unwrap();
    let mut peak = f64::NAN;
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kibibytes = status
            .split_once("VmHWM:")
            .and_then(|(_, it)| it.split_whitespace().next()?.parse::<f64>().ok());
        peak = kibibytes.map_or(peak, |it| it * 1024.0 / MB);
        thread::sleep(Duration::from_millis(10));
    }
    assert_eq!(child.wait().unwrap().code(), Some(code), "{command:?}");
    (start.elapsed().as_secs_f64(), peak)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn median_time(command: impl Fn() -> Command) -> f64 {
    median((0..9).map(|_| time(command(), true)).collect())
}

pub fn ratio(what: &str, ours: f64, baseline: f64) {
    println!(
        "  {what:<52} {ours:8.3} / {baseline:8.3} = {:.3}",
        ours / baseline
    );
}

pub fn figure(what: &str, value: f64, unit: &str) {
    println!("  {what:<52} {value:8.2} {unit}");
}

//! Runs each test in a process of its own, so that nothing it does can silence another.

use super::compiler::Compiler;
use super::isolation::View;
use super::program::{self, Program};
use super::results::{Cause, Failure, TestResult};
use super::transcript::Transcript;
use crate::error::Result;
use crate::suite::{Case, Suite};
use crate::system::files::MIB;
use crate::system::hash::random;
use crate::system::parallel;
use crate::system::process::{self, Limits};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

const TEST_TIME: Duration = Duration::from_secs(4);
/// Once a test has hung, the run has failed, and its siblings are likely to hang too.
const TEST_TIME_AFTER_A_HANG: Duration = Duration::from_secs(2);
/// Kept back for each test that is still waiting, so that all of them get to report.
const RESERVE: Duration = Duration::from_millis(300);
const TEST_MEMORY: u64 = 1024 * MIB;
const TEST_OUTPUT: usize = 4 << 20;
/// Together they stay within the 3 GB that Exercism grants.
const MOST_AT_ONCE: usize = 2;

pub fn run_all(compiler: &Compiler, program: &Program, suite: &Suite) -> Result<Vec<TestResult>> {
    let hung = AtomicBool::new(false);
    parallel::map(&suite.cases, MOST_AT_ONCE, |position, case| {
        let (failure, output) = match program.decided.get(&position) {
            Some(failure) => (failure.clone(), String::new()),
            None => {
                let usual = if hung.load(Ordering::Relaxed) {
                    TEST_TIME_AFTER_A_HANG
                } else {
                    TEST_TIME
                };
                let time = usual.min(share(compiler.deadline, suite.cases.len() - position - 1));
                run_one(compiler, program, position, case, time)?
            }
        };
        if matches!(
            failure,
            Some(Failure::Stopped(Cause::TimedOut | Cause::EndlessOutput))
        ) {
            hung.store(true, Ordering::Relaxed);
        }
        Ok(TestResult {
            name: case.test.name.clone(),
            code: case.test.code.clone(),
            failure,
            output,
        })
    })
}

/// The time that a test may take while `waiting` others come after it.
fn share(deadline: Instant, waiting: usize) -> Duration {
    let left = deadline.saturating_duration_since(Instant::now());
    let rounds = waiting.div_ceil(MOST_AT_ONCE) as u32;
    left.saturating_sub(RESERVE * rounds)
        .max(left / (rounds + 1))
}

fn run_one(
    compiler: &Compiler,
    program: &Program,
    position: usize,
    case: &Case,
    time: Duration,
) -> Result<(Option<Failure>, String)> {
    let marker = format!("#{:016x}", random());
    let view = View {
        working_dir: &compiler.bench.root,
        readable: &[&program.path],
        writable: None,
    };
    let mut command = compiler
        .isolation
        .test_command(compiler.toolchain, &program.path, &view);
    command.arg(position.to_string()).arg(&marker);
    let limits = Limits {
        time,
        output: TEST_OUTPUT,
        memory: Some(TEST_MEMORY),
    };
    let finished = process::run(command, "", limits, compiler.cancel)?;

    let shorten = |place: &str| program::true_place(&compiler.shorten(place), position, case);
    let transcript = Transcript::read(&finished.output, &marker, shorten);
    let ending = compiler.isolation.true_ending(finished.ending);
    Ok((
        transcript.failure(&case.test.expectation, ending),
        transcript.prints(),
    ))
}

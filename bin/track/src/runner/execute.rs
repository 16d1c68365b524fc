//! Runs the tests so that nothing one of them does can silence another.
//!
//! They first share one process, as under cargo, which is quick. Any that have not ended when it
//! dies or its time is up get a process of their own, and only there is a crash or hang blamed.

use super::compiler::Compiler;
use super::isolation::View;
use super::program::{self, Program};
use super::results::{Cause, Failure, TestResult};
use super::transcript::Transcript;
use crate::error::Result;
use crate::suite::Suite;
use crate::system::files::MIB;
use crate::system::hash::random;
use crate::system::parallel;
use crate::system::process::{self, Ending, Limits};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

const SHARED_TIME: Duration = Duration::from_millis(500);
const TEST_TIME: Duration = Duration::from_secs(4);
/// Once a test has hung, the run has failed, and its siblings are likely to hang too.
const TEST_TIME_AFTER_A_HANG: Duration = Duration::from_secs(2);
/// Kept back for each test that is still waiting, so that all of them get to report.
const RESERVE: Duration = Duration::from_millis(300);
const TEST_MEMORY: u64 = 1024 * MIB;
const TEST_OUTPUT: usize = 4 << 20;
/// Together they stay within the 3 GB that Exercism grants.
const MOST_AT_ONCE: usize = 2;

pub struct Execution<'a> {
    pub compiler: &'a Compiler<'a>,
    pub program: &'a Program,
    pub suite: &'a Suite,
}

/// A test's position, and its result.
type Reported = (usize, TestResult);

impl Execution<'_> {
    pub fn run(&self) -> Result<Vec<TestResult>> {
        let decided = self.program.decided.iter();
        let mut results: BTreeMap<_, _> = decided
            .map(|(&at, failure)| self.result(at, failure.clone(), String::new()))
            .collect();
        let all = 0..self.suite.cases.len();
        // As under rustdoc, a snippet never shares its statics.
        let functions: Vec<_> = all
            .clone()
            .filter(|&at| self.suite.cases[at].snippet.is_none())
            .collect();
        results.extend(self.together(&functions)?);
        results.extend(
            self.apart(
                &all.filter(|at| !results.contains_key(at))
                    .collect::<Vec<_>>(),
            )?,
        );
        Ok(results.into_values().collect())
    }

    /// Only the tests that ran to their end.
    fn together(&self, positions: &[usize]) -> Result<Vec<Reported>> {
        const AS_USUAL: Ending = Ending::Exited(0);
        let (mut transcripts, ending) = self.start(positions, SHARED_TIME)?;
        transcripts.retain(Transcript::has_ended);
        // The process went wrong after the last test, so any of them may be at fault.
        if transcripts.len() == positions.len() && ending != AS_USUAL {
            return Ok(Vec::new());
        }
        Ok(positions
            .iter()
            .zip(&transcripts)
            .map(|(&at, it)| self.judge(at, it, AS_USUAL))
            .collect())
    }

    fn apart(&self, positions: &[usize]) -> Result<Vec<Reported>> {
        let hung = AtomicBool::new(false);
        parallel::map(positions, MOST_AT_ONCE, |index, &at| {
            let usual = if hung.load(Ordering::Relaxed) {
                TEST_TIME_AFTER_A_HANG
            } else {
                TEST_TIME
            };
            let time = usual.min(share(self.compiler.deadline, positions.len() - index - 1));
            let (transcripts, ending) = self.start(&[at], time)?;
            let reported = self.judge(at, &transcripts[0], ending);
            if matches!(
                reported.1.failure,
                Some(Failure::Stopped(Cause::TimedOut | Cause::EndlessOutput))
            ) {
                hung.store(true, Ordering::Relaxed);
            }
            Ok(reported)
        })
    }

    /// One process, with a transcript for each of those tests up to the first that did not end.
    fn start(&self, positions: &[usize], time: Duration) -> Result<(Vec<Transcript>, Ending)> {
        let Self {
            compiler,
            program,
            suite,
        } = self;
        let marker = format!("#{:016x}", random());
        let view = View {
            working_dir: &compiler.bench.root,
            readable: &[&program.path],
            writable: None,
        };
        let mut command = compiler
            .isolation
            .test_command(compiler.toolchain, &program.path, &view);
        command
            .arg(&marker)
            .args(positions.iter().map(usize::to_string));
        let limits = Limits {
            time,
            output: TEST_OUTPUT,
            memory: Some(TEST_MEMORY),
        };
        let finished = process::run(command, "", limits, compiler.cancel)?;

        let mut output = finished.output.as_str();
        let mut transcripts: Vec<Transcript> = Vec::new();
        for &at in positions {
            let shorten =
                |place: &str| program::true_place(&compiler.shorten(place), at, &suite.cases[at]);
            if transcripts.last().is_none_or(Transcript::has_ended) {
                transcripts.push(Transcript::read(&mut output, &marker, shorten));
            }
        }
        Ok((transcripts, compiler.isolation.true_ending(finished.ending)))
    }

    fn judge(&self, at: usize, transcript: &Transcript, ending: Ending) -> Reported {
        self.result(
            at,
            transcript.failure(&self.suite.cases[at].test.expectation, ending),
            transcript.prints(),
        )
    }

    fn result(&self, at: usize, failure: Option<Failure>, output: String) -> Reported {
        let test = &self.suite.cases[at].test;
        (
            at,
            TestResult {
                name: test.name.clone(),
                code: test.code.clone(),
                failure,
                output,
            },
        )
    }
}

/// The time that a test may take while `waiting` others come after it.
fn share(deadline: Instant, waiting: usize) -> Duration {
    let left = deadline.saturating_duration_since(Instant::now());
    let rounds = waiting.div_ceil(MOST_AT_ONCE) as u32;
    left.saturating_sub(RESERVE * rounds)
        .max(left / (rounds + 1))
}

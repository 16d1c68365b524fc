//! A run as a student sees it: task by task, with the known mistakes that fit.

use crate::catalog::{Exercise, Mistake, Task};
use crate::error::Result;
use crate::runner::{Failure, Run, TestResult};
use crate::suite::TaskId;
use std::collections::BTreeSet;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TaskState {
    Done,
    Failing,
    NotStarted,
    /// Its tests need definitions that are missing or do not fit.
    Undefined,
    NotRun,
}

#[derive(Debug, Clone)]
pub struct TaskResult {
    pub task: Task,
    pub state: TaskState,
    pub passed: usize,
    pub total: usize,
    pub mistake: Option<Mistake>,
}

#[derive(Debug, Clone)]
pub struct Outcome {
    /// `None` if the solution was only read.
    pub run: Option<Run>,
    pub tasks: Vec<TaskResult>,
}

impl Outcome {
    pub fn new(exercise: &Exercise, run: Option<Run>) -> Result<Self> {
        let (suite, mistakes) = (exercise.suite()?, exercise.mistakes()?);
        let tests = run.as_ref().map_or(&[][..], Run::tests);
        let result = |task: Task| {
            let own: Vec<_> = tests
                .iter()
                .filter(|test| test.task() == Some(task.id))
                .collect();
            let failed: BTreeSet<_> = own
                .iter()
                .filter(|it| it.failure.is_some())
                .map(|it| it.name.as_str())
                .collect();
            let state = state(&own);
            let fits = |it: &&Mistake| {
                it.signature()
                    .is_some_and(|(id, tests)| id == task.id && tests == failed)
            };
            TaskResult {
                passed: own.len() - failed.len(),
                total: suite
                    .cases
                    .iter()
                    .filter(|case| TaskId::of_test(&case.test.name) == Some(task.id))
                    .count(),
                mistake: mistakes
                    .iter()
                    .find(fits)
                    .filter(|_| !own.iter().any(|it| is_todo(it)))
                    .cloned(),
                state,
                task,
            }
        };
        let mut tasks: Vec<_> = exercise.tasks()?.into_iter().map(result).collect();
        // A later task whose definitions are missing has most likely not been begun.
        let later = tasks
            .iter_mut()
            .filter(|it| it.state != TaskState::Done)
            .skip(1);
        later
            .filter(|it| it.state == TaskState::Undefined)
            .for_each(|it| it.mistake = None);
        Ok(Self { run, tasks })
    }

    pub fn passed(&self) -> bool {
        self.run.as_ref().is_some_and(Run::passed)
    }

    pub fn first_unfinished(&self) -> Option<&TaskResult> {
        self.tasks.iter().find(|it| it.state != TaskState::Done)
    }

    /// The first failure of the earliest task that has one.
    pub fn first_failure(&self) -> Option<(&TestResult, &Failure)> {
        self.run
            .as_ref()?
            .failures()
            .min_by_key(|(test, _)| test.task())
    }
}

fn is_todo(test: &TestResult) -> bool {
    matches!(test.failure, Some(Failure::NotStarted { .. }))
}

fn is_uncompiled(test: &TestResult) -> bool {
    matches!(test.failure, Some(Failure::Uncompiled(_)))
}

fn state(tests: &[&TestResult]) -> TaskState {
    let failed = || tests.iter().filter(|test| test.failure.is_some());
    match failed().next() {
        None if tests.is_empty() => TaskState::NotRun,
        None => TaskState::Done,
        Some(_) if !failed().all(|test| is_todo(test) || is_uncompiled(test)) => TaskState::Failing,
        Some(_) if failed().any(|test| is_todo(test)) => TaskState::NotStarted,
        Some(_) => TaskState::Undefined,
    }
}

//! The reviews of any number of submissions.

use super::critic::Comment;
use super::outcome::Outcome;
use crate::catalog::Exercise;
use crate::error::{Problem, Result};
use crate::runner::SourceFile;
use std::path::PathBuf;

/// One submitted file or folder.
#[derive(Debug)]
pub struct Member<'a> {
    pub path: PathBuf,
    pub exercise: Option<&'a Exercise>,
    pub notes: Vec<String>,
    /// The position of its review, or why it has none.
    pub review: std::result::Result<usize, Problem>,
}

#[derive(Debug)]
pub struct Review<'a> {
    pub exercise: &'a Exercise,
    pub sources: Vec<SourceFile>,
    pub outcome: Outcome,
    pub comments: Vec<Comment>,
}

#[derive(Debug)]
pub struct Class<'a> {
    /// In the order of the arguments.
    pub members: Vec<Member<'a>>,
    /// One for each distinct solution.
    pub reviews: Vec<Review<'a>>,
}

impl<'a> Class<'a> {
    /// `members` point into `results`. A solution that broke its own run costs only its own review.
    pub(super) fn new(
        mut members: Vec<Member<'a>>,
        results: Vec<std::result::Result<Review<'a>, Problem>>,
    ) -> Result<Self> {
        // If none could be run, the machine is at fault.
        if let Some(Err(problem)) = results
            .first()
            .filter(|_| results.iter().all(|it| it.is_err()))
        {
            return Err(problem.clone().into());
        }
        let mut reviews = Vec::new();
        let mut keep = |review| {
            reviews.push(review);
            reviews.len() - 1
        };
        let positions: Vec<_> = results.into_iter().map(|it| it.map(&mut keep)).collect();
        for member in &mut members {
            member.review = member.review.clone().and_then(|at| positions[at].clone());
        }
        Ok(Self { members, reviews })
    }
}

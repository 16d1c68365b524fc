//! Checks that the folders, `config.json` and the Cargo workspace agree on what exercises there are.

use super::findings::Findings;
use crate::catalog::{CONFIG, Exercise, Kind, Part, Track};
use crate::error::{Place, Problem, Result};
use crate::runner::{EDITION, Toolchain};
use crate::system::{files, process};
use crate::text::json::{self, Json};
use crate::text::plain::line_of;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Each exercise folder that `config.json` does not list, by name.
pub fn unregistered(root: &Path, track: &Track) -> Result<Vec<(String, Problem)>> {
    let registered: HashSet<_> = track.exercises.iter().map(Exercise::dir).collect();
    let mut found = Vec::new();
    for kind in Kind::ALL.map(Kind::name) {
        for (path, _) in files::entries(&root.join("exercises").join(kind))? {
            let name = files::name_of(&path);
            let dir = format!("exercises/{kind}/{name}");
            if path.is_dir() && !registered.contains(&dir) {
                let remedy = format!("Add `{name}` to `exercises.{kind}`, or remove the folder.");
                found.push((
                    name,
                    Place::new(CONFIG, 1)
                        .problem(format!("{dir} is missing from {CONFIG}"), remedy),
                ));
            }
        }
    }
    Ok(found)
}

/// The members as cargo sees them, by the path of their manifest, or what it says is wrong.
pub struct Workspace {
    root: PathBuf,
    members: std::result::Result<HashMap<PathBuf, Json>, String>,
}

impl Workspace {
    pub fn read(root: &Path, toolchain: &Toolchain) -> Result<Self> {
        let mut cargo = toolchain.cargo(root)?;
        cargo.args([
            "metadata",
            "--no-deps",
            "--offline",
            "--quiet",
            "--format-version=1",
        ]);
        let answer = process::run_tool(cargo)?;
        let by_path = |package: &Json| {
            Some((
                package.get("manifest_path").as_str()?.into(),
                package.clone(),
            ))
        };
        let members = match answer
            .output
            .lines()
            .rev()
            .find_map(|line| json::parse(line).ok())
        {
            Some(json) if answer.succeeded() => Ok(json
                .get("packages")
                .items()
                .iter()
                .filter_map(by_path)
                .collect()),
            _ => Err(answer.output.trim().to_owned()),
        };
        Ok(Self {
            root: root.to_owned(),
            members,
        })
    }

    pub fn problem(&self) -> Option<Problem> {
        let what = format!(
            "cargo cannot read the workspace:\n{}",
            self.members.as_ref().err()?
        );
        Some(Place::new("Cargo.toml", 1).problem(what, "Correct the manifest that it names."))
    }

    pub fn check(&self, exercise: &Exercise, found: &mut Findings) -> Result<()> {
        let manifest = exercise.page(Part::Manifest)?;
        let Ok(members) = &self.members else {
            return Ok(());
        };
        let Some(package) = members.get(&self.root.join(&manifest.path)) else {
            let what = format!("{} is missing from the workspace", exercise.dir());
            return Err(Place::new("Cargo.toml", 1)
                .problem(what, "Make `members` cover it, and `exclude` not.")
                .into());
        };
        let mut fault = |needle: &str, what: String, remedy: &str| {
            found.add(manifest.problem(line_of(&manifest.text, needle), what, remedy));
        };
        let name = exercise.crate_name();
        if package
            .get("name")
            .as_str()
            .is_none_or(|it| it.replace('-', "_") != name)
        {
            fault(
                "name",
                format!("the package is not named `{name}`"),
                "Use the slug in snake case.",
            );
        }
        if package.get("edition").as_str() != Some(EDITION) {
            fault(
                "edition",
                format!("the edition is not {EDITION}"),
                "Use the edition that the runner builds with.",
            );
        }
        if manifest.text.contains("workspace") {
            fault(
                "workspace",
                "the manifest leans on the workspace".into(),
                "Spell the setting out: a download stands alone.",
            );
        }
        let mut has_assertions = false;
        for dependency in package.get("dependencies").items() {
            let name = dependency.get("name").as_str().unwrap_or_default();
            let is_allowed =
                (name, dependency.get("kind").as_str()) == ("pretty_assertions", Some("dev"));
            has_assertions |= is_allowed;
            if !is_allowed || *dependency.get("path") != Json::Null {
                fault(
                    name,
                    format!("it depends on `{name}`"),
                    "Remove it. Only `pretty_assertions` is allowed, for tests.",
                );
            }
        }
        // The runner brings its own assertions, and so would not notice.
        if !has_assertions {
            fault(
                "dev-dependencies",
                "`pretty_assertions` is missing".into(),
                "Add it under `[dev-dependencies]`.",
            );
        }
        Ok(())
    }
}

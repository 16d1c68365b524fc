//! Applies and writes `diff` blocks. Hunks are found by their text, so they need no line numbers.

use std::fmt;

#[derive(Debug, PartialEq, Eq)]
pub enum PatchError {
    BadLine(String),
    NoChange,
    NothingToFind,
    Matches { count: usize, first_line: String },
}

impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLine(line) => {
                write!(f, "`{line}` starts with none of space, `-`, `+` and `@@`")
            }
            Self::NoChange => f.write_str("it changes nothing"),
            Self::NothingToFind => f.write_str("a hunk has only added lines, so it has no place"),
            Self::Matches { count, first_line } => {
                write!(
                    f,
                    "the hunk that starts with `{first_line}` matches {count} places, not one"
                )
            }
        }
    }
}

pub fn apply(diff: &str, original: &str) -> Result<String, PatchError> {
    let mut lines: Vec<&str> = original.lines().collect();
    let diff: Vec<&str> = diff.lines().collect();
    for hunk in diff
        .split(|line| line.starts_with("@@"))
        .filter(|hunk| !hunk.is_empty())
    {
        let (old, new) = sides(hunk)?;
        let first_line = old
            .first()
            .ok_or(PatchError::NothingToFind)?
            .trim()
            .to_owned();
        let fits = |window: &[&str]| window.iter().zip(&old).all(|(a, b)| a.trim() == b.trim());
        let places: Vec<usize> = lines
            .windows(old.len())
            .enumerate()
            .filter(|(_, it)| fits(it))
            .map(|(at, _)| at)
            .collect();
        let [at] = places[..] else {
            return Err(PatchError::Matches {
                count: places.len(),
                first_line,
            });
        };
        lines.splice(at..at + old.len(), new);
    }
    if lines.iter().copied().eq(original.lines()) {
        return Err(PatchError::NoChange);
    }
    Ok(lines.iter().flat_map(|line| [line, "\n"]).collect())
}

fn sides<'a>(hunk: &[&'a str]) -> Result<(Vec<&'a str>, Vec<&'a str>), PatchError> {
    let (mut old, mut new) = (Vec::new(), Vec::new());
    for line in hunk {
        let text = line.get(1..).unwrap_or_default();
        match line.chars().next() {
            Some('-') => old.push(text),
            Some('+') => new.push(text),
            Some(' ') | None => {
                old.push(text);
                new.push(text);
            }
            Some(_) => return Err(PatchError::BadLine((*line).to_owned())),
        }
    }
    Ok((old, new))
}

/// Every line of both texts, marked as kept, removed or added.
pub fn between(old: &str, new: &str) -> String {
    /// Past this, texts are shown as wholly different, which needs no table.
    const MOST_CELLS: usize = 1 << 20;
    let (old, new): (Vec<_>, Vec<_>) = (old.lines().collect(), new.lines().collect());
    let rows = if old.len() * new.len() <= MOST_CELLS {
        old.len()
    } else {
        0
    };
    // How many lines the rest of `old` and the rest of `new` have in common.
    let mut common = vec![vec![0_u16; new.len() + 1]; rows + 1];
    for i in (0..rows).rev() {
        for j in (0..new.len()).rev() {
            common[i][j] = if old[i] == new[j] {
                common[i + 1][j + 1] + 1
            } else {
                common[i + 1][j].max(common[i][j + 1])
            };
        }
    }
    let (mut i, mut j, mut diff) = (0, 0, String::new());
    while i < old.len() || j < new.len() {
        let (mark, line) = match (old.get(i), new.get(j)) {
            (Some(a), Some(b)) if a == b => (' ', a),
            (Some(a), Some(_)) if i >= rows || common[i + 1][j] >= common[i][j + 1] => ('-', a),
            (Some(a), None) => ('-', a),
            _ => ('+', &new[j]),
        };
        i += usize::from(mark != '+');
        j += usize::from(mark != '-');
        diff += &format!("{mark}{line}\n");
    }
    diff
}

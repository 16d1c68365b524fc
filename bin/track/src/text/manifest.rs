//! Compares and extends `Cargo.toml` files line by line. Understanding them is left to cargo.

#[derive(Debug, PartialEq, Eq)]
struct Setting<'a> {
    /// With its brackets.
    table: &'a str,
    key: &'a str,
    line: &'a str,
}

fn settings(manifest: &str) -> Vec<Setting<'_>> {
    let mut table = "";
    let mut found = Vec::new();
    for line in manifest.lines().map(str::trim) {
        if let Some(header) = header(line) {
            table = header;
        } else if !line.is_empty() && !line.starts_with('#') {
            let key = line.split(['=', '.']).next().unwrap_or_default().trim();
            found.push(Setting { table, key, line });
        }
    }
    found
}

fn header(line: &str) -> Option<&str> {
    let line = line.split('#').next()?.trim();
    (line.starts_with('[') && line.ends_with(']')).then_some(line)
}

/// Whether two manifests say the same, comments and empty tables aside.
pub fn same_settings(a: &str, b: &str) -> bool {
    settings(a) == settings(b)
}

/// `theirs`, with the settings of `ours` that it lacks. Nothing of `theirs` is changed.
pub fn add_missing(theirs: &str, ours: &str) -> String {
    let present = settings(theirs);
    let mut lines: Vec<&str> = theirs.lines().collect();
    for wanted in settings(ours) {
        let own_table = format!("{}.{}]", wanted.table.trim_end_matches(']'), wanted.key);
        let is_same = |it: &Setting| {
            (it.table, it.key) == (wanted.table, wanted.key) || it.table == own_table
        };
        if present.iter().any(is_same) {
            continue;
        }
        match lines
            .iter()
            .position(|line| header(line) == Some(wanted.table))
        {
            Some(at) => lines.insert(at + 1, wanted.line),
            None => lines.extend(["", wanted.table, wanted.line]),
        }
    }
    lines.iter().flat_map(|line| [line, "\n"]).collect()
}

pub fn package_name(manifest: &str) -> Option<&str> {
    let name = settings(manifest)
        .into_iter()
        .find(|it| (it.table, it.key) == ("[package]", "name"))?;
    name.line.split(['"', '\'']).nth(1)
}

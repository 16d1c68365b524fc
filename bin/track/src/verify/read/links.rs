//! References are defined, and links into Rust's own documentation lead somewhere.

use crate::catalog::Page;
use crate::error::Result;
use crate::text::markdown::{self, Link};
use crate::verify::findings::Findings;
use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;

/// The toolchain's copy of the documentation, where it is installed.
pub struct Library(Option<PathBuf>);

impl Library {
    pub fn new(docs: Option<PathBuf>) -> Self {
        Self(docs)
    }

    pub fn check_markdown(&self, page: &Page, found: &mut Findings) {
        let markdown = page.markdown();
        let mut defined = HashMap::new();
        for (line, label, url) in markdown.link_definitions() {
            if defined
                .insert(label.to_lowercase(), url)
                .is_some_and(|earlier| earlier != url)
            {
                let remedy = "Rename one. Lessons that share an exercise also share their labels.";
                found.add(page.problem(line, format!("`[{label}]` is defined twice"), remedy));
            }
            self.check_url(page, line, url, found);
        }
        for (line, text) in markdown.text_lines() {
            for link in markdown::links(text) {
                match link {
                    Link::Inline(url) => self.check_url(page, line, &url, found),
                    Link::Reference(label) if defined.contains_key(&label.to_lowercase()) => {}
                    Link::Reference(label) => {
                        let remedy = format!(
                            "Add a line `[{label}]: https://...`, or put code in backticks."
                        );
                        found.add(page.problem(
                            line,
                            format!("the link `[{label}]` is not defined"),
                            remedy,
                        ));
                    }
                }
            }
        }
    }

    pub fn check_list(&self, page: &Page, found: &mut Findings) -> Result<()> {
        for url in page
            .json()?
            .root()
            .list(|link| link.get("url").string().map(str::to_owned))?
        {
            self.check_url(page, page.line_of_string(&url), &url, found);
        }
        Ok(())
    }

    fn check_url(&self, page: &Page, line: usize, url: &str, found: &mut Findings) {
        if !url.starts_with("https://") && !url.starts_with("http://") {
            found.add(page.problem(
                line,
                format!("the link `{url}` is not absolute"),
                "Exercism needs a full URL.",
            ));
        } else if let Some(missing) = self.missing_part(url) {
            found.add(page.problem(
                line,
                format!("{url} has no such {missing}"),
                "Look the address up with `rustup doc`.",
            ));
        }
    }

    fn missing_part(&self, url: &str) -> Option<&'static str> {
        let address = url
            .strip_prefix("https://doc.rust-lang.org/")?
            .trim_start_matches("stable/");
        let (path, anchor) = address.split_once('#').unwrap_or((address, ""));
        let mut file = self.0.as_ref()?.join(path);
        if file.is_dir() {
            file.push("index.html");
        }
        if !file.is_file() {
            return Some("page");
        }
        let has_anchor = || {
            fs::read_to_string(&file).is_ok_and(|html| html.contains(&format!("id=\"{anchor}\"")))
        };
        (!anchor.is_empty() && !has_anchor()).then_some("anchor")
    }
}

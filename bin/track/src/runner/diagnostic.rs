//! The messages of rustc and clippy, read from their JSON output.

use crate::error::Place;
use crate::text::json::{self, Json};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// Such as `E0382` or `clippy::map_entry`.
    pub code: Option<String>,
    pub message: String,
    pub place: Option<Place>,
    /// The compiler's advice, in words.
    pub help: Vec<String>,
    /// The code that it proposes.
    pub replacements: Vec<String>,
    /// As the compiler would have printed it.
    pub rendered: String,
}

impl Diagnostic {
    /// An error that the compiler did not live to report.
    pub(super) fn plain(message: String) -> Self {
        Self {
            severity: Severity::Error,
            code: None,
            rendered: format!("error: {message}\n"),
            message,
            place: None,
            help: Vec::new(),
            replacements: Vec::new(),
        }
    }

    /// Reads a line from rustc, or one from cargo that wraps it.
    pub(super) fn parse(line: &str, shorten: impl Fn(&str) -> String) -> Option<Self> {
        let line = json::parse(line).ok()?;
        let json = if line.get("reason").as_str().is_some() {
            line.get("message")
        } else {
            &line
        };
        let severity = match json.get("level").as_str()? {
            "warning" => Severity::Warning,
            level if level.starts_with("error") => Severity::Error,
            _ => return None,
        };
        let message = json.get("message").as_str()?;
        if message.starts_with("aborting due to") || message.ends_with(" emitted") {
            return None;
        }
        let advice = || {
            json.get("children")
                .items()
                .iter()
                .filter(|it| is_advice(it))
        };
        let spans = advice().flat_map(|child| child.get("spans").items());
        let primary = json
            .get("spans")
            .items()
            .iter()
            .find(|it| *it.get("is_primary") == Json::Bool(true));
        Some(Self {
            severity,
            code: owned(json.get("code").get("code")),
            message: shorten(message),
            place: primary.and_then(|span| place(span, &shorten)),
            help: advice()
                .filter_map(|child| owned(child.get("message")))
                .collect(),
            replacements: spans
                .filter_map(|span| owned(span.get("suggested_replacement")))
                .collect(),
            rendered: shorten(json.get("rendered").as_str().unwrap_or(message)),
        })
    }
}

fn owned(json: &Json) -> Option<String> {
    json.as_str().map(str::to_owned)
}

/// Help about the code, and not about how to silence the lint.
fn is_advice(child: &Json) -> bool {
    let message = child.get("message").as_str().unwrap_or_default();
    child.get("level").as_str() == Some("help")
        && !["for further information", "to override"]
            .iter()
            .any(|it| message.starts_with(it))
}

/// Inside a macro, the place that counts is where the macro was called.
fn place(span: &Json, shorten: &impl Fn(&str) -> String) -> Option<Place> {
    let own = || {
        Some(Place::new(
            &shorten(span.get("file_name").as_str()?),
            span.get("line_start").as_usize()?,
        ))
    };
    match span.get("expansion").get("span") {
        Json::Null => own(),
        call => place(call, shorten).or_else(own),
    }
}

/// The errors as the compiler would have printed them.
pub fn report(errors: &[Diagnostic]) -> String {
    errors
        .iter()
        .map(|error| error.rendered.trim_end())
        .collect::<Vec<_>>()
        .join("\n\n")
}

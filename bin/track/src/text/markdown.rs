//! As much of Markdown as the track uses: headings, fences, bullets and links.

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Block<'a> {
    Heading {
        level: usize,
        title: &'a str,
    },
    Fence(Fence<'a>),
    /// One line of anything else.
    Text(&'a str),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fence<'a> {
    /// What follows the opening backticks, such as `rust,should_panic`.
    pub info: &'a str,
    pub code: String,
    pub closed: bool,
}

impl<'a> Fence<'a> {
    pub fn words(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.info.split([',', ' ']).filter(|word| !word.is_empty())
    }

    pub fn language(&self) -> &'a str {
        self.words().next().unwrap_or_default()
    }
}

/// A run of blocks, each with the number of its first line.
#[derive(Debug, Clone, Default)]
pub struct Markdown<'a> {
    pub blocks: Vec<(usize, Block<'a>)>,
}

/// A `##` heading and all up to the next one.
#[derive(Debug)]
pub struct Section<'a> {
    pub line: usize,
    pub title: &'a str,
    pub body: Markdown<'a>,
}

impl<'a> Markdown<'a> {
    pub fn parse(text: &'a str) -> Self {
        let mut blocks = Vec::new();
        let mut lines = text.lines().zip(1..);
        while let Some((line, number)) = lines.next() {
            let block = match opening_fence(line) {
                Some((marker, info)) => {
                    let indent = line.len() - line.trim_start().len();
                    Block::Fence(read_fence(
                        marker,
                        info,
                        indent,
                        lines.by_ref().map(|(it, _)| it),
                    ))
                }
                None => heading(line).unwrap_or(Block::Text(line)),
            };
            blocks.push((number, block));
        }
        Self { blocks }
    }

    pub fn sections(&self) -> Vec<Section<'a>> {
        let mut sections: Vec<Section> = Vec::new();
        for (line, block) in &self.blocks {
            if let &Block::Heading { level: 2, title } = block {
                sections.push(Section {
                    line: *line,
                    title,
                    body: Self::default(),
                });
            } else if let Some(section) = sections.last_mut() {
                section.body.blocks.push((*line, block.clone()));
            }
        }
        sections
    }

    pub fn fences(&self) -> impl Iterator<Item = (usize, &Fence<'a>)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Fence(fence) => Some((*line, fence)),
            _ => None,
        })
    }

    pub fn fences_in(&self, language: &str) -> impl Iterator<Item = (usize, &Fence<'a>)> {
        self.fences()
            .filter(move |(_, fence)| fence.language() == language)
    }

    pub fn text_lines(&self) -> impl Iterator<Item = (usize, &'a str)> {
        self.blocks.iter().filter_map(|(line, block)| match block {
            Block::Text(text) => Some((*line, *text)),
            _ => None,
        })
    }

    /// The top-level list items, each with its indented lines.
    pub fn bullets(&self) -> Vec<String> {
        let mut bullets: Vec<String> = Vec::new();
        for (_, line) in self.text_lines() {
            if let Some(text) = line.strip_prefix("- ") {
                bullets.push(text.to_owned());
            } else if let (Some(text), Some(bullet)) = (line.strip_prefix("  "), bullets.last_mut())
            {
                *bullet += &format!("\n{text}");
            }
        }
        bullets
    }

    /// Each `[label]: url`.
    pub fn link_definitions(&self) -> impl Iterator<Item = (usize, &'a str, &'a str)> {
        self.text_lines().filter_map(|(line, text)| {
            let (label, url) = text.strip_prefix('[')?.split_once("]:")?;
            (!label.contains(']')).then_some((line, label, url.trim()))
        })
    }
}

fn opening_fence(line: &str) -> Option<(&str, &str)> {
    let line = line.trim();
    let mark = line.chars().next().filter(|c| matches!(c, '`' | '~'))?;
    let info = line.trim_start_matches(mark);
    let marker = &line[..line.len() - info.len()];
    (marker.len() >= 3 && !info.contains('`')).then_some((marker, info.trim()))
}

fn read_fence<'a>(
    marker: &str,
    info: &'a str,
    indent: usize,
    lines: impl Iterator<Item = &'a str>,
) -> Fence<'a> {
    let mut code = String::new();
    for line in lines {
        if opening_fence(line)
            .is_some_and(|(closer, rest)| closer.starts_with(marker) && rest.is_empty())
        {
            return Fence {
                info,
                code,
                closed: true,
            };
        }
        let spaces = line.len() - line.trim_start_matches(' ').len();
        code += &line[spaces.min(indent)..];
        code.push('\n');
    }
    Fence {
        info,
        code,
        closed: false,
    }
}

fn heading(line: &str) -> Option<Block<'_>> {
    let rest = line.trim_start_matches('#');
    let level = line.len() - rest.len();
    let title = rest.strip_prefix(' ')?.trim();
    (1..=6)
        .contains(&level)
        .then_some(Block::Heading { level, title })
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Inline<'a> {
    Prose(&'a str),
    Code(&'a str),
}

/// Splits a line at its code spans.
pub fn inlines(mut line: &str) -> Vec<Inline<'_>> {
    let mut parts = Vec::new();
    while let Some(start) = line.find('`') {
        let rest = line[start..].trim_start_matches('`');
        let marker = &line[start..line.len() - rest.len()];
        let Some((code, after)) = rest.split_once(marker) else {
            break;
        };
        parts.extend([Inline::Prose(&line[..start]), Inline::Code(code.trim())]);
        line = after;
    }
    parts.push(Inline::Prose(line));
    parts
}

pub fn code_spans(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .flat_map(inlines)
        .filter_map(|part| match part {
            Inline::Code(code) => Some(code),
            Inline::Prose(_) => None,
        })
}

#[derive(Debug, PartialEq, Eq)]
pub enum Link {
    /// `[text][label]`, `[label][]` or ``[`label`]``.
    Reference(String),
    /// `[text](url)`.
    Inline(String),
}

pub fn links(line: &str) -> Vec<Link> {
    // Brackets inside code are hidden from the search below, and restored in labels.
    let masked: String = inlines(line)
        .into_iter()
        .map(|part| match part {
            Inline::Prose(text) => text.to_owned(),
            Inline::Code(code) => format!("`{}`", code.replace('[', "\x01").replace(']', "\x02")),
        })
        .collect();
    let reference = |label: &str| Link::Reference(label.replace('\x01', "[").replace('\x02', "]"));
    let mut found = Vec::new();
    let mut rest = masked.as_str();
    while let Some((text, after)) = rest.split_once('[').and_then(|(_, it)| it.split_once(']')) {
        rest = after;
        if let Some((label, after)) = after.strip_prefix('[').and_then(|it| it.split_once(']')) {
            found.push(reference(if label.is_empty() { text } else { label }));
            rest = after;
        } else if let Some((url, _)) = after.strip_prefix('(').and_then(|it| it.split_once(')')) {
            found.push(Link::Inline(url.to_owned()));
        } else if text.starts_with('`') && !after.starts_with(':') {
            found.push(reference(text));
        }
    }
    found
}

/// A page without its `#` title, to be placed under another heading.
pub fn without_title(page: &str) -> &str {
    let page = page.trim();
    if page.starts_with("# ") {
        page.split_once('\n').map_or("", |(_, body)| body.trim())
    } else {
        page
    }
}

/// Puts every heading of a page one level deeper.
pub fn demote(page: &str) -> String {
    let mut lines: Vec<String> = page.lines().map(str::to_owned).collect();
    for (line, block) in Markdown::parse(page).blocks {
        if matches!(block, Block::Heading { .. }) {
            lines[line - 1].insert(0, '#');
        }
    }
    lines.join("\n")
}

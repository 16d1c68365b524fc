use std::borrow::Cow;

pub fn set_dashes(text: &str) -> Cow<'_, str> {
    if text.contains("--") {
        Cow::Owned(text.replace("--", "—"))
    } else {
        Cow::Borrowed(text)
    }
}

pub fn tidy_spaces(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    if text.contains("  ") {
        let words: Vec<&str> = text.split_whitespace().collect();
        Cow::Owned(words.join(" "))
    } else {
        Cow::Borrowed(text)
    }
}

pub fn end_sentence(mut text: Cow<'_, str>) -> Cow<'_, str> {
    if !matches!(text.chars().last(), None | Some('.' | '!' | '?')) {
        text.to_mut().push('.');
    }
    text
}

pub fn edit(text: &str) -> Cow<'_, str> {
    let dashed = match tidy_spaces(text) {
        Cow::Borrowed(tidy) => set_dashes(tidy),
        Cow::Owned(tidy) => Cow::Owned(set_dashes(&tidy).into_owned()),
    };
    end_sentence(dashed)
}

pub fn fit_columns(widths: &[u32], widest: u32) -> Cow<'_, [u32]> {
    let mut fitted = Cow::Borrowed(widths);
    for (index, &width) in widths.iter().enumerate() {
        if width > widest {
            fitted.to_mut()[index] = widest;
        }
    }
    fitted
}

#[derive(Debug)]
pub struct Caption<'a> {
    pub text: Cow<'a, str>,
}

impl<'a> Caption<'a> {
    pub fn new(text: impl Into<Cow<'a, str>>) -> Self {
        let text = end_sentence(text.into());
        Self { text }
    }

    pub fn archive(self) -> Caption<'static> {
        let text = Cow::Owned(self.text.into_owned());
        Caption { text }
    }
}

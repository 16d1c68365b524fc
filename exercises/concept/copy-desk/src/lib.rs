use std::borrow::Cow;

pub fn set_dashes(text: &str) -> Cow<'_, str> {
    todo!("replace the double hyphens in {text:?}")
}

pub fn tidy_spaces(text: &str) -> Cow<'_, str> {
    todo!("remove the spare spaces from {text:?}")
}

pub fn end_sentence(text: Cow<'_, str>) -> Cow<'_, str> {
    todo!("give {text:?} a period if it needs one")
}

pub fn edit(text: &str) -> Cow<'_, str> {
    todo!("make all three corrections to {text:?}")
}

pub fn fit_columns(widths: &[u32], widest: u32) -> Cow<'_, [u32]> {
    todo!("limit each of {widths:?} to {widest}")
}

#[derive(Debug)]
pub struct Caption<'a> {
    pub text: Cow<'a, str>,
}

impl<'a> Caption<'a> {
    pub fn new(text: impl Into<Cow<'a, str>>) -> Self {
        let _ = text;
        todo!("make a caption that ends like a sentence")
    }

    pub fn archive(self) -> Caption<'static> {
        todo!("make {self:?} independent of its source")
    }
}

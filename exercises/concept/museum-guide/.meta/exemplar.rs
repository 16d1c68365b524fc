use std::cell::{Cell, Ref, RefCell};
use std::collections::HashMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Language {
    English,
    Spanish,
    Japanese,
}

/// Somebody is still reading the list of exhibits seen.
#[derive(Debug, PartialEq)]
pub struct InUse;

pub struct Guide {
    language: Cell<Language>,
    seen: RefCell<Vec<u32>>,
    downloads: RefCell<HashMap<(u32, Language), String>>,
    suggestions: RefCell<Vec<u32>>,
}

impl Guide {
    pub fn new(language: Language) -> Self {
        Self {
            language: Cell::new(language),
            seen: RefCell::default(),
            downloads: RefCell::default(),
            suggestions: RefCell::default(),
        }
    }

    pub fn language(&self) -> Language {
        self.language.get()
    }

    pub fn switch_language(&self, language: Language) -> Language {
        self.language.replace(language)
    }

    pub fn has_seen(&self, exhibit: u32) -> bool {
        self.seen.borrow().contains(&exhibit)
    }

    pub fn mark_seen(&self, exhibit: u32) -> bool {
        let is_new = !self.has_seen(exhibit);
        if is_new {
            self.seen.borrow_mut().push(exhibit);
        }
        is_new
    }

    pub fn seen(&self) -> Ref<'_, Vec<u32>> {
        self.seen.borrow()
    }

    pub fn clear_seen(&self) -> Result<(), InUse> {
        let mut seen = self.seen.try_borrow_mut().map_err(|_| InUse)?;
        seen.clear();
        Ok(())
    }

    pub fn commentary(&self, exhibit: u32, download: impl FnOnce(Language) -> String) -> String {
        let language = self.language();
        let key = (exhibit, language);
        if let Some(text) = self.downloads.borrow().get(&key) {
            return text.clone();
        }
        // `download` may call back into the guide, so nothing is borrowed here.
        let text = download(language);
        self.downloads.borrow_mut().insert(key, text.clone());
        text
    }

    pub fn suggest(&self, exhibit: u32) {
        self.suggestions.borrow_mut().push(exhibit);
    }

    pub fn lead_tour(&self, mut on_arrival: impl FnMut(u32)) {
        while let Some(exhibit) = self.next_suggestion() {
            if self.mark_seen(exhibit) {
                on_arrival(exhibit);
            }
        }
    }

    /// The borrow ends when this returns. In the head of a loop, it would last for the body.
    fn next_suggestion(&self) -> Option<u32> {
        self.suggestions.borrow_mut().pop()
    }
}

use std::cell::Ref;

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
    // Add fields as the tasks call for them.
}

impl Guide {
    pub fn new(language: Language) -> Self {
        todo!("make a guide that speaks {language:?}")
    }

    pub fn language(&self) -> Language {
        todo!("tell which language the guide speaks")
    }

    pub fn switch_language(&self, language: Language) -> Language {
        todo!("switch to {language:?}, and return the language before it")
    }

    pub fn has_seen(&self, exhibit: u32) -> bool {
        todo!("tell whether exhibit {exhibit} has been seen")
    }

    pub fn mark_seen(&self, exhibit: u32) -> bool {
        todo!("note exhibit {exhibit}, and tell whether it is new")
    }

    pub fn seen(&self) -> Ref<'_, Vec<u32>> {
        todo!("lend out the list of exhibits seen")
    }

    pub fn clear_seen(&self) -> Result<(), InUse> {
        todo!("empty the list, unless somebody is reading it")
    }

    pub fn commentary(&self, exhibit: u32, download: impl FnOnce(Language) -> String) -> String {
        let _ = download;
        todo!("find or download the commentary on exhibit {exhibit}")
    }

    pub fn suggest(&self, exhibit: u32) {
        todo!("make exhibit {exhibit} the next stop")
    }

    pub fn lead_tour(&self, on_arrival: impl FnMut(u32)) {
        let _ = on_arrival;
        todo!("go to each suggested exhibit that has not been seen")
    }
}

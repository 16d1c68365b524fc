pub fn first_free(hooks: &[Option<String>]) -> Option<usize> {
    todo!("find the first empty hook in {hooks:?}, whatever type hangs on the others")
}

/// A row of hooks, numbered from 0, that each hold at most one item.
pub struct Rack {
    hooks: Vec<Option<String>>,
}

impl Rack {
    pub fn new(size: usize) -> Self {
        todo!("make a rack of {size} empty hooks, for items of any type")
    }

    pub fn check_in(&mut self, item: String) -> Result<usize, String> {
        todo!("hang {item:?} on one of {:?}", self.hooks)
    }

    pub fn claim(&mut self, ticket: usize) -> Option<String> {
        todo!("hand back what hangs on hook {ticket}")
    }
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;

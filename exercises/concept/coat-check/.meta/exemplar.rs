use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;

pub fn first_free<T>(hooks: &[Option<T>]) -> Option<usize> {
    for (number, hook) in hooks.iter().enumerate() {
        if hook.is_none() {
            return Some(number);
        }
    }
    None
}

/// A row of hooks, numbered from 0, that each hold at most one item.
pub struct Rack<T> {
    hooks: Vec<Option<T>>,
}

impl<T> Rack<T> {
    pub fn new(size: usize) -> Self {
        let mut hooks = Vec::with_capacity(size);
        for _ in 0..size {
            hooks.push(None);
        }
        Self { hooks }
    }

    /// Returns the ticket, or the item itself if the rack is full.
    pub fn check_in(&mut self, item: T) -> Result<usize, T> {
        let Some(ticket) = first_free(&self.hooks) else {
            return Err(item);
        };
        self.hooks[ticket] = Some(item);
        Ok(ticket)
    }

    pub fn claim(&mut self, ticket: usize) -> Option<T> {
        self.hooks.get_mut(ticket)?.take()
    }
}

impl<T: PartialEq> Rack<T> {
    /// The lowest ticket for an item that equals `wanted`.
    pub fn find(&self, wanted: &T) -> Option<usize> {
        for (ticket, hook) in self.hooks.iter().enumerate() {
            match hook {
                Some(item) if item == wanted => return Some(ticket),
                _ => {}
            }
        }
        None
    }
}

impl<T: fmt::Display> fmt::Display for Rack<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (ticket, hook) in self.hooks.iter().enumerate() {
            if let Some(item) = hook {
                writeln!(f, "{ticket}: {item}")?;
            }
        }
        Ok(())
    }
}

pub fn sort_into_bins<L, T>(leftovers: Vec<(L, T)>) -> HashMap<L, Vec<T>>
where
    L: Eq + Hash,
{
    let mut bins: HashMap<L, Vec<T>> = HashMap::new();
    for (label, item) in leftovers {
        bins.entry(label).or_default().push(item);
    }
    bins
}

// Keep these two lines: they bring in the tests in src/doctests.rs.
#[cfg(doctest)]
mod doctests;

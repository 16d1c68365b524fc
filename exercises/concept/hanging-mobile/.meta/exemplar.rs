use std::mem;
use std::ops::Deref;

/// What one rod weighs, with nothing hanging from it.
pub const ROD_GRAMS: u32 = 2;

#[derive(Debug, PartialEq)]
pub enum Mobile {
    Ornament {
        name: String,
        grams: u32,
    },
    Rod {
        left: Box<Mobile>,
        right: Box<Mobile>,
    },
}

impl Mobile {
    pub fn ornament(name: &str, grams: u32) -> Self {
        Self::Ornament {
            name: name.to_string(),
            grams,
        }
    }

    pub fn rod(left: Mobile, right: Mobile) -> Self {
        Self::Rod {
            left: Box::new(left),
            right: Box::new(right),
        }
    }

    pub fn weight(&self) -> u32 {
        match self {
            Self::Ornament { grams, .. } => *grams,
            Self::Rod { left, right } => ROD_GRAMS + left.weight() + right.weight(),
        }
    }

    pub fn mirror(&mut self) {
        if let Self::Rod { left, right } = self {
            mem::swap(left, right);
            left.mirror();
            right.mirror();
        }
    }

    pub fn without(self, unwanted: &str) -> Option<Mobile> {
        match self {
            Self::Ornament { name, .. } if name == unwanted => None,
            Self::Ornament { .. } => Some(self),
            Self::Rod { left, right } => match (left.without(unwanted), right.without(unwanted)) {
                (Some(left), Some(right)) => Some(Self::rod(left, right)),
                (rest, None) | (None, rest) => rest,
            },
        }
    }

    fn is_balanced(&self) -> bool {
        match self {
            Self::Ornament { .. } => true,
            Self::Rod { left, right } => {
                left.weight() == right.weight() && left.is_balanced() && right.is_balanced()
            }
        }
    }
}

/// A hook in the ceiling. It starts out bare.
#[derive(Debug, Default)]
pub struct Hook {
    load: Option<Mobile>,
}

impl Hook {
    pub fn mobile(&self) -> Option<&Mobile> {
        self.load.as_ref()
    }

    pub fn hang(&mut self, addition: Mobile) {
        self.load = Some(match self.load.take() {
            Some(old) => Mobile::rod(old, addition),
            None => addition,
        });
    }
}

/// A mobile in which every rod hangs level.
#[derive(Debug)]
pub struct Balanced {
    mobile: Mobile,
}

impl Balanced {
    pub fn new(mobile: Mobile) -> Result<Self, Mobile> {
        if mobile.is_balanced() {
            Ok(Self { mobile })
        } else {
            Err(mobile)
        }
    }

    pub fn into_inner(self) -> Mobile {
        self.mobile
    }
}

impl Deref for Balanced {
    type Target = Mobile;

    fn deref(&self) -> &Mobile {
        &self.mobile
    }
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

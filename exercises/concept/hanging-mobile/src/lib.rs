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
        todo!("hang {left:?} and {right:?} from a rod")
    }

    pub fn weight(&self) -> u32 {
        todo!("weigh {self:?}")
    }

    pub fn mirror(&mut self) {
        todo!("turn every rod of {self:?} around")
    }

    pub fn without(self, unwanted: &str) -> Option<Mobile> {
        todo!("cut every {unwanted:?} off {self:?}")
    }
}

/// A hook in the ceiling. It starts out bare.
#[derive(Debug, Default)]
pub struct Hook {
    load: Option<Mobile>,
}

impl Hook {
    pub fn mobile(&self) -> Option<&Mobile> {
        todo!("lend out {:?}", self.load)
    }

    pub fn hang(&mut self, addition: Mobile) {
        todo!("add {addition:?} to {:?}", self.load)
    }
}

/// A mobile in which every rod hangs level.
#[derive(Debug)]
pub struct Balanced {
    mobile: Mobile,
}

impl Balanced {
    pub fn new(mobile: Mobile) -> Result<Self, Mobile> {
        todo!("check every rod of {mobile:?}")
    }

    pub fn into_inner(self) -> Mobile {
        self.mobile
    }
}

// Keep these two lines: they bring in some of the tests.
#[cfg(doctest)]
mod doctests;

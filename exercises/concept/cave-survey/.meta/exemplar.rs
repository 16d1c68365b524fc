use std::cell::RefCell;
use std::rc::{Rc, Weak};

#[derive(Debug, PartialEq)]
pub struct Team {
    pub name: String,
}

impl Team {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_string(),
        }
    }
}

/// Ownership runs only downward, so it never forms a cycle.
pub struct Chamber {
    pub name: String,
    team: Rc<Team>,
    above: Weak<Chamber>,
    below: RefCell<Vec<Rc<Chamber>>>,
    crawls: RefCell<Vec<Weak<Chamber>>>,
}

impl Chamber {
    fn new(name: &str, team: &Rc<Team>, above: Weak<Self>) -> Rc<Self> {
        Rc::new(Self {
            name: name.to_string(),
            team: Rc::clone(team),
            above,
            below: RefCell::default(),
            crawls: RefCell::default(),
        })
    }

    pub fn entrance(name: &str, team: &Rc<Team>) -> Rc<Self> {
        Self::new(name, team, Weak::new())
    }

    pub fn team(&self) -> Rc<Team> {
        Rc::clone(&self.team)
    }

    pub fn found_by(&self, team: &Rc<Team>) -> bool {
        Rc::ptr_eq(&self.team, team)
    }

    pub fn discover(self: &Rc<Self>, name: &str, team: &Rc<Team>) -> Rc<Self> {
        let chamber = Self::new(name, team, Rc::downgrade(self));
        self.below.borrow_mut().push(Rc::clone(&chamber));
        chamber
    }

    pub fn below(&self) -> Vec<Rc<Self>> {
        self.below.borrow().clone()
    }

    pub fn way_out(&self) -> Vec<String> {
        let mut names = vec![self.name.clone()];
        let mut above = self.above.upgrade();
        while let Some(chamber) = above {
            names.push(chamber.name.clone());
            above = chamber.above.upgrade();
        }
        names
    }

    pub fn dig_crawl(self: &Rc<Self>, other: &Rc<Self>) {
        if Rc::ptr_eq(self, other) || other.is_among(&self.crawls()) {
            return;
        }
        self.crawls.borrow_mut().push(Rc::downgrade(other));
        other.crawls.borrow_mut().push(Rc::downgrade(self));
    }

    pub fn crawls(&self) -> Vec<Rc<Self>> {
        let crawls = self.crawls.borrow();
        crawls.iter().filter_map(Weak::upgrade).collect()
    }

    pub fn count_reachable(self: &Rc<Self>) -> usize {
        let mut visited = Vec::new();
        let mut to_visit = vec![Rc::clone(self)];
        while let Some(chamber) = to_visit.pop() {
            if !chamber.is_among(&visited) {
                to_visit.extend(chamber.above.upgrade());
                to_visit.extend(chamber.below());
                to_visit.extend(chamber.crawls());
                visited.push(chamber);
            }
        }
        visited.len()
    }

    fn is_among(self: &Rc<Self>, chambers: &[Rc<Self>]) -> bool {
        chambers.iter().any(|chamber| Rc::ptr_eq(chamber, self))
    }
}

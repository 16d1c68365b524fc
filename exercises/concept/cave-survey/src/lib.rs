use std::rc::Rc;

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

pub struct Chamber {
    pub name: String,
    // Add fields as the tasks call for them.
}

impl Chamber {
    pub fn entrance(name: &str, team: &Rc<Team>) -> Rc<Self> {
        todo!("record the entrance {name}, found by {team:?}")
    }

    pub fn team(&self) -> Rc<Team> {
        todo!("share the team that found this chamber")
    }

    pub fn found_by(&self, team: &Rc<Team>) -> bool {
        todo!("tell whether this very {team:?} found the chamber")
    }

    pub fn discover(self: &Rc<Self>, name: &str, team: &Rc<Team>) -> Rc<Self> {
        todo!("record {name}, found by {team:?}, below this chamber")
    }

    pub fn below(&self) -> Vec<Rc<Self>> {
        todo!("list the chambers that were discovered from this one")
    }

    pub fn way_out(&self) -> Vec<String> {
        todo!("name the chambers from here up to the entrance")
    }

    pub fn dig_crawl(self: &Rc<Self>, other: &Rc<Self>) {
        todo!("join this chamber and {} both ways", other.name)
    }

    pub fn crawls(&self) -> Vec<Rc<Self>> {
        todo!("list the chambers at the far ends of this one's crawls")
    }

    pub fn count_reachable(self: &Rc<Self>) -> usize {
        todo!("count the chambers that can be reached from this one")
    }
}

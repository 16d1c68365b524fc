use std::cell::{Cell, RefCell};
use std::collections::HashMap;

#[derive(Debug, PartialEq)]
pub struct Tool {
    pub name: String,
    /// How many hours it has been used for.
    pub hours: u32,
}

#[derive(Debug)]
pub struct Shed {
    shelf: RefCell<HashMap<String, Tool>>,
    log: RefCell<Vec<String>>,
    people_inside: Cell<u32>,
}

impl Shed {
    /// A shed with nobody inside, and one new tool of each name on its shelf.
    pub fn new(names: &[&str]) -> Self {
        let mut shelf = HashMap::new();
        for &name in names {
            let name = name.to_string();
            shelf.insert(name.clone(), Tool { name, hours: 0 });
        }
        Self {
            shelf: RefCell::new(shelf),
            log: RefCell::new(Vec::new()),
            people_inside: Cell::new(0),
        }
    }

    /// The hours on a tool, or `None` if it is not on the shelf.
    pub fn hours(&self, name: &str) -> Option<u32> {
        self.shelf.borrow().get(name).map(|tool| tool.hours)
    }

    pub fn people_inside(&self) -> u32 {
        self.people_inside.get()
    }

    /// Everything in the logbook, oldest line first.
    pub fn log(&self) -> Vec<String> {
        self.log.borrow().clone()
    }

    /// Adds a line to the logbook.
    pub fn write(&self, line: &str) {
        self.log.borrow_mut().push(line.to_string());
    }

    pub fn enter(&self, person: &str) -> Visit<'_> {
        todo!("let {person} in")
    }

    pub fn while_inside<T>(&self, person: &str, errand: impl FnOnce() -> T) -> T {
        let _ = errand;
        todo!("run the errand while {person} is inside")
    }

    pub fn lend(&self, name: &str) -> Option<Loan<'_>> {
        todo!("take the {name} off the shelf")
    }

    pub fn start_job(&self, person: &str, name: &str) -> Option<Job<'_>> {
        todo!("let {person} in to work with the {name}")
    }

    pub fn lend_kit(&self, names: &[&str]) -> Option<Kit<'_>> {
        todo!("lend all of {names:?}, or none")
    }
}

/// A person's stay in the shed.
pub struct Visit<'a> {
    shed: &'a Shed,
    person: String,
}

impl Visit<'_> {
    /// Adds a signed line to the logbook.
    pub fn note(&self, text: &str) {
        self.shed.write(&format!("{}: {text}", self.person));
    }
}

/// A tool that is off the shelf.
pub struct Loan<'a> {
    shed: &'a Shed,
    tool: Tool,
}

impl Loan<'_> {
    pub fn work(&mut self, hours: u32) {
        todo!("add {hours} hours to {:?}", self.tool)
    }

    pub fn buy(self) -> Tool {
        todo!("take {:?} away from {:?} for good", self.tool, self.shed)
    }
}

/// A person at the shed's workbench, with one tool.
pub struct Job<'a> {
    visit: Visit<'a>,
    loan: Loan<'a>,
}

impl Job<'_> {
    pub fn work(&mut self, hours: u32) {
        self.loan.work(hours);
        self.visit.note(&format!("worked {hours} h"));
    }
}

/// Several tools that are lent together.
pub struct Kit<'a> {
    loans: Vec<Loan<'a>>,
}

impl Kit<'_> {
    pub fn work(&mut self, hours: u32) {
        for loan in &mut self.loans {
            loan.work(hours);
        }
    }
}

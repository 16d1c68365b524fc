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
        if self.people_inside() == 0 {
            self.write("light on");
        }
        self.people_inside.set(self.people_inside() + 1);
        self.write(&format!("{person} in"));
        Visit {
            shed: self,
            person: person.to_string(),
        }
    }

    pub fn while_inside<T>(&self, person: &str, errand: impl FnOnce() -> T) -> T {
        let _visit = self.enter(person);
        errand()
    }

    pub fn lend(&self, name: &str) -> Option<Loan<'_>> {
        let tool = self.shelf.borrow_mut().remove(name)?;
        self.write(&format!("{name} lent"));
        Some(Loan {
            shed: self,
            tool: Some(tool),
        })
    }

    pub fn start_job(&self, person: &str, name: &str) -> Option<Job<'_>> {
        let visit = self.enter(person);
        let loan = self.lend(name)?;
        Some(Job { loan, visit })
    }

    pub fn lend_kit(&self, names: &[&str]) -> Option<Kit<'_>> {
        // The kit exists from the start, so that its `drop` also runs on an early return.
        let mut kit = Kit { loans: Vec::new() };
        for name in names {
            kit.loans.push(self.lend(name)?);
        }
        Some(kit)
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

impl Drop for Visit<'_> {
    fn drop(&mut self) {
        let shed = self.shed;
        shed.write(&format!("{} out", self.person));
        shed.people_inside.set(shed.people_inside() - 1);
        if shed.people_inside() == 0 {
            shed.write("light off");
        }
    }
}

/// A tool that is off the shelf.
pub struct Loan<'a> {
    shed: &'a Shed,
    /// `None` only after `buy` or `drop` has taken the tool.
    tool: Option<Tool>,
}

impl Loan<'_> {
    pub fn work(&mut self, hours: u32) {
        if let Some(tool) = &mut self.tool {
            tool.hours += hours;
        }
    }

    pub fn buy(mut self) -> Tool {
        let tool = self.tool.take().expect("a loan holds its tool to the end");
        self.shed.write(&format!("{} sold", tool.name));
        tool
    }
}

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        if let Some(tool) = self.tool.take() {
            self.shed.write(&format!("{} back", tool.name));
            self.shed.shelf.borrow_mut().insert(tool.name.clone(), tool);
        }
    }
}

/// A person at the shed's workbench, with one tool.
pub struct Job<'a> {
    // Fields are dropped in this order: the tool is back before the person leaves.
    loan: Loan<'a>,
    visit: Visit<'a>,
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

impl Drop for Kit<'_> {
    fn drop(&mut self) {
        while let Some(loan) = self.loans.pop() {
            drop(loan);
        }
    }
}

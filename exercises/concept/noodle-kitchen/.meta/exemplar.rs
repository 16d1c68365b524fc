use std::collections::HashMap;
use std::sync::mpsc::{self, Receiver, Sender, SyncSender, TryRecvError, TrySendError};
use std::thread::{self, JoinHandle};

/// A slip of paper with the name of a dish.
#[derive(Debug, PartialEq)]
pub struct Order(pub &'static str);

/// A dish that is ready to eat.
#[derive(Debug, PartialEq)]
pub struct Bowl(pub &'static str);

#[derive(Debug, PartialEq)]
pub enum Refusal {
    TooBusy(Order),
    Closed(Order),
}

/// How many cents are owed, by table number.
pub type Tabs = HashMap<u32, u32>;

#[derive(Debug)]
pub enum Request {
    Charge { table: u32, cents: u32 },
    Settle { table: u32, reply: Sender<u32> },
}

pub fn cook(
    rail: Receiver<Order>,
    pass: Sender<Bowl>,
    mut prepare: impl FnMut(Order) -> Bowl,
) -> Result<(), Bowl> {
    for order in rail {
        pass.send(prepare(order)).map_err(|unsent| unsent.0)?;
    }
    Ok(())
}

pub fn load_tray(pass: &Receiver<Bowl>, room: usize) -> Option<Vec<Bowl>> {
    let mut tray = Vec::new();
    while tray.len() < room {
        match pass.try_recv() {
            Ok(bowl) => tray.push(bowl),
            Err(TryRecvError::Disconnected) if tray.is_empty() => return None,
            Err(_) => break,
        }
    }
    Some(tray)
}

pub fn offer_order(rail: &SyncSender<Order>, order: Order) -> Result<(), Refusal> {
    rail.try_send(order).map_err(|error| match error {
        TrySendError::Full(order) => Refusal::TooBusy(order),
        TrySendError::Disconnected(order) => Refusal::Closed(order),
    })
}

pub fn rush_hour(
    stations: Vec<Vec<Order>>,
    prepare: impl Fn(Order) -> Bowl + Sync,
    mut serve: impl FnMut(Bowl),
) {
    let prepare = &prepare;
    thread::scope(|scope| {
        let (pass, bowls) = mpsc::channel();
        for orders in stations {
            let pass = pass.clone();
            scope.spawn(move || {
                for order in orders {
                    if pass.send(prepare(order)).is_err() {
                        break;
                    }
                }
            });
        }
        // The loop below ends only when every sender is gone, this one included.
        drop(pass);
        for bowl in bowls {
            serve(bowl);
        }
    });
}

pub fn keep_tabs(requests: Receiver<Request>) -> Tabs {
    let mut tabs = Tabs::new();
    for request in requests {
        match request {
            Request::Charge { table, cents } => *tabs.entry(table).or_insert(0) += cents,
            Request::Settle { table, reply } => {
                let total = tabs.get(&table).copied().unwrap_or(0);
                if reply.send(total).is_ok() {
                    tabs.remove(&table);
                }
            }
        }
    }
    tabs
}

pub struct Till {
    requests: Sender<Request>,
    cashier: JoinHandle<Tabs>,
}

impl Till {
    pub fn open() -> Self {
        let (requests, inbox) = mpsc::channel();
        let cashier = thread::spawn(move || keep_tabs(inbox));
        Self { requests, cashier }
    }

    pub fn charge(&self, table: u32, cents: u32) {
        self.submit(Request::Charge { table, cents });
    }

    pub fn settle(&self, table: u32) -> u32 {
        let (reply, answer) = mpsc::channel();
        self.submit(Request::Settle { table, reply });
        answer.recv().expect("the cashier answers every request")
    }

    pub fn close(self) -> Tabs {
        drop(self.requests);
        self.cashier.join().expect("the cashier panicked")
    }

    fn submit(&self, request: Request) {
        self.requests
            .send(request)
            .expect("the cashier stays until the till is closed");
    }
}

use std::collections::HashMap;
use std::sync::mpsc::{Receiver, Sender, SyncSender};
use std::thread::JoinHandle;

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
    prepare: impl FnMut(Order) -> Bowl,
) -> Result<(), Bowl> {
    let _ = prepare;
    todo!("cook what comes from {rail:?} and send it to {pass:?}")
}

pub fn load_tray(pass: &Receiver<Bowl>, room: usize) -> Option<Vec<Bowl>> {
    todo!("take up to {room} bowls from {pass:?}")
}

pub fn offer_order(rail: &SyncSender<Order>, order: Order) -> Result<(), Refusal> {
    todo!("put {order:?} on {rail:?} if there is room")
}

pub fn rush_hour(
    stations: Vec<Vec<Order>>,
    prepare: impl Fn(Order) -> Bowl + Sync,
    serve: impl FnMut(Bowl),
) {
    let _ = (prepare, serve);
    todo!("cook at all of {stations:?} and serve each bowl when it is ready")
}

pub fn keep_tabs(requests: Receiver<Request>) -> Tabs {
    todo!("handle all {requests:?}")
}

pub struct Till {
    requests: Sender<Request>,
    cashier: JoinHandle<Tabs>,
}

impl Till {
    pub fn open() -> Self {
        todo!("start the cashier's thread")
    }

    pub fn charge(&self, table: u32, cents: u32) {
        todo!("charge {cents} to {table} through {:?}", self.requests)
    }

    pub fn settle(&self, table: u32) -> u32 {
        todo!("settle {table} through {:?}", self.requests)
    }

    pub fn close(self) -> Tabs {
        todo!("get the open tabs from {:?}", self.cashier)
    }
}

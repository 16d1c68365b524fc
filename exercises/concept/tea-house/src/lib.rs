use std::pin::{Pin, pin};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};

/// The coldest water that makes good tea, in degrees Celsius.
pub const HOT_ENOUGH: u32 = 80;

/// The water had only this temperature.
#[derive(Debug, PartialEq)]
pub struct TooCold(pub u32);

pub async fn make_tea(
    water: impl Future<Output = u32>,
    steep: impl AsyncFnOnce(u32) -> String,
) -> Result<String, TooCold> {
    let _ = (water, steep);
    todo!("wait for the water, and steep the tea if it is hot enough")
}

pub async fn pour_round(guests: &[&str], pour: impl AsyncFnMut(&str) -> bool) -> usize {
    let _ = pour;
    todo!("pour for each of {guests:?} until the pot is empty")
}

#[derive(Debug, Default)]
pub struct KettleState {
    /// `None` while the water is still heating.
    pub temperature: Option<u32>,
    /// Who is waiting for the water, if anyone.
    pub waker: Option<Waker>,
}

#[derive(Debug, Default)]
pub struct Kettle {
    pub state: Mutex<KettleState>,
}

/// A future that is ready when its kettle has clicked off.
pub struct Whistle<'a> {
    kettle: &'a Kettle,
}

impl Kettle {
    pub fn whistle(&self) -> Whistle<'_> {
        Whistle { kettle: self }
    }

    pub fn click_off(&self, temperature: u32) {
        todo!("record {temperature} and wake whoever is waiting")
    }
}

impl Future for Whistle<'_> {
    type Output = u32;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<u32> {
        todo!("check {:?}, or leave the waker of {cx:?}", self.kettle)
    }
}

pub async fn before_closing<T>(
    order: impl Future<Output = T>,
    bell: impl Future<Output = ()>,
) -> Option<T> {
    let _ = (order, bell);
    todo!("wait for whichever comes first")
}

/// Any future that gives a `T`.
pub type Pot<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

pub async fn brew_all<T>(pots: Vec<Pot<'_, T>>) -> Vec<T> {
    todo!("wait for all {} pots at once", pots.len())
}

// The executor. It is complete, and none of your functions should call it.

struct WakeThread(Thread);

impl Wake for WakeThread {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// Runs a future to its end on this thread, which sleeps whenever the future waits.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    let waker = Waker::from(Arc::new(WakeThread(thread::current())));
    let mut cx = Context::from_waker(&waker);
    loop {
        match future.as_mut().poll(&mut cx) {
            Poll::Ready(output) => return output,
            Poll::Pending => thread::park(),
        }
    }
}

use std::future::poll_fn;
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
    let temperature = water.await;
    if temperature < HOT_ENOUGH {
        return Err(TooCold(temperature));
    }
    Ok(steep(temperature).await)
}

pub async fn pour_round(guests: &[&str], mut pour: impl AsyncFnMut(&str) -> bool) -> usize {
    let mut served = 0;
    for guest in guests {
        if !pour(guest).await {
            break;
        }
        served += 1;
    }
    served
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
        let mut state = self.state.lock().unwrap();
        state.temperature = Some(temperature);
        let waiting = state.waker.take();
        drop(state);
        if let Some(waker) = waiting {
            waker.wake();
        }
    }
}

impl Future for Whistle<'_> {
    type Output = u32;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<u32> {
        let mut state = self.kettle.state.lock().unwrap();
        if let Some(temperature) = state.temperature {
            return Poll::Ready(temperature);
        }
        state.waker = Some(cx.waker().clone());
        Poll::Pending
    }
}

pub async fn before_closing<T>(
    order: impl Future<Output = T>,
    bell: impl Future<Output = ()>,
) -> Option<T> {
    let mut order = pin!(order);
    let mut bell = pin!(bell);
    poll_fn(|cx| {
        if let Poll::Ready(output) = order.as_mut().poll(cx) {
            return Poll::Ready(Some(output));
        }
        match bell.as_mut().poll(cx) {
            Poll::Ready(()) => Poll::Ready(None),
            Poll::Pending => Poll::Pending,
        }
    })
    .await
}

/// Any future that gives a `T`.
pub type Pot<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

pub async fn brew_all<T>(mut pots: Vec<Pot<'_, T>>) -> Vec<T> {
    let mut outputs: Vec<Option<T>> = pots.iter().map(|_| None).collect();
    poll_fn(|cx| {
        let mut progress = Poll::Ready(());
        for (pot, output) in pots.iter_mut().zip(&mut outputs) {
            if output.is_some() {
                continue;
            }
            match pot.as_mut().poll(cx) {
                Poll::Ready(tea) => *output = Some(tea),
                Poll::Pending => progress = Poll::Pending,
            }
        }
        progress
    })
    .await;
    outputs
        .into_iter()
        .map(|output| output.expect("every pot is ready"))
        .collect()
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

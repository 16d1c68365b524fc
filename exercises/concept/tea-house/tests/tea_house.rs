use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::task::Poll::{Pending, Ready};
use std::task::{Context, Poll, Wake, Waker};
use std::thread;

use tea_house::*;

/// Stands in for an executor: it polls when a test says so, and notes when it is woken.
#[derive(Default)]
struct Host {
    woken: AtomicBool,
}

impl Wake for Host {
    fn wake(self: Arc<Self>) {
        self.woken.store(true, Relaxed);
    }
}

impl Host {
    fn new() -> Arc<Self> {
        Arc::default()
    }

    fn poll<F: Future>(self: &Arc<Self>, future: &mut Pin<&mut F>) -> Poll<F::Output> {
        self.woken.store(false, Relaxed);
        let waker = Waker::from(Arc::clone(self));
        future.as_mut().poll(&mut Context::from_waker(&waker))
    }

    fn was_woken(&self) -> bool {
        self.woken.load(Relaxed)
    }
}

fn poll_once<F: Future>(future: F) -> Poll<F::Output> {
    Host::new().poll(&mut pin!(future))
}

/// Something that happens when a test says so.
#[derive(Default)]
struct Event {
    happened: Cell<bool>,
    waker: Cell<Option<Waker>>,
}

impl Event {
    fn happen(&self) {
        self.happened.set(true);
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }

    async fn gives<T>(&self, value: T) -> T {
        poll_fn(|cx| {
            if self.happened.get() {
                return Ready(());
            }
            self.waker.set(Some(cx.waker().clone()));
            Pending
        })
        .await;
        value
    }
}

/// A waker that notes what it can see of a kettle at the moment when it is called.
#[derive(Default)]
struct Peek {
    kettle: Kettle,
    seen: Mutex<Option<Result<Option<u32>, &'static str>>>,
}

impl Wake for Peek {
    fn wake(self: Arc<Self>) {
        let state = self.kettle.state.try_lock().map_err(|_| "still locked");
        *self.seen.lock().unwrap() = Some(state.map(|state| state.temperature));
    }
}

async fn sencha(degrees: u32) -> String {
    format!("sencha at {degrees}")
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn hot_water_makes_tea() {
        assert_eq!(
            poll_once(make_tea(async { 97 }, sencha)),
            Ready(Ok("sencha at 97".to_string()))
        );
    }

    #[test]
    fn eighty_degrees_are_enough() {
        assert_eq!(
            poll_once(make_tea(async { 80 }, sencha)),
            Ready(Ok("sencha at 80".to_string()))
        );
    }

    #[test]
    fn nothing_is_steeped_in_cold_water() {
        let steep = async |_| panic!("steeped in cold water");
        assert_eq!(
            poll_once(make_tea(async { 79 }, steep)),
            Ready(Err(TooCold(79)))
        );
    }

    #[test]
    fn it_pauses_for_the_water_and_for_the_leaves() {
        let (host, boiled, steeped) = (Host::new(), Event::default(), Event::default());
        let steep = async |_| steeped.gives("assam".to_string()).await;
        let mut tea = pin!(make_tea(boiled.gives(100), steep));
        for event in [&boiled, &steeped] {
            assert_eq!(host.poll(&mut tea), Pending);
            assert!(!host.was_woken());
            event.happen();
            assert!(host.was_woken());
        }
        assert_eq!(host.poll(&mut tea), Ready(Ok("assam".to_string())));
    }
}

mod task_2 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_full_pot_serves_everyone() {
        assert_eq!(
            poll_once(pour_round(&["Ana", "Ben"], async |_| true)),
            Ready(2)
        );
    }

    #[test]
    fn an_empty_table_needs_no_tea() {
        assert_eq!(poll_once(pour_round(&[], async |_| true)), Ready(0));
    }

    #[test]
    fn the_round_ends_when_the_pot_is_empty() {
        let mut tried = Vec::new();
        let pour = async |guest: &str| {
            tried.push(guest.to_string());
            guest != "Ben"
        };
        assert_eq!(
            poll_once(pour_round(&["Ana", "Ben", "Cleo"], pour)),
            Ready(1)
        );
        assert_eq!(tried, ["Ana", "Ben"]);
    }

    #[test]
    fn one_pour_ends_before_the_next_begins() {
        let (host, cup_is_full) = (Host::new(), Event::default());
        let started = RefCell::new(Vec::new());
        let pour = async |guest: &str| {
            started.borrow_mut().push(guest.to_string());
            cup_is_full.gives(true).await
        };
        let mut round = pin!(pour_round(&["Ana", "Ben"], pour));
        assert_eq!(host.poll(&mut round), Pending);
        assert_eq!(*started.borrow(), ["Ana"]);
        cup_is_full.happen();
        assert!(host.was_woken());
        assert_eq!(host.poll(&mut round), Ready(2));
    }
}

mod task_3 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn a_kettle_that_has_clicked_off_stays_ready() {
        let kettle = Kettle::default();
        kettle.click_off(88);
        assert_eq!(poll_once(kettle.whistle()), Ready(88));
        assert_eq!(poll_once(kettle.whistle()), Ready(88));
    }

    #[test]
    fn a_heating_kettle_is_pending_and_wakes_nobody() {
        let (host, kettle) = (Host::new(), Kettle::default());
        let mut whistle = pin!(kettle.whistle());
        assert_eq!(host.poll(&mut whistle), Pending);
        assert_eq!(host.poll(&mut whistle), Pending);
        assert!(!host.was_woken());
    }

    #[test]
    fn clicking_off_wakes_whoever_waits() {
        let (host, kettle) = (Host::new(), Kettle::default());
        let mut whistle = pin!(kettle.whistle());
        assert_eq!(host.poll(&mut whistle), Pending);
        kettle.click_off(92);
        assert!(host.was_woken());
        assert_eq!(host.poll(&mut whistle), Ready(92));
    }

    #[test]
    fn the_latest_waker_is_the_one_that_is_woken() {
        let (first, second, kettle) = (Host::new(), Host::new(), Kettle::default());
        let mut whistle = pin!(kettle.whistle());
        assert_eq!(first.poll(&mut whistle), Pending);
        assert_eq!(second.poll(&mut whistle), Pending);
        kettle.click_off(92);
        assert!(second.was_woken());
    }

    #[test]
    fn the_waker_finds_the_kettle_ready_and_unlocked() {
        let peek = Arc::new(Peek::default());
        peek.kettle.state.lock().unwrap().waker = Some(Waker::from(Arc::clone(&peek)));
        peek.kettle.click_off(83);
        assert_eq!(*peek.seen.lock().unwrap(), Some(Ok(Some(83))));
    }

    #[test]
    fn another_thread_can_wake_the_executor() {
        let kettle = Arc::new(Kettle::default());
        let mut whistle = pin!(kettle.whistle());
        let temperature = block_on(poll_fn(|cx| {
            let answer = whistle.as_mut().poll(cx);
            if answer.is_pending() {
                let has_waker = kettle.state.lock().unwrap().waker.is_some();
                assert!(has_waker, "the kettle has no waker to call");
                let kettle = Arc::clone(&kettle);
                thread::spawn(move || kettle.click_off(91)).join().unwrap();
            }
            answer
        }));
        assert_eq!(temperature, 91);
    }
}

mod task_4 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn an_order_that_comes_first_is_served() {
        let (host, brewed, rung) = (Host::new(), Event::default(), Event::default());
        let mut wait = pin!(before_closing(brewed.gives("chai"), rung.gives(())));
        assert_eq!(host.poll(&mut wait), Pending);
        assert!(!host.was_woken());
        brewed.happen();
        assert!(host.was_woken());
        assert_eq!(host.poll(&mut wait), Ready(Some("chai")));
    }

    #[test]
    fn a_bell_that_comes_first_ends_the_wait() {
        let (host, brewed, rung) = (Host::new(), Event::default(), Event::default());
        let mut wait = pin!(before_closing(brewed.gives("chai"), rung.gives(())));
        assert_eq!(host.poll(&mut wait), Pending);
        rung.happen();
        assert!(host.was_woken());
        assert_eq!(host.poll(&mut wait), Ready(None));
    }

    #[test]
    fn the_order_wins_a_tie() {
        assert_eq!(
            poll_once(before_closing(async { "chai" }, async {})),
            Ready(Some("chai"))
        );
    }

    #[test]
    fn a_canceled_order_is_dropped() {
        let (host, brewed) = (Host::new(), Event::default());
        let cup = Arc::new("cup");
        let mut wait = pin!(before_closing(brewed.gives(Arc::clone(&cup)), async {}));
        assert_eq!(host.poll(&mut wait), Ready(None));
        assert_eq!(Arc::strong_count(&cup), 1);
    }
}

mod task_5 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn pots_that_need_no_time_are_ready_at_once() {
        let pots: Vec<Pot<_>> = vec![Box::pin(async { "mint" }), Box::pin(async { "chai" })];
        assert_eq!(poll_once(brew_all(pots)), Ready(vec!["mint", "chai"]));
    }

    #[test]
    fn no_pots_are_ready_at_once() {
        assert_eq!(poll_once(brew_all::<u32>(Vec::new())), Ready(vec![]));
    }

    #[test]
    fn the_first_poll_starts_every_pot() {
        let (host, brewed, started) = (Host::new(), Event::default(), Cell::new(0));
        let brew = async || {
            started.set(started.get() + 1);
            brewed.gives("mint").await
        };
        let pots: Vec<Pot<_>> = vec![Box::pin(brew()), Box::pin(brew()), Box::pin(brew())];
        assert_eq!(host.poll(&mut pin!(brew_all(pots))), Pending);
        assert_eq!(started.get(), 3);
        assert!(!host.was_woken());
    }

    #[test]
    fn a_finished_pot_is_not_polled_again() {
        // An async block panics if it is polled after it has finished.
        let (host, brewed) = (Host::new(), Event::default());
        let pots: Vec<Pot<_>> = vec![Box::pin(async { "mint" }), Box::pin(brewed.gives("chai"))];
        let mut all = pin!(brew_all(pots));
        assert_eq!(host.poll(&mut all), Pending);
        brewed.happen();
        assert_eq!(host.poll(&mut all), Ready(vec!["mint", "chai"]));
    }

    #[test]
    fn outputs_keep_the_order_of_the_pots() {
        let (host, [a, b, c]) = (Host::new(), <[Event; 3]>::default());
        let pots: Vec<Pot<_>> = vec![
            Box::pin(a.gives("mint")),
            Box::pin(b.gives("chai")),
            Box::pin(c.gives("puer")),
        ];
        let mut all = pin!(brew_all(pots));
        for event in [&c, &a, &b] {
            assert_eq!(host.poll(&mut all), Pending);
            event.happen();
            assert!(host.was_woken());
        }
        assert_eq!(host.poll(&mut all), Ready(vec!["mint", "chai", "puer"]));
    }
}

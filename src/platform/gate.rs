//! The gate that holds other threads outside the library during a fork, so that the child inherits
//! no lock that is held and nothing that is half made.
//!
//! Each thread has a seat. To enter, it writes one flag of its seat and reads another, with no
//! fence: the thread that forks pays for the ordering instead.

use std::cell::Cell;
use std::ptr;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicPtr, compiler_fence};
use std::time::Duration;

use libc::clockid_t;

use crate::cancellation::Uncancellable;

const NAP: Duration = Duration::from_millis(1);
/// A wait ends when those that it waits for have not run during this many naps. They are then
/// blocked, perhaps on a lock of the host's that the waiter holds.
const IDLE_NAPS: usize = 500;
/// And after this many in any case, since a lock may spin.
const MOST_NAPS: usize = 30_000;

/// The newest seat. Seats are used again but never freed, so the list needs no lock.
static SEATS: AtomicPtr<Seat> = AtomicPtr::new(ptr::null_mut());
/// The CPU clock of the thread that has closed the gate, or `OPEN`.
static CLOSER: AtomicI32 = AtomicI32::new(OPEN);
const OPEN: clockid_t = 0;

thread_local! {
    static IS_CLOSER: Cell<bool> = const { Cell::new(false) };
}

/// Aligned so that it shares no cache line, nor the pair that some processors fetch together.
#[derive(Default)]
#[repr(align(128))]
pub struct Seat {
    is_inside: AtomicBool,
    must_look_at_gate: AtomicBool,
    is_taken: AtomicBool,
    clock: AtomicI32,
    older: AtomicPtr<Seat>,
}

/// A seat's thread is inside the library while this lives.
pub struct Pass(&'static Seat);

impl Seat {
    pub fn take() -> &'static Self {
        let is_now_ours =
            |seat: &&Self| !seat.is_taken.load(Relaxed) && !seat.is_taken.swap(true, Acquire);
        let seat = seats().find(is_now_ours).unwrap_or_else(Self::add);
        seat.must_look_at_gate.store(true, Relaxed);
        seat
    }

    fn add() -> &'static Self {
        let seat = &*Box::leak(Box::new(Self { is_taken: true.into(), ..Self::default() }));
        _ = SEATS.fetch_update(SeqCst, SeqCst, |older| {
            seat.older.store(older, Relaxed);
            Some(ptr::from_ref(seat).cast_mut())
        });
        seat
    }

    pub fn vacate(&self) {
        self.is_taken.store(false, Release);
    }

    #[inline(always)]
    pub fn is_inside(&self) -> bool {
        self.is_inside.load(Relaxed)
    }

    /// None if the thread is inside already, as it may be in a signal handler.
    #[inline(always)]
    pub fn enter(&'static self) -> Option<Pass> {
        if self.is_inside() {
            return None;
        }
        self.is_inside.store(true, Relaxed);
        compiler_fence(SeqCst);
        if self.must_look_at_gate.load(Relaxed) {
            self.wait_at_gate();
        }
        Some(Pass(self))
    }

    #[cold]
    fn wait_at_gate(&self) {
        self.clock.store(own_clock(), Relaxed);
        let mut is_patient = !IS_CLOSER.get();
        loop {
            self.must_look_at_gate.store(false, SeqCst);
            self.is_inside.store(true, SeqCst);
            if CLOSER.load(SeqCst) == OPEN || !is_patient {
                return;
            }
            self.is_inside.store(false, Release);
            is_patient = wait_for(&closer_time);
        }
    }
}

impl Drop for Pass {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.is_inside.store(false, Release);
    }
}

/// Waits for the calls in progress, and holds back new ones. The caller is outside the library,
/// and may still enter, as the host's own fork handlers might.
pub fn close(own: Option<&Seat>) {
    while CLOSER.compare_exchange(OPEN, own_clock(), SeqCst, SeqCst).is_err() {
        if IS_CLOSER.get() || !wait_for(&closer_time) {
            return;
        }
    }
    IS_CLOSER.set(true);
    seats().for_each(|seat| seat.must_look_at_gate.store(true, SeqCst));
    if others(own).any(|seat| seat.is_taken.load(SeqCst)) {
        fence_every_thread();
        wait_for(&|| {
            let inside = others(own).filter(|seat| seat.is_inside.load(SeqCst));
            inside.map(|seat| time_run(seat.clock.load(Relaxed))).reduce(u64::wrapping_add)
        });
    }
}

pub fn open() {
    if IS_CLOSER.replace(false) {
        CLOSER.store(OPEN, SeqCst);
    }
}

/// In a child the other threads are gone, and this one has a new clock.
pub fn open_in_child(own: Option<&Seat>) {
    others(own).for_each(|seat| seat.is_inside.store(false, Relaxed));
    own.inspect(|seat| seat.must_look_at_gate.store(true, Relaxed));
    IS_CLOSER.set(false);
    CLOSER.store(OPEN, SeqCst);
}

fn seats() -> impl Iterator<Item = &'static Seat> {
    // SAFETY: a seat is whole before it is listed, and is never freed.
    let follow = |link: &AtomicPtr<Seat>| unsafe { link.load(SeqCst).as_ref() };
    std::iter::successors(follow(&SEATS), move |seat| follow(&seat.older))
}

fn others(own: Option<&Seat>) -> impl Iterator<Item = &'static Seat> {
    seats().filter(move |seat| own.is_none_or(|own| !ptr::eq(own, *seat)))
}

/// Afterwards each thread either shows that it is inside, or will see that it must look.
fn fence_every_thread() {
    // SAFETY: the call takes only numbers.
    let run =
        |command: libc::c_int| unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) } == 0;
    if !(run(libc::MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED)
        && run(libc::MEMBARRIER_CMD_PRIVATE_EXPEDITED))
    {
        // A sandbox may refuse. No processor keeps a store to itself for this long.
        nap();
    }
}

/// `awaited` gives how long some threads have run, or none once there are none to wait for.
/// The result is false if they stalled.
fn wait_for(awaited: &dyn Fn() -> Option<u64>) -> bool {
    let (mut before, mut idle_naps) = (0, 0);
    for _ in 0..MOST_NAPS {
        let Some(time) = awaited() else { return true };
        idle_naps = if time == before { idle_naps + 1 } else { 0 };
        if idle_naps == IDLE_NAPS {
            break;
        }
        before = time;
        nap();
    }
    false
}

fn nap() {
    let _uncancellable = Uncancellable::enter();
    std::thread::sleep(NAP);
}

fn closer_time() -> Option<u64> {
    Some(CLOSER.load(SeqCst)).filter(|clock| *clock != OPEN).map(time_run)
}

fn own_clock() -> clockid_t {
    let mut clock = OPEN;
    // SAFETY: the thread is alive, and `clock` is writable.
    unsafe { libc::pthread_getcpuclockid(libc::pthread_self(), &mut clock) };
    clock
}

/// In nanoseconds; 0 for a thread that has ended.
fn time_run(clock: clockid_t) -> u64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is writable, and a stale clock is only an error.
    unsafe { libc::clock_gettime(clock, &mut time) };
    time.tv_sec as u64 * 1_000_000_000 + time.tv_nsec as u64
}

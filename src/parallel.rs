//! The threads that large jobs share. None starts before the first such job.

use std::any::Any;
use std::cell::Cell;
use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use std::sync::atomic::{AtomicPtr, AtomicUsize};
// Not parking_lot's, which share one table: a worker may still be unlocking when the caller has
// left and the process forks.
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};
use std::{mem, ptr, thread};

use rayon_core::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};

use crate::cancellation::Uncancellable;
use crate::memory;
use crate::settings::{MAX_THREADS, SETTINGS};

const WORKER_STACK: usize = 1 << 20;
const LONGEST_START: Duration = Duration::from_millis(20);
/// How often the caller looks for the last part to end before it sleeps. Being woken takes longer
/// than a part does.
const SPINS: usize = 2000;

thread_local! {
    static IS_IN_JOB: Cell<bool> = const { Cell::new(false) };
}

pub fn is_in_job() -> bool {
    IS_IN_JOB.get()
}

/// How many threads work on a job, the caller among them.
pub fn threads() -> usize {
    // Not a `Lazy`, which a forked child could inherit half made.
    static THREADS: AtomicUsize = AtomicUsize::new(0);
    if THREADS.load(Relaxed) == 0 {
        let _uncancellable = Uncancellable::enter();
        let allowed = || thread::available_parallelism().map_or(1, NonZero::get);
        THREADS.store(SETTINGS.threads.unwrap_or_else(allowed).min(MAX_THREADS), Relaxed);
    }
    THREADS.load(Relaxed)
}

/// Runs `work` on every part, in any order and on any thread, and returns when all are done.
/// Waking a thread costs tens of microseconds, so this is for jobs of a hundred or more.
pub fn for_each<T>(parts: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    let most_parts = parts.size_hint().1.unwrap_or(usize::MAX);
    let parts = Mutex::new(parts);
    let next = || parts.lock().ok()?.next();
    run_on_threads(most_parts, &|| {
        while let Some(part) = next() {
            work(part);
        }
    });
}

/// Runs `work` on the caller, and on other threads up to `most` in all.
fn run_on_threads(most: usize, work: &(dyn Fn() + Sync)) {
    let wanted = if most < 2 || IS_IN_JOB.get() { 1 } else { threads().min(most) };
    let Some(pool) = (wanted > 1).then(pool).flatten() else { return work() };
    // SAFETY: only the lifetime changes. The work is reached under the lock alone, and is taken
    // out before this returns; `take_part` stops any panic that could skip that.
    let work = unsafe { mem::transmute::<&(dyn Fn() + Sync), Work>(work) };
    let job = Arc::new(Job { work: RwLock::new(Some(work)), panic: Mutex::new(None) });
    for _ in 1..wanted {
        let job = job.clone();
        pool.spawn(move || job.take_part());
    }
    job.take_part();
    let soon = (0..SPINS).find_map(|_| {
        std::hint::spin_loop();
        job.work.try_write().ok()
    });
    *soon.unwrap_or_else(|| job.work.write().unwrap_or_else(PoisonError::into_inner)) = None;
    if let Some(panic) = job.panic.lock().unwrap_or_else(PoisonError::into_inner).take() {
        resume_unwind(panic);
    }
}

type Work = &'static (dyn Fn() + Sync);

/// Unlike a scope, it lets the caller leave without a worker that a busy machine has not yet run.
struct Job {
    work: RwLock<Option<Work>>,
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

impl Job {
    fn take_part(&self) {
        let Ok(work) = self.work.try_read() else { return };
        // A job within a job stays on its thread, since the others are busy.
        IS_IN_JOB.set(true);
        if let Some(Err(panic)) = work.map(|work| catch_unwind(AssertUnwindSafe(work))) {
            *self.panic.lock().unwrap_or_else(PoisonError::into_inner) = Some(panic);
        }
        IS_IN_JOB.set(false);
    }
}

/// The workers of this process; none if the system refuses threads. A pool is never dropped: exit
/// must not wait for it, and a forked child inherits one whose threads are gone.
fn pool() -> Option<&'static ThreadPool> {
    struct Pool {
        process: u32,
        workers: Option<ThreadPool>,
    }
    static POOL: AtomicPtr<Pool> = AtomicPtr::new(ptr::null_mut());

    let (known, process) = (POOL.load(Acquire), std::process::id());
    // SAFETY: a pool that has been published is never freed.
    if let Some(pool) = unsafe { known.as_ref() }.filter(|pool| pool.process == process) {
        return pool.workers.as_ref();
    }
    // glibc ends the process if a new thread finds no memory for its thread-locals. So there must
    // be room beside each stack, and the caller must not take it before the workers have.
    if !memory::can_map((threads() - 1) * 2 * WORKER_STACK) {
        return None;
    }
    let builder = ThreadPoolBuilder::new().num_threads(threads() - 1).spawn_handler(start_worker);
    let workers = builder.build().ok().inspect(await_start);
    let made = Box::into_raw(Box::new(Pool { process, workers }));
    if POOL.compare_exchange(known, made, AcqRel, Acquire).is_err() {
        // SAFETY: another thread's pool won, so nobody else has seen this one.
        drop(unsafe { Box::from_raw(made) });
    }
    pool()
}

/// Not for long: a worker needs the loader's lock, which a library's constructor holds.
fn await_start(workers: &ThreadPool) {
    let (started, begun) = (Arc::new(AtomicUsize::new(0)), Instant::now());
    let counter = started.clone();
    workers.spawn_broadcast(move |_| _ = counter.fetch_add(1, Relaxed));
    while started.load(Relaxed) < workers.current_num_threads() && begun.elapsed() < LONGEST_START {
        thread::yield_now();
    }
}

/// A worker starts with the host's signals blocked, so that they go to the host's own threads.
/// Faults stay open: a blocked one would end the process without its crash handler.
fn start_worker(worker: ThreadBuilder) -> std::io::Result<()> {
    // SAFETY: the sets are plain integers, and the caller's mask is put back.
    unsafe {
        let (mut blocked, mut before) = (mem::zeroed(), mem::zeroed());
        libc::sigfillset(&mut blocked);
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &blocked, &mut before);
        let builder = thread::Builder::new().name("texelgl".into()).stack_size(WORKER_STACK);
        let started = builder.spawn(|| worker.run());
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, ptr::null_mut());
        started.map(drop)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_part_runs_once_even_within_another_job() {
        let mut cells = vec![0u8; 10_000];
        for_each(cells.chunks_mut(1000), |row| for_each(row.iter_mut(), |cell| *cell += 1));
        assert!(cells.iter().all(|cell| *cell == 1));
    }

    #[test]
    fn a_panic_reaches_the_caller_and_leaves_the_threads_usable() {
        let failing = || for_each(0..100, |part| assert!(part != 57));
        assert!(std::panic::catch_unwind(failing).is_err());
        let sum = AtomicUsize::new(0);
        for_each(0..100, |part| _ = sum.fetch_add(part, Relaxed));
        assert_eq!(sum.into_inner(), 4950);
    }
}

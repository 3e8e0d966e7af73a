//! Under a bare `LD_PRELOAD` no command waits for the program, so its first process has the report
//! finished before it ends: by `exit`, by `_exit` or by a signal.

use std::ffi::{CStr, c_int};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize, Ordering::Relaxed};

use libc::{SIG_DFL, sighandler_t};
use texelgl_common::protocol::Ending;
use texelgl_common::run::{PATIENCE, Run};

use crate::routes;

const FATAL: [c_int; 11] = [
    libc::SIGHUP,
    libc::SIGINT,
    libc::SIGQUIT,
    libc::SIGILL,
    libc::SIGTRAP,
    libc::SIGABRT,
    libc::SIGBUS,
    libc::SIGFPE,
    libc::SIGSEGV,
    libc::SIGALRM,
    libc::SIGTERM,
];

static RUN: OnceLock<Run> = OnceLock::new();
static IS_STRICT: AtomicBool = AtomicBool::new(false);
static IS_FINISHED: AtomicBool = AtomicBool::new(false);
/// The signal of which the process is to die, however another thread ends it in the meantime.
static DYING_OF: AtomicI32 = AtomicI32::new(0);

pub fn prepare(run: &Run, is_strict: bool) {
    IS_STRICT.store(is_strict, Relaxed);
    RUN.get_or_init(|| run.clone());
    // A signal handler may call these, and could not look them up.
    SIGACTION.address();
    SIGNAL.address();
}

/// The run, if this process started it.
fn own_run() -> Option<&'static Run> {
    RUN.get().filter(|run| run.root == std::process::id())
}

/// Returns the status with which to end.
fn finish(status: c_int, ask: impl FnOnce(&Run, Ending) -> bool) -> c_int {
    let Some(run) = own_run() else { return status };
    if DYING_OF.load(Relaxed) != 0 {
        on_signal(DYING_OF.load(Relaxed));
    }
    let has_failed = !IS_FINISHED.swap(true, Relaxed) && ask(run, Ending::Status(status & 0xff));
    if has_failed && status & 0xff == 0 && IS_STRICT.load(Relaxed) { 1 } else { status }
}

pub fn at_exit(status: c_int) {
    let strict_status = finish(status, |run, ending| {
        // SAFETY: it flushes what `exit` is about to, so that the summary comes last.
        unsafe { libc::fflush(std::ptr::null_mut()) };
        run.finish(ending)
    });
    if strict_status != status {
        _exit(strict_status);
    }
}

#[unsafe(no_mangle)]
extern "C" fn _exit(status: c_int) -> ! {
    let status = finish(status, Run::finish_suddenly);
    loop {
        // SAFETY: it is all that libc's `_exit` does.
        unsafe { libc::syscall(libc::SYS_exit_group, status) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn _Exit(status: c_int) -> ! {
    _exit(status)
}

/// Stands in for the default action of the signals that still have it.
pub fn catch_signals() {
    // Process 1 does not die of a default action.
    for number in FATAL.into_iter().filter(|_| own_run().is_some_and(|run| run.root != 1)) {
        // SAFETY: zero is a valid action, and the handler makes only system calls.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            if sigaction(number, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction == SIG_DFL
            {
                action.sa_sigaction = handler();
                libc::sigfillset(&mut action.sa_mask);
                sigaction(number, &action, std::ptr::null_mut());
            }
        }
    }
}

fn handler() -> sighandler_t {
    on_signal as *const () as sighandler_t
}

extern "C" fn on_signal(number: c_int) {
    if let Some(run) = own_run() {
        if DYING_OF.swap(number, Relaxed) != 0 {
            // Another thread is seeing to it, as when `timeout` sends its signal twice.
            std::thread::sleep(PATIENCE);
        } else if !IS_FINISHED.swap(true, Relaxed) {
            run.finish_suddenly(Ending::Signal(number));
        }
    }
    // SAFETY: it is what would have happened without us.
    unsafe {
        signal(number, SIG_DFL);
        libc::raise(number);
    }
}

/// The definition of a function of libc that ours hides.
struct Next(&'static CStr, AtomicUsize);

static SIGACTION: Next = Next(c"sigaction", AtomicUsize::new(0));
static SIGNAL: Next = Next(c"signal", AtomicUsize::new(0));

impl Next {
    fn address(&self) -> usize {
        if self.1.load(Relaxed) == 0 {
            self.1.store(routes::next(self.0), Relaxed);
        }
        self.1.load(Relaxed)
    }
}

/// Shows the program the default action in place of our handler, as `signal` does.
#[unsafe(no_mangle)]
unsafe extern "C" fn sigaction(
    number: c_int,
    new: *const libc::sigaction,
    old: *mut libc::sigaction,
) -> c_int {
    type Real = unsafe extern "C" fn(c_int, *const libc::sigaction, *mut libc::sigaction) -> c_int;
    // SAFETY: libc has the function, with this type, and has filled `old` if it succeeds.
    unsafe {
        let result = std::mem::transmute::<usize, Real>(SIGACTION.address())(number, new, old);
        if result == 0 && !old.is_null() && (*old).sa_sigaction == handler() {
            *old = std::mem::zeroed();
        }
        result
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn signal(number: c_int, new: sighandler_t) -> sighandler_t {
    type Real = unsafe extern "C" fn(c_int, sighandler_t) -> sighandler_t;
    // SAFETY: libc has the function, with this type.
    let old = unsafe { std::mem::transmute::<usize, Real>(SIGNAL.address())(number, new) };
    if old == handler() { SIG_DFL } else { old }
}

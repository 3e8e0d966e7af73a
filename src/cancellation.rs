//! Shelter from `pthread_cancel`. It unwinds a thread from inside `write`, `read`, `poll`,
//! `nanosleep`, `getrandom` and their like, and the process aborts if that meets a panic guard.

use std::ffi::c_int;
use std::marker::PhantomData;

const PTHREAD_CANCEL_DISABLE: c_int = 1;

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
}

/// While this lives, a request to cancel its thread waits. It costs too much for every GL call, so
/// it goes around whatever reaches a file, a socket or a sleep.
#[must_use = "the thread can be cancelled again when this is dropped"]
pub struct Uncancellable {
    host: c_int,
    this_thread: PhantomData<*const ()>,
}

impl Uncancellable {
    pub fn enter() -> Self {
        let mut host = 0;
        // SAFETY: `host` is writable.
        unsafe { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut host) };
        Self { host, this_thread: PhantomData }
    }
}

impl Drop for Uncancellable {
    fn drop(&mut self) {
        // SAFETY: the state is one that the thread had, and the other place is writable.
        unsafe { pthread_setcancelstate(self.host, &mut 0) };
    }
}

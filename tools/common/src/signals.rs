//! Sets of signals, and writing without raising one.

use std::ffi::c_int;

pub fn set_of(signals: impl IntoIterator<Item = c_int>) -> libc::sigset_t {
    // SAFETY: the set is initialised before it is added to.
    unsafe {
        let mut set = std::mem::zeroed();
        libc::sigemptyset(&mut set);
        signals.into_iter().for_each(|signal| _ = libc::sigaddset(&mut set, signal));
        set
    }
}

/// A write to a closed pipe, or past `ulimit -f`, then fails without ending the program.
pub fn write_quietly(write: impl FnOnce() -> std::io::Result<()>) {
    let mut mask = set_of([]);
    // SAFETY: the sets are initialised, and this thread's mask is put back.
    unsafe {
        libc::pthread_sigmask(libc::SIG_BLOCK, &set_of([libc::SIGPIPE, libc::SIGXFSZ]), &mut mask);
        let raised = match write().err().and_then(|error| error.raw_os_error()) {
            Some(libc::EPIPE) => Some(libc::SIGPIPE),
            Some(libc::EFBIG) => Some(libc::SIGXFSZ),
            _ => None,
        };
        if raised.is_some() {
            libc::sigtimedwait(&set_of(raised), std::ptr::null_mut(), &std::mem::zeroed());
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &mask, std::ptr::null_mut());
    }
}

//! Where contexts come from, and which one a thread's calls go to.

pub mod advice;
pub mod binding;
mod criterion;
pub mod egl;
mod gate;
pub mod glx;
pub mod osmesa;
mod pace;
mod pbuffer;
mod request;
pub mod thread;
pub mod x11;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What the program holds for a display, a config or an object. It is a number that is looked
/// up, never an address that is followed, so a stale one is an error and not a crash.
pub type Id = usize;

/// The attributes of a list, each with its value.
pub type Attributes<'a> = &'a mut dyn Iterator<Item = (i32, i32)>;

/// Ids start where neither small integers nor the addresses of a process lie.
const FIRST_ID: Id = 0x7e8e_1000_0000_0000;

fn new_id() -> Id {
    static NEXT: AtomicUsize = AtomicUsize::new(FIRST_ID + 0x1000);
    NEXT.fetch_add(1, Relaxed)
}

//! Where contexts come from, and which one a thread's calls go to.

pub mod egl;
pub mod thread;

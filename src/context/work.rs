//! The bound on calls whose work is not backed by memory. A few bytes can ask for years of it, and
//! the program would seem to hang.

use crate::error::{Result, ensure};

/// A few seconds' worth.
const MOST_WORK: usize = 1 << 26;

/// `GL_OUT_OF_MEMORY` is the one error that any call may have.
#[inline]
pub fn check_work(count: usize, what: &str) -> Result {
    ensure!(
        count <= MOST_WORK,
        OUT_OF_MEMORY,
        "the call has {count} {what}; the most is {MOST_WORK}"
    );
    Ok(())
}

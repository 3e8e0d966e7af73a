//! Allocation that fails with an error, where Rust's own would abort.

mod budget;
mod bytes;
mod growth;
mod heap;
mod pages;
mod system;

pub use budget::{Account, capacity, texture_bytes};
pub use bytes::{ALIGNMENT, Bytes, Contents};
pub use growth::{boxed, copy_of, filled, grown, reserve, reserve_entries, zeroed};
pub use heap::require_spare;
pub use pages::can_map;

#[derive(Debug, thiserror::Error)]
pub enum OutOfMemory {
    #[error("the system has no room for {0} bytes")]
    System(usize),
    #[error("{wanted} bytes, beside {held} in use, exceed TEXELGL_MEMORY_LIMIT of {limit}")]
    Limit { wanted: u64, held: u64, limit: u64 },
    #[error(
        "{wanted} bytes, beside {held} in use, exceed the {budget} that the machine or the \
         container can spare; TEXELGL_MEMORY_LIMIT can allow more"
    )]
    Budget { wanted: u64, held: u64, budget: u64 },
}

/// Like `require_spare`, for what a program can make any number of, and so fill the budget with.
#[inline]
pub fn require_room() -> Result<(), OutOfMemory> {
    require_room_for(0)
}

/// Like `require_room`, for `bytes` in many small pieces.
#[inline]
pub fn require_room_for(bytes: usize) -> Result<(), OutOfMemory> {
    require_spare()?;
    budget::check(bytes, Account::Buffer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn impossible_sizes_are_errors() {
        assert!(Bytes::new(usize::MAX, Account::Buffer).is_err());
        assert!(filled(0u64, usize::MAX / 4).is_err());
    }
}

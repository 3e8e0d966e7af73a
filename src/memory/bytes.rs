//! Aligned bytes that never move: the stores of textures and buffers.

use std::ffi::c_void;
use std::ops::{Deref, DerefMut, Range};
use std::ptr::NonNull;

use super::budget::{Account, Charge};
use super::pages::Pages;
use super::{OutOfMemory, heap};

/// Of every allocation; reported as `GL_MIN_MAP_BUFFER_ALIGNMENT`.
pub const ALIGNMENT: usize = 64;
/// Larger blocks bypass malloc, which may never give them back to the system.
const LEAST_MAPPED: usize = 128 << 10;

pub struct Bytes {
    start: NonNull<u8>,
    len: usize,
    block: Block,
    _charge: Charge,
}

// SAFETY: Bytes owns its block, and hands it out only through `&` and `&mut`.
unsafe impl Send for Bytes {}
// SAFETY: as above.
unsafe impl Sync for Bytes {}

/// What new bytes must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    Zeros,
    /// The caller overwrites them all before anyone can see them.
    Anything,
}

impl Bytes {
    /// Zeros.
    pub fn new(len: usize, account: Account) -> Result<Self, OutOfMemory> {
        Self::replacing(len, account, 0)
    }

    /// Like `new`, for a caller that frees `freed` bytes once this has succeeded.
    pub fn replacing(len: usize, account: Account, freed: usize) -> Result<Self, OutOfMemory> {
        Self::holding(Contents::Zeros, len, account, freed)
    }

    #[inline]
    pub fn holding(
        contents: Contents,
        len: usize,
        account: Account,
        freed: usize,
    ) -> Result<Self, OutOfMemory> {
        if account != Account::Scratch {
            // Its owner comes with small allocations that stay.
            heap::require_spare()?;
        }
        let charge = Charge::new(account, len, freed, contents)?;
        let block = Block::new(len, contents).ok_or(OutOfMemory::System(len))?;
        Ok(Self { start: block.start(), len, block, _charge: charge })
    }

    /// Makes the pages under a range cheap to fault in, as it is about to be written whole.
    #[inline]
    pub fn prepare_to_fill(&mut self, range: Range<usize>) {
        if let Block::Mapped(pages) = &mut self.block
            && range.len() >= LEAST_MAPPED
        {
            pages.prepare_to_fill(range);
        }
    }

    /// An address for the program, which stays good while slices of the bytes come and go.
    pub fn address(&self, offset: usize) -> *mut c_void {
        self.start.as_ptr().wrapping_add(offset).cast()
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the block holds `len` initialised bytes from `start`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl DerefMut for Bytes {
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as in `deref`, and `self` is borrowed uniquely.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

enum Block {
    Heap(NonNull<c_void>),
    Mapped(Pages),
}

impl Block {
    #[inline]
    fn new(len: usize, contents: Contents) -> Option<Self> {
        if len >= LEAST_MAPPED {
            return Pages::new(len, contents).map(Self::Mapped);
        }
        // SAFETY: neither has preconditions. The block of assembly may have written any bytes,
        // for all that the compiler knows, so it cannot take them for uninitialised.
        let base = unsafe {
            match contents {
                Contents::Zeros => libc::calloc(len + ALIGNMENT, 1),
                Contents::Anything => {
                    let base = libc::malloc(len + ALIGNMENT);
                    std::arch::asm!("/* {} */", in(reg) base, options(nostack, preserves_flags));
                    base
                }
            }
        };
        NonNull::new(base).map(Self::Heap)
    }

    fn start(&self) -> NonNull<u8> {
        match self {
            // SAFETY: the block has room for this step.
            Self::Heap(base) => unsafe {
                base.cast().add(base.addr().get().wrapping_neg() % ALIGNMENT)
            },
            Self::Mapped(pages) => pages.start(),
        }
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        if let Self::Heap(base) = self {
            // SAFETY: it came from malloc or calloc, and is freed once.
            unsafe { libc::free(base.as_ptr()) }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_are_zeroed_and_aligned_at_every_size() {
        // The second time round, the pages are those that the first has dirtied.
        let lens = [0, 1, 4097, LEAST_MAPPED - 1, LEAST_MAPPED, 2 << 20, (4 << 20) + 3, 20 << 20];
        for len in lens.into_iter().flat_map(|len| [len; 2]) {
            let mut bytes = Bytes::new(len, Account::Scratch).unwrap();
            bytes.prepare_to_fill(0..len);
            assert_eq!(bytes.len(), len);
            assert_eq!(bytes.as_ptr().addr() % ALIGNMENT, 0);
            assert!(bytes.iter().all(|byte| *byte == 0));
            bytes.fill(1);
        }
    }
}

//! Fallible allocation of zeroed bytes, and the account that `TEXELGL_MEMORY_LIMIT` bounds.

mod growth;
mod pages;

use std::ffi::c_void;
use std::ops::{Deref, DerefMut, Range};
use std::ptr::NonNull;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use once_cell::sync::Lazy;

use crate::settings::SETTINGS;
pub use growth::{boxed, grown, require_room, reserve, zeroed};
use pages::Pages;

/// Of every allocation; reported as `GL_MIN_MAP_BUFFER_ALIGNMENT`.
pub const ALIGNMENT: usize = 64;
/// Larger blocks bypass malloc, which may never give them back to the system.
const LEAST_MAPPED: usize = 128 << 10;

static HELD: AtomicU64 = AtomicU64::new(0);
static HELD_BY_TEXTURES: AtomicU64 = AtomicU64::new(0);

#[derive(Debug, thiserror::Error)]
pub enum OutOfMemory {
    #[error("the system has no room for {0} bytes")]
    System(usize),
    #[error("{wanted} bytes, beside {held} in use, exceed TEXELGL_MEMORY_LIMIT of {limit}")]
    Limit { wanted: u64, held: u64, limit: u64 },
}

/// Whom memory is charged to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Account {
    Texture,
    Buffer,
    /// Freed before the call returns, and so charged to nobody.
    Scratch,
}

/// The bytes that the textures of all contexts hold.
pub fn texture_bytes() -> u64 {
    HELD_BY_TEXTURES.load(Relaxed)
}

/// The most that could be held if nothing else were.
pub fn capacity() -> u64 {
    static MACHINE: Lazy<u64> = Lazy::new(|| {
        // SAFETY: sysinfo fills a plain struct of integers, for which zero is valid.
        let (status, info) = unsafe {
            let mut info = std::mem::zeroed();
            (libc::sysinfo(&mut info), info)
        };
        let units = info.totalram + info.totalswap;
        if status == 0 { units * u64::from(info.mem_unit) } else { u64::MAX }
    });
    SETTINGS.memory_limit.unwrap_or(u64::MAX).min(*MACHINE)
}

/// Bytes that never move.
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
        let charge = Charge::new(account, len as u64, freed as u64)?;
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

struct Charge {
    account: Account,
    bytes: u64,
}

impl Charge {
    fn new(account: Account, wanted: u64, freed: u64) -> Result<Self, OutOfMemory> {
        if wanted > capacity() && SETTINGS.memory_limit.is_none() {
            return Err(OutOfMemory::System(wanted as usize));
        }
        if account != Account::Scratch {
            let limit = SETTINGS.memory_limit.unwrap_or(u64::MAX);
            let add = |held: u64| {
                held.checked_add(wanted).filter(|sum| sum.saturating_sub(freed) <= limit)
            };
            HELD.fetch_update(Relaxed, Relaxed, add).map_err(|held| OutOfMemory::Limit {
                wanted,
                held,
                limit,
            })?;
        }
        if account == Account::Texture {
            HELD_BY_TEXTURES.fetch_add(wanted, Relaxed);
        }
        Ok(Self { account, bytes: wanted })
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        if self.account != Account::Scratch {
            HELD.fetch_sub(self.bytes, Relaxed);
        }
        if self.account == Account::Texture {
            HELD_BY_TEXTURES.fetch_sub(self.bytes, Relaxed);
        }
    }
}

/// A vector of `len` copies of `value`, without the abort of `vec!`.
pub fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut vector = Vec::new();
    vector
        .try_reserve_exact(len)
        .map_err(|_| OutOfMemory::System(len.saturating_mul(size_of::<T>())))?;
    vector.resize(len, value);
    Ok(vector)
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

    #[test]
    fn impossible_sizes_are_errors() {
        assert!(Bytes::new(usize::MAX, Account::Buffer).is_err());
        assert!(filled(0u64, usize::MAX / 4).is_err());
    }
}

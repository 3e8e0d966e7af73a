//! The accounts of what is allocated. `TEXELGL_MEMORY_LIMIT` bounds textures and buffers, as a GPU's
//! size would. The budget bounds everything, since the kernel promises more than it has, and
//! kills the process that takes it at its word.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::{Contents, OutOfMemory, system};
use crate::settings::SETTINGS;

/// Up to this much, the system is not asked, so that small programs start sooner.
const ALWAYS_AFFORDED: u64 = 4 << 20;
/// Added to each allocation: malloc's header and gaps, and a share of the padding of `Bytes`.
const OVERHEAD: u64 = 48;
/// More than any process has, and far from overflowing a sum.
const MOST_ADDRESSED: u64 = 1 << 56;

static TEXTURES: AtomicU64 = AtomicU64::new(0);
static TEXTURES_AND_BUFFERS: AtomicU64 = AtomicU64::new(0);
/// Scratch bytes, and all of Rust's own allocations.
static OTHERS: AtomicU64 = AtomicU64::new(0);

/// Whom memory is charged to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Account {
    Texture,
    Buffer,
    /// Needed for a while only, and so outside `TEXELGL_MEMORY_LIMIT`.
    Scratch,
}

/// The bytes that the textures of all contexts hold.
pub fn texture_bytes() -> u64 {
    TEXTURES.load(Relaxed)
}

/// The most that textures could hold if nothing else were held.
pub fn capacity() -> u64 {
    let limit = SETTINGS.memory_limit.unwrap_or_else(|| budget(Account::Texture));
    limit.min(system::address_space())
}

/// An eighth of the memory is left to the host. Scratch may use half of that, so that a context
/// whose textures have filled the budget can still draw and read them.
fn budget(account: Account) -> u64 {
    let memory = system::memory();
    match SETTINGS.memory_limit {
        // Whoever asks for more than there is counts on pages that are never written.
        Some(limit) if limit > memory - memory / 8 => MOST_ADDRESSED,
        _ if account == Account::Scratch => memory - memory / 16,
        _ => memory - memory / 8,
    }
}

/// Checks that the budget has room for `wanted` more bytes.
#[inline]
pub fn check(wanted: usize, account: Account) -> Result<(), OutOfMemory> {
    check_exchange(wanted, 0, account)
}

#[inline]
fn check_exchange(wanted: usize, freed: usize, account: Account) -> Result<(), OutOfMemory> {
    let (wanted, held) = (wanted as u64, TEXTURES_AND_BUFFERS.load(Relaxed) + OTHERS.load(Relaxed));
    match held.saturating_add(wanted).saturating_sub(freed as u64) {
        total if total <= ALWAYS_AFFORDED || total <= budget(account) => Ok(()),
        _ => Err(OutOfMemory::Budget { wanted, held, budget: budget(account) }),
    }
}

#[inline]
pub fn note_allocated(bytes: usize) {
    OTHERS.fetch_add(bytes as u64 + OVERHEAD, Relaxed);
}

#[inline]
pub fn note_freed(bytes: usize) {
    OTHERS.fetch_sub(bytes as u64 + OVERHEAD, Relaxed);
}

/// Bytes that count in an account for as long as this lives.
pub struct Charge {
    account: Account,
    bytes: usize,
}

impl Charge {
    /// `freed` bytes go once the caller has succeeded.
    pub fn new(
        account: Account,
        bytes: usize,
        freed: usize,
        contents: Contents,
    ) -> Result<Self, OutOfMemory> {
        // Zeros cost nothing until they are written, but other bytes are filled beside the old.
        let affordable =
            check_exchange(bytes, if contents == Contents::Zeros { freed } else { 0 }, account);
        if account == Account::Scratch {
            affordable?;
            note_allocated(bytes);
            return Ok(Self { account, bytes });
        }
        let (wanted, limit) = (bytes as u64, SETTINGS.memory_limit.unwrap_or(u64::MAX));
        let passes_limit =
            |held: u64| held.saturating_add(wanted).saturating_sub(freed as u64) > limit;
        let add = |held| (affordable.is_ok() && !passes_limit(held)).then(|| held + wanted);
        if let Err(held) = TEXTURES_AND_BUFFERS.fetch_update(Relaxed, Relaxed, add) {
            let over_budget = affordable.err().filter(|_| !passes_limit(held));
            return Err(over_budget.unwrap_or(OutOfMemory::Limit { wanted, held, limit }));
        }
        if account == Account::Texture {
            TEXTURES.fetch_add(wanted, Relaxed);
        }
        Ok(Self { account, bytes })
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        if self.account == Account::Scratch {
            return note_freed(self.bytes);
        }
        TEXTURES_AND_BUFFERS.fetch_sub(self.bytes as u64, Relaxed);
        if self.account == Account::Texture {
            TEXTURES.fetch_sub(self.bytes as u64, Relaxed);
        }
    }
}

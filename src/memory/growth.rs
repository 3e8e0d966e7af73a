//! Vectors that grow, or fail with an error.

use bytemuck::Pod;

use super::{OutOfMemory, filled};
use crate::spare;

/// Comes before a small allocation of which there may be thousands. They could take all the spare,
/// and leave none for the error.
#[inline]
pub fn require_room() -> Result<(), OutOfMemory> {
    spare::require_room().or_else(|error| if malloc_has_recovered() { Ok(()) } else { Err(error) })
}

#[cold]
fn malloc_has_recovered() -> bool {
    // SAFETY: the block is freed once. `black_box` keeps the compiler from leaving both calls out.
    unsafe {
        let block = std::hint::black_box(libc::malloc(32 << 10));
        libc::free(block);
        !block.is_null()
    }
}

/// Makes room for `more` items, so that adding them cannot fail.
#[inline(always)]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    if more > items.capacity() - items.len() { grow(items, more) } else { Ok(()) }
}

#[cold]
#[inline(never)]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    require_room()?;
    items.try_reserve(more).map_err(|_| OutOfMemory::System(more.saturating_mul(size_of::<T>())))
}

/// The first `len` items, which hold what they held before, or the default.
#[inline]
pub fn grown<T: Clone + Default>(items: &mut Vec<T>, len: usize) -> Result<&mut [T], OutOfMemory> {
    if items.len() < len {
        reserve(items, len - items.len())?;
        items.resize(len, T::default());
    }
    Ok(&mut items[..len])
}

/// An array that is never on the stack.
pub fn boxed<T: Clone, const N: usize>(value: T) -> Result<Box<[T; N]>, OutOfMemory> {
    require_room()?;
    Ok(filled(value, N)?.try_into().unwrap_or_else(|_| unreachable!("it has N values")))
}

/// A vector of values, each too large for the stack.
pub fn zeroed<T: Pod>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::<T>::new();
    reserve(&mut items, len)?;
    // SAFETY: there is room for `len` values, and zeros are a value of any `Pod`.
    unsafe {
        items.as_mut_ptr().write_bytes(0, len);
        items.set_len(len);
    }
    Ok(items)
}

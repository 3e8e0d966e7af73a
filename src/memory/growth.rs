//! Vectors that grow, or fail with an error.

use bytemuck::Pod;

use super::{OutOfMemory, filled};
use crate::spare::require_room;

/// Makes room for `more` items, so that adding them cannot fail.
#[inline(always)]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    if more > items.capacity() - items.len() { grow(items, more) } else { Ok(()) }
}

#[cold]
#[inline(never)]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    // Or many small vectors could take all the spare, and leave none for the error.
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
    Ok(filled(value, N)?.try_into().unwrap_or_else(|_| unreachable!("it has N values")))
}

/// A vector of values, each too large for the stack.
pub fn zeroed<T: Pod>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::<T>::new();
    items
        .try_reserve_exact(len)
        .map_err(|_| OutOfMemory::System(len.saturating_mul(size_of::<T>())))?;
    // SAFETY: there is room for `len` values, and zeros are a value of any `Pod`.
    unsafe {
        items.as_mut_ptr().write_bytes(0, len);
        items.set_len(len);
    }
    Ok(items)
}

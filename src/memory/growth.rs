//! Vectors and tables that grow, or fail with an error.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};

use bytemuck::Pod;

use super::{Account, OutOfMemory, budget, heap};

/// Makes room for `more` items, so that adding them cannot fail.
#[inline(always)]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    if more > items.capacity() - items.len() { grow(items, more) } else { Ok(()) }
}

#[cold]
#[inline(never)]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    // Thousands of small vectors could take all the spare, and leave none for the error.
    heap::require_spare()?;
    // A vector at least doubles.
    let bytes = more.max(items.capacity()).saturating_mul(size_of::<T>());
    budget::check(bytes, Account::Scratch)?;
    items.try_reserve(more).map_err(|_| OutOfMemory::System(bytes))
}

/// Like `reserve`, for a table.
#[inline]
pub fn reserve_entries<K: Hash + Eq, V>(
    table: &mut HashMap<K, V, impl BuildHasher>,
    more: usize,
) -> Result<(), OutOfMemory> {
    if more <= table.capacity() - table.len() {
        return Ok(());
    }
    // The new table is filled beside the old, and may be little more than two fifths full.
    let bytes = (table.len() + more).saturating_mul(size_of::<(K, V)>() * 5 / 2);
    budget::check(bytes, Account::Buffer)?;
    table.try_reserve(more).map_err(|_| OutOfMemory::System(bytes))
}

/// Like `vec![value; len]`.
pub fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    items.resize(len, value);
    Ok(items)
}

/// Like `to_vec`.
pub fn copy_of<T: Copy>(items: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = Vec::new();
    reserve(&mut copy, items.len())?;
    copy.extend_from_slice(items);
    Ok(copy)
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
    reserve(&mut items, len)?;
    // SAFETY: there is room for `len` values, and zeros are a value of any `Pod`.
    unsafe {
        items.as_mut_ptr().write_bytes(0, len);
        items.set_len(len);
    }
    Ok(items)
}

//! Working memory on the stack.

use std::mem::MaybeUninit;

/// Room for `N` values, of which a small call pays only for those that it takes.
#[repr(align(64))]
pub struct Scratch<T, const N: usize>([MaybeUninit<T>; N]);

impl<T: Copy + Default, const N: usize> Scratch<T, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; N])
    }

    #[inline]
    pub fn zeros(&mut self, count: usize) -> &mut [T] {
        let taken = &mut self.0[..count];
        taken.fill(MaybeUninit::new(T::default()));
        // SAFETY: every value has just been written, and `MaybeUninit<T>` is laid out as `T`.
        unsafe { &mut *(std::ptr::from_mut(taken) as *mut [T]) }
    }
}

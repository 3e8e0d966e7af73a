//! Compiles a loop twice, for AVX2 and for any processor. Code that gains little from the other
//! levels uses this, since each copy makes the library larger.

/// Whether the processor has AVX2, and `TEXELGL_SIMD` allows it.
#[cfg(target_arch = "x86_64")]
#[inline]
pub fn has_avx2() -> bool {
    crate::pixel::Level::chosen().has(crate::settings::Simd::Avx2)
}

/// Runs `body`, an `#[inline(always)]` closure. What it writes is an argument, not a capture, so
/// that the vectoriser knows that nothing else overlaps it.
#[inline(always)]
pub fn widest<T>(to: &mut [T], body: impl FnOnce(&mut [T])) {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2")]
        fn run<T>(to: &mut [T], body: impl FnOnce(&mut [T])) {
            body(to);
        }
        // SAFETY: the processor has AVX2.
        return unsafe { run(to, body) };
    }
    body(to);
}

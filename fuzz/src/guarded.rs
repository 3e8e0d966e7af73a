//! Memory between two pages that cannot be touched.

use std::ops::Range;

/// A multiple of every system's page size.
const GUARD: usize = 64 << 10;

pub struct Guarded {
    start: usize,
    pub len: usize,
}

impl Guarded {
    /// Its pages cost nothing until they are written, and it is never unmapped.
    pub fn new(len: usize) -> Self {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new mapping overlaps nothing.
        unsafe {
            let base = libc::mmap(0 as _, len + 2 * GUARD, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(base, libc::MAP_FAILED);
            let start = base.add(GUARD);
            assert_eq!(libc::mprotect(start, len, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self { start: start as usize, len }
        }
    }

    pub fn addresses(&self) -> Range<usize> {
        self.start..self.start + self.len
    }

    /// The first or the last `len` bytes.
    pub fn end(&mut self, len: usize, is_first: bool) -> &mut [u8] {
        assert!(len <= self.len);
        let start = self.start + if is_first { 0 } else { self.len - len };
        // SAFETY: the bytes are mapped, and are lent through `self` alone.
        unsafe { std::slice::from_raw_parts_mut(start as _, len) }
    }

    pub fn clear(&mut self) {
        // SAFETY: the pages are ours.
        unsafe { libc::madvise(self.start as _, self.len, libc::MADV_DONTNEED) };
    }
}

/// Fills bytes with data that a seed describes: noise, or floats, or floats with wild ones among them.
pub fn fill(bytes: &mut [u8], seed: u64) {
    const WILD: [f32; 8] =
        [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, f32::MIN, 1e-42, -0.0, 65520.0];
    let mut random = fastrand::Rng::with_seed(seed);
    // A prime number of words, so that rows differ.
    let mut tile = [[0; 4]; 127];
    for word in tile.iter_mut().take(bytes.len().div_ceil(4)) {
        *word = match seed % 4 {
            0 | 1 => random.u32(..).to_le_bytes(),
            3 if random.u8(..8) == 0 => WILD[random.usize(..WILD.len())].to_le_bytes(),
            _ => (random.f32() * 2.5 - 1.25).to_le_bytes(),
        };
    }
    let tile = tile.as_flattened();
    bytes.chunks_mut(tile.len()).for_each(|part| part.copy_from_slice(&tile[..part.len()]));
}

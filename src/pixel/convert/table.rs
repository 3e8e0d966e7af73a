//! Converts pixels of one or two bytes by looking them up, whatever the conversion costs.

use std::ops::Range;

use super::runs::Runs;
use crate::memory::{Account, Bytes};
use crate::pixel::{Channel, Grid, Layout, Pixels, PixelsMut};
use crate::simd::Level;

/// A table is made only for this many times more pixels than it has entries.
const USES_PER_ENTRY: usize = 4;
/// Half of a small L2 cache.
const MOST_BYTES: usize = 256 << 10;

/// An entry of three, six or twelve bytes is moved as a power of two.
const PADDING: usize = 4;

/// The target's pixel for each value of some bits of the source.
pub struct Table {
    entries: Bytes,
    shift: u8,
    mask: usize,
}

impl Table {
    /// What `convert` makes of each pixel of `source`, in which only `bits` matter; none if that
    /// would not pay for `to`.
    pub fn new(
        bits: Range<u8>,
        source: Layout,
        to: &Grid,
        convert: impl FnOnce(Pixels, PixelsMut),
    ) -> Option<Self> {
        let (layout, count) = (to.layout, 1usize << bits.len().min(16));
        let keeps_bits =
            [Channel::Depth, Channel::Stencil].iter().all(|it| layout.field(*it).is_some());
        let bytes = count * layout.bytes();
        let pays = count * USES_PER_ENTRY <= to.size.iter().product() && bytes <= MOST_BYTES;
        if source.bytes() > 2 || keeps_bits || !pays || !Level::chosen().has_vectors() {
            return None;
        }
        let allocate = |len| {
            let mut bytes = Bytes::new(len, Account::Scratch).ok()?;
            bytes.prepare_to_fill(0..len);
            Some(bytes)
        };
        let (mut keys, mut entries) =
            (allocate(count * source.bytes())?, allocate(bytes + PADDING)?);
        match source.bytes() {
            1 => keys.iter_mut().enumerate().for_each(|(key, it)| *it = (key << bits.start) as u8),
            _ => (keys.as_chunks_mut().0.iter_mut().enumerate())
                .for_each(|(key, it)| *it = ((key as u16) << bits.start).to_le_bytes()),
        }
        let size = [count, 1, 1];
        convert(Pixels::tight(&keys, source, size), PixelsMut::tight(&mut entries, layout, size));
        Some(Self { entries, shift: bits.start, mask: count - 1 })
    }

    pub fn convert(&self, from: Pixels, to: PixelsMut) {
        let Some(runs) = Runs::new(&from.grid, &to.grid) else { return };
        let look_up = match from.grid.layout.bytes() {
            1 => Self::kernel::<1>(to.grid.layout.bytes()),
            _ => Self::kernel::<2>(to.grid.layout.bytes()),
        };
        runs.for_each(from.bytes, to.bytes, |from, to| look_up(self, from, to));
    }

    fn kernel<const FROM: usize>(to_bytes: usize) -> fn(&Self, &[u8], &mut [u8]) {
        match to_bytes {
            1 if FROM == 1 => Self::look_up_bytes,
            1 => Self::look_up::<FROM, 1, 1>,
            2 => Self::look_up::<FROM, 2, 2>,
            3 => Self::look_up::<FROM, 3, 4>,
            4 => Self::look_up::<FROM, 4, 4>,
            6 => Self::look_up::<FROM, 6, 8>,
            8 => Self::look_up::<FROM, 8, 8>,
            12 => Self::look_up::<FROM, 12, 16>,
            _ => Self::look_up::<FROM, 16, 16>,
        }
    }

    fn look_up<const FROM: usize, const TO: usize, const MOVED: usize>(
        &self,
        from: &[u8],
        to: &mut [u8],
    ) {
        let (from, to_len) = (from.as_chunks::<FROM>().0, to.len());
        let (entries, shift, mask) = (&self.entries[..], self.shift, self.mask);
        assert!(from.len() * TO == to_len && mask * TO + MOVED <= entries.len() && MOVED <= 2 * TO);
        let entry = |key: &[u8; FROM]| {
            let index = (super::elements::widen(*key) >> shift) as usize & mask;
            // SAFETY: by the assertion, even the last entry has this many bytes.
            unsafe { entries.as_ptr().add(index * TO).cast::<[u8; MOVED]>().read() }
        };
        // The next pixel overwrites the bytes too many.
        let padded = if MOVED == TO { from.len() } else { from.len().saturating_sub(1) };
        for (index, key) in from[..padded].iter().enumerate() {
            // SAFETY: by the assertion, those bytes end within the next pixel, and there is one.
            unsafe { to.as_mut_ptr().add(index * TO).cast::<[u8; MOVED]>().write(entry(key)) };
        }
        if let Some(last) = from.get(padded) {
            to[to_len - TO..].copy_from_slice(&entry(last)[..TO]);
        }
    }

    fn look_up_bytes(&self, from: &[u8], to: &mut [u8]) {
        #[cfg(target_arch = "x86_64")]
        if let Some(entries) = self.entries.first_chunk()
            && Level::chosen().has_avx2()
        {
            let whole = from.len() / 32 * 32;
            // SAFETY: this level includes AVX2.
            unsafe { look_up_bytes_avx2(entries, from, to) };
            return self.look_up::<1, 1, 1>(&from[whole..], &mut to[whole..]);
        }
        self.look_up::<1, 1, 1>(from, to);
    }
}

/// A shuffle reads a row of sixteen entries, and gives zero for a negative key. Stepping the key
/// down by sixteen therefore reads every row up to its own, and the rows are stored as differences.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn look_up_bytes_avx2(entries: &[u8; 256], from: &[u8], to: &mut [u8]) {
    use std::arch::x86_64::*;

    use bytemuck::must_cast;

    let rows: [u128; 16] = must_cast(*entries);
    let difference = |row: usize| rows[row] ^ if row.is_multiple_of(8) { 0 } else { rows[row - 1] };
    let rows: [__m256i; 16] = std::array::from_fn(|row| must_cast([difference(row); 2]));
    for (from, to) in from.as_chunks::<32>().0.iter().zip(to.as_chunks_mut::<32>().0) {
        let keys: __m256i = must_cast(*from);
        let mut key = _mm256_and_si256(keys, _mm256_set1_epi8(0x7f));
        let (mut low, mut high) = (_mm256_setzero_si256(), _mm256_setzero_si256());
        for row in 0..8 {
            low = _mm256_xor_si256(low, _mm256_shuffle_epi8(rows[row], key));
            high = _mm256_xor_si256(high, _mm256_shuffle_epi8(rows[row + 8], key));
            key = _mm256_sub_epi8(key, _mm256_set1_epi8(16));
        }
        *to = must_cast(_mm256_blendv_epi8(low, high, keys));
    }
}

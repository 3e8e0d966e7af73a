//! The filter for any layout and size: rows are summed with their weights, and then columns.

use std::array::from_fn;
use std::ops::{Add, Mul};

use bytemuck::{cast_slice, cast_slice_mut};

use super::taps::Axis;
use crate::pixel::srgb::Tables;
use crate::pixel::{Format, Layout, Number, Pixels, PixelsMut, convert};
use crate::simd::{ROUNDER, prefer_avx2};

/// Target texels at a time.
const CHUNK: usize = 192;
const SOURCE_VALUES: usize = 4 * (2 * CHUNK + 1);

/// Source rows, each with its weight.
pub type Rows<'a> = [(&'a [u8], f64)];

/// What sums are kept in: singles for channels of up to 11 significant bits, or else doubles, so
/// that a level of one colour keeps it exactly.
pub trait Sum: Copy + From<f32> + Add<Output = Self> + Mul<Output = Self> {
    fn near(value: f64) -> Self;
    fn single(self) -> f32;
}

impl Sum for f32 {
    fn near(value: f64) -> Self {
        value as f32
    }

    fn single(self) -> f32 {
        // Which NaN a sum keeps depends on how it was compiled.
        if self.is_nan() { f32::NAN } else { self }
    }
}

impl Sum for f64 {
    fn near(value: f64) -> Self {
        value
    }

    fn single(self) -> f32 {
        (self as f32).single()
    }
}

pub fn needs_doubles(layout: &Layout) -> bool {
    layout.fields().iter().any(|it| it.bits > if it.number == Number::Float { 16 } else { 11 })
}

/// How stored texels become floats, and come back.
#[derive(Clone, Copy, PartialEq)]
enum Coding {
    Bytes,
    Srgb,
    Converted,
}

pub struct Weighted<S> {
    stored: Layout,
    coding: Coding,
    channels: usize,
    values: [f32; SOURCE_VALUES],
    sums: [S; SOURCE_VALUES],
}

impl<S: Sum> Weighted<S> {
    pub fn new(format: &Format) -> Self {
        let stored = format.layout;
        let is_bytes = stored.fields().iter().all(|it| (it.number, it.bits) == (Number::Unorm, 8));
        let (coding, channels) = match (format.srgb, is_bytes) {
            (true, _) => (Coding::Srgb, stored.bytes()),
            (_, true) => (Coding::Bytes, stored.bytes()),
            _ => (Coding::Converted, stored.as_floats().fields().len()),
        };
        let (values, sums) = ([0.0; SOURCE_VALUES], [S::from(0.0); SOURCE_VALUES]);
        Self { stored, coding, channels, values, sums }
    }

    pub fn filter_row(&mut self, rows: &Rows, across: Axis, to: &mut [u8]) {
        let Axis { from: width, border, .. } = across;
        let bytes = self.stored.bytes();
        let inside = if width == across.to { 0..0 } else { border..across.to - border };
        let mut x = 0;
        while x < across.to {
            let count = if inside.contains(&x) { CHUNK.min(inside.end - x) } else { 1 };
            let last = across.taps(x + count - 1).iter().last().map_or(0, |tap| tap.0);
            let first = across.taps(x).iter().next().map_or(0, |tap| tap.0);
            self.sum_rows(rows, first, last + 1 - first);
            let (sums, means) = (&self.sums, &mut self.values[..count * self.channels]);
            if inside.contains(&x) {
                let odd = across.is_odd().then_some([x - border, inside.len()]);
                match self.channels {
                    1 => sum_columns::<S, 1>(sums, odd, means),
                    2 => sum_columns::<S, 2>(sums, odd, means),
                    3 => sum_columns::<S, 3>(sums, odd, means),
                    _ => sum_columns::<S, 4>(sums, odd, means),
                }
            } else {
                means.iter_mut().zip(sums).for_each(|(mean, sum)| *mean = sum.single());
            }
            self.store(&mut to[x * bytes..][..count * bytes]);
            x += count;
        }
    }

    fn sum_rows(&mut self, rows: &Rows, first: usize, count: usize) {
        let span = first * self.stored.bytes()..(first + count) * self.stored.bytes();
        let sums = &mut self.sums[..count * self.channels];
        if let (Coding::Bytes, &[(a, x), (b, y), (c, z)]) = (self.coding, rows) {
            let ([a, b, c], [x, y, z]) =
                ([a, b, c].map(|it| &it[span.clone()]), [x, y, z].map(S::near));
            return prefer_avx2(
                sums,
                #[inline(always)]
                move |sums| {
                    let value = |byte: &u8| S::from(f32::from(*byte));
                    for (((sum, a), b), c) in sums.iter_mut().zip(a).zip(b).zip(c) {
                        *sum = value(a) * x + value(b) * y + value(c) * z;
                    }
                },
            );
        }
        for (number, &(row, weight)) in rows.iter().enumerate() {
            let (row, buffer) = (&row[span.clone()], &mut self.values[..sums.len()]);
            let working = self.stored.as_floats();
            let values = match bytemuck::try_cast_slice(row) {
                Ok(floats) if working == self.stored => floats,
                _ => load(self.coding, self.stored, row, buffer),
            };
            accumulate(values, S::near(weight), number == 0, sums);
        }
    }

    fn store(&self, to: &mut [u8]) {
        let count = to.len() / self.stored.bytes();
        let means = &self.values[..count * self.channels];
        match self.coding {
            Coding::Converted => convert(
                Pixels::tight(cast_slice(means), self.stored.as_floats(), [count, 1, 1]),
                PixelsMut::tight(to, self.stored, [count, 1, 1]),
            ),
            Coding::Bytes => round_to_bytes(means, to),
            Coding::Srgb => {
                let tables = Tables::get();
                to.iter_mut().zip(means).for_each(|(to, mean)| *to = tables.nearest_code(*mean));
                alphas(self.channels, to.len()).for_each(|i| to[i] = (means[i] + 0.5) as u8);
            }
        }
    }
}

/// The places of alpha in a row of sRGB.
fn alphas(channels: usize, length: usize) -> impl Iterator<Item = usize> {
    (channels - 1..if channels.is_multiple_of(2) { length } else { 0 }).step_by(channels)
}

fn load<'a>(coding: Coding, stored: Layout, row: &[u8], values: &'a mut [f32]) -> &'a [f32] {
    match coding {
        Coding::Converted => {
            let size = [row.len() / stored.bytes(), 1, 1];
            let floats = PixelsMut::tight(cast_slice_mut(values), stored.as_floats(), size);
            convert(Pixels::tight(row, stored, size), floats);
        }
        Coding::Bytes => prefer_avx2(
            values,
            #[inline(always)]
            |values| values.iter_mut().zip(row).for_each(|(value, byte)| *value = (*byte).into()),
        ),
        Coding::Srgb => {
            let tables = Tables::get();
            values.iter_mut().zip(row).for_each(|(value, code)| *value = tables.light(*code));
            alphas(stored.bytes(), row.len()).for_each(|i| values[i] = row[i].into());
        }
    }
    values
}

fn round_to_bytes(means: &[f32], to: &mut [u8]) {
    prefer_avx2(
        to,
        #[inline(always)]
        |to| to.iter_mut().zip(means).for_each(|(to, it)| *to = (it + ROUNDER).to_bits() as u8),
    );
}

fn accumulate<S: Sum>(values: &[f32], weight: S, is_first: bool, sums: &mut [S]) {
    prefer_avx2(
        sums,
        #[inline(always)]
        move |sums| {
            for (sum, value) in sums.iter_mut().zip(values) {
                let term = S::from(*value) * weight;
                *sum = if is_first { term } else { *sum + term };
            }
        },
    );
}

/// For an odd width, `odd` has the position of the first mean, and how many the whole row has.
fn sum_columns<S: Sum, const N: usize>(sums: &[S], odd: Option<[usize; 2]>, means: &mut [f32]) {
    let sums = sums.as_chunks::<N>().0;
    let (pairs, next_pairs) = (sums.as_chunks::<2>().0, sums[1..].as_chunks::<2>().0);
    prefer_avx2(
        means.as_chunks_mut::<N>().0,
        #[inline(always)]
        move |means| {
            let Some([first, count]) = odd else {
                for (mean, [left, right]) in means.iter_mut().zip(pairs) {
                    (0..N).for_each(|c| mean[c] = ((left[c] + right[c]) * S::from(0.5)).single());
                }
                return;
            };
            let unit = S::near(1.0 / (2 * count + 1) as f64);
            let texels = means.iter_mut().zip(pairs).zip(next_pairs).enumerate();
            for (i, ((mean, [left, middle]), [_, right])) in texels {
                let (x, count) = ((first + i) as i32 as f32, count as f32);
                let (a, b, c) = (S::from(count - x), S::from(count), S::from(x + 1.0));
                let (left, middle, right) = (*left, *middle, *right);
                *mean = from_fn(|n| ((left[n] * a + middle[n] * b + right[n] * c) * unit).single());
                end_texel::<N>();
            }
        },
    );
}

/// Keeps a loop to one texel of `N` channels at a time. Three or four are a vector already, and
/// across texels the compiler would only shuffle.
#[inline(always)]
pub fn end_texel<const N: usize>() {
    if N > 2 {
        std::hint::black_box(());
    }
}

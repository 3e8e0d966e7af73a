//! The general converter. It splits pixels into planes of 32-bit words, converts one field of
//! them all at a time, and joins the resulting planes.

use super::arithmetic::{Ends, LANE_MULTIPLE, Pass, share_exponent};
use super::elements::{narrow, widen};
use super::reference::source_of;
use super::route::{COPY, Slot, default_bits, route};
use crate::pixel::{Layout, Number};
use crate::simd::Level;

/// The first of the planes for the source's words, the target's, and the floats between.
const SOURCE: u8 = 0;
const TARGET: u8 = 4;
const BETWEEN: u8 = 8;
pub const PLANES: usize = 10;

#[derive(Clone, Copy)]
struct Step {
    pass: Pass,
    /// The planes that it reads and writes.
    planes: [u8; 2],
}

pub struct Planar {
    steps: [Option<Step>; 12],
    /// The bits of the channels that the source lacks, for each word of the target.
    fill: [u32; 4],
    shares_exponent: bool,
    pub from_bytes: usize,
    pub to_bytes: usize,
}

impl Planar {
    /// For pixels that are not swapped, and are padded to `from_bytes` and `to_bytes`.
    pub fn new(source: &Layout, target: &Layout) -> Option<Self> {
        let padded = |layout: &Layout| match layout.bytes() {
            bytes @ ..=2 => bytes,
            bytes => bytes.next_multiple_of(4),
        };
        let mut planar = Self {
            steps: [None; 12],
            fill: [0; 4],
            shares_exponent: target.fields()[0].number == Number::SharedExponent,
            from_bytes: padded(source),
            to_bytes: padded(target),
        };
        let (mut free, mut written) = (planar.steps.iter_mut(), [false; PLANES]);
        let mut decoded = None;
        for (index, to) in (0..).zip(target.fields()) {
            let Some(from) = source_of(source, to.channel) else {
                planar.fill[usize::from(to.shift / 32)] |= default_bits(to) << (to.shift % 32);
                continue;
            };
            let end = match planar.shares_exponent {
                true => (Slot::FLOAT, TARGET + 1 + index),
                false => (Slot::of(to), TARGET + to.shift / 32),
            };
            let route = route(from, Slot::of(to), to.channel)?;
            let route = if route == [None; 3] { COPY } else { route };
            let mut ops = route.into_iter().flatten().peekable();
            let mut here = (Slot::of(from), SOURCE + from.shift / 32);
            while let Some(op) = ops.next() {
                let next = match ops.peek() {
                    Some(_) => (Slot::FLOAT, BETWEEN + u8::from(here.1 == BETWEEN)),
                    None => end,
                };
                let joins =
                    next == end && std::mem::replace(&mut written[usize::from(end.1)], true);
                let pass = Pass { op, ends: Ends::new(here.0, next.0), joins };
                // Luminance is decoded once, for red; green and blue find it still there.
                let decoding = (op, here, next);
                if next == end || decoded.replace(decoding) != Some(decoding) {
                    *free.next()? = Some(Step { pass, planes: [here.1, next.1] });
                }
                here = next;
            }
        }
        Some(planar)
    }

    pub fn passes(&self) -> usize {
        self.steps.iter().flatten().count() + usize::from(self.shares_exponent)
    }

    /// `scratch` is `PLANES` planes of one length. It starts as zeros, and is this plan's alone.
    pub fn run(
        &self,
        level: Level,
        from: &[u8],
        to: &mut [u8],
        scratch: &mut [u32],
        pixels: usize,
    ) {
        let (stride, lanes) = (scratch.len() / PLANES, pixels.next_multiple_of(LANE_MULTIPLE));
        let plane = |index: u8| usize::from(index) * stride..usize::from(index) * stride + lanes;
        let words = |first: u8| usize::from(first) * stride..usize::from(first + 4) * stride;

        let split = match self.from_bytes {
            1 => split::<1, 1>,
            2 => split::<2, 1>,
            4 => split::<4, 1>,
            8 => split::<4, 2>,
            12 => split::<4, 3>,
            _ => split::<4, 4>,
        };
        split(level, from, &mut scratch[words(SOURCE)]);
        for step in self.steps.iter().map_while(Option::as_ref) {
            if let Ok([from, to]) = scratch.get_disjoint_mut(step.planes.map(plane)) {
                step.pass.run(level, from, to);
            }
        }
        if self.shares_exponent {
            let (packed, floats) = scratch[words(TARGET)].split_at_mut(stride);
            share_exponents(level, floats, &mut packed[..lanes]);
        }
        let join = match self.to_bytes {
            1 => join::<1, 1>,
            2 => join::<2, 1>,
            4 => join::<4, 1>,
            8 => join::<4, 2>,
            12 => join::<4, 3>,
            _ => join::<4, 4>,
        };
        join(level, &scratch[words(TARGET)], to, self.fill);
    }
}

/// The first `count` lanes of each of `N` planes.
#[inline(always)]
fn planes_of<const N: usize>(all: &[u32], count: usize) -> [&[u32]; N] {
    let mut planes = [all; N];
    for (index, plane) in planes.iter_mut().enumerate() {
        *plane = &all[index * (all.len() / N)..][..count];
    }
    planes
}

fn split<const BYTES: usize, const WORDS: usize>(level: Level, from: &[u8], planes: &mut [u32]) {
    let pixels = from.as_chunks::<BYTES>().0.as_chunks::<WORDS>().0;
    level.run(
        pixels,
        planes,
        #[inline(always)]
        |pixels, planes, _| {
            let stride = planes.len() / 4;
            let (first, rest) = planes.split_at_mut(stride);
            let (second, rest) = rest.split_at_mut(stride);
            let (third, fourth) = rest.split_at_mut(stride);
            let lanes = first.iter_mut().zip(second).zip(third).zip(fourth);
            for (pixel, (((first, second), third), fourth)) in pixels.iter().zip(lanes) {
                for (lane, word) in [first, second, third, fourth].into_iter().zip(pixel) {
                    *lane = widen(*word);
                }
            }
        },
    );
}

fn join<const BYTES: usize, const WORDS: usize>(
    level: Level,
    planes: &[u32],
    to: &mut [u8],
    fill: [u32; 4],
) {
    let pixels = to.as_chunks_mut::<BYTES>().0.as_chunks_mut::<WORDS>().0;
    level.run(
        planes,
        pixels,
        #[inline(always)]
        move |planes, pixels, _| {
            let planes = planes_of::<4>(planes, pixels.len());
            for index in 0..pixels.len() {
                for word in 0..WORDS {
                    pixels[index][word] = narrow(planes[word][index] | fill[word]);
                }
            }
        },
    );
}

fn share_exponents(level: Level, floats: &[u32], packed: &mut [u32]) {
    level.run(
        floats,
        packed,
        #[inline(always)]
        |floats, packed, _| {
            let count = packed.len() / LANE_MULTIPLE * LANE_MULTIPLE;
            let [red, green, blue] = planes_of(floats, count);
            for (((packed, red), green), blue) in
                packed[..count].iter_mut().zip(red).zip(green).zip(blue)
            {
                *packed = share_exponent([*red, *green, *blue]);
            }
        },
    );
}

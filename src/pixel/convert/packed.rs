//! Fused kernels between the common packed types and arrays.

use super::arithmetic::{Ends, Op, apply, share_exponent};
use super::elements::{Kernel, narrow, widen};
use super::route::{Slot, single_op};
use crate::pixel::Layout;
use crate::pixel::Number::{self, Float, SharedExponent, Unorm};
use crate::simd::{Fma, Level};

/// A colour layout in a form that constants can take apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    number: Number,
    /// The shift and the bits of red, green, blue and alpha; a missing alpha has none.
    places: [(u8, u8); 4],
    bytes: usize,
}

const NO_ALPHA: (u8, u8) = (0, 0);
const RGB10_A2: Shape = Shape::new(Unorm, 4, [(0, 10), (10, 10), (20, 10), (30, 2)]);
const R11F_G11F_B10F: Shape = Shape::new(Float, 4, [(0, 11), (11, 11), (22, 10), NO_ALPHA]);
const RGB9_E5: Shape = Shape::new(SharedExponent, 4, [(0, 9), (9, 9), (18, 9), NO_ALPHA]);
const RGBA8: Shape = Shape::rgba(Unorm, 8);
const RGBA16: Shape = Shape::rgba(Unorm, 16);
const RGBA32F: Shape = Shape::rgba(Float, 32);
const RGB32F: Shape = Shape::new(Float, 12, [(0, 32), (32, 32), (64, 32), NO_ALPHA]);

/// An entry of `KERNELS`: the routes of all the channels, with their constants known.
macro_rules! fused {
    ($from:ident, $to:ident) => {
        ($from, $to, |level: Level, from: &[u8], to: &mut [u8]| {
            map::<{ $from.word_bytes() }, { $from.words() }, { $to.word_bytes() }, { $to.words() }>(
                level,
                from,
                to,
                #[inline(always)]
                |words, fma| {
                    let mut result = [0; 4];
                    fused!(@ $from, $to, words, fma, result, 0 1 2 3);
                    result
                },
            );
        })
    };
    (@ $from:ident, $to:ident, $words:ident, $fma:ident, $result:ident, $($channel:literal)*) => {$({
        const FROM: Slot = $from.slot($channel);
        const TO: Slot = $to.slot($channel);
        $result[$to.word($channel)] |= if const { FROM.bits == 0 || TO.bits == 0 } {
            const { TO.one() << TO.shift }
        } else {
            apply::<{ channel_op(FROM, TO) as u8 }>($words[$from.word($channel)], const { Ends::new(FROM, TO) }, $fma)
        };
    })*};
}

/// What each kernel reads and writes.
pub static KERNELS: &[(Shape, Shape, Kernel)] = &[
    fused!(RGB10_A2, RGBA8),
    fused!(RGB10_A2, RGBA16),
    fused!(RGBA8, RGB10_A2),
    fused!(RGBA8, R11F_G11F_B10F),
    fused!(R11F_G11F_B10F, RGBA8),
    fused!(RGB32F, RGB10_A2),
    fused!(RGBA32F, RGB10_A2),
    fused!(RGB32F, R11F_G11F_B10F),
    fused!(R11F_G11F_B10F, RGB32F),
    fused!(RGB9_E5, RGB32F),
    (RGB32F, RGB9_E5, floats_to_shared_exponent),
];

impl Shape {
    const fn new(number: Number, bytes: usize, places: [(u8, u8); 4]) -> Self {
        Self { number, places, bytes }
    }

    const fn rgba(number: Number, bits: u8) -> Self {
        let places = [(0, bits), (bits, bits), (2 * bits, bits), (3 * bits, bits)];
        Self::new(number, bits as usize / 2, places)
    }

    /// `None` unless the channels are red, green, blue and perhaps alpha.
    pub fn of(layout: &Layout) -> Option<Self> {
        let mut places = [NO_ALPHA; 4];
        for field in layout.fields() {
            let index = Layout::RGBA.iter().position(|channel| *channel == field.channel)?;
            places[index] = (field.shift, field.bits);
        }
        Some(Self::new(layout.fields()[0].number, layout.bytes(), places))
    }

    /// The layout, if this is an array of all four channels.
    pub fn as_rgba(&self) -> Option<Layout> {
        let bits = self.places[0].1;
        (*self == Self::rgba(self.number, bits))
            .then(|| Layout::array(Layout::RGBA, self.number, bits))
    }

    const fn slot(&self, channel: usize) -> Slot {
        let (shift, bits) = self.places[channel];
        Slot { number: self.number, bits, shift: shift % 32 }
    }

    #[inline(always)]
    const fn word(&self, channel: usize) -> usize {
        self.places[channel].0 as usize / 32
    }

    const fn words(&self) -> usize {
        self.bytes.div_ceil(4)
    }

    const fn word_bytes(&self) -> usize {
        self.bytes / self.words()
    }
}

const fn channel_op(from: Slot, to: Slot) -> Op {
    if from.bits == 0 || to.bits == 0 { Op::Copy } else { single_op(from, to) }
}

fn floats_to_shared_exponent(level: Level, from: &[u8], to: &mut [u8]) {
    map::<4, 3, 4, 1>(
        level,
        from,
        to,
        #[inline(always)]
        |[red, green, blue, _], _| [share_exponent([red, green, blue]), 0, 0, 0],
    );
}

/// Converts pixels of `FROM_WORDS` words of `FROM` bytes.
#[inline(always)]
fn map<const FROM: usize, const FROM_WORDS: usize, const TO: usize, const TO_WORDS: usize>(
    level: Level,
    from: &[u8],
    to: &mut [u8],
    convert: impl Fn([u32; 4], Fma) -> [u32; 4],
) {
    level.run(
        from.as_chunks::<FROM>().0.as_chunks::<FROM_WORDS>().0,
        to.as_chunks_mut::<TO>().0.as_chunks_mut::<TO_WORDS>().0,
        #[inline(always)]
        move |from, to, fma| {
            for (from, to) in from.iter().zip(to) {
                let mut words = [0; 4];
                for (word, bytes) in words.iter_mut().zip(from) {
                    *word = widen(*bytes);
                }
                for (bytes, word) in to.iter_mut().zip(&convert(words, fma)) {
                    *bytes = narrow(*word);
                }
            }
        },
    );
}

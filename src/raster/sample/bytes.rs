//! The filter for texels of unsigned bytes, in 16-bit integers with weights of eight bits.
//!
//! Most blocks lie inside their image, where a texel and the next are read as one. A first loop
//! finds those, so that the loads of the second wait for no arithmetic.

use bytemuck::Zeroable;

use super::blocks::BlockCache;
use super::levels::Pass;
use super::texels::gather;
use super::wrap::{Taps, Wrap};
use super::{Sampler, Texels};
use crate::pixel::Number;
use crate::raster::batch::{BLOCKS, BlockSet, Register};
use crate::simd::lanes::{Floats, Ints, Lanes, compiled, each};

const WEIGHT_BITS: u32 = 8;
pub const WHOLE: i32 = 1 << WEIGHT_BITS;

/// Where the fragments of a block read.
#[derive(Clone, Copy)]
pub struct Located<V> {
    /// Of the first of their texels.
    offsets: Ints<V>,
    /// Of the second texel along each axis, in both halves of a lane.
    weights: [Ints<V>; 3],
}

impl<V: Lanes> Located<V> {
    pub fn new() -> Self {
        Self { offsets: Ints::zeroed(), weights: Zeroable::zeroed() }
    }
}

/// Channels 0 and 2, and 1 and 3, in the halves of two vectors; or two channels in the first alone.
/// Once filtered, each has eight binary places.
type Halves<V> = [V; 2];

/// Filters the blocks that it can, and returns the others.
pub fn filter<V: Lanes>(
    pass: &Pass<V>,
    located: &mut [Located<V>; BLOCKS],
    cache: &mut BlockCache,
    result: &mut [Register<V>; 4],
) -> BlockSet {
    let sampler = pass.sampler;
    let field = sampler.fields[0];
    let is_bytes = field.number == Number::Unorm && field.bits == 8 && sampler.srgb_channels == 0;
    let is_compressed = pass.images[0].format.block.is_some();
    if !is_bytes || !(pass.images[0].is_plain || is_compressed && sampler.axes() == 2) {
        return pass.blocks;
    }
    if !pass.is_linear {
        return nearest(pass, cache, result);
    } else if is_compressed {
        return by_corners::<V, 2, 4>(pass, pass.blocks, Some(cache), result);
    }
    match (sampler.axes(), sampler.channels) {
        (2, 1) => linear::<V, 2, 1>(pass, located, result),
        (2, 2) => linear::<V, 2, 2>(pass, located, result),
        (2, 3) => linear::<V, 2, 3>(pass, located, result),
        (2, _) => linear::<V, 2, 4>(pass, located, result),
        (_, 1) => linear::<V, 3, 1>(pass, located, result),
        (_, 2) => linear::<V, 3, 2>(pass, located, result),
        (_, 3) => linear::<V, 3, 3>(pass, located, result),
        (_, _) => linear::<V, 3, 4>(pass, located, result),
    }
}

fn nearest<V: Lanes>(
    pass: &Pass<V>,
    cache: &mut BlockCache,
    result: &mut [Register<V>; 4],
) -> BlockSet {
    let sampler = pass.sampler;
    compiled!(V, {
        let mut declined = BlockSet::EMPTY;
        for block in pass.blocks {
            let Some(index) = pass.image_index(block) else {
                declined.add_if(block, true);
                continue;
            };
            let image = &pass.images[index];
            let (mut place, mut is_outside) = ([Ints::<V>::zeroed(); 3], Ints::zeroed());
            for (axis, place) in place.iter_mut().enumerate().take(sampler.axes()) {
                let along = image.axis(axis, &sampler.wraps);
                let mut texel = along.nearest(pass.coordinates[axis][block]);
                if along.wrap == Wrap::Border {
                    let confined = along.confine(texel);
                    (texel, is_outside) = (confined.0, is_outside | confined.1);
                }
                *place = texel;
            }
            let [texels] = if image.is_plain {
                let [x, y, z] = each!(3, |axis| place[axis] * image.pitch[axis] as i32);
                [gather(image.bytes, x + y + z)]
            } else {
                cache.fetch(image, place)
            };
            let texels = is_outside.select(Ints::splat(sampler.border_bytes), texels);
            for (channel, result) in result.iter_mut().enumerate() {
                result[block] = (texels >> (8 * channel as u32) & 0xff).to_floats() * (1.0 / 255.0);
            }
        }
        declined
    })
}

fn linear<V: Lanes, const AXES: usize, const BYTES: usize>(
    pass: &Pass<V>,
    located: &mut [Located<V>; BLOCKS],
    result: &mut [Register<V>; 4],
) -> BlockSet {
    let mut indices = [0; BLOCKS];
    let inner = locate::<V, AXES>(pass, &mut indices, located);
    let rim = pass.blocks.without(inner);
    let declined =
        if rim.is_empty() { rim } else { by_corners::<V, AXES, BYTES>(pass, rim, None, result) };
    compiled!(V, {
        for block in inner {
            let Texels { bytes, pitch, .. } = pass.images[usize::from(indices[block])];
            let Located { offsets, weights } = &located[block];
            let mut rows = [Halves::<V>::zeroed(); 4];
            for (row, filtered) in rows.iter_mut().enumerate().take(1 << (AXES - 1)) {
                // SAFETY: `locate` has seen that eight bytes can be read in each of these rows.
                let pair = unsafe {
                    let start = bytes.as_ptr().add((row & 1) * pitch[1] + (row >> 1) * pitch[2]);
                    gather_pair::<V, BYTES>(start, offsets)
                };
                *filtered = mix_texels::<V, BYTES>(pair, weights[0]);
            }
            store::<V, BYTES>(mix_rows::<V, AXES>(rows, weights), block, result);
        }
    });
    declined
}

/// Returns the blocks whose texels are all inside one image, and eight bytes or more from its end.
fn locate<V: Lanes, const AXES: usize>(
    pass: &Pass<V>,
    indices: &mut [u8; BLOCKS],
    located: &mut [Located<V>; BLOCKS],
) -> BlockSet {
    compiled!(V, {
        let repeats: [Ints<V>; AXES] =
            each!(AXES, |axis| Ints::all_if(pass.sampler.wraps[axis] == Wrap::Repeat));
        let mut inner = BlockSet::EMPTY;
        for block in pass.blocks {
            let Some(index) = pass.image_index(block) else { continue };
            let image = &pass.images[index];
            indices[block] = index as u8;
            // Any lane of this that is negative rules the block out.
            let (mut margins, mut offsets) = (Ints::<V>::zeroed(), Ints::zeroed());
            for (axis, repeats) in repeats.into_iter().enumerate() {
                let coordinate = pass.coordinates[axis][block];
                let folded = coordinate - (coordinate.floor().bits() & repeats).as_floats();
                let place = (folded * image.fine_scale[axis]).round() - WHOLE / 2;
                let texel = place.shift_right_signed(WEIGHT_BITS);
                margins = margins | texel | (Ints::splat(image.last_pair[axis]) - texel);
                offsets = offsets + texel * image.pitch[axis] as i32;
                located[block].weights[axis] = in_both_halves(place & (WHOLE - 1));
            }
            located[block].offsets = offsets;
            inner.add_if(block, !(margins | (Ints::splat(image.last_offset) - offsets)).any());
        }
        inner
    })
}

/// For blocks that wrap or clamp, and with a cache, for compressed texels. It returns the blocks
/// that may read several faces.
fn by_corners<V: Lanes, const AXES: usize, const BYTES: usize>(
    pass: &Pass<V>,
    blocks: BlockSet,
    mut cache: Option<&mut BlockCache>,
    result: &mut [Register<V>; 4],
) -> BlockSet {
    let sampler: &Sampler = pass.sampler;
    if sampler.is_seamless {
        return blocks;
    }
    let has_border = sampler.wraps.iter().any(|wrap| wrap.reaches_border());
    compiled!(V, {
        let mut declined = BlockSet::EMPTY;
        for block in blocks {
            let Some(index) = pass.image_index(block) else {
                declined.add_if(block, true);
                continue;
            };
            let image = &pass.images[index];
            let (mut offsets, mut weights) = ([[Ints::<V>::zeroed(); 2]; 3], [Ints::zeroed(); 3]);
            let [mut places, mut are_outside] = [[[Ints::<V>::zeroed(); 2]; 3]; 2];
            for axis in 0..AXES {
                let along = image.axis(axis, &sampler.wraps);
                let Taps { mut at, share } = along.linear(pass.coordinates[axis][block]);
                // A weight that rounds up to the whole is none, from the second texel.
                let weight = (share * WHOLE as f32).round();
                at[0] = weight.equals(Ints::splat(WHOLE)).select(at[1], at[0]);
                weights[axis] = in_both_halves(weight & (WHOLE - 1));
                if along.wrap.reaches_border() {
                    (at[0], are_outside[axis][0]) = along.confine(at[0]);
                    (at[1], are_outside[axis][1]) = along.confine(at[1]);
                }
                places[axis] = at;
                offsets[axis] = each!(2, |tap| at[tap] * image.pitch[axis] as i32);
            }
            let mut rows = [Halves::<V>::zeroed(); 4];
            for (row, filtered) in rows.iter_mut().enumerate().take(1 << (AXES - 1)) {
                let start = offsets[1][row & 1] + offsets[2][row >> 1];
                let mut pair = match &mut cache {
                    Some(cache) if AXES == 2 && BYTES == 4 => each!(2, |tap| {
                        cache.fetch::<V, 1>(
                            image,
                            [places[0][tap], places[1][row & 1], Ints::zeroed()],
                        )[0]
                    }),
                    _ => each!(2, |tap| gather(image.bytes, start + offsets[0][tap])),
                };
                if has_border {
                    let is_outside = are_outside[1][row & 1] | are_outside[2][row >> 1];
                    let border = Ints::splat(sampler.border_bytes);
                    pair = each!(2, |tap| (is_outside | are_outside[0][tap])
                        .select(border, pair[tap]));
                }
                *filtered = mix_texels::<V, BYTES>(pair, weights[0]);
            }
            store::<V, BYTES>(mix_rows::<V, AXES>(rows, &weights), block, result);
        }
        declined
    })
}

#[inline(always)]
fn in_both_halves<V: Lanes>(value: Ints<V>) -> Ints<V> {
    value | value << 16
}

/// A texel and the next, each in the low bytes of a word.
///
/// # Safety
/// Eight bytes can be read at each offset from `start`.
#[inline(always)]
unsafe fn gather_pair<V: Lanes, const BYTES: usize>(
    start: *const u8,
    offsets: &Ints<V>,
) -> [Ints<V>; 2] {
    if BYTES <= 2 {
        // SAFETY: the caller vouches for more than this reads.
        let both = Ints(unsafe { V::gather(start, offsets.as_offsets()) });
        return [both, both >> (8 * BYTES as u32)];
    }
    // SAFETY: the caller vouches for it.
    let [low, high] = unsafe { V::gather_pairs(start, offsets.as_offsets()) };
    [Ints(low), if BYTES == 3 { Ints(low) >> 24 | Ints(high) << 8 } else { Ints(high) }]
}

#[inline(always)]
fn split<V: Lanes, const BYTES: usize>(texel: Ints<V>) -> Halves<V> {
    match BYTES {
        1 => [(texel & 0xff).0, V::zeroed()],
        2 => [(texel & 0xff | (texel & 0xff00) << 8).0, V::zeroed()],
        _ => [(texel & 0xff_00ff).0, texel.0.half_high_byte()],
    }
}

/// Exact.
#[inline(always)]
fn mix_texels<V: Lanes, const BYTES: usize>(pair: [Ints<V>; 2], weight: Ints<V>) -> Halves<V> {
    let (first, second) = (split::<V, BYTES>(pair[0]), split::<V, BYTES>(pair[1]));
    let rest = Ints::<V>::splat(WHOLE << 16 | WHOLE).0.half_sub(weight.0);
    each!(2, |half| first[half].half_mul(rest).half_add(second[half].half_mul(weight.0)))
}

/// Exact between equal values.
#[inline(always)]
fn mix_filtered<V: Lanes>(first: Halves<V>, second: Halves<V>, weight: Ints<V>) -> Halves<V> {
    let share = weight.0.half_from_low_byte();
    each!(2, |half| {
        let kept = first[half].half_sub(first[half].half_mul_high(share));
        kept.half_add(second[half].half_mul_high(share))
    })
}

#[inline(always)]
fn mix_rows<V: Lanes, const AXES: usize>(
    rows: [Halves<V>; 4],
    weights: &[Ints<V>; 3],
) -> Halves<V> {
    let near = mix_filtered(rows[0], rows[1], weights[1]);
    if AXES == 2 {
        return near;
    }
    mix_filtered(near, mix_filtered(rows[2], rows[3], weights[1]), weights[2])
}

#[inline(always)]
fn store<V: Lanes, const BYTES: usize>(
    [even, odd]: Halves<V>,
    block: usize,
    result: &mut [Register<V>; 4],
) {
    let (even, odd) = (Ints(even), Ints(odd));
    let channels = match BYTES {
        1 | 2 => [even & 0xffff, even >> 16, odd, odd],
        _ => [even & 0xffff, odd & 0xffff, even >> 16, odd >> 16],
    };
    for (result, channel) in result.iter_mut().zip(channels).take(BYTES) {
        let value: Floats<V> = channel.to_floats();
        result[block] = value * (1.0 / (255 * WHOLE) as f32);
    }
}

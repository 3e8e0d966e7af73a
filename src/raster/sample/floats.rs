//! The filter for any format, in floats.

use bytemuck::Zeroable;

use super::Texels;
use super::blocks::BlockCache;
use super::cube::over_edge;
use super::levels::Pass;
use super::texels::{gather, word_at};
use super::wrap::{Axis, Wrap};
use crate::pixel::Number;
use crate::pixel::srgb::Tables;
use crate::raster::batch::Register;
use crate::raster::field::{Comparison, MAX_WORDS, decode, shift_of, word_of};
use crate::simd::lanes::{Floats, Ints, LANES, Lanes, compiled, each};

type Words<V> = [Ints<V>; MAX_WORDS];

/// The texels that a block of fragments reads along one axis: two, or only the first.
#[derive(Clone, Copy)]
struct Reach<V> {
    wanted: [Ints<V>; 2],
    /// The nearest that the image has.
    stored: [Ints<V>; 2],
    is_outside: [Ints<V>; 2],
    share: Floats<V>,
}

// SAFETY: all its fields are.
unsafe impl<V: Lanes> Zeroable for Reach<V> {}

pub fn filter<V: Lanes>(pass: &Pass<V>, cache: &mut BlockCache, result: &mut [Register<V>; 4]) {
    match (pass.is_linear, pass.sampler.axes()) {
        (false, _) => filter_corners::<V, 1>(pass, cache, result),
        (true, 2) => filter_corners::<V, 4>(pass, cache, result),
        (true, _) => filter_corners::<V, 8>(pass, cache, result),
    }
}

/// Each bit of a corner's index says which of the two texels it is along an axis.
fn filter_corners<V: Lanes, const CORNERS: usize>(
    pass: &Pass<V>,
    cache: &mut BlockCache,
    result: &mut [Register<V>; 4],
) {
    let sampler = pass.sampler;
    let light: &[u8] =
        if sampler.srgb_channels > 0 { bytemuck::cast_slice(Tables::get().lights()) } else { &[] };
    compiled!(V, {
        let (mut words, mut reaches) = ([Words::<V>::zeroed(); CORNERS], [Reach::zeroed(); 3]);
        for block in pass.blocks {
            for (axis, to) in reaches.iter_mut().enumerate().take(sampler.axes()) {
                *to = reach(pass, block, axis, CORNERS > 1);
            }
            let [x, y, z] = &reaches;
            let are_outside: [Ints<V>; CORNERS] = each!(CORNERS, |corner| {
                x.is_outside[corner & 1] | y.is_outside[corner >> 1 & 1] | z.is_outside[corner >> 2]
            });
            let leaves_image = (are_outside[0] | are_outside[CORNERS - 1]).any();
            fetch(pass, block, &reaches, leaves_image, cache, &mut words);

            for (channel, field) in sampler.fields().iter().enumerate() {
                let word = word_of(field);
                let mut values: [Floats<V>; CORNERS] = match channel < sampler.srgb_channels {
                    true => each!(CORNERS, |corner| {
                        gather(light, (words[corner][0] >> shift_of(field) & 0xff) << 2).as_floats()
                    }),
                    false => each!(CORNERS, |corner| decode(field, words[corner][word])),
                };
                if leaves_image && !sampler.is_seamless {
                    let border = Floats::splat(sampler.border[channel]);
                    values = each!(CORNERS, |at| are_outside[at].select(border, values[at]));
                }
                if let Some(function) = sampler.comparison {
                    let depth = pass.coordinates[2][block];
                    let depth =
                        if field.number == Number::Unorm { depth.clamp(0.0, 1.0) } else { depth };
                    let (comparison, one) = (Comparison::new(function), Floats::splat(1.0).bits());
                    values = each!(CORNERS, |at| (comparison.of_floats(depth, values[at]) & one)
                        .as_floats());
                }
                if CORNERS == 4 && leaves_image && sampler.is_seamless {
                    // Only three texels meet at a corner of a cube. The fourth is their mean.
                    values = each!(CORNERS, |at| {
                        let mean = (values[at ^ 1] + values[at ^ 2] + values[at ^ 3]) / 3.0;
                        (x.is_outside[at & 1] & y.is_outside[at >> 1]).select(mean, values[at])
                    });
                }
                result[channel][block] = match CORNERS > 1 && pass.has_extremes {
                    true => mix_corners::<V, CORNERS, true>(values, &reaches),
                    false => mix_corners::<V, CORNERS, false>(values, &reaches),
                };
            }
        }
    })
}

#[inline(always)]
fn reach<V: Lanes>(pass: &Pass<V>, block: usize, axis: usize, is_linear: bool) -> Reach<V> {
    let (sampler, coordinate) = (pass.sampler, pass.coordinates[axis][block]);
    let image = &pass.level_of(block)[0];
    let along = image.axis(axis, &sampler.wraps);
    // The texels past a seam are found like those of a border.
    let wrap = if sampler.is_seamless { Wrap::HalfBorder } else { along.wrap };
    let (wanted, share) = if is_linear {
        let taps = Axis { wrap, ..along }.linear(coordinate);
        (taps.at, taps.share)
    } else {
        ([along.nearest(coordinate); 2], Floats::zeroed())
    };
    let mut reach = Reach { wanted, stored: wanted, is_outside: Zeroable::zeroed(), share };
    if wrap.reaches_border() && (image.border[axis] == 0 || sampler.is_seamless) {
        (reach.stored[0], reach.is_outside[0]) = along.confine(wanted[0]);
        (reach.stored[1], reach.is_outside[1]) = along.confine(wanted[1]);
    }
    reach
}

#[inline(always)]
fn mix_corners<V: Lanes, const CORNERS: usize, const HAS_EXTREMES: bool>(
    mut values: [Floats<V>; CORNERS],
    reaches: &[Reach<V>; 3],
) -> Floats<V> {
    for (axis, Reach { share, .. }) in reaches.iter().enumerate() {
        // A texel with no share stays out, even an infinite one.
        let has_share = Floats::zeroed().less(*share);
        for pair in 0..CORNERS >> (axis + 1) {
            let [first, second] = [values[2 * pair], values[2 * pair + 1]];
            let mixed = match HAS_EXTREMES {
                true => first.mix_extremes(second, *share),
                false => first.mix(second, *share),
            };
            values[pair] = has_share.select(mixed, first);
        }
    }
    values[0]
}

#[inline(always)]
fn fetch<V: Lanes>(
    pass: &Pass<V>,
    block: usize,
    reaches: &[Reach<V>; 3],
    leaves_image: bool,
    cache: &mut BlockCache,
    words: &mut [Words<V>],
) {
    let (sampler, level) = (pass.sampler, pass.level_of(block));
    let crosses_seam = sampler.is_seamless && leaves_image;
    let only_image = pass.image_index(block).filter(|_| !crosses_seam);
    if let (Some(index), true) = (only_image, level[0].is_plain) {
        let Texels { bytes, pitch, .. } = pass.images[index];
        let [x, y, z]: [[Ints<V>; 2]; 3] =
            each!(3, |axis| each!(2, |tap| reaches[axis].stored[tap] * pitch[axis] as i32));
        for (corner, words) in words.iter_mut().enumerate() {
            let offsets = x[corner & 1] + y[corner >> 1 & 1] + z[corner >> 2 & 1];
            for (word, to) in words.iter_mut().enumerate().take(pitch[0].div_ceil(4)) {
                *to = gather(bytes, offsets + 4 * word as i32);
            }
        }
        return;
    }
    for (corner, words) in words.iter_mut().enumerate() {
        let mut place: [Ints<V>; 3] = each!(3, |axis| reaches[axis].stored[corner >> axis & 1]);
        let mut faces = if sampler.kind.is_cube() { pass.faces[block] } else { Ints::zeroed() };
        if crosses_seam {
            let [xs, ys] = each!(2, |axis| reaches[axis].wanted[corner >> axis & 1].lanes());
            let found = over_edges([faces.lanes(), xs, ys], level[0].size[0]);
            [faces, place[0], place[1]] = each!(3, |at| Ints::new(found[at]));
        }
        if level[0].format.block.is_none() {
            let found = fetch_lanes(level, each!(3, |axis| place[axis].lanes()), faces.lanes());
            *words = each!(MAX_WORDS, |word| Ints::new(found[word]));
            continue;
        }
        for (face, image) in level.iter().enumerate() {
            let is_own = faces.equals(Ints::splat(face as i32));
            if is_own.any() {
                let found = cache.fetch::<V, 2>(image, each!(3, |axis| place[axis] & is_own));
                [words[0], words[1]] = each!(2, |word| is_own.select(found[word], words[word]));
            }
        }
    }
}

/// Takes and gives the face, the x and the y of eight texels.
#[inline(never)]
fn over_edges([mut faces, mut xs, mut ys]: [[i32; LANES]; 3], size: i32) -> [[i32; LANES]; 3] {
    for ((face, x), y) in faces.iter_mut().zip(&mut xs).zip(&mut ys) {
        let (next, texel) = over_edge(*face as usize, [*x, *y], size);
        (*face, [*x, *y]) = (next as i32, texel);
    }
    [faces, xs, ys]
}

/// The words of eight texels, in any faces of an image of any size, with a border or without.
#[inline(never)]
fn fetch_lanes(
    level: &[Texels],
    place: [[i32; LANES]; 3],
    faces: [i32; LANES],
) -> [[i32; LANES]; MAX_WORDS] {
    let mut words = [[0; LANES]; MAX_WORDS];
    for (lane, face) in faces.into_iter().enumerate() {
        let Texels { bytes, border, pitch, .. } = level[face as usize];
        let along = |axis: usize| (place[axis][lane] + border[axis]) as usize * pitch[axis];
        let offset = along(0) + along(1) + along(2);
        for (word, lanes) in words.iter_mut().enumerate().take(pitch[0].div_ceil(4)) {
            lanes[lane] = word_at(bytes, offset + 4 * word);
        }
    }
    words
}

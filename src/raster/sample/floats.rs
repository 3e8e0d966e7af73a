//! The filter for any format, in floats.

use bytemuck::Zeroable;

use super::blocks::BlockCache;
use super::cube::over_edge;
use super::levels::Pass;
use super::texels::word_at;
use super::wrap::{Axis, Wrap};
use crate::pixel::Number;
use crate::pixel::srgb::srgb_to_linear;
use crate::raster::batch::Register;
use crate::raster::field::{Comparison, MAX_WORDS, decode, word_of};
use crate::raster::lanes::{Floats, Ints, LANES, Lanes, compiled, each};

type Texel<V> = [Floats<V>; 4];

pub fn filter<V: Lanes>(pass: &Pass<V>, cache: &mut BlockCache, result: &mut [Register<V>; 4]) {
    let sampler = pass.sampler;
    let axes = sampler.axes();
    compiled!(V, {
        let mut corners = [Texel::<V>::zeroed(); 8];
        for block in pass.blocks {
            let image = &pass.images[usize::from(pass.levels[block]) * sampler.kind.faces()];
            let (mut at, mut shares) = ([[Ints::zeroed(); 2]; 3], [Floats::zeroed(); 3]);
            for axis in 0..axes {
                let coordinate = pass.coordinates[axis][block];
                let mut along = image.axis(axis, &sampler.wraps);
                if pass.is_linear {
                    // The texels past a seam are found like those of a border.
                    if sampler.is_seamless {
                        along = Axis { wrap: Wrap::HalfBorder, ..along };
                    }
                    let taps = along.linear(coordinate);
                    (at[axis], shares[axis]) = (taps.at, taps.share);
                } else {
                    at[axis][0] = along.nearest(coordinate);
                }
            }
            let mut count = if pass.is_linear { 1 << axes } else { 1 };
            for (corner, texel) in corners.iter_mut().enumerate().take(count) {
                let place = each!(3, |axis| at[axis][corner >> axis & 1]);
                *texel = fetch(pass, block, place, cache);
            }
            if sampler.is_seamless && pass.is_linear {
                fill_cube_corners(&mut corners, &at, image.size[0]);
            }
            for share in shares {
                count /= 2;
                // A texel with no share stays out, even an infinite one.
                let has_share = Floats::zeroed().less(share);
                for pair in 0..count {
                    let [first, second] = [corners[2 * pair], corners[2 * pair + 1]];
                    corners[pair] =
                        each!(4, |c| has_share.select(first[c].mix(second[c], share), first[c]));
                }
            }
            for channel in 0..4 {
                result[channel][block] = corners[0][channel];
            }
        }
    })
}

/// The values that are filtered: decoded, or the border's, and then compared.
#[inline(always)]
fn fetch<V: Lanes>(
    pass: &Pass<V>,
    block: usize,
    mut place: [Ints<V>; 3],
    cache: &mut BlockCache,
) -> Texel<V> {
    let sampler = pass.sampler;
    let first_image = usize::from(pass.levels[block]) * sampler.kind.faces();
    let image = &pass.images[first_image];
    let mut is_outside = Ints::zeroed();
    let unconfined = place;
    for (axis, place) in place.iter_mut().enumerate() {
        let (inside, was_outside) = image.axis(axis, &sampler.wraps).confine(*place);
        if image.border[axis] == 0 {
            (*place, is_outside) = (inside, is_outside | was_outside);
        } else {
            is_outside = is_outside | was_outside & Ints::all_if(sampler.is_seamless);
        }
    }
    let crosses_seam = sampler.is_seamless && is_outside.any();
    let mut words = [Ints::<V>::zeroed(); MAX_WORDS];
    match pass.image_index(block) {
        Some(index) if image.is_plain && !crosses_seam => {
            let [x, y, z] = each!(3, |axis| place[axis] * image.pitch[axis] as i32);
            for (word, value) in words.iter_mut().enumerate().take(image.pitch[0].div_ceil(4)) {
                *value = pass.images[index].gather(x + y + z + 4 * word as i32);
            }
        }
        _ => {
            let place = if sampler.is_seamless { unconfined } else { place };
            let (place, faces) = (each!(3, |axis| place[axis].lanes()), pass.faces[block].lanes());
            let found = fetch_lanes(pass.sampler, &pass.images[first_image..], place, faces, cache);
            words = each!(MAX_WORDS, |word| Ints::new(found[word]));
        }
    }

    let has_border = !sampler.is_seamless && is_outside.any();
    let mut texel = Texel::<V>::zeroed();
    for (channel, field) in sampler.fields().iter().enumerate() {
        let mut value = decode(field, words[word_of(field)]);
        if channel < sampler.srgb_channels {
            value = value.map(srgb_to_linear);
        }
        if has_border {
            value = is_outside.select(Floats::splat(sampler.border[channel]), value);
        }
        texel[channel] = value;
    }
    if let Some(function) = sampler.comparison {
        let mut depth = pass.coordinates[2][block];
        if sampler.fields[0].number == Number::Unorm {
            depth = depth.clamp(0.0, 1.0);
        }
        let passes = Comparison::new(function).of_floats(depth, texel[0]);
        texel[0] = passes.select(Floats::splat(1.0), Floats::zeroed());
    }
    texel
}

/// The words of eight texels, wherever they are and however they are stored.
#[inline(never)]
fn fetch_lanes(
    sampler: &super::Sampler,
    level: &[super::Texels],
    [xs, ys, zs]: [[i32; LANES]; 3],
    faces: [i32; LANES],
    cache: &mut BlockCache,
) -> [[i32; LANES]; MAX_WORDS] {
    let format = sampler.images[0].shape.format;
    let mut words = [[0; LANES]; MAX_WORDS];
    for lane in 0..LANES {
        let face = if sampler.kind.is_cube() { faces[lane] as usize } else { 0 };
        let (face, [x, y]) = match sampler.is_seamless {
            true => over_edge(face, [xs[lane], ys[lane]], level[0].size[0]),
            false => (face, [xs[lane], ys[lane]]),
        };
        let image = &level[face];
        let at: [usize; 3] =
            each!(3, |axis| ([x, y, zs[lane]][axis] + image.border[axis]) as usize);
        let [across, down, deep] = image.pitch;
        let bytes = match format.block {
            Some(block) => cache.texel(format, block, image, at),
            None => &image.bytes[at[0] * across + at[1] * down + at[2] * deep..],
        };
        for (word, lanes) in words.iter_mut().enumerate().take(format.layout.bytes().div_ceil(4)) {
            lanes[lane] = word_at(bytes, 4 * word);
        }
    }
    words
}

/// Only three texels meet at a corner of a cube. The fourth is their mean.
#[inline(always)]
fn fill_cube_corners<V: Lanes>(corners: &mut [Texel<V>; 8], at: &[[Ints<V>; 2]; 3], size: i32) {
    let side = Axis { wrap: Wrap::Edge, size, scale: 1.0 };
    for corner in 0..4 {
        let is_missing = side.confine(at[0][corner & 1]).1 & side.confine(at[1][corner >> 1]).1;
        if is_missing.any() {
            corners[corner] = each!(4, |c| {
                let sum = corners[corner ^ 1][c] + corners[corner ^ 2][c] + corners[corner ^ 3][c];
                is_missing.select(sum / 3.0, corners[corner][c])
            });
        }
    }
}

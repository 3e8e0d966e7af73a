use bytemuck::{cast_slice, cast_slice_mut};

use super::*;
use crate::pixel::srgb::{linear_to_srgb, map_colors, srgb_to_linear};
use crate::pixel::{Layout, Number, Pixels, PixelsMut, convert};
use crate::texture::MipmapChain;

fn to_floats(format: &Format, bytes: &[u8], size: Extent) -> Vec<[f32; 4]> {
    let mut floats = vec![[0.0; 4]; size.iter().product()];
    let layout = floats_for(format);
    let to = PixelsMut::tight(cast_slice_mut(&mut floats), layout, size);
    convert(Pixels::tight(bytes, format.layout, size), to);
    floats
}

fn floats_for(format: &Format) -> Layout {
    match format.layout.field(crate::pixel::Channel::Depth) {
        Some(depth) => Layout::array(&[depth.channel; 4], Number::Float, 32),
        None => Layout::RGBA_F32,
    }
}

fn noise(format: &Format, size: Extent) -> Vec<u8> {
    let count: usize = size.iter().product();
    let hash = |i: u64| (i * i + i).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40;
    let values: Vec<f32> =
        (0..4 * count as u64).map(|i| hash(i) as f32 / (1 << 24) as f32).collect();
    let mut bytes = vec![0; count * format.layout.bytes()];
    let from = Pixels::tight(cast_slice(&values), format.layout.as_floats(), size);
    convert(from, PixelsMut::tight(&mut bytes, format.layout, size));
    bytes
}

fn made(filter: Downsampler, bytes: &[u8], size: Extent, sizes: &[Extent]) -> Vec<Vec<u8>> {
    let blank =
        |size: &Extent| vec![0; size.iter().product::<usize>() * filter.format.layout.bytes()];
    let mut stores: Vec<_> = sizes.iter().map(blank).collect();
    let levels = stores.iter_mut().zip(sizes).map(|(it, &size)| Level { bytes: &mut it[..], size });
    filter.run(Level { bytes, size }, &mut levels.collect::<Vec<_>>());
    stores
}

fn filterable() -> impl Iterator<Item = &'static Format> {
    Format::all().iter().filter(|it| it.block.is_none() && MipmapChain::can_filter(it))
}

fn exact_mean(texels: &[[f32; 4]], axes: [Axis; 3], at: Extent) -> [[f32; 4]; 1] {
    let mut sum = [0.0; 4];
    for (z, deep) in axes[2].taps(at[2]).iter() {
        for (y, down) in axes[1].taps(at[1]).iter() {
            for (x, across) in axes[0].taps(at[0]).iter() {
                let texel = texels[(z * axes[1].from + y) * axes[0].from + x];
                (0..4).for_each(|c| sum[c] += f64::from(texel[c]) * deep * down * across);
            }
        }
    }
    [sum.map(|it| it as f32)]
}

#[test]
fn every_format_gives_the_nearest_value_to_the_mean() {
    let steps: [(Extent, Extent, Extent); 9] = [
        ([3100, 4, 1], [1550, 2, 1], [0; 3]),
        ([22, 2, 4], [11, 1, 2], [0; 3]),
        ([2, 1, 3], [1, 1, 3], [0; 3]),
        ([801, 5, 1], [400, 2, 1], [0; 3]),
        ([10, 3, 5], [5, 1, 2], [0; 3]),
        ([7, 4, 2], [3, 2, 2], [0; 3]),
        ([1, 6, 1], [1, 3, 1], [0; 3]),
        ([10, 6, 1], [6, 4, 1], [1, 1, 0]),
        ([9, 3, 1], [5, 3, 1], [1, 1, 0]),
    ];
    for (format, (from, to, border)) in filterable().flat_map(|it| steps.map(|step| (it, step))) {
        let (filter, source) = (Downsampler { format, border }, noise(format, from));
        let mut above = to_floats(format, &source, from);
        if format.srgb {
            map_colors(&mut above, srgb_to_linear);
        }
        let found = to_floats(format, &made(filter, &source, from, &[to])[0], to);
        for (i, found) in found.iter().enumerate() {
            let at = [i % to[0], i / to[0] % to[1], i / to[0] / to[1]];
            // Either neighbour will do for a mean that lies all but halfway between them.
            let [least, most] = [1.0 - 1e-6, 1.0 + 1e-6].map(|nudge| {
                let mut mean = exact_mean(&above, filter.axes(from, to), at);
                mean[0] = mean[0].map(|it| it * nudge);
                if format.srgb {
                    map_colors(&mut mean, linear_to_srgb);
                }
                let mut stored = [0; 16];
                let mean = Pixels::tight(cast_slice(&mean), floats_for(format), [1; 3]);
                convert(mean, PixelsMut::tight(&mut stored, format.layout, [1; 3]));
                to_floats(format, &stored, [1; 3])[0]
            });
            let is_near = (0..4).all(|c| (found[c] - least[c]) * (most[c] - found[c]) >= 0.0);
            assert!(is_near, "{:#x} {from:?} {at:?}: {found:?}, not {least:?}", format.token);
        }
    }
}

#[test]
fn levels_made_together_and_on_threads_equal_those_made_in_turn() {
    let sizes = [[1001, 136, 2], [500, 68, 2], [250, 34, 2], [125, 17, 2]];
    for token in [crate::gl::RGB8, crate::gl::SRGB8_ALPHA8, crate::gl::RG16F] {
        let filter = Downsampler { format: Format::sized(token).unwrap(), border: [0; 3] };
        let mut above = noise(filter.format, sizes[0]);
        for (i, together) in made(filter, &above, sizes[0], &sizes[1..]).into_iter().enumerate() {
            let mut alone = vec![0; together.len()];
            filter.fill(&Level { bytes: &above, size: sizes[i] }, sizes[i + 1], 0, &mut alone);
            assert!(alone == together, "{token:#x}, level {}", i + 1);
            above = alone;
        }
    }
}

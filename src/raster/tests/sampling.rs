//! Filters and wrap modes, against the formulas of section 8.14.

use super::{Random, TWO_TRIANGLES, blank, bytes_of, colors_of, cover, draw, noise, state_for};
use crate::gl::{self, GLenum};
use crate::pixel::{Extent, Format};
use crate::raster::{Environment, Sampler, Slot, Unit};
use crate::texture::{FACES, Image, Kind, Sampling, Shape, Texture};

pub const WRAPS: [GLenum; 6] = [
    gl::REPEAT,
    gl::MIRRORED_REPEAT,
    gl::CLAMP,
    gl::CLAMP_TO_EDGE,
    gl::CLAMP_TO_BORDER,
    gl::MIRROR_CLAMP_TO_EDGE,
];
const SIDE: usize = 32;

/// With every level. `size` is inside the border.
pub fn noisy_texture(
    kind: Kind,
    format: &'static Format,
    size: Extent,
    border: usize,
    random: &mut Random,
) -> Texture {
    let border: Extent =
        std::array::from_fn(|axis| border * usize::from(axis < kind.spatial_axes()));
    let size = std::array::from_fn(|axis| {
        if axis < kind.spatial_axes() { size[axis] + 2 * border[axis] } else { 1 }
    });
    let base = Shape { border, ..Shape::plain(format, size) };
    let mut texture = Texture::new(kind, true);
    for level in 0..if kind.has_mipmaps() { base.chain_length(kind) } else { 1 } {
        for face in 0..kind.faces() {
            texture.set_image(face, level, noise(base.reduced(kind, level), random));
        }
    }
    texture
}

fn sample_into(
    target: &Image,
    texture: &Texture,
    sampling: &Sampling,
    at: impl Fn([f32; 2]) -> Slot,
) {
    let mut state = state_for(target);
    let sampler = Sampler::new(texture, sampling, false).unwrap();
    state.units = vec![Unit { index: 0, sampler, environment: Environment::default() }];
    draw(state, |scene| scene.triangles(&cover(target, at), TWO_TRIANGLES));
}

fn sampled(texture: &Texture, sampling: &Sampling, at: impl Fn([f32; 2]) -> Slot) -> Vec<[f32; 4]> {
    let target = blank(gl::RGBA32F, [SIDE, SIDE, 1]);
    sample_into(&target, texture, sampling, at);
    colors_of(&target)
}

/// Table 8.20.
fn wrap(mode: GLenum, texel: i64, size: i64) -> i64 {
    let mirror = |at: i64| if at >= 0 { at } else { -(1 + at) };
    match mode {
        gl::REPEAT => texel.rem_euclid(size),
        gl::MIRRORED_REPEAT => size - 1 - mirror(texel.rem_euclid(2 * size) - size),
        gl::CLAMP_TO_EDGE => texel.clamp(0, size - 1),
        gl::MIRROR_CLAMP_TO_EDGE => mirror(texel).min(size - 1),
        _ => texel.clamp(-1, size),
    }
}

/// The red of a linear filter in one level.
fn filtered(shape: Shape, colors: &[[f32; 4]], sampling: &Sampling, axes: usize, at: Slot) -> f64 {
    let corner = |corner: usize| {
        let (mut weight, mut index) = (1.0, Some(0));
        for axis in (0..axes).rev() {
            let (mode, size) = (sampling.wrap[axis], shape.inner_size()[axis] as i64);
            let coordinate = if mode == gl::CLAMP { at[axis].clamp(0.0, 1.0) } else { at[axis] };
            let (place, step) = (f64::from(coordinate) * size as f64 - 0.5, corner >> axis & 1);
            weight *= 1.0 - (place - place.floor() - step as f64).abs();
            let texel =
                wrap(mode, place.floor() as i64 + step as i64, size) + shape.border[axis] as i64;
            let texel = usize::try_from(texel).ok().filter(|it| *it < shape.size[axis]);
            index = index.zip(texel).map(|(index, texel)| index * shape.size[axis] + texel);
        }
        let border = f32::from_bits(sampling.border_color_bits[0]);
        weight * f64::from(index.map_or(border, |index| colors[index][0]))
    };
    (0..1 << axes).map(corner).sum()
}

#[test]
fn trilinear_filters_follow_the_formulas() {
    for seed in 0..400 {
        let random = &mut Random(seed);
        let kind = random.pick(&[Kind::D1, Kind::D2, Kind::D3]);
        let format = random.pick(&[gl::R8, gl::RG8, gl::RGB8, gl::RGBA8, gl::RGB16, gl::RGBA32F]);
        let compressed = random.pick(&[
            gl::COMPRESSED_RGB_S3TC_DXT1_EXT,
            gl::COMPRESSED_RG_RGTC2,
            gl::COMPRESSED_RGBA_FXT1_3DFX,
        ]);
        let (size, border) =
            ([(); 3].map(|()| random.pick(&[1, 5, 16, 21])), random.one_in(4).into());
        let format =
            if kind == Kind::D2 && border == 0 && random.one_in(2) { compressed } else { format };
        let texture = noisy_texture(kind, Format::sized(format).unwrap(), size, border, random);
        let sampling = Sampling {
            min_filter: gl::LINEAR_MIPMAP_LINEAR,
            wrap: [(); 3].map(|()| random.pick(&WRAPS)),
            border_color_bits: random.color().map(|it| ((it * 255.0).round() / 255.0).to_bits()),
            lod_bias: random.between(-1.0, 2.0),
            ..Sampling::default()
        };
        let reach = random.pick(&[0.3, 3.0]);
        let lines = [(); 3].map(|()| [reach, reach, 1.0].map(|most| random.between(-most, most)));
        let at = |[x, y]: [f32; 2]| {
            let [s, t, r] = lines.map(|[a, b, c]| a * x + b * y + c);
            [s, t, r, 1.0]
        };
        let axes = kind.spatial_axes();
        let step = |along: usize| {
            let texels =
                |axis: usize| f64::from(lines[axis][along]) * size[axis] as f64 / SIDE as f64;
            (0..axes).map(|axis| texels(axis).powi(2)).sum::<f64>().sqrt()
        };
        let levels = (0..).map_while(|level| texture.image(0, level));
        let levels: Vec<_> = levels.map(|image| (image.shape, colors_of(image))).collect();
        let lod = step(0).max(step(1)).log2() + f64::from(sampling.lod_bias);
        let lod = lod.clamp(0.0, levels.len() as f64 - 1.0);
        for (index, color) in sampled(&texture, &sampling, at).into_iter().enumerate() {
            let at = at([index % SIDE, index / SIDE].map(|it| (it as f32 + 0.5) / SIDE as f32));
            let [one, other] = [lod.floor(), lod.ceil()].map(|level| {
                let (shape, colors) = &levels[level as usize];
                filtered(*shape, colors, &sampling, axes, at)
            });
            // Each weight of the byte filter, and the level, may be half of 1/256 off.
            let error = (f64::from(color[0]) - one - (other - one) * lod.fract()).abs();
            assert!(error < (axes + 1) as f64 / 500.0, "seed {seed}, pixel {index}: {error}");
        }
    }
}

#[test]
fn a_seamless_cube_map_has_no_step_at_any_edge_or_corner() {
    let format = Format::sized(gl::RGBA8).unwrap();
    let texture = noisy_texture(Kind::Cube, format, [2; 3], 0, &mut Random(3));
    let sampling = Sampling { min_filter: gl::LINEAR, seamless: true, ..Sampling::default() };
    let plain = Sampling { seamless: false, ..sampling.clone() };
    // A small patch about each corner of the cube takes in three faces and their edges.
    let largest_step = |sampling: &Sampling, corner: usize| {
        let sign = |axis: usize| if corner >> axis & 1 == 0 { 1.0 } else { -1.0 };
        let at =
            |[x, y]: [f32; 2]| [sign(0) * (0.8 + 0.4 * x), sign(1) * (0.8 + 0.4 * y), sign(2), 1.0];
        let colors = sampled(&texture, sampling, at);
        let steps = colors
            .chunks(SIDE)
            .flat_map(|row| row.windows(2).map(|it| (it[0][0] - it[1][0]).abs()));
        let rises = colors.iter().zip(&colors[SIDE..]).map(|(low, high)| (low[0] - high[0]).abs());
        steps.chain(rises).fold(0.0, f32::max)
    };
    assert!((0..8).all(|corner| largest_step(&sampling, corner) < 0.02));
    assert!((0..FACES).any(|corner| largest_step(&plain, corner) > 0.1));
}

#[test]
fn anisotropy_keeps_the_detail_across_a_squeezed_axis() {
    let mut texture = Texture::new(Kind::D2, true);
    for level in 0..6 {
        let image = blank(gl::R8, [SIDE >> level, SIDE >> level, 1]);
        let shade = |at: usize| if level == 0 { 255 * (at % 2) as u8 } else { 128 };
        image.write_units(image.shape.whole(), |texels| {
            texels.bytes.iter_mut().enumerate().for_each(|(at, texel)| *texel = shade(at));
        });
        texture.set_image(0, level, image);
    }
    let contrast = |max_anisotropy| {
        let sampling = Sampling {
            min_filter: gl::LINEAR_MIPMAP_LINEAR,
            max_anisotropy,
            ..Sampling::default()
        };
        let colors = sampled(&texture, &sampling, |[x, y]| [x, 8.0 * y, 0.0, 1.0]);
        colors[1][0] - colors[0][0]
    };
    assert_eq!([contrast(1.0), contrast(8.0)], [0.0, 1.0]);
}

#[test]
fn a_texture_that_is_drawn_to_is_sampled_as_it_was() {
    let format = Format::sized(gl::RGBA8).unwrap();
    let texture = noisy_texture(Kind::D2, format, [300, 200, 1], 0, &mut Random(4));
    let target = texture.image(0, 0).unwrap();
    let before = bytes_of(target);
    let sampling =
        Sampling { min_filter: gl::NEAREST, mag_filter: gl::NEAREST, ..Sampling::default() };
    sample_into(target, &texture, &sampling, |[x, y]| [1.0 - x, 1.0 - y, 0.0, 1.0]);
    assert!(bytes_of(target).chunks(4).eq(before.chunks(4).rev()));
}

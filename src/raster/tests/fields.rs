//! Every format is written and read as the converter of uploads does it.

use super::{Random, TWO_TRIANGLES, blank, bytes_of, colors_of, cover, draw, noise, state_for};
use crate::gl;
use crate::pixel::{Base, Content, Format, Layout, Pixels, convert};
use crate::raster::{Environment, Fragments, PixelRectangle, Sampler, Unit};
use crate::texture::{Kind, Sampling, Shape, Texture};

const SIZE: [usize; 3] = [37, 9, 1];

fn color_formats() -> impl Iterator<Item = &'static Format> {
    Format::all().iter().filter(|format| format.content() == Content::Color)
}

#[test]
fn colours_are_stored_as_an_upload_stores_them() {
    let random = &mut Random(1);
    let mut value = || match random.bits() % 8 {
        0 => random.pick(&[0.0, 1.0, -1.0, 7e4, 3e-6, -3e-8, f32::INFINITY, f32::NEG_INFINITY]),
        // With few bits, a product with 65535 is exact, and so is rounded but once.
        _ => (random.between(-0.5, 1.5) * 128.0).round() / 128.0,
    };
    for format in color_formats().filter(|format| format.is_renderable()) {
        let colors: Vec<_> = (0..SIZE[0] * SIZE[1]).map(|_| [(); 4].map(|()| value())).collect();
        let [drawn, uploaded] = [(); 2].map(|()| blank(format.token, SIZE));
        uploaded.write_units(uploaded.shape.whole(), |mut texels| {
            texels.grid.layout = format.layout;
            convert(Pixels::tight(bytemuck::cast_slice(&colors), Layout::RGBA_F32, SIZE), texels);
        });
        let mut state = state_for(&drawn);
        state.unclamped_colors = true;
        let (size, fragments) = ([SIZE[0], SIZE[1]], Fragments::Colors(colors));
        let rectangle = PixelRectangle { origin: [0.0; 2], zoom: [1.0; 2], size, fragments };
        draw(state, |scene| scene.pixels(&[[0.0, 0.0, 0.0, 1.0], [0.0; 4]], rectangle));
        assert_eq!(bytes_of(&drawn), bytes_of(&uploaded), "{}", gl::Named(format.token));
    }
}

#[test]
fn texels_are_sampled_as_a_readback_gives_them() {
    for format in color_formats() {
        let image = noise(Shape::plain(format, SIZE), &mut Random(2));
        let mut texture = Texture::new(Kind::D2, true);
        texture.set_image(0, 0, image.clone());
        let sampling = Sampling {
            min_filter: gl::NEAREST,
            mag_filter: gl::NEAREST,
            srgb_decode: gl::SKIP_DECODE_EXT,
            ..Sampling::default()
        };
        let target = blank(gl::RGBA32F, SIZE);
        let mut state = state_for(&target);
        let sampler = Sampler::new(&texture, &sampling, false).unwrap();
        state.units = vec![Unit { index: 0, sampler, environment: Environment::default() }];
        state.unclamped_colors = true;
        let corners = cover(&target, |[s, t]| [s, t, 0.0, 1.0]);
        draw(state, |scene| scene.triangles(&corners, TWO_TRIANGLES));
        for (sampled, [r, g, b, a]) in colors_of(&target).into_iter().zip(colors_of(&image)) {
            let expected = match format.base {
                Base::Alpha => [1.0, 1.0, 1.0, a],
                Base::Luminance | Base::LuminanceAlpha => [r, r, r, a],
                Base::Intensity => [r; 4],
                _ => [r, g, b, a],
            };
            let is_close =
                |c: usize| sampled[c] == expected[c] || (sampled[c] - expected[c]).abs() < 1e-7;
            assert!(
                (0..4).all(is_close),
                "{}: {sampled:?}, not {expected:?}",
                gl::Named(format.token)
            );
        }
    }
}

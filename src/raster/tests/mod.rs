//! Tests of the back end, through `Scene`, and what they share.

mod coverage;
mod fields;
mod invariance;
mod sampling;

use super::{Scene, Slot, State, Targets};
use crate::gl::GLenum;
use crate::pixel::{Extent, Format, Layout, Pixels, PixelsMut, convert};
use crate::random::Random;
use crate::texture::{Image, Shape};

fn blank(format: GLenum, size: Extent) -> Image {
    Image::scratch(Shape::plain(Format::sized(format).unwrap(), size)).unwrap()
}

/// Random colours, or random blocks.
fn noise(shape: Shape, random: &mut Random) -> Image {
    let image = Image::scratch(shape).unwrap();
    image.write_units(shape.whole(), |mut texels| {
        texels.bytes.fill_with(|| random.bits() as u8);
        if shape.format.block.is_none() {
            let colors: Vec<_> = (0..shape.size.iter().product()).map(|_| random.color()).collect();
            texels.grid.layout = shape.format.layout;
            let layout = match shape.format.layout.field(crate::pixel::Channel::Depth) {
                Some(_) => Layout::DEPTH_F32,
                None => Layout::RGBA_F32,
            };
            convert(Pixels::tight(bytemuck::cast_slice(&colors), layout, shape.size), texels);
        }
    });
    image
}

fn bytes_of(image: &Image) -> Vec<u8> {
    let mut bytes = Vec::new();
    image.read_units(image.shape.whole(), |units| bytes.extend(units.bytes));
    bytes
}

fn colors_of(image: &Image) -> Vec<[f32; 4]> {
    let mut colors = vec![[0.0; 4]; image.shape.size.iter().product()];
    let to =
        PixelsMut::tight(bytemuck::cast_slice_mut(&mut colors), Layout::RGBA_F32, image.shape.size);
    image.read(image.shape.whole(), to);
    colors
}

fn state_for(target: &Image) -> State {
    let [width, height, _] = target.shape.size;
    let colors = vec![Some(target.clone())];
    State {
        targets: Targets { colors, size: [width, height], ..Targets::default() },
        ..State::default()
    }
}

fn draw(state: State, queue: impl FnOnce(&mut Scene) -> crate::error::Result) {
    let mut scene = Scene::default();
    scene.set_state(state).unwrap();
    queue(&mut scene).unwrap();
    scene.flush().unwrap();
}

/// The vertices of a rectangle over all of a target, with texture coordinates from a function of
/// where in the target they are, from 0 to 1.
fn cover(target: &Image, coordinates: impl Fn([f32; 2]) -> Slot) -> Vec<Slot> {
    let [width, height, _] = target.shape.size.map(|side| side as f32);
    let vertex =
        |[x, y]: [f32; 2]| [[x * width, y * height, 0.5, 1.0], [1.0; 4], coordinates([x, y])];
    [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].into_iter().flat_map(vertex).collect()
}

const TWO_TRIANGLES: &[[u32; 3]] = &[[0, 1, 2], [0, 2, 3]];

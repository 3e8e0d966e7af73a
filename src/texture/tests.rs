//! Properties of the texel store, over every format.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Image, Region, Shape};
use crate::codec::Effort;
use crate::pixel::{Extent, Format, Grid, Pixels, PixelsMut, convert};

/// An image of any format, at times wider than a strip, and a region of it.
fn shape_and_region() -> impl Strategy<Value = (Shape, Region)> {
    let compressed = Format::all().iter().filter(|format| format.block.is_some());
    let formats = prop_oneof![
        prop::sample::select(Vec::from_iter(Format::all())),
        prop::sample::select(Vec::from_iter(compressed)),
    ];
    let axis = |most: usize| (1..=most).prop_flat_map(|side| (Just(side), 0..=side, 0..=side));
    (formats, [axis(600), axis(11), axis(3)]).prop_map(|(format, axes)| {
        let origin = axes.map(|(_, one, other)| one.min(other));
        let size = axes.map(|(_, one, other)| one.abs_diff(other));
        (Shape::plain(format, axes.map(|axis| axis.0)), Region { origin, size })
    })
}

fn noise(shape: Shape, seed: u32) -> Image {
    let image = Image::scratch(shape).unwrap();
    image.write_units(shape.whole(), |units| {
        for (index, byte) in (seed..).zip(units.bytes) {
            *byte = (index.wrapping_mul(index).wrapping_mul(0x9e37_79b9) >> 24) as u8;
        }
    });
    image
}

fn texels(image: &Image, size: Extent, read: impl FnOnce(PixelsMut)) -> Vec<u8> {
    let layout = image.shape.format.layout;
    let mut bytes = vec![0; Grid::tight(layout, size).span()];
    read(PixelsMut::tight(&mut bytes, layout, size));
    bytes
}

fn read(image: &Image, region: Region) -> Vec<u8> {
    texels(image, region.size, |to| image.read(region, to))
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_region_reads_as_that_part_of_the_whole((shape, region) in shape_and_region(), seed in 0..1u32 << 31) {
        let image = noise(shape, seed);
        let whole = read(&image, shape.whole());
        let part = Pixels::tight(&whole, shape.format.layout, shape.size).window(region.origin, region.size);
        prop_assert_eq!(read(&image, region), texels(&image, region.size, |to| convert(part, to)));
    }

    #[test]
    fn a_write_changes_only_its_region((shape, mut region) in shape_and_region(), seed in 0..1u32 << 31) {
        if shape.check_whole_blocks(region).is_err() {
            let [width, height] = shape.format.block.unwrap().size();
            let [x, y, z] = region.origin;
            region.origin = [x - x % width, y - y % height, z];
            region.size = std::array::from_fn(|axis| shape.size[axis] - region.origin[axis]);
        }
        let (image, source) = (noise(shape, seed), noise(shape, !seed >> 1));
        let before = read(&image, shape.whole());
        image.write(region, Effort::Quick, |origin, to| source.read(Region { origin, size: to.grid.size }, to));

        let mut after = read(&image, shape.whole());
        let layout = shape.format.layout;
        let old = Pixels::tight(&before, layout, shape.size).window(region.origin, region.size);
        convert(old, PixelsMut::tight(&mut after, layout, shape.size).window(region.origin, region.size));
        prop_assert_eq!(after, before);
    }
}

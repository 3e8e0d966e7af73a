//! Holds each level of this processor against the reference.

use super::super::packed::{KERNELS, Shape};
use super::super::plan::{Plan, is_copy};
use super::super::{convert, convert_on, reference};
use super::samples::{distinct, pairs};
use crate::pixel::{Base, Channel, Format, Grid, Layout, Pixels, PixelsMut};
use crate::random::Random;
use crate::simd::Level;

/// Converts over `before`, which may be longer than the box, on every level that has vectors.
fn check(from: Pixels, grid: Grid, before: &[u8], offset: usize) {
    let (source, target) = (from.grid.layout, grid.layout);
    let mut expected = before.to_vec();
    let mut to = PixelsMut { bytes: &mut expected[offset..], grid };
    for (y, z) in grid.rows() {
        reference::convert_row(&source, from.row(y, z), &target, to.row(y, z));
    }
    for level in Level::all().filter(|level| level.has_vectors()) {
        let mut actual = before.to_vec();
        convert_on(level, &from, &mut PixelsMut { bytes: &mut actual[offset..], grid });
        if actual != expected {
            let at = actual.iter().zip(&expected).position(|(one, other)| one != other).unwrap();
            let pixel = at.saturating_sub(offset) / target.bytes();
            panic!(
                "{level:?} has {:#x} for {:#x} at byte {at}; without gaps that is from {:x?}\n{:?}\n{grid:?}",
                actual[at],
                expected[at],
                from.bytes.chunks(source.bytes()).nth(pixel),
                from.grid,
            );
        }
    }
}

/// One row, misaligned on both sides and with guard bytes around the target.
fn check_row(random: &mut Random, source: Layout, pixels: &[u8], target: Layout) {
    let size = [pixels.len() / source.bytes(), 1, 1];
    let (skip, offset) = (random.below(4), 16 + random.below(4));
    let moved = [&[0; 4][..skip], pixels].concat();
    let before = random.bytes(size[0] * target.bytes() + 64);
    check(Pixels::tight(&moved[skip..], source, size), Grid::tight(target, size), &before, offset);
}

/// A pair for each way that numbers are converted, whatever the channels' order.
fn pairs_of_numbers() -> Vec<(Layout, Layout)> {
    let leads = [Channel::Red, Channel::Depth, Channel::Stencil, Channel::ColorIndex];
    let is_plain = |layout: &Layout| {
        let first = layout.fields()[0];
        let is_packed = layout.element_bytes() == layout.bytes() && first.bits != 8;
        !layout.is_swapped()
            && leads.contains(&first.channel)
            && (layout.fields().len() == 1 || is_packed || first.channel == Channel::Depth)
    };
    let red_float = Layout::array(&[Channel::Red], crate::pixel::Number::Float, 32);
    let narrowed = |layout| if layout == Layout::RGBA_F32 { red_float } else { layout };
    let pairs = pairs().into_iter().map(|(source, target)| (narrowed(source), narrowed(target)));
    let is_fused = |source: &Layout, target: &Layout| {
        let shapes = Shape::of(source).zip(Shape::of(target));
        !source.is_swapped()
            && !target.is_swapped()
            && KERNELS.iter().any(|kernel| shapes == Some((kernel.0, kernel.1)))
    };
    let has_short_fields = |source: &Layout, target: &Layout| {
        source.bytes() <= 2 && is_plain(source) && Plan::new(source, target).short_fields.is_some()
    };
    distinct(pairs.filter(|(from, to)| {
        is_plain(from) && is_plain(to) || is_fused(from, to) || has_short_fields(from, to)
    }))
}

#[test]
fn every_pair_has_vector_stages() {
    for (source, target) in pairs() {
        let planned = !Plan::new(&source, &target).stages().is_empty();
        assert!(planned || is_copy(&source, &target), "{source:?} to {target:?}");
    }
}

#[test]
fn every_packed_kernel_is_for_layouts_that_occur() {
    let shapes: Vec<_> =
        pairs().iter().map(|(from, to)| (Shape::of(from), Shape::of(to))).collect();
    for (index, (reads, writes, _)) in KERNELS.iter().enumerate() {
        assert!(shapes.contains(&(Some(*reads), Some(*writes))), "kernel {index}");
    }
}

#[test]
fn every_pair_equals_the_reference() {
    let mut random = Random(1);
    for (source, target) in pairs() {
        for width in [1 + random.below(20), 65 + random.below(100)] {
            let pixels = random.pixels(&source, width);
            check_row(&mut random, source, &pixels, target);
        }
    }
}

#[test]
fn pairs_that_gl_refuses_still_equal_the_reference() {
    let (mut random, layouts) = (Random(5), distinct(pairs().into_iter().map(|pair| pair.0)));
    for _ in 0..30_000 {
        let [source, target] = [(); 2].map(|()| layouts[random.below(layouts.len())]);
        let pixels = random.pixels(&source, 9);
        check_row(&mut random, source, &pixels, target);
    }
}

#[test]
fn the_layouts_that_framebuffers_read_equal_the_reference() {
    let mut random = Random(6);
    let stored = || Format::all().iter().filter(|format| format.is_renderable());
    for format in stored() {
        let layout = format.layout;
        let views = match format.base {
            Base::Luminance | Base::LuminanceAlpha => vec![layout.with_red_spread(false)],
            Base::Intensity => vec![layout.with_red_spread(true)],
            Base::DepthStencil => {
                [Channel::Depth, Channel::Stencil].map(|it| layout.renamed(it, it)).to_vec()
            }
            _ => continue,
        };
        for source in views {
            for target in distinct(stored().map(|it| it.layout).chain([source])) {
                let pixels = random.pixels(&layout, 70);
                check_row(&mut random, source, &pixels, target);
            }
        }
    }
}

#[test]
fn every_short_number_and_many_long_ones_equal_the_reference() {
    let mut random = Random(2);
    for (source, target) in pairs_of_numbers() {
        let pixels: Vec<u8> = match source.bytes() {
            1 => (0..=u8::MAX).collect(),
            2 => (0..=u16::MAX).flat_map(u16::to_le_bytes).collect(),
            _ => random.pixels(&source, 50_000),
        };
        check_row(&mut random, source, &pixels, target);
    }
}

#[test]
fn tables_and_threads_give_what_the_stages_give() {
    let (mut random, pairs) = (Random(7), pairs());
    let small: Vec<_> = pairs.iter().filter(|(source, _)| source.bytes() <= 2).collect();
    for round in 0..150 {
        let (source, target) = match round % 3 {
            0 => pairs[random.below(pairs.len())],
            _ => *small[random.below(small.len())],
        };
        let size = [1000 + random.below(50), 270, 3];
        let row_pitch = size[0] * target.bytes() + random.below(2);
        let grid = Grid { layout: target, size, row_pitch, image_pitch: row_pitch * size[1] };
        let noise = random.bytes(70_001);
        let fill = |len: usize| noise.repeat(len.div_ceil(noise.len()));
        let bytes = fill(Grid::tight(source, size).span());
        let from = Pixels::tight(&bytes, source, size);
        let (mut expected, mut actual) = (fill(grid.span()), fill(grid.span()));
        convert_on(Level::chosen(), &from, &mut PixelsMut { bytes: &mut expected, grid });
        convert(from, PixelsMut { bytes: &mut actual, grid });
        assert!(actual == expected, "{source:?} to {target:?}");
    }
}

#[test]
fn gaps_between_rows_and_images_are_left_alone() {
    let (mut random, pairs) = (Random(3), pairs());
    for _ in 0..10_000 {
        let (source, target) = pairs[random.below(pairs.len())];
        let widest = [5, 40, 40, 600][random.below(4)];
        let size = [random.below(widest), 1 + random.below(1 + 80 / widest), 1 + random.below(3)];
        let mut spaced = |layout: Layout| {
            let row_pitch = size[0] * layout.bytes() + random.below(2) * random.below(9);
            let image_pitch = row_pitch * size[1] + random.below(2) * random.below(9);
            Grid { layout, size, row_pitch, image_pitch }
        };
        let (mut from, to) = (spaced(source), spaced(target));
        if random.below(8) == 0 {
            // A short GL_UNPACK_ROW_LENGTH makes rows overlap.
            from.row_pitch /= 2;
        }
        let (bytes, before) = (random.bytes(from.span()), random.bytes(to.span() + 32));
        check(Pixels { bytes: &bytes, grid: from }, to, &before, 16);
    }
}

#[test]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn the_hosts_float_mode_changes_nothing_and_is_kept() {
    use crate::simd::float_mode::register;
    /// Flushes subnormals both ways, rounds towards zero, and on x86 traps on every exception.
    const HOSTILE: register::Bits = if cfg!(target_arch = "x86_64") { 0xe040 } else { 0x3c0_0000 };

    let mut random = Random(4);
    for (source, target) in pairs_of_numbers() {
        let (pixels, size) = (random.pixels(&source, 100), [100, 1, 1]);
        let result = |level, mode| {
            let mut bytes = vec![0; 100 * target.bytes()];
            let mut to = PixelsMut::tight(&mut bytes, target, size);
            register::write(mode);
            convert_on(level, &Pixels::tight(&pixels, source, size), &mut to);
            let after = register::read();
            register::write(register::DEFAULT);
            assert_eq!(after & register::MODE, mode);
            bytes
        };
        let expected = result(Level::chosen(), register::DEFAULT);
        for level in Level::all() {
            assert!(result(level, HOSTILE) == expected, "{level:?}: {source:?} to {target:?}");
        }
    }
}

//! The stages, against the formulas of section 8.4.5.

use std::array::from_fn;

use super::*;
use crate::gl::{self, GLenum};
use crate::matrix::Matrix;
use crate::pixel::{Channel, Number};

const RED_SNORM16: Layout = Layout::array(&[Channel::Red], Number::Snorm, 16);
const RED_UNORM16: Layout = Layout::array(&[Channel::Red], Number::Unorm, 16);

fn enable(transfer: &mut Transfer, capability: GLenum) {
    *transfer.imaging.enabled.get_mut(capability).unwrap() = true;
}

fn components(token: GLenum) -> Components {
    Components::new(token).unwrap()
}

fn incoming<T: Pod>(values: &[T], layout: Layout, content: Content, size: Extent) -> Incoming<'_> {
    Incoming { pixels: Pixels::tight(cast_slice(values), layout, size), content, dimensions: 2 }
}

fn colors(values: &[Color], size: Extent) -> Incoming<'_> {
    incoming(values, Layout::RGBA_F32, Content::Color, size)
}

fn part_of_result(transfer: &mut Transfer, from: Incoming, at: Extent, size: Extent) -> Vec<Color> {
    let mut result = vec![[0.0; 4]; size.iter().product()];
    let to = PixelsMut::tight(cast_slice_mut(&mut result), Layout::RGBA_F32, size);
    transfer.convert(from, at, to);
    result
}

fn pass(transfer: &mut Transfer, row: &[Color]) -> Vec<Color> {
    let size = [row.len(), 1, 1];
    part_of_result(transfer, colors(row, size), [0; 3], size)
}

/// Small whole numbers, whose sums of products are exact in any order.
fn numbers(count: usize, seed: usize) -> Vec<Color> {
    let number = |index: usize| ((index + seed).pow(2) % 1009 % 15) as f32 - 7.0;
    (0..count).map(|index| from_fn(|channel| number(4 * index + channel))).collect()
}

fn with_table(transfer: &mut Transfer, table: usize, format: GLenum, entries: &[Color]) {
    let (components, entries) = (components(format), entries.to_vec());
    transfer.imaging.tables[table] = ColorTable { components, entries, ..Default::default() };
    enable(transfer, TABLES[table]);
}

#[test]
fn a_table_replaces_the_channels_that_its_format_has() {
    let entries = [[0.1, 0.2, 0.3, 0.4], [0.5, 0.6, 0.7, 0.8]];
    for (format, expected) in [
        (gl::ALPHA, [-2.0, 0.5, 0.49, 0.8]),
        (gl::LUMINANCE, [0.1, 0.5, 0.1, 3.0]),
        (gl::LUMINANCE_ALPHA, [0.1, 0.5, 0.1, 0.8]),
        (gl::INTENSITY8, [0.1, 0.5, 0.1, 0.5]),
        (gl::RGB, [0.1, 0.6, 0.3, 3.0]),
        (gl::RGBA16, [0.1, 0.6, 0.3, 0.8]),
    ] {
        let mut transfer = Transfer::default();
        with_table(&mut transfer, 0, format, &entries);
        assert_eq!(pass(&mut transfer, &[[-2.0, 0.5, 0.49, 3.0]]), [expected]);
    }
}

#[test]
fn only_fixed_point_colour_formats_make_tables() {
    let refused = [gl::RED, gl::RG8, 3, gl::RGBA32F, gl::RGB9_E5, gl::RGBA8UI, gl::DEPTH_COMPONENT];
    assert_eq!(refused.map(Components::new), [None; 7]);
}

/// The sum of the specification for one channel of one pixel of the result.
fn convolved(
    filter: &Filter,
    image: &[Color],
    size: Extent,
    at: [usize; 2],
    channel: usize,
) -> f32 {
    let (kernel, [width, height]) = (&filter.kernel, filter.kernel.size());
    let lead = if filter.border == Border::Reduce { [0, 0] } else { [width / 2, height / 2] };
    let source = |shift: [usize; 2]| {
        let place: [_; 2] = from_fn(|axis| (at[axis] + shift[axis]) as isize - lead[axis] as isize);
        let inside: [_; 2] = from_fn(|axis| place[axis].clamp(0, size[axis] as isize - 1));
        match filter.border {
            Border::Constant if inside != place => filter.border_color[channel],
            _ => image[inside[1] as usize * size[0] + inside[0] as usize][channel],
        }
    };
    let acting = match (kernel.components.token, channel) {
        (gl::LUMINANCE, 3) => return source([width / 2, height / 2]),
        (gl::LUMINANCE, _) => 0,
        _ => channel,
    };
    let tap = |x: usize, y: usize| match kernel.column() {
        [] => kernel.taps()[y * width + x][acting],
        column => kernel.taps()[x][acting] * column[y][acting],
    };
    let shifts = (0..width * height).map(|index| [index % width, index / width]);
    shifts.map(|[x, y]| source([x, y]) * tap(x, y)).sum()
}

fn check_convolution(target: GLenum, filter: Filter, size: Extent) {
    let index = FILTERS.iter().position(|it| *it == target).unwrap();
    let mut transfer = Transfer::default();
    transfer.imaging.filters[index] = filter;
    enable(&mut transfer, target);
    let image = numbers(size[0] * size[1], 0);
    let [width, height, _] = transfer.size_after(Content::Color, 2, size);
    // Compressed images ask for the result in pieces.
    for [left, top] in [[0, 0], [width / 3, height / 2]] {
        let part = [width - left, height - top, 1];
        let result = part_of_result(&mut transfer, colors(&image, size), [left, top, 0], part);
        let filter = &transfer.imaging.filters[index];
        for (pixel, color) in result.into_iter().enumerate() {
            let at = [left + pixel % part[0], top + pixel / part[0]];
            let expected: Color = from_fn(|channel| convolved(filter, &image, size, at, channel));
            assert_eq!(color, expected, "{at:?} of {size:?} under {:?}", filter.border);
        }
    }
}

#[test]
fn convolution_gives_the_sum_across_tiles_and_borders() {
    let cases = [([3, 3], [300, 20]), ([4, 2], [9, 5]), ([7, 6], [2, 3]), ([128, 1], [400, 2])];
    for (side @ [width, height], [x, y]) in cases {
        for border in [Border::Reduce, Border::Constant, Border::Replicate] {
            for format in [gl::RGBA, gl::LUMINANCE] {
                let filter = |taps, column| Filter {
                    kernel: Kernel::new(components(format), side, taps, column).unwrap(),
                    border,
                    border_color: [1.0, -2.0, 3.0, 4.0],
                    ..Default::default()
                };
                let whole = filter(numbers(width * height, 5), Vec::new());
                check_convolution(gl::CONVOLUTION_2D, whole, [x, y, 1]);
                let separable = filter(numbers(width, 5), numbers(height, 77));
                check_convolution(gl::SEPARABLE_2D, separable, [x, y, 1]);
            }
        }
    }
}

#[test]
fn the_call_and_the_content_choose_the_filter() {
    let mut transfer = Transfer::default();
    for (filter, size) in transfer.imaging.filters.iter_mut().zip([[2, 1], [3, 4], [9, 2]]) {
        filter.kernel = Kernel::new(Components::default(), size, Vec::new(), Vec::new()).unwrap();
    }
    enable(&mut transfer, gl::SEPARABLE_2D);
    assert_eq!(transfer.size_after(Content::Color, 1, [6, 1, 1]), [6, 1, 1]);
    assert_eq!(transfer.size_after(Content::Color, 2, [6, 6, 1]), [0, 5, 1]);
    enable(&mut transfer, gl::CONVOLUTION_1D);
    enable(&mut transfer, gl::CONVOLUTION_2D);
    assert_eq!(transfer.size_after(Content::Color, 1, [6, 1, 1]), [5, 1, 1]);
    assert_eq!(transfer.size_after(Content::Index, 2, [6, 6, 1]), [4, 3, 1]);
    assert_eq!(transfer.size_after(Content::Color, 3, [6, 6, 6]), [6, 6, 6]);
    for content in [Content::Integer, Content::Depth, Content::Stencil] {
        assert_eq!(transfer.size_after(content, 2, [6, 6, 1]), [6, 6, 1]);
    }
}

#[test]
fn the_post_convolution_scale_needs_a_convolution() {
    let mut transfer = Transfer::default();
    transfer.imaging.post_convolution = ScaleBias { scale: [2.0; 4], bias: [1.0; 4] };
    enable(&mut transfer, gl::CONVOLUTION_2D);
    assert_eq!(pass(&mut transfer, &[[5.0; 4]]), [[5.0; 4]]);
    transfer.imaging.filters[1].kernel =
        Kernel::new(Components::default(), [1, 1], vec![[3.0; 4]], Vec::new()).unwrap();
    assert_eq!(pass(&mut transfer, &[[5.0; 4]]), [[31.0; 4]]);
}

#[test]
fn indices_skip_scale_and_bias_and_meet_the_matrix() {
    let mut transfer = Transfer::default();
    transfer.modes.maps.set(MapName::new(gl::PIXEL_MAP_I_TO_R).unwrap(), vec![0.0, 0.25]);
    transfer.modes.color.bias = [9.0; 4];
    transfer.imaging.matrix = Some(Matrix::rotation(90.0, [0.0, 0.0, 1.0]));
    transfer.imaging.post_matrix = ScaleBias { scale: [2.0; 4], bias: [1.0; 4] };
    let layout = Layout::array(&[Channel::ColorIndex], Number::Uint, 8);
    let index = incoming(&[1u8], layout, Content::Index, [1; 3]);
    assert_eq!(part_of_result(&mut transfer, index, [0; 3], [1; 3]), [[1.0, 1.5, 1.0, 1.0]]);
}

#[test]
fn statistics_see_each_pixel_once_and_a_histogram_sink_hides_it_from_minmax() {
    let mut transfer = Transfer::default();
    transfer.imaging.histogram.counts = vec![[0; 4]; 4];
    enable(&mut transfer, gl::HISTOGRAM);
    enable(&mut transfer, gl::MINMAX);
    let row = [[-1.0, 0.16, 0.17, 2.0], [0.5, 0.16, f32::NAN, 0.8]];
    pass(&mut transfer, &row);
    let extremes = [[-1.0, 0.16, 0.17, 0.8], [0.5, 0.16, 0.17, 2.0]];
    assert_eq!(transfer.imaging.minmax.extremes, extremes);
    let counts = [[1, 2, 1, 0], [0, 0, 1, 0], [1, 0, 0, 1], [0, 0, 0, 1]];
    assert_eq!(transfer.imaging.histogram.counts, counts);

    transfer.imaging.histogram.is_sink = true;
    assert!(transfer.discards(Content::Color) && !transfer.discards(Content::Depth));
    transfer.discard(colors(&[[7.0; 4]; 600], [600, 1, 1]), [0; 3], [600, 1, 1]);
    assert_eq!(transfer.imaging.histogram.counts[3], [600, 600, 600, 601]);
    assert_eq!(transfer.imaging.minmax.extremes, extremes);
}

#[test]
fn signed_shorts_scaled_and_biased_by_a_half_stay_apart() {
    let half = ScaleBias { scale: [0.5; 4], bias: [0.5; 4] };
    let (mut first, mut last) = <(Transfer, Transfer)>::default();
    (first.modes.color, last.imaging.post_matrix) = (half, half);
    let shorts: Vec<i16> = (-i16::MAX..=i16::MAX).collect();
    for mut transfer in [first, last] {
        let mut texels = vec![0u16; shorts.len()];
        let from = incoming(&shorts, RED_SNORM16, Content::Color, [shorts.len(), 1, 1]);
        transfer.convert(from, [0; 3], as_row(&mut texels, RED_UNORM16));
        assert!(texels.is_sorted_by(|low, high| low < high));
        assert_eq!((texels[0], texels[texels.len() - 1]), (0, u16::MAX));
    }
}

#[test]
fn arithmetic_makes_the_same_nan_on_every_processor() {
    let mut transfer = Transfer::default();
    transfer.modes.color.scale = [0.0; 4];
    let result = pass(&mut transfer, &[[f32::INFINITY; 4]]);
    assert_eq!(result[0].map(f32::to_bits), [0x7fc0_0000; 4]);
}

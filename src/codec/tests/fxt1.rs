//! FXT1: a block of each mode worked out by hand, and the texels that call for each mode.

use super::*;
use crate::pixel::Block::{Fxt1, Fxt1Alpha};

type Rgba = [u8; 4];

const CLEAR: Rgba = [0; 4];
/// Indices 0, 1, 2 and 3 along the left half's first row, and the reverse along the right's.
const INDICES: u128 = 0b00_01_10_11 << 32 | 0b11_10_01_00;
/// They widen to (255, 0, 24), (0, 255, 0), (66, 132, 198) and (8, 16, 33).
const COLORS: [u128; 4] = [color(31, 0, 3), color(0, 31, 0), color(8, 16, 24), color(1, 2, 4)];
const THREE_COLORS: u128 = COLORS[0] << 64 | COLORS[1] << 79 | COLORS[2] << 94 | INDICES;
const FOUR_COLORS: u128 = THREE_COLORS | COLORS[3] << 109;
/// They widen to 255, 82 and 0.
const ALPHAS: u128 = 31 << 109 | 10 << 114;

const fn color(red: u128, green: u128, blue: u128) -> u128 {
    red << 10 | green << 5 | blue
}

fn opaque<const N: usize>(colors: [[u8; 3]; N]) -> [Rgba; N] {
    colors.map(|[red, green, blue]| [red, green, blue, 255])
}

fn row(format: Block, block: u128, y: usize) -> [Rgba; 8] {
    decoded(format, &block.to_le_bytes()).as_chunks::<4>().0.as_chunks().0[y]
}

/// Checks the first row's halves, each in the order of its indices.
#[track_caller]
fn check(block: u128, left: [Rgba; 4], mut right: [Rgba; 4]) {
    right.reverse();
    assert_eq!(row(Fxt1Alpha, block, 0), *[left, right].as_flattened());
}

#[test]
fn hi_has_seven_steps_and_transparent_black() {
    let indices = 0o7654 << (48 + 36) | 0o3210 << 36;
    let block = indices | COLORS[0] << 96 | color(16, 31, 0) << 111;
    let left = opaque([[255, 0, 24], [235, 43, 20], [214, 85, 16], [194, 128, 12]]);
    let right = opaque([[173, 170, 8], [153, 213, 4], [132, 255, 0]]);
    assert_eq!(row(Fxt1Alpha, block, 3), *[&left[..], &right, &[CLEAR]].concat());
    assert_eq!(row(Fxt1, block, 3)[7], [0, 0, 0, 255]);
}

#[test]
fn chroma_has_four_colors_for_both_halves() {
    let colors = opaque([[255, 0, 24], [0, 255, 0], [66, 132, 198], [8, 16, 33]]);
    check(0b010 << 125 | FOUR_COLORS, colors, colors);
}

#[test]
fn mixed_takes_a_bit_of_green_from_the_first_index() {
    // The second colours' low bits are 1 and 0, and the first indices' high bits 0 and 1.
    check(
        0b1010 << 124 | FOUR_COLORS,
        opaque([[255, 4, 24], [170, 88, 16], [85, 171, 8], [0, 255, 0]]),
        opaque([[66, 134, 198], [47, 95, 143], [27, 55, 88], [8, 16, 33]]),
    );
}

#[test]
fn mixed_with_alpha_has_a_midpoint_rounded_down() {
    let [a, b, c] = opaque([[255, 0, 24], [127, 125, 12], [0, 251, 0]]);
    let [d, e, f] = opaque([[66, 132, 198], [37, 76, 115], [8, 20, 33]]);
    check(0b1101 << 124 | FOUR_COLORS, [a, b, c, CLEAR], [d, e, f, CLEAR]);
}

#[test]
fn alpha_has_three_colors_or_two_lines_that_meet() {
    let [first, second, third] = [[255, 0, 24, 255], [0, 255, 0, 82], [66, 132, 198, 0]];
    let colors = [first, second, third, CLEAR];
    check(0b0110 << 124 | ALPHAS | THREE_COLORS, colors, colors);
    check(
        0b0111 << 124 | ALPHAS | THREE_COLORS,
        [first, [170, 85, 16, 197], [85, 170, 8, 140], second],
        [third, [44, 173, 132, 27], [22, 214, 66, 55], second],
    );
}

#[test]
fn texels_that_only_one_mode_holds_come_back_exactly() {
    for (block, efforts) in [
        (0b1010 << 124 | FOUR_COLORS, &EFFORTS[..]),
        (0b1101 << 124 | FOUR_COLORS, &EFFORTS),
        (0b0110 << 124 | ALPHAS | THREE_COLORS, &EFFORTS),
        (0b0111 << 124 | ALPHAS | THREE_COLORS, &EFFORTS),
        (0b0100 << 124 | FOUR_COLORS, &[Effort::Thorough]),
    ] {
        let texels = decoded(Fxt1Alpha, &block.to_le_bytes());
        for &effort in efforts {
            let back = decoded(Fxt1Alpha, &encoded(Fxt1Alpha, effort, &texels));
            assert_eq!(back, texels, "{block:032x} {effort:?}");
        }
    }
}

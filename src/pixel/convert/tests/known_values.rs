//! Results worked out from the specification's formulas.

use super::super::{read_index, reference};
use crate::gl::{self, GLenum};
use crate::pixel::Channel::{self, *};
use crate::pixel::Number::{self, *};
use crate::pixel::{ClientFormat, Layout};

/// Converts one pixel over a destination that is full of 0xaa.
fn pixel(source: Layout, bits: u128, target: Layout) -> u128 {
    let mut result = [0; 16];
    let to = &mut result[..target.bytes()];
    to.fill(0xaa);
    reference::convert_row(&source, &bits.to_le_bytes()[..source.bytes()], &target, to);
    u128::from_le_bytes(result)
}

fn element(channel: Channel, from: (Number, u8), bits: u32, to: (Number, u8)) -> u32 {
    let layout = |(number, bits)| Layout::array(&[channel], number, bits);
    pixel(layout(from), bits.into(), layout(to)) as u32
}

fn from_float(channel: Channel, value: f32, to: (Number, u8)) -> u32 {
    element(channel, (Float, 32), value.to_bits(), to)
}

fn client(format: GLenum, kind: GLenum) -> Layout {
    ClientFormat::new(format, kind, true).unwrap().layout
}

fn floats([red, green, blue]: [f32; 3]) -> u128 {
    [red, green, blue, 1.0].iter().rfold(0, |bits, it| bits << 32 | u128::from(it.to_bits()))
}

#[test]
fn floats_round_to_the_nearest_normalised_value() {
    for (value, to, expected) in [
        (0.5, (Unorm, 8), 128),
        (0.5, (Unorm, 32), 0x8000_0000),
        (-0.5, (Snorm, 8), 0xc0),
        (-7.0, (Snorm, 16), 0x8001),
        (-7.0, (Unorm, 16), 0),
        (f32::INFINITY, (Unorm, 32), u32::MAX),
        (f32::NAN, (Snorm, 32), 0),
        (0.75, (Unorm, 32), 0xbfff_ffff),
        // 255 times this is 128.5 less 2^-24, which a product of floats takes for a tie.
        (f32::from_bits(0x3f01_0101), (Unorm, 8), 128),
        // Likewise 129.5 less 2^-23.
        (f32::from_bits(0x3f02_0202), (Unorm, 8), 129),
    ] {
        assert_eq!(from_float(Red, value, to), expected, "{value} to {to:?}");
    }
}

#[test]
fn elements_convert_with_one_rounding() {
    for (from, bits, to, expected) in [
        ((Unorm, 8), 0x12, (Unorm, 32), 0x1212_1212),
        ((Unorm, 16), 128, (Unorm, 8), 0),
        ((Unorm, 16), 129, (Unorm, 8), 1),
        ((Snorm, 16), 0x4000, (Unorm, 16), 0x8001),
        ((Snorm, 8), 0x80, (Snorm, 16), 0x8001),
        ((Snorm, 8), 0x80, (Snorm, 8), 0x80),
        ((Snorm, 8), 0x80, (Float, 32), (-1f32).to_bits()),
        ((Unorm, 8), 51, (Float, 32), 0.2f32.to_bits()),
        // Just under a tie, which a quotient of doubles would round up to 1.
        ((Unorm, 32), 0xffff_ff7f, (Float, 32), 0x3f7f_ffff),
        // Likewise for a quotient of floats.
        ((Unorm, 16), 0xffef, (Float, 16), 0x3bff),
        ((Sint, 8), 0xff, (Uint, 32), 0),
        ((Uint, 32), u32::MAX, (Sint, 32), 0x7fff_ffff),
        ((Sint, 16), 0x8000, (Sint, 8), 0x80),
        ((Float, 32), 0x7f80_0001, (Float, 32), 0x7f80_0001),
    ] {
        assert_eq!(element(Red, from, bits, to), expected, "{bits:#x} from {from:?} to {to:?}");
    }
}

#[test]
fn halves_agree_with_the_half_crate() {
    for bits in 0..=u16::MAX {
        let wide = half::f16::from_bits(bits).to_f32().to_bits();
        assert_eq!(element(Red, (Float, 16), bits.into(), (Float, 32)), wide);
        for offset in [0, 0xfff, 0x1000, 0x1001, 0x40_0000] {
            let value = f32::from_bits(wide.wrapping_add(offset));
            let narrow = half::f16::from_f32(value).to_bits();
            assert_eq!(from_float(Red, value, (Float, 16)), narrow.into(), "{value}");
        }
    }
}

#[test]
fn unsigned_floats_round_to_nearest_and_stay_finite() {
    for (value, eleven, ten) in [
        (1.0, 15 << 6, 15 << 5),
        (1.0 + 3.0 / 128.0, 15 << 6 | 2, 15 << 5 | 1),
        (-1.0, 0, 0),
        (1e6, 30 << 6 | 63, 30 << 5 | 31),
        (64513.0, 30 << 6 | 62, 30 << 5 | 31),
        (1.0 / (1 << 19) as f32, 2, 1),
        (f32::INFINITY, 31 << 6, 31 << 5),
        (f32::NEG_INFINITY, 0, 0),
        (-f32::NAN, 31 << 6 | 32, 31 << 5 | 16),
    ] {
        let packed = pixel(Layout::RGBA_F32, floats([value; 3]), Layout::R11F_G11F_B10F);
        assert_eq!(packed, ten << 22 | eleven << 11 | eleven, "{value}");
    }
}

#[test]
fn a_shared_exponent_follows_the_largest_channel() {
    for (color, packed, back) in [
        ([1.0, 0.5, -3.0], 16 << 27 | 128 << 9 | 256, [1.0, 0.5, 0.0]),
        ([f32::NAN, 0.9999, 0.0], 16 << 27 | 256 << 9, [0.0, 1.0, 0.0]),
        ([64.0, 0.0, f32::INFINITY], 31 << 27 | 511 << 18 | 1, [128.0, 0.0, 65408.0]),
        ([0.0; 3], 0, [0.0; 3]),
    ] {
        assert_eq!(pixel(Layout::RGBA_F32, floats(color), Layout::RGB9_E5), packed);
        assert_eq!(pixel(Layout::RGB9_E5, packed, Layout::RGBA_F32), floats(back));
    }
}

#[test]
fn channels_find_their_places() {
    let bytes = |format| client(format, gl::UNSIGNED_BYTE);
    let rgba = bytes(gl::RGBA);
    assert_eq!(pixel(bytes(gl::BGR), 0x01_0203, rgba), 0xff03_0201);
    assert_eq!(pixel(bytes(gl::GREEN), 7, rgba), 0xff00_0700);
    assert_eq!(pixel(bytes(gl::LUMINANCE_ALPHA), 0x0907, rgba), 0x0907_0707);
    assert_eq!(pixel(rgba, 0x0403_0201, bytes(gl::LUMINANCE_ALPHA)), 0x0401);
    assert_eq!(pixel(bytes(gl::RED_INTEGER), 7, bytes(gl::RGBA_INTEGER)), 0x0100_0007);
    assert_eq!(pixel(rgba, 0x0403_0201, Layout::array(&[Red, One], Unorm, 8)), 0xff01);
    let packed = client(gl::RGB, gl::UNSIGNED_SHORT_5_6_5);
    assert_eq!(pixel(packed, 0xf803, rgba), 0xff19_00ff);
    assert_eq!(pixel(packed.swap_bytes(true), 0x03f8, rgba), 0xff19_00ff);
    assert_eq!(pixel(rgba, 0xff19_00ff, packed.swap_bytes(true)), 0x03f8);
}

#[test]
fn depth_is_clamped_and_leaves_stencil_alone() {
    assert_eq!(from_float(Depth, 2.0, (Float, 32)), 1f32.to_bits());
    assert_eq!(from_float(Depth, -0.0, (Float, 32)), 0);
    assert_eq!(from_float(Depth, f32::NAN, (Float, 32)), 0);
    let depth = client(gl::DEPTH_COMPONENT, gl::UNSIGNED_SHORT);
    assert_eq!(pixel(depth, 0x8000, Layout::DEPTH24), 0x8000_8000);
    assert_eq!(pixel(depth, 0xffff, Layout::DEPTH24_STENCIL8), 0xffff_ffaa);
    let stencil = client(gl::STENCIL_INDEX, gl::UNSIGNED_SHORT);
    assert_eq!(pixel(stencil, 0x1234, Layout::DEPTH32F_STENCIL8), 0x34_aaaa_aaaa);
}

#[test]
fn indices_are_floored_and_masked() {
    assert_eq!(from_float(Stencil, 258.9, (Uint, 8)), 2);
    assert_eq!(from_float(Stencil, -0.5, (Uint, 16)), 0xffff);
    assert_eq!(from_float(Stencil, f32::INFINITY, (Uint, 8)), 0);
    assert_eq!(element(Stencil, (Uint, 8), 0xff, (Sint, 8)), 0x7f);
    assert_eq!(element(Stencil, (Uint, 8), 200, (Float, 32)), 200f32.to_bits());
    assert_eq!(read_index(&client(gl::COLOR_INDEX, gl::FLOAT), &2.5f32.to_le_bytes()), 2.5);
    assert_eq!(read_index(&client(gl::STENCIL_INDEX, gl::BYTE), &[0xfe]), -2.0);
    assert_eq!(read_index(&Layout::DEPTH24_STENCIL8, &[9, 1, 2, 3]), 9.0);
}

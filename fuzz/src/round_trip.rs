//! Boxes that are written to a volume under any pixel store modes read back as they were written.

use fastrand::Rng;

use crate::contexts::Contexts;
use crate::gl::*;
use crate::images::{Modes, pixel_bits};
use crate::library::gl;

/// Each internal format holds every value of its client format and type.
#[rustfmt::skip]
const LOSSLESS: [[u32; 3]; 14] = [
    [R8, RED, UNSIGNED_BYTE], [RGB8, BGR, UNSIGNED_BYTE], [RGBA8, BGRA, UNSIGNED_INT_8_8_8_8],
    [RGBA16, RGB, UNSIGNED_BYTE], [RG16, RG, UNSIGNED_SHORT], [RGBA32F, RGBA, UNSIGNED_SHORT],
    [RGB565, RGB, UNSIGNED_SHORT_5_6_5], [RGBA8, BGRA, UNSIGNED_SHORT_4_4_4_4_REV],
    [RGB10_A2, RGBA, UNSIGNED_INT_2_10_10_10_REV], [RGB16F, RGB, UNSIGNED_BYTE_3_3_2],
    [RGB32I, BGR_INTEGER, INT], [RGBA32UI, RGBA_INTEGER, UNSIGNED_BYTE],
    [LUMINANCE8_ALPHA8, LUMINANCE_ALPHA, UNSIGNED_BYTE], [SRGB8_ALPHA8, RGBA, UNSIGNED_BYTE],
];

pub fn check(seed: u64) {
    let (_contexts, mut random) = (Contexts::new(), Rng::with_seed(seed));
    let [internal, format, kind] = random.choice(LOSSLESS).unwrap();
    let target = random.choice([TEXTURE_3D, TEXTURE_2D_ARRAY]).unwrap();
    let bits = pixel_bits(format, kind);
    let size @ [width, height, depth] = [90, 9, 4].map(|most| random.usize(1..most));
    let swaps = random.bool();
    gl!(glPixelStorei(PACK_SWAP_BYTES, swaps));
    gl!(glPixelStorei(UNPACK_SWAP_BYTES, swaps));
    gl!(glTexImage3D(target, 0, internal, width, height, depth, 0, format, kind, 0));

    let mut expected = vec![vec![0; bits / 8]; width * height * depth];
    let place = |[x, y, z]: [usize; 3]| (z * height + y) * width + x;
    for _ in 0..4 {
        let origin @ [x, y, z] = size.map(|side| random.usize(..side));
        let part @ [w, h, d] = [0, 1, 2].map(|axis| random.usize(1..=size[axis] - origin[axis]));
        let modes = set_modes(false, part, &mut random);
        let mut pixels = vec![0; modes.span(bits, part, true).end];
        random.fill(&mut pixels);
        gl!(glTexSubImage3D(target, 0, x, y, z, w, h, d, format, kind, pixels.as_ptr()));
        for at in positions(part) {
            expected[place([x + at[0], y + at[1], z + at[2]])] = pixel(&pixels, &modes, bits, at);
        }
    }
    let modes = set_modes(true, size, &mut random);
    let mut pixels = vec![0; modes.span(bits, size, true).end];
    gl!(glGetTexImage(target, 0, format, kind, pixels.as_mut_ptr()));
    assert_eq!(gl!(glGetError()) as u32, 0, "seed {seed}");
    for at in positions(size) {
        assert_eq!(pixel(&pixels, &modes, bits, at), expected[place(at)], "seed {seed}, at {at:?}");
    }
}

fn set_modes(packs: bool, size: [usize; 3], random: &mut Rng) -> Modes {
    let mut set = |pack, unpack, values: &[usize]| {
        gl!(glPixelStorei(if packs { pack } else { unpack }, *random.choice(values).unwrap()))
    };
    set(PACK_ROW_LENGTH, UNPACK_ROW_LENGTH, &[size[0], size[0] + 1, size[0] + 7]);
    set(PACK_IMAGE_HEIGHT, UNPACK_IMAGE_HEIGHT, &[size[1], size[1] + 2]);
    set(PACK_SKIP_PIXELS, UNPACK_SKIP_PIXELS, &[0, 3]);
    set(PACK_SKIP_ROWS, UNPACK_SKIP_ROWS, &[0, 2]);
    set(PACK_SKIP_IMAGES, UNPACK_SKIP_IMAGES, &[0, 1]);
    set(PACK_ALIGNMENT, UNPACK_ALIGNMENT, &[1, 2, 4, 8]);
    Modes::current(packs).unwrap()
}

fn positions([width, height, depth]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..width * height * depth)
        .map(move |it| [it % width, it / width % height, it / width / height])
}

/// It is the last of the box that reaches as far as it.
fn pixel(pixels: &[u8], modes: &Modes, bits: usize, at: [usize; 3]) -> Vec<u8> {
    let end = modes.span(bits, at.map(|it| it + 1), true).end;
    pixels[end - bits / 8..end].to_vec()
}

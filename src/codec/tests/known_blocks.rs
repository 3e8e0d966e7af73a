//! Blocks worked out from the specifications, and a second opinion on BPTC.

use super::*;
use crate::pixel::Block::*;

/// The components of a block's texels from the first on.
#[track_caller]
fn check(block: Block, bytes: &[u8], expected: &[i32]) {
    assert_eq!(components(block, &decoded(block, bytes))[..expected.len()], *expected);
}

#[track_caller]
fn check_rgba(block: Block, bytes: &[u8], expected: [[i32; 4]; 4]) {
    check(block, bytes, expected.as_flattened());
}

/// Indices 0, 1, 2 and 3 along the first row of an ETC2 block.
const ETC2_INDICES: [u8; 4] = [0x11, 0x00, 0x10, 0x10];

fn etc2(colors: [u8; 4]) -> Vec<u8> {
    [colors, ETC2_INDICES].concat()
}

#[test]
fn s3tc_rounds_thirds_and_halves_once() {
    // Red is 31 and 0, green 0 and 63, blue 3 and 0. 3/31 is 24.68/255.
    let descending = [0x03, 0xf8, 0xe0, 0x07, 0b1110_0100, 0, 0, 0];
    let (red, green) = ([255, 0, 25, 255], [0, 255, 0, 255]);
    check_rgba(Bc1, &descending, [red, green, [170, 85, 16, 255], [85, 170, 8, 255]]);
    let ascending = [0xe0, 0x07, 0x03, 0xf8, 0b1110_0100, 0, 0, 0];
    check_rgba(Bc1, &ascending, [green, red, [128, 128, 12, 255], [0, 0, 0, 255]]);
    check_rgba(Bc1Alpha, &ascending, [green, red, [128, 128, 12, 255], [0; 4]]);
}

#[test]
fn dxt3_and_dxt5_always_have_four_colors() {
    let ascending = [0, 0, 0xff, 0xff, 0b1110_0100, 0, 0, 0];
    let greys = |[a, b, c, d]: [i32; 4]| {
        [[0, 0, 0, a], [255, 255, 255, b], [85, 85, 85, c], [170, 170, 170, d]]
    };
    check_rgba(
        Bc2,
        &[[0x10, 0xf8, 0, 0, 0, 0, 0, 0], ascending].concat(),
        greys([0, 17, 136, 255]),
    );
    check_rgba(Bc3, &[rgtc(200, 100), ascending].concat(), greys([200, 100, 186, 171]));
}

/// A block whose first eight texels have the indices 0 to 7.
fn rgtc(first: u8, second: u8) -> [u8; 8] {
    [first, second, 0x88, 0xc6, 0xfa, 0, 0, 0]
}

#[test]
fn rgtc_interpolates_at_sixteen_bits() {
    check(Bc4, &rgtc(255, 0), &[65535, 0, 56173, 46811, 37449, 28086, 18724, 9362]);
    check(Bc4, &rgtc(0, 1), &[0, 257, 51, 103, 154, 206, 0, 65535]);
    check(Bc5, &[rgtc(255, 0), rgtc(0, 1)].concat(), &[65535, 0, 0, 257, 56173, 51]);
    let signed = [-32767, 32767, -19660, -6553, 6553, 19660, -32767, 32767];
    check(Bc4Signed, &rgtc(0x80, 127), &signed);
    check(Bc5Signed, &[rgtc(127, 0x81), rgtc(0, 0)].concat(), &[32767, 0, -32767, 0, 23405, 0]);
}

#[test]
fn etc2_adds_modifiers_to_the_base_of_each_half() {
    // Individual: 0x88 with table 0 on the left, 0x44 with table 1 on the right.
    let greys = |values: [i32; 4]| values.map(|it| [it, it, it, 255]);
    check_rgba(Etc2, &etc2([0x84, 0x84, 0x84, 0b0000_0100]), greys([138, 144, 63, 51]));
    // Differential: 16 and 16 - 1 widen to 132 and 123.
    check_rgba(Etc2, &etc2([0x87, 0x87, 0x87, 0b0000_0110]), greys([134, 140, 118, 106]));
    // Flipped, the first row is all in the first half.
    check_rgba(Etc2, &etc2([0x87, 0x87, 0x87, 0b0000_0111]), greys([134, 140, 130, 124]));
    let [first, second, _, fourth] = greys([132, 140, 0, 106]);
    check_rgba(
        Etc2Punchthrough,
        &etc2([0x87, 0x87, 0x87, 0b0000_0100]),
        [first, second, [0; 4], fourth],
    );
}

#[test]
fn etc2_overflows_choose_the_other_modes() {
    // T: (15, 1, 2) and (3, 4, 5), distance 64.
    let t = [[255, 17, 34, 255], [115, 132, 149, 255], [51, 68, 85, 255], [0, 4, 21, 255]];
    check_rgba(Etc2, &etc2([0xfb, 0x12, 0x34, 0x5f]), t);
    // H: (8, 0, 0) is not below (2, 0, 0), so the distance is 6.
    let h = [[142, 6, 6, 255], [130, 0, 0, 255], [40, 6, 6, 255], [28, 0, 0, 255]];
    check_rgba(Etc2, &etc2([0x40, 0x04, 0x10, 0x02]), h);
    // Planar: black, with red at 255 four texels to the right. It is never transparent.
    let ramp = [0, 64, 128, 191].map(|red| [red, 0, 0, 255]);
    check_rgba(Etc2, &[0, 0, 0x04, 0x7f, 0, 0, 0, 0], ramp);
    check_rgba(Etc2Punchthrough, &[0, 0, 0x04, 0x7d, 0, 0, 0, 0], ramp);
}

#[test]
fn eac_scales_clamps_and_widens() {
    // Table 0, with indices 0, 3, 4 and 7 along the first row: -3, -15, 2 and 14.
    let eac =
        |base: u8, multiplier: u8| [base, multiplier << 4, 0x00, 0x06, 0x00, 0x80, 0x0e, 0x00];
    let greys = [94, 70, 104, 128].map(|alpha| [2, 2, 2, alpha]);
    check_rgba(Etc2Eac, &[eac(100, 2), [0; 8]].concat(), greys);
    check(EacR, &eac(100, 0), &[801, 789, 806, 818].map(|it| it << 5 | it >> 6));
    check(EacR, &eac(128, 15), &[668 << 5 | 10, 0, 1268 << 5 | 19, 65535]);
    // The base -128 is read as -127.
    check(EacRSigned, &eac(0x80, 1), &[-32767, -32767, -(1000 << 5 | 31), -(904 << 5 | 28)]);
    check(EacRg, &[eac(0, 1), eac(255, 15)].concat(), &[0, 1684 << 5 | 26]);
    check(EacRgSigned, &[eac(0, 0), eac(127, 0)].concat(), &[-96, 1013 << 5 | 31]);
}

#[test]
fn bptc_interpolates_in_64ths() {
    // Mode 6: red runs from 0 to 255, and the second parity bit is set. Indices 0, 8 and 15.
    let bc7 = 1_u128 << 6 | 127 << 14 | 1 << 64 | 0xf8 << 68;
    check_rgba(Bc7, &bc7.to_le_bytes(), [[0; 4], [135, 1, 1, 1], [255, 1, 1, 1], [0; 4]]);
    // Mode 3: red runs from 0 to all ones, which is the largest half, or -1 if signed.
    let bc6h = (3_u128 | 1023 << 35 | 0xf8 << 68).to_le_bytes();
    check(Bc6h, &bc6h, &[0, 0, 0, 16863, 0, 0, 0x7bff, 0, 0]);
    check(Bc6hSigned, &bc6h, &[0, 0, 0, 0x8000 | 49, 0, 0, 0x8000 | 93, 0, 0]);
}

#[test]
fn reserved_bptc_modes_are_zero() {
    for (block, mode) in
        [(Bc7, 0), (Bc6h, 0x13), (Bc6h, 0x17), (Bc6hSigned, 0x1b), (Bc6hSigned, 0x1f)]
    {
        let mut bytes = [0xff; 16];
        bytes[0] = mode;
        assert!(decoded(block, &bytes).iter().all(|&byte| byte == 0));
    }
}

#[test]
fn bptc_agrees_with_bcdec_in_every_mode() {
    let mut random = Random::new();
    for round in 0..8192 {
        let mut bytes = random.bytes(16);
        for block in [Bc6h, Bc6hSigned] {
            let mut halves = [0; 48];
            bcdec_rs::bc6h_half(&bytes, &mut halves, 12, block == Bc6hSigned);
            // bcdec drops the sign of a zero.
            let ours = components(block, &decoded(block, &bytes));
            let ours = ours.into_iter().map(|half| if half == 0x8000 { 0 } else { half as u16 });
            assert!(ours.eq(halves), "{block:?} {bytes:02x?}");
        }
        bytes[0] = (bytes[0] | 1) << (round % 8);
        let mut texels = [0; 64];
        bcdec_rs::bc7(&bytes, &mut texels, 16);
        assert_eq!(decoded(Bc7, &bytes), texels, "{bytes:02x?}");
    }
}

//! What comes back from each encoder. Errors are in 255ths of a channel's range.

use half::f16;

use super::*;
use crate::codec::Sign;
use crate::pixel::Block::*;
use crate::pixel::Grid;

const WIDTH: usize = 256;

fn each_encoder(mut test: impl FnMut(Block, Effort)) {
    all_blocks()
        .into_iter()
        .for_each(|block| EFFORTS.into_iter().for_each(|effort| test(block, effort)));
}

/// Four rows of texels, from channels of 0 to 255 that stand for the format's whole range.
fn paint(block: Block, mut color: impl FnMut(usize, usize) -> [f64; 4]) -> Vec<u8> {
    let (layout, mut texels) = (layout_of(block), Vec::new());
    for i in 0..4 * WIDTH {
        let mut color = color(i % WIDTH, i / WIDTH);
        if matches!(block, Bc1 | Bc1Alpha | Bc2 | Etc2 | Etc2Punchthrough | Fxt1) {
            color[3] = 255.0;
        }
        for (field, value) in layout.fields().iter().zip(color) {
            let value =
                if Sign::of(block) == Sign::Signed { value / 127.5 - 1.0 } else { value / 255.0 };
            match (field.number, field.bits) {
                (Number::Float, _) => texels.extend(f16::from_f64(value).to_le_bytes()),
                (Number::Snorm, _) => {
                    texels.extend(((value * 32767.0).round() as i16).to_le_bytes())
                }
                (_, 16) => texels.extend(((value * 65535.0).round() as u16).to_le_bytes()),
                _ => texels.push((value * 255.0).round() as u8),
            }
        }
    }
    texels
}

fn random_colors() -> Vec<[f64; 4]> {
    let mut random = Random::new();
    (0..4 * WIDTH).map(|_| [(); 4].map(|()| random.byte().into())).collect()
}

/// Waves of unlike lengths, with fine grain and slanting edges.
fn scenery(block: Block) -> Vec<u8> {
    let mut random = Random::new();
    paint(block, |x, y| {
        let grain = f64::from(random.byte() % 8) + ((x + y) / 7 % 2 * 24) as f64;
        let at = x as f64 + 2.0 * y as f64;
        [9.0, 13.0, 21.0, 17.0].map(|length| 110.0 + 105.0 * (at / length).sin() + grain)
    })
}

fn round_trip(block: Block, effort: Effort, texels: &[u8]) -> Vec<u8> {
    decoded(block, &encoded(block, effort, texels))
}

struct Errors {
    largest: f64,
    rms: f64,
}

fn errors(block: Block, first: &[u8], second: &[u8]) -> Errors {
    let field = layout_of(block).fields()[0];
    let value = |component: i32| match (field.number, field.bits) {
        (Number::Float, _) if block == Bc6h => f16::from_bits(component as u16).to_f64() * 255.0,
        (Number::Float, _) => f16::from_bits(component as u16).to_f64() * 127.5,
        (_, 16) => f64::from(component) / 257.0,
        _ => component.into(),
    };
    let pairs = components(block, first).into_iter().zip(components(block, second));
    let misses: Vec<f64> = pairs.map(|(a, b)| (value(a) - value(b)).abs()).collect();
    let mean_square = misses.iter().map(|miss| miss * miss).sum::<f64>() / misses.len() as f64;
    Errors { largest: misses.into_iter().fold(0.0, f64::max), rms: mean_square.sqrt() }
}

fn loss(block: Block, effort: Effort, texels: &[u8]) -> Errors {
    errors(block, texels, &round_trip(block, effort, texels))
}

#[track_caller]
fn assert_within(error: f64, limit: f64, block: Block, effort: Effort) {
    assert!(error <= limit, "{block:?} {effort:?}: {error} exceeds {limit}");
}

#[test]
fn one_color_is_as_exact_as_the_format() {
    each_encoder(|block, effort| {
        let limit = match block {
            Bc4 | Bc5 | Bc6h | Bc6hSigned | Bc7 => 0.0,
            Bc4Signed | Bc5Signed | EacR | EacRSigned | EacRg | EacRgSigned => 0.13,
            Bc1 | Bc1Alpha | Bc2 | Bc3 | Fxt1 => 1.0,
            Etc2 | Etc2Punchthrough | Etc2Eac => 2.0,
            Fxt1Alpha => 4.0,
        };
        for quarter in 0..4 {
            let value = |x: usize, factor: usize| ((x / 4 + 64 * quarter) * factor % 256) as f64;
            let texels = paint(block, |x, _| [1, 37, 101, 255].map(|factor| value(x, factor)));
            assert_within(loss(block, effort, &texels).largest, limit, block, effort);
        }
    });
}

#[test]
fn black_white_and_primaries_are_exact() {
    each_encoder(|block, effort| {
        let texels = paint(block, |x, _| [0, 1, 2, 3].map(|c| ((x / 4) >> c & 1) as f64 * 255.0));
        assert_within(loss(block, effort, &texels).largest, 0.0, block, effort);
    });
}

#[test]
fn two_colors_stay_close() {
    let colors = random_colors();
    for block in all_blocks() {
        let limit = match block {
            Bc4 | Bc5 => 0.0,
            Bc4Signed | Bc5Signed => 0.6,
            Bc7 | Bc6h | Bc6hSigned => 4.0,
            Bc1 | Bc1Alpha | Bc2 | Bc3 | EacR | EacRSigned | EacRg | EacRgSigned => 5.0,
            Fxt1 | Fxt1Alpha => 4.0,
            Etc2 | Etc2Punchthrough | Etc2Eac => 20.0,
        };
        let texels = paint(block, |x, y| colors[x / block.size()[0] * 2 + (x * y + x) % 3 % 2]);
        let [quick, thorough] = EFFORTS.map(|effort| loss(block, effort, &texels));
        assert_within(quick.largest, limit, block, Effort::Quick);
        // A lower sum of squares may cost the rarer colour a little.
        assert_within(thorough.rms, quick.rms, block, Effort::Thorough);
    }
}

#[test]
fn gradients_stay_close() {
    let ramp = |x: usize| (x % 64) as f64 * 255.0 / 63.0;
    each_encoder(|block, effort| {
        let opposed = paint(block, |x, _| [ramp(x), 255.0 - ramp(x), ramp(x) / 2.0, 255.0]);
        assert_within(loss(block, effort, &opposed).largest, 6.0, block, effort);
        let crossed = paint(block, |x, y| [ramp(x), ramp(y + x / 64 * 20), 128.0, ramp(60 - y)]);
        let limit = match block {
            Bc7 => 7.0,
            // It alone follows four channels with four bits a texel.
            Fxt1Alpha => 11.0,
            _ => 10.0,
        };
        assert_within(loss(block, effort, &crossed).largest, limit, block, effort);
    });
}

#[test]
fn bc7_gives_an_independent_channel_its_own_indices() {
    for (effort, lone) in EFFORTS.into_iter().flat_map(|effort| (0..4).map(move |c| (effort, c))) {
        let texels = paint(Bc7, |x, y| {
            [0, 1, 2, 3].map(|c| (if c == lone { y } else { x % 4 }) as f64 * 85.0)
        });
        assert_within(loss(Bc7, effort, &texels).largest, 1.0, Bc7, effort);
    }
}

#[test]
fn thorough_is_better_than_quick() {
    for block in all_blocks() {
        let [quick, thorough] = EFFORTS.map(|effort| loss(block, effort, &scenery(block)).rms);
        assert_within(quick, 8.0, block, Effort::Quick);
        assert_within(thorough, quick * 0.99, block, Effort::Thorough);
    }
}

#[test]
fn noise_is_packed_as_it_was_fitted() {
    let colors = random_colors();
    each_encoder(|block, effort| {
        // Noise has a deviation of 74, and a block that is packed wrongly misses by more.
        let limit = if layout_of(block).fields().len() <= 2 { 10.0 } else { 56.0 };
        let texels = paint(block, |x, y| colors[y * WIDTH + x]);
        assert_within(loss(block, effort, &texels).rms, limit, block, effort);
    });
}

#[test]
fn encoding_again_drifts_little() {
    each_encoder(|block, effort| {
        let texels = scenery(block);
        let once = round_trip(block, effort, &texels);
        let limit = errors(block, &texels, &once).rms / 2.0;
        assert_within(loss(block, effort, &once).rms, limit, block, effort);
    });
}

/// The alpha of each noisy texel, before and after.
fn alphas(block: Block, effort: Effort, alpha: impl Fn(u8) -> u8) -> Vec<(u8, u8)> {
    let mut texels = Random::new().bytes(4 * WIDTH * 4);
    texels.iter_mut().skip(3).step_by(4).for_each(|it| *it = alpha(*it));
    let back = round_trip(block, effort, &texels);
    texels.into_iter().zip(back).skip(3).step_by(4).collect()
}

#[test]
fn transparent_and_opaque_texels_stay_so() {
    let shapes: [fn(u8) -> u8; 4] =
        [|_| 255, |_| 0, |it| it.saturating_add(200), |it| it.saturating_sub(64).saturating_mul(2)];
    for block in [Bc2, Bc3, Bc7, Etc2Eac, Fxt1Alpha] {
        for (effort, shape) in EFFORTS.into_iter().flat_map(|effort| shapes.map(|it| (effort, it)))
        {
            for (before, after) in alphas(block, effort, shape) {
                assert!(before == after || (1..255).contains(&before), "{block:?} {effort:?}");
            }
        }
    }
}

#[test]
fn one_bit_of_alpha_is_cut_at_one_half() {
    let shapes: [fn(u8) -> u8; 3] = [|it| it, |it| 127 + it % 16, |_| 127];
    for block in [Bc1Alpha, Etc2Punchthrough] {
        for (effort, shape) in EFFORTS.into_iter().flat_map(|effort| shapes.map(|it| (effort, it)))
        {
            let cut = |(before, after)| after == if before < 128 { 0 } else { 255 };
            assert!(alphas(block, effort, shape).into_iter().all(cut), "{block:?} {effort:?}");
        }
    }
}

#[test]
fn hidden_colors_do_not_disturb_visible_ones() {
    let mut texels = Random::new().bytes(4 * WIDTH * 4);
    let visible = [200, 90, 30, 255];
    texels.as_chunks_mut().0.iter_mut().filter(|it| it[3] >= 128).for_each(|it| *it = visible);
    let expected =
        texels.as_chunks().0.iter().flat_map(|&it| if it == visible { it } else { [0; 4] });
    let expected: Vec<u8> = expected.collect();
    for (block, limit) in [(Bc1Alpha, 2.0), (Etc2Punchthrough, 4.0)] {
        for effort in EFFORTS {
            let back = round_trip(block, effort, &texels);
            assert_within(errors(block, &expected, &back).largest, limit, block, effort);
        }
    }
}

fn halves_back(block: Block, effort: Effort, halves: &[f16]) -> Vec<f32> {
    let texels: Vec<u8> = halves.iter().flat_map(|half| half.to_le_bytes()).collect();
    let back = components(block, &round_trip(block, effort, &texels));
    back.into_iter().map(|bits| f16::from_bits(bits as u16).to_f32()).collect()
}

#[test]
fn bc6h_keeps_relative_precision_over_its_range() {
    for (block, sign) in [(Bc6h, 1.0), (Bc6hSigned, 1.0), (Bc6hSigned, -1.0)] {
        let value =
            |i: usize| sign * ((i / 3 % WIDTH) as f32 / 10.0 - 10.0).exp2() / (1 + i % 3) as f32;
        let halves: Vec<f16> = (0..4 * WIDTH * 3).map(|i| f16::from_f32(value(i))).collect();
        for effort in EFFORTS {
            for (before, after) in halves.iter().zip(halves_back(block, effort, &halves)) {
                assert_within((after / before.to_f32() - 1.0).abs().into(), 0.04, block, effort);
            }
        }
    }
}

#[test]
fn values_outside_the_format_are_clamped() {
    for effort in EFFORTS {
        let flat = |block, half| halves_back(block, effort, &[half; 48])[0];
        assert_eq!(
            [f16::NAN, f16::INFINITY, f16::NEG_ONE].map(|it| flat(Bc6h, it)),
            [0.0, 65504.0, 0.0]
        );
        assert_eq!([-f16::NAN, f16::NEG_INFINITY].map(|it| flat(Bc6hSigned, it)), [0.0, -65504.0]);
        for block in [Bc4Signed, EacRSigned] {
            let back = round_trip(block, effort, &i16::MIN.to_le_bytes().repeat(16));
            assert_eq!(components(block, &back), [-32767; 16]);
        }
    }
}

#[test]
fn a_block_does_not_depend_on_its_neighbours() {
    each_encoder(|block, effort| {
        let across = WIDTH / block.size()[0];
        let (block_row, mut texels) = (block.size()[0] * layout_of(block).bytes(), scenery(block));
        // Any bytes at all go in every third block, and then the first quarter repeats a block.
        let mut random = Random::new();
        for (i, row) in texels.chunks_mut(block_row).enumerate() {
            if (i % across).is_multiple_of(3) {
                row.fill_with(|| random.byte());
            }
        }
        for row in texels.chunks_mut(block_row * across) {
            (1..across / 4).for_each(|x| row.copy_within(..block_row, x * block_row));
        }
        for (x, together) in encoded(block, effort, &texels).chunks(block.bytes()).enumerate() {
            let alone: Vec<_> = texels.chunks(block_row).skip(x).step_by(across).collect();
            assert_eq!(encoded(block, effort, &alone.concat()), together, "{block:?} {effort:?}");
        }
    });
}

#[test]
fn edge_blocks_touch_only_their_texels() {
    const GAP: u8 = 0xa5;
    each_encoder(|block, effort| {
        let layout = layout_of(block);
        let white = &paint(block, |_, _| [255.0; 4])[..layout.bytes()];
        for (width, height) in [(0, 1), (1, 1), (2, 3), (3, 4), (5, 2), (17, 1), (31, 3)] {
            let row_pitch = width * layout.bytes() + 3;
            let grid = Grid { layout, size: [width, height, 1], row_pitch, image_pitch: 0 };
            let image = [white.repeat(width), vec![GAP; 3]].concat().repeat(height);
            let bytes = &image[..grid.span()];
            let length = width.div_ceil(block.size()[0]) * block.bytes();
            let mut blocks = vec![GAP; length + 16];
            encode(block, effort, Pixels { bytes, grid }, &mut blocks);
            assert_eq!(blocks[length..], [GAP; 16]);
            let mut back = vec![GAP; grid.span()];
            decode(block, &blocks, PixelsMut { bytes: &mut back, grid });
            assert_eq!(back, bytes, "{block:?} {effort:?} {width}x{height}");
        }
    });
}

#[test]
fn portable_vectors_give_the_same_bits() {
    use crate::codec::eight_blocks::{Decoding, Encoding};
    use crate::simd::{Level, lanes::dispatch};
    let lowest = Level::all().next().unwrap();
    for block in [Bc1, Bc1Alpha, Bc2, Bc3, Bc4, Bc4Signed, Bc5, Bc5Signed] {
        let blocks = Random::new().bytes(WIDTH / 4 * block.bytes());
        let expected = decoded(block, &blocks);
        let mut found = vec![0; expected.len()];
        let texels = PixelsMut::tight(&mut found, layout_of(block), [WIDTH, 4, 1]);
        dispatch(lowest, Decoding { block, blocks: &blocks, texels });
        assert!(found == expected, "{block:?}");
    }
    for block in [Bc4, Bc4Signed, Bc5, Bc5Signed, Bc6h, Bc6hSigned, Bc7] {
        for texels in [Random::new().bytes(scenery(block).len()), scenery(block)] {
            let expected = encoded(block, Effort::Quick, &texels);
            let mut found = vec![0; expected.len()];
            dispatch(
                lowest,
                Encoding {
                    block,
                    texels: Pixels::tight(&texels, layout_of(block), [WIDTH, 4, 1]),
                    blocks: &mut found,
                    fallback: &|texels, to| {
                        crate::codec::encode_by_fours(block, Effort::Quick, texels, to)
                    },
                },
            );
            assert!(found == expected, "{block:?}");
        }
    }
}

#[test]
fn rgtc_decodes_every_pair_of_endpoints_to_the_nearest_value() {
    use crate::codec::tile::rounded;
    // The first eight texels have the indices 0 to 7.
    let words = (0..=0xffffu64).flat_map(|ends| (0o76543210 << 16 | ends).to_le_bytes());
    let blocks: Vec<u8> = words.collect();
    for (block, least, most, one) in [(Bc4, 0, 255, 65535), (Bc4Signed, -127, 127, 32767)] {
        let found = components(block, &decoded(block, &blocks));
        for (x, bytes) in blocks.chunks(8).enumerate() {
            let [a, b] = [0, 1]
                .map(|i| if least < 0 { (bytes[i] as i8).into() } else { i32::from(bytes[i]) });
            let mix = |step: i32, steps: i32| {
                rounded((a.max(least) * (steps - step) + b.max(least) * step) * one, steps * most)
            };
            for index in 0..8 {
                let expected = match index {
                    _ if a > b => mix([0, 7, 1, 2, 3, 4, 5, 6][index], 7),
                    6 => least / most * one,
                    7 => one,
                    _ => mix([0, 5, 1, 2, 3, 4][index], 5),
                };
                assert_eq!(found[index / 4 * found.len() / 4 + 4 * x + index % 4], expected);
            }
        }
    }
}

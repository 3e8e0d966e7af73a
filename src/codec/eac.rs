//! EAC: one channel as a base plus scaled modifiers, in 8 bits for alpha or else in 11.

use std::array::from_fn;

use super::batch::Words;
use super::four_blocks::*;
use super::tile::{Tile, Word, field, transposed};
use super::{Effort, Sign};

/// The first half of each table. Entry `4 + i` is `-1 - entry[i]`.
#[rustfmt::skip]
const NEGATIVE_MODIFIERS: [[i8; 4]; 16] = [
    [-3, -6, -9, -15], [-3, -7, -10, -13], [-2, -5, -8, -13], [-2, -4, -6, -13],
    [-3, -6, -8, -12], [-3, -7, -9, -11],  [-4, -7, -8, -11], [-3, -5, -8, -11],
    [-2, -6, -8, -10], [-2, -5, -8, -10],  [-2, -4, -8, -10], [-2, -5, -7, -10],
    [-3, -4, -7, -10], [-1, -2, -3, -10],  [-4, -6, -8, -9],  [-3, -5, -7, -9],
];

fn modifiers(table: usize) -> [i32; 8] {
    let [a, b, c, d] = NEGATIVE_MODIFIERS[table % 16].map(i32::from);
    [a, b, c, d, -1 - a, -1 - b, -1 - c, -1 - d]
}

pub fn decode(word: Word, sign: Sign) -> Tile<[u8; 2]> {
    decode_with(word, |base, multiplier, modifier| {
        let offset = modifier * (multiplier * 8).max(1);
        let widened = match sign {
            Sign::Unsigned => {
                let value = (i32::from(base) * 8 + 4 + offset).clamp(0, 2047);
                value << 5 | value >> 6
            }
            Sign::Signed => {
                let value = (i32::from(base as i8).max(-127) * 8 + offset).clamp(-1023, 1023);
                value * 32 + value / 32
            }
        };
        (widened as u16).to_le_bytes()
    })
}

pub fn decode_alpha(word: Word) -> Tile<u8> {
    decode_with(word, |base, multiplier, modifier| {
        (i32::from(base) + multiplier * modifier).clamp(0, 255) as u8
    })
}

fn decode_with<T: Copy>(word: Word, value: impl Fn(u8, i32, i32) -> T) -> Tile<T> {
    let bits = word.swap_bytes();
    let palette = modifiers(field(bits, 48, 4) as usize)
        .map(|modifier| value(word as u8, field(bits, 52, 4), modifier));
    from_fn(|i| palette[field(bits, 45 - 3 * transposed(i) as u32, 3) as usize])
}

pub fn encode(values: &Plane, sign: Sign, effort: Effort) -> Words {
    let (limits, bases, offset, one) = match sign {
        Sign::Unsigned => ([0.0, 2047.0], [0.0, 255.0], 4.0, 65535.0),
        Sign::Signed => ([-1023.0, 1023.0], [-127.0, 127.0], 0.0, 32767.0),
    };
    let values = values.map(|value| round(value * (limits[1] / one)));
    Range { limits, bases, unit: 8.0, offset, least_multiplier: 0.0 }.encode(&values, effort)
}

pub fn encode_alpha(alpha: &Plane, effort: Effort) -> Words {
    let limits = [0.0, 255.0];
    // The specification forbids an encoder the multiplier 0 for alpha.
    Range { limits, bases: limits, unit: 1.0, offset: 0.0, least_multiplier: 1.0 }
        .encode(alpha, effort)
}

/// Tables of unlike shapes. Between them they hold every modifier from -4 to 3, and so every
/// flat value.
const QUICK_TABLES: [usize; 6] = [13, 14, 0, 3, 7, 11];

/// The values that a channel decodes to: `base * unit + offset`, plus the scaled modifier.
struct Range {
    limits: [f32; 2],
    bases: [f32; 2],
    unit: f32,
    offset: f32,
    least_multiplier: f32,
}

impl Range {
    fn encode(&self, values: &Plane, effort: Effort) -> Words {
        let (tables, nudges): (&[usize], &[f32]) = match effort {
            Effort::Quick => (&QUICK_TABLES, &[0.0]),
            Effort::Thorough => (&from_fn::<_, 16, _>(|table| table), &[0.0, -1.0, 1.0]),
        };
        let [low, high] = bounds(values);
        let reaches = [low.simd_le(splat(self.limits[0])), high.simd_ge(splat(self.limits[1]))];
        let mut best = Best::new(([ZERO; 3], [ZERO; 8]));
        for &table in tables {
            let modifiers = modifiers(table).map(|modifier| modifier as f32);
            let (down, up) = (modifiers[3], modifiers[7]);
            let ideal = (high - low) * (1.0 / ((up - down) * self.unit));
            // Rounding up lets the palette reach both limits.
            let nearest = round(ideal + (reaches[0] & reaches[1] & splat(0.499)));
            for &stretch in nudges {
                let multiplier = clamp(nearest + stretch, self.least_multiplier, 15.0);
                let gain = (multiplier * self.unit).fast_max(ONE);
                let base_for = |value: Floats4, modifier: f32| {
                    (value - gain * modifier - self.offset) * (1.0 / self.unit)
                };
                let centred = round(base_for((low + high) * 0.5, -0.5));
                let highest = reaches[0].select(floor(base_for(low, down)), INFINITY);
                let lowest = reaches[1].select(-floor(-base_for(high, up)), -INFINITY);
                for &shift in nudges {
                    let base = (centred + shift).fast_max(lowest).fast_min(highest);
                    let base = clamp(base, self.bases[0], self.bases[1]);
                    let palette = modifiers.map(|modifier| {
                        let value = base * self.unit + self.offset + gain * modifier;
                        clamp(value, self.limits[0], self.limits[1])
                    });
                    let error = sum::<16>(|i| {
                        let errors = palette.iter().map(|&entry| square(values[i] - entry));
                        errors.fold(INFINITY, Floats4::fast_min)
                    });
                    let keeps_limits = base.simd_ge(lowest) & base.simd_le(highest);
                    let header = [base, multiplier, splat(table as f32)];
                    best.offer(only(keeps_limits, error), &(header, palette));
                }
            }
            if best.error.simd_eq(ZERO).all() {
                break;
            }
        }
        pack(values, &best.choice.0, &best.choice.1)
    }
}

fn pack(values: &Plane, header: &[Floats4; 3], palette: &[Floats4; 8]) -> Words {
    let indices = pack_indices(3, |i| {
        let (value, mut nearest) = (values[transposed(15 - i)], Best::new(ZERO));
        for (index, &entry) in palette.iter().enumerate() {
            nearest.offer(square(value - entry), &splat(index as f32));
        }
        nearest.choice
    });
    from_fn(|lane| {
        let [base, multiplier, table] = header.map(|it| u64::from(int(&it, lane) as u8));
        (base << 56 | multiplier << 52 | table << 48 | indices[lane]).swap_bytes()
    })
}

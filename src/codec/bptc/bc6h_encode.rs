//! The BC6H encoder. It fits endpoints first, then takes the most precise mode that holds them.

use super::bc6h_modes::{MODES, Mode};
use super::hdr::{Curve, OCTAVE, linear, signed_bits, storable};
use super::partition::Partition;
use super::ranking::{Ranking, Split};
use super::{Writer, orient, to_words};
use crate::codec::batch::Words;
use crate::codec::four_blocks::*;
use crate::codec::line::{Cloud, Ends, Scale};
use crate::codec::tile::Tile;
use crate::codec::{Effort, Sign};

/// The span of bits from which a quick encoder no longer trusts a straight line.
const WIDE: f32 = 3.0 * OCTAVE;
/// The errors, as shares of a block's energy, above which a quick encoder follows the curve, and
/// then splits the block.
const SECOND_TRY: f32 = 0.002;
const THIRD_TRY: f32 = 0.02;
/// An error that a quick encoder accepts however dark the block: 1/512 in each component.
const UNSEEN: f32 = 48.0 / (512.0 * 512.0);

pub fn encode(halves: &[Plane; 3], sign: Sign, effort: Effort) -> [Words; 2] {
    let bits = halves.each_ref().map(|plane| signed_bits(plane, sign));
    let bounds = bits.each_ref().map(bounds);
    let gains = gains(bounds);
    let mut encoder = Encoder { sign, effort, gains, best: Best::new([0; LANES]) };

    let scaled = encoder.scaled(&bits);
    let cloud = Cloud::new(&scaled, EVERY_TEXEL);
    let stored = encoder.store(&[encoder.straight_ends(&cloud, scale(1), effort)]);
    let ends = encoder.load(&stored, 0);
    let steps = cloud.nearest_steps(scale(1), &array(|end| array(|c| ends[end][c] * gains[c])));

    let thorough = mask(effort == Effort::Thorough);
    let doubtful =
        (0..3).fold(thorough, |any, c| any | (bounds[c][1] - bounds[c][0]).simd_gt(splat(WIDE)));
    if doubtful.none() {
        encoder.offer(ZERO, &stored, &Split::WHOLE, &steps);
        return to_words(encoder.best.choice);
    }
    let curve = Curve::new(&bits, sign);
    encoder.offer(curve.measure(scale(1), &(ends, steps)), &stored, &Split::WHOLE, &steps);

    let energy = curve.energy();
    let tolerated = |share: f32| !thorough & (energy * share + UNSEEN);
    let wanted = doubtful & encoder.best.error.simd_gt(tolerated(SECOND_TRY));
    if wanted.any() {
        encoder.try_curves::<1>(wanted, &curve, &Split::WHOLE);
    }
    let wanted = doubtful & encoder.best.error.simd_gt(tolerated(THIRD_TRY));
    if wanted.any() {
        let mut ranking = Ranking::new(&cloud, 2, 32, 1.0 / 16.0);
        for _ in 0..if effort == Effort::Thorough { 4 } else { 1 } {
            encoder.try_curves::<2>(wanted, &curve, &ranking.take_best());
        }
    }
    to_words(encoder.best.choice)
}

fn scale(subsets: usize) -> Scale {
    Scale { whole: false, ..super::scale(if subsets == 1 { 4 } else { 3 }) }
}

/// How much a step of each channel's bits matters, beside one of the brightest channel's.
fn gains(bounds: [[Floats4; 2]; 3]) -> [Floats4; 3] {
    let peaks = bounds.map(|[low, high]| linear(high.fast_max(-low).fast_max(ONE)));
    let slopes = peaks.map(|peak| peak / (peak + 1.0));
    let steepest = slopes[0].fast_max(slopes[1]).fast_max(slopes[2]);
    slopes.map(|slope| (slope / steepest).fast_max(splat(1.0 / 32.0)))
}

/// Endpoints as a mode holds them.
struct Stored {
    /// A position in `MODES`.
    mode: Floats4,
    /// What one step of a code is worth among the 16 bits that are interpolated.
    unit: Floats4,
    codes: [[Floats4; 3]; 4],
}

struct Encoder {
    sign: Sign,
    effort: Effort,
    gains: [Floats4; 3],
    best: Best<[u128; LANES]>,
}

impl Encoder {
    fn scaled(&self, bits: &[Plane; 3]) -> [Plane; 3] {
        array(|c| array(|i| bits[c][i] * self.gains[c]))
    }

    /// The endpoints, in bits, of a line through a scaled cloud.
    fn straight_ends(&self, cloud: &Cloud<3>, scale: Scale, effort: Effort) -> Ends<3> {
        let ends = match effort {
            Effort::Quick => cloud.estimate(scale),
            Effort::Thorough => cloud.fit(scale, effort, &|ends| ends).choice.0,
        };
        array(|end| array(|c| round(storable(ends[end][c] / self.gains[c], self.sign))))
    }

    fn curved_ends(&self, curve: &Curve, members: &Tile<Mask>, scale: Scale) -> Ends<3> {
        let (depths, rounds): (&[f32], _) = match self.effort {
            Effort::Quick => (&[32.0, 4.0], 1),
            Effort::Thorough => (&[32.0, 6.0, 4.0, 2.5], 3),
        };
        let mut best = Best::new(([[ZERO; 3]; 2], [ZERO; 16]));
        for depth in depths {
            let raised = self.scaled(&curve.raised(members, depth * OCTAVE));
            let ends = self.straight_ends(&Cloud::new(&raised, members), scale, Effort::Quick);
            let fit = curve.assign(members, scale, ends);
            best.offer(fit.error, &fit.choice);
        }
        let mut latest = best.choice;
        for _ in 0..rounds {
            let fit = curve.assign(members, scale, curve.refit(members, scale, &latest));
            best.offer(fit.error, &fit.choice);
            latest = fit.choice;
        }
        best.choice.0
    }

    fn try_curves<const SUBSETS: usize>(&mut self, wanted: Mask, curve: &Curve, split: &Split) {
        let scale = scale(SUBSETS);
        let members: [Tile<Mask>; SUBSETS] = array(|subset| split.members(subset));
        let ends = members.each_ref().map(|members| self.curved_ends(curve, members, scale));
        // Subsets that lie far apart leave endpoints an octave coarse. A longer line then still
        // passes through the texels, where the nearest endpoints may stop short of them.
        for reach in [0.0, 0.25 * OCTAVE, 0.5 * OCTAVE].into_iter().take(2 * SUBSETS - 1) {
            let stored = self.store(&ends.map(|[from, to]| {
                let outward: [Floats4; 3] = array(|c| splat(reach).copysign(to[c] - from[c]));
                [array(|c| from[c] - outward[c]), array(|c| to[c] + outward[c])]
            }));
            let fits: [_; SUBSETS] =
                std::array::from_fn(|it| curve.assign(&members[it], scale, self.load(&stored, it)));
            let steps = array(|i| sum::<SUBSETS>(|it| fits[it].choice.1[i]));
            self.offer(only(wanted, sum::<SUBSETS>(|it| fits[it].error)), &stored, split, &steps);
        }
    }

    /// What the decoder multiplies an interpolated value by to get the bits of a half.
    fn final_factor(&self) -> f32 {
        if self.sign == Sign::Signed { 31.0 / 32.0 } else { 31.0 / 64.0 }
    }

    fn store<const SUBSETS: usize>(&self, ends: &[Ends<3>; SUBSETS]) -> Stored {
        let widened: [Ends<3>; SUBSETS] = array(|subset| {
            array(|end| {
                array(|c| {
                    // The decoder rounds towards zero, so round away from it.
                    let bits = storable(ends[subset][end][c], self.sign);
                    bits * (1.0 / self.final_factor()) + splat(0.98).copysign(bits)
                })
            })
        });
        let mut stored = Stored { mode: ZERO, unit: ZERO, codes: [[ZERO; 3]; 4] };
        // The last mode for each number of subsets has no deltas, and so holds anything.
        for (position, mode) in MODES.iter().enumerate().rev().filter(|it| it.1.subsets == SUBSETS)
        {
            let unit = (1 << (16 - mode.precision)) as f32;
            let code =
                |end: usize, c: usize| truncate(widened.as_flattened()[end][c] * (1.0 / unit));
            let codes =
                array(|end| if end < 2 * SUBSETS { array(|c| code(end, c)) } else { [ZERO; 3] });
            let mut holds = ALWAYS;
            // Either end of the first subset may become the base.
            for base in (0..SUBSETS).filter(|_| mode.has_deltas()) {
                for end in &codes[base + 1..2 * SUBSETS] {
                    for (c, bits) in mode.other_bits.into_iter().enumerate() {
                        holds &= (end[c] - codes[base][c])
                            .abs()
                            .simd_lt(splat((1 << (bits - 1)) as f32));
                    }
                }
            }
            if holds.any() {
                stored.mode.merge(holds, &splat(position as f32));
                stored.unit.merge(holds, &splat(unit));
                stored.codes.merge(holds, &codes);
            }
        }
        stored
    }

    /// The endpoints of a subset, in bits, as the decoder sees them.
    fn load(&self, Stored { unit, codes, .. }: &Stored, subset: usize) -> Ends<3> {
        let range = if self.sign == Sign::Signed { 32768.0 } else { 65536.0 };
        let widen = |code: Floats4| {
            let middle = code.simd_ne(ZERO) & (code * *unit + truncate(*unit * 0.5));
            ((code + 1.0) * *unit).simd_ge(splat(range)).select(splat(range - 1.0), middle)
        };
        array(|end| {
            array(|c| {
                let code = codes[2 * subset + end][c];
                (widen(code.abs()) * self.final_factor()).copysign(code)
            })
        })
    }

    fn offer(&mut self, error: Floats4, stored: &Stored, split: &Split, steps: &Plane) {
        let mode = |lane| &MODES[int(&stored.mode, lane) as usize];
        let indices = pack_indices(mode(0).index_bits(), |i| steps[i]);
        self.best.offer_packed(error, |lane| {
            let codes = array(|end| array(|c| int(&stored.codes[end][c], lane)));
            pack(mode(lane), codes, split.numbers[lane], indices[lane])
        });
    }
}

fn pack(mode: &Mode, mut codes: [[i32; 3]; 4], number: usize, mut indices: u64) -> u128 {
    let partition = Partition::new(mode.subsets, number);
    orient(&mut indices, mode.index_bits(), partition, |it| codes.swap(2 * it, 2 * it + 1));
    if mode.has_deltas() {
        let [base, others @ ..] = &mut codes;
        others.iter_mut().for_each(|end| *end = array(|c| end[c] - base[c]));
    }
    let mut writer = Writer::default();
    writer.put(mode.number.into(), mode.number_bits());
    for &(component, lowest, count) in mode.runs {
        writer.put((codes.as_flattened()[usize::from(component)] >> lowest) as u64, count.into());
    }
    writer.put(number as u64, if mode.subsets == 1 { 0 } else { 5 });
    writer.put_indices(indices, mode.index_bits(), partition);
    writer.bits
}

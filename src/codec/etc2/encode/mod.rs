//! The ETC2 colour encoder. It tries the modes in turn and keeps the least squared error.

mod two_colors;

use super::{Color, DIFFERENTIAL, Kind, MODIFIERS, PLANAR_FIELDS, pack};
use crate::codec::Effort;
use crate::codec::batch::Words;
use crate::codec::four_blocks::*;
use crate::codec::line::Cloud;
use crate::codec::tile::transposed;

type Rgb = [Floats4; 3];
/// The low and the high bit of each texel's index, in the block's order.
type Indices = [Floats4; 2];

/// The squared error of a block above which a quick encoder tries the T and H modes.
const SECOND_TRY: f32 = 16.0 * 3.0 * 25.0;
/// The spread up to which a block is tried as one colour.
const FLAT: f32 = 16.0;

pub fn encode([rgb @ .., alpha]: &[Plane; 4], kind: Kind, effort: Effort) -> Words {
    let visible = alpha.map(|alpha| mask(kind == Kind::Opaque) | alpha.simd_ge(splat(128.0)));
    let opaque = visible.iter().fold(ALWAYS, |all, &texel| all & texel);
    let source = Source { cloud: Cloud::new(rgb, &visible), opaque, kind, effort };
    let thorough = effort == Effort::Thorough;
    let mut best = Best::new([0; LANES]);
    source.try_planar(&mut best);
    if best.error.simd_gt(ZERO).any() {
        for flip in [false, true] {
            source.try_halves(&mut best, flip, None);
            if thorough && kind == Kind::Opaque {
                source.try_halves(&mut best, flip, Some(ALWAYS));
            }
        }
    }
    let wanted = best.error.simd_gt(ZERO) & source.cloud.spread().simd_le(splat(FLAT));
    if wanted.any() {
        source.try_flat(&mut best, wanted);
    }
    let wanted = best.error.simd_gt(splat(if thorough { 0.0 } else { SECOND_TRY }));
    if wanted.any() {
        // The distance covers differences in brightness, so hue counts most in the grouping.
        source.try_two_colors(&mut best, wanted, 0.25);
        if thorough {
            source.try_two_colors(&mut best, wanted, 1.0);
        }
    }
    best.choice.map(u64::swap_bytes)
}

/// The width of a colour's codes, which may differ from block to block.
#[derive(Clone, Copy)]
struct Depth {
    largest: Floats4,
    /// Multiplying by this and rounding down repeats a code's highest bits.
    widen: Floats4,
}

impl Depth {
    const FOUR: Self = Self::new(4);

    const fn new(bits: u32) -> Self {
        let size = (1 << bits) as f32;
        Self { largest: splat(size - 1.0), widen: splat(256.0 / size * (1.0 + 1.0 / size)) }
    }

    fn of_bases(individual: Mask) -> Self {
        let (four, five) = (Self::FOUR, Self::new(5));
        Self {
            largest: individual.select(four.largest, five.largest),
            widen: individual.select(four.widen, five.widen),
        }
    }

    fn limit(self, code: Floats4) -> Floats4 {
        code.fast_max(ZERO).fast_min(self.largest)
    }

    fn code(self, value: Floats4) -> Floats4 {
        self.limit(round(value * self.largest * (1.0 / 255.0)))
    }

    fn value(self, code: Floats4) -> Floats4 {
        floor(code * self.widen)
    }

    fn paint(self, codes: &Rgb, modifier: Floats4) -> Rgb {
        array(|c| clamp(self.value(codes[c]) + modifier, 0.0, 255.0))
    }

    /// The base that comes nearest to `color` with this modifier, and its error.
    fn base_for(self, color: &Rgb, modifier: Floats4) -> (Floats4, Rgb) {
        let codes = array(|c| self.code(color[c] - modifier));
        (distance(color, &self.paint(&codes, modifier)), codes)
    }
}

#[inline]
fn distance(first: &Rgb, second: &Rgb) -> Floats4 {
    sum::<3>(|c| square(first[c] - second[c]))
}

fn color_of(codes: &Rgb, lane: usize) -> Color {
    array(|c| int(&codes[c], lane))
}

fn half(flip: bool, which: usize) -> [usize; 8] {
    array(|i| if flip { 8 * which + i } else { transposed(8 * which + i) })
}

/// One half of a block: its base's codes, then its table and indices.
type Half = Best<(Rgb, (Floats4, Indices))>;

struct Source<'a> {
    /// The texels that are not transparent.
    cloud: Cloud<'a, 3>,
    opaque: Mask,
    kind: Kind,
    effort: Effort,
}

impl Source<'_> {
    #[inline]
    fn texel(&self, i: usize) -> Rgb {
        array(|c| self.cloud.texels[c][i])
    }

    /// Gives each of these texels its nearest colour, or the hole.
    fn assign(&self, texels: &[usize], palette: &[Rgb; 4]) -> (Floats4, Indices) {
        let (mut error, mut low, mut high) = (ZERO, ZERO, ZERO);
        for &i in texels {
            let (texel, visible) = (self.texel(i), self.cloud.members[i]);
            let [first, second, third, fourth] = array(|entry| distance(&texel, &palette[entry]));
            let third = only(self.opaque, third);
            let (lower, upper) = (first.fast_min(second), third.fast_min(fourth));
            let is_upper = upper.simd_lt(lower);
            let is_odd = is_upper.select(fourth.simd_lt(third), second.simd_lt(first));
            let bit = splat((1 << transposed(i)) as f32);
            error += visible & lower.fast_min(upper);
            low += visible & is_odd & bit;
            high += (!visible | is_upper) & bit;
        }
        (error, [low, high])
    }

    /// The indices, and the differential bit of a block that is not in the individual mode.
    fn common_bits(&self, [low, high]: &Indices, lane: usize) -> u64 {
        let opaque = self.opaque.to_bitmask() >> lane & 1 == 1;
        (int(high, lane) as u64) << 16
            | int(low, lane) as u64
            | if opaque { DIFFERENTIAL } else { 0 }
    }

    fn try_planar(&self, best: &mut Best<Words>) {
        let nudges: &[f32] = if self.effort == Effort::Quick { &[0.0] } else { &[0.0, -1.0, 1.0] };
        let channels: [Best<[Floats4; 3]>; 3] = std::array::from_fn(|c| {
            let (plane, depth) = (&self.cloud.texels[c], Depth::new(PLANAR_FIELDS[c].1));
            let rows: [Floats4; 4] = array(|y| sum::<4>(|x| plane[4 * y + x]));
            let columns: [Floats4; 4] = array(|x| sum::<4>(|y| plane[4 * y + x]));
            let [across, down] =
                [columns, rows].map(|[a, b, c, d]| ((d - a) * 3.0 + c - b) * (1.0 / 40.0));
            let origin = self.cloud.mean[c] - (across + down) * 1.5;
            let nearest =
                [origin, origin + across * 4.0, origin + down * 4.0].map(|it| depth.code(it));
            let mut best = Best::new(nearest);
            for combination in 0..nudges.len().pow(3) {
                let nudge = |corner: usize| nudges[combination / [1, 3, 9][corner] % 3];
                let codes: [Floats4; 3] =
                    array(|corner| depth.limit(nearest[corner] + nudge(corner)));
                best.offer(planar_error(plane, array(|corner| depth.value(codes[corner]))), &codes);
            }
            best
        });
        best.offer_packed(only(self.opaque, sum::<3>(|c| channels[c].error)), |lane| {
            DIFFERENTIAL
                | pack::planar(array(|corner| array(|c| int(&channels[c].choice[corner], lane))))
        });
    }

    /// Without `individual`, that mode serves the blocks whose halves differ too much for a delta.
    fn try_halves(&self, best: &mut Best<Words>, flip: bool, individual: Option<Mask>) {
        let texels = [half(flip, 0), half(flip, 1)];
        let means: [Rgb; 2] = array(|which| {
            let visible = |i: usize| self.cloud.members[texels[which][i]];
            let count = sum::<8>(|i| visible(i) & ONE).fast_max(ONE);
            // An empty half takes the mean of the block, and so does not strain the delta.
            array(|c| {
                let (plane, mean) = (&self.cloud.texels[c], self.cloud.mean[c]);
                mean + sum::<8>(|i| visible(i) & (plane[texels[which][i]] - mean)) / count
            })
        });
        let individual = individual.unwrap_or_else(|| {
            let delta =
                |c: usize| Depth::new(5).code(means[1][c]) - Depth::new(5).code(means[0][c]);
            let apart =
                (0..3).fold(NEVER, |any, c| any | (delta(c) + 0.5).abs().simd_gt(splat(4.0)));
            apart & mask(self.kind == Kind::Opaque)
        });
        let depth = Depth::of_bases(individual);
        let first = self.fit_half(&texels[0], &means[0], depth, |_, code| code);
        let second = self.fit_half(&texels[1], &means[1], depth, |c, code| {
            let base = first.choice.0[c];
            individual.select(code, base + clamp(code - base, -4.0, 3.0))
        });
        self.offer_halves(best, ALWAYS, [&first, &second], individual, flip);
    }

    fn fit_half(
        &self,
        texels: &[usize; 8],
        mean: &Rgb,
        depth: Depth,
        reachable: impl Fn(usize, Floats4) -> Floats4,
    ) -> Half {
        let grey = |color: Rgb| sum::<3>(|c| color[c] - mean[c]) * (1.0 / 3.0);
        let greys: [Floats4; 8] =
            array(|i| self.cloud.members[texels[i]] & grey(self.texel(texels[i])));
        let [low, high] = bounds(&greys);
        // Modifiers are symmetric, so the middle of the range is often a better base than the mean.
        let middle = (low + high) * 0.5;
        let (steps, nudges): (&[f32], &[f32]) = match self.effort {
            Effort::Quick => (&[], &[0.0]),
            Effort::Thorough => {
                (&[-0.3, 0.3, -0.6, 0.6, -1.0, 1.0, -1.5, 1.5, -2.5, 2.5], &[0.0, -1.0, 1.0])
            }
        };
        let shifts = [ZERO, middle].into_iter().chain(steps.iter().map(|&it| depth.widen * it));
        let mut best = Best::new(([ZERO; 3], (ZERO, [ZERO; 2])));
        for shift in shifts {
            let codes = array(|c| reachable(c, depth.code(mean[c] + shift)));
            let likely = self.likely_table(texels, &depth.paint(&codes, ZERO));
            for &nudge in nudges {
                let half = self.assign_half(texels, depth, codes, clamp(likely + nudge, 0.0, 7.0));
                best.offer(half.error, &half.choice);
            }
        }
        best
    }

    /// The best table if no colour were clamped, in which case only brightness counts.
    fn likely_table(&self, texels: &[usize; 8], base: &Rgb) -> Floats4 {
        let offsets: [Floats4; 8] = array(|i| {
            let offset = sum::<3>(|c| self.cloud.texels[c][texels[i]] - base[c]);
            self.cloud.members[texels[i]] & (offset.abs() * (1.0 / 3.0))
        });
        let mut best = Best::new(ZERO);
        for (table, [small, large]) in MODIFIERS.into_iter().enumerate() {
            let (small, large) = (self.opaque & splat(small as f32), large as f32);
            let error =
                sum::<8>(|i| square(offsets[i] - small).fast_min(square(offsets[i] - large)));
            best.offer(error, &splat(table as f32));
        }
        best.choice
    }

    fn modifiers(&self, table: Floats4) -> [Floats4; 4] {
        let [small, large] =
            array(|size| per_lane(|lane| MODIFIERS[int(&table, lane) as usize % 8][size] as f32));
        [self.opaque & small, large, -(self.opaque & small), -large]
    }

    fn assign_half(&self, texels: &[usize; 8], depth: Depth, codes: Rgb, table: Floats4) -> Half {
        let modifiers = self.modifiers(table);
        let (error, indices) =
            self.assign(texels, &array(|entry| depth.paint(&codes, modifiers[entry])));
        Best { error, choice: (codes, (table, indices)) }
    }

    fn offer_halves(
        &self,
        best: &mut Best<Words>,
        wanted: Mask,
        halves: [&Half; 2],
        individual: Mask,
        flip: bool,
    ) {
        let indices = array(|bit| sum::<2>(|which| halves[which].choice.1.1[bit]));
        best.offer_packed(only(wanted, halves[0].error + halves[1].error), |lane| {
            let individual = individual.to_bitmask() >> lane & 1 == 1;
            let bases = halves.map(|half| color_of(&half.choice.0, lane));
            let tables = halves.map(|half| int(&half.choice.1.0, lane));
            let common =
                self.common_bits(&indices, lane) & !if individual { DIFFERENTIAL } else { 0 };
            pack::halves(bases, tables, individual, flip) | common
        });
    }

    /// Looks for the base and the one modifier that together come nearest to the mean.
    fn try_flat(&self, best: &mut Best<Words>, wanted: Mask) {
        let mut nearest = Best::new(([ZERO; 3], [ZERO; 2]));
        for individual in [NEVER, mask(self.kind == Kind::Opaque)] {
            for table in (0..8).map(|table| splat(table as f32)) {
                for modifier in self.modifiers(table) {
                    let (error, codes) =
                        Depth::of_bases(individual).base_for(&self.cloud.mean, modifier);
                    nearest.offer(error, &(codes, [table, individual]));
                }
            }
        }
        let (codes, [table, individual]) = nearest.choice;
        let halves = [0, 1]
            .map(|it| self.assign_half(&half(true, it), Depth::of_bases(individual), codes, table));
        self.offer_halves(best, wanted, halves.each_ref(), individual, true);
    }
}

fn planar_error(plane: &Plane, [origin, right, below]: [Floats4; 3]) -> Floats4 {
    let (across, down) = ((right - origin) * 0.25, (below - origin) * 0.25);
    sum::<4>(|y| {
        // The eighth makes halves round up.
        let start = origin + 0.125 + down * y as f32;
        sum::<4>(|x| square(plane[4 * y + x] - clamp(round(start + across * x as f32), 0.0, 255.0)))
    })
}

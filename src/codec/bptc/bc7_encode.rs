//! The thorough BC7 encoder. It fits every mode and keeps the one with the least squared error.

use super::bc7::{MODES, Parity, SELECTING_MODE};
use super::partition::Partition;
use super::ranking::{Ranking, Split, line_error};
use super::{Writer, orient, scale, to_words};
use crate::codec::Effort;
use crate::codec::batch::Words;
use crate::codec::four_blocks::*;
use crate::codec::line::{Cloud, Ends, Fit, Pins};

const ALPHA: usize = 3;
/// The share of the spread along a line that two-bit indices are expected to lose.
const COARSENESS: f32 = 1.0 / 32.0;
/// The squared error that mode 5's coarser endpoints are expected to add to a block.
const MODE_5_HANDICAP: f32 = 16.0;
/// The spread of the lone channel from which mode 4's third index bit is worth a try.
const WIDE_CHANNEL: f32 = 16.0 * 32.0 * 32.0;

pub fn encode(rgba: &[Plane; 4]) -> [Words; 2] {
    let mut encoder = Encoder { rgba, best: Best::new([0; LANES]) };
    let cloud = Cloud::new(rgba, EVERY_TEXEL);
    let Best { error: error_apart, choice: [mut lone, lone_spread] } = lone_channel(&cloud);
    let error_together = line_error::<4>(0.0, |a, b| cloud.scatter[a][b]);
    // Mode 5 holds every flat colour exactly.
    let apart =
        cloud.spread().simd_eq(ZERO) | error_together.simd_gt(error_apart + MODE_5_HANDICAP);

    encoder.offer::<4, 6>(
        ALWAYS,
        &Split::WHOLE,
        &[fit::<4, 6>(&cloud, 4, ALWAYS, Effort::Thorough)],
    );
    encoder.try_rotated::<5>(apart, lone, false);
    // No other mode is sure to keep alphas of 0 and 255.
    let unserved = encoder.best.error.simd_eq(INFINITY);
    lone.merge(unserved, &splat(ALPHA as f32));
    encoder.try_rotated::<5>(unserved, lone, false);
    let wide = unserved | apart & lone_spread.simd_gt(splat(WIDE_CHANNEL));
    encoder.try_rotated::<4>(wide & encoder.best.error.simd_gt(ZERO), lone, false);
    encoder.try_the_rest(&cloud);
    to_words(encoder.best.choice)
}

/// The channel that gains most from indices of its own, its spread, and the expected error.
fn lone_channel(cloud: &Cloud<4>) -> Best<[Floats4; 2]> {
    let mut best = Best::new([ZERO; 2]);
    for channel in (0..4).rev() {
        let other = |c: usize| c + usize::from(c >= channel);
        let others = line_error::<3>(COARSENESS, |a, b| cloud.scatter[other(a)][other(b)]);
        let spread = cloud.scatter[channel][channel];
        best.offer(others + spread * COARSENESS, &[splat(channel as f32), spread]);
    }
    best
}

struct Encoder<'a> {
    rgba: &'a [Plane; 4],
    best: Best<[u128; LANES]>,
}

impl Encoder<'_> {
    fn try_the_rest(&mut self, cloud: &Cloud<4>) {
        let inexact = self.best.error.simd_gt(ZERO);
        for lone in [0.0, 1.0, 2.0, 3.0].map(splat) {
            self.try_rotated::<5>(inexact, lone, false);
            self.try_rotated::<4>(inexact, lone, false);
            self.try_rotated::<4>(inexact, lone, true);
        }
        let [rgb @ .., alpha] = self.rgba;
        let opaque = bounds(alpha)[0].simd_eq(splat(255.0));
        if (inexact & opaque).any() {
            let cloud = Cloud::new(rgb, EVERY_TEXEL);
            self.try_partitions::<3, 1, 2>(inexact & opaque, &cloud);
            self.try_partitions::<3, 3, 2>(inexact & opaque, &cloud);
            self.try_partitions::<3, 0, 3>(inexact & opaque, &cloud);
            self.try_partitions::<3, 2, 3>(inexact & opaque, &cloud);
        }
        if (inexact & !opaque).any() {
            self.try_partitions::<4, 7, 2>(inexact & !opaque, cloud);
        }
    }

    fn try_partitions<const N: usize, const MODE: usize, const SUBSETS: usize>(
        &mut self,
        wanted: Mask,
        cloud: &Cloud<N>,
    ) {
        let mode = &MODES[MODE];
        let coarseness = 1.0 / (1 << (2 * mode.index_bits)) as f32;
        let mut ranking = Ranking::new(cloud, SUBSETS, 1 << mode.partition_bits, coarseness);
        for _ in 0..3 {
            let split = ranking.take_best();
            let fits: [Fit<N>; SUBSETS] = std::array::from_fn(|subset| {
                let members = split.members(subset);
                let cloud = Cloud::new(cloud.texels, &members);
                fit::<N, MODE>(&cloud, mode.index_bits, mask(N == 4), Effort::Quick)
            });
            self.offer::<N, MODE>(wanted, &split, &fits);
        }
    }

    /// Offers a mode in which all channels share their indices.
    fn offer<const N: usize, const MODE: usize>(
        &mut self,
        wanted: Mask,
        split: &Split,
        fits: &[Fit<N>],
    ) {
        let mode = &MODES[MODE];
        let error = fits.iter().fold(ZERO, |total, fit| total + fit.error);
        let step = |i: usize| fits.iter().fold(ZERO, |step, fit| step + fit.choice.1[i]);
        let indices = pack_indices(mode.index_bits, step);
        self.best.offer_packed(only(wanted, error), |lane| {
            let partition = Partition::new(mode.subsets, split.numbers[lane]);
            let (mut ends, mut indices) = ([[0; 4]; 6], indices[lane]);
            for (end, values) in ends.iter_mut().zip(fits.iter().flat_map(|fit| &fit.choice.0)) {
                end.iter_mut().zip(values).for_each(|(end, value)| *end = int(value, lane));
            }
            orient(&mut indices, mode.index_bits, partition, |it| ends.swap(2 * it, 2 * it + 1));
            let mut writer = start::<MODE>(split.numbers[lane], mode.partition_bits, &ends);
            writer.put_indices(indices, mode.index_bits, partition);
            writer.bits
        });
    }

    /// Tries mode 4 or 5, in which the `lone` channel has indices of its own.
    fn try_rotated<const MODE: usize>(
        &mut self,
        wanted: Mask,
        lone: Floats4,
        selects_second: bool,
    ) {
        if wanted.none() {
            return;
        }
        // The other three keep their order, so that alpha is always last.
        let (mut three, mut one) = ([[ZERO; 16]; 3], [self.rgba[ALPHA]]);
        for (c, plane) in three.iter_mut().enumerate() {
            let (is_lone, moves) = (lone.simd_eq(splat(c as f32)), lone.simd_le(splat(c as f32)));
            one[0].merge(is_lone, &self.rgba[c]);
            *plane = array(|i| moves.select(self.rgba[c + 1][i], self.rgba[c][i]));
        }
        let mode = &MODES[MODE];
        let first = usize::from(selects_second);
        let bits = [first, 1 - first].map(|it| [mode.index_bits, mode.second_index_bits][it]);
        let alpha_alone = lone.simd_eq(splat(ALPHA as f32));
        let three =
            fit::<3, MODE>(&Cloud::new(&three, EVERY_TEXEL), bits[0], !alpha_alone, Effort::Quick);
        let one =
            fit::<1, MODE>(&Cloud::new(&one, EVERY_TEXEL), bits[1], alpha_alone, Effort::Quick);
        let indices = [
            pack_indices(bits[0], |i| three.choice.1[i]),
            pack_indices(bits[1], |i| one.choice.1[i]),
        ];

        self.best.offer_packed(only(wanted, three.error + one.error), |lane| {
            let lone = int(&lone, lane) as usize;
            let mut colors = three.choice.0.map(|end| end.map(|value| int(&value, lane)));
            let mut lones = one.choice.0.map(|[value]| int(&value, lane));
            let mut indices = indices.map(|all| all[lane]);
            orient(&mut indices[0], bits[0], Partition::WHOLE, |_| colors.reverse());
            orient(&mut indices[1], bits[1], Partition::WHOLE, |_| lones.reverse());
            let ends: [[i32; 4]; 2] = array(|end| match (lone, colors[end]) {
                (0, [green, blue, alpha]) => [alpha, green, blue, lones[end]],
                (1, [red, blue, alpha]) => [red, alpha, blue, lones[end]],
                (_, [red, green, last]) => [red, green, last, lones[end]],
            });
            let choices = (lone + 1) % 4 + 4 * usize::from(selects_second);
            let mut writer = start::<MODE>(choices, 2 + u32::from(MODE == SELECTING_MODE), &ends);
            writer.put_indices(indices[first], mode.index_bits, Partition::WHOLE);
            writer.put_indices(indices[1 - first], mode.second_index_bits, Partition::WHOLE);
            writer.bits
        });
    }
}

/// Writes all but the indices: the mode, its partition or rotation, and the endpoints.
#[inline(always)]
fn start<const MODE: usize>(choices: usize, choice_bits: u32, ends: &[[i32; 4]]) -> Writer {
    let mode = &MODES[MODE];
    let ends = &ends[..2 * mode.subsets];
    let mut writer = Writer::default();
    writer.put(1 << MODE, MODE as u32 + 1);
    writer.put(choices as u64, choice_bits);
    for (c, bits) in mode.channel_bits.into_iter().enumerate() {
        ends.iter().for_each(|end| writer.put(end[c] as u64 >> (8 - bits), bits));
    }
    for (number, end) in ends.iter().enumerate() {
        writer.put(end[0] as u64 >> (8 - mode.precision(0)), mode.stores_parity(number).into());
    }
    writer
}

/// Where the last channel `is_alpha`, a fit that moves its 0 or 255 has an infinite error.
fn fit<const N: usize, const MODE: usize>(
    cloud: &Cloud<N>,
    index_bits: u32,
    is_alpha: Mask,
    effort: Effort,
) -> Fit<N> {
    let pins = Pins::new(cloud, [0.0, 255.0], is_alpha);
    let mut fit =
        cloud.fit(scale(index_bits), effort, &|ends| quantize::<N, MODE>(pins.apply(ends)));
    // The pins always hold a lone channel, and one that is constant.
    if N > 1 && (is_alpha & cloud.scatter[N - 1][N - 1].simd_gt(ZERO)).any() {
        fit.error = only(!pins.broken(cloud, scale(index_bits), &fit), fit.error);
    }
    fit
}

fn quantize<const N: usize, const MODE: usize>(ends: Ends<N>) -> Ends<N> {
    let mode = &MODES[MODE];
    let size = (1 << mode.precision(if N == 1 { ALPHA } else { 0 })) as f32;
    let ends: Ends<N> = array(|end| array(|c| clamp(ends[end][c], 0.0, 255.0)));
    let ideal = |end: usize, c: usize| ends[end][c] * ((size - 1.0) / 255.0);
    let replicate = |code: Floats4| floor(code * (256.0 / size * (1.0 + 1.0 / size)));
    if mode.parity == Parity::Absent {
        return array(|end| array(|c| replicate(round(ideal(end, c)))));
    }
    let with_parity = |parity: f32| -> Ends<N> {
        let stored = |end, c| round(clamp((ideal(end, c) - parity) * 0.5, 0.0, size / 2.0 - 1.0));
        array(|end| array(|c| replicate(stored(end, c) * 2.0 + parity)))
    };
    let (mut even, odd) = (with_parity(0.0), with_parity(1.0));
    let gains: [Floats4; 2] = array(|end| {
        sum::<N>(|c| square(even[end][c] - ends[end][c]) - square(odd[end][c] - ends[end][c]))
    });
    for end in 0..2 {
        let gain = if mode.parity == Parity::PerSubset { gains[0] + gains[1] } else { gains[end] };
        let mut is_odd = gain.simd_gt(ZERO);
        if let Some(alpha) = ends[end].get(ALPHA) {
            is_odd = is_odd & alpha.simd_gt(splat(0.5)) | alpha.simd_gt(splat(254.5));
        }
        even[end].merge(is_odd, &odd[end]);
    }
    even
}

//! The quick BC6H encoder: one line through the bits of the halves, in the most precise mode that
//! holds it. `bptc/hdr.rs` tells how errors are counted, and why wide ranges are hard.

use super::line::{Cloud, Ends, Point, anchor, axis, bounds};
use super::{Plane, Words, Writer};
use crate::codec::Sign;
use crate::codec::bptc::bc6h_modes::MODES;
use crate::codec::bptc::hdr::{INFINITE, LARGEST, OCTAVE};
use crate::simd::lanes::untyped::{Instructions, Vector, each, total};

const STEPS: f32 = 15.0;
/// The bits of 1.0.
const ONE: f32 = 15.0 * OCTAVE;
/// How far below a channel's peak, or below 1.0, values begin to waste the points of a line.
const DEPTH: f32 = 3.0 * OCTAVE;
/// An error that is accepted however dark the block: 1/512 in each component.
const UNSEEN: f32 = 48.0 / (512.0 * 512.0);

/// The blocks, and the lanes in which they will not do.
#[inline(always)]
pub fn encode<I: Instructions>(halves: &[Plane<I>; 3], sign: Sign) -> (Words<I>, Vector<I>) {
    let least = if sign == Sign::Signed { -LARGEST } else { 0.0 };
    let bits: [Plane<I>; 3] = each!(3, |c| each!(16, |i| {
        let magnitude = halves[c][i].field(0, 15).float();
        magnitude
            .unless(magnitude.above(INFINITE))
            .signed_as(halves[c][i] << 16)
            .clamp(least, LARGEST)
    }));
    let limits: [[Vector<I>; 2]; 3] = each!(3, |c| bounds(&bits[c]));
    // How much a step of each channel's bits matters, beside one of the brightest channel's.
    let slopes: Point<I, 3> = each!(3, |c| {
        let peak = linear(limits[c][0].abs().max(limits[c][1]).max(1.0));
        peak / (peak + 1.0)
    });
    let steepest = total!(max, 3, |c| slopes[c]);
    let gains: Point<I, 3> = each!(3, |c| (slopes[c] / steepest).max(1.0 / 32.0));
    let is_wide = total!(max, 3, |c| limits[c][1] - limits[c][0]).above(3.0 * OCTAVE);

    let (mut words, mut least_error) = ([Vector::bits(0); 4], Vector::of(f32::MAX));
    let (mut floors, mut wanted) = ([Vector::of(least); 3], Vector::bits(!0));
    for _ in 0..2 {
        let cloud = Cloud::new(&each!(3, |c| each!(16, |i| bits[c][i].max(floors[c]) * gains[c])));
        let ideal = cloud.estimate(&axis(&cloud.scatter()).0, STEPS);
        let ideal =
            each!(2, |end| each!(3, |c| (ideal[end][c] / gains[c]).clamp(least, LARGEST).round()));
        let mut stored = Stored::new(&ideal, sign);
        let ends = stored.load(sign);
        let mut indices =
            cloud.nearest_steps(&each!(2, |end| each!(3, |c| ends[end][c] * gains[c])), STEPS);
        let error = if is_wide.any() { error(&bits, &ends, &indices) } else { Vector::of(0.0) };
        anchor(&mut stored.codes, &mut indices, STEPS);
        let (packed, better) = (stored.pack(&indices), wanted & error.below(least_error));
        words = each!(4, |n| better.select(packed[n], words[n]));
        least_error = better.select(error, least_error);

        wanted = is_wide & least_error.above(UNSEEN);
        if !wanted.any() {
            return (words, wanted);
        }
        floors = each!(3, |c| limits[c][1].min(ONE) - DEPTH);
    }
    // A line through the bits is of little use across zero.
    (words, wanted & total!(min, 3, |c| limits[c][0]).below(0.0))
}

/// The value of a half, whose bits may have a fraction.
#[inline(always)]
fn linear<I: Instructions>(bits: Vector<I>) -> Vector<I> {
    // Subnormals count as the lowest octave, which keeps clear of slow arithmetic.
    ((bits.abs() + (127.0 - 15.0) * OCTAVE) * 8192.0).int().signed_as(bits)
}

#[inline(always)]
fn error<I: Instructions>(
    bits: &[Plane<I>; 3],
    [from, to]: &Ends<I, 3>,
    steps: &Plane<I>,
) -> Vector<I> {
    let mut error = Vector::of(0.0);
    for c in 0..3 {
        let stride = (to[c] - from[c]) * (1.0 / STEPS);
        for (&bits, &step) in bits[c].iter().zip(steps) {
            let value = linear(bits);
            error =
                error + ((value - linear(from[c] + stride * step)) / (value.abs() + 1.0)).square();
        }
    }
    error
}

/// Endpoints as a mode of one subset holds them.
struct Stored<I: Instructions> {
    number: Vector<I>,
    /// What one step of a code is worth among the 16 bits that are interpolated.
    unit: Vector<I>,
    codes: Ends<I, 3>,
}

/// What the decoder multiplies an interpolated value by to get the bits of a half.
#[inline(always)]
fn final_factor(sign: Sign) -> f32 {
    if sign == Sign::Signed { 31.0 / 32.0 } else { 31.0 / 64.0 }
}

impl<I: Instructions> Stored<I> {
    #[inline(always)]
    fn new(ends: &Ends<I, 3>, sign: Sign) -> Self {
        // The decoder rounds towards zero, so round away from it.
        let widened: Ends<I, 3> = each!(2, |end| each!(3, |c| {
            (ends[end][c].abs() / final_factor(sign) + 0.98).signed_as(ends[end][c])
        }));
        let span = total!(max, 3, |c| (widened[1][c] - widened[0][c]).abs());
        // The fourth mode has no deltas, and so holds anything.
        let (mut number, mut unit) = (Vector::of(MODES[3].number.into()), Vector::of(64.0));
        for mode in MODES[..3].iter().rev() {
            let size = (1 << (16 - mode.precision)) as f32;
            let holds = span.below(size * ((1 << (mode.other_bits[0] - 1)) - 1) as f32);
            (number, unit) =
                (holds.select(f32::from(mode.number), number), holds.select(size, unit));
        }
        let per_unit = Vector::of(1.0) / unit;
        Self {
            number,
            unit,
            codes: each!(2, |end| each!(3, |c| (widened[end][c] * per_unit).truncate())),
        }
    }

    /// The endpoints, in bits, as the decoder sees them.
    #[inline(always)]
    fn load(&self, sign: Sign) -> Ends<I, 3> {
        let range = if sign == Sign::Signed { 32768.0 } else { 65536.0 };
        each!(2, |end| each!(3, |c| {
            let code = self.codes[end][c].abs();
            let middle = code.above(0.0) & (code * self.unit + (self.unit * 0.5).truncate());
            let widened = ((code + 1.0) * self.unit).below(range).select(middle, range - 1.0);
            (widened * final_factor(sign)).signed_as(self.codes[end][c])
        }))
    }

    /// Each channel has two fields of ten bits. The second has the delta, and downward from its top
    /// the bits of the first endpoint that the first field had no room for.
    #[inline(always)]
    fn pack(&self, indices: &Plane<I>) -> Words<I> {
        let [from, to] = &self.codes;
        let has_deltas = self.unit.below(64.0);
        let delta_mask = (self.unit * 16.0 - 1.0).int();
        let seconds: Point<I, 3> = each!(3, |c| {
            let base = from[c].int();
            let reversed = total!(bitor, 6, |bit| base.field(10 + bit, 1) << (9 - bit));
            ((to[c] - (from[c] & has_deltas)).int() & delta_mask | reversed.unless(delta_mask))
                .float()
        });
        let mut writer = Writer::new();
        writer.put(self.number, 5);
        for field in [from[0], from[1], from[2], seconds[0], seconds[1], seconds[2]] {
            writer.put(field, 10);
        }
        writer.put_indices(indices, 3, 4);
        writer.words
    }
}

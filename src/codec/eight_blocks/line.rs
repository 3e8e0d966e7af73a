//! Fits evenly spaced points on a line to texels, in one pass of least squares.

use super::Plane;
use crate::simd::lanes::untyped::{Instructions, Vector, each, total};

pub type Point<I, const N: usize> = [Vector<I>; N];
pub type Ends<I, const N: usize> = [Point<I, N>; 2];
pub type Scatter<I, const N: usize> = [[Vector<I>; N]; N];

/// Keeps a divisor from being zero.
const TINY: f32 = 1e-6;

/// The texels of each block, about their mean.
pub struct Cloud<I: Instructions, const N: usize> {
    pub mean: Point<I, N>,
    pub offsets: [Plane<I>; N],
}

impl<I: Instructions, const N: usize> Cloud<I, N> {
    #[inline(always)]
    pub fn new(texels: &[Plane<I>; N]) -> Self {
        let mean: Point<I, N> = each!(N, |c| total!(16, |i| texels[c][i]) * (1.0 / 16.0));
        Self { mean, offsets: each!(N, |c| each!(16, |i| texels[c][i] - mean[c])) }
    }

    /// Sums of products of the offsets.
    #[inline(always)]
    pub fn scatter(&self) -> Scatter<I, N> {
        let mut scatter = [[Vector::of(0.0); N]; N];
        for i in 0..16 {
            for (a, row) in scatter.iter_mut().enumerate() {
                for (b, sum) in row.iter_mut().enumerate() {
                    if b <= a {
                        *sum = *sum + self.offsets[a][i] * self.offsets[b][i];
                    }
                }
            }
        }
        each!(N, |a| each!(N, |b| scatter[a.max(b)][a.min(b)]))
    }

    /// Spreads the steps evenly along the axis, and fits endpoints to them.
    #[inline(always)]
    pub fn estimate(&self, axis: &Point<I, N>, steps: f32) -> Ends<I, N> {
        let along: Plane<I> = each!(16, |i| total!(N, |c| self.offsets[c][i] * axis[c]));
        let [low, high] = bounds(&along);
        let per_length = Vector::of(steps) / (high - low).max(TINY);
        let mut regression = Regression::new();
        for (i, &along) in along.iter().enumerate() {
            regression.add(((along - low) * per_length).round(), each!(N, |c| self.offsets[c][i]));
        }
        regression.ends(&self.mean, Vector::of(16.0), steps)
    }

    #[inline(always)]
    pub fn nearest_steps(&self, [from, to]: &Ends<I, N>, steps: f32) -> Plane<I> {
        let per_length = Vector::of(steps) / total!(N, |c| (to[c] - from[c]).square()).max(TINY);
        let axis: Point<I, N> = each!(N, |c| (to[c] - from[c]) * per_length);
        let at_mean = total!(N, |c| (self.mean[c] - from[c]) * axis[c]);
        each!(16, |i| {
            (at_mean + total!(N, |c| self.offsets[c][i] * axis[c])).clamp(0.0, steps).round()
        })
    }
}

/// The sums from which the least-squares endpoints follow.
pub struct Regression<I: Instructions, const N: usize> {
    steps: Vector<I>,
    squares: Vector<I>,
    products: Point<I, N>,
}

impl<I: Instructions, const N: usize> Regression<I, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { steps: Vector::of(0.0), squares: Vector::of(0.0), products: [Vector::of(0.0); N] }
    }

    #[inline(always)]
    pub fn add(&mut self, step: Vector<I>, offset: Point<I, N>) {
        self.steps = self.steps + step;
        self.squares = self.squares + step.square();
        self.products = each!(N, |c| self.products[c] + step * offset[c]);
    }

    #[inline(always)]
    pub fn ends(&self, mean: &Point<I, N>, count: Vector<I>, steps: f32) -> Ends<I, N> {
        let middle = self.steps / count;
        let variance = self.squares - self.steps * middle;
        let per_variance = variance.above(0.01) & (Vector::of(1.0) / variance.max(TINY));
        each!(2, |end| each!(N, |c| {
            mean[c] - self.products[c] * per_variance * (middle - end as f32 * steps)
        }))
    }
}

#[inline(always)]
pub fn bounds<I: Instructions>(plane: &Plane<I>) -> [Vector<I>; 2] {
    [total!(min, 16, |i| plane[i]), total!(max, 16, |i| plane[i])]
}

/// The direction of the greatest spread, by power iteration from the widest channel, and how much
/// of the spread lies along it.
#[inline(always)]
pub fn axis<I: Instructions, const N: usize>(scatter: &Scatter<I, N>) -> (Point<I, N>, Vector<I>) {
    let (mut widest, mut start) = (scatter[0][0], scatter[0]);
    for (c, row) in scatter.iter().enumerate().skip(1) {
        let wider = row[c].above(widest);
        (widest, start) = (widest.max(row[c]), each!(N, |b| wider.select(row[b], start[b])));
    }
    let shrink = Vector::of(1.0) / widest.max(TINY);
    let start: Point<I, N> = each!(N, |c| start[c] * shrink);
    let once: Point<I, N> = each!(N, |a| total!(N, |b| scatter[a][b] * start[b]) * shrink);
    let twice: Point<I, N> = each!(N, |a| total!(N, |b| scatter[a][b] * once[b]));
    let along = total!(N, |c| twice[c] * once[c]) / total!(N, |c| once[c].square()).max(TINY);
    (twice, along)
}

/// Reverses the line where the first texel lies in its far half, since BPTC stores that texel's
/// index without its highest bit.
#[inline(always)]
pub fn anchor<I: Instructions, const N: usize>(
    ends: &mut Ends<I, N>,
    indices: &mut Plane<I>,
    steps: f32,
) {
    let reversed = indices[0].above(steps / 2.0);
    *ends = each!(2, |end| each!(N, |c| reversed.select(ends[1 - end][c], ends[end][c])));
    for index in indices {
        *index = (*index - (reversed & steps)).abs();
    }
}

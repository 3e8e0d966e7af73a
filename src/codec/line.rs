//! Fits evenly spaced points on a line to texels: the heart of S3TC, RGTC, BPTC and FXT1.

use super::Effort;
use super::four_blocks::*;
use super::tile::Tile;

pub type Ends<const N: usize> = [[Floats4; N]; 2];

/// Endpoints, and the step from the first towards the second that each texel takes.
pub type Fit<const N: usize> = Best<(Ends<N>, Plane)>;

/// Moves endpoints to the nearest values that a format can store.
pub type Quantize<'a, const N: usize> = &'a dyn Fn(Ends<N>) -> Ends<N>;

/// Keeps a divisor from being zero.
const TINY: Floats4 = splat(1e-6);

/// How a decoder finds the points between the endpoints.
#[derive(Clone, Copy)]
pub struct Scale {
    pub steps: f32,
    /// Whether the share of each endpoint is rounded to 64ths.
    pub in_64ths: bool,
    /// Whether the result is rounded to a whole number.
    pub whole: bool,
}

impl Scale {
    pub const fn even(steps: u32) -> Self {
        Self { steps: steps as f32, in_64ths: false, whole: true }
    }

    #[inline]
    pub fn share(self, step: Floats4) -> Floats4 {
        let rounder = if self.in_64ths { ROUNDER / 64.0 } else { 0.0 };
        step * (1.0 / self.steps) + rounder - rounder
    }

    #[inline]
    pub fn value(self, from: Floats4, to: Floats4, share: Floats4) -> Floats4 {
        // The small addend makes halves round up.
        let (addend, rounder) = if self.whole { (1.0 / 256.0, ROUNDER) } else { (0.0, 0.0) };
        from + addend + (to - from) * share + rounder - rounder
    }
}

/// Some texels of each block, and their statistics.
pub struct Cloud<'a, const N: usize> {
    pub texels: &'a [Plane; N],
    pub members: &'a Tile<Mask>,
    pub count: Floats4,
    pub mean: [Floats4; N],
    /// Each texel's distance from the mean, or zero if it is no member.
    pub offsets: Tile<[Floats4; N]>,
    /// Sums of products of the offsets.
    pub scatter: [[Floats4; N]; N],
}

impl<'a, const N: usize> Cloud<'a, N> {
    pub fn new(texels: &'a [Plane; N], members: &'a Tile<Mask>) -> Self {
        let count = sum::<16>(|i| members[i] & ONE).fast_max(ONE);
        let (mut mean, mut offsets) = ([ZERO; N], [[ZERO; N]; 16]);
        for (c, plane) in texels.iter().enumerate() {
            mean[c] = sum::<16>(|i| members[i] & plane[i]) / count;
            (0..16).for_each(|i| offsets[i][c] = members[i] & (plane[i] - mean[c]));
        }
        let mut scatter = [[ZERO; N]; N];
        offsets.iter().for_each(|&offset| add_products(&mut scatter, offset));
        let scatter = array(|a| array(|b| scatter[a.max(b)][a.min(b)]));
        Self { texels, members, count, mean, offsets, scatter }
    }

    /// The error of giving every texel the mean.
    pub fn spread(&self) -> Floats4 {
        sum::<N>(|c| self.scatter[c][c])
    }

    /// The direction of the greatest spread, by power iteration from the widest channel.
    fn axis(&self) -> [Floats4; N] {
        let mut widest = Best::new([ZERO; N]);
        (0..N).for_each(|c| widest.offer(-self.scatter[c][c], &self.scatter[c]));
        let shrink = ONE / self.spread().fast_max(TINY);
        let mut axis = widest.choice;
        for _ in 0..N.min(3) - 1 {
            axis = array(|a| sum::<N>(|b| self.scatter[a][b] * axis[b]) * shrink);
        }
        axis
    }

    /// The first and the last texel along the axis.
    pub fn extremes(&self) -> Ends<N> {
        let axis = self.axis();
        let (mut first, mut last) = (Best::new(self.mean), Best::new(self.mean));
        for (i, &member) in self.members.iter().enumerate() {
            let texel: [Floats4; N] = array(|c| self.texels[c][i]);
            let along = sum::<N>(|c| texel[c] * axis[c]);
            first.offer(only(member, along), &texel);
            last.offer(only(member, -along), &texel);
        }
        [first.choice, last.choice]
    }

    /// Spreads the steps evenly along the axis, and fits endpoints to them.
    pub fn estimate(&self, scale: Scale) -> Ends<N> {
        let axis = self.axis();
        let along: Plane = array(|i| sum::<N>(|c| self.offsets[i][c] * axis[c]));
        let [low, high] = bounds(&along);
        let per_length = scale.steps / (high - low).fast_max(TINY);
        self.regress(scale, |i| self.members[i] & round((along[i] - low) * per_length))
    }

    /// Gives each member its nearest step. Other texels get step 0.
    pub fn assign(&self, scale: Scale, ends: Ends<N>) -> Fit<N> {
        let [from, to] = ends;
        let steps = self.nearest_steps(scale, &ends);
        let mut error = ZERO;
        for (i, &step) in steps.iter().enumerate() {
            let share = scale.share(step);
            let miss = |c: usize| self.texels[c][i] - scale.value(from[c], to[c], share);
            error += self.members[i] & sum::<N>(|c| square(miss(c)));
        }
        Best { error, choice: (ends, steps) }
    }

    #[inline(always)]
    pub fn nearest_steps(&self, scale: Scale, [from, to]: &Ends<N>) -> Plane {
        let per_length = scale.steps / sum::<N>(|c| square(to[c] - from[c])).fast_max(TINY);
        let axis: [Floats4; N] = array(|c| (to[c] - from[c]) * per_length);
        let at_mean = sum::<N>(|c| (self.mean[c] - from[c]) * axis[c]);
        array(|i| {
            let along = at_mean + sum::<N>(|c| self.offsets[i][c] * axis[c]);
            self.members[i] & round(clamp(along, 0.0, scale.steps))
        })
    }

    /// The least-squares endpoints for these steps.
    #[inline(always)]
    fn regress(&self, scale: Scale, step: impl Fn(usize) -> Floats4) -> Ends<N> {
        let (mut shares, mut squares, mut products) = (ZERO, ZERO, [ZERO; N]);
        for (i, offset) in self.offsets.iter().enumerate() {
            let share = scale.share(step(i));
            shares += share;
            squares += square(share);
            products = array(|c| products[c] + share * offset[c]);
        }
        let middle = shares / self.count;
        let variance = squares - shares * middle;
        let per_variance = variance.simd_gt(splat(1e-3)) & (ONE / variance.fast_max(TINY));
        let at = |share: Floats4| array(|c| self.mean[c] + products[c] * per_variance * share);
        [at(-middle), at(ONE - middle)]
    }

    pub fn fit(&self, scale: Scale, effort: Effort, quantize: Quantize<N>) -> Fit<N> {
        let is_flat = self.spread().simd_eq(ZERO).all();
        let ends = if is_flat { [self.mean; 2] } else { self.estimate(scale) };
        let mut best = self.assign(scale, quantize(ends));

        // A nearly flat block is better off between two storable colours than on one.
        let nearly_flat = best.error.simd_gt(self.spread());
        if nearly_flat.any() {
            let [near, _] = quantize([self.mean; 2]);
            let far = array(|c| near[c] + (self.mean[c] - near[c]) * scale.steps);
            let fit = self.assign(scale, quantize([near, far]));
            best.offer(only(nearly_flat, fit.error), &fit.choice);
        }
        if effort == Effort::Thorough && best.error.simd_gt(ZERO).any() {
            self.search(&mut best, scale, quantize);
        }
        best
    }

    /// Least squares finds a local minimum, so this starts again from longer and shorter lines.
    fn search(&self, best: &mut Fit<N>, scale: Scale, quantize: Quantize<N>) {
        let [from, to] = self.extremes();
        for reach in [[0., 0.], [1., 0.], [0., 1.], [0.5, 0.5], [-0.5, 0.], [0., -0.5], [1., 1.]] {
            let shares = [-reach[0] / scale.steps, 1.0 + reach[1] / scale.steps];
            let mut ends = shares.map(|it| array(|c| from[c] + (to[c] - from[c]) * it));
            for _ in 0..3 {
                let fit = self.assign(scale, quantize(ends));
                best.offer(fit.error, &fit.choice);
                ends = self.regress(scale, |i| fit.choice.1[i]);
            }
        }
    }
}

/// Adds to the lower triangle the product of each pair of channels.
#[inline(always)]
pub fn add_products<const N: usize>(sums: &mut [[Floats4; N]; N], texel: [Floats4; N]) {
    for a in 0..N {
        for b in 0..N {
            if b <= a {
                sums[a][b] += texel[a] * texel[b];
            }
        }
    }
}

/// Keeps an endpoint on each limit of the last channel that a texel reaches, so that black,
/// white, transparent and opaque survive.
pub struct Pins {
    limits: [Floats4; 2],
    reached: [Mask; 2],
}

impl Pins {
    pub fn new<const N: usize>(cloud: &Cloud<N>, limits: [f32; 2], wanted: Mask) -> Self {
        let limits = limits.map(splat);
        let mut reached = [NEVER; 2];
        if wanted.any() {
            for (texel, &member) in cloud.texels[N - 1].iter().zip(cloud.members) {
                reached = array(|it| reached[it] | member & texel.simd_eq(limits[it]));
            }
        }
        Self { limits, reached: array(|it| wanted & reached[it]) }
    }

    pub fn apply<const N: usize>(&self, mut ends: Ends<N>) -> Ends<N> {
        let rising = ends[0][N - 1].simd_le(ends[1][N - 1]);
        for (end, is_lower) in ends.iter_mut().zip([rising, !rising]) {
            end[N - 1].merge(is_lower & self.reached[0], &self.limits[0]);
            end[N - 1].merge(!is_lower & self.reached[1], &self.limits[1]);
        }
        ends
    }

    /// The blocks in which a texel left its limit all the same, drawn by the other channels.
    pub fn broken<const N: usize>(&self, cloud: &Cloud<N>, scale: Scale, fit: &Fit<N>) -> Mask {
        let (([from, to], steps), [low, high]) = (&fit.choice, self.limits);
        (0..16).fold(NEVER, |broken, i| {
            let texel = cloud.texels[N - 1][i];
            let pinned =
                self.reached[0] & texel.simd_eq(low) | self.reached[1] & texel.simd_eq(high);
            let decoded = scale.value(from[N - 1], to[N - 1], scale.share(steps[i]));
            broken | cloud.members[i] & pinned & decoded.simd_ne(texel)
        })
    }
}

/// The index that S3TC and RGTC give a step: the endpoints come first, then the points between.
#[inline]
pub fn ends_first(step: Floats4, scale: Scale, reversed: Mask) -> Floats4 {
    let step = reversed.select(scale.steps - step, step);
    step.simd_eq(splat(scale.steps)).select(ONE, step + step.fast_min(ONE))
}

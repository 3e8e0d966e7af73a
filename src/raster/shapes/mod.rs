//! Which pixels a primitive covers (chapter 14), and how its varyings change over them.
//!
//! Each kind has its bounds, for binning, and a scan of one tile. A scan sets the primitive up anew
//! from its vertices: that is cheap, runs on all threads, and needs no memory in between.

mod line;
mod pixels;
mod point;
mod triangle;

pub use line::Segment;
pub use pixels::{Fragments, PixelRectangle};
pub use point::Dot;
pub use triangle::Triangle;

use super::area::Area;
use super::tile::{LANE_X, LANE_Y, Place, mask_within};
use super::varyings::SUBPIXEL_ROUNDER;
use super::worker::Worker;
use super::{Facing, GUARD_BAND, SUBPIXEL_BITS, Slot, Varyings};
use crate::simd::lanes::{Floats, Ints, Lanes, each};

/// The steps of a fixed-point coordinate in a pixel.
const PIXEL: i32 = 1 << SUBPIXEL_BITS;
const HALF_PIXEL: i32 = PIXEL / 2;
/// The x of a vertex that cannot be drawn.
const NOWHERE: i32 = i32::MIN;

/// A window position in fixed point.
pub type Fixed = [i32; 2];

/// Puts a position's x and y in fixed point, as the bits of the same two floats.
#[inline(always)]
pub fn snap(position: &mut Slot) {
    let [x, y, z, w] = *position;
    let is_valid =
        (x.abs() <= GUARD_BAND) & (y.abs() <= GUARD_BAND) & z.is_finite() & w.is_finite();
    let fixed = |value: f32| (f64::from(value) + SUBPIXEL_ROUNDER).to_bits() as u32;
    position[0] = f32::from_bits(if is_valid { fixed(x) } else { NOWHERE as u32 });
    position[1] = f32::from_bits(fixed(y));
}

/// The position of a vertex that has been snapped.
#[inline(always)]
pub fn position(vertex: &Slot) -> Fixed {
    [vertex[0].to_bits() as i32, vertex[1].to_bits() as i32]
}

/// The first pixel whose centre is at or after a coordinate.
#[inline(always)]
fn first_pixel_from(coordinate: i32) -> i32 {
    (coordinate + HALF_PIXEL - 1) >> SUBPIXEL_BITS
}

/// A position in pixels from the centre of a tile's first pixel.
#[inline(always)]
fn in_tile(position: Fixed, origin: [i32; 2]) -> [f64; 2] {
    let along = |axis: usize| f64::from(position[axis] - origin[axis] * PIXEL - HALF_PIXEL);
    [along(0) / f64::from(PIXEL), along(1) / f64::from(PIXEL)]
}

/// A linear function of a pixel's x and y in its tile: the two slopes, and the constant.
pub type Linear<T = f32> = [T; 3];

#[inline(always)]
pub fn evaluate<V: Lanes>(function: Linear, [x, y]: [Floats<V>; 2]) -> Floats<V> {
    x * function[0] + (y * function[1] + function[2])
}

#[inline(always)]
fn to_singles(function: Linear<f64>) -> Linear {
    [function[0] as f32, function[1] as f32, function[2] as f32]
}

/// All that the stages after the scan know of a primitive.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub struct Interpolants {
    /// The weights of the second and the third vertex, and what to divide them by.
    pub weights: [Linear; 3],
    pub depth: Linear,
    pub has_perspective: bool,
    pub facing: Facing,
    /// By slot, from the first after the position: the first vertex's value, and how the others
    /// differ from it. So a varying that is the same at all three stays exactly that.
    varyings: [[Slot; 3]; Varyings::MAX_SLOTS - 1],
}

impl Interpolants {
    /// `shares` are those of the second and the third vertex, in the window. Returns the depth.
    #[inline(always)]
    fn set(
        &mut self,
        vertices: [&[Slot]; 3],
        shares: [Linear<f64>; 2],
        facing: Facing,
    ) -> Linear<f64> {
        let [first, second, third] = vertices;
        let slots = first.iter().zip(second).zip(third).skip(1);
        for (to, ((first, second), third)) in self.varyings.iter_mut().zip(slots) {
            let minus_first = |other: &Slot| std::array::from_fn(|c| other[c] - first[c]);
            *to = [*first, minus_first(second), minus_first(third)];
        }
        let at_vertices = |c: usize| [first[0][c], second[0][c], third[0][c]].map(f64::from);
        let through = |[first, second, third]: [f64; 3]| -> Linear<f64> {
            let [a, b, c] = std::array::from_fn(|term| {
                shares[0][term] * (second - first) + shares[1][term] * (third - first)
            });
            [a, b, c + first]
        };
        let (depth, w) = (through(at_vertices(2)), at_vertices(3));
        (self.depth, self.facing) = (to_singles(depth), facing);
        self.has_perspective = w[0] != w[1] || w[0] != w[2];
        self.weights = if self.has_perspective {
            // Any scale will do that keeps the functions within the range of floats.
            let exponent = (w[0].abs() + w[1].abs() + w[2].abs()).to_bits() >> 52;
            let scale = f64::from_bits((2046 - exponent) << 52);
            let w = w.map(|w| w * scale);
            let weight =
                |vertex: usize| to_singles(shares[vertex - 1].map(|term| term * w[vertex]));
            [weight(1), weight(2), to_singles(through(w))]
        } else {
            [to_singles(shares[0]), to_singles(shares[1]), [0.0, 0.0, 1.0]]
        };
        depth
    }

    #[inline(always)]
    pub fn terms(&self, slot: usize, component: usize) -> [f32; 3] {
        let [first, second, third] = &self.varyings[slot.clamp(1, Varyings::MAX_SLOTS - 1) - 1];
        [first[component], second[component], third[component]]
    }

    #[inline(always)]
    pub fn is_flat(&self, slot: usize, component: usize) -> bool {
        matches!(self.terms(slot, component), [_, 0.0, 0.0])
    }
}

impl<V: Lanes> Worker<'_, V> {
    /// Emits the pixels of an area of the tile at which no edge is negative. The edges fit in a
    /// lane throughout the area. Unless it `CUTS`, the edges alone keep the pixels in the area.
    #[inline(always)]
    fn scan<const EDGES: usize, const CUTS: bool>(
        &mut self,
        edges: [Linear<i64>; EDGES],
        area: Area,
    ) {
        let [left, mut y] = [area.min[0] & !3, area.min[1] & !1];
        let blocks = ((area.max[0] - left + 3) >> 2).max(0) as usize;
        let (xs, mut ys) = (Ints::<V>::new(LANE_X) + left, Ints::<V>::new(LANE_Y) + y);
        // Only the low bits matter, since the sums fit.
        let terms: [[Ints<V>; 3]; EDGES] =
            each!(EDGES, |edge| each!(3, |term| Ints::splat(edges[edge][term] as i32)));
        let mut starts: [Ints<V>; EDGES] =
            each!(EDGES, |edge| xs * terms[edge][0] + ys * terms[edge][1] + terms[edge][2]);
        let rightward: [Ints<V>; EDGES] = each!(EDGES, |edge| terms[edge][0] << 2);
        while y < area.max[1] {
            let rows = (ys - area.min[1]) | (Ints::splat(area.max[1] - 1) - ys);
            let (mut values, mut xs) = (starts, xs);
            self.emit_row(
                Place::at(left, y),
                blocks,
                #[inline(always)]
                || {
                    let columns = (xs - area.min[0]) | (Ints::splat(area.max[0] - 1) - xs);
                    let mut margins = if CUTS { rows | columns } else { Ints::splat(0) };
                    for (value, step) in values.iter_mut().zip(&rightward) {
                        (margins, *value) = (margins | *value, *value + *step);
                    }
                    xs = xs + 4;
                    margins.greater(Ints::splat(-1))
                },
            );
            starts = each!(EDGES, |edge| starts[edge] + (terms[edge][1] << 1));
            (y, ys) = (y + 2, ys + 2);
        }
    }

    /// Emits every pixel of an area of the tile.
    #[inline(always)]
    fn scan_area(&mut self, area: Area) {
        self.scan::<0, true>([], area);
    }

    /// Emits the pixels of an area of the tile that have some coverage.
    #[inline(always)]
    fn scan_smooth(&mut self, area: Area, coverage: impl Fn([Floats<V>; 2]) -> Floats<V>) {
        for y in (area.min[1] & !1..area.max[1]).step_by(2) {
            for x in (area.min[0] & !3..area.max[0]).step_by(4) {
                let place = Place::at(x, y);
                let covered = coverage(place.coordinates());
                self.batch.give(0, covered);
                self.emit(place, mask_within(area, x, y) & Floats::splat(0.0).less(covered));
            }
        }
    }
}

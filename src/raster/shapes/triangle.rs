//! Triangles (section 14.6). Coverage is exact arithmetic on fixed-point vertices, so triangles
//! that share an edge leave no gap and cover no pixel twice.

use super::{
    Fixed, HALF_PIXEL, Linear, NOWHERE, PIXEL, evaluate, first_pixel_from, position, to_singles,
};
use crate::raster::area::Area;
use crate::raster::tile::TILE_SIZE;
use crate::raster::worker::Worker;
use crate::raster::{Facing, PolygonState, SUBPIXEL_BITS, Slot};
use crate::simd::lanes::{Floats, Lanes, compiled, each};

/// Within this many pixels either way, no edge in the guard band overflows a lane.
const SAFE_SIDE: i32 = 16;
/// Nor does an edge whose slopes are below this, in a whole tile.
const SAFE_SLOPE: i64 = (1 << 30) / (TILE_SIZE[0] + TILE_SIZE[1]) as i64;
/// A triangle within this many pixels either way is scanned without a look at its edges.
const SMALL_SIDE: i32 = 64;

#[derive(Clone, Copy)]
pub struct Triangle {
    corners: [Fixed; 3],
    /// Doubled, and positive if the corners run anticlockwise.
    area: i64,
}

impl Triangle {
    /// None if it has no area, or a vertex that cannot be drawn.
    #[inline(always)]
    pub fn new(positions: [&Slot; 3]) -> Option<Self> {
        let corners @ [a, b, c] =
            [position(positions[0]), position(positions[1]), position(positions[2])];
        if a[0].min(b[0]).min(c[0]) == NOWHERE {
            return None;
        }
        let side = |to: Fixed, axis: usize| i64::from(to[axis] - a[axis]);
        let area = side(b, 0) * side(c, 1) - side(c, 0) * side(b, 1);
        (area != 0).then_some(Self { corners, area })
    }

    #[inline(always)]
    pub fn facing(&self, state: &PolygonState) -> Facing {
        if (self.area < 0) == state.front_is_clockwise { Facing::Front } else { Facing::Back }
    }

    #[inline(always)]
    pub fn bounds(&self, is_smooth: bool) -> Area {
        let ([a, b, c], margin) = (self.corners, i32::from(is_smooth));
        let first = |axis: usize| first_pixel_from(a[axis].min(b[axis]).min(c[axis])) - margin;
        let end = |axis: usize| first_pixel_from(a[axis].max(b[axis]).max(c[axis])) + margin;
        Area { min: [first(0), first(1)], max: [end(0), end(1)] }
    }

    /// For the edge that faces each corner, the doubled area between it and a pixel's centre. It is
    /// positive inside, and its slopes are by fixed-point steps from the pixel at `origin`.
    #[inline(always)]
    fn edges(&self, origin: [i32; 2]) -> [Linear<i64>; 3] {
        let sign = self.area.signum();
        each!(3, |corner| {
            let [from, to] = [self.corners[(corner + 1) % 3], self.corners[(corner + 2) % 3]];
            let slopes = [sign * i64::from(from[1] - to[1]), sign * i64::from(to[0] - from[0])];
            let away = |axis: usize| i64::from(origin[axis] * PIXEL + HALF_PIXEL - from[axis]);
            [slopes[0], slopes[1], slopes[0] * away(0) + slopes[1] * away(1)]
        })
    }

    /// False only if it covers no pixel of an area of the window, nor of the pixels around that.
    pub fn may_touch(&self, area: Area) -> bool {
        let around = Area { min: [-1; 2], max: [0, 1].map(|at| area.max[at] - area.min[at] + 1) };
        self.edges(area.min).iter().all(|edge| extremes(in_pixels(*edge), around)[1] >= 0)
    }
}

/// An edge as a function of whole pixels that is negative outside. A centre on the edge is inside
/// only if it is a left or a bottom edge.
#[inline(always)]
fn in_pixels([a, b, c]: Linear<i64>) -> Linear<i64> {
    let is_inclusive = (a > 0) | (a == 0) & (b > 0);
    [a, b, (c - i64::from(!is_inclusive)) >> SUBPIXEL_BITS]
}

/// The least and the greatest value of a function in an area.
#[inline(always)]
fn extremes([a, b, c]: Linear<i64>, area: Area) -> [i64; 2] {
    let ends = |slope: i64, axis: usize| {
        let (first, last) =
            (slope * i64::from(area.min[axis]), slope * i64::from(area.max[axis] - 1));
        [first.min(last), first.max(last)]
    };
    let (across, up) = (ends(a, 0), ends(b, 1));
    [c + across[0] + up[0], c + across[1] + up[1]]
}

impl<V: Lanes> Worker<'_, V> {
    #[inline(always)]
    pub(in crate::raster) fn triangle(&mut self, corners: [u32; 3]) {
        let (pipeline, tile) = (self.pipeline, self.tile.area());
        let vertices = [self.vertex(corners[0]), self.vertex(corners[1]), self.vertex(corners[2])];
        let Some(triangle) = Triangle::new([&vertices[0][0], &vertices[1][0], &vertices[2][0]])
        else {
            return;
        };
        let (state, edges) = (&pipeline.polygons, triangle.edges(tile.min));
        let scale = 1.0 / triangle.area.abs() as f64;
        let shares: [Linear<f64>; 2] = each!(2, |vertex| {
            let [a, b, c] = edges[vertex + 1];
            [
                a as f64 * (scale * f64::from(PIXEL)),
                b as f64 * (scale * f64::from(PIXEL)),
                c as f64 * scale,
            ]
        });
        let primitive = self.batch.begin_primitive();
        let depth = primitive.set(vertices, shares, triangle.facing(state));
        if let Some(offset) = state.offset {
            let deepest = vertices[0][0][2].max(vertices[1][0][2]).max(vertices[2][0][2]);
            let slope = depth[0].abs().max(depth[1].abs());
            primitive.depth[2] = (depth[2] + pipeline.tests.offset(offset, slope, deepest)) as f32;
        }

        let bounds = triangle.bounds(state.smooth);
        let allowed = bounds.meet(pipeline.triangle_area);
        let (area, is_whole) = (allowed.meet(tile).seen_from(tile.min), allowed == bounds);
        let is_small =
            (bounds.max[0] - bounds.min[0]).max(bounds.max[1] - bounds.min[1]) <= SMALL_SIDE;
        if state.smooth {
            self.smooth_triangle(edges, area);
        } else if is_small && is_whole {
            self.scan::<3, false>(each!(3, |edge| in_pixels(edges[edge])), area);
        } else {
            self.large_triangle(each!(3, |edge| in_pixels(edges[edge])), area);
        }
    }

    /// Leaves out the edges that do not cross the area, whose values need not fit in a lane.
    fn large_triangle(&mut self, edges: [Linear<i64>; 3], area: Area) {
        let mut crossing = [[0; 3]; 3];
        for (edge, kept) in edges.into_iter().zip(&mut crossing) {
            match extremes(edge, area) {
                [_, ..0] => return,
                [..0, _] => *kept = edge,
                _ => {}
            }
        }
        let is_steep = crossing.iter().any(|[a, b, _]| a.abs().max(b.abs()) >= SAFE_SLOPE);
        if let Some(axis) =
            (0..2).find(|axis| is_steep && area.along(*axis).len() > SAFE_SIDE as usize)
        {
            let (mut first, mut rest) = (area, area);
            first.max[axis] = area.min[axis] + SAFE_SIDE;
            rest.min[axis] = first.max[axis];
            self.large_triangle(crossing, first);
            return self.large_triangle(crossing, rest);
        }
        compiled!(V, {
            if crossing == [[0; 3]; 3] {
                self.scan_area(area)
            } else {
                self.scan::<3, true>(crossing, area)
            }
        })
    }

    /// Each edge takes away the share of a pixel that lies beyond it, so the coverage on the two
    /// sides of an edge adds up to one.
    fn smooth_triangle(&mut self, edges: [Linear<i64>; 3], area: Area) {
        let shares = edges.map(|edge| {
            let [a, b, c] = edge.map(|term| term as f64);
            let length = (a * a + b * b).sqrt();
            to_singles([a / length, b / length, c / f64::from(PIXEL) / length + 0.5])
        });
        compiled!(V, {
            self.scan_smooth(
                area,
                #[inline(always)]
                |at| {
                    let inside: [Floats<V>; 3] =
                        each!(3, |edge| evaluate(shares[edge], at).clamp(0.0, 1.0));
                    inside[0] + inside[1] + inside[2] - 2.0
                },
            )
        })
    }
}

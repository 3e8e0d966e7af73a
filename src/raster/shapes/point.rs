//! Points: square, smooth, and sprites (section 14.4).

use super::{Fixed, HALF_PIXEL, NOWHERE, first_pixel_from, in_tile, position};
use crate::raster::area::Area;
use crate::raster::worker::Worker;
use crate::raster::{Facing, MAX_POINT_SIZE, PointState, SUBPIXEL_BITS, Slot};
use crate::simd::lanes::{Floats, Lanes, compiled};

#[derive(Clone, Copy)]
pub struct Dot {
    centre: Fixed,
    size: f32,
    state: PointState,
}

impl Dot {
    pub fn new(vertex: &Slot, size: f32, state: PointState) -> Option<Self> {
        let centre = position(vertex);
        let is_valid = centre[0] != NOWHERE && !size.is_nan();
        is_valid.then(|| Self { centre, size: size.clamp(1.0, MAX_POINT_SIZE), state })
    }

    pub fn bounds(&self) -> Area {
        let ends = self.centre.map(|centre| {
            if self.state.sprite || self.state.smooth {
                let margin = if self.state.sprite { 0 } else { HALF_PIXEL };
                let reach = (self.size * HALF_PIXEL as f32 + 0.5) as i32 + margin;
                return [first_pixel_from(centre - reach), first_pixel_from(centre + reach)];
            }
            let side = (self.size + 0.5) as i32;
            let first = (centre - (side - 1) * HALF_PIXEL) >> SUBPIXEL_BITS;
            [first, first + side]
        });
        Area { min: ends.map(|it| it[0]), max: ends.map(|it| it[1]) }
    }
}

impl PointState {
    pub(in crate::raster) fn is_round(self) -> bool {
        self.smooth && !self.sprite
    }
}

impl<V: Lanes> Worker<'_, V> {
    pub(in crate::raster) fn point(&mut self, vertex: u32, size: f32, facing: Facing) {
        let (pipeline, tile, vertex) = (self.pipeline, self.tile.area(), self.vertex(vertex));
        let Some(dot @ Dot { size, state, .. }) = Dot::new(&vertex[0], size, pipeline.points)
        else {
            return;
        };
        let [x, y] = in_tile(dot.centre, tile.min);
        let across = 1.0 / f64::from(size);
        let up = if state.sprite_origin_is_lower { across } else { -across };
        // The two weights, which a point has no other use for, are a sprite's s and t.
        let primitive = self.batch.begin_primitive();
        primitive.set(
            [vertex; 3],
            [[across, 0.0, 0.5 - x * across], [0.0, up, 0.5 - y * up]],
            facing,
        );
        for slot in (1..vertex.len()).filter(|slot| pipeline.sprite_slots >> slot & 1 != 0) {
            if state.sprite {
                primitive.varyings[slot - 1] =
                    [[0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]];
            }
        }
        let area = dot.bounds().meet(pipeline.area).meet(tile).seen_from(tile.min);
        compiled!(V, {
            if !state.is_round() {
                return self.scan_area(area);
            }
            let reach = size / 2.0 + 0.5;
            self.scan_smooth(
                area,
                #[inline(always)]
                |[xs, ys]| {
                    let (dx, dy) = (xs - x as f32, ys - y as f32);
                    (Floats::splat(reach) - (dx * dx + dy * dy).sqrt()).clamp(0.0, 1.0)
                },
            )
        })
    }
}

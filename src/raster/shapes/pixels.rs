//! Rectangles of ready-made fragments, zoomed (sections 14.8 and 18.1 of the compatibility profile).

use crate::raster::Facing;
use crate::raster::area::Area;
use crate::raster::batch::Given;
use crate::raster::tile::{LANE_X, LANE_Y, Place, TILE_SIZE, mask_within};
use crate::raster::worker::Worker;
use crate::simd::lanes::{Floats, Ints, LANES, Lanes, compiled, each};

/// Ready-made fragments in rows without gaps, from the bottom.
pub enum Fragments {
    Colors(Vec<[f32; 4]>),
    /// They have the raster position's colour.
    Depths(Vec<f32>),
    /// Written under the scissor and the front write mask, with no test.
    Stencils(Vec<u32>),
    /// Written like `Stencils`, the depths under the depth mask.
    DepthsAndStencils(Vec<f32>, Vec<u32>),
    /// A byte for each pixel; zero makes no fragment.
    Bitmap(Vec<u8>),
}

pub struct PixelRectangle {
    /// The window position of the first pixel's corner. For a bitmap, it is whole.
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
    pub size: [usize; 2],
    pub fragments: Fragments,
}

impl PixelRectangle {
    /// The pixels whose centres it covers; none if a number is not finite.
    pub(in crate::raster) fn bounds(&self) -> Area {
        let ends = [0, 1].map(|axis| {
            let start = f64::from(self.origin[axis]);
            let end = start + f64::from(self.zoom[axis]) * self.size[axis] as f64;
            let ends = if end.is_finite() { [start.min(end), start.max(end)] } else { [0.0; 2] };
            ends.map(|it| (it - 0.5).ceil() as i32)
        });
        Area { min: ends.map(|it| it[0]), max: ends.map(|it| it[1]) }
    }

    pub(in crate::raster) fn bytes(&self) -> usize {
        match &self.fragments {
            Fragments::Colors(colors) => size_of_val(&colors[..]),
            Fragments::Bitmap(bits) => bits.len(),
            _ => self.size[0] * self.size[1] * size_of::<(f32, u32)>(),
        }
    }

    pub(in crate::raster) fn given(&self) -> Given {
        match self.fragments {
            Fragments::Colors(_) => Given::Colors,
            Fragments::Depths(_) => Given::Depths,
            _ => Given::Nothing,
        }
    }

    /// The column or the row that covers a pixel of the window, or else the nearest.
    fn source(&self, axis: usize, pixel: i32) -> usize {
        let zoom = f64::from(self.zoom[axis]);
        let along = (f64::from(pixel) + 0.5 - f64::from(self.origin[axis])) / zoom;
        // A centre on a boundary belongs to the pixel above or to the right of it.
        let index = if zoom < 0.0 { along.ceil() - 1.0 } else { along };
        (index as usize).min(self.size[axis] - 1)
    }
}

impl<V: Lanes> Worker<'_, V> {
    pub(in crate::raster) fn pixels(&mut self, vertex: u32, rectangle: &PixelRectangle) {
        let (pipeline, tile, vertex) = (self.pipeline, self.tile.area(), self.vertex(vertex));
        self.batch.begin_primitive().set([vertex; 3], [[0.0; 3]; 2], Facing::Front);
        let area = rectangle.bounds().meet(pipeline.area).meet(tile).seen_from(tile.min);
        let mut columns = [0; TILE_SIZE[0] as usize];
        for x in area.along(0) {
            columns[x as usize] = rectangle.source(0, tile.min[0] + x);
        }
        compiled!(V, {
            for y in (area.min[1] & !1..area.max[1]).step_by(2) {
                let rows =
                    [y, y + 1].map(|y| rectangle.source(1, tile.min[1] + y) * rectangle.size[0]);
                for x in (area.min[0] & !3..area.max[0]).step_by(4) {
                    let sources: [usize; LANES] = each!(LANES, |lane| {
                        rows[LANE_Y[lane] as usize] + columns[(x + LANE_X[lane]) as usize]
                    });
                    self.block_of(
                        &rectangle.fragments,
                        sources,
                        Place::at(x, y),
                        mask_within(area, x, y),
                    );
                }
            }
        })
    }

    #[inline(always)]
    fn block_of(&mut self, all: &Fragments, at: [usize; LANES], place: Place, mut mask: Ints<V>) {
        macro_rules! picked {
            ($vector:ident, $values:expr, |$it:ident| $value:expr) => {
                $vector::<V>::new(each!(LANES, |lane| {
                    let $it = $values[at[lane]];
                    $value
                }))
            };
        }
        let tests = &self.pipeline.tests;
        match all {
            Fragments::Colors(colors) => {
                for c in 0..4 {
                    self.batch.give(c, picked!(Floats, colors, |it| it[c]));
                }
            }
            Fragments::Depths(depths) => self.batch.give(0, picked!(Floats, depths, |it| it)),
            Fragments::Bitmap(bits) => mask = mask & picked!(Ints, bits, |it| -i32::from(it != 0)),
            Fragments::Stencils(stencils) | Fragments::DepthsAndStencils(_, stencils) => {
                let depths = match all {
                    Fragments::DepthsAndStencils(depths, _) => {
                        Some(picked!(Floats, depths, |it| it))
                    }
                    _ => None,
                };
                let stencils = picked!(Ints, stencils, |it| it as i32);
                return tests.overwrite(&mut self.tile, (place, mask), depths, stencils);
            }
        }
        self.emit(place, mask);
    }
}

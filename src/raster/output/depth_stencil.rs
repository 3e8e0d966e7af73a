//! The stencil and depth tests (sections 17.3.3 and 17.3.4).

use bytemuck::Zeroable;

use crate::gl::{self, GLenum};
use crate::pixel::{Field, Number};
use crate::raster::batch::{Batch, Given};
use crate::raster::field::{Comparison, encode, mask_of, ones_of, shift_of, word_of};
use crate::raster::shapes::evaluate;
use crate::raster::tile::{Place, Tile};
use crate::raster::{PolygonOffset, State, StencilTest};
use crate::simd::lanes::{Floats, Ints, Lanes, compiled, each};

/// The depth or the stencil in one of a tile's buffers.
#[derive(Clone, Copy)]
pub struct Attached {
    pub buffer: usize,
    pub field: Field,
}

impl Attached {
    #[inline(always)]
    fn word<'a, V: Lanes>(&self, tile: &'a mut Tile<V>, place: Place) -> &'a mut Ints<V> {
        &mut tile.planes(self.buffer)[word_of(&self.field)][place.index()]
    }

    /// Replaces the bits of the field that `mask` has.
    #[inline(always)]
    fn write<V: Lanes>(&self, tile: &mut Tile<V>, place: Place, mask: Ints<V>, bits: Ints<V>) {
        let word = self.word(tile, place);
        *word = (mask & mask_of(&self.field) as i32).merge(bits, *word);
    }
}

pub struct DepthStencil {
    pub depth: Option<Attached>,
    pub stencil: Option<Attached>,
    /// Each is set only if its buffer exists.
    depth_test: Option<GLenum>,
    stencil_test: Option<[StencilTest; 2]>,
    pub writes_depth: bool,
    /// For front and back faces.
    pub stencil_masks: [u32; 2],
    depth_bounds: [f32; 2],
}

impl DepthStencil {
    pub fn new(state: &State, depth: Option<Attached>, stencil: Option<Attached>) -> Self {
        let [near, far] = state.viewport.depth_clamp.unwrap_or([0.0, 1.0]);
        Self {
            depth,
            stencil,
            depth_test: depth.and(state.depth_test),
            stencil_test: stencil.and(state.stencil_test),
            writes_depth: state.masks.depth,
            stencil_masks: state.masks.stencil,
            depth_bounds: [near.min(far).max(0.0), near.max(far).min(1.0)],
        }
    }

    pub fn has_tests(&self) -> bool {
        self.depth_test.is_some() || self.stencil_test.is_some()
    }

    /// Section 14.6.5. `slope` is the steeper of z's two, and `deepest` the largest z.
    pub fn offset(&self, offset: PolygonOffset, slope: f64, deepest: f32) -> f64 {
        let resolution = match self.depth.map(|it| it.field) {
            Some(Field { number: Number::Float, .. }) => {
                f64::from(f32::from_bits(deepest.to_bits() & 0x7f80_0000)) / f64::from(1 << 23)
            }
            // Depths are interpolated as floats, which resolve no more than this near 1.
            field => 1.0 / f64::from((1 << field.map_or(23, |it| it.bits.min(23))) - 1),
        };
        let sum = slope * f64::from(offset.factor) + resolution * f64::from(offset.units);
        // An outline whose z is not finite would not be drawn.
        const FURTHEST: f64 = 1e30;
        let sum = if sum.is_nan() { 0.0 } else { sum.clamp(-FURTHEST, FURTHEST) };
        match f64::from(offset.clamp) {
            most if most > 0.0 => sum.min(most),
            least if least < 0.0 => sum.max(least),
            _ => sum,
        }
    }

    /// Takes the fragments that fail out of their masks.
    pub fn test<V: Lanes>(&self, batch: &mut Batch<V>, tile: &mut Tile<V>) {
        let depth = self.depth.zip(self.depth_test);
        if let Some((depth, _)) = depth {
            tile.prepare(depth.buffer, self.writes_depth);
        }
        match (depth, self.stencil.zip(self.stencil_test)) {
            (None, None) => {}
            (Some((depth, function)), None) if batch.given != Given::Depths && is_short(depth) => {
                self.test_depth(depth, function, batch, tile)
            }
            (_, stencil) => self.test_both(depth, stencil, batch, tile),
        }
    }

    /// The common case, of a fixed-point depth that a float holds exactly.
    fn test_depth<V: Lanes>(
        &self,
        Attached { buffer, field }: Attached,
        function: GLenum,
        batch: &mut Batch<V>,
        tile: &mut Tile<V>,
    ) {
        let plane = &mut tile.planes(buffer)[word_of(&field)];
        let [near, far] = self.depth_bounds;
        let (ones, shift) = (ones_of(&field), shift_of(&field));
        let written = if self.writes_depth { mask_of(&field) as i32 } else { 0 };
        compiled!(V, {
            let comparison = Comparison::new(function);
            for block in 0..batch.count() {
                let place = batch.places[block];
                let z = evaluate(batch.primitive(block).depth, place.coordinates::<V>());
                let new = (z.clamp(near, far) * ones as f32).round();
                let word = &mut plane[place.index()];
                let mask =
                    batch.masks[block] & comparison.of_ints(new, *word >> shift & ones as i32);
                *word = (mask & written).merge(new << shift, *word);
                batch.masks[block] = mask;
            }
        })
    }

    fn test_both<V: Lanes>(
        &self,
        depth: Option<(Attached, GLenum)>,
        stencil: Option<(Attached, [StencilTest; 2])>,
        batch: &mut Batch<V>,
        tile: &mut Tile<V>,
    ) {
        if let Some((stencil, _)) = stencil {
            tile.prepare(stencil.buffer, self.stencil_masks != [0; 2]);
        }
        compiled!(V, {
            for block in 0..batch.count() {
                let (place, covered) = (batch.places[block], batch.masks[block]);
                let (mut is_nearer, mut new_depth) = (Ints::all_if(true), Ints::zeroed());
                if let Some((depth, function)) = &depth {
                    let z = match batch.given {
                        Given::Depths => batch.given_values[0][block],
                        _ => evaluate(batch.primitive(block).depth, place.coordinates()),
                    };
                    new_depth =
                        encode(&depth.field, z.clamp(self.depth_bounds[0], self.depth_bounds[1]));
                    let old = *depth.word(tile, place) & mask_of(&depth.field) as i32;
                    // Without a sign, floats are in the order of their bits too.
                    is_nearer =
                        Comparison::new(*function).of_ints(new_depth ^ i32::MIN, old ^ i32::MIN);
                }
                let mut passes = covered & is_nearer;
                if let Some((stencil, tests)) = &stencil {
                    let facing = batch.primitive(block).facing as usize;
                    let (ones, shift) = (ones_of(&stencil.field) as i32, shift_of(&stencil.field));
                    let old = *stencil.word(tile, place) >> shift & ones;
                    let (agrees, new) = test_stencil(&tests[facing], old, ones, is_nearer);
                    let written = covered & (self.stencil_masks[facing] << shift) as i32;
                    stencil.write(tile, place, written, new << shift);
                    passes = passes & agrees;
                }
                if let (Some((depth, _)), true) = (&depth, self.writes_depth) {
                    depth.write(tile, place, passes, new_depth);
                }
                batch.masks[block] = passes;
            }
        })
    }

    /// Writes one block with no test, as `glDrawPixels` does with stencil values.
    #[inline(always)]
    pub fn overwrite<V: Lanes>(
        &self,
        tile: &mut Tile<V>,
        (place, mask): (Place, Ints<V>),
        depths: Option<Floats<V>>,
        stencils: Ints<V>,
    ) {
        if let (Some(depth), Some(depths), true) = (self.depth, depths, self.writes_depth) {
            tile.prepare(depth.buffer, true);
            depth.write(tile, place, mask, encode(&depth.field, depths.clamp(0.0, 1.0)));
        }
        if let Some(stencil) = self.stencil {
            tile.prepare(stencil.buffer, true);
            let shift = shift_of(&stencil.field);
            let written = mask & (self.stencil_masks[0] << shift) as i32;
            stencil.write(tile, place, written, stencils << shift);
        }
    }
}

fn is_short(depth: Attached) -> bool {
    depth.field.bits <= 24
}

/// Which fragments pass, and the value that each leaves.
#[inline(always)]
fn test_stencil<V: Lanes>(
    test: &StencilTest,
    old: Ints<V>,
    ones: i32,
    is_nearer: Ints<V>,
) -> (Ints<V>, Ints<V>) {
    let (reference, mask) = (Ints::splat(test.reference.clamp(0, ones)), test.value_mask as i32);
    let agrees = Comparison::new(test.function).of_ints(reference & mask, old & mask);
    let [on_fail, on_depth_fail, on_pass] = each!(3, |outcome| {
        match [test.on_fail, test.on_depth_fail, test.on_pass][outcome] {
            gl::KEEP => old,
            gl::REPLACE => reference,
            gl::INCR => (old + 1).clamp(0, ones),
            gl::DECR => (old - 1).clamp(0, ones),
            gl::INCR_WRAP => old + 1,
            gl::DECR_WRAP => old - 1,
            gl::INVERT => !old,
            _ => Ints::zeroed(),
        }
    });
    (agrees, agrees.select(is_nearer.select(on_pass, on_depth_fail), on_fail))
}

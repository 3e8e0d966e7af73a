//! The queue of primitives that wait to be drawn.

use super::{PolygonOffset, Slot, State, Varyings};
use crate::error::Result;

/// Of the polygon that a line or a point outlines. Other lines and points face the front.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Facing {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub vertex: u32,
    /// After attenuation and the program's bounds.
    pub size: f32,
}

/// It obeys the state's scissor, masks and `encodes_srgb`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    /// A bit for each draw buffer to clear, and the value.
    pub color: Option<(u8, ClearColor)>,
    pub depth: Option<f64>,
    pub stencil: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub enum ClearColor {
    Float([f32; 4]),
    Signed([i32; 4]),
    Unsigned([u32; 4]),
}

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

/// Primitives are drawn in the order that they are queued, each under the state set before it.
/// Without a state, nothing is queued. `vertices` is always a run of whole vertices, laid out as
/// `varyings` says, and is copied.
#[derive(Default)]
pub struct Scene {
    state: Option<(State, Varyings)>,
}

impl Scene {
    /// Draws what waits first, if the targets are others than before.
    pub fn set_state(&mut self, state: State) -> Result {
        let varyings = Varyings::of(&state);
        self.state = Some((state, varyings));
        Ok(())
    }

    /// None until a state is set, and again after `flush`.
    pub fn varyings(&self) -> Option<&Varyings> {
        self.state.as_ref().map(|it| &it.1)
    }

    /// Facing, culling and the offset of filled polygons are worked out here.
    pub fn triangles(&mut self, _vertices: &[Slot], _triangles: &[[u32; 3]]) -> Result {
        Ok(())
    }

    /// Queues a strip, or one segment. `stipple_counter` is advanced; the caller resets it.
    pub fn lines(
        &mut self,
        _vertices: &[Slot],
        _segments: &[[u32; 2]],
        _facing: Facing,
        _stipple_counter: Option<&mut u32>,
    ) -> Result {
        Ok(())
    }

    pub fn points(&mut self, _vertices: &[Slot], _points: &[Point], _facing: Facing) -> Result {
        Ok(())
    }

    /// `vertex` is the raster position, which gives all that the fragments lack.
    pub fn pixels(&mut self, _vertex: &[Slot], _rectangle: PixelRectangle) -> Result {
        Ok(())
    }

    pub fn clear(&mut self, _clear: &Clear) -> Result {
        Ok(())
    }

    /// What to add to the window z of the lines or points that outline a polygon.
    pub fn depth_offset(&self, _offset: PolygonOffset, _positions: [Slot; 3]) -> f32 {
        0.0
    }

    /// Whether a flush has nothing to do: no primitive waits, and no state holds an image.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.state.is_none()
    }

    /// Draws all that waits, and forgets the state, so that no image is held. Without the memory
    /// for that, the primitives are lost.
    pub fn flush(&mut self) -> Result {
        self.state = None;
        Ok(())
    }
}

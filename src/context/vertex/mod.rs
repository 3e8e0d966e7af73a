//! The state that turns vertices into primitives on the screen.

mod array_draws;
mod array_objects;
mod arrays;
mod derive;
mod evaluators;
mod groups;
mod immediate;
mod lighting;
mod primitives;
mod raster_position;
mod recorder;
mod render_mode;
mod transform;

pub use array_draws::{Elements, Run};
pub use array_objects::SavedArrays;
pub use arrays::{Address, ArrayKind};
pub use evaluators::MapAxis;
pub use groups::*;
pub use lighting::material_attributes;

use super::Context;
use crate::error::{Result, one_of};
use crate::gl::{self, GLenum};
use crate::raster::vertex::{Pipeline, Workspace};
use crate::values::{Meaning, Values};

/// Each public field is the part of an attribute group that is not a capability.
#[derive(Default)]
pub struct VertexState {
    pub current: Current,
    pub lighting: Lighting,
    pub transform: Transform,
    pub point: Point,
    pub line: Line,
    pub polygon: Polygon,
    pub grids: Grids,
    pub texgens: TexGens,
    client: array_objects::ClientArrays,
    maps: evaluators::Maps,
    render: render_mode::RenderMode,
    immediate: immediate::Immediate,
    recorder: recorder::Recorder,
    /// Made by the first draw.
    machinery: Option<Box<(Pipeline, Workspace)>>,
}

impl Context {
    pub(super) fn vertex_state(&mut self, pname: GLenum) -> Result<Option<Values>> {
        let found = self.primitive_state(pname).or_else(|| self.draw_state(pname));
        if found.is_some() || !self.flavor.legacy {
            return Ok(found);
        }
        Ok((self.current_state(pname)?)
            .or_else(|| self.lighting_state(pname))
            .or_else(|| self.array_state(pname))
            .or_else(|| self.evaluator_state(pname))
            .or_else(|| self.vertex.render.state(pname)))
    }

    /// Checks that the context has the fixed functions, and that no primitive is open.
    fn require_legacy_outside_primitive(&self) -> Result {
        self.require_legacy()?;
        self.require_outside_begin_and_end()
    }
}

/// 0 stands for the front and 1 for the back.
fn sides(face: GLenum) -> Result<std::ops::Range<usize>> {
    one_of("face", face, &[gl::FRONT, gl::BACK, gl::FRONT_AND_BACK])?;
    Ok(usize::from(face == gl::BACK)..1 + usize::from(face != gl::FRONT))
}

fn quantities<T: Into<f64> + Copy>(numbers: &[T]) -> Values {
    Values::list(Meaning::Quantity, numbers.iter().copied())
}

fn fractions(numbers: &[f32]) -> Values {
    Values::list(Meaning::Fraction, numbers.iter().copied())
}

//! The `glGet` family. Each part of the state answers for its own names; this asks them in turn.

use super::framebuffers::COLOR_POINTS;
use super::labels::MAX_LABEL_LENGTH;
use super::textures::bindings::UNITS;
use super::textures::image_units::IMAGE_UNITS;
use super::textures::level_query::MAX_BUFFER_TEXELS;
use super::textures::storage::BUFFER_OFFSET_ALIGNMENT;
use super::{Choice, Context};
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLenum, GLuint, Named};
use crate::memory;
use crate::pixel::Format;
use crate::raster::TEXTURE_UNITS;
use crate::texture::{Kind, MAX_ANISOTROPY, MAX_LAYERS, MAX_LOD_BIAS};
use crate::values::{Meaning, Values};

/// The units are shared out evenly among six stages.
const UNITS_PER_STAGE: usize = UNITS / 6;

impl Context {
    pub fn state(&mut self, pname: GLenum) -> Result<Values> {
        for part in [Self::matrix_state, Self::vertex_state, Self::fragment_state, Self::list_state]
        {
            if let Some(values) = part(self, pname)? {
                return Ok(values);
            }
        }
        let framebuffer = match pname {
            gl::DOUBLEBUFFER => gl::DRAW_FRAMEBUFFER,
            _ => gl::READ_FRAMEBUFFER,
        };
        (self.visual_state(Choice::Bound(framebuffer), pname)?)
            .or_else(|| self.pixel_state(pname))
            .or_else(|| self.units.binding(self.units.active, pname).map(Values::from))
            .or_else(|| self.buffers.state(pname))
            .or_else(|| self.limit(pname))
            .or_else(|| self.context_state(pname))
            .or_else(|| self.debug.state(pname))
            .or_else(|| self.framebuffer_state(pname))
            .or_else(|| self.window.state(pname, self.flavor.legacy))
            .or_else(|| self.hint(pname).map(Values::from))
            .or_else(|| self.is_enabled(pname).ok().map(Values::from))
            .ok_or_else(|| {
                error!(INVALID_ENUM, "pname {} is not state that this context keeps", Named(pname))
            })
    }

    pub fn indexed_state(&self, pname: GLenum, index: GLuint) -> Result<Values> {
        // An index past the end reads the last entry, and is refused below.
        let within = |count: usize| (index as usize).min(count - 1);
        let (values, count) = (self.buffers.indexed_state(index, pname))
            .or_else(|| Some((self.units.binding(within(UNITS), pname)?.into(), UNITS)))
            .or_else(|| Some((self.image_units.state(within(IMAGE_UNITS), pname)?, IMAGE_UNITS)))
            .or_else(|| Some((self.draw_buffer_state(within(COLOR_POINTS), pname)?, COLOR_POINTS)))
            .ok_or_else(|| error!(INVALID_ENUM, "target {} is not indexed state", Named(pname)))?;
        ensure!(
            (index as usize) < count,
            INVALID_VALUE,
            "index {index} is past the {count} entries of {}",
            Named(pname)
        );
        Ok(values)
    }

    fn limit(&self, pname: GLenum) -> Option<Values> {
        Some(Values::from(match pname {
            gl::MAX_TEXTURE_SIZE => Kind::D2.max_side(),
            gl::MAX_3D_TEXTURE_SIZE => Kind::D3.max_side(),
            gl::MAX_CUBE_MAP_TEXTURE_SIZE => Kind::Cube.max_side(),
            gl::MAX_RECTANGLE_TEXTURE_SIZE => Kind::Rectangle.max_side(),
            gl::MAX_ARRAY_TEXTURE_LAYERS => MAX_LAYERS,
            gl::MAX_TEXTURE_BUFFER_SIZE => MAX_BUFFER_TEXELS,
            gl::TEXTURE_BUFFER_OFFSET_ALIGNMENT => BUFFER_OFFSET_ALIGNMENT,
            gl::MIN_MAP_BUFFER_ALIGNMENT => memory::ALIGNMENT,
            gl::MAX_TEXTURE_UNITS | gl::MAX_TEXTURE_COORDS if self.flavor.legacy => TEXTURE_UNITS,
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => UNITS,
            gl::MAX_TEXTURE_IMAGE_UNITS
            | gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS
            | gl::MAX_GEOMETRY_TEXTURE_IMAGE_UNITS
            | gl::MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS
            | gl::MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS
            | gl::MAX_COMPUTE_TEXTURE_IMAGE_UNITS => UNITS_PER_STAGE,
            gl::MAX_IMAGE_UNITS => IMAGE_UNITS,
            gl::MAX_LABEL_LENGTH => MAX_LABEL_LENGTH,
            gl::MAX_SERVER_WAIT_TIMEOUT => 0,
            gl::MAX_TEXTURE_MAX_ANISOTROPY => return Some(MAX_ANISOTROPY.into()),
            gl::MAX_TEXTURE_LOD_BIAS => return Some(MAX_LOD_BIAS.into()),
            _ => return None,
        }))
    }

    fn context_state(&self, pname: GLenum) -> Option<Values> {
        let flavor = &self.flavor;
        let of_buffer_texture =
            |pname| self.level_parameter(Choice::Bound(gl::TEXTURE_BUFFER), 0, pname).ok();
        let general_formats =
            || Format::all().iter().filter(|it| it.is_general_purpose()).map(|it| it.token);
        Some(match pname {
            gl::ACTIVE_TEXTURE => (gl::TEXTURE0 + self.units.active as GLenum).into(),
            gl::TEXTURE_BUFFER_FORMAT_ARB => of_buffer_texture(gl::TEXTURE_INTERNAL_FORMAT)?,
            gl::TEXTURE_BUFFER_DATA_STORE_BINDING => of_buffer_texture(pname)?,
            // Libraries save these around their own work. Nothing can be bound to them.
            gl::CURRENT_PROGRAM
            | gl::TEXTURE_BINDING_2D_MULTISAMPLE
            | gl::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => 0.into(),
            gl::WEIGHT_ARRAY_BUFFER_BINDING if flavor.legacy => 0.into(),
            gl::MAJOR_VERSION => flavor.version.0.into(),
            gl::MINOR_VERSION => flavor.version.1.into(),
            gl::CONTEXT_ROBUST_ACCESS => {
                (flavor.flags & gl::CONTEXT_FLAG_ROBUST_ACCESS_BIT != 0).into()
            }
            gl::CONTEXT_FLAGS => flavor.flags.into(),
            gl::CONTEXT_PROFILE_MASK if flavor.legacy => {
                gl::CONTEXT_COMPATIBILITY_PROFILE_BIT.into()
            }
            gl::CONTEXT_PROFILE_MASK => gl::CONTEXT_CORE_PROFILE_BIT.into(),
            gl::RESET_NOTIFICATION_STRATEGY if flavor.loses_context_on_reset => {
                gl::LOSE_CONTEXT_ON_RESET.into()
            }
            gl::RESET_NOTIFICATION_STRATEGY => gl::NO_RESET_NOTIFICATION.into(),
            gl::NUM_EXTENSIONS => self.extensions().count().into(),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => general_formats().count().into(),
            gl::COMPRESSED_TEXTURE_FORMATS => Values::list(Meaning::Bits, general_formats()),
            _ => return None,
        })
    }
}

//! `glFog` (section 16.4).

use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum};
use crate::raster::Fog;
use crate::values::{Arguments, Values};

#[derive(Clone, Copy)]
pub struct FogState {
    pub parameters: Fog,
    /// `GL_FOG_COORD_SRC`.
    pub source: GLenum,
    /// Only kept: no framebuffer holds indices.
    index: f32,
}

impl Default for FogState {
    fn default() -> Self {
        Self { parameters: Fog::default(), source: gl::FRAGMENT_DEPTH, index: 0.0 }
    }
}

impl Context {
    pub fn set_fog(&mut self, value: Arguments) -> Result {
        self.require_legacy()?;
        let FogState { parameters: fog, source, index } = &mut self.fragment.fog;
        let choose = |accepted: &[GLenum]| one_of(value.name(), value.as_enum(), accepted);
        match value.pname {
            gl::FOG_MODE => fog.mode = choose(&[gl::LINEAR, gl::EXP, gl::EXP2])?,
            gl::FOG_COLOR => fog.color = value.as_color()?,
            gl::FOG_DENSITY => {
                let density = value.as_float();
                ensure!(density >= 0.0, INVALID_VALUE, "{} is {density}, below 0", value.name());
                fog.density = density;
            }
            gl::FOG_START => fog.start = value.as_float(),
            gl::FOG_END => fog.end = value.as_float(),
            gl::FOG_INDEX => *index = value.as_float(),
            gl::FOG_COORD_SRC => *source = choose(&[gl::FRAGMENT_DEPTH, gl::FOG_COORD])?,
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of fog", value.name()),
        }
        Ok(())
    }

    pub(super) fn fog_state(&self, pname: GLenum) -> Option<Values> {
        let FogState { parameters: fog, source, index } = &self.fragment.fog;
        Some(match pname {
            _ if !self.flavor.legacy => return None,
            gl::FOG_MODE => fog.mode.into(),
            gl::FOG_COLOR => self.reported_color(fog.color),
            gl::FOG_DENSITY => fog.density.into(),
            gl::FOG_START => fog.start.into(),
            gl::FOG_END => fog.end.into(),
            gl::FOG_INDEX => (*index).into(),
            gl::FOG_COORD_SRC => (*source).into(),
            _ => return None,
        })
    }
}

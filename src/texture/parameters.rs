//! The parameters that only texture objects have (tables 23.14 and 23.15).

use super::{Immutable, Kind, Texture};
use crate::error::{Result, ensure, one_of};
use crate::gl::{self, GLenum};
use crate::values::{Arguments, Given, Meaning, Values};

const SWIZZLES: [GLenum; 6] = [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA, gl::ZERO, gl::ONE];

#[derive(Clone)]
pub struct Parameters {
    pub base_level: usize,
    pub max_level: usize,
    pub depth_stencil_mode: GLenum,
    pub generates_mipmaps: bool,
    priority: f32,
    pub depth_mode: GLenum,
    pub swizzle: [GLenum; 4],
}

impl Parameters {
    pub fn new(legacy: bool) -> Self {
        Self {
            base_level: 0,
            max_level: 1000,
            depth_stencil_mode: gl::DEPTH_COMPONENT,
            generates_mipmaps: false,
            priority: 1.0,
            depth_mode: if legacy { gl::LUMINANCE } else { gl::RED },
            swizzle: [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA],
        }
    }
}

impl Texture {
    pub fn set_parameter(&mut self, value: Arguments, legacy: bool) -> Result {
        let own = &mut self.parameters;
        // ARB_texture_storage clamps the levels of an immutable texture as they are set.
        let last_level = self.immutable.as_ref().map_or(usize::MAX, |it| it.levels.len() - 1);
        let is_rectangle = self.kind == Kind::Rectangle;
        let choose = |accepted: &[GLenum]| one_of(value.name(), value.as_enum(), accepted);
        let level = || {
            let level = value.as_integer();
            ensure!(level >= 0, INVALID_VALUE, "{} is {level}, below 0", value.name());
            Ok(level as usize)
        };
        match value.pname {
            gl::TEXTURE_BASE_LEVEL => {
                let level = level()?;
                ensure!(
                    !is_rectangle || level == 0,
                    INVALID_OPERATION,
                    "a rectangle's base level must be 0, not {level}"
                );
                own.base_level = level.min(last_level);
            }
            gl::TEXTURE_MAX_LEVEL if self.immutable.is_some() => {
                own.max_level = level()?.max(own.base_level).min(last_level)
            }
            gl::TEXTURE_MAX_LEVEL => own.max_level = level()?,
            gl::DEPTH_STENCIL_TEXTURE_MODE => {
                own.depth_stencil_mode = choose(&[gl::DEPTH_COMPONENT, gl::STENCIL_INDEX])?
            }
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                own.swizzle[(value.pname - gl::TEXTURE_SWIZZLE_R) as usize] = choose(&SWIZZLES)?;
            }
            gl::TEXTURE_SWIZZLE_RGBA => {
                let swizzle = value.as_vector()?.map(|number| number.round() as i64 as GLenum);
                swizzle
                    .iter()
                    .try_for_each(|source| one_of(value.name(), *source, &SWIZZLES).map(drop))?;
                own.swizzle = swizzle;
            }
            gl::GENERATE_MIPMAP if legacy => own.generates_mipmaps = value.as_bool(),
            gl::TEXTURE_PRIORITY if legacy => own.priority = value.as_float().clamp(0.0, 1.0),
            gl::DEPTH_TEXTURE_MODE if legacy => {
                own.depth_mode = choose(&[gl::LUMINANCE, gl::INTENSITY, gl::ALPHA, gl::RED])?
            }
            _ => self.sampling.set(value, is_rectangle, legacy)?,
        }
        Ok(())
    }

    pub fn parameter(&self, pname: GLenum, given: Given, legacy: bool) -> Result<Values> {
        let own = &self.parameters;
        let covered =
            |part: fn(&Immutable) -> usize| self.immutable.as_ref().map_or(0, part).into();
        Ok(match pname {
            gl::TEXTURE_BASE_LEVEL => own.base_level.into(),
            gl::TEXTURE_MAX_LEVEL => own.max_level.into(),
            gl::DEPTH_STENCIL_TEXTURE_MODE => own.depth_stencil_mode.into(),
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                own.swizzle[(pname - gl::TEXTURE_SWIZZLE_R) as usize].into()
            }
            gl::TEXTURE_SWIZZLE_RGBA => Values::list(Meaning::Bits, own.swizzle),
            gl::TEXTURE_TARGET => self.kind.token().into(),
            gl::TEXTURE_IMMUTABLE_FORMAT => self.immutable.is_some().into(),
            gl::TEXTURE_IMMUTABLE_LEVELS => covered(|it| it.storage_levels),
            gl::TEXTURE_VIEW_MIN_LEVEL => covered(|it| it.levels.start),
            gl::TEXTURE_VIEW_NUM_LEVELS => covered(|it| it.levels.len()),
            gl::TEXTURE_VIEW_MIN_LAYER => covered(|it| it.layers.start),
            gl::TEXTURE_VIEW_NUM_LAYERS => covered(|it| it.layers.len()),
            gl::IMAGE_FORMAT_COMPATIBILITY_TYPE => gl::IMAGE_FORMAT_COMPATIBILITY_BY_SIZE.into(),
            gl::GENERATE_MIPMAP if legacy => own.generates_mipmaps.into(),
            gl::TEXTURE_PRIORITY if legacy => Values::list(Meaning::Fraction, [own.priority]),
            gl::TEXTURE_RESIDENT if legacy => true.into(),
            gl::DEPTH_TEXTURE_MODE if legacy => own.depth_mode.into(),
            _ => self.sampling.get(pname, given)?,
        })
    }
}

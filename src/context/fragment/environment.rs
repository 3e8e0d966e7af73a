//! `glTexEnv` (section 16.1).

use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, Named};
use crate::raster::TEXTURE_UNITS;
use crate::values::{Arguments, Values};

const MODES: [GLenum; 6] = [gl::MODULATE, gl::REPLACE, gl::DECAL, gl::BLEND, gl::ADD, gl::COMBINE];
const FUNCTIONS: [GLenum; 10] = [
    gl::DOT3_RGB,
    gl::DOT3_RGBA,
    gl::DOT3_RGB_EXT,
    gl::DOT3_RGBA_EXT,
    gl::REPLACE,
    gl::MODULATE,
    gl::ADD,
    gl::ADD_SIGNED,
    gl::INTERPOLATE,
    gl::SUBTRACT,
];
const OPERANDS: [GLenum; 4] =
    [gl::SRC_COLOR, gl::ONE_MINUS_SRC_COLOR, gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA];

const RGB: usize = 0;
const ALPHA: usize = 1;
const FUNCTIONS_OF: [&[GLenum]; 2] = [&FUNCTIONS, FUNCTIONS.split_at(4).1];
const OPERANDS_OF: [&[GLenum]; 2] = [&OPERANDS, OPERANDS.split_at(2).1];

/// What a target and a pname stand for. The numbers are those of a combiner and of its argument.
#[derive(Clone, Copy)]
enum Setting {
    Mode,
    Color,
    Function(usize),
    Source(usize, usize),
    Operand(usize, usize),
    Scale(usize),
    LodBias,
    CoordReplace,
}

impl Setting {
    fn new(target: GLenum, pname: GLenum) -> Result<Self> {
        use gl::{POINT_SPRITE, TEXTURE_ENV, TEXTURE_FILTER_CONTROL};
        let target =
            one_of("target", target, &[TEXTURE_ENV, TEXTURE_FILTER_CONTROL, POINT_SPRITE])?;
        let after = |first: GLenum| (pname - first) as usize;
        Ok(match (target, pname) {
            (TEXTURE_ENV, gl::TEXTURE_ENV_MODE) => Self::Mode,
            (TEXTURE_ENV, gl::TEXTURE_ENV_COLOR) => Self::Color,
            (TEXTURE_ENV, gl::COMBINE_RGB) => Self::Function(RGB),
            (TEXTURE_ENV, gl::COMBINE_ALPHA) => Self::Function(ALPHA),
            (TEXTURE_ENV, gl::SRC0_RGB..=gl::SRC2_RGB) => Self::Source(RGB, after(gl::SRC0_RGB)),
            (TEXTURE_ENV, gl::SRC0_ALPHA..=gl::SRC2_ALPHA) => {
                Self::Source(ALPHA, after(gl::SRC0_ALPHA))
            }
            (TEXTURE_ENV, gl::OPERAND0_RGB..=gl::OPERAND2_RGB) => {
                Self::Operand(RGB, after(gl::OPERAND0_RGB))
            }
            (TEXTURE_ENV, gl::OPERAND0_ALPHA..=gl::OPERAND2_ALPHA) => {
                Self::Operand(ALPHA, after(gl::OPERAND0_ALPHA))
            }
            (TEXTURE_ENV, gl::RGB_SCALE) => Self::Scale(RGB),
            (TEXTURE_ENV, gl::ALPHA_SCALE) => Self::Scale(ALPHA),
            (TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS) => Self::LodBias,
            (POINT_SPRITE, gl::COORD_REPLACE) => Self::CoordReplace,
            _ => fail!(
                INVALID_ENUM,
                "pname {} is not a parameter of {}",
                Named(pname),
                Named(target)
            ),
        })
    }
}

fn check_source(value: Arguments) -> Result<GLenum> {
    let source = value.as_enum();
    let is_unit = (source.wrapping_sub(gl::TEXTURE0) as usize) < TEXTURE_UNITS;
    ensure!(
        is_unit || matches!(source, gl::TEXTURE | gl::CONSTANT | gl::PRIMARY_COLOR | gl::PREVIOUS),
        INVALID_ENUM,
        "{} is {}, not GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS or one of the first \
         {TEXTURE_UNITS} units",
        value.name(),
        Named(source)
    );
    Ok(source)
}

impl Context {
    /// The active unit, if it has an environment. Programs reset every unit that
    /// `GL_MAX_TEXTURE_IMAGE_UNITS` counts, so the others take calls too, and keep nothing.
    fn environment_unit(&self, setting: Setting) -> Result<Option<usize>> {
        self.require_legacy()?;
        let unit = self.units.active;
        ensure!(
            unit < TEXTURE_UNITS || !matches!(setting, Setting::CoordReplace),
            INVALID_OPERATION,
            "unit {unit} is active, but only the first {TEXTURE_UNITS} have coordinates"
        );
        Ok((unit < TEXTURE_UNITS).then_some(unit))
    }

    pub fn set_environment(&mut self, target: GLenum, value: Arguments) -> Result {
        let setting = Setting::new(target, value.pname)?;
        let mut unused = Default::default();
        let environment = match self.environment_unit(setting)? {
            Some(unit) => &mut self.fragment.environments[unit],
            None => &mut unused,
        };
        let combiners = &mut environment.combiners;
        let choose = |accepted: &[GLenum]| one_of(value.name(), value.as_enum(), accepted);
        match setting {
            Setting::Mode => environment.mode = choose(&MODES)?,
            Setting::Color => environment.color = value.as_color()?,
            Setting::Function(part) => combiners[part].function = choose(FUNCTIONS_OF[part])?,
            Setting::Source(part, index) => combiners[part].sources[index] = check_source(value)?,
            Setting::Operand(part, index) => {
                combiners[part].operands[index] = choose(OPERANDS_OF[part])?
            }
            Setting::Scale(part) => {
                let scale = value.as_float();
                ensure!(
                    [1.0, 2.0, 4.0].contains(&scale),
                    INVALID_VALUE,
                    "{} is {scale}, not 1, 2 or 4",
                    value.name()
                );
                combiners[part].scale = scale;
            }
            Setting::LodBias => environment.lod_bias = value.as_float(),
            Setting::CoordReplace => {
                let switch = choose(&[gl::TRUE, gl::FALSE]);
                environment.coord_replace =
                    switch.map_err(|error| error.with_code(gl::INVALID_VALUE))? == gl::TRUE;
            }
        }
        Ok(())
    }

    pub fn environment_parameter(&self, target: GLenum, pname: GLenum) -> Result<Values> {
        let setting = Setting::new(target, pname)?;
        let unit = self.environment_unit(setting)?;
        let environment = unit.map(|unit| self.fragment.environments[unit]).unwrap_or_default();
        Ok(match setting {
            Setting::Mode => environment.mode.into(),
            Setting::Color => self.reported_color(environment.color),
            Setting::Function(part) => environment.combiners[part].function.into(),
            Setting::Source(part, index) => environment.combiners[part].sources[index].into(),
            Setting::Operand(part, index) => environment.combiners[part].operands[index].into(),
            Setting::Scale(part) => environment.combiners[part].scale.into(),
            Setting::LodBias => environment.lod_bias.into(),
            Setting::CoordReplace => environment.coord_replace.into(),
        })
    }
}

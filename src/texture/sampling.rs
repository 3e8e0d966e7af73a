//! The parameters that texture objects and sampler objects both have (table 23.18).

use super::Kind;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, Named};
use crate::values::{Arguments, Given, Meaning, Values};

pub const MAX_ANISOTROPY: f32 = 16.0;
pub const MAX_LOD_BIAS: f32 = 16.0;

/// Magnification and rectangles take the first two.
const FILTERS: [GLenum; 6] = [
    gl::NEAREST,
    gl::LINEAR,
    gl::NEAREST_MIPMAP_NEAREST,
    gl::LINEAR_MIPMAP_NEAREST,
    gl::NEAREST_MIPMAP_LINEAR,
    gl::LINEAR_MIPMAP_LINEAR,
];
/// Core contexts lack the first, and rectangles the last three.
const WRAPS: [GLenum; 6] = [
    gl::CLAMP,
    gl::CLAMP_TO_EDGE,
    gl::CLAMP_TO_BORDER,
    gl::REPEAT,
    gl::MIRRORED_REPEAT,
    gl::MIRROR_CLAMP_TO_EDGE,
];
pub const COMPARISONS: [GLenum; 8] =
    [gl::NEVER, gl::LESS, gl::EQUAL, gl::LEQUAL, gl::GREATER, gl::NOTEQUAL, gl::GEQUAL, gl::ALWAYS];

#[derive(Clone, Debug)]
pub struct Sampling {
    pub min_filter: GLenum,
    pub mag_filter: GLenum,
    pub wrap: [GLenum; 3],
    /// Floats or integers, as the program gave them.
    pub border_color_bits: [u32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub compare_mode: GLenum,
    pub compare_function: GLenum,
    pub max_anisotropy: f32,
    pub srgb_decode: GLenum,
    pub seamless: bool,
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            min_filter: gl::NEAREST_MIPMAP_LINEAR,
            mag_filter: gl::LINEAR,
            wrap: [gl::REPEAT; 3],
            border_color_bits: [0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            compare_mode: gl::NONE,
            compare_function: gl::LEQUAL,
            max_anisotropy: 1.0,
            srgb_decode: gl::DECODE_EXT,
            seamless: false,
        }
    }
}

impl Sampling {
    pub fn for_kind(kind: Kind) -> Self {
        match kind {
            Kind::Rectangle => {
                Self { min_filter: gl::LINEAR, wrap: [gl::CLAMP_TO_EDGE; 3], ..Self::default() }
            }
            _ => Self::default(),
        }
    }

    pub fn reads_mipmaps(&self) -> bool {
        !matches!(self.min_filter, gl::NEAREST | gl::LINEAR)
    }

    pub fn set(&mut self, value: Arguments, is_rectangle: bool, legacy: bool) -> Result {
        let choose = |accepted: &[GLenum]| one_of(value.name(), value.as_enum(), accepted);
        let wraps = &WRAPS[usize::from(!legacy)..if is_rectangle { 3 } else { 6 }];
        match value.pname {
            gl::TEXTURE_MIN_FILTER => {
                self.min_filter = choose(&FILTERS[..if is_rectangle { 2 } else { 6 }])?
            }
            gl::TEXTURE_MAG_FILTER => self.mag_filter = choose(&FILTERS[..2])?,
            gl::TEXTURE_WRAP_S => self.wrap[0] = choose(wraps)?,
            gl::TEXTURE_WRAP_T => self.wrap[1] = choose(wraps)?,
            gl::TEXTURE_WRAP_R => self.wrap[2] = choose(wraps)?,
            gl::TEXTURE_BORDER_COLOR => self.border_color_bits = value.as_color_bits()?,
            gl::TEXTURE_MIN_LOD => self.min_lod = value.as_float(),
            gl::TEXTURE_MAX_LOD => self.max_lod = value.as_float(),
            gl::TEXTURE_LOD_BIAS => self.lod_bias = value.as_float(),
            gl::TEXTURE_COMPARE_MODE => {
                self.compare_mode = choose(&[gl::NONE, gl::COMPARE_REF_TO_TEXTURE])?
            }
            gl::TEXTURE_COMPARE_FUNC => self.compare_function = choose(&COMPARISONS)?,
            gl::TEXTURE_SRGB_DECODE_EXT => {
                self.srgb_decode = choose(&[gl::DECODE_EXT, gl::SKIP_DECODE_EXT])?
            }
            gl::TEXTURE_CUBE_MAP_SEAMLESS => self.seamless = value.as_bool(),
            gl::TEXTURE_MAX_ANISOTROPY => {
                let degree = value.as_float();
                ensure!(degree >= 1.0, INVALID_VALUE, "{} is {degree}, below 1", value.name());
                self.max_anisotropy = degree.min(MAX_ANISOTROPY);
            }
            _ => fail!(
                INVALID_ENUM,
                "pname {} is not a parameter that can be set here",
                value.name()
            ),
        }
        Ok(())
    }

    pub fn get(&self, pname: GLenum, given: Given) -> Result<Values> {
        Ok(match pname {
            gl::TEXTURE_MIN_FILTER => self.min_filter.into(),
            gl::TEXTURE_MAG_FILTER => self.mag_filter.into(),
            gl::TEXTURE_WRAP_S => self.wrap[0].into(),
            gl::TEXTURE_WRAP_T => self.wrap[1].into(),
            gl::TEXTURE_WRAP_R => self.wrap[2].into(),
            gl::TEXTURE_BORDER_COLOR if given == Given::PureInteger => {
                Values::list(Meaning::Bits, self.border_color_bits)
            }
            gl::TEXTURE_BORDER_COLOR => {
                Values::list(Meaning::Fraction, self.border_color_bits.map(f32::from_bits))
            }
            gl::TEXTURE_MIN_LOD => self.min_lod.into(),
            gl::TEXTURE_MAX_LOD => self.max_lod.into(),
            gl::TEXTURE_LOD_BIAS => self.lod_bias.into(),
            gl::TEXTURE_COMPARE_MODE => self.compare_mode.into(),
            gl::TEXTURE_COMPARE_FUNC => self.compare_function.into(),
            gl::TEXTURE_SRGB_DECODE_EXT => self.srgb_decode.into(),
            gl::TEXTURE_CUBE_MAP_SEAMLESS => self.seamless.into(),
            gl::TEXTURE_MAX_ANISOTROPY => self.max_anisotropy.into(),
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of this object", Named(pname)),
        })
    }
}

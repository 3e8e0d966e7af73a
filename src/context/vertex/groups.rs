//! The state of the front end, as the groups that `glPushAttrib` saves.

use std::array::from_fn;

use crate::gl::{self, GLenum, GLint};
use crate::raster::vertex::{Attribute, CLIP_PLANES, LIGHTS, Light, ORIGIN, TexGen, Vector};
use crate::raster::{MAX_POINT_SIZE, TEXTURE_UNITS};

const WHITE: Vector = [1.0; 4];

/// `GL_CURRENT_BIT`.
#[derive(Clone)]
pub struct Current {
    /// By `Attribute`; those of the material are in `Lighting`.
    pub values: [Vector; Attribute::FIRST_MATERIAL],
    pub raster: RasterPosition,
}

impl Default for Current {
    fn default() -> Self {
        let mut values = [ORIGIN; Attribute::FIRST_MATERIAL];
        values[Attribute::NORMAL.index()] = [0.0, 0.0, 1.0, 1.0];
        values[Attribute::COLOR.index()] = WHITE;
        values[Attribute::INDEX.index()][0] = 1.0;
        values[Attribute::EDGE_FLAG.index()][0] = 1.0;
        Self { values, raster: RasterPosition::default() }
    }
}

/// Where pixel rectangles and bitmaps go, and what their fragments carry.
#[derive(Clone, Copy)]
pub struct RasterPosition {
    pub is_valid: bool,
    /// Window x, y and z, and clip w.
    pub window: Vector,
    /// The distance from the eye, or the fog coordinate if that is the source of fog.
    pub distance: f32,
    pub color: Vector,
    pub secondary_color: Vector,
    pub texture_coordinates: [Vector; TEXTURE_UNITS],
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self {
            is_valid: true,
            window: ORIGIN,
            distance: 0.0,
            color: WHITE,
            secondary_color: ORIGIN,
            texture_coordinates: [ORIGIN; TEXTURE_UNITS],
        }
    }
}

/// `GL_LIGHTING_BIT`.
#[derive(Clone)]
pub struct Lighting {
    pub lights: [Light; LIGHTS],
    /// By `Attribute`, from its first material.
    pub materials: [Vector; Attribute::MATERIALS],
    /// Of the front and the back. They have no effect, as there is no colour-index mode.
    pub color_indexes: [[f32; 3]; 2],
    pub ambient: Vector,
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    pub color_control: GLenum,
    pub color_material_face: GLenum,
    pub color_material_parameter: GLenum,
    pub shade_model: GLenum,
    pub provoking_vertex: GLenum,
}

impl Default for Lighting {
    fn default() -> Self {
        let grey = |level| [level, level, level, 1.0];
        let material = [grey(0.2), grey(0.8), ORIGIN, ORIGIN, ORIGIN];
        Self {
            lights: from_fn(|index| Light::new(if index == 0 { WHITE } else { ORIGIN })),
            materials: from_fn(|index| material[index % material.len()]),
            color_indexes: [[0.0, 1.0, 1.0]; 2],
            ambient: grey(0.2),
            has_local_viewer: false,
            is_two_sided: false,
            color_control: gl::SINGLE_COLOR,
            color_material_face: gl::FRONT_AND_BACK,
            color_material_parameter: gl::AMBIENT_AND_DIFFUSE,
            shade_model: gl::SMOOTH,
            provoking_vertex: gl::LAST_VERTEX_CONVENTION,
        }
    }
}

/// `GL_TRANSFORM_BIT`.
#[derive(Clone)]
pub struct Transform {
    pub matrix_mode: GLenum,
    /// In eye coordinates.
    pub clip_planes: [[f64; 4]; CLIP_PLANES],
}

impl Default for Transform {
    fn default() -> Self {
        Self { matrix_mode: gl::MODELVIEW, clip_planes: [[0.0; 4]; CLIP_PLANES] }
    }
}

/// `GL_POINT_BIT`.
#[derive(Clone)]
pub struct Point {
    pub size: f32,
    pub size_range: [f32; 2],
    pub fade_threshold: f32,
    pub attenuation: [f32; 3],
    pub sprite_origin: GLenum,
}

impl Default for Point {
    fn default() -> Self {
        Self {
            size: 1.0,
            size_range: [0.0, MAX_POINT_SIZE],
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
            sprite_origin: gl::UPPER_LEFT,
        }
    }
}

/// `GL_LINE_BIT`.
#[derive(Clone)]
pub struct Line {
    pub width: f32,
    pub stipple_repeat: u16,
    pub stipple_pattern: u16,
}

impl Default for Line {
    fn default() -> Self {
        Self { width: 1.0, stipple_repeat: 1, stipple_pattern: u16::MAX }
    }
}

/// `GL_POLYGON_BIT`.
#[derive(Clone)]
pub struct Polygon {
    pub cull_face: GLenum,
    pub front_face: GLenum,
    /// Of the front and the back.
    pub modes: [GLenum; 2],
    pub offset_factor: f32,
    pub offset_units: f32,
    pub offset_clamp: f32,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            cull_face: gl::BACK,
            front_face: gl::CCW,
            modes: [gl::FILL; 2],
            offset_factor: 0.0,
            offset_units: 0.0,
            offset_clamp: 0.0,
        }
    }
}

/// One axis of an evaluator's grid.
#[derive(Clone, Copy)]
pub struct GridAxis {
    pub segments: GLint,
    pub domain: [f32; 2],
}

impl Default for GridAxis {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

/// `GL_EVAL_BIT`.
#[derive(Clone, Default)]
pub struct Grids {
    pub curve: GridAxis,
    pub surface: [GridAxis; 2],
}

/// Part of `GL_TEXTURE_BIT`: by unit and coordinate.
#[derive(Clone)]
pub struct TexGens(pub [[TexGen; 4]; TEXTURE_UNITS]);

impl Default for TexGens {
    fn default() -> Self {
        Self([from_fn(TexGen::new); TEXTURE_UNITS])
    }
}

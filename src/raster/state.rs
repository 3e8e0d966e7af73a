//! All that decides how a window-space primitive becomes pixels. Enums are GL's own, and have been
//! checked. Each `Default` is GL's initial value, and `None` stands for a stage that is disabled.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::Sampler;
use crate::gl::{self, GLenum};
use crate::texture::Image;

pub const TEXTURE_UNITS: usize = 8;
pub const DRAW_BUFFERS: usize = 8;
/// For smooth and aliased points alike.
pub const MAX_POINT_SIZE: f32 = 255.0;
/// For smooth and aliased lines alike.
pub const MAX_LINE_WIDTH: f32 = 255.0;

#[derive(Clone, Default)]
pub struct State {
    pub targets: Targets,
    pub scissor: Option<Rect>,
    pub viewport: Viewport,
    pub points: PointState,
    pub lines: LineState,
    pub polygons: PolygonState,
    /// The units that are enabled and have a complete texture, in rising order.
    pub units: Vec<Unit>,
    /// Whether the secondary colour is added, because of `GL_COLOR_SUM` or of lighting.
    pub color_sum: bool,
    pub fog: Option<Fog>,
    /// Leaves fragment colours unclamped: `GL_CLAMP_FRAGMENT_COLOR`, resolved, is false.
    pub unclamped_colors: bool,
    pub alpha_test: Option<AlphaTest>,
    /// For front and back faces. It is ignored without a stencil buffer.
    pub stencil_test: Option<[StencilTest; 2]>,
    /// The comparison. It is ignored without a depth buffer.
    pub depth_test: Option<GLenum>,
    /// Counts the fragments that pass the depth test. It is up to date after a flush.
    pub samples_passed: Option<Arc<AtomicU64>>,
    pub blend: Option<Blend>,
    /// Takes the place of blending.
    pub logic_op: Option<GLenum>,
    /// `GL_FRAMEBUFFER_SRGB`.
    pub encodes_srgb: bool,
    pub masks: Masks,
}

/// Images of one layer each. Depth and stencil may be the same image.
#[derive(Clone, Default)]
pub struct Targets {
    /// By draw buffer; at most `DRAW_BUFFERS`.
    pub colors: Vec<Option<Image>>,
    pub depth: Option<Image>,
    pub stencil: Option<Image>,
    /// The area that all the images cover.
    pub size: [usize; 2],
}

/// As `glScissor` takes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub origin: [i32; 2],
    pub size: [i32; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Viewport {
    /// Triangles are cut to it, so they need clipping only at the `GUARD_BAND`.
    pub area: Option<Rect>,
    /// With `GL_DEPTH_CLAMP`, the depth range, in either order.
    pub depth_clamp: Option<[f32; 2]>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct PointState {
    pub smooth: bool,
    pub sprite: bool,
    /// `GL_POINT_SPRITE_COORD_ORIGIN` is `GL_LOWER_LEFT`.
    pub sprite_origin_is_lower: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct LineState {
    pub width: f32,
    pub smooth: bool,
    pub stipple: Option<LineStipple>,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, smooth: false, stipple: None }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LineStipple {
    /// From 1 to 256.
    pub factor: u32,
    pub pattern: u16,
}

#[derive(Clone, Debug, Default)]
pub struct PolygonState {
    pub front_is_clockwise: bool,
    /// Whether front and back faces are dropped.
    pub culls: [bool; 2],
    pub smooth: bool,
    /// Rows from the bottom; bit 31 is the leftmost pixel.
    pub stipple: Option<Box<[u32; 32]>>,
    /// With `GL_POLYGON_OFFSET_FILL`.
    pub offset: Option<PolygonOffset>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct PolygonOffset {
    pub factor: f32,
    pub units: f32,
    /// Zero for no bound.
    pub clamp: f32,
}

#[derive(Clone)]
pub struct Unit {
    /// Below `TEXTURE_UNITS`.
    pub index: usize,
    pub sampler: Sampler,
    pub environment: Environment,
}

/// All that `glTexEnv` sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: GLenum,
    pub color: [f32; 4],
    /// For RGB and for alpha, when the mode is `GL_COMBINE`.
    pub combiners: [Combiner; 2],
    pub lod_bias: f32,
    pub coord_replace: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combiner {
    pub function: GLenum,
    /// `GL_TEXTUREn`, `GL_ZERO` and `GL_ONE` too.
    pub sources: [GLenum; 3],
    pub operands: [GLenum; 3],
    pub scale: f32,
}

impl Default for Environment {
    fn default() -> Self {
        let combiner = |operand| Combiner {
            function: gl::MODULATE,
            sources: [gl::TEXTURE, gl::PREVIOUS, gl::CONSTANT],
            operands: [operand, operand, gl::SRC_ALPHA],
            scale: 1.0,
        };
        Self {
            mode: gl::MODULATE,
            color: [0.0; 4],
            combiners: [gl::SRC_COLOR, gl::SRC_ALPHA].map(combiner),
            lod_bias: 0.0,
            coord_replace: false,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Fog {
    pub mode: GLenum,
    pub color: [f32; 4],
    pub density: f32,
    pub start: f32,
    pub end: f32,
}

impl Default for Fog {
    fn default() -> Self {
        Self { mode: gl::EXP, color: [0.0; 4], density: 1.0, start: 0.0, end: 1.0 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct AlphaTest {
    pub function: GLenum,
    pub reference: f32,
}

/// The write mask is in `Masks`, since clears obey it too.
#[derive(Clone, Copy, Debug)]
pub struct StencilTest {
    pub function: GLenum,
    pub reference: i32,
    pub value_mask: u32,
    pub on_fail: GLenum,
    pub on_depth_fail: GLenum,
    pub on_pass: GLenum,
}

impl Default for StencilTest {
    fn default() -> Self {
        Self {
            function: gl::ALWAYS,
            reference: 0,
            value_mask: u32::MAX,
            on_fail: gl::KEEP,
            on_depth_fail: gl::KEEP,
            on_pass: gl::KEEP,
        }
    }
}

/// Each pair is for RGB and for alpha.
#[derive(Clone, Copy, Debug)]
pub struct Blend {
    /// A bit for each draw buffer that blends.
    pub buffers: u8,
    pub equations: [GLenum; 2],
    pub source: [GLenum; 2],
    pub destination: [GLenum; 2],
    pub color: [f32; 4],
}

impl Default for Blend {
    fn default() -> Self {
        Self {
            buffers: u8::MAX,
            equations: [gl::FUNC_ADD; 2],
            source: [gl::ONE; 2],
            destination: [gl::ZERO; 2],
            color: [0.0; 4],
        }
    }
}

/// What may be written.
#[derive(Clone, Copy, Debug)]
pub struct Masks {
    /// By draw buffer.
    pub colors: [[bool; 4]; DRAW_BUFFERS],
    pub depth: bool,
    /// For front and back faces.
    pub stencil: [u32; 2],
}

impl Default for Masks {
    fn default() -> Self {
        Self { colors: [[true; 4]; DRAW_BUFFERS], depth: true, stencil: [u32::MAX; 2] }
    }
}

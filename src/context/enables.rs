//! `glEnable` and `glHint`.

use super::Context;
use super::framebuffers::{COLOR_POINTS, check_draw_buffer_index};
use crate::codec::Effort;
use crate::error::{Result, ensure, error, one_of};
use crate::gl::{self, GLbitfield, GLenum, GLuint, Named};
use crate::raster::TEXTURE_UNITS;

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Everywhere,
    Legacy,
    LegacyPerUnit,
}

#[derive(Clone, Copy)]
struct Capability {
    token: GLenum,
    scope: Scope,
    /// The attribute groups that save it.
    groups: GLbitfield,
}

macro_rules! capabilities {
    ($($scope:ident, $groups:expr => $($name:ident)+;)+) => {
        const CAPABILITIES: &[Capability] = {
            use gl::*;
            &[$($(Capability { token: $name, scope: Scope::$scope, groups: $groups },)+)+]
        };

        /// The place in `CAPABILITIES`. For a constant, no code is left of it.
        #[inline(always)]
        const fn index_of(capability: GLenum) -> Option<usize> {
            #[allow(non_camel_case_types, clippy::upper_case_acronyms, reason = "GL's names")]
            enum Index { $($($name,)+)+ }
            match capability {
                $($(gl::$name => Some(Index::$name as usize),)+)+
                _ => None,
            }
        }
    };
}

// Those of a unit come first, so that they fit in `Enables::units`.
capabilities! {
    LegacyPerUnit, ENABLE_BIT | TEXTURE_BIT => TEXTURE_1D TEXTURE_2D TEXTURE_3D TEXTURE_CUBE_MAP
        TEXTURE_RECTANGLE TEXTURE_GEN_S TEXTURE_GEN_T TEXTURE_GEN_R TEXTURE_GEN_Q;
    Legacy, ENABLE_BIT | COLOR_BUFFER_BIT => ALPHA_TEST INDEX_LOGIC_OP;
    Everywhere, ENABLE_BIT | COLOR_BUFFER_BIT => BLEND COLOR_LOGIC_OP DITHER FRAMEBUFFER_SRGB;
    Everywhere, ENABLE_BIT | DEPTH_BUFFER_BIT => DEPTH_TEST;
    Everywhere, ENABLE_BIT | STENCIL_BUFFER_BIT => STENCIL_TEST;
    Legacy, ENABLE_BIT | STENCIL_BUFFER_BIT => STENCIL_TEST_TWO_SIDE_EXT;
    Everywhere, ENABLE_BIT | SCISSOR_BIT => SCISSOR_TEST;
    Legacy, ENABLE_BIT | FOG_BIT => FOG COLOR_SUM;
    Legacy, ENABLE_BIT | LIGHTING_BIT => LIGHTING COLOR_MATERIAL
        LIGHT0 LIGHT1 LIGHT2 LIGHT3 LIGHT4 LIGHT5 LIGHT6 LIGHT7;
    Legacy, ENABLE_BIT | TRANSFORM_BIT => NORMALIZE RESCALE_NORMAL;
    Everywhere, ENABLE_BIT | TRANSFORM_BIT => DEPTH_CLAMP CLIP_DISTANCE0 CLIP_DISTANCE1
        CLIP_DISTANCE2 CLIP_DISTANCE3 CLIP_DISTANCE4 CLIP_DISTANCE5 CLIP_DISTANCE6 CLIP_DISTANCE7;
    Legacy, ENABLE_BIT | POINT_BIT => POINT_SMOOTH POINT_SPRITE;
    Legacy, ENABLE_BIT | LINE_BIT => LINE_STIPPLE;
    Everywhere, ENABLE_BIT | LINE_BIT => LINE_SMOOTH;
    Legacy, ENABLE_BIT | POLYGON_BIT => POLYGON_STIPPLE;
    Everywhere, ENABLE_BIT | POLYGON_BIT => CULL_FACE POLYGON_SMOOTH
        POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT;
    Legacy, ENABLE_BIT | EVAL_BIT => AUTO_NORMAL
        MAP1_COLOR_4 MAP1_INDEX MAP1_NORMAL MAP1_TEXTURE_COORD_1 MAP1_TEXTURE_COORD_2
        MAP1_TEXTURE_COORD_3 MAP1_TEXTURE_COORD_4 MAP1_VERTEX_3 MAP1_VERTEX_4
        MAP2_COLOR_4 MAP2_INDEX MAP2_NORMAL MAP2_TEXTURE_COORD_1 MAP2_TEXTURE_COORD_2
        MAP2_TEXTURE_COORD_3 MAP2_TEXTURE_COORD_4 MAP2_VERTEX_3 MAP2_VERTEX_4;
    Legacy, ENABLE_BIT | PIXEL_MODE_BIT => COLOR_TABLE POST_CONVOLUTION_COLOR_TABLE
        POST_COLOR_MATRIX_COLOR_TABLE CONVOLUTION_1D CONVOLUTION_2D SEPARABLE_2D HISTOGRAM MINMAX;
    Everywhere, ENABLE_BIT | MULTISAMPLE_BIT => MULTISAMPLE SAMPLE_ALPHA_TO_COVERAGE
        SAMPLE_ALPHA_TO_ONE SAMPLE_COVERAGE SAMPLE_SHADING;
    Everywhere, ENABLE_BIT => PROGRAM_POINT_SIZE TEXTURE_CUBE_MAP_SEAMLESS;
    Everywhere, 0 => DEBUG_OUTPUT DEBUG_OUTPUT_SYNCHRONOUS RASTERIZER_DISCARD SAMPLE_MASK
        PRIMITIVE_RESTART PRIMITIVE_RESTART_FIXED_INDEX;
}

#[inline(always)]
const fn bit_of(capability: GLenum) -> u128 {
    match index_of(capability) {
        Some(index) => 1 << index,
        None => 0,
    }
}

fn set_bits<T>(bits: &mut T, chosen: T, on: bool)
where
    T: Copy
        + std::ops::BitOr<Output = T>
        + std::ops::BitAnd<Output = T>
        + std::ops::Not<Output = T>,
{
    *bits = if on { *bits | chosen } else { *bits & !chosen };
}

/// Which capabilities are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Enables {
    global: u128,
    units: [u16; TEXTURE_UNITS],
    /// `GL_BLEND`, with a bit for each draw buffer.
    blends: u8,
}

impl Default for Enables {
    fn default() -> Self {
        let global = bit_of(gl::DITHER) | bit_of(gl::MULTISAMPLE);
        Self { global, units: [0; TEXTURE_UNITS], blends: 0 }
    }
}

impl Enables {
    /// For a capability that belongs to no texture unit.
    #[inline(always)]
    pub fn has(&self, capability: GLenum) -> bool {
        if capability == gl::BLEND { self.blends(0) } else { self.global & bit_of(capability) != 0 }
    }

    /// For a texture target, or the generation of a coordinate.
    #[inline(always)]
    pub fn has_in_unit(&self, unit: usize, capability: GLenum) -> bool {
        self.units.get(unit).is_some_and(|bits| bits & bit_of(capability) as u16 != 0)
    }

    #[inline]
    pub fn blends(&self, draw_buffer: usize) -> bool {
        self.blends >> draw_buffer & 1 != 0
    }
}

/// Each with whether core contexts lack it.
const HINTS: [(GLenum, bool); 8] = [
    (gl::TEXTURE_COMPRESSION_HINT, false),
    (gl::LINE_SMOOTH_HINT, false),
    (gl::POLYGON_SMOOTH_HINT, false),
    (gl::FRAGMENT_SHADER_DERIVATIVE_HINT, false),
    (gl::GENERATE_MIPMAP_HINT, true),
    (gl::PERSPECTIVE_CORRECTION_HINT, true),
    (gl::POINT_SMOOTH_HINT, true),
    (gl::FOG_HINT, true),
];

/// `GL_HINT_BIT`: a mode for each of `HINTS`.
#[derive(Clone, Copy)]
pub struct Hints([GLenum; HINTS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([gl::DONT_CARE; HINTS.len()])
    }
}

impl Context {
    pub fn enable(&mut self, capability: GLenum, on: bool) -> Result {
        // `GL_EXT_vertex_array` has no `glEnableClientState`.
        if self.array_is_enabled(capability).is_some() {
            return self.enable_array(capability, on);
        }
        let (scope, unit) = (self.scope_of(capability)?, self.units.active);
        match capability {
            _ if scope == Scope::LegacyPerUnit => {
                ensure!(
                    unit < TEXTURE_UNITS,
                    INVALID_OPERATION,
                    "unit {unit} is active, but only the first {TEXTURE_UNITS} have \
                     texture enables"
                );
                set_bits(&mut self.enables.units[unit], bit_of(capability) as u16, on);
            }
            gl::DEBUG_OUTPUT => self.debug.is_enabled = on,
            gl::BLEND => set_bits(&mut self.enables.blends, u8::MAX, on),
            _ => self.set_global(capability, on),
        }
        if capability == gl::COLOR_MATERIAL {
            self.track_color();
        }
        Ok(())
    }

    fn set_global(&mut self, capability: GLenum, on: bool) {
        set_bits(&mut self.enables.global, bit_of(capability), on);
        if let Some(switch) = self.transfer.imaging.enabled.get_mut(capability) {
            *switch = on;
        }
    }

    pub fn is_enabled(&self, capability: GLenum) -> Result<bool> {
        if let Some(is_on) = self.array_is_enabled(capability) {
            return Ok(is_on);
        }
        Ok(match self.scope_of(capability)? {
            Scope::LegacyPerUnit => self.enables.has_in_unit(self.units.active, capability),
            _ if capability == gl::DEBUG_OUTPUT => self.debug.is_enabled,
            _ => self.enables.has(capability),
        })
    }

    pub fn enable_indexed(&mut self, capability: GLenum, index: GLuint, on: bool) -> Result {
        one_of("target", capability, &[gl::BLEND])?;
        const { assert!(COLOR_POINTS == u8::BITS as usize) };
        set_bits(&mut self.enables.blends, 1 << check_draw_buffer_index(index)?, on);
        Ok(())
    }

    pub fn is_enabled_indexed(&self, capability: GLenum, index: GLuint) -> Result<bool> {
        one_of("target", capability, &[gl::BLEND])?;
        Ok(self.enables.blends(check_draw_buffer_index(index)?))
    }

    /// Takes back the capabilities that belong to any of the attribute groups in `mask`.
    pub(super) fn restore_enables(&mut self, saved: &Enables, mask: GLbitfield) {
        for capability in CAPABILITIES.iter().filter(|it| it.groups & mask != 0) {
            match (capability.token, capability.scope) {
                (_, Scope::LegacyPerUnit) => self.enables.units = saved.units,
                (gl::BLEND, _) => self.enables.blends = saved.blends,
                (token, _) => self.set_global(token, saved.has(token)),
            }
        }
    }

    fn scope_of(&self, capability: GLenum) -> Result<Scope> {
        let index = index_of(capability)
            .ok_or_else(|| error!(INVALID_ENUM, "cap {} is not a capability", Named(capability)))?;
        let scope = CAPABILITIES[index].scope;
        ensure!(
            scope == Scope::Everywhere || self.flavor.legacy,
            INVALID_ENUM,
            "cap {} exists only in compatibility contexts",
            Named(capability)
        );
        Ok(scope)
    }

    pub fn set_hint(&mut self, target: GLenum, mode: GLenum) -> Result {
        let index = self.hint_index(target).ok_or_else(|| {
            error!(INVALID_ENUM, "target {} is not a hint of this profile", Named(target))
        })?;
        self.hints.0[index] = one_of("mode", mode, &[gl::FASTEST, gl::NICEST, gl::DONT_CARE])?;
        Ok(())
    }

    pub(super) fn hint(&self, target: GLenum) -> Option<GLenum> {
        self.hint_index(target).map(|index| self.hints.0[index])
    }

    fn hint_index(&self, target: GLenum) -> Option<usize> {
        HINTS
            .iter()
            .position(|&(hint, is_legacy)| hint == target && (self.flavor.legacy || !is_legacy))
    }

    pub(super) fn compression_effort(&self) -> Effort {
        match self.hint(gl::TEXTURE_COMPRESSION_HINT) {
            Some(gl::NICEST) => Effort::Thorough,
            _ => Effort::Quick,
        }
    }
}

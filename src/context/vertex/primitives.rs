//! The state of points, lines and polygons.

use super::{VertexState, quantities, sides};
use crate::context::Context;
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum, GLint};
use crate::raster::vertex::CLIP_PLANES;
use crate::raster::{MAX_LINE_WIDTH, MAX_POINT_SIZE};
use crate::values::{Arguments, Meaning, Values};

/// The step between the sizes of smooth points and lines that is sure to show.
const GRANULARITY: f32 = 0.125;

impl Context {
    pub fn set_point_size(&mut self, size: f32) -> Result {
        ensure!(size > 0.0, INVALID_VALUE, "size is {size}; it must be above 0");
        self.vertex.point.size = size;
        Ok(())
    }

    pub fn set_point_parameter(&mut self, value: Arguments) -> Result {
        let (point, legacy, name) = (&mut self.vertex.point, self.flavor.legacy, value.name());
        let size = match value.pname {
            gl::POINT_SIZE_MIN if legacy => &mut point.size_range[0],
            gl::POINT_SIZE_MAX if legacy => &mut point.size_range[1],
            gl::POINT_FADE_THRESHOLD_SIZE => &mut point.fade_threshold,
            gl::POINT_DISTANCE_ATTENUATION if legacy => {
                point.attenuation.copy_from_slice(&value.as_floats()?[..3]);
                return Ok(());
            }
            gl::POINT_SPRITE_COORD_ORIGIN => {
                point.sprite_origin =
                    one_of(name, value.as_enum(), &[gl::LOWER_LEFT, gl::UPPER_LEFT])
                        .map_err(|error| error.with_code(gl::INVALID_VALUE))?;
                return Ok(());
            }
            _ => fail!(INVALID_ENUM, "pname {name} is not a parameter of points"),
        };
        let number = value.as_float();
        ensure!(number >= 0.0, INVALID_VALUE, "{name} is {number}, below 0");
        *size = number;
        Ok(())
    }

    pub fn set_line_width(&mut self, width: f32) -> Result {
        ensure!(width > 0.0, INVALID_VALUE, "width is {width}; it must be above 0");
        ensure!(
            width <= 1.0 || self.flavor.flags & gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT == 0,
            INVALID_VALUE,
            "width is {width}, but a forward-compatible context has no wide lines"
        );
        self.vertex.line.width = width;
        Ok(())
    }

    pub fn set_line_stipple(&mut self, factor: GLint, pattern: u16) -> Result {
        self.require_legacy()?;
        let line = &mut self.vertex.line;
        (line.stipple_repeat, line.stipple_pattern) = (factor.clamp(1, 256) as u16, pattern);
        Ok(())
    }

    pub fn set_cull_face(&mut self, face: GLenum) -> Result {
        sides(face).map(|_| self.vertex.polygon.cull_face = face)
    }

    pub fn set_front_face(&mut self, mode: GLenum) -> Result {
        one_of("mode", mode, &[gl::CW, gl::CCW]).map(|_| self.vertex.polygon.front_face = mode)
    }

    pub fn set_polygon_mode(&mut self, face: GLenum, mode: GLenum) -> Result {
        one_of("mode", mode, &[gl::POINT, gl::LINE, gl::FILL])?;
        if !self.flavor.legacy {
            one_of("face", face, &[gl::FRONT_AND_BACK])?;
        }
        sides(face).map(|sides| self.vertex.polygon.modes[sides].fill(mode))
    }

    pub fn set_polygon_offset(&mut self, offset: [f32; 3]) -> Result {
        let polygon = &mut self.vertex.polygon;
        [polygon.offset_factor, polygon.offset_units, polygon.offset_clamp] = offset;
        Ok(())
    }

    pub fn set_provoking_vertex(&mut self, mode: GLenum) -> Result {
        let modes = [gl::FIRST_VERTEX_CONVENTION, gl::LAST_VERTEX_CONVENTION];
        one_of("mode", mode, &modes).map(|_| self.vertex.lighting.provoking_vertex = mode)
    }

    pub(super) fn primitive_state(&self, pname: GLenum) -> Option<Values> {
        let VertexState { point, line, polygon, lighting, .. } = &self.vertex;
        Some(match pname {
            gl::POINT_SIZE => point.size.into(),
            gl::POINT_FADE_THRESHOLD_SIZE => point.fade_threshold.into(),
            gl::POINT_SPRITE_COORD_ORIGIN => point.sprite_origin.into(),
            gl::POINT_SIZE_RANGE | gl::ALIASED_POINT_SIZE_RANGE => {
                quantities(&[1.0, MAX_POINT_SIZE])
            }
            gl::LINE_WIDTH_RANGE | gl::ALIASED_LINE_WIDTH_RANGE => {
                quantities(&[1.0, MAX_LINE_WIDTH])
            }
            gl::POINT_SIZE_GRANULARITY | gl::LINE_WIDTH_GRANULARITY => GRANULARITY.into(),
            gl::LINE_WIDTH => line.width.into(),
            gl::CULL_FACE_MODE => polygon.cull_face.into(),
            gl::FRONT_FACE => polygon.front_face.into(),
            gl::POLYGON_MODE => Values::list(Meaning::Bits, polygon.modes),
            gl::POLYGON_OFFSET_FACTOR => polygon.offset_factor.into(),
            gl::POLYGON_OFFSET_UNITS => polygon.offset_units.into(),
            gl::POLYGON_OFFSET_CLAMP => polygon.offset_clamp.into(),
            gl::PROVOKING_VERTEX => lighting.provoking_vertex.into(),
            gl::MAX_CLIP_PLANES => CLIP_PLANES.into(),
            _ if !self.flavor.legacy => return None,
            gl::QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => true.into(),
            gl::POINT_SIZE_MIN => point.size_range[0].into(),
            gl::POINT_SIZE_MAX => point.size_range[1].into(),
            gl::POINT_DISTANCE_ATTENUATION => quantities(&point.attenuation),
            gl::LINE_STIPPLE_PATTERN => i32::from(line.stipple_pattern).into(),
            gl::LINE_STIPPLE_REPEAT => i32::from(line.stipple_repeat).into(),
            _ => return None,
        })
    }
}

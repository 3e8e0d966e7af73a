//! `glRasterPos` and `glWindowPos` (section 12.5).

use std::array::from_fn;

use super::RasterPosition;
use crate::context::Context;
use crate::error::Result;
use crate::gl;
use crate::raster::vertex::{Attribute, Report, Reported, Vector};
use crate::raster::{Slot, Varyings};
use crate::values::saturate;

const SECONDARY_COLOR: usize = 2;
const FIRST_COORDINATES: usize = 3;

impl Report for RasterPosition {
    fn primitive(&mut self, _: Reported, vertex: &[Slot]) {
        let [x, y, z, inverse_w] = vertex[Varyings::POSITION];
        (self.is_valid, self.window) = (true, [x, y, z, 1.0 / inverse_w]);
        (self.color, self.secondary_color) = (vertex[Varyings::COLOR], vertex[SECONDARY_COLOR]);
        self.texture_coordinates.copy_from_slice(&vertex[FIRST_COORDINATES..]);
    }
}

impl Context {
    pub fn set_raster_position(&mut self, position: Vector) -> Result {
        self.require_legacy_outside_primitive()?;
        let mut raster = RasterPosition { is_valid: false, ..self.vertex.current.raster };
        let varyings = Varyings {
            slots: FIRST_COORDINATES + raster.texture_coordinates.len(),
            secondary_color: Some(SECONDARY_COLOR),
            fog: None,
            coordinates: from_fn(|unit| Some(FIRST_COORDINATES + unit)),
        };
        *self.vertex.value_mut(Attribute::POSITION) = position;
        self.report_current(&varyings, &mut raster)?;
        if raster.is_valid {
            let [x, y, z, _] = self.matrices.modelview().transform(position.map(f64::from));
            self.place_raster(raster, (x * x + y * y + z * z).sqrt() as f32);
        }
        self.vertex.current.raster.is_valid = raster.is_valid;
        Ok(())
    }

    pub fn set_window_position(&mut self, [x, y, z, _]: Vector) -> Result {
        self.require_legacy_outside_primitive()?;
        let ([near, far], clamps) = (self.window.depth_range, self.clamps_vertex_colors());
        let value = |attribute: Attribute| self.vertex.current.values[attribute.index()];
        let color = |attribute| value(attribute).map(|it| if clamps { saturate(it) } else { it });
        let raster = RasterPosition {
            is_valid: true,
            window: [x, y, (near + f64::from(saturate(z)) * (far - near)) as f32, 1.0],
            distance: 0.0,
            color: color(Attribute::COLOR),
            secondary_color: color(Attribute::SECONDARY_COLOR),
            texture_coordinates: from_fn(|unit| value(Attribute::texture(unit))),
        };
        self.place_raster(raster, 0.0);
        Ok(())
    }

    fn place_raster(&mut self, mut raster: RasterPosition, eye_distance: f32) {
        raster.distance = match self.fragment.fog.source {
            gl::FOG_COORD => self.vertex.value_mut(Attribute::FOG_COORDINATE)[0],
            _ => eye_distance,
        };
        if self.enables.has(gl::DEPTH_CLAMP) {
            let [near, far] = self.window.depth_range.map(|it| it as f32);
            raster.window[2] = raster.window[2].max(near.min(far)).min(near.max(far));
        }
        self.vertex.render.note_hit(raster.window[2]);
        self.vertex.current.raster = raster;
    }
}

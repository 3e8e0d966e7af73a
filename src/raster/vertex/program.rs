//! The fixed-function vertex program: what a shader would replace.

use super::four_vertices::*;
use super::inputs::{Input, Inputs};
use super::lighting::{Lights, Material};
use super::shade::{Extra, Outputs};
use super::texgen::{Geometry, generate};
use super::{Attribute, Light, LightModel, TexGen, members};
use crate::matrix::Matrix;
use crate::raster::{TEXTURE_UNITS, Varyings};

#[derive(Default)]
pub struct Program {
    pub normalises: bool,
    pub rescales_normals: bool,
    pub clamps_colors: bool,
    /// Whether fog goes by the fog coordinate, and not by depth.
    pub uses_fog_coordinate: bool,
    is_lit: bool,
    lights: Lights,
    /// A bit for each unit that has an entry in `generators`, or in `texture_matrices`.
    generating_units: u32,
    transforming_units: u32,
    generators_need_normal: bool,
    generators: [[Option<TexGen>; 4]; TEXTURE_UNITS],
    to_clip: Rows,
    to_eye: Rows,
    for_normals: Rows,
    texture_matrices: [Rows; TEXTURE_UNITS],
}

impl Program {
    /// No model turns lighting off.
    pub fn set_lights<'a>(
        &mut self,
        model: Option<LightModel>,
        enabled: impl Iterator<Item = &'a Light>,
    ) {
        self.is_lit = model.map(|model| self.lights.set(model, enabled)).is_some();
    }

    /// Takes the generators of the units that have any.
    pub fn set_generators(&mut self, units: impl Iterator<Item = (usize, [Option<TexGen>; 4])>) {
        (self.generating_units, self.generators_need_normal) = (0, false);
        for (unit, generators) in units {
            self.generating_units |= 1 << unit;
            self.generators_need_normal |= generators.iter().flatten().any(TexGen::needs_normal);
            self.generators[unit] = generators;
        }
    }

    /// Follows any other change. `textures` are those that are not the identity, by unit.
    pub fn set_matrices<'a>(
        &mut self,
        modelview: &Matrix,
        projection: &Matrix,
        textures: impl Iterator<Item = (usize, &'a Matrix)>,
    ) {
        self.to_clip.set(&projection.times(*modelview));
        self.to_eye.set(modelview);
        if self.needs_normal() {
            self.for_normals.set(&modelview.for_normals(self.rescales_normals));
        }
        self.transforming_units = 0;
        for (unit, matrix) in textures {
            self.transforming_units |= 1 << unit;
            self.texture_matrices[unit].set(matrix);
        }
    }

    pub(super) fn is_two_sided(&self) -> bool {
        self.is_lit && self.lights.model.is_two_sided
    }

    fn needs_normal(&self) -> bool {
        self.is_lit || self.generators_need_normal
    }

    /// Makes the decisions of one draw. `keeps_eye` asks for `Extra::EYE`.
    pub(super) fn bind<'a>(
        &'a self,
        inputs: &Inputs<'a>,
        varyings: &'a Varyings,
        keeps_eye: bool,
    ) -> Bound<'a> {
        let input = |is_read, it| if is_read { inputs.input(it) } else { Input::UNUSED };
        let material = |side, is_lit: bool| is_lit.then(|| self.lights.material(side, inputs));
        let (mut units, mut coordinates) = (0, [Input::UNUSED; TEXTURE_UNITS]);
        for unit in (0..TEXTURE_UNITS).filter(|unit| varyings.coordinates[*unit].is_some()) {
            units |= 1 << unit;
            coordinates[unit] = inputs.input(Attribute::texture(unit));
        }
        let has_fog = varyings.fog.is_some();
        Bound {
            program: self,
            varyings,
            keeps_eye,
            needs_eye: keeps_eye
                || (has_fog && !self.uses_fog_coordinate)
                || (self.is_lit && self.lights.needs_eye())
                || units & self.generating_units != 0,
            position: inputs.input(Attribute::POSITION),
            normal: input(self.needs_normal(), Attribute::NORMAL),
            color: input(!self.is_lit, Attribute::COLOR),
            secondary_color: input(varyings.secondary_color.is_some(), Attribute::SECONDARY_COLOR),
            fog: input(has_fog, Attribute::FOG_COORDINATE),
            materials: [material(0, self.is_lit), material(1, self.is_two_sided())],
            units,
            coordinates,
        }
    }
}

/// The program, joined to the inputs and the outputs of a draw.
pub struct Bound<'a> {
    program: &'a Program,
    varyings: &'a Varyings,
    keeps_eye: bool,
    needs_eye: bool,
    position: Input<'a>,
    normal: Input<'a>,
    color: Input<'a>,
    secondary_color: Input<'a>,
    fog: Input<'a>,
    /// Of the sides that are lit.
    materials: [Option<Material<'a>>; 2],
    /// A bit for each unit whose coordinates are read.
    units: u32,
    coordinates: [Input<'a>; TEXTURE_UNITS],
}

impl Bound<'_> {
    /// Writes the varyings of four vertices, and returns their clip and eye coordinates.
    #[inline(always)]
    pub fn run(&self, indices: &[u32; LANES], outputs: &mut Outputs) -> [Xyzw; 2] {
        let program = self.program;
        let object = transpose(self.position.load(indices));
        let mut geometry = Geometry { object, eye: [ZERO; 4], normal: [ZERO; 3] };
        if self.needs_eye {
            geometry.eye = program.to_eye.transform(object);
        }
        if self.keeps_eye {
            outputs.extra(Extra::EYE, transpose(geometry.eye));
        }
        if program.needs_normal() {
            let normal = program.for_normals.turn(xyz(transpose(self.normal.load(indices))));
            geometry.normal = if program.normalises { normalised(normal) } else { normal };
        }
        self.color(indices, &geometry, outputs);
        if let Some(slot) = self.varyings.fog {
            let distances = match program.uses_fog_coordinate {
                true => self.fog.load(indices),
                false => spread((-geometry.eye[2]).to_array()),
            };
            outputs.varying(slot, distances);
        }
        for unit in members(self.units) {
            let mut group = self.coordinates[unit].load(indices);
            if (program.generating_units | program.transforming_units) >> unit & 1 != 0 {
                group = transpose(self.derive_coordinates(unit, transpose(group), &geometry));
            }
            outputs.varying(self.varyings.coordinates[unit].unwrap_or_default(), group);
        }
        [program.to_clip.transform(object), geometry.eye]
    }

    #[inline(always)]
    fn color(&self, indices: &[u32; LANES], geometry: &Geometry, outputs: &mut Outputs) {
        let clamped = |colors: Group| match self.program.clamps_colors {
            true => zip(colors, colors, |color, _| saturate(color)),
            false => colors,
        };
        let secondary_slot = self.varyings.secondary_color;
        let [Some(front), back] = &self.materials else {
            outputs.varying(Varyings::COLOR, clamped(self.color.load(indices)));
            if let Some(slot) = secondary_slot {
                outputs.varying(slot, clamped(self.secondary_color.load(indices)));
            }
            return;
        };
        let [x, y, z, w] = geometry.eye;
        let mut vertex = [x, y, z];
        if self.needs_eye {
            vertex = scale(vertex, w.simd_eq(ZERO).select(ONE, ONE / w));
        }
        let lights = &self.program.lights;
        let [primary, secondary] = lights.shine(front, indices, vertex, geometry.normal);
        outputs.varying(Varyings::COLOR, clamped(primary));
        if let Some(slot) = secondary_slot {
            outputs.varying(slot, clamped(secondary));
        }
        if let Some(back) = back {
            let colors = lights.shine(back, indices, vertex, scale(geometry.normal, -ONE));
            for (slot, colors) in Extra::BACK_COLORS.into_iter().zip(colors) {
                outputs.extra(slot, clamped(colors));
            }
        }
    }

    fn derive_coordinates(&self, unit: usize, mut coordinates: Xyzw, from: &Geometry) -> Xyzw {
        let program = self.program;
        if program.generating_units >> unit & 1 != 0 {
            generate(&program.generators[unit], from, &mut coordinates);
        }
        if program.transforming_units >> unit & 1 != 0 {
            coordinates = program.texture_matrices[unit].transform(coordinates);
        }
        coordinates
    }
}

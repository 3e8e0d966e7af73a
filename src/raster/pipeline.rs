//! A `State`, with everything decided that is the same for all its fragments.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::area::Area;
use super::field::{MAX_WORDS, ones_of};
use super::output::{Attached, ColorOutput, DepthStencil};
use super::shade::Program;
use super::{
    AlphaTest, DRAW_BUFFERS, LineState, PointState, PolygonState, Sampler, State, Targets, Varyings,
};
use crate::pixel::{Channel, Number};
use crate::texture::Image;

/// The distinct images of the targets. A tile has a copy of each.
#[derive(Default)]
pub struct Buffers {
    pub images: Vec<Image>,
    pub size: [usize; 2],
}

impl Buffers {
    pub fn of(targets: &Targets) -> Self {
        let mut buffers = Self { images: Vec::new(), size: targets.size };
        for image in targets.colors.iter().chain([&targets.depth, &targets.stencil]).flatten() {
            buffers.size = [0, 1].map(|axis| buffers.size[axis].min(image.shape.size[axis]));
            if buffers.find(image).is_none() {
                buffers.images.push(image.clone());
            }
        }
        buffers
    }

    fn find(&self, image: &Image) -> Option<usize> {
        self.images.iter().position(|known| is_same(known, image))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        let mut pairs = self.images.iter().zip(&other.images);
        self.size == other.size
            && self.images.len() == other.images.len()
            && pairs.all(|(one, other)| is_same(one, other) && one.shape == other.shape)
    }

    /// Whether drawing would change texels of an image.
    pub fn overlap(&self, image: &Image) -> bool {
        let range = |image: &Image| image.store().1..image.store().1 + image.shape.bytes();
        let mut sharing = self.images.iter().filter(|target| target.shares_store(image)).map(range);
        sharing.any(|target| target.start < range(image).end && range(image).start < target.end)
    }
}

/// Images of one store are layers or levels of one texture, so they coincide or lie apart.
fn is_same(one: &Image, other: &Image) -> bool {
    one.shares_store(other) && one.store().1 == other.store().1
}

pub struct Pipeline {
    pub varyings: Varyings,
    /// The pixels that may be written, and those that triangles may write.
    pub area: Area,
    pub triangle_area: Area,
    pub points: PointState,
    /// A bit for each slot that sprites fill with their own coordinates.
    pub sprite_slots: u32,
    pub lines: LineState,
    pub polygons: PolygonState,
    pub samplers: Vec<Sampler>,
    /// Whether a sampler reads texels that it draws to.
    pub has_feedback: bool,
    pub program: Program,
    /// With the largest value of the fixed-point numbers that it compares, if it does.
    pub alpha_test: Option<(AlphaTest, Option<f32>)>,
    pub tests: DepthStencil,
    pub samples_passed: Option<Arc<AtomicU64>>,
    /// Only those that may be written.
    pub colors: Vec<ColorOutput>,
}

impl Pipeline {
    pub fn new(state: State, buffers: &Buffers) -> Self {
        let varyings = Varyings::of(&state);
        let program = Program::fixed_function(&state, &varyings);
        let attached = |image: &Option<Image>, channel| {
            let image = image.as_ref()?;
            let field = *image.shape.format.layout.field(channel)?;
            Some(Attached { buffer: buffers.find(image)?, field })
        };
        let Targets { colors, depth, stencil, .. } = &state.targets;
        let (depth, stencil) =
            (attached(depth, Channel::Depth), attached(stencil, Channel::Stencil));
        let output = |(draw_buffer, image): (usize, &Option<Image>)| {
            let (image, is_bounded) = (image.as_ref()?, program.is_bounded);
            let (buffer, format) = (buffers.find(image)?, image.shape.format);
            let output = ColorOutput::new(&state, draw_buffer, buffer, format, is_bounded);
            (output.masks != [0; MAX_WORDS]).then_some(output)
        };
        let colors = colors.iter().enumerate().take(DRAW_BUFFERS).filter_map(output).collect();
        let area = Area::of_size(buffers.size).cut_to(state.scissor);
        let sprite_units = state.units.iter().filter(|unit| unit.environment.coord_replace);
        let sprite_slots = sprite_units.filter_map(|unit| varyings.coordinates[unit.index]);
        let mut images = state.units.iter().flat_map(|unit| unit.sampler.images());
        Self {
            varyings,
            area,
            triangle_area: area.cut_to(state.viewport.area),
            points: state.points,
            sprite_slots: sprite_slots.fold(0, |slots, slot| slots | 1 << slot),
            lines: state.lines,
            has_feedback: images.any(|image| buffers.overlap(image)),
            program,
            alpha_test: alpha_test(&state),
            tests: DepthStencil::new(&state, depth, stencil),
            colors,
            polygons: state.polygons,
            samplers: (state.units.into_iter())
                .map(|unit| unit.sampler.biased(unit.environment.lod_bias))
                .collect(),
            samples_passed: state.samples_passed,
        }
    }

    pub fn images(&self) -> impl Iterator<Item = (&Sampler, &Image)> {
        self.samplers.iter().flat_map(|it| it.images().iter().map(move |image| (it, image)))
    }
}

/// A target of bytes has alpha and the reference compared as bytes, so that a texel can equal a
/// reference. A target of integers has no alpha test.
fn alpha_test(state: &State) -> Option<(AlphaTest, Option<f32>)> {
    let mut test = state.alpha_test?;
    if !state.unclamped_colors {
        test.reference = test.reference.clamp(0.0, 1.0);
    }
    let first = state.targets.colors.iter().flatten().next();
    match first.map(|image| image.shape.format.layout.fields()[0]) {
        Some(field) if field.number.is_integer() => None,
        Some(field) if field.number == Number::Unorm => {
            Some((test, Some(ones_of(&field).max(255) as f32)))
        }
        _ => Some((test, None)),
    }
}

//! The lighting equation (section 12.2.1).

use super::four_vertices::*;
use super::inputs::{Input, Inputs};
use super::{Attribute, Attributes, LIGHTS, MaterialPart, ORIGIN, Vector};

/// All that `glLight` sets. Its position and direction are in eye coordinates.
#[derive(Clone, Copy)]
pub struct Light {
    pub ambient: Vector,
    pub diffuse: Vector,
    pub specular: Vector,
    pub position: Vector,
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Light {
    /// The cutoff of a light that is no spot.
    pub const ALL_AROUND: f32 = 180.0;

    pub fn new(color: Vector) -> Self {
        Self {
            ambient: ORIGIN,
            diffuse: color,
            specular: color,
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0],
            spot_exponent: 0.0,
            spot_cutoff: Self::ALL_AROUND,
            attenuation: [1.0, 0.0, 0.0],
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct LightModel {
    pub ambient: Vector,
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    pub separates_specular: bool,
    /// The parts of the material that follow the colour.
    pub tracked: Attributes,
}

/// A light, with all worked out that is the same for every vertex.
#[derive(Clone, Copy, Default)]
struct Source {
    /// Ambient, diffuse and specular.
    colors: [Floats4; 3],
    is_positional: bool,
    /// Where it is, or else the unit vector towards it.
    place: Xyz,
    /// Halfway between `place` and a distant viewer.
    halfway: Xyz,
    attenuation: Option<[f32; 3]>,
    spot: Option<Spot>,
}

#[derive(Clone, Copy)]
struct Spot {
    direction: Xyz,
    exponent: f32,
    least_cosine: f32,
}

const TOWARDS_VIEWER: Xyz = [ZERO, ZERO, ONE];

impl Source {
    fn new(light: &Light) -> Self {
        let (position, is_positional) = (spread(light.position), light.position[3] != 0.0);
        let place = match is_positional {
            true => scale(xyz(position), ONE / position[3]),
            false => normalised(xyz(position)),
        };
        let spot = (light.spot_cutoff != Light::ALL_AROUND).then(|| Spot {
            direction: normalised(light.spot_direction.map(splat)),
            exponent: light.spot_exponent,
            least_cosine: libm::sincos(f64::from(light.spot_cutoff).to_radians()).1 as f32,
        });
        Self {
            colors: [light.ambient, light.diffuse, light.specular].map(Floats4::new),
            is_positional,
            place,
            halfway: halfway(place, TOWARDS_VIEWER),
            attenuation: Some(light.attenuation)
                .filter(|it| is_positional && *it != [1.0, 0.0, 0.0]),
            spot,
        }
    }

    /// The unit vector from each vertex to the light, and how much of the light arrives.
    #[inline(always)]
    fn reach(&self, vertex: Xyz) -> (Xyz, Floats4) {
        let (mut towards, mut share) = (self.place, ONE);
        if self.is_positional {
            let way = zip(self.place, vertex, |light, vertex| light - vertex);
            let squared = dot(way, way);
            let inverse = inverse_length(squared);
            towards = scale(way, inverse);
            if let Some([constant, linear, quadratic]) = self.attenuation {
                share = ONE / (squared * inverse * linear + squared * quadratic + constant);
            }
        }
        if let Some(spot) = &self.spot {
            let cosine = -dot(towards, spot.direction);
            let is_inside = cosine.simd_ge(splat(spot.least_cosine));
            share = is_inside & (share * power(cosine, splat(spot.exponent)));
        }
        (towards, share)
    }
}

#[inline(always)]
fn halfway(one: Xyz, other: Xyz) -> Xyz {
    normalised(zip(one, other, |one, other| one + other))
}

#[derive(Default)]
pub struct Lights {
    pub model: LightModel,
    sources: [Source; LIGHTS],
    len: usize,
}

/// Where one side of a draw's surfaces finds its material.
pub struct Material<'a> {
    /// By `MaterialPart`.
    parts: [Input<'a>; 5],
    is_shiny: bool,
}

impl Lights {
    pub fn set<'a>(&mut self, model: LightModel, lights: impl Iterator<Item = &'a Light>) {
        self.model = model;
        self.len =
            self.sources.iter_mut().zip(lights).map(|(it, of)| *it = Source::new(of)).count();
    }

    pub fn needs_eye(&self) -> bool {
        self.model.has_local_viewer || self.sources[..self.len].iter().any(|it| it.is_positional)
    }

    pub fn material<'a>(&self, side: usize, inputs: &Inputs<'a>) -> Material<'a> {
        let parts = MaterialPart::ALL.map(|part| {
            let own = Attribute::material(side, part);
            inputs.input(if self.model.tracked.contains(own) { Attribute::COLOR } else { own })
        });
        let specular = parts[MaterialPart::Specular as usize];
        Material { parts, is_shiny: !matches!(specular, Input::Constant([0.0, 0.0, 0.0, _])) }
    }

    /// The primary and the secondary colours of the side that `normal` leaves.
    pub fn shine(
        &self,
        material: &Material,
        indices: &[u32; LANES],
        vertex: Xyz,
        normal: Xyz,
    ) -> [Group; 2] {
        let part = |part: MaterialPart| material.parts[part as usize].load(indices);
        let (mut shininess, mut viewer) = (ZERO, TOWARDS_VIEWER);
        if material.is_shiny {
            shininess = transpose(part(MaterialPart::Shininess))[0];
            if self.model.has_local_viewer {
                viewer = scale(normalised(vertex), -ONE);
            }
        }
        let mut ambient = [Floats4::new(self.model.ambient); LANES];
        let (mut diffuse, mut specular) = ([ZERO; LANES], [ZERO; LANES]);
        for source in &self.sources[..self.len] {
            let add = |sum: Group, shares: Floats4, term: usize| {
                zip(sum, spread(shares.to_array()), |sum, share| sum + share * source.colors[term])
            };
            let (towards, share) = source.reach(vertex);
            let slant = dot(normal, towards);
            ambient = add(ambient, share, 0);
            diffuse = add(diffuse, positive(slant) * share, 1);
            let is_lit = slant.simd_gt(ZERO);
            if material.is_shiny && is_lit.any() {
                let halfway = match source.is_positional || self.model.has_local_viewer {
                    true => halfway(towards, viewer),
                    false => source.halfway,
                };
                let gloss = is_lit & power(dot(normal, halfway), shininess);
                specular = add(specular, gloss * share, 2);
            }
        }

        let times = |light, color| zip(light, color, |light, color| light * color);
        let plus = |one, other| zip(one, other, |one, other| one + other);
        let surface = part(MaterialPart::Diffuse);
        let glow = plus(part(MaterialPart::Emission), times(ambient, part(MaterialPart::Ambient)));
        let (mut primary, mut secondary) = (plus(glow, times(diffuse, surface)), [ZERO; LANES]);
        if material.is_shiny {
            let highlight = times(specular, part(MaterialPart::Specular));
            match self.model.separates_specular {
                true => secondary = highlight,
                false => primary = plus(primary, highlight),
            }
        }
        let is_alpha = Floats4::new(ORIGIN).simd_eq(ONE);
        let with_alpha = |colors, alphas| zip(colors, alphas, |rgb, a| is_alpha.select(a, rgb));
        [with_alpha(primary, surface), with_alpha(secondary, [ONE; LANES])]
    }
}

//! Cutting one line or polygon to the clip volume (section 13.5).

use std::array::from_fn;

use super::shade::{Extra, Shaded};
use super::view::code;
use super::{View, members};
use crate::error::Result;
use crate::memory::reserve;
use crate::raster::varyings::SUBPIXEL_ROUNDER;
use crate::raster::{Slot, Varyings};

/// A vertex, as a mix of the corners of its primitive.
#[derive(Clone, Copy)]
struct Mix {
    clip: [f64; 4],
    weights: [f64; 4],
    /// The shaded vertex that it is, unless a plane has made it.
    original: Option<u32>,
    /// Whether the edge to the next vertex is on the polygon's boundary.
    is_boundary: bool,
}

#[derive(Clone, Copy)]
enum Plane {
    /// `sign * (limit * w - clip[axis])` is not negative inside.
    Axis { axis: usize, limit: f64, sign: f64 },
    /// The distance of each corner.
    User([f64; 4]),
}

impl Plane {
    fn distance(&self, vertex: &Mix) -> f64 {
        match *self {
            Self::Axis { axis, limit, sign } => sign * (limit * vertex.clip[3] - vertex.clip[axis]),
            Self::User(distances) => dot(distances, vertex.weights),
        }
    }

    /// Always measured from the inside, so that two polygons cut a shared edge alike.
    fn crossing(&self, inside: &Mix, outside: &Mix) -> Mix {
        let (ahead, behind) = (self.distance(inside), -self.distance(outside));
        // Two shares keep their precision when one end is far nearer than the other.
        let shares = [behind / (ahead + behind), ahead / (ahead + behind)];
        let mix = |one: [f64; 4], other: [f64; 4]| {
            from_fn(|at| match one[at] == other[at] {
                true => one[at],
                false => one[at] * shares[0] + other[at] * shares[1],
            })
        };
        let mut clip = mix(inside.clip, outside.clip);
        if let Self::Axis { axis, limit, .. } = *self {
            // Between huge coordinates, rounding alone could leave it far from the plane.
            clip[axis] = limit * clip[3];
        }
        Mix { clip, weights: mix(inside.weights, outside.weights), original: None, ..*outside }
    }
}

fn dot(left: [f64; 4], right: [f64; 4]) -> f64 {
    left.into_iter().zip(right).map(|(left, right)| left * right).sum()
}

/// How far to the sides a primitive may reach.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Viewport,
    /// The rasteriser cuts it to the viewport.
    GuardBand,
}

impl Reach {
    /// The codes that call for clipping.
    pub fn codes(self) -> u32 {
        let always = code::ENDS | code::USER_PLANES | code::BEYOND_GUARD | code::NOT_FINITE;
        if self == Self::Viewport { always | code::SIDES } else { always }
    }
}

/// One primitive with vertices of its own, which may be changed without touching its neighbours.
#[derive(Default)]
pub struct Clipped {
    pub vertices: Vec<Slot>,
    mixes: Vec<Mix>,
    spare: Vec<Mix>,
}

impl Clipped {
    pub fn len(&self) -> usize {
        self.mixes.len()
    }

    /// The shaded vertex that one of these is, unless clipping has made it.
    pub fn original(&self, vertex: usize) -> Option<u32> {
        self.mixes[vertex].original
    }

    pub fn is_boundary(&self, vertex: usize) -> bool {
        self.mixes[vertex].is_boundary
    }

    /// Takes what is inside of a line or a polygon, and tells whether that is anything.
    /// `inner_edges` has a bit for each corner.
    pub fn take(
        &mut self,
        shaded: &Shaded,
        view: &View,
        corners: &[u32],
        inner_edges: u8,
        reach: Reach,
    ) -> Result<bool> {
        let codes = corners.iter().map(|corner| shaded.codes[*corner as usize]);
        let (any, all) = codes.fold((0, !0), |(any, all), code| (any | code, all & code));
        if any & code::NOT_FINITE != 0 || all & code::PLANES != 0 {
            return Ok(false);
        }
        self.mixes.clear();
        reserve(&mut self.mixes, corners.len())?;
        self.mixes.extend(corners.iter().enumerate().map(|(place, corner)| Mix {
            clip: shaded.extra(*corner, Extra::CLIP).map(f64::from),
            weights: from_fn(|at| f64::from(at == place)),
            original: Some(*corner),
            is_boundary: inner_edges >> place & 1 == 0,
        }));

        let beyond_guard = if any & code::BEYOND_GUARD != 0 { code::SIDES } else { 0 };
        // Near and far come first: the sides are then cut where w is positive.
        let order = [code::ENDS, code::SIDES, code::USER_PLANES];
        let planes = (any & reach.codes()) | beyond_guard;
        for index in order.into_iter().flat_map(|some| members(planes & some)) {
            let (axis, is_high) = (index / 2, index % 2 == 1);
            let sign = if is_high { 1.0 } else { -1.0 };
            let plane = match index.checked_sub(code::FIRST_USER_PLANE) {
                Some(user) => Plane::User(from_fn(|at| {
                    let eye = corners.get(at).map(|it| shaded.extra(*it, Extra::EYE));
                    dot(
                        view.user_plane(user).map(f64::from),
                        eye.unwrap_or_default().map(f64::from),
                    )
                })),
                None if axis < 2 && reach == Reach::GuardBand => {
                    Plane::Axis { axis, limit: view.guard(axis, is_high), sign }
                }
                None => Plane::Axis { axis, limit: sign, sign },
            };
            self.cut(&plane, corners.len() > 2)?;
            if self.len() < corners.len().min(3) {
                return Ok(false);
            }
        }
        self.fill(shaded, view, corners)
    }

    fn cut(&mut self, plane: &Plane, is_closed: bool) -> Result {
        let Self { mixes, spare: kept, .. } = self;
        kept.clear();
        reserve(kept, 2 * mixes.len())?;
        let is_inside = |vertex| plane.distance(vertex) >= 0.0;
        for (index, from) in mixes.iter().enumerate() {
            if is_inside(from) {
                kept.push(*from);
            }
            let Some(to) = mixes.get(index + 1).or(mixes.first().filter(|_| is_closed)) else {
                break;
            };
            match (is_inside(from), is_inside(to)) {
                // An outline follows a user's plane, but does not frame the viewport.
                (true, false) => kept.push(Mix {
                    is_boundary: matches!(plane, Plane::User(_)),
                    ..plane.crossing(from, to)
                }),
                (false, true) => kept.push(plane.crossing(to, from)),
                _ => {}
            }
        }
        std::mem::swap(mixes, kept);
        Ok(())
    }

    fn fill(&mut self, shaded: &Shaded, view: &View, corners: &[u32]) -> Result<bool> {
        self.vertices.clear();
        reserve(&mut self.vertices, self.mixes.len() * shaded.slots)?;
        for mix in &self.mixes {
            let is_placed = |it: &u32| shaded.codes[*it as usize] & code::BEYOND_GUARD == 0;
            if let Some(original) = mix.original.filter(is_placed) {
                self.vertices.extend_from_slice(shaded.vertex(original));
                continue;
            }
            let Some(window) = view.project_one(mix.clip) else { return Ok(false) };
            self.vertices.push(window);
            for slot in 1..shaded.slots {
                self.vertices.push(mix.of(corners, |corner| shaded.vertex(corner)[slot]));
            }
        }
        Ok(true)
    }

    /// Gives the vertices the colours of the back, or of the provoking vertex, or both.
    pub fn recolor(
        &mut self,
        shaded: &Shaded,
        varyings: &Varyings,
        corners: &[u32],
        uses_back: bool,
        provoking: Option<u32>,
    ) {
        if !uses_back && provoking.is_none() {
            return;
        }
        let slots = [Some(Varyings::COLOR), varyings.secondary_color];
        for (slot, back) in slots.into_iter().flatten().zip(Extra::BACK_COLORS) {
            let color = |vertex| match uses_back {
                true => shaded.extra(vertex, back),
                false => shaded.vertex(vertex)[slot],
            };
            for (index, mix) in self.mixes.iter().enumerate() {
                self.vertices[index * shaded.slots + slot] =
                    provoking.or(mix.original).map_or_else(|| mix.of(corners, color), color);
            }
        }
    }
}

impl Mix {
    fn of(&self, corners: &[u32], value: impl Fn(u32) -> Slot) -> Slot {
        let mut sum = [0.0; 4];
        for (corner, weight) in corners.iter().zip(self.weights).filter(|it| it.1 != 0.0) {
            let value = value(*corner);
            sum = from_fn(|at| sum[at] + f64::from(value[at]) * weight);
        }
        sum.map(|part| part as f32)
    }
}

/// Positive for a polygon that runs counter-clockwise. The positions are rounded as the rasteriser
/// rounds them, so that both take a sliver to face the same way.
#[inline]
pub fn signed_area(mut positions: impl Iterator<Item = Slot>) -> f64 {
    let snapped = |[x, y, ..]: Slot| [x, y].map(|it| f64::from(it) + SUBPIXEL_ROUNDER);
    let origin = snapped(positions.next().unwrap_or_default());
    let offsets = positions.map(snapped).map(|[x, y]| [x - origin[0], y - origin[1]]);
    offsets.fold((0.0, [0.0; 2]), |(sum, [x, y]), next| (sum + x * next[1] - y * next[0], next)).0
}

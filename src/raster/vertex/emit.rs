//! From a batch of shaded vertices to the primitives that the rasteriser, or the program, is told.

use super::Pipeline;
use super::assemble::{Face, Piece, Segment};
use super::clip::{Clipped, Reach, signed_area};
use super::shade::{Extra, Shaded};
use super::view::code;
use crate::error::Result;
use crate::gl::{self, GLenum};
use crate::memory::{grown, reserve};
use crate::raster::{Facing, MAX_POINT_SIZE, Point, PolygonOffset, Scene, Slot, Varyings};

/// How many vertices clipping and recolouring may add to a small batch before it is handed over.
const MOST_ADDED: usize = 4096;

/// What is done with whole primitives. Each pair is for the front and the back.
#[derive(Default)]
pub struct Assembly {
    pub is_flat: bool,
    pub first_provokes: bool,
    pub front_is_clockwise: bool,
    pub culls: [bool; 2],
    pub modes: [GLenum; 2],
    /// For the sides that are drawn as lines or points.
    pub outline_offsets: [Option<PolygonOffset>; 2],
    pub stipples_lines: bool,
    pub point_size: PointSize,
}

impl Assembly {
    pub(super) fn has_outlines(&self) -> bool {
        (0..2).any(|side| self.modes[side] != gl::FILL && !self.culls[side])
    }

    fn is_back(&self, area: f64) -> bool {
        if self.front_is_clockwise { area >= 0.0 } else { area <= 0.0 }
    }
}

#[derive(Default)]
pub struct PointSize {
    pub size: f32,
    pub range: [f32; 2],
    /// Constant, linear and quadratic.
    pub attenuation: Option<[f32; 3]>,
}

impl PointSize {
    fn of(&self, shaded: &Shaded, vertex: u32) -> f32 {
        let factor = self.attenuation.map_or(1.0, |[constant, linear, quadratic]| {
            // Depth stands for distance, as in fog, since programs written on Mesa expect it.
            let depth = shaded.extra(vertex, Extra::EYE)[2].abs();
            (1.0 / (constant + linear * depth + quadratic * depth * depth)).sqrt()
        });
        (self.size * factor).max(self.range[0]).min(self.range[1]).min(MAX_POINT_SIZE)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reported {
    Point,
    Line { restarts: bool },
    Polygon,
}

/// Takes the place of the rasteriser, for selection, feedback and the raster position.
pub trait Report {
    fn primitive(&mut self, kind: Reported, vertices: &[Slot]);
}

pub enum Target<'a> {
    Scene(&'a mut Scene),
    Report(&'a mut dyn Report),
}

/// The primitives that are gathered for one call to the scene, and what outlasts a batch.
#[derive(Default)]
pub struct Gathered {
    triangles: Vec<[u32; 3]>,
    segments: Vec<[u32; 2]>,
    points: Vec<Point>,
    /// How many vertices follow the batch's own.
    added: usize,
    clipped: Clipped,
    stipple_counter: u32,
}

impl Gathered {
    pub fn clear(&mut self) {
        self.triangles.clear();
        self.segments.clear();
        self.points.clear();
        self.added = 0;
    }
}

pub struct Emitter<'a, 'b> {
    pub pipeline: &'a Pipeline,
    pub varyings: &'a Varyings,
    pub shaded: &'a mut Shaded,
    pub gathered: &'a mut Gathered,
    pub target: &'a mut Target<'b>,
}

impl Emitter<'_, '_> {
    pub fn points(&mut self, vertices: &[u32]) -> Result {
        let (shaded, size) = (&*self.shaded, &self.pipeline.assembly.point_size);
        let is_inside =
            |vertex: &&u32| shaded.codes[**vertex as usize] & Reach::Viewport.codes() == 0;
        let visible = vertices.iter().filter(is_inside);
        if let Target::Report(report) = self.target {
            visible.for_each(|vertex| report.primitive(Reported::Point, shaded.vertex(*vertex)));
            return Ok(());
        }
        reserve(&mut self.gathered.points, vertices.len())?;
        let points = visible.map(|&vertex| Point { vertex, size: size.of(shaded, vertex) });
        self.gathered.points.extend(points);
        Ok(())
    }

    pub fn lines(&mut self, piece: Piece, vertices: &[u32]) -> Result {
        let Pipeline { assembly, view, .. } = self.pipeline;
        let gathers = matches!(self.target, Target::Scene(_)) && !assembly.stipples_lines;
        piece.for_each_segment(vertices, assembly.first_provokes, |segment| {
            let Segment { ends, provoking, restarts } = segment;
            let (shaded, gathered) = (&*self.shaded, &mut *self.gathered);
            let codes = shaded.codes[ends[0] as usize] | shaded.codes[ends[1] as usize];
            if gathers && !assembly.is_flat && codes & Reach::Viewport.codes() == 0 {
                return push(&mut gathered.segments, ends);
            }
            if restarts {
                gathered.stipple_counter = 0;
            }
            let Gathered { clipped, stipple_counter, .. } = gathered;
            if !clipped.take(shaded, view, &ends, 0, Reach::Viewport)? {
                return Ok(());
            }
            let provoking = assembly.is_flat.then_some(provoking);
            clipped.recolor(shaded, self.varyings, &ends, false, provoking);
            match self.target {
                Target::Report(report) => {
                    report.primitive(Reported::Line { restarts }, &clipped.vertices);
                    Ok(())
                }
                Target::Scene(scene) if !gathers => {
                    scene.lines(&clipped.vertices, &[[0, 1]], Facing::Front, Some(stipple_counter))
                }
                Target::Scene(_) => {
                    let first = self.add_clipped()?;
                    push(&mut self.gathered.segments, [first, first + 1])
                }
            }
        })
    }

    /// Whether every filled triangle can go to the rasteriser as it is.
    pub fn passes_triangles(&self) -> bool {
        self.fills()
            && !self.pipeline.assembly.is_flat
            && !self.pipeline.program.is_two_sided()
            && self.shaded.any_code & Reach::GuardBand.codes() == 0
    }

    fn fills(&self) -> bool {
        matches!(self.target, Target::Scene(_)) && !self.pipeline.assembly.has_outlines()
    }

    pub fn faces(&mut self, piece: Piece, vertices: &[u32]) -> Result {
        let first_provokes = self.pipeline.assembly.first_provokes;
        if self.passes_triangles() {
            let triangles = &mut self.gathered.triangles;
            return piece.for_each_face(vertices, first_provokes, |face| {
                face.for_each_triangle(|corners| push(triangles, corners))
            });
        }
        let fills = self.fills();
        piece.for_each_face(vertices, first_provokes, |face| match fills {
            true => face.for_each_triangle(|corners| self.fill(corners, face.provoking)),
            false => self.outline(&face),
        })
    }

    #[inline(always)]
    fn fill(&mut self, corners: [u32; 3], provoking: u32) -> Result {
        let Pipeline { assembly, program, .. } = self.pipeline;
        let shaded = &*self.shaded;
        let [a, b, c] = corners.map(|corner| shaded.codes[corner as usize]);
        if a & b & c & code::PLANES != 0 {
            return Ok(());
        }
        if (a | b | c) & Reach::GuardBand.codes() == 0 {
            let positions = corners.into_iter().map(|it| shaded.vertex(it)[Varyings::POSITION]);
            let uses_back = program.is_two_sided() && assembly.is_back(signed_area(positions));
            let is_even = |slot: usize| {
                let color = shaded.vertex(provoking)[slot];
                corners.into_iter().all(|corner| shaded.vertex(corner)[slot] == color)
            };
            let keeps_colors = !assembly.is_flat
                || (is_even(Varyings::COLOR) && self.varyings.secondary_color.is_none_or(is_even));
            if keeps_colors && !uses_back {
                return push(&mut self.gathered.triangles, corners);
            }
        }
        self.fill_changed(corners, provoking)
    }

    fn fill_changed(&mut self, corners: [u32; 3], provoking: u32) -> Result {
        if self.shape(&corners, provoking, 0, Reach::GuardBand)?.is_none() {
            return Ok(());
        }
        let first = self.add_clipped()?;
        let Gathered { triangles, clipped, .. } = self.gathered;
        fan(first, clipped.len()).try_for_each(|triangle| push(triangles, triangle))
    }

    /// Clips, culls and colours a polygon, and returns its side if anything is left.
    fn shape(
        &mut self,
        corners: &[u32],
        provoking: u32,
        inner_edges: u8,
        reach: Reach,
    ) -> Result<Option<usize>> {
        let Pipeline { assembly, program, view } = self.pipeline;
        let (shaded, clipped) = (&*self.shaded, &mut self.gathered.clipped);
        if !clipped.take(shaded, view, corners, inner_edges, reach)? {
            return Ok(None);
        }
        let positions = clipped.vertices.iter().step_by(shaded.slots).copied();
        let is_back = assembly.is_back(signed_area(positions));
        if assembly.culls[usize::from(is_back)] {
            return Ok(None);
        }
        let (uses_back, provoking) =
            (is_back && program.is_two_sided(), assembly.is_flat.then_some(provoking));
        clipped.recolor(shaded, self.varyings, corners, uses_back, provoking);
        Ok(Some(is_back.into()))
    }

    /// A face on its own, in any polygon mode and for any target.
    fn outline(&mut self, face: &Face) -> Result {
        let (corners, mut inner_edges) = (face.corners(), face.inner_edges);
        for (place, corner) in corners.iter().enumerate().filter(|_| face.heeds_edge_flags) {
            let is_inner = self.shaded.codes[*corner as usize] & code::INNER_EDGE != 0;
            inner_edges |= u8::from(is_inner) << place;
        }
        if face.restarts {
            self.gathered.stipple_counter = 0;
        }
        let Some(side) = self.shape(corners, face.provoking, inner_edges, Reach::Viewport)? else {
            return Ok(());
        };
        let assembly = &self.pipeline.assembly;
        let Gathered { triangles, segments, points, clipped, stipple_counter, .. } = self.gathered;
        let (len, slots) = (clipped.len(), self.shaded.slots);
        let mut boundary = (0..len as u32).filter(|vertex| clipped.is_boundary(*vertex as usize));
        match assembly.modes[side] {
            gl::POINT => boundary.try_for_each(|vertex| {
                let corner = clipped.original(vertex as usize).unwrap_or(face.provoking);
                push(points, Point { vertex, size: assembly.point_size.of(self.shaded, corner) })
            }),
            gl::LINE => {
                boundary.try_for_each(|vertex| push(segments, [vertex, (vertex + 1) % len as u32]))
            }
            _ => fan(0, len).try_for_each(|triangle| push(triangles, triangle)),
        }?;

        let vertices = &mut clipped.vertices;
        match self.target {
            Target::Scene(scene) => {
                if let Some(offset) = assembly.outline_offsets[side] {
                    let offset = scene.depth_offset(offset, widest_triangle(vertices, slots));
                    vertices.iter_mut().step_by(slots).for_each(|position| position[2] += offset);
                }
                let facing = [Facing::Front, Facing::Back][side];
                match assembly.modes[side] {
                    gl::POINT => scene.points(vertices, points, facing),
                    gl::LINE => scene.lines(vertices, segments, facing, Some(stipple_counter)),
                    _ => scene.triangles(vertices, triangles),
                }?;
            }
            Target::Report(report) => {
                let vertex = |index: u32| &vertices[index as usize * slots..][..slots];
                points.iter().for_each(|it| report.primitive(Reported::Point, vertex(it.vertex)));
                for (index, [from, to]) in segments.iter().enumerate() {
                    let mut ends = [Slot::default(); 2 * Varyings::MAX_SLOTS];
                    ends[..slots].copy_from_slice(vertex(*from));
                    ends[slots..2 * slots].copy_from_slice(vertex(*to));
                    let restarts = face.restarts && index == 0;
                    report.primitive(Reported::Line { restarts }, &ends[..2 * slots]);
                }
                if !triangles.is_empty() {
                    report.primitive(Reported::Polygon, vertices);
                }
            }
        }
        self.gathered.clear();
        Ok(())
    }

    /// Puts the clipped primitive's vertices after the batch's, and returns the index of the first.
    fn add_clipped(&mut self) -> Result<u32> {
        if self.gathered.added > MOST_ADDED + 3 * self.shaded.len {
            self.hand_over()?;
        }
        let Gathered { clipped, added, .. } = self.gathered;
        let first = self.shaded.len + *added;
        let start = first * self.shaded.slots;
        grown(&mut self.shaded.varyings, start + clipped.vertices.len())?[start..]
            .copy_from_slice(&clipped.vertices);
        *added += clipped.len();
        Ok(first as u32)
    }

    /// Gives the scene all that has been gathered, which is of one class.
    pub fn hand_over(&mut self) -> Result {
        let Target::Scene(scene) = self.target else { return Ok(()) };
        let Gathered { triangles, segments, points, added, .. } = &*self.gathered;
        let vertices = &self.shaded.varyings[..(self.shaded.len + added) * self.shaded.slots];
        if !triangles.is_empty() {
            scene.triangles(vertices, triangles)?;
        } else if !segments.is_empty() {
            scene.lines(vertices, segments, Facing::Front, None)?;
        } else if !points.is_empty() {
            scene.points(vertices, points, Facing::Front)?;
        }
        self.gathered.clear();
        Ok(())
    }
}

#[inline(always)]
fn push<T>(items: &mut Vec<T>, item: T) -> Result {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

fn fan(first: u32, len: usize) -> impl Iterator<Item = [u32; 3]> {
    (first + 2..first + len as u32).map(move |last| [first, last - 1, last])
}

/// The three of a polygon's positions that best tell its slope.
fn widest_triangle(vertices: &[Slot], slots: usize) -> [Slot; 3] {
    let triangles = fan(0, vertices.len() / slots);
    let triangles = triangles.map(|corners| corners.map(|it| vertices[it as usize * slots]));
    let area = |positions: &[Slot; 3]| signed_area(positions.iter().copied()).abs();
    triangles.max_by(|one, other| area(one).total_cmp(&area(other))).unwrap_or_default()
}

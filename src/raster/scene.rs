//! The queue of primitives that wait to be drawn.

use super::area::Area;
use super::bins::{Command, Primitive};
use super::job::{Means, Queue};
use super::pipeline::{Buffers, Pipeline};
use super::shapes::{Dot, Segment, Triangle, snap};
use super::{Clear, PixelRectangle, PolygonOffset, Slot, State, Varyings};
use crate::error::Result;
use crate::memory::{require_room, reserve};

// A scene draws itself when it holds more than any of these.
const MAX_SLOTS: usize = 1 << 20;
const MAX_COMMANDS: usize = 1 << 19;
const MAX_PIPELINES: usize = 1 << 11;
const MAX_RECTANGLES: usize = 1 << 14;
const MAX_RECTANGLE_BYTES: usize = 16 << 20;

/// Of the polygon that a line or a point outlines. Other lines and points face the front.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Facing {
    #[default]
    Front,
    Back,
}

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub vertex: u32,
    /// After attenuation and the program's bounds.
    pub size: f32,
}

/// Primitives are drawn in the order that they are queued, each under the state set before it.
/// Without a state, nothing is queued. `vertices` is always a run of whole vertices, laid out as
/// `varyings` says, and is copied. A call that lacks memory leaves none of its primitives waiting.
#[derive(Default)]
pub struct Scene {
    queue: Queue,
    rectangle_bytes: usize,
    /// How many commands there were when the current pipeline was set.
    commands_before: usize,
    /// Tests choose; otherwise it follows the settings and the work.
    pub(super) means: Option<Means>,
}

/// Where the vertices of one call have been put.
#[derive(Clone, Copy)]
struct Stored {
    first: u32,
    slots: u32,
    pipeline: u32,
    /// How many clears came before.
    clears: u32,
}

impl Stored {
    #[inline(always)]
    fn slot_of(self, vertex: u32) -> u32 {
        self.first + vertex * self.slots
    }

    fn owns(self, primitive: Primitive) -> bool {
        match primitive {
            Primitive::Triangle([vertex, ..])
            | Primitive::Line { ends: [vertex, _], .. }
            | Primitive::Point { vertex, .. }
            | Primitive::Pixels { vertex, .. } => vertex >= self.first,
            Primitive::Clear { fills } => fills >= self.clears,
        }
    }
}

impl Scene {
    /// Draws what waits first, if the targets are others than before.
    pub fn set_state(&mut self, state: State) -> Result {
        require_room()?;
        let buffers = Buffers::of(&state.targets);
        if self.is_idle() || !self.queue.buffers.is_same(&buffers) {
            self.flush()?;
            self.queue.bins.cover(buffers.size)?;
        } else if self.commands_before == self.queue.bins.commands {
            self.queue.pipelines.pop();
        }
        reserve(&mut self.queue.pipelines, 1)?;
        self.queue.pipelines.push(Pipeline::new(state, &buffers));
        (self.queue.buffers, self.commands_before) = (buffers, self.queue.bins.commands);
        Ok(())
    }

    /// None until a state is set, and again after `flush`.
    #[inline]
    pub fn varyings(&self) -> Option<&Varyings> {
        self.queue.pipelines.last().map(|pipeline| &pipeline.varyings)
    }

    /// Facing, culling and the offset of filled polygons are worked out here.
    pub fn triangles(&mut self, vertices: &[Slot], triangles: &[[u32; 3]]) -> Result {
        self.call(vertices, |scene, stored| {
            let mut rest = triangles.iter();
            while rest.len() > 0 {
                let Queue { pipelines, vertices, bins, .. } = &mut scene.queue;
                let Pipeline { polygons, triangle_area, .. } = &pipelines[stored.pipeline as usize];
                for &[a, b, c] in rest.by_ref() {
                    let corners = [stored.slot_of(a), stored.slot_of(b), stored.slot_of(c)];
                    let position = |corner: usize| &vertices[corners[corner] as usize];
                    let Some(triangle) = Triangle::new([position(0), position(1), position(2)])
                    else {
                        continue;
                    };
                    if polygons.culls[triangle.facing(polygons) as usize] {
                        continue;
                    }
                    let command = Command {
                        primitive: Primitive::Triangle(corners),
                        pipeline: stored.pipeline,
                    };
                    let area = triangle.bounds(polygons.smooth).meet(*triangle_area);
                    bins.add(command, area, |tile| triangle.may_touch(tile))?;
                    if bins.commands > MAX_COMMANDS {
                        break;
                    }
                }
                scene.bound_commands()?;
            }
            Ok(())
        })
    }

    /// `stipple_counter` is advanced, and the caller resets it. Without one, the pattern starts
    /// anew with each segment.
    pub fn lines(
        &mut self,
        vertices: &[Slot],
        segments: &[[u32; 2]],
        facing: Facing,
        mut stipple_counter: Option<&mut u32>,
    ) -> Result {
        self.call(vertices, |scene, stored| {
            let state = scene.queue.pipelines[stored.pipeline as usize].lines;
            let period = state.stipple.map_or(1, |stipple| 16 * stipple.factor.max(1));
            for ends in segments {
                let ends = ends.map(|end| stored.slot_of(end));
                let positions = ends.map(|end| &scene.queue.vertices[end as usize]);
                let Some(segment) = Segment::new(positions, &state) else { continue };
                let stipple_counter = stipple_counter.as_deref_mut().map_or(0, |counter| {
                    std::mem::replace(
                        counter,
                        (*counter % period + segment.stipple_length()) % period,
                    )
                });
                let line = Primitive::Line { ends, stipple_counter, facing };
                scene.add(line, segment.bounds(), &|tile| segment.may_touch(tile))?;
            }
            Ok(())
        })
    }

    pub fn points(&mut self, vertices: &[Slot], points: &[Point], facing: Facing) -> Result {
        self.call(vertices, |scene, stored| {
            let state = scene.queue.pipelines[stored.pipeline as usize].points;
            for &Point { vertex, size } in points {
                let vertex = stored.slot_of(vertex);
                if let Some(dot) = Dot::new(&scene.queue.vertices[vertex as usize], size, state) {
                    scene
                        .add(Primitive::Point { vertex, size, facing }, dot.bounds(), &|_| true)?;
                }
            }
            Ok(())
        })
    }

    /// `vertex` is the raster position, which gives all that the fragments lack.
    pub fn pixels(&mut self, vertex: &[Slot], rectangle: PixelRectangle) -> Result {
        self.call(vertex, |scene, stored| {
            let (bounds, rectangles) = (rectangle.bounds(), &mut scene.queue.rectangles);
            let pixels =
                Primitive::Pixels { vertex: stored.first, rectangle: rectangles.len() as u32 };
            reserve(rectangles, 1)?;
            scene.rectangle_bytes += rectangle.bytes();
            rectangles.push(rectangle);
            scene.add(pixels, bounds, &|_| true)
        })
    }

    pub fn clear(&mut self, clear: &Clear) -> Result {
        self.call(&[], |scene, stored| {
            let Queue { buffers, pipelines, clears, .. } = &mut scene.queue;
            let Pipeline { colors, tests, area, .. } = &pipelines[stored.pipeline as usize];
            let (fills, area) = (clear.fills(&buffers.images, colors, tests), *area);
            if fills.is_empty() {
                return Ok(());
            }
            require_room()?;
            reserve(clears, 1)?;
            clears.push(fills);
            scene.add(Primitive::Clear { fills: stored.clears }, area, &|_| true)
        })
    }

    /// What to add to the window z of the lines or points that outline a polygon.
    pub fn depth_offset(&self, offset: PolygonOffset, positions: [Slot; 3]) -> f32 {
        let Some(pipeline) = self.queue.pipelines.last() else { return 0.0 };
        let [a, b, c] = positions;
        let [one, other] =
            [b, c].map(|to| [0, 1, 2].map(|at| f64::from(to[at]) - f64::from(a[at])));
        let cross = |i: usize, j: usize| (one[i] * other[j] - one[j] * other[i]).abs();
        let slope = Some(cross(1, 2).max(cross(2, 0)) / cross(0, 1)).filter(|it| it.is_finite());
        pipeline.tests.offset(offset, slope.unwrap_or(0.0), a[2].max(b[2]).max(c[2])) as f32
    }

    /// Whether a flush has nothing to do: no primitive waits, and no state holds an image.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.queue.pipelines.is_empty()
    }

    /// Draws all that waits, and forgets the state, so that no image is held. Without the memory
    /// for that, the primitives are lost.
    pub fn flush(&mut self) -> Result {
        let result = self.draw_all();
        self.queue.pipelines.clear();
        self.queue.buffers = Buffers::default();
        result
    }

    /// Keeps only the current pipeline.
    fn draw_all(&mut self) -> Result {
        let (result, queue) = (self.queue.draw(self.means), &mut self.queue);
        queue.pipelines.drain(..queue.pipelines.len().saturating_sub(1));
        queue.vertices.clear();
        queue.vertices.shrink_to(MAX_SLOTS / 2);
        queue.rectangles.clear();
        queue.clears.clear();
        (self.rectangle_bytes, self.commands_before) = (0, 0);
        Ok(result?)
    }

    /// Stores the vertices of a call, and has `add` queue its primitives.
    #[inline(always)]
    fn call(&mut self, vertices: &[Slot], add: impl FnOnce(&mut Self, Stored) -> Result) -> Result {
        let Some(stored) = self.store(vertices)? else { return Ok(()) };
        add(self, stored).inspect_err(|_| self.queue.bins.take_back(|it| stored.owns(it)))
    }

    /// None if there is no state.
    fn store(&mut self, vertices: &[Slot]) -> Result<Option<Stored>> {
        let queue = &self.queue;
        let Some(pipeline) = queue.pipelines.last() else { return Ok(None) };
        let slots = pipeline.varyings.slots;
        // A call that samples its target sees what the calls before it drew.
        if pipeline.has_feedback
            || queue.vertices.len() + vertices.len() > MAX_SLOTS
            || queue.pipelines.len() > MAX_PIPELINES
            || queue.rectangles.len() + queue.clears.len() > MAX_RECTANGLES
            || self.rectangle_bytes > MAX_RECTANGLE_BYTES
        {
            self.draw_all()?;
        }
        let (first, stored) = (self.queue.vertices.len(), &mut self.queue.vertices);
        reserve(stored, vertices.len())?;
        stored.extend_from_slice(vertices);
        stored[first..].iter_mut().step_by(slots).for_each(snap);
        let pipeline = self.queue.pipelines.len() as u32 - 1;
        let clears = self.queue.clears.len() as u32;
        Ok(Some(Stored { first: first as u32, slots: slots as u32, pipeline, clears }))
    }

    fn add(
        &mut self,
        primitive: Primitive,
        bounds: Area,
        may_touch: &dyn Fn(Area) -> bool,
    ) -> Result {
        let pipeline = self.queue.pipelines.len() - 1;
        let area = bounds.meet(self.queue.pipelines[pipeline].area);
        self.queue.bins.add(Command { primitive, pipeline: pipeline as u32 }, area, may_touch)?;
        self.bound_commands()
    }

    /// Empties the bins if they are too full, within a call, whose vertices stay.
    fn bound_commands(&mut self) -> Result {
        if self.queue.bins.commands > MAX_COMMANDS {
            self.commands_before = 0;
            self.queue.draw(self.means)?;
        }
        Ok(())
    }
}

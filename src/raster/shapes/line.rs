//! Line segments: by the diamond-exit rule, or smooth (section 14.5).

use std::ops::Range;

use super::{
    Fixed, HALF_PIXEL, NOWHERE, PIXEL, evaluate, first_pixel_from, in_tile, position, to_singles,
};
use crate::raster::area::Area;
use crate::raster::tile::{BLOCK_SIZE, LANE_X, LANE_Y, Place, mask_within};
use crate::raster::worker::Worker;
use crate::raster::{Facing, LineState, LineStipple, MAX_LINE_WIDTH, SUBPIXEL_BITS, Slot};
use crate::simd::lanes::{Floats, Ints, Lanes, compiled};

#[derive(Clone)]
pub struct Segment {
    ends: [Fixed; 2],
    /// The axis along which it is longer.
    major: usize,
    width: f32,
    is_smooth: bool,
    /// The pixels along that axis that an aliased line has fragments in.
    steps: Range<i32>,
}

impl Segment {
    /// None if it has no length, or a vertex that cannot be drawn.
    pub fn new(positions: [&Slot; 2], state: &LineState) -> Option<Self> {
        let mut ends @ [from, to] = positions.map(position);
        if from[0] == NOWHERE || to[0] == NOWHERE || from == to {
            return None;
        }
        let major = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        #[allow(clippy::manual_clamp, reason = "this also makes NaN a width")]
        let mut width = state.width.max(1.0).min(MAX_LINE_WIDTH);
        if !state.smooth {
            // A wide line is a thin one, moved to its lower or left side and repeated.
            width = (width + 0.5).floor();
            ends.iter_mut().for_each(|end| end[1 - major] -= (width as i32 - 1) * HALF_PIXEL);
        }
        let is_rising = to[major] > from[major];
        let [start, stop] = ends.map(|end| boundary(end, major, is_rising));
        let steps = if is_rising { start..stop } else { stop..start };
        Some(Self { ends, major, width, is_smooth: state.smooth, steps })
    }

    /// How far it moves the stipple counter.
    pub fn stipple_length(&self) -> u32 {
        if self.is_smooth { (self.length() + 0.5) as u32 } else { self.steps.len() as u32 }
    }

    pub fn bounds(&self) -> Area {
        let ([from, to], reach) = (self.ends, self.reach());
        let first = |axis: usize| (from[axis].min(to[axis]) >> SUBPIXEL_BITS) - reach;
        let end = |axis: usize| (from[axis].max(to[axis]) >> SUBPIXEL_BITS) + reach + 1;
        Area { min: [first(0), first(1)], max: [end(0), end(1)] }
    }

    /// False only if it covers no pixel of an area of the window.
    pub fn may_touch(&self, area: Area) -> bool {
        let (major, reach) = (self.major, 2 * self.reach());
        let ends = [area.min[major], area.max[major]].map(|step| self.minor_at(step));
        let minors = area.along(1 - major);
        ends[0].min(ends[1]) - reach < minors.end && ends[0].max(ends[1]) + reach >= minors.start
    }

    /// No fragment is more pixels than this from the line between the ends.
    fn reach(&self) -> i32 {
        self.width as i32 + 1
    }

    fn run(&self) -> [f64; 2] {
        [0, 1].map(|axis| f64::from(self.ends[1][axis] - self.ends[0][axis]) / f64::from(PIXEL))
    }

    fn length(&self) -> f64 {
        let [x, y] = self.run();
        (x * x + y * y).sqrt()
    }

    /// The pixel along the minor axis that the line passes through at a step's centre.
    #[inline(always)]
    fn minor_at(&self, step: i32) -> i32 {
        let ([from, to], major, minor) = (self.ends, self.major, 1 - self.major);
        let sign = i64::from(to[major] - from[major]).signum();
        let [run, rise] = [major, minor].map(|axis| sign * i64::from(to[axis] - from[axis]));
        let along = i64::from(step * PIXEL + HALF_PIXEL - from[major]);
        // The rule moves a line left, and far less far down, so that it meets no corner.
        let tie_goes_up = major == 0 && rise > 0;
        let height = i64::from(from[minor]) * run + along * rise - i64::from(!tie_goes_up);
        height.div_euclid(run << SUBPIXEL_BITS) as i32
    }

    /// The rows, or the columns, of a step's fragments. `counter` is that of the first step.
    #[inline(always)]
    fn fragments_at(&self, step: i32, stipple: Option<LineStipple>, counter: u32) -> Range<i32> {
        let is_rising = self.ends[1][self.major] > self.ends[0][self.major];
        let count = if is_rising { step - self.steps.start } else { self.steps.end - 1 - step };
        let is_on = |it: LineStipple| it.has(counter.wrapping_add(count as u32));
        if !self.steps.contains(&step) || !stipple.is_none_or(is_on) {
            return Range { start: i32::MAX, end: i32::MIN };
        }
        let first = self.minor_at(step);
        first..first + self.width as i32
    }
}

/// The edge between the steps before an end of a line and those from it on. An end in a pixel's
/// diamond has not left that pixel yet.
fn boundary(end: Fixed, major: usize, is_rising: bool) -> i32 {
    let [dx, dy] = end.map(|it| ((it - 1) & (PIXEL - 1)) + 1 - HALF_PIXEL);
    let distance = dx.abs() + dy.abs();
    if distance < HALF_PIXEL || distance == HALF_PIXEL && dx > 0 {
        return ((end[major] - 1) >> SUBPIXEL_BITS) + i32::from(!is_rising);
    }
    first_pixel_from(end[major])
}

impl LineStipple {
    #[inline(always)]
    fn has(self, counter: u32) -> bool {
        self.pattern >> (counter / self.factor.max(1) % 16) & 1 != 0
    }
}

impl<V: Lanes> Worker<'_, V> {
    pub(in crate::raster) fn line(&mut self, ends: [u32; 2], counter: u32, facing: Facing) {
        let (pipeline, tile) = (self.pipeline, self.tile.area());
        let [from, to] = ends.map(|end| self.vertex(end));
        let Some(segment) = Segment::new([&from[0], &to[0]], &pipeline.lines) else { return };
        let (start, mut run) = (in_tile(segment.ends[0], tile.min), segment.run());
        if !segment.is_smooth {
            // The fragments of one step are alike.
            run[1 - segment.major] = 0.0;
        }
        let [a, b] = run.map(|it| it / (run[0] * run[0] + run[1] * run[1]));
        let share = [a, b, -a * start[0] - b * start[1]];
        self.batch.begin_primitive().set([from, to, from], [share, [0.0; 3]], facing);
        let area = segment.bounds().meet(pipeline.area).meet(tile).seen_from(tile.min);
        match segment.is_smooth {
            true => self.smooth_line(&segment, area, counter),
            false => self.aliased_line(&segment, area, counter),
        }
    }

    /// Takes as many steps at once as a block is long.
    fn aliased_line(&mut self, segment: &Segment, area: Area, counter: u32) {
        let (major, minor) = (segment.major, 1 - segment.major);
        let (origin, stipple) = (self.tile.area().min, self.pipeline.lines.stipple);
        let [along, across] = [major, minor].map(|axis| [LANE_X, LANE_Y][axis]);
        let [length, breadth] = [major, minor].map(|axis| BLOCK_SIZE[axis]);
        compiled!(V, {
            for first in (area.min[major] & -length..area.max[major]).step_by(length as usize) {
                let (mut starts, mut ends) = (Ints::<V>::splat(0), Ints::<V>::splat(0));
                let (mut low, mut high) = (i32::MAX, i32::MIN);
                for step in 0..length {
                    let span = segment.fragments_at(origin[major] + first + step, stipple, counter);
                    (low, high) = (low.min(span.start), high.max(span.end));
                    let is_own = Ints::new(along).equals(Ints::splat(step));
                    (starts, ends) = (starts | is_own & span.start, ends | is_own & span.end);
                }
                let low = low.saturating_sub(origin[minor]).max(area.min[minor]);
                let high = high.saturating_sub(origin[minor]).min(area.max[minor]);
                for side in (low & -breadth..high).step_by(breadth as usize) {
                    let minors = Ints::new(across) + (origin[minor] + side);
                    let covered = ends.greater(minors) & !starts.greater(minors);
                    let [x, y] = if major == 0 { [first, side] } else { [side, first] };
                    self.emit(Place::at(x, y), covered & mask_within(area, x, y));
                }
            }
        })
    }

    /// Coverage is that of a square which is turned to lie along the line.
    fn smooth_line(&mut self, segment: &Segment, area: Area, counter: u32) {
        let ([x, y], length) = (in_tile(segment.ends[0], self.tile.area().min), segment.length());
        let [dx, dy] = segment.run().map(|it| it / length);
        let along = to_singles([dx, dy, -dx * x - dy * y]);
        let across = to_singles([-dy, dx, dy * x - dx * y]);
        let (stipple, half_width) = (self.pipeline.lines.stipple, segment.width / 2.0);
        compiled!(V, {
            self.scan_smooth(
                area,
                #[inline(always)]
                |at| {
                    let distance = evaluate(along, at);
                    let covered = overlap(distance, 0.0, length as f32)
                        * overlap(evaluate(across, at), -half_width, half_width);
                    let Some(stipple) = stipple else { return covered };
                    covered * distance.map(|it| stipple.has(counter.wrapping_add(it as u32)).into())
                },
            )
        })
    }
}

/// How much of a unit about `centre` lies between two bounds.
#[inline(always)]
fn overlap<V: Lanes>(centre: Floats<V>, low: f32, high: f32) -> Floats<V> {
    (centre + 0.5).clamp(low, high) - (centre - 0.5).clamp(low, high)
}

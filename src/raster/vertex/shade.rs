//! Running the vertex program over a batch, on several threads if it is large.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::four_vertices::{Group, LANES, transpose};
use super::inputs::Input;
use super::program::Bound;
use super::view::code;
use super::{Attribute, Inputs, Pipeline, View};
use crate::error::Result;
use crate::memory::grown;
use crate::parallel;
use crate::raster::{Slot, Varyings};

/// The vertices that a thread takes at a time.
const PART: usize = 1024;
/// Fewer are done before another thread would wake.
const LEAST_FOR_THREADS: usize = 8 * PART;

/// The slots that a vertex has besides those for the rasteriser. Only the first is always there.
pub struct Extra;

impl Extra {
    pub const CLIP: usize = 0;
    pub const EYE: usize = 1;
    /// Primary and secondary.
    pub const BACK_COLORS: [usize; 2] = [2, 3];
    pub const MOST: usize = 4;
}

/// Which vertices of the inputs make up a batch.
#[derive(Clone, Copy)]
pub enum Selection<'a> {
    Range { first: u32, len: usize },
    Listed(&'a [u32]),
}

impl Selection<'_> {
    fn len(self) -> usize {
        match self {
            Self::Range { len, .. } => len,
            Self::Listed(indices) => indices.len(),
        }
    }

    /// The last vertex fills the lanes past the end.
    #[inline(always)]
    fn group(self, start: usize) -> [u32; LANES] {
        let index = |lane: usize| {
            let place = (start + lane).min(self.len() - 1);
            match self {
                Self::Range { first, .. } => first + place as u32,
                Self::Listed(indices) => indices[place],
            }
        };
        [index(0), index(1), index(2), index(3)]
    }
}

/// Where the results for four vertices go.
pub struct Outputs<'a> {
    varyings: &'a mut [Slot],
    extras: &'a mut [Slot],
}

impl Outputs<'_> {
    #[inline(always)]
    pub fn varying(&mut self, slot: usize, group: Group) {
        scatter(self.varyings, slot, group);
    }

    #[inline(always)]
    pub fn extra(&mut self, slot: usize, group: Group) {
        scatter(self.extras, slot, group);
    }
}

#[inline(always)]
fn scatter(vertices: &mut [Slot], slot: usize, group: Group) {
    let stride = vertices.len() / LANES;
    for (lane, vector) in group.into_iter().enumerate() {
        vertices[lane * stride + slot] = vector.to_array();
    }
}

/// The vertices of a batch, after the program. The vectors only grow, so that they are not
/// cleared for each draw.
#[derive(Default)]
pub struct Shaded {
    /// The first `len` vertices are the batch; clipping may put more after them.
    pub varyings: Vec<Slot>,
    extras: Vec<Slot>,
    pub codes: Vec<u32>,
    pub len: usize,
    pub slots: usize,
    extra_slots: usize,
    /// The union of the codes.
    pub any_code: u32,
}

impl Shaded {
    pub fn vertex(&self, index: u32) -> &[Slot] {
        &self.varyings[index as usize * self.slots..][..self.slots]
    }

    pub fn extra(&self, index: u32, slot: usize) -> Slot {
        self.extras[index as usize * self.extra_slots + slot]
    }

    pub fn shade(
        &mut self,
        Pipeline { program, view, assembly }: &Pipeline,
        inputs: &Inputs,
        varyings: &Varyings,
        selection: Selection,
    ) -> Result {
        let keeps_eye = view.needs_eye() || assembly.point_size.attenuation.is_some();
        let extra_slots = if program.is_two_sided() { Extra::MOST } else { 1 + keeps_eye as usize };
        (self.len, self.slots, self.extra_slots) = (selection.len(), varyings.slots, extra_slots);
        let padded = self.len.next_multiple_of(LANES);
        let outputs = grown(&mut self.varyings, padded * varyings.slots)?;
        let extras = grown(&mut self.extras, padded * extra_slots)?;
        let codes = grown(&mut self.codes, padded)?;

        let job = Job {
            program: program.bind(inputs, varyings, keeps_eye),
            view,
            edge_flags: assembly.has_outlines().then(|| inputs.input(Attribute::EDGE_FLAG)),
            selection,
            strides: [varyings.slots, extra_slots],
        };
        if self.len < LEAST_FOR_THREADS {
            self.any_code = job.run(0, outputs, extras, codes);
            return Ok(());
        }
        let any_code = AtomicU32::new(0);
        let parts = (outputs.chunks_mut(PART * varyings.slots))
            .zip(extras.chunks_mut(PART * extra_slots))
            .zip(codes.chunks_mut(PART));
        parallel::for_each(parts.enumerate(), |(part, ((outputs, extras), codes))| {
            any_code.fetch_or(job.run(part * PART, outputs, extras, codes), Relaxed);
        });
        self.any_code = any_code.into_inner();
        Ok(())
    }
}

struct Job<'a> {
    program: Bound<'a>,
    view: &'a View,
    edge_flags: Option<Input<'a>>,
    selection: Selection<'a>,
    /// The slots of a vertex among the varyings, and among the extras.
    strides: [usize; 2],
}

impl Job<'_> {
    /// Shades the vertices from `start` on, and returns the union of their codes.
    #[inline(never)]
    fn run(
        &self,
        start: usize,
        varyings: &mut [Slot],
        extras: &mut [Slot],
        codes: &mut [u32],
    ) -> u32 {
        let [of_varyings, of_extras] = self.strides.map(|stride| stride * LANES);
        let mut any_code = 0;
        for (group, place) in codes.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
            let mut outputs = Outputs {
                varyings: &mut varyings[group * of_varyings..][..of_varyings],
                extras: &mut extras[group * of_extras..][..of_extras],
            };
            let indices = self.selection.group(start + group * LANES);
            let [clip, eye] = self.program.run(&indices, &mut outputs);
            let (window, codes) = self.view.project(clip, eye);
            outputs.varying(Varyings::POSITION, window);
            outputs.extra(Extra::CLIP, transpose(clip));
            any_code |= codes.into_iter().fold(0, |all, code| all | code);
            *place = codes;
            if let Some(flags) = &self.edge_flags {
                for (code, flag) in place.iter_mut().zip(flags.load(&indices)) {
                    *code |= if flag.to_array()[0] == 0.0 { code::INNER_EDGE } else { 0 };
                }
            }
        }
        any_code
    }
}

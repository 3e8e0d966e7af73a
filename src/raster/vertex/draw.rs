//! A draw: runs of vertices, cut into batches of bounded size in which each is shaded once.

use std::ops::Range;

use super::assemble::{Class, Cut, Piece};
use super::emit::{Emitter, Gathered};
use super::shade::{Extra, Selection, Shaded};
use super::{Inputs, Pipeline, Target};
use crate::error::Result;
use crate::gl;
use crate::memory::{grown, reserve};
use crate::raster::{Slot, Varyings};
use crate::simd::vectorised;

/// The most memory that the vertices of a batch take.
const BATCH_BYTES: usize = 32 << 20;
/// Without indices no vertex is shared, so a batch may as well stay in the cache.
const LONGEST_RANGE: usize = 2048 * Cut::STEP;
/// The entries of the table that finds repeats among scattered indices.
const RECENT: usize = 4096;

/// The vertices of a run.
#[derive(Clone)]
pub enum Indices<'a> {
    Range(Range<u32>),
    /// Unsigned integers of `width` bytes, to each of which `base` is added.
    Packed {
        bytes: &'a [u8],
        width: usize,
        base: i32,
    },
}

impl<'a> Indices<'a> {
    pub fn listed(indices: &'a [u32]) -> Self {
        Self::Packed { bytes: bytemuck::must_cast_slice(indices), width: 4, base: 0 }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::Packed { bytes, width, .. } => bytes.len() >> width.trailing_zeros(),
        }
    }

    /// Appends those at `places` to `list`.
    pub fn append(&self, places: Range<usize>, list: &mut Vec<u32>) -> Result {
        fn widened<const N: usize>(bytes: &[u8], base: i32) -> impl Iterator<Item = u32> {
            bytes.as_chunks::<N>().0.iter().map(move |index| {
                let mut wide = [0; 4];
                wide[..N].copy_from_slice(index);
                u32::from_le_bytes(wide).wrapping_add_signed(base)
            })
        }
        reserve(list, places.len())?;
        match *self {
            Self::Range(Range { start, .. }) => {
                list.extend(start + places.start as u32..start + places.end as u32)
            }
            Self::Packed { bytes, width, base } => {
                let bytes = &bytes[places.start * width..places.end * width];
                match width {
                    1 => list.extend(widened::<1>(bytes, base)),
                    2 => list.extend(widened::<2>(bytes, base)),
                    _ => list.extend(widened::<4>(bytes, base)),
                }
            }
        }
        Ok(())
    }
}

/// The memory of draws, kept from one to the next.
#[derive(Default)]
pub struct Workspace {
    /// The vertices of the batch's pieces, in order: indices of the inputs until they are shaded.
    elements: Vec<u32>,
    /// Each with the end of its elements.
    pieces: Vec<(Piece, usize)>,
    /// The vertices to shade, when they are scattered.
    chosen: Vec<u32>,
    recent: Vec<u32>,
    shaded: Shaded,
    gathered: Gathered,
}

pub struct Draw<'a> {
    pipeline: &'a Pipeline,
    inputs: Inputs<'a>,
    varyings: &'a Varyings,
    workspace: &'a mut Workspace,
    target: Target<'a>,
    /// The least and the greatest element, while all have come as ranges.
    bounds: Option<[u32; 2]>,
}

const NO_BOUNDS: [u32; 2] = [u32::MAX, 0];

impl<'a> Draw<'a> {
    pub fn new(
        pipeline: &'a Pipeline,
        inputs: Inputs<'a>,
        varyings: &'a Varyings,
        workspace: &'a mut Workspace,
        target: Target<'a>,
    ) -> Self {
        workspace.elements.clear();
        workspace.pieces.clear();
        workspace.gathered.clear();
        Self { pipeline, inputs, varyings, workspace, target, bounds: Some(NO_BOUNDS) }
    }

    /// Adds a run of vertices. It is drawn by `finish` at the latest.
    pub fn run(&mut self, mut piece: Piece, indices: &Indices) -> Result {
        let capacity = match indices {
            Indices::Range(_) => LONGEST_RANGE,
            Indices::Packed { .. } => {
                let most = BATCH_BYTES / ((self.varyings.slots + Extra::MOST) * size_of::<Slot>());
                most - most % Cut::STEP
            }
        };
        let (len, Workspace { elements, pieces, .. }) = (indices.len(), &*self.workspace);
        let is_other_class = pieces.last().is_some_and(|last| last.0.class() != piece.class());
        if is_other_class || elements.len() + len > capacity {
            self.finish()?;
        }
        let (mut done, mut carried) = (0, [0; 2]);
        while done < len {
            let [first, last] = carried;
            let end = len.min(done + capacity - first - last);
            self.add(indices, 0..first)?;
            self.add(indices, done - last..end)?;
            let Workspace { elements, pieces, .. } = self.workspace;
            reserve(pieces, 1)?;
            pieces.push((Piece { pauses: piece.pauses || end < len, ..piece }, elements.len()));
            if end < len {
                self.finish()?;
            }
            (done, carried, piece.resumes) = (end, Cut::carried(piece.mode), true);
        }
        Ok(())
    }

    #[inline]
    fn add(&mut self, indices: &Indices, places: Range<usize>) -> Result {
        if places.is_empty() {
            return Ok(());
        }
        self.bounds = match (self.bounds, indices) {
            (Some([least, greatest]), Indices::Range(Range { start, .. })) => Some([
                least.min(start + places.start as u32),
                greatest.max(start + (places.end - 1) as u32),
            ]),
            _ => None,
        };
        indices.append(places, &mut self.workspace.elements)
    }

    /// Draws the runs that wait.
    pub fn finish(&mut self) -> Result {
        let Workspace { elements, pieces, chosen, recent, shaded, gathered } = self.workspace;
        if elements.is_empty() {
            return Ok(());
        }
        let [least, greatest] = self.bounds.replace(NO_BOUNDS).unwrap_or_else(|| bounds(elements));
        let span = (greatest - least) as usize + 1;
        let selection = if span <= elements.len() {
            if least != 0 {
                elements.iter_mut().for_each(|element| *element -= least);
            }
            Selection::Range { first: least, len: span }
        } else {
            choose(elements, chosen, grown(recent, RECENT)?)?;
            Selection::Listed(chosen)
        };
        let (pipeline, varyings) = (self.pipeline, self.varyings);
        shaded.shade(pipeline, &self.inputs, varyings, selection)?;

        let mut emitter =
            Emitter { pipeline, varyings, shaded, gathered, target: &mut self.target };
        match (&pieces[..], emitter.passes_triangles(), &mut *emitter.target) {
            ([(Piece { mode: gl::TRIANGLES, .. }, _)], true, Target::Scene(scene)) => {
                let vertices = &emitter.shaded.varyings[..emitter.shaded.len * varyings.slots];
                scene.triangles(vertices, elements.as_chunks().0)?;
            }
            _ => {
                let mut start = 0;
                for (piece, end) in pieces.iter().copied() {
                    let vertices = &elements[std::mem::replace(&mut start, end)..end];
                    match piece.class() {
                        Class::Points => emitter.points(vertices),
                        Class::Lines => emitter.lines(piece, vertices),
                        Class::Faces => emitter.faces(piece, vertices),
                    }?;
                }
                emitter.hand_over()?;
            }
        }
        elements.clear();
        pieces.clear();
        Ok(())
    }
}

fn bounds(elements: &[u32]) -> [u32; 2] {
    let mut bounds = NO_BOUNDS;
    vectorised(
        elements,
        &mut bounds,
        #[inline(always)]
        |elements, bounds| {
            let widen = |[least, greatest]: [u32; 2], it: &u32| [least.min(*it), greatest.max(*it)];
            bounds.copy_from_slice(&elements.iter().fold(NO_BOUNDS, widen));
        },
    );
    bounds
}

/// Lists the vertices that scattered elements name, and makes each element a place in that list.
/// An entry of `recent` is checked before it is believed, so old ones do no harm.
fn choose(elements: &mut [u32], chosen: &mut Vec<u32>, recent: &mut [u32]) -> Result {
    chosen.clear();
    reserve(chosen, elements.len())?;
    for element in elements {
        let place = &mut recent[*element as usize % RECENT];
        if chosen.get(*place as usize) != Some(element) {
            *place = chosen.len() as u32;
            chosen.push(*element);
        }
        *element = *place;
    }
    Ok(())
}

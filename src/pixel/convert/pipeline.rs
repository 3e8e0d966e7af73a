//! Carries out a plan, feeding its stages chunks that stay in the L1 cache.

use super::arithmetic::LANE_MULTIPLE;
use super::plan::{Plan, Stage};
use super::planar::PLANES;
use super::reference;
use super::runs::{Runs, copy_run};
use super::scratch::Scratch;
use crate::simd::{DefaultFloatMode, Level};

/// The largest pixels go through all the stages this many at a time, and smaller ones in as many bytes.
const CHUNK: usize = 256;
/// The pixels that short runs are gathered into.
const BATCH: usize = 64;
const LARGEST_PIXEL: usize = 16;

#[inline(always)]
pub fn run(plan: &Plan, level: Level, runs: &Runs, from: &[u8], to: &mut [u8]) {
    match plan.stages() {
        stages if stages.is_empty() || !level.has_vectors() => run_reference(plan, runs, from, to),
        [(Stage::Copy, _)] => runs.copy(level, from, to),
        [(Stage::Shuffle(shuffle), _)] => shuffle.run(level, runs, from, to),
        _ => run_staged(plan, level, runs, from, to),
    }
}

#[inline(never)]
fn run_reference(plan: &Plan, runs: &Runs, from: &[u8], to: &mut [u8]) {
    let (_mode, (source, target)) = (DefaultFloatMode::enter(), &plan.layouts);
    runs.for_each(from, to, |from, to| reference::convert_row(source, from, target, to));
}

#[inline(never)]
fn run_staged(plan: &Plan, level: Level, runs: &Runs, from: &[u8], to: &mut [u8]) {
    let _mode = DefaultFloatMode::enter();
    if let [(Stage::Fused(kernel), _)] = plan.stages() {
        return runs.for_each(from, to, |from, to| kernel(level, from, to));
    }
    let merges = matches!(plan.stages().last(), Some((Stage::Merge(_), _)));
    let batches = runs.length <= BATCH / 2 && runs.count() > 1 && !merges;
    let pixel_bytes = plan.widest_pixel().next_power_of_two();
    let chunk = if plan.planar.is_some() { CHUNK } else { CHUNK * LARGEST_PIXEL / pixel_bytes };
    let most = if batches { BATCH.min(runs.length * runs.count()) } else { chunk.min(runs.length) };

    let mut bytes = Scratch::<u8, { 2 * CHUNK * LARGEST_PIXEL }>::new();
    let mut words = Scratch::<u32, { PLANES * CHUNK }>::new();
    let buffer_bytes = if plan.stages().len() > 1 { most * pixel_bytes } else { 0 };
    let plane_lanes = if plan.planar.is_some() { most.next_multiple_of(LANE_MULTIPLE) } else { 0 };
    let mut pipeline = Pipeline {
        plan,
        level,
        chunk,
        buffers: bytes.zeros(2 * buffer_bytes).split_at_mut(buffer_bytes).into(),
        planes: words.zeros(PLANES * plane_lanes),
    };
    if batches {
        pipeline.convert_batches(runs, from, to);
    } else {
        runs.for_each(from, to, |from, to| pipeline.convert_run(from, to, runs.length));
    }
}

struct Pipeline<'a> {
    plan: &'a Plan,
    level: Level,
    chunk: usize,
    /// Each stage but the last writes the first of these, and then they change places.
    buffers: [&'a mut [u8]; 2],
    planes: &'a mut [u32],
}

impl Pipeline<'_> {
    fn convert_run(&mut self, from: &[u8], to: &mut [u8], length: usize) {
        let (from_bytes, to_bytes) = (self.plan.layouts.0.bytes(), self.plan.layouts.1.bytes());
        for start in (0..length).step_by(self.chunk) {
            let pixels = self.chunk.min(length - start);
            let from = &from[start * from_bytes..][..pixels * from_bytes];
            self.convert_chunk(from, &mut to[start * to_bytes..][..pixels * to_bytes], pixels);
        }
    }

    /// Converts short runs several at a time, since each stage has a cost for starting.
    fn convert_batches(&mut self, runs: &Runs, from: &[u8], to: &mut [u8]) {
        let (from_bytes, to_bytes) = (runs.source.run_bytes, runs.target.run_bytes);
        let together = (BATCH / runs.length).min(runs.count());
        let mut scratch = Scratch::<u8, { 2 * BATCH * LARGEST_PIXEL }>::new();
        let (gathered, converted) =
            scratch.zeros(together * (from_bytes + to_bytes)).split_at_mut(together * from_bytes);
        let (mut reads, mut writes) = (runs.starts(runs.source), runs.starts(runs.target));
        while reads.len() > 0 {
            let count = reads.len().min(together);
            for (index, start) in (0..count).zip(&mut reads) {
                copy_run(&from[start..], &mut gathered[index * from_bytes..][..from_bytes]);
            }
            let converted = &mut converted[..count * to_bytes];
            self.convert_chunk(&gathered[..count * from_bytes], converted, count * runs.length);
            for (index, start) in (0..count).zip(&mut writes) {
                copy_run(&converted[index * to_bytes..], &mut to[start..][..to_bytes]);
            }
        }
    }

    fn convert_chunk(&mut self, from: &[u8], to: &mut [u8], pixels: usize) {
        let stages = self.plan.stages();
        let mut filled_bytes = 0;
        for (index, (stage, pixel_bytes)) in stages.iter().enumerate() {
            let [free, filled] = &mut self.buffers;
            let from = if index == 0 { from } else { &filled[..filled_bytes] };
            filled_bytes = pixels * pixel_bytes;
            let to = if index + 1 == stages.len() { &mut *to } else { &mut free[..filled_bytes] };
            match stage {
                Stage::Shuffle(shuffle) => {
                    let run = Runs::single(pixels, from.len(), to.len());
                    shuffle.run(self.level, &run, from, to);
                }
                Stage::Copy => to.copy_from_slice(from),
                Stage::Fused(kernel) => kernel(self.level, from, to),
                Stage::Merge(kept) => merge(self.level, *kept, from, to),
                Stage::ShortFields => {
                    if let Some(short_fields) = &self.plan.short_fields {
                        short_fields.run(self.level, from, to);
                    }
                }
                Stage::Planar => {
                    if let Some(planar) = &self.plan.planar {
                        planar.run(self.level, from, to, self.planes, pixels);
                    }
                }
            }
            std::mem::swap(free, filled);
        }
    }
}

fn merge(level: Level, kept: u64, from: &[u8], to: &mut [u8]) {
    let ((from, from_rest), (to, to_rest)) = (from.as_chunks(), to.as_chunks_mut());
    level.run(
        from,
        to,
        #[inline(always)]
        move |from, to, _| {
            for (new, old) in from.iter().zip(to) {
                *old = (u64::from_le_bytes(*old) & kept | u64::from_le_bytes(*new)).to_le_bytes();
            }
        },
    );
    for ((new, old), kept) in from_rest.iter().zip(to_rest).zip(kept.to_le_bytes()) {
        *old = *old & kept | new;
    }
}

//! One thread's share of a scene: tile after tile, from commands to pixels.

use std::mem::discriminant;
use std::sync::atomic::Ordering::Relaxed;

use super::Slot;
use super::batch::{Batch, Given};
use super::bins::{Command, Primitive};
use super::job::Job;
use super::output::{stipple, test_alpha};
use super::pipeline::Pipeline;
use super::sample::Texels;
use super::shade::Machine;
use super::tile::{Place, Tile};
use crate::memory::OutOfMemory;
use crate::simd::lanes::{Ints, Kernel, Lanes, compiled};

pub struct Worker<'a, V> {
    job: &'a Job<'a>,
    pub tile: Tile<'a, V>,
    pub batch: Batch<V>,
    machine: Machine<V>,
    /// These hold for all the blocks of the batch.
    pub pipeline: &'a Pipeline,
    images: &'a [Texels<'a>],
    stipple: Option<&'a [u32; 32]>,
}

impl Kernel for &Job<'_> {
    type Output = Result<(), OutOfMemory>;

    /// Draws tiles until none is left.
    fn run<V: Lanes>(self) -> Self::Output {
        let mut worker = Worker::<V> {
            job: self,
            tile: Tile::new(&self.canvases)?,
            batch: Batch::new()?,
            machine: Machine::new(self.registers, self.reads_blocks)?,
            pipeline: &self.queue.pipelines[0],
            images: &[],
            stipple: None,
        };
        while let Some((area, commands)) = self.take_tile() {
            // SAFETY: each tile is handed out once, and is cut to the area that all targets cover.
            unsafe { worker.tile.begin(area) };
            let are_alike = |one: &Command, other: &Command| {
                one.pipeline == other.pipeline
                    && discriminant(&one.primitive) == discriminant(&other.primitive)
            };
            commands.chunk_by(are_alike).for_each(|run| worker.draw(run));
            worker.tile.finish();
        }
        Ok(())
    }
}

impl<'a, V: Lanes> Worker<'a, V> {
    #[inline(always)]
    pub fn vertex(&self, first_slot: u32) -> &'a [Slot] {
        &self.job.queue.vertices[first_slot as usize..][..self.pipeline.varyings.slots]
    }

    /// Draws commands of one kind under one pipeline.
    fn draw(&mut self, commands: &[Command]) {
        let (queue, index) = (self.job.queue, commands[0].pipeline as usize);
        let pipeline = &queue.pipelines[index];
        (self.pipeline, self.images, self.stipple) = (pipeline, self.job.images_of(index), None);
        let is_smooth = match commands[0].primitive {
            Primitive::Triangle(_) => {
                self.stipple = pipeline.polygons.stipple.as_deref();
                pipeline.polygons.smooth
            }
            Primitive::Line { .. } => pipeline.lines.smooth,
            _ => pipeline.points.is_round(),
        };
        self.batch.given = if is_smooth { Given::Coverage } else { Given::Nothing };
        compiled!(V, {
            for command in commands {
                match command.primitive {
                    Primitive::Triangle(corners) => self.triangle(corners),
                    other => self.draw_other(other),
                }
            }
            self.run_batch();
        })
    }

    #[inline(never)]
    fn draw_other(&mut self, primitive: Primitive) {
        let queue = self.job.queue;
        match primitive {
            Primitive::Triangle(_) => {}
            Primitive::Line { ends, stipple_counter, facing } => {
                self.line(ends, stipple_counter, facing)
            }
            Primitive::Point { vertex, size, facing } => self.point(vertex, size, facing),
            Primitive::Pixels { vertex, rectangle } => {
                let rectangle = &queue.rectangles[rectangle as usize];
                self.batch.given = rectangle.given();
                self.pixels(vertex, rectangle);
                self.run_batch();
            }
            Primitive::Clear { fills } => {
                let area = self.pipeline.area.meet(self.tile.area());
                for (buffer, fill) in &queue.clears[fills as usize] {
                    self.tile.fill(*buffer, area, fill);
                }
            }
        }
    }

    #[inline(always)]
    pub fn emit(&mut self, place: Place, mask: Ints<V>) {
        self.emit_row(
            place,
            1,
            #[inline(always)]
            || mask,
        );
    }

    /// Emits blocks from `first` rightward. The loop over them makes no call, so that what it
    /// needs stays in registers.
    #[inline(always)]
    pub fn emit_row(
        &mut self,
        mut first: Place,
        mut blocks: usize,
        mut mask: impl FnMut() -> Ints<V>,
    ) {
        while blocks > 0 {
            let taken = self.batch.extend(
                first,
                blocks,
                #[inline(always)]
                #[expect(clippy::redundant_closure)]
                || mask(),
            );
            (first, blocks) = (first.after(taken), blocks - taken);
            if self.batch.is_full() {
                self.run_batch();
            }
        }
    }

    /// Takes the blocks that wait through every stage.
    #[cold]
    pub fn run_batch(&mut self) {
        compiled!(V, {
            if self.batch.count() > 0 {
                self.run_stages();
                self.batch.clear();
            }
        })
    }

    #[inline(always)]
    fn run_stages(&mut self) {
        let Self { tile, batch, machine, pipeline, images, .. } = self;
        if let Some(pattern) = self.stipple {
            stipple(pattern, batch);
        }
        // Only the alpha test makes the other tests wait for the colour.
        if pipeline.alpha_test.is_none() {
            test(pipeline, batch, tile);
            if pipeline.tests.has_tests() {
                batch.drop_empty_blocks();
            }
            if batch.count() == 0 || pipeline.colors.is_empty() {
                return;
            }
        }
        let color = machine.run(&pipeline.program, &pipeline.samplers, images, batch);
        if let Some((alpha_test, steps)) = pipeline.alpha_test {
            test_alpha(alpha_test, steps, color[3], batch);
            test(pipeline, batch, tile);
        }
        for output in &pipeline.colors {
            output.write(color, batch, tile);
        }
    }
}

#[inline(always)]
fn test<V: Lanes>(pipeline: &Pipeline, batch: &mut Batch<V>, tile: &mut Tile<V>) {
    pipeline.tests.test(batch, tile);
    if let Some(counter) = &pipeline.samples_passed {
        let mut passed = 0;
        for mask in &batch.masks[..batch.count()] {
            passed += mask.signs().count_ones();
        }
        counter.fetch_add(passed.into(), Relaxed);
    }
}

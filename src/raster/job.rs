//! Drawing what is queued: locking the images, and sharing the tiles among the threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parking_lot::{Mutex, RwLock, RwLockReadGuard, RwLockWriteGuard};

use super::area::Area;
use super::bins::{Bins, Command};
use super::output::Fills;
use super::pipeline::{Buffers, Pipeline};
use super::sample::Texels;
use super::tile::Canvas;
use super::{PixelRectangle, Slot};
use crate::memory::{Account, Bytes, OutOfMemory, reserve};
use crate::parallel;
use crate::simd::Level;
use crate::simd::lanes::dispatch;
use crate::texture::Image;

/// The pixels that pay for waking one more thread.
const WORK_FOR_A_THREAD: usize = 1 << 15;

/// All that waits to be drawn.
#[derive(Default)]
pub struct Queue {
    pub buffers: Buffers,
    /// The last is the current one.
    pub pipelines: Vec<Pipeline>,
    pub vertices: Vec<Slot>,
    pub rectangles: Vec<PixelRectangle>,
    pub clears: Vec<Fills>,
    pub bins: Bins,
}

/// A queue whose images are locked.
pub struct Job<'a> {
    pub queue: &'a Queue,
    pub canvases: Vec<Canvas>,
    /// Those of every pipeline's samplers, and where each pipeline's start.
    images: Vec<Texels<'a>>,
    first_images: Vec<usize>,
    /// The most that a program needs.
    pub registers: usize,
    pub reads_blocks: bool,
    next_tile: AtomicUsize,
}

impl<'a> Job<'a> {
    pub fn images_of(&self, pipeline: usize) -> &[Texels<'a>] {
        &self.images[self.first_images[pipeline]..]
    }

    pub fn take_tile(&self) -> Option<(Area, &'a [Command])> {
        self.queue.bins.tile(self.next_tile.fetch_add(1, Relaxed))
    }
}

/// What to draw with. The pixels are the same whatever it is.
#[derive(Clone, Copy)]
pub struct Means {
    pub level: Level,
    pub threads: usize,
}

impl Queue {
    /// Draws the commands in the bins, and empties those.
    pub fn draw(&mut self, means: Option<Means>) -> Result<(), OutOfMemory> {
        if self.bins.tiles() == 0 {
            return Ok(());
        }
        let means = means.unwrap_or_else(|| {
            let worthwhile = (self.bins.work() / WORK_FOR_A_THREAD).min(self.bins.tiles());
            let threads = if worthwhile < 2 { 1 } else { worthwhile.min(parallel::threads()) };
            Means { level: Level::chosen(), threads }
        });
        let result = self.run(means);
        self.bins.clear();
        result
    }

    fn sampled(&self) -> impl Iterator<Item = &Image> {
        self.pipelines.iter().flat_map(Pipeline::images).map(|(_, image)| image)
    }

    fn run(&self, means: Means) -> Result<(), OutOfMemory> {
        let locks = Locks::take(self)?;
        let copies = self.copy_sampled_targets(&locks)?;
        let mut copied = copies.iter();
        let (mut images, mut first_images) = (Vec::new(), Vec::new());
        reserve(&mut images, self.sampled().count())?;
        reserve(&mut first_images, self.pipelines.len())?;
        for pipeline in &self.pipelines {
            first_images.push(images.len());
            for (sampler, image) in pipeline.images() {
                let bytes = match pipeline.has_feedback && self.buffers.overlap(image) {
                    true => copied.next().expect("it has been copied"),
                    // SAFETY: no target overlaps it.
                    false => unsafe { locks.read(image) },
                };
                images.push(sampler.texels(&image.shape, bytes));
            }
        }
        let canvas = |image: &Image| {
            let units = image.shape.units();
            // SAFETY: its store is locked for writing, and no other target or texture overlaps it.
            unsafe { Canvas::new(locks.start_of(image), units.row_pitch, units.layout.bytes()) }
        };
        let job = Job {
            queue: self,
            canvases: self.buffers.images.iter().map(canvas).collect(),
            images,
            first_images,
            registers: self.pipelines.iter().map(|it| it.program.registers).max().unwrap_or(0),
            reads_blocks: self.sampled().any(|image| image.shape.format.block.is_some()),
            next_tile: AtomicUsize::new(0),
        };
        // A thread that lacks memory leaves the tiles to the others.
        let failure = Mutex::new(Ok(()));
        parallel::for_each(0..means.threads, |_| {
            if let Err(error) = dispatch(means.level, &job) {
                *failure.lock() = Err(error);
            }
        });
        if job.take_tile().is_some() { failure.into_inner() } else { Ok(()) }
    }

    /// A texture that is drawn to is sampled as it was before, so that no thread reads what
    /// another writes.
    fn copy_sampled_targets(&self, locks: &Locks) -> Result<Vec<Bytes>, OutOfMemory> {
        let pipelines = self.pipelines.iter().filter(|pipeline| pipeline.has_feedback);
        let images = pipelines.flat_map(Pipeline::images).map(|(_, image)| image);
        let copy = |image: &Image| {
            let mut copy = Bytes::new(image.shape.bytes(), Account::Scratch)?;
            // SAFETY: drawing has not begun.
            copy.copy_from_slice(unsafe { locks.read(image) });
            Ok(copy)
        };
        images.filter(|image| self.buffers.overlap(image)).map(copy).collect()
    }
}

/// One lock on each store, for writing if a target lies in it, in the order of their addresses.
struct Locks<'a>(Vec<(*const RwLock<Bytes>, Guard<'a>)>);

enum Guard<'a> {
    Read(RwLockReadGuard<'a, Bytes>),
    Write(RwLockWriteGuard<'a, Bytes>),
}

impl<'a> Locks<'a> {
    fn take(queue: &'a Queue) -> Result<Self, OutOfMemory> {
        let targets = &queue.buffers.images;
        let (mut stores, mut locks) = (Vec::new(), Vec::new());
        reserve(&mut stores, targets.len() + queue.sampled().count())?;
        stores.extend(targets.iter().chain(queue.sampled()).map(|image| image.store().0));
        stores.sort_unstable_by_key(|store| std::ptr::from_ref(*store));
        stores.dedup_by_key(|store| std::ptr::from_ref(*store));
        reserve(&mut locks, stores.len())?;
        for store in stores {
            let is_written = targets.iter().any(|target| std::ptr::eq(target.store().0, store));
            let guard =
                if is_written { Guard::Write(store.write()) } else { Guard::Read(store.read()) };
            locks.push((std::ptr::from_ref(store), guard));
        }
        Ok(Self(locks))
    }

    /// The first byte of an image, all of which lies in its store.
    fn start_of(&self, image: &Image) -> *mut u8 {
        let (store, offset) = image.store();
        let index = self.0.binary_search_by_key(&std::ptr::from_ref(store), |lock| lock.0);
        let bytes: &Bytes = match &self.0[index.expect("its store is locked")].1 {
            Guard::Read(bytes) => bytes,
            Guard::Write(bytes) => bytes,
        };
        assert!(offset + image.shape.bytes() <= bytes.len());
        bytes.address(offset).cast()
    }

    /// # Safety
    /// The image is not drawn to while the slice lives.
    unsafe fn read(&self, image: &Image) -> &[u8] {
        // SAFETY: the lock keeps other writers out, and the caller vouches for the rest.
        unsafe { std::slice::from_raw_parts(self.start_of(image), image.shape.bytes()) }
    }
}

//! Chooses the stages of a conversion, once for a call, and feeds them chunks that fit in L1.

use super::elements::{self, HALF, Kernel};
use super::lane::LANE_MULTIPLE;
use super::level::Level;
use super::planar::{PLANES, Planar};
use super::reference::{is_index, ones, source_of};
use super::route::{Slot, keeps_bits};
use super::runs::Runs;
use super::scratch::Scratch;
use super::shuffle::{Shuffle, flip};
use crate::pixel::{Channel, Layout, Number};

/// The pixels that go through all the stages together.
const CHUNK: usize = 256;
/// Runs of up to half this many pixels are gathered into one.
const BATCH: usize = 64;
const LARGEST_PIXEL: usize = 16;

#[derive(Clone, Copy)]
enum Stage {
    Shuffle(Shuffle),
    Elements(Kernel),
    Planar,
    /// Writes over the target, except for these bits of each eight bytes.
    Merge(u64),
}

pub struct Plan {
    level: Level,
    /// Each stage, with the size of the pixels that it writes.
    stages: [Option<(Stage, usize)>; 5],
    count: usize,
    planar: Option<Planar>,
}

/// Whether the bytes are already right.
#[inline]
pub fn is_copy(source: &Layout, target: &Layout) -> bool {
    let bits = || target.fields().iter().map(|field| usize::from(field.bits)).sum::<usize>();
    source == target
        && target.fields().iter().all(|it| it.channel != Channel::One && keeps_bits(it, it))
        && (bits() == 8 * target.bytes() || *target == Layout::RGB9_E5)
}

impl Plan {
    #[inline]
    pub fn empty(level: Level) -> Self {
        Self { level, stages: [None; 5], count: 0, planar: None }
    }

    /// Fails for pairs that no GL call can ask for.
    pub fn build(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        if Shuffle::suffices(source, target) {
            self.push(Stage::Shuffle(Shuffle::channels(source, target)), target.bytes());
        } else if source.is_swapped() != target.is_swapped()
            && is_copy(&source.swap_bytes(false), &target.swap_bytes(false))
        {
            self.push_resize(&source.swap_bytes(true), source.bytes(), target.bytes());
        } else if source.fields()[0].number == Number::SharedExponent && source == target {
            return None;
        } else if self.build_elements(source, target).is_none() {
            let planar = self.planar.insert(Planar::new(source, target)?);
            let (from_bytes, to_bytes) = (planar.from_bytes, planar.to_bytes);
            self.push_resize(source, source.bytes(), from_bytes);
            self.push(Stage::Planar, to_bytes);
            self.push_resize(target, to_bytes, target.bytes());
        }
        match kept_bits(source, target)? {
            0 => {}
            kept => self.push(Stage::Merge(kept), target.bytes()),
        }
        Some(())
    }

    /// Fused kernels for the elements, and a shuffle for the channels.
    fn build_elements(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        let (from, to) = (Array::of(source)?, Array::of(target)?);
        let as_color = match to.channels[0] {
            Channel::Depth => [from.slot.number, to.slot.number].contains(&Number::Unorm),
            channel => !is_index(channel),
        };
        // A half widens exactly, and eight bits are too few to be rounded twice.
        let by_float = from.slot == HALF || to.slot == HALF && from.slot.bits == 8;
        let (first, second) = match elements::kernel(from.slot, to.slot) {
            _ if !as_color => return None,
            None if by_float => {
                let first = elements::kernel(from.slot, Slot::FLOAT)?;
                (Some(first), elements::kernel(Slot::FLOAT, to.slot)?)
            }
            kernel => (None, kernel?),
        };

        let same_channels = from.channels == to.channels && from.count == to.count && !to.has_one();
        // The shuffle goes where there is least to do, unless swapping needs one anyway.
        let shuffles_first = source.is_swapped()
            || !target.is_swapped() && (to.count, from.bytes) < (from.count, to.bytes);
        let between = if shuffles_first { &to } else { &from };
        if !same_channels && (from.slot.shift | to.slot.shift) != 0 {
            return None;
        }
        if same_channels {
            self.push_resize(source, source.bytes(), source.bytes());
        } else if shuffles_first {
            let arranged = to.with_slot(from.slot);
            self.push(Stage::Shuffle(Shuffle::channels(source, &arranged)), arranged.bytes());
        }
        if let Some(first) = first {
            self.push(Stage::Elements(first), between.count * 4);
        }
        self.push(Stage::Elements(second), between.count * to.bytes);
        if same_channels || shuffles_first {
            self.push_resize(target, target.bytes(), target.bytes());
        } else {
            let converted = from.with_slot(to.slot);
            self.push(Stage::Shuffle(Shuffle::channels(&converted, target)), target.bytes());
        }
        Some(())
    }

    #[inline]
    fn push(&mut self, stage: Stage, pixel_bytes: usize) {
        self.stages[self.count] = Some((stage, pixel_bytes));
        self.count += 1;
    }

    #[inline]
    fn push_resize(&mut self, layout: &Layout, from_bytes: usize, to_bytes: usize) {
        if layout.is_swapped() || from_bytes != to_bytes {
            self.push(Stage::Shuffle(Shuffle::resize(layout, from_bytes, to_bytes)), to_bytes);
        }
    }

    pub fn run(&self, runs: &Runs, from: &[u8], to: &mut [u8]) {
        match &self.stages[..self.count] {
            [Some((Stage::Shuffle(shuffle), _))] => {
                runs.for_each(from, to, |from, to| shuffle.run(self.level, from, to));
            }
            [Some((Stage::Elements(kernel), _))] => {
                runs.for_each(from, to, |from, to| kernel(self.level, from, to));
            }
            _ => self.run_staged(runs, from, to),
        }
    }

    #[inline(never)]
    fn run_staged(&self, runs: &Runs, from: &[u8], to: &mut [u8]) {
        let merges = matches!(self.stages[self.count - 1], Some((Stage::Merge(_), _)));
        let batches = runs.length <= BATCH / 2 && runs.count() > 1 && !merges;
        let most = if batches { BATCH.min(runs.length * runs.count()) } else { runs.length };
        let lanes = most.min(CHUNK).next_multiple_of(LANE_MULTIPLE);

        let mut bytes = Scratch::<u8, { 2 * CHUNK * LARGEST_PIXEL }>::new();
        let mut words = Scratch::<u32, { PLANES * CHUNK }>::new();
        let buffers = bytes.zeros(self.count.min(3).saturating_sub(1) * lanes * LARGEST_PIXEL);
        let buffers = buffers.split_at_mut(buffers.len().min(lanes * LARGEST_PIXEL));
        let planes = words.zeros(if self.planar.is_some() { PLANES * lanes } else { 0 });
        let mut convert = |from: &[u8], to: &mut [u8], pixels| {
            self.run_chunk(from, to, pixels, [&mut *buffers.0, &mut *buffers.1], planes);
        };

        if batches {
            return run_batched(runs, from, to, convert);
        }
        let (from_bytes, to_bytes) =
            (runs.source.run_bytes / runs.length, runs.target.run_bytes / runs.length);
        runs.for_each(from, to, |from, to| {
            for start in (0..runs.length).step_by(CHUNK) {
                let pixels = CHUNK.min(runs.length - start);
                let from = &from[start * from_bytes..][..pixels * from_bytes];
                convert(from, &mut to[start * to_bytes..][..pixels * to_bytes], pixels);
            }
        });
    }

    fn run_chunk(
        &self,
        from: &[u8],
        to: &mut [u8],
        pixels: usize,
        [mut free, mut filled]: [&mut [u8]; 2],
        planes: &mut [u32],
    ) {
        let mut filled_bytes = 0;
        for (index, (stage, pixel_bytes)) in self.stages[..self.count].iter().flatten().enumerate()
        {
            let from = if index == 0 { from } else { &filled[..filled_bytes] };
            filled_bytes = pixels * pixel_bytes;
            let to = if index + 1 == self.count { &mut *to } else { &mut free[..filled_bytes] };
            match (stage, &self.planar) {
                (Stage::Shuffle(shuffle), _) => shuffle.run(self.level, from, to),
                (Stage::Elements(kernel), _) => kernel(self.level, from, to),
                (Stage::Merge(kept), _) => merge(*kept, from, to),
                (Stage::Planar, Some(planar)) => planar.run(self.level, from, to, planes, pixels),
                (Stage::Planar, None) => {}
            }
            std::mem::swap(&mut free, &mut filled);
        }
    }
}

/// Converts short runs several at a time, since each stage has a cost for starting.
fn run_batched(
    runs: &Runs,
    from: &[u8],
    to: &mut [u8],
    mut convert: impl FnMut(&[u8], &mut [u8], usize),
) {
    let (from_bytes, to_bytes) = (runs.source.run_bytes, runs.target.run_bytes);
    let together = (BATCH / runs.length).min(runs.count());
    let mut scratch = Scratch::<u8, { 2 * BATCH * LARGEST_PIXEL }>::new();
    let (gathered, converted) =
        scratch.zeros(together * (from_bytes + to_bytes)).split_at_mut(together * from_bytes);
    let (mut reads, mut writes) = (runs.starts(runs.source), runs.starts(runs.target));
    let mut left = runs.count();
    while left > 0 {
        let count = left.min(together);
        let gathered = &mut gathered[..count * from_bytes];
        for (run, start) in gathered.chunks_mut(from_bytes).zip(&mut reads) {
            run.copy_from_slice(&from[start..][..from_bytes]);
        }
        let converted = &mut converted[..count * to_bytes];
        convert(gathered, converted, count * runs.length);
        for (run, start) in converted.chunks(to_bytes).zip(&mut writes) {
            to[start..][..to_bytes].copy_from_slice(run);
        }
        left -= count;
    }
}

/// The depth or stencil bits that the source has nothing for, repeated over eight bytes.
#[inline]
fn kept_bits(source: &Layout, target: &Layout) -> Option<u64> {
    let mut kept = 0u64;
    for field in target.fields() {
        let is_kept = matches!(field.channel, Channel::Depth | Channel::Stencil);
        if is_kept && source_of(source, field.channel).is_none() {
            kept |= u64::from(ones(field.bits)).checked_shl(field.shift.into())?;
        }
    }
    if kept == 0 {
        return Some(0);
    }
    let byte = |at: usize| kept.to_le_bytes()[(at % target.bytes()) ^ usize::from(flip(target))];
    (8 % target.bytes() == 0).then(|| u64::from_le_bytes(std::array::from_fn(byte)))
}

fn merge(kept: u64, from: &[u8], to: &mut [u8]) {
    let ((from, from_rest), (to, to_rest)) = (from.as_chunks(), to.as_chunks_mut());
    for (new, old) in from.iter().zip(to) {
        *old = (u64::from_le_bytes(*old) & kept | u64::from_le_bytes(*new)).to_le_bytes();
    }
    for ((new, old), kept) in from_rest.iter().zip(to_rest).zip(kept.to_le_bytes()) {
        *old = *old & kept | new;
    }
}

/// A layout seen as elements of one type.
struct Array {
    slot: Slot,
    /// The size of an element.
    bytes: usize,
    /// In the order of memory.
    channels: [Channel; 4],
    count: usize,
}

impl Array {
    #[inline]
    fn of(layout: &Layout) -> Option<Self> {
        let (first, count) = (layout.fields()[0], layout.fields().len());
        let mut channels = [first.channel; 4];
        if count == 1 {
            return Some(Self { slot: Slot::of(&first), bytes: layout.bytes(), channels, count });
        }
        let bytes = usize::from(first.bits / 8);
        for field in layout.fields() {
            if (field.number, field.bits) != (first.number, first.bits) || field.bits % 8 != 0 {
                return None;
            }
            *channels.get_mut(usize::from(field.shift >> first.bits.trailing_zeros()))? =
                field.channel;
        }
        Some(Self { slot: Slot::new(first.number, first.bits), bytes, channels, count })
    }

    fn has_one(&self) -> bool {
        self.channels.contains(&Channel::One)
    }

    fn with_slot(&self, slot: Slot) -> Layout {
        Layout::array(&self.channels[..self.count], slot.number, slot.bits)
    }
}

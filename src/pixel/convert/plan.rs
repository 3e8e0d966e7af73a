//! Chooses the stages that take one layout to another.

use std::ops::Range;

use super::elements::{self, Kernel};
use super::packed::{self, Shape};
use super::planar::Planar;
use super::reference::{is_index, ones, source_of};
use super::route::{Slot, keeps_bits};
use super::short_fields::ShortFields;
use super::shuffle::{Shuffle, flip};
use crate::pixel::{Channel, Layout, Number};
use crate::simd::Level;

#[derive(Clone, Copy)]
pub enum Stage {
    /// Only ever alone.
    Copy,
    Shuffle(Shuffle),
    Fused(Kernel),
    /// These two run the plan's own, which are too large to have a place in every stage.
    ShortFields,
    Planar,
    /// Writes over the target, except for these bits of each eight bytes.
    Merge(u64),
}

pub struct Plan {
    /// The source and the target.
    pub layouts: (Layout, Layout),
    stages: [(Stage, usize); 5],
    count: usize,
    pub short_fields: Option<ShortFields>,
    pub planar: Option<Planar>,
}

/// Whether the bytes are already right.
#[inline]
pub fn is_copy(source: &Layout, target: &Layout) -> bool {
    same(source, target) && {
        let copied =
            target.fields().iter().filter(|it| it.channel != Channel::One && keeps_bits(it, it));
        let bits: usize = copied.map(|field| usize::from(field.bits)).sum();
        bits == 8 * target.bytes() || target.fields()[0].number == Number::SharedExponent
    }
}

/// Equality in two comparisons, where the derived one takes twenty.
#[inline(always)]
fn same(one: &Layout, other: &Layout) -> bool {
    // SAFETY: a layout is twenty one-byte values, so it has no padding.
    let bytes = |layout: &Layout| unsafe { std::mem::transmute::<Layout, [u8; 20]>(*layout) };
    let (one, other) = (bytes(one), bytes(other));
    let words = |bytes: [u8; 20]| {
        let [head @ .., _, _, _, _] = bytes;
        let [.., a, b, c, d] = bytes;
        (u128::from_ne_bytes(head), u32::from_ne_bytes([a, b, c, d]))
    };
    words(one) == words(other)
}

impl Plan {
    #[inline(never)]
    pub fn new(source: &Layout, target: &Layout) -> Self {
        let stages = [(Stage::Planar, 0); 5];
        let mut plan = Self {
            layouts: (*source, *target),
            stages,
            count: 0,
            short_fields: None,
            planar: None,
        };
        if plan.push_all(source, target).is_none() {
            plan.count = 0;
        }
        plan
    }

    #[inline]
    pub fn is_for(&self, source: &Layout, target: &Layout) -> bool {
        same(&self.layouts.0, source) && same(&self.layouts.1, target)
    }

    /// Each stage, with the size of the pixels that it writes. There are none for a pair that no
    /// GL call can ask for, such as integer to normalised; the reference converts those.
    #[inline]
    pub fn stages(&self) -> &[(Stage, usize)] {
        &self.stages[..self.count]
    }

    /// The bits of the source to look up, if a table would be quicker than the stages.
    pub fn bits_for_table(&self) -> Option<Range<u8>> {
        let (source, target) = &self.layouts;
        if self.short_fields.is_some() && source.bytes() == 1 && target.bytes() % 2 == 1 {
            return Some(0..8);
        }
        let passes = self.planar.as_ref()?.passes();
        let read = || target.fields().iter().filter_map(|it| source_of(source, it.channel));
        let bits = match source.is_swapped() || source.bytes() == 1 {
            true => 0..8 * source.bytes() as u8,
            false => read().map(|it| it.shift).min()?..read().map(|it| it.shift + it.bits).max()?,
        };
        // A table of more than twelve bits is too large for the L1 cache.
        let least_passes = if bits.len() <= 12 { 2 } else { 4 };
        (source.bytes() <= 2 && passes >= least_passes).then_some(bits)
    }

    /// The bytes of the largest pixel between two stages.
    pub fn widest_pixel(&self) -> usize {
        self.stages().iter().rev().skip(1).map(|(_, bytes)| *bytes).max().unwrap_or(1)
    }

    fn push_all(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        if is_copy(source, target) {
            self.push(Stage::Copy, target.bytes());
        } else if Shuffle::suffices(source, target) {
            self.push_channels(source, target);
        } else if is_copy(&source.swap_bytes(false), &target.swap_bytes(false)) {
            let swap = source.swap_bytes(source.is_swapped() != target.is_swapped());
            self.push_resize(&swap, source.bytes(), target.bytes());
        } else {
            self.push_elements(
                without_idle_stencil(source, target),
                without_idle_stencil(target, source),
            )
            .or_else(|| self.push_short_fields(source, target))
            .or_else(|| self.push_packed(source, target))
            .or_else(|| self.push_planar(source, target))?;
        }
        match kept_bits(source, target)? {
            0 if self.count == 0 => self.push(Stage::Copy, target.bytes()),
            0 => {}
            kept => self.push(Stage::Merge(kept), target.bytes()),
        }
        Some(())
    }

    /// Fused kernels for the elements, and a shuffle for the channels.
    fn push_elements(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        let (from, to) = (Array::of(source)?, Array::of(target)?);
        let same_channels =
            from.channels() == to.channels() && !to.channels.contains(&Channel::One);
        if !same_channels && (from.slot.shift | to.slot.shift) != 0 {
            return None;
        }
        let (to_float, last) = match to.channels[0] {
            Channel::Depth => elements::depth_kernels(from.slot, to.slot)?,
            channel if is_index(channel) => elements::index_kernels(from.slot, to.slot)?,
            _ => elements::color_kernels(from.slot, to.slot)?,
        };

        // The shuffle goes where there is least to do, unless swapping needs one anyway.
        let shuffles_first = source.is_swapped()
            || !target.is_swapped() && (to.count, from.bytes) < (from.count, to.bytes);
        let count = if shuffles_first { to.count } else { from.count };
        if same_channels {
            self.push_swap(source);
        } else if shuffles_first {
            self.push_channels(source, &to.with_slot(from.slot));
        }
        if let Some(kernel) = to_float {
            self.push(Stage::Fused(kernel), count * size_of::<f32>());
        }
        self.push(Stage::Fused(last), count * to.bytes);
        if same_channels || shuffles_first {
            self.push_swap(target);
        } else {
            self.push_channels(&from.with_slot(to.slot), target);
        }
        Some(())
    }

    /// A fused kernel for a packed type, with a shuffle if the array's channels are not its own.
    fn push_packed(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        let (from, to) = (Shape::of(source), Shape::of(target));
        // Each side is the kernel's own shape, or is a shuffle away from its RGBA array.
        let candidates = packed::KERNELS.iter().filter_map(|(reads, writes, kernel)| {
            let before = match Some(*reads) == from {
                true => None,
                false => Some(reads.as_rgba().filter(|rgba| Shuffle::suffices(source, rgba))?),
            };
            let after = match Some(*writes) == to {
                true => None,
                false => Some(writes.as_rgba().filter(|rgba| Shuffle::suffices(rgba, target))?),
            };
            Some((before, *kernel, after))
        });
        let (before, kernel, after) =
            candidates.min_by_key(|(before, _, after)| before.or(*after).is_some())?;
        match before {
            Some(rgba) => self.push_channels(source, &rgba),
            None => self.push_swap(source),
        }
        self.push(Stage::Fused(kernel), after.unwrap_or(*target).bytes());
        match after {
            Some(rgba) => self.push_channels(&rgba, target),
            None => self.push_swap(target),
        }
        Some(())
    }

    fn push_short_fields(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        let short_fields =
            ShortFields::suits(Level::chosen()).then(|| ShortFields::new(source, target))??;
        let ShortFields { from_bytes, to_bytes, .. } = *self.short_fields.insert(short_fields);
        self.push_padded(Stage::ShortFields, (source, from_bytes), (target, to_bytes));
        Some(())
    }

    fn push_planar(&mut self, source: &Layout, target: &Layout) -> Option<()> {
        let Planar { from_bytes, to_bytes, .. } = *self.planar.insert(Planar::new(source, target)?);
        self.push_padded(Stage::Planar, (source, from_bytes), (target, to_bytes));
        Some(())
    }

    /// A stage that reads and writes unswapped pixels of these sizes.
    fn push_padded(&mut self, stage: Stage, source: (&Layout, usize), target: (&Layout, usize)) {
        self.push_resize(source.0, source.0.bytes(), source.1);
        self.push(stage, target.1);
        self.push_resize(target.0, target.1, target.0.bytes());
    }

    fn push_channels(&mut self, source: &Layout, target: &Layout) {
        let shuffle = Shuffle::channels(source, target);
        if !shuffle.is_identity() {
            self.push(Stage::Shuffle(shuffle), target.bytes());
        }
    }

    fn push_swap(&mut self, layout: &Layout) {
        self.push_resize(layout, layout.bytes(), layout.bytes());
    }

    fn push_resize(&mut self, layout: &Layout, from_bytes: usize, to_bytes: usize) {
        if layout.is_swapped() || from_bytes != to_bytes {
            self.push(Stage::Shuffle(Shuffle::resize(layout, from_bytes, to_bytes)), to_bytes);
        }
    }

    fn push(&mut self, stage: Stage, pixel_bytes: usize) {
        self.stages[self.count] = (stage, pixel_bytes);
        self.count += 1;
    }
}

/// A stencil that the other side lacks is as good as padding, which leaves a single element.
fn without_idle_stencil<'a>(layout: &'a Layout, other: &Layout) -> &'a Layout {
    let is_idle = *layout == Layout::DEPTH24_STENCIL8 && other.field(Channel::Stencil).is_none();
    if is_idle { &Layout::DEPTH24 } else { layout }
}

/// The depth or stencil bits that the source has nothing for, repeated over eight bytes.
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
    fn of(layout: &Layout) -> Option<Self> {
        let (first, count) = (layout.fields()[0], layout.fields().len());
        // A framebuffer's view of a texel may skip an element, or read one twice.
        if layout.bytes() != count * usize::from(first.bits).next_power_of_two() / 8 {
            return None;
        }
        let mut channels = [first.channel; 4];
        if count == 1 {
            return Some(Self { slot: Slot::of(&first), bytes: layout.bytes(), channels, count });
        }
        for field in layout.fields() {
            if (field.number, field.bits) != (first.number, first.bits) || field.bits % 8 != 0 {
                return None;
            }
            *channels.get_mut(usize::from(field.shift / field.bits))? = field.channel;
        }
        let slot = Slot::new(first.number, first.bits);
        Some(Self { slot, bytes: usize::from(first.bits / 8), channels, count })
    }

    fn channels(&self) -> &[Channel] {
        &self.channels[..self.count]
    }

    fn with_slot(&self, slot: Slot) -> Layout {
        Layout::array(self.channels(), slot.number, slot.bits)
    }
}

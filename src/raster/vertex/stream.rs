//! Reading one vertex array, of any type.

use std::marker::PhantomData;

use bytemuck::Pod;
use half::f16;

use super::four_vertices::{Floats4, Group, LANES};
use super::{ORIGIN, Vector};
use crate::gl::{self, GLenum};

/// A type that coordinates are given in.
pub trait Component: Pod {
    /// What a colour or a normal is divided by; none for floating point.
    const FULL_SCALE: Option<f32> = None;

    fn to_float(self) -> f32;

    /// Fills in missing components. Integers that are `fractions` follow section 2.3.5.1.
    #[inline(always)]
    fn vector<const N: usize>(given: [Self; N], fractions: bool) -> Vector {
        let mut vector = ORIGIN;
        let scale = Self::FULL_SCALE.filter(|_| fractions);
        vector[3] = scale.unwrap_or(1.0);
        for (place, component) in vector.iter_mut().zip(given) {
            *place = component.to_float();
        }
        match scale {
            Some(scale) => (Floats4::new(vector) / scale).fast_max(-Floats4::ONE).to_array(),
            None => vector,
        }
    }
}

macro_rules! components {
    ($($type:ty: $scale:expr),*) => {$(
        impl Component for $type {
            const FULL_SCALE: Option<f32> = $scale;

            #[inline(always)]
            fn to_float(self) -> f32 {
                self as f32
            }
        }
    )*};
    ($($integer:ty),*) => { components!($($integer: Some(<$integer>::MAX as f32)),*); };
}

components!(i8, u8, i16, u16, i32, u32);
components!(f32: None, f64: None);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Half(u16);

// SAFETY: it is a `u16`.
unsafe impl bytemuck::Zeroable for Half {}
// SAFETY: as above.
unsafe impl Pod for Half {}

impl Component for Half {
    fn to_float(self) -> f32 {
        f16::from_bits(self.0).to_f32_const()
    }
}

/// How an element of an array is stored.
#[derive(Clone, Copy)]
pub struct Encoding {
    pub kind: GLenum,
    /// From 1 to 4.
    pub components: usize,
    pub is_bgra: bool,
    /// Whether integers stand for fractions.
    pub is_normalised: bool,
}

type Reader = fn(&Stream, &[u32; LANES]) -> Group;

impl Encoding {
    pub fn bytes(self) -> usize {
        self.components
            * match self.kind {
                gl::BYTE | gl::UNSIGNED_BYTE => 1,
                gl::SHORT | gl::UNSIGNED_SHORT | gl::HALF_FLOAT => 2,
                gl::DOUBLE => 8,
                _ => 4,
            }
    }

    /// It reads `bytes` of each element.
    fn reader(self) -> Reader {
        fn of<T: Component>(components: usize) -> Reader {
            [read::<T, 1>, read::<T, 2>, read::<T, 3>, read::<T, 4>][components - 1]
        }
        match self.kind {
            gl::UNSIGNED_BYTE if self.is_bgra && self.components == 4 => read_bgra,
            gl::BYTE => of::<i8>(self.components),
            gl::UNSIGNED_BYTE => of::<u8>(self.components),
            gl::SHORT => of::<i16>(self.components),
            gl::UNSIGNED_SHORT => of::<u16>(self.components),
            gl::HALF_FLOAT => of::<Half>(self.components),
            gl::INT => of::<i32>(self.components),
            gl::UNSIGNED_INT => of::<u32>(self.components),
            gl::DOUBLE => of::<f64>(self.components),
            _ => of::<f32>(self.components),
        }
    }
}

/// An array, ready to be read. An element past its end reads as zeros.
#[derive(Clone, Copy)]
pub struct Stream<'a> {
    start: *const u8,
    stride: usize,
    len: usize,
    is_normalised: bool,
    reader: Reader,
    memory: PhantomData<&'a [u8]>,
}

// SAFETY: a stream only reads, like the shared slice that it stands for.
unsafe impl Sync for Stream<'_> {}

impl<'a> Stream<'a> {
    pub fn within(bytes: &'a [u8], stride: usize, encoding: Encoding) -> Self {
        Self::new(bytes.as_ptr(), bytes.len(), stride, encoding)
    }

    /// An array whose length only the program knows. A null one is empty.
    ///
    /// # Safety
    /// Every element from the least index that is drawn to the greatest must be readable for `'a`.
    pub unsafe fn unbounded(start: *const u8, stride: usize, encoding: Encoding) -> Self {
        let room = if start.is_null() { 0 } else { usize::MAX - start.addr() };
        Self::new(start, room, stride, encoding)
    }

    fn new(start: *const u8, room: usize, stride: usize, encoding: Encoding) -> Self {
        let stride = if stride == 0 { encoding.bytes() } else { stride };
        let len = room.checked_sub(encoding.bytes()).map_or(0, |spare| spare / stride + 1);
        // No array has more elements, so an index that a base vertex makes negative is past the end.
        let len = len.min(1 << 31);
        let (is_normalised, reader) = (encoding.is_normalised, encoding.reader());
        Self { start, stride, len, is_normalised, reader, memory: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn read(&self, indices: &[u32; LANES]) -> Group {
        (self.reader)(self, indices)
    }

    pub fn element(&self, index: u32) -> Vector {
        self.read(&[index; LANES])[0].to_array()
    }
}

fn read<T: Component, const N: usize>(stream: &Stream, indices: &[u32; LANES]) -> Group {
    let mut group = [Floats4::new(ORIGIN); LANES];
    for (vector, index) in group.iter_mut().zip(indices.map(|index| index as usize)) {
        if index < stream.len {
            let place = stream.start.wrapping_add(index * stream.stride);
            // SAFETY: `len` counts the elements that are readable in this reader's encoding.
            let element = unsafe { place.cast::<[T; N]>().read_unaligned() };
            *vector = Floats4::new(T::vector(element, stream.is_normalised));
        }
    }
    group
}

fn read_bgra(stream: &Stream, indices: &[u32; LANES]) -> Group {
    read::<u8, 4>(stream, indices).map(|color| {
        let [blue, green, red, alpha] = color.to_array();
        Floats4::new([red, green, blue, alpha])
    })
}

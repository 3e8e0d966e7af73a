//! The pointer argument of a pixel call: an address, or an offset into a bound pixel buffer.
//! Only a checked span turns it into a slice. The copy calls put the read framebuffer in its place.

use std::ffi::c_void;
use std::ops::Range;

use super::check_work;
use super::framebuffers::copy::ReadArea;
use crate::buffer::Buffer;
use crate::error::{Result, ensure, error};
use crate::gl::{self, GLenum, GLsizei, Named};
use crate::object::Handle;
use crate::pixel::{PixelStore, Pixels, PixelsMut, Span};

#[derive(Clone, Copy)]
pub struct Source<'a>(Origin<'a>);

#[derive(Clone, Copy)]
enum Origin<'a> {
    Pointer(*const u8),
    Framebuffer(&'a ReadArea),
}

#[derive(Clone, Copy)]
pub struct Destination {
    pointer: *mut u8,
    /// The `bufSize` of the calls that have one.
    room: Option<GLsizei>,
}

/// For spans that `PixelStore` could not count.
#[inline(always)]
pub fn addressable(span: Option<Span>) -> Result<Span> {
    span.ok_or_else(|| {
        error!(
            INVALID_OPERATION,
            "the pixel store modes describe more bytes than an address space has"
        )
    })
}

impl<'a> From<&'a ReadArea> for Source<'a> {
    fn from(area: &'a ReadArea) -> Self {
        Self(Origin::Framebuffer(area))
    }
}

impl Source<'_> {
    /// # Safety
    /// Unless it is null or an unpack buffer is bound, `pointer` must be readable over the span
    /// that the call describes, until the call returns.
    pub unsafe fn new(pointer: *const c_void) -> Self {
        Self(Origin::Pointer(pointer.cast()))
    }

    #[inline(always)]
    pub(super) fn is_framebuffer(self) -> bool {
        matches!(self.0, Origin::Framebuffer(_))
    }

    /// The unpack state that governs it; a framebuffer heeds none.
    #[inline(always)]
    pub(super) fn modes(self, unpack: &PixelStore) -> PixelStore {
        if self.is_framebuffer() { PixelStore::default() } else { *unpack }
    }

    /// The pixels, if they are in the program's memory. Any other source needs `lend`.
    #[inline(always)]
    pub(super) fn in_memory(&self, has_buffer: bool, span: &Span) -> Option<Pixels<'_>> {
        let Origin::Pointer(pointer) = self.0 else { return None };
        if has_buffer || pointer.is_null() || pointer.addr().checked_add(span.end).is_none() {
            return None;
        }
        // SAFETY: by the promise of `new`.
        let bytes =
            unsafe { std::slice::from_raw_parts(pointer.add(span.start), span.end - span.start) };
        Some(Pixels { bytes, grid: span.grid })
    }

    /// Lends the pixels to `read`; none if the pointer is null and no buffer is bound.
    pub fn lend<R>(
        self,
        buffer: Option<Handle<Buffer>>,
        span: &Span,
        read: impl FnOnce(Option<Pixels>) -> Result<R>,
    ) -> Result<R> {
        let pointer = match self.0 {
            Origin::Pointer(pointer) => pointer,
            Origin::Framebuffer(area) => return area.lend(span.grid.size, |it| read(Some(it))),
        };
        check_overlap(span)?;
        let pixels = |bytes| Some(Pixels { bytes, grid: span.grid });
        if let Some(handle) = buffer {
            let buffer = handle.lock();
            let range =
                range_in_buffer(gl::PIXEL_UNPACK_BUFFER, &handle, &buffer, pointer.addr(), span)?;
            return read(pixels(&buffer.bytes()[range]));
        }
        check_wrap(pointer.addr(), span)?;
        read(self.in_memory(false, span))
    }
}

impl Destination {
    /// # Safety
    /// Unless it is null or a pack buffer is bound, `pointer` must be writable over the span that
    /// the call describes, or over `room` bytes if that is less, until the call returns.
    pub unsafe fn new(pointer: *mut c_void, room: Option<GLsizei>) -> Self {
        Self { pointer: pointer.cast(), room }
    }

    /// Lends the pixels to `write`, unless the pointer is null and no buffer is bound.
    pub fn lend(
        self,
        buffer: Option<Handle<Buffer>>,
        span: &Span,
        write: impl FnOnce(PixelsMut) -> Result,
    ) -> Result {
        check_overlap(span)?;
        if let Some(handle) = buffer {
            let mut buffer = handle.lock();
            let range = range_in_buffer(
                gl::PIXEL_PACK_BUFFER,
                &handle,
                &buffer,
                self.pointer.addr(),
                span,
            )?;
            return write(PixelsMut { bytes: &mut buffer.bytes_mut()[range], grid: span.grid });
        }
        if let Some(room) = self.room {
            let fits = span.end <= room.max(0) as usize;
            ensure!(
                fits,
                INVALID_OPERATION,
                "bufSize {room} is too small; the call writes {} bytes",
                span.end
            );
        }
        if self.pointer.is_null() {
            return Ok(());
        }
        check_wrap(self.pointer.addr(), span)?;
        // SAFETY: by the promise of `new`.
        let bytes = unsafe {
            std::slice::from_raw_parts_mut(self.pointer.add(span.start), span.end - span.start)
        };
        write(PixelsMut { bytes, grid: span.grid })
    }
}

/// With a row length below the width, few bytes describe any number of pixels.
fn check_overlap(Span { start, end, grid, bits, .. }: &Span) -> Result {
    let units = grid.size.into_iter().fold(1, usize::saturating_mul);
    if units.saturating_mul(grid.layout.bytes()) <= end - start {
        return Ok(());
    }
    check_work(units.saturating_mul(bits.map_or(1, |_| 8)), "pixels in rows that overlap")
}

#[inline(always)]
fn check_wrap(address: usize, span: &Span) -> Result {
    let fits = address.checked_add(span.end).is_some();
    ensure!(
        fits,
        INVALID_OPERATION,
        "{} bytes from {address:#x} run off the address space",
        span.end
    );
    Ok(())
}

fn range_in_buffer(
    target: GLenum,
    handle: &Handle<Buffer>,
    buffer: &Buffer,
    offset: usize,
    span: &Span,
) -> Result<Range<usize>> {
    let (target, name, size) = (Named(target), handle.name, buffer.size());
    ensure!(
        buffer.exclusive_mapping().is_none(),
        INVALID_OPERATION,
        "buffer {name}, bound to {target}, is mapped; unmap it first"
    );
    let is_empty = span.grid.is_empty();
    ensure!(
        is_empty || offset <= size,
        INVALID_OPERATION,
        "buffer {name} is bound to {target}, so the pointer {offset:#x} is an offset, and lies past \
         the buffer's {size} bytes; to pass client memory, bind buffer 0 first"
    );
    ensure!(
        is_empty || span.end <= size - offset,
        INVALID_OPERATION,
        "offset {offset} + {} bytes reaches past the {size} bytes of buffer {name}, bound to {target}",
        span.end
    );
    ensure!(
        offset.is_multiple_of(span.datum_bytes),
        INVALID_OPERATION,
        "offset {offset} into buffer {name}, bound to {target}, is no multiple of the type's {} bytes",
        span.datum_bytes
    );
    Ok(if is_empty { 0..0 } else { offset + span.start..offset + span.end })
}

//! Buffer objects: a store of bytes, and the rules for mapping it (chapter 6).

use std::ffi::c_void;
use std::ops::Range;

use crate::error::{Result, ensure, error, non_negative, one_of};
use crate::gl::{self, GLbitfield, GLenum, GLintptr, GLsizeiptr};
use crate::memory::{Account, Bytes, Contents};

const READ_WRITE: GLbitfield = gl::MAP_READ_BIT | gl::MAP_WRITE_BIT;
/// The bits that a mapping may have only if the store has them.
const STORAGE_ACCESS: GLbitfield = READ_WRITE | gl::MAP_PERSISTENT_BIT | gl::MAP_COHERENT_BIT;
/// The bits that make no sense when reading.
const DISCARDING: GLbitfield =
    gl::MAP_INVALIDATE_RANGE_BIT | gl::MAP_INVALIDATE_BUFFER_BIT | gl::MAP_UNSYNCHRONIZED_BIT;

const USAGES: [GLenum; 9] = [
    gl::STREAM_DRAW,
    gl::STREAM_READ,
    gl::STREAM_COPY,
    gl::STATIC_DRAW,
    gl::STATIC_READ,
    gl::STATIC_COPY,
    gl::DYNAMIC_DRAW,
    gl::DYNAMIC_READ,
    gl::DYNAMIC_COPY,
];

/// How a store was asked for.
#[derive(Clone, Copy)]
pub enum Storage {
    Mutable { usage: GLenum },
    Immutable { flags: GLbitfield },
}

#[derive(Clone, Default)]
pub struct Mapping {
    pub range: Range<usize>,
    pub access: GLbitfield,
}

#[derive(Default)]
pub struct Buffer {
    store: Option<(Bytes, Storage)>,
    pub mapping: Option<Mapping>,
}

impl Storage {
    fn check(self, size: usize) -> Result {
        let flags = match self {
            Self::Mutable { usage } => return one_of("usage", usage, &USAGES).map(drop),
            Self::Immutable { flags } => flags,
        };
        let known = STORAGE_ACCESS | gl::DYNAMIC_STORAGE_BIT | gl::CLIENT_STORAGE_BIT;
        let has = |bits| flags & bits != 0;
        ensure!(size > 0, INVALID_VALUE, "size is 0; immutable storage cannot be empty");
        ensure!(!has(!known), INVALID_VALUE, "flags {flags:#x} has unknown bits");
        ensure!(
            !has(gl::MAP_PERSISTENT_BIT) || has(READ_WRITE),
            INVALID_VALUE,
            "GL_MAP_PERSISTENT_BIT needs GL_MAP_READ_BIT or GL_MAP_WRITE_BIT"
        );
        ensure!(
            !has(gl::MAP_COHERENT_BIT) || has(gl::MAP_PERSISTENT_BIT),
            INVALID_VALUE,
            "GL_MAP_COHERENT_BIT needs GL_MAP_PERSISTENT_BIT"
        );
        Ok(())
    }
}

impl Buffer {
    pub fn bytes(&self) -> &[u8] {
        self.store.as_ref().map_or(&[], |(bytes, _)| bytes)
    }

    pub fn bytes_mut(&mut self) -> &mut [u8] {
        self.store.as_mut().map_or(&mut [], |(bytes, _)| bytes)
    }

    pub fn size(&self) -> usize {
        self.bytes().len()
    }

    pub fn is_immutable(&self) -> bool {
        matches!(self.store, Some((_, Storage::Immutable { .. })))
    }

    pub fn usage(&self) -> GLenum {
        match self.store {
            None => gl::STATIC_DRAW,
            Some((_, Storage::Mutable { usage })) => usage,
            Some((_, Storage::Immutable { .. })) => gl::DYNAMIC_DRAW,
        }
    }

    pub fn storage_flags(&self) -> GLbitfield {
        match self.store {
            None => 0,
            Some((_, Storage::Mutable { .. })) => READ_WRITE | gl::DYNAMIC_STORAGE_BIT,
            Some((_, Storage::Immutable { flags })) => flags,
        }
    }

    /// Replaces the store with `size` bytes, from `data` if there is any.
    pub fn allocate(&mut self, storage: Storage, size: usize, data: Option<&[u8]>) -> Result {
        storage.check(size)?;
        ensure!(!self.is_immutable(), INVALID_OPERATION, "the buffer's storage is immutable");
        let contents = if data.is_some() { Contents::Anything } else { Contents::Zeros };
        let mut bytes =
            match self.store.take_if(|(old, _)| old.len() == size && self.mapping.is_none()) {
                // Streaming programs respecify every frame; keeping the pages spares their faults.
                Some((old, _)) => old,
                None => Bytes::holding(contents, size, Account::Buffer, self.size())?,
            };
        if let Some(data) = data {
            bytes.prepare_to_fill(0..size);
            bytes.copy_from_slice(data);
        }
        *self = Self { store: Some((bytes, storage)), mapping: None };
        Ok(())
    }

    /// Checks that a range lies in the store.
    pub fn range(&self, offset: GLintptr, size: GLsizeiptr) -> Result<Range<usize>> {
        range_within(offset, size, self.size(), "buffer")
    }

    /// Checks that a range lies in the store, and that GL may touch it.
    pub fn unmapped_range(&self, offset: GLintptr, size: GLsizeiptr) -> Result<Range<usize>> {
        let range = self.range(offset, size)?;
        if let Some(Mapping { range: mapped, .. }) = self.exclusive_mapping() {
            let apart = range.end <= mapped.start || mapped.end <= range.start;
            ensure!(
                apart,
                INVALID_OPERATION,
                "bytes {mapped:?} of the buffer are mapped; unmap it first"
            );
        }
        Ok(range)
    }

    pub fn require_unmapped(&self) -> Result {
        ensure!(
            self.exclusive_mapping().is_none(),
            INVALID_OPERATION,
            "the buffer is mapped; unmap it first"
        );
        Ok(())
    }

    /// The mapping, unless it is persistent and so lets GL use the store meanwhile.
    pub fn exclusive_mapping(&self) -> Option<&Mapping> {
        self.mapping.as_ref().filter(|mapping| mapping.access & gl::MAP_PERSISTENT_BIT == 0)
    }

    pub fn map_range(
        &mut self,
        offset: GLintptr,
        length: GLsizeiptr,
        access: GLbitfield,
    ) -> Result<*mut c_void> {
        let has = |bits| access & bits != 0;
        let range = self.range(offset, length)?;
        let known = STORAGE_ACCESS | DISCARDING | gl::MAP_FLUSH_EXPLICIT_BIT;
        ensure!(!has(!known), INVALID_VALUE, "access {access:#x} has unknown bits");
        ensure!(!range.is_empty(), INVALID_OPERATION, "length is 0");
        ensure!(
            has(READ_WRITE),
            INVALID_OPERATION,
            "access needs GL_MAP_READ_BIT or GL_MAP_WRITE_BIT"
        );
        ensure!(
            !(has(gl::MAP_READ_BIT) && has(DISCARDING)),
            INVALID_OPERATION,
            "GL_MAP_READ_BIT excludes the invalidate and unsynchronized bits"
        );
        ensure!(
            !has(gl::MAP_FLUSH_EXPLICIT_BIT) || has(gl::MAP_WRITE_BIT),
            INVALID_OPERATION,
            "GL_MAP_FLUSH_EXPLICIT_BIT needs GL_MAP_WRITE_BIT"
        );
        self.map(Mapping { range, access })
    }

    pub fn map_whole(&mut self, access: GLenum) -> Result<*mut c_void> {
        let access =
            match one_of("access", access, &[gl::READ_ONLY, gl::WRITE_ONLY, gl::READ_WRITE])? {
                gl::READ_ONLY => gl::MAP_READ_BIT,
                gl::WRITE_ONLY => gl::MAP_WRITE_BIT,
                _ => READ_WRITE,
            };
        self.map(Mapping { range: 0..self.size(), access })
    }

    fn map(&mut self, mapping: Mapping) -> Result<*mut c_void> {
        ensure!(self.mapping.is_none(), INVALID_OPERATION, "the buffer is already mapped");
        ensure!(self.store.is_some(), INVALID_OPERATION, "the buffer has no store yet");
        let lacking = mapping.access & STORAGE_ACCESS & !self.storage_flags();
        ensure!(
            lacking == 0,
            INVALID_OPERATION,
            "the buffer's storage flags lack the access bits {lacking:#x}"
        );
        self.mapping = Some(mapping);
        Ok(self.mapped_address())
    }

    pub fn mapped_address(&self) -> *mut c_void {
        match (&self.store, &self.mapping) {
            (Some((bytes, _)), Some(mapping)) => bytes.address(mapping.range.start),
            _ => std::ptr::null_mut(),
        }
    }

    /// A mapping is the store itself, so a flush has only its arguments to check.
    pub fn check_flush(&self, offset: GLintptr, length: GLsizeiptr) -> Result {
        let mapping = self.mapping.as_ref().ok_or_else(not_mapped)?;
        ensure!(
            mapping.access & gl::MAP_FLUSH_EXPLICIT_BIT != 0,
            INVALID_OPERATION,
            "the buffer was mapped without GL_MAP_FLUSH_EXPLICIT_BIT"
        );
        range_within(offset, length, mapping.range.len(), "mapping").map(drop)
    }

    pub fn unmap(&mut self) -> Result {
        self.mapping.take().map(drop).ok_or_else(not_mapped)
    }
}

fn not_mapped() -> crate::error::Error {
    error!(INVALID_OPERATION, "the buffer is not mapped")
}

fn range_within(
    offset: GLintptr,
    size: GLsizeiptr,
    limit: usize,
    whole: &str,
) -> Result<Range<usize>> {
    let start = non_negative("offset", offset)?;
    let end = start + non_negative("size", size)?;
    ensure!(
        end <= limit,
        INVALID_VALUE,
        "offset {offset} + size {size} reaches past the {whole}'s size {limit}"
    );
    Ok(start..end)
}

//! Filling, reading and copying the stores of buffers.

use super::{Choice, Context, Destination, Source};
use crate::buffer::{Buffer, Storage};
use crate::error::{Result, ensure, non_negative};
use crate::gl::{self, GLintptr, GLsizeiptr, GLuint};
use crate::object::{Handle, lock_pair};
use crate::pixel::{Layout, Span};

fn span(bytes: usize) -> Span {
    Span::of_array(Layout::opaque(1), bytes)
}

impl Context {
    pub fn allocate_buffer(
        &self,
        choice: Choice,
        storage: Storage,
        size: GLsizeiptr,
        source: Source,
    ) -> Result {
        let buffer = self.buffer(choice)?;
        let size = non_negative("size", size)?;
        source.lend(None, &span(size), |data| {
            buffer.lock().allocate(storage, size, data.map(|it| it.bytes))
        })
    }

    pub fn write_buffer(
        &self,
        choice: Choice,
        offset: GLintptr,
        size: GLsizeiptr,
        source: Source,
    ) -> Result {
        let buffer = self.buffer(choice)?;
        let mut buffer = buffer.lock();
        let range = buffer.unmapped_range(offset, size)?;
        ensure!(
            !buffer.is_immutable() || buffer.storage_flags() & gl::DYNAMIC_STORAGE_BIT != 0,
            INVALID_OPERATION,
            "the buffer's immutable storage lacks GL_DYNAMIC_STORAGE_BIT"
        );
        source.lend(None, &span(range.len()), |data| {
            data.inspect(|data| buffer.bytes_mut()[range].copy_from_slice(data.bytes));
            Ok(())
        })
    }

    pub fn read_buffer(
        &self,
        choice: Choice,
        offset: GLintptr,
        size: GLsizeiptr,
        destination: Destination,
    ) -> Result {
        let buffer = self.buffer(choice)?;
        let buffer = buffer.lock();
        let range = buffer.range(offset, size)?;
        buffer.require_unmapped()?;
        destination.lend(None, &span(range.len()), |to| {
            to.bytes.copy_from_slice(&buffer.bytes()[range]);
            Ok(())
        })
    }

    pub fn copy_buffer(
        &self,
        from: (Choice, GLintptr),
        to: (Choice, GLintptr),
        size: GLsizeiptr,
    ) -> Result {
        let (source, target) = (self.buffer(from.0)?, self.buffer(to.0)?);
        let range = |buffer: &Buffer, offset| {
            buffer.require_unmapped()?;
            buffer.range(offset, size)
        };
        if Handle::ptr_eq(&source, &target) {
            let mut buffer = source.lock();
            let (read, written) = (range(&buffer, from.1)?, range(&buffer, to.1)?);
            let apart = read.end <= written.start || written.end <= read.start;
            ensure!(
                apart,
                INVALID_VALUE,
                "bytes {read:?} and {written:?} of the one buffer overlap"
            );
            buffer.bytes_mut().copy_within(read, written.start);
            return Ok(());
        }
        let (source, mut target) = lock_pair(&source, &target, |it| it.lock(), |it| it.lock());
        let (read, written) = (range(&source, from.1)?, range(&target, to.1)?);
        target.bytes_mut()[written].copy_from_slice(&source.bytes()[read]);
        Ok(())
    }

    /// Invalidated bytes may hold anything, and here they keep what they held.
    pub fn invalidate_buffer(&self, name: GLuint, range: Option<(GLintptr, GLsizeiptr)>) -> Result {
        let buffer = self.shared.buffers.get_as_value(name)?;
        let buffer = buffer.lock();
        match range {
            Some((offset, length)) => buffer.unmapped_range(offset, length).map(drop),
            None => buffer.require_unmapped(),
        }
    }
}

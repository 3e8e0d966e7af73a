//! Drawing from vertex arrays (section 10.4).

use std::ops::Range;
use std::sync::Arc;

use parking_lot::MutexGuard;

use super::Address;
use super::immediate::check_mode;
use crate::buffer::Buffer;
use crate::context::Context;
use crate::error::{Result, ensure, non_negative, one_of};
use crate::gl::{self, GLenum, GLint, GLsizei};
use crate::memory::reserve;
use crate::object::Handle;
use crate::raster::vertex::{
    Attribute, Attributes, Indices, ORIGIN, Piece, Stream, Streams, VertexStore, Vertices,
};

/// One of the runs of a draw.
#[derive(Clone, Copy)]
pub struct Run {
    /// The first vertex, or the base vertex of indices.
    pub first: GLint,
    pub count: GLsizei,
    pub indices: Address,
}

/// The vertices of a draw.
#[derive(Clone, Copy)]
pub struct Elements<'a> {
    /// None for a draw without indices.
    pub index_type: Option<GLenum>,
    pub runs: usize,
    pub run: &'a dyn Fn(usize) -> Run,
}

/// The buffers of a draw, each locked once.
struct Locked<'a>(Vec<(&'a Handle<Buffer>, MutexGuard<'a, Buffer>)>);

impl Locked<'_> {
    /// The bytes from an offset to the end.
    fn from(&self, buffer: &Handle<Buffer>, offset: Address) -> &[u8] {
        let found = self.0.iter().find(|it| Arc::ptr_eq(it.0, buffer));
        found.and_then(|it| it.1.bytes().get(offset.0..)).unwrap_or_default()
    }
}

/// Where a draw's indices are, and how they are stored.
struct IndexSource<'a> {
    locked: &'a Locked<'a>,
    buffer: Option<Handle<Buffer>>,
    /// The vertices that there are positions for.
    vertices: usize,
    restart: Option<u32>,
}

impl IndexSource<'_> {
    /// Runs are cut short where their buffer ends.
    fn for_each(&self, elements: Elements, each: &mut dyn FnMut(Indices) -> Result) -> Result {
        let runs = if self.vertices == 0 { 0 } else { elements.runs };
        for Run { first, count, indices } in (0..runs).map(elements.run) {
            let Some(kind) = elements.index_type else {
                let end = (first as usize + count as usize).min(self.vertices);
                each(Indices::Range(first as u32..end as u32))?;
                continue;
            };
            let width = index_bytes(kind);
            let len = count as usize * width;
            let bytes = match &self.buffer {
                Some(buffer) => self.locked.from(buffer, indices),
                None if indices.0 == 0 => &[],
                // SAFETY: by the promise of `Address::new`.
                None => unsafe { std::slice::from_raw_parts(indices.pointer(), len) },
            };
            let mut rest = &bytes[..len.min(bytes.len())];
            let restart = self.restart.filter(|it| u64::from(*it) >> (8 * width) == 0);
            let restart = restart.map(u32::to_le_bytes);
            let next_restart = |rest: &[u8]| {
                let restart = &restart?[..width];
                rest.chunks_exact(width).position(|index| index == restart)
            };
            while let Some(place) = next_restart(rest) {
                each(Indices::Packed { bytes: &rest[..place * width], width, base: first })?;
                rest = &rest[(place + 1) * width..];
            }
            each(Indices::Packed { bytes: rest, width, base: first })?;
        }
        Ok(())
    }
}

fn index_bytes(kind: GLenum) -> usize {
    1 << ((kind - gl::UNSIGNED_BYTE) / 2)
}

impl Context {
    pub fn draw_arrays(&mut self, mode: GLenum, elements: Elements) -> Result {
        self.require_outside_begin_and_end()?;
        for Run { first, count, .. } in (0..elements.runs).map(elements.run) {
            non_negative("count", count)?;
            non_negative("first", if elements.index_type.is_some() { 0 } else { first })?;
        }
        check_mode(mode)?;
        if let Some(kind) = elements.index_type {
            one_of("type", kind, &[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT, gl::UNSIGNED_INT])?;
        }
        ensure!(self.flavor.legacy, INVALID_OPERATION, "a core context draws only with shaders");
        if self.executes() {
            self.prepare_draw()?;
        }
        self.with_arrays(elements.index_type, &mut |context, streams, source| {
            if context.lists.is_compiling() {
                let (store, runs) = capture(streams, source, elements)?;
                context.record_arrays(mode, store, runs)?;
            }
            if !context.executes() {
                return Ok(());
            }
            context.draw(Vertices::Arrays(streams), &mut |draw| {
                source.for_each(elements, &mut |indices| draw.run(Piece::whole(mode), &indices))
            })
        })
    }

    pub fn give_array_element(&mut self, index: GLint) -> Result {
        self.require_legacy()?;
        let index = non_negative("index", index)? as u32;
        let mut values = [None; Attribute::FIRST_MATERIAL];
        self.with_arrays(None, &mut |_, streams, _| {
            values = streams.map(|stream| Some(stream?.element(index)));
            Ok(())
        })?;
        let position_last = Attributes::ARRAYS.iter().skip(1).chain([Attribute::POSITION]);
        let mut given = position_last.filter_map(|it| Some((it, values[it.index()]?)));
        given.try_for_each(|(attribute, value)| self.give_value(attribute, value))
    }

    /// Lends the enabled arrays, with their buffers locked.
    fn with_arrays(
        &mut self,
        index_type: Option<GLenum>,
        act: &mut dyn FnMut(&mut Self, &Streams, &IndexSource) -> Result,
    ) -> Result {
        let arrays = &self.vertex.client.arrays.0;
        let index_buffer = index_type.and_then(|_| self.buffers.elements().clone());
        let used = arrays.iter().filter(|it| it.is_enabled).filter_map(|it| it.buffer.as_ref());
        let mut buffers: Vec<_> = used.chain(&index_buffer).cloned().collect();
        buffers.sort_unstable_by_key(Arc::as_ptr);
        buffers.dedup_by_key(|buffer| Arc::as_ptr(buffer));
        let locked = Locked(buffers.iter().map(|buffer| (buffer, buffer.lock())).collect());
        locked.0.iter().try_for_each(|(_, buffer)| buffer.require_unmapped())?;

        let mut streams: Streams = [None; _];
        for (stream, array) in streams.iter_mut().zip(arrays).filter(|it| it.1.is_enabled) {
            let (stride, encoding) = (array.stride, array.encoding);
            *stream = Some(match &array.buffer {
                Some(buffer) => {
                    Stream::within(locked.from(buffer, array.address), stride, encoding)
                }
                // SAFETY: by the promise of `Address::new`.
                None => unsafe { Stream::unbounded(array.address.pointer(), stride, encoding) },
            });
        }
        let restart = match index_type {
            Some(kind) if self.enables.has(gl::PRIMITIVE_RESTART_FIXED_INDEX) => {
                Some(u32::MAX >> (32 - 8 * index_bytes(kind)))
            }
            _ => {
                self.enables.has(gl::PRIMITIVE_RESTART).then_some(self.vertex.client.restart_index)
            }
        };
        let vertices = streams[Attribute::POSITION.index()].map_or(0, |stream| stream.len());
        act(
            self,
            &streams,
            &IndexSource { locked: &locked, buffer: index_buffer, vertices, restart },
        )
    }
}

/// Copies a draw's vertices for a display list, and returns them with their runs.
fn capture(
    streams: &Streams,
    source: &IndexSource,
    elements: Elements,
) -> Result<(VertexStore, Vec<Range<usize>>)> {
    let layout = Vertices::Arrays(streams).attributes().with(Attribute::POSITION);
    let (mut store, mut runs, mut list) = (VertexStore::new(layout), Vec::new(), Vec::new());
    source.for_each(elements, &mut |indices| {
        store.reserve(indices.len())?;
        reserve(&mut runs, 1)?;
        runs.push(store.len()..store.len() + indices.len());
        list.clear();
        indices.append(0..indices.len(), &mut list)?;
        list.iter().try_for_each(|index| {
            let value = |it: Attribute| streams[it.index()].map_or(ORIGIN, |it| it.element(*index));
            store.push(value(Attribute::POSITION), value)
        })
    })?;
    Ok((store, runs))
}

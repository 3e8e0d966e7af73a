//! Buffer bindings, and finding a buffer through them or by its name.

use std::collections::BTreeMap;
use std::ffi::c_void;

use super::{Choice, Context};
use crate::buffer::Buffer;
use crate::error::{Result, ensure, error, fail, non_negative, one_of};
use crate::gl::{self, GLenum, GLintptr, GLsizeiptr, GLuint, Named};
use crate::object::{Handle, name_of, unbind};
use crate::values::Values;

/// Each target, with the query for its binding.
const TARGETS: [(GLenum, GLenum); 15] = [
    (gl::PIXEL_PACK_BUFFER, gl::PIXEL_PACK_BUFFER_BINDING),
    (gl::PIXEL_UNPACK_BUFFER, gl::PIXEL_UNPACK_BUFFER_BINDING),
    (gl::ARRAY_BUFFER, gl::ARRAY_BUFFER_BINDING),
    (gl::ELEMENT_ARRAY_BUFFER, gl::ELEMENT_ARRAY_BUFFER_BINDING),
    (gl::COPY_READ_BUFFER, gl::COPY_READ_BUFFER_BINDING),
    (gl::COPY_WRITE_BUFFER, gl::COPY_WRITE_BUFFER_BINDING),
    (gl::TEXTURE_BUFFER, gl::TEXTURE_BUFFER_BINDING),
    (gl::UNIFORM_BUFFER, gl::UNIFORM_BUFFER_BINDING),
    (gl::TRANSFORM_FEEDBACK_BUFFER, gl::TRANSFORM_FEEDBACK_BUFFER_BINDING),
    (gl::ATOMIC_COUNTER_BUFFER, gl::ATOMIC_COUNTER_BUFFER_BINDING),
    (gl::SHADER_STORAGE_BUFFER, gl::SHADER_STORAGE_BUFFER_BINDING),
    (gl::DRAW_INDIRECT_BUFFER, gl::DRAW_INDIRECT_BUFFER_BINDING),
    (gl::DISPATCH_INDIRECT_BUFFER, gl::DISPATCH_INDIRECT_BUFFER_BINDING),
    (gl::QUERY_BUFFER, gl::QUERY_BUFFER_BINDING),
    (gl::PARAMETER_BUFFER, gl::PARAMETER_BUFFER_BINDING),
];
const PACK: usize = 0;
const UNPACK: usize = 1;
const ARRAY: usize = 2;
const ELEMENTS: usize = 3;

/// A target that has an array of binding points as well.
struct Indexed {
    target: GLenum,
    points: usize,
    alignment: usize,
    /// The queries for a point's name, start and size.
    point_queries: [GLenum; 3],
    points_query: GLenum,
    alignment_query: Option<GLenum>,
}

const INDEXED: [Indexed; 4] = [
    Indexed {
        target: gl::UNIFORM_BUFFER,
        points: 84,
        alignment: 16,
        point_queries: [
            gl::UNIFORM_BUFFER_BINDING,
            gl::UNIFORM_BUFFER_START,
            gl::UNIFORM_BUFFER_SIZE,
        ],
        points_query: gl::MAX_UNIFORM_BUFFER_BINDINGS,
        alignment_query: Some(gl::UNIFORM_BUFFER_OFFSET_ALIGNMENT),
    },
    Indexed {
        target: gl::SHADER_STORAGE_BUFFER,
        points: 8,
        alignment: 16,
        point_queries: [
            gl::SHADER_STORAGE_BUFFER_BINDING,
            gl::SHADER_STORAGE_BUFFER_START,
            gl::SHADER_STORAGE_BUFFER_SIZE,
        ],
        points_query: gl::MAX_SHADER_STORAGE_BUFFER_BINDINGS,
        alignment_query: Some(gl::SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT),
    },
    Indexed {
        target: gl::ATOMIC_COUNTER_BUFFER,
        points: 8,
        alignment: 4,
        point_queries: [
            gl::ATOMIC_COUNTER_BUFFER_BINDING,
            gl::ATOMIC_COUNTER_BUFFER_START,
            gl::ATOMIC_COUNTER_BUFFER_SIZE,
        ],
        points_query: gl::MAX_ATOMIC_COUNTER_BUFFER_BINDINGS,
        alignment_query: None,
    },
    Indexed {
        target: gl::TRANSFORM_FEEDBACK_BUFFER,
        points: 4,
        alignment: 4,
        point_queries: [
            gl::TRANSFORM_FEEDBACK_BUFFER_BINDING,
            gl::TRANSFORM_FEEDBACK_BUFFER_START,
            gl::TRANSFORM_FEEDBACK_BUFFER_SIZE,
        ],
        points_query: gl::MAX_TRANSFORM_FEEDBACK_BUFFERS,
        alignment_query: None,
    },
];

#[derive(Default)]
pub struct Bindings {
    general: [Option<Handle<Buffer>>; TARGETS.len()],
    /// By target and index: the buffer, and the start and size that it was bound with.
    indexed: BTreeMap<(GLenum, GLuint), (Handle<Buffer>, [usize; 2])>,
}

impl Bindings {
    pub fn pack(&self) -> Option<Handle<Buffer>> {
        self.general[PACK].clone()
    }

    pub fn unpack(&self) -> Option<Handle<Buffer>> {
        self.general[UNPACK].clone()
    }

    pub fn array(&self) -> &Option<Handle<Buffer>> {
        &self.general[ARRAY]
    }

    pub fn array_mut(&mut self) -> &mut Option<Handle<Buffer>> {
        &mut self.general[ARRAY]
    }

    pub fn elements(&self) -> &Option<Handle<Buffer>> {
        &self.general[ELEMENTS]
    }

    pub fn elements_mut(&mut self) -> &mut Option<Handle<Buffer>> {
        &mut self.general[ELEMENTS]
    }

    pub fn state(&self, pname: GLenum) -> Option<Values> {
        let binding = TARGETS
            .iter()
            .position(|row| row.1 == pname)
            .map(|slot| name_of(&self.general[slot]).into());
        let points =
            || INDEXED.iter().find(|it| it.points_query == pname).map(|it| it.points.into());
        let alignment = || {
            INDEXED
                .iter()
                .find(|it| it.alignment_query == Some(pname))
                .map(|it| it.alignment.into())
        };
        binding.or_else(points).or_else(alignment)
    }

    /// What `pname` asks of a binding point, and how many points there are.
    pub fn indexed_state(&self, index: GLuint, pname: GLenum) -> Option<(Values, usize)> {
        let array = INDEXED.iter().find(|it| it.point_queries.contains(&pname))?;
        let value = match (
            self.indexed.get(&(array.target, index)),
            array.point_queries.map(|it| it == pname),
        ) {
            (None, _) => 0.into(),
            (Some((buffer, _)), [true, ..]) => buffer.name.into(),
            (Some((_, range)), [_, is_start, _]) => range[usize::from(!is_start)].into(),
        };
        Some((value, array.points))
    }
}

fn slot(target: GLenum) -> Result<usize> {
    let slot = TARGETS.iter().position(|row| row.0 == target);
    slot.ok_or_else(|| error!(INVALID_ENUM, "target {} is not a buffer target", Named(target)))
}

fn indexed(target: GLenum) -> Result<&'static Indexed> {
    let array = INDEXED.iter().find(|it| it.target == target);
    array.ok_or_else(|| {
        error!(INVALID_ENUM, "target {} has no indexed binding points", Named(target))
    })
}

/// Checks the range that a buffer is bound or attached with, and returns its start and size.
pub fn check_binding_range(
    offset: GLintptr,
    size: GLsizeiptr,
    alignment: usize,
) -> Result<[usize; 2]> {
    let start = non_negative("offset", offset)?;
    ensure!(size > 0, INVALID_VALUE, "size is {size}; it must be at least 1");
    ensure!(start % alignment == 0, INVALID_VALUE, "offset {offset} is no multiple of {alignment}");
    Ok([start, size as usize])
}

impl Context {
    pub fn buffer(&self, choice: Choice) -> Result<Handle<Buffer>> {
        match choice {
            Choice::Named(name) => self.shared.buffers.get(name),
            Choice::Bound(target) => {
                (self.buffers.general[slot(target)?].clone()).ok_or_else(|| {
                    error!(INVALID_OPERATION, "no buffer is bound to {}", Named(target))
                })
            }
        }
    }

    pub fn bind_buffer(&mut self, target: GLenum, name: GLuint) -> Result {
        let slot = slot(target)?;
        self.buffers.general[slot] =
            self.shared.buffers.for_binding(name, self.flavor.legacy, Buffer::default)?;
        Ok(())
    }

    pub fn binding_points(&self, target: GLenum) -> Result<usize> {
        Ok(indexed(target)?.points)
    }

    /// Binds to a binding point and, unless this is `multi`-bind, to the target itself.
    pub fn bind_buffer_range(
        &mut self,
        target: GLenum,
        index: GLuint,
        name: GLuint,
        range: Option<(GLintptr, GLsizeiptr)>,
        multi: bool,
    ) -> Result {
        let Indexed { points, alignment, .. } = *indexed(target)?;
        ensure!(
            (index as usize) < points,
            INVALID_VALUE,
            "index {index} is past the {points} binding points"
        );
        let range = range
            .filter(|_| name != 0)
            .map(|(offset, size)| check_binding_range(offset, size, alignment));
        let range = range.transpose()?.unwrap_or_default();
        ensure!(
            target != gl::TRANSFORM_FEEDBACK_BUFFER || range[1] % 4 == 0,
            INVALID_VALUE,
            "size {} is no multiple of 4",
            range[1]
        );
        if !multi {
            self.bind_buffer(target, name)?;
        }
        match self.shared.buffers.get_or_none(name)? {
            Some(buffer) => self.buffers.indexed.insert((target, index), (buffer, range)),
            None => self.buffers.indexed.remove(&(target, index)),
        };
        Ok(())
    }

    pub fn delete_buffer(&mut self, name: GLuint) {
        if let Some(buffer) = self.shared.buffers.remove(name) {
            buffer.lock().mapping = None;
            self.detach_from_arrays(&buffer);
            self.buffers.general.iter_mut().for_each(|binding| unbind(binding, &buffer));
            self.buffers.indexed.retain(|_, (bound, _)| !Handle::ptr_eq(bound, &buffer));
        }
    }

    pub fn buffer_pointer(&self, choice: Choice, pname: GLenum) -> Result<*mut c_void> {
        one_of("pname", pname, &[gl::BUFFER_MAP_POINTER])?;
        Ok(self.buffer(choice)?.lock().mapped_address())
    }

    pub fn buffer_parameter(&self, choice: Choice, pname: GLenum) -> Result<Values> {
        let buffer = self.buffer(choice)?;
        let buffer = buffer.lock();
        let mapping = buffer.mapping.clone().unwrap_or_default();
        Ok(match pname {
            gl::BUFFER_SIZE => buffer.size().into(),
            gl::BUFFER_USAGE => buffer.usage().into(),
            gl::BUFFER_IMMUTABLE_STORAGE => buffer.is_immutable().into(),
            gl::BUFFER_STORAGE_FLAGS => buffer.storage_flags().into(),
            gl::BUFFER_MAPPED => buffer.mapping.is_some().into(),
            gl::BUFFER_MAP_OFFSET => mapping.range.start.into(),
            gl::BUFFER_MAP_LENGTH => mapping.range.len().into(),
            gl::BUFFER_ACCESS_FLAGS => mapping.access.into(),
            gl::BUFFER_ACCESS => match mapping.access & (gl::MAP_READ_BIT | gl::MAP_WRITE_BIT) {
                gl::MAP_READ_BIT => gl::READ_ONLY.into(),
                gl::MAP_WRITE_BIT => gl::WRITE_ONLY.into(),
                _ => gl::READ_WRITE.into(),
            },
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a buffer", Named(pname)),
        })
    }
}

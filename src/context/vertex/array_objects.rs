//! Vertex array objects, and the client state that goes with the arrays.

use super::arrays::Arrays;
use crate::buffer::Buffer;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::gl::{self, GLenum, GLint, GLsizei, GLuint};
use crate::object::{Handle, Names, name_of, unbind};
use crate::values::Values;

/// What draws are told is a good size; any works.
const PREFERRED_ELEMENTS: usize = 1 << 18;

/// While it is bound, its state is in the context instead.
#[derive(Clone, Default)]
pub struct ArrayObject {
    arrays: Arrays,
    elements: Option<Handle<Buffer>>,
    /// Whether `glBindVertexArray` made it. Apple's objects may point to client memory.
    needs_buffers: bool,
}

pub(super) struct ClientArrays {
    pub arrays: Arrays,
    pub active_unit: usize,
    /// The first and the count of `glLockArraysEXT`.
    pub locked: [GLint; 2],
    pub restart_index: GLuint,
    names: Names<ArrayObject>,
    bound: Option<Handle<ArrayObject>>,
    unnamed: ArrayObject,
}

impl Default for ClientArrays {
    fn default() -> Self {
        let (arrays, active_unit, locked, restart_index, bound, unnamed) = Default::default();
        let names = Names::new("vertex array object");
        Self { arrays, active_unit, locked, restart_index, names, bound, unnamed }
    }
}

impl ClientArrays {
    pub fn takes_client_memory(&self) -> bool {
        self.bound.as_ref().is_none_or(|object| !object.lock().needs_buffers)
    }
}

/// `GL_CLIENT_VERTEX_ARRAY_BIT`.
pub struct SavedArrays {
    object: GLuint,
    takes_client_memory: bool,
    arrays: Arrays,
    /// Bound to `GL_ARRAY_BUFFER` and to `GL_ELEMENT_ARRAY_BUFFER`.
    buffers: [Option<Handle<Buffer>>; 2],
    active_unit: usize,
    locked: [GLint; 2],
    restart_index: GLuint,
}

impl Context {
    pub fn array_objects(&self) -> &Names<ArrayObject> {
        &self.vertex.client.names
    }

    /// Apple's form takes any name.
    pub fn bind_array_object(&mut self, name: GLuint, is_apples: bool) -> Result {
        let make = || ArrayObject { needs_buffers: !is_apples, ..ArrayObject::default() };
        let next = self.array_objects().for_binding(name, is_apples, make)?;
        self.swap_array_object();
        self.vertex.client.bound = next;
        self.swap_array_object();
        Ok(())
    }

    pub fn create_array_objects(&self, names: &mut [GLuint]) -> Result {
        let make = || Some(ArrayObject { needs_buffers: true, ..ArrayObject::default() });
        self.array_objects().generate(names, make)
    }

    /// Lends the element buffer binding of an object, bound or not.
    pub fn with_elements_of<R>(
        &mut self,
        name: GLuint,
        act: impl FnOnce(&mut Option<Handle<Buffer>>) -> R,
    ) -> Result<R> {
        ensure!(
            name != 0 || self.flavor.legacy,
            INVALID_OPERATION,
            "a core context has no vertex array object 0"
        );
        let client = &mut self.vertex.client;
        Ok(match client.names.get_or_none(name)? {
            _ if name == name_of(&client.bound) => act(self.buffers.elements_mut()),
            Some(object) => act(&mut object.lock().elements),
            None => act(&mut client.unnamed.elements),
        })
    }

    /// Exchanges the context's arrays with those of the bound object.
    fn swap_array_object(&mut self) {
        let ClientArrays { arrays, bound, unnamed, .. } = &mut self.vertex.client;
        let mut named = bound.as_ref().map(|object| object.lock());
        let object = named.as_deref_mut().unwrap_or(unnamed);
        std::mem::swap(arrays, &mut object.arrays);
        std::mem::swap(self.buffers.elements_mut(), &mut object.elements);
    }

    pub fn delete_array_object(&mut self, name: GLuint) -> Result {
        if name == name_of(&self.vertex.client.bound) {
            self.bind_array_object(0, false)?;
        }
        self.array_objects().remove(name);
        Ok(())
    }

    /// Takes a buffer that is being deleted from the bound object's arrays.
    pub(in crate::context) fn detach_from_arrays(&mut self, buffer: &Handle<Buffer>) {
        for array in &mut self.vertex.client.arrays.0 {
            let had_buffer = array.buffer.is_some();
            unbind(&mut array.buffer, buffer);
            if had_buffer && array.buffer.is_none() {
                // An offset must not be taken for an address.
                array.address = Default::default();
            }
        }
    }

    pub fn lock_arrays(&mut self, first: GLint, count: GLsizei) -> Result {
        self.require_legacy()?;
        ensure!(first >= 0, INVALID_VALUE, "first {first} is negative");
        ensure!(count > 0, INVALID_VALUE, "count is {count}; it must be at least 1");
        ensure!(self.vertex.client.locked[1] == 0, INVALID_OPERATION, "the arrays are locked");
        self.vertex.client.locked = [first, count];
        Ok(())
    }

    pub fn unlock_arrays(&mut self) -> Result {
        let [_, count] = std::mem::take(&mut self.vertex.client.locked);
        ensure!(count != 0, INVALID_OPERATION, "the arrays are not locked");
        Ok(())
    }

    pub fn set_restart_index(&mut self, index: GLuint) -> Result {
        self.vertex.client.restart_index = index;
        Ok(())
    }

    pub fn save_arrays(&self) -> SavedArrays {
        let ClientArrays { ref arrays, active_unit, locked, restart_index, ref bound, .. } =
            self.vertex.client;
        let (object, arrays) = (name_of(bound), arrays.clone());
        let buffers = [self.buffers.array().clone(), self.buffers.elements().clone()];
        let takes_client_memory = self.vertex.client.takes_client_memory();
        SavedArrays {
            object,
            takes_client_memory,
            arrays,
            buffers,
            active_unit,
            locked,
            restart_index,
        }
    }

    /// What has been deleted meanwhile stays deleted, but for an object of Apple's kind.
    pub fn restore_arrays(&mut self, saved: SavedArrays) {
        let client = &mut self.vertex.client;
        (client.active_unit, client.locked) = (saved.active_unit, saved.locked);
        client.restart_index = saved.restart_index;
        let [array, elements] = saved.buffers.map(|buffer| {
            let is_live = |it: &Handle<Buffer>| {
                let named = self.shared.buffers.find(it.name);
                named.is_some_and(|named| Handle::ptr_eq(&named, it))
            };
            buffer.filter(is_live)
        });
        *self.buffers.array_mut() = array;
        if self.bind_array_object(saved.object, saved.takes_client_memory).is_ok() {
            (self.vertex.client.arrays, *self.buffers.elements_mut()) = (saved.arrays, elements);
        }
    }

    pub(super) fn draw_state(&self, pname: GLenum) -> Option<Values> {
        Some(match pname {
            gl::VERTEX_ARRAY_BINDING => name_of(&self.vertex.client.bound).into(),
            gl::PRIMITIVE_RESTART_INDEX => self.vertex.client.restart_index.into(),
            gl::MAX_ELEMENTS_VERTICES | gl::MAX_ELEMENTS_INDICES => PREFERRED_ELEMENTS.into(),
            _ => return None,
        })
    }
}

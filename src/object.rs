//! Named objects, and the name spaces that hold them.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use crate::error::{Result, ensure, error};
use crate::gl::{self, GLuint};
use crate::memory;

/// Bindings hold handles, so an object outlives its name for as long as it is in use.
pub type Handle<T> = Arc<Object<T>>;

pub struct Object<T> {
    pub name: GLuint,
    pub label: Mutex<Vec<u8>>,
    state: Mutex<T>,
}

impl<T> Object<T> {
    pub fn new(name: GLuint, state: T) -> Handle<T> {
        Arc::new(Self { name, label: Mutex::default(), state: Mutex::new(state) })
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.state.lock()
    }
}

/// The name in a binding, which is 0 if it is empty.
pub fn name_of<T>(binding: &Option<Handle<T>>) -> GLuint {
    binding.as_ref().map_or(0, |object| object.name)
}

/// Empties a binding if it holds `object`.
pub fn unbind<T>(binding: &mut Option<Handle<T>>, object: &Handle<T>) {
    binding.take_if(|bound| Arc::ptr_eq(bound, object));
}

/// Locks two different things in the order of their addresses, which keeps two threads that
/// copy opposite ways from a deadlock.
pub fn lock_pair<'a, T, A, B>(
    first: &'a Arc<T>,
    second: &'a Arc<T>,
    lock_first: impl FnOnce(&'a T) -> A,
    lock_second: impl FnOnce(&'a T) -> B,
) -> (A, B) {
    assert!(!Arc::ptr_eq(first, second), "nothing can be locked twice");
    if Arc::as_ptr(first) < Arc::as_ptr(second) {
        (lock_first(first), lock_second(second))
    } else {
        let second = lock_second(second);
        (lock_first(first), second)
    }
}

/// The names of one type of object.
pub struct Names<T> {
    noun: &'static str,
    table: Mutex<Table<T>>,
}

struct Table<T> {
    /// A name that is generated but not yet bound has no object.
    entries: HashMap<GLuint, Option<Handle<T>>, BuildHasherDefault<NameHasher>>,
    last_generated: GLuint,
}

/// One multiplication. The program chooses the names, so there is no attacker to guard against.
#[derive(Default)]
struct NameHasher(u64);

impl Hasher for NameHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u32((*byte).into()));
    }

    fn write_u32(&mut self, name: u32) {
        self.0 = (self.0 ^ u64::from(name)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 32
    }
}

impl<T> Names<T> {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, table: Mutex::new(Table { entries: HashMap::default(), last_generated: 0 }) }
    }

    /// Fills `names` with unused names, giving each the object that `make` returns, if any.
    pub fn generate(&self, names: &mut [GLuint], make: impl Fn() -> Option<T>) -> Result {
        let table = &mut *self.table.lock();
        memory::require_room_for(make().map_or(0, |_| names.len() * size_of::<Object<T>>()))?;
        memory::reserve_entries(&mut table.entries, names.len())?;
        let (mut made, mut name) = (Vec::new(), table.last_generated);
        memory::reserve(&mut made, names.len())?;
        while made.len() < names.len() {
            // Counting upward keeps a stale name from meaning a new object.
            name = name.wrapping_add(1);
            if name != 0 && !table.entries.contains_key(&name) {
                // `Arc::new` cannot fail, and takes from the spare instead.
                memory::require_room()?;
                made.push((name, make().map(|state| Object::new(name, state))));
            }
        }
        names.iter_mut().zip(&made).for_each(|(place, (name, _))| *place = *name);
        table.entries.extend(made);
        table.last_generated = name;
        Ok(())
    }

    pub fn find(&self, name: GLuint) -> Option<Handle<T>> {
        self.table.lock().entries.get(&name)?.clone()
    }

    /// The object that a call names, which must exist.
    pub fn get(&self, name: GLuint) -> Result<Handle<T>> {
        let noun = self.noun;
        self.find(name).ok_or_else(|| match self.is_generated(name) {
            true => {
                error!(INVALID_OPERATION, "{noun} {name} does not exist until it is first bound")
            }
            false => error!(INVALID_OPERATION, "there is no {noun} {name}"),
        })
    }

    /// Like `get`, for the calls in which a bad name is `GL_INVALID_VALUE`.
    pub fn get_as_value(&self, name: GLuint) -> Result<Handle<T>> {
        self.get(name).map_err(|error| error.with_code(gl::INVALID_VALUE))
    }

    /// Like `get`, but 0 stands for no object.
    pub fn get_or_none(&self, name: GLuint) -> Result<Option<Handle<T>>> {
        (name != 0).then(|| self.get(name)).transpose()
    }

    pub fn is_generated(&self, name: GLuint) -> bool {
        self.table.lock().entries.contains_key(&name)
    }

    /// The object to bind, made if this is its first binding; none for 0.
    /// Compatibility contexts let programs choose `any_name`.
    pub fn for_binding(
        &self,
        name: GLuint,
        any_name: bool,
        make: impl FnOnce() -> T,
    ) -> Result<Option<Handle<T>>> {
        if name == 0 {
            return Ok(None);
        }
        let entries = &mut self.table.lock().entries;
        if let Some(Some(object)) = entries.get(&name) {
            return Ok(Some(object.clone()));
        }
        ensure!(
            any_name || entries.contains_key(&name),
            INVALID_OPERATION,
            "{} name {name} was not generated, or has been deleted",
            self.noun
        );
        memory::require_room()?;
        memory::reserve_entries(entries, 1)?;
        Ok(Some(entries.entry(name).or_default().insert(Object::new(name, make())).clone()))
    }

    /// Frees a name, and returns its object so that the caller can unbind it.
    pub fn remove(&self, name: GLuint) -> Option<Handle<T>> {
        self.table.lock().entries.remove(&name)?
    }
}

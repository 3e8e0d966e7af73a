//! Running display lists.

use crate::context::Context;
use crate::error::{Result, fail};
use crate::gl::{self, GLenum, GLuint, Named};

/// `GL_MAX_LIST_NESTING`.
pub const MAX_NESTING: usize = 64;

/// A list that calls itself twice would run 2^64 times. Once this many calls within one call of
/// the program's have met the limit of nesting, its other nested calls are ignored as well.
const MAX_REFUSALS: usize = 4096;

/// The state of the program's call that is in progress.
#[derive(Default)]
pub struct Nesting {
    depth: usize,
    refusals: usize,
}

/// How `glCallLists` is given its names.
#[derive(Clone, Copy)]
pub struct NameType {
    pub bytes: usize,
    decode: fn(&[u8]) -> GLuint,
}

impl NameType {
    pub fn new(kind: GLenum) -> Result<Self> {
        use bytemuck::pod_read_unaligned as read;
        let (bytes, decode): (_, fn(&[u8]) -> GLuint) = match kind {
            gl::BYTE => (1, |it| read::<i8>(it) as GLuint),
            gl::UNSIGNED_BYTE => (1, |it| it[0].into()),
            gl::SHORT => (2, |it| read::<i16>(it) as GLuint),
            gl::UNSIGNED_SHORT => (2, |it| read::<u16>(it).into()),
            gl::INT | gl::UNSIGNED_INT => (4, read),
            gl::FLOAT => (4, |it| read::<f32>(it) as i64 as GLuint),
            TWO_BYTES..=FOUR_BYTES => ((kind - TWO_BYTES) as usize + 2, |it| {
                it.iter().fold(0, |name, byte| name << 8 | GLuint::from(*byte))
            }),
            _ => fail!(INVALID_ENUM, "type {} is not a type of list names", Named(kind)),
        };
        Ok(Self { bytes, decode })
    }
}

const TWO_BYTES: GLenum = gl::FLOAT + 1;
const FOUR_BYTES: GLenum = gl::FLOAT + 3;

impl Context {
    /// A name without a list, and a call that is nested too deeply, do nothing.
    pub fn call_list(&mut self, name: GLuint) -> Result {
        self.require_legacy()?;
        let Nesting { depth, refusals } = &mut self.lists.nesting;
        if *depth == 0 {
            *refusals = 0;
        }
        if *depth == MAX_NESTING || *refusals >= MAX_REFUSALS {
            *refusals += 1;
        } else if let Some(list) = self.shared.lists.find(name) {
            let (function, outer) = (self.function, *depth);
            *depth += 1;
            list.run(self);
            (self.function, self.lists.nesting.depth) = (function, outer);
        }
        Ok(())
    }

    pub fn call_lists(&mut self, kind: NameType, names: &[u8]) -> Result {
        self.require_legacy()?;
        let base = self.lists.base;
        (names.chunks_exact(kind.bytes))
            .try_for_each(|name| self.call_list(base.wrapping_add((kind.decode)(name))))
    }
}

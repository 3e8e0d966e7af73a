//! Running display lists.

use crate::context::Context;
use crate::error::{Result, ensure, fail};
use crate::gl::{self, GLenum, GLuint, Named};

/// `GL_MAX_LIST_NESTING`.
pub const MAX_NESTING: usize = 64;

/// A list that calls itself twice would run 2^64 times. Once this many calls within one call of
/// the program's have met the limit of nesting, its other nested calls are ignored as well.
const MAX_REFUSALS: usize = 4096;
/// Lists that each call the next twice reach 2^63 calls with no refusal.
const MAX_NESTED_CALLS: usize = 1 << 24;

/// The state of the program's call that is in progress.
#[derive(Default)]
pub struct Nesting {
    depth: usize,
    refusals: usize,
    nested_calls: usize,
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
    pub fn call_list(&mut self, name: GLuint) -> Result {
        self.call_each([name].into_iter())
    }

    pub fn call_lists(&mut self, kind: NameType, names: &[u8]) -> Result {
        let base = self.lists.base;
        self.call_each(
            names.chunks_exact(kind.bytes).map(|it| base.wrapping_add((kind.decode)(it))),
        )
    }

    /// A name without a list, and a call that is nested too deeply, do nothing.
    fn call_each(&mut self, names: impl ExactSizeIterator<Item = GLuint>) -> Result {
        self.require_legacy()?;
        let (function, depth) = (self.function, self.lists.nesting.depth);
        match depth {
            0 => self.lists.nesting = Nesting::default(),
            _ => self.lists.nesting.nested_calls += names.len(),
        }
        for name in names {
            let Nesting { refusals, nested_calls, .. } = &mut self.lists.nesting;
            *refusals += usize::from(depth == MAX_NESTING);
            if depth == MAX_NESTING
                || *nested_calls > MAX_NESTED_CALLS
                || depth > 0 && *refusals >= MAX_REFUSALS
            {
                break;
            }
            if let Some(list) = self.shared.lists.find(name) {
                self.lists.nesting.depth = depth + 1;
                list.run(self);
                (self.function, self.lists.nesting.depth) = (function, depth);
            }
        }
        ensure!(
            depth > 0 || self.lists.nesting.nested_calls <= MAX_NESTED_CALLS,
            OUT_OF_MEMORY,
            "the lists were stopped after {MAX_NESTED_CALLS} nested calls"
        );
        Ok(())
    }
}

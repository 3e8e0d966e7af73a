//! A sequence of closures, packed end to end. Lists hold millions of vertices, for which a box
//! each would double the memory and scatter it.

use std::mem::MaybeUninit;

use crate::context::Context;
use crate::error::Result;
use crate::memory;

/// A call with its arguments.
pub trait Command: Fn(&mut Context) -> Result + Send + Sync + 'static {}

impl<T: Fn(&mut Context) -> Result + Send + Sync + 'static> Command for T {}

type Word = MaybeUninit<u64>;

/// What is known of a closure's type.
struct Type {
    run: unsafe fn(*const Word, &mut Context) -> Result,
    drop: unsafe fn(*mut Word),
    words: usize,
}

/// Precedes each closure.
#[derive(Clone, Copy)]
struct Header {
    of: &'static Type,
    function: &'static str,
}

const HEADER_WORDS: usize = size_of::<Header>() / size_of::<Word>();

/// Holds only headers, each followed by a closure of the type that it describes.
#[derive(Default)]
pub struct Commands(Vec<Word>);

impl Commands {
    pub fn push<C: Command>(&mut self, function: &'static str, command: C) -> Result {
        const { assert!(align_of::<C>() <= align_of::<Word>(), "box what needs more alignment") };
        let of = const {
            &Type {
                // SAFETY: callers pass the address of a `C`.
                run: |place, context| unsafe { (*place.cast::<C>())(context) },
                // SAFETY: as above, and they use it no more.
                drop: |place| unsafe { place.cast::<C>().drop_in_place() },
                words: size_of::<C>().div_ceil(size_of::<Word>()),
            }
        };
        let place = self.make_room(Header { of, function })?;
        // SAFETY: there is room, aligned as the assertion demands.
        unsafe { place.cast::<C>().write(command) };
        Ok(())
    }

    /// Appends a header, and returns the place that the caller must fill with its closure.
    fn make_room(&mut self, header: Header) -> Result<*mut Word> {
        memory::require_room()?;
        let (start, words) = (self.0.len(), HEADER_WORDS + header.of.words);
        memory::reserve(&mut self.0, words)?;
        self.0.resize(start + words, Word::uninit());
        let place = self.0[start..].as_mut_ptr();
        // SAFETY: a header fits in the new words, and has their alignment.
        unsafe { place.cast::<Header>().write(header) };
        Ok(place.wrapping_add(HEADER_WORDS))
    }

    /// Gives back the room for more.
    pub fn shrink(&mut self) {
        self.0.shrink_to_fit();
    }

    /// Runs every command. An error is reported, and stops only its own.
    pub fn run(&self, context: &mut Context) {
        let mut rest = &self.0[..];
        while !rest.is_empty() {
            // SAFETY: a header is first, and after each closure.
            let Header { of, function } = unsafe { rest.as_ptr().cast::<Header>().read() };
            let (closure, after) = rest[HEADER_WORDS..].split_at(of.words);
            context.function = function;
            // SAFETY: the header describes this closure.
            if let Err(error) = unsafe { (of.run)(closure.as_ptr(), context) } {
                context.report(&error);
            }
            rest = after;
        }
    }
}

impl Drop for Commands {
    fn drop(&mut self) {
        let mut rest = &mut self.0[..];
        while !rest.is_empty() {
            // SAFETY: a header is first, and after each closure.
            let Header { of, .. } = unsafe { rest.as_ptr().cast::<Header>().read() };
            let (closure, after) = rest[HEADER_WORDS..].split_at_mut(of.words);
            // SAFETY: the header describes this closure, which is dropped only here.
            unsafe { (of.drop)(closure.as_mut_ptr()) };
            rest = after;
        }
    }
}

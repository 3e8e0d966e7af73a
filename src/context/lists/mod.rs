//! Display lists and the attribute stacks.

mod commands;
mod images;
mod names;

pub use commands::Command;
pub use images::ClientImage;
pub use names::Lists;

use super::Context;
use crate::error::{Error, Result};
use crate::gl::{self, GLenum, GLuint};
use crate::values::Values;
use commands::Commands;

#[derive(Default)]
pub struct ListState {
    open: Option<OpenList>,
}

/// The list between `glNewList` and `glEndList`.
struct OpenList {
    name: GLuint,
    mode: GLenum,
    commands: Commands,
}

impl ListState {
    #[inline]
    pub fn is_compiling(&self) -> bool {
        self.open.is_some()
    }
}

/// A command that has this error whenever it runs.
pub fn failing(error: Error) -> impl Command {
    move |_: &mut Context| Err(Error::new(error.code, format_args!("{}", error.explanation)))
}

impl Context {
    /// `GL_LIST_MODE`, while a list is open.
    #[inline]
    pub fn list_mode(&self) -> Option<GLenum> {
        self.lists.open.as_ref().map(|open| open.mode)
    }

    /// Adds a command to the open list, without running it.
    pub fn keep_command(&mut self, function: &'static str, command: impl Command) -> Result {
        self.lists.open.as_mut().map_or(Ok(()), |open| open.commands.push(function, command))
    }

    /// Adds a command to the open list, and runs it if the list's mode says so.
    #[cold]
    pub fn compile(&mut self, command: impl Command) -> Result {
        let function = self.function;
        let outcome = self.prepare_to_keep(&command)?;
        self.keep_command(function, command).and(outcome)
    }

    /// Returns the outcome of running the command. The list is hidden meanwhile, or it would
    /// take in what the command calls.
    fn prepare_to_keep(&mut self, command: &dyn Command) -> Result<Result> {
        if self.list_mode() != Some(gl::COMPILE_AND_EXECUTE) {
            return Ok(Ok(()));
        }
        let open = self.lists.open.take();
        let outcome = command(self);
        self.lists.open = open;
        Ok(outcome)
    }

    /// Compiles the command that `capture` makes, or its error.
    #[cold]
    pub fn compile_captured<C: Command>(
        &mut self,
        capture: impl FnOnce(&mut Self) -> Result<C>,
    ) -> Result {
        match capture(self) {
            Ok(command) => self.compile(command),
            Err(error) if error.code == gl::OUT_OF_MEMORY => Err(error),
            Err(error) => self.compile(failing(error)),
        }
    }

    pub(super) fn list_state(&mut self, _pname: GLenum) -> Result<Option<Values>> {
        Ok(None)
    }
}

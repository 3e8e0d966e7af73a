//! Display lists and the attribute stacks.

mod attributes;
mod calls;
mod commands;
mod images;
mod names;

pub use calls::NameType;
pub use commands::Command;
pub use images::ClientImage;
pub use names::Lists;

use super::Context;
use crate::error::{Error, Result, ensure, fail, non_negative, one_of};
use crate::gl::{self, GLenum, GLsizei, GLuint};
use crate::memory;
use crate::values::Values;
use commands::Commands;

#[derive(Default)]
pub struct ListState {
    open: Option<OpenList>,
    /// `GL_LIST_BASE`.
    base: GLuint,
    nesting: calls::Nesting,
    #[allow(clippy::vec_box, reason = "each is kilobytes, which a growing stack would copy")]
    attributes: Vec<Box<attributes::Attributes>>,
    client_attributes: Vec<attributes::ClientAttributes>,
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
    pub fn new_list(&mut self, name: GLuint, mode: GLenum) -> Result {
        self.require_legacy()?;
        ensure!(name != 0, INVALID_VALUE, "0 cannot name a list");
        one_of("mode", mode, &[gl::COMPILE, gl::COMPILE_AND_EXECUTE])?;
        if let Some(open) = &self.lists.open {
            fail!(INVALID_OPERATION, "list {} is still open; call glEndList first", open.name);
        }
        memory::require_room()?;
        self.lists.open = Some(OpenList { name, mode, commands: Commands::default() });
        Ok(())
    }

    /// Until now, the name has meant its old list.
    pub fn end_list(&mut self) -> Result {
        let sealed = self.seal_vertices();
        let Some(OpenList { name, mut commands, .. }) = self.lists.open.take() else {
            fail!(INVALID_OPERATION, "there is no glNewList to end");
        };
        commands.shrink();
        self.shared.lists.define(name, commands);
        sealed
    }

    pub fn generate_lists(&self, range: GLsizei) -> Result<GLuint> {
        self.require_legacy()?;
        memory::require_room()?;
        Ok(self.shared.lists.generate(non_negative("range", range)?))
    }

    pub fn delete_lists(&self, first: GLuint, range: GLsizei) -> Result {
        self.require_legacy()?;
        self.shared.lists.delete(first, non_negative("range", range)?)
    }

    pub fn set_list_base(&mut self, base: GLuint) -> Result {
        self.require_legacy()?;
        self.lists.base = base;
        Ok(())
    }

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
        self.seal_vertices()?;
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

    pub(super) fn list_state(&mut self, pname: GLenum) -> Result<Option<Values>> {
        let open = self.lists.open.as_ref();
        Ok(Some(match pname {
            _ if !self.flavor.legacy => return Ok(None),
            gl::LIST_BASE => self.lists.base.into(),
            gl::LIST_INDEX => open.map_or(0, |open| open.name).into(),
            gl::LIST_MODE => open.map_or(0, |open| open.mode).into(),
            gl::MAX_LIST_NESTING => calls::MAX_NESTING.into(),
            gl::ATTRIB_STACK_DEPTH => self.lists.attributes.len().into(),
            gl::CLIENT_ATTRIB_STACK_DEPTH => self.lists.client_attributes.len().into(),
            gl::MAX_ATTRIB_STACK_DEPTH | gl::MAX_CLIENT_ATTRIB_STACK_DEPTH => {
                attributes::MAX_DEPTH.into()
            }
            _ => return Ok(None),
        }))
    }
}

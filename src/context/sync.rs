//! Sync objects. Making one renders all that waits, so a fence is born signalled.

use super::Context;
use crate::error::{Result, ensure, error, fail, one_of};
use crate::gl::{self, GLbitfield, GLenum, GLuint, GLuint64, Named};
use crate::object::Handle;
use crate::values::Values;

pub struct Fence;

impl Context {
    /// Returns the number that the program holds as a `GLsync`.
    pub fn fence_sync(&self, condition: GLenum, flags: GLbitfield) -> Result<usize> {
        one_of("condition", condition, &[gl::SYNC_GPU_COMMANDS_COMPLETE])?;
        ensure!(flags == 0, INVALID_VALUE, "flags is {flags:#x}; it must be 0");
        let mut name = [0];
        self.shared.fences.generate(&mut name, || Some(Fence))?;
        Ok(name[0] as usize)
    }

    pub fn fence(&self, sync: usize) -> Result<Handle<Fence>> {
        let fence = GLuint::try_from(sync).ok().and_then(|name| self.shared.fences.find(name));
        fence.ok_or_else(|| error!(INVALID_VALUE, "{sync:#x} is not a sync object"))
    }

    pub fn delete_sync(&self, sync: usize) -> Result {
        if sync != 0 {
            self.shared.fences.remove(self.fence(sync)?.name);
        }
        Ok(())
    }

    pub fn client_wait_sync(&self, sync: usize, flags: GLbitfield) -> Result<GLenum> {
        self.fence(sync)?;
        ensure!(
            flags & !gl::SYNC_FLUSH_COMMANDS_BIT == 0,
            INVALID_VALUE,
            "flags {flags:#x} has unknown bits"
        );
        Ok(gl::ALREADY_SIGNALED)
    }

    pub fn wait_sync(&self, sync: usize, flags: GLbitfield, timeout: GLuint64) -> Result {
        self.fence(sync)?;
        ensure!(flags == 0, INVALID_VALUE, "flags is {flags:#x}; it must be 0");
        ensure!(
            timeout == GLuint64::MAX,
            INVALID_VALUE,
            "timeout is {timeout}; it must be GL_TIMEOUT_IGNORED"
        );
        Ok(())
    }

    pub fn memory_barrier(&self, barriers: GLbitfield) -> Result {
        const KNOWN: GLbitfield = 0xffef;
        let is_known = barriers == gl::ALL_BARRIER_BITS || barriers & !KNOWN == 0;
        ensure!(is_known, INVALID_VALUE, "barriers {barriers:#x} has unknown bits");
        Ok(())
    }

    pub fn sync_parameter(&self, sync: usize, pname: GLenum) -> Result<Values> {
        self.fence(sync)?;
        Ok(Values::from(match pname {
            gl::OBJECT_TYPE => gl::SYNC_FENCE,
            gl::SYNC_STATUS => gl::SIGNALED,
            gl::SYNC_CONDITION => gl::SYNC_GPU_COMMANDS_COMPLETE,
            gl::SYNC_FLAGS => 0,
            _ => fail!(INVALID_ENUM, "pname {} is not a parameter of a sync object", Named(pname)),
        }))
    }
}

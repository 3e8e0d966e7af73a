//! EGL fences, which like GL's are signalled from the start.

use super::*;
use crate::memory::require_room;
use crate::platform::binding::Api;
use crate::platform::thread::Thread;

impl Thread {
    pub fn create_fence(
        &mut self,
        display: Id,
        kind: EGLint,
        attributes: Attributes,
    ) -> Result<Id> {
        drop(Display::get(display)?);
        ensure!(kind == SYNC_FENCE, BAD_PARAMETER, "type {kind:#x} is not EGL_SYNC_FENCE");
        ensure!(attributes.next().is_none(), BAD_ATTRIBUTE, "a fence takes no attributes");
        self.require_current_on(display)?;
        require_room().map_err(no_room)?;
        self.flush(Api::Egl);
        let id = new_id();
        Display::get(display)?.fences.insert(id);
        Ok(id)
    }
}

impl Display {
    pub fn check_fence(&self, id: Id) -> Result {
        ensure!(
            self.fences.contains(&id),
            BAD_PARAMETER,
            "{id:#x} is not a sync object of this display"
        );
        Ok(())
    }

    pub fn destroy_fence(&mut self, id: Id) -> Result {
        self.check_fence(id)?;
        self.fences.remove(&id);
        Ok(())
    }

    pub fn fence_attribute(&self, id: Id, attribute: EGLint) -> Result<EGLint> {
        self.check_fence(id)?;
        match attribute {
            SYNC_TYPE => Ok(SYNC_FENCE),
            SYNC_STATUS => Ok(SIGNALED),
            SYNC_CONDITION => Ok(SYNC_PRIOR_COMMANDS_COMPLETE),
            _ => Err(unknown_attribute(attribute)),
        }
    }
}

//! The kind of context that a program asks for, which all platforms judge alike.

use crate::context::Flavor;
use crate::gl::{self, GLbitfield};
use crate::settings::Version;

/// EGL's and GLX's bits are the same as these.
pub const CORE_PROFILE: i32 = gl::CONTEXT_CORE_PROFILE_BIT as i32;
pub const COMPATIBILITY_PROFILE: i32 = gl::CONTEXT_COMPATIBILITY_PROFILE_BIT as i32;

pub struct Request {
    pub major: i32,
    pub minor: i32,
    pub profile: i32,
    /// `GL_CONTEXT_FLAGS`.
    pub flags: GLbitfield,
    pub loses_context_on_reset: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("there is no OpenGL {0}.{1}")]
    Version(i32, i32),
    #[error("OpenGL {0} cannot be forward-compatible")]
    Forward(Version),
    #[error("the profile mask {0:#x} must name core or compatibility")]
    Profile(i32),
}

impl Default for Request {
    fn default() -> Self {
        Self { major: 1, minor: 0, profile: CORE_PROFILE, flags: 0, loses_context_on_reset: false }
    }
}

impl Request {
    /// The flags of `GL_CONTEXT_FLAGS` in the order of their bits in EGL and GLX.
    pub const FLAGS: [GLbitfield; 3] = [
        gl::CONTEXT_FLAG_DEBUG_BIT,
        gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT,
        gl::CONTEXT_FLAG_ROBUST_ACCESS_BIT,
    ];

    /// Takes flags as EGL and GLX give them; false if some are unknown.
    pub fn add_flags(&mut self, bits: i32) -> bool {
        let set = Self::FLAGS.iter().enumerate().filter(|(bit, _)| bits >> bit & 1 != 0);
        set.for_each(|(_, flag)| self.flags |= flag);
        bits >> Self::FLAGS.len() == 0
    }

    pub fn flavor(self) -> Result<Flavor, Refusal> {
        let Self { major, minor, profile, flags, loses_context_on_reset } = self;
        let asked = Version::new(major, minor).ok_or(Refusal::Version(major, minor))?;
        let is_forward = flags & gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT != 0;
        if is_forward && asked < Version(3, 0) {
            return Err(Refusal::Forward(asked));
        }
        let has_profiles = asked >= Version(3, 2);
        if has_profiles && !matches!(profile, CORE_PROFILE | COMPATIBILITY_PROFILE) {
            return Err(Refusal::Profile(profile));
        }
        let is_core = is_forward || has_profiles && profile == CORE_PROFILE;
        let version = Flavor::unasked().version.max(asked);
        Ok(Flavor { version, legacy: !is_core, flags, loses_context_on_reset })
    }
}

//! EGL 1.5, headless and on X11.

mod config;
mod context;
mod display;
mod posting;
mod surface;
mod sync;

pub use config::Config;
pub use context::ThreadState;
pub use display::{
    CLIENT_EXTENSIONS, DEVICE, Display, VERSION_STRING, check_device, device_string,
};
pub use enums::*;
pub use surface::EglSurface;

pub type EGLint = i32;

#[allow(dead_code, reason = "the whole registry is generated")]
mod enums {
    use super::EGLint;

    pub const DONT_CARE: EGLint = -1;
    pub const UNKNOWN: EGLint = -1;
    /// The registry spells this one in mixed case.
    pub const VG_COLORSPACE_SRGB: EGLint = GL_COLORSPACE_SRGB;

    include!(concat!(env!("OUT_DIR"), "/egl_enums.rs"));
}

use super::{Attributes, FIRST_ID, Id, new_id};

#[derive(Debug, thiserror::Error)]
#[error("{name}: {explanation}")]
pub struct Error {
    pub code: EGLint,
    pub name: &'static str,
    pub explanation: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    #[inline(never)]
    pub fn new(code: EGLint, name: &'static str, explanation: std::fmt::Arguments) -> Self {
        Self { code, name, explanation: explanation.to_string() }
    }
}

/// Makes an [`Error`]: `error!(BAD_MATCH, "why")`.
macro_rules! error {
    ($code:ident, $($explanation:tt)+) => {
        $crate::platform::egl::Error::new(
            $crate::platform::egl::$code,
            concat!("EGL_", stringify!($code)),
            format_args!($($explanation)+),
        )
    };
}

/// States a rule, and the error for breaking it.
macro_rules! ensure {
    ($rule:expr, $($error:tt)+) => {
        match $rule {
            true => {}
            false => return Err($crate::platform::egl::error!($($error)+)),
        }
    };
}

pub(crate) use {ensure, error};

pub fn unknown_attribute(attribute: EGLint) -> Error {
    error!(BAD_ATTRIBUTE, "{attribute:#x} is not an attribute that this function takes")
}

/// Checks the value of an attribute that takes one of a few.
fn one_of(attribute: EGLint, value: EGLint, accepted: &[EGLint]) -> Result<EGLint> {
    ensure!(
        accepted.contains(&value),
        BAD_ATTRIBUTE,
        "attribute {attribute:#x} is {value:#x}, not one of {accepted:x?}"
    );
    Ok(value)
}

fn switch(attribute: EGLint, value: EGLint) -> Result<bool> {
    Ok(one_of(attribute, value, &[FALSE, TRUE])? == TRUE)
}

fn no_room(cause: impl Into<crate::error::Error>) -> Error {
    error!(BAD_ALLOC, "{}", cause.into().explanation)
}

//! EGL 1.5, headless and on X11.

mod config;
mod context;
mod display;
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

    include!(concat!(env!("OUT_DIR"), "/egl_enums.rs"));
}

pub use super::Id;
use super::{FIRST_ID, new_id};

/// The pairs of an attribute list, without its terminator.
pub type Attributes<'a> = &'a [(EGLint, isize)];

#[derive(Debug, thiserror::Error)]
#[error("{name}: {explanation}")]
pub struct Error {
    pub code: EGLint,
    pub name: &'static str,
    pub explanation: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Makes an [`Error`]: `error!(BAD_MATCH, "why")`.
macro_rules! error {
    ($code:ident, $($explanation:tt)+) => {
        $crate::platform::egl::Error {
            code: $crate::platform::egl::$code,
            name: concat!("EGL_", stringify!($code)),
            explanation: format!($($explanation)+),
        }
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
fn one_of(attribute: EGLint, value: isize, accepted: &[EGLint]) -> Result<EGLint> {
    let found = accepted.iter().find(|it| **it as isize == value);
    found.copied().ok_or_else(|| {
        error!(BAD_ATTRIBUTE, "attribute {attribute:#x} is {value:#x}, not one of {accepted:x?}")
    })
}

fn switch(attribute: EGLint, value: isize) -> Result<bool> {
    Ok(one_of(attribute, value, &[FALSE, TRUE])? == TRUE)
}

//! GLX 1.4, all of it in the client.

mod config;
mod context;
mod drawable;
mod enums;

use std::ffi::CStr;

pub use config::Config;
pub use context::GlxContext;
pub use drawable::{GlxDrawable, Kind};
pub use enums::*;

use super::Attributes;
use super::x11::{Connection, Xid};

pub const EXTENSION_LIST: &CStr = c"GLX_ARB_create_context GLX_ARB_create_context_profile \
    GLX_ARB_get_proc_address GLX_ARB_multisample \
    GLX_EXT_no_config_context GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating \
    GLX_MESA_swap_control GLX_SGI_make_current_read GLX_SGI_swap_control ";

pub fn string(name: i32) -> Option<&'static CStr> {
    match name {
        VENDOR => Some(c"texelgl"),
        VERSION => Some(c"1.4"),
        EXTENSIONS => Some(EXTENSION_LIST),
        _ => None,
    }
}

/// The X errors that GLX names.
#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms, reason = "they are X's names")]
#[derive(Clone, Copy, Debug)]
pub enum Code {
    BadValue = 2,
    BadWindow = 3,
    BadPixmap = 4,
    BadFont = 7,
    BadMatch = 8,
    BadAccess = 10,
    BadAlloc = 11,
    GLXBadContext = Self::FIRST_OF_GLX,
    GLXBadContextState,
    GLXBadDrawable,
    GLXBadPixmap,
    GLXBadFBConfig = Self::FIRST_OF_GLX + 9,
    GLXBadPbuffer,
    GLXBadWindow = Self::FIRST_OF_GLX + 12,
    GLXBadProfileARB,
}

impl Code {
    const FIRST_OF_GLX: isize = 256;

    /// GLX's own are numbered from where the server puts them.
    pub fn on(self, connection: &Connection) -> u8 {
        match self as isize {
            core @ ..Self::FIRST_OF_GLX => core as u8,
            own => (own as u8).wrapping_add(connection.glx.first_error as u8),
        }
    }
}

pub struct Error {
    pub code: Code,
    pub resource: Xid,
    pub explanation: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn new(code: Code, explanation: std::fmt::Arguments) -> Self {
        Self { code, resource: 0, explanation: explanation.to_string() }
    }

    fn about(self, resource: Xid) -> Self {
        Self { resource, ..self }
    }
}

/// Makes an [`Error`]: `error!(BadMatch, "why")`.
macro_rules! error {
    ($code:ident, $($explanation:tt)+) => {
        $crate::platform::glx::Error::new($crate::platform::glx::Code::$code, format_args!($($explanation)+))
    };
}

/// States a rule, and the error for breaking it.
macro_rules! ensure {
    ($rule:expr, $($error:tt)+) => {
        ($rule).then_some(()).ok_or_else(|| $crate::platform::glx::error!($($error)+))?
    };
}

pub(crate) use {ensure, error};

fn no_room(cause: impl Into<crate::error::Error>) -> Error {
    error!(BadAlloc, "{}", cause.into().explanation)
}

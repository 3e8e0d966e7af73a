//! GL's types and enums, the latter without their `GL_` prefix.

use std::fmt;

pub use enums::*;
pub use types::*;

#[allow(dead_code, reason = "the whole registry is generated")]
mod enums {
    use super::GLenum;

    include!(concat!(env!("OUT_DIR"), "/gl_enums.rs"));
}

#[allow(clippy::upper_case_acronyms, reason = "the names are the specification's")]
pub mod types {
    use std::ffi::{c_char, c_void};

    pub type GLbitfield = u32;
    pub type GLboolean = u8;
    pub type GLbyte = i8;
    pub type GLchar = c_char;
    pub type GLdouble = f64;
    pub type GLenum = u32;
    pub type GLfloat = f32;
    pub type GLint = i32;
    pub type GLint64 = i64;
    pub type GLintptr = isize;
    pub type GLshort = i16;
    pub type GLsizei = i32;
    pub type GLsizeiptr = isize;
    pub type GLsync = *mut c_void;
    pub type GLubyte = u8;
    pub type GLuint = u32;
    pub type GLuint64 = u64;
    pub type GLushort = u16;
    pub type GLDEBUGPROC = Option<
        unsafe extern "C-unwind" fn(
            GLenum,
            GLenum,
            GLuint,
            GLenum,
            GLsizei,
            *const GLchar,
            *const c_void,
        ),
    >;
}

/// Prints an enum by its name, or as a number if it has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Named(pub GLenum);

impl fmt::Display for Named {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        static NAMES: &[(GLenum, &str)] = include!(concat!(env!("OUT_DIR"), "/gl_names.rs"));
        match NAMES.binary_search_by_key(&self.0, |(value, _)| *value) {
            Ok(index) => out.write_str(NAMES[index].1),
            Err(_) if self.0 < 0x100 => write!(out, "{}", self.0),
            Err(_) => write!(out, "{:#06X}", self.0),
        }
    }
}

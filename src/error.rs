//! A GL error: its code, and a sentence that gives the values at fault and the rule.

use crate::gl::{self, GLenum};
use crate::memory::OutOfMemory;
use crate::pixel::ClientFormatError;

/// A pointer, so that a result is returned in registers.
#[derive(Debug, thiserror::Error)]
#[error("{}: {}", gl::Named(self.code), self.explanation)]
pub struct Error(Box<Fault>);

#[derive(Debug)]
pub struct Fault {
    pub code: GLenum,
    pub explanation: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    #[inline(never)]
    pub fn new(code: GLenum, explanation: std::fmt::Arguments) -> Self {
        Self(Box::new(Fault { code, explanation: explanation.to_string() }))
    }

    /// The same fault, in a call for which the specification names another error.
    pub fn with_code(mut self, code: GLenum) -> Self {
        self.0.code = code;
        self
    }
}

impl std::ops::Deref for Error {
    type Target = Fault;

    fn deref(&self) -> &Fault {
        &self.0
    }
}

impl From<ClientFormatError> for Error {
    fn from(error: ClientFormatError) -> Self {
        Self::new(error.code(), format_args!("{error}"))
    }
}

impl From<OutOfMemory> for Error {
    fn from(error: OutOfMemory) -> Self {
        Self::new(gl::OUT_OF_MEMORY, format_args!("{error}"))
    }
}

/// Makes an [`Error`]: `error!(INVALID_VALUE, "level {level} is negative")`.
macro_rules! error {
    ($code:ident, $($explanation:tt)+) => {
        $crate::error::Error::new($crate::gl::$code, format_args!($($explanation)+))
    };
}

/// Returns an [`Error`].
macro_rules! fail {
    ($($error:tt)+) => {
        return Err($crate::error::error!($($error)+))
    };
}

/// States a rule, and the error for breaking it.
macro_rules! ensure {
    ($rule:expr, $($error:tt)+) => {
        match $rule {
            true => {}
            false => $crate::error::fail!($($error)+),
        }
    };
}

pub(crate) use {ensure, error, fail};

/// Checks an argument that counts something.
#[inline]
pub fn non_negative<T>(name: &str, value: T) -> Result<usize>
where
    T: TryInto<usize> + Copy + std::fmt::Display,
{
    #[cold]
    #[inline(never)]
    fn negative(name: &str, value: impl std::fmt::Display) -> Error {
        error!(INVALID_VALUE, "{name} {value} is negative")
    }
    value.try_into().map_err(move |_| negative(name, value))
}

/// Checks an argument that must be one of a few enums.
#[inline]
pub fn one_of(name: impl std::fmt::Display, value: GLenum, accepted: &[GLenum]) -> Result<GLenum> {
    if accepted.contains(&value) {
        Ok(value)
    } else {
        Err(not_one_of(name, value, accepted.iter().copied()))
    }
}

#[cold]
pub fn not_one_of(
    name: impl std::fmt::Display,
    value: GLenum,
    accepted: impl Iterator<Item = GLenum>,
) -> Error {
    let accepted: Vec<_> = accepted.map(|it| gl::Named(it).to_string()).collect();
    error!(INVALID_ENUM, "{name} is {}, not one of {}", gl::Named(value), accepted.join(", "))
}

//! The `TEXELGL_` environment variables, each read once, and the library's voice on stderr.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::mem::{ManuallyDrop, zeroed};
use std::os::fd::FromRawFd;
use std::{fmt, ptr};

use once_cell::sync::Lazy;

use crate::cancellation::Uncancellable;

/// The most that `GL_MAX_TEXTURE_SIZE` can be.
pub const LARGEST_TEXTURE_SIZE: u32 = 16384;
/// The most threads that work on one job.
pub const MAX_THREADS: usize = 64;

/// A GL version, as major and minor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u8, pub u8);

impl Version {
    /// The version with these numbers, if OpenGL has one.
    pub fn new(major: i32, minor: i32) -> Option<Self> {
        let exists = matches!((major, minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4, 0..=6));
        exists.then_some(Self(major as u8, minor as u8))
    }

    fn parse(text: &str) -> Option<Self> {
        let (major, minor) = text.split_once('.')?;
        Self::new(major.parse().ok()?, minor.parse().ok()?)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}.{}", self.0, self.1)
    }
}

/// A level of vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Simd {
    /// The reference converter, a pixel at a time.
    Scalar,
    /// Whatever the compiler may assume of every processor of the architecture.
    Portable,
    Sse,
    Avx2,
    Avx512,
}

impl Simd {
    pub const NAMED: [(&str, Self); 5] = [
        ("scalar", Self::Scalar),
        ("portable", Self::Portable),
        ("sse", Self::Sse),
        ("avx2", Self::Avx2),
        ("avx512", Self::Avx512),
    ];

    fn parse(text: &str) -> Option<Self> {
        let text = text.replace('-', "");
        Self::NAMED.iter().find(|(name, _)| text.eq_ignore_ascii_case(name)).map(|(_, it)| *it)
    }
}

pub struct Settings {
    pub debug: bool,
    pub version: Option<Version>,
    pub simd: Option<Simd>,
    pub threads: Option<usize>,
    pub max_texture_size: u32,
    pub memory_limit: Option<u64>,
}

pub static SETTINGS: Lazy<Settings> = Lazy::new(|| Settings {
    debug: read("TEXELGL_DEBUG", "0 or 1", parse_switch).unwrap_or(false),
    version: read(
        "TEXELGL_VERSION",
        "1.0 to 1.5, 2.0, 2.1, 3.0 to 3.3 or 4.0 to 4.6",
        Version::parse,
    ),
    simd: read("TEXELGL_SIMD", "scalar, portable, sse, avx2 or avx512", Simd::parse),
    threads: read("TEXELGL_THREADS", "a number from 1", |text| {
        text.parse().ok().filter(|count| *count >= 1)
    }),
    max_texture_size: read("TEXELGL_MAX_TEXTURE_SIZE", "1 to 16384", parse_size)
        .unwrap_or(LARGEST_TEXTURE_SIZE),
    memory_limit: read(
        "TEXELGL_MEMORY_LIMIT",
        "a number of bytes, or one with K, M or G",
        parse_bytes,
    ),
});

/// Writes one line to stderr in one piece, so that threads do not mix theirs. A stderr that is
/// closed, or is a pipe that nobody reads, is no reason to disturb the host.
pub fn say(message: fmt::Arguments) {
    let (line, _uncancellable) = (format!("{message}\n"), Uncancellable::enter());
    // SAFETY: the sets are plain integers, the thread's mask is put back, and the descriptor is
    // not closed. It stands in for `io::stderr`, whose lock a forked child could inherit held.
    unsafe {
        let (mut sigpipe, mut mask, mut pending) = (zeroed(), zeroed(), zeroed());
        libc::sigaddset(&mut sigpipe, libc::SIGPIPE);
        libc::pthread_sigmask(libc::SIG_BLOCK, &sigpipe, &mut mask);
        libc::sigpending(&mut pending);
        let mut stderr = ManuallyDrop::new(File::from_raw_fd(libc::STDERR_FILENO));
        let written = stderr.write_all(line.as_bytes()).map_err(|error| error.kind());
        if written == Err(ErrorKind::BrokenPipe) && libc::sigismember(&pending, libc::SIGPIPE) == 0
        {
            libc::sigtimedwait(&sigpipe, ptr::null_mut(), &zeroed());
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &mask, ptr::null_mut());
    }
}

fn read<T>(name: &str, accepted: &str, parse: fn(&str) -> Option<T>) -> Option<T> {
    let text = std::env::var_os(name).filter(|text| !text.is_empty())?;
    let text = text.to_string_lossy();
    let value = parse(text.trim());
    if value.is_none() {
        say(format_args!("texelgl: ignoring {name}={text}: accepted values are {accepted}"));
    }
    value
}

fn parse_switch(text: &str) -> Option<bool> {
    match text {
        "0" => Some(false),
        "1" => Some(true),
        _ => None,
    }
}

fn parse_size(text: &str) -> Option<u32> {
    text.parse().ok().filter(|size| (1..=LARGEST_TEXTURE_SIZE).contains(size))
}

fn parse_bytes(text: &str) -> Option<u64> {
    let digits = text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len());
    let (number, unit) = text.split_at(digits);
    let shift = match unit.trim_start().to_ascii_uppercase().as_str() {
        "" | "B" => 0,
        "K" | "KB" | "KIB" => 10,
        "M" | "MB" | "MIB" => 20,
        "G" | "GB" | "GIB" => 30,
        _ => return None,
    };
    number.parse::<u64>().ok()?.checked_mul(1 << shift)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn byte_counts_take_binary_units() {
        assert_eq!(parse_bytes("1000"), Some(1000));
        assert_eq!(parse_bytes("64M"), Some(64 << 20));
        assert_eq!(parse_bytes("2 GiB"), Some(2 << 30));
        for bad in ["M", "-1", "1.5G", "12X", "99999999999999G"] {
            assert_eq!(parse_bytes(bad), None, "{bad}");
        }
    }

    #[test]
    fn only_versions_that_exist_are_accepted() {
        assert_eq!(Version::parse("4.5"), Some(Version(4, 5)));
        for bad in ["4", "4.7", "2.2", "5.0", "four.five", "260.0"] {
            assert_eq!(Version::parse(bad), None, "{bad}");
        }
    }
}

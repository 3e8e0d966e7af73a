//! A run's settings, and starting the collector that serves it.
//!
//! The collector is a process of its own, outside the program's session, so it outlives a crash or
//! a kill. Its socket is named after the output folder: runs that share a folder share a report.

use std::ffi::{CString, OsStr, OsString};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::linux::net::SocketAddrExt;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::net::{SocketAddr, UnixListener, UnixStream};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::protocol::{self, Ending, Message, Reply};
use crate::signals;

pub const OUT: &str = "TEXELGL_WATCH_OUT";
pub const STRICT: &str = "TEXELGL_WATCH_STRICT";
pub const MAX_DISK: &str = "TEXELGL_WATCH_MAX_DISK";
pub const MAX_MEMORY: &str = "TEXELGL_WATCH_MAX_MEMORY";
/// Set for the processes of a run, to its `Run`.
pub const RUN: &str = "TEXELGL_WATCH_RUN";
/// The exit status when the watcher itself cannot start, as with `env` and `timeout`.
pub const CANNOT_START: i32 = 125;
/// The longest that a process which is ending suddenly waits for its report.
pub const PATIENCE: Duration = Duration::from_secs(20);

/// Above the descriptors that programs and shell scripts count on.
const FIRST_DESCRIPTOR: i32 = 700;
const ATTEMPTS: usize = 5;

#[derive(Clone)]
pub struct Settings {
    pub out: PathBuf,
    pub is_strict: bool,
    pub max_disk: u64,
    pub max_memory: u64,
}

impl Settings {
    pub fn from_environment() -> Result<Self, String> {
        let read = |name| std::env::var_os(name).filter(|value| !value.is_empty());
        let size = |name, default| {
            read(name).map_or(Ok(default), |text: OsString| {
                parse_size(&text.to_string_lossy()).map_err(|why| format!("{name}: {why}"))
            })
        };
        Ok(Self {
            out: read(OUT).unwrap_or_else(|| "texelgl-report".into()).into(),
            is_strict: read(STRICT).is_some_and(|value| value != "0"),
            max_disk: size(MAX_DISK, 256 << 20)?,
            max_memory: size(MAX_MEMORY, 512 << 20)?,
        })
    }

    pub fn to_environment(&self) -> [(&'static str, OsString); 3] {
        [
            (OUT, self.out.clone().into()),
            (MAX_DISK, self.max_disk.to_string().into()),
            (MAX_MEMORY, self.max_memory.to_string().into()),
        ]
    }
}

pub fn parse_size(text: &str) -> Result<u64, String> {
    let upper = text.trim().to_ascii_uppercase();
    let number = upper.trim_end_matches("IB").trim_end_matches('B');
    let (digits, shift) = (["K", "M", "G"].into_iter().zip([10, 20, 30]))
        .find_map(|(unit, shift)| Some((number.strip_suffix(unit)?, shift)))
        .unwrap_or((number, 0));
    let bytes = digits.trim().parse::<u64>().ok().and_then(|it| it.checked_mul(1 << shift));
    bytes.ok_or_else(|| format!("{text:?} is not a number of bytes, or one with K, M or G"))
}

/// Writes a line to stderr in one piece.
pub fn say(text: &str) {
    signals::write_quietly(|| io::stderr().write_all(format!("{text}\n").as_bytes()));
}

/// A program with all its descendants.
#[derive(Clone)]
pub struct Run {
    /// The process that started it.
    pub root: u32,
    /// For any one read or write on a connection.
    pub longest_wait: Option<Duration>,
    socket: String,
}

impl Run {
    pub fn from_environment() -> Option<Self> {
        let text = std::env::var(RUN).ok()?;
        let (root, socket) = text.split_once(':')?;
        Some(Self { root: root.parse().ok()?, longest_wait: None, socket: socket.into() })
    }

    pub fn to_environment(&self) -> String {
        format!("{}:{}", self.root, self.socket)
    }

    /// Starts a run in this process. The collector waits for whoever inherits its descriptor.
    pub fn start(
        settings: &Settings,
        tool: &Path,
        command: Vec<String>,
        is_asked_for: bool,
    ) -> Result<Self, String> {
        let mut hasher = DefaultHasher::new();
        // SAFETY: it has no preconditions.
        (unsafe { libc::geteuid() }, resolved(&settings.out)).hash(&mut hasher);
        let socket = format!("texelgl-watch-{:016x}", hasher.finish());
        let run = Self { root: std::process::id(), longest_wait: None, socket };
        let join = Message::Join { run: run.root, command, is_asked_for };
        let mut failure = String::new();
        // A collector that is just ending hangs up, and the next attempt starts another.
        for _ in 0..ATTEMPTS {
            match run.join(settings, tool, &join) {
                Ok((_, Reply { text: Some(refusal), .. })) => return Err(refusal),
                Ok((lifeline, _)) => {
                    // SAFETY: it only clears the close-on-exec flag of our own descriptor.
                    unsafe { libc::fcntl(lifeline.as_raw_fd(), libc::F_SETFD, 0) };
                    std::mem::forget(lifeline);
                    return Ok(run);
                }
                Err(error) => failure = format!("cannot start {} collect: {error}", tool.display()),
            }
        }
        Err(failure)
    }

    fn join(
        &self,
        settings: &Settings,
        tool: &Path,
        join: &Message,
    ) -> io::Result<(UnixStream, Reply)> {
        let listener = UnixListener::bind_addr(&self.address()?).ok();
        let stream = self.connect()?;
        if let Some(listener) = listener {
            spawn_collector(settings, tool, &listener)?;
        }
        let reply = protocol::ask(&stream, join)?;
        Ok((stream, reply))
    }

    pub fn connect(&self) -> io::Result<UnixStream> {
        let stream = UnixStream::connect_addr(&self.address()?)?;
        if !is_own_user(&stream) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        stream.set_read_timeout(self.longest_wait)?;
        stream.set_write_timeout(self.longest_wait)?;
        // SAFETY: it only duplicates our own descriptor.
        let high =
            unsafe { libc::fcntl(stream.as_raw_fd(), libc::F_DUPFD_CLOEXEC, FIRST_DESCRIPTOR) };
        // SAFETY: nothing else owns the duplicate.
        Ok(if high < 0 { stream } else { unsafe { UnixStream::from_raw_fd(high) } })
    }

    /// Has the report written and prints the summary. True if the run had an error or a warning.
    pub fn finish(&self, ending: Ending) -> bool {
        let finish = Message::Finish { run: self.root, ending, is_sudden: false };
        match self.connect().and_then(|stream| protocol::ask(&stream, &finish)) {
            Ok(reply) => {
                reply.text.inspect(|summary| say(summary));
                reply.is_failure
            }
            Err(error) => {
                say(&format!("texelgl: no collector answers, so the report is not whole: {error}"));
                true
            }
        }
    }

    /// As `finish`, for a process that may be in a signal handler.
    pub fn finish_suddenly(&self, ending: Ending) -> bool {
        let finish = Message::Finish { run: self.root, ending, is_sudden: true };
        let stream = self.connect().ok().filter(|it| it.set_read_timeout(Some(PATIENCE)).is_ok());
        let reply = stream.and_then(|it| protocol::ask_briefly(&it, &finish));
        reply.is_none_or(|it| it.is_failure)
    }

    fn address(&self) -> io::Result<SocketAddr> {
        SocketAddr::from_abstract_name(&self.socket)
    }
}

/// The process and the user at the other end of a socket.
pub fn peer(stream: &UnixStream) -> libc::ucred {
    let mut peer = libc::ucred { pid: 0, uid: !0, gid: !0 };
    let mut length = size_of_val(&peer) as libc::socklen_t;
    let (socket, value) = (stream.as_raw_fd(), (&raw mut peer).cast());
    // SAFETY: the value has the length that is given.
    unsafe { libc::getsockopt(socket, libc::SOL_SOCKET, libc::SO_PEERCRED, value, &mut length) };
    peer
}

/// Anyone may bind or reach an abstract socket, so each end checks the other.
pub fn is_own_user(stream: &UnixStream) -> bool {
    // SAFETY: it has no preconditions.
    peer(stream).uid == unsafe { libc::geteuid() }
}

/// One spelling of a path, whether or not it exists yet.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let through =
        |known: &Path| Some(known.canonicalize().ok()?.join(path.strip_prefix(known).ok()?));
    path.ancestors().find_map(through).unwrap_or(path)
}

/// Runs `TOOL collect` as an orphan with the listener for its stdin. The program sees no child,
/// no SIGCHLD and no fork handler, which `Command` could not promise.
fn spawn_collector(settings: &Settings, tool: &Path, listener: &UnixListener) -> io::Result<()> {
    tool.metadata()?;
    let c_string = |parts: &[&OsStr]| CString::new(parts.join(OsStr::new("=")).as_bytes());
    let tool = c_string(&[tool.as_os_str()])?;
    let colors =
        ["NO_COLOR", "TERM"].map(|name| (name, std::env::var_os(name).unwrap_or_default()));
    let variables = (settings.to_environment().into_iter().chain(colors))
        .map(|(name, value)| c_string(&[name.as_ref(), &value]))
        .collect::<Result<Vec<_>, _>>()?;
    let environment: Vec<_> =
        variables.iter().map(|it| it.as_ptr()).chain([std::ptr::null()]).collect();
    let arguments = [tool.as_ptr(), c"collect".as_ptr(), std::ptr::null()];
    // SAFETY: the children make only system calls, on memory that is ready, and never return.
    unsafe {
        let fork = || libc::syscall(libc::SYS_clone, 0usize, 0usize, 0usize, 0usize, 0usize);
        let child = fork();
        if child == 0 {
            if fork() == 0 {
                libc::setsid();
                libc::dup2(listener.as_raw_fd(), 0);
                libc::fcntl(0, libc::F_SETFD, 0);
                libc::execve(tool.as_ptr(), arguments.as_ptr(), environment.as_ptr());
            }
            libc::_exit(0);
        }
        if child < 0 {
            return Err(io::Error::last_os_error());
        }
        libc::waitpid(child as libc::pid_t, std::ptr::null_mut(), libc::__WALL);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stalled_collector_is_not_waited_for() {
        let (root, longest_wait) = (std::process::id(), Some(Duration::from_millis(10)));
        let run = Run { root, longest_wait, socket: format!("texelgl-test-{root}") };
        let _silent = UnixListener::bind_addr(&run.address().unwrap()).unwrap();
        let stream = run.connect().unwrap();
        let asked = protocol::ask(&stream, &Message::Flush).unwrap_err();
        let sent = protocol::send(&stream, &Message::Flush, &vec![0; 64 << 20]).unwrap_err();
        assert_eq!([asked.kind(), sent.kind()], [io::ErrorKind::WouldBlock; 2]);
    }

    #[test]
    fn sizes_take_binary_units() {
        for (text, bytes) in [("0", 0), ("12k", 12 << 10), ("64M", 64 << 20), ("2 GiB", 2 << 30)] {
            assert_eq!(parse_size(text), Ok(bytes));
        }
        assert!(
            ["", "M", "-1", "1.5G", "99999999999999G"].iter().all(|it| parse_size(it).is_err())
        );
    }
}

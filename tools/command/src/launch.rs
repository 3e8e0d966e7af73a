//! Starting the program so that its arguments, streams, signals and exit status pass through.

use std::ffi::{OsStr, OsString};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use texelgl_common::protocol::Ending;
use texelgl_common::run::{self, Run, Settings, say};
use texelgl_common::signals;

use crate::libgl;

const FORWARDED: [i32; 9] = [
    libc::SIGHUP,
    libc::SIGINT,
    libc::SIGQUIT,
    libc::SIGTERM,
    libc::SIGUSR1,
    libc::SIGUSR2,
    libc::SIGALRM,
    libc::SIGWINCH,
    libc::SIGABRT,
];

static INHERITED_IGNORED_SIGPIPE: AtomicBool = AtomicBool::new(false);

/// Runs before Rust's own start, which ignores SIGPIPE.
#[used]
#[unsafe(link_section = ".init_array")]
static NOTE_SIGPIPE: extern "C" fn() = {
    extern "C" fn note() {
        // SAFETY: no handler is installed yet, so none is lost.
        let before = unsafe { libc::signal(libc::SIGPIPE, libc::SIG_IGN) };
        INHERITED_IGNORED_SIGPIPE.store(before == libc::SIG_IGN, Relaxed);
    }
    note
};

fn command(words: &[OsString]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    // SAFETY: the closure makes one system call.
    unsafe {
        command.pre_exec(|| {
            if INHERITED_IGNORED_SIGPIPE.load(Relaxed) {
                libc::signal(libc::SIGPIPE, libc::SIG_IGN);
            }
            Ok(())
        })
    };
    command
}

fn prepend(command: &mut Command, variable: &str, first: impl AsRef<OsStr>) {
    let rest = std::env::var_os(variable).filter(|rest| !rest.is_empty());
    let parts: Vec<_> = [first.as_ref()].into_iter().chain(rest.as_deref()).collect();
    command.env(variable, parts.join(OsStr::new(":")));
}

/// The statuses are a shell's.
fn cannot_run(words: &[OsString], error: &io::Error) -> u8 {
    say(&format!("texelgl: cannot run {}: {error}", words[0].display()));
    if error.kind() == io::ErrorKind::NotFound { 127 } else { 126 }
}

pub fn run(words: &[OsString]) -> Result<u8, String> {
    let (mut command, folder) = (command(words), libgl::folder()?);
    if folder.as_os_str().as_encoded_bytes().iter().any(|byte| b":;".contains(byte)) {
        return Err(format!("the loader cannot search {}, which has : or ;", folder.display()));
    }
    prepend(&mut command, "LD_LIBRARY_PATH", folder);
    Ok(cannot_run(words, &command.exec()))
}

pub fn watch(settings: &Settings, words: &[OsString]) -> Result<u8, String> {
    let mut library = libgl::folder()?.join("libtexelgl_watch.so");
    let file =
        std::fs::File::open(&library).map_err(|it| format!("{}: {it}", library.display()))?;
    // LD_PRELOAD is split at these, and has no escapes.
    if library.as_os_str().as_encoded_bytes().iter().any(|byte| b" :".contains(byte)) {
        library = format!("/proc/{}/fd/{}", std::process::id(), file.as_raw_fd()).into();
    }
    let tool = std::env::current_exe().map_err(|error| error.to_string())?;
    let shown = words.iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let run = Run::start(settings, &tool, shown, true)?;

    let mut command = command(words);
    command.envs(settings.to_environment()).env(run::RUN, run.to_environment());
    prepend(&mut command, "LD_PRELOAD", library);
    // AddressSanitizer would refuse to start behind another preloaded library.
    prepend(&mut command, "ASAN_OPTIONS", "verify_asan_link_order=0");
    let ending = match supervise(command) {
        Ok(ending) => ending,
        Err(error) => return Ok(cannot_run(words, &error)),
    };
    let has_failed = run.finish(ending);
    Ok(match ending {
        Ending::Status(0) => u8::from(has_failed && settings.is_strict),
        Ending::Status(status) => status as u8,
        Ending::Signal(signal) => die_of(signal),
    })
}

/// Waits for the program, and passes on the signals that are sent to us alone.
fn supervise(mut command: Command) -> io::Result<Ending> {
    let awaited = signals::set_of(FORWARDED.into_iter().chain([libc::SIGCHLD]));
    let mut mask = signals::set_of([]);
    // SAFETY: the sets are initialised, and the closure makes only system calls.
    unsafe {
        libc::sigprocmask(libc::SIG_BLOCK, &awaited, &mut mask);
        let on_child = libc::signal(libc::SIGCHLD, libc::SIG_DFL);
        command.pre_exec(move || {
            libc::signal(libc::SIGCHLD, on_child);
            libc::sigprocmask(libc::SIG_SETMASK, &mask, std::ptr::null_mut());
            // SIGKILL cannot be forwarded.
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        });
    }
    let mut child = command.spawn()?;
    loop {
        if let Some(status) = child.try_wait()? {
            let by_signal = status.signal().map(Ending::Signal);
            return Ok(by_signal.unwrap_or(Ending::Status(status.code().unwrap_or(1))));
        }
        // SAFETY: zero is valid for the struct that is filled, and the child is not yet reaped.
        unsafe {
            let mut info: libc::siginfo_t = std::mem::zeroed();
            let signal = libc::sigwaitinfo(&awaited, &mut info);
            // What the terminal sends has reached the program already.
            let is_from_outside = info.si_code <= 0 && info.si_pid() != child.id() as i32;
            if FORWARDED.contains(&signal) && is_from_outside {
                libc::kill(child.id() as i32, signal);
            }
        }
    }
}

fn die_of(signal: i32) -> u8 {
    // SAFETY: these change only this process, which is ending.
    unsafe {
        // The program's core dump is the one that matters.
        libc::prctl(libc::PR_SET_DUMPABLE, 0);
        libc::signal(signal, libc::SIG_DFL);
        libc::sigprocmask(libc::SIG_UNBLOCK, &signals::set_of([signal]), std::ptr::null_mut());
        libc::raise(signal);
    }
    128 + signal as u8
}

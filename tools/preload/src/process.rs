//! The life of the process: joining or starting a run, forking, and exiting.

use std::ffi::{CString, OsStr, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use texelgl_common::protocol::Message;
use texelgl_common::run::{self, Run, Settings, say};

use crate::{endings, observe, readback, routes, trace, world};

/// A collector that is silent for this long has stalled, and the program goes on without it.
const LONGEST_WAIT: Duration = Duration::from_secs(60);

/// Whether this process has told the collector that it uses GL.
static HAS_CALLED: AtomicBool = AtomicBool::new(false);

#[used]
#[unsafe(link_section = ".init_array")]
static CONSTRUCTOR: extern "C" fn() = start;

unsafe extern "C" {
    fn on_exit(handler: extern "C" fn(c_int, *mut c_void), argument: *mut c_void) -> c_int;
}

/// Another library's constructor may call GL before ours has run, so the first call comes here too.
extern "C" fn start() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        if let Err(refusal) = join_run() {
            say(&format!("texelgl: {refusal}"));
            // SAFETY: the program has not started.
            unsafe { libc::_exit(run::CANNOT_START) };
        }
        // SAFETY: the handlers stay, since the library is linked never to be unloaded.
        unsafe {
            libc::pthread_atfork(
                Some(trace::lock_walks),
                Some(trace::unlock_walks),
                Some(in_forked_child),
            );
            on_exit(at_exit, std::ptr::null_mut());
        }
    });
}

fn join_run() -> Result<(), String> {
    let settings = Settings::from_environment()?;
    let mut run = match Run::from_environment() {
        Some(run) => run,
        None => {
            let command = std::env::args_os().map(|it| it.to_string_lossy().into_owned()).collect();
            let run = Run::start(&settings, &tool()?, command, false)?;
            export(run::RUN, &run.to_environment());
            run
        }
    };
    run.longest_wait = Some(LONGEST_WAIT);
    endings::prepare(&run, settings.is_strict);
    world::JOINED.get_or_init(|| (run, settings.max_memory as usize));
    Ok(())
}

/// The command: in `bin` beside our `lib` or, once installed, beside the `lib` above our folder.
fn tool() -> Result<PathBuf, String> {
    let library = trace::file_of(tool as *const () as usize).unwrap_or_default();
    let library = Path::new(OsStr::from_bytes(library.to_bytes()));
    // Either the library or one of the folders above it may be a link.
    let spellings = [library.canonicalize(), std::path::absolute(library)];
    let prefixes = spellings.iter().flatten().flat_map(|it| it.ancestors().skip(2).take(2));
    let mut places = prefixes.map(|prefix| prefix.join("bin/texelgl"));
    let missing = || format!("{} needs bin/texelgl, installed with it", library.display());
    places.find(|tool| tool.is_file()).ok_or_else(missing)
}

/// Through libc's own `setenv`: bash has another, which is not ready before `main`.
fn export(name: &str, value: &str) {
    type Setenv = unsafe extern "C" fn(*const c_char, *const c_char, c_int) -> c_int;
    let found =
        (routes::symbol(libc::RTLD_NEXT, c"setenv"), CString::new(name), CString::new(value));
    if let (Some(setenv), Ok(name), Ok(value)) = found {
        // SAFETY: that is its type, and the program has started no thread yet.
        unsafe { std::mem::transmute::<usize, Setenv>(setenv)(name.as_ptr(), value.as_ptr(), 1) };
    }
}

#[inline]
pub fn note_call() {
    if !HAS_CALLED.load(Relaxed) {
        start();
        trace::load_unwinder();
        HAS_CALLED.store(true, Relaxed);
        endings::catch_signals();
        world::lock().link.connect();
    }
}

/// Has the main thread read its textures back as it exits. A thread-local's destructor is the only
/// code that runs before the exit handlers that take the driver apart.
pub fn read_back_at_exit() {
    struct LastLook(u32);

    impl Drop for LastLook {
        fn drop(&mut self) {
            if self.0 == std::process::id() && !observe::is_in_driver() && !may_be_in_handler() {
                // A window's system may be closed by now, and its frames have been sampled anyway.
                observe::with_current(|slot| {
                    let context = slot.as_mut().filter(|it| !it.has_swapped)?;
                    context.gl.string(texelgl_common::gl::VERSION)?;
                    readback::finally(context, &mut world::lock());
                    Some(())
                });
            }
        }
    }

    thread_local!(static LAST_LOOK: LastLook = LastLook(std::process::id()));
    // SAFETY: it has no preconditions.
    if unsafe { libc::gettid() } as u32 == std::process::id() {
        let _ = LAST_LOOK.try_with(|_| ());
    }
}

/// A handler, which may have interrupted the driver, runs with its signal blocked.
fn may_be_in_handler() -> bool {
    // SAFETY: zero is a valid set, and the mask is only read.
    unsafe {
        let mut blocked = std::mem::zeroed();
        libc::pthread_sigmask(libc::SIG_BLOCK, std::ptr::null(), &mut blocked);
        (1..32).any(|signal| libc::sigismember(&blocked, signal) == 1)
    }
}

extern "C" fn at_exit(status: c_int, _: *mut c_void) {
    // A signal handler may exit from the midst of our own work, with the lock held.
    observe::with_current(|_| {
        let link = &mut world::lock().link;
        if link.is_connected() {
            link.ask(&Message::Exit);
        }
    });
    observe::undisturbed(|| endings::at_exit(status));
}

extern "C" fn in_forked_child() {
    // SAFETY: a child has one thread.
    unsafe { trace::reset_walks() };
    world::after_fork();
    HAS_CALLED.store(false, Relaxed);
}

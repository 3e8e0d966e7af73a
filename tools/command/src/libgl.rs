//! Our own libGL, loaded into this process: the one copy of the rules, conversions and codecs.

use std::ffi::{CStr, CString, c_char, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;

use texelgl_common::driver::{self, Driver};
use texelgl_common::functions::{Call, FUNCTIONS, index_of};
use texelgl_common::gl::{self, GLenum};
use texelgl_common::images::{Image, Kind};
use texelgl_common::pixel::ClientFormat;

const EGL_NONE: i32 = 0x3038;
const EGL_HEIGHT: i32 = 0x3056;
const EGL_WIDTH: i32 = 0x3057;
const EGL_SURFACE_TYPE: i32 = 0x3033;
const EGL_PBUFFER_BIT: i32 = 1;
const EGL_RENDERABLE_TYPE: i32 = 0x3040;
const EGL_OPENGL_BIT: i32 = 8;
const EGL_OPENGL_API: usize = 0x30A2;
const EGL_CONTEXT_MAJOR_VERSION: i32 = 0x3098;
const EGL_CONTEXT_MINOR_VERSION: i32 = 0x30FB;
const EGL_CONTEXT_OPENGL_PROFILE_MASK: i32 = 0x30FD;

/// The libraries' folder: `lib/texelgl` once installed, and `lib` in the build tree.
pub fn folder() -> Result<PathBuf, String> {
    let command = std::env::current_exe().map_err(|error| error.to_string())?;
    let prefix = command.ancestors().nth(2).unwrap_or(&command);
    // The watch library tells our folder from one with the system's libGL.
    let is_ours = |folder: &PathBuf| folder.join("libtexelgl_watch.so").is_file();
    let found = ["lib/texelgl", "lib"].map(|it| prefix.join(it)).into_iter().find(is_ours);
    found.ok_or_else(|| format!("its libraries are not in {}/lib/texelgl", prefix.display()))
}

/// Calls a function of the library, with the C types of its arguments and result.
macro_rules! call {
    ($library:expr, $name:literal($($argument:expr => $type:ty),*) -> $result:ty) => {{
        let address = $library.address($name).expect("libGL is from the same build");
        let function: unsafe extern "C" fn($($type),*) -> $result = std::mem::transmute(address);
        function($($argument),*)
    }};
}

pub struct LibGl {
    handle: *mut c_void,
    pub gl: Driver,
}

/// An EGL context, with a small surface for copies to read.
#[derive(Clone, Copy)]
pub struct Context {
    display: usize,
    surface: usize,
    context: usize,
}

impl LibGl {
    pub fn load() -> Result<&'static Self, String> {
        let path = folder()?.join("libGL.so.1");
        let path = CString::new(path.as_os_str().as_bytes()).map_err(|error| error.to_string())?;
        // SAFETY: it is our own library, and is never closed.
        unsafe {
            let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
            if handle.is_null() {
                return Err(driver::text(libc::dlerror()).unwrap_or_default());
            }
            let gl = Driver::new(|name| libc::dlsym(handle, name.as_ptr()) as usize);
            Ok(Box::leak(Box::new(Self { handle, gl })))
        }
    }

    fn address(&self, name: &CStr) -> Option<usize> {
        // SAFETY: the handle is open.
        Some(unsafe { libc::dlsym(self.handle, name.as_ptr()) } as usize).filter(|it| *it != 0)
    }

    pub fn new_context(&self, is_core: bool) -> Result<Context, String> {
        let wanted =
            [EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE];
        let size = [EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE];
        let profile = if is_core { 1 } else { 2 };
        #[rustfmt::skip]
        let flavor = [
            EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5,
            EGL_CONTEXT_OPENGL_PROFILE_MASK, profile, EGL_NONE,
        ];
        let (mut config, mut count) = (0, 0);
        // SAFETY: these are EGL's signatures, and each list ends with EGL_NONE.
        unsafe {
            let display = call!(self, c"eglGetDisplay"(0 => usize) -> usize);
            call!(self, c"eglInitialize"(display => usize, 0 => usize, 0 => usize) -> u32);
            call!(self, c"eglBindAPI"(EGL_OPENGL_API => usize) -> u32);
            call!(self, c"eglChooseConfig"(display => usize, wanted.as_ptr() => *const i32,
                &mut config => *mut usize, 1 => i32, &mut count => *mut i32) -> u32);
            let surface = call!(self, c"eglCreatePbufferSurface"(display => usize, config => usize,
                size.as_ptr() => *const i32) -> usize);
            let context = call!(self, c"eglCreateContext"(display => usize, config => usize,
                0 => usize, flavor.as_ptr() => *const i32) -> usize);
            (context != 0)
                .then_some(Context { display, surface, context })
                .ok_or("libGL made no context".into())
        }
    }

    pub fn enter(&self, Context { display, surface, context }: Context) {
        // SAFETY: that is its signature.
        unsafe {
            call!(self, c"eglMakeCurrent"(display => usize, surface => usize, surface => usize,
                context => usize) -> u32)
        };
    }

    pub fn reset(&self) {
        // SAFETY: that is its signature.
        unsafe { call!(self, c"texelglResetContext"() -> ()) }
    }

    /// The code and the explanation of the error that waits, if one does.
    pub fn take_error(&self) -> Option<(GLenum, String)> {
        let code = Some(self.gl.glGetError()).filter(|code| *code != gl::NO_ERROR)?;
        // SAFETY: that is its signature, and it returns a C string.
        let text =
            unsafe { driver::text(call!(self, c"texelglGetLastErrorMessage"() -> *const c_char)) }?;
        Some((code, text.splitn(3, ": ").last()?.into()))
    }

    pub fn incomplete_reason(&self, target: GLenum) -> Option<String> {
        // SAFETY: that is its signature, and it returns a C string.
        unsafe {
            driver::text(
                call!(self, c"texelglGetIncompleteReason"(target => GLenum) -> *const c_char),
            )
        }
        .filter(|reason| !reason.is_empty())
    }

    pub fn vector_level(&self) -> String {
        // SAFETY: that is its signature, and it returns a C string.
        unsafe { driver::text(call!(self, c"texelglGetVectorLevel"() -> *const c_char)) }
            .unwrap_or_default()
    }

    /// Makes a call, with the value of each parameter from `argument`.
    ///
    /// # Safety
    /// Each pointer must be good for what the call reads or writes.
    pub unsafe fn invoke(&self, name: &str, argument: impl Fn(&str) -> i64) -> Option<()> {
        let function = &FUNCTIONS[index_of(name.as_bytes())?];
        let words: Vec<_> = function.parameters.iter().map(|(name, _)| argument(name)).collect();
        let address = self.address(&CString::new(function.core_name).ok()?)?;
        // SAFETY: the address is that function's, and the caller answers for the pointers.
        unsafe { Call { function, words: &words }.invoke(address) };
        Some(())
    }

    /// Gives the bound texture an image of zeros.
    pub fn define(&self, kind: &Kind, image: &Image) -> Option<()> {
        let format = image.format()?;
        let client = ClientFormat::closest_to(format.decoded().unwrap_or(format));
        let argument = |name: &str| match name {
            "target" => kind.image_target(image.face).into(),
            "level" => image.level.into(),
            "internalformat" => image.internal.into(),
            "border" => image.border.into(),
            "format" => client.format.into(),
            "type" => client.kind.into(),
            _ => along(name, ["width", "height", "depth"], image.size),
        };
        // SAFETY: the pointer is null.
        unsafe { self.invoke(&format!("glTexImage{}D", kind.dimensions), argument) }?;
        self.take_error().is_none().then_some(())
    }
}

/// The value for a parameter that names an axis, and zero for any other.
pub fn along(name: &str, axes: [&str; 3], values: [i32; 3]) -> i64 {
    axes.iter().position(|axis| *axis == name).map_or(0, |axis| values[axis].into())
}

//! The contexts that a sequence runs in: two compatibility ones and a core one, which share objects.

use crate::gl::*;
use crate::library::gl;

pub const COUNT: usize = 3;
/// More than one of the rasteriser's tiles, and no multiple of a vector.
pub const SURFACE_SIZE: [u32; 2] = [75, 37];

const PLATFORM_SURFACELESS: u32 = 0x31dd;

pub struct Contexts {
    display: u64,
    surface: u64,
    contexts: [u64; COUNT],
    pub current: usize,
}

impl Contexts {
    pub fn new() -> Self {
        let display = gl!(eglGetPlatformDisplay(PLATFORM_SURFACELESS, 0, 0));
        gl!(eglInitialize(display, 0, 0));
        gl!(eglBindAPI(EGL_OPENGL_API));
        #[rustfmt::skip]
        let wanted = [
            EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
            EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, EGL_NONE,
        ];
        let (mut config, mut count) = (0u64, 0);
        gl!(eglChooseConfig(display, wanted.as_ptr(), &raw mut config, 1, &raw mut count));
        let size = [EGL_WIDTH, SURFACE_SIZE[0], EGL_HEIGHT, SURFACE_SIZE[1], EGL_NONE];
        let surface = gl!(eglCreatePbufferSurface(display, config, size.as_ptr()));
        let core = [EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE];
        let mut contexts = [0; COUNT];
        for (index, attributes) in [&[EGL_NONE][..], &[EGL_NONE], &core].into_iter().enumerate() {
            contexts[index] =
                gl!(eglCreateContext(display, config, contexts[0], attributes.as_ptr()));
        }
        let mut all = Self { display, surface, contexts, current: 0 };
        all.switch_to(0);
        all
    }

    pub fn switch_to(&mut self, index: usize) {
        let Self { display, surface, contexts, .. } = *self;
        let is_current = gl!(eglMakeCurrent(display, surface, surface, contexts[index])) as u32;
        assert_eq!(is_current, 1, "context {index} cannot be made current");
        self.current = index;
    }
}

impl Drop for Contexts {
    fn drop(&mut self) {
        gl!(eglMakeCurrent(self.display, 0, 0, 0));
        gl!(eglTerminate(self.display));
    }
}

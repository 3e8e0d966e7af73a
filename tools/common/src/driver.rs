//! The GL functions that the watcher itself calls: on the program's driver, and on libGL.

use std::ffi::{CStr, CString, c_char, c_void};

use crate::gl::{self, GLenum};

macro_rules! driver {
    (plain { $($plain:tt)* } pointers { $($pointers:tt)* }) => {
        driver!(@table $($plain)* $($pointers)*);
        driver!(@methods [] $($plain)*);
        driver!(@methods [unsafe] $($pointers)*);
    };
    (@table $($name:ident $parameters:tt $(-> $result:ty)?;)*) => {
        /// A function that the library lacks does nothing, and returns zero.
        #[allow(non_snake_case, reason = "the names are the specification's")]
        pub struct Driver {
            $($name: usize,)*
        }

        impl Driver {
            /// # Safety
            /// `find` must return zero or the address of the named function, which stays loaded.
            pub unsafe fn new(find: impl Fn(&CStr) -> usize) -> Self {
                let find = |name| CString::new(name).map_or(0, |name| find(&name));
                Self { $($name: find(stringify!($name)),)* }
            }
        }
    };
    (@methods $safety:tt $($name:ident $parameters:tt $(-> $result:ty)?;)*) => {
        $(driver!(@method $safety $name $parameters $(-> $result)?);)*
    };
    (@method [$($unsafe:ident)?] $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?) => {
        #[allow(non_snake_case, clippy::too_many_arguments, reason = "as in the specification")]
        impl Driver {
            $(
                #[doc = concat!("# Safety\nPointers make it ", stringify!($unsafe), ": each must be \
                    good for what GL reads or writes through it.")]
            )?
            pub $($unsafe)? fn $name(&self, $($argument: $type),*) $(-> $result)? {
                type Code = Option<unsafe extern "C" fn($($type),*) $(-> $result)?>;
                // SAFETY: by the contracts of `new` and of this method.
                unsafe { std::mem::transmute::<usize, Code>(self.$name).map(|it| it($($argument),*)) }
                    .unwrap_or_default()
            }
        }
    };
}

driver! {
    plain {
        glGetError() -> GLenum;
        glIsEnabled(capability: GLenum) -> u8;
        glIsTexture(name: u32) -> u8;
        glIsBuffer(name: u32) -> u8;
        glIsSampler(name: u32) -> u8;
        glActiveTexture(unit: GLenum);
        glBindTexture(target: GLenum, name: u32);
        glBindBuffer(target: GLenum, name: u32);
        glMapBuffer(target: GLenum, access: GLenum) -> usize;
        glPixelStorei(mode: GLenum, value: i32);
        glTexParameteri(target: GLenum, parameter: GLenum, value: i32);
        glGenerateMipmap(target: GLenum);
        glTexStorage1D(target: GLenum, levels: i32, internal: GLenum, width: i32);
        glTexStorage2D(target: GLenum, levels: i32, internal: GLenum, width: i32, height: i32);
        glTexStorage3D(target: GLenum, levels: i32, internal: GLenum, width: i32, height: i32, depth: i32);
        glBindFramebuffer(target: GLenum, name: u32);
        glCheckFramebufferStatus(target: GLenum) -> GLenum;
        glFramebufferTexture2D(target: GLenum, point: GLenum, face: GLenum, texture: u32, level: i32);
        glFramebufferTextureLayer(target: GLenum, point: GLenum, texture: u32, level: i32, layer: i32);
        glGetString(name: GLenum) -> *const c_char;
        glGetStringi(name: GLenum, index: u32) -> *const c_char;
    }
    pointers {
        glGetIntegerv(name: GLenum, values: *mut i32);
        glGetFloatv(name: GLenum, values: *mut f32);
        glGetTexParameteriv(target: GLenum, name: GLenum, values: *mut i32);
        glGetTexLevelParameteriv(target: GLenum, level: i32, name: GLenum, values: *mut i32);
        glGetSamplerParameteriv(sampler: u32, name: GLenum, values: *mut i32);
        glGetBufferParameteriv(target: GLenum, name: GLenum, values: *mut i32);
        glGetProgramiv(program: u32, name: GLenum, values: *mut i32);
        glGetProgramPipelineiv(pipeline: u32, name: GLenum, values: *mut i32);
        glGetUniformiv(program: u32, location: i32, values: *mut i32);
        glGetUniformLocation(program: u32, name: *const c_char) -> i32;
        glGetActiveUniform(program: u32, index: u32, room: i32, length: *mut i32, size: *mut i32, kind: *mut GLenum, name: *mut u8);
        glGetBufferSubData(target: GLenum, offset: usize, size: usize, bytes: *mut u8);
        glBufferData(target: GLenum, size: usize, bytes: *const c_void, usage: GLenum);
        glGetTexImage(target: GLenum, level: i32, format: GLenum, kind: GLenum, pixels: *mut u8);
        glGetCompressedTexImage(target: GLenum, level: i32, blocks: *mut u8);
        glReadPixels(x: i32, y: i32, width: i32, height: i32, format: GLenum, kind: GLenum, pixels: *mut u8);
        glGenTextures(count: i32, names: *mut u32);
        glGenBuffers(count: i32, names: *mut u32);
        glGenSamplers(count: i32, names: *mut u32);
        glGenFramebuffers(count: i32, names: *mut u32);
        glDeleteTextures(count: i32, names: *const u32);
        glDeleteFramebuffers(count: i32, names: *const u32);
    }
}

macro_rules! queries {
    ($($method:ident($($argument:ident: $type:ty),*) = $function:ident;)*) => {$(
        pub fn $method(&self, $($argument: $type),*) -> i32 {
            let mut values = [0; 16];
            // SAFETY: no name that the watcher asks for has more values than a matrix.
            unsafe { self.$function($($argument,)* values.as_mut_ptr()) };
            values[0]
        }
    )*};
}

impl Driver {
    queries! {
        integer(name: GLenum) = glGetIntegerv;
        texture_parameter(target: GLenum, name: GLenum) = glGetTexParameteriv;
        level_parameter(target: GLenum, level: i32, name: GLenum) = glGetTexLevelParameteriv;
        sampler_parameter(sampler: u32, name: GLenum) = glGetSamplerParameteriv;
        buffer_parameter(target: GLenum, name: GLenum) = glGetBufferParameteriv;
        program_parameter(program: u32, name: GLenum) = glGetProgramiv;
        pipeline_parameter(pipeline: u32, name: GLenum) = glGetProgramPipelineiv;
        uniform(program: u32, location: i32) = glGetUniformiv;
    }

    /// None without a current context.
    pub fn string(&self, name: GLenum) -> Option<String> {
        // SAFETY: GL returns null or a C string.
        unsafe { text(self.glGetString(name)) }
    }

    /// `is_indexed` from version 3, where a core context has no single string.
    pub fn extensions(&self, is_indexed: bool) -> Vec<String> {
        if !is_indexed {
            let all = self.string(gl::EXTENSIONS).unwrap_or_default();
            return all.split_whitespace().map(str::to_owned).collect();
        }
        (0..self.integer(gl::NUM_EXTENSIONS) as u32)
            // SAFETY: GL returns null or a C string.
            .filter_map(|index| unsafe { text(self.glGetStringi(gl::EXTENSIONS, index)) })
            .collect()
    }
}

/// # Safety
/// `pointer` must be null or a C string.
pub unsafe fn text(pointer: *const c_char) -> Option<String> {
    // SAFETY: as promised.
    (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned())
}

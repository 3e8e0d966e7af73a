//! The watched functions as data, so that one piece of code forwards, prints or replays any call.

use std::fmt;

use crate::gl::{self, GLenum, Named};

/// What a function means to the watcher; `functions.txt` gives each its role. The texture calls
/// come first, up to `Other`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Upload,
    Storage,
    /// Writes texels that do not come from the program's memory.
    Fill,
    /// Makes a texture show texels that belong to something else.
    Import,
    Mipmap,
    Parameter,
    Generate,
    Delete,
    Bind,
    ActiveTexture,
    BindSampler,
    PixelStore,
    /// A texture call of which only failure matters.
    Other,
    Label,
    Attach,
    Transfer,
    Draw,
    Begin,
    End,
    /// Writes to the framebuffer without sampling.
    Paint,
    /// Waits for the driver anyway, and so is a good time to read textures back.
    Pause,
    Enable,
    Disable,
    PushAttrib,
    PopAttrib,
    UseProgram,
    UsePipeline,
    SetUniform,
    Link,
    NewList,
    EndList,
    DeleteLists,
    CallList,
    GetError,
    GetProcAddress,
    CreateContext,
    MakeCurrent,
    DestroyContext,
    Terminate,
}

impl Role {
    /// Whether it is a finding for such a call to fail.
    pub fn is_texture_call(self) -> bool {
        self as u8 <= Self::Other as u8
    }
}

/// How an argument is passed and printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passed {
    Enum,
    Signed,
    Unsigned,
    Boolean,
    Float,
    Double,
    Size,
    Pointer,
}

/// The C type for each `Passed`.
pub mod passed {
    pub type Enum = u32;
    pub type Signed = i32;
    pub type Unsigned = u32;
    pub type Boolean = u8;
    pub type Float = f32;
    pub type Double = f64;
    pub type Size = i64;
    pub type Pointer = i64;
}

/// An argument that can be kept in 64 bits without loss.
pub trait Word {
    fn to_word(self) -> i64;
    fn from_word(word: i64) -> Self;
}

macro_rules! words {
    ($($type:ty: $to:expr, $from:expr;)*) => {$(
        impl Word for $type {
            #[inline]
            fn to_word(self) -> i64 {
                $to(self)
            }

            #[inline]
            fn from_word(word: i64) -> Self {
                $from(word)
            }
        }
    )*};
}

words! {
    u8: i64::from, |word| word as u8;
    i32: i64::from, |word| word as i32;
    u32: i64::from, |word| word as u32;
    i64: i64::from, i64::from;
    f32: |value: f32| i64::from(value.to_bits()), |word| f32::from_bits(word as u32);
    f64: |value: f64| value.to_bits() as i64, |word| f64::from_bits(word as u64);
}

pub struct Function {
    pub name: &'static str,
    /// The name without an extension's suffix, if that takes the same arguments.
    pub core_name: &'static str,
    pub role: Role,
    pub parameters: &'static [(&'static str, Passed)],
    invoke: unsafe fn(usize, &[i64]) -> i64,
}

include!(concat!(env!("OUT_DIR"), "/functions.rs"));

macro_rules! table {
    ($($index:literal $name:ident $core:literal $role:ident
        ($($argument:ident $parameter:literal $passed:ident,)*))*) => {
        /// In the order of their names.
        pub static FUNCTIONS: [Function; [$($index),*].len()] = [$(Function {
            name: stringify!($name),
            core_name: $core,
            role: Role::$role,
            parameters: &[$(($parameter, Passed::$passed)),*],
            invoke: |address, words| {
                type Code = unsafe extern "C-unwind" fn($(passed::$passed),*) -> i64;
                let &[$($argument),*] = words else { unreachable!("a word for each parameter") };
                // SAFETY: by the contract of `Call::invoke`.
                unsafe { std::mem::transmute::<usize, Code>(address)($(Word::from_word($argument)),*) }
            },
        }),*];
    };
}

with_functions!(table);

/// The index in `FUNCTIONS` of a name.
pub fn index_of(name: &[u8]) -> Option<usize> {
    FUNCTIONS.binary_search_by_key(&name, |function| function.name.as_bytes()).ok()
}

#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub function: &'static Function,
    pub words: &'a [i64],
}

impl Call<'_> {
    /// Makes the call. Of the result, only the bits that the function returns mean anything.
    ///
    /// # Safety
    /// `address` must be an implementation of the function, and the arguments fit for it.
    pub unsafe fn invoke(self, address: usize) -> i64 {
        // SAFETY: as promised.
        unsafe { (self.function.invoke)(address, self.words) }
    }

    pub fn get(self, parameter: &str) -> Option<i64> {
        let position = self.function.parameters.iter().position(|it| it.0 == parameter)?;
        Some(self.words[position])
    }

    /// An enum or an object's name.
    pub fn token(self, parameter: &str) -> Option<GLenum> {
        self.get(parameter).map(|word| word as GLenum)
    }

    pub fn size(self) -> [i32; 3] {
        ["width", "height", "depth"].map(|side| self.get(side).unwrap_or(1) as i32)
    }

    pub fn offset(self) -> [i32; 3] {
        ["xoffset", "yoffset", "zoffset"].map(|axis| self.get(axis).unwrap_or(0) as i32)
    }

    /// Whether the value that the call sets is an enum, though it is passed as a number.
    fn sets_enum(self) -> bool {
        matches!(
            self.token("pname").unwrap_or(gl::NONE),
            gl::TEXTURE_MAG_FILTER
                ..=gl::TEXTURE_WRAP_T
                    | gl::TEXTURE_WRAP_R
                    | gl::TEXTURE_COMPARE_MODE
                    | gl::TEXTURE_COMPARE_FUNC
        )
    }
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}(", self.function.name)?;
        for (index, (&(name, passed), &word)) in
            self.function.parameters.iter().zip(self.words).enumerate()
        {
            out.write_str(if index == 0 { "" } else { ", " })?;
            match passed {
                Passed::Enum => write!(out, "{}", Named(word as GLenum)),
                Passed::Signed if name == "param" && self.sets_enum() => {
                    write!(out, "{}", Named(word as GLenum))
                }
                Passed::Pointer if word == 0 => write!(out, "{name}=NULL"),
                Passed::Pointer => write!(out, "{name}={word:#x}"),
                Passed::Float => write!(out, "{name}={}", f32::from_word(word)),
                Passed::Double => write!(out, "{name}={}", f64::from_word(word)),
                _ => write!(out, "{name}={word}"),
            }?;
        }
        out.write_str(")")
    }
}

//! The functions that the library implements, and the enums, as its headers declare them.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use crate::library::address_of;

const HEADERS: [&str; 2] =
    [include_str!("../../include/GL/gl.h"), include_str!("../../include/GL/glext.h")];

/// By name, without the `gl`.
pub static FUNCTIONS: LazyLock<BTreeMap<&str, Function>> = LazyLock::new(|| {
    let implemented = |header: &'static str| {
        header.lines().take_while(|line| !line.starts_with("/* Other names for functions"))
    };
    let functions = HEADERS.into_iter().flat_map(implemented).filter_map(Function::parse);
    functions.map(|function| (function.name, function)).collect()
});

/// By name, without the `GL_`; each with whether a version of GL has it, and not just an extension.
pub static ENUMS: LazyLock<HashMap<&str, (u32, bool)>> = LazyLock::new(|| {
    let (mut enums, mut is_core) = (HashMap::new(), true);
    for line in HEADERS.into_iter().flat_map(str::lines) {
        let Some((name, value)) =
            line.strip_prefix("#define GL_").and_then(|it| it.split_once(' '))
        else {
            continue;
        };
        match value.strip_prefix("0x").map(|digits| u32::from_str_radix(digits, 16)) {
            Some(Ok(value)) => _ = enums.insert(name, (value, is_core)),
            None if matches!(name, "TRUE" | "ONE") => {}
            None if value == "1" => is_core = name.starts_with("VERSION") || name == "ARB_imaging",
            _ => {}
        }
    }
    enums
});

/// The type of a value, or of what a pointer points to.
#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Void,
    /// With its bytes, and whether it has a sign.
    Integer(usize, bool),
    Enum,
    Float,
    Double,
    Address,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passed {
    ByValue,
    ToRead,
    ToWrite,
}

pub struct Parameter {
    pub name: &'static str,
    pub of: Type,
    pub passed: Passed,
}

pub struct Function {
    pub name: &'static str,
    pub parameters: Vec<Parameter>,
    pub result: Parameter,
    pub address: usize,
}

impl Function {
    fn parse(line: &'static str) -> Option<Self> {
        let (head, list) = line.strip_suffix(");")?.split_once('(')?;
        let result = Parameter::parse(head).filter(|_| !head.starts_with("typedef"))?;
        let name = result.name.strip_prefix("gl")?;
        let parameters = list.split(", ").filter_map(Parameter::parse).collect();
        Some(Self { name, parameters, address: address_of(result.name), result })
    }
}

impl Parameter {
    fn parse(text: &'static str) -> Option<Self> {
        let (c_type, name) = text.split_at(text.rfind([' ', '*'])? + 1);
        let passed = match c_type.contains('*') {
            false => Passed::ByValue,
            true if c_type.starts_with("const") => Passed::ToRead,
            true => Passed::ToWrite,
        };
        let of = match c_type.trim_start_matches("const ").split(' ').next()? {
            _ if c_type.matches('*').count() == 2 => Type::Address,
            "void" => Type::Void,
            "GLenum" => Type::Enum,
            "GLfloat" => Type::Float,
            "GLdouble" => Type::Double,
            "GLbyte" => Type::Integer(1, true),
            "GLubyte" | "GLboolean" | "GLchar" => Type::Integer(1, false),
            "GLshort" => Type::Integer(2, true),
            "GLushort" => Type::Integer(2, false),
            "GLint" | "GLsizei" => Type::Integer(4, true),
            "GLuint" | "GLbitfield" => Type::Integer(4, false),
            _ => Type::Integer(8, true),
        };
        Some(Self { name, of, passed })
    }
}

impl Type {
    pub fn bytes(self) -> usize {
        match self {
            Self::Void => 1,
            Self::Integer(bytes, _) => bytes,
            Self::Enum | Self::Float => 4,
            Self::Double | Self::Address => 8,
        }
    }

    /// The number that C would make of `number` in this type.
    pub fn wrap(self, number: f64) -> f64 {
        let spare = 64 - 8 * self.bytes();
        match self {
            Self::Float | Self::Double => number,
            Self::Integer(_, true) => ((number as i64) << spare >> spare) as f64,
            _ => ((number as i64 as u64) << spare >> spare) as f64,
        }
    }

    pub fn bits(self, number: f64) -> u64 {
        match self {
            Self::Float => (number as f32).to_bits().into(),
            Self::Double => number.to_bits(),
            _ => number as i64 as u64,
        }
    }
}

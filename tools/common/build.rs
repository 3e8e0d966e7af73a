//! Generates GL's enums with libGL's own generator, and the table of watched functions.

#[allow(dead_code, reason = "libGL's build uses the rest")]
#[path = "../../codegen"]
mod codegen {
    pub mod enums;
    pub mod registry;
}

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;

use codegen::enums;
use codegen::registry::{Command, Registry};

const SUFFIXES: [&str; 4] = ["ARB", "EXT", "KHR", "OES"];

struct Function {
    role: &'static str,
    core_name: String,
    /// Each with its name and its `Passed`.
    parameters: Vec<(String, &'static str)>,
}

fn main() {
    for input in ["functions.txt", "../../codegen/enums.rs", "../../codegen/registry.rs"] {
        println!("cargo::rerun-if-changed={input}");
    }
    let gl = Registry::parse(khronos_api::GL_XML, "gl");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (file, text) in [
        ("gl_enums.rs", enums::constants(&gl, "GL_", "GLenum")),
        ("gl_names.rs", enums::names(&gl)),
        ("functions.rs", to_rust(&watched(&gl))),
    ] {
        std::fs::write(out.join(file), text).expect("OUT_DIR is writable");
    }
}

fn watched(gl: &Registry) -> BTreeMap<String, Function> {
    let mut functions = BTreeMap::new();
    for line in include_str!("functions.txt").lines().filter(|line| !line.starts_with('#')) {
        let (role, patterns) = line.split_once(' ').expect("a role and names");
        for pattern in patterns.split(' ') {
            if let Some((name, count)) = pattern.split_once('/') {
                let parameters = vec![(String::new(), "Pointer"); count.parse().expect("a count")];
                functions
                    .insert(name.into(), Function { role, core_name: name.into(), parameters });
                continue;
            }
            let before = functions.len();
            for command in gl.commands.values().filter(|it| matches(pattern, &it.name)) {
                functions.insert(command.name.clone(), describe(gl, command, role));
            }
            assert!(functions.len() > before, "{pattern} names nothing new");
        }
    }
    functions
}

fn without_suffix(name: &str) -> &str {
    SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name)
}

fn matches(pattern: &str, name: &str) -> bool {
    let stem = ["1D", "2D", "3D"]
        .iter()
        .fold(without_suffix(name).to_owned(), |stem, count| stem.replace(count, ""));
    pattern.strip_suffix('*').map_or(stem == pattern, |start| stem.starts_with(start))
}

fn describe(gl: &Registry, command: &Command, role: &'static str) -> Function {
    let core = gl.commands.get(without_suffix(&command.name));
    let core = core.filter(|core| core.parameters.len() == command.parameters.len());
    let parameters = command.parameters.iter().map(|parameter| {
        let name = match parameter.name.as_str() {
            "internalFormat" => "internalformat",
            "data" | "bits" | "img" => "pixels",
            name => name,
        };
        let passed = match parameter.c_type.as_str() {
            _ if name == "internalformat" => "Enum",
            "GLenum" => "Enum",
            "GLint" | "GLsizei" | "GLfixed" | "GLshort" => "Signed",
            "GLuint" | "GLbitfield" | "GLhandleARB" => "Unsigned",
            "GLboolean" => "Boolean",
            "GLfloat" => "Float",
            "GLdouble" => "Double",
            "GLintptr" | "GLsizeiptr" | "GLuint64" => "Size",
            other if other.contains('*') || other == "GLeglImageOES" => "Pointer",
            other => panic!("{} takes a {other}", command.name),
        };
        (name.to_owned(), passed)
    });
    Function {
        role,
        core_name: core.unwrap_or(command).name.clone(),
        parameters: parameters.collect(),
    }
}

fn to_rust(functions: &BTreeMap<String, Function>) -> String {
    let mut rows = String::new();
    for (index, (name, Function { role, core_name, parameters })) in functions.iter().enumerate() {
        write!(rows, "{index} {name} {core_name:?} {role} (").unwrap();
        for (position, (name, passed)) in parameters.iter().enumerate() {
            write!(rows, "a{position} {name:?} {passed},").unwrap();
        }
        rows += ")\n";
    }
    format!(
        "/// Gives a macro each function's index, name, core name, role and parameters.\n\
         #[macro_export]\nmacro_rules! with_functions {{ ($use:ident) => {{ $use! {{\n{rows}}} }} }}\n"
    )
}

//! Every exported name that is not written by hand, and the table behind `GetProcAddress`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use crate::codegen::registry::{Command, Registry};

/// Suffixes under which a function was an extension before it joined the core.
const PROMOTED_SUFFIXES: [&str; 5] = ["ARB", "EXT", "KHR", "SGIS", "SGI"];

pub enum Export {
    Implemented,
    AliasOf(String),
    NotImplemented,
}

pub struct Exports(pub BTreeMap<String, Export>);

impl Exports {
    /// Sorts every name into one of the three kinds, given those that `src/api` defines.
    pub fn new(
        implemented: &BTreeSet<String>,
        gl: &Registry,
        glx: &Registry,
        egl: &Registry,
    ) -> Self {
        let extra = include_str!("extra_exports.txt").lines().filter(|line| !line.starts_with('#'));
        let egl_versions = egl.sections.iter().filter(|section| !section.is_extension);
        let names = (gl.commands.keys().chain(glx.commands.keys()))
            .chain(egl_versions.flat_map(|section| &section.commands))
            .map(String::as_str)
            .chain(extra);

        let mut exports: BTreeMap<_, _> =
            names.map(|name| (name.to_owned(), Export::NotImplemented)).collect();
        for command in gl.commands.values() {
            if let Some(target) = alias_target(command, gl).filter(|it| implemented.contains(*it)) {
                exports.insert(command.name.clone(), Export::AliasOf(target.to_owned()));
            }
        }
        exports.extend(implemented.iter().map(|name| (name.clone(), Export::Implemented)));
        Self(exports)
    }

    pub fn to_rust(&self, gl: &Registry) -> String {
        let (mut functions, mut table) = (String::new(), String::new());
        for (index, (name, export)) in self.0.iter().enumerate() {
            let code = match export {
                Export::Implemented => name,
                Export::AliasOf(target) => {
                    functions += &alias(name, &gl.commands[target]);
                    target
                }
                Export::NotImplemented => {
                    writeln!(functions, "not_implemented!({name}, {index});").unwrap();
                    name
                }
            };
            writeln!(table, "({name:?}, Address({code} as *const c_void)),").unwrap();
        }
        format!("{functions}pub(super) static EXPORTS: &[(&str, Address)] = &[\n{table}];\n")
    }

    /// A line for each implemented function: its name, then its aliases.
    pub fn implemented_list(&self) -> String {
        let mut lines = BTreeMap::<&str, String>::new();
        for (name, export) in &self.0 {
            match export {
                Export::Implemented => lines.entry(name).or_default().insert_str(0, name),
                Export::AliasOf(target) => *lines.entry(target).or_default() += &format!(" {name}"),
                Export::NotImplemented => {}
            }
        }
        lines.into_values().map(|line| line + "\n").collect()
    }
}

/// The registry omits an alias when the GLX protocol differs, which means nothing here.
fn alias_target<'a>(command: &'a Command, gl: &'a Registry) -> Option<&'a str> {
    command.alias_of.as_deref().or_else(|| {
        let stem = PROMOTED_SUFFIXES.iter().find_map(|suffix| command.name.strip_suffix(suffix))?;
        let target = gl.commands.get(stem)?;
        // Its functions look like the core ones, but create the objects that they name.
        let look_alikes = &gl.section("GL_EXT_direct_state_access").commands;
        let same = target.parameters.len() == command.parameters.len();
        (same && !look_alikes.contains(&command.name)).then_some(target.name.as_str())
    })
}

fn alias(name: &str, target: &Command) -> String {
    let (mut parameters, mut arguments) = (String::new(), String::new());
    for (index, parameter) in target.parameters.iter().enumerate() {
        write!(parameters, "a{index}: {}, ", rust_type(&parameter.c_type)).unwrap();
        write!(arguments, "a{index}, ").unwrap();
    }
    let returns = match target.returns.as_str() {
        "void" => String::new(),
        other => format!("-> {}", rust_type(other)),
    };
    format!(
        "#[unsafe(no_mangle)]\nunsafe extern \"C-unwind\" fn {name}({parameters}) {returns} {{\n    \
         {}({arguments})\n}}\n",
        target.name
    )
}

pub fn rust_type(c_type: &str) -> String {
    match c_type.trim().strip_suffix('*').map(str::trim) {
        Some(pointee) if pointee.ends_with("const") => {
            format!("*const {}", rust_type(pointee.trim_end_matches("const")))
        }
        Some(pointee) => match pointee.strip_prefix("const ") {
            Some(pointee) => format!("*const {}", rust_type(pointee)),
            None => format!("*mut {}", rust_type(pointee)),
        },
        None => c_type.replace("void", "c_void"),
    }
}

//! The headers in `include/`. cbindgen writes each, with the prototypes of the functions that
//! `src/api` defines; a template and the registry supply what surrounds them.

use std::collections::{BTreeSet, HashSet};
use std::fmt::Write;
use std::path::Path;

use cbindgen::Bindings;

use crate::codegen::exports::{Export, Exports};
use crate::codegen::registry::{Command, Registry, Section};

/// What the Linux OpenGL ABI puts in gl.h, where prototypes need no `GL_GLEXT_PROTOTYPES`.
const IN_GL_H: [&str; 6] = [
    "GL_VERSION_1_0",
    "GL_VERSION_1_1",
    "GL_VERSION_1_2",
    "GL_VERSION_1_3",
    "GL_ARB_imaging",
    "GL_ARB_multitexture",
];

pub struct Headers {
    bindings: Bindings,
    /// The enums and commands that some header has declared.
    declared: HashSet<String>,
}

impl Headers {
    pub fn parse_sources(generated: &Path) -> Self {
        let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
        let builder = cbindgen::Builder::new().with_config(config).with_src("src/api/mod.rs");
        let mut bindings = builder.with_src(generated).generate().expect("src/api parses");
        bindings.items.clear();
        Self { bindings, declared: HashSet::new() }
    }

    pub fn implemented(&self) -> BTreeSet<String> {
        self.bindings.functions.iter().map(|function| function.path.name().to_owned()).collect()
    }

    pub fn write(mut self, exports: &Exports, gl: &Registry, egl: &Registry) {
        let in_gl_h = |section: &Section| IN_GL_H.contains(&section.name.as_str());
        self.write_sections("GL/gl.h", exports, gl, in_gl_h);
        self.write_sections("GL/glext.h", exports, gl, |section| !in_gl_h(section));
        self.write_sections("EGL/egl.h", exports, egl, |section| !section.is_extension);
        // An EGL extension is left to the system's header unless all its functions link.
        self.write_sections("EGL/eglext.h", exports, egl, |section| {
            section.is_extension && section.commands.iter().all(|it| exports.0.contains_key(it))
        });
        // The rest of GLX needs Xlib's types, and is left to the system's glx.h.
        let is_ours =
            |name: &String| name.starts_with("texelgl") || name.starts_with("glXGetProcAddress");
        self.declared.extend(self.implemented().into_iter().filter(is_ours));
        self.write_file("texelgl.h", "", "");
    }

    fn write_sections(
        &mut self,
        path: &str,
        exports: &Exports,
        registry: &Registry,
        belongs: impl Fn(&Section) -> bool,
    ) {
        let (mut definitions, mut aliases, mut missing) =
            (String::new(), String::new(), String::new());
        for section in registry.sections.iter().filter(|section| belongs(section)) {
            writeln!(definitions, "\n#define {} 1", section.name).unwrap();
            for name in section.enums.iter().filter(|it| self.declared.insert((*it).clone())) {
                writeln!(definitions, "#define {name} {}", registry.enums[name]).unwrap();
            }
            for name in section.commands.iter().filter(|it| self.declared.insert((*it).clone())) {
                let command = &registry.commands[name];
                let pointer = format!("(*PFN{}PROC)", name.to_uppercase());
                writeln!(definitions, "typedef {}", declare(command, &pointer)).unwrap();
                match exports.0[name] {
                    Export::Implemented => {}
                    Export::AliasOf(_) => writeln!(aliases, "{}", declare(command, name)).unwrap(),
                    Export::NotImplemented => {
                        writeln!(missing, "{}", declare(command, name)).unwrap()
                    }
                }
            }
        }
        let others: String = [
            ("Other names for functions that work.", aliases),
            ("Not implemented: each links, sets an error and says so once.", missing),
        ]
        .iter()
        .filter(|(_, prototypes)| !prototypes.is_empty())
        .map(|(title, prototypes)| format!("\n/* {title} */\n{prototypes}"))
        .collect();
        self.write_file(path, &definitions, &others);
    }

    /// Writes a header, with the prototypes that have been declared since the last.
    fn write_file(&mut self, path: &str, definitions: &str, others: &str) {
        let path = Path::new("include").join(path);
        let template = Path::new("codegen/templates").join(path.file_name().expect("a file"));
        let template = std::fs::read_to_string(template).expect("each header has a template");
        let (before, after) = template.split_once("@PROTOTYPES@\n").expect("a place for them");
        self.bindings.config.header = Some(format!(
            "/* Generated from codegen/ and src/api/; do not edit. */\n{}",
            before.replace("@DEFINITIONS@", definitions.trim())
        ));
        self.bindings.config.trailer = Some(format!("{others}{after}"));
        let is_due = |name: &str| self.declared.contains(name);
        let later = self.bindings.functions.extract_if(.., |it| !is_due(it.path.name())).collect();
        // Touches the file only if it would change.
        self.bindings.write_to_file(path);
        self.bindings.functions = later;
    }
}

fn declare(command: &Command, name: &str) -> String {
    let typed = |c_type: &str, name: &str| {
        let space = if c_type.ends_with('*') { "" } else { " " };
        format!("{c_type}{space}{name}")
    };
    let parameters: Vec<_> =
        command.parameters.iter().map(|it| typed(&it.c_type, &it.name)).collect();
    let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
    format!("{}({parameters});", typed(&command.returns, name))
}

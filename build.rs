//! Generates the enums from the Khronos registry.

mod codegen {
    pub mod enums;
    #[allow(dead_code)]
    pub mod registry;
}

use std::path::PathBuf;

use codegen::enums;
use codegen::registry::Registry;

fn main() {
    println!("cargo::rerun-if-changed=codegen");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let gl = Registry::parse(khronos_api::GL_XML, "gl");
    std::fs::write(out.join("gl_enums.rs"), enums::constants(&gl, "GL_", "GLenum")).unwrap();
    std::fs::write(out.join("gl_names.rs"), enums::names(&gl)).unwrap();
}

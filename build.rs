//! Generates enums, exports and headers from the Khronos registry and from `src/api`.

mod codegen;

use std::path::PathBuf;

use codegen::exports::Exports;
use codegen::headers::Headers;
use codegen::registry::Registry;
use codegen::{enums, families};

fn main() {
    for input in ["cbindgen.toml", "codegen", "include", "src/api"] {
        println!("cargo::rerun-if-changed={input}");
    }
    // -Bsymbolic: a program's own symbol named glFoo must not capture our references to it.
    // nodelete: threads that end after a dlclose still run our destructor.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libGL.so.1,-Bsymbolic,-z,nodelete");

    let gl = Registry::parse(khronos_api::GL_XML, "gl");
    let glx = Registry::parse(khronos_api::GLX_XML, "glx");
    let egl = Registry::parse(khronos_api::EGL_XML, "egl");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let generated = out.join("families.rs");
    std::fs::write(&generated, families::to_rust(&gl)).expect("OUT_DIR is writable");
    let headers = Headers::parse_sources(&generated);
    let exports = Exports::new(&headers.implemented(), &gl, &glx, &egl);

    for (file, text) in [
        ("gl_enums.rs", enums::constants(&gl, "GL_", "GLenum")),
        ("gl_names.rs", enums::names(&gl)),
        ("egl_enums.rs", enums::constants(&egl, "EGL_", "EGLint")),
        ("exports.rs", exports.to_rust(&gl)),
        ("extensions.txt", gl.extension_list()),
        ("implemented.txt", exports.implemented_list()),
    ] {
        std::fs::write(out.join(file), text).expect("OUT_DIR is writable");
    }
    headers.write(&exports, &gl, &egl);
}

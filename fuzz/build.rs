//! Takes the enums from the library's headers.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;

fn main() {
    // The library under test must find our malloc, and libFuzzer's counters.
    println!("cargo::rustc-link-arg=-rdynamic");

    let mut enums = BTreeMap::new();
    for header in ["../include/GL/gl.h", "../include/GL/glext.h", "../include/EGL/egl.h"] {
        println!("cargo::rerun-if-changed={header}");
        let text = std::fs::read_to_string(header).expect("the headers are committed");
        enums.extend(text.lines().filter_map(definition));
    }
    let mut source = String::new();
    for (name, value) in enums {
        writeln!(source, "pub const {name}: u32 = {value:#x};").unwrap();
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    std::fs::write(out.join("enums.rs"), source).expect("OUT_DIR is writable");
}

fn definition(line: &str) -> Option<(String, u32)> {
    let (name, value) = line.strip_prefix("#define ")?.split_once(" 0x")?;
    let name = name.strip_prefix("GL_").unwrap_or(name).to_uppercase();
    let value = u32::from_str_radix(value, 16).ok()?;
    name.starts_with(char::is_alphabetic).then_some((name, value))
}

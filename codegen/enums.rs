//! Enum values as Rust constants, and the names that error messages print.

use std::collections::BTreeMap;

use crate::codegen::registry::Registry;

/// Values below this are shared by many enums, so no one name fits them.
const FIRST_UNAMBIGUOUS: u32 = 0x0100;

/// A constant of type `rust_type` for each 32-bit enum, named without `prefix`.
pub fn constants(registry: &Registry, prefix: &str, rust_type: &str) -> String {
    numeric(registry)
        .filter_map(|(name, value)| Some((name.strip_prefix(prefix)?, value)))
        .filter(|(name, _)| name.starts_with(|first: char| first.is_ascii_alphabetic()))
        .filter(|(name, _)| *name == name.to_uppercase())
        .map(|(name, value)| format!("pub const {name}: {rust_type} = {value:#06x};\n"))
        .collect()
}

/// A slice of (value, name), sorted by value. Vendors' enums are left out to keep it small.
pub fn names(registry: &Registry) -> String {
    let core = registry.sections.iter().filter(|section| !section.is_extension);
    let core: Vec<_> = core.flat_map(|section| &section.enums).collect();
    let mut names = BTreeMap::new();
    for (name, value) in numeric(registry) {
        let ratified = ["_ARB", "_EXT", "_KHR"].iter().any(|suffix| name.ends_with(suffix));
        let imaging = || registry.section("GL_ARB_imaging").enums.iter().any(|it| it == name);
        let wanted = ratified || core.iter().any(|it| *it == name) || imaging();
        if wanted
            && value >= FIRST_UNAMBIGUOUS
            && !name.contains("_BIT_")
            && !name.ends_with("_BIT")
        {
            // GL 1.1 renamed this one; every other value keeps its first name.
            let name = name.replace("TEXTURE_COMPONENTS", "TEXTURE_INTERNAL_FORMAT");
            names.entry(value).or_insert(name);
        }
    }
    let rows: String =
        names.iter().map(|(value, name)| format!("({value}, {name:?}),\n")).collect();
    format!("&[\n{rows}]\n")
}

fn numeric(registry: &Registry) -> impl Iterator<Item = (&str, u32)> {
    registry.required_enums().filter_map(|(name, value)| {
        let value = value.strip_suffix('u').unwrap_or(value);
        let number = match value.strip_prefix("0x") {
            Some(hex) => u32::from_str_radix(hex, 16),
            None => value.parse(),
        };
        Some((name, number.ok()?))
    })
}

//! Writes `docs/reference.md` from the code, and holds the extension list to its promise.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::context::{EXTENSIONS, LEGACY_EXTENSIONS};
use crate::gl::{self, Named};
use crate::pixel::{ClientFormat, Format};

/// A line for each function: its name, then its aliases.
const IMPLEMENTED: &str = include_str!(concat!(env!("OUT_DIR"), "/implemented.txt"));
/// A line for each extension: its name, then its functions.
const REGISTERED: &str = include_str!(concat!(env!("OUT_DIR"), "/extensions.txt"));

/// Some extensions add forms of other features' functions, which they require only where that
/// feature exists. These parts of a name mark the features that do not exist here.
const ABSENT_FEATURES: [&str; 6] = [
    "Multisample",
    "VertexArray",
    "VertexBuffers",
    "TransformFeedback",
    "QueryBuffer",
    "ProgramPipelines",
];

/// Names that programs look for, though the registry lacks them. They have no functions.
const UNREGISTERED: [&str; 2] = ["GL_EXT_texture_edge_clamp", "GL_EXT_texture_rectangle"];

fn listed() -> impl Iterator<Item = &'static str> {
    EXTENSIONS.iter().chain(LEGACY_EXTENSIONS).map(|name| name.to_str().unwrap())
}

fn missing_from(extension: &str) -> Vec<&'static str> {
    if UNREGISTERED.contains(&extension) {
        return Vec::new();
    }
    let implemented: BTreeSet<_> = IMPLEMENTED.split_whitespace().collect();
    let mut lines = REGISTERED.lines().map(str::split_whitespace);
    let functions = lines.find_map(|mut words| (words.next()? == extension).then_some(words));
    functions.expect(extension).filter(|function| !implemented.contains(function)).collect()
}

fn code<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn components(format: &Format) -> String {
    let names = [
        ("R", gl::RED),
        ("G", gl::GREEN),
        ("B", gl::BLUE),
        ("L", gl::LUMINANCE),
        ("I", gl::INTENSITY),
        ("A", gl::ALPHA),
        ("D", gl::DEPTH_COMPONENT),
        ("S", gl::STENCIL_INDEX),
    ];
    let present = names
        .map(|(letter, name)| format.component(name).map(|(bits, _)| format!("{letter}{bits}")));
    present.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn formats_section(page: &mut String) -> std::fmt::Result {
    page.push_str(
        "\n## Internal formats\n\nBits are those that are stored, or for a compressed format those of \
         its endpoints. Formats marked † exist only in compatibility contexts.\n\n\
         | Format | Bits | Bytes | View class | Buffers |\n|---|---|---|---|---|\n",
    );
    let mark = |format: &Format| if format.base.is_legacy() { " †" } else { "" };
    for format in Format::all() {
        let class = format.view_class.map(|class| Named(class).to_string()).unwrap_or_default();
        writeln!(
            page,
            "| `{}`{} | {} | {}{} | {} | {} |",
            Named(format.token),
            mark(format),
            components(format),
            format.unit_bytes(),
            if format.block.is_some() { " a block" } else { "" },
            class.trim_start_matches("GL_VIEW_CLASS_"),
            if format.suits_buffers { "yes" } else { "" },
        )?;
    }
    page.push_str(
        "\nAn unsized or generic format is stored as the first of these that the target can have.\n\n\
         | Format | Stored as |\n|---|---|\n",
    );
    for token in 1..=0xffff {
        let generic = || {
            Format::for_generic(token).map(|(plain, specific)| specific.chain([plain]).collect())
        };
        if let Some(stored) = Format::for_base(token).map(|it| vec![it]).or_else(generic) {
            let names: Vec<_> = stored.iter().map(|it| Named(it.token).to_string()).collect();
            let mark = if token <= 4 { " †" } else { mark(stored[0]) };
            writeln!(
                page,
                "| `{}`{mark} | {} |",
                Named(token),
                code(names.iter().map(String::as_str))
            )?;
        }
    }

    page.push_str("\n## Client formats and types\n\n| Format | Types |\n|---|---|\n");
    let pairs: Vec<_> = ClientFormat::all().collect();
    for pairs in pairs.chunk_by(|one, other| one.format == other.format) {
        let kinds: Vec<_> =
            pairs.iter().map(|it| Named(it.kind).to_string().replace("GL_", "")).collect();
        let mark = if ClientFormat::new(pairs[0].format, pairs[0].kind, false).is_err() {
            " †"
        } else {
            ""
        };
        writeln!(page, "| `{}`{mark} | {} |", Named(pairs[0].format), kinds.join(", "))?;
    }
    Ok(())
}

fn page() -> Result<String, std::fmt::Error> {
    let mut page = String::from(
        "# Reference\n\nWhat exists, as `make docs` reads it from the code; a test fails when this page \
         is stale.\n\n## Extensions\n\nAll functions and enums of each work. What an extension says \
         about shaders has no effect, as there are none.\n\n",
    );
    writeln!(page, "{}.\n", code(listed().take(EXTENSIONS.len())))?;
    writeln!(
        page,
        "In compatibility contexts, also: {}, and from GL 3.1 on `GL_ARB_compatibility`, which only \
         names the profile.\n",
        code(listed().skip(EXTENSIONS.len()))
    )?;
    page.push_str(
        "These functions are not implemented, because they act on objects or features that do not \
         exist here:\n\n",
    );
    for (extension, missing) in
        listed().map(|it| (it, missing_from(it))).filter(|it| !it.1.is_empty())
    {
        writeln!(page, "- of `{extension}`: {}", code(missing))?;
    }
    formats_section(&mut page)?;

    page.push_str(
        "\n## Functions\n\nEvery other name of the GL, GLX and EGL 1.5 registries links, sets an error \
         and says once on stderr that it is not implemented.\n\n| Function | Other names |\n|---|---|\n",
    );
    for mut names in IMPLEMENTED.lines().map(str::split_whitespace) {
        writeln!(page, "| {} | {} |", code(names.next()), code(names))?;
    }
    Ok(page)
}

#[test]
fn every_listed_extension_is_whole() {
    for extension in listed() {
        let mut missing = missing_from(extension);
        if matches!(extension, "GL_ARB_direct_state_access" | "GL_ARB_multi_bind") {
            missing.retain(|function| !ABSENT_FEATURES.iter().any(|part| function.contains(part)));
        }
        assert!(missing.is_empty(), "{extension} lacks {missing:?}");
    }
}

#[test]
fn the_default_version_is_whole() {
    for minor in 0..=5 {
        let missing = missing_from(&format!("GL_VERSION_1_{minor}"));
        assert!(missing.is_empty(), "GL 1.{minor} lacks {missing:?}");
    }
}

#[test]
fn the_reference_page_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference.md");
    let page = page().unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    assert!(std::fs::read_to_string(path).is_ok_and(|it| it == page), "run `make docs`");
}

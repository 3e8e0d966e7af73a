//! The entry points that differ only in the number and the type of their arguments, such as
//! `glVertex3f`. Each passes a pointer to its numbers to a function in `src/api/vertex/families.rs`.

use crate::codegen::exports::rust_type;
use crate::codegen::registry::{Command, Registry};

/// The stem of each family's names, its function, and how many numbers a name without a digit takes.
const FAMILIES: [(&str, &str, usize); 13] = [
    ("glVertex", "vertex", 0),
    ("glNormal", "normal", 0),
    ("glColor", "color", 0),
    ("glSecondaryColor", "secondary_color", 0),
    ("glTexCoord", "tex_coord", 0),
    ("glMultiTexCoord", "multi_tex_coord", 0),
    ("glFogCoord", "fog_coord", 1),
    ("glIndex", "color_index", 1),
    ("glEdgeFlag", "edge_flag", 1),
    ("glRasterPos", "raster_pos", 0),
    ("glWindowPos", "window_pos", 0),
    ("glEvalCoord", "eval_coord", 0),
    ("glRect", "rect", 2),
];
const TYPE_SUFFIXES: [&str; 9] = ["", "b", "s", "i", "f", "d", "ub", "us", "ui"];

pub fn to_rust(gl: &Registry) -> String {
    gl.commands.values().filter_map(entry_point).collect()
}

fn entry_point(command: &Command) -> Option<String> {
    let name = &command.name;
    let (function, count) = FAMILIES.iter().find_map(|&(stem, function, count)| {
        let rest = name.strip_prefix(stem)?;
        let (count, rest) = match count {
            0 => (rest.get(..1)?.parse().ok()?, &rest[1..]),
            _ => (count, rest),
        };
        TYPE_SUFFIXES.contains(&rest.strip_suffix('v').unwrap_or(rest)).then_some((function, count))
    })?;
    let parameters: Vec<_> = (command.parameters.iter())
        .map(|it| format!("{}: {}", it.name, rust_type(&it.c_type)))
        .collect();
    let names: Vec<_> = command.parameters.iter().map(|it| it.name.as_str()).collect();
    let (target, numbers) = names.split_at(usize::from(names[0] == "target"));
    let mut arguments: Vec<_> = target.iter().map(|it| it.to_string()).collect();
    match name.ends_with('v') {
        true => arguments.extend(numbers.iter().map(|it| it.to_string())),
        false => arguments.extend(numbers.chunks(count).map(|it| format!("&[{}]", it.join(", ")))),
    }
    let number = rust_type(&command.parameters.last()?.c_type).replace("*const ", "");
    let cast = |it: &mut String| *it = format!("{it} as *const [{number}; {count}]");
    arguments[target.len()..].iter_mut().for_each(cast);
    Some(format!(
        "#[unsafe(no_mangle)]\npub unsafe extern \"C-unwind\" fn {name}({}) {{\n    \
         {function}({name:?}, {})\n}}\n",
        parameters.join(", "),
        arguments.join(", ")
    ))
}

//! Return addresses as functions, files and lines.

use std::collections::HashMap;
use std::ops::Range;

use addr2line::Loader;
use object::{Object, ObjectSymbol, SymbolKind};
use texelgl_common::protocol::Module;

use crate::report::Frame;

struct File {
    debug: Option<Loader>,
    /// With their sizes, so that a stripped function is not named after its neighbour.
    functions: Vec<(Range<u64>, String)>,
}

#[derive(Default)]
pub struct Symbols {
    files: HashMap<String, File>,
    known: HashMap<(String, u64), Vec<Frame>>,
}

impl Symbols {
    /// Inlined functions get frames of their own, and what called `main` is left out.
    pub fn backtrace(&mut self, modules: &[Module], trace: &[usize]) -> Vec<Frame> {
        let mut frames = Vec::new();
        for address in trace {
            let Some(module) = modules.iter().find(|it| it.addresses.contains(address)) else {
                frames.push(Frame { offset: *address as u64, ..Frame::default() });
                continue;
            };
            // A byte back from the return address is in the call.
            let offset = address.wrapping_sub(module.bias + 1) as u64;
            frames.extend_from_slice(
                self.known.entry((module.path.clone(), offset)).or_insert_with(|| {
                    let file = self
                        .files
                        .entry(module.path.clone())
                        .or_insert_with(|| File::load(&module.path));
                    file.frames(&module.path, offset)
                }),
            );
            if frames.last().is_some_and(|it| it.function.as_deref() == Some("main")) {
                break;
            }
        }
        frames
    }
}

impl File {
    fn load(path: &str) -> Self {
        let Ok(reader) = std::fs::File::open(path).map(object::ReadCache::new) else {
            return Self { debug: None, functions: Vec::new() };
        };
        let file = object::File::parse(&reader).ok();
        let symbols = file.iter().flat_map(|file| file.symbols().chain(file.dynamic_symbols()));
        let functions = (symbols.filter(|it| it.kind() == SymbolKind::Text))
            .filter_map(|it| Some((it.address()..it.address() + it.size(), it.name().ok()?.into())))
            .collect();
        let separate = file.as_ref().and_then(|file| {
            let id: String =
                file.build_id().ok()??.iter().map(|byte| format!("{byte:02x}")).collect();
            let (folder, name) = id.split_at_checked(2)?;
            // libc's would give every backtrace a line that is not the program's.
            let is_libc = crate::report::file_name(path).starts_with("libc.so");
            (!is_libc).then(|| {
                Loader::new(format!("/usr/lib/debug/.build-id/{folder}/{name}.debug")).ok()
            })?
        });
        Self { debug: separate.or_else(|| Loader::new(path).ok()), functions }
    }

    fn frames(&self, path: &str, offset: u64) -> Vec<Frame> {
        let symbol = self.functions.iter().find(|(range, _)| range.contains(&offset));
        let function =
            symbol.map(|(_, name)| addr2line::demangle_auto(name.into(), None).into_owned());
        let bare = Frame { function, module: Some(path.into()), offset, ..Frame::default() };
        let mut found = self.debug.as_ref().and_then(|debug| debug.find_frames(offset).ok());
        let frames = std::iter::from_fn(|| found.as_mut()?.next().ok()?).map(|frame| Frame {
            function: (frame.function.and_then(|it| Some(it.demangle().ok()?.into_owned())))
                .or(bare.function.clone()),
            file: frame.location.as_ref().and_then(|it| it.file).map(str::to_owned),
            line: frame.location.and_then(|it| it.line),
            ..bare.clone()
        });
        let frames: Vec<_> = frames.collect();
        if frames.is_empty() { vec![bare] } else { frames }
    }
}

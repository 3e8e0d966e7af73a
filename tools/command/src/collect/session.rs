//! What the collector makes of each message.

use std::collections::HashMap;
use std::fs::File;
use std::io::Write;

use texelgl_common::gl::Named;
use texelgl_common::protocol::{
    Ending, FindingId, Message, Module, Reply, Sighting, Texels, TextureId, Trace, Upload,
};
use texelgl_common::run::Settings;

use super::explain::{Explainer, call_of};
use super::judge;
use super::ledger::Ledger;
use super::repeats::Repeats;
use super::store::{Held, Store};
use super::symbols::Symbols;
use crate::findings::{Severity, about};
use crate::libgl::LibGl;
use crate::report::folder::Folder;
use crate::report::{self, Cause, Contents, Finding, Limits, Report, counted, in_units, location};

const MAX_TEXTURES: usize = 10_000;
const MAX_FINDINGS: usize = 1000;
/// Bounds the table of findings that a process may say have come again.
const MAX_REMEMBERED: usize = 1 << 17;

/// What is known of the process at the other end of a connection.
#[derive(Default)]
pub struct Client {
    pid: i32,
    run: u32,
    /// Its index in the report, once it has used GL.
    process: Option<usize>,
    modules: Vec<Module>,
    /// The key in `Session::live` of each of its textures.
    textures: HashMap<TextureId, u64>,
    findings: HashMap<u64, usize>,
    repeats: Repeats,
}

impl Client {
    pub fn new(pid: i32) -> Self {
        Self { pid, ..Self::default() }
    }
}

struct Live {
    held: Held,
    /// Its index in the report, unless that is full.
    listed: Option<usize>,
    is_saved: bool,
}

#[derive(Default)]
struct RunState {
    has_used_gl: bool,
    has_failed: bool,
    is_finished: bool,
}

pub struct Finish {
    run: u32,
    ending: Ending,
    is_sudden: bool,
}

pub enum Answer {
    None,
    Now(Reply),
    Finish(Finish),
}

pub struct Session {
    library: LibGl,
    explainer: Explainer,
    store: Store,
    symbols: Symbols,
    ledger: Ledger,
    folder: Folder,
    report: Report,
    runs: HashMap<u32, RunState>,
    live: HashMap<u64, Live>,
    last_key: u64,
    texture_bytes: u64,
    gl_clients: usize,
    /// Whether the folder's report is ours yet, and whether it is behind.
    has_begun: bool,
    has_news: bool,
    /// Whether a new run wants the folder, now that the earlier ones are over.
    pub is_superseded: bool,
}

impl Session {
    pub fn new(settings: &Settings, stderr: File) -> Result<Self, String> {
        if let Ok(stderr) = stderr.try_clone() {
            std::panic::set_hook(Box::new(move |panic| {
                _ = writeln!(&stderr, "texelgl has a bug: {panic}")
            }));
        }
        let (folder, library) = (Folder::open(&settings.out, settings.max_disk)?, LibGl::load()?);
        let (disk_bytes, memory_bytes) = (settings.max_disk, settings.max_memory);
        Ok(Self {
            explainer: Explainer::new(&library)?,
            store: Store::new(&library, memory_bytes)?,
            library,
            symbols: Symbols::default(),
            ledger: Ledger::new(stderr),
            folder,
            report: Report {
                format: report::FORMAT,
                format_version: report::FORMAT_VERSION,
                texelgl_version: env!("CARGO_PKG_VERSION"),
                limits: Limits {
                    disk_bytes,
                    memory_bytes,
                    textures: MAX_TEXTURES,
                    findings: MAX_FINDINGS,
                },
                ..Report::default()
            },
            runs: HashMap::new(),
            live: HashMap::new(),
            last_key: 0,
            texture_bytes: 0,
            gl_clients: 0,
            has_begun: false,
            has_news: false,
            is_superseded: false,
        })
    }

    pub fn handle(&mut self, client: &mut Client, message: Message, raw: &[u8]) -> Answer {
        let reply = |text| Answer::Now(Reply { text, is_failure: false });
        self.has_news |= client.process.is_some();
        match message {
            Message::Join { .. } if self.is_over() => self.is_superseded = true,
            Message::Join { run, command, is_asked_for } => {
                self.runs.insert(run, RunState::default());
                if self.report.command.is_empty() {
                    self.report.command = command;
                }
                if is_asked_for {
                    self.begin();
                }
                return reply(None);
            }
            Message::Finish { run, ending, is_sudden } => {
                return Answer::Finish(Finish { run, ending, is_sudden });
            }
            Message::Hello { run, program } => {
                self.begin();
                self.gl_clients += 1;
                self.ledger.speak_through(client.pid);
                self.runs.entry(run).or_default().has_used_gl = true;
                (client.run, client.process) = (run, Some(self.report.processes.len()));
                self.report.processes.push(report::Process {
                    pid: client.pid,
                    program,
                    drivers: Vec::new(),
                });
            }
            Message::Exit => {
                self.retire_all(client, true);
                return reply(None);
            }
            Message::Flush => {
                let untold = self.ledger.take_untold(&self.report, true, false);
                self.ledger.say(&untold);
                self.write();
                return reply(None);
            }
            Message::Modules(modules) => client.modules = modules,
            Message::Driver { renderer, version } => {
                let driver = format!("{renderer}, {version}");
                let drivers = client.process.map(|it| &mut self.report.processes[it].drivers);
                drivers
                    .filter(|it| !it.contains(&driver))
                    .into_iter()
                    .for_each(|it| it.push(driver.clone()));
            }
            Message::Found { key, sighting } => self.found_under(client, key, sighting),
            Message::Failed { key, replay, code, texture, trace } => {
                let (message, cure) = self.explainer.failure(&self.library, &replay, code);
                let call = call_of(&replay).map(|call| call.to_string()).unwrap_or_default();
                let (id, cure) = (FindingId::GlError, cure.into());
                self.found_under(
                    client,
                    key,
                    Sighting { id, call, message, cure, texture, trace, cause: None },
                );
            }
            Message::Again { key } => {
                client.findings.get(&key).inspect(|it| self.report.findings[**it].count += 1);
            }
            Message::Refuses(replay) => {
                return reply(self.explainer.broken_rule(&self.library, &replay, None));
            }
            Message::Check(texture) => {
                return reply(self.explainer.incomplete_reason(&self.library, texture));
            }
            Message::Texture { id, name, target, made_at } => {
                self.add_texture(client, id, name, target, &made_at)
            }
            Message::Gone { id, is_deleted } => self.retire(client, id, is_deleted, !is_deleted),
            Message::Texels { id, texels, upload } => {
                self.write_texels(client, id, &texels, upload, raw)
            }
            Message::Label { id, label } => self.change(client, id, |_, _, _, entry| {
                entry.label = Some(label).filter(|it| !it.is_empty())
            }),
            Message::Mipmaps { id, base_level } => {
                self.change(client, id, |library, store, held, _| {
                    store.generate_mipmaps(library, held, base_level)
                });
            }
            Message::Outdated { id, is_outdated } => self.change(client, id, |_, _, _, entry| {
                entry.contents = if is_outdated { Contents::Outdated } else { Contents::Current };
            }),
            Message::Images { id, images, is_all } => {
                let mut bytes = self.texture_bytes;
                self.change(client, id, |library, store, held, _| {
                    bytes -= held.bytes();
                    store.set_images(library, held, &images, is_all);
                    bytes += held.bytes();
                });
                self.texture_bytes = bytes;
                self.report.peak_texture_bytes = self.report.peak_texture_bytes.max(bytes);
            }
        }
        Answer::None
    }

    fn is_over(&self) -> bool {
        !self.runs.is_empty()
            && self.gl_clients == 0
            && self.runs.values().all(|run| run.is_finished)
    }

    fn begin(&mut self) {
        if !std::mem::replace(&mut self.has_begun, true) {
            self.folder.clear_earlier_report();
            self.write();
        }
    }

    fn add_texture(
        &mut self,
        client: &mut Client,
        id: TextureId,
        name: u32,
        target: u32,
        made_at: &Trace,
    ) {
        let (index, mut held) = (self.report.textures.len(), self.store.add(target));
        let listed = (index < MAX_TEXTURES).then_some(index);
        if listed.is_some() {
            self.report.textures.push(report::Texture {
                id: index + 1,
                pid: client.pid,
                name,
                target: Named(target).to_string(),
                created_at: self.symbols.backtrace(&client.modules, made_at),
                ..report::Texture::default()
            });
        } else {
            self.report.left_out.textures += 1;
            self.store.release(&self.library, &mut held, String::new());
        }
        self.last_key += 1;
        client.textures.insert(id, self.last_key);
        self.live.insert(self.last_key, Live { held, listed, is_saved: false });
    }

    fn change(
        &mut self,
        client: &Client,
        id: TextureId,
        act: impl FnOnce(&LibGl, &mut Store, &mut Held, &mut report::Texture),
    ) {
        if let Some(live) = client.textures.get(&id).and_then(|key| self.live.get_mut(key)) {
            let mut unlisted = report::Texture::default();
            let entry = live.listed.map_or(&mut unlisted, |index| &mut self.report.textures[index]);
            act(&self.library, &mut self.store, &mut live.held, entry);
            live.is_saved = false;
        }
    }

    fn write_texels(
        &mut self,
        client: &mut Client,
        id: TextureId,
        texels: &Texels,
        upload: Option<Upload>,
        bytes: &[u8],
    ) {
        let mut losses = Vec::new();
        self.change(client, id, |library, store, held, entry| {
            if store.write(library, held, texels, bytes).is_none() {
                entry.contents = Contents::Outdated;
            } else if entry.contents == Contents::Undefined {
                entry.contents = Contents::Current;
            }
            let image = held.images.iter().find(|it| it.place() == (texels.level, texels.face));
            if let Some(image) = image.filter(|_| upload.is_some()) {
                losses = judge::losses(library, texels, bytes, image);
            }
        });
        let Some(Upload { call, trace }) = upload else { return };
        let needless = client.repeats.note(id, texels, bytes);
        if needless > 0 {
            losses.push(judge::Loss {
                id: FindingId::RepeatedUpload,
                message: format!("the same {} bytes are uploaded again and again", bytes.len()),
                cure: "upload once and keep the texture, or upload only what has changed",
            });
        }
        for judge::Loss { id: kind, message, cure } in losses {
            let (call, trace, texture) = (call.clone(), trace.clone(), Some(id));
            let sighting = Sighting {
                id: kind,
                call,
                message,
                cure: cure.into(),
                texture,
                trace,
                cause: None,
            };
            self.found(
                client,
                sighting,
                if kind == FindingId::RepeatedUpload { needless } else { 1 },
            );
        }
    }

    fn found_under(&mut self, client: &mut Client, key: u64, sighting: Sighting) {
        if client.findings.len() == MAX_REMEMBERED {
            client.findings.clear();
        }
        let index = self.found(client, sighting, 1);
        client.findings.extend(index.map(|index| (key, index)));
    }

    fn found(&mut self, client: &Client, sighting: Sighting, count: u64) -> Option<usize> {
        let Sighting { id, call, mut message, cure, texture, trace, cause } = sighting;
        let mut backtrace = |trace: &Trace| self.symbols.backtrace(&client.modules, trace);
        let cause = cause.map(|(call, trace)| Cause { call, backtrace: backtrace(&trace) });
        if let Some(Cause { call, backtrace }) = &cause {
            message += &format!("; {call} set it at {}", report::file_name(&location(backtrace)));
        }
        let listed = texture.and_then(|id| self.live.get(client.textures.get(&id)?)?.listed);
        let (severity, textures) =
            (about(id).severity, listed.iter().map(|index| index + 1).collect());
        self.runs.entry(client.run).or_default().has_failed |= severity != Severity::Note;
        let finding = Finding {
            id,
            severity,
            message,
            count,
            call: Some(call),
            cure,
            backtrace: backtrace(&trace),
            cause,
            textures,
        };
        self.ledger.add(&mut self.report, finding)
    }

    fn retire(&mut self, client: &mut Client, id: TextureId, is_deleted: bool, is_leaked: bool) {
        let Some(mut live) = client.textures.remove(&id).and_then(|key| self.live.remove(&key))
        else {
            return;
        };
        if let Some(entry) = live.listed.map(|index| &mut self.report.textures[index]) {
            entry.deleted = is_deleted;
            if !live.is_saved {
                self.store.save(&self.library, &live.held, entry, &mut self.folder);
            }
            // The default textures cannot be deleted.
            if is_leaked && entry.name != 0 {
                let finding = leak(entry);
                self.ledger.add(&mut self.report, finding);
            }
        }
        self.store.release(&self.library, &mut live.held, String::new());
        self.texture_bytes -= live.held.bytes();
        client.repeats.retire(id);
    }

    fn retire_all(&mut self, client: &mut Client, are_leaked: bool) {
        let mut ids: Vec<_> = client.textures.keys().copied().collect();
        ids.sort_unstable();
        ids.into_iter().for_each(|id| self.retire(client, id, false, are_leaked));
    }

    /// For a connection that has closed. A process that was cut short has leaked nothing.
    pub fn lose(&mut self, client: &mut Client) {
        self.retire_all(client, false);
        if client.process.is_some() {
            self.gl_clients -= 1;
            if self.gl_clients == 0 && self.has_news {
                self.write();
            }
        }
    }

    /// Returns what went wrong.
    fn write(&mut self) -> Option<String> {
        for live in self.live.values_mut() {
            if let Some(index) =
                live.listed.filter(|_| !std::mem::replace(&mut live.is_saved, true))
            {
                self.store.save(
                    &self.library,
                    &live.held,
                    &mut self.report.textures[index],
                    &mut self.folder,
                );
            }
        }
        self.report.left_out.texture_files =
            self.report.textures.iter().filter(|it| it.left_out.is_some()).count();
        self.folder.write(&self.report).err().map(|error| error.to_string())
    }

    fn summary(&mut self, has_used_gl: bool) -> String {
        let no_gl = "texelgl: no GL call was seen: the program made none, or is static or setuid, or cleared LD_PRELOAD";
        if !self.has_begun {
            return no_gl.into();
        }
        let (failure, page) = (self.write(), self.folder.path.join("index.html"));
        self.has_news = false;
        let mut text = self.ledger.take_untold(&self.report, true, true)
            + &self.ledger.take_recounts(&self.report);
        text.extend(
            self.report.omissions().iter().map(|omission| format!("texelgl: {omission}\n")),
        );
        let tallies = Severity::ALL.map(|it| counted(self.report.tally(it), it.name())).join(", ");
        let (textures, peak) = (
            counted(self.report.textures.len(), "texture"),
            in_units(self.report.peak_texture_bytes),
        );
        text + &match failure {
            Some(why) => format!("texelgl: {tallies}; cannot write {}: {why}", page.display()),
            None if !has_used_gl => no_gl.into(),
            None => format!(
                "texelgl: {tallies}; {textures}, {peak} at the peak; see {}",
                page.display()
            ),
        }
    }

    pub fn finish(&mut self, Finish { run, ending, is_sudden }: Finish) -> Reply {
        let state = self.runs.entry(run).or_default();
        state.is_finished = true;
        let (has_used_gl, is_failure) = (state.has_used_gl, state.has_failed);
        self.report.exit = Some(ending);
        let mut text = Some(self.summary(has_used_gl));
        if let Some(summary) = text.take_if(|_| is_sudden) {
            self.ledger.say(&(summary + "\n"));
        }
        Reply { text, is_failure }
    }

    pub fn tick(&mut self) {
        let untold = self.ledger.take_untold(&self.report, false, false);
        self.ledger.say(&untold);
        // A daemon that the program left behind must not hold its caller's pipe open through us.
        if self.is_over() && !self.has_news {
            self.ledger.stderr = None;
            drop(std::panic::take_hook());
        }
    }

    /// Sums up what no run has asked about, as after SIGKILL under a bare `LD_PRELOAD`.
    pub fn close(&mut self) {
        if self.has_news || self.runs.values().any(|run| !run.is_finished) {
            let summary = self.summary(!self.report.processes.is_empty());
            self.ledger.say(&(summary + "\n"));
        }
    }
}

fn leak(texture: &report::Texture) -> Finding {
    Finding {
        id: FindingId::LeakedTexture,
        severity: about(FindingId::LeakedTexture).severity,
        message: format!(
            "texture {} of {} bytes, made here, was never deleted",
            texture.name, texture.bytes
        ),
        count: 1,
        call: None,
        cure: "call glDeleteTextures when it is no longer needed".into(),
        backtrace: texture.created_at.clone(),
        cause: None,
        textures: vec![texture.id],
    }
}

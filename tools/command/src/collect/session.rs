//! What the collector makes of each message.

use std::collections::HashMap;
use std::fs::File;
use std::io::Write;

use texelgl_common::images::Image;
use texelgl_common::protocol::{
    Change, Ending, FindingId, Message, Reply, Sighting, Texels, TextureId, Trace, Upload,
};
use texelgl_common::run::Settings;

use super::client::Client;
use super::explain::{Explainer, call_of};
use super::inventory::Inventory;
use super::judge;
use super::ledger::{Due, Ledger};
use super::symbols::Symbols;
use crate::findings::{Severity, about};
use crate::libgl::LibGl;
use crate::report::folder::Folder;
use crate::report::{self, Cause, Contents, Finding, Report, location, terminal};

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
    library: &'static LibGl,
    explainer: Explainer,
    inventory: Inventory,
    symbols: Symbols,
    ledger: Ledger,
    folder: Folder,
    report: Report,
    runs: HashMap<u32, RunState>,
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
        Ok(Self {
            explainer: Explainer::new(library)?,
            inventory: Inventory::new(library, settings.max_memory)?,
            library,
            symbols: Symbols::default(),
            ledger: Ledger::new(stderr),
            folder,
            report: Report::new(settings.max_disk, settings.max_memory),
            runs: HashMap::new(),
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
                let untold = self.ledger.take_untold(&self.report, Due::Now);
                self.ledger.say(&untold);
                self.write();
                return reply(None);
            }
            Message::Modules(modules) => client.modules = modules,
            Message::Driver { renderer, version } => {
                let driver = format!("{renderer}, {version}");
                let drivers = client.process.map(|it| &mut self.report.processes[it].drivers);
                if let Some(drivers) = drivers.filter(|it| !it.contains(&driver)) {
                    drivers.push(driver);
                }
            }
            Message::Found { key, sighting } => self.found_under(client, key, sighting),
            Message::Failed { key, replay, code, texture, trace } => {
                let (message, cure) = self.explainer.failure(self.library, &replay, code);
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
                return reply(self.explainer.broken_rule(self.library, &replay, None));
            }
            Message::Check(texture) => {
                return reply(self.explainer.incomplete_reason(self.library, texture));
            }
            Message::Texture { id, name, target, made_at } => {
                let key = self.inventory.add(&mut self.report, target, || report::Texture {
                    pid: client.pid,
                    name,
                    created_at: self.symbols.backtrace(&client.modules, &made_at),
                    ..report::Texture::default()
                });
                client.textures.insert(id, key);
            }
            Message::Changed { id, change } => self.change(client, id, change, raw),
            Message::Gone { id, is_deleted } => self.retire(client, id, is_deleted, !is_deleted),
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

    fn change(&mut self, client: &mut Client, id: TextureId, change: Change, raw: &[u8]) {
        let Some(&key) = client.textures.get(&id) else { return };
        let (inventory, report) = (&mut self.inventory, &mut self.report);
        match change {
            Change::Label(label) => {
                inventory
                    .edit(report, key, |it| it.label = Some(label).filter(|it| !it.is_empty()));
            }
            Change::Images { images, is_all } => inventory.set_images(report, key, &images, is_all),
            Change::Texels { texels, upload } => {
                if let (Some(image), Some(upload)) =
                    (inventory.write(report, key, &texels, raw), upload)
                {
                    self.judge_upload(client, id, &image, &texels, upload, raw);
                }
            }
            Change::Mipmaps { base_level } => inventory.generate_mipmaps(key, base_level),
            Change::Outdated(is_outdated) => {
                let contents = if is_outdated { Contents::Outdated } else { Contents::Current };
                inventory.edit(report, key, |it| it.contents = contents);
            }
        }
    }

    fn judge_upload(
        &mut self,
        client: &mut Client,
        id: TextureId,
        image: &Image,
        texels: &Texels,
        Upload { call, trace }: Upload,
        bytes: &[u8],
    ) {
        let mut losses = judge::losses(self.library, texels, bytes, image);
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
        if let Some(index) = self.found(client, sighting, 1) {
            client.remember(key, index);
        }
    }

    fn found(&mut self, client: &Client, sighting: Sighting, count: u64) -> Option<usize> {
        let Sighting { id, call, mut message, cure, texture, trace, cause } = sighting;
        let mut backtrace = |trace: &Trace| self.symbols.backtrace(&client.modules, trace);
        let cause = cause.map(|(call, trace)| Cause { call, backtrace: backtrace(&trace) });
        if let Some(Cause { call, backtrace }) = &cause {
            message += &format!("; {call} set it at {}", report::file_name(&location(backtrace)));
        }
        let listed = texture.and_then(|id| self.inventory.id_in_report(*client.textures.get(&id)?));
        let (severity, textures) = (about(id).severity, listed.into_iter().collect());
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
        let Some(key) = client.textures.remove(&id) else { return };
        if let Some(entry) = self.inventory.remove(&mut self.report, &mut self.folder, key) {
            entry.deleted = is_deleted;
            // The default textures cannot be deleted.
            if is_leaked && entry.name != 0 {
                let finding = leak(entry);
                self.ledger.add(&mut self.report, finding);
            }
        }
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
        self.inventory.save(&mut self.report, &mut self.folder);
        self.folder.write(&self.report).err().map(|error| error.to_string())
    }

    fn summary(&mut self, has_used_gl: bool) -> String {
        if !self.has_begun {
            return terminal::NO_GL.into();
        }
        let (failure, page) = (self.write(), self.folder.path.join("index.html"));
        self.has_news = false;
        self.ledger.take_untold(&self.report, Due::AtTheEnd)
            + &self.ledger.take_recounts(&self.report)
            + &terminal::summary(&self.report, &page, failure, has_used_gl)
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
        let untold = self.ledger.take_untold(&self.report, Due::AfterAWhile);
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

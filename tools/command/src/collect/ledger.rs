//! Gathering sightings into findings, and printing each once.

use std::collections::HashMap;
use std::fs::File;
use std::io::{IsTerminal, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::time::{Duration, Instant};

use crate::report::{Finding, Frame, Report, counted, location, terminal};

/// A finding waits this long to be printed, so that a short run's has its whole count.
const PATIENCE: Duration = Duration::from_secs(2);
/// How many frames tell two findings apart, where none of them has a line.
const TELLING_FRAMES: usize = 3;
const MAX_TEXTURES_NAMED: usize = 100;

/// When findings are to be printed. Only at the end are their counts final.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Due {
    AfterAWhile,
    Now,
    AtTheEnd,
}

struct Entry {
    first_seen: Instant,
    /// The count that has been printed.
    told: Option<u64>,
}

pub struct Ledger {
    /// None once nobody is left to read it.
    pub stderr: Option<File>,
    by_identity: HashMap<(String, Vec<Frame>), usize>,
    entries: Vec<Entry>,
}

/// What makes two sightings one finding: the place, and the words of the message but its numbers.
fn identity(finding: &Finding) -> (String, Vec<Frame>) {
    let is_word =
        |word: &&str| !word.trim_start_matches('-').starts_with(|it: char| it.is_ascii_digit());
    // One draw may meet textures that are incomplete for different reasons.
    let (general, reason) =
        finding.message.split_once("incomplete: ").unwrap_or((&finding.message, ""));
    let words: Vec<_> =
        general.split(' ').filter(is_word).map(|it| it.trim_end_matches('s')).collect();
    let with_line = finding.backtrace.iter().position(|frame| frame.line.is_some());
    let frames = finding.backtrace.iter().take(with_line.map_or(TELLING_FRAMES, |it| it + 1));
    // An optimiser may make several calls of one line.
    let place = |frame: &Frame| Frame {
        offset: if frame.line.is_some() { 0 } else { frame.offset },
        ..frame.clone()
    };
    (format!("{:?} {} {reason}", finding.id, words.join(" ")), frames.map(place).collect())
}

impl Ledger {
    pub fn new(stderr: File) -> Self {
        Self { stderr: Some(stderr), by_identity: HashMap::new(), entries: Vec::new() }
    }

    /// Returns the finding's index in the report, unless that is full.
    pub fn add(&mut self, report: &mut Report, finding: Finding) -> Option<usize> {
        let identity = identity(&finding);
        if let Some(&index) = self.by_identity.get(&identity) {
            let known = &mut report.findings[index];
            known.count += finding.count;
            let is_new = |id: &usize| {
                known.textures.len() < MAX_TEXTURES_NAMED && !known.textures.contains(id)
            };
            let new = finding.textures.first().copied().filter(is_new);
            known.textures.extend(new);
            return Some(index);
        }
        if report.findings.len() == report.limits.findings {
            report.left_out.findings += 1;
            return None;
        }
        self.by_identity.insert(identity, self.entries.len());
        self.entries.push(Entry { first_seen: Instant::now(), told: None });
        report.findings.push(finding);
        Some(self.entries.len() - 1)
    }

    /// For a process that starts after the run has ended, and its stderr has been let go.
    pub fn speak_through(&mut self, pid: i32) {
        let mut options = File::options();
        let options = options.append(true).custom_flags(libc::O_NOCTTY | libc::O_NONBLOCK);
        self.stderr = self.stderr.take().or_else(|| options.open(format!("/proc/{pid}/fd/2")).ok());
    }

    pub fn say(&self, text: &str) {
        if let Some(mut stderr) = self.stderr.as_ref() {
            let _ = stderr.write_all(text.as_bytes());
        }
    }

    /// The findings that are due and not yet printed, gravest first.
    pub fn take_untold(&mut self, report: &Report, when: Due) -> String {
        let is_set = |name| std::env::var_os(name).is_some_and(|it| !it.is_empty());
        let has_color = self.stderr.as_ref().is_some_and(File::is_terminal)
            && !is_set("NO_COLOR")
            && std::env::var_os("TERM").is_some_and(|it| it != "dumb");
        let mut due: Vec<_> = (report.findings.iter().zip(&mut self.entries))
            .filter(|(_, it)| {
                it.told.is_none()
                    && (when != Due::AfterAWhile || it.first_seen.elapsed() >= PATIENCE)
            })
            .collect();
        due.sort_by_key(|(finding, _)| finding.severity);
        let tell = |(finding, entry): (&Finding, &mut Entry)| {
            entry.told = Some(finding.count);
            terminal::finding(finding, when == Due::AtTheEnd, has_color)
        };
        due.into_iter().map(tell).collect()
    }

    /// A line for each finding that has recurred since it was printed.
    pub fn take_recounts(&mut self, report: &Report) -> String {
        let recount = |(finding, entry): (&Finding, &mut Entry)| {
            entry.told.replace(finding.count).filter(|told| *told != finding.count)?;
            let (severity, place) =
                (finding.severity.name(), terminal::printable(&location(&finding.backtrace)));
            Some(format!(
                "texelgl: the {severity} at {place} came {} in all\n",
                counted(finding.count, "time")
            ))
        };
        report.findings.iter().zip(&mut self.entries).filter_map(recount).collect()
    }
}

//! The report. These types are `report.json`, whose fields `docs/watch.md` promises: one may be
//! added, but none removed or given another meaning without a new `FORMAT_VERSION`.

pub mod folder;
mod html;
pub mod ktx2;
pub mod picture;
pub mod terminal;

use serde::Serialize;
use texelgl_common::protocol::{Ending, FindingId};

use crate::findings::Severity;

pub const FORMAT: &str = "texelgl-report";
const FORMAT_VERSION: u32 = 1;
const MAX_TEXTURES: usize = 10_000;
const MAX_FINDINGS: usize = 1000;

#[derive(Default, Serialize)]
pub struct Report {
    pub format: &'static str,
    pub format_version: u32,
    pub texelgl_version: &'static str,
    pub command: Vec<String>,
    /// None while the program runs, or if nobody saw it end.
    pub exit: Option<Ending>,
    /// Those that used GL.
    pub processes: Vec<Process>,
    pub findings: Vec<Finding>,
    pub textures: Vec<Texture>,
    pub peak_texture_bytes: u64,
    pub limits: Limits,
    pub left_out: LeftOut,
}

#[derive(Serialize)]
pub struct Process {
    pub pid: i32,
    pub program: String,
    pub drivers: Vec<String>,
}

#[derive(Default, Serialize)]
pub struct Limits {
    pub disk_bytes: u64,
    pub memory_bytes: u64,
    pub textures: usize,
    pub findings: usize,
}

#[derive(Default, Serialize)]
pub struct LeftOut {
    /// Not listed at all.
    pub textures: u64,
    pub findings: u64,
    /// Listed without some of their files.
    pub texture_files: usize,
}

#[derive(Clone, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Frame {
    pub function: Option<String>,
    pub file: Option<String>,
    pub line: Option<u32>,
    pub module: Option<String>,
    pub offset: u64,
}

#[derive(Serialize)]
pub struct Finding {
    pub id: FindingId,
    pub severity: Severity,
    pub message: String,
    pub count: u64,
    pub call: Option<String>,
    pub cure: String,
    pub backtrace: Vec<Frame>,
    pub cause: Option<Cause>,
    pub textures: Vec<usize>,
}

#[derive(Serialize)]
pub struct Cause {
    pub call: String,
    pub backtrace: Vec<Frame>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Contents {
    /// No texel was ever written.
    #[default]
    Undefined,
    Current,
    /// The driver's texels changed after they were last seen.
    Outdated,
}

#[derive(Default, Serialize)]
pub struct Texture {
    pub id: usize,
    pub pid: i32,
    pub name: u32,
    pub label: Option<String>,
    pub target: String,
    /// This and the size are the first image's.
    pub format: String,
    pub size: [i32; 3],
    pub levels: usize,
    pub bytes: u64,
    pub deleted: bool,
    pub created_at: Vec<Frame>,
    pub contents: Contents,
    pub files: Vec<String>,
    /// Why files are missing.
    pub left_out: Option<String>,
    pub images: Vec<Image>,
}

#[derive(Serialize)]
pub struct Image {
    pub level: i32,
    pub face: Option<&'static str>,
    pub format: String,
    pub size: [i32; 3],
    pub png: Option<String>,
    /// How many slices lie side by side in the PNG.
    pub png_columns: usize,
    /// The values that the PNG shows as black and as white.
    pub png_range: [f32; 2],
    pub ktx2: Option<String>,
}

impl Frame {
    pub fn source(&self) -> Option<String> {
        Some(format!("{}:{}", self.file.as_ref()?, self.line?))
    }

    pub fn place(&self) -> String {
        let module = self.module.as_deref().map_or("?", file_name);
        self.source().unwrap_or_else(|| format!("{module}+{:#x}", self.offset))
    }
}

/// Where a backtrace is said to be: in its first frame with a line, or else in its first.
pub fn location(backtrace: &[Frame]) -> String {
    let frame = backtrace.iter().find(|it| it.source().is_some()).or(backtrace.first());
    frame.map_or("texelgl".into(), Frame::place)
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// Such as "1 error" or "2 errors".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn in_units(bytes: u64) -> String {
    match bytes.checked_ilog2().unwrap_or(0) / 10 {
        0 => counted(bytes, "byte"),
        power => {
            let unit = ["KiB", "MiB", "GiB"][power.min(3) as usize - 1];
            format!("{:.1} {unit}", bytes as f64 / (1u64 << (10 * power.min(3))) as f64)
                .replace(".0 ", " ")
        }
    }
}

impl Report {
    pub fn new(disk_bytes: u64, memory_bytes: u64) -> Self {
        Self {
            format: FORMAT,
            format_version: FORMAT_VERSION,
            texelgl_version: env!("CARGO_PKG_VERSION"),
            limits: Limits {
                disk_bytes,
                memory_bytes,
                textures: MAX_TEXTURES,
                findings: MAX_FINDINGS,
            },
            ..Self::default()
        }
    }

    pub fn tally(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|it| it.severity == severity).count()
    }

    /// A sentence for each thing that a limit has kept out.
    pub fn omissions(&self) -> Vec<String> {
        let (LeftOut { textures, findings, texture_files }, limits) =
            (&self.left_out, &self.limits);
        let files = format!(
            "files were left out for {}; the report says why for each (limits: {} of disk, {} of memory)",
            counted(texture_files, "texture"),
            in_units(limits.disk_bytes),
            in_units(limits.memory_bytes)
        );
        let past =
            |count, noun, most| format!("{} left out, past the first {most}", counted(count, noun));
        [
            (*texture_files > 0).then_some(files),
            (*textures > 0).then(|| past(textures, "texture", limits.textures)),
            (*findings > 0).then(|| past(findings, "finding", limits.findings)),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

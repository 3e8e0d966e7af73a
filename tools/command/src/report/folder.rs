//! The output folder. Only files that an earlier report lists as its own are replaced or removed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{FORMAT, Report, html, in_units};

const TEXTURES: &str = "textures";

pub struct Folder {
    pub path: PathBuf,
    limit: u64,
    used: u64,
}

impl Folder {
    /// Checks that a report can be written, and leaves the folder as it is but for making it.
    pub fn open(path: &Path, limit: u64) -> Result<Self, String> {
        let folder = Self { path: path.into(), limit, used: 0 };
        let probe = || {
            fs::create_dir_all(path)?;
            fs::remove_file(folder.temporary(b"")?)
        };
        let refuse = |why: &dyn std::fmt::Display| {
            format!("cannot write a report in {}: {why}", path.display())
        };
        probe().map_err(|error| refuse(&error))?;
        let is_our_page =
            || fs::read_to_string(path.join("index.html")).is_ok_and(|it| it.contains(html::MARK));
        for (name, is_ours) in [
            ("report.json", folder.earlier_report().is_some()),
            ("index.html", is_our_page()),
            (TEXTURES, path.join(TEXTURES).is_dir()),
        ] {
            if !is_ours && path.join(name).symlink_metadata().is_ok() {
                return Err(refuse(&format!("its {name} is not ours to replace")));
            }
        }
        Ok(folder)
    }

    fn earlier_report(&self) -> Option<serde_json::Value> {
        let report: serde_json::Value =
            serde_json::from_slice(&fs::read(self.path.join("report.json")).ok()?).ok()?;
        (report["format"] == FORMAT).then_some(report)
    }

    pub fn clear_earlier_report(&self) {
        let Some(report) = self.earlier_report() else { return };
        let textures = report["textures"].as_array().into_iter().flatten();
        for file in
            textures.filter_map(|it| it["files"].as_array()).flatten().filter_map(|it| it.as_str())
        {
            if Path::new(file).parent() == Some(TEXTURES.as_ref()) {
                let _ = fs::remove_file(self.path.join(file));
            }
        }
    }

    /// Makes a file whose name starts with `stem`, where there is none yet.
    fn create(&self, stem: &str, extension: &str, bytes: &[u8]) -> io::Result<String> {
        let mut name = format!("{stem}.{extension}");
        for attempt in 2.. {
            match File::create_new(self.path.join(&name)) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                    name = format!("{stem}~{attempt}.{extension}");
                }
                file => {
                    file?
                        .write_all(bytes)
                        .inspect_err(|_| _ = fs::remove_file(self.path.join(&name)))?;
                    break;
                }
            }
        }
        Ok(name)
    }

    fn temporary(&self, bytes: &[u8]) -> io::Result<PathBuf> {
        Ok(self.path.join(self.create(".texelgl", "new", bytes)?))
    }

    /// Says why, if there is no room for this many bytes.
    pub fn check_room(&self, bytes: usize) -> Result<(), String> {
        let fits = self.used + bytes as u64 <= self.limit;
        fits.then_some(())
            .ok_or_else(|| format!("past the disk limit of {} (--max-disk)", in_units(self.limit)))
    }

    /// Returns the file's path from the folder.
    pub fn add(&mut self, stem: &str, extension: &str, bytes: &[u8]) -> Result<String, String> {
        self.check_room(bytes.len())?;
        let name = fs::create_dir_all(self.path.join(TEXTURES))
            .and_then(|()| self.create(&format!("{TEXTURES}/{stem}"), extension, bytes))
            .map_err(|error| format!("cannot be written: {error}"))?;
        self.used += bytes.len() as u64;
        Ok(name)
    }

    /// Removes a file that `add` made.
    pub fn remove(&mut self, name: &str) {
        let path = self.path.join(name);
        self.used = self.used.saturating_sub(path.metadata().map_or(0, |it| it.len()));
        let _ = fs::remove_file(path);
    }

    /// A reader finds each file whole at any time.
    pub fn write(&self, report: &Report) -> io::Result<()> {
        let json = serde_json::to_string_pretty(report)? + "\n";
        for (name, text) in [("index.html", html::page(report)), ("report.json", json)] {
            fs::rename(self.temporary(text.as_bytes())?, self.path.join(name))?;
        }
        Ok(())
    }
}

/// A texture's number, and what of its label is safe in any file name and URL.
pub fn stem(id: usize, label: &str) -> String {
    let words = label.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    let mut stem = words.fold(format!("{id:04}"), |stem, word| stem + "-" + word);
    stem.truncate(48);
    stem
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_label_cannot_leave_the_folder() {
        assert_eq!(super::stem(7, "../../etc/<b>pass wd\0é"), "0007-etc-b-pass-wd");
        assert_eq!(super::stem(12, ""), "0012");
    }
}

//! Findings in a compiler's manner, and the summary.

use std::fmt::Write;
use std::path::Path;

use super::{Finding, Frame, Report, counted, in_units, location};
use crate::findings::{Severity, about};

pub const NO_GL: &str = "texelgl: no GL call was seen: the program made none, or is static or setuid, or cleared LD_PRELOAD";
const SHOWN_FRAMES: usize = 8;

/// Text from the program must not drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

pub fn finding(finding: &Finding, is_final: bool, has_color: bool) -> String {
    let paint = |code: &str, text: &str| match has_color {
        true => format!("\x1b[{code}m{}\x1b[0m", printable(text)),
        false => printable(text),
    };
    let color = ["1;31", "1;35", "1;36"][finding.severity as usize];
    let mut text = format!(
        "{} {} {} [{}]\n",
        paint("1", &(location(&finding.backtrace) + ":")),
        paint(color, &format!("{}:", finding.severity.name())),
        printable(&finding.message),
        paint(color, about(finding.id).name),
    );
    let so_far = if is_final { "" } else { " so far" };
    let call = finding.call.as_ref().map_or(String::new(), |call| format!(", in {call}"));
    _ = writeln!(text, "  {}{so_far}{call}", counted(finding.count, "time"));
    text += &frames(&finding.backtrace);
    if let Some(cause) = &finding.cause {
        _ = write!(text, "  set by {}\n{}", cause.call, frames(&cause.backtrace));
    }
    _ = writeln!(text, "  {} {}", paint("1;32", "cure:"), finding.cure);
    text
}

/// The last lines of a run. `failure` is why its page could not be written.
pub fn summary(report: &Report, page: &Path, failure: Option<String>, has_used_gl: bool) -> String {
    let omissions: String =
        report.omissions().iter().map(|it| format!("texelgl: {it}\n")).collect();
    let tallies = Severity::ALL.map(|it| counted(report.tally(it), it.name())).join(", ");
    let textures = counted(report.textures.len(), "texture");
    let (peak, page) = (in_units(report.peak_texture_bytes), page.display());
    let last = match failure {
        Some(why) => format!("texelgl: {tallies}; cannot write {page}: {why}"),
        None if !has_used_gl => NO_GL.into(),
        None => format!("texelgl: {tallies}; {textures}, {peak} at the peak; see {page}"),
    };
    omissions + &last
}

fn frames(backtrace: &[Frame]) -> String {
    let line = |(index, frame): (usize, &Frame)| {
        let function = frame.function.as_ref().map_or(String::new(), |name| format!("{name} at "));
        format!("    #{index} {}\n", printable(&(function + &frame.place())))
    };
    backtrace.iter().take(SHOWN_FRAMES).enumerate().map(line).collect()
}

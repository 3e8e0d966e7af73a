//! The page. It has no script and needs no network; `maud` escapes all that comes from the program.

use std::collections::HashMap;

use maud::{DOCTYPE, Markup, PreEscaped, html};
use texelgl_common::protocol::Ending;

use super::{
    Contents, Finding, Frame, Image, Report, Texture, counted, file_name, in_units, location,
};
use crate::findings::{Severity, about};

/// Tells a page of ours, which may be replaced, from anyone else's.
pub const MARK: &str = r#"<meta name="generator" content="texelgl">"#;
const THUMBNAILS: usize = 6;

pub fn page(report: &Report) -> String {
    let program = report.command.first().map_or("", |it| file_name(it));
    let mut findings: Vec<_> = report.findings.iter().enumerate().collect();
    findings.sort_by_key(|(_, finding)| finding.severity);
    let mut by_texture = HashMap::<usize, Vec<_>>::new();
    for (index, finding) in &findings {
        for texture in &finding.textures {
            by_texture.entry(*texture).or_default().push((*index, *finding));
        }
    }
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                (PreEscaped(MARK))
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="script-src 'none'";
                title { (program) " – texelgl watch" }
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                (header(report, program))
                h2 { "Findings" }
                @if report.processes.is_empty() {
                    p.notice { "No GL call was seen. The program may not use OpenGL, or may be linked statically." }
                } @else if findings.is_empty() {
                    p.clean { "Nothing wrong was found." }
                }
                @for (index, it) in &findings { (finding(report, *index, it)) }
                div.bar {
                    h2 { "Textures" }
                    label { input #flip type="checkbox"; " First row at the bottom" }
                    label { input #dark type="checkbox"; " Black behind alpha" }
                }
                @for omission in report.omissions() { p.notice { (omission) } }
                @if report.textures.is_empty() { p.quiet { "No texture was given an image." } }
                div.gallery {
                    @for it in &report.textures { (texture(it, by_texture.get(&it.id).map_or(&[], Vec::as_slice))) }
                }
                footer {
                    "texelgl " (report.texelgl_version) " · " a href="report.json" { "report.json" }
                    " · limits: " (in_units(report.limits.disk_bytes)) " of files, "
                    (in_units(report.limits.memory_bytes)) " of memory"
                }
            }
        }
    };
    page.into_string()
}

fn header(report: &Report, program: &str) -> Markup {
    let mut drivers: Vec<_> = report.processes.iter().flat_map(|it| &it.drivers).collect();
    drivers.sort();
    drivers.dedup();
    let figure = |class: &str, count: usize, noun: &str| {
        let text = counted(count, noun);
        html! { li class=[(count > 0).then_some(class)] { b { (count) } (text.trim_start_matches(char::is_numeric)) } }
    };
    html! {
        header {
            p.brand { "texelgl watch" }
            h1 { (program) }
            p.quiet {
                code { (report.command.join(" ")) }
                @match report.exit {
                    Some(Ending::Status(status)) => { " · exited with " (status) }
                    Some(Ending::Signal(signal)) => { " · killed by signal " (signal) }
                    None => {}
                }
                @for driver in drivers { br; (driver) }
            }
            ul.figures {
                @for it in Severity::ALL { (figure(it.name(), report.tally(it), it.name())) }
                (figure("", report.textures.len(), "texture"))
                li { b { (in_units(report.peak_texture_bytes)) } " peak texture memory" }
            }
        }
    }
}

fn finding(report: &Report, index: usize, finding: &Finding) -> Markup {
    let about = about(finding.id);
    let textures = finding.textures.iter().take(THUMBNAILS).map(|id| &report.textures[id - 1]);
    html! {
        article id={ "finding-" (index) } class={ "finding " (finding.severity.name()) } {
            div {
                p.head {
                    span.badge { (finding.severity.name()) } b { (about.name) }
                    code { (file_name(&location(&finding.backtrace))) }
                    span.quiet { (counted(finding.count, "time")) }
                }
                p.message { (finding.message) }
                p { b.cure { "Cure" } " " (finding.cure) }
                details {
                    summary { "Call, backtrace and explanation" }
                    @if let Some(call) = &finding.call { pre { (call) } }
                    (backtrace(&finding.backtrace))
                    @if let Some(cause) = &finding.cause {
                        pre { "set by " (cause.call) }
                        (backtrace(&cause.backtrace))
                    }
                    p.quiet { (about.explanation) }
                }
            }
            div.thumbnails {
                @for it in textures {
                    @if let Some(png) = it.images.first().and_then(|image| image.png.as_ref()) {
                        a href={ "#texture-" (it.id) } title=(title(it)) { img.small[is_small(&it.images[0])] src=(png) alt=(title(it)); }
                    }
                }
            }
        }
    }
}

fn backtrace(frames: &[Frame]) -> Markup {
    html! {
        ol.frames start="0" {
            @for frame in frames {
                li { @if let Some(function) = &frame.function { b { (function) } " " } (frame.place()) }
            }
        }
    }
}

fn title(texture: &Texture) -> String {
    texture.label.clone().unwrap_or_else(|| format!("Texture {}", texture.name))
}

/// The level and the face in a file's name, if it has only those.
fn part_in(file: &str) -> String {
    let parts: Vec<_> = file.split('.').collect();
    parts[1..parts.len() - 1].iter().flat_map(|part| [" ", part]).collect()
}

fn dimensions(size: [i32; 3]) -> String {
    let sides = &size.map(|side| side.to_string())[..if size[2] == 1 { 2 } else { 3 }];
    sides.join("×")
}

fn is_small(image: &Image) -> bool {
    image.size[0].max(image.size[1]) as usize * image.png_columns <= 200
}

/// Of its picture's width to its height, kept where a thin one can still be seen.
fn ratio(image: &Image) -> f32 {
    let [width, height, depth] = image.size.map(|side| side as usize);
    let sheet = [width * image.png_columns, height * depth.div_ceil(image.png_columns)];
    (sheet[0] as f32 / sheet[1] as f32).clamp(0.125, 8.0)
}

fn picture(image: &Image, has_caption: bool) -> Markup {
    let caption =
        format!("level {} {} {}", image.level, image.face.unwrap_or(""), dimensions(image.size));
    html! {
        @if let Some(png) = &image.png {
            a href=(png) title={ (caption) " " (image.format) } {
                img.small[is_small(image)] src=(png) alt=(caption) loading="lazy"
                    style={ "--ratio: " (ratio(image)) };
                @if has_caption { span { @if image.level > 0 { (image.level) " " } (image.face.unwrap_or("")) " " br; (dimensions(image.size)) } }
            }
        }
    }
}

fn texture(texture: &Texture, findings: &[(usize, &Finding)]) -> Markup {
    let first = texture.images.first();
    let (top, rest): (Vec<_>, Vec<_>) =
        texture.images.iter().partition(|it| Some(it.level) == first.map(|it| it.level));
    let mut kinds = findings.to_vec();
    kinds.dedup_by_key(|(_, finding)| finding.id);
    html! {
        article.texture id={ "texture-" (texture.id) } {
            div.view.faces[top.len() > 1] { @for image in &top { (picture(image, top.len() > 1)) } }
            @if rest.iter().any(|it| it.png.is_some()) {
                div.levels { @for image in rest { (picture(image, true)) } }
            }
            div.facts {
                h3 { (title(texture)) }
                p { (dimensions(texture.size)) " " (texture.format) }
                p.quiet { (texture.target) " · " (counted(texture.levels, "level")) " · " span.whole { (in_units(texture.bytes)) } }
                @if let Some(Image { png: Some(_), png_range: [black, white], png_columns, size, .. }) = first {
                    @if size[2] > 1 { p.quiet { (size[2]) " slices, " (png_columns) " to a row" } }
                    @if [*black, *white] != [0.0, 1.0] { p.quiet { "shown from " (black) " to " (white) } }
                }
                @if let Some(why) = &texture.left_out { p.notice { "Left out: " (why) } }
                p.tags {
                    @for (index, it) in kinds {
                        a class={ "badge " (it.severity.name()) } href={ "#finding-" (index) } { (about(it.id).name) }
                    }
                    @if texture.deleted { span.badge { "deleted" } }
                    @match texture.contents {
                        Contents::Undefined => span.badge { "never filled" },
                        Contents::Outdated => span.badge title="The texels changed after they were last seen" { "changed since" },
                        Contents::Current => {}
                    }
                    @for file in texture.files.iter().filter(|it| it.ends_with(".ktx2")) {
                        a.badge href=(file) title=(file) download { "KTX2" (part_in(file)) }
                    }
                }
                details {
                    summary { "Made at " (file_name(&location(&texture.created_at))) }
                    (backtrace(&texture.created_at))
                    p.quiet { "Name " (texture.name) " in process " (texture.pid) }
                }
            }
        }
    }
}

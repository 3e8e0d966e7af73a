//! The kinds of finding, and `texelgl explain`.

use serde::Serialize;
use texelgl_common::protocol::FindingId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub const ALL: [Self; 3] = [Self::Error, Self::Warning, Self::Note];

    pub fn name(self) -> &'static str {
        ["error", "warning", "note"][self as usize]
    }
}

pub struct About {
    id: FindingId,
    pub name: &'static str,
    pub severity: Severity,
    pub title: &'static str,
    pub explanation: &'static str,
    cure: &'static str,
}

pub static ALL: [About; 11] = [
    About {
        id: FindingId::GlError,
        name: "gl-error",
        severity: Severity::Error,
        title: "a texture call failed",
        explanation: "The driver refused the call, so it changed nothing, and the texture keeps its old \
            contents or has none. GL tells only a program that calls glGetError, and then gives just a \
            code. The finding has the arguments and the rule that they break.",
        cure: "Change the argument or the state that the message names. Mend the first failure first: \
            one failed glTexImage makes every later glTexSubImage fail too.",
    },
    About {
        id: FindingId::UnpackBufferBound,
        name: "unpack-buffer-bound",
        severity: Severity::Error,
        title: "a client pointer was passed while a pixel buffer was bound",
        explanation: "While a buffer is bound to GL_PIXEL_UNPACK_BUFFER, the pointer of an upload is an \
            offset into that buffer. An address is far too large an offset, so the call fails. Usually \
            other code has streamed through the buffer and left it bound.",
        cure: "Call glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0) after each use of the buffer.",
    },
    About {
        id: FindingId::SourceOverrun,
        name: "source-overrun",
        severity: Severity::Error,
        title: "an upload reads into unreadable memory",
        explanation: "The size, format, type and unpack modes together describe more bytes than the \
            pointer has, and some of them cannot be read, so the driver is about to crash. Common \
            causes are GL_RGBA for three-byte pixels, a type that is too wide, and a stale row length.",
        cure: "Make the arguments describe the memory. For tightly packed rows, set \
            GL_UNPACK_ALIGNMENT to 1, and GL_UNPACK_ROW_LENGTH and the skips to 0.",
    },
    About {
        id: FindingId::NoContext,
        name: "no-context",
        severity: Severity::Error,
        title: "a texture call on a thread with no current context",
        explanation: "A context is current on one thread at a time, and elsewhere GL calls do nothing \
            and raise no error. This happens in loader threads, in constructors that run before the \
            window exists, and in destructors that run after it has gone.",
        cure: "Make a context current on the thread, such as one that shares with the main context, or \
            hand the pixels to the thread that has one.",
    },
    About {
        id: FindingId::RowAlignment,
        name: "row-alignment",
        severity: Severity::Warning,
        title: "tightly packed rows are read as padded",
        explanation: "GL expects each row to start at a multiple of GL_UNPACK_ALIGNMENT, which is 4 by \
            default. A row of 101 RGB pixels has 303 bytes, so GL steps 304, and each row starts a \
            byte later than the last: the picture shears and its colours rotate. It is reported only \
            when the rows line up better without the padding.",
        cure: "Call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) before the upload, or pad the rows.",
    },
    About {
        id: FindingId::StalePixelStore,
        name: "stale-pixel-store",
        severity: Severity::Warning,
        title: "a row length or skip that cannot be meant for this image",
        explanation: "GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT and the skips belong to the context, \
            not to a texture, and last until they are set again. One that was set to cut a tile from \
            an atlas scrambles every later upload. The finding names the call that set it.",
        cure: "Set each mode back to 0 with glPixelStorei after the upload that needs it.",
    },
    About {
        id: FindingId::IncompleteTexture,
        name: "incomplete-texture",
        severity: Severity::Warning,
        title: "a draw uses an incomplete texture",
        explanation: "A shader reads an incomplete texture as black, and fixed-function drawing ignores \
            it, which often leaves white. The default GL_TEXTURE_MIN_FILTER needs mipmaps, every level \
            down to 1x1; a cube map needs six equal faces; and an integer format cannot be filtered.",
        cure: "Set GL_TEXTURE_MIN_FILTER to GL_LINEAR, or call glGenerateMipmap, or set \
            GL_TEXTURE_MAX_LEVEL to the last level that exists. For integers, use GL_NEAREST.",
    },
    About {
        id: FindingId::ValuesClamped,
        name: "values-clamped",
        severity: Severity::Warning,
        title: "signed or float data is lost in a normalised format",
        explanation: "A normalised internal format holds 0 to 1, or -1 to 1 if it is signed, whatever \
            the type of the data. GL_RGBA with GL_FLOAT still stores eight bits, so highlights, \
            heights and negative normals are cut off.",
        cure: "Use a float internal format such as GL_RGBA16F, or a signed one such as GL_RGBA8_SNORM, \
            or scale the data. If the bytes are really unsigned, pass GL_UNSIGNED_BYTE.",
    },
    About {
        id: FindingId::AlphaDropped,
        name: "alpha-dropped",
        severity: Severity::Note,
        title: "alpha is lost to a format without it",
        explanation: "The data has translucent pixels, but the internal format has no alpha, so they \
            are all opaque when sampled.",
        cure: "If the transparency is wanted, use an internal format with alpha, such as GL_RGBA8.",
    },
    About {
        id: FindingId::RepeatedUpload,
        name: "repeated-upload",
        severity: Severity::Note,
        title: "the same bytes are uploaded again and again",
        explanation: "A texture keeps its texels until they are replaced, so sending the same ones \
            again only costs time.",
        cure: "Upload once and keep the texture, or upload only what has changed.",
    },
    About {
        id: FindingId::LeakedTexture,
        name: "leaked-texture",
        severity: Severity::Note,
        title: "a texture is never deleted",
        explanation: "The texture still existed when its context was destroyed or the program exited. \
            That is harmless for a fixed set of textures; a count that grows with the length of the \
            run is a leak.",
        cure: "Call glDeleteTextures when the texture is no longer needed.",
    },
];

pub fn about(id: FindingId) -> &'static About {
    ALL.iter().find(|about| about.id == id).expect("every finding is described")
}

pub fn explain(name: Option<&str>) -> Result<String, String> {
    let Some(name) = name else {
        let line = |it: &About| format!("{:<21}{:<9}{}\n", it.name, it.severity.name(), it.title);
        return Ok(ALL.iter().map(line).collect());
    };
    let about = ALL.iter().find(|about| about.name == name.trim_matches(['[', ']']));
    let About { name, severity, title, explanation, cure, .. } = about.ok_or_else(|| {
        format!(
            "no finding is named {name:?}; there are {}",
            ALL.each_ref().map(|it| it.name).join(", ")
        )
    })?;
    let (explanation, cure) = (wrapped(explanation), wrapped(&format!("Cure: {cure}")));
    Ok(format!("{name} ({}): {title}\n\n{explanation}\n\n{cure}\n", severity.name()))
}

fn wrapped(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| line.len() + word.len() < 80) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines.join("\n")
}

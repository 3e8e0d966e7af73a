//! Judging whether the unpack modes describe the rows that the program really has. Where the data
//! could be meant either way, it raises nothing.

use texelgl_common::functions::Call;
use texelgl_common::gl::{self, GLenum, Named};
use texelgl_common::pitch::{LEAST_EVIDENCE, STEP, looks_tight, roughness};
use texelgl_common::pixel::Pixels;
use texelgl_common::protocol::{FindingId, Sighting, TextureId, Trace};

use crate::context::Context;
use crate::uploads::Source;
use crate::world::World;
use crate::{memory, trace};

/// The modes that place an image in a larger one.
const PLACING: [GLenum; 5] = [
    gl::UNPACK_ROW_LENGTH,
    gl::UNPACK_SKIP_PIXELS,
    gl::UNPACK_SKIP_ROWS,
    gl::UNPACK_IMAGE_HEIGHT,
    gl::UNPACK_SKIP_IMAGES,
];

/// A call of `glPixelStore`.
pub struct Setting {
    call: String,
    trace: Trace,
    /// The first upload under it: its width, and the memory of the larger image around it.
    first_use: Option<(usize, std::ops::Range<usize>)>,
}

/// A finding that lacks only its call.
pub struct Suspicion {
    id: FindingId,
    message: String,
    cure: String,
    cause: Option<(String, Trace)>,
}

pub fn report(world: &mut World, call: Call, texture: Option<TextureId>, suspicion: Suspicion) {
    let Suspicion { id, message, cure, cause } = suspicion;
    let (call, trace) = (call.to_string(), world.link.trace());
    world.link.report(Sighting { id, call, message, cure, texture, trace, cause });
}

pub fn note_setting(context: &mut Context, call: Call) {
    let Some(mode) = call.token("pname").filter(|mode| PLACING.contains(mode)) else { return };
    context.settings.remove(&mode);
    if call.get("param") != Some(0) {
        let value = context.gl.integer(mode);
        let call = format!("{}({}, {value})", call.function.name, Named(mode));
        context.settings.insert(mode, Setting { call, trace: trace::capture(), first_use: None });
    }
}

pub fn note_upload(context: &mut Context, source: &Source) {
    let memory = source.pointer..source.pointer + source.span.end + source.span.grid.row_pitch;
    for setting in context.settings.values_mut() {
        setting.first_use.get_or_insert((source.span.grid.size[0], memory.clone()));
    }
}

fn stale(context: &Context, mode: GLenum, why: String) -> Suspicion {
    let (name, value) = (Named(mode), context.gl.integer(mode));
    Suspicion {
        id: FindingId::StalePixelStore,
        message: format!("{name} is {value}, {why}"),
        cure: format!("call glPixelStorei({name}, 0) after the upload that it was meant for"),
        cause: context.settings.get(&mode).map(|it| (it.call.clone(), it.trace.clone())),
    }
}

/// Finds the modes that no image can have.
pub fn judge_modes(context: &Context, source: &Source) -> Option<Suspicion> {
    source.encoding.client()?;
    let ([width, height, depth], modes) = (source.span.grid.size, &source.modes);
    let row = if modes.row_length == 0 { width } else { modes.row_length };
    let (mode, why) = if height > 1 && row < width {
        (gl::UNPACK_ROW_LENGTH, format!("less than the width of {width}, so the rows overlap"))
    } else if height > 1 && modes.row_length != 0 && modes.skip[0] + width > row {
        (gl::UNPACK_SKIP_PIXELS, format!("so {width} pixels run off the end of a row of {row}"))
    } else if depth > 1 && (1..height).contains(&modes.image_height) {
        (
            gl::UNPACK_IMAGE_HEIGHT,
            format!("less than the height of {height}, so the slices overlap"),
        )
    } else if height > 1 && modes.skip[0] != 0 && modes.row_length == 0 {
        // As a mere offset into an array it would do, if it was set for this upload.
        let is_fresh = context.settings.get(&gl::UNPACK_SKIP_PIXELS)?.first_use.is_none();
        let why = format!("so {width} pixels run off the end of a row of {row}");
        (!is_fresh || modes.skip[0] < width).then_some((gl::UNPACK_SKIP_PIXELS, why))?
    } else {
        return None;
    };
    Some(stale(context, mode, why))
}

/// The mode that an upload of another width, from other memory, has left set.
fn left_over(context: &Context, source: &Source) -> Option<GLenum> {
    PLACING.into_iter().find(|mode| {
        let first_use = context.settings.get(mode).and_then(|it| it.first_use.as_ref());
        first_use.is_some_and(|(width, memory)| {
            (*width != source.span.grid.size[0] || *mode != gl::UNPACK_ROW_LENGTH)
                && !memory.contains(&source.pointer)
        }) && context.gl.integer(*mode) != 0
    })
}

/// Finds the mode to blame for a span that cannot be read.
pub fn judge_overrun(context: &Context, source: &Source, would_fit: bool) -> Option<Suspicion> {
    judge_modes(context, source).or_else(|| {
        let why = "left from an earlier upload, and takes this one past the end of its memory";
        Some(stale(context, left_over(context, source).filter(|_| would_fit)?, why.into()))
    })
}

pub fn judge_data(context: &Context, source: &Source, pixels: Pixels) -> Option<Suspicion> {
    let (client, grid, modes) = (source.encoding.client()?, pixels.grid, &source.modes);
    let ([width, height, depth], row_bytes) = (grid.size, grid.row_bytes());
    let is_whole = (modes.row_length == 0 || modes.row_length == width)
        && modes.skip[..2] == [0, 0]
        && (depth == 1 || modes.image_height == 0);
    if is_whole {
        let (pitch, alignment) = (grid.row_pitch, modes.alignment);
        return looks_tight(pixels.bytes, row_bytes, pitch, height * depth).then(|| Suspicion {
            id: FindingId::RowAlignment,
            message: format!(
                "rows of {width} {} pixels look tightly packed at {row_bytes} bytes, but \
                 GL_UNPACK_ALIGNMENT is {alignment}, so they are read {pitch} bytes apart and the \
                 picture shears",
                Named(client.format)
            ),
            cure: "call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) before the upload".into(),
            cause: None,
        });
    }
    let mode = left_over(context, source).filter(|_| !source.is_in_buffer)?;
    let tight = source.pointer..source.pointer + row_bytes * height;
    if height < 4 || tight.len() < LEAST_EVIDENCE || !memory::is_readable(tight.clone()) {
        return None;
    }
    // SAFETY: it has just been found readable.
    let tight = unsafe { std::slice::from_raw_parts(tight.start as *const u8, tight.len()) };
    let as_tight = roughness(tight, row_bytes, row_bytes, height);
    let as_given = roughness(pixels.bytes, row_bytes, grid.row_pitch, height);
    // Past a small picture's end there is often nothing but zeros.
    let is_blank = |y| pixels.row(y, 0).iter().all(|byte| *byte == 0);
    let ends_blank = (height / 2..height).all(is_blank)
        && tight.chunks(row_bytes).all(|row| row.iter().any(|byte| *byte != 0))
        && grid.offset([0, height / 2, 0]) + source.span.start >= tight.len();
    let why = format!(
        "left from an earlier upload, but these {width}x{height} pixels look tightly packed"
    );
    (as_given > 4 * as_tight + 4 * STEP || ends_blank).then(|| stale(context, mode, why))
}

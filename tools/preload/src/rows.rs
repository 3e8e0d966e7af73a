//! Judging whether the unpack modes describe the rows that the program really has. Where the data
//! could be meant either way, it raises nothing.

use texelgl_common::functions::Call;
use texelgl_common::gl::{self, GLenum, Named};
use texelgl_common::pitch::{LEAST_EVIDENCE, STEP, breaks_off, looks_tight, roughness, stops_at};
use texelgl_common::pixel::{Grid, Pixels};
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

fn misaligned(source: &Source, evidence: &str) -> Option<Suspicion> {
    let (client, grid) = (source.encoding.client()?, source.span.grid);
    Some(Suspicion {
        id: FindingId::RowAlignment,
        message: format!(
            "rows of {} {} pixels look tightly packed at {} bytes{evidence}, but \
             GL_UNPACK_ALIGNMENT is {}, so they are read {} bytes apart and the picture shears",
            grid.size[0],
            Named(client.format),
            grid.row_bytes(),
            source.modes.alignment,
            grid.row_pitch
        ),
        cure: "call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) before the upload".into(),
        cause: None,
    })
}

/// The first mode that makes the image a part of a larger one.
fn placing_mode(source: &Source) -> Option<GLenum> {
    let ([width, height, depth], modes) = (source.span.grid.size, &source.modes);
    let has_effect = [
        height * depth > 1 && modes.row_length != 0 && modes.row_length != width,
        modes.skip[0] != 0,
        modes.skip[1] != 0,
        depth > 1 && modes.image_height != 0 && modes.image_height != height,
        depth > 1 && modes.skip[2] != 0,
    ];
    PLACING.into_iter().zip(has_effect).find_map(|(mode, has_effect)| has_effect.then_some(mode))
}

/// Finds the mode to blame when the memory has `room` for tight rows, and not for the span.
fn judge_room(context: &Context, source: &Source, room: usize) -> Option<Suspicion> {
    source.encoding.client().filter(|_| source.span.bits.is_none() && room < source.span.end)?;
    match placing_mode(source) {
        Some(mode) => {
            let why = "which takes the upload past the end of memory that just fits the image";
            Some(stale(context, mode, why.into()))
        }
        None if source.span.start == 0 => misaligned(source, ", as their memory just fits them so"),
        None => None,
    }
}

/// Judges by the size of the heap block, which speaks even for noise.
pub fn judge_block(context: &Context, source: &Source) -> Option<Suspicion> {
    let tight = source.tight_bytes();
    let reads_more = !source.is_in_buffer && source.span.end > tight;
    let room = reads_more.then(|| memory::block_made_for(source.pointer, tight))??;
    judge_room(context, source, room)
}

/// Finds the mode to blame for a span of which only the first `readable` bytes can be read.
pub fn judge_overrun(context: &Context, source: &Source, readable: usize) -> Option<Suspicion> {
    let tight = source.tight_bytes();
    let would_fit = memory::is_readable(source.pointer..source.pointer.saturating_add(tight));
    let just_fits = would_fit && !memory::is_readable(source.pointer..source.pointer + tight + 16);
    (judge_modes(context, source).or_else(|| judge_block(context, source)))
        .or_else(|| just_fits.then(|| judge_room(context, source, readable))?)
        .or_else(|| {
            let why = "left from an earlier upload, and takes this one past the end of its memory";
            Some(stale(context, left_over(context, source).filter(|_| would_fit)?, why.into()))
        })
}

pub fn judge_data(context: &Context, source: &Source, pixels: Pixels) -> Option<Suspicion> {
    source.encoding.client()?;
    let grid = pixels.grid;
    let ([width, height, depth], row_bytes) = (grid.size, grid.row_bytes());
    let Some(placing) = placing_mode(source) else {
        let is_tight =
            looks_tight(pixels.bytes, [width, height * depth], row_bytes, grid.row_pitch);
        return is_tight.then(|| misaligned(source, ""))?;
    };
    let (tight, all) = (source.tight_bytes(), source.pointer..source.pointer + source.span.end);
    let is_enough = height >= 4 && (LEAST_EVIDENCE..all.len()).contains(&tight);
    if source.is_in_buffer || !is_enough || !memory::is_readable(all.clone()) {
        return None;
    }
    // SAFETY: it has just been found readable.
    let all = unsafe { std::slice::from_raw_parts(all.start as *const u8, all.len()) };
    let (mode, why) = match left_over(context, source) {
        Some(mode) if stops_short(all, tight, grid) || is_smoother_tight(all, tight, pixels) => {
            (mode, "left from an earlier upload, but")
        }
        // A larger image may well have a dark lower half.
        _ if (!tight.is_multiple_of(grid.row_pitch) || 4 * row_bytes <= grid.row_pitch)
            && stops_short(all, tight, grid) =>
        {
            (placing, "but")
        }
        _ => return None,
    };
    Some(stale(context, mode, format!("{why} these {width}x{height} pixels look tightly packed")))
}

/// Whether the bytes from an upload's pointer are `tight` of picture, and then zeros.
fn stops_short(all: &[u8], tight: usize, grid: Grid) -> bool {
    let row_bytes = grid.row_bytes();
    stops_at(all, tight, row_bytes / grid.size[0])
        && all[..tight].chunks(row_bytes).all(|row| row.iter().any(|byte| *byte != 0))
}

/// The top of a larger image may be smooth too, but it does not give way to filler or rubbish just
/// where tight rows would end.
fn is_smoother_tight(all: &[u8], tight: usize, pixels: Pixels) -> bool {
    let (grid, rest) = (pixels.grid, &all[tight..]);
    let (height, row_bytes) = (grid.size[1], grid.row_bytes());
    let smooth = 4 * roughness(all, row_bytes, row_bytes, height) + 4 * STEP;
    let is_filler = |bytes: &[u8]| bytes.iter().all(|byte| *byte == rest[0]);
    roughness(pixels.bytes, row_bytes, grid.row_pitch, height) > smooth
        && breaks_off(all, tight, row_bytes, smooth)
        && (is_filler(rest) && !is_filler(&all[tight - row_bytes / grid.size[0]..tight])
            || roughness(rest, row_bytes, row_bytes, height.min(rest.len() / row_bytes)) > smooth)
}

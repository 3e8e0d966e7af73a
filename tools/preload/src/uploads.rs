//! The data of an upload: checked before the driver reads it, and copied out afterwards.

use std::borrow::Cow;

use texelgl_common::functions::Call;
use texelgl_common::gl;
use texelgl_common::images::{Encoding, Kind, client_from_es, face_of};
use texelgl_common::pixel::{PixelStore, Pixels, Span};
use texelgl_common::protocol::{FindingId, Message, Sighting, Texels, Upload};

use crate::context::{Context, Direction};
use crate::world::{self, Key, World};
use crate::{failures, memory, rows, textures};

/// Where a call's data lies.
pub struct Source {
    /// An address, or an offset into the pixel buffer.
    pub pointer: usize,
    pub is_in_buffer: bool,
    pub encoding: Encoding,
    pub modes: PixelStore,
    pub span: Span,
}

impl Source {
    /// None if the call has no data, or its arguments describe none that we can measure.
    fn of(context: &Context, call: Call) -> Option<Self> {
        let is_proxy = call.token("target").is_some_and(|target| Kind::of(target).is_none());
        let translate = |token| if context.can.is_es { client_from_es(token) } else { token };
        let format = translate(call.token("format").or(call.token("internalformat"))?);
        let encoding = match call.token("type") {
            Some(kind) => Encoding::Pixels(format, translate(kind)),
            None => Encoding::Blocks(format),
        };
        let pointer = call.get("pixels")? as usize;
        let is_in_buffer = context.pixel_buffer(Direction::Unpack).is_some();
        if is_proxy || pointer == 0 && !is_in_buffer {
            return None;
        }
        let modes = context.unpack_store();
        let span = encoding.span(&modes, call.size(), call.get("depth").is_some())?;
        (!span.grid.is_empty()).then_some(Self { pointer, is_in_buffer, encoding, modes, span })
    }

    pub fn tight_bytes(&self) -> usize {
        self.span.grid.size[1..]
            .iter()
            .fold(self.span.grid.row_bytes(), |a, b| a.saturating_mul(*b))
    }

    /// The span's bytes.
    ///
    /// # Safety
    /// Unless they are in a buffer, the rows must be readable, and nothing else may be read.
    unsafe fn bytes(&self, context: &Context) -> Option<Cow<'_, [u8]>> {
        let (start, length) = (self.pointer + self.span.start, self.span.end - self.span.start);
        if !self.is_in_buffer {
            // SAFETY: as promised.
            return Some(unsafe { std::slice::from_raw_parts(start as *const u8, length) }.into());
        }
        let mut bytes = memory::zeros(length).filter(|_| !context.can.is_es)?;
        // SAFETY: the vector has that length.
        unsafe {
            context.gl.glGetBufferSubData(
                gl::PIXEL_UNPACK_BUFFER,
                start,
                length,
                bytes.as_mut_ptr(),
            );
        }
        Some(bytes.into())
    }
}

/// Reports a span that cannot be read. The report is on disk before the driver touches it.
pub fn check_source(context: &mut Context, call: Call) {
    let Some(source) = Source::of(context, call).filter(|it| !it.is_in_buffer) else { return };
    let Some(readable) = memory::overrun(source.pointer, &source.span) else { return };
    let world = &mut *world::lock();
    // A call that the driver will refuse reads nothing.
    let replay = failures::replay(context, world, call);
    if world.link.ask(&Message::Refuses(replay)).is_some() {
        return;
    }
    let texture = textures::subject(context, call).and_then(|(key, _)| world.announce(key));
    let (end, tight) = (source.span.end, source.tight_bytes());
    let would_fit = end > tight && memory::is_readable(source.pointer..source.pointer + tight);
    let cure = match would_fit {
        true => format!(
            "tightly packed rows would take {tight} bytes, which can be read; if that is what they \
             are, set GL_UNPACK_ALIGNMENT to 1, and the row length and skips to 0"
        ),
        false => "make the size, format and type describe the memory that the pointer has".into(),
    };
    let trace = world.link.trace();
    world.link.report(Sighting {
        id: FindingId::SourceOverrun,
        call: call.to_string(),
        message: format!(
            "{} reads {end} bytes from its pointer, but memory cannot be read from byte {readable} on",
            call.function.name
        ),
        cure,
        texture,
        trace,
        cause: None,
    });
    if let Some(sighting) = rows::judge_overrun(context, &source, readable) {
        rows::report(world, call, texture, sighting);
    }
    world.link.ask(&Message::Flush);
}

/// Judges and sends the data of an upload that has succeeded, or leaves it to be read back.
pub fn capture(context: &mut Context, world: &mut World, call: Call, key: Key) {
    let has_data =
        call.get("pixels") != Some(0) || context.pixel_buffer(Direction::Unpack).is_some();
    if has_data && !call.size().contains(&0) && send(context, world, call, key).is_none() {
        world.set_outdated(key, true);
    }
}

/// None if the collector does not now have what the driver has.
fn send(context: &mut Context, world: &mut World, call: Call, key: Key) -> Option<()> {
    let source = Source::of(context, call).filter(|it| it.span.bits.is_none())?;
    let id = world.announce(key)?;
    let suspicion =
        rows::judge_modes(context, &source).or_else(|| rows::judge_block(context, &source));
    let is_judged = suspicion.map(|it| rows::report(world, call, Some(id), it)).is_some();
    let Span { start, end, grid, .. } = source.span;
    let cost = if source.is_in_buffer { end - start } else { source.tight_bytes() };
    let unfilled = &mut world.texture(key, 0).unfilled;
    let is_new = std::mem::replace(unfilled, unfilled.saturating_sub(source.tight_bytes())) > 0;
    let is_affordable = cost <= world.max_image
        && (is_new && world.for_new_images.spend(cost) || world.for_updates.spend(cost));
    // That the driver has survived proves nothing: it may have read only part.
    if source.is_in_buffer && !is_affordable
        || !source.is_in_buffer && memory::overrun(source.pointer, &source.span).is_some()
    {
        return None;
    }
    // SAFETY: the rows have just been found readable.
    let bytes = unsafe { source.bytes(context) }?;
    let pixels = Pixels { bytes: &bytes, grid };
    if !is_judged && let Some(sighting) = rows::judge_data(context, &source, pixels) {
        rows::report(world, call, Some(id), sighting);
    }
    rows::note_upload(context, &source);
    if !is_affordable || context.transfers() {
        return None;
    }

    let texels = Texels {
        level: call.get("level")? as i32,
        face: call.token("target").and_then(face_of).unwrap_or(0),
        offset: call.offset(),
        size: call.size(),
        encoding: source.encoding,
        is_swapped: source.modes.swap_bytes,
    };
    let upload = Some(Upload { call: call.to_string(), trace: world.link.trace() });
    world.link.send_texels(id, texels, upload, &without_gaps(pixels)?);

    // Only the driver knows the blocks that it made of plain pixels.
    let image = world.texture(key, 0).images.iter().find(|it| it.level == texels.level)?;
    let is_encoded = image.format()?.block.is_some() && source.encoding.client().is_some();
    (!is_encoded && image.border == 0).then_some(())
}

fn without_gaps(pixels: Pixels<'_>) -> Option<Cow<'_, [u8]>> {
    if !pixels.grid.has_gaps() {
        return Some(pixels.bytes.into());
    }
    let [_, height, depth] = pixels.grid.size;
    let mut tight = Vec::new();
    tight.try_reserve_exact(pixels.grid.row_bytes() * height * depth).ok()?;
    pixels.grid.rows().for_each(|(y, z)| tight.extend_from_slice(pixels.row(y, z)));
    Some(tight.into())
}

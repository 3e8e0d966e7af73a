//! Hashes of the state that a sequence has left, as queries see it.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hasher};
use std::sync::OnceLock;

use crate::catalog::ENUMS;
use crate::contexts::{self, Contexts, SURFACE_SIZE};
use crate::gl::*;
use crate::images::pixel_bits;
use crate::library::{gl, integer, query};

/// The names that `pools.txt` gives to objects.
const NAMES: std::ops::RangeInclusive<u32> = 1..=8;
const ROOM: usize = 64 << 10;
#[rustfmt::skip]
const TARGETS: [u32; 8] = [
    TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_RECTANGLE, TEXTURE_CUBE_MAP, TEXTURE_1D_ARRAY,
    TEXTURE_2D_ARRAY, TEXTURE_CUBE_MAP_ARRAY,
];
/// Between them, they read any image.
const READERS: [(u32, u32); 4] =
    [(RGBA, FLOAT), (RGBA_INTEGER, INT), (DEPTH_COMPONENT, FLOAT), (STENCIL_INDEX, INT)];

pub fn hash(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}

pub fn is_repeatable(pname: u32) -> bool {
    !matches!(pname, TIMESTAMP | DEBUG_LOGGED_MESSAGES | DEBUG_NEXT_LOGGED_MESSAGE_LENGTH)
}

/// What queries have answered.
#[derive(Default)]
struct Answers(Vec<u8>);

impl Answers {
    /// Gives a query `len` bytes of zeros to write to.
    fn add(&mut self, len: usize, ask: impl FnOnce(*mut u8) -> u64) {
        let start = self.0.len().next_multiple_of(8);
        self.0.resize(start + len, 0);
        ask(self.0[start..].as_mut_ptr());
    }

    fn add_each(
        &mut self,
        pnames: impl IntoIterator<Item = u32>,
        ask: impl Fn(u32, *mut u8) -> u64,
    ) {
        pnames.into_iter().for_each(|pname| self.add(16, |place| ask(pname, place)));
    }
}

pub fn take(contexts: &mut Contexts) -> Vec<(&'static str, u64)> {
    let mut parts = Vec::new();
    let mut note = |name, ask: fn(&mut Answers)| {
        let mut answers = Answers::default();
        ask(&mut answers);
        parts.push((name, hash(&answers.0)));
    };
    for index in (0..contexts::COUNT).rev() {
        contexts.switch_to(index);
        // A list that is open may hold a primitive, or lie within one.
        gl!(glEnd());
        gl!(glEndList());
        gl!(glEnd());
        note("context state", context_state);
    }
    note("fixed functions", fixed_functions);
    note("buffers", buffers);
    gl!(glBindBuffer(PIXEL_PACK_BUFFER, 0));
    let lengths = (PACK_ROW_LENGTH..=PACK_SKIP_PIXELS).chain([PACK_SKIP_IMAGES, PACK_IMAGE_HEIGHT]);
    lengths.for_each(|pname| _ = gl!(glPixelStorei(pname, 0)));
    note("textures", textures);
    note("imaging", imaging);
    note("framebuffers", framebuffers);
    parts
}

/// The names that `glGet` answers to, and that can change. The first call needs a new context.
pub fn state_names() -> &'static [u32] {
    static PNAMES: OnceLock<Vec<u32>> = OnceLock::new();
    PNAMES.get_or_init(|| {
        let is_state = |pname: &u32| {
            let mut place = [i32::MIN; 32];
            gl!(glGetIntegerv(*pname, place.as_mut_ptr()));
            place[0] != i32::MIN && is_repeatable(*pname)
        };
        let changing = ENUMS.iter().filter(|it| !it.0.starts_with("MAX_")).map(|it| it.1.0);
        changing.collect::<BTreeSet<_>>().into_iter().filter(is_state).collect()
    })
}

fn context_state(answers: &mut Answers) {
    // The core context refuses most names, and an error is slow.
    if integer(CONTEXT_PROFILE_MASK) == Some(CONTEXT_COMPATIBILITY_PROFILE_BIT) {
        let mut place = [0u32; 32];
        for &pname in state_names() {
            gl!(glGetFloatv(pname, place.as_mut_ptr()));
            answers
                .0
                .extend(place.iter().fold(0u32, |sum, it| sum.rotate_left(5) ^ it).to_le_bytes());
        }
    }
}

fn fixed_functions(answers: &mut Answers) {
    let material = [AMBIENT, DIFFUSE, SPECULAR, EMISSION, SHININESS];
    answers.add_each(material, |pname, place| gl!(glGetMaterialfv(FRONT, pname, place)));
    answers.add_each(AMBIENT..=QUADRATIC_ATTENUATION, |it, place| {
        gl!(glGetLightfv(LIGHT0, it, place))
    });
    answers.add_each(TEXTURE_GEN_MODE..=EYE_PLANE, |it, place| gl!(glGetTexGenfv(S, it, place)));
    let environment = [TEXTURE_ENV_MODE, TEXTURE_ENV_COLOR, COMBINE_RGB, SRC0_RGB, RGB_SCALE];
    answers.add_each(environment, |pname, place| gl!(glGetTexEnvfv(TEXTURE_ENV, pname, place)));
    answers.0.extend(NAMES.map(|name| gl!(glIsList(name)) as u8));
    answers.0.extend((gl!(glRenderMode(RENDER)) as u32).to_le_bytes());
}

fn buffers(answers: &mut Answers) {
    for name in NAMES.filter(|name| gl!(glIsBuffer(*name)) as u8 != 0) {
        let pnames = [BUFFER_SIZE, BUFFER_USAGE, BUFFER_STORAGE_FLAGS, BUFFER_ACCESS_FLAGS];
        answers.add_each(pnames, |it, place| gl!(glGetNamedBufferParameteriv(name, it, place)));
        gl!(glUnmapNamedBuffer(name));
        let size = query!(glGetNamedBufferParameteriv(name, BUFFER_SIZE)).unwrap() as usize;
        let len = size.min(ROOM);
        answers.add(len, |place| gl!(glGetNamedBufferSubData(name, size - len, len, place)));
    }
}

fn textures(answers: &mut Answers) {
    let named = NAMES.filter(|name| gl!(glIsTexture(*name)) as u8 != 0);
    let target = |name| Some((query!(glGetTextureParameteriv(name, TEXTURE_TARGET))?, name));
    for (target, name) in named.filter_map(target).chain(TARGETS.map(|target| (target, 0))) {
        gl!(glBindTexture(target, name));
        let pnames = (TEXTURE_MAG_FILTER..=TEXTURE_WRAP_T)
            .chain(TEXTURE_MIN_LOD..=TEXTURE_MAX_LEVEL)
            .chain([TEXTURE_BORDER_COLOR, TEXTURE_SWIZZLE_RGBA, TEXTURE_IMMUTABLE_LEVELS]);
        answers.add_each(pnames, |pname, place| gl!(glGetTexParameterfv(target, pname, place)));
        let images = match target {
            TEXTURE_CUBE_MAP => TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z,
            _ => target..=target,
        };
        for (image, level) in images.flat_map(|image| (0..6).map(move |level| (image, level))) {
            let ask = |pname| query!(glGetTexLevelParameteriv(image, level, pname)).unwrap_or(0);
            if ask(TEXTURE_WIDTH) == 0 {
                continue;
            }
            let size = [TEXTURE_WIDTH, TEXTURE_HEIGHT, TEXTURE_DEPTH].map(ask);
            let facts = size.into_iter().chain([name, level, ask(TEXTURE_INTERNAL_FORMAT)]);
            answers.0.extend(facts.flat_map(u32::to_le_bytes));
            let [width, height, depth] = size.map(|side| side.min(32));
            let room = 16 * (width * height * depth) as usize;
            for (format, kind) in READERS {
                answers.add(room, |place| match name != 0 && image == target {
                    true => gl!(glGetTextureSubImage(
                        name, level, 0, 0, 0, width, height, depth, format, kind, room, place
                    )),
                    false => gl!(glGetnTexImage(image, level, format, kind, room, place)),
                });
            }
        }
    }
}

fn imaging(answers: &mut Answers) {
    answers.add(1024, |place| gl!(glGetnColorTable(COLOR_TABLE, RGBA, FLOAT, 1024, place)));
    answers.add(1024, |place| gl!(glGetnHistogram(HISTOGRAM, 0, RGBA, INT, 1024, place)));
    answers.add(32, |place| gl!(glGetnMinmax(MINMAX, 0, RGBA, FLOAT, 32, place)));
    answers.add(128, |place| gl!(glGetnPolygonStipple(128, place)));
    for capability in [CONVOLUTION_2D, SEPARABLE_2D, HISTOGRAM, MINMAX] {
        gl!(glDisable(capability));
    }
}

fn framebuffers(answers: &mut Answers) {
    let mut read = |[width, height]: [u32; 2], readers: &[(u32, u32)]| {
        for &(format, kind) in readers {
            let bytes = pixel_bits(format, kind) / 8 * width as usize;
            let room = bytes.next_multiple_of(8) * height as usize;
            answers.add(room, |it| gl!(glReadnPixels(0, 0, width, height, format, kind, room, it)));
        }
    };
    gl!(glBindFramebuffer(FRAMEBUFFER, 0));
    gl!(glReadBuffer(FRONT));
    read(SURFACE_SIZE, &[(RGBA, UNSIGNED_BYTE), (DEPTH_STENCIL, UNSIGNED_INT_24_8)]);
    gl!(glBindFramebuffer(FRAMEBUFFER, 1000));
    for name in NAMES.filter(|name| gl!(glIsRenderbuffer(*name)) as u8 != 0) {
        for point in [COLOR_ATTACHMENT0, DEPTH_ATTACHMENT, STENCIL_ATTACHMENT] {
            gl!(glFramebufferRenderbuffer(FRAMEBUFFER, point, RENDERBUFFER, name));
            if gl!(glCheckFramebufferStatus(FRAMEBUFFER)) as u32 == FRAMEBUFFER_COMPLETE {
                read([16, 16], &READERS);
            }
            gl!(glFramebufferRenderbuffer(FRAMEBUFFER, point, RENDERBUFFER, 0));
        }
    }
}

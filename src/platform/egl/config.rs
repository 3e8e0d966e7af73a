//! Frame buffer configurations, and choosing among them (EGL 1.5, section 3.4).

use std::collections::BTreeMap;

use super::*;
use crate::context::SurfaceFormat;
use crate::platform::advice;
use crate::platform::criterion::Criterion;
use crate::platform::pbuffer;
use crate::platform::x11::xlib::TRUE_COLOR;
use crate::platform::x11::{Target, Unfit, Xid};

const COLORS: [[EGLint; 4]; 3] = [[8, 8, 8, 8], [8, 8, 8, 0], [5, 6, 5, 0]];
const DEPTHS_AND_STENCILS: [[EGLint; 2]; 5] = [[0, 0], [16, 0], [24, 0], [24, 8], [32, 0]];
const COLOR_SIZES: [EGLint; 4] = [RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE];
const FIRST_CONFIG: Id = FIRST_ID + 0x100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    index: usize,
    /// The visual of windows, or 0 on a display that has none.
    visual: EGLint,
}

impl Config {
    pub fn all(display: &Display) -> impl Iterator<Item = Self> + use<> {
        let visual = display.visual();
        (0..COLORS.len() * DEPTHS_AND_STENCILS.len()).map(move |index| Self { index, visual })
    }

    pub fn get(display: &Display, id: Id) -> Result<Self> {
        Self::all(display)
            .find(|config| config.id() == id)
            .ok_or_else(|| error!(BAD_CONFIG, "{id:#x} is not a config"))
    }

    pub fn id(self) -> Id {
        FIRST_CONFIG + self.index
    }

    /// `EGL_CONFIG_ID`.
    pub fn number(self) -> EGLint {
        self.index as EGLint + 1
    }

    /// Red, green, blue, alpha, depth and stencil.
    pub fn bits(self) -> [EGLint; 6] {
        let [red, green, blue, alpha] = COLORS[self.index / DEPTHS_AND_STENCILS.len()];
        let [depth, stencil] = DEPTHS_AND_STENCILS[self.index % DEPTHS_AND_STENCILS.len()];
        [red, green, blue, alpha, depth, stencil]
    }

    pub fn format(self, color_space: EGLint, is_double_buffered: bool) -> Result<SurfaceFormat> {
        let (bits, srgb) = (self.bits(), color_space == GL_COLORSPACE_SRGB);
        ensure!(!srgb || bits[0] == 8, BAD_MATCH, "only colours of eight bits can be sRGB");
        Ok(SurfaceFormat { bits, srgb, is_double_buffered })
    }

    pub fn attribute(self, attribute: EGLint) -> Result<EGLint> {
        self.row(attribute).map(|(value, _)| value)
    }

    fn row(self, attribute: EGLint) -> Result<(EGLint, Criterion)> {
        use Criterion::*;
        let [red, green, blue, alpha, depth, stencil] = self.bits();
        let has_windows = self.visual != 0;
        Ok(match attribute {
            RED_SIZE => (red, AtLeast),
            GREEN_SIZE => (green, AtLeast),
            BLUE_SIZE => (blue, AtLeast),
            ALPHA_SIZE => (alpha, AtLeast),
            BUFFER_SIZE => (red + green + blue + alpha, AtLeast),
            DEPTH_SIZE => (depth, AtLeast),
            STENCIL_SIZE => (stencil, AtLeast),
            LUMINANCE_SIZE | ALPHA_MASK_SIZE | SAMPLE_BUFFERS | SAMPLES => (0, AtLeast),
            CONFIG_ID => (self.number(), Exact),
            COLOR_BUFFER_TYPE => (RGB_BUFFER, Exact),
            CONFIG_CAVEAT | TRANSPARENT_TYPE => (NONE, Exact),
            BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA => (FALSE, Exact),
            NATIVE_RENDERABLE => (has_windows.into(), Exact),
            LEVEL => (0, Exact),
            MIN_SWAP_INTERVAL if has_windows => (0, Exact),
            SURFACE_TYPE if has_windows => (PBUFFER_BIT | PIXMAP_BIT | WINDOW_BIT, Mask),
            MIN_SWAP_INTERVAL | MAX_SWAP_INTERVAL => (1, Exact),
            SURFACE_TYPE => (PBUFFER_BIT, Mask),
            RENDERABLE_TYPE | CONFORMANT => (OPENGL_BIT, Mask),
            MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => (pbuffer::MAX_SIDE, Ignored),
            MAX_PBUFFER_PIXELS => (pbuffer::MAX_SIDE * pbuffer::MAX_SIDE, Ignored),
            NATIVE_VISUAL_TYPE if has_windows => (TRUE_COLOR, Exact),
            NATIVE_VISUAL_TYPE => (NONE, Ignored),
            NATIVE_VISUAL_ID => (self.visual, Ignored),
            TRANSPARENT_RED_VALUE | TRANSPARENT_GREEN_VALUE | TRANSPARENT_BLUE_VALUE => {
                (0, Ignored)
            }
            _ => return Err(unknown_attribute(attribute)),
        })
    }

    /// The configs that match, best first. `EGL_RENDERABLE_TYPE` has no default here: the
    /// specification's is OpenGL ES, which would fail programs that never name it.
    pub fn choose(display: Id, attributes: Attributes) -> Result<Vec<Self>> {
        drop(Display::get(display)?);
        let mut wanted = BTreeMap::from([(SURFACE_TYPE, WINDOW_BIT)]);
        for (attribute, value) in attributes {
            check_wish(attribute, value)?;
            wanted.insert(attribute, value);
        }
        wanted.retain(|_, value| *value != DONT_CARE);
        let kinds = wanted.get(&SURFACE_TYPE).copied().unwrap_or_default();
        if wanted.contains_key(&CONFIG_ID) {
            wanted.retain(|attribute, _| *attribute == CONFIG_ID);
        }
        if kinds & WINDOW_BIT == 0 {
            wanted.remove(&NATIVE_VISUAL_TYPE);
        }
        let pixmap = wanted.remove(&MATCH_NATIVE_PIXMAP).filter(|pixmap| *pixmap != NONE);

        let mut display = Display::get(display)?;
        if kinds & (WINDOW_BIT | PIXMAP_BIT) != 0 || pixmap.is_some() {
            display.want_windows();
        }
        // xscreensaver spells that default out, and goes on to make an OpenGL context.
        if display.visual() != 0 && wanted.get(&RENDERABLE_TYPE) == Some(&OPENGL_ES_BIT) {
            wanted.remove(&RENDERABLE_TYPE);
        }
        if wanted.get(&RENDERABLE_TYPE).is_some_and(|apis| apis & !OPENGL_BIT != 0) {
            advice::watch_for_giving_up();
        }
        let mut configs: Vec<_> = Self::all(&display)
            .filter(|config| wanted.iter().all(|(key, value)| config.meets(*key, *value)))
            .collect();
        let connection = display.connection();
        drop(display);
        // Pixels are converted on their way, so either all configs suit a pixmap or none does.
        if let Some(pixmap) = pixmap {
            match connection.map(|it| it.check_target(Target::Pixmap(pixmap as Xid))) {
                Some(Ok(())) => {}
                Some(Err(Unfit::Depth(_))) => configs.clear(),
                _ => return Err(error!(BAD_NATIVE_PIXMAP, "{pixmap:#x} is not a pixmap")),
            }
        }
        configs.sort_by_key(|config| {
            let bits = config.bits();
            let asked = COLOR_SIZES
                .iter()
                .zip(bits)
                .filter(|(size, _)| wanted.get(size).is_some_and(|it| *it > 0));
            (
                -asked.map(|(_, bits)| bits).sum::<EGLint>(),
                bits[..4].iter().sum::<EGLint>(),
                bits[4],
                bits[5],
            )
        });
        Ok(configs)
    }

    fn meets(self, attribute: EGLint, wanted: EGLint) -> bool {
        self.row(attribute).is_ok_and(|(value, criterion)| criterion.is_met(value, wanted))
    }
}

/// Checks one attribute of `eglChooseConfig`.
fn check_wish(attribute: EGLint, value: EGLint) -> Result {
    const SURFACE_BITS: EGLint = WINDOW_BIT
        | PIXMAP_BIT
        | PBUFFER_BIT
        | MULTISAMPLE_RESOLVE_BOX_BIT
        | SWAP_BEHAVIOR_PRESERVED_BIT
        | VG_COLORSPACE_LINEAR_BIT
        | VG_ALPHA_FORMAT_PRE_BIT;
    const API_BITS: EGLint =
        OPENGL_BIT | OPENGL_ES_BIT | OPENGL_ES2_BIT | OPENGL_ES3_BIT | OPENVG_BIT;
    if attribute != MATCH_NATIVE_PIXMAP {
        Config { index: 0, visual: 0 }.row(attribute)?;
    }
    let is_valid = match attribute {
        LEVEL | MATCH_NATIVE_PIXMAP => value != DONT_CARE,
        _ if value == DONT_CARE => true,
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT | MAX_PBUFFER_PIXELS | NATIVE_VISUAL_ID => true,
        BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA | NATIVE_RENDERABLE => {
            matches!(value, FALSE | TRUE)
        }
        COLOR_BUFFER_TYPE => matches!(value, RGB_BUFFER | LUMINANCE_BUFFER),
        CONFIG_CAVEAT => matches!(value, NONE | SLOW_CONFIG | NON_CONFORMANT_CONFIG),
        TRANSPARENT_TYPE => matches!(value, NONE | TRANSPARENT_RGB),
        SURFACE_TYPE => value & !SURFACE_BITS == 0,
        RENDERABLE_TYPE | CONFORMANT => value & !API_BITS == 0,
        _ => value >= 0,
    };
    ensure!(is_valid, BAD_ATTRIBUTE, "attribute {attribute:#x} cannot be {value:#x}");
    Ok(())
}

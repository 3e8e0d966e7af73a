//! Frame buffer configurations, and choosing among them (EGL 1.5, section 3.4).

use super::*;
use crate::context::SurfaceFormat;
use crate::platform::criterion::Criterion;
use crate::platform::x11::xlib::TRUE_COLOR;
use crate::settings::LARGEST_TEXTURE_SIZE;

pub const MAX_PBUFFER_SIDE: EGLint = LARGEST_TEXTURE_SIZE as EGLint;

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

    pub fn format(self, srgb: bool, is_double_buffered: bool) -> SurfaceFormat {
        SurfaceFormat { bits: self.bits(), srgb, is_double_buffered }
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
            RENDERABLE_TYPE => (OPENGL_BIT, Mask),
            CONFORMANT => (OPENGL_BIT, Mask),
            MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => (MAX_PBUFFER_SIDE, Ignored),
            MAX_PBUFFER_PIXELS => (MAX_PBUFFER_SIDE * MAX_PBUFFER_SIDE, Ignored),
            NATIVE_VISUAL_TYPE => (if has_windows { TRUE_COLOR } else { NONE }, Ignored),
            NATIVE_VISUAL_ID => (self.visual, Ignored),
            TRANSPARENT_RED_VALUE | TRANSPARENT_GREEN_VALUE | TRANSPARENT_BLUE_VALUE => {
                (0, Ignored)
            }
            _ => return Err(unknown_attribute(attribute)),
        })
    }

    /// The configs that match, best first. `EGL_RENDERABLE_TYPE` has no default here: the
    /// specification's is OpenGL ES, which would fail programs that never name it.
    pub fn choose(display: &Display, attributes: Attributes) -> Result<Vec<Self>> {
        let mut wanted = std::collections::BTreeMap::from([(SURFACE_TYPE, WINDOW_BIT)]);
        for &(attribute, value) in
            attributes.iter().filter(|it| *it != &(MATCH_NATIVE_PIXMAP, NONE as isize))
        {
            let (_, criterion) = Self { index: 0, visual: 0 }.row(attribute)?;
            match (attribute, criterion) {
                (LEVEL, _) => ensure!(
                    value != DONT_CARE as isize,
                    BAD_ATTRIBUTE,
                    "EGL_LEVEL cannot be EGL_DONT_CARE"
                ),
                (_, Criterion::AtLeast) => {
                    ensure!(value >= -1, BAD_ATTRIBUTE, "attribute {attribute:#x} is {value}")
                }
                (COLOR_BUFFER_TYPE, _) => {
                    _ = one_of(attribute, value, &[RGB_BUFFER, LUMINANCE_BUFFER, DONT_CARE])?
                }
                _ => {}
            }
            wanted.insert(attribute, value as EGLint);
        }
        wanted.retain(|_, value| *value != DONT_CARE);
        // xscreensaver spells that default out, and goes on to make an OpenGL context.
        if display.visual() != 0 && wanted.get(&RENDERABLE_TYPE) == Some(&OPENGL_ES_BIT) {
            wanted.remove(&RENDERABLE_TYPE);
        }
        if wanted.get(&RENDERABLE_TYPE).is_some_and(|apis| apis & !OPENGL_BIT != 0) {
            crate::platform::advice::watch_for_giving_up();
        }
        if wanted.contains_key(&CONFIG_ID) {
            wanted.retain(|attribute, _| *attribute == CONFIG_ID);
        }

        let mut configs: Vec<_> = Self::all(display)
            .filter(|config| wanted.iter().all(|(key, value)| config.meets(*key, *value)))
            .collect();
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

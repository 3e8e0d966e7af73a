//! Frame buffer configurations, the visuals that stand for them, and choosing (section 3.3).

use std::collections::{BTreeMap, VecDeque};
use std::ffi::c_ulong;

use parking_lot::Mutex;

use super::*;
use crate::context::{Surface, SurfaceFormat};
use crate::platform::criterion::Criterion;
use crate::platform::pbuffer;
use crate::platform::x11::Visual;
use crate::platform::{FIRST_ID, Id};

const FIRST_CONFIG: Id = FIRST_ID + (1 << 40);
const DEPTHS_AND_STENCILS: [[i32; 2]; 3] = [[24, 8], [16, 0], [0, 0]];
/// Double and single buffering, with each kind of depth.
const VARIANTS: usize = 2 * DEPTHS_AND_STENCILS.len();
/// The alpha bits, and whether the visual has them too, so that the window is translucent.
const COLORS: [(i32, bool); 3] = [(8, false), (0, false), (8, true)];
const PER_SCREEN: usize = COLORS.len() * VARIANTS;

const COLOR_SIZES: [i32; 4] = [RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE];

/// A server without GLX has too few visuals to give each config its own. These are the latest
/// visuals that were handed out: the address of the description, and the config that was meant.
static HANDED_OUT: Mutex<VecDeque<(usize, Config)>> = Mutex::new(VecDeque::new());
const REMEMBERED: usize = 64;

#[derive(Clone, Copy)]
pub struct Config {
    pub screen: usize,
    index: usize,
    pub visual: Visual,
}

impl Config {
    fn new(connection: &Connection, screen: usize, index: usize) -> Option<Self> {
        let (visuals, (_, is_translucent)) =
            (connection.visuals.get(screen)?, *COLORS.get(index / VARIANTS)?);
        let depth = if is_translucent { 32 } else { visuals.first()?.depth };
        let visual = *visuals.iter().filter(|it| it.depth == depth).cycle().nth(index)?;
        Some(Self { screen, index, visual })
    }

    pub fn all(connection: &Connection, screen: i32) -> impl Iterator<Item = Self> {
        (0..PER_SCREEN).filter_map(move |index| Self::new(connection, screen as usize, index))
    }

    pub fn get(connection: &Connection, id: Id) -> Result<Self> {
        let number = id.wrapping_sub(FIRST_CONFIG);
        Self::new(connection, number / PER_SCREEN, number % PER_SCREEN)
            .ok_or_else(|| error!(GLXBadFBConfig, "{id:#x} is not a config"))
    }

    /// The config that a description of a visual, at `address`, stands for.
    pub fn of_visual(connection: &Connection, address: usize, id: c_ulong) -> Option<Self> {
        let handed_out = HANDED_OUT.lock();
        // Another server may have given the same id to another visual.
        let is_here = |config: &Self| {
            let mut visuals = connection.visuals.get(config.screen).into_iter().flatten();
            config.visual.id == id
                && visuals.any(|it| it.id == id && it.depth == config.visual.depth)
        };
        let meant = || handed_out.iter().filter(|(_, config)| is_here(config));
        if let Some((_, config)) = meant().find(|it| it.0 == address).or(meant().next()) {
            return Some(*config);
        }
        let (screen, visual) =
            connection.visuals.iter().enumerate().find_map(|(screen, all)| {
                Some((screen, *all.iter().find(|visual| visual.id == id)?))
            })?;
        let own = Self::all(connection, screen as i32).find(|config| config.visual.id == id);
        own.or(Some(Self {
            screen,
            index: if visual.depth == 32 { 2 * VARIANTS } else { 0 },
            visual,
        }))
    }

    /// Notes that the program was given this config's visual, described at `address`.
    pub fn remember(self, address: usize) {
        let handed_out = &mut *HANDED_OUT.lock();
        handed_out.truncate(REMEMBERED - 1);
        handed_out.push_front((address, self));
    }

    pub fn id(self) -> Id {
        FIRST_CONFIG + self.screen * PER_SCREEN + self.index
    }

    /// `GLX_FBCONFIG_ID`.
    pub fn number(self) -> i32 {
        (self.id() - FIRST_CONFIG) as i32 + 1
    }

    pub fn format(self) -> SurfaceFormat {
        let (alpha, _) = COLORS[self.index / VARIANTS];
        let [depth, stencil] = DEPTHS_AND_STENCILS[self.index % VARIANTS / 2];
        let is_double_buffered = self.index.is_multiple_of(2);
        SurfaceFormat { bits: [8, 8, 8, alpha, depth, stencil], srgb: false, is_double_buffered }
    }

    pub fn attribute(self, attribute: i32) -> Option<i32> {
        self.row(attribute).map(|(value, _)| value)
    }

    fn row(self, attribute: i32) -> Option<(i32, Criterion)> {
        use Criterion::*;
        let SurfaceFormat { bits, is_double_buffered, .. } = self.format();
        Some(match attribute {
            RED_SIZE..=STENCIL_SIZE => (bits[(attribute - RED_SIZE) as usize], AtLeast),
            BUFFER_SIZE => (bits[..4].iter().sum(), AtLeast),
            ACCUM_RED_SIZE..=ACCUM_ALPHA_SIZE => (Surface::ACCUMULATION_BITS, AtLeast),
            AUX_BUFFERS | SAMPLE_BUFFERS | SAMPLES => (0, AtLeast),
            DOUBLEBUFFER => (is_double_buffered.into(), Exact),
            LEVEL | STEREO | FRAMEBUFFER_SRGB_CAPABLE_ARB => (0, Exact),
            FBCONFIG_ID => (self.number(), Exact),
            X_RENDERABLE => (1, Exact),
            X_VISUAL_TYPE => (TRUE_COLOR, Exact),
            CONFIG_CAVEAT | TRANSPARENT_TYPE => (NONE, Exact),
            RENDER_TYPE => (RGBA_BIT, Mask),
            DRAWABLE_TYPE => (WINDOW_BIT | PIXMAP_BIT | PBUFFER_BIT, Mask),
            USE_GL | RGBA => (1, Ignored),
            VISUAL_ID => (self.visual.id as i32, Ignored),
            SCREEN => (self.screen as i32, Ignored),
            MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => (pbuffer::MAX_SIDE, Ignored),
            MAX_PBUFFER_PIXELS => (pbuffer::MAX_SIDE * pbuffer::MAX_SIDE, Ignored),
            TRANSPARENT_INDEX_VALUE..=TRANSPARENT_ALPHA_VALUE => (0, Ignored),
            _ => return None,
        })
    }

    /// The configs that match, best first.
    pub fn choose(connection: &Connection, screen: i32, attributes: Attributes) -> Vec<Self> {
        let Some(any) = Self::all(connection, screen).next() else { return Vec::new() };
        let mut wanted = BTreeMap::new();
        for (attribute, value) in attributes {
            match (any.row(attribute), value) {
                (_, DONT_CARE) => wanted.remove(&attribute),
                (Some(_), _) => wanted.insert(attribute, value),
                (None, _) => return Vec::new(),
            };
        }
        if wanted.get(&DRAWABLE_TYPE).is_some_and(|kinds| kinds & WINDOW_BIT == 0) {
            wanted.remove(&X_VISUAL_TYPE);
        }
        if wanted.contains_key(&FBCONFIG_ID) {
            wanted.retain(|attribute, _| *attribute == FBCONFIG_ID);
        }
        let meets = |config: &Self| {
            wanted.iter().all(|(attribute, wanted)| {
                config
                    .row(*attribute)
                    .is_some_and(|(value, criterion)| criterion.is_met(value, *wanted))
            })
        };
        let is_asked = |attribute| wanted.get(&attribute).is_some_and(|it| *it > 0);
        let mut configs = Vec::from_iter(Self::all(connection, screen).filter(meets));
        configs.sort_by_key(|config| {
            let SurfaceFormat { bits, is_double_buffered, .. } = config.format();
            let asked = COLOR_SIZES.iter().zip(bits).filter(|(size, _)| is_asked(**size));
            [
                -asked.map(|(_, bits)| bits).sum::<i32>(),
                bits[3],
                is_double_buffered.into(),
                if is_asked(DEPTH_SIZE) { -bits[4] } else { bits[4] },
            ]
        });
        configs
    }

    /// The list of `glXChooseVisual`, whose switches have no values and are off unless named.
    pub fn choose_visual(
        connection: &Connection,
        screen: i32,
        mut list: impl Iterator<Item = i32>,
    ) -> Option<Self> {
        let defaults = [(DOUBLEBUFFER, 0), (RENDER_TYPE, COLOR_INDEX_BIT)];
        let given = std::iter::from_fn(|| match list.next()? {
            0 => None,
            RGBA => Some((RENDER_TYPE, RGBA_BIT)),
            switch @ (USE_GL | DOUBLEBUFFER | STEREO) => Some((switch, 1)),
            attribute => Some((attribute, list.next()?)),
        });
        Self::choose(connection, screen, &mut defaults.into_iter().chain(given)).first().copied()
    }
}

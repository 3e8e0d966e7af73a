//! Pbuffers, windows and pixmaps, and their attributes.

use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use super::config::MAX_PBUFFER_SIDE;
use super::*;
use crate::context::Drawable;
use crate::platform::x11::{Pace, Target, Unfit};

pub struct EglSurface {
    pub id: Id,
    pub config: Config,
    pub drawable: Arc<Drawable>,
    pub pace: Pace,
    /// None for a pbuffer.
    target: Option<Target>,
    is_largest: bool,
    color_space: EGLint,
    mipmap_level: AtomicI32,
}

impl EglSurface {
    fn new(config: Config, drawable: Arc<Drawable>, color_space: EGLint) -> Self {
        let (id, pace, mipmap_level) = (new_id(), Pace::default(), 0.into());
        Self {
            id,
            config,
            drawable,
            pace,
            target: None,
            is_largest: false,
            color_space,
            mipmap_level,
        }
    }

    pub fn attribute(&self, attribute: EGLint) -> Result<EGLint> {
        Ok(match attribute {
            WIDTH => self.drawable.size()[0],
            HEIGHT => self.drawable.size()[1],
            CONFIG_ID => self.config.number(),
            LARGEST_PBUFFER => self.is_largest.into(),
            GL_COLORSPACE => self.color_space,
            MIPMAP_LEVEL => self.mipmap_level.load(Relaxed),
            MIPMAP_TEXTURE => FALSE,
            TEXTURE_FORMAT | TEXTURE_TARGET => NO_TEXTURE,
            RENDER_BUFFER if matches!(self.target, Some(Target::Pixmap(_))) => SINGLE_BUFFER,
            RENDER_BUFFER => BACK_BUFFER,
            SWAP_BEHAVIOR => BUFFER_DESTROYED,
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            HORIZONTAL_RESOLUTION | VERTICAL_RESOLUTION | PIXEL_ASPECT_RATIO => UNKNOWN,
            VG_ALPHA_FORMAT => VG_ALPHA_FORMAT_NONPRE,
            VG_COLORSPACE => VG_COLORSPACE_SRGB,
            _ => return Err(unknown_attribute(attribute)),
        })
    }

    pub fn set_attribute(&self, attribute: EGLint, value: EGLint) -> Result {
        match (attribute, value) {
            (MIPMAP_LEVEL, _) => self.mipmap_level.store(value, Relaxed),
            (SWAP_BEHAVIOR, BUFFER_DESTROYED)
            | (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (SWAP_BEHAVIOR, BUFFER_PRESERVED) | (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_BOX) => {
                return Err(error!(
                    BAD_MATCH,
                    "the config lacks the surface type bit for {value:#x}"
                ));
            }
            (SWAP_BEHAVIOR | MULTISAMPLE_RESOLVE, _) => {
                return Err(error!(
                    BAD_PARAMETER,
                    "{value:#x} is not a value of attribute {attribute:#x}"
                ));
            }
            _ => return Err(unknown_attribute(attribute)),
        }
        Ok(())
    }
}

/// The registry spells this one in mixed case.
const VG_COLORSPACE_SRGB: EGLint = GL_COLORSPACE_SRGB;

fn check_color_space(value: isize) -> Result<EGLint> {
    one_of(GL_COLORSPACE, value, &[GL_COLORSPACE_LINEAR, GL_COLORSPACE_SRGB])
}

impl Display {
    pub fn create_pbuffer(&mut self, config: Config, attributes: Attributes) -> Result<Id> {
        let (mut size, mut is_largest, mut color_space) = ([0; 2], false, GL_COLORSPACE_LINEAR);
        for &(attribute, value) in attributes {
            match attribute {
                WIDTH | HEIGHT => {
                    ensure!(value >= 0, BAD_PARAMETER, "a pbuffer's side cannot be {value}");
                    size[usize::from(attribute == HEIGHT)] = value as EGLint;
                }
                LARGEST_PBUFFER => is_largest = value != 0,
                GL_COLORSPACE => color_space = check_color_space(value)?,
                // No config can be bound to a texture.
                TEXTURE_FORMAT | TEXTURE_TARGET => _ = one_of(attribute, value, &[NO_TEXTURE])?,
                MIPMAP_TEXTURE | VG_ALPHA_FORMAT | VG_COLORSPACE => {}
                _ => return Err(unknown_attribute(attribute)),
            }
        }
        let fitting = size.map(|side| side.min(MAX_PBUFFER_SIDE));
        ensure!(
            is_largest || fitting == size,
            BAD_ALLOC,
            "a pbuffer's side is at most {MAX_PBUFFER_SIDE}"
        );
        let format = config.format(color_space == GL_COLORSPACE_SRGB, false);
        let drawable = Drawable::new(fitting, format, None);
        Ok(self.add_surface(EglSurface {
            is_largest,
            ..EglSurface::new(config, drawable, color_space)
        }))
    }

    pub fn create_native_surface(
        &mut self,
        config: Id,
        target: Target,
        attributes: Attributes,
    ) -> Result<Id> {
        let is_window = matches!(target, Target::Window(_));
        let unfit = |why: &str| match is_window {
            true => error!(BAD_NATIVE_WINDOW, "{why}"),
            false => error!(BAD_NATIVE_PIXMAP, "{why}"),
        };
        let connection =
            self.connection().ok_or_else(|| unfit("the display is headless; use a pbuffer"))?;
        let (config, mut color_space) = (Config::get(self, config)?, GL_COLORSPACE_LINEAR);
        for &(attribute, value) in attributes {
            match attribute {
                GL_COLORSPACE => color_space = check_color_space(value)?,
                // A single buffer is only a wish.
                RENDER_BUFFER if is_window => {
                    _ = one_of(attribute, value, &[BACK_BUFFER, SINGLE_BUFFER])?
                }
                VG_ALPHA_FORMAT | VG_COLORSPACE => {}
                _ => return Err(unknown_attribute(attribute)),
            }
        }
        let is_free = self.surfaces.values().all(|surface| surface.target != Some(target));
        ensure!(is_free, BAD_ALLOC, "it has a surface already");
        let format = config.format(color_space == GL_COLORSPACE_SRGB, is_window);
        let drawable = connection.drawable(target, format).map_err(|fault| match fault {
            Unfit::Missing => unfit("the server has nothing with that id"),
            Unfit::Depth(depth) => error!(BAD_MATCH, "no config has the depth {depth}"),
        })?;
        Ok(self.add_surface(EglSurface {
            target: Some(target),
            ..EglSurface::new(config, drawable, color_space)
        }))
    }

    fn add_surface(&mut self, surface: EglSurface) -> Id {
        let id = surface.id;
        self.surfaces.insert(id, Arc::new(surface));
        id
    }

    pub fn surface(&self, id: Id) -> Result<&Arc<EglSurface>> {
        self.surfaces
            .get(&id)
            .ok_or_else(|| error!(BAD_SURFACE, "{id:#x} is not a surface of this display"))
    }

    pub fn destroy_surface(&mut self, id: Id) -> Result {
        self.surface(id)?;
        self.surfaces.remove(&id);
        Ok(())
    }
}

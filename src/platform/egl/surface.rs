//! Pbuffers, and their attributes.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering::Relaxed};

use super::config::MAX_PBUFFER_SIDE;
use super::display::new_id;
use super::*;
use crate::context::Surface;

pub struct Pbuffer {
    pub id: Id,
    pub config: Config,
    /// In some thread.
    pub is_current: AtomicBool,
    pub surface: Arc<Surface>,
    is_largest: bool,
    color_space: EGLint,
    mipmap_level: AtomicI32,
}

impl Pbuffer {
    pub fn attribute(&self, attribute: EGLint) -> Result<EGLint> {
        Ok(match attribute {
            WIDTH => self.surface.size[0],
            HEIGHT => self.surface.size[1],
            CONFIG_ID => self.config.number(),
            LARGEST_PBUFFER => self.is_largest.into(),
            GL_COLORSPACE => self.color_space,
            MIPMAP_LEVEL => self.mipmap_level.load(Relaxed),
            MIPMAP_TEXTURE => FALSE,
            TEXTURE_FORMAT | TEXTURE_TARGET => NO_TEXTURE,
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
                GL_COLORSPACE => {
                    color_space =
                        one_of(attribute, value, &[GL_COLORSPACE_LINEAR, GL_COLORSPACE_SRGB])?
                }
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
        let (id, is_current, mipmap_level) = (new_id(), false.into(), 0.into());
        let pbuffer = Pbuffer {
            id,
            config,
            is_current,
            surface: Arc::new(Surface::new(
                fitting,
                config.bits(),
                color_space == GL_COLORSPACE_SRGB,
            )),
            is_largest,
            color_space,
            mipmap_level,
        };
        self.surfaces.insert(id, Arc::new(pbuffer));
        Ok(id)
    }

    pub fn surface(&self, id: Id) -> Result<&Arc<Pbuffer>> {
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

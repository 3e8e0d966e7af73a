//! Pbuffers, windows and pixmaps, and their attributes (section 3.5).

use std::sync::Arc;

use super::*;
use crate::context::Drawable;
use crate::platform::pace::Pace;
use crate::platform::pbuffer;
use crate::platform::x11::{Connection, Target, Unfit};

pub struct EglSurface {
    pub id: Id,
    pub config: Config,
    pub drawable: Arc<Drawable>,
    pub pace: Pace,
    /// None for a pbuffer.
    native: Option<(Arc<Connection>, Target)>,
    wishes: Wishes,
}

/// What the attribute list of a new surface asks for.
struct Wishes {
    size: [EGLint; 2],
    is_largest: bool,
    color_space: EGLint,
    /// A window has a back buffer whatever this says, which the specification allows.
    render_buffer: EGLint,
}

impl Wishes {
    /// The target is none for a pbuffer.
    fn parse(target: Option<Target>, attributes: Attributes) -> Result<Self> {
        let is_pixmap = matches!(target, Some(Target::Pixmap(_)));
        let render_buffer = if is_pixmap { SINGLE_BUFFER } else { BACK_BUFFER };
        let mut wishes = Self {
            size: [0; 2],
            is_largest: false,
            color_space: GL_COLORSPACE_LINEAR,
            render_buffer,
        };
        for (attribute, value) in attributes {
            let one_of = |accepted: &[EGLint]| one_of(attribute, value, accepted);
            match (attribute, target) {
                (GL_COLORSPACE, _) => {
                    wishes.color_space = one_of(&[GL_COLORSPACE_LINEAR, GL_COLORSPACE_SRGB])?
                }
                (VG_ALPHA_FORMAT, _) => {
                    one_of(&[VG_ALPHA_FORMAT_NONPRE, VG_ALPHA_FORMAT_PRE])?;
                    require_default(value, VG_ALPHA_FORMAT_NONPRE)?;
                }
                (VG_COLORSPACE, _) => {
                    one_of(&[VG_COLORSPACE_SRGB, VG_COLORSPACE_LINEAR])?;
                    require_default(value, VG_COLORSPACE_SRGB)?;
                }
                (RENDER_BUFFER, Some(Target::Window(_))) => {
                    wishes.render_buffer = one_of(&[BACK_BUFFER, SINGLE_BUFFER])?
                }
                (WIDTH | HEIGHT, None) => {
                    ensure!(value >= 0, BAD_PARAMETER, "a pbuffer's side cannot be {value}");
                    wishes.size[usize::from(attribute == HEIGHT)] = value;
                }
                (LARGEST_PBUFFER, None) => wishes.is_largest = value != 0,
                // These are for OpenGL ES, but programs spell out that they want no texture.
                (TEXTURE_FORMAT | TEXTURE_TARGET, None) => _ = one_of(&[NO_TEXTURE])?,
                (MIPMAP_TEXTURE, None) => {}
                _ => return Err(unknown_attribute(attribute)),
            }
        }
        Ok(wishes)
    }
}

/// For an attribute whose other value needs a bit of `EGL_SURFACE_TYPE` that no config has.
fn require_default(value: EGLint, default: EGLint) -> Result {
    ensure!(value == default, BAD_MATCH, "the config lacks the surface type bit for {value:#x}");
    Ok(())
}

/// The error for a window or a pixmap that cannot be drawn to.
pub(super) fn unfit(target: Target, why: Unfit) -> Error {
    match (why, target) {
        (Unfit::Depth(depth), _) => error!(BAD_MATCH, "no config has the depth {depth}"),
        (_, Target::Window(id)) => {
            error!(
                BAD_NATIVE_WINDOW,
                "{id:#x} is not a window of this display; a headless one has none"
            )
        }
        (_, Target::Pixmap(id)) => {
            error!(
                BAD_NATIVE_PIXMAP,
                "{id:#x} is not a pixmap of this display; a headless one has none"
            )
        }
    }
}

impl EglSurface {
    pub fn create_pbuffer(display: Id, config: Id, attributes: Attributes) -> Result<Id> {
        let config = Config::get(&*Display::get(display)?, config)?;
        let wishes = Wishes::parse(None, attributes)?;
        let format = config.format(wishes.color_space, false)?;
        let drawable = pbuffer::create(wishes.size, format, wishes.is_largest).map_err(no_room)?;
        Self { id: new_id(), config, drawable, pace: Pace::default(), native: None, wishes }
            .add_to(display)
    }

    pub fn create_native(
        display: Id,
        config: Id,
        target: Target,
        attributes: Attributes,
    ) -> Result<Id> {
        let connection = Display::get(display)?.connection();
        let connection = connection.ok_or_else(|| unfit(target, Unfit::Missing))?;
        let config = Config::get(&*Display::get(display)?, config)?;
        let wishes = Wishes::parse(Some(target), attributes)?;
        let format = config.format(wishes.color_space, matches!(target, Target::Window(_)))?;
        let drawable =
            connection.checked_drawable(target, format).map_err(|why| unfit(target, why))?;
        drawable.check_room(None).map_err(no_room)?;
        let native = Some((connection, target));
        Self { id: new_id(), config, drawable, pace: Pace::default(), native, wishes }
            .add_to(display)
    }

    fn add_to(self, display: Id) -> Result<Id> {
        let (mut display, id) = (Display::get(display)?, self.id);
        let is_taken = self.target().is_some()
            && display.surfaces.values().any(|other| other.target() == self.target());
        ensure!(!is_taken, BAD_ALLOC, "it has a surface already");
        display.surfaces.insert(id, Arc::new(self));
        Ok(id)
    }

    /// None for a pbuffer, and once the connection is closed, as its ids are then given out again.
    fn target(&self) -> Option<Target> {
        self.native.as_ref().filter(|(connection, _)| connection.is_open()).map(|it| it.1)
    }

    pub fn get(display: Id, id: Id) -> Result<Arc<Self>> {
        let surface = Display::get(display)?.surfaces.get(&id).cloned();
        surface.ok_or_else(|| no_surface(id))
    }

    pub fn destroy(display: Id, id: Id) -> Result {
        let surface = Display::get(display)?.surfaces.remove(&id);
        surface.map(drop).ok_or_else(|| no_surface(id))
    }

    /// `EGL_RENDER_BUFFER` of a context that draws to it.
    pub fn drawn_buffer(&self) -> EGLint {
        if matches!(self.native, Some((_, Target::Pixmap(_)))) {
            SINGLE_BUFFER
        } else {
            BACK_BUFFER
        }
    }

    /// None for a pbuffer's attribute of another surface, which is no error.
    pub fn attribute(&self, attribute: EGLint) -> Result<Option<EGLint>> {
        let of_pbuffer = |value| Ok(self.native.is_none().then_some(value));
        Ok(Some(match attribute {
            LARGEST_PBUFFER => return of_pbuffer(self.wishes.is_largest.into()),
            MIPMAP_LEVEL | MIPMAP_TEXTURE => return of_pbuffer(0),
            TEXTURE_FORMAT | TEXTURE_TARGET => return of_pbuffer(NO_TEXTURE),
            WIDTH | HEIGHT => self.drawable.size()[usize::from(attribute == HEIGHT)],
            CONFIG_ID => self.config.number(),
            GL_COLORSPACE => self.wishes.color_space,
            RENDER_BUFFER => self.wishes.render_buffer,
            SWAP_BEHAVIOR => BUFFER_DESTROYED,
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            HORIZONTAL_RESOLUTION | VERTICAL_RESOLUTION | PIXEL_ASPECT_RATIO => UNKNOWN,
            VG_ALPHA_FORMAT => VG_ALPHA_FORMAT_NONPRE,
            VG_COLORSPACE => VG_COLORSPACE_SRGB,
            _ => return Err(unknown_attribute(attribute)),
        }))
    }

    /// No config lets an attribute leave its first value.
    pub fn set_attribute(&self, attribute: EGLint, value: EGLint) -> Result {
        match (attribute, value) {
            (SWAP_BEHAVIOR, BUFFER_DESTROYED | BUFFER_PRESERVED) => {
                require_default(value, BUFFER_DESTROYED)
            }
            (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_DEFAULT | MULTISAMPLE_RESOLVE_BOX) => {
                require_default(value, MULTISAMPLE_RESOLVE_DEFAULT)
            }
            (SWAP_BEHAVIOR | MULTISAMPLE_RESOLVE, _) => {
                Err(error!(BAD_PARAMETER, "{value:#x} is not a value of attribute {attribute:#x}"))
            }
            (MIPMAP_LEVEL, _) => {
                Err(error!(BAD_PARAMETER, "only OpenGL ES draws to a mipmap level"))
            }
            _ => Err(unknown_attribute(attribute)),
        }
    }
}

fn no_surface(id: Id) -> Error {
    error!(BAD_SURFACE, "{id:#x} is not a surface of this display")
}

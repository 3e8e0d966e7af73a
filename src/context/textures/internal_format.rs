//! The `internalformat` argument: what it stands for, and what it may be combined with.

use crate::context::Context;
use crate::error::{Error, Result, ensure, error};
use crate::gl::{self, GLenum, Named};
use crate::pixel::{ClientFormat, Content, Format};
use crate::texture::{Kind, Shape};

impl Context {
    #[inline]
    pub fn client_format(&self, format: GLenum, kind: GLenum) -> Result<ClientFormat> {
        Ok(ClientFormat::new(format, kind, self.flavor.legacy)?)
    }

    /// The format that stores an `internalformat` of `glTexImage`, and the token that queries
    /// then report. A generic compressed one becomes a specific one if that `can_compress`.
    pub(in crate::context) fn any_format(
        &self,
        token: GLenum,
        can_compress: impl Fn(&Format) -> bool,
    ) -> Result<(GLenum, &'static Format)> {
        let generic = || {
            let (plain, mut specific) = Format::for_generic(token)?;
            let specific = specific.find(|format| can_compress(format));
            Some(specific.map_or((plain.base.token(), plain), |format| (format.token, format)))
        };
        let found = Format::sized(token).or_else(|| Format::for_base(token));
        let (reported, format) = (found.map(|format| (token, format)).or_else(generic))
            .ok_or_else(|| {
                error!(INVALID_VALUE, "internalformat {} is not an internal format", Named(token))
            })?;
        ensure!(
            self.flavor.legacy || !(format.base.is_legacy() || token <= 4),
            INVALID_VALUE,
            "internalformat {} exists only in compatibility contexts",
            Named(token)
        );
        Ok((reported, format))
    }

    /// The format of a sized or specific compressed token, if this profile has it.
    pub(in crate::context) fn sized_format(&self, token: GLenum) -> Result<&'static Format> {
        let format =
            Format::sized(token).filter(|format| self.flavor.legacy || !format.base.is_legacy());
        format.ok_or_else(|| {
            error!(INVALID_ENUM, "{} is not a sized internal format of this profile", Named(token))
        })
    }

    pub(in crate::context) fn compressed_format(&self, token: GLenum) -> Result<&'static Format> {
        let format = self.sized_format(token).ok().filter(|format| format.block.is_some());
        format.ok_or_else(|| {
            error!(INVALID_ENUM, "{} is not a specific compressed format", Named(token))
        })
    }

    pub(in crate::context) fn buffer_format(&self, token: GLenum) -> Result<&'static Format> {
        let format = self.sized_format(token).ok().filter(|format| format.suits_buffers);
        format.ok_or_else(|| {
            error!(INVALID_ENUM, "internalformat {} is not one for buffers", Named(token))
        })
    }
}

/// Checks that a kind of texture can have images of a format.
pub fn check_kind_holds(kind: Kind, format: &Format) -> Result {
    let is_color = matches!(format.content(), Content::Color | Content::Integer);
    let holds = format.block.map_or(is_color || kind != Kind::D3, |block| kind.can_hold(block));
    let code = if kind == Kind::D3 { gl::INVALID_OPERATION } else { gl::INVALID_ENUM };
    let (kind, format) = (kind.name(), Named(format.token));
    if holds {
        Ok(())
    } else {
        Err(Error::new(code, format_args!("a {kind} cannot have the format {format}")))
    }
}

/// Which way pixels move, for the rule on what they may hold.
#[derive(Clone, Copy)]
pub enum Direction {
    Upload,
    Readback,
    Clear,
}

/// Checks that client pixels and an image hold the same sort of thing.
#[inline]
pub fn check_contents_agree(client: &ClientFormat, shape: &Shape, direction: Direction) -> Result {
    use Content::*;
    let stored = shape.format.content();
    let agree = client.content == stored
        || matches!(
            (direction, client.content, stored),
            (Direction::Upload, Index, Color)
                | (Direction::Upload, Depth | DepthStencil, Depth | DepthStencil)
                | (Direction::Readback, Depth | Stencil, DepthStencil)
        );
    let needed = match stored {
        Color | Index => "a colour format that is not _INTEGER",
        Integer => "an _INTEGER format",
        Depth => "GL_DEPTH_COMPONENT",
        Stencil => "GL_STENCIL_INDEX",
        DepthStencil => "GL_DEPTH_STENCIL",
    };
    ensure!(
        agree,
        INVALID_OPERATION,
        "format {} does not go with the internal format {}, which needs {needed}",
        Named(client.format),
        shape.format_name()
    );
    Ok(())
}

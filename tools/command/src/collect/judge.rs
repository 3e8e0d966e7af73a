//! What an upload loses on its way into the texture's format.

use texelgl_common::gl::{self, Named};
use texelgl_common::images::Image;
use texelgl_common::pixel::{Base, Channel, Content, Number};
use texelgl_common::protocol::{FindingId, Texels};

use crate::libgl::LibGl;
use crate::report::counted;

/// Less than half a step of eight bits past the range is rounding, not loss.
const TOLERANCE: f32 = 1.0 / 512.0;
/// Texels are looked at this many at a time.
const ROW: usize = 4096;

pub struct Loss {
    pub id: FindingId,
    pub message: String,
    pub cure: &'static str,
}

pub fn losses(library: &LibGl, texels: &Texels, bytes: &[u8], image: &Image) -> Vec<Loss> {
    let (Some(client), Some(format)) = (texels.encoding.client(), image.format()) else {
        return Vec::new();
    };
    let is_signed = client.layout.fields().iter().any(|it| it.number != Number::Unorm);
    let least = match format.number() {
        Number::Unorm if is_signed => Some(0.0),
        Number::Snorm if is_signed => Some(-1.0),
        _ => None,
    };
    let drops_alpha = client.layout.field(Channel::Alpha).is_some()
        && !format.base.channels().contains(&Channel::Alpha);
    let is_depth = client.content == Content::Depth;
    if client.content != Content::Color && !is_depth || least.is_none() && !drops_alpha {
        return Vec::new();
    }

    // Depth is read as red, which nothing clamps.
    let first = if is_depth { Channel::Depth } else { Channel::Red };
    let order = [first, Channel::Green, Channel::Blue, Channel::Alpha];
    let is_kept = order.map(|channel| format.base.channels().contains(&channel));
    let (mut total, mut clamped, mut translucent, mut clear) = (0usize, 0usize, 0usize, 0usize);
    let mut extremes = [f32::MAX, f32::MIN];
    let mut floats = vec![[0f32; 4]; ROW];
    library.gl.glBindTexture(gl::TEXTURE_1D, 0);
    for row in bytes.chunks(ROW * client.layout.bytes()) {
        let width = row.len() / client.layout.bytes();
        let argument = |name: &str| match name {
            "target" => gl::TEXTURE_1D.into(),
            "internalformat" => gl::RGBA32F.into(),
            "width" => width as i64,
            "format" if is_depth => gl::RED.into(),
            "format" => client.format.into(),
            "type" => client.kind.into(),
            "pixels" => row.as_ptr() as i64,
            _ => 0,
        };
        // SAFETY: the row has `width` pixels, and there is room for as many as floats.
        unsafe {
            library.invoke("glTexImage1D", argument);
            library.gl.glGetTexImage(
                gl::TEXTURE_1D,
                0,
                gl::RGBA,
                gl::FLOAT,
                floats.as_mut_ptr().cast(),
            );
        }
        for texel in &floats[..width] {
            if let Some(least) = least {
                let kept = texel.iter().zip(is_kept).filter(|it| it.1).map(|it| *it.0);
                let [low, high] =
                    kept.fold([f32::MAX, f32::MIN], |[low, high], it| [low.min(it), high.max(it)]);
                clamped += usize::from(low < least - TOLERANCE || high > 1.0 + TOLERANCE);
                extremes = [extremes[0].min(low), extremes[1].max(high)];
            }
            translucent += usize::from(texel[3] < 1.0 - TOLERANCE);
            clear += usize::from(texel[3] == 0.0);
        }
        total += width;
    }

    let (internal, texels) = (Named(image.internal), counted(total, "texel"));
    let mut losses = Vec::new();
    if let Some(least) = least.filter(|_| clamped > 0) {
        let [low, high] = extremes.map(|value| (value * 1000.0).round() / 1000.0);
        losses.push(Loss {
            id: FindingId::ValuesClamped,
            message: format!(
                "{clamped} of {texels} are clamped: the {} data runs from {low} to {high}, but {internal} holds {least} to 1",
                Named(client.kind)
            ),
            cure: match is_depth {
                true => "scale the depths to run from 0 to 1",
                false => "use a float or signed internal format, such as GL_RGBA16F, or scale the data",
            },
        });
    }
    // An alpha of zero throughout is only padding.
    if drops_alpha && translucent > 0 && clear < total && format.base != Base::Intensity {
        losses.push(Loss {
            id: FindingId::AlphaDropped,
            message: format!("{translucent} of {texels} are translucent, but {internal} has no alpha"),
            cure: "if the transparency is wanted, use an internal format with alpha, such as GL_RGBA8",
        });
    }
    losses
}

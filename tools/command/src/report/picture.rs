//! An image as a PNG to look at.

use texelgl_common::pixel::{Base, Format, Number};

pub struct Picture {
    pub png: Vec<u8>,
    pub columns: usize,
    pub range: [f32; 2],
}

/// Whether libGL's own conversion to eight bits shows the format well.
pub fn is_plain(format: &Format) -> bool {
    format.number() == Number::Unorm && !matches!(format.base, Base::Depth | Base::DepthStencil)
}

/// Maps the values of any other format to bytes, `channels` to a texel. Returns their range too.
pub fn to_bytes(
    values: impl Iterator<Item = f32> + Clone,
    channels: usize,
    format: &Format,
) -> (Vec<u8>, [f32; 2]) {
    let colors = values.clone().enumerate().filter(|(index, it)| {
        it.is_finite() && (index % channels < 3 || format.base == Base::Alpha)
    });
    let (least, most) =
        colors.fold((f32::MAX, f32::MIN), |(least, most), (_, it)| (least.min(it), most.max(it)));
    // Depths crowd together, so they are stretched; colours keep their scale if they can.
    let is_depth = matches!(format.base, Base::Depth | Base::DepthStencil);
    let range =
        if is_depth && least < most { [least, most] } else { [least.min(0.0), most.max(1.0)] };
    let scale = |value: f32| ((value - range[0]) / (range[1] - range[0]) * 255.0).round() as u8;
    let mut bytes = Vec::new();
    for (index, value) in values.enumerate() {
        match index % channels {
            _ if channels == 1 => bytes.extend([scale(value), 0, 0, 255]),
            3 if format.base == Base::Alpha => bytes.push(scale(value)),
            3 if format.number().is_integer() => bytes.push(255),
            3 => bytes.push((value * 255.0).round() as u8),
            channel if channel >= format.base.channels().len() => bytes.push(0),
            _ => bytes.push(scale(value)),
        }
    }
    (bytes, range)
}

/// Takes RGBA as `glGetTexImage` gives it. Slices are laid out in rows, as on a contact sheet.
pub fn encode(mut texels: Vec<u8>, size: [i32; 3], base: Base, range: [f32; 2]) -> Option<Picture> {
    for texel in texels.as_chunks_mut::<4>().0 {
        let [red, _, _, alpha] = *texel;
        *texel = match base {
            Base::Rg | Base::Rgb | Base::Rgba => continue,
            Base::Alpha => [255, 255, 255, alpha],
            Base::Intensity => [red; 4],
            _ => [red, red, red, alpha],
        };
    }
    let [width, height, depth] = size.map(|side| side as usize);
    let columns = depth.checked_sub(1)?.isqrt() + 1;
    let (sheet_width, sheet_height) = (columns * width, depth.div_ceil(columns) * height);
    if depth > 1 {
        let mut sheet = vec![0; 4 * sheet_width * sheet_height];
        for (index, row) in texels.chunks(4 * width).enumerate() {
            let (slice, y) = (index / height, index % height);
            let start = (slice / columns * height + y) * sheet_width + slice % columns * width;
            sheet[4 * start..][..row.len()].copy_from_slice(row);
        }
        texels = sheet;
    }
    let mut png = Vec::new();
    let mut encoder = png::Encoder::new(&mut png, sheet_width as u32, sheet_height as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::Fast);
    encoder.write_header().ok()?.write_image_data(&texels).ok()?;
    Some(Picture { png, columns, range })
}

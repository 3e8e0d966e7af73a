//! KTX 2.0 files. The Vulkan format and the data format descriptor derive from libGL's table.

use texelgl_common::gl::{self, Named};
use texelgl_common::images::{Encoding, Image, Kind};
use texelgl_common::pixel::{Base, Block, Channel, Field, Format, Layout, Number};

const IDENTIFIER: &[u8] = b"\xABKTX 20\xBB\r\n\x1A\n";
const HEADER_BYTES: usize = 80;
const UNDEFINED: u32 = 0;
/// Flags of a sample's channel.
const LINEAR: u8 = 0x10;
const EXPONENT: u8 = 0x20;
const SIGNED: u8 = 0x40;
const FLOAT: u8 = 0x80;
const ALPHA: u8 = 15;

/// A file of levels that have the first one's format, and halve from its size. Each level has its
/// faces in order, as `Image::encoding` reads them. `faces` is 6 for a whole cube map, or else 1.
pub fn encode(
    kind: &Kind,
    first: &Image,
    faces: usize,
    mut levels: Vec<Vec<u8>>,
) -> Option<Vec<u8>> {
    let (format, encoding) = (first.format()?, first.encoding()?);
    if format.layout == Layout::DEPTH24 {
        for texel in levels.iter_mut().flat_map(|level| level.as_chunks_mut().0) {
            *texel = (u32::from_le_bytes(*texel) >> 8).to_le_bytes();
        }
    }
    let mut size = first.size.map(|side| side as u32);
    let layers = if kind.spatial_axes < kind.dimensions { size[kind.spatial_axes] } else { 0 };
    size[kind.spatial_axes..].fill(0);
    let is_cube_array = kind.target == gl::TEXTURE_CUBE_MAP_ARRAY;
    let (layers, faces) = if is_cube_array { (layers / 6, 6) } else { (layers, faces as u32) };

    let (descriptor, pairs) = (descriptor(format), key_values(kind, first, format, encoding));
    let descriptor_at = HEADER_BYTES + 24 * levels.len();
    let pairs_at = descriptor_at + descriptor.len();
    let type_size = if format.block.is_some() { 1 } else { format.layout.element_bytes() };
    let mut file = IDENTIFIER.to_vec();
    file.extend(words([
        vulkan_format(format),
        type_size as u32,
        size[0],
        size[1],
        size[2],
        layers,
        faces,
    ]));
    file.extend(words(
        [levels.len(), 0, descriptor_at, descriptor.len(), pairs_at, pairs.len()]
            .map(|it| it as u32),
    ));
    file.resize(descriptor_at, 0);
    file.extend(descriptor.into_iter().chain(pairs));

    // The smallest level comes first, and each starts at a multiple of both its unit and 4.
    let unit = format.unit_bytes();
    let alignment = unit << 2u32.saturating_sub(unit.trailing_zeros());
    for (index, level) in levels.into_iter().enumerate().rev() {
        file.resize(file.len().next_multiple_of(alignment), 0);
        let entry = [file.len(), level.len(), level.len()].map(usize::to_le_bytes);
        file[HEADER_BYTES + 24 * index..][..24].copy_from_slice(entry.as_flattened());
        file.extend(level);
    }
    Some(file)
}

fn words<const N: usize>(words: [u32; N]) -> impl Iterator<Item = u8> {
    words.into_iter().flat_map(u32::to_le_bytes)
}

fn key_values(kind: &Kind, first: &Image, format: &Format, encoding: Encoding) -> Vec<u8> {
    let text = |text: &str| Some([text.as_bytes(), b"\0"].concat());
    let (client, element) = encoding.client().map_or((0, 0), |it| (it.format, it.kind));
    let swizzle = match format.base {
        Base::Alpha => text("000r"),
        Base::Luminance => text("rrr1"),
        Base::LuminanceAlpha => text("rrrg"),
        Base::Intensity => text("rrrr"),
        _ => None,
    };
    let is_unknown = vulkan_format(format) == UNDEFINED;
    let mut bytes = Vec::new();
    // In the order of their keys.
    for (key, value) in [
        ("KTXglFormat", is_unknown.then(|| words([format.token, client, element]).collect())),
        ("KTXorientation", text(&"rdi"[..kind.spatial_axes])),
        ("KTXswizzle", swizzle),
        ("KTXwriter", text(concat!("texelgl ", env!("CARGO_PKG_VERSION")))),
        ("texelglInternalFormat", text(&Named(first.internal).to_string())),
    ] {
        let Some(value) = value else { continue };
        bytes.extend(words([(key.len() + 1 + value.len()) as u32]));
        bytes.extend([key.as_bytes(), b"\0", &value].concat());
        bytes.resize(bytes.len().next_multiple_of(4), 0);
    }
    bytes
}

/// A block's Vulkan format, its colour model, and the channels of its equal parts.
fn block_row(block: Block) -> (u32, u8, &'static [u8]) {
    match block {
        Block::Bc1 => (131, 128, &[0]),
        Block::Bc1Alpha => (133, 128, &[1]),
        Block::Bc2 => (135, 129, &[ALPHA, 0]),
        Block::Bc3 => (137, 130, &[ALPHA, 0]),
        Block::Bc4 => (139, 131, &[0]),
        Block::Bc4Signed => (140, 131, &[SIGNED]),
        Block::Bc5 => (141, 132, &[0, 1]),
        Block::Bc5Signed => (142, 132, &[SIGNED, SIGNED | 1]),
        Block::Bc6h => (143, 133, &[FLOAT]),
        Block::Bc6hSigned => (144, 133, &[FLOAT | SIGNED]),
        Block::Bc7 => (145, 134, &[0]),
        Block::Etc2 => (147, 161, &[2]),
        Block::Etc2Punchthrough => (149, 161, &[2, ALPHA]),
        Block::Etc2Eac => (151, 161, &[ALPHA, 2]),
        Block::EacR => (153, 161, &[0]),
        Block::EacRSigned => (154, 161, &[SIGNED]),
        Block::EacRg => (155, 161, &[0, 1]),
        Block::EacRgSigned => (156, 161, &[SIGNED, SIGNED | 1]),
        Block::Fxt1 | Block::Fxt1Alpha => (UNDEFINED, 0, &[0]),
    }
}

fn vulkan_format(format: &Format) -> u32 {
    if let Some(block) = format.block {
        return block_row(block).0 + u32::from(format.srgb);
    }
    let fields = format.layout.fields();
    let channels = fields.len() - 1;
    // Each run of Vulkan's formats has these in this order, with scaled ones between.
    let number = match format.number() {
        Number::Unorm if !format.srgb => 0,
        Number::Snorm => 1,
        Number::Uint => 4,
        Number::Sint => 5,
        _ => 6,
    };
    match (format.token, format.base, fields[0].bits) {
        (gl::RGBA4, ..) => 2,
        (gl::RGB565, ..) => 4,
        (gl::RGB5_A1, ..) => 6,
        (gl::RGB10_A2 | gl::RGB10_A2UI, ..) => 64 + number,
        (gl::R11F_G11F_B10F, ..) => 122,
        (gl::RGB9_E5, ..) => 123,
        (gl::DEPTH_COMPONENT16, ..) => 124,
        (gl::DEPTH_COMPONENT24, ..) => 125,
        (gl::DEPTH_COMPONENT32F, ..) => 126,
        (_, Base::Stencil, 8) => 127,
        (gl::DEPTH24_STENCIL8, ..) => 129,
        (gl::DEPTH32F_STENCIL8, ..) => 130,
        (_, Base::Depth | Base::Stencil, _) => UNDEFINED,
        (_, _, 8) => [9, 16, 23, 37][channels] + number,
        (_, _, 16) => [70, 77, 84, 91][channels] + number,
        (_, _, 32) => [98, 101, 104, 107][channels] + number - 4,
        _ => UNDEFINED,
    }
}

fn sample(offset: usize, bits: usize, channel: u8, [lower, upper]: [u32; 2]) -> Vec<u8> {
    let first = offset as u32 | (bits as u32 - 1) << 16 | u32::from(channel) << 24;
    words([first, 0, lower, upper]).collect()
}

/// The bits that stand for -1, or 0, and for 1.
fn limits(channel: u8, bits: usize) -> [u32; 2] {
    let most = u32::MAX >> (32 - bits.min(32));
    match (channel & FLOAT != 0, channel & SIGNED != 0) {
        (true, true) => [-1f32, 1.0].map(f32::to_bits),
        (true, false) => [0f32, 1.0].map(f32::to_bits),
        (false, true) => [(most / 2).wrapping_neg(), most / 2],
        (false, false) => [0, most],
    }
}

fn field_samples(format: &Format, index: usize, field: &Field) -> Vec<u8> {
    let shift = if format.layout == Layout::DEPTH24 { 0 } else { field.shift.into() };
    let (bits, index) = (usize::from(field.bits), index as u8);
    let channel = match field.channel {
        Channel::Depth => 14,
        Channel::Stencil => 13,
        _ if index == 3 => ALPHA | if format.srgb { LINEAR } else { 0 },
        _ => index,
    };
    let flagged = |flags| sample(shift, bits, channel | flags, limits(flags, bits));
    match field.number {
        Number::Unorm => flagged(0),
        Number::Snorm => flagged(SIGNED),
        Number::Float => flagged(FLOAT | if bits < 16 { 0 } else { SIGNED }),
        Number::Uint => sample(shift, bits, channel, [0, 1]),
        Number::Sint => sample(shift, bits, channel | SIGNED, [u32::MAX, 1]),
        Number::SharedExponent => {
            [sample(shift, bits, channel, [0, 8448]), sample(27, 5, channel | EXPONENT, [15, 31])]
                .concat()
        }
    }
}

fn descriptor(format: &Format) -> Vec<u8> {
    let (model, samples): (u8, Vec<u8>) = match format.block {
        Some(block) => {
            let (_, model, channels) = block_row(block);
            // Punch-through alpha shares the colour's bits.
            let parts = if block == Block::Etc2Punchthrough { 1 } else { channels.len() };
            let bits = 8 * block.bytes() / parts;
            let part = |(index, &channel): (usize, &u8)| {
                let linear = if channel == ALPHA && format.srgb { LINEAR } else { 0 };
                let [lower, upper] = limits(channel, bits);
                let lower = if channel & (SIGNED | FLOAT) == SIGNED { 1 << 31 } else { lower };
                sample(index % parts * bits, bits, channel | linear, [lower, upper])
            };
            (model, channels.iter().enumerate().flat_map(part).collect())
        }
        None => {
            let mut fields: Vec<_> = format.layout.fields().iter().enumerate().collect();
            fields.sort_by_key(|(_, field)| field.shift);
            (
                1,
                fields
                    .into_iter()
                    .flat_map(|(index, it)| field_samples(format, index, it))
                    .collect(),
            )
        }
    };
    let [width, height] = format.block.map_or([1, 1], Block::size).map(|side| side as u8 - 1);
    let block_bytes = 24 + samples.len() as u32;
    let mut bytes: Vec<_> = words([4 + block_bytes, 0, 2 | block_bytes << 16]).collect();
    bytes.extend([model, 1, 1 + u8::from(format.srgb), 0, width, height, 0, 0]);
    bytes.extend(words([format.unit_bytes() as u32, 0]).chain(samples));
    bytes
}

#[cfg(test)]
mod tests {
    use ::ktx2::{Format as Vulkan, Reader};

    use super::*;

    fn file(internal: u32, target: u32, size: [i32; 3]) -> (Vec<Vec<u8>>, Vec<u8>) {
        let kind = Kind::of(target).unwrap();
        let first = Image { level: 0, face: 0, size, border: 0, internal };
        let images = std::iter::successors(Some(first), |image| image.halved(kind));
        let levels: Vec<_> =
            images.map(|it| vec![it.level as u8 + 1; it.bytes() * kind.faces()]).collect();
        (levels.clone(), encode(kind, &first, kind.faces(), levels).unwrap())
    }

    #[test]
    fn another_reader_finds_the_levels_of_every_format() {
        for format in Format::all().iter().filter(|it| it.layout != Layout::DEPTH24) {
            let (levels, file) = file(format.token, gl::TEXTURE_2D_ARRAY, [9, 5, 3]);
            let reader = Reader::new(&file).unwrap();
            let header = reader.header();
            assert_eq!((header.pixel_width, header.pixel_depth, header.layer_count), (9, 0, 3));
            assert!(reader.levels().map(|it| it.data).eq(&levels), "{}", Named(format.token));
            assert_eq!(reader.dfd_blocks().count(), 1);
        }
    }

    #[test]
    fn formats_have_their_vulkan_names() {
        for (internal, vulkan) in [
            (gl::RGB, Vulkan::R8G8B8_UNORM),
            (gl::SRGB8_ALPHA8, Vulkan::R8G8B8A8_SRGB),
            (gl::LUMINANCE8_ALPHA8, Vulkan::R8G8_UNORM),
            (gl::RG16_SNORM, Vulkan::R16G16_SNORM),
            (gl::RGBA16F, Vulkan::R16G16B16A16_SFLOAT),
            (gl::R32I, Vulkan::R32_SINT),
            (gl::RGB32F, Vulkan::R32G32B32_SFLOAT),
            (gl::RGB10_A2UI, Vulkan::A2B10G10R10_UINT_PACK32),
            (gl::RGB5_A1, Vulkan::R5G5B5A1_UNORM_PACK16),
            (gl::DEPTH24_STENCIL8, Vulkan::D24_UNORM_S8_UINT),
            (gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Vulkan::BC3_SRGB_BLOCK),
            (gl::COMPRESSED_SIGNED_RG11_EAC, Vulkan::EAC_R11G11_SNORM_BLOCK),
        ] {
            let header =
                Reader::new(file(internal, gl::TEXTURE_CUBE_MAP, [4, 4, 1]).1).unwrap().header();
            assert_eq!((header.format, header.face_count), (Some(vulkan), 6));
        }
    }
}

//! The texels of the program's textures, each held as a texture of libGL until it is saved.

use texelgl_common::gl::{self, Named};
use texelgl_common::images::{Encoding, Image, Kind};
use texelgl_common::pixel::{Content, Number};
use texelgl_common::protocol::Texels;

use crate::libgl::{Context, LibGl, along};
use crate::report::folder::{self, Folder};
use crate::report::picture::{self, Picture};
use crate::report::{self, in_units, ktx2};

const FACES: [&str; 6] = ["+X", "-X", "+Y", "-Y", "+Z", "-Z"];
const FACE_STEMS: [&str; 6] = ["px", "nx", "py", "ny", "pz", "nz"];

pub struct Store {
    library: &'static LibGl,
    context: Context,
    limit: u64,
    held: u64,
    last_name: u32,
}

/// A texture of the program.
pub struct Held {
    name: u32,
    pub kind: Option<&'static Kind>,
    pub images: Vec<Image>,
    /// Why its texels are not here.
    refusal: Option<String>,
    charged: u64,
}

impl Held {
    pub fn bytes(&self) -> u64 {
        self.images.iter().map(|image| image.bytes() as u64).sum()
    }

    pub fn describe(&self, texture: &mut report::Texture) {
        let is_cube = self.kind.is_some_and(|kind| kind.faces() > 1);
        texture.bytes = self.bytes();
        texture.levels = self.images.chunk_by(|a, b| a.level == b.level).count();
        let entry = |image: &Image| report::Image {
            level: image.level,
            face: is_cube.then(|| FACES[image.face]),
            format: format_name(image),
            size: image.size,
            png: None,
            png_columns: 1,
            png_range: [0.0, 1.0],
            ktx2: None,
        };
        texture.images = self.images.iter().map(entry).collect();
        if let Some(first) = self.images.first() {
            (texture.format, texture.size) = (format_name(first), first.size);
        }
    }

    /// Whether one KTX2 file can hold all the images.
    fn is_regular(&self, kind: &Kind) -> bool {
        let chain = std::iter::successors(self.images.first().copied(), |image| image.halved(kind));
        let whole =
            chain.flat_map(|image| (0..kind.faces()).map(move |face| Image { face, ..image }));
        self.images.len().is_multiple_of(kind.faces())
            && whole.take(self.images.len()).eq(self.images.iter().copied())
            && self.images.iter().all(|image| image.border == 0)
    }
}

/// The oldest programs give a count of components.
fn format_name(image: &Image) -> String {
    let base = image.format().filter(|_| image.internal <= 4).map(|it| it.base.token());
    Named(base.unwrap_or(image.internal)).to_string()
}

impl Store {
    pub fn new(library: &'static LibGl, limit: u64) -> Result<Self, String> {
        let context = library.new_context(false)?;
        library.enter(context);
        [gl::PACK_ALIGNMENT, gl::UNPACK_ALIGNMENT]
            .into_iter()
            .for_each(|it| library.gl.glPixelStorei(it, 1));
        Ok(Self { library, context, limit, held: 0, last_name: 0 })
    }

    pub fn add(&mut self, target: u32) -> Held {
        self.last_name += 1;
        let kind = Kind::of(target);
        let refusal =
            kind.is_none().then(|| format!("the texels of a {} cannot be read", Named(target)));
        Held { name: self.last_name, kind, images: Vec::new(), refusal, charged: 0 }
    }

    fn bind(&self, held: &Held) -> Option<&'static Kind> {
        let kind = held.kind.filter(|_| held.refusal.is_none())?;
        self.library.enter(self.context);
        self.library.gl.glBindTexture(kind.target, held.name);
        Some(kind)
    }

    pub fn release(&mut self, held: &mut Held, why: String) {
        self.library.enter(self.context);
        // SAFETY: it is one name.
        unsafe { self.library.gl.glDeleteTextures(1, &held.name) };
        self.held -= std::mem::take(&mut held.charged);
        held.refusal = Some(why);
    }

    pub fn set_images(&mut self, held: &mut Held, images: &[Image], is_all: bool) {
        let fresh: Vec<_> = images.iter().filter(|it| !held.images.contains(it)).copied().collect();
        held.images.retain(|old| !is_all && images.iter().all(|new| new.place() != old.place()));
        held.images.extend(images.iter().filter(|image| !image.size.contains(&0)));
        held.images.sort_by_key(Image::place);
        let Some(kind) = self.bind(held) else { return };
        if self.held - held.charged + held.bytes() > self.limit {
            let why = format!("past the memory limit of {} (--max-memory)", in_units(self.limit));
            return self.release(held, why);
        }
        self.held = self.held - held.charged + held.bytes();
        held.charged = held.bytes();
        if let Some(image) = fresh.iter().find(|image| self.library.define(kind, image).is_none()) {
            self.release(held, format!("texelgl cannot hold this {} image", Named(image.internal)));
        }
    }

    /// Leaves the store's context current, with the byte order of the texels.
    pub fn write(&self, held: &Held, texels: &Texels, bytes: &[u8]) -> Option<()> {
        self.library.enter(self.context);
        self.library.gl.glPixelStorei(gl::UNPACK_SWAP_BYTES, texels.is_swapped.into());
        let kind = self.bind(held)?;
        (texels.encoding.tight_bytes(texels.size) == Some(bytes.len())).then_some(())?;
        // A call by name takes a cube map's faces for layers.
        let is_layered_cube = kind.faces() > 1 && (texels.size[2] > 1 || texels.offset[2] > 0);
        let parts = if is_layered_cube { texels.size[2] as usize } else { 1 };
        let (compressed, format, element) = match texels.encoding {
            Encoding::Pixels(format, element) => ("", format, element),
            Encoding::Blocks(format) => ("Compressed", format, gl::NONE),
        };
        for (index, part) in bytes.chunks((bytes.len() / parts).max(1)).enumerate() {
            let face = texels.face + texels.offset[2].max(0) as usize + index;
            let argument = |name: &str| match name {
                "target" => kind.image_target(face).into(),
                "level" => texels.level.into(),
                "format" => format.into(),
                "type" => element.into(),
                "imageSize" => part.len() as i64,
                "pixels" => part.as_ptr() as i64,
                "width" | "height" | "depth" => {
                    along(name, ["width", "height", "depth"], texels.size)
                }
                _ => along(name, ["xoffset", "yoffset", "zoffset"], texels.offset),
            };
            // SAFETY: the part has the length of its box, as checked above.
            unsafe {
                self.library
                    .invoke(&format!("gl{compressed}TexSubImage{}D", kind.dimensions), argument)
            };
        }
        self.library.take_error().is_none().then_some(())
    }

    pub fn generate_mipmaps(&self, held: &Held, base_level: i32) {
        if let Some(kind) = self.bind(held) {
            let follows =
                |pair: &[Image]| pair[0].halved(kind).is_some_and(|it| it.size == pair[1].size);
            let chain: Vec<_> = held
                .images
                .iter()
                .filter(|it| it.face == 0 && it.level >= base_level)
                .copied()
                .collect();
            let last =
                base_level + chain.windows(2).take_while(|pair| follows(pair)).count() as i32;
            self.library.gl.glTexParameteri(kind.target, gl::TEXTURE_BASE_LEVEL, base_level);
            self.library.gl.glTexParameteri(kind.target, gl::TEXTURE_MAX_LEVEL, last);
            self.library.gl.glGenerateMipmap(kind.target);
            self.library.take_error();
        }
    }

    /// Replaces a texture's files.
    pub fn save(&self, held: &Held, texture: &mut report::Texture, folder: &mut Folder) {
        texture.files.drain(..).for_each(|file| folder.remove(&file));
        held.describe(texture);
        texture.left_out = match self.bind(held) {
            Some(kind) => save_files(self.library, kind, held, texture, folder).err(),
            None => held.refusal.clone(),
        };
    }
}

fn save_files(
    library: &LibGl,
    kind: &Kind,
    held: &Held,
    texture: &mut report::Texture,
    folder: &mut Folder,
) -> Result<(), String> {
    let unreadable = || "texelgl cannot convert it".to_owned();
    let stem = folder::stem(texture.id, texture.label.as_deref().unwrap_or(""));
    let stem_of = |image: &Image| {
        let level = if image.level == 0 { String::new() } else { format!(".level{}", image.level) };
        let face =
            if kind.faces() == 1 { String::new() } else { format!(".{}", FACE_STEMS[image.face]) };
        format!("{stem}{level}{face}")
    };
    for (image, entry) in held.images.iter().zip(&mut texture.images) {
        // Spares the work for a file that would hardly fit.
        folder.check_room(image.bytes() / 16)?;
        let Picture { png, columns, range } =
            picture_of(library, kind, image).ok_or_else(unreadable)?;
        let file = folder.add(&stem_of(image), "png", &png)?;
        (entry.png, entry.png_columns, entry.png_range) = (Some(file.clone()), columns, range);
        texture.files.push(file);
    }
    let is_regular = held.is_regular(kind);
    let (per_file, faces) =
        if is_regular { (held.images.len().max(1), kind.faces()) } else { (1, 1) };
    for (images, entries) in held.images.chunks(per_file).zip(texture.images.chunks_mut(per_file)) {
        folder.check_room(images.iter().map(Image::bytes).sum())?;
        let level = |faces: &[Image]| {
            let faces = faces.iter().map(|image| read(library, kind, image, image.encoding()?));
            Some(faces.collect::<Option<Vec<_>>>()?.concat())
        };
        let levels = images.chunks(faces).map(level).collect::<Option<_>>();
        let bytes = levels
            .and_then(|it| ktx2::encode(kind, &images[0], faces, it))
            .ok_or_else(unreadable)?;
        let file = folder.add(
            &if is_regular { stem.clone() } else { stem_of(&images[0]) },
            "ktx2",
            &bytes,
        )?;
        entries.iter_mut().for_each(|entry| entry.ktx2 = Some(file.clone()));
        texture.files.push(file);
    }
    Ok(())
}

fn read(library: &LibGl, kind: &Kind, image: &Image, encoding: Encoding) -> Option<Vec<u8>> {
    let (gl, target) = (&library.gl, kind.image_target(image.face));
    let sides = [gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT, gl::TEXTURE_DEPTH];
    (sides.map(|side| gl.level_parameter(target, image.level, side)) == image.size).then_some(())?;
    let mut bytes = vec![0; encoding.tight_bytes(image.size)?];
    // SAFETY: the image has that size, and packing is tight.
    unsafe {
        match encoding {
            Encoding::Pixels(format, kind) => {
                gl.glGetTexImage(target, image.level, format, kind, bytes.as_mut_ptr())
            }
            Encoding::Blocks(_) => {
                gl.glGetCompressedTexImage(target, image.level, bytes.as_mut_ptr())
            }
        }
    }
    library.take_error().is_none().then_some(bytes)
}

fn picture_of(library: &LibGl, kind: &Kind, image: &Image) -> Option<Picture> {
    let format = image.format()?;
    let read = |client, element| read(library, kind, image, Encoding::Pixels(client, element));
    if picture::is_plain(format) {
        return picture::encode(
            read(gl::RGBA, gl::UNSIGNED_BYTE)?,
            image.size,
            format.base,
            [0.0, 1.0],
        );
    }
    let (client, channels, element) = match format.content() {
        Content::Depth | Content::DepthStencil => (gl::DEPTH_COMPONENT, 1, gl::FLOAT),
        Content::Stencil => (gl::STENCIL_INDEX, 1, gl::UNSIGNED_INT),
        Content::Integer if format.number() == Number::Sint => (gl::RGBA_INTEGER, 4, gl::INT),
        Content::Integer => (gl::RGBA_INTEGER, 4, gl::UNSIGNED_INT),
        _ => (gl::RGBA, 4, gl::FLOAT),
    };
    let bytes = read(client, element)?;
    let values = bytes.as_chunks().0.iter().map(|word| match element {
        gl::FLOAT => f32::from_le_bytes(*word),
        gl::INT => i32::from_le_bytes(*word) as f32,
        _ => u32::from_le_bytes(*word) as f32,
    });
    let (texels, range) = picture::to_bytes(values, channels, format);
    picture::encode(texels, image.size, format.base, range)
}

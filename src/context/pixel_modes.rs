//! Setting and reading the modes of `glPixelStore`, `glPixelTransfer` and `glPixelMap`.

use super::{Context, Destination, Source};
use crate::error::{Result, ensure, error, fail};
use crate::gl::{self, GLenum, GLsizei, Named};
use crate::memory::filled;
use crate::pixel::transfer::{Border, Color, ScaleBias};
use crate::pixel::{Channel, Layout, MAX_PIXEL_MAP, MapName, Number, Span, Transfer, read_index};
use crate::values::{Arguments, Given, Values};

/// What `GL_PIXEL_MODE_BIT` saves of pixel transfer.
pub struct TransferModes {
    modes: Vec<Arguments>,
    table_loading: [ScaleBias; 3],
    filter_modes: [(Border, Color, ScaleBias); 3],
}

/// Where a mode is kept, so that one table serves setting and reading.
enum Mode<'a> {
    Switch(&'a mut bool),
    Count(&'a mut usize),
    Integer(&'a mut i32),
    Float(&'a mut f32),
}

impl Mode<'_> {
    fn set(self, value: Arguments) -> Result {
        match self {
            Self::Switch(place) => *place = value.as_bool(),
            Self::Integer(place) => *place = value.as_integer(),
            Self::Float(place) => *place = value.as_float(),
            Self::Count(place) => {
                let count = value.as_integer();
                ensure!(count >= 0, INVALID_VALUE, "{} is {count}, below 0", value.name());
                *place = count as usize;
            }
        }
        Ok(())
    }

    fn get(self) -> Values {
        match self {
            Self::Switch(place) => (*place).into(),
            Self::Count(place) => (*place).into(),
            Self::Integer(place) => (*place).into(),
            Self::Float(place) => (*place).into(),
        }
    }
}

impl Context {
    pub fn pixel_store(&mut self, value: Arguments) -> Result {
        if matches!(value.pname, gl::PACK_ALIGNMENT | gl::UNPACK_ALIGNMENT) {
            let alignment = value.as_integer();
            ensure!(
                matches!(alignment, 1 | 2 | 4 | 8),
                INVALID_VALUE,
                "{} is {alignment}, not 1, 2, 4 or 8",
                value.name()
            );
        }
        let mode = self.store_mode(value.pname);
        mode.ok_or_else(|| {
            error!(INVALID_ENUM, "pname {} is not a pixel store mode", value.name())
        })?
        .set(value)
    }

    pub fn pixel_transfer(&mut self, value: Arguments) -> Result {
        self.require_legacy()?;
        let mode = self.transfer_mode(value.pname);
        mode.ok_or_else(|| {
            error!(INVALID_ENUM, "pname {} is not a pixel transfer mode", value.name())
        })?
        .set(value)
    }

    pub(super) fn pixel_state(&mut self, pname: GLenum) -> Option<Values> {
        if let Some(mode) = self.store_mode(pname) {
            return Some(mode.get());
        }
        match pname {
            _ if !self.flavor.legacy => None,
            gl::MAX_PIXEL_MAP_TABLE => Some(MAX_PIXEL_MAP.into()),
            _ => match MapName::sized_by(pname) {
                Some(map) => Some(self.transfer.modes.maps.get(map).len().into()),
                None => self.transfer_mode(pname).map(Mode::get),
            },
        }
    }

    fn store_mode(&mut self, pname: GLenum) -> Option<Mode<'_>> {
        use gl::*;
        let is_pack = matches!(
            pname,
            PACK_SWAP_BYTES..=PACK_ALIGNMENT
                | PACK_SKIP_IMAGES
                | PACK_IMAGE_HEIGHT
                | PACK_COMPRESSED_BLOCK_WIDTH..=PACK_COMPRESSED_BLOCK_SIZE
        );
        let modes = if is_pack { &mut self.pack } else { &mut self.unpack };
        Some(Mode::Count(match pname {
            PACK_SWAP_BYTES | UNPACK_SWAP_BYTES => {
                return Some(Mode::Switch(&mut modes.swap_bytes));
            }
            PACK_LSB_FIRST | UNPACK_LSB_FIRST => return Some(Mode::Switch(&mut modes.lsb_first)),
            PACK_INVERT_MESA => return Some(Mode::Switch(&mut self.fragment.packs_inverted)),
            PACK_ROW_LENGTH | UNPACK_ROW_LENGTH => &mut modes.row_length,
            PACK_IMAGE_HEIGHT | UNPACK_IMAGE_HEIGHT => &mut modes.image_height,
            PACK_SKIP_PIXELS | UNPACK_SKIP_PIXELS => &mut modes.skip[0],
            PACK_SKIP_ROWS | UNPACK_SKIP_ROWS => &mut modes.skip[1],
            PACK_SKIP_IMAGES | UNPACK_SKIP_IMAGES => &mut modes.skip[2],
            PACK_ALIGNMENT | UNPACK_ALIGNMENT => &mut modes.alignment,
            PACK_COMPRESSED_BLOCK_WIDTH | UNPACK_COMPRESSED_BLOCK_WIDTH => &mut modes.block[0],
            PACK_COMPRESSED_BLOCK_HEIGHT | UNPACK_COMPRESSED_BLOCK_HEIGHT => &mut modes.block[1],
            PACK_COMPRESSED_BLOCK_DEPTH | UNPACK_COMPRESSED_BLOCK_DEPTH => &mut modes.block[2],
            PACK_COMPRESSED_BLOCK_SIZE | UNPACK_COMPRESSED_BLOCK_SIZE => &mut modes.block_bytes,
            _ => return None,
        }))
    }

    fn transfer_mode(&mut self, pname: GLenum) -> Option<Mode<'_>> {
        use gl::*;
        let Transfer { modes, imaging } = &mut self.transfer;
        let from = |first: GLenum| [first, first + 1, first + 2, first + 3];
        let vectors = [
            ([RED_SCALE, GREEN_SCALE, BLUE_SCALE, ALPHA_SCALE], &mut modes.color.scale),
            ([RED_BIAS, GREEN_BIAS, BLUE_BIAS, ALPHA_BIAS], &mut modes.color.bias),
            (from(POST_CONVOLUTION_RED_SCALE), &mut imaging.post_convolution.scale),
            (from(POST_CONVOLUTION_RED_BIAS), &mut imaging.post_convolution.bias),
            (from(POST_COLOR_MATRIX_RED_SCALE), &mut imaging.post_matrix.scale),
            (from(POST_COLOR_MATRIX_RED_BIAS), &mut imaging.post_matrix.bias),
        ];
        let mut floats = vectors.into_iter().flat_map(|(names, it)| names.into_iter().zip(it));
        if let Some((_, place)) = floats.find(|(name, _)| *name == pname) {
            return Some(Mode::Float(place));
        }
        Some(match pname {
            DEPTH_SCALE => Mode::Float(&mut modes.depth.scale[0]),
            DEPTH_BIAS => Mode::Float(&mut modes.depth.bias[0]),
            INDEX_SHIFT => Mode::Integer(&mut modes.index_shift),
            INDEX_OFFSET => Mode::Integer(&mut modes.index_offset),
            MAP_COLOR => Mode::Switch(&mut modes.maps_color),
            MAP_STENCIL => Mode::Switch(&mut modes.maps_stencil),
            _ => return None,
        })
    }

    pub(super) fn save_transfer_modes(&mut self) -> TransferModes {
        let names = (gl::MAP_COLOR..=gl::DEPTH_BIAS)
            .chain(gl::POST_CONVOLUTION_RED_SCALE..=gl::POST_CONVOLUTION_ALPHA_BIAS)
            .chain(gl::POST_COLOR_MATRIX_RED_SCALE..=gl::POST_COLOR_MATRIX_ALPHA_BIAS);
        let save = |pname| {
            let value: f64 = self.transfer_mode(pname)?.get().get().next()?;
            Some(Arguments::new(pname, Given::Float, &[value]))
        };
        let modes = names.filter_map(save).collect();
        let imaging = &self.transfer.imaging;
        TransferModes {
            modes,
            table_loading: imaging.tables.each_ref().map(|it| it.loading),
            filter_modes: imaging
                .filters
                .each_ref()
                .map(|it| (it.border, it.border_color, it.loading)),
        }
    }

    pub(super) fn restore_transfer_modes(&mut self, saved: TransferModes) {
        for value in saved.modes {
            self.pixel_transfer(value).expect("the mode had this value before");
        }
        let tables = self.transfer.imaging.tables.iter_mut();
        tables.zip(saved.table_loading).for_each(|(table, loading)| table.loading = loading);
        for (filter, modes) in self.transfer.imaging.filters.iter_mut().zip(saved.filter_modes) {
            (filter.border, filter.border_color, filter.loading) = modes;
        }
    }

    /// `kind` is `GL_FLOAT`, `GL_UNSIGNED_INT` or `GL_UNSIGNED_SHORT`.
    pub fn set_pixel_map(
        &mut self,
        map: GLenum,
        size: GLsizei,
        kind: GLenum,
        source: Source,
    ) -> Result {
        let name = self.check_map(map)?;
        let count = usize::try_from(size).ok().filter(|count| (1..=MAX_PIXEL_MAP).contains(count));
        let count = count.ok_or_else(|| {
            error!(INVALID_VALUE, "mapsize {size} is not from 1 to {MAX_PIXEL_MAP}")
        })?;
        ensure!(
            !name.takes_indices() || count.is_power_of_two(),
            INVALID_VALUE,
            "mapsize {size} is no power of two, as {} needs",
            Named(map)
        );
        let (layout, one) = entry_layout(kind);
        source.lend(self.buffers.unpack(), &Span::of_array(layout, count), |values| {
            let Some(values) = values else { fail!(INVALID_VALUE, "values is null") };
            let mut entries = filled(0.0, count)?;
            for (entry, value) in entries.iter_mut().zip(values.bytes.chunks_exact(layout.bytes()))
            {
                let value = read_index(&layout, value);
                *entry = if name.gives_indices() { value } else { (value / one).clamp(0.0, 1.0) };
            }
            self.transfer.modes.maps.set(name, entries);
            Ok(())
        })
    }

    pub fn get_pixel_map(&self, map: GLenum, kind: GLenum, destination: Destination) -> Result {
        let name = self.check_map(map)?;
        let entries = self.transfer.modes.maps.get(name);
        let (layout, one) = entry_layout(kind);
        destination.lend(self.buffers.pack(), &Span::of_array(layout, entries.len()), |to| {
            for (entry, place) in entries.iter().zip(to.bytes.chunks_exact_mut(layout.bytes())) {
                let value = if name.gives_indices() { *entry } else { entry * one };
                let bits = if kind == gl::FLOAT {
                    (value as f32).to_bits()
                } else {
                    value.round() as i64 as u32
                };
                place.copy_from_slice(&bits.to_le_bytes()[..layout.bytes()]);
            }
            Ok(())
        })
    }

    fn check_map(&self, map: GLenum) -> Result<MapName> {
        self.require_legacy()?;
        MapName::new(map)
            .ok_or_else(|| error!(INVALID_ENUM, "map {} is not a pixel map", Named(map)))
    }
}

/// How a map's entry is given, and the number that stands for a colour of 1.
fn entry_layout(kind: GLenum) -> (Layout, f64) {
    let (number, bits, one) = match kind {
        gl::UNSIGNED_SHORT => (Number::Uint, 16, u16::MAX.into()),
        gl::UNSIGNED_INT => (Number::Uint, 32, u32::MAX.into()),
        _ => (Number::Float, 32, 1.0),
    };
    (Layout::array(&[Channel::ColorIndex], number, bits), one)
}

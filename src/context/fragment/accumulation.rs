//! The accumulation buffer (section 17.4.5), which only surfaces have.

use bytemuck::{cast_slice, cast_slice_mut};

use super::rectangles::Placement;
use crate::context::window::Role;
use crate::context::{Context, SurfaceBuffer};
use crate::error::{Result, ensure, fail, one_of};
use crate::gl::{self, GLenum};
use crate::memory::filled;
use crate::pixel::transfer::Color;
use crate::pixel::{Content, Layout, Pixels, PixelsMut, as_row, convert};
use crate::raster::Fragments;
use crate::texture::{Image, Region};

impl Context {
    pub fn accumulate(&mut self, operation: GLenum, value: f32) -> Result {
        self.require_legacy()?;
        one_of("op", operation, &[gl::ACCUM, gl::LOAD, gl::RETURN, gl::MULT, gl::ADD])?;
        let area = self.writable_area()?;
        let Some(buffer) = self.accumulation_buffer()? else {
            fail!(INVALID_OPERATION, "a framebuffer object has no accumulation buffer");
        };
        let [draw, read] = [Role::Draw, Role::Read].map(|role| self.window.surface(role));
        ensure!(
            self.framebuffers.read.is_none()
                && draw.zip(read).is_some_and(|it| std::ptr::eq(it.0, it.1)),
            INVALID_OPERATION,
            "the read and the draw framebuffer differ"
        );
        if !self.writes_pixels(gl::NONE) || area.is_empty() {
            return Ok(());
        }
        let (kept, added) = match operation {
            gl::RETURN => return self.return_colors(&buffer, area, value),
            gl::MULT => return change_rows(&buffer, area, None, |sum, _| sum * value),
            gl::ADD => return change_rows(&buffer, area, None, |sum, _| sum + value),
            gl::LOAD => (0.0, value),
            _ => (1.0, value),
        };
        let colors = &self.read_area(Content::Color, [0; 2])?.planes[0].image;
        change_rows(&buffer, area, Some(colors), |sum, color| sum * kept + color * added)
    }

    pub(super) fn clear_accumulation(&mut self) -> Result {
        let (area, Some(buffer)) = (self.writable_area()?, self.accumulation_buffer()?) else {
            return Ok(());
        };
        let row = filled(self.fragment.accumulation_clear, area.size[0])?;
        rows(area).for_each(|region| store_row(&buffer, region, &row));
        Ok(())
    }

    fn accumulation_buffer(&self) -> Result<Option<Image>> {
        match self.window.surface(Role::Draw).filter(|_| self.framebuffers.draw.is_none()) {
            Some(surface) => Ok(surface.image(SurfaceBuffer::Accumulation)?.cloned()),
            None => Ok(None),
        }
    }

    fn return_colors(&mut self, buffer: &Image, area: Region, scale: f32) -> Result {
        let mut colors = filled([0.0; 4], area.size.iter().product())?;
        buffer
            .read(area, PixelsMut::tight(cast_slice_mut(&mut colors), Layout::RGBA_F32, area.size));
        colors.as_flattened_mut().iter_mut().for_each(|component| *component *= scale);
        let state = self.writing_state()?;
        self.set_writing_state(state)?;
        let placement =
            Placement { origin: [0, 1].map(|it| area.origin[it] as f32), zoom: [1.0; 2] };
        let vertex = [[0.0, 0.0, 0.0, 1.0]; 2];
        self.scene.pixels(&vertex, placement.rectangle(area.size, Fragments::Colors(colors)))
    }
}

fn rows(
    Region { origin: [x, y, _], size: [width, height, _] }: Region,
) -> impl Iterator<Item = Region> {
    (y..y + height).map(move |y| Region { origin: [x, y, 0], size: [width, 1, 1] })
}

fn store_row(buffer: &Image, region: Region, row: &[Color]) {
    buffer.write_units(region, |mut to| {
        to.grid.layout = buffer.shape.format.layout;
        convert(Pixels::tight(cast_slice(row), Layout::RGBA_F32, region.size), to);
    });
}

/// Replaces each component of an area by what `change` makes of it and of that in `colors`.
fn change_rows(
    buffer: &Image,
    area: Region,
    colors: Option<&Image>,
    change: impl Fn(f32, f32) -> f32,
) -> Result {
    let new_row = || filled::<Color>([0.0; 4], area.size[0]);
    let (mut sums, mut others) = (new_row()?, new_row()?);
    for region in rows(area) {
        buffer.read(region, as_row(&mut sums, Layout::RGBA_F32));
        if let Some(colors) = colors {
            colors.read(region, as_row(&mut others, Layout::RGBA_F32));
        }
        for (sum, color) in sums.as_flattened_mut().iter_mut().zip(others.as_flattened()) {
            *sum = change(*sum, *color);
        }
        store_row(buffer, region, &sums);
    }
    Ok(())
}

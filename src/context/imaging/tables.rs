//! The three colour tables and their proxies.

use super::{
    FormatAndType, Outline, Report, check_components, no_such_parameter, or_zeros, vector,
};
use crate::context::{Context, Destination, Source};
use crate::error::{Result, ensure, non_negative};
use crate::gl::{self, GLenum, GLsizei};
use crate::pixel::ClientFormat;
use crate::pixel::transfer::{Color, ColorTable, TABLES};
use crate::values::{Arguments, Values, saturate};

const TABLES_AND_PROXIES: [GLenum; 6] = [
    TABLES[0],
    TABLES[1],
    TABLES[2],
    gl::PROXY_COLOR_TABLE,
    gl::PROXY_POST_CONVOLUTION_COLOR_TABLE,
    gl::PROXY_POST_COLOR_MATRIX_COLOR_TABLE,
];

impl Context {
    pub fn color_table(
        &mut self,
        target: GLenum,
        internal: GLenum,
        width: GLsizei,
        client: FormatAndType,
        source: Source,
    ) -> Result {
        let targets = if source.is_framebuffer() { &TABLES[..] } else { &TABLES_AND_PROXIES };
        let index = self.imaging_target(target, targets)?;
        let components = check_components(internal)?;
        let client = self.format_to_load(client)?;
        let outline = Outline::check(width, components)?;
        if let Some(proxy) = index.checked_sub(TABLES.len()) {
            self.imaging_proxies.tables[proxy] = outline.as_proxy();
            return Ok(());
        }
        let width = outline.check_fits()?.width;
        let entries = or_zeros(self.unpack_table(index, &client, width, source)?, width)?;
        let table = &mut self.transfer.imaging.tables[index];
        (table.components, table.entries) = (components, entries);
        Ok(())
    }

    pub fn color_sub_table(
        &mut self,
        target: GLenum,
        start: GLsizei,
        count: GLsizei,
        client: FormatAndType,
        source: Source,
    ) -> Result {
        let index = self.imaging_target(target, &TABLES)?;
        let client = self.format_to_load(client)?;
        let (start, count) = (non_negative("start", start)?, non_negative("count", count)?);
        let width = self.transfer.imaging.tables[index].entries.len();
        ensure!(
            start + count <= width,
            INVALID_VALUE,
            "start {start} + count {count} reaches past the table's width {width}"
        );
        if let Some(entries) = self.unpack_table(index, &client, count, source)? {
            self.transfer.imaging.tables[index].entries[start..][..count].copy_from_slice(&entries);
        }
        Ok(())
    }

    pub fn get_color_table(
        &self,
        target: GLenum,
        client: FormatAndType,
        destination: Destination,
    ) -> Result {
        let table = &self.transfer.imaging.tables[self.imaging_target(target, &TABLES)?];
        let client = self.format_to_report(client)?;
        let report = Report::of_colors(table.components, &table.entries)?;
        self.prepare_report(&client, report, destination)?()
    }

    pub fn set_color_table_parameter(&mut self, target: GLenum, value: Arguments) -> Result {
        let index = self.imaging_target(target, &TABLES)?;
        let loading = &mut self.transfer.imaging.tables[index].loading;
        match value.pname {
            gl::COLOR_TABLE_SCALE => loading.scale = value.as_floats()?,
            gl::COLOR_TABLE_BIAS => loading.bias = value.as_floats()?,
            pname => return no_such_parameter(target, pname),
        }
        Ok(())
    }

    pub fn color_table_parameter(&self, target: GLenum, pname: GLenum) -> Result<Values> {
        let index = self.imaging_target(target, &TABLES_AND_PROXIES)?;
        let table = self.transfer.imaging.tables.get(index);
        let outline = match table {
            Some(ColorTable { components, entries, .. }) => {
                Outline { components: *components, width: entries.len() }
            }
            None => self.imaging_proxies.tables[index - TABLES.len()],
        };
        Ok(match (pname, table) {
            (gl::COLOR_TABLE_SCALE, Some(table)) => vector(table.loading.scale),
            (gl::COLOR_TABLE_BIAS, Some(table)) => vector(table.loading.bias),
            (gl::COLOR_TABLE_FORMAT, _) => outline.components.token.into(),
            (gl::COLOR_TABLE_WIDTH, _) => outline.width.into(),
            (gl::COLOR_TABLE_RED_SIZE..=gl::COLOR_TABLE_INTENSITY_SIZE, _) => {
                outline.bits(pname - gl::COLOR_TABLE_RED_SIZE)
            }
            _ => return no_such_parameter(target, pname),
        })
    }

    fn unpack_table(
        &self,
        index: usize,
        client: &ClientFormat,
        count: usize,
        source: Source,
    ) -> Result<Option<Vec<Color>>> {
        let loading = &self.transfer.imaging.tables[index].loading;
        let mut entries = self.unpack_entries(client, [count, 1], loading, source)?;
        entries.iter_mut().flatten().flatten().for_each(|value| *value = saturate(*value));
        Ok(entries)
    }
}

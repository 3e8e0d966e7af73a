//! Bytes to bytes through stages that treat each channel alone, as a table for each channel.

use crate::pixel::{Field, Grid, Layout, Number, Pixels, PixelsMut, convert};
use crate::simd::Level;

const LEAST_PIXELS: usize = 1024;

pub struct ChannelTables {
    /// The target's channels, with the source's numbers.
    keys: Layout,
    tables: [[u8; 256]; 4],
}

impl ChannelTables {
    /// What `compute` makes of each byte; none unless both sides are bytes, and it pays for `to`.
    pub fn new(
        source: &Layout,
        to: &Grid,
        compute: impl FnOnce(Pixels, PixelsMut),
    ) -> Option<Self> {
        let (target, count) = (to.layout, to.layout.bytes());
        let is_bytes = |layout: &Layout| {
            layout.fields().len() == layout.bytes() && layout.fields().iter().all(|it| it.bits == 8)
        };
        let is_in_order = |(at, it): (usize, &Field)| {
            usize::from(it.shift) == 8 * at && Layout::RGBA.contains(&it.channel)
        };
        let suits = is_bytes(source)
            && is_bytes(&target)
            && source.fields()[0].number == Number::Unorm
            && target.fields().iter().enumerate().all(is_in_order);
        let pays = to.size.iter().product::<usize>() >= LEAST_PIXELS && !to.overlaps_itself();
        if !suits || !pays || !Level::chosen().has_vectors() {
            return None;
        }
        let channels: [_; 4] = std::array::from_fn(|at| target.fields()[at % count].channel);
        let keys = Layout::array(&channels[..count], Number::Unorm, 8);
        let ramp: [u8; 4 * 256] = std::array::from_fn(|at| (at / count) as u8);
        let (mut results, size) = ([0; 4 * 256], [256, 1, 1]);
        compute(Pixels::tight(&ramp, keys, size), PixelsMut::tight(&mut results, target, size));
        let table = |channel| std::array::from_fn(|key| results[key * count + channel % count]);
        Some(Self { keys, tables: std::array::from_fn(table) })
    }

    pub fn convert(&self, from: Pixels, mut to: PixelsMut) {
        let look_up =
            [Self::look_up::<1>, Self::look_up::<2>, Self::look_up::<3>, Self::look_up::<4>];
        let size = [to.grid.size[0], 1, 1];
        for (y, z) in to.grid.rows() {
            let row = to.row(y, z);
            convert(from.window([0, y, z], size), PixelsMut::tight(row, self.keys, size));
            look_up[self.keys.bytes() - 1](self, row);
        }
    }

    fn look_up<const N: usize>(&self, row: &mut [u8]) {
        for pixel in row.as_chunks_mut::<N>().0 {
            *pixel = std::array::from_fn(|at| self.tables[at][usize::from(pixel[at])]);
        }
    }
}

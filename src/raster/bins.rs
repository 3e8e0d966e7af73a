//! For each tile, the commands that touch it, in order.

use super::Facing;
use super::area::Area;
use super::tile::TILE_SIZE;
use crate::memory::{OutOfMemory, reserve};

// What it costs, in pixels, to set a primitive up in a tile, and to load and store a tile.
const COMMAND_WORK: usize = 48;
const TILE_WORK: usize = 1024;
/// The room that the bins keep between scenes, all together.
const KEPT_COMMANDS: usize = 1 << 18;

/// A vertex is the index of its first slot.
#[derive(Clone, Copy)]
pub enum Primitive {
    Triangle([u32; 3]),
    Line { ends: [u32; 2], stipple_counter: u32, facing: Facing },
    Point { vertex: u32, size: f32, facing: Facing },
    Pixels { vertex: u32, rectangle: u32 },
    Clear { fills: u32 },
}

#[derive(Clone, Copy)]
pub struct Command {
    pub primitive: Primitive,
    pub pipeline: u32,
}

#[derive(Default)]
pub struct Bins {
    size: [usize; 2],
    columns: usize,
    /// Row by row. There may be more than the targets need.
    bins: Vec<Vec<Command>>,
    /// The bins that are not empty.
    used: Vec<u32>,
    pub commands: usize,
    /// In the bounds of the commands.
    pixels: usize,
}

impl Bins {
    /// The bins are empty.
    pub fn cover(&mut self, size: [usize; 2]) -> Result<(), OutOfMemory> {
        let [columns, rows] = [0, 1].map(|axis| size[axis].div_ceil(TILE_SIZE[axis] as usize));
        let more = (columns * rows).saturating_sub(self.bins.len());
        reserve(&mut self.bins, more)?;
        reserve(&mut self.used, columns * rows)?;
        self.bins.resize_with(self.bins.len() + more, Vec::new);
        (self.size, self.columns) = (size, columns);
        Ok(())
    }

    /// Adds a command to the tiles of an area of the targets. Where those are many, it asks whether
    /// the primitive `may_touch` each.
    #[inline(always)]
    pub fn add(
        &mut self,
        command: Command,
        area: Area,
        may_touch: impl Fn(Area) -> bool,
    ) -> Result<(), OutOfMemory> {
        if area.is_empty() {
            return Ok(());
        }
        self.pixels += area.pixels();
        let tile = |pixel: i32, axis: usize| pixel as usize / TILE_SIZE[axis] as usize;
        let [left, bottom] = [tile(area.min[0], 0), tile(area.min[1], 1)];
        let [right, top] = [tile(area.max[0] - 1, 0), tile(area.max[1] - 1, 1)];
        if (left == right) & (bottom == top) {
            return self.push(bottom * self.columns + left, command);
        }
        let is_one_line = left == right || bottom == top;
        for row in bottom..top + 1 {
            for column in left..right + 1 {
                if is_one_line || may_touch(tile_at(column, row).meet(area)) {
                    self.push(row * self.columns + column, command)?;
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, index: usize, command: Command) -> Result<(), OutOfMemory> {
        let bin = &mut self.bins[index];
        reserve(bin, 1)?;
        if bin.is_empty() {
            self.used.push(index as u32);
        }
        bin.push(command);
        self.commands += 1;
        Ok(())
    }

    /// Removes the latest commands, as long as they are `unwanted`.
    #[cold]
    pub fn take_back(&mut self, unwanted: impl Fn(Primitive) -> bool) {
        self.used.retain(|index| {
            let bin = &mut self.bins[*index as usize];
            while bin.pop_if(|command| unwanted(command.primitive)).is_some() {
                self.commands -= 1;
            }
            !bin.is_empty()
        });
    }

    /// An estimate, in pixels.
    pub fn work(&self) -> usize {
        self.pixels + self.commands * COMMAND_WORK + self.tiles() * TILE_WORK
    }

    /// How many tiles have commands.
    pub fn tiles(&self) -> usize {
        self.used.len()
    }

    /// One of those tiles: the part of it that lies in the targets, and its commands.
    pub fn tile(&self, index: usize) -> Option<(Area, &[Command])> {
        let index = *self.used.get(index)? as usize;
        let area = tile_at(index % self.columns, index / self.columns);
        Some((area.meet(Area::of_size(self.size)), &self.bins[index]))
    }

    pub fn clear(&mut self) {
        let room = KEPT_COMMANDS / self.bins.len().max(1);
        for index in self.used.drain(..) {
            let bin = &mut self.bins[index as usize];
            bin.clear();
            if bin.capacity() > 4 * room {
                *bin = Vec::new();
            }
        }
        (self.commands, self.pixels) = (0, 0);
    }
}

#[inline(always)]
fn tile_at(column: usize, row: usize) -> Area {
    let [x, y] = [column as i32 * TILE_SIZE[0], row as i32 * TILE_SIZE[1]];
    Area { min: [x, y], max: [x + TILE_SIZE[0], y + TILE_SIZE[1]] }
}

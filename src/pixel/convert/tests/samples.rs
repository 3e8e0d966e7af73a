//! The layouts that occur, and seeded pixels that are rich in hard values.

use super::super::reference::ones;
use super::super::shuffle::flip;
use crate::pixel::{Channel, ClientFormat, Content, Field, Format, Layout, Number};
use crate::random::Random;

/// Every pair of layouts that a GL call can ask for.
pub fn pairs() -> Vec<(Layout, Layout)> {
    let clients = distinct(ClientFormat::all().flat_map(|client| {
        [false, true].map(|swap| (client.content, client.layout.swap_bytes(swap)))
    }));
    let stored = distinct(Format::all().iter().map(|format| (format.content(), format.layout)));
    let mut pairs = Vec::new();
    for &(content, layout) in clients.iter().chain(&stored) {
        let array = |channel, number| Layout::array(&[channel], number, 32);
        let working = match content {
            Content::Color | Content::Integer => Layout::RGBA_F32,
            Content::Depth | Content::DepthStencil => array(Channel::Depth, Number::Float),
            Content::Stencil => array(Channel::Stencil, Number::Float),
            Content::Index => array(Channel::ColorIndex, Number::Uint),
        };
        let partners = stored.iter().filter(|(other, _)| can_meet(content, *other));
        for partner in partners.map(|(_, layout)| *layout).chain([working]) {
            pairs.extend([(layout, partner), (partner, layout)]);
        }
    }
    pairs
}

fn can_meet(one: Content, other: Content) -> bool {
    use Content::*;
    one == other
        || matches!((one, other), (DepthStencil, Depth | Stencil) | (Depth | Stencil, DepthStencil))
}

pub fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

impl Random {
    /// Pixels with noise in their padding.
    pub fn pixels(&mut self, layout: &Layout, count: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        for _ in 0..count {
            let mut pixel = u128::from(self.bits()) * (1 << 32 | 1);
            for field in layout.fields() {
                pixel &= !(u128::from(ones(field.bits)) << field.shift);
                pixel |= u128::from(self.field(field) & ones(field.bits)) << field.shift;
            }
            let places = (0..layout.bytes()).map(|at| at ^ usize::from(flip(layout)));
            bytes.extend(places.map(|at| pixel.to_le_bytes()[at]));
        }
        bytes
    }

    fn field(&mut self, field: &Field) -> u32 {
        let is_float = (field.number, field.bits) == (Number::Float, 32);
        let near = match self.below(4) {
            0 => return self.bits(),
            1 if is_float => self.landmark().to_bits() | self.bits() << 31,
            2 if is_float => (self.tie(31) as f32).to_bits() | self.bits() << 31,
            // A few digits, then zeros: a tie for some smaller float.
            _ if is_float => (0x3200_0000 + self.bits() % 0x1e00_0000) & !0 << self.below(24),
            1 => self.pick(&[0, 1]) << self.below(field.bits.into()),
            2 => (self.tie(field.bits) * f64::from(ones(field.bits) >> self.below(2))) as u32,
            _ => self.bits() >> self.below(32) << self.below(field.bits.into()),
        };
        near.wrapping_add_signed(self.pick(&[-1, 0, 0, 1]))
    }

    fn landmark(&mut self) -> f32 {
        let limits = [64512.0, 65024.0, 65408.0, 65504.0, 65520.0, 2147483648.0, 4294967296.0];
        let limit = self.pick(&limits);
        self.pick(&[0.0, 0.5, 1.0, f32::INFINITY, f32::NAN, f32::MIN_POSITIVE, limit])
    }

    /// A value halfway between two of some normalised type.
    fn tie(&mut self, at_most_bits: u8) -> f64 {
        let max = ones(self.pick(&[1, 2, 4, 5, 6, 7, 8, 10, 15, 16, 24, 31]).min(at_most_bits));
        let step = (self.bits() % max) >> self.pick(&[0, 0, 8, 24]);
        (f64::from(step) + 0.5) / f64::from(max)
    }
}

//! Between sRGB codes and linear light (section 8.24), for the calls that filter or blit.

use std::array::from_fn;

use once_cell::race::OnceBox;

/// Alpha is linear already.
pub fn map_colors<const N: usize>(row: &mut [[f32; N]], map: impl Fn(f32) -> f32) {
    for texel in row {
        texel[..N.min(3)].iter_mut().for_each(|value| *value = map(*value));
    }
}

/// The sRGB curve of section 8.24, for a fractional 8-bit code.
fn light_of(code: f64) -> f64 {
    let encoded = code / 255.0;
    if encoded <= 0.04045 { encoded / 12.92 } else { ((encoded + 0.055) / 1.055).powf(2.4) }
}

/// Bins are narrower than the closest two codes, so that at most one midpoint lies in each.
const BINS: usize = 4096;
/// Whole-number light has this many bits below those that choose its bin.
const BIN_SHIFT: u32 = 20;
/// White in whole-number light. The codes of the curve's straight part are multiples of 2^20, so
/// their means are exact.
const WHITE: f64 = 255.0 * 12.92 * (1 << BIN_SHIFT) as f64;

/// Every sRGB format has eight bits, so tables can be exact in both directions.
pub struct Tables {
    lights: [f32; 256],
    /// For each code, the light from which the next is nearer.
    midpoints: [f32; 256],
    /// The code at the start of each bin of light.
    codes: [u8; BINS + 1],
    quarter_lights: [u32; 256],
    /// For each bin of whole-number light, what makes any light in it carry into its code.
    addends: [u32; BINS],
}

impl Tables {
    #[inline]
    pub fn get() -> &'static Self {
        // Not a `Lazy`, which a forked child could inherit half made.
        static TABLES: OnceBox<Tables> = OnceBox::new();
        TABLES.get_or_init(Self::new)
    }

    #[cold]
    fn new() -> Box<Self> {
        let lights: [f64; 256] = from_fn(|code| light_of(code as f64));
        let exact_midpoints: [f64; 256] = from_fn(|code| light_of(code as f64 + 0.5));
        let midpoints = exact_midpoints.map(|it| it as f32);
        let whole_midpoints = exact_midpoints.map(|it| (it * WHITE).round() as u32);
        let addend = |bin: usize| {
            let start = (bin as u32) << BIN_SHIFT;
            let code = whole_midpoints[..255].partition_point(|it| *it <= start);
            let to_next = whole_midpoints[code].wrapping_sub(start).min(1 << BIN_SHIFT);
            (((code as u32 + 1) << BIN_SHIFT) - to_next).wrapping_sub(start)
        };
        Box::new(Self {
            lights: lights.map(|it| it as f32),
            midpoints,
            codes: from_fn(|bin| {
                midpoints.partition_point(|it| *it <= bin as f32 / BINS as f32) as u8
            }),
            quarter_lights: lights.map(|it| (it * WHITE / 4.0).round() as u32),
            addends: from_fn(addend),
        })
    }

    /// By code.
    pub fn lights(&self) -> &[f32; 256] {
        &self.lights
    }

    #[inline]
    pub fn light(&self, code: u8) -> f32 {
        self.lights[usize::from(code)]
    }

    #[inline]
    pub fn nearest_code(&self, light: f32) -> u8 {
        let light = light.clamp(0.0, 1.0);
        let code = self.codes[((light * BINS as f32) as u32 as usize).min(BINS)];
        code + u8::from(light >= self.midpoints[usize::from(code)])
    }

    /// Four of these add up to the whole-number light that `code` takes.
    #[inline]
    pub fn quarter_light(&self, code: u8) -> u32 {
        self.quarter_lights[usize::from(code)]
    }

    #[inline]
    pub fn code(&self, light: u32) -> u8 {
        (light.wrapping_add(self.addends[(light >> BIN_SHIFT) as usize]) >> BIN_SHIFT) as u8
    }
}

#[inline]
pub fn srgb_to_linear(encoded: f32) -> f32 {
    Tables::get().light((encoded * 255.0 + 0.5) as u8)
}

#[inline]
pub fn linear_to_srgb(light: f32) -> f32 {
    f32::from(Tables::get().nearest_code(light)) / 255.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn srgb_codes_survive_the_trip_through_light() {
        for code in 0..=255u8 {
            let encoded = f32::from(code) / 255.0;
            assert_eq!(linear_to_srgb(srgb_to_linear(encoded)), encoded);
        }
        assert_eq!(linear_to_srgb(0.5), 188.0 / 255.0);
    }

    #[test]
    fn light_goes_to_the_nearer_code() {
        for code in 0..255u8 {
            let midpoint = light_of(f64::from(code) + 0.5) as f32;
            assert_eq!(linear_to_srgb(midpoint.next_down()), f32::from(code) / 255.0);
            assert_eq!(linear_to_srgb(midpoint), f32::from(code + 1) / 255.0);
        }
    }

    #[test]
    fn whole_number_light_goes_to_the_nearer_code() {
        let tables = Tables::get();
        for code in 0..255u8 {
            let midpoint = (light_of(f64::from(code) + 0.5) * WHITE).round() as u32;
            assert_eq!([midpoint - 1, midpoint].map(|it| tables.code(it)), [code, code + 1]);
            assert_eq!(tables.code(4 * tables.quarter_light(code + 1)), code + 1);
        }
    }
}

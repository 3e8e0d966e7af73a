//! Between sRGB codes and linear light (section 8.24), for the calls that filter or blit.

use once_cell::sync::Lazy;

/// Alpha is linear already.
pub fn map_colors<const N: usize>(row: &mut [[f32; N]], map: impl Fn(f32) -> f32) {
    for texel in row {
        texel[..N.min(3)].iter_mut().for_each(|value| *value = map(*value));
    }
}

/// The sRGB curve of section 8.24, for a fractional 8-bit code.
fn light_of(code: f64) -> f32 {
    let encoded = code / 255.0;
    (if encoded <= 0.04045 { encoded / 12.92 } else { ((encoded + 0.055) / 1.055).powf(2.4) })
        as f32
}

/// Every sRGB format has eight bits, so tables can be exact in both directions.
#[inline]
pub fn srgb_to_linear(encoded: f32) -> f32 {
    static LIGHT: Lazy<[f32; 256]> =
        Lazy::new(|| std::array::from_fn(|code| light_of(code as f64)));
    LIGHT[usize::from((encoded * 255.0 + 0.5) as u8)]
}

#[inline]
pub fn linear_to_srgb(light: f32) -> f32 {
    /// Narrower than the closest two codes, so that at most one midpoint lies in each.
    const BINS: usize = 4096;
    /// For each bin, the code at its start and the light from which the next code is nearer.
    static CODES: Lazy<Vec<(f32, f32)>> = Lazy::new(|| {
        let midpoints: [f32; 256] = std::array::from_fn(|code| light_of(code as f64 + 0.5));
        let code_at = |bin| midpoints.partition_point(|it| *it <= bin as f32 / BINS as f32);
        (0..=BINS).map(code_at).map(|code| (code as f32, midpoints[code])).collect()
    });
    let light = light.clamp(0.0, 1.0);
    let (code, midpoint) = CODES[(light * BINS as f32) as u32 as usize];
    (code + f32::from(light >= midpoint)) / 255.0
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
            let midpoint = light_of(f64::from(code) + 0.5);
            assert_eq!(linear_to_srgb(midpoint.next_down()), f32::from(code) / 255.0);
            assert_eq!(linear_to_srgb(midpoint), f32::from(code + 1) / 255.0);
        }
    }
}

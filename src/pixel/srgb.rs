//! Between sRGB codes and linear light (section 8.24), for the calls that filter or blit.

use once_cell::sync::Lazy;

/// Alpha is linear already.
pub fn map_colors<const N: usize>(row: &mut [[f32; N]], map: impl Fn(f32) -> f32) {
    row.iter_mut()
        .flat_map(|texel| texel.iter_mut().take(3))
        .for_each(|value| *value = map(*value));
}

/// The sRGB curve of section 8.24, for a fractional 8-bit code.
fn light_of(code: f64) -> f32 {
    let encoded = code / 255.0;
    (if encoded <= 0.04045 { encoded / 12.92 } else { ((encoded + 0.055) / 1.055).powf(2.4) })
        as f32
}

/// Every sRGB format has eight bits, so tables can be exact in both directions.
pub fn srgb_to_linear(encoded: f32) -> f32 {
    static LIGHT: Lazy<[f32; 256]> =
        Lazy::new(|| std::array::from_fn(|code| light_of(code as f64)));
    LIGHT[usize::from((encoded * 255.0 + 0.5) as u8)]
}

pub fn linear_to_srgb(light: f32) -> f32 {
    static MIDPOINTS: Lazy<[f32; 255]> =
        Lazy::new(|| std::array::from_fn(|code| light_of(code as f64 + 0.5)));
    MIDPOINTS.partition_point(|midpoint| *midpoint <= light) as f32 / 255.0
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
}

//! `Lanes` in whatever every processor of the architecture has: two SSE2 or NEON registers.

use bytemuck::{Pod, Zeroable, cast};
use wide::{f32x8, i32x8, u16x16, u32x8};

use super::{LANES, Lanes, each};

/// Its instructions treat NaN as `Lanes` asks.
const IS_X86: bool = cfg!(target_arch = "x86_64");

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Portable(i32x8);

// SAFETY: it is 32 bytes of plain bits.
unsafe impl Zeroable for Portable {}
// SAFETY: as above.
unsafe impl Pod for Portable {}

/// Methods whose vector arguments are seen as `$view`.
macro_rules! methods {
    ($view:ty: $($name:ident($this:ident $(, $other:ident)*) $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            let $this: $view = cast(self);
            $(let $other: $view = cast($other);)*
            cast($body)
        }
    )*};
}

impl Lanes for Portable {
    type Untyped = super::untyped::Portable;

    #[inline(never)]
    fn compiled<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    fn splat(value: i32) -> Self {
        Self(i32x8::splat(value))
    }

    #[inline(always)]
    fn signs(self) -> u32 {
        self.0.to_bitmask()
    }

    methods! { i32x8:
        and(a, b) a & b;
        or(a, b) a | b;
        xor(a, b) a ^ b;
        select(mask, set, clear) mask.bitselect(set, clear);
        add(a, b) a + b;
        sub(a, b) a - b;
        mul(a, b) a * b;
        min(a, b) a.min(b);
        max(a, b) a.max(b);
        greater(a, b) a.simd_gt(b);
        equal(a, b) a.simd_eq(b);
        to_float(a) a.round_float();
    }

    methods! { f32x8:
        float_add(a, b) a + b;
        float_sub(a, b) a - b;
        float_mul(a, b) a * b;
        float_div(a, b) a / b;
        float_min(a, b) if IS_X86 { a.fast_min(b) } else { a.simd_lt(b).bitselect(a, b) };
        float_max(a, b) if IS_X86 { a.fast_max(b) } else { b.simd_lt(a).bitselect(a, b) };
        float_less(a, b) a.simd_lt(b);
        float_equal(a, b) a.simd_eq(b);
        sqrt(a) a.sqrt();
        floor(a) {
            let nearest = a.round_ties_even();
            nearest - (a.simd_lt(nearest) & f32x8::ONE)
        };
        to_int(a) if IS_X86 {
            a.fast_round_int()
        } else {
            let fits: i32x8 = cast(a.abs().simd_lt(f32x8::splat(-(i32::MIN as f32))));
            fits.bitselect(a.fast_round_int(), i32x8::splat(i32::MIN))
        };
    }

    methods! { u16x16:
        half_add(a, b) a + b;
        half_sub(a, b) a - b;
        half_mul(a, b) a * b;
        half_mul_high(a, b) a.mul_keep_high(b);
        half_high_byte(a) a >> 8_u32;
        half_from_low_byte(a) a << 8_u32;
    }

    methods! { [i32; LANES]:
        swap_columns(a) [a[1], a[0], a[3], a[2], a[5], a[4], a[7], a[6]];
        swap_rows(a) [a[4], a[5], a[6], a[7], a[0], a[1], a[2], a[3]];
    }

    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        Self(self.0 << bits)
    }

    #[inline(always)]
    fn shift_right(self, bits: u32) -> Self {
        cast(cast::<_, u32x8>(self) >> bits)
    }

    #[inline(always)]
    fn shift_right_signed(self, bits: u32) -> Self {
        Self(self.0 >> bits)
    }

    #[inline(always)]
    fn pack_bytes(bytes: [Self; 4]) -> Self {
        let [a, b, c, d]: [i32x8; 4] =
            each!(4, |at| bytes[at].0.max(i32x8::ZERO).min(i32x8::splat(255)));
        Self(a | b << 8_u32 | c << 16_u32 | d << 24_u32)
    }

    #[inline(always)]
    unsafe fn gather(base: *const u8, offsets: &[u32; LANES]) -> Self {
        // SAFETY: the caller vouches for the addresses.
        let word = |offset| unsafe { base.add(offset as usize).cast::<i32>().read_unaligned() };
        cast::<[i32; LANES], _>(each!(LANES, |lane| word(offsets[lane])))
    }

    #[inline(always)]
    unsafe fn gather_pairs(base: *const u8, offsets: &[u32; LANES]) -> [Self; 2] {
        // SAFETY: as above.
        unsafe { [Self::gather(base, offsets), Self::gather(base.add(4), offsets)] }
    }
}

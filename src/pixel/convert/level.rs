//! Which vector instructions the conversions use.

use once_cell::sync::Lazy;

use crate::settings::{self, SETTINGS, Simd};

/// The level that `TEXELGL_SIMD` asks for if the processor has it, or else its best.
pub fn simd_level() -> Simd {
    static LEVEL: Lazy<Simd> = Lazy::new(|| {
        let best = best_level();
        match SETTINGS.simd {
            Some(wanted) if wanted > best => {
                settings::say(format_args!("{}", refusal(wanted, best)));
                best
            }
            wanted => wanted.unwrap_or(best),
        }
    });
    *LEVEL
}

fn refusal(wanted: Simd, best: Simd) -> String {
    let names = |keep: &dyn Fn(Simd) -> bool| {
        let kept = Simd::NAMED.iter().filter(|(_, level)| keep(*level));
        kept.map(|(name, _)| *name).collect::<Vec<_>>().join(", ")
    };
    format!(
        "texelgl: ignoring TEXELGL_SIMD={}: this processor has {}; using {}",
        names(&|level| level == wanted),
        names(&|level| level <= best),
        names(&|level| level == best),
    )
}

/// The best level of this processor, which has all those below it too.
pub fn best_level() -> Simd {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        let sse = has!("ssse3") && has!("sse4.1");
        let avx2 = sse && has!("avx2") && has!("f16c") && has!("fma");
        if avx2 && has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl") {
            return Simd::Avx512;
        } else if avx2 {
            return Simd::Avx2;
        } else if sse {
            return Simd::Sse;
        }
    }
    Simd::Portable
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_names_the_levels_that_there_are() {
        assert_eq!(
            refusal(Simd::Avx512, Simd::Sse),
            "texelgl: ignoring TEXELGL_SIMD=avx512: this processor has scalar, portable, sse; \
             using sse"
        );
    }
}

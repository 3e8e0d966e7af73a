//! Which vector instructions the conversions use, and how a loop is compiled for each level.

use once_cell::sync::Lazy;

use crate::settings::{self, SETTINGS, Simd};

/// A level that this processor is known to have.
#[derive(Clone, Copy, Debug)]
pub struct Level(Simd);

/// Whether `mul_add` is one instruction in the code being compiled.
#[derive(Clone, Copy)]
pub struct Fma(pub bool);

impl Level {
    /// The level that `TEXELGL_SIMD` asks for if the processor has it, or else its best.
    #[inline]
    pub fn chosen() -> Self {
        static CHOSEN: Lazy<Simd> = Lazy::new(|| {
            let best = best_level();
            match SETTINGS.simd {
                Some(wanted) if wanted > best => {
                    settings::say(format_args!("{}", refusal(wanted, best)));
                    best
                }
                wanted => wanted.unwrap_or(best),
            }
        });
        Self(*CHOSEN)
    }

    /// Every level of this processor, from the reference up.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        Simd::NAMED.into_iter().map(|(_, it)| Self(it)).filter(|it| it.0 <= best_level())
    }

    pub fn has_vectors(self) -> bool {
        self.has(Simd::Portable)
    }

    pub fn has(self, level: Simd) -> bool {
        self.0 >= level
    }

    /// Runs `body`, an `#[inline(always)]` closure, compiled for this level. The slices are
    /// arguments, not captures, so that the vectoriser knows that they do not overlap.
    #[inline(always)]
    pub fn run<A, B>(self, from: &[A], to: &mut [B], body: impl Fn(&[A], &mut [B], Fma)) {
        macro_rules! compiled_with {
            ($attribute:meta, $fma:expr) => {{
                #[$attribute]
                fn run<A, B>(from: &[A], to: &mut [B], body: impl Fn(&[A], &mut [B], Fma)) {
                    body(from, to, Fma($fma));
                }
                run(from, to, body)
            }};
        }
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `best_level` found these features.
            Simd::Avx512 => unsafe {
                compiled_with!(target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl"), true)
            },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Simd::Avx2 => unsafe { compiled_with!(target_feature(enable = "avx2,fma"), true) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Simd::Sse => unsafe { compiled_with!(target_feature(enable = "sse4.1"), false) },
            _ => compiled_with!(inline(never), cfg!(target_arch = "aarch64")),
        }
    }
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
fn best_level() -> Simd {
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

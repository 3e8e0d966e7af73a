//! Which vector instructions are used.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::settings::{self, SETTINGS, Simd};

/// A level that this processor is known to have.
#[derive(Clone, Copy, Debug)]
pub struct Level(Simd);

/// A place in `Simd::NAMED`. It is not a `Lazy`, which a forked child could inherit half made.
static CHOSEN: AtomicUsize = AtomicUsize::new(usize::MAX);

impl Level {
    /// The level that `TEXELGL_SIMD` asks for if the processor has it, or else its best.
    #[inline]
    pub fn chosen() -> Self {
        Self(Simd::NAMED.get(CHOSEN.load(Relaxed)).map_or_else(choose, |(_, level)| *level))
    }

    /// Every level of this processor, from the reference up.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        Simd::NAMED.into_iter().map(|(_, it)| Self(it)).filter(|it| it.0 <= best_level())
    }

    #[inline]
    pub fn has_vectors(self) -> bool {
        self.has(Simd::Portable)
    }

    /// With FMA and F16C.
    #[inline]
    pub fn has_avx2(self) -> bool {
        self.has(Simd::Avx2)
    }

    #[inline]
    pub fn has(self, level: Simd) -> bool {
        self.0 >= level
    }

    #[inline]
    pub(super) fn simd(self) -> Simd {
        self.0
    }
}

#[cold]
fn choose() -> Simd {
    let best = best_level();
    let wanted = SETTINGS.simd.unwrap_or(best);
    let is_first = CHOSEN.swap(wanted.min(best) as usize, Relaxed) == usize::MAX;
    if is_first && wanted > best {
        settings::say(format_args!("{}", refusal(wanted, best)));
    }
    wanted.min(best)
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
    fn each_level_is_named_at_its_own_number() {
        assert!(Simd::NAMED.iter().enumerate().all(|(place, (_, level))| *level as usize == place));
    }

    #[test]
    fn a_refusal_names_the_levels_that_there_are() {
        assert_eq!(
            refusal(Simd::Avx512, Simd::Sse),
            "texelgl: ignoring TEXELGL_SIMD=avx512: this processor has scalar, portable, sse; \
             using sse"
        );
    }
}

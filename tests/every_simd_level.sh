#!/usr/bin/env bash
# Runs ctests on texelgl at each TEXELGL_SIMD level that this processor has.
set -euo pipefail
cd "$(dirname "$0")/.."

levels=(scalar portable)
has() { grep -qw "$1" /proc/cpuinfo; }
if has sse4_1; then levels+=(sse); fi
if has avx2; then levels+=(avx2); fi
if has avx512vl; then levels+=(avx512); fi

for level in "${levels[@]}"; do
    echo "ctests with TEXELGL_SIMD=$level"
    TEXELGL_SIMD=$level build/ctests --lib build/lib/libGL.so.1 |
        sed -E '/^(ok [^#]*$|TAP|1\.\.|# GL_)/d'
done

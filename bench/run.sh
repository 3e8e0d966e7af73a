#!/usr/bin/env bash
# Runs the benchmark on texelgl. The program itself starts its twin on llvmpipe.
set -euo pipefail
# shellcheck source=SCRIPTDIR/../conformance/support/libraries.sh
. "$(dirname "$0")/../conformance/support/libraries.sh"

(($# >= 2)) || die "usage: $0 BENCH-BINARY TEXELGL-LIB-DIR [BENCH-OPTIONS] [FILTER]"
[[ -x $1 ]] || die "$1 is not a program; 'make bench' builds it"
bench=$(realpath "$1") lib_dir=$2
renderer=$(on_texelgl "$lib_dir" "$bench" --renderer) || true
[[ $renderer == *texelgl* ]] || die "$lib_dir does not hold texelgl; the renderer is '${renderer#\# }'"
[[ $(on_llvmpipe "$bench" --renderer 2>/dev/null) == *llvmpipe* ]] ||
    echo "llvmpipe was not found. To compare with it, install: ${MESA_PACKAGES[*]}" >&2

on_texelgl "$lib_dir" "$bench" "${@:3}"

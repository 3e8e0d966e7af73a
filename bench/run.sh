#!/usr/bin/env bash
# Runs the benchmark on texelgl and on Mesa's llvmpipe, and prints the two side by side.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=SCRIPTDIR/../conformance/support/libraries.sh
. "$here/../conformance/support/libraries.sh"

[[ $# == [23] ]] || die "usage: $0 BENCH-BINARY TEXELGL-LIB-DIR [FILTER]"
bench=$(realpath "$1") lib_dir=$2 filter=${3:-}
[[ -x $bench ]] || die "$1 is not a program; 'make bench' builds it"
renderer=$(on_texelgl "$lib_dir" "$bench" --renderer) || true
[[ $renderer == *texelgl* ]] || die "$lib_dir does not hold texelgl; the renderer is '${renderer#\# }'"

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
status=0

echo "Measuring texelgl..." >&2
on_texelgl "$lib_dir" "$bench" "$filter" >"$results/texelgl" || status=$?
((status != 2)) || exit 2

if [[ $(on_llvmpipe "$bench" --renderer 2>/dev/null) == *llvmpipe* ]]; then
    echo "Measuring llvmpipe..." >&2
    on_llvmpipe "$bench" "$filter" >"$results/llvmpipe" ||
        echo "llvmpipe failed some cases; they are left out of the means." >&2
else
    echo "llvmpipe was not found. To compare with it, install: ${MESA_PACKAGES[*]}" >&2
    : >"$results/llvmpipe"
fi

LC_ALL=C awk -F '\t' -v peer_file="$results/llvmpipe" -f "$here/table.awk" "$results/texelgl"
exit "$status"

#!/usr/bin/env bash
# Draws each scene on texelgl and on Mesa's llvmpipe in turn, and prints the best times of several
# rounds. It fails if the two pictures of a scene disagree. They are left beside the program.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=SCRIPTDIR/../../conformance/support/libraries.sh
. "$here/../../conformance/support/libraries.sh"

[[ $# == [23] ]] || die "usage: $0 SCENES-BINARY TEXELGL-LIB-DIR [FILTER]"
scenes=$(realpath "$1") lib_dir=$2 filter=${3:-} rounds=${ROUNDS:-3}
[[ -x $scenes ]] || die "$1 is not a program; 'make bench' builds it"
[[ $(on_texelgl "$lib_dir" "$scenes" renderer) == *texelgl* ]] || die "$lib_dir does not hold texelgl"
has_peer=true
if [[ $(on_llvmpipe "$scenes" renderer 2>/dev/null) != *llvmpipe* ]]; then
    echo "llvmpipe was not found. To compare with it, install: ${MESA_PACKAGES[*]}" >&2
    has_peer=false
fi
pictures=$scenes-pictures
mkdir -p "$pictures"

best() { LC_ALL=C sort -g <<<"${1%$'\n'}" | sed -n 1p; }

measure() {
    local name description ours theirs difference round
    while IFS=$'\t' read -r name description; do
        [[ "scene $name" == *"$filter"* ]] || continue
        ours='' theirs='' difference=''
        for ((round = 0; round < rounds; round++)); do
            ours+=$(on_texelgl "$lib_dir" "$scenes" time "$name" "$pictures/$name.ppm")$'\n'
            if $has_peer; then
                theirs+=$(on_llvmpipe "$scenes" time "$name" "$pictures/$name-llvmpipe.ppm")$'\n'
            fi
        done
        if $has_peer; then
            difference=$(on_texelgl "$lib_dir" "$scenes" compare "$name" \
                "$pictures/$name"{,-llvmpipe}.ppm) || (($? == 1))
        fi
        printf '%s\t%s\t%s\t%s\n' "$description" "$(best "$ours")" "$(best "$theirs")" "$difference"
    done < <(on_texelgl "$lib_dir" "$scenes" list)
}

measure | LC_ALL=C awk -F '\t' -f "$here/table.awk"

#!/usr/bin/env bash
# What 'make conformance' runs, from the top folder: ctests on llvmpipe, which checks the tests
# themselves; the comparison of texelgl with llvmpipe; and piglit and toolkits on texelgl.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=SCRIPTDIR/support/libraries.sh
. "$here/support/libraries.sh"

require_packages() {
    local package missing=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. The run needs what these Debian packages hold: $*" >&2
        return
    fi
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || die "packages are missing; run: sudo apt-get install ${missing[*]}"
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

ctests_on_llvmpipe() {
    on_llvmpipe build/ctests --expect-failures ctests/expected/llvmpipe.txt | sed '/^ok /d'
}

compare_with_llvmpipe() {
    on_texelgl build/lib build/compare record build/texelgl.record &&
        on_llvmpipe build/compare record build/llvmpipe.record &&
        build/compare diff build/texelgl.record build/llvmpipe.record
}

failed=()
step() {
    printf '\n== %s\n' "$1"
    "${@:2}" || failed+=("$1")
}

for built in build/lib/libGL.so.1 build/ctests build/compare; do
    [[ -e $built ]] || die "$built is missing; run 'make conformance' in the top folder"
done
packages=("${MESA_PACKAGES[@]}" xvfb xauth)
[[ -n ${PIGLIT_SOURCE_DIR:-} ]] || packages+=(piglit)
require_packages "${packages[@]}"

step "ctests on llvmpipe" ctests_on_llvmpipe
step "texelgl against llvmpipe" compare_with_llvmpipe
step "piglit on texelgl" "$here/piglit.sh" build/lib
step "piglit on texelgl, through GLX" \
    xvfb-run -a -s "-screen 0 1024x768x24 -noreset" "$here/piglit.sh" --glx build/lib
step "toolkits on texelgl" tests/toolkits/run.sh

echo
if ((${#failed[@]} > 0)); then
    printf 'FAILED: %s\n' "${failed[@]}"
    exit 1
fi
echo "Every step passed."

#!/usr/bin/env bash
# Runs the piglit tests that piglit.txt lists on texelgl, or with --glx those of piglit-glx.txt on
# the X server in DISPLAY. A skip is a missing feature, so it fails.
#   PIGLIT_SOURCE_DIR   the folder above piglit's bin (default: that of Debian's package)
#   PIGLIT_JOBS         how many tests run at once (default: one for each processor)
#   PIGLIT_TIMEOUT      the seconds that one test may take (default: 120)
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=SCRIPTDIR/support/libraries.sh
. "$here/support/libraries.sh"

readonly JOBS=${PIGLIT_JOBS:-$(nproc)} SHOWN_LINES=20
list=$here/piglit.txt platform=surfaceless_egl
if [[ ${1:-} == --glx ]]; then
    list=$here/piglit-glx.txt platform=glx
    shift
fi
[[ $# == [12] ]] || die "usage: $0 [--glx] TEXELGL-LIB-DIR [FILTER]"
lib_dir=$1 filter=${2:-} time_limit=${PIGLIT_TIMEOUT:-120}
[[ -e $lib_dir/libGL.so.1 ]] || die "$lib_dir has no libGL.so.1; 'make' builds it"

if [[ -z ${PIGLIT_SOURCE_DIR:-} ]]; then
    PIGLIT_SOURCE_DIR=$(dpkg -L piglit 2>/dev/null | sed -n 's|/bin/glinfo$||p') || true
fi
[[ -x $PIGLIT_SOURCE_DIR/bin/glinfo ]] ||
    die "piglit was not found; install Debian's piglit package or set PIGLIT_SOURCE_DIR"
export PIGLIT_SOURCE_DIR PIGLIT_PLATFORM=$platform PIGLIT_NO_WINDOW=1 TEXELGL_VERSION=4.5

# piglit LINE
piglit() {
    local words
    read -ra words <<<"$1"
    on_texelgl "$lib_dir" timeout --kill-after=5 "$time_limit" \
        env PATH="$PIGLIT_SOURCE_DIR/bin" "${words[@]/#\'\'/}" -auto </dev/null 2>&1
}

# run_test LINE LOG: leaves the log behind only if the test did not pass.
run_test() {
    local status=0
    piglit "$1" >"$2" 2>&1 || status=$?
    if ((status == 0)) && grep -q '^PIGLIT: {"result": "pass"' "$2"; then
        rm "$2"
    elif ((status == 124)); then
        echo "timed out after $time_limit seconds" >>"$2"
    else
        echo "exit status $status" >>"$2"
    fi
}

info=$(piglit glinfo) || true
grep -q '^GL_RENDERER = .*texelgl' <<<"$info" ||
    die "piglit does not run on texelgl; its glinfo says:"$'\n'"$(head -n 4 <<<"$info")"

mapfile -t tests < <(sed -e 's/ *#.*//' -e '/^ *$/d' "$list" | grep -F -e "$filter")
((${#tests[@]} > 0)) || die "no line of $list has '$filter' in it"

logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT
for i in "${!tests[@]}"; do
    ((i < JOBS)) || wait -n || true
    run_test "${tests[i]}" "$logs/$i" &
done
wait

failed=0
for i in "${!tests[@]}"; do
    [[ -e $logs/$i ]] || continue
    failed=$((failed + 1))
    echo "FAIL ${tests[i]}"
    sed '/^PIGLIT: {"subtest".*"pass"/d; s/^/    /' "$logs/$i" | tail -n "$SHOWN_LINES"
done
echo "$((${#tests[@]} - failed)) passed, $failed failed"
((failed == 0))

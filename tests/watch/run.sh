#!/usr/bin/env bash
# Tests the texelgl command and the watcher on Mesa. Arguments choose the checks.
# shellcheck disable=SC2016,SC2317 # jq and sh expand their own variables; checks are called by name.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
. tests/checks.sh
readonly TEXELGL=$PWD/build/bin/texelgl WATCHER=$PWD/build/lib/libtexelgl_watch.so
readonly SCREENSAVERS=/usr/libexec/xscreensaver
work=$(mktemp -d)
readonly here=$work/check out=$work/check/report
trap 'rm -rf "$work"' EXIT
unset LD_LIBRARY_PATH LD_PRELOAD ES
export LP_NUM_THREADS=0
ulimit -c 0

# Each case of planted.c that any route can run, with the finding that its wrong form must raise.
readonly PLANTED=(
    gl_error:gl-error earlier_error:gl-error unpack_buffer_bound:unpack-buffer-bound
    no_context:no-context row_alignment:row-alignment short_row_length:stale-pixel-store
    long_row_length:stale-pixel-store default_filter:incomplete-texture
    short_chain:incomplete-texture unequal_faces:incomplete-texture
    in_display_list:incomplete-texture values_clamped:values-clamped alpha_dropped:alpha-dropped
    repeated_upload:repeated-upload leaked_texture:leaked-texture
    rows_of_noise:row-alignment skipped_rows:stale-pixel-store depths_clamped:values-clamped
    environment:gl-error unused_row_length:stale-pixel-store
)
readonly WITH_SHADERS=(filtered_integers:incomplete-texture sampler_object:incomplete-texture)

watch() { timeout 60 "$TEXELGL" watch --out "$out" "$@" >"$here/stdout" 2>"$here/stderr"; }
reports() { jq -e "$@" "$out/report.json" >/dev/null || { echo "not so: ${*: -1}" && false; }; }
says() { grep -qe "$1" "$here/stderr"; }
# finds CASE ID: in a finding whose backtrace has a line of planted.c, under the case's function.
finds() {
    reports --arg case "$1" --arg id "$2" 'any(.findings[]; .id == $id and any(.backtrace[];
        (.function == $case or .function == "load_in_background") and .line > 0))'
}

# plants PROGRAM CASE:ID...
plants() {
    local program=$1 && shift
    exits 1 watch --strict -- "$program" wrong "${@%:*}"
    for planted; do finds "${planted%:*}" "${planted#*:}"; done
    reports "(.findings | length) == $#"
    "$program" wrong "${@%:*}" 2>/dev/null | cmp - "$here/stdout"
    watch --strict -- "$program" right "${@%:*}"
    reports '.findings == [] and .textures != []'
}

by_route() {
    plants "$1" "${PLANTED[@]}" "${WITH_SHADERS[@]}"
    watch --strict -- "$1" right source_overrun
    exits 139 watch -- "$1" wrong source_overrun
    finds source_overrun source-overrun
}

check_linked_calls() { by_route "$work/linked"; }
check_dlsym_on_libgl() { ROUTE=libGL.so.1 by_route "$work/unlinked"; }
check_dlsym_on_libopengl() { ROUTE=libOpenGL.so.0 by_route "$work/unlinked"; }
check_glx_get_proc_address() { ROUTE=glXGetProcAddressARB by_route "$work/unlinked"; }
check_egl_get_proc_address() { ROUTE=eglGetProcAddress by_route "$work/unlinked"; }

check_opengl_es() {
    export ES=1
    plants "$work/linked" gl_error:gl-error row_alignment:row-alignment "${WITH_SHADERS[@]}"
    watch --strict -- "$work/linked" right unsized_floats
    reports '.textures[0].format == "GL_RGBA32F"'
}

check_on_our_own_libgl() {
    exits 1 watch --strict -- "$TEXELGL" run -- "$work/linked" wrong "${PLANTED[@]%:*}"
    for planted in "${PLANTED[@]}"; do finds "${planted%:*}" "${planted#*:}"; done
    reports '.processes[0].drivers[0] | startswith("texelgl")'
    "$TEXELGL" run -- "$TEXELGL" watch --out "$out" -- "$work/linked" right "${PLANTED[@]%:*}"
    reports '.findings == [] and (.processes[0].drivers[0] | startswith("texelgl"))'
}

check_parts_of_one_image() {
    watch --strict -- "$work/linked" right parts_of_a_page
}

check_messages_and_counts() {
    watch -- "$work/linked" wrong gl_error default_filter values_clamped short_row_length
    reports '[.findings[].count] == [3, 5, 1, 1]'
    says 'planted.c:[0-9]*: error: .*GL_INVALID_VALUE: xoffset 10 + width 8 .* \[gl-error\]$'
    says '56 of 256 texels are clamped'
    says 'glPixelStorei(GL_UNPACK_ROW_LENGTH, 16) set it at planted.c:'
    [[ $(grep -c incomplete-texture "$here/stderr") == 1 ]]
}

check_rendered_texels_and_labels() {
    for api in GL ES; do
        watch -- env "$api=1" "$work/linked" right rendered
        reports '.textures[0] | .contents == "current" and .label == "../<script>alert(1)</script>"'
        local stem=$out/textures/0001-script-alert-1-script
        [[ $(tail -c 8 "$stem.ktx2" | od -An -tx1) == " ff 33 00 ff ff 33 00 ff" && -s $stem.png ]]
        exits 1 grep -q '<script' "$out/index.html"
    done
}

check_limits() {
    watch --max-disk 500K --max-memory 200K -- "$work/linked" right volume video
    reports '.textures | length == 41 and (.[0] | .levels == 6 and .size == [32, 32, 7] and .deleted)'
    reports '[.textures[].left_out | values | .[:11]] | unique == ["past the di", "past the me"]'
    (($(cat "$out"/textures/* | wc -c) <= 500 * 1024))
    says 'left out'
}

check_child_processes() {
    watch -- sh -c '"$0" wrong gl_error & "$0" wrong gl_error forked; wait' "$work/linked"
    reports '(.processes | length) == 3 and ([.findings[].count] | sort) == [1, 6]'
}

check_program_left_in_background() {
    "$TEXELGL" watch --out "$out" -- sh -c '(sleep 1; "$0" wrong gl_error) &' "$work/linked" 2>&1 |
        cat >"$here/stderr"
    says '1 error'
    finds gl_error gl-error
}

check_bare_preload() {
    export TEXELGL_WATCH_OUT=$out
    TEXELGL_WATCH_STRICT=1 exits 1 env LD_PRELOAD="$WATCHER" bash -c '"$0" wrong gl_error; :' "$work/linked"
    finds gl_error gl-error
    LD_PRELOAD=$WATCHER /bin/true 2>&1 | grep 'no GL call'
    finds gl_error gl-error
    exits 139 env LD_PRELOAD="$WATCHER" "$work/linked" wrong source_overrun
    finds source_overrun source-overrun
}

# The report is whole by the time that the program's parent hears of its end.
check_bare_preload_sudden_ends() {
    export TEXELGL_WATCH_OUT=$out TEXELGL_WATCH_STRICT=1
    exits 134 env LD_PRELOAD="$WATCHER" "$work/linked" wrong gl_error aborted 2>"$here/stderr"
    says '1 error'
    reports '.exit.signal == 6 and .findings[0].count == 3'
    exits 1 env LD_PRELOAD="$WATCHER" "$work/linked" wrong gl_error quit
    reports '.exit.status == 0 and .findings[0].count == 3'
    LD_PRELOAD=$WATCHER "$work/linked" right gl_error quit
}

check_signals() {
    mkfifo "$work/pid"
    for signal in TERM KILL; do
        "$TEXELGL" watch --out "$out" -- "$work/linked" wrong gl_error hang >"$work/pid" &
        local command=$! program
        program=$(grep -m 1 -x '[0-9]*' "$work/pid")
        kill -s "$signal" "$([[ $signal == TERM ]] && echo "$command" || echo "$program")"
        exits $((128 + $(kill -l "$signal"))) wait "$command"
        reports ".exit.signal == $(kill -l "$signal") and .findings[0].count == 3
            and (.textures[1].files | length) == 2"
    done
}

check_streams_and_status() {
    exits 7 watch --strict -- sh -c 'cat; echo "$1"; exit 7' - '--a b' <<<in
    [[ $(<"$here/stdout") == $'in\n--a b' ]]
    says 'no GL call'
    exits 127 watch -- "$work/missing"
    exits 7 "$TEXELGL" run -- sh -c 'exit 7'
}

check_output_folder() {
    touch "$work/file"
    exits 125 "$TEXELGL" watch --out "$work/file/report" -- touch "$work/started"
    mkdir -p "$out/textures"
    echo mine | tee "$out/textures/0001.png" >"$out/index.html"
    exits 125 watch -- touch "$work/started"
    [[ ! -e $work/started ]]
    mv "$out/index.html" "$out/mine.html"
    watch -- "$work/linked" right gl_error volume
    watch -- "$work/linked" right gl_error
    [[ $(cat "$out/mine.html" "$out/textures/0001.png") == $'mine\nmine' ]]
    [[ $(find "$out/textures" -type f | wc -l) == 3 ]]
}

# A report of format 1, as the first release wrote it.
check_report_of_the_first_release() {
    local fields='[paths | map(strings) | join(".")] | unique[]'
    mkdir -p "$out/textures"
    cp tests/watch/report-1.json "$out/report.json"
    (cd "$out" && jq -r '.textures[].files[]' report.json | xargs touch)
    watch -- "$work/linked" wrong short_row_length leaked_texture
    comm -23 <(jq -r "$fields" tests/watch/report-1.json | sort) \
        <(jq -r "$fields" "$out/report.json" | sort) | exits 1 grep .
    reports '.format_version == 1'
    diff <(jq -r '.textures[].files[]' "$out/report.json" | sort) <(cd "$out" && find textures -type f | sort)
}

# host CASE: tests/watch/host/ must end well, under the command and under a bare LD_PRELOAD.
host() {
    export LD_LIBRARY_PATH=$PWD/build/lib TEXELGL_WATCH_OUT=$out
    timeout -s KILL 40 env LD_PRELOAD="$WATCHER" "$work/host" "$@" 2>"$here/stderr"
    timeout -s KILL 40 "$TEXELGL" watch -- "$work/host" "$@" 2>"$here/stderr"
    reports '.textures != []'
}

check_host_cancels_a_thread() { host cancel; }
check_host_forks_while_threads_upload() { host fork; }
check_host_exits_while_threads_upload() { host exit; }
check_host_calls_gl_in_a_constructor() { host constructor "$work/plugin.so"; }
check_host_has_a_small_stack() { host small_stack; }

check_host_has_a_long_summary() {
    host many_findings
    says '^texelgl: 256 errors'
}

check_host_unloads_the_watcher() {
    LD_LIBRARY_PATH=build/lib TEXELGL_WATCH_OUT=$out "$work/host" unload "$WATCHER"
}

check_host_has_lost_its_stderr() {
    TEXELGL_WATCH_OUT=$out "$work/host" without_stderr env LD_PRELOAD="$WATCHER" "$work/linked" wrong gl_error
    finds gl_error gl-error
}

check_files_that_cannot_be_written() {
    (ulimit -f 16 && watch -- "$work/linked" right video)
    says 'cannot write .*index.html'
    [[ -z $(find "$out" -name '.texelgl*') ]]
}

check_info_and_explain() {
    TEXELGL_SIMD=scalar "$TEXELGL" info >"$here/stderr"
    says 'Vector level: *scalar'
    says 'GL_MAX_TEXTURE_SIZE *16384'
    says GL_ARB_texture_storage
    for planted in "${PLANTED[@]}"; do "$TEXELGL" explain "${planted#*:}" | grep Cure; done
    exits 2 "$TEXELGL" explain nothing
    exits 125 "$TEXELGL" explain >/dev/full
}

# shows_textures PROGRAM...
shows_textures() {
    needs xvfb-run "$1"
    xvfb-run -a timeout 60 "$TEXELGL" watch --strict --out "$out" -- "$@"
    reports 'any(.textures[]; .contents != "undefined" and (.files | length) >= 2)'
}

check_glmark2() {
    local scenes=(texture:texture-filter=mipmap desktop shadow)
    for program in glmark2 glmark2-es2; do
        # shellcheck disable=SC2046 # The words have no spaces.
        shows_textures "$program" --size 64x64 $(printf -- '-b %s:duration=0.1 ' "${scenes[@]}")
    done
}

check_xscreensaver() {
    for program in glplanet flyingtoasters glmatrix; do
        needs "$SCREENSAVERS/$program"
        shows_textures sh -c 'timeout 3 "$0" -geometry 96x96; [ $? = 124 ]' "$SCREENSAVERS/$program"
    done
}

check_pyopengl() {
    /usr/bin/python3 -c 'import OpenGL' || exit "$SKIPPED"
    shows_textures /usr/bin/python3 tests/watch/textured.py
    reports '.textures[0] | .size == [33, 30, 1] and .levels == 6'
}

build() {
    "${CC:-cc}" -g -Wall -Wextra -Werror tests/watch/*.c -pthread -ldl "$@"
}

if ! command -v jq >/dev/null || ! build -DLINKED -o "$work/linked" -lGL -lEGL; then
    echo "skipped: the watcher's tests need jq and the system's GL"
    [[ -z ${REQUIRE_SYSTEM_GL:-} ]]
    exit
fi
build -o "$work/unlinked" || exit
# With no lines to go by, each call is a finding of its own.
"${CC:-cc}" -Wall -Wextra -Werror tests/watch/host/host.c -o "$work/host" -rdynamic -pthread -ldl -lGL || exit
"${CC:-cc}" -Wall -Wextra -Werror tests/watch/host/plugin.c -o "$work/plugin.so" -shared -fPIC || exit
run_checks "$here" "$@"

#!/usr/bin/env bash
# Runs unmodified toolkits and programs on texelgl, under X servers of its own. A test whose
# package is missing is skipped, unless REQUIRE_SYSTEM_GL is set.
# usage: tests/toolkits/run.sh [FILTER]
set -uo pipefail
cd "$(dirname "$0")" || exit
readonly LIB_DIR=$PWD/../../build/lib filter=${1:-} PYTHON=${PYTHON:-/usr/bin/python3}
read -ra CC <<<"${CC:-cc} -std=c11 -Wall -Wextra -Werror"
work=$(mktemp -d) server=
trap 'stop_server; rm -rf "$work"' EXIT
unset WAYLAND_DISPLAY TEXELGL_VERSION

stop_server() { [[ -z $server ]] || { kill "$server" && wait "$server"; server=; }; }

# start_server NAME XVFB-ARGUMENTS...
start_server() {
    stop_server
    server_name=$1
    shift
    mkfifo "$work/$server_name"
    Xvfb -displayfd 3 -nolisten tcp -noreset "$@" 3>"$work/$server_name" 2>"$work/server.log" &
    server=$!
    read -r number <"$work/$server_name" || { cat "$work/server.log" && exit 1; }
    export DISPLAY=:$number
}

on_texelgl() { LD_LIBRARY_PATH=$LIB_DIR timeout --kill-after=5 120 "$@"; }

# Each test returns this if it lacks a package.
readonly MISSING=77
has() { command -v "$1" >/dev/null || { echo "$1 is not installed" && return "$MISSING"; }; }

# run_c NAME SOURCE PACKAGES [ARGUMENT] [FLAGS...]: builds against the system's GL, runs on ours.
run_c() {
    local name=$1 source=$2 packages flags argument=${4:-}
    read -ra packages <<<"$3"
    shift 3 && shift
    pkg-config --print-errors --exists "${packages[@]}" || return "$MISSING"
    read -ra flags < <(pkg-config --cflags --libs "${packages[@]}")
    [[ -e $work/$name.bin ]] || "${CC[@]}" "$source" "$@" "${flags[@]}" -o "$work/$name.bin" || return
    on_texelgl "$work/$name.bin" ${argument:+"$argument"}
}

# Some of these functions are extensions that only texelgl exports.
glx() { run_c glx glx.c x11 "$1" -pthread -L"$LIB_DIR" -lGL; }
glx_in_little_memory() { TEXELGL_MEMORY_LIMIT=1M glx "$1"; }
egl() { run_c egl egl.c "x11 gl egl" "$1" -pthread; }
sequences() { run_c sequences sequences.c "x11 gl egl" "$1" -pthread; }
neighbours() { run_c neighbours neighbours.c "x11 gl" "$1" -pthread; }
xcb_neighbours() { run_c xcb_neighbours neighbours.c "x11-xcb gl" "$1" -pthread -DXCB; }
glut() { run_c glut glut.c "glut glu gl"; }
glfw() { run_c glfw glfw.c "glfw3 gl" "$1"; }
glew() { run_c glew glfw.c "glfw3 glew" "$1" -DGLEW; }
epoxy() { run_c epoxy glfw.c "glfw3 epoxy" "$1" -DEPOXY; }
sdl2() { run_c sdl2 sdl2.c "sdl2 gl"; }
waffle() { run_c waffle waffle.c "waffle-1 gl" "$1"; }

glad() {
    "$PYTHON" -c 'import glad' || return "$MISSING"
    # --reproducible takes the registry from the package, not from the network.
    [[ -e $work/glad ]] || "$PYTHON" -m glad --quiet --reproducible --api gl:compatibility=1.5 \
        --extensions '' --out-path "$work/glad" c || return
    run_c glad glfw.c glfw3 "$1" -DGLAD -I"$work/glad/include" "$work/glad/src/gl.c"
}

pyopengl() {
    "$PYTHON" -c 'import importlib.util as u; exit(not u.find_spec("OpenGL"))' || return "$MISSING"
    PYOPENGL_PLATFORM=$1 on_texelgl "$PYTHON" pyopengl.py
}

info() {
    has glxinfo || return
    # It shows no frame in its window, and must not be taken for a program that gave up.
    on_texelgl glxinfo &>"$work/info" && grep -q 'OpenGL renderer string: .*texelgl' "$work/info" &&
        grep -q 'GLXFBConfigs' "$work/info" && ! grep '^texelgl:' "$work/info"
}

# shellcheck source=tests/toolkits/programs.sh
source ./programs.sh

passed=0 failed=0 skipped=0
check() {
    local status=0 name="$* ($server_name)"
    [[ $name == *"$filter"* ]] || return 0
    "$@" >"$work/log" 2>&1 || status=$?
    if ((status == 0)) && ! grep -q 'is not implemented\|panicked' "$work/log"; then
        passed=$((passed + 1))
    elif ((status == MISSING)) && [[ -z ${REQUIRE_SYSTEM_GL:-} ]]; then
        skipped=$((skipped + 1))
        echo "skip $name: $(head -n 1 "$work/log")"
    else
        failed=$((failed + 1))
        echo "FAIL $name: exit status $status"
        head -n 20 "$work/log"
    fi
}

check_platforms() {
    for name in swap single_buffer resize pixmap_and_pbuffer font copy_context swap_interval \
        errors late_calls early_calls wrong_drawables attributes destroyed_elsewhere; do
        check glx "$name"
    done
    for name in no_room closed_displays; do check glx_in_little_memory "$name"; done
    for name in displays all_configs pixmap window closed_displays; do check egl "$name"; done
    for name in one_thread three_threads; do check sequences "$name"; done
    for name in events errors requests killed; do
        check neighbours "$name"
        check xcb_neighbours "$name"
    done
}

check_toolkits() {
    for name in glut sdl2 info; do check "$name"; done
    for name in glfw glew epoxy glad waffle; do
        check "$name" glx
        check "$name" egl
    done
    check glfw osmesa
    check glew osmesa
    check pyopengl glx
    check pyopengl osmesa
}

has Xvfb || { [[ -z ${REQUIRE_SYSTEM_GL:-} ]]; exit; }
start_server usual -screen 0 640x480x24
check_platforms
check_toolkits
check_programs
start_server bare -screen 0 640x480x24 -extension GLX -extension MIT-SHM
check_platforms
check_toolkits
start_server shallow -screen 0 640x480x16 -screen 1 320x240x24 -extension GLX
check_platforms
check glx two_screens
echo "toolkits: $passed passed, $failed failed, $skipped skipped"
((failed == 0 && passed > 0))

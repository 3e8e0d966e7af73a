# shellcheck shell=bash
# Runs a command on one libGL or the other, whatever the caller's environment prefers.

# shellcheck disable=SC2034 # used by the scripts that source this one
MESA_PACKAGES=(libgl1 libegl1 libegl-mesa0 libgl1-mesa-dri)

on_llvmpipe() {
    env -u LD_LIBRARY_PATH -u LD_PRELOAD LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=llvmpipe "$@"
}

# on_texelgl LIB-DIR COMMAND...
on_texelgl() {
    env -u LD_PRELOAD LD_LIBRARY_PATH="$(realpath "$1")" "${@:2}"
}

die() {
    echo "$0: $*" >&2
    exit 2
}

#!/usr/bin/env bash
# Checks the built library and its headers as a replacement for the system's. Arguments choose the
# checks.
# shellcheck disable=SC2317 # Checks are called by name.
set -uo pipefail
cd "$(dirname "$0")/.." || exit
. tests/checks.sh
readonly LIBRARY=$PWD/build/lib/libGL.so.1
read -ra CC <<<"${CC:-cc} -Wall -Wextra -Werror"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset LD_LIBRARY_PATH LD_PRELOAD
export LC_ALL=C LD_BIND_NOW=1

exports() { nm -D --defined-only "$1" | awk '{print $3}' | sort; }
system_library() { "${CC[@]}" -print-file-name="$1"; }
system_header() { echo "#include <$1>" | "${CC[@]}" -M -xc - | grep -o "[^ ]*/$1" | head -n 1; }
# compiles FLAGS... < SOURCE
compiles() { "${CC[@]}" -fsyntax-only "$@" -; }
is_empty() { ! grep .; }
needs_system_gl() {
    printf '#include <%s>\n' GL/glu.h GL/glx.h GL/osmesa.h EGL/egl.h | compiles -xc || exit "$SKIPPED"
}

check_exports_only_its_own_names() {
    exports "$LIBRARY" >"$work/names" && grep -qx glTexImage3D "$work/names" &&
        { grep -vE '^(gl|egl|OSMesa|texelgl)' "$work/names" || true; } | is_empty
}

check_needs_only_the_c_runtime() {
    readelf -d "$LIBRARY" >"$work/dynamic" && grep -q 'SONAME.*\[libGL.so.1\]' "$work/dynamic" &&
        awk '/NEEDED/ && !/\[(libc|libm|libgcc_s|libdl|libpthread|ld-linux[^.]*)\.so/' "$work/dynamic" |
        is_empty
}

check_links_under_every_name() {
    for name in GL EGL OpenGL GLX OSMesa; do
        "${CC[@]}" -Iinclude tests/upload.c -Lbuild/lib "-l$name" -o "$work/ours" &&
            LD_LIBRARY_PATH=build/lib "$work/ours" || return
    done
}

check_headers_stand_alone() {
    for header in GL/gl.h GL/glext.h GL/osmesa.h EGL/egl.h EGL/eglext.h texelgl.h; do
        for standard in c99 c11; do
            echo "#include <$header>" | compiles -Iinclude -xc "-std=$standard" -pedantic || return
        done
        echo "#include <$header>" | "${CC[@]}" -Iinclude -M -xc - | tr ' ' '\n' |
            awk '/^\/.*\/(GL|EGL|KHR)\//' | is_empty || return
    done
}

check_exports_all_that_the_system_does() {
    needs_system_gl
    for library in libGL.so.1 libEGL.so.1 libOpenGL.so.0 libGLX.so.0; do
        exports "$(system_library "$library")" | grep -E '^e?gl' >"$work/theirs" &&
            comm -23 "$work/theirs" <(exports "$LIBRARY") | is_empty || return
    done
}

check_replaces_the_system_library() {
    needs_system_gl
    "${CC[@]}" tests/upload.c -lGL -o "$work/theirs" && ! "$work/theirs" &&
        LD_LIBRARY_PATH=build/lib "$work/theirs" && LD_PRELOAD=$LIBRARY "$work/theirs"
}

check_system_headers_may_follow() {
    needs_system_gl
    for header in GL/glu.h GL/glext.h GL/gl.h EGL/egl.h EGL/eglext.h; do
        # By its path, it is neither shadowed by ours nor excused as a system header.
        printf '#include "include/texelgl.h"\n#include "include/EGL/eglext.h"\n#include "%s"\n' \
            "$(system_header "$header")" | compiles -I. -xc -std=c11 || return
    done
}

# Declares everything twice, so that the compiler holds each prototype and enum against the other.
check_prototypes_match_the_system() {
    needs_system_gl
    # The system spells a few pointers as arrays, which is the same type.
    compiles -I. -xc -std=c11 -Wno-array-parameter -DGL_GLEXT_PROTOTYPES -DEGL_EGLEXT_PROTOTYPES <<-EOF
	#include "$(system_header GL/gl.h)"
	#include "$(system_header GL/glext.h)"
	#include "$(system_header GL/glx.h)"
	#include "$(system_header GL/osmesa.h)"
	#include "$(system_header EGL/egl.h)"
	#include "$(system_header EGL/eglext.h)"
	#undef __gl_h_
	#undef __gl_glext_h_
	#undef __egl_h_
	#undef __eglext_h_
	#undef OSMESA_H
	#include "include/texelgl.h"
	#include "include/GL/osmesa.h"
	#include "include/EGL/eglext.h"
	EOF
}

run_checks "$work/check" "$@"

#!/usr/bin/env bash
# Usage: stage.sh FOLDER
# Lays out what has been built as a prefix. No file holds the folder's path, so it can be moved.
set -euo pipefail
umask 022
mkdir -p "$1"
stage=$(realpath "$1")
cd "$(dirname "$0")/.."
version=$(build/bin/texelgl --version)
version=${version#texelgl }

# put MODE FOLDER FILE...
put() { install -D -m "$1" -t "$stage/$2" "${@:3}"; }
# write PATH COMMAND...
write() { mkdir -p "$stage/${1%/*}" && "${@:2}" >"$stage/$1"; }
filled() { sed "s/@VERSION@/$version/" "packaging/$1"; }

# A plain `make` does not build the harness, and this script must not write in the source tree.
put_harness() {
    local built=../build
    if ! MAKEFLAGS='' make -sq -C ctests; then
        built=$(mktemp -d)
        # shellcheck disable=SC2064 # The variable is gone by then.
        trap "rm -rf ${built@Q}" EXIT
        echo "Compiling the conformance harness"
        MAKEFLAGS='' make -s -j"$(nproc)" -C ctests BUILD="$built"
    fi
    (cd ctests && install -s "$built/ctests" "$stage/bin/texelgl-conformance")
}

put 755 bin build/bin/texelgl
put_harness
put 644 share/texelgl/expected ctests/expected/*

put 644 lib/texelgl build/lib/libGL.so.1 build/lib/libtexelgl_watch.so
find build/lib -type l -exec cp -P -t "$stage/lib/texelgl" {} +
put 644 include/texelgl include/*.h
put 644 include/texelgl/GL include/GL/*.h
put 644 include/texelgl/EGL include/EGL/*.h
write lib/pkgconfig/texelgl.pc filled texelgl.pc
for file in texelgl-config.cmake texelgl-config-version.cmake; do
    write "lib/cmake/texelgl/$file" filled "$file"
done

write share/man/man1/texelgl.1 build/bin/texelgl manual
write share/man/man1/texelgl-conformance.1 filled texelgl-conformance.1
write share/bash-completion/completions/texelgl build/bin/texelgl completions bash
write share/zsh/site-functions/_texelgl build/bin/texelgl completions zsh
write share/fish/vendor_completions.d/texelgl.fish build/bin/texelgl completions fish
put 644 share/doc/texelgl README.md LICENSE-*
put 644 share/doc/texelgl/docs docs/*.*
put 644 share/doc/texelgl/examples examples/*.[ch]

#!/usr/bin/env bash
# Installs by each route, outside the checkout, and uses the result as a new user would.
# `make test-install` runs it; arguments choose the checks.
# shellcheck disable=SC2016,SC2317 # sh expands its own variables; checks are called by name.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
. tests/checks.sh
readonly SOURCE=$PWD PROFILE=${PROFILE:-release}
compiled=$(realpath "${COMPILED:-target/release}")
work=$(mktemp -d)
readonly here=$work/check
trap 'rm -rf "$work"' EXIT
unset LD_LIBRARY_PATH LD_PRELOAD MAKEFLAGS PREFIX DESTDIR CARGO_TARGET_DIR

# Nothing is set but what docs/install.md asks for.
as_user() { env -i PATH="$prefix/bin:/usr/bin:/bin" PKG_CONFIG_PATH="$prefix/lib/pkgconfig" "$@"; }
# As under sudo, there is no cargo.
make_there() { make -s -C "$SOURCE" CARGO=no-cargo "$@"; }
listing() { (cd "$1" && find . -mindepth 1 -printf '%P %y %m\n' | LC_ALL=C sort); }
unpack_tarball() {
    prefix=$here/unpacked
    mkdir "$prefix"
    tar -xf "$SOURCE"/build/dist/texelgl-*.tar.gz -C "$prefix" --strip-components=1
    cd "$here"
}

# Builds with the flags both after and before the sources, and through CMake.
builds_and_runs() {
    needs pkg-config cmake
    cp "$SOURCE"/tests/{upload.c,install/{neighbours.c,CMakeLists.txt}} .
    local flags
    flags="-Wall -Wextra -Werror -Wl,--as-needed $(as_user pkg-config --cflags --libs texelgl)"
    as_user sh -c "cc -g upload.c $flags -o upload && cc $flags neighbours.c -lGLU -ldl -o neighbours"
    as_user sh -c 'cmake -B built && cmake --build built && cmake --install built --prefix shipped'
    for program in {.,built,shipped/bin}/{upload,neighbours}; do env -i "$program"; done
}

does_its_jobs() {
    mkdir "$here/project" && cd "$here/project"
    builds_and_runs
    as_user texelgl watch --strict -- ./upload
    grep -q GL_TEXTURE_3D texelgl-report/report.json
    env -i LD_PRELOAD=libtexelgl_watch.so LD_LIBRARY_PATH="$prefix/lib/texelgl" \
        TEXELGL_WATCH_OUT=bare ./upload
    grep -q GL_TEXTURE_3D bare/report.json
    as_user texelgl run -- texelgl-conformance pixel_store/float_booleans | tee tap
    grep -q 'GL_RENDERER: texelgl' tap
}

check_tarball() {
    (cd build/dist && sha256sum --check SHA256SUMS)
    unpack_tarball
    does_its_jobs
    grep -q '^======== libc ' "$prefix/share/doc/texelgl/THIRD-PARTY-NOTICES"
}

check_deb() {
    needs dpkg-deb
    dpkg-deb --field build/dist/texelgl_*.deb Depends | grep 'libc6 (>= .*libgcc-s1'
    dpkg-deb --extract build/dist/texelgl_*.deb "$here/root"
    prefix=$here/root/usr
    does_its_jobs
}

check_deb_policy() {
    needs lintian
    [[ $PROFILE == release ]] || exit "$SKIPPED"
    lintian --fail-on error,warning build/dist/texelgl_*.deb
}

# The repository has the working tree's files, so that changes are tested before they are committed.
check_clone() {
    needs git
    export GIT_CONFIG_GLOBAL=/dev/null
    local git=(git --git-dir="$here/origin.git" -c user.name=test -c user.email=test@texelgl.example)
    local clone="$here/a clone" target
    git init -q --bare "$here/origin.git"
    "${git[@]}" --work-tree=. add --all
    "${git[@]}" --work-tree=. commit -qm 'Take a snapshot'
    git clone -q "file://$here/origin.git" "$clone"
    # Other people's crates are not compiled again.
    target=$clone/target/${compiled##*/}
    mkdir -p "$target"
    tar -c -C "$compiled" --format=posix --exclude='*texelgl*' .fingerprint build deps | tar -x -C "$target"
    prefix=$here/prefix
    make -C "$clone" -j"$(nproc)" install PROFILE="$PROFILE" PREFIX="$prefix"
    git -C "$clone" status --short | exits 1 grep -v ' include/'
    rm -rf "$clone"
    [[ $PROFILE != release ]] || exits 1 grep -rlF "$here" "$prefix"
    does_its_jobs
}

check_moved_prefix_with_spaces() {
    make_there install PREFIX="$here/it's here"
    prefix="$here/moved far/away"
    mkdir "$here/moved far" && mv "$here/it's here" "$prefix"
    does_its_jobs
    ln -s "$prefix/bin/texelgl" linked
    ./linked info | grep -F "$prefix/lib/texelgl"
    ./linked watch --strict -- ./upload
    make_there uninstall PREFIX="$prefix"
    [[ -z $(listing "$prefix") ]]
}

check_prefix_whose_lib_is_a_link() {
    prefix=$here/prefix
    mkdir -p "$prefix" "$here/other/disk" && ln -s ../other/disk "$prefix/lib"
    make_there install PREFIX="$prefix"
    cd "$here"
    as_user texelgl info | grep -F "$prefix/lib/texelgl"
    env LD_PRELOAD="$prefix/lib/texelgl/libtexelgl_watch.so" true
}

check_destdir_and_umask() {
    (umask 077 && make_there install DESTDIR="$here/stage")
    [[ $(ls "$here/stage") == usr && $(ls "$here/stage/usr") == local ]]
    listing "$here/stage" | exits 1 grep -vE ' (d 755|l 777|f 644)$|bin/[^/]* f 755$'
    exits 1 grep -rlF "$here" "$here/stage"
    # Nothing is where the loader or the compiler would find it unasked.
    [[ -z $(find "$here"/stage/usr/local/{lib,include} -maxdepth 1 -iname '*GL*' ! -name texelgl) ]]
    make_there uninstall DESTDIR="$here/stage"
    [[ -z $(listing "$here/stage/usr/local") ]]
}

check_uninstall_leaves_what_is_not_ours() {
    prefix=$here/prefix
    mkdir -p "$prefix"/{bin,lib/texelgl,share/man/man1} && chmod 2775 "$prefix/bin"
    touch "$prefix"/{lib/libGL.so.1,lib/texelgl/mine,share/man/man1/texelgl-other.1}
    listing "$prefix" >"$here/before"
    make_there install PREFIX="$prefix"
    # As if an earlier release had installed it.
    touch "$prefix/bin/obsolete" && echo bin/obsolete >>"$prefix/share/texelgl/installed-files"
    make_there install PREFIX="$prefix"
    [[ ! -e $prefix/bin/obsolete ]]
    make_there uninstall PREFIX="$prefix"
    make_there uninstall PREFIX="$prefix"
    listing "$prefix" | diff "$here/before" -
}

check_reinstall_while_in_use() {
    prefix=$here/prefix
    make_there install PREFIX="$prefix"
    exec 3<"$prefix/lib/texelgl/libGL.so.1"
    "$prefix/bin/texelgl" watch --out "$here/report" -- make -s CARGO=no-cargo install PREFIX="$prefix"
    [[ ! /dev/fd/3 -ef $prefix/lib/texelgl/libGL.so.1 ]]
    cmp /dev/fd/3 build/lib/libGL.so.1
}

# After a plain `make`, the harness is still to be compiled.
check_install_writes_nothing_in_the_tree() {
    mkdir -p "$here/tree/build"
    cp -a Makefile README.md LICENSE-* bench ctests docs examples fuzz include packaging tests tools \
        "$here/tree"
    cp -a build/{bin,lib} "$here/tree/build"
    find "$here/tree/ctests/tests" -name "*.c" ! -name pixel_store.c -delete
    listing "$here/tree" >"$here/before"
    make -s -C "$here/tree" CARGO=no-cargo CFLAGS=-O0 install PREFIX="$here/prefix"
    listing "$here/tree" | diff "$here/before" -
    "$here/prefix/bin/texelgl-conformance" --list pixel_store/
}

check_harness_on_the_systems_library() {
    unpack_tarball
    as_user texelgl-conformance --expect-failures "$prefix/share/texelgl/expected/llvmpipe.txt" \
        pixel_store/ | tee tap
    grep -q 'GL_RENDERER: llvmpipe' tap
}

check_man_pages() {
    needs mandoc
    unpack_tarball
    mandoc -T lint -W warning "$prefix"/share/man/man1/*
    mandoc -T ascii "$prefix"/share/man/man1/* | sed 's/.\x08//g' >pages
    as_user sh -c 'texelgl watch --help; texelgl-conformance --help' | grep -oE -e '--[a-z-]+' >options
    while read -r option; do grep -e "$option" pages; done <options
}

check_completions() {
    needs zsh fish
    unpack_tarball
    as_user bash -c '. "$0"; COMP_WORDS=(texelgl watch --st) COMP_CWORD=2
        _texelgl texelgl --st watch; echo "${COMPREPLY[@]}"' \
        "$prefix/share/bash-completion/completions/texelgl" | grep -x -e --strict
    as_user HOME="$here" fish -c 'source $argv[1]; complete -C "texelgl wat"' \
        "$prefix/share/fish/vendor_completions.d/texelgl.fish" | grep ^watch
    as_user zsh -fc 'fpath+=$0; autoload compinit; compinit -uD; autoload +X $_comps[texelgl]' \
        "$prefix/share/zsh/site-functions"
}

check_recipes() {
    needs pkg-config cmake
    /usr/bin/python3 -c 'import numpy, OpenGL' || exit "$SKIPPED"
    unpack_tarball
    as_user "$SOURCE/tests/install/recipes.sh" "$prefix/share/doc/texelgl/docs/recipes.md"
}

if (($#)); then
    run_checks "$here" "$@"
else
    # The other checks use the processor that the clone's build often leaves idle.
    unset -f check_clone
    tests/install/run.sh clone | { run_checks "$here"; status=$?; cat; exit $status; }
fi

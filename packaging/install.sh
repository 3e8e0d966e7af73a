#!/usr/bin/env bash
# Usage: PREFIX=... [DESTDIR=...] install.sh install|uninstall
# An installation lists the files and folders that it made, and only those are ever removed.
set -euo pipefail
umask 022
readonly MANIFEST=share/texelgl/installed-files

fail() { echo "texelgl: $1" >&2 && exit 1; }

# Not every shell expands the tilde in `make PREFIX=~/x`.
PREFIX=${PREFIX/#\~\//$HOME/} DESTDIR=${DESTDIR:-}
DESTDIR=${DESTDIR/#\~\//$HOME/}
[[ -z $DESTDIR || $PREFIX/ == /* ]] || fail "with DESTDIR, PREFIX must start with /"
root=$(realpath -ms -- "$DESTDIR$PREFIX/")
readonly root

# Removes the paths on stdin. A folder, which ends with a slash, goes only if it is empty.
remove() {
    LC_ALL=C sort -r | while IFS= read -r path; do
        if [[ $path == */ ]]; then rmdir "$root/$path" 2>/dev/null || true; else rm -f "$root/$path"; fi
    done
}

do_install() {
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    if ! mkdir -p "$root" || [[ ! -w $root && ! -w $root/lib ]]; then
        fail "cannot write to $root: use sudo, or choose another place, as with PREFIX=~/.local"
    fi
    "$(dirname "$0")/stage.sh" "$work/stage"
    cd "$work/stage"
    find . ! -type d -printf '%P\n' >../files
    find . -mindepth 1 -type d -printf '%P/\n' >../folders
    touch ../earlier
    [[ ! -f $root/$MANIFEST ]] || cp "$root/$MANIFEST" ../earlier

    # The list comes first, so that an installation that fails halfway can be undone.
    while IFS= read -r folder; do
        [[ -d $root/$folder ]] && ! grep -qxF "$folder" ../earlier || echo "$folder"
    done <../folders | cat - ../files >../manifest
    mkdir -p "$root/${MANIFEST%/*}"
    cat ../manifest ../earlier >"$root/$MANIFEST"
    while IFS= read -r folder; do mkdir -p "$root/$folder"; done <../folders
    # Replaced, not rewritten, since a running program may have the file mapped.
    while IFS= read -r file; do
        cp -PT --remove-destination "$file" "$root/$file.new" || { rm -f "$root/$file.new" && false; }
        mv -fT "$root/$file.new" "$root/$file"
    done <../files
    { grep -vxFf ../manifest ../earlier || true; } | remove
    cp ../manifest "$root/$MANIFEST"

    echo "Installed texelgl in $root"
    [[ $PREFIX != *[,:\;]* ]] ||
        echo "texelgl: the linker and the loader cannot search a path with , : or ; in it" >&2
}

do_uninstall() {
    if [[ -f $root/$MANIFEST ]]; then
        [[ -w $root/$MANIFEST ]] || fail "cannot change $root: use sudo"
        { cat "$root/$MANIFEST" && echo "$MANIFEST"; } | remove
        echo "Removed texelgl from $root"
    else
        echo "\`make install\` has put nothing in $root"
    fi
}

"do_$1"

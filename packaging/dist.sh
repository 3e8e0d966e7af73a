#!/usr/bin/env bash
# Packs what has been built as a tarball and a .deb, in build/dist.
set -euo pipefail
umask 022
cd "$(dirname "$0")/.."
readonly PACKAGING=$PWD/packaging DIST=$PWD/build/dist
readonly MAINTAINER='The texelgl developers <maintainers@texelgl.example>'
version=$(build/bin/texelgl --version)
version=${version#texelgl }
readonly name=texelgl-$version-$HOSTTYPE-linux
# One time for every file, so that the same binaries give the same packages.
export SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

make_tarball() {
    tar --create --sort=name --owner=0 --group=0 --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" \
        --use-compress-program='gzip -n' --file "$DIST/$name.tar.gz" "$name"
}

# Moves the prefix to where dpkg's tools look for it, and changes what Debian's policy asks.
arrange_for_debian() {
    mkdir -p debian/texelgl/DEBIAN
    mv "$name" debian/texelgl/usr
    local share=debian/texelgl/usr/share
    mv $share/zsh/{site-functions,vendor-completions}
    cat "$PACKAGING/deb/copyright" $share/doc/texelgl/LICENSE-MIT >$share/doc/texelgl/copyright
    rm $share/doc/texelgl/LICENSE-*
    printf 'texelgl (%s) unstable; urgency=medium\n\n  * Release %s.\n\n -- %s  %s\n' "$version" \
        "$version" "$MAINTAINER" "$(date -uRd "@$SOURCE_DATE_EPOCH")" >$share/doc/texelgl/changelog
    gzip -9n $share/man/man1/* $share/doc/texelgl/changelog
    install -D -m 644 "$PACKAGING/deb/lintian-overrides" $share/lintian/overrides/texelgl
}

make_deb() {
    arrange_for_debian
    cp debian/texelgl/usr/share/doc/texelgl/changelog.gz debian && gunzip debian/changelog.gz
    sed "s/@MAINTAINER@/$MAINTAINER/" "$PACKAGING/deb/control" >debian/control
    dpkg-shlibdeps debian/texelgl/usr/bin/* debian/texelgl/usr/lib/texelgl/{libGL.so.1,libtexelgl_watch.so}
    dpkg-gencontrol -Pdebian/texelgl
    (cd debian/texelgl && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)
    find debian/texelgl -exec touch -hd "@$SOURCE_DATE_EPOCH" {} +
    dpkg-deb --root-owner-group --build debian/texelgl "$DIST" >/dev/null
}

rm -rf "$DIST"
mkdir -p "$DIST"
packaging/stage.sh "$work/$name"
packaging/notices.sh >"$work/$name/share/doc/texelgl/THIRD-PARTY-NOTICES"
cd "$work"
make_tarball
if command -v dpkg-shlibdeps >/dev/null; then
    make_deb
else
    echo "texelgl: no .deb is made, since that needs dpkg-dev" >&2
fi
cd "$DIST"
sha256sum -- texelgl* | tee SHA256SUMS

#!/usr/bin/env bash
# Prints the licences of the crates that are compiled into the binaries, each distinct text once.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C
shopt -s nullglob nocaseglob
read -ra cargo <<<"${CARGO:-cargo}"
host=$("${cargo[@]}" -vV | sed -n 's/^host: //p')
manifests=$("${cargo[@]}" metadata --locked --format-version 1 --filter-platform "$host" |
    grep -o '"manifest_path":"[^"]*' | cut -d '"' -f 4)
# The project's own crates have a path after their version.
crates=$("${cargo[@]}" tree --locked --workspace --edges normal,no-proc-macro --prefix none \
    --no-dedupe --format '{p} {l}' | grep -v -e ' (/' -e '^$' | sort -u)

echo "texelgl's binaries contain Rust's standard library (MIT OR Apache-2.0) and these crates."
declare -A first_with
while read -r name version licence; do
    printf '\n======== %s %s: %s\n' "$name" "${version#v}" "$licence"
    manifest=$(grep -F -m 1 -e "/$name-${version#v}/Cargo.toml" -e "/$name/Cargo.toml" <<<"$manifests")
    for file in "${manifest%/*}"/{licen[cs]e,copying,notice}*; do
        [[ -f $file ]] || continue
        sum=$(tr -d '[:space:]' <"$file" | cksum)
        if [[ -n ${first_with[$sum]:-} ]]; then
            echo "${file##*/} is the same as ${first_with[$sum]}."
        else
            first_with[$sum]="${file##*/} of $name"
            printf '\n-------- %s\n%s\n' "${file##*/}" "$(<"$file")"
        fi
    done
done <<<"$crates"

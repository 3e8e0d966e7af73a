#!/usr/bin/env bash
# Prints the licences of the crates that are compiled into the binaries, each distinct text once.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C
shopt -s nullglob nocaseglob
read -ra cargo <<<"${CARGO:-cargo}"
# The project's own crates have a path after their version.
crates=$("${cargo[@]}" tree --locked -p texelgl -p texelgl-command -p texelgl-watch --prefix none \
    --edges normal,no-proc-macro --no-dedupe --format '{p} {l}' | grep -v -e ' (/' -e '^$' | sort -u)

echo "texelgl's binaries contain Rust's standard library (MIT OR Apache-2.0) and these crates."
declare -A first_with
while read -r name version licence; do
    printf '\n======== %s %s: %s\n' "$name" "${version#v}" "$licence"
    sources=("${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$name-${version#v}" vendor/"$name")
    [[ -d ${sources[0]} ]] || { echo "texelgl: cannot find the source of $name" >&2 && exit 1; }
    for file in "${sources[0]}"/{licen[cs]e,copying,notice}*; do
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

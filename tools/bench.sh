#!/usr/bin/env bash
# glmark2's frame rate on the system's driver, with and without the watcher.
# ROUNDS and SECONDS_PER_SCENE set the length; arguments replace the scenes.
set -euo pipefail
cd "$(dirname "$0")/.."
if ! command -v glmark2 >/dev/null || ! command -v xvfb-run >/dev/null; then
    echo "skipped: the watcher's benchmark needs glmark2 and xvfb"
    exit
fi
[[ -n ${DISPLAY:-} ]] || exec xvfb-run -a -s '-screen 0 1024x768x24' tools/bench.sh "$@"
(($#)) || set -- build texture:texture-filter=mipmap bump:bump-render=normals effect2d pulsar \
    desktop ideas jellyfish shadow
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
glmark2=(glmark2)
for scene; do glmark2+=(-b "$scene:duration=${SECONDS_PER_SCENE:-2}"); done

# measure NAME PREFIX...: a line for each scene, with its milliseconds per frame.
measure() {
    "${@:2}" "${glmark2[@]}" 2>/dev/null | awk -v name="$1" '/FrameTime/ {print name, $1, $(NF - 1)}'
}
plain() { measure plain env; }
watched() { measure watched build/bin/texelgl watch --out "$work" --; }

# The order alternates, so that a drift in the machine's speed falls on both.
for ((round = 0; round < ${ROUNDS:-4}; round++)); do
    if ((round % 2)); then watched && plain; else plain && watched; fi
done | awk '
    !($2 in seen) { seen[$2]; scenes[++count] = $2 }
    { rate[$1, $2] += 1000 / $3; runs[$1, $2]++ }
    END {
        printf "%-12s %12s %12s %8s\n", "scene", "plain fps", "watched fps", "ratio"
        for (i = 1; i <= count; i++) {
            plain = rate["plain", scenes[i]] / runs["plain", scenes[i]]
            watched = rate["watched", scenes[i]] / runs["watched", scenes[i]]
            printf "%-12s %12.1f %12.1f %8.3f\n", scenes[i], plain, watched, watched / plain
            logs += log(watched / plain)
        }
        printf "%-38s %8.3f\n", "geometric mean", exp(logs / count)
    }'

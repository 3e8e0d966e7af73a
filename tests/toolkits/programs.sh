# shellcheck shell=bash
# The tests of whole programs, which run.sh reads. It provides the server and these variables.
declare work

# Pictures agree if at most one channel in a hundred differs by more than 16 of 255.
readonly CHANNEL_TOLERANCE=16 AGREEING_PERCENT=1
readonly SAVERS=/usr/libexec/xscreensaver

on_mesa() { LIBGL_ALWAYS_SOFTWARE=1 env -u LD_LIBRARY_PATH timeout --kill-after=5 120 "$@"; }

# difference FILE FILE at-most|at-least PERCENT: judges the share of bytes beyond the tolerance.
difference() {
    local size
    size=$(wc -c <"$1")
    ((size > 0 && size == $(wc -c <"$2"))) || { echo "$1 and $2 are not of one size" && return 1; }
    { cmp -l "$1" "$2" || true; } | awk -v size="$size" -v tolerance="$CHANNEL_TOLERANCE" \
        -v bound="$3" -v limit="$4" '
        function octal(n) { return int(n / 100) * 64 + int(n / 10) % 10 * 8 + n % 10 }
        (octal($2) - octal($3)) ^ 2 > tolerance ^ 2 { far++ }
        END {
            percent = 100 * far / size
            printf "%.2f%% of the channels differ; wanted %s %s%%\n", percent, bound, limit
            exit (bound == "at-most" ? percent > limit : percent < limit)
        }'
}

agrees_with_mesa() { difference "$work/ours" "$work/mesa" at-most "$AGREEING_PERCENT"; }

# Two blank pictures would agree too.
is_not_blank() {
    head -c "$(wc -c <"$1")" /dev/zero >"$work/black"
    difference "$1" "$work/black" at-least $((3 * AGREEING_PERCENT))
}

# snapshot on_mesa|on_texelgl FILE FRAME PROGRAM ARGUMENTS...
snapshot() {
    local driver=$1 file=$work/$2 frame=$3 preload=$work/snapshot.so
    shift 3
    [[ -e $preload ]] || "${CC[@]}" -shared -fPIC snapshot.c -lX11 -ldl -o "$preload" || return
    rm -f "$file"
    "$driver" env HOME="$work" LD_PRELOAD="$preload" SNAPSHOT_FILE="$file" SNAPSHOT_FRAME="$frame" \
        "$@" -geometry 160x120+0+0
}

# draws_as_on_mesa FRAME PROGRAM ARGUMENTS...
draws_as_on_mesa() {
    has "$2" || return
    snapshot on_mesa mesa "$@" && snapshot on_texelgl ours "$@" &&
        is_not_blank "$work/ours" && agrees_with_mesa
}

gears() {
    draws_as_on_mesa 10 glxgears -info >"$work/gears" || return
    grep 'GL_RENDERER .*texelgl' "$work/gears"
}

# saver NAME FRAME [ARGUMENTS...]: the last run shows that the picture depends on its textures.
saver() {
    local run=("$2" "$SAVERS/$1" -window -delay 0 "${@:3}")
    draws_as_on_mesa "${run[@]}" &&
        SNAPSHOT_UNTEXTURED=1 snapshot on_texelgl untextured "${run[@]}" &&
        difference "$work/ours" "$work/untextured" at-least $((3 * AGREEING_PERCENT))
}

# Mesa draws the first frame before it learns the size of the replayer's window.
replayed_frames() {
    local frames=4 side=128
    "$1" glretrace --snapshot-prefix=- "$work/scene.trace" | tail -c $((frames * side * side * 3))
}

replay() {
    has apitrace || return
    "${CC[@]}" scene.c -lGL -lX11 -o "$work/scene" &&
        RENDERER=llvmpipe on_mesa apitrace trace --output "$work/scene.trace" "$work/scene" &&
        replayed_frames on_mesa >"$work/mesa" && replayed_frames on_texelgl >"$work/ours" &&
        is_not_blank "$work/ours" && agrees_with_mesa
}

# fails_saying TEXT PROGRAM ARGUMENTS...: and texelgl says nothing else.
fails_saying() {
    has "$2" || return
    ! on_texelgl "${@:2}" 2>"$work/said" && cat "$work/said" &&
        [[ $(grep -c '^texelgl:' "$work/said") == 1 ]] && grep -q "^texelgl: .*$1" "$work/said"
}

needs_shaders() { fails_saying 'needs shaders.*texelgl watch' "$1"; }

no_display() {
    "${CC[@]}" headless.c -lEGL -lGL -o "$work/headless" &&
        DISPLAY='' fails_saying 'no X display' "$work/headless" x11 | tee "$work/error" &&
        grep -q EGL_NOT_INITIALIZED "$work/error"
}

without_xlib() { run_c headless headless.c "egl gl"; }

check_programs() {
    check gears
    check saver dymaxionmap 20
    check saver energystream 150
    check saver glmatrix 100 -speed 5
    # Its speed follows its delay.
    check saver maze3d 100 -delay 20000
    check saver peepers 60
    check replay
    for name in glmark2 glmark2-es2 es2gears_x11; do check needs_shaders "$name"; done
    check no_display
    check without_xlib
}

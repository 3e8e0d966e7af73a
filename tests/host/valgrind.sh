#!/usr/bin/env bash
# Runs the harness under memcheck; `make valgrind` builds what it needs. Arguments are shell
# patterns that choose some of the tests.
set -euo pipefail
cd "$(dirname "$0")/../.."
logs=build/host/valgrind
(($#)) || set -- '*'

# Each process has a log, so that an error counts even if nobody asks for that process's status.
memcheck() {
    valgrind --quiet --log-file="$logs/%p" --error-exitcode=99 --suppressions=tests/host/valgrind.supp \
        --leak-check=full --show-leak-kinds=definite --errors-for-leak-kinds=definite \
        --fair-sched=yes --read-inline-info=no --vgdb=no "$@"
}

clear_logs() {
    rm -rf "$logs"
    mkdir -p "$logs"
}

logs_are_empty() {
    ! grep -rh . "$logs"
}

for fault in overrun:'Invalid read' leak:'definitely lost'; do
    clear_logs
    memcheck build/host/planted "${fault%:*}"
    if found=$(logs_are_empty) || [[ $found != *"${fault#*:}"* ]]; then
        echo "valgrind.sh: a planted ${fault%:*} was not found" >&2
        exit 1
    fi
done
clear_logs

matches_any() {
    local name=$1 pattern
    shift
    for pattern; do
        # shellcheck disable=SC2053 # It is meant as a pattern.
        [[ $name == $pattern ]] && return
    done
    return 1
}

mapfile -t omitted < <(awk '!/^#/ && $2 == "all" { print $1 }' tests/host/valgrind_omits.txt)
mapfile -t may_leak < <(awk '!/^#/ && $2 == "leaks" { print $1 }' tests/host/valgrind_omits.txt)
# These need a library that nothing has used yet.
mapfile -t fresh < <(grep -HzoP 'TEST\w*\(\s*\w+,\s*(?=UNLOADED|NO_CONTEXT \| TEXELGL)' ctests/tests/*.c |
    tr -d ' \n' | tr '\0' '\n' | sed -E 's|.*/(\w+)\.c:\w+\((\w+),|\1/\2\n\1/\2/*|')

warm=() cold=() leaking=()
while read -r name _; do
    # In brackets, the last letter makes a filter match one whole name.
    filter="${name%?}[${name: -1}]"
    if ! matches_any "$name" "$@" || matches_any "$name" "${omitted[@]}"; then
        continue
    elif matches_any "$name" "${may_leak[@]}"; then
        leaking+=("$filter")
    elif matches_any "$name" "${fresh[@]}"; then
        cold+=("$filter")
    else
        warm+=("$filter")
    fi
done < <(build/ctests --list)
((${#warm[@]} + ${#cold[@]} + ${#leaking[@]})) || {
    echo "valgrind.sh: no test matches $*" >&2
    exit 1
}

# More jobs than cores, since the harness waits for the oldest.
jobs=$((2 * $(nproc)))
run() {
    memcheck "$@" --jobs $((jobs < 64 ? jobs : 64)) --timeout 600 | grep --line-buffered -v '^ok'
}

status=0
((${#warm[@]} == 0)) || run build/host/warm_ctests "${warm[@]}" || status=1
((${#cold[@]} == 0)) || run build/ctests "${cold[@]}" || status=1
((${#leaking[@]} == 0)) || run --leak-check=no build/ctests "${leaking[@]}" || status=1
logs_are_empty || status=1
exit "$status"

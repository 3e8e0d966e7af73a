# shellcheck shell=bash
# Runs a script's functions named check_*, each in a subshell that stops at its first failure.
# A check is skipped without the programs that it needs, unless REQUIRE_SYSTEM_GL is set.
readonly SKIPPED=77

needs() { for needed; do command -v "$needed" >/dev/null || { echo "no $needed" && exit "$SKIPPED"; }; done; }

# exits STATUS COMMAND...
exits() {
    local status=0
    "${@:2}" || status=$?
    ((status == $1))
}

# run_checks FOLDER [WORD...]: those with one of the words in their names, or all. Each finds the
# folder empty; what it leaves there in `stderr` is shown if it fails.
run_checks() {
    local folder=$1 words=("${@:2}") checks check status=0
    mapfile -t checks < <(compgen -A function check_ | grep -F "$(printf '%s\n' "${words[@]}")")
    ((${#checks[@]})) || { echo "no check is named ${words[*]}" && return 2; }
    for check in "${checks[@]}"; do
        rm -rf "$folder" && mkdir "$folder"
        (
            set -eE
            trap 'echo "line $LINENO: $BASH_COMMAND"' ERR
            "$check"
        ) >"$folder.log" 2>&1
        case $?/${REQUIRE_SYSTEM_GL:-} in
        0/*) echo "ok       ${check#check_}" ;;
        "$SKIPPED"/) echo "skipped  ${check#check_}" ;;
        *)
            echo "FAILED   ${check#check_}"
            cat "$folder.log" "$folder/stderr" 2>/dev/null | tail -n 40 | sed 's/^/    /'
            status=1
            ;;
        esac
    done
    return $status
}

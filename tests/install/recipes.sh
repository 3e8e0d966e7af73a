#!/usr/bin/env bash
# Usage: recipes.sh PAGE
# Follows a page in the present folder. A `sh` block is run, each line of a `text` block must be in
# what it printed, and any other block is a file that its first line names.
set -euo pipefail

follow() {
    case $1 in
    sh) bash -e -c "$2" </dev/null 2>&1 | tee output ;;
    text)
        while IFS= read -r expected; do
            grep -qF -e "$expected" output || { echo "that lacks: $expected" && return 1; }
            found=$((found + 1))
        done <<<"${2%$'\n'}"
        ;;
    *) printf %s "$2" >"$(awk '{ print $2; exit }' <<<"$2")" ;;
    esac
}

found=0
while IFS= read -r line; do
    case $line in
    '```') follow "$kind" "$block" ;;
    '```'*) kind=${line:3} block= ;;
    *) block+=$line$'\n' ;;
    esac
done <"$1"
((found > 0))

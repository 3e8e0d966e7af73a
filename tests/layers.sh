#!/usr/bin/env bash
# Checks that imports point one way: a module may use only those that src/lib.rs declares in its
# own paragraph or a later one, and no two modules use each other.
set -euo pipefail
cd "$(dirname "$0")/../src"

# Lines of "user used".
uses() {
    grep -roP '(?<![\w$])crate::\K\w+' --include='*.rs' . |
        sed -E 's|^\./([a-z_]+)[^:]*:|\1 |' | awk '$1 != $2' | sort -u
}

uses | tsort >/dev/null
uses | awk '
    NR == FNR { if ($0 == "") tier++; else if ($1 == "mod") tiers[substr($2, 1, length($2) - 1)] = tier; next }
    tiers[$2] < tiers[$1] { print "layers.sh: " $1 " uses " $2 ", which is above it"; failed = 1 }
    END { exit failed }
' lib.rs -

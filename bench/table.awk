# Joins texelgl's results (the input) with llvmpipe's (peer_file), and averages each group's ratios.

function speed(text) {
    return text == "" ? "-" : text == "failed" ? text : sprintf(text + 0 < 100 ? "%.1f" : "%.0f", text)
}

BEGIN {
    CONVERSION_TARGET = 3
    ROW = "%-52s %9s %9s %9s %8s%s\n"
    while ((getline < peer_file) > 0) {
        if (!peer_name)
            peer_name = substr($0, 3)
        peer_speed[$1, $2] = $3
        peer_error[$1, $2] = $5
    }
}

NR == 1 {
    print substr($0, 3) (peer_name ? " against " peer_name : "")
    print "MB of client data a second, best of several repeats; ratio = texelgl / llvmpipe"
}

/^#/ { next }

$1 != groups[group_count] {
    groups[++group_count] = $1
    printf "\n" ROW, $1, "texelgl", "llvmpipe", "memcpy", "ratio", ""
}

{
    peer = peer_speed[$1, $2]
    ratio = "-"
    note = ""
    if ($3 + 0 > 0 && peer + 0 > 0) {
        ratio = sprintf("%.2fx", $3 / peer)
        log_sum[$1] += log($3 / peer)
        compared[$1]++
        # An encoder can buy speed with quality, so both are shown.
        if ($1 == "compression")
            note = sprintf("  RMS error %.4f against %.4f", $5, peer_error[$1, $2])
    }
    printf ROW, "  " $2, speed($3), speed(peer), speed($4), ratio, note
}

END {
    if (peer_name)
        print "\nGeometric mean of the ratios"
    for (i = 1; i <= group_count; i++) {
        group = groups[i]
        if (!compared[group])
            continue
        mean = exp(log_sum[group] / compared[group])
        printf "  %-12s %7.2fx over %d cases", group, mean, compared[group]
        if (group == "conversion")
            printf " (target %dx: %s)", CONVERSION_TARGET, (mean >= CONVERSION_TARGET ? "met" : "missed")
        print ""
    }
}

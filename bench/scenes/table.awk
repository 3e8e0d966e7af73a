# Each line has a scene, our milliseconds and, with a peer, its milliseconds, how far the pictures
# differ, and how far they may.
NR == 1 {
    printf "\n%-34s %10s %11s %8s  %s\n", "Scene, 1024x1024", "texelgl ms", "llvmpipe ms", "speed-up",
        "pictures differ by"
}

$3 == "" {
    printf "%-34s %10.2f\n", $1, $2
    next
}

{
    verdict = $4 > $5 ? ": WRONG" : ""
    printf "%-34s %10.2f %11.2f %7.2fx  %d of at most %d%s\n", $1, $2, $3, $3 / $2, $4, $5, verdict
    logs += log($3 / $2)
    compared++
    wrong += $4 > $5
}

END {
    if (compared) {
        printf "%-57s %7.2fx\n", "Geometric mean", exp(logs / compared)
        print "A difference is in steps of 255, and holds for all but one pixel in a thousand."
    }
    exit wrong > 0
}

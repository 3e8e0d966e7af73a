# Draws the speeds in a results file as an SVG chart.

BEGIN { FS = "\t"; LEFT = 280; SPAN = 420; TOP = 44; PITCH = 30 }

$2 == "times llvmpipe's speed" {
    work[++count] = $1
    speed[count] = $3
    if ($3 > fastest)
        fastest = $3
}

function label(x, y, anchor, words) {
    printf "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", x, y, anchor, words
}

END {
    if (!count) {
        print "these results hold no comparison with llvmpipe" > "/dev/stderr"
        exit 1
    }
    unit = SPAN / (fastest > 1 ? fastest : 1)
    bottom = TOP + count * PITCH
    printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", LEFT + SPAN + 70, bottom + 30
    print " font-family='sans-serif' font-size='14' fill='#222'>"
    print "<rect width='100%' height='100%' fill='white'/>"
    label(LEFT, 26, "start", "Speed of texelgl, in times llvmpipe's")
    for (i = 1; i <= count; i++) {
        y = TOP + (i - 1) * PITCH
        label(LEFT - 10, y + 16, "end", work[i])
        printf "<rect x='%d' y='%d' width='%.1f' height='22' fill='#2a7ab0'/>\n", LEFT, y, speed[i] * unit
        label(LEFT + (speed[i] > 1 ? speed[i] : 1) * unit + 6, y + 16, "start", sprintf("%.1f", speed[i]))
    }
    printf "<path d='M%.1f %dV%d' stroke='#c33' stroke-dasharray='4 3'/>\n", LEFT + unit, TOP - 6, bottom
    label(LEFT + unit, bottom + 18, "middle", "llvmpipe")
    print "</svg>"
}

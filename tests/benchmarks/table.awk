# The results as a Markdown table, and the one that is furthest from its aim.
function figure(value) {
    return sprintf(value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : value >= 0.1 ? "%.2f" : "%.3f", value)
}
BEGIN {
    FS = "\t"
    print "| Benchmark | Size | Seconds | Peer | Its seconds | Times as fast | Aim |"
    print "|---|---|---|---|---|---|---|"
}
{
    printf "| %s | %s | %s | %s | %s | %s | %s |\n", $1, $2, figure($3), $4, $5 == "" ? "" : figure($5),
        $5 == "" ? "" : figure($5 / $3), $6
    if ($6 != "") {
        reached = $6 ~ /s$/ ? $6 / $3 : $5 / $3 / $6
        if (furthest == "" || reached < least) {
            least = reached
            furthest = $1 ", " $2
        }
    }
}
END {
    if (furthest != "") {
        printf "\nFurthest from its aim: %s, at %.2f times the speed aimed at.\n", furthest, least
    }
}

# shellcheck shell=bash
# 'plumbline terrain' beside 'gmt gravprisms' over the Rockies model of the reference data, or the file that ROCKIES
# names. GMT sums every prism that it is given, so it gets only as many cells as lie within our radius of one point. It
# would need hours for the larger jobs, so those stand beside our own time.
needs gmt gmt
dem=${ROCKIES:-${root:?}/../shared/data/dem/rockies-30s.nc}
[ -f "$dem" ] || { echo "error: There is no $dem. Give the Rockies model's whole path in ROCKIES." >&2 && exit 2; }
echo "GMT $(gmt --version)"
export PLUMBLINE_JAVA_OPTS=-Xmx1g

# Points whose whole radius is inside the model: at 5200 m, or 100 to 1500 m above the ground, or on it.
awk 'BEGIN { srand(1); for (i = 0; i < 2000000; i++) printf "%.6f %.6f\n", -106.05 + 1.1 * rand(), 36.55 + 1.9 * rand() }' |
    gmt grdtrack "-G$dem" -nn >ground.txt
gmt grd2xyz "$dem" | awk '{ x = ($1 + 105.5) * 88217; y = ($2 - 37.5) * 111195 }
    x * x + y * y < 166735 ^ 2 { printf "%.1f %.1f 0 %s\n", x, y, $3 }' >prisms.txt
echo "$(wc -l <prisms.txt) cells for each point"

# gravprisms POINTS
gravprisms() {
    awk -v count="$1" 'NR <= count { print ($1 + 105.5) * 88217, ($2 - 37.5) * 111195 }' ground.txt >track.txt
    timed "prisms$1" gmt gravprisms prisms.txt -A -D2670 -E735.1/926.6 -Ntrack.txt -Z5200
}

# terrain KIND POINTS [OPTION]... writes KIND-POINTS.csv, and is timed under that name.
terrain() {
    local name=$1-$2
    awk -v kind="$1" -v count="$2" 'BEGIN { srand(2); print "lat,lon,h_ortho" } NR > count { exit }
        { printf "%s,%s,%.1f\n", $2, $1, kind == "high" ? 5200 : kind == "low" ? $3 + 100 + 1400 * rand() : $3 }' \
        ground.txt >points.csv
    for _ in $(seq "$RUNS"); do
        timed "$name" "$PLUMBLINE" terrain points.csv --dem "$dem" -o "$name.csv" "${@:3}"
    done
}

gravprisms 10000
gravprisms 2000
terrain high 10000
terrain high 2000000
for kind in high low ground; do
    terrain $kind 200000
    RUNS=1 terrain $kind 2000 --method exact
done
result 'terrain, at 5200 m' '10000 points' "$(median high-10000)" gravprisms "$(median prisms10000)"
result 'terrain, at 5200 m' '200000 points' "$(median high-200000)" 'itself on 10000' "$(median high-10000)"
result 'terrain, at 5200 m' '2000000 points' "$(median high-2000000)" 'itself on 200000' "$(median high-200000)" 0.1
result 'terrain, 100 to 1500 m up' '200000 points' "$(median low-200000)" 'itself at 5200 m' "$(median high-200000)"
result 'terrain, on the ground' '200000 points' "$(median ground-200000)" 'itself at 5200 m' "$(median high-200000)" 0.5
result 'terrain --method exact, at 5200 m' '2000 points' "$(median high-2000)" gravprisms "$(median prisms2000)" 3
for kind in high low ground; do
    paste -d, <(head -n 2001 $kind-200000.csv | cut -d, -f4) <(cut -d, -f4 $kind-2000.csv) |
        awk -F, -v kind=$kind 'NR > 1 { d = $1 - $2; d = d < 0 ? -d : d; if (d > most) most = d }
            END { printf "%s: the default is within %.4f mGal of exact at the first 2000 points.\n", kind, most }'
done

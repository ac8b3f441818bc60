# shellcheck shell=bash
# 'plumbline field' in 1 GiB on a block of 1000 km, beside itself on a tenth of that area, in processor time, with
# the errors of both. The truth is that of buried masses, and of a made-up reference model from 'plumbline reduce'.
needs gmt gmt
export PLUMBLINE_JAVA_OPTS=-Xmx1g

# reduce IN OUT FORMULA adds the model's columns. That needs some likely gravity, which the formula makes up.
reduce() {
    quietly "$PLUMBLINE" reduce "$1" --compute "gravity=$3" --model model.gfc -o "$2"
}

# grid_error KM ground|geoid gives the error of that grid at every seventh node.
grid_error() {
    echo lon,lat,h,value,sigma >nodes.csv
    paste <(gmt grd2xyz "$2.tif") <(gmt grd2xyz "$2_sigma.tif") |
        awk -v OFS=, 'NR % 7 == 0 { print $1, $2, 0, $3, $6 }' >>nodes.csv
    reduce nodes.csv known.csv 980000+value
    program NationalBlock error "$1" known.csv "$2"
}

declare -A errors
for size in 320 1000; do
    program NationalBlock write $size
    reduce lines.csv block.csv 978200+masses
    field=("$PLUMBLINE" field block.csv --compute gravity=model_gravity+masses+noise --model model.gfc)
    for _ in $(seq "$RUNS"); do
        timed "rows$size" "${field[@]}" -o rows.csv
        timed "ground$size" "${field[@]}" --height 0 --cell 2min -o ground.tif
        timed "geoid$size" "${field[@]}" --quantity height_anomaly --height 0 --cell 2min -o geoid.tif
    done
    errors[rows$size]=$(program NationalBlock error $size rows.csv rows)
    errors[ground$size]=$(grid_error $size ground)
    errors[geoid$size]=$(grid_error $size geoid)
done
for what in rows ground geoid; do
    result "field, $what, error ${errors[${what}1000]}" "1000 km" "$(median "${what}1000" cpu)" \
        "320 km, error ${errors[${what}320]}" "$(median "${what}320" cpu)" 0.1
done

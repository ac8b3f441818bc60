# shellcheck shell=bash
# The recipe optimal beside standard, on 1 Hz surveys, where reading the files hides least of the difference.

# race SIZE SIMULATOR_OPTION...
race() {
    rm -rf survey ./*.times
    quietly "$PLUMBLINE" simulate -o survey "${@:2}"
    for _ in $(seq "$RUNS"); do
        for recipe in standard optimal; do
            rm -rf out
            timed $recipe "$PLUMBLINE" process survey --recipe $recipe -o out
        done
    done
    result optimal "$1" "$(median optimal)" standard "$(median standard)" 0.33
}
race '3 flights'
race '30 flights' --flights 30 --lines-per-flight 3 --line-length 240 --line-spacing 2
race '7 lines of 100 km' --flights 1 --lines-per-flight 7 --line-length 100
race '7 lines of 1000 km' --flights 1 --lines-per-flight 7 --line-length 1000

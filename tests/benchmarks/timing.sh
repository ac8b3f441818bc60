# shellcheck shell=bash
# Sourced by benchmarks that time whole commands: moves to a scratch folder, and reports medians and their ratios.
plumbline=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../plumbline
export LC_ALL=C.UTF-8
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# timed NAME COMMAND... adds the command's seconds to the file NAME.
timed() {
    local TIMEFORMAT=%R name=$1
    shift
    { time "$@" >output 2>&1; } 2>>"$name" || { cat output >&2 && exit 1; }
}

median() {
    sort -n "$1" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'
}

# row LABEL NAME [PEER]
row() {
    printf '%-44s %7.2f s' "$1" "$(median "$2")"
    [ $# -lt 3 ] || printf '   %5.2f times %s' "$(awk "BEGIN { print $(median "$2") / $(median "$3") }")" "$4"
    echo
}

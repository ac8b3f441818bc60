# shellcheck shell=bash
# What the benchmarks share. Each is sourced by "run", in a scratch folder of its own. Race.java is the same for Java.

# needs PROGRAM DEBIAN_PACKAGE
needs() {
    command -v "$1" >/dev/null || install_packages "$2" || { echo "error: The peer is $1. Install $2." >&2 && exit 2; }
}

quietly() {
    "$@" >output 2>&1 || { cat output >&2 && exit 1; }
}

# timed NAME COMMAND... adds the command's seconds on the clock, and of processor time, to the file NAME.times.
timed() {
    local TIMEFORMAT='%R %U %S' name=$1
    shift
    { time "$@" >output 2>&1; } 2>>"$name.times" || { cat output >&2 && exit 1; }
}

# median NAME gives the seconds on the clock, and "median NAME cpu" those of all cores together.
median() {
    awk -v cpu="${2:-}" '{ print cpu ? $2 + $3 : $1 }' "$1.times" | sort -n |
        awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'
}

# result WHAT SIZE SECONDS PEER ITS_SECONDS [AIM]. The aim is so many times as fast, or with "s" after it, a time.
result() {
    printf '%s\t%s\t%s\t%s\t%s\t%s\n' "$1" "$2" "$3" "$4" "$5" "${6:-}" >>"$RESULTS"
}

# program NAME [ARGUMENT]... runs NAME.java of this folder.
program() {
    "${java_home:?}/bin/java" "${here:?}/$1.java" "${@:2}"
}

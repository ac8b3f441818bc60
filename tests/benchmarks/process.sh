# shellcheck shell=bash
# 'plumbline process' on simulated three-hour flights at 20 Hz, beside one mawk pass that adds up the numbers in the
# same meter files. The runs take turns with the peer's.
needs mawk mawk
for flights in 3 30; do
    quietly "$PLUMBLINE" simulate -o "survey$flights" --flights "$flights" --line-spacing 2 --meter-rate 20 \
        --lines-per-flight "$((flights == 3 ? 4 : 3))" --line-length "$((flights == 3 ? 160 : 240))" \
        --trajectory sbet --trajectory-rate 5
    for _ in $(seq "$RUNS"); do
        timed version "$PLUMBLINE" --version
        # shellcheck disable=SC2016 # The dollars are mawk's.
        timed "mawk$flights" mawk -F, '{ for (i = 1; i <= NF; i++) sum += $i } END { print sum }' \
            "survey$flights"/*/*/*.dat
        rm -rf out
        PLUMBLINE_JAVA_OPTS=-Xmx1g timed "ours$flights" "$PLUMBLINE" process "survey$flights" -o out
    done
    result 'process, in 1 GiB' "$flights flights" "$(median "ours$flights")" mawk "$(median "mawk$flights")" 0.5
done
result --version '' "$(median version)" '' '' '1 s'

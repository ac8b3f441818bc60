# shellcheck shell=bash
# 'plumbline crossover' beside GMT's x2sys_cross on made-up blocks. They must find the same crossings. HEADING is that
# of the data lines in degrees. The peer was fastest at 0, of 0, 30 and 90.
needs gmt gmt
echo "GMT $(gmt --version)"
program Crossover "${HEADING:-0}"

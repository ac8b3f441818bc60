# shellcheck shell=bash
# The real workbench, from typing a filter length to the new picture, beside computing the same flight from its files.
quietly "${root:?}/tests/run" RefilterBenchmark
grep '^refilter'$'\t' output >>"$RESULTS"

# shellcheck shell=bash
# 'plumbline reduce --model' beside GeographicLib's Gravity, on the same made-up models and scattered points. They must
# agree.
needs Gravity geographiclib-tools
Gravity --version
program Synthesis

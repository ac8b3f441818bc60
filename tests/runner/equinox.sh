# shellcheck shell=bash
# Sourced by tests/run: builds the product with Maven, and runs the tests that need Equinox.

has_gtk() {
    PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep 'libgtk-3\.so' >/dev/null
}

# On Linux, tests that open a window get a display of their own, so that they need no screen and disturb none.
find_display() {
    [ "$(uname)" = Linux ] || return 0
    if ! { command -v xvfb-run && command -v xauth && has_gtk; } >/dev/null; then
        install_packages xvfb xauth libgtk-3-0 fonts-dejavu-core ||
            echo "warning: Tests that open a window need Xvfb and GTK 3. On Debian or Ubuntu:" \
                "sudo apt-get install xvfb xauth libgtk-3-0" >&2
    fi
    if command -v xvfb-run >/dev/null && command -v xauth >/dev/null; then
        # shellcheck disable=SC2034 # It is for maven, in tools.sh.
        maven_prefix=(xvfb-run -a -s '-screen 0 1920x1200x24')
    fi
}

# verify [OPTION]... lints, builds and runs the tests in Equinox. The build is kept for ./plumbline.
verify() (
    lock
    find_display
    built=$(current_build)
    # SWT's descriptors name a property that only Eclipse's own build defines. Maven's complaints of it are harmless.
    maven clean verify -Pchecks "$@" 2>&1 | grep --line-buffered -v 'osgi\.platform' && keep_build "$built"
)

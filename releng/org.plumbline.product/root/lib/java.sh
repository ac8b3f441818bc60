# shellcheck shell=sh
# Sourced by the launchers. find_java PROGRAM sets java_home to a Java 25 or newer that has bin/PROGRAM, or exits.
# The runtime that came with the installation in $install goes before any other, unless PLUMBLINE_JAVA_HOME names one.

# Reads the version from the release file, because starting a JVM to ask would cost a tenth of a second.
suitable_java() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
    [ "${major:-0}" -ge 25 ]
}

find_java() {
    on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path" 2>/dev/null)
    for java_home in "${PLUMBLINE_JAVA_HOME:-}" "${install:+$install/runtime}" "${JAVA_HOME:-}" "${on_path%/bin/*}" \
        /usr/lib/jvm/*25* /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        [ -n "$java_home" ] && suitable_java "$java_home" "$1" && return 0
    done
    echo "error: Plumbline needs Java 25, and none with bin/$1 was found. Install a JDK 25, such as Temurin's, or" \
        "set JAVA_HOME to one." >&2
    exit 2
}

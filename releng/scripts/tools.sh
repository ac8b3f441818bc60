# shellcheck shell=bash
# Sourced by the checkout's scripts, with $root set: finds JDK 25 and Maven 3.9, and keeps track of builds.
build=${root:?}/.build
product=$root/releng/org.plumbline.product
maven_version=3.9.16
maven_prefix=()
# shellcheck source-path=SCRIPTDIR source=../org.plumbline.product/root/lib/java.sh
. "$product/root/lib/java.sh"

# Installs Debian packages where that needs no password. Fails, quietly, anywhere else.
install_packages() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    command -v apt-get >/dev/null || return 1
    if [ "$(id -u)" != 0 ]; then
        sudo -n true 2>/dev/null || return 1
        apt=(sudo -n "${apt[@]}")
    fi
    echo "Installing $* ..." >&2
    "${apt[@]}" update >/dev/null 2>&1
    "${apt[@]}" install -y --no-install-recommends "$@" </dev/null >/dev/null 2>&1
}

# Sets $mvn. Tycho needs Maven 3.9; an older Maven fetches it, so that the user's own settings apply.
find_maven() {
    mvn=$build/apache-maven-$maven_version/bin/mvn
    [ -x "$mvn" ] && return 0
    if ! command -v mvn >/dev/null && ! install_packages maven; then
        echo "error: Building Plumbline needs Maven, of any version 3. Install it, and run this again." >&2
        exit 2
    fi
    # Outside the checkout, whose .mvn folder an older Maven cannot load.
    local scratch
    scratch=$(mktemp -d)
    if (cd "$scratch" && mvn -B -v 2>/dev/null | grep -q 'Apache Maven 3\.9\.\([9]\|[1-9][0-9]\)'); then
        mvn=$(command -v mvn)
    else
        echo "Getting Maven $maven_version ..." >&2
        if ! (cd "$scratch" && mvn -B -ntp org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
            "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" "-DoutputDirectory=$scratch") \
            >"$build/maven.log" 2>&1 </dev/null; then
            echo "error: Maven $maven_version could not be fetched. See $build/maven.log." >&2
            exit 1
        fi
        chmod +x "$scratch/apache-maven-$maven_version/bin/mvn"
        rm -rf "$build/maven.part"
        mv "$scratch/apache-maven-$maven_version" "$build/maven.part"
        mv "$build/maven.part" "$build/apache-maven-$maven_version"
    fi
    rm -rf "$scratch"
}

# Runs Maven on the checkout, under any command in $maven_prefix. Call it with the lock held.
maven() {
    find_java javac
    export JAVA_HOME=$java_home
    find_maven
    (cd "$root" && ${maven_prefix[@]+"${maven_prefix[@]}"} "$mvn" -B -ntp "$@" </dev/null 9>&-)
}

# One build at a time, since they share the target folders; "lock tests" does the same for runs of the tests.
# The lock goes when this shell does, or with unlock.
lock() {
    local file=$build/${1:-build}.lock
    if ! mkdir -p "$build" || ! : >>"$file"; then
        echo "error: Plumbline must be built, and $root cannot be written to. Copy it to a folder that can." >&2
        exit 2
    fi
    exec 9>>"$file"
    if command -v flock >/dev/null; then
        flock -n 9 || { echo "Waiting for another ${1:+run of the }${1:-build} ..." >&2 && flock 9; }
    else
        perl -e 'open(my $lock, ">>&=", 9) or die; flock($lock, 2) or die'
    fi
}

unlock() {
    exec 9>&-
}

# The folder of the build that the sources, as they are now, would give. It goes by content, not by times.
current_build() {
    local sum
    sum=$(cd "$root" && find pom.xml .mvn bundles docs/labs features releng target-platform -name target -prune \
        -o -path releng/api -prune -o -type f ! -name '.*' ! -name pom.tycho ! -path docs/labs/README.md \
        ! -path releng/pictures -exec cksum {} + | LC_ALL=C sort | cksum)
    echo "$build/product-${sum%% *}"
}

# Unpacks the archive that Maven has just made to its own folder, so that a later build cannot disturb a run.
keep_build() {
    [ -d "$1" ] && return 0
    find "$build" -maxdepth 1 -name 'product-*' -mmin +720 -exec rm -rf {} +
    rm -rf "$build/unpacking"
    mkdir "$build/unpacking"
    tar -xzf "$product/target/plumbline.tar.gz" -C "$build/unpacking"
    mv "$build/unpacking" "$1"
}

# logged_build LOG [OPTION]... builds in silence, or shows the first errors and exits. Call it with the lock held.
logged_build() {
    maven clean package "--log-file=$1" "${@:2}" && return 0
    grep -v 'osgi\.platform' "$1" | grep -m 30 -E '^\[(ERROR|WARNING)' >&2 || true
    echo "error: The build failed. All of its output is in $1." >&2
    exit 1
}

# pack FOLDER OUT.tar.gz packs FOLDER/plumbline, without the name or the umask of whoever built it.
pack() {
    chmod -R u+w,go-w,a+rX "$1/plumbline"
    COPYFILE_DISABLE=1 tar --owner=0 --group=0 --numeric-owner -cf - -C "$1" plumbline | gzip "-${gzip_level:-6}" >"$2"
}

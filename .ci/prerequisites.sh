# shellcheck shell=sh
# Sourced by tests/run.sh, examples/run.sh and those in .ci/. Prerequisites go by their Debian names,
# but are looked for by what they do, so a tool installed any other way counts.

BUILD_PACKAGES='gcc libc6-dev meson ninja-build'
TEST_NEEDS='pkgconf libcmocka-dev python3 binutils'
# tests/run.sh and examples/run.sh can do without the extras. .ci/run needs them too.
TOOL_EXTRAS='pkgconf libarchive-dev zlib1g-dev libbsd-dev'
TEST_EXTRAS='cmake g++ git valgrind'
TOOL_PACKAGES="$BUILD_PACKAGES $TOOL_EXTRAS"
TEST_PACKAGES="$TOOL_PACKAGES $TEST_NEEDS $TEST_EXTRAS"
export BUILD_PACKAGES TOOL_PACKAGES TEST_PACKAGES

# links HEADER COMPILER [FLAG...]
links() (
    program="#include <$1>
int main(void) { return 0; }"
    compiler=$2
    shift 2
    scratch=$(mktemp -d) || exit
    trap 'rm -rf "$scratch"' EXIT
    printf '%s\n' "$program" >"$scratch/probe.c"
    $compiler "$scratch/probe.c" "$@" -o "$scratch/probe"
)

present() {
    case $1 in
    gcc) ${CC:-cc} --version ;;
    g++) ${CXX:-c++} --version ;;
    libc6-dev) links stdio.h "${CC:-cc}" ;;
    gcc-*-linux-gnu) command -v "${1#gcc-}-gcc" ;;
    gcc-arm-none-eabi) command -v arm-none-eabi-gcc ;;
    libnewlib-arm-none-eabi) links stdio.h arm-none-eabi-gcc --specs=nosys.specs ;;
    libc6-dev-arm64-cross) links errno.h aarch64-linux-gnu-gcc ;;
    libc6-dev-i386-cross) links errno.h i686-linux-gnu-gcc ;;
    libc6-dev-powerpc-cross) links errno.h powerpc-linux-gnu-gcc ;;
    libclang-rt-dev) links stdio.h clang -fsanitize=address ;;
    libiberty-dev) links libiberty/splay-tree.h "${CC:-cc}" -include stdint.h -liberty ;;
    libboost-dev) links boost/version.hpp "${CC:-cc}" ;;
    libcmocka-dev) pkg-config --exists cmocka ;;
    libarchive-dev) pkg-config --exists libarchive ;;
    zlib1g-dev) pkg-config --exists zlib ;;
    libjudy-dev) links Judy.h "${CC:-cc}" -lJudy ;;
    libbsd-dev) links bsd/sys/tree.h "${CC:-cc}" ;;
    libglib2.0-dev) pkg-config --exists glib-2.0 ;;
    libabsl-dev) pkg-config --exists absl_btree ;;
    abigail-tools) command -v abidiff ;;
    binutils) command -v readelf ;;
    gcc-mingw-w64-x86-64) command -v x86_64-w64-mingw32-gcc ;;
    lld-19) command -v ld.lld-19 ;;
    musl-tools) command -v musl-gcc ;;
    ninja-build) command -v ninja ;;
    pkgconf) command -v pkg-config ;;
    qemu-user) command -v qemu-aarch64 ;;
    wine64) wine --version ;;
    xz-utils) command -v xz ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

absent() {
    for package in "$@"; do
        present "$package" || printf ' %s' "$package"
    done
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Debian's cross compilers conflict with gcc-multilib, which is no more than a link to headers.
make_way_for_cross_compilers() {
    dpkg-query -Wf '${Status}' gcc-multilib 2>/dev/null | grep -q ' installed$' || return 0
    if [ "${CI-}" != true ]; then
        echo 'The cross compilers conflict with gcc-multilib: apt-get remove gcc-multilib' >&2
        return 1
    fi
    as_root apt-get remove -y -qq gcc-multilib >/dev/null
}

has_apt() {
    [ -e /etc/debian_version ] && present apt-get
}

apt_install() {
    case "$*" in
    *gcc-*-linux-gnu*) make_way_for_cross_compilers || return ;;
    esac
    # One unreachable source fails the update, though the others may hold all that is needed.
    as_root apt-get update -qq || echo 'apt-get update failed; trying with the lists at hand.' >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends --no-remove "$@" >/dev/null
}

# need 'PACKAGE...': installs those that are missing, or names them and exits.
need() {
    # shellcheck disable=SC2086 # a list of words
    missing=$(absent $1)
    [ -n "$missing" ] || return 0

    if ! has_apt; then
        echo "Install what Debian calls these packages, then run this again:$missing" >&2
        exit 1
    fi
    if [ "$(id -u)" -ne 0 ] && ! present sudo; then
        echo "There is no sudo here. As root, install these with apt-get:$missing" >&2
        exit 1
    fi
    echo "Installing with apt:$missing" >&2
    # shellcheck disable=SC2086
    apt_install $missing && missing=$(absent $missing)
    if [ -n "$missing" ]; then
        echo "Still missing or not working:$missing" >&2
        exit 1
    fi
}

# want 'PACKAGE...': installs those that are missing if that takes no password, and goes on.
# shellcheck disable=SC2086 # lists of words
want() {
    left_out=$(absent $1)
    if [ -n "$left_out" ] && has_apt && { [ "$(id -u)" -eq 0 ] || sudo -n true 2>/dev/null; }; then
        echo "Installing with apt:$left_out" >&2
        apt_install $left_out || true
        left_out=$(absent $left_out)
    fi
}

# After want: names each package that is still missing, and what is lost with it.
say_what_is_left_out() {
    for package in $left_out; do
        case $package in
        pkgconf | libarchive-dev | zlib1g-dev) loss='reading compressed traces' ;;
        libbsd-dev) loss="comparisons with BSD's sys/tree.h, unless the system has its own" ;;
        *) loss='the tests that run it' ;;
        esac
        echo "Left out, for lack of $package: $loss." >&2
    done
}

# configure DIRECTORY [OPTION...]: meson setup, anew or again; silent unless it fails.
configure() {
    [ ! -e "$1/build.ninja" ] || set -- "$@" --reconfigure
    setup_output=$(meson setup "$@" 2>&1) && return
    printf '%s\n' "$setup_output" "If $1 is left from another checkout or compiler, delete it." >&2
    return 1
}

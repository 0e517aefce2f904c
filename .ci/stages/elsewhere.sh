# shellcheck shell=bash
# Stages for other ways of building, and for other machines.

cross_build="$BUILD_PACKAGES pkgconf python3 xz-utils"
aarch64_compiler='gcc-aarch64-linux-gnu libc6-dev-arm64-cross'

# set_up_cross TARGET OPTION...: configures a build from .ci/TARGET.ini, with a cmocka for it.
set_up_cross() {
    check "cmocka builds for $1" .ci/cmocka/build.sh build-ci/cmocka "$1" &&
        set_up "$1" --cross-file ".ci/$1.ini" \
            -Dpkg_config_path="$PWD/build-ci/cmocka/$1/lib/pkgconfig" "${@:2}"
}

# port TARGET OPTION...: builds all but the tests for it, and runs those of the containers.
port() {
    set_up_cross "$@" || return
    local -a products
    mapfile -t products < <(meson introspect --targets "build-ci/$1" |
        jq -r --arg tests "$(pwd -P)/tests/" '
            .[] | select(.build_by_default and (.defined_in | startswith($tests) | not))
            | .filename[] | sub(".*/build-ci/[^/]*/"; "")')
    build "$1" "${products[@]}" && container_tests "$1" --timeout-multiplier 3
}

stage toolchains "$BUILD_PACKAGES" python3 binutils valgrind clang lld-19 tcc "$aarch64_compiler" \
    gcc-mingw-w64-x86-64 cmake gcc-arm-none-eabi libnewlib-arm-none-eabi
stage_toolchains() {
    check 'other compilers and linkers' python3 -B tests/packaging/test_toolchains.py
    check 'splay steps do not branch' python3 -B tests/packaging/test_branches.py
}

# Debian 12 has no zig, so this is the one stage that may be left out.
stage other-systems "$BUILD_PACKAGES" python3
stage_other-systems() {
    if present zig; then
        check 'FreeBSD, NetBSD and macOS' python3 -B tests/packaging/test_other_systems.py
    else
        echo 'Left out, for lack of zig in PATH: compiling for FreeBSD, NetBSD and macOS.'
    fi
}

stage amalgamation "$TEST_PACKAGES"
stage_amalgamation() {
    local source=build-ci/amalgamated-source
    check 'sabst.c and sabst.h replace the containers' \
        python3 -B tests/packaging/amalgamated.py "$source" &&
        CC=gcc set_up amalgamation && container_tests amalgamation
}

# Only the containers use extensions.
stage no-builtins "$TEST_PACKAGES"
stage_no-builtins() {
    CC=gcc set_up no-builtins -Dbuiltins=false && container_tests no-builtins
}

stage small "$TEST_PACKAGES"
stage_small() {
    CC=gcc set_up small -Dsmall=true -Doptimization=s && container_tests small
}

# set_up_coverage NAME UPDATE: without forced inlining, gcov counts each branch of the source once
# rather than once per copy.
set_up_coverage() {
    [[ ! -d build-ci/$1 ]] || find "build-ci/$1" -name '*.gcda' -delete
    CC=gcc set_up "$1" -Db_coverage=true -Doptimization=0 \
        -Dc_args="-Dalways_inline=unused -fprofile-update=$2"
}

# Only threads need atomic counters, which make every test several times slower.
stage coverage "$TEST_PACKAGES" gcovr
stage_coverage() {
    set_up_coverage coverage single && build coverage && set_up_coverage coverage-threads atomic ||
        return
    run_tests coverage --no-suite threads
    effort=usual run_tests coverage lookaside rope_model_strict # some lines need large trees
    run_tests coverage-threads --suite threads
    shown=true check 'coverage' .ci/coverage.sh build-ci/coverage build-ci/coverage-threads
}

# Some virtual machines run no 32-bit programs. Scripts cannot start them under qemu, but Meson can.
stage i386 "$TEST_PACKAGES" xz-utils gcc-i686-linux-gnu libc6-dev-i386-cross qemu-user
stage_i386() {
    if /usr/i686-linux-gnu/lib/ld-linux.so.2 --version &>/dev/null; then
        set_up_cross i386 && build i386 && run_tests i386
        return
    fi
    echo 'This kernel runs no i386 programs: running the tests in C under qemu, and no scripts.'
    set_up_cross i386 --cross-file .ci/i386-emulated.ini && build i386 || return
    local -a programs
    mapfile -t programs < <(test_programs i386)
    # The leak check at exit needs ptrace, which qemu lacks.
    LSAN_OPTIONS=detect_leaks=0 run_tests i386 --timeout-multiplier 3 "${programs[@]}"
}

stage musl "$cross_build" musl-tools
stage_musl() {
    port musl
}

# With Debian's hardening flags, under which gcc and glibc's headers warn of more.
stage aarch64 "$cross_build" "$aarch64_compiler" qemu-user
stage_aarch64() {
    port aarch64 -Dc_args='-D_FORTIFY_SOURCE=2 -fstack-protector-strong -Wdate-time'
}

stage powerpc "$cross_build" gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user
stage_powerpc() {
    port powerpc
}

# Wine would offer to download .NET and a browser. Its server is kept up from one test to the next.
stage windows "$cross_build" gcc-mingw-w64-x86-64 wine wine64
stage_windows() {
    local -x WINEPREFIX=$PWD/build-ci/wine WINEDEBUG=-all DISPLAY='' \
        WINEDLLOVERRIDES='mscoree,mshtml=' PATH=$PWD/.ci:$PATH
    mkdir -p "$WINEPREFIX"
    wineserver --persistent=300 && wine-fixed-heap.sh wineboot --init &>"$WINEPREFIX.log"
    check 'Wine runs' wine-fixed-heap.sh cmd /c exit &&
        port mingw64 -Ddefault_library=shared -Dc_link_args='-static -pthread'
    wineserver --kill
}

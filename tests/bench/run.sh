#!/bin/sh
# Builds sabst-bench and runs it with these arguments; --help lists them.
# SABST_BENCH_BUILD names the build directory. Only the report goes to standard output.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
build=${SABST_BENCH_BUILD:-$root/build-bench}

# Shows a command's output only if it fails.
quietly() {
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output" >&2
        exit 1
    }
}

if ! command -v meson >/dev/null; then
    echo "$0: needs Meson, Ninja and a C compiler; tests/run.sh installs them" >&2
    exit 1
fi
echo "Building sabst-bench in $build" >&2
if [ ! -f "$build/build.ninja" ]; then
    quietly meson setup "$build" "$root" -Dbench=enabled -Dtests=enabled -Dexamples=disabled \
        -Ddefault_library=shared
fi
quietly meson compile -C "$build" sabst-bench
exec "$build/tests/bench/sabst-bench" "$@"

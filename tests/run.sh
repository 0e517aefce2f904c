#!/bin/sh
# Builds sabst in build-tests/ and runs every test. Arguments go to `meson test`.
set -eu
CDPATH='' cd "$(dirname "$0")/.."
. .ci/prerequisites.sh

need "$TEST_PACKAGES"
configure build-tests -Dtests=enabled -Dexamples=enabled -Dbench=disabled
meson test -C build-tests --print-errorlogs "$@"

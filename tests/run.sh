#!/bin/sh
# Builds sabst in build-tests/, or $SABST_TEST_BUILD, and runs every test. Arguments go to `meson test`.
set -eu
CDPATH='' cd "$(dirname "$0")/.."
. .ci/prerequisites.sh

build=${SABST_TEST_BUILD-build-tests}
need "$BUILD_PACKAGES $TEST_NEEDS"
want "$TOOL_EXTRAS $TEST_EXTRAS"
configure "$build" -Dtests=enabled -Dexamples=enabled -Dbench=disabled
log=$build/meson-logs/testlog.json
rm -f "$log"
status=0
meson test -C "$build" --print-errorlogs "$@" || status=$?
say_what_is_left_out
if [ -e "$log" ]; then
    skipped=$(grep -c '"result": "SKIP"' "$log") && echo "$skipped skipped, wholly or in part"
    echo "$(grep -c '"result": "OK"' "$log") of $(grep -c . "$log") tests passed"
fi
exit $status

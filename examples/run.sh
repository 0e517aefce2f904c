#!/bin/sh
# Builds the examples in build-examples/, and times one input that has locality and one that has
# none. Arguments go to sabst-replay in place of those.
set -eu
top=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)

(
    cd "$top"
    . .ci/prerequisites.sh
    need "$BUILD_PACKAGES"
    want "$TOOL_EXTRAS"
    say_what_is_left_out
    echo 'Building in build-examples/ ...'
    configure build-examples -Dtests=disabled -Dexamples=enabled
    build_output=$(ninja -C build-examples 2>&1) && exit
    printf '%s\n' "$build_output"
    exit 1
) >&2

[ $# -eq 0 ] || exec "$top/build-examples/src/replay/sabst-replay" "$@"

# show TITLE COMMAND
show() {
    printf '\n== %s\n$ %s\n' "$1" "$2"
    sh -c "$2"
}

cd "$top"
PATH=$top/build-examples/src/replay:$PATH
show "With locality: the words of this project's sources" \
    'cat src/*/*.c src/*/*/*.c | sabst-replay --words --time'
show 'Without: each key is far from the recent ones' \
    'sabst-replay --generate bit-reversal --distinct 131072 --requests 524288 | sabst-replay --time'

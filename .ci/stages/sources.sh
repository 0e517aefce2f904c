# shellcheck shell=bash
# Stages that read the sources and the interface, and run nothing of sabst.

# on_sources 'PATTERN...' COMMAND...: passes it the files so named, whether or not git knows them.
on_sources() {
    local pattern patterns
    read -ra patterns <<<"$1"
    for pattern in "${patterns[@]}"; do
        find .ci docs examples include src tests -type f -name "$pattern"
    done | sort | xargs -d '\n' "${@:2}"
}

stage format clang-format
stage_format() {
    check clang-format on_sources '*.c *.h *.cpp *.hpp' clang-format --dry-run --Werror
}

stage scripts shellcheck mypy
stage_scripts() {
    check shellcheck on_sources '*.sh run' shellcheck --external-sources
    # Each directory is a program of its own, whose modules may share names with another's.
    # The cache checks each module's contents, and spares reading the standard library every time.
    local directory
    for directory in $(on_sources '*.py' dirname | sort -u); do
        check "mypy in $directory" mypy --strict --cache-dir=build-ci/mypy "$directory"/*.py
    done
}

stage layers python3
stage_layers() {
    check 'the check of includes can fail' python3 -B tests/packaging/test_layers_check.py
    check 'includes follow the layers' python3 -B tests/packaging/layers.py
}

stage docs "$BUILD_PACKAGES" doxygen mandoc
stage_docs() {
    check 'manual pages' on_sources '*.[1-8] *.[1-8].in' mandoc -Tlint -Wwarning
    set_up docs -Dtests=disabled -Dexamples=disabled && build docs reference
}

stage abi "$BUILD_PACKAGES" python3 binutils abigail-tools
stage_abi() {
    check 'the comparison tells breaks from additions' python3 -B tests/packaging/test_abi_check.py
    shown=true check 'the ABI holds' python3 -B tests/packaging/abi.py check
}

# A file that several targets compile is read once; a contender, once for each kind of key.
stage tidy "${clang_build:?}" clang-tidy
stage_tidy() {
    set_up_clang tidy || return
    mkdir -p build-ci/tidy/once
    jq 'unique_by([.file, (.command | contains("-DSTRING_KEYS=1"))])' \
        build-ci/tidy/compile_commands.json >build-ci/tidy/once/compile_commands.json
    check clang-tidy on_sources '*.c *.cpp' -n1 -P"$(nproc)" clang-tidy --quiet -p build-ci/tidy/once
}

# shellcheck shell=bash
# Stages that build for this machine, with each compiler and checker.

migrating_build="$TEST_PACKAGES libiberty-dev libglib2.0-dev"
gcc_build="$migrating_build libjudy-dev libboost-dev libabsl-dev"
clang_build="$gcc_build clang libclang-rt-dev"

set_up_gcc() {
    CC=gcc CXX=g++ set_up gcc -Ddebug=true "${@:--Dbench=enabled}"
}

# set_up_clang NAME
set_up_clang() {
    CC=clang CXX=clang++ set_up "$1" -Dbench=enabled -Dfuzz=true
}

stage tests "$TEST_PACKAGES"
stage_tests() {
    set_up_gcc -Dbench=disabled && SABST_TEST_BUILD=build-ci/gcc count_tests build-ci/gcc tests/run.sh
}

stage examples "$TOOL_PACKAGES"
stage_examples() {
    check 'examples/run.sh' examples/run.sh
}

# Adds the benchmark to the build that the tests stage made.
stage gcc "$gcc_build"
stage_gcc() {
    set_up_gcc && build gcc && run_tests gcc --suite peers
}

stage clang "$clang_build"
stage_clang() {
    set_up_clang clang && build clang && run_tests clang --no-suite fuzz --no-suite peers
}

stage fuzz "$clang_build"
stage_fuzz() {
    set_up_clang clang && run_tests clang --suite fuzz
}

# Meson leaves out a test of tests/migrating whose peer it does not find, so look for each.
stage sanitizers "$migrating_build"
stage_sanitizers() {
    CC=gcc set_up sanitizers -Db_sanitize=address,undefined -Doptimization=1 \
        -Dc_args='-g1 -fno-sanitize-recover=all' && build sanitizers || return
    local -a migrations=(tests/migrating/test_*.c)
    migrations=("${migrations[@]%.c}")
    check 'each test of migrating is built' ls "${migrations[@]/#/build-ci/sanitizers/}"
    effort=usual run_tests sanitizers
}

stage threads "$TEST_PACKAGES" clang libclang-rt-dev
stage_threads() {
    CC=clang set_up threads -Db_sanitize=thread -Db_lundef=false -Dc_args=-g1 &&
        run_tests threads --suite threads
}

# on_suitable_input PROGRAM WRAPPER...: runs it on the first that it accepts of words, keys and edits.
on_suitable_input() {
    local input
    for input in "$(<LICENSE)" $'1\n2\n3\n1\n2' $'0 0 5\nsplay\n2 1 1\nr' \
        $'3\n0 1 5\n1 2 3\n2 0 4' $'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4' \
        $'vertices 3\nlink 0 1\nlink 1 2\nadd 1 0 5\nsum 1 0\ncut 0 1' \
        $'add 0 9\nadd 4 6\nedit 2 3 1\nshow 0 5'; do
        "$1" <<<"$input" &>/dev/null && break
    done
    "${@:2}" "$1" <<<"$input"
}

# A test that is a script would only put its interpreter under Valgrind, so the programs that such
# tests drive are run directly.
stage valgrind "$gcc_build"
stage_valgrind() {
    set_up_gcc && build gcc || return
    local -a programs memcheck=(valgrind -q --error-exitcode=99 --leak-check=full
        --errors-for-leak-kinds=all --show-leak-kinds=all --read-inline-info=no)
    mapfile -t programs < <(test_programs gcc)
    run_tests gcc --wrapper "${memcheck[*]}" --timeout-multiplier 10 \
        --no-suite detectors --no-suite no-valgrind "${programs[@]}"

    local program out=build-ci/gcc/replayed
    local -a replay=("${memcheck[@]}" build-ci/gcc/src/replay/sabst-replay)
    for program in build-ci/gcc/examples/*; do
        [[ ! -f $program ]] || check "${program##*/}" on_suitable_input "$program" "${memcheck[@]}"
    done
    check 'sabst-replay on words' "${replay[@]}" --words --bounds --final --csv "$out.csv" \
        --svg "$out.svg" --dot "$out.dot" LICENSE
    check 'sabst-replay on numbers' "${replay[@]}" --algorithm splay,top-down,move-to-root \
        --initial balanced --bounds --opt --rivals --json <<<$'1\n2\n3\n1\n2'
}

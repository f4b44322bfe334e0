# shellcheck shell=bash
# A test is a function named test_*. Each runs in its own empty folder, with its own saved progress,
# and fails at its first failing command. Tests run side by side. DAYAN is the program to test.
# The scripts keep to bash 3.2, which macOS has.

unset CDPATH
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export DAYAN=${DAYAN:-$root/.build/release/src/dayan} LC_ALL=C.UTF-8 TERM=xterm-256color
unset NO_COLOR TMUX LANGUAGE

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

same() {
    [[ $1 == "$2" ]] || fail "expected: $2" "but got:  $1"
}

has() {
    [[ $1 == *"$2"* ]] || fail "expected to find: $2" "in: $1"
}

lacks() {
    [[ $1 != *"$2"* ]] || fail "did not expect: $2" "in: $1"
}

# run_unclaimed RESULTS NAME...: runs each test that no other lane has claimed. A test's output goes
# to RESULTS/NAME, and to create that file is to claim the test.
run_unclaimed() {
    local name folder='' status
    # Without a trap, bash goes on after Ctrl-C if the command of the moment outlived it.
    trap 'rm -rf "$folder"; exit 130' INT
    for name in "${@:2}"; do
        (set -o noclobber && : >"$1/$name") 2>/dev/null || continue
        folder=$(mktemp -d)
        (
            set -eu
            trap 'trap "" INT; exit 130' INT # once only, so that the test's EXIT trap runs to its end
            cd "$folder"
            export XDG_STATE_HOME=$folder/.state
            "$name"
        ) </dev/null >>"$1/$name" 2>&1
        status=$? # in a condition, the test would lose its set -e
        rm -rf "$folder"
        ((status != 0)) || : >"$1/$name.passed"
    done
}

# in_lanes COUNT COMMAND...: runs so many of the command side by side. They form a pipeline that
# carries nothing, because background jobs would ignore Ctrl-C.
in_lanes() {
    if (($1 > 0)); then
        "${@:2}" | in_lanes $(($1 - 1)) "${@:2}"
    fi
}

# Runs the tests named, or else all of them. To run none is to fail.
run_tests() {
    local -r names=${*:-$(compgen -A function test_)}
    local results name passed=0 failed=0
    results=$(mktemp -d) || return
    trap 'rm -rf "$results"; exit 130' INT
    # Many tests mostly wait, so each core gets two lanes.
    # shellcheck disable=SC2086 # the names are to be split
    in_lanes $((2 * $(getconf _NPROCESSORS_ONLN))) run_unclaimed "$results" $names
    for name in $names; do
        cat "$results/$name" >&2
        if [[ -e $results/$name.passed ]]; then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            echo "FAILED: $name" >&2
        fi
    done
    rm -rf "$results"
    echo "$(basename "$0"): $passed passed, $failed failed"
    ((passed > 0 && failed == 0))
}

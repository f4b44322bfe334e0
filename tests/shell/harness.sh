# shellcheck shell=bash
# A test is a function named test_*. Each runs in its own empty folder, with its own saved progress,
# and fails at its first failing command. DAYAN is the program to test.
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

# Runs the tests named, or else all of them. To run none is to fail.
run_tests() {
    local -r names=${*:-$(compgen -A function test_)}
    local name folder status passed=0 failed=0
    for name in $names; do
        folder=$(mktemp -d)
        (
            set -eu
            cd "$folder"
            export XDG_STATE_HOME=$folder/.state
            "$name"
        )
        status=$?
        rm -rf "$folder"
        if ((status == 0)); then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            echo "FAILED: $name" >&2
        fi
    done
    echo "$(basename "$0"): $passed passed, $failed failed"
    ((passed > 0 && failed == 0))
}

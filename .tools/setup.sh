# shellcheck shell=bash
# Shared by ./run, tests/run and the other commands: installs what is missing, and builds.
# Everything here talks on standard error and leaves standard input alone.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# is_present PROBE, where a probe is cmd:PROGRAM, lib:PKG-CONFIG-NAME or deb:PACKAGE.
is_present() {
    local -r name=${1#*:}
    case $1 in
    cmd:*) command -v "$name" ;;
    lib:*) pkg-config --exists "$name" ;;
    deb:*) ! command -v dpkg-query || [[ $(dpkg-query -W -f '${db:Status-Status}' "$name") == installed ]] ;;
    esac >/dev/null 2>&1
}

# need PROBE=DEBIAN-PACKAGE...
need() {
    local -a missing=() as_root=()
    local wanted
    for wanted; do
        is_present "${wanted%=*}" || missing+=("${wanted#*=}")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    if ! is_present cmd:apt-get || { ((EUID != 0)) && ! is_present cmd:sudo; }; then
        echo "dayan: please install these (by their Debian names), then try again: ${missing[*]}" >&2
        exit 2
    fi
    echo "dayan: installing the Debian packages: ${missing[*]}" >&2
    {
        "${as_root[@]}" apt-get update -qq || true # one stale source need not stop the install
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } >&2 </dev/null || exit 2
}

need_to_build() {
    # pkg-config comes first, since it is what looks for the libraries.
    need cmd:cc=gcc deb:libc6-dev=libc6-dev cmd:meson=meson cmd:ninja=ninja-build \
        cmd:pkg-config=pkg-config
    need lib:gmp=libgmp-dev lib:ncursesw=libncurses-dev lib:libutf8proc=libutf8proc-dev
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        exit 2
    }
}

# configure NAME [MESON-OPTION]...: sets up .build/NAME unless that is done.
configure() {
    local -r folder=$root/.build/$1
    [[ -f $folder/build.ninja ]] || quietly meson setup "$folder" "$root" "${@:2}"
}

# compile NAME [TARGET]...
compile() {
    quietly ninja -C "$root/.build/$1" "${@:2}"
}

# shellcheck shell=bash
# Shared by ./run, tests/run and the other commands: installs what is missing, and builds.
# Everything here talks on standard error and leaves standard input alone.

unset CDPATH # with it, cd may go elsewhere, and prints where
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

# names_here DEBIAN-PACKAGE...: a command that installs them with this system's package manager.
names_here() {
    local manager command names='' debian homebrew fedora arch name
    for manager in brew dnf pacman ''; do
        ! is_present "cmd:$manager" || break
    done
    for name; do
        while read -r debian homebrew fedora arch; do
            [[ $debian == "$name" ]] || continue
            case $manager in
            brew) name=$homebrew ;;
            dnf) name=$fedora ;;
            pacman) name=$arch ;;
            esac
            break
        done <"$root/.tools/packages"
        names+=" $name"
    done
    case $manager in
    brew) command='brew install' ;;
    dnf) command='sudo dnf install' ;;
    pacman) command='sudo pacman -S' ;;
    *) command='these, by their Debian names:' ;;
    esac
    echo "$command$names"
}

# need PROBE=DEBIAN-PACKAGE...
need() {
    local -a missing=() as_root=(env) # under set -u, an old bash takes an empty array for unset
    local wanted
    for wanted; do
        is_present "${wanted%=*}" || missing+=("${wanted#*=}")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo env)
    if ! is_present cmd:apt-get || { ((EUID != 0)) && ! is_present cmd:sudo; }; then
        echo "dayan: some packages are missing. Install them, and try again: $(names_here "${missing[@]}")" >&2
        exit 2
    fi
    echo "dayan: installing the Debian packages: ${missing[*]}" >&2
    {
        "${as_root[@]}" apt-get update -qq || true # one stale source need not stop the install
        "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } >&2 </dev/null || exit 2
}

need_to_build() {
    # pkg-config comes first, since it is what looks for the libraries.
    need cmd:cc=gcc deb:libc6-dev=libc6-dev cmd:meson=meson cmd:ninja=ninja-build \
        cmd:pkg-config=pkg-config cmd:msgfmt=gettext
    need lib:gmp=libgmp-dev lib:ncursesw=libncurses-dev lib:libutf8proc=libutf8proc-dev \
        lib:libunibreak=libunibreak-dev lib:uchardet=libuchardet-dev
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

# Passes ninja's output on, and counts its steps on standard error.
show_progress() {
    local line ending=''
    while IFS= read -r line; do
        printf '%s\n' "$line"
        [[ $line =~ ^\[([0-9]+)/([0-9]+)\] ]] || continue
        printf '\rdayan: building, step %s of %s ' "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}" >&2
        ending=$'\n'
    done
    printf '%s' "$ending" >&2
}

# compile NAME [TARGET]...
compile() {
    local -ra ninja=(env 'NINJA_STATUS=[%f/%t] ' ninja -C "$root/.build/$1" "${@:2}")
    local output
    if [[ ! -t 2 ]]; then
        quietly "${ninja[@]}"
    elif ! output=$("${ninja[@]}" 2>&1 </dev/null | show_progress); then
        echo "$output" >&2
        exit 2
    fi
}

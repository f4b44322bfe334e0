# shellcheck shell=bash
# Builds the page, and installs what its tests, linters and benchmark need.
# Source ../setup.sh first.

export NODE_PATH=${root:?}/.build/node/node_modules

# build_page NAME [MESON-OPTION]...: makes .build/NAME/src/page/dayan.html.
build_page() (
    if ! is_present cmd:apt-get; then
        echo 'dayan: the page is built from Debian packages, so build it on Debian or Ubuntu. It then opens anywhere.' >&2
        exit 2
    fi
    need cmd:cc=gcc deb:libc6-dev=libc6-dev cmd:meson=meson cmd:ninja=ninja-build cmd:msgfmt=gettext \
        cmd:clang=clang deb:lld=lld cmd:llvm-ar=llvm deb:wasi-libc=wasi-libc \
        deb:libclang-rt-dev-wasm32=libclang-rt-dev-wasm32 \
        deb:esbuild=esbuild deb:node-pako=node-pako cmd:make=make cmd:m4=m4 cmd:dpkg-source=dpkg-dev

    local -r libraries=$root/.build/page-libraries recipe=$root/.tools/page/libraries
    if ! cmp -s "$recipe" "$libraries/built-by"; then
        echo 'dayan: building libraries for the browser, which takes a few minutes the first time' >&2
        rm -rf "$libraries"
        quietly "$recipe" "$libraries"
        cp "$recipe" "$libraries/built-by"
    fi
    # What is set for this machine's compiler would not suit the other.
    unset CC CFLAGS CPPFLAGS LDFLAGS
    configure "$@" --cross-file "$libraries/cross.ini" -Doptimization=2
    compile "$1"
)

need_node_packages() {
    local -r folder=$root/.build/node
    need cmd:node=nodejs cmd:npm=npm
    ! cmp -s "$root/.tools/page/package-lock.json" "$folder/installed" || return 0
    echo 'dayan: installing the npm packages of .tools/page/package.json' >&2
    mkdir -p "$folder"
    cp "$root"/.tools/page/package{,-lock}.json "$folder"
    quietly npm ci --prefix "$folder" --ignore-scripts
    cp "$folder/package-lock.json" "$folder/installed"
}

# The fonts decide what fits, so the tests bring their own.
need_browsers() {
    need cmd:chromium=chromium cmd:firefox-esr=firefox-esr deb:fonts-noto-core=fonts-noto-core \
        deb:fonts-noto-cjk=fonts-noto-cjk deb:fonts-dejavu-core=fonts-dejavu-core
    need_node_packages
}

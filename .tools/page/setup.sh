# shellcheck shell=bash
# What the page's tests, linters and benchmark need. Source ../setup.sh first.

export NODE_PATH=${root:?}/.build/node/node_modules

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

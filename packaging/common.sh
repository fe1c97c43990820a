# shellcheck shell=bash
# What the project's scripts share: the one list of Debian packages, the cache folder, and the release build.
set -euo pipefail

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
if ((EUID == 0)); then
    # Not under /root, because the unprivileged user who runs test servers must reach it.
    cache=${MORTISE_CACHE_DIR:-/var/cache/mortise}
else
    cache=${MORTISE_CACHE_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/mortise}
fi
export MORTISE_CACHE_DIR=$cache

say() { printf '==> %s\n' "$*" >&2; }

fail() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

# Prints the comment at the top of the running script.
usage() { sed -n '/^# shellcheck/q; 2,$s/^# \{0,1\}//p' "$0"; }

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "This step needs root, and there is no sudo. As root, run: $*"
    fi
}

debian_release() { sed -n 's/^VERSION_CODENAME=//p' /etc/os-release; }

# Prints the packages of one group.
packages_for() {
    case $1 in
    compiler) echo g++ cmake ninja-build qt6-base-dev ;;
    kf6) [[ $(debian_release) == bookworm ]] || echo libkf6syntaxhighlighting-dev ;;
    build)
        packages_for compiler
        packages_for kf6
        echo pkgconf qt6-svg-dev qt6-tools-dev qt6-l10n-tools qtkeychain-qt6-dev libgraphviz-dev
        echo libpq-dev libsqlite3-dev libtree-sitter-dev libpg-query-dev libprotobuf-c-dev
        echo libqt6sql6-sqlite libsecret-1-0 qt6-qpa-plugins fonts-inter fonts-jetbrains-mono sqlite3
        [[ $(debian_release) == bookworm ]] || echo qt6-svg-plugins
        [[ -z ${WAYLAND_DISPLAY:-} ]] || echo qt6-wayland
        # Debian's npm would conflict with one from elsewhere.
        command -v npm >/dev/null || echo npm ca-certificates
        ;;
    test)
        echo ccache git pgbouncer
        compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || echo postgresql
        ;;
    lint) echo clang-format-19 clang-tidy-19 python3 shellcheck ;;
    root) echo debootstrap debian-archive-keyring ;;
    fuzz) echo clang-19 libclang-rt-19-dev llvm-19 ;;
    bench) echo time ;;
    package) echo dpkg-dev file git ;;
    *) fail "There is no package group named $1." ;;
    esac
}

# Installs those packages of the named groups that are missing.
install_packages() {
    local group package wanted="" missing=()
    for group; do
        wanted+=" $(packages_for "$group")"
    done
    if ! command -v apt-get >/dev/null; then
        say "This is not Debian, so nothing is installed. These packages are needed:${wanted//$'\n'/ }"
        return
    fi
    for package in $wanted; do
        dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    say "Installing ${missing[*]}"
    as_root apt-get update -qq || say "Some package lists could not be updated; going on with the others."
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
}

# One compiler per core, as far as 1.5 GB for each allows.
job_count() {
    local cores fit
    cores=$(nproc)
    fit=$(awk '/^MemAvailable:/ { print int($2 / 1500000) }' /proc/meminfo)
    echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((fit < 1 ? 1 : fit < cores ? fit : cores))}"
}

# configure_build FOLDER [CMAKE-OPTION...]
configure_build() {
    local folder=$1 generator=(-G Ninja)
    shift
    [[ ! -f $folder/CMakeCache.txt ]] || generator=()
    cmake -S "$checkout" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2
}

# build_targets FOLDER TARGET...
build_targets() { cmake --build "$1" --parallel "$(job_count)" --target "${@:2}" >&2; }

# Builds the named targets, optimised, in build/.
build_release() {
    say "Building in $checkout/build"
    configure_build "$checkout/build"
    build_targets "$checkout/build" "$@"
}

# Configures FOLDER for tests. It is not optimised, because compiling takes longer than the tests do.
# configure_tests FOLDER [COMPILER-FLAGS]
configure_tests() {
    # With these, another clone of the same sources finds its objects in the cache.
    export CCACHE_DIR=${CCACHE_DIR:-$cache/ccache} CCACHE_BASEDIR=$checkout CCACHE_NOHASHDIR=1
    configure_build "$1" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_COMPILER_LAUNCHER=ccache \
        -DCMAKE_CXX_COMPILER_LAUNCHER=ccache -DCMAKE_CXX_FLAGS_DEBUG="-g1 '-fmacro-prefix-map=$checkout/=' ${2:-}" \
        -DMORTISE_WARNINGS_AS_ERRORS="${CI:-OFF}"
}

# npm_install FOLDER PACKAGE@VERSION...: once, into a folder of the cache, running none of the packages' scripts.
npm_install() {
    local folder=$1
    shift
    [[ $(cat "$folder/installed" 2>/dev/null) != "$*" ]] || return 0
    say "Getting $* from npm"
    mkdir -p "$folder"
    npm install --prefix "$folder" --ignore-scripts --no-audit --no-fund --loglevel=error "$@" >&2 ||
        fail "npm could not install $*."
    echo "$*" >"$folder/installed"
}

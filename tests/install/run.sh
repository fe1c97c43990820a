#!/usr/bin/env bash
# Usage: tests/install/run.sh [deb|fetch|readme]...
#
# Checks the ways to get Mortise; all of them when none is named.
#
#   deb     builds the .deb, installs it in a clean Debian root with no checkout, and uses both programs and the library
#   fetch   builds an application that gets Mortise's last commit through FetchContent
#   readme  runs packaging/run.sh and tests/run.sh, each alone in a clean Debian root
# shellcheck source=../../packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../packaging/common.sh"

case $(debian_release) in
bookworm) debian=12 ;;
trixie) debian=13 ;;
*) fail "These checks run on Debian 12 or 13." ;;
esac
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check_deb() {
    install_packages build package
    build_release mortise mortise-studio
    cpack --config "$checkout/build/CPackConfig.cmake" -B "$work/cpack"
    cp -R "$checkout/tests/install" "$work/kit"
    cp "$work"/cpack/*.deb "$work/kit"
    "$checkout/packaging/debian-root.sh" --clean --copy "$work/kit" "$debian" ./use-package.sh
}

check_fetch() {
    install_packages build package
    "$checkout/tests/install/consumer/check.sh" "$work/fetch" -G Ninja -DMORTISE_GIT_URL="file://$checkout"
}

check_readme() {
    "$checkout/packaging/debian-root.sh" --clean "$debian" packaging/run.sh
    "$checkout/packaging/debian-root.sh" --clean "$debian" tests/run.sh
}

(($# > 0)) || set -- deb fetch readme
for check; do
    case $check in
    deb) check_deb ;;
    fetch) check_fetch ;;
    readme) check_readme ;;
    -h | --help) usage && exit ;;
    *) fail "There is no check named $check. See tests/install/run.sh --help." ;;
    esac
    say "The check '$check' passed."
done

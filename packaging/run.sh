#!/usr/bin/env bash
# Usage: packaging/run.sh [--build-only]
#
# Installs missing Debian packages, builds mortise and mortise-studio into build/bin, and opens the studio on a copy
# of the example project. With no display it prints the example's plan and applies it.
# shellcheck source=common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

case $* in
"" | --build-only) ;;
-h | --help) usage && exit ;;
*) fail "The only option is --build-only." ;;
esac

install_packages build
build_release mortise mortise-studio
bin=$checkout/build/bin
say "Built $bin/mortise and $bin/mortise-studio"
[[ $* != --build-only ]] || exit 0

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$bin/mortise-studio" --example
fi

# A new copy each time, so that edits to an earlier one stay.
example=$checkout/build/example
for ((copy = 2; ; copy++)); do
    [[ -e $example ]] || break
    example=$checkout/build/example-$copy
done
say "There is no display, so this is the example on the command line, in $example"
cp -R --no-preserve=mode "$checkout/resources/examples/shop" "$example"
cd "$example"
sqlite3 -bail shop.db <seed.sql >/dev/null
say "mortise apply --yes"
"$bin/mortise" apply --yes
say "mortise plan"
"$bin/mortise" plan --exit-code
say "To go on, edit schema.ts in that folder and run $bin/mortise apply there."

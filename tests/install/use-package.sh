#!/usr/bin/env bash
# Runs in a clean Debian root that has only this folder and the .deb. See run.sh.
set -euo pipefail
trap 'echo "error: line $LINENO failed: $BASH_COMMAND" >&2' ERR
kit=$PWD

apt_install() {
    DEBIAN_FRONTEND=noninteractive apt-get install --yes -qq --no-install-recommends "$@" >/tmp/apt.log 2>&1 ||
        { cat /tmp/apt.log && return 1; }
}

# eventually COMMAND...: tries for a minute.
eventually() {
    for _ in {1..120}; do
        "$@" >/dev/null 2>&1 && return
        sleep 0.5
    done
    "$@"
}

echo "==> The package and its dependencies alone"
apt-get update -qq
apt_install ./mortise_*.deb
if ldd /usr/bin/mortise | grep -E 'Qt6(Gui|Widgets)'; then
    echo "error: mortise links a GUI library." >&2
    exit 1
fi
for plugin in sqldrivers/libqsqlite platforms/libqxcb iconengines/libqsvgicon imageformats/libqsvg; do
    ls /usr/lib/*/qt6/plugins/"$plugin".so
done
mkdir /tmp/new && cd /tmp/new
mortise init
mortise apply --yes >/dev/null
mortise plan --exit-code

echo "==> Manual pages, completions and the desktop file"
apt_install man-db zsh fish desktop-file-utils
for page in mortise mortise-studio; do
    warnings=$(LC_ALL=C.UTF-8 man --warnings "$page" 2>&1 >/tmp/page)
    [[ -z $warnings ]] || { echo "$warnings" && exit 1; }
    grep -e --db /tmp/page >/dev/null
done
bash -n /usr/share/bash-completion/completions/mortise
for line in 'backfill fi' 'plan --format j' 'apply --pru'; do
    timeout 60 zsh -f "$kit/complete.zsh" "mortise $line"
done | xargs | grep -x 'mortise backfill finish mortise plan --format json mortise apply --prune'
fish -c 'complete -C "mortise backfill fi"; complete -C "mortise plan --format j"' | cut -f1 | xargs | grep -x 'finish json'
desktop-file-validate /usr/share/applications/mortise-studio.desktop

echo "==> The studio applies the example's plan"
apt_install sqlite3 xvfb xdotool
cp -R /usr/share/mortise/examples/shop /tmp/shop && cd /tmp/shop
sqlite3 -bail shop.db <seed.sql >/dev/null
mortise plan --exit-code >/dev/null || (($? == 2))
Xvfb -displayfd 3 -nolisten tcp -nolisten local -screen 0 1280x800x24 3>/tmp/display 2>/dev/null &
eventually test -s /tmp/display
DISPLAY=:$(</tmp/display)
export DISPLAY
mortise-studio . &
press_in() { xdotool search --onlyvisible --name "$1" windowfocus --sync && xdotool key "$2"; }
ask_to_apply() { xdotool search --onlyvisible --name '^Apply' || { press_in Mortise ctrl+Return && false; }; }
eventually ask_to_apply
press_in '^Apply' Return
eventually mortise plan --exit-code

echo "==> An application finds the library"
apt_install g++ cmake ninja-build qt6-base-dev libpq-dev libsqlite3-dev libtree-sitter-dev libpg-query-dev
LC_ALL=C.UTF-8 "$kit/consumer/check.sh" /tmp/consumer -G Ninja

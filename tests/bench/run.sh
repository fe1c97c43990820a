#!/usr/bin/env bash
# Usage: tests/bench/run.sh [--quick] [BENCHMARK...]
#
# Builds an optimised Mortise, runs every benchmark or the named ones beside its peers, and prints Markdown. It fails
# when a target is missed. --quick uses small sizes, only to see that the benchmarks work.
# shellcheck source=../../packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../packaging/common.sh"

if [[ $* == -h || $* == --help ]]; then
    usage
    exit
fi
install_packages build test bench
npm_install "$cache/drizzle" drizzle-kit@0.31.11 drizzle-orm@0.45.4 pg@8.23.1
build_release mortise-bench
MORTISE_BENCH_NODE_MODULES=$cache/drizzle/node_modules QT_QPA_PLATFORM=offscreen exec "$checkout/build/bin/mortise-bench" "$@"

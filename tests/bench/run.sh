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
npm_install "$cache/drizzle" drizzle-kit@0.31.11 drizzle-orm@0.45.4 pg@8.23.1 squawk-cli@2.74.0
for package in @paperclipai/db@2026.916.1 @inkeep/agents-core@0.80.6 @supabase/stripe-sync-engine@0.48.5 \
    @workflow/world-postgres@4.3.7 graphile-worker@0.18.0; do
    # Only their migrations are needed, so their dependencies are not installed.
    folder=$cache/migrations/${package%@*}
    [[ $(cat "$folder/version" 2>/dev/null) != "$package" ]] || continue
    rm -rf "$folder"
    mkdir -p "$folder"
    (cd "$folder" && tar -xzf "$(npm pack --silent "$package")" --strip-components=1) || fail "npm could not get $package."
    find "$folder" -type f ! -name '*.sql' ! -name _journal.json -delete
    echo "$package" >"$folder/version"
done
build_release mortise-bench
export MORTISE_BENCH_NODE_MODULES=$cache/drizzle/node_modules MORTISE_BENCH_PACKAGES=$cache/migrations
QT_QPA_PLATFORM=offscreen exec "$checkout/build/bin/mortise-bench" "$@"

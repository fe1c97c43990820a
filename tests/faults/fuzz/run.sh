#!/usr/bin/env bash
# Usage: tests/faults/fuzz/run.sh [SECONDS [READER...]]
#
# Builds into build-fuzz/ with Clang, AddressSanitizer and UBSan, and fuzzes each reader (schema, migration, lock, ddl)
# for this long; 60 seconds by default. An input that finds a fault is saved in build-fuzz/findings/.
# shellcheck source=../../../packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../../packaging/common.sh"

[[ ${1:-} != -* ]] || { usage && exit; }
seconds=${1:-60}
readers=("${@:2}")
((${#readers[@]} > 0)) || readers=(schema migration lock ddl)
build=$checkout/build-fuzz

install_packages build fuzz
say "Building in $build"
configure_build "$build" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 \
    -DMORTISE_BUILD_TESTS=ON -DMORTISE_BUILD_FUZZER=ON -DMORTISE_BUILD_STUDIO=OFF \
    -DCMAKE_CXX_FLAGS_DEBUG="-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all"
build_targets "$build" mortise-fuzz

export LSAN_OPTIONS="suppressions='$checkout/tests/support/leaks.supp':print_suppressions=0"
failed=()
for reader in "${readers[@]}"; do
    say "Fuzzing the $reader reader"
    mkdir -p "$build/corpus/$reader" "$build/findings"
    MORTISE_FUZZ_READER=$reader "$build/bin/mortise-fuzz" -max_total_time="$seconds" -max_len=2000 -timeout=20 \
        -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix="$build/findings/$reader-" \
        -dict="$checkout/tests/faults/fuzz/words/$reader" "$build/corpus/$reader" "$checkout/tests/faults/fuzz/corpus/$reader" || failed+=("$reader")
done
((${#failed[@]} == 0)) || fail "The fuzzer found faults in: ${failed[*]}."

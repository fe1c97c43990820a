#!/usr/bin/env bash
# Usage: tests/run.sh [OPTION...] [PROGRAM [SUITE [FUNCTION...]]]
#
# Installs missing Debian packages, builds into build-tests/, and runs every test, or only those of one program (unit,
# database, faults, ui), suite or function. The tests start and stop PostgreSQL servers of their own.
#
#   --postgres VERSIONS  run once against each of these PostgreSQL versions from conda-forge, such as 14,15,18
#   --matrix             run only the migration cases, on every route and in all surroundings, using every core
#   --owner              connect as a database owner who is not a superuser
#   --sanitize           build into build-sanitize/ with AddressSanitizer and UBSan
#   --kf6                build and test only the KSyntaxHighlighting highlighter, which needs Debian 13
# shellcheck source=../packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packaging/common.sh"

# Prints the folder that holds the server's programs.
postgres_from_conda_forge() {
    [[ $1 =~ ^1[4-8]$ ]] || fail "--postgres takes versions from 14 to 18."
    local folder=$cache/postgres-$1
    if [[ ! -f $folder/complete ]]; then
        command -v micromamba >/dev/null ||
            fail "--postgres gets its servers with micromamba, which is not on the PATH. Install micromamba, or leave" \
                "out --postgres and set MORTISE_TEST_POSTGRES_BIN to the bin folder of a PostgreSQL $1."
        say "Getting PostgreSQL $1 from conda-forge"
        rm -rf "$folder"
        micromamba create -y -q -p "$folder" -c conda-forge --override-channels "postgresql=$1" >&2 ||
            fail "micromamba could not install PostgreSQL $1. Mend what it reports above, and run this again."
        touch "$folder/complete"
    fi
    echo "$folder/bin"
}

test_kf6_highlighter() {
    install_packages compiler kf6
    cmake -S "$checkout/tests/highlighter" -B "$checkout/build-kf6" -G Ninja --log-level=WARNING \
        -DMORTISE_REQUIRE_KF6=ON -DMORTISE_WARNINGS_AS_ERRORS="${CI:-OFF}"
    build_targets "$checkout/build-kf6" mortise-highlighter-tests
    ctest --test-dir "$checkout/build-kf6" --output-on-failure --no-tests=error
}

# Each core takes a share of the cases, with a server of its own.
run_matrix() {
    local share shares status=0 processes=() process
    shares=$(nproc)
    rm -f "$build"/matrix-*.log
    say "Running the matrix; $build/matrix-*.log show how far it is"
    for ((share = 1; share <= shares; share++)); do
        MORTISE_TEST_CELLS=${MORTISE_TEST_CELLS:-.} MORTISE_TEST_SHARE=$share/$shares \
            "$build/bin/mortise-database-tests" MigrationCasesTest >"$build/matrix-$share.log" 2>&1 &
        processes+=($!)
    done
    # The shell keeps Ctrl-C from its background jobs.
    trap 'kill "${processes[@]}"; exit 130' INT TERM
    for process in "${processes[@]}"; do
        wait "$process" || status=1
    done
    trap - INT TERM
    sed '/^PASS /d' "$build"/matrix-*.log
    return $status
}

run_tests() {
    local status=0
    if $matrix; then
        run_matrix || status=$?
        return $status
    fi
    if (($# > 0)); then
        "$build/bin/mortise-$1-tests" "${@:2}" || status=$?
        return $status
    fi
    ctest --test-dir "$build" --output-on-failure --no-tests=error --timeout 3600 || status=$?
    # CTest counts programs; this counts their test functions and data rows.
    awk '/^Totals: / { passed += $2; failed += $4 } END { printf "QtTest: %d passed, %d failed\n", passed, failed }' \
        "$build/Testing/Temporary/LastTest.log"
    return $status
}

build=$checkout/build-tests
flags=""
versions=()
matrix=false
while [[ ${1:-} == -* ]]; do
    case $1 in
    --postgres) IFS=, read -ra versions <<<"${2:?--postgres needs versions}" && shift ;;
    --matrix) matrix=true ;;
    --owner) export MORTISE_TEST_OWNER=1 ;;
    --sanitize)
        build=$checkout/build-sanitize
        flags="-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS"
        # The status differs from all of mortise's own, so a test that expects a failure still sees a report.
        export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=print_stacktrace=1:exitcode=99
        export LSAN_OPTIONS="suppressions='$checkout/tests/support/leaks.supp':print_suppressions=0"
        ;;
    --kf6)
        test_kf6_highlighter
        exit
        ;;
    -h | --help) usage && exit ;;
    *) fail "There is no option $1. See tests/run.sh --help." ;;
    esac
    shift
done
if $matrix; then
    (($# == 0)) || fail "--matrix takes no program or suite. To run a part of it, set MORTISE_TEST_CELLS."
    set -- database
fi
(($# == 0)) || [[ -f $checkout/tests/$1/CMakeLists.txt ]] || fail "There is no test program named $1."

install_packages build test
say "Building in $build"
configure_tests "$build" "$flags"
if (($# > 0)); then
    build_targets "$build" "mortise-$1-tests"
else
    build_targets "$build" all
fi

export QT_QPA_PLATFORM=offscreen
unset DATABASE_URL
if ((${#versions[@]} == 0)); then
    run_tests "$@"
    exit
fi
failed=()
for version in "${versions[@]}"; do
    MORTISE_TEST_POSTGRES_BIN=$(postgres_from_conda_forge "$version")
    export MORTISE_TEST_POSTGRES_BIN
    say "$("$MORTISE_TEST_POSTGRES_BIN/postgres" --version)"
    run_tests "$@" || failed+=("$version")
done
((${#failed[@]} == 0)) || fail "Tests failed on PostgreSQL ${failed[*]}."

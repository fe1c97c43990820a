#!/usr/bin/env bash
# Usage: check.sh WORK-FOLDER [CMAKE-OPTION...]
#
# Builds the consumer and has it migrate a new database, twice.
set -euo pipefail
work=$1
cmake -S "$(dirname "$0")" -B "$work" --log-level=WARNING "${@:2}"
cmake --build "$work" --target consumer
cd "$work"
rm -f app.db
echo 'export interface Note { id: number; text: string }' >schema.ts
./consumer schema.ts sqlite:app.db | grep -x 'Applied 1 changes.'
./consumer schema.ts sqlite:app.db | grep -x 'Applied 0 changes.'

#!/usr/bin/env bash
# Writes the stores, exports and models that every later release must read, for each format that has none yet.
# --overwrite also replaces those of today's formats, which is right only until they are released.
# It needs what scripts/test.sh does. usage: scripts/fixtures.sh [--overwrite]
set -euo pipefail
cd "$(dirname "$0")/.."

package=internal/tools/durability
scripts/test.sh "./$package" -tags fixtures -run 'TestWrite|TestReleased' "$@"
changed=$(git status --short "$package/testdata/released")
echo "${changed:-Every format has its fixture already; none was overwritten.}"

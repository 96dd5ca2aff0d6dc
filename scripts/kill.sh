#!/usr/bin/env bash
# Kills recipeflow at random moments, 100 times on each store, and verifies that nothing is lost.
# It needs what scripts/test.sh does. usage: scripts/kill.sh [KILLS [SEED]]
set -euo pipefail

kills=${1:-100} seed=${2:-$RANDOM}
if [[ ! $kills =~ ^[1-9][0-9]*$ || ! $seed =~ ^[0-9]+$ ]]; then
	echo "usage: scripts/kill.sh [KILLS [SEED]]" >&2
	exit 2
fi
tally=$(mktemp -d)
trap 'rm -rf "$tally"' EXIT

echo "Killing recipeflow $kills times on each store, with the seed $seed." >&2
"$(dirname "$0")/test.sh" ./internal/tools/durability -timeout 0 -run TestKillsLoseNothing -kills "$kills" -seed "$seed" -tally "$tally"
cat "$tally"/*

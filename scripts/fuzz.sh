#!/usr/bin/env bash
# Runs each fuzz target for a time. Go keeps what it finds in the package's
# testdata/fuzz, where every later `go test` tries it: commit it with the mend.
set -euo pipefail

if (($# == 0)) || [[ $1 == -* ]]; then
	echo "usage: scripts/fuzz.sh TIME [PATTERN], as in: scripts/fuzz.sh 2m 'Parse|sentence'" >&2
	echo "PATTERN selects targets by package or name. RECIPEFLOW_FUZZ_WORKERS is 1 unless set." >&2
	exit 2
fi
cd "$(dirname "$0")/.."

targets=$(grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z]*' . | sed 's|/[^/]*:func | |' | grep -E -- "${2:-.}" | sort) || {
	echo "No target matches ${2:-}." >&2
	exit 2
}
failed=0
while read -r package target; do
	echo "== $package $target"
	# By default, shrinking each input that reaches new code may take a minute of the time.
	go test "$package" -run '^$' -fuzz "^$target\$" -fuzztime "$1" -fuzzminimizetime 20x \
		-parallel "${RECIPEFLOW_FUZZ_WORKERS:-1}" </dev/null 2>&1 |
		awk '/^fuzz: elapsed/ { last = $0; next } { print } END { print last }' || failed=1
done <<<"$targets"
exit "$failed"

#!/usr/bin/env bash
# Records what is new in the schema, the commands and the Go API in api/, and fails on a breaking change.
# --check only lists what is new. --rewrite also takes back what has been recorded since the last release.
set -euo pipefail
cd "$(dirname "$0")/.."

case $* in
"") mode=record ;;
--check | --rewrite) mode=${1#--} ;;
*)
	echo "Usage: $0 [--check | --rewrite]" >&2
	exit 2
	;;
esac
go test ./cmd/recipeflow -count=1 -vet=off -v -run '^TestPromisesAreKept$' -snapshots="$mode"

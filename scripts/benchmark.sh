#!/usr/bin/env bash
# Builds recipeflow and measures it, with a Neo4j server of its own. docs/speed.md has the method.
set -euo pipefail

if (($# == 0)) || [[ $1 == -* ]]; then
	cat >&2 <<'USAGE'
usage: scripts/benchmark.sh FOLDER [-recipes N] [-stages NAME,...] [-load-time 60s]
         [-meilisearch PATH] [-baseline PATH] RECIPES.jsonl[.gz]...

FOLDER keeps the stores and the result of each stage, so a second run goes on where the first
stopped. For 70,000 recipes it needs 25 GB. The report goes to standard output.

RECIPEFLOW_NEO4J_PORT   Bolt port (7689)
RECIPEFLOW_NEO4J_HEAP   Java heap (3g)
RECIPEFLOW_NEO4J_CACHE  page cache (6g), which should hold the whole database
USAGE
	exit 2
fi

mkdir -p "$1"
work=$(cd "$1" && pwd)
shift
root=$(cd "$(dirname "$0")/.." && pwd)
CGO_ENABLED=0 go -C "$root" build -o "$work/bin/" ./cmd/recipeflow ./internal/tools/benchmark

export RECIPEFLOW_NEO4J_HOME=$work/neo4j RECIPEFLOW_NEO4J_PORT=${RECIPEFLOW_NEO4J_PORT:-7689}
export RECIPEFLOW_NEO4J_HEAP=${RECIPEFLOW_NEO4J_HEAP:-3g} RECIPEFLOW_NEO4J_CACHE=${RECIPEFLOW_NEO4J_CACHE:-6g}
export RECIPEFLOW_NEO4J_USER=neo4j RECIPEFLOW_NEO4J_PASSWORD=recipeflow
trap '"$root/scripts/neo4j.sh" stop' EXIT
trap 'exit 130' INT TERM
address=$("$root/scripts/neo4j.sh" start)

"$work/bin/benchmark" -work "$work" -binary "$work/bin/recipeflow" -neo4j "$address" "$@"

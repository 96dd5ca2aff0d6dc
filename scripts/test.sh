#!/usr/bin/env bash
# Runs every test, with a Neo4j server of its own, and fails if any is skipped.
# Arguments go to `go test` in place of ./... as in: scripts/test.sh -race ./resolvers
# With RECIPEFLOW_DATA set, it also runs the checks on the corpora in that folder.
set -euo pipefail

# -p 1, because the packages share the one database that Neo4j Community has.
flags=(-v -count=1 -p 1 -timeout 20m)
if [[ -n ${RECIPEFLOW_DATA:-} ]]; then
	RECIPEFLOW_DATA=$(cd "$RECIPEFLOW_DATA" && pwd)
	flags+=(-tags corpus)
fi
(($# > 0)) || set -- ./...

cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
export RECIPEFLOW_NEO4J_HOME=$scratch/neo4j RECIPEFLOW_NEO4J_USER=neo4j
export RECIPEFLOW_NEO4J_PASSWORD=test-$RANDOM-$RANDOM-$RANDOM

finish() {
	scripts/neo4j.sh stop && rm -rf "$scratch"
}
trap finish EXIT
trap 'exit 130' INT TERM

free_port() {
	cat >"$scratch/port.go" <<'GO'
package main

import (
	"fmt"
	"log"
	"net"
)

func main() {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(listener.Addr().(*net.TCPAddr).Port)
}
GO
	go run "$scratch/port.go"
}

# Of verbose output, keeps a line for a package that passes and the detail of one that fails.
summarise() {
	local line detail=$scratch/detail skipped=()
	: >"$detail"
	while IFS= read -r line; do
		case $line in
		ok[[:space:]]* | \?[[:space:]]*)
			echo "$line"
			: >"$detail"
			;;
		FAIL$'\t'*)
			cat "$detail"
			echo "$line"
			: >"$detail"
			;;
		*'--- SKIP: '*) skipped+=("${line#*--- SKIP: }") ;;
		'=== '* | *'--- PASS: '*) ;;
		*) echo "$line" >>"$detail" ;;
		esac
	done
	cat "$detail"
	((${#skipped[@]} == 0)) && return
	printf 'FAIL: skipped %s\n' "${skipped[@]}"
	return 1
}

RECIPEFLOW_NEO4J_PORT=$(free_port)
export RECIPEFLOW_NEO4J_PORT
echo "Starting Neo4j on port $RECIPEFLOW_NEO4J_PORT" >&2
if ! RECIPEFLOW_TEST_NEO4J=$(scripts/neo4j.sh start); then
	tail -n 20 "$RECIPEFLOW_NEO4J_HOME/console.log" >&2 2>/dev/null || true
	exit 1
fi
export RECIPEFLOW_TEST_NEO4J

go test "${flags[@]}" "$@" 2>&1 | summarise
echo "All tests passed, and none was skipped."

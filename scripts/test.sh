#!/usr/bin/env bash
# Runs every test, with a Neo4j server of its own, and fails if any is skipped.
# It needs Java, Maven, Python 3 and curl, and finds or installs Chromium and Prometheus.
# Arguments go to `go test` in place of ./... as in: scripts/test.sh -race ./resolvers
# With RECIPEFLOW_DATA set, it also runs the checks on the corpora in that folder.
set -euo pipefail

flags=(-v -count=1 -vet=off -timeout 20m)
tags=integration
if [[ -n ${RECIPEFLOW_DATA:-} ]]; then
	RECIPEFLOW_DATA=$(cd "$RECIPEFLOW_DATA" && pwd)
	tags+=,corpus
fi

cd "$(dirname "$0")/.."
RECIPEFLOW_TEST_CHROMIUM=${RECIPEFLOW_TEST_CHROMIUM:-$(scripts/tools.sh chromium)}
RECIPEFLOW_TEST_PROMETHEUS=${RECIPEFLOW_TEST_PROMETHEUS:-$(scripts/tools.sh prometheus)}
export RECIPEFLOW_TEST_CHROMIUM RECIPEFLOW_TEST_PROMETHEUS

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

# Only verbose output names the skips. Of the rest, this keeps a line for each
# package and what the tests that did not pass printed.
summarise() {
	awk '
		function flush(i) {
			for (i = 1; i <= n; i++) if (!(owner[i] in passed)) print text[i]
			n = 0
		}
		function forget() { n = 0; current = ""; split("", passed) }
		$1 == "===" { current = $3; next }
		$1 == "---" && $2 == "PASS:" { passed[$3] = 1; current = ""; next }
		$1 == "---" && $2 == "SKIP:" { skipped = skipped "FAIL: " $3 " was skipped\n"; next }
		$1 == "---" && $2 == "FAIL:" { current = "" }
		/^(ok|\?) *\t/ { print; fflush(); forget(); next }
		/^FAIL\t/ { flush(); print; fflush(); forget(); next }
		{ n++; text[n] = $0; owner[n] = current }
		END { flush(); printf "%s", skipped; exit skipped != "" }
	'
}

RECIPEFLOW_NEO4J_PORT=$(free_port)
export RECIPEFLOW_NEO4J_PORT
echo "Starting Neo4j on port $RECIPEFLOW_NEO4J_PORT" >&2
if ! RECIPEFLOW_TEST_NEO4J=$(scripts/neo4j.sh start); then
	tail -n 20 "$RECIPEFLOW_NEO4J_HOME/console.log" >&2 2>/dev/null || true
	exit 1
fi
export RECIPEFLOW_TEST_NEO4J

run() {
	go test "${flags[@]}" -tags "$tags" "$@" 2>&1 | summarise
}

# Packages that need a server take turns (-p 1), since Neo4j Community has one database.
if (($# > 0)); then
	run -p 1 "$@"
else
	in_turn=() at_once=()
	packages=$(go list -tags "$tags" -f '{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}} {{.Dir}}{{end}}' ./...)
	while read -r package folder; do
		if grep -q RECIPEFLOW_TEST_ "$folder"/*.go; then in_turn+=("$package"); else at_once+=("$package"); fi
	done <<<"$packages"
	status=0
	RECIPEFLOW_TEST_NEO4J="" run "${at_once[@]}" || status=1
	run -p 1 "${in_turn[@]}" || status=1
	((status == 0)) || exit 1
fi
echo "All tests passed, and none was skipped."

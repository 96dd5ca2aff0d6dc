#!/usr/bin/env bash
# Runs a Neo4j Community server on loopback, without Docker.
set -euo pipefail

usage() {
	cat >&2 <<'USAGE'
usage: scripts/neo4j.sh start|stop|status

start   fetches Neo4j through Maven if need be, starts it and prints its bolt:// address
stop    stops it, and keeps its data
status  prints its address, or exits 1 if it is not running

RECIPEFLOW_NEO4J_PORT      Bolt port (7687)
RECIPEFLOW_NEO4J_HOME      data, settings and log (recipeflow/neo4j in the user's data folder)
RECIPEFLOW_NEO4J_PASSWORD  password of the user neo4j, set when the home is new (recipeflow)
RECIPEFLOW_NEO4J_HEAP      Java heap (1g)
RECIPEFLOW_NEO4J_CACHE     page cache (512m)

Needs Java 17 or 21, and Maven for the first start.
USAGE
	exit 2
}

version=5.26.30
lib=${XDG_CACHE_HOME:-$HOME/.cache}/recipeflow/neo4j-$version
home=${RECIPEFLOW_NEO4J_HOME:-${XDG_DATA_HOME:-$HOME/.local/share}/recipeflow/neo4j}
port=${RECIPEFLOW_NEO4J_PORT:-7687}
password=${RECIPEFLOW_NEO4J_PASSWORD:-recipeflow}
[[ $home == /* ]] || home=$PWD/$home

fail() {
	echo "neo4j.sh: $*" >&2
	exit 1
}

fetch() {
	[[ -d $lib ]] && return
	command -v mvn >/dev/null || fail "Maven (mvn) is needed to fetch Neo4j"
	echo "Fetching Neo4j $version into $lib" >&2
	mkdir -p "$(dirname "$lib")"
	local work
	work=$(mktemp -d "$lib.XXXXXX")
	cat >"$work/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>recipeflow</groupId><artifactId>neo4j-server</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>$version</version></dependency>
  </dependencies>
</project>
POM
	if ! mvn --batch-mode --quiet --file "$work/pom.xml" dependency:copy-dependencies \
		-DincludeScope=runtime -DoutputDirectory="$work/lib" >&2; then
		rm -rf "$work"
		fail "Maven could not fetch Neo4j $version"
	fi
	# The folder appears only when whole, so an interrupted fetch starts again.
	[[ -d $lib ]] || mv "$work/lib" "$lib"
	rm -rf "$work"
}

configure() {
	mkdir -p "$home/conf"
	cat >"$home/conf/neo4j.conf" <<CONF
server.bolt.enabled=true
server.bolt.listen_address=127.0.0.1:$port
server.bolt.advertised_address=127.0.0.1:$port
server.bolt.telemetry.enabled=false
server.http.enabled=false
server.https.enabled=false
server.memory.pagecache.size=${RECIPEFLOW_NEO4J_CACHE:-512m}
db.tx_log.preallocate=false
db.tx_log.rotation.retention_policy=keep_none
dbms.security.auth_enabled=true
dbms.usage_report.enabled=false
CONF
}

# The password goes through a pipe, so that no process list shows it.
set_password() {
	[[ -e $home/data/dbms/auth.ini || -d $home/data/databases/system ]] && return
	((${#password} >= 8)) || fail "RECIPEFLOW_NEO4J_PASSWORD needs at least 8 characters"
	local quoted=${password//\\/\\\\}
	printf '"%s"\n' "${quoted//\"/\\\"}" |
		NEO4J_HOME=$home NEO4J_CONF=$home/conf java -cp "$lib/*" org.neo4j.cli.AdminTool \
			dbms set-initial-password @/dev/stdin >"$home/console.log" 2>&1 ||
		fail "could not set the password; see $home/console.log"
}

# running succeeds only if the recorded process is still this home's server.
running() {
	[[ -f $home/pid ]] && ps -ww -o args= -p "$(<"$home/pid")" 2>/dev/null | grep -qF -- "--home-dir=$home"
}

address() {
	sed -n 's|^server.bolt.listen_address=|bolt://|p' "$home/conf/neo4j.conf"
}

start() {
	if ! running; then
		command -v java >/dev/null || fail "Java 17 or 21 is needed to run Neo4j"
		fetch
		configure
		set_password
		: >"$home/console.log"
		nohup java "-Xmx${RECIPEFLOW_NEO4J_HEAP:-1g}" -XX:+UseParallelGC \
			--add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED \
			--add-opens=java.base/sun.nio.ch=ALL-UNNAMED -cp "$lib/*" \
			org.neo4j.server.CommunityEntryPoint "--home-dir=$home" "--config-dir=$home/conf" --console-mode \
			</dev/null >>"$home/console.log" 2>&1 &
		echo $! >"$home/pid"
	fi
	for ((waited = 0; waited < 300; waited++)); do
		if grep -q 'Started\.' "$home/console.log"; then
			address
			return
		fi
		sleep 1
		if ! running; then
			grep -q 'Address already in use' "$home/console.log" &&
				fail "port $port is taken; choose another with RECIPEFLOW_NEO4J_PORT"
			fail "Neo4j did not start; see $home/console.log"
		fi
	done
	fail "Neo4j is not ready after 300 seconds; see $home/console.log"
}

stop() {
	running && kill "$(<"$home/pid")"
	for ((waited = 0; waited < 120; waited++)); do
		if ! running; then
			rm -f "$home/pid"
			return
		fi
		sleep 1
	done
	fail "Neo4j (process $(<"$home/pid")) has not stopped after 120 seconds"
}

case ${1:-} in
start) start ;;
stop) stop ;;
status)
	running || fail "Neo4j is not running in $home"
	address
	;;
*) usage ;;
esac

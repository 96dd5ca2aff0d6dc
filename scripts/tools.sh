#!/usr/bin/env bash
# Prints the path of a program that the tests need, and installs it from apt if it is missing.
# Usage: scripts/tools.sh chromium|prometheus
set -euo pipefail

cache=${XDG_CACHE_HOME:-$HOME/.cache}/recipeflow/prometheus

find_any() {
	for name; do
		command -v "$name" && return
	done
	return 1
}

as_root() {
	if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

need_apt() {
	if ! command -v apt-get >/dev/null; then
		echo "The tests need $1. Install it, and put it on PATH or name it in $2." >&2
		exit 1
	fi
	echo "Fetching $1 with apt" >&2
}

case ${1:-} in
chromium)
	find_any chromium chromium-browser google-chrome google-chrome-stable \
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" /Applications/Chromium.app/Contents/MacOS/Chromium && exit
	need_apt Chromium RECIPEFLOW_TEST_CHROMIUM
	as_root apt-get update -qq >&2
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium fonts-liberation >&2
	find_any chromium chromium-browser
	;;
prometheus)
	find_any prometheus "$cache/usr/bin/prometheus" && exit
	need_apt Prometheus RECIPEFLOW_TEST_PROMETHEUS
	# It is only unpacked, since installing it would start a service.
	mkdir -p "$cache"
	cd "$cache"
	apt-get download -qq prometheus >&2 || { as_root apt-get update -qq && apt-get download -qq prometheus; } >&2
	dpkg-deb --extract prometheus_*.deb .
	rm prometheus_*.deb
	find_any "$cache/usr/bin/prometheus"
	;;
*)
	echo "Usage: $0 chromium|prometheus" >&2
	exit 2
	;;
esac

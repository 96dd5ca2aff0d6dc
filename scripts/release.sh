#!/usr/bin/env bash
# Builds the release archives and their checksums in dist/. Needs only Go.
# Usage: scripts/release.sh [-targets linux/amd64,...] [-out FOLDER] [VERSION]
set -euo pipefail
cd "$(dirname "$0")/.."
# Nothing is released that breaks a promise, or whose promises are not recorded.
scripts/snapshot.sh >&2
exec go run ./internal/tools/release "$@"

#!/usr/bin/env bash
# Everything that must pass. Arguments are test files, or folders of them, to run in place of all.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/install.sh
export PATH="$PWD/test/tools/node_modules/.node${TEST_NODE:-24}:$PWD/node_modules/.bin:$PATH"
# The tests start the bundle thousands of times.
NODE_COMPILE_CACHE=$(mktemp -d)
export NODE_COMPILE_CACHE
trap 'rm -rf "$NODE_COMPILE_CACHE"' EXIT

step() {
  echo "== $*"
  "$@"
}
step eslint --max-warnings 0 . &
linting=$!
step prettier --check --log-level warn .
step tsc
step tsx scripts/generate.ts --check
step tsx scripts/bundle.ts --check
wait "$linting"
(($# > 0)) || set -- test/{unit,replay,servers,releases}
files=()
for path; do
  if [[ -d $path ]]; then files+=("${path%/}"/*.test.ts); else files+=("$path"); fi
done
# Many tests wait for a server, so two cores have room for three.
node --import tsx --test --test-concurrency 3 --test-reporter spec "${files[@]}"

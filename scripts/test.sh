#!/usr/bin/env bash
# Everything that must pass. Arguments are test files to run in place of all of them.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/install.sh
export PATH="$PWD/node_modules/.bin:$PATH"

step() {
  echo "== $*"
  "$@"
}
step eslint --max-warnings 0 .
step prettier --check --log-level warn .
step tsc
step tsx scripts/generate.ts --check
step tsx scripts/bundle.ts --check
(($# > 0)) || set -- test/*.test.ts
node --import tsx --test --test-concurrency 2 --test-reporter spec "$@"

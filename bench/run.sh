#!/usr/bin/env bash
# The benchmark gets a network namespace of its own: DNSViz follows referrals only to port 53, and nothing may leave loopback.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/install.sh dnsviz time iproute2
PATH="$PATH:/usr/sbin" unshare --map-root-user --net sh -c 'ip link set lo up && exec node --import tsx bench/run.ts "$@"' sh "$@"

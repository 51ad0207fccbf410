#!/usr/bin/env bash
# Only BIND 9.20 takes an offline KSK. Debian 12's backport is unpacked beside the system's BIND, which stays as it is.
set -euo pipefail
cd "$(dirname "$0")/.."

target=$PWD/test/tools/node_modules/.bind-9.20
[[ -x $target/bin/dnssec-ksr ]] && exit
command -v dnssec-ksr >/dev/null && exit

echo "Unpacking BIND 9.20 from bookworm-backports"
bash scripts/unpack-debian.sh "$target" bookworm-backports amd64 {bind9,bind9-utils,bind9-libs}/bookworm-backports
mkdir -p "$target/bin"
# dnssec-ksr comes last, since it marks the folder as complete.
for program in sbin/named sbin/rndc bin/dnssec-keygen bin/dnssec-ksr; do
  cat >"$target/bin/${program#*/}" <<EOF
#!/bin/sh
root=\${0%/bin/*}
LD_LIBRARY_PATH=\$(echo "\$root"/usr/lib/*-linux-gnu) exec "\$root/usr/$program" "\$@"
EOF
  chmod +x "$target/bin/${program#*/}"
done

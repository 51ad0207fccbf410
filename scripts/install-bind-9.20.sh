#!/usr/bin/env bash
# Only BIND 9.20 takes an offline KSK. Debian 12's backport is unpacked beside the system's BIND, which stays as it is.
set -euo pipefail
cd "$(dirname "$0")/.."

target=$PWD/test/tools/node_modules/.bind-9.20
[[ -x $target/bin/dnssec-ksr ]] && exit
command -v dnssec-ksr >/dev/null && exit

echo "Unpacking BIND 9.20 from bookworm-backports"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache"
echo 'deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] http://deb.debian.org/debian bookworm-backports main' >"$work/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
(cd "$work" && "${apt[@]}" download {bind9,bind9-utils,bind9-libs}/bookworm-backports)

rm -rf "$target"
mkdir -p "$target/bin"
for package in "$work"/*.deb; do dpkg -x "$package" "$target"; done
# dnssec-ksr comes last, since it marks the folder as complete.
for program in sbin/named sbin/rndc bin/dnssec-keygen bin/dnssec-ksr; do
  cat >"$target/bin/${program#*/}" <<EOF
#!/bin/sh
root=\${0%/bin/*}
LD_LIBRARY_PATH=\$(echo "\$root"/usr/lib/*-linux-gnu) exec "\$root/usr/$program" "\$@"
EOF
  chmod +x "$target/bin/${program#*/}"
done

#!/usr/bin/env bash
# Node.js and SoftHSMv2 for arm64, to run under qemu-user. They are unpacked into a folder, so the system gains no
# architecture. They come from Debian 13, since the Node.js of Debian 12 is too old.
set -euo pipefail
cd "$(dirname "$0")/.."

target=$PWD/test/tools/node_modules/.arm64
[[ -e $target/complete ]] && exit

echo "Unpacking Node.js and SoftHSMv2 for arm64 from trixie"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache"
echo 'deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] http://deb.debian.org/debian trixie main' >"$work/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o "Dir::State::Lists=$work/lists" -o Dir::State::status=/dev/null -o "Dir::Cache=$work/cache"
  -o "APT::Sandbox::User=$(id -un)" -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Acquire::Languages=none)
"${apt[@]}" update
# With no package counted as installed, a simulation names every library that the two need.
mapfile -t packages < <("${apt[@]}" install --simulate --no-install-recommends nodejs libsofthsm2 | awk '$1 == "Inst" { print $2 }')
(cd "$work" && "${apt[@]}" download "${packages[@]}")

rm -rf "$target"
mkdir -p "$target"
for package in "$work"/*.deb; do dpkg -x "$package" "$target"; done
ln -s usr/lib "$target/lib"
touch "$target/complete"

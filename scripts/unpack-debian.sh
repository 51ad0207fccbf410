#!/usr/bin/env bash
# Unpacks packages of any Debian suite and architecture into a folder, and leaves the system and its apt as they are.
# Usage: unpack-debian.sh FOLDER SUITE ARCHITECTURE [--with-libraries] PACKAGE...
set -euo pipefail
target=$1 suite=$2 architecture=$3
shift 3

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache"
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] http://deb.debian.org/debian $suite main" >"$work/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o "Dir::State::Lists=$work/lists" -o Dir::State::status=/dev/null -o "Dir::Cache=$work/cache"
  -o "APT::Sandbox::User=$(id -un)" -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
  -o Acquire::Languages=none)
"${apt[@]}" update

packages=("$@")
if [[ $1 == --with-libraries ]]; then
  # With no package counted as installed, a simulation names every library that they need.
  mapfile -t packages < <("${apt[@]}" install --simulate --no-install-recommends "${@:2}" | awk '$1 == "Inst" { print $2 }')
fi
(cd "$work" && "${apt[@]}" download "${packages[@]}")

rm -rf "$target"
mkdir -p "$target"
for package in "$work"/*.deb; do dpkg -x "$package" "$target"; done

#!/usr/bin/env bash
# Installs what the tests need and this machine lacks. Arguments are further Debian packages.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(bind9 bind9-utils bind9-dnsutils unbound knot knot-dnsutils nsd pdns-server pdns-backend-bind softhsm2 opensc libengine-gost-openssl libnet-dns-sec-perl ldnsutils dns-root-data openssl git g++ g++-aarch64-linux-gnu qemu-user faketime bsdutils liburcu8 age pdns-backend-sqlite3 sqlite3 jq curl "$@")
# Ubuntu has Chromium only as a snap, and GitHub's runners come with Chrome.
command -v chromium >/dev/null || command -v google-chrome >/dev/null || packages+=(chromium fonts-dejavu-core)

if command -v dpkg-query >/dev/null; then
  missing=()
  for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == 'install ok installed' ]] || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then
    echo "Installing with apt-get: ${missing[*]}"
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    # Debian starts each server that it installs, on port 53, unless this file forbids it.
    policy=/usr/sbin/policy-rc.d
    if [[ ! -e $policy ]]; then
      trap '"${as_root[@]}" rm -f "$policy"' EXIT
      printf '#!/bin/sh\nexit 101\n' | "${as_root[@]}" tee "$policy" >/dev/null
      "${as_root[@]}" chmod +x "$policy"
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi
else
  echo "This is not Debian or Ubuntu. The tests need the programs of these packages: ${packages[*]}"
fi

install_locked() {
  local folder=$1
  shift
  cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed-lock" && return
  echo "Installing with npm ci in $folder"
  (cd "$folder" && npm ci --include=dev --ignore-scripts --no-audit --no-fund "$@")
  cp "$folder/package-lock.json" "$folder/node_modules/.installed-lock"
}

# conda-forge's build comes first, since the one on npm is repacked by a third party.
install_node() {
  local major=${1%%.*} tools=$PWD/test/tools
  local link=$tools/node_modules/.node$major/node prefix=$tools/node_modules/.conda/$1
  [[ -x $link ]] && return
  if command -v micromamba >/dev/null; then
    echo "Installing Node.js $1 from conda-forge"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "nodejs=$1"
  else
    install_locked test/tools/node --no-bin-links
    prefix=$tools/node/node_modules/node$major
  fi
  # The folder goes on the PATH, so it holds nothing else.
  mkdir -p "${link%/*}"
  ln -sf "$prefix/bin/node" "$link"
}

install_locked .
install_locked test/tools --no-bin-links
install_node 20.20
install_node 24.16
bash scripts/install-bind-9.20.sh
bash scripts/install-arm64.sh

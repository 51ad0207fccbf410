#!/usr/bin/env bash
# Node.js and SoftHSMv2 for arm64, to run under qemu-user. They are unpacked into a folder, so the system gains no
# architecture. They come from Debian 13, since the Node.js of Debian 12 is too old.
set -euo pipefail
cd "$(dirname "$0")/.."

target=$PWD/test/tools/node_modules/.arm64
[[ -e $target/complete ]] && exit

echo "Unpacking Node.js and SoftHSMv2 for arm64 from trixie"
bash scripts/unpack-debian.sh "$target" trixie arm64 --with-libraries nodejs libsofthsm2
ln -s usr/lib "$target/lib"
touch "$target/complete"

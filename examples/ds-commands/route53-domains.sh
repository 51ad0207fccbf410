#!/usr/bin/env bash
# A ds-command for a domain registered with Route 53 Domains. It needs jq, and the aws command with its credentials.
# It has not been run against AWS, only against a stand-in for the aws command.
set -euo pipefail
request=$(cat)
domain=$(jq -r '.zone | rtrimstr(".")' <<<"$request")

route53() { aws route53domains "$@" --domain-name "$domain" --region us-east-1 --output json; }

# Route 53 works asynchronously, and refuses a request that is still in progress.
ask() {
  local output
  output=$(route53 "$@" 2>&1) || [[ $output == *DuplicateRequest* ]] || { echo "$output" >&2 && exit 1; }
}

# An old key goes only in a later run: once the parent's servers show every wanted DS, and Route 53 lists its key.
steps=$(route53 get-domain-detail | jq -r --argjson request "$request" '
  def same($key; $ds):
    ($ds.publicKey != null and $key.PublicKey == $ds.publicKey and $key.Flags == $ds.flags and $key.Algorithm == $ds.algorithm)
    or ($key.Digest // "" | ascii_upcase) == $ds.digest;
  (.DnssecKeys // []) as $keys
  | [$request.wanted[] | . as $ds | select(any($keys[]; same(.; $ds)) | not)] as $missing
  | if $request.wanted == [] then error("no DS is wanted")
    elif any($missing[]; .publicKey == null) then error("Route 53 needs the DNSKEY of each wanted DS")
    elif $missing != [] or $request.add != [] then
      $missing | map({Algorithm: .algorithm, Flags: .flags, PublicKey: .publicKey}) | unique[] | "add \(tojson)"
    else
      $keys[] | . as $key
      | select(any($request.remove[]; same($key; .)) and (any($request.wanted[]; same($key; .)) | not)) | "remove \(.Id)"
    end')

while read -r step value; do
  case $step in
    add) ask associate-delegation-signer-to-domain --signing-attributes "$value" ;;
    remove) ask disassociate-delegation-signer-from-domain --id "$value" ;;
  esac </dev/null
done <<<"$steps"

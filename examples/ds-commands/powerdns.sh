#!/usr/bin/env bash
# A ds-command for a parent zone in PowerDNS. It needs curl and jq, PDNS_URL (https://host:port) and PDNS_API_KEY.
set -euo pipefail
: "${PDNS_URL:?}" "${PDNS_API_KEY:?}"
request=$(cat)
zone=$(jq -r .zone <<<"$request")
url="${PDNS_URL%/}/api/v1/servers/localhost/zones/$(jq -r .parent <<<"$request")"

# The key goes through a pipe, since other processes can read an argument list.
api() { curl -sS --fail --max-time 60 -H @<(printf 'X-API-Key: %s\n' "$PDNS_API_KEY") "$@"; }

# One request replaces the whole set, so there is no moment without a DS, and a second run changes nothing.
change=$(api -G --data-urlencode "rrset_name=$zone" "$url" | jq --argjson request "$request" '
  def held($type): [.rrsets[] | select(.name == $request.zone and .type == $type) | .records[].content | ascii_upcase];
  if $request.wanted == [] then error("no DS is wanted")
  elif held("NS") == [] then error("the parent does not delegate \($request.zone)")
  elif held("DS") - [$request.wanted[].ds, $request.remove[].ds] != [] then error("the parent has a DS that was not seen")
  else {rrsets: [{
    name: $request.zone, type: "DS", ttl: ($request.ttl // 3600), changetype: "REPLACE",
    records: [$request.wanted[] | {content: .ds, disabled: false}]
  }]} end')
api -X PATCH -H 'Content-Type: application/json' --data "$change" "$url"

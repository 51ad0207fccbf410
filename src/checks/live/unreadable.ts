// Where a key that BIND cannot read breaks the zone, and is more than a useless spare.
import { namedApart } from '../../crypto/naming.ts';
import { importFault, keysBindFinds } from '../../crypto/public-key.ts';
import { leadingKeys } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { canonicalOrder } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

function refusal(key: Dnskey, keys: readonly Dnskey[], why: string): Finding {
  const message = `BIND cannot read ${namedApart([key], keys)}: ${importFault(key) ?? ''}. ${why}, so BIND answers SERVFAIL.`;
  return finding('key-invalid', message, { about: key, severity: 'error' });
}

/** `dataSigners` has, for each RRset that a resolver may hold beside these keys, the keys that sign it. */
export function judgeUnreadable(roles: Roles, dataSigners: readonly Dnskey[][], dsSet: readonly Ds[]): Finding[] {
  const { keys } = roles;
  const first = canonicalOrder(keys).find(importFault);
  if (!first) return [];
  const leading = leadingKeys(dsSet, roles);
  if (leading[0] && leading.every(importFault)) return [refusal(leading[0], keys, 'The DS set leads to no other key')];
  const found = keysBindFinds(keys);
  const lost = dataSigners
    .map((signers) => signers.filter((key) => hasKey(keys, key)))
    .find((signers) => signers.length > 0 && !signers.some((key) => hasKey(found, key)));
  if (!lost) return [];
  const why = hasKey(lost, first)
    ? 'That key signs the data'
    : `It sorts before the data's signer, ${namedApart(lost, keys)}, and ends the search for it`;
  return [refusal(first, keys, why)];
}

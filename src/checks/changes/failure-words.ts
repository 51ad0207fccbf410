// The model's failures in words, chosen by which of the three things in the cache is stale.
import { formatDuration, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { type Dnskey, isSep, namedKeys } from '../../records/dnskey.ts';
import type { Cache, Failure } from '../../timeline/model.ts';
import { signingKsks } from '../../timeline/roles.ts';
import type { GivenContext } from '../context.ts';
import { capitalised } from '../finding.ts';
import { withDs } from '../parent/ds.ts';

export interface Explanation {
  message: string;
  remedy: string;
  actBy?: Time;
}

/** `keys` take the step. In the first three cases, it comes while resolvers hold something older (RFC 7583 §3). */
type Explain = (failure: Failure, keys: Dnskey[], context: GivenContext) => Explanation | undefined;

const staleDs: Explain = ({ ds, keySet }, keys, { history }) => {
  let stops = `${capitalised(namedKeys(keys))} would stop signing`;
  if (keySet.served.keys.length === 0) stops = 'All keys would be deleted';
  else if (keys.length === 0) stops = 'The keys would change';
  if (!ds.unseen) {
    const message = `${stops}, but the parent's DS set changed only at ${toIso(ds.until)}. Resolvers that hold the older DS set would fail.`;
    const kept = keys.length === 1 ? 'it' : 'the keys';
    return { message, remedy: `Keep ${kept} signing until ${toIso(ds.until + ds.ttl)}.` };
  }
  const hint = history.isSignedZone ? '' : ' Record when a DS came or went with settime -P ds or -D ds.';
  const message = `${stops}, and it cannot be seen since when the parent's DS set is as it is.`;
  return { message, remedy: `Make sure that it has been so for ${formatDuration(ds.ttl)} (the DS TTL).${hint}` };
};

const staleKeySet: Explain = ({ keySet: { until, ttl, unseen }, data, time }, keys, { now, history }) => {
  const takes = `${capitalised(namedKeys(keys))} would take over signing${data.unseen === 'signer' ? ' the data, if no ZSK signs it,' : ''}`;
  const wait = formatDuration(ttl);
  if (unseen) {
    const message = `${takes}${history.isSignedZone ? ', and it cannot be seen' : ' with no date in the base that says'} since when it is published.`;
    return { message, remedy: `Make sure that every server has had it for ${wait} (the DNSKEY TTL).` };
  }
  const first =
    until === now || until >= time ? `Publish it first, and wait ${wait}` : `Wait until ${toIso(until + ttl)}`;
  const message = `${takes} before being published for ${wait} (the DNSKEY TTL). Resolvers that hold the older key set would fail.`;
  const remedy = `${first}. Keep the present key signing until then, and published until its signatures have left the caches.`;
  return { message, remedy };
};

const staleData: Explain = ({ data: { until, ttl, unseen }, time }, keys, { now, history }) => {
  const leaves = `${capitalised(namedKeys(keys))} would leave the key set, but`;
  const keep = (): string => `Keep it published until ${toIso(until + ttl)}`;
  const resign = `Keep it published until another key has signed the whole zone for the zone's longest TTL (at least ${formatDuration(ttl)}).`;
  if (unseen === 'ttl') {
    const message = `${leaves} may have signed data with a longer TTL than those seen.`;
    return { message, remedy: `${keep()}, or give the zone's longest TTL as max-zone-ttl.` };
  }
  if (unseen === 'resigning') {
    const message = `${leaves} the signer may keep its signatures until they expire at ${toIso(until)}.`;
    return { message, remedy: resign };
  }
  if (unseen) {
    const message = `${leaves} it cannot be seen whether resolvers hold data that only it signed.`;
    return { message, remedy: history.isSignedZone ? resign : `${resign} Dates in the keys' files say more.` };
  }
  const fail = 'Resolvers that hold that data would fail.';
  if (until === now || until >= time) return { message: `${leaves} still signs the data. ${fail}`, remedy: resign };
  const message = `${leaves} ${until < now ? 'signed' : 'signs'} the data until ${toIso(until)}. ${fail}`;
  return { message, remedy: `${keep()}.` };
};

export const EXPLAIN_STALE: Record<keyof Cache, Explain> = { ds: staleDs, keySet: staleKeySet, data: staleData };

/** Nothing is stale: what is served together does not validate once `keys` stop. Undefined where `ds-mismatch` says it. */
export const explainBrokenChain: Explain = (failure, keys, { now, digests, history }) => {
  const { ds, keySet, data, time, algorithm, lower } = failure;
  const lost = namedKeys(keys);
  const ttl = `${formatDuration(ds.ttl)} (the DS TTL)`;
  const actBy = time - ds.ttl;
  // A ZSK that is left to sign the key set alone is no successor to a KSK.
  const successors = signingKsks(history.at(time)).filter((key) => isSep(key) || !ds.served.keys.some(isSep));
  const removeDs = `Remove that DS at your registrar${actBy > now ? ` by ${toIso(actBy)}` : `, and wait ${ttl} first`}.`;
  const activate = 'Publish a successor, and activate it by then.';
  if (keySet.served.keys.length === 0)
    return { message: 'All keys would be deleted before their DS is seen to be gone.', remedy: removeDs, actBy };
  if (lower === 'data' && data.served.length === 0)
    return { message: `No ZSK would be active once ${lost} retires.`, remedy: activate, actBy: time };
  if (lower === 'keySet' && successors.length === 0) {
    const remedy = `${activate} Its DS must be at the parent ${ttl} earlier.`;
    return { message: `No KSK would be active once ${lost} retires.`, remedy, actBy };
  }
  const unsigned = ds.served.algorithms.find((one) => !keySet.served.signers.some((key) => key.algorithm === one));
  const dropped = algorithm ?? (time === now ? unsigned : undefined);
  if (dropped) {
    const message = `The zone would stop signing with ${describeAlgorithm(dropped)} while the parent still has a DS of it.`;
    return { message, remedy: removeDs, actBy };
  }
  if (time === now) return undefined;
  const message = `No key that has a DS would sign the key set: ${lost} stops, and the parent has none for ${namedApart(successors, ds.served.keys)}.`;
  // RFC 6781 §4.1.4: a DS of a new algorithm must not come before that algorithm's signatures.
  const early = successors.some((key) => !ds.served.algorithms.includes(key.algorithm));
  const signed = 'once the whole zone has been signed with its algorithm for the longest TTL';
  const inTime = `Have this DS at the parent by ${toIso(actBy)}, which allows for ${ttl} and no margin. Keep the old DS, and add this one${early ? ` only ${signed}` : ''}:`;
  const late = `The deadline for the new DS was ${toIso(actBy)}. Add it ${early ? signed : 'now'}, and keep ${lost} signing for ${ttl} after it appears:`;
  return { message, remedy: withDs(actBy > now ? inTime : late, successors, digests), actBy };
};

// Which differences between the keys and the DS set are meant: those of a rollover on course, and another signer's.
import type { Time } from '../../base/time.ts';
import { among, type Dnskey, entryKeys, isSep, without } from '../../records/dnskey.ts';
import { dnskeysOf, hasPassed, type KeyState, stateOf } from '../../records/key-dates.ts';
import type { History } from '../../timeline/history.ts';
import { fileOf, hasSeveralSigners, type Roles } from '../../timeline/roles.ts';
import type { Evidence, Intent } from '../context.ts';
import { requestedDs } from './cds.ts';
import { isFor } from './ds.ts';

/** RFC 7344 §4.1: a sound CDS set is the whole DS set that the zone wants. */
export function intentOfCds(evidence: Evidence, served: Roles): Intent {
  const { rollovers = [] } = evidence;
  const requested = requestedDs(evidence);
  const entries = requested.length > 0 ? entryKeys(served.keys, served.signers) : [];
  const incoming = entries.filter((key) => requested.some((ds) => isFor(ds, key)));
  return {
    early: rollovers.flatMap(({ successor, step }) => (successor && step !== 'withdraw' ? successor : [])),
    rolling: rollovers.flatMap(({ successor, olds }) => (successor ? [successor, ...olds] : olds)),
    isFirstSigning: rollovers.some(({ kind }) => kind === 'first'),
    requested,
    outgoing: without(entries, incoming),
    incoming,
    withdrawn: [],
    others: served,
  };
}

function endOf({ timing }: KeyState): Time {
  return Math.min(timing.Inactive ?? Infinity, timing.Revoke ?? Infinity, timing.Delete ?? Infinity);
}

function startOf({ timing }: KeyState): Time {
  return timing.Activate ?? 0;
}

/** An end date alone does not say that a key is leaving, since a successor may have its own from the start. */
function isLeaving(key: KeyState, ksks: readonly KeyState[], history: History): boolean {
  const { now } = history.sources;
  if (key.states) return key.states.leaving;
  if (endOf(key) === Infinity) return false;
  if (!key.active) return startOf(key) <= now || endOf(key) <= now;
  return ksks.some(
    (next) => next.active && history.hasDs(next.dnskey) && startOf(next) >= startOf(key) && endOf(next) > endOf(key),
  );
}

/** The change gives every key a Delete date. */
function endsAll({ sources: { given, base, now } }: History): boolean {
  const last = base?.keys.some(({ timing }) => timing.Delete === undefined) ? Infinity : now + 1;
  return base !== undefined && given.keys.every(({ timing }) => (timing.Delete ?? Infinity) < last);
}

/** RFC 8901: in a zone with several signers, the served keys that the repository does not have sign at any time. */
export function foreignKeys({ live, sources: { given, base, now } }: History): Dnskey[] {
  if (!hasSeveralSigners(live)) return [];
  return live.keys.filter((key) =>
    [given, base].every((files) => {
      const file = fileOf(files, key);
      const state = file && stateOf(file, now);
      return !state || (!state.states && !state.signs && startOf(state) === 0 && endOf(state) === Infinity);
    }),
  );
}

/** What the keys' dates intend, and what the live CDS set does where they are silent. */
export function intentOfKeys(history: History, live: Intent): Intent {
  const { now, given } = history.sources;
  const ksks = given.keys.filter(({ dnskey }) => isSep(dnskey)).map((key) => stateOf(key, now));
  const those = (test: (key: KeyState) => boolean): Dnskey[] => dnskeysOf(ksks.filter(test));
  const leaving = those((key) => isLeaving(key, ksks, history));
  const isSynced = ({ timing }: KeyState): boolean =>
    timing.SyncPublish !== undefined && (timing.SyncDelete ?? Infinity) > now;
  const coming = those((key) => key.states?.leaving === false || startOf(key) > now || isSynced(key));
  // A CDS set leaves out a successor that it has yet to announce, too.
  const newest = those((key) => ksks.some((old) => history.hasDs(old.dnskey) && startOf(old) < startOf(key)));
  const ended = endsAll(history) ? history.keys : history.keys.filter((key) => history.dsDate(key, 'DSRemoved'));
  const outgoing = [...ended, ...leaving, ...without(live.outgoing, [...coming, ...newest])];
  const foreign = foreignKeys(history);
  return {
    ...live,
    early: [...live.early, ...those(({ states }) => states?.DS?.state === 'hidden')],
    outgoing,
    incoming: without([...coming, ...live.incoming, ...live.outgoing], outgoing),
    withdrawn: those((key) => hasPassed(key, 'Delete', now)),
    others: { keys: foreign, signers: history.live.signers.filter((key) => among(foreign, key)) },
  };
}

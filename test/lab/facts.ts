// Facts and permits for the pure plan, with the inputs' defaults.
import type { Policy, ZoneFacts } from '../../src/plan/facts.ts';
import { type Occasion, permitsOf } from '../../src/plan/permits.ts';
import type { StoredKey, StoredZone } from '../../src/zone/files.ts';

const DAY = 86400;

export const POLICY: Policy = {
  rollover: undefined,
  horizon: 7 * DAY,
  margin: 3600,
  maxZoneTtl: undefined,
  ksrCover: 0,
  ksrLimit: 400 * DAY,
  ignore: [],
  sendsDs: false,
  validity: 30 * DAY,
  refresh: 10 * DAY,
  digests: [2],
  includeZsks: false,
};

/** A folder of key files. */
export function folderOf(keys: StoredKey[]): StoredZone {
  const inFile = (key: StoredKey) => {
    const place = { file: `keys/K${key.dnskey.owner}+${key.dnskey.keyTag}.key` };
    return { ...key, dnskey: { ...key.dnskey, place } };
  };
  return { keys: keys.map(inFile), signedSources: [], copies: [] };
}

export function factsOf(facts: Pick<ZoneFacts, 'zone' | 'live'> & Partial<ZoneFacts>): ZoneFacts {
  return { policy: POLICY, keys: undefined, base: undefined, outputs: undefined, offCurve: [], siblings: [], ...facts };
}

/** Those of a scheduled run at `clock`, unless `occasion` says otherwise. */
export function permitsAt(clock: number, occasion: Partial<Occasion> = {}) {
  const usual = { isCheck: false, changesFiles: true, isReplay: false, now: undefined, dryRun: false };
  return permitsOf({ ...usual, event: 'other', clock, ...occasion });
}

// Under dnssec-policy, named moves each of a key's records through four states, and those outrank the key's dates.
import type { Place } from '../base/error.ts';
import type { Time } from '../base/time.ts';

export const STATES = ['hidden', 'rumoured', 'omnipresent', 'unretentive'] as const;

export interface RecordState {
  state: (typeof STATES)[number];
  /** When it got that state. */
  since: Time;
  place: Place;
}

export interface KeyStates {
  /** The key's goal is hidden, so named is taking it out of the zone. */
  leaving: boolean;
  DNSKEY: RecordState;
  /** A KSK's signature over the key set. */
  KRRSIG?: RecordState;
  /** A ZSK's signatures over the rest. */
  ZRRSIG?: RecordState;
  /** The DS that named asks for. Only the DSPublish and DSRemoved dates say what the parent did. */
  DS?: RecordState;
}

/** Whether named puts the record out. */
export function isIn(record: RecordState | undefined): boolean {
  return record?.state === 'rumoured' || record?.state === 'omnipresent';
}

/** Whether the record is on its way in or out, so that some caches have it and others do not. */
export function isMoving(record: RecordState | undefined): record is RecordState {
  return record?.state === 'rumoured' || record?.state === 'unretentive';
}

/** Whether named serves the record at `time`. A settled state counts for all of the past, and any state for the future. */
export function isServed(record: RecordState | undefined, time: Time): boolean {
  return isMoving(record) && time < record.since ? !isIn(record) : isIn(record);
}

/** The moments at which the zone changed, and that caches may still remember. */
export function movesOf({ DNSKEY, KRRSIG, ZRRSIG }: KeyStates): Time[] {
  return [DNSKEY, KRRSIG, ZRRSIG].filter(isMoving).map(({ since }) => since);
}

// What the repository's files say of a zone, as plain data.
import type { Place, Problem } from '../base/error.ts';
import type { Dnskey } from '../records/dnskey.ts';
import type { Timing, ZoneKey } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { KeysetRecords } from '../records/rrsig.ts';
import type { SectionFile } from '../records/sections.ts';
import type { FileKind } from './file-names.ts';

/** What one file holds for one zone. */
export interface ZoneRecords extends KeysetRecords {
  zone: Name;
  /** From the comments that BIND writes above a key. */
  dates: Map<Dnskey, Timing>;
  /** Where the file leaves its zone unnamed, so that the name is the caller's. */
  unnamed?: Place | undefined;
  /** The file has an SOA record. */
  wholeZone: boolean;
  /** The keys that claim to sign its SOA, if any signature does. */
  dataSigners?: Dnskey[];
  /** The file is a zone that a signer wrote: its name says so, more than its key set is signed, or it has NSEC or NSEC3 records. */
  signedZone?: boolean;
  /** The file holds dig's answers, which show only part of a zone. */
  answers?: boolean;
}

/** What custody tells of a .private file. */
export interface PrivateFileFacts {
  holds: NonNullable<ZoneKey['privateFile']>;
  timing: Timing;
}

export interface StoredKey extends ZoneKey {
  /** Where other dates stand, which lost to `timing`. */
  otherDates?: string | undefined;
  /** Where the key has states, the dates of its .key and .private files. */
  planned?: Timing;
}

export interface StoredFile extends ZoneRecords {
  path: string;
  kind: FileKind;
  stored: StoredKey[];
}

export interface StoredZone {
  keys: StoredKey[];
  /** The files that `keys` came from, where they are signed. */
  signedSources: StoredFile[];
  /** Keysets and signed zones that are made from `keys`, and so can be stale. */
  copies: StoredFile[];
  /** Every zone file that has signatures, be it a source or a copy. */
  zoneFiles?: StoredFile[];
  request?: SectionFile;
  response?: SectionFile;
}

export interface KeyStore {
  zones: Map<Name, StoredZone>;
  problems: Problem[];
  /** The items of `keys` that gave no key. */
  unmatched: string[];
  /** The zone files of a folder that are in the raw format. */
  raw?: string[];
  /** Every file that was taken in. */
  paths?: Set<string>;
  /** The files that do not name their zone. */
  unnamed?: ({ path: string; named: boolean } & Pick<ZoneRecords, 'zone' | 'unnamed'>)[];
}

/** A zone that only the other revision has. */
export const NO_KEYS: StoredZone = { keys: [], signedSources: [], copies: [] };

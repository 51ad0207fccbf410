// A key signing request (KSR) or its signed response (SKR): zone text in sections, each in force until the next.
import type { Place } from '../base/error.ts';
import { type Time, toIso } from '../base/time.ts';
import { among, type Dnskey } from './dnskey.ts';
import type { Ds } from './ds.ts';
import type { Name } from './name.ts';
import type { KeysetRecords, Rrsig } from './rrsig.ts';
import type { ResourceRecord } from './types.ts';

export interface Section extends KeysetRecords {
  time: Time;
  place: Place | undefined;
  cds: Ds[];
  cdnskey: Dnskey[];
}

export interface SectionFile {
  kind: 'request' | 'response';
  /** Knot gives a time in seconds since 1970, and BIND as YYYYMMDDHHMMSS. */
  dialect: 'knot' | 'bind';
  path: string;
  zone: Name;
  sections: [Section, ...Section[]];
  /** The place that shows that an editor has changed the file, in a way that BIND cannot read. */
  resaved?: Place | undefined;
  /** The file was given as `ksr`, and not merely found among the keys. */
  toAnswer?: boolean;
}

export function describeSection({ time }: Pick<Section, 'time'>): string {
  return `the section of ${toIso(time)}`;
}

/** The sections that are in force at `time` or later. */
export function sectionsFrom<T extends { time: Time }>(sections: readonly T[], time: Time): T[] {
  return sections.filter((_, index) => (sections[index + 1]?.time ?? Infinity) > time);
}

export function keysIn(sections: readonly Section[]): Dnskey[] {
  const keys: Dnskey[] = [];
  for (const key of sections.flatMap((section) => section.keys)) if (!among(keys, key)) keys.push(key);
  return keys;
}

/** Each set of a section that has records, with its signatures. */
export function setsOf({ keys, cdnskey, cds, rrsigs }: Section): { records: ResourceRecord[]; rrsigs: Rrsig[] }[] {
  return [keys, cdnskey, cds]
    .filter(({ length }) => length > 0)
    .map((records) => ({ records, rrsigs: rrsigs.filter(({ typeCovered }) => typeCovered === records[0]?.type) }));
}

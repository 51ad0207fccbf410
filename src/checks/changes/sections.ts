// A request or a response as keys with dates, so that the model judges it as it does key files.
import { groupBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import { dsMatches } from '../../crypto/digests.ts';
import { candidateKeys } from '../../crypto/verify.ts';
import type { ApexView } from '../../dns/observation.ts';
import { among, type Dnskey, hasKey, isRevoked, isSep, ttlOf } from '../../records/dnskey.ts';
import { dnskeysOf, type KeyEvent, NEVER, publicationOf, type Timing, type ZoneKey } from '../../records/key-dates.ts';
import { keysIn, type Section } from '../../records/sections.ts';
import { TYPE } from '../../records/types.ts';
import { fileOf, mergeRoles, rolesOfView } from '../../timeline/roles.ts';
import type { StoredZone } from '../../zone/files.ts';

type Holds = (section: Section, key: Dnskey) => boolean;

const isPublished: Holds = ({ keys }, key) => among(keys, key);
const signs: Holds = ({ keys, rrsigs }, key) =>
  rrsigs.some((rrsig) => rrsig.typeCovered === TYPE.DNSKEY && among(candidateKeys(rrsig, keys), key));
const isSynced: Holds = ({ cds, cdnskey }, key) => among(cdnskey, key) || cds.some((ds) => dsMatches(ds, key));
const revoked: Holds = ({ keys }, key) => among(keys.filter(isRevoked), key);

/** What a section can show of a key, and the dates at which that starts and ends. */
const SPANS: { holds: Holds; start: KeyEvent; end?: KeyEvent; onlyKsks?: true }[] = [
  { holds: isPublished, start: 'Publish', end: 'Delete' },
  { holds: isSynced, start: 'SyncPublish', end: 'SyncDelete' },
  { holds: signs, start: 'Activate', end: 'Inactive', onlyKsks: true },
  { holds: revoked, start: 'Revoke', onlyKsks: true },
];

function spansOf(key: Dnskey): typeof SPANS {
  return SPANS.filter(({ onlyKsks }) => isSep(key) || !onlyKsks);
}

/** The sections in which `holds` starts or stops. */
function turns(sections: readonly Section[], holds: Holds, key: Dnskey): Section[] {
  const states = sections.map((section) => holds(section, key));
  return sections.filter((_, index) => states[index] !== (states[index - 1] ?? false));
}

/** Dates cannot say that a key comes back, or takes up a role again. */
export function comebacks(sections: readonly Section[]): { key: Dnskey; section: Section }[] {
  return keysIn(sections).flatMap((key) => {
    const [section] = spansOf(key).flatMap(({ holds }) => turns(sections, holds, key)[2] ?? []);
    return section ? { key, section } : [];
  });
}

/** What the sections state. The first does not say since when it holds, and none says when a ZSK signs. */
function keysOfSections(sections: readonly Section[]): ZoneKey[] {
  return keysIn(sections).map((dnskey) => {
    const timing: Timing = {};
    for (const { holds, start, end } of spansOf(dnskey)) {
      const [on, off] = turns(sections, holds, dnskey);
      if (on) timing[start] = on === sections[0] ? 0 : on.time;
      if (off && end) timing[end] = off.time;
    }
    if (timing.Publish === 0 && (timing.Activate === 0 || !isSep(dnskey))) {
      delete timing.Publish;
      delete timing.Activate;
    }
    return { dnskey, timing };
  });
}

/** A response's keys. The key files add what no section can say: the dates of a DS, and since when the first KSKs sign. */
export function withFiles(sections: readonly Section[], keys: readonly ZoneKey[]): ZoneKey[] {
  return keysOfSections(sections).map(({ dnskey, timing }) => {
    const file = fileOf({ keys }, dnskey);
    const { Publish, Activate = Infinity, DSPublish, DSRemoved } = file?.timing ?? {};
    const dated = isSep(dnskey) && timing.Publish === undefined && Activate <= (sections[0]?.time ?? 0);
    const start = dated && { Publish: Publish ?? Activate, Activate };
    const dsDates = { ...(DSPublish && { DSPublish }), ...(DSRemoved && { DSRemoved }) };
    return { dnskey, note: file?.note, timing: { ...timing, ...start, ...dsDates } };
  });
}

/** The keys that a request is put beside: those of the key files, else the KSKs of the response, else the live ones. */
export function ownKeys({ keys, response }: StoredZone, views: readonly ApexView[], now: Time): ZoneKey[] {
  if (keys.length > 0) return keys;
  if (response) return keysOfSections(response.sections).filter(({ dnskey }) => isSep(dnskey));
  const live = mergeRoles(views.map((view) => rolesOfView(view, now)));
  const idle = (key: Dnskey): boolean => live.signers.length > 0 && !hasKey(live.signers, key);
  return live.keys.filter(isSep).map((dnskey) => ({ dnskey, timing: idle(dnskey) ? { Publish: 0 } : {} }));
}

/** The repository's keys beside a request's. Its other ZSKs are published, and the server cannot sign with them. */
export function withRequested(keys: readonly ZoneKey[], requested: readonly Section[]): ZoneKey[] {
  const unsynced = requested.map((section) => ({ ...section, cds: [], cdnskey: [] }));
  const zsks = keysOfSections(unsynced).filter(({ dnskey }) => !isSep(dnskey));
  const own = keys.filter(({ dnskey }) => !among(dnskeysOf(zsks), dnskey));
  const ttl = Math.max(...requested.map((section) => ttlOf(section.keys)));
  const idle = (key: ZoneKey): ZoneKey => {
    const { Delete } = key.timing;
    return { ...key, timing: { Publish: publicationOf(key.timing) ?? 0, Inactive: 0, ...(Delete && { Delete }) } };
  };
  const all = [...own.map((key) => (isSep(key.dnskey) ? key : idle(key))), ...zsks];
  return all.map((key) => ({ ...key, dnskey: { ...key.dnskey, ttl } }));
}

/**
 * Gives each ZSK the best dates that its server could have: it takes over once every cached key set has it, or when the one
 * before it goes, if that is sooner. What fails with these dates fails with any.
 */
export function withTakeovers(keys: readonly ZoneKey[], views: readonly ApexView[], now: Time): ZoneKey[] {
  const served = views.flatMap(({ dnskey }) => dnskey ?? []);
  const ttl = Math.max(...served.map((set) => set.ttl), ...keys.map(({ dnskey }) => ttlOf([dnskey])));
  const dated = keys.map((key) => ({ ...key, timing: { ...key.timing } }));
  const zsks = dated.filter(({ dnskey, timing }) => !isSep(dnskey) && timing.Inactive === undefined);
  const since = ({ dnskey, timing: { Publish = -ttl } }: ZoneKey): Time =>
    served.every(({ records }) => hasKey(records, dnskey)) ? Publish : Math.max(Publish, now);
  const end = ({ timing }: ZoneKey): Time => timing.Delete ?? NEVER;
  for (const group of groupBy(zsks, ({ dnskey }) => dnskey.algorithm).values()) {
    let active: ZoneKey | undefined;
    for (const key of group.toSorted((a, b) => end(a) - end(b) || since(a) - since(b))) {
      const { Publish = 0 } = key.timing;
      const time = active
        ? Math.max(Publish, active.timing.Activate ?? 0, Math.min(end(active), since(key) + ttl))
        : Publish;
      if (time > 0) Object.assign(key.timing, { Publish, Activate: time });
      if (active) active.timing.Inactive = time;
      active = key;
    }
  }
  return dated;
}

/** When the server will bring a ZSK that the sections lack, if it keeps the pace of the last two. */
export function nextZskAt(sections: readonly Section[]): Time | undefined {
  const zsks = keysOfSections(sections).filter(({ dnskey }) => !isSep(dnskey));
  const starts = zsks.flatMap(({ timing }) => timing.Publish ?? []);
  const [last, before] = [...new Set(starts)].sort((a, b) => b - a);
  return last === undefined || before === undefined ? undefined : 2 * last - before;
}

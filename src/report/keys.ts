// A zone's keys against the parent's DS records: as a table, and as a Mermaid flowchart of the chain of trust.
import { mermaidText } from '../base/escape.ts';
import { isError } from '../checks/finding.ts';
import { REVOKE, SEP } from '../records/dnskey.ts';
import { algorithmName, digestName } from '../records/types.ts';
import type { KeyReport, LiveKey, ZoneReport } from './model.ts';
import { dsFields, roleName } from './wording.ts';

export const KEY_COLUMNS = ['Key', 'Role', 'Algorithm', 'Signs', 'DS at the parent'];

/** A key that is served, given, or both. */
interface ShownKey extends LiveKey {
  /** False for a given key that no server has. Undefined where no server was heard. */
  served: boolean | undefined;
  given: KeyReport | undefined;
}

/** `signs` and `signsData` are what the servers show, wherever they were heard. */
export function shownKeys({ keys, liveKeys }: ZoneReport): ShownKey[] {
  if (!liveKeys) return keys.map((key) => ({ ...key, served: undefined, given: key }));
  // Two keys may share a tag, so each is paired once.
  const left = [...keys];
  const served = liveKeys.map((key) => {
    const index = left.findIndex(
      ({ keyTag, algorithm, flags }) => keyTag === key.keyTag && algorithm === key.algorithm && flags === key.flags,
    );
    return { ...key, served: true, given: index < 0 ? undefined : left.splice(index, 1)[0] };
  });
  const coming = left.map((key) => ({ ...key, signs: false, signsData: false, served: false, given: key }));
  return [...served, ...coming].sort((a, b) => (b.flags & SEP) - (a.flags & SEP));
}

function dsCell(key: LiveKey, { missingDs }: ZoneReport): string {
  if (key.parentDs.length > 0)
    return `matches (${key.parentDs.map((ds) => digestName(dsFields(ds).digestType)).join(', ')})`;
  return missingDs.some((ds) => dsFields(ds).keyTag === key.keyTag) ? 'missing' : '-';
}

function signsCell({ keyTag, signs, signsData, served, given }: ShownKey, { changes, schedule }: ZoneReport): string {
  if (served === false) return 'not served yet';
  const now = [signs && 'key set', signsData && 'data'].filter(Boolean).join(', ') || 'no';
  const known = [...changes, ...schedule].some((key) => key.keyTag === keyTag);
  if (!given) return `${now} (${known ? 'would leave' : 'not in the files'})`;
  return (signs || signsData) && !given.signs && given.signsData === false ? `${now} (would stop)` : now;
}

/** The keys against the parent's DS records, under `KEY_COLUMNS`. */
export function keyRows(zone: ZoneReport): string[][] {
  const keys = shownKeys(zone);
  const named = (algorithm: number): string => `${algorithm} ${algorithmName(algorithm)}`;
  const orphans = zone.orphanDs.filter((ds) => !keys.some(({ parentDs }) => parentDs.includes(ds))).map(dsFields);
  return [
    ...keys.map((key) => [
      `${key.keyTag}`,
      roleName(key),
      named(key.algorithm),
      signsCell(key, zone),
      dsCell(key, zone),
    ]),
    ...orphans.map((ds) => [`${ds.keyTag}`, '-', named(ds.algorithm), '-', 'matches no key']),
  ];
}

/** Beyond this, a diagram says less than the table does. */
export const MOST_NODES = 24;
const RED = '#cf222e';
const MARKS = { idle: '', broken: 'BROKEN: ', threatened: 'WOULD BREAK: ' };

interface Link {
  from: string;
  to: string;
  label?: string;
  /** `idle` does no harm, `broken` is why resolvers fail, and `threatened` is why they would with the given keys. */
  kind?: keyof typeof MARKS;
}

type Node = ShownKey & { id: string };

function leadsIn({ signs, parentDs, flags }: Pick<ShownKey, 'signs' | 'parentDs' | 'flags'>): boolean {
  return signs && parentDs.length > 0 && !(flags & REVOKE);
}

function isFault({ kind }: Link): boolean {
  return kind === 'broken' || kind === 'threatened';
}

/** The picture shows the live zone, or the given keys where no server was heard. */
function isBogus({ status, liveStatus, liveKeys }: ZoneReport): boolean {
  return (liveKeys && liveStatus !== 'unchecked' ? liveStatus : status) === 'bogus';
}

function dsLinks(zone: ZoneReport, keys: readonly Node[], errors: readonly string[]): Link[] {
  const cut = isBogus(zone) && (!keys.some(leadsIn) || errors.includes('ds-mismatch'));
  const threatened = !isBogus(zone) && zone.status === 'bogus' && !zone.keys.some(leadsIn);
  const links = zone.parentDs.map((ds, index): Link => {
    const from = `ds${index}`;
    const key = keys.find(({ parentDs }) => parentDs.includes(ds));
    // Where no DS works, the gap is between this one and the key that it should have led to.
    const meant = cut ? keys.find(({ signs, flags }) => signs && flags & SEP) : undefined;
    if (!key) return { from, to: meant?.id ?? 'nothing', label: 'no match', kind: cut ? 'broken' : 'idle' };
    if (key.signs && (cut || !leadsIn(key)))
      return { from, to: key.id, label: 'not usable', kind: cut ? 'broken' : 'idle' };
    if (!threatened || !key.signs) return { from, to: key.id };
    return { from, to: key.id, label: key.given ? 'the key stops signing' : 'the key leaves', kind: 'threatened' };
  });
  if (!errors.includes('ds-absent')) return links;
  const ksks = keys.filter(({ flags }) => flags & SEP).map(({ id }) => id);
  const entries = ksks.length > 0 ? ksks : [keys.length > 0 ? 'keyset' : 'data'];
  return entries.map((to) => ({ from: 'absent', to, label: 'missing', kind: 'broken' }));
}

function keyLinks(key: Node, cut: boolean): Link[] {
  const { id, served, signs, signsData, flags, parentDs } = key;
  // Where no server was heard, only the files speak.
  const verb = served === undefined && key.given?.file !== undefined ? 'would sign' : 'signs';
  const data = signsData ? [{ from: id, to: 'data', label: verb }] : [];
  if (!(flags & SEP) && parentDs.length === 0) {
    const label = served === false ? 'not served yet' : 'holds';
    const kind = served === false || signsData === false ? 'idle' : undefined;
    return [{ from: 'keyset', to: id, label, kind }, ...data];
  }
  if (signs) return [{ from: id, to: 'keyset', label: verb }, ...data];
  const kind = cut && parentDs.length > 0 ? 'broken' : 'idle';
  return [{ from: id, to: 'keyset', label: served === false ? 'not served yet' : 'does not sign', kind }, ...data];
}

function linksOf(zone: ZoneReport, keys: readonly Node[]): Link[] {
  const errors = zone.findings.filter(isError).map(({ code }) => code);
  const cut = isBogus(zone) && !keys.some(leadsIn);
  const links = [...dsLinks(zone, keys, errors), ...keys.flatMap((key) => keyLinks(key, cut))];
  if (!isBogus(zone) || keys.length === 0) return links;
  if (keys.every(({ signsData }) => signsData === false))
    links.push({ from: 'keyset', to: 'data', label: 'no valid signature', kind: 'broken' });
  // The fault is above the zone, or on only some of its servers.
  if (!links.some(isFault))
    links.push({ from: 'fault', to: 'keyset', label: mermaidText(errors[0] ?? 'bogus'), kind: 'broken' });
  return links;
}

function arrow(link: Link): string {
  const { kind, label } = link;
  const line = isFault(link) ? '--x' : kind === 'idle' ? '-.->' : '-->';
  return label === undefined ? line : `${line}|"${kind ? MARKS[kind] : ''}${label}"|`;
}

/** DS to KSK to key set to ZSK to data, with the broken link marked. Every key hangs on the key set, so none floats. */
export function chainDiagram(zone: ZoneReport): string[] {
  const keys = shownKeys(zone).map((key, index) => ({ ...key, id: `key${index}` }));
  if (keys.length + zone.parentDs.length > MOST_NODES) return [];
  const links = linksOf(zone, keys);
  if (links.length === 0) return [];
  const parentDs = zone.parentDs.map(dsFields);
  const others = Object.entries({
    keyset: 'key set',
    nothing: 'no such key',
    absent: 'no DS',
    fault: 'chain or servers',
    data: `data of ${mermaidText(zone.zone)}`,
  });
  return [
    'flowchart LR',
    ...parentDs.map((ds, index) => `  ds${index}(["DS ${ds.keyTag}, ${digestName(ds.digestType)}"])`),
    ...keys.map((key) => `  ${key.id}["${roleName(key)} ${key.keyTag}"]`),
    ...others
      .filter(([name]) => links.some(({ from, to }) => from === name || to === name))
      .map(([name, label]) => `  ${name}["${label}"]`),
    ...links.map((link) => `  ${link.from} ${arrow(link)} ${link.to}`),
    ...links.flatMap((link, index) => (isFault(link) ? `  linkStyle ${index} stroke:${RED},stroke-width:3px` : [])),
  ];
}

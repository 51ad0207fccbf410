// The chain of trust as a Mermaid flowchart. Every key hangs on the key set, so none floats.
import { isError } from '../checks/finding.ts';
import { REVOKE, SEP } from '../records/dnskey.ts';
import { digestName } from '../records/types.ts';
import { mermaidText } from '../base/escape.ts';
import type { ZoneReport } from './model.ts';
import { dsFields, roleName, type ShownKey, shownKeys } from './wording.ts';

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
    return [
      { from: 'keyset', to: id, label, ...((served === false || signsData === false) && { kind: 'idle' as const }) },
      ...data,
    ];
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

/** DS to KSK to key set to ZSK to data, with the broken link marked. */
export function chainDiagram(zone: ZoneReport): string[] {
  const keys = shownKeys(zone).map((key, index) => ({ ...key, id: `key${index}` }));
  if (keys.length + zone.parentDs.length > MOST_NODES) return [];
  const links = linksOf(zone, keys);
  if (links.length === 0) return [];
  const others = Object.entries({
    keyset: 'key set',
    nothing: 'no such key',
    absent: 'no DS',
    fault: 'chain or servers',
    data: `data of ${mermaidText(zone.zone)}`,
  });
  return [
    'flowchart LR',
    ...zone.parentDs
      .map(dsFields)
      .map((ds, index) => `  ds${index}(["DS ${ds.keyTag}, ${digestName(ds.digestType)}"])`),
    ...keys.map((key) => `  ${key.id}["${roleName(key)} ${key.keyTag}"]`),
    ...others
      .filter(([name]) => links.some(({ from, to }) => from === name || to === name))
      .map(([name, label]) => `  ${name}["${label}"]`),
    ...links.map((link) => `  ${link.from} ${arrow(link)} ${link.to}`),
    ...links.flatMap((link, index) => (isFault(link) ? `  linkStyle ${index} stroke:${RED},stroke-width:3px` : [])),
  ];
}

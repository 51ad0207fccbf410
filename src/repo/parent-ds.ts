// A file that stands for the parent. "No DS" lets every change pass, so the file must say it, and not merely fail to parse.
import { KeysetError, type Place, type Problem } from '../base/error.ts';
import { groupBy, listed } from '../base/lists.ts';
import { checkDigestLength } from '../crypto/digests.ts';
import { type Ds, toDs } from '../records/ds.ts';
import { isWithin, type Name, parseName } from '../records/name.ts';
import { canonicalOrder, type ResourceRecord, TYPE, typeName } from '../records/types.ts';
import { type ReadOptions, readZoneText, type ZoneText } from '../records/zone-file.ts';

export interface ParentFile {
  dsSets: Map<Name, Ds[]>;
  /** The zones of which the file does not tell whether they have a DS. */
  problems: Problem[];
  /** Records that were not used, though every zone has its answer. */
  unused: { reason: string; place: Place | undefined; suspect: boolean }[];
}

interface Content {
  file: string;
  dsSets: Map<Name, Ds[]>;
  /** DNSKEY, CDS and CDNSKEY records. */
  childRecords: ResourceRecord[];
  /** What dig asked, and what a registry calls unsigned. */
  subjects: { name: Name | undefined; type: string }[];
  apex: Name | undefined;
  /** The file has records, or comments that a program or a server wrote. */
  hasContent: boolean;
  /** The file is a reply that only names other servers to ask. */
  isReferral: boolean;
}

/** The banner of dig and its like, and the words in which servers refuse. */
const REPLY = /^;;|<<>>|\b(fail|error|denied|refused|exceeded|limit|try again|not found|no match|timed? ?out)/i;

function readContent(text: ZoneText, options: Pick<ReadOptions, 'zone' | 'include'>): Content {
  const records: Ds[] = [];
  const childRecords: ResourceRecord[] = [];
  const subjects: Content['subjects'] = [];
  const seen = { content: false, servers: false, authority: false };
  const apex = readZoneText(text, {
    ...options,
    types: [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY],
    onType(type) {
      seen.content = true;
      seen.servers ||= type === TYPE.NS;
    },
    onUnsigned: (name) => subjects.push({ name: name ?? options.zone, type: 'DS' }),
    onComment(comment) {
      seen.content ||= REPLY.test(comment);
      seen.authority ||= comment.startsWith(';; AUTHORITY SECTION');
      const [, name, type = ''] = /^;(?:; )?([\w.-]*\.)\s+IN\s+(\w+)\s*$/.exec(comment) ?? [];
      if (name !== undefined) subjects.push({ name: parseName(name), type });
    },
    onAssumedZone(_, asApex) {
      if (asApex)
        throw new KeysetError("The zone file does not name its origin. Add an $ORIGIN line with the parent's name.");
    },
    onRecord(record) {
      if (record.type === TYPE.DS) {
        checkDigestLength(toDs(record));
        records.push(toDs(record));
      } else childRecords.push(record);
    },
  });
  const dsSets = new Map([...groupBy(records, ({ owner }) => owner)].map(([zone, set]) => [zone, canonicalOrder(set)]));
  const hasContent = seen.content || records.length + childRecords.length > 0;
  const isReferral = seen.authority && seen.servers && apex === undefined;
  return { file: text.file, dsSets, childRecords, subjects, apex, hasContent, isReferral };
}

/** "www" for www.example., or www.example.example. for want of a final dot. */
function isMisspelling(owner: Name, zone: Name): boolean {
  return zone.startsWith(owner) || owner.startsWith(zone);
}

function childFault({ type, place }: ResourceRecord): KeysetError {
  const more =
    type === TYPE.DNSKEY
      ? "Give a parent server's answer to dig DS."
      : 'It says what the zone asks for, and not what the parent has.';
  return new KeysetError(`This is a ${typeName(type)} record, where the parent's DS records belong. ${more}`, place);
}

/** Why the lack of a DS for `zone` does not show that it has none. `strays` are for no zone of the run. */
function doubtOf(zone: Name, content: Content, strays: readonly Ds[]): KeysetError | undefined {
  const { file, dsSets, childRecords, subjects, apex, hasContent, isReferral } = content;
  const own = childRecords.find(({ owner }) => owner === zone);
  if (own) return childFault(own);
  if (isReferral)
    return new KeysetError(`The reply is a referral, and no answer for ${zone} Ask a server of its parent.`, { file });
  if (apex !== zone && subjects.some(({ name, type }) => name === zone && type === 'DS')) return undefined;
  const isParent = apex !== undefined && apex !== zone && isWithin(zone, apex) && subjects.length === 0;
  // A DS on the way down shows that the parent is another zone.
  const between = isParent ? [...dsSets.keys()].find((owner) => owner !== apex && isWithin(zone, owner)) : undefined;
  if (between !== undefined)
    return new KeysetError(`The file delegates ${between}, so it is not the parent of ${zone} Give that one.`, {
      file,
    });
  const stray = strays.find(({ owner }) => isMisspelling(owner, zone)) ?? (isParent ? undefined : strays[0]);
  const remedy = `If it has none, add the comment line ";${zone} IN DS".`;
  if (stray) {
    return new KeysetError(
      `This DS is for ${stray.owner}, and the file has none for ${zone} Write the zone's whole name, with its final dot. ${remedy}`,
      stray.place,
    );
  }
  if (isParent || dsSets.size > 0 || (!hasContent && subjects.length === 0)) return undefined;
  const [childRecord] = childRecords;
  if (childRecord) return childFault(childRecord);
  return new KeysetError(`The file does not show the parent's DS records for ${zone} ${remedy}`, { file });
}

/** A text with no records at all says that there are none. */
export function readParentFile(text: ZoneText, zones: readonly Name[], include?: ReadOptions['include']): ParentFile {
  const content = readContent(text, { zone: zones.length === 1 ? zones[0] : undefined, ...(include && { include }) });
  const { dsSets, childRecords, apex } = content;
  const known = new Set(zones);
  const strays = [...dsSets].flatMap(([owner, [ds]]) => (ds && !known.has(owner) ? ds : []));
  const problems = zones.flatMap((zone) => {
    const error = dsSets.has(zone) ? undefined : doubtOf(zone, content, strays);
    return error ? { error, zones: [zone] } : [];
  });
  if (problems.length > 0) return { dsSets, problems, unused: [] };
  const suspects = strays.filter(({ owner }) => zones.some((zone) => isMisspelling(owner, zone)));
  // The parent's own zone has its other children too.
  const others = suspects.length > 0 || apex !== undefined ? suspects : strays;
  const cds = childRecords.find(({ type, owner }) => type !== TYPE.DNSKEY && known.has(owner));
  const unused: ParentFile['unused'] = [];
  if (others.length > 0) {
    const reason = `The DS records for ${listed(others.map(({ owner }) => owner))} are for no zone of this run, and were not used.`;
    unused.push({ reason, place: others[0]?.place, suspect: suspects.length > 0 });
  }
  if (cds) {
    const reason = `The ${typeName(cds.type)} records say what the zone asks for, and were not taken as the parent's.`;
    unused.push({ reason, place: cds.place, suspect: false });
  }
  return { dsSets, problems, unused };
}

// The signed zone files among the keys. They are read one at a time, since each may fill the memory, and before any
// query is sent, since reading holds up the replies.
import { asFault, KeysetError, orFault } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { judgeSignedZone, judgeUnsignedZone } from '../checks/zone-file/signed-zone.ts';
import type { Copy, ZoneFiles } from '../plan/facts.ts';
import type { Name } from '../records/name.ts';
import { readSignedZone } from '../repo/read.ts';
import { collectSooner } from '../system/heap.ts';
import { dataOf, type ZoneContent } from '../zone/content.ts';
import type { StoredFile, StoredZone } from '../zone/files.ts';
import type { Loaded } from './load.ts';

/** One revision of a zone's files. */
interface RevisionFiles {
  stored: StoredZone | undefined;
  /** Undefined for a file that is no signed zone. */
  read: (file: StoredFile) => ZoneContent | undefined;
}

/** A fault in the base's data leaves what its SOA shows, since the change may be the one that corrects it. */
function readOfBase({ stored, read }: RevisionFiles, group: 'signedSources' | 'copies', now: Time): Copy[] {
  return (stored?.[group] ?? []).flatMap((file) => {
    const copy = orFault(() => {
      const content = read(file);
      return content ? { file, data: dataOf(content, file.keys, now) } : [];
    });
    return copy instanceof KeysetError ? [] : copy;
  });
}

async function verifyFiles({ stored, read }: RevisionFiles, base: RevisionFiles, now: Time): Promise<ZoneFiles> {
  const result: ZoneFiles = {
    findings: [],
    broken: false,
    brokenCopy: false,
    given: [],
    base: readOfBase(base, 'signedSources', now).map(({ data }) => data),
    copies: { given: [], base: readOfBase(base, 'copies', now) },
  };
  for (const file of stored?.zoneFiles ?? []) {
    const content = read(file);
    const findings = content ? await judgeSignedZone(content, file, now) : judgeUnsignedZone(file);
    result.findings.push(...findings);
    if (stored?.copies.includes(file)) {
      result.brokenCopy ||= findings.some(isError);
      if (content) result.copies.given.push({ file, data: dataOf(content, file.keys, now) });
    } else if (content) {
      result.broken ||= findings.some(isError);
      result.given.push(dataOf(content, file.keys, now));
    }
  }
  return result;
}

/** Beside key files, a zone file without signatures would pass for the signer's input. */
function judgeStripped(
  given: StoredZone | undefined,
  { copies }: ZoneFiles,
  paths: ReadonlySet<string> | undefined,
): Finding[] {
  const isSigned = (path: string): boolean =>
    given?.zoneFiles?.some((one) => one.path === path && one.signedZone) ?? false;
  return copies.base
    .filter(({ file: { path } }) => given && paths?.has(path) && !isSigned(path))
    .map(({ file }) =>
      finding('rrsig-missing', 'The zone file is signed at the base, and the change leaves it unsigned.', {
        about: { place: { file: file.path } },
        severity: 'warning',
        remedy: 'Sign it again, unless it is now only what a signer reads.',
      }),
    );
}

/** Only zones that have zone files get an entry. One that cannot be read gets its error. */
export async function verifyZoneFiles(
  loaded: Loaded,
  workspace: string | undefined,
  now: Time,
): Promise<Map<Name, ZoneFiles | KeysetError>> {
  const results = new Map<Name, ZoneFiles | KeysetError>();
  for (const zone of loaded.zones) {
    const filesIn = ({ store, tree }: Partial<Pick<Loaded, 'store' | 'tree'>> = {}): RevisionFiles => ({
      stored: store?.zones.get(zone),
      read: (file) => (tree && file.signedZone ? readSignedZone(tree, file.path, zone, workspace) : undefined),
    });
    const given = filesIn(loaded);
    const base = filesIn(loaded.base);
    const count = (given.stored?.zoneFiles?.length ?? 0) + (base.stored?.zoneFiles?.length ?? 0);
    if (count === 0) continue;
    // Only a second file can be read over the remains of another.
    if (results.size + count > 1) collectSooner();
    try {
      const files = await verifyFiles(given, base, now);
      files.findings.push(...judgeStripped(given.stored, files, loaded.store?.paths));
      results.set(zone, files);
    } catch (error) {
      results.set(zone, asFault(error));
    }
  }
  return results;
}

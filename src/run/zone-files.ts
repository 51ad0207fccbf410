// The signed zone files among the keys. They are read one at a time, since each may fill the memory, and before any
// query is sent, since reading holds up the replies.
import { KeysetError } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { judgeSignedZone, judgeUnsignedZone } from '../checks/zone-file/signed-zone.ts';
import type { Copy, ZoneFiles } from '../plan/facts.ts';
import type { Name } from '../records/name.ts';
import { collectSooner } from '../system/heap.ts';
import type { StoredFile, StoredZone } from '../zone/files.ts';
import { dataOf } from '../zone/signed-data.ts';
import type { Loaded } from './load.ts';

/** A fault in the base's data leaves what its SOA shows: the change may be the one that mends it. */
function readOfBase(files: readonly StoredFile[] = [], now: Time): Copy[] {
  return files.flatMap((file) => {
    try {
      return file.readContent ? { file, data: dataOf(file.readContent(), file.keys, now) } : [];
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      return [];
    }
  });
}

async function verifyFiles(given: StoredZone | undefined, base: StoredZone | undefined, now: Time): Promise<ZoneFiles> {
  const result: ZoneFiles = {
    findings: [],
    broken: false,
    brokenCopy: false,
    given: [],
    base: readOfBase(base?.signedSources, now).map(({ data }) => data),
    copies: { given: [], base: readOfBase(base?.copies, now) },
  };
  for (const file of given?.zoneFiles ?? []) {
    const content = file.readContent?.();
    const findings = content ? await judgeSignedZone(content, file, now) : judgeUnsignedZone(file);
    result.findings.push(...findings);
    if (given?.copies.includes(file)) {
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
  { zones, store, base }: Loaded,
  now: Time,
): Promise<Map<Name, ZoneFiles | KeysetError>> {
  const results = new Map<Name, ZoneFiles | KeysetError>();
  for (const zone of zones) {
    const given = store?.zones.get(zone);
    const before = base?.store?.zones.get(zone);
    if (!given?.zoneFiles?.length && !before?.zoneFiles?.length) continue;
    // Only a second file can be read over the remains of another.
    if (results.size + (given?.zoneFiles?.length ?? 0) + (before?.zoneFiles?.length ?? 0) > 1) collectSooner();
    try {
      const files = await verifyFiles(given, before, now);
      files.findings.push(...judgeStripped(given, files, store?.paths));
      results.set(zone, files);
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      results.set(zone, error);
    }
  }
  return results;
}

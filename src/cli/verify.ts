import { at, KeysetError } from '../base/error.ts';
import { counted } from '../base/lists.ts';
import { parseInteger } from '../base/text.ts';
import { clock, parseTime, type Time, toIso } from '../base/time.ts';
import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { judgeSignedZone, judgeUnsignedZone } from '../checks/zone-file/signed-zone.ts';
import { type Arguments, flag, flagsOf, HELP } from '../config/flags.ts';
import { parseOptions } from '../config/options.ts';
import { tagsOf } from '../records/dnskey.ts';
import { sectionsFrom, setsOf } from '../records/sections.ts';
import { readKeysetFile, readSignedZone } from '../repo/read.ts';
import { kindOfFile, readSectionFile } from '../repo/section-store.ts';
import { EXIT, exitStatusOf, findingsWorstFirst } from '../report/outcome.ts';
import { run } from '../run/job.ts';
import { printError, printLines, warn } from '../system/terminal.ts';
import { type Tree, workingTree } from '../system/tree.ts';
import { guessedZone } from '../zone/file-names.ts';
import type { ZoneRecords } from '../zone/files.ts';
import { verifyKeyset } from '../zone/keyset.ts';

export const USAGE = {
  synopsis: 'verify [options] FILE',
  about:
    'Verifies every signature of a keyset, and that a KSK is among the signers. A signed zone file is verified whole, and a response section by section. Prints the verified tags, one a line.',
  flags: [flag('--key-tag', 'TAG', "Verify only this key's signature over the key set."), ...flagsOf(['now']), HELP],
  example: 'verify keyset-example.com.',
};

function printFinding(one: Finding): void {
  const { code, message, remedy, file = '', line } = one;
  const text = new KeysetError(`${message} ${remedy} (${code})`, { file, ...(line && { line }) }).message;
  if (isError(one)) printError(text);
  else warn(text);
}

export async function main(args: Arguments): Promise<number> {
  const now = at({ file: 'now' }, () => parseTime(args.last('--now') ?? 'now', clock()));
  const keyTag = args.has('--key-tag') ? parseInteger(args.last('--key-tag'), 65535, '--key-tag') : undefined;
  const path = args.operand('keyset file');
  // One tree, which remembers what a pipe gave.
  const tree = workingTree();
  if (kindOfFile(tree, path) !== undefined) return verifySections(tree, path, now, keyTag);
  const file = readKeysetFile(path, tree);
  if (keyTag !== undefined) return verifyFile(file, now, keyTag);
  const content = file.signedZone && readSignedZone(tree, path, file.zone);
  return verifyFile(file, now, keyTag, content ? await judgeSignedZone(content, file, now) : judgeUnsignedZone(file));
}

/** A response gets the verdict that `check` gives it without the parent. */
async function verifySections(tree: Tree, path: string, now: Time, keyTag: number | undefined): Promise<number> {
  const { kind, zone, sections } = await readSectionFile(tree, path, new Set());
  if (kind === 'request') {
    const reason = `This is a request with ${counted(sections.length, 'section')}, and has no signature to verify. Judge it with check --ksr.`;
    printError(new KeysetError(reason, { file: path }).message);
    return EXIT.failed;
  }
  const [due = sections[0]] = sectionsFrom(sections, now);
  const rrsigs = setsOf(due)[0]?.rrsigs ?? [];
  if (keyTag !== undefined)
    return verifyFile({ ...due, rrsigs, zone, dates: new Map(), wholeZone: false }, now, keyTag);
  const options = parseOptions({ 'check-parent': 'false', horizon: '0', ignore: 'change-needs-wait', now: toIso(now) });
  const { report } = await run({ ...options, keys: [path] }, { tree });
  const findings = findingsWorstFirst(report).flatMap(({ finding }) => (finding.severity === 'notice' ? [] : finding));
  findings.forEach(printFinding);
  return exitStatusOf(report, 'error') || printLines(report.zones.flatMap(({ keyTags }) => keyTags.map(String)));
}

/** `findings` are about the rest of a zone file. */
function verifyFile(file: ZoneRecords, now: Time, keyTag: number | undefined, findings: Finding[] = []): number {
  if (file.unnamed) warn(guessedZone(file.zone));
  const { signers, faults } = verifyKeyset(file, now, keyTag);
  for (const { reason, place } of faults) printError(new KeysetError(reason, place).message);
  const isNew = (one: Finding): boolean =>
    !faults.some(({ keyTag: tag, place }) => tag !== undefined && place?.file === one.file && place?.line === one.line);
  findings.filter(isNew).forEach(printFinding);
  return faults.length > 0 || findings.some(isError) ? EXIT.failed : printLines(tagsOf(signers).map(String));
}

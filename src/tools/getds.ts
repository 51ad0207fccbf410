import { KeysetError } from '../base/error.ts';
import { instructionOf, isError } from '../checks/finding.ts';
import { type Arguments, flag, flagsOf, HELP, rawInputsOf } from '../config/flags.ts';
import type { InputName } from '../config/inputs.ts';
import { parseOptions } from '../config/options.ts';
import type { ZoneReport } from '../report/model.ts';
import { EXIT, exitStatusOf, findingsWorstFirst, isBadInput } from '../report/outcome.ts';
import { badInputLines } from '../report/text.ts';
import { dsFields, placeOf } from '../report/wording.ts';
import { run } from '../run/job.ts';
import { printError, printLines, warn } from '../system/terminal.ts';

const SERVER_INPUTS: InputName[] = ['resolver', 'root-hints', 'trust-anchor', 'dns-port'];
const DNS_INPUTS: InputName[] = ['parent-ds', ...SERVER_INPUTS, 'record', 'replay', 'now'];

export const USAGE = {
  synopsis: 'getds [options] ZONE',
  about:
    "Derives a zone's DS records, and compares them with the parent's, validated from the root. Exits 1 on any difference.",
  flags: [
    flag(
      '-a, --hash-algorithm',
      'LIST',
      'The digests, separated by commas: SHA256, SHA384, SHA1 or GOST. Default: SHA256,SHA1.',
    ),
    flag('-f, --read-key-file', 'FILE', 'Take the keys from this file, not from the zone.'),
    flag('-z, --print-zsks', '', 'Derive DS records for ZSKs too.'),
    flag('-p, --dont-check-parent', '', 'Do not ask the parent. Live keys are then not validated.'),
    flag('-q, --quiet', '', 'Print only the derived DS records. Implies -p.'),
    ...flagsOf(DNS_INPUTS),
    HELP,
  ],
  example: 'getds -a SHA256 example.com',
};

/** A key counts as published under any one digest type. Unlike `check`, this lists a KSK that is on its way out too. */
function unpublished({ ds, missingDs, keys }: ZoneReport): string[] {
  return ds.filter((line) => {
    const { keyTag, algorithm } = dsFields(line);
    const named = keys.filter((key) => key.keyTag === keyTag && key.algorithm === algorithm);
    return named.some((key) => key.parentDs.length === 0 && (key.outgoing ?? missingDs.includes(line)));
  });
}

/** Also those that `check` passes over, as another signer's or as announced. */
function unmatched({ parentDs, keys }: ZoneReport): string[] {
  return parentDs.filter((line) => !keys.some((key) => key.parentDs.includes(line)));
}

function sections(zone: ZoneReport, compared: boolean): string[] {
  const section = (title: string, records: readonly string[]): string[] => [
    `; ${title}:`,
    ...(records.length > 0 ? records : ['; none']),
    '',
  ];
  const derived = section(`DS records derived from the keys of ${zone.zone}`, zone.ds);
  if (!compared || zone.status === 'indeterminate') return derived;
  return [
    ...derived,
    ...section('DS records at the parent', zone.parentDs),
    ...section('Not published at the parent', unpublished(zone)),
    ...section('At the parent, but matching no key', unmatched(zone)),
  ];
}

export async function main(args: Arguments): Promise<number> {
  if (args.operands.length === 0 && !args.has('-f')) throw new KeysetError('Give a zone. See --help.');
  const compared = !args.has('-p') && !args.has('-q');
  const options = parseOptions({
    ...rawInputsOf(args, DNS_INPUTS),
    zone: args.operands.join('\n'),
    keys: args.all('-f').join('\n'),
    digests: args.all('-a').join(',') || 'SHA256,SHA1',
    'include-zsks': String(args.has('-z')),
    'check-parent': String(compared),
    probes: 'false',
    // A keyset that is only read for its DS records needs no ZSK.
    ignore: 'keyset-incomplete',
  });
  const { report } = await run(options, { undated: true });
  for (const line of badInputLines(report)) printError(line);
  for (const { finding } of findingsWorstFirst(report)) {
    if (finding.code === 'zone-guessed' || finding.code === 'input-unused')
      warn(`${placeOf(finding)}: ${finding.message} ${finding.remedy}`);
  }
  const zones = report.zones.filter(({ findings }) => !findings.some(isBadInput));
  for (const zone of zones) {
    printLines(args.has('-q') ? zone.ds : sections(zone, compared));
    for (const error of zone.findings.filter(isError))
      printError(`${error.code}: ${error.message} ${instructionOf(error)}`);
    if (zone.ds.length === 0 && zone.keys.length > 0)
      warn(`${zone.zone} has no KSK. Add -z for the DS records of its other keys.`);
  }
  const differs = zones.some(
    (zone) => zone.ds.length === 0 || (compared && unpublished(zone).length + unmatched(zone).length > 0),
  );
  return exitStatusOf(report, 'error') || (differs ? EXIT.failed : EXIT.passed);
}

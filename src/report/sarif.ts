import { createHash } from 'node:crypto';
import { CODES, type Severity } from '../checks/codes.ts';
import type { Report } from './model.ts';
import { findingsWorstFirst, type Located } from './outcome.ts';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', notice: 'note' };
/** What GitHub's code scanning takes in one run. */
const MOST_RESULTS = 25000;

export interface SarifContext {
  version: string;
  /** A finding's file as a path in the repository, if it is one. */
  locate: (file: string) => string | undefined;
  /** Code scanning refuses a result without a file, so one about live data stands on this file. */
  fallback: string;
}

function resultOf({ finding, zone }: Located, { locate, fallback }: SarifContext): object {
  const file = finding.file === undefined ? undefined : locate(finding.file);
  const uri = (file ?? fallback)
    .split('/')
    .map((part) => encodeURIComponent(Buffer.from(part).toString()).replaceAll('%2B', '+'))
    .join('/');
  // The time of a rollover's next step moves from run to run.
  const at = finding.code === 'rollover' ? undefined : finding.at;
  const identity = [zone?.zone, finding.code, finding.keyTag, at, zone ? '' : finding.file].join(' ');
  // Brackets would make a link, and braces a placeholder.
  const text = `${zone ? `${zone.zone}: ` : ''}${finding.message}\n${finding.remedy}`
    .replace(/[[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
  return {
    ruleId: finding.code,
    level: LEVELS[finding.severity],
    message: { text },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri },
          region: { startLine: file === undefined ? 1 : (finding.line ?? 1) },
        },
      },
    ],
    partialFingerprints: { 'dnssecKeyset/v1': createHash('sha256').update(identity).digest('hex') },
  };
}

/** SARIF 2.1.0. */
export function toSarif(report: Report, context: SarifContext): object {
  const findings = findingsWorstFirst(report).slice(0, MOST_RESULTS);
  const rules = [...new Set(findings.map(({ finding }) => finding.code))].map((id) => {
    const { when, remedy, rfc, severity } = CODES[id];
    return {
      id,
      shortDescription: { text: when },
      help: { text: rfc === '' ? remedy : `${remedy} See RFC ${rfc}.` },
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });
  const tool = { driver: { name: 'dnssec-keyset', version: context.version, rules } };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, results: findings.map((one) => resultOf(one, context)) }],
  };
}

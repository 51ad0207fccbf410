import { hash } from 'node:crypto';
import type { Place } from '../base/error.ts';
import { digestOf } from '../base/text.ts';
import { type Code, CODES, type Severity } from '../checks/codes.ts';
import type { Report } from './model.ts';
import { findingsWorstFirst, type Located } from './outcome.ts';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', notice: 'note' };
/** What GitHub's code scanning takes in one run. */
const MOST_RESULTS = 25000;

interface SarifContext {
  version: string;
  /** A finding's file as a path in the repository, if it is one. */
  locate: (file: string) => string | undefined;
  /** The line of the repository that names each zone. */
  named: ReadonlyMap<string, Place>;
  /** Code scanning refuses a result without a file, so one that has no other stands on this file. */
  fallback: string;
}

/** The finding's own line, else the one that names its zone, else a key of that zone. */
function placeFor({ finding, zone }: Located, { locate, named, fallback }: SarifContext): Place {
  const located = ({ file, line }: Partial<Place>): Place | undefined => {
    const path = file === undefined ? undefined : locate(file);
    return path === undefined ? undefined : { file: path, line };
  };
  const keys = zone?.keys ?? [];
  const key = keys.find(({ keyTag }) => keyTag === finding.keyTag) ?? keys[0];
  return located(finding) ?? (zone && named.get(zone.zone)) ?? located(key ?? {}) ?? { file: fallback };
}

/**
 * Code scanning tells alerts apart by this alone. It holds no time, line or wording, which move from run to run.
 * Findings that are alike in the rest are numbered, and `counts` has how many there were so far.
 */
function lineHash({ finding, zone }: Located, { locate }: SarifContext, counts: Map<string, number>): string {
  const file = finding.keyTag === undefined && finding.file !== undefined ? locate(finding.file) : undefined;
  const digest = digestOf([zone?.zone, finding.code, finding.keyTag, file]);
  const count = (counts.get(digest) ?? 0) + 1;
  counts.set(digest, count);
  return `${digest}:${count}`;
}

function resultOf(located: Located, context: SarifContext, counts: Map<string, number>): object {
  const { finding, zone } = located;
  const { file, line = 1 } = placeFor(located, context);
  const uri = file
    .split('/')
    .map((part) => encodeURIComponent(Buffer.from(part).toString()).replaceAll('%2B', '+'))
    .join('/');
  // The time of a rollover's next step moves from run to run.
  const at = finding.code === 'rollover' ? undefined : finding.at;
  const identity = [zone?.zone, finding.code, finding.keyTag, at, zone ? '' : finding.file].join(' ');
  const primaryLocationLineHash = lineHash(located, context, counts);
  const cause = finding.followsFrom === undefined ? undefined : zone?.findings[finding.followsFrom];
  const remedy = cause ? `It follows from ${cause.code}, whose alert says what to do.` : finding.remedy;
  // Brackets would make a link, and braces a placeholder.
  const text = `${zone ? `${zone.zone}: ` : ''}${finding.message}\n${remedy}`
    .replace(/[[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
  return {
    ruleId: finding.code,
    level: LEVELS[finding.severity],
    message: { text },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    partialFingerprints: { primaryLocationLineHash, 'dnssecKeyset/v1': hash('sha256', identity) },
  };
}

function ruleOf(id: Code): object {
  const { when, remedy, rfc, severity } = CODES[id];
  const help = { text: rfc === '' ? remedy : `${remedy} See RFC ${rfc}.` };
  return { id, shortDescription: { text: when }, help, defaultConfiguration: { level: LEVELS[severity] } };
}

/** SARIF 2.1.0. */
export function toSarif(report: Report, context: SarifContext): object {
  const findings = findingsWorstFirst(report).slice(0, MOST_RESULTS);
  const rules = [...new Set(findings.map(({ finding }) => finding.code))].map(ruleOf);
  const counts = new Map<string, number>();
  const tool = { driver: { name: 'dnssec-keyset', version: context.version, rules } };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, results: findings.map((one) => resultOf(one, context, counts)) }],
  };
}

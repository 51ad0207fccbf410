import type { KeysetError, Place } from '../base/error.ts';
import { compareText, uniqueBy } from '../base/lists.ts';
import { type Time, toIso } from '../base/time.ts';
import { isPlaceholder } from '../records/dnskey.ts';
import { type Code, CODES, type Severity } from './codes.ts';
import { type Finding, type RolloverKind, SEVERITIES, type Status, STATUSES } from './verdict.ts';

/** A key, a DS or a signature: what a finding is about. */
export interface Subject {
  keyTag?: number | undefined;
  place?: Place | undefined;
}

export interface Verdict {
  status: Status;
  findings: Finding[];
}

/** `about` gives both `keyTag` and `place`. */
export interface Details extends Subject {
  about?: Subject | undefined;
  /** The remedy and the severity replace those in the table of codes. */
  remedy?: string | undefined;
  severity?: Severity | undefined;
  at?: Time | undefined;
  actBy?: Time | undefined;
  rollover?: RolloverKind | undefined;
}

export function finding(code: Code, message: string, details: Details = {}): Finding {
  const { about = details, remedy, severity, at, actBy, rollover } = details;
  return {
    code,
    severity: severity ?? CODES[code].severity,
    message,
    remedy: remedy ?? CODES[code].remedy,
    ...(about.keyTag === undefined || isPlaceholder(about) ? {} : { keyTag: about.keyTag }),
    ...about.place,
    ...(at === undefined ? {} : { at: toIso(at) }),
    ...(actBy === undefined ? {} : { actBy: toIso(actBy) }),
    ...(rollover && { rollover }),
  };
}

/** For a fault that dns/ has put into words. */
export function asFinding({ code, message, ...details }: Pick<Finding, 'code' | 'message'> & Details): Finding {
  return finding(code, message, details);
}

/** A remedy is one line of words, and then the DNS records that the words speak of. Nothing else takes it apart. */
export function splitRemedy({ remedy }: Finding): { instruction: string; records: string[] } {
  const [instruction = '', ...records] = remedy.split('\n');
  return { instruction, records };
}

/** For a sentence that starts with the name of a key. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withSentence(one: Finding, sentence: string): Finding {
  return { ...one, message: `${one.message} ${sentence}` };
}

export function badInput({ reason, place }: KeysetError): Finding {
  return finding('bad-input', reason, { place });
}

/** A remedy as one sentence, for where its records are not shown. */
export function instructionOf(one: Finding): string {
  return splitRemedy(one).instruction.replace(/:$/, '.');
}

/** With `isHarmless`, the faults break nothing as the zone stands, so they are warnings. Each caller says when that is. */
export function warningsIf(isHarmless: boolean, findings: readonly Finding[]): Finding[] {
  return findings.map((one) => (isHarmless && isError(one) ? { ...one, severity: 'warning' } : one));
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

export function worstOf(statuses: readonly Status[]): Status {
  return STATUSES.find((status) => statuses.includes(status)) ?? 'unchecked';
}

export function severityRank({ severity }: Finding): number {
  return SEVERITIES.indexOf(severity);
}

const CODE_ORDER = Object.keys(CODES);

/** Worst first, without repeats, in an order that depends on nothing but the findings. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const sorted = findings.toSorted(
    (a, b) =>
      severityRank(a) - severityRank(b) ||
      CODE_ORDER.indexOf(a.code) - CODE_ORDER.indexOf(b.code) ||
      compareText(a.at ?? '', b.at ?? '') ||
      compareText(a.message, b.message) ||
      compareText(a.file ?? '', b.file ?? ''),
  );
  return uniqueBy(sorted, ({ code, message, file, line }) => `${code} ${file ?? ''} ${line ?? ''} ${message}`);
}

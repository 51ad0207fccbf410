// The words that the text and the Markdown renderings share.
import { formatPlace } from '../base/error.ts';
import { counted } from '../base/lists.ts';
import { DAY } from '../base/time.ts';
import type { Finding, KeyChange } from '../checks/verdict.ts';
import { isPlaceholder, REVOKE, SEP } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import type { PlannedEffect, WithheldEffect, ZoneReport } from './model.ts';

export function dsFields(line: string): Pick<Ds, 'keyTag' | 'algorithm' | 'digestType'> & { digest: string } {
  const [keyTag, algorithm, digestType, digest = ''] = line.split(' ').slice(-4);
  return { keyTag: Number(keyTag), algorithm: Number(algorithm), digestType: Number(digestType), digest };
}

export function roleName({ flags }: { flags: number }): string {
  return `${flags & REVOKE ? 'revoked ' : ''}${flags & SEP ? 'KSK' : 'ZSK'}`;
}

export function placeOf({ file, line }: Finding): string | undefined {
  return file === undefined ? undefined : formatPlace({ file, line });
}

export function onlyInJson(count: number, noun: string): string {
  return count > 0 ? `${counted(count, `more ${noun}`)} ${count === 1 ? 'is' : 'are'} only in the JSON report.` : '';
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** "26 December", in UTC, with the year where it is far enough off to be in doubt. */
export function describeDay(time: string, now: string): string {
  const date = new Date(time);
  const year = Math.abs(date.getTime() - Date.parse(now)) > 180 * DAY * 1000 ? ` ${date.getUTCFullYear()}` : '';
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()] ?? ''}${year}`;
}

/** A consequence in one line. Its own remedy is left out, since the cause's is the one to follow. */
export function describeConsequence(finding: Finding): string {
  const place = placeOf(finding);
  return `${finding.code}${place === undefined ? '' : ` in ${place}`}: ${finding.message}`;
}

function describeChange(change: KeyChange): string {
  const key = isPlaceholder(change) ? `a new ${roleName(change)}` : `${roleName(change)} ${change.keyTag}`;
  return `${change.change} ${key}${change.detail === '' ? '' : `: ${change.detail}`}`;
}

export const WOULD_DO = 'Without dry-run, it would';

export function describePlanned({ description, files }: PlannedEffect): string {
  return files.length > 0 ? `${description}: ${files.join(', ')}` : description;
}

/** Any reason but `withheld` is among the findings, which say more. */
function describeWithheld({ description, code, message }: WithheldEffect): string {
  return `${description}. ${code === 'withheld' ? message : `It is stopped by ${code}.`}`;
}

/** The plain lists of a zone, in order. A terminal shows `label` above each, and a page `title`. */
export function listsOf(zone: ZoneReport): { label: string; title: string; items: string[] }[] {
  const { rollover, changes, planned = [], withheld = [] } = zone;
  return [
    { label: 'Step', title: 'What this run did', items: rollover?.steps ?? [] },
    { label: WOULD_DO, title: WOULD_DO, items: planned.map(describePlanned) },
    { label: 'Not done', title: 'Not done', items: withheld.map(describeWithheld) },
    { label: 'Upcoming', title: 'Upcoming', items: rollover?.upcoming ?? [] },
    { label: 'The change', title: 'The change', items: changes.map(describeChange) },
  ];
}

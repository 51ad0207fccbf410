// The words that the text and the Markdown renderings share.
import { formatPlace } from '../base/error.ts';
import type { Finding, KeyChange } from '../checks/verdict.ts';
import { REVOKE, SEP } from '../records/dnskey.ts';
import { algorithmName, digestName } from '../records/types.ts';
import type { KeyReport, ZoneReport } from './model.ts';

export const KEY_COLUMNS = ['Key', 'Role', 'Algorithm', 'Signs', 'DS at the parent'];

export interface DsFields {
  keyTag: number;
  algorithm: number;
  digestType: number;
  digest: string;
}

export function dsFields(line: string): DsFields {
  const [keyTag, algorithm, digestType, digest = ''] = line.split(' ').slice(-4);
  return { keyTag: Number(keyTag), algorithm: Number(algorithm), digestType: Number(digestType), digest };
}

export function roleName({ flags }: { flags: number }): string {
  return `${flags & REVOKE ? 'revoked ' : ''}${flags & SEP ? 'KSK' : 'ZSK'}`;
}

export function placeOf({ file, line }: Finding): string | undefined {
  return file === undefined ? undefined : formatPlace({ file, line });
}

export function describeStatus({ status, liveStatus }: ZoneReport): string {
  return liveStatus === status || liveStatus === 'unchecked' ? status : `${status} (live: ${liveStatus})`;
}

function dsCell(key: KeyReport, { missingDs }: ZoneReport): string {
  if (key.parentDs.length > 0)
    return `matches (${key.parentDs.map((ds) => digestName(dsFields(ds).digestType)).join(', ')})`;
  return missingDs.some((ds) => dsFields(ds).keyTag === key.keyTag) ? 'missing' : '-';
}

/** The keys against the parent's DS records, under `KEY_COLUMNS`. */
export function keyRows(zone: ZoneReport): string[][] {
  const signs = (key: KeyReport): string =>
    [key.signs && 'key set', key.signsData && 'data'].filter(Boolean).join(', ') || 'no';
  return [
    ...zone.keys.map((key) => [
      String(key.keyTag),
      roleName(key),
      `${key.algorithm} ${algorithmName(key.algorithm)}`,
      signs(key),
      dsCell(key, zone),
    ]),
    ...zone.orphanDs
      .map(dsFields)
      .map((ds) => [String(ds.keyTag), '-', `${ds.algorithm} ${algorithmName(ds.algorithm)}`, '-', 'matches no key']),
  ];
}

export function describeChange(change: KeyChange): string {
  return `${change.change} ${roleName(change)} ${change.keyTag}${change.detail === '' ? '' : `: ${change.detail}`}`;
}

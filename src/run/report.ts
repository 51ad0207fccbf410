// Step 6: what the other steps found, as the zone's part of the report.
import type { Time } from '../base/time.ts';
import { judgeCompleteness } from '../checks/files/completeness.ts';
import { judgeCopies } from '../checks/files/keyset-files.ts';
import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import { type DsChoice, zoneReport } from '../report/zone.ts';
import type { StoredZone } from '../zone/files.ts';
import type { ZoneVerdict } from './judge.ts';
import type { Signed } from './sign.ts';
import type { Written } from './write.ts';

export interface ReportSettings extends DsChoice {
  now: Time;
}

export interface Results {
  /** Undefined where the zone's own keys were judged. */
  given: StoredZone | undefined;
  keyset: Signed;
  verdict: ZoneVerdict;
  written: Written;
}

/** A keyset without signatures, as BIND writes for the parent, cannot be put into service. A signed zone brings its own data. */
function incompleteFiles({ given, verdict: { needs }, written }: Results): Finding[] {
  if (!needs || written.findings.some(isError)) return written.findings;
  const files = [...(given?.signedSources ?? []), ...written.untouched];
  const signed = files.filter(({ kind, rrsigs }) => kind === 'keyset' && rrsigs.length > 0);
  return [...written.findings, ...signed.flatMap(({ keys }) => judgeCompleteness(keys, needs, keys[0]))];
}

export function report(zone: Name, results: Results, settings: ReportSettings): ZoneReport {
  const { given, keyset, verdict, written } = results;
  const stale = judgeCopies(written.untouched, verdict.roles, verdict.parentDs ?? [], settings.now);
  return zoneReport(
    {
      ...verdict,
      zone,
      findings: [...verdict.findings, ...keyset.findings, ...stale, ...incompleteFiles(results)],
      verified: given ? (keyset.signers ?? []) : verdict.roles.signers,
      cds: keyset.cds,
      given: given?.keys ?? [],
      files: written.files,
    },
    settings,
  );
}

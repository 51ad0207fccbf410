// Step 6: what the other steps found, as the zone's part of the report.
import type { Time } from '../base/time.ts';
import { judgeCopies } from '../checks/keyset-files.ts';
import type { ZoneKey } from '../keys/timing.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import { type DsChoice, zoneReport } from '../report/zone.ts';
import type { ZoneVerdict } from './judge.ts';
import type { Signed } from './sign.ts';
import type { Written } from './write.ts';

export interface ReportSettings extends DsChoice {
  now: Time;
}

export interface Results {
  /** Undefined where the zone's own keys were judged. */
  given: readonly ZoneKey[] | undefined;
  keyset: Signed;
  verdict: ZoneVerdict;
  written: Written;
}

export function report(zone: Name, { given, keyset, verdict, written }: Results, settings: ReportSettings): ZoneReport {
  const stale = judgeCopies(written.untouched, verdict.roles, verdict.parentDs ?? [], settings.now);
  return zoneReport(
    {
      ...verdict,
      zone,
      findings: [...verdict.findings, ...keyset.findings, ...stale],
      verified: given ? (keyset.signers ?? []) : verdict.roles.signers,
      cds: keyset.cds,
      given: given ?? [],
      files: written.files,
    },
    settings,
  );
}

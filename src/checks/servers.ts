import { groupBy, listed } from '../base/lists.ts';
import type { Observation, Stop } from '../dns/observation.ts';
import { describeTrouble } from '../dns/walk/servers.ts';
import { namedKeys } from '../records/dnskey.ts';
import { canonicalOrder, rdataId, TYPE, typeName } from '../records/types.ts';
import { describeServer, type Server } from '../transport/exchange.ts';
import type { Code } from './codes.ts';
import type { Verdict } from './ds.ts';
import { finding, worstOf } from './finding.ts';
import type { Finding } from './verdict.ts';

/** BIND drops a whole reply over one record that it cannot read. */
const VITAL_TYPES: readonly number[] = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];

interface View {
  servers: Server[];
}

export function namedServers(views: readonly View[]): string {
  return listed(
    views.flatMap(({ servers }) => servers.map(describeServer)),
    4,
  );
}

export function stopFinding({ code, message }: Stop): Finding {
  return finding(code, message);
}

/** The worst status, and each finding once. One that only some of the views gave names their servers. */
export function judgeEach<T extends View>(views: readonly T[], judge: (view: T) => Verdict): Verdict {
  const judged = views.map((view) => ({ view, ...judge(view) }));
  if (judged.length === 1 && judged[0]) return judged[0];
  const all = judged.flatMap(({ view, findings }) => findings.map((one) => ({ one, view })));
  const findings = [...groupBy(all, ({ one }) => `${one.code} ${one.severity} ${one.message}`).values()].map(
    (group) => {
      const [{ one }] = group;
      const where = [...new Set(group.map(({ view }) => view))];
      return where.length === views.length || one.message.includes(namedServers(where))
        ? one
        : { ...one, message: `${one.message} Seen on ${namedServers(where)}.` };
    },
  );
  return { status: worstOf(judged.map(({ status }) => status)), findings };
}

function disagreement<T extends View>(
  code: Code,
  what: string,
  views: readonly T[],
  recordsOf: (view: T) => { keyTag: number; rdata: Buffer }[] | undefined,
): Finding[] {
  if (views.length < 2) return [];
  const groups = [
    ...groupBy(views.filter(recordsOf), (view) =>
      JSON.stringify(canonicalOrder(recordsOf(view) ?? []).map(rdataId)),
    ).values(),
  ];
  if (groups.length < 2) return [];
  return [
    finding(
      code,
      `The ${what} set differs between servers: ${groups.map((group) => `${namedKeys(recordsOf(group[0]) ?? [])} on ${namedServers(group)}`).join('; ')}.`,
    ),
  ];
}

export function judgeServers({ apex, parents, views, troubles, malformed }: Observation): Finding[] {
  return [
    // Where no server answered, that one finding names them.
    ...(apex?.code === 'unreachable' ? [] : troubles).map((trouble) =>
      finding(
        trouble.kind === 'lame' ? 'server-lame' : 'server-unreachable',
        `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`,
      ),
    ),
    ...malformed.map(({ server, type, reason }) =>
      finding('record-malformed', `${describeServer(server)} sent a malformed ${typeName(type)} record. ${reason}`, {
        severity: VITAL_TYPES.includes(type) ? 'error' : 'warning',
      }),
    ),
    ...disagreement('parent-inconsistent', 'DS', parents, ({ ds, stop }) => (stop ? undefined : ds)),
    ...disagreement('dnskey-inconsistent', 'DNSKEY', views, ({ dnskey }) => dnskey?.records),
    ...disagreement('cds-inconsistent', 'CDS', views, ({ cds }) => cds?.records),
    ...disagreement('cds-inconsistent', 'CDNSKEY', views, ({ cdnskey }) => cdnskey?.records),
  ];
}

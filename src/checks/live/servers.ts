import { groupBy, listed } from '../../base/lists.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { Aliases, ApexView, Observation, StaleGlue, Stop } from '../../dns/observation.ts';
import { describeTrouble } from '../../dns/walk/servers.ts';
import { type Dnskey, hasKey, isSep } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { canonicalOrder, rdataId, sameRecords, TYPE, typeName } from '../../records/types.ts';
import { describeServer, type Server } from '../../transport/exchange.ts';
import type { Code } from '../codes.ts';
import type { Verdict } from '../parent/ds.ts';
import { finding, worstOf } from '../finding.ts';
import type { Finding } from '../verdict.ts';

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

export function stopFinding({ code, message, remedy }: Stop): Finding {
  return finding(code, message, { remedy });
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
  recordsOf: (view: T) => (Ds | Dnskey)[] | undefined,
): Finding[] {
  if (views.length < 2) return [];
  const groups = [
    ...groupBy(views.filter(recordsOf), (view) =>
      JSON.stringify(canonicalOrder(recordsOf(view) ?? []).map(rdataId)),
    ).values(),
  ];
  if (groups.length < 2) return [];
  const all = groups.flatMap(([view]) => recordsOf(view) ?? []);
  return [
    finding(
      code,
      `The ${what} set differs between servers: ${groups.map((group) => `${namedApart(recordsOf(group[0]) ?? [], all)} on ${namedServers(group)}`).join('; ')}.`,
    ),
  ];
}

/** RFC 8901 §2.1.2: each provider has its own KSK and signs with its own ZSK, and all publish every ZSK. */
function isMultiSigner(views: readonly ApexView[]): boolean {
  const providers = views.flatMap(({ dnskey, soa }) =>
    dnskey ? { keys: dnskey.records, signers: soa?.signatures.flatMap(({ key }) => key ?? []) ?? [] } : [],
  );
  const zsks = (keys: readonly Dnskey[]): Dnskey[] => keys.filter((key) => !isSep(key));
  return providers.every((one) =>
    providers.every(
      (other) =>
        sameRecords(one.keys, other.keys) ||
        (sameRecords(zsks(one.keys), zsks(other.keys)) &&
          one.signers.length > 0 &&
          // Two key sets under one signer are a transfer that lags.
          one.signers.every((key) => hasKey(other.keys, key) && !hasKey(other.signers, key))),
    ),
  );
}

function glueFinding({ host, glue, own }: StaleGlue): Finding {
  const has = own.length > 0 ? `its own records say ${listed(own)}` : 'it has no address record of its own';
  return finding('glue-stale', `The parent's glue for ${host} is stale: it says ${listed(glue)}, and ${has}.`);
}

function aliasFinding({ hosts, only }: Aliases): Finding {
  const names = listed(
    hosts.map(({ name, target }) => `${name} (to ${target})`),
    4,
  );
  const what = hosts.length > 1 ? `The name servers ${names} are CNAMEs` : `The name server ${names} is a CNAME`;
  const effect = only ? 'No other server of that NS set works, so it answers SERVFAIL' : 'It uses only the others';
  return finding('ns-cname', `${what}, which BIND does not follow. ${effect}.`, {
    severity: only ? 'error' : 'warning',
  });
}

export function judgeServers(observation: Observation): Finding[] {
  const { apex, parents, views, troubles, malformed, staleGlue = [], aliases = [] } = observation;
  return [
    ...staleGlue.map(glueFinding),
    ...aliases.map(aliasFinding),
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
    ...(isMultiSigner(views)
      ? []
      : disagreement('dnskey-inconsistent', 'DNSKEY', views, ({ dnskey }) => dnskey?.records)),
    ...disagreement('cds-inconsistent', 'CDS', views, ({ cds }) => cds?.records),
    ...disagreement('cds-inconsistent', 'CDNSKEY', views, ({ cdnskey }) => cdnskey?.records),
  ];
}

// Whether the servers answer and agree, and how their several verdicts become one.
import { groupBy, listed } from '../../base/lists.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { Aliases, ApexView, Malformed, Observation, StaleGlue, Stop, Trouble } from '../../dns/observation.ts';
import { describeTrouble } from '../../dns/walk/servers.ts';
import { type Dnskey, hasKey, isSep } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { canonicalOrder, rdataId, sameRecords, TYPE, typeName } from '../../records/types.ts';
import { describeServer, type Server } from '../../transport/exchange.ts';
import type { Code } from '../codes.ts';
import { finding, type Verdict, withSentence, worstOf } from '../finding.ts';
import type { Finding } from '../verdict.ts';

/** BIND drops a whole reply over one record that it cannot read. */
const VITAL_TYPES: readonly number[] = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];
const MOST_NAMED = 4;

interface View {
  servers: Server[];
}

export interface ViewVerdict extends Verdict {
  /** More findings, which name their server already. */
  located?: Finding[];
}

export function namedServers(views: readonly View[]): string {
  const names = views.flatMap(({ servers }) => servers.map(describeServer));
  return listed(names, MOST_NAMED);
}

export function stopFinding({ code, message, remedy }: Stop): Finding {
  return finding(code, message, { remedy });
}

/** The worst status, and each finding once. One that only some of the views gave names their servers. */
export function judgeEach<T extends View>(views: readonly T[], judge: (view: T) => ViewVerdict): Verdict {
  const judged = views.map((view) => ({ view, ...judge(view) }));
  const all = judged.flatMap(({ view, findings }) => findings.map((one) => ({ one, view })));
  const alike = groupBy(all, ({ one }) => `${one.code} ${one.severity} ${one.message} ${one.line ?? ''}`);
  const findings = [...alike.values()].map((group) => {
    const [{ one }] = group;
    const where = [...new Set(group.map(({ view }) => view))];
    return where.length === views.length ? one : withSentence(one, `Seen on ${namedServers(where)}.`);
  });
  const status = worstOf(judged.map((verdict) => verdict.status));
  return { status, findings: [...findings, ...judged.flatMap(({ located = [] }) => located)] };
}

/** `recordsOf` gives undefined for a server whose answer is not known. */
function disagreement<T extends View>(
  code: Code,
  type: string,
  views: readonly T[],
  recordsOf: (view: T) => (Ds | Dnskey)[] | undefined,
): Finding[] {
  const known = views.filter(recordsOf).map((view) => ({ servers: view.servers, records: recordsOf(view) ?? [] }));
  const groups = [...groupBy(known, ({ records }) => JSON.stringify(canonicalOrder(records).map(rdataId))).values()];
  if (groups.length < 2) return [];
  const all = known.flatMap(({ records }) => records);
  const sides = groups.map((group) => `${namedApart(group[0].records, all)} on ${namedServers(group)}`);
  return [finding(code, `The ${type} set differs between servers: ${sides.join('; ')}.`)];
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
  const aliases = hosts.map(({ name, target }) => `${name} (to ${target})`);
  const names = listed(aliases, MOST_NAMED);
  const what = hosts.length > 1 ? `The name servers ${names} are CNAMEs` : `The name server ${names} is a CNAME`;
  const effect = only ? 'No other server of that NS set works, so it answers SERVFAIL' : 'It uses only the others';
  const severity = only ? 'error' : 'warning';
  return finding('ns-cname', `${what}, which BIND does not follow. ${effect}.`, { severity });
}

function troubleFinding(trouble: Trouble): Finding {
  const code = trouble.kind === 'lame' ? 'server-lame' : 'server-unreachable';
  return finding(code, `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`);
}

function malformedFinding({ server, type, reason }: Malformed): Finding {
  const message = `${describeServer(server)} sent a malformed ${typeName(type)} record. ${reason}`;
  return finding('record-malformed', message, { severity: VITAL_TYPES.includes(type) ? 'error' : 'warning' });
}

export function judgeServers(observation: Observation): Finding[] {
  const { apex, parents, views, troubles, malformed, staleGlue = [], aliases = [] } = observation;
  return [
    ...staleGlue.map(glueFinding),
    ...aliases.map(aliasFinding),
    // Where no server answered, that one finding names them.
    ...(apex?.code === 'unreachable' ? [] : troubles.map(troubleFinding)),
    ...malformed.map(malformedFinding),
    ...disagreement('parent-inconsistent', 'DS', parents, ({ ds, stop }) => (stop ? undefined : ds)),
    ...disagreement('dnskey-inconsistent', 'DNSKEY', isMultiSigner(views) ? [] : views, (view) => view.dnskey?.records),
    ...disagreement('cds-inconsistent', 'CDS', views, (view) => view.cds?.records),
    ...disagreement('cds-inconsistent', 'CDNSKEY', views, (view) => view.cdnskey?.records),
  ];
}

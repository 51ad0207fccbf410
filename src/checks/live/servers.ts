// Whether the servers answer and agree, and how their several verdicts become one.
import { groupBy, listed } from '../../base/lists.ts';
import { namedApart } from '../../crypto/naming.ts';
import { type ApexView, believedIn, makersOf, type Observation, type Trouble } from '../../dns/observation.ts';
import { describeTrouble, MOST_NAMED } from '../../dns/walk/servers.ts';
import { type Dnskey, hasKey, isSep } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { canonicalOrder, rdataId, sameRecords } from '../../records/types.ts';
import { describeServer } from '../../transport/exchange.ts';
import type { Code } from '../codes.ts';
import { asFinding, finding, type Verdict, withSentence, worstOf } from '../finding.ts';
import type { Finding } from '../verdict.ts';

type View = Pick<ApexView, 'servers'>;
type SetOnServers = View & { records: (Ds | Dnskey)[] };

export interface ViewVerdict extends Verdict {
  /** More findings, which name their server already. */
  located?: Finding[];
}

export function namedServers(views: readonly View[]): string {
  const names = views.flatMap(({ servers }) => servers.map(describeServer));
  return listed(names, MOST_NAMED);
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

function disagreement(code: Code, type: string, known: readonly SetOnServers[]): Finding[] {
  const groups = [...groupBy(known, ({ records }) => JSON.stringify(canonicalOrder(records).map(rdataId))).values()];
  if (groups.length < 2) return [];
  const all = known.flatMap(({ records }) => records);
  const sides = groups.map((group) => `${namedApart(group[0].records, all)} on ${namedServers(group)}`);
  return [finding(code, `The ${type} set differs between servers: ${sides.join('; ')}.`)];
}

/** RFC 8901 §2.1.2: each provider has its own KSK and signs with its own ZSK, and all publish every ZSK. */
function isMultiSigner(views: readonly ApexView[]): boolean {
  const providers = views.flatMap(({ dnskey, soa }) =>
    dnskey ? { keys: dnskey.records, signers: soa ? makersOf(soa) : [] } : [],
  );
  const zsks = (keys: readonly Dnskey[]): Dnskey[] => keys.filter((key) => !isSep(key));
  return providers.every(({ keys, signers }) =>
    providers.every((other) => {
      // Two key sets under one signer are a transfer that lags.
      const signsApart = signers.every((key) => hasKey(other.keys, key) && !hasKey(other.signers, key));
      const isOtherProvider = signers.length > 0 && signsApart && sameRecords(zsks(keys), zsks(other.keys));
      return isOtherProvider || sameRecords(keys, other.keys);
    }),
  );
}

function troubleFinding(trouble: Trouble): Finding {
  const code = trouble.kind === 'lame' ? 'server-lame' : 'server-unreachable';
  return finding(code, `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`);
}

export function judgeServers(observation: Observation): Finding[] {
  const { apex, views, troubles, remarks = [] } = observation;
  const dsSets = believedIn(observation).map(({ servers, ds }) => ({ servers, records: ds }));
  const setsOf = (type: 'dnskey' | 'cds' | 'cdnskey'): SetOnServers[] =>
    views.flatMap(({ servers, [type]: set }) => (set ? { servers, records: set.records } : []));
  return [
    ...remarks.map(asFinding),
    // Where no server answered, that one finding names them.
    ...(apex?.code === 'unreachable' ? [] : troubles.map(troubleFinding)),
    ...disagreement('parent-inconsistent', 'DS', dsSets),
    ...disagreement('dnskey-inconsistent', 'DNSKEY', isMultiSigner(views) ? [] : setsOf('dnskey')),
    ...disagreement('cds-inconsistent', 'CDS', setsOf('cds')),
    ...disagreement('cds-inconsistent', 'CDNSKEY', setsOf('cdnskey')),
  ];
}

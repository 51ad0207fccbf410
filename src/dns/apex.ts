import { type Dnskey, toDnskey } from '../records/dnskey.ts';
import { toDs } from '../records/ds.ts';
import { isWellFormed, type Message, RCODE, rrsetOf } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { nsecTypes, toNsec3 } from '../records/nsec.ts';
import { canonicalOrder, type ResourceRecord, TYPE, typeName } from '../records/types.ts';
import type { Server } from '../transport/exchange.ts';
import { answerOf, isRefusal, lame } from './answers.ts';
import type { ApexView, Probe, Refusal, SignedSet } from './observation.ts';
import { Prober } from './probes.ts';
import type { Survey } from './survey.ts';
import type { Answer } from './validation/answer.ts';

/** One server's replies. Undefined is a failed query. */
export interface Replies {
  server: Server;
  dnskey: Message | undefined;
  soa: Message | undefined;
  ns: Message | undefined;
  cds: Message | undefined;
  cdnskey: Message | undefined;
  /** They go on while further servers are found. */
  probes: Promise<Answer[]> | undefined;
}

/** The denial of a CDS set lists the types at the apex, which mostly saves the query for CDNSKEY. */
function deniesCdnskey({ answer, authority }: Message): boolean {
  const bitmaps = authority
    .filter(isWellFormed)
    .flatMap((record) =>
      record.type === TYPE.NSEC ? [nsecTypes(record)] : record.type === TYPE.NSEC3 ? [toNsec3(record).types] : [],
    );
  return answer.length === 0 && bitmaps.some((types) => types.has(TYPE.SOA) && !types.has(TYPE.CDNSKEY));
}

function isAlias({ answer }: Message, zone: Name): boolean {
  return answer.some(({ owner, type }) => owner === zone && type === TYPE.CNAME);
}

export async function askServer(server: Server, survey: Survey, recursive: boolean): Promise<Replies> {
  const { zone } = survey;
  const ask = async (type: number): Promise<Message | Refusal> => {
    const message = answerOf(await survey.ask(server, type), recursive);
    // After an alias, the rest of a reply is about its target.
    if (isRefusal(message) || isAlias(message, zone)) return message;
    const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone);
    const noSoa = type === TYPE.SOA && rrsetOf(message.answer, zone, type).records.length === 0;
    return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame('it does not have the zone') : message;
  };
  const askSync = async (): Promise<(Message | Refusal)[]> => {
    const cds = await ask(TYPE.CDS);
    return [cds, isRefusal(cds) || deniesCdnskey(cds) ? cds : await ask(TYPE.CDNSKEY)];
  };
  const asked = Promise.all([ask(TYPE.DNSKEY), ask(TYPE.SOA), askSync()]);
  const prober = survey.questions && new Prober(server, survey, recursive);
  const results = (await asked).flat();
  const failed = results.findIndex(isRefusal);
  const refusal = results[failed];
  if (refusal && isRefusal(refusal)) {
    const only = results.every(isRefusal)
      ? ''
      : ` to the ${typeName([TYPE.DNSKEY, TYPE.SOA, TYPE.CDS, TYPE.CDNSKEY][failed] ?? 0)} query`;
    survey.accept(zone, server, { ...refusal, detail: refusal.detail + only });
  }
  const [dnskey, soa, cds, cdnskey] = results.map((result) => (isRefusal(result) ? undefined : result));
  // Most servers send the NS set with the SOA.
  const sent = soa && rrsetOf(soa.authority, zone, TYPE.NS).records.length > 0;
  const nsReply = Promise.resolve(soa && (sent ? { ...soa, answer: soa.authority } : ask(TYPE.NS)));
  const signed = soa && dnskey && rrsetOf(dnskey.answer, zone, TYPE.DNSKEY).records.length > 0;
  const known = [
    [TYPE.CDS, cds],
    [TYPE.CDNSKEY, cdnskey === cds ? undefined : cdnskey],
  ] as const;
  const ns = nsReply.then((reply) => (reply && isRefusal(reply) ? undefined : reply));
  const probes = signed ? prober?.finish(known, ns) : undefined;
  return { server, dnskey, soa, ns: await ns, cds, cdnskey, probes };
}

/** Identical answers are one object, so two views are the same where these are. */
function partsOf({ dnskey, soa, ns, cds, cdnskey, probes = [] }: ApexView): unknown[] {
  const answers = probes.flatMap(({ question, result, fault, sets }) => [
    question.name,
    question.type,
    result,
    fault,
    ...sets,
  ]);
  return [dnskey, soa, ns, cds, cdnskey, ...answers];
}

export async function viewsOf(all: readonly Replies[], { zone, verifier }: Survey): Promise<ApexView[]> {
  const verify = <T>(
    message: Message | undefined,
    type: number,
    convert: (record: ResourceRecord) => T,
    keys: (records: T[]) => Dnskey[],
  ): Promise<SignedSet<T> | undefined> =>
    message ? verifier.verify(rrsetOf(message.answer, zone, type), convert, keys) : Promise.resolve(undefined);
  const keySets = await Promise.all(all.map(({ dnskey }) => verify(dnskey, TYPE.DNSKEY, toDnskey, (keys) => keys)));
  // A resolver may take the keys from one server and the data from another.
  const allKeys = canonicalOrder([...new Set(keySets)].flatMap((set) => set?.records ?? []));
  const keys = (): Dnskey[] => allKeys;
  const verifyProbe = async (answer: Answer): Promise<Probe> => ({
    ...answer,
    sets: await Promise.all(answer.sets.map((set) => verifier.verify(set, (record) => record, keys))),
  });
  const sets = await Promise.all(
    all.map(({ soa, ns, cds, cdnskey, probes }) =>
      Promise.all([
        verify(soa, soa && isAlias(soa, zone) ? TYPE.CNAME : TYPE.SOA, (record) => record, keys),
        verify(ns, TYPE.NS, (record) => record, keys),
        verify(cds, TYPE.CDS, toDs, keys),
        verify(cdnskey, TYPE.CDNSKEY, toDnskey, keys),
        probes?.then((answers) => Promise.all(answers.map(verifyProbe))),
      ]),
    ),
  );
  const views: ApexView[] = [];
  for (const [index, { server }] of all.entries()) {
    const [soa, ns, cds, cdnskey, probes] = sets[index] ?? [];
    const view = { servers: [server], dnskey: keySets[index], soa, ns, cds, cdnskey, probes };
    const parts = partsOf(view);
    const same = views.find(
      (other) => partsOf(other).length === parts.length && partsOf(other).every((part, at) => part === parts[at]),
    );
    if (same) same.servers.push(server);
    else if (view.dnskey ?? soa) views.push(view);
  }
  return views;
}

// What each server of a zone is asked about the apex. The replies of servers that agree become one view.
import { sameItems } from '../base/lists.ts';
import { toDnskey } from '../records/dnskey.ts';
import { toDs } from '../records/ds.ts';
import { isWellFormed, type Message, RCODE, rrsetOf, type WireRecord } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { nsecTypes, toNsec3 } from '../records/nsec.ts';
import { canonicalOrder, TYPE } from '../records/types.ts';
import type { Server } from '../transport/exchange.ts';
import { answerOf, isRefusal, lame, unlessRefused } from './answers.ts';
import type { Answer, ApexView, Probe, Refusal } from './observation.ts';
import { describeQuestion, Prober } from './probes.ts';
import type { Survey } from './survey.ts';

/** One server's replies. A reply is undefined where its query failed. */
export interface Replies extends Record<'dnskey' | 'soa' | 'ns' | 'cds' | 'cdnskey', Message | undefined> {
  server: Server;
  /** The probes go on while further servers are found. */
  probes: Promise<Answer[]> | undefined;
}

/** The denial of a CDS set lists the types at the apex, which mostly saves the query for CDNSKEY. */
function deniesCdnskey({ answer, authority }: Message): boolean {
  const denials = authority.filter((one) => (one.type === TYPE.NSEC || one.type === TYPE.NSEC3) && isWellFormed(one));
  const bitmaps = denials.map((record) => (record.type === TYPE.NSEC ? nsecTypes(record) : toNsec3(record).types));
  return answer.length === 0 && bitmaps.some((types) => types.has(TYPE.SOA) && !types.has(TYPE.CDNSKEY));
}

function hasRecords(section: readonly WireRecord[], zone: Name, type: number): boolean {
  return section.some((record) => record.owner === zone && record.type === type);
}

async function askAtApex(server: Server, type: number, survey: Survey): Promise<Message | Refusal> {
  const { zone } = survey;
  const message = answerOf(await survey.ask(server, type), survey.router.recursive);
  // After an alias, the rest of a reply is about its target.
  if (isRefusal(message) || hasRecords(message.answer, zone, TYPE.CNAME)) return message;
  const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone);
  const noSoa = type === TYPE.SOA && !hasRecords(message.answer, zone, TYPE.SOA);
  return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame('it does not have the zone') : message;
}

/** Notes the first query that a server failed. Its type is named only if the server answered another. */
function noteRefusal(server: Server, replies: Record<string, Message | Refusal>, survey: Survey): void {
  const refusals = Object.entries(replies).flatMap(([type, reply]) => (isRefusal(reply) ? { type, reply } : []));
  const [first] = refusals;
  if (!first) return;
  const which = refusals.length === Object.keys(replies).length ? '' : ` to the ${first.type} query`;
  survey.note(survey.zone, server, { ...first.reply, detail: first.reply.detail + which });
}

export async function askServer(server: Server, survey: Survey): Promise<Replies> {
  const { zone } = survey;
  const ask = (type: number): Promise<Message | Refusal> => askAtApex(server, type, survey);
  const asked = { DNSKEY: ask(TYPE.DNSKEY), SOA: ask(TYPE.SOA), CDS: ask(TYPE.CDS) };
  const prober = survey.questions && new Prober(server, survey);
  const CDS = await asked.CDS;
  const CDNSKEY = isRefusal(CDS) || deniesCdnskey(CDS) ? CDS : await ask(TYPE.CDNSKEY);
  const replies = { DNSKEY: await asked.DNSKEY, SOA: await asked.SOA, CDS, CDNSKEY };
  noteRefusal(server, replies, survey);
  const [dnskey, soa, cds, cdnskey] = Object.values(replies).map(unlessRefused);
  // Most servers send the NS set with the SOA.
  const sentNs = soa && hasRecords(soa.authority, zone, TYPE.NS) ? { ...soa, answer: soa.authority } : undefined;
  const ns = soa && !sentNs ? ask(TYPE.NS).then(unlessRefused) : Promise.resolve(sentNs);
  const isSigned = soa && dnskey && hasRecords(dnskey.answer, zone, TYPE.DNSKEY);
  const probes = isSigned ? prober?.finish(ns, cds, cdnskey === cds ? undefined : cdnskey) : undefined;
  return { server, dnskey, soa, ns: await ns, cds, cdnskey, probes };
}

/** The verifier gives identical sets as one object, so two views are the same where these parts are identical. */
function partsOf({ dnskey, soa, ns, cds, cdnskey, probes = [] }: ApexView): unknown[] {
  const answers = probes.map(({ question, result, fault, sets }) => [describeQuestion(question), result, fault, sets]);
  return [dnskey, soa, ns, cds, cdnskey, ...answers.flat(2)];
}

export async function viewsOf(all: readonly Replies[], { zone, verifier }: Survey): Promise<ApexView[]> {
  const keySetOf = async ({ dnskey }: Replies): Promise<ApexView['dnskey']> =>
    dnskey && verifier.verify(rrsetOf(dnskey.answer, zone, TYPE.DNSKEY), (own) => own, toDnskey);
  const keySets = await Promise.all(all.map(keySetOf));
  // A resolver may take the keys from one server and the data from another.
  const allKeys = canonicalOrder([...new Set(keySets)].flatMap((set) => set?.records ?? []));
  const verifyProbe = async (answer: Answer): Promise<Probe> => ({
    ...answer,
    sets: await Promise.all(answer.sets.map((set) => verifier.verify(set, () => allKeys))),
  });
  const viewOf = async (replies: Replies, index: number): Promise<ApexView> => {
    const soaType = hasRecords(replies.soa?.answer ?? [], zone, TYPE.CNAME) ? TYPE.CNAME : TYPE.SOA;
    const [soa, ns, cds, cdnskey, probes] = await Promise.all([
      replies.soa && verifier.verify(rrsetOf(replies.soa.answer, zone, soaType), () => allKeys),
      replies.ns && verifier.verify(rrsetOf(replies.ns.answer, zone, TYPE.NS), () => allKeys),
      replies.cds && verifier.verify(rrsetOf(replies.cds.answer, zone, TYPE.CDS), () => allKeys, toDs),
      replies.cdnskey && verifier.verify(rrsetOf(replies.cdnskey.answer, zone, TYPE.CDNSKEY), () => allKeys, toDnskey),
      replies.probes?.then((answers) => Promise.all(answers.map(verifyProbe))),
    ]);
    return { servers: [replies.server], dnskey: keySets[index], soa, ns, cds, cdnskey, probes };
  };
  const views: ApexView[] = [];
  for (const view of await Promise.all(all.map(viewOf))) {
    const same = views.find((other) => sameItems(partsOf(other), partsOf(view)));
    if (same) same.servers.push(...view.servers);
    else if (view.dnskey ?? view.soa) views.push(view);
  }
  return views;
}

import { type Dnskey, toDnskey } from '../records/dnskey.ts';
import { toDs } from '../records/ds.ts';
import { isWellFormed, type Message, RCODE, rrsetOf } from '../records/message.ts';
import { nsecTypes, toNsec3 } from '../records/nsec.ts';
import { canonicalOrder, type ResourceRecord, TYPE, typeName } from '../records/types.ts';
import type { Server } from '../transport/exchange.ts';
import { answerOf, type Delegation, delegationIn, isRefusal, lame, recordsAt } from './answers.ts';
import type { ApexView, Observation, Refusal, SignedSet } from './observation.ts';
import type { Survey } from './survey.ts';
import type { Router } from './walk/router.ts';
import { askInTurn, unreachable } from './walk/servers.ts';

/** One server's replies. Undefined is a failed query. */
interface Replies {
  server: Server;
  dnskey: Message | undefined;
  soa: Message | undefined;
  cds: Message | undefined;
  cdnskey: Message | undefined;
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

async function askServer(server: Server, survey: Survey, recursive: boolean): Promise<Replies> {
  const { zone } = survey;
  const ask = async (type: number): Promise<Message | Refusal> => {
    const message = answerOf(await survey.ask(server, type), recursive);
    if (isRefusal(message)) return message;
    const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone);
    const noSoa = type === TYPE.SOA && rrsetOf(message.answer, zone, type).records.length === 0;
    return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame('it does not have the zone') : message;
  };
  const askSync = async (): Promise<(Message | Refusal)[]> => {
    const cds = await ask(TYPE.CDS);
    return [cds, isRefusal(cds) || deniesCdnskey(cds) ? cds : await ask(TYPE.CDNSKEY)];
  };
  const results = (await Promise.all([ask(TYPE.DNSKEY), ask(TYPE.SOA), askSync()])).flat();
  const failed = results.findIndex(isRefusal);
  const refusal = results[failed];
  if (refusal && isRefusal(refusal)) {
    const only = results.every(isRefusal)
      ? ''
      : ` to the ${typeName([TYPE.DNSKEY, TYPE.SOA, TYPE.CDS, TYPE.CDNSKEY][failed] ?? 0)} query`;
    survey.accept(zone, server, { ...refusal, detail: refusal.detail + only });
  }
  const [dnskey, soa, cds, cdnskey] = results.map((result) => (isRefusal(result) ? undefined : result));
  return { server, dnskey, soa, cds, cdnskey };
}

/** The zone's own NS set, which resolvers may come to prefer. Most servers send it with the SOA. */
async function ownDelegation(
  all: readonly Replies[],
  survey: Survey,
): Promise<(Delegation & { ttl: number }) | undefined> {
  const { zone } = survey;
  const read = (message: Message): (Delegation & { ttl: number }) | undefined => {
    const section = [...message.answer, ...message.authority];
    const delegation = delegationIn(message, section, zone, zone);
    return delegation && { ...delegation, ttl: recordsAt(section, zone, TYPE.NS)[0]?.ttl ?? 0 };
  };
  for (const { soa } of all) {
    const delegation = soa && read(soa);
    if (delegation) return delegation;
  }
  const servers = all.filter(({ soa }) => soa).map(({ server }) => server);
  const { result } = await askInTurn(zone, servers, async (server) =>
    answerOf(await survey.ask(server, TYPE.NS), false),
  );
  return result && read(result);
}

async function viewsOf(all: readonly Replies[], { zone, verifier }: Survey): Promise<ApexView[]> {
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
  const sets = await Promise.all(
    all.map(({ soa, cds, cdnskey }) =>
      Promise.all([
        verify(soa, TYPE.SOA, (record) => record, keys),
        verify(cds, TYPE.CDS, toDs, keys),
        verify(cdnskey, TYPE.CDNSKEY, toDnskey, keys),
      ]),
    ),
  );
  const views: ApexView[] = [];
  for (const [index, { server }] of all.entries()) {
    const [dnskey, [soa, cds, cdnskey] = []] = [keySets[index], sets[index]];
    const same = views.find(
      (view) => view.dnskey === dnskey && view.soa === soa && view.cds === cds && view.cdnskey === cdnskey,
    );
    if (same) same.servers.push(server);
    else if (dnskey ?? soa) views.push({ servers: [server], dnskey, soa, cds, cdnskey });
  }
  return views;
}

/** Asks every server that the parent or the zone itself names. */
export async function askApex(
  router: Router,
  delegation: Delegation,
  survey: Survey,
): Promise<Pick<Observation, 'apex' | 'views' | 'dataTtl'>> {
  const { zone } = survey;
  const all: Replies[] = [];
  const askAll = async (these: Delegation): Promise<Observation['apex']> => {
    const { servers, troubles, limit } = await router.allServers(zone, these);
    survey.troubles.push(...troubles);
    const fresh = servers.filter(({ address }) => !all.some(({ server }) => server.address === address));
    all.push(...(await Promise.all(fresh.map((server) => askServer(server, survey, router.recursive)))));
    return limit;
  };
  let limit = await askAll(delegation);
  const own = router.recursive ? undefined : await ownDelegation(all, survey);
  if (own) {
    const known = (host: string): boolean =>
      delegation.hosts.includes(host) || all.some(({ server }) => server.name === host);
    limit ??= await askAll({ hosts: own.hosts.filter((host) => !known(host)), glue: own.glue });
  }
  const views = await viewsOf(all, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  return {
    apex: whole
      ? limit
      : unreachable(
          zone,
          survey.troubles.filter((trouble) => trouble.zone === zone),
        ),
    views,
    dataTtl: whole ? Math.max(own?.ttl ?? 0, ...views.map(({ soa }) => soa?.ttl ?? 0)) : undefined,
  };
}

// Asking the servers of a zone in turn, and saying why none answered.
import { compareText, listed, uniqueBy } from '../../base/lists.ts';
import type { Name } from '../../records/name.ts';
import { describeServer, isUrl, type Server } from '../../transport/exchange.ts';
import { isRefusal } from '../answers.ts';
import { type Refusal, type Stop, stopFor, type Trouble } from '../observation.ts';

/** A message names no more servers than these. */
export const MOST_NAMED = 4;

const STAGGER_MS = 300;
/** Every server is started within this time. With the transport's time-out, a blocked port takes under 15 seconds. */
const ALL_STARTED_MS = 6000;

type ServerTrouble = Omit<Trouble, 'zone'>;

export function isIpv6({ address }: Server): boolean {
  return address.includes(':') && !isUrl(address);
}

/** Each address once, in an order that does not depend on timing. IPv4 is first, since many runners have nothing else. */
export function inOrder(servers: readonly Server[]): Server[] {
  const sorted = servers.toSorted(
    (a, b) =>
      Number(isIpv6(a)) - Number(isIpv6(b)) ||
      compareText(a.name ?? '', b.name ?? '') ||
      compareText(a.address, b.address),
  );
  return uniqueBy(sorted, ({ address }) => address);
}

/**
 * Asks one server after another until a result is good. A slow server is not waited for before the next is asked.
 * Where no result is good, it gives the first that was an answer at all, and the troubles with the other servers.
 */
export function askInTurn<T extends object>(
  servers: readonly Server[],
  ask: (server: Server) => Promise<T | Refusal>,
  isGood: (result: T) => boolean = () => true,
): Promise<{ result: T | undefined; troubles: ServerTrouble[] }> {
  return new Promise((resolve, reject) => {
    const answers = new Map<Server, T>();
    const troubles = new Map<Server, ServerTrouble>();
    const listOf = <R>(results: Map<Server, R>): R[] => servers.flatMap((server) => results.get(server) ?? []);
    let started = 0;
    let done = false;
    let timer: NodeJS.Timeout | undefined;
    const next = (): void => {
      clearTimeout(timer);
      if (done) return;
      if (answers.size + troubles.size === servers.length)
        resolve({ result: listOf(answers)[0], troubles: listOf(troubles) });
      const server = servers[started++];
      if (!server) return;
      timer = setTimeout(next, Math.min(STAGGER_MS, ALL_STARTED_MS / servers.length));
      ask(server).then((result) => {
        if (isRefusal(result)) troubles.set(server, { ...result, server });
        else if (!isGood(result)) answers.set(server, result);
        else {
          done = true;
          resolve({ result, troubles: [] });
        }
        next();
      }, reject);
    };
    next();
  });
}

export function describeTrouble({ server, detail }: ServerTrouble): string {
  return `${server.address === '' ? (server.name ?? '') : describeServer(server)}: ${detail}`;
}

/** Changes the remedy where the servers have answered other questions, so that the way to them is open. */
export function partlyAnswered(stop: Stop): Stop {
  const remedy =
    'The servers answer other questions. Check their logs, and any firewall or load balancer that drops some types, large replies or TCP.';
  return stop.code === 'unreachable' ? { ...stop, remedy } : stop;
}

export function unreachable(zone: Name, troubles: readonly ServerTrouble[]): Stop {
  const ofServers = troubles.filter(({ kind }) => kind !== 'no-route');
  const details = listed((ofServers.length > 0 ? ofServers : troubles).map(describeTrouble), 3);
  return stopFor('unreachable', `No server of ${zone} gave a usable answer (${details}).`);
}

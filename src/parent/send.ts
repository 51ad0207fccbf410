// Gets a change of the DS set to the parent. Whether it is safe to ask is the gate's business.
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { TsigKey } from '../crypto/signer.ts';
import { isStop } from '../dns/observation.ts';
import { addressesOf, type LookUp } from '../dns/walk/chain.ts';
import type { DsRequest, Endpoint, ParentEffect } from '../plan/effects.ts';
import type { Name } from '../records/name.ts';
import { isProgram } from '../system/command.ts';
import { inLanes } from '../system/lanes.ts';
import { type DsCommand, notStarted, runDsCommand } from './ds-command.ts';
import type { Fault, Sent } from './fault.ts';
import { notify } from './notify.ts';

export interface DsUpdate {
  server: { address: string } | { host: Name };
  port: number;
  /** Undefined where the secret is empty, as in a fork's pull request, which sends nothing. */
  key: TsigKey | undefined;
}

export type DsRoute = DsUpdate | DsCommand;

const NO_TSIG_KEY = {
  message: 'The DS update was not sent, since tsig-key is empty.',
  remedy: "Check the secret's name.",
};

const inTurn = inLanes(1);
/** Well below the connections and queued updates that a primary allows. */
const fewAtOnce = inLanes(8);

/** A parent that misses a NOTIFY may still find the CDS records, so that is only a warning. */
export function requestFailed({ message, remedy }: Fault, kind: ParentEffect['kind']): Finding {
  return finding('ds-request-failed', message, { remedy, severity: kind === 'Notify' ? 'warning' : undefined });
}

/** What shows without trying. */
export async function whyNotSent(route: DsRoute | undefined): Promise<Fault | undefined> {
  if (route && 'program' in route) return (await isProgram(route.program)) ? undefined : notStarted(route);
  return route && !route.key ? NO_TSIG_KEY : undefined;
}

async function byUpdate(request: DsRequest, { server, port, key }: DsUpdate, lookUp: LookUp): Promise<Sent | Fault> {
  if (!key) return NO_TSIG_KEY;
  const addresses = 'address' in server ? [server.address] : await addressesOf(server.host, lookUp);
  if (isStop(addresses) || addresses.length === 0) {
    return {
      message: `No address was found for the host in ds-update.${isStop(addresses) ? ` ${addresses.message}` : ''}`,
      remedy: "Correct the name, or give the server's address. The system's resolver and hosts file are not asked.",
    };
  }
  const { updateDs } = await import('./update.ts');
  const primaries = addresses.map((address) => ({ address, port, key }));
  return fewAtOnce(() => updateDs(request, primaries));
}

export function sendToParent(request: DsRequest, way: DsRoute | Endpoint, lookUp: LookUp): Promise<Sent | Fault> {
  if ('server' in way) return byUpdate(request, way, lookUp);
  return 'program' in way ? inTurn(() => runDsCommand(request, way)) : notify(request.zone, way, lookUp);
}

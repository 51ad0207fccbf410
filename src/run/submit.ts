// Gets a change of the DS set to the parent. Whether it is safe to ask is the planner's business.
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { DsUpdate, SubmitSettings } from '../config/submission.ts';
import { isStop } from '../dns/observation.ts';
import { addressesOf, type LookUp } from '../dns/walk/lookup.ts';
import type { DsCommand } from '../parent/ds-command.ts';
import { type DsRequest, type Fault, isFault } from '../parent/request.ts';
import { inLanes } from '../system/lanes.ts';
import type { Sources } from './observe.ts';

export type { SubmitSettings };

export interface Submitted {
  how: 'update' | 'command' | 'notify' | 'none';
  /** The other side took the request in this run. False without findings where nothing had to be, or could be, sent. */
  sent: boolean;
  detail: string;
  findings: Finding[];
}

const inTurn = inLanes(1);
/** Well below the connections and queued updates that a primary allows. */
const fewAtOnce = inLanes(8);

function failed(how: Submitted['how'], detail: string, { message, remedy }: Fault, severity?: 'warning'): Submitted {
  return { how, sent: false, detail, findings: [finding('ds-request-failed', message, { remedy, severity })] };
}

async function byUpdate(request: DsRequest, { server, port, key }: DsUpdate, lookUp: LookUp): Promise<Submitted> {
  const fail = (fault: Fault): Submitted => failed('update', 'The DS update failed.', fault);
  if (!key)
    return fail({
      message: 'The DS update was not sent, since tsig-key is empty.',
      remedy: "Check the secret's name.",
    });
  const addresses = 'address' in server ? [server.address] : await addressesOf(server.host, lookUp);
  if (isStop(addresses) || addresses.length === 0) {
    return fail({
      message: `No address was found for the host in ds-update.${isStop(addresses) ? ` ${addresses.message}` : ''}`,
      remedy: "Correct the name, or give the server's address. The system's resolver and hosts file are not asked.",
    });
  }
  const { updateDs } = await import('../parent/update.ts');
  const primaries = addresses.map((address) => ({ address, port, key }));
  const result = await fewAtOnce(() => updateDs(request, primaries));
  if (isFault(result)) return fail(result);
  const { address, changed } = result;
  const detail = changed ? `Sent the DS update to ${address}.` : `${address} already has the wanted DS set.`;
  return { how: 'update', sent: changed, detail, findings: [] };
}

async function byCommand(request: DsRequest, command: DsCommand): Promise<Submitted> {
  const fault = await inTurn(async () => (await import('../parent/ds-command.ts')).runDsCommand(request, command));
  return fault
    ? failed('command', 'ds-command failed.', fault)
    : { how: 'command', sent: true, detail: 'Gave the DS change to ds-command.', findings: [] };
}

async function byNotify({ zone, parent, announced }: DsRequest, lookUp: LookUp): Promise<Submitted> {
  const none = (detail: string): Submitted => ({ how: 'none', sent: false, detail, findings: [] });
  if (!announced) return none('Nothing was sent, since neither ds-update nor ds-command is set.');
  const { findEndpoint, notify } = await import('../parent/notify.ts');
  const endpoint = await findEndpoint(zone, parent, lookUp);
  if (!endpoint) return none(`Nothing was sent, since ${parent} publishes no DSYNC record for CDS.`);
  if (isStop(endpoint)) {
    const message = `No NOTIFY was sent, since the lookup of the parent's DSYNC record failed. ${endpoint.message}`;
    const remedy = "Enter the DS at your registrar. If this lasts, tell the parent's operator.";
    return failed('none', 'Nothing was sent, since the DSYNC lookup failed.', { message, remedy }, 'warning');
  }
  const result = await notify(zone, endpoint, lookUp);
  if (isFault(result)) return failed('notify', 'The NOTIFY failed.', result, 'warning');
  const detail = `Sent a NOTIFY for the CDS records to ${endpoint.target} (${result.address}).`;
  return { how: 'notify', sent: true, detail, findings: [] };
}

/** A fault of the parent, the network or the command is a finding, so that one zone stops no other. */
export async function submit(request: DsRequest, settings: SubmitSettings, sources: Sources): Promise<Submitted> {
  const { update, command, idleKey } = settings;
  const lookUp: LookUp = (question) => sources.lookUp(question);
  if (request.wanted.length === 0) {
    return failed(update ? 'update' : command ? 'command' : 'none', 'Nothing was sent.', {
      message: `The request would leave ${request.zone} without a DS, so it was not sent.`,
      remedy: 'To make the zone insecure, remove its DS at your registrar yourself.',
    });
  }
  if (update) return byUpdate(request, update, lookUp);
  if (command) return byCommand(request, command);
  const result = await byNotify(request, lookUp);
  return idleKey ? { ...result, detail: `${result.detail} tsig-key is not used without ds-update.` } : result;
}

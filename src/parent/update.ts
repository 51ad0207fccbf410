// RFC 2136: replaces a DS set on the parent's primary, if it is still the one that was seen.
import { randomInt } from 'node:crypto';
import { listed } from '../base/lists.ts';
import { clock, HOUR } from '../base/time.ts';
import type { TsigKey } from '../crypto/signer.ts';
import type { DsRequest } from '../plan/effects.ts';
import type { Ds } from '../records/ds.ts';
import { OPCODE, RCODE, rcodeName } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { TYPE } from '../records/types.ts';
import { type Failure, isFailure } from '../transport/exchange.ts';
import { sendOverTcp } from '../transport/sockets.ts';
import { CLASS, type Entry, NO_DATA } from './encode.ts';
import type { Fault, Sent } from './fault.ts';
import { type Checked, checkReply, signMessage } from './tsig.ts';

/** Short, so that a first DS that turns out wrong can be taken back soon. */
const FIRST_DS_TTL = HOUR;
/** A primary signs the change before it answers. */
const DEADLINE_MS = 15_000;
const YXRRSET = 7;
const NXRRSET = 8;
const RCODE_NAMES: Record<number, string> = { [YXRRSET]: 'YXRRSET', [NXRRSET]: 'NXRRSET', 9: 'NOTAUTH', 10: 'NOTZONE' };

interface Primary {
  address: string;
  port: number;
  key: TsigKey;
}

type Response = Checked & { rcode: number };
type Outcome = Response | Failure;

function empty(owner: Name, type: number, klass: number): Entry {
  return { owner, type, class: klass, ttl: 0, rdata: NO_DATA };
}

function dsEntries(owner: Name, set: readonly Ds[], ttl: number): Entry[] {
  return set.map(({ rdata }) => ({ owner, type: TYPE.DS, class: CLASS.IN, ttl, rdata }));
}

/** §2.4.1. Without it, BIND answers success for a name that it does not delegate, and serves nothing. */
function isDelegated(zone: Name): Entry {
  return empty(zone, TYPE.NS, CLASS.ANY);
}

/** §2.4.2 and §2.4.3. */
function hasExactly(zone: Name, set: readonly Ds[]): Entry[] {
  return [isDelegated(zone), ...(set.length > 0 ? dsEntries(zone, set, 0) : [empty(zone, TYPE.DS, CLASS.NONE)])];
}

async function send(primary: Primary, parent: Name, prerequisites: Entry[], updates: Entry[] = []): Promise<Outcome> {
  const { address, port, key } = primary;
  const question = { name: parent, type: TYPE.SOA };
  const message = { id: randomInt(65536), flags: OPCODE.UPDATE, question, prerequisites, updates };
  const { bytes, mac } = signMessage(message, key, clock());
  const reply = await sendOverTcp(address, port, bytes, DEADLINE_MS);
  return isFailure(reply) ? reply : { rcode: reply.message.rcode, ...checkReply(reply.bytes, key, mac, clock()) };
}

function isSigned(response: Outcome, ...rcodes: number[]): boolean {
  return !isFailure(response) && response.signature === 'valid' && !response.error && rcodes.includes(response.rcode);
}

function faultOf({ rcode, error, signature }: Response, { address, key }: Primary, { zone, parent }: DsRequest): Fault {
  const code = error ?? RCODE_NAMES[rcode] ?? rcodeName(rcode);
  const fault = (cause: string, remedy: string): Fault => ({
    message: `${address} answered the DS update with ${code}${cause}.`,
    remedy,
  });
  const clocks = 'Set the clocks of this machine and of the server right.';
  if (code === 'BADKEY') {
    return fault(
      `: it has no key ${key.name} with hmac-${key.hash} that may update ${parent}`,
      "Check the name and the algorithm in tsig-key, and in Knot the zone's acl.",
    );
  }
  if (code === 'BADSIG')
    return fault(`: it has another secret for the key ${key.name}`, 'Copy tsig-key again from the server.');
  if (code === 'BADTIME') return fault(": its clock is over 5 minutes from this machine's", clocks);
  if (code === 'REFUSED')
    return fault(
      `: the key ${key.name} may not change the DS of ${zone}`,
      "Allow it in the parent's update-policy or acl.",
    );
  if (code === 'NOTAUTH' || code === 'NOTZONE') {
    return fault(
      `: it is not the primary of ${parent}, or does not let this key update it`,
      "Give the parent's primary as ds-update, and check its update-policy or acl.",
    );
  }
  if (signature === 'valid' || (signature === 'missing' && ![RCODE.NOERROR, YXRRSET, NXRRSET].includes(rcode)))
    return fault('', "The server's log has the cause.");
  if (signature === 'untimely')
    return fault(", but the time of the reply's signature is too far from this machine's", clocks);
  return fault(
    `, but the reply is ${signature === 'missing' ? 'not signed' : 'wrongly signed'}, so it proves nothing`,
    'Check that ds-update is the primary itself, and that nothing on the way alters DNS messages.',
  );
}

/** Asks again with prerequisites alone, which change nothing and, unlike a query, need no other permission. */
async function explain(rcode: number, primary: Primary, request: DsRequest): Promise<Sent | Fault> {
  const { zone, parent, wanted } = request;
  const { address } = primary;
  const set = wanted.map(({ ds }) => ds);
  if (isSigned(await send(primary, parent, hasExactly(zone, set)), RCODE.NOERROR)) return { sent: [] };
  const start = `${address} answered the DS update with ${RCODE_NAMES[rcode] ?? rcodeName(rcode)}`;
  if (isSigned(await send(primary, parent, [isDelegated(zone)]), NXRRSET)) {
    return {
      message: `${start}: its ${parent} has no NS records for ${zone}, so a DS would not be served.`,
      remedy: 'Delegate the zone there, or correct ds-update.',
    };
  }
  const cause =
    rcode === YXRRSET
      ? "it has a DS set, where the parent's servers showed none"
      : "its DS set is not the one that the parent's servers showed";
  return {
    message: `${start}: ${cause}. Nothing was changed.`,
    remedy:
      "Find out who else changed the DS, or why the parent's servers lag. The next run starts from what they show then.",
  };
}

/** The server applies one message whole or not at all (§3.7). Each address is tried until one answers. */
export async function updateDs(request: DsRequest, primaries: readonly Primary[]): Promise<Sent | Fault> {
  const { zone, parent, seen, wanted, ttl = FIRST_DS_TTL } = request;
  const set = wanted.map(({ ds }) => ds);
  const updates = [empty(zone, TYPE.DS, CLASS.ANY), ...dsEntries(zone, set, ttl)];
  const failures: string[] = [];
  for (const primary of primaries) {
    const response = await send(primary, parent, hasExactly(zone, seen), updates);
    if (isFailure(response)) failures.push(`${primary.address} port ${primary.port}: ${response.detail}`);
    else if (isSigned(response, RCODE.NOERROR)) return { sent: [`Sent the DS update to ${primary.address}`] };
    else if (isSigned(response, NXRRSET, YXRRSET)) return explain(response.rcode, primary, request);
    else return faultOf(response, primary, request);
  }
  return {
    message: `The DS update got no answer (${listed(failures, 3)}).`,
    remedy: 'Check ds-update, and that this machine may reach the server over TCP. The next run asks again.',
  };
}

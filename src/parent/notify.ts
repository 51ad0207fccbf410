// RFC 9859: finds where a parent wants to hear of new CDS records, and tells it.
import { KeysetError, orFault } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { isStop } from '../dns/observation.ts';
import { addressesOf, type LookUp } from '../dns/walk/chain.ts';
import type { DsRequest, Endpoint } from '../plan/effects.ts';
import { FLAG, OPCODE, RCODE, rcodeName } from '../records/message.ts';
import { labelsOf, type Name, nameToWire, readName, ROOT } from '../records/name.ts';
import { TYPE } from '../records/types.ts';
import { isFailure } from '../transport/exchange.ts';
import { UdpChannel } from '../transport/sockets.ts';
import type { Fault, Sent } from './fault.ts';

const DSYNC = 66;
const SCHEME_NOTIFY = 1;
const TARGET_OFFSET = 5;
const MOST_ADDRESSES = 4;

/** §4.1: `_dsync` after the first label, then just below the parent, then with nothing before it. */
function lookupNames(zone: Name, parent: Name): Name[] {
  const labels = labelsOf(zone);
  const cut = labels.length - labelsOf(parent).length;
  const names = [
    labels.toSpliced(1, 0, '_dsync'),
    labels.toSpliced(cut, 0, '_dsync'),
    labels.toSpliced(0, cut, '_dsync'),
  ];
  return [...new Set(names.map((name) => `${name.join('.')}.`))].filter((name) => nameToWire(name).length <= 255);
}

/** §2.1: a record with another scheme or with port 0 is ignored. */
function endpointIn(rdata: Buffer): Endpoint | undefined {
  if (rdata.length <= TARGET_OFFSET || rdata.readUInt16BE(0) !== TYPE.CDS || rdata[2] !== SCHEME_NOTIFY)
    return undefined;
  const port = rdata.readUInt16BE(3);
  const target = orFault(() => readName(rdata.subarray(TARGET_OFFSET)).name);
  return port === 0 || target instanceof KeysetError || target === ROOT ? undefined : { target, port };
}

/** Undefined where the parent has none for CDS. The first DSYNC set that is found decides, even one that has nothing for CDS. */
export async function lookUpDsync({ zone, parent }: DsRequest, lookUp: LookUp): Promise<Endpoint | Fault | undefined> {
  for (const name of lookupNames(zone, parent)) {
    const found = await lookUp({ name, type: DSYNC });
    if (isStop(found)) {
      return {
        message: `No NOTIFY was sent, since the lookup of the parent's DSYNC record failed. ${found.message}`,
        remedy: "Enter the DS at your registrar. If this lasts, tell the parent's operator.",
      };
    }
    if (found.length > 0) return found.map(({ rdata }) => endpointIn(rdata)).find(Boolean);
  }
  return undefined;
}

/** RFC 1996 §3.6: it is sent again until it is answered, which the channel does. Each address is tried in turn. */
export async function notify(zone: Name, { target, port }: Endpoint, lookUp: LookUp): Promise<Sent | Fault> {
  const fault = (cause: string): Fault => ({
    message: `The NOTIFY for the CDS records did not get to ${target} port ${port}. ${cause}`,
    remedy:
      "The next run sends it again, and the parent may find the records by itself. If this lasts, tell the parent's operator, or enter the DS at your registrar.",
  });
  const addresses = await addressesOf(target, lookUp);
  if (isStop(addresses)) return fault(addresses.message);
  if (addresses.length === 0) return fault('That name has no address.');
  const { encodeMessage } = await import('./encode.ts');
  const failures: string[] = [];
  for (const address of addresses.slice(0, MOST_ADDRESSES)) {
    const message = encodeMessage({ id: 0, flags: OPCODE.NOTIFY | FLAG.AA, question: { name: zone, type: TYPE.CDS } });
    const reply = await new UdpChannel(address, port).ask(message);
    if (!isFailure(reply) && reply.message.rcode === RCODE.NOERROR)
      return { sent: [`Sent a NOTIFY for the CDS records to ${target} (${address})`] };
    failures.push(`${address}: ${isFailure(reply) ? reply.detail : `it answers ${rcodeName(reply.message.rcode)}`}`);
  }
  return fault(`No address took it (${listed(failures)}).`);
}

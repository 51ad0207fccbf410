import type { Dnskey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import type { Name } from '../records/name.ts';

/** Some registrars take the DS, and others the DNSKEY. */
export interface DsEntry {
  ds: Ds;
  /** Undefined for a DS whose key is not known. */
  dnskey: Dnskey | undefined;
}

/** A change to a zone's DS set. `wanted` is `seen` without `remove` and with `add`, and always has a DS that works. */
export interface DsRequest {
  zone: Name;
  parent: Name;
  /** The set that the parent's servers show. */
  seen: Ds[];
  /** Its TTL. Undefined where there is no DS yet. */
  ttl: number | undefined;
  add: DsEntry[];
  remove: DsEntry[];
  wanted: DsEntry[];
  /** Every server of the zone asks for the change with CDS or CDNSKEY records. */
  announced: boolean;
}

/** Why a request did not get through, in whole sentences. */
export interface Fault {
  message: string;
  remedy: string;
}

export function isFault(value: object): value is Fault {
  return 'remedy' in value;
}

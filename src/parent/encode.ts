// UPDATE and NOTIFY messages, as bytes.
import packet from 'dns-packet';
import { HEADER_LENGTH, type Question } from '../records/message.ts';
import { type Name, nameToWire, ROOT } from '../records/name.ts';
import { CLASS_IN } from '../records/types.ts';

export const CLASS = { IN: CLASS_IN, NONE: 254, ANY: 255 } as const;
export const NO_DATA = Buffer.alloc(0);

export interface Entry {
  owner: Name;
  type: number;
  class: number;
  ttl: number;
  rdata: Buffer;
}

/** The sections have the names of RFC 2136 §2. */
export interface Outgoing {
  id: number;
  flags: number;
  question: Question;
  prerequisites?: readonly Entry[];
  updates?: readonly Entry[];
  additional?: readonly Entry[];
}

/**
 * dns-packet knows no escapes in names and no class NONE. So it gets the root as every name, and the names and classes are
 * put in afterwards. As an unknown type, a record keeps its RDATA as it is, even an empty one.
 */
export function encodeMessage(message: Outgoing): Buffer {
  const { id, flags, question, prerequisites = [], updates = [], additional = [] } = message;
  const blank = (entries: readonly Entry[]): { name: string; type: string; ttl: number; data: Buffer }[] =>
    entries.map(({ type, ttl, rdata }) => ({ name: ROOT, type: `UNKNOWN_${type}`, ttl, data: rdata }));
  const bytes = packet.encode({
    id,
    flags,
    questions: [{ name: ROOT, type: `UNKNOWN_${question.type}` }],
    answers: blank(prerequisites),
    authorities: blank(updates),
    additionals: blank(additional),
  });
  let offset = HEADER_LENGTH;
  const named = (name: Name, klass: number, length: number): Buffer[] => {
    const fields = bytes.subarray(offset + 1, offset + 1 + length);
    offset += 1 + length;
    fields.writeUInt16BE(klass, 2);
    return [nameToWire(name), fields];
  };
  return Buffer.concat([
    bytes.subarray(0, HEADER_LENGTH),
    ...named(question.name, CLASS.IN, 4),
    ...[...prerequisites, ...updates, ...additional].flatMap((one) =>
      named(one.owner, one.class, 10 + one.rdata.length),
    ),
  ]);
}

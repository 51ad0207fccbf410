// What the readers of keys and of the parent's DS records make of a text about example.test.
import { decodeLines } from '../../src/base/text.ts';
import { formatDs } from '../../src/records/ds.ts';
import { readParentFile } from '../../src/repo/parent-ds.ts';
import { readKeys } from '../../src/repo/read.ts';

const Z = 'example.test.';

export const textOf = (text: string | Buffer) => ({ file: 'f', lines: decodeLines([Buffer.from(text)], 'f') });

export function dsIn(text: string | Buffer) {
  const { dsSets, problems } = readParentFile(textOf(text), [Z]);
  if (problems[0]) throw problems[0].error;
  return (dsSets.get(Z) ?? []).map((ds) => formatDs(ds)).sort();
}

export function keysIn(text: string | Buffer) {
  return readKeys(textOf(text), { zone: Z })
    .flatMap(({ keys }) => keys)
    .map(({ owner, flags, algorithm, publicKey }) => `${owner} ${flags} 3 ${algorithm} ${publicKey.toString('base64')}`)
    .sort();
}

/** The fields of a key, from its DNSKEY and DS records as BIND's tools print them. */
export function fieldsOf(record: string, ds: string) {
  const [flags, , algorithm, ...pieces] = record.split(' DNSKEY ')[1].split(' ');
  const publicKey = pieces.join('');
  const dsData = ds.split(' DS ')[1];
  const [tag, , , digest] = dsData.split(' ');
  const keyData = `${flags} 3 ${algorithm} ${publicKey}`;
  return { tag: Number(tag), flags: Number(flags), record, digest, publicKey, ds, dsData, keyData };
}

// dnssec-signzone refuses a key that it cannot read, so such a key is added afterwards and the key set is signed here.
import { createPrivateKey, sign } from 'node:crypto';
import type { Key } from './keys.ts';
import { DAY, seconds, stamp } from './shell.ts';

const uint = (octets: number, value: number) => Buffer.from(value.toString(16).padStart(2 * octets, '0'), 'hex');

export function keyRdata(flags: number, protocol: number, algorithm: number, publicKey: Buffer) {
  return Buffer.concat([uint(2, flags), uint(1, protocol), uint(1, algorithm), publicKey]);
}

function rdataOf(record: string) {
  const [flags, protocol, algorithm, ...text] = record.split(' DNSKEY ')[1].split(';')[0].split(' ');
  return keyRdata(Number(flags), Number(protocol), Number(algorithm), Buffer.from(text.join(''), 'base64'));
}

function privateKeyOf(key: Key) {
  const point = rdataOf(key.record).subarray(4);
  const scalar = Buffer.concat([Buffer.alloc(32), Buffer.from(/PrivateKey: (\S+)/.exec(key.secret)![1], 'base64')]);
  const [x, y, d] = [point.subarray(0, 32), point.subarray(32), scalar.subarray(-32)].map((part) =>
    part.toString('base64url'),
  );
  return createPrivateKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y, d } });
}

/** An `edit` for the lab. `entry` is of algorithm 13, and signs as RFC 4034 §3.1.8.1 says. */
export function withSpareKey(zone: string, entry: Key, spare: Buffer) {
  return (lines: string[]) => {
    const [ttl, from, until, labels] = [3600, seconds() - 3600, seconds() + 20 * DAY, zone.split('.')];
    const owner = Buffer.concat(labels.flatMap((label) => [uint(1, label.length), Buffer.from(label)]));
    const keys = [...lines.filter((line) => line.includes(' IN DNSKEY ')).map(rdataOf), spare].sort(Buffer.compare);
    const data = Buffer.concat([
      ...[uint(2, 48), uint(1, 13), uint(1, labels.length - 1), uint(4, ttl), uint(4, until), uint(4, from)],
      ...[uint(2, entry.tag), owner],
      ...keys.flatMap((rdata) => [owner, uint(2, 48), uint(2, 1), uint(4, ttl), uint(2, rdata.length), rdata]),
    ]);
    const signature = sign('sha256', data, { key: privateKeyOf(entry), dsaEncoding: 'ieee-p1363' }).toString('base64');
    return [
      ...lines.filter((line) => !line.includes(' RRSIG DNSKEY ')),
      `${zone} ${ttl} IN DNSKEY \\# ${spare.length} ${spare.toString('hex')}`,
      `${zone} ${ttl} IN RRSIG DNSKEY 13 ${labels.length - 1} ${ttl} ${stamp(until)} ${stamp(from)} ${entry.tag} ${zone} ${signature}`,
    ];
  };
}

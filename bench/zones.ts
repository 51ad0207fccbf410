// Thousands of signed zones. BIND's tools would take a process for each key, so these are signed here; the peers check them.
import { createECDH, createPrivateKey, sign } from 'node:crypto';
import { padZeros } from '../src/crypto/der.ts';
import { deriveDs } from '../src/crypto/digests.ts';
import { formatDnskey, makeDnskey } from '../src/records/dnskey.ts';
import { formatDs } from '../src/records/ds.ts';
import { labelsOf, nameToWire } from '../src/records/name.ts';
import { typeBitmap } from '../src/records/nsec.ts';
import { formatRrsig, rrsigPreamble, signedData, toRrsig } from '../src/records/rrsig.ts';
import { TYPE } from '../src/records/types.ts';
import type { Lab } from '../test/lab/lab.ts';
import { DAY, seconds } from '../test/lab/shell.ts';

const HOSTS = ['ns4.test.', 'ns5.test.'];
const ADDRESS = Buffer.from([192, 0, 2, 1]);

function makeKey(zone: string, flags: number) {
  const pair = createECDH('prime256v1');
  const [point, scalar] = [pair.generateKeys().subarray(1), padZeros(pair.getPrivateKey(), 32)];
  const [x, y, d] = [point.subarray(0, 32), point.subarray(32), scalar].map((part) => part.toString('base64url'));
  const privateKey = createPrivateKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y, d } });
  const dnskey = makeDnskey(zone, flags, 13, point);
  const name = `K${zone}+013+${String(dnskey.keyTag).padStart(5, '0')}`;
  const secret = `Private-key-format: v1.3\nAlgorithm: 13 (ECDSAP256SHA256)\nPrivateKey: ${scalar.toString('base64')}\n`;
  return {
    dnskey,
    privateKey,
    files: { [`${name}.key`]: `${formatDnskey({ ...dnskey, ttl: 3600 })}\n`, [`${name}.private`]: secret },
  };
}

function rrsig(
  { dnskey, privateKey }: ReturnType<typeof makeKey>,
  type: number,
  rdatas: Buffer[],
  owner = dnskey.owner,
) {
  const fields = {
    typeCovered: type,
    algorithm: 13,
    labels: labelsOf(owner).length,
    originalTtl: 3600,
    expiration: seconds() + 30 * DAY,
    inception: seconds() - 3600,
    keyTag: dnskey.keyTag,
    signer: dnskey.owner,
  };
  const data = signedData(
    fields,
    rdatas.map((rdata) => ({ owner, type, ttl: 3600, rdata })),
  );
  const signature = sign('sha256', data, { key: privateKey, dsaEncoding: 'ieee-p1363' });
  return formatRrsig(
    toRrsig({ owner, type: TYPE.RRSIG, ttl: 3600, rdata: Buffer.concat([rrsigPreamble(fields), signature]) }),
  );
}

const nsec = (next: string, types: number[]) =>
  Buffer.concat([nameToWire(next), typeBitmap([...types, TYPE.RRSIG, TYPE.NSEC])]);

/**
 * Each has a KSK, a ZSK, and an address at the apex and at www for the probes to find. Every hundredth has a wrong DS, so that
 * a tool which checks nothing cannot pass.
 */
export function addZones(lab: Lab, count: number) {
  lab.zones.get('test.')!.records = HOSTS.map((host, index) => `${host} A ${lab.address(4 + index)}`);
  const timers = Buffer.from(new Uint32Array([1, 3600, 3600, 604800, 3600]).buffer).swap32();
  const soa = Buffer.concat([nameToWire('ns.invalid.'), nameToWire('hostmaster.invalid.'), timers]);
  return Array.from({ length: count }, (_, index) => {
    const [name, www] = [`zone${index}.test.`, `www.zone${index}.test.`];
    const [ksk, zsk] = [makeKey(name, 257), makeKey(name, 256)];
    const broken = index % 100 === 99;
    const records = [
      ...[ksk, zsk].map(({ dnskey }) => formatDnskey(dnskey)),
      `${name} NSEC ${www} A NS SOA RRSIG NSEC DNSKEY`,
      `${www} NSEC ${name} A RRSIG NSEC`,
      ...[name, www].flatMap((owner) => [`${owner} A ${ADDRESS.join('.')}`, rrsig(zsk, TYPE.A, [ADDRESS], owner)]),
      rrsig(ksk, TYPE.DNSKEY, [ksk.dnskey.rdata, zsk.dnskey.rdata]),
      rrsig(zsk, TYPE.SOA, [soa]),
      rrsig(zsk, TYPE.NS, HOSTS.map(nameToWire)),
      rrsig(zsk, TYPE.NSEC, [nsec(www, [TYPE.A, TYPE.NS, TYPE.SOA, TYPE.DNSKEY])]),
      rrsig(zsk, TYPE.NSEC, [nsec(name, [TYPE.A])], www),
    ];
    lab.add(name, { hosts: HOSTS, records, ds: [formatDs(deriveDs((broken ? makeKey(name, 257) : ksk).dnskey, 2))] });
    return { name, broken, files: { ...ksk.files, ...zsk.files } };
  });
}

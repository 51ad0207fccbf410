// Thousands of signed zones. BIND's tools would take a process for each key, so these are signed here; the peers check them.
import { generateKeyPairSync, sign } from 'node:crypto';
import { deriveDs } from '../src/crypto/digests.ts';
import { formatDnskey, makeDnskey } from '../src/records/dnskey.ts';
import { formatDs } from '../src/records/ds.ts';
import { nameToWire } from '../src/records/name.ts';
import { formatRrsig, rrsigPreamble, signedData, toRrsig } from '../src/records/rrsig.ts';
import { TYPE } from '../src/records/types.ts';
import type { Lab } from '../test/lab/lab.ts';
import { DAY, seconds } from '../test/lab/shell.ts';

const HOSTS = ['ns4.test.', 'ns5.test.'];

function makeKey(zone: string, flags: number) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    publicKeyEncoding: { format: 'der', type: 'spki' },
    privateKeyEncoding: { format: 'der', type: 'sec1' },
  });
  const dnskey = makeDnskey(zone, flags, 13, publicKey.subarray(-64));
  const name = `K${zone}+013+${String(dnskey.keyTag).padStart(5, '0')}`;
  const secret = `Private-key-format: v1.3\nAlgorithm: 13 (ECDSAP256SHA256)\nPrivateKey: ${privateKey.toString('base64', 7, 39)}\n`;
  return {
    dnskey,
    privateKey,
    files: { [`${name}.key`]: `${formatDnskey({ ...dnskey, ttl: 3600 })}\n`, [`${name}.private`]: secret },
  };
}

function rrsig({ dnskey, privateKey }: ReturnType<typeof makeKey>, type: number, rdatas: Buffer[]) {
  const { owner, keyTag } = dnskey;
  const fields = {
    typeCovered: type,
    algorithm: 13,
    labels: 2,
    originalTtl: 3600,
    expiration: seconds() + 30 * DAY,
    inception: seconds() - 3600,
    keyTag,
    signer: owner,
  };
  const data = signedData(
    fields,
    rdatas.map((rdata) => ({ owner, type, ttl: 3600, rdata })),
  );
  const signature = sign('sha256', data, { key: privateKey, format: 'der', type: 'sec1', dsaEncoding: 'ieee-p1363' });
  return formatRrsig(
    toRrsig({ owner, type: TYPE.RRSIG, ttl: 3600, rdata: Buffer.concat([rrsigPreamble(fields), signature]) }),
  );
}

/** Each has a KSK and a ZSK. Every hundredth has a wrong DS, so that a tool which checks nothing cannot pass. */
export function addZones(lab: Lab, count: number) {
  lab.zones.get('test.')!.records = HOSTS.map((host, index) => `${host} A ${lab.address(4 + index)}`);
  const timers = Buffer.from(new Uint32Array([1, 3600, 3600, 604800, 3600]).buffer).swap32();
  const soa = Buffer.concat([nameToWire('ns.invalid.'), nameToWire('hostmaster.invalid.'), timers]);
  return Array.from({ length: count }, (_, index) => {
    const name = `zone${index}.test.`;
    const [ksk, zsk] = [makeKey(name, 257), makeKey(name, 256)];
    const broken = index % 100 === 99;
    const records = [
      ...[ksk, zsk].map(({ dnskey }) => formatDnskey(dnskey)),
      `${name} NSEC ${name} NS SOA RRSIG NSEC DNSKEY`,
      rrsig(ksk, TYPE.DNSKEY, [ksk.dnskey.rdata, zsk.dnskey.rdata]),
      rrsig(zsk, TYPE.SOA, [soa]),
      rrsig(zsk, TYPE.NS, HOSTS.map(nameToWire)),
      rrsig(zsk, TYPE.NSEC, [Buffer.concat([nameToWire(name), Buffer.from('000722000000000380', 'hex')])]),
    ];
    lab.add(name, { hosts: HOSTS, records, ds: [formatDs(deriveDs((broken ? makeKey(name, 257) : ksk).dnskey, 2))] });
    return { name, broken, files: { ...ksk.files, ...zsk.files } };
  });
}

// A key that nobody can use, beside keys that work: our verdict is the strictest of named's, delv's and Unbound's.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { healthy, Lab, PARENT_1, PARENT_2 } from '../lab/lab.ts';
import { startResolver } from '../lab/resolver.ts';
import { codes, findingOf } from '../lab/shell.ts';
import { keyRdata, withSpareKey } from '../lab/spare-key.ts';
import { startUnbound } from '../lab/validators.ts';

const octets = (length: number, value: number) => Buffer.alloc(length, value);
const rsa = (exponent: number[], modulus: Buffer) => Buffer.from([exponent.length, ...exponent, ...modulus]);
/** RFC 8032 §5.1.3 and §5.2.3: on neither curve is there an x for y = 2. */
const noPoint = (length: number) => Buffer.from([2, ...octets(length - 1, 0)]);

/** The zone's own keys are of algorithm 13, so flags and algorithm say whether the spare sorts before its ZSK. */
const SPARES: [title: string, status: string, rdata: Buffer][] = [
  ['256 3 8 AAA=', 'bogus', keyRdata(256, 3, 8, octets(2, 0))],
  ['the same after the ZSK', 'secure', keyRdata(257, 3, 8, octets(2, 0))],
  ['the same without the Zone Key flag', 'bogus', keyRdata(0, 3, 8, octets(2, 0))],
  ['the same with protocol 2', 'bogus', keyRdata(256, 2, 8, octets(2, 0))],
  ['an RSA key that ends in its exponent', 'bogus', keyRdata(256, 3, 8, Buffer.from([3, 1, 0]))],
  ['an RSA key without a modulus', 'secure', keyRdata(256, 3, 8, rsa([1, 0, 1], octets(0, 0)))],
  ['an RSA key of 64 bits', 'secure', keyRdata(256, 3, 8, rsa([1, 0, 1], octets(8, 255)))],
  ['an RSA key of 4104 bits', 'secure', keyRdata(256, 3, 8, rsa([1, 0, 1], octets(513, 255)))],
  ['an RSA exponent of 36 bits', 'bogus', keyRdata(256, 3, 8, rsa([8, 0, 0, 0, 1], octets(256, 255)))],
  ['no Diffie-Hellman key', 'bogus', keyRdata(256, 3, 2, octets(2, 0))],
  ['a short DSA key', 'secure', keyRdata(256, 3, 3, octets(2, 0))],
  ['a short P-256 key', 'bogus', keyRdata(256, 3, 13, octets(63, 0))],
  ['a P-256 key off its curve', 'bogus', keyRdata(256, 3, 13, Buffer.from([...octets(63, 0), 1]))],
  ['a P-384 key off its curve, after the ZSK', 'secure', keyRdata(256, 3, 14, octets(96, 1))],
  ['a short Ed25519 key', 'bogus', keyRdata(0, 3, 15, octets(31, 1))],
  ['a long Ed25519 key', 'secure', keyRdata(0, 3, 15, octets(33, 1))],
  ['an Ed25519 key off its curve', 'secure', keyRdata(256, 3, 15, noPoint(32))],
  ['an Ed448 key off its curve', 'secure', keyRdata(256, 3, 16, noPoint(57))],
];

const lab = new Lab();
let peers: Awaited<ReturnType<typeof startUnbound>>;
let resolver: Awaited<ReturnType<typeof startResolver>>;

before(async () => {
  const add = (name: string, spare: Buffer, more = {}) => {
    const zone = healthy(name);
    lab.add(name, { ...zone, ...more, edit: withSpareKey(name, zone.signing[0], spare) });
  };
  for (const [index, [, , spare]] of SPARES.entries()) add(`spare${index}.test.`, spare);
  add('parent.test.', SPARES[0][2], { servers: [PARENT_1, PARENT_2] });
  lab.add('child.parent.test.');
  await lab.start();
  [peers, resolver] = await Promise.all([startUnbound(lab), startResolver(lab)]);
});
after(() => Promise.all([lab, peers, resolver].map((server) => server.stop())));

async function judged(name: string, status: string) {
  const verdicts = await Promise.all([resolver.named(name), peers.delv(name), peers.unbound(name)]);
  const strictest = ['bogus', 'insecure', 'secure'].find((one) => verdicts.includes(one as 'bogus'));
  assert.equal(strictest, status, `the peers say ${verdicts}`);
  const { zone } = await lab.check([name]);
  assert.equal(zone.status, status, JSON.stringify(zone.findings));
  return zone;
}

for (const [index, [title, status]] of SPARES.entries()) {
  test(`${title}: ${status}`, async () => {
    const zone = await judged(`spare${index}.test.`, status);
    assert.equal(findingOf(zone, 'key-invalid')?.severity, status === 'bogus' ? 'error' : 'warning');
  });
}

test("such a key in the parent's key set breaks the chain", async () => {
  assert.equal(codes(await judged('child.parent.test.', 'bogus'), 'error').length, 1);
});

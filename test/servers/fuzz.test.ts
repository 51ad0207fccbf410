// BIND's replies, shuffled and damaged. `npm run fuzz` runs many more cases, from a new seed each time.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import fc from 'fast-check';
import { isError } from '../../src/checks/finding.ts';
import { judge } from '../../src/checks/judge.ts';
import { offCurveKeys } from '../../src/crypto/public-key.ts';
import { observe } from '../../src/dns/observe.ts';
import { parseTrustAnchors } from '../../src/dns/validation/trust-anchors.ts';
import { Chain } from '../../src/dns/walk/chain.ts';
import { Router } from '../../src/dns/walk/router.ts';
import { decodeReply } from '../../src/records/message.ts';
import { Network } from '../../src/transport/network.ts';
import { ksk } from '../lab/keys.ts';
import { healthy, Lab, PARENT_1 } from '../lab/lab.ts';
import { rewrite } from '../lab/relay.ts';
import { read, seconds } from '../lab/shell.ts';

const LONG = Number(process.env.FUZZ_RUNS);
const settings = (share = 1) => (LONG ? { numRuns: Math.ceil(LONG * share) } : { numRuns: 2000 * share, seed: 1 });

const lab = new Lab();
const TRUTH = {
  'good.test.': 'secure',
  'broken.test.': 'bogus',
  'good.hashed.test.': 'secure',
  'plain.hashed.test.': 'insecure',
};
const replies = new Map<string, Promise<any>>();
let network: Network;

before(async () => {
  const good = healthy('good.test.');
  lab.add('good.test.', {
    ...good,
    signing: [...good.signing, ksk('good.test.')],
    records: [good.signing[0].ds().replace(' DS ', ' CDS ')],
  });
  lab.add('broken.test.', { ...healthy('broken.test.'), ds: [ksk('broken.test.'), ksk('broken.test.')] });
  lab.add('hashed.test.', { ...healthy('hashed.test.'), flags: '-3 - -A', servers: [PARENT_1] });
  lab.add('good.hashed.test.');
  lab.add('plain.hashed.test.', {});
  await lab.start();
  network = new Network(lab.port, false);
});
after(() => Promise.all([network.close(), lab.stop()]));

/** The verdict when BIND's replies pass through `change`. A changed reply can name any address, so only the lab's are asked. */
async function verdict(zone: string, change: (reply: Buffer, count: number) => Buffer) {
  const now = (verdict.now ??= seconds());
  let count = 0;
  const ask = async (address: string, question: any) => {
    const id = `${address} ${question.name} ${question.type}`;
    if (!replies.has(id) && address.startsWith(`${lab.network}.`)) replies.set(id, network.ask(address, question));
    const { bytes } = (await replies.get(id)) ?? {};
    return (bytes && decodeReply(change(Buffer.from(bytes), count++))) ?? { failure: 'error' as const, detail: 'lost' };
  };
  const router = new Router(
    { ask, close: async () => {} },
    { servers: [{ name: undefined, address: lab.address(1) }], recursive: false },
  );
  const observation = await observe(new Chain(router, parseTrustAnchors(read(lab.anchor), 'f', now), now), zone, []);
  const { status, findings } = judge({
    zone,
    siblings: [],
    now,
    horizon: 0,
    margin: 0,
    maxZoneTtl: undefined,
    digests: [2],
    observation,
    given: undefined,
    base: undefined,
    underReview: false,
    offCurve: await offCurveKeys(observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])),
  });
  return { status, findings };
}
verdict.now = undefined as number | undefined;

const zones = fc.constantFrom(...Object.entries(TRUTH));

test('the verdict ignores the order of records and the case of names', () =>
  fc.assert(
    fc.asyncProperty(zones, fc.infiniteStream(fc.nat()), async ([zone, status], random) => {
      const shuffled = (records: any[]) =>
        records
          .map((record) => [
            random.next().value,
            { ...record, name: random.next().value % 2 ? record.name.toUpperCase() : record.name },
          ])
          .sort(([a], [b]) => a - b)
          .map(([, record]) => record);
      const changed = await verdict(zone, (reply) =>
        rewrite(reply, (message) =>
          ['answers', 'authorities', 'additionals'].forEach(
            (section) => (message[section] = shuffled(message[section])),
          ),
        ),
      );
      assert.deepEqual([changed.status, changed], [status, await verdict(zone, (reply) => reply)]);
    }),
    settings(0.02),
  ));

test('damaged replies give the true verdict, bogus or indeterminate, and never a failure without an error', () =>
  fc.assert(
    fc.asyncProperty(
      zones,
      fc.array(fc.tuple(fc.nat(16), fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 }),
      async ([zone, truth], edits) => {
        const { status, findings } = await verdict(zone, (reply, count) => {
          for (const [which, at, octet] of edits) if (which === count || which === 16) reply[at % reply.length] = octet;
          return reply;
        });
        assert.ok([truth, 'bogus', 'indeterminate'].includes(status), status);
        assert.ok(status === 'secure' || findings.some(isError));
      },
    ),
    settings(0.25),
  ));

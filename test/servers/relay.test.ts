// Whatever happens to replies on the way, a broken zone is never secure and a forged absence is never insecure.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import packet from 'dns-packet';
import { ksk } from '../lab/keys.ts';
import { CHILD_2, healthy, Lab, PARENT_1, PARENT_2 } from '../lab/lab.ts';
import { type Fault, type Passing, rewrite, startRelay, withFlags } from '../lab/relay.ts';
import { codes, findingOf, report } from '../lab/shell.ts';

const lab = new Lab();
const ZONES = ['broken.test.', 'good.optout.test.', 'good.test.', 'plain.optout.test.', 'plain.test.'];
const MANY = Array.from({ length: 150 }, (_, index) => `many${index}.test.`);
const TRUTH = ['bogus', 'secure', 'secure', 'insecure', 'insecure'];
const addresses = [1, 2, 3, 4, 5].map((server) => lab.address(server));
const [TC, AD] = [0x0200, 0x0020];
/** The parent's real, signed denials. */
const denials: any[] = [];

async function through(fault: Fault, zones = ZONES) {
  const relay = await startRelay(addresses, lab.port);
  relay.fault = fault;
  const result = await report(['check', ...zones, ...lab.flags, '--dns-port', String(relay.port)]).finally(relay.close);
  return { ...result, statuses: result.json.zones.map(({ status }: any) => status) };
}

before(async () => {
  lab.add('optout.test.', { ...healthy('optout.test.'), flags: '-3 - -A', servers: [PARENT_1, PARENT_2] });
  for (const name of ['good.test.', 'good.optout.test.']) lab.add(name);
  for (const name of ['plain.test.', 'plain.optout.test.', ...MANY]) lab.add(name, {});
  lab.add('broken.test.', { ...healthy('broken.test.'), ds: [ksk('broken.test.')] });
  await lab.start();
  await through(({ reply }) => {
    denials.push(
      ...packet
        .decode(reply)
        .authorities.filter((record: any) => /^NSEC/.test(record.type) || /^NSEC/.test(record.data.typeCovered ?? '')),
    );
    return [reply];
  });
});
after(() => lab.stop());

const isParent = ({ server }: Passing) => server === PARENT_1 || server === PARENT_2;
const aboutDs = (passing: Passing) => isParent(passing) && ZONES.includes(passing.name);
const isDs = (record: any) => record.type === 'DS' || record.data?.typeCovered === 'DS';
const editing =
  (when: (passing: Passing) => boolean, change: (records: any[], section: string, passing: Passing) => any[]): Fault =>
  (passing) => [
    when(passing)
      ? rewrite(passing.reply, (message) =>
          ['answers', 'authorities'].forEach(
            (section) => (message[section] = change(message[section], section, passing)),
          ),
        )
      : passing.reply,
  ];

function firstTry(fault: Fault): Fault {
  const seen = new Set<string>();
  return (passing) =>
    seen.size < seen.add(`${passing.server} ${passing.name} ${passing.type}`).size ? fault(passing) : [passing.reply];
}

function withWrongId({ reply }: Passing) {
  return rewrite(reply, (message) => Object.assign(message, { id: message.id ^ 1, answers: [], authorities: [] }));
}

function replaying(): (passing: Passing) => Buffer[] {
  const earlier: Buffer[] = [];
  return ({ reply, query }) => {
    const other = earlier.find((old) => !old.subarray(12, query.length - 11).equals(query.subarray(12, -11)));
    earlier.unshift(reply);
    return other ? [Buffer.concat([query.subarray(0, 2), other.subarray(2)])] : [];
  };
}

const old = replaying();
const HARMLESS: Record<string, Fault> = {
  'the first reply is dropped': firstTry(() => []),
  'every reply is late': async ({ reply }) => [await sleep(800, reply)],
  'every reply is truncated, and TCP comes in pieces': ({ reply, tcp }) => [
    tcp ? reply : withFlags(reply.subarray(0, -5), TC),
  ],
  'a garbled reply comes first': ({ reply }) => [reply.subarray(0, reply.length - 30), Buffer.from('junk'), reply],
  'a reply with the wrong id comes first': (passing) => [withWrongId(passing), passing.reply],
  "another question's reply comes first": (passing) => [...old(passing), passing.reply],
  'every reply comes twice': ({ reply }) => [reply, reply],
  'one server of each zone refuses': ({ server, reply }) => [
    server === PARENT_1 || server === CHILD_2 ? withFlags(reply, 5) : reply,
  ],
  'referrals lack the DS': editing(
    ({ type }) => type === 'NS',
    (records) => records.filter((record) => !isDs(record)),
  ),
  'every reply claims to be validated': ({ reply }) => [withFlags(reply, AD)],
  'records come in reverse, and in upper case': editing(
    () => true,
    (records) => records.map((record) => ({ ...record, name: record.name.toUpperCase() })).reverse(),
  ),
};

const NO_ANSWER: Record<string, Fault> = {
  "the parent's replies are dropped": (passing) => (aboutDs(passing) ? [] : [passing.reply]),
  "the parent's replies have the wrong id": (passing) => [aboutDs(passing) ? withWrongId(passing) : passing.reply],
  "the parent's replies are cut short": (passing) => [aboutDs(passing) ? passing.reply.subarray(0, 60) : passing.reply],
  'only replayed replies arrive': replaying(),
  'TCP is truncated too': (passing) => [aboutDs(passing) ? withFlags(passing.reply, TC) : passing.reply],
  'TCP never answers': (passing) =>
    !aboutDs(passing) ? [passing.reply] : passing.tcp ? [] : [withFlags(passing.reply, TC)],
  'the parent answers REFUSED': (passing) => [aboutDs(passing) ? withFlags(passing.reply, 5) : passing.reply],
  'the parent answers SERVFAIL': (passing) => [aboutDs(passing) ? withFlags(passing.reply, 2) : passing.reply],
};

const FORGED: Record<string, Fault> = {
  'all signatures are stripped': editing(
    () => true,
    (records) => records.filter(({ type }) => type !== 'RRSIG'),
  ),
  "the parent's signatures are stripped": editing(aboutDs, (records) => records.filter(({ type }) => type !== 'RRSIG')),
  'the DS and its denial are stripped': editing(aboutDs, (records) =>
    records.filter(({ type }) => type === 'NS' || type === 'SOA'),
  ),
};

test('through the relay', { concurrency: 4, timeout: 300_000 }, async (t) => {
  const cases = (faults: Record<string, Fault>, expected: string[], status: number) =>
    Object.entries(faults).map(([title, fault]) =>
      t.test(`${title}: ${[...new Set(expected)].join(', ')}`, async () => {
        const result = await through(fault);
        assert.deepEqual([result.statuses, result.status], [expected, status]);
      }),
    );
  await Promise.all([
    ...cases(HARMLESS, TRUTH, 1),
    ...cases(
      NO_ANSWER,
      ZONES.map(() => 'indeterminate'),
      3,
    ),
    ...cases(
      FORGED,
      ZONES.map(() => 'bogus'),
      1,
    ),
  ]);
});

test('a forged DS does not mend a broken zone', async () => {
  const [, , , keyTag, , , digest] = lab.zones.get('broken.test.')!.signing![0].ds().split(' ');
  const forge = (record: any) =>
    record.type === 'DS'
      ? { ...record, data: { ...record.data, keyTag: Number(keyTag), digest: Buffer.from(digest, 'hex') } }
      : record;
  const { zone } = await through(
    editing(aboutDs, (records) => records.map(forge)),
    ['broken.test'],
  );
  assert.deepEqual([zone.status, codes(zone, 'error'), zone.parentDs], ['bogus', ['ds-bogus'], []]);
});

test("a forged absence is bogus, even with the parent's real denials for other names", async () => {
  assert.ok(denials.some(({ type }) => type === 'NSEC') && denials.some(({ type }) => type === 'NSEC3'));
  const forge = (records: any[], section: string) => [
    ...records.filter((record) => !isDs(record)),
    ...(section === 'authorities' ? denials : []),
  ];
  const { json } = await through(editing(aboutDs, forge), ['good.test', 'good.optout.test']);
  for (const zone of json.zones)
    assert.deepEqual([zone.status, codes(zone, 'error')], ['bogus', ['ds-absence-unproven']]);
  const above = await through(
    editing(({ name }) => name === 'optout.test.', forge),
    ['good.optout.test'],
  );
  assert.deepEqual(codes(above.zone, 'error'), ['chain-bogus']);
});

test('flipped bits never make a broken zone secure, or a signed one insecure', async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const flip: Fault = ({ reply, query, name, server }) => {
      const copy = Buffer.from(reply);
      if (ZONES.includes(name))
        copy[query.length + ((seed * 37 + server * 11) % Math.max(1, copy.length - query.length))] ^= 1 << (seed % 8);
      // A reply that cannot be read is then followed by the real one, which spares the test the time-out.
      return [copy, reply];
    };
    const [broken, ...signed] = (await through(flip, ZONES.slice(0, 3))).statuses;
    assert.ok(['bogus', 'indeterminate'].includes(broken), `seed ${seed}: ${broken}`);
    assert.ok(!signed.includes('insecure'), `seed ${seed}`);
  }
});

test('one malformed record is reported, and does not hide the others', async () => {
  const short = (type: number) => ({ name: 'good.test', type: `UNKNOWN_${type}`, data: Buffer.from([1]) });
  const adding = (type: number) =>
    editing(
      ({ type: asked, name }) => name === 'good.test.' && asked === 'DNSKEY',
      (records, section) => (section === 'answers' ? [short(type), ...records] : records),
    );
  const spare = await through(adding(46), ['good.test']);
  assert.deepEqual([spare.zone.status, codes(spare.zone, 'warning')], ['secure', ['record-malformed']]);
  const vital = await through(adding(48), ['good.test']);
  assert.deepEqual(
    [vital.zone.status, vital.zone.keys.length, findingOf(vital.zone, 'record-malformed').severity],
    ['bogus', 2, 'error'],
  );
});

test('where every query is lost, the remedy names resolver', { timeout: 60_000 }, async () => {
  const { status, zone } = await through(() => [], ['good.test']);
  assert.equal(status, 3);
  assert.match(findingOf(zone, 'unreachable').remedy, /resolver/);
});

test('many zones: nothing is asked twice, ids and ports vary, and each server has a bounded load', async () => {
  const seen: Passing[] = [];
  const inFlight = new Map<number, number>();
  let most = 0;
  const { statuses } = await through(async (passing) => {
    seen.push(passing);
    most = Math.max(most, inFlight.set(passing.server, (inFlight.get(passing.server) ?? 0) + 1).get(passing.server)!);
    await sleep(20);
    inFlight.set(passing.server, inFlight.get(passing.server)! - 1);
    return [passing.reply];
  }, MANY);
  assert.deepEqual(new Set(statuses), new Set(['insecure']));
  assert.ok(most > 8 && most <= 64, `${most} queries were in flight`);
  // A retry keeps its id.
  const distinct = (id: (passing: Passing) => string) => new Set(seen.map(id)).size;
  assert.equal(
    distinct(({ server, name, type }) => `${server} ${name} ${type}`),
    distinct(({ server, name, type, query }) => `${server} ${name} ${type} ${query.readUInt16BE(0)}`),
  );
  // A referral carries the DS set. Only its absence takes a query, as it does for a resolver.
  assert.deepEqual(new Set(seen.filter(({ type }) => type === 'DS').map(({ name }) => name)), new Set(MANY));
  assert.ok(
    distinct(({ query }) => `${query.readUInt16BE(0)}`) > seen.length * 0.9 &&
      distinct(({ sourcePort }) => `${sourcePort}`) > 20,
  );
});

test('a dead server costs one round of time-outs, not one for each zone', async () => {
  const lost = new Set<string>();
  const { json } = await through(
    ({ server, name, type, reply }) => (server === CHILD_2 && lost.add(name + type) ? [] : [reply]),
    MANY,
  );
  assert.ok(
    json.zones.every(
      (zone: any) => zone.status === 'insecure' && codes(zone, 'warning').includes('server-unreachable'),
    ),
  );
  assert.ok(lost.size <= 64, `${lost.size} queries went to the dead server`);
});

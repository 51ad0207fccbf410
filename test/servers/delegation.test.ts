// The way to a zone: the parent's word on its DS set, glue and name servers. named, delv and Unbound are the judges.
import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { createSecureServer } from 'node:http2';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import packet from 'dns-packet';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { knot } from '../lab/knot.ts';
import { CHILD_1, CHILD_2, healthy, Lab, PARENT_1, PARENT_2, SPARE, type Zone } from '../lab/lab.ts';
import { somePort } from '../lab/named.ts';
import { type Fault, type Passing, rewrite, startRelay, withFlags } from '../lab/relay.ts';
import { startResolver } from '../lab/resolver.ts';
import { codes, findingOf, folder, read, report, tool, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';
import { changing, flipped, matching } from '../lab/zones.ts';

const lab = new Lab();
const PARENTS = [PARENT_1, PARENT_2];
const [AA, SERVFAIL] = [0x0400, 2];
const [DEAD, KNOT] = [9, 7];
const EXPIRED = '-s now-9000 -e now-5000';
const MANY = Array.from({ length: 40 }, (_, index) => `many${index}.test.`);

type Change = (message: any, passing: Passing) => void;

const setOf = (record: any) => record.data?.typeCovered ?? record.type;
const inSections = (message: any, change: (records: any[]) => any[]) =>
  ['answers', 'authorities'].forEach((section) => (message[section] = change(message[section])));

/** Before each signature over `types` goes a copy that does not verify. */
const spare =
  (types: RegExp, fields: (data: any) => object = (data) => ({ expiration: data.expiration - 1 })): Change =>
  (message) =>
    inSections(message, (records) =>
      records.flatMap((record) =>
        record.type === 'RRSIG' && types.test(setOf(record))
          ? [{ ...record, data: { ...record.data, ...fields(record.data) } }, record]
          : record,
      ),
    );

/** What the parent `<key>.test.` does to its replies about its children, and the verdicts on a signed and an unsigned one. */
const PARENT_FAULTS: Record<string, [change: Change, signed: string, unsigned: string, cause?: RegExp]> = {
  'bad-spare': [spare(/^(DS|NSEC)/), 'bogus', 'bogus', /does not verify, and BIND gives up/],
  'bad-spare-nsec3': [spare(/^(DS|NSEC)/), 'bogus', 'bogus', /does not verify, and BIND gives up/],
  'bad-spare-soa': [spare(/^SOA/), 'secure', 'insecure'],
  'expired-spare': [spare(/^(DS|NSEC)/, (data) => ({ expiration: data.inception + 1 })), 'bogus', 'bogus'],
  'early-spare': [spare(/^(DS|NSEC)/, (data) => ({ inception: data.expiration - 1 })), 'bogus', 'bogus'],
  'unknown-spare': [spare(/^(DS|NSEC)/, (data) => ({ keyTag: data.keyTag ^ 1 })), 'secure', 'insecure'],
  'no-soa': [
    (message) => inSections(message, (records) => records.filter((record) => setOf(record) !== 'SOA')),
    'secure',
    'bogus',
    /has no SOA/,
  ],
  'unsigned-soa': [
    (message) => inSections(message, (records) => records.filter(({ data }) => data.typeCovered !== 'SOA')),
    'secure',
    'bogus',
    /the SOA in its denial is bogus/,
  ],
  referral: [
    (message, { type, name }) => {
      if (type !== 'DS') return;
      const proof = [...message.answers, ...message.authorities].filter((record) => setOf(record) !== 'SOA');
      message.flags &= ~AA;
      message.answers = [];
      message.authorities = [{ name, type: 'NS', ttl: 60, data: `ns4.${name}` }, ...proof];
      message.additionals.push({ name: `ns4.${name}`, type: 'A', ttl: 60, data: lab.address(CHILD_1) });
    },
    'secure',
    'bogus',
    /a referral to the child/,
  ],
};

/** BIND loads no DS of the wrong length, so the relay adds these, signed by Net::DNS::SEC. */
const DIGESTS: Record<string, [rdata: string, status: string]> = {
  short: ['9a840d01aabbccddeeff', 'bogus'],
  long: [`9a840d02${'ab'.repeat(33)}`, 'bogus'],
  'unknown-algorithm': ['9a846302aabbccddeeff', 'bogus'],
  'unknown-digest': ['9a840d63aabbccddeeff', 'secure'],
};
const dsSets = new Map<string, object[]>();

function signDsSet(name: string, rdata: string) {
  const [, , , tag, , , digest] = lab.zones.get(name)!.signing![0].ds().split(' ');
  const both = [`${Number(tag).toString(16).padStart(4, '0')}0d02${digest}`, rdata];
  const lines = both.map((hex) => `${name} 3600 IN DS \\# ${hex.length / 2} ${hex}`);
  const script = `my $key = shift; my $sig = Net::DNS::RR::RRSIG->create([map { Net::DNS::RR->new($_) } @ARGV], $key, siginception => time - 3600);
    print unpack 'H*', $sig->rdata`;
  const key = `${lab.zones.get('test.')!.signing![1].path}.private`;
  const rrsig = tool('perl', ['-MNet::DNS', '-MNet::DNS::SEC', '-e', script, key, ...lines]);
  const record = (type: number, hex: string) => ({
    name,
    ttl: 3600,
    type: `UNKNOWN_${type}`,
    data: Buffer.from(hex, 'hex'),
  });
  return [...both.map((hex) => record(43, hex)), record(46, rrsig)];
}

const faults: Fault = (passing) => {
  const { server, name, reply } = passing;
  // Without the additional section, only a query shows a host's own address.
  if (!PARENTS.includes(server) && /(moved|lean)\.test\.$/.test(name))
    return [
      rewrite(
        reply,
        (message) => (message.additionals = message.additionals.filter(({ type }: any) => type === 'OPT')),
      ),
    ];
  if (!PARENTS.includes(server)) return [reply];
  const [, child = '', parent = ''] = /([^.]+)\.([^.]+)\.test\.$/.exec(name) ?? [];
  const dsSet = [...dsSets].find(([zone]) => `.${name}`.endsWith(`.${zone}`))?.[1];
  const swap = (records: any[]) =>
    records.some(({ type }) => type === 'DS')
      ? [...records.filter((record) => setOf(record) !== 'DS'), ...dsSet!]
      : records;
  if (dsSet) return [rewrite(reply, (message) => inSections(message, swap))];
  const [change] = (/signed$/.test(child) && PARENT_FAULTS[parent]) || [];
  return [change ? rewrite(reply, (message) => change(message, passing)) : reply];
};

const online = knot(
  lab.address(KNOT),
  lab.port,
  `mod-onlinesign:\n  - id: sign\nzone:\n  - domain: online.test.\n    file: zone\n    module: mod-onlinesign/sign`,
);
const running: { stop: () => unknown }[] = [lab];
let relay: Awaited<ReturnType<typeof startRelay>>;
let unbound: Awaited<ReturnType<typeof startUnbound>>;
let named: Awaited<ReturnType<typeof startResolver>>['named'];
let checked: any;
const recording = join(folder(), 'recording.json');

const add = (name: string, zone: Zone = {}) => lab.add(name, { ...healthy(name), ...zone });
const check = (args: string[], port = relay.port) => lab.check([...args, '--dns-port', String(port)]);
const zoneOf = (name: string) => checked.zones.find(({ zone }: any) => zone === name);
const summary = (name: string) => [zoneOf(name).status, codes(zoneOf(name))];
const replacing = (from: string, to: string) => (lines: string[]) => lines.map((line) => line.replace(from, to));
const checkedZones = () => [...lab.zones.keys()].filter((name) => !MANY.includes(name));

async function strictest(name: string) {
  const verdicts = [await named(name), await unbound.delv(name)];
  return verdicts.includes('bogus') ? 'bogus' : (assert.equal(verdicts[0], verdicts[1]), await unbound.unbound(name));
}

async function through(fault: Fault, args: string[]) {
  const own = await startRelay(
    [1, 2, 3, 4, 5, 6, KNOT].map((server) => lab.address(server)),
    lab.port,
  );
  own.fault = fault;
  return check(args, own.port).finally(own.close);
}

before(async () => {
  for (const key of Object.keys(PARENT_FAULTS)) {
    add(`${key}.test.`, { servers: PARENTS, flags: key.endsWith('nsec3') ? '-3 -' : '' });
    add(`signed.${key}.test.`);
    lab.add(`unsigned.${key}.test.`, {});
  }
  for (const [key, [rdata]] of Object.entries(DIGESTS)) {
    add(`${key}.test.`);
    dsSets.set(`${key}.test.`, signDsSet(`${key}.test.`, rdata));
  }
  for (const name of [
    'below.short.test.',
    'below.signed.bad-spare.test.',
    'below.unsigned.no-soa.test.',
    'below.aliases.test.',
  ])
    add(name, { servers: [SPARE] });

  const [a4, a5] = [lab.address(CHILD_1), lab.address(CHILD_2)];
  add('hosts.test.', {
    servers: [SPARE],
    records: [
      `a A ${a4}`,
      `b A ${a5}`,
      `s A ${lab.address(SPARE)}`,
      'c CNAME a',
      'd CNAME b',
      `dead A ${lab.address(DEAD)}`,
    ],
  });
  add('forged-host.test.', {
    servers: [SPARE],
    records: [`a A ${a4}`],
    edit: changing(matching('forged-host.test.', 'a', 'A', 'RRSIG'), flipped),
  });
  add('on-forged-host.test.', { hosts: ['a.forged-host.test.'] });
  add('aliases.test.', { hosts: ['c.hosts.test.', 'd.hosts.test.'] });
  add('one-alias.test.', { hosts: ['a.hosts.test.', 'd.hosts.test.'] });
  add('alias-and-dead.test.', { hosts: ['c.hosts.test.', 'dead.hosts.test.'] });
  lab.add('own-alias.test.', { hosts: ['a.hosts.test.'], edit: replacing('NS a.hosts', 'NS c.hosts') });

  // The glue leads to the first server, and the host's own record to the second.
  add('moved.test.', { hosts: ['ns.moved.test.'], records: [`ns A ${a5}`], second: { flags: EXPIRED } });
  add('well-moved.test.', { hosts: ['ns.well-moved.test.'], records: [`ns A ${a5}`] });
  add('sibling.test.', { hosts: ['ns6.sibling-host.test.'], second: { flags: EXPIRED } });
  lab.add('sibling-host.test.', { servers: [CHILD_1], hosts: ['ns6.sibling-host.test.'], records: [`ns6 A ${a5}`] });
  lab.add('half-dead.test.', {
    servers: [SPARE],
    hosts: ['ns.half-dead.test.', 's.hosts.test.'],
    records: [`ns A ${lab.address(DEAD)}`, `web A ${a4}`],
  });
  add('hosted.test.', { hosts: ['web.half-dead.test.'] });
  lab.zones.get('test.')!.records = [
    `ns.moved A ${a4}`,
    `ns.well-moved A ${a4}`,
    `ns6.sibling-host A ${a4}`,
    `ns.half-dead A ${lab.address(DEAD)}`,
  ];
  const lean = healthy('lean.test.');
  const entry = lean.signing[0];
  lab.add('lean.test.', {
    ...lean,
    records: [
      '@ A 192.0.2.1',
      'www A 192.0.2.1',
      'www AAAA 2001:db8::1',
      entry.ds().replace(' DS ', ' CDS '),
      entry.record.replace(' DNSKEY ', ' CDNSKEY '),
    ],
  });

  for (const name of ['providers.test.', 'lagging.test.']) {
    const [k1, k2, z1, z2] = [ksk(name), ksk(name), zsk(name), zsk(name)];
    const second = name === 'lagging.test.' ? { signing: [k1, k2, z1] } : { signing: [k2, z2], idle: [z1] };
    lab.add(name, { signing: [k1, z1], idle: [z2], ds: [k1, k2], second });
  }
  for (const [chain, flags] of Object.entries({ nsec: '', nsec3: '-3 -', 'opt-out': '-3 - -A' })) {
    add(`${chain}.test.`, { flags, servers: PARENTS, records: ['named TXT "x"'] });
    for (const label of ['lost', 'named'])
      add(`${label}.${chain}.test.`, { servers: PARENTS, delegatedTo: [], ds: [] });
  }
  for (const name of MANY) lab.add(name, {});

  write(join(online.dir, 'zone'), `$TTL 3600\n@ SOA a. b. 1 1 1 1 3600\n@ NS ns7\nns7 A ${lab.address(KNOT)}\n`);
  running.push(await online.start());
  lab.add('online.test.', {
    servers: [KNOT],
    ds: [online.keymgr('online.test.', 'ds').split('\n')[0].replace(' DS ', ' IN DS ')],
  });

  await lab.start();
  relay = await startRelay(
    [1, 2, 3, 4, 5, 6, KNOT].map((server) => lab.address(server)),
    lab.port,
  );
  relay.fault = faults;
  unbound = await startUnbound(Object.create(lab, { port: { value: relay.port } }), 0, 'aggressive-nsec: no');
  const resolver = await startResolver(lab, 'synth-from-dnssec no;', relay.port);
  running.push(unbound, resolver, { stop: relay.close });
  named = resolver.named;
  checked = (await check([...checkedZones(), '--record', recording])).json;
});
after(() => Promise.all(running.map((one) => one.stop())));

for (const [key, [, status]] of Object.entries(DIGESTS))
  test(`a DS beside a good one, ${key}: ${status}`, async () => {
    const zone = zoneOf(`${key}.test.`);
    assert.deepEqual([await named(zone.zone), zone.status], [status, status]);
    if (status === 'bogus') assert.match(findingOf(zone, 'ds-bogus').message, /key 39556 has a digest of \d+ octets/);
  });

test('the right keys do not pass under a DS of the wrong length', async () => {
  const { status, zone } = await check(['--keys', keyFolder(lab.zones.get('short.test.')!.signing!)]);
  assert.deepEqual([status, zone.status], [1, 'bogus']);
});

for (const [key, [, signed, unsigned, cause]] of Object.entries(PARENT_FAULTS))
  for (const [child, status, code] of [
    ['signed', signed, 'ds-bogus'],
    ['unsigned', unsigned, 'ds-absence-unproven'],
  ])
    test(`the parent's reply, ${key}: its ${child} child is ${status}`, async () => {
      const zone = zoneOf(`${child}.${key}.test.`);
      assert.equal(await strictest(zone.zone), status, 'the peers');
      assert.equal(zone.status, status);
      if (status === 'bogus') assert.match(findingOf(zone, code).message, cause ?? /BIND gives up/);
    });

for (const name of [
  'below.short.test.',
  'below.signed.bad-spare.test.',
  'below.unsigned.no-soa.test.',
  'below.aliases.test.',
])
  test(`the same fault further up breaks the chain: ${name}`, async () => {
    assert.deepEqual(
      [await named(name), zoneOf(name).status, codes(zoneOf(name), 'error')],
      ['bogus', 'bogus', ['chain-bogus']],
    );
  });

test("stale glue: the server at the host's own address is asked too", async (t) => {
  const second = await startUnbound(lab, 1);
  t.after(second.stop);
  for (const name of ['moved.test.', 'sibling.test.']) {
    assert.deepEqual([await unbound.unbound(name), await second.unbound(name)], ['secure', 'bogus']);
    assert.deepEqual(summary(name), ['bogus', ['glue-stale', 'rrsig-expired']]);
    const { message } = findingOf(zoneOf(name), 'glue-stale');
    assert.ok(
      message.includes(`says ${lab.address(CHILD_1)}, and its own records say ${lab.address(CHILD_2)}`),
      message,
    );
  }
  assert.equal(await named('well-moved.test.'), 'secure');
  assert.deepEqual(summary('well-moved.test.'), ['secure', ['glue-stale']]);
});

test('one zone takes at most 6 round trips', async () => {
  // A round ends when no query has come for a while. A slow machine can only split one, so the best of three counts.
  const counts: number[] = [];
  while (counts.length < 3 && !counts.some((count) => count <= 6)) {
    let [rounds, timer] = [0, undefined as NodeJS.Timeout | undefined];
    const held: (() => void)[] = [];
    const { zone } = await through(
      async (passing) => {
        clearTimeout(timer);
        timer = setTimeout(() => [rounds++, held.splice(0).forEach((release) => release())], 150);
        await new Promise<void>((release) => held.push(release));
        return faults(passing);
      },
      ['lean.test'],
    );
    assert.equal(zone.status, 'secure');
    counts.push(rounds);
  }
  assert.ok(Math.min(...counts) <= 6, String(counts));
});

test('a recording replays exactly, and one without the hosts and DS queries keeps its verdicts', async () => {
  const replay = (file: string, zones: string[]) =>
    report(['check', ...zones, '--replay', file, '--trust-anchor', lab.anchor]);
  assert.deepEqual((await replay(recording, checkedZones())).json, checked);
  const old = JSON.parse(read(recording));
  old.exchanges = old.exchanges.filter(
    ({ name, type }: any) => !/^ns\d/.test(name) && !(type === 'DS' && /^(unsigned|sibling)/.test(name)),
  );
  const zones = ['lean.test.', 'unsigned.unknown-spare.test.'];
  const { json } = await replay(write(join(folder(), 'old.json'), JSON.stringify(old)), zones);
  assert.deepEqual(json.zones, zones.map(zoneOf));
});

for (const [name, status, severity] of [
  ['aliases.test.', 'bogus', 'error'],
  ['alias-and-dead.test.', 'bogus', 'error'],
  ['one-alias.test.', 'secure', 'warning'],
])
  test(`name servers that are CNAMEs, ${name} ${status}`, async () => {
    const zone = zoneOf(name);
    assert.deepEqual(
      [await named(name), zone.status, findingOf(zone, 'ns-cname').severity],
      [status, status, severity],
    );
  });

test("CNAMEs in the zone's own NS set break it once BIND has that set", async () => {
  await named('own-alias.test.', 'NS');
  assert.equal(await named('x.own-alias.test.', 'TXT'), 'bogus');
  assert.equal(findingOf(zoneOf('own-alias.test.'), 'ns-cname').severity, 'error');
});

test('CNAMEs are seen through a resolver that follows them', async () => {
  const { zone } = await report([
    'check',
    'aliases.test',
    '--resolver',
    unbound.resolver,
    '--trust-anchor',
    lab.anchor,
  ]);
  assert.deepEqual([zone.status, codes(zone)], ['bogus', ['ns-cname']]);
});

test("a host is found where its zone's glued server is dead and a glueless one lives", async () => {
  assert.deepEqual([await named('hosted.test.'), summary('hosted.test.')], ['secure', ['secure', []]]);
});

test("a server's address needs no valid signature, since what it serves is validated", async () => {
  assert.deepEqual([await named('on-forged-host.test.'), summary('on-forged-host.test.')], ['secure', ['secure', []]]);
  assert.equal(await named('a.forged-host.test.', 'A'), 'bogus');
});

test('providers with their own KSKs are consistent (RFC 8901 §2.1.2), and a secondary that lags is not', async () => {
  assert.deepEqual([await strictest('providers.test.'), zoneOf('providers.test.').status], ['secure', 'secure']);
  assert.ok(!codes(zoneOf('providers.test.')).includes('dnskey-inconsistent'));
  assert.ok(codes(zoneOf('lagging.test.')).includes('dnskey-inconsistent'));
});

for (const name of [
  'lost.nsec.test.',
  'named.nsec.test.',
  'lost.nsec3.test.',
  'named.nsec3.test.',
  'lost.opt-out.test.',
  'named.opt-out.test.',
])
  test(`a child that is served and not delegated is told so: ${name}`, async () => {
    assert.deepEqual([await strictest(name), zoneOf(name).status], ['bogus', 'bogus']);
    const { message, remedy } = findingOf(zoneOf(name), 'ds-absence-unproven');
    assert.match(message, /is served, but .* has no NS set for it/);
    assert.match(remedy, /^Add the NS set/);
  });

test('under compact denial, a missing name is not said to exist', async () => {
  const message = async (fault: Fault) =>
    findingOf((await through(fault, ['gone.online.test'])).zone, 'not-a-zone').message;
  assert.match(await message(({ reply }) => [reply]), /online\.test\. has no NS set for it/);
  // This Knot is older than NXNAME (RFC 9824 §2).
  const marked = (record: any) => record.type === 'NSEC' && (record.data.rrtypes = ['RRSIG', 'NSEC', 'UNKNOWN_128']);
  assert.match(
    await message(({ name, reply }) => [
      name === 'gone.online.test.' ? rewrite(reply, (one) => one.authorities.forEach(marked)) : reply,
    ]),
    /does not exist in online\.test\./,
  );
});

for (const [zoneName, question] of [
  ['lean.test', 'www.lean.test. A'],
  ['lean.test', 'lean.test. DNSKEY'],
  ['lean.test', 'lean.test. SOA'],
  ['lean.test', 'test. DNSKEY'],
  ['many0.test', 'many0.test. DS'],
])
  test(`servers that fail only on ${question} are not blamed on port 53`, async () => {
    const failing: Fault = ({ name, type, reply }) => [
      `${name} ${type}` === question ? withFlags(reply, SERVFAIL) : reply,
    ];
    const { zone } = await through(failing, [zoneName]);
    assert.equal(zone.status, 'indeterminate');
    assert.match(findingOf(zone, 'unreachable').remedy, /^The servers answer other questions/);
  });

for (const [version, serve] of [
  ['1.1', createServer],
  ['2', createSecureServer],
] as const)
  test(`over HTTP/${version}, the wait behind other queries is no time-out`, async (t) => {
    const [cwd, address, port] = [folder(), lab.address(30), somePort()];
    const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=doh -addext subjectAltName=IP:${address}`;
    tool('openssl', `${flags} -keyout key.pem -out cert.pem`.split(' '), { cwd });
    const [host, upstream] = unbound.resolver.split('#');
    const slow: string[] = [];
    const answer = async (request: any, response: any) => {
      const query = await buffer(request);
      const socket = createSocket('udp4');
      const reply = await new Promise((settle) => socket.once('message', settle).send(query, Number(upstream), host));
      socket.close();
      const [{ name, type }] = packet.decode(query).questions;
      // More than half the time-out, so that a query that waits for one other is lost.
      if (type === 'DS' && MANY.includes(`${name}.`)) await sleep(2600, slow.push(name));
      response.end(reply);
    };
    const server = (serve as any)({ key: read(cwd, 'key.pem'), cert: read(cwd, 'cert.pem') }, answer);
    await new Promise((settle) => server.listen(port, address, settle));
    t.after(() => server.close());
    const { json } = await report(
      ['check', ...MANY, '--resolver', `https://${address}:${port}/`, '--trust-anchor', lab.anchor],
      {
        env: { NODE_EXTRA_CA_CERTS: join(cwd, 'cert.pem') },
      },
    );
    assert.deepEqual(new Set(json.zones.map(({ status }: any) => status)), new Set(['insecure']));
    assert.equal(slow.length, MANY.length, 'none is asked again');
  });

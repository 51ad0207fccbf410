// Beyond the SOA: on the questions that we ask, our verdict equals the stricter of Unbound's and named's.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import packet from 'dns-packet';
import { type Key, keyFolder, ksk, zsk } from '../lab/keys.ts';
import { knot } from '../lab/knot.ts';
import { CHILD_1, CHILD_2, healthy, Lab, SPARE, type Zone } from '../lab/lab.ts';
import { rewrite, startRelay } from '../lab/relay.ts';
import { startResolver } from '../lab/resolver.ts';
import { cli, codes, findingOf, folder, read, report, seconds, stamp, tool, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';
import { changing, checkRecorded, fieldsOf, flipped, matching } from '../lab/zones.ts';

const lab = new Lab();
const APEX = ['@ A 192.0.2.1', '@ AAAA 2001:db8::1', '@ MX 10 Mail.Example.', '@ TXT "text"'];
const WWW = ['www A 192.0.2.2'];
const WILD = ['* A 192.0.2.3'];
const CHAINS = { NSEC: '', NSEC3: '-3 -', 'opt-out': '-3 - -A' };

const badSig = (z: string, owner: string, set: string) => changing(matching(z, owner, set, 'RRSIG'), flipped);
const noSig = (z: string, owner: string, set: string) => changing(matching(z, owner, set, 'RRSIG'), () => []);
const noSet = (z: string, owner: string, set: string) => (lines: string[]) =>
  changing(matching(z, owner, set), () => [])(noSig(z, owner, set)(lines));

/** The zone as the same keys sign it with other records or flags. */
function signedAs(z: string, keys: Key[], records: string[], flags = '') {
  const text = [
    '$TTL 3600',
    '@ SOA a. b. 1 1 1 1 3600',
    '@ NS ns4',
    '@ NS ns5',
    'ns4 A 192.0.2.4',
    'ns5 A 192.0.2.5',
    ...keys.map(({ record }) => record),
    ...records,
  ];
  const args = [
    '-q',
    '-P',
    '-x',
    '-O',
    'full',
    '-o',
    z,
    '-f',
    '-',
    ...flags.split(' ').filter(Boolean),
    'zone',
    ...keys.map(({ path }) => path),
  ];
  return tool('dnssec-signzone', args, { cwd: folder({ zone: `${text.join('\n')}\n` }) })
    .replace(/[ \t]+/g, ' ')
    .split('\n');
}

/** Takes the lines that `test` chooses from another signing. */
const mixed = (other: string[], test: (line: string) => boolean) => (lines: string[]) => [
  ...lines.filter((line) => !test(line)),
  ...other.filter(test),
];
const isChain = (line: string) => /^NSEC3?$/.test(fieldsOf(line).set);

/** `findings` are all that there must be. */
type Row = [title: string, status: string, findings: string, make: (z: string, keys: Key[], flags: string) => Zone];

// prettier-ignore
const FOR_EACH_CHAIN: Row[] = [
  ['a plain zone', 'secure', '', () => ({ records: [...APEX, ...WWW, 'www AAAA 2001:db8::2'] })],
  ['a wildcard', 'secure', '', () => ({ records: WILD })],
  ['a wildcard CNAME', 'secure', '', () => ({ records: [...APEX, '* CNAME @'] })],
  ['a wildcard without addresses', 'secure', '', () => ({ records: ['* TXT "x"'] })],
  ['www is an empty non-terminal', 'secure', '', () => ({ records: ['a.www A 192.0.2.1'] })],
  ['www is delegated to dead servers', 'secure', '', () => ({ records: ['www NS ns.www', `ns.www A ${lab.address(9)}`] })],
  ['www is above an unsigned delegation', 'secure', '', () => ({ records: ['a.www NS ns4'] })],
  ['a bad signature over the denials', 'bogus', 'rrsig-invalid', () => ({ edit: changing((line) => isChain(line) && fieldsOf(line).type === 'RRSIG', flipped) })],
  ['a name that is gone, and still in the chain', 'bogus', 'denial-invalid', (z, keys, flags) => ({ edit: mixed(signedAs(z, keys, WWW, flags), isChain) })],
  ['an address that is added to the apex after signing', 'bogus', 'rrsig-missing denial-contradicted', (z) => ({ edit: (lines) => [...lines, `${z} 3600 IN A 192.0.2.1`] })],
  ['a type that is gone, and still in the map', 'bogus', 'denial-invalid', (z) => ({ records: APEX, edit: noSet(z, '@', 'MX') })],
  ['a wildcard that is gone, and still in the chain', 'bogus', 'denial-invalid', (z) => ({ records: WILD, edit: noSet(z, '*', 'A') })],
];

// prettier-ignore
const ROWS: Row[] = [
  ...Object.entries(CHAINS).flatMap(([chain, flags]) => FOR_EACH_CHAIN.map(([title, status, findings, make]): Row => [`${chain}: ${title}`, status, findings, (z, keys) => ({ flags, ...make(z, keys, flags) })])),
  ...Object.entries(CHAINS).map(([chain, flags]): Row => [`${chain}: a wildcard that the chain does not know`, chain === 'opt-out' ? 'secure' : 'bogus', chain === 'opt-out' ? '' : 'denial-invalid denial-contradicted', (z, keys) => ({ flags, records: WILD, edit: mixed(signedAs(z, keys, [], flags), isChain) })]),
  ...['NS', 'A', 'AAAA', 'MX', 'TXT'].map((type): Row => [`a bad signature over the apex ${type} set`, 'bogus', 'rrsig-invalid', (z) => ({ records: APEX, edit: badSig(z, '@', type) })]),
  ['no signature over www', 'bogus', 'rrsig-missing', (z) => ({ records: WWW, edit: noSig(z, 'www', 'A') })],
  ['an address that was changed after signing', 'bogus', 'rrsig-invalid', (z) => ({ records: WWW, edit: changing(matching(z, 'www', 'A'), (line) => line.replace(/2$/, '9')) })],
  ['only www has expired', 'bogus', 'rrsig-expired', (z, keys) => ({ records: WWW, edit: mixed(signedAs(z, keys, WWW, '-s now-9000 -e now-5000'), matching(z, 'www', 'A', 'RRSIG')) })],
  ['an expired signature before a good one', 'bogus', 'rrsig-expired', (z, keys) => ({ records: WWW, edit: (lines) => [...signedAs(z, keys, WWW, '-s now-9000 -e now-5000').filter(matching(z, 'www', 'A', 'RRSIG')), ...lines] })],
  ['only www expires soon', 'secure', 'rrsig-expiring', (z, keys) => ({ records: WWW, edit: mixed(signedAs(z, keys, WWW, '-s now-900000 -e now+9000'), matching(z, 'www', 'A', 'RRSIG')) })],
  ['www is signed by a key that is gone', 'bogus', 'rrsig-no-key', (z) => ({ records: WWW, edit: mixed(signedAs(z, [zsk(z)], WWW), matching(z, 'www', 'A', 'RRSIG')) })],
  ['a bad signature over a wildcard', 'bogus', 'rrsig-invalid', (z) => ({ records: WILD, edit: badSig(z, '*', 'A') })],
  ['no NSEC records', 'bogus', 'rrsig-missing', () => ({ edit: changing(isChain, () => []) })],
  ['www leads to a name in the zone', 'secure', '', () => ({ records: ['www CNAME a', 'a CNAME b', 'b A 192.0.2.1'] })],
  ['www leads to a name with a bad signature', 'bogus', 'rrsig-invalid', (z) => ({ records: ['www CNAME b', 'b A 192.0.2.1'], edit: badSig(z, 'b', 'A') })],
  ['www leads to no name', 'secure', '', () => ({ records: ['www CNAME nothing'] })],
  ['www leads out of the zone, to dead servers', 'secure', '', () => ({ records: ['www CNAME www.dead.test.'] })],
  ['a bad signature over the CNAME', 'bogus', 'rrsig-invalid', (z) => ({ records: ['www CNAME @'], edit: badSig(z, 'www', 'CNAME') })],
  ['www leads through a DNAME', 'secure', '', () => ({ records: ['www CNAME a.old', 'old DNAME New', 'a.new A 192.0.2.1'] })],
  ['a bad signature over the DNAME', 'bogus', 'rrsig-invalid', (z) => ({ records: ['www CNAME a.old', 'old DNAME new', 'a.new A 192.0.2.1'], edit: badSig(z, 'old', 'DNAME') })],
  ['www is delegated, with a bad signature over the denial of its DS', 'bogus', 'rrsig-invalid', (z) => ({ records: ['www NS ns4'], edit: badSig(z, 'www', 'NSEC') })],
  ['NSEC3 with a salt and 10 iterations', 'secure', 'nsec3-parameters', () => ({ flags: '-3 ABCD -H 10' })],
  ['a signature of 63 octets', 'bogus', 'rrsig-invalid', (z) => ({ records: WWW, edit: changing(matching(z, 'www', 'A', 'RRSIG'), (line) => [...line.split(' ').slice(0, 12), Buffer.from(line.split(' ').slice(12).join(''), 'base64').toString('base64', 1)].join(' ')) })],
];

const nameOf = (index: number) => `row${index}.test.`;
const rowNamed = (title: string) => nameOf(ROWS.findIndex(([one]) => one === title));

/** One record of a signed zone is dropped, or has a character changed. */
const SPOILED = fc.sample(
  fc.record({
    flags: fc.constantFrom(...Object.values(CHAINS)),
    records: fc.constantFrom(
      [...APEX, ...WWW],
      [...WILD, APEX[2]],
      ['www CNAME a.b', 'a.b A 192.0.2.1'],
      ['* CNAME @', APEX[0], 'a.www TXT "x"'],
    ),
    which: fc.nat(),
    drop: fc.boolean(),
  }),
  Number(process.env.FUZZ_RUNS) ? { numRuns: 600 } : { numRuns: 60, seed: 1 },
);
const spoiledLines: string[] = [];

function spoiling(index: number) {
  const { which, drop } = SPOILED[index];
  return (lines: string[]) => {
    // Without these, named does not load or serve the zone.
    const open = lines.filter(
      (line) => line.includes(' IN ') && !/^ns\d/.test(line) && !/^(SOA|NS|NSEC3PARAM)$/.test(fieldsOf(line).type),
    );
    const line = open[which % open.length];
    const { type } = fieldsOf(line);
    const edits: Record<string, string> = {
      A: `${line}0`,
      AAAA: `${line}0`,
      TXT: `${line} "y"`,
      NSEC: `${line} SRV`,
      NSEC3: `${line} SRV`,
    };
    const changed = drop ? undefined : type === 'RRSIG' ? flipped(line) : edits[type];
    spoiledLines[index] = `${line} -> ${changed ?? 'dropped'}`;
    return changing(
      (one) => one === line,
      () => changed ?? [],
    )(lines);
  };
}

const online = knot(
  lab.address(7),
  lab.port,
  `mod-onlinesign:\n  - id: sign\nzone:\n  - domain: online.test.\n    file: zone\n    module: mod-onlinesign/sign`,
);
const servers: { stop: () => unknown }[] = [lab];
let unbound: Awaited<ReturnType<typeof startUnbound>>;
let named: Awaited<ReturnType<typeof startResolver>>['named'];
let checked: Awaited<ReturnType<typeof checkRecorded>>;

before(async () => {
  lab.add('dead.test.', { delegatedTo: [9], servers: [9] });
  for (const [index, [, , , make]] of ROWS.entries()) {
    const zone = healthy(nameOf(index));
    lab.add(nameOf(index), { ...zone, ...make(nameOf(index), zone.signing, '') });
  }
  for (const [index, { flags, records }] of SPOILED.entries())
    lab.add(`spoiled${index}.test.`, {
      ...healthy(`spoiled${index}.test.`),
      servers: [CHILD_1],
      flags,
      records: [...records],
      edit: spoiling(index),
    });

  const add = (z: string, make: (keys: Key[]) => Zone) => {
    const zone = healthy(z);
    lab.add(z, { ...zone, ...make(zone.signing) });
  };
  for (const [chain, flags] of Object.entries(CHAINS)) {
    const z = `${chain.toLowerCase()}.liar.test.`;
    add(z, (keys) => ({ flags, records: WILD, edit: mixed(signedAs(z, keys, ['* TXT "x"'], flags), isChain) }));
  }
  for (const [index, order] of ['first', 'last'].entries()) {
    const z = `${order}.test.`;
    const [entry, zsks] = [ksk(z), [zsk(z), zsk(z)].sort((a, b) => a.tag - b.tag)];
    const isSpare = (line: string) => matching(z, '@', 'SOA', 'RRSIG')(line) && line.includes(` ${zsks[index].tag} `);
    lab.add(z, { signing: [entry, ...zsks], ds: [entry], edit: changing(isSpare, flipped) });
  }
  add('half.test.', () => ({ records: WWW, second: { edit: badSig('half.test.', 'www', 'A') } }));
  add('deep.test.', () => ({
    records: [
      'mail 2d A 192.0.2.1',
      '_sip._udp SRV 0 0 1 Mail',
      'tel NAPTR 1 1 "u" "E2U" "" Mail',
      'bad TXT "x"',
      'near CNAME mail',
      'far CNAME cdn',
      'cdn CNAME www.dead.test.',
    ],
    edit: badSig('deep.test.', 'bad', 'TXT'),
  }));
  add('loop.test.', () => ({ records: ['www CNAME a', 'a CNAME www'] }));
  add('many.test.', () => ({ flags: '-3 - -H 100' }));
  for (const kind of ['signed', 'unsigned']) add(`${kind}.parent.test.`, () => ({}));
  lab.add('www.signed.parent.test.', { ...healthy('www.signed.parent.test.'), records: APEX });
  lab.add('www.unsigned.parent.test.', { records: APEX });

  const text = [
    '$TTL 3600',
    '@ SOA a. b. 1 1 1 1 3600',
    '@ NS ns7',
    `ns7 A ${lab.address(7)}`,
    ...APEX,
    ...WWW,
    '*.wild A 192.0.2.1',
  ];
  write(join(online.dir, 'zone'), `${text.join('\n')}\n`);
  servers.push(await online.start());
  const [ds] = online.keymgr('online.test.', 'ds').split('\n');
  lab.add('online.test.', { servers: [7], ds: [ds.replace(' DS ', ' IN DS ')] });

  await lab.start();
  // Each question is judged by itself, and not from the denials that others left in the cache.
  unbound = await startUnbound(lab, 0, 'aggressive-nsec: no');
  const resolver = await startResolver(lab, 'synth-from-dnssec no;');
  servers.push(unbound, resolver);
  named = resolver.named;
  checked = await checkRecorded(
    lab,
    [...lab.zones.keys()].filter((z) => !/^(\.|test\.|dead\.|www\.)/.test(z)),
  );
});
after(() => Promise.all(servers.map((server) => server.stop())));

/** A name that leads to dead servers fails for that, so the resolvers are asked only for what this zone says of it. */
async function peersOn(z: string) {
  const { questions } = checked.of.get(z)!;
  const records = lab.zones.get(z)!.records ?? [];
  const own = records.some((line) => line.startsWith('www NS'))
    ? 'DS'
    : records.includes('www CNAME www.dead.test.') && 'CNAME';
  const verdicts = await Promise.all(
    [...questions, [z, 'NS']]
      // Resolvers use the address of a server without validating it.
      .filter(([name]) => !/^ns\d\./.test(name))
      .map(([name, type]) => [name, (name === `www.${z}` && own) || type])
      .flatMap(([name, type]) => [unbound.unbound(name, type), named(name, type)]),
  );
  return verdicts.includes('bogus') ? 'bogus' : 'secure';
}

for (const [index, [title, status, findings]] of ROWS.entries())
  test(`${title}: ${status}`, async () => {
    const { zone } = checked.of.get(nameOf(index))!;
    assert.equal(await peersOn(nameOf(index)), status, 'the peers');
    const [found, allowed] = [codes(zone), findings.split(' ').filter(Boolean)];
    assert.deepEqual(
      [zone.status, found.filter((code) => !allowed.includes(code))],
      [status, []],
      JSON.stringify(zone.findings),
    );
    assert.equal(found.includes(allowed[0]), allowed.length > 0, JSON.stringify(zone.findings));
  });

test('one record spoiled at random: the verdict is that of the stricter resolver', async () => {
  const statuses = [];
  for (const index of SPOILED.keys()) {
    const { zone } = checked.of.get(`spoiled${index}.test.`)!;
    assert.equal(zone.status, await peersOn(zone.zone), `${spoiledLines[index]} ${JSON.stringify(zone.findings)}`);
    statuses.push(zone.status);
  }
  assert.deepEqual(new Set(statuses), new Set(['bogus', 'secure']));
});

test('through a resolver, each verdict is the same', async () => {
  const { json } = await lab.check([
    '--resolver',
    unbound.resolver,
    ...ROWS.map((_, index) => nameOf(index)),
    'signed.parent.test',
    'unsigned.parent.test',
  ]);
  for (const { zone, status, findings } of json.zones)
    assert.equal(status, checked.of.get(zone)!.zone.status, `${zone} ${JSON.stringify(findings)}`);
});

test('a finding names the question, the server and the key, and a short signature its length', () => {
  const { zone } = checked.of.get('half.test.')!;
  const { message, keyTag } = findingOf(zone, 'rrsig-invalid');
  assert.deepEqual([zone.status, keyTag], ['bogus', lab.zones.get('half.test.')!.signing![1].tag]);
  assert.ok(message.endsWith(`www.half.test. A from ns5.half.test. (${lab.address(CHILD_2)}).`), message);
  assert.match(checked.of.get(rowNamed('a signature of 63 octets'))!.zone.findings[0].message, /63 octets.* takes 64/);
});

test('a denial that omits a type which a wildcard answers is an error, and Unbound then denies that type', async (t) => {
  for (const chain of Object.keys(CHAINS)) {
    const { zone } = checked.of.get(`${chain.toLowerCase()}.liar.test.`)!;
    assert.deepEqual([zone.status, codes(zone)], ['bogus', ['denial-contradicted']]);
  }
  const { resolver, stop } = await startUnbound(lab, 0, 'aggressive-nsec: yes');
  t.after(stop);
  const [address, port] = resolver.split('#');
  const ask = (name: string, type: string) =>
    tool('dig', [`@${address}`, '-p', port, '-r', '+short', `${name}.nsec.liar.test.`, type]);
  assert.deepEqual([ask('a', 'A'), ask('*', 'AAAA'), ask('*', 'A')], ['192.0.2.3', '', '']);
});

test('a bad spare signature over data is bogus in either order, since BIND refuses it in one', async () => {
  assert.deepEqual([await unbound.delv('first.test.'), await unbound.delv('last.test.')], ['bogus', 'secure']);
  for (const z of ['first.test.', 'last.test.']) {
    const { zone } = checked.of.get(z)!;
    assert.deepEqual([zone.status, codes(zone, 'error')], ['bogus', ['rrsig-invalid']]);
  }
});

test("Knot's compact denials, and a child on the same servers, are no fault", async () => {
  for (const z of ['online.test.', 'signed.parent.test.', 'unsigned.parent.test.']) {
    const { zone } = checked.of.get(z)!;
    assert.deepEqual(
      [await peersOn(z), zone.status, codes(zone, 'error'), codes(zone, 'warning')],
      ['secure', 'secure', [], []],
      z,
    );
  }
  const { zone } = await lab.check(['online.test', '--names', 'a.wild,wild,nothing:TXT']);
  assert.deepEqual([zone.status, codes(zone, 'error')], ['secure', []]);
});

test('aliases that loop leave the verdict open, and many iterations are a warning', async () => {
  const { zone } = checked.of.get('loop.test.')!;
  assert.deepEqual([await named('www.loop.test.', 'A'), zone.status], ['bogus', 'indeterminate']);
  assert.match(findingOf(zone, 'unreachable').message, /www\.loop\.test\. A .*(loop|SERVFAIL)/);
  assert.deepEqual(codes(checked.of.get('many.test.')!.zone, 'warning'), ['nsec3-parameters']);
});

test('names are asked in their zone, relative or not, and none is passed over in silence', async () => {
  const check = (names: string, ...more: string[]) => lab.check(['deep.test', '--names', names, ...more]);
  assert.deepEqual((await check('mail,near,_sip._udp.deep.test:SRV,tel:naptr,@:SOA,@:DNSKEY')).zone.findings, []);
  assert.deepEqual(
    [(await check('bad.deep.test.:TXT')).zone.status, await named('bad.deep.test.', 'TXT')],
    ['bogus', 'bogus'],
  );
  assert.match(findingOf((await check('mial')).zone, 'name-absent').message, /^mial\.deep\.test\. does not exist/);
  assert.match(findingOf((await check('far')).zone, 'name-absent').message, /alias for www\.dead\.test\., /);
  const offline = await check('mail', '--keys', keyFolder(lab.zones.get('deep.test.')!.signing!), '--no-check-parent');
  assert.deepEqual(codes(offline.zone, 'warning'), ['probes-skipped']);
  for (const args of [['a.other.test.'], ['www:AAA'], ['www:RRSIG'], ['a..b'], ['www', '--no-probes']])
    assert.equal((await cli(['check', 'deep.test', ...lab.flags, '--names', ...args])).status, 2, args[0]);
});

test('the longest TTL that a probe sees counts for a wait', async () => {
  const [entry, old] = lab.zones.get('deep.test.')!.signing!;
  const keys = keyFolder([entry, zsk('deep.test.', '-P now -A +1d')]);
  old.copyTo(folder(), true).settime('-I +1d -D +50h').copyTo(keys);
  const errors = async (...more: string[]) => codes((await lab.check(['--keys', keys, ...more])).zone, 'error');
  assert.deepEqual([await errors(), await errors('--names', 'mail')], [[], ['future-break']]);
});

test("the apex's type map says which types to skip, and --no-probes asks for none", async () => {
  const asked = (questions: [string, string][], z: string) =>
    questions.map(([name, type]) => `${name.replace(z, '@')} ${type}`).sort();
  const z = rowNamed('NSEC: a wildcard without addresses');
  assert.deepEqual(asked(checked.of.get(z)!.questions, z), [
    '@ A',
    '@ CDS',
    '@ DNSKEY',
    '@ SOA',
    'dnssec-keyset-probe.@ A',
    'ns4.@ A',
    'ns4.@ AAAA',
    'ns5.@ A',
    'ns5.@ AAAA',
    'www.@ A',
  ]);
  const bad = rowNamed('no signature over www');
  const { zone, questions } = (await checkRecorded(lab, [bad], ['--no-probes'])).of.get(bad)!;
  assert.deepEqual([zone.status, zone.findings, asked(questions, bad)], ['secure', [], ['@ CDS', '@ DNSKEY', '@ SOA']]);
});

test('a recording replays exactly, and one without probes says so', async () => {
  const replay = (file: string, zones: string[]) =>
    report(['check', ...zones, '--replay', file, '--trust-anchor', lab.anchor]);
  assert.deepEqual((await replay(checked.file, [...checked.of.keys()])).json, checked.json);
  const bad = rowNamed('no signature over www');
  const { file } = await checkRecorded(lab, [bad], ['--no-probes']);
  const { status, zone } = await replay(write(file, read(file).replace('"probes":false,', '')), [bad]);
  assert.deepEqual(
    [status, zone.status, codes(zone), codes(zone, 'notice')],
    [0, 'secure', ['probes-skipped'], ['probes-skipped']],
  );
});

async function relayed(z: string, change: (passing: any) => Promise<Buffer> | Buffer, ...more: string[]) {
  const relay = await startRelay(
    [1, 2, 3, CHILD_1, CHILD_2, SPARE].map((server) => lab.address(server)),
    lab.port,
  );
  relay.fault = async (passing) => [passing.server >= CHILD_1 ? await change(passing) : passing.reply];
  const resolver = await startResolver(lab, '', relay.port);
  return {
    ...(await report(['check', z, ...lab.flags, '--dns-port', String(relay.port), ...more])),
    named: resolver.named,
    stop: () => [relay.close(), resolver.stop()][1],
  };
}

/** Records of a signed zone, as dns-packet takes them. */
function onWire(lines: string[]) {
  const script =
    'my $p = Net::DNS::Packet->new; $p->push(answer => Net::DNS::RR->new($_)) for @ARGV; print unpack "H*", $p->data';
  return packet.decode(Buffer.from(tool('perl', ['-MNet::DNS', '-MNet::DNS::SEC', '-e', script, ...lines]), 'hex'))
    .answers;
}

test('a signature that is made at the moment of the query is judged by the time of the reply', async (t) => {
  const z = rowNamed('NSEC: a plain zone');
  const file = join(folder(), 'recording.json');
  let fresh: Promise<unknown[]> | undefined;
  const { zone, json, stop } = await relayed(
    z,
    async ({ name, type, reply }) => {
      if (name !== `www.${z}` || type !== 'A') return reply;
      fresh ??= sleep(1100).then(() =>
        onWire(
          signedAs(z, lab.zones.get(z)!.signing!, WWW, `-s ${stamp(seconds())}`).filter(
            (line) => line.startsWith('www.') && fieldsOf(line).set === 'A',
          ),
        ),
      );
      const answers = await fresh;
      return rewrite(reply, (message) => (message.answers = answers));
    },
    '--record',
    file,
  );
  t.after(stop);
  assert.deepEqual([zone.status, zone.findings], ['secure', []]);
  assert.deepEqual((await report(['check', z, '--replay', file, '--trust-anchor', lab.anchor])).json, json);
});

test('a signed CNAME at the apex is a warning, and an unsigned one is bogus', async () => {
  const z = rowNamed('NSEC: a plain zone');
  const target = rowNamed('NSEC3: a plain zone');
  // BIND signs no such zone, but Net::DNS::SEC signs any set.
  const script =
    'my $rr = Net::DNS::RR->new(shift); print $rr->plain, "\\n", Net::DNS::RR::RRSIG->create([$rr], shift)->plain';
  const alias = onWire(
    tool('perl', [
      '-MNet::DNS',
      '-MNet::DNS::SEC',
      '-e',
      script,
      `${z} 3600 CNAME ${target}`,
      `${lab.zones.get(z)!.signing![1].path}.private`,
    ]).split('\n'),
  );
  for (const [answers, status, found] of [
    [alias, 'secure', ['apex-cname']],
    [alias.slice(0, 1), 'bogus', ['apex-cname', 'rrsig-missing']],
  ] as const) {
    const { zone, named, stop } = await relayed(z, ({ name, type, reply }) =>
      name === z && type !== 'DNSKEY'
        ? rewrite(reply, (message) => Object.assign(message, { answers, authorities: [], additionals: [] }))
        : reply,
    );
    const peer = await named(z, 'A').finally(stop);
    assert.deepEqual([peer, zone.status, codes(zone)], [status, status, found]);
  }
});

test('a denial without its SOA, or with the wrong status, gets the verdict of named', async () => {
  const z = rowNamed('NSEC: a plain zone');
  const absent = `dnssec-keyset-probe.${z}`;
  const changes = [
    (message: any) =>
      (message.authorities = message.authorities.filter((one: any) => (one.data.typeCovered ?? one.type) !== 'SOA')),
    (message: any) => (message.flags &= ~0xf),
  ];
  for (const change of changes) {
    const { zone, named, stop } = await relayed(z, ({ name, reply }) =>
      name === absent ? rewrite(reply, change) : reply,
    );
    assert.equal(zone.status, await named(absent, 'A').finally(stop), String(change));
  }
});

test('a question that no server answers is not a pass', async (t) => {
  const z = rowNamed('NSEC: a plain zone');
  const failing = (message: any) => Object.assign(message, { flags: message.flags | 2, answers: [] });
  const { status, zone, stop } = await relayed(z, ({ type, reply }) =>
    type === 'MX' ? rewrite(reply, failing) : reply,
  );
  t.after(stop);
  assert.deepEqual([status, zone.status], [3, 'indeterminate']);
  assert.match(findingOf(zone, 'unreachable').message, / MX .*SERVFAIL/);
});

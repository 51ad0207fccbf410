// Finding and asking the servers: odd names and trees, anchors, resolvers, recordings.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { ROOT_ANCHORS } from '../../src/dns/validation/trust-anchors.ts';
import { builtInRootHints, parseRootHints } from '../../src/dns/walk/root-hints.ts';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { CHILD_1, CHILD_2, healthy, Lab, PARENT_1, PARENT_2, SPARE } from '../lab/lab.ts';
import { somePort, startConfig } from '../lab/named.ts';
import { cli, codes, findingOf, folder, read, report, tool } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const lab = new Lab();
const REVERSE = '0/25.2.0.192.in-addr.arpa.';
const good = lab.add('good.test.', { ...healthy('good.test.'), records: ['www A 192.0.2.1', 'alias CNAME www'] });

before(async () => {
  const hosted = (name: string, hosts: string[]) => lab.add(name, { ...healthy(name), hosts });
  lab.add('other.', { ...healthy('other.'), servers: [PARENT_1] });
  lab.add('host.other.', { records: [`a A ${lab.address(CHILD_1)}`, `b A ${lab.address(CHILD_2)}`, 'c CNAME b'] });
  lab.add('deep.other.', { hosts: ['a.host.other.'], records: [`ns A ${lab.address(CHILD_1)}`] });
  hosted('glueless.test.', ['a.host.other.', 'b.host.other.']);
  lab.add('aliased.test.', {
    ...healthy('aliased.test.'),
    hosts: ['a.host.other.', 'c.host.other.'],
    second: { flags: '-s now-9000 -e now-5000' },
  });
  hosted('nested.test.', ['ns.deep.other.']);
  hosted('halflost.test.', ['a.host.other.', 'gone.host.other.']);
  hosted('loop1.test.', ['ns.loop2.test.']);
  hosted('loop2.test.', ['ns.loop1.test.']);
  hosted('crowded.test.', ['a.host.other.', ...Array.from({ length: 40 }, (_, index) => `n${index}.host.other.`)]);
  for (const name of ['xn--bcher-kva.test.', REVERSE, 'under.glueless.test.'])
    lab.add(name, { ...healthy(name), servers: [SPARE] });
  lab.add('mixed.test.', {
    ...healthy('MiXeD.Test.'),
    // RFC 6840 §5.1: the next name of an NSEC is signed in the case that it has.
    edit: (lines) => lines.map((line) => line.replace(/(?<! IN NSEC \S*)mixed\.test/gi, 'MiXeD.TesT')),
  });
  lab.add('hidden.test.', {
    ...healthy('hidden.test.'),
    delegatedTo: [CHILD_1],
    second: { flags: '-s now-9000 -e now-5000' },
  });
  lab.add('parked.test.', { delegatedTo: [9] });
  lab.add('dead.test.', { ...healthy('dead.test.'), delegatedTo: [9] });
  const [entry, one, other] = [ksk('split.test.'), zsk('split.test.'), zsk('split.test.')];
  lab.add('split.test.', { signing: [entry, one], ds: [entry], second: { signing: [entry, other] } });
  const large = healthy('large.test.', '-a 8');
  lab.add('large.test.', { ...large, idle: [1, 2, 3, 4].map(() => zsk('large.test.', '-a 8')) });
  lab.add('island.test.', { ...healthy('island.test.'), ds: [], servers: [PARENT_1, PARENT_2] });
  lab.add('on.island.test.');
  for (let name = 'test.', depth = 0; depth < 26; depth++) lab.add((name = `d.${name}`), { servers: [PARENT_1] });
  await lab.start();
});
after(() => lab.stop());

for (const [typed, name] of [
  ['GOOD.Test', 'good.test.'],
  ['https://good.test/path?q=1', 'good.test.'],
  ['Bücher.test', 'xn--bcher-kva.test.'],
  ['mixed.test', 'mixed.test.'],
  [REVERSE, REVERSE],
  ['glueless.test', 'glueless.test.'],
  ['under.glueless.test', 'under.glueless.test.'],
  ['nested.test', 'nested.test.'],
  ['large.test', 'large.test.'],
  ['test', 'test.'],
  ['.', '.'],
]) {
  test(`${typed} is secure, with no finding`, async () => {
    const { status, zone } = await lab.check([typed]);
    assert.deepEqual([status, zone.zone, zone.status, zone.findings], [0, name, 'secure', []]);
    assert.deepEqual(
      zone.ds.map((ds: string) => ds.split(' DS ')[1]),
      [lab.zones.get(name)!.signing![0].ds().split(' DS ')[1]],
    );
  });
}

for (const [name, code] of [
  ['www.good.test', 'not-a-zone'],
  ['alias.good.test', 'not-a-zone'],
  ['nothing.test', 'not-a-zone'],
  ['a.b.nothing.test', 'not-a-zone'],
  ['dead.test', 'unreachable'],
  ['loop1.test', 'unreachable'],
  ['crowded.test', 'limit-reached'],
  [`${'d.'.repeat(26)}test`, 'limit-reached'],
]) {
  test(`${name} is indeterminate (${code}), and no ignore makes it pass`, async () => {
    const { status, zone } = await lab.check([name]);
    assert.deepEqual([status, zone.status, codes(zone, 'error'), zone.orphanDs], [3, 'indeterminate', [code], []]);
    assert.equal((await lab.check([name, '--ignore', code])).status, 3);
  });
}

test('a zone that its parent proves unsigned is insecure, even with dead servers', async () => {
  const { status, zone } = await lab.check(['parked.test', '--ignore', 'ds-absent']);
  assert.deepEqual([status, zone.status, codes(zone, 'error')], [1, 'insecure', ['unreachable']]);
});

test('given keys do not pass where the zone cannot be reached', async () => {
  const { status, zone } = await lab.check(['--keys', keyFolder(lab.zones.get('dead.test.')!.signing!)]);
  assert.deepEqual([status, zone.status], [3, 'indeterminate']);
});

test('a name server without an address is a warning, which fail-on can make count', async () => {
  const { status, zone } = await lab.check(['halflost.test']);
  assert.equal(status, 0);
  assert.match(findingOf(zone, 'server-unreachable').message, /gone\.host\.other/);
  assert.equal((await lab.check(['halflost.test', '--fail-on', 'warning'])).status, 1);
  assert.equal(
    (await lab.check(['halflost.test', '--fail-on', 'warning', '--ignore', 'server-unreachable:halflost.test'])).status,
    0,
  );
  assert.equal(
    (await lab.check(['halflost.test', '--fail-on', 'warning', '--ignore', 'server-unreachable:good.test'])).status,
    1,
  );
});

test('a server that only the zone itself names is asked, and named when it fails', async () => {
  const { zone } = await lab.check(['hidden.test']);
  assert.equal(zone.status, 'bogus');
  assert.ok(findingOf(zone, 'rrsig-expired').message.includes(`ns5.hidden.test. (${lab.address(CHILD_2)})`));
});

test('the server behind a CNAME is asked, since Unbound follows it', async () => {
  const { zone } = await lab.check(['aliased.test']);
  assert.deepEqual([zone.status, codes(zone, 'warning')], ['bogus', ['ns-cname']]);
  assert.ok(findingOf(zone, 'rrsig-expired').message.includes(`c.host.other. (${lab.address(CHILD_2)})`));
});

test("servers that lack each other's ZSK are bogus, though each validates alone", async () => {
  const { zone } = await lab.check(['split.test']);
  assert.deepEqual([zone.status, codes(zone, 'error')], ['bogus', ['dnskey-inconsistent']]);
});

test('a trust anchor may be DS or DNSKEY text or XML, and may be below the root', async () => {
  const check = async (name: string, anchor: string) =>
    (
      await report([
        'check',
        name,
        '--root-hints',
        lab.address(1),
        '--dns-port',
        String(lab.port),
        '--trust-anchor',
        anchor,
      ])
    ).zone;
  const [root] = lab.zones.get('.')!.signing!;
  const [island] = lab.zones.get('island.test.')!.signing!;
  const xml = (until: string) =>
    `<?xml version="1.0"?>\n<TrustAnchor><Zone>.</Zone>\n<KeyDigest id="a" validFrom="2020-01-01T00:00:00+00:00" ${until}><KeyTag>${root.tag}</KeyTag><Algorithm>13</Algorithm><DigestType>2</DigestType><Digest>${root.ds().split(' ').at(-1)}</Digest></KeyDigest></TrustAnchor>`;
  for (const anchor of [
    root.ds(),
    root.record,
    `${root.path}.key`,
    xml(''),
    join(folder({ 'a.xml': xml('') }), 'a.xml'),
  ])
    assert.equal((await check('good.test', anchor)).status, 'secure');
  assert.equal((await check('on.island.test', root.ds())).status, 'insecure');
  assert.equal((await check('on.island.test', island.ds())).status, 'secure');
  assert.deepEqual(codes(await check('good.test', island.ds())), ['no-trust-anchor']);
  assert.deepEqual(codes(await check('good.test', ksk('.').ds())), ['chain-bogus']);
  assert.equal(
    (await cli(['check', 'good.test', ...lab.flags, '--trust-anchor', xml('validUntil="2021-01-01T00:00:00+00:00"')]))
      .status,
    2,
  );
});

test("the built-in anchors and hints are those of Debian's dns-root-data, and refuse another root", async () => {
  assert.deepEqual(
    ROOT_ANCHORS.trim().split('\n').sort(),
    read('/usr/share/dns/root.ds').trim().replaceAll(' IN ', ' ').split('\n').sort(),
  );
  assert.deepEqual(
    builtInRootHints(),
    parseRootHints({ file: 'hints', lines: read('/usr/share/dns/root.hints').split('\n') }),
  );
  const { zone } = await report(['check', 'good.test', '--root-hints', lab.hints, '--dns-port', String(lab.port)]);
  assert.deepEqual([zone.status, zone.parentDs], ['bogus', []]);
});

test('an IPv6 server that cannot be reached from here is no finding', async () => {
  const { zone } = await report([
    'check',
    '.',
    '--root-hints',
    `${lab.address(1)},::1`,
    '--dns-port',
    String(lab.port),
    '--trust-anchor',
    lab.anchor,
  ]);
  assert.deepEqual([zone.status, zone.findings], ['secure', []]);
});

test('parent-ds stands in for the parent, and check-parent false leaves it out', async () => {
  const dir = folder({ right: good.signing![0].ds(), wrong: ksk('good.test.').ds(), empty: '' });
  const statuses = [];
  for (const file of ['right', 'wrong', 'empty']) {
    const [live, given] = await Promise.all(
      [[], ['--keys', keyFolder(good.signing!), '--record', join(dir, 'record')]].map((more) =>
        lab.check(['good.test', '--parent-ds', join(dir, file), ...more]),
      ),
    );
    statuses.push([live.zone.status, given.zone.status, given.zone.liveStatus]);
    assert.deepEqual(JSON.parse(read(dir, 'record')).exchanges, []);
  }
  assert.deepEqual(
    statuses,
    ['secure', 'bogus', 'insecure'].map((status) => [status, status, 'unchecked']),
  );
  const { status, zone } = await lab.check(['island.test', '--no-check-parent']);
  assert.deepEqual([status, zone.status, zone.keys.length], [0, 'unchecked', 2]);
});

test('a replay gives the same report with no server, and is still validated', async () => {
  const file = join(folder(), 'recording.json');
  const zones = ['good.test', 'glueless.test', 'large.test', 'dead.test', 'hidden.test', 'nested.test'];
  const recorded = await lab.check([...zones, '--record', file]);
  const replay = (...more: string[]) => report(['check', ...zones, '--replay', file, ...more]);
  assert.deepEqual((await replay('--trust-anchor', lab.anchor)).json, recorded.json);
  assert.ok((await replay()).json.zones.every(({ status }: any) => status === 'bogus'));
  assert.equal((await replay('--trust-anchor', lab.anchor, '--now', '+60d')).json.status, 'bogus');
  const { zone } = await report(['check', 'a.absent.test', '--replay', file, '--trust-anchor', lab.anchor]);
  assert.match(findingOf(zone, 'unreachable').message, /not in the recording/);
});

test('a recording by the first release keeps its verdicts', async () => {
  // Signed and served by BIND. The second server of hidden.test. has expired signatures, and only the zone names it.
  const expected = [
    ['glueless.test.', 'secure', []],
    ['hidden.test.', 'bogus', ['rrsig-expired']],
    ['nested.test.', 'secure', []],
    ['p.optout.test.', 'insecure', ['ds-absent']],
    ['plain.test.', 'insecure', ['ds-absent']],
    ['under.plain.test.', 'insecure', ['chain-insecure']],
  ] as const;
  const file = join(import.meta.dirname, '../recordings/first-release');
  const { json } = await report([
    'check',
    ...expected.map(([name]) => name),
    '--replay',
    `${file}.json`,
    '--trust-anchor',
    `${file}.ds`,
  ]);
  const found = json.zones.map((zone: any) => [
    zone.zone,
    zone.status,
    [...codes(zone, 'error'), ...codes(zone, 'warning')],
  ]);
  assert.deepEqual(found, expected);
});

test("DNS over HTTPS works against named's server, directly and through a proxy", async (t) => {
  const [dir, address, port] = [folder(), lab.address(30), somePort()];
  tool(
    'openssl',
    [
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-subj',
      '/CN=doh',
      '-addext',
      `subjectAltName=IP:${address}`,
      '-keyout',
      'key.pem',
      '-out',
      'cert.pem',
    ],
    { cwd: dir },
  );
  const unbound = await startUnbound(lab);
  t.after(unbound.stop);
  const named = await startConfig(
    `listen-on port ${port} tls doh http default { ${address}; }; allow-recursion { 127.0.0.0/8; }; dnssec-validation no; forward only; forwarders { ${unbound.resolver.replace('#', ' port ')}; };`,
    `tls doh { key-file "${dir}/key.pem"; cert-file "${dir}/cert.pem"; };\nzone "." { type hint; file "${lab.hints}"; };`,
    [address],
  );
  t.after(named.stop);
  const tunnels: string[] = [];
  const proxy = createServer().on('connect', (request, client) => {
    tunnels.push(request.url!);
    const server = connect(port, address, () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    server
      .on('error', () => {})
      .pipe(client)
      .on('error', () => {})
      .pipe(server);
  });
  await new Promise((settle) => proxy.listen(port, lab.address(31), () => settle(0)));
  t.after(() => proxy.close());

  const url = `https://${address}:${port}/dns-query`;
  const check = (env: object) =>
    report(['check', 'good.test', 'island.test', 'large.test', '--resolver', url, '--trust-anchor', lab.anchor], {
      env: { ...env },
    });
  const trusted = { NODE_EXTRA_CA_CERTS: join(dir, 'cert.pem') };
  const viaProxy = { ...trusted, HTTPS_PROXY: `http://${lab.address(31)}:${port}` };
  for (const [env, proxied] of [
    [trusted, false],
    [{ ...viaProxy, NO_PROXY: address }, false],
    [viaProxy, true],
  ] as const) {
    const { json, stderr } = await check(env);
    assert.deepEqual([json.zones.map(({ status }: any) => status), stderr], [['secure', 'insecure', 'secure'], '']);
    assert.equal(tunnels.includes(`${address}:${port}`), proxied);
  }
  assert.equal((await check({})).status, 3, 'a certificate that is not trusted is refused');
});

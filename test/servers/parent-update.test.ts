// The ways in which a DS gets to the parent, against BIND, Knot and PowerDNS.
import assert from 'node:assert/strict';
import { createHmac, randomBytes } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import { inspect } from 'node:util';
import type { RawInputs } from '../../src/config/inputs.ts';
import { parseOptions } from '../../src/config/options.ts';
import type { LookUp } from '../../src/dns/walk/chain.ts';
import { isFault } from '../../src/parent/fault.ts';
import { lookUpDsync } from '../../src/parent/notify.ts';
import { requestFailed, sendToParent } from '../../src/parent/send.ts';
import type { DsEntry, DsRequest } from '../../src/plan/effects.ts';
import { dnskeyRdata, toDnskey } from '../../src/records/dnskey.ts';
import { dsRdata, toDs } from '../../src/records/ds.ts';
import { nameToWire, parentOf } from '../../src/records/name.ts';
import { Observer } from '../../src/run/observe.ts';
import { keyFolder, ksk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { somePort } from '../lab/named.ts';
import { bindPrimary, knotPrimary, powerDns, servedDs, tsigKey } from '../lab/primaries.ts';
import { action } from '../lab/runner.ts';
import { codes, folder, read, REPO, stopDaemons, tool, write } from '../lab/shell.ts';

const ROLLING = { keys: 'keys', 'ksk-lifetime': 'unlimited' };
const lab = new Lab();
const [BIND, KNOT, PDNS, LISTENER] = [20, 21, 22, 23].map((server) => lab.address(server));
const [key, idleKey] = [tsigKey('ds-key'), tsigKey('idle')];
const otherKeys = ['sha1', 'sha224', 'sha384', 'sha512'].map((hash) => tsigKey(hash, `hmac-${hash}`));
const apiKey = randomBytes(16).toString('hex');
const [notifyPort, deadPort] = [somePort() + 1, somePort() + 1];

/** A key with its DS, as BIND's tools spell them. */
function entry() {
  const made = ksk('child.example.');
  const [ds, dnskey] = [made.ds().split(' DS ')[1], made.record.split(' DNSKEY ')[1]];
  const [[tag, algorithm, digestType, digest], [flags, , , ...base64]] = [ds.split(' '), dnskey.split(' ')];
  const [head, publicKey] = [{ owner: 'child.example.', ttl: undefined }, base64.join('')];
  const parsed: DsEntry = {
    ds: toDs({ ...head, type: 43, rdata: dsRdata(+tag, +algorithm, +digestType, Buffer.from(digest, 'hex')) }),
    dnskey: toDnskey({
      ...head,
      type: 48,
      rdata: dnskeyRdata(+flags, 3, +algorithm, Buffer.from(publicKey, 'base64')),
    }),
  };
  return { ...parsed, made, text: ds, digest, publicKey };
}
const [old, next, third] = [entry(), entry(), entry()];

function request(
  zone: string,
  seen: DsEntry[] = [old],
  wanted: DsEntry[] = [next],
  parent = parentOf(zone),
): DsRequest {
  const [add, remove] = [wanted.filter((one) => !seen.includes(one)), seen.filter((one) => !wanted.includes(one))];
  const ttl = seen.length > 0 ? 777 : undefined;
  return { zone, parent, seen: seen.map(({ ds }) => ds), ttl, add, remove, wanted, announced: true };
}

/** Without ds-update or ds-command, it looks for a DSYNC record. */
async function send(change: DsRequest, inputs: RawInputs = {}, seconds?: number) {
  const options = parseOptions({ ...lab.inputs, ...ROLLING, ...inputs });
  const route: any = options.dsRoute;
  if (seconds) route.seconds = seconds;
  const observer = new Observer(options, [change.zone], undefined);
  const lookUp: LookUp = (question) => observer.lookUp(question);
  const way = route ?? (await lookUpDsync(change, lookUp));
  const result = !way || isFault(way) ? way : await sendToParent(change, way, lookUp);
  await observer.close();
  const how = route ? ('server' in route ? 'update' : 'command') : way && !isFault(way) ? 'notify' : 'none';
  const findings = result && isFault(result) ? [requestFailed(result, route ? 'ChangeDs' : 'Notify')] : [];
  const [detail] = result?.sent ?? [];
  return { how, sent: detail !== undefined, detail, findings };
}
type Submitted = Awaited<ReturnType<typeof send>>;

const update = (server: string, change: DsRequest, tsig = key.text) =>
  send(change, { 'ds-update': server, 'tsig-key': tsig });
const summary = ({ how, sent, findings }: Submitted) => [how, sent, ...findings.map(({ message }) => message)];

function assertFailed({ sent, findings }: Submitted, pattern: RegExp, severity = 'error') {
  assert.deepEqual(
    [sent, ...findings.map((one) => `${one.severity} ${one.code}`)],
    [false, `${severity} ds-request-failed`],
  );
  assert.match(findings[0].message, pattern);
  assert.ok(!findings[0].message.includes(key.secret));
}

function script(text: string, name = 'a script') {
  const path = write(join(folder(), name), `#!/usr/bin/env bash\ncd "$(dirname "$0")"\n${text}\n`);
  chmodSync(path, 0o755);
  return { dir: join(path, '..'), inputs: { 'ds-command': `"${path}"` } };
}

function withEnv(t: TestContext, values: Record<string, string>) {
  const saved = process.env;
  process.env = { ...saved, ...values };
  t.after(() => (process.env = saved));
}

/** RFC 9859 §2.1, in the generic form, since BIND 9.18 does not know the type. */
function dsync(owner: string, type: number, scheme: number, port: number) {
  const rdata = Buffer.concat([Buffer.from([0, type, scheme, port >> 8, port & 255]), nameToWire('scanner.test.')]);
  return `${owner} TYPE66 \\# ${rdata.length} ${rdata.toString('hex')}`;
}

const ODD = 'a\\046b\\200.example.';

before(async () => {
  const records = [
    ...['swap', 'first', 'taken', 'both', 'named', 'forged'].map((label) => `${label}.example. NS ns.invalid.`),
    ...['swap', 'taken', 'both', 'named', 'forged'].map((label) => `${label}.example. 777 DS ${old.text}`),
    `both.example. 777 DS ${third.text}`,
  ];
  const odd = [...records, `${ODD} NS ns.invalid.`];
  lab.zones.get('test.')!.records = [
    `primary.test. CNAME bind.test.`,
    `bind.test. A ${BIND}`,
    `scanner.test. A ${LISTENER}`,
    dsync('*._dsync.test.', 59, 1, notifyPort),
    dsync('*._dsync.test.', 62, 1, deadPort),
    dsync('dead._dsync.test.', 59, 1, deadPort),
    ...[
      dsync('other._dsync.test.', 59, 0, notifyPort),
      dsync('other._dsync.test.', 59, 1, 0),
      dsync('other._dsync.test.', 62, 1, notifyPort),
    ],
  ];
  lab.add('bare.test.', { records: [dsync('_dsync.bare.test.', 59, 1, notifyPort)] });
  lab.add('silent.test.', { ...healthy('silent.test.'), flags: '-3 -' });
  lab.add('forged.test.', {
    ...healthy('forged.test.'),
    edit: (lines) => [...lines, dsync('*._dsync.forged.test. 300 IN', 59, 1, notifyPort)],
  });
  await lab.start();
  await Promise.all([
    bindPrimary(BIND, lab.port, [key, idleKey, ...otherKeys], odd),
    knotPrimary(KNOT, lab.port, [key], odd),
    powerDns(PDNS, lab.port, apiKey, records),
  ]);
});
after(stopDaemons);

for (const [name, server] of Object.entries({ BIND, Knot: KNOT })) {
  const served = (zone: string) => servedDs(server, lab.port, zone);

  test(`${name} swaps a DS and keeps its TTL, and asking twice is harmless`, async () => {
    const detail = `Sent the DS update to ${server}`;
    assert.deepEqual(await update(server, request('swap.example.')), {
      how: 'update',
      sent: true,
      detail,
      findings: [],
    });
    assert.deepEqual(summary(await update(server, request('swap.example.'))), ['update', false]);
    assert.deepEqual(served('swap.example.'), [`777 ${next.text}`]);
  });

  test(`${name} takes a first DS, also for a name with odd labels`, async () => {
    for (const zone of ['first.example.', ODD]) {
      for (const sent of [true, false])
        assert.deepEqual(summary(await update(`${server}:${lab.port}`, request(zone, []), key.short)), [
          'update',
          sent,
        ]);
      assert.deepEqual(served(zone), [`3600 ${next.text}`]);
    }
  });

  test(`${name} changes nothing where its DS set is not the one seen, or the zone is not delegated`, async () => {
    assertFailed(await update(server, request('taken.example.', [third])), /NXRRSET: its DS set is not/);
    assertFailed(await update(server, request('taken.example.', [])), /YXRRSET: it has a DS set/);
    assertFailed(await update(server, request('both.example.')), /NXRRSET: its DS set is not/);
    assertFailed(await update(server, request('absent.example.', [])), /no NS records for absent\.example\./);
    assert.deepEqual(served('taken.example.'), [`777 ${old.text}`]);
    assert.equal(served('both.example.').length, 2);
  });

  test(`${name}'s refusals are told apart`, async (t) => {
    const change = request('taken.example.');
    assertFailed(await update(server, change, tsigKey('unknown').text), /BADKEY: it has no key unknown\./);
    assertFailed(await update(server, change, tsigKey('ds-key').text), /BADSIG: it has another secret/);
    assertFailed(await update(server, request('child.elsewhere.')), /NOTAUTH: it is not the primary of elsewhere\./);
    const late = Date.now() + 3_600_000;
    t.mock.method(Date, 'now', () => late);
    assertFailed(await update(server, change), /BADTIME: its clock/);
  });
}

test('BIND verifies each algorithm, and refuses a key that has no grant', async () => {
  for (const one of [idleKey, ...otherKeys])
    assertFailed(await update(BIND, request('taken.example.'), one.text), /REFUSED: the key/);
});

test("the primary's name is looked up from the root, and a failure to reach it is a finding", async () => {
  assert.equal((await update('Primary.test', request('named.example.'))).detail, `Sent the DS update to ${BIND}`);
  assertFailed(await update('absent.test', request('named.example.')), /No address was found/);
  assertFailed(await update(`${LISTENER}#${deadPort}`, request('named.example.')), /ECONNREFUSED/);
  assertFailed(await update(BIND, request('named.example.'), ''), /tsig-key is empty/);
});

test('a success that is unsigned, altered or from another exchange is a failure', async (t) => {
  let alter = (reply: Buffer) => reply;
  const relay = createServer((client) => {
    const upstream = connect(lab.port, BIND);
    client.pipe(upstream).on('data', (framed) => {
      const reply = alter(framed.subarray(2));
      client.end(Buffer.concat([Buffer.from([reply.length >> 8, reply.length & 255]), reply]));
      upstream.destroy();
    });
  }).listen(lab.port, LISTENER);
  t.after(() => relay.close());
  await once(relay, 'listening');
  let success: Buffer;
  alter = (reply) => (success = reply);
  assert.deepEqual(summary(await update(LISTENER, request('forged.example.'))), ['update', true]);
  const cases: [(reply: Buffer) => Buffer, RegExp][] = [
    [(reply) => Buffer.concat([reply.subarray(0, 3), Buffer.alloc(9)]), /NOERROR, but the reply is not signed/],
    [(reply) => reply.fill(0, 3, 4), /NOERROR, but the reply is wrongly signed/],
    [(reply) => Buffer.concat([reply.subarray(0, 2), success.subarray(2)]), /NOERROR, but the reply is wrongly signed/],
  ];
  for (const [change, pattern] of cases) {
    alter = change;
    assertFailed(await update(LISTENER, request('forged.example.', [third])), pattern);
  }
});

test('tsig-key is read as the tools print it, and never shown', () => {
  const parse = (text: string) => parseOptions({ ...ROLLING, 'ds-update': BIND, 'tsig-key': text });
  const fromKnot = tool('keymgr', ['-t', 'ds-key', 'hmac-sha256']).replace(/[\w+/]{43}=/g, key.secret);
  const forms = [
    key.text,
    key.text.replace(/\s+/g, ' '),
    JSON.stringify(key.text),
    `\ufeff${key.text.replaceAll('\n', '\r\n')}`,
  ];
  for (const text of [...forms, key.short, fromKnot, fromKnot.split('\n')[0], fromKnot.replace(/.*\n/, '')]) {
    const { name, hash, mac } = parse(text).dsRoute.key;
    const expected = createHmac('sha256', Buffer.from(key.secret, 'base64')).update('data').digest();
    assert.deepEqual([name, hash, mac(Buffer.from('data'))], ['ds-key.', 'sha256', expected], text);
  }
  assert.ok(!inspect(parse(key.text), { depth: 9 }).includes(key.secret));
  const swapped = `hmac-sha256:${key.secret}:name`;
  for (const text of [
    key.secret,
    `ds-key:${key.secret}`,
    `hmac-md5:k:${key.secret}`,
    `${key.short}!`,
    swapped,
    key.text + idleKey.text,
  ])
    assert.throws(
      () => parse(text),
      ({ message }: Error) => message.startsWith('tsig-key: ') && !message.includes(key.secret),
    );
});

test('inputs that cannot work are refused with their name', () => {
  const cases: [RawInputs, RegExp][] = [
    [{ 'ds-update': BIND, 'ds-command': 'true' }, /ds-command: It and ds-update/],
    [{ 'ds-update': BIND }, /ds-update: It needs a key/],
    ...['https://primary.test/', '127.0.0.256', 'a.test b.test'].map((text): [RawInputs, RegExp] => [
      { 'ds-update': text },
      /ds-update: .* is not a server/,
    ]),
    ...['a | b', 'a $HOME', "a 'b c'", 'a "b', 'A=1 b', 'a\nb'].map((text): [RawInputs, RegExp] => [
      { 'ds-command': text },
      /ds-command: No shell/,
    ]),
  ];
  for (const [inputs, pattern] of cases) assert.throws(() => parseOptions({ ...ROLLING, ...inputs }), pattern);
});

test('the Action masks the bare secret, and goes on without an empty one', async () => {
  const workspace = folder();
  keyFolder([old.made], false, join(workspace, 'keys'));
  const offline = { ...ROLLING, 'root-hints': lab.address(1), 'check-parent': 'false', 'ds-update': BIND };
  for (const text of [key.text, key.short, `md5:k:${key.secret}`]) {
    const { masks, shown, summary } = await action({ ...offline, 'tsig-key': text }, { workspace });
    assert.ok(masks.includes(key.secret) && !(shown + summary).includes(key.secret));
  }
  const { status, zone, json } = await action({ ...offline, 'tsig-key': '' }, { workspace });
  assert.equal(status, 0);
  assert.ok([...codes(zone), ...codes(json)].includes('secret-empty'));
});

test('ds-command gets the change as JSON, and its own credentials but none of ours', async (t) => {
  const privateKey = /PrivateKey: (.*)/.exec(old.made.secret)![1];
  const withheld = {
    ...Object.fromEntries(
      [
        'INPUT_ZONE',
        'DNSSEC_PRIVATE_KEYS',
        'PKCS11_PIN',
        'TSIG_KEY',
        'GITHUB_TOKEN',
        'GITHUB_ENV',
        'ACTIONS_RUNTIME_TOKEN',
      ].map((name) => [name, 'x']),
    ),
    ...{ A_PIN: '4711', A_TSIG: key.secret, A_KEY: old.made.secret, A_FIELD: privateKey, GH_TOKEN: 'the-job-token' },
  };
  withEnv(t, { ...withheld, REGISTRAR_TOKEN: 'kept' });
  const { dir, inputs } = script('cat > input; jq -n env > env; printf "%s\\n" "$@" > args');
  const secrets = {
    'pkcs11-pin': '4711',
    'tsig-key': key.text,
    'private-keys': old.made.secret,
    'github-token': 'the-job-token',
  };
  const change = request('child.example.', [{ ds: old.ds, dnskey: undefined }]);
  const result = await send(change, { ...secrets, 'ds-command': `${inputs['ds-command']} "a b" *` });
  assert.deepEqual(summary(result), ['command', true]);
  const fields = ({ made, digest, text }: typeof old) => ({
    keyTag: made.tag,
    algorithm: 13,
    digestType: 2,
    digest,
    ds: text,
  });
  const added = {
    ...fields(next),
    flags: 257,
    protocol: 3,
    publicKey: next.publicKey,
    dnskey: `257 3 13 ${next.publicKey}`,
  };
  const removed = { ...fields(old), flags: null, protocol: null, publicKey: null, dnskey: null };
  assert.deepEqual(JSON.parse(read(dir, 'input')), {
    zone: 'child.example.',
    parent: 'example.',
    ttl: 777,
    add: [added],
    remove: [removed],
    wanted: [added],
  });
  const env = JSON.parse(read(dir, 'env'));
  assert.deepEqual([env.REGISTRAR_TOKEN, ...Object.keys(withheld).filter((name) => name in env)], ['kept']);
  assert.equal(read(dir, 'args'), 'a b\n*\n');
});

test("a command's failure shows its status and a short tail, and nothing else that it prints", async (t) => {
  withEnv(t, { REGISTRAR_TOKEN: apiKey });
  const writes = [process.stdout, process.stderr].map((stream) => t.mock.method(stream, 'write'));
  const change = request('child.example.');
  const loud = script(
    'echo ::error::loud; echo ::error::loud >&2; seq 9999 >&2; echo "denied: $REGISTRAR_TOKEN" >&2; exit 7',
  );
  assertFailed(await send(change, loud.inputs), /status 7\. Its error output ends: 9998 \/ 9999 \/ denied: \*\*\*$/);
  assert.ok(!writes.some(({ mock }) => mock.calls.some((call) => String(call.arguments[0]).includes('::loud'))));
  assertFailed(await send(change, script('kill -TERM $$').inputs), /ended by SIGTERM/);
  assertFailed(await send(change, { 'ds-command': './absent --password hunter2' }), /could not start "\.\/absent"\.$/);
  // More than a pipe holds, for a program that reads none of it.
  assertFailed(
    await send(request('child.example.', [], Array(2000).fill(next)), { 'ds-command': 'false' }),
    /status 1\.$/,
  );
});

test('commands run one at a time, and one that hangs is ended', async () => {
  const slow = script('mkdir lock && sleep 0.1 && rmdir lock');
  const hung = script('echo $$ > pid; exec sleep 60');
  const change = request('child.example.');
  const [first, ...rest] = await Promise.all([
    send(change, hung.inputs, 1),
    ...[1, 2, 3].map(() => send(change, slow.inputs)),
  ]);
  assertFailed(first, /ended after its limit/);
  assert.throws(() => process.kill(Number(read(hung.dir, 'pid')), 0), /ESRCH/);
  assert.deepEqual(rest.map(summary), Array(3).fill(['command', true]));
});

test('the PowerDNS example changes the DS on a real server', async (t) => {
  withEnv(t, { PDNS_URL: `http://${PDNS}:${lab.port + 1}`, PDNS_API_KEY: apiKey, no_proxy: '*' });
  const inputs = { 'ds-command': `"${join(REPO, 'examples/ds-commands/powerdns.sh')}"` };
  for (const change of [request('swap.example.'), request('swap.example.'), request('first.example.', [])])
    assert.deepEqual(summary(await send(change, inputs)), ['command', true]);
  assertFailed(await send(request('both.example.'), inputs), /a DS that was not seen/);
  assertFailed(await send(request('absent.example.', []), inputs), /does not delegate/);
  process.env.PDNS_API_KEY = 'another key';
  assertFailed(await send(request('taken.example.'), inputs), /401/);
  assert.deepEqual(
    ['swap', 'first', 'taken'].flatMap((label) => servedDs(PDNS, lab.port, `${label}.example.`)),
    [`777 ${next.text}`, `3600 ${next.text}`, `777 ${old.text}`],
  );
});

test('the Route 53 example removes the old key only once the new one is there', async (t) => {
  const aws = script(
    `[[ $2 == get-domain-detail ]] && exec cat detail
    echo "$2 $4 $6" >> calls
    [[ ! -s refusal ]] || { echo "An error occurred ($(cat refusal))" >&2; exit 254; }`,
    'aws',
  );
  withEnv(t, { PATH: `${aws.dir}:${process.env.PATH}` });
  const inputs = { 'ds-command': `"${join(REPO, 'examples/ds-commands/route53-domains.sh')}"` };
  const run = (listed: (typeof old)[], seen: DsEntry[], refusal = '') => {
    const DnssecKeys = listed.map((one) => ({
      Id: `id-${one.made.tag}`,
      Algorithm: 13,
      Flags: 257,
      PublicKey: one.publicKey,
      Digest: one.digest,
    }));
    for (const [name, text] of Object.entries({ detail: JSON.stringify({ DnssecKeys }), calls: '', refusal }))
      write(join(aws.dir, name), text);
    return send(request('child.example.', seen), inputs);
  };
  const calls = async (...args: Parameters<typeof run>) => {
    assert.deepEqual(summary(await run(...args)), ['command', true]);
    return read(aws.dir, 'calls').trim();
  };
  const associate = `associate-delegation-signer-to-domain {"Algorithm":13,"Flags":257,"PublicKey":"${next.publicKey}"} child.example`;
  assert.equal(await calls([old], [old]), associate);
  assert.equal(await calls([old], [old], 'DuplicateRequest'), associate);
  assert.equal(await calls([old, next], [old]), '');
  assert.equal(
    await calls([old, next], [old, next]),
    `disassociate-delegation-signer-from-domain id-${old.made.tag} child.example`,
  );
  assert.equal(await calls([next], [old, next]), '');
  assertFailed(await run([old], [old], 'UnsupportedTLD'), /UnsupportedTLD/);
});

async function listen(t: TestContext, answer: (count: number) => number | undefined = () => 0) {
  const received: Buffer[] = [];
  const socket = createSocket('udp4').on('message', (bytes, { port, address }) => {
    const rcode = answer(received.push(bytes));
    if (rcode !== undefined)
      socket.send(
        Buffer.from(bytes)
          .fill(bytes[2] | 0x80, 2, 3)
          .fill(rcode, 3, 4),
        port,
        address,
      );
  });
  t.after(() => socket.close());
  await once(socket.bind(notifyPort, LISTENER), 'listening');
  return received;
}

function netDns(bytes: Buffer) {
  const program =
    'my $p = Net::DNS::Packet->new(\\pack "H*", shift); print join " ", $p->header->opcode, $p->header->aa, map { split " ", $_->string } $p->question';
  return tool('perl', ['-MNet::DNS', '-e', program, bytes.toString('hex')]);
}

test('a NOTIFY goes to the target of DSYNC, by each name of RFC 9859 §4.1, and again if it is lost', async (t) => {
  const received = await listen(t, (count) => (count === 1 ? undefined : 0));
  for (const [zone, parent] of [
    ['child.test.', 'test.'],
    ['a.b.c.test.', 'test.'],
    ['child.bare.test.', 'bare.test.'],
  ]) {
    assert.deepEqual(summary(await send(request(zone, [old], [next], parent))), ['notify', true]);
    assert.equal(netDns(received.at(-1)!), `NOTIFY 1 ${zone} IN CDS`);
  }
  assert.equal(received.length, 4);
});

test('nothing is sent without a usable DSYNC or its valid signature', async (t) => {
  const received = await listen(t);
  for (const change of [request('other.test.'), request('child.silent.test.')])
    assert.deepEqual(summary(await send(change)), ['none', false]);
  const forged = await send(request('child.forged.test.'));
  assertFailed(forged, /DSYNC is bogus/, 'warning');
  assert.deepEqual([forged.how, received], ['none', []]);
});

test('a NOTIFY that is refused or finds no listener is a warning', async (t) => {
  await listen(t, () => 5);
  assertFailed(await send(request('child.test.')), /it answers REFUSED/, 'warning');
  assertFailed(await send(request('dead.test.')), /ECONNREFUSED/, 'warning');
});

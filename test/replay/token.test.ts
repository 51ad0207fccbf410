import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { keyFolder, perlVerify, tags } from '../lab/keys.ts';
import { action, startAction } from '../lab/runner.ts';
import { cli, filesUnder, folder, read, REPO, report, run, tool, write } from '../lab/shell.ts';
import { MODULE, PIN, Token } from '../lab/token.ts';

const ZONE = 'example.test.';
const token = new Token();
const plain = token.generate('EC:prime256v1', 'plain key');
token.generate('EC:prime256v1', 'twin');
token.generate('EC:secp384r1', 'numbered', 'a1b2');
// One at a time: a login rewrites SoftHSM's files under any other process that reads them.
let last: Promise<any> = Promise.resolve();
const check = (uri: string, env: object = token.env, ...more: string[]) =>
  (last = last.then(() =>
    cli(['check', ZONE, '--no-check-parent', '--pkcs11-uri', uri, ...more], { env: { ...env } }),
  ));
const offline = { zone: ZONE, 'check-parent': 'false' };

async function signedTags(dir: string) {
  const out = folder();
  await report(['build', '--keys', dir, '--output-dir', out, '--no-check-parent'], { env: token.env });
  return perlVerify(join(out, `keyset-${ZONE}`));
}

/** A module that does `body` when it is loaded. */
function faultyModule(body: string) {
  const dir = folder({
    'module.cpp': `#include <cstdlib>\n#include <unistd.h>\n__attribute__((constructor)) static void start() { ${body} }`,
  });
  tool('c++', ['-shared', '-fPIC', '-w', '-o', 'module.so', 'module.cpp'], { cwd: dir });
  return join(dir, 'module.so');
}

test("the steps of BIND's PKCS#11 guide end in a keyset that Perl accepts", async () => {
  const dir = folder();
  const keys = [];
  for (const [label, ...flags] of [['guide-ksk', '-f', 'KSK'], ['guide-zsk']]) {
    const uri = token.generate('rsa:2048', label);
    const { stdout, stderr } = await cli(
      ['keyfromlabel', '-E', 'pkcs11', '-a', 'RSASHA256', '-l', `${uri};pin-value=${PIN}`, ...flags, ZONE],
      { cwd: dir, env: { SOFTHSM2_CONF: token.conf } },
    );
    assert.match(stderr, /pin-value is dropped/);
    assert.equal(
      Buffer.from(/Label: (.*)/.exec(read(dir, `${stdout.trim()}.private`))![1], 'base64').toString(),
      `${uri}\0`,
    );
    keys.push({ tag: Number(stdout.split('+')[2]) });
  }
  assert.deepEqual(await signedTags(dir), tags(keys as any));
});

for (const algorithm of ['5', '7', '8', '10', '13', '14', '15', '16']) {
  test(`algorithm ${algorithm}: a pair made in the token cannot leave it, and signs`, async () => {
    const key = await token.keyFiles([
      'keygen',
      '-a',
      algorithm,
      '-f',
      'KSK',
      '--pkcs11-uri',
      `pkcs11:token=dns;object=made-${algorithm}`,
      ZONE,
    ]);
    const listing = token
      .pkcs11Tool(['-O', '--type', 'privkey'])
      .split('Private Key Object')
      .find((text) => text.includes(`made-${algorithm}\n`));
    assert.match(listing!, /sensitive.*never extractable/);
    assert.deepEqual(await signedTags(key.dir), [key.tag]);
    assert.doesNotMatch(key.secret, /PrivateKey|PrivateExponent/);
  });
}

test('keyfromlabel gives the DNSKEY that BIND made for the same key', async () => {
  const dir = folder();
  const name = tool('dnssec-keygen', ['-q', '-a', '13', '-f', 'KSK', ZONE], { cwd: dir });
  const scalar = Buffer.from(/PrivateKey: (.*)/.exec(read(dir, `${name}.private`))![1], 'base64')
    .toString('hex')
    .padStart(64, '0');
  write(join(dir, 'key.der'), Buffer.from(`30310201010420${scalar}a00a06082a8648ce3d030107`, 'hex'));
  tool('sh', ['-c', 'openssl ec -inform DER -in key.der | openssl pkcs8 -topk8 -nocrypt -out key.pem'], { cwd: dir });
  tool(
    'softhsm2-util',
    ['--import', join(dir, 'key.pem'), '--token', 'dns', '--label', 'imported', '--id', '0c', '--pin', PIN],
    { env: token.env },
  );
  const key = await token.keyFiles(['keyfromlabel', '-l', 'imported', '-E', MODULE, '-f', 'KSK', ZONE]);
  assert.deepEqual([key.name, key.record], [name, read(dir, `${name}.key`).trim().split('\n').at(-1)]);
  const again = (...flags: string[]) =>
    token.keyFiles(['keyfromlabel', '-l', 'imported', '-f', 'KSK', ...flags, ZONE], key.dir);
  await assert.rejects(again('-y'), /already exists/);
  await assert.rejects(again('-a', 'ED25519'), /is for algorithm 13/);
  await assert.rejects(again('-f', 'REVOKE'), /collides/);
  assert.match((await again('-f', 'REVOKE', '-y')).record, / 385 3 13 /);
});

test("a token key's successor is not made in a file", async () => {
  const key = await token.keyFiles(['keyfromlabel', '-l', plain, '-I', '+60d', ZONE]);
  await assert.rejects(token.keyFiles(['keygen', '-S', key.name], key.dir), /--pkcs11-uri/);
  assert.match(
    (await token.keyFiles(['keygen', '-S', key.name, '--pkcs11-uri', 'pkcs11:object=next'], key.dir)).secret,
    /Label: /,
  );
});

test('each way to name a key finds it', async () => {
  const listing = tool('softhsm2-util', ['--show-slots'], { env: token.env });
  const [slot, serial] = [/^Slot (\d+)/m, /Serial number: +(\w+)/].map((pattern) => pattern.exec(listing)![1]);
  const pinFile = write(join(folder(), 'pin'), `${PIN}\n`);
  const noPin = { SOFTHSM2_CONF: token.conf };
  const outputs = await Promise.all([
    check('pkcs11:object=numbered'),
    check('pkcs11:id=%A1%b2;type=private'),
    check('token=dns;object=numbered'),
    check(`pkcs11:serial=${serial};slot-id=${slot};object=numb%65red`),
    check(`pkcs11:object=numbered?pin-value=${PIN}`, noPin),
    check(`pkcs11:object=numbered;pin-source=${pinFile}`, noPin),
    check('pkcs11:object=numbered', { PKCS11_PIN: PIN }, '--softhsm-token', token.dir),
    check('numbered', { PKCS11_PIN: PIN }, '--softhsm-token', write(join(folder(), 'token.b64'), token.packed)),
  ]);
  assert.match(outputs[0].stdout, / IN DS \d+ 14 2 /);
  for (const { log } of outputs) assert.equal(log, outputs[0].stdout);
  assert.notEqual((await check(plain)).stdout, (await check('pkcs11:object=twin')).stdout);
});

test('each failure has its own message', async () => {
  const cases: [Promise<any>, RegExp][] = [
    [check(plain, { ...token.env, PKCS11_PIN: 'wrong-pin' }), /PIN is wrong/],
    [check(plain, { SOFTHSM2_CONF: token.conf }), /needs a PIN/],
    [check(plain, token.env, '--pkcs11-module', '/absent/module.so'), /module.*does not exist/],
    [check('pkcs11:token=other;object=twin'), /No token fits.*"dns"/],
    [check('pkcs11:object=absent'), /No private key fits.*holds:/],
    [check('pkcs11:token=dns;id='), /fits \d+ keys/],
    [check(plain, token.env, '--pkcs11-module', faultyModule('abort();')), /crashed \(SIGABRT\)/],
    [
      check(plain, token.env, '--pkcs11-module', faultyModule('sleep(1000);'), '--pkcs11-timeout', '1'),
      /no answer in 1 s/,
    ],
  ];
  for (const [pending, message] of cases) {
    const { status, log } = await pending;
    assert.equal(status, 2, log);
    assert.match(log, message);
    assert.doesNotMatch(log, /wrong-pin|pin-Zq|\n +at /);
  }
});

test('there is one login for many zones, and a wrong PIN is tried once', async () => {
  const dir = folder();
  for (const zone of ['a.test', 'b.test', 'c.test'])
    await token.keyFiles(['keyfromlabel', '-l', plain, '-f', 'KSK', zone], dir);
  const spy = tool('sh', ['-c', 'ls /usr/lib/*/pkcs11-spy.so']);
  for (const [pin, expected] of [
    [PIN, 0],
    ['wrong-pin', 2],
  ] as const) {
    const log = join(folder(), 'spy.log');
    const env = { ...token.env, PKCS11_PIN: pin, PKCS11SPY: MODULE, PKCS11SPY_OUTPUT: log };
    const { status } = await cli(
      ['build', '--keys', dir, '--output-dir', folder(), '--no-check-parent', '--pkcs11-module', spy],
      { env },
    );
    assert.deepEqual([status, read(log).match(/C_Login/g)?.length], [expected, 1]);
  }
});

test('in the Action, a repository file supplies neither a PIN nor a module', async () => {
  const key = await token.keyFiles(['keyfromlabel', '-l', plain, '-f', 'KSK', ZONE]);
  const marker = join(folder(), 'loaded');
  const module = faultyModule(`system("touch ${marker}");`);
  for (const attribute of [`pin-value=${PIN}`, `pin-source=${write(join(folder(), 'pin'), PIN)}`]) {
    const workspace = keyFolder([key]);
    const label = Buffer.from(`${plain}?module-path=${module}&${attribute}\0`).toString('base64');
    write(
      join(workspace, `${key.name}.private`),
      key.secret
        .replace(/Label: .*/, `Label: ${label}`)
        .replace(/Engine: .*/, `Engine: ${Buffer.from(`${module}\0`).toString('base64')}`),
    );
    const inputs = { ...offline, keys: '.', 'output-dir': 'out', 'softhsm-token': token.dir };
    assert.match((await action(inputs, { workspace })).errors[0].text, /needs a PIN/);
    assert.equal((await action({ ...inputs, 'pkcs11-pin': PIN }, { workspace })).outputs['key-tags'], String(key.tag));
  }
  assert.ok(!existsSync(marker));
});

test("the module's process gets no secret, and the token's copy goes when the step is cancelled", async () => {
  const dump = join(folder(), 'environment');
  const module = faultyModule(`system("env > ${dump}.part && mv ${dump}.part ${dump}"); sleep(1000);`);
  const { child, done, temp } = startAction({
    ...offline,
    'pkcs11-uri': plain,
    'pkcs11-pin': PIN,
    'pkcs11-module': module,
    'softhsm-token': token.packed,
  });
  while (!existsSync(dump) && child.exitCode === null) await sleep(20);
  assert.ok(filesUnder(temp).some((file) => file.endsWith('token.object')));
  assert.doesNotMatch(read(dump), new RegExp(`${PIN}|job-token|H4sI`));
  child.kill('SIGTERM');
  await done;
  assert.deepEqual(readdirSync(temp), []);
});

test('an archive with a link is refused', async () => {
  const dir = folder();
  symlinkSync(folder(), join(dir, 'link'));
  const packed = tool('sh', ['-c', 'tar -czf - . | base64'], { cwd: dir });
  assert.match(
    (await action({ ...offline, 'pkcs11-uri': plain, 'pkcs11-pin': PIN, 'softhsm-token': packed })).errors[0].text,
    /holds a link/,
  );
});

test('where no addon is shipped, it is built from the locked sources with no secret in reach', async () => {
  const [copy, dump] = [folder(), join(folder(), 'environment')];
  cpSync(join(REPO, 'dist'), copy, { recursive: true });
  rmSync(join(copy, 'pkcs11/linux-x64.node'));
  const bin = folder({ 'c++': `#!/bin/sh\nenv > ${dump}\nexec ${tool('sh', ['-c', 'command -v c++'])} "$@"\n` });
  tool('chmod', ['+x', join(bin, 'c++')]);
  const { status, log } = await run(
    process.execPath,
    [join(copy, 'cli.js'), 'check', ZONE, '--no-check-parent', '--pkcs11-uri', plain],
    { env: { ...token.env, PATH: `${bin}:${process.env.PATH}` } },
  );
  assert.equal(status, 0, log);
  assert.doesNotMatch(read(dump), new RegExp(PIN));
});

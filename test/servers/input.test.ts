// Input that comes from a name server, and secrets in a run that asks one.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { test } from 'node:test';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { cli, filesUnder, folder, read, report, run } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const Z = 'example.test.';
const [key, other] = [ksk(Z), ksk(Z, '-a 8')];

async function assertClean(files: Record<string, string | Buffer>, args: string[], title: string, env = {}) {
  const { status, zone, log } = await report(['check', '--parent-ds', 'ds', ...args], {
    cwd: folder({ ds: key.ds(), key: key.record, ...files }),
    env,
  });
  assert.deepEqual([status, zone?.zone, zone?.status, zone?.ds], [0, Z, 'secure', [key.ds()]], `${title}: ${log}`);
  return zone;
}

test("dig's output, plain, +multi and +short", async (t) => {
  const lab = new Lab();
  lab.add(Z, { signing: [key, zsk(Z)], ds: [key] });
  await lab.start();
  t.after(() => lab.stop());
  const dig = async (server: number, ...args: string[]) =>
    (await run('dig', ['-r', `@${lab.address(server)}`, '-p', String(lab.port), '+norecurse', ...args])).stdout;
  for (const flags of [
    [],
    ['+dnssec'],
    ['+multi', '+dnssec'],
    ['+short'],
    ['+short', '+dnssec'],
    ['+short', '+multi'],
  ]) {
    await assertClean(
      { key: await dig(4, ...flags, Z, 'DNSKEY'), ds: await dig(2, ...flags, Z, 'DS') },
      [Z, '--keys', 'key'],
      flags.join(' '),
    );
  }
  const cwd = folder({ key: key.record, short: await dig(4, '+short', Z, 'DNSKEY'), refused: await dig(6, Z, 'DS') });
  assert.match(
    (await cli(['check', '--keys', 'short', '--no-check-parent'], { cwd })).stderr,
    /short:1: .*does not name its zone/,
  );
  assert.match(
    (await cli(['check', '--keys', 'key', '--parent-ds', 'refused'], { cwd })).stderr,
    /refused:\d+: .*query that failed/,
  );
});

test('planted secrets reach no log, output, summary, report, recording or leftover file', async (t) => {
  const lab = new Lab();
  lab.add(Z, { signing: [key, zsk(Z)], ds: [key] });
  await lab.start();
  t.after(() => lab.stop());
  const token = new Token();
  const uri = token.generate('EC:prime256v1', 'ksk');
  const pem = generateKeyPairSync('ed25519').privateKey.export({ format: 'pem', type: 'pkcs8' }) as string;
  const fields = [...(key.secret + other.secret).matchAll(/^(?:Private(?:Key|Exponent)|Prime\d): (.*)/gm)].map(
    ([, value]) => value,
  );
  const planted = [
    ...fields.flatMap((value) => [value.slice(2, 14), value.slice(-14, -2)]),
    pem.split('\n')[1].slice(-20),
    PIN,
    'wrong-Pin9',
    'job-token',
    token.packed.slice(40, 70),
  ];
  const inToken = { 'pkcs11-uri': uri, 'softhsm-token': token.packed };
  const runs: Record<string, string>[] = [
    ...[
      key.secret,
      other.secret,
      pem,
      key.secret.slice(0, 80),
      key.secret.replace('PrivateKey:', 'PrivateKey'),
      key.secret.replace(': 13', ': 14'),
      other.secret.replace(/Modulus: ..../, 'Modulus: '),
      pem.slice(0, -30),
      fields[0],
    ].map((secret) => ({ 'private-keys': secret })),
    ...[
      'keys',
      'zone',
      'zones-file',
      'parent-ds',
      'trust-anchor',
      'root-hints',
      'resolver',
      'now',
      'base',
      'ignore',
      'pkcs11-uri',
      'softhsm-token',
      'replay',
      'digests',
    ].map((name) => ({ [name]: key.secret })),
    { ...inToken, 'pkcs11-pin': PIN },
    { ...inToken, 'pkcs11-pin': 'wrong-Pin9' },
    { ...inToken, 'pkcs11-uri': `pkcs11:object=absent?pin-value=${PIN}` },
    { ...inToken, 'pkcs11-uri': `${uri};pin-valeu=${PIN}` },
    { ...inToken, 'softhsm-token': token.packed.slice(0, 200), 'pkcs11-pin': PIN },
  ];
  for (const inputs of runs) {
    const workspace = keyFolder([key]);
    const { shown, summary, outputs, temp } = await action(
      { ...lab.inputs, keys: '.', 'output-dir': 'out', record: 'record.json', 'sarif-file': 'out.sarif', ...inputs },
      { workspace },
    );
    const everything = [
      shown,
      summary,
      JSON.stringify(outputs),
      ...[workspace, temp].flatMap((dir) => filesUnder(dir).map((file) => file + read(dir, file))),
    ]
      .join('\n')
      .toLowerCase();
    assert.deepEqual(
      planted.filter((secret) => everything.includes(secret.toLowerCase())),
      [],
      `${Object.keys(inputs)}: ${shown}`,
    );
    assert.doesNotMatch(shown, /internal error|\n +at /);
  }
});

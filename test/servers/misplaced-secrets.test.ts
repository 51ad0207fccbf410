// A secret that was pasted into the wrong input, flag or file is never quoted.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { INPUT_NAMES, INPUTS } from '../../src/config/inputs.ts';
import { parseOptions } from '../../src/config/options.ts';
import { ageIdentity } from '../lab/age.ts';
import { keyFolder, ksk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { cli, filesUnder, folder, read, write } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const ZONE = 'example.com.';
const base64 = (text: string) => Buffer.from(text).toString('base64');
const fieldOf = (text: string) => /^Private(?:Key|Exponent): (.*)/m.exec(text)![1];

const key = ksk(ZONE);
const rsa = ksk(ZONE, '-a RSASHA256 -b 2048').secret;
const p384 = ksk(ZONE, '-a ECDSAP384SHA384').secret;
const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const identity = ageIdentity().text;
const bareIdentity = /^AGE-.*/m.exec(identity)![0];

/** Each text as it may be pasted, with the part of it that is secret. */
const FORMS = [
  { text: key.secret, secret: fieldOf(key.secret) },
  { text: key.secret.replaceAll('\n', ' '), secret: fieldOf(key.secret) },
  { text: key.secret.replaceAll('\n', '\\n'), secret: fieldOf(key.secret) },
  { text: base64(key.secret), secret: base64(key.secret).slice(60, 150) },
  { text: base64(rsa).replace(/.{76}/g, '$&\n'), secret: base64(rsa).slice(760, 836) },
  ...[key.secret, rsa, p384].map(fieldOf).map((field) => ({ text: field, secret: field })),
  { text: pem, secret: pem.split('\n')[1] },
  { text: pem.replaceAll('\n', ' '), secret: pem.split('\n')[1] },
  { text: base64(pem), secret: base64(pem).slice(40, 120) },
  { text: identity, secret: bareIdentity.slice(16) },
  { text: bareIdentity.toLowerCase(), secret: bareIdentity.slice(16) },
  { text: base64(bareIdentity), secret: base64(bareIdentity).slice(24) },
  { text: `pkcs11:object=k?pin-value=${PIN}`, secret: PIN },
  // It looks like nothing, and is known only as the run's own PIN.
  { text: PIN, secret: PIN },
];
const SECRET_INPUTS = INPUT_NAMES.filter((name) => INPUTS[name].kind === 'secret');
const keys = keyFolder([key]);

/** A name is shown in lower case, and a part of a secret is too much already. */
function assertHidden(shown: string, secret: string, where: string) {
  for (const part of secret.match(/.{10}/g)!)
    assert.ok(!shown.toLowerCase().includes(part.toLowerCase()), `${where} shows a secret: ${shown}`);
}

const writtenIn = (dir: string) => filesUnder(dir).map((name) => `${name}\n${read(dir, name)}`);

test('every input that is not for secrets refuses every form of one, and names only itself', () => {
  const forSecrets = [...SECRET_INPUTS, 'softhsm-token'];
  for (const name of INPUT_NAMES.filter((one) => !forSecrets.includes(one))) {
    for (const { text, secret } of FORMS) {
      if (text.startsWith('pkcs11:') && ['pkcs11-uri', 'ds-command'].includes(name)) continue;
      assert.throws(
        () => parseOptions({ keys, 'pkcs11-pin': PIN, [name]: text }),
        (error: any) => {
          assertHidden(error.message, secret, name);
          return error.place.file === name;
        },
        `${name} takes form ${FORMS.findIndex((form) => form.text === text)}`,
      );
    }
  }
});

// The forms take turns, since each run is a process. The test above has every pair.
test('the CLI quotes no secret from any input', async () => {
  for (const [index, name] of INPUT_NAMES.entries()) {
    const { text, secret } = FORMS[index % FORMS.length];
    const { kind, value } = INPUTS[name];
    const cwd = folder();
    const args = ['check', '--no-check-parent', '--keys', keys, '--sarif-file', 'sarif', '--report-file', 'json'];
    const env = { PKCS11_PIN: PIN, ...(kind === 'secret' && { [value]: text }) };
    const { log } = await cli(kind === 'secret' ? args : [...args, `--${name}=${text}`], { env, cwd });
    assertHidden([log, ...writtenIn(cwd)].join('\n'), secret, name);
  }
});

test('the Action quotes no secret from any input', async () => {
  for (const [index, name] of INPUT_NAMES.entries()) {
    const { text, secret } = FORMS[(index + 7) % FORMS.length];
    const workspace = folder();
    const inputs = { keys, 'check-parent': 'false', 'sarif-file': 'sarif', 'pkcs11-pin': PIN, [name]: text };
    const { shown, summary, outputs, json } = await action(inputs, { workspace });
    assertHidden([shown, summary, JSON.stringify([outputs, json]), ...writtenIn(workspace)].join('\n'), secret, name);
  }
});

test('no operand or flag of any command quotes a secret', async () => {
  const commands = [
    [],
    ['check', '--no-check-parent', '--keys', keys],
    ['check', '--no-check-parent', '--keys', keys, '--format'],
    ['verify'],
    ['merge'],
    ['getds', '-q', '-f'],
    ['keygen'],
    ['keygen', ZONE, '-K'],
    ['keygen', ZONE, '--pkcs11-uri'],
    ['keyfromlabel', ZONE, '-l'],
    ['settime'],
    ['export', '--keys', keys, '--to'],
  ];
  for (const [index, words] of commands.entries()) {
    for (const { text, secret } of [FORMS[index], FORMS[9], FORMS.at(-1)!]) {
      const cwd = folder();
      const { status, log } = await cli([...words, text], { env: { PKCS11_PIN: PIN }, cwd });
      assertHidden(log, secret, words.join(' '));
      assert.deepEqual([status, filesUnder(cwd)], [2, []], log);
    }
  }
});

test('no file that an input names is quoted where it holds a secret', async (t) => {
  // Whatever a file is taken for, no query leaves loopback.
  const lab = new Lab();
  await lab.start();
  t.after(() => lab.stop());
  const inputs = ['zones-file', 'keys', 'ksr', 'parent-ds', 'root-hints', 'trust-anchor', 'replay', 'merge-reports'];
  for (const name of inputs) {
    const results = FORMS.map(async ({ text, secret }) => {
      const cwd = folder({ pasted: `${text}\n` });
      const args = ['check', '--keys', keys, ...lab.flags, `--${name}`, 'pasted', '--format', 'sarif'];
      const { status, log } = await cli(args, { env: { PKCS11_PIN: PIN }, cwd });
      assertHidden(log, secret, name);
      assert.equal(status, 2, `${name}: ${log}`);
    });
    await Promise.all(results);
  }
});

test('a PIN as pin-source is not quoted, and a mistyped path or label is named', async () => {
  const token = new Token();
  const env = { SOFTHSM2_CONF: token.conf };
  const check = async (...args: string[]) => (await cli(['check', ZONE, '--no-check-parent', ...args], { env })).log;
  const misplaced = await check('--pkcs11-uri', `pkcs11:object=k?pin-source=${PIN}`);
  assertHidden(misplaced, PIN, 'pin-source');
  assert.match(misplaced, /pin-source names no file/);
  assert.match(await check('--pkcs11-uri', 'pkcs11:object=k?pin-source=/run/secrts/pin'), /"\/run\/secrts\/pin"/);
  const pinFile = write(join(folder(), 'pin'), PIN);
  assert.match(await check('--pkcs11-uri', `pkcs11:object=kks?pin-source=${pinFile}`), /object=kks/);
  assert.match(await check('--zones-file', 'dns/Zones/prodution.txt'), /"dns\/Zones\/prodution\.txt"/);
});

test('a trust anchor with its key on a line of its own, and a long path, are not taken for secrets', () => {
  const [, head, publicKey] = /^(.* 257 3 13) (.*)/.exec(key.record)!;
  const anchor = `${head} (\n${publicKey.replaceAll(' ', '')}\n)`;
  const path = '/home/runner/work/Infrastructure/Infrastructure/Dns/Keysets/Live';
  assert.equal(path.length, 64);
  assert.equal(parseOptions({ keys, 'trust-anchor': anchor, 'output-dir': path }).outputDir, path);
});

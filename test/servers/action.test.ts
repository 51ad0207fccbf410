import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { type Key, keyFolder, ksk, perlVerify, tags, zsk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { action, manifest } from '../lab/runner.ts';
import { codes, filesUnder, folder } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const lab = new Lab();
const ZONE = 'example.test.';
const [entry, data] = [ksk(ZONE), zsk(ZONE)];
const stranger = ksk(ZONE);
const token = new Token();
const uris = [token.generate('EC:prime256v1', 'right'), token.generate('EC:prime256v1', 'wrong')];
const inToken: Key[] = [];

before(async () => {
  for (const uri of uris) inToken.push(await token.keyFiles(['keyfromlabel', '-l', uri, '-f', 'KSK', ZONE]));
  lab.add(ZONE, { signing: [entry, data], ds: [entry, inToken[0]] });
  lab.add('wrong.test.', { ...healthy('wrong.test.'), ds: [ksk('wrong.test.')] });
  await lab.start();
});
after(() => lab.stop());

function workspaceWith(keys: Key[]) {
  const workspace = folder();
  keyFolder(keys, false, join(workspace, 'dns/keys'));
  return workspace;
}

for (const node of [20, 24]) {
  for (const source of ['a secret', 'a token']) {
    const regenerate = async (index: number) => {
      const key = source === 'a secret' ? [entry, stranger][index] : inToken[index];
      const secrets: Record<string, string> =
        source === 'a secret'
          ? { 'private-keys': key.secret }
          : { 'pkcs11-uri': uris[index], 'pkcs11-pin': PIN, 'softhsm-token': token.packed };
      const workspace = workspaceWith([key, data]);
      return {
        key,
        workspace,
        ...(await action(
          { ...lab.inputs, ...secrets, keys: 'dns/keys', 'output-dir': 'dns/keysets' },
          { workspace, node },
        )),
      };
    };

    test(`Node ${node}, ${source}: a right DS passes, and the keyset is written`, async () => {
      const { key, workspace, status, outputs, errors, summary, temp } = await regenerate(0);
      assert.deepEqual([status, outputs.status, errors], [0, 'secure', []]);
      assert.deepEqual([outputs.ds, outputs['key-tags'], outputs.changed], [key.ds(), String(key.tag), 'true']);
      assert.equal(outputs.files, `dns/keysets/keyset-${ZONE}\ndns/keysets/dsset-${ZONE}`);
      assert.deepEqual(perlVerify(join(workspace, `dns/keysets/keyset-${ZONE}`)), [key.tag]);
      assert.match(summary, new RegExp(`^## ✅[^]*Next step[^]*\\| ${key.tag} \\| KSK \\|.*matches`));
      assert.deepEqual(
        filesUnder(temp).map((file) => join(temp, file)),
        [outputs.report],
      );
    });

    test(`Node ${node}, ${source}: a wrong DS fails on the key's line, and nothing is written`, async () => {
      const { key, workspace, status, outputs, errors, zone, temp } = await regenerate(1);
      assert.deepEqual([status, outputs.status, zone.liveStatus, outputs.changed], [1, 'bogus', 'secure', 'false']);
      assert.deepEqual(
        errors.map(({ file, line, title }) => [file, Number(line), title]),
        [[`dns/keys/${key.name}.key`, key.line, `ds-mismatch: ${ZONE}`]],
      );
      assert.ok(errors[0].text.includes(key.ds()) && errors[0].text.includes('2 h'));
      assert.equal(outputs['missing-ds'], key.ds());
      assert.deepEqual(outputs['orphan-ds'].split('\n').sort(), [entry.ds(), inToken[0].ds()].sort());
      assert.ok(!existsSync(join(workspace, 'dns/keysets')) && readdirSync(temp).length === 1);
    });
  }
}

test('with only a zone, its own keys are checked', async () => {
  const { status, outputs, zone } = await action({ ...lab.inputs, zone: `${ZONE}, wrong.test` });
  assert.deepEqual([status, outputs.status, zone.status], [1, 'bogus', 'secure']);
  assert.deepEqual(
    zone.keys.map(({ keyTag, signs }: any) => [keyTag, signs]),
    [
      [entry.tag, true],
      [data.tag, false],
    ],
  );
  assert.equal((await action({ ...lab.inputs, zone: 'wrong.test', 'fail-on': 'never' })).status, 0);
});

test('private keys alone stand for the KSK of the one zone', async () => {
  const { outputs } = await action({ ...lab.inputs, zone: ZONE, 'private-keys': entry.secret });
  assert.deepEqual([outputs.status, outputs.ds], ['secure', entry.ds()]);
});

test('every private field and PIN is masked before anything else is logged, and no public one', async () => {
  const rsa = ksk(ZONE, '-a 8');
  const fields = Object.fromEntries(`${rsa.secret}${entry.secret}`.split('\n').map((line) => line.split(': ')));
  for (const secret of [rsa.secret + entry.secret, Buffer.from(rsa.secret + entry.secret).toString('base64')]) {
    const { log, masks } = await action({
      'private-keys': secret,
      'pkcs11-pin': PIN,
      'pkcs11-uri': 'pkcs11:object=a;pin-value=se%20cret',
      validity: 'never',
    });
    for (const name of ['PrivateKey', 'PrivateExponent', 'Prime1', 'Prime2', 'Exponent1', 'Exponent2', 'Coefficient'])
      assert.ok(masks.includes(fields[name]), name);
    assert.ok([PIN, 'se cret', 'se%20cret'].every((pin) => masks.includes(pin)));
    assert.ok(!masks.some((mask) => fields.Modulus.includes(mask) || mask === 'AQAB'));
    assert.ok(
      log
        .split('\n')
        .slice(0, masks.length)
        .every((line) => line.startsWith('::add-mask::')),
    );
  }
});

test('a PIN that occurs in an output gets a warning', async () => {
  const { warnings } = await action({ ...lab.inputs, zone: ZONE, 'pkcs11-pin': entry.ds().slice(-6) });
  assert.match(warnings.at(-1)!.text, /output ds.*drop/);
});

test('every output is set on bad input too', async () => {
  for (const inputs of [
    {},
    { keys: 'absent/*.key' },
    { zone: ZONE, ignore: 'ds-mismatched' },
    { zone: ZONE, 'sarif-file': '/proc/no/file' },
  ]) {
    const { status, outputs, errors, summary } = await action({ ...lab.inputs, ...inputs });
    assert.deepEqual([status, outputs.status, outputs.changed, errors.length], [2, 'indeterminate', 'false', 1]);
    assert.deepEqual(Object.keys(outputs).sort(), Object.keys(manifest.outputs).sort());
    assert.match(summary, /Bad input/);
  }
});

test('a folder that cannot be made is bad input on each Node.js', async () => {
  for (const node of [20, 24] as const) {
    const { status, errors } = await action(
      { ...lab.inputs, zone: ZONE, 'sarif-file': '/proc/no/such/file' },
      { node },
    );
    assert.deepEqual([status, errors.length], [2, 1]);
  }
});

test("an empty secret is named as such: an error where it is needed, and a warning on a fork's check", async () => {
  const job = { workspace: workspaceWith([entry, data]) };
  const inputs = { ...lab.inputs, 'private-keys': '' };
  for (const needed of [{ zone: ZONE }, { keys: 'dns/keys', 'output-dir': 'out' }]) {
    const { status, errors } = await action({ ...inputs, ...needed }, job);
    assert.equal(status, 2);
    assert.match(errors[0].text, /private-keys is empty/);
  }
  const { status, zone } = await action({ ...inputs, keys: 'dns/keys' }, job);
  assert.deepEqual([status, codes(zone, 'warning')], [0, ['ds-orphan', 'secret-empty']]);
  assert.deepEqual(
    zone.keys.map(({ keyTag }: any) => keyTag).sort((a: number, b: number) => a - b),
    tags([entry, data]),
  );
});

// The replies of the query tools, as input. The right records are those of BIND's tools.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readParentFile } from '../../src/repo/parent-ds.ts';
import { type Key, ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { dsIn, fieldsOf, textOf } from '../lab/readers.ts';
import { codes, folder, read, report, run, tool, write } from '../lab/shell.ts';

const Z = 'example.test.';

const [first, second, third] = [ksk(Z), ksk(Z), zsk(Z)];

test('the replies of dig, kdig, drill and delv, and anchors as BIND writes them', async (t) => {
  const lab = new Lab();
  lab.add(Z, { signing: [first, third], ds: [first] });
  lab.add('bare.test.', { signing: [ksk('bare.test.'), zsk('bare.test.')] });
  await lab.start();
  t.after(() => lab.stop());
  const ask = async (program: string, server: number, name: string, ...flags: string[]) =>
    (await run(program, ['-p', String(lab.port), `@${lab.address(server)}`, ...flags, name, 'DS'])).stdout;
  for (const program of ['dig', 'kdig', 'drill']) {
    assert.deepEqual(dsIn(await ask(program, 2, Z)), [first.ds()], program);
    const none = readParentFile(textOf(await ask(program, 2, 'bare.test.')), ['bare.test.']);
    assert.deepEqual([none.dsSets.size, none.problems], [0, []], program);
    for (const [server, message] of [
      [1, /referral/],
      [4, /does not show/],
      [6, /query that failed/],
    ] as const) {
      const reply = await ask(program, server, Z);
      assert.throws(() => dsIn(reply), message, `${program}: ${reply}`);
    }
  }
  const yaml = await ask('dig', 2, Z, '+yaml');
  assert.throws(() => dsIn(yaml), /This is YAML/);
  const failed = await run('delv', ['-p', String(lab.port), `@${lab.address(6)}`, '-i', Z, 'DS']);
  assert.throws(() => dsIn(failed.log), /query that failed/);

  const clause = (key: Key) => fieldsOf(key.record, key.ds()).keyData.replace(/\S+$/, '"$&"');
  const root = lab.zones.get('.')!.signing![0];
  const config = `// DS 1\noptions { directory "/"; };\ntrust-anchors {\n /* ours */ . static-key ${clause(root)};\n};\n`;
  const file = write(join(folder(), 'named.conf'), config);
  const digest = read(lab.anchor)
    .trim()
    .replace(/.* DS (.*) (\S+)/, '$1 "$2"');
  const check = (anchor: string) =>
    report([
      'check',
      Z,
      '--no-probes',
      '--root-hints',
      lab.hints,
      '--dns-port',
      String(lab.port),
      '--trust-anchor',
      anchor,
    ]);
  for (const anchor of [
    file,
    write(`${file}.printed`, tool('named-checkconf', ['-p', file])),
    `trust-anchors { "." initial-ds ${digest}; };`,
    `acl a { 127.0.0.1; };\nview a { trust-anchors { . static-ds ${digest}; }; };`,
    `managed-keys {\n. initial-key ${clause(root)};\n};`,
    `trusted-keys { . ${clause(root)}; };`,
  ])
    assert.equal((await check(anchor)).zone.status, 'secure', anchor);
  assert.deepEqual(codes((await check(`trust-anchors { . static-key ${clause(second)}; };`)).zone), ['chain-bogus']);
});

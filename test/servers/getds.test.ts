// getds against a real parent and child.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Key, keyFolder, ksk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { cli, DAY, seconds, stamp } from '../lab/shell.ts';
const START = seconds();

test('getds lists the differences, and has none of the faults of the original', async (t) => {
  const lab = new Lab();
  const add = (name: string, more: (keys: Key[]) => object) => {
    const zone = healthy(name);
    return lab.add(name, { ...zone, ...more(zone.signing) });
  };
  const [entry, data] = add('good.test.', () => ({})).signing!;
  add('sha384.test.', ([key]) => ({ ds: [key.ds('SHA-384')] }));
  add('revoked.test.', (keys) => ({ signing: [...keys, ksk('revoked.test.').revoked()] }));
  add('nokey.test.', ([, key]) => ({ signing: [key], flags: '-z', ds: [] }));
  add('dead.test.', () => ({ delegatedTo: [9] }));
  const [young, stray] = [ksk('differs.test.'), ksk('differs.test.')];
  add('differs.test.', (keys) => ({ signing: [...keys, young], ds: [keys[0], stray] }));
  await lab.start();
  t.after(() => lab.stop());
  const getds = (...args: string[]) => cli(['getds', ...lab.flags, ...args]);

  for (const [name, expected] of Object.entries({ good: 0, sha384: 0, revoked: 0, nokey: 1, differs: 1, dead: 3 }))
    assert.equal((await getds(`${name}.test`)).status, expected, name);
  assert.equal((await getds('-q', 'good.test')).stdout, `${entry.ds('SHA-1')}\n${entry.ds()}\n`);
  assert.equal(
    (await getds('--quiet', '--print-zsks', '--hash-algorithm', 'SHA256', 'good.test')).stdout.split('\n').length,
    3,
  );
  assert.deepEqual(
    [(await getds('-z', 'good.test')).status, (await getds('--dont-check-parent', 'differs.test')).status],
    [0, 0],
  );
  assert.ok(
    (await getds('-a', 'SHA256', 'differs.test')).stdout.includes(
      `Not published at the parent:\n${young.ds()}\n\n; At the parent, but matching no key:\n${stray.ds()}\n`,
    ),
  );
  assert.equal((await getds('-f', join(keyFolder([entry, data]), `${entry.name}.key`), 'good.test')).status, 0);
  const future = ksk('good.test.', `-P ${stamp(START + 9 * DAY)} -A none`);
  const { status, stdout } = await getds('--read-key-file', `${future.path}.key`, 'good.test');
  assert.ok(status === 1 && stdout.includes(future.ds()));
  assert.doesNotMatch((await getds('dead.test')).stdout, /Not published/);
});

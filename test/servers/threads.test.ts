// Past 200 signatures, a run signs and verifies on other threads.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ksk, perlVerify } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { folder, read, REPO, run, seconds, stamp, write } from '../lab/shell.ts';

const COUNTING = `require('worker_threads').parentPort.on('message', ([, tasks]) =>
  require('fs').appendFileSync(__dirname + '/count', '.'.repeat(tasks.length)));`;

/** Runs a copy of the bundle whose threads count their tasks, or fail at their start. */
async function withThreads(working: boolean, args: string[]) {
  const copy = folder({ count: '' });
  cpSync(join(REPO, 'dist'), copy, { recursive: true });
  write(join(copy, 'thread.js'), working ? `${read(copy, 'thread.js')}\n${COUNTING}` : 'throw new Error();');
  const result = await run(process.execPath, [join(copy, 'cli.js'), ...args]);
  assert.equal(read(copy, 'count').length > 100, working);
  return result;
}

const numbered = (label: string) => Array.from({ length: 320 }, (_, index) => `${label}${index}`);

test('a thread signs with the bytes that the main one gives', async () => {
  const [key, now, zones] = [ksk('z.test.'), stamp(seconds()), numbered('z').map((label) => `${label}.test.`)];
  const pairOf = (zone: string) => [
    [`${key.name.replace('z.test.', zone)}.key`, key.record.replace('z.test.', zone)],
    [`${key.name.replace('z.test.', zone)}.private`, key.secret],
  ];
  const keys = folder(Object.fromEntries(zones.flatMap(pairOf)));
  const built = async (working: boolean) => {
    const out = folder();
    const args = ['build', '--keys', keys, '--output-dir', out, '--no-check-parent', '--now', now];
    const { status, log } = await withThreads(working, args);
    assert.equal(status, 0, log);
    assert.deepEqual(perlVerify(join(out, 'keyset-z99.test.')), [key.tag]);
    return zones.map((zone) => read(out, `keyset-${zone}`));
  };
  assert.deepEqual(await built(true), await built(false));
});

test('a thread passes the sound signatures, and finds the one that is not', async (t) => {
  const [lab, hosts] = [new Lab(), numbered('host')];
  lab.add('many.test.', {
    ...healthy('many.test.'),
    records: hosts.map((host, index) => `${host} TXT "${index}"`),
    edit: (lines) => lines.map((line) => line.replace('"319"', '"changed"')),
  });
  await lab.start();
  t.after(() => lab.stop());
  const names = hosts.map((host) => `${host}:TXT`).join();
  for (const working of [true, false]) {
    const args = ['check', 'many.test', ...lab.flags, '--names', names, '--format', 'json'];
    const [{ status, findings }] = JSON.parse((await withThreads(working, args)).stdout).zones;
    assert.deepEqual([status, findings.map(({ code }: any) => code)], ['bogus', ['rrsig-invalid']]);
    assert.match(findings[0].message, /host319\./);
  }
});

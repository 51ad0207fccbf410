// Past 200 signatures, a run verifies on other threads. It never signs there.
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
  return { ...result, tasks: read(copy, 'count').length };
}

const numbered = (label: string) => Array.from({ length: 320 }, (_, index) => `${label}${index}`);

test('no thread gets a task from a run that only signs, however many zones it has', async () => {
  const [key, now, zones] = [ksk('z.test.'), stamp(seconds()), numbered('z').map((label) => `${label}.test.`)];
  const pairOf = (zone: string) => [
    [`${key.name.replace('z.test.', zone)}.key`, key.record.replace('z.test.', zone)],
    [`${key.name.replace('z.test.', zone)}.private`, key.secret],
  ];
  const keys = folder(Object.fromEntries(zones.flatMap(pairOf)));
  const out = folder();
  const args = ['build', '--keys', keys, '--output-dir', out, '--no-check-parent', '--now', now];
  const { status, log, tasks } = await withThreads(true, args);
  assert.equal(status, 0, log);
  assert.deepEqual(perlVerify(join(out, 'keyset-z99.test.')), [key.tag]);
  assert.equal(tasks, 0);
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
    const { stdout, tasks } = await withThreads(working, args);
    assert.equal(tasks > 100, working);
    const [{ status, findings }] = JSON.parse(stdout).zones;
    assert.deepEqual([status, findings.map(({ code }: any) => code)], ['bogus', ['rrsig-invalid']]);
    assert.match(findings[0].message, /host319\./);
  }
});

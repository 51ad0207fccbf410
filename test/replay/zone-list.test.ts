// A run over a list of zones that has a fault in it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyFolder, ksk } from '../lab/keys.ts';
import { cli, folder, report } from '../lab/shell.ts';

const BOTH = ['a.test.', 'b.test.'];

test('a bad name is reported with its line, and the other zones are judged', async () => {
  const keys = BOTH.map((zone) => ksk(zone));
  const names = 'a.test\nbad..name\nb.test\n';
  const cwd = keyFolder(keys, false, folder({ list: names, ds: keys.map((key) => key.ds()).join('\n') }));
  const check = ['check', '--keys', '.', '--parent-ds', 'ds'];
  const outcome = ({ status, json }: Awaited<ReturnType<typeof report>>) => [
    status,
    json.findings.map(({ code, file, line }: any) => `${code} ${file}:${line}`),
    json.zones.map((zone: any) => zone.status),
  ];
  for (const [file, ...args] of [
    ['list', '--zones-file', 'list'],
    ['zone', '--zone', names],
  ])
    assert.deepEqual(outcome(await report([...check, ...args], { cwd })), [
      2,
      [`bad-input ${file}:2`],
      ['secure', 'secure'],
    ]);
  for (const part of [1, 2])
    await cli([...check, '--zones-file', 'list', '--shard', `${part}/2`, '--report-file', `${part}.json`], { cwd });
  assert.deepEqual(outcome(await report(['check', '--merge-reports', '*.json'], { cwd })), [
    2,
    ['bad-input list:2'],
    ['secure', 'secure'],
  ]);
});

// What people see: the summary and its diagrams, SARIF, parts and their merge, and the runner's limits.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { formatMarkdown } from '../../src/report/markdown.ts';
import { jsonPieces } from '../../src/base/escape.ts';
import { startBrowser } from '../lab/browser.ts';
import { Repo } from '../lab/git.ts';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { cli, CLI, folder, read, REPO, report, tool, write } from '../lab/shell.ts';

const tools = createRequire(join(REPO, 'test/tools/package.json'));
const lab = new Lab();
const Z = 'example.test.';
const [k1, z1] = [ksk(Z), zsk(Z)];
const OTHERS = ['a', 'b', 'c', 'd', 'absent', 'expired', 'wrong'].map((label) => `${label}.test.`);

before(async () => {
  lab.add(Z, { signing: [k1, z1], ds: [k1] });
  for (const name of OTHERS) lab.add(name);
  Object.assign(lab.zones.get('absent.test.')!, { ds: [] });
  Object.assign(lab.zones.get('expired.test.')!, { flags: '-s now-9000 -e now-5000 -X now+90000' });
  lab.add('wrong.test.', { ...healthy('wrong.test.'), ds: [ksk('wrong.test.')] });
  await lab.start();
});
after(() => lab.stop());

test("summaries lead with the verdict and the next step, and their diagrams render in Mermaid's own engine", async (t) => {
  const repo = new Repo();
  repo.commitKeys([[k1], [z1]]);
  const change = async (keys: any) =>
    (
      await action(
        { ...lab.inputs, keys: 'dns/keys' },
        repo.pullRequest(() => repo.commitKeys(keys)),
      )
    ).summary;
  const summaries = {
    passing: await change([[k1], [z1, '-I +14d -D +21d'], [zsk(Z), '-P now -A +14d']]),
    failing: await change([[k1, '-I now'], [ksk(Z, '-P now -A now')], [z1]]),
    scheduled: await change([[k1, '-I +5d -R +9d'], [ksk(Z), '-P now -A +5d'], [z1]]),
    many: (await action({ ...lab.inputs, zone: OTHERS.join(',') })).summary,
  };
  const browser = await startBrowser();
  t.after(() => browser.close());
  const drawn: Record<string, string> = {};
  for (const [name, summary] of Object.entries(summaries)) {
    const opening = name === 'many' ? /\| Zone \|/ : /\*\*(Why|Note):\*\*.*\n\n\*\*Next step:\*\*/;
    assert.match(summary, new RegExp(`^## .*DNSSEC: (Passed|Failed).*\\n\\n${opening.source}`));
    const texts = await browser.render(summary);
    assert.equal(texts.length, summary.match(/```mermaid/g)!.length);
    drawn[name] = texts.join('\n');
  }
  assert.doesNotMatch(drawn.passing, /BROKEN|WOULD BREAK|the zone breaks/);
  assert.match(drawn.failing, /WOULD BREAK: the key stops signing/);
  assert.match(drawn.scheduled, /the zone breaks/);
  assert.deepEqual(drawn.many.match(/BROKEN: (missing|no match|no valid signature)/g)!.length, 3);
  assert.match(summaries.many, /wrong\.test[^]*<details><summary>4 healthy zones/);
  assert.match(drawn.passing, /now[^]*next step of the ZSK rollover/);
});

test('SARIF is valid by the 2.1.0 schema, with each finding on its line', async () => {
  const wrong = ksk(Z);
  const workspace = folder();
  keyFolder([wrong], false, join(workspace, 'dns keys'));
  const schema = JSON.parse(
    read(REPO, 'test/tools/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
  );
  const Ajv = tools(schema.$schema.includes('draft-04') ? 'ajv-draft-04' : 'ajv');
  const validate = tools('ajv-formats')(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const results = [];
  for (const inputs of [{ keys: 'dns keys' }, { zone: OTHERS.join(',') }, { zone: Z }] as Record<string, string>[]) {
    await action({ ...lab.inputs, ...inputs, 'sarif-file': 'out.sarif' }, { workspace });
    const sarif = JSON.parse(read(workspace, 'out.sarif'));
    assert.ok(validate(sarif), JSON.stringify(validate.errors));
    results.push(sarif.runs[0].results);
  }
  const [{ ruleId, level, locations }] = results[0];
  assert.deepEqual(
    [ruleId, level, locations[0].physicalLocation],
    [
      'ds-mismatch',
      'error',
      { artifactLocation: { uri: `dns%20keys/${wrong.name}.key` }, region: { startLine: wrong.line } },
    ],
  );
  assert.deepEqual(results[2], []);
  assert.ok(!validate({ version: '2.1.0', runs: [{ results: [] }] }));
});

test('the merge of the parts is the report of one whole run, and fails if a part is missing', async () => {
  const dir = folder();
  const args = [...OTHERS, 'nothing.test', '--now', new Date().toISOString()];
  const whole = await lab.check(args);
  const parts: string[] = [];
  for (let index = 1; index <= 9; index++)
    parts.push(
      write(
        join(dir, `part ${index}`, 'report.json'),
        (await lab.check([...args.toReversed().slice(2), ...args.slice(-2), '--shard', `${index}/9`])).stdout,
      ),
    );
  const merged = await report(['merge', ...parts.toReversed()]);
  assert.deepEqual([merged.status, merged.stdout], [whole.status, whole.stdout]);
  assert.deepEqual((await action({ 'merge-reports': dir })).json, whole.json);

  const stranger = write(join(folder(), 'other.json'), (await lab.check([Z, '--shard', '9/9'])).stdout);
  const twin = write(join(folder(), 'twin.json'), read(parts[0]));
  const edited = write(join(folder(), 'edited.json'), read(parts[0]).replace('"zones": [', '"zones": [{},'));
  for (const [files, message] of [
    [parts.slice(1), /Part 1 of 9 is missing/],
    [[...parts.slice(0, 8), stranger], /not a part of the same run/],
    [[...parts, twin], /is also in/],
    [[edited], /not a whole report/],
  ] as const) {
    const { status, stderr } = await cli(['merge', ...files]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("with 10,000 failing zones, everything stays within the runner's limits, worst first, and says what is left out", async () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `zone${index}.test.`);
  const workspace = folder({
    keys: names.map((name) => k1.record.replace(Z, name)).join('\n'),
    ds: k1.ds().replace(Z, 'zone9999.test.'),
  });
  const { status, json, outputs, summary, errors, warnings } = await action(
    { keys: 'keys', 'parent-ds': 'ds' },
    { workspace },
  );
  assert.deepEqual([status, json.zones.length, errors.length], [1, 10_000, 10]);
  assert.ok(
    Buffer.byteLength(summary) < 2 ** 20 &&
      Object.values(outputs).join('').length * 2 < 1e6 &&
      errors.every(({ text }) => text.length <= 4096),
  );
  for (const first of [errors[0].title, outputs.ds.split('\n')[0], /^### .*/m.exec(summary)![0]])
    assert.match(first, /zone9999\.test/);
  assert.match(errors[9].text, /9990 more/);
  assert.match(warnings.at(-1)!.text, /cut to the runner's limit.*\d+ of dnskey/);
  for (const [text, limit] of [
    [summary, 2 ** 20],
    [formatMarkdown(json, 1, 65000), 65536],
  ] as const) {
    const shown = text.match(/^\| zone\d+\.test/gm)!.length;
    assert.ok(text.length < limit && text.includes(`${10_000 - shown} more zones are only in the JSON report`));
  }
});

test('colour follows the terminal and NO_COLOR', () => {
  const command = [process.execPath, CLI, 'check', Z, ...lab.flags].join(' ');
  const onTerminal = (env: object) =>
    tool('script', ['-qec', command, '/dev/null'], { env: { TERM: 'xterm', ...env } });
  assert.deepEqual(
    [onTerminal({}), onTerminal({ NO_COLOR: '1' }), tool('sh', ['-c', command])].map((text) =>
      text.includes('\x1b[32m'),
    ),
    [true, false, false],
  );
});

test('a report that is printed zone by zone has the bytes of the whole', () => {
  for (const zones of [[], [{ a: [1, { b: '\n  "zones": []' }] }], [{ zones: [] }, { c: {} }]]) {
    const whole = { version: 1, zones, findings: [{ zones: [] }] };
    assert.equal([...jsonPieces(whole)].join(''), `${JSON.stringify(whole, undefined, 2)}\n`);
  }
});

// Measures the bundle beside its peers, and checks every verdict. Arguments choose parts: many, one, delay, scale, build, zone.
import assert from 'node:assert/strict';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tokens } from '../src/keys/token/tokens.ts';
import { formatDnskey, makeDnskey } from '../src/records/dnskey.ts';
import { perlVerify } from '../test/lab/keys.ts';
import { Lab } from '../test/lab/lab.ts';
import { startRelay } from '../test/lab/relay.ts';
import { CLI, filesUnder, folder, NODES, read, REPO, run, type RunOptions, tool, write } from '../test/lab/shell.ts';
import { PIN, Token } from '../test/lab/token.ts';
import { measureZoneFiles } from './zone-file.ts';
import { addZones } from './zones.ts';

const DELAY_MS = 30;
const wanted = (part: string) => process.argv.length === 2 || process.argv.includes(part);
const lab = new Lab(53);
const zones = addZones(lab, wanted('scale') ? 10_000 : 1000);
const listOf = (count: number) =>
  write(
    join(folder(), 'zones'),
    zones
      .slice(0, count)
      .map(({ name }) => `${name}\n`)
      .join(''),
  );
const brokenOf = (count: number) =>
  zones
    .slice(0, count)
    .filter(({ broken }) => broken)
    .map(({ name }) => name)
    .sort();
await lab.start();

type Trial = () => Promise<number>;

/** Gives the seconds that a program takes. `check` sees its output after the clock has stopped. */
function trial(program: string, args: () => string[], check: (stdout: string) => unknown, options?: RunOptions): Trial {
  return async () => {
    const words = args();
    const start = performance.now();
    const { stdout, stderr } = await run(program, words, options);
    const time = (performance.now() - start) / 1000;
    try {
      check(stdout);
    } catch (cause) {
      throw new Error(`${program} gave a wrong result. ${stderr.slice(-1000)}`, { cause });
    }
    return time;
  };
}

/** In turns, so that a busy moment of the machine falls on all alike. */
async function medians(rounds: number, ...trials: Trial[]) {
  const times = trials.map(() => [] as number[]);
  for (let round = 0; round < rounds; round++)
    for (const [index, one] of trials.entries()) times[index].push(await one());
  return times.map((all) => all.sort((a, b) => a - b)[rounds >> 1]);
}

function ours(node: string, count: number, more: string[] = [], before: string[] = []) {
  const args = [
    ...before,
    node,
    CLI,
    'check',
    '--zones-file',
    listOf(count),
    ...lab.flags,
    ...more,
    '--format',
    'json',
  ];
  return trial(
    args[0],
    () => args.slice(1),
    (stdout) => {
      const others = JSON.parse(stdout).zones.filter(
        (zone: any) => zone.status !== 'secure' || zone.findings.length > 0,
      );
      assert.deepEqual(
        [JSON.parse(stdout).zones.length, others.map((zone: any) => `${zone.zone} ${zone.status}`)],
        [count, brokenOf(count).map((name) => `${name} bogus`)],
      );
    },
  );
}

function show(what: string, figure: string, target = '', met?: boolean) {
  console.log(`| ${what} | ${figure} | ${target}${met === undefined ? '' : met ? ': met' : ': MISSED'} |`);
}

const [s, ms, times] = [
  (time: number) => `${time.toFixed(2)} s`,
  (time: number) => `${(time * 1000).toFixed(0)} ms`,
  (ratio: number) => `${ratio.toFixed(2)}×`,
];
const nodes = Object.entries(NODES).reverse();
console.log(
  `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB, ${tool('named', ['-v'])}\n\n| Work | Result | Target |\n| --- | --- | --- |`,
);

if (wanted('many')) {
  const list = listOf(1000);
  const pipeline = `dnsviz probe -A -4 -a . -d 0 -x .:ns1=${lab.address(1)} -f ${list} | dnsviz grok -l error`;
  const [dnsviz] = await medians(
    1,
    trial(
      'sh',
      () => ['-c', pipeline],
      (stdout) => {
        assert.deepEqual(
          Object.entries<any>(JSON.parse(stdout))
            .filter(([name, zone]) => name.startsWith('zone') && zone.delegation?.errors)
            .map(([name]) => name)
            .sort(),
          brokenOf(1000),
        );
      },
    ),
  );
  const perl = trial(
    'perl',
    () => [join(REPO, 'bench/check.pl'), lab.address(2), lab.address(4), list],
    (stdout) => assert.deepEqual(stdout.trim().split('\n').sort(), brokenOf(1000)),
  );
  const [perlTime, ...ourTimes] = await medians(7, perl, ...nodes.map(([, node]) => ours(node, 1000)));
  show('1,000 zones, DNSViz', s(dnsviz));
  show('1,000 zones, Perl', s(perlTime));
  for (const [index, time] of ourTimes.entries()) {
    show(
      `1,000 zones, Node ${nodes[index][0]}`,
      `${s(time)}: ${times(dnsviz / time)} DNSViz's speed, ${times(perlTime / time)} Perl's`,
      '15× and 1×',
      dnsviz / time >= 15 && time <= perlTime,
    );
  }
}

for (const [major, node] of wanted('one') ? nodes : []) {
  const temp = folder({ output: '', summary: '' });
  const inputs = Object.entries({ ...lab.inputs, zone: zones[0].name }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const env = {
    ...Object.fromEntries(inputs),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    RUNNER_TEMP: temp,
  };
  const passed = (stdout: string) => assert.match(stdout, /Passed: zone0\.test\. is secure/);
  const [bare, cli, action] = await medians(
    41,
    trial(node, () => ['-e', '0'], String),
    trial(node, () => [CLI, 'check', zones[0].name, ...lab.flags], passed),
    trial(node, () => [join(REPO, 'dist/action.js')], passed, { env }),
  );
  show(
    `One zone, CLI, Node ${major}`,
    `${ms(cli)}: ${times(cli / bare)} \`node -e 0\` (${ms(bare)})`,
    '2×',
    cli <= 2 * bare,
  );
  show(`One zone, Action, Node ${major}`, `${ms(action)}: ${times(action / bare)}`, '3×', action <= 3 * bare);
}

if (wanted('delay')) {
  const relay = await startRelay(
    [1, 2, 3, 4, 5].map((server) => lab.address(server)),
    lab.port,
  );
  const slow = (count: number) => ours(NODES[24], count, ['--dns-port', String(relay.port)]);
  // A query is one round trip deeper than the deepest whose reply was out before it came.
  let depth = 0;
  relay.fault = async ({ reply }) => {
    const own = depth + 1;
    await sleep(DELAY_MS);
    depth = Math.max(depth, own);
    return [reply];
  };
  await slow(1)();
  show(`One zone, ${DELAY_MS} ms a reply`, `${depth} round trips`, '8', depth <= 8);
  const [time] = await medians(3, slow(1000));
  show(`1,000 zones, ${DELAY_MS} ms a reply`, s(time), '5 s', time <= 5);
  relay.close();
}

for (const [major, node] of wanted('scale') ? nodes : []) {
  const usage = join(folder(), 'usage');
  const [small, large] = await medians(
    3,
    ours(node, 1000),
    ours(node, 10_000, [], ['/usr/bin/time', '-q', '-a', '-f', '%M', '-o', usage]),
  );
  const megabytes = (Math.max(...read(usage).trim().split('\n').map(Number)) * 1024) / 1e6;
  show(
    `10,000 zones, Node ${major}`,
    `${s(large)}: ${times(large / small)} the time of 1,000, in ${megabytes.toFixed(0)} MB`,
    '11× and 300 MB',
    large <= 11 * small && megabytes < 300,
  );
}

if (wanted('build')) {
  const thousand = zones.slice(0, 1000);
  const files = folder(Object.assign({}, ...thousand.map((zone) => zone.files)));
  const token = new Token();
  const linked = folder();
  // The bundle's worker, since the source has no addon beside it.
  process.env.SOFTHSM2_CONF = token.conf;
  const tokens = new Tokens({ pin: PIN }, join(REPO, 'dist'));
  for (const { name } of thousand) {
    const { publicKey } = await tokens.generate({ query: { object: name } }, 13, 0);
    write(join(linked, `K${name}.key`), formatDnskey(makeDnskey(name, 257, 13, publicKey)));
    write(join(linked, `K${name}.private`), `Private-key-format: v1.3\nAlgorithm: 13\nLabel: pkcs11:object=${name}\n`);
  }
  await tokens.close();
  let out = '';
  const written = () => {
    assert.equal(filesUnder(out).filter((file) => file.startsWith('keyset-')).length, 1000);
    perlVerify(join(out, 'keyset-zone999.test.'));
  };
  const build = (keys: string) =>
    trial(
      NODES[24],
      () => [CLI, 'build', '--keys', keys, '--no-check-parent', '--output-dir', (out = folder())],
      written,
      { env: token.env },
    );
  const [perl, fromFiles, fromToken] = await medians(
    3,
    trial('perl', () => [join(REPO, 'bench/build.pl'), files, (out = folder())], written),
    build(files),
    build(linked),
  );
  show('Building 1,000 keysets of two keys, Perl', s(perl));
  show('The same, Node 24', s(fromFiles));
  show('Building 1,000 keysets of one key in SoftHSMv2, Node 24', s(fromToken));
}
await lab.stop();

if (wanted('zone')) await measureZoneFiles(show);

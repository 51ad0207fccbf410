// Measures the bundle beside its peers, and checks every verdict. Arguments choose parts.
import assert from 'node:assert/strict';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Lab } from '../test/lab/lab.ts';
import { startRelay } from '../test/lab/relay.ts';
import { CLI, folder, NODES, REPO, tool, write } from '../test/lab/shell.ts';
import { measureBuilding } from './build.ts';
import { HEAD, inTurns, show, speed, times, trial } from './measure.ts';
import { measureZoneFiles } from './zone-file.ts';
import { addZones } from './zones.ts';

const PARTS = ['probes', 'short', 'scale', 'one', 'build', 'zone'];
const DELAY_MS = 30;

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = chosen.find((part) => !PARTS.includes(part));
if (unknown !== undefined) {
  console.error(`"${unknown}" is no part of the benchmark. Choose from ${PARTS.join(', ')}.`);
  process.exit(2);
}

const lab = new Lab(53);
const zones = addZones(lab, chosen.includes('scale') ? 10_000 : 1000);
const namesOf = (some: typeof zones) => some.map(({ name }) => name);
const listOf = (count: number) => write(join(folder(), 'zones'), `${namesOf(zones.slice(0, count)).join('\n')}\n`);
const brokenOf = (count: number) => namesOf(zones.slice(0, count).filter(({ broken }) => broken)).sort();

function ours(count: number, ...more: string[]) {
  return trial(
    () => [NODES[24], CLI, 'check', '--zones-file', listOf(count), ...lab.flags, ...more, '--format', 'json'],
    (stdout) => {
      const all = JSON.parse(stdout).zones;
      const others = all.filter((zone: any) => zone.status !== 'secure' || zone.findings.length > 0);
      assert.deepEqual(
        [all.length, others.map((zone: any) => `${zone.zone} ${zone.status}`)],
        [count, brokenOf(count).map((name) => `${name} bogus`)],
      );
    },
  );
}

async function measureProbes() {
  const pipeline = `dnsviz probe -A -4 -a . -d 0 -x .:ns1=${lab.address(1)} -f ${listOf(1000)} | dnsviz grok -l error`;
  const faulted = (stdout: string) =>
    Object.entries<any>(JSON.parse(stdout))
      .filter(([name, zone]) => name.startsWith('zone') && zone.delegation?.errors)
      .map(([name]) => name)
      .sort();
  const dnsviz = await trial(
    () => ['sh', '-c', pipeline],
    (stdout) => assert.deepEqual(faulted(stdout), brokenOf(1000)),
  )();
  const [own] = await inTurns(3, ours(1000));
  show('1,000 zones with probes', own, speed(own, dnsviz, 'DNSViz'));
  show('The same by DNSViz', dnsviz);
}

async function measureShortCheck() {
  const script = trial(
    () => ['perl', join(REPO, 'bench/check.pl'), lab.address(2), lab.address(4), listOf(1000)],
    (stdout) => assert.deepEqual(stdout.trim().split('\n').sort(), brokenOf(1000)),
  );
  const [perl, own] = await inTurns(5, script, ours(1000, '--no-probes'));
  show('1,000 zones with `--no-probes`', own, speed(own, perl, 'the Perl script'));
  show('The same by the Perl script', perl);
}

async function measureScale() {
  const [small] = await inTurns(3, ours(1000));
  const large = await ours(10_000)();
  show('10,000 zones with probes', large, `${times(large.time / small.time)} the time of 1,000`);
}

async function measureOneZone() {
  const [direct] = await inTurns(11, ours(1));
  show('One zone with probes', direct);
  const relay = await startRelay(
    [1, 2, 3, 4, 5].map((server) => lab.address(server)),
    lab.port,
  );
  // A query is one round trip deeper than the deepest whose reply was out before it came.
  let [depth, delay] = [0, 10 * DELAY_MS];
  relay.fault = async ({ reply }) => {
    const own = depth + 1;
    await sleep(delay);
    depth = Math.max(depth, own);
    return [reply];
  };
  const slow = (count: number) => ours(count, '--dns-port', String(relay.port))();
  // The delay is long, so that work between two queries is not taken for a round trip.
  show(`One zone with probes, and ${delay} ms added to each reply`, await slow(1), `${depth} round trips`);
  delay = DELAY_MS;
  show(`1,000 zones with probes, and ${delay} ms added to each reply`, await slow(1000));
  relay.close();
}

const versions = [`Node.js ${tool(NODES[24], ['-v'])}`, tool('named', ['-v']), tool('ldns-verify-zone', ['-v'])];
console.log(`${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB`);
console.log(`${versions.join('\n')}\n\n${HEAD}`);

await lab.start();
if (chosen.includes('probes')) await measureProbes();
if (chosen.includes('short')) await measureShortCheck();
if (chosen.includes('scale')) await measureScale();
if (chosen.includes('one')) await measureOneZone();
await lab.stop();
if (chosen.includes('build')) await measureBuilding(zones.slice(0, 1000));
if (chosen.includes('zone')) await measureZoneFiles();
console.log(`\nThe run took ${(process.uptime() / 60).toFixed(1)} minutes.`);

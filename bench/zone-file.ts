// Verifies signed zone files whole, beside dnssec-verify and ldns-verify-zone. They use one thread, so processor time is compared.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ksk, zsk } from '../test/lab/keys.ts';
import { CLI, folder, NODES, read, run } from '../test/lab/shell.ts';
import { signWithBind, zoneFile } from '../test/lab/signed-zones.ts';

const ZONE = 'big.test.';
const ROUNDS = 3;

type Show = (what: string, figure: string, target?: string, met?: boolean) => void;

const PEERS = { 'dnssec-verify': ['dnssec-verify', '-q', '-o', ZONE], 'ldns-verify-zone': ['ldns-verify-zone'] };
const OURS = { 'Node 24': [NODES[24], CLI, 'verify'], 'Node 20': [NODES[20], CLI, 'verify'] };

/** Each name has an address, a link of the chain, and a signature over each. */
function signed(count: number, keyFlags: string, flags: string) {
  const records = Array.from({ length: count / 4 }, (_, index) => `host${index} A 192.0.2.${index % 256}`);
  return signWithBind(ZONE, [ksk(ZONE, keyFlags), zsk(ZONE, keyFlags)], { records, flags: `-O text ${flags}` });
}

async function measure(command: string[], file: string) {
  const usage = join(folder(), 'usage');
  const { status, log } = await run('/usr/bin/time', ['-q', '-f', '%U %S %M', '-o', usage, ...command, file]);
  assert.equal(status, 0, log);
  const [user, system, kilobytes] = read(usage).split(' ').map(Number);
  return { time: user + system, megabytes: (kilobytes * 1024) / 1e6 };
}

/** Gives the seconds for each command: the median of runs that are taken in turns. */
async function compare(commands: string[][], text: string) {
  const [good, bad] = [zoneFile(text), zoneFile(text.replace('192.0.2.255', '192.0.2.254'))];
  for (const [program, ...args] of commands)
    assert.notEqual((await run(program, [...args, bad])).status, 0, `${program} passed a changed address.`);
  const times = commands.map(() => [] as number[]);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, command] of commands.entries()) times[index].push((await measure(command, good)).time);
  return times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
}

/** Gives the seconds on Node 24. */
async function measureSpeed(show: Show, kind: string, text: string) {
  const tools = Object.entries({ ...PEERS, ...OURS });
  const times = await compare(
    tools.map(([, command]) => command),
    text,
  );
  const best = Math.min(times[0], times[1]);
  for (const [index, [name]] of tools.entries()) {
    const [what, time, ratio] = [
      `100,000 records, ${kind}, ${name}`,
      `${times[index].toFixed(1)} s`,
      best / times[index],
    ];
    if (name in PEERS) show(what, time);
    else show(what, `${time}: ${ratio.toFixed(2)}× the faster peer's speed`, '0.5×', ratio >= 0.5);
  }
  return times[2];
}

export async function measureZoneFiles(show: Show) {
  const small = await measureSpeed(show, 'P-256 and NSEC3', signed(100_000, '', '-3 - -H 0'));
  await measureSpeed(show, 'RSA-2048 and NSEC', signed(100_000, '-a 8 -b 2048', ''));
  const { time, megabytes } = await measure(OURS['Node 24'], zoneFile(signed(1_000_000, '', '-3 - -H 0')));
  show(
    '1,000,000 records, P-256 and NSEC3, Node 24',
    `${time.toFixed(0)} s: ${(time / small).toFixed(1)}× the time of 100,000, in ${megabytes.toFixed(0)} MB`,
    '11× and 1,000 MB',
    time <= 11 * small && megabytes < 1000,
  );
}

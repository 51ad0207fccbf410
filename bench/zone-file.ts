// Verifies signed zone files whole, beside dnssec-verify and ldns-verify-zone.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { ksk, zsk } from '../test/lab/keys.ts';
import { CLI, NODES, run } from '../test/lab/shell.ts';
import { signWithBind, zoneFile } from '../test/lab/signed-zones.ts';
import { inTurns, show, speed, trial } from './measure.ts';

const ZONE = 'big.test.';
const COMMANDS = [['dnssec-verify', '-q', '-o', ZONE], ['ldns-verify-zone'], [NODES[24], CLI, 'verify']];

/** Each name has an address, a link of the chain, and a signature over each. */
function signed(names: number, keyFlags: string, flags: string) {
  const records = Array.from({ length: names }, (_, index) => `host${index} A 192.0.2.${index % 256}`);
  return signWithBind(ZONE, [ksk(ZONE, keyFlags), zsk(ZONE, keyFlags)], {
    records,
    flags: `-O text -n ${availableParallelism()} ${flags}`,
  });
}

async function compare(names: number, kind: string, keyFlags: string, flags: string) {
  const bad = zoneFile(signed(256, keyFlags, flags).replace('192.0.2.255', '192.0.2.254'));
  for (const [program, ...args] of COMMANDS)
    assert.notEqual((await run(program, [...args, bad])).status, 0, `${program} passed a changed address.`);
  const good = zoneFile(signed(names, keyFlags, flags));
  const passed = (_: string, status: number | null) => assert.equal(status, 0);
  const [bind, ldns, ours] = await inTurns(1, ...COMMANDS.map((command) => trial(() => [...command, good], passed)));
  const work = `Verifying ${names.toLocaleString('en')} names, ${kind}`;
  show(work, ours, speed(ours, bind.time < ldns.time ? bind : ldns, 'the faster peer'));
  show('The same by `dnssec-verify`', bind);
  show('The same by `ldns-verify-zone`', ldns);
}

export async function measureZoneFiles() {
  await compare(100_000, 'P-256 and NSEC3', '', '-3 - -H 0');
  // Fewer, since to sign with RSA takes longer than all the verifying.
  await compare(25_000, 'RSA-2048 and NSEC', '-a 8 -b 2048', '');
}

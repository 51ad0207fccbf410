// Knot and BIND make the request, import our response and serve it through two rollovers, while Unbound is asked.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ksk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { offlineBind, offlineKnot } from '../lab/offline-signers.ts';
import { liveParent } from '../lab/parent.ts';
import { codes, folder, report, run, stopDaemons, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const TTL = 2;
const lab = new Lab();
const parent = liveParent(lab, 'parent.test.', 7, TTL);

before(() => Promise.all([lab.start(), parent.start()]));
after(stopDaemons);

async function dig(server: number, name: string, type: string) {
  const { stdout } = await run('dig', [
    `@${lab.address(server)}`,
    '-p',
    String(lab.port),
    '-r',
    '+dnssec',
    '+short',
    name,
    type,
  ]);
  return stdout.split('\n').map((line) => line.split(' '));
}

async function signersOf(server: number, name: string, type: string) {
  return (await dig(server, name, type)).filter(([covered]) => covered === type).map((fields) => Number(fields[6]));
}

async function until(what: string, holds: () => Promise<boolean>) {
  for (const end = Date.now() + 120_000; !(await holds()); await sleep(300)) assert.ok(Date.now() < end, what);
}

describe('on our responses, with no failed query', { concurrency: true }, () => {
  for (const [name, signerFor, server] of [
    ['knot', offlineKnot, 8],
    ['bind', offlineBind, 9],
  ] as const) {
    test(`${name} goes through a KSK rollover and a ZSK rollover`, async () => {
      const zone = `${name}.parent.test.`;
      const signer = signerFor(zone, lab.address(server), lab.port, { ttl: TTL, zskLifetime: 25, ahead: 300 });
      const [keys, out] = [folder(), folder()];
      const old = ksk(zone, '', keys);
      const ksr = write(join(folder(), 'request'), signer.request());
      parent.delegate(zone, server);
      const timers = [
        // Signatures that last seconds are always about to expire.
        '--ignore=rrsig-expiring',
        '--validity',
        '40',
        '--refresh',
        '25',
        '--ksr-cover',
        '60',
        '--horizon',
        '20',
        '--margin',
        '1',
        '--max-zone-ttl',
        String(TTL),
      ];
      const build = () => report(['build', ...lab.flags, '--keys', keys, '--ksr', ksr, '--output-dir', out, ...timers]);
      const deploy = async (errors: string[] = []) => {
        const built = await build();
        assert.deepEqual(codes(built.zone, 'error'), errors, JSON.stringify(built.zone.findings));
        assert.ok(built.zone.files.includes(join(out, `skr-${zone}`)));
        await signer.deploy(join(out, `skr-${zone}`));
      };
      const signsKeySet = (...wanted: number[]) =>
        until(
          `${wanted} sign the key set`,
          async () => String((await signersOf(server, zone, 'DNSKEY')).sort()) === String(wanted.sort()),
        );

      await deploy(['ds-absent', 'unreachable']);
      await signsKeySet(old.tag);
      await until('the zone is signed', async () => (await signersOf(server, `www.${zone}`, 'A')).length > 0);
      const [firstZsk] = await signersOf(server, `www.${zone}`, 'A');
      parent.setDs(zone, [old]);
      const { unbound, stop } = await startUnbound(lab);
      const answers: string[] = [];
      let asking = true;
      const asked = (async () => {
        for (; asking; await sleep(200))
          for (const [qname, type] of [
            [`www.${zone}`, 'A'],
            [zone, 'SOA'],
            [`absent.${zone}`, 'A'],
          ])
            answers.push(`${await unbound(qname, type)}`);
      })();

      try {
        const steady = await build();
        assert.deepEqual(
          [steady.status, steady.zone.files, codes(steady.zone, 'warning')],
          [0, [], ['future-break']],
          JSON.stringify(steady.zone.findings),
        );

        const young = ksk(zone, '-P +3 -A +3 -P sync +8', keys);
        await deploy();
        await signsKeySet(old.tag, young.tag);
        await until('the CDS set names the new KSK', async () =>
          (await dig(server, zone, 'CDS')).some(([tag]) => tag === String(young.tag)),
        );
        parent.setDs(zone, [young]);
        await sleep((TTL + 1) * 1000);
        old.settime('-I +6 -D +6');
        await deploy();
        await signsKeySet(young.tag);

        const zsks = async () => (await dig(server, zone, 'DNSKEY')).filter(([flags]) => flags === '256').length;
        await until(
          'the first ZSK is replaced',
          async () => !(await signersOf(server, `www.${zone}`, 'A')).includes(firstZsk) && (await zsks()) === 1,
        );
        await sleep((TTL + 1) * 1000);
        const served = await lab.check(['--keys', keys, '--keys', join(out, `skr-${zone}`), ...timers]);
        assert.deepEqual(
          [served.status, codes(served.zone, 'warning')],
          [0, ['future-break']],
          JSON.stringify(served.zone.findings),
        );
      } finally {
        asking = false;
        await asked;
        await stop();
      }
      assert.ok(answers.length > 30);
      assert.deepEqual(new Set(answers), new Set(['secure']));
    });
  }
});

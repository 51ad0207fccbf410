import assert from 'node:assert/strict';
import { join } from 'node:path';
import { knot } from './knot.ts';
import { cli, folder, run, write } from './shell.ts';

/** A Knot that serves what `export` and `dnssec-signzone -S` make of a folder. `zones` gives each one's further flags. */
export function smartSigner(address: string, port: number, zones: Record<string, string[]>, ttl: number) {
  const names = Object.keys(zones);
  const server = knot(
    address,
    port,
    `zone:\n${names.map((zone) => `  - domain: ${zone}\n    file: ${zone}signed\n    journal-content: none`).join('\n')}`,
  );
  const [exported, cwd] = [folder(), server.dir];
  let [serial, started] = [0, false];
  const must = async (running: ReturnType<typeof run>) => {
    const { status, log } = await running;
    assert.equal(status, 0, log);
    return log;
  };
  const text = (zone: string) =>
    `$ORIGIN ${zone}\n$TTL ${ttl}\n@ SOA ns hostmaster.invalid. ${++serial} 3600 3600 604800 ${ttl}\n@ NS ns\nns A ${address}\nwww A 192.0.2.1\n`;
  return {
    /** The zones in `unsigned` have no keys yet. */
    async deploy(keys: string, identity: string, unsigned: string[] = []) {
      if (unsigned.length < names.length) {
        const log = await must(
          cli(['export', '--keys', keys, '--to', exported], { env: { DNSSEC_PRIVATE_KEYS: identity } }),
        );
        assert.doesNotMatch(log, /not opened/);
      }
      for (const zone of names) {
        const file = write(join(cwd, unsigned.includes(zone) ? `${zone}signed` : 'zone'), text(zone));
        const flags = ['-q', '-n', '1', '-S', '-K', exported, ...zones[zone], '-o', zone, '-f', `${zone}signed`, file];
        if (!unsigned.includes(zone)) await must(run('dnssec-signzone', flags, { cwd }));
      }
      if (!started) await server.start();
      started = true;
      await must(run('knotc', ['-c', server.conf, '-b', '-f', 'zone-reload']));
    },
  };
}

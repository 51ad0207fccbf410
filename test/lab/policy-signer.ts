// A named that makes and rolls its own keys under dnssec-policy, with timers of seconds.
import { mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { onAddresses, somePort } from './named.ts';
import { BIND_9_20 } from './offline-signers.ts';
import { daemon, folder, read, run, tool, write } from './shell.ts';

export const POLICY_TTL = 2;

/** `policies` gives each zone the content of its `keys` clause. */
export function policySigner(address: string, port: number, policies: Record<string, string>, newer = false) {
  // BIND 9.20 would look the parent's servers up by itself, from the real root.
  const [env, checkds] = newer ? [BIND_9_20, 'checkds no;'] : [{}, ''];
  const [dir, control, ttl] = [folder(), somePort(), POLICY_TTL];
  const key = write(join(dir, 'rndc.key'), tool('tsig-keygen', ['rndc-key']));
  const conf = join(dir, 'named.conf');
  const zoneClause = ([zone, keys]: [string, string]) => `dnssec-policy "${zone}" {
  keys { ${keys} };
  dnskey-ttl ${ttl}; max-zone-ttl ${ttl}; zone-propagation-delay 1; publish-safety 0; retire-safety 0;
  parent-ds-ttl ${ttl}; parent-propagation-delay 1;
  signatures-validity 30; signatures-validity-dnskey 3600; signatures-refresh 26; signatures-jitter 0;
};
zone "${zone}" { type primary; file "${zone}zone"; key-directory "${zone}keys"; inline-signing yes; ${checkds} dnssec-policy "${zone}"; };`;
  // named may be reading the file for another zone's change. It would take a half-written one for its whole configuration.
  function configure() {
    const next = write(
      `${conf}.next`,
      `include "${key}";
controls { inet ${address} port ${control} allow { 127.0.0.0/8; } keys { rndc-key; }; };
options { directory "${dir}"; pid-file none; session-keyfile none; listen-on-v6 { none; };
  listen-on port ${port} { ${address}; }; recursion no; notify no; dnssec-validation no; };
${Object.entries(policies).map(zoneClause).join('\n')}`,
    );
    renameSync(next, conf);
    return conf;
  }
  for (const zone of Object.keys(policies)) {
    mkdirSync(join(dir, `${zone}keys`));
    const records = [`@ SOA ns hostmaster.invalid. 1 3600 3600 604800 ${ttl}`, '@ NS ns', `ns A ${address}`];
    write(join(dir, `${zone}zone`), `$ORIGIN ${zone}\n$TTL ${ttl}\n${records.join('\n')}\nwww A 192.0.2.1\n`);
  }
  async function rndc(...args: string[]) {
    const { status, log } = await run('rndc', ['-k', key, '-s', address, '-p', String(control), ...args], { env });
    if (status !== 0) throw new Error(log);
  }
  return {
    rndc,
    start: () =>
      daemon('named', ['-g', '-4', '-n', '1', '-c', configure()], / running\n/, { ...env, ...onAddresses([address]) }),
    changePolicy(zone: string, keys: string) {
      policies[zone] = keys;
      configure();
      return rndc('reconfig');
    },
    /** The zone's key folder as it stands. */
    files(zone: string): Record<string, string> {
      const keys = join(dir, `${zone}keys`);
      const names = readdirSync(keys).filter((name) => /^K.*\.(key|private|state)$/.test(name));
      return Object.fromEntries(names.map((name) => [name, read(keys, name)]));
    },
  };
}

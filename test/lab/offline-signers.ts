// Knot and BIND 9.20 as servers that keep their ZSKs, and take their key sets from a response.
import { join } from 'node:path';
import { knot } from './knot.ts';
import { onAddresses, somePort } from './named.ts';
import { daemon, folder, REPO, run, tool, write } from './shell.ts';

/** Where scripts/install.sh unpacks it, unless it is the system's BIND. */
export const BIND_9_20 = {
  PATH: `${join(REPO, 'test/tools/node_modules/.bind-9.20/bin')}:${process.env.PATH}:/usr/sbin`,
};

/** In seconds. */
export interface Timers {
  ttl: number;
  zskLifetime: number;
  /** How far ahead the request reaches. */
  ahead: number;
}

function zoneFile(dir: string, zone: string, address: string, ttl: number) {
  const records = [
    `@ SOA ns hostmaster.invalid. 1 3600 3600 604800 ${ttl}`,
    '@ NS ns',
    `ns A ${address}`,
    'www A 192.0.2.1',
  ];
  write(join(dir, 'zone'), `$ORIGIN ${zone}\n$TTL ${ttl}\n${records.join('\n')}\n`);
}

export function offlineKnot(zone: string, address: string, port: number, { ttl, zskLifetime, ahead }: Timers) {
  const server = knot(
    address,
    port,
    `policy:
  - id: offline
    manual: on
    offline-ksk: on
    dnskey-ttl: ${ttl}
    zone-max-ttl: ${ttl}
    propagation-delay: ${ttl}
    zsk-lifetime: ${zskLifetime}
zone:
  - domain: ${zone}
    file: zone
    zonefile-sync: -1
    dnssec-signing: on
    dnssec-policy: offline`,
  );
  zoneFile(server.dir, zone, address, ttl);
  let started = false;
  return {
    request() {
      server.keymgr(zone, 'pregenerate', `+${ahead}`);
      return `${server.keymgr(zone, 'generate-ksr', '+0', `+${ahead}`)}\n`;
    },
    async deploy(response: string) {
      server.keymgr(zone, 'import-skr', response);
      if (!started) await server.start();
      started = true;
      server.knotc('zone-sign', zone);
    },
  };
}

export function offlineBind(zone: string, address: string, port: number, { ttl, zskLifetime, ahead }: Timers) {
  const [dir, control] = [folder(), somePort()];
  const inDir = (program: string, ...args: string[]) => tool(program, args, { cwd: dir, env: BIND_9_20 });
  const key = write(join(dir, 'rndc.key'), inDir('tsig-keygen', 'rndc-key'));
  const conf = write(
    join(dir, 'named.conf'),
    `include "${key}";
controls { inet ${address} port ${control} allow { 127.0.0.0/8; } keys { rndc-key; }; };
options { directory "${dir}"; pid-file none; session-keyfile none; listen-on-v6 { none; };
  listen-on port ${port} { ${address}; }; recursion no; notify no; dnssec-validation no; };
dnssec-policy offline {
  offline-ksk yes;
  keys { ksk lifetime unlimited algorithm 13; zsk lifetime ${zskLifetime} algorithm 13; };
  dnskey-ttl ${ttl}; max-zone-ttl ${ttl}; zone-propagation-delay ${ttl}; publish-safety 1; retire-safety 1;
  parent-ds-ttl ${ttl}; parent-propagation-delay 1;
  signatures-validity ${6 * ttl}; signatures-validity-dnskey ${6 * ttl}; signatures-refresh ${3 * ttl}; signatures-jitter 0;
};
zone "${zone}" { type primary; file "zone"; dnssec-policy offline; };`,
  );
  zoneFile(dir, zone, address, ttl);
  const ksr = (command: string) =>
    inDir('dnssec-ksr', '-i', 'now', '-e', `+${ahead}`, '-k', 'offline', '-l', conf, command, zone);
  let started = false;
  return {
    request() {
      ksr('keygen');
      return `${ksr('request')}\n`;
    },
    async deploy(response: string) {
      const env = { ...BIND_9_20, ...onAddresses([address]) };
      const rndc = ['-k', key, '-s', address, '-p', String(control)];
      if (!started) {
        await daemon('named', ['-g', '-4', '-n', '1', '-c', conf], / running\n/, env);
        // named turns to the next section only at dnssec-loadkeys-interval, which cannot be under a minute.
        setInterval(() => run('rndc', [...rndc, 'loadkeys', zone], { env: BIND_9_20 }), 500).unref();
      }
      started = true;
      inDir('rndc', ...rndc, 'skr', '-import', response, zone);
    },
  };
}

import { join } from 'node:path';
import type { Lab } from './lab.ts';
import { somePort } from './named.ts';
import { daemon, folder, read, run, write } from './shell.ts';

/** A real Unbound for the lab, with delv beside it. `side` chooses each zone's first or second server. */
export async function startUnbound(lab: Lab, side = 0, settings = '') {
  const [dir, address, port] = [folder(), lab.address(20 + side), somePort()];
  // Unbound follows referrals only to port 53, so it is told each zone's server. The stub for the root replaces its hints.
  const stubs = [...lab.zones].map(
    ([name, { servers }]) =>
      `stub-zone:\n name: "${name}"\n stub-addr: ${lab.address(servers![side] ?? servers![0])}@${lab.port}`,
  );
  const conf = `server:
 interface: ${address}@${port}
 outgoing-interface: ${address}
 access-control: 127.0.0.0/8 allow
 directory: "${dir}"
 trust-anchor-file: "${lab.anchor}"
 local-zone: "test." nodefault
 local-zone: "2.0.192.in-addr.arpa." nodefault
 do-not-query-localhost: no
 do-ip6: no
 trust-anchor-signaling: no
 qname-minimisation: no
 val-sig-skew-min: 0
 val-sig-skew-max: 0
 chroot: ""
 username: ""
 pidfile: ""
 use-syslog: no
 ${settings}
${stubs.join('\n')}
`;
  const { stop } = await daemon('unbound', ['-d', '-c', write(join(dir, 'unbound.conf'), conf)], /start of service/);
  const [, tag, algorithm, digestType, digest] = /DS (\d+) (\d+) (\d+) (\w+)/.exec(read(lab.anchor))!;
  const anchors = write(
    join(dir, 'anchors.conf'),
    `trust-anchors { . static-ds ${tag} ${algorithm} ${digestType} "${digest}"; };`,
  );
  const server = [`@${address}`, '-p', String(port)];
  return {
    stop,
    resolver: `${address}#${port}`,
    async unbound(name: string, type = 'SOA') {
      const { stdout } = await run('dig', [...server, '-r', '+dnssec', '+tries=1', '+timeout=30', name, type]);
      if (stdout.includes('status: SERVFAIL')) return 'bogus';
      if (!/status: (NOERROR|NXDOMAIN)/.test(stdout)) throw new Error(stdout);
      return /flags:[^;]* ad/.test(stdout) ? 'secure' : 'insecure';
    },
    /** delv asks with checking disabled, and validates by itself. */
    async delv(name: string, type = 'SOA') {
      const { log } = await run('delv', [...server, '-a', anchors, '-q', name, '-t', type]);
      if (/; (negative response, )?unsigned answer/.test(log)) return 'insecure';
      if (/; (negative response, )?fully validated/.test(log)) return 'secure';
      if (!/resolution failed/.test(log) || /timed out/.test(log)) throw new Error(log);
      return 'bogus';
    },
  };
}

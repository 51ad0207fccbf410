import type { Lab } from './lab.ts';
import { startConfig } from './named.ts';
import { read, run } from './shell.ts';

/** A real named that resolves and validates from the lab's root. Unlike Unbound, it follows referrals to any port. */
export async function startResolver(lab: Lab, settings = '', port = lab.port) {
  const address = lab.address(25);
  const [, tag, algorithm, digestType, digest] = /DS (\d+) (\d+) (\d+) (\w+)/.exec(read(lab.anchor))!;
  const { stop } = await startConfig(
    `port ${port}; listen-on port ${port} { ${address}; }; query-source address ${address}; allow-recursion { 127.0.0.0/8; };
     blackhole { !127.0.0.0/8; any; }; dnssec-validation yes; trust-anchor-telemetry no; qname-minimization off;
     empty-zones-enable no; ${settings}`,
    `trust-anchors { . static-ds ${tag} ${algorithm} ${digestType} "${digest}"; };
     zone "." { type hint; file "${lab.hints}"; };`,
    [address],
  );
  return {
    stop,
    async named(name: string, type = 'SOA') {
      const flags = [`@${address}`, '-p', String(port), '-r', '+dnssec', '+tries=1', '+timeout=30'];
      const { stdout } = await run('dig', [...flags, '-q', name, '-t', type]);
      if (stdout.includes('status: SERVFAIL')) return 'bogus';
      if (!/status: (NOERROR|NXDOMAIN)/.test(stdout)) throw new Error(stdout);
      return /flags:[^;]* ad/.test(stdout) ? 'secure' : 'insecure';
    },
  };
}

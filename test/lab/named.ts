import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { daemon, folder, tool, write } from './shell.ts';

let preload: string | undefined;

let lastPort = randomInt(10000, 30000);

/** Below the ports that the system hands out, and never the same twice. Each lab has addresses of its own, so two labs never meet. */
export const somePort = () => ++lastPort;
export const someNetwork = () => `127.${randomInt(16, 250)}.${randomInt(256)}`;

/** named listens only on addresses that an interface has, and loopback lists just one. */
export function onAddresses(addresses: string[]) {
  if (!preload) {
    preload = join(folder(), 'interfaces.so');
    tool('c++', ['-shared', '-fPIC', '-o', preload, join(import.meta.dirname, 'interfaces.cpp')]);
  }
  return { LD_PRELOAD: preload, LAB_ADDRESSES: addresses.join(' ') };
}

export interface Served {
  zone: string;
  file: string;
  /** A secondary loads what a primary would refuse. */
  secondary?: boolean;
}

/** One named that answers on each address from that address's own zones. */
export async function startNamed(servers: Map<string, Served[]>, port: number) {
  const addresses = [...servers.keys()];
  const views = [...servers].map(([address, zones]) => {
    const lines = zones.map(({ zone, file, secondary }) => {
      const type = secondary ? `secondary; masterfile-format text; primaries { ${address} port ${port}; }` : 'primary';
      return `zone "${zone}" { type ${type}; file "${file}"; };`;
    });
    return `view "${address}" { match-destinations { ${address}; }; ${lines.join('\n')} };`;
  });
  const options = `listen-on port ${port} { ${addresses.join('; ')}; }; recursion no; notify no; dnssec-validation no;
    check-names primary ignore; check-names secondary ignore; check-integrity no;`;
  const named = await startConfig(options, views.join('\n'), addresses);
  if (/not loaded due to errors/.test(named.log))
    throw new Error(named.log.match(/.*(error|fail|loading from).*/g)?.join('\n'));
  return named;
}

export function startConfig(options: string, rest: string, addresses: string[]) {
  const dir = folder();
  const fixed = `directory "${dir}"; pid-file none; session-keyfile none; listen-on-v6 { none; };`;
  const file = write(join(dir, 'named.conf'), `controls { };\noptions { ${fixed} ${options} };\n${rest}`);
  return daemon('named', ['-g', '-4', '-n', '1', '-c', file], / running\n/, onAddresses(addresses));
}

import { join } from 'node:path';
import { daemon, folder, tool, write } from './shell.ts';

/** A real Knot on one address. `settings` follow its server and database sections, and name files in `dir`. */
export function knot(address: string, port: number, settings: string, dir = folder()) {
  const conf = write(
    join(dir, 'knot.conf'),
    `server:
  listen: ${address}@${port}
  rundir: "${dir}"
  udp-workers: 1
  tcp-workers: 1
  background-workers: 1
log:
  - target: stderr
    any: info
database:
  storage: "${dir}"
template:
  - id: default
    storage: "${dir}"
${settings}
`,
  );
  return {
    dir,
    conf,
    keymgr: (...args: string[]) => tool('keymgr', ['-c', conf, ...args]),
    knotc: (...args: string[]) => tool('knotc', ['-c', conf, '-b', ...args]),
    start: () => daemon('knotd', ['-c', conf], /server started/),
  };
}

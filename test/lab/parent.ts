import { join } from 'node:path';
import { Key } from './keys.ts';
import { knot } from './knot.ts';
import type { Lab } from './lab.ts';
import type { Tsig } from './primaries.ts';
import { tool, write } from './shell.ts';

/** A parent with TTLs of seconds, whose DS sets change while it runs: a Knot that signs `name` and takes updates. */
export function liveParent(lab: Lab, name: string, server: number, ttl: number, tsig?: Tsig) {
  const address = lab.address(server);
  const parent = knot(
    address,
    lab.port,
    `${tsig ? `key:\n  - id: ${tsig.name}\n    algorithm: ${tsig.algorithm}\n    secret: ${tsig.secret}` : ''}
acl:
  - id: local
    address: 127.0.0.0/8
    action: update
${tsig ? `  - id: signed\n    key: ${tsig.name}\n    action: update` : ''}
zone:
  - domain: ${name}
    file: parent.zone
    dnssec-signing: on
    acl: [local${tsig ? ', signed' : ''}]`,
  );
  write(
    join(parent.dir, 'parent.zone'),
    `$TTL ${ttl}\n${name} SOA ns.${name} hostmaster.invalid. 1 3600 3600 604800 ${ttl}\n${name} NS ns.${name}\nns.${name} A ${address}\n`,
  );
  for (const role of ['ksk=yes', 'zsk=yes']) parent.keymgr(name, 'generate', 'algorithm=13', role);
  const ds = parent.keymgr(name, 'ds').split('\n')[0];
  lab.add(name, { servers: [server], ds: [ds] });

  const update = (lines: string[]) =>
    tool('knsupdate', [], {
      input: [`server ${address} ${lab.port}`, `zone ${name}`, ...lines, 'send', ''].join('\n'),
    });
  return {
    start: parent.start,
    update,
    /** Also tells the lab's resolvers where the child is. */
    delegate(child: string, to: number) {
      lab.add(child, { servers: [to] });
      update([`add ${child} ${ttl} NS ns.${child}`, `add ns.${child} ${ttl} A ${lab.address(to)}`]);
    },
    setDs(child: string, keys: Key[]) {
      update([`del ${child} DS`, ...keys.map((key) => `add ${key.ds().replace(' IN DS ', ` ${ttl} DS `)}`)]);
    },
  };
}

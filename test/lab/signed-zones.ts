// Zone files that BIND or ldns signed, and what their verifiers say of them.
import { join } from 'node:path';
import type { Key } from './keys.ts';
import { folder, read, run, tool } from './shell.ts';

export const HEAD = ['$TTL 3600', '@ SOA ns.invalid. hostmaster.invalid. 1 3600 3600 604800 3600', '@ NS ns.invalid.'];

/** Everything that shapes a chain: wildcards, empty non-terminals, delegations of both kinds, glue and DNAME. */
export const SHAPES = [
  '@ MX 10 Mail',
  'Mail A 192.0.2.1',
  'Mail A 192.0.2.2',
  'Mail AAAA 2001:db8::1',
  'www CNAME Mail',
  '*.wild TXT "any"',
  'a.b.c.deep 7200 A 192.0.2.3',
  'dot\\.ted TXT "one label"',
  '\\000.\\200 TXT "octets"',
  '\\001.\\200 TXT "octets"',
  '\\200\\000 TXT "octets"',
  'safe NS ns.safe',
  `safe DS 1 13 2 ${'ab'.repeat(32)}`,
  'ns.safe A 192.0.2.4',
  'plain NS plain',
  'plain A 192.0.2.5',
  'only.below.empty NS ns.invalid.',
  'moved DNAME example.net.',
  'moved TXT "beside"',
];

export interface Signing {
  records?: string[];
  /** Published, and not signing. */
  idle?: Key[];
  flags?: string;
}

function unsigned(keys: Key[], { records = SHAPES, idle = [] }: Signing) {
  return folder({ zone: [...HEAD, ...records, ...[...keys, ...idle].map(({ record }) => record), ''].join('\n') });
}

/** One record a line, unless the flags have `-O text`. */
export function signWithBind(zone: string, keys: Key[], signing: Signing = {}) {
  const cwd = unsigned(keys, signing);
  const flags = `-q -P -x -n 1 -O full ${signing.flags ?? ''} -o ${zone} -f out zone`.split(/ +/);
  tool('dnssec-signzone', [...flags, ...keys.map(({ path }) => path)], { cwd });
  return read(cwd, 'out');
}

export function signWithLdns(zone: string, keys: Key[], signing: Signing = {}) {
  const cwd = unsigned(keys, signing);
  const flags = `${signing.flags ?? ''} -o ${zone} -f out zone`.trim().split(/ +/);
  tool('ldns-signzone', [...flags, ...keys.map(({ path }) => path)], { cwd });
  return read(cwd, 'out');
}

export const zoneFile = (text: string) => join(folder({ 'a.zone': text }), 'a.zone');

/** Whether each judge accepts the file. */
export async function judges(zone: string, file: string) {
  const [bind, ldns] = await Promise.all([
    run('dnssec-verify', ['-q', '-o', zone, file]),
    run('ldns-verify-zone', [file]),
  ]);
  return { bind: bind.status === 0, ldns: ldns.status === 0 };
}

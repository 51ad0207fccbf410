// Real primaries of a parent zone that take changes of its DS sets. The configurations are those of docs/parent.md.
import { join } from 'node:path';
import { knot } from './knot.ts';
import { startConfig } from './named.ts';
import { daemon, folder, read, REPO, tool, write } from './shell.ts';

export function tsigKey(name: string, algorithm = 'hmac-sha256') {
  const text = tool('tsig-keygen', ['-a', algorithm, name]);
  const secret = /secret "(.*)"/.exec(text)![1];
  return { name, algorithm, secret, text, short: `${algorithm}:${name}:${secret}` };
}

export type Tsig = ReturnType<typeof tsigKey>;

const documented = (start: string) =>
  new RegExp(`\`\`\`\\w+\\n(${start}[^]*?)\`\`\``).exec(read(REPO, 'docs/parent.md'))![1];

const parentZone = (records: string[]) =>
  [
    '$TTL 300',
    'example. SOA ns.invalid. hostmaster.invalid. 1 3600 3600 604800 300',
    'example. NS ns.invalid.',
    ...records,
    '',
  ].join('\n');

/** The first key may update example., and the others are only known. */
export function bindPrimary(address: string, port: number, keys: Tsig[], records: string[]) {
  const dir = folder({ 'example.zone': parentZone(records), 'ds.key': keys.map(({ text }) => text).join('\n') });
  const config = documented('include').replace(/"[^"]*\b(ds\.key|example\.zone)"/g, `"${dir}/$1"`);
  const options = `listen-on port ${port} { ${address}; }; recursion no; notify no; dnssec-validation no;`;
  return startConfig(options, config, [address]);
}

export function knotPrimary(address: string, port: number, [key]: Tsig[], records: string[]) {
  const dir = folder({ 'example.zone': parentZone(records) });
  return knot(address, port, documented('key:').replace(/secret: .*/, `secret: ${key.secret}`), dir).start();
}

/** A database that holds example., and a configuration for it. Gives pdnsutil for the two. */
export function powerDnsDatabase(dir: string, records: string[], settings = '') {
  const database = join(dir, 'pdns.db');
  tool('sqlite3', [database], {
    input: `PRAGMA synchronous=OFF;\n${read('/usr/share/pdns-backend-sqlite3/schema/schema.sqlite3.sql')}`,
  });
  write(
    join(dir, 'pdns.conf'),
    `launch=gsqlite3\ngsqlite3-dnssec=yes\ngsqlite3-database=${database}\n${settings.split(/\s+/).join('\n')}\n`,
  );
  const pdnsutil = (...args: string[]) => tool('pdnsutil', [`--config-dir=${dir}`, ...args]);
  pdnsutil('load-zone', 'example.', write(join(dir, 'zone'), parentZone(records)));
  return pdnsutil;
}

/** Its API is on the next port. */
export function powerDns(address: string, port: number, apiKey: string, records: string[]) {
  const dir = folder();
  const settings = `local-address=${address} local-port=${port} socket-dir=${dir}
    security-poll-suffix= api=yes api-key=${apiKey} webserver-address=${address} webserver-port=${port + 1}
    webserver-allow-from=127.0.0.0/8 cache-ttl=0 query-cache-ttl=0 negquery-cache-ttl=0 disable-syslog=yes`;
  powerDnsDatabase(dir, records, settings);
  return daemon('pdns_server', [`--config-dir=${dir}`], /ready to distribute questions/);
}

/** What dig sees: each DS as its TTL and RDATA. */
export function servedDs(address: string, port: number, zone: string) {
  return tool('dig', [`@${address}`, '-p', String(port), '+norec', '+noall', '+answer', '+nosplit', zone, 'DS'])
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replace(/^\S+\s+(\d+)\s+IN\s+DS\s+/, '$1 '))
    .sort();
}

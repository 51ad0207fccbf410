// A DNS tree on loopback: a root, the parent test. on two servers, and zones below it, all signed and served by BIND.
import { join } from 'node:path';
import { groupBy } from '../../src/base/lists.ts';
import { Key, ksk, zsk } from './keys.ts';
import { type Served, someNetwork, somePort, startNamed } from './named.ts';
import { folder, read, report, type RunOptions, tool, write } from './shell.ts';

export interface Content {
  /** The keys that sign: KSKs the key set, ZSKs the rest. */
  signing?: Key[];
  /** Published, and not signing. */
  idle?: Key[];
  /** Sign with `dnssec-signzone -S` from this folder. */
  smart?: string;
  records?: string[];
  /** Further flags of dnssec-signzone. */
  flags?: string;
  /** Changes the signed zone, one record a line. */
  edit?: (lines: string[]) => string[];
  ttl?: number;
  /** What the parent publishes. */
  ds?: (Key | string)[];
}

export interface Zone extends Content {
  /** The last number of each server's address. */
  servers?: number[];
  /** Where the zone, or its DS, differs on the second server. */
  second?: Content;
  /** The servers that the parent names, where those are others. */
  delegatedTo?: number[];
  /** Names of servers in another zone, without glue. */
  hosts?: string[];
  secondary?: boolean;
}

export const [ROOT, PARENT_1, PARENT_2, CHILD_1, CHILD_2, SPARE] = [1, 2, 3, 4, 5, 6];

/** A KSK and a ZSK that sign, with the KSK's DS at the parent. */
export function healthy(name: string, flags = '') {
  const signing = [ksk(name, flags), zsk(name, flags)];
  return { signing, ds: [signing[0]] as (Key | string)[] };
}

export class Lab {
  readonly network = someNetwork();

  readonly zones = new Map<string, Zone>();
  readonly dir = folder();
  readonly hints = write(join(this.dir, 'root.hints'), `. 3600 NS ns1.\nns1. 3600 A ${this.address(ROOT)}\n`);
  readonly anchor: string;

  private readonly signed = new Map<string, string>();
  private named?: Awaited<ReturnType<typeof startNamed>>;

  constructor(readonly port = somePort()) {
    const root = this.add('.', { ...healthy('.'), servers: [ROOT] });
    this.anchor = write(join(this.dir, 'anchor.ds'), `${root.signing![0].ds()}\n`);
    this.add('test.', { ...healthy('test.'), servers: [PARENT_1, PARENT_2] });
  }

  address(server: number) {
    return `${this.network}.${server}`;
  }

  add(name: string, zone: Zone = healthy(name)) {
    this.zones.set(name, { servers: [CHILD_1, CHILD_2], ...zone });
    return this.zones.get(name)!;
  }

  get inputs() {
    return { 'root-hints': this.hints, 'trust-anchor': this.anchor, 'dns-port': String(this.port) };
  }

  get flags() {
    return Object.entries(this.inputs).flatMap(([name, value]) => [`--${name}`, value]);
  }

  check(args: string[], options?: RunOptions) {
    return report(['check', ...this.flags, ...args], options);
  }

  private parentOf(name: string): string {
    const above = name.slice(name.indexOf('.') + 1) || '.';
    return this.zones.has(above) ? above : this.parentOf(above);
  }

  private nameServers(name: string, { hosts }: Zone, servers: number[]) {
    const host = (server: number) => `ns${server}.${name === '.' ? '' : name}`;
    return (
      hosts?.map((one) => `${name} NS ${one}`) ??
      servers.flatMap((server) => [`${name} NS ${host(server)}`, `${host(server)} A ${this.address(server)}`])
    );
  }

  private sign(name: string, zone: Zone, children: [string, Zone][], side: number) {
    const pick = (one: Zone) => (side === 1 ? { ...one, ...one.second } : one);
    const {
      signing = [],
      idle = [],
      smart,
      records = [],
      flags = '',
      edit = (lines: string[]) => lines,
      ttl = 3600,
    } = pick(zone);

    const text = [
      `$TTL ${ttl}`,
      `${name} SOA ns.invalid. hostmaster.invalid. 1 3600 3600 604800 ${ttl}`,
      ...this.nameServers(name, zone, zone.servers!),
      ...[...signing, ...idle].map(({ record }) => record),
      ...records,
      ...children.flatMap(([child, one]) => [
        ...this.nameServers(child, one, one.delegatedTo ?? one.servers!),
        ...(pick(one).ds ?? []).map((ds) => (ds instanceof Key ? ds.ds() : ds).replace(' IN DS ', ` 7200 IN DS `)),
      ]),
    ].join('\n');
    const keys = smart ? ['-S', '-K', smart] : [];
    const args = [
      '-q',
      '-P',
      '-n',
      '1',
      '-O',
      'full',
      '-o',
      name,
      '-f',
      'signed',
      ...(flags.includes('-z') ? [] : ['-x']),
      ...flags.split(' ').filter(Boolean),
      ...keys,
      'zone',
      ...signing.map(({ path }) => path),
    ];
    const id = JSON.stringify([text, args, smart && Date.now()]);
    if (!this.signed.has(id) && (smart || signing.length > 0)) {
      const cwd = folder({ zone: `${text}\n` });
      tool('dnssec-signzone', args, { cwd });
      this.signed.set(
        id,
        read(cwd, 'signed')
          .replace(/^;.*\n/gm, '')
          .replace(/[ \t]+/g, ' '),
      );
    }
    return join(folder({ zone: `${edit((this.signed.get(id) ?? text).split('\n')).join('\n')}\n` }), 'zone');
  }

  /** Signs and serves the zones as they now stand. */
  async start() {
    const servers = new Map(
      [ROOT, PARENT_1, PARENT_2, CHILD_1, CHILD_2, SPARE].map((server) => [this.address(server), [] as Served[]]),
    );
    const children = groupBy([...this.zones].slice(1), ([name]) => this.parentOf(name));
    for (const [name, zone] of this.zones) {
      const files = zone.servers!.map((_, side) => this.sign(name, zone, children.get(name) ?? [], side));
      for (const [side, server] of zone.servers!.entries())
        servers.get(this.address(server))?.push({ zone: name, file: files[side], secondary: zone.secondary });
    }
    await this.stop();
    this.named = await startNamed(servers, this.port);
  }

  async stop() {
    await this.named?.stop();
  }
}

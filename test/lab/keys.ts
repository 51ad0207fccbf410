import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DAY, folder, read, stamp, tool } from './shell.ts';

/** A key pair that BIND's tools made, or read. */
export class Key {
  constructor(
    readonly dir: string,
    readonly name: string,
  ) {}

  static make(zone: string, flags: string, dir = folder()) {
    const args = flags.split(' ').filter(Boolean);
    return new Key(
      dir,
      tool('dnssec-keygen', ['-q', '-K', dir, ...(args.includes('-a') ? [] : ['-a', '13']), ...args, zone]),
    );
  }

  get tag() {
    return Number(this.name.split('+').at(-1));
  }

  get path() {
    return join(this.dir, this.name);
  }

  get record() {
    return read(`${this.path}.key`).trim().split('\n').at(-1)!;
  }

  /** Where the record stands in the .key file. */
  get line() {
    return read(`${this.path}.key`).trim().split('\n').length;
  }

  get secret() {
    return read(`${this.path}.private`);
  }

  ds(digest = 'SHA-256') {
    return tool('dnssec-dsfromkey', ['-a', digest, `${this.path}.key`]);
  }

  settime(flags: string) {
    tool('dnssec-settime', [...flags.split(' '), this.path]);
    return this;
  }

  revoked() {
    const dir = folder();
    return new Key(
      dir,
      tool('dnssec-revoke', [this.copyTo(dir, true).path])
        .split('/')
        .at(-1)!,
    );
  }

  copyTo(dir: string, withPrivate = false) {
    mkdirSync(dir, { recursive: true });
    for (const extension of withPrivate ? ['.key', '.private'] : ['.key'])
      copyFileSync(this.path + extension, join(dir, this.name + extension));
    return new Key(dir, this.name);
  }
}

const UNITS: Record<string, number> = { d: DAY, h: 3600, mi: 60 };

/** Flags with their offsets counted from one moment, since two commands may run in different seconds. */
export const countedFrom = (now: number, flags: string) =>
  flags
    .replace(/ now(?= |$)/g, ' +0d')
    .replace(/(?<= )([+-]\d+)(d|h|mi)\b/g, (_, count, unit) => stamp(now + count * UNITS[unit]));

const dated = (flags: string) => (/-[PAGC]( [^s]|$)/.test(flags) ? flags : `-P -90d -A -90d ${flags}`);
export const ksk = (zone: string, flags = '', dir?: string) => Key.make(zone, `-f KSK ${dated(flags)}`, dir);
export const zsk = (zone: string, flags = '', dir?: string) => Key.make(zone, dated(flags), dir);

/** A folder of the keys' public files. */
export function keyFolder(keys: Key[], withPrivate = false, dir = folder()) {
  for (const key of keys) key.copyTo(dir, withPrivate);
  return dir;
}

/** What Net::DNS::SEC::Keyset makes of a keyset file: its verified tags. It throws if it refuses the file. */
export function perlVerify(file: string) {
  const script =
    'my $set = Net::DNS::SEC::Keyset->new(shift) or die Net::DNS::SEC::Keyset->keyset_err; print join ",", $set->verify';
  return tool('perl', ['-MNet::DNS::SEC', '-MNet::DNS::SEC::Keyset', '-e', script, file])
    .split(',')
    .map(Number)
    .sort((a, b) => a - b);
}

export const tags = (keys: Key[]) => keys.map(({ tag }) => tag).sort((a, b) => a - b);

import { basename, join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { type Name, nameFromFileName, nameToFileName } from '../records/name.ts';

export const KEYSET_PREFIX = 'keyset-';
export const DSSET_PREFIX = 'dsset-';
export const CDSSET_PREFIX = 'cdsset-';
export const RESPONSE_PREFIX = 'skr-';

export type FileKind = 'key' | 'zone' | 'keyset' | 'sections';

export function checkPrefix(prefix: string): string {
  if (!/^[\w.+@-]*$/.test(prefix) || prefix.startsWith('.') || prefix === DSSET_PREFIX || prefix === CDSSET_PREFIX) {
    throw new KeysetError(
      'The prefix must be the start of a file name: letters, digits and ._+@-, with no dot first, and not dsset- or cdsset-.',
    );
  }
  return prefix;
}

export function zonePath(folder: string, prefix: string, zone: Name): string {
  return join(folder, prefix + nameToFileName(zone));
}

/** Which files of a folder hold keys. */
export function kindOfName(path: string, prefix: string): FileKind | undefined {
  const name = basename(path);
  if (/^K.*\.key$/is.test(name)) return 'key';
  if (/\.(jnl|jbk|private|age|state|bak|orig|swp)$|~$|^c?dsset-/.test(name)) return undefined;
  if (name.startsWith(KEYSET_PREFIX) || name.endsWith('.keyset') || (name.startsWith(prefix) && name.endsWith('.')))
    return 'keyset';
  if (/\.(ksr|skr)$|^(ksr|skr)-.*\.$/i.test(name)) return 'sections';
  return /\.(zone|signed)$|^db\./.test(name) ? 'zone' : undefined;
}

/** The zone that a file's name suggests. */
export function zoneOfName(path: string, prefix = KEYSET_PREFIX): Name | undefined {
  const name = basename(path);
  const keyset = [prefix, KEYSET_PREFIX, RESPONSE_PREFIX, 'ksr-'].find(
    (start) => name.startsWith(start) && name.endsWith('.'),
  );
  const match =
    /^K(.*\.)\+\d+\+\d+\.\w+$/.exec(name) ??
    /^(.+\..+)\.(ksr|skr)$/.exec(name) ??
    /^db\.(.+?)(\.signed)?$/.exec(name) ??
    /^(.+?)(\.zone|\.db|\.signed)+$/.exec(name);
  const text = keyset === undefined ? match?.[1] : name.slice(keyset.length);
  try {
    return text === undefined ? undefined : nameFromFileName(text);
  } catch {
    return undefined;
  }
}

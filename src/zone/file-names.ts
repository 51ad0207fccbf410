import { basename, join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { type Name, nameFromFileName, nameToFileName } from '../records/name.ts';

export const KEYSET_PREFIX = 'keyset-';
export const DSSET_PREFIX = 'dsset-';
export const CDSSET_PREFIX = 'cdsset-';
export const RESPONSE_PREFIX = 'skr-';

/** The root's name in a portable file name. In any other name, @ is escaped. */
const ROOT = '@';
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Endings that say what a file is. A zone's last label must not be taken for one. */
const EXTENSION = /\.(key|private|age|state|ds|keyset|ksr|skr|zone|signed|db|jnl|jbk|bak|orig|swp|tmp|txt)$/;

/** `bind` keeps the zone's final dot, as dnssec-signzone does. `portable` gives names that Windows takes. */
export type Naming = 'bind' | 'portable';

export type FileKind = 'key' | 'zone' | 'keyset' | 'sections';

export function checkPrefix(prefix: string): string {
  if (!/^[\w.+@-]*$/.test(prefix) || prefix.startsWith('.') || prefix === DSSET_PREFIX || prefix === CDSSET_PREFIX) {
    throw new KeysetError(
      'The prefix must be the start of a file name: letters, digits and ._+@-, with no dot first, and not dsset- or cdsset-.',
    );
  }
  return prefix;
}

export function parseNaming(text: string, prefix: string): Naming {
  const naming = (['bind', 'portable'] as const).find((one) => one === text.toLowerCase());
  if (!naming) throw new KeysetError(`${quoted(text)} is neither bind nor portable.`);
  if (naming === 'portable' && prefix.includes('.') && DEVICE.test(prefix))
    throw new KeysetError(`Windows takes a name that starts with ${quoted(prefix)} for a device. Use another prefix.`);
  return naming;
}

/** Windows refuses a final dot and the names of devices. The characters that it refuses are escaped in every name. */
function portableName(prefix: string, zone: Name): string {
  const escapeFirst = (text: string): string => `%${text.charCodeAt(0).toString(16).toUpperCase()}${text.slice(1)}`;
  const bare = nameToFileName(zone).slice(0, -1) || ROOT;
  const last = bare.lastIndexOf('.') + 1;
  const name = EXTENSION.test(prefix + bare) ? bare.slice(0, last) + escapeFirst(bare.slice(last)) : bare;
  return prefix + (DEVICE.test(prefix + name) ? escapeFirst(name) : name);
}

export function zonePath(folder: string, prefix: string, zone: Name, naming: Naming): string {
  return join(folder, naming === 'portable' ? portableName(prefix, zone) : prefix + nameToFileName(zone));
}

/** The zone whose keyset, request or response would have this name under `portable`. */
export function zoneOfPortableName(path: string, prefix: string): Name | undefined {
  const name = basename(path);
  if (/^c?dsset-/.test(name)) return undefined;
  for (const start of [KEYSET_PREFIX, RESPONSE_PREFIX, 'ksr-', prefix].filter((one) => name.startsWith(one))) {
    try {
      const zone = nameFromFileName(name === start + ROOT ? '.' : `${name.slice(start.length)}.`);
      if (portableName(start, zone) === name) return zone;
    } catch {
      // The rest is no zone's name.
    }
  }
  return undefined;
}

export function isStateFile(path: string): boolean {
  return /^K.*\.state$/s.test(basename(path));
}

/** What a file holds, where its name alone says so. */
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
  // A name such as keyset-old says too little.
  if (text === undefined) return name.includes('.') ? zoneOfPortableName(path, prefix || KEYSET_PREFIX) : undefined;
  try {
    return nameFromFileName(text);
  } catch {
    return undefined;
  }
}

export function guessedZone(zone: Name, source = "from the file's name"): string {
  return `The file does not name its zone, which was taken to be ${zone} ${source}. Under a wrong name, every DS is wrong.`;
}

export function isNamedSigned(path: string): boolean {
  return /\.signed$/i.test(path);
}

export function isKeyFile(name: string): boolean {
  return /^K.*\.(key|private|private\.age)$/i.test(basename(name));
}

export function isResponseFile(name: string): boolean {
  return basename(name).startsWith(RESPONSE_PREFIX);
}

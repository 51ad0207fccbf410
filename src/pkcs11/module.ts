import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';

const LIBRARY_FOLDERS = [
  '/usr/lib',
  '/usr/lib/x86_64-linux-gnu',
  '/usr/lib/aarch64-linux-gnu',
  '/usr/lib64',
  '/usr/local/lib',
  '/opt/homebrew/lib',
];

/** The path to load: that of the module which was given, or else SoftHSMv2's. A bare name is left to the system. */
export function findModule(given: string | undefined): string {
  const usual = LIBRARY_FOLDERS.flatMap((folder) =>
    ['softhsm', 'pkcs11'].map((sub) => join(folder, sub, 'libsofthsm2.so')),
  );
  const module = given ?? usual.find(existsSync);
  if (module === undefined) {
    const reason =
      'No PKCS#11 module was found. Install SoftHSMv2 (sudo apt-get install softhsm2), or set pkcs11-module.';
    throw new KeysetError(reason, undefined, 'token');
  }
  if (!module.includes('/')) return module;
  if (existsSync(module)) return resolve(module);
  const reason = `The PKCS#11 module ${quoted(module)} does not exist. Install it, or correct pkcs11-module.`;
  throw new KeysetError(reason, undefined, 'token');
}

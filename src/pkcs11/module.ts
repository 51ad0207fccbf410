// Finds the two libraries that the worker loads: the vendor's module, and the addon through which it is called.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { faultIn, KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { ifPossible } from '../system/files.ts';
import { runProgram } from '../system/processes.ts';

const LIBRARY_FOLDERS = [
  '/usr/lib',
  '/usr/lib/x86_64-linux-gnu',
  '/usr/lib/aarch64-linux-gnu',
  '/usr/lib64',
  '/usr/local/lib',
  '/opt/homebrew/lib',
];
const SOFTHSM_FILES = ['softhsm/libsofthsm2.so', 'pkcs11/libsofthsm2.so'];

export function tokenError(reason: string): KeysetError {
  return new KeysetError(reason, undefined, 'token');
}

/** The path to load: that of the module which was given, or else SoftHSMv2's. A bare name is left to the system. */
export function findModule(given: string | undefined): string {
  const usual = LIBRARY_FOLDERS.flatMap((folder) => SOFTHSM_FILES.map((file) => join(folder, file)));
  const module = given ?? usual.find(existsSync);
  if (module === undefined)
    throw tokenError(
      'No PKCS#11 module was found. Install SoftHSMv2 (sudo apt-get install softhsm2), or set pkcs11-module.',
    );
  if (!module.includes('/')) return module;
  if (existsSync(module)) return resolve(module);
  throw tokenError(`The PKCS#11 module ${quoted(module)} does not exist. Install it, or correct pkcs11-module.`);
}

/** Compiles pkcs11js from the sources under `folder`. The flags keep the result the same, byte for byte, in any folder. */
export function compileAddon(folder: string, output: string, compiler = 'c++'): void {
  const linking = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : ['-s', '-ldl'];
  const sources = ['src/dl.cpp', 'src/common.cpp', 'src/main.cpp'];
  const code = ['-std=c++17', '-O1', '-w', '-shared', '-fPIC'];
  const headers = ['-DNAPI_DISABLE_CPP_EXCEPTIONS', '-DNODE_GYP_MODULE_NAME=pkcs11', '-Iincludes', '-Inode-api'];
  const args = [...code, ...headers, ...sources, ...linking, '-o', output];
  const { status, stderr } = runProgram(compiler, args, { cwd: folder });
  if (status !== 0) throw new KeysetError(`The compiler failed: ${stderr.toString().split('\n')[0] ?? ''}`);
}

/** The addon shipped for this platform, else that of an installed pkcs11js, else one built now in `scratch`. */
export function findAddon(dist: string, scratch: () => string): string {
  // Resolved from dist/, never from the working folder, which may hold a pull request's files.
  const require = createRequire(join(dist, 'token.js'));
  const platform = `${process.platform}-${process.arch}`;
  // One that does not load is absent, or was built for another C library.
  const loads = (addon: string): unknown => ifPossible<unknown>(() => require(addon));
  const built = [`./pkcs11/${platform}.node`, 'pkcs11js/build/Release/pkcs11.node'].find(loads);
  if (built !== undefined) return require.resolve(built);
  if (process.platform === 'win32')
    throw tokenError(
      'No PKCS#11 addon is shipped for Windows. Sign on a Linux runner, or install pkcs11js beside this package.',
    );
  const output = join(scratch(), 'pkcs11.node');
  const fault = faultIn(() => compileAddon(join(dist, 'pkcs11'), output));
  if (!fault) return output;
  throw tokenError(
    `The PKCS#11 addon must be built for ${platform}. ${fault.reason} Install a C++ compiler, or pkcs11js beside this package.`,
  );
}

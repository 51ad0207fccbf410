import { createRequire } from 'node:module';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { runProgram } from '../system/processes.ts';

/** Compiles pkcs11js from the sources under `folder`. The flags keep the result the same, byte for byte, in any folder. */
export function compileAddon(folder: string, output: string, compiler = 'c++'): void {
  const linking = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : ['-s', '-ldl'];
  const sources = ['src/dl.cpp', 'src/common.cpp', 'src/main.cpp'];
  const flags = [
    '-std=c++17',
    '-O1',
    '-w',
    '-shared',
    '-fPIC',
    '-DNAPI_DISABLE_CPP_EXCEPTIONS',
    '-DNODE_GYP_MODULE_NAME=pkcs11',
    '-Iincludes',
    '-Inode-api',
  ];
  const { status, stderr } = runProgram(compiler, [...flags, ...sources, ...linking, '-o', output], { cwd: folder });
  if (status !== 0) throw new KeysetError(`The compiler failed: ${stderr.toString().split('\n')[0] ?? ''}`);
}

/** The addon shipped for this platform, else that of an installed pkcs11js, else one built now in `scratch`. */
export function findAddon(dist: string, scratch: () => string): string {
  // Resolved from dist/, never from the working folder, which may hold a pull request's files.
  const require = createRequire(join(dist, 'token.js'));
  for (const candidate of [`./pkcs11/${process.platform}-${process.arch}.node`, 'pkcs11js/build/Release/pkcs11.node']) {
    try {
      require(candidate);
      return require.resolve(candidate);
    } catch {
      // It is absent, or was built for another C library.
    }
  }
  if (process.platform === 'win32') {
    throw new KeysetError(
      'No PKCS#11 addon is shipped for Windows. Sign on a Linux runner, or install pkcs11js beside this package.',
      undefined,
      'token',
    );
  }
  const output = join(scratch(), 'pkcs11.node');
  try {
    compileAddon(join(dist, 'pkcs11'), output);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    const platform = `${process.platform}-${process.arch}`;
    throw new KeysetError(
      `The PKCS#11 addon must be built for ${platform}. ${error.reason} Install a C++ compiler, or pkcs11js beside this package.`,
      undefined,
      'token',
    );
  }
  return output;
}

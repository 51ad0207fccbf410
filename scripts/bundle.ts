// Builds dist/ from src/ and the locked packages. With --check, it fails unless dist/ already equals a fresh build.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { compileAddon } from '../src/pkcs11/module.ts';
import { furtherNotices } from './notices.ts';

const ENTRIES = {
  action: 'src/action/main.ts',
  cli: 'src/cli.ts',
  index: 'src/index.ts',
  token: 'src/custody/token/worker.ts',
  thread: 'src/crypto/thread.ts',
};
/** Each is a file of its own that loads on first use, so that a run which does not need it does not parse it. */
const LAZY = {
  curves: 'src/crypto/curves.ts',
  gost: 'src/crypto/gost.ts',
  undici: 'undici',
  picomatch: 'picomatch',
  age: 'age-encryption',
  packet: 'dns-packet',
  exec: '@actions/exec',
};
/** Each addon, the compiler that makes it on linux-x64, and the file that records that compiler's version. */
const ADDONS = [
  { addon: 'pkcs11/linux-x64.node', compiler: 'c++', record: 'pkcs11/compiler.txt' },
  { addon: 'pkcs11/linux-arm64.node', compiler: 'aarch64-linux-gnu-g++', record: 'pkcs11/compiler-arm64.txt' },
];

const shaping: Plugin = {
  name: 'shaping',
  setup(bundler) {
    bundler.onResolve(
      { filter: /^(undici|picomatch|age-encryption|dns-packet)$|\/(curves|gost)\.ts$/ },
      ({ path, kind }) =>
        kind === 'entry-point'
          ? undefined
          : { path: `./vendor/${/(\w+)(\.ts|-encryption)?$/.exec(path)?.[1]}.js`, external: true },
    );
    // @actions/core would load an HTTP client and a process runner for functions that are never called.
    bundler.onResolve({ filter: /^\.\/(oidc-utils|platform)\.js$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
    bundler.onResolve({ filter: /^@actions\/(http-client|exec)/ }, ({ path, kind }) => {
      if (kind === 'entry-point') return undefined;
      return { path: path === LAZY.exec ? './vendor/exec.js' : path, external: true, sideEffects: false };
    });
    // The worker is told where the addon is.
    bundler.onLoad({ filter: /pkcs11js[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/require\(["'][^"']*pkcs11\.node["']\)/, 'require(process.argv[2])'),
    }));
    // Only the version is wanted, so that an edit to a script does not change the bundle.
    bundler.onLoad({ filter: /package\.json$/ }, ({ path }) => ({
      contents: JSON.stringify({ version: JSON.parse(readFileSync(path, 'utf8')).version }),
      loader: 'json',
    }));
  },
};

/** Gives the packages that went in. */
async function bundleCode(folder: string): Promise<Set<string>> {
  const common: BuildOptions = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    // CommonJS starts faster than ES modules, and both kinds of program can load it.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.dirname': '__dirname' },
    plugins: [shaping],
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  };
  const { cli, ...others } = ENTRIES;
  const results = await Promise.all([
    build({ ...common, entryPoints: { cli }, outdir: folder, banner: { js: '#!/usr/bin/env node' } }),
    build({ ...common, entryPoints: others, outdir: folder }),
    // undici warns on stderr that its HTTP/2 and proxy support are experimental. Its version is locked and tested.
    build({
      ...common,
      entryPoints: LAZY,
      outdir: join(folder, 'vendor'),
      pure: ['process.emitWarning'],
      minifySyntax: true,
    }),
  ]);
  chmodSync(join(folder, 'cli.js'), 0o755);
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  const inputs = results
    .flatMap(({ metafile }) => Object.values(metafile?.outputs ?? {}))
    .flatMap((output) => Object.keys(output.inputs));
  return new Set(inputs.flatMap((input) => /^(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? []));
}

function copyTypes(folder: string, scratch: string): void {
  execFileSync(
    'node_modules/.bin/tsc',
    ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', '.', '--outDir', scratch],
    { stdio: 'inherit' },
  );
  const reachable = new Set(['index.d.ts']);
  for (const file of reachable) {
    const text = readFileSync(join(scratch, 'src', file), 'utf8').replace(
      /from '(\.[^']*)\.ts'/g,
      (_, path: string) => {
        reachable.add(join(dirname(file), `${path}.d.ts`));
        return `from '${path}.js'`;
      },
    );
    mkdirSync(dirname(join(folder, 'types', file)), { recursive: true });
    writeFileSync(join(folder, 'types', file), text);
  }
}

/** The sources go along, so that another platform builds the same locked version without a download. */
function buildAddons(folder: string): void {
  const sources = join(folder, 'pkcs11');
  for (const part of ['src', 'includes'])
    cpSync(join('node_modules/pkcs11js', part), join(sources, part), { recursive: true });
  cpSync('node_modules/node-api-headers/include', join(sources, 'node-api'), { recursive: true });
  for (const { addon, compiler, record } of ADDONS) {
    if (process.platform === 'linux' && process.arch === 'x64') {
      compileAddon(sources, join(folder, addon), compiler);
      const [version] = execFileSync(compiler, ['--version'], { encoding: 'utf8' }).split('\n');
      writeFileSync(join(folder, record), `${version}\n`);
    } else {
      for (const file of [addon, record]) cpSync(join('dist', file), join(folder, file));
      console.log(`This is not linux-x64, so the committed ${addon} is kept.`);
    }
  }
}

function writeLicences(folder: string, packages: Set<string>): void {
  const texts = [...packages, 'node_modules/node-api-headers'].sort().map((path) => {
    const { name, version } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const file = readdirSync(path).find((entry) => /^licen[cs]e/i.test(entry));
    if (file === undefined) throw new Error(`${name} has no licence file.`);
    return `${name} ${version}\n\n${readFileSync(join(path, file), 'utf8').trim()}\n${furtherNotices(name, path)}`;
  });
  writeFileSync(join(folder, 'licenses.txt'), texts.join(`\n${'-'.repeat(80)}\n\n`));
}

function differences(fresh: string): string[] {
  const filesIn = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => statSync(join(folder, file)).isFile());
  const same = (file: string): boolean =>
    [fresh, 'dist'].every((folder) => existsSync(join(folder, file))) &&
    readFileSync(join(fresh, file)).equals(readFileSync(join('dist', file)));
  const files = [...new Set([...filesIn(fresh), ...filesIn('dist')])];
  const excused = ADDONS.filter(
    ({ addon, record }) => [addon, record].every((file) => existsSync(join('dist', file))) && !same(record),
  );
  for (const { addon, record } of excused)
    console.log(
      `The bytes of ${addon} are not compared, since this is not the compiler in dist/${record}. Its sources are.`,
    );
  return files.filter((file) => !excused.some(({ addon, record }) => file === addon || file === record) && !same(file));
}

const scratch = mkdtempSync(join(tmpdir(), 'dnssec-keyset-bundle-'));
const fresh = join(scratch, 'dist');
try {
  const packages = await bundleCode(fresh);
  // --code is for quick trials: it leaves the types and the addons as they are.
  if (!process.argv.includes('--code')) {
    copyTypes(fresh, join(scratch, 'types'));
    buildAddons(fresh);
    writeLicences(fresh, packages);
  }
  if (process.argv.includes('--check')) {
    const stale = differences(fresh);
    if (stale.length > 0)
      console.error(`dist/ is not a fresh build: ${stale.join(', ')}. Run npm run bundle, and commit it.`);
    process.exitCode = stale.length > 0 ? 1 : 0;
  } else {
    if (!process.argv.includes('--code')) rmSync('dist', { recursive: true, force: true });
    cpSync(fresh, 'dist', { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true });
}

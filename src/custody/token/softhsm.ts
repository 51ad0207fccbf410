import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import { decodeText, isBase64 } from '../../base/text.ts';
import { readBytes } from '../../system/files.ts';
import { runProgram } from '../../system/processes.ts';
import { refuseEscape } from '../../system/tree.ts';

const INPUT = { file: 'softhsm-token' };

/** Base64 of gzip starts so. */
export function isPackedToken(value: string): boolean {
  return value.trimStart().startsWith('H4sI');
}

function decodePacked(packed: string): Buffer {
  const text = packed.replace(/\s|\\n/g, '');
  if (!isBase64(text)) throw new KeysetError('It is not valid base64. Copy it again, whole.', INPUT, 'token');
  return Buffer.from(text, 'base64');
}

function readArchive(file: string): Buffer {
  const bytes = readBytes(file);
  const text = decodeText(bytes);
  return isPackedToken(text) ? decodePacked(text) : bytes;
}

function unpack(archive: Buffer, folder: string): void {
  const tar = (...args: string[]): string => {
    const { status, stdout } = runProgram('tar', args, { input: archive, cwd: folder });
    if (status !== 0)
      throw new KeysetError(
        'It is not a whole .tar.gz. Pack the token again: tar -czf - -C tokens . | base64.',
        INPUT,
        'token',
      );
    return stdout.toString();
  };
  if (/^[^d\n-]| \/|[ /]\.\.(\/|$)/m.test(tar('-tvzf', '-'))) {
    throw new KeysetError(
      'The archive holds a link, or a path that leads out of it. Pack only the token folder.',
      INPUT,
      'token',
    );
  }
  tar('-xzf', '-', '--no-same-owner');
}

/** Copies each token under `from`, however deep it was packed, and gives their number. Links are passed over. */
function copyTokens(from: string, tokens: string): number {
  const entries = readdirSync(from, { withFileTypes: true });
  if (!entries.some(({ name }) => name === 'token.object')) {
    return entries
      .filter((entry) => entry.isDirectory())
      .reduce((count, { name }) => count + copyTokens(join(from, name), tokens), 0);
  }
  const token = join(tokens, String(readdirSync(tokens).length));
  mkdirSync(token);
  for (const { name } of entries.filter((entry) => entry.isFile())) {
    copyFileSync(join(from, name), join(token, name));
    chmodSync(join(token, name), 0o600);
  }
  return 1;
}

/** Sets up a copy of the token in `folder`, since SoftHSM writes to a token that it opens. Gives the path for SOFTHSM2_CONF. */
export function stageSoftHsm(source: string, folder: string, workspace: string | undefined): string {
  const tokens = join(folder, 'tokens');
  const unpacked = join(folder, 'unpacked');
  mkdirSync(tokens);
  mkdirSync(unpacked);
  let from = unpacked;
  if (isPackedToken(source)) unpack(decodePacked(source), unpacked);
  else if (existsSync(source)) {
    refuseEscape(source, workspace);
    if (statSync(source).isDirectory()) from = source;
    else unpack(readArchive(source), unpacked);
  } else throw new KeysetError('It is neither a folder that exists nor the base64 of a .tar.gz.', INPUT, 'token');
  if (copyTokens(from, tokens) === 0) {
    throw new KeysetError(
      'It holds no token (no token.object file). Give the folder that directories.tokendir names.',
      INPUT,
      'token',
    );
  }
  const conf = join(folder, 'softhsm2.conf');
  writeFileSync(conf, `directories.tokendir = ${tokens}\nobjectstore.backend = file\nlog.level = ERROR\n`);
  return conf;
}

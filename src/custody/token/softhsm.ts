import { existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, isBase64 } from '../../base/text.ts';
import { badToken, configureCopy } from '../../pkcs11/softhsm.ts';
import { readBytes } from '../../system/files.ts';
import { runProgram } from '../../system/processes.ts';
import { refuseEscape } from '../../system/tree.ts';

/** Base64 of gzip starts so. */
export function isPackedToken(value: string): boolean {
  return value.trimStart().startsWith('H4sI');
}

/** The archive is the input itself, or a file that holds it plain or in base64. */
function archiveOf(source: string): Buffer {
  const bytes = isPackedToken(source) ? Buffer.from(source) : readBytes(source);
  const text = decodeText(bytes);
  if (!isPackedToken(text)) return bytes;
  const base64 = text.replace(/\s|\\n/g, '');
  if (!isBase64(base64)) throw badToken('It is not valid base64. Copy it again, whole.');
  return Buffer.from(base64, 'base64');
}

/** Gives `folder`, which it makes. */
function unpack(archive: Buffer, folder: string): string {
  mkdirSync(folder);
  const tar = (...args: string[]): string => {
    const { status, stdout } = runProgram('tar', args, { input: archive, cwd: folder });
    if (status !== 0)
      throw badToken('It is not a whole .tar.gz. Pack the token again: tar -czf - -C tokens . | base64.');
    return stdout.toString();
  };
  if (/^[^d\n-]| \/|[ /]\.\.(\/|$)/m.test(tar('-tvzf', '-')))
    throw badToken('The archive holds a link, or a path that leads out of it. Pack only the token folder.');
  tar('-xzf', '-', '--no-same-owner');
  return folder;
}

/** Sets up a copy of the token in `folder`. Gives the path for SOFTHSM2_CONF. */
export function stageSoftHsm(source: string, folder: string, workspace: string | undefined): string {
  const isPath = !isPackedToken(source);
  if (isPath && !existsSync(source)) throw badToken('It is neither a folder that exists nor the base64 of a .tar.gz.');
  if (isPath) refuseEscape(source, workspace);
  const from = isPath && statSync(source).isDirectory() ? source : unpack(archiveOf(source), join(folder, 'unpacked'));
  return configureCopy(from, folder);
}

// Finds secrets in files that are committed, or are about to be. Only the line and the kind of secret are told.
import { KeysetError, type Place } from '../base/error.ts';
import { decodeLines } from '../base/text.ts';
import { chunksOf, readChunks } from '../system/files.ts';
import { findSecret } from './secret.ts';

function* piecesOf(file: string, read: (limit?: number) => Iterable<Buffer>): Generator<string> {
  try {
    yield* decodeLines(read(), file);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    // Its lines are too long, or it is too large. A secret in it counts all the same.
    let tail = '';
    for (const chunk of read(Infinity)) {
      yield tail + chunk.toString('latin1');
      tail = chunk.toString('latin1', Math.max(0, chunk.length - 256));
    }
  }
}

/** `bytes` is the file's content, where that is not on the disk. */
export function secretInFile(file: string, bytes?: Buffer): { what: string; place: Place } | undefined {
  const found = findSecret(piecesOf(file, (limit) => (bytes ? chunksOf(bytes) : readChunks(file, limit))));
  return found && { what: found.what, place: { file, line: found.line } };
}

export function refuseSecretIn(file: string, bytes?: Buffer): void {
  const found = secretInFile(file, bytes);
  if (!found) return;
  const reason = `This holds ${found.what} in the clear, which is never committed. Encrypt it with age, or give it as a secret.`;
  throw new KeysetError(reason, found.place);
}

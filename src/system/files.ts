import { closeSync, fstatSync, openSync, readSync, rmSync } from 'node:fs';
import { causeOf, KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { decodeText, quoted } from '../base/text.ts';

const CHUNK = 65536;
const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path',
  ENOTDIR: 'a part of its path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EEXIST: 'a file of that name exists',
};

/** Undefined where `task` throws. It is for tidying up, and for questions to which any failure is the answer no. */
export function ifPossible<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

export function fileError(verb: 'read' | 'write', path: string, error: unknown): KeysetError {
  if (error instanceof KeysetError) return error;
  const cause = causeOf(error);
  const code = verb === 'read' ? 'input' : 'write';
  return new KeysetError(`Cannot ${verb} ${quoted(path)}: ${CAUSES[cause] ?? cause}.`, undefined, code);
}

/** Runs `task`, and words its failure for the user. */
export function onFile<T>(verb: 'read' | 'write', path: string, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw fileError(verb, path, error);
  }
}

export function refuseLarge(file: string, size: number, limit: number): void {
  if (size > limit) throw new KeysetError(`The file is larger than the limit of ${limit / 2 ** 20} MiB.`, { file });
}

/** Reads piece by piece, so that a zone file of any size takes little memory. */
export function* readChunks(path: string, limit: number = LIMITS.fileBytes): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    refuseLarge(path, size, limit);
    // A pipe has no size.
    for (let total = 0; size === 0 || total < size;) {
      const chunk = Buffer.allocUnsafe(size === 0 ? CHUNK : Math.min(CHUNK, size - total));
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      total += length;
      refuseLarge(path, total, limit);
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Bytes that are at hand, in the pieces that `readChunks` gives. */
export function chunksOf(bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / CHUNK) }, (_, index) =>
    bytes.subarray(index * CHUNK, (index + 1) * CHUNK),
  );
}

export function readBytes(path: string, limit: number = LIMITS.smallFileBytes): Buffer {
  return Buffer.concat([...readChunks(path, limit)]);
}

export function readText(path: string, limit?: number): string {
  return decodeText(readBytes(path, limit));
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file.
    throw new KeysetError('The file is not valid JSON. It may have been cut short; make it again.', { file });
  }
}

export function removeFile(path: string): void {
  onFile('write', path, () => rmSync(path));
}

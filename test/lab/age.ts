import { join } from 'node:path';
import type { Key } from './keys.ts';
import { folder, tool, write } from './shell.ts';

/** An identity that the age program made. */
export function ageIdentity() {
  const text = `${tool('age-keygen', [])}\n`;
  const file = write(join(folder(), 'identity'), text);
  const recipient = tool('age-keygen', ['-y', file]);
  return {
    text,
    recipient,
    open: (path: string) => tool('age', ['-d', '-i', file, path]),
    /** A folder of the keys as a repository keeps them. */
    keyFolder(keys: Key[], dir = folder()) {
      for (const key of keys)
        tool('age', ['-a', '-r', recipient, '-o', `${key.copyTo(dir).path}.private.age`, `${key.path}.private`]);
      return dir;
    },
  };
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** node-gost-crypto's LICENSE is MIT, but its sources carry their authors' own terms, which must go along too. */
export function furtherNotices(name: string, path: string): string {
  if (name !== 'node-gost-crypto') return '';
  const headers = ['gostSign', 'gostDigest', 'gostCipher', 'gostRandom'].map((file) => {
    const header = /^(\s*\/\*[^]*?\*\/){2}/.exec(readFileSync(join(path, `lib/${file}.js`), 'utf8'))?.[0];
    if (!header?.includes('Apache License')) throw new Error(`${name} has changed the notice in ${file}.js.`);
    return header;
  });
  // TypeScript's licence file is the plain text of the Apache License 2.0.
  const apache = readFileSync('node_modules/typescript/LICENSE.txt', 'utf8');
  return `\n${[...headers, apache].map((text) => text.replace(/\r/g, '').trim()).join('\n\n')}\n`;
}

// SoftHSM writes to a token that it opens, so it gets a copy.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';

export function badToken(reason: string): KeysetError {
  return new KeysetError(reason, { file: 'softhsm-token' }, 'token');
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

/** Sets up the tokens under `from` in `folder`. Gives the path for SOFTHSM2_CONF. */
export function configureCopy(from: string, folder: string): string {
  const tokens = join(folder, 'tokens');
  mkdirSync(tokens);
  if (copyTokens(from, tokens) === 0)
    throw badToken('It holds no token (no token.object file). Give the folder that directories.tokendir names.');
  const conf = join(folder, 'softhsm2.conf');
  writeFileSync(conf, `directories.tokendir = ${tokens}\nobjectstore.backend = file\nlog.level = ERROR\n`);
  return conf;
}

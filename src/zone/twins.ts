// One file under its two names: with the final dot, and portable.
import { statSync } from 'node:fs';
import type { Name } from '../records/name.ts';
import { CDSSET_PREFIX, DSSET_PREFIX, type Naming, RESPONSE_PREFIX, zonePath } from './file-names.ts';
import { existingText, type Output } from './regenerate.ts';

interface Layout {
  outputDir: string | undefined;
  prefix: string;
  naming: Naming;
}

function identityOf(path: string): string | undefined {
  try {
    const status = statSync(path, { bigint: true, throwIfNoEntry: false });
    return status?.isFile() ? `${status.dev} ${status.ino}` : undefined;
  } catch {
    // Writing will say what is wrong with the folder.
    return undefined;
  }
}

/** Both names may lead to one file: by a link, or on a file system that drops a final dot. */
function isAnotherFile(twin: string, path: string): boolean {
  const identity = identityOf(twin);
  return identity !== undefined && identity !== identityOf(path);
}

/** A portable file replaces its twin. The other way round the twin is only noted, since it may be the user's own copy. */
export function withTwins(
  outputs: readonly Output[],
  zone: Name,
  { outputDir = '', prefix, naming }: Layout,
): Output[] {
  const prefixes = [prefix, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX];
  return outputs.flatMap((output) => {
    const start = prefixes.find((one) => zonePath(outputDir, one, zone, naming) === output.path) ?? prefix;
    const twin = zonePath(outputDir, start, zone, naming === 'bind' ? 'portable' : 'bind');
    if (!isAnotherFile(twin, output.path)) return output;
    if (naming === 'portable') return [output, { path: twin, text: undefined, current: false }];
    // Without a prefix, that is the usual name of a zone file.
    return start === '' ? output : { ...output, twin };
  });
}

/** Those whose twin no longer says the same, once they are written. */
export function withStaleTwin(outputs: readonly Output[]): Output[] {
  return outputs.filter(({ path, twin }) => twin !== undefined && existingText(twin) !== existingText(path));
}

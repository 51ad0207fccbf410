import { at, KeysetError } from '../base/error.ts';
import { parseInteger } from '../base/text.ts';
import { clock, parseTime } from '../base/time.ts';
import { tagsOf, verifyKeyset } from '../keyset/keyset.ts';
import { readKeysetFile } from '../keyset/read.ts';
import { EXIT } from '../report/outcome.ts';
import { Arguments, flag, flagsOf, formatUsage, HELP } from './flags.ts';
import { print, printError, printLines } from './terminal.ts';

const USAGE = {
  synopsis: 'verify [options] FILE',
  about:
    'Verifies every signature of a keyset, and that a KSK is among the signers. Prints the verified tags, one a line.',
  flags: [flag('--key-tag', 'TAG', "Verify only this key's signature."), ...flagsOf(['now']), HELP],
  example: 'verify keyset-example.com.',
};

export function verify(words: string[]): number {
  const args = new Arguments(words, USAGE.flags);
  if (args.has('--help')) return print(formatUsage(USAGE));
  const now = at({ file: 'now' }, () => parseTime(args.last('--now') ?? 'now', clock()));
  const keyTag = args.has('--key-tag') ? parseInteger(args.last('--key-tag'), 65535, '--key-tag') : undefined;
  const { signers, faults } = verifyKeyset(readKeysetFile(args.operand('keyset file')), now, keyTag);
  for (const { reason, place } of faults) printError(new KeysetError(reason, place).message);
  return faults.length > 0 ? EXIT.failed : printLines(tagsOf(signers).map(String));
}

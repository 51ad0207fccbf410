import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { refuseSecretArguments } from '../custody/inputs.ts';
import { type InputName, INPUTS, type RawInputs } from './inputs.ts';

export interface Flag {
  /** Each spelling, with its dashes. The first is the name under which the values are kept. */
  names: string[];
  /** What its value is. Empty for a flag that takes none. */
  value: string;
  /** Empty for a flag that is accepted and not shown. */
  help: string;
}

export interface Usage {
  synopsis: string;
  about: string;
  flags: Flag[];
  example: string;
}

export interface Command {
  USAGE: Usage;
  /** Gives the exit status. */
  main: (args: Arguments) => number | Promise<number>;
}

export function flag(names: string, value: string, help: string): Flag {
  return { names: names.split(', '), value, help };
}

export class Arguments {
  readonly operands: string[] = [];
  private readonly values = new Map<string, string[]>();

  /** As getopt reads them, but a value may start with a dash (`-P -1d`), and a flag may have two words (`-P sync`). */
  constructor(args: readonly string[], flags: readonly Flag[]) {
    // A secret that starts with a dash would otherwise be taken apart as options.
    refuseSecretArguments([['An argument', args.filter((word) => word.startsWith('---'))]]);
    const queue = [...args];
    const named = (name: string): Flag | undefined => flags.find(({ names }) => names.includes(name));
    for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
      if (word === '--') this.operands.push(...queue.splice(0));
      else if (!/^-./.test(word)) this.operands.push(word);
      else {
        const [, name = '', rest] =
          (word.startsWith('--') ? /^([^=]*)(?:=([^]*))?$/ : /^(-[^])([^]+)?$/).exec(word) ?? [];
        const twoWords = named(`${name} ${(rest ?? queue[0] ?? '').toLowerCase()}`);
        const found = twoWords ?? named(name);
        if (!found) throw new KeysetError(`${quoted(name)} is not an option of this command. See --help.`);
        if (twoWords && rest === undefined) queue.shift();
        const attached = twoWords ? undefined : rest;
        const clustered = found.value === '' && attached !== undefined && !word.startsWith('--');
        if (clustered) queue.unshift(`-${attached}`);
        const value = found.value === '' ? ((clustered ? undefined : attached) ?? 'true') : (attached ?? queue.shift());
        if (value === undefined || (attached === undefined && named(value) && value.startsWith('--')))
          throw new KeysetError(`${name} needs a value (${found.value}).`);
        this.values.set(found.names[0] ?? '', [...this.all(found.names[0] ?? ''), value]);
      }
    }
    refuseSecretArguments([...this.values, ['An operand', this.operands]]);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** The one operand that a command takes. */
  operand(what: string): string {
    if (this.operands.length !== 1) throw new KeysetError(`Give exactly one ${what}. See --help.`);
    return this.operands[0] ?? '';
  }
}

export const DRY_RUN = flag('--dry-run', '', 'Check as usual and print what would be done, but change nothing.');
export const HELP = flag('--help, -h', '', 'Show this text.');

export function formatUsage({ synopsis, about, flags, example }: Usage): string {
  const rows = flags
    .filter(({ help }) => help !== '')
    .map(({ names, value, help }) => {
      const head = `  ${names.join(', ')} ${value}`.trimEnd();
      const lines = help.match(/\S.{0,71}(?= |$)/g) ?? [];
      return `${head.length < 27 ? head.padEnd(28) : `${head}\n${' '.repeat(28)}`}${lines.join(`\n${' '.repeat(28)}`)}`;
    });
  return `Usage: dnssec-keyset ${synopsis}\n\n${about}\n\nOptions:\n${rows.join('\n')}\n\nExample:\n  dnssec-keyset ${example}\n`;
}

/** The flags for some of the job's inputs. */
export function flagsOf(names: readonly InputName[]): Flag[] {
  return names.flatMap((name) => {
    const { kind, value, description, default: fallback } = INPUTS[name];
    if (kind === 'secret') return [];
    if (kind !== 'flag')
      return [flag(`--${name}`, value, fallback === undefined ? description : `${description} Default: ${fallback}.`)];
    const negated = fallback === 'true' ? `Do not ${description.replace(/^./, (letter) => letter.toLowerCase())}` : '';
    return [flag(`--${name}`, '', negated === '' ? description : ''), flag(`--no-${name}`, '', negated)];
  });
}

/** A secret is never a flag. Custody takes it from the environment. */
export function rawInputsOf(args: Arguments, names: readonly InputName[]): RawInputs {
  const raw: RawInputs = {};
  for (const name of names) {
    const { kind } = INPUTS[name];
    if (name === 'start' && new Set(args.all('--start')).size > 1)
      throw new KeysetError('--start takes one key. Start the other in a second run.');
    if (args.has(`--no-${name}`)) raw[name] = 'false';
    else if (args.has(`--${name}`))
      raw[name] = kind === 'list' || kind === 'names' ? args.all(`--${name}`).join('\n') : args.last(`--${name}`);
  }
  return raw;
}

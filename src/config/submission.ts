// The inputs that say how a DS gets to the parent.
import { at, KeysetError } from '../base/error.ts';
import { cleanText, quoted } from '../base/text.ts';
import type { TsigKey } from '../crypto/signer.ts';
import type { Secrets } from '../custody/inputs.ts';
import type { DsCommand } from '../parent/ds-command.ts';
import { type Name, parseName } from '../records/name.ts';
import { parseAddress, parsePort } from '../transport/addresses.ts';
import type { RawInputs } from './inputs.ts';

const COMMAND_SECONDS = 300;

export interface DsUpdate {
  server: { address: string } | { host: Name };
  port: number;
  /** Undefined where the secret is empty, as in a fork's pull request, which sends nothing. */
  key: TsigKey | undefined;
}

export interface SubmitSettings {
  update?: DsUpdate;
  command?: DsCommand;
  /** There is a tsig-key and no ds-update. It is no error, since other tools read TSIG_KEY too. */
  idleKey?: boolean;
}

function parseServer(text: string, usualPort: number): Pick<DsUpdate, 'server' | 'port'> {
  const bare = parseAddress(text.replace(/^\[(.*)\]$/, '$1'));
  if (bare !== undefined) return { server: { address: bare }, port: usualPort };
  const [, host = text, digits] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text) ?? [];
  const address = parseAddress(host);
  const port = digits === undefined ? usualPort : parsePort(digits);
  if (address !== undefined) return { server: { address }, port };
  if (/^[\p{L}\p{N}_.-]+$/u.test(host) && !/(^|\.)\d*\.?$/.test(host.replace(/\.$/, '')))
    return { server: { host: parseName(host) }, port };
  throw new KeysetError(
    `${/[/:]/.test(text) ? 'This' : quoted(text)} is not a server. Give one IP address or host name, with :port if it is not dns-port.`,
  );
}

/** Refuses what only a shell would understand, which would otherwise become the program's arguments. */
function programOf(line: string): string {
  const unquoted = line.replace(/"(\\.|[^"\\])*"/g, 'x');
  if (/[\r\n\t'"`|<>;]|\$[\w{(]|(^| )(&|~)|^\w+=/.test(unquoted)) {
    throw new KeysetError(
      'No shell runs it. Give one program and its arguments on one line, with double quotes around any that holds a space, and put the rest in a script.',
    );
  }
  return /^"([^"]*)"/.exec(line)?.[1] ?? line.replace(/ .*/, '');
}

/** `port` is dns-port. */
export function parseSubmission(raw: RawInputs, secrets: Secrets, port: number): SubmitSettings {
  const server = cleanText(raw['ds-update'] ?? '').trim();
  const line = cleanText(raw['ds-command'] ?? '').trim();
  if (server !== '' && line !== '')
    throw new KeysetError('It and ds-update are two ways to change the DS. Leave out one of the two.', {
      file: 'ds-command',
    });
  if (line !== '') {
    const program = at({ file: 'ds-command' }, () => programOf(line));
    return {
      command: { program, seconds: COMMAND_SECONDS, run: (input, seconds) => secrets.runCommand(line, input, seconds) },
    };
  }
  if (server === '') return { idleKey: secrets.has('tsig-key') };
  const primary = at({ file: 'ds-update' }, () => parseServer(server, port));
  if (!secrets.has('tsig-key') && !secrets.isEmpty('tsig-key'))
    throw new KeysetError('It needs a key. Give it as tsig-key (TSIG_KEY on the command line).', { file: 'ds-update' });
  return { update: { ...primary, key: secrets.tsigKey() } };
}

// The inputs that say how a DS gets to the parent.
import { at, KeysetError } from '../base/error.ts';
import { cleanText, quoted } from '../base/text.ts';
import { parseTsigKey, type TsigKey, tsigPieces } from '../custody/tsig-key.ts';
import { secretPieces } from '../custody/secret.ts';
import { isPackedToken } from '../custody/token/softhsm.ts';
import { pinsIn } from '../custody/token/uri.ts';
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

export interface DsCommand {
  line: string;
  program: string;
  seconds: number;
  /** What the command must not get. A function, so that printing the options shows none. */
  secrets: () => string[];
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

function secretsIn(raw: RawInputs): string[] {
  const { 'private-keys': keys = '', 'tsig-key': tsig = '', 'softhsm-token': token = '' } = raw;
  const whole = [keys, tsig, raw['pkcs11-pin'], raw['github-token'], isPackedToken(token) ? token : ''];
  const pieces = [...secretPieces(keys), ...tsigPieces(tsig), ...pinsIn(raw['pkcs11-uri'] ?? '')];
  return [...whole, ...pieces].map((secret = '') => secret.trim()).filter(Boolean);
}

/** `port` is dns-port. */
export function parseSubmission(raw: RawInputs, port: number): SubmitSettings {
  const [server = '', line = '', key = ''] = [raw['ds-update'], raw['ds-command'], raw['tsig-key']].map((text) =>
    cleanText(text ?? '').trim(),
  );
  if (server !== '' && line !== '')
    throw new KeysetError('It and ds-update are two ways to change the DS. Leave out one of the two.', {
      file: 'ds-command',
    });
  if (line !== '') {
    const program = at({ file: 'ds-command' }, () => programOf(line));
    return { command: { line, program, seconds: COMMAND_SECONDS, secrets: () => secretsIn(raw) } };
  }
  if (server === '') return { idleKey: key !== '' };
  const primary = at({ file: 'ds-update' }, () => parseServer(server, port));
  if (raw['tsig-key'] === undefined)
    throw new KeysetError('It needs a key. Give it as tsig-key (TSIG_KEY on the command line).', { file: 'ds-update' });
  return { update: { ...primary, key: key === '' ? undefined : at({ file: 'tsig-key' }, () => parseTsigKey(key)) } };
}

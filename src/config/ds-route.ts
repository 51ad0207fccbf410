// The inputs that say how a DS gets to the parent.
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import type { Secrets } from '../custody/inputs.ts';
import type { DsRoute, DsUpdate } from '../parent/send.ts';
import { parseName } from '../records/name.ts';
import { parsePort, splitHost } from '../transport/addresses.ts';
import type { Reader } from './inputs.ts';

const COMMAND_SECONDS = 300;

function parseServer(text: string, usualPort: number): Pick<DsUpdate, 'server' | 'port'> {
  const { host, address, port: digits } = splitHost(text);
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

/** `port` is dns-port. A tsig-key without ds-update is no error, since other tools read TSIG_KEY too. */
export function parseDsRoute(read: Reader, secrets: Secrets, port: number): DsRoute | undefined {
  const line = read.text('ds-command');
  if (line !== undefined) {
    const fault = 'It and ds-update are two ways to change the DS. Leave out one of the two.';
    if (read.text('ds-update') !== undefined) throw new KeysetError(fault, { file: 'ds-command' });
    const program = read.one('ds-command', programOf);
    return { program, seconds: COMMAND_SECONDS, run: (input, seconds) => secrets.runCommand(line, input, seconds) };
  }
  const primary = read.maybe('ds-update', (server) => parseServer(server, port));
  if (primary && !secrets.has('tsig-key') && !secrets.isEmpty('tsig-key'))
    throw new KeysetError('It needs a key. Give it as tsig-key (TSIG_KEY on the command line).', { file: 'ds-update' });
  return primary && { ...primary, key: secrets.tsigKey() };
}

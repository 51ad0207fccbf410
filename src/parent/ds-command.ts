// What ds-command is given, and what is told of its failure.
import { quoted } from '../base/text.ts';
import { formatDuration } from '../base/time.ts';
import type { DsEntry, DsRequest } from '../plan/effects.ts';
import type { Ended } from '../system/command.ts';
import type { Fault, Sent } from './fault.ts';

const TAIL_LINES = 3;
const TAIL_LENGTH = 300;

export interface DsCommand {
  program: string;
  seconds: number;
  /** From custody, which keeps secrets from the command and out of its error output. */
  run: (input: string, seconds: number) => Promise<Ended>;
}

function fieldsOf({ ds, dnskey }: DsEntry): object {
  const { keyTag, algorithm, digestType } = ds;
  const digest = ds.digest.toString('hex').toUpperCase();
  const publicKey = dnskey?.publicKey.toString('base64') ?? null;
  return {
    keyTag,
    algorithm,
    digestType,
    digest,
    ds: `${keyTag} ${algorithm} ${digestType} ${digest}`,
    flags: dnskey?.flags ?? null,
    protocol: dnskey?.protocol ?? null,
    publicKey,
    dnskey: dnskey ? [dnskey.flags, dnskey.protocol, algorithm, publicKey].join(' ') : null,
  };
}

function inputOf({ zone, parent, ttl, add, remove, wanted }: DsRequest): string {
  const lists = { add: add.map(fieldsOf), remove: remove.map(fieldsOf), wanted: wanted.map(fieldsOf) };
  return `${JSON.stringify({ zone, parent, ttl: ttl ?? null, ...lists })}\n`;
}

function tailOf(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trim());
  return lines.filter(Boolean).slice(-TAIL_LINES).join(' / ').slice(-TAIL_LENGTH);
}

export function notStarted({ program }: DsCommand): Fault {
  return {
    message: `ds-command could not start ${quoted(program)}.`,
    remedy:
      'Check that the file exists, is executable (chmod +x), and names an installed interpreter in its first line.',
  };
}

/** The command's arguments are never shown, since they may hold a credential. */
export async function runDsCommand(request: DsRequest, command: DsCommand): Promise<Sent | Fault> {
  const { seconds } = command;
  const { how, status, stderr } = await command.run(inputOf(request), seconds);
  if (how === 'exited' && status === 0) return { sent: ['Gave the DS change to ds-command'] };
  if (how === 'not-started') return notStarted(command);
  const what = {
    exited: `exited with status ${status}`,
    killed: `was ended by ${status}`,
    'timed-out': `was ended after its limit of ${formatDuration(seconds)}`,
  }[how];
  const tail = tailOf(stderr);
  return {
    message: `ds-command ${what}.${tail === '' ? '' : ` Its error output ends: ${tail}`}`,
    remedy: 'Correct the command or its credentials, or enter the DS at your registrar. The next run asks again.',
  };
}

// What ds-command is given, and what is told of its failure.
import { quoted } from '../base/text.ts';
import { formatDuration } from '../base/time.ts';
import type { DsEntry, DsRequest, Fault } from './request.ts';
import { runCommand } from '../system/command.ts';
import type { DsCommand } from '../config/submission.ts';

/** Inputs, secrets, and the files through which a step commands the runner. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|(DNSSEC_PRIVATE_KEYS|PKCS11_PIN|TSIG_KEY|GITHUB_(TOKEN|ENV|PATH|OUTPUT|STATE|STEP_SUMMARY))$)/i;
const CREDENTIAL = /KEY|TOKEN|SECRET|PASS|CREDENTIAL|AUTH/i;
/** A shorter secret, such as a PIN, may be part of any value by chance. */
const UNMISTAKABLE = 12;
const TAIL_LINES = 3;
const TAIL_LENGTH = 300;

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

function environmentWithout(secrets: readonly string[]): Record<string, string> {
  const isSecret = (value: string): boolean =>
    secrets.some((secret) => (secret.length < UNMISTAKABLE ? value.trim() === secret : value.includes(secret)));
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, value = '']) =>
      WITHHELD.test(name) || isSecret(value) ? [] : [[name, value]],
    ),
  );
}

/** A report is not masked as a log is, so the command's own credentials are taken out too. */
function tailOf(stderr: string, secrets: readonly string[], env: Record<string, string>): string {
  const credentials = Object.entries(env)
    .flatMap(([name, value]) => (CREDENTIAL.test(name) ? value.split('\n').map((line) => line.trim()) : []))
    .filter((value) => value.length >= 6);
  const hidden = [...secrets, ...credentials]
    .sort((a, b) => b.length - a.length)
    .reduce((text, secret) => text.replaceAll(secret, '***'), stderr);
  const lines = hidden.split(/[\r\n]+/).map((line) => line.trim());
  return lines.filter(Boolean).slice(-TAIL_LINES).join(' / ').slice(-TAIL_LENGTH);
}

/** Undefined where it succeeded. Its arguments are never shown, since they may hold a credential. */
export async function runDsCommand(request: DsRequest, command: DsCommand): Promise<Fault | undefined> {
  const { line, program, seconds } = command;
  const secrets = command.secrets();
  const env = environmentWithout(secrets);
  const { how, status, stderr } = await runCommand({ line, input: inputOf(request), env, seconds });
  if (how === 'exited' && status === 0) return undefined;
  if (how === 'not-started') {
    return {
      message: `ds-command could not start ${quoted(program)}.`,
      remedy:
        'Check that the file exists, is executable (chmod +x), and names an installed interpreter in its first line.',
    };
  }
  const what = {
    exited: `exited with status ${status}`,
    killed: `was ended by ${status}`,
    'timed-out': `was ended after its limit of ${formatDuration(seconds)}`,
  }[how];
  const tail = tailOf(stderr, secrets, env);
  return {
    message: `ds-command ${what}.${tail === '' ? '' : ` Its error output ends: ${tail}`}`,
    remedy: 'Correct the command or its credentials, or enter the DS at your registrar. The next run asks again.',
  };
}

// Keeps secrets from the programs that a run starts, and out of what those programs print.
import { type Command, type Ended, runCommand } from '../system/command.ts';
import { environmentWhere, type VariableTest } from '../system/processes.ts';

/** Inputs, secrets, and the files through which a step commands the runner. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|(DNSSEC_PRIVATE_KEYS|PKCS11_PIN|TSIG_KEY|GITHUB_(TOKEN|ENV|PATH|OUTPUT|STATE|STEP_SUMMARY))$)/i;
const CREDENTIAL = /KEY|TOKEN|SECRET|PASS|CREDENTIAL|AUTH/i;
/** A shorter secret, such as a PIN, may be part of any value by chance. */
const UNMISTAKABLE = 12;
/** A shorter value may be part of any word by chance. */
const SHORTEST_CREDENTIAL = 6;

/** This process's environment, without the variables that carry a secret under any name. */
export function environmentWithout(secrets: readonly string[], also?: VariableTest): Record<string, string> {
  const isSecret = (value: string): boolean =>
    secrets.some((secret) => (secret.length < UNMISTAKABLE ? value.trim() === secret : value.includes(secret)));
  return environmentWhere((name, value) => !WITHHELD.test(name) && !isSecret(value) && !also?.(name, value));
}

/** The longest secret goes first, since a shorter one may be part of it. */
export function redact(text: string, secrets: readonly string[]): string {
  return secrets.toSorted((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** What a command's arguments hold beside the names of options, in each form in which a program may print it. */
function argumentValues(line: string): string[] {
  const [, ...words] = line.match(/(?:"(?:\\.|[^"\\])*"?|[^ "])+/g) ?? [];
  return words
    .map((word) => word.replace(/\\(")|"/g, '$1').replace(/^--[\w-]+(=|$)|^-\w/, ''))
    .flatMap((value) => [value, ...value.split(/[\s=:,&?@]/).filter(({ length }) => length >= SHORTEST_CREDENTIAL)])
    .filter(Boolean)
    .flatMap((value) => [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)]);
}

/** A report is not masked as a log is, so the command's own credentials are taken out of its error output too. */
export async function runWithoutSecrets(command: Omit<Command, 'env'>, secrets: readonly string[]): Promise<Ended> {
  const env = environmentWithout(secrets);
  const ended = await runCommand({ ...command, env });
  const values = argumentValues(command.line);
  const inEnvironment = Object.entries(env)
    .filter(([name]) => CREDENTIAL.test(name))
    .flatMap(([, value]) => value.split('\n').map((line) => line.trim()));
  const credentials = [...values, ...inEnvironment].filter(({ length }) => length >= SHORTEST_CREDENTIAL);
  // A short argument is hidden where it stands as a word of its own.
  const stderr = redact(ended.stderr, [...secrets, ...credentials]).replace(/[^\s"'`=:,;()[\]]+/g, (word) =>
    values.includes(word) || values.includes(word.replace(/\.$/, '')) ? '***' : word,
  );
  return { ...ended, stderr };
}

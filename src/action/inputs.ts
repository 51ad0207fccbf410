import { setSecret } from '@actions/core';
import { INPUT_NAMES, NOT_GIVEN, type RawInputs } from '../config/inputs.ts';
import { maskSecrets } from '../custody/inputs.ts';

/** From the environment itself, since `getInput` cannot tell an absent input from an empty one. */
export function readInputs(): RawInputs {
  const entries = INPUT_NAMES.map((name) => [name, process.env[`INPUT_${name.toUpperCase()}`]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== NOT_GIVEN)) as RawInputs;
}

function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** What the runner hides, and so drops a job output for. */
export class Masks {
  private readonly texts = new Set<string>();

  add(secret: string): void {
    for (const line of linesOf(secret)) {
      if (!this.texts.has(line)) setSecret(line);
      this.texts.add(line);
    }
  }

  /** The runner masks the line `PrivateKey: abc…` of a secret, but not the bare `abc…`, nor what base64 wraps. */
  addInputs(raw: RawInputs): void {
    maskSecrets(raw, (secret) => this.add(secret));
    for (const line of linesOf(raw['private-keys'] ?? '')) this.texts.add(line);
  }

  hits(text: string): boolean {
    return [...this.texts].some((secret) => text.includes(secret));
  }
}

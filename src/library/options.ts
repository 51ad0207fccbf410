import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';

/** Without types, a misspelt option would leave its default in force, and sign with or write to something else. */
export function refuseUnknown(options: object, known: readonly string[], method: string): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new KeysetError(`${quoted(unknown)} is not an option of ${method}(). It takes: ${known.join(', ')}.`);
}

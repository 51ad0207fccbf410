import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { clock, parseTime, type Time } from '../base/time.ts';
import { type Input, INPUT_NAMES, type InputName, type RawInputs, type RowOf } from '../config/inputs.ts';
import type { Moment } from './records.ts';

/** These inputs say what to do with a report, which is up to the caller. */
const LEFT_OUT = ['fail-on', 'comment', 'pull-request', 'issue', 'github-token'] as const;

type CamelCase<Name> = Name extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<CamelCase<Rest>>}` : Name;

/** A length of time is seconds, or text such as `30d`. A list is an array, or text with an item a line. */
type ValueOf<Row extends Input> = {
  text: Row['value'] extends 'TIME' ? number | string : string;
  secret: string;
  flag: boolean;
  list: string | readonly string[];
  names: string | readonly string[];
}[Row['kind']];

type ByTable = {
  [Name in Exclude<InputName, (typeof LEFT_OUT)[number]> as CamelCase<Name>]?: ValueOf<RowOf<Name>>;
};

/** The Action's inputs, in camel case. */
export interface CheckOptions extends Omit<ByTable, 'dnsPort' | 'algorithm' | 'now'> {
  dnsPort?: number;
  algorithm?: string | number;
  start?: 'ksk' | 'zsk' | 'csk';
  now?: Moment;
}

/** The inputs by their options' names. */
export const INPUT_OF = new Map(
  INPUT_NAMES.filter((name) => !LEFT_OUT.some((other) => other === name)).map(
    (name) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), name] as const,
  ),
);

/** Without types, a misspelt option would leave its default in force, and sign with or write to something else. */
export function refuseUnknown(options: object, known: readonly string[], method: string): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new KeysetError(`${quoted(unknown)} is not an option of ${method}(). It takes: ${known.join(', ')}.`);
}

export function timeOf(moment: Moment | undefined): Time {
  if (!(moment instanceof Date)) return parseTime(moment ?? 'now', clock());
  if (Number.isNaN(moment.getTime())) throw new KeysetError('The Date is not valid.');
  return Math.floor(moment.getTime() / 1000);
}

export function inputsOf(options: CheckOptions): RawInputs {
  const raw: RawInputs = {};
  for (const [key, value] of Object.entries(options) as [string, CheckOptions[keyof CheckOptions]][]) {
    const name = INPUT_OF.get(key);
    if (name !== undefined && value !== undefined)
      raw[name] = value instanceof Date ? String(timeOf(value)).padStart(10, '0') : [value].flat().join('\n');
  }
  return raw;
}

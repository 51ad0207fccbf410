import { type Time } from '../base/time.js';
import { type Input, type InputName, type RawInputs, type RowOf } from '../config/inputs.js';
import type { Moment } from './records.js';
/** These inputs say what to do with a report, which is up to the caller. */
declare const LEFT_OUT: readonly ["fail-on", "comment", "pull-request", "issue", "github-token"];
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
export declare const INPUT_OF: Map<string, InputName>;
/** Without types, a misspelt option would leave its default in force, and sign with or write to something else. */
export declare function refuseUnknown(options: object, known: readonly string[], method: string): void;
export declare function timeOf(moment: Moment | undefined): Time;
export declare function inputsOf(options: CheckOptions): RawInputs;
export {};

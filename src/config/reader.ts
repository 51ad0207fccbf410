import { at } from '../base/error.ts';
import { cleanText, itemsOf } from '../base/text.ts';
import { type InputName, INPUTS, type RawInputs } from './inputs.ts';
import { splitNames } from './zone-list.ts';

/** Reads inputs by name. An error gets the input as its place. */
export class Reader {
  constructor(private readonly raw: RawInputs) {}

  /** Undefined for an input that is empty and has no default. */
  text(name: InputName): string | undefined {
    return cleanText(this.raw[name] ?? '').trim() || INPUTS[name].default;
  }

  one<T>(name: InputName, parse: (value: string) => T): T {
    return at({ file: name }, () => parse(this.text(name) ?? ''));
  }

  maybe<T>(name: InputName, parse: (value: string) => T): T | undefined {
    return this.text(name) === undefined ? undefined : this.one(name, parse);
  }

  lines(name: InputName): string[] {
    return itemsOf(this.text(name) ?? '');
  }

  /** Items that commas and spaces part too. */
  names<T>(name: InputName, parse: (value: string) => T): T[] {
    return this.one(name, (value) => [
      ...new Set(splitNames(itemsOf(value).join(',').replace(/: +/g, ':')).map(parse)),
    ]);
  }
}

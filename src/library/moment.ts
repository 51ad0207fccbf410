import { KeysetError } from '../base/error.ts';
import { clock, parseTime, type Time } from '../base/time.ts';
import type { Moment } from './records.ts';

export function timeOf(moment: Moment | undefined): Time {
  if (!(moment instanceof Date)) return parseTime(moment ?? 'now', clock());
  if (Number.isNaN(moment.getTime())) throw new KeysetError('The Date is not valid.');
  return Math.floor(moment.getTime() / 1000);
}

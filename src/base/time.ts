import { KeysetError } from './error.ts';
import { quoted } from './text.ts';

/** Times are whole seconds since 1970, in UTC. */
export type Time = number;

export const HOUR = 3600;
export const DAY = 86400;
const LAST_TIME = 253402300799;
const UNITS = new Map(Object.entries({ s: 1, mi: 60, m: 60, h: HOUR, d: DAY, w: 7 * DAY, mo: 30 * DAY, y: 365 * DAY }));

/** The time now. Only the top layers ask for it, and everything below takes the time as a parameter. */
export function clock(): Time {
  return Math.floor(Date.now() / 1000);
}

export function toIso(time: Time): string {
  return new Date(time * 1000).toISOString().replace('.000', '');
}

/** Formats a time as YYYYMMDDHHMMSS. */
export function toTimestamp(time: Time): string {
  return toIso(time).replace(/\D/g, '');
}

/** Formats a time as BIND prints it, with C's ctime in local time: "Mon Dec  7 09:54:52 2026". */
export function toCtime(time: Time): string {
  const local = new Date((time - 60 * new Date(time * 1000).getTimezoneOffset()) * 1000);
  const [weekday, day = '', month, year, timeOfDay] = local.toUTCString().split(/,? /);
  return [weekday, month, day.replace(/^0/, ' '), timeOfDay, year].join(' ');
}

/** Reads YYYYMMDD or YYYYMMDDHHMMSS. */
export function parseTimestamp(text: string): Time {
  if (!/^\d{8}(\d{6})?$/.test(text)) throw new KeysetError('The date must be YYYYMMDD or YYYYMMDDHHMMSS.');
  const digits = text.padEnd(14, '0');
  const time = Date.parse(digits.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z')) / 1000;
  if (!(time >= 0) || toTimestamp(time) !== digits) {
    throw new KeysetError(`The date ${text} does not exist, or is before 1970. Write it as YYYYMMDDHHMMSS.`);
  }
  return time;
}

function sumUnits(text: string): number {
  let seconds = 0;
  for (const [, count, unit = 's'] of text.toLowerCase().matchAll(/(\d+)([a-z]+)?/g))
    seconds += Number(count) * (UNITS.get(unit) ?? NaN);
  return seconds;
}

/** Rewrites an ISO 8601 duration in BIND's units. A month has 31 days there, as in dnssec-policy. */
function fromIsoDuration(text: string): string {
  const [, date = '', time = ''] = /^P((?:\d+[YMWD])*)(?:T((?:\d+[HMS])+))?$/i.exec(text) ?? [];
  const units = date.replace(/(\d+)M/i, (_, months: string) => `${Number(months) * 31}d`) + time.replace(/M/i, 'mi');
  return units || text;
}

/** A length of time in BIND's units. A bare `m` is refused, as BIND does: it could be minutes or months. */
export function parseDuration(text: string): number {
  const units = fromIsoDuration(text);
  if (/\dm(\d|$)/i.test(units))
    throw new KeysetError(`${quoted(text)} is ambiguous: write mi for minutes or mo for months.`);
  const short = units.replace(
    /(?<=\d)(?:(y)ears?|(mo)nths?|(w)eeks?|(d)ays?|(h)ours?|(mi)n(?:ute)?s?|(s)ec(?:ond)?s?)/gi,
    '$1$2$3$4$5$6$7',
  );
  const seconds = /^(\d+[a-z]{1,2})*\d*$/i.test(short) && text !== '' ? sumUnits(short) : NaN;
  if (!(seconds < 2 ** 31)) {
    throw new KeysetError(
      `${quoted(text)} is not a length of time. Use seconds, or a unit of y, mo, w, d, h or mi, as in 30d.`,
    );
  }
  return seconds;
}

/** A zone file's TTL: seconds, or units as in 1h30m. RFC 2181 §8 sets the bound. */
export function parseTtl(text: string): number {
  const seconds = /^\d+$/.test(text) ? Number(text) : /^(\d+[wdhms])+\d*$/i.test(text) ? sumUnits(text) : NaN;
  if (!(seconds < 2 ** 31)) throw new KeysetError('The TTL must be seconds below 2^31, or have units as in 1h30m.');
  return seconds;
}

function parseAbsolute(text: string, now: Time): Time {
  if (text === '' || text.toLowerCase() === 'now') return now;
  if (/^\d{10}$/.test(text)) return Number(text);
  if (/^\d+$/.test(text)) return parseTimestamp(text);
  const ctime = /^[a-z]{3} ([a-z]{3}) +(\d\d?) (\d\d):(\d\d):(\d\d) (\d{4})$/i.exec(text);
  if (!ctime)
    throw new KeysetError(`${quoted(text)} is not a time. Use YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d.`);
  const [, month = '', day = '', hour = '', minute = '', second = '', year = ''] = ctime;
  const number = 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(month.toLowerCase()) / 3 + 1;
  return parseTimestamp(year + String(number).padStart(2, '0') + day.padStart(2, '0') + hour + minute + second);
}

/** ISO 8601 (UTC unless it says otherwise), or BIND's forms: a timestamp, Unix time, ctime or `now`, then an offset. */
export function parseTime(text: string, now: Time): Time {
  const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?)? ?(?:Z|UTC|([+-])([01]\d):?([0-5]\d))?$/i.exec(
    text,
  );
  let time: Time;
  if (iso) {
    const [, date = '', clock = '', sign, hours = '0', minutes = '0'] = iso;
    const offset = (Number(hours) * HOUR + Number(minutes) * 60) * (sign === '-' ? -1 : 1);
    time = parseTimestamp((date + clock).replace(/\D/g, '').padEnd(14, '0')) - offset;
  } else {
    const [, base = text, sign, offset] = /^([^+-]*)([+-])(\w+)$/.exec(text) ?? [];
    time = parseAbsolute(base, now) + (offset ? parseDuration(offset) * (sign === '-' ? -1 : 1) : 0);
  }
  if (text === '' || time < 0 || time > LAST_TIME)
    throw new KeysetError(`${quoted(text)} is not a time from 1970 to 9999.`);
  return time;
}

/** RFC 4034 §3.1.5: signature times are serial numbers (RFC 1982), so each means the moment nearest to `now`. */
export function fromSerial(serial: number, now: Time): Time {
  return now + ((serial - now) | 0);
}

/** Formats a length of time for a message, rounded up so that a wait is never too short. */
export function formatDuration(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  if (seconds < 2 * HOUR && seconds !== HOUR) return `${Math.ceil(seconds / 60)} min`;
  return seconds <= 3 * DAY ? `${Math.ceil(seconds / HOUR)} h` : `${Math.ceil(seconds / DAY)} days`;
}

// BIND's K*.state files. No error quotes their text, since a .private file may have been copied over one.
import { at, KeysetError, type Place } from '../base/error.ts';
import { parseTimestamp, type Time } from '../base/time.ts';
import { type Dnskey, isRevoked, isSep } from '../records/dnskey.ts';
import { isMoving, type KeyStates, type RecordState, STATES, type Timing } from '../records/key-dates.ts';

export const COPY_AGAIN = "Copy the file again from named's key-directory.";

const RECORDS = ['DNSKEY', 'KRRSIG', 'ZRRSIG', 'DS'] as const;

function damaged(what: string, place: Place): KeysetError {
  return new KeysetError(`${what} ${COPY_AGAIN}`, place);
}

/** Fields that are not asked for are passed over, since each release of BIND adds some. */
class Fields {
  private readonly all = new Map<string, { value: string; place: Place }[]>();

  constructor(
    lines: readonly string[],
    private readonly file: string,
  ) {
    lines.forEach((text, index) => {
      if (/^\s*(;|$)/.test(text)) return;
      const [, name, value] = /^\s*(\w+):\s*([^\s(;]+)/.exec(text) ?? [];
      const place = { file, line: index + 1 };
      if (!name || !value) throw damaged('The line is not of the form "Name: value".', place);
      this.all.set(name.toLowerCase(), [...(this.all.get(name.toLowerCase()) ?? []), { value, place }]);
    });
  }

  has(name: string): boolean {
    return this.all.has(name.toLowerCase());
  }

  get(name: string): { value: string; place: Place } {
    const [field, again] = this.all.get(name.toLowerCase()) ?? [];
    if (!field) throw damaged(`The file has no ${name} line.`, { file: this.file, line: 1 });
    if (again) throw damaged(`${name} is given twice.`, again.place);
    return field;
  }

  oneOf<T extends string>(name: string, words: readonly T[]): T {
    const { value, place } = this.get(name);
    const word = words.find((one) => one === value.toLowerCase());
    if (!word) throw damaged(`${name} must be ${words.join(' or ')}.`, place);
    return word;
  }

  time(name: string): Time | undefined {
    if (!this.has(name)) return undefined;
    const { value, place } = this.get(name);
    if (!/^\d{14}$/.test(value)) throw damaged(`${name} must be a date, as YYYYMMDDHHMMSS.`, place);
    return at(place, () => parseTimestamp(value));
  }
}

function recordOf(fields: Fields, name: (typeof RECORDS)[number]): RecordState {
  const state = fields.oneOf(`${name}State`, STATES);
  const { place } = fields.get(`${name}State`);
  const since = fields.time(`${name}Change`);
  const record = { state, since: since ?? 0, place };
  if (since === undefined && isMoving(record))
    throw damaged(`No ${name}Change line says since when ${name}State is ${state}.`, place);
  return record;
}

/** The dates that the states show to have passed. The file's other dates are estimates, and named waits past them. */
function pastDates(fields: Fields, { leaving, DNSKEY, KRRSIG, ZRRSIG, DS }: KeyStates): Timing {
  // A settled record's last change came a wait after the step itself.
  const earlier = ({ since }: RecordState, planned: string): Time => Math.min(since, fields.time(planned) ?? since);
  const start = (record: RecordState | undefined, planned: string): Time | undefined => {
    if (!record || (record.state === 'hidden' && !leaving)) return undefined;
    return record.state === 'rumoured' ? record.since : earlier(record, planned);
  };
  const end = (record: RecordState | undefined, planned: string): Time | undefined => {
    if (record?.state === 'unretentive') return record.since;
    return record?.state === 'hidden' && leaving ? earlier(record, planned) : undefined;
  };
  const dates = {
    Created: fields.time('Generated'),
    Publish: start(DNSKEY, 'Published'),
    Activate: KRRSIG ? start(KRRSIG, 'Published') : start(ZRRSIG, 'Active'),
    Revoke: fields.time('Revoked'),
    Inactive: KRRSIG ? end(KRRSIG, 'Removed') : end(ZRRSIG, 'Retired'),
    Delete: end(DNSKEY, 'Removed'),
    DSPublish: fields.time('DSPublish'),
    SyncPublish: start(DS, 'PublishCDS'),
    SyncDelete: end(DS, 'Retired'),
    DSRemoved: fields.time('DSRemoved'),
  };
  return Object.fromEntries(Object.entries(dates).filter(([, time]) => time !== undefined));
}

function refuseOtherKey(lines: readonly string[], fields: Fields, key: Dnskey, file: string): void {
  const tag = /^;.* state of key (\d+),/.exec(lines[0] ?? '')?.[1];
  // Revoking a key changes its tag.
  if (tag !== undefined && Number(tag) !== key.keyTag && !isRevoked(key))
    throw damaged(`This is the state of another key than ${key.keyTag}.`, { file, line: 1 });
  const { value, place } = fields.get('Algorithm');
  if (Number(value) !== key.algorithm) throw damaged(`Key ${key.keyTag} has algorithm ${key.algorithm}.`, place);
}

/** Gives undefined for a key that named has not taken up, such as one from `dnssec-keygen -k`, whose dates then count. */
export function parseStateFile(
  lines: readonly string[],
  file: string,
  key: Dnskey,
): { states: KeyStates; timing: Timing } | undefined {
  const fields = new Fields(lines, file);
  refuseOtherKey(lines, fields, key, file);
  // `dnssec-settime -s` writes no roles for a key that was made without a policy, and named then goes by the flags.
  const isA = (role: string, usual: boolean): boolean =>
    fields.has(role) ? fields.oneOf(role, ['yes', 'no']) === 'yes' : usual;
  const ksk = isA('KSK', isSep(key));
  const zsk = isA('ZSK', !isSep(key) || fields.has('ZRRSIGState'));
  const begun = RECORDS.some((name) => fields.has(`${name}State`) || fields.has(`${name}Change`));
  if (!begun) return undefined;
  if (!ksk && !zsk) throw damaged('The key is neither a KSK nor a ZSK.', { file, line: 1 });
  const states = {
    DNSKEY: recordOf(fields, 'DNSKEY'),
    ...(ksk && { KRRSIG: recordOf(fields, 'KRRSIG'), DS: recordOf(fields, 'DS') }),
    ...(zsk && { ZRRSIG: recordOf(fields, 'ZRRSIG') }),
    leaving: fields.oneOf('GoalState', ['hidden', 'omnipresent']) === 'hidden',
  };
  return { states, timing: pastDates(fields, states) };
}

/** Whether the file says that its key is out of the zone. This is for a file whose key is not at hand. */
export function saysHidden(lines: readonly string[], file: string): boolean {
  return new Fields(lines, file).oneOf('DNSKEYState', STATES) === 'hidden';
}

import { at, KeysetError, type Place } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { parseTtl } from '../base/time.ts';
import { MISPLACED_SECRET, PRIVATE_KEY, recognise } from './formats.ts';
import { type Name, parseName, ROOT, spellName } from './name.ts';
import { parseRdata } from './rdata-text.ts';
import { algorithmNumber, type ResourceRecord, TYPE, typeName, typeNumber } from './types.ts';
import { entriesOf, type Entry } from './zone-lexer.ts';

export interface ZoneText {
  file: string;
  lines: Iterable<string>;
}

/** A record of any type, with its RDATA still as text. */
export interface TextRecord {
  owner: Name;
  mnemonic: string;
  ttl: number | undefined;
  words: string[];
  /** The origin in force, as the file spells it. */
  origin: string;
  place: Place;
}

export interface ReadOptions {
  /** The types to keep. Output of `dig +short` is taken as the first. RRSIGs are kept if they cover a kept type. */
  types: readonly number[];
  /** Further types whose RRSIGs are kept. */
  signed?: readonly number[];
  /** Stands for `@` and for a missing owner where the file names no origin. */
  zone?: Name | undefined;
  include?: (path: string, from: string) => ZoneText;
  onComment?: (text: string, place: Place) => void;
  onRecord: (record: ResourceRecord) => void;
  /** Hears that `zone` was taken for a record's owner, and whether that record is the SOA. */
  onAssumedZone?: (place: Place, asApex: boolean) => void;
  /** Hears of a zone that whois or RDAP says has no DS. */
  onUnsigned?: (zone: Name | undefined) => void;
  /** Hears of every record, kept or not, with the first word of its RDATA. */
  onType?: (type: number, word: string | undefined) => void;
  /** Takes every record of a signed zone, whose apex is `zone`, in place of `onRecord`. */
  onText?: (record: TextRecord) => void;
}

/** A record that was copied without its owner. Only in a zone file could "IN" or a TTL be a name. */
const OWNERLESS = /^(\d+ |IN |\d+ IN |IN \d+ )?C?(DS|DNSKEY) \d/i;
/** Windows writes the time of a dynamic record before its TTL. */
const AGE = /^\[AGE:\d+\]$/i;
/** How dig, kdig, drill and delv say that a query failed. */
const FAILED_DIG =
  /(status|rcode): (?!NOERROR)\w+|timed out|no servers could be reached|[Ff]lags:[a-z ]* tc\b|failed to query|resolution failed: (?!ncache nxrrset)/;

/** The state that RFC 1035 §5.1 carries from one entry to the next. */
class ZoneReader {
  apex: Name | undefined;
  /** The origin's letters keep their case, which the signature over an NSEC record covers. */
  private origin: string | undefined;
  /** The owner is parsed only for records that are kept, which nearly all of a big zone's are not. */
  private owner: { text: string; origin: string | undefined; name?: Name } | undefined;
  private defaultTtl: number | undefined;
  private lastTtl: string | undefined;
  private includes = 0;
  private digFailure: Place | undefined;
  /** The entry at hand took the zone of the options. */
  private assumed = false;

  constructor(private readonly options: ReadOptions) {}

  read({ file, lines }: ZoneText, depth: number): void {
    const onComment = (text: string, line: number): void => {
      // dig reports a time-out and then tries again, so only its last word counts.
      if ((text.startsWith(';;') && FAILED_DIG.test(text)) || text.startsWith('; Transfer failed'))
        this.digFailure = { file, line };
      else if (/(status|rcode): NOERROR/.test(text)) this.digFailure = undefined;
      this.options.onComment?.(text, { file, line });
    };
    // What a zone file includes is zone text too.
    const content = depth > 0 ? lines : recognise(lines, file, this.options.types[0]);
    if ('unsigned' in content) for (const zone of content.unsigned) this.options.onUnsigned?.(zone);
    for (const entry of 'unsigned' in content ? content.entries : entriesOf(content, file, onComment)) {
      const place = { file, line: entry.line };
      at(place, () => {
        if (entry.words[0]?.startsWith('$')) this.directive(entry.words, file, depth);
        else this.record(entry, place);
        if (this.assumed) this.options.onAssumedZone?.(place, this.apex !== undefined);
        this.assumed = false;
      });
    }
    const failed = this.digFailure;
    if (failed)
      throw new KeysetError('This is the output of a query that failed, so it says nothing. Run dig again.', failed);
  }

  private directive([name = '', argument, origin]: string[], file: string, depth: number): void {
    const directive = name.toUpperCase();
    if (argument === undefined) throw new KeysetError('The directive lacks its argument.');
    if (directive === '$ORIGIN') {
      const isImplied = this.origin === undefined && argument === '@' && this.options.zone !== undefined;
      this.origin = spellName(argument, isImplied ? this.impliedZone() : this.origin);
    } else if (directive === '$TTL') this.defaultTtl = parseTtl(argument);
    else if (directive === '$INCLUDE') this.include(argument.replace(/^"|"$/g, ''), origin, file, depth);
    else if (directive === '$GENERATE' && this.options.onText)
      throw new KeysetError(
        'The records of $GENERATE have no signatures. Move it to the unsigned zone, and sign again.',
      );
    else if (directive !== '$GENERATE' && directive !== '$DATE') {
      throw new KeysetError('The directive is unknown. A zone file has $ORIGIN, $TTL, $INCLUDE and $GENERATE.');
    }
  }

  private include(path: string, origin: string | undefined, file: string, depth: number): void {
    if (!this.options.include) throw new KeysetError('$INCLUDE cannot be used here. Put the records in its place.');
    if (depth >= LIMITS.includeDepth || ++this.includes > LIMITS.includesPerFile) {
      throw new KeysetError(
        `$INCLUDE goes more than ${LIMITS.includeDepth} deep or is used more than ${LIMITS.includesPerFile} times. Does a file include itself?`,
      );
    }
    const saved = { origin: this.origin, owner: this.owner };
    if (origin !== undefined) this.origin = spellName(origin, this.origin);
    this.read(this.options.include(path, file), depth + 1);
    this.origin = saved.origin ?? this.apex;
    this.owner = saved.owner;
  }

  private record({ words, indented }: Entry, place: Place): void {
    if (PRIVATE_KEY.test(words[0] ?? '')) throw new KeysetError(MISPLACED_SECRET);
    const age = indented ? 0 : 1;
    if (AGE.test(words[age] ?? '')) words.splice(age, 1);
    const short = this.options.onText ? undefined : this.shortFormType(words);
    if (short !== undefined) {
      this.digFailure = undefined;
      this.keep(short, words, undefined, place, () => this.impliedZone());
      return;
    }
    // Pasted records are often indented whole; a name with a dot in it is no TTL, class or type.
    const ownerless = this.origin === undefined && OWNERLESS.test(words.slice(0, 4).join(' '));
    const owned = !ownerless && (!indented || /\.|^@$/.test(words[0] ?? ''));
    if (owned) this.owner = { text: words[0] ?? '', origin: this.origin };
    let index = owned ? 1 : 0;
    let ttl: string | undefined;
    let foreignClass = false;
    for (let word = words[index] ?? ''; index < 3; word = words[++index] ?? '') {
      if (/^\d/.test(word) && ttl === undefined) ttl = word;
      else if (/^(CH|HS|CLASS(?!1$)\d+)$/i.test(word)) foreignClass = true;
      else if (!/^(IN|CLASS1)$/i.test(word)) break;
    }
    this.lastTtl = ttl ?? this.lastTtl;
    const word = words[index] ?? '';
    const type = typeNumber(word);
    // Outside a whole zone file, any other word in the type's place is more likely a typo than a type.
    if (type === undefined && (this.apex === undefined || !/^[a-z][a-z0-9-]{0,15}$/i.test(word))) {
      const isPiece = words.length <= 2 && /^[\w+/=]{16,}$/.test(words[0] ?? '');
      const remedy = isPiece
        ? 'A record that runs over several lines needs parentheses.'
        : 'Write the name, the type and the data, or start a comment with a semicolon.';
      throw new KeysetError(`The line is not a DNS record: it has no known type. ${remedy}`);
    }
    if (type === TYPE.SOA && this.apex === undefined) {
      this.apex = this.ownerName();
      this.origin ??= this.apex;
    }
    if (this.options.onText) {
      if (foreignClass) throw new KeysetError('The record is not of class IN, as its zone is. Remove it.');
      this.passAsText(word, words.slice(index + 1), ttl, place);
      return;
    }
    if (type === undefined) return;
    this.options.onType?.(type, words[index + 1]);
    // A KEY record, as in a file from `keygen -T KEY`, may be of any class.
    if (foreignClass && this.options.types.includes(type) && !this.options.types.includes(TYPE.KEY))
      throw new KeysetError(`The ${typeName(type)} record is not of class IN, the only one that has a chain of trust.`);
    this.keep(type, words.slice(index + 1), ttl, place, () => this.ownerName());
  }

  /** `dig +short` prints RDATA alone. */
  private shortFormType([first = '', second = '', third = '', fourth = '', fifth = '']: string[]): number | undefined {
    const startsWithNumber = /^\d+$/.test(first);
    if (startsWithNumber && algorithmNumber(second) !== undefined && /^(\d+|SHA-?\d+)$/i.test(third) && fourth !== '') {
      // A DNSKEY has protocol 3, and its base64 is not all hex.
      const isKey = second === '3' && /[^0-9a-f]/i.test(fourth);
      return isKey ? TYPE.DNSKEY : second === '3' ? this.options.types[0] : TYPE.DS;
    }
    if (startsWithNumber && second === '3' && algorithmNumber(third) !== undefined) return TYPE.DNSKEY;
    return /^\d{14}$/.test(fifth) && /^\d+$/.test(third) && typeNumber(first) !== undefined ? TYPE.RRSIG : undefined;
  }

  private keep(type: number, words: string[], ttl: string | undefined, place: Place, owner: () => Name): void {
    const { types, signed = [], onRecord } = this.options;
    if (!types.includes(type)) return;
    const isKept = (covered = -1): boolean => types.includes(covered) || signed.includes(covered);
    if (type === TYPE.RRSIG && words[0] !== '\\#' && !isKept(typeNumber(words[0] ?? ''))) return;
    const rdata = parseRdata(type, words, this.apex === undefined ? ROOT : (this.origin ?? ROOT));
    if (type === TYPE.RRSIG && rdata.length >= 2 && !isKept(rdata.readUInt16BE(0))) return;
    onRecord({ owner: owner(), type, ttl: this.ttlOf(ttl), rdata, place });
  }

  private passAsText(mnemonic: string, words: string[], ttl: string | undefined, place: Place): void {
    // dig prints the TSIG record of a transfer, of class ANY, among the zone's.
    if (mnemonic === 'ANY' && words[0] === 'TSIG') return;
    const origin = this.origin ?? this.impliedZone();
    // Before the SOA, a file without $ORIGIN has not yet said what its names are relative to.
    if (this.owner && this.apex === undefined && this.owner.origin === undefined)
      this.owner = { text: this.owner.text, origin };
    this.options.onText?.({ owner: this.ownerName(), mnemonic, ttl: this.ttlOf(ttl), words, origin, place });
  }

  private ttlOf(text: string | undefined): number | undefined {
    if (text !== undefined) return parseTtl(text);
    return this.defaultTtl ?? (this.lastTtl === undefined ? undefined : parseTtl(this.lastTtl));
  }

  private ownerName(): Name {
    if (!this.owner) return this.impliedZone();
    const { text, origin } = this.owner;
    return (this.owner.name ??= text === '@' ? (origin?.toLowerCase() ?? this.impliedZone()) : parseName(text, origin));
  }

  private impliedZone(): Name {
    const zone = this.origin?.toLowerCase() ?? this.options.zone;
    if (zone === undefined)
      throw new KeysetError('The record does not name its zone. Add an $ORIGIN line, or give exactly one zone.');
    this.assumed ||= this.origin === undefined;
    return zone;
  }
}

/** Reads a zone file, a key file, dig's output or a form of `formats.ts` in one pass. Gives the owner of its SOA record, if it has one. */
export function readZoneText(text: ZoneText, options: ReadOptions): Name | undefined {
  const reader = new ZoneReader(options);
  reader.read(text, 0);
  return reader.apex;
}

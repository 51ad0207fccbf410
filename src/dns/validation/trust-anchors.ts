import { at, KeysetError } from '../../base/error.ts';
import { groupBy } from '../../base/lists.ts';
import { textLines } from '../../base/text.ts';
import { parseTime, type Time } from '../../base/time.ts';
import { checkDigestLength, deriveDs, SHA256 } from '../../crypto/digests.ts';
import { checkPublicKey } from '../../crypto/public-key.ts';
import { toDnskey } from '../../records/dnskey.ts';
import { type Ds, toDs } from '../../records/ds.ts';
import { type Name, parseName, ROOT } from '../../records/name.ts';
import { parseRdata } from '../../records/rdata-text.ts';
import { type ResourceRecord, TYPE } from '../../records/types.ts';
import { type ReadOptions, readZoneText } from '../../records/zone-file.ts';

export type TrustAnchors = ReadonlyMap<Name, Ds[]>;

/** KSK-2017 and KSK-2024, from IANA's root-anchors.xml. Either may sign. */
export const ROOT_ANCHORS = `
. DS 20326 8 2 E06D44B80B8F1D39A95C0B0D7C65D08458E880409BBC683457104237C7F8EC8D
. DS 38696 8 2 683D2D0ACB8C9B712A1948B27F741219298D0A450D612C483AF444A4C0FB2B16
`;

/** Reads IANA's XML (RFC 9718 §2). Its few fixed elements hold only numbers and hex, so they need no XML parser. */
function xmlRecords(xml: string, file: string, now: Time): ResourceRecord[] {
  const text = xml.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ''));
  const element = (within: string, name: string): string =>
    new RegExp(`<${name}>([^<]*)</${name}>`).exec(within)?.[1]?.trim() ?? '';
  if (!text.includes('</TrustAnchor>'))
    throw new KeysetError('The XML is not a whole TrustAnchor document. Fetch it again.', { file });
  const records: ResourceRecord[] = [];
  for (const match of text.matchAll(/<KeyDigest\b([^>]*)>([^]*?)<\/KeyDigest>/g)) {
    const [, attributes = '', body = ''] = match;
    const place = { file, line: text.slice(0, match.index).split('\n').length };
    const dateOf = (name: string): Time | undefined => {
      const date = new RegExp(`${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
      return date === undefined ? undefined : at(place, () => parseTime(date, now));
    };
    const from = dateOf('validFrom') ?? 0;
    const until = dateOf('validUntil') ?? Infinity;
    const words = ['KeyTag', 'Algorithm', 'DigestType', 'Digest'].map((name) => element(body, name).replace(/\s/g, ''));
    const owner = at(place, () => parseName(element(text, 'Zone')));
    const rdata = at(place, () => parseRdata(TYPE.DS, words, ROOT));
    if (from <= now && now < until) records.push({ owner, type: TYPE.DS, ttl: undefined, rdata, place });
  }
  return records;
}

function toAnchor(record: ResourceRecord): Ds {
  if (record.type === TYPE.DS) {
    const ds = toDs(record);
    checkDigestLength(ds);
    return ds;
  }
  const key = toDnskey(record);
  checkPublicKey(key);
  return deriveDs(key, SHA256);
}

/** Reads DS or DNSKEY records as text, BIND's statements, or IANA's XML. */
export function parseTrustAnchors(text: string, file: string, now: Time): TrustAnchors {
  const records: ResourceRecord[] = [];
  const options: ReadOptions = { types: [TYPE.DS, TYPE.DNSKEY], onRecord: (record) => records.push(record) };
  if (text.trimStart().startsWith('<')) records.push(...xmlRecords(text, file, now));
  else readZoneText({ file, lines: textLines(text, file) }, options);
  if (records.length === 0)
    throw new KeysetError('It holds no DS or DNSKEY record that is valid at this time.', { file });
  const anchors = records.map((record) => at(record.place ?? { file }, () => toAnchor(record)));
  return groupBy(anchors, ({ owner }) => owner);
}

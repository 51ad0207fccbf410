import { KeysetError } from '../base/error.ts';
import { fromBase64, fromHex, parseInteger } from '../base/text.ts';
import { parseTimestamp, parseTtl } from '../base/time.ts';
import { dnskeyRdata } from './dnskey.ts';
import { dsRdata } from './ds.ts';
import { type Name, parseName } from './name.ts';
import { rrsigPreamble } from './rrsig.ts';
import { algorithmNumber, digestNumber, TYPE, typeName, typeNumber } from './types.ts';

const MAX_RDATA = 65535;

function parseAlgorithm(text = ''): number {
  const algorithm = algorithmNumber(text);
  if (algorithm === undefined)
    throw new KeysetError('The algorithm must be a number from 0 to 255, or a name such as ECDSAP256SHA256.');
  return algorithm;
}

/** RFC 4034 §3.2: YYYYMMDDHHMMSS, or seconds. */
function parseSignatureTime(text = ''): number {
  return text.length === 14
    ? parseTimestamp(text)
    : parseInteger(text, 2 ** 32 - 1, 'A signature time that is not YYYYMMDDHHMMSS');
}

function parseDnskey([flags, protocol, algorithm, ...key]: readonly string[], type: number): Buffer {
  if (key[0]?.startsWith('[')) throw new KeysetError('The public key was left out. Run dig without +nocrypto.');
  return dnskeyRdata(
    parseInteger(flags, 65535, 'The flags field'),
    parseInteger(protocol, 255, 'The protocol field'),
    parseAlgorithm(algorithm),
    // RFC 2535 §3.1.2: a KEY record may hold no key.
    type === TYPE.KEY && key.length === 0 ? Buffer.alloc(0) : fromBase64(key.join(''), 'The public key'),
  );
}

function parseDs([keyTag, algorithm, digestText = '', ...digest]: readonly string[]): Buffer {
  const digestType = digestNumber(digestText);
  if (digestType === undefined)
    throw new KeysetError('The digest type must be a number from 0 to 255, or a name such as SHA-256.');
  return dsRdata(
    parseInteger(keyTag, 65535, 'The key tag'),
    parseAlgorithm(algorithm),
    digestType,
    fromHex(digest.join(''), 'The digest'),
  );
}

function parseRrsig(words: readonly string[], origin: Name): Buffer {
  const [covered = '', algorithm, labels, ttl = '', expiration, inception, keyTag, signer = '', ...signature] = words;
  const typeCovered = typeNumber(covered);
  if (signature.length === 0 || typeCovered === undefined || typeCovered > 65535) {
    throw new KeysetError('The RRSIG record lacks fields. Keep it on one line, or put it in parentheses.');
  }
  const preamble = rrsigPreamble({
    typeCovered,
    algorithm: parseAlgorithm(algorithm),
    labels: parseInteger(labels, 255, 'The labels field'),
    originalTtl: parseTtl(ttl),
    expiration: parseSignatureTime(expiration),
    inception: parseSignatureTime(inception),
    keyTag: parseInteger(keyTag, 65535, 'The key tag'),
    signer: parseName(signer, origin),
  });
  return Buffer.concat([preamble, fromBase64(signature.join(''), 'The signature')]);
}

/** RFC 3597 §5. */
function parseGeneric([, length, ...hex]: readonly string[]): Buffer {
  const rdata = fromHex(hex.join(''), 'The generic RDATA');
  if (rdata.length !== parseInteger(length, MAX_RDATA, 'The RDATA length')) {
    throw new KeysetError(`The generic RDATA has ${rdata.length} octets, which is not the length that it states.`);
  }
  return rdata;
}

/** The RDATA of a key, DS or RRSIG record, from the words after its type. */
export function parseRdata(type: number, words: readonly string[], origin: Name): Buffer {
  let rdata: Buffer;
  if (words[0] === '\\#') rdata = parseGeneric(words);
  else if (type === TYPE.RRSIG) rdata = parseRrsig(words, origin);
  else if (words.length < (type === TYPE.KEY ? 3 : 4)) {
    throw new KeysetError(`The ${typeName(type)} record lacks fields. Keep it on one line, or put it in parentheses.`);
  } else rdata = type === TYPE.DS || type === TYPE.CDS ? parseDs(words) : parseDnskey(words, type);
  if (rdata.length > MAX_RDATA)
    throw new KeysetError(`The record is longer than the ${MAX_RDATA} octets that the DNS allows.`);
  return rdata;
}

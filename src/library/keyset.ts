import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { textLines } from '../base/text.ts';
import { parseDuration } from '../base/time.ts';
import { deriveDsSet, parseDigestType } from '../crypto/digests.ts';
import { fitsNothing } from '../crypto/naming.ts';
import { keyPairId } from '../crypto/public-key.ts';
import { Secrets } from '../custody/inputs.ts';
import type { Keyring } from '../custody/keyring.ts';
import { asRRset, type Dnskey, entryKeys, formatDnskey, tagsOf, toDnskey } from '../records/dnskey.ts';
import { formatDs } from '../records/ds.ts';
import { ENCRYPTED_SUFFIX, pairName } from '../records/key-file.ts';
import { decodeMessage, rrsetOf } from '../records/message.ts';
import { formatRrsig, type KeysetRecords, validityOf } from '../records/rrsig.ts';
import { canonicalOrder, TYPE } from '../records/types.ts';
import { readKeyset, readKeysetFile } from '../repo/read.ts';
import { pairsIn } from '../system/key-folder.ts';
import { workingTree } from '../system/tree.ts';
import { writeFiles } from '../system/write.ts';
import { checkPrefix, guessedZone, KEYSET_PREFIX, parseNaming, zonePath } from '../zone/file-names.ts';
import { DEFAULT_VALIDITY, formatKeyset, type SigningKey, signRRset, verifyKeyset } from '../zone/keyset.ts';
import { type CheckOptions, inputsOf, refuseUnknown, timeOf } from './options.ts';
import type { DnskeyRecord, DsRecord, Moment, RrsigRecord } from './records.ts';

export interface ReadOptions {
  /** The time at which signatures must hold, here and in later calls. Default: the clock. */
  now?: Moment;
  /** `false` takes a keyset that does not verify, so that it can be inspected. */
  verify?: boolean;
}

const TOKEN_OPTIONS = ['pkcs11Uri', 'pkcs11Pin', 'pkcs11Module', 'softhsmToken'] as const;

export interface SignOptions extends Pick<CheckOptions, (typeof TOKEN_OPTIONS)[number] | 'now'> {
  /** The folder of the keys' .private files. Default: the working folder, unless other private keys are given. */
  directory?: string;
  /** BIND or PEM keys, or age identities for the .private.age files in `directory`, as text or base64. */
  privateKeys?: string;
  /** Seconds, or text such as `30d`, which is the default. */
  validity?: number | string;
}

export interface DsOptions {
  /** Names or numbers. Default: SHA-256. */
  digests?: readonly (string | number)[];
  /** Every zone key, not only the SEP keys. With SHA-1, that is what Net::DNS::SEC::Keyset does. */
  includeZsks?: boolean;
}

function parseRecords(records: readonly (string | DnskeyRecord | RrsigRecord)[]): KeysetRecords {
  const file = 'records';
  return readKeyset({ file, lines: textLines(records.map(String).join('\n'), file) });
}

async function signingKeys(keys: Dnskey[], directory: string | undefined, keyring: Keyring): Promise<SigningKey[]> {
  const given = await keyring.openGiven(keys);
  const stray = given.find((one) => !keys.some((key) => keyPairId(key) === keyPairId(one)));
  if (stray) throw fitsNothing(stray, stray.place);
  const tree = workingTree();
  const folder = directory ?? '.';
  const names = directory === undefined && given.length > 0 ? [] : pairsIn(folder, keys[0]?.owner ?? '.');
  for (const name of names) {
    const file = join(folder, `${name}.private`);
    // The folder may hold keys of an algorithm that cannot sign, such as TSIG keys.
    const named = /\+(\d{3})\+\d+$/.exec(name)?.[1];
    const mayFit = named === undefined || keys.some(({ algorithm }) => algorithm === Number(named));
    if (mayFit && existsSync(file)) await keyring.openPrivateFile(tree, file, keys);
  }
  for (const key of keys) {
    const file = join(folder, pairName(key) + ENCRYPTED_SUFFIX);
    if (existsSync(file)) await keyring.openEncrypted(tree, file, key);
  }
  const held = keys.filter((key) => keyring.holds(key));
  if (held.length > 0) return held.map((dnskey) => ({ dnskey, signer: keyring.signerOf(dnskey) }));
  throw new KeysetError('No private key was found for any of the keys. Give directory, privateKeys or pkcs11Uri.');
}

/** A zone's DNSKEY set with its own signatures. Every failure throws a KeysetError. */
export class Keyset {
  private constructor(
    private readonly records: KeysetRecords,
    private readonly now: Moment | undefined,
  ) {}

  private static of(records: KeysetRecords, { now, verify = true }: ReadOptions): Keyset {
    const keyset = new Keyset(records, now);
    if (verify) keyset.verify();
    return keyset;
  }

  /** From a keyset file, a signed zone or dig's output. A relative `file` is looked for in `directory`. */
  static fromFile(file: string, options: ReadOptions & { directory?: string } = {}): Keyset {
    const records = readKeysetFile(isAbsolute(file) ? file : join(options.directory ?? '', file));
    if (records.unnamed) process.emitWarning(`${file}: ${guessedZone(records.zone)}`, { code: 'zone-guessed' });
    return Keyset.of(records, options);
  }

  static fromText(text: string, options: ReadOptions = {}): Keyset {
    return Keyset.fromRecords([text], [], options);
  }

  /** From DNSKEY and RRSIG records, as text or from another keyset. */
  static fromRecords(
    keys: readonly (string | DnskeyRecord)[],
    signatures: readonly (string | RrsigRecord)[],
    options: ReadOptions = {},
  ): Keyset {
    return Keyset.of(parseRecords([...keys, ...signatures]), options);
  }

  /** From the reply to a DNSKEY query, in wire format. */
  static fromPacket(packet: Uint8Array, options: ReadOptions = {}): Keyset {
    const { answer, truncated } = decodeMessage(Buffer.from(packet));
    const [owner, other] = new Set(answer.filter(({ type }) => type === TYPE.DNSKEY).map((record) => record.owner));
    if (truncated) throw new KeysetError('The reply is truncated. Ask again over TCP.');
    if (owner === undefined || other !== undefined)
      throw new KeysetError('The reply does not hold the DNSKEY set of exactly one zone.');
    const { records, rrsigs } = rrsetOf(answer, owner, TYPE.DNSKEY);
    return Keyset.of({ keys: canonicalOrder(records.map(toDnskey)), rrsigs }, options);
  }

  /** Signs `keys` with each of them whose private half is at hand. Their dates play no part. */
  static async sign(keys: readonly (string | DnskeyRecord)[], options: SignOptions = {}): Promise<Keyset> {
    refuseUnknown(options, ['directory', 'privateKeys', ...TOKEN_OPTIONS, 'now', 'validity'], 'sign');
    const rrset = asRRset(parseRecords(keys).keys);
    const { directory, now, validity, ...secrets } = options;
    const seconds = parseDuration(String(validity ?? DEFAULT_VALIDITY));
    const keyring = new Secrets(inputsOf(secrets)).keyring();
    try {
      const signers = await signingKeys(rrset, directory, keyring);
      return Keyset.of({ keys: rrset, rrsigs: await signRRset(rrset, signers, timeOf(now), seconds) }, { now });
    } finally {
      await keyring.close();
    }
  }

  get zone(): string {
    return this.records.keys[0]?.owner ?? '.';
  }

  get keys(): DnskeyRecord[] {
    return this.records.keys.map((key) => {
      const { owner, ttl, flags, protocol, algorithm, keyTag } = key;
      const publicKey = key.publicKey.toString('base64');
      return { owner, ttl, flags, protocol, algorithm, keyTag, publicKey, toString: () => formatDnskey(key) };
    });
  }

  get signatures(): RrsigRecord[] {
    return this.records.rrsigs.map((rrsig) => {
      const { owner, algorithm, keyTag, signer, originalTtl } = rrsig;
      const { from, until } = validityOf(rrsig, timeOf(this.now));
      const times = { inception: new Date(from * 1000), expiration: new Date(until * 1000) };
      const signature = rrsig.signature.toString('base64');
      const toString = (): string => formatRrsig(rrsig);
      return { owner, algorithm, keyTag, signer, originalTtl, ...times, signature, toString };
    });
  }

  private signers(keyTag?: number, now = this.now): Dnskey[] {
    const { signers, faults } = verifyKeyset(this.records, timeOf(now), keyTag);
    if (faults.length === 0) return signers;
    throw new KeysetError(faults.map(({ reason }) => reason).join(' '), faults[0]?.place, 'verify');
  }

  /** Every signature must hold, and a SEP key must be among the signers. With `keyTag`, only that key's counts. Gives the verified tags. */
  verify(keyTag?: number, options: { now?: Moment } = {}): number[] {
    return tagsOf(this.signers(keyTag, options.now));
  }

  /** Verifies the keyset first. A revoked key gets no DS. */
  extractDs(options: DsOptions = {}): DsRecord[] {
    refuseUnknown(options, ['digests', 'includeZsks'], 'extractDs');
    const { digests = ['SHA-256'], includeZsks = false } = options;
    const keys = entryKeys(this.records.keys, this.signers(), includeZsks);
    return deriveDsSet(keys, digests.map(String).map(parseDigestType)).map((ds) => {
      const { owner, keyTag, algorithm, digestType } = ds;
      const digest = ds.digest.toString('hex').toUpperCase();
      return { owner, keyTag, algorithm, digestType, digest, toString: () => formatDs(ds) };
    });
  }

  toString(): string {
    return formatKeyset(this.records);
  }

  print(stream: { write(text: string): unknown } = process.stdout): void {
    stream.write(this.toString());
  }

  /** Writes `<prefix><zone>` whole or not at all, and gives its path. */
  write(options: { prefix?: string; directory?: string; fileNames?: 'bind' | 'portable' } = {}): string {
    refuseUnknown(options, ['prefix', 'directory', 'fileNames'], 'write');
    const { prefix = KEYSET_PREFIX, directory = '.', fileNames = 'bind' } = options;
    const path = zonePath(directory, checkPrefix(prefix), this.zone, parseNaming(fileNames, prefix));
    writeFiles([{ path, text: this.toString() }]);
    return path;
  }
}

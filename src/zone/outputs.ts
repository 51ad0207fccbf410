// A zone's files in output-dir: what is there, what should be there, and which signatures that still takes.
import { resolve } from 'node:path';
import { faultIn, KeysetError } from '../base/error.ts';
import { asLines, decodeText, textLines } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import { deriveDsSet, publishable } from '../crypto/digests.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import { type Dnskey, entryKeys, formatDnskey, toDnskey, ttlOf } from '../records/dnskey.ts';
import { formatDs, toDs } from '../records/ds.ts';
import { type Rrsig, toRrsig, validityOf } from '../records/rrsig.ts';
import type { Section, SectionFile } from '../records/sections.ts';
import { canonicalOrder, type ResourceRecord, sameRecords, TYPE } from '../records/types.ts';
import { readZoneText } from '../records/zone-file.ts';

export interface SigningPolicy {
  validity: number;
  refresh: number;
  digests: readonly number[];
  includeZsks: boolean;
}

/** Signatures that are still to be made. Only `apply` makes them. */
export interface Signing {
  records: readonly ResourceRecord[];
  signers: readonly Dnskey[];
  from: Time;
  validity: number;
}

/** A file's text, with gaps where signatures go. */
export type Content = (string | Signing)[];

export interface ExistingFile {
  path: string;
  exists: boolean;
  /** Undefined unless it is a plain file. A link is never followed, since it may lead anywhere; it is replaced. */
  bytes: Buffer | undefined;
}

export interface OutputFile extends ExistingFile {
  /** The same file under the other style of name. A portable name replaces BIND's, and BIND's leaves a portable one. */
  otherName?: (ExistingFile & { isReplaced: boolean }) | undefined;
  /** It, or the file that it replaces, was given as parent-ds. */
  isParentDs: boolean;
}

export interface OutputFolder extends Record<'keyset' | 'dsset' | 'cdsset' | 'response', OutputFile> {
  /** The response under either name, or the fault of one that cannot be read. */
  previousResponse: SectionFile | KeysetError | undefined;
}

export interface WantedFile {
  file: OutputFile;
  /** Undefined where the file should not exist. */
  content: Content | undefined;
  /** What is there already says the same. */
  isCurrent: boolean;
}

export interface SignedRecords {
  records: ResourceRecord[];
  rrsigs: Rrsig[];
}

export function textOf({ bytes }: ExistingFile): string | undefined {
  return bytes && decodeText(bytes);
}

/** The RRset of `type` in a file, with its signatures. A file that cannot be read holds none. */
export function setIn(file: ExistingFile | undefined, type: number): SignedRecords {
  const found: SignedRecords = { records: [], rrsigs: [] };
  if (!file?.bytes) return found;
  const onRecord = (record: ResourceRecord): void => {
    if (record.type !== TYPE.RRSIG) found.records.push(record);
    else if (toRrsig(record).typeCovered === type) found.rrsigs.push(toRrsig(record));
  };
  const text = { file: file.path, lines: textLines(textOf(file) ?? '', file.path) };
  const fault = faultIn(() => readZoneText(text, { types: [type, TYPE.RRSIG], onRecord }));
  return fault ? { records: [], rrsigs: [] } : found;
}

/** Whether `signing` only renews `old`: it has the same records and TTL, and loses none of their signers. */
export function renews(old: SignedRecords, { records, signers }: Pick<Signing, 'records' | 'signers'>): boolean {
  const isRenewed = (rrsig: Rrsig): boolean =>
    rrsig.originalTtl === ttlOf(records) && verifyRrsig(rrsig, records, signers).key !== undefined;
  return sameRecords(old.records, records) && old.rrsigs.length > 0 && old.rrsigs.every(isRenewed);
}

/** Whether the signatures of `old` will do in place of `signing`, so that a daily run changes no byte. */
export function isFresh(old: SignedRecords, { records, signers, from: now }: Signing, refresh: number): boolean {
  const lasts = (rrsig: Rrsig): boolean =>
    rrsig.originalTtl === ttlOf(records) && validityOf(rrsig, now).until - now >= refresh;
  const isOfZone = ({ owner }: ResourceRecord): boolean => owner === records[0]?.owner;
  if (!sameRecords(old.records, records) || ![...old.records, ...old.rrsigs].every(isOfZone)) return false;
  if (old.rrsigs.length !== signers.length || !old.rrsigs.every(lasts)) return false;
  const signatures = old.rrsigs.map((rrsig) => verifyRrsig(rrsig, records, signers));
  return sameRecords(signersAt(signatures, now), signers);
}

export function plainFile(file: OutputFile, text: string): WantedFile {
  return { file, content: [text], isCurrent: textOf(file) === text };
}

export function dssetFile(
  { dsset }: OutputFolder,
  { keys, signers }: Record<'keys' | 'signers', readonly Dnskey[]>,
  { digests, includeZsks }: SigningPolicy,
): WantedFile {
  const dsSet = deriveDsSet(entryKeys(keys, signers, includeZsks), digests);
  return plainFile(dsset, asLines(dsSet.map((ds) => formatDs(ds))));
}

/** RFC 7344 §3. */
export function syncRecords(
  keys: readonly Dnskey[],
  digests: readonly number[],
  ttl: number,
): Pick<Section, 'cds' | 'cdnskey'> {
  return {
    cds: deriveDsSet(keys, publishable(digests)).map((ds) => ({ ...ds, type: TYPE.CDS, ttl })),
    cdnskey: canonicalOrder(keys).map((key) => ({ ...key, type: TYPE.CDNSKEY, ttl })),
  };
}

/** DNSKEY, CDNSKEY or CDS records, one a line. */
export function formatSet(records: readonly ResourceRecord[]): string {
  const format = (record: ResourceRecord): string =>
    record.type === TYPE.CDS ? formatDs(toDs(record), record.ttl) : formatDnskey(toDnskey(record));
  return asLines(records.map(format));
}

export function toWrite(files: readonly WantedFile[]): { path: string; content: Content }[] {
  return files.flatMap(({ file, content, isCurrent }) => (content && !isCurrent ? { path: file.path, content } : []));
}

export function toRemove(files: readonly WantedFile[]): string[] {
  return files.flatMap(({ file, content }) => [
    ...(!content && file.exists ? [file.path] : []),
    ...(file.otherName?.isReplaced ? [file.otherName.path] : []),
  ]);
}

/** None for a response that is missing or cannot be read. */
export function sectionsOf(response: OutputFolder['previousResponse']): readonly Section[] {
  return response instanceof KeysetError ? [] : (response?.sections ?? []);
}

export function isSamePath(path: string | undefined, other: string | undefined): boolean {
  return path !== undefined && other !== undefined && resolve(path) === resolve(other);
}

/** Whether `path` is that of `file`, or that of the file which it replaces. */
export function isEitherName(path: string, file: OutputFile | undefined): boolean {
  return (
    isSamePath(path, file?.path) || (file?.otherName?.isReplaced === true && isSamePath(path, file.otherName.path))
  );
}

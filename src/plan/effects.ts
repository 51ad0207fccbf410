// All that a run can do. gate.ts says when it may, and run/apply.ts does it.
import type { Dnskey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { besideKey, ENCRYPTED_SUFFIX } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import type { Section } from '../records/sections.ts';
import type { StoredKey } from '../zone/files.ts';
import { toRemove, toWrite, type WantedFile } from '../zone/outputs.ts';
import type { Move, WantedKey } from './rollover/moves.ts';

/** One step of a rollover. Its effects are done together or not at all. */
export interface Step {
  move: Move;
  /** The keys that it brings. */
  made: Dnskey[];
}

export interface MakeKey {
  kind: 'MakeKey';
  step: Step;
  wanted: WantedKey;
  /** A placeholder, until the key is made. */
  key: StoredKey;
}

export interface KeyFileEffect {
  kind: 'SetDates' | 'RemoveFile';
  step: Step;
  /** For SetDates, with its new dates. */
  key: StoredKey;
}

export interface OutputEffect {
  kind: 'WriteKeyset' | 'WriteCds' | 'AnswerRequest';
  files: WantedFile[];
  /** The key set that it would put into service. */
  keys: readonly Dnskey[];
  /** Those of a response, from the one in force on. */
  sections?: readonly Section[];
  /** It changes only signatures, over sets that were signed before. */
  renews: boolean;
}

export interface TryKeys {
  kind: 'TryKeys';
  keys: readonly Dnskey[];
}

/** Some registrars take the DS, and others the DNSKEY. */
export interface DsEntry {
  ds: Ds;
  /** Undefined for a DS whose key is not known. */
  dnskey: Dnskey | undefined;
}

/** A change to a zone's DS set. `wanted` is `seen` without `remove` and with `add`. */
export interface DsRequest {
  zone: Name;
  parent: Name;
  /** The set that the parent's servers show. */
  seen: Ds[];
  /** Its TTL. Undefined where there is no DS yet. */
  ttl: number | undefined;
  add: DsEntry[];
  remove: DsEntry[];
  wanted: DsEntry[];
  /** Every server of the zone asks for the change with CDS or CDNSKEY records. */
  announced: boolean;
}

/** The target of a DSYNC record (RFC 9859). */
export interface Endpoint {
  target: Name;
  port: number;
}

export interface ParentEffect {
  kind: 'ChangeDs' | 'Notify';
  request: DsRequest;
}

export type StepEffect = MakeKey | KeyFileEffect;
export type ZoneEffect = StepEffect | OutputEffect | TryKeys | ParentEffect;

/** These concern the whole run, and follow the effects of its zones. */
export type ForgeEffectKind = 'Propose' | 'KeepIssue' | 'Comment';

/** The files that an effect writes or removes. A key that is still to be made has no name yet. */
export function pathsOf(effect: ZoneEffect): string[] {
  if ('files' in effect) return [...toWrite(effect.files).map(({ path }) => path), ...toRemove(effect.files)];
  if (effect.kind !== 'SetDates' && effect.kind !== 'RemoveFile') return [];
  const { dnskey, privateFile, encrypted } = effect.key;
  const isRemoved = effect.kind === 'RemoveFile';
  // The .key file is last, so that a run which is killed leaves the next one its work.
  return [
    ...(privateFile && (isRemoved || privateFile !== 'locked') ? [besideKey(dnskey, '.private')] : []),
    ...(encrypted && isRemoved ? [besideKey(dnskey, ENCRYPTED_SUFFIX)] : []),
    besideKey(dnskey, '.key'),
  ];
}

/** What `apply` did for one zone. */
export interface Done {
  /** The paths that it wrote or removed. */
  files: string[];
  steps: Step[];
  /** What the parent took, a sentence each. */
  sent: string[];
  /** New contents, by path, for files that wait in the job's pull request. */
  proposed: Map<string, Buffer | undefined>;
}

export type EffectOf<Kind, Effect = ZoneEffect> = Effect extends { kind: infer Own }
  ? Kind extends Own
    ? Effect
    : never
  : never;

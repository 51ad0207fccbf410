// All that is known of one zone. It holds no secret, and nothing that can do I/O.
import type { Time } from '../base/time.ts';
import type { Code } from '../checks/codes.ts';
import type { Finding, Ignored } from '../checks/verdict.ts';
import type { Observation } from '../dns/observation.ts';
import type { Dnskey } from '../records/dnskey.ts';
import type { Name } from '../records/name.ts';
import type { ZoneData } from '../records/rrsig.ts';
import type { StoredFile, StoredZone } from '../zone/files.ts';
import type { OutputFolder, SigningPolicy } from '../zone/outputs.ts';
import type { Endpoint, ZoneEffect } from './effects.ts';
import type { Role, RolloverPolicy } from './rollover/moves.ts';

/** The settings that bear on a zone's plan. */
export interface Policy extends SigningPolicy {
  /** Undefined where rollovers are off. */
  rollover: RolloverPolicy | undefined;
  horizon: number;
  margin: number;
  maxZoneTtl: number | undefined;
  ksrCover: number;
  ksrLimit: number;
  ignore: readonly Ignored[];
  /** There is a ds-update or a ds-command. Without, a person enters the DS. */
  sendsDs: boolean;
}

export interface ZoneFacts {
  zone: Name;
  policy: Policy;
  /** Undefined where the keys that the zone serves are judged. */
  keys: StoredZone | undefined;
  /** The keys before the change. Undefined where there is no change to judge. */
  base: StoredZone | undefined;
  /** A file of the zone differs from the base's. */
  filesChanged?: boolean;
  zoneFiles?: ZoneFiles | undefined;
  /** Undefined without output-dir. */
  outputs: OutputFolder | undefined;
  live: Observation;
  /** The served EdDSA keys that are no point of their curve. */
  offCurve: readonly Dnskey[];
  /** Other zones of the run, for which a DS may have been made by mistake. */
  siblings: readonly Name[];

  /** A file could not be read, and nobody can tell whose keys it holds. */
  hasUnreadFile?: boolean;
  /** An input gave private keys. Those that lie beside the key files, or that an identity opens there, do not count. */
  privateKeysGiven?: boolean;
  /** The answers came through a resolver, and not from each server. */
  throughResolver?: boolean;
  /** A folder of the keys has BIND's .state files. */
  hasStateFiles?: boolean;
  /** Where a new key's files go. */
  keyFolder?: string | undefined;

  /** Undefined unless the job keeps a pull request of its own. */
  pullRequest?: OwnPullRequest | undefined;
  proposed?: Proposed | undefined;
  /** `keys` and `outputs` are those of the job's pull request, and `base` is what is merged. */
  isProposal?: boolean;

  /** Where the parent wants to hear of CDS records. It is looked up only once a plan needs it. */
  dsync?: Endpoint | 'none';
  /** The keys that `apply` has made. Until then, placeholders stand for them. */
  made?: Partial<Record<Role, Dnskey>>;
  /** Why an effect of this kind cannot be done: found beforehand, or because it has failed. */
  obstacles?: Partial<Record<ZoneEffect['kind'], Finding>>;
}

export interface OwnPullRequest {
  /** For messages. */
  name: string;
  /** Why it takes no change: the checkout is not what is merged, the forge refuses, or somebody else has pushed to it. */
  trouble: 'checkout' | 'forge' | 'foreign' | undefined;
  /** A digest of encrypt-to. */
  recipients: string;
}

/** What the job's pull request holds for one zone. Its commit carries this from one run to the next, as JSON. */
export interface Proposal {
  zone: Name;
  /** The planner's moves, as `moveId` names them. */
  moves: string[];
  /** The same in words, which are shown and never read. */
  steps: string[];
  /** From the top of the repository. */
  files: string[];
  since: Time;
  /** When the merged files stop being good enough. */
  mergeBy?: Time | undefined;
  start?: Role | undefined;
  /** Where it has a new key: the `recipients` that the key was encrypted to. */
  recipients?: string | undefined;
}

export interface Proposed {
  proposal: Proposal;
  /** The zone's files as the pull request leaves them, or why they cannot be read. Undefined where it no longer fits the base. */
  files: Pick<ZoneFacts, 'keys' | 'outputs'> | { faults: Finding[] } | undefined;
}

export function isIgnored({ zone, policy }: ZoneFacts, code: Code): boolean {
  return policy.ignore.some((one) => one.code === code && (one.zone ?? zone) === zone);
}

/** A signed zone beside the key files. */
export interface Copy {
  file: StoredFile;
  data: ZoneData;
}

export interface ZoneFiles {
  findings: Finding[];
  /** A file that the keys came from does not verify. */
  broken: boolean;
  /** A signed zone beside the key files does not. */
  brokenCopy: boolean;
  given: ZoneData[];
  base: ZoneData[];
  copies: Record<'given' | 'base', Copy[]>;
}

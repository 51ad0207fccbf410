// What the checks are told.
import type { Time } from '../base/time.ts';
import type { Observation } from '../dns/observation.ts';
import type { Dnskey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import type { History } from '../timeline/history.ts';
import type { Revision, Roles } from '../timeline/roles.ts';
import type { RolloverKind } from './verdict.ts';

export type StepName = 'publish' | 'activate' | 'switch' | 'request' | 'withdraw' | 'record' | 'postpone' | 'remove';

/** A step that the planner takes, or waits to take. */
export interface RunningRollover {
  kind: RolloverKind;
  /** The key that takes over. */
  successor?: Dnskey | undefined;
  /** The keys that it replaces. */
  olds: Dnskey[];
  step: StepName;
}

export interface Evidence {
  zone: Name;
  /** Other zones of the run, for which a DS may have been made by mistake. */
  siblings: readonly Name[];
  now: Time;
  horizon: number;
  margin: number;
  digests: readonly number[];
  observation: Observation;
  /** Undefined where the zone's own keys are judged. */
  given: Revision | undefined;
  base: Revision | undefined;
  maxZoneTtl: number | undefined;
  /** The given keys are a change that has yet to be merged. Only such a change may pass on a broken zone, so that the repair can merge. */
  underReview: boolean;
  /** The planner's moves, and its waits other than for a rollover that is not due yet. They explain what would else be faults or advice. */
  rollovers?: readonly RunningRollover[] | undefined;
  /** The served EdDSA keys that are no point of their curve. Given ones are refused when they are read. */
  offCurve: readonly Dnskey[];
}

/** What the operator means to happen, where that explains a difference between the keys and the DS set. */
export interface Intent {
  /** The keys whose DS must not go to the parent yet. */
  early: readonly Dnskey[];
  /** The keys that the planner is rolling. Its wait says what is due for them, and a DS entered early could break the zone. */
  rolling: readonly Dnskey[];
  /** The planner is taking the zone to its first DS, so it is no fault that a DS or a signing key is still to come. */
  isFirstSigning: boolean;
  /** The DS set that the zone's CDS or CDNSKEY set asks for. Empty unless a parent would act on it. */
  requested: readonly Ds[];
  /** The keys that are on their way out, and so need no DS. */
  outgoing: readonly Dnskey[];
  /** The keys that the dates or the CDS set bring in, or keep. */
  incoming: readonly Dnskey[];
  /** The keys that their dates have taken out of the key set. The `rollover` notice says when their DS may follow. */
  withdrawn: readonly Dnskey[];
  /** What other servers publish, and sign the key set with. With several providers, each has its own KSK. */
  others: Pick<Roles, 'keys' | 'signers'>;
}

export interface Context extends Evidence {
  intent: Intent;
  /** Every key that a server or a file has. A DS for one of them is not mistyped. */
  known: readonly Dnskey[];
  /** Set where the given keys are judged, and not what a server shows. */
  history?: History;
}

export type GivenContext = Context & { given: Revision; history: History };

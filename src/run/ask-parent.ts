// From a wait for the parent to a request: sent where there is a way, and else shown to a person.
import { byHand } from '../plan/rollover/words.ts';
import type { Finding } from '../checks/verdict.ts';
import { deriveDs, dsMatches, publishable } from '../crypto/digests.ts';
import type { Observation } from '../dns/observation.ts';
import type { DsEntry, DsRequest } from '../parent/request.ts';
import { formatDs } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import type { Wait } from '../plan/rollover/moves.ts';
import type { Sources } from './observe.ts';
import { submit, type SubmitSettings } from './submit.ts';

export interface AskSettings {
  digests: readonly number[];
  submission: SubmitSettings;
  sources: Sources;
  /** Why this run sends nothing: it is a replay, or its time is not the clock's. */
  muted: string | undefined;
}

export interface Asked {
  /** What was sent, for the report. */
  sent: string[];
  /** The DS records that a person is to enter. */
  toEnter: string[];
  toRemove?: string[];
  /** In place of the wait's own. */
  remedy: string | undefined;
  findings: Finding[];
}

/** A DS that is for none of the old keys stays. */
function requestOf(
  zone: Name,
  { successor, olds, ask }: Wait,
  observation: Observation,
  digests: readonly number[],
): DsRequest {
  const { ds: seen = [], ttl } = observation.parents.find(({ stop }) => !stop) ?? {};
  const keys = [...olds, ...observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])];
  const present = seen.map((ds): DsEntry => ({ ds, dnskey: keys.find((key) => dsMatches(ds, key)) }));
  const remove = present.filter(({ ds }) => olds.some((key) => dsMatches(ds, key)));
  const derived = successor
    ? publishable(digests).map((digest) => ({ ds: deriveDs(successor, digest), dnskey: successor }))
    : [];
  const add = derived.filter(({ ds }) => !seen.some((one) => one.rdata.equals(ds.rdata)));
  const wanted = [...present.filter((entry) => !remove.includes(entry)), ...add];
  const { parent } = observation;
  return { zone, parent, seen, ttl: seen[0] && ttl, add, remove, wanted, announced: ask?.announced ?? false };
}

/** Without `acts`, the keys are not known to be merged. */
export async function askParent(
  zone: Name,
  wait: Wait,
  observation: Observation,
  { digests, submission, sources, muted }: AskSettings,
  acts: boolean,
): Promise<Asked> {
  if (!acts)
    return { sent: [], toEnter: [], remedy: 'Nothing. A run on the merged keys asks the parent.', findings: [] };
  if (muted !== undefined) return { sent: [], toEnter: [], remedy: `Nothing is sent, since ${muted}.`, findings: [] };
  const request = requestOf(zone, wait, observation, digests);
  const { how, sent, detail, findings } = await submit(request, submission, sources);
  const lines = sent ? [detail.replace(/\.$/, '')] : [];
  if (how === 'update' || how === 'command' || (how === 'notify' && sent)) {
    const remedy = findings[0] ? 'Mend the request to the parent.' : undefined;
    if (how !== 'notify' || sources.now < wait.until) return { sent: lines, toEnter: [], remedy, findings };
  }
  const add = request.add.map(({ ds }) => ds);
  const remove = request.remove.map(({ ds }) => ds);
  return {
    sent: lines,
    toEnter: add.map((ds) => formatDs(ds)),
    toRemove: remove.map((ds) => formatDs(ds)),
    remedy: byHand(add, remove, request.announced),
    findings,
  };
}

// The job's commit carries what it proposes for each zone, as a line of JSON each. Nothing else of its message is read.
import type { Proposal } from '../plan/facts.ts';
import { ROLES } from '../plan/rollover/moves.ts';

const TRAILER = 'Proposed: ';

export function formatTrailers(proposals: readonly Proposal[]): string {
  return proposals.map((proposal) => `${TRAILER}${JSON.stringify(proposal)}`).join('\n');
}

function isProposal(value: unknown): value is Proposal {
  const { zone, moves, steps, files, since, mergeBy = 0, start } = (value ?? {}) as Record<string, unknown>;
  const isLine = (text: unknown): boolean => typeof text === 'string' && !/[\n\0]/.test(text);
  const isTime = (time: unknown): boolean => typeof time === 'number' && time >= 0 && time < 2 ** 36;
  return (
    isLine(zone) &&
    [moves, steps, files].every((list) => Array.isArray(list) && list.every(isLine)) &&
    [since, mergeBy].every(isTime) &&
    [undefined, ...ROLES].some((role) => role === start)
  );
}

/** Empty for a message that no run wrote. */
export function parseTrailers(message: string): Proposal[] {
  const lines = message.split('\n').filter((line) => line.startsWith(TRAILER));
  try {
    const values = lines.map((line): unknown => JSON.parse(line.slice(TRAILER.length)));
    return values.every(isProposal) ? values : [];
  } catch {
    return [];
  }
}

// What the pull request holds for each zone. Its commit's message carries that from one run to the next.
import { basename } from 'node:path';
import type { Time } from '../base/time.ts';
import type { Options } from '../config/options.ts';
import { CDSSET_PREFIX, DSSET_PREFIX, RESPONSE_PREFIX, zonePaths } from '../zone/file-names.ts';
import type { Name } from '../records/name.ts';
import { type Move, type Role, ROLES } from '../plan/rollover/moves.ts';
import { digestOf } from './identity.ts';

const TRAILER = 'Proposed: ';

export interface Proposal {
  zone: Name;
  /** The planner's moves, as `moveId` names them. */
  moves: string[];
  /** The same, in words. */
  steps: string[];
  /** From the top of the repository. */
  files: string[];
  since: Time;
  /** When the merged files stop being good enough. */
  mergeBy?: Time | undefined;
  start?: Role | undefined;
  /** Where it has a new key: a digest of encrypt-to. */
  recipients?: string | undefined;
}

export function recipientsOf({ secrets }: Options): string {
  return digestOf(secrets.recipients.toSorted());
}

/** Without its time, which moves with the clock while the step stays the same. */
export function moveId({ step, kind, successor, olds, make = [] }: Move): string {
  const made = make.map(({ role, algorithm }) => `${role}/${algorithm}`);
  return [step, kind, successor?.keyTag ?? [], made, 'for', olds.map(({ keyTag }) => keyTag)].flat().join(' ');
}

export function stepOf(move: string): string {
  return move.split(' ')[0] ?? '';
}

export function isKeyFile(name: string): boolean {
  return /^K.*\.(key|private|private\.age)$/i.test(basename(name));
}

export function isResponseFile(name: string): boolean {
  return basename(name).startsWith(RESPONSE_PREFIX);
}

/** Every file that a run may write or remove for the zone in output-dir. */
export function outputPaths(zone: Name, { outputDir, prefix, naming }: Options): string[] {
  if (outputDir === undefined) return [];
  return [prefix, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX].flatMap((start) =>
    zonePaths(outputDir, start, zone, naming),
  );
}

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

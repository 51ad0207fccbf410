// What a run may do for rollovers, which is the same for all its zones.
import { clock, type Time } from '../base/time.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import type { Keyring } from '../custody/keyring.ts';
import type { Move, RolloverPolicy } from '../plan/rollover/moves.ts';
import { blocked } from '../plan/rollover/words.ts';
import type { ZoneKey } from '../records/key-dates.ts';
import type { AskSettings } from './ask-parent.ts';
import { type Host, isReviewEvent } from './host.ts';
import type { Loaded } from './load.ts';
import type { Sources } from './observe.ts';

export interface RollSettings extends AskSettings {
  policy: RolloverPolicy;
  now: Time;
  maxZoneTtl: number | undefined;
  keyring: Keyring;
  /** For a zone that has no keys yet. */
  folder: string | undefined;
  workspace: string | undefined;
  /** A pull request's run only says where each rollover stands. */
  reviewing: boolean;
  /** What keeps the whole run from taking steps. */
  hindrance: Finding | undefined;
  /** Whether each folder has .state files. */
  managed: Map<string, boolean>;
  /** Whether the zone's step is already proposed, so that it is not taken again. */
  isProposed?: (moves: readonly Move[], keys: readonly ZoneKey[], unsafe: boolean) => boolean;
}

function hindranceOf({ replay, now }: Options, { store }: Loaded, sources: Sources): Finding | undefined {
  if (store?.problems.some(({ zones }) => zones.length === 0))
    return blocked('a file that cannot be read may hold keys of this zone');
  if (sources.isRecursive)
    return blocked('a resolver does not show what every server has', 'Leave out resolver where keys are rolled.');
  // What is seen today would count as seen then, and the wait would end early.
  const past = replay === undefined && now !== undefined && sources.now < clock() - 60;
  return past ? blocked('now is in the past', 'Leave out now.') : undefined;
}

export function rollSettings(
  options: Options,
  host: Host,
  loaded: Loaded,
  sources: Sources,
  keyring: Keyring,
): RollSettings | undefined {
  const { policy, maxZoneTtl, digests, submission, replay, now } = options;
  if (!policy) return undefined;
  return {
    policy,
    now: sources.now,
    maxZoneTtl,
    digests,
    submission,
    sources,
    muted: replay !== undefined ? 'this is a replay' : now === undefined ? undefined : 'now is set',
    keyring,
    folder: loaded.folder,
    workspace: host.workspace,
    // The CLI and the library may run in a pull request's job too.
    reviewing:
      host.takesNoStep === true || host.pullRequest !== undefined || isReviewEvent(process.env.GITHUB_EVENT_NAME),
    hindrance: hindranceOf(options, loaded, sources),
    managed: new Map(),
  };
}

// The pull request's title and body. They depend only on what it holds, so a later run has nothing to edit.
import { logLine, markdownText } from '../base/escape.ts';
import { counted, listed } from '../base/lists.ts';
import { toIso } from '../base/time.ts';
import type { StepName } from '../checks/context.ts';
import type { Proposal } from '../plan/facts.ts';
import { hasStep, kindsIn } from '../plan/proposal.ts';
import { NEVER } from '../records/key-dates.ts';
import { isKeyFile, isResponseFile } from '../zone/file-names.ts';

const TITLE_CHARACTERS = 240;

export const FOREIGN_REMEDY =
  'Delete its branch, and the next run proposes what is due. To keep the commit, run the pull-request check again just before you merge.';

interface Words {
  /** Why it is safe. */
  safe: string;
  next: string;
}

// prettier-ignore
const STEPS: Record<StepName, Words> = {
  publish: { safe: 'It only adds a key, and nothing that resolvers rely on goes away.', next: 'Once every server shows the new key, a run schedules the next step.' },
  activate: { safe: 'The new key signs beside the old ones, which all stay.', next: 'Once every server signs with it, a run schedules the request for its DS.' },
  switch: { safe: 'Every server has the new key, and by that time no cache can hold a key set without it.', next: "Once every server signs with the new key, a run schedules the old key's withdrawal." },
  request: { safe: 'Every server signs with the new key, and by that time no cache can hold records without its signatures.', next: 'From that time, a run asks the parent for the DS or shows you the one to enter.' },
  withdraw: { safe: 'Every server has moved on, and by that time no cache can hold a DS or a signature that needs what leaves.', next: 'Once no server has the old key, a run removes its files.' },
  record: { safe: 'It only notes that every server of the parent has the DS.', next: 'The next step comes when a key reaches its lifetime.' },
  postpone: { safe: 'It takes back a date that is no longer safe, and leaves the keys as they are today.', next: 'Once every server shows the earlier step again, a run schedules this one anew.' },
  remove: { safe: 'No server has these keys, and no DS leads to them.', next: 'The next step comes when a key reaches its lifetime.' },
};
const KEYSET: Words = {
  safe: 'Every signature was verified, and the run holds back a keyset that would make the zone bogus.',
  next: 'Deploy the keyset. A run signs it again when its keys change or its signatures age.',
};
const RESPONSE: Words = {
  safe: 'The request was judged over its whole length before it was signed, and every signature was verified.',
  next: 'Import the response on the name server.',
};

function isResponse({ files }: Proposal): boolean {
  return files.some(isResponseFile);
}

function whatOf(proposal: Proposal): string {
  if (proposal.steps.length > 0) return proposal.steps.join('; ');
  return isResponse(proposal) ? 'New signed key response' : 'New signatures for the keyset';
}

export function titleOf(proposals: readonly Proposal[]): string {
  const [first, second] = proposals;
  const kinds = proposals.flatMap((one) => (one.moves.length > 0 ? kindsIn(one.moves).slice(0, 1) : whatOf(one)));
  const title =
    first && !second ? `${first.zone} ${whatOf(first)}` : `${counted(proposals.length, 'zone')}: ${listed(kinds, 3)}`;
  return logLine(title).slice(0, TITLE_CHARACTERS);
}

function whenOf({ mergeBy, since, moves }: Proposal): string {
  if (mergeBy === undefined && moves.length === 0) return 'As soon as you can.';
  if (mergeBy === undefined) return 'Any time. A late merge is as safe, and only delays the rollover.';
  if (mergeBy <= since) return 'As soon as you can, since the merged files are already out of date.';
  return `${toIso(mergeBy)}, less the time to deploy it and a TTL. The merged files are good only until then.`;
}

function sectionOf(proposal: Proposal): string {
  const { zone, moves, files } = proposal;
  const words = [
    ...Object.entries(STEPS).flatMap(([step, text]) => (hasStep(moves, step) ? text : [])),
    ...(files.every(isKeyFile) ? [] : [isResponse(proposal) ? RESPONSE : KEYSET]),
  ];
  return [
    `### ${markdownText(zone)}\n\n${markdownText(whatOf(proposal))}.\n`,
    `- **Why it is safe:** ${words.map(({ safe }) => safe).join(' ')}`,
    `- **Merge by:** ${whenOf(proposal)}`,
    `- **What comes next:** ${moves.length > 0 ? 'Have the signer take the merged files. ' : ''}${words.map(({ next }) => next).join(' ')}`,
    `- **Files:** ${markdownText(listed(files, 12))}`,
  ].join('\n');
}

/** The most urgent zones first, and as many as fit. */
export function bodyOf(proposals: readonly Proposal[], marker: string, mostBytes: number): string {
  const closing = 'Later runs keep this pull request current. A commit of your own on its branch stops that.';
  let room = mostBytes - 500;
  const sections = proposals
    .toSorted((a, b) => (a.mergeBy ?? NEVER) - (b.mergeBy ?? NEVER))
    .map(sectionOf)
    .filter((text) => (room -= Buffer.byteLength(text) + 2) >= 0);
  const left = proposals.length - sections.length;
  const more = left > 0 ? [`The commit's message has ${counted(left, 'more zone')}.`] : [];
  return [marker, ...sections, ...more, closing].join('\n\n');
}

export function withdrawnBody(marker: string): string {
  return `${marker}\n\nA later run found that this change is no longer needed, or no longer safe.`;
}

export function uncheckedBody(marker: string): string {
  const warning =
    'This branch has a commit that the job did not push, so it is no longer checked and may have become unsafe.';
  return `${marker}\n\n> [!CAUTION]\n> ${warning} ${FOREIGN_REMEDY}`;
}

// The pull request's title and body. They depend only on what it holds, so a later run has nothing to edit.
import { logLine, markdownText } from '../base/escape.ts';
import { counted, listed } from '../base/lists.ts';
import { toIso } from '../base/time.ts';
import type { StepName } from '../checks/parent/intent.ts';
import { BODY_BYTES } from './api.ts';
import { isKeyFile, isResponseFile, type Proposal, stepOf } from './proposal.ts';
import { FOREIGN_REMEDY } from './waiting.ts';

const TITLE_CHARACTERS = 240;

export const UNCHECKED = `> [!CAUTION]
> This branch has a commit that the job did not push, so what follows is no longer checked and may have become unsafe. ${FOREIGN_REMEDY}`;

type Words = [safe: string, next: string];

// prettier-ignore
const STEPS: Record<StepName, Words> = {
  publish: ['It only adds a key, and nothing that resolvers rely on goes away.', 'Once every server shows the new key, a run schedules the next step.'],
  activate: ['The new key signs beside the old ones, which all stay.', 'Once every server signs with it, a run schedules the request for its DS.'],
  switch: ['Every server has the new key, and by that time no cache can hold a key set without it.', "Once every server signs with the new key, a run schedules the old key's withdrawal."],
  request: ['Every server signs with the new key, and by that time no cache can hold records without its signatures.', 'From that time, a run asks the parent for the DS or shows you the one to enter.'],
  withdraw: ['Every server has moved on, and by that time no cache can hold a DS or a signature that needs what leaves.', 'Once no server has the old key, a run removes its files.'],
  record: ['It only notes that every server of the parent has the DS.', 'The next step comes when a key reaches its lifetime.'],
  postpone: ['It takes back a date that is no longer safe, and leaves the keys as they are today.', 'Once every server shows the earlier step again, a run schedules this one anew.'],
  remove: ['No server has these keys, and no DS leads to them.', 'The next step comes when a key reaches its lifetime.'],
};
const KEYSET: Words = [
  'Every signature was verified, and the run holds back a keyset that would make the zone bogus.',
  'Deploy the keyset. A run signs it again when its keys change or its signatures age.',
];
const RESPONSE: Words = [
  'The request was judged over its whole length before it was signed, and every signature was verified.',
  'Import the response on the name server.',
];

function isResponse({ files }: Proposal): boolean {
  return files.some(isResponseFile);
}

function whatOf(proposal: Proposal): string {
  return (
    proposal.steps.join('; ') || (isResponse(proposal) ? 'New signed key response' : 'New signatures for the keyset')
  );
}

export function titleOf(proposals: readonly Proposal[]): string {
  const [first, second] = proposals;
  const kinds = proposals.map((one) => whatOf(one).replace(/:.*/, ''));
  const title =
    first && !second ? `${first.zone} ${whatOf(first)}` : `${counted(proposals.length, 'zone')}: ${listed(kinds, 3)}`;
  return logLine(title).slice(0, TITLE_CHARACTERS);
}

function whenOf({ mergeBy, since, moves }: Proposal): string {
  if (mergeBy === undefined)
    return moves[0] ? 'Any time. A late merge is as safe, and only delays the rollover.' : 'As soon as you can.';
  if (mergeBy <= since) return 'As soon as you can, since the merged files are already out of date.';
  return `${toIso(mergeBy)}, less the time to deploy it and a TTL. The merged files are good only until then.`;
}

function sectionOf(proposal: Proposal): string {
  const { zone, moves, files } = proposal;
  const words = [
    ...Object.entries(STEPS).flatMap(([step, text]) => (moves.map(stepOf).includes(step) ? [text] : [])),
    ...(files.every(isKeyFile) ? [] : [isResponse(proposal) ? RESPONSE : KEYSET]),
  ];
  return [
    `### ${markdownText(zone)}\n\n${markdownText(whatOf(proposal))}.\n`,
    `- **Why it is safe:** ${words.map(([safe]) => safe).join(' ')}`,
    `- **Merge by:** ${whenOf(proposal)}`,
    `- **What comes next:** ${moves[0] ? 'Have the signer take the merged files. ' : ''}${words.map(([, next]) => next).join(' ')}`,
    `- **Files:** ${markdownText(listed(files, 12))}`,
  ].join('\n');
}

/** The most urgent zones first, and as many as fit. */
export function bodyOf(proposals: readonly Proposal[], marker: string): string {
  const closing = 'Later runs keep this pull request current. A commit of your own on its branch stops that.';
  let room = BODY_BYTES - 500 - UNCHECKED.length;
  const sections = proposals
    .toSorted((a, b) => (a.mergeBy ?? 2 ** 40) - (b.mergeBy ?? 2 ** 40))
    .map(sectionOf)
    .filter((text) => (room -= Buffer.byteLength(text) + 2) >= 0);
  const left = proposals.length - sections.length;
  const more = left > 0 ? [`The commit's message has ${counted(left, 'more zone')}.`] : [];
  return [marker, ...sections, ...more, closing].join('\n\n');
}

// What a revision of the keys comes to: its keyset or response, and the verdict on the files that the run leaves as they are.
import { basename } from 'node:path';
import { quoted } from '../base/text.ts';
import { judgeDeletedHalves, judgeKeyFiles } from '../checks/files/key-files.ts';
import { judgeCompleteness, judgeCopies } from '../checks/files/keyset-files.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { NO_KEYS, type StoredFile } from '../zone/files.ts';
import { isEitherName, textOf, type WantedFile } from '../zone/outputs.ts';
import { type Assessment, planKeyset } from './keyset.ts';
import { planResponse } from './response.ts';
import { type Situation, statusWith, withFindings, type ZoneVerdict } from './verdict.ts';

/** A file under the other style of name may be the user's own copy, so it is only noted. */
function judgeOtherName({ file, content, isCurrent }: WantedFile): Finding[] {
  const { otherName } = file;
  if (!otherName || otherName.isReplaced) return [];
  const wanted = content?.every((part) => typeof part === 'string') ? content.join('') : undefined;
  if (textOf(otherName) === (isCurrent ? textOf(file) : wanted)) return [];
  const message = `This file is not kept current, since the run looks after ${quoted(basename(file.path))}.`;
  const remedy = 'Remove it, or set file-names to portable.';
  return [
    finding('keyset-stale', message, { about: { place: { file: otherName.path } }, severity: 'warning', remedy }),
  ];
}

/** A keyset without signatures, as BIND writes for the parent, cannot be put into service. A signed zone brings its own data. */
function judgeSignedKeysets(files: readonly StoredFile[], { needs, findings }: ZoneVerdict): Finding[] {
  if (!needs || findings.some((one) => one.code === 'keyset-incomplete' && isError(one))) return [];
  const signed = files.filter(({ kind, rrsigs }) => kind === 'keyset' && rrsigs.length > 0);
  return signed.flatMap(({ keys }) => judgeCompleteness(keys, needs, keys[0]));
}

export function assess(situation: Situation): Assessment {
  const { facts, now } = situation;
  const { keys = NO_KEYS, base } = facts;
  const response = planResponse(situation);
  const assessment = response ?? planKeyset(situation);
  const { verdict } = assessment;
  const written = assessment.decisions.flatMap(({ effect, reason }) =>
    'files' in effect && !reason ? effect.files : [],
  );
  const untouched = keys.copies.filter(({ path }) => !written.some(({ file }) => isEitherName(path, file)));
  const findings = [
    ...judgeKeyFiles(keys.keys),
    ...judgeDeletedHalves(base?.keys ?? [], keys.keys, now),
    ...written.flatMap(judgeOtherName),
    ...judgeCopies(untouched, verdict.roles, verdict.parentDs ?? [], now),
    // The checks of the sections stand in for those of a keyset's completeness.
    ...(response ? [] : judgeSignedKeysets([...keys.signedSources, ...untouched], verdict)),
  ];
  // This comes after the gate, since it may take the new keyset to sign a broken copy again.
  const status = statusWith(verdict.status, facts.zoneFiles?.brokenCopy);
  return { ...assessment, verdict: withFindings({ ...verdict, status }, findings) };
}

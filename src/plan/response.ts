// A zone with an offline KSK: its request, judged over its whole length, and the response that is in service.
import { KeysetError } from '../base/error.ts';
import { lastOf } from '../base/lists.ts';
import type { Time } from '../base/time.ts';
import { ownKeys, withFiles, withRequested, withTakeovers } from '../checks/changes/sections.ts';
import {
  judgeComebacks,
  judgePrevious,
  judgeRequest,
  judgeSigners,
  withheldResponse,
} from '../checks/files/request.ts';
import {
  judgeCurrency,
  judgeSections,
  judgeServed,
  judgeSpelling,
  runsOut,
  signersInForce,
  summarize,
} from '../checks/files/response.ts';
import { finding, isError, worstOf } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { dnskeysOf } from '../records/key-dates.ts';
import { type SectionFile, sectionsFrom } from '../records/sections.ts';
import { sameRecords } from '../records/types.ts';
import type { StoredZone } from '../zone/files.ts';
import { dssetFile, isEitherName } from '../zone/outputs.ts';
import {
  draftResponse,
  endOf,
  expiryOf,
  expiryOfDraft,
  requestedSections,
  responseFile,
  sameSets,
} from '../zone/response.ts';
import { isUnsafeReason } from './conditions.ts';
import type { OutputEffect } from './effects.ts';
import { decide } from './gate.ts';
import type { Assessment } from './keyset.ts';
import { judgeZone, type Situation, withFaults, withFindings, type ZoneVerdict } from './verdict.ts';

interface Answer extends Assessment {
  /** When the new response's last signatures would expire. */
  expiry: Time;
  isSound: boolean;
}

/** A refusal says more plainly what the model finds wrong with the same keys. */
function withRefusals(judged: ZoneVerdict, request: SectionFile, refusals: readonly Finding[]): ZoneVerdict {
  const isRepeat = ({ code, file }: Finding): boolean =>
    ['unsafe-change', 'future-break', 'change-needs-wait'].includes(code) && file === request.path;
  const findings = refusals.some(isError) ? judged.findings.filter((one) => !isRepeat(one)) : judged.findings;
  return withFaults({ ...judged, findings }, refusals);
}

function answerRequest(request: SectionFile, stored: StoredZone, situation: Situation): Answer {
  const { facts, now } = situation;
  const { outputs, policy } = facts;
  const { views } = facts.live;
  const about = { place: request.sections[0].place };
  const keys = ownKeys(stored, views, now);
  if (keys.length === 0 || (outputs && stored.keys.length === 0)) {
    const reason = `The request is for ${request.zone}, and there is no key file of that zone. Give its KSKs as keys, or check that this is the right request.`;
    throw new KeysetError(reason, about.place);
  }
  const old = outputs?.previousResponse ?? stored.response;
  const previous = old instanceof KeysetError || old?.zone !== request.zone ? [] : old.sections;
  const requested = requestedSections(request, previous, keys);
  const drafts = draftResponse(requested, endOf(request, policy.ksrCover), keys, previous, { ...policy, now });
  const [first] = drafts;
  const expiry = expiryOfDraft(lastOf(drafts), policy.validity);

  const judged = judgeZone(situation, {
    keys: withTakeovers(withRequested(keys, requested), views, now),
    sections: drafts,
  });
  const refusals = [
    ...judgeRequest({ request, drafts, keys, expiry, inUse: judged.needs?.signers ?? [] }, now, policy.ksrLimit),
    ...judgePrevious(old, first, now),
  ];
  const remedy = 'Give it as ksr.';
  const notAsked = finding('keyset-unsigned', 'A request in keys is checked, and not answered.', { about, remedy });
  const unsigned = !outputs ? [] : request.toAnswer ? judgeSigners(drafts) : [notAsked];
  const verdict = withFaults(withRefusals(judged, request, refusals), unsigned);

  const signers = dnskeysOf(first.ksks);
  const [inForce] = sectionsFrom(previous, now);
  const effect: OutputEffect = {
    kind: 'AnswerRequest',
    keys: first.keys,
    sections: drafts,
    renews: drafts.every((draft) => inForce !== undefined && sameSets(draft, inForce)),
    files: outputs
      ? [
          responseFile(outputs.response, request, previous, drafts, { now, validity: policy.validity }),
          dssetFile(outputs, { keys: first.keys, signers }, policy),
        ]
      : [],
  };
  const decision = decide(effect, { ...situation, verdict });
  const isSound = !isUnsafeReason(decision.reason);
  const isWritten = outputs !== undefined && !decision.reason;
  // No server can have a section that is signed only now.
  const canBeServed = isWritten && (first.rrsigs.length > 0 || first.time > now);
  const known = [...previous.filter(({ time }) => time < first.time), ...drafts];
  // Until it is replaced, a response that is there runs out first.
  const endsFirst = !stored.response || isWritten;
  const moment = { ...policy, views, now };
  const notes = [
    ...(canBeServed ? judgeServed(known, moment) : []),
    ...(isSound ? [summarize(request, drafts, expiry, moment)] : []),
    ...(isSound && endsFirst ? runsOut({ ...request, sections: requested }, expiry, moment) : []),
    ...(!isSound && outputs ? [withheldResponse(request, verdict.status === 'indeterminate')] : []),
  ];
  return {
    verdict: withFindings(verdict, notes),
    signers: isWritten ? signers : [],
    cds: first.cds,
    decisions: outputs ? [decision] : [],
    expiry,
    isSound,
  };
}

/** `isRenewed` says that a request reaches further, so that this response's end is no break yet. */
function checkResponse(
  response: SectionFile,
  stored: StoredZone,
  situation: Situation,
  isRenewed: boolean,
): Assessment {
  const { facts, now } = situation;
  const { views } = facts.live;
  const { sections } = response;
  const hasKeyFiles = stored.keys.length > 0;
  const signers = signersInForce(sections, now);
  const ahead = sectionsFrom(sections, now);
  const expiry = expiryOf(lastOf(sections));
  const keys = withTakeovers(withFiles(sections, stored.keys), views, now);
  const own = judgeZone(situation, { keys, sections, signers });
  // The key files' dates will be in the next response, where no request stands for that.
  const next =
    hasKeyFiles && !stored.request
      ? judgeZone(situation, { keys: withTakeovers(withRequested(stored.keys, sections), views, now), sections })
      : undefined;
  // The change that brings a section comes before its import.
  const isAtBase = facts.base?.response?.sections.some(({ rrsigs }) => sameRecords(rrsigs, ahead[0]?.rrsigs ?? []));
  const moment = { ...facts.policy, views, now };
  const findings = [
    ...(next?.planned?.filter(({ severity }) => severity !== 'notice') ?? []),
    ...judgeSections(sections, now),
    ...judgeComebacks(ahead),
    ...judgeSpelling(response),
    ...runsOut(response, expiry, moment, isRenewed),
    ...(facts.base && !isAtBase ? [] : judgeServed(sections, moment)),
    ...(hasKeyFiles ? judgeCurrency(sections, stored.keys, now) : []),
    ...(stored.request ? [] : [summarize(response, ahead, expiry, moment)]),
  ];
  const status = worstOf([own.status, next?.status ?? own.status]);
  return { verdict: withFindings({ ...own, status }, findings), signers, cds: ahead[0]?.cds ?? [], decisions: [] };
}

/** With both files, each must hold: the response is in service, and the request is to follow it. Undefined with neither. */
export function planResponse(situation: Situation): Assessment | undefined {
  const { keys: stored, outputs } = situation.facts;
  if (!stored) return undefined;
  const { request, response } = stored;
  const answer = request && answerRequest(request, stored, situation);
  const isWritten = answer?.decisions.some(({ reason }) => !reason) ?? false;
  if (!response || (isWritten && isEitherName(response.path, outputs?.response))) return answer;

  const isRenewed = answer !== undefined && answer.isSound && answer.expiry > expiryOf(lastOf(response.sections));
  const served = checkResponse(response, stored, situation, isRenewed);
  if (!answer) return served;
  // The response's own verdict on a broken past must not count against the one that replaces it.
  const status = isWritten ? answer.verdict.status : worstOf([answer.verdict.status, served.verdict.status]);
  const verdict = withFindings({ ...answer.verdict, status }, served.verdict.findings);
  return { ...answer, verdict, signers: isWritten ? answer.signers : served.signers };
}

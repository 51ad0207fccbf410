// Steps 3 and 4 for a zone with an offline KSK. A request is judged first, and signed only then.
import { resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { judgeKeyFiles } from '../checks/files/key-files.ts';
import {
  judgeComebacks,
  judgePrevious,
  judgeRequest,
  judgeSigners,
  summarize,
  withheld,
} from '../checks/files/request.ts';
import {
  judgeCurrency,
  judgeSections,
  judgeServed,
  judgeSpelling,
  runsOut,
  signersInForce,
} from '../checks/files/response.ts';
import { asWarning, finding, isError, worstOf } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import type { ApexView } from '../dns/observation.ts';
import { type Section, type SectionFile, sectionsFrom } from '../records/sections.ts';
import { sameRecords } from '../records/types.ts';
import type { Revision } from '../timeline/roles.ts';
import { ownKeys, withFiles, withRequested, withTakeovers } from '../checks/changes/sections.ts';
import { type Naming, RESPONSE_PREFIX, zonePath } from '../zone/file-names.ts';
import type { StoredZone } from '../zone/files.ts';
import {
  type Draft,
  draftResponse,
  endOf,
  expiryOf,
  previousResponse,
  requestedSections,
  responseOutput,
  signDraft,
} from '../zone/response.ts';
import { withTwins } from '../zone/twins.ts';
import type { ZoneVerdict } from './judge.ts';
import { dssetOutput, type Signed, type SignSettings } from './sign.ts';

export type AnswerSettings = SignSettings & Pick<Options, 'ksrCover' | 'ksrLimit' | 'horizon' | 'margin'>;

export interface Answering {
  given: StoredZone;
  base: StoredZone | undefined;
  views: readonly ApexView[];
  /** The verdict on the zone, were it signed so. */
  judge: (plan: Revision) => Promise<ZoneVerdict>;
  settings: AnswerSettings;
}

export interface Answer {
  verdict: ZoneVerdict;
  keyset: Signed;
}

/** The live zone's own errors hold nothing back, since the response may mend them. Nor does a new zone's missing DS. */
function refuses({ status, planned = [] }: ZoneVerdict): boolean {
  const faulty = planned.some((one) => isError(one) && !one.code.startsWith('ds-'));
  return faulty || status === 'bogus' || status === 'indeterminate';
}

function lastOf<T>(sections: readonly T[]): T {
  return sections.at(-1) as T;
}

async function signResponse(
  path: string,
  request: SectionFile,
  previous: readonly Section[],
  drafts: readonly [Draft, ...Draft[]],
  { views, settings }: Answering,
): Promise<Omit<Signed, 'cds'>> {
  const { now, validity, outputDir = '', margin } = settings;
  const sections = await Promise.all(
    drafts.map((draft) => signDraft(draft, validity, (key) => settings.keyring.signerOf(key))),
  );
  const faults = judgeSections(sections, now).filter(isError);
  const signers = signersInForce(sections, now);
  if (faults.length > 0) return { signers, findings: faults, outputs: [] };
  const outputs = [
    responseOutput(path, request, previous, sections, now),
    dssetOutput(request.zone, drafts[0].keys, signers, outputDir, settings),
  ];
  // No server can have a section that is signed only now.
  const known = [...previous.filter(({ time }) => time < drafts[0].time), ...sections];
  const due = drafts[0].rrsigs.length > 0 || drafts[0].time > now;
  return {
    signers,
    findings: due ? judgeServed(known, views, now, margin) : [],
    outputs: withTwins(outputs, request.zone, settings),
  };
}

async function answerRequest(request: SectionFile, answering: Answering): Promise<Answer & { expiry: number }> {
  const { given, views, settings } = answering;
  const { now, outputDir, validity, ksrCover, ksrLimit } = settings;
  const keys = ownKeys(given, views, now);
  if (keys.length === 0 || (outputDir !== undefined && given.keys.length === 0)) {
    throw new KeysetError(
      `The request is for ${request.zone}, and there is no key file of that zone. Give its KSKs as keys, or check that this is the right request.`,
      request.sections[0].place,
    );
  }
  const pathAs = (naming: Naming): string => zonePath(outputDir ?? '', RESPONSE_PREFIX, request.zone, naming);
  const path = outputDir === undefined ? undefined : pathAs(settings.naming);
  // What was signed under the other name still binds. A portable file replaces its twin, so it is never the newer of two.
  const written =
    path === undefined ? undefined : (previousResponse(pathAs('bind')) ?? previousResponse(pathAs('portable')));
  const old = written ?? given.response;
  const previous = !(old instanceof KeysetError) && old?.zone === request.zone ? old.sections : [];
  const requested = requestedSections(request, previous, keys);
  const drafts = draftResponse(requested, endOf(request, ksrCover), keys, previous, settings);
  const last = lastOf(drafts);
  const expiry = last.rrsigs.length > 0 ? expiryOf(last) : last.time + validity;

  const judged = await answering.judge({
    keys: withTakeovers(withRequested(keys, requested), views, now),
    sections: drafts,
  });
  const refused = [
    ...judgeRequest({ request, drafts, keys, expiry, inUse: judged.needs?.signers ?? [] }, now, ksrLimit),
    ...judgePrevious(old, drafts[0], now),
  ];
  const notAsked = finding('keyset-unsigned', 'A request in keys is checked, and not answered.', {
    about: { place: request.sections[0].place },
    remedy: 'Give it as ksr.',
  });
  const unsigned = path === undefined ? [] : request.toAnswer ? judgeSigners(drafts) : [notAsked];
  // A refusal says more plainly what the model finds wrong with the same keys.
  const repeated = ({ code, file }: Finding): boolean =>
    ['unsafe-change', 'future-break', 'change-needs-wait'].includes(code) &&
    file === request.path &&
    refused.some(isError);
  const findings = [...judged.findings.filter((one) => !repeated(one)), ...refused, ...unsigned];
  const verdict = { ...judged, findings, planned: [...(judged.planned ?? []), ...refused, ...unsigned] };
  const held = refuses(verdict);
  const signed =
    path === undefined || held
      ? { signers: undefined, findings: [], outputs: [] }
      : await signResponse(path, request, previous, drafts, answering);
  // Until it is replaced, a response that is there runs out first.
  const ends =
    given.response && signed.outputs.length === 0 ? [] : runsOut({ ...request, sections: requested }, expiry, settings);
  const why = path === undefined ? [] : [withheld(request, verdict.status === 'indeterminate')];
  const notes = held ? why : [summarize(request, drafts, expiry, views, now), ...ends];
  return { verdict, keyset: { ...signed, findings: [...signed.findings, ...notes], cds: drafts[0].cds }, expiry };
}

/** `renewed` says that a request reaches further, so that this response's end is no break yet. */
async function checkResponse(response: SectionFile, answering: Answering, renewed: boolean): Promise<Answer> {
  const { given, base, views, settings } = answering;
  const { sections } = response;
  const { now, margin } = settings;
  const signers = signersInForce(sections, now);
  const ahead = sectionsFrom(sections, now);
  const last = lastOf(sections);
  const keys = withTakeovers(withFiles(sections, given.keys), views, now);
  const own = await answering.judge({ keys, sections, signers });
  // The key files' dates will be in the next response, where no request stands for that.
  const next =
    given.keys.length > 0 && !given.request
      ? await answering.judge({ keys: withTakeovers(withRequested(given.keys, sections), views, now), sections })
      : undefined;
  const added = next?.planned?.filter(({ severity }) => severity !== 'notice') ?? [];
  const verdict = {
    ...own,
    status: worstOf([own.status, next?.status ?? own.status]),
    findings: [...own.findings, ...added],
  };
  // The change that brings a section comes before its import.
  const isNew = base && !base.response?.sections.some(({ rrsigs }) => sameRecords(rrsigs, ahead[0]?.rrsigs ?? []));
  const ends = runsOut(response, expiryOf(last), settings);
  const remedy = 'Have the new request answered, and import that.';
  const findings = [
    ...judgeSections(sections, now),
    ...judgeComebacks(ahead),
    ...judgeSpelling(response),
    ...ends.map((end) => (renewed ? { ...asWarning(end), remedy } : end)),
    ...(isNew ? [] : judgeServed(sections, views, now, margin)),
    ...(given.keys.length > 0 ? judgeCurrency(sections, given.keys, now) : []),
    ...(given.request ? [] : [summarize(response, ahead, expiryOf(last), views, now)]),
  ];
  return { verdict, keyset: { signers, findings, outputs: [], cds: ahead[0]?.cds ?? [] } };
}

/** With both files, each must hold: the response is in service, and the request is to follow it. */
export async function answer(answering: Answering): Promise<Answer | undefined> {
  const { request, response, keys } = answering.given;
  const asked = request && (await answerRequest(request, answering));
  const replaced = asked?.keyset.outputs.some(({ path }) => resolve(path) === resolve(response?.path ?? ''));
  const renewed = asked && response && !refuses(asked.verdict) && asked.expiry > expiryOf(lastOf(response.sections));
  const served = response && !replaced ? await checkResponse(response, answering, renewed ?? false) : undefined;
  const main = asked ?? served;
  if (!main) return undefined;
  const both = [asked, served].filter((one) => one !== undefined);
  // The response's own verdict on a broken past must not hold back the one that replaces it.
  const status = main.keyset.outputs.length > 0 ? main.verdict.status : worstOf(both.map((one) => one.verdict.status));
  const findings = [
    ...both.flatMap((one) => [...one.verdict.findings, ...one.keyset.findings]),
    ...judgeKeyFiles(keys),
  ];
  // The checks of the sections stand in for those of a keyset's completeness.
  return {
    verdict: { ...main.verdict, status, findings, needs: undefined },
    keyset: { ...main.keyset, signers: main.keyset.signers ?? served?.keyset.signers, findings: [] },
  };
}

// A zone's keyset: signed with the keys at hand, or taken as others signed it, and the files that it goes into.
import { absentKsk, judgeSigning, unsignedKeyset } from '../checks/files/key-files.ts';
import { judgeCompleteness, judgeKeyset, judgeSignedFile, judgeUnheard } from '../checks/files/keyset-files.ts';
import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { asRRset, type Dnskey, isSep, ttlOf, without } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { dnskeysOf, hasSigner, publishedAt, syncedAt } from '../records/key-dates.ts';
import type { KeysetRecords } from '../records/rrsig.ts';
import { canonicalOrder, TYPE } from '../records/types.ts';
import type { Roles } from '../timeline/roles.ts';
import type { StoredZone } from '../zone/files.ts';
import { formatKeyset } from '../zone/keyset.ts';
import {
  dssetFile,
  formatSet,
  isFresh,
  isSamePath,
  type OutputFolder,
  plainFile,
  renews,
  setIn,
  type SignedRecords,
  type Signing,
  syncRecords,
} from '../zone/outputs.ts';
import type { Decision } from './conditions.ts';
import type { OutputEffect, TryKeys } from './effects.ts';
import type { Policy, ZoneFacts } from './facts.ts';
import { decide } from './gate.ts';
import { judgeZone, type Situation, withFaults, withFindings, type ZoneVerdict } from './verdict.ts';

/** What one revision of a zone's keys comes to. */
export interface Assessment {
  verdict: ZoneVerdict;
  /** The keys that sign the keyset. */
  signers: Dnskey[];
  cds: Ds[];
  decisions: Decision[];
}

interface Keyset {
  /** Undefined for bare keys, whose dates then say who signs. */
  signers: Dnskey[] | undefined;
  findings: Finding[];
  effects: (OutputEffect | TryKeys)[];
}

/** Where output-dir starts empty, the keyset that is committed beside the keys is the one before. */
function previousKeyset({ keys }: ZoneFacts, { keyset }: OutputFolder): SignedRecords {
  const file = keyset.exists ? keyset : keyset.otherName;
  const committed = file ? undefined : keys?.copies.find(({ kind }) => kind === 'keyset');
  return committed ? { records: committed.keys, rrsigs: committed.rrsigs } : setIn(file, TYPE.DNSKEY);
}

/** Once no key is to be synchronized the file goes, so that a parent is not shown an old request. */
function writeCds({ cdsset: file }: OutputFolder, keyset: Signing, keys: Dnskey[], policy: Policy): OutputEffect {
  const { cds, cdnskey } = syncRecords(keys, policy.digests, ttlOf(keyset.records));
  const effect = { kind: 'WriteCds', keys } as const;
  if (cds.length === 0) return { ...effect, files: [{ file, content: undefined, isCurrent: false }], renews: true };
  const sets = [cds, cdnskey].map((records) => ({
    signing: { ...keyset, records },
    old: setIn(file, records[0]?.type ?? TYPE.CDS),
  }));
  const content = [formatSet([...cds, ...cdnskey]), ...sets.map(({ signing }) => signing)];
  const isCurrent = sets.every(({ old, signing }) => isFresh(old, signing, policy.refresh));
  return {
    ...effect,
    files: [{ file, content, isCurrent }],
    renews: isCurrent || sets.every(({ old, signing }) => renews(old, signing)),
  };
}

function signedHere(stored: StoredZone, signers: Dnskey[], { facts, now }: Situation): Keyset {
  const { outputs, policy } = facts;
  const published = publishedAt(stored.keys, now);
  const keys = asRRset(dnskeysOf(published));
  const findings = judgeSigning(published, signers);
  if (!outputs) return { signers, findings, effects: [{ kind: 'TryKeys', keys: signers }] };

  // A KSK with states is for the parent only while named asks for its DS. An empty file would turn DNSSEC off.
  const asked = without(keys, dnskeysOf(published.filter((key) => key.states?.DS && !key.sync)));
  const dsset = dssetFile(outputs, { keys: asked.some(isSep) ? asked : keys, signers }, policy);
  const signing = { records: keys, signers, from: now, validity: policy.validity };
  const previous = previousKeyset(facts, outputs);
  const isCurrent = outputs.keyset.exists && isFresh(previous, signing, policy.refresh);
  const keyset: OutputEffect = {
    kind: 'WriteKeyset',
    keys,
    files: [{ file: outputs.keyset, content: [formatSet(keys), signing], isCurrent }, dsset],
    renews: isCurrent || renews(previous, signing),
  };
  return { signers, findings, effects: [keyset, writeCds(outputs, signing, syncedAt(stored.keys, now), policy)] };
}

/** A keyset that others signed is written with their signatures. With several providers, the DS set is for `served`. */
function copied(source: KeysetRecords, { facts, now }: Situation, served?: Roles): Omit<Keyset, 'signers'> {
  const { outputs, policy } = facts;
  if (!outputs) return { findings: [], effects: [] };
  const keys = asRRset(source.keys).map((key) => ({ ...key, ttl: source.rrsigs[0]?.originalTtl ?? key.ttl }));
  const rrsigs = source.rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl }));
  const { signers, findings } = judgeKeyset({ keys, rrsigs }, now);
  const previous = setIn(outputs.keyset, TYPE.DNSKEY);
  const signing = { records: keys, signers, from: now, validity: policy.validity };
  const file = plainFile(outputs.keyset, formatKeyset({ keys, rrsigs }));
  file.isCurrent ||= isSamePath(rrsigs[0]?.place?.file, file.file.path) || isFresh(previous, signing, policy.refresh);
  const files = [file, dssetFile(outputs, served ?? { keys, signers }, policy)];
  return { findings, effects: [{ kind: 'WriteKeyset', keys, files, renews: !served && renews(previous, signing) }] };
}

/** Without keys that can sign: the signatures that the files came with, if any. */
function signedElsewhere(stored: StoredZone, absentKsks: Dnskey[], situation: Situation): Keyset {
  const [source] = stored.signedSources;
  if (!source) {
    const isWanted = situation.facts.outputs !== undefined && stored.keys.length > 0;
    return { signers: undefined, findings: isWanted ? [unsignedKeyset(stored.keys, absentKsks)] : [], effects: [] };
  }
  const verdicts = stored.signedSources.map((file) => judgeSignedFile(file, situation.now));
  const findings = verdicts.flatMap((verdict) => verdict.findings);
  return { signers: verdicts[0]?.signers, findings, effects: copied(source, situation).effects };
}

function ofGivenKeys(stored: StoredZone, situation: Situation): Keyset {
  const { facts, now } = situation;
  const signing = publishedAt(stored.keys, now).filter(({ signs }) => signs);
  const atHand = signing.filter(hasSigner);
  const absent = signing.filter((key) => isSep(key.dnskey) && !atHand.includes(key));
  // A ZSK's .private file beside an offline KSK is no request to sign.
  const isAsked = facts.privateKeysGiven === true || facts.outputs !== undefined;
  const signs = atHand.length > 0 && (isAsked || absent.length === 0);
  const signers = canonicalOrder(dnskeysOf(atHand.filter(({ half }) => half === 'opens')));
  const keyset = signs ? signedHere(stored, signers, situation) : signedElsewhere(stored, dnskeysOf(absent), situation);
  // A KSK that a given identity fails to open is a mistake, even where nothing is signed.
  const missed = absent.filter(({ half }) => signs || (half === 'shut' && atHand.length > 0));
  return { ...keyset, findings: [...keyset.findings, ...dnskeysOf(missed).map(absentKsk)] };
}

function ofServedKeys(situation: Situation, { roles }: ZoneVerdict): Keyset {
  const set = situation.facts.live.views.find(({ dnskey }) => dnskey?.records.length)?.dnskey;
  const source = set && { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) };
  return { signers: roles.signers, findings: [], effects: [], ...(source && copied(source, situation, roles)) };
}

function cdsOf({ facts: { keys, live, policy }, now }: Situation): Ds[] {
  if (!keys) return canonicalOrder(live.views.flatMap(({ cds }) => cds?.records ?? []));
  const ttl = ttlOf(dnskeysOf(publishedAt(keys.keys, now)));
  return syncRecords(syncedAt(keys.keys, now), policy.digests, ttl).cds;
}

/** Whether the keyset that is to be written could go into service beside the data that the zone serves. */
function judgeFit({ effects, findings }: Keyset, { needs, roles: { keys } }: ZoneVerdict): Finding[] {
  const written = effects.find((effect): effect is OutputEffect => effect.kind === 'WriteKeyset');
  if (!needs || !written || findings.some(isError)) return [];
  return [...judgeCompleteness(keys, needs, keys[0]), ...(written.renews ? [] : judgeUnheard(keys, needs))];
}

export function planKeyset(situation: Situation): Assessment {
  const { keys } = situation.facts;
  const given = keys && ofGivenKeys(keys, situation);
  const judged = judgeZone(situation, { signers: given?.signers });
  const keyset = given ?? ofServedKeys(situation, judged);
  const verdict = withFindings(withFaults(judged, keyset.findings), judgeFit(keyset, judged));
  const decisions: Decision[] = [];
  for (const effect of keyset.effects) decisions.push(decide(effect, { ...situation, verdict, keyset: decisions[0] }));
  return { verdict, signers: keyset.signers ?? [], cds: cdsOf(situation), decisions };
}

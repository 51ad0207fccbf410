// The only code of the job that makes a key, signs, writes, deletes or sends. It does what a plan holds, and decides nothing.
import { asFault, KeysetError } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { asLines } from '../base/text.ts';
import { CHECK_THE_KEY } from '../checks/files/key-files.ts';
import { badInput, finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { algorithmOf } from '../crypto/algorithms.ts';
import { keyBits } from '../crypto/public-key.ts';
import { verifyRrsigAsync } from '../crypto/verify.ts';
import { withDates } from '../custody/key-pair.ts';
import type { Keyring, MadeKey } from '../custody/keyring.ts';
import type { LookUp } from '../dns/walk/chain.ts';
import { type Api, COMMITTER } from '../forge/api.ts';
import { isFault } from '../parent/fault.ts';
import { type DsRoute, requestFailed, sendToParent } from '../parent/send.ts';
import {
  type Done,
  type EffectOf,
  type MakeKey,
  type OutputEffect,
  type ParentEffect,
  pathsOf,
  type ZoneEffect,
} from '../plan/effects.ts';
import type { ZoneFacts } from '../plan/facts.ts';
import type { Plan } from '../plan/plan.ts';
import type { Role } from '../plan/rollover/moves.ts';
import type { KeyTemplate } from '../records/key-file.ts';
import { formatRrsig } from '../records/rrsig.ts';
import { typeName } from '../records/types.ts';
import { removeFile } from '../system/files.ts';
import { writeFiles, writeFilesAsync } from '../system/write.ts';
import { signRRset } from '../zone/keyset.ts';
import { type Content, type Signing, toRemove, toWrite } from '../zone/outputs.ts';
import type { ForgeEffect } from './forge.ts';

/** A zone's plan, which is made again whenever something more is learnt. */
export interface Planning {
  facts: ZoneFacts;
  plan: Plan;
  learn: (news: Pick<ZoneFacts, 'made' | 'obstacles'>) => Promise<void>;
}

export interface Means {
  keyring: Keyring;
  dsRoute: DsRoute | undefined;
  lookUp: LookUp;
}

interface Work extends Means {
  planning: Planning;
  done: Done;
}

function due<Kind extends ZoneEffect['kind']>({ planning }: Work, kind: Kind): EffectOf<Kind>[] {
  return planning.plan.effects.filter((effect): effect is EffectOf<Kind> => effect.kind === kind);
}

export function templateOf({ wanted, key }: MakeKey, { keyFolder = '', zone }: ZoneFacts): KeyTemplate {
  return { folder: keyFolder, owner: zone, flags: key.dnskey.flags, ttl: wanted.ttl, timing: wanted.timing };
}

function makeKey({ keyring, planning }: Work, effect: MakeKey): Promise<MadeKey> {
  const { algorithm, like, note } = effect.wanted;
  const bits = like && algorithmOf(algorithm)?.family === 'rsa' && keyBits(like) > 2048 ? keyBits(like) : undefined;
  return keyring.make({ ...templateOf(effect, planning.facts), note }, { algorithm, bits });
}

/** The plan is judged again with the real keys in place of their placeholders. A key that is not written is destroyed. */
async function writeKeyFiles(work: Work): Promise<undefined> {
  const made = new Map<Role, MadeKey>();
  try {
    for (const effect of due(work, 'MakeKey')) made.set(effect.wanted.role, await makeKey(work, effect));
    const dnskeys = Object.fromEntries([...made].map(([role, { dnskey }]) => [role, dnskey]));
    if (made.size > 0) await work.planning.learn({ made: dnskeys });
    const making = due(work, 'MakeKey');
    const dating = due(work, 'SetDates');
    const created = making.flatMap(({ wanted }) => made.get(wanted.role)?.files ?? []);
    const replacing = dating.flatMap(({ key }) => withDates(key, key.timing, key.note));
    writeFiles(created, { exclusive: true, replacing, changed: work.done.files });
    for (const { wanted } of making) made.delete(wanted.role);
    work.done.steps.push(...[...making, ...dating].map(({ step }) => step));
  } finally {
    for (const { discard } of made.values()) await discard?.();
  }
}

async function tryKeys(work: Work): Promise<undefined> {
  for (const key of due(work, 'TryKeys').flatMap(({ keys }) => keys)) await work.keyring.test(key);
}

/** Every signature is verified before it is written. */
async function sign({ records, signers, from, validity }: Signing, keyring: Keyring): Promise<string> {
  const keys = signers.map((dnskey) => ({ dnskey, signer: keyring.signerOf(dnskey) }));
  const rrsigs = await signRRset(records, keys, from, validity);
  const signatures = await Promise.all(rrsigs.map((rrsig) => verifyRrsigAsync(rrsig, records, signers)));
  const bad = signatures.find(({ result }) => result !== 'valid')?.rrsig;
  if (!bad) return asLines(rrsigs.map(formatRrsig));
  const reason = `The signature by key ${bad.keyTag} over the ${typeName(bad.typeCovered)} set does not verify.`;
  throw new KeysetError(reason, bad.place, 'verify');
}

async function writeOutputs(work: Work, kind: OutputEffect['kind']): Promise<undefined> {
  const { keyring, planning, done } = work;
  const wanted = due(work, kind).flatMap(({ files }) => files);
  // A response's last section is written twice, with the same signatures.
  const signed = new Map<Signing, Promise<string>>();
  const fill = async (part: Content[number]): Promise<string> =>
    typeof part === 'string' ? part : cached(signed, part, () => sign(part, keyring));
  const files = await Promise.all(
    toWrite(wanted).map(async ({ path, content }) => ({ path, text: (await Promise.all(content.map(fill))).join('') })),
  );
  if (planning.plan.keepsProposal) {
    for (const { path, text } of files) done.proposed.set(path, Buffer.from(text));
    for (const path of toRemove(wanted)) done.proposed.set(path, undefined);
    return;
  }
  await writeFilesAsync(files, { changed: done.files });
  removeFiles(toRemove(wanted), done);
}

function removeFiles(paths: readonly string[], done: Done): void {
  for (const path of paths) {
    removeFile(path);
    done.files.push(path);
  }
}

function removeKeys(work: Work): undefined {
  const effects = due(work, 'RemoveFile');
  removeFiles(effects.flatMap(pathsOf), work.done);
  work.done.steps.push(...effects.map(({ step }) => step));
}

async function tellParent(work: Work, kind: ParentEffect['kind']): Promise<Finding | undefined> {
  const { dsRoute, lookUp, planning, done } = work;
  const way = kind === 'Notify' ? planning.facts.dsync : dsRoute;
  const [effect] = due(work, kind);
  if (!effect || !way || way === 'none') return undefined;
  const result = await sendToParent(effect.request, way, lookUp);
  if (isFault(result)) return requestFailed(result, kind);
  done.sent.push(...result.sent);
  return undefined;
}

interface Stage {
  kinds: ZoneEffect['kind'][];
  /** Gives or throws the reason why it failed. */
  perform: (work: Work) => Promise<Finding | undefined> | undefined;
}

/** It is safe to cut off anywhere: keys come before the keyset that holds them, and deleting and sending come last. */
const STAGES: Stage[] = [
  { kinds: ['MakeKey', 'SetDates'], perform: writeKeyFiles },
  { kinds: ['TryKeys'], perform: tryKeys },
  { kinds: ['WriteKeyset'], perform: (work) => writeOutputs(work, 'WriteKeyset') },
  { kinds: ['WriteCds'], perform: (work) => writeOutputs(work, 'WriteCds') },
  { kinds: ['AnswerRequest'], perform: (work) => writeOutputs(work, 'AnswerRequest') },
  { kinds: ['RemoveFile'], perform: removeKeys },
  { kinds: ['ChangeDs'], perform: (work) => tellParent(work, 'ChangeDs') },
  { kinds: ['Notify'], perform: (work) => tellParent(work, 'Notify') },
];

function findingOf(fault: KeysetError, kinds: Stage['kinds']): Finding {
  if (fault.code !== 'verify' || kinds.includes('MakeKey')) return badInput(fault);
  return finding('keyset-invalid', fault.reason, { about: fault, remedy: CHECK_THE_KEY });
}

/** A stage that fails becomes a fact, and the rest follows the plan that is made with it. */
export async function apply(planning: Planning, means: Means): Promise<Done> {
  const work: Work = { ...means, planning, done: { files: [], steps: [], sent: [], proposed: new Map() } };
  for (const { kinds, perform } of STAGES) {
    if (!kinds.some((kind) => due(work, kind).length > 0)) continue;
    let failure: Finding | undefined;
    try {
      failure = await perform(work);
    } catch (error) {
      failure = findingOf(asFault(error), kinds);
    }
    if (failure) await planning.learn({ obstacles: Object.fromEntries(kinds.map((kind) => [kind, failure])) });
  }
  return work.done;
}

/**
 * The branch goes first, so that its lease keeps a pull request open that somebody has just pushed to. Gives the number
 * of what the last call made, if it made anything.
 */
export async function applyAtForge({ push, calls }: ForgeEffect, api: Api): Promise<number | undefined> {
  if (push) {
    const { checkout, name, tip } = push.branch;
    const commit = push.files.size > 0 ? checkout.makeCommit(push.files, push.message, COMMITTER) : undefined;
    await checkout.origin.push(name, commit, tip);
  }
  let number: number | undefined;
  for (const { method, path, body } of calls) number = await api.write(method, path, body);
  return number;
}

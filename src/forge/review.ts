// Checks what an earlier run proposed as if it stood on today's base, and signs it again where its signatures have aged.
import { asKeysetError } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { badInput, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Host } from '../run/host.ts';
import type { Options } from '../config/options.ts';
import { run } from '../run/run.ts';
import { isVouchedFor, lacksNewSigner, type Unmerged } from '../run/unmerged.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import { onEveryPathOut } from '../system/cleanup.ts';
import { type Pending, sameBytes } from './branch.ts';
import type { Checkout } from './checkout.ts';
import { earliestOf, endsOfReplaced } from './deadline.ts';
import type { Files } from './git.ts';
import { isKeyFile, isResponseFile, outputPaths, type Proposal, recipientsOf } from './proposal.ts';

/** A zone's part of the pull request. */
export interface Part {
  proposal: Proposal;
  files: Files;
}

export interface Kept extends Part {
  /** Those of the zone as the pull request leaves it. */
  findings: Finding[];
  /** The zone got a verdict, so a fault that is not among them is mended. */
  judged: boolean;
}

/** The parts that still fit the base. Of the files that both have changed, only a keyset can simply be signed again. */
async function rebased(checkout: Checkout, { commit, parent, proposals }: Pending, options: Options): Promise<Part[]> {
  const moved = new Set(await checkout.git.changed(parent, checkout.base));
  const contents = await checkout.git.read(
    commit,
    proposals.flatMap(({ files }) => files),
  );
  return proposals.flatMap((proposal) => {
    const outputs = outputPaths(proposal.zone, options).map((path) => checkout.nameOf(path));
    const { files, moves } = proposal;
    const clashes = (name: string): boolean =>
      moved.has(name) && (!moves[0] || isKeyFile(name) || isResponseFile(name));
    const fits = (name: string): boolean => (isKeyFile(name) ? options.policy !== undefined : outputs.includes(name));
    // Whoever has the new identity could not open a key that was made for the old one.
    if (proposal.recipients !== undefined && proposal.recipients !== recipientsOf(options)) return [];
    if (files.some(clashes) || !files.every(fits)) return [];
    return [{ proposal, files: new Map(files.map((name) => [name, contents.get(name)])) }];
  });
}

/** A zone that is broken or out of reach anyway says nothing against the change, whose key would be lost with it. */
function isUnsafe({ status, liveStatus, findings }: ZoneReport): boolean {
  if (liveStatus === 'bogus' || status === 'indeterminate') return false;
  return status === 'bogus' || findings.some((one) => isError(one) && one.code === 'unsafe-change');
}

/** Gives the parts that are still right. The working tree is as before afterwards. */
export async function review(checkout: Checkout, pending: Pending, options: Options, host: Host): Promise<Kept[]> {
  const parts = await rebased(checkout, pending, options);
  if (parts.length === 0) return [];
  const zones = parts.map(({ proposal }) => proposal.zone);
  const outputsOf = (zone: Name): string[] => outputPaths(zone, options).map((path) => checkout.nameOf(path));
  const merged = checkout.read(zones.flatMap(outputsOf));
  const laid: Files = new Map(parts.flatMap(({ files }) => [...files]));
  const unvouched = new Set<Name>();
  const ends = new Map<Name, Time[]>();
  const unmerged: Unmerged = {
    reviewing: true,
    only: new Set(zones),
    // A step that changed no keyset gets a deadline once the merged one has aged.
    onOutputs(zone, outputs, now) {
      const ofBase = outputs.filter(({ path }) => !laid.has(checkout.nameOf(path)));
      ends.set(zone, endsOfReplaced(ofBase, now));
    },
    holds(zone, keys, signing) {
      // No run writes a request, so one among these files is somebody else's, whatever its name.
      const request = keys.given?.request?.path;
      if (request !== undefined && laid.has(checkout.nameOf(request))) unvouched.add(zone);
      if (!isVouchedFor(zone, keys, signing)) unvouched.add(zone);
      return signing.outputDir === undefined || unvouched.has(zone) || lacksNewSigner(keys, signing.now);
    },
  };
  const restore = onEveryPathOut(checkout.overlay(laid, [...merged.keys()]));
  try {
    const settings = { ...options, base: 'HEAD', record: undefined, ignore: [] };
    const report = await run(settings, { ...host, unmerged, onProgress: () => undefined });
    const reports = new Map(report.zones.map((zone) => [zone.zone, zone]));
    return parts.flatMap(({ proposal, files }) => {
      const zone = reports.get(proposal.zone);
      // New keys that came without signatures stay without them until they are merged.
      if ((unvouched.has(proposal.zone) && !proposal.files.every(isKeyFile)) || (zone && isUnsafe(zone))) return [];
      // Without a step to keep, the merged files may do again, so the main run decides.
      if (zone?.files[0] && !proposal.moves[0]) return [];
      const outputs = [...checkout.read(outputsOf(proposal.zone))].filter(
        ([name, bytes]) => !sameBytes(bytes, merged.get(name)),
      );
      const all = new Map([...[...files].filter(([name]) => isKeyFile(name)), ...outputs]);
      const findings = [...(zone?.findings ?? []), ...report.findings];
      const judged = zone !== undefined && zone.status !== 'indeterminate';
      const mergeBy = earliestOf([proposal.mergeBy ?? [], ends.get(proposal.zone) ?? []].flat());
      return [{ proposal: { ...proposal, mergeBy }, files: all, findings, judged }];
    });
  } catch (error) {
    return parts.map((part) => ({ ...part, findings: [badInput(asKeysetError(error))], judged: false }));
  } finally {
    restore();
  }
}

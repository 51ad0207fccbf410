// Takes a zone under dnssec-policy through a rollover as its operator would, and keeps the key folder and the DNS of each stage.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { check } from '../../src/index.ts';
import type { Lab } from './lab.ts';
import type { liveParent } from './parent.ts';
import type { policySigner } from './policy-signer.ts';
import { folder, run, tool } from './shell.ts';

export interface Stage {
  files: Record<string, string>;
  recording: string;
  /** What the parent has. */
  ds: string[];
  /** The DNSKEY set, its signatures and the CDS set, as dig prints them. */
  served: string;
}

export const fieldOf = (text: string, name: string) => new RegExp(`^${name}: (\\w+)`, 'm').exec(text)?.[1];

export function statesOf(files: Record<string, string>) {
  return Object.keys(files)
    .filter((name) => name.endsWith('.state'))
    .map((name) => ({
      name,
      tag: Number(/(\d+)\.state$/.exec(name)![1]),
      has: (field: string, value = /./) => value.test(fieldOf(files[name], field) ?? ''),
    }));
}

export interface Setting {
  /** The TTL that the parent gives the DS set. */
  dsTtl: number;
  lab: Lab;
  parent: ReturnType<typeof liveParent>;
  named: ReturnType<typeof policySigner>;
  server: number;
}

/** `begin` starts the rollover once the first keys have settled. The stages start with the first DS. */
export async function stagesOf(
  zone: string,
  { lab, parent, named, server, dsTtl }: Setting,
  begin: (keys: ReturnType<typeof statesOf>) => Promise<unknown>,
) {
  const stages: Stage[] = [];
  let [ds, begun, last] = [[] as string[], false, ''];
  const summary = () => JSON.stringify(Object.entries(named.files(zone)).filter(([name]) => name.endsWith('.state')));
  const dig = async () => {
    const flags = [`@${lab.address(server)}`, '-p', String(lab.port), '-r', '+noall', '+answer', '+dnssec'];
    const { stdout } = await run('dig', [...flags, '+nosplit', zone, 'DNSKEY', zone, 'CDS']);
    return stdout.split('\n').sort().join('\n');
  };
  /** False where named took a step meanwhile. */
  async function keep() {
    const [before, files, recording] = [summary(), named.files(zone), join(folder(), 'recording.json')];
    if (ds.length === 0 || before + ds.join() === last) return true;
    // named writes the files a moment before it changes the zone.
    await named.rndc('loadkeys', zone);
    await sleep(200);
    const served = await dig();
    await check({ zone, rootHints: lab.hints, trustAnchor: lab.anchor, dnsPort: lab.port, record: recording });
    if ((await dig()) !== served || summary() !== before) return false;
    last = before + ds.join();
    stages.push({ files, recording, ds, served });
    return true;
  }
  for (const end = Date.now() + 300_000; ; await sleep(150)) {
    assert.ok(Date.now() < end, `${zone} ends its rollover: ${summary()}`);
    const [before, files] = [summary(), named.files(zone)];
    if (!(await keep()) || summary() !== before) continue;
    const keys = statesOf(files);
    const add = keys.filter((key) => key.has('DSState', /rumoured/) && !key.has('DSPublish'));
    const drop = keys.filter((key) => key.has('DSState', /unretentive/) && !key.has('DSRemoved'));
    const dsOf = ({ name }: { name: string }) =>
      tool('dnssec-dsfromkey', ['-2', join(folder(files), name.replace(/state$/, 'key'))]).replace(
        ' IN DS ',
        ` ${dsTtl} DS `,
      );
    const missing = add.map(dsOf).filter((one) => !ds.includes(one));
    const left = ds.filter((one) => !drop.map(dsOf).includes(one));
    if (missing[0] || left.length < ds.length) {
      ds = missing[0] ? [...ds, ...missing] : left;
      parent.update([`del ${zone} DS`, ...ds.map((one) => `add ${one}`)]);
    } else if (add[0] ?? drop[0]) {
      for (const { tag } of add) await named.rndc('dnssec', '-checkds', '-key', String(tag), 'published', zone);
      for (const { tag } of drop) await named.rndc('dnssec', '-checkds', '-key', String(tag), 'withdrawn', zone);
    } else if (ds[0] && keys.every(({ name }) => new Set(files[name].match(/(?<=State: )\w+/g)).size === 1)) {
      if (keys.some((key) => key.has('GoalState', /hidden/))) return stages;
      if (!begun) await begin(keys);
      begun = true;
    }
  }
}

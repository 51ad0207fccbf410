// Signed zones, one record a line, and ways to spoil them.
import { join } from 'node:path';
import { folder, read } from './shell.ts';
import type { Lab } from './lab.ts';

type Edit = (lines: string[]) => string[];

/** dnssec-signzone writes: owner, TTL, class, type, and the RDATA. */
export function fieldsOf(line: string) {
  const [owner, , , type, covered] = line.split(' ');
  return { owner, type, set: type === 'RRSIG' ? covered : type };
}

/** `owner` is the first label, with `@` for the apex and `''` for any. */
export function matching(zone: string, owner: string, set: string, type = set) {
  return (line: string) => {
    const one = fieldsOf(line);
    return (
      one.set === set &&
      one.type === type &&
      (owner === '' || one.owner === (owner === '@' ? zone : `${owner}.${zone}`))
    );
  };
}

export function flipped(line: string) {
  const words = line.split(' ');
  return words.with(12, (words[12][0] === 'A' ? 'B' : 'A') + words[12].slice(1)).join(' ');
}

export const changing =
  (test: (line: string) => boolean, change: (line: string) => string | string[]): Edit =>
  (lines) =>
    lines.flatMap((line) => (test(line) ? change(line) : line));

/** Checks zones, and gives each one's report with the questions that its first server was asked. */
export async function checkRecorded(lab: Lab, zones: string[], args: string[] = []) {
  const file = join(folder(), 'recording.json');
  const { json } = await lab.check([...zones, '--record', file, ...args]);
  const { exchanges } = JSON.parse(read(file));
  const results = json.zones.map((zone: any) => {
    const server = lab.address(lab.zones.get(zone.zone)!.servers![0]);
    const own = exchanges.filter((one: any) => one.server === server && `.${one.name}`.endsWith(`.${zone.zone}`));
    return [zone.zone, { zone, questions: own.map(({ name, type }: any) => [name, type]) }];
  });
  return { json, file, of: new Map<string, { zone: any; questions: [string, string][] }>(results) };
}

// What users meet, each as a run of the Action against BIND: for the tests of the report, and the README's picture.
import { type Dated, Repo } from './git.ts';
import { keyFolder, ksk, zsk } from './keys.ts';
import { Lab } from './lab.ts';
import { action } from './runner.ts';
import { requestText } from './sections.ts';
import { DAY, folder, read, seconds, stamp, tool, write } from './shell.ts';

export function situations() {
  const lab = new Lab();
  const keysOf = (zone: string) => ({
    zone,
    k1: ksk(zone),
    z1: zsk(zone),
    k2: ksk(zone, '-P -2d -A -2d'),
    z2: zsk(zone, '-P -2d -A -2d'),
  });
  const [good, expired, mistyped, stale, fresh, unsigned, rolling] = [
    'example',
    'expired',
    'mistyped',
    'stale',
    'fresh',
    'unsigned',
    'rolling',
  ].map((label) => keysOf(`${label}.test.`));
  const { k1, k2, z1, z2 } = good;
  const serve = ({ zone, k1, z1 }: typeof good, more = {}) => lab.add(zone, { signing: [k1, z1], ds: [k1], ...more });
  const single = keysOf('single.test.');
  serve(single, { signing: [single.k1], flags: '-z' });
  serve(good);
  serve(expired, { flags: '-s now-9000 -e now-5000' });
  serve(mistyped, { ds: [mistyped.k1.ds().replace(/.{4}$/, (end) => (end === '0000' ? '1111' : '0000'))] });
  serve(stale, { ds: [stale.k2] });
  serve(fresh, { ds: [] });
  serve(unsigned, { signing: [], ds: [] });
  serve(rolling, { signing: [rolling.k1, rolling.k2, rolling.z1] });

  const run = (inputs: Record<string, string>, job?: Parameters<typeof action>[1]) =>
    action({ ...lab.inputs, ...inputs }, job);
  const change = (keys: Dated[], inputs = {}, base: Dated[] = [[k1], [z1]]) => {
    const repo = new Repo();
    repo.commitKeys(base);
    return run(
      { keys: 'dns/keys', ...inputs },
      repo.pullRequest(() => repo.commitKeys(keys)),
    );
  };
  const withKeys = (keys: (typeof k1)[], inputs = {}, files = {}) => {
    const workspace = folder(files);
    keyFolder(keys, true, `${workspace}/dns/keys`);
    return run({ keys: 'dns/keys', ...inputs }, { workspace });
  };
  const planner = () => ({
    'ksk-lifetime': '1y',
    'encrypt-to': /age1\w+/.exec(tool('age-keygen', []))![0],
  });
  const fleet = [good, expired, mistyped, stale, fresh, rolling].map(({ zone }) => zone);
  const runs = {
    healthy: () => run({ zone: good.zone }),
    swappedKsk: (inputs = {}) => change([[k2, '-P now -A now'], [z1]], inputs),
    swappedZsk: (inputs = {}) => change([[k1], [z2, '-P now -A now']], inputs),
    swappedBoth: () =>
      change([
        [k2, '-P now -A now'],
        [z2, '-P now -A now'],
      ]),
    swappedAlgorithm: () => change([[ksk(good.zone, '-a 15 -P now -A now')], [z1]]),
    swappedCsk: () => change([[single.k2, '-P now -A now']], {}, [[single.k1]]),
    retiredKsk: () => change([[k1, '-I now'], [k2, '-P now -A now'], [z1]]),
    expired: () => run({ zone: expired.zone }),
    expiredKeys: () => withKeys([expired.k1, expired.z1], planner()),
    mistyped: () => run({ zone: mistyped.zone }),
    stale: () => run({ zone: stale.zone }),
    fresh: () => run({ zone: fresh.zone }),
    built: () => withKeys([unsigned.k1, unsigned.z1], { 'output-dir': 'out' }),
    refused: () =>
      withKeys(
        [k1],
        { ksr: 'request', 'output-dir': 'out' },
        {
          request: requestText([
            [0, [z1]],
            [30, [z2]],
            [60, [z2]],
          ]),
        },
      ),
    futureBreak: (inputs = {}) => change([[k1, '-I +3d'], [k2, '-P now -A now'], [z1]], inputs),
    zskByHand: () => change([[k1], [z1, '-I +14d -D +21d'], [z2, '-P now -A +14d']]),
    kskAdded: () => change([[k1], [k2, '-P now -A now'], [z1]]),
    kskByHand: () => withKeys([rolling.k1, rolling.k2, rolling.z1]),
    plannerStarts: () => withKeys([k1, z1], { ...planner(), start: 'ksk' }),
    plannerIdle: () => withKeys([k1, z1], planner()),
    plannerWaits: () => withKeys([rolling.k1, rolling.k2, rolling.z1], { ...planner(), 'ksk-lifetime': '30d' }),
    /** As if a run two days ago had seen the new KSK on every server. */
    async plannerAsks() {
      const workspace = folder();
      const keys = keyFolder([rolling.k1, rolling.k2, rolling.z1], false, `${workspace}/dns/keys`);
      const inputs = { keys: 'dns/keys', ...planner(), 'ksk-lifetime': '30d' };
      await run(inputs, { workspace });
      const file = `${keys}/${rolling.k2.name}.key`;
      write(file, read(file).replace(/(since|SyncPublish:) \d{14}.*/g, `$1 ${stamp(seconds() - 2 * DAY)}`));
      return run(inputs, { workspace });
    },
    fleet: () => run({ zone: fleet.join(',') }),
  };
  return { lab, run, runs, fleet, zones: { good, expired, mistyped, stale, fresh, unsigned, rolling } };
}

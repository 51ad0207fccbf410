// Writes, sends and passes that would be unsafe, each beside the safe action that must keep working. BIND serves the zones.
import assert from 'node:assert/strict';
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { ageIdentity } from '../lab/age.ts';
import { git, Repo } from '../lab/git.ts';
import { type Key, keyFolder, ksk, perlVerify, tags, zsk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { killedAt, later } from '../lab/preloads.ts';
import { action } from '../lab/runner.ts';
import {
  cli,
  codes,
  DAY,
  filesUnder,
  findingOf,
  folder,
  read,
  report,
  type RunOptions,
  seconds,
  stamp,
  write,
} from '../lab/shell.ts';

const lab = new Lab();
const ZONE = 'sound.test.';
const [k1, z1] = [ksk(ZONE), zsk(ZONE)];
const EXPIRED = 'expired.test.';
const expired = healthy(EXPIRED);
const ROLLING = 'rolling.test.';
const [old, successor, rollingZsk] = [ksk(ROLLING), ksk(ROLLING, '-P -1h -A -1h'), zsk(ROLLING)];
const SWAPPING = 'swapping.test.';
const swapping = [ksk(SWAPPING, '-P sync -80d -D sync -1d'), ksk(SWAPPING, '-P -3d -A -3d -P sync -1d'), zsk(SWAPPING)];
const age = ageIdentity();

before(() => {
  lab.add(ZONE, { signing: [k1, z1], ds: [k1] });
  lab.add(EXPIRED, { ...expired, flags: '-P -s now-2592000 -e now-86400' });
  lab.add(ROLLING, { signing: [old, successor, rollingZsk], ds: [old] });
  lab.add(SWAPPING, { signing: swapping, ds: [swapping[0]] });
  lab.add('plain.test.', {});
  return lab.start();
});
after(() => lab.stop());

const OUTAGE = lab.flags.with(1, lab.address(99));
const job = (command: string, args: string[], options?: RunOptions, flags = lab.flags) =>
  report([command, ...flags, '--no-probes', ...args], options);
const build = (keys: string, out: string, flags?: string[], ...more: string[]) =>
  job('build', ['--keys', keys, '--output-dir', out, ...more], {}, flags);
const roll = (keys: string, more: string[], options?: RunOptions) =>
  job('roll', ['--keys', keys, '--encrypt-to', age.recipient, ...more], options);
const contents = (dir: string) => Object.fromEntries(filesUnder(dir).map((name) => [name, read(dir, name)]));
const keyFiles = (dir: string) => readdirSync(dir).filter((name) => name.endsWith('.key'));
const pairs = (...keys: Key[]) => keyFolder(keys, true);
const redated = (key: Key, flags: string) => key.copyTo(folder(), true).settime(flags);
const withheld = (zone: any) => zone.withheld?.map(({ effect, code }: any) => `${effect} ${code}`);

/** A repository whose folder keys/ has these keys, with their private halves encrypted. */
function repoWith(...keys: Key[]) {
  const repo = new Repo();
  const dir = age.keyFolder(keys, join(repo.dir, 'keys'));
  repo.commit();
  return { repo, dir };
}

describe('the keyset', { concurrency: 2 }, () => {
  test('while no server answers, a new KSK is not written, and the old signatures are still renewed', async () => {
    const out = folder();
    assert.equal((await build(pairs(k1, z1), out)).status, 0);
    const was = contents(out);
    const replaced = await build(pairs(ksk(ZONE), z1), out, OUTAGE);
    assert.deepEqual([replaced.status, replaced.zone.files, contents(out)], [3, [], was]);
    assert.match(withheld(replaced.zone)[0], /^WriteKeyset /);

    const renewed = await build(pairs(k1, z1), out, OUTAGE, '--refresh', '31d', '--validity', '40d');
    assert.deepEqual(renewed.zone.files, [join(out, `keyset-${ZONE}`)]);
    assert.deepEqual(perlVerify(join(out, `keyset-${ZONE}`)), tags([k1, z1]));
  });

  test('a ZSK that takes over unannounced is not written, also with ignore, and a pre-published one is', async () => {
    const sudden = pairs(k1, redated(z1, '-I -1mi'), zsk(ZONE, '-P -1mi -A -1mi'));
    const out = folder();
    const refused = await build(sudden, out);
    assert.deepEqual([refused.status, withheld(refused.zone)[0]], [1, 'WriteKeyset unsafe-change']);
    const ignoring = await build(sudden, out, lab.flags, '--ignore', 'unsafe-change');
    assert.deepEqual([ignoring.status, codes(ignoring.zone, 'error'), filesUnder(out)], [1, ['keyset-withheld'], []]);

    const coming = zsk(ZONE, '-P -1mi -A none');
    assert.equal((await build(pairs(k1, z1, coming), out)).status, 0);
    assert.ok(read(out, `keyset-${ZONE}`).includes(coming.record.split(' ')[6]));
  });

  test('a CDS set that would break the zone is not written, and a safe one is', async () => {
    const out = folder();
    const early = await build(pairs(k1, z1, ksk(ZONE, '-P now -A now -P sync now')), out);
    assert.deepEqual([early.status, withheld(early.zone)], [1, ['WriteCds cds-would-break']]);
    assert.ok(!existsSync(join(out, `cdsset-${ZONE}`)));
    assert.equal((await build(pairs(redated(k1, '-P sync -60d'), z1), out)).status, 0);
    assert.match(read(out, `cdsset-${ZONE}`), new RegExp(`CDS ${k1.tag} `));
  });

  test('neither a keyset nor a DS goes out that lacks the new KSK, once the DS is to be swapped', async () => {
    const [keys, out] = [keyFolder(swapping), folder()];
    const note = `; Rollover: longest TTLs DS 7200, DNSKEY 3600, data 3600; signs everywhere since ${stamp(seconds() - 2 * DAY)}`;
    write(join(keys, `${swapping[1].name}.key`), `${note}\n${read(`${swapping[1].path}.key`)}`);
    const withSecrets = async (...given: Key[]) => {
      const sent = join(folder(), 'sent');
      const env = { DNSSEC_PRIVATE_KEYS: given.map(({ secret }) => secret).join('\n') };
      const args = ['--ksk-lifetime', '1y', '--output-dir', out, '--ds-command', `tee ${sent}`];
      const { status, zone } = await roll(keys, args, { env });
      return [status, existsSync(sent), zone.files.length > 0];
    };
    assert.deepEqual(await withSecrets(swapping[0]), [1, false, false]);
    assert.deepEqual(await withSecrets(swapping[0], swapping[1]), [0, true, true]);
  });

  test('a portable name replaces neither parent-ds nor, unseen, a keyset with other keys', async () => {
    const out = folder();
    const portable = ['--file-names', 'portable'];
    await build(pairs(k1, z1), out);
    const was = contents(out);
    const over = await build(pairs(k1, z1), out, lab.flags, ...portable, '--parent-ds', join(out, `dsset-${ZONE}`));
    assert.deepEqual([over.status, contents(out)], [2, was]);

    const [other, unchecked] = [pairs(ksk(ZONE), z1), folder()];
    await build(other, unchecked, lab.flags, ...portable, '--no-check-parent');
    write(join(out, 'keyset-sound.test'), read(unchecked, 'keyset-sound.test'));
    const unseen = await build(other, out, OUTAGE, ...portable);
    assert.deepEqual([unseen.status, unseen.zone.files], [3, []]);
  });

  test('no report or recording is written over a key file', async () => {
    const keys = pairs(k1, z1);
    const was = contents(keys);
    for (const flag of ['--report-file', '--sarif-file', '--record']) {
      const { status } = await cli(['check', ...lab.flags, '--keys', keys, flag, join(keys, `${k1.name}.private`)]);
      assert.deepEqual([status, contents(keys)], [2, was]);
    }
  });

  test('`files` lists what a step changed, though the keyset cannot be written', async () => {
    const [keys, out] = [pairs(k1, z1), folder()];
    mkdirSync(join(out, `dsset-${ZONE}`));
    const was = contents(keys);
    const { status, zone } = await roll(keys, ['--zsk-lifetime', '30d', '--output-dir', out]);
    const changed = Object.entries(contents(keys)).filter(([name, text]) => was[name] !== text);
    assert.deepEqual([status, filesUnder(out)], [2, []]);
    assert.deepEqual(zone.files.toSorted(), changed.map(([name]) => join(keys, name)).sort());
    assert.equal(zone.rollover.steps.length > 0, changed.length > 0);
  });
});

describe('the verdict', { concurrency: 2 }, () => {
  test('only a change under review passes on a broken zone', async () => {
    const { repo, dir } = repoWith(...expired.signing);
    const options = { cwd: repo.dir, env: { DNSSEC_PRIVATE_KEYS: age.text } };
    const unchanged = ['--keys', 'keys', '--base', 'HEAD'];
    const inputs = { ...lab.inputs, keys: 'keys', base: 'HEAD' };
    const runs = [
      await job('check', unchanged, options),
      await job('roll', [...unchanged, '--zsk-lifetime', '1y'], options),
      await job('build', [...unchanged, '--output-dir', folder()], options),
      await action(inputs, { workspace: repo.dir }),
      await action(inputs, { workspace: repo.dir, event: { name: 'push', payload: {} } }),
    ];
    for (const { status, zone } of runs) assert.deepEqual([status, zone.liveStatus], [1, 'bogus']);

    const fix = repo.pullRequest(() => zsk(EXPIRED, '-P now -A none').copyTo(dir));
    const reviewed = await action({ ...lab.inputs, keys: 'keys' }, fix);
    assert.deepEqual([reviewed.status, codes(reviewed.zone, 'warning').includes('rrsig-expired')], [0, true]);
  });

  test('a first push is searched for private keys', async () => {
    const { repo } = repoWith(k1, z1);
    const inputs = { ...lab.inputs, keys: 'keys', base: '0'.repeat(40) };
    const push = { workspace: repo.dir, event: { name: 'push', payload: {} } };
    assert.equal((await action(inputs, push)).status, 0);
    write(join(repo.dir, 'notes.txt'), k1.secret);
    repo.commit();
    const { status, zone } = await action(inputs, push);
    assert.deepEqual([status, findingOf(zone, 'private-key-committed').file], [1, 'notes.txt']);
  });

  test("a pull request may not delete the active KSK's encrypted half, and may delete a former key's files", async () => {
    const former = ksk(ZONE, '-P -400d -A -400d -I -80d -D -80d');
    const { repo, dir } = repoWith(k1, z1, former);
    const deleting = (...names: string[]) =>
      action(
        { ...lab.inputs, keys: 'keys' },
        repo.pullRequest(() => names.forEach((name) => rmSync(join(dir, name)))),
      );
    const active = await deleting(`${k1.name}.private.age`);
    assert.deepEqual([active.status, codes(active.zone, 'error')], [1, ['private-key-deleted']]);
    const tidy = await deleting(`${former.name}.private.age`, `${former.name}.key`);
    assert.equal(tidy.status, 0, tidy.log);
    const overwriting = (text: string) =>
      action(
        { ...lab.inputs, keys: 'keys' },
        repo.pullRequest(() => write(join(dir, `${k1.name}.private.age`), text)),
      );
    for (const text of ['', '<<<<<<< HEAD\n']) assert.match((await overwriting(text)).log, /private-key-deleted/);
    assert.equal((await overwriting(read(age.keyFolder([k1]), `${k1.name}.private.age`))).status, 0);
  });

  test('a pull request that shortens the TTLs in a Rollover comment is listed, and fails', async () => {
    const { repo, dir } = repoWith(old, successor, rollingZsk);
    const note = (ttl: number) =>
      write(
        join(dir, `${successor.name}.key`),
        `; Rollover: longest TTLs DS ${ttl}, DNSKEY ${ttl}, data ${ttl}\n${read(`${successor.path}.key`)}`,
      );
    note(DAY);
    repo.commit();
    const { status, zone } = await action(
      { ...lab.inputs, keys: 'keys' },
      repo.pullRequest(() => note(1)),
    );
    assert.deepEqual([status, codes(zone, 'error')], [1, ['unsafe-change']]);
    assert.deepEqual(
      zone.changes.map(({ keyTag }: any) => keyTag),
      [successor.tag],
    );
  });

  test('`ignore` says where it names no zone of the run, and not where the zone is in another shard', async () => {
    const ignoring = async (zone: string, ...more: string[]) =>
      codes((await job('check', [ZONE, ROLLING, '--ignore', `ds-missing:${zone}`, ...more])).json);
    assert.deepEqual(await ignoring('other.test'), ['input-unused']);
    assert.deepEqual(await ignoring('*.test'), ['input-unused']);
    assert.deepEqual([await ignoring(ZONE, '--shard', '1/2'), await ignoring(ZONE, '--shard', '2/2')], [[], []]);
  });
});

describe('steps', { concurrency: 2 }, () => {
  test('`start` starts, or the run fails and says why', async () => {
    const { repo, dir } = repoWith(k1, z1);
    const start = (...more: string[]) => roll('keys', ['--start', 'ksk', ...more], { cwd: repo.dir });
    const unseen = await start('--parent-ds', write(join(folder(), 'ds'), `${k1.ds()}\n`));
    redated(z1, '-I +300d').copyTo(dir);
    const edited = await start('--base', 'HEAD');
    for (const { status, zone } of [unseen, edited]) {
      assert.deepEqual([status, zone.files], [1, []]);
      assert.match(findingOf(zone, 'rollover-blocked').message, /^start made no key\. .*since /);
    }
    git(repo.dir, 'checkout', '-q', '.');
    assert.deepEqual([(await start('--base', 'HEAD')).status, keyFiles(dir).length], [0, 3]);
  });

  test('a rollover goes on after its Rollover comment is deleted', async () => {
    const keys = age.keyFolder([k1, z1]);
    const { zone } = await roll(keys, ['--start', 'ksk']);
    const made = zone.files.find((file: string) => file.endsWith('.key') && read(file).includes('; Rollover:'));
    write(made, read(made).replace(/^; Rollover:.*\n/m, ''));
    const next = await roll(keys, ['--ksk-lifetime', '5y']);
    assert.deepEqual([next.status, keyFiles(keys).length], [0, 3]);
    assert.match(findingOf(next.zone, 'rollover').message, /KSK rollover/);
  });

  test('no key file is removed before the real clock allows it', async () => {
    const leaving = zsk(ZONE, '-P -200d -A -200d -I -90d -D +12d');
    const keys = pairs(k1, z1, leaving);
    const policy = ['--zsk-lifetime', '1y'];
    const ahead = await roll(keys, [...policy, '--now', '+14d']);
    assert.deepEqual([ahead.zone.files, withheld(ahead.zone)], [[], ['RemoveFile withheld']]);
    assert.equal(filesUnder(keys).length, 6);
    await roll(keys, policy, { env: later(14 * DAY) });
    assert.deepEqual(filesUnder(keys), filesUnder(pairs(k1, z1)));
  });

  test('a link to a .private file elsewhere is followed, and stays a link', async () => {
    const unserved = zsk(ZONE, '-P -5d -A +2d');
    const outside = pairs(k1, redated(z1, '-I +2d'), unserved);
    const keys = keyFolder([k1, redated(z1, '-I +2d'), unserved]);
    const names = filesUnder(outside).filter((name) => name.endsWith('.private'));
    for (const name of names) symlinkSync(join(outside, name), join(keys, name));
    assert.match(read(outside, `${z1.name}.private`), /^Inactive: /m);
    const { zone, log } = await roll(keys, ['--zsk-lifetime', '1y']);
    assert.match(zone.rollover.steps.join(), /put off/, log);
    assert.doesNotMatch(read(outside, `${z1.name}.private`), /^Inactive: /m);
    assert.ok(names.every((name) => lstatSync(join(keys, name)).isSymbolicLink()));
  });

  test("several runs at once make one key, and a dead run's lock stops nobody", async () => {
    const keys = age.keyFolder([k1, z1]);
    const policy = ['--zsk-lifetime', '30d'];
    const args = ['roll', ...lab.flags, '--keys', keys, '--encrypt-to', age.recipient, ...policy];
    assert.equal((await cli(args, { env: killedAt(1) })).status, null);
    assert.deepEqual([keyFiles(keys).length, readdirSync(keys).some((name) => name.endsWith('.lock'))], [2, true]);
    const runs = await Promise.all([1, 2, 3].map(() => roll(keys, policy)));
    assert.deepEqual(runs.map(({ status, zone }) => `${status} ${zone.files.length > 0}`).sort(), [
      '0 false',
      '0 false',
      '0 true',
    ]);
    assert.deepEqual([keyFiles(keys).length, readdirSync(keys).length], [3, 6]);
  });

  test('a killed settime leaves nothing that git would add', async () => {
    for (let moment = 1; ; moment++) {
      const repo = new Repo();
      write(join(repo.dir, '.gitignore'), '*.private\n');
      const key = k1.copyTo(repo.dir, true);
      repo.commit();
      const { status } = await cli(['settime', '-I', '+300d', key.path], { env: killedAt(moment) });
      assert.equal(git(repo.dir, 'ls-files', '--others', '--exclude-standard'), '');
      if (status !== null) return assert.deepEqual([status, moment > 2], [0, true]);
    }
  });

  test('a zone that ignore names with ds-absent gets no keys, and no other form of ignore does that', async () => {
    const first = async (ignore: string) => {
      const keys = folder();
      const { status, zone } = await roll(keys, ['plain.test', '--csk-lifetime', '1y', '--ignore', ignore]);
      return [status, keyFiles(keys).length, codes(zone).includes('left-unsigned')];
    };
    assert.deepEqual(await first('ds-absent:plain.test'), [0, 0, true]);
    assert.deepEqual(await first('ds-absent'), [0, 1, false]);
    const keys = age.keyFolder([k1, z1]);
    await roll(keys, ['--zsk-lifetime', '30d', '--ignore', `ds-absent:${ZONE}`]);
    assert.equal(keyFiles(keys).length, 3);
  });
});

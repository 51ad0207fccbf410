// What a response holds, which requests are refused, and how both files are read. Net::DNS::SEC reads what is written.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import fc from 'fast-check';
import { KeysetError } from '../../src/base/error.ts';
import { readSections } from '../../src/repo/section-reader.ts';
import { Repo } from '../lab/git.ts';
import { type Key, keyFolder, ksk, tags, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { offlineBind, offlineKnot } from '../lab/offline-signers.ts';
import { action } from '../lab/runner.ts';
import { day, perlSections, requestFile, requestText } from '../lab/sections.ts';
import { cli, codes, DAY, filesUnder, findingOf, folder, iso, read, report, stamp, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const ZONE = 'offline.test.';
const [K, A, B] = [ksk(ZONE), zsk(ZONE), zsk(ZONE)];
const ROLLOVER: [number, Key[]][] = [
  [0, [A]],
  [30, [A, B]],
  [33, [B]],
  [60, [B]],
];
const lab = new Lab();
lab.add(ZONE, { signing: [K, A], ds: [K] });
before(() => lab.start());
after(() => lab.stop());

const offline = ['--parent-ds', write(join(folder(), 'ds'), `${K.ds()}\n`)];
const kskFolder = () => keyFolder([K], true);

async function build(ksr: string, more: string[] = [], keys = kskFolder(), out = folder()) {
  const where = more.includes('--parent-ds') ? [] : lab.flags;
  const result = await report(['build', ...where, '--keys', keys, '--ksr', ksr, '--output-dir', out, ...more]);
  return { ...result, out, skr: join(out, `skr-${ZONE}`) };
}

const messages = (zone: any) =>
  zone.findings
    .filter((one: any) => one.severity === 'error')
    .map((one: any) => one.message)
    .join('\n');

describe('a response', () => {
  test("has the request's sections, one at each KSK event, and one before signatures run low", async () => {
    const keys = kskFolder();
    const young = ksk(
      ZONE,
      `-P ${stamp(day(5))} -A ${stamp(day(7))} -P sync ${stamp(day(9))} -D sync ${stamp(day(12))}`,
      keys,
    );
    const { status, zone, skr, out } = await build(requestFile(ROLLOVER), [], keys);
    assert.equal(status, 0, messages(zone));
    assert.deepEqual(filesUnder(out), [`dsset-${ZONE}`, `skr-${ZONE}`]);
    const [one, both, sync] = [[K.tag], tags([K, young]), [young.tag]];
    assert.deepEqual(
      perlSections(skr).map((s) => [
        (s.time - day(0)) / DAY,
        s.zsks,
        s.ksks,
        s.signers,
        s.cds,
        s.cdnskey,
        (s.expiry - s.time) / DAY,
      ]),
      [
        [0, [A.tag], one, one, [], [], 30],
        [5, [A.tag], both, one, [], [], 30],
        [7, [A.tag], both, both, [], [], 30],
        [9, [A.tag], both, both, sync, sync, 30],
        [12, [A.tag], both, both, [], [], 30],
        [30, tags([A, B]), both, both, [], [], 30],
        [33, [B.tag], both, both, [], [], 30],
        [53, [B.tag], both, both, [], [], 30],
        [60, [B.tag], both, both, [], [], 30],
      ],
    );
    assert.match(
      findingOf(zone, 'ksr-summary').message,
      new RegExp(`1 new ZSK: ${B.tag} from ${iso(day(30))}.*until ${iso(day(90))}`),
    );
    assert.equal(findingOf(zone, 'future-break').at, iso(day(90)));
  });

  test("covers BIND's request for ksr-cover past its last section, in its dialect", async () => {
    const ksr = requestFile(ROLLOVER.slice(0, 3), 'bind');
    for (const [more, last] of [
      [[], 63],
      [['--ksr-cover', '100d'], 133],
    ] as const) {
      const { skr } = await build(ksr, [...more]);
      assert.match(read(skr), new RegExp(`^;; SignedKeyResponse 1.0 ${stamp(day(0))} `));
      // named drops a last section after 14 days, so none may be needed for longer.
      const [covering, closing] = perlSections(skr).slice(-2);
      assert.deepEqual([covering.time, closing.expiry], [day(last), day(last + 30)]);
      assert.ok(closing.expiry - closing.time <= 14 * DAY);
    }
  });

  test('stays as it is, and keeps its past when a KSK gets new dates', async () => {
    const [ksr, keys] = [requestFile(ROLLOVER), kskFolder()];
    const { skr, out } = await build(ksr, offline, keys);
    const [text, first] = [read(skr), perlSections(skr)];
    for (const now of [1, 21, 31, 59, 70]) {
      const { zone } = await build(ksr, [...offline, '--now', iso(day(now))], keys, out);
      assert.deepEqual([zone.files, read(skr)], [[], text], `day ${now}`);
    }
    const young = ksk(ZONE, `-P ${stamp(day(10))} -A ${stamp(day(10))}`, keys);
    await build(ksr, [...offline, '--now', iso(day(31))], keys, out);
    const second = perlSections(skr);
    const past = (sections: any[]) => sections.filter(({ time }) => time < day(31)).map((one) => one.text);
    assert.deepEqual(past(second), past(first));
    assert.deepEqual([second[3].time, second[3].signers], [day(31), tags([K, young])]);
  });

  test('to the next request goes on from the one in service, since an import replaces it', async () => {
    const [keys, C] = [kskFolder(), zsk(ZONE)];
    const { skr, out } = await build(requestFile(ROLLOVER), [], keys);
    const next = await build(
      requestFile([
        [60, [B]],
        [70, [B, C]],
        [73, [C]],
      ]),
      [],
      keys,
      out,
    );
    assert.equal(next.status, 0, messages(next.zone));
    const sections = perlSections(skr);
    assert.deepEqual([sections[0].time, sections[0].zsks, sections.at(-1).zsks], [day(0), [A.tag], [C.tag]]);
    assert.ok(sections.slice(1).every(({ time }, index) => time + 10 * DAY <= sections[index].expiry));
  });

  test('is not cut off by a later request where the old file is damaged, and is written again where it was saved anew', async () => {
    const [ksr, keys] = [requestFile(ROLLOVER), kskFolder()];
    const { skr, out } = await build(ksr, offline, keys);
    const text = read(skr);
    for (const damaged of [`<<<<<<< HEAD\n${text}`, text.replace(/^;;.*\n(?=.)/gm, `$&${zsk(ZONE).record}\n`)]) {
      write(skr, damaged);
      const { zone } = await build(
        requestFile([
          [60, [B]],
          [70, [B]],
        ]),
        offline,
        keys,
        out,
      );
      assert.deepEqual([codes(zone, 'error'), read(skr)], [['ksr-refused', 'skr-withheld'], damaged]);
    }
    write(skr, text.replaceAll('\n', '\r\n'));
    assert.match((await cli(['verify', skr])).stderr, /CRLF/);
    await build(ksr, offline, keys, out);
    assert.ok(!read(skr).includes('\r'));
  });

  test('ends when the server is due for a ZSK that it lacks, if that is before its signatures do', async () => {
    const C = zsk(ZONE);
    const monthly: [number, Key[]][] = [
      [0, [A]],
      [30, [A, B]],
      [33, [B]],
      [60, [B, C]],
      [63, [C]],
    ];
    for (const ksr of [requestFile([...monthly, [80, [C]]]), requestFile(monthly, 'bind')])
      assert.equal(findingOf((await build(ksr, offline)).zone, 'future-break').at, iso(day(90)));
    const { zone } = await build(requestFile(ROLLOVER), [...offline, '--now', iso(day(55))]);
    assert.deepEqual(codes(zone, 'warning'), ['future-break', 'skr-ending']);
  });

  test('that is held back fails the run, even where the reason is ignored', async () => {
    const { status, zone } = await build(
      requestFile([
        [0, [A]],
        [200, [B]],
      ]),
      ['--ignore', 'future-break'],
    );
    assert.deepEqual([status, codes(zone, 'error')], [1, ['skr-withheld']]);
  });

  test('is signed in a token, or with a secret and no key file', async () => {
    const token = new Token();
    const held = await token.keyFiles([
      'keyfromlabel',
      '-l',
      token.generate('EC:prime256v1', 'ksk'),
      '-f',
      'KSK',
      '-P',
      '-9d',
      '-A',
      '-9d',
      ZONE,
    ]);
    const given = [
      [['--keys', held.dir], token.env, held],
      [[ZONE], { DNSSEC_PRIVATE_KEYS: K.secret }, K],
    ] as const;
    for (const [args, env, key] of given) {
      const out = folder();
      const { status, log } = await cli(
        ['build', ...args, '--no-check-parent', '--ksr', requestFile(ROLLOVER), '--output-dir', out],
        { env },
      );
      assert.equal(status, 0, log);
      assert.deepEqual(
        new Set(perlSections(join(out, `skr-${ZONE}`)).flatMap(({ signers }) => signers)),
        new Set([key.tag]),
      );
    }
  });

  test('is written for each zone of a folder, and a bad request stops only its own', async () => {
    const [keys, requests] = [folder(), folder({ 'README.md': 'Requests go here.\n' })];
    write(join(requests, 'failed.ksr'), '');
    ksk('d.test.', '', keys);
    for (const name of ['a.test.', 'b.test.', 'c.test.']) {
      const key = zsk(name);
      ksk(name, '', keys);
      write(
        join(requests, `${name}txt`),
        requestText([
          [0, [key]],
          [name === 'b.test.' ? -1 : 9, [key]],
        ]),
      );
    }
    const { status, json, out } = await build(requests, ['--no-check-parent'], keys);
    assert.deepEqual(
      [status, json.zones.map((zone: any) => codes(zone, 'error'))],
      [2, [[], ['bad-input'], [], ['bad-input']]],
    );
    assert.deepEqual(
      filesUnder(out).filter((name) => name.startsWith('skr-')),
      ['skr-a.test.', 'skr-c.test.'],
    );
  });
});

describe('nothing is written, and the section is named, for', () => {
  const other = zsk('other.test.');
  // prettier-ignore
  const rows: [string, [number, Key[]][], string, number, RegExp, string[]?][] = [
    ['a ZSK that is swapped at once', [[0, [A]], [200, [B]]], 'future-break', 200, /take over signing/],
    ['an overlap that is shorter than the TTLs', [[0, [A]], [20, [A, B]], [20 + 1 / 16, [B]]], 'future-break', 20 + 1 / 16, /would leave the key set/],
    ['a first section without the ZSK in use', [[0, [B]], [9, [B]]], 'ksr-refused', 0, new RegExp(`lacks key ${A.tag}, which signs the live zone`)],
    ['a key with the SEP flag', [[0, [A]], [9, [A, ksk(ZONE)]]], 'ksr-refused', 9, /has the SEP flag/],
    ['an algorithm that no KSK has', [[0, [A]], [9, [A, zsk(ZONE, '-a 15')]]], 'ksr-refused', 9, /which no active KSK has/],
    ['a key that comes back', [[0, [A, B]], [9, [A]], [19, [A, B]]], 'ksr-refused', 19, /comes back/],
    ['a key of another zone', [[0, [A]], [9, [A, other]]], 'bad-input', 9, /a record is of other\.test\./],
    ['times out of order', [[0, [A]], [9, [A]], [8, [A]]], 'bad-input', 8, /out of order/],
    ['more than the limit', [[0, [A]], [430, [A]]], 'ksr-refused', 430, /ksr-limit is 450 days/],
    ['more than a given limit', [[0, [A]], [9, [A]]], 'ksr-refused', 9, /ksr-limit is 35 days/, ['--ksr-limit', '5w']],
    ['a request that is over', [[-90, [A]], [-60, [A]]], 'ksr-refused', -60, /would have expired/],
  ];
  for (const [name, days, code, section, why, more = []] of rows) {
    test(name, async () => {
      for (const dialect of more.length > 0 || section === 430 ? ['knot'] : ['knot', 'bind']) {
        const { status, zone, out } = await build(requestFile(days, dialect), [...more, '--ksr-cover', '1d']);
        assert.deepEqual(
          [status, codes(zone, 'error'), filesUnder(out)],
          code === 'bad-input' ? [2, [code], []] : [1, [code, 'skr-withheld'], []],
          messages(zone),
        );
        assert.match(messages(zone), why);
        assert.ok(messages(zone).includes(`section of ${iso(day(section))}`), messages(zone));
      }
    });
  }

  test('too short an overlap in a zone that has no DS yet', async () => {
    const first = (days: [number, Key[]][]) =>
      build(requestFile(days), ['--parent-ds', write(join(folder(), 'ds'), '; no DS\n')]);
    const short = await first([
      [0, [A]],
      [20, [A, B]],
      [20 + 1 / 48, [B]],
    ]);
    assert.deepEqual(
      [codes(short.zone, 'error'), filesUnder(short.out)],
      [['ds-absent', 'future-break', 'skr-withheld'], []],
      short.log,
    );
    const sound = await first(ROLLOVER);
    assert.deepEqual([codes(sound.zone, 'error'), existsSync(sound.skr)], [['ds-absent'], true]);
  });

  test("another zone's request, a path without one, and a request that is only among the keys", async () => {
    const foreign = requestFile([
      [0, [other]],
      [9, [other]],
    ]);
    const keys = kskFolder();
    for (const [args, why] of [
      [['--ksr', foreign], /no key file of that zone/],
      [['--ksr', foreign, ZONE], /no request for a zone of this run, only for other\.test\./],
      [['--ksr', folder()], /matches no key signing request/],
      [['--keys', requestFile(ROLLOVER)], /Give it as ksr/],
    ] as const) {
      const out = folder();
      const { status, log } = await cli(['build', '--keys', keys, ...lab.flags, '--output-dir', out, ...args]);
      assert.deepEqual([status !== 0, filesUnder(out)], [true, []], log);
      assert.match(log, why);
    }
  });

  test('a KSK that is needed later and is not at hand, one without a DS, and a parent that is not heard', async () => {
    const keys = kskFolder();
    ksk(ZONE, '-P +40d -A +40d').copyTo(keys);
    const ksr = requestFile(ROLLOVER);
    const wrong = keyFolder([ksk(ZONE)], true);
    for (const [{ zone, out }, code] of [
      [await build(ksr, [], keys), 'keyset-unsigned'],
      [await build(ksr, [], wrong), 'ds-mismatch'],
      [await build(ksr, ['--dns-port', String(lab.port + 1)]), 'unreachable'],
    ] as const)
      assert.deepEqual([codes(zone, 'error').includes(code), filesUnder(out)], [true, []], messages(zone));
  });
});

describe('a response among the keys', () => {
  let sections: string[];
  before(async () => {
    sections = read((await build(requestFile(ROLLOVER))).skr).split(/^(?=;;)/m);
  });
  const fileOf = (parts: string[]) => write(join(folder(), 'response.skr'), parts.join(''));
  const check = (parts: string[], now = 0) =>
    report(['check', '--keys', fileOf(parts), ...offline, '--now', iso(day(now))]);

  test('is judged section by section, up to the day on which it runs out', async () => {
    for (const [now, zsks] of [
      [1, [A]],
      [31, [A, B]],
      [70, [B]],
    ] as const) {
      const { status, zone } = await check(sections, now);
      const warnings = now > 53 ? ['future-break', 'skr-ending'] : ['future-break'];
      assert.deepEqual([status, zone.status, zone.keyTags, codes(zone, 'warning')], [0, 'secure', [K.tag], warnings]);
      assert.deepEqual(new Set(zone.keys.map(({ keyTag }: any) => keyTag)), new Set(tags([K, ...zsks])));
      assert.equal(findingOf(zone, 'future-break').at, iso(day(90)));
    }
    assert.deepEqual(codes((await check(sections, 85)).zone, 'error'), ['future-break']);
    assert.equal((await check(sections, 91)).zone.status, 'bogus');
    const verified = await cli(['verify', fileOf(sections)]);
    assert.deepEqual([verified.status, verified.stdout], [0, `${K.tag}\n`]);
  });

  test('fails for a gap, a wrong signature or a ZSK without overlap, in check and in verify', async () => {
    const spoilt = sections.with(4, sections[4].replace(/ \S{8}(\S+)\n$/, ' AAAAAAAA$1\n'));
    const rows = [
      [
        sections.toSpliced(4, 2, sections[5].replace(String(day(60)), String(day(65)))),
        'future-break',
        /next starts only at/,
      ],
      [spoilt, 'keyset-invalid', new RegExp(`section of ${iso(day(53))}, the signature by key ${K.tag}`)],
      [
        sections.toSpliced(2, 1),
        'future-break',
        new RegExp(`section of ${iso(day(33))}: Key ${B.tag} would take over`),
      ],
    ] as const;
    for (const [parts, code, why] of rows) {
      const { status, zone } = await check([...parts]);
      assert.deepEqual([status, codes(zone, 'error')], [1, [code]]);
      assert.match(messages(zone), why);
      const verified = await cli(['verify', fileOf([...parts])]);
      assert.deepEqual([verified.status, verified.stdout], [1, '']);
      assert.match(verified.stderr, why);
    }
  });

  test('warns while the zone does not serve it, or the KSK files say otherwise', async () => {
    const keys = keyFolder([K, ksk(ZONE, '-P +5d -A +5d')]);
    const { zone } = await lab.check(['--keys', keys, '--keys', fileOf(sections)]);
    assert.deepEqual(codes(zone, 'warning'), ['future-break', 'keyset-stale', 'skr-not-served']);
  });

  test("does not hide what the key files' dates would do", async () => {
    const ending = K.copyTo(folder(), true).settime('-I +2d -D +2d');
    const { zone } = await lab.check(['--keys', ending.dir, '--keys', fileOf(sections)]);
    assert.deepEqual(codes(zone, 'error'), ['future-break']);
    assert.match(findingOf(zone, 'keyset-stale').message, new RegExp(`section of ${iso(day(0))}`));
  });

  test('is checked in a pull request, as a request is, with no secret', async () => {
    const repo = new Repo();
    repo.commitKeys([[K]]);
    write(
      join(repo.dir, 'dns/ksr/zone.ksr'),
      requestText([
        [0, [A]],
        [9, [A]],
      ]),
    );
    repo.commit();
    const adding = (name: string, text: string) =>
      action(
        { ...lab.inputs, keys: 'dns/keys', ksr: 'dns/ksr' },
        repo.pullRequest(() => write(join(repo.dir, name), text)),
      );
    const good = await adding('dns/ksr/zone.ksr', requestText(ROLLOVER));
    assert.deepEqual([good.status, codes(good.zone, 'warning')], [0, ['future-break']], good.log);
    assert.ok(good.summary.includes(`${B.tag} from ${iso(day(30))}`), good.summary);
    const bad = await adding(
      'dns/ksr/zone.ksr',
      requestText([
        [0, [A]],
        [30, [B]],
      ]),
    );
    assert.deepEqual([bad.status, bad.errors[0].file, bad.errors[0].line], [1, 'dns/ksr/zone.ksr', '3']);
    const answered = await adding(`dns/keys/skr-${ZONE}`, sections.join(''));
    assert.deepEqual([answered.status, codes(answered.zone, 'warning')], [0, ['future-break']], answered.log);
    const cut = await adding(`dns/keys/skr-${ZONE}`, sections.toSpliced(2, 1).join(''));
    assert.deepEqual([cut.status, codes(cut.zone, 'error')], [1, ['future-break']]);
  });
});

describe("the reader, on the servers' own requests,", () => {
  const timers = { ttl: 3600, zskLifetime: 30 * DAY, ahead: 70 * DAY };
  const texts = [offlineKnot, offlineBind].map((signer) => signer(ZONE, '127.0.0.1', 1, timers).request());
  const parse = (text: string) => readSections({ file: 'request', lines: text.split('\n') });
  const numRuns = Number(process.env.FUZZ_RUNS ?? 600);

  test('takes them as Windows and editors save them', async () => {
    for (const text of texts) {
      const dos = text.replaceAll('\n', '\r\n');
      const forms = [
        text,
        dos,
        `\ufeff${dos}`,
        Buffer.from(`\ufeff${dos}`, 'utf16le'),
        text.trimEnd(),
        `\n; a note\n${text.replaceAll('\t', '  ').replaceAll('\n', ' \n\n')}`,
      ];
      const [keys, out] = [kskFolder(), folder()];
      for (const [index, form] of forms.entries()) {
        const { status, zone, skr } = await build(write(join(folder(), 'request'), form), offline, keys, out);
        assert.deepEqual(
          [status, zone.files.length, existsSync(skr)],
          [0, index === 0 ? 2 : 0, true],
          `${index}: ${messages(zone)}`,
        );
      }
    }
  });

  test('gives a place for any damage that it refuses, and times in order for any that it takes', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(40),
      fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('\n', '(', ')', ';; KeySigningRequest 1.0 ')),
    );
    fc.assert(
      fc.property(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }), (original, edits) => {
        const text = edits.reduce(
          (all, [at, length, put]) => all.slice(0, at % all.length) + put + all.slice((at % all.length) + length),
          original,
        );
        try {
          const { sections } = parse(text);
          return sections.every(({ time, keys }, index) => keys.length > 0 && time > (sections[index - 1]?.time ?? -1));
        } catch (error) {
          return error instanceof KeysetError && error.place?.file === 'request';
        }
      }),
      { numRuns },
    );
  });

  test("never takes a part of Knot's request for the whole", () => {
    const end = texts[0].lastIndexOf('generated') + 'generated'.length;
    fc.assert(
      fc.property(fc.nat(end - 1), (length) => void assert.throws(() => parse(texts[0].slice(0, length)), KeysetError)),
      { numRuns },
    );
  });
});

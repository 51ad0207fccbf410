// The findings about a parent's DS set: which follows from which, and whose servers they name.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge } from '../../src/checks/judge.ts';
import { orphanDs } from '../../src/checks/parent/ds.ts';
import { deriveDs } from '../../src/crypto/digests.ts';
import { withFlags } from '../../src/records/dnskey.ts';
import { type Ds, dsRdata, formatDs, toDs } from '../../src/records/ds.ts';
import { linkCauses } from '../../src/report/causes.ts';
import { unjudgedZone } from '../../src/report/zone.ts';
import { keyNamed, observe, ZONE } from '../lab/world-evidence.ts';
import { DAY, HOUR, START, World } from '../lab/world.ts';

const dsOf = (name: string, digestType = 2) => deriveDs(keyNamed(name), digestType);
const changed = (ds: Ds, { keyTag = ds.keyTag, digest = ds.digest }) =>
  toDs({ ...ds, rdata: dsRdata(keyTag, ds.algorithm, ds.digestType, digest) });

/** The report on a zone with two KSKs, whose parent has one server for each of `dsSets`. */
function reportUnder(...dsSets: Ds[][]) {
  const file = { dates: {}, ttl: HOUR, notes: [] };
  const none = () => 0;
  const world = new World({
    files: { K0: file, K1: file, Z0: file },
    own: {},
    ds: ['K0'],
    ttls: { ds: DAY, apex: HOUR, data: HOUR },
    delays: { signer: none, secondary: none, registry: none, parentSecondary: none },
    readsCds: false,
    resigning: 0,
    refresh: DAY,
    zsksSignKeys: false,
  });
  const parents = dsSets.map((ds, index) => ({
    ds,
    ttl: DAY,
    servers: [{ name: `p${index}.test.`, address: '127.0.0.9' }],
  }));
  const settings = { zone: ZONE, siblings: [], now: START, horizon: DAY, margin: 0, maxZoneTtl: HOUR, digests: [2] };
  const observation = { ...observe(world), parents };
  const verdict = judge({
    ...settings,
    observation,
    offCurve: [],
    given: undefined,
    base: undefined,
    underReview: false,
  });
  const parentDs = dsSets.flat();
  const lines = (records: Ds[]) => records.map((ds) => formatDs(ds));
  const orphans = orphanDs(parentDs, verdict.roles.keys);
  return { ...unjudgedZone(ZONE, verdict.findings, false), parentDs: lines(parentDs), orphanDs: lines(orphans) };
}

function causesUnder(ds: Ds[]) {
  const findings = linkCauses(reportUnder(ds));
  return findings.filter(({ followsFrom }) => followsFrom === undefined).map(({ code }) => code);
}

const TYPOS = {
  'ds-wrong-tag': changed(dsOf('K1'), { keyTag: 7 }),
  'ds-wrong-digest': changed(dsOf('K1'), { digest: Buffer.alloc(32) }),
  'ds-wrong-flags': deriveDs(withFlags(keyNamed('K1'), 256), 2),
};

for (const [code, ds] of Object.entries(TYPOS))
  test(`${code} is the cause of its own orphan DS, and not of another`, () => {
    assert.deepEqual(causesUnder([dsOf('K0'), ds]), [code]);
    assert.deepEqual(causesUnder([dsOf('K0'), ds, dsOf('K9')]), ['ds-orphan', code]);
  });

test('a wrong tag is the cause of the only orphan DS, whatever its digest type', () => {
  assert.deepEqual(causesUnder([dsOf('K0'), changed(dsOf('K1', 4), { keyTag: 7 })]), ['ds-wrong-tag']);
});

test("a fault on one of the parent's servers names that server", () => {
  const { findings } = reportUnder([dsOf('K0'), dsOf('K1')], [dsOf('K0')]);
  assert.match(findings.find(({ code }) => code === 'ds-missing')!.message, /Seen on p1\.test\. \(127\.0\.0\.9\)\.$/);
});

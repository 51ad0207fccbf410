// How the verdict treats a rollover that the planner drives: its running steps, its unmade keys and its comment.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changesOf } from '../../src/checks/changes/change.ts';
import type { Evidence } from '../../src/checks/context.ts';
import { judge } from '../../src/checks/judge.ts';
import { nextSteps } from '../../src/plan/rollover/planner.ts';
import { describeMove, judgeWait } from '../../src/plan/rollover/words.ts';
import { type Dnskey, makeDnskey, placeholderKey } from '../../src/records/dnskey.ts';
import { rolloverNoteIn, withRolloverNote } from '../../src/records/rollover-note.ts';
import { keyNamed, keysIn, observe, ZONE } from '../lab/world-evidence.ts';
import { DAY, type Files, HOUR, type KeyFile, START as NOW, World } from '../lab/world.ts';

const MARK = '; Successor: made or taken up by a rollover';
const TTLS = '; Rollover: longest TTLs DS 86400, DNSKEY 3600, data 3600';
const SEEN = `${TTLS}; signs everywhere since 20291230000000`;
const POLICY = {
  lifetimes: {},
  algorithm: undefined,
  start: undefined,
  dnskeyTtl: undefined,
  resignTime: 0,
  margin: HOUR,
  horizon: 7 * DAY,
};

const file = (dates: KeyFile['dates'], ...notes: string[]): KeyFile => ({ dates, ttl: HOUR, notes });
const since = (time: number) => ({ Created: time, Publish: time, Activate: time });
const YOUNG = since(NOW - 3 * DAY);
const STEADY = { K0: file(since(NOW - 365 * DAY)), Z0: file(since(NOW - 365 * DAY)) };
const rolling = (...notes: string[]) => ({ ...STEADY, K1: file(YOUNG, ...notes) });

/** A zone that follows `files` on every server. */
function shown(files: Files, ds = ['K0']) {
  const none = () => 0;
  const delays = { signer: none, secondary: none, registry: none, parentSecondary: none };
  const signer = { own: {}, resigning: 0, refresh: DAY, zsksSignKeys: false };
  return observe(
    new World({ files, ds, ttls: { ds: DAY, apex: HOUR, data: HOUR }, delays, readsCds: false, ...signer }),
  );
}

function judged(files: Files, more: Partial<Evidence> = {}) {
  return judge({
    zone: ZONE,
    siblings: [],
    now: NOW,
    horizon: 7 * DAY,
    margin: HOUR,
    maxZoneTtl: HOUR,
    digests: [2],
    observation: shown(files),
    offCurve: [],
    given: { keys: keysIn(files) },
    base: undefined,
    underReview: false,
    ...more,
  });
}

const codes = ({ findings }: ReturnType<typeof judge>) => findings.map(({ severity, code }) => `${severity} ${code}`);

function planned(files: Files, observation = shown(files), policy = {}) {
  const situation = { zone: ZONE, now: NOW, keys: keysIn(files), observation, maxZoneTtl: HOUR };
  return nextSteps(situation, { ...POLICY, ...policy });
}

test('a running rollover explains the missing DS of its own key, and of no other', () => {
  const rollovers = [{ kind: 'ksk', step: 'request', successor: keyNamed('K1'), olds: [keyNamed('K0')] }] as const;
  assert.deepEqual(codes(judged(rolling())), ['warning ds-missing', 'notice rollover']);
  const driven = judged(rolling(), { rollovers });
  assert.deepEqual(codes(driven), []);
  assert.deepEqual(driven.intent.early, [keyNamed('K1')]);
  const { findings } = judged({ ...rolling(), K2: file(YOUNG) }, { rollovers });
  const missing = findings.filter(({ code }) => code === 'ds-missing').map(({ keyTag }) => keyTag);
  assert.deepEqual(missing, [keyNamed('K2').keyTag]);
});

test('a first signing explains that there is no DS and no key yet, and another rollover does not', () => {
  const observation = shown({}, []);
  const during = (kind: 'first' | 'zsk') =>
    judged({}, { observation, rollovers: [{ kind, step: 'publish', olds: [] }] });
  assert.deepEqual(codes(during('zsk')), ['error ds-absent', 'error no-signing-key']);
  assert.deepEqual(codes(during('first')), []);
  assert.equal(during('first').status, 'insecure');
});

test('the errors of a broken zone are warnings only for a change under review', () => {
  const broken = { observation: shown({ K1: STEADY.K0, Z0: STEADY.Z0 }), base: { keys: keysIn(STEADY) } };
  assert.ok(codes(judged(STEADY, broken)).includes('error ds-mismatch'));
  assert.ok(codes(judged(STEADY, { ...broken, underReview: true })).includes('warning ds-mismatch'));
});

/** RFC 3110 §2: the exponent 65537, and a modulus of 2048 bits. */
const rsaKey = (flags: number) =>
  makeDnskey(ZONE, flags, 8, Buffer.concat([Buffer.from([3, 1, 0, 1]), Buffer.alloc(256, 0xf0 + (flags & 1))]));

const NEW_KEYS: Record<string, { files: Files; ds: string[]; made: Dnskey[] }> = {
  'a KSK': { files: STEADY, ds: ['K0'], made: [keyNamed('K1')] },
  'a ZSK': { files: STEADY, ds: ['K0'], made: [keyNamed('Z1')] },
  'a KSK in place of the one with the DS': { files: { Z0: STEADY.Z0 }, ds: ['K0'], made: [keyNamed('K1')] },
  'a ZSK in place of the one that signs': { files: { K0: STEADY.K0 }, ds: ['K0'], made: [keyNamed('Z1')] },
  'keys of another algorithm': { files: STEADY, ds: ['K0'], made: [keyNamed('Z1x'), keyNamed('K1x')] },
  'RSA keys': { files: STEADY, ds: ['K0'], made: [rsaKey(256), rsaKey(257)] },
  'the first keys': { files: {}, ds: [], made: [keyNamed('Z1'), keyNamed('K1')] },
};

for (const [name, { files, ds, made }] of Object.entries(NEW_KEYS))
  test(`a placeholder is judged as the real key is, and shows no tag or DS: ${name}`, () => {
    const before = ds.length > 0 ? STEADY : {};
    const adding = (keys: Dnskey[]) =>
      judged(files, {
        observation: shown(before, ds),
        base: { keys: keysIn(before) },
        given: { keys: [...keysIn(files), ...keys.map((dnskey) => ({ dnskey, timing: since(NOW) }))] },
      });
    const real = adding(made);
    const unmade = adding(made.map(({ flags, algorithm }, index) => placeholderKey(ZONE, flags, algorithm, index)));
    assert.notDeepEqual(codes(real), []);
    assert.deepEqual([unmade.status, ...codes(unmade).sort()], [real.status, ...codes(real).sort()]);
    assert.doesNotMatch(JSON.stringify(unmade.findings), /[ :]-\d|IN DS|IN DNSKEY/);
  });

test('the planner goes on from placeholders, and its words name no tag', () => {
  const observation = shown({}, []);
  const [move] = planned({}, observation, { lifetimes: { ksk: 365 * DAY } }).moves;
  const keys = move.make!.map(({ role, algorithm, timing, note }, index) => ({
    dnskey: placeholderKey(ZONE, role === 'zsk' ? 256 : 257, algorithm, index),
    timing,
    note,
  }));
  const made = keys.map(({ dnskey }) => dnskey);
  assert.equal(describeMove(move, made, NOW), 'First signing: a new ZSK and a new KSK are published and sign');
  const { waits } = nextSteps({ zone: ZONE, now: NOW, keys, observation, maxZoneTtl: HOUR }, POLICY);
  const [notice] = judgeWait(waits[0], NOW, HOUR);
  assert.match(notice.message, /to sign with the new key\./);
  assert.equal(notice.keyTag, undefined);
});

function edited(before: Files, after: Files, ds = ['K0']) {
  const { findings } = judged(after, { observation: shown(before, ds), base: { keys: keysIn(before) } });
  return findings.filter(({ code }) => code === 'unsafe-change').map(({ message }) => message);
}

const LEAVE = `${SEEN}; older keys may leave from`;
const LESS_CAREFUL: Record<string, { before: string[]; after: string[] }> = {
  'lowers or removes the TTLs': { before: [TTLS], after: [TTLS.replace('86400', '1')] },
  'lowers or removes the TTLs that it records': { before: [MARK, TTLS], after: [MARK] },
  'removes it': { before: [TTLS], after: [] },
  'moves "signs everywhere since" earlier': { before: [SEEN], after: [SEEN.replace('1230', '1229')] },
  'before its own start': { before: [TTLS], after: [SEEN.replace('1230', '1201')] },
  'lets the older keys go earlier': { before: [`${LEAVE} 20300105000000`], after: [`${LEAVE} 20300102000000`] },
};

for (const [words, { before, after }] of Object.entries(LESS_CAREFUL))
  test(`an edit of the Rollover comment is listed, and fails: ${words}`, () => {
    const changes = changesOf(keysIn(rolling(...before)), keysIn(rolling(...after)), NOW);
    assert.deepEqual(
      changes.map(({ change, keyTag }) => [change, keyTag]),
      [['rescheduled', keyNamed('K1').keyTag]],
    );
    assert.match(changes[0].detail, /^Rollover comment from "longest TTLs DS 86400/);
    assert.ok(
      edited(rolling(...before), rolling(...after))
        .join()
        .includes(words),
    );
  });

test('a more careful comment passes, and so does deleting that of a finished rollover', () => {
  assert.deepEqual(edited(rolling(TTLS), rolling(SEEN.replace('86400', '90000'))), []);
  assert.deepEqual(edited(rolling(SEEN), rolling(TTLS)), []);
  const finished = (...notes: string[]) => ({ Z0: STEADY.Z0, K1: file({ ...YOUNG, DSPublish: NOW - DAY }, ...notes) });
  assert.deepEqual(edited(finished(SEEN), finished(), ['K1']), []);
});

test('a rollover whose comment was deleted goes on, and waits anew', () => {
  const notes = withRolloverNote([], rolloverNoteIn([SEEN]));
  assert.deepEqual(notes, [MARK, SEEN]);
  const [move] = planned(rolling(MARK)).moves;
  assert.equal(move.step, 'request');
  assert.equal(move.changed![0].note!.seen, NOW);
  assert.ok(move.time >= NOW + HOUR, 'It waits for the DNSKEY TTL');
});

test('the one line of release 1.1 is no change beside both lines', () => {
  assert.deepEqual(changesOf(keysIn(rolling(SEEN)), keysIn(rolling(MARK, SEEN)), NOW), []);
});

test('a safe time that the planner noted does not move earlier when it schedules the step again', () => {
  const note = `${TTLS}; older keys may retire from 20300105000000`;
  const files = { ...STEADY, Z1: file({ Created: NOW - DAY, Publish: NOW - DAY }, note) };
  const [move] = planned(files).moves;
  assert.deepEqual([move.step, move.time], ['switch', NOW + 4 * DAY]);
});

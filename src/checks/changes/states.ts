// What BIND's .state files say, beside what the servers show, and the steps that named leaves to a person.
import { type ApexView, dataSetsOf, makersOf } from '../../dns/observation.ts';
import { among } from '../../records/dnskey.ts';
import { isIn, isMoving, type KeyStates, type RecordState, type ZoneKey } from '../../records/key-dates.ts';
import type { History } from '../../timeline/history.ts';
import { rolesOfView } from '../../timeline/roles.ts';
import type { GivenContext } from '../context.ts';
import { finding } from '../finding.ts';
import { namedServers } from '../live/servers.ts';
import { withDs } from '../parent/ds.ts';
import type { Finding } from '../verdict.ts';
import type { RolloverStage } from './rollover.ts';

type Managed = ZoneKey & { states: KeyStates };

function managedKeys({ sources }: History): Managed[] {
  return sources.given.keys.filter((key): key is Managed => key.states !== undefined);
}

/** For each record that has a state, the keys for which a server shows it. They are undefined where the query failed. */
const SHOWN = [
  { name: 'DNSKEY', words: 'served', keysOf: (view: ApexView) => view.dnskey?.records },
  { name: 'KRRSIG', words: 'signing the key set', keysOf: (view: ApexView) => view.dnskey && makersOf(view.dnskey) },
  {
    name: 'ZRRSIG',
    words: 'signing the data',
    keysOf: (view: ApexView) => view.soa && dataSetsOf(view).flatMap(makersOf),
  },
] as const;

/** RFC 8901: a server whose data is signed only by keys that are in no file is another signer's, unless all are so. */
function ownViews({ sources: { observation, now }, live }: History): ApexView[] {
  const own = observation.views.filter((view) => {
    const { dataSigners = [] } = rolesOfView(view, now);
    return dataSigners.length === 0 || dataSigners.some((key) => !among(live.unlisted, key));
  });
  return own.length > 0 ? own : observation.views;
}

/** The first record that a server contradicts. The others follow from it. */
function againstZone({ dnskey, states }: Managed, { now, margin, history }: GivenContext): Finding[] {
  const views = ownViews(history);
  const found = SHOWN.flatMap(({ name, words, keysOf }) => {
    const record = states[name];
    if (!record || (name !== 'DNSKEY' && !isIn(states.DNSKEY))) return [];
    // named replaces the data's signatures only as they come due, and any other step takes a while to reach every server.
    if (isMoving(record) && (name === 'ZRRSIG' || now <= record.since + margin)) return [];
    const servers = views.filter(keysOf).filter((view) => among(keysOf(view) ?? [], dnskey) !== isIn(record));
    if (servers.length === 0) return [];
    const message = `${name}State is ${record.state}, but key ${dnskey.keyTag} is ${isIn(record) ? 'not ' : ''}${words} on ${namedServers(servers)}.`;
    // named counts on such a record being in every cache when it takes its next step.
    const severity = record.state === 'omnipresent' && !states.leaving ? 'error' : 'warning';
    return finding('state-contradicted', message, { keyTag: dnskey.keyTag, place: record.place, severity });
  });
  return found.slice(0, 1);
}

/** named takes `rndc dnssec -checkds` at its word, and withdraws the old key by it. */
function againstParent({ dnskey, timing, states: { DS } }: Managed, { history, digests }: GivenContext): Finding[] {
  // With no DS at all, `ds-absent` says it.
  if (!DS || !history.isParentChecked || history.isUnsigned) return [];
  const has = history.hasDs(dnskey);
  const about = { keyTag: dnskey.keyTag, place: DS.place };
  if (!has && isIn(DS) && (DS.state === 'omnipresent' || timing.DSPublish !== undefined)) {
    const message = `named takes it that the parent has a DS for key ${dnskey.keyTag}, and the parent has none. It withdraws other KSKs in that belief.`;
    const remedy = withDs('If the key files are up to date, add this DS at your registrar now:', [dnskey], digests);
    return [finding('state-contradicted', message, { about, remedy, severity: 'error' })];
  }
  if (!has || isIn(DS) || timing.DSRemoved === undefined) return [];
  const message = `named takes it that the DS for key ${dnskey.keyTag} is gone, and the parent still has it.`;
  const remedy = 'If the key files are up to date, remove that DS at your registrar now.';
  // RFC 4035 §2.2: the last key of an algorithm cannot go while a DS names it.
  const stays = managedKeys(history).some((key) => !key.states.leaving && key.dnskey.algorithm === dnskey.algorithm);
  return [finding('state-contradicted', message, { about, remedy, severity: stays ? 'warning' : 'error' })];
}

export function judgeStates(context: GivenContext): Finding[] {
  return managedKeys(context.history).flatMap((key) => [...againstZone(key, context), ...againstParent(key, context)]);
}

/** What a person is to do for the key. named leaves only the parent to them. */
function taskOf({ dnskey, timing, states: { DS } }: Managed, { history, digests }: GivenContext): string {
  const tell = (word: string): string => `run rndc dnssec -checkds -key ${dnskey.keyTag} ${word} ${dnskey.owner}`;
  const unless = 'Unless named asks the parent itself,';
  if (DS?.state === 'rumoured' && timing.DSPublish === undefined) {
    const add = `Add this DS at your registrar. ${unless} wait until the parent has it, and ${tell('published')}`;
    return history.hasDs(dnskey) ? `${unless} ${tell('published')}` : withDs(add, [dnskey], digests);
  }
  if (DS?.state !== 'unretentive' || timing.DSRemoved !== undefined)
    return 'Nothing. named takes the next step by itself.';
  if (history.isParentChecked && !history.hasDs(dnskey)) return `${unless} ${tell('withdrawn')}`;
  const successors = managedKeys(history).filter(({ states }) => states.DS && !states.leaving);
  const first = successors.some((key) => !history.hasDs(key.dnskey)) ? ", once the parent has its successor's" : '';
  return `Remove its DS at your registrar${first}. ${unless} wait until it is gone, and ${tell('withdrawn')}`;
}

/** One stage for each key that named is bringing in or withdrawing. */
export function stagesByStates(context: GivenContext): RolloverStage[] {
  return managedKeys(context.history).flatMap((key) => {
    const { leaving, ...records } = key.states;
    const all = Object.entries<RecordState>(records);
    if (all.every(([, { state }]) => state === (leaving ? 'hidden' : 'omnipresent'))) return [];
    const role = records.KRRSIG ? (records.ZRRSIG ? 'CSK' : 'KSK') : 'ZSK';
    const states = all.map(([name, { state }]) => `${name} ${state}`).join(', ');
    const message = `named is ${leaving ? 'withdrawing' : 'bringing in'} ${role} ${key.dnskey.keyTag}: ${states}.`;
    return { about: key.dnskey, message, remedy: taskOf(key, context) };
  });
}

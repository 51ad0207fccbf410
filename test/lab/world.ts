// A signer, two servers and a parent with two more, in seconds. It imports nothing from src/.
import { Caches, type Offer, type RRset } from './caches.ts';
import { algorithmOf, isKsk } from './simulation.ts';

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const START = Date.UTC(2030, 0) / 1000;

export interface KeyFile {
  dates: Partial<Record<string, number>>;
  ttl: number;
  /** Its comments. */
  notes: string[];
}

/** By name: K1 has flags 257 and Z1 has 256. A name that ends in x is of a second algorithm. */
export type Files = Readonly<Record<string, KeyFile>>;

/** One version of the zone. No run sees `deep`, which has the longest TTL and is the last to be signed anew. */
export interface Zone {
  keySet: RRset;
  cds: string[];
  data: Record<'soa' | 'ns' | 'deep', RRset & { replacedAt?: number }>;
}

export interface Setup {
  files: Files;
  /** The signer's own keys, which are in no file of the repository. */
  own: Files;
  ds: string[];
  ttls: { ds: number; apex: number; data: number };
  /** How long the signer takes to replace all signatures. 0 signs everything at once. */
  resigning: number;
  /** How long a signature has left when it is replaced. */
  refresh: number;
  /** The ZSKs sign the key set too, as without `dnssec-signzone -x`. */
  zsksSignKeys: boolean;
  /** Each is asked once for each change. */
  delays: Record<'signer' | 'secondary' | 'registry' | 'parentSecondary', () => number>;
  readsCds: boolean;
}

/** The keys by their dates, as in the manual of dnssec-signzone under -S. */
function smart(files: Files, now: number) {
  const those = (test: (past: (event: string) => boolean, undated: boolean) => boolean) =>
    Object.keys(files).filter((name) => {
      const { dates } = files[name];
      const past = (event: string) => (dates[event] ?? Infinity) <= now;
      return !past('Delete') && test(past, Object.keys(dates).length === 0);
    });
  return {
    published: those((past, undated) => undated || past('Publish') || past('Activate')),
    active: those((past, undated) => (undated || past('Activate')) && !past('Inactive')),
    synced: those((past) => past('SyncPublish') && !past('SyncDelete')),
  };
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const hasLike = (names: string[], like: string) => names.some((name) => algorithmOf(name) === algorithmOf(like));

export class World {
  readonly servers: Zone[];
  readonly parents: RRset[];
  /** The secondary does not answer us. Resolvers elsewhere may still reach it. */
  silent = false;
  /** Counts the changes that a run could see. */
  version = 0;
  readonly ttls: Setup['ttls'] & { dnskey?: number };
  /** Until then, the check counts a raised TTL for records that were served before it was raised. */
  raisedUntil = 0;
  readonly log: [time: number, what: string, detail?: unknown][] = [];
  private deployed: Files;
  /** The DS set once every request so far is carried out. */
  private ordered: string[];
  private readonly caches = new Caches();
  private readonly served: { offer: Offer; from: number; until: number }[] = [];
  private readonly agenda: { time: number; act: () => void }[] = [];
  private readonly queues = new Map<string, number>();

  constructor(
    readonly setup: Setup,
    public now = START,
  ) {
    this.ttls = { ...setup.ttls };
    this.deployed = setup.files;
    this.ordered = setup.ds;
    const [zone, ds] = [this.signed(undefined), { keys: setup.ds, signers: [], ttl: setup.ttls.ds }];
    this.servers = [zone, zone];
    this.parents = [ds, ds];
    // The caches are full before anything changes.
    this.serve(now - 1, now);
    this.deploy(setup.files);
  }

  get idle() {
    return this.agenda.length === 0;
  }

  get nextEvent() {
    return this.agenda[0]?.time ?? Infinity;
  }

  at(time: number, act: () => void) {
    this.agenda.splice(this.agenda.findLastIndex((one) => one.time <= time) + 1, 0, { time, act });
  }

  /** Nothing overtakes what is before it in the same queue. */
  queue(name: string, delay: number, act: () => void) {
    const time = Math.max(this.now + delay, this.queues.get(name) ?? 0);
    this.queues.set(name, time);
    this.at(time, act);
  }

  /** Throws if a cache can hold a mix that fails. */
  advance(until: number) {
    const mix = this.failureUntil(until);
    if (mix) throw new Error(`Resolvers fail: ${JSON.stringify(mix)}`);
  }

  private serve(from: number, until: number) {
    const offer = {
      ds: [...this.parents],
      keySet: this.servers.map((one) => one.keySet),
      data: this.servers.flatMap((one) => Object.values(one.data)),
    };
    this.served.push({ offer, from, until });
    return this.caches.serve(offer, from, until);
  }

  private failureUntil(until: number) {
    for (;;) {
      while (this.nextEvent <= this.now) this.agenda.shift()!.act();
      if (this.now >= until) return undefined;
      const next = Math.min(until, this.nextEvent);
      const mix = this.serve(this.now, next);
      if (mix) return mix;
      this.now = next;
    }
  }

  /**
   * A run sees only today's TTLs, and cannot tell when they were raised. This is the world in which they always were as
   * today, and in which `files` are deployed now and the parent follows the CDS records at once.
   */
  failsUnderTodaysTtls(files: Files) {
    if (this.now >= this.raisedUntil) return false;
    const atOnce = { signer: () => 0, secondary: () => 0, registry: () => 0, parentSecondary: () => 0 };
    const setup = { ...this.setup, files: this.deployed, ds: this.parents[0].keys, ttls: this.ttls };
    const twin = new World({ ...setup, delays: atOnce, readsCds: true }, this.now);
    twin.servers.splice(0, 2, ...this.servers);
    const today = { ds: this.ttls.ds, keySet: this.servers[0].keySet.ttl, data: this.ttls.data };
    const raised = (offer: Offer, part: keyof Offer) =>
      offer[part].map((set) => ({ ...set, ttl: Math.max(set.ttl, today[part]) }));
    for (const { offer, from, until } of this.served) {
      const longer = { ds: raised(offer, 'ds'), keySet: raised(offer, 'keySet'), data: raised(offer, 'data') };
      twin.caches.serve(longer, from, until);
    }
    // A run knows only when an old DS was first seen to be gone.
    for (const [name, { dates }] of Object.entries(files)) {
      const offer = { ds: [{ keys: [name], signers: [], ttl: today.ds }], keySet: [], data: [] };
      if (dates.DSRemoved !== undefined) twin.caches.serve(offer, START, dates.DSRemoved);
    }
    twin.deploy(files);
    return twin.failureUntil(this.now + 30 * DAY) !== undefined;
  }

  deploy(files: Files) {
    const known = Object.values(this.deployed === files ? {} : this.deployed).flatMap(({ dates }) =>
      Object.values(dates),
    );
    const dates = Object.values(files).flatMap((file) => Object.values(file.dates) as number[]);
    this.deployed = files;
    for (const date of new Set(dates))
      if (date > this.now && !known.includes(date)) this.at(date + this.setup.delays.signer(), () => this.sign());
    this.sign();
  }

  setTtl(part: 'ds' | 'dnskey' | 'data', ttl: number) {
    this.log.push([this.now, `the TTL of ${part} becomes ${ttl / HOUR} h`]);
    const before = part === 'dnskey' ? this.servers[0].keySet.ttl : this.ttls[part];
    if (ttl > before) this.raisedUntil = Math.max(this.raisedUntil, this.now + ttl);
    if (part === 'data') this.ttls.apex = this.ttls.apex === this.ttls.data ? ttl : Math.min(ttl, this.ttls.apex);
    this.ttls[part] = ttl;
    this.version++;
    if (part === 'ds') this.publishDs(this.parents[0].keys);
    else this.sign();
  }

  /** The registry takes its time. An order that changes nothing is dropped. */
  order(add: string[], remove: string[]) {
    const keys = [...new Set([...this.ordered, ...add])].filter((name) => !remove.includes(name)).sort();
    if (same(keys, this.ordered)) return;
    this.ordered = keys;
    this.queue('registry', this.setup.delays.registry(), () => this.publishDs(keys));
  }

  private publishDs(keys: string[]) {
    const set = { keys, signers: [], ttl: this.ttls.ds };
    const show = (index: number) => {
      this.parents[index] = set;
      this.changed(`parent ${index + 1}`, set);
    };
    show(0);
    this.queue('parent', this.setup.delays.parentSecondary(), () => show(1));
  }

  private changed(where: string, what: unknown) {
    this.log.push([this.now, where, what]);
    this.version++;
    // RFC 7344 §4.1 and RFC 9975 §3.1. This parent does not check that the set is safe to apply.
    const [{ cds, keySet }, other] = this.servers;
    const trusted = !this.parents[0].keys[0] || this.parents[0].keys.some((name) => keySet.signers.includes(name));
    const unwanted = this.ordered.filter((name) => !cds.includes(name));
    if (this.setup.readsCds && cds[0] && same(cds, other.cds) && trusted) this.order(cds, unwanted);
  }

  private sign() {
    const zone = this.signed(this.servers[0]);
    if (same(zone, this.servers[0])) return;
    const show = (index: number) => {
      this.servers[index] = zone;
      this.changed(`server ${index + 1}`, zone);
    };
    show(0);
    this.queue('secondary', this.setup.delays.secondary(), () => show(1));
  }

  private signed(before: Zone | undefined): Zone {
    const [{ now, ttls }, { own, resigning, zsksSignKeys }] = [this, this.setup];
    const files = { ...this.deployed, ...own };
    const { published, active, synced } = smart(files, now);
    const [ksks, zsks] = [active.filter(isKsk), active.filter((name) => !isKsk(name))];
    const signers = [...zsks, ...ksks.filter((name) => !hasLike(zsks, name))].sort();
    const data = (name: keyof Zone['data'], ttl: number, delay: number) => {
      const old = before?.data[name];
      // A signature goes with its key or its TTL, and a new algorithm signs everything at once.
      const kept = old?.signers.filter((key) => published.includes(key)) ?? [];
      const replacedAt = old?.replacedAt ?? now + delay;
      const stays = old?.ttl === ttl && replacedAt > now && signers.every((key) => hasLike(kept, key));
      if (!stays || same(kept, signers)) return { keys: [], signers, ttl };
      if (old.replacedAt === undefined) this.at(replacedAt, () => this.sign());
      return { keys: [], signers: kept, ttl, replacedAt };
    };
    return {
      keySet: {
        keys: published.sort(),
        signers: [...ksks, ...zsks.filter((name) => zsksSignKeys || !hasLike(ksks, name))].sort(),
        // RFC 2308 §5: the absence of a key set is held for the SOA's TTL at most.
        ttl: published[0] ? (ttls.dnskey ?? Math.min(...published.map((name) => files[name].ttl))) : ttls.apex,
      },
      cds: synced.sort(),
      data: {
        soa: data('soa', ttls.apex, 0),
        ns: data('ns', ttls.apex, resigning / 4),
        deep: data('deep', ttls.data, resigning),
      },
    };
  }
}

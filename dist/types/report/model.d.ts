import type { Finding, KeyChange, Status } from '../checks/verdict.js';
export declare const REPORT_VERSION = 1;
/** A key as the zone's servers show it, whatever the given files say. */
export interface LiveKey {
    keyTag: number;
    algorithm: number;
    flags: number;
    /** Its signature over the key set verified, on at least one server or in a file. For a bare key file, its dates say so. */
    signs: boolean;
    /** It signs the zone's other records, such as the SOA. Absent where that cannot be told. */
    signsData?: boolean;
    /** The parent's DS records that match it. */
    parentDs: string[];
}
/** A key as the given files show it, or as the servers do where none are given. */
export interface KeyReport extends LiveKey {
    /** Its dates or the CDS set say that it is to have no DS. */
    outgoing?: true;
    bits: number;
    file?: string;
    line?: number;
}
/** A given key that has dates, published or not. */
export interface KeySchedule {
    keyTag: number;
    flags: number;
    /** By BIND's names (Publish, Activate, …), in ISO 8601. */
    dates: Record<string, string>;
}
export interface RolloverReport {
    /** What this run did, a sentence each. */
    steps: string[];
    /** The rollovers that are not due yet, a sentence each. */
    upcoming: string[];
    /** The earliest time for a next step. It is the run's own while a server or the parent is awaited. */
    nextStepAt?: string;
    /** The DS records that a person is to enter now. */
    dsToEnter: string[];
    /** Those that a person is to remove now. Absent where there is none. */
    dsToRemove?: string[];
}
/** Something that a run would do. */
export interface PlannedEffect {
    /** A row of the gate, such as MakeKey or WriteKeyset. */
    effect: string;
    description: string;
    /** Those that it writes or removes, as far as their names are known beforehand. */
    files: string[];
}
/** Something that was due and is not done, with the code and the message of the finding that stops it. */
export type WithheldEffect = PlannedEffect & Pick<Finding, 'code' | 'message'>;
/** Records are lines of a zone file. */
export interface ZoneReport {
    zone: string;
    /** About the given keys, or the live keys where none are given. */
    status: Status;
    /** About the live keys. `unchecked` where they were not compared with a DS set. */
    liveStatus: Status;
    keys: KeyReport[];
    /** Absent where no server gave the key set. */
    liveKeys?: LiveKey[];
    /** Derived from `keys`. */
    ds: string[];
    /** Only what was validated, or given as `parent-ds`. */
    parentDs: string[];
    findings: Finding[];
    dnskey: string[];
    cds: string[];
    missingDs: string[];
    orphanDs: string[];
    /** The keys whose signatures over the key set verified, or whose private halves opened and sign it. */
    keyTags: number[];
    /** The files that this run wrote or removed. */
    files: string[];
    /** In a dry run, what a real one would do. */
    planned?: PlannedEffect[];
    /** Absent where nothing was. */
    withheld?: WithheldEffect[];
    changes: KeyChange[];
    schedule: KeySchedule[];
    /** Where rollovers are turned on. */
    rollover?: RolloverReport;
}
export interface Shard {
    /** From 1. */
    index: number;
    count: number;
    /** A digest of the whole list of zones, so that parts of different runs are not mixed. */
    zones: string;
}
export interface Report {
    version: typeof REPORT_VERSION;
    now: string;
    /** The worst zone's. */
    status: Status;
    shard?: Shard;
    /** Those that belong to no one zone. */
    findings: Finding[];
    /** In a dry run, what a real one would do at the forge. */
    planned?: PlannedEffect[];
    zones: ZoneReport[];
}

import type { Code, Severity } from './codes.js';
/** Worst first. */
export declare const STATUSES: readonly ["bogus", "indeterminate", "insecure", "unchecked", "secure"];
export type Status = (typeof STATUSES)[number];
export declare const SEVERITIES: readonly Severity[];
/** `first` takes a zone from no DS to its first. */
export type RolloverKind = 'ksk' | 'zsk' | 'csk' | 'algorithm' | 'first';
export interface Finding {
    code: Code;
    severity: Severity;
    message: string;
    /** Lines after the first are DNS records. */
    remedy: string;
    keyTag?: number;
    file?: string;
    line?: number;
    /** For a finding about a future moment, in ISO 8601. */
    at?: string;
    /** The time by which to act, in ISO 8601. */
    actBy?: string;
    /** The kind of rollover whose stage or wait the finding tells. */
    rollover?: RolloverKind;
    /** The index of its cause among the zone's findings. A cause follows from nothing, and is at least as severe. */
    followsFrom?: number;
}
/** What a change does to one key. */
export interface KeyChange {
    change: 'added' | 'removed' | 'revoked' | 'rescheduled';
    keyTag: number;
    algorithm: number;
    flags: number;
    /** The dates that differ, in words. */
    detail: string;
}
export type FailOn = 'error' | 'warning' | 'never';
export interface Ignored {
    code: Code;
    zone: string | undefined;
}

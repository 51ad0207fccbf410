export type { Code, Severity } from './checks/codes.js';
export type { Finding, KeyChange, Status } from './checks/verdict.js';
export { check, exitStatus, plan } from './library/check.js';
export { type DsOptions, Keyset, type ReadOptions, type SignOptions } from './library/keyset.js';
export type { CheckOptions } from './library/options.js';
export type { DnskeyRecord, DsRecord, Moment, RrsigRecord } from './library/records.js';
export { type ErrorCode, KeysetError, type Place } from './base/error.js';
export type { KeyReport, KeySchedule, LiveKey, PlannedEffect, Report, Shard, WithheldEffect, ZoneReport, } from './report/model.js';

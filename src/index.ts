export type { Code, Severity } from './checks/codes.ts';
export type { Finding, KeyChange, Status } from './checks/verdict.ts';
export { check, exitStatus, plan } from './library/check.ts';
export { type DsOptions, Keyset, type ReadOptions, type SignOptions } from './library/keyset.ts';
export type { CheckOptions } from './library/options.ts';
export type { DnskeyRecord, DsRecord, Moment, RrsigRecord } from './library/records.ts';
export { type ErrorCode, KeysetError, type Place } from './base/error.ts';
export type {
  KeyReport,
  KeySchedule,
  LiveKey,
  PlannedEffect,
  Report,
  Shard,
  WithheldEffect,
  ZoneReport,
} from './report/model.ts';

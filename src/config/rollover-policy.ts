// The inputs of rollovers.
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { parseDuration } from '../base/time.ts';
import { algorithmOf } from '../crypto/algorithms.ts';
import { type Role, ROLES, type RolloverPolicy } from '../plan/rollover/moves.ts';
import { algorithmNumber } from '../records/types.ts';
import type { Reader } from './reader.ts';

function parseLifetime(text: string): number {
  const seconds = text.toLowerCase() === 'unlimited' ? Infinity : parseDuration(text);
  if (seconds === 0) throw new KeysetError('It must be longer than 0, or unlimited.');
  return seconds;
}

function parseAlgorithm(text: string): number {
  const algorithm = algorithmOf(algorithmNumber(text) ?? 0);
  if (algorithm && algorithm.use !== 'forbidden') return algorithm.number;
  throw new KeysetError(
    `${quoted(text)} is not an algorithm to sign with (RFC 9904). Use ECDSAP256SHA256, ED25519 or RSASHA256.`,
  );
}

function parseRole(text: string): Role {
  const role = ROLES.find((one) => one === text.toLowerCase());
  if (!role) throw new KeysetError(`${quoted(text)} is not ksk, zsk or csk.`);
  return role;
}

/** Undefined unless an input turns the planner on. The others would then do nothing, and are refused. */
export function parseRolloverPolicy(
  read: Reader,
  waits: Pick<RolloverPolicy, 'margin' | 'horizon'>,
): RolloverPolicy | undefined {
  const lifetimes: RolloverPolicy['lifetimes'] = {};
  for (const role of ROLES) {
    const lifetime = read.maybe(`${role}-lifetime`, parseLifetime);
    if (lifetime !== undefined) lifetimes[role] = lifetime;
  }
  const algorithm = read.maybe('algorithm', parseAlgorithm);
  const start = read.maybe('start', parseRole);
  const dnskeyTtl = read.maybe('dnskey-ttl', parseDuration);
  const resignTime = read.maybe('resign-time', parseDuration);
  if (Object.keys(lifetimes).length > 0 || (algorithm ?? start) !== undefined) {
    if (read.text('keys') === undefined)
      throw new KeysetError('Rollovers need a folder of key files. Give it, even if it is empty.', { file: 'keys' });
    return { lifetimes, algorithm, start, dnskeyTtl, resignTime, ...waits };
  }
  const idle = (['dnskey-ttl', 'resign-time', 'encrypt-to', 'ds-update', 'ds-command'] as const).find((name) =>
    read.text(name),
  );
  if (idle)
    throw new KeysetError('It is for rollovers, which are off. Give a lifetime, even unlimited.', { file: idle });
  return undefined;
}

import type { Dnskey } from '../records/dnskey.ts';
import { algorithmOf } from './algorithms.ts';

/** The EdDSA keys that are no point of their curve. OpenSSL takes any octets, so the curve package is loaded for them. */
export async function offCurveKeys(keys: readonly Dnskey[]): Promise<Dnskey[]> {
  const found: Dnskey[] = [];
  for (const key of keys) {
    const algorithm = algorithmOf(key.algorithm);
    if (algorithm?.family !== 'eddsa') continue;
    const { isEdwardsPoint } = await import('./curves.ts');
    if (!isEdwardsPoint(algorithm.curve.name, key.publicKey)) found.push(key);
  }
  return found;
}

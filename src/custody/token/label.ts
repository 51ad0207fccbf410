import { algorithmOf } from '../../crypto/algorithms.ts';
import { rsaParts } from '../../crypto/public-key.ts';
import type { KeyFields } from '../../crypto/signer.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import { formatUri, type Pkcs11Uri } from './uri.ts';

/** The fields of a .private file whose key stays in a token. BIND ends each text with a NUL. */
export function labelFields({ algorithm, publicKey }: Dnskey, label: string, uri: Pkcs11Uri): KeyFields {
  const stored = uri.pinValue === undefined && uri.modulePath === undefined ? label : formatUri(uri);
  const rsa = algorithmOf(algorithm)?.family === 'rsa' ? rsaParts(publicKey) : undefined;
  const numbers: [string, Buffer][] = rsa
    ? [
        ['Modulus', rsa.modulus],
        ['PublicExponent', rsa.exponent],
      ]
    : [];
  return new Map([...numbers, ['Engine', Buffer.from('pkcs11\0')], ['Label', Buffer.from(`${stored}\0`)]]);
}

export function labelWarnings({ pinValue }: Pkcs11Uri): string[] {
  return pinValue === undefined
    ? []
    : [
        'The pin-value is dropped, so that the PIN is not written to disk. To sign, give it as PKCS11_PIN or pkcs11-pin.',
      ];
}

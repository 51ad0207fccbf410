// The private key of ECCGOST in a .private file: PKCS #8, as in RFC 5933 §2.2.
import { KeysetError } from '../base/error.ts';
import { der, derContents, derInteger, TAG } from '../crypto/der.ts';

export const GOST_FIELD = 'GostAsn1';
const SIZE = 32;
/** GOST R 34.10-2001, with CryptoPro's curve A and its hash parameters. */
const IDENTIFIER = Buffer.from('06062a8503020213301206072a85030202230106072a850302021e01', 'hex');

function pkcs8(key: Buffer): Buffer {
  return der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), der(TAG.SEQUENCE, IDENTIFIER), der(TAG.OCTET_STRING, key));
}

/** `secret` is big-endian. */
export function wrapGostKey(secret: Buffer): Buffer {
  return pkcs8(der(TAG.OCTET_STRING, Buffer.from(secret).reverse()));
}

/** OpenSSL's engine has written the number in three ways: little-endian in an OCTET STRING, as an INTEGER, and bare. */
export function unwrapGostKey(stored: Buffer): Buffer {
  const [, , key] = derContents(derContents(stored)[0] ?? Buffer.alloc(0));
  if (key && pkcs8(key).equals(stored)) {
    const inner = key.subarray(2);
    if (key.length === SIZE) return Buffer.from(key).reverse();
    if (key.equals(der(TAG.INTEGER, inner))) return inner;
    if (key.equals(der(TAG.OCTET_STRING, inner)) && inner.length === SIZE) return Buffer.from(inner).reverse();
  }
  throw new KeysetError(
    `The ${GOST_FIELD} field is not a GOST R 34.10-2001 key on CryptoPro's curve A, which ECCGOST takes. Copy it again, whole.`,
  );
}

// What a token tells of the public key that goes with a private one.
import pkcs11js, { type Handle } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { RSASHA256 } from '../crypto/algorithms.ts';
import { type PublicKey, rsaPublicKey } from '../crypto/public-key.ts';
import { curveOfParameters, type KeyObject, pointToPublicKey, toNumber } from './objects.ts';
import type { Clues } from './protocol.ts';
import type { Session } from './session.ts';

// A PKCS#11 3.0 number, which pkcs11js does not name.
const CKK_EC_EDWARDS = 0x40;

function isOfType(session: Session, object: Handle, ...types: number[]): boolean {
  const type = session.attribute(object, pkcs11js.CKA_KEY_TYPE);
  return type !== undefined && types.includes(Number(toNumber(type)));
}

/** Undefined for a key of a kind that DNSSEC does not use, and where the object does not name its curve. */
function algorithmIn(session: Session, object: Handle): number | undefined {
  if (isOfType(session, object, pkcs11js.CKK_RSA)) return RSASHA256;
  const parameters = session.attribute(object, pkcs11js.CKA_EC_PARAMS);
  return parameters && curveOfParameters(parameters)?.algorithm;
}

export function publicKeyIn(session: Session, object: Handle): PublicKey | undefined {
  const read = (type: number): Buffer | undefined => session.attribute(object, type);
  if (algorithmIn(session, object) === RSASHA256) {
    const exponent = read(pkcs11js.CKA_PUBLIC_EXPONENT);
    const modulus = read(pkcs11js.CKA_MODULUS);
    return exponent && modulus && { algorithm: RSASHA256, publicKey: rsaPublicKey(exponent, modulus) };
  }
  const parameters = read(pkcs11js.CKA_EC_PARAMS);
  const found = parameters && curveOfParameters(parameters);
  const point = found && read(pkcs11js.CKA_EC_POINT);
  return point && { algorithm: found.algorithm, publicKey: pointToPublicKey(point, found.curve) };
}

/** The public object whose label and id are this key's, and no other key's. */
function onlyHalf(session: Session, { label, id }: KeyObject): KeyObject | undefined {
  const named = (kind: number): KeyObject[] => session.matching(kind, { object: label, id });
  const [half, other] = named(pkcs11js.CKO_PUBLIC_KEY);
  return other || named(pkcs11js.CKO_PRIVATE_KEY).length > 1 ? undefined : half;
}

export function cluesTo(session: Session, key: KeyObject): Clues {
  const own = algorithmIn(session, key.handle);
  // PKCS#11 gives an RSA private key its public numbers. Few tokens do the same for a curve's point.
  const sources = own === RSASHA256 ? [key, onlyHalf(session, key)] : [onlyHalf(session, key), key];
  for (const source of sources) {
    const found = source && publicKeyIn(session, source.handle);
    if (found && found.algorithm === (own ?? found.algorithm)) return { ...found, maybe: [] };
  }
  const maybe = session
    .matching(pkcs11js.CKO_PUBLIC_KEY, {})
    .filter(({ label, id }) => label === key.label || (id !== '' && id === key.id))
    .flatMap(({ handle }) => publicKeyIn(session, handle) ?? []);
  const namesNoCurve =
    isOfType(session, key.handle, pkcs11js.CKK_EC, CKK_EC_EDWARDS) &&
    !session.attribute(key.handle, pkcs11js.CKA_EC_PARAMS);
  return {
    algorithm: namesNoCurve ? maybe.find(({ algorithm }) => algorithm !== RSASHA256)?.algorithm : own,
    publicKey: undefined,
    maybe,
  };
}

export function publicKeyOfNew(session: Session, half: Handle): PublicKey {
  const found = publicKeyIn(session, half);
  if (found) return found;
  throw new KeysetError('The token shows no public key for the pair that it made. Try another algorithm.');
}

// What a token tells of the public key that goes with a private one.
import pkcs11js, { type Handle } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { type Algorithm, ALGORITHMS, type Curve, RSASHA256 } from '../crypto/algorithms.ts';
import { type PublicKey, rsaPublicKey } from '../crypto/public-key.ts';
import { type KeyObject, toNumber } from './objects.ts';
import type { Candidate } from './pairing.ts';
import type { Session } from './session.ts';

// A PKCS#11 3.0 number, which pkcs11js does not name.
const CKK_EC_EDWARDS = 0x40;

function isOfType(session: Session, object: Handle, ...types: number[]): boolean {
  const type = session.attribute(object, pkcs11js.CKA_KEY_TYPE);
  return type !== undefined && types.includes(Number(toNumber(type)));
}

/** Edwards parameters come as an object identifier or as a name. */
function curveIn(session: Session, object: Handle): Extract<Algorithm, { curve: Curve }> | undefined {
  const parameters = session.attribute(object, pkcs11js.CKA_EC_PARAMS);
  const oid = parameters?.toString('hex');
  const name = parameters?.subarray(2).toString().replace('edwards', 'Ed');
  return ALGORITHMS.filter((row) => 'curve' in row).find(({ curve }) => curve.oid === oid || curve.name === name);
}

export function publicKeyIn(session: Session, object: Handle): PublicKey | undefined {
  const read = (type: number): Buffer | undefined => session.attribute(object, type);
  if (isOfType(session, object, pkcs11js.CKK_RSA)) {
    const exponent = read(pkcs11js.CKA_PUBLIC_EXPONENT);
    const modulus = read(pkcs11js.CKA_MODULUS);
    return exponent && modulus && { algorithm: RSASHA256, publicKey: rsaPublicKey(exponent, modulus) };
  }
  const algorithm = curveIn(session, object);
  const point = algorithm && read(pkcs11js.CKA_EC_POINT);
  if (!point) return undefined;
  // CKA_EC_POINT is DER-wrapped on some tokens and raw on others, and a raw key can look like DER: only length tells.
  const size = algorithm.curve.publicKeySize;
  if (point.length < size || point.length > size + 3)
    throw new KeysetError("The token's public key has a length that does not fit its curve.");
  return { algorithm: algorithm.number, publicKey: point.subarray(-size) };
}

/** The public object whose label and id are this key's, and no other key's. */
function onlyHalf(session: Session, { label, id }: KeyObject): KeyObject | undefined {
  const named = (kind: number): KeyObject[] => session.matching(kind, { object: label, id });
  const [half, other] = named(pkcs11js.CKO_PUBLIC_KEY);
  return other || named(pkcs11js.CKO_PRIVATE_KEY).length > 1 ? undefined : half;
}

export function cluesTo(session: Session, key: KeyObject): Pick<Candidate, 'algorithm' | 'publicKey' | 'maybe'> {
  const own = isOfType(session, key.handle, pkcs11js.CKK_RSA) ? RSASHA256 : curveIn(session, key.handle)?.number;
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
  const algorithm = namesNoCurve ? maybe.find((one) => one.algorithm !== RSASHA256)?.algorithm : own;
  return { algorithm, publicKey: undefined, maybe };
}

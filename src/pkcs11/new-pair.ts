// Makes a pair in a token, with the first template that the token takes.
import { randomBytes, randomInt } from 'node:crypto';
import pkcs11js, { type KeyPair, type Template } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { type Algorithm, describeAlgorithm } from '../crypto/algorithms.ts';
import { knownAlgorithm } from './objects.ts';
import { formatUri, type KeyQuery } from './query.ts';
import { patiently, resultOf, type Session } from './session.ts';

/** nShield and YubiHSM need CKA_PRIVATE=false on the public half, and AWS CloudHSM refuses it. YubiHSM's ids have 2 octets. */
const VARIANTS = [
  { open: true, shortId: false },
  { open: false, shortId: false },
  { open: true, shortId: true },
  { open: false, shortId: true },
];
/** The answers that say that nothing was made, and that the request was the cause. */
const REFUSAL = /^CKR_(ATTRIBUTE_|TEMPLATE_|MECHANISM_|ARGUMENTS_BAD|DATA_LEN_RANGE|FUNCTION_NOT_SUPPORTED)/;
const HALVES = [pkcs11js.CKO_PRIVATE_KEY, pkcs11js.CKO_PUBLIC_KEY];
// The last is a PKCS#11 3.0 number, which pkcs11js does not name.
const MECHANISMS = { rsa: pkcs11js.CKM_RSA_PKCS_KEY_PAIR_GEN, ecdsa: pkcs11js.CKM_EC_KEY_PAIR_GEN, eddsa: 0x1055 };
/** The private half only signs, and can never leave the token. */
const PRIVATE_HALF = [
  { type: pkcs11js.CKA_PRIVATE, value: true },
  { type: pkcs11js.CKA_SIGN, value: true },
  { type: pkcs11js.CKA_SENSITIVE, value: true },
  { type: pkcs11js.CKA_EXTRACTABLE, value: false },
  { type: pkcs11js.CKA_DECRYPT, value: false },
  { type: pkcs11js.CKA_UNWRAP, value: false },
];

type TokenAlgorithm = Exclude<Algorithm, { family: 'dsa' | 'gost' }>;

function publicHalf(algorithm: TokenAlgorithm, bits: number): Template {
  const verifies = { type: pkcs11js.CKA_VERIFY, value: true };
  if (algorithm.family !== 'rsa')
    return [verifies, { type: pkcs11js.CKA_EC_PARAMS, value: Buffer.from(algorithm.curve.oid, 'hex') }];
  const exponent = { type: pkcs11js.CKA_PUBLIC_EXPONENT, value: Buffer.from([1, 0, 1]) };
  return [verifies, { type: pkcs11js.CKA_MODULUS_BITS, value: bits }, exponent];
}

function isTaken(session: Session, query: KeyQuery): boolean {
  return HALVES.some((kind) => session.matching(kind, query).length > 0);
}

function freeShortId(session: Session): string {
  const taken = new Set(HALVES.flatMap((kind) => session.matching(kind, {})).map(({ id }) => id));
  // YubiHSM keeps 0000 and ffff for itself.
  const count = 0xfffe;
  const start = randomInt(0xfffe);
  for (let step = 0; step < count; step++) {
    const id = (1 + ((start + step) % count)).toString(16).padStart(4, '0');
    if (!taken.has(id)) return id;
  }
  throw new KeysetError('The token has no free id of 2 octets. Remove keys that are no longer used.');
}

/** A request that ended in an error may still have been carried out. */
function madeAnyway(session: Session, object: string): KeyPair | undefined {
  session.forgetObjects();
  const [privateKey, publicKey] = HALVES.map((kind) => session.matching(kind, { object })[0]?.handle);
  if (privateKey && publicKey) return { privateKey, publicKey };
  if (!privateKey && !publicKey) return undefined;
  throw new KeysetError(
    `The token failed after it made half of ${formatUri({ query: { object } })}. Remove that half.`,
  );
}

/** All that can be checked without making the pair. */
export function checkNewPair(session: Session, query: KeyQuery, number: number): TokenAlgorithm {
  const { object, id } = query;
  if (object === undefined) throw new KeysetError('The URI needs object=LABEL, to name the new key.');
  if (isTaken(session, { object }) || (id && isTaken(session, { id })))
    throw new KeysetError(
      `The token already has a key with the label or id of ${formatUri({ query })}. Choose another.`,
    );
  const algorithm = knownAlgorithm(number);
  if (algorithm.family !== 'dsa' && algorithm.family !== 'gost') return algorithm;
  throw new KeysetError(`${algorithm.family.toUpperCase()} keys cannot be made in a token. Choose another algorithm.`);
}

export function makePair(session: Session, query: KeyQuery, number: number, bits: number): KeyPair {
  const algorithm = checkNewPair(session, query, number);
  const { object = '', id } = query;
  const causes = new Set<string>();
  for (const { open, shortId } of VARIANTS.filter((variant) => id === undefined || !variant.shortId)) {
    const newId = id ?? (shortId ? freeShortId(session) : randomBytes(16).toString('hex'));
    const common = [
      { type: pkcs11js.CKA_TOKEN, value: true },
      { type: pkcs11js.CKA_LABEL, value: Buffer.from(object) },
      { type: pkcs11js.CKA_ID, value: Buffer.from(newId, 'hex') },
    ];
    const shown: Template = [...common, ...publicHalf(algorithm, bits)];
    if (open) shown.push({ type: pkcs11js.CKA_PRIVATE, value: false });
    const generate = (): KeyPair => session.generate(MECHANISMS[algorithm.family], shown, [...common, ...PRIVATE_HALF]);
    try {
      return patiently((again) => (again ? madeAnyway(session, object) : undefined) ?? generate());
    } catch (error) {
      if (!REFUSAL.test(resultOf(error))) throw error;
      causes.add(resultOf(error));
    }
  }
  const orId = id === undefined ? '' : 'Leave out id, in case the token refuses its length. Or else: ';
  throw new KeysetError(
    `The token makes no key of ${describeAlgorithm(number)} from a standard template (${[...causes].join(', ')}). ${orId}Make the key with the vendor's tool, and then its files with keyfromlabel.`,
  );
}

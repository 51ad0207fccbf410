// Makes a pair in a token, with the first template that the token takes.
import { randomBytes, randomInt } from 'node:crypto';
import pkcs11js, { type KeyPair } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { describeAlgorithm } from '../crypto/algorithms.ts';
import { knownAlgorithm, pairTemplates } from './objects.ts';
import { formatUri, type KeyQuery } from './query.ts';
import { patiently, resultOf } from './results.ts';
import type { Session } from './session.ts';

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
export function checkNewPair(session: Session, query: KeyQuery, algorithm: number): void {
  const { object, id } = query;
  if (object === undefined) throw new KeysetError('The URI needs object=LABEL, to name the new key.');
  if (isTaken(session, { object }) || (id && isTaken(session, { id })))
    throw new KeysetError(
      `The token already has a key with the label or id of ${formatUri({ query })}. Choose another.`,
    );
  // It throws for an algorithm that no token makes keys for.
  pairTemplates(knownAlgorithm(algorithm), 0, object, Buffer.alloc(0), false);
}

export function makePair(session: Session, query: KeyQuery, algorithm: number, bits: number): KeyPair {
  checkNewPair(session, query, algorithm);
  const { object = '', id } = query;
  const causes = new Set<string>();
  for (const { open, shortId } of VARIANTS.filter((variant) => id === undefined || !variant.shortId)) {
    const newId = id ?? (shortId ? freeShortId(session) : randomBytes(16).toString('hex'));
    const templates = pairTemplates(knownAlgorithm(algorithm), bits, object, Buffer.from(newId, 'hex'), open);
    try {
      return patiently((again) => (again ? madeAnyway(session, object) : undefined) ?? session.generate(templates));
    } catch (error) {
      if (!REFUSAL.test(resultOf(error))) throw error;
      causes.add(resultOf(error));
    }
  }
  const orId = id === undefined ? '' : 'Leave out id, in case the token refuses its length. Or else: ';
  throw new KeysetError(
    `The token makes no key of ${describeAlgorithm(algorithm)} from a standard template (${[...causes].join(', ')}). ${orId}Make the key with the vendor's tool, and then its files with keyfromlabel.`,
  );
}

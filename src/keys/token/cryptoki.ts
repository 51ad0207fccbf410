import { randomBytes } from 'node:crypto';
import { endianness } from 'node:os';
import pkcs11js, { type Handle } from 'pkcs11js';
import { causeOf, KeysetError } from '../../base/error.ts';
import { cached, listed } from '../../base/lists.ts';
import { type Algorithm, algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { toBigInt } from '../../crypto/der.ts';
import { type KeyObject, pairTemplates, signingInput } from './objects.ts';
import type { Operations, TokenKey } from './protocol.ts';
import { Session } from './session.ts';
import { formatUri, type KeyQuery, TOKEN_ATTRIBUTES } from './uri.ts';

const LONGEST_SIGNATURE = 1024;

type Token = Record<(typeof TOKEN_ATTRIBUTES)[number], string> & { slot: Handle };

function describe(tokens: readonly Token[]): string {
  return listed(
    tokens.map((token) => `"${token.token}" (serial ${token.serial}, slot-id ${token['slot-id']})`).sort(),
    20,
  );
}

function knownAlgorithm(number: number): Algorithm {
  const algorithm = algorithmOf(number);
  if (!algorithm) throw new KeysetError(`A token cannot be used with ${describeAlgorithm(number)}.`);
  return algorithm;
}

/** One PKCS#11 module. It runs in the worker process. */
export class Cryptoki implements Operations {
  private readonly pkcs11 = new pkcs11js.PKCS11();
  private tokens: Token[] = [];
  private readonly sessions = new Map<Token, Session>();
  private readonly keys: { session: Session; object: KeyObject }[] = [];

  open(module: string): boolean {
    try {
      this.pkcs11.load(module);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} cannot be loaded (${causeOf(error)}). Set pkcs11-module to the provider's library.`,
      );
    }
    try {
      this.pkcs11.C_Initialize();
      this.tokens = this.pkcs11.C_GetSlotList(true).flatMap((slot) => this.tokenIn(slot));
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} did not start (${causeOf(error)}). Check its settings; SoftHSMv2 needs softhsm-token or SOFTHSM2_CONF.`,
      );
    }
    return true;
  }

  private tokenIn(slot: Handle): Token[] {
    const token = this.pkcs11.C_GetTokenInfo(slot);
    if (!(token.flags & pkcs11js.CKF_TOKEN_INITIALIZED)) return [];
    const { slotDescription, manufacturerID } = this.pkcs11.C_GetSlotInfo(slot);
    return [
      {
        slot,
        token: token.label.trimEnd(),
        manufacturer: token.manufacturerID.trimEnd(),
        serial: token.serialNumber.trimEnd(),
        model: token.model.trimEnd(),
        'slot-id': toBigInt(endianness() === 'LE' ? Buffer.from(slot).reverse() : slot).toString(),
        'slot-description': slotDescription.trimEnd(),
        'slot-manufacturer': manufacturerID.trimEnd(),
      },
    ];
  }

  /** Settles on one token before any login, so that a PIN is never tried on a token that it is not for. */
  private sessionFor(query: KeyQuery, pin: string | undefined, writable: boolean): Session {
    const open = (token: Token): Session =>
      cached(this.sessions, token, () => new Session(this.pkcs11, token.slot, token.token, writable));
    const fitting = this.tokens.filter((token) =>
      TOKEN_ATTRIBUTES.every((name) => (query[name] ?? token[name]) === token[name]),
    );
    if (fitting.length === 0)
      throw new KeysetError(`No token fits ${formatUri({ query })}. The module has: ${describe(this.tokens)}.`);
    const [token, other] =
      fitting.length === 1
        ? fitting
        : fitting.filter((one) => open(one).matching(pkcs11js.CKO_PUBLIC_KEY, query).length > 0);
    if (!token || other)
      throw new KeysetError(
        `${formatUri({ query })} fits several tokens: ${describe(fitting)}. Add token or serial to choose one.`,
      );
    open(token).logIn(pin);
    return open(token);
  }

  find(query: KeyQuery, pin: string | undefined): TokenKey {
    const session = this.sessionFor(query, pin, false);
    const object = session.privateKey(query);
    return { ...session.publicKey(object), handle: this.keys.push({ session, object }) - 1 };
  }

  generate(query: KeyQuery, pin: string | undefined, algorithm: number, bits: number): TokenKey {
    const { object, id } = query;
    if (object === undefined) throw new KeysetError('The URI needs object=LABEL, to name the new key.');
    const session = this.sessionFor(query, pin, true);
    const taken = (other: KeyQuery): boolean =>
      [pkcs11js.CKO_PRIVATE_KEY, pkcs11js.CKO_PUBLIC_KEY].some((kind) => session.matching(kind, other).length > 0);
    if (taken({ object }) || (id && taken({ id })))
      throw new KeysetError(
        `The token already has a key with the label or id of ${formatUri({ query })}. Choose another.`,
      );
    const newId = id ?? randomBytes(16).toString('hex');
    const templates = pairTemplates(knownAlgorithm(algorithm), bits, object, Buffer.from(newId, 'hex'));
    session.addPair(this.pkcs11.C_GenerateKeyPair(session.handle, ...templates), object, newId);
    return this.find(query, pin);
  }

  destroy(handle: number): boolean {
    const { session, object } = this.key(handle);
    for (const half of [session.publicHalf(object), object])
      if (half) this.pkcs11.C_DestroyObject(session.handle, half.handle);
    session.forgetObjects();
    return true;
  }

  sign(handle: number, algorithm: number, data: Buffer): Buffer {
    const { session, object } = this.key(handle);
    const { mechanism, input } = signingInput(knownAlgorithm(algorithm), data);
    this.pkcs11.C_SignInit(session.handle, { mechanism }, object.handle);
    return this.pkcs11.C_Sign(session.handle, input, Buffer.alloc(LONGEST_SIGNATURE));
  }

  close(): boolean {
    this.pkcs11.C_Finalize();
    return true;
  }

  private key(handle: number): { session: Session; object: KeyObject } {
    const key = this.keys[handle];
    if (!key) throw new Error('unknown key handle');
    return key;
  }
}

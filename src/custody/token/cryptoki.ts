import pkcs11js, { type Handle } from 'pkcs11js';
import { KeysetError } from '../../base/error.ts';
import { cached, listed } from '../../base/lists.ts';
import { type Algorithm, algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { makePair } from './new-pair.ts';
import { signingInput, toNumber, withoutNul } from './objects.ts';
import type { Candidate, Operations, TokenKey } from './protocol.ts';
import { cluesTo, publicKeyOfNew } from './public-half.ts';
import { patiently, resultOf } from './results.ts';
import { nameOf, Session } from './session.ts';
import { formatUri, type KeyQuery, TOKEN_ATTRIBUTES } from './uri.ts';

/** OpenSC answers so for another kind of card in a reader, and for one that was just pulled. */
const NO_TOKEN = /^CKR_TOKEN_NOT_(RECOGNIZED|PRESENT)$/;

type Token = Record<(typeof TOKEN_ATTRIBUTES)[number], string> & { slot: Handle };

interface Key {
  session: Session;
  privateKey: Handle;
  /** Only of a pair that this process made. No other is ever destroyed. */
  publicKey?: Handle;
}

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
  private readonly keys: Key[] = [];
  private readonly passedOver: string[] = [];

  open(module: string): boolean {
    try {
      this.pkcs11.load(module);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} cannot be loaded (${resultOf(error)}). Set pkcs11-module to the provider's library.`,
      );
    }
    try {
      this.pkcs11.C_Initialize();
      this.tokens = patiently(() => this.pkcs11.C_GetSlotList(true)).flatMap((slot) => this.tokenIn(slot));
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} did not start (${resultOf(error)}). Check its settings; SoftHSMv2 needs softhsm-token or SOFTHSM2_CONF.`,
      );
    }
    return true;
  }

  private tokenIn(slot: Handle): Token[] {
    const id = toNumber(slot).toString();
    const text = (field: string): string => withoutNul(field).trimEnd();
    try {
      const token = patiently(() => this.pkcs11.C_GetTokenInfo(slot));
      if (!(token.flags & pkcs11js.CKF_TOKEN_INITIALIZED)) return [];
      const { slotDescription, manufacturerID } = patiently(() => this.pkcs11.C_GetSlotInfo(slot));
      return [
        {
          slot,
          token: text(token.label),
          manufacturer: text(token.manufacturerID),
          serial: text(token.serialNumber),
          model: text(token.model),
          'slot-id': id,
          'slot-description': text(slotDescription),
          'slot-manufacturer': text(manufacturerID),
        },
      ];
    } catch (error) {
      if (!NO_TOKEN.test(resultOf(error))) throw error;
      this.passedOver.push(` Slot ${id} answered ${resultOf(error)}.`);
      return [];
    }
  }

  /** Settles on one token before any login, so that a PIN is never tried on a token that it is not for. */
  private sessionFor(query: KeyQuery, pin: string | undefined): Session {
    const open = (token: Token): Session =>
      cached(this.sessions, token, () => new Session(this.pkcs11, token.slot, token.token));
    const fitting = this.tokens.filter((token) =>
      TOKEN_ATTRIBUTES.every((name) => withoutNul(query[name] ?? token[name]) === token[name]),
    );
    if (fitting.length === 0)
      throw new KeysetError(
        `No token fits ${formatUri({ query })}. The module has: ${describe(this.tokens)}.${this.passedOver.join('')}`,
      );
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

  find(query: KeyQuery, pin: string | undefined): Candidate[] {
    const session = this.sessionFor(query, pin);
    return session.privateKeys(query).map((object) => ({
      ...cluesTo(session, object),
      name: nameOf(object),
      signs: session.flag(object.handle, pkcs11js.CKA_SIGN) ?? true,
      handle: this.keys.push({ session, privateKey: object.handle }) - 1,
    }));
  }

  generate(query: KeyQuery, pin: string | undefined, algorithm: number, bits: number): TokenKey {
    const { object } = query;
    if (object === undefined) throw new KeysetError('The URI needs object=LABEL, to name the new key.');
    const session = this.sessionFor(query, pin);
    const pair = makePair(session, { ...query, object }, knownAlgorithm(algorithm), bits);
    try {
      return { ...publicKeyOfNew(session, pair.publicKey), handle: this.keys.push({ session, ...pair }) - 1 };
    } catch (error) {
      session.destroy(pair);
      throw error;
    }
  }

  destroy(handle: number): boolean {
    const { session, privateKey, publicKey } = this.key(handle);
    if (!publicKey) throw new Error('not a key that was made here');
    session.destroy({ privateKey, publicKey });
    return true;
  }

  sign(handle: number, algorithm: number, data: Buffer): Buffer {
    const { session, privateKey } = this.key(handle);
    const { mechanism, input } = signingInput(knownAlgorithm(algorithm), data);
    return session.sign(privateKey, mechanism, input);
  }

  close(): boolean {
    this.pkcs11.C_Finalize();
    return true;
  }

  private key(handle: number): Key {
    const key = this.keys[handle];
    if (!key) throw new Error('unknown key handle');
    return key;
  }
}

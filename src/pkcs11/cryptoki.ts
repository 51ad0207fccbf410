import pkcs11js, { type Handle } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { cached, listed } from '../base/lists.ts';
import { makePair } from './new-pair.ts';
import { knownAlgorithm, signingInput, toNumber, withoutNul } from './objects.ts';
import type { Candidate, TokenKey } from './pairing.ts';
import { cluesTo, publicKeyIn } from './public-half.ts';
import { formatUri, type KeyQuery, TOKEN_ATTRIBUTES } from './query.ts';
import { nameOf, patiently, resultOf, Session } from './session.ts';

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
  const names = tokens.map((token) => `"${token.token}" (serial ${token.serial}, slot-id ${token['slot-id']})`);
  return listed(names.sort(), 20);
}

/** One PKCS#11 module. It runs in the worker process. */
export class Cryptoki {
  private readonly pkcs11 = new pkcs11js.PKCS11();
  private tokens: Token[] = [];
  private readonly sessions = new Map<Token, Session>();
  private readonly keys: Key[] = [];
  private readonly passedOver: string[] = [];

  open(module: string): void {
    try {
      this.pkcs11.load(module);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} cannot be loaded (${resultOf(error)}). Set pkcs11-module to the provider's library.`,
      );
    }
    try {
      this.pkcs11.C_Initialize();
      this.tokens = patiently(() => this.pkcs11.C_GetSlotList(true)).flatMap((slot) => this.tokenIn(slot) ?? []);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module} did not start (${resultOf(error)}). Check its settings; SoftHSMv2 needs softhsm-token or SOFTHSM2_CONF.`,
      );
    }
  }

  private tokenIn(slot: Handle): Token | undefined {
    const id = toNumber(slot).toString();
    const text = (field: string): string => withoutNul(field).trimEnd();
    try {
      const token = patiently(() => this.pkcs11.C_GetTokenInfo(slot));
      if (!(token.flags & pkcs11js.CKF_TOKEN_INITIALIZED)) return undefined;
      const { slotDescription, manufacturerID } = patiently(() => this.pkcs11.C_GetSlotInfo(slot));
      return {
        slot,
        token: text(token.label),
        manufacturer: text(token.manufacturerID),
        serial: text(token.serialNumber),
        model: text(token.model),
        'slot-id': id,
        'slot-description': text(slotDescription),
        'slot-manufacturer': text(manufacturerID),
      };
    } catch (error) {
      if (!NO_TOKEN.test(resultOf(error))) throw error;
      this.passedOver.push(` Slot ${id} answered ${resultOf(error)}.`);
      return undefined;
    }
  }

  /** The session with the one token that `query` fits. */
  sessionFor(query: KeyQuery): Session {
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
    return open(token);
  }

  find(session: Session, query: KeyQuery): Candidate[] {
    return session.privateKeys(query).map((object) => ({
      ...cluesTo(session, object),
      name: nameOf(object),
      signs: session.flag(object.handle, pkcs11js.CKA_SIGN) ?? true,
      handle: this.keys.push({ session, privateKey: object.handle }) - 1,
    }));
  }

  generate(session: Session, query: KeyQuery, algorithm: number, bits: number): TokenKey {
    const pair = makePair(session, query, algorithm, bits);
    try {
      const key = publicKeyIn(session, pair.publicKey);
      if (key) return { ...key, handle: this.keys.push({ session, ...pair }) - 1 };
      throw new KeysetError('The token shows no public key for the pair that it made. Try another algorithm.');
    } catch (error) {
      session.destroy(pair);
      throw error;
    }
  }

  destroy(handle: number): void {
    const { session, privateKey, publicKey } = this.key(handle);
    if (!publicKey) throw new Error('not a key that was made here');
    session.destroy({ privateKey, publicKey });
  }

  sign(handle: number, algorithm: number, data: Buffer, logInAgain: (session: Session) => void): Buffer {
    const { session, privateKey } = this.key(handle);
    const { mechanism, input } = signingInput(knownAlgorithm(algorithm), data);
    return session.sign(privateKey, mechanism, input, logInAgain);
  }

  close(): void {
    this.pkcs11.C_Finalize();
  }

  private key(handle: number): Key {
    const key = this.keys[handle];
    if (!key) throw new Error('unknown key handle');
    return key;
  }
}

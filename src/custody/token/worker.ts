// The entry of the process that loads a PKCS#11 module. A vendor's module may crash or hang, and must not take the run with it.
// Of the code in that process, only this file sees the PIN.
import pkcs11js from 'pkcs11js';
import { KeysetError } from '../../base/error.ts';
import { Cryptoki } from '../../pkcs11/cryptoki.ts';
import { checkNewPair } from '../../pkcs11/new-pair.ts';
import type { KeyQuery } from '../../pkcs11/query.ts';
import { resultOf, type Session } from '../../pkcs11/session.ts';

type Pin = string | undefined;

const cryptoki = new Cryptoki();
const pins = new Map<Session, Pin>();
/** A refusal, whatever its cause, is remembered and never tried again: retries lock tokens. */
const refusals = new Map<Session, KeysetError>();

function present(session: Session, user: number, pin: Pin): void {
  const { pkcs11, handle, name } = session;
  const earlier = refusals.get(session);
  if (earlier) throw earlier;
  if (pin === undefined)
    throw new KeysetError(`Token "${name}" needs a PIN. Give it as pkcs11-pin (PKCS11_PIN on the command line).`);
  try {
    pkcs11.C_Login(handle, user, pin);
  } catch (error) {
    const cause = resultOf(error);
    const what = user === pkcs11js.CKU_USER ? 'token' : 'a key that asks for it at each signature, in token';
    const refusal = new KeysetError(
      /PIN_(INCORRECT|INVALID|LEN_RANGE)/.test(cause)
        ? `The PIN is wrong for ${what} "${name}". It was tried once, since more tries can lock the token. Correct it before the next run.`
        : `Token "${name}" refused the login (${cause}). If it is locked, its security officer must reset the PIN.`,
    );
    refusals.set(session, refusal);
    throw refusal;
  }
}

/** The token is settled on before any login, so that a PIN is never tried on a token that it is not for. */
function logIn(query: KeyQuery, pin: Pin): Session {
  const session = cryptoki.sessionFor(query);
  if (pins.has(session) || (pin === undefined && !session.needsLogin())) return session;
  present(session, pkcs11js.CKU_USER, pin);
  pins.set(session, pin);
  session.forgetObjects();
  return session;
}

function logInAgain(session: Session): void {
  present(session, pkcs11js.CKU_CONTEXT_SPECIFIC, pins.get(session));
}

const OPERATIONS = {
  open: (module: string) => cryptoki.open(module),
  find: (query: KeyQuery, pin: Pin) => cryptoki.find(logIn(query, pin), query),
  check: (query: KeyQuery, pin: Pin, algorithm: number) => void checkNewPair(logIn(query, pin), query, algorithm),
  generate: (query: KeyQuery, pin: Pin, algorithm: number, bits: number) =>
    cryptoki.generate(logIn(query, pin), query, algorithm, bits),
  destroy: (handle: number) => cryptoki.destroy(handle),
  sign: (handle: number, algorithm: number, data: Buffer) => cryptoki.sign(handle, algorithm, data, logInAgain),
  close: () => cryptoki.close(),
};

export type Operations = typeof OPERATIONS;
export type Reply = { result: unknown } | { error: string };

function answer(operation: keyof Operations, args: unknown[]): Reply {
  try {
    return { result: (OPERATIONS[operation] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof KeysetError) return { error: error.reason };
    return { error: `The token refused to ${operation} the key: ${resultOf(error)}.` };
  }
}

process.on('message', (request: Parameters<typeof answer>) => process.send?.(answer(...request)));

import pkcs11js, { type Handle, type KeyPair, type PKCS11 } from 'pkcs11js';
import { causeOf, KeysetError } from '../../base/error.ts';
import { cached, listed } from '../../base/lists.ts';
import { RSASHA256 } from '../../crypto/algorithms.ts';
import { rsaPublicKey } from '../../crypto/public-key.ts';
import { curveOfParameters, type KeyObject, pointToPublicKey } from './objects.ts';
import { formatUri, type KeyQuery } from './uri.ts';

function describe(keys: readonly KeyObject[]): string {
  return listed(
    keys
      .map(({ label, id }) => formatUri({ query: { object: label, ...(id ? { id } : {}) } }).slice('pkcs11:'.length))
      .sort(),
    20,
  );
}

/** The one session with one token. */
export class Session {
  readonly handle: Handle;
  private login: 'none' | 'done' | KeysetError = 'none';
  /** Listed once: a search for each of a thousand keys would take quadratic time. */
  private readonly objects = new Map<number, KeyObject[]>();

  constructor(
    private readonly pkcs11: PKCS11,
    private readonly slot: Handle,
    private readonly name: string,
    writable: boolean,
  ) {
    this.handle = pkcs11.C_OpenSession(slot, pkcs11js.CKF_SERIAL_SESSION | (writable ? pkcs11js.CKF_RW_SESSION : 0));
  }

  /** Tries a PIN once and remembers a refusal, because retries lock tokens. */
  logIn(pin: string | undefined): void {
    if (this.login instanceof KeysetError) throw this.login;
    if (this.login === 'done') return;
    if (pin === undefined) {
      if (!(this.pkcs11.C_GetTokenInfo(this.slot).flags & pkcs11js.CKF_LOGIN_REQUIRED)) return;
      throw new KeysetError(
        `Token "${this.name}" needs a PIN. Give it as pkcs11-pin (PKCS11_PIN on the command line).`,
      );
    }
    try {
      this.pkcs11.C_Login(this.handle, pkcs11js.CKU_USER, pin);
      this.login = 'done';
      this.forgetObjects();
    } catch (error) {
      const cause = causeOf(error);
      const wrong = /PIN_(INCORRECT|INVALID|LEN_RANGE)/.test(cause);
      this.login = new KeysetError(
        wrong
          ? `The PIN is wrong for token "${this.name}". It was tried once, since more tries can lock the token. Correct it before the next run.`
          : `Token "${this.name}" refused the login (${cause}). If it is locked, its security officer must reset the PIN.`,
      );
      throw this.login;
    }
  }

  /** Notes a pair that was just made, so that the token need not be listed again. */
  addPair({ publicKey, privateKey }: KeyPair, label: string, id: string): void {
    this.objects.get(pkcs11js.CKO_PUBLIC_KEY)?.push({ handle: publicKey, label, id });
    this.objects.get(pkcs11js.CKO_PRIVATE_KEY)?.push({ handle: privateKey, label, id });
  }

  forgetObjects(): void {
    this.objects.clear();
  }

  /** One at a time, because the call fails whole if any attribute does not apply. */
  private attribute(object: Handle, type: number): Buffer | undefined {
    try {
      return this.pkcs11.C_GetAttributeValue(this.handle, object, [{ type }])[0]?.value;
    } catch {
      return undefined;
    }
  }

  private list(objectClass: number): KeyObject[] {
    return cached(this.objects, objectClass, () => {
      const handles: Handle[] = [];
      this.pkcs11.C_FindObjectsInit(this.handle, [{ type: pkcs11js.CKA_CLASS, value: objectClass }]);
      for (let batch; (batch = this.pkcs11.C_FindObjects(this.handle, 256)).length > 0;) handles.push(...batch);
      this.pkcs11.C_FindObjectsFinal(this.handle);
      return handles.map((handle) => ({
        handle,
        label: this.attribute(handle, pkcs11js.CKA_LABEL)?.toString() ?? '',
        id: this.attribute(handle, pkcs11js.CKA_ID)?.toString('hex') ?? '',
      }));
    });
  }

  matching(objectClass: number, { object, id }: KeyQuery): KeyObject[] {
    return this.list(objectClass).filter((key) => (object ?? key.label) === key.label && (id ?? key.id) === key.id);
  }

  privateKey(query: KeyQuery): KeyObject {
    const keys = this.matching(pkcs11js.CKO_PRIVATE_KEY, query);
    if (keys.length > 1)
      throw new KeysetError(
        `${formatUri({ query })} fits ${keys.length} keys: ${describe(keys)}. Add object or id to choose one.`,
      );
    if (keys[0]) return keys[0];
    throw new KeysetError(
      `No private key fits ${formatUri({ query })}. Token "${this.name}" holds: ${describe(this.list(pkcs11js.CKO_PRIVATE_KEY))}.`,
    );
  }

  /** Keys made without an id all share the empty one, so the label tells them apart. */
  publicHalf({ label, id }: KeyObject): KeyObject | undefined {
    const queries: KeyQuery[] = [{ object: label, id }, ...(id ? [{ id }] : []), ...(label ? [{ object: label }] : [])];
    return queries.map((query) => this.matching(pkcs11js.CKO_PUBLIC_KEY, query)).find((keys) => keys.length === 1)?.[0];
  }

  publicKey(key: KeyObject): { algorithm: number; publicKey: Buffer } {
    const read = (type: number): Buffer => {
      const own = this.attribute(key.handle, type);
      const half = own?.length ? undefined : this.publicHalf(key);
      const value = half ? this.attribute(half.handle, type) : own;
      if (value?.length) return value;
      throw new KeysetError(
        `The token shows no RSA or curve public key for ${describe([key])}. Store its public half under the same label and id.`,
      );
    };
    const modulus = this.attribute(key.handle, pkcs11js.CKA_MODULUS);
    if (modulus?.length)
      return { algorithm: RSASHA256, publicKey: rsaPublicKey(read(pkcs11js.CKA_PUBLIC_EXPONENT), modulus) };
    const { algorithm, curve } = curveOfParameters(read(pkcs11js.CKA_EC_PARAMS));
    return { algorithm, publicKey: pointToPublicKey(read(pkcs11js.CKA_EC_POINT), curve) };
  }
}

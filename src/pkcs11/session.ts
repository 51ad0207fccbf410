import pkcs11js, { type Handle, type KeyPair, type PKCS11, type Template } from 'pkcs11js';
import { causeOf, KeysetError } from '../base/error.ts';
import { cached, listed } from '../base/lists.ts';
import { type KeyObject, withoutNul } from './objects.ts';
import { formatUri, type KeyQuery } from './query.ts';

const LONGEST_SIGNATURE = 1024;
const PAUSES_MS = [100, 200, 400, 800, 1600];

/** The name of a module's result, such as CKR_PIN_INCORRECT. pkcs11js adds its number for some functions only. */
export function resultOf(error: unknown): string {
  return causeOf(error).replace(/^(CKR_\w+):\d+$/, '$1');
}

/** AWS CloudHSM answers CKR_DEVICE_ERROR when it throttles. Only the worker waits so, and it has nothing else to do. */
export function patiently<T>(work: (again: boolean) => T): T {
  for (let tries = 0; ; tries++) {
    try {
      return work(tries > 0);
    } catch (error) {
      const pause = PAUSES_MS[tries];
      if (pause === undefined || resultOf(error) !== 'CKR_DEVICE_ERROR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function nameOf({ label, id }: KeyObject): string {
  return formatUri({ query: { object: label, ...(id ? { id } : {}) } }).slice('pkcs11:'.length);
}

/** The one session with one token. */
export class Session {
  handle: Handle;
  private writable = false;
  /** An operation failed, and may have been left active. */
  private spoiled = false;
  /** Listed once: a search for each of a thousand keys would take quadratic time. */
  private readonly objects = new Map<number, KeyObject[]>();

  constructor(
    readonly pkcs11: PKCS11,
    private readonly slot: Handle,
    readonly name: string,
  ) {
    this.handle = patiently(() => this.open());
  }

  private open(): Handle {
    const flags = pkcs11js.CKF_SERIAL_SESSION | (this.writable ? pkcs11js.CKF_RW_SESSION : 0);
    try {
      return this.pkcs11.C_OpenSession(this.slot, flags);
    } catch (error) {
      if (this.writable || resultOf(error) === 'CKR_DEVICE_ERROR') throw error;
      // Older SDKs of AWS CloudHSM have no read-only sessions. Any other fault will show again.
      this.writable = true;
      return this.open();
    }
  }

  /** The login lasts while any session is open, so the new one is opened first. */
  private renew(): void {
    const old = this.handle;
    this.handle = this.open();
    this.spoiled = false;
    this.pkcs11.C_CloseSession(old);
  }

  /** For an operation of several calls. After a failure it starts again in a new session. */
  private operate<T>(work: () => T): T {
    return patiently(() => {
      if (this.spoiled) this.renew();
      this.spoiled = true;
      const result = work();
      this.spoiled = false;
      return result;
    });
  }

  needsLogin(): boolean {
    return (patiently(() => this.pkcs11.C_GetTokenInfo(this.slot)).flags & pkcs11js.CKF_LOGIN_REQUIRED) !== 0;
  }

  /** `logInAgain` is for a key that asks for the PIN at each signature. */
  sign(key: Handle, mechanism: number, input: Buffer, logInAgain: (session: Session) => void): Buffer {
    const asksAgain = this.flag(key, pkcs11js.CKA_ALWAYS_AUTHENTICATE);
    return this.operate(() => {
      this.pkcs11.C_SignInit(this.handle, { mechanism }, key);
      if (asksAgain) logInAgain(this);
      return this.pkcs11.C_Sign(this.handle, input, Buffer.alloc(LONGEST_SIGNATURE));
    });
  }

  /** Notes the new pair as the token stored it, so that the token need not be listed again. */
  generate(mechanism: number, publicHalf: Template, privateHalf: Template): KeyPair {
    if (!this.writable) this.writable = this.spoiled = true;
    if (this.spoiled) this.renew();
    const pair = this.pkcs11.C_GenerateKeyPair(this.handle, { mechanism }, publicHalf, privateHalf);
    this.objects.get(pkcs11js.CKO_PUBLIC_KEY)?.push(this.describe(pair.publicKey));
    this.objects.get(pkcs11js.CKO_PRIVATE_KEY)?.push(this.describe(pair.privateKey));
    return pair;
  }

  destroy({ publicKey, privateKey }: KeyPair): void {
    this.forgetObjects();
    for (const half of [publicKey, privateKey]) patiently(() => this.pkcs11.C_DestroyObject(this.handle, half));
  }

  forgetObjects(): void {
    this.objects.clear();
  }

  /** One at a time, because the call fails whole if any attribute does not apply. An empty value counts as none. */
  attribute(object: Handle, type: number): Buffer | undefined {
    try {
      const value = patiently(() => this.pkcs11.C_GetAttributeValue(this.handle, object, [{ type }]))[0]?.value;
      return value?.length ? value : undefined;
    } catch (error) {
      if (resultOf(error) === 'CKR_ATTRIBUTE_TYPE_INVALID') return undefined;
      throw new KeysetError(
        `Token "${this.name}" did not give attribute 0x${type.toString(16)} of a key (${resultOf(error)}). Check the token and its module's log.`,
      );
    }
  }

  flag(object: Handle, type: number): boolean | undefined {
    return this.attribute(object, type)?.some((octet) => octet !== 0);
  }

  private describe(handle: Handle): KeyObject {
    return {
      handle,
      label: withoutNul(this.attribute(handle, pkcs11js.CKA_LABEL)?.toString() ?? ''),
      id: this.attribute(handle, pkcs11js.CKA_ID)?.toString('hex') ?? '',
    };
  }

  private search(objectClass: number): Handle[] {
    const handles: Handle[] = [];
    this.pkcs11.C_FindObjectsInit(this.handle, [{ type: pkcs11js.CKA_CLASS, value: objectClass }]);
    for (let batch; (batch = this.pkcs11.C_FindObjects(this.handle, 256)).length > 0;) handles.push(...batch);
    this.pkcs11.C_FindObjectsFinal(this.handle);
    return handles;
  }

  matching(objectClass: number, { object, id }: KeyQuery): KeyObject[] {
    const label = object && withoutNul(object);
    return cached(this.objects, objectClass, () =>
      this.operate(() => this.search(objectClass)).map((handle) => this.describe(handle)),
    ).filter((key) => (label ?? key.label) === key.label && (id ?? key.id) === key.id);
  }

  privateKeys(query: KeyQuery): KeyObject[] {
    const keys = this.matching(pkcs11js.CKO_PRIVATE_KEY, query);
    if (keys.length > 0) return keys;
    const held = listed(this.matching(pkcs11js.CKO_PRIVATE_KEY, {}).map(nameOf).sort(), 20);
    throw new KeysetError(`No private key fits ${formatUri({ query })}. Token "${this.name}" holds: ${held}.`);
  }
}

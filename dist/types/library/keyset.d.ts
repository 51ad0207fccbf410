import { type CheckOptions } from './options.js';
import type { DnskeyRecord, DsRecord, Moment, RrsigRecord } from './records.js';
export interface ReadOptions {
    /** The time at which signatures must hold, here and in later calls. Default: the clock. */
    now?: Moment;
    /** `false` takes a keyset that does not verify, so that it can be inspected. */
    verify?: boolean;
}
declare const TOKEN_OPTIONS: readonly ["pkcs11Uri", "pkcs11Pin", "pkcs11Module", "softhsmToken"];
export interface SignOptions extends Pick<CheckOptions, (typeof TOKEN_OPTIONS)[number] | 'now'> {
    /** The folder of the keys' .private files. Default: the working folder, unless other private keys are given. */
    directory?: string;
    /** BIND or PEM keys, or age identities for the .private.age files in `directory`, as text or base64. */
    privateKeys?: string;
    /** Seconds, or text such as `30d`, which is the default. */
    validity?: number | string;
}
export interface DsOptions {
    /** Names or numbers. Default: SHA-256. */
    digests?: readonly (string | number)[];
    /** Every zone key, not only the SEP keys. With SHA-1, that is what Net::DNS::SEC::Keyset does. */
    includeZsks?: boolean;
}
/** A zone's DNSKEY set with its own signatures. Every failure throws a KeysetError. */
export declare class Keyset {
    private readonly records;
    private readonly now;
    private constructor();
    private static of;
    /** From a keyset file, a signed zone or dig's output. A relative `file` is looked for in `directory`. */
    static fromFile(file: string, options?: ReadOptions & {
        directory?: string;
    }): Keyset;
    static fromText(text: string, options?: ReadOptions): Keyset;
    /** From DNSKEY and RRSIG records, as text or from another keyset. */
    static fromRecords(keys: readonly (string | DnskeyRecord)[], signatures: readonly (string | RrsigRecord)[], options?: ReadOptions): Keyset;
    /** From the reply to a DNSKEY query, in wire format. */
    static fromPacket(packet: Uint8Array, options?: ReadOptions): Keyset;
    /** Signs `keys` with each of them whose private half is at hand. Their dates play no part. */
    static sign(keys: readonly (string | DnskeyRecord)[], options?: SignOptions): Promise<Keyset>;
    get zone(): string;
    get keys(): DnskeyRecord[];
    get signatures(): RrsigRecord[];
    private signers;
    /** Every signature must hold, and a SEP key must be among the signers. With `keyTag`, only that key's counts. Gives the verified tags. */
    verify(keyTag?: number, options?: {
        now?: Moment;
    }): number[];
    /** Verifies the keyset first. A revoked key gets no DS. */
    extractDs(options?: DsOptions): DsRecord[];
    toString(): string;
    print(stream?: {
        write(text: string): unknown;
    }): void;
    /** Writes `<prefix><zone>` whole or not at all, and gives its path. */
    write(options?: {
        prefix?: string;
        directory?: string;
        fileNames?: 'bind' | 'portable';
    }): string;
}
export {};

interface DnsRecord {
    /** In lower case, with the final dot. */
    readonly owner: string;
    readonly keyTag: number;
    readonly algorithm: number;
    /** The record as one line of a zone file. */
    toString(): string;
}
export interface DnskeyRecord extends DnsRecord {
    readonly ttl: number | undefined;
    readonly flags: number;
    readonly protocol: number;
    /** In base64. */
    readonly publicKey: string;
}
export interface RrsigRecord extends DnsRecord {
    readonly signer: string;
    readonly originalTtl: number;
    readonly inception: Date;
    readonly expiration: Date;
    /** In base64. */
    readonly signature: string;
}
export interface DsRecord extends DnsRecord {
    readonly digestType: number;
    /** In upper-case hex. */
    readonly digest: string;
}
/** A Date, or text as for the `now` input. */
export type Moment = Date | string;
export {};

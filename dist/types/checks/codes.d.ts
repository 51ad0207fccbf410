export type Severity = 'error' | 'warning' | 'notice';
export interface CodeRow {
    severity: Severity;
    /** The section that sets the rule. Empty where the rule is this tool's own. */
    rfc: string;
    when: string;
    remedy: string;
}
/** Every finding, by topic. docs/findings.md is generated from this table. */
export declare const CODES_BY_TOPIC: {
    "The parent's DS records": {
        'ds-mismatch': CodeRow;
        'ds-absent': CodeRow;
        'ds-missing': CodeRow;
        'ds-orphan': CodeRow;
        'ds-idle-key': CodeRow;
        'ds-revoked-key': CodeRow;
        'ds-not-sep': CodeRow;
        'ds-unsupported': CodeRow;
        'ds-digest-deprecated': CodeRow;
        'ds-algorithm-unsigned': CodeRow;
        'ds-wrong-tag': CodeRow;
        'ds-wrong-algorithm': CodeRow;
        'ds-wrong-digest-type': CodeRow;
        'ds-wrong-digest': CodeRow;
        'ds-wrong-flags': CodeRow;
        'ds-wrong-owner': CodeRow;
    };
    'The chain of trust': {
        'chain-bogus': CodeRow;
        'chain-insecure': CodeRow;
        'ds-bogus': CodeRow;
        'ds-absence-unproven': CodeRow;
        'no-trust-anchor': CodeRow;
        'not-a-zone': CodeRow;
        'limit-reached': CodeRow;
    };
    Servers: {
        unreachable: CodeRow;
        'server-unreachable': CodeRow;
        'server-lame': CodeRow;
        'glue-stale': CodeRow;
        'ns-cname': CodeRow;
        'record-malformed': CodeRow;
        'parent-inconsistent': CodeRow;
        'dnskey-inconsistent': CodeRow;
    };
    'Keys and signatures': {
        'dnskey-absent': CodeRow;
        'algorithm-deprecated': CodeRow;
        'algorithm-unsupported': CodeRow;
        'algorithm-discouraged': CodeRow;
        'algorithm-unsigned': CodeRow;
        'rsa-key-weak': CodeRow;
        'key-invalid': CodeRow;
        'key-tag-collision': CodeRow;
        'revoked-key-unsigned': CodeRow;
        'rrsig-missing': CodeRow;
        'rrsig-expired': CodeRow;
        'rrsig-premature': CodeRow;
        'rrsig-invalid': CodeRow;
        'rrsig-no-key': CodeRow;
        'rrsig-expiring': CodeRow;
        'rrsig-long-validity': CodeRow;
    };
    'Answers and denials': {
        'denial-invalid': CodeRow;
        'denial-contradicted': CodeRow;
        'nsec3-parameters': CodeRow;
        'apex-cname': CodeRow;
        'name-absent': CodeRow;
        'probes-skipped': CodeRow;
        'zonemd-mismatch': CodeRow;
        'records-unchecked': CodeRow;
    };
    'CDS and CDNSKEY': {
        'cds-would-break': CodeRow;
        'cds-inconsistent': CodeRow;
        'cds-cdnskey-mismatch': CodeRow;
        'cds-unsigned': CodeRow;
        'cds-delete': CodeRow;
        'cds-delete-mixed': CodeRow;
        'cds-idle-key': CodeRow;
        'cds-one-type': CodeRow;
        'cds-pending': CodeRow;
        'ds-request-failed': CodeRow;
    };
    'The given keys': {
        'bad-input': CodeRow;
        'input-unused': CodeRow;
        'zone-guessed': CodeRow;
        'secret-empty': CodeRow;
        'keyset-invalid': CodeRow;
        'keyset-unsigned': CodeRow;
        'keyset-withheld': CodeRow;
        'keyset-incomplete': CodeRow;
        'private-key-absent': CodeRow;
        'keyset-stale': CodeRow;
        'no-signing-key': CodeRow;
        'no-active-zsk': CodeRow;
        'dates-differ': CodeRow;
        'state-contradicted': CodeRow;
        'keys-differ': CodeRow;
    };
    'Requests and responses': {
        'ksr-refused': CodeRow;
        'ksr-summary': CodeRow;
        'skr-withheld': CodeRow;
        'skr-ending': CodeRow;
        'skr-not-served': CodeRow;
    };
    'Changes and schedules': {
        'unsafe-change': CodeRow;
        'change-needs-wait': CodeRow;
        'future-break': CodeRow;
        rollover: CodeRow;
        'rollover-overdue': CodeRow;
        'rollover-blocked': CodeRow;
        withheld: CodeRow;
        'left-unsigned': CodeRow;
        'private-key-unused': CodeRow;
        'base-unavailable': CodeRow;
        'private-key-committed': CodeRow;
        'private-key-deleted': CodeRow;
    };
    "The job's own pull request": {
        'pull-request-open': CodeRow;
        'pull-request-stalled': CodeRow;
    };
};
type KeysOf<T> = T extends unknown ? keyof T : never;
export type Code = KeysOf<(typeof CODES_BY_TOPIC)[keyof typeof CODES_BY_TOPIC]>;
export declare const CODES: Record<Code, CodeRow>;
/** These codes say only that the answer is not known. */
export declare const UNKNOWN_CODES: readonly Code[];
export declare const ROLLOVER_NAMES: {
    zsk: string;
    ksk: string;
    csk: string;
    algorithm: string;
    first: string;
};
export declare function isCode(text: string): text is Code;
/** The faults of merged files that a merge of the job's own pull request can end. */
export declare const ENDED_BY_MERGE: Code[];
export {};

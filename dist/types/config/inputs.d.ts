export interface Input {
    /** `list` takes an item a line or a repeated flag, and `names` commas too. A `secret` is never a flag. */
    kind: 'text' | 'list' | 'names' | 'flag' | 'secret';
    /** What the value is, for `--help`; for a secret, the variable that the CLI reads. */
    value: string;
    description: string;
    default?: string;
}
/** The one table of options. The Action's inputs, the CLI's flags and action.yml all come from it. */
export declare const INPUTS_BY_STEP: {
    'Load zones and keys': {
        zone: Input & {
            kind: "names";
            value: "NAME";
        };
        'zones-file': Input & {
            kind: "list";
            value: "FILE";
        };
        shard: Input & {
            kind: "text";
            value: "I/N";
        };
        keys: Input & {
            kind: "list";
            value: "PATH";
        };
        base: Input & {
            kind: "text";
            value: "REVISION";
        };
        'private-keys': Input & {
            kind: "secret";
            value: "DNSSEC_PRIVATE_KEYS";
        };
        'pkcs11-uri': Input & {
            kind: "list";
            value: "URI";
        };
        'pkcs11-pin': Input & {
            kind: "secret";
            value: "PKCS11_PIN";
        };
        'pkcs11-module': Input & {
            kind: "text";
            value: "FILE";
        };
        'pkcs11-timeout': Input & {
            kind: "text";
            value: "TIME";
        };
        'softhsm-token': Input & {
            kind: "text";
            value: "PATH";
        };
    };
    'Observe the DNS': {
        'check-parent': Input & {
            kind: "flag";
            value: "";
        };
        'parent-ds': Input & {
            kind: "text";
            value: "FILE";
        };
        probes: Input & {
            kind: "flag";
            value: "";
        };
        names: Input & {
            kind: "names";
            value: "NAME";
        };
        resolver: Input & {
            kind: "text";
            value: "ADDRESS";
        };
        'root-hints': Input & {
            kind: "list";
            value: "FILE";
        };
        'trust-anchor': Input & {
            kind: "list";
            value: "FILE";
        };
        'dns-port': Input & {
            kind: "text";
            value: "PORT";
        };
        record: Input & {
            kind: "text";
            value: "FILE";
        };
        replay: Input & {
            kind: "text";
            value: "FILE";
        };
    };
    'Plan a rollover': {
        'ksk-lifetime': Input & {
            kind: "text";
            value: "TIME";
        };
        'zsk-lifetime': Input & {
            kind: "text";
            value: "TIME";
        };
        'csk-lifetime': Input & {
            kind: "text";
            value: "TIME";
        };
        algorithm: Input & {
            kind: "text";
            value: "NAME";
        };
        start: Input & {
            kind: "text";
            value: "ROLE";
        };
        'dnskey-ttl': Input & {
            kind: "text";
            value: "TIME";
        };
        'resign-time': Input & {
            kind: "text";
            value: "TIME";
        };
        'encrypt-to': Input & {
            kind: "list";
            value: "RECIPIENT";
        };
    };
    Sign: {
        validity: Input & {
            kind: "text";
            value: "TIME";
        };
        refresh: Input & {
            kind: "text";
            value: "TIME";
        };
        digests: Input & {
            kind: "names";
            value: "NAME";
        };
        'include-zsks': Input & {
            kind: "flag";
            value: "";
        };
        ksr: Input & {
            kind: "list";
            value: "PATH";
        };
        'ksr-cover': Input & {
            kind: "text";
            value: "TIME";
        };
        'ksr-limit': Input & {
            kind: "text";
            value: "TIME";
        };
    };
    Judge: {
        now: Input & {
            kind: "text";
            value: "TIME";
        };
        horizon: Input & {
            kind: "text";
            value: "TIME";
        };
        margin: Input & {
            kind: "text";
            value: "TIME";
        };
        'max-zone-ttl': Input & {
            kind: "text";
            value: "TIME";
        };
        ignore: Input & {
            kind: "names";
            value: "CODE";
        };
        'fail-on': Input & {
            kind: "text";
            value: "LEVEL";
        };
    };
    'Write files': {
        'dry-run': Input & {
            kind: "flag";
            value: "";
        };
        'output-dir': Input & {
            kind: "text";
            value: "FOLDER";
        };
        'keyset-prefix': Input & {
            kind: "text";
            value: "TEXT";
        };
        'file-names': Input & {
            kind: "text";
            value: "STYLE";
        };
    };
    'Submit the DS': {
        'ds-update': Input & {
            kind: "text";
            value: "ADDRESS";
        };
        'tsig-key': Input & {
            kind: "secret";
            value: "TSIG_KEY";
        };
        'ds-command': Input & {
            kind: "text";
            value: "COMMAND";
        };
    };
    Report: {
        'report-file': Input & {
            kind: "text";
            value: "FILE";
        };
        'sarif-file': Input & {
            kind: "text";
            value: "FILE";
        };
        'merge-reports': Input & {
            kind: "list";
            value: "PATH";
        };
        comment: Input & {
            kind: "flag";
            value: "";
        };
        'pull-request': Input & {
            kind: "flag";
            value: "";
        };
        issue: Input & {
            kind: "flag";
            value: "";
        };
        'github-token': Input & {
            kind: "secret";
            value: "GITHUB_TOKEN";
        };
    };
};
type Steps = typeof INPUTS_BY_STEP;
export type InputName = {
    [Step in keyof Steps]: keyof Steps[Step];
}[keyof Steps];
export type RowOf<Name extends InputName> = Extract<Steps[keyof Steps], Record<Name, Input>>[Name];
export declare const INPUTS: Record<InputName, Input>;
/** Inputs as text, the items of a list on lines. One that was not given is absent. */
export type RawInputs = Partial<Record<InputName, string | undefined>>;
export declare const INPUT_NAMES: InputName[];
/** These mostly come from secrets, and a secret that does not exist arrives as an empty string. */
export declare const SECRET_INPUTS: readonly ["private-keys", "pkcs11-uri", "pkcs11-pin", "softhsm-token", "tsig-key"];
/** Their default in action.yml, which tells "not given" from "given and empty". */
export declare const NOT_GIVEN = "(not given)";
/** The items of a list that commas and spaces part too. */
export declare function namesIn(text: string): string[];
/** Reads inputs by name. An error gets the input as its place. */
export declare class Reader {
    private readonly raw;
    constructor(raw: RawInputs);
    /** Undefined for an input that is empty and has no default. */
    text(name: InputName): string | undefined;
    one<T>(name: InputName, parse: (value: string) => T): T;
    maybe<T>(name: InputName, parse: (value: string) => T): T | undefined;
    lines(name: InputName): string[];
    names<T>(name: InputName, parse: (value: string) => T): T[];
}
export {};

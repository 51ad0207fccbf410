import { at } from '../base/error.ts';
import { cleanText, itemsOf } from '../base/text.ts';
import { DAY } from '../base/time.ts';
import { DEFAULT_TOKEN_TIMEOUT } from '../custody/token/tokens.ts';
import { KEYSET_PREFIX } from '../zone/file-names.ts';
import { DEFAULT_VALIDITY } from '../zone/keyset.ts';

export interface Input {
  /** `list` takes an item a line or a repeated flag, and `names` commas too. A `secret` is never a flag. */
  kind: 'text' | 'list' | 'names' | 'flag' | 'secret';
  /** What the value is, for `--help`; for a secret, the variable that the CLI reads. */
  value: string;
  description: string;
  default?: string;
}

/** The row's type keeps its kind and value, from which the library's CheckOptions is made. */
function input<Kind extends Input['kind'], Value extends string>(
  kind: Kind,
  value: Value,
  description: string,
  fallback?: string,
): Input & { kind: Kind; value: Value } {
  return { kind, value, description, ...(fallback === undefined ? {} : { default: fallback }) };
}

/** The one table of options. The Action's inputs, the CLI's flags and action.yml all come from it. */
// prettier-ignore
export const INPUTS_BY_STEP = {
  'Load zones and keys': {
    zone: input('names', 'NAME', 'The zones to check. Without it, the owners of keys.'),
    'zones-file': input('list', 'FILE', 'A file of zone names, one a line, or a CSV table with a column of them.'),
    shard: input('text', 'I/N', 'Take only part i of n of the zones, counted from 1.'),
    keys: input('list', 'PATH', 'Files, folders or globs of K*.key files, zone files, keysets, requests, responses, dig output or JSON from a provider. Without it, the keys that the zone serves.'),
    base: input('text', 'REVISION', "The git revision to compare keys with, or none. In the Action, the pull request's base by default."),
    'private-keys': input('secret', 'DNSSEC_PRIVATE_KEYS', 'BIND or PEM private keys, and age identities that open the K*.private.age files, as text or base64. The .private files beside the keys are read too.'),
    'pkcs11-uri': input('list', 'URI', 'RFC 7512 URIs of keys in a token.'),
    'pkcs11-pin': input('secret', 'PKCS11_PIN', "The token's user PIN."),
    'pkcs11-module': input('text', 'FILE', 'The PKCS#11 provider library. Without it, SoftHSMv2 where installed.'),
    'pkcs11-timeout': input('text', 'TIME', 'How long the module may take over one operation.', `${DEFAULT_TOKEN_TIMEOUT}s`),
    'softhsm-token': input('text', 'PATH', 'A SoftHSMv2 token folder, or a .tar.gz of it as a file or as base64. Without it, SOFTHSM2_CONF applies.'),
  },
  'Observe the DNS': {
    'check-parent': input('flag', '', "Compare the keys with the parent's DS records.", 'true'),
    'parent-ds': input('text', 'FILE', "A file to take as the parent's DS set: records, whois, RDAP, labelled fields or JSON. With keys, no query is sent."),
    probes: input('flag', '', "Validate answers and denials beyond the chain, the key set and the SOA.", 'true'),
    names: input('names', 'NAME', 'More names to validate, each as name or name:TYPE. One that ends in no zone of the run is relative to each zone.'),
    resolver: input('text', 'ADDRESS', 'Ask through this address or https:// URL, not the authoritative servers. Answers are still validated here.'),
    'root-hints': input('list', 'FILE', "Root servers in place of IANA's: a named.root file, or addresses."),
    'trust-anchor': input('list', 'FILE', "Trust anchors in place of IANA's: DS or DNSKEY records, BIND's trust-anchors or IANA's XML, as files or as text."),
    'dns-port': input('text', 'PORT', 'The port of every name server.', '53'),
    record: input('text', 'FILE', 'Save every DNS exchange to this file.'),
    replay: input('text', 'FILE', 'Take the answers and the time from a recording, and send no query.'),
  },
  'Plan a rollover': {
    'ksk-lifetime': input('text', 'TIME', 'Roll the KSK at this age, or unlimited. Any lifetime, algorithm or start turns rollovers on.'),
    'zsk-lifetime': input('text', 'TIME', 'Roll the ZSK at this age, or unlimited.'),
    'csk-lifetime': input('text', 'TIME', 'Roll a key that signs the whole zone alone at this age, or unlimited. As the only lifetime, it gives a new zone such a key.'),
    algorithm: input('text', 'NAME', "The algorithm of new keys. Another than the zone's starts an algorithm rollover. Without it, the zone's, or else 13."),
    start: input('text', 'ROLE', 'Roll this key now, whatever its age: ksk, zsk or csk.'),
    'dnskey-ttl': input('text', 'TIME', "The TTL of new keys. Without it, the zone's, or else 1h."),
    'resign-time': input('text', 'TIME', "How long the signer takes to replace all of a key's signatures. Without it, the lifetime of those seen."),
    'encrypt-to': input('list', 'RECIPIENT', 'age recipients for new private keys, which are kept as K*.private.age. Without it, keys are made in the token of pkcs11-uri.'),
  },
  Sign: {
    validity: input('text', 'TIME', 'The lifetime of new signatures.', `${DEFAULT_VALIDITY / DAY}d`),
    refresh: input('text', 'TIME', 'Sign again when less than this is left. Without it, a third of validity.'),
    digests: input('names', 'NAME', 'The digests of the derived DS records: SHA-256, SHA-384, SHA-1, or the retired GOST, which never goes into a CDS record or a request to the parent.', 'SHA-256'),
    'include-zsks': input('flag', '', 'Derive DS records for ZSKs too.', 'false'),
    ksr: input('list', 'PATH', 'Files, folders or globs of key signing requests from Knot or BIND. Each is checked, and answered as skr-<zone>. in output-dir.'),
    'ksr-cover': input('text', 'TIME', "How long past its last section a request from BIND is answered, since it gives no end.", '30d'),
    'ksr-limit': input('text', 'TIME', 'Refuse a request whose signatures would last further ahead than this.', '15mo'),
  },
  Judge: {
    now: input('text', 'TIME', 'Judge at this time: YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d.'),
    horizon: input('text', 'TIME', 'A predicted break this near is an error, and a later one a warning.', '7d'),
    margin: input('text', 'TIME', 'Added to every wait, since merging and deploying take time. A step with less to spare gets a warning.', '1h'),
    'max-zone-ttl': input('text', 'TIME', "The longest TTL in the zone. Without it, a step that is safe only if no TTL is over those seen gets a warning, until a day has passed."),
    ignore: input('names', 'CODE', 'Finding codes to drop, each as code or code:zone.'),
    'fail-on': input('text', 'LEVEL', 'Fail at findings of this severity: error, warning or never.', 'error'),
  },
  'Write files': {
    'dry-run': input('flag', '', 'List what the run would do, with the same verdict and exit status, and do none of it.', 'false'),
    'output-dir': input('text', 'FOLDER', 'Write the keyset-, dsset-, cdsset- and skr- files here. Without it, none is written.'),
    'keyset-prefix': input('text', 'TEXT', "The start of a keyset file's name.", KEYSET_PREFIX),
    'file-names': input('text', 'STYLE', "How the files in output-dir are named: bind, with the zone's final dot, or portable, without it, so that Windows can check them out.", 'bind'),
  },
  'Submit the DS': {
    'ds-update': input('text', 'ADDRESS', "The parent's primary server, to change the DS there by DNS UPDATE: an address or a host name, with :port if it is not dns-port."),
    'tsig-key': input('secret', 'TSIG_KEY', 'The key for ds-update, as algorithm:name:secret or as tsig-keygen or keymgr -t prints it.'),
    'ds-command': input('text', 'COMMAND', 'A program that changes the DS at the registrar. It gets the change as JSON on its standard input.'),
  },
  Report: {
    'report-file': input('text', 'FILE', 'Write the JSON report here. Without it, the Action writes to a temporary folder.'),
    'sarif-file': input('text', 'FILE', 'Also write the findings here as SARIF 2.1.0.'),
    'merge-reports': input('list', 'PATH', "Combine the parts' JSON reports in these files, folders or globs, and check nothing anew."),
    comment: input('flag', '', 'Keep one comment on the pull request current.', 'false'),
    'pull-request': input('flag', '', 'Keep one pull request open with the files that the run changed.', 'false'),
    issue: input('flag', '', 'Keep one issue open while the run fails or a person must act.', 'false'),
    'github-token': input('secret', 'GITHUB_TOKEN', 'The token for comment, pull-request and issue.'),
  },
};

type Steps = typeof INPUTS_BY_STEP;
export type InputName = { [Step in keyof Steps]: keyof Steps[Step] }[keyof Steps];
export type RowOf<Name extends InputName> = Extract<Steps[keyof Steps], Record<Name, Input>>[Name];
export const INPUTS = Object.assign({}, ...Object.values(INPUTS_BY_STEP)) as Record<InputName, Input>;

/** Inputs as text, the items of a list on lines. One that was not given is absent. */
export type RawInputs = Partial<Record<InputName, string | undefined>>;

export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];

/** These mostly come from secrets, and a secret that does not exist arrives as an empty string. */
export const SECRET_INPUTS = ['private-keys', 'pkcs11-uri', 'pkcs11-pin', 'softhsm-token', 'tsig-key'] as const;

/** Their default in action.yml, which tells "not given" from "given and empty". */
export const NOT_GIVEN = '(not given)';

/** The items of a list that commas and spaces part too. */
export function namesIn(text: string): string[] {
  const joined = itemsOf(text).join().replace(/: +/g, ':');
  return joined.split(/[\s,]+/).filter(Boolean);
}

/** Reads inputs by name. An error gets the input as its place. */
export class Reader {
  constructor(private readonly raw: RawInputs) {}

  /** Undefined for an input that is empty and has no default. */
  text(name: InputName): string | undefined {
    return cleanText(this.raw[name] ?? '').trim() || INPUTS[name].default;
  }

  one<T>(name: InputName, parse: (value: string) => T): T {
    return at({ file: name }, () => parse(this.text(name) ?? ''));
  }

  maybe<T>(name: InputName, parse: (value: string) => T): T | undefined {
    return this.text(name) === undefined ? undefined : this.one(name, parse);
  }

  lines(name: InputName): string[] {
    return itemsOf(this.text(name) ?? '');
  }

  names<T>(name: InputName, parse: (value: string) => T): T[] {
    return this.one(name, (value) => [...new Set(namesIn(value).map(parse))]);
  }
}

export type Severity = 'error' | 'warning' | 'notice';

export interface CodeRow {
  severity: Severity;
  /** The section that sets the rule. Empty where the rule is this tool's own. */
  rfc: string;
  when: string;
  remedy: string;
}

function row(severity: Severity, rfc: string, when: string, remedy: string): CodeRow {
  return { severity, rfc, when, remedy };
}

const REENTER = 'Enter the DS again at your registrar, exactly as derived.';
const RESIGN = 'Sign the zone again, and check that every server loads it.';

/** Every finding, by topic. docs/findings.md is generated from this table. */
// prettier-ignore
export const CODES_BY_TOPIC = {
  "The parent's DS records": {
    'ds-mismatch': row('error', '4035 §5.2', 'The parent has usable DS records, and none leads to a key that signs the key set.', 'Sign with the key that has a DS, or add the DS of a key that signs and wait for the DS TTL.'),
    'ds-absent': row('error', '4035 §5.2', 'The parent has no DS. A warning where a change removes all the keys of such a zone.', 'Add the DS at your registrar once every server has the signed zone.'),
    'ds-missing': row('warning', '6781 §4.1.2', 'Beside a working DS, a KSK has none, and neither its dates nor the CDS set explain that.', 'Add its DS before the other KSK retires. A key on its way out needs none.'),
    'ds-orphan': row('warning', '6781 §4.1.2', 'Beside a working DS, a DS has no key.', 'Remove it at your registrar, unless it is for a key that is still to come.'),
    'ds-idle-key': row('warning', '4035 §5.2', 'A DS is for a published key that signs the key set on no server, and that no rollover brings in or takes out.', 'Let the key sign. Remove its DS only while another key that has one signs.'),
    'ds-revoked-key': row('warning', '5011 §2.1', 'A DS is for a revoked key.', 'Remove the DS at your registrar.'),
    'ds-not-sep': row('notice', '4034 §2.1.1', 'A DS is for a key without the SEP flag. That validates.', 'Remember that rolling this key needs a new DS.'),
    'ds-unsupported': row('warning', '4035 §5.2', 'Resolvers do not validate the algorithm or digest of a DS. An error where the parent has no other.', 'Use algorithm 13, 15 or 8, with a SHA-256 DS.'),
    'ds-digest-deprecated': row('warning', '9904 §4', 'A DS uses SHA-1.', 'Add a SHA-256 DS for every KSK at once, then remove the SHA-1 DS.'),
    'ds-algorithm-unsigned': row('warning', '4035 §2.2', 'No key of the algorithm of a DS signs the key set. Strict resolvers refuse that.', 'Remove the DS, or sign with its algorithm.'),
    'ds-wrong-tag': row('warning', '4034 §5.1.1', 'A DS has the right digest under the wrong key tag.', REENTER),
    'ds-wrong-algorithm': row('warning', '4034 §5.1.2', 'A DS has the right digest under the wrong algorithm.', REENTER),
    'ds-wrong-digest-type': row('warning', '4034 §5.1.3', 'A DS has the right digest under the wrong digest type.', REENTER),
    'ds-wrong-digest': row('warning', '4034 §5.1.4', 'A DS has the tag and algorithm of a key, but another digest.', REENTER),
    'ds-wrong-flags': row('warning', '4034 §5.1.4', 'A DS was made with flags 256 for a key that has 257, or the reverse.', REENTER),
    'ds-wrong-owner': row('warning', '4034 §5.1.4', 'A DS was made from the right key under another name.', REENTER),
  },
  'The chain of trust': {
    'chain-bogus': row('error', '4035 §5', 'A zone above this one does not validate.', "Check trust-anchor, now and this machine's clock, and that nothing on the way strips DNSSEC records. Else tell that zone's operator."),
    'chain-insecure': row('error', '4035 §4.3', 'A zone above this one has no usable DS.', 'Have that zone secured, or give a trust-anchor below it.'),
    'ds-bogus': row('error', '4035 §5.2', "A signature of the parent's over the DS set does not hold, or a DS has a digest of the wrong length.", "Run again. If it stays, tell the parent's operator."),
    'ds-absence-unproven': row('error', '4035 §5.2', 'The parent gives no DS, and no valid proof of that: the proof is bogus, lacks the SOA, is a referral, or denies the delegation.', "Run again from another network. If it stays, tell the parent's operator."),
    'no-trust-anchor': row('error', '4033 §5', 'No trust anchor covers the zone.', 'Add an anchor for the zone or an ancestor to trust-anchor.'),
    'not-a-zone': row('error', '1034 §4.2', 'The name is not delegated.', 'Check the spelling, and give the name of the zone itself.'),
    'limit-reached': row('error', '', 'A bound on the work for one zone was hit.', 'Remove needless keys, signatures or servers. For NSEC3, use 0 iterations.'),
  },
  Servers: {
    unreachable: row('error', '4035 §4.3', 'No server of a zone gave a usable answer.', 'Check the servers. If port 53 is blocked here, set resolver to an address or an https:// URL.'),
    'server-unreachable': row('warning', '2182 §3', 'One server does not answer, or has no address.', 'Repair the server, or take it out of the NS set.'),
    'server-lame': row('warning', '1912 §2.8', 'One server answers, but not for the zone.', 'Load the zone on the server, or take it out of the NS set.'),
    'glue-stale': row('warning', '2181 §5.4.1', "The parent's glue for a name server has an address that the host's own records lack. Resolvers use both.", "Correct the glue at your registrar, or the host's address records."),
    'ns-cname': row('warning', '2181 §10.3', 'A name server is a CNAME, which BIND does not follow. An error where no other server of the NS set works.', 'Put the name that has the address records in the NS set.'),
    'record-malformed': row('warning', '1035 §3.2.1', 'A record in a reply cannot be read. An error in the DS, DNSKEY or SOA set.', 'Correct or remove the record.'),
    'parent-inconsistent': row('warning', '4035 §2.4', "The parent's servers have different DS sets.", 'Wait until they agree before the next step of a rollover.'),
    'dnskey-inconsistent': row('warning', '8901 §3', "The zone's servers have different key sets, other than by the KSKs of several signers. An error where one's data does not validate with another's keys.", 'Check the zone transfers. With several signers, each must publish the ZSKs of all.'),
  },
  'Keys and signatures': {
    'dnskey-absent': row('error', '4035 §2.1', 'The zone serves no DNSKEY, and its parent is not checked.', 'Sign the zone, or give its keys as keys.'),
    'algorithm-deprecated': row('warning', '9905 §2', 'A key uses RSA with SHA-1. Some resolvers treat it as unsigned.', 'Roll to algorithm 13, 15 or 8.'),
    'algorithm-unsupported': row('warning', '9904 §3', 'Resolvers do not validate the algorithm of a key.', 'Roll to algorithm 13, 15 or 8.'),
    'algorithm-discouraged': row('notice', '9904 §3', 'A key uses RSASHA512.', 'Choose algorithm 13, 15 or 8 at the next rollover.'),
    'algorithm-unsigned': row('warning', '4035 §2.2', 'An algorithm in the key set does not sign the key set or the data, on a server or by the given keys.', 'Sign with every algorithm in the key set, or remove its keys.'),
    'rsa-key-weak': row('warning', '6781 §3.4.2', 'An RSA key has fewer than 2048 bits.', 'Roll to a key of 2048 bits, or to algorithm 13.'),
    'key-invalid': row('warning', '4034 §2.1', 'A DNSKEY is malformed, lacks the Zone Key flag, or has a protocol other than 3. An error where BIND cannot read it, and so does not reach the key that signs.', 'Remove the key, or publish it again from its .key file.'),
    'key-tag-collision': row('warning', '4034 §8', 'Two keys share a tag and an algorithm. An error where that makes BIND try the wrong one on the data.', 'Replace one of the keys.'),
    'revoked-key-unsigned': row('warning', '5011 §2.1', 'A revoked key does not sign the key set, so its revocation does not count.', 'Sign the key set with the revoked key too.'),
    'rrsig-missing': row('error', '4035 §2.2', 'A set that must be signed has no usable signature.', RESIGN),
    'rrsig-expired': row('error', '4035 §5.3.1', 'A signature has expired. A warning only where it is over the key set, beside one that holds.', RESIGN),
    'rrsig-premature': row('error', '4035 §5.3.1', 'A signature is not yet valid. A warning only where it is over the key set, beside one that holds.', "Correct the signer's clock, and sign again."),
    'rrsig-invalid': row('error', '4035 §5.3.3', 'A signature does not verify. A warning only where it is over the key set, beside one that holds.', RESIGN),
    'rrsig-no-key': row('error', '4035 §5.3.1', 'A signature is by a key that is not in the key set. A warning beside one that holds.', 'Publish the key again, or sign with one that is published.'),
    'rrsig-expiring': row('warning', '6781 §4.4.2', 'Less than a tenth of the lifetime of a signature is left.', 'Check that the signer runs, and that every server gets its updates.'),
    'rrsig-long-validity': row('notice', '6781 §4.4.2', 'A signature is valid for more than 180 days.', 'Sign for weeks, so that old data cannot be replayed for long.'),
  },
  'Answers and denials': {
    'denial-invalid': row('error', '4035 §5.4', 'The NSEC or NSEC3 records do not prove a denial or a wildcard answer, or their chain in a signed zone file is broken.', 'Sign the whole zone again, so that its NSEC or NSEC3 chain is made anew.'),
    'denial-contradicted': row('error', '8198 §5', 'An NSEC or NSEC3 record denies a name or type that the same server answers. Resolvers that hold the record deny it too.', 'Sign the whole zone again. If it is signed online, tell the provider.'),
    'nsec3-parameters': row('notice', '9276 §3.1', 'NSEC3 has extra iterations or a salt. A warning above 50 iterations, where resolvers begin to treat denials as unsigned.', 'Use 0 iterations and no salt.'),
    'apex-cname': row('warning', '1034 §3.6.2', 'The apex is a CNAME, which hides its SOA, NS and MX records.', 'Put address records, or an HTTPS record, in its place.'),
    'name-absent': row('notice', '', 'A name or type in names does not exist, is delegated, or is an alias into another zone, so only that was validated.', 'Check the spelling. For a delegated name, check its own zone.'),
    'probes-skipped': row('notice', '', 'A recording holds no probes. A warning where names were given, and could not be asked.', 'Record again, or let the run ask the DNS.'),
    'zonemd-mismatch': row('error', '8976 §4', 'The ZONEMD record of a signed zone file does not match the zone.', 'Sign the zone again, so that its digest is made anew.'),
    'records-unchecked': row('warning', '', 'Some records of a signed zone file could not be verified.', 'Write them in the generic form of RFC 3597, or verify the file with dnssec-verify.'),
  },
  'CDS and CDNSKEY': {
    'cds-would-break': row('error', '7344 §4.1', 'The zone would be bogus if the parent applied the set, or the sync dates bring it before the caches are ready.', 'Include a key that signs the key set, or withdraw the set.'),
    'cds-inconsistent': row('warning', '9975 §3.1', "The zone's servers have different CDS or CDNSKEY sets, so the parent will not act.", 'Publish the same sets on every server.'),
    'cds-cdnskey-mismatch': row('warning', '9975 §3.1', 'The CDS and CDNSKEY sets are for different keys.', 'Publish both for the same keys.'),
    'cds-unsigned': row('warning', '7344 §4.1', 'No key that has a DS signs the set. Before the first DS, any key will do.', 'Sign the set with a key that has a DS.'),
    'cds-delete': row('warning', '8078 §4', 'The zone asks its parent to delete the DS set.', 'Withdraw the request, unless the zone is to become unsigned.'),
    'cds-delete-mixed': row('warning', '8078 §4', 'The request for deletion stands beside other records.', 'Publish either the request alone or the keys alone.'),
    'cds-idle-key': row('notice', '7344 §4.1', 'The set names a key that is absent or does not sign the key set.', 'Withdraw the record, unless the key is still to come.'),
    'cds-one-type': row('notice', '7344 §4', 'The zone has only one of CDS and CDNSKEY.', 'Publish both, since parents differ in which they read.'),
    'cds-pending': row('notice', '7344 §6.1', "The set differs from the parent's DS set.", 'Wait for the parent to apply it, or change the DS at your registrar.'),
    'ds-request-failed': row('error', '', 'A change of the DS did not get to the parent by ds-update or ds-command. A warning for a NOTIFY.', 'Correct the cause that the message names. The next run asks again.'),
  },
  'The given keys': {
    'bad-input': row('error', '', 'A file, a secret, a token or an option cannot be used. It cannot be ignored, and the exit status is 2.', 'Correct the input, and run again.'),
    'input-unused': row('notice', '', 'Part of the input was not used: records of parent-ds, or columns of a table with no known heading. A warning for a zone file in the raw format, and for a DS whose owner looks like a misspelling of a zone.', 'Check that nothing which should count is among it. A name needs its final dot.'),
    'zone-guessed': row('notice', '', "A file of keys does not name its zone, so the file's name was taken. A warning where that gives a top-level domain, or where the one zone of the run was taken for a file of a folder.", 'Add an $ORIGIN line to the file, or name both the file and its zone.'),
    'secret-empty': row('warning', '', 'An input names a secret that is empty, and the run can do without it.', 'Check the name of the secret. Pull requests from forks get none.'),
    'keyset-invalid': row('error', '4035 §5.3', 'A keyset does not verify.', 'Sign the keyset again.'),
    'keyset-unsigned': row('error', '', 'A keyset is to be written, and no private key that should sign it is at hand.', 'Give the key as private-keys or pkcs11-uri, and check its dates.'),
    'keyset-withheld': row('error', '', 'A keyset or a CDS set is not written, and the finding that says why is ignored.', 'Run again without ignore, and correct what that finding says. Ignoring it does not release the file.'),
    'keyset-incomplete': row('error', '4035 §2.1', 'A keyset lacks a key that signs the live zone, so it would break the zone if it were put into service. A warning where a keyset without a ZSK is held back because no server answered.', "Commit the key's DNSKEY record with the other keys, and build again."),
    'private-key-absent': row('warning', '', 'The run signs without an active KSK, whose private half is not at hand, or its age identities open no key of a zone. A notice for a .private file that is locked, a .private.age file that stays shut, or an identity that was not used.', 'Give the key as private-keys or pkcs11-uri, or set its Inactive date.'),
    'keyset-stale': row('error', '', 'A keyset file does not hold the keys that the key files publish, or a signed file beside them is signed by no key that has a DS, and this run does not rewrite it.', 'Regenerate the keyset, and commit it with the keys.'),
    'no-signing-key': row('error', '4035 §2.2', 'By their dates, no key signs the key set, or no KSK does.', 'Activate a KSK.'),
    'no-active-zsk': row('error', '4035 §2.2', "By their dates, every ZSK has retired. A warning where the zone's data is not seen.", 'Activate a ZSK that is already published.'),
    'dates-differ': row('notice', '', "A key's dates differ between its files, or from its secret's.", 'Keep the dates in one place, or make them agree.'),
    'state-contradicted': row('warning', '', "The zone or its parent does not show what a key's .state file says. An error where named counts on it for its next step.", "Copy the files again from named's key-directory. If they are up to date, see why the server lags."),
    'keys-differ': row('notice', '', 'The zone does not serve the keys that the given ones publish.', 'Deploy the keys, or bring the files up to date.'),
  },
  'Requests and responses': {
    'ksr-refused': row('error', '6781 §4.1', 'A key signing request is not one that a KSK should sign, so no response is written.', 'Correct that on the name server, and make the request again.'),
    'ksr-summary': row('notice', '', 'The new ZSKs of a request or a response, and how far ahead it commits the KSK.', 'Nothing to do.'),
    'skr-withheld': row('error', '', 'A request is to be answered, and the other findings hold the response back. A warning where the zone is indeterminate.', 'Correct what the other findings say. Ignoring them does not release the response.'),
    'skr-ending': row('warning', '', "Knot's request ends within horizon, and does not show how often the ZSK changes.", 'Make a new request on the name server.'),
    'skr-not-served': row('warning', '', 'A server does not serve the section of the response that is due.', 'Import the response on the name server.'),
  },
  'Changes and schedules': {
    'unsafe-change': row('error', '7583 §3', "The given keys may be fine, but resolvers that hold today's records would fail once they are deployed. Or the change makes the Rollover comment of a rollover under way less careful.", 'Take one step of the rollover at a time, and wait for the TTL after each.'),
    'change-needs-wait': row('warning', '7583 §3', 'A step is safe only if something that cannot be seen is so, or with less than margin to spare.', 'Make sure that the wait is over before you merge.'),
    'future-break': row('error', '7583 §3', "With the parent's DS as it is, the keys' dates break the zone. A warning where that is beyond horizon.", 'Act before the deadline, or move the date.'),
    rollover: row('notice', '6781 §4.1', 'A rollover is under way.', 'Take the next step.'),
    'rollover-overdue': row('warning', '7583 §3', 'A rollover has waited for a server or for the parent for longer than horizon.', 'Merge the key files, and have the signer take them.'),
    'rollover-blocked': row('warning', '', 'Rollovers are turned on, and cannot go on. An error where a step would fail its own check, or a new key has lost its private half.', 'Correct what the other findings say.'),
    withheld: row('notice', '', "An effect is due, and this kind of run does not do it. It stands only in the report's list of what was withheld.", 'Nothing. A run that may act does it.'),
    'left-unsigned': row('notice', '', 'A zone has no keys, and gets none, since ignore names it with ds-absent.', 'To have the zone signed, take it out of ignore.'),
    'private-key-unused': row('notice', '', 'A private key fits no key file, as after a rollover. Without rollovers, that is bad-input.', 'Remove it from the secret.'),
    'base-unavailable': row('warning', '', "The change cannot be seen: the keys are not in a git repository, or a file of the base cannot be read. A notice where the base has no keys at all.", 'Check the repository out with git, or set base to none.'),
    'private-key-committed': row('error', '6781 §3.4.3', 'The change adds or edits a file that holds a BIND or PEM private key, an age identity, or a PIN as pin-value, pkcs11-pin or PKCS11_PIN.', 'Treat it as leaked: replace the key or PIN, remove it from the history, and use a secret.'),
    'private-key-deleted': row('error', '', 'The change deletes the only file with the private half of a key that signs, or is yet to.', 'Restore the file. It may go once its key has left the zone.'),
  },
  "The job's own pull request": {
    'pull-request-open': row('notice', '', "The zone's change waits in the pull request. The verdict is about the merged files.", 'Review and merge it.'),
    'pull-request-stalled': row('warning', '', "The change has waited for longer than horizon, is needed within horizon or holds up start, or the branch has somebody else's commit. An error once the merged files have run out, or have an error that the change mends.", 'Merge the pull request.'),
  },
} satisfies Record<string, Record<string, CodeRow>>;

type KeysOf<T> = T extends unknown ? keyof T : never;
export type Code = KeysOf<(typeof CODES_BY_TOPIC)[keyof typeof CODES_BY_TOPIC]>;

export const CODES = Object.assign({}, ...Object.values(CODES_BY_TOPIC)) as Record<Code, CodeRow>;

/** These codes say only that the answer is not known. */
export const UNKNOWN_CODES: readonly Code[] = ['unreachable', 'not-a-zone', 'no-trust-anchor', 'limit-reached'];

export const ROLLOVER_NAMES = {
  zsk: 'ZSK rollover',
  ksk: 'KSK rollover',
  csk: 'CSK rollover',
  algorithm: 'Algorithm rollover',
  first: 'First signing',
};

export function isCode(text: string): text is Code {
  return Object.hasOwn(CODES, text);
}

/** The faults of merged files that a merge of the job's own pull request can end. */
// prettier-ignore
export const ENDED_BY_MERGE: Code[] = ['unsafe-change', 'future-break', 'change-needs-wait', 'rrsig-expired', 'rrsig-premature', 'rrsig-expiring', 'keyset-invalid', 'keyset-stale'];

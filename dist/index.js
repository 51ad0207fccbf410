"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all2) => {
  for (var name3 in all2)
    __defProp(target, name3, { get: all2[name3], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key2 of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key2) && key2 !== except)
        __defProp(to, key2, { get: () => from[key2], enumerable: !(desc = __getOwnPropDesc(from, key2)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/checks/codes.ts
function row(severity, rfc, when2, remedy) {
  return { severity, rfc, when: when2, remedy };
}
function isCode(text3) {
  return Object.hasOwn(CODES, text3);
}
var REENTER, RESIGN, CODES_BY_TOPIC, CODES;
var init_codes = __esm({
  "src/checks/codes.ts"() {
    "use strict";
    REENTER = "Enter the DS again at your registrar, exactly as derived.";
    RESIGN = "Sign the zone again, and check that every server loads it.";
    CODES_BY_TOPIC = {
      "The parent's DS records": {
        "ds-mismatch": row("error", "4035 \xA75.2", "The parent has usable DS records, and none leads to a key that signs the key set.", "Sign with the key that has a DS, or add the DS of a key that signs and wait for the DS TTL."),
        "ds-absent": row("error", "4035 \xA75.2", "The parent has no DS. A warning where a change removes all the keys of such a zone.", "Add the DS at your registrar once every server has the signed zone."),
        "ds-missing": row("warning", "6781 \xA74.1.2", "Beside a working DS, a KSK has none, and neither its dates nor the CDS set explain that.", "Add its DS before the other KSK retires. A key on its way out needs none."),
        "ds-orphan": row("warning", "6781 \xA74.1.2", "Beside a working DS, a DS has no key.", "Remove it at your registrar, unless it is for a key that is still to come."),
        "ds-idle-key": row("warning", "4035 \xA75.2", "A DS is for a published key that signs the key set on no server, and that no rollover brings in or takes out.", "Let the key sign. Remove its DS only while another key that has one signs."),
        "ds-revoked-key": row("warning", "5011 \xA72.1", "A DS is for a revoked key.", "Remove the DS at your registrar."),
        "ds-not-sep": row("notice", "4034 \xA72.1.1", "A DS is for a key without the SEP flag. That validates.", "Remember that rolling this key needs a new DS."),
        "ds-unsupported": row("warning", "4035 \xA75.2", "Resolvers do not validate the algorithm or digest of a DS. An error where the parent has no other.", "Use algorithm 13, 15 or 8, with a SHA-256 DS."),
        "ds-digest-deprecated": row("warning", "9904 \xA74", "A DS uses SHA-1.", "Add a SHA-256 DS for every KSK at once, then remove the SHA-1 DS."),
        "ds-algorithm-unsigned": row("warning", "4035 \xA72.2", "No key of the algorithm of a DS signs the key set. Strict resolvers refuse that.", "Remove the DS, or sign with its algorithm."),
        "ds-wrong-tag": row("warning", "4034 \xA75.1.1", "A DS has the right digest under the wrong key tag.", REENTER),
        "ds-wrong-algorithm": row("warning", "4034 \xA75.1.2", "A DS has the right digest under the wrong algorithm.", REENTER),
        "ds-wrong-digest-type": row("warning", "4034 \xA75.1.3", "A DS has the right digest under the wrong digest type.", REENTER),
        "ds-wrong-digest": row("warning", "4034 \xA75.1.4", "A DS has the tag and algorithm of a key, but another digest.", REENTER),
        "ds-wrong-flags": row("warning", "4034 \xA75.1.4", "A DS was made with flags 256 for a key that has 257, or the reverse.", REENTER),
        "ds-wrong-owner": row("warning", "4034 \xA75.1.4", "A DS was made from the right key under another name.", REENTER)
      },
      "The chain of trust": {
        "chain-bogus": row("error", "4035 \xA75", "A zone above this one does not validate.", "Check trust-anchor, now and this machine's clock, and that nothing on the way strips DNSSEC records. Else tell that zone's operator."),
        "chain-insecure": row("error", "4035 \xA74.3", "A zone above this one has no usable DS.", "Have that zone secured, or give a trust-anchor below it."),
        "ds-bogus": row("error", "4035 \xA75.2", "A signature of the parent's over the DS set does not hold, or a DS has a digest of the wrong length.", "Run again. If it stays, tell the parent's operator."),
        "ds-absence-unproven": row("error", "4035 \xA75.2", "The parent gives no DS, and no valid proof of that: the proof is bogus, lacks the SOA, is a referral, or denies the delegation.", "Run again from another network. If it stays, tell the parent's operator."),
        "no-trust-anchor": row("error", "4033 \xA75", "No trust anchor covers the zone.", "Add an anchor for the zone or an ancestor to trust-anchor."),
        "not-a-zone": row("error", "1034 \xA74.2", "The name is not delegated.", "Check the spelling, and give the name of the zone itself."),
        "limit-reached": row("error", "", "A bound on the work for one zone was hit.", "Remove needless keys, signatures or servers. For NSEC3, use 0 iterations.")
      },
      Servers: {
        unreachable: row("error", "4035 \xA74.3", "No server of a zone gave a usable answer.", "Check the servers. If port 53 is blocked here, set resolver to an address or an https:// URL."),
        "server-unreachable": row("warning", "2182 \xA73", "One server does not answer, or has no address.", "Repair the server, or take it out of the NS set."),
        "server-lame": row("warning", "1912 \xA72.8", "One server answers, but not for the zone.", "Load the zone on the server, or take it out of the NS set."),
        "glue-stale": row("warning", "2181 \xA75.4.1", "The parent's glue for a name server has an address that the host's own records lack. Resolvers use both.", "Correct the glue at your registrar, or the host's address records."),
        "ns-cname": row("warning", "2181 \xA710.3", "A name server is a CNAME, which BIND does not follow. An error where no other server of the NS set works.", "Put the name that has the address records in the NS set."),
        "record-malformed": row("warning", "1035 \xA73.2.1", "A record in a reply cannot be read. An error in the DS, DNSKEY or SOA set.", "Correct or remove the record."),
        "parent-inconsistent": row("warning", "4035 \xA72.4", "The parent's servers have different DS sets.", "Wait until they agree before the next step of a rollover."),
        "dnskey-inconsistent": row("warning", "8901 \xA73", "The zone's servers have different key sets, other than by the KSKs of several signers. An error where one's data does not validate with another's keys.", "Check the zone transfers. With several signers, each must publish the ZSKs of all.")
      },
      "Keys and signatures": {
        "dnskey-absent": row("error", "4035 \xA72.1", "The zone serves no DNSKEY, and its parent is not checked.", "Sign the zone, or give its keys as keys."),
        "algorithm-deprecated": row("warning", "9905 \xA72", "A key uses RSA with SHA-1. Some resolvers treat it as unsigned.", "Roll to algorithm 13, 15 or 8."),
        "algorithm-unsupported": row("warning", "9904 \xA73", "Resolvers do not validate the algorithm of a key.", "Roll to algorithm 13, 15 or 8."),
        "algorithm-discouraged": row("notice", "9904 \xA73", "A key uses RSASHA512.", "Choose algorithm 13, 15 or 8 at the next rollover."),
        "algorithm-unsigned": row("warning", "4035 \xA72.2", "An algorithm in the key set does not sign the key set or the data, on a server or by the given keys.", "Sign with every algorithm in the key set, or remove its keys."),
        "rsa-key-weak": row("warning", "6781 \xA73.4.2", "An RSA key has fewer than 2048 bits.", "Roll to a key of 2048 bits, or to algorithm 13."),
        "key-invalid": row("warning", "4034 \xA72.1", "A DNSKEY is malformed, lacks the Zone Key flag, or has a protocol other than 3. An error where BIND cannot read it, and so does not reach the key that signs.", "Remove the key, or publish it again from its .key file."),
        "key-tag-collision": row("warning", "4034 \xA78", "Two keys share a tag and an algorithm. An error where that makes BIND try the wrong one on the data.", "Replace one of the keys."),
        "revoked-key-unsigned": row("warning", "5011 \xA72.1", "A revoked key does not sign the key set, so its revocation does not count.", "Sign the key set with the revoked key too."),
        "rrsig-missing": row("error", "4035 \xA72.2", "A set that must be signed has no usable signature.", RESIGN),
        "rrsig-expired": row("error", "4035 \xA75.3.1", "A signature has expired. A warning only where it is over the key set, beside one that holds.", RESIGN),
        "rrsig-premature": row("error", "4035 \xA75.3.1", "A signature is not yet valid. A warning only where it is over the key set, beside one that holds.", "Correct the signer's clock, and sign again."),
        "rrsig-invalid": row("error", "4035 \xA75.3.3", "A signature does not verify. A warning only where it is over the key set, beside one that holds.", RESIGN),
        "rrsig-no-key": row("error", "4035 \xA75.3.1", "A signature is by a key that is not in the key set. A warning beside one that holds.", "Publish the key again, or sign with one that is published."),
        "rrsig-expiring": row("warning", "6781 \xA74.4.2", "Less than a tenth of the lifetime of a signature is left.", "Check that the signer runs, and that every server gets its updates."),
        "rrsig-long-validity": row("notice", "6781 \xA74.4.2", "A signature is valid for more than 180 days.", "Sign for weeks, so that old data cannot be replayed for long.")
      },
      "Answers and denials": {
        "denial-invalid": row("error", "4035 \xA75.4", "The NSEC or NSEC3 records do not prove a denial or a wildcard answer, or their chain in a signed zone file is broken.", "Sign the whole zone again, so that its NSEC or NSEC3 chain is made anew."),
        "denial-contradicted": row("error", "8198 \xA75", "An NSEC or NSEC3 record denies a name or type that the same server answers. Resolvers that hold the record deny it too.", "Sign the whole zone again. If it is signed online, tell the provider."),
        "nsec3-parameters": row("notice", "9276 \xA73.1", "NSEC3 has extra iterations or a salt. A warning above 50 iterations, where resolvers begin to treat denials as unsigned.", "Use 0 iterations and no salt."),
        "apex-cname": row("warning", "1034 \xA73.6.2", "The apex is a CNAME, which hides its SOA, NS and MX records.", "Put address records, or an HTTPS record, in its place."),
        "name-absent": row("notice", "", "A name or type in names does not exist, is delegated, or is an alias into another zone, so only that was validated.", "Check the spelling. For a delegated name, check its own zone."),
        "probes-skipped": row("notice", "", "A recording holds no probes. A warning where names were given, and could not be asked.", "Record again, or let the run ask the DNS."),
        "zonemd-mismatch": row("error", "8976 \xA74", "The ZONEMD record of a signed zone file does not match the zone.", "Sign the zone again, so that its digest is made anew."),
        "records-unchecked": row("warning", "", "Some records of a signed zone file could not be verified.", "Write them in the generic form of RFC 3597, or verify the file with dnssec-verify.")
      },
      "CDS and CDNSKEY": {
        "cds-would-break": row("error", "7344 \xA74.1", "The zone would be bogus if the parent applied the set, or the sync dates bring it before the caches are ready.", "Include a key that signs the key set, or withdraw the set."),
        "cds-inconsistent": row("warning", "9975 \xA73.1", "The zone's servers have different CDS or CDNSKEY sets, so the parent will not act.", "Publish the same sets on every server."),
        "cds-cdnskey-mismatch": row("warning", "9975 \xA73.1", "The CDS and CDNSKEY sets are for different keys.", "Publish both for the same keys."),
        "cds-unsigned": row("warning", "7344 \xA74.1", "No key that has a DS signs the set. Before the first DS, any key will do.", "Sign the set with a key that has a DS."),
        "cds-delete": row("warning", "8078 \xA74", "The zone asks its parent to delete the DS set.", "Withdraw the request, unless the zone is to become unsigned."),
        "cds-delete-mixed": row("warning", "8078 \xA74", "The request for deletion stands beside other records.", "Publish either the request alone or the keys alone."),
        "cds-idle-key": row("notice", "7344 \xA74.1", "The set names a key that is absent or does not sign the key set.", "Withdraw the record, unless the key is still to come."),
        "cds-one-type": row("notice", "7344 \xA74", "The zone has only one of CDS and CDNSKEY.", "Publish both, since parents differ in which they read."),
        "cds-pending": row("notice", "7344 \xA76.1", "The set differs from the parent's DS set.", "Wait for the parent to apply it, or change the DS at your registrar."),
        "ds-request-failed": row("error", "", "A change of the DS did not get to the parent by ds-update or ds-command. A warning for a NOTIFY.", "Correct the cause that the message names. The next run asks again.")
      },
      "The given keys": {
        "bad-input": row("error", "", "A file, a secret, a token or an option cannot be used. It cannot be ignored, and the exit status is 2.", "Correct the input, and run again."),
        "input-unused": row("notice", "", "Part of the input was not used: records of parent-ds, or columns of a table with no known heading. A warning for a zone file in the raw format, and for a DS whose owner looks like a misspelling of a zone.", "Check that nothing which should count is among it. A name needs its final dot."),
        "zone-guessed": row("notice", "", "A file of keys does not name its zone, so the file's name was taken. A warning where that gives a top-level domain, or where the one zone of the run was taken for a file of a folder.", "Add an $ORIGIN line to the file, or name both the file and its zone."),
        "secret-empty": row("warning", "", "An input names a secret that is empty, and the run can do without it.", "Check the name of the secret. Pull requests from forks get none."),
        "keyset-invalid": row("error", "4035 \xA75.3", "A keyset does not verify.", "Sign the keyset again."),
        "keyset-unsigned": row("error", "", "A keyset is to be written, and no private key that should sign it is at hand.", "Give the key as private-keys or pkcs11-uri, and check its dates."),
        "keyset-incomplete": row("error", "4035 \xA72.1", "A keyset lacks a key that signs the live zone, so it would break the zone if it were put into service. A warning where a keyset without a ZSK is held back because no server answered.", "Commit the key's DNSKEY record with the other keys, and build again."),
        "private-key-absent": row("warning", "", "The run signs without an active KSK, whose private half is not at hand, or its age identities open no key of a zone. A notice for a .private file that is locked, a .private.age file that stays shut, or an identity that was not used.", "Give the key as private-keys or pkcs11-uri, or set its Inactive date."),
        "keyset-stale": row("error", "", "A keyset file does not hold the keys that the key files publish, or a signed file beside them is signed by no key that has a DS, and this run does not rewrite it.", "Regenerate the keyset, and commit it with the keys."),
        "no-signing-key": row("error", "4035 \xA72.2", "By their dates, no key signs the key set, or no KSK does.", "Activate a KSK."),
        "no-active-zsk": row("error", "4035 \xA72.2", "By their dates, every ZSK has retired. A warning where the zone's data is not seen.", "Activate a ZSK that is already published."),
        "dates-differ": row("notice", "", "A key's dates differ between its files, or from its secret's.", "Keep the dates in one place, or make them agree."),
        "state-contradicted": row("warning", "", "The zone or its parent does not show what a key's .state file says. An error where named counts on it for its next step.", "Copy the files again from named's key-directory. If they are up to date, see why the server lags."),
        "keys-differ": row("notice", "", "The zone does not serve the keys that the given ones publish.", "Deploy the keys, or bring the files up to date.")
      },
      "Requests and responses": {
        "ksr-refused": row("error", "6781 \xA74.1", "A key signing request is not one that a KSK should sign, so no response is written.", "Correct that on the name server, and make the request again."),
        "ksr-summary": row("notice", "", "The new ZSKs of a request or a response, and how far ahead it commits the KSK.", "Nothing to do."),
        "skr-withheld": row("error", "", "A request is to be answered, and the other findings hold the response back. A warning where the zone is indeterminate.", "Mend what they say. Ignoring them does not release the response."),
        "skr-ending": row("warning", "", "Knot's request ends within horizon, and does not show how often the ZSK changes.", "Make a new request on the name server."),
        "skr-not-served": row("warning", "", "A server does not serve the section of the response that is due.", "Import the response on the name server.")
      },
      "Changes and schedules": {
        "unsafe-change": row("error", "7583 \xA73", "The given keys may be fine, but resolvers that hold today's records would fail once they are deployed.", "Take one step of the rollover at a time, and wait for the TTL after each."),
        "change-needs-wait": row("warning", "7583 \xA73", "A step is safe only if something that cannot be seen is so, or with less than margin to spare.", "Make sure that the wait is over before you merge."),
        "future-break": row("error", "7583 \xA73", "With the parent's DS as it is, the keys' dates break the zone. A warning where that is beyond horizon.", "Act before the deadline, or move the date."),
        rollover: row("notice", "6781 \xA74.1", "A rollover is under way.", "Take the next step."),
        "rollover-overdue": row("warning", "7583 \xA73", "A rollover has waited for a server or for the parent for longer than horizon.", "Merge the key files, and have the signer take them."),
        "rollover-blocked": row("warning", "", "Rollovers are turned on, and cannot go on. An error where a step would fail its own check, or a new key has lost its private half.", "Mend what the other findings say."),
        "private-key-unused": row("notice", "", "A private key fits no key file, as after a rollover. Without rollovers, that is bad-input.", "Remove it from the secret."),
        "base-unavailable": row("warning", "", "The change cannot be seen: the keys are not in a git repository, or a file of the base cannot be read. A notice where the base has no keys at all.", "Check the repository out with git, or set base to none."),
        "private-key-committed": row("error", "6781 \xA73.4.3", "The change adds or edits a file that holds a BIND or PEM private key, an age identity, or a PIN as pin-value, pkcs11-pin or PKCS11_PIN.", "Treat it as leaked: replace the key or PIN, remove it from the history, and use a secret.")
      },
      "The job's own pull request": {
        "pull-request-open": row("notice", "", "The zone's change waits in the pull request. The verdict is about the merged files.", "Review and merge it."),
        "pull-request-stalled": row("warning", "", "The change has waited for longer than horizon, is needed within horizon or holds up start, or the branch has somebody else's commit. An error once the merged files have run out, or have an error that the change mends.", "Merge the pull request.")
      }
    };
    CODES = Object.assign({}, ...Object.values(CODES_BY_TOPIC));
  }
});

// src/base/lists.ts
function uniqueBy(items, identity) {
  if (items.length < 2) return [...items];
  return [...groupBy(items, identity).values()].map(([first]) => first);
}
function groupBy(items, key2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name3 = key2(item);
    const group = groups.get(name3);
    if (group) group.push(item);
    else groups.set(name3, [item]);
  }
  return groups;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function listed(items, most = 8) {
  const all2 = [...new Set(items)].map(String);
  const shown2 = all2.length > most ? [...all2.slice(0, most), `${all2.length - most} more`] : all2;
  const last = shown2.pop() ?? "none";
  return shown2.length > 0 ? `${shown2.join(", ")} and ${last}` : last;
}
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function cached(cache, key2, make) {
  if (!cache.has(key2)) cache.set(key2, make());
  return cache.get(key2);
}
var init_lists = __esm({
  "src/base/lists.ts"() {
    "use strict";
  }
});

// src/base/error.ts
function formatPlace({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
function at(place2, parse3) {
  try {
    return parse3();
  } catch (error) {
    throw error instanceof KeysetError && !error.place ? new KeysetError(error.reason, place2, error.code) : error;
  }
}
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return "code" in error && typeof error.code === "string" && !(error instanceof KeysetError) ? error.code : error.message;
}
var KeysetError;
var init_error = __esm({
  "src/base/error.ts"() {
    "use strict";
    KeysetError = class extends Error {
      name = "KeysetError";
      code;
      /** The message without its place. */
      reason;
      place;
      constructor(reason, place2, code = "input") {
        super(place2 ? `${formatPlace(place2)}: ${reason}` : reason);
        this.code = code;
        this.reason = reason;
        this.place = place2;
      }
    };
  }
});

// src/base/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/base/limits.ts"() {
    "use strict";
    LIMITS = {
      fileBytes: 2 ** 30,
      /** For files that are read whole: private keys, zone lists, PINs, hints and anchors. */
      smallFileBytes: 16 * 2 ** 20,
      /** For recordings and reports. */
      jsonBytes: 400 * 2 ** 20,
      lineLength: 2 ** 20,
      keysPerZone: 256,
      signaturesPerZone: 256,
      sections: 2e3,
      includeDepth: 10,
      includesPerFile: 1e3
    };
  }
});

// src/base/text.ts
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second !== 0) return "utf-16be";
  return "utf-8";
}
function cleanText(text3) {
  return text3.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ").replace(/[\ufeff\u200b\u2060]/g, "");
}
function* decodeLines(chunks, file) {
  let decoder;
  let rest = "";
  let count = 0;
  const refuseLong = (text3) => {
    if (text3.length <= LIMITS.lineLength) return;
    throw new KeysetError(`The line is longer than ${LIMITS.lineLength} characters. Is this a text file?`, {
      file,
      line: count + 1
    });
  };
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const text3 = rest + cleanText(decoder.decode(chunk, { stream: true }));
    const lines2 = text3.split(text3.includes("\r") ? /\r*\n|\r(?=[^\r\n])/ : "\n");
    rest = lines2.pop() ?? "";
    for (const line of lines2) {
      refuseLong(line);
      count++;
      yield line;
    }
    refuseLong(rest);
  }
  if (rest !== "") yield rest.trimEnd();
}
function textLines(text3, file) {
  return decodeLines([Buffer.from(text3)], file);
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  return cleanText(new TextDecoder(encoding === "utf-8" && !(0, import_node_buffer.isUtf8)(bytes) ? "latin1" : encoding).decode(bytes)).replace(
    /\r\n?/g,
    "\n"
  );
}
function isBase64(text3) {
  const padding = text3.endsWith("==") ? 2 : text3.endsWith("=") ? 1 : 0;
  const length = text3.length - padding;
  if (length === 0 || /[^A-Za-z0-9+/]/.test(text3.slice(0, length))) return false;
  return padding === 0 ? length % 4 !== 1 : text3.length % 4 === 0;
}
function fromBase64(text3, what) {
  if (!isBase64(text3)) throw new KeysetError(`${what} is not valid base64. Copy it again, whole.`);
  return Buffer.from(text3, "base64");
}
function fromHex(text3, what) {
  if (text3 === "" || text3.length % 2 !== 0 || /[^0-9a-f]/i.test(text3)) {
    throw new KeysetError(`${what} is not valid hex: it needs pairs of 0-9 and A-F. Copy it again, whole.`);
  }
  return Buffer.from(text3, "hex");
}
function parseInteger(text3, most, what) {
  if (text3 === void 0 || !/^\d+$/.test(text3) || Number(text3) > most) {
    throw new KeysetError(`${what} must be a number from 0 to ${most}.`);
  }
  return Number(text3);
}
function quoted(value) {
  const encoded = value.match(/[A-Za-z0-9+/]{24,}/g)?.some((run2) => /([A-Z][^A-Z]{0,6}){5}/.test(run2) && /[a-z]/.test(run2));
  const secret = encoded || value.length > 200 || /\n|pin-value|private-?key:|AGE-(SECRET-KEY|PLUGIN)-|-----|[A-Za-z0-9+/]{40}=/i.test(value);
  return secret ? "the value (not shown)" : `"${value}"`;
}
function asLines(lines2) {
  return lines2.map((line) => `${line}
`).join("");
}
var import_node_buffer;
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_error();
    init_limits();
  }
});

// src/base/time.ts
function clock() {
  return Math.floor(Date.now() / 1e3);
}
function toIso(time2) {
  return new Date(time2 * 1e3).toISOString().replace(".000", "");
}
function toTimestamp(time2) {
  return toIso(time2).replace(/\D/g, "");
}
function toCtime(time2) {
  return new Date((time2 - 60 * new Date(time2 * 1e3).getTimezoneOffset()) * 1e3).toUTCString().replace(
    /^(\w+), (\d+) (\w+) (\d+) (\S+) GMT$/,
    (_, weekday, day, month, year, clock2) => [weekday, month, day.replace(/^0/, " "), clock2, year].join(" ")
  );
}
function parseTimestamp(text3) {
  if (!/^\d{8}(\d{6})?$/.test(text3)) throw new KeysetError("The date must be YYYYMMDD or YYYYMMDDHHMMSS.");
  const digits = text3.padEnd(14, "0");
  const time2 = Date.parse(digits.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z")) / 1e3;
  if (!(time2 >= 0) || toTimestamp(time2) !== digits) {
    throw new KeysetError(`The date ${text3} does not exist, or is before 1970. Write it as YYYYMMDDHHMMSS.`);
  }
  return time2;
}
function sumUnits(text3) {
  let seconds = 0;
  for (const [, count, unit = ""] of text3.toLowerCase().matchAll(/(\d+)([a-z]*)/g)) {
    seconds += Number(count) * (Object.hasOwn(UNITS, unit) ? UNITS[unit] ?? NaN : NaN);
  }
  return seconds;
}
function fromIsoDuration(text3) {
  const [, date = "", time2 = ""] = /^P((?:\d+[YMWD])*)(?:T((?:\d+[HMS])+))?$/i.exec(text3) ?? [];
  const units = date.replace(/(\d+)M/i, (_, months) => `${Number(months) * 31}d`) + time2.replace(/M/i, "mi");
  return units || text3;
}
function parseDuration(text3) {
  const units = fromIsoDuration(text3);
  if (/\dm(\d|$)/i.test(units))
    throw new KeysetError(`${quoted(text3)} is ambiguous: write mi for minutes or mo for months.`);
  const short = units.replace(
    /(?<=\d)(?:(y)ears?|(mo)nths?|(w)eeks?|(d)ays?|(h)ours?|(mi)n(?:ute)?s?|(s)ec(?:ond)?s?)/gi,
    "$1$2$3$4$5$6$7"
  );
  const seconds = /^(\d+[a-z]{1,2})*\d*$/i.test(short) && text3 !== "" ? sumUnits(short) : NaN;
  if (!(seconds < 2 ** 31)) {
    throw new KeysetError(
      `${quoted(text3)} is not a length of time. Use seconds, or a unit of y, mo, w, d, h or mi, as in 30d.`
    );
  }
  return seconds;
}
function parseTtl(text3) {
  const seconds = /^\d+$/.test(text3) ? Number(text3) : /^(\d+[wdhms])+\d*$/i.test(text3) ? sumUnits(text3) : NaN;
  if (!(seconds < 2 ** 31)) throw new KeysetError("The TTL must be seconds below 2^31, or have units as in 1h30m.");
  return seconds;
}
function parseAbsolute(text3, now) {
  if (text3 === "" || text3.toLowerCase() === "now") return now;
  if (/^\d{10}$/.test(text3)) return Number(text3);
  if (/^\d+$/.test(text3)) return parseTimestamp(text3);
  const ctime = /^[a-z]{3} ([a-z]{3}) +(\d\d?) (\d\d):(\d\d):(\d\d) (\d{4})$/i.exec(text3);
  if (!ctime)
    throw new KeysetError(`${quoted(text3)} is not a time. Use YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d.`);
  const [, month = "", day = "", hour = "", minute = "", second = "", year = ""] = ctime;
  const number = "janfebmaraprmayjunjulaugsepoctnovdec".indexOf(month.toLowerCase()) / 3 + 1;
  return parseTimestamp(year + String(number).padStart(2, "0") + day.padStart(2, "0") + hour + minute + second);
}
function parseTime(text3, now) {
  const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?)? ?(?:Z|UTC|([+-])([01]\d):?([0-5]\d))?$/i.exec(
    text3
  );
  let time2;
  if (iso) {
    const [, date = "", clock2 = "", sign3, hours = "0", minutes = "0"] = iso;
    const offset = (Number(hours) * HOUR + Number(minutes) * 60) * (sign3 === "-" ? -1 : 1);
    time2 = parseTimestamp((date + clock2).replace(/\D/g, "").padEnd(14, "0")) - offset;
  } else {
    const [, base = text3, sign3, offset] = /^([^+-]*)([+-])(\w+)$/.exec(text3) ?? [];
    time2 = parseAbsolute(base, now) + (offset ? parseDuration(offset) * (sign3 === "-" ? -1 : 1) : 0);
  }
  if (text3 === "" || time2 < 0 || time2 > LAST_TIME)
    throw new KeysetError(`${quoted(text3)} is not a time from 1970 to 9999.`);
  return time2;
}
function fromSerial(serial, now) {
  return now + (serial - now | 0);
}
function formatDuration(seconds) {
  if (seconds < 120) return `${seconds} s`;
  if (seconds < 2 * HOUR && seconds !== HOUR) return `${Math.ceil(seconds / 60)} min`;
  return seconds <= 3 * DAY ? `${Math.ceil(seconds / HOUR)} h` : `${Math.ceil(seconds / DAY)} days`;
}
var HOUR, DAY, LAST_TIME, UNITS;
var init_time = __esm({
  "src/base/time.ts"() {
    "use strict";
    init_error();
    init_text();
    HOUR = 3600;
    DAY = 86400;
    LAST_TIME = 253402300799;
    UNITS = {
      "": 1,
      s: 1,
      mi: 60,
      m: 60,
      h: HOUR,
      d: DAY,
      w: 7 * DAY,
      mo: 30 * DAY,
      y: 365 * DAY
    };
  }
});

// src/checks/verdict.ts
var STATUSES, SEVERITIES;
var init_verdict = __esm({
  "src/checks/verdict.ts"() {
    "use strict";
    STATUSES = ["bogus", "indeterminate", "insecure", "unchecked", "secure"];
    SEVERITIES = ["error", "warning", "notice"];
  }
});

// src/checks/finding.ts
function finding(code, message, { about, remedy, severity, at: at2, actBy } = {}) {
  return {
    code,
    severity: severity ?? CODES[code].severity,
    message,
    remedy: remedy ?? CODES[code].remedy,
    ...about?.keyTag === void 0 ? {} : { keyTag: about.keyTag },
    ...about?.place,
    ...at2 === void 0 ? {} : { at: toIso(at2) },
    ...actBy === void 0 ? {} : { actBy: toIso(actBy) }
  };
}
function badInput({ reason, place: place2 }) {
  return finding("bad-input", reason, { about: { place: place2 } });
}
function asWarning(one) {
  return one.severity === "error" ? { ...one, severity: "warning" } : one;
}
function isError({ severity }) {
  return severity === "error";
}
function worstOf(statuses) {
  return STATUSES.find((status) => statuses.includes(status)) ?? "unchecked";
}
function severityRank({ severity }) {
  return SEVERITIES.indexOf(severity);
}
function worstFirst(findings2) {
  const sorted = findings2.toSorted(
    (a, b) => severityRank(a) - severityRank(b) || CODE_ORDER.indexOf(a.code) - CODE_ORDER.indexOf(b.code) || compareText(a.at ?? "", b.at ?? "") || compareText(a.message, b.message) || compareText(a.file ?? "", b.file ?? "")
  );
  return uniqueBy(sorted, ({ code, message, file, line }) => `${code} ${file ?? ""} ${line ?? ""} ${message}`);
}
var CODE_ORDER;
var init_finding = __esm({
  "src/checks/finding.ts"() {
    "use strict";
    init_lists();
    init_time();
    init_codes();
    init_verdict();
    CODE_ORDER = Object.keys(CODES);
  }
});

// src/records/types.ts
function typeName(type) {
  return NAMES.get(type) ?? `TYPE${type}`;
}
function typeNumber(text3) {
  const known = NUMBERS.get(text3);
  if (known !== void 0) return known;
  const name3 = text3.toUpperCase();
  return NUMBERS.get(name3) ?? (/^TYPE\d+$/.test(name3) ? Number(name3.slice(4)) : void 0);
}
function isKeySetType(type) {
  return type === TYPE.DNSKEY || type === TYPE.CDS || type === TYPE.CDNSKEY;
}
function compareRdata({ rdata: a }, { rdata: b }) {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return (a[index] ?? 0) - (b[index] ?? 0);
  return a.length - b.length;
}
function sameRdata(a, b) {
  return compareRdata(a, b) === 0;
}
function rdataId({ rdata }) {
  return rdata.toString("latin1");
}
function canonicalOrder(records) {
  if (records.length < 2) return [...records];
  const sorted = records.toSorted(compareRdata);
  return sorted.filter((record, index) => index === 0 || !sameRdata(record, sorted[index - 1] ?? record));
}
function sameRecords(a, b) {
  return a.every((one) => b.some((other) => sameRdata(one, other))) && b.every((one) => a.some((other) => sameRdata(one, other)));
}
function formatHead({ owner, ttl, type }) {
  return `${owner} ${ttl === void 0 ? "" : `${ttl} `}IN ${typeName(type)}`;
}
function algorithmName(algorithm) {
  return ALGORITHM_MNEMONICS.find(([number]) => number === algorithm)?.[1] ?? `algorithm ${algorithm}`;
}
function algorithmNumber(text3) {
  if (/^\d{1,3}$/.test(text3)) return Number(text3) < 256 ? Number(text3) : void 0;
  const mnemonic2 = text3.toUpperCase().replace(/[-_]/g, "");
  return ALGORITHM_MNEMONICS.find((row2) => row2.includes(mnemonic2))?.[0];
}
function digestName(digestType) {
  return DIGEST_MNEMONICS.get(digestType) ?? `digest type ${digestType}`;
}
function digestNumber(text3) {
  if (/^\d{1,3}$/.test(text3)) return Number(text3) < 256 ? Number(text3) : void 0;
  const mnemonic2 = text3.toUpperCase().replace(/^SHA[-_]?/, "SHA-");
  return [...DIGEST_MNEMONICS].find(([, name3]) => name3 === mnemonic2)?.[0];
}
var TYPE, CLASS_IN, OTHER_TYPES, NXNAME, NUMBERS, NAMES, ALGORITHM_MNEMONICS, DIGEST_MNEMONICS;
var init_types = __esm({
  "src/records/types.ts"() {
    "use strict";
    TYPE = {
      A: 1,
      NS: 2,
      CNAME: 5,
      SOA: 6,
      MX: 15,
      TXT: 16,
      KEY: 25,
      AAAA: 28,
      DNAME: 39,
      OPT: 41,
      DS: 43,
      RRSIG: 46,
      NSEC: 47,
      DNSKEY: 48,
      NSEC3: 50,
      NSEC3PARAM: 51,
      CDS: 59,
      CDNSKEY: 60
    };
    CLASS_IN = 1;
    OTHER_TYPES = {
      MD: 3,
      MF: 4,
      MB: 7,
      MG: 8,
      MR: 9,
      NULL: 10,
      WKS: 11,
      PTR: 12,
      HINFO: 13,
      MINFO: 14,
      RP: 17,
      AFSDB: 18,
      X25: 19,
      ISDN: 20,
      RT: 21,
      NSAP: 22,
      "NSAP-PTR": 23,
      SIG: 24,
      PX: 26,
      GPOS: 27,
      LOC: 29,
      NXT: 30,
      EID: 31,
      NIMLOC: 32,
      SRV: 33,
      ATMA: 34,
      NAPTR: 35,
      KX: 36,
      CERT: 37,
      A6: 38,
      SINK: 40,
      APL: 42,
      SSHFP: 44,
      IPSECKEY: 45,
      DHCID: 49,
      TLSA: 52,
      SMIMEA: 53,
      HIP: 55,
      NINFO: 56,
      RKEY: 57,
      TALINK: 58,
      OPENPGPKEY: 61,
      CSYNC: 62,
      ZONEMD: 63,
      SVCB: 64,
      HTTPS: 65,
      DSYNC: 66,
      SPF: 99,
      NID: 104,
      L32: 105,
      L64: 106,
      LP: 107,
      EUI48: 108,
      EUI64: 109,
      URI: 256,
      CAA: 257,
      AVC: 258,
      DOA: 259,
      AMTRELAY: 260,
      RESINFO: 261,
      WALLET: 262,
      TA: 32768,
      DLV: 32769
    };
    NXNAME = 128;
    NUMBERS = new Map(Object.entries({ ...TYPE, ...OTHER_TYPES }));
    NAMES = new Map([...NUMBERS].map(([name3, number]) => [number, name3]));
    ALGORITHM_MNEMONICS = [
      [1, "RSAMD5", "RSA"],
      [2, "DH"],
      [3, "DSA"],
      [5, "RSASHA1"],
      [6, "NSEC3DSA", "DSANSEC3SHA1"],
      [7, "NSEC3RSASHA1", "RSASHA1NSEC3SHA1"],
      [8, "RSASHA256"],
      [10, "RSASHA512"],
      [12, "ECCGOST"],
      [13, "ECDSAP256SHA256", "ECDSA256"],
      [14, "ECDSAP384SHA384", "ECDSA384"],
      [15, "ED25519"],
      [16, "ED448"],
      [17, "SM2SM3"],
      [23, "ECCGOST12"],
      [253, "PRIVATEDNS"],
      [254, "PRIVATEOID"]
    ];
    DIGEST_MNEMONICS = /* @__PURE__ */ new Map([
      [1, "SHA-1"],
      [2, "SHA-256"],
      [3, "GOST"],
      [4, "SHA-384"]
    ]);
  }
});

// src/records/dnskey.ts
function keyTagOf(rdata) {
  if (rdata[3] === RSAMD5) return rdata.readUInt16BE(rdata.length - 3);
  let sum = 0;
  for (let index = 0; index < rdata.length; index++) sum += (rdata[index] ?? 0) << (index & 1 ? 0 : 8);
  return sum + (sum >>> 16) & 65535;
}
function toDnskey({ owner, type, ttl, rdata, place: place2 }) {
  if (rdata.length < 4) throw new KeysetError("The key record is cut short.");
  return {
    owner,
    type,
    ttl,
    rdata,
    place: place2,
    flags: rdata.readUInt16BE(0),
    protocol: rdata.readUInt8(2),
    algorithm: rdata.readUInt8(3),
    publicKey: rdata.subarray(4),
    keyTag: keyTagOf(rdata)
  };
}
function dnskeyRdata(flags, protocol, algorithm, publicKey) {
  return Buffer.concat([Buffer.from([flags >> 8, flags & 255, protocol, algorithm]), publicKey]);
}
function makeDnskey(owner, flags, algorithm, publicKey) {
  return toDnskey({
    owner,
    type: TYPE.DNSKEY,
    ttl: void 0,
    rdata: dnskeyRdata(flags, PROTOCOL, algorithm, publicKey)
  });
}
function withFlags(key2, flags) {
  return flags === key2.flags ? key2 : toDnskey({ ...key2, rdata: dnskeyRdata(flags, key2.protocol, key2.algorithm, key2.publicKey) });
}
function isSep(key2) {
  return (key2.flags & SEP) !== 0;
}
function isRevoked(key2) {
  return (key2.flags & REVOKE) !== 0;
}
function isZoneKey(key2) {
  return (key2.flags & ZONE_KEY) !== 0 && key2.protocol === PROTOCOL;
}
function sameKey(a, b) {
  return (a.flags | REVOKE) === (b.flags | REVOKE) && a.algorithm === b.algorithm && a.publicKey.equals(b.publicKey);
}
function hasKey(keys, key2) {
  return keys.some((other) => sameRdata(other, key2));
}
function among(keys, key2) {
  return keys.some((other) => sameKey(other, key2));
}
function without(keys, others) {
  return (keys ?? []).filter((key2) => !hasKey(others ?? [], key2));
}
function asksForDeletion({ algorithm, type }) {
  return algorithm === 0 && type !== TYPE.DNSKEY;
}
function namedKeys(records) {
  const tags = [...new Set(records.flatMap((one) => asksForDeletion(one) ? [] : one.keyTag))].sort((a, b) => a - b);
  const keys = tags.length === 0 ? [] : [`${tags.length === 1 ? "key" : "keys"} ${listed(tags)}`];
  return [...records.some(asksForDeletion) ? ["the delete record"] : [], ...keys].join(" and ") || "no key";
}
function formatDnskey(key2) {
  return `${formatHead(key2)} ${key2.flags} ${key2.protocol} ${key2.algorithm} ${key2.publicKey.toString("base64")}`;
}
function ttlOf(records) {
  const ttls = records.flatMap(({ ttl }) => ttl ?? []);
  return ttls.length > 0 ? Math.min(...ttls) : DEFAULT_TTL;
}
function asRRset(keys) {
  const ttl = ttlOf(keys);
  return canonicalOrder(keys).map((key2) => ({ ...key2, ttl }));
}
function tagsOf(keys) {
  return keys.map(({ keyTag }) => keyTag).sort((a, b) => a - b);
}
function entryKeys(keys, signers, includeZsks = false) {
  const usable = keys.filter((key2) => isZoneKey(key2) && !isRevoked(key2));
  if (includeZsks) return usable;
  return keys.some(isSep) ? usable.filter(isSep) : usable.filter((key2) => hasKey(signers, key2));
}
var ZONE_KEY, REVOKE, SEP, PROTOCOL, RSAMD5, DEFAULT_TTL;
var init_dnskey = __esm({
  "src/records/dnskey.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_time();
    init_types();
    ZONE_KEY = 256;
    REVOKE = 128;
    SEP = 1;
    PROTOCOL = 3;
    RSAMD5 = 1;
    DEFAULT_TTL = HOUR;
  }
});

// src/report/causes.ts
function recordsOf({ remedy }) {
  return remedy.split("\n").slice(1);
}
function flagsOf({ keyTag }, { keys, changes, schedule, liveKeys = [] }) {
  return [...keys, ...changes, ...schedule, ...liveKeys].find((key2) => key2.keyTag === keyTag)?.flags;
}
function all(...conditions) {
  return (...facts) => conditions.every((holds2) => holds2(...facts));
}
function linkCauses(zone2) {
  const { findings: findings2 } = zone2;
  const causes = /* @__PURE__ */ new Map();
  const rootOf = (one) => {
    const cause = causes.get(one);
    return cause ? rootOf(cause) : one;
  };
  for (const effect of findings2.toReversed()) {
    for (const rule of RULES_BY_EFFECT.get(effect.code) ?? []) {
      const cause = findings2.find(
        (one) => rule.causes.includes(one.code) && severityRank(one) <= severityRank(effect) && rootOf(one) !== effect && rule.when(one, effect, zone2)
      );
      if (!cause) continue;
      causes.set(effect, cause);
      break;
    }
  }
  return findings2.map(
    (one) => causes.has(one) ? { ...unlinked(one), followsFrom: findings2.indexOf(rootOf(one)) } : unlinked(one)
  );
}
function unlinked(one) {
  if (isCause(one)) return one;
  const copy = { ...one };
  delete copy.followsFrom;
  return copy;
}
function isCause({ followsFrom }) {
  return followsFrom === void 0;
}
var isKsk, isZsk, always, sameKey2, sameSource, sameCode, sameRemedy, sameTime, sameDs, ofLiveZone, ofGivenKeys, worksToday, aboutKsk, byKsk, lacksPrivateKey, isFatal, namesTag, zoneIsUnsound, awaitsFirstKeys, waitsForAnswer, swapsZsk, SLIPS, UNTIMELY, SPOILT, STEPS, WAITS, UNKNOWN, BROKEN, MENDED_BY_MERGE, RULES, RULES_BY_EFFECT;
var init_causes = __esm({
  "src/report/causes.ts"() {
    "use strict";
    init_lists();
    init_finding();
    init_dnskey();
    isKsk = (one, zone2) => Boolean((flagsOf(one, zone2) ?? 0) & SEP);
    isZsk = (one, zone2) => !((flagsOf(one, zone2) ?? SEP) & SEP);
    always = () => true;
    sameKey2 = (cause, effect) => cause.keyTag !== void 0 && cause.keyTag === effect.keyTag;
    sameSource = (cause, effect) => cause.file === effect.file;
    sameCode = (cause, effect) => cause.code === effect.code;
    sameRemedy = (cause, effect) => cause.remedy === effect.remedy;
    sameTime = (cause, effect) => cause.at === effect.at;
    sameDs = (cause, effect) => recordsOf(effect).some((ds2) => recordsOf(cause).includes(ds2));
    ofLiveZone = (cause, effect) => cause.file === void 0 && effect.file === void 0;
    ofGivenKeys = (cause) => cause.file !== void 0;
    worksToday = (_, __, zone2) => zone2.liveStatus !== "bogus";
    aboutKsk = (_, effect, zone2) => isKsk(effect, zone2);
    byKsk = (cause, _, zone2) => isKsk(cause, zone2);
    lacksPrivateKey = ({ file, line }, _, { findings: findings2 }) => findings2.some((one) => one.code === "private-key-absent" && one.file === file && one.line === line);
    isFatal = (cause) => cause.severity === "error";
    namesTag = (cause, effect) => cause.message.includes(`with tag ${effect.keyTag ?? ""} `);
    zoneIsUnsound = (_, effect) => /the zone is (bogus|indeterminate)\.$/.test(effect.message);
    awaitsFirstKeys = (_, __, { rollover, schedule }) => rollover !== void 0 && !schedule[0];
    waitsForAnswer = (_, effect, zone2) => zone2.status === "indeterminate" && effect.severity !== "error";
    swapsZsk = (cause, effect, zone2) => {
      const dateOf2 = ({ keyTag }, event) => zone2.schedule.find((key2) => key2.keyTag === keyTag)?.dates[event];
      const swapped = cause.at === void 0 ? zone2.keys.some(({ keyTag, signsData }) => keyTag === cause.keyTag && signsData) && !zone2.keys.some(({ keyTag }) => keyTag === effect.keyTag) : dateOf2(cause, "Activate") === cause.at && dateOf2(effect, "Delete") === cause.at;
      return swapped && isZsk(cause, zone2) && isZsk(effect, zone2);
    };
    SLIPS = ["ds-wrong-tag", "ds-wrong-algorithm", "ds-wrong-digest-type", "ds-wrong-digest", "ds-wrong-flags", "ds-wrong-owner"];
    UNTIMELY = ["rrsig-expired", "rrsig-premature"];
    SPOILT = ["rrsig-invalid", "rrsig-no-key", "rrsig-missing"];
    STEPS = ["unsafe-change", "future-break", "change-needs-wait"];
    WAITS = ["rollover", "rollover-overdue"];
    UNKNOWN = ["unreachable", "not-a-zone", "no-trust-anchor", "limit-reached"];
    BROKEN = ["ds-mismatch", "chain-bogus", "ds-bogus", "ds-absence-unproven", "no-active-zsk"];
    MENDED_BY_MERGE = [...STEPS, ...UNTIMELY, "rrsig-expiring", "keyset-invalid", "keyset-stale"];
    RULES = [
      [["keyset-invalid"], ["private-key-absent", "ds-mismatch"], all(sameSource, lacksPrivateKey, worksToday)],
      [["ds-mismatch"], [...SLIPS, "ds-idle-key", "ds-revoked-key", "ds-orphan", "ds-algorithm-unsigned", "no-signing-key"], always],
      [["ds-mismatch"], ["keys-differ"], ofGivenKeys],
      [["ds-mismatch"], ["keyset-stale"], all(ofGivenKeys, worksToday)],
      [["ds-mismatch"], ["unsafe-change", "change-needs-wait", "keyset-incomplete", "cds-would-break"], all(ofGivenKeys, aboutKsk)],
      [["ds-mismatch"], ["cds-unsigned", "cds-pending"], ofLiveZone],
      [["ds-absent"], ["cds-pending", "keys-differ"], always],
      [SLIPS, ["ds-missing", "rollover"], sameKey2],
      [SLIPS, ["ds-orphan", "ds-algorithm-unsigned"], namesTag],
      [["ds-orphan"], ["ds-algorithm-unsigned"], sameKey2],
      // A signer that has stopped, or whose clock is wrong, spoils every set alike.
      [[...UNTIMELY, "rrsig-expiring"], [...UNTIMELY, "rrsig-expiring"], all(sameCode, sameSource)],
      [["rrsig-expired"], ["rrsig-expiring"], sameSource],
      [["rrsig-long-validity"], ["rrsig-long-validity"], sameSource],
      [SPOILT, SPOILT, all(sameCode, sameKey2, ofLiveZone)],
      [[...UNTIMELY, ...SPOILT], ["ds-idle-key", "cds-idle-key"], all(sameKey2, ofLiveZone)],
      [UNTIMELY, ["cds-unsigned", "cds-would-break"], all(byKsk, isFatal, ofLiveZone)],
      [["keyset-incomplete"], ["unsafe-change"], sameKey2],
      [STEPS, STEPS, all(sameCode, sameTime, sameSource, sameRemedy)],
      [STEPS, STEPS, all(sameCode, sameTime, swapsZsk)],
      [["unsafe-change"], ["no-active-zsk"], sameKey2],
      [["no-signing-key"], ["keyset-unsigned"], always],
      [STEPS, ["ds-orphan", "ds-algorithm-unsigned"], sameKey2],
      [["future-break"], ["ds-missing", "rollover"], sameDs],
      [["future-break"], ["rollover"], all(isFatal, sameKey2)],
      [["bad-input"], ["ds-absent", "no-signing-key"], awaitsFirstKeys],
      [["unsafe-change"], WAITS, isFatal],
      [["pull-request-stalled"], MENDED_BY_MERGE, sameRemedy],
      [["ds-missing"], ["rollover"], sameKey2],
      [["ds-request-failed"], WAITS, all(isFatal, aboutKsk)],
      [WAITS, ["keys-differ"], sameKey2],
      [WAITS, ["cds-pending"], byKsk],
      [["ksr-refused", "keyset-unsigned", "unsafe-change", "future-break", "no-signing-key", ...BROKEN], ["skr-withheld"], isFatal],
      [UNKNOWN, ["skr-withheld", "keyset-incomplete"], waitsForAnswer],
      [[...BROKEN, ...UNKNOWN, ...UNTIMELY, ...SPOILT, "denial-invalid", "denial-contradicted", "dnskey-inconsistent"], ["rollover-blocked"], zoneIsUnsound]
    ];
    RULES_BY_EFFECT = groupBy(
      RULES.flatMap(([causes, effects, when2]) => effects.map((effect) => ({ effect, causes, when: when2 }))),
      ({ effect }) => effect
    );
  }
});

// src/report/model.ts
var REPORT_VERSION;
var init_model = __esm({
  "src/report/model.ts"() {
    "use strict";
    REPORT_VERSION = 1;
  }
});

// src/report/wording.ts
var MONTHS;
var init_wording = __esm({
  "src/report/wording.ts"() {
    "use strict";
    init_error();
    init_time();
    init_dnskey();
    init_types();
    MONTHS = "January February March April May June July August September October November December".split(" ");
  }
});

// src/report/standing.ts
var init_standing = __esm({
  "src/report/standing.ts"() {
    "use strict";
    init_lists();
    init_finding();
    init_wording();
  }
});

// src/report/outcome.ts
function isBadInput({ code }) {
  return code === "bad-input";
}
function makeReport(now, zones, findings2, ignore = [], shard) {
  const kept = (all2, zone2) => all2.filter(({ code }) => !ignore.some((one) => one.code === code && (one.zone ?? zone2) === zone2));
  const statuses = [
    ...new Set(zones.map(({ status }) => status)),
    findings2.some(isBadInput) ? "indeterminate" : "secure"
  ];
  return {
    version: REPORT_VERSION,
    now,
    status: zones.length === 0 && findings2.length === 0 ? "unchecked" : worstOf(statuses),
    ...shard && { shard },
    findings: worstFirst(kept(findings2)).map(unlinked),
    zones: zones.map((zone2) => ({ ...zone2, findings: kept(zone2.findings, zone2.zone) })).map((zone2) => ({ ...zone2, findings: linkCauses(zone2) })).sort((a, b) => compareText(a.zone, b.zone))
  };
}
function zoneRank({ status, findings: findings2 }) {
  return (findings2[0] ? severityRank(findings2[0]) : SEVERITIES.length) * STATUSES.length + STATUSES.indexOf(status);
}
function zonesWorstFirst({ zones }) {
  return zones.toSorted((a, b) => zoneRank(a) - zoneRank(b));
}
function findingsWorstFirst(report3) {
  const all2 = [
    ...report3.findings.map((finding2) => ({ finding: finding2, zone: void 0 })),
    ...zonesWorstFirst(report3).flatMap((zone2) => zone2.findings.map((finding2) => ({ finding: finding2, zone: zone2 })))
  ];
  return all2.sort((a, b) => severityRank(a.finding) - severityRank(b.finding));
}
function exitStatusOf(report3, failOn) {
  const all2 = findingsWorstFirst(report3);
  if (all2.some(({ finding: finding2 }) => isBadInput(finding2))) return EXIT.badInput;
  if (failOn === "never") return EXIT.passed;
  const fails = ({ finding: finding2, zone: zone2 }) => severityRank(finding2) <= SEVERITIES.indexOf(failOn) && !(zone2?.status === "indeterminate" && UNKNOWN_CODES.includes(finding2.code));
  if (all2.some(fails)) return EXIT.failed;
  return report3.zones.some(({ status }) => status === "indeterminate") ? EXIT.unknown : EXIT.passed;
}
var EXIT, UNKNOWN_CODES;
var init_outcome = __esm({
  "src/report/outcome.ts"() {
    "use strict";
    init_lists();
    init_finding();
    init_verdict();
    init_causes();
    init_model();
    init_standing();
    EXIT = { passed: 0, failed: 1, badInput: 2, unknown: 3 };
    UNKNOWN_CODES = ["unreachable", "not-a-zone", "no-trust-anchor", "limit-reached"];
  }
});

// src/system/files.ts
function fileError(verb, path, error) {
  if (error instanceof KeysetError) return error;
  const cause = causeOf(error);
  return new KeysetError(
    `Cannot ${verb} ${quoted(path)}: ${CAUSES[cause] ?? cause}.`,
    void 0,
    verb === "read" ? "input" : "write"
  );
}
function refuseLarge(file, size, limit) {
  if (size > limit) throw new KeysetError(`The file is larger than the limit of ${limit / 2 ** 20} MiB.`, { file });
}
function* readChunks(path, limit = LIMITS.fileBytes) {
  let descriptor;
  try {
    descriptor = (0, import_node_fs.openSync)(path, "r");
    const { size } = (0, import_node_fs.fstatSync)(descriptor);
    refuseLarge(path, size, limit);
    for (let total = 0; size === 0 || total < size; ) {
      const chunk = Buffer.allocUnsafe(size === 0 ? CHUNK : Math.min(CHUNK, size - total));
      const length = (0, import_node_fs.readSync)(descriptor, chunk);
      if (length === 0) return;
      total += length;
      refuseLarge(path, total, limit);
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (descriptor !== void 0) (0, import_node_fs.closeSync)(descriptor);
  }
}
function chunksOf(bytes) {
  return Array.from(
    { length: Math.ceil(bytes.length / CHUNK) },
    (_, index) => bytes.subarray(index * CHUNK, (index + 1) * CHUNK)
  );
}
function readBytes(path, limit = LIMITS.smallFileBytes) {
  return Buffer.concat([...readChunks(path, limit)]);
}
function readText(path, limit) {
  return decodeText(readBytes(path, limit));
}
function parseJson(text3, file) {
  try {
    return JSON.parse(text3);
  } catch {
    throw new KeysetError("The file is not valid JSON. It may have been cut short; make it again.", { file });
  }
}
var import_node_fs, CHUNK, CAUSES;
var init_files = __esm({
  "src/system/files.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_error();
    init_limits();
    init_text();
    CHUNK = 65536;
    CAUSES = {
      ENOENT: "it does not exist. Check the path",
      ENOTDIR: "a part of its path is not a folder. Check the path",
      EISDIR: "it is a folder. Name a file",
      EACCES: "permission is denied",
      ENOSPC: "the disk is full",
      EEXIST: "a file of that name exists"
    };
  }
});

// src/system/tree.ts
function isInside(path, folder) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith(`..${import_node_path.sep}`) && !(0, import_node_path.isAbsolute)(way);
}
function realPath(path) {
  try {
    return import_node_fs2.realpathSync.native(path);
  } catch {
    const parent = (0, import_node_path.dirname)(path);
    return parent === path ? path : (0, import_node_path.resolve)(realPath(parent), (0, import_node_path.relative)(parent, path));
  }
}
function refuseEscape(path, workspace, { trusted = true } = {}) {
  if (workspace === void 0 || trusted && !isInside((0, import_node_path.resolve)(path), workspace)) return;
  const root = realPath(workspace);
  const real = realPath((0, import_node_path.resolve)(path));
  if (isInside(real, root) && !(0, import_node_path.relative)(root, real).split(import_node_path.sep).includes(".git")) return;
  throw new KeysetError(
    `${quoted(path)} leads outside the workspace's files, so it is not used. Keep the file itself in the repository.`
  );
}
function isPipe(path) {
  try {
    return (0, import_node_fs2.statSync)(path).isFIFO();
  } catch {
    return false;
  }
}
function workingTree(workspace) {
  const piped = /* @__PURE__ */ new Map();
  return {
    kind(path) {
      try {
        const status = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
        return status && (status.isDirectory() ? "folder" : "file");
      } catch {
        return void 0;
      }
    },
    isLocked(path) {
      try {
        (0, import_node_fs2.accessSync)(path, import_node_fs2.constants.R_OK);
        return false;
      } catch {
        return true;
      }
    },
    list(folder) {
      refuseEscape(folder, workspace);
      try {
        return new Map(
          (0, import_node_fs2.readdirSync)(folder, { withFileTypes: true }).map((entry) => [
            entry.name,
            entry.isDirectory() ? "folder" : "file"
          ])
        );
      } catch (error) {
        throw fileError("read", folder, error);
      }
    },
    read(path, limit) {
      refuseEscape(path, workspace);
      if (!isPipe(path)) return readChunks(path, limit);
      return cached(piped, path, () => Array.from(readChunks(path, limit), (chunk) => Buffer.from(chunk)));
    }
  };
}
var import_node_fs2, import_node_path;
var init_tree = __esm({
  "src/system/tree.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    init_error();
    init_lists();
    init_text();
    init_files();
  }
});

// src/system/leftovers.ts
function pidNamespace() {
  try {
    return (0, import_node_fs3.readlinkSync)("/proc/self/ns/pid");
  } catch {
    return "";
  }
}
function machine() {
  return thisMachine ??= (0, import_node_crypto2.createHash)("sha256").update(`${(0, import_node_os.hostname)()} ${pidNamespace()}`).digest("hex").slice(0, 8);
}
function temporaryIn(folder, ending = "tmp") {
  return (0, import_node_path2.resolve)(folder, `.dnssec-keyset-${machine()}-${process.pid}-${(0, import_node_crypto2.randomBytes)(8).toString("hex")}.${ending}`);
}
function isTemporary(name3) {
  return TEMPORARY.test(name3);
}
function hasEnded(pid) {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}
function isAbandoned(folder, name3, byAge2 = true) {
  const path = (0, import_node_path2.resolve)(folder, name3);
  const status = (0, import_node_fs3.lstatSync)(path, { throwIfNoEntry: false });
  if (!status) return true;
  if (inUse.has(path)) return false;
  const age = byAge2 ? Date.now() - status.mtimeMs : 0;
  const [, maker, pid] = TEMPORARY.exec(name3) ?? [];
  const canBeAsked = maker === machine() && Number(pid) !== process.pid;
  return canBeAsked ? hasEnded(Number(pid)) || age > ID_REUSED_MS : age > UNTOUCHED_MS;
}
function ifPossible(task) {
  try {
    task();
  } catch {
    return;
  }
}
function removeUnlessForeign(path) {
  const status = (0, import_node_fs3.lstatSync)(path);
  const isOwn2 = status.uid === (process.getuid?.() ?? status.uid);
  if (status.isFile() || isOwn2) (0, import_node_fs3.rmSync)(path, { recursive: true });
}
function removeAbandoned(folder, byAge2 = true) {
  if (Date.now() - (sweptAt.get((0, import_node_path2.resolve)(folder)) ?? 0) < UNTOUCHED_MS) return;
  sweptAt.set((0, import_node_path2.resolve)(folder), Date.now());
  ifPossible(() => {
    const abandoned = (0, import_node_fs3.readdirSync)(folder).filter((name3) => isTemporary(name3) && isAbandoned(folder, name3, byAge2));
    for (const name3 of abandoned) ifPossible(() => removeUnlessForeign((0, import_node_path2.join)(folder, name3)));
  });
}
var import_node_crypto2, import_node_fs3, import_node_os, import_node_path2, TEMPORARY, UNTOUCHED_MS, ID_REUSED_MS, inUse, sweptAt, thisMachine;
var init_leftovers = __esm({
  "src/system/leftovers.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    TEMPORARY = /^\.dnssec-keyset-([0-9a-f]{8})-(\d{1,9})-[0-9a-f]{16}\.(?:tmp|lock)$|^\.[0-9a-f]{16}\.tmp$/;
    UNTOUCHED_MS = 12e4;
    ID_REUSED_MS = 36e5;
    inUse = /* @__PURE__ */ new Set();
    sweptAt = /* @__PURE__ */ new Map();
  }
});

// src/system/cleanup.ts
function runPending() {
  for (const task of [...pending].reverse()) task();
}
function onSignal(signal) {
  if (process.listenerCount(signal) > 1) return;
  runPending();
  process.kill(process.pid, signal);
}
function listen(method) {
  process[method]("exit", runPending);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}
function onEveryPathOut(task) {
  const once2 = () => {
    if (!pending.delete(once2)) return;
    task();
    if (pending.size === 0) listen("off");
  };
  if (pending.size === 0) listen("on");
  pending.add(once2);
  return once2;
}
function makePrivateFolder() {
  const parent = process.env.RUNNER_TEMP || (0, import_node_os2.tmpdir)();
  removeAbandoned(parent, false);
  const path = temporaryIn(parent);
  (0, import_node_fs4.mkdirSync)(path, { mode: 448 });
  return { path, remove: onEveryPathOut(() => (0, import_node_fs4.rmSync)(path, { recursive: true, force: true })) };
}
var import_node_fs4, import_node_os2, SIGNALS, pending;
var init_cleanup = __esm({
  "src/system/cleanup.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_os2 = require("node:os");
    init_leftovers();
    SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
    pending = /* @__PURE__ */ new Set();
  }
});

// src/crypto/algorithms.ts
function algorithmOf(number) {
  return ALGORITHMS.find((algorithm) => algorithm.number === number);
}
function validates(number) {
  return algorithmOf(number)?.validates ?? false;
}
function curveOf(number) {
  const algorithm = algorithmOf(number);
  return algorithm && "curve" in algorithm ? algorithm.curve : void 0;
}
function describeAlgorithm(number) {
  const name3 = algorithmName(number);
  return name3.startsWith("algorithm") ? name3 : `algorithm ${number} (${name3})`;
}
var RSASHA256, ECCGOST, ECDSAP256SHA256, GOST_SIZE, MAX_RSA_BITS, ALGORITHMS;
var init_algorithms = __esm({
  "src/crypto/algorithms.ts"() {
    "use strict";
    init_types();
    RSASHA256 = 8;
    ECCGOST = 12;
    ECDSAP256SHA256 = 13;
    GOST_SIZE = 64;
    MAX_RSA_BITS = 4096;
    ALGORITHMS = [
      { number: 1, family: "rsa", hash: "md5", minBits: 512, standing: "forbidden", validates: false },
      { number: 3, family: "dsa", hash: "sha1", standing: "forbidden", validates: false },
      { number: 5, family: "rsa", hash: "sha1", minBits: 512, standing: "forbidden", validates: true },
      { number: 6, family: "dsa", hash: "sha1", standing: "forbidden", validates: false },
      { number: 7, family: "rsa", hash: "sha1", minBits: 512, standing: "forbidden", validates: true },
      { number: 8, family: "rsa", hash: "sha256", minBits: 512, standing: "recommended", validates: true },
      { number: 10, family: "rsa", hash: "sha512", minBits: 1024, standing: "discouraged", validates: true },
      { number: 12, family: "gost", hash: null, standing: "forbidden", validates: false },
      {
        number: 13,
        family: "ecdsa",
        hash: "sha256",
        standing: "recommended",
        validates: true,
        curve: { name: "P-256", size: 32, publicKeySize: 64, oid: "06082a8648ce3d030107" }
      },
      {
        number: 14,
        family: "ecdsa",
        hash: "sha384",
        standing: "allowed",
        validates: true,
        curve: { name: "P-384", size: 48, publicKeySize: 96, oid: "06052b81040022" }
      },
      {
        number: 15,
        family: "eddsa",
        hash: null,
        standing: "recommended",
        validates: true,
        curve: { name: "Ed25519", size: 32, publicKeySize: 32, oid: "06032b6570" }
      },
      {
        number: 16,
        family: "eddsa",
        hash: null,
        standing: "allowed",
        validates: true,
        curve: { name: "Ed448", size: 57, publicKeySize: 57, oid: "06032b6571" }
      }
    ];
  }
});

// src/crypto/der.ts
function trimZeros(integer2) {
  const start2 = integer2.findIndex((octet) => octet !== 0);
  return integer2.subarray(start2 < 0 ? integer2.length : start2);
}
function padZeros(integer2, size) {
  const trimmed = trimZeros(integer2);
  return Buffer.concat([Buffer.alloc(Math.max(0, size - trimmed.length)), trimmed]);
}
function toBigInt(integer2) {
  return BigInt(`0x0${integer2.toString("hex")}`);
}
function fromBigInt(integer2) {
  const hex2 = integer2.toString(16);
  return Buffer.from(hex2.length % 2 ? `0${hex2}` : hex2, "hex");
}
function bitLength(integer2) {
  const trimmed = trimZeros(integer2);
  return trimmed.length === 0 ? 0 : trimmed.length * 8 - (Math.clz32(trimmed.readUInt8(0)) - 24);
}
function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  const length = body.length < 128 ? [body.length] : body.length < 256 ? [129, body.length] : [130, body.length >> 8, body.length & 255];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}
function derInteger(integer2) {
  const trimmed = trimZeros(integer2);
  return der(TAG.INTEGER, Buffer.alloc((trimmed[0] ?? 128) >= 128 ? 1 : 0), trimmed);
}
function derContents(bytes) {
  const contents = [];
  for (let offset = 0; offset < bytes.length; ) {
    const first = bytes.readUInt8(offset + 1);
    const extra = first < 128 ? 0 : first & 127;
    const start2 = offset + 2 + extra;
    offset = start2 + (extra ? bytes.readUIntBE(offset + 2, extra) : first);
    contents.push(bytes.subarray(start2, offset));
  }
  return contents;
}
var TAG;
var init_der = __esm({
  "src/crypto/der.ts"() {
    "use strict";
    TAG = { INTEGER: 2, BIT_STRING: 3, OCTET_STRING: 4, SEQUENCE: 48 };
  }
});

// src/crypto/public-key.ts
function exponentSpan(publicKey) {
  const [first = 0, high = 0, low = 0] = publicKey;
  return first === 0 ? [3, 3 + high * 256 + low] : [1, 1 + first];
}
function rsaParts(publicKey) {
  const [start2, end] = exponentSpan(publicKey);
  return { exponent: trimZeros(publicKey.subarray(start2, end)), modulus: trimZeros(publicKey.subarray(end)) };
}
function rsaPublicKey(exponent, modulus) {
  const { length } = trimZeros(exponent);
  return Buffer.concat([
    Buffer.from(length < 256 ? [length] : [0, length >> 8, length & 255]),
    trimZeros(exponent),
    trimZeros(modulus)
  ]);
}
function dsaPublicKey({ p, q, g, y }) {
  const size = Math.max(64, Math.ceil(trimZeros(p).length / 8) * 8);
  return Buffer.concat([
    Buffer.from([(size - 64) / 8]),
    padZeros(q, 20),
    ...[p, g, y].map((part) => padZeros(part, size))
  ]);
}
function dsaSize(publicKey) {
  return 64 + 8 * (publicKey[0] ?? 0);
}
function dsaIdentifier({ p, q, g }) {
  return der(TAG.SEQUENCE, Buffer.from("06072a8648ce380401", "hex"), der(TAG.SEQUENCE, ...[p, q, g].map(derInteger)));
}
function keyBits({ algorithm, publicKey }) {
  const family = algorithmOf(algorithm)?.family;
  if (family === "rsa") return bitLength(rsaParts(publicKey).modulus);
  return 8 * (family === "dsa" ? dsaSize(publicKey) : curveOf(algorithm)?.size ?? publicKey.length);
}
function keyPairId({ algorithm, publicKey }) {
  if (algorithmOf(algorithm)?.family !== "rsa") return publicKey.toString("base64");
  const { exponent, modulus } = rsaParts(publicKey);
  return rsaPublicKey(exponent, modulus).toString("base64");
}
function sizeFault({ algorithm: number, publicKey }) {
  const algorithm = algorithmOf(number);
  if (!algorithm) return void 0;
  if (algorithm.family === "rsa") {
    const { exponent, modulus } = rsaParts(publicKey);
    const bits = bitLength(modulus);
    if (bitLength(exponent) < 2) return "its RSA exponent is below 3";
    if (bits >= algorithm.minBits && bits <= MAX_RSA_BITS) return void 0;
    return `it has ${bits} bits, and ${algorithmName(number)} takes ${algorithm.minBits} to ${MAX_RSA_BITS}`;
  }
  const length = algorithm.family === "dsa" ? 21 + 3 * dsaSize(publicKey) : algorithm.family === "gost" ? GOST_SIZE : algorithm.curve.publicKeySize;
  return publicKey.length === length ? void 0 : `it has ${publicKey.length} octets, and ${algorithmName(number)} takes ${length}`;
}
function importKey(algorithm, publicKey) {
  const text3 = (start2, end) => publicKey.toString("base64url", start2, end);
  switch (algorithm.family) {
    case "rsa": {
      const { exponent, modulus } = rsaParts(publicKey);
      return (0, import_node_crypto3.createPublicKey)({
        format: "jwk",
        key: { kty: "RSA", n: modulus.toString("base64url"), e: exponent.toString("base64url") }
      });
    }
    case "ecdsa": {
      const { name: name3, size } = algorithm.curve;
      return (0, import_node_crypto3.createPublicKey)({ format: "jwk", key: { kty: "EC", crv: name3, x: text3(0, size), y: text3(size) } });
    }
    case "eddsa":
      return (0, import_node_crypto3.createPublicKey)({ format: "jwk", key: { kty: "OKP", crv: algorithm.curve.name, x: text3(0) } });
    case "gost":
      return void 0;
    case "dsa": {
      const part = (index) => publicKey.subarray(21 + index * dsaSize(publicKey), 21 + (index + 1) * dsaSize(publicKey));
      const identifier = dsaIdentifier({ q: publicKey.subarray(1, 21), p: part(0), g: part(1) });
      return (0, import_node_crypto3.createPublicKey)({
        format: "der",
        type: "spki",
        key: der(TAG.SEQUENCE, identifier, der(TAG.BIT_STRING, Buffer.alloc(1), derInteger(part(2))))
      });
    }
  }
}
function keyObjectOf(key2) {
  if (!imported.has(key2.publicKey)) {
    const algorithm = algorithmOf(key2.algorithm);
    try {
      imported.set(key2.publicKey, algorithm && !sizeFault(key2) ? importKey(algorithm, key2.publicKey) : void 0);
    } catch {
      imported.set(key2.publicKey, void 0);
    }
  }
  return imported.get(key2.publicKey);
}
function noteProven({ publicKey }) {
  proven.add(publicKey);
}
function malformedKey(key2, fault) {
  return new KeysetError(`The public key is malformed: ${fault}. Copy it again, and check the algorithm.`, key2.place);
}
function isDiffieHellman(publicKey) {
  let end = 0;
  for (let field2 = 0; field2 < 3; field2++) end += 2 + (end + 2 <= publicKey.length ? publicKey.readUInt16BE(end) : 0);
  if (end > publicKey.length) return false;
  const length = publicKey.readUInt16BE(0);
  return length >= 16 || [1, 2].includes(length) && [1, 2, 3].includes(publicKey.readUIntBE(2, length));
}
function importFault(key2) {
  const { publicKey } = key2;
  const algorithm = algorithmOf(key2.algorithm);
  if (key2.algorithm === DIFFIE_HELLMAN) return isDiffieHellman(publicKey) ? void 0 : "it is no Diffie-Hellman key";
  if (!algorithm?.validates) return void 0;
  if (algorithm.family === "ecdsa")
    return proven.has(publicKey) || keyObjectOf(key2) ? void 0 : sizeFault(key2) ?? OFF_CURVE;
  if (algorithm.family === "eddsa")
    return publicKey.length < algorithm.curve.publicKeySize ? sizeFault(key2) : void 0;
  if (exponentSpan(publicKey)[1] > publicKey.length) return "it ends before its RSA exponent does";
  const bits = bitLength(rsaParts(publicKey).exponent);
  return bits > MAX_EXPONENT_BITS ? `its RSA exponent has ${bits} bits, and BIND takes ${MAX_EXPONENT_BITS}` : void 0;
}
function keysBindFinds(keys) {
  const sorted = canonicalOrder(keys);
  const end = sorted.findIndex(importFault);
  return end < 0 ? sorted : sorted.slice(0, end);
}
function checkPublicKey(key2) {
  const importable = key2.algorithm !== ECCGOST && algorithmOf(key2.algorithm);
  const fault = sizeFault(key2) ?? (importable && !keyObjectOf(key2) ? OFF_CURVE : void 0);
  if (fault) throw malformedKey(key2, fault);
}
var import_node_crypto3, DIFFIE_HELLMAN, MAX_EXPONENT_BITS, imported, proven, OFF_CURVE;
var init_public_key = __esm({
  "src/crypto/public-key.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    init_error();
    init_types();
    init_algorithms();
    init_der();
    DIFFIE_HELLMAN = 2;
    MAX_EXPONENT_BITS = 35;
    imported = /* @__PURE__ */ new WeakMap();
    proven = /* @__PURE__ */ new WeakSet();
    OFF_CURVE = "it is not a point on its curve";
  }
});

// src/records/name.ts
function escapeLabel(octets) {
  return octets.replace(/[^A-Za-z0-9_*/-]/g, (octet) => `\\${String(octet.charCodeAt(0)).padStart(3, "0")}`);
}
function unescapeLabel(label) {
  if (!label.includes("\\")) return label;
  return label.replace(/\\(\d{3}|\D)|\\/g, (_, escape) => {
    if (escape === void 0 || Number(escape) > 255)
      throw new KeysetError("The name has a bad escape. Use \\DDD, from 000 to 255.");
    return escape.length === 3 ? String.fromCharCode(Number(escape)) : escape;
  });
}
function labelsOf(name3) {
  return name3 === ROOT ? [] : name3.slice(0, -1).split(".");
}
function toAscii(label) {
  if (!/[^ -~]/.test(label)) return label;
  const ascii = (0, import_node_url.domainToASCII)(label);
  if (ascii === "")
    throw new KeysetError(
      "The name has characters that IDNA does not allow. Save the file as UTF-8, or use the xn-- form."
    );
  return ascii;
}
function spellName(text3, origin = ROOT) {
  if (text3 === ROOT) return ROOT;
  if (text3 === "@") return origin;
  const parts = text3.replace(/\\[.\\]/g, (escape) => escapeLabel(escape.slice(1))).split(/[.\u3002\uff0e]/);
  const absolute = parts.length > 1 && parts.at(-1) === "";
  const labels = (absolute ? parts.slice(0, -1) : [...parts, ...labelsOf(origin)]).map(
    (label) => unescapeLabel(toAscii(label))
  );
  if (labels.includes("")) throw new KeysetError("The name has an empty label. Remove the extra dot.");
  if (labels.some((label) => label.length > 63) || labels.join(".").length > 253) {
    throw new KeysetError("The name is too long: a label holds 63 octets and a name 255.");
  }
  return `${labels.map(escapeLabel).join(".")}.`;
}
function parseName(text3, origin = ROOT) {
  return text3.length < 255 && PLAIN_NAME.test(text3) ? text3 : spellName(text3, origin).toLowerCase();
}
function parseZoneName(typed) {
  let text3 = typed.trim();
  if (/^[a-z]+:\/\//i.test(text3) && URL.canParse(text3)) text3 = new URL(text3).hostname;
  text3 = text3.replace(/\/$/, "");
  if (text3 === "" || /[\s@:;,"'<>=+#]/.test(text3) || text3.includes("/") && !/\.arpa\.?$/i.test(text3)) {
    throw new KeysetError(
      `${quoted(typed)} is not a zone name. Write it as example.com, or a whole URL with https://.`
    );
  }
  return parseName(text3);
}
function nameToWire(name3) {
  const wire = Buffer.allocUnsafe(name3.length + 1);
  let end = 0;
  for (let start2 = 0, dot = name3.indexOf("."); dot > 0; start2 = dot + 1, dot = name3.indexOf(".", start2)) {
    const octets = unescapeLabel(name3.slice(start2, dot));
    wire[end++] = octets.length;
    for (let index = 0; index < octets.length; index++) wire[end++] = octets.charCodeAt(index);
  }
  wire[end++] = 0;
  return end === wire.length ? wire : wire.subarray(0, end);
}
function readName(bytes, start2) {
  const codes = [];
  let octets = 1;
  let offset = start2;
  let lowest = start2;
  let end;
  for (let length = bytes[offset]; length !== 0; length = bytes[offset]) {
    if (length === void 0 || offset + 1 >= bytes.length) throw new KeysetError("A name is cut short.");
    if (length >= 192) {
      end ??= offset + 2;
      offset = bytes.readUInt16BE(offset) & 16383;
      if (offset >= lowest) throw new KeysetError("A compressed name loops.");
      lowest = offset;
    } else {
      octets += length + 1;
      if (length > 63 || octets > 255) throw new KeysetError("A name is too long.");
      for (offset++; length > 0; length--) {
        const spelled = SPELLED[bytes[offset++] ?? 0] ?? "";
        for (let index = 0; index < spelled.length; index++) codes.push(spelled.charCodeAt(index));
      }
      codes.push(DOT);
    }
  }
  return [String.fromCharCode(...codes) || ROOT, end ?? offset + 1];
}
function parentOf(name3) {
  return name3.slice(name3.indexOf(".") + 1) || ROOT;
}
function wildcardOf(name3) {
  return name3 === ROOT ? "*." : `*.${name3}`;
}
function isWithin(name3, zone2) {
  return zone2 === ROOT || name3 === zone2 || name3.endsWith(`.${zone2}`);
}
function sortKeyOf(name3) {
  const octetsOf = (label) => label.includes("\\") ? unescapeLabel(label).replaceAll("", "").replaceAll("\0", "") : label;
  return labelsOf(name3).map(octetsOf).reverse().join("\0");
}
function nameToFileName(name3) {
  const percent = (octet) => `%${octet.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `${labelsOf(name3).map((label) => unescapeLabel(label).replace(/[^a-z0-9_-]/g, percent)).join(".")}.`;
}
function nameFromFileName(text3) {
  return parseName(
    text3.replace(/%([0-9a-f]{2})/gi, (_, hex2) => escapeLabel(String.fromCharCode(parseInt(hex2, 16))))
  );
}
var import_node_url, ROOT, DOT, PLAIN_NAME, SPELLED;
var init_name = __esm({
  "src/records/name.ts"() {
    "use strict";
    import_node_url = require("node:url");
    init_error();
    init_text();
    ROOT = ".";
    DOT = 46;
    PLAIN_NAME = /^([a-z0-9_*/-]{1,63}\.)+$/;
    SPELLED = Array.from({ length: 256 }, (_, octet) => escapeLabel(String.fromCharCode(octet)).toLowerCase());
  }
});

// src/records/rrsig.ts
function toRrsig({ owner, type, ttl, rdata, place: place2, delay }) {
  if (rdata.length <= SIGNER_OFFSET) throw new KeysetError("The RRSIG record is cut short.");
  const [signer, length] = readName(rdata.subarray(SIGNER_OFFSET), 0);
  return {
    owner,
    type,
    ttl,
    rdata,
    place: place2,
    delay,
    typeCovered: rdata.readUInt16BE(0),
    algorithm: rdata.readUInt8(2),
    labels: rdata.readUInt8(3),
    originalTtl: rdata.readUInt32BE(4),
    expiration: rdata.readUInt32BE(8),
    inception: rdata.readUInt32BE(12),
    keyTag: rdata.readUInt16BE(16),
    signer,
    signature: rdata.subarray(SIGNER_OFFSET + length)
  };
}
function rrsigPreamble(fields) {
  const fixed = Buffer.allocUnsafe(SIGNER_OFFSET);
  fixed.writeUInt16BE(fields.typeCovered, 0);
  fixed.writeUInt8(fields.algorithm, 2);
  fixed.writeUInt8(fields.labels, 3);
  fixed.writeUInt32BE(fields.originalTtl, 4);
  fixed.writeUInt32BE(fields.expiration >>> 0, 8);
  fixed.writeUInt32BE(fields.inception >>> 0, 12);
  fixed.writeUInt16BE(fields.keyTag, 16);
  return Buffer.concat([fixed, nameToWire(fields.signer)]);
}
function signedData(fields, rrset) {
  const parts = [rrsigPreamble(fields)];
  for (const { owner, type, rdata } of canonicalOrder(rrset)) {
    const fixed = Buffer.allocUnsafe(10);
    fixed.writeUInt16BE(type, 0);
    fixed.writeUInt16BE(CLASS_IN, 2);
    fixed.writeUInt32BE(fields.originalTtl, 4);
    fixed.writeUInt16BE(rdata.length, 8);
    parts.push(nameToWire(owner), fixed, rdata);
  }
  return Buffer.concat(parts);
}
function validityOf(rrsig, now) {
  return { from: fromSerial(rrsig.inception, now), until: fromSerial(rrsig.expiration, now) };
}
function formatRrsig(rrsig) {
  return [
    formatHead(rrsig),
    typeName(rrsig.typeCovered),
    rrsig.algorithm,
    rrsig.labels,
    rrsig.originalTtl,
    toTimestamp(rrsig.expiration),
    toTimestamp(rrsig.inception),
    rrsig.keyTag,
    rrsig.signer,
    rrsig.signature.toString("base64")
  ].join(" ");
}
var SIGNER_OFFSET;
var init_rrsig = __esm({
  "src/records/rrsig.ts"() {
    "use strict";
    init_error();
    init_time();
    init_name();
    init_types();
    SIGNER_OFFSET = 18;
  }
});

// src/crypto/load-gost.ts
function loadGost() {
  if (typeof module === "object") return require("./vendor/gost.js");
  return process.getBuiltinModule("node:module").createRequire(`${__dirname}/`)("./gost.ts");
}
var init_load_gost = __esm({
  "src/crypto/load-gost.ts"() {
    "use strict";
  }
});

// src/crypto/threads.ts
function start() {
  const count = Math.min(MOST_THREADS, Math.max(1, (0, import_node_os3.availableParallelism)() - 1));
  try {
    while (threads.length < count) threads.push(new Thread());
  } catch {
  }
}
function flush() {
  const jobs = queue.splice(0);
  const [idlest] = threads.filter(({ failed: failed2 }) => !failed2).sort((a, b) => a.batches.size - b.batches.size);
  if (!idlest) for (const { settle } of jobs) settle(void 0);
  else if (jobs[0]) idlest.take(jobs);
}
function onThread(make) {
  if (++tasks === MANY_TASKS) start();
  if (threads.every(({ failed: failed2 }) => failed2)) return void 0;
  return new Promise((settle) => {
    if (queue.push({ task: make(), settle }) === 1) setImmediate(flush);
    else if (queue.length === BATCH) flush();
  });
}
var import_node_os3, import_node_path4, MANY_TASKS, MOST_THREADS, BATCH, Thread, threads, queue, tasks;
var init_threads = __esm({
  "src/crypto/threads.ts"() {
    "use strict";
    import_node_os3 = require("node:os");
    import_node_path4 = require("node:path");
    MANY_TASKS = 200;
    MOST_THREADS = 4;
    BATCH = 16;
    Thread = class {
      batches = /* @__PURE__ */ new Map();
      failed = false;
      sent = 0;
      worker = new (process.getBuiltinModule("node:worker_threads")).Worker(
        (0, import_node_path4.join)(__dirname, "thread.js")
      );
      constructor() {
        this.worker.on("message", ([id, results]) => this.finish(id, results));
        this.worker.on("error", () => {
          this.failed = true;
          for (const id of this.batches.keys()) this.finish(id, []);
        });
        this.worker.unref();
      }
      take(jobs) {
        this.worker.ref();
        this.batches.set(++this.sent, jobs);
        this.worker.postMessage([this.sent, jobs.map(({ task }) => task)]);
      }
      finish(id, results) {
        this.batches.get(id)?.forEach(({ settle }, index) => settle(results[index]));
        this.batches.delete(id);
        if (this.batches.size === 0) this.worker.unref();
      }
    };
    threads = [];
    queue = [];
    tasks = 0;
  }
});

// src/crypto/verify.ts
function stateAt({ rrsig, result }, now) {
  if (result !== "valid") return result;
  return timeliness(rrsig, now);
}
function timeliness(rrsig, now) {
  const { from, until } = validityOf(rrsig, now);
  const time2 = now + (rrsig.delay ?? 0);
  return time2 > until ? "expired" : time2 < from ? "premature" : "valid";
}
function labelsIn({ owner }) {
  return labelsOf(owner).length - (owner.startsWith("*.") ? 1 : 0);
}
function whyInvalid(rrsig) {
  const { length } = rrsig.signature;
  const size = curveOf(rrsig.algorithm)?.size;
  if (size !== void 0 && length !== 2 * size)
    return `: it has ${length} octets, and ${algorithmName(rrsig.algorithm)} takes ${2 * size}`;
  return rrsig.labels === labelsIn(rrsig) ? "" : `: it counts ${rrsig.labels} labels, and its owner has ${labelsIn(rrsig)}`;
}
function whyNotValid(signature, now) {
  const { rrsig } = signature;
  switch (stateAt(signature, now)) {
    case "valid":
      return void 0;
    case "expired":
      return `expired at ${toIso(validityOf(rrsig, now).until)}`;
    case "premature":
      return `is not valid before ${toIso(validityOf(rrsig, now).from)}`;
    case "no-key":
      return "matches no zone key in the key set";
    case "unsupported":
      return `uses ${describeAlgorithm(rrsig.algorithm)}, which is unsupported`;
    case "invalid":
      return `does not verify${whyInvalid(rrsig)}`;
  }
}
function signersAt(signatures, now) {
  return signatures.flatMap(
    (signature) => signature.key && stateAt(signature, now) === "valid" ? [signature.key] : []
  );
}
function candidateKeys(rrsig, keys) {
  return keys.filter(
    (key2) => key2.keyTag === rrsig.keyTag && key2.algorithm === rrsig.algorithm && key2.owner === rrsig.signer && isZoneKey(key2)
  );
}
function attemptOver(data, written, key2) {
  const algorithm = algorithmOf(key2.algorithm);
  const keyObject = keyObjectOf(key2);
  if (!algorithm || !keyObject) return void 0;
  const halves = algorithm.family === "dsa" ? written.subarray(1) : written;
  const size = algorithm.family === "dsa" ? 20 : algorithm.family === "ecdsa" ? algorithm.curve.size : void 0;
  if (size !== void 0 && halves.length !== 2 * size) return void 0;
  const signature = size === void 0 ? halves : der(TAG.SEQUENCE, derInteger(halves.subarray(0, size)), derInteger(halves.subarray(size)));
  return [algorithm.hash, data, keyObject, signature];
}
function dataOf(rrsig, rrset) {
  return rrsig.labels === labelsIn(rrsig) ? signedData(rrsig, rrset) : void 0;
}
function holds(attempt) {
  try {
    return attempt !== void 0 && (0, import_node_crypto4.verify)(...attempt);
  } catch {
    return false;
  }
}
function verifyBytes(key2, data, signature) {
  if (key2.algorithm === ECCGOST) return loadGost().verify(key2.publicKey, data, signature);
  return holds(attemptOver(data, signature, key2));
}
function failure(rrsig, candidates) {
  return {
    rrsig,
    result: candidates.length === 0 ? "no-key" : algorithmOf(rrsig.algorithm) ? "invalid" : "unsupported"
  };
}
function verifyRrsig(rrsig, rrset, keys) {
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates[0] && dataOf(rrsig, rrset);
  const key2 = data && candidates.find((candidate) => verifyBytes(candidate, data, rrsig.signature));
  return key2 ? { rrsig, result: "valid", key: key2 } : failure(rrsig, candidates);
}
function verifyInPool(key2, data, signature) {
  const attempt = attemptOver(data, signature, key2);
  if (!attempt) return Promise.resolve(false);
  return new Promise((resolve16) => (0, import_node_crypto4.verify)(...attempt, (error, result) => resolve16(!error && result))).catch(
    () => false
  );
}
async function verifyOnThread(key2, data, signature) {
  const text3 = (bytes) => bytes.toString("latin1");
  const holds2 = await onThread(() => ["verify", key2.algorithm, text3(key2.publicKey), text3(data), text3(signature)]);
  if (holds2 === true) noteProven(key2);
  return typeof holds2 === "boolean" ? holds2 : verifyInPool(key2, data, signature);
}
async function verifyRrsigAsync(rrsig, rrset, keys, verifies = verifyInPool) {
  if (rrsig.algorithm === ECCGOST) return verifyRrsig(rrsig, rrset, keys);
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates[0] && dataOf(rrsig, rrset);
  for (const key2 of candidates)
    if (data && await verifies(key2, data, rrsig.signature)) return { rrsig, result: "valid", key: key2 };
  return failure(rrsig, candidates);
}
function verifyServed(rrsig, rrset, keys) {
  return rrsig.algorithm === ECCGOST && candidateKeys(rrsig, keys).length > 0 ? Promise.resolve({ rrsig, result: "unsupported" }) : verifyRrsigAsync(rrsig, rrset, keys, verifyOnThread);
}
var import_node_crypto4;
var init_verify = __esm({
  "src/crypto/verify.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_time();
    init_dnskey();
    init_name();
    init_rrsig();
    init_types();
    init_algorithms();
    init_der();
    init_load_gost();
    init_public_key();
    init_threads();
  }
});

// src/custody/token/uri.ts
function percentDecode(value) {
  return Buffer.concat(
    value.split(/%([0-9a-f]{2})/i).map((part, index) => Buffer.from(part, index % 2 ? "hex" : "utf8"))
  );
}
function attributesOf(text3) {
  const [path = "", ...query] = text3.trim().replace(/^pkcs11:/i, "").split("?");
  return [...path.split(";"), ...query.join("?").split(/&|;(?=[a-z-]+=)/)].map((part) => part.trim()).filter(Boolean);
}
function parseUri(text3) {
  const attributes = attributesOf(text3);
  if (attributes.length === 0)
    throw new KeysetError("The PKCS#11 URI names no key. Write it as pkcs11:token=NAME;object=LABEL.");
  if (!text3.includes("=")) return { query: { object: text3.trim().replace(/^pkcs11:/i, "") } };
  const uri = { query: {} };
  const seen = /* @__PURE__ */ new Set();
  for (const [index, attribute] of attributes.entries()) {
    const [, written = "", encoded = ""] = /^([a-z-]+)=(.*)$/is.exec(attribute) ?? [];
    const name3 = written.toLowerCase();
    const which = `Attribute ${index + 1} of the PKCS#11 URI`;
    if (/%(?![0-9a-f]{2})/i.test(encoded))
      throw new KeysetError(`${which} has a % without two hex digits. Write a percent sign as %25.`);
    if (seen.has(name3)) throw new KeysetError(`${which} repeats an earlier one. Give each key its own URI.`);
    seen.add(name3);
    const bytes = percentDecode(encoded);
    const value = bytes.toString();
    if (name3 !== "pin-value" && /pin-value=/i.test(value))
      throw new KeysetError(`${which} runs into a pin-value. Put ; between attributes, and ? before the PIN.`);
    const known = TEXT_ATTRIBUTES.find((candidate) => candidate === name3);
    if (name3 === "slot-id" && !/^(\d+|0x[0-9a-f]+)$/i.test(value))
      throw new KeysetError(`${which}, slot-id, must be a number.`);
    if (known) uri.query[known] = known === "slot-id" ? BigInt(value).toString() : value;
    else if (name3 === "id") uri.query.id = bytes.toString("hex");
    else if (name3 === "pin-value") uri.pinValue = value;
    else if (name3 === "pin-source") uri.pinSource = value.replace(/^file:(\/\/(?=\/))?/, "");
    else if (name3 === "module-path") uri.modulePath = value;
    else if (!IDLE_ATTRIBUTES.test(name3)) {
      throw new KeysetError(
        `${which} is not one of RFC 7512. Use token, serial, slot-id, object, id, pin-value or pin-source, as name=value.`
      );
    }
  }
  return uri;
}
function percentEncode(value) {
  return encodeURIComponent(value.replace(new RegExp("\\p{Surrogate}", "gu"), "\uFFFD")).replace(/%2F/g, "/");
}
function formatUri({ query, pinSource }) {
  const path = TEXT_ATTRIBUTES.flatMap(
    (name3) => query[name3] === void 0 ? [] : [`${name3}=${percentEncode(query[name3])}`]
  );
  if (query.id !== void 0) path.push(`id=${query.id.replace(/../g, "%$&")}`);
  return `pkcs11:${path.join(";")}${pinSource === void 0 ? "" : `?pin-source=${percentEncode(pinSource)}`}`;
}
function pinsIn(text3) {
  const written = text3.split("\n").flatMap(attributesOf).flatMap((attribute) => /pin-value=(.+)/i.exec(attribute)?.slice(1) ?? []);
  return [...new Set(written.flatMap((pin) => [pin, percentDecode(pin).toString()]))];
}
var TOKEN_ATTRIBUTES, TEXT_ATTRIBUTES, IDLE_ATTRIBUTES;
var init_uri = __esm({
  "src/custody/token/uri.ts"() {
    "use strict";
    init_error();
    TOKEN_ATTRIBUTES = [
      "token",
      "manufacturer",
      "serial",
      "model",
      "slot-id",
      "slot-description",
      "slot-manufacturer"
    ];
    TEXT_ATTRIBUTES = [...TOKEN_ATTRIBUTES, "object"];
    IDLE_ATTRIBUTES = /^(type|object-type|module-name|library-(manufacturer|description|version))$/;
  }
});

// src/system/processes.ts
function bareEnvironment(also) {
  return Object.fromEntries(Object.entries(process.env).filter(([name3]) => BASIC.test(name3) || also?.test(name3)));
}
function runProgram(program, args, { cwd, input: input2, environment } = {}) {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { ...bareEnvironment(environment), LC_ALL: "C", GIT_TERMINAL_PROMPT: "0" };
  const result = spawnSync(program, args, { cwd, input: input2, env, timeout: 3e5, maxBuffer: 2 * LIMITS.fileBytes - 1 });
  if (result.error && causeOf(result.error) !== "EPIPE") {
    throw new KeysetError(
      `Cannot run ${program} (${causeOf(result.error)}). Check that it is installed and on the PATH.`
    );
  }
  return result;
}
var BASIC;
var init_processes = __esm({
  "src/system/processes.ts"() {
    "use strict";
    init_error();
    init_limits();
    BASIC = /^(PATH|HOME|TMPDIR|TEMP|TMP|SYSTEMROOT|USERPROFILE)$/i;
  }
});

// src/custody/token/addon.ts
var addon_exports = {};
__export(addon_exports, {
  compileAddon: () => compileAddon,
  findAddon: () => findAddon
});
function compileAddon(folder, output, compiler = "c++") {
  const linking = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : ["-s", "-ldl"];
  const sources = ["src/dl.cpp", "src/common.cpp", "src/main.cpp"];
  const flags = [
    "-std=c++17",
    "-O1",
    "-w",
    "-shared",
    "-fPIC",
    "-DNAPI_DISABLE_CPP_EXCEPTIONS",
    "-DNODE_GYP_MODULE_NAME=pkcs11",
    "-Iincludes",
    "-Inode-api"
  ];
  const { status, stderr } = runProgram(compiler, [...flags, ...sources, ...linking, "-o", output], { cwd: folder });
  if (status !== 0) throw new KeysetError(`The compiler failed: ${stderr.toString().split("\n")[0] ?? ""}`);
}
function findAddon(dist, scratch) {
  const require2 = (0, import_node_module.createRequire)((0, import_node_path6.join)(dist, "token.js"));
  for (const candidate of [`./pkcs11/${process.platform}-${process.arch}.node`, "pkcs11js/build/Release/pkcs11.node"]) {
    try {
      require2(candidate);
      return require2.resolve(candidate);
    } catch {
    }
  }
  if (process.platform === "win32") {
    throw new KeysetError(
      "No PKCS#11 addon is shipped for Windows. Sign on a Linux runner, or install pkcs11js beside this package.",
      void 0,
      "token"
    );
  }
  const output = (0, import_node_path6.join)(scratch(), "pkcs11.node");
  try {
    compileAddon((0, import_node_path6.join)(dist, "pkcs11"), output);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    const platform = `${process.platform}-${process.arch}`;
    throw new KeysetError(
      `The PKCS#11 addon must be built for ${platform}. ${error.reason} Install a C++ compiler, or pkcs11js beside this package.`,
      void 0,
      "token"
    );
  }
  return output;
}
var import_node_module, import_node_path6;
var init_addon = __esm({
  "src/custody/token/addon.ts"() {
    "use strict";
    import_node_module = require("node:module");
    import_node_path6 = require("node:path");
    init_error();
    init_processes();
  }
});

// src/zone/file-names.ts
function checkPrefix(prefix2) {
  if (!/^[\w.+@-]*$/.test(prefix2) || prefix2.startsWith(".") || prefix2 === DSSET_PREFIX || prefix2 === CDSSET_PREFIX) {
    throw new KeysetError(
      "The prefix must be the start of a file name: letters, digits and ._+@-, with no dot first, and not dsset- or cdsset-."
    );
  }
  return prefix2;
}
function parseNaming(text3, prefix2) {
  const naming = ["bind", "portable"].find((one) => one === text3.toLowerCase());
  if (!naming) throw new KeysetError(`${quoted(text3)} is neither bind nor portable.`);
  if (naming === "portable" && prefix2.includes(".") && DEVICE.test(prefix2))
    throw new KeysetError(`Windows takes a name that starts with ${quoted(prefix2)} for a device. Use another prefix.`);
  return naming;
}
function portableName(prefix2, zone2) {
  const escapeFirst = (text3) => `%${text3.charCodeAt(0).toString(16).toUpperCase()}${text3.slice(1)}`;
  const bare = nameToFileName(zone2).slice(0, -1) || ROOT2;
  const last = bare.lastIndexOf(".") + 1;
  const name3 = EXTENSION.test(prefix2 + bare) ? bare.slice(0, last) + escapeFirst(bare.slice(last)) : bare;
  return prefix2 + (DEVICE.test(prefix2 + name3) ? escapeFirst(name3) : name3);
}
function zonePath(folder, prefix2, zone2, naming) {
  return (0, import_node_path8.join)(folder, naming === "portable" ? portableName(prefix2, zone2) : prefix2 + nameToFileName(zone2));
}
function zoneOfPortableName(path, prefix2) {
  const name3 = (0, import_node_path8.basename)(path);
  if (/^c?dsset-/.test(name3)) return void 0;
  for (const start2 of [KEYSET_PREFIX, RESPONSE_PREFIX, "ksr-", prefix2].filter((one) => name3.startsWith(one))) {
    try {
      const zone2 = nameFromFileName(name3 === start2 + ROOT2 ? "." : `${name3.slice(start2.length)}.`);
      if (portableName(start2, zone2) === name3) return zone2;
    } catch {
    }
  }
  return void 0;
}
function isStateFile(path) {
  return /^K.*\.state$/s.test((0, import_node_path8.basename)(path));
}
function kindOfName(path, prefix2) {
  const name3 = (0, import_node_path8.basename)(path);
  if (/^K.*\.key$/is.test(name3)) return "key";
  if (/\.(jnl|jbk|private|age|state|bak|orig|swp)$|~$|^c?dsset-/.test(name3)) return void 0;
  if (name3.startsWith(KEYSET_PREFIX) || name3.endsWith(".keyset") || name3.startsWith(prefix2) && name3.endsWith("."))
    return "keyset";
  if (/\.(ksr|skr)$|^(ksr|skr)-.*\.$/i.test(name3)) return "sections";
  return /\.(zone|signed)$|^db\./.test(name3) ? "zone" : void 0;
}
function zoneOfName(path, prefix2 = KEYSET_PREFIX) {
  const name3 = (0, import_node_path8.basename)(path);
  const keyset = [prefix2, KEYSET_PREFIX, RESPONSE_PREFIX, "ksr-"].find(
    (start2) => name3.startsWith(start2) && name3.endsWith(".")
  );
  const match = /^K(.*\.)\+\d+\+\d+\.\w+$/.exec(name3) ?? /^(.+\..+)\.(ksr|skr)$/.exec(name3) ?? /^db\.(.+?)(\.signed)?$/.exec(name3) ?? /^(.+?)(\.zone|\.db|\.signed)+$/.exec(name3);
  const text3 = keyset === void 0 ? match?.[1] : name3.slice(keyset.length);
  if (text3 === void 0) return name3.includes(".") ? zoneOfPortableName(path, prefix2 || KEYSET_PREFIX) : void 0;
  try {
    return nameFromFileName(text3);
  } catch {
    return void 0;
  }
}
function guessedZone(zone2, source = "from the file's name") {
  return `The file does not name its zone, which was taken to be ${zone2} ${source}. Under a wrong name, every DS is wrong.`;
}
function isNamedSigned(path) {
  return /\.signed$/i.test(path);
}
var import_node_path8, KEYSET_PREFIX, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX, ROOT2, DEVICE, EXTENSION;
var init_file_names = __esm({
  "src/zone/file-names.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_error();
    init_text();
    init_name();
    KEYSET_PREFIX = "keyset-";
    DSSET_PREFIX = "dsset-";
    CDSSET_PREFIX = "cdsset-";
    RESPONSE_PREFIX = "skr-";
    ROOT2 = "@";
    DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
    EXTENSION = /\.(key|private|age|state|ds|keyset|ksr|skr|zone|signed|db|jnl|jbk|bak|orig|swp|tmp|txt)$/;
  }
});

// src/records/anchor-clauses.ts
function* tokensOf(text3) {
  let line = 1;
  for (const [word] of text3.matchAll(TOKEN)) {
    if (!/^(\n|#|\/[/*])/.test(word)) yield { word, line };
    line += word.split("\n").length - 1;
  }
}
function toRecord([owner = "", ...rest]) {
  const kind = /^\d/.test(rest[0] ?? "") ? "static-key" : rest.shift();
  if (!/^(static|initial)-(key|ds)$/.test(kind ?? "") || rest.length !== 4) {
    throw new KeysetError(
      "An anchor is a name, then static-key, initial-key, static-ds or initial-ds, three numbers, a quoted string and a semicolon."
    );
  }
  return [parseName(owner), kind?.endsWith("ds") ? "DS" : "DNSKEY", ...rest];
}
function anchorClauses(text3, file) {
  const entries = [];
  let previous = "";
  let seen = false;
  let opened;
  let clause;
  for (const { word, line } of tokensOf(text3)) {
    if (opened === void 0) {
      if (word === "{" && STATEMENT.test(previous)) [opened, seen] = [line, true];
      previous = word;
    } else if (word !== ";" && word !== "}") {
      (clause ??= { words: [], line, indented: false }).words.push(word.replace(/["\s]/g, ""));
    } else {
      const ended2 = clause;
      if (ended2) entries.push({ ...ended2, words: at({ file, line: ended2.line }, () => toRecord(ended2.words)) });
      clause = void 0;
      if (word === "}") opened = void 0;
    }
  }
  if (opened !== void 0) throw new KeysetError('A "{" is never closed. Add the "};".', { file, line: opened });
  return seen ? entries : void 0;
}
var TOKEN, STATEMENT;
var init_anchor_clauses = __esm({
  "src/records/anchor-clauses.ts"() {
    "use strict";
    init_error();
    init_name();
    TOKEN = /"[^"]*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|[{};\n]|[^\s{};"#]+/g;
    STATEMENT = /^(trust-anchors|managed-keys|trusted-keys)$/;
  }
});

// src/records/labelled-fields.ts
function meaningOf(label) {
  return MEANINGS.get(label.toLowerCase().replace(/\(.*\)|[^a-z]/g, ""));
}
function isWholeRecord(text3) {
  return WHOLE_RECORD.test(text3.replace(/\s+/g, " "));
}
function recordTypeOf({ meaning, value }) {
  const numbered = [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY, TYPE.RRSIG].find((type2) => String(type2) === value);
  const type = meaning === "type" ? numbered ?? typeNumber(value) : void 0;
  return type === void 0 ? void 0 : typeName(type);
}
function numberIn(value, named) {
  const digits = /^(\d+)(?![\w.]|[ ,']\d)/.exec(value) ?? /\((\d+)\)$/.exec(value);
  return digits ? Number(digits[1]) : named(value.replace(/[\s/]/g, ""));
}
function recordsOf2(group) {
  const stated = group.all("type").flatMap((field2) => recordTypeOf(field2) ?? [])[0];
  if (stated !== void 0 && !RECORD_TYPES.includes(stated)) return [];
  const wish = stated?.startsWith("C") ? "C" : "";
  const read = ({ meaning = "record", value }) => {
    const text3 = value.replace(/\s+/g, " ").replace(/ ?;.*|[()"]/g, "");
    const from = (...words2) => ({ owner: group.zone(), words: words2.filter(Boolean) });
    if (meaning === "digest") return from(`${wish}DS`, ...group.dsWords(text3.replace(/[ :]/g, "")));
    if (meaning === "publicKey") return from(`${wish}DNSKEY`, ...group.keyWords(text3.replaceAll(" ", "")));
    const [, owner, head = "", type, rdata = ""] = WHOLE_RECORD.exec(text3) ?? [];
    if (type !== void 0) {
      const record = from(...head.split(" "), type.toUpperCase(), ...rdata.split(" "));
      return owner === void 0 || owner === "@" ? record : { ...record, owner: parseZoneName(owner) };
    }
    const words = text3.split(/[ ,]+/);
    if (meaning !== "record") return /^(no|none|false)$/i.test(text3) ? [] : from(meaning, ...words);
    if (stated !== void 0) return from(stated, ...words);
    if (/^\d+ \d+ \d [0-9a-f ]{40,}$/i.test(text3)) return from("DS", ...words);
    return /^\d+ 3 \d+ \S{40}/.test(text3) ? from("DNSKEY", ...words) : [];
  };
  return group.all("DS", "DNSKEY", "CDS", "CDNSKEY", "record", "digest", "publicKey").flatMap(
    (field2) => [at(group.placeOf(field2), () => read(field2))].flat().map((record) => ({ ...record, line: field2.line }))
  );
}
function refuseIdle(states, found, file, wanted) {
  if (!found.some(({ words }) => wanted !== TYPE.DS || words.includes("DS"))) return;
  for (const { value, line } of states) {
    if (NOT_IN_USE.test(value) || !IN_USE.test(value)) {
      throw new KeysetError(
        "This marks a key or a DS as not in use, or is a state that is not known. Leave that record out, or remove this line if it is in use.",
        { file, line }
      );
    }
    if (wanted === TYPE.DS && /^pending$/i.test(value)) {
      throw new KeysetError(
        "The DS is marked as pending, so the parent may not have it. Give what the parent has, as dig, whois or RDAP show it.",
        { file, line }
      );
    }
  }
}
function unsignedIn(claims, file) {
  const unsigned2 = new Set(claims.flatMap(({ zone: zone2, signed }) => signed ? [] : [zone2]));
  const isDenied = (zone2) => zone2 === void 0 ? unsigned2.size > 0 : unsigned2.has(zone2) || unsigned2.has(void 0);
  const contrary = claims.find(({ zone: zone2, signed }) => signed && isDenied(zone2));
  if (!contrary) return [...unsigned2];
  throw new KeysetError(
    "The file says both that a zone is signed and that it is not. Give the registry's part alone, for one zone.",
    { file, line: contrary.line }
  );
}
function refuseUnread(fields, found, file) {
  const isMaterial = (word) => /^[0-9a-f]{40,}$/i.test(word) || /^[A-Za-z0-9+/]{43,}={0,2}$/.test(word) && !word.startsWith("/") && /[A-Z]/.test(word) && /\d/.test(word);
  const unknown2 = fields.filter(({ meaning }) => meaning === void 0 || meaning === "record");
  const suspects = unknown2.flatMap(
    ({ value, line }) => value.split(/[\s,;:"'()]+/).filter(isMaterial).map((word) => ({ word, line }))
  );
  const read = found.map(({ words }) => words.join("").toLowerCase()).join(" ");
  const unread = suspects.find(({ word }) => !read.includes(word.toLowerCase()));
  if (unread) {
    throw new KeysetError(
      'This looks like a digest or a key, under a label that is not known. Label it "Digest" or "Public key", write it as a record, or remove it.',
      { file, line: unread.line }
    );
  }
}
function translateFields(groups, file, wanted) {
  const found = [];
  const loose = [];
  const claims = [];
  const tags = [];
  for (const fields of groups) {
    const group = new Group(fields, file);
    const records = recordsOf2(group);
    refuseIdle(group.all("state"), records, file, wanted);
    found.push(...records);
    refuseIdle(
      group.all("signed").filter(({ value }) => /^(pending|fail)/i.test(value)),
      records,
      file,
      wanted
    );
    for (const field2 of group.all("signed"))
      claims.push({ zone: group.zone(), signed: !UNSIGNED.test(field2.value), line: field2.line });
    if (fields.some((field2) => !RECORD_TYPES.includes(recordTypeOf(field2) ?? "DS"))) continue;
    for (const field2 of fields) loose.push(field2);
    if (records.length === 0) tags.push(...group.all("keyTag"));
  }
  const whole = new Group(groups.flat(), file);
  refuseIdle(whole.all("service"), found, file, wanted);
  const withDs2 = wanted === TYPE.DS ? found.filter(({ words }) => words.includes("DS")) : [];
  const unsigned2 = unsignedIn(
    [...claims, ...withDs2.map(({ owner, line }) => ({ zone: owner, signed: true, line }))],
    file
  );
  refuseUnread(loose, found, file);
  const numbers = new Set(found.flatMap(({ words }) => words));
  const alone = tags.find(({ value }) => !numbers.has(value));
  if (alone)
    throw new KeysetError("The key tag has no digest or public key beside it. Copy all the fields.", {
      file,
      line: alone.line
    });
  const [only, second] = new Set(found.flatMap(({ owner }) => owner ?? []));
  const entries = found.map(({ owner = only, words, line }, index) => {
    if (second !== void 0 && found[index]?.owner === void 0)
      throw new KeysetError('The file is about several zones, and this record names none. Add a field "domain".', {
        file,
        line
      });
    return { words: [owner ?? "@", ...words], line, indented: false };
  });
  return { entries, unsigned: unsigned2 };
}
var LABELS, MEANINGS, RECORD_TYPES, WHOLE_RECORD, IN_USE, NOT_IN_USE, UNSIGNED, ROLES, Group;
var init_labelled_fields = __esm({
  "src/records/labelled-fields.ts"() {
    "use strict";
    init_error();
    init_text();
    init_dnskey();
    init_name();
    init_types();
    LABELS = {
      zone: "domain domainname ldhname zone zonename owner fqdn",
      keyTag: "keytag tag dskeytag",
      algorithm: "algorithm alg algo keyalgo algorithmtype algorithmnumber keyalgorithm dnskeyalgorithm dsalgorithm securityalgorithmtype signingalgorithm signingalgorithmtype signingalgorithmmnemonic",
      digestType: "digesttype dsdigesttype digestalgorithm digestalgorithmtype digestalgorithmmnemonic hashtype keydgstt",
      digest: "digest digestvalue dsdigest keydigest keydgst",
      flags: "flags flag keyflags keydataflags",
      protocol: "protocol keydataprotocol",
      publicKey: "publickey pubkey keydatapubkey",
      // A key's role, a digest's type or a record's type: the value tells which.
      type: "type keytype rrtype rrsettype recordtype role",
      DS: "ds dsrecord dsrecords dsdata dsrdata dnssecdsdata",
      DNSKEY: "dnskey dnskeyrecord kskdnskey zskdnskey cskdnskey",
      CDS: "cds cdsrecord",
      CDNSKEY: "cdnskey cdnskeyrecord",
      record: "record records data rdata rrdatas value content rrsetvalues trustanchor",
      state: "status state active isactive published enabled keystatus keystate dnssecstatus dnssecstate dsstatus dsstate dsrecordstatus recordstatus registrystatus publicationstatus dnssecenabled",
      // The state of all the keys of the file.
      service: "servesignature",
      signed: "dnssec delegationsigned"
    };
    MEANINGS = new Map(
      Object.entries(LABELS).flatMap(([meaning, labels]) => labels.split(" ").map((label) => [label, meaning]))
    );
    RECORD_TYPES = ["DS", "DNSKEY", "CDS", "CDNSKEY"];
    WHOLE_RECORD = /^(?:(\S+) +)??((?:(?:\d+|IN) +){0,2})(C?DS|C?DNSKEY) +(\d.*)$/i;
    IN_USE = /^(true|yes|on|ok|1)\b|activ|enabled|publish|sign(ed|ing)|success|valid|live|current|pending|connect|regist|delegat|prohibited|period|lock|paid/i;
    NOT_IN_USE = /\b(in|un|de|not)[ _-]?(activ|publish|sign|valid|success)|disabl|delet(?!e ?prohibited)|remov|hold/i;
    UNSIGNED = /^(unsigned|no|not|false|inactive|disabled|off)\b/i;
    ROLES = [
      [/^([kc]sk|key.?signing)/i, ZONE_KEY | SEP],
      [/^(zsk|zone.?signing)/i, ZONE_KEY]
    ];
    Group = class {
      constructor(fields, file) {
        this.fields = fields;
        this.file = file;
      }
      fields;
      file;
      all(...meanings) {
        return this.fields.filter(({ meaning }) => meaning !== void 0 && meanings.includes(meaning));
      }
      placeOf({ line }) {
        return { file: this.file, line };
      }
      zone() {
        const [field2] = this.all("zone");
        return field2 && at(this.placeOf(field2), () => parseZoneName(field2.value.replace(/\s+\(.*/, "")));
      }
      number(meaning, named = () => void 0) {
        const fields = this.all(meaning);
        const numbers = new Set(fields.flatMap(({ value }) => numberIn(value, named) ?? []));
        const what = meaning.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
        if (fields[0] && numbers.size !== 1) {
          const fault = numbers.size > 1 ? "is given twice, with different values" : "is no number, and no known name";
          throw new KeysetError(`The ${what} ${fault}. Give its number, once.`, this.placeOf(fields[0]));
        }
        return [...numbers][0];
      }
      typed(read) {
        return this.all("type").flatMap(({ value }) => read(value) ?? [])[0];
      }
      needed(value, what) {
        if (value !== void 0) return value;
        throw new KeysetError(`The ${what} is missing, or has a label that is not known. Add a field "${what}".`);
      }
      algorithm() {
        return this.needed(this.number("algorithm", algorithmNumber), "algorithm");
      }
      dsWords(digest2) {
        const type = this.number("digestType", digestNumber) ?? this.typed(digestNumber);
        const numbers = [this.needed(this.number("keyTag"), "key tag"), this.algorithm(), this.needed(type, "digest type")];
        return [...numbers.map(String), digest2];
      }
      /** A key tag beside the key shows whether it was copied whole, and stands in for flags that are not given. */
      keyWords(publicKey) {
        const roleOf = (value) => ROLES.find(([pattern]) => pattern.test(value))?.[1];
        const algorithm = this.algorithm();
        const tag = this.number("keyTag");
        const bytes = fromBase64(publicKey, "The public key");
        const fits = (flags2) => makeDnskey(ROOT, flags2, algorithm, bytes).keyTag === tag;
        const stated = this.number("flags", roleOf) ?? this.typed(roleOf);
        const flags = String(this.needed(stated ?? ROLES.map(([, one]) => one).find(fits), "flags"));
        if (tag !== void 0 && !fits(parseInteger(flags, 65535, "The flags field")))
          throw new KeysetError(`The key, its flags and its algorithm do not give key tag ${tag}. Copy them again.`);
        return [flags, String(this.number("protocol") ?? PROTOCOL), String(algorithm), publicKey];
      }
    };
  }
});

// src/records/labelled-json.ts
function parse(lines2, file) {
  const text3 = lines2.join("\n");
  try {
    return JSON.parse(text3);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    throw new KeysetError("This is JSON that is cut short or damaged. Save the whole reply, and nothing else.", {
      file,
      ...position !== void 0 && { line: text3.slice(0, Number(position)).split("\n").length }
    });
  }
}
function linesOfValues(lines2) {
  const places = /* @__PURE__ */ new Map();
  for (const [index, line] of lines2.entries())
    for (const [token] of line.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\w+/g))
      if (!places.has(token)) places.set(token, index + 1);
  return places;
}
function groupsInJson(lines2, file) {
  const root = parse(lines2, file);
  const places = linesOfValues(lines2);
  const groups = [];
  const visit = (object2, outer, depth) => {
    if (depth > MAX_DEPTH) throw new KeysetError(`The JSON is more than ${MAX_DEPTH} levels deep.`, { file });
    const members = Object.entries(object2).flatMap(
      ([label, value]) => [value].flat().map((item) => ({ label, item }))
    );
    const own = members.flatMap(({ label, item }) => {
      if (typeof item !== "string" && typeof item !== "number" && typeof item !== "boolean") return [];
      const value = String(item).trim();
      const isZone = /^(rrset_?)?name$/i.test(label) && /^[\w-]+\.[\w.-]*$/.test(value);
      const line = places.get(JSON.stringify(item)) ?? places.get(JSON.stringify(label)) ?? 1;
      const isOther = typeof item === "number" ? label === "Status" : /^dnssec$/i.test(label);
      return value === "" || isOther ? [] : [{ meaning: isZone ? "zone" : meaningOf(label), value, line }];
    });
    const fields = [...own, ...outer.filter(({ meaning }) => !own.some((one) => one.meaning === meaning))];
    groups.push(fields);
    const handed = fields.filter((field2) => INHERITED.includes(field2.meaning) || recordTypeOf(field2) !== void 0);
    for (const { label, item } of members) {
      if (typeof item !== "object" || item === null) continue;
      const meaning = meaningOf(label);
      const wish = meaning === "CDS" || meaning === "CDNSKEY" ? [{ meaning: "type", value: meaning, line: 1 }] : [];
      visit(item, [...wish, ...handed], depth + 1);
    }
  };
  visit({ records: root }, [], 0);
  return groups;
}
var MAX_DEPTH, INHERITED;
var init_labelled_json = __esm({
  "src/records/labelled-json.ts"() {
    "use strict";
    init_error();
    init_labelled_fields();
    MAX_DEPTH = 32;
    INHERITED = ["zone", "keyTag", "algorithm", "state"];
  }
});

// node_modules/csv-parse/lib/api/CsvError.js
var CsvError;
var init_CsvError = __esm({
  "node_modules/csv-parse/lib/api/CsvError.js"() {
    CsvError = class _CsvError extends Error {
      constructor(code, message, options, ...contexts) {
        if (Array.isArray(message)) message = message.join(" ").trim();
        super(message);
        if (Error.captureStackTrace !== void 0) {
          Error.captureStackTrace(this, _CsvError);
        }
        this.code = code;
        for (const context of contexts) {
          for (const key2 in context) {
            const value = context[key2];
            this[key2] = Buffer.isBuffer(value) ? value.toString(options.encoding) : value == null ? value : JSON.parse(JSON.stringify(value));
          }
        }
      }
    };
  }
});

// node_modules/csv-parse/lib/utils/is_object.js
var is_object;
var init_is_object = __esm({
  "node_modules/csv-parse/lib/utils/is_object.js"() {
    is_object = function(obj) {
      return typeof obj === "object" && obj !== null && !Array.isArray(obj);
    };
  }
});

// node_modules/csv-parse/lib/api/normalize_columns_array.js
var normalize_columns_array;
var init_normalize_columns_array = __esm({
  "node_modules/csv-parse/lib/api/normalize_columns_array.js"() {
    init_CsvError();
    init_is_object();
    normalize_columns_array = function(columns) {
      const normalizedColumns = [];
      for (let i = 0, l = columns.length; i < l; i++) {
        const column = columns[i];
        if (column === void 0 || column === null || column === false) {
          normalizedColumns[i] = { disabled: true };
        } else if (typeof column === "string" || typeof column === "number") {
          normalizedColumns[i] = { name: `${column}` };
        } else if (is_object(column)) {
          if (typeof column.name !== "string") {
            throw new CsvError("CSV_OPTION_COLUMNS_MISSING_NAME", [
              "Option columns missing name:",
              `property "name" is required at position ${i}`,
              "when column is an object literal"
            ]);
          }
          normalizedColumns[i] = column;
        } else {
          throw new CsvError("CSV_INVALID_COLUMN_DEFINITION", [
            "Invalid column definition:",
            "expect a string or a literal object,",
            `got ${JSON.stringify(column)} at position ${i}`
          ]);
        }
      }
      return normalizedColumns;
    };
  }
});

// node_modules/csv-parse/lib/utils/ResizeableBuffer.js
var ResizeableBuffer, ResizeableBuffer_default;
var init_ResizeableBuffer = __esm({
  "node_modules/csv-parse/lib/utils/ResizeableBuffer.js"() {
    ResizeableBuffer = class {
      constructor(size = 100) {
        this.size = size;
        this.length = 0;
        this.buf = Buffer.allocUnsafe(size);
      }
      prepend(val) {
        if (Buffer.isBuffer(val)) {
          const length = this.length + val.length;
          if (length >= this.size) {
            this.resize();
            if (length >= this.size) {
              throw Error("INVALID_BUFFER_STATE");
            }
          }
          const buf = this.buf;
          this.buf = Buffer.allocUnsafe(this.size);
          val.copy(this.buf, 0);
          buf.copy(this.buf, val.length);
          this.length += val.length;
        } else {
          const length = this.length++;
          if (length === this.size) {
            this.resize();
          }
          const buf = this.clone();
          this.buf[0] = val;
          buf.copy(this.buf, 1, 0, length);
        }
      }
      append(val) {
        const length = this.length++;
        if (length === this.size) {
          this.resize();
        }
        this.buf[length] = val;
      }
      clone() {
        return Buffer.from(this.buf.slice(0, this.length));
      }
      resize() {
        const length = this.length;
        this.size = this.size * 2;
        const buf = Buffer.allocUnsafe(this.size);
        this.buf.copy(buf, 0, 0, length);
        this.buf = buf;
      }
      toString(encoding) {
        if (encoding) {
          return this.buf.toString(encoding, 0, this.length);
        } else {
          return Uint8Array.prototype.slice.call(this.buf.slice(0, this.length));
        }
      }
      toJSON() {
        return this.toString("utf8");
      }
      reset() {
        this.length = 0;
      }
    };
    ResizeableBuffer_default = ResizeableBuffer;
  }
});

// node_modules/csv-parse/lib/api/init_state.js
var init_state;
var init_init_state = __esm({
  "node_modules/csv-parse/lib/api/init_state.js"() {
    init_ResizeableBuffer();
    init_state = function(options) {
      const timchars = [
        // Basic Latin
        32,
        // [Space](https://www.fileformat.info/info/unicode/char/0020/index.htm)
        9,
        // [CHARACTER TABULATION (HT)](https://www.fileformat.info/info/unicode/char/0009/index.htm)
        10,
        // [LINE FEED (LF)](https://www.fileformat.info/info/unicode/char/000a/index.htm)
        13,
        // [CARRIAGE RETURN (CR)](https://www.fileformat.info/info/unicode/char/000d/index.htm)
        12,
        // [FORM FEED (FF)](https://www.fileformat.info/info/unicode/char/000c/index.htm)
        11,
        // [LINE TABULATION (VT)](https://www.fileformat.info/info/unicode/char/000b/index.htm)
        // Latin-1 Supplement
        160,
        // [NO-BREAK SPACE (NBSP)](https://www.fileformat.info/info/unicode/char/00a0/index.htm)
        // Ogham
        5760,
        // [OGHAM SPACE MARK](https://www.fileformat.info/info/unicode/char/1680/index.htm)
        // General Punctuation
        8192,
        // [EN QUAD](https://www.fileformat.info/info/unicode/char/2000/index.htm)
        8193,
        // [EM QUAD](https://www.fileformat.info/info/unicode/char/2001/index.htm)
        8194,
        // [EN SPACE](https://www.fileformat.info/info/unicode/char/2002/index.htm)
        8195,
        // [EM SPACE](https://www.fileformat.info/info/unicode/char/2003/index.htm)
        8196,
        // [THREE-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2004/index.htm)
        8197,
        // [FOUR-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2005/index.htm)
        8198,
        // [SIX-PER-EM SPACE](https://www.fileformat.info/info/unicode/char/2006/index.htm)
        8199,
        // [FIGURE SPACE](https://www.fileformat.info/info/unicode/char/2007/index.htm)
        8200,
        // [PUNCTUATION SPACE](https://www.fileformat.info/info/unicode/char/2008/index.htm)
        8201,
        // [THIN SPACE](https://www.fileformat.info/info/unicode/char/2009/index.htm)
        8202,
        // [HAIR SPACE](https://www.fileformat.info/info/unicode/char/200a/index.htm)
        8232,
        // [LINE SEPARATOR](https://www.fileformat.info/info/unicode/char/2028/index.htm)
        8233,
        // [PARAGRAPH SEPARATOR](https://www.fileformat.info/info/unicode/char/2029/index.htm)
        8239,
        // [NARROW NO-BREAK SPACE (NNBSP)](https://www.fileformat.info/info/unicode/char/202f/index.htm)
        8287,
        // [MEDIUM MATHEMATICAL SPACE (MMSP)](https://www.fileformat.info/info/unicode/char/205f/index.htm)
        12288,
        // [IDEOGRAPHIC SPACE](https://www.fileformat.info/info/unicode/char/3000/index.htm)
        65279
        // [ZERO WIDTH NO-BREAK SPACE (BOM)](https://www.fileformat.info/info/unicode/char/feff/index.htm)
      ].reduce((acc, codepoint) => {
        const encoded = Buffer.from(
          String.fromCharCode(codepoint),
          options.encoding
        );
        if (codepoint !== 63 && encoded.length === 1 && encoded[0] === 63) {
          return acc;
        }
        acc.push(encoded);
        return acc;
      }, []);
      const timcharFirstBytes = new Uint8Array(256);
      for (const t of timchars) timcharFirstBytes[t[0]] = 1;
      return {
        bomSkipped: false,
        bufBytesStart: 0,
        castField: options.cast_function,
        commenting: false,
        delimiterBufPrevious: void 0,
        delimiterDiscovered: false,
        // Current error encountered by a record
        error: void 0,
        enabled: options.from_line === 1,
        escaping: false,
        escapeIsQuote: Buffer.isBuffer(options.escape) && Buffer.isBuffer(options.quote) && Buffer.compare(options.escape, options.quote) === 0,
        // columns can be `false`, `true`, `Array`
        expectedRecordLength: Array.isArray(options.columns) ? options.columns.length : void 0,
        field: new ResizeableBuffer_default(20),
        firstLineToHeaders: options.cast_first_line_to_header,
        needMoreDataSize: Math.max(
          // Skip if the remaining buffer smaller than comment
          options.comment !== null ? options.comment.length : 0,
          ...options.delimiter ? options.delimiter.map((delimiter) => delimiter.length) : [],
          // Auto discovery of delimiter is limited to 1 character
          options.delimiter_auto ? 1 : 0,
          // Skip if the remaining buffer can be escape sequence
          options.quote !== null ? options.quote.length : 0,
          ...timchars.map((t) => t.length)
        ),
        previousBuf: void 0,
        quoting: false,
        stop: false,
        rawBuffer: new ResizeableBuffer_default(100),
        record: [],
        recordHasError: false,
        record_length: 0,
        recordDelimiterMaxLength: options.record_delimiter.length === 0 ? 0 : Math.max(...options.record_delimiter.map((v) => v.length)),
        trimChars: [
          Buffer.from(" ", options.encoding)[0],
          Buffer.from("	", options.encoding)[0]
        ],
        wasQuoting: false,
        wasRowDelimiter: false,
        timchars,
        timcharFirstBytes
      };
    };
  }
});

// node_modules/csv-parse/lib/utils/underscore.js
var underscore;
var init_underscore = __esm({
  "node_modules/csv-parse/lib/utils/underscore.js"() {
    underscore = function(str) {
      return str.replace(/([A-Z])/g, function(_, match) {
        return "_" + match.toLowerCase();
      });
    };
  }
});

// node_modules/csv-parse/lib/api/normalize_options.js
var normalize_options;
var init_normalize_options = __esm({
  "node_modules/csv-parse/lib/api/normalize_options.js"() {
    init_normalize_columns_array();
    init_CsvError();
    init_underscore();
    init_is_object();
    normalize_options = function(opts) {
      const options = {};
      for (const opt in opts) {
        options[underscore(opt)] = opts[opt];
      }
      if (options.encoding === void 0 || options.encoding === true) {
        options.encoding = "utf8";
      } else if (options.encoding === null || options.encoding === false) {
        options.encoding = null;
      } else if (typeof options.encoding !== "string" && options.encoding !== null) {
        throw new CsvError(
          "CSV_INVALID_OPTION_ENCODING",
          [
            "Invalid option encoding:",
            "encoding must be a string or null to return a buffer,",
            `got ${JSON.stringify(options.encoding)}`
          ],
          options
        );
      }
      if (options.bom === void 0 || options.bom === null || options.bom === false) {
        options.bom = false;
      } else if (options.bom !== true) {
        throw new CsvError(
          "CSV_INVALID_OPTION_BOM",
          [
            "Invalid option bom:",
            "bom must be true,",
            `got ${JSON.stringify(options.bom)}`
          ],
          options
        );
      }
      options.cast_function = null;
      if (options.cast === void 0 || options.cast === null || options.cast === false || options.cast === "") {
        options.cast = void 0;
      } else if (typeof options.cast === "function") {
        options.cast_function = options.cast;
        options.cast = true;
      } else if (options.cast !== true) {
        throw new CsvError(
          "CSV_INVALID_OPTION_CAST",
          [
            "Invalid option cast:",
            "cast must be true or a function,",
            `got ${JSON.stringify(options.cast)}`
          ],
          options
        );
      }
      if (options.cast_date === void 0 || options.cast_date === null || options.cast_date === false || options.cast_date === "") {
        options.cast_date = false;
      } else if (options.cast_date === true) {
        options.cast_date = function(value) {
          const date = Date.parse(value);
          return !isNaN(date) ? new Date(date) : value;
        };
      } else if (typeof options.cast_date !== "function") {
        throw new CsvError(
          "CSV_INVALID_OPTION_CAST_DATE",
          [
            "Invalid option cast_date:",
            "cast_date must be true or a function,",
            `got ${JSON.stringify(options.cast_date)}`
          ],
          options
        );
      }
      options.cast_first_line_to_header = void 0;
      if (options.columns === true) {
        options.cast_first_line_to_header = void 0;
      } else if (typeof options.columns === "function") {
        options.cast_first_line_to_header = options.columns;
        options.columns = true;
      } else if (Array.isArray(options.columns)) {
        options.columns = normalize_columns_array(options.columns);
      } else if (options.columns === void 0 || options.columns === null || options.columns === false) {
        options.columns = false;
      } else {
        throw new CsvError(
          "CSV_INVALID_OPTION_COLUMNS",
          [
            "Invalid option columns:",
            "expect an array, a function or true,",
            `got ${JSON.stringify(options.columns)}`
          ],
          options
        );
      }
      if (options.group_columns_by_name === void 0 || options.group_columns_by_name === null || options.group_columns_by_name === false) {
        options.group_columns_by_name = false;
      } else if (options.group_columns_by_name !== true) {
        throw new CsvError(
          "CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME",
          [
            "Invalid option group_columns_by_name:",
            "expect an boolean,",
            `got ${JSON.stringify(options.group_columns_by_name)}`
          ],
          options
        );
      } else if (options.columns === false) {
        throw new CsvError(
          "CSV_INVALID_OPTION_GROUP_COLUMNS_BY_NAME",
          [
            "Invalid option group_columns_by_name:",
            "the `columns` mode must be activated."
          ],
          options
        );
      }
      if (options.comment === void 0 || options.comment === null || options.comment === false || options.comment === "") {
        options.comment = null;
      } else {
        if (typeof options.comment === "string") {
          options.comment = Buffer.from(options.comment, options.encoding);
        }
        if (!Buffer.isBuffer(options.comment)) {
          throw new CsvError(
            "CSV_INVALID_OPTION_COMMENT",
            [
              "Invalid option comment:",
              "comment must be a buffer or a string,",
              `got ${JSON.stringify(options.comment)}`
            ],
            options
          );
        }
      }
      if (options.comment_no_infix === void 0 || options.comment_no_infix === null || options.comment_no_infix === false) {
        options.comment_no_infix = false;
      } else if (options.comment_no_infix !== true) {
        throw new CsvError(
          "CSV_INVALID_OPTION_COMMENT",
          [
            "Invalid option comment_no_infix:",
            "value must be a boolean,",
            `got ${JSON.stringify(options.comment_no_infix)}`
          ],
          options
        );
      }
      if (options.delimiter_auto === void 0 || options.delimiter_auto === null || options.delimiter_auto === false) {
        options.delimiter_auto = false;
      } else if (options.delimiter_auto === true) {
        options.delimiter_auto = {};
      } else if (!is_object(options.delimiter_auto)) {
        throw new CsvError(
          "CSV_INVALID_OPTION_DELIMITER_AUTO",
          [
            "Invalid option delimiter_auto:",
            "delimiter_auto must be a boolean or a configuration object,",
            `got ${JSON.stringify(options.delimiter_auto)}`
          ],
          options
        );
      }
      if (options.delimiter_auto) {
        if (options.delimiter_auto.preferred === void 0)
          options.delimiter_auto.preferred = {
            [",".charCodeAt(0)]: 1.8,
            ["	".charCodeAt(0)]: 1.8,
            [";".charCodeAt(0)]: 1.6,
            [" ".charCodeAt(0)]: 1.6,
            [":".charCodeAt(0)]: 1.5,
            [".".charCodeAt(0)]: 1.4,
            ["/".charCodeAt(0)]: 1.4
          };
        else if (!is_object(options.delimiter_auto.preferred)) {
          throw new CsvError(
            "CSV_INVALID_OPTION_DELIMITER_AUTO",
            [
              "Invalid option delimiter_auto:",
              "preferred must be an object,",
              `got ${JSON.stringify(options.delimiter_auto.preferred)}`
            ],
            options
          );
        }
        if (options.delimiter_auto.score === void 0)
          options.delimiter_auto.score = (info, options2) => {
            return (info.total - info.std) * (options2.preferred[info.char_code] || 1);
          };
        else if (typeof options.delimiter_auto.score !== "function") {
          throw new CsvError(
            "CSV_INVALID_OPTION_DELIMITER_AUTO",
            [
              "Invalid option delimiter_auto:",
              "score must be a function,",
              `got ${JSON.stringify(options.delimiter_auto.score)}`
            ],
            options
          );
        }
        if (options.delimiter_auto.size === void 0)
          options.delimiter_auto.size = 2048;
        else if (typeof options.delimiter_auto.size !== "number") {
          throw new CsvError(
            "CSV_INVALID_OPTION_DELIMITER_AUTO",
            [
              "Invalid option delimiter_auto:",
              "size must be a number,",
              `got ${JSON.stringify(options.delimiter_auto.size)}`
            ],
            options
          );
        }
      }
      const delimiter_json = JSON.stringify(options.delimiter);
      if (options.delimiter_auto !== false) {
        options.delimiter = [];
      }
      if (!Array.isArray(options.delimiter)) {
        if (options.delimiter === void 0 || options.delimiter === null || options.delimiter === false) {
          options.delimiter = Buffer.from(",", options.encoding);
        }
        options.delimiter = [options.delimiter];
      }
      options.delimiter = options.delimiter.map(function(delimiter) {
        if (typeof delimiter === "string") {
          delimiter = Buffer.from(delimiter, options.encoding);
        }
        if (!Buffer.isBuffer(delimiter) || delimiter.length === 0) {
          throw new CsvError(
            "CSV_INVALID_OPTION_DELIMITER",
            [
              "Invalid option delimiter:",
              "delimiter must be a non empty string or buffer or array of string|buffer,",
              `got ${delimiter_json}`
            ],
            options
          );
        }
        return delimiter;
      });
      if (options.escape === void 0 || options.escape === true) {
        options.escape = Buffer.from('"', options.encoding);
      } else if (typeof options.escape === "string") {
        options.escape = Buffer.from(options.escape, options.encoding);
      } else if (options.escape === null || options.escape === false) {
        options.escape = null;
      }
      if (options.escape !== null) {
        if (!Buffer.isBuffer(options.escape)) {
          throw new Error(
            `Invalid Option: escape must be a buffer, a string or a boolean, got ${JSON.stringify(options.escape)}`
          );
        }
      }
      if (options.from === void 0 || options.from === null) {
        options.from = 1;
      } else {
        if (typeof options.from === "string" && /\d+/.test(options.from)) {
          options.from = parseInt(options.from);
        }
        if (Number.isInteger(options.from)) {
          if (options.from < 0) {
            throw new Error(
              `Invalid Option: from must be a positive integer, got ${JSON.stringify(opts.from)}`
            );
          }
        } else {
          throw new Error(
            `Invalid Option: from must be an integer, got ${JSON.stringify(options.from)}`
          );
        }
      }
      if (options.from_line === void 0 || options.from_line === null) {
        options.from_line = 1;
      } else {
        if (typeof options.from_line === "string" && /\d+/.test(options.from_line)) {
          options.from_line = parseInt(options.from_line);
        }
        if (Number.isInteger(options.from_line)) {
          if (options.from_line <= 0) {
            throw new Error(
              `Invalid Option: from_line must be a positive integer greater than 0, got ${JSON.stringify(opts.from_line)}`
            );
          }
        } else {
          throw new Error(
            `Invalid Option: from_line must be an integer, got ${JSON.stringify(opts.from_line)}`
          );
        }
      }
      if (options.ignore_last_delimiters === void 0 || options.ignore_last_delimiters === null) {
        options.ignore_last_delimiters = false;
      } else if (typeof options.ignore_last_delimiters === "number") {
        options.ignore_last_delimiters = Math.floor(options.ignore_last_delimiters);
        if (options.ignore_last_delimiters === 0) {
          options.ignore_last_delimiters = false;
        }
      } else if (typeof options.ignore_last_delimiters !== "boolean") {
        throw new CsvError(
          "CSV_INVALID_OPTION_IGNORE_LAST_DELIMITERS",
          [
            "Invalid option `ignore_last_delimiters`:",
            "the value must be a boolean value or an integer,",
            `got ${JSON.stringify(options.ignore_last_delimiters)}`
          ],
          options
        );
      }
      if (options.ignore_last_delimiters === true && options.columns === false) {
        throw new CsvError(
          "CSV_IGNORE_LAST_DELIMITERS_REQUIRES_COLUMNS",
          [
            "The option `ignore_last_delimiters`",
            "requires the activation of the `columns` option"
          ],
          options
        );
      }
      if (options.info === void 0 || options.info === null || options.info === false) {
        options.info = false;
      } else if (options.info !== true) {
        throw new Error(
          `Invalid Option: info must be true, got ${JSON.stringify(options.info)}`
        );
      }
      if (options.max_record_size === void 0 || options.max_record_size === null || options.max_record_size === false) {
        options.max_record_size = 0;
      } else if (Number.isInteger(options.max_record_size) && options.max_record_size >= 0) {
      } else if (typeof options.max_record_size === "string" && /\d+/.test(options.max_record_size)) {
        options.max_record_size = parseInt(options.max_record_size);
      } else {
        throw new Error(
          `Invalid Option: max_record_size must be a positive integer, got ${JSON.stringify(options.max_record_size)}`
        );
      }
      if (options.objname === void 0 || options.objname === null || options.objname === false) {
        options.objname = void 0;
      } else if (Buffer.isBuffer(options.objname)) {
        if (options.objname.length === 0) {
          throw new Error(`Invalid Option: objname must be a non empty buffer`);
        }
        if (options.encoding === null) {
        } else {
          options.objname = options.objname.toString(options.encoding);
        }
      } else if (typeof options.objname === "string") {
        if (options.objname.length === 0) {
          throw new Error(`Invalid Option: objname must be a non empty string`);
        }
      } else if (typeof options.objname === "number") {
      } else {
        throw new Error(
          `Invalid Option: objname must be a string or a buffer, got ${options.objname}`
        );
      }
      if (options.objname !== void 0) {
        if (typeof options.objname === "number") {
          if (options.columns !== false) {
            throw Error(
              "Invalid Option: objname index cannot be combined with columns or be defined as a field"
            );
          }
        } else {
          if (options.columns === false) {
            throw Error(
              "Invalid Option: objname field must be combined with columns or be defined as an index"
            );
          }
        }
      }
      if (options.on_record === void 0 || options.on_record === null) {
        options.on_record = void 0;
      } else if (typeof options.on_record !== "function") {
        throw new CsvError(
          "CSV_INVALID_OPTION_ON_RECORD",
          [
            "Invalid option `on_record`:",
            "expect a function,",
            `got ${JSON.stringify(options.on_record)}`
          ],
          options
        );
      }
      if (options.on_skip !== void 0 && options.on_skip !== null && typeof options.on_skip !== "function") {
        throw new Error(
          `Invalid Option: on_skip must be a function, got ${JSON.stringify(options.on_skip)}`
        );
      }
      if (options.quote === null || options.quote === false || options.quote === "") {
        options.quote = null;
      } else {
        if (options.quote === void 0 || options.quote === true) {
          options.quote = Buffer.from('"', options.encoding);
        } else if (typeof options.quote === "string") {
          options.quote = Buffer.from(options.quote, options.encoding);
        }
        if (!Buffer.isBuffer(options.quote)) {
          throw new Error(
            `Invalid Option: quote must be a buffer or a string, got ${JSON.stringify(options.quote)}`
          );
        }
      }
      if (options.raw === void 0 || options.raw === null || options.raw === false) {
        options.raw = false;
      } else if (options.raw !== true) {
        throw new Error(
          `Invalid Option: raw must be true, got ${JSON.stringify(options.raw)}`
        );
      }
      if (options.record_delimiter === void 0) {
        options.record_delimiter = [];
      } else if (typeof options.record_delimiter === "string" || Buffer.isBuffer(options.record_delimiter)) {
        if (options.record_delimiter.length === 0) {
          throw new CsvError(
            "CSV_INVALID_OPTION_RECORD_DELIMITER",
            [
              "Invalid option `record_delimiter`:",
              "value must be a non empty string or buffer,",
              `got ${JSON.stringify(options.record_delimiter)}`
            ],
            options
          );
        }
        options.record_delimiter = [options.record_delimiter];
      } else if (!Array.isArray(options.record_delimiter)) {
        throw new CsvError(
          "CSV_INVALID_OPTION_RECORD_DELIMITER",
          [
            "Invalid option `record_delimiter`:",
            "value must be a string, a buffer or array of string|buffer,",
            `got ${JSON.stringify(options.record_delimiter)}`
          ],
          options
        );
      }
      options.record_delimiter = options.record_delimiter.map(function(rd, i) {
        if (typeof rd !== "string" && !Buffer.isBuffer(rd)) {
          throw new CsvError(
            "CSV_INVALID_OPTION_RECORD_DELIMITER",
            [
              "Invalid option `record_delimiter`:",
              "value must be a string, a buffer or array of string|buffer",
              `at index ${i},`,
              `got ${JSON.stringify(rd)}`
            ],
            options
          );
        } else if (rd.length === 0) {
          throw new CsvError(
            "CSV_INVALID_OPTION_RECORD_DELIMITER",
            [
              "Invalid option `record_delimiter`:",
              "value must be a non empty string or buffer",
              `at index ${i},`,
              `got ${JSON.stringify(rd)}`
            ],
            options
          );
        }
        if (typeof rd === "string") {
          rd = Buffer.from(rd, options.encoding);
        }
        return rd;
      });
      if (typeof options.relax_column_count === "boolean") {
      } else if (options.relax_column_count === void 0 || options.relax_column_count === null) {
        options.relax_column_count = false;
      } else {
        throw new Error(
          `Invalid Option: relax_column_count must be a boolean, got ${JSON.stringify(options.relax_column_count)}`
        );
      }
      if (typeof options.relax_column_count_less === "boolean") {
      } else if (options.relax_column_count_less === void 0 || options.relax_column_count_less === null) {
        options.relax_column_count_less = false;
      } else {
        throw new Error(
          `Invalid Option: relax_column_count_less must be a boolean, got ${JSON.stringify(options.relax_column_count_less)}`
        );
      }
      if (typeof options.relax_column_count_more === "boolean") {
      } else if (options.relax_column_count_more === void 0 || options.relax_column_count_more === null) {
        options.relax_column_count_more = false;
      } else {
        throw new Error(
          `Invalid Option: relax_column_count_more must be a boolean, got ${JSON.stringify(options.relax_column_count_more)}`
        );
      }
      if (typeof options.relax_quotes === "boolean") {
      } else if (options.relax_quotes === void 0 || options.relax_quotes === null) {
        options.relax_quotes = false;
      } else {
        throw new Error(
          `Invalid Option: relax_quotes must be a boolean, got ${JSON.stringify(options.relax_quotes)}`
        );
      }
      if (typeof options.skip_empty_lines === "boolean") {
      } else if (options.skip_empty_lines === void 0 || options.skip_empty_lines === null) {
        options.skip_empty_lines = false;
      } else {
        throw new Error(
          `Invalid Option: skip_empty_lines must be a boolean, got ${JSON.stringify(options.skip_empty_lines)}`
        );
      }
      if (typeof options.skip_records_with_empty_values === "boolean") {
      } else if (options.skip_records_with_empty_values === void 0 || options.skip_records_with_empty_values === null) {
        options.skip_records_with_empty_values = false;
      } else {
        throw new Error(
          `Invalid Option: skip_records_with_empty_values must be a boolean, got ${JSON.stringify(options.skip_records_with_empty_values)}`
        );
      }
      if (typeof options.skip_records_with_error === "boolean") {
      } else if (options.skip_records_with_error === void 0 || options.skip_records_with_error === null) {
        options.skip_records_with_error = false;
      } else {
        throw new Error(
          `Invalid Option: skip_records_with_error must be a boolean, got ${JSON.stringify(options.skip_records_with_error)}`
        );
      }
      if (options.rtrim === void 0 || options.rtrim === null || options.rtrim === false) {
        options.rtrim = false;
      } else if (options.rtrim !== true) {
        throw new Error(
          `Invalid Option: rtrim must be a boolean, got ${JSON.stringify(options.rtrim)}`
        );
      }
      if (options.ltrim === void 0 || options.ltrim === null || options.ltrim === false) {
        options.ltrim = false;
      } else if (options.ltrim !== true) {
        throw new Error(
          `Invalid Option: ltrim must be a boolean, got ${JSON.stringify(options.ltrim)}`
        );
      }
      if (options.trim === void 0 || options.trim === null || options.trim === false) {
        options.trim = false;
      } else if (options.trim !== true) {
        throw new Error(
          `Invalid Option: trim must be a boolean, got ${JSON.stringify(options.trim)}`
        );
      }
      if (options.trim === true && opts.ltrim !== false) {
        options.ltrim = true;
      } else if (options.ltrim !== true) {
        options.ltrim = false;
      }
      if (options.trim === true && opts.rtrim !== false) {
        options.rtrim = true;
      } else if (options.rtrim !== true) {
        options.rtrim = false;
      }
      if (options.to === void 0 || options.to === null) {
        options.to = -1;
      } else if (options.to !== -1) {
        if (typeof options.to === "string" && /\d+/.test(options.to)) {
          options.to = parseInt(options.to);
        }
        if (Number.isInteger(options.to)) {
          if (options.to <= 0) {
            throw new Error(
              `Invalid Option: to must be a positive integer greater than 0, got ${JSON.stringify(opts.to)}`
            );
          }
        } else {
          throw new Error(
            `Invalid Option: to must be an integer, got ${JSON.stringify(opts.to)}`
          );
        }
      }
      if (options.to_line === void 0 || options.to_line === null) {
        options.to_line = -1;
      } else if (options.to_line !== -1) {
        if (typeof options.to_line === "string" && /\d+/.test(options.to_line)) {
          options.to_line = parseInt(options.to_line);
        }
        if (Number.isInteger(options.to_line)) {
          if (options.to_line <= 0) {
            throw new Error(
              `Invalid Option: to_line must be a positive integer greater than 0, got ${JSON.stringify(opts.to_line)}`
            );
          }
        } else {
          throw new Error(
            `Invalid Option: to_line must be an integer, got ${JSON.stringify(opts.to_line)}`
          );
        }
      }
      return options;
    };
  }
});

// node_modules/csv-parse/lib/utils/delimiter_discover.js
var delimiter_discover, std;
var init_delimiter_discover = __esm({
  "node_modules/csv-parse/lib/utils/delimiter_discover.js"() {
    init_normalize_options();
    init_api();
    delimiter_discover = function(records, options) {
      if (!options) {
        ({ delimiter_auto: options } = normalize_options({ delimiter_auto: true }));
      }
      if (typeof records === "string") {
        records = Buffer.from(records);
      }
      if (Buffer.isBuffer(records)) {
        records = ((data) => {
          const records2 = [];
          const parser = transform({ delimiter: [] });
          const push = (record) => records2.push(record);
          const close = () => {
          };
          const error = parser.parse(data, true, push, close);
          if (error !== void 0) throw error;
          return records2;
        })(records);
      }
      const info = Array(127).fill().map(() => ({ lines: [] }));
      records.map(([record], line) => {
        for (let i = 0, l = record.length; i < l; i++) {
          const code = record.charCodeAt(i);
          if (info[code].lines[line] === void 0) info[code].lines[line] = 0;
          info[code].lines[line]++;
        }
      });
      info.map((info2, i) => {
        info2.char_code = i;
        info2.std = std(info2.lines);
        info2.total = info2.lines.reduce((acc, val) => acc + val, 0);
        info2.preferred = !!options.preferred[i];
        info2.score = options.score(info2, options);
      });
      const result = info.reduce(
        (acc, info2) => acc.score > info2.score ? acc : info2,
        {}
      );
      return String.fromCharCode(result.char_code);
    };
    std = function(array) {
      const n = array.length;
      if (n === 0) return 0;
      const mean = array.reduce((a, b) => a + b) / n;
      return Math.sqrt(
        array.map((x) => Math.pow(x - mean, 2)).reduce((a, b) => a + b) / n
      );
    };
  }
});

// node_modules/csv-parse/lib/api/index.js
var isRecordEmpty, cr, nl, boms, transform;
var init_api = __esm({
  "node_modules/csv-parse/lib/api/index.js"() {
    init_normalize_columns_array();
    init_init_state();
    init_normalize_options();
    init_CsvError();
    init_delimiter_discover();
    isRecordEmpty = function(record) {
      return record.every(
        (field2) => field2 == null || field2.toString && field2.toString().trim() === ""
      );
    };
    cr = 13;
    nl = 10;
    boms = {
      // Note, the following are equals:
      // Buffer.from("\ufeff")
      // Buffer.from([239, 187, 191])
      // Buffer.from('EFBBBF', 'hex')
      utf8: Buffer.from([239, 187, 191]),
      // Note, the following are equals:
      // Buffer.from "\ufeff", 'utf16le
      // Buffer.from([255, 254])
      utf16le: Buffer.from([255, 254])
    };
    transform = function(original_options = {}) {
      const info = {
        bytes: 0,
        bytes_records: 0,
        comment_lines: 0,
        empty_lines: 0,
        invalid_field_length: 0,
        lines: 1,
        records: 0
      };
      const options = normalize_options(original_options);
      return {
        info,
        original_options,
        options,
        state: init_state(options),
        __needMoreData: function(i, bufLen, end) {
          if (end) return false;
          const { encoding, escape, quote } = this.options;
          const { quoting, needMoreDataSize, recordDelimiterMaxLength } = this.state;
          const numOfCharLeft = bufLen - i - 1;
          const requiredLength = Math.max(
            needMoreDataSize,
            // Skip if the remaining buffer smaller than record delimiter
            // If "record_delimiter" is yet to be discovered:
            // 1. It is equals to `[]` and "recordDelimiterMaxLength" equals `0`
            // 2. We set the length to windows line ending in the current encoding
            // Note, that encoding is known from user or bom discovery at that point
            // recordDelimiterMaxLength,
            recordDelimiterMaxLength === 0 ? Buffer.from("\r\n", encoding).length : recordDelimiterMaxLength,
            // Skip if remaining buffer can be an escaped quote
            quoting ? (escape === null ? 0 : escape.length) + quote.length : 0,
            // Skip if remaining buffer can be record delimiter following the closing quote
            quoting ? quote.length + recordDelimiterMaxLength : 0
          );
          return numOfCharLeft < requiredLength;
        },
        // Central parser implementation
        parse: function(nextBuf, end, push, close) {
          const {
            bom,
            comment_no_infix,
            delimiter_auto,
            encoding,
            from_line,
            ltrim,
            max_record_size,
            raw,
            relax_quotes,
            rtrim,
            skip_empty_lines,
            to,
            to_line
          } = this.options;
          let { comment, escape, quote, record_delimiter } = this.options;
          const {
            bomSkipped,
            delimiterDiscovered,
            delimiterBufPrevious,
            rawBuffer,
            escapeIsQuote
          } = this.state;
          if (!delimiterDiscovered && delimiter_auto) {
            let delimiterBuf;
            if (delimiterBufPrevious === void 0) {
              delimiterBuf = nextBuf;
            } else if (delimiterBufPrevious !== void 0 && nextBuf === void 0) {
              delimiterBuf = delimiterBufPrevious;
            } else {
              delimiterBuf = Buffer.concat([delimiterBufPrevious, nextBuf]);
            }
            nextBuf = void 0;
            if (end || delimiterBuf.length > delimiter_auto.size) {
              this.options.delimiter = [
                Buffer.from(
                  delimiter_discover(delimiterBuf, this.options.delimiter_auto)
                )
              ];
              this.state.previousBuf = delimiterBuf;
              this.state.delimiterBufPrevious = void 0;
              this.state.delimiterDiscovered = true;
            } else {
              this.state.delimiterBufPrevious = delimiterBuf;
              return;
            }
          }
          const { previousBuf } = this.state;
          let buf;
          if (previousBuf === void 0) {
            if (nextBuf === void 0) {
              close();
              return;
            } else {
              buf = nextBuf;
            }
          } else if (previousBuf !== void 0 && nextBuf === void 0) {
            buf = previousBuf;
          } else {
            buf = Buffer.concat([previousBuf, nextBuf]);
          }
          if (bomSkipped === false) {
            if (bom === false) {
              this.state.bomSkipped = true;
            } else if (buf.length < 3) {
              if (end === false) {
                this.state.previousBuf = buf;
                return;
              }
            } else {
              for (const encoding2 in boms) {
                if (boms[encoding2].compare(buf, 0, boms[encoding2].length) === 0) {
                  const bomLength = boms[encoding2].length;
                  this.state.bufBytesStart += bomLength;
                  buf = buf.slice(bomLength);
                  const options2 = normalize_options({
                    ...this.original_options,
                    encoding: encoding2
                  });
                  for (const key2 in options2) {
                    this.options[key2] = options2[key2];
                  }
                  ({ comment, escape, quote } = this.options);
                  break;
                }
              }
              this.state.bomSkipped = true;
            }
          }
          const bufLen = buf.length;
          let pos;
          for (pos = 0; pos < bufLen; pos++) {
            if (this.__needMoreData(pos, bufLen, end)) {
              break;
            }
            if (this.state.wasRowDelimiter === true) {
              this.info.lines++;
              this.state.wasRowDelimiter = false;
            }
            if (to_line !== -1 && this.info.lines > to_line) {
              this.state.stop = true;
              close();
              return;
            }
            if (this.state.quoting === false && record_delimiter.length === 0) {
              const record_delimiterCount = this.__autoDiscoverRecordDelimiter(
                buf,
                pos
              );
              if (record_delimiterCount) {
                record_delimiter = this.options.record_delimiter;
              }
            }
            const chr = buf[pos];
            if (raw === true) {
              rawBuffer.append(chr);
            }
            if ((chr === cr || chr === nl) && this.state.wasRowDelimiter === false) {
              this.state.wasRowDelimiter = true;
            }
            if (this.state.escaping === true) {
              this.state.escaping = false;
            } else {
              if (escape !== null && this.state.quoting === true && this.__isEscape(buf, pos, chr) && pos + escape.length < bufLen) {
                if (escapeIsQuote) {
                  if (this.__isQuote(buf, pos + escape.length)) {
                    this.state.escaping = true;
                    pos += escape.length - 1;
                    continue;
                  }
                } else {
                  this.state.escaping = true;
                  pos += escape.length - 1;
                  continue;
                }
              }
              if (this.state.commenting === false && this.__isQuote(buf, pos)) {
                if (this.state.quoting === true) {
                  const nextChr = buf[pos + quote.length];
                  const isNextChrTrimable = rtrim && this.__isCharTrimable(buf, pos + quote.length);
                  const isNextChrComment = comment !== null && this.__compareBytes(comment, buf, pos + quote.length, nextChr);
                  const isNextChrDelimiter = this.__isDelimiter(
                    buf,
                    pos + quote.length,
                    nextChr
                  );
                  const isNextChrRecordDelimiter = record_delimiter.length === 0 ? this.__autoDiscoverRecordDelimiter(buf, pos + quote.length) : this.__isRecordDelimiter(nextChr, buf, pos + quote.length);
                  if (escape !== null && this.__isEscape(buf, pos, chr) && this.__isQuote(buf, pos + escape.length)) {
                    pos += escape.length - 1;
                  } else if (!nextChr || isNextChrDelimiter || isNextChrRecordDelimiter || isNextChrComment || isNextChrTrimable) {
                    this.state.quoting = false;
                    this.state.wasQuoting = true;
                    pos += quote.length - 1;
                    continue;
                  } else if (relax_quotes === false) {
                    const err = this.__error(
                      new CsvError(
                        "CSV_INVALID_CLOSING_QUOTE",
                        [
                          "Invalid Closing Quote:",
                          `got "${String.fromCharCode(nextChr)}"`,
                          `at line ${this.info.lines}`,
                          "instead of delimiter, record delimiter, trimable character",
                          "(if activated) or comment"
                        ],
                        this.options,
                        this.__infoField()
                      )
                    );
                    if (err !== void 0) return err;
                  } else {
                    this.state.quoting = false;
                    this.state.wasQuoting = true;
                    this.state.field.prepend(quote);
                    pos += quote.length - 1;
                  }
                } else {
                  if (this.state.field.length !== 0) {
                    if (relax_quotes === false) {
                      const info2 = this.__infoField();
                      const bom2 = Object.keys(boms).map(
                        (b) => boms[b].equals(this.state.field.toString()) ? b : false
                      ).filter(Boolean)[0];
                      const err = this.__error(
                        new CsvError(
                          "INVALID_OPENING_QUOTE",
                          [
                            "Invalid Opening Quote:",
                            `a quote is found on field ${JSON.stringify(info2.column)} at line ${info2.lines}, value is ${JSON.stringify(this.state.field.toString(encoding))}`,
                            bom2 ? `(${bom2} bom)` : void 0
                          ],
                          this.options,
                          info2,
                          {
                            field: this.state.field
                          }
                        )
                      );
                      if (err !== void 0) return err;
                    }
                  } else {
                    this.state.quoting = true;
                    pos += quote.length - 1;
                    continue;
                  }
                }
              }
              if (this.state.quoting === false) {
                const recordDelimiterLength = this.__isRecordDelimiter(
                  chr,
                  buf,
                  pos
                );
                if (recordDelimiterLength !== 0) {
                  const skipCommentLine = this.state.commenting && this.state.wasQuoting === false && this.state.record.length === 0 && this.state.field.length === 0;
                  if (skipCommentLine) {
                    this.info.comment_lines++;
                  } else {
                    if (this.state.enabled === false && this.info.lines + (this.state.wasRowDelimiter === true ? 1 : 0) >= from_line) {
                      this.state.enabled = true;
                      this.__resetField();
                      this.__resetRecord();
                      pos += recordDelimiterLength - 1;
                      continue;
                    }
                    if (skip_empty_lines === true && this.state.wasQuoting === false && this.state.record.length === 0 && this.state.field.length === 0) {
                      this.info.empty_lines++;
                      pos += recordDelimiterLength - 1;
                      continue;
                    }
                    this.info.bytes = this.state.bufBytesStart + pos;
                    const errField = this.__onField();
                    if (errField !== void 0) return errField;
                    this.info.bytes = this.state.bufBytesStart + pos + recordDelimiterLength;
                    const errRecord = this.__onRecord(push);
                    if (errRecord !== void 0) return errRecord;
                    if (to !== -1 && this.info.records >= to) {
                      this.state.stop = true;
                      close();
                      return;
                    }
                  }
                  this.state.commenting = false;
                  pos += recordDelimiterLength - 1;
                  continue;
                }
                if (this.state.commenting) {
                  continue;
                }
                if (comment !== null && (comment_no_infix === false || this.state.record.length === 0 && this.state.field.length === 0)) {
                  const commentCount = this.__compareBytes(comment, buf, pos, chr);
                  if (commentCount !== 0) {
                    this.state.commenting = true;
                    continue;
                  }
                }
                const delimiterLength = this.__isDelimiter(buf, pos, chr);
                if (delimiterLength !== 0) {
                  this.info.bytes = this.state.bufBytesStart + pos;
                  const errField = this.__onField();
                  if (errField !== void 0) return errField;
                  pos += delimiterLength - 1;
                  continue;
                }
              }
            }
            if (this.state.commenting === false) {
              if (max_record_size !== 0 && this.state.record_length + this.state.field.length > max_record_size) {
                return this.__error(
                  new CsvError(
                    "CSV_MAX_RECORD_SIZE",
                    [
                      "Max Record Size:",
                      "record exceed the maximum number of tolerated bytes",
                      `of ${max_record_size}`,
                      `at line ${this.info.lines}`
                    ],
                    this.options,
                    this.__infoField()
                  )
                );
              }
            }
            const lappend = ltrim === false || this.state.quoting === true || this.state.field.length !== 0 || !this.__isCharTrimable(buf, pos);
            const rappend = rtrim === false || this.state.wasQuoting === false;
            if (lappend === true && rappend === true) {
              this.state.field.append(chr);
            } else if (rtrim === true && !this.__isCharTrimable(buf, pos)) {
              return this.__error(
                new CsvError(
                  "CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE",
                  [
                    "Invalid Closing Quote:",
                    "found non trimable byte after quote",
                    `at line ${this.info.lines}`
                  ],
                  this.options,
                  this.__infoField()
                )
              );
            } else {
              if (lappend === false) {
                pos += this.__isCharTrimable(buf, pos) - 1;
              }
              continue;
            }
          }
          if (end === true) {
            if (this.state.quoting === true) {
              const err = this.__error(
                new CsvError(
                  "CSV_QUOTE_NOT_CLOSED",
                  [
                    "Quote Not Closed:",
                    `the parsing is finished with an opening quote at line ${this.info.lines}`
                  ],
                  this.options,
                  this.__infoField()
                )
              );
              if (err !== void 0) return err;
            } else {
              if (this.state.wasQuoting === true || this.state.record.length !== 0 || this.state.field.length !== 0) {
                this.info.bytes = this.state.bufBytesStart + pos;
                const errField = this.__onField();
                if (errField !== void 0) return errField;
                const errRecord = this.__onRecord(push);
                if (errRecord !== void 0) return errRecord;
              } else if (this.state.wasRowDelimiter === true) {
                this.info.empty_lines++;
              } else if (this.state.commenting === true) {
                this.info.comment_lines++;
              }
            }
          } else {
            this.state.bufBytesStart += pos;
            this.state.previousBuf = buf.slice(pos);
          }
          if (this.state.wasRowDelimiter === true) {
            this.info.lines++;
            this.state.wasRowDelimiter = false;
          }
        },
        __onRecord: function(push) {
          const {
            columns,
            group_columns_by_name,
            encoding,
            info: info2,
            from,
            relax_column_count,
            relax_column_count_less,
            relax_column_count_more,
            raw,
            skip_records_with_empty_values
          } = this.options;
          const { enabled, record } = this.state;
          if (enabled === false) {
            return this.__resetRecord();
          }
          const recordLength = record.length;
          if (columns === true) {
            if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
              this.__resetRecord();
              return;
            }
            return this.__firstLineToColumns(record);
          }
          if (columns === false && this.info.records === 0) {
            this.state.expectedRecordLength = recordLength;
          }
          if (recordLength !== this.state.expectedRecordLength) {
            const err = columns === false ? new CsvError(
              "CSV_RECORD_INCONSISTENT_FIELDS_LENGTH",
              [
                "Invalid Record Length:",
                `expect ${this.state.expectedRecordLength},`,
                `got ${recordLength} on line ${this.info.lines}`
              ],
              this.options,
              this.__infoField(),
              {
                record
              }
            ) : new CsvError(
              "CSV_RECORD_INCONSISTENT_COLUMNS",
              [
                "Invalid Record Length:",
                `columns length is ${columns.length},`,
                // rename columns
                `got ${recordLength} on line ${this.info.lines}`
              ],
              this.options,
              this.__infoField(),
              {
                record
              }
            );
            if (relax_column_count === true || relax_column_count_less === true && recordLength < this.state.expectedRecordLength || relax_column_count_more === true && recordLength > this.state.expectedRecordLength) {
              this.info.invalid_field_length++;
              this.state.error = err;
            } else {
              const finalErr = this.__error(err);
              if (finalErr) return finalErr;
            }
          }
          if (skip_records_with_empty_values === true && isRecordEmpty(record)) {
            this.__resetRecord();
            return;
          }
          if (this.state.recordHasError === true) {
            this.__resetRecord();
            this.state.recordHasError = false;
            return;
          }
          this.info.records++;
          if (from === 1 || this.info.records >= from) {
            const { objname } = this.options;
            if (columns !== false) {
              const obj = {};
              for (let i = 0, l = record.length; i < l; i++) {
                if (columns[i] === void 0 || columns[i].disabled) continue;
                if (group_columns_by_name === true && Object.hasOwn(obj, columns[i].name)) {
                  if (Array.isArray(obj[columns[i].name])) {
                    obj[columns[i].name] = obj[columns[i].name].concat(record[i]);
                  } else {
                    obj[columns[i].name] = [obj[columns[i].name], record[i]];
                  }
                } else {
                  Object.defineProperty(obj, columns[i].name, {
                    value: record[i],
                    enumerable: true,
                    writable: true,
                    configurable: true
                  });
                }
              }
              if (raw === true || info2 === true) {
                const extRecord = Object.assign(
                  { record: obj },
                  raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {},
                  info2 === true ? { info: this.__infoRecord() } : {}
                );
                const err = this.__push(
                  objname === void 0 ? extRecord : [obj[objname], extRecord],
                  push
                );
                if (err) {
                  return err;
                }
              } else {
                const err = this.__push(
                  objname === void 0 ? obj : [obj[objname], obj],
                  push
                );
                if (err) {
                  return err;
                }
              }
            } else {
              if (raw === true || info2 === true) {
                const extRecord = Object.assign(
                  { record },
                  raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {},
                  info2 === true ? { info: this.__infoRecord() } : {}
                );
                const err = this.__push(
                  objname === void 0 ? extRecord : [record[objname], extRecord],
                  push
                );
                if (err) {
                  return err;
                }
              } else {
                const err = this.__push(
                  objname === void 0 ? record : [record[objname], record],
                  push
                );
                if (err) {
                  return err;
                }
              }
            }
          }
          this.__resetRecord();
        },
        __firstLineToColumns: function(record) {
          const { firstLineToHeaders } = this.state;
          try {
            const headers = firstLineToHeaders === void 0 ? record : firstLineToHeaders.call(null, record);
            if (!Array.isArray(headers)) {
              return this.__error(
                new CsvError(
                  "CSV_INVALID_COLUMN_MAPPING",
                  [
                    "Invalid Column Mapping:",
                    "expect an array from column function,",
                    `got ${JSON.stringify(headers)}`
                  ],
                  this.options,
                  this.__infoField(),
                  {
                    headers
                  }
                )
              );
            }
            const normalizedHeaders = normalize_columns_array(headers);
            this.state.expectedRecordLength = normalizedHeaders.length;
            this.options.columns = normalizedHeaders;
            this.__resetRecord();
            return;
          } catch (err) {
            return err;
          }
        },
        __resetRecord: function() {
          if (this.options.raw === true) {
            this.state.rawBuffer.reset();
          }
          this.state.error = void 0;
          this.state.record = [];
          this.state.record_length = 0;
        },
        __onField: function() {
          const { cast, encoding, rtrim, max_record_size } = this.options;
          const { enabled, wasQuoting } = this.state;
          if (enabled === false) {
            return this.__resetField();
          }
          let field2 = this.state.field.toString(encoding);
          if (rtrim === true && wasQuoting === false) {
            field2 = field2.trimRight();
          }
          if (cast === true) {
            const [err, f] = this.__cast(field2);
            if (err !== void 0) return err;
            field2 = f;
          }
          this.state.record.push(field2);
          if (max_record_size !== 0 && typeof field2 === "string") {
            this.state.record_length += field2.length;
          }
          this.__resetField();
        },
        __resetField: function() {
          this.state.field.reset();
          this.state.wasQuoting = false;
        },
        __push: function(record, push) {
          const { on_record } = this.options;
          if (on_record !== void 0) {
            const info2 = this.__infoRecord();
            try {
              record = on_record.call(null, record, info2);
            } catch (err) {
              return err;
            }
            if (record === void 0 || record === null) {
              return;
            }
          }
          this.info.bytes_records += this.info.bytes;
          push(record);
        },
        // Return a tuple with the error and the casted value
        __cast: function(field2) {
          const { columns, relax_column_count } = this.options;
          const isColumns = Array.isArray(columns);
          if (isColumns === true && relax_column_count && this.options.columns.length <= this.state.record.length) {
            return [void 0, void 0];
          }
          if (this.state.castField !== null) {
            try {
              const info2 = this.__infoField();
              return [void 0, this.state.castField.call(null, field2, info2)];
            } catch (err) {
              return [err];
            }
          }
          if (this.__isFloat(field2)) {
            return [void 0, parseFloat(field2)];
          } else if (this.options.cast_date !== false) {
            const info2 = this.__infoField();
            return [void 0, this.options.cast_date.call(null, field2, info2)];
          }
          return [void 0, field2];
        },
        __compareBytes: function(sourceBuf, targetBuf, targetPos, firstByte) {
          if (sourceBuf[0] !== firstByte) return 0;
          const sourceLength = sourceBuf.length;
          for (let i = 1; i < sourceLength; i++) {
            if (sourceBuf[i] !== targetBuf[targetPos + i]) return 0;
          }
          return sourceLength;
        },
        // Helper to test if a character is trimable
        __isCharTrimable: function(buf, pos) {
          const { timchars, timcharFirstBytes } = this.state;
          const first = buf[pos];
          if (first === void 0 || timcharFirstBytes[first] === 0) return 0;
          loop1: for (let i = 0; i < timchars.length; i++) {
            const timchar = timchars[i];
            for (let j = 0; j < timchar.length; j++) {
              if (timchar[j] !== buf[pos + j]) continue loop1;
            }
            return timchar.length;
          }
          return 0;
        },
        __isDelimiter: function(buf, pos, chr) {
          const { delimiter, ignore_last_delimiters } = this.options;
          if (ignore_last_delimiters === true && this.state.record.length === this.options.columns.length - 1) {
            return 0;
          } else if (ignore_last_delimiters !== false && typeof ignore_last_delimiters === "number" && this.state.record.length === ignore_last_delimiters - 1) {
            return 0;
          }
          loop1: for (let i = 0; i < delimiter.length; i++) {
            const del = delimiter[i];
            if (del[0] === chr) {
              for (let j = 1; j < del.length; j++) {
                if (del[j] !== buf[pos + j]) continue loop1;
              }
              return del.length;
            }
          }
          return 0;
        },
        __isEscape: function(buf, pos, chr) {
          const { escape } = this.options;
          if (escape === null) return false;
          const l = escape.length;
          if (escape[0] === chr) {
            for (let i = 0; i < l; i++) {
              if (escape[i] !== buf[pos + i]) {
                return false;
              }
            }
            return true;
          }
          return false;
        },
        __isFloat: function(value) {
          return value - parseFloat(value) + 1 >= 0;
        },
        // Keep it in case we implement the `cast_int` option
        // __isInt(value){
        //   // return Number.isInteger(parseInt(value))
        //   // return !isNaN( parseInt( obj ) );
        //   return /^(\-|\+)?[1-9][0-9]*$/.test(value)
        // }
        __isQuote: function(buf, pos) {
          const { quote } = this.options;
          if (quote === null) return false;
          const l = quote.length;
          for (let i = 0; i < l; i++) {
            if (quote[i] !== buf[pos + i]) {
              return false;
            }
          }
          return true;
        },
        __isRecordDelimiter: function(chr, buf, pos) {
          const { record_delimiter } = this.options;
          const recordDelimiterLength = record_delimiter.length;
          loop1: for (let i = 0; i < recordDelimiterLength; i++) {
            const rd = record_delimiter[i];
            const rdLength = rd.length;
            if (rd[0] !== chr) {
              continue;
            }
            for (let j = 1; j < rdLength; j++) {
              if (rd[j] !== buf[pos + j]) {
                continue loop1;
              }
            }
            return rd.length;
          }
          return 0;
        },
        __autoDiscoverRecordDelimiter: function(buf, pos) {
          const { encoding } = this.options;
          const rds = [
            // Important, the windows line ending must be before mac os 9
            Buffer.from("\r\n", encoding),
            Buffer.from("\n", encoding),
            Buffer.from("\r", encoding)
          ];
          loop: for (let i = 0; i < rds.length; i++) {
            const l = rds[i].length;
            for (let j = 0; j < l; j++) {
              if (rds[i][j] !== buf[pos + j]) {
                continue loop;
              }
            }
            this.options.record_delimiter.push(rds[i]);
            this.state.recordDelimiterMaxLength = rds[i].length;
            return rds[i].length;
          }
          return 0;
        },
        __error: function(msg) {
          const { encoding, raw, skip_records_with_error } = this.options;
          const err = typeof msg === "string" ? new Error(msg) : msg;
          if (skip_records_with_error) {
            this.state.recordHasError = true;
            if (this.options.on_skip !== void 0) {
              try {
                this.options.on_skip(
                  err,
                  raw ? this.state.rawBuffer.toString(encoding) : void 0
                );
              } catch (err2) {
                return err2;
              }
            }
            return void 0;
          } else {
            return err;
          }
        },
        __infoDataSet: function() {
          return {
            ...this.info,
            columns: this.options.columns
          };
        },
        __infoRecord: function() {
          const { columns, raw, encoding } = this.options;
          return {
            ...this.__infoDataSet(),
            bytes_records: this.info.bytes,
            error: this.state.error,
            header: columns === true,
            index: this.state.record.length,
            raw: raw ? this.state.rawBuffer.toString(encoding) : void 0
          };
        },
        __infoField: function() {
          const { columns } = this.options;
          const isColumns = Array.isArray(columns);
          const bytes_records = this.info.bytes_records;
          return {
            ...this.__infoRecord(),
            bytes_records,
            column: isColumns === true ? columns.length > this.state.record.length ? columns[this.state.record.length].name : null : this.state.record.length,
            quoting: this.state.wasQuoting
          };
        }
      };
    };
  }
});

// node_modules/csv-parse/lib/sync.js
var parse2;
var init_sync = __esm({
  "node_modules/csv-parse/lib/sync.js"() {
    init_api();
    init_normalize_options();
    parse2 = function(data, opts = {}) {
      if (typeof data === "string") {
        data = Buffer.from(data);
      }
      const records = opts && opts.objname ? /* @__PURE__ */ Object.create(null) : [];
      const parser = transform(opts);
      const push = (record) => {
        if (parser.options.objname === void 0) records.push(record);
        else {
          records[record[0]] = record[1];
        }
      };
      const close = () => {
      };
      const error = parser.parse(data, true, push, close);
      if (error !== void 0) throw error;
      return records;
    };
  }
});

// src/base/table.ts
function rowsOf(lines2, delimiter) {
  const rows = [];
  let line = 1;
  try {
    parse2(lines2.join("\n"), {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells, info) {
        if (cells.some((cell) => !/^\s*(:?-{3,}:?)?\s*$/.test(cell)))
          rows.push({ cells: cells.map((cell) => cell.trim()), line });
        line = info.lines + 1;
        return null;
      }
    });
  } catch (error) {
    if (error instanceof CsvError) return line;
    throw error;
  }
  return rows;
}
var DELIMITERS, FAILED_CELL;
var init_table = __esm({
  "src/base/table.ts"() {
    "use strict";
    init_sync();
    DELIMITERS = [",", ";", "	", "|"];
    FAILED_CELL = /^\s*#(N\/A|[A-Z/0]+[!?])/;
  }
});

// src/records/labelled-text.ts
function cellsOf(line, delimiter) {
  if (delimiter === void 0) return line.trim().split(/\s{2,}|\t/);
  const rows = line.includes(delimiter) ? rowsOf([line], delimiter) : [];
  return typeof rows === "number" ? [] : rows[0]?.cells ?? [];
}
function headingOf(line) {
  if (!/alg/i.test(line)) return void 0;
  return [...DELIMITERS, void 0].map((delimiter) => ({ labels: cellsOf(line, delimiter), delimiter })).find(({ labels }) => labels.filter((label) => PARTS.includes(meaningOf(label))).length >= 3);
}
function split(text3) {
  const [, words = "", plain2 = ""] = /^([a-z][a-z ]{1,30}?) (\d[^:=]*|[\w+/]{40,}={0,2})$/i.exec(text3) ?? [];
  if (PARTS.includes(meaningOf(words))) return [words, plain2];
  const [, label = text3, value = ""] = /^([^:=\t]{1,60}?)(?:\s*[:=]|\t| {2})(.*)$/.exec(text3) ?? [];
  return label.length <= 60 && !/[a-z]\.[a-z]/i.test(label) && meaningOf(label) !== void 0 ? [label, value.replace(/^[\s:=]+/, "").replace(/^(["'])(.*)\1$/, "$2")] : void 0;
}
function hasLabel(line) {
  return split(line.trim()) !== void 0;
}
function fieldsIn(lines2) {
  const fields = [];
  let heading;
  for (const [index, whole] of lines2.entries()) {
    const text3 = whole.trim();
    const last = fields.at(-1);
    if (text3 === "" || /^[;#%]/.test(text3) && !FAILED_CELL.test(text3) && !(heading?.delimiter === ";" && /^;\S/.test(text3)))
      continue;
    const add = (label, value) => void fields.push({ label: label.replace(/[\s\d]/g, ""), meaning: meaningOf(label), value, line: index + 1 });
    const pair = split(text3);
    const idle = PDNSUTIL_KEY.exec(text3)?.[1];
    const labels = headingOf(whole);
    const cells = heading ? cellsOf(whole, heading.delimiter) : [];
    if (idle !== void 0) add("state", lines2[index + 1]?.includes("DNSKEY") ? idle : "");
    else if (text3 === "Zone is not actively secured") add("ServeSignature", "no");
    else if (labels) heading = labels;
    else if (cells.length === heading?.labels.length) {
      add(ROW, String(index));
      heading.labels.forEach((label, column) => add(label, cells[column] ?? ""));
    } else if (pair) add(...pair);
    else if (last?.value === "" && last.meaning !== "state" && !heading && !/^[a-z ]+:/i.test(text3)) last.value = text3;
    else if (last && WRAPPED.includes(last.meaning) && /^(?![A-Z]?[a-z]+$)[A-Za-z0-9+/]+={0,2}( ?\))?$/.test(text3))
      last.value += text3;
    else add(isWholeRecord(text3) ? "record" : "", text3);
  }
  return fields.filter(({ value }) => value !== "");
}
function groupsInText(lines2) {
  const fields = fieldsIn(lines2);
  if (fields.every(({ meaning }) => meaning === void 0 || meaning === "record")) return void 0;
  const groups = [[]];
  let repeated = [];
  const above = fields.slice(
    0,
    Math.max(
      fields.findIndex(({ label }) => label === ROW),
      0
    )
  );
  for (const field2 of fields) {
    const group = groups.at(-1) ?? [];
    const isPart = PARTS.includes(field2.meaning) || field2.meaning === "zone" || field2.meaning === "type";
    const twin = isPart ? group.find(({ label }) => label === field2.label) : void 0;
    if (field2.label === ROW) groups.push(above.filter(({ meaning }) => meaning === "zone"));
    else if (!twin) group.push(field2);
    else if (twin.value === field2.value) repeated.push(field2);
    else {
      const zone2 = group.filter(({ meaning }) => meaning === "zone");
      groups.push(field2.meaning === "zone" ? [field2] : [...zone2, ...repeated, field2]);
      repeated = [];
    }
  }
  return groups;
}
var PARTS, WRAPPED, ROW, PDNSUTIL_KEY;
var init_labelled_text = __esm({
  "src/records/labelled-text.ts"() {
    "use strict";
    init_table();
    init_labelled_fields();
    PARTS = [
      "keyTag",
      "algorithm",
      "digestType",
      "digest",
      "flags",
      "protocol",
      "publicKey"
    ];
    WRAPPED = ["digest", "publicKey", "DS", "DNSKEY"];
    ROW = "<row>";
    PDNSUTIL_KEY = /^ID = \d+ .*\b(Inactive|Unpublished)\b/;
  }
});

// src/records/zone-lexer.ts
function* entriesOf(lines2, file, onComment) {
  let entry;
  let depth = 0;
  let length = 0;
  let line = 0;
  for (const text3 of lines2) {
    line++;
    if (depth === 0) {
      entry = { words: [], line, indented: /^\s/.test(text3) };
      length = 0;
      if (/^\s*[;#]/.test(text3)) {
        onComment?.(text3, line);
        continue;
      }
    }
    length += text3.length;
    if (!entry || length > LIMITS.lineLength) break;
    const bare = depth > 0 ? text3.trimStart() : "";
    if (ONE_WORD.test(bare)) {
      entry.words.push(bare);
      continue;
    }
    for (const token of text3.match(TOKEN2) ?? []) {
      if (token === "(") depth++;
      else if (token === ")" && --depth < 0) throw new KeysetError('A ")" closes nothing. Remove it.', { file, line });
      else if (token === '"' || token === "\\")
        throw new KeysetError("A quote or an escape is left open. Close it on this line.", { file, line });
      else if (token !== ")" && !token.startsWith(";")) entry.words.push(token);
    }
    if (depth === 0 && entry.words.length > 0) yield entry;
  }
  if (depth > 0) throw new KeysetError('A "(" is never closed. Add the ")".', { file, line: entry?.line });
}
var TOKEN2, ONE_WORD;
var init_zone_lexer = __esm({
  "src/records/zone-lexer.ts"() {
    "use strict";
    init_error();
    init_limits();
    TOKEN2 = /;.*|[()]|"[^"\\]*(?:\\.[^"\\]*)*"|(?=[^\s;()"])[^\s;()"\\]*(?:\\.[^\s;()"\\]*)*(?<=\S)|["\\]/gs;
    ONE_WORD = /^[^\s;()"\\]+$/;
  }
});

// src/records/formats.ts
function binaryFault(start2) {
  const hex2 = start2?.toString("hex", 0, 16) ?? "";
  return BINARY_FORMATS.find(([pattern]) => pattern.test(hex2))?.[1];
}
function* textChunks(chunks, file) {
  let first = true;
  for (const chunk of chunks) {
    const fault = first ? binaryFault(chunk) : void 0;
    if (fault !== void 0) throw new KeysetError(fault, { file });
    first = false;
    yield chunk;
  }
}
function startsZoneText(line) {
  if (/^\s*[{[/%<]/.test(line) || /\s\{/.test(line.replace(/"[^"]*"|;.*/g, ""))) return false;
  const words = line.trim().split(/\s+/);
  const typed = words.slice(0, 4).some((word, index) => typeNumber(word) !== void 0 && index < words.length - 1);
  const host = /^[\w-]+\s+((\d+|IN)\s+)*[A-Z]+\s+[^=\s]/.test(line) && /\s(IN|SOA)\s/.test(line);
  return line.startsWith("$") || typed && (host || !hasLabel(line)) && /^[^=]*\d|\sSOA\s/.test(line);
}
function isAllRecords(lines2, file) {
  try {
    return [...entriesOf(lines2, file)].every(({ words, indented }) => {
      const rest = words.slice(indented ? 0 : 1).filter((word) => !/^(\d|IN$|\[AGE:)/i.test(word));
      const labelled = words.slice(0, 3).some((word) => /^[={]$|[a-z]:$/i.test(word));
      return words[0]?.startsWith("$") === true || !labelled && typeNumber(rest[0] ?? "") !== void 0;
    });
  } catch (error) {
    if (error instanceof KeysetError) return false;
    throw error;
  }
}
function translate(lines2, first, file, wanted) {
  const start2 = lines2[first]?.trim() ?? "";
  const secret = lines2.findIndex((line) => PRIVATE_KEY.test(line));
  if (secret >= 0) throw new KeysetError(MISPLACED_SECRET, { file, line: secret + 1 });
  if (lines2.some((line) => line.includes("\0")))
    throw new KeysetError("The file is binary, and of no known format. Give the records as text.", { file });
  const unread = UNREAD_FORMATS.find(([pattern]) => pattern.test(start2))?.[1];
  if (unread !== void 0) throw new KeysetError(unread, { file, line: first + 1 });
  const isJson = /^(\{|\[\s*($|[{"\]]))/.test(start2);
  const entries = isJson ? void 0 : anchorClauses(lines2.join("\n"), file);
  if (entries) return { entries, unsigned: [] };
  const groups = isJson ? groupsInJson(
    lines2.map((line, index) => index < first ? "" : line),
    file
  ) : groupsInText(lines2);
  const translation = groups && translateFields(groups, file, wanted);
  if (translation?.entries.length === 0 && translation.unsigned.length === 0) {
    throw new KeysetError(
      `This is ${isJson ? "JSON" : "a list of labelled fields"} with no key or DS record in it. Check that the request succeeded, or give plain records.`,
      { file }
    );
  }
  return translation;
}
function recognise(lines2, file, wanted) {
  const source = lines2[Symbol.iterator]();
  const held = [];
  let first = -1;
  let size = 0;
  function* again() {
    try {
      yield* held;
      yield* { [Symbol.iterator]: () => source };
    } finally {
      source.return?.();
    }
  }
  for (let next = source.next(); !next.done; next = source.next()) {
    held.push(next.value);
    size += next.value.length + 1;
    if (first < 0 && !/^\s*([;#]|\/\/|$)/.test(next.value)) {
      if (startsZoneText(next.value)) return again();
      first = held.length - 1;
    }
    if (size > LIMITS.smallFileBytes) return again();
  }
  return (first < 0 || isAllRecords(held, file) ? void 0 : translate(held, first, file, wanted)) ?? held;
}
var PRIVATE_KEY, MISPLACED_SECRET, RAW_ZONE, BINARY_FORMATS, UNREAD_FORMATS;
var init_formats = __esm({
  "src/records/formats.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_anchor_clauses();
    init_labelled_fields();
    init_labelled_json();
    init_labelled_text();
    init_types();
    init_zone_lexer();
    PRIVATE_KEY = /Private-key-format:|PrivateKey:|PrivateExponent:|-----BEGIN|AGE-SECRET-KEY-/i;
    MISPLACED_SECRET = "This is a private or PEM key, where DNS records belong. Give the .key file here, and private keys as private-keys.";
    RAW_ZONE = "The zone is in the raw format. Convert it with named-compilezone -f raw -F text.";
    BINARY_FORMATS = [
      [/^00000002/, RAW_ZONE],
      [/^00000003/, "The zone is in the map format. Convert it with named-compilezone -f map -F text."],
      [/^3b42494e44204c4f47/, "This is BIND's journal. Run rndc sync, and give the zone file."],
      [/^(1f8b|fd377a58|28b52ffd|425a683.314159)/, "The file is compressed. Unpack it first."],
      [/^(504b0304|d0cf11e0)/, "This is a spreadsheet, a document or a ZIP archive. Save it as CSV or plain text."],
      [/^255044462d/, "This is a PDF document. Copy its text into a plain file."],
      [/^53514c69746520666f726d6174/, "This is an SQLite database. Export the records as text."],
      [/^004749544352595054/, "The file is encrypted by git-crypt. Unlock the repository first."]
    ];
    UNREAD_FORMATS = [
      [/^<(!doctype html|html)/i, "This is a web page in HTML. Copy the records from it into a plain file."],
      [/^<{7} /, "This is git's mark of a merge conflict. Resolve the conflict."],
      [/^</, "This is XML, which is read only as the trust anchors of IANA. Give records, labelled fields or JSON."],
      [/^\{\\rtf/, "This is rich text (RTF). Save it as plain text."],
      [/^(---$|-$|- type: MESSAGE)/, "This is YAML. Run dig without +yaml, or ask the program for JSON."],
      [/^```/, "This is Markdown. Remove the lines of backticks."],
      [/^HTTP\/\d/, "This is an HTTP reply with its headers. Save only the body."],
      [/^version https:\/\/git-lfs/, "This is a Git LFS pointer. Check the repository out with lfs: true."]
    ];
  }
});

// src/records/key-states.ts
function isIn(record) {
  return record?.state === "rumoured" || record?.state === "omnipresent";
}
function isMoving(record) {
  return record?.state === "rumoured" || record?.state === "unretentive";
}
function isServed(record, time2) {
  return isMoving(record) && time2 < record.since ? !isIn(record) : isIn(record);
}
function movesOf({ DNSKEY, KRRSIG, ZRRSIG }) {
  return [DNSKEY, KRRSIG, ZRRSIG].filter(isMoving).map(({ since }) => since);
}
var STATES;
var init_key_states = __esm({
  "src/records/key-states.ts"() {
    "use strict";
    STATES = ["hidden", "rumoured", "omnipresent", "unretentive"];
  }
});

// src/records/key-dates.ts
function eventNamed(name3) {
  return EVENTS.find((event) => event.toLowerCase() === name3.toLowerCase());
}
function hasDates(timing) {
  return Object.keys(timing).length > 0;
}
function datesDiffer(a, b) {
  const differs = (event) => event !== "Created" && !event.startsWith("DS") && a[event] !== b[event];
  return hasDates(a) && hasDates(b) && EVENTS.some(differs);
}
function eventInComment(comment) {
  const [, name3 = "", date = ""] = /^\s*;\s*(\w+):\s*(\d\S*)/.exec(comment) ?? [];
  return { event: eventNamed(name3), date };
}
function datesOfPair(comments, inPrivateFile) {
  if (!hasDates(inPrivateFile)) return comments;
  return {
    ...Object.fromEntries(Object.entries(comments).filter(([event]) => event.startsWith("DS"))),
    ...inPrivateFile
  };
}
function startsUndated(timing) {
  return timing.Created === void 0 && timing.Publish === void 0 && timing.Activate === void 0;
}
function stateOf(key2, time2) {
  const { timing, states } = key2;
  const past = (event) => (timing[event] ?? Infinity) <= time2;
  const started = startsUndated(timing) || past("Activate");
  const inUse2 = started && !past("Inactive");
  const introduced = timing.Publish === void 0 ? inUse2 || startsUndated(timing) : past("Publish");
  const published = states ? isServed(states.DNSKEY, time2) : introduced && !past("Delete");
  const dnskey2 = past("Revoke") ? withFlags(key2.dnskey, key2.dnskey.flags | REVOKE) : key2.dnskey;
  const revoked2 = isRevoked(dnskey2);
  if (states) {
    const has = (record) => published && !revoked2 && isServed(states[record], time2);
    const signs3 = has("KRRSIG") || published && revoked2;
    return { ...key2, dnskey: dnskey2, published, active: has("KRRSIG") || has("ZRRSIG"), signs: signs3, sync: has("DS") };
  }
  return {
    ...key2,
    dnskey: dnskey2,
    published,
    active: published && inUse2 && !revoked2,
    signs: published && (inUse2 || revoked2),
    sync: published && !revoked2 && past("SyncPublish") && !past("SyncDelete")
  };
}
function publishedAt(keys, time2) {
  return keys.map((key2) => stateOf(key2, time2)).filter((state) => state.published);
}
function syncedAt(keys, time2) {
  return publishedAt(keys, time2).flatMap(({ sync, dnskey: dnskey2 }) => sync ? dnskey2 : []);
}
function publicationOf({ Publish, Activate }) {
  return Publish ?? Activate;
}
var EVENTS;
var init_key_dates = __esm({
  "src/records/key-dates.ts"() {
    "use strict";
    init_dnskey();
    init_key_states();
    EVENTS = [
      "Created",
      "Publish",
      "Activate",
      "Revoke",
      "Inactive",
      "Delete",
      "DSPublish",
      "SyncPublish",
      "SyncDelete",
      "DSRemoved"
    ];
  }
});

// src/records/ds.ts
function toDs({ owner, type, ttl, rdata, place: place2 }) {
  if (rdata.length < 5) throw new KeysetError("The DS record is cut short.");
  return {
    owner,
    type,
    ttl,
    rdata,
    place: place2,
    keyTag: rdata.readUInt16BE(0),
    algorithm: rdata.readUInt8(2),
    digestType: rdata.readUInt8(3),
    digest: rdata.subarray(4)
  };
}
function dsRdata(keyTag, algorithm, digestType, digest2) {
  return Buffer.concat([Buffer.from([keyTag >> 8, keyTag & 255, algorithm, digestType]), digest2]);
}
function formatDs(ds2, ttl) {
  return `${formatHead({ ...ds2, ttl })} ${ds2.keyTag} ${ds2.algorithm} ${ds2.digestType} ${ds2.digest.toString("hex").toUpperCase()}`;
}
var init_ds = __esm({
  "src/records/ds.ts"() {
    "use strict";
    init_error();
    init_types();
  }
});

// src/records/nsec.ts
function readTypeBitmap(bytes) {
  const types2 = /* @__PURE__ */ new Set();
  for (let offset = 0; offset < bytes.length; ) {
    const [window = 0, length = 0] = [bytes[offset], bytes[offset + 1]];
    if (length < 1 || length > 32 || offset + 2 + length > bytes.length)
      throw new KeysetError("A type bitmap is malformed.");
    for (let bit = 0; bit < length * 8; bit++) {
      if ((bytes[offset + 2 + (bit >> 3)] ?? 0) & 128 >> (bit & 7)) types2.add(window * 256 + bit);
    }
    offset += 2 + length;
  }
  return types2;
}
function typeBitmap(types2) {
  const octets = [];
  let start2 = 0;
  for (const type of types2.toSorted((a, b) => a - b)) {
    if (octets[start2] !== type >> 8) start2 = octets.push(type >> 8, 0) - 2;
    const at2 = start2 + 2 + ((type & 255) >> 3);
    while (octets.length <= at2) octets.push(0);
    octets[at2] = (octets[at2] ?? 0) | 128 >> (type & 7);
    octets[start2 + 1] = at2 - start2 - 1;
  }
  return Buffer.from(octets);
}
function nsecTypes({ rdata }) {
  return readTypeBitmap(rdata.subarray(readName(rdata, 0)[1]));
}
function toNsec3({ rdata }) {
  const hashAt = 6 + (rdata[4] ?? 0);
  const typesAt2 = hashAt + (rdata[hashAt - 1] ?? 0);
  if (typesAt2 > rdata.length) throw new KeysetError("The NSEC3 record is cut short.");
  return {
    hashAlgorithm: rdata.readUInt8(0),
    flags: rdata.readUInt8(1),
    iterations: rdata.readUInt16BE(2),
    salt: rdata.subarray(5, hashAt - 1),
    nextHash: rdata.subarray(hashAt, typesAt2),
    types: readTypeBitmap(rdata.subarray(typesAt2))
  };
}
function toBase32Hex(bytes) {
  const digits = Math.ceil(bytes.length * 8 / 5);
  return (BigInt(`0x0${bytes.toString("hex")}`) << BigInt(digits * 5 - bytes.length * 8)).toString(32).padStart(digits, "0");
}
function fromBase32Hex(text3) {
  const octets = [];
  let value = 0;
  let bits = 0;
  for (const digit of text3) {
    value = value << 5 | parseInt(digit, 32);
    bits += 5;
    if (bits < 8) continue;
    bits -= 8;
    octets.push(value >> bits);
    value &= (1 << bits) - 1;
  }
  if (/[^0-9a-v]/i.test(text3) || bits >= 5 || value !== 0)
    throw new KeysetError("The next hash is not valid base32hex. Copy it again, whole.");
  return Buffer.from(octets);
}
var init_nsec = __esm({
  "src/records/nsec.ts"() {
    "use strict";
    init_error();
    init_name();
  }
});

// src/records/rdata-fields.ts
function integerOf(value, octets) {
  const bytes = Buffer.allocUnsafe(octets);
  bytes.writeUIntBE(value, 0, octets);
  return bytes;
}
function parseUnsigned(text3, octets) {
  return integerOf(parseInteger(text3, 256 ** octets - 1, "A field of the record"), octets);
}
function parseAlgorithm(text3 = "") {
  const algorithm = algorithmNumber(text3);
  if (algorithm === void 0)
    throw new KeysetError("The algorithm must be a number from 0 to 255, or a name such as ECDSAP256SHA256.");
  return algorithm;
}
function parseType(text3) {
  const type = typeNumber(text3);
  if (type === void 0 || type > 65535)
    throw new KeysetError("The record names a type that is unknown. Write it as TYPE and its number.");
  return type;
}
function parseOctets(word) {
  const bytes = Buffer.from(word.startsWith('"') ? word.slice(1, -1) : word);
  if (!word.includes("\\")) return bytes;
  const octets = bytes.toString("latin1").replace(/\\(\d{3}|\D)|\\/g, (_, escape) => {
    if (escape === void 0 || Number(escape) > 255)
      throw new KeysetError("The text has a bad escape. Use \\DDD, from 000 to 255.");
    return escape.length === 3 ? String.fromCharCode(Number(escape)) : escape;
  });
  return Buffer.from(octets, "latin1");
}
function withLength(bytes) {
  if (bytes.length > 255) throw new KeysetError("A field is longer than 255 octets. Split a long text in several.");
  return Buffer.concat([integerOf(bytes.length, 1), bytes]);
}
function parseIpv4(text3) {
  const octets = /^\d{1,3}(\.\d{1,3}){3}$/.test(text3) ? text3.split(".").map(Number) : [256];
  if (octets.some((octet) => octet > 255)) throw new KeysetError("The address is not IPv4. Write it as 192.0.2.1.");
  return Buffer.from(octets);
}
function parseIpv6(text3) {
  const url = `http://[${text3}]`;
  if (/[^0-9a-f:.]/i.test(text3) || !URL.canParse(url))
    throw new KeysetError("The address is not IPv6. Write it as 2001:db8::1.");
  const [head = "", tail = ""] = new URL(url).hostname.slice(1, -1).split("::").map((half) => half.replace(/\w+:?/g, (group) => group.replace(":", "").padStart(4, "0")));
  return Buffer.from(head + tail.padStart(32 - head.length, "0"), "hex");
}
function hexGroups(separator, count, digits) {
  return (words) => {
    const groups = words.next().split(separator);
    if (groups.length !== count || groups.some(({ length }) => length === 0 || length > digits))
      throw new KeysetError(`The field must be ${count} groups of ${digits} hex digits, joined by "${separator}".`);
    return fromHex(groups.map((group) => group.padStart(digits, "0")).join(""), "The field");
  };
}
function mnemonic(octets, numbers) {
  return (words) => {
    const word = words.next().toUpperCase();
    return parseUnsigned(String(numbers[word] ?? word), octets);
  };
}
function name(words) {
  const text3 = words.next();
  return nameToWire(/^[a-z0-9_.-]+\.$/.test(text3) ? parseName(text3) : spellName(text3, words.origin));
}
function prefix(text3) {
  const [, negated, family, address = "", length = ""] = /^(!?)([12]):(.+)\/(\d+)$/.exec(text3) ?? [];
  if (family === void 0) throw new KeysetError("The prefix is malformed. Write it as 1:192.0.2.0/24.");
  const whole = family === "1" ? parseIpv4(address) : parseIpv6(address);
  const octets = whole.subarray(0, whole.findLastIndex(Boolean) + 1);
  const bits = parseInteger(length, 8 * whole.length, "The length of the prefix");
  return Buffer.from([0, Number(family), bits, octets.length | (negated ? 128 : 0), ...octets]);
}
function gateway(words) {
  const kind = parseInteger(words.next(), 3, "The gateway type");
  const algorithm = parseUnsigned(words.next(), 1);
  const parse3 = [() => Buffer.alloc(0), parseIpv4, parseIpv6][kind];
  return Buffer.concat([integerOf(kind, 1), algorithm, parse3 ? parse3(words.next()) : name(words)]);
}
var Words, string, base64, FIELDS;
var init_rdata_fields = __esm({
  "src/records/rdata-fields.ts"() {
    "use strict";
    init_error();
    init_text();
    init_time();
    init_name();
    init_nsec();
    init_types();
    Words = class {
      /** `origin` has its letters as the file spells them. */
      constructor(words, origin) {
        this.words = words;
        this.origin = origin;
      }
      words;
      origin;
      index = 0;
      peek() {
        return this.words[this.index];
      }
      next() {
        const word = this.words[this.index++];
        if (word === void 0)
          throw new KeysetError("The record lacks fields. Keep it on one line, or put it in parentheses.");
        return word;
      }
      rest() {
        const rest = this.words.slice(this.index);
        this.index = this.words.length;
        return rest;
      }
    };
    string = (words) => withLength(parseOctets(words.next()));
    base64 = (words) => fromBase64(words.next() + words.rest().join(""), "The data");
    FIELDS = {
      u8: (words) => parseUnsigned(words.next(), 1),
      u16: (words) => parseUnsigned(words.next(), 2),
      u32: (words) => parseUnsigned(words.next(), 4),
      period: (words) => {
        const word = words.next();
        return /^\d+$/.test(word) ? parseUnsigned(word, 4) : integerOf(parseTtl(word), 4);
      },
      name,
      ipv4: (words) => parseIpv4(words.next()),
      ipv6: (words) => parseIpv6(words.next()),
      string,
      strings: (words) => Buffer.concat([string(words), ...words.rest().map((word) => withLength(parseOctets(word)))]),
      /** A string that runs to the end of the record, and so has no length. */
      text: (words) => parseOctets(words.next()),
      hex: (words) => fromHex(words.next() + words.rest().join(""), "The data"),
      base64,
      optionalBase64: (words) => words.peek() === void 0 ? Buffer.alloc(0) : base64(words),
      algorithm: (words) => integerOf(parseAlgorithm(words.next()), 1),
      type: (words) => integerOf(parseType(words.next()), 2),
      types: (words) => typeBitmap(words.rest().map(parseType)),
      salt: (words) => {
        const word = words.next();
        return withLength(word === "-" ? Buffer.alloc(0) : fromHex(word, "The salt"));
      },
      hash: (words) => withLength(fromBase32Hex(words.next())),
      nsap: (words) => fromHex(words.next().replace(/^0x|\./gi, ""), "The address"),
      eui48: hexGroups("-", 6, 2),
      eui64: hexGroups("-", 8, 2),
      locator: hexGroups(":", 4, 4),
      prefixes: (words) => Buffer.concat(words.rest().map(prefix)),
      gateway,
      // prettier-ignore
      certificateType: mnemonic(2, { PKIX: 1, SPKI: 2, PGP: 3, IPKIX: 4, ISPKI: 5, IPGP: 6, ACPKIX: 7, IACPKIX: 8, URI: 253, OID: 254 }),
      scheme: mnemonic(1, { NOTIFY: 1 })
    };
  }
});

// src/records/loc-text.ts
function malformed() {
  return new KeysetError("The LOC record is malformed. Write it as 52 22 23.000 N 4 53 32.000 E -2.00m 1m 10000m 10m.");
}
function angle(words, [positive2, negative], most) {
  const parts = [];
  while (/^\d/.test(words.peek() ?? "")) parts.push(words.next());
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  const value = (degrees * 60 + minutes) * 6e4 + Math.round(seconds * 1e3);
  const side = words.next().toUpperCase();
  const inRange = minutes < 60 && seconds < 60 && value <= most * 36e5;
  if (!/^\d+( \d+( \d+(\.\d{0,3})?)?)?$/.test(parts.join(" ")) || !inRange || side !== positive2 && side !== negative)
    throw malformed();
  return integerOf(EQUATOR + (side === positive2 ? value : -value), 4);
}
function centimetres(word, least, most) {
  const value = /^[-+]?\d*(\.\d{0,2})?m?$/i.test(word) ? Math.round(parseFloat(word) * 100) : NaN;
  if (!(value >= least && value <= most)) throw malformed();
  return value;
}
function precision(word) {
  const digits = String(centimetres(word, 0, 9e9));
  return Number(digits[0]) * 16 + digits.length - 1;
}
function parseLocation(words) {
  const position = [angle(words, "NS", 90), angle(words, "EW", 180)];
  const altitude = SEA_LEVEL + centimetres(words.next(), -SEA_LEVEL, 2 ** 32 - 1 - SEA_LEVEL);
  const sizes = ["1", "10000", "10"].map((usual) => precision(words.peek() === void 0 ? usual : words.next()));
  return Buffer.concat([Buffer.from([0, ...sizes]), ...position, integerOf(altitude, 4)]);
}
var EQUATOR, SEA_LEVEL;
var init_loc_text = __esm({
  "src/records/loc-text.ts"() {
    "use strict";
    init_error();
    init_rdata_fields();
    EQUATOR = 2 ** 31;
    SEA_LEVEL = 1e7;
  }
});

// src/records/svcb-text.ts
function listOf(parse3, order) {
  return (text3) => {
    const items = text3.match(/(?:[^,\\]|\\.)+/gs) ?? [];
    if (text3 === "" || items.join(",") !== text3) throw new KeysetError("A list has an empty item. Remove the comma.");
    const parsed = items.map((item) => parse3(item.replace(/\\(.)/gs, "$1")));
    return Buffer.concat(order ? parsed.sort(order) : parsed);
  };
}
function keyNumber(key2) {
  const known = PARAMETERS.findIndex(([name3]) => name3 === key2);
  if (known >= 0) return known;
  if (!key2.startsWith("key"))
    throw new KeysetError("The record has a parameter that is unknown. Write it as key and its number.");
  return parseInteger(key2.slice(3), 65535, "A parameter's key");
}
function hasNewParameter(words) {
  const keys = words.slice(2).flatMap((word) => /^[a-z][a-z0-9-]*(?==|$)/.exec(word)?.[0] ?? []);
  return keys.some((key2) => !/^key\d+$/.test(key2) && !PARAMETERS.some(([name3]) => name3 === key2));
}
function parseServiceParameters(words) {
  const values = /* @__PURE__ */ new Map();
  while (words.peek() !== void 0) {
    const [key2 = "", bare = ""] = words.next().split(/=(.*)/s);
    const text3 = bare === "" && words.peek()?.startsWith('"') ? words.next() : bare;
    const number = keyNumber(key2);
    if (values.has(number)) throw new KeysetError("The record has a parameter twice. Remove one.");
    const parse3 = PARAMETERS.find(([name3]) => name3 === key2)?.[1] ?? opaque;
    values.set(number, parse3(parseOctets(text3).toString("latin1")));
  }
  return Buffer.concat(
    [...values].sort(([a], [b]) => a - b).flatMap(([number, value]) => [integerOf(number, 2), parseUnsigned(String(value.length), 2), value])
  );
}
var opaque, PARAMETERS;
var init_svcb_text = __esm({
  "src/records/svcb-text.ts"() {
    "use strict";
    init_error();
    init_text();
    init_rdata_fields();
    opaque = (text3) => Buffer.from(text3, "latin1");
    PARAMETERS = [
      ["mandatory", listOf((key2) => integerOf(keyNumber(key2), 2), (a, b) => a.compare(b))],
      ["alpn", listOf((id) => withLength(opaque(id)))],
      ["no-default-alpn", opaque],
      ["port", (text3) => parseUnsigned(text3, 2)],
      ["ipv4hint", listOf(parseIpv4)],
      ["ech", (text3) => text3 === "" ? opaque(text3) : fromBase64(text3, "The ech parameter")],
      ["ipv6hint", listOf(parseIpv6)],
      ["dohpath", opaque],
      ["ohttp", opaque]
    ];
  }
});

// src/records/rdata-text.ts
function parseSignatureTime(word = "") {
  if (word.length !== 14) return parseInteger(word, 2 ** 32 - 1, "A signature time that is not YYYYMMDDHHMMSS");
  const [, day = "", hours, minutes, seconds] = /^(\d{8})([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/.exec(word) ?? [];
  if (day === "") return parseTimestamp(word);
  if (midnights.size > 1e3) midnights.clear();
  return cached(midnights, day, () => parseTimestamp(day)) + Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds);
}
function parseDnskey([flags, protocol, algorithm, ...key2], type) {
  if (key2[0]?.startsWith("[")) throw new KeysetError("The public key was left out. Run dig without +nocrypto.");
  return dnskeyRdata(
    parseInteger(flags, 65535, "The flags field"),
    parseInteger(protocol, 255, "The protocol field"),
    parseAlgorithm(algorithm),
    // RFC 2535 §3.1.2: a KEY record may hold no key.
    type === TYPE.KEY && key2.length === 0 ? Buffer.alloc(0) : fromBase64(key2.join(""), "The public key")
  );
}
function parseDs([keyTag, algorithm, digestText = "", ...digest2]) {
  const digestType = digestNumber(digestText);
  if (digestType === void 0)
    throw new KeysetError("The digest type must be a number from 0 to 255, or a name such as SHA-256.");
  return dsRdata(
    parseInteger(keyTag, 65535, "The key tag"),
    parseAlgorithm(algorithm),
    digestType,
    fromHex(digest2.join(""), "The digest")
  );
}
function parseRrsig(words, origin) {
  const [covered = "", algorithm, labels, ttl = "", expiration, inception, keyTag, signer = "", ...signature] = words;
  const typeCovered = typeNumber(covered);
  if (signature.length === 0 || typeCovered === void 0 || typeCovered > 65535) {
    throw new KeysetError("The RRSIG record lacks fields. Keep it on one line, or put it in parentheses.");
  }
  const preamble = rrsigPreamble({
    typeCovered,
    algorithm: parseAlgorithm(algorithm),
    labels: parseInteger(labels, 255, "The labels field"),
    originalTtl: parseTtl(ttl),
    expiration: parseSignatureTime(expiration),
    inception: parseSignatureTime(inception),
    keyTag: parseInteger(keyTag, 65535, "The key tag"),
    signer: parseName(signer, origin)
  });
  return Buffer.concat([preamble, fromBase64(signature.join(""), "The signature")]);
}
function parseGeneric([, length, ...digits]) {
  const rdata = digits.length === 0 ? Buffer.alloc(0) : fromHex(digits.join(""), "The generic RDATA");
  if (rdata.length !== parseInteger(length, MAX_RDATA, "The RDATA length")) {
    throw new KeysetError(`The generic RDATA has ${rdata.length} octets, which is not the length that it states.`);
  }
  return rdata;
}
function canParse(type, words) {
  if (words[0] === "\\#") return true;
  const fields = LAYOUTS.get(type);
  if (!fields || fields.includes(parseServiceParameters) && hasNewParameter(words)) return false;
  return ![strings, string2, text, parseServiceParameters].some((field2) => fields.includes(field2)) || !words.some((word) => word.includes("\uFFFD"));
}
function parseFields(type, all2, origin) {
  const fields = LAYOUTS.get(type);
  if (!fields) throw new KeysetError(`Write the ${typeName(type)} record in the generic form of RFC 3597.`);
  if (all2.length < (type === TYPE.KEY ? 3 : fields[0] === dnskey || fields[0] === ds ? 4 : 0))
    throw new KeysetError(`The ${typeName(type)} record lacks fields. Keep it on one line, or put it in parentheses.`);
  const words = new Words(all2, origin);
  const parts = fields.map((field2) => field2(words));
  if (words.peek() !== void 0)
    throw new KeysetError(`The ${typeName(type)} record has too many fields. Put a text that has spaces in quotes.`);
  return parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
}
function parseRdata(type, words, origin) {
  const rdata = words[0] === "\\#" ? parseGeneric(words) : parseFields(type, words, origin);
  if (rdata.length > MAX_RDATA)
    throw new KeysetError(`The record is longer than the ${MAX_RDATA} octets that the DNS allows.`);
  return rdata;
}
var MAX_RDATA, midnights, u8, u16, u32, period, name2, string2, strings, text, hex, base642, types, salt, locator, dnskey, ds, LAYOUTS;
var init_rdata_text = __esm({
  "src/records/rdata-text.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_text();
    init_time();
    init_dnskey();
    init_ds();
    init_loc_text();
    init_name();
    init_rdata_fields();
    init_rrsig();
    init_svcb_text();
    init_types();
    MAX_RDATA = 65535;
    midnights = /* @__PURE__ */ new Map();
    ({ u8, u16, u32, period, name: name2, string: string2, strings, text, hex, base64: base642, types, salt, locator } = FIELDS);
    dnskey = (words) => parseDnskey(words.rest(), TYPE.DNSKEY);
    ds = (words) => parseDs(words.rest());
    LAYOUTS = new Map(
      Object.entries({
        A: [FIELDS.ipv4],
        AAAA: [FIELDS.ipv6],
        "NS MD MF CNAME MB MG MR PTR NSAP-PTR DNAME": [name2],
        "MINFO RP TALINK": [name2, name2],
        "MX AFSDB RT KX LP": [u16, name2],
        SOA: [name2, name2, u32, period, period, period, period],
        "TXT SPF ISDN NINFO AVC RESINFO WALLET": [strings],
        X25: [string2],
        HINFO: [string2, string2],
        GPOS: [string2, string2, string2],
        PX: [u16, name2, name2],
        SRV: [u16, u16, u16, name2],
        NAPTR: [u16, u16, string2, string2, string2, name2],
        "SVCB HTTPS": [u16, name2, parseServiceParameters],
        URI: [u16, u16, text],
        CAA: [u8, string2, text],
        LOC: [parseLocation],
        SSHFP: [u8, u8, hex],
        "TLSA SMIMEA": [u8, u8, u8, hex],
        CERT: [FIELDS.certificateType, u16, FIELDS.algorithm, base642],
        IPSECKEY: [u8, FIELDS.gateway, FIELDS.optionalBase64],
        "DHCID OPENPGPKEY": [base642],
        "EID NIMLOC": [hex],
        NSAP: [FIELDS.nsap],
        APL: [FIELDS.prefixes],
        "NID L64": [u16, locator],
        L32: [u16, FIELDS.ipv4],
        EUI48: [FIELDS.eui48],
        EUI64: [FIELDS.eui64],
        ZONEMD: [u32, u8, u8, hex],
        CSYNC: [u32, u16, types],
        DSYNC: [FIELDS.type, FIELDS.scheme, u16, name2],
        "DNSKEY CDNSKEY": [dnskey],
        KEY: [(words) => parseDnskey(words.rest(), TYPE.KEY)],
        "DS CDS TA DLV": [ds],
        RRSIG: [(words) => parseRrsig(words.rest(), words.origin)],
        NSEC: [name2, types],
        NSEC3: [u8, u8, u16, salt, FIELDS.hash, types],
        NSEC3PARAM: [u8, u8, u16, salt]
      }).flatMap(([mnemonics, fields]) => mnemonics.split(" ").map((mnemonic2) => [typeNumber(mnemonic2), fields]))
    );
  }
});

// src/records/zone-file.ts
function readZoneText(text3, options) {
  const reader = new ZoneReader(options);
  reader.read(text3, 0);
  return reader.apex;
}
var OWNERLESS, AGE, FAILED_DIG, ZoneReader;
var init_zone_file = __esm({
  "src/records/zone-file.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_time();
    init_formats();
    init_name();
    init_rdata_text();
    init_types();
    init_zone_lexer();
    OWNERLESS = /^(\d+ |IN |\d+ IN |IN \d+ )?C?(DS|DNSKEY) \d/i;
    AGE = /^\[AGE:\d+\]$/i;
    FAILED_DIG = /(status|rcode): (?!NOERROR)\w+|timed out|no servers could be reached|[Ff]lags:[a-z ]* tc\b|failed to query|resolution failed: (?!ncache nxrrset)/;
    ZoneReader = class {
      constructor(options) {
        this.options = options;
      }
      options;
      apex;
      /** Its letters keep their case, which the signature over an NSEC record covers. */
      origin;
      /** Parsed only for records that are kept: nearly all of a big zone's are not. */
      owner;
      defaultTtl;
      lastTtl;
      includes = 0;
      digFailure;
      /** The entry at hand took the zone of the options. */
      assumed = false;
      read({ file, lines: lines2 }, depth) {
        const onComment = (text3, line) => {
          if (text3.startsWith(";;") && FAILED_DIG.test(text3) || text3.startsWith("; Transfer failed"))
            this.digFailure = { file, line };
          else if (/(status|rcode): NOERROR/.test(text3)) this.digFailure = void 0;
          this.options.onComment?.(text3, { file, line });
        };
        const content = depth > 0 ? lines2 : recognise(lines2, file, this.options.types[0]);
        if ("unsigned" in content) for (const zone2 of content.unsigned) this.options.onUnsigned?.(zone2);
        for (const entry of "unsigned" in content ? content.entries : entriesOf(content, file, onComment)) {
          const place2 = { file, line: entry.line };
          at(place2, () => {
            if (entry.words[0]?.startsWith("$")) this.directive(entry.words, file, depth);
            else this.record(entry, place2);
            if (this.assumed) this.options.onAssumedZone?.(place2, this.apex !== void 0);
            this.assumed = false;
          });
        }
        if (this.digFailure)
          throw new KeysetError(
            "This is the output of a query that failed, so it says nothing. Run dig again.",
            this.digFailure
          );
      }
      directive([name3 = "", argument, origin], file, depth) {
        const directive = name3.toUpperCase();
        if (argument === void 0) throw new KeysetError("The directive lacks its argument.");
        if (directive === "$ORIGIN")
          this.origin = spellName(
            argument,
            this.origin ?? (argument === "@" && this.options.zone ? this.impliedZone() : ROOT)
          );
        else if (directive === "$TTL") this.defaultTtl = parseTtl(argument);
        else if (directive === "$INCLUDE") this.include(argument.replace(/^"|"$/g, ""), origin, file, depth);
        else if (directive === "$GENERATE" && this.options.onText)
          throw new KeysetError(
            "The records of $GENERATE have no signatures. Move it to the unsigned zone, and sign again."
          );
        else if (directive !== "$GENERATE" && directive !== "$DATE") {
          throw new KeysetError("The directive is unknown. A zone file has $ORIGIN, $TTL, $INCLUDE and $GENERATE.");
        }
      }
      include(path, origin, file, depth) {
        if (!this.options.include) throw new KeysetError("$INCLUDE cannot be used here. Put the records in its place.");
        if (depth >= LIMITS.includeDepth || ++this.includes > LIMITS.includesPerFile) {
          throw new KeysetError(
            `$INCLUDE goes more than ${LIMITS.includeDepth} deep or is used more than ${LIMITS.includesPerFile} times. Does a file include itself?`
          );
        }
        const saved = { origin: this.origin, owner: this.owner };
        if (origin !== void 0) this.origin = spellName(origin, this.origin);
        this.read(this.options.include(path, file), depth + 1);
        this.origin = saved.origin ?? this.apex;
        this.owner = saved.owner;
      }
      record({ words, indented }, place2) {
        if (PRIVATE_KEY.test(words[0] ?? "")) throw new KeysetError(MISPLACED_SECRET);
        const age = indented ? 0 : 1;
        if (AGE.test(words[age] ?? "")) words.splice(age, 1);
        const short = this.options.onText ? void 0 : this.shortFormType(words);
        if (short !== void 0) {
          this.digFailure = void 0;
          this.keep(short, words, void 0, place2, () => this.impliedZone());
          return;
        }
        const ownerless = this.origin === void 0 && OWNERLESS.test(words.slice(0, 4).join(" "));
        const owned = !ownerless && (!indented || /\.|^@$/.test(words[0] ?? ""));
        if (owned) this.owner = { text: words[0] ?? "", origin: this.origin };
        let index = owned ? 1 : 0;
        let ttl;
        let foreignClass = false;
        for (let word2 = words[index] ?? ""; index < 3; word2 = words[++index] ?? "") {
          if (/^\d/.test(word2) && ttl === void 0) ttl = word2;
          else if (/^(CH|HS|CLASS(?!1$)\d+)$/i.test(word2)) foreignClass = true;
          else if (!/^(IN|CLASS1)$/i.test(word2)) break;
        }
        this.lastTtl = ttl ?? this.lastTtl;
        const word = words[index] ?? "";
        const type = typeNumber(word);
        if (type === void 0 && (this.apex === void 0 || !/^[a-z][a-z0-9-]{0,15}$/i.test(word))) {
          const isPiece = words.length <= 2 && /^[\w+/=]{16,}$/.test(words[0] ?? "");
          const remedy = isPiece ? "A record that runs over several lines needs parentheses." : "Write the name, the type and the data, or start a comment with a semicolon.";
          throw new KeysetError(`The line is not a DNS record: it has no known type. ${remedy}`);
        }
        if (type === TYPE.SOA && this.apex === void 0) {
          this.apex = this.ownerName();
          this.origin ??= this.apex;
        }
        if (this.options.onText) {
          if (foreignClass) throw new KeysetError("The record is not of class IN, as its zone is. Remove it.");
          this.pass(word, words.slice(index + 1), ttl, place2);
          return;
        }
        if (type === void 0) return;
        this.options.onType?.(type, words[index + 1]);
        if (foreignClass && type !== TYPE.KEY && this.options.types.includes(type) && !this.options.types.includes(TYPE.KEY)) {
          throw new KeysetError(`The ${typeName(type)} record is not of class IN, the only one that has a chain of trust.`);
        }
        this.keep(type, words.slice(index + 1), ttl, place2, () => this.ownerName());
      }
      /** `dig +short` prints RDATA alone. */
      shortFormType([first = "", second = "", third = "", fourth = "", fifth = ""]) {
        if (/^\d+$/.test(first) && algorithmNumber(second) !== void 0 && /^(\d+|SHA-?\d+)$/i.test(third) && fourth !== "") {
          const isKey = second === "3" && /[^0-9a-f]/i.test(fourth);
          return isKey ? TYPE.DNSKEY : second === "3" ? this.options.types[0] : TYPE.DS;
        }
        if (/^\d+$/.test(first) && second === "3" && algorithmNumber(third) !== void 0) return TYPE.DNSKEY;
        return /^\d{14}$/.test(fifth) && /^\d+$/.test(third) && typeNumber(first) !== void 0 ? TYPE.RRSIG : void 0;
      }
      keep(type, words, ttl, place2, owner) {
        const { types: types2, signed = [], onRecord } = this.options;
        if (!types2.includes(type)) return;
        const isKept = (covered = -1) => types2.includes(covered) || signed.includes(covered);
        if (type === TYPE.RRSIG && words[0] !== "\\#" && !isKept(typeNumber(words[0] ?? ""))) return;
        const rdata = parseRdata(type, words, this.apex === void 0 ? ROOT : this.origin ?? ROOT);
        if (type === TYPE.RRSIG && rdata.length >= 2 && !isKept(rdata.readUInt16BE(0))) return;
        onRecord({ owner: owner(), type, ttl: this.ttlOf(ttl), rdata, place: place2 });
      }
      pass(mnemonic2, words, ttl, place2) {
        if (mnemonic2 === "ANY" && words[0] === "TSIG") return;
        const origin = this.origin ?? this.impliedZone();
        if (this.owner && this.apex === void 0 && this.owner.origin === void 0)
          this.owner = { text: this.owner.text, origin };
        this.options.onText?.({ owner: this.ownerName(), mnemonic: mnemonic2, ttl: this.ttlOf(ttl), words, origin, place: place2 });
      }
      ttlOf(text3) {
        if (text3 !== void 0) return parseTtl(text3);
        return this.defaultTtl ?? (this.lastTtl === void 0 ? void 0 : parseTtl(this.lastTtl));
      }
      ownerName() {
        if (!this.owner) return this.impliedZone();
        const { text: text3, origin } = this.owner;
        return this.owner.name ??= text3 === "@" ? origin?.toLowerCase() ?? this.impliedZone() : parseName(text3, origin);
      }
      impliedZone() {
        const zone2 = this.origin?.toLowerCase() ?? this.options.zone;
        if (zone2 === void 0)
          throw new KeysetError("The record does not name its zone. Add an $ORIGIN line, or give exactly one zone.");
        this.assumed ||= this.origin === void 0;
        return zone2;
      }
    };
  }
});

// src/records/message.ts
function rcodeName(rcode) {
  return Object.entries(RCODE).find(([, number]) => number === rcode)?.[0] ?? `RCODE ${rcode}`;
}
function encodeQuery({ name: name3, type }, recursive) {
  const flags = recursive ? FLAG.RD | FLAG.CD : 0;
  const header = Buffer.from([0, 0, flags >> 8, flags & 255, 0, 1, 0, 0, 0, 0, 0, 1]);
  return Buffer.concat([header, nameToWire(name3), Buffer.from([type >> 8, type & 255, 0, CLASS_IN]), OPT_RECORD]);
}
function isReplyTo(query, reply) {
  if (reply.length < HEADER_LENGTH || reply.readUInt16BE(0) !== query.readUInt16BE(0)) return false;
  const flags = reply.readUInt16BE(2);
  const opcode = query.readUInt16BE(2) & FLAG.OPCODE;
  if (!(flags & FLAG.QR) || (flags & FLAG.OPCODE) !== opcode) return false;
  const rcode = flags & 15;
  const questions = reply.readUInt16BE(4);
  if (questions === 0 && opcode === OPCODE.UPDATE) return true;
  if (questions === 0) return (flags & FLAG.TC) !== 0 || rcode !== RCODE.NOERROR && rcode !== RCODE.NXDOMAIN;
  const end = opcode === OPCODE.QUERY ? query.length - OPT_RECORD.length : readName(query, HEADER_LENGTH)[1] + 4;
  for (let index = HEADER_LENGTH; index < end; index++) {
    const octet = reply[index] ?? -1;
    const inName = index < end - 4;
    if ((inName && octet >= 65 && octet <= 90 ? octet | 32 : octet) !== query[index]) return false;
  }
  return questions === 1;
}
function isCanonicalName(bytes, start2, end) {
  for (let offset = start2, label = start2; offset < Math.min(end, start2 + 255); offset++) {
    const octet = bytes[offset] ?? 0;
    if (offset === label && octet === 0) return true;
    if (offset === label ? octet > 63 : octet >= 65 && octet <= 90) return false;
    if (offset === label) label += octet + 1;
  }
  return false;
}
function canonicalRdata(bytes, type, start2, end) {
  const [skipped = 0, names2 = 0] = NAMES_IN.get(type) ?? [];
  let offset = start2 + skipped;
  for (let texts2 = type === NAPTR ? 3 : 0; texts2 > 0; texts2--) offset += 1 + (bytes[offset] ?? 0);
  if (names2 === 0 || names2 === 1 && isCanonicalName(bytes, offset, end)) return bytes.subarray(start2, end);
  const parts = [bytes.subarray(start2, offset)];
  for (let count = 0; count < names2; count++) {
    const [name3, next] = readName(bytes, offset);
    parts.push(nameToWire(name3));
    offset = next;
  }
  if (offset > end) throw new KeysetError("The record is cut short.");
  return Buffer.concat([...parts, bytes.subarray(offset, end)]);
}
function checkRdata(record) {
  const { type, rdata } = record;
  if (type === TYPE.DNSKEY || type === TYPE.CDNSKEY) toDnskey(record);
  else if (type === TYPE.DS || type === TYPE.CDS) toDs(record);
  else if (type === TYPE.NSEC) nsecTypes(record);
  else if (type === TYPE.NSEC3) toNsec3(record);
  else if (type === TYPE.A && rdata.length !== 4 || type === TYPE.AAAA && rdata.length !== 16) {
    throw new KeysetError("The address has the wrong length.");
  }
}
function readRecord(bytes, owner, fixed, end) {
  const type = bytes.readUInt16BE(fixed);
  const ttl = Math.max(0, bytes.readInt32BE(fixed + 4));
  try {
    const record = { owner, type, ttl, rdata: canonicalRdata(bytes, type, fixed + 10, end), malformed: void 0 };
    checkRdata(record);
    return record;
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return { owner, type, ttl, rdata: bytes.subarray(fixed + 10, end), malformed: error.reason };
  }
}
function decodeMessage(bytes) {
  if (bytes.length < HEADER_LENGTH) throw new KeysetError("The DNS message is cut short.");
  const flags = bytes.readUInt16BE(2);
  const truncated = (flags & FLAG.TC) !== 0;
  const message = {
    authoritative: (flags & FLAG.AA) !== 0,
    truncated,
    rcode: flags & 15,
    answer: [],
    authority: [],
    additional: []
  };
  if (truncated) return message;
  let offset = HEADER_LENGTH;
  let asked;
  for (let count = bytes.readUInt16BE(4); count > 0; count--) {
    const [name3, next] = readName(bytes, offset);
    asked ??= name3;
    offset = next + 4;
  }
  for (const [index, section] of [message.answer, message.authority, message.additional].entries()) {
    for (let count = bytes.readUInt16BE(6 + 2 * index); count > 0; count--) {
      const [owner, fixed] = asked !== void 0 && bytes[offset] === 192 && bytes[offset + 1] === HEADER_LENGTH ? [asked, offset + 2] : readName(bytes, offset);
      offset = fixed + 10 > bytes.length ? Infinity : fixed + 10 + bytes.readUInt16BE(fixed + 8);
      if (offset > bytes.length) throw new KeysetError("The DNS message is cut short.");
      if (bytes.readUInt16BE(fixed) === TYPE.OPT) message.rcode |= bytes.readUInt8(fixed + 4) << 4;
      else if (bytes.readUInt16BE(fixed + 2) === CLASS_IN) section.push(readRecord(bytes, owner, fixed, offset));
    }
  }
  return message;
}
function isWellFormed(record) {
  return record.malformed === void 0;
}
function rrsetOf(section, owner, type) {
  const covers = (record) => record.type === TYPE.RRSIG && isWellFormed(record) && record.rdata.readUInt16BE(0) === type;
  const owned = section.filter((record) => record.owner === owner);
  return { records: owned.filter((record) => record.type === type), rrsigs: owned.filter(covers).map(toRrsig) };
}
var RCODE, FLAG, OPCODE, HEADER_LENGTH, OPT_RECORD, NAMES_IN, NAPTR;
var init_message = __esm({
  "src/records/message.ts"() {
    "use strict";
    init_error();
    init_dnskey();
    init_ds();
    init_name();
    init_nsec();
    init_rrsig();
    init_types();
    RCODE = { NOERROR: 0, FORMERR: 1, SERVFAIL: 2, NXDOMAIN: 3, NOTIMP: 4, REFUSED: 5 };
    FLAG = { QR: 32768, OPCODE: 30720, AA: 1024, TC: 512, RD: 256, CD: 16 };
    OPCODE = { QUERY: 0, NOTIFY: 4 << 11, UPDATE: 5 << 11 };
    HEADER_LENGTH = 12;
    OPT_RECORD = Buffer.from([0, 0, TYPE.OPT, 4, 208, 0, 0, 128, 0, 0, 0]);
    NAMES_IN = new Map(
      Object.entries({
        "NS MD MF CNAME MB MG MR PTR NXT DNAME": [0, 1],
        "SOA MINFO RP": [0, 2],
        "MX AFSDB RT KX": [2, 1],
        PX: [2, 2],
        SRV: [6, 1],
        NAPTR: [4, 1],
        "SIG RRSIG": [SIGNER_OFFSET, 1]
      }).flatMap(([types2, layout]) => types2.split(" ").map((type) => [typeNumber(type), layout]))
    );
    NAPTR = typeNumber("NAPTR");
  }
});

// src/zone/content.ts
function placeOf({ file, line }) {
  return { file, line };
}
function recordOf(owner, held) {
  return { owner, type: held.type, ttl: held.ttl, rdata: Buffer.from(held.rdata, "latin1"), place: placeOf(held) };
}
function isAuthoritative({ standing }, type) {
  if (type === TYPE.NSEC3) return true;
  return standing === "delegation" ? type === TYPE.DS || type === TYPE.NSEC : standing === "authoritative";
}
function* authoritativeSets({ nodes }) {
  for (const node of nodes) {
    for (const [type, all2] of groupBy(node.records, ({ set }) => set)) {
      if (!isAuthoritative(node, type)) continue;
      const rrsigs = all2.filter((held) => held.type === TYPE.RRSIG);
      yield { owner: node.name, type, records: all2.filter((held) => held.type !== TYPE.RRSIG), rrsigs };
    }
  }
}
function isUnknownType(word) {
  return typeNumber(word) === void 0 && /^[a-z][a-z0-9-]{0,15}$/i.test(word);
}
function hold({ owner, mnemonic: mnemonic2, ttl, words, origin, place: place2 }, numberOf) {
  const type = numberOf(mnemonic2);
  const { file, line = 0 } = place2;
  const [first = ""] = words;
  if (type === TYPE.RRSIG && isUnknownType(first))
    return { type, set: numberOf(first), ttl, rdata: "", exact: false, file, line };
  if (type >= FIRST_UNKNOWN_TYPE || !canParse(type, words))
    return { type, set: type, ttl, rdata: "", exact: false, file, line };
  const mapAt = first === "\\#" ? void 0 : TYPE_MAP_AT.get(type);
  const known = mapAt === void 0 ? words : words.filter((word, index) => index < mapAt || !isUnknownType(word));
  const spelled = parseRdata(type, known, origin);
  const record = { owner, type, ttl, rdata: canonicalRdata(spelled, type, 0, spelled.length) };
  checkRdata(record);
  const set = type !== TYPE.RRSIG ? type : first === "\\#" ? toRrsig(record).typeCovered : spelled.readUInt16BE(0);
  return { type, set, ttl, rdata: record.rdata.toString("latin1"), exact: known.length === words.length, file, line };
}
function inOrder(byName, apex) {
  const sorted = Array.from(byName, ([name3, records]) => ({ key: sortKeyOf(name3), name: name3, records }));
  let cut;
  return sorted.sort((a, b) => compareText(a.key, b.key)).map(({ name: name3, records }) => {
    if (cut !== void 0 && isWithin(parentOf(name3), cut)) return { name: name3, standing: "occluded", records };
    const delegated = name3 !== apex && records.some(({ type }) => type === TYPE.NS);
    cut = delegated || records.some(({ type }) => type === TYPE.DNAME) ? name3 : void 0;
    return { name: name3, standing: delegated ? "delegation" : "authoritative", records };
  });
}
function readZoneContent(text3, apex, include) {
  const byName = /* @__PURE__ */ new Map();
  const outside = [];
  const unknown2 = /* @__PURE__ */ new Map();
  const numberOf = (word) => {
    const type = typeNumber(word) ?? cached(unknown2, word.toUpperCase(), () => FIRST_UNKNOWN_TYPE + unknown2.size);
    if (type >= FIRST_UNKNOWN_TYPE && typeNumber(word) !== void 0)
      throw new KeysetError("The type must be a number from 0 to 65535.");
    return type;
  };
  const onText = (record) => {
    if (!isWithin(record.owner, apex)) {
      outside.push(record.place);
      return;
    }
    const held = hold(record, numberOf);
    const others = byName.get(record.owner);
    if (others) others.push(held);
    else byName.set(Buffer.from(record.owner, "latin1").toString("latin1"), [held]);
  };
  readZoneText(text3, { types: [], zone: apex, ...include && { include }, onRecord: () => void 0, onText });
  if (!byName.get(apex)?.some(({ type }) => type === TYPE.SOA))
    throw new KeysetError("The file changed while it was read. Run again.", { file: text3.file });
  const mnemonics = [...unknown2.keys()];
  const nameOfType = (type) => mnemonics[type - FIRST_UNKNOWN_TYPE] ?? typeName(type);
  return { apex, nodes: inOrder(byName, apex), outside, nameOfType };
}
var FIRST_UNKNOWN_TYPE, TYPE_MAP_AT;
var init_content = __esm({
  "src/zone/content.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_message();
    init_name();
    init_rdata_text();
    init_rrsig();
    init_types();
    init_zone_file();
    FIRST_UNKNOWN_TYPE = 65536;
    TYPE_MAP_AT = /* @__PURE__ */ new Map([
      [TYPE.NSEC, 1],
      [TYPE.NSEC3, 5]
    ]);
  }
});

// src/records/sections.ts
function describeSection({ time: time2 }) {
  return `the section of ${toIso(time2)}`;
}
function sectionsFrom(sections, time2) {
  return sections.filter((_, index) => (sections[index + 1]?.time ?? Infinity) > time2);
}
function keysIn(sections) {
  const keys = [];
  for (const key2 of sections.flatMap((section) => section.keys)) if (!among(keys, key2)) keys.push(key2);
  return keys;
}
function setsOf({ keys, cdnskey, cds, rrsigs }) {
  return [keys, cdnskey, cds].filter(({ length }) => length > 0).map((records) => ({ records, rrsigs: rrsigs.filter(({ typeCovered }) => typeCovered === records[0]?.type) }));
}
function formatSections(sections, dialect) {
  const format = (record) => record.type === TYPE.CDS ? formatDs(toDs(record), record.ttl) : formatDnskey(toDnskey(record));
  return asLines(
    sections.flatMap((section) => [
      `;; SignedKeyResponse 1.0 ${dialect === "bind" ? toTimestamp(section.time) : section.time} (${toIso(section.time)})`,
      ...setsOf(section).flatMap(({ records, rrsigs }) => [...records.map(format), ...rrsigs.map(formatRrsig)])
    ])
  );
}
function closingLine(now) {
  return `;; SignedKeyResponse 1.0 generated at ${toIso(now)} by dnssec-keyset
`;
}
var init_sections = __esm({
  "src/records/sections.ts"() {
    "use strict";
    init_text();
    init_time();
    init_dnskey();
    init_ds();
    init_rrsig();
    init_types();
  }
});

// src/repo/section-reader.ts
function startsSection(line) {
  return /^\d/.test(HEADER.exec(line)?.[3] ?? "");
}
function kindOfHeader(line) {
  const word = HEADER.exec(line)?.[1];
  return word === void 0 ? void 0 : /^k/i.test(word) ? "request" : "response";
}
function kindOfText({ lines: lines2 }) {
  for (const line of lines2) if (kindOfHeader(line) ?? /^\s*[^\s;#]/.test(line)) return kindOfHeader(line);
  return void 0;
}
function readSections(text3, onZone) {
  const reader = new SectionReader();
  readZoneText(text3, {
    types: [...SETS, TYPE.RRSIG],
    onComment: (line, place2) => at(place2, () => reader.header(line, place2)),
    onRecord(record) {
      if (reader.zone === void 0) onZone?.(record.owner);
      reader.record(record);
    },
    onType(type, word = "") {
      const covered = type === TYPE.RRSIG ? typeNumber(word) ?? TYPE.DNSKEY : type;
      if (SETS.includes(covered)) return;
      const what = type === TYPE.RRSIG ? `signature over ${typeName(covered)}` : `${typeName(type)} record`;
      throw new KeysetError(`A request or a response has no ${what}. Make the file again.`);
    }
  });
  const { kind, dialect, zone: zone2, closed, sections } = reader;
  const [first, ...rest] = sections;
  const empty2 = sections.find(({ keys }) => keys.length === 0);
  if (empty2)
    throw new KeysetError(`There is no DNSKEY in ${describeSection(empty2)}. Make the file again.`, empty2.place);
  if (!kind || !dialect || !zone2 || !first)
    throw new KeysetError(
      "The file has no section. Check that the keymgr or dnssec-ksr command that wrote it succeeded.",
      { file: text3.file }
    );
  if (dialect === "knot" && !closed)
    throw new KeysetError(
      'The file is cut short: it lacks the closing "generated at" line. Copy it again.',
      sections.at(-1)?.place
    );
  const resaved = dialect === "bind" ? reader.comment : void 0;
  return { kind, dialect, zone: zone2, path: text3.file, sections: [first, ...rest], resaved };
}
var HEADER, SETS, SectionReader;
var init_section_reader = __esm({
  "src/repo/section-reader.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_time();
    init_public_key();
    init_dnskey();
    init_ds();
    init_rrsig();
    init_sections();
    init_types();
    init_zone_file();
    HEADER = /^\s*;+\s*(KeySigningRequest|SignedKeyResponse)\s+(\d\S*)\s*(\S*)/i;
    SETS = [TYPE.DNSKEY, TYPE.CDNSKEY, TYPE.CDS];
    SectionReader = class {
      sections = [];
      kind;
      dialect;
      zone;
      closed = false;
      comment;
      header(line, place2) {
        const [, , version, date] = HEADER.exec(line) ?? [];
        if (date === void 0) {
          this.comment ??= place2;
          return;
        }
        if (version !== "1.0") throw new KeysetError("The header is not of version 1.0, the only one that is known.");
        if ((this.kind ??= kindOfHeader(line)) !== kindOfHeader(line) || this.closed)
          throw new KeysetError("Another request or response starts here. Give each in a file of its own.");
        this.closed = date.toLowerCase() === "generated";
        if (this.closed) return;
        const dialect = /^\d{14}$/.test(date) ? "bind" : /^\d{9,10}$/.test(date) ? "knot" : void 0;
        if (!dialect || (this.dialect ??= dialect) !== dialect)
          throw new KeysetError("Every header must give its time alike: as seconds since 1970, or as YYYYMMDDHHMMSS.");
        const time2 = dialect === "bind" ? parseTimestamp(date) : Number(date);
        const last = this.sections.at(-1);
        if (last && time2 <= last.time) {
          throw new KeysetError(
            `The times are out of order: ${describeSection({ time: time2 })} follows ${describeSection(last)}. Make the file again.`
          );
        }
        if (this.sections.push({ time: time2, place: place2, keys: [], rrsigs: [], cds: [], cdnskey: [] }) > LIMITS.sections)
          throw new KeysetError(`The file has more sections than the limit of ${LIMITS.sections}.`);
      }
      record(record) {
        const section = this.sections.at(-1);
        if (!section || this.closed) throw new KeysetError("The record is in no section. Make the file again.");
        const where = `In ${describeSection(section)}`;
        const { owner, type } = record;
        if ((this.zone ??= owner) !== owner)
          throw new KeysetError(
            `${where}, a record is of ${owner}, and those before it of ${this.zone} Give one zone a file.`
          );
        if (this.kind === "request" && type !== TYPE.DNSKEY)
          throw new KeysetError(`${where} there is a ${typeName(type)} record. A request has only DNSKEY records.`);
        const add = (records, one) => {
          if (!records.some((other) => sameRdata(other, one)) && records.push(one) > LIMITS.keysPerZone)
            throw new KeysetError(`${where}, a set has more records than the limit of ${LIMITS.keysPerZone}.`);
        };
        if (type === TYPE.DNSKEY) checkPublicKey(toDnskey(record));
        if (type === TYPE.RRSIG) add(section.rrsigs, toRrsig(record));
        else if (type === TYPE.CDS) add(section.cds, toDs(record));
        else add(type === TYPE.DNSKEY ? section.keys : section.cdnskey, toDnskey(record));
      }
    };
  }
});

// src/repo/read.ts
function openText(tree, file) {
  return { file, lines: decodeLines(textChunks(tree.read(file), file), file) };
}
function includeFrom(tree, workspace) {
  return (path, from) => {
    const beside = (0, import_node_path9.isAbsolute)(path) ? path : (0, import_node_path9.join)((0, import_node_path9.dirname)(from), path);
    const file = tree.kind(beside) || !tree.kind(path) ? beside : (0, import_node_path9.join)(path);
    refuseEscape(file, workspace, { trusted: false });
    return openText(tree, file);
  };
}
async function checkEdwardsKeys(keys) {
  for (const key2 of keys) {
    const algorithm = algorithmOf(key2.algorithm);
    if (algorithm?.family !== "eddsa") continue;
    const { isEdwardsPoint } = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
    if (!isEdwardsPoint(algorithm.curve.name, key2.publicKey)) throw malformedKey(key2, OFF_CURVE);
  }
}
function addOnce(records, record, limit, what) {
  if (records.some((other) => sameRdata(other, record))) return;
  if (records.push(record) > limit) throw new KeysetError(`The zone has more ${what} than the limit of ${limit}.`);
}
function readKeys(text3, options = {}) {
  const zones = /* @__PURE__ */ new Map();
  const overSoa = [];
  let timing = {};
  let unnamed;
  const seen = { chain: false, signedData: false, answers: false };
  const onType = (type, word = "") => {
    seen.chain ||= type === TYPE.NSEC || type === TYPE.NSEC3;
    seen.signedData ||= type === TYPE.RRSIG && word !== "\\#" && !isKeySetType(typeNumber(word));
  };
  const onComment = (comment, place2) => {
    seen.answers ||= comment.startsWith(";; ANSWER SECTION");
    if (zones.size > 0 && startsSection(comment)) {
      throw new KeysetError(
        "A section of a request or a response starts here, so the file is not one key set. Give the request or response, in a file of its own, to check or verify.",
        place2
      );
    }
    const { event, date } = eventInComment(comment);
    if (event && (/\.key$/i.test(place2.file) || /^\d{14}$/.test(date)))
      timing[event] = at(place2, () => parseTimestamp(date));
  };
  const apex = readZoneText(text3, {
    ...options,
    types: [TYPE.DNSKEY, TYPE.RRSIG],
    signed: [TYPE.SOA],
    onComment,
    onType,
    onAssumedZone: (place2) => unnamed ??= place2,
    onRecord(record) {
      if (record.type === TYPE.RRSIG && toRrsig(record).typeCovered === TYPE.SOA) {
        addOnce(overSoa, toRrsig(record), LIMITS.signaturesPerZone, "signatures over its SOA");
        return;
      }
      options.onZone?.(record.owner);
      const zone2 = cached(zones, record.owner, () => ({
        zone: record.owner,
        keys: [],
        rrsigs: [],
        dates: /* @__PURE__ */ new Map(),
        wholeZone: false
      }));
      if (record.type === TYPE.RRSIG) {
        addOnce(zone2.rrsigs, toRrsig(record), LIMITS.signaturesPerZone, "signatures over its keys");
        return;
      }
      const key2 = toDnskey(record);
      checkPublicKey(key2);
      addOnce(zone2.keys, key2, LIMITS.keysPerZone, "keys");
      zone2.dates.set(key2, timing);
      timing = {};
    }
  });
  for (const records of zones.values()) {
    const place2 = (records.keys[0] ?? records.rrsigs[0])?.place;
    if (apex !== void 0 && records.zone !== apex) {
      throw new KeysetError(
        `The record is at ${records.zone}, not at the zone's apex ${apex} Does its name lack the final dot, or the file an $ORIGIN line?`,
        place2
      );
    }
    if (records.keys.length === 0)
      throw new KeysetError(`The file has a signature over the keys of ${records.zone}, but not the keys.`, place2);
    if (records.zone === options.zone && !records.rrsigs.some(({ signer }) => signer === records.zone))
      records.unnamed = unnamed;
    records.wholeZone = apex !== void 0;
    const signed = seen.chain || seen.signedData || overSoa.length > 0 || isNamedSigned(text3.file);
    records.signedZone = records.wholeZone && signed;
    records.answers = seen.answers;
    if (!records.wholeZone && seen.chain && seen.signedData && !seen.answers)
      throw new KeysetError(
        "The file is a signed zone without its SOA record. Give the whole zone, or only its key set.",
        place2
      );
    if (records.wholeZone && overSoa.length > 0)
      records.dataSigners = overSoa.flatMap((rrsig) => candidateKeys(rrsig, records.keys));
  }
  return [...zones.values()];
}
function readKeyset(text3, options) {
  const [first, second] = readKeys(text3, options);
  if (!first) throw new KeysetError("The file has no DNSKEY record.", { file: text3.file });
  if (second)
    throw new KeysetError(
      `A keyset is for one zone, and this has keys of ${first.zone} and ${second.zone}`,
      second.keys[0]?.place
    );
  return first;
}
function withContent(records, tree, file, include) {
  if (!records.signedZone) return records;
  return { ...records, readContent: () => readZoneContent(openText(tree, file), records.zone, include) };
}
function readKeysetFile(file, tree = workingTree()) {
  const include = includeFrom(tree, void 0);
  return withContent(readKeyset(openText(tree, file), { zone: zoneOfName(file), include }), tree, file, include);
}
var import_node_path9;
var init_read = __esm({
  "src/repo/read.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_time();
    init_algorithms();
    init_public_key();
    init_verify();
    init_dnskey();
    init_formats();
    init_key_dates();
    init_rrsig();
    init_types();
    init_zone_file();
    init_tree();
    init_content();
    init_file_names();
    init_section_reader();
  }
});

// src/crypto/digests.ts
function isDerivable(digestType) {
  return DIGESTS.has(digestType) || digestType === GOST94;
}
function publishable(digestTypes) {
  const validated = digestTypes.filter((digestType) => DIGESTS.has(digestType));
  return validated.length > 0 ? validated : [SHA256];
}
function parseDigestType(text3) {
  const digestType = digestNumber(text3);
  if (digestType === void 0 || !isDerivable(digestType)) {
    throw new KeysetError(`${quoted(text3)} is not a DS digest that can be derived. Use SHA-256, SHA-384 or SHA-1.`);
  }
  return digestType;
}
function digestOf(key2, digestType, owner = key2.owner) {
  const data = Buffer.concat([nameToWire(owner), key2.rdata]);
  if (digestType === GOST94) return loadGost().digest(data);
  const digest2 = DIGESTS.get(digestType);
  return digest2 && (0, import_node_crypto6.hash)(digest2.hash, data, "buffer");
}
function deriveDs(key2, digestType) {
  const digest2 = digestOf(key2, digestType);
  if (!digest2) throw new KeysetError(`A DS record cannot be derived with ${digestName(digestType)}.`);
  return toDs({
    owner: key2.owner,
    type: TYPE.DS,
    ttl: key2.ttl,
    rdata: dsRdata(key2.keyTag, key2.algorithm, digestType, digest2),
    place: key2.place
  });
}
function dsMatches(ds2, key2) {
  if (ds2.keyTag !== key2.keyTag || ds2.algorithm !== key2.algorithm) return false;
  if (matched.get(ds2) !== key2 && digestOf(key2, ds2.digestType)?.equals(ds2.digest)) matched.set(ds2, key2);
  return matched.get(ds2) === key2;
}
function isUsableFor(ds2, key2) {
  return DIGESTS.has(ds2.digestType) && dsMatches(ds2, key2);
}
function isSupportedDs(ds2) {
  return validates(ds2.algorithm) && DIGESTS.has(ds2.digestType);
}
function usableDs(dsSet) {
  const supported = dsSet.filter(isSupportedDs);
  return supported.some((ds2) => ds2.digestType !== SHA1) ? supported.filter((ds2) => ds2.digestType !== SHA1) : supported;
}
function checkDigestLength(ds2) {
  const length = DIGESTS.get(ds2.digestType)?.length ?? ds2.digest.length;
  if (length === ds2.digest.length) return;
  throw new KeysetError(
    `A ${digestName(ds2.digestType)} digest has ${2 * length} hex digits, and this one has ${2 * ds2.digest.length}. Copy it again, and check the digest type.`,
    ds2.place
  );
}
function nsec3Hash(name3, salt2, iterations) {
  let value = nameToWire(name3);
  for (let round = 0; round <= iterations; round++) value = (0, import_node_crypto6.hash)("sha1", Buffer.concat([value, salt2]), "buffer");
  return value;
}
function deriveDsSet(keys, digestTypes) {
  return canonicalOrder(keys.flatMap((key2) => digestTypes.map((digestType) => deriveDs(key2, digestType))));
}
var import_node_crypto6, SHA1, SHA256, GOST94, DIGESTS, matched;
var init_digests = __esm({
  "src/crypto/digests.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_error();
    init_text();
    init_ds();
    init_name();
    init_types();
    init_algorithms();
    init_load_gost();
    SHA1 = 1;
    SHA256 = 2;
    GOST94 = 3;
    DIGESTS = /* @__PURE__ */ new Map([
      [SHA1, { hash: "sha1", length: 20 }],
      [SHA256, { hash: "sha256", length: 32 }],
      [4, { hash: "sha384", length: 48 }]
    ]);
    matched = /* @__PURE__ */ new WeakMap();
  }
});

// src/custody/age.ts
function hasChecksum(prefix2, data) {
  const codes = [...Buffer.from(prefix2)];
  const words = Array.from(data, (letter) => BECH32.indexOf(letter));
  const values = [...codes.map((code) => code >> 5), 0, ...codes.map((code) => code & 31), ...words];
  const step = (sum, value) => BECH32_GENERATOR.reduce(
    (next, term, bit) => sum >> 25 + bit & 1 ? next ^ term : next,
    (sum & 33554431) << 5 ^ value
  );
  return !words.includes(-1) && values.reduce(step, 1) === 1;
}
function bech32Parts(text3) {
  const separator = text3.lastIndexOf("1");
  return [text3.slice(0, Math.max(separator, 0)), text3.slice(separator + 1)];
}
function parseRecipient(text3) {
  const remedy = "Give the age1\u2026 line that age-keygen -y prints.";
  if (IDENTITY_START.test(text3))
    throw new KeysetError(`This is an age identity, which is secret, where its recipient belongs. ${remedy}`);
  if (/^(ssh-|ecdsa-|sk-)/.test(text3)) throw new KeysetError(`SSH keys are not supported as recipients. ${remedy}`);
  if (!text3.startsWith("age1")) throw new KeysetError(`This is not an age recipient. ${remedy}`);
  const [prefix2, data] = bech32Parts(text3);
  const whole = hasChecksum(prefix2, data);
  if (whole && !RECIPIENTS.has(prefix2))
    throw new KeysetError(`This recipient needs an age plugin, and plugins are not supported. ${remedy}`);
  if (!whole || RECIPIENTS.get(prefix2) !== data.length)
    throw new KeysetError("The age recipient is mistyped or cut short. Copy it again, whole.");
  return text3;
}
function parseRecipients(text3, file) {
  const recipients = cleanText(text3).split(/\r\n?|\n/).flatMap((line, index) => {
    const words = line.replace(/^\s*- |(^|\s)#.*/g, "").match(/[^\s,]+/g) ?? [];
    return at({ file, line: index + 1 }, () => words.map(parseRecipient));
  });
  return [...new Set(recipients)];
}
function parseIdentity(text3, place2) {
  if (/^AGE-PLUGIN-/i.test(text3)) {
    throw new KeysetError(
      "This identity needs an age plugin, and plugins are not supported. Give one that age-keygen made.",
      place2
    );
  }
  const [prefix2, data] = bech32Parts(text3.toLowerCase());
  if (data.length !== 58 || !hasChecksum(prefix2, data))
    throw new KeysetError("The age identity is mistyped or cut short. Copy it again, whole.", place2);
  return text3.toUpperCase();
}
async function encrypt(text3, recipients) {
  const { Encrypter, armor } = await Promise.resolve().then(() => __toESM(require("./vendor/age.js"), 1));
  try {
    const encrypter = new Encrypter();
    for (const recipient of recipients) encrypter.addRecipient(recipient);
    return armor.encode(await encrypter.encrypt(text3));
  } catch {
    throw new KeysetError("A recipient is not a usable public key. Give the age1\u2026 line that age-keygen -y prints.", {
      file: "encrypt-to"
    });
  }
}
async function decrypt(bytes, identities, file) {
  const { Decrypter, armor } = await Promise.resolve().then(() => __toESM(require("./vendor/age.js"), 1));
  try {
    const decrypter = new Decrypter();
    for (const identity of identities) decrypter.addIdentity(identity);
    const isBinary = bytes.toString("latin1", 0, BINARY_START.length) === BINARY_START;
    const sealed = isBinary ? bytes : armor.decode(decodeText(bytes).replace(/\s*[\r\n]\s*/g, "\n"));
    return decodeText(Buffer.from(await decrypter.decrypt(sealed)));
  } catch (error) {
    if (error instanceof Error && error.message.startsWith("no identity matched")) return void 0;
    throw new KeysetError("The file is damaged, or is not an age file. Restore it from git's history.", { file });
  }
}
var ENCRYPTED_SUFFIX, IDENTITY_START, BECH32, BECH32_GENERATOR, RECIPIENTS, BINARY_START;
var init_age = __esm({
  "src/custody/age.ts"() {
    "use strict";
    init_error();
    init_text();
    ENCRYPTED_SUFFIX = ".private.age";
    IDENTITY_START = /AGE-(?:SECRET-KEY-(?:PQ-)?|PLUGIN-[A-Z0-9-]+-)1/i;
    BECH32 = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
    BECH32_GENERATOR = [996825010, 642813549, 513874426, 1027748829, 705979059];
    RECIPIENTS = /* @__PURE__ */ new Map([
      ["age", 58],
      ["age1pq", 1952],
      ["age1tag", 59],
      ["age1tagpq", 2005]
    ]);
    BINARY_START = "age-encryption.org/";
  }
});

// src/transport/exchange.ts
function isFailure(outcome) {
  return "failure" in outcome;
}
function isUnrecorded({ detail }) {
  return detail === UNRECORDED.detail;
}
function isUrl(address) {
  return address.startsWith("https://");
}
function describeServer({ name: name3, address }) {
  if (isUrl(address)) return `the resolver ${new URL(address).origin}`;
  return name3 === void 0 ? address : `${name3} (${address})`;
}
var UNRECORDED;
var init_exchange = __esm({
  "src/transport/exchange.ts"() {
    "use strict";
    UNRECORDED = { failure: "error", detail: "not in the recording" };
  }
});

// src/transport/addresses.ts
function parseAddress(text3) {
  if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(text3))
    return text3.split(".").every((part) => Number(part) < 256) ? text3 : void 0;
  const url = `http://[${text3}]`;
  return /^[0-9a-f:.]+$/i.test(text3) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : void 0;
}
function formatAddress(rdata) {
  return rdata.length === 4 ? rdata.join(".") : parseAddress(rdata.toString("hex").replace(/(.{4})(?!$)/g, "$1:")) ?? "::";
}
function parsePort(text3) {
  if (!/^\d+$/.test(text3) || Number(text3) < 1 || Number(text3) > 65535)
    throw new KeysetError("The port must be a number from 1 to 65535.");
  return Number(text3);
}
function parseResolver(text3) {
  if (isUrl(text3) && URL.canParse(text3)) return text3.replace(/\{\?dns\}$/, "");
  const bare = parseAddress(text3.replace(/^\[(.*)\]$/, "$1"));
  if (bare !== void 0) return bare;
  const [, host = "", port = ""] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text3) ?? [];
  const address = parseAddress(host);
  if (address !== void 0) return `${address}#${parsePort(port)}`;
  throw new KeysetError(
    `${text3.includes("/") ? "This" : quoted(text3)} is not a resolver. Give an IP address, address:port or an https:// URL.`
  );
}
var init_addresses = __esm({
  "src/transport/addresses.ts"() {
    "use strict";
    init_error();
    init_text();
    init_exchange();
  }
});

// src/crypto/gost-key.ts
function pkcs8(key2) {
  return der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), der(TAG.SEQUENCE, IDENTIFIER), der(TAG.OCTET_STRING, key2));
}
function wrapGostKey(secret) {
  return pkcs8(der(TAG.OCTET_STRING, Buffer.from(secret).reverse()));
}
function unwrapGostKey(stored) {
  const [, , key2] = derContents(derContents(stored)[0] ?? Buffer.alloc(0));
  if (key2 && pkcs8(key2).equals(stored)) {
    const inner = key2.subarray(2);
    if (key2.length === SIZE) return Buffer.from(key2).reverse();
    if (key2.equals(der(TAG.INTEGER, inner))) return inner;
    if (key2.equals(der(TAG.OCTET_STRING, inner)) && inner.length === SIZE) return Buffer.from(inner).reverse();
  }
  throw new KeysetError(
    `The ${GOST_FIELD} field is not a GOST R 34.10-2001 key on CryptoPro's curve A, which ECCGOST takes. Copy it again, whole.`
  );
}
var GOST_FIELD, SIZE, IDENTIFIER;
var init_gost_key = __esm({
  "src/crypto/gost-key.ts"() {
    "use strict";
    init_error();
    init_der();
    GOST_FIELD = "GostAsn1";
    SIZE = 32;
    IDENTIFIER = Buffer.from("06062a8503020213301206072a85030202230106072a850302021e01", "hex");
  }
});

// src/crypto/signer.ts
function field(fields, name3) {
  const value = fields.get(name3);
  if (!value) throw new KeysetError(`The private key has no ${name3} field. Copy the whole .private file.`);
  return value;
}
function rsaSigner(number, fields) {
  const parts = Object.entries(RSA_FIELDS).map(([short, name3]) => [
    short,
    field(fields, name3).toString("base64url")
  ]);
  const key2 = (0, import_node_crypto8.createPrivateKey)({ format: "jwk", key: { kty: "RSA", ...Object.fromEntries(parts) } });
  return {
    algorithm: number,
    publicKey: rsaPublicKey(field(fields, RSA_FIELDS.e), field(fields, RSA_FIELDS.n)),
    sign: (algorithm, data) => Promise.resolve((0, import_node_crypto8.sign)(algorithm.hash, data, key2))
  };
}
function importDsa(fields) {
  const identifier = dsaIdentifier({
    p: field(fields, DSA_FIELDS.p),
    q: field(fields, DSA_FIELDS.q),
    g: field(fields, DSA_FIELDS.g)
  });
  const secret = der(TAG.OCTET_STRING, derInteger(field(fields, DSA_FIELDS.x)));
  const key2 = (0, import_node_crypto8.createPrivateKey)({
    format: "der",
    type: "pkcs8",
    key: der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), identifier, secret)
  });
  const inner = (bytes, index) => derContents(bytes)[index] ?? Buffer.alloc(0);
  const bits = inner(inner((0, import_node_crypto8.createPublicKey)(key2).export({ format: "der", type: "spki" }), 0), 1);
  return { key: key2, y: trimZeros(inner(bits.subarray(1), 0)) };
}
function dsaSigner(number, fields) {
  const { key: key2, y } = importDsa(fields);
  const publicKey = dsaPublicKey({
    p: field(fields, DSA_FIELDS.p),
    q: field(fields, DSA_FIELDS.q),
    g: field(fields, DSA_FIELDS.g),
    y
  });
  return {
    algorithm: number,
    publicKey,
    // RFC 2536 §3: the signature starts with the key's size parameter.
    sign: (algorithm, data) => Promise.resolve(
      Buffer.concat([publicKey.subarray(0, 1), (0, import_node_crypto8.sign)(algorithm.hash, data, { key: key2, dsaEncoding: "ieee-p1363" })])
    )
  };
}
async function curveSigner(algorithm, curve, fields) {
  const curves = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
  const stored = field(fields, CURVE_FIELD);
  const secret = algorithm.family === "ecdsa" ? padZeros(stored, curve.size) : stored;
  if (secret.length !== curve.size) {
    throw new KeysetError(
      `The private key has ${stored.length} octets, and ${algorithmName(algorithm.number)} takes ${curve.size}. Copy it again, whole.`
    );
  }
  return {
    algorithm: algorithm.number,
    publicKey: Buffer.from(curves.publicKeyOf(curve.name, secret)),
    async sign(_, data) {
      const signed = await onThread(() => ["sign", curve.name, secret.toString("latin1"), data.toString("latin1")]);
      return typeof signed === "string" ? Buffer.from(signed, "latin1") : Buffer.from(curves.sign(curve.name, secret, data));
    }
  };
}
function gostSigner(number, fields) {
  const gost = loadGost();
  const bare = fields.has(GOST_FIELD) ? void 0 : fields.get(CURVE_FIELD);
  const secret = padZeros(bare ?? unwrapGostKey(field(fields, GOST_FIELD)), 32);
  return {
    algorithm: number,
    publicKey: gost.publicKeyOf(secret),
    sign: (_, data) => Promise.resolve(gost.sign(secret, data))
  };
}
async function signerFromFields(number, fields) {
  const algorithm = algorithmOf(number);
  if (!algorithm)
    throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
  try {
    if (algorithm.family === "rsa") return rsaSigner(number, fields);
    if (algorithm.family === "gost") return gostSigner(number, fields);
    return algorithm.family === "dsa" ? dsaSigner(number, fields) : await curveSigner(algorithm, algorithm.curve, fields);
  } catch (error) {
    throw error instanceof KeysetError ? error : new KeysetError(`The private key is not a valid ${algorithmName(number)} key. Copy it again, whole.`);
  }
}
function fieldsOfKey(key2) {
  const jwk = key2.export({ format: "jwk" });
  const part = (name3) => Buffer.from(jwk[name3], "base64url");
  if (jwk.kty === "RSA")
    return {
      algorithm: RSASHA256,
      fields: new Map(Object.entries(RSA_FIELDS).map(([short, name3]) => [name3, part(short)]))
    };
  const algorithm = ALGORITHMS.find((row2) => "curve" in row2 && row2.curve.name === jwk.crv);
  if (!algorithm) throw new KeysetError("The key is of a kind that DNSSEC does not use.");
  return { algorithm: algorithm.number, fields: /* @__PURE__ */ new Map([[CURVE_FIELD, part("d")]]) };
}
var import_node_crypto8, RSA_FIELDS, DSA_FIELDS, CURVE_FIELD;
var init_signer = __esm({
  "src/crypto/signer.ts"() {
    "use strict";
    import_node_crypto8 = require("node:crypto");
    init_error();
    init_types();
    init_algorithms();
    init_der();
    init_gost_key();
    init_load_gost();
    init_public_key();
    init_threads();
    RSA_FIELDS = {
      n: "Modulus",
      e: "PublicExponent",
      d: "PrivateExponent",
      p: "Prime1",
      q: "Prime2",
      dp: "Exponent1",
      dq: "Exponent2",
      qi: "Coefficient"
    };
    DSA_FIELDS = {
      p: "Prime(p)",
      q: "Subprime(q)",
      g: "Base(g)",
      x: "Private_value(x)",
      y: "Public_value(y)"
    };
    CURVE_FIELD = "PrivateKey";
  }
});

// src/custody/private-file.ts
function withoutComments(text3) {
  return text3.replace(/^[ \t]*[;#].*$/gm, "");
}
function fieldsOf2(text3, { file, line = 1 }) {
  const [lead = "", ...parts] = withoutComments(text3).split(FIELD_NAME);
  const fields = [];
  let before = lead;
  for (let index = 0; index < parts.length; index += 2) {
    line += before.split("\n").length - 1;
    const name3 = parts[index] ?? "";
    before = parts[index + 1] ?? "";
    fields.push({
      name: KNOWN_FIELDS.find((known) => known.toLowerCase() === name3.toLowerCase()) ?? name3,
      value: before.trim(),
      place: { file, line }
    });
  }
  return fields;
}
function decodeLabel(value) {
  const bytes = isBase64(value) ? Buffer.from(value, "base64") : void 0;
  const text3 = bytes?.toString().replace(/\0$/, "");
  return text3 !== void 0 && (bytes?.at(-1) === 0 || text3.startsWith("pkcs11:")) ? text3 : value;
}
function parsePrivateFile(text3, place2) {
  const fields = fieldsOf2(text3, place2);
  const named = (name3) => fields.find((field2) => field2.name === name3);
  if (!/^v1\.\d+$/i.test(named(FORMAT_FIELD)?.value ?? "")) {
    throw new KeysetError(
      `This is not a BIND private key, which starts with "${FORMAT_FIELD}: v1.3". Copy the whole .private file.`,
      place2
    );
  }
  const algorithm = Number(/^\d{1,3}\b/.exec(named("Algorithm")?.value ?? "")?.[0] ?? NaN);
  if (Number.isNaN(algorithm))
    throw new KeysetError("The private key has no Algorithm number. Copy the whole .private file.", place2);
  const timing = {};
  const numbers = /* @__PURE__ */ new Map();
  for (const field2 of fields) {
    const { name: name3, value } = field2;
    const event = eventNamed(name3);
    at(field2.place, () => {
      if (KNOWN_FIELDS.includes(name3) && named(name3)?.value !== value) {
        throw new KeysetError(`${name3} is given twice. Start each key with its ${FORMAT_FIELD} line.`);
      }
      if (event) timing[event] = parseTimestamp(value);
      else if (SECRET_FIELDS.includes(name3) || PUBLIC_FIELDS.includes(name3)) {
        if (value !== "") numbers.set(name3, fromBase64(value.replace(/\s/g, ""), `The ${name3} field`));
      }
    });
  }
  const label = named("Label");
  const signer = async () => {
    try {
      return await signerFromFields(algorithm, numbers);
    } catch (error) {
      throw error instanceof KeysetError ? new KeysetError(error.reason, place2) : error;
    }
  };
  return {
    place: place2,
    algorithm,
    timing,
    label: label && decodeLabel(label.value),
    signer: label || named("External") ? void 0 : signer,
    fields: () => numbers
  };
}
var FORMAT_FIELD, PUBLIC_FIELDS, SECRET_FIELDS, KNOWN_FIELDS, FIELD_NAME;
var init_private_file = __esm({
  "src/custody/private-file.ts"() {
    "use strict";
    init_error();
    init_text();
    init_time();
    init_signer();
    init_key_dates();
    FORMAT_FIELD = "Private-key-format";
    PUBLIC_FIELDS = [
      "Modulus",
      "PublicExponent",
      "Prime(p)",
      "Subprime(q)",
      "Base(g)",
      "Generator(g)",
      "Public_value(y)"
    ];
    SECRET_FIELDS = [
      CURVE_FIELD,
      "PrivateExponent",
      "Prime1",
      "Prime2",
      "Exponent1",
      "Exponent2",
      "Coefficient",
      "Private_value(x)",
      "GostAsn1",
      "Key"
    ];
    KNOWN_FIELDS = [
      FORMAT_FIELD,
      "Algorithm",
      "Engine",
      "Label",
      "External",
      ...PUBLIC_FIELDS,
      ...SECRET_FIELDS,
      ...EVENTS
    ];
    FIELD_NAME = new RegExp(
      `(${KNOWN_FIELDS.join("|").replace(/[()]/g, "\\$&")}|(?<!\\S)[A-Za-z][\\w()-]{0,20}(?=: ))[ \\t]?:`,
      "gi"
    );
  }
});

// src/custody/secret.ts
function unescape(text3) {
  return cleanText(text3).trim().replace(/^(["'])([^]*)\1$/, "$2").replace(/(\\r)?\\n|\r\n?/g, "\n");
}
function unwrap(secret) {
  const text3 = unescape(secret);
  if (KEY_START.test(text3)) return text3;
  const blobs = withoutComments(text3).split(/(?<==)\s*(?=[^=\s])|\s(?=UHJpdmF0ZS1r|LS0tLS1CRUdJ|QUdFLVNFQ1JF|IyBjcmVhdGVk)/).map((blob) => blob.replace(/\s/g, "")).filter(Boolean);
  return blobs.every(isBase64) ? blobs.map((blob) => unescape(decodeText(Buffer.from(blob, "base64")))).join("\n") : text3;
}
function separate(secret) {
  const identities = [];
  const takeFrom = (whole) => whole.replace(KEYGEN_NOTES, "").split("\n").map(
    (content, index) => content.replace(COMMENT_OR_IDENTITY, (match, text3) => {
      if (text3 !== void 0) identities.push({ text: text3, line: index + 1 });
      return text3 === void 0 ? match : "";
    })
  ).join("\n");
  const plain2 = takeFrom(unescape(secret));
  return { rest: KEY_START.test(plain2) ? plain2 : takeFrom(unwrap(plain2)), identities };
}
function identitiesIn(secret, file) {
  return separate(secret ?? "").identities.map(({ text: text3, line }) => parseIdentity(text3, { file, line }));
}
function pemKey(kind, body, place2) {
  if (/ENCRYPTED/.test(kind + body.slice(0, 40))) {
    throw new KeysetError("The PEM key is encrypted. Store it without a passphrase: openssl pkey -in key.pem.", place2);
  }
  if (!/^(RSA |EC )?PRIVATE KEY$/.test(kind)) {
    throw new KeysetError("The PEM block is not a PKCS #8, RSA or EC private key. Give the private key itself.", place2);
  }
  try {
    const lines2 = body.replace(/\s/g, "").replace(/.{1,64}/g, "$&\n");
    return fieldsOfKey((0, import_node_crypto9.createPrivateKey)(`-----BEGIN ${kind}-----
${lines2}-----END ${kind}-----
`));
  } catch {
    throw new KeysetError(
      "The PEM key is damaged, or is not RSA, P-256, P-384, Ed25519 or Ed448. Copy it again, whole.",
      place2
    );
  }
}
function parsePem(text3, place2) {
  const [, kind, body = "", rest = ""] = PEM.exec(text3) ?? [];
  if (kind === void 0) throw new KeysetError("The PEM key has no END line. Copy it again, whole.", place2);
  if (withoutComments(rest).trim() !== "")
    throw new KeysetError("Text that is not a key follows this PEM key. Remove it.", place2);
  if (kind === "EC PARAMETERS") return [];
  const signer = () => {
    const { algorithm, fields } = pemKey(kind, body, place2);
    return signerFromFields(algorithm, fields);
  };
  return [
    { place: place2, algorithm: 0, timing: {}, label: void 0, signer, fields: () => pemKey(kind, body, place2).fields }
  ];
}
function parseSecret(secret, file) {
  const hasIdentity = identitiesIn(secret, file).length > 0;
  const text3 = withoutComments(separate(secret).rest);
  const blocks = (KEY_START.test(text3) ? text3.replace(
    /^\S+(?: \d+)? IN DNSKEY .*|^(?:Bag|Key) Attributes.*(?:\n[ \t]+\w.*)*/gm,
    (extra) => extra.replace(/./g, "")
  ) : text3).split(KEY_START);
  const keys = [];
  let line = 1;
  for (const block of blocks) {
    const place2 = { file, line };
    if (block.search(KEY_START) === 0)
      keys.push(...block.startsWith("-") ? parsePem(block, place2) : [parsePrivateFile(block, place2)]);
    else if (block.trim() !== "") {
      const hint = /\bDNSKEY\b/.test(block) ? "It is a public key, which belongs in keys." : "Give the whole text of the .private file or PEM key, from its first line, and not its name.";
      throw new KeysetError(`This is not a private key. ${hint}`, place2);
    }
    line += block.split("\n").length - 1;
  }
  if (keys.length === 0 && !hasIdentity)
    throw new KeysetError(
      "It holds no private key. Give the contents of a .private file, a PEM key or an age identity.",
      { file }
    );
  return keys;
}
function secretPieces(secret) {
  const { rest, identities } = separate(secret);
  const pieces = identities.flatMap(({ text: text3 }) => WHOLE_IDENTITY.test(text3) ? text3 : []);
  for (const whole of /* @__PURE__ */ new Set([unescape(secret), unwrap(secret), rest])) {
    const text3 = whole.replace(KEYGEN_NOTES, "");
    const fields = fieldsOf2(text3.replace(/-----BEGIN [^]*?-----END [A-Z ]+-----/g, ""), { file: "" });
    const open = fields.filter(({ name: name3 }) => PUBLIC_FIELDS.includes(name3)).map(({ value }) => value);
    pieces.push(
      ...(text3.match(/[A-Za-z0-9+/]{16,}=*/g) ?? []).filter((run2) => !open.some((value) => value.includes(run2)))
    );
    for (const { name: name3, value } of fields) {
      if (SECRET_FIELDS.includes(name3) && value.length > 8) pieces.push(value.replace(/\s/g, ""));
      if (name3 === "Label") pieces.push(...pinsIn(decodeLabel(value)));
    }
  }
  return [...new Set(pieces)];
}
function findSecret(lines2) {
  const field2 = new RegExp(
    `(?:^|[\\s"']|\\\\n)(?:${SECRET_FIELDS.filter((name3) => name3 !== "Key").join("|").replace(/[()]/g, "\\$&")}): ?[A-Za-z0-9+/]{24}`
  );
  let line = 0;
  let previous = "";
  let inBindKey = false;
  for (const text3 of lines2) {
    line++;
    inBindKey ||= text3.includes(FORMAT_FIELD);
    const label = /Label: ?(\S+)/.exec(text3)?.[1];
    if (/(pkcs11:|token=|object=).*pin-value=[^$<{%\s"'`;&]/.test(label && inBindKey ? decodeLabel(label) : text3))
      return { line, what: "a PIN" };
    if (PIN_SETTING.test(text3)) return { line, what: "a PIN" };
    const pem = /-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\[rn])*(Proc-Type|[A-Za-z0-9+/]{40})/.test(
      `${previous.slice(-80)} ${text3}`
    );
    if (pem || field2.test(text3) || inBindKey && /^\s*Key: ?\S{16}/.test(text3)) return { line, what: "a private key" };
    const encoded = /(UHJpdmF0ZS1rZXktZm9ybWF0|LS0tLS1CRUdJTi)[A-Za-z0-9+/]{40,}/.exec(text3)?.[0];
    if (encoded && /^Private-key-format|PRIVATE KEY/.test(Buffer.from(encoded, "base64").toString()))
      return { line, what: "a private key in base64" };
    if (WHOLE_IDENTITY.test(text3)) return { line, what: "an age identity" };
    const wrapped = /(QUdFLVNFQ1JFVC1LRVkt|IyBjcmVhdGVkOi)[A-Za-z0-9+/]{40,}/.exec(text3)?.[0];
    if (wrapped && /^AGE-SECRET-KEY-|\n# public key/.test(Buffer.from(wrapped, "base64").toString()))
      return { line, what: "an age identity in base64" };
    previous = text3;
  }
  return void 0;
}
var import_node_crypto9, KEY_START, PEM, KEYGEN_NOTES, COMMENT_OR_IDENTITY, WHOLE_IDENTITY, PIN_SETTING;
var init_secret = __esm({
  "src/custody/secret.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
    init_error();
    init_text();
    init_signer();
    init_age();
    init_private_file();
    init_uri();
    KEY_START = new RegExp(`(?=${FORMAT_FIELD}[ \\t]?:|-----BEGIN )`, "i");
    PEM = /^-----BEGIN ([A-Z0-9 ]+)-----([^]*?)-----END \1-----([^]*)$/;
    KEYGEN_NOTES = /(?:# created: \S+ +)?(?:# p|\bP)ublic key: age1\w+/g;
    COMMENT_OR_IDENTITY = new RegExp(`^[ \\t]*[;#].*$|(${IDENTITY_START.source}[A-Z0-9]*)`, "gim");
    WHOLE_IDENTITY = /AGE-SECRET-KEY-(PQ-)?1[02-9AC-HJ-NP-Z]{58}/i;
    PIN_SETTING = /^\s*(export )?(PKCS11_PIN|pkcs11-pin)(=|: +)["']?\w[\w!@+./-]{3,}["']?\s*$/;
  }
});

// src/dns/observation.ts
function isStop(value) {
  return "code" in value;
}
function dataSetsOf({ soa, ns, probes = [] }) {
  return [.../* @__PURE__ */ new Set([soa, ns, ...probes.flatMap(({ sets }) => sets)])].flatMap(
    (set) => set?.records.length ? set : []
  );
}
function limitReached(message, status = "indeterminate") {
  return { status, code: "limit-reached", message };
}
var BOUNDS, USUAL_DS_TTL;
var init_observation = __esm({
  "src/dns/observation.ts"() {
    "use strict";
    init_time();
    BOUNDS = {
      /** Pairs of a signature and a key, for one RRset. */
      verifications: 32,
      /** Unbound refuses an RRset at this many failures (KeyTrap). */
      failures: 8,
      nsec3Iterations: 500,
      referrals: 24,
      nameServers: 32,
      addresses: 64,
      /** Name servers without glue whose own zones' servers have no glue, and so on. */
      lookupDepth: 4,
      queriesPerLookup: 100
    };
    USUAL_DS_TTL = DAY;
  }
});

// src/dns/validation/verifier.ts
async function verifySet(rrset, convert, keysFor) {
  const records = rrset.records.filter(isWellFormed).map(convert);
  const keys = keysFor(records);
  const signatures = [];
  let tries = 0;
  let failures = 0;
  let limit;
  for (const rrsig of rrset.records.length > 0 ? rrset.rrsigs : []) {
    const candidates = candidateKeys(rrsig, keys);
    const subject = () => `The ${typeName(rrsig.typeCovered)} set of ${rrsig.owner}`;
    tries += candidates.length;
    if (tries > BOUNDS.verifications) {
      limit = limitReached(`${subject()} needs more than the limit of ${BOUNDS.verifications} verifications.`);
      break;
    }
    const signature = await verifyServed(rrsig, rrset.records, candidates);
    signatures.push(signature);
    failures += signature.key ? candidates.indexOf(signature.key) : candidates.length;
    if (failures >= BOUNDS.failures) {
      limit = limitReached(
        `${subject()} reached the limit of ${BOUNDS.failures} failed verifications, at which resolvers give up.`,
        "bogus"
      );
      break;
    }
  }
  const ttls = [
    ...rrset.records.map(({ ttl }) => ttl),
    ...signatures.flatMap(({ key: key2, rrsig }) => key2 ? rrsig.originalTtl : [])
  ];
  return { records, signatures, ttl: Math.max(0, ...ttls), limit };
}
function sameInOrder(a, b) {
  return a.length === b.length && a.every((one, index) => one.owner === b[index]?.owner && one.type === b[index].type && sameRdata(one, b[index]));
}
function canVouch(key2) {
  return validates(key2.algorithm) && !isRevoked(key2);
}
function leadingKeys(dsSet, { signers }) {
  const usable = usableDs(dsSet);
  return signers.filter((key2) => canVouch(key2) && usable.some((ds2) => dsMatches(ds2, key2)));
}
function vouchersOf(set, now) {
  return signersAt(set.signatures, now).filter(canVouch);
}
function stopsBind({ result, rrsig }, now) {
  const fails = result === "invalid" || result === "valid" && timeliness(rrsig, now) !== "valid";
  return fails && validates(rrsig.algorithm) && rrsig.typeCovered !== TYPE.DNSKEY;
}
function whyUnsigned({ signatures }, now) {
  const signature = signatures.find(({ key: key2 }) => key2) ?? signatures[0];
  if (!signature) return "it has no signature";
  return `the signature by key ${signature.rrsig.keyTag} ${whyNotValid(signature, now) ?? "is by a key that resolvers do not use"}`;
}
var Verifier;
var init_verifier = __esm({
  "src/dns/validation/verifier.ts"() {
    "use strict";
    init_algorithms();
    init_digests();
    init_verify();
    init_dnskey();
    init_message();
    init_types();
    init_observation();
    Verifier = class {
      known = [];
      /** One owner and type must always come with the same `convert` and keys. */
      verify(rrset, convert, keysFor) {
        const records = canonicalOrder(rrset.records);
        const rrsigs = canonicalOrder(rrset.rrsigs);
        const same = this.known.find((other) => sameInOrder(other.records, records) && sameInOrder(other.rrsigs, rrsigs));
        if (same) return same.set;
        const set = verifySet({ records, rrsigs }, convert, keysFor);
        this.known.push({ records, rrsigs, set });
        return set;
      }
    };
  }
});

// src/dns/answers.ts
function isRefusal(value) {
  return "kind" in value;
}
function lame(detail) {
  return { kind: "lame", detail };
}
function recordsAt(section, owner, type) {
  return section.filter((record) => record.type === type && record.owner === owner && isWellFormed(record));
}
function messageOf(outcome) {
  if (isFailure(outcome)) return { kind: outcome.failure, detail: outcome.detail };
  const { rcode } = outcome.message;
  return rcode === RCODE.NOERROR || rcode === RCODE.NXDOMAIN ? outcome.message : lame(`it answers ${rcodeName(rcode)}`);
}
function isReferral({ answer: answer2, authority, rcode }) {
  const has = (type) => authority.some((record) => record.type === type);
  return rcode === RCODE.NOERROR && answer2.length === 0 && has(TYPE.NS) && !has(TYPE.SOA);
}
function answerOf(outcome, recursive) {
  const message = messageOf(outcome);
  if (isRefusal(message) || message.authoritative || recursive && !isReferral(message)) return message;
  return lame(recursive ? "it does not resolve names" : "it is not authoritative");
}
function delegationIn(message, section, name3, bailiwick) {
  const hosts = [...new Set(recordsAt(section, name3, TYPE.NS).map(({ rdata }) => readName(rdata, 0)[0]))].sort(
    compareText
  );
  if (hosts.length === 0) return void 0;
  const glue = message.additional.filter((record) => (record.type === TYPE.A || record.type === TYPE.AAAA) && isWellFormed(record)).filter(({ owner }) => hosts.includes(owner) && isWithin(owner, bailiwick)).map(({ owner, rdata }) => ({ name: owner, address: formatAddress(rdata) }));
  return { hosts, glue };
}
function stepOf(outcome, name3, zone2, recursive) {
  const referral = messageOf(outcome);
  const referred = !isRefusal(referral) && !recursive && isReferral(referral) && delegationIn(referral, referral.authority, name3, zone2);
  if (referred) return { delegation: referred, message: referral };
  const message = answerOf(outcome, recursive);
  return isRefusal(message) ? message : { delegation: delegationIn(message, message.answer, name3, zone2), message };
}
var init_answers = __esm({
  "src/dns/answers.ts"() {
    "use strict";
    init_lists();
    init_message();
    init_name();
    init_types();
    init_addresses();
    init_exchange();
  }
});

// src/dns/walk/servers.ts
function isIpv6({ address }) {
  return address.includes(":") && !isUrl(address);
}
function inOrder2(servers) {
  const sorted = servers.toSorted(
    (a, b) => Number(isIpv6(a)) - Number(isIpv6(b)) || compareText(a.name ?? "", b.name ?? "") || compareText(a.address, b.address)
  );
  return uniqueBy(sorted, ({ address }) => address);
}
function askInTurn(zone2, servers, ask, isGood = () => true) {
  return new Promise((resolve16, reject) => {
    const results = /* @__PURE__ */ new Map();
    let started = 0;
    let done = false;
    let timer;
    const giveUp = () => {
      const all2 = servers.map((server) => ({ server, result: results.get(server) }));
      resolve16({
        result: all2.find(({ result }) => !isRefusal(result))?.result,
        troubles: all2.flatMap(({ server, result }) => isRefusal(result) ? [{ ...result, zone: zone2, server }] : [])
      });
    };
    const next = () => {
      clearTimeout(timer);
      if (done) return;
      if (results.size === servers.length) giveUp();
      const server = servers[started++];
      if (!server) return;
      timer = setTimeout(next, Math.min(STAGGER_MS, ALL_STARTED_MS / servers.length));
      ask(server).then((result) => {
        results.set(server, result);
        if (!isRefusal(result) && isGood(result)) {
          done = true;
          resolve16({ result, troubles: [] });
        }
        next();
      }, reject);
    };
    next();
  });
}
function describeTrouble({ server, detail }) {
  return `${server.address === "" ? server.name ?? "" : describeServer(server)}: ${detail}`;
}
function partlyAnswered(stop) {
  const remedy = "The servers answer other questions. Check their logs, and any firewall or load balancer that drops some types, large replies or TCP.";
  return stop.code === "unreachable" ? { ...stop, remedy } : stop;
}
function unreachable(zone2, troubles) {
  const telling = troubles.filter(({ kind }) => kind !== "no-route");
  const details = listed((telling.length > 0 ? telling : troubles).map(describeTrouble), 3);
  return {
    status: "indeterminate",
    code: "unreachable",
    message: `No server of ${zone2} gave a usable answer (${details}).`
  };
}
var STAGGER_MS, ALL_STARTED_MS;
var init_servers = __esm({
  "src/dns/walk/servers.ts"() {
    "use strict";
    init_lists();
    init_exchange();
    init_answers();
    STAGGER_MS = 300;
    ALL_STARTED_MS = 6e3;
  }
});

// src/base/problems.ts
async function isolate(problems, zones, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    problems.push({ error, zones: [...zones] });
  }
}
var init_problems = __esm({
  "src/base/problems.ts"() {
    "use strict";
    init_error();
  }
});

// src/repo/find-files.ts
function* walk(tree, folder, depth) {
  for (const [name3, listed2] of [...tree.list(folder)].sort(([a], [b]) => compareText(a, b))) {
    if (name3 === ".git" || name3 === "node_modules" || isTemporary(name3)) continue;
    const kind = depth > 1 && depth < Infinity ? tree.kind((0, import_node_path15.join)(folder, name3)) ?? listed2 : listed2;
    yield [(0, import_node_path15.join)(folder, name3), kind];
    if (kind === "folder" && depth > 1) yield* walk(tree, (0, import_node_path15.join)(folder, name3), depth - 1);
  }
}
function inFolder(tree, folder, { depth, isWanted }) {
  return [...walk(tree, folder, depth)].filter(([path, kind]) => kind === "file" && isWanted(path)).map(([path]) => path);
}
async function expandGlob(tree, pattern, choice) {
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require("./vendor/picomatch.js"), 1));
  const options = { noextglob: true, nonegate: true };
  const { base, glob } = picomatch.scan(pattern.replace(/\/$/, ""), options);
  const root = base || ".";
  if (glob === "" || tree.kind(root) !== "folder") return [];
  const matches = picomatch(glob.replace(/\+/g, "\\+"), options);
  const isWanted = /(^|\/)\*+$/.test(glob) ? choice.isWanted : (path) => !/\.(private|age|state|ds|jnl)$/.test(path);
  const start2 = (0, import_node_path15.join)(root, "_").length - 1;
  return [...walk(tree, root, glob.includes("**") ? Infinity : glob.split("/").length)].filter(([path]) => matches(path.slice(start2).replaceAll("\\", "/"))).flatMap(([path, kind]) => kind === "folder" ? inFolder(tree, path, choice) : isWanted(path) ? [path] : []);
}
async function findFiles(tree, pattern, choice) {
  const kind = tree.kind(pattern);
  if (kind === "file") return [{ path: (0, import_node_path15.join)(pattern), named: true }];
  const paths = kind === "folder" ? inFolder(tree, pattern, choice) : /[*?[{]/.test(pattern) ? await expandGlob(tree, pattern, choice) : [];
  return paths.map((path) => ({ path, named: false }));
}
var import_node_path15;
var init_find_files = __esm({
  "src/repo/find-files.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    init_lists();
    init_leftovers();
  }
});

// src/repo/section-store.ts
async function readSectionFile(tree, path, owners) {
  try {
    const file = readSections(openText(tree, path), (zone2) => owners.add(zone2));
    await checkEdwardsKeys(keysIn(file.sections));
    const [start2] = tree.read(path);
    const plain2 = start2?.[0] !== void 0 && start2[0] < 128 && !start2.includes(13) && !start2.includes(0);
    return plain2 ? file : { ...file, resaved: { file: path, line: 1 } };
  } finally {
    const named = zoneOfName(path);
    if (owners.size === 0 && named !== void 0) owners.add(named);
  }
}
function addSections({ zones }, file) {
  const stored = zones.get(file.zone) ?? { keys: [], signedSources: [], copies: [] };
  const other = stored[file.kind];
  if (other && (0, import_node_path16.resolve)(other.path) !== (0, import_node_path16.resolve)(file.path)) {
    throw new KeysetError(
      `This file and ${other.path} are both a ${file.kind} for ${file.zone} Keep only the newer one.`,
      file.sections[0].place
    );
  }
  const keys = stored.keys.map((key2) => key2.planned ? { ...key2, timing: key2.planned, states: void 0 } : key2);
  zones.set(file.zone, { ...stored, keys, [file.kind]: file });
}
function kindOfFile(tree, path) {
  try {
    return kindOfText(openText(tree, path));
  } catch (error) {
    if (error instanceof KeysetError) return void 0;
    throw error;
  }
}
function isRequest(tree, path) {
  const name3 = (0, import_node_path16.basename)(path);
  if (/\.(bak|orig|swp)$|~$|^\./.test(name3)) return false;
  return /\.ksr$|^ksr-.*\.$/i.test(name3) || kindOfFile(tree, path) === "request";
}
async function loadRequests(store, tree, patterns) {
  const found = /* @__PURE__ */ new Map();
  const earlier = store.problems.length;
  for (const pattern of patterns) {
    const zones = [];
    const problems = store.problems.length;
    await isolate(store.problems, [], async () => {
      const files = await findFiles(tree, pattern, { depth: 1, isWanted: (path) => isRequest(tree, path) });
      for (const { path } of files) {
        const owners = /* @__PURE__ */ new Set();
        await isolate(store.problems, owners, async () => {
          const file = await readSectionFile(tree, path, owners);
          if (file.kind === "response")
            throw new KeysetError("This is a response, where a request belongs. Give it as keys.", { file: path });
          addSections(store, { ...file, toAnswer: true });
          zones.push(file.zone);
        });
      }
    });
    if (store.problems.length === problems) found.set(pattern, zones);
  }
  const unasked = [...store.zones].flatMap(([zone2, { request: request2 }]) => request2 ? [] : zone2);
  for (const { zones } of store.problems.slice(earlier)) if (zones.length === 0) zones.push(...unasked);
  return found;
}
function unusedRequests(found, run2) {
  const known = new Set(run2);
  return [...found].flatMap(([pattern, zones]) => {
    if (zones.some((zone2) => known.has(zone2))) return [];
    const reason = zones[0] ? `has no request for a zone of this run, only for ${listed(zones)} Give the right request, or add its zone.` : "matches no key signing request. Check the path.";
    return new KeysetError(`${quoted(pattern)} ${reason}`, { file: "ksr" });
  });
}
var import_node_path16;
var init_section_store = __esm({
  "src/repo/section-store.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_error();
    init_lists();
    init_problems();
    init_text();
    init_sections();
    init_file_names();
    init_find_files();
    init_read();
    init_section_reader();
  }
});

// src/repo/folder-choice.ts
function isPortableFile(tree, path, prefix2) {
  const zone2 = zoneOfPortableName(path, prefix2);
  if (zone2 === void 0) return false;
  if (tree.kind(zonePath((0, import_node_path17.dirname)(path), DSSET_PREFIX, zone2, "portable")) === "file") return true;
  try {
    let isEmpty = true;
    for (const line of openText(tree, path).lines) {
      if (/\sDNSKEY\s/i.test(line) && line.split(/\s/, 1)[0]?.toLowerCase() === zone2) return true;
      isEmpty &&= line.trim() === "";
    }
    return isEmpty && prefix2 !== "";
  } catch (error) {
    if (error instanceof KeysetError) return false;
    throw error;
  }
}
function keyFilesIn(tree, prefix2) {
  return {
    depth: 1,
    isWanted: (path) => kindOfName(path, prefix2) !== void 0 || isStateFile(path) || isPortableFile(tree, path, prefix2)
  };
}
var import_node_path17;
var init_folder_choice = __esm({
  "src/repo/folder-choice.ts"() {
    "use strict";
    import_node_path17 = require("node:path");
    init_error();
    init_file_names();
    init_read();
  }
});

// src/repo/state-file.ts
function damaged(what, place2) {
  return new KeysetError(`${what} ${COPY_AGAIN}`, place2);
}
function recordOf2(fields, name3) {
  const state = fields.oneOf(`${name3}State`, STATES);
  const { place: place2 } = fields.get(`${name3}State`);
  const since = fields.time(`${name3}Change`);
  const record = { state, since: since ?? 0, place: place2 };
  if (since === void 0 && isMoving(record))
    throw damaged(`No ${name3}Change line says since when ${name3}State is ${state}.`, place2);
  return record;
}
function pastDates(fields, { leaving, DNSKEY, KRRSIG, ZRRSIG, DS }) {
  const earlier = ({ since }, planned) => Math.min(since, fields.time(planned) ?? since);
  const start2 = (record, planned) => {
    if (!record || record.state === "hidden" && !leaving) return void 0;
    return record.state === "rumoured" ? record.since : earlier(record, planned);
  };
  const end = (record, planned) => {
    if (record?.state === "unretentive") return record.since;
    return record?.state === "hidden" && leaving ? earlier(record, planned) : void 0;
  };
  const dates = {
    Created: fields.time("Generated"),
    Publish: start2(DNSKEY, "Published"),
    Activate: KRRSIG ? start2(KRRSIG, "Published") : start2(ZRRSIG, "Active"),
    Revoke: fields.time("Revoked"),
    Inactive: KRRSIG ? end(KRRSIG, "Removed") : end(ZRRSIG, "Retired"),
    Delete: end(DNSKEY, "Removed"),
    DSPublish: fields.time("DSPublish"),
    SyncPublish: start2(DS, "PublishCDS"),
    SyncDelete: end(DS, "Retired"),
    DSRemoved: fields.time("DSRemoved")
  };
  return Object.fromEntries(Object.entries(dates).filter(([, time2]) => time2 !== void 0));
}
function refuseOtherKey2(lines2, fields, key2, file) {
  const tag = /^;.* state of key (\d+),/.exec(lines2[0] ?? "")?.[1];
  if (tag !== void 0 && Number(tag) !== key2.keyTag && !isRevoked(key2))
    throw damaged(`This is the state of another key than ${key2.keyTag}.`, { file, line: 1 });
  const { value, place: place2 } = fields.get("Algorithm");
  if (Number(value) !== key2.algorithm) throw damaged(`Key ${key2.keyTag} has algorithm ${key2.algorithm}.`, place2);
}
function parseStateFile(lines2, file, key2) {
  const fields = new Fields(lines2, file);
  refuseOtherKey2(lines2, fields, key2, file);
  const isA = (role, usual) => fields.has(role) ? fields.oneOf(role, ["yes", "no"]) === "yes" : usual;
  const ksk = isA("KSK", isSep(key2));
  const zsk = isA("ZSK", !isSep(key2) || fields.has("ZRRSIGState"));
  const begun = RECORDS.some((name3) => fields.has(`${name3}State`) || fields.has(`${name3}Change`));
  if (!begun) return void 0;
  if (!ksk && !zsk) throw damaged("The key is neither a KSK nor a ZSK.", { file, line: 1 });
  const states = {
    DNSKEY: recordOf2(fields, "DNSKEY"),
    ...ksk && { KRRSIG: recordOf2(fields, "KRRSIG"), DS: recordOf2(fields, "DS") },
    ...zsk && { ZRRSIG: recordOf2(fields, "ZRRSIG") },
    leaving: fields.oneOf("GoalState", ["hidden", "omnipresent"]) === "hidden"
  };
  return { states, timing: pastDates(fields, states) };
}
function saysHidden(lines2, file) {
  return new Fields(lines2, file).oneOf("DNSKEYState", STATES) === "hidden";
}
var COPY_AGAIN, RECORDS, Fields;
var init_state_file = __esm({
  "src/repo/state-file.ts"() {
    "use strict";
    init_error();
    init_time();
    init_dnskey();
    init_key_states();
    COPY_AGAIN = "Copy the file again from named's key-directory.";
    RECORDS = ["DNSKEY", "KRRSIG", "ZRRSIG", "DS"];
    Fields = class {
      constructor(lines2, file) {
        this.file = file;
        lines2.forEach((text3, index) => {
          if (/^\s*(;|$)/.test(text3)) return;
          const [, name3, value] = /^\s*(\w+):\s*([^\s(;]+)/.exec(text3) ?? [];
          const place2 = { file, line: index + 1 };
          if (!name3 || !value) throw damaged('The line is not of the form "Name: value".', place2);
          this.all.set(name3.toLowerCase(), [...this.all.get(name3.toLowerCase()) ?? [], { value, place: place2 }]);
        });
      }
      file;
      all = /* @__PURE__ */ new Map();
      has(name3) {
        return this.all.has(name3.toLowerCase());
      }
      get(name3) {
        const [field2, again] = this.all.get(name3.toLowerCase()) ?? [];
        if (!field2) throw damaged(`The file has no ${name3} line.`, { file: this.file, line: 1 });
        if (again) throw damaged(`${name3} is given twice.`, again.place);
        return field2;
      }
      oneOf(name3, words) {
        const { value, place: place2 } = this.get(name3);
        const word = words.find((one) => one === value.toLowerCase());
        if (!word) throw damaged(`${name3} must be ${words.join(" or ")}.`, place2);
        return word;
      }
      time(name3) {
        if (!this.has(name3)) return void 0;
        const { value, place: place2 } = this.get(name3);
        if (!/^\d{14}$/.test(value)) throw damaged(`${name3} must be a date, as YYYYMMDDHHMMSS.`, place2);
        return at(place2, () => parseTimestamp(value));
      }
    };
  }
});

// src/repo/store.ts
function privatePath(keyFile) {
  return keyFile.replace(/\.key$/i, ".private");
}
function statePath(keyFile) {
  return keyFile.replace(/\.key$/i, ".state");
}
function readUnlocked(tree, file) {
  if (tree.isLocked?.(file)) return void 0;
  const bytes = Buffer.concat([...tree.read(file, LIMITS.smallFileBytes)]);
  return /^(\0GITCRYPT|\$ANSIBLE_VAULT|age-encryption|-----BEGIN (AGE|PGP))/.test(bytes.toString("latin1", 0, 20)) ? void 0 : bytes;
}
function withPrivateFile(tree, dnskey2, comments) {
  const keyFile = dnskey2.place?.file ?? "";
  const file = privatePath(keyFile);
  if (file === keyFile || tree.kind(file) !== "file") return { dnskey: dnskey2, timing: comments };
  const bytes = readUnlocked(tree, file);
  if (!bytes) return { dnskey: dnskey2, timing: comments, locked: true };
  const privateFile = parsePrivateFile(decodeText(bytes), { file, line: 1 });
  return {
    dnskey: dnskey2,
    timing: datesOfPair(comments, privateFile.timing),
    privateFile,
    otherDates: datesDiffer(comments, privateFile.timing) ? "the .key file's comments" : void 0
  };
}
function withEncryptedFile(tree, key2) {
  const keyFile = key2.dnskey.place?.file ?? "";
  const path = keyFile.replace(/\.key$/i, ENCRYPTED_SUFFIX);
  if (path === keyFile || tree.kind(path) !== "file") return key2;
  return { ...key2, encryptedFile: { path, read: () => Buffer.concat([...tree.read(path, LIMITS.smallFileBytes)]) } };
}
function stateLines(tree, file) {
  const bytes = readUnlocked(tree, file);
  if (bytes) return [...decodeLines([bytes], file)];
  throw new KeysetError(
    "The file is encrypted, or may not be read, and only it says what its key does. It holds no secret, so make it readable.",
    { file }
  );
}
function withStateFile(tree, key2) {
  const keyFile = key2.dnskey.place?.file ?? "";
  const file = statePath(keyFile);
  if (file === keyFile || tree.kind(file) !== "file") return key2;
  const read = parseStateFile(stateLines(tree, file), file, key2.dnskey);
  return read ? { ...key2, ...read, planned: key2.timing, otherDates: void 0 } : key2;
}
function refuseLoneState(tree, file, owners) {
  if (tree.kind(file.replace(/state$/, "key")) === "file") return;
  const zone2 = zoneOfName(file);
  if (zone2 !== void 0) owners.add(zone2);
  if (!saysHidden(stateLines(tree, file), file))
    throw new KeysetError(`The key is in use by this state, and its .key file is missing. ${COPY_AGAIN}`, { file });
}
function isRawZone(tree, path) {
  const [first] = tree.read(path);
  return binaryFault(first) === RAW_ZONE;
}
async function readFile(tree, { path, named }, options, owners) {
  if (path.endsWith(".age"))
    throw new KeysetError("This is an encrypted file, where public keys belong. Give the .key file.", { file: path });
  const byName = kindOfName(path, options.prefix);
  const suggested = options.alone && options.zone !== void 0 ? options.zone : zoneOfName(path, options.prefix);
  if (suggested !== void 0 && byName !== void 0) owners.add(suggested);
  const zones = readKeys(openText(tree, path), {
    // "zone.db" suggests nothing, but among other files "db.example.com" says more than the zone that was asked for.
    zone: suggested !== void 0 && /\..+\./.test(suggested) ? suggested : options.zone ?? suggested,
    include: includeFrom(tree, options.workspace),
    onZone: (zone2) => owners.add(zone2)
  });
  const lost = zones.length === 0 && (byName !== "zone" || isNamedSigned(path)) && ![...openText(tree, path).lines].some((line) => /^[^;]*\sKEY\s/i.test(line));
  if (zones.length === 0 && (named || lost))
    throw new KeysetError("The file has no DNSKEY record. Give a K*.key file, a keyset or a zone file with its keys.", {
      file: path
    });
  await checkEdwardsKeys(zones.flatMap(({ keys }) => keys));
  return zones.map((records) => ({
    ...withContent(records, tree, path, includeFrom(tree, options.workspace)),
    path,
    kind: records.wholeZone ? "zone" : records.rrsigs.length > 0 || byName === "keyset" ? "keyset" : "key",
    stored: records.keys.map(
      (dnskey2) => options.undated ? { dnskey: dnskey2, timing: {} } : withStateFile(tree, withEncryptedFile(tree, withPrivateFile(tree, dnskey2, records.dates.get(dnskey2) ?? {})))
    )
  }));
}
function holdsSections(tree, path, prefix2) {
  const kind = kindOfName(path, prefix2);
  return kind === "sections" || kind !== "key" && !path.endsWith(".age") && kindOfFile(tree, path) !== void 0;
}
function bareKeys({ zone: zone2, path, sections }) {
  const keys = keysIn(sections);
  const stored = keys.map((dnskey2) => ({ dnskey: dnskey2, timing: {} }));
  return { zone: zone2, path, keys, stored, kind: "key", rrsigs: [], dates: /* @__PURE__ */ new Map(), wholeZone: false };
}
function mergeKeys(keys) {
  const merged = [];
  for (const key2 of keys) {
    const index = merged.findIndex((other) => sameKey(other.dnskey, key2.dnskey));
    const twin = merged[index];
    if (!twin) merged.push(key2);
    else if (isRevoked(twin.dnskey) !== isRevoked(key2.dnskey)) merged[index] = isRevoked(key2.dnskey) ? key2 : twin;
    else if (!twin.states !== !key2.states) merged[index] = key2.states ? key2 : twin;
    else if (!hasDates(twin.timing) && (hasDates(key2.timing) || key2.privateFile || key2.encryptedFile))
      merged[index] = key2;
    else if (datesDiffer(twin.timing, key2.timing)) {
      const other = twin.dnskey.place ? formatPlace(twin.dnskey.place) : "another file";
      throw new KeysetError(
        `Key ${key2.dnskey.keyTag} is also in ${other}, with other dates. Keep one of the two.`,
        key2.dnskey.place
      );
    }
  }
  if (merged.length > LIMITS.keysPerZone)
    throw new KeysetError(
      `The zone has more keys than the limit of ${LIMITS.keysPerZone}.`,
      merged.at(-1)?.dnskey.place
    );
  return merged;
}
function chooseSources(files) {
  const inputs = files.filter(({ kind, rrsigs }) => kind !== "keyset" && rrsigs.length === 0);
  const keysets = files.filter(({ kind }) => kind === "keyset");
  const signedZones = files.filter(({ kind, rrsigs }) => kind === "zone" && rrsigs.length > 0);
  const sources = [inputs, signedZones, keysets].find(({ length }) => length > 0) ?? [];
  const [first] = sources;
  const rival = sources === inputs ? void 0 : sources.find(({ keys }) => !sameRecords(keys, first?.keys ?? []));
  if (rival)
    throw new KeysetError(
      `This file and ${first?.path ?? ""} hold different key sets for ${rival.zone} Give only one of them.`,
      rival.keys[0]?.place
    );
  return {
    keys: mergeKeys(sources.flatMap(({ stored }) => stored)),
    signedSources: sources.filter(({ rrsigs }) => rrsigs.length > 0),
    copies: [keysets, signedZones].filter((group) => group !== sources).flat(),
    zoneFiles: files.filter((file) => file.signedZone === true || signedZones.includes(file))
  };
}
async function loadKeyStore(tree, patterns, options) {
  const store = { zones: /* @__PURE__ */ new Map(), problems: [], unmatched: [] };
  const found = /* @__PURE__ */ new Map();
  const choice = keyFilesIn(tree, options.prefix);
  for (const pattern of patterns)
    await isolate(store.problems, [], async () => found.set(pattern, await findFiles(tree, pattern, choice)));
  const all2 = uniqueBy([...found.values()].flat(), ({ path }) => (0, import_node_path18.resolve)(path));
  store.paths = new Set(all2.map(({ path }) => path));
  tree.prefetch?.(all2.flatMap(({ path }) => [path, privatePath(path), statePath(path)]));
  const byZone2 = /* @__PURE__ */ new Map();
  const keyless = /* @__PURE__ */ new Set();
  const sectionFiles = [];
  for (const file of all2) {
    const owners = /* @__PURE__ */ new Set();
    await isolate(store.problems, owners, async () => {
      if (isStateFile(file.path)) {
        keyless.add(file.path);
        if (!options.undated) refuseLoneState(tree, file.path, owners);
        return;
      }
      if (!file.named && kindOfName(file.path, options.prefix) !== "key" && isRawZone(tree, file.path)) {
        (store.raw ??= []).push(file.path);
        keyless.add(file.path);
        return;
      }
      if (holdsSections(tree, file.path, options.prefix)) {
        const one = await readSectionFile(tree, file.path, owners);
        if (options.undated) cached(byZone2, one.zone, () => []).push(bareKeys(one));
        else sectionFiles.push(one);
        return;
      }
      const read = await readFile(tree, file, { ...options, alone: all2.length === 1 && file.named }, owners);
      for (const one of read) cached(byZone2, one.zone, () => []).push(one);
      for (const { zone: zone2, unnamed } of read) if (unnamed) (store.unnamed ??= []).push({ ...file, zone: zone2, unnamed });
      if (read.length === 0) keyless.add(file.path);
    });
  }
  for (const [zone2, files] of byZone2)
    await isolate(store.problems, [zone2], () => store.zones.set(zone2, chooseSources(files)));
  for (const file of sectionFiles) await isolate(store.problems, [file.zone], () => addSections(store, file));
  store.unmatched = [...found].filter(([, files]) => files.every(({ path }) => keyless.has(path))).filter(
    ([pattern]) => !isStateFile(pattern) || !all2.some(({ path }) => path !== (0, import_node_path18.join)(pattern) && statePath(path) === (0, import_node_path18.join)(pattern))
  ).map(([pattern]) => pattern);
  return store;
}
function unmatchedError(pattern) {
  return new KeysetError(
    `${quoted(pattern)} matches no file with a DNSKEY record. Check the path. A folder gives its K*.key, keyset-* and zone files, requests and responses; add /** for its subfolders.`,
    { file: "keys" }
  );
}
var import_node_path18;
var init_store = __esm({
  "src/repo/store.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_error();
    init_limits();
    init_lists();
    init_problems();
    init_text();
    init_age();
    init_private_file();
    init_dnskey();
    init_formats();
    init_key_dates();
    init_sections();
    init_types();
    init_file_names();
    init_find_files();
    init_folder_choice();
    init_read();
    init_section_store();
    init_state_file();
  }
});

// src/system/git.ts
function checkoutAround(folder) {
  if ((0, import_node_fs13.existsSync)((0, import_node_path19.join)(folder, ".git"))) return folder;
  return (0, import_node_path19.dirname)(folder) === folder ? void 0 : checkoutAround((0, import_node_path19.dirname)(folder));
}
function isUnderGit(folder) {
  return checkoutAround(folder) !== void 0;
}
function trustFlags(folder) {
  const top = checkoutAround(realPath((0, import_node_path19.resolve)(folder)));
  const workspace = process.env.GITHUB_WORKSPACE;
  if (top === void 0 || !workspace || !isInside(top, realPath((0, import_node_path19.resolve)(workspace)))) return [];
  return ["-c", `safe.directory=${top}`, `--git-dir=${(0, import_node_path19.join)(top, ".git")}`, `--work-tree=${top}`];
}
function runGit(folder, args, input2) {
  return runProgram("git", [...trustFlags(folder), ...args], { cwd: folder, input: input2, environment: GIT_ENVIRONMENT });
}
function nearestFolder(path) {
  let folder = (0, import_node_path19.resolve)(path);
  while (!(0, import_node_fs13.existsSync)(folder) || !(0, import_node_fs13.statSync)(folder).isDirectory()) folder = (0, import_node_path19.dirname)(folder);
  return realPath(folder);
}
function ignoredByGit(paths) {
  const folder = nearestFolder((0, import_node_path19.dirname)(paths[0] ?? "."));
  const { status, stdout } = runGit(folder, ["check-ignore", "--stdin", "-z"], paths.join("\0"));
  return status === 0 || status === 1 ? stdout.toString().split("\0").filter(Boolean) : void 0;
}
var import_node_fs13, import_node_path19, GIT_ENVIRONMENT;
var init_git = __esm({
  "src/system/git.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path19 = require("node:path");
    init_processes();
    init_tree();
    GIT_ENVIRONMENT = /^(GIT_(CONFIG|SSH|SSL|EXEC|CEILING)\w*|XDG_CONFIG_HOME|SSH_AUTH_SOCK|RUNNER_TEMP|(HTTPS?|ALL|NO)_PROXY)$/i;
  }
});

// src/repo/repository.ts
var import_node_fs14, import_node_path20, LINK_MODE, BASE, FETCH, WHOLE_DIFF, DIFF, DEEPER, OBJECTS_AT_ONCE, Repository;
var init_repository = __esm({
  "src/repo/repository.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    import_node_path20 = require("node:path");
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_files();
    init_git();
    init_tree();
    LINK_MODE = "120000";
    BASE = { file: "base" };
    FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];
    WHOLE_DIFF = ["diff", "--no-renames", "--no-ext-diff", "--no-textconv", "--ignore-submodules"];
    DIFF = [...WHOLE_DIFF, "--diff-filter=d"];
    DEEPER = ["--deepen=32", "--deepen=512", "--unshallow"];
    OBJECTS_AT_ONCE = 64;
    Repository = class _Repository {
      constructor(top) {
        this.top = top;
      }
      top;
      gap;
      /** The repository that `path` lies in, or would lie in if it existed. Undefined also if git fails. */
      static around(path) {
        const top = new _Repository(nearestFolder(path)).text("rev-parse", "--show-toplevel");
        return top ? new _Repository(realPath(top)) : void 0;
      }
      /** Undefined only where there is no `.git`. */
      static open(path) {
        const repository = _Repository.around(path);
        const top = checkoutAround(nearestFolder(path));
        if (repository || top === void 0) return repository;
        const remedy = runGit(top, ["rev-parse", "--git-dir"]).stderr.includes("safe.directory") ? "Another user owns it. Run as that user, or add the folder to git's safe.directory" : "See that git status works there";
        throw new KeysetError(
          `git does not open the repository in ${quoted(top)}, so the change was not checked. ${remedy}.`,
          BASE
        );
      }
      run(args, input2) {
        const { status, stdout } = runGit(this.top, args, input2);
        return status === 0 ? stdout : void 0;
      }
      must(args) {
        const output = this.run(args);
        if (!output) throw new KeysetError(`git ${args[0] ?? ""} failed. Check that the checkout is whole.`, BASE);
        return output.toString();
      }
      /** Undefined if git fails. */
      text(...args) {
        return this.run(args)?.toString().replace(/\n$/, "");
      }
      commit(revision) {
        return this.text("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);
      }
      /** A shallow checkout hides HEAD^1, but the commit itself still names its parents. */
      parentsOfHead() {
        const header = this.text("cat-file", "commit", "HEAD")?.split("\n\n")[0] ?? "";
        return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map(([, id = ""]) => id);
      }
      isShallow() {
        return this.text("rev-parse", "--is-shallow-repository") === "true";
      }
      fetch(revision) {
        const depth = this.isShallow() ? ["--depth=1"] : [];
        return this.run([...FETCH, ...depth, "--", "origin", revision]) && this.commit("FETCH_HEAD");
      }
      /** Undefined while the history that is cut off could hold a later one. */
      knownMergeBase(commit) {
        const found = this.text("merge-base", commit, "HEAD");
        if (!this.isShallow()) return found ?? commit;
        if (found === void 0 || found === commit) return found;
        return this.text("rev-list", "--max-parents=0", commit, "HEAD", `^${found}`) === "" ? found : void 0;
      }
      /** Where HEAD left the history of `commit`. Fetches what that takes, with `head` as origin's name for HEAD. */
      mergeBase(commit, head) {
        let found = this.parentsOfHead().includes(commit) ? commit : this.knownMergeBase(commit);
        for (const depth of DEEPER) {
          if (found !== void 0 || !this.run([...FETCH, depth, "--", "origin", commit, head])) break;
          found = this.knownMergeBase(commit);
        }
        return found;
      }
      /** Gives a function from git's name of a file to its path from the working folder. */
      fromHere() {
        const here = realPath((0, import_node_path20.resolve)());
        return (name3) => (0, import_node_path20.relative)(here, (0, import_node_path20.join)(this.top, name3));
      }
      namesIn(diff, commit) {
        return this.must([...diff, "--name-only", "-z", commit, "--"]).split("\0").filter(Boolean).map(this.fromHere());
      }
      /** The tracked files that were added or edited since `commit`, as paths from the working folder. */
      changedSince(commit) {
        return this.namesIn(DIFF, commit);
      }
      deletedSince(commit) {
        return this.namesIn([...WHOLE_DIFF, "--diff-filter=D"], commit);
      }
      /** The files that HEAD adds or edits since `commit` and the working tree lacks, as a sparse checkout does. */
      *changedOffDisk(commit) {
        const raw = this.must([...DIFF, "--raw", "--no-abbrev", "-z", commit, "HEAD", "--"]);
        const pathOf = this.fromHere();
        const files = [...raw.matchAll(/:\d+ (\d+) \w+ (\w+) \w+\0([^\0]+)\0/g)].map(([, mode = "", id = "", name3 = ""]) => ({ mode, id, path: pathOf(name3) })).filter(({ mode, path }) => mode.startsWith("100") && !(0, import_node_fs14.existsSync)(path));
        if (files.length > 1) this.run([...DIFF, "--shortstat", commit, "HEAD", "--"]);
        while (files.length > 0) {
          const batch = files.splice(0, OBJECTS_AT_ONCE);
          const contents = this.readObjects(batch.map(({ id }) => id));
          for (const [index, { path }] of batch.entries()) yield [path, contents[index] ?? this.failOnGap()];
        }
      }
      /** The tracked files that a sparse checkout leaves out, as real paths. */
      leftOut() {
        if (this.text("config", "--bool", "core.sparseCheckout") !== "true") return /* @__PURE__ */ new Set();
        const skipped = this.must(["ls-files", "-t", "-z"]).split("\0").filter((entry) => entry.startsWith("S "));
        return new Set(skipped.map((entry) => (0, import_node_path20.join)(this.top, entry.slice(2))).filter((path) => !(0, import_node_fs14.existsSync)(path)));
      }
      failOnGap() {
        this.gap = new KeysetError(
          "The content of a file is not in the checkout, and cannot be fetched from origin, so the change was not checked. Keep the credentials of the checkout, or check out without sparse-checkout and filter.",
          BASE
        );
        throw this.gap;
      }
      /** A reader of a tree may take any error for a fault of one file. Content that could not be had is more than that. */
      refuseGaps() {
        if (this.gap) throw this.gap;
      }
      /** Undefined for a link that leads to no file. */
      readObjects(names2) {
        const input2 = names2.map((name3) => `${name3}
`).join("");
        const output = this.run(["cat-file", "--batch", "--follow-symlinks"], input2) ?? this.failOnGap();
        let offset = 0;
        return names2.map(() => {
          const start2 = output.indexOf("\n", offset) + 1;
          const [, kind, size] = /(\w+) (\d+)\n$/.exec(output.toString("latin1", offset, start2)) ?? this.failOnGap();
          offset = start2 + Number(size) + 1;
          return kind === "blob" ? output.subarray(start2, offset - 1) : void 0;
        });
      }
      /** The files of a commit, under the paths that they have in the working tree. */
      treeAt(commit) {
        const folders = /* @__PURE__ */ new Map([[".", /* @__PURE__ */ new Map()]]);
        const objects = /* @__PURE__ */ new Map();
        for (const entry of this.must(["ls-tree", "-r", "-t", "-z", "--full-tree", commit]).split("\0")) {
          const [, mode, type, id = "", path = ""] = /^(\d+) (blob|tree) (\w+)\t([^]+)$/.exec(entry) ?? [];
          if (type === void 0) continue;
          cached(folders, import_node_path20.posix.dirname(path), () => /* @__PURE__ */ new Map()).set(
            import_node_path20.posix.basename(path),
            type === "tree" ? "folder" : "file"
          );
          if (type === "blob") objects.set(path, mode === LINK_MODE && !/[\r\n]/.test(path) ? `${commit}:${path}` : id);
        }
        const inside = (real) => (0, import_node_path20.relative)(this.top, real).split(import_node_path20.sep).join("/") || ".";
        const folderName = (path) => inside(realPath((0, import_node_path20.resolve)(path)));
        const fileName = (path) => inside((0, import_node_path20.join)(realPath((0, import_node_path20.dirname)((0, import_node_path20.resolve)(path))), (0, import_node_path20.basename)(path)));
        const contents = /* @__PURE__ */ new Map();
        const prefetch = (paths) => {
          const names2 = paths.map(fileName).filter((name3) => objects.has(name3) && !contents.has(name3));
          if (names2.length > 0)
            this.readObjects(names2.map((name3) => objects.get(name3) ?? "")).forEach(
              (bytes, index) => contents.set(names2[index] ?? "", bytes)
            );
        };
        return {
          prefetch,
          kind: (path) => folders.has(folderName(path)) ? "folder" : objects.has(fileName(path)) ? "file" : void 0,
          list: (folder) => folders.get(folderName(folder)) ?? /* @__PURE__ */ new Map(),
          read(path, limit = LIMITS.fileBytes) {
            prefetch([path]);
            const bytes = contents.get(fileName(path));
            if (!bytes) throw new KeysetError("The base does not have this file.", { file: path });
            refuseLarge(path, bytes.length, limit);
            return chunksOf(bytes);
          }
        };
      }
    };
  }
});

// src/run/moved.ts
function filesOf2({ keys }) {
  return keys.flatMap(({ dnskey: dnskey2 }) => dnskey2.place?.file ?? []);
}
async function addMoved(base, given, { repository, commit, tree }, options) {
  const fresh = new Set(given.filter((zone2) => !base.zones.has(zone2)));
  if (fresh.size === 0) return;
  const deleted = repository.deletedSince(commit).filter((path) => kindOfName(path, options.prefix) !== void 0);
  const old = [...(await loadKeyStore(tree, deleted, options)).zones].filter(([zone2]) => !base.zones.has(zone2));
  const folders = new Set(old.flatMap(([zone2, stored]) => fresh.has(zone2) ? filesOf2(stored).map(import_node_path21.dirname) : []));
  const arrived = new Set(repository.changedSince(commit).map((path) => (0, import_node_path21.basename)(path)));
  for (const [zone2, stored] of old) {
    const files = filesOf2(stored);
    const isLost = files.some((path) => folders.has((0, import_node_path21.dirname)(path))) && !files.some((path) => arrived.has((0, import_node_path21.basename)(path)));
    if (fresh.has(zone2) || isLost) base.zones.set(zone2, stored);
  }
}
var import_node_path21;
var init_moved = __esm({
  "src/run/moved.ts"() {
    "use strict";
    import_node_path21 = require("node:path");
    init_store();
    init_file_names();
  }
});

// src/run/base.ts
var base_exports = {};
__export(base_exports, {
  loadBase: () => loadBase
});
function find(repository, revision) {
  if (!/^\w[\w./@^~{}-]*$/.test(revision))
    throw new KeysetError(`${quoted(revision)} is not a git revision. Give a commit, a branch or a tag.`, INPUT2);
  const name3 = /^HEAD(\^1?|~1?)$/.test(revision) ? repository.parentsOfHead()[0] ?? revision : revision;
  const commit = repository.commit(name3) ?? repository.commit(`origin/${name3}`) ?? repository.fetch(name3.replace(/^origin\//, ""));
  if (commit !== void 0) return commit;
  const shown2 = /^[0-9a-f]{40,64}$/.test(name3) ? name3 : quoted(name3);
  throw new KeysetError(
    `The revision ${shown2} is not in the checkout, and cannot be fetched from origin. Check it, or check out with fetch-depth: 2 or more.`,
    INPUT2
  );
}
function baseOfPullRequest(repository, { base, head }) {
  const [first, second] = repository.parentsOfHead();
  if (first !== void 0 && second !== void 0 && repository.commit("HEAD") !== head) return find(repository, first);
  if (base === void 0) throw new KeysetError("The event names no base. Set base to a revision, or to none.", INPUT2);
  const commit = repository.mergeBase(find(repository, base), head ?? repository.commit("HEAD") ?? "HEAD");
  if (commit !== void 0) return commit;
  throw new KeysetError(
    "The commit at which the change left its base is not in the checkout, and cannot be fetched from origin. Check out the pull request's merge commit, or with fetch-depth: 0.",
    INPUT2
  );
}
function refuseBaseCheckout(repository, { head }) {
  if (repository && head !== void 0 && [repository.commit("HEAD"), repository.parentsOfHead()[1]].includes(head))
    return;
  throw new KeysetError(
    "This pull_request_target run has the base checked out, so the change was not checked. Use the pull_request event, which needs no secret for this check.",
    INPUT2
  );
}
function* piecesOf(file, read) {
  try {
    yield* decodeLines(read(), file);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    let tail = "";
    for (const chunk of read(Infinity)) {
      yield tail + chunk.toString("latin1");
      tail = chunk.toString("latin1", Math.max(0, chunk.length - 256));
    }
  }
}
function committedSecrets(repository, commit) {
  const findings2 = [];
  const scan = (file, read) => {
    const found = findSecret(piecesOf(file, read));
    if (!found) return;
    const about = { place: { file, line: found.line } };
    findings2.push(finding("private-key-committed", `The change commits ${found.what}.`, { about }));
  };
  for (const file of repository.changedSince(commit))
    if ((0, import_node_fs15.lstatSync)(file, { throwIfNoEntry: false })?.isFile()) scan(file, (limit) => readChunks(file, limit));
  for (const [file, bytes] of repository.changedOffDisk(commit)) scan(file, () => chunksOf(bytes));
  return findings2;
}
async function refuseLeftOut(repository, patterns, prefix2) {
  const leftOut = repository.leftOut();
  if (leftOut.size === 0) return;
  const tree = repository.treeAt("HEAD");
  for (const pattern of patterns) {
    const files = await findFiles(tree, pattern, keyFilesIn(tree, prefix2));
    const absent3 = files.find(({ path }) => leftOut.has(realPath((0, import_node_path22.resolve)(path))));
    if (absent3)
      throw new KeysetError(
        `${quoted(pattern)} takes in this file, which the sparse checkout leaves out. Add its folder to sparse-checkout.`,
        { file: absent3.path }
      );
  }
}
async function loadBase(base, { keys, ksr, zones }, pullRequest, options) {
  const repository = Repository.open(keys[0] ?? ksr[0] ?? ".") ?? Repository.open(".");
  if (pullRequest?.target) refuseBaseCheckout(repository, pullRequest);
  if (!repository) {
    if (base !== void 0)
      throw new KeysetError("The keys are not in a git repository. Check it out first, or leave base out.", INPUT2);
    return {
      store: void 0,
      findings: [
        finding(
          "base-unavailable",
          "The keys are not in a git repository, so they were judged without the change that leads to them."
        )
      ]
    };
  }
  await refuseLeftOut(repository, [...keys, ...ksr], options.prefix);
  if (/^0{40,}$/.test(base ?? "")) return { store: { zones: /* @__PURE__ */ new Map(), problems: [], unmatched: keys }, findings: [] };
  const commit = base === void 0 && pullRequest ? baseOfPullRequest(repository, pullRequest) : find(repository, base ?? "HEAD");
  const tree = keys.length + ksr.length > 0 ? repository.treeAt(commit) : void 0;
  const store = tree && await loadKeyStore(tree, keys, options);
  if (tree && store) await addMoved(store, zones, { repository, commit, tree }, options);
  if (tree && store) await loadRequests(store, tree, ksr);
  repository.refuseGaps();
  const unread = store?.problems.map(
    ({ error: { reason, place: place2 } }) => finding(
      "base-unavailable",
      `A file of the base cannot be read, so what the change does to its keys is not seen. ${reason}`,
      { about: { place: place2 }, remedy: "Check by hand that the change removes no key that is in use." }
    )
  );
  const isNew2 = zones.length > 0 && store?.zones.size === 0 && store.problems.length === 0;
  const fresh = finding("base-unavailable", "The base has no keys at these paths, so they were judged as new.", {
    severity: "notice",
    remedy: "Nothing, if they are. If they replace keys that are kept elsewhere, let the run ask the DNS."
  });
  return { store, findings: [...isNew2 ? [fresh] : [], ...unread ?? [], ...committedSecrets(repository, commit)] };
}
var import_node_fs15, import_node_path22, INPUT2;
var init_base = __esm({
  "src/run/base.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_path22 = require("node:path");
    init_error();
    init_text();
    init_finding();
    init_secret();
    init_find_files();
    init_folder_choice();
    init_repository();
    init_section_store();
    init_store();
    init_files();
    init_tree();
    init_moved();
    INPUT2 = { file: "base" };
  }
});

// src/dns/validation/denial.ts
function isBetween(from, value, to) {
  return from < to ? from < value && value < to : from < value || value < to;
}
function endsZone(types2) {
  return types2 !== void 0 && (types2.has(TYPE.DNAME) || types2.has(TYPE.NS) && !types2.has(TYPE.SOA));
}
function nsecLinks(records) {
  const all2 = records.map((record) => ({
    owner: record.owner,
    next: readName(record.rdata, 0)[0],
    types: nsecTypes(record)
  }));
  const covering = (name3) => all2.find(
    ({ owner, next, types: types2 }) => isBetween(sortKeyOf(owner), sortKeyOf(name3), sortKeyOf(next)) && !(isWithin(name3, owner) && endsZone(types2))
  );
  const exists2 = (name3) => all2.some(({ owner, next }) => isWithin(owner, name3) || isWithin(next, name3));
  return {
    exists: exists2,
    typesAt: (name3) => all2.find(({ owner }) => owner === name3)?.types ?? (exists2(name3) && covering(name3) ? /* @__PURE__ */ new Set() : void 0),
    denies: (name3) => !exists2(name3) && covering(name3) ? "absent" : void 0
  };
}
function nsec3Links(records, zone2) {
  const hashes = /* @__PURE__ */ new Map();
  const all2 = records.filter(({ owner }) => parentOf(owner) === zone2).map((record) => ({ ...toNsec3(record), hash: labelsOf(record.owner)[0] ?? "" })).filter(
    ({ hashAlgorithm, flags, iterations }) => hashAlgorithm === SHA12 && flags <= OPT_OUT && iterations <= BOUNDS.nsec3Iterations
  );
  const hashOf = (name3, { salt: salt2, iterations }) => cached(
    hashes,
    `${name3} ${iterations} ${salt2.toString("hex")}`,
    () => toBase32Hex(nsec3Hash(name3, salt2, iterations))
  );
  const typesAt2 = (name3) => all2.find((one) => one.hash === hashOf(name3, one))?.types;
  return {
    typesAt: typesAt2,
    exists: (name3) => typesAt2(name3) !== void 0,
    denies(name3) {
      const covering = all2.find((one) => isBetween(one.hash, hashOf(name3, one), toBase32Hex(one.nextHash)));
      return covering && (covering.flags === OPT_OUT ? "opt-out" : "absent");
    }
  };
}
function linksOf(records, zone2) {
  const ofType = (wanted) => records.filter(({ type, owner }) => type === wanted && isWithin(owner, zone2));
  const nsec = ofType(TYPE.NSEC);
  return nsec.length > 0 ? nsecLinks(nsec) : nsec3Links(ofType(TYPE.NSEC3), zone2);
}
function iterationsOf(records) {
  return Math.max(0, ...records.filter(({ type }) => type === TYPE.NSEC3).map((record) => toNsec3(record).iterations));
}
function closestEncloser(links, name3, zone2) {
  for (let nextCloser = name3; nextCloser !== zone2; nextCloser = parentOf(nextCloser)) {
    const encloser = parentOf(nextCloser);
    if (!links.exists(encloser)) continue;
    const denied = endsZone(links.typesAt(encloser)) ? void 0 : links.denies(nextCloser);
    return denied && { encloser, optOut: denied === "opt-out" };
  }
  return void 0;
}
function nameErrorFault(links, name3, zone2) {
  if (links.exists(name3)) return `shows that ${name3} exists`;
  const { encloser } = closestEncloser(links, name3, zone2) ?? {};
  if (encloser === void 0) return `does not show that ${name3} does not exist`;
  return links.denies(wildcardOf(encloser)) ? void 0 : `does not show that there is no wildcard ${wildcardOf(encloser)}`;
}
function noDataFault(links, name3, type, zone2) {
  const proof = links.typesAt(name3) ? void 0 : closestEncloser(links, name3, zone2);
  const source = proof ? wildcardOf(proof.encloser) : name3;
  const types2 = links.typesAt(source);
  if (!types2) return proof?.optOut ? void 0 : `does not show which types ${name3} has`;
  const present = [type, TYPE.CNAME].find((one) => types2.has(one));
  if (present !== void 0) return `shows that ${source} has the type ${typeName(present)}`;
  const delegated = types2.has(TYPE.NS) && !types2.has(TYPE.SOA);
  return delegated && type !== TYPE.DS ? `shows that ${source} is delegated` : void 0;
}
function wildcardFault(links, name3, wildcard) {
  let nextCloser = name3;
  while (parentOf(nextCloser) !== parentOf(wildcard)) nextCloser = parentOf(nextCloser);
  return links.denies(nextCloser) ? void 0 : `does not show that ${nextCloser} does not exist`;
}
function deniesDelegation(records, name3, zone2) {
  const links = linksOf(records, zone2);
  const types2 = links.typesAt(name3);
  return types2 ? !types2.has(TYPE.NS) : closestEncloser(links, name3, zone2) !== void 0;
}
function isCompact({ type, owner, rdata }) {
  return type === TYPE.NSEC && rdata[0] === 1 && rdata[1] === 0 && parentOf(readName(rdata, 0)[0]) === owner;
}
function provesNoDs(records, name3, zone2) {
  if (iterationsOf(records) > BOUNDS.nsec3Iterations) return "too-many-iterations";
  const links = linksOf(records, zone2);
  const types2 = links.typesAt(name3);
  const proven2 = types2 ? types2.has(TYPE.NS) && !types2.has(TYPE.DS) && !types2.has(TYPE.SOA) : closestEncloser(links, name3, zone2)?.optOut;
  return proven2 ? "proven" : "unproven";
}
var SHA12, OPT_OUT;
var init_denial = __esm({
  "src/dns/validation/denial.ts"() {
    "use strict";
    init_lists();
    init_digests();
    init_name();
    init_nsec();
    init_types();
    init_observation();
    SHA12 = 1;
    OPT_OUT = 1;
  }
});

// src/dns/validation/answer.ts
function isOwn({ rrsigs }, zone2) {
  return rrsigs.length === 0 || rrsigs.some(({ signer }) => signer === zone2);
}
function denialsIn({ authority }, zone2) {
  const records = authority.filter(
    ({ type, owner }) => (type === TYPE.NSEC || type === TYPE.NSEC3) && isWithin(owner, zone2)
  );
  return uniqueBy(records, ({ owner, type }) => `${owner} ${type}`).map(({ owner, type }) => rrsetOf(authority, owner, type)).filter((set) => isOwn(set, zone2)).slice(0, MOST_DENIAL_RECORDS);
}
function proofFault(denials, zone2, check2) {
  const records = denials.flatMap((set) => set.records).filter(isWellFormed);
  if (records.length === 0) return "is missing";
  return iterationsOf(records) > MOST_ITERATIONS_READ ? void 0 : check2(linksOf(records, zone2));
}
function wildcardBehind({ rrsigs }, owner, zone2) {
  const labels = Math.max(...rrsigs.map((rrsig) => rrsig.labels));
  const all2 = labelsOf(owner);
  if (labels >= all2.length || labels < labelsOf(zone2).length) return void 0;
  const wildcard = wildcardOf(`${all2.slice(all2.length - labels).join(".")}.`);
  return wildcard === owner ? void 0 : wildcard;
}
function positive(message, set, owner, zone2) {
  const wildcard = wildcardBehind(set, owner, zone2);
  if (wildcard === void 0) return { sets: [set] };
  const moved = (record) => ({ ...record, owner: wildcard });
  const denials = denialsIn(message, zone2);
  return {
    sets: [{ records: set.records.map(moved), rrsigs: set.rrsigs.map(moved) }, ...denials],
    fault: proofFault(denials, zone2, (links) => wildcardFault(links, owner, wildcard))
  };
}
function readAnswer(message, question, zone2) {
  const { name: name3, type } = question;
  const answer2 = message.answer.filter(isWellFormed);
  const dname = answer2.find(
    (one) => one.type === TYPE.DNAME && one.owner !== name3 && isWithin(name3, one.owner) && isWithin(one.owner, zone2)
  );
  const record = dname ?? [type, TYPE.CNAME].map((wanted) => answer2.find((one) => one.owner === name3 && one.type === wanted)).find(Boolean);
  if (record) {
    const found = positive(message, rrsetOf(message.answer, record.owner, record.type), record.owner, zone2);
    if (!dname && record.type === type) return { question, result: "data", ...found };
    const below = labelsOf(name3).slice(0, labelsOf(name3).length - labelsOf(record.owner).length);
    const target = `${[...below, ...labelsOf(readName(record.rdata, 0)[0])].join(".")}.`;
    return { question, result: "alias", target: nameToWire(target).length > 255 ? void 0 : target, ...found };
  }
  const soa = rrsetOf(message.authority, zone2, TYPE.SOA);
  const denials = denialsIn(message, zone2);
  const noName = message.rcode === RCODE.NXDOMAIN;
  return {
    question,
    result: noName ? "no-name" : "no-data",
    sets: soa.records.length > 0 ? [soa, ...denials] : denials,
    fault: proofFault(
      denials,
      zone2,
      (links) => noName ? nameErrorFault(links, name3, zone2) : noDataFault(links, name3, type, zone2)
    )
  };
}
var MOST_DENIAL_RECORDS, MOST_ITERATIONS_READ;
var init_answer = __esm({
  "src/dns/validation/answer.ts"() {
    "use strict";
    init_lists();
    init_message();
    init_name();
    init_types();
    init_denial();
    MOST_DENIAL_RECORDS = 8;
    MOST_ITERATIONS_READ = 150;
  }
});

// src/dns/walk/hosts.ts
function serversOf({ name: name3, addresses }) {
  return addresses.map((address) => ({ name: name3, address }));
}
function hostIn(name3, replies) {
  const answer2 = replies.flatMap((reply) => reply?.answer ?? []);
  const [cname] = recordsAt(answer2, name3, TYPE.CNAME);
  return {
    name: name3,
    addresses: ADDRESS_TYPES.flatMap((type) => recordsAt(answer2, name3, type)).map(({ rdata }) => formatAddress(rdata)),
    complete: replies.every(Boolean),
    alias: cname && readName(cname.rdata, 0)[0]
  };
}
function unknown(name3) {
  return { name: name3, addresses: [], complete: false };
}
var ADDRESS_TYPES, HostLookup;
var init_hosts = __esm({
  "src/dns/walk/hosts.ts"() {
    "use strict";
    init_lists();
    init_name();
    init_types();
    init_addresses();
    init_answers();
    init_observation();
    init_servers();
    ADDRESS_TYPES = [TYPE.A, TYPE.AAAA];
    HostLookup = class {
      constructor(askOnce, root) {
        this.askOnce = askOnce;
        this.root = root;
      }
      askOnce;
      root;
      queries = 0;
      tooDeep = false;
      async fromRoot(name3) {
        const host = await this.follow(name3, []);
        if (host.addresses.length > 0) return host;
        const bound = this.queries > BOUNDS.queriesPerLookup ? `${BOUNDS.queriesPerLookup} queries` : this.tooDeep && `${BOUNDS.lookupDepth} nested lookups`;
        return bound ? { ...host, fault: `no address was found within the limit of ${bound}` } : host;
      }
      /** The resolver finds the servers, so all that matters is whether this is an alias. */
      async throughResolver(name3) {
        const { result } = await askInTurn(
          ROOT,
          this.root.glue,
          async (server) => answerOf(await this.askOnce(server, { name: name3, type: TYPE.A }), true)
        );
        return { ...unknown(name3), alias: hostIn(name3, [result]).alias };
      }
      /** Unbound follows an alias, so the server behind it counts. `path` has the hosts that wait for this one. */
      async follow(name3, path) {
        const host = await this.descend(name3, path);
        if (host.alias === void 0) return host;
        const { addresses, complete } = await this.follow(host.alias, [...path, name3]);
        return { ...host, addresses, complete };
      }
      async descend(host, path) {
        if (path.includes(host)) return unknown(host);
        if (path.length >= BOUNDS.lookupDepth) {
          this.tooDeep = true;
          return unknown(host);
        }
        const labels = labelsOf(host);
        let stage = this.stageOf(ROOT, this.root, path);
        for (let index = labels.length - 1; index >= 0; index--) {
          const name3 = `${labels.slice(index).join(".")}.`;
          const { zone: zone2 } = stage;
          if (++this.queries > BOUNDS.queriesPerLookup) return unknown(host);
          const question = { name: name3, type: index === 0 ? TYPE.A : TYPE.NS };
          const asked = this.ask(stage, question, (outcome) => stepOf(outcome, name3, zone2, false));
          if (index === 0) void this.ask(stage, { name: name3, type: TYPE.AAAA }, (outcome) => stepOf(outcome, name3, zone2, false));
          const step = await asked;
          if (!step) return unknown(host);
          if (!step.delegation) continue;
          const shared = step.message.authoritative && step.delegation.glue.length === 0;
          stage = shared ? { ...stage, zone: name3 } : this.stageOf(name3, step.delegation, [...path, host]);
        }
        const replies = ADDRESS_TYPES.map(
          (type) => this.ask(stage, { name: host, type }, (outcome) => answerOf(outcome, false))
        );
        return hostIn(host, await Promise.all(replies));
      }
      async ask(stage, question, read) {
        for (let index = 0; ; index++) {
          const servers = await stage.batch(index);
          if (!servers) return void 0;
          const { result } = await askInTurn(
            stage.zone,
            servers,
            async (server) => read(await this.askOnce(server, question))
          );
          if (result) return result;
        }
      }
      /** The glue first. Then two hosts at a time, so that one dead server does not hold the lookup up. */
      stageOf(zone2, { hosts, glue }, path) {
        const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !isWithin(host, zone2) && !glue.some(({ name: name3 }) => name3 === host));
        const batches = /* @__PURE__ */ new Map();
        const find2 = async (index) => {
          const found = index === 0 ? [...glue] : [];
          const names2 = index === 0 ? [] : glueless.slice(2 * index - 2, 2 * index);
          if (index > 0 && names2.length === 0) return void 0;
          for (const name3 of names2) found.push(...serversOf(await this.descend(name3, path)));
          return inOrder2(found).slice(0, BOUNDS.addresses);
        };
        return { zone: zone2, batch: (index) => cached(batches, index, () => find2(index)) };
      }
    };
  }
});

// src/dns/walk/lookup.ts
async function answerTo(chain, question) {
  const { name: name3, type } = question;
  const zone2 = await chain.zoneOf(name3);
  if (isStop(zone2)) return zone2;
  const trust = await zone2.trust();
  if (isStop(trust) && trust.status !== "insecure" && trust.code !== "no-trust-anchor") return trust;
  const bogus = (why) => ({
    status: "bogus",
    code: "chain-bogus",
    message: `The answer for ${name3} ${typeName(type)} is bogus: ${why}.`
  });
  const read = async (outcome) => {
    const message = answerOf(outcome, chain.router.recursive);
    if (isRefusal(message)) return message;
    const answer2 = readAnswer(message, question, zone2.name);
    if (isStop(trust)) return answer2;
    for (const rrset of answer2.sets) {
      const set = await new Verifier().verify(
        rrset,
        (record) => record,
        () => trust.keys
      );
      if (set.limit) return set.limit;
      if (vouchersOf(set, chain.now).length === 0) return bogus(whyUnsigned(set, chain.now));
    }
    return answer2.fault === void 0 ? answer2 : bogus(`its proof ${answer2.fault}`);
  };
  return chain.ask(zone2, name3, type, read, (result) => !isStop(result));
}
async function lookUp(chain, { name: name3, type }) {
  for (let owner = name3, aliases = 0; aliases <= MOST_ALIASES2; aliases++) {
    const answer2 = await answerTo(chain, { name: owner, type });
    if (isStop(answer2)) return answer2;
    if (answer2.target === void 0)
      return answer2.result === "data" ? answer2.sets[0]?.records.filter(isWellFormed) ?? [] : [];
    owner = answer2.target;
  }
  return limitReached(`${name3} leads through more than the limit of ${MOST_ALIASES2} aliases.`);
}
async function addressesOf(name3, find2) {
  const found = await Promise.all(ADDRESS_TYPES.map((type) => find2({ name: name3, type })));
  const addresses = found.flatMap((one) => isStop(one) ? [] : one.map(({ rdata }) => formatAddress(rdata)).sort());
  return addresses.length > 0 ? addresses : found.find(isStop) ?? [];
}
var MOST_ALIASES2;
var init_lookup = __esm({
  "src/dns/walk/lookup.ts"() {
    "use strict";
    init_message();
    init_types();
    init_addresses();
    init_answers();
    init_observation();
    init_answer();
    init_verifier();
    init_hosts();
    MOST_ALIASES2 = 8;
  }
});

// src/transport/replies.ts
function decodeReply(bytes) {
  try {
    return { bytes, message: decodeMessage(bytes) };
  } catch (error) {
    if (error instanceof KeysetError) return void 0;
    throw error;
  }
}
function replyTo(query, bytes) {
  return isReplyTo(query, bytes) ? decodeReply(bytes) : void 0;
}
function socketFailure(error) {
  const detail = causeOf(error);
  return { failure: ["ENETUNREACH", "EADDRNOTAVAIL", "EAFNOSUPPORT"].includes(detail) ? "no-route" : "error", detail };
}
var TIMEOUT, GARBLED;
var init_replies = __esm({
  "src/transport/replies.ts"() {
    "use strict";
    init_error();
    init_message();
    TIMEOUT = { failure: "timeout", detail: "no reply" };
    GARBLED = { failure: "error", detail: "a reply that cannot be read or is to another question" };
  }
});

// src/transport/tcp.ts
function sendOverTcp(host, port, query, deadlineMs, open = /* @__PURE__ */ new Set()) {
  return new Promise((resolve16) => {
    const socket = process.getBuiltinModule("node:net").connect({ host, port });
    const settle = (outcome) => {
      clearTimeout(timer);
      open.delete(abort);
      socket.destroy();
      resolve16(outcome);
    };
    const abort = () => settle(TIMEOUT);
    const timer = setTimeout(abort, deadlineMs);
    open.add(abort);
    let received = Buffer.alloc(0);
    socket.on("data", (chunk) => {
      received = Buffer.concat([received, chunk]);
      if (received.length < 2 || received.length < 2 + received.readUInt16BE(0)) return;
      settle(replyTo(query, received.subarray(2, 2 + received.readUInt16BE(0))) ?? GARBLED);
    });
    socket.on("error", (error) => settle(socketFailure(error)));
    socket.on("close", abort);
    socket.write(Buffer.concat([Buffer.from([query.length >> 8, query.length & 255]), query]));
  });
}
async function askOverTcp(host, port, query, open) {
  const outcome = await sendOverTcp(host, port, query, DEADLINE_MS, open);
  if (!isFailure(outcome)) return outcome.message.truncated ? CUT_SHORT : outcome;
  if (outcome === GARBLED) return outcome;
  return outcome === TIMEOUT ? CUT_SHORT : { failure: "error", detail: `${CUT_SHORT.detail} (${outcome.detail})` };
}
var DEADLINE_MS, CUT_SHORT;
var init_tcp = __esm({
  "src/transport/tcp.ts"() {
    "use strict";
    init_exchange();
    init_replies();
    DEADLINE_MS = 4e3;
    CUT_SHORT = { failure: "error", detail: "a truncated reply, and no whole one over TCP" };
  }
});

// src/parent/encode.ts
function encodeMessage(message) {
  const { id, flags, question, prerequisites = [], updates = [], additional = [] } = message;
  const blank = (entries) => entries.map(({ type, ttl, rdata }) => ({ name: ROOT, type: `UNKNOWN_${type}`, ttl, data: rdata }));
  const bytes = import_dns_packet.default.encode({
    id,
    flags,
    questions: [{ name: ROOT, type: `UNKNOWN_${question.type}` }],
    answers: blank(prerequisites),
    authorities: blank(updates),
    additionals: blank(additional)
  });
  let offset = HEADER_LENGTH;
  const named = (name3, klass, length) => {
    const fields = bytes.subarray(offset + 1, offset + 1 + length);
    offset += 1 + length;
    fields.writeUInt16BE(klass, 2);
    return [nameToWire(name3), fields];
  };
  return Buffer.concat([
    bytes.subarray(0, HEADER_LENGTH),
    ...named(question.name, CLASS.IN, 4),
    ...[...prerequisites, ...updates, ...additional].flatMap(
      (one) => named(one.owner, one.class, 10 + one.rdata.length)
    )
  ]);
}
var import_dns_packet, CLASS, NO_DATA;
var init_encode = __esm({
  "src/parent/encode.ts"() {
    "use strict";
    import_dns_packet = __toESM(require("./vendor/packet.js"), 1);
    init_message();
    init_name();
    init_types();
    CLASS = { IN: CLASS_IN, NONE: 254, ANY: 255 };
    NO_DATA = Buffer.alloc(0);
  }
});

// src/parent/tsig.ts
function uint(value, octets) {
  const bytes = Buffer.alloc(octets);
  bytes.writeUIntBE(value, 0, octets);
  return bytes;
}
function sized(bytes) {
  return Buffer.concat([uint(bytes.length, 2), bytes]);
}
function algorithmOf2({ hash: hash2 }) {
  return `hmac-${hash2}.`;
}
function macOf(key2, message, { name: name3, algorithm, time: time2, fudge, error, other }) {
  const record = [nameToWire(name3), uint(CLASS.ANY, 2), uint(0, 4)];
  const fields = [nameToWire(algorithm), uint(time2, 6), uint(fudge, 2), uint(error, 2), sized(other)];
  return (0, import_node_crypto14.createHmac)(key2.hash, key2.secret).update(Buffer.concat([...message, ...record, ...fields])).digest();
}
function signMessage(message, key2, time2) {
  const { name: name3 } = key2;
  const algorithm = algorithmOf2(key2);
  const mac = macOf(key2, [encodeMessage(message)], { name: name3, algorithm, time: time2, fudge: FUDGE, error: 0, other: NO_DATA });
  const head = [nameToWire(algorithm), uint(time2, 6), uint(FUDGE, 2)];
  const rdata = Buffer.concat([...head, sized(mac), uint(message.id, 2), uint(0, 2), sized(NO_DATA)]);
  const additional = [{ owner: name3, type: TSIG, class: CLASS.ANY, ttl: 0, rdata }];
  return { bytes: encodeMessage({ ...message, additional }), mac };
}
function readTsig(bytes) {
  let offset = HEADER_LENGTH;
  const take = (octets) => {
    if (offset + octets > bytes.length) throw new KeysetError("The DNS message is cut short.");
    return bytes.subarray(offset, offset += octets);
  };
  const number = (octets) => take(octets).readUIntBE(0, octets);
  const takeName = () => {
    const [name4, next] = readName(bytes, offset);
    offset = next;
    return name4;
  };
  const countAt = (at2) => bytes.readUInt16BE(at2);
  if (countAt(ARCOUNT_OFFSET) === 0) return void 0;
  for (let index = 0; index < countAt(4) + countAt(6) + countAt(8) + countAt(ARCOUNT_OFFSET) - 1; index++) {
    takeName();
    take(4);
    if (index < countAt(4)) continue;
    take(4);
    take(number(2));
  }
  const start2 = offset;
  const name3 = takeName();
  const type = number(2);
  if (type !== TSIG) return void 0;
  take(8);
  const algorithm = takeName();
  const time2 = number(6);
  const fudge = number(2);
  const mac = take(number(2));
  const originalId = number(2);
  const error = number(2);
  const other = take(number(2));
  return { start: start2, name: name3, algorithm, time: time2, fudge, mac, originalId, error, other };
}
function checkReply(bytes, key2, requestMac, now) {
  let tsig;
  try {
    tsig = readTsig(bytes);
  } catch (error2) {
    if (error2 instanceof KeysetError) return { signature: "wrong" };
    throw error2;
  }
  if (!tsig) return { signature: "missing" };
  const error = tsig.error === 0 ? void 0 : ERRORS[tsig.error] ?? `TSIG error ${tsig.error}`;
  const unsigned2 = Buffer.from(bytes.subarray(0, tsig.start));
  unsigned2.writeUInt16BE(tsig.originalId, 0);
  unsigned2.writeUInt16BE(bytes.readUInt16BE(ARCOUNT_OFFSET) - 1, ARCOUNT_OFFSET);
  const mac = macOf(key2, [sized(requestMac), unsigned2], tsig);
  const sameKey3 = tsig.name === key2.name && tsig.algorithm === algorithmOf2(key2);
  if (!sameKey3 || mac.length !== tsig.mac.length || !(0, import_node_crypto14.timingSafeEqual)(mac, tsig.mac))
    return { signature: "wrong", error };
  return { signature: Math.abs(now - tsig.time) > tsig.fudge ? "untimely" : "valid", error };
}
var import_node_crypto14, TSIG, FUDGE, ARCOUNT_OFFSET, ERRORS;
var init_tsig = __esm({
  "src/parent/tsig.ts"() {
    "use strict";
    import_node_crypto14 = require("node:crypto");
    init_error();
    init_message();
    init_name();
    init_encode();
    TSIG = 250;
    FUDGE = 300;
    ARCOUNT_OFFSET = 10;
    ERRORS = { 16: "BADSIG", 17: "BADKEY", 18: "BADTIME", 22: "BADTRUNC" };
  }
});

// src/parent/update.ts
var update_exports = {};
__export(update_exports, {
  updateDs: () => updateDs
});
function empty(owner, type, klass) {
  return { owner, type, class: klass, ttl: 0, rdata: NO_DATA };
}
function dsEntries(owner, set, ttl) {
  return set.map(({ rdata }) => ({ owner, type: TYPE.DS, class: CLASS.IN, ttl, rdata }));
}
function isDelegated(zone2) {
  return empty(zone2, TYPE.NS, CLASS.ANY);
}
function hasExactly(zone2, set) {
  return [isDelegated(zone2), ...set.length > 0 ? dsEntries(zone2, set, 0) : [empty(zone2, TYPE.DS, CLASS.NONE)]];
}
async function send({ address, port, key: key2 }, parent, prerequisites, updates = []) {
  const question = { name: parent, type: TYPE.SOA };
  const message = { id: (0, import_node_crypto15.randomInt)(65536), flags: OPCODE.UPDATE, question, prerequisites, updates };
  const { bytes, mac } = signMessage(message, key2, clock());
  const reply = await sendOverTcp(address, port, bytes, DEADLINE_MS2);
  return isFailure(reply) ? reply : { rcode: reply.message.rcode, ...checkReply(reply.bytes, key2, mac, clock()) };
}
function isSigned(response, ...rcodes) {
  return !isFailure(response) && response.signature === "valid" && !response.error && rcodes.includes(response.rcode);
}
function faultOf2({ rcode, error, signature }, { address, key: key2 }, { zone: zone2, parent }) {
  const code = error ?? RCODE_NAMES[rcode] ?? rcodeName(rcode);
  const fault = (cause, remedy) => ({
    message: `${address} answered the DS update with ${code}${cause}.`,
    remedy
  });
  const clocks = "Set the clocks of this machine and of the server right.";
  if (code === "BADKEY") {
    return fault(
      `: it has no key ${key2.name} with hmac-${key2.hash} that may update ${parent}`,
      "Check the name and the algorithm in tsig-key, and in Knot the zone's acl."
    );
  }
  if (code === "BADSIG")
    return fault(`: it has another secret for the key ${key2.name}`, "Copy tsig-key again from the server.");
  if (code === "BADTIME") return fault(": its clock is over 5 minutes from this machine's", clocks);
  if (code === "REFUSED")
    return fault(
      `: the key ${key2.name} may not change the DS of ${zone2}`,
      "Allow it in the parent's update-policy or acl."
    );
  if (code === "NOTAUTH" || code === "NOTZONE") {
    return fault(
      `: it is not the primary of ${parent}, or does not let this key update it`,
      "Give the parent's primary as ds-update, and check its update-policy or acl."
    );
  }
  if (signature === "valid" || signature === "missing" && ![RCODE.NOERROR, YXRRSET, NXRRSET].includes(rcode))
    return fault("", "The server's log has the cause.");
  if (signature === "untimely")
    return fault(", but the time of the reply's signature is too far from this machine's", clocks);
  return fault(
    `, but the reply is ${signature === "missing" ? "not signed" : "wrongly signed"}, so it proves nothing`,
    "Check that ds-update is the primary itself, and that nothing on the way alters DNS messages."
  );
}
async function explain(rcode, primary, request2) {
  const { zone: zone2, parent, wanted } = request2;
  const { address } = primary;
  const set = wanted.map(({ ds: ds2 }) => ds2);
  if (isSigned(await send(primary, parent, hasExactly(zone2, set)), RCODE.NOERROR)) return { address, changed: false };
  const start2 = `${address} answered the DS update with ${RCODE_NAMES[rcode] ?? rcodeName(rcode)}`;
  if (isSigned(await send(primary, parent, [isDelegated(zone2)]), NXRRSET)) {
    return {
      message: `${start2}: its ${parent} has no NS records for ${zone2}, so a DS would not be served.`,
      remedy: "Delegate the zone there, or correct ds-update."
    };
  }
  const cause = rcode === YXRRSET ? "it has a DS set, where the parent's servers showed none" : "its DS set is not the one that the parent's servers showed";
  return {
    message: `${start2}: ${cause}. Nothing was changed.`,
    remedy: "Find out who else changed the DS, or why the parent's servers lag. The next run starts from what they show then."
  };
}
async function updateDs(request2, primaries) {
  const { zone: zone2, parent, seen, wanted, ttl = FIRST_DS_TTL } = request2;
  const set = wanted.map(({ ds: ds2 }) => ds2);
  const updates = [empty(zone2, TYPE.DS, CLASS.ANY), ...dsEntries(zone2, set, ttl)];
  const failures = [];
  for (const primary of primaries) {
    const response = await send(primary, parent, hasExactly(zone2, seen), updates);
    if (isFailure(response)) failures.push(`${primary.address} port ${primary.port}: ${response.detail}`);
    else if (isSigned(response, RCODE.NOERROR)) return { address: primary.address, changed: true };
    else if (isSigned(response, NXRRSET, YXRRSET)) return explain(response.rcode, primary, request2);
    else return faultOf2(response, primary, request2);
  }
  return {
    message: `The DS update got no answer (${listed(failures, 3)}).`,
    remedy: "Check ds-update, and that this machine may reach the server over TCP. The next run asks again."
  };
}
var import_node_crypto15, FIRST_DS_TTL, DEADLINE_MS2, YXRRSET, NXRRSET, NOTAUTH, NOTZONE, RCODE_NAMES;
var init_update = __esm({
  "src/parent/update.ts"() {
    "use strict";
    import_node_crypto15 = require("node:crypto");
    init_lists();
    init_time();
    init_message();
    init_types();
    init_exchange();
    init_tcp();
    init_encode();
    init_tsig();
    FIRST_DS_TTL = HOUR;
    DEADLINE_MS2 = 15e3;
    YXRRSET = 7;
    NXRRSET = 8;
    NOTAUTH = 9;
    NOTZONE = 10;
    RCODE_NAMES = {
      [YXRRSET]: "YXRRSET",
      [NXRRSET]: "NXRRSET",
      [NOTAUTH]: "NOTAUTH",
      [NOTZONE]: "NOTZONE"
    };
  }
});

// src/system/command.ts
async function watching(start2, onSpawn) {
  const context = new import_node_async_hooks.AsyncLocalStorage();
  const listener = (message) => {
    const child = message.process;
    if (context.getStore()) child.once("spawn", () => onSpawn(child));
  };
  (0, import_node_diagnostics_channel.subscribe)("child_process", listener);
  try {
    return await context.run(true, start2);
  } finally {
    (0, import_node_diagnostics_channel.unsubscribe)("child_process", listener);
    context.disable();
  }
}
async function runCommand({ line, args = [], input: input2, env, seconds, onOutput }) {
  const { exec } = await Promise.resolve().then(() => __toESM(require("./vendor/exec.js"), 1));
  let stderr = Buffer.alloc(0);
  const seen = {};
  const end = onEveryPathOut(() => {
    seen.child?.kill("SIGKILL");
    for (const pipe of seen.child?.stdio ?? []) pipe?.destroy();
  });
  const onSpawn = (child2) => {
    seen.child = child2;
    child2.stdin?.on("error", () => void 0);
    seen.timer = setTimeout(() => {
      seen.late = child2.exitCode === null;
      end();
    }, seconds * 1e3);
  };
  const listeners = {
    ...onOutput && { stdout: onOutput },
    stderr: (data) => stderr = Buffer.concat([stderr, data]).subarray(-KEPT_BYTES)
  };
  const options = { input: Buffer.from(input2), env, silent: true, ignoreReturnCode: true, delay: 1e3, listeners };
  await watching(() => exec(line, args, options), onSpawn).catch(() => void 0);
  clearTimeout(seen.timer);
  end();
  const { child, late } = seen;
  const how = !child ? "not-started" : late ? "timed-out" : child.signalCode ? "killed" : "exited";
  return { how, status: child?.signalCode ?? child?.exitCode ?? -1, stderr: stderr.toString() };
}
var import_node_async_hooks, import_node_diagnostics_channel, KEPT_BYTES;
var init_command = __esm({
  "src/system/command.ts"() {
    "use strict";
    import_node_async_hooks = require("node:async_hooks");
    import_node_diagnostics_channel = require("node:diagnostics_channel");
    init_cleanup();
    KEPT_BYTES = 65536;
  }
});

// src/parent/ds-command.ts
var ds_command_exports = {};
__export(ds_command_exports, {
  runDsCommand: () => runDsCommand
});
function fieldsOf3({ ds: ds2, dnskey: dnskey2 }) {
  const { keyTag, algorithm, digestType } = ds2;
  const digest2 = ds2.digest.toString("hex").toUpperCase();
  const publicKey = dnskey2?.publicKey.toString("base64") ?? null;
  return {
    keyTag,
    algorithm,
    digestType,
    digest: digest2,
    ds: `${keyTag} ${algorithm} ${digestType} ${digest2}`,
    flags: dnskey2?.flags ?? null,
    protocol: dnskey2?.protocol ?? null,
    publicKey,
    dnskey: dnskey2 ? [dnskey2.flags, dnskey2.protocol, algorithm, publicKey].join(" ") : null
  };
}
function inputOf({ zone: zone2, parent, ttl, add, remove, wanted }) {
  const lists = { add: add.map(fieldsOf3), remove: remove.map(fieldsOf3), wanted: wanted.map(fieldsOf3) };
  return `${JSON.stringify({ zone: zone2, parent, ttl: ttl ?? null, ...lists })}
`;
}
function environmentWithout(secrets) {
  const isSecret = (value) => secrets.some((secret) => secret.length < UNMISTAKABLE ? value.trim() === secret : value.includes(secret));
  return Object.fromEntries(
    Object.entries(process.env).flatMap(
      ([name3, value = ""]) => WITHHELD2.test(name3) || isSecret(value) ? [] : [[name3, value]]
    )
  );
}
function tailOf(stderr, secrets, env) {
  const credentials = Object.entries(env).flatMap(([name3, value]) => CREDENTIAL.test(name3) ? value.split("\n").map((line) => line.trim()) : []).filter((value) => value.length >= 6);
  const hidden = [...secrets, ...credentials].sort((a, b) => b.length - a.length).reduce((text3, secret) => text3.replaceAll(secret, "***"), stderr);
  const lines2 = hidden.split(/[\r\n]+/).map((line) => line.trim());
  return lines2.filter(Boolean).slice(-TAIL_LINES).join(" / ").slice(-TAIL_LENGTH);
}
async function runDsCommand(request2, command) {
  const { line, program, seconds } = command;
  const secrets = command.secrets();
  const env = environmentWithout(secrets);
  const { how, status, stderr } = await runCommand({ line, input: inputOf(request2), env, seconds });
  if (how === "exited" && status === 0) return void 0;
  if (how === "not-started") {
    return {
      message: `ds-command could not start ${quoted(program)}.`,
      remedy: "Check that the file exists, is executable (chmod +x), and names an installed interpreter in its first line."
    };
  }
  const what = {
    exited: `exited with status ${status}`,
    killed: `was ended by ${status}`,
    "timed-out": `was ended after its limit of ${formatDuration(seconds)}`
  }[how];
  const tail = tailOf(stderr, secrets, env);
  return {
    message: `ds-command ${what}.${tail === "" ? "" : ` Its error output ends: ${tail}`}`,
    remedy: "Correct the command or its credentials, or enter the DS at your registrar. The next run asks again."
  };
}
var WITHHELD2, CREDENTIAL, UNMISTAKABLE, TAIL_LINES, TAIL_LENGTH;
var init_ds_command = __esm({
  "src/parent/ds-command.ts"() {
    "use strict";
    init_text();
    init_time();
    init_command();
    WITHHELD2 = /^(INPUT_|ACTIONS_|(DNSSEC_PRIVATE_KEYS|PKCS11_PIN|TSIG_KEY|GITHUB_(TOKEN|ENV|PATH|OUTPUT|STATE|STEP_SUMMARY))$)/i;
    CREDENTIAL = /KEY|TOKEN|SECRET|PASS|CREDENTIAL|AUTH/i;
    UNMISTAKABLE = 12;
    TAIL_LINES = 3;
    TAIL_LENGTH = 300;
  }
});

// src/transport/udp.ts
var import_node_crypto16, import_node_dgram, WAITS2, QUERIES_PER_SOCKET, lookup, UdpChannel;
var init_udp = __esm({
  "src/transport/udp.ts"() {
    "use strict";
    import_node_crypto16 = require("node:crypto");
    import_node_dgram = require("node:dgram");
    init_replies();
    WAITS2 = [600, 1200, 2400];
    QUERIES_PER_SOCKET = 32;
    lookup = (address, _, done) => done(null, address, address.includes(":") ? 6 : 4);
    UdpChannel = class {
      constructor(host, port, onClose) {
        this.onClose = onClose;
        this.socket = (0, import_node_dgram.createSocket)({ type: host.includes(":") ? "udp6" : "udp4", lookup });
        this.socket.on("error", (error) => this.abort(socketFailure(error)));
        this.socket.on("message", (bytes) => this.receive(bytes));
        this.socket.on("connect", () => {
          this.connected = true;
          for (const { query } of this.pending.values()) this.send(query);
        });
        process.nextTick(() => this.closed || this.socket.connect(port, host));
      }
      onClose;
      socket;
      pending = /* @__PURE__ */ new Map();
      connected = false;
      closed = false;
      used = 0;
      get spent() {
        return this.closed || this.used >= QUERIES_PER_SOCKET;
      }
      /** Gives `query` a random id, and sends it until it is answered. */
      ask(query, onLoss) {
        let id = (0, import_node_crypto16.randomInt)(65536);
        while (this.pending.has(id)) id = (0, import_node_crypto16.randomInt)(65536);
        query.writeUInt16BE(id, 0);
        this.used++;
        return new Promise((resolve16) => {
          let timer;
          const pending2 = {
            query,
            garbled: false,
            settle: (outcome) => {
              clearTimeout(timer);
              this.pending.delete(id);
              if (this.pending.size === 0) this.close();
              resolve16(outcome);
            }
          };
          const attempt = (tries) => {
            if (tries > 0) onLoss();
            if (tries === WAITS2.length) {
              pending2.settle(pending2.garbled ? GARBLED : TIMEOUT);
              return;
            }
            timer = setTimeout(attempt, WAITS2[tries], tries + 1);
            if (this.connected) this.send(query);
          };
          this.pending.set(id, pending2);
          attempt(0);
        });
      }
      abort(outcome) {
        for (const pending2 of [...this.pending.values()]) pending2.settle(outcome);
      }
      send(query) {
        this.socket.send(query, (error) => error && this.abort(socketFailure(error)));
      }
      receive(bytes) {
        const pending2 = bytes.length < 2 ? void 0 : this.pending.get(bytes.readUInt16BE(0));
        if (!pending2) return;
        const reply = replyTo(pending2.query, bytes);
        if (reply) pending2.settle(reply);
        else pending2.garbled = true;
      }
      close() {
        this.closed = true;
        this.socket.close();
        this.onClose();
      }
    };
  }
});

// src/parent/notify.ts
var notify_exports = {};
__export(notify_exports, {
  findEndpoint: () => findEndpoint,
  notify: () => notify
});
function lookupNames(zone2, parent) {
  const labels = labelsOf(zone2);
  const cut = labels.length - labelsOf(parent).length;
  const names2 = [
    labels.toSpliced(1, 0, "_dsync"),
    labels.toSpliced(cut, 0, "_dsync"),
    labels.toSpliced(0, cut, "_dsync")
  ];
  return [...new Set(names2.map((name3) => `${name3.join(".")}.`))].filter((name3) => nameToWire(name3).length <= 255);
}
function endpointIn(rdata) {
  if (rdata.length <= TARGET_OFFSET || rdata.readUInt16BE(0) !== TYPE.CDS || rdata[2] !== SCHEME_NOTIFY)
    return void 0;
  try {
    const port = rdata.readUInt16BE(3);
    const [target] = readName(rdata.subarray(TARGET_OFFSET), 0);
    return port === 0 || target === ROOT ? void 0 : { target, port };
  } catch (error) {
    if (error instanceof KeysetError) return void 0;
    throw error;
  }
}
async function findEndpoint(zone2, parent, lookUp2) {
  for (const name3 of lookupNames(zone2, parent)) {
    const found = await lookUp2({ name: name3, type: DSYNC });
    if (isStop(found)) return found;
    if (found.length > 0) return found.map(({ rdata }) => endpointIn(rdata)).find(Boolean);
  }
  return void 0;
}
async function notify(zone2, { target, port }, lookUp2) {
  const fault = (cause) => ({
    message: `The NOTIFY for the CDS records did not get to ${target} port ${port}. ${cause}`,
    remedy: "The next run sends it again, and the parent may find the records by itself. If this lasts, tell the parent's operator, or enter the DS at your registrar."
  });
  const addresses = await addressesOf(target, lookUp2);
  if (isStop(addresses)) return fault(addresses.message);
  if (addresses.length === 0) return fault("That name has no address.");
  const failures = [];
  for (const address of addresses.slice(0, MOST_ADDRESSES)) {
    const message = encodeMessage({ id: 0, flags: OPCODE.NOTIFY | FLAG.AA, question: { name: zone2, type: TYPE.CDS } });
    const reply = await new UdpChannel(address, port, () => void 0).ask(message, () => void 0);
    if (!isFailure(reply) && reply.message.rcode === RCODE.NOERROR) return { address };
    failures.push(`${address}: ${isFailure(reply) ? reply.detail : `it answers ${rcodeName(reply.message.rcode)}`}`);
  }
  return fault(`No address took it (${listed(failures)}).`);
}
var DSYNC, SCHEME_NOTIFY, TARGET_OFFSET, MOST_ADDRESSES;
var init_notify = __esm({
  "src/parent/notify.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_message();
    init_name();
    init_types();
    init_exchange();
    init_udp();
    init_observation();
    init_lookup();
    init_encode();
    DSYNC = 66;
    SCHEME_NOTIFY = 1;
    TARGET_OFFSET = 5;
    MOST_ADDRESSES = 4;
  }
});

// src/system/http.ts
var import_undici, HttpClient;
var init_http = __esm({
  "src/system/http.ts"() {
    "use strict";
    import_undici = require("./vendor/undici.js");
    HttpClient = class {
      constructor(timeoutMs, maxBytes) {
        this.timeoutMs = timeoutMs;
        this.maxBytes = maxBytes;
        const options = { allowH2: true, pipelining: 1, requestTls: { allowH2: true } };
        this.dispatcher = new import_undici.EnvHttpProxyAgent(options);
      }
      timeoutMs;
      maxBytes;
      dispatcher;
      async send(url, options) {
        const signal = AbortSignal.timeout(this.timeoutMs);
        const expired = new Promise(
          (_, reject) => signal.addEventListener("abort", () => reject(new Error("no reply")))
        );
        return Promise.race([expired, this.receive(url, options, signal)]);
      }
      async receive(url, options, signal) {
        const response = await (0, import_undici.request)(url, { ...options, dispatcher: this.dispatcher, signal });
        const chunks = [];
        let size = 0;
        for await (const chunk of response.body) {
          size += chunk.length;
          if (size > this.maxBytes) throw new Error("a reply that is too large");
          chunks.push(chunk);
        }
        return { status: response.statusCode, headers: response.headers, body: Buffer.concat(chunks) };
      }
      /** Idle connections would hold the process open. */
      close() {
        this.dispatcher.destroy().catch(() => void 0);
      }
    };
  }
});

// src/transport/https.ts
var https_exports = {};
__export(https_exports, {
  HttpsChannel: () => HttpsChannel
});
var MEDIA_TYPE, TIMEOUT_MS, HttpsChannel;
var init_https = __esm({
  "src/transport/https.ts"() {
    "use strict";
    init_error();
    init_http();
    init_replies();
    MEDIA_TYPE = "application/dns-message";
    TIMEOUT_MS = 5e3;
    HttpsChannel = class {
      client = new HttpClient(TIMEOUT_MS, 65535);
      async post(url, query) {
        try {
          const { status, body } = await this.client.send(url, {
            method: "POST",
            headers: { accept: MEDIA_TYPE, "content-type": MEDIA_TYPE },
            body: query
          });
          if (status !== 200) return { failure: "error", detail: `HTTP status ${status}` };
          const reply = replyTo(query, body);
          return reply && !reply.message.truncated ? reply : GARBLED;
        } catch (error) {
          return causeOf(error) === TIMEOUT.detail ? TIMEOUT : { failure: "error", detail: causeOf(error) };
        }
      }
      /** Tries twice: a server may close a kept-alive connection at any time. */
      async ask(url, query) {
        const first = await this.post(url, query);
        return "failure" in first ? this.post(url, query) : first;
      }
      close() {
        this.client.close();
      }
    };
  }
});

// src/report/merge.ts
function toPart(value, file) {
  if (report2(value)) return { file, report: value };
  const later = isObject(value) && typeof value.version === "number" && value.version > REPORT_VERSION;
  throw new KeysetError(
    later ? "A later release made this report. Upgrade dnssec-keyset." : "The file is not a whole report. Give what --format json or the report output gave.",
    { file }
  );
}
function refuseRepeats(items, name3) {
  for (const [what, [first, second]] of groupBy(items, name3)) {
    if (second) throw new KeysetError(`${what} is also in ${first.file}. Give each part once.`, { file: second.file });
  }
}
function checkComplete(parts) {
  const shard = parts.find((part) => part.report.shard)?.report.shard;
  if (!shard) return;
  const stranger = parts.find(
    ({ report: { shard: other, findings: own } }) => other ? other.count !== shard.count || other.zones !== shard.zones : own.length === 0
  );
  if (stranger)
    throw new KeysetError(
      `This report is not a part of the same run: ${stranger.report.shard ? "its zones or its number of parts differ" : "it is a whole report"}. Leave it out.`,
      {
        file: stranger.file
      }
    );
  const sharded = parts.filter((part) => part.report.shard);
  refuseRepeats(sharded, (part) => `Part ${part.report.shard?.index ?? 0}/${shard.count}`);
  const missing = Array.from({ length: Math.min(shard.count, 65536) }, (_, index) => index + 1).filter(
    (index) => !sharded.some((part) => part.report.shard?.index === index)
  );
  if (missing.length > 0)
    throw new KeysetError(
      `Part ${listed(missing)} of ${shard.count} is missing, so its zones were not checked. Run that job again.`
    );
}
function mergeReports(parts, ignore) {
  checkComplete(parts);
  const zones = parts.flatMap((part) => part.report.zones.map((one) => ({ file: part.file, one })));
  refuseRepeats(zones, ({ one }) => one.zone);
  const now = parts.map((part) => part.report.now).sort()[0] ?? "";
  return makeReport(
    now,
    zones.map(({ one }) => one),
    parts.flatMap((part) => part.report.findings),
    ignore
  );
}
var text2, integer, time, oneOf, optional, listOf2, isObject, object, texts, dsLines, place, key, findings, zone, report2;
var init_merge = __esm({
  "src/report/merge.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_codes();
    init_verdict();
    init_model();
    init_outcome();
    text2 = (value) => typeof value === "string";
    integer = Number.isSafeInteger;
    time = (value) => typeof value === "string" && /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/.test(value) && Date.parse(value) >= 0;
    oneOf = (values) => (value) => values.includes(value);
    optional = (shape) => (value) => value === void 0 || shape(value);
    listOf2 = (shape) => (value) => Array.isArray(value) && value.every(shape);
    isObject = (value) => typeof value === "object" && value !== null;
    object = (fields) => (value) => isObject(value) && Object.entries(fields).every(([name3, shape]) => shape(value[name3]));
    texts = listOf2(text2);
    dsLines = listOf2((line) => typeof line === "string" && /^\S+ IN C?DS \d+ \d+ \d+ [0-9A-F]+$/.test(line));
    place = { file: optional(text2), line: optional(integer) };
    key = { keyTag: integer, flags: integer };
    findings = listOf2(
      object({
        code: (code) => typeof code === "string" && isCode(code),
        severity: oneOf(SEVERITIES),
        message: text2,
        remedy: text2,
        keyTag: optional(integer),
        at: optional(time),
        actBy: optional(time),
        ...place
      })
    );
    zone = object({
      zone: text2,
      status: oneOf(STATUSES),
      liveStatus: oneOf(STATUSES),
      findings,
      keys: listOf2(object({ ...key, algorithm: integer, parentDs: dsLines, ...place })),
      liveKeys: optional(listOf2(object({ ...key, algorithm: integer, parentDs: dsLines }))),
      ds: dsLines,
      parentDs: dsLines,
      dnskey: texts,
      cds: dsLines,
      missingDs: dsLines,
      orphanDs: dsLines,
      files: texts,
      keyTags: listOf2(integer),
      changes: listOf2(object({ ...key, change: text2, detail: text2 })),
      rollover: optional(
        object({
          steps: texts,
          upcoming: texts,
          nextStepAt: optional(time),
          dsToEnter: dsLines,
          dsToRemove: optional(dsLines)
        })
      ),
      schedule: listOf2(object({ ...key, dates: (dates) => isObject(dates) && Object.values(dates).every(time) }))
    });
    report2 = object({
      version: oneOf([REPORT_VERSION]),
      now: time,
      findings,
      zones: listOf2(zone),
      shard: optional(object({ index: integer, count: integer, zones: text2 }))
    });
  }
});

// src/run/merge.ts
var merge_exports = {};
__export(merge_exports, {
  mergeFiles: () => mergeFiles
});
async function mergeFiles(options, workspace) {
  const place2 = { file: "merge-reports" };
  if (options.zones.length + options.zonesFiles.length + options.keys.length > 0 || options.shard) {
    throw new KeysetError("Merging checks nothing anew. Leave out zone, zones-file, keys and shard.", place2);
  }
  const tree = workingTree(workspace);
  const files = [];
  for (const pattern of options.mergeReports) {
    const found = await findFiles(tree, pattern, { depth: Infinity, isWanted: (path) => path.endsWith(".json") });
    if (found.length === 0)
      throw new KeysetError(`${quoted(pattern)} matches no report, so a part is missing. Check the path.`, place2);
    files.push(...found.map(({ path }) => path));
  }
  const parts = uniqueBy(files, (file) => (0, import_node_path29.resolve)(file)).map(
    (file) => toPart(parseJson(decodeText(Buffer.concat([...tree.read(file, LIMITS.jsonBytes)])), file), file)
  );
  return mergeReports(parts, options.ignore);
}
var import_node_path29;
var init_merge2 = __esm({
  "src/run/merge.ts"() {
    "use strict";
    import_node_path29 = require("node:path");
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_find_files();
    init_merge();
    init_files();
    init_tree();
  }
});

// src/index.ts
var src_exports = {};
__export(src_exports, {
  Keyset: () => Keyset,
  KeysetError: () => KeysetError,
  check: () => check,
  exitStatus: () => exitStatus
});
module.exports = __toCommonJS(src_exports);

// src/run/deliver.ts
var import_node_fs8 = require("node:fs");
var import_node_path11 = require("node:path");

// src/base/escape.ts
function toJson(value) {
  return `${JSON.stringify(value, void 0, 2).replace(/##\[/g, "#\\u0023[")}
`;
}

// src/report/sarif.ts
var import_node_crypto = require("node:crypto");
init_codes();
init_outcome();
var LEVELS = { error: "error", warning: "warning", notice: "note" };
var MOST_RESULTS = 25e3;
function placeFor({ finding: finding2, zone: zone2 }, { locate, named, fallback }) {
  const located = ({ file, line }) => {
    const path = file === void 0 ? void 0 : locate(file);
    return path === void 0 ? void 0 : { file: path, line };
  };
  const keys = zone2?.keys ?? [];
  const key2 = keys.find(({ keyTag }) => keyTag === finding2.keyTag) ?? keys[0];
  return located(finding2) ?? (zone2 && named.get(zone2.zone)) ?? located(key2 ?? {}) ?? { file: fallback };
}
function sha256(text3) {
  return (0, import_node_crypto.createHash)("sha256").update(text3).digest("hex");
}
function lineHash({ finding: finding2, zone: zone2 }, { locate }, counts) {
  const file = finding2.keyTag === void 0 && finding2.file !== void 0 ? locate(finding2.file) : void 0;
  const hash2 = sha256(JSON.stringify([zone2?.zone, finding2.code, finding2.keyTag, file])).slice(0, 16);
  const count = (counts.get(hash2) ?? 0) + 1;
  counts.set(hash2, count);
  return `${hash2}:${count}`;
}
function resultOf(located, context, counts) {
  const { finding: finding2, zone: zone2 } = located;
  const { file, line = 1 } = placeFor(located, context);
  const uri = file.split("/").map((part) => encodeURIComponent(Buffer.from(part).toString()).replaceAll("%2B", "+")).join("/");
  const at2 = finding2.code === "rollover" ? void 0 : finding2.at;
  const identity = [zone2?.zone, finding2.code, finding2.keyTag, at2, zone2 ? "" : finding2.file].join(" ");
  const cause = finding2.followsFrom === void 0 ? void 0 : zone2?.findings[finding2.followsFrom];
  const remedy = cause ? `It follows from ${cause.code}, whose alert says what to do.` : finding2.remedy;
  const text3 = `${zone2 ? `${zone2.zone}: ` : ""}${finding2.message}
${remedy}`.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
  return {
    ruleId: finding2.code,
    level: LEVELS[finding2.severity],
    message: { text: text3 },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    partialFingerprints: {
      primaryLocationLineHash: lineHash(located, context, counts),
      "dnssecKeyset/v1": sha256(identity)
    }
  };
}
function toSarif(report3, context) {
  const findings2 = findingsWorstFirst(report3).slice(0, MOST_RESULTS);
  const rules = [...new Set(findings2.map(({ finding: finding2 }) => finding2.code))].map((id) => {
    const { when: when2, remedy, rfc, severity } = CODES[id];
    return {
      id,
      shortDescription: { text: when2 },
      help: { text: rfc === "" ? remedy : `${remedy} See RFC ${rfc}.` },
      defaultConfiguration: { level: LEVELS[severity] }
    };
  });
  const counts = /* @__PURE__ */ new Map();
  const tool = { driver: { name: "dnssec-keyset", version: context.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, results: findings2.map((one) => resultOf(one, context, counts)) }]
  };
}

// src/run/deliver.ts
init_tree();

// src/system/write.ts
var fs = __toESM(require("node:fs"), 1);
var import_node_path3 = require("node:path");
init_error();
init_lists();
init_files();
init_leftovers();
var stages = /* @__PURE__ */ new Map();
var staged = 0;
function makeFolder(path, mode) {
  const isThere = () => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isThere()) return;
  const parent = (0, import_node_path3.dirname)(path);
  if (parent !== path && !fs.existsSync(parent)) makeFolder(parent);
  try {
    fs.mkdirSync(path, { mode });
  } catch (error) {
    if (!isThere()) throw error;
  }
}
function obstacleAt(path) {
  try {
    const status = fs.statSync(path, { throwIfNoEntry: false });
    if (status?.isFile() !== false && !path.startsWith("/dev/std")) return void 0;
  } catch (error) {
    return fileError("write", path, error);
  }
  const reason = "This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.";
  return new KeysetError(reason, { file: path }, "write");
}
function openStage(folder) {
  makeFolder(folder);
  removeAbandoned(folder);
  const path = temporaryIn(folder);
  fs.mkdirSync(path, { mode: 448 });
  inUse.add(path);
  fs.mkdirSync((0, import_node_path3.join)(path, ".git"));
  return { path, files: 0 };
}
function reserve(path) {
  const obstacle = obstacleAt(path);
  if (obstacle) throw obstacle;
  const folder = (0, import_node_path3.resolve)((0, import_node_path3.dirname)(path));
  const stage = cached(stages, folder, () => openStage(folder));
  stage.files++;
  const release = () => {
    if (--stage.files > 0) return;
    stages.delete(folder);
    inUse.delete(stage.path);
    ifPossible(() => fs.rmSync(stage.path, { recursive: true }));
  };
  return { temporary: (0, import_node_path3.join)(stage.path, ".git", String(staged++)), release };
}
function* writing(files, { exclusive, replacing = [], changed }) {
  const reserved = /* @__PURE__ */ new Map();
  const created = [];
  const replaced = [];
  let path = "";
  try {
    for (const file of [...files, ...replacing]) {
      path = file.path;
      const { temporary } = cached(reserved, file, () => reserve(path));
      const descriptor = fs.openSync(temporary, "wx", file.mode);
      try {
        if (file.mode !== void 0) fs.fchmodSync(descriptor, file.mode);
        fs.writeFileSync(descriptor, file.text);
        yield descriptor;
      } finally {
        fs.closeSync(descriptor);
      }
    }
    for (const [file, { temporary }] of reserved) {
      path = file.path;
      const mustBeNew = exclusive && files.includes(file);
      (mustBeNew ? fs.linkSync : fs.renameSync)(temporary, path);
      (mustBeNew ? created : replaced).push(path);
    }
  } catch (error) {
    for (const one of created.splice(0)) ifPossible(() => fs.rmSync(one));
    throw fileError("write", path, error);
  } finally {
    changed?.push(...created, ...replaced);
    for (const { release } of reserved.values()) release();
  }
}
function writeFiles(files, manner = {}) {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    try {
      fs.fsyncSync(descriptor);
    } catch (error) {
      steps.throw(error);
    }
  }
}
async function writeFilesAsync(files, manner = {}) {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    const error = await new Promise((settle) => fs.fsync(descriptor, settle));
    if (error) steps.throw(error);
  }
}

// src/config/inputs.ts
init_time();

// src/custody/token/tokens.ts
var import_node_fs6 = require("node:fs");
var import_node_path7 = require("node:path");
init_error();
init_text();
init_cleanup();
init_files();
init_tree();

// src/custody/token/pairing.ts
var import_node_crypto5 = require("node:crypto");
init_error();
init_lists();
init_algorithms();
init_public_key();
init_verify();
init_dnskey();
init_uri();
function shown({ handle, algorithm, publicKey }) {
  return algorithm !== void 0 && publicKey ? [{ handle, algorithm, publicKey }] : [];
}
async function tested({ handle, algorithm, maybe }, known, sign3) {
  if (algorithm === void 0) return [];
  const isRsa = (number) => algorithmOf(number)?.family === "rsa";
  const alike = [...known, ...maybe].filter(
    (key2) => isRsa(algorithm) ? isRsa(key2.algorithm) : key2.algorithm === algorithm
  );
  for (const [number, keys] of groupBy(alike, (key2) => key2.algorithm)) {
    const data = (0, import_node_crypto5.randomBytes)(32);
    const signature = await sign3(handle, number, data);
    const key2 = keys.find(
      ({ publicKey }) => verifyBytes(makeDnskey(".", ZONE_KEY, number, publicKey), data, signature)
    );
    if (key2) return [{ handle, algorithm, publicKey: key2.publicKey }];
  }
  return [];
}
function unpaired({ name: name3, algorithm }, known) {
  if (algorithm === void 0)
    return `The key ${name3} is of a kind that DNSSEC does not use in a token. Use RSA, P-256, P-384, Ed25519 or Ed448.`;
  return known.length > 0 ? `The token shows no public key for ${name3}, and its test signature fits no DNSKEY that was given. Add its .key file, or name another key.` : `The token shows no public key for ${name3}. Give its DNSKEY in keys, or store its public half under the same label and id.`;
}
async function pairKeys(query, candidates, known, sign3) {
  const [only, other] = candidates;
  if (only && !other) {
    const [key2] = only.publicKey ? shown(only) : await tested(only, known, sign3);
    if (key2) return [key2];
    throw new KeysetError(unpaired(only, known), void 0, "token");
  }
  const wanted = new Set((query.object ?? query.id) === void 0 ? [] : known.map(keyPairId));
  const keys = [];
  const take = (found) => keys.push(...found.filter((key2) => wanted.delete(keyPairId(key2))));
  take(candidates.flatMap(shown));
  for (const candidate of candidates)
    if (wanted.size > 0 && !candidate.publicKey && candidate.signs)
      take(
        await tested(
          candidate,
          uniqueBy(known, (key2) => `${key2.algorithm} ${keyPairId(key2)}`),
          sign3
        )
      );
  const [first, ...more] = keys;
  if (first) return [first, ...more];
  const fits = `${formatUri({ query })} fits ${candidates.length} keys: ${listed(candidates.map(({ name: name3 }) => name3).sort(), 20)}.`;
  const remedy = wanted.size > 0 ? "None belongs to a DNSKEY that was given. Add its .key file, or name another key." : "Add object or id to choose one.";
  throw new KeysetError(`${fits} ${remedy}`, void 0, "token");
}

// src/custody/token/softhsm.ts
var import_node_fs5 = require("node:fs");
var import_node_path5 = require("node:path");
init_error();
init_text();
init_files();
init_processes();
init_tree();
var LIBRARY_FOLDERS = [
  "/usr/lib",
  "/usr/lib/x86_64-linux-gnu",
  "/usr/lib/aarch64-linux-gnu",
  "/usr/lib64",
  "/usr/local/lib",
  "/opt/homebrew/lib"
];
var INPUT = { file: "softhsm-token" };
function findSoftHsm() {
  return LIBRARY_FOLDERS.flatMap(
    (folder) => ["softhsm", "pkcs11"].map((sub) => (0, import_node_path5.join)(folder, sub, "libsofthsm2.so"))
  ).find(import_node_fs5.existsSync);
}
function isPackedToken(value) {
  return value.trimStart().startsWith("H4sI");
}
function decodePacked(packed) {
  const text3 = packed.replace(/\s|\\n/g, "");
  if (!isBase64(text3)) throw new KeysetError("It is not valid base64. Copy it again, whole.", INPUT, "token");
  return Buffer.from(text3, "base64");
}
function readArchive(file) {
  const bytes = readBytes(file);
  const text3 = decodeText(bytes);
  return isPackedToken(text3) ? decodePacked(text3) : bytes;
}
function unpack(archive, folder) {
  const tar = (...args) => {
    const { status, stdout } = runProgram("tar", args, { input: archive, cwd: folder });
    if (status !== 0)
      throw new KeysetError(
        "It is not a whole .tar.gz. Pack the token again: tar -czf - -C tokens . | base64.",
        INPUT,
        "token"
      );
    return stdout.toString();
  };
  if (/^[^d\n-]| \/|[ /]\.\.(\/|$)/m.test(tar("-tvzf", "-"))) {
    throw new KeysetError(
      "The archive holds a link, or a path that leads out of it. Pack only the token folder.",
      INPUT,
      "token"
    );
  }
  tar("-xzf", "-", "--no-same-owner");
}
function copyTokens(from, tokens) {
  const entries = (0, import_node_fs5.readdirSync)(from, { withFileTypes: true });
  if (!entries.some(({ name: name3 }) => name3 === "token.object")) {
    return entries.filter((entry) => entry.isDirectory()).reduce((count, { name: name3 }) => count + copyTokens((0, import_node_path5.join)(from, name3), tokens), 0);
  }
  const token = (0, import_node_path5.join)(tokens, String((0, import_node_fs5.readdirSync)(tokens).length));
  (0, import_node_fs5.mkdirSync)(token);
  for (const { name: name3 } of entries.filter((entry) => entry.isFile())) {
    (0, import_node_fs5.copyFileSync)((0, import_node_path5.join)(from, name3), (0, import_node_path5.join)(token, name3));
    (0, import_node_fs5.chmodSync)((0, import_node_path5.join)(token, name3), 384);
  }
  return 1;
}
function stageSoftHsm(source, folder, workspace) {
  const tokens = (0, import_node_path5.join)(folder, "tokens");
  const unpacked = (0, import_node_path5.join)(folder, "unpacked");
  (0, import_node_fs5.mkdirSync)(tokens);
  (0, import_node_fs5.mkdirSync)(unpacked);
  let from = unpacked;
  if (isPackedToken(source)) unpack(decodePacked(source), unpacked);
  else if ((0, import_node_fs5.existsSync)(source)) {
    refuseEscape(source, workspace);
    if ((0, import_node_fs5.statSync)(source).isDirectory()) from = source;
    else unpack(readArchive(source), unpacked);
  } else throw new KeysetError("It is neither a folder that exists nor the base64 of a .tar.gz.", INPUT, "token");
  if (copyTokens(from, tokens) === 0) {
    throw new KeysetError(
      "It holds no token (no token.object file). Give the folder that directories.tokendir names.",
      INPUT,
      "token"
    );
  }
  const conf = (0, import_node_path5.join)(folder, "softhsm2.conf");
  (0, import_node_fs5.writeFileSync)(conf, `directories.tokendir = ${tokens}
objectstore.backend = file
log.level = ERROR
`);
  return conf;
}

// src/custody/token/worker-process.ts
init_error();
init_cleanup();
var WorkerProcess = class {
  constructor(script, addon, env, timeout) {
    this.timeout = timeout;
    this.child = process.getBuiltinModule("node:child_process").fork(script, [addon], {
      env,
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"]
    });
    this.kill = onEveryPathOut(() => this.child.kill("SIGKILL"));
    this.child.on("message", (reply) => {
      this.waiting.shift()?.(reply);
      this.watch();
    });
    this.child.on("error", (error) => this.fail(`The process for the PKCS#11 module failed (${causeOf(error)}).`));
    this.child.on(
      "exit",
      (status, signal) => this.fail(
        `The PKCS#11 module crashed (${signal ?? `exit status ${status ?? 0}`}). Check pkcs11-module and the token.`
      )
    );
  }
  timeout;
  kill;
  child;
  waiting = [];
  timer;
  failure;
  watch() {
    clearTimeout(this.timer);
    if (this.waiting.length === 0) return;
    const silent = `The PKCS#11 module gave no answer in ${this.timeout} s. Check the token, or raise pkcs11-timeout.`;
    this.timer = setTimeout(() => this.fail(silent), Math.min(this.timeout * 1e3, 2 ** 31 - 1));
  }
  fail(reason) {
    this.failure ??= reason;
    this.kill();
    for (const settle of this.waiting.splice(0)) settle({ error: this.failure });
    this.watch();
  }
  async call(operation, ...args) {
    const reply = await new Promise((resolve16) => {
      if (this.failure !== void 0) {
        resolve16({ error: this.failure });
        return;
      }
      if (this.waiting.push(resolve16) === 1) this.watch();
      this.child.send({ operation, args }, () => void 0);
    });
    if ("error" in reply) throw new KeysetError(reply.error, void 0, "token");
    return reply.result;
  }
};

// src/custody/token/tokens.ts
var DEFAULT_TOKEN_TIMEOUT = 60;
var WITHHELD = /^(INPUT_|ACTIONS_|GITHUB_|GH_|NPM_|NODE_AUTH|NODE_EXTRA_CA|DNSSEC_PRIVATE_KEYS$|PKCS11_PIN$|TSIG_KEY$)/i;
var Tokens = class {
  /** `dist` holds the worker and the addon. In the bundle, that is this code's own folder. */
  constructor(settings, dist = __dirname) {
    this.settings = settings;
    this.dist = dist;
  }
  settings;
  dist;
  worker;
  started;
  folder;
  async start() {
    const { module: module2 = findSoftHsm(), softhsmToken, workspace, pin, timeout = DEFAULT_TOKEN_TIMEOUT } = this.settings;
    if (module2 === void 0) {
      throw new KeysetError(
        "No PKCS#11 module was found. Install SoftHSMv2 (sudo apt-get install softhsm2), or set pkcs11-module.",
        void 0,
        "token"
      );
    }
    if (module2.includes("/") && !(0, import_node_fs6.existsSync)(module2)) {
      throw new KeysetError(
        `The PKCS#11 module ${quoted(module2)} does not exist. Install it, or correct pkcs11-module.`,
        void 0,
        "token"
      );
    }
    const scratch = () => (this.folder ??= makePrivateFolder()).path;
    const secrets = [pin, process.env.TSIG_KEY, process.env["INPUT_TSIG-KEY"]].filter(Boolean);
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name3, value]) => !WITHHELD.test(name3) && !secrets.includes(value) && !/PRIVATE KEY|Private-key-format|AGE-SECRET-KEY-/i.test(value ?? "")
      )
    );
    if (softhsmToken !== void 0) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
    const { findAddon: findAddon2 } = await Promise.resolve().then(() => (init_addon(), addon_exports));
    const { dist } = this;
    this.started = new WorkerProcess((0, import_node_path7.join)(dist, "token.js"), findAddon2(dist, scratch), env, timeout);
    await this.started.call("open", module2.includes("/") ? (0, import_node_path7.resolve)(module2) : module2);
    return this.started;
  }
  pinFor({ pinValue, pinSource }) {
    if (pinValue !== void 0 || pinSource === void 0) return pinValue ?? this.settings.pin;
    refuseEscape(pinSource, this.settings.workspace);
    const pin = readText(pinSource).split("\n")[0] ?? "";
    if (pin === "") throw new KeysetError("The PIN file is empty.", { file: pinSource }, "token");
    this.settings.onSecret?.(pin);
    return pin;
  }
  signer(worker, { handle, algorithm, publicKey }) {
    return { algorithm, publicKey, sign: ({ number }, data) => worker.call("sign", handle, number, data) };
  }
  /** With `known`, a key needs no public object, and a shared label stands for each of its keys that is among them. */
  async find(uri, known = []) {
    const worker = await (this.worker ??= this.start());
    const candidates = await worker.call("find", uri.query, this.pinFor(uri));
    const [first, ...more] = await pairKeys(uri.query, candidates, known, (...args) => worker.call("sign", ...args));
    return [this.signer(worker, first), ...more.map((key2) => this.signer(worker, key2))];
  }
  /** Makes a pair inside the token. `destroy` takes it back, for a key that turns out not to be wanted. */
  async generate(uri, algorithm, bits) {
    const worker = await (this.worker ??= this.start());
    const key2 = await worker.call("generate", uri.query, this.pinFor(uri), algorithm, bits);
    return { ...this.signer(worker, key2), destroy: () => worker.call("destroy", key2.handle) };
  }
  async close() {
    await this.started?.call("close").catch(() => void 0);
    this.started?.kill();
    this.folder?.remove();
  }
};

// src/config/inputs.ts
init_file_names();

// src/zone/keyset.ts
init_error();
init_text();
init_time();
init_algorithms();
init_verify();
init_dnskey();
init_name();
init_rrsig();
init_types();
var DEFAULT_VALIDITY = 30 * DAY;
var BACKDATING = HOUR;
async function signOnce(rrset, { dnskey: dnskey2, signer }, now, validity) {
  const algorithm = algorithmOf(dnskey2.algorithm);
  if (!algorithm)
    throw new KeysetError(
      `Key ${dnskey2.keyTag} is of ${describeAlgorithm(dnskey2.algorithm)}, which is unsupported for signing.`,
      dnskey2.place
    );
  const fields = {
    typeCovered: rrset[0]?.type ?? TYPE.DNSKEY,
    algorithm: dnskey2.algorithm,
    labels: labelsOf(dnskey2.owner).length,
    originalTtl: ttlOf(rrset),
    expiration: now + validity,
    inception: now - BACKDATING,
    keyTag: dnskey2.keyTag,
    signer: dnskey2.owner
  };
  const rdata = Buffer.concat([rrsigPreamble(fields), await signer.sign(algorithm, signedData(fields, rrset))]);
  return toRrsig({ owner: dnskey2.owner, type: TYPE.RRSIG, ttl: fields.originalTtl, rdata, place: dnskey2.place });
}
async function signRRset(rrset, keys, now, validity) {
  return canonicalOrder(await Promise.all(keys.map((key2) => signOnce(rrset, key2, now, validity))));
}
function verifyKeyset({ keys, rrsigs }, now, keyTag, known = []) {
  const place2 = keys[0]?.place;
  const refused2 = (reason) => ({ signers: [], faults: [{ reason, place: place2 }] });
  const chosen = rrsigs.filter((rrsig) => (keyTag ?? rrsig.keyTag) === rrsig.keyTag);
  if (keys.length === 0) return refused2("The keyset has no DNSKEY record.");
  if (new Set([...keys, ...rrsigs].map(({ owner }) => owner)).size > 1)
    return refused2("The keyset holds records of several zones.");
  if (chosen.length === 0)
    return refused2(`The keyset has no signature${keyTag === void 0 ? "" : ` by key ${keyTag}`}.`);
  const signatures = chosen.map((rrsig) => known.find((one) => one.rrsig === rrsig) ?? verifyRrsig(rrsig, keys, keys));
  const faults = signatures.flatMap((signature) => {
    const why = whyNotValid(signature, now);
    const { keyTag: tag, place: where } = signature.rrsig;
    return why === void 0 ? [] : [{ reason: `The signature by key ${tag} ${why}.`, keyTag: tag, place: where }];
  });
  const signers = canonicalOrder(signersAt(signatures, now));
  const seps = keys.filter(isSep);
  if (keyTag === void 0 && faults.length === 0 && seps.length > 0 && !signers.some(isSep)) {
    faults.push({ reason: `No key with the SEP flag (${namedKeys(seps)}) signs the keyset.`, place: seps[0]?.place });
  }
  return { signers, faults };
}
function formatKeyset({ keys, rrsigs }) {
  return asLines([...keys.map(formatDnskey), ...rrsigs.map(formatRrsig)]);
}

// src/config/inputs.ts
function input(kind, value, description, fallback) {
  return { kind, value, description, ...fallback === void 0 ? {} : { default: fallback } };
}
var LOAD = {
  zone: input("names", "NAME", "The zones to check. Without it, the owners of keys."),
  "zones-file": input("list", "FILE", "A file of zone names, one a line, or a CSV table with a column of them."),
  shard: input("text", "I/N", "Take only part i of n of the zones, counted from 1."),
  keys: input("list", "PATH", "Files, folders or globs of K*.key files, zone files, keysets, requests, responses, dig output or JSON from a provider. Without it, the keys that the zone serves."),
  base: input("text", "REVISION", "The git revision to compare keys with, or none. In the Action, the pull request's base by default."),
  "private-keys": input("secret", "DNSSEC_PRIVATE_KEYS", "BIND or PEM private keys, and age identities that open the K*.private.age files, as text or base64. The .private files beside the keys are read too."),
  "pkcs11-uri": input("list", "URI", "RFC 7512 URIs of keys in a token."),
  "pkcs11-pin": input("secret", "PKCS11_PIN", "The token's user PIN."),
  "pkcs11-module": input("text", "FILE", "The PKCS#11 provider library. Without it, SoftHSMv2 where installed."),
  "pkcs11-timeout": input("text", "TIME", "How long the module may take over one operation.", `${DEFAULT_TOKEN_TIMEOUT}s`),
  "softhsm-token": input("text", "PATH", "A SoftHSMv2 token folder, or a .tar.gz of it as a file or as base64. Without it, SOFTHSM2_CONF applies.")
};
var OBSERVE = {
  "check-parent": input("flag", "", "Compare the keys with the parent's DS records.", "true"),
  "parent-ds": input("text", "FILE", "A file to take as the parent's DS set: records, whois, RDAP, labelled fields or JSON. With keys, no query is sent."),
  probes: input("flag", "", "Validate answers and denials beyond the chain, the key set and the SOA.", "true"),
  names: input("names", "NAME", "More names to validate, each as name or name:TYPE. One that ends in no zone of the run is relative to each zone."),
  resolver: input("text", "ADDRESS", "Ask through this address or https:// URL, not the authoritative servers. Answers are still validated here."),
  "root-hints": input("list", "FILE", "Root servers in place of IANA's: a named.root file, or addresses."),
  "trust-anchor": input("list", "FILE", "Trust anchors in place of IANA's: DS or DNSKEY records, BIND's trust-anchors or IANA's XML, as files or as text."),
  "dns-port": input("text", "PORT", "The port of every name server.", "53"),
  record: input("text", "FILE", "Save every DNS exchange to this file."),
  replay: input("text", "FILE", "Take the answers and the time from a recording, and send no query.")
};
var ROLL = {
  "ksk-lifetime": input("text", "TIME", "Roll the KSK at this age, or unlimited. Any lifetime, algorithm or start turns rollovers on."),
  "zsk-lifetime": input("text", "TIME", "Roll the ZSK at this age, or unlimited."),
  "csk-lifetime": input("text", "TIME", "Roll a key that signs the whole zone alone at this age, or unlimited. As the only lifetime, it gives a new zone such a key."),
  algorithm: input("text", "NAME", "The algorithm of new keys. Another than the zone's starts an algorithm rollover. Without it, the zone's, or else 13."),
  start: input("text", "ROLE", "Roll this key now, whatever its age: ksk, zsk or csk."),
  "dnskey-ttl": input("text", "TIME", "The TTL of new keys. Without it, the zone's, or else 1h."),
  "resign-time": input("text", "TIME", "How long the signer takes to replace all of a key's signatures. Without it, the lifetime of those seen."),
  "encrypt-to": input("list", "RECIPIENT", "age recipients for new private keys, which are kept as K*.private.age. Without it, keys are made in the token of pkcs11-uri.")
};
var SIGN = {
  validity: input("text", "TIME", "The lifetime of new signatures.", `${DEFAULT_VALIDITY / DAY}d`),
  refresh: input("text", "TIME", "Sign again when less than this is left. Without it, a third of validity."),
  digests: input("names", "NAME", "The digests of the derived DS records: SHA-256, SHA-384, SHA-1, or the retired GOST, which never goes into a CDS record or a request to the parent.", "SHA-256"),
  "include-zsks": input("flag", "", "Derive DS records for ZSKs too.", "false"),
  ksr: input("list", "PATH", "Files, folders or globs of key signing requests from Knot or BIND. Each is checked, and answered as skr-<zone>. in output-dir."),
  "ksr-cover": input("text", "TIME", "How long past its last section a request from BIND is answered, since it gives no end.", "30d"),
  "ksr-limit": input("text", "TIME", "Refuse a request whose signatures would last further ahead than this.", "15mo")
};
var JUDGE = {
  now: input("text", "TIME", "Judge at this time: YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d."),
  horizon: input("text", "TIME", "A predicted break this near is an error, and a later one a warning.", "7d"),
  margin: input("text", "TIME", "Added to every wait, since merging and deploying take time. A step with less to spare gets a warning.", "1h"),
  "max-zone-ttl": input("text", "TIME", "The longest TTL in the zone. Without it, a step that is safe only if no TTL is over those seen gets a warning, until a day has passed."),
  ignore: input("names", "CODE", "Finding codes to drop, each as code or code:zone."),
  "fail-on": input("text", "LEVEL", "Fail at findings of this severity: error, warning or never.", "error")
};
var WRITE = {
  "output-dir": input("text", "FOLDER", "Write the keyset-, dsset-, cdsset- and skr- files here. Without it, none is written."),
  "keyset-prefix": input("text", "TEXT", "The start of a keyset file's name.", KEYSET_PREFIX),
  "file-names": input("text", "STYLE", "How the files in output-dir are named: bind, with the zone's final dot, or portable, without it, so that Windows can check them out.", "bind")
};
var SUBMIT = {
  "ds-update": input("text", "ADDRESS", "The parent's primary server, to change the DS there by DNS UPDATE: an address or a host name, with :port if it is not dns-port."),
  "tsig-key": input("secret", "TSIG_KEY", "The key for ds-update, as algorithm:name:secret or as tsig-keygen or keymgr -t prints it."),
  "ds-command": input("text", "COMMAND", "A program that changes the DS at the registrar. It gets the change as JSON on its standard input.")
};
var REPORT = {
  "report-file": input("text", "FILE", "Write the JSON report here. Without it, the Action writes to a temporary folder."),
  "sarif-file": input("text", "FILE", "Also write the findings here as SARIF 2.1.0."),
  "merge-reports": input("list", "PATH", "Combine the parts' JSON reports in these files, folders or globs, and check nothing anew."),
  comment: input("flag", "", "Keep one comment on the pull request current.", "false"),
  "pull-request": input("flag", "", "Keep one pull request open with the files that the run changed.", "false"),
  issue: input("flag", "", "Keep one issue open while the run fails or a person must act.", "false"),
  "github-token": input("secret", "GITHUB_TOKEN", "The token for comment, pull-request and issue.")
};
var INPUTS = { ...LOAD, ...OBSERVE, ...ROLL, ...SIGN, ...JUDGE, ...WRITE, ...SUBMIT, ...REPORT };
var INPUT_NAMES = Object.keys(INPUTS);
var SECRET_INPUTS = [
  "private-keys",
  "pkcs11-uri",
  "pkcs11-pin",
  "softhsm-token",
  "tsig-key"
];

// package.json
var package_default = { version: "1.1.0" };

// src/config/version.ts
var VERSION = package_default.version;

// src/run/zone-places.ts
var import_node_fs7 = require("node:fs");
var import_node_path10 = require("node:path");
init_error();
init_read();
init_name();

// src/config/zone-list.ts
init_error();
init_limits();
init_table();
init_text();
init_finding();
init_formats();

// src/config/zone-names.ts
init_error();
init_text();
init_formats();
init_name();
function parseItems(items) {
  const { zones, faults } = { zones: /* @__PURE__ */ new Map(), faults: [] };
  for (const { text: text3, place: place2, fault } of items) {
    if (PRIVATE_KEY.test(text3) || !/[\s.]/.test(text3) && !quoted(text3).startsWith('"'))
      throw new KeysetError("This may be a secret, where zone names belong. Give one name a line.", place2);
    try {
      if (fault !== void 0) throw new KeysetError(fault, place2);
      const zone2 = at(place2, () => parseZoneName(text3));
      if (!zones.has(zone2)) zones.set(zone2, place2);
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      faults.push(error);
    }
  }
  if (faults[0] && zones.size === 0) throw faults[0];
  return { zones, faults };
}
function splitNames(text3) {
  return text3.split(/[\s,]+/).filter(Boolean);
}

// src/config/zone-list.ts
var HEADINGS = [
  /^(domain|zone|dnszone|hostedzone)s?(names?)?$/,
  /^(fqdn|dnsname|domänen?|domaines?|nomdedomaine|dominios?|domeinnaam|domein)$/,
  /^(name|hostname|host|website|site|url)$/
];
var ALSO_A_TLD = /^(domains|zone|name|host|website|site)$/;
var BARE_NAME = /^([a-z][a-z\d-]+|\.)$/;
var COMMENT = /(^|\s)(#|;|\/\/).*/;
function looksLikeZone(cell = "") {
  return !new RegExp("^\\p{Lu}\\p{Ll}*\\.$", "u").test(cell) && new RegExp('^([a-z]+:\\/\\/)?[^\\s@:;,|"]+\\.(\\p{L}[\\p{L}\\p{M}\\d-]+\\.?)?\\/?$', "iu").test(cell);
}
function isListed(cell) {
  return BARE_NAME.test(cell) || looksLikeZone(cell);
}
function plainItems(lines2, file) {
  return lines2.flatMap((line, index) => {
    const text3 = line.replace(COMMENT, "").trim();
    const place2 = { file, line: index + 1 };
    const names2 = text3.split(/[\s,;]+/).flatMap((name3) => name3.replace(/^"(.*)"$/, "$1") || []);
    if (!/[^,\s]\s+[^,\s]/.test(text3) || names2.every((name3) => name3.includes(".")))
      return names2.map((name3) => ({ text: name3, place: place2 }));
    const fault = "The line has words that are not zone names. Give one name a line, and start a comment with #.";
    return [{ text: text3, place: place2, fault }];
  });
}
function columnItems(rows, column, file, width = Infinity) {
  return rows.map(({ cells, line }) => {
    const text3 = cells[column]?.replace(/\s(#|;|\/\/).*/, "").trim() ?? "";
    const place2 = { file, line };
    if (cells.slice(width).some((cell) => looksLikeZone(cell)))
      return { text: text3, place: place2, fault: "The row has a name in a column that has no heading. Give one zone a row." };
    const fault = `The row has no zone name in column ${column + 1}. Correct it, or remove the row. A top-level domain needs its final dot here.`;
    return { text: text3, place: place2, fault: text3.includes(".") ? void 0 : fault };
  });
}
function swallowedRows(rows, column, delimiter, file) {
  const isRow = (text3) => text3.includes(delimiter) && looksLikeZone(text3.split(delimiter)[column]);
  const fault = "A quote is left open, and takes in the next row. Close it.";
  return rows.filter(({ cells }) => cells.some((cell) => cell.split("\n").slice(1).some(isRow))).map(({ line }) => ({ text: "", place: { file, line }, fault }));
}
function columnNote({ line }, below, column, file) {
  if (!below.some(({ cells }) => cells.some((cell, index) => index !== column && looksLikeZone(cell))))
    return void 0;
  return finding("input-unused", `Several columns hold names, and only column ${column + 1} was read.`, {
    about: { place: { file, line } },
    remedy: 'Put the heading "Domain" above the zones.'
  });
}
function headingNote({ cells: [word = "", second], line }, file) {
  if (second !== void 0 || !ALSO_A_TLD.test(word)) return void 0;
  return finding("input-unused", `"${word}" was taken as a heading, and not as a zone.`, {
    about: { place: { file, line } },
    remedy: 'Write "Domain" for a heading, or add the final dot for the top-level domain.'
  });
}
function underHeading(rows, delimiter, file) {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => looksLikeZone(cell)));
  const listed2 = rows.findIndex(({ cells }) => cells.length === 1 && cells.every(isListed));
  const above = rows.slice(0, Math.max(0, listed2 < 0 ? first : Math.min(first, listed2)) + 1);
  for (const heading of HEADINGS) {
    const columnOf = ({ cells }) => cells.findIndex((cell) => heading.test(cell.toLowerCase().replace(/[\s_:-]/g, "")));
    const row2 = above.findLast((one) => columnOf(one) >= 0);
    if (!row2) continue;
    const column = columnOf(row2);
    const text3 = row2.cells.join();
    const below = rows.filter(({ cells, line }) => line > row2.line && cells.join() !== text3);
    const isSure = heading === HEADINGS[0] && !ALSO_A_TLD.test(row2.cells[column] ?? "");
    if (!isSure && !below.some(({ cells }) => looksLikeZone(cells[column]))) continue;
    return {
      items: [...columnItems(below, column, file, row2.cells.length), ...swallowedRows(below, column, delimiter, file)],
      note: headingNote(row2, file) ?? (heading === HEADINGS[0] ? void 0 : columnNote(row2, below, column, file))
    };
  }
  return void 0;
}
function byContent(rows, file) {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => looksLikeZone(cell)));
  const body = first < 0 ? [] : rows.slice(first);
  if (body.filter(({ cells }) => cells.length > 1).length * 2 <= body.length) return void 0;
  const filled = new Set(body.flatMap(({ cells }) => cells.flatMap((cell, column2) => cell === "" ? [] : column2)));
  const named = [...filled].filter((column2) => body.some(({ cells }) => looksLikeZone(cells[column2])));
  const [column = 0, second] = named;
  if (named.length === filled.size && rows.slice(0, first).every(({ cells }) => cells.length === 1)) return void 0;
  if (rows.every(({ cells }) => cells.every(isListed)) && body.length === 1) return void 0;
  const place2 = { file, line: body[0]?.line ?? 1 };
  if (second !== void 0)
    throw new KeysetError(
      `Columns ${column + 1} and ${second + 1} both hold names. Put the heading "Domain" above the zones.`,
      place2
    );
  const note = finding(
    "input-unused",
    `The table has no known heading, so only column ${column + 1} was read, from line ${place2.line} on.`,
    { about: { place: place2 }, remedy: 'Put the heading "Domain" above the zones.' }
  );
  return { items: columnItems(body, column, file), note };
}
function itemsIn(lines2, file) {
  const used = (text3) => DELIMITERS.filter((one) => text3.some((line) => line.includes(one)));
  const uncommented = lines2.map(
    (line) => /^\s*(#(?![^\s.]*[,;\t|])|\/\/|; )/.test(line) && !FAILED_CELL.test(line) ? "" : line
  );
  let unclosed;
  for (const delimiter of /* @__PURE__ */ new Set([...used(uncommented), ","])) {
    const rows = rowsOf(uncommented, delimiter);
    if (typeof rows === "number") unclosed = rows;
    const table = typeof rows === "number" ? void 0 : underHeading(rows, delimiter, file);
    if (table) return table;
  }
  if (unclosed !== void 0) throw new KeysetError("A quote is left open. Close it.", { file, line: unclosed });
  const bare = lines2.map((line) => line.replace(COMMENT, ""));
  for (const delimiter of used(bare.map((line) => line.trim()))) {
    const rows = rowsOf(bare, delimiter);
    const table = typeof rows === "number" ? void 0 : byContent(rows, file);
    if (table) return table;
  }
  return { items: plainItems(lines2, file) };
}
function readZoneList(tree, file) {
  const bytes = at({ file: "zones-file" }, () => [...textChunks(tree.read(file, LIMITS.smallFileBytes), file)]);
  const text3 = decodeText(Buffer.concat(bytes)).replace(/^"?sep=."?$/im, "");
  if (/^\s*[{[<]/.test(text3))
    throw new KeysetError("This is JSON or XML. Give one name a line, or a table as CSV.", { file, line: 1 });
  const { items, note } = itemsIn(text3.split("\n"), file);
  if (items.every((item) => /^domain( names?)?\b(?![.-])/i.test(item.text)))
    throw new KeysetError("The file names no zone. Give one name a line.", { file });
  return { ...parseItems(items), note };
}

// src/run/zone-places.ts
function orNone(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof KeysetError) return [];
    throw error;
  }
}
function readList(tree, file) {
  return [...readZoneList(tree, file).zones].map(([zone2, { line = 1 }]) => ({ zone: zone2, line }));
}
function readWorkflow(tree, file) {
  const direct = [];
  const others = [];
  let key2 = "";
  for (const [index, text3] of [...openText(tree, file).lines].entries()) {
    const [, own, value = ""] = /^[\s-]*(?:([\w-]+):(?=\s|$))?(.*)/.exec(text3.replace(/(^|\s)#.*/, "")) ?? [];
    key2 = own ?? key2;
    const words = value.split(/[\s,[\]{}'"]+/).filter(Boolean);
    const zones = words.flatMap((word) => orNone(() => [{ zone: parseZoneName(word), line: index + 1 }]));
    if (!["name", "run-name", "run", "uses"].includes(key2)) (/^zones?$/.test(key2) ? direct : others).push(...zones);
  }
  return [...direct, ...others];
}
function zonePlaces(tree, root, lists, workflow) {
  const places = /* @__PURE__ */ new Map();
  for (const file of workflow === void 0 ? lists : [...lists, workflow]) {
    const path = (0, import_node_path10.join)(root, file);
    const read = file === workflow ? readWorkflow : readList;
    if (tree.kind(path) !== "file" || !(0, import_node_fs7.statSync)(path).isFile()) continue;
    for (const { zone: zone2, line } of orNone(() => read(tree, path)))
      if (!places.has(zone2)) places.set(zone2, { file, line });
  }
  return places;
}

// src/run/deliver.ts
function repositoryPath(file, root) {
  if (Object.hasOwn(INPUTS, file) && !(0, import_node_fs8.existsSync)(file) || !isInside((0, import_node_path11.resolve)(file), root)) return void 0;
  return (0, import_node_path11.relative)(root, (0, import_node_path11.resolve)(file)).split(import_node_path11.sep).join("/");
}
function formatSarif(report3, options, workspace) {
  const locate = (file) => repositoryPath(file, workspace ?? (0, import_node_path11.resolve)());
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
  const lists = (options?.zonesFiles ?? []).flatMap((file) => locate(file) ?? []);
  const root = workspace ?? (0, import_node_path11.resolve)();
  const named = zonePlaces(workingTree(root), root, lists, workflow);
  return toJson(toSarif(report3, { version: VERSION, locate, named, fallback: lists[0] ?? workflow ?? "zone" }));
}
function writeReportFiles(report3, options, workspace) {
  const { reportFile, sarifFile } = options;
  const files = [
    ...reportFile === void 0 ? [] : [{ path: reportFile, text: toJson(report3) }],
    ...sarifFile === void 0 ? [] : [{ path: sarifFile, text: formatSarif(report3, options, workspace) }]
  ];
  for (const { path } of files) refuseEscape((0, import_node_path11.dirname)(path), workspace);
  writeFiles(files);
}

// src/config/options.ts
init_error();
init_text();
init_time();
init_codes();
init_digests();
init_age();

// src/custody/token/pin.ts
function parsePin(text3) {
  return text3?.replace(/[\r\n]+$/, "") || void 0;
}

// src/config/options.ts
init_uri();
init_name();
init_addresses();
init_file_names();

// src/config/names.ts
init_error();
init_lists();
init_text();
init_name();
init_types();
function isData(type) {
  const others = [0, TYPE.OPT, TYPE.RRSIG, TYPE.NSEC3];
  return type < 65536 && (type < 128 || type > 255) && !others.includes(type);
}
function parseAskedName(item) {
  const [text3 = "", word = "A", ...rest] = item.split(":");
  const type = typeNumber(word);
  if (type === void 0 || !isData(type) || rest.length > 0 || /[/@;,"'<>=#]/.test(text3.replace(/^@$/, "").replace(/\/.*\.arpa\.?$/i, "")))
    throw new KeysetError(
      `${quoted(item)} is not a name with a type of record. Write it as www, or as _25._tcp.mail.example.com:TLSA.`
    );
  parseName(text3);
  return { text: text3, type };
}
function questionsFor(names2, zones) {
  const known = new Set(zones);
  const byZone2 = groupBy(names2, ({ text: text3, type }) => {
    if (text3 === "@") return void 0;
    let zone2 = parseName(text3);
    if (type === TYPE.DS && known.has(zone2) && known.has(parentOf(zone2))) zone2 = parentOf(zone2);
    while (zone2 !== ROOT && !known.has(zone2)) zone2 = parentOf(zone2);
    if (text3.endsWith(".") && !known.has(zone2))
      throw new KeysetError(`${quoted(text3)} is in no zone of this run. Check its spelling, or add its zone.`, {
        file: "names"
      });
    return zone2 !== ROOT || text3.endsWith(".") ? zone2 : void 0;
  });
  const atApex = [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY];
  return (zone2) => [
    ...(byZone2.get(zone2) ?? []).map(({ text: text3, type }) => ({ name: parseName(text3), type })),
    ...(byZone2.get(void 0) ?? []).map(({ text: text3, type }) => ({ name: parseName(text3, zone2), type }))
  ].filter(({ name: name3, type }) => name3 !== zone2 || !atApex.includes(type));
}

// src/config/policy.ts
init_error();
init_text();
init_time();
init_algorithms();
init_types();

// src/plan/rollover/moves.ts
init_key_dates();
init_dnskey();
var ROLES2 = ["ksk", "zsk", "csk"];
var ENDS = ["Inactive", "Delete"];
var LEAD = 4;
function dateOf(key2, event) {
  const { Publish, Activate, Created } = key2.timing;
  const undated = (Publish ?? Activate ?? Created) === void 0;
  if (event === "Publish") return undated ? 0 : Publish ?? Activate;
  return event === "Activate" && undated ? 0 : key2.timing[event];
}
function latest(dates) {
  return dates.includes(void 0) ? void 0 : Math.max(0, ...dates);
}
function patched(key2, patch, note = key2.note) {
  const dates = { ...key2.timing, Publish: dateOf(key2, "Publish"), Activate: dateOf(key2, "Activate"), ...patch };
  const timing = Object.fromEntries(Object.entries(dates).filter(([, date]) => date !== void 0));
  return { ...key2, timing, note };
}
function unlessPast({ timing }, events, time2, now) {
  return Object.fromEntries(events.filter((event) => (timing[event] ?? Infinity) > now).map((event) => [event, time2]));
}
function unscheduled(keys, events, now) {
  return keys.filter(({ timing }) => events.some((event) => (timing[event] ?? 0) > now)).map((key2) => patched(key2, unlessPast(key2, events, void 0, now)));
}
function withChanges(keys, changed) {
  return keys.map((key2) => changed.find(({ dnskey: dnskey2 }) => sameKey(dnskey2, key2.dnskey)) ?? key2);
}
function dueByDate({ timing }, { horizon }) {
  return Math.min(...ENDS.map((end) => timing[end] ?? Infinity)) - LEAD * horizon;
}
function isActive(key2, now) {
  return stateOf(key2, now).active;
}
function dnskeysOf(keys) {
  return keys.map(({ dnskey: dnskey2 }) => dnskey2);
}

// src/config/policy.ts
function parseLifetime(text3) {
  const seconds = text3.toLowerCase() === "unlimited" ? Infinity : parseDuration(text3);
  if (seconds === 0) throw new KeysetError("It must be longer than 0, or unlimited.");
  return seconds;
}
function parseAlgorithm2(text3) {
  const algorithm = algorithmOf(algorithmNumber(text3) ?? 0);
  if (algorithm && algorithm.standing !== "forbidden") return algorithm.number;
  throw new KeysetError(
    `${quoted(text3)} is not an algorithm to sign with (RFC 9904). Use ECDSAP256SHA256, ED25519 or RSASHA256.`
  );
}
function parseRole(text3) {
  const role = ROLES2.find((one) => one === text3.toLowerCase());
  if (!role) throw new KeysetError(`${quoted(text3)} is not ksk, zsk or csk.`);
  return role;
}
function parsePolicy(read, waits) {
  const lifetimes = {};
  for (const role of ROLES2) {
    const lifetime = read(`${role}-lifetime`, parseLifetime);
    if (lifetime !== void 0) lifetimes[role] = lifetime;
  }
  const algorithm = read("algorithm", parseAlgorithm2);
  const start2 = read("start", parseRole);
  const dnskeyTtl = read("dnskey-ttl", parseDuration);
  const resignTime = read("resign-time", parseDuration);
  if (Object.keys(lifetimes).length > 0 || (algorithm ?? start2) !== void 0) {
    if (read("keys", String) === void 0)
      throw new KeysetError("Rollovers need a folder of key files. Give it, even if it is empty.", { file: "keys" });
    return { lifetimes, algorithm, start: start2, dnskeyTtl, resignTime, ...waits };
  }
  const idle = ["dnskey-ttl", "resign-time", "encrypt-to", "ds-update", "ds-command"].find(
    (name3) => read(name3, String)
  );
  if (idle)
    throw new KeysetError("It is for rollovers, which are off. Give a lifetime, even unlimited.", { file: idle });
  return void 0;
}

// src/config/submission.ts
init_error();
init_text();

// src/custody/tsig-key.ts
var import_node_crypto7 = require("node:crypto");
init_error();
init_text();
init_name();
var FORMS = "Give it as algorithm:name:secret, or as tsig-keygen or keymgr -t prints it.";
function plain(text3) {
  return cleanText(text3).trim().replace(/^(["'])([^]*)\1$/, "$2").replace(/\\[rn]|\r/g, "\n").replace(/\\t/g, " ").replace(/\\"/g, '"');
}
function valuesOf(text3, word) {
  const pattern = new RegExp(`(?<=^|[\\s{;])${word}(?::\\s*|\\s+|(?="))(?:"([^"]*)"|'([^']*)'|([^\\s;{}]+))`, "gi");
  return [...text3.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? match[3] ?? "");
}
function fieldsOf(text3) {
  const uncommented = text3.replace(/(^|\s)#.*|(^|[;{])[ \t]*\/\/.*|\/\*[^]*?\*\//gm, "$1$2").trim();
  const short = /^([\w.-]+) *: *([^\s:]+) *: *(\S+)$/.exec(uncommented || text3.replace(/^#\s*/, "").trim());
  if (short) return { algorithm: short[1], name: short[2], secret: short[3] };
  const secrets = valuesOf(uncommented, "secret");
  if (secrets.length > 1) throw new KeysetError("It holds several keys. Give only the one for the parent.");
  const [name3] = valuesOf(uncommented, /^key:/im.test(uncommented) || /-\s+id:/.test(uncommented) ? "id" : "key");
  return { algorithm: valuesOf(uncommented, "algorithm")[0], name: name3, secret: secrets[0]?.replace(/\s/g, "") };
}
function parseTsigKey(text3) {
  const { algorithm, name: name3, secret } = fieldsOf(plain(text3));
  if (!algorithm || !name3 || !secret) throw new KeysetError(`This is not a whole TSIG key. ${FORMS}`);
  const hash2 = /^(?:hmac-)?(sha(?:1|224|256|384|512))\.?$/.exec(algorithm.toLowerCase())?.[1];
  if (hash2 === void 0) {
    throw new KeysetError(
      `Its algorithm is not hmac-sha256, hmac-sha384, hmac-sha512, hmac-sha224 or hmac-sha1. Make a key with tsig-keygen. ${FORMS}`
    );
  }
  if (/[=+]|^(?=.*[a-z])(?=.*[A-Z])[\w/]{32,}$/.test(name3))
    throw new KeysetError(`Its name looks like a secret. ${FORMS}`);
  return { name: parseName(name3), hash: hash2, secret: (0, import_node_crypto7.createSecretKey)(fromBase64(secret, "Its secret")) };
}
function tsigPieces(text3) {
  const bare = plain(text3);
  const named = [...valuesOf(bare, "secret"), /^[^\n]*:\s*(\S+)$/.exec(bare)?.[1] ?? ""];
  const runs = bare.match(/[A-Za-z0-9+/]{20,}=*/g) ?? [];
  return [.../* @__PURE__ */ new Set([...named, ...named.map((one) => one.replace(/\s/g, "")), ...runs])].filter(Boolean);
}

// src/config/submission.ts
init_secret();
init_uri();
init_name();
init_addresses();
var COMMAND_SECONDS = 300;
function parseServer(text3, usualPort) {
  const bare = parseAddress(text3.replace(/^\[(.*)\]$/, "$1"));
  if (bare !== void 0) return { server: { address: bare }, port: usualPort };
  const [, host = text3, digits] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text3) ?? [];
  const address = parseAddress(host);
  const port = digits === void 0 ? usualPort : parsePort(digits);
  if (address !== void 0) return { server: { address }, port };
  if (/^[\p{L}\p{N}_.-]+$/u.test(host) && !/(^|\.)\d*\.?$/.test(host.replace(/\.$/, "")))
    return { server: { host: parseName(host) }, port };
  throw new KeysetError(
    `${/[/:]/.test(text3) ? "This" : quoted(text3)} is not a server. Give one IP address or host name, with :port if it is not dns-port.`
  );
}
function programOf(line) {
  const unquoted = line.replace(/"(\\.|[^"\\])*"/g, "x");
  if (/[\r\n\t'"`|<>;]|\$[\w{(]|(^| )(&|~)|^\w+=/.test(unquoted)) {
    throw new KeysetError(
      "No shell runs it. Give one program and its arguments on one line, with double quotes around any that holds a space, and put the rest in a script."
    );
  }
  return /^"([^"]*)"/.exec(line)?.[1] ?? line.replace(/ .*/, "");
}
function secretsIn(raw) {
  const { "private-keys": keys = "", "tsig-key": tsig = "", "softhsm-token": token = "" } = raw;
  const whole = [keys, tsig, raw["pkcs11-pin"], raw["github-token"], isPackedToken(token) ? token : ""];
  const pieces = [...secretPieces(keys), ...tsigPieces(tsig), ...pinsIn(raw["pkcs11-uri"] ?? "")];
  return [...whole, ...pieces].map((secret = "") => secret.trim()).filter(Boolean);
}
function parseSubmission(raw, port) {
  const [server = "", line = "", key2 = ""] = [raw["ds-update"], raw["ds-command"], raw["tsig-key"]].map(
    (text3) => cleanText(text3 ?? "").trim()
  );
  if (server !== "" && line !== "")
    throw new KeysetError("It and ds-update are two ways to change the DS. Leave out one of the two.", {
      file: "ds-command"
    });
  if (line !== "") {
    const program = at({ file: "ds-command" }, () => programOf(line));
    return { command: { line, program, seconds: COMMAND_SECONDS, secrets: () => secretsIn(raw) } };
  }
  if (server === "") return { idleKey: key2 !== "" };
  const primary = at({ file: "ds-update" }, () => parseServer(server, port));
  if (raw["tsig-key"] === void 0)
    throw new KeysetError("It needs a key. Give it as tsig-key (TSIG_KEY on the command line).", { file: "ds-update" });
  return { update: { ...primary, key: key2 === "" ? void 0 : at({ file: "tsig-key" }, () => parseTsigKey(key2)) } };
}

// src/config/options.ts
function parseFlag(text3) {
  if (!/^(true|false)$/i.test(text3)) throw new KeysetError(`${quoted(text3)} is neither true nor false.`);
  return text3.toLowerCase() === "true";
}
function parseFailOn(text3) {
  const level = ["error", "warning", "never"].find((one) => one === text3.toLowerCase());
  if (!level) throw new KeysetError(`${quoted(text3)} is not error, warning or never.`);
  return level;
}
function parseIgnored(text3) {
  const [, code = "", zone2] = /^([^:]*)(?::(.*))?$/.exec(text3.toLowerCase()) ?? [];
  if (!isCode(code)) throw new KeysetError(`${quoted(code)} is not a finding code. docs/findings.md lists them.`);
  if (code === "bad-input")
    throw new KeysetError("bad-input cannot be ignored, since nothing was checked. Correct the input.");
  return { code, zone: zone2 === void 0 ? void 0 : parseZoneName(zone2) };
}
function parseShard(text3) {
  const [index = 0, count = 0] = /^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(text3)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new KeysetError(`${quoted(text3)} is not a part. Write i/n, with i from 1 to n.`);
  return { index, count };
}
function parsePositive(text3) {
  const seconds = parseDuration(text3);
  if (seconds === 0) throw new KeysetError("It must be longer than 0.");
  return seconds;
}
function itemsOf(text3) {
  return text3.split(/[\r\n]+/).map((line) => line.replace(/^\s*- |(^|\s)#( .*|$)|^\s*#.*/g, "").trim()).filter(Boolean);
}
function parseZones(text3) {
  const lines2 = text3.split(/\r\n?|\n/);
  return parseItems(
    lines2.flatMap((line, index) => {
      const place2 = { file: "zone", ...lines2.length > 1 && { line: index + 1 } };
      return splitNames(itemsOf(line).join().replace(/: +/g, ":")).map((name3) => ({ text: name3, place: place2 }));
    })
  );
}
function refuseUnattended({ pullRequest, issue, replay, now, outputDir, policy, mergeReports: mergeReports2 }) {
  const place2 = { file: pullRequest ? "pull-request" : "issue" };
  if ((pullRequest || issue) && replay !== void 0)
    throw new KeysetError("A replay does not show the zone as it is now. Leave out one of the two.", place2);
  if (pullRequest && now !== void 0)
    throw new KeysetError("Files that are made for another time are not proposed. Leave out now.", place2);
  if (pullRequest && (mergeReports2.length > 0 || outputDir === void 0 && !policy))
    throw new KeysetError("This run changes no file. Give output-dir or a lifetime, and no merge-reports.", place2);
}
function parseOptions(raw) {
  const text3 = (name3) => cleanText(raw[name3] ?? "").trim() || INPUTS[name3].default;
  const one = (name3, parse3) => at({ file: name3 }, () => parse3(text3(name3) ?? ""));
  const maybe = (name3, parse3) => text3(name3) === void 0 ? void 0 : one(name3, parse3);
  const lines2 = (name3) => itemsOf(text3(name3) ?? "");
  const names2 = (name3, parse3) => one(name3, (value) => [...new Set(splitNames(itemsOf(value).join(",").replace(/: +/g, ":")).map(parse3))]);
  const uris = lines2("pkcs11-uri").map(
    (line, index) => at({ file: "pkcs11-uri", line: index + 1 }, () => parseUri(line))
  );
  const validity = one("validity", parsePositive);
  const refresh = maybe("refresh", parseDuration) ?? Math.floor(validity / 3);
  if (refresh > validity) throw new KeysetError("It must not be longer than validity.", { file: "refresh" });
  if (/Private-key-format|PRIVATE KEY|PrivateKey:|AGE-SECRET-KEY-|^(UHJpdmF0ZS1r|LS0tLS1CRUdJ)/im.test(raw.keys ?? "")) {
    throw new KeysetError("This is a private key, where paths of public keys belong. Give it as private-keys.", {
      file: "keys"
    });
  }
  const digests = names2("digests", parseDigestType);
  if (digests.length === 0) throw new KeysetError("It names no digest. Use SHA-256.", { file: "digests" });
  const probes = one("probes", parseFlag);
  const asked = names2("names", parseAskedName);
  if (!probes && asked.length > 0)
    throw new KeysetError("They are asked by the probes, which are off. Leave out one of the two.", { file: "names" });
  maybe("now", (value) => parseTime(value, clock()));
  const waits = { horizon: one("horizon", parseDuration), margin: one("margin", parseDuration) };
  const { zones, faults } = parseZones(text3("zone") ?? "");
  const options = {
    zones: [...zones.keys()],
    badZones: faults,
    zonesFiles: lines2("zones-file"),
    keys: lines2("keys"),
    privateKeys: text3("private-keys"),
    uris,
    encryptTo: parseRecipients(raw["encrypt-to"] ?? "", "encrypt-to"),
    token: {
      module: text3("pkcs11-module") ?? uris.find(({ modulePath }) => modulePath)?.modulePath,
      pin: parsePin(raw["pkcs11-pin"]),
      softhsmToken: text3("softhsm-token"),
      timeout: one("pkcs11-timeout", parsePositive)
    },
    emptySecrets: SECRET_INPUTS.filter((name3) => raw[name3]?.trim() === ""),
    digests,
    includeZsks: one("include-zsks", parseFlag),
    checkParent: one("check-parent", parseFlag),
    parentDs: text3("parent-ds"),
    probes,
    names: asked,
    resolver: maybe("resolver", parseResolver),
    rootHints: lines2("root-hints"),
    trustAnchors: lines2("trust-anchor"),
    port: one("dns-port", parsePort),
    submission: parseSubmission(raw, one("dns-port", parsePort)),
    record: text3("record"),
    replay: text3("replay"),
    outputDir: text3("output-dir"),
    prefix: one("keyset-prefix", checkPrefix),
    naming: one("file-names", (value) => parseNaming(value, text3("keyset-prefix") ?? "")),
    validity,
    refresh,
    ksr: lines2("ksr"),
    ksrCover: one("ksr-cover", parseDuration),
    ksrLimit: one("ksr-limit", parsePositive),
    base: text3("base"),
    ...waits,
    policy: parsePolicy(maybe, waits),
    maxZoneTtl: maybe("max-zone-ttl", parseDuration),
    comment: one("comment", parseFlag),
    pullRequest: one("pull-request", parseFlag),
    issue: one("issue", parseFlag),
    githubToken: text3("github-token"),
    failOn: one("fail-on", parseFailOn),
    ignore: names2("ignore", parseIgnored),
    now: text3("now"),
    shard: maybe("shard", parseShard),
    mergeReports: lines2("merge-reports"),
    reportFile: text3("report-file"),
    sarifFile: text3("sarif-file")
  };
  refuseUnattended(options);
  return options;
}

// src/run/run.ts
init_lists();
init_time();
init_finding();
init_digests();
init_file_names();
init_outcome();

// src/report/zone.ts
init_time();
init_finding();

// src/checks/parent/ds.ts
init_lists();
init_time();
init_algorithms();
init_digests();

// src/crypto/naming.ts
init_lists();
init_digests();
init_dnskey();
init_types();
function collide(a, b) {
  if (a.keyTag !== b.keyTag || asksForDeletion(a) || asksForDeletion(b)) return false;
  if (a.algorithm !== b.algorithm) return true;
  if (!("digest" in a)) return "digest" in b ? collide(b, a) : !sameRdata(a, b);
  if ("digest" in b) return a.digestType === b.digestType && !sameRdata(a, b);
  return isDerivable(a.digestType) && !dsMatches(a, b);
}
function namedApart(records, others) {
  const all2 = [...records, ...others];
  if (!records.some((one) => all2.some((other) => collide(one, other)))) return namedKeys(records);
  const labels = records.toSorted((a, b) => a.keyTag - b.keyTag).map((one) => {
    if (!all2.some((other) => collide(one, other))) return namedKeys([one]);
    const { digest: digest2 } = "digest" in one ? one : deriveDs(one, SHA256);
    return `key ${one.keyTag} (digest ${digest2.toString("hex", 0, 4).toUpperCase()}\u2026)`;
  });
  return listed([...new Set(labels)]);
}

// src/checks/parent/ds.ts
init_verifier();
init_dnskey();
init_ds();
init_types();
init_codes();
init_finding();

// src/checks/parent/ds-typos.ts
init_digests();
init_dnskey();
init_name();
init_types();
function otherOwners(zone2, siblings) {
  const near = zone2 === ROOT ? [] : [`www.${zone2}`, zone2 + zone2, `${labelsOf(zone2)[0] ?? ""}.`].filter((name3) => name3.length < 254);
  return [parentOf(zone2), ...near, ...siblings, "example.com.", ROOT].filter((name3) => name3 !== zone2);
}
function slipOf(ds2, key2, siblings) {
  const fits = (candidate, digestType2 = ds2.digestType, owner2) => digestOf(candidate, digestType2, owner2)?.equals(ds2.digest) ?? false;
  const right = `has the right digest for key ${key2.keyTag}`;
  const digestType = [...DIGESTS.keys()].find((type) => fits(key2, type));
  if (digestType !== void 0) {
    if (digestType !== ds2.digestType)
      return {
        code: "ds-wrong-digest-type",
        words: `${right}, but says digest type ${ds2.digestType} where it is ${digestType} (${digestName(digestType)}).`
      };
    if (ds2.algorithm !== key2.algorithm)
      return {
        code: "ds-wrong-algorithm",
        words: `${right}, but says algorithm ${ds2.algorithm} where it is ${key2.algorithm}.`
      };
    return { code: "ds-wrong-tag", words: `${right}, under the wrong key tag.` };
  }
  if (!DIGESTS.has(ds2.digestType)) return void 0;
  if (isRevoked(key2) && fits(withFlags(key2, key2.flags & ~REVOKE)))
    return { code: "ds-revoked-key", words: `is for key ${key2.keyTag} as it was before it was revoked.` };
  if (fits(withFlags(key2, key2.flags ^ SEP)))
    return {
      code: "ds-wrong-flags",
      words: `was made from key ${key2.keyTag} with flags ${key2.flags ^ SEP}, but that key has flags ${key2.flags}.`
    };
  if (ds2.keyTag !== key2.keyTag || ds2.algorithm !== key2.algorithm) return void 0;
  const owner = otherOwners(key2.owner, siblings).find((name3) => fits(key2, ds2.digestType, name3));
  if (owner !== void 0)
    return {
      code: "ds-wrong-owner",
      words: `was made from the right key, but for the owner name ${owner} and not ${key2.owner}`
    };
  return {
    code: "ds-wrong-digest",
    words: "names the right key, but its digest is mistyped or was made for another owner name."
  };
}
function diagnose(ds2, keys, siblings) {
  const slips = keys.flatMap((key2) => {
    const slip = slipOf(ds2, key2, siblings);
    return slip ? [{ ...slip, key: key2 }] : [];
  });
  return slips.find(({ code }) => code !== "ds-wrong-digest") ?? slips[0];
}

// src/checks/parent/ds.ts
function withDs(remedy, keys, digests) {
  return [remedy, ...deriveDsSet(keys, digests).map((ds2) => formatDs(ds2))].join("\n");
}
function isFor(ds2, key2) {
  return isDerivable(ds2.digestType) ? dsMatches(ds2, key2) : ds2.keyTag === key2.keyTag && ds2.algorithm === key2.algorithm;
}
function orphanDs(dsSet, keys) {
  return dsSet.filter((ds2) => !keys.some((key2) => isFor(ds2, key2)));
}
function strayDs(dsSet, keys, course) {
  return orphanDs(dsSet, [...keys, ...course.others.keys, ...course.incoming]).filter(
    (ds2) => !course.requested.some((wanted) => sameRdata(wanted, ds2))
  );
}
function isOnCourse(key2, { outgoing, incoming }) {
  return among([...outgoing, ...incoming], key2);
}
function keysWithoutDs(dsSet, { keys, signers }) {
  const counted2 = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key2) => !counted2.some((ds2) => isFor(ds2, key2)));
}
function signingKsks({ keys, signers }) {
  return entryKeys(keys, signers).filter((key2) => canVouch(key2) && hasKey(signers, key2));
}
function absent(roles, { zone: zone2, parent, digests, course: { outgoing } }) {
  const keys = without(signingKsks(roles), outgoing);
  const remedy = keys.length > 0 ? withDs("Once every server has the signed zone, add this DS at your registrar:", keys, digests) : outgoing.length > 0 ? "If the zone is to stay unsigned, ignore this code for it." : "Sign the zone, then add its DS at your registrar.";
  return finding("ds-absent", `${parent} has no DS for ${zone2} Resolvers treat the zone as unsigned.`, {
    about: keys[0] ?? roles.keys[0],
    remedy
  });
}
function mismatch({ ds: ds2, ttl }, roles, slipped, { zone: zone2, parent, digests, given, liveSigners }) {
  const usable = usableDs(ds2);
  const keys = signingKsks(roles);
  const wanted = namedApart(usable, slipped ? [] : keys);
  const sign3 = given ? "would sign" : keys.length > 1 ? "sign" : "signs";
  let but = `${keys.length > 0 ? `only ${namedApart(keys, usable)}` : "no KSK"} ${sign3} ${zone2}`;
  if (roles.keys.length === 0) but = `there ${given ? "would be" : "is"} no DNSKEY in ${zone2}`;
  else if (slipped) but = `it does not match ${namedKeys(keys.length > 0 ? keys : roles.keys)} of ${zone2}`;
  const ignored = ds2.some((one) => one.digestType === SHA1 && keys.some((key2) => dsMatches(one, key2))) ? " The SHA-1 DS matches, but is ignored beside a stronger one." : "";
  const wait = `wait ${formatDuration(ttl)} (the DS TTL)`;
  const keeps = given && (!liveSigners || leadingKeys(ds2, { signers: liveSigners }).length > 0);
  let remedy = `Sign the zone with ${wanted}. To turn DNSSEC off, remove the DS at your registrar and ${wait} first.`;
  if (keys.length > 0 && slipped) remedy = withDs("Replace the DS at your registrar with this one:", keys, digests);
  else if (keys.length > 0 && keeps && !keys.every((key2) => hasKey(liveSigners ?? [], key2)))
    remedy = withDs(
      `Keep ${wanted} signing for now, beside ${namedApart(keys, usable)}. Once every server has signed with both for the zone's longest TTL, add this DS at your registrar, ${wait}, then retire the old key:`,
      keys,
      digests
    );
  else if (keys.length > 0 && keeps)
    remedy = withDs(
      `Keep ${wanted} signing for now. Add this DS at your registrar, ${wait}, then retire the old key:`,
      keys,
      digests
    );
  else if (keys.length > 0)
    remedy = withDs(
      `Sign the key set with ${wanted} again, or add this DS at your registrar and ${wait}:`,
      keys,
      digests
    );
  const message = `${parent} publishes a DS for ${wanted}, but ${but}${ignored} Resolvers ${given ? "would " : ""}answer SERVFAIL.`;
  return finding("ds-mismatch", message, { about: keys[0] ?? roles.keys.find(isSep) ?? roles.keys[0], remedy });
}
function unsupported(ds2, alone, keys) {
  const what = validates(ds2.algorithm) ? digestName(ds2.digestType) : describeAlgorithm(ds2.algorithm);
  const result = alone ? "Resolvers treat the zone as unsigned." : "Resolvers pass over it.";
  const fault = asksForDeletion(ds2) ? "The parent has copied the delete record of the CDS set into the DS set." : `The DS for key ${ds2.keyTag} uses ${what}, which is unsupported.`;
  return finding("ds-unsupported", `${fault} ${result}`, {
    about: keys.find((key2) => isFor(ds2, key2)) ?? ds2,
    severity: alone ? "error" : "warning"
  });
}
function remarks(dsSet, { keys, signers }, mayIdle) {
  return dsSet.filter(isSupportedDs).flatMap((ds2) => {
    const key2 = keys.find((candidate) => dsMatches(ds2, candidate));
    const about = key2 ?? ds2;
    const found = ds2.digestType === SHA1 ? [finding("ds-digest-deprecated", `A DS for key ${ds2.keyTag} uses SHA-1.`, { about })] : [];
    if (!key2) return found;
    if (isRevoked(key2))
      found.push(finding("ds-revoked-key", `The DS with tag ${ds2.keyTag} is for a revoked key.`, { about }));
    else if (!hasKey(signers, key2) && !mayIdle(key2)) {
      const subject = namedApart([key2], keys).replace(/^k/, "K");
      found.push(finding("ds-idle-key", `${subject} has a DS, but does not sign the key set.`, { about }));
    }
    if (!isSep(key2)) found.push(finding("ds-not-sep", `Key ${key2.keyTag} has a DS, but not the SEP flag.`, { about }));
    return found;
  });
}
function slipsIn(dsSet, { keys }, { siblings, digests, known }) {
  return dsSet.flatMap((ds2) => {
    const isExact = (some) => some.some((key2) => dsMatches(ds2, key2));
    const slip = isExact(keys) ? void 0 : diagnose(ds2, keys, siblings);
    if (!slip || slip.code === "ds-wrong-digest" && isExact(known)) return [];
    const remedy = slip.code === "ds-revoked-key" ? void 0 : withDs(CODES[slip.code].remedy.replace(/\.$/, ":"), [slip.key], digests);
    return [finding(slip.code, `The DS with tag ${ds2.keyTag} ${slip.words}`, { about: slip.key, remedy })];
  });
}
function besideWorkingDs(dsSet, roles, leading, { parent, digests, course, whyKeep: whyKeep2 }) {
  const unsigned2 = usableDs(dsSet).filter(({ algorithm }) => !roles.signers.some((key2) => key2.algorithm === algorithm));
  return [
    ...keysWithoutDs(dsSet, roles).filter((key2) => !isOnCourse(key2, course)).map(
      (key2) => finding("ds-missing", `${parent} has no DS for ${namedApart([key2], dsSet).replace(/^key/, "KSK")}.`, {
        about: key2,
        remedy: withDs("Unless the key is on its way out, add this DS before the other KSK retires:", [key2], digests)
      })
    ),
    ...strayDs(dsSet, [...roles.keys, ...course.withdrawn], course).map(
      (ds2) => finding("ds-orphan", `${parent} has a DS with tag ${ds2.keyTag} that matches no published key.`, {
        about: { keyTag: ds2.keyTag, place: ds2.place ?? leading.place },
        remedy: whyKeep2?.(ds2)
      })
    ),
    ...[...groupBy(unsigned2, ({ algorithm }) => algorithm)].map(
      ([algorithm, [ds2]]) => finding(
        "ds-algorithm-unsigned",
        `${parent} has a DS of ${describeAlgorithm(algorithm)}, and no key of it signs the key set.`,
        { about: ds2 }
      )
    )
  ];
}
function judgeDs(dsSet, roles, context) {
  const { ds: ds2 } = dsSet;
  if (ds2.length === 0) return { status: "insecure", findings: [absent(roles, context)] };
  const usable = usableDs(ds2);
  const slips = slipsIn(ds2, roles, context);
  const [leading] = leadingKeys(ds2, roles);
  const { course } = context;
  const mayIdle = (key2) => leading !== void 0 && (isOnCourse(key2, course) || hasKey(course.others.signers, key2));
  const findings2 = [
    ...slips,
    ...remarks(ds2, roles, mayIdle),
    ...ds2.filter((one) => !isSupportedDs(one)).map((one) => unsupported(one, usable.length === 0, roles.keys))
  ];
  if (usable.length === 0) return { status: "insecure", findings: findings2 };
  if (leading) return { status: "secure", findings: [...findings2, ...besideWorkingDs(ds2, roles, leading, context)] };
  return {
    status: "bogus",
    findings: [
      mismatch(
        dsSet,
        roles,
        slips.some(({ code }) => code !== "ds-revoked-key"),
        context
      ),
      ...findings2
    ]
  };
}

// src/report/zone.ts
init_digests();
init_public_key();
init_dnskey();
init_ds();
init_key_dates();
function lines(records) {
  return records.map((ds2) => formatDs(ds2));
}
function scheduleOf({ dnskey: { keyTag, flags }, timing }) {
  const dates = EVENTS.flatMap(
    (event) => timing[event] === void 0 ? [] : [[event, toIso(timing[event])]]
  );
  return { keyTag, flags, dates: Object.fromEntries(dates) };
}
function ksksFirst({ keys }) {
  return asRRset(keys).sort((a, b) => (b.flags & 1) - (a.flags & 1) || a.keyTag - b.keyTag);
}
function keyIn({ signers, dataSigners }, key2, parentDs = []) {
  return {
    keyTag: key2.keyTag,
    algorithm: key2.algorithm,
    flags: key2.flags,
    signs: hasKey(signers, key2),
    ...dataSigners && { signsData: hasKey(dataSigners, key2) },
    parentDs: lines(parentDs.filter((ds2) => isFor(ds2, key2)))
  };
}
function zoneReport(facts, { digests, includeZsks }) {
  const { roles, seen, parentDs, course } = facts;
  const keys = ksksFirst(roles);
  return {
    zone: facts.zone,
    status: facts.status,
    liveStatus: facts.liveStatus,
    keys: keys.map((key2) => ({
      ...keyIn(roles, key2, parentDs),
      ...hasKey(course.outgoing, key2) && { outgoing: true },
      bits: keyBits(key2),
      ...key2.place
    })),
    ...seen && { liveKeys: ksksFirst(seen).map((key2) => keyIn(seen, key2, parentDs)) },
    ds: lines(deriveDsSet(entryKeys(keys, roles.signers, includeZsks), digests)),
    parentDs: lines(parentDs ?? []),
    findings: worstFirst(facts.findings),
    dnskey: keys.map(formatDnskey),
    cds: lines(facts.cds),
    missingDs: parentDs ? lines(
      deriveDsSet(without(keysWithoutDs(parentDs, roles), [...course.outgoing, ...course.early ?? []]), digests)
    ) : [],
    // Where the keys were not seen, no DS is known to be an orphan.
    orphanDs: facts.status === "indeterminate" && keys.length === 0 ? [] : lines(strayDs(parentDs ?? [], keys, course)),
    keyTags: tagsOf(facts.verified),
    files: facts.files,
    changes: facts.changes,
    schedule: facts.given.filter(({ timing }) => hasDates(timing)).map(scheduleOf)
  };
}
function unjudgedZone(zone2, findings2) {
  const status = "indeterminate";
  return {
    zone: zone2,
    status,
    liveStatus: "unchecked",
    keys: [],
    ds: [],
    parentDs: [],
    findings: worstFirst(findings2),
    dnskey: [],
    cds: [],
    missingDs: [],
    orphanDs: [],
    keyTags: [],
    files: [],
    changes: [],
    schedule: []
  };
}

// src/system/pool.ts
var FIRST_WORKERS = 24;
var MOST_WORKERS = 512;
var LOOK_MS = 25;
var IDLE_BELOW = 0.6;
function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}
async function mapInPool(items, work, onProgress) {
  const results = [];
  const queue2 = items.values();
  const workers = [];
  const drain = async () => {
    for (const item of queue2) {
      results.push(await work(item));
      onProgress?.(results.length, items.length);
    }
  };
  const growTo = (size) => {
    while (workers.length < Math.min(size, MOST_WORKERS, items.length))
      workers[workers.push(drain()) - 1]?.catch(() => void 0);
  };
  growTo(FIRST_WORKERS);
  let since = performance.now();
  let spent = processorMs();
  const timer = setInterval(() => {
    const now = performance.now();
    const total = processorMs();
    if ((total - spent) / (now - since) < IDLE_BELOW) growTo(workers.length * 1.5);
    [since, spent] = [now, total];
  }, LOOK_MS);
  try {
    for (const worker of workers) await worker;
  } finally {
    clearInterval(timer);
  }
  return results;
}

// src/run/run.ts
init_tree();

// src/run/check-zone.ts
init_error();
init_finding();

// src/run/answer.ts
var import_node_path24 = require("node:path");
init_error();

// src/checks/files/key-files.ts
init_dnskey();
init_finding();
function datesDiffer2({ dnskey: dnskey2, otherDates }) {
  if (otherDates === void 0) return [];
  const message = `Key ${dnskey2.keyTag} has other dates in ${otherDates}, which were not used.`;
  return [finding("dates-differ", message, { about: dnskey2 })];
}
function lockedFile({ dnskey: dnskey2, locked, signer }) {
  if (!locked || signer) return [];
  const message = `The .private file of key ${dnskey2.keyTag} is encrypted, or may not be read.`;
  const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
  return [finding("private-key-absent", message, { about: dnskey2, severity: "notice", remedy })];
}
function unopenedFiles(keys) {
  const severity = keys.some(({ signer }) => signer) ? "notice" : "warning";
  const remedy = "If it is to sign, add the identity that it was encrypted to.";
  return keys.flatMap(({ dnskey: dnskey2, unopened, signer }) => {
    const message = `No identity in private-keys opens the .private.age file of key ${dnskey2.keyTag}.`;
    return unopened && !signer ? finding("private-key-absent", message, { about: dnskey2, severity, remedy }) : [];
  });
}
function unusedIdentities(zones, identities) {
  if (identities.length === 0 || [...zones].some(({ keys }) => keys.some((key2) => key2.encryptedFile))) return [];
  const message = "The age identity in private-keys was not used: no .key file has a .private.age file beside it.";
  const remedy = "Nothing, if no key is encrypted yet. Otherwise check that those files are committed.";
  return [finding("private-key-absent", message, { severity: "notice", remedy })];
}
function judgeKeyFiles(keys) {
  return [...keys.flatMap(datesDiffer2), ...keys.flatMap(lockedFile), ...unopenedFiles(keys)];
}
function absentKsk(key2) {
  const message = `By its dates KSK ${key2.keyTag} signs, but its private half is not at hand.`;
  return finding("private-key-absent", message, { about: key2 });
}
function unsignedKeyset(keys, absentKsks) {
  const message = `The keyset cannot be signed: no private key is at hand for ${absentKsks.length > 0 ? namedKeys(absentKsks) : "an active key"}.`;
  return finding("keyset-unsigned", message, { about: absentKsks[0] ?? keys[0]?.dnskey });
}

// src/checks/files/request.ts
init_error();
init_lists();
init_time();
init_algorithms();
init_dnskey();
init_sections();
init_types();

// src/timeline/sections.ts
init_lists();
init_digests();
init_verify();
init_dnskey();
init_key_dates();
init_sections();
init_types();

// src/timeline/roles.ts
init_time();
init_verify();
init_verifier();
init_dnskey();
init_key_dates();
init_key_states();
init_types();
function withData(revision, files = []) {
  const signerGroups = files.flatMap((file) => file.signerGroups);
  if (signerGroups.length === 0) return revision;
  const longestTtl = Math.max(...files.map((file) => file.longestTtl));
  return { ...revision, signerGroups, longestTtl, dataSigners: canonicalOrder(signerGroups.flat()) };
}
function rolesOfView({ dnskey: dnskey2, soa }, now) {
  return {
    keys: dnskey2?.records ?? [],
    signers: signersAt(dnskey2?.signatures ?? [], now),
    dataSigners: soa && vouchersOf(soa, now)
  };
}
function mergeRoles(all2) {
  const union = (part) => canonicalOrder(all2.flatMap((roles) => roles[part] ?? []));
  return {
    keys: union("keys"),
    signers: union("signers"),
    dataSigners: all2.some(({ dataSigners }) => dataSigners) ? union("dataSigners") : void 0
  };
}
function fileOf(revision, key2) {
  return revision?.keys.find(({ dnskey: dnskey2 }) => sameKey(dnskey2, key2));
}
function datesOf(keys) {
  const dates = keys.flatMap(
    ({ timing: t, states }) => states ? [...movesOf(states), t.Revoke] : [t.Publish, t.Activate, t.Revoke, t.Inactive, t.Delete]
  );
  return [...new Set(dates.filter((date) => date !== void 0))].sort((a, b) => a - b);
}
function datesFrom(keys, now) {
  return [now, ...datesOf(keys).filter((date) => date > now)];
}
function keptKeys({ unlisted, otherSigners }, active) {
  return unlisted.filter((key2) => otherSigners.flat().length > 0 || !isSep(key2) && active.every(isSep));
}
function dataSignersOf(files, active, time2, now, live) {
  const own = without(live.dataSigners, keptKeys(live, active));
  const kept = without(live.dataSigners, own);
  const kskSeen = own.some(isSep);
  const stated = active.some((key2) => isServed(fileOf(files, key2)?.states?.ZRRSIG, time2));
  if (!stated && kept.length > 0 && active.every(isSep) && !(kskSeen && live.otherSigners.flat().length > 0))
    return kept;
  const hasZsk = (keys, ksk) => keys.some((key2) => !isSep(key2) && key2.algorithm === ksk.algorithm);
  const together = own.some((key2) => isSep(key2) && hasZsk(own, key2));
  return active.filter((key2) => {
    const states = fileOf(files, key2)?.states;
    if (states) return isServed(states.ZRRSIG, time2);
    if (hasZsk(active, key2)) return !isSep(key2) || together;
    const by = Math.max(time2, Math.min(now, (fileOf(files, key2)?.timing.Activate ?? 0) + HOUR - 1));
    const started = files.keys.filter((zsk) => (zsk.timing.Activate ?? Infinity) <= by || stateOf(zsk, 0).active);
    const zsks = (hasZsk(own, key2) && time2 >= now ? files.keys : started).map(({ dnskey: dnskey2 }) => dnskey2);
    return together || kskSeen && !hasZsk(own, key2) || !hasZsk(zsks, key2);
  });
}
function rolesAt(files, time2, now, live) {
  const states = publishedAt(files.keys, time2);
  const keys = canonicalOrder(states.map(({ dnskey: dnskey2 }) => dnskey2));
  const that = (role) => states.flatMap((one) => one[role] ? one.dnskey : []).filter(isZoneKey);
  const moved = states.flatMap((key2) => datesOf([key2]).some((date) => date > now !== date > time2) ? key2.dnskey : []);
  const signing = (signed, dated2) => signed ? keys.filter((key2) => hasKey(hasKey(moved, key2) ? dated2 : signed, key2)) : dated2;
  const known = files.dataSigners ?? (live.dataSigners?.length || files.keys.some(({ dnskey: dnskey2, states: states2 }) => !isSep(dnskey2) || states2?.ZRRSIG));
  const dataSigners = signing(files.dataSigners, dataSignersOf(files, that("active"), time2, now, live));
  const dated = that("signs").filter((key2) => !files.sections || isSep(key2));
  return { keys, signers: signing(files.signers, dated), dataSigners: known ? dataSigners : void 0 };
}

// src/timeline/sections.ts
var isPublished = ({ keys }, key2) => among(keys, key2);
var signs = ({ keys, rrsigs }, key2) => rrsigs.some((rrsig) => rrsig.typeCovered === TYPE.DNSKEY && among(candidateKeys(rrsig, keys), key2));
var isSynced = ({ cds, cdnskey }, key2) => among(cdnskey, key2) || cds.some((ds2) => dsMatches(ds2, key2));
var revoked = ({ keys }, key2) => among(keys.filter(isRevoked), key2);
function spansOf(key2) {
  const ofKsk = [
    [signs, "Activate", "Inactive"],
    [revoked, "Revoke"]
  ];
  return [[isPublished, "Publish", "Delete"], [isSynced, "SyncPublish", "SyncDelete"], ...isSep(key2) ? ofKsk : []];
}
function turns(sections, holds2, key2) {
  const states = sections.map((section) => holds2(section, key2));
  return sections.filter((_, index) => states[index] !== (states[index - 1] ?? false));
}
function comebacks(sections) {
  return keysIn(sections).flatMap((key2) => {
    const section = spansOf(key2).map(([holds2]) => turns(sections, holds2, key2)[2]).find(Boolean);
    return section ? { key: key2, section } : [];
  });
}
function keysOfSections(sections) {
  return keysIn(sections).map((dnskey2) => {
    const timing = {};
    for (const [holds2, start2, end] of spansOf(dnskey2)) {
      const [on, off] = turns(sections, holds2, dnskey2);
      if (on) timing[start2] = on === sections[0] ? 0 : on.time;
      if (off && end) timing[end] = off.time;
    }
    if (timing.Publish === 0 && (timing.Activate === 0 || !isSep(dnskey2))) {
      delete timing.Publish;
      delete timing.Activate;
    }
    return { dnskey: dnskey2, timing };
  });
}
function withFiles(sections, keys) {
  return keysOfSections(sections).map(({ dnskey: dnskey2, timing }) => {
    const { Publish, Activate = Infinity, DSPublish, DSRemoved } = fileOf({ keys }, dnskey2)?.timing ?? {};
    const dated = isSep(dnskey2) && timing.Publish === void 0 && Activate <= (sections[0]?.time ?? 0);
    const start2 = dated && { Publish: Publish ?? Activate, Activate };
    return {
      dnskey: dnskey2,
      timing: { ...timing, ...start2, ...DSPublish && { DSPublish }, ...DSRemoved && { DSRemoved } }
    };
  });
}
function ownKeys({ keys, response }, views, now) {
  if (keys.length > 0) return keys;
  if (response) return keysOfSections(response.sections).filter(({ dnskey: dnskey2 }) => isSep(dnskey2));
  const live = mergeRoles(views.map((view) => rolesOfView(view, now)));
  const idle = (key2) => live.signers.length > 0 && !hasKey(live.signers, key2);
  return live.keys.filter(isSep).map((dnskey2) => ({ dnskey: dnskey2, timing: idle(dnskey2) ? { Publish: 0 } : {} }));
}
function withRequested(keys, requested) {
  const zsks = keysOfSections(requested.map((section) => ({ ...section, cds: [], cdnskey: [] }))).filter(
    ({ dnskey: dnskey2 }) => !isSep(dnskey2)
  );
  const own = keys.filter(({ dnskey: dnskey2 }) => !zsks.some((zsk) => sameKey(zsk.dnskey, dnskey2)));
  const ttl = Math.max(...requested.map((section) => ttlOf(section.keys)));
  const idle = ({ Delete, ...timing }) => ({
    Publish: publicationOf(timing) ?? 0,
    Inactive: 0,
    ...Delete && { Delete }
  });
  return [...own.map((key2) => isSep(key2.dnskey) ? key2 : { ...key2, timing: idle(key2.timing) }), ...zsks].map(
    (key2) => ({
      ...key2,
      dnskey: { ...key2.dnskey, ttl }
    })
  );
}
function withTakeovers(keys, views, now) {
  const served = views.flatMap(({ dnskey: dnskey2 }) => dnskey2 ?? []);
  const ttl = Math.max(...served.map((set) => set.ttl), ...keys.map(({ dnskey: dnskey2 }) => ttlOf([dnskey2])));
  const dated = keys.map((key2) => ({ ...key2, timing: { ...key2.timing } }));
  const zsks = dated.filter(({ dnskey: dnskey2, timing }) => !isSep(dnskey2) && timing.Inactive === void 0);
  const since = ({ dnskey: dnskey2, timing: { Publish = -ttl } }) => served.every(({ records }) => hasKey(records, dnskey2)) ? Publish : Math.max(Publish, now);
  const end = ({ timing }) => timing.Delete ?? Number.MAX_VALUE;
  for (const group of groupBy(zsks, ({ dnskey: dnskey2 }) => dnskey2.algorithm).values()) {
    let active;
    for (const key2 of group.toSorted((a, b) => end(a) - end(b) || since(a) - since(b))) {
      const { Publish = 0 } = key2.timing;
      const time2 = active ? Math.max(Publish, active.timing.Activate ?? 0, Math.min(end(active), since(key2) + ttl)) : Publish;
      if (time2 > 0) Object.assign(key2.timing, { Publish, Activate: time2 });
      if (active) active.timing.Inactive = time2;
      active = key2;
    }
  }
  return dated;
}
function nextZskAt(sections) {
  const starts = keysOfSections(sections).flatMap(
    ({ dnskey: dnskey2, timing }) => isSep(dnskey2) ? [] : timing.Publish ?? []
  );
  const [last, before] = [...new Set(starts)].sort((a, b) => b - a);
  return last === void 0 || before === void 0 ? void 0 : 2 * last - before;
}

// src/checks/files/request.ts
init_finding();

// src/checks/files/keyset-files.ts
init_verify();
init_verifier();
init_types();
init_finding();

// src/checks/live/signatures.ts
init_time();
init_algorithms();
init_verify();
init_verifier();
init_dnskey();
init_rrsig();
init_types();
init_finding();
var EXPIRING_SHARE = 0.1;
var LONG_VALIDITY = 180 * DAY;
var CODE_OF = {
  expired: "rrsig-expired",
  premature: "rrsig-premature",
  invalid: "rrsig-invalid",
  "no-key": "rrsig-no-key"
};
function subjectOf({ keyTag, typeCovered, owner, signer }) {
  return `The signature by key ${keyTag} over the ${typeName(typeCovered)} set${owner === signer ? "" : ` of ${owner}`}`;
}
function judgeLifetime(rrsig, now, remedy) {
  const { from, until } = validityOf(rrsig, now);
  if (until - now < (until - from) * EXPIRING_SHARE) {
    return [
      finding("rrsig-expiring", `${subjectOf(rrsig)} expires at ${toIso(until)}, in ${formatDuration(until - now)}.`, {
        about: rrsig,
        remedy,
        actBy: until
      })
    ];
  }
  return until - from > LONG_VALIDITY ? [
    finding("rrsig-long-validity", `${subjectOf(rrsig)} is valid for ${formatDuration(until - from)}.`, {
      about: rrsig
    })
  ] : [];
}
function judgeSignatures({ signatures }, now, isNeeded) {
  return signatures.flatMap((signature) => {
    const state = stateAt(signature, now);
    if (state === "valid") return judgeLifetime(signature.rrsig, now);
    const code = CODE_OF[state];
    const fatal = !isNeeded(signature) && stopsBind(signature, now);
    const severity = fatal || isNeeded(signature) ? "error" : "warning";
    const risk = fatal ? " BIND refuses the answer where it meets that signature before a good one." : "";
    return code ? [
      finding(code, `${subjectOf(signature.rrsig)} ${whyNotValid(signature, now) ?? ""}.${risk}`, {
        about: signature.rrsig,
        severity
      })
    ] : [];
  });
}
function judgeAlgorithms(keys, { signatures }, type) {
  const algorithms = new Set(keys.filter((key2) => isZoneKey(key2) && canVouch(key2)).map(({ algorithm }) => algorithm));
  const unsigned2 = signatures.length === 0 ? [] : [...algorithms].filter((algorithm) => !signatures.some(({ rrsig }) => rrsig.algorithm === algorithm));
  return unsigned2.map(
    (algorithm) => finding(
      "algorithm-unsigned",
      `The key set has ${describeAlgorithm(algorithm)}, which does not sign the ${typeName(type)} set.`
    )
  );
}

// src/checks/files/keyset-files.ts
function judgeKeyset(keyset, now, remedy, known) {
  const { signers, faults } = verifyKeyset(keyset, now, void 0, known);
  return {
    signers,
    findings: faults.map((fault) => finding("keyset-invalid", fault.reason, { about: fault, remedy }))
  };
}
function judgeSignedFile(file, now) {
  const remedy = `Sign the ${file.signedZone ? "zone" : "keyset"} again.`;
  const { signers, findings: findings2 } = judgeKeyset(file, now, remedy);
  return {
    signers,
    findings: findings2.length > 0 ? findings2 : file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, remedy))
  };
}
function signersOf({ keys, rrsigs }) {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}
function judgeCopies(copies, roles, parentDs, now) {
  const leadsIn = (signers) => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message) => [
      finding("keyset-stale", message, { about: { place: copy.keys[0]?.place } })
    ];
    const isKeyset = copy.kind === "keyset";
    if (isKeyset && !sameRecords(copy.keys, roles.keys))
      return stale(
        `The keyset holds ${namedApart(copy.keys, roles.keys)}, but the key files publish ${namedApart(roles.keys, copy.keys)}.`
      );
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? judgeSignedFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn(roles.signers) || leadsIn(signersOf(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}

// src/checks/files/request.ts
function refused(section, fault, key2, remedy) {
  const about = { keyTag: key2?.keyTag, place: section.place };
  return finding("ksr-refused", `In ${describeSection(section)}, ${fault}.`, { about, remedy });
}
function faultOfKey(key2, ksks) {
  if (isSep(key2)) return "has the SEP flag. A request may bring only ZSKs";
  if (key2.flags !== ZONE_KEY || key2.protocol !== PROTOCOL)
    return `has flags ${key2.flags} and protocol ${key2.protocol}, where a ZSK has 256 and 3`;
  return ksks.some(({ publicKey }) => publicKey.equals(key2.publicKey)) ? "is a KSK's public key" : void 0;
}
function judgeComebacks(sections) {
  return comebacks(sections).map(
    ({ key: key2, section }) => refused(section, `key ${key2.keyTag} comes back to a role that it had left, which cannot be judged`, key2)
  );
}
function judgeRequestKeys({ sections }, ksks) {
  const faults = sections.flatMap(
    (section, index) => section.keys.flatMap((key2) => {
      const fault = among(sections[index - 1]?.keys ?? [], key2) ? void 0 : faultOfKey(key2, ksks);
      return fault ? refused(section, `key ${key2.keyTag} ${fault}`, key2) : [];
    })
  );
  return [...faults, ...judgeComebacks(sections)];
}
function judgeDrafts(drafts) {
  const remedy = "Give the KSKs dates that fit the request's, so that each algorithm has a KSK and a ZSK in every section.";
  const faults = drafts.flatMap((draft) => {
    const ksks = draft.ksks.map(({ dnskey: dnskey2 }) => dnskey2);
    const zsks = draft.keys.filter((key2) => !isSep(key2));
    const alone = (some, others) => some.find(({ algorithm }) => !others.some((key2) => key2.algorithm === algorithm));
    const zsk = alone(zsks, ksks);
    const ksk = alone(ksks, zsks);
    if (!ksks[0])
      return refused(
        draft,
        "no KSK signs by its dates",
        void 0,
        "Give the KSKs as keys, and keep one active for as long as the request lasts."
      );
    if (zsk)
      return refused(
        draft,
        `ZSK ${zsk.keyTag} is of ${describeAlgorithm(zsk.algorithm)}, which no active KSK has`,
        zsk,
        remedy
      );
    return ksk ? refused(draft, `KSK ${ksk.keyTag} is of ${describeAlgorithm(ksk.algorithm)}, which no ZSK has`, ksk, remedy) : [];
  });
  return faults.slice(0, 1);
}
function judgeReach(last, expiry, now, limit) {
  if (expiry - now <= limit) return [];
  const fault = `the signatures would last until ${toIso(expiry)}. That is ${formatDuration(expiry - now)} ahead, and ksr-limit is ${formatDuration(limit)}`;
  return [
    refused(last, fault, void 0, "Make a shorter request, or raise ksr-limit. A signature cannot be taken back.")
  ];
}
function judgeInUse(first, inUse2) {
  const unmet = inUse2.filter((signers) => !signers.some((key2) => hasKey(first.keys, key2)));
  const lacking = canonicalOrder(unmet.flat()).filter((key2) => !isSep(key2));
  const remedy = "Make the request again on the server that signs the zone, starting now.";
  const fault = `the key set lacks ${namedApart(lacking, first.keys)}, which ${lacking.length > 1 ? "sign" : "signs"} the live zone`;
  return lacking[0] ? [refused(first, fault, lacking[0], remedy)] : [];
}
function judgeRequest({ request: request2, drafts, keys, expiry, inUse: inUse2 }, now, limit) {
  const last = request2.sections.at(-1) ?? drafts[0];
  if (expiry <= now)
    return [refused(last, `the request ends, and its signatures would have expired at ${toIso(expiry)}`)];
  return [
    ...judgeRequestKeys(request2, keys.map(({ dnskey: dnskey2 }) => dnskey2).filter(isSep)),
    ...judgeDrafts(drafts),
    ...judgeInUse(drafts[0], inUse2),
    ...judgeReach(last, expiry, now, limit)
  ];
}
function judgeSigners(drafts) {
  const absent3 = drafts.flatMap(
    (draft) => draft.rrsigs[0] ? [] : draft.ksks.filter(({ signer }) => !signer).map(({ dnskey: dnskey2 }) => ({ draft, dnskey: dnskey2 }))
  );
  if (!absent3[0]) return [];
  const message = `The request cannot be answered: no private key is at hand for ${namedKeys(absent3.map(({ dnskey: dnskey2 }) => dnskey2))}, first needed in ${describeSection(absent3[0].draft)}.`;
  return [finding("keyset-unsigned", message, { about: absent3[0].dnskey })];
}
function judgePrevious(old, first, now) {
  const unread = old instanceof KeysetError;
  const about = { place: unread ? old.place : old?.sections[0].place };
  if (old && first.time > now && (unread || old.sections[0].time <= now)) {
    const message = `The request starts at ${toIso(first.time)}, and the response until then is damaged or not signed by these KSKs.`;
    return [
      finding("ksr-refused", message, { about, remedy: "Restore that file, or make a request that starts now." })
    ];
  }
  const details = { about, remedy: "Find out what changed the file.", severity: "warning" };
  return unread ? [finding("keyset-invalid", `The old response cannot be read. ${old.reason}`, details)] : [];
}
function withheld({ sections }, unknown2) {
  const about = { place: sections[0].place };
  if (!unknown2) return finding("skr-withheld", "No response is written, since it would not be safe.", { about });
  const remedy = "Run again. If the server answers only once it has a response, give parent-ds for this one run.";
  const message = "No response is written, since the request could not be checked against the DNS.";
  return finding("skr-withheld", message, { about, remedy, severity: "warning" });
}
function summarize({ kind, sections: [first] }, sections, expiry, views, now) {
  const served = views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records ?? []);
  const fresh = keysIn(sections).filter((key2) => !isSep(key2) && !among(served, key2));
  const from = (key2) => `${key2.keyTag} from ${toIso(sections.find(({ keys }) => among(keys, key2))?.time ?? now)}`;
  const zsks = views[0] ? counted(fresh.length, "new ZSK") : counted(fresh.length, "ZSK");
  const ksks = canonicalOrder(
    sections.flatMap((one) => "ksks" in one ? one.ksks.map(({ dnskey: dnskey2 }) => dnskey2) : signersOf(one).filter(isSep))
  );
  const message = [
    `The ${kind} brings ${fresh[0] ? `${zsks}: ${listed(fresh.map(from), Infinity)}` : "no new ZSK"}.`,
    `It commits ${namedKeys(ksks)} until ${toIso(expiry)}, ${formatDuration(Math.max(0, expiry - now))} ahead.`,
    ...views[0] ? [] : ["The live zone was not seen, so the ZSK in use was not checked."]
  ];
  const check2 = ["Check on the name server that these are its keys:", ...fresh.map(formatDnskey)];
  return finding("ksr-summary", message.join(" "), {
    about: { place: first.place },
    remedy: fresh[0] ? check2.join("\n") : void 0
  });
}

// src/checks/files/response.ts
init_time();
init_digests();
init_verify();
init_dnskey();
init_key_dates();
init_rrsig();
init_sections();
init_types();

// src/zone/response.ts
init_error();
init_limits();
init_text();
init_time();
init_verify();
init_dnskey();
init_key_dates();
init_rrsig();
init_sections();
init_types();
init_section_reader();
init_files();

// src/zone/regenerate.ts
var import_node_fs9 = require("node:fs");
var import_node_path12 = require("node:path");
init_error();
init_text();
init_digests();
init_verify();
init_dnskey();
init_ds();
init_rrsig();
init_types();
init_zone_file();
init_files();
init_leftovers();
function existingText(path) {
  try {
    return (0, import_node_fs9.lstatSync)(path, { throwIfNoEntry: false })?.isFile() ? readText(path) : void 0;
  } catch {
    return void 0;
  }
}
function existingRecords(path, type) {
  const records = [];
  const text3 = existingText(path);
  if (text3 === void 0) return [];
  try {
    readZoneText(
      { file: path, lines: textLines(text3, path) },
      {
        types: [type, TYPE.RRSIG],
        onRecord: (record) => records.push(record.type === TYPE.RRSIG ? toRrsig(record) : record)
      }
    );
  } catch (error) {
    if (error instanceof KeysetError) return [];
    throw error;
  }
  return records;
}
function reusableSignatures(path, rrset, signers, { now, refresh }) {
  const type = rrset[0]?.type ?? TYPE.DNSKEY;
  const records = existingRecords(path, type);
  const rrsigs = records.filter((record) => record.type === TYPE.RRSIG).map(toRrsig).filter(({ typeCovered }) => typeCovered === type);
  const old = records.filter((record) => record.type === type);
  const fresh = (rrsig) => rrsig.originalTtl === ttlOf(rrset) && validityOf(rrsig, now).until - now >= refresh;
  if (!sameRecords(old, rrset) || records.some(({ owner }) => owner !== rrset[0]?.owner) || rrsigs.length !== signers.length || !rrsigs.every(fresh))
    return void 0;
  return sameRecords(
    signersAt(
      rrsigs.map((rrsig) => verifyRrsig(rrsig, rrset, signers)),
      now
    ),
    signers
  ) ? rrsigs : void 0;
}
async function signOrReuse(path, rrset, keys, policy) {
  const old = path === void 0 ? void 0 : reusableSignatures(
    path,
    rrset,
    keys.map(({ dnskey: dnskey2 }) => dnskey2),
    policy
  );
  return { rrsigs: old ?? await signRRset(rrset, keys, policy.now, policy.validity), reused: old !== void 0 };
}
function plainOutput(path, text3) {
  return { path, text: text3, current: existingText(path) === text3 };
}
function syncRecords(keys, digestTypes, ttl) {
  return {
    cds: deriveDsSet(keys, publishable(digestTypes)).map((ds2) => ({ ...ds2, type: TYPE.CDS, ttl })),
    cdnskey: canonicalOrder(keys).map((key2) => ({ ...key2, type: TYPE.CDNSKEY, ttl }))
  };
}
function formatSync({ cds, cdnskey }) {
  return [...cds.map((ds2) => formatDs(ds2, ds2.ttl)), ...cdnskey.map(formatDnskey)];
}
async function cdssetOutput(path, sync, keys, policy) {
  if (sync.cds.length === 0) return { path, text: void 0, current: !(0, import_node_fs9.existsSync)(path) };
  const lines2 = formatSync(sync);
  let current2 = true;
  for (const rrset of [sync.cds, sync.cdnskey]) {
    const { rrsigs, reused } = await signOrReuse(path, rrset, keys, policy);
    const bad = rrsigs.find(
      (rrsig) => verifyRrsig(
        rrsig,
        rrset,
        keys.map(({ dnskey: dnskey2 }) => dnskey2)
      ).result !== "valid"
    );
    if (bad)
      throw new KeysetError(
        `The signature by key ${bad.keyTag} over the CDS or CDNSKEY set does not verify. Check its private key.`,
        bad.place,
        "verify"
      );
    lines2.push(...rrsigs.map(formatRrsig));
    current2 &&= reused;
  }
  return { path, text: asLines(lines2), current: current2 };
}
async function writeOutputs(outputs) {
  for (const { path } of outputs) removeAbandoned((0, import_node_path12.dirname)(path));
  const changed = outputs.filter(({ current: current2 }) => !current2);
  await writeFilesAsync(changed.flatMap(({ path, text: text3 }) => text3 === void 0 ? [] : [{ path, text: text3 }]));
  for (const { path } of changed.filter(({ text: text3 }) => text3 === void 0)) {
    try {
      (0, import_node_fs9.rmSync)(path);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
  return changed.map(({ path }) => path);
}

// src/zone/response.ts
function previousResponse(path) {
  const text3 = existingText(path);
  try {
    return text3 === void 0 ? void 0 : readSections({ file: path, lines: textLines(text3, path) });
  } catch (error) {
    if (error instanceof KeysetError) return error;
    throw error;
  }
}
function signersOf2(section) {
  const sets = setsOf(section).map(
    ({ records, rrsigs }) => signersAt(
      rrsigs.map((rrsig) => verifyRrsig(rrsig, records, section.keys)),
      section.time
    )
  );
  const [first = []] = sets;
  return sets.flat().length === section.rrsigs.length && sets.every((keys) => sameRecords(keys, first)) ? first : [];
}
function expiryOf({ rrsigs, time: time2 }) {
  return Math.min(...rrsigs.map((rrsig) => validityOf(rrsig, time2).until));
}
function endOf({ dialect, sections }, ksrCover) {
  return (sections.at(-1)?.time ?? 0) + (dialect === "bind" ? ksrCover : 0);
}
function requestedSections(request2, previous, keys) {
  const own = keys.map(({ dnskey: dnskey2 }) => dnskey2);
  const carried = previous.filter((one) => one.time < request2.sections[0].time && signersOf2(one).some((key2) => among(own, key2))).map((one) => ({ ...one, keys: one.keys.filter((key2) => !isSep(key2) && !among(own, key2)) })).filter((one, index, all2) => one.keys.length > 0 && !sameRecords(one.keys, all2[index - 1]?.keys ?? []));
  return [...carried, ...request2.sections];
}
function draftAt(time2, requested, keys, digests) {
  const { keys: zsks = [], place: place2 } = sectionsFrom(requested, time2)[0] ?? {};
  const all2 = requested.flatMap((section) => section.keys);
  const ttl = ttlOf(zsks);
  const states = publishedAt(keys, time2).filter(({ dnskey: dnskey2 }) => isSep(dnskey2) || !among(all2, dnskey2));
  return {
    time: time2,
    place: place2,
    keys: canonicalOrder([...zsks, ...states.map(({ dnskey: dnskey2 }) => dnskey2)]).map((key2) => ({ ...key2, ttl })),
    ...syncRecords(syncedAt(keys, time2), digests, ttl),
    rrsigs: [],
    ksks: states.filter(({ signs: signs3, dnskey: dnskey2 }) => signs3 && isSep(dnskey2))
  };
}
function sameSets(a, b) {
  const parts = ["keys", "cds", "cdnskey"];
  return ttlOf(a.keys) === ttlOf(b.keys) && parts.every((part) => sameRecords(a[part], b[part]));
}
function dnskeysOf2({ ksks }) {
  return ksks.map(({ dnskey: dnskey2 }) => dnskey2);
}
function draftResponse(requested, end, keys, previous, { now, validity, refresh, digests }) {
  const spare = Math.max(refresh, ...requested.map((section) => ttlOf(section.keys)));
  const start2 = requested[0]?.time ?? now;
  if (spare >= validity || (end - Math.max(now, start2)) / (validity - spare) > LIMITS.sections) {
    throw new KeysetError(
      `A section must end ${formatDuration(spare)} before its signatures, which is ${spare > refresh ? "the request's DNSKEY TTL" : "refresh"}. Lower that, or make validity well longer.`,
      spare > refresh ? requested.find((section) => ttlOf(section.keys) === spare)?.place : { file: "validity" }
    );
  }
  const draft = (time2) => draftAt(time2, requested, keys, digests);
  const changes = (time2) => {
    const before = draft(time2 - 1);
    const after = draft(time2);
    return !sameSets(before, after) || !sameRecords(dnskeysOf2(before), dnskeysOf2(after));
  };
  const dates = keys.flatMap(({ timing }) => Object.values(timing)).filter((date) => date > start2 && changes(date));
  const events = [...requested.map(({ time: time2 }) => time2), ...dates, end].filter((time2) => time2 <= end);
  const reuse = (wanted, old) => old && sameSets(old, wanted) && wanted.ksks[0] && sameRecords(signersOf2(old), dnskeysOf2(wanted)) && expiryOf(old) - spare > wanted.time ? { ...old, place: wanted.place, ksks: wanted.ksks } : void 0;
  const from = Math.min(Math.max(now, start2), end);
  const inForce = previous.findLast(({ time: time2 }) => time2 <= from);
  const since = Math.max(...events.filter((time2) => time2 <= from));
  const first = inForce ? from : from - (from - since) % (validity - spare);
  const drafts = [reuse(draft(from), inForce) ?? draft(first)];
  for (let last = drafts.at(-1); last; last = drafts.at(-1)) {
    const after = Math.max(last.time, from);
    if (after >= end) break;
    const expiry = last.rrsigs.length > 0 ? expiryOf(last) : last.time + validity;
    const time2 = Math.min(expiry - spare, ...events.filter((event) => event > after));
    drafts.push(
      reuse(
        draft(time2),
        previous.find((old) => old.time === time2)
      ) ?? draft(time2)
    );
  }
  return drafts;
}
async function signDraft(draft, validity) {
  if (draft.rrsigs.length > 0) return draft;
  const keys = draft.ksks.flatMap(({ dnskey: dnskey2, signer }) => signer ? { dnskey: dnskey2, signer } : []);
  const rrsigs = await Promise.all(setsOf(draft).map(({ records }) => signRRset(records, keys, draft.time, validity)));
  return { ...draft, rrsigs: rrsigs.flat() };
}
function withClosing(signed, dialect) {
  const last = signed.at(-1);
  const outlasts = last && dialect === "bind" && expiryOf(last) - last.time > 14 * DAY;
  return outlasts ? [...signed, { ...last, time: expiryOf(last) - 7 * DAY }] : [...signed];
}
function responseOutput(path, request2, previous, signed, now) {
  const past = previous.filter((old2) => old2.time < Math.min(signed[0]?.time ?? 0, now + 1) && signersOf2(old2)[0]);
  const sections = [...past, ...withClosing(signed, request2.dialect)];
  const bytes = existingText(path) === void 0 ? void 0 : readBytes(path).toString("latin1");
  const old = bytes?.replace(/^;; SignedKeyResponse 1\.0 generated at .*\n$/m, "");
  const kept = sectionsFrom(sections, Math.min(now, request2.sections[0].time));
  return {
    path,
    text: formatSections(kept, request2.dialect) + closingLine(now),
    current: old === formatSections(sections, request2.dialect)
  };
}

// src/checks/files/response.ts
init_finding();

// src/checks/live/servers.ts
init_lists();
init_servers();
init_dnskey();
init_types();
init_exchange();
init_finding();
var VITAL_TYPES = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];
function namedServers(views) {
  return listed(
    views.flatMap(({ servers }) => servers.map(describeServer)),
    4
  );
}
function stopFinding({ code, message, remedy }) {
  return finding(code, message, { remedy });
}
function judgeEach(views, judge2) {
  const judged = views.map((view) => ({ view, ...judge2(view) }));
  if (judged.length === 1 && judged[0]) return judged[0];
  const all2 = judged.flatMap(({ view, findings: findings3 }) => findings3.map((one) => ({ one, view })));
  const findings2 = [...groupBy(all2, ({ one }) => `${one.code} ${one.severity} ${one.message}`).values()].map(
    (group) => {
      const [{ one }] = group;
      const where = [...new Set(group.map(({ view }) => view))];
      return where.length === views.length || one.message.includes(namedServers(where)) ? one : { ...one, message: `${one.message} Seen on ${namedServers(where)}.` };
    }
  );
  return { status: worstOf(judged.map(({ status }) => status)), findings: findings2 };
}
function disagreement(code, what, views, recordsOf5) {
  if (views.length < 2) return [];
  const groups = [
    ...groupBy(
      views.filter(recordsOf5),
      (view) => JSON.stringify(canonicalOrder(recordsOf5(view) ?? []).map(rdataId))
    ).values()
  ];
  if (groups.length < 2) return [];
  const all2 = groups.flatMap(([view]) => recordsOf5(view) ?? []);
  return [
    finding(
      code,
      `The ${what} set differs between servers: ${groups.map((group) => `${namedApart(recordsOf5(group[0]) ?? [], all2)} on ${namedServers(group)}`).join("; ")}.`
    )
  ];
}
function isMultiSigner(views) {
  const providers = views.flatMap(
    ({ dnskey: dnskey2, soa }) => dnskey2 ? { keys: dnskey2.records, signers: soa?.signatures.flatMap(({ key: key2 }) => key2 ?? []) ?? [] } : []
  );
  const zsks = (keys) => keys.filter((key2) => !isSep(key2));
  return providers.every(
    (one) => providers.every(
      (other) => sameRecords(one.keys, other.keys) || sameRecords(zsks(one.keys), zsks(other.keys)) && one.signers.length > 0 && // Two key sets under one signer are a transfer that lags.
      one.signers.every((key2) => hasKey(other.keys, key2) && !hasKey(other.signers, key2))
    )
  );
}
function glueFinding({ host, glue, own }) {
  const has = own.length > 0 ? `its own records say ${listed(own)}` : "it has no address record of its own";
  return finding("glue-stale", `The parent's glue for ${host} is stale: it says ${listed(glue)}, and ${has}.`);
}
function aliasFinding({ hosts, only }) {
  const names2 = listed(
    hosts.map(({ name: name3, target }) => `${name3} (to ${target})`),
    4
  );
  const what = hosts.length > 1 ? `The name servers ${names2} are CNAMEs` : `The name server ${names2} is a CNAME`;
  const effect = only ? "No other server of that NS set works, so it answers SERVFAIL" : "It uses only the others";
  return finding("ns-cname", `${what}, which BIND does not follow. ${effect}.`, {
    severity: only ? "error" : "warning"
  });
}
function judgeServers(observation) {
  const { apex, parents, views, troubles, malformed: malformed2, staleGlue: staleGlue2 = [], aliases = [] } = observation;
  return [
    ...staleGlue2.map(glueFinding),
    ...aliases.map(aliasFinding),
    // Where no server answered, that one finding names them.
    ...(apex?.code === "unreachable" ? [] : troubles).map(
      (trouble) => finding(
        trouble.kind === "lame" ? "server-lame" : "server-unreachable",
        `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`
      )
    ),
    ...malformed2.map(
      ({ server, type, reason }) => finding("record-malformed", `${describeServer(server)} sent a malformed ${typeName(type)} record. ${reason}`, {
        severity: VITAL_TYPES.includes(type) ? "error" : "warning"
      })
    ),
    ...disagreement("parent-inconsistent", "DS", parents, ({ ds: ds2, stop }) => stop ? void 0 : ds2),
    ...isMultiSigner(views) ? [] : disagreement("dnskey-inconsistent", "DNSKEY", views, ({ dnskey: dnskey2 }) => dnskey2?.records),
    ...disagreement("cds-inconsistent", "CDS", views, ({ cds }) => cds?.records),
    ...disagreement("cds-inconsistent", "CDNSKEY", views, ({ cdnskey }) => cdnskey?.records)
  ];
}

// src/checks/files/response.ts
var AGAIN = "Answer the request again, and import the response.";
function breaksAt(time2, why, { place: place2 }, remedy, now) {
  if (time2 <= now) return finding("keyset-invalid", `Since ${toIso(time2)}, ${why}.`, { about: { place: place2 }, remedy });
  return finding("future-break", `The zone breaks at ${toIso(time2)}, when ${why}.`, {
    about: { place: place2 },
    remedy,
    at: time2
  });
}
function runsOut({ dialect, sections }, expiry, { now, horizon }) {
  const last = sections.at(-1);
  const remedy = "Make a new request on the name server, have it answered, and import the response.";
  const known = dialect === "knot" ? last.time : 0;
  const paced = nextZskAt(sections);
  const time2 = Math.min(expiry, Math.max(known, paced ?? Infinity));
  const why = time2 < expiry ? "the server is due to bring a ZSK that the response lacks" : "the response has run out";
  const end = breaksAt(time2, why, last, remedy, now);
  if (time2 - now <= horizon) return [end];
  if (paced !== void 0 || dialect === "bind" || known - now > horizon) return [asWarning(end)];
  const message = `The request ends at ${toIso(known)}. From then on, the server may bring a ZSK that the response lacks.`;
  return [asWarning(end), finding("skr-ending", message, { about: { place: last.place }, remedy })];
}
function judgeSpelling({ resaved, dialect }) {
  const refused2 = dialect === "knot" ? "CRLF line ends or another encoding" : "comments, CRLF line ends or another encoding";
  const message = `The response has ${refused2}, which the server's import may refuse.`;
  const details = {
    about: { place: resaved },
    remedy: "Use the file as it was written.",
    severity: "warning"
  };
  return resaved ? [finding("keyset-invalid", message, details)] : [];
}
function verifySection(section) {
  const { keys, cds, cdnskey, place: place2 } = section;
  const faults = [];
  for (const { records, rrsigs } of setsOf(section)) {
    const [type = 0, signatures] = [records[0]?.type, rrsigs.map((rrsig) => verifyRrsig(rrsig, records, keys))];
    for (const signature of signatures) {
      const why = whyNotValid(signature, validityOf(signature.rrsig, section.time).from);
      if (why) faults.push(`the signature by key ${signature.rrsig.keyTag} over the ${typeName(type)} set ${why}`);
    }
    if (!signatures.some(({ key: key2 }) => !key2 || isSep(key2))) faults.push(`no KSK signs the ${typeName(type)} set`);
  }
  if (keys.every(isSep)) faults.push("there is no ZSK");
  const findings2 = faults.map(
    (fault) => finding("keyset-invalid", `In ${describeSection(section)}, ${fault}.`, { about: { place: place2 }, remedy: AGAIN })
  );
  const astray = (cds[0] && !cds.some((ds2) => keys.some((key2) => dsMatches(ds2, key2)))) ?? (cdnskey[0] && !cdnskey.some((key2) => hasKey(keys, key2)));
  const deletes = [...cds, ...cdnskey].every(({ algorithm }) => algorithm === 0);
  const message = `In ${describeSection(section)}, the zone asks its parent ${deletes ? "to delete the DS set" : "for a DS of no key that it has"}.`;
  return astray ? [...findings2, finding(deletes ? "cds-delete" : "cds-would-break", message, { about: { place: place2 } })] : findings2;
}
function signersInForce(sections, now) {
  return sectionsFrom(sections, now).slice(0, 1).flatMap(({ keys, rrsigs, time: time2 }) => {
    const signatures = rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY);
    return signersAt(
      signatures.map((rrsig) => verifyRrsig(rrsig, keys, keys)),
      Math.max(now, time2)
    );
  });
}
function judgeSections(all2, now) {
  const ahead = sectionsFrom(all2, now);
  const past = all2.slice(0, -ahead.length).flatMap(verifySection).filter(({ code }) => code === "keyset-invalid");
  const coming = ahead.flatMap((section, index, sections) => {
    const { time: time2, rrsigs } = section;
    const next = sections[index + 1]?.time ?? -Infinity;
    const from = Math.max(...rrsigs.map((rrsig) => validityOf(rrsig, time2).from));
    const until = expiryOf(section);
    const name3 = describeSection(section);
    return [
      ...verifySection(section),
      ...from > Math.max(time2, now) ? [breaksAt(time2, `the signatures of ${name3} are not valid until ${toIso(from)}`, section, AGAIN, now)] : [],
      ...until + 1 < next ? [
        breaksAt(
          until,
          `the signatures of ${name3} have expired, and the next starts only at ${toIso(next)}`,
          section,
          AGAIN,
          now
        )
      ] : []
    ];
  });
  const findings2 = [...coming, ...past];
  return findings2.filter(({ code }, index) => findings2.slice(0, index).filter((one) => one.code === code).length < 3);
}
function judgeServed(sections, views, now, margin) {
  const [due] = sectionsFrom(sections, now);
  if (!due) return [];
  const about = { place: due.place };
  if (due.time > now) {
    const remedy = "Import it then, and not before: BIND keeps only the response that it imported last.";
    return [
      finding("skr-not-served", `No section of the response is in force until ${toIso(due.time)}.`, { about, remedy })
    ];
  }
  const serves = ({ dnskey: dnskey2 }, section) => !dnskey2 || sameRecords(
    dnskey2.signatures.map(({ rrsig }) => rrsig),
    setsOf(section)[0]?.rrsigs ?? []
  );
  const recent = sectionsFrom(sections, now - margin).filter(({ time: time2 }) => time2 <= now);
  const behind2 = views.filter((view) => !recent.some((section) => serves(view, section)));
  return behind2[0] ? [
    finding(
      "skr-not-served",
      `The key set on ${namedServers(behind2)} is not that of ${describeSection(due)}, which is due.`,
      { about }
    )
  ] : [];
}
function judgeCurrency(sections, keys, now) {
  const expiry = expiryOf(sections.at(-1));
  const later = [...sections.map(({ time: time2 }) => time2), ...datesOf(keys)].filter((time2) => time2 > now && time2 < expiry);
  const stale = [now, ...later.sort((a, b) => a - b)].flatMap((time2) => {
    const [section] = sectionsFrom(sections, time2);
    const states = publishedAt(keys, Math.max(time2, section.time)).filter(({ dnskey: dnskey2 }) => isSep(dnskey2));
    const roles = [
      ["has", section.keys, states.map(({ dnskey: dnskey2 }) => dnskey2)],
      ["is signed by", signersOf(section), states.flatMap(({ dnskey: dnskey2, signs: signs3 }) => signs3 ? dnskey2 : [])]
    ];
    return roles.flatMap(([verb, all2, wanted]) => {
      const held = all2.filter(isSep);
      if (sameRecords(wanted, held)) return [];
      const message = `Of the KSKs, ${describeSection(section)} ${verb} ${namedKeys(held)}, but at ${toIso(time2)} the key files say ${namedKeys(wanted)}.`;
      return finding("keyset-stale", message, { about: { place: section.place }, remedy: AGAIN, severity: "warning" });
    });
  });
  return stale.slice(0, 1);
}

// src/run/answer.ts
init_finding();
init_sections();
init_types();
init_file_names();

// src/zone/twins.ts
var import_node_fs10 = require("node:fs");
init_file_names();
function identityOf(path) {
  try {
    const status = (0, import_node_fs10.statSync)(path, { bigint: true, throwIfNoEntry: false });
    return status?.isFile() ? `${status.dev} ${status.ino}` : void 0;
  } catch {
    return void 0;
  }
}
function isAnotherFile(twin, path) {
  const identity = identityOf(twin);
  return identity !== void 0 && identity !== identityOf(path);
}
function withTwins(outputs, zone2, { outputDir = "", prefix: prefix2, naming }) {
  const prefixes = [prefix2, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX];
  return outputs.flatMap((output) => {
    const start2 = prefixes.find((one) => zonePath(outputDir, one, zone2, naming) === output.path) ?? prefix2;
    const twin = zonePath(outputDir, start2, zone2, naming === "bind" ? "portable" : "bind");
    if (!isAnotherFile(twin, output.path)) return output;
    if (naming === "portable") return [output, { path: twin, text: void 0, current: false }];
    return start2 === "" ? output : { ...output, twin };
  });
}
function withStaleTwin(outputs) {
  return outputs.filter(({ path, twin }) => twin !== void 0 && existingText(twin) !== existingText(path));
}

// src/run/sign.ts
var import_node_path23 = require("node:path");
init_text();
init_digests();
init_verify();
init_dnskey();
init_ds();
init_key_dates();
init_types();
init_file_names();

// src/run/load.ts
var import_node_crypto12 = require("node:crypto");
init_error();
init_lists();
init_finding();
init_secret();

// src/custody/signers.ts
init_error();
init_lists();
init_problems();
init_algorithms();
init_public_key();
init_dnskey();
init_key_dates();

// src/custody/encrypted.ts
init_error();
init_public_key();
init_age();
init_secret();
async function openPrivate({ signer, fields }) {
  return signer && { signer: await signer(), fields: fields() };
}
function refuseOtherKey({ signer }, key2, file) {
  if (keyPairId(signer) === keyPairId(key2)) return;
  throw new KeysetError(
    `The file holds another key than key ${key2.keyTag} of its .key file. Restore the two files that belong together.`,
    { file }
  );
}
async function openEncrypted({ path: file, read }, key2, identities) {
  const text3 = identities.length > 0 ? await decrypt(read(), identities, file) : void 0;
  if (text3 === void 0) return void 0;
  const [first, second] = parseSecret(text3, file);
  const opened = first && !second ? await openPrivate(first) : void 0;
  if (!opened)
    throw new KeysetError("The file must hold exactly one private key. Encrypt the key's .private file.", { file });
  refuseOtherKey(opened, key2, file);
  return opened;
}

// src/custody/signers.ts
init_secret();
init_uri();
async function loadGivenKeys(secret, uris, tokens, known) {
  const keys = [];
  const inToken = async (uri, timing, place2) => {
    const signers = await tokens.find(uri, known);
    if (signers.length > 1 && hasDates(timing))
      throw new KeysetError(
        `The label fits ${signers.length} of the DNSKEYs, so it is not clear whose dates these are. Add id to the label, or put the file beside its .key file.`,
        place2
      );
    keys.push(...signers.map((signer) => ({ signer, timing, place: place2 })));
  };
  for (const { signer, label, timing, place: place2 } of secret === void 0 ? [] : parseSecret(secret, "private-keys")) {
    if (signer) keys.push({ signer: await signer(), timing, place: place2 });
    else if (label !== void 0)
      await inToken(
        at(place2, () => parseUri(label)),
        timing,
        place2
      );
    else throw new KeysetError("This .private file holds no key: it was made for a key that is kept elsewhere.", place2);
  }
  for (const [index, uri] of uris.entries()) await inToken(uri, {}, { file: "pkcs11-uri", line: index + 1 });
  return keys;
}
function zoneOfGivenKeys(zone2, given) {
  const keys = uniqueBy(given, ({ signer }) => keyPairId(signer)).map(({ signer, timing }) => ({
    dnskey: makeDnskey(zone2, ZONE_KEY | SEP, signer.algorithm, signer.publicKey),
    timing,
    signer
  }));
  return { keys, signedSources: [], copies: [] };
}
async function signersOf3({ signer, label, place: place2 }, tokens, policy, known) {
  if (label === void 0) return signer ? [await signer()] : [];
  const written = at(place2, () => parseUri(label));
  const uri = policy.trustFiles && !policy.hasPin ? written : { query: written.query };
  const pinKnown = policy.hasPin || "pinValue" in uri || "pinSource" in uri;
  try {
    return pinKnown || policy.required ? await tokens.find(uri, known) : [];
  } catch (error) {
    throw error instanceof KeysetError ? new KeysetError(error.message, place2, error.code) : error;
  }
}
function fitsNothing(signer, place2) {
  const tag = (flags) => makeDnskey(".", flags, signer.algorithm, signer.publicKey).keyTag;
  const key2 = `${describeAlgorithm(signer.algorithm)}, tag ${tag(ZONE_KEY | SEP)} as a KSK or ${tag(ZONE_KEY)} as a ZSK`;
  return new KeysetError(
    `The private key (${key2}) fits no DNSKEY in keys. Add its .key file, or remove the private key.`,
    place2
  );
}
async function attachSigners(store, zones, given, tokens, policy, identities = []) {
  const byPair = groupBy(
    [...store.zones.values()].flatMap(({ keys }) => keys),
    ({ dnskey: dnskey2 }) => keyPairId(dnskey2)
  );
  const complete = store.problems.length === 0;
  for (const { signer, timing, place: place2 } of given) {
    const keys = byPair.get(keyPairId(signer)) ?? [];
    if (keys.length === 0 && complete) {
      if (!policy.onUnused) throw fitsNothing(signer, place2);
      policy.onUnused(fitsNothing(signer, place2));
    }
    for (const key2 of keys) {
      key2.signer = signer;
      if (key2.states) continue;
      if (!hasDates(key2.timing)) key2.timing = timing;
      else if (datesDiffer(timing, key2.timing)) key2.otherDates = "the secret";
    }
  }
  const attach = async (key2) => {
    const { privateFile, dnskey: dnskey2 } = key2;
    if (!privateFile || !algorithmOf(dnskey2.algorithm) || key2.signer && privateFile.label !== void 0) return;
    for (const signer of await signersOf3(privateFile, tokens, policy, [dnskey2])) {
      const keys = byPair.get(keyPairId(signer));
      if (!keys) throw fitsNothing(signer, privateFile.place);
      for (const fitting of keys) fitting.signer ??= signer;
    }
  };
  const open = async (key2) => {
    if (!key2.encryptedFile || identities.length === 0 || !algorithmOf(key2.dnskey.algorithm)) return;
    const opened = await openEncrypted(key2.encryptedFile, key2.dnskey, identities);
    if (!opened) key2.unopened = true;
    else for (const fitting of byPair.get(keyPairId(opened.signer)) ?? []) fitting.signer ??= opened.signer;
  };
  await Promise.all(
    zones.flatMap(
      (zone2) => (store.zones.get(zone2)?.keys ?? []).map(
        (key2) => isolate(store.problems, [zone2], () => open(key2).then(() => attach(key2)))
      )
    )
  );
}

// src/custody/vault.ts
var import_node_crypto11 = require("node:crypto");
var import_node_fs12 = require("node:fs");
init_error();
init_lists();
init_text();
init_algorithms();

// src/crypto/generate.ts
var import_node_crypto10 = require("node:crypto");
init_der();
init_gost_key();
init_load_gost();
init_signer();
function dsaFields(bits) {
  const q = (0, import_node_crypto10.generatePrimeSync)(160, { bigint: true });
  const p = (0, import_node_crypto10.generatePrimeSync)(bits, { bigint: true, add: 2n * q, rem: 1n });
  const power = (0, import_node_crypto10.createDiffieHellman)(fromBigInt(p), 2);
  power.setPrivateKey(fromBigInt((p - 1n) / q));
  const g = trimZeros(power.generateKeys());
  if (bitLength(fromBigInt(p)) !== bits || toBigInt(g) === 1n) return dsaFields(bits);
  const x = toBigInt((0, import_node_crypto10.randomBytes)(28)) % (q - 1n) + 1n;
  const fields = /* @__PURE__ */ new Map([
    [DSA_FIELDS.p, fromBigInt(p)],
    [DSA_FIELDS.q, fromBigInt(q)],
    [DSA_FIELDS.g, g],
    [DSA_FIELDS.x, fromBigInt(x)]
  ]);
  return fields.set(DSA_FIELDS.y, importDsa(fields).y);
}
function generatePem(algorithm, bits) {
  const pem = {
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" }
  };
  if (algorithm.family === "rsa") return (0, import_node_crypto10.generateKeyPairSync)("rsa", { ...pem, modulusLength: bits }).privateKey;
  const { name: name3 } = algorithm.curve;
  if (algorithm.family === "ecdsa") return (0, import_node_crypto10.generateKeyPairSync)("ec", { ...pem, namedCurve: name3 }).privateKey;
  return (name3 === "Ed448" ? (0, import_node_crypto10.generateKeyPairSync)("ed448", pem) : (0, import_node_crypto10.generateKeyPairSync)("ed25519", pem)).privateKey;
}
function newFields(algorithm, bits) {
  if (algorithm.family === "dsa") return dsaFields(bits);
  if (algorithm.family === "gost") return /* @__PURE__ */ new Map([[GOST_FIELD, wrapGostKey(loadGost().randomScalar())]]);
  return fieldsOfKey((0, import_node_crypto10.createPrivateKey)(generatePem(algorithm, bits))).fields;
}
async function generateSigningKey(algorithm, bits) {
  const fields = newFields(algorithm, bits);
  return { fields, publicKey: (await signerFromFields(algorithm.number, fields)).publicKey };
}

// src/crypto/key-algorithms.ts
init_error();
init_algorithms();
init_dnskey();
init_types();
var DH = 2;
var HMAC_ALGORITHMS = /* @__PURE__ */ new Map([
  [157, { name: "HMAC_MD5", bits: 128 }],
  [161, { name: "HMAC_SHA1", bits: 160 }],
  [162, { name: "HMAC_SHA224", bits: 224 }],
  [163, { name: "HMAC_SHA256", bits: 256 }],
  [164, { name: "HMAC_SHA384", bits: 384 }],
  [165, { name: "HMAC_SHA512", bits: 512 }]
]);
function keyAlgorithmName(algorithm) {
  return HMAC_ALGORITHMS.get(algorithm)?.name ?? algorithmName(algorithm);
}
function keySize(algorithm, asked) {
  const family = algorithmOf(algorithm)?.family;
  if (family === "ecdsa" || family === "eddsa" || family === "gost") return 0;
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  const [least, usual, most] = hmac ? [1, hmac.bits, 512] : family === "dsa" ? [512, 1024, 1024] : algorithm === DH ? [512, void 0, 4096] : [algorithm === RSAMD5 ? 512 : 1024, 2048, MAX_RSA_BITS];
  const bits = asked ?? usual ?? 0;
  if (bits < least || bits > most || family === "dsa" && bits % 64 !== 0) {
    throw new KeysetError(
      `For this algorithm, -b must be from ${least} to ${most}${family === "dsa" ? ", in steps of 64" : ""}.`
    );
  }
  return bits;
}

// src/custody/vault.ts
init_signer();
init_verify();
init_dnskey();
init_age();

// src/custody/key-pair.ts
var import_node_fs11 = require("node:fs");
var import_node_path13 = require("node:path");
init_error();
init_text();
init_time();
init_dnskey();
init_key_dates();
init_name();
init_types();
init_zone_file();
init_files();
init_private_file();
var HEADER2 = /^; This is a .*key, keyid /;
var PRIVATE_MODE = 384;
function pairName({ owner, algorithm, keyTag }) {
  return `K${nameToFileName(owner)}+${String(algorithm).padStart(3, "0")}+${String(keyTag).padStart(5, "0")}`;
}
function privateLinesOf(algorithm, name3, fields, legacy) {
  const numbers = [...fields].map(([field2, value]) => `${field2}: ${value.toString("base64")}`);
  return [`${FORMAT_FIELD}: v1.${legacy ? 2 : 3}`, `Algorithm: ${algorithm} (${name3})`, ...numbers];
}
function isLegacy({ privateLines }) {
  return privateLines?.some((line) => /^\s*Private-key-format:\s*v1\.[012]\s*$/i.test(line)) ?? false;
}
function setPrivateField({ privateLines: lines2 }, name3, value) {
  const index = lines2?.findIndex((line) => line.trim().toLowerCase().startsWith(`${name3.toLowerCase()}:`)) ?? -1;
  lines2?.splice(index < 0 ? lines2.length : index, 1, `${name3}: ${value}`);
}
function readKeyFile(file) {
  const text3 = readText(file);
  const keys = [];
  const notes = [];
  const timing = {};
  readZoneText(
    { file, lines: textLines(text3, file) },
    {
      types: [TYPE.DNSKEY, TYPE.KEY],
      onRecord: (record) => keys.push(toDnskey(record)),
      onComment(comment, place2) {
        const { event, date } = eventInComment(comment);
        if (event) timing[event] = at(place2, () => parseTimestamp(date));
        else if (!HEADER2.test(comment)) notes.push(comment);
      }
    }
  );
  const [key2, second] = keys;
  if (!key2 || second)
    throw new KeysetError(
      "A .key file holds exactly one DNSKEY or KEY record. Give the file that keygen wrote.",
      second?.place ?? { file }
    );
  const [owner = "", ...words] = (text3.split("\n")[(key2.place?.line ?? 1) - 1] ?? "").trim().split(/\s+/);
  const recordClass = words.slice(0, 2).find((word) => /^(CH|HS|CLASS\d+)$/i.test(word))?.toUpperCase() ?? "IN";
  return { key: key2, spelling: owner.toLowerCase() === key2.owner ? owner : key2.owner, recordClass, timing, notes };
}
function readKeyPair(name3, folder) {
  const path = `${name3.includes("/") ? (0, import_node_path13.dirname)(name3) : folder?.replace(/(?<=.)\/$/, "") ?? "."}/${(0, import_node_path13.basename)(name3).replace(/\.(key|private|private\.age)?$/, "")}`;
  const pair = { ...readKeyFile(`${path}.key`), path };
  const file = `${path}.private`;
  if (!(0, import_node_fs11.existsSync)(file)) return { ...pair, privateLines: void 0 };
  const text3 = readText(file);
  const { timing } = parsePrivateFile(text3, { file, line: 1 });
  const privateLines = text3.split("\n").filter((line) => line.trim() !== "" && !eventNamed(/^\s*(\w+):/.exec(line)?.[1] ?? ""));
  if (privateLines.length < 2)
    throw new KeysetError("The file has lost its line breaks. Put each field on a line of its own.", { file });
  return {
    ...pair,
    timing: datesOfPair(pair.timing, timing),
    privateLines,
    datesDiffer: datesDiffer(pair.timing, timing)
  };
}
function keyFileText({ key: key2, spelling, recordClass, timing, notes, privateLines }) {
  const inComments = (event) => !privateLines || event === "DSRemoved" || key2.type === TYPE.DNSKEY && event !== "DSPublish";
  const dates = EVENTS.filter(inComments).flatMap(
    (event) => timing[event] === void 0 ? [] : `; ${event}: ${toTimestamp(timing[event])} (${toCtime(timing[event])})`
  );
  const header = `; This is a ${isRevoked(key2) ? "revoked " : ""}${isSep(key2) ? "key" : "zone"}-signing key, keyid ${key2.keyTag}, for ${spelling}`;
  const words = [
    spelling,
    ...key2.ttl ? [key2.ttl] : [],
    recordClass,
    typeName(key2.type),
    key2.flags,
    key2.protocol,
    key2.algorithm,
    ...key2.publicKey.toString("base64").match(/.{1,56}/g) ?? []
  ];
  return asLines([...key2.type === TYPE.DNSKEY ? [header] : [], ...dates, ...notes, words.join(" ")]);
}
function filesOf(pair) {
  const { path, key: key2, timing, privateLines } = pair;
  const keyFile = {
    path: `${path}.key`,
    text: keyFileText(pair),
    ...HMAC_ALGORITHMS.has(key2.algorithm) && { mode: PRIVATE_MODE }
  };
  const dates = EVENTS.flatMap(
    (event) => timing[event] === void 0 || event === "DSRemoved" ? [] : `${event}: ${toTimestamp(timing[event])}`
  );
  return privateLines ? [keyFile, { path: `${path}.private`, text: asLines([...privateLines, ...dates]), mode: PRIVATE_MODE }] : [keyFile];
}
function tagsOfKey(key2) {
  return [key2.keyTag, withFlags(key2, key2.flags ^ REVOKE).keyTag];
}
function pairsIn(folder, owner) {
  try {
    const start2 = `k${nameToFileName(parseName(owner))}+`.toLowerCase();
    const names2 = (0, import_node_fs11.readdirSync)(folder).filter(
      (name3) => name3.toLowerCase().startsWith(start2) && /\.(key|private|private\.age)$/.test(name3)
    );
    return [...new Set(names2.map((name3) => name3.replace(/\.(key|private|private\.age)$/, "")))].sort();
  } catch (error) {
    throw fileError("read", folder, error);
  }
}
function tagsInUse(folder, owner) {
  return new Set(
    pairsIn(folder, owner).flatMap((name3) => {
      const named = Number(name3.split("+").at(-1));
      try {
        return [named, ...tagsOfKey(readKeyFile((0, import_node_path13.join)(folder, `${name3}.key`)).key)];
      } catch (error) {
        if (error instanceof KeysetError) return [named];
        throw error;
      }
    })
  );
}

// src/custody/new-key.ts
var import_node_path14 = require("node:path");
init_error();
init_algorithms();
init_public_key();

// src/custody/token/label.ts
init_algorithms();
init_public_key();
init_uri();
function labelFields({ algorithm, publicKey }, label, uri) {
  const stored = uri.pinValue === void 0 && uri.modulePath === void 0 ? label : formatUri(uri);
  const rsa = algorithmOf(algorithm)?.family === "rsa" ? rsaParts(publicKey) : void 0;
  const numbers = rsa ? [
    ["Modulus", rsa.modulus],
    ["PublicExponent", rsa.exponent]
  ] : [];
  return new Map([...numbers, ["Engine", Buffer.from("pkcs11\0")], ["Label", Buffer.from(`${stored}\0`)]]);
}

// src/custody/new-key.ts
init_uri();
init_dnskey();
init_types();
var MOST_TRIES = 1e3;
function keyOf(template, algorithm, publicKey) {
  const { owner, flags, ttl, type = TYPE.DNSKEY, protocol = PROTOCOL } = template;
  return toDnskey({ owner: owner.toLowerCase(), type, ttl, rdata: dnskeyRdata(flags, protocol, algorithm, publicKey) });
}
function pairOf(template, key2, fields) {
  const { folder, owner, timing, recordClass = "IN", legacy = false } = template;
  const name3 = keyAlgorithmName(key2.algorithm).replace(/^RSAMD5$/, "RSA").replace("ECCGOST", "ECC-GOST");
  const privateLines = privateLinesOf(key2.algorithm, name3, fields, legacy);
  return {
    path: (0, import_node_path14.join)(folder, pairName(key2)),
    key: key2,
    spelling: owner,
    recordClass,
    timing,
    notes: [],
    privateLines
  };
}
function tagsTaken({ folder, owner }) {
  return tagsInUse(folder, owner.toLowerCase());
}
function collides(key2, taken) {
  return tagsOfKey(key2).some((tag) => taken.has(tag));
}
async function freshKey(template, algorithm, taken, make, discard) {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = await make();
    const key2 = keyOf(template, algorithm, made.publicKey);
    if (!collides(key2, taken)) {
      for (const tag of tagsOfKey(key2)) taken.add(tag);
      return [key2, made];
    }
    await discard?.(made);
  }
  throw new KeysetError("No key with a free tag was found. Move old key files out of the folder.");
}

// src/custody/vault.ts
init_uri();
function isTokenOnly({ query }) {
  return query.object === void 0 && query.id === void 0;
}
function newLabel({ owner, flags }) {
  const name3 = owner.toLowerCase().replace(/[^a-z0-9.-]/g, "_");
  return `${name3.slice(0, 18).replace(/\.$/, "") || "root"}-${flags & SEP ? "ksk" : "zsk"}-${(0, import_node_crypto11.randomBytes)(8).toString("hex")}`;
}
async function testSignature({ key: key2, signer }, algorithm) {
  const data = (0, import_node_crypto11.randomBytes)(32);
  if (verifyBytes(key2, data, await signer.sign(algorithm, data))) return;
  throw new KeysetError(
    `A test signature by the new key of ${key2.owner} does not verify, so the key was not kept. Try another algorithm, or check the token.`,
    void 0,
    "verify"
  );
}
var Vault = class {
  constructor(settings, tokens) {
    this.settings = settings;
    this.tokens = tokens;
  }
  settings;
  tokens;
  /** By folder and owner. The keys made so far may have no files yet. */
  tags = /* @__PURE__ */ new Map();
  /** Writes no file. */
  async make(template, parameters) {
    const algorithm = algorithmOf(parameters.algorithm);
    if (!algorithm || algorithm.family === "gost")
      throw new KeysetError(`No signing key can be made for ${describeAlgorithm(parameters.algorithm)}. Use 13.`);
    const bits = keySize(algorithm.number, parameters.bits);
    const taken = cached(this.tags, `${template.folder}\0${template.owner.toLowerCase()}`, () => /* @__PURE__ */ new Set());
    if ((0, import_node_fs12.existsSync)(template.folder)) for (const tag of tagsTaken(template)) taken.add(tag);
    const kept = await (this.settings.encryptTo.length > 0 ? this.encrypted(template, algorithm, bits, taken) : this.inToken(template, algorithm, bits, taken));
    try {
      await testSignature(kept, algorithm);
      const { privateLines, ...open } = pairOf(template, kept.key, kept.fields);
      const notes = template.notes.flatMap((note) => note.split(/[\r\n]+/)).map((line) => line.replace(/^(?!;)/, "; "));
      const pair = { ...open, notes, privateLines: void 0 };
      const files = [await kept.privateFile(pair.path, asLines(privateLines)), ...filesOf(pair)];
      return { pair, signer: kept.signer, files, discard: kept.discard };
    } catch (error) {
      await kept.discard();
      throw error;
    }
  }
  async encrypted(template, algorithm, bits, taken) {
    const [key2, { fields }] = await freshKey(
      template,
      algorithm.number,
      taken,
      () => generateSigningKey(algorithm, bits)
    );
    return {
      key: key2,
      fields,
      signer: await signerFromFields(algorithm.number, fields),
      discard: () => Promise.resolve(),
      privateFile: async (path, text3) => ({
        path: path + ENCRYPTED_SUFFIX,
        text: await encrypt(text3, this.settings.encryptTo)
      })
    };
  }
  tokenUri() {
    const [uri] = this.settings.uris;
    if (!uri) {
      throw new KeysetError(
        "A new key is needed, and its private half has no safe place. Set encrypt-to to an age recipient, or pkcs11-uri to a token."
      );
    }
    if (this.settings.softhsmToken !== void 0) {
      throw new KeysetError(
        "A new key would be lost, since the run works on a temporary copy of this token. Set encrypt-to, or leave softhsm-token out and name a lasting token with SOFTHSM2_CONF.",
        { file: "softhsm-token" },
        "token"
      );
    }
    return uri;
  }
  async inToken(template, algorithm, bits, taken) {
    const uri = this.tokenUri();
    const query = { ...uri.query, object: newLabel(template) };
    delete query.id;
    const [key2, { destroy, ...signer }] = await freshKey(
      template,
      algorithm.number,
      taken,
      () => this.tokens.generate({ ...uri, query }, algorithm.number, bits),
      (made) => made.destroy()
    );
    return {
      key: key2,
      fields: labelFields(key2, formatUri({ query }), { query }),
      signer,
      discard: destroy,
      privateFile: (path, text3) => Promise.resolve({ path: `${path}.private`, text: text3, mode: PRIVATE_MODE })
    };
  }
};

// src/run/load.ts
init_name();
init_section_store();
init_store();
init_tree();
init_file_names();
var NO_KEYS = { keys: [], signedSources: [], copies: [] };
function remarksOn({ raw = [], unnamed = [] }, asked, prefix2) {
  const skipped = raw.map(
    (file) => finding("input-unused", "The zone file is in the raw format, so it was not read.", {
      about: { place: { file } },
      severity: "warning",
      remedy: "Convert it with named-compilezone -f raw -F text, or give keys a glob that leaves it out."
    })
  );
  const guessed = unnamed.flatMap(({ path, named, zone: zone2, unnamed: place2 }) => {
    const byName = zoneOfName(path, prefix2) === zone2;
    if (asked.includes(zone2) && (byName || named)) return [];
    const severity = !byName || labelsOf(zone2).length < 2 ? "warning" : void 0;
    const message = guessedZone(zone2, byName ? void 0 : "since that is the one zone of the run");
    return finding("zone-guessed", message, { about: { place: place2 }, severity });
  });
  return [...skipped, ...guessed];
}
function digest(text3) {
  return (0, import_node_crypto12.createHash)("sha256").update(text3).digest();
}
function emptySecrets({ emptySecrets: names2, keys, outputDir, uris }, inAction) {
  if (names2.length === 0) return [];
  const spelled = names2.map(
    (name3) => inAction || INPUTS[name3].kind !== "secret" ? name3 : `${name3} (${INPUTS[name3].value})`
  );
  const reason = `${listed(spelled)} ${names2.length > 1 ? "are" : "is"} empty: the secret does not exist, or this is a pull request from a fork, which gets none.`;
  const signs3 = keys.length === 0 || outputDir !== void 0;
  const needed = names2.some(
    (name3) => name3 === "private-keys" || name3 === "pkcs11-uri" ? signs3 : name3 !== "tsig-key" && uris.length > 0
  );
  if (needed) throw new KeysetError(`${reason} Check the secret's name, or leave the input out.`);
  return [finding("secret-empty", `${reason} The run went on without it.`)];
}
function soleFolder(tree, patterns) {
  const folders = patterns.filter(
    (path) => (tree.kind(path) ?? (/[*?[{]/.test(path) ? "glob" : "folder")) === "folder"
  );
  return folders.length === 1 ? folders[0] : void 0;
}
function unusedKey({ reason, place: place2 }) {
  return finding("private-key-unused", reason.replace(/ Add its.*/, ""), { about: { place: place2 } });
}
async function load(settings, host, tokens) {
  const { keys, ksr, prefix: prefix2, privateKeys, policy: rolls } = settings;
  const uris = settings.uris.filter((uri) => !rolls || !isTokenOnly(uri));
  const { workspace, pullRequest } = host;
  const findings2 = emptySecrets(settings, workspace !== void 0);
  const tree = host.tree ?? workingTree(workspace);
  const lists = settings.zonesFiles.map((file) => readZoneList(tree, file));
  const asked = [.../* @__PURE__ */ new Set([...settings.zones, ...lists.flatMap(({ zones: zones2 }) => [...zones2.keys()])])];
  const faults = [...settings.badZones, ...lists.flatMap((list) => list.faults)];
  for (const one of [...faults.map(badInput), ...lists.flatMap(({ note }) => note ?? [])]) findings2.push(one);
  if (asked.length + keys.length + ksr.length === 0)
    throw new KeysetError("There is nothing to check. Give a zone, a zones-file or keys.");
  const storeOptions = {
    prefix: prefix2,
    workspace,
    undated: settings.undated,
    zone: asked.length + faults.length === 1 ? asked[0] : void 0
  };
  const hasFiles = keys.length + ksr.length > 0;
  let store = hasFiles ? await loadKeyStore(tree, keys, storeOptions) : void 0;
  if (store) findings2.push(...remarksOn(store, asked, prefix2));
  const requests = store && await loadRequests(store, tree, ksr);
  const compares = settings.base !== "none" && (settings.base !== void 0 || pullRequest && hasFiles);
  const base = compares ? await (await Promise.resolve().then(() => (init_base(), base_exports))).loadBase(settings.base, { keys, ksr, zones: [...store?.zones.keys() ?? []] }, pullRequest, storeOptions) : void 0;
  findings2.push(...base?.findings ?? []);
  const folder = rolls && asked.length + ksr.length > 0 ? soleFolder(tree, keys) : void 0;
  const mistaken = (store?.unmatched ?? []).filter(
    (pattern) => pattern !== folder && (base?.store?.unmatched.includes(pattern) ?? true)
  );
  store?.problems.push(...mistaken.map((pattern) => ({ error: unmatchedError(pattern), zones: [] })));
  const owners = [
    ...store?.zones.keys() ?? [],
    ...store?.problems.flatMap(({ zones: zones2 }) => zones2) ?? [],
    ...base?.store?.zones.keys() ?? []
  ];
  const all2 = (asked.length > 0 ? asked : [...new Set(owners)]).sort(compareText);
  store?.problems.push(...unusedRequests(requests ?? [], all2).map((error) => ({ error, zones: [] })));
  for (const zone2 of folder === void 0 ? [] : all2)
    if (!store?.zones.has(zone2) && !base?.store?.zones.has(zone2)) store?.zones.set(zone2, { ...NO_KEYS });
  const shard = settings.shard && { ...settings.shard, zones: digest(all2.join("\n")).toString("hex", 0, 8) };
  const zones = shard ? all2.filter((zone2) => digest(zone2).readUInt32BE(0) % shard.count === shard.index - 1) : all2;
  const hasSecrets = privateKeys !== void 0 || uris.length > 0;
  if (hasSecrets && keys.length === 0 && storeOptions.zone === void 0)
    throw new KeysetError(
      "Private keys without keys stand for the KSKs of one zone. Give exactly one zone, or give keys."
    );
  const dnskeys = hasSecrets ? [...store?.zones.values() ?? []].flatMap((zone2) => zone2.keys.map(({ dnskey: dnskey2 }) => dnskey2)) : [];
  const given = await loadGivenKeys(privateKeys, uris, tokens, dnskeys);
  const identities = identitiesIn(privateKeys, "private-keys");
  if (identities.length > 0 && keys.length === 0)
    throw new KeysetError("An age identity opens the .private.age files beside the .key files. Give those as keys.");
  if (hasSecrets && keys.length === 0 && storeOptions.zone !== void 0) {
    const { zone: zone2 } = storeOptions;
    store ??= { zones: /* @__PURE__ */ new Map(), problems: [], unmatched: [] };
    store.zones.set(zone2, { ...store.zones.get(zone2), ...zoneOfGivenKeys(zone2, given) });
  } else if (store) {
    const policy = {
      trustFiles: workspace === void 0,
      hasPin: settings.token.pin !== void 0,
      required: settings.outputDir !== void 0,
      onUnused: rolls && ((error) => findings2.push(unusedKey(error)))
    };
    await attachSigners(store, zones, given, tokens, policy, identities);
    findings2.push(...unusedIdentities(store.zones.values(), identities));
  }
  return { all: all2, zones, shard, store, base: base?.store, findings: findings2, folder, secretsGiven: given.length > 0 };
}
function keysOf(zone2, { store, base }) {
  if (store && !store.zones.has(zone2) && !base?.zones.has(zone2)) {
    throw new KeysetError(`There is no DNSKEY for ${zone2} The keys are for: ${listed([...store.zones.keys()])}`, {
      file: "keys"
    });
  }
  return { given: store && (store.zones.get(zone2) ?? NO_KEYS), base: base && (base.zones.get(zone2) ?? NO_KEYS) };
}

// src/run/sign.ts
var NO_KEYSET = { signers: void 0, findings: [], outputs: [], cds: [] };
function dssetOutput(zone2, keys, signers, folder, { digests, includeZsks, naming }) {
  return plainOutput(
    zonePath(folder, DSSET_PREFIX, zone2, naming),
    asLines(deriveDsSet(entryKeys(keys, signers, includeZsks), digests).map((ds2) => formatDs(ds2)))
  );
}
function copyOutputs(zone2, { keys, rrsigs }, settings, all2) {
  const { outputDir, prefix: prefix2, naming, now } = settings;
  if (outputDir === void 0) return { findings: [], outputs: [] };
  const rrset = asRRset(keys).map((key2) => ({ ...key2, ttl: rrsigs[0]?.originalTtl ?? key2.ttl }));
  const { signers, findings: findings2 } = judgeKeyset({ keys: rrset, rrsigs }, now);
  if (findings2.length > 0) return { findings: findings2, outputs: [] };
  const path = zonePath(outputDir, prefix2, zone2, naming);
  const output = plainOutput(
    path,
    formatKeyset({ keys: rrset, rrsigs: rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl })) })
  );
  output.current ||= (0, import_node_path23.resolve)(rrsigs[0]?.place?.file ?? "") === (0, import_node_path23.resolve)(path) || reusableSignatures(path, rrset, signers, settings) !== void 0;
  const dsset = dssetOutput(zone2, all2?.keys ?? rrset, all2?.signers ?? signers, outputDir, settings);
  return { findings: findings2, outputs: withTwins([output, dsset], zone2, settings) };
}
async function signWith(zone2, rrset, keys, sync, entries, settings) {
  const { outputDir, prefix: prefix2, naming, now } = settings;
  const path = outputDir === void 0 ? void 0 : zonePath(outputDir, prefix2, zone2, naming);
  const { rrsigs, reused } = await signOrReuse(path, rrset, keys, settings);
  const { signers, findings: findings2 } = judgeKeyset(
    { keys: rrset, rrsigs },
    now,
    "Give the private half of an active KSK, and check that each private key is whole.",
    await Promise.all(rrsigs.map((rrsig) => verifyRrsigAsync(rrsig, rrset, rrset)))
  );
  if (outputDir === void 0 || path === void 0 || findings2.length > 0) return { signers, findings: findings2, outputs: [] };
  const outputs = [
    { path, text: formatKeyset({ keys: rrset, rrsigs }), current: reused },
    dssetOutput(zone2, entries, signers, outputDir, settings),
    await cdssetOutput(zonePath(outputDir, CDSSET_PREFIX, zone2, naming), sync, keys, settings)
  ];
  return { signers, findings: findings2, outputs: withTwins(outputs, zone2, settings) };
}
function takeAsSigned(zone2, { keys, signedSources }, absentKsks, settings) {
  const [source] = signedSources;
  if (!source)
    return { ...NO_KEYSET, findings: settings.outputDir === void 0 ? [] : [unsignedKeyset(keys, absentKsks)] };
  const verdicts = signedSources.map((file) => judgeSignedFile(file, settings.now));
  return {
    signers: verdicts[0]?.signers,
    findings: verdicts.flatMap(({ findings: findings2 }) => findings2),
    outputs: copyOutputs(zone2, source, settings).outputs
  };
}
async function sign2(zone2, stored, settings) {
  if (stored === NO_KEYS) return NO_KEYSET;
  const { now, digests, secretsGiven, outputDir } = settings;
  const states = publishedAt(stored.keys, now);
  const rrset = asRRset(states.map(({ dnskey: dnskey2 }) => dnskey2));
  const sync = syncRecords(syncedAt(stored.keys, now), digests, ttlOf(rrset));
  const unasked = states.flatMap((key2) => key2.states?.DS && !key2.sync ? key2.dnskey : []);
  const entries = without(rrset, unasked).some(isSep) ? without(rrset, unasked) : rrset;
  const atHand = states.flatMap(({ signs: signs4, dnskey: dnskey2, signer }) => signs4 && signer ? [{ dnskey: dnskey2, signer }] : []);
  const absentKsks = states.filter(({ signs: signs4, signer, dnskey: dnskey2 }) => signs4 && !signer && isSep(dnskey2)).map(({ dnskey: dnskey2 }) => dnskey2);
  const asked = secretsGiven || outputDir !== void 0;
  const signs3 = atHand.length > 0 && (asked || absentKsks.length === 0);
  const keyset = signs3 ? await signWith(zone2, rrset, atHand, sync, entries, settings) : takeAsSigned(zone2, stored, absentKsks, settings);
  const unopened = stored.keys.flatMap(({ unopened: unopened2, dnskey: dnskey2 }) => unopened2 && atHand[0] ? dnskey2 : []);
  const missed = absentKsks.filter((key2) => signs3 || among(unopened, key2));
  const findings2 = [...keyset.findings, ...judgeKeyFiles(stored.keys), ...missed.map(absentKsk)];
  return { ...keyset, findings: findings2, cds: sync.cds };
}
function copyLive(zone2, views, roles, settings) {
  const set = views.find(({ dnskey: dnskey2 }) => dnskey2?.records.length)?.dnskey;
  const copied = set ? copyOutputs(zone2, { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) }, settings, roles) : { findings: [], outputs: [] };
  return { ...copied, signers: void 0, cds: canonicalOrder(views.flatMap(({ cds }) => cds?.records ?? [])) };
}

// src/run/answer.ts
function refuses({ status, planned = [] }) {
  const faulty = planned.some((one) => isError(one) && !one.code.startsWith("ds-"));
  return faulty || status === "bogus" || status === "indeterminate";
}
function lastOf(sections) {
  return sections.at(-1);
}
async function signResponse(path, request2, previous, drafts, { views, settings }) {
  const { now, validity, outputDir = "", margin } = settings;
  const sections = await Promise.all(drafts.map((draft) => signDraft(draft, validity)));
  const faults = judgeSections(sections, now).filter(isError);
  const signers = signersInForce(sections, now);
  if (faults.length > 0) return { signers, findings: faults, outputs: [] };
  const outputs = [
    responseOutput(path, request2, previous, sections, now),
    dssetOutput(request2.zone, drafts[0].keys, signers, outputDir, settings)
  ];
  const known = [...previous.filter(({ time: time2 }) => time2 < drafts[0].time), ...sections];
  const due = drafts[0].rrsigs.length > 0 || drafts[0].time > now;
  return {
    signers,
    findings: due ? judgeServed(known, views, now, margin) : [],
    outputs: withTwins(outputs, request2.zone, settings)
  };
}
async function answerRequest(request2, answering) {
  const { given, views, settings } = answering;
  const { now, outputDir, validity, ksrCover, ksrLimit } = settings;
  const keys = ownKeys(given, views, now);
  if (keys.length === 0 || outputDir !== void 0 && given.keys.length === 0) {
    throw new KeysetError(
      `The request is for ${request2.zone}, and there is no key file of that zone. Give its KSKs as keys, or check that this is the right request.`,
      request2.sections[0].place
    );
  }
  const pathAs = (naming) => zonePath(outputDir ?? "", RESPONSE_PREFIX, request2.zone, naming);
  const path = outputDir === void 0 ? void 0 : pathAs(settings.naming);
  const written = path === void 0 ? void 0 : previousResponse(pathAs("bind")) ?? previousResponse(pathAs("portable"));
  const old = written ?? given.response;
  const previous = !(old instanceof KeysetError) && old?.zone === request2.zone ? old.sections : [];
  const requested = requestedSections(request2, previous, keys);
  const drafts = draftResponse(requested, endOf(request2, ksrCover), keys, previous, settings);
  const last = lastOf(drafts);
  const expiry = last.rrsigs.length > 0 ? expiryOf(last) : last.time + validity;
  const judged = await answering.judge({
    keys: withTakeovers(withRequested(keys, requested), views, now),
    sections: drafts
  });
  const refused2 = [
    ...judgeRequest({ request: request2, drafts, keys, expiry, inUse: judged.needs?.signers ?? [] }, now, ksrLimit),
    ...judgePrevious(old, drafts[0], now)
  ];
  const notAsked = finding("keyset-unsigned", "A request in keys is checked, and not answered.", {
    about: { place: request2.sections[0].place },
    remedy: "Give it as ksr."
  });
  const unsigned2 = path === void 0 ? [] : request2.toAnswer ? judgeSigners(drafts) : [notAsked];
  const repeated = ({ code, file }) => ["unsafe-change", "future-break", "change-needs-wait"].includes(code) && file === request2.path && refused2.some(isError);
  const findings2 = [...judged.findings.filter((one) => !repeated(one)), ...refused2, ...unsigned2];
  const verdict = { ...judged, findings: findings2, planned: [...judged.planned ?? [], ...refused2, ...unsigned2] };
  const held = refuses(verdict);
  const signed = path === void 0 || held ? { signers: void 0, findings: [], outputs: [] } : await signResponse(path, request2, previous, drafts, answering);
  const ends = given.response && signed.outputs.length === 0 ? [] : runsOut({ ...request2, sections: requested }, expiry, settings);
  const why = path === void 0 ? [] : [withheld(request2, verdict.status === "indeterminate")];
  const notes = held ? why : [summarize(request2, drafts, expiry, views, now), ...ends];
  return { verdict, keyset: { ...signed, findings: [...signed.findings, ...notes], cds: drafts[0].cds }, expiry };
}
async function checkResponse(response, answering, renewed) {
  const { given, base, views, settings } = answering;
  const { sections } = response;
  const { now, margin } = settings;
  const signers = signersInForce(sections, now);
  const ahead = sectionsFrom(sections, now);
  const last = lastOf(sections);
  const keys = withTakeovers(withFiles(sections, given.keys), views, now);
  const own = await answering.judge({ keys, sections, signers });
  const next = given.keys.length > 0 && !given.request ? await answering.judge({ keys: withTakeovers(withRequested(given.keys, sections), views, now), sections }) : void 0;
  const added = next?.planned?.filter(({ severity }) => severity !== "notice") ?? [];
  const verdict = {
    ...own,
    status: worstOf([own.status, next?.status ?? own.status]),
    findings: [...own.findings, ...added]
  };
  const isNew2 = base && !base.response?.sections.some(({ rrsigs }) => sameRecords(rrsigs, ahead[0]?.rrsigs ?? []));
  const ends = runsOut(response, expiryOf(last), settings);
  const remedy = "Have the new request answered, and import that.";
  const findings2 = [
    ...judgeSections(sections, now),
    ...judgeComebacks(ahead),
    ...judgeSpelling(response),
    ...ends.map((end) => renewed ? { ...asWarning(end), remedy } : end),
    ...isNew2 ? [] : judgeServed(sections, views, now, margin),
    ...given.keys.length > 0 ? judgeCurrency(sections, given.keys, now) : [],
    ...given.request ? [] : [summarize(response, ahead, expiryOf(last), views, now)]
  ];
  return { verdict, keyset: { signers, findings: findings2, outputs: [], cds: ahead[0]?.cds ?? [] } };
}
async function answer(answering) {
  const { request: request2, response, keys } = answering.given;
  const asked = request2 && await answerRequest(request2, answering);
  const replaced = asked?.keyset.outputs.some(({ path }) => (0, import_node_path24.resolve)(path) === (0, import_node_path24.resolve)(response?.path ?? ""));
  const renewed = asked && response && !refuses(asked.verdict) && asked.expiry > expiryOf(lastOf(response.sections));
  const served = response && !replaced ? await checkResponse(response, answering, renewed ?? false) : void 0;
  const main = asked ?? served;
  if (!main) return void 0;
  const both = [asked, served].filter((one) => one !== void 0);
  const status = main.keyset.outputs.length > 0 ? main.verdict.status : worstOf(both.map((one) => one.verdict.status));
  const findings2 = [
    ...both.flatMap((one) => [...one.verdict.findings, ...one.keyset.findings]),
    ...judgeKeyFiles(keys)
  ];
  return {
    verdict: { ...main.verdict, status, findings: findings2, needs: void 0 },
    keyset: { ...main.keyset, signers: main.keyset.signers ?? served?.keyset.signers, findings: [] }
  };
}

// src/checks/changes/change.ts
init_time();
init_key_dates();
init_dnskey();
function describeDates(before, after) {
  const show = (time2) => time2 === void 0 ? "none" : toIso(time2);
  return EVENTS.filter((event) => event !== "Created" && before[event] !== after[event]).map(
    (event) => `${event} ${before[event] === void 0 ? "" : `from ${show(before[event])} to `}${show(after[event])}`
  ).join(", ");
}
function changesOf(base, keys, now) {
  const row2 = (change, { keyTag, algorithm, flags }, detail) => ({
    change,
    keyTag,
    algorithm,
    flags,
    detail
  });
  const kept = keys.map(({ dnskey: dnskey2 }) => dnskey2);
  const changes = keys.flatMap((key2) => {
    const old = base.find(({ dnskey: dnskey2 }) => sameKey(dnskey2, key2.dnskey));
    const dates = describeDates(old?.timing ?? {}, key2.timing);
    if (!old) return [row2("added", key2.dnskey, dates)];
    const was = stateOf(old, now).dnskey;
    const is = stateOf(key2, now).dnskey;
    if (isRevoked(is) && !isRevoked(was)) return [row2("revoked", was, `its tag becomes ${is.keyTag}`)];
    return dates === "" && isRevoked(is) === isRevoked(was) ? [] : [row2("rescheduled", key2.dnskey, dates || "no longer revoked")];
  });
  return [
    ...changes,
    ...base.filter(({ dnskey: dnskey2 }) => !among(kept, dnskey2)).map(({ dnskey: dnskey2 }) => row2("removed", dnskey2, ""))
  ].sort((a, b) => a.keyTag - b.keyTag);
}

// src/checks/judge.ts
init_digests();
init_key_dates();
init_types();

// src/timeline/history.ts
init_digests();
init_observation();
init_verifier();
init_key_states();
init_key_dates();
init_dnskey();
init_types();

// src/timeline/model.ts
init_dnskey();
function signs2(signers, keys, algorithm) {
  return signers.some((key2) => key2.algorithm === (algorithm ?? key2.algorithm) && hasKey(keys, key2));
}
function faultsOf(ds2, { keys, signers }, data) {
  if (ds2.keys.length + ds2.algorithms.length === 0) return [];
  const faults = [];
  for (const algorithm of [void 0, ...ds2.algorithms]) {
    if (!signs2(signers, ds2.keys, algorithm)) faults.push({ between: ["ds", "keySet"], algorithm });
    if (!signs2(data, keys, algorithm))
      faults.push({ between: [signs2(data, data, algorithm) ? "keySet" : "ds", "data"], algorithm });
  }
  return faults;
}
var isNew = ({ from, today }, now) => from >= now && !today;
function isStanding(timeline, cache, fault, now) {
  const today = (held, all2) => (isNew(held, now) ? all2.filter((period2) => period2.today) : [held]).map(({ served }) => served);
  const keySets = today(cache.keySet, timeline.keySet);
  const data = today(cache.data, timeline.data);
  return today(cache.ds, timeline.ds).flatMap((ds2) => keySets.flatMap((keySet) => data.flatMap((signers) => faultsOf(ds2, keySet, signers)))).some(({ between, algorithm }) => algorithm === fault.algorithm && between.join() === fault.between.join());
}
function* failuresOf(timeline, now, margin) {
  const isHeld = ({ until, ttl }) => now < until + ttl + margin;
  const keySets = timeline.keySet.filter(isHeld);
  const allData = timeline.data.filter(isHeld);
  for (const ds2 of timeline.ds.filter(isHeld))
    for (const keySet of keySets)
      for (const data of allData) {
        const time2 = Math.max(now, ds2.from, keySet.from, data.from);
        const until = Math.min(ds2.until + ds2.ttl, keySet.until + keySet.ttl, data.until + data.ttl);
        for (const fault of time2 < until + margin ? faultsOf(ds2.served, keySet.served, data.served) : []) {
          const cache = { ds: ds2, keySet, data };
          const a = cache[fault.between[0]];
          const b = cache[fault.between[1]];
          const stale = a.until <= b.from ? fault.between[0] : b.until <= a.from ? fault.between[1] : void 0;
          const grade = time2 >= until ? "narrow" : ds2.unseen ?? a.unseen ?? b.unseen ? "possible" : "certain";
          const { between, algorithm } = fault;
          const failure2 = { ds: ds2, keySet, data, between, algorithm, time: time2, until, stale, grade };
          const begun = stale && !cache[stale].today;
          if (!isStanding(timeline, cache, fault, now)) yield failure2;
          else if (grade === "certain" && begun && (a.today ?? b.today)) yield { ...failure2, grade: "standing" };
        }
      }
}

// src/timeline/history.ts
function caughtUp(base, given, live) {
  const isShown = ({ dnskey: dnskey2, states }) => {
    if (!states || among(live.keys, dnskey2) !== isIn(states.DNSKEY)) return false;
    const signsData = among(live.dataSigners ?? [], dnskey2);
    return !isIn(states.DNSKEY) || among(live.signers, dnskey2) === isIn(states.KRRSIG) && signsData === isIn(states.ZRRSIG);
  };
  const keys = base.keys.flatMap((old) => {
    const file = fileOf(given, old.dnskey);
    if (file) return isShown(file) ? file : old;
    return old.states && !among(live.keys, old.dnskey) ? [] : old;
  });
  return { ...base, keys: [...keys, ...given.keys.filter((key2) => isShown(key2) && !fileOf(base, key2.dnskey))] };
}
var History = class {
  constructor(sources) {
    this.sources = sources;
    const { now, given, base, observation } = sources;
    const listed2 = [...given.keys, ...base?.keys ?? []].flatMap((key2) => [key2.dnskey, stateOf(key2, now).dnskey]);
    this.keys = canonicalOrder([...listed2, ...observation.views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records ?? [])]);
    this.dsSets = observation.parents.flatMap(({ ds: ds2, ttl, stop }) => {
      const keys = leadingKeys(ds2, { signers: this.keys });
      const algorithms = usableDs(ds2).map((one) => one.algorithm);
      return stop ? [] : { keys, algorithms: [...new Set(algorithms)], ttl: ds2.length > 0 ? ttl : USUAL_DS_TTL };
    });
    const validates2 = (roles) => this.dsSets.length === 0 || this.dsSets.some((ds2) => faultsOf(ds2, roles, roles.dataSigners ?? roles.signers).every((one) => one.algorithm));
    this.views = observation.views.filter((view) => view.dnskey && validates2(rolesOfView(view, now)));
    const shown2 = (this.views.length > 0 ? this.views : observation.views).map((view) => rolesOfView(view, now));
    const merged = mergeRoles(shown2);
    const all2 = shown2.flatMap((roles) => roles.dataSigners?.length ? [roles.dataSigners] : []);
    const otherSigners = all2.map((own) => all2.filter((other) => !other.some((key2) => hasKey(own, key2))).flat());
    this.live = { ...merged, otherSigners, unlisted: merged.keys.filter((key2) => !among(listed2, key2)) };
    const past = base && shown2[0] ? caughtUp(base, given, merged) : base ?? given;
    const cached2 = shown2.length > 0 ? this.views.length > 0 : past.keys.length > 0 && validates2(this.at(now, past));
    this.past = cached2 ? past : void 0;
    this.today = this.views.length > 0 ? merged : this.at(now, this.past);
  }
  sources;
  /** Every key that a file or a server has. */
  keys;
  /** One for each group of the parent's servers. Empty where the parent is not checked. */
  dsSets;
  /** Resolvers cache nothing from a server that they refuse. */
  views;
  live;
  /** Whose dates count for the past: a change cannot vouch for it. Undefined where nothing of it is in a cache. */
  past;
  /** What the next deployment starts from. */
  today;
  at(time2, revision = this.sources.given) {
    return rolesAt(revision, time2, this.sources.now, this.live);
  }
  /** The parent was checked, and none of its servers has a usable DS. */
  get isUnsigned() {
    return this.dsSets.length > 0 && this.dsSets.every(({ algorithms }) => algorithms.length === 0);
  }
  hasDs(key2) {
    return this.dsSets.some(({ keys }) => among(keys, key2));
  }
  /** The later of the two revisions' dates. They note what was seen at the parent, so a change may bring them. */
  dsDate(key2, event) {
    const dates = [this.sources.given, this.sources.base].flatMap((files) => fileOf(files, key2)?.timing[event] ?? []);
    const latest2 = this.dsSets.length > 0 ? this.sources.now : Infinity;
    return dates.length > 0 ? Math.min(Math.max(...dates), latest2) : void 0;
  }
};

// src/checks/files/completeness.ts
init_observation();
init_verifier();
init_dnskey();
init_types();
init_finding();
function needsOf({ views, live, isUnsigned, sources }, unreachable2) {
  const sets = (views.length > 0 ? views : sources.observation.views).flatMap(dataSetsOf);
  const signers = sets.map((set) => {
    const current2 = vouchersOf(set, sources.now);
    return current2.length > 0 ? current2 : set.signatures.flatMap(({ key: key2 }) => key2 ?? []).filter(canVouch);
  });
  const given = sources.given.keys.map(({ dnskey: dnskey2 }) => dnskey2);
  return {
    signers: signers.filter(({ length }) => length > 0),
    absent: live.keys.filter((key2) => !among(given, key2)),
    replaceable: (isUnsigned || views.length === 0) && live.otherSigners.flat().length === 0,
    unheard: unreachable2 && sets.length === 0
  };
}
function judgeCompleteness(keys, needs, about) {
  if (needs.replaceable && !keys.every(isSep)) return [];
  const lacking = canonicalOrder(needs.signers.filter((some) => !some.some((key2) => hasKey(keys, key2))).flat());
  if (lacking.length === 0) return [];
  const message = `The keyset lacks ${namedApart(lacking, keys)}, which ${lacking.length > 1 ? "sign" : "signs"} the live zone. Put into service, it would make the zone bogus.`;
  const records = needs.absent.filter((key2) => hasKey(lacking, key2) || !isSep(key2) && isZoneKey(key2));
  const remedy = lacking.some((key2) => hasKey(records, key2)) ? [
    "Check these records against your signer, commit them with the other keys, and build again:",
    ...records.map(formatDnskey)
  ] : ["Keep the key published, by its dates too, until another has signed the whole zone. Then build again."];
  return [
    finding("keyset-incomplete", message, {
      about: { keyTag: lacking[0]?.keyTag, place: about?.place },
      remedy: remedy.join("\n")
    })
  ];
}
function judgeUnheard(keys, { unheard }) {
  if (!unheard || !keys.every(isSep)) return [];
  const message = "The keyset has no ZSK, and it cannot be seen whether one signs the live zone, so it is not written.";
  const remedy = "Run again once the servers answer, or set check-parent to false.";
  return [finding("keyset-incomplete", message, { about: keys[0], severity: "warning", remedy })];
}

// src/checks/parent/course.ts
init_dnskey();
init_key_dates();

// src/checks/parent/cds.ts
init_time();
init_digests();
init_verifier();
init_dnskey();
init_key_dates();
init_types();

// src/timeline/earliest.ts
init_key_dates();
init_dnskey();

// src/timeline/periods.ts
init_time();
init_observation();
init_verifier();
init_dnskey();
init_key_dates();
init_rrsig();
function ended(served, until, ttl, unseen) {
  return { served, from: -Infinity, until, ttl, unseen };
}
function current(served, now, ttl, until = now) {
  return { served, from: now, until, ttl, today: true };
}
function dsPeriods(history) {
  const { dsSets, past, today, sources } = history;
  const keys = history.keys.filter((key2) => !isRevoked(key2));
  const dsFor = (all2) => ({ keys: all2, algorithms: dsSets[0] ? all2.map((key2) => key2.algorithm) : [] });
  const since = (key2) => history.dsDate(key2, "DSPublish") ?? 0;
  const removal = (key2) => history.dsDate(key2, "DSRemoved") ?? 0;
  const assumed = entryKeys(keys, keys).filter((key2) => !removal(key2) || removal(key2) > sources.now);
  const present = dsSets[0] ? dsSets : [{ ...dsFor(assumed), ttl: USUAL_DS_TTL }];
  const ttl = Math.max(...present.map((ds2) => ds2.ttl));
  const hasDs = (key2) => dsSets[0] ? history.hasDs(key2) : hasKey(assumed, key2) && since(key2) > 0;
  const entries = keys.filter((key2) => hasKey(today.signers, key2) && (hasDs(key2) || isSep(key2) && !removal(key2)));
  const age = (key2) => publicationOf(fileOf(past, key2)?.timing ?? {}) ?? 0;
  const hadDs = (key2, date) => since(key2) < date && (hasDs(key2) || date <= removal(key2));
  const vouched = (date) => keys.filter((key2) => since(key2) > 0 && hadDs(key2, date));
  const dates = past ? [.../* @__PURE__ */ new Set([...keys.map(since), ...keys.map(removal), sources.now + 1])].filter(Boolean) : [];
  const earlier = dates.flatMap((date) => {
    const until = date === sources.now + 1 ? sources.now : date;
    const open = entries.filter((key2) => since(key2) < date);
    const older = open.filter((key2) => keys.some((other) => since(other) >= date && age(key2) <= age(other)));
    const had = ended(
      dsFor([...keys.filter((key2) => hadDs(key2, date)), ...vouched(date)[0] ? [] : older]),
      until,
      ttl
    );
    const alone = [...open, ...keys.filter((key2) => removal(key2) === date)];
    const certain = dsSets[0] && date > sources.now ? [] : [had];
    return [...certain, ...alone.map((key2) => ended(dsFor([key2, ...vouched(date)]), until, ttl, "end"))];
  });
  return [...present.map((ds2) => current(ds2, sources.now, ds2.ttl, Infinity)), ...earlier];
}
function unseenStates(history, roles, time2) {
  const { past, live } = history;
  const { keys, signers, dataSigners = [] } = roles;
  const isPast = (date) => (date ?? Infinity) <= time2;
  const alone = without(keys, live.unlisted).filter((key2) => {
    const file = fileOf(past, key2);
    if (file?.states) return false;
    const active = !file || stateOf(file, time2).active;
    const helpers = without(dataSigners, [key2]).filter((other) => isPast(fileOf(past, other)?.timing.Activate));
    const overlaps = (other) => active || (fileOf(past, other)?.timing.Activate ?? 0) < (file.timing.Inactive ?? 0);
    if (hasKey(dataSigners, key2)) return !helpers.some(overlaps);
    if (isSep(key2) && history.sources.given.sections) return false;
    return active && (!isSep(key2) || without(dataSigners, live.unlisted)[0] && !helpers[0]);
  });
  const dated = keys.filter((key2) => {
    const file = fileOf(past, key2);
    return file?.states ? stateOf(file, time2).published : isPast(publicationOf(file?.timing ?? {}));
  });
  const entering = signers.filter((key2) => hasKey(dated, key2) || history.hasDs(key2) || !history.dsSets[0]);
  const known = dataSigners.filter((key2) => hasKey(dated, key2));
  const states = [known[0] ? known : roles.dataSigners, ...alone.map((key2) => [key2])];
  return states.map((some) => ({ keys: [...dated, ...some ?? []], signers: entering, dataSigners: some }));
}
function timelineOf(history) {
  const { views, live, past, today } = history;
  const { now, given, base, maxZoneTtl } = history.sources;
  const keyTtls = views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records[0] ? dnskey2.ttl : []);
  const keyTtl = keyTtls.length > 0 ? Math.max(...keyTtls) : ttlOf(today.keys);
  const seenTtls = views.flatMap(dataSetsOf).map(({ ttl }) => ttl);
  const fileTtls = [given, base].map((files) => files?.longestTtl ?? 0);
  const dataTtl = Math.max(...seenTtls, ...fileTtls, maxZoneTtl ?? (seenTtls.length > 0 ? 0 : keyTtl));
  const keySet = [];
  const data = [];
  const add = ({ served: { keys, signers, dataSigners }, ...period2 }) => {
    const kept = period2.until <= now ? live.unlisted : keptKeys(live, without(dataSigners, live.unlisted));
    keySet.push({ ...period2, served: { keys: [...keys, ...kept], signers } });
    const all2 = dataSigners ?? signers.filter((key2) => !isRevoked(key2));
    const unseen = period2.unseen ?? (dataSigners ? void 0 : "signer");
    for (const own of (live.otherSigners[0] ? live.otherSigners : [[]]).map((others) => without(all2, others)))
      data.push({ ...period2, served: own.length > 0 ? own : all2, ttl: dataTtl, unseen });
  };
  if (past) {
    const keys = [
      ...past.keys,
      ...given.keys.filter(({ dnskey: dnskey2 }) => !fileOf(past, dnskey2) && among(live.keys, dnskey2))
    ];
    for (const date of datesOf(keys).filter((one) => one <= now)) {
      const roles = history.at(date - 1, { ...past, keys });
      add(ended(roles, date, keyTtl));
      for (const unseen of unseenStates(history, roles, date - 1)) add(ended(unseen, date, keyTtl, "end"));
    }
    for (const unseen of unseenStates(history, today, now)) add(ended(unseen, now, keyTtl, "end"));
  }
  if (views.length === 0) add(current(today, now, keyTtl));
  const isRetired = (key2) => (fileOf(past, key2)?.timing.Inactive ?? Infinity) <= now;
  for (const view of views) {
    keySet.push(current(rolesOfView(view, now), now, view.dnskey?.ttl ?? 0));
    const resigning = dataSetsOf(view).some((set) => !vouchersOf(set, now).every(isRetired));
    for (const set of dataSetsOf(view).filter((one) => one === view.soa || vouchersOf(one, now)[0])) {
      const signers = vouchersOf(set, now);
      const ends = set.signatures.map(({ rrsig }) => validityOf(rrsig, now).until);
      data.push(current(signers, now, dataTtl));
      if (resigning && signers.every(isRetired))
        data.push(ended(signers, Math.max(now, ...ends), dataTtl, "resigning"));
    }
  }
  const lowers = base && ttlOf(history.at(now, base).keys) === keyTtl && ttlOf(history.at(now).keys) < keyTtl;
  datesFrom(given.keys, now).forEach((from, index, dates) => {
    const served = history.at(from);
    const ttl = served.keys.some((key2) => key2.ttl !== void 0) ? ttlOf(served.keys) : keyTtl;
    add({ served, from, until: dates[index + 1] ?? Infinity, ttl: lowers ? ttl : Math.max(ttl, keyTtl) });
  });
  const changes = datesOf(given.keys).find((date) => date > now) ?? Infinity;
  for (const served of given.signerGroups ?? []) data.push({ served, from: now, until: changes, ttl: dataTtl });
  for (const group of (past && base?.signerGroups) ?? [])
    if (group.every((key2) => hasKey(today.keys, key2))) data.push(current(group, now, dataTtl));
  if ((maxZoneTtl ?? base?.longestTtl) === void 0 && dataTtl < DAY)
    data.push(...data.map((period2) => ({ ...period2, ttl: DAY, unseen: period2.unseen ?? "ttl" })));
  return { ds: dsPeriods(history), keySet, data };
}

// src/timeline/earliest.ts
function withLag({ ds: ds2, keySet, data }, lag) {
  const lagging = (periods, ttl = 0, more = []) => {
    const longest = Math.max(
      ttl,
      ...periods.filter(({ from, today }) => today ?? from === -Infinity).map((one) => one.ttl)
    );
    const held = periods.map((one) => one.from === -Infinity ? { ...one, ttl: Math.max(one.ttl, ttl) } : one);
    return [...held, ...more.map((one) => ({ ...one, from: -Infinity, ttl: longest }))];
  };
  return {
    ds: lagging(ds2, lag.ttls?.ds),
    keySet: lagging(keySet, lag.ttls?.keySet, lag.keySet),
    data: lagging(data, lag.ttls?.data, lag.data)
  };
}
var MOST_TRIES2 = 12;
function withStep(sources, { DSPublish = [], DSRemoved = [], ...step }, time2) {
  const keys = sources.given.keys.map((key2) => {
    const events = EVENTS.filter((event) => among(step[event] ?? [], key2.dnskey));
    const start2 = { Publish: publicationOf(key2.timing) ?? 0, ...stateOf(key2, 0).active && { Activate: 0 } };
    return {
      ...key2,
      timing: {
        ...events[0] && start2,
        ...key2.timing,
        ...Object.fromEntries(events.map((event) => [event, time2]))
      }
    };
  });
  const { base = sources.given, given } = sources;
  const timeline = timelineOf(new History({ ...sources, base, given: { ...given, keys } }));
  for (const period2 of timeline.ds.filter(({ until }) => until === Infinity && (DSPublish[0] ?? DSRemoved[0]))) {
    const left = [...without(period2.served.keys, DSRemoved), ...DSPublish];
    const served = { keys: left, algorithms: left.map((key2) => key2.algorithm) };
    timeline.ds.push({ ...period2, from: time2, today: false, served });
    period2.until = time2;
  }
  return timeline;
}
var idOf = ({ time: time2, between, algorithm, grade }) => [time2, between, algorithm, grade].join();
function failuresAddedBy(history, step, margin, lag = {}) {
  const { now } = history.sources;
  const failuresIn = (timeline) => [...failuresOf(withLag(timeline, lag), now, margin)];
  const known = new Set(failuresIn(timelineOf(history)).map(idOf));
  return (time2) => failuresIn(withStep(history.sources, step, Math.max(time2, now + 1))).filter((one) => one.grade !== "standing" && !known.has(idOf(one))).sort((a, b) => b.until - a.until);
}
function earliest(history, step, margin, lag = {}) {
  const addedAt = failuresAddedBy(history, step, margin, lag);
  let after;
  for (let tries = 0; tries < MOST_TRIES2 && after?.until !== Infinity; tries++) {
    const time2 = after ? after.until + margin : history.sources.now;
    const [last] = addedAt(time2);
    if (!last) return after ? { time: time2, after } : { time: time2 };
    after = last;
  }
  return void 0;
}

// src/checks/parent/cds.ts
init_finding();
function wantedBy(records) {
  return records.filter((record) => !asksForDeletion(record)).map((record) => "digest" in record ? record : deriveDs(record, SHA256));
}
function judgeRequest2(wanted, roles, elsewhere, type) {
  if (usableDs(wanted).length > 0 && leadingKeys(wanted, roles).length === 0) {
    const message = `The ${type} set is for ${namedApart(wanted, roles.signers)}, and leads to no key that signs the key set. A parent that applied it would break the zone.`;
    return [finding("cds-would-break", message, { about: wanted[0] })];
  }
  return orphanDs(wanted, [...roles.signers, ...elsewhere]).map(
    (ds2) => finding(
      "cds-idle-key",
      `The ${type} set names ${namedApart([ds2], roles.signers)}, which does not sign the key set.`,
      { about: ds2 }
    )
  );
}
function judgeHaste(history, time2, margin, elsewhere) {
  const wanted = syncedAt(history.sources.given.keys, time2);
  const present = history.dsSets.flatMap(({ keys }) => keys);
  const step = { DSPublish: without(wanted, present), DSRemoved: without(present, [...wanted, ...elsewhere]) };
  if (!wanted[0] || !history.dsSets[0] || !(step.DSPublish[0] ?? step.DSRemoved[0])) return [];
  const addedAt = failuresAddedBy(history, step, 0);
  const last = addedAt(time2).find(({ grade, stale }) => grade === "certain" && stale && stale !== "ds");
  if (!last) return [];
  const held = last.stale === "data" ? "older data" : "the older key set";
  const message = `The planned CDS set is for ${namedApart(wanted, present)}, and comes too early. If the parent applied it at once, resolvers that hold ${held} would fail.`;
  const remedy = `Move the sync dates that ask for it to ${toIso(last.until + margin)}, or later if the keys are deployed later.`;
  return [finding("cds-would-break", message, { about: step.DSPublish[0] ?? wanted[0], remedy })];
}
function judgePlannedCds(history, { horizon, margin, digests }, { others }) {
  const { now, given } = history.sources;
  const at2 = (time2) => judgeRequest2(deriveDsSet(syncedAt(given.keys, time2), digests), history.at(time2), others.signers, "planned CDS");
  const isAsked = (time2) => !sameRecords(syncedAt(given.keys, time2 - 1), syncedAt(given.keys, time2));
  const from = (time2) => {
    const found = at2(time2);
    return found.some(isError) || time2 > now && !isAsked(time2) ? found : [...found, ...judgeHaste(history, time2, margin, others.signers)];
  };
  const later = [...new Set(given.keys.flatMap(({ timing }) => Object.values(timing)))].flatMap((time2) => {
    const fault = time2 > now && !at2(time2 - 1).some(isError) && from(time2).find(isError);
    const severity = time2 - now <= horizon ? "error" : "warning";
    return fault ? [{ ...fault, message: `From ${toIso(time2)}: ${fault.message}`, severity, at: toIso(time2) }] : [];
  });
  return [...from(now), ...later];
}
function* judgeSet(type, set, roles, elsewhere, parentDs, now) {
  const wanted = wantedBy(set.records);
  if (wanted.length === 0) yield finding("cds-delete", `The ${type} set asks the parent to delete the DS set.`);
  else if (wanted.length < set.records.length)
    yield finding("cds-delete-mixed", `The ${type} set asks for deletion, and also names ${namedKeys(wanted)}.`);
  const signers = vouchersOf(set, now);
  if (signers.length === 0)
    yield finding("cds-unsigned", `The ${type} set has no valid signature, so the parent will not act on it.`);
  else if (usableDs(parentDs).length > 0 && leadingKeys(parentDs, { signers }).length === 0) {
    yield finding(
      "cds-unsigned",
      `The ${type} set is signed by no key that has a DS, so the parent will not act on it.`
    );
  }
  if (roles.signers.length > 0) yield* judgeRequest2(wanted, roles, elsewhere, type);
}
function agree(cds, cdnskey) {
  const pairs = (ds2, key2) => asksForDeletion(ds2) ? asksForDeletion(key2) : isFor(ds2, key2);
  return cds.every((ds2) => cdnskey.some((key2) => pairs(ds2, key2))) && cdnskey.every((key2) => cds.some((ds2) => pairs(ds2, key2)));
}
function isApplied(cds, cdnskey, parentDs, keys) {
  if (cds.length === 0) return agree(parentDs, cdnskey);
  const same = (a, b) => sameRdata(a, b) || [...keys, ...cdnskey].some((key2) => isFor(a, key2) && isFor(b, key2));
  return cds.every((a) => parentDs.some((b) => same(a, b))) && parentDs.every((a) => cds.some((b) => same(a, b)));
}
function judgeCds(view, roles, elsewhere, parentDs, now) {
  const cds = view.cds?.records ?? [];
  const cdnskey = view.cdnskey?.records ?? [];
  if (!view.dnskey || !view.cds || !view.cdnskey || cds.length + cdnskey.length === 0) return [];
  const findings2 = [
    ...cds.length > 0 ? judgeSet("CDS", view.cds, roles, elsewhere, parentDs ?? [], now) : [],
    ...cdnskey.length > 0 ? judgeSet("CDNSKEY", view.cdnskey, roles, elsewhere, parentDs ?? [], now) : []
  ];
  if (cds.length === 0 || cdnskey.length === 0) {
    findings2.push(
      finding(
        "cds-one-type",
        cds.length > 0 ? "The zone has CDS records, but no CDNSKEY." : "The zone has CDNSKEY records, but no CDS."
      )
    );
  } else if (!agree(cds, cdnskey)) {
    findings2.push(
      finding(
        "cds-cdnskey-mismatch",
        `The CDS set (${namedApart(cds, cdnskey)}) does not match the CDNSKEY set (${namedApart(cdnskey, cds)}).`
      )
    );
  }
  const all2 = [...cds, ...cdnskey];
  if (parentDs && !all2.some(asksForDeletion) && !isApplied(cds, cdnskey, parentDs, roles.keys)) {
    findings2.push(
      finding(
        "cds-pending",
        `The zone asks for a DS for ${namedApart(all2, parentDs)}, and the parent has ${parentDs.length > 0 ? `one for ${namedApart(parentDs, all2)}` : "none yet"}.`
      )
    );
  }
  return findings2;
}
function requestedDs({ views, parents }, now) {
  const parentDs = parents.flatMap(({ ds: ds2, stop }) => stop ? [] : ds2);
  const requests = views.flatMap((view) => {
    if (!view.dnskey || !view.cds || !view.cdnskey) return [];
    const wanted = wantedBy(view.cds.records.length > 0 ? view.cds.records : view.cdnskey.records);
    const sound = judgeCds(view, rolesOfView(view, now), [], parentDs, now).every((one) => one.severity === "notice");
    return [sound ? wanted : []];
  });
  const [first = []] = requests;
  return requests.every((wanted) => sameRecords(wanted, first)) ? first : [];
}

// src/checks/parent/course.ts
function names(dsSet, key2) {
  return dsSet.some((ds2) => isFor(ds2, key2));
}
function liveCourse(observation, served, now) {
  const requested = requestedDs(observation, now);
  const entries = requested.length > 0 ? entryKeys(served.keys, served.signers) : [];
  return {
    requested,
    outgoing: entries.filter((key2) => !names(requested, key2)),
    incoming: entries.filter((key2) => names(requested, key2)),
    withdrawn: [],
    others: served
  };
}
function endOf2({ timing }) {
  return Math.min(timing.Inactive ?? Infinity, timing.Revoke ?? Infinity, timing.Delete ?? Infinity);
}
function startOf({ timing }) {
  return timing.Activate ?? 0;
}
function isLeaving(key2, ksks, history) {
  const { now } = history.sources;
  if (key2.states) return key2.states.leaving;
  if (endOf2(key2) === Infinity) return false;
  if (!key2.active) return startOf(key2) <= now || endOf2(key2) <= now;
  return ksks.some(
    (next) => next.active && history.hasDs(next.dnskey) && startOf(next) >= startOf(key2) && endOf2(next) > endOf2(key2)
  );
}
function endsAll({ sources: { given, base, now } }) {
  const last = base?.keys.some(({ timing }) => timing.Delete === void 0) ? Infinity : now + 1;
  return base !== void 0 && given.keys.every(({ timing }) => (timing.Delete ?? Infinity) < last);
}
function foreignKeys({ live, sources: { given, base, now } }) {
  if (live.otherSigners.flat().length === 0) return [];
  return live.keys.filter(
    (key2) => [given, base].every((files) => {
      const file = fileOf(files, key2);
      const state = file && stateOf(file, now);
      return !state || !state.states && !state.signs && startOf(state) === 0 && endOf2(state) === Infinity;
    })
  );
}
function givenCourse(history, live) {
  const { now, given } = history.sources;
  const ksks = given.keys.filter(({ dnskey: dnskey2 }) => isSep(dnskey2)).map((key2) => stateOf(key2, now));
  const those = (test) => ksks.filter(test).map(({ dnskey: dnskey2 }) => dnskey2);
  const leaving = those((key2) => isLeaving(key2, ksks, history));
  const coming = those(
    (key2) => key2.states?.leaving === false || startOf(key2) > now || key2.timing.SyncPublish !== void 0 && (key2.timing.SyncDelete ?? Infinity) > now
  );
  const newest = those((key2) => ksks.some((old) => history.hasDs(old.dnskey) && startOf(old) < startOf(key2)));
  const ended2 = endsAll(history) ? history.keys : history.keys.filter((key2) => history.dsDate(key2, "DSRemoved"));
  const outgoing = [...ended2, ...leaving, ...without(live.outgoing, [...coming, ...newest])];
  const foreign = foreignKeys(history);
  return {
    requested: live.requested,
    early: those(({ states }) => states?.DS?.state === "hidden"),
    outgoing,
    incoming: without([...coming, ...live.incoming, ...live.outgoing], outgoing),
    withdrawn: those(({ timing }) => (timing.Delete ?? Infinity) <= now),
    others: { keys: foreign, signers: history.live.signers.filter((key2) => among(foreign, key2)) }
  };
}

// src/checks/judge.ts
init_finding();

// src/checks/changes/given.ts
init_time();
init_dnskey();

// src/checks/changes/failures.ts
init_lists();
init_time();
init_algorithms();
init_dnskey();
init_sections();
init_types();
init_finding();
var GRADES = ["certain", "possible", "narrow", "standing"];
var NAMES2 = { ds: "DS set", keySet: "key set", data: "data" };
function tooEarly(failure2, stale, keys, { now, given }) {
  const dated = (words) => given.dataSigners ? "" : words;
  const { until, ttl, unseen } = failure2[stale];
  const subject = namedKeys(keys).replace(/^k/, "K");
  const wait = formatDuration(ttl);
  const end = toIso(until + ttl);
  const served = until === now || until >= failure2.time;
  const leaves = `${subject} would leave the key set, but`;
  const lost = keys[0] ? `${subject} would stop signing` : "The keys would change";
  const stops = failure2.keySet.served.keys[0] ? lost : "All keys would be deleted";
  const takes = `${subject} would take over signing${failure2.data.unseen === "signer" ? " the data, if no ZSK signs it," : ""}`;
  const early = `${takes} before being published for ${wait} (the DNSKEY TTL). Resolvers that hold the older key set would fail.`;
  const resign = `Keep it published until another key has signed the whole zone for the zone's longest TTL (at least ${wait}).`;
  const rows = [
    [stale === "ds" && unseen, `${stops}, and it cannot be seen since when the parent's DS set is as it is.`, `Make sure that it has been so for ${wait} (the DS TTL).${dated(" Record when a DS came or went with settime -P ds or -D ds.")}`],
    [stale === "ds", `${stops}, but the parent's DS set changed only at ${toIso(until)}. Resolvers that hold the older DS set would fail.`, `Keep ${keys.length === 1 ? "it" : "the keys"} signing until ${end}.`],
    [stale === "keySet" && unseen, `${takes}${dated(" with no date in the base that says") || ", and it cannot be seen"} since when it is published.`, `Make sure that every server has had it for ${wait} (the DNSKEY TTL).`],
    [stale === "keySet", early, `${served ? `Publish it first, and wait ${wait}` : `Wait until ${end}`}. Keep the present key signing until then, and published until its signatures have left the caches.`],
    [unseen === "ttl", `${leaves} may have signed data with a longer TTL than those seen.`, `Keep it published until ${end}, or give the zone's longest TTL as max-zone-ttl.`],
    [unseen === "resigning", `${leaves} the signer may keep its signatures until they expire at ${toIso(until)}.`, resign],
    [unseen, `${leaves} it cannot be seen whether resolvers hold data that only it signed.`, resign + dated(" Dates in the keys' files say more.")],
    [served, `${leaves} still signs the data. Resolvers that hold that data would fail.`, resign],
    [true, `${leaves} ${until < now ? "signed" : "signs"} the data until ${toIso(until)}. Resolvers that hold that data would fail.`, `Keep it published until ${end}.`]
  ];
  return rows.find(([applies]) => applies)?.slice(1);
}
function brokenChain(failure2, lost, history, digests) {
  const { ds: ds2, keySet, data, time: time2, algorithm, between } = failure2;
  const { now } = history.sources;
  const ttl = `${formatDuration(ds2.ttl)} (the DS TTL)`;
  const deadline = toIso(time2 - ds2.ttl);
  const successors = signingKsks(history.at(time2)).filter((key2) => isSep(key2) || !ds2.served.keys.some(isSep));
  const inTime = time2 - ds2.ttl > now;
  const removeDs = `Remove that DS at your registrar${inTime ? ` by ${deadline}` : `, and wait ${ttl} first`}.`;
  if (!keySet.served.keys[0])
    return ["All keys would be deleted before their DS is seen to be gone.", removeDs, time2 - ds2.ttl];
  const role = between[1] === "keySet" ? !successors[0] && "KSK" : !data.served[0] && "ZSK";
  const activate = `Publish a successor, and activate it by then.${role === "KSK" ? ` Its DS must be at the parent ${ttl} earlier.` : ""}`;
  if (role)
    return [`No ${role} would be active once ${lost} retires.`, activate, role === "KSK" ? time2 - ds2.ttl : time2];
  const unsigned2 = ds2.served.algorithms.find((one) => !keySet.served.signers.some((key2) => key2.algorithm === one));
  const dropped = algorithm ?? (time2 === now ? unsigned2 : void 0);
  const stops = `The zone would stop signing with ${describeAlgorithm(dropped ?? 0)}`;
  if (dropped) return [`${stops} while the parent still has a DS of it.`, removeDs, time2 - ds2.ttl];
  const message = `No key that has a DS would sign the key set: ${lost} stops, and the parent has none for ${namedApart(successors, ds2.served.keys)}.`;
  const early = successors.some((key2) => !ds2.served.algorithms.includes(key2.algorithm));
  const signed = "once the whole zone has been signed with its algorithm for the longest TTL";
  const remedy = inTime ? `Have this DS at the parent by ${deadline}, which allows for ${ttl} and no margin. Keep the old DS, and add this one${early ? ` only ${signed}` : ""}:` : `The deadline for the new DS was ${deadline}. Add it ${early ? signed : "now"}, and keep ${lost} signing for ${ttl} after it appears:`;
  return time2 > now ? [message, withDs(remedy, successors, digests), time2 - ds2.ttl] : void 0;
}
function keysOf2({ ds: ds2, keySet, data, time: time2, algorithm, between }, history) {
  const before = time2 > history.sources.now ? history.at(time2 - 1) : history.today;
  const stopped = without(ds2.served.keys, keySet.served.signers);
  const signed = stopped.filter((key2) => hasKey(before.signers, key2));
  const lost = between[1] === "data" ? without(before.dataSigners, data.served) : signed;
  const keys = between[0] === "keySet" ? data.served : lost[0] ? lost : stopped;
  return canonicalOrder(keys).filter((key2) => key2.algorithm === (algorithm ?? key2.algorithm));
}
function causesOf(history, margin, counts = () => true) {
  const unsigned2 = history.isUnsigned;
  const rank = ({ grade }) => GRADES.indexOf(grade);
  const reach = ({ stale, ...cache }) => stale ? cache[stale].until + (stale === "data" ? 0 : cache[stale].ttl) : 0;
  const follows = ({ algorithm, stale }) => Number(algorithm !== void 0 && stale !== void 0);
  const order = (one) => Number(one.algorithm !== void 0) + 2 * Number(one.between[1] === "data");
  const all2 = [...failuresOf(timelineOf(history), history.sources.now, margin)].filter(counts).filter(({ time: time2, between }) => between[1] === "keySet" || history.at(time2).keys.length > 0).map((one) => unsigned2 ? { ...one, stale: "ds" } : one).sort(
    (a, b) => a.time - b.time || rank(a) - rank(b) || follows(a) - follows(b) || reach(b) - reach(a) || order(a) - order(b)
  );
  const lasts = /* @__PURE__ */ new Map();
  let broken2;
  return all2.filter((one) => {
    const cause = (grade) => `${one.stale ?? one.between.join()} ${grade}`;
    const isNew2 = one.time >= (lasts.get(cause(one.grade)) ?? 0) && (rank(one) + follows(one) === 0 || one.time !== broken2);
    for (const grade of GRADES.slice(rank(one)))
      lasts.set(cause(grade), Math.max(lasts.get(cause(grade)) ?? 0, one.until + (grade === "narrow" ? margin : 0)));
    if (one.grade === "certain") broken2 = one.time;
    return isNew2;
  });
}
function inSection(section, failure2, why, key2, now) {
  const { time: time2, grade, stale, data } = failure2;
  if (grade === "narrow" || grade !== "certain" && stale === "keySet") return [];
  const overlap = `${formatDuration(failure2.keySet.ttl)} (the DNSKEY TTL) and then ${formatDuration(data.ttl)} (the longest TTL)`;
  const longer = `Have the server keep the old ZSK beside the new one for ${overlap}, and make the request again.`;
  const remedy = data.unseen === "ttl" ? "Give the zone's longest TTL as max-zone-ttl." : longer;
  const details = { about: { keyTag: key2?.keyTag, place: section.place }, remedy, ...time2 > now && { at: time2 } };
  const code = grade !== "certain" ? "change-needs-wait" : time2 > now ? "future-break" : "unsafe-change";
  return [finding(code, `In ${describeSection(section)}: ${why}`, details)];
}
function judgeSectionsUnderDs({ sources }, tolerances) {
  const history = new History({ ...sources, observation: { ...sources.observation, parents: [] } });
  const isOfZsks = ({ time: time2, between, keySet, data }) => time2 > sources.now && between[0] === "keySet" && data.served.length > 0 && !keySet.served.keys.every(isSep);
  return inWords(causesOf(history, tolerances.margin, isOfZsks), history, tolerances);
}
function judgeFailures(history, tolerances) {
  const found = inWords(causesOf(history, tolerances.margin), history, tolerances);
  return history.sources.given.sections && history.isUnsigned && !found.some(isError) ? [...found, ...judgeSectionsUnderDs(history, tolerances)] : found;
}
function inWords(causes, history, { horizon, margin, digests }) {
  const { now, given, base } = history.sources;
  const unchanged = history.views[0] && !given.dataSigners && !changesOf((base ?? given).keys, given.keys, now)[0];
  const lead = unchanged ? "The zone does not serve what the keys say, and their next deployment breaks it. " : "";
  const made = (base ?? given).keys.flatMap(({ states, timing }) => (states && timing.Publish) ?? []);
  const born = history.views[0] ? Math.min(...made, datesOf((base ?? given).keys)[0] ?? made[0] ?? 0) + HOUR : Infinity;
  const findings2 = causes.flatMap((failure2) => {
    const { time: time2, until, grade, between, stale = between[0] === "ds" ? void 0 : "data" } = failure2;
    const keys = keysOf2(failure2, history);
    const words = stale ? tooEarly(failure2, stale, keys, history.sources) : brokenChain(failure2, namedKeys(keys), history, digests);
    const begun = `By the dates, a step was taken too early. Resolvers that hold the older ${NAMES2[stale ?? "ds"]} fail now.`;
    const undo = finding("change-needs-wait", begun, { remedy: `Undo the step, or wait until ${toIso(until)}.` });
    if (grade === "standing") return !given.sections && failure2[stale ?? "ds"].until > born ? undo : [];
    if (!words) return [];
    const step = `The ${stale === "keySet" ? "start" : "end"} of ${namedKeys(keys)} has only ${formatDuration(time2 - until)} to spare`;
    const spare = `${step} after the ${NAMES2[stale ?? "ds"]}'s TTL, and margin asks for ${formatDuration(margin)}.`;
    const more = stale && margin > 0 ? ` Allow ${formatDuration(margin)} more as margin.` : "";
    const [message, remedy] = grade === "narrow" ? [spare, `Move it to ${toIso(until + margin)}.`] : [words[0], words[1] + more];
    const place2 = keys[0] && (fileOf(given, keys[0]) ?? fileOf(base, keys[0]))?.dnskey.place;
    const [section] = sectionsFrom(given.sections ?? [], time2);
    if (section && between[0] === "keySet") return inSection(section, failure2, message, keys[0], now);
    const details = { about: { keyTag: keys[0]?.keyTag, place: place2 }, remedy, ...time2 > now && { at: time2 } };
    if (grade !== "certain")
      return finding("change-needs-wait", (time2 > now ? `At ${toIso(time2)}: ` : "") + message, details);
    if (time2 === now) return finding("unsafe-change", lead + message, details);
    const severity = time2 - now <= horizon ? "error" : "warning";
    return finding("future-break", `The zone breaks at ${toIso(time2)}. ${message}`, {
      ...details,
      severity,
      actBy: words[2]
    });
  });
  const repeats = ({ code }) => given.sections !== void 0 && code === "change-needs-wait";
  return uniqueBy(findings2, (one) => repeats(one) ? one.remedy : one.message);
}

// src/checks/changes/given.ts
init_finding();

// src/checks/live/keys.ts
init_lists();
init_algorithms();
init_public_key();
init_verifier();
init_dnskey();
init_finding();
var STRONG_RSA_BITS = 2048;
function faultOf(key2, offCurve) {
  if (key2.protocol !== PROTOCOL) return `its protocol is ${key2.protocol}, not ${PROTOCOL}`;
  if (!isZoneKey(key2)) return "it lacks the Zone Key flag";
  return importFault(key2) ?? sizeFault(key2) ?? (hasKey(offCurve, key2) ? OFF_CURVE : void 0);
}
function* aboutKey(key2, signers, offCurve) {
  const details = { about: key2 };
  const algorithm = algorithmOf(key2.algorithm);
  const uses = () => `Key ${key2.keyTag} uses ${describeAlgorithm(key2.algorithm)}`;
  const fault = faultOf(key2, offCurve);
  if (fault !== void 0) yield finding("key-invalid", `Key ${key2.keyTag} can verify nothing: ${fault}.`, details);
  if (!algorithm?.validates)
    yield finding("algorithm-unsupported", `${uses()}, which is unsupported by resolvers.`, details);
  else if (algorithm.standing === "forbidden")
    yield finding("algorithm-deprecated", `${uses()}, which must no longer be used for signing.`, details);
  else if (algorithm.standing === "discouraged")
    yield finding("algorithm-discouraged", `${uses()}, which is not recommended.`, details);
  if (algorithm?.family === "rsa" && fault === void 0 && keyBits(key2) < STRONG_RSA_BITS) {
    yield finding("rsa-key-weak", `Key ${key2.keyTag} has only ${keyBits(key2)} bits.`, details);
  }
  if (isRevoked(key2) && !hasKey(signers, key2))
    yield finding("revoked-key-unsigned", `Key ${key2.keyTag} is revoked, but does not sign the key set.`, details);
}
function judgeGivenAlgorithms({ keys, signers, dataSigners = [] }) {
  const published = groupBy(
    keys.filter((key2) => isZoneKey(key2) && canVouch(key2)),
    ({ algorithm }) => algorithm
  );
  return [...published].flatMap(([algorithm, [{ place: place2 }]]) => {
    const unsigned2 = Object.entries({ "the key set": signers, "the data": dataSigners }).flatMap(
      ([what, some]) => some.length > 0 && !some.some((key2) => key2.algorithm === algorithm) ? what : []
    );
    const message = `The key set would have ${describeAlgorithm(algorithm)}, which would not sign ${unsigned2.join(" or ")}.`;
    return unsigned2.length > 0 ? finding("algorithm-unsigned", message, { about: { place: place2 } }) : [];
  });
}
function judgeKeys({ keys, signers }, said, offCurve) {
  const collisions = [...groupBy(keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values()].filter(
    ({ length }) => length > 1
  );
  return [
    ...keys.flatMap((key2) => [...aboutKey(key2, signers, offCurve)]).filter((one) => !said.some(({ code, keyTag }) => code === one.code && keyTag === one.keyTag)),
    ...collisions.map(
      (group) => finding("key-tag-collision", `${group.length} keys share the tag ${group[0].keyTag}.`, { about: group[0] })
    )
  ];
}

// src/checks/changes/rollover.ts
init_lists();
init_time();
init_key_dates();
init_dnskey();
init_finding();
var REMOVE_HOLD_DOWN = 30 * DAY;
function signApart(a, b, { views, live, sources }) {
  if (live.otherSigners.flat().length === 0) return false;
  const signing = views.map((view) => rolesOfView(view, sources.now)).map((one) => [...one.signers, ...one.dataSigners ?? []]);
  const alone = (key2, other) => signing.some((keys) => hasKey(keys, key2) && !hasKey(keys, other));
  return alone(a, b) && alone(b, a);
}
function isSignedZone({ sources }) {
  return sources.given.dataSigners !== void 0;
}
function endsOf(keys, history) {
  const { sources, live } = history;
  const known = [sources.base?.keys.map(({ dnskey: dnskey2 }) => dnskey2) ?? [], live.keys];
  const age = ({ timing, active }) => timing.Activate ?? (active || timing.Inactive ? 0 : 2 ** 40);
  const novelty = ({ dnskey: dnskey2 }) => known.filter((all2) => !among(all2, dnskey2)).length;
  const end = ({ timing }) => timing.Inactive ?? timing.Delete ?? 2 ** 40;
  const order = (a, b) => age(a) - age(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  return rest.flatMap(
    (young) => old && order(old, young) < 0 && !signApart(old.dnskey, young.dnskey, history) ? [[old, young]] : []
  ).slice(0, 1);
}
function stageOf(old, young, all2, history) {
  const a = old.dnskey;
  const b = young.dnskey;
  const same = old.dnskey.algorithm === young.dnskey.algorithm;
  if (isSep(a) ? history.dsSets.length === 0 : !same) return [];
  const hadDs = history.hasDs(a);
  const hasDs = history.hasDs(b);
  const kind = isSep(a) ? same ? "KSK" : "Algorithm" : "ZSK";
  const along = (key3, test) => all2.filter(test).flatMap(({ dnskey: dnskey2 }) => (same ? dnskey2 === key3 : dnskey2.algorithm === key3.algorithm) ? dnskey2 : []);
  const start2 = { Publish: along(b, (key3) => !key3.published), Activate: along(b, (key3) => !key3.active) };
  const A = a.keyTag;
  const B = b.keyTag;
  const idle = start2.Activate.length > 0;
  const end = { Delete: along(a, () => true) };
  const [activate, replace] = isSignedZone(history) ? ["Sign the zone again with", "in place of"] : ["Activate", "and retire"];
  const rows = [
    [kind === "ZSK" && idle, young, `ZSK ${B} is published, and does not sign yet`, `${activate} it ${replace} ZSK ${A} WHEN.`, { ...start2, Inactive: [a] }],
    [kind === "ZSK", old, old.active ? `ZSKs ${A} and ${B} both sign` : `ZSK ${B} signs, and ${A} is retired`, `Remove ZSK ${A} WHEN.`, end],
    [idle && !same, young, "the new algorithm does not sign the whole zone yet", `${activate} the keys of the new algorithm WHEN.`, start2],
    [idle && (hasDs || !young.timing.Activate), young, `KSK ${B} ${hasDs ? "has its DS" : "is published"}, and does not sign yet`, `${activate} it WHEN.`, start2],
    // A DS is asked for once it could stand alone, since some parents replace the set.
    [!hasDs, young, `KSK ${B} is published, and has no DS yet`, "Add this DS at your registrar WHEN, and keep the old one:", { DSPublish: [b], DSRemoved: idle ? [] : [a] }],
    [hadDs && !same, old, `KSKs ${A} and ${B} both have a DS`, `Remove the DS for key ${A} at your registrar WHEN.`, { DSRemoved: [a] }],
    [hadDs, old, `KSKs ${A} and ${B} both have a DS`, `Remove KSK ${A} WHEN.`, end],
    [true, old, `only the new KSK ${B} has a DS`, `Remove ${same ? `KSK ${A}` : "the keys of the old algorithm"} WHEN.`, end]
  ];
  const [, key2, stage, next, step] = rows.find(([applies]) => applies);
  return [[key2, `${kind} rollover: ${stage}`, next, step]];
}
function loneStage(key2, gone, all2, history) {
  const { dnskey: dnskey2, published, active, timing } = key2;
  const { keyTag, algorithm } = key2.dnskey;
  const others = all2.filter((one) => one !== key2 && one.dnskey.algorithm === algorithm);
  const first = !isSep(dnskey2) && !active && !timing.Inactive && others.every((one) => isSep(one.dnskey));
  const rows = [
    [gone && published, key2, `KSK rollover: key ${keyTag} is revoked`, "Remove it WHEN.", { Delete: [dnskey2] }],
    [gone && history.hasDs(dnskey2), key2, `KSK rollover: key ${keyTag} has left the key set, and its DS remains`, "Remove that DS at your registrar WHEN.", { DSRemoved: [dnskey2] }],
    [!gone && published && first && others.some((one) => one.active), key2, `ZSK rollover: ZSK ${keyTag} is published, and does not sign yet`, `${isSignedZone(history) ? "Sign the zone again with" : "Activate"} it WHEN.`, { Activate: [dnskey2] }]
  ];
  return rows.flatMap(([applies, ...stage]) => applies ? [stage] : []).slice(0, 1);
}
function when([{ dnskey: dnskey2, timing }, , , step], history, margin) {
  const { now } = history.sources;
  const date = (step.Delete ? timing.Delete : step.Activate && timing.Activate) ?? now;
  const held = step.Delete && isRevoked(dnskey2) ? (timing.Revoke ?? now) + REMOVE_HOLD_DOWN : now;
  const { time: time2, after } = earliest(history, step, margin) ?? {};
  if (time2 && date > now && date >= Math.max(time2, held)) return [`at ${toIso(date)}, as scheduled`, date];
  if (held > now) return [timing.Revoke ? `after ${toIso(held)}` : "30 days after it was revoked", held];
  if (!time2 || !after) return time2 ? ["now"] : [];
  const { until, ttl } = after[after.stale ?? "data"];
  const waits = {
    ds: `once the parent's DS set has stood for ${formatDuration(ttl)}${isSignedZone(history) ? "" : " (record its changes with settime -P ds and -D ds)"}`,
    keySet: `${formatDuration(ttl)} after every server has it`,
    data: `after every server has had the zone signed anew for ${formatDuration(ttl)}`
  };
  return [until === now ? waits[after.stale ?? "data"] : `after ${toIso(time2)}`, time2];
}
function judgeRollovers(history, { margin, digests }) {
  const { now, given } = history.sources;
  const signing = given.dataSigners && [...given.dataSigners, ...given.signers ?? []];
  const foreign = foreignKeys(history).filter(
    (key2) => hasKey([...history.live.signers, ...history.live.dataSigners ?? []], key2)
  );
  const states = given.keys.flatMap((key2) => {
    if (key2.states ?? hasKey(foreign, key2.dnskey)) return [];
    if (!signing || hasKey(signing, key2.dnskey) || isRevoked(key2.dnskey)) return stateOf(key2, now);
    if (hasKey(history.today.dataSigners ?? [], key2.dnskey)) return stateOf({ ...key2, timing: { Inactive: now } }, now);
    return hasKey(history.today.keys, key2.dnskey) ? [] : { ...stateOf(key2, now), active: false };
  });
  const gone = states.filter(({ timing, dnskey: dnskey2 }) => (timing.Delete ?? Infinity) <= now || isRevoked(dnskey2));
  const present = states.filter((key2) => !gone.includes(key2) && (key2.published || history.hasDs(key2.dnskey)));
  const pairs = [...groupBy(present, (key2) => isSep(key2.dnskey)).values()].flatMap((keys) => endsOf(keys, history));
  const stages2 = pairs.flatMap((pair) => stageOf(...pair, present, history));
  const all2 = [...stages2, ...states.flatMap((key2) => loneStage(key2, gone.includes(key2), present, history))];
  const ours = all2.filter(([{ dnskey: dnskey2 }]) => !given.sections || isSep(dnskey2));
  return ours.map((one) => {
    const [key2, stage, next, step] = one;
    const [words, at2] = when(one, history, margin);
    const stuck = "No next step is safe as the keys stand. Check that a successor signs all that the old key does.";
    const remedy = words ? withDs(next.replace("WHEN", words), step.DSPublish ?? [], digests) : stuck;
    return finding("rollover", `${stage}.`, { about: key2.dnskey, remedy, ...at2 && { at: at2 } });
  });
}

// src/checks/changes/states.ts
init_observation();
init_key_states();
init_dnskey();
init_finding();
function managedKeys({ sources }) {
  return sources.given.keys.filter((key2) => key2.states !== void 0);
}
var SHOWN = [
  ["DNSKEY", "served", ({ dnskey: dnskey2 }) => dnskey2?.records],
  ["KRRSIG", "signing the key set", ({ dnskey: dnskey2 }) => dnskey2?.signatures.flatMap(({ key: key2 }) => key2 ?? [])],
  ["ZRRSIG", "signing the data", (view) => view.soa && dataSetsOf(view).flatMap(({ signatures }) => signatures.flatMap(({ key: key2 }) => key2 ?? []))]
];
function ownViews({ sources: { observation, now }, live }) {
  const own = observation.views.filter((view) => {
    const { dataSigners = [] } = rolesOfView(view, now);
    return dataSigners.length === 0 || dataSigners.some((key2) => !among(live.unlisted, key2));
  });
  return own.length > 0 ? own : observation.views;
}
function againstZone({ dnskey: dnskey2, states }, history, margin) {
  const { sources } = history;
  const views = ownViews(history);
  const found = SHOWN.flatMap(([name3, words, keysOf3]) => {
    const record = states[name3];
    if (!record || name3 !== "DNSKEY" && !isIn(states.DNSKEY)) return [];
    if (isMoving(record) && (name3 === "ZRRSIG" || sources.now <= record.since + margin)) return [];
    const servers = views.filter((view) => {
      const keys = keysOf3(view);
      return keys && among(keys, dnskey2) !== isIn(record);
    });
    if (!servers[0]) return [];
    const message = `${name3}State is ${record.state}, but key ${dnskey2.keyTag} is ${isIn(record) ? "not " : ""}${words} on ${namedServers(servers)}.`;
    const severity = record.state === "omnipresent" && !states.leaving ? "error" : "warning";
    return finding("state-contradicted", message, { about: { keyTag: dnskey2.keyTag, place: record.place }, severity });
  });
  return found.slice(0, 1);
}
function againstParent({ dnskey: dnskey2, timing, states: { DS } }, history, digests) {
  if (!DS || history.dsSets.every(({ algorithms }) => algorithms.length === 0)) return [];
  const has = history.hasDs(dnskey2);
  const about = { keyTag: dnskey2.keyTag, place: DS.place };
  if (!has && isIn(DS) && (DS.state === "omnipresent" || timing.DSPublish !== void 0)) {
    const message2 = `named takes it that the parent has a DS for key ${dnskey2.keyTag}, and the parent has none. It withdraws other KSKs in that belief.`;
    const remedy2 = withDs("If the key files are up to date, add this DS at your registrar now:", [dnskey2], digests);
    return [finding("state-contradicted", message2, { about, remedy: remedy2, severity: "error" })];
  }
  if (!has || isIn(DS) || timing.DSRemoved === void 0) return [];
  const message = `named takes it that the DS for key ${dnskey2.keyTag} is gone, and the parent still has it.`;
  const remedy = "If the key files are up to date, remove that DS at your registrar now.";
  const stays = managedKeys(history).some((key2) => !key2.states.leaving && key2.dnskey.algorithm === dnskey2.algorithm);
  return [finding("state-contradicted", message, { about, remedy, severity: stays ? "warning" : "error" })];
}
function judgeStates(history, { margin, digests }) {
  return managedKeys(history).flatMap((key2) => [
    ...againstZone(key2, history, margin),
    ...againstParent(key2, history, digests)
  ]);
}
function taskOf({ dnskey: dnskey2, timing, states: { DS } }, history, digests) {
  const tell = (word) => `run rndc dnssec -checkds -key ${dnskey2.keyTag} ${word} ${dnskey2.owner}`;
  const unless = "Unless named asks the parent itself,";
  if (DS?.state === "rumoured" && timing.DSPublish === void 0) {
    if (history.hasDs(dnskey2)) return [`${unless} ${tell("published")}`];
    return [
      withDs(
        `Add this DS at your registrar. ${unless} wait until the parent has it, and ${tell("published")}`,
        [dnskey2],
        digests
      )
    ];
  }
  if (DS?.state !== "unretentive" || timing.DSRemoved !== void 0) return [];
  if (history.dsSets[0] && !history.hasDs(dnskey2)) return [`${unless} ${tell("withdrawn")}`];
  const successors = managedKeys(history).filter(({ states }) => states.DS && !states.leaving);
  const first = successors.some((key2) => !history.hasDs(key2.dnskey)) ? ", once the parent has its successor's" : "";
  return [`Remove its DS at your registrar${first}. ${unless} wait until it is gone, and ${tell("withdrawn")}`];
}
function judgeManagedRollovers(history, { digests }) {
  return managedKeys(history).flatMap((key2) => {
    const { leaving, ...records } = key2.states;
    const all2 = Object.entries(records);
    if (all2.every(([, { state }]) => state === (leaving ? "hidden" : "omnipresent"))) return [];
    const role = records.KRRSIG ? records.ZRRSIG ? "CSK" : "KSK" : "ZSK";
    const states = all2.map(([name3, { state }]) => `${name3} ${state}`).join(", ");
    const message = `named is ${leaving ? "withdrawing" : "bringing in"} ${role} ${key2.dnskey.keyTag}: ${states}.`;
    const [remedy = "Nothing. named takes the next step by itself."] = taskOf(key2, history, digests);
    return finding("rollover", message, { about: key2.dnskey, remedy });
  });
}

// src/checks/live/unreadable.ts
init_public_key();
init_verifier();
init_dnskey();
init_types();
init_finding();
function refusal(key2, keys, why) {
  const message = `BIND cannot read ${namedApart([key2], keys)}: ${importFault(key2) ?? ""}. ${why}, so BIND answers SERVFAIL.`;
  return finding("key-invalid", message, { about: key2, severity: "error" });
}
function judgeUnreadable(roles, dataSigners, dsSet) {
  const { keys } = roles;
  const first = canonicalOrder(keys).find(importFault);
  if (!first) return [];
  const leading = leadingKeys(dsSet, roles);
  if (leading[0] && leading.every(importFault)) return [refusal(leading[0], keys, "The DS set leads to no other key")];
  const found = keysBindFinds(keys);
  const lost = dataSigners.map((signers) => signers.filter((key2) => hasKey(keys, key2))).find((signers) => signers.length > 0 && !signers.some((key2) => hasKey(found, key2)));
  if (!lost) return [];
  const why = hasKey(lost, first) ? "That key signs the data" : `It sorts before the data's signer, ${namedApart(lost, keys)}, and ends the search for it`;
  return [refusal(first, keys, why)];
}

// src/checks/changes/given.ts
var isUnsafe = ({ code }) => code === "unsafe-change";
function judgeCoverage({ keys, signers, dataSigners }, { sources: { given }, live }) {
  const ksks = keys.filter((key2) => isSep(key2) && !isRevoked(key2));
  const about = ksks[0] ?? given.keys[0]?.dnskey;
  if (!keys[0]) return [finding("no-signing-key", "By their dates, none of the keys is published.", { about })];
  const unsigned2 = `By the dates, no ${ksks.length > 0 ? "KSK" : "key"} signs the key set.`;
  if (!given.signers && !signers.some((key2) => !ksks[0] || isSep(key2)))
    return [finding("no-signing-key", unsigned2, { about })];
  if (dataSigners?.length !== 0 || given.dataSigners?.length === 0) return [];
  const zsk = given.keys.find(({ dnskey: dnskey2 }) => !isSep(dnskey2))?.dnskey;
  const severity = live.dataSigners?.length ? "error" : "warning";
  return [finding("no-active-zsk", "By the dates, no ZSK signs the zone's data.", { about: zsk ?? about, severity })];
}
function compareWithLive(keys, live, { others }) {
  const counts = (key2) => isSep(key2) ? !hasKey(others.keys, key2) : !keys.every(isSep);
  const unserved = without(keys, live);
  const unlisted = without(live, keys).filter(counts);
  const parts = [
    ...unserved.length > 0 ? [`does not serve ${namedApart(unserved, live)}`] : [],
    ...unlisted.length > 0 ? [`serves ${namedApart(unlisted, keys)}, which the given keys do not publish`] : []
  ];
  return parts.length > 0 ? [finding("keys-differ", `The zone ${parts.join(", and ")}.`, { about: unserved[0] })] : [];
}
function whyKeep(ds2, history, margin) {
  const DSRemoved = history.keys.filter((key2) => isFor(ds2, key2));
  if (DSRemoved.some((key2) => hasKey(history.live.signers, key2)))
    return "Keep it for now: its key still signs the live zone.";
  const time2 = DSRemoved[0] ? earliest(history, { DSRemoved }, margin)?.time : history.sources.now;
  if (time2 === history.sources.now) return void 0;
  return `Keep it ${time2 ? `until ${toIso(time2)}` : "for now"}: resolvers may hold a key set that needs it.`;
}
function judgeWay(history, evidence, context) {
  const { parents, chain } = evidence.observation;
  const believed = parents.filter(({ stop }) => !stop);
  const failures = chain ?? (parents[0] && !believed[0]) ? [] : judgeFailures(history, evidence);
  const keep = (ds2) => failures.some(isUnsafe) ? "Keep it until the change is safe." : whyKeep(ds2, history, evidence.margin);
  const roles = history.at(history.sources.now);
  const heard = evidence.observation.views.some(({ dnskey: dnskey2 }) => dnskey2);
  const known = { ...context, whyKeep: keep, liveSigners: heard ? history.live.signers : void 0 };
  return { ...judgeEach(believed, (dsSet) => judgeDs(dsSet, roles, known)), failures };
}
function judgeRemoval(history, evidence, context, liveStatus) {
  const { status, findings: findings2, failures } = judgeWay(history, evidence, context);
  if (history.at(history.sources.now, history.sources.base).signers.some((key2) => history.hasDs(key2)))
    return { status: "bogus", findings: failures.some(isUnsafe) ? failures : findings2 };
  if (evidence.observation.views[0]) return { status: liveStatus, findings: failures };
  return { status, findings: [...status === "insecure" ? findings2.map(asWarning) : findings2, ...failures] };
}
function judgeGiven(history, evidence, context) {
  const { failures, ...underDs } = judgeWay(history, evidence, context);
  const { chain, views, parents } = evidence.observation;
  const roles = history.at(history.sources.now);
  const coverage = judgeCoverage(roles, history);
  const unsigned2 = coverage.some((one) => one.code === "no-active-zsk" && isError(one));
  const unreadable = judgeUnreadable(
    roles,
    [roles.dataSigners ?? roles.signers],
    parents.flatMap(({ ds: ds2 }) => ds2)
  );
  const status = underDs.status === "secure" && (unsigned2 || unreadable[0]) ? "bogus" : underDs.status;
  const safe = !failures.some(isUnsafe);
  const sound = (status === "secure" || status === "unchecked" && !chain) && (history.views[0] ?? !views[0]);
  const next = sound && safe ? [...judgeRollovers(history, evidence), ...judgeManagedRollovers(history, evidence)] : [];
  for (const one of underDs.findings.filter(({ code }) => code === "ds-missing"))
    one.remedy = next.find(({ keyTag }) => keyTag === one.keyTag)?.remedy ?? one.remedy;
  const differ = !history.sources.base && views[0] && safe ? compareWithLive(roles.keys, history.live.keys, context.course) : [];
  const own = [
    ...coverage,
    ...judgeStates(history, evidence),
    ...unreadable,
    ...judgeKeys(roles, unreadable, context.offCurve),
    ...judgeGivenAlgorithms(roles)
  ];
  const planned = judgePlannedCds(history, evidence, context.course);
  return { status, findings: [...underDs.findings, ...own, ...planned, ...failures, ...next, ...differ] };
}

// src/checks/live/live.ts
init_digests();
init_observation();
init_verifier();
init_dnskey();
init_types();

// src/checks/live/data.ts
init_lists();

// src/dns/probes.ts
init_lists();
init_message();
init_name();
init_types();
init_exchange();
init_answers();
init_answer();
init_denial();
init_servers();
var ABSENT_LABEL = "dnssec-keyset-probe";
var APEX_TYPES = [TYPE.A, TYPE.AAAA, TYPE.MX, TYPE.TXT];
var MOST_ALIASES = 11;
function describeQuestion({ name: name3, type }) {
  return `${name3} ${typeName(type)}`;
}
function recordsOf3({ sets }) {
  return sets.flatMap(({ records }) => records).filter(isWellFormed);
}
function isReferral2(outcome, { name: name3 }, zone2) {
  if (isFailure(outcome) || outcome.message.authoritative || outcome.message.answer.length > 0) return false;
  const { authority } = outcome.message;
  const isCut = (owner) => owner !== zone2 && isWithin(owner, zone2) && isWithin(name3, owner);
  return authority.some(({ type, owner }) => type === TYPE.NS && isCut(owner)) && !authority.some(({ type }) => type === TYPE.SOA);
}
var Prober = class {
  /** The first questions go out at once, beside those for the key set and the SOA. */
  constructor(server, survey, recursive) {
    this.server = server;
    this.survey = survey;
    this.recursive = recursive;
    this.zone = survey.zone;
    for (const name3 of this.names()) void this.answer({ name: name3, type: TYPE.A });
  }
  server;
  survey;
  recursive;
  zone;
  answers = /* @__PURE__ */ new Map();
  names() {
    const names2 = ["www", ABSENT_LABEL].map((label) => `${label}.${this.zone === ROOT ? "" : this.zone}`);
    return names2.filter((name3) => nameToWire(name3).length <= 255);
  }
  /** The reply alone. A referral is `delegated`, with nothing yet that proves it. */
  answer(question) {
    return cached(this.answers, describeQuestion(question), async () => {
      const outcome = await this.survey.ask(this.server, question.type, question.name);
      if (!this.recursive && isReferral2(outcome, question, this.zone))
        return { question, result: "delegated", sets: [] };
      const message = answerOf(outcome, this.recursive);
      if (isRefusal(message)) return { question, result: "failed", sets: [], fault: message.detail };
      if (!message.answer.every((record) => record.type === TYPE.RRSIG || isWellFormed(record)))
        return { question, result: "failed", sets: [], fault: "a malformed record" };
      return readAnswer(message, question, this.zone);
    });
  }
  /** The zone's own word that the name is at or below a delegation: a DS set, or the proof that there is none. */
  async delegation(question, referred) {
    const labels = labelsOf(question.name);
    let last;
    for (let index = labels.length - labelsOf(this.zone).length - 1; index >= 0; index--) {
      const name3 = `${labels.slice(index).join(".")}.`;
      const ds2 = await this.answer({ name: name3, type: TYPE.DS });
      if (ds2.result === "data" || ds2.result === "no-data" && provesNoDs(recordsOf3(ds2), name3, this.zone) === "proven")
        return { question, result: "delegated", sets: ds2.sets };
      if (ds2.result !== "no-data") break;
      last = ds2;
    }
    return referred ? { question, result: "delegated", sets: last?.sets ?? [], fault: last?.fault ?? "shows no delegation" } : void 0;
  }
  isSigned({ sets }) {
    return sets[0]?.rrsigs.some(({ signer }) => signer === this.zone) ?? false;
  }
  /** An answer that this zone did not sign may be a child's, and a failure that of the zone to which an alias leads. */
  async resolve(question) {
    const answer2 = await this.answer(question);
    if (this.isSigned(answer2) || question.name === this.zone) return answer2;
    if (answer2.result === "failed" && !this.recursive) return answer2;
    const alias = answer2.result === "failed" && await this.answer({ ...question, type: TYPE.CNAME });
    if (alias && ["data", "alias"].includes(alias.result) && this.isSigned(alias))
      return { ...alias, question, result: "alias" };
    return await this.delegation(question, answer2.result === "delegated") ?? answer2;
  }
  /** With the answers for the names in this zone to which it leads. */
  async follow(question, path = []) {
    const answer2 = await this.resolve(question);
    const { target } = answer2;
    if (target === void 0 || !isWithin(target, this.zone) || target === this.zone && question.type === TYPE.DS)
      return [answer2];
    const seen = [...path, question.name];
    if (!seen.includes(target) && seen.length <= MOST_ALIASES)
      return [answer2, ...await this.follow({ ...question, name: target }, seen)];
    return [{ ...answer2, result: "failed", fault: `aliases that loop, or are more than ${MOST_ALIASES}` }];
  }
  /** A name's addresses, and then a type that it lacks, whose denial must not deny those. No name with data has a CNAME. */
  async addresses(name3, types2 = [TYPE.A, TYPE.AAAA, TYPE.CNAME]) {
    const [type, ...rest] = types2;
    const answers = type === void 0 ? [] : await this.follow({ name: name3, type });
    return answers[0]?.result === "data" ? [...answers, ...await this.addresses(name3, rest)] : answers;
  }
  /** The apex's type map says which types to skip, but for A: a server that flattens an alias adds that behind the signer. */
  async apex(known) {
    const { zone: zone2 } = this;
    const mapOf = (answers) => linksOf(answers.flatMap(recordsOf3), zone2).typesAt(zone2);
    const denial = mapOf(known) ? [] : await this.follow({ name: zone2, type: TYPE.CNAME });
    const types2 = APEX_TYPES.filter((type) => type === TYPE.A || (mapOf([...known, ...denial])?.has(type) ?? true));
    return [...denial, ...(await Promise.all(types2.map((type) => this.follow({ name: zone2, type })))).flat()];
  }
  /** `replies` and `ns` are what the short check got for the apex, which is not asked again. */
  async finish(replies, ns) {
    const { zone: zone2 } = this;
    const asked = this.survey.questions ?? [];
    const read = (type, message) => readAnswer(message, { name: zone2, type }, zone2);
    const known = replies.flatMap(([type, message]) => message ? read(type, message) : []);
    const question = { name: zone2, type: TYPE.NS };
    const lost = { question, result: "failed", sets: [], fault: "no usable reply" };
    this.answers.set(
      describeQuestion(question),
      ns.then((message) => message ? read(TYPE.NS, message) : lost)
    );
    const found = await Promise.all([
      this.follow(question),
      this.apex(known),
      ...this.names().map((name3) => this.addresses(name3)),
      ...asked.map((one) => one.type === TYPE.A ? this.addresses(one.name) : this.follow(one))
    ]);
    found.unshift(known.filter(({ result }) => result !== "data"));
    const answers = [...new Map(found.flat().map((answer2) => [describeQuestion(answer2.question), answer2])).values()];
    const failed2 = answers.find(({ result }) => result === "failed");
    if (failed2)
      this.survey.accept(zone2, this.server, {
        kind: "error",
        detail: `${failed2.fault ?? ""} to the query for ${describeQuestion(failed2.question)}`
      });
    const given = new Set(asked.map(describeQuestion));
    return answers.map((answer2) => ({ ...answer2, given: given.has(describeQuestion(answer2.question)) }));
  }
};
function unanswered(views) {
  const probes = views.flatMap((view) => view.probes ?? []);
  const answered2 = new Set(
    probes.filter(({ result }) => result !== "failed").map(({ question }) => describeQuestion(question))
  );
  const failed2 = probes.find(({ question }) => !answered2.has(describeQuestion(question)));
  return failed2 && partlyAnswered({
    status: "indeterminate",
    code: "unreachable",
    message: `No server gave a usable answer to ${describeQuestion(failed2.question)} (${failed2.fault ?? ""}).`
  });
}

// src/checks/live/data.ts
init_verifier();
init_dnskey();
init_types();

// src/checks/live/denials.ts
init_lists();
init_answer();
init_denial();
init_verifier();
init_dnskey();
init_nsec();
init_types();
init_finding();
var MOST_ITERATIONS = 50;
var CLAIMS = {
  data: "from a wildcard",
  alias: "from a wildcard",
  "no-data": "that there is no such type",
  "no-name": "that there is no such name",
  delegated: "with a referral"
};
function isDenial({ records: [first] }) {
  return first?.type === TYPE.NSEC || first?.type === TYPE.NSEC3;
}
function unproven({ question, result, fault, sets }, servers, now) {
  if (fault === void 0 || result === "failed") return [];
  const signers = sets.flatMap((set) => vouchersOf(set, now));
  const signed = signers[0] ? `, signed by ${namedKeys(signers)},` : "";
  const message = `${servers} answers ${describeQuestion(question)} ${CLAIMS[result]}${signed} but the NSEC or NSEC3 proof ${fault}. Resolvers answer SERVFAIL.`;
  return [finding("denial-invalid", message, { about: signers[0] })];
}
function answered({ probes = [], soa, dnskey: dnskey2 }, zone2) {
  const apex = [soa, dnskey2].flatMap((set) => set?.records[0] ?? []);
  const all2 = probes.flatMap(({ question, result, sets }) => {
    const record = result === "data" || result === "alias" ? sets[0]?.records[0] : void 0;
    const expanded = record && record.type !== TYPE.DNAME && record.owner !== question.name;
    return record ? [{ ...record, exists: true }, ...expanded ? [{ ...record, owner: question.name, exists: false }] : []] : [];
  });
  return [...apex.map((record) => ({ ...record, exists: true })), ...all2].filter(({ owner, type }) => owner !== zone2 || type !== TYPE.CNAME).map(({ owner, type, exists: exists2 }) => ({ name: owner, type, exists: exists2 }));
}
function contradictions(view, zone2, servers, now) {
  const facts = answered(view, zone2);
  const denials = (view.probes ?? []).flatMap((probe) => probe.sets.filter(isDenial).map((set) => ({ probe, set })));
  return uniqueBy(denials, ({ set }) => set).flatMap(({ probe, set }) => {
    const signers = vouchersOf(set, now);
    if (!signers[0] || iterationsOf(set.records) > MOST_ITERATIONS_READ) return [];
    const links = linksOf(set.records, zone2);
    const lacks = ({ name: name3, type }) => links.typesAt(name3)?.has(type) === false;
    const fact = facts.find((one) => lacks(one) || one.exists && links.denies(one.name) === "absent");
    if (!fact) return [];
    const record = `The ${typeName(set.records[0]?.type ?? 0)} record in its answer to ${describeQuestion(probe.question)}, signed by ${namedKeys(signers)},`;
    const claim = lacks(fact) ? `has no ${typeName(fact.type)}` : "does not exist";
    const message = `${servers} answers ${describeQuestion(fact)}. ${record} says that ${fact.name} ${claim}. Resolvers that hold that record stop resolving the name.`;
    return [finding("denial-contradicted", message, { about: signers[0] })];
  });
}
function judgeNsec3Parameters(records) {
  const iterations = iterationsOf(records);
  const salted = records.some((record) => record.type === TYPE.NSEC3 && toNsec3(record).salt.length > 0);
  const parts = [...iterations > 0 ? [counted(iterations, "extra iteration")] : [], ...salted ? ["a salt"] : []];
  if (parts.length === 0) return [];
  const result = iterations > MOST_ITERATIONS_READ ? "Resolvers treat the zone's denials as unsigned, and their proofs were not checked." : iterations > MOST_ITERATIONS ? "BIND 9.20 treats the zone's denials as unsigned." : "That costs work, and adds no protection.";
  return [
    finding("nsec3-parameters", `NSEC3 uses ${parts.join(" and ")}. ${result}`, {
      severity: iterations > MOST_ITERATIONS ? "warning" : "notice"
    })
  ];
}
function absent2({ question, result, sets, given, fault }, zone2) {
  if (!given || fault !== void 0 || result === "data" || result === "alias") return [];
  const nameless = linksOf(
    sets.flatMap(({ records }) => records),
    zone2
  ).typesAt(question.name)?.has(NXNAME);
  const what = result === "delegated" ? `${question.name} is delegated, so only the delegation was validated.` : `${result === "no-name" || nameless ? question.name : describeQuestion(question)} does not exist, so only its denial was validated.`;
  return [finding("name-absent", what)];
}
function leadsAway(probe, probes) {
  if (!probe.given || probe.result !== "alias") return [];
  const { name: name3, type } = probe.question;
  let last = probe;
  let target = void 0;
  for (let links = 0; last?.result === "alias" && links < probes.length; links++) {
    const next = last.target;
    [last, target] = [probes.find(({ question }) => question.name === next && question.type === type), next];
  }
  if (target === void 0 || last && last.result !== "delegated") return [];
  const message = `${name3} is an alias for ${target}, which is in another zone, so only the alias was validated.`;
  return [finding("name-absent", message, { remedy: "Check that zone too, with the name in names." })];
}
function judgeDenials(view, zone2, now) {
  const probes = view.probes ?? [];
  const servers = namedServers([view]);
  return [
    // One broken link of a chain spoils many proofs.
    ...probes.flatMap((probe) => unproven(probe, servers, now)).slice(0, 3),
    ...contradictions(view, zone2, servers, now).slice(0, 3),
    ...judgeNsec3Parameters(probes.flatMap(({ sets }) => sets.flatMap(({ records }) => records))),
    ...probes.flatMap((probe) => [...absent2(probe, zone2), ...leadsAway(probe, probes)])
  ];
}

// src/checks/live/data.ts
init_finding();
function isShadowed(key2, keys) {
  const first = keys.find(
    (other) => canVouch(other) && isZoneKey(other) && other.keyTag === key2.keyTag && other.algorithm === key2.algorithm
  );
  return !sameRdata(key2, first ?? key2);
}
function judgeSet2(set, view, views, zone2, now) {
  if (set.limit) return [stopFinding(set.limit)];
  const keys = view.dnskey?.records ?? [];
  const signers = vouchersOf(set, now);
  const { type = TYPE.SOA, owner = zone2 } = set.records[0] ?? {};
  const subject = `The ${typeName(type)} set${owner === zone2 ? "" : ` of ${owner}`}`;
  const findings2 = [...judgeSignatures(set, now, () => signers.length === 0), ...judgeAlgorithms(keys, set, type)];
  if (signers.length === 0) {
    const usual = view.soa ? vouchersOf(view.soa, now) : [];
    const message2 = `${subject} has no signature that resolvers can use${usual[0] ? `, though the SOA has one by ${namedKeys(usual)}` : ""}.`;
    return findings2.some(isError) ? findings2 : [...findings2, finding("rrsig-missing", message2, { about: usual[0] })];
  }
  const details = { about: signers[0], severity: "error" };
  const signed = `${subject} is signed by ${namedKeys(signers)}`;
  if (signers.every((key2) => isShadowed(key2, keys))) {
    const message2 = `${signed}, but another key with that tag comes first. BIND tries only that one, and answers SERVFAIL.`;
    findings2.push(finding("key-tag-collision", message2, details));
  }
  const lacking = views.filter(({ dnskey: dnskey2 }) => dnskey2 && !signers.some((key2) => hasKey(dnskey2.records, key2)));
  if (lacking.length === 0) return findings2;
  const message = `${signed}, which the key set on ${namedServers(lacking)} lacks. Resolvers that mix the two fail.`;
  return [...findings2, finding("dnskey-inconsistent", message, details)];
}
function probedSets({ probes = [], soa }) {
  const expiry = ({ signatures }) => Math.min(2 ** 32, ...signatures.map(({ rrsig }) => rrsig.expiration));
  const all2 = probes.flatMap((probe) => probe.sets.map((set) => ({ probe, set })));
  return uniqueBy(all2, ({ set }) => set).filter(({ set }) => set !== soa).sort((a, b) => expiry(a.set) - expiry(b.set));
}
function judgeData(view, views, zone2, now) {
  if (!view.soa || !views.some(({ dnskey: dnskey2 }) => dnskey2?.records.some(canVouch))) return [];
  const located = (one, { question }) => ({
    ...one,
    message: `${one.message} It is in the answer to ${describeQuestion(question)} from ${namedServers([view])}.`
  });
  const own = judgeSet2(view.soa, view, views, zone2, now);
  const probed = probedSets(view).flatMap(
    ({ probe, set }) => judgeSet2(set, view, views, zone2, now).map((one) => located(one, probe))
  );
  const causeOf2 = ({ code, severity, keyTag }) => `${code} ${severity} ${code === "rrsig-missing" ? "" : keyTag ?? ""}`;
  const others = groupBy(
    probed.filter((one) => !own.some((other) => causeOf2(other) === causeOf2(one))),
    causeOf2
  );
  const more = [...others.values()].map(
    ([first, ...rest]) => rest.length > 0 ? { ...first, message: `${first.message} The same holds for ${counted(rest.length, "more set")}.` } : first
  );
  const alias = view.soa.records[0]?.type === TYPE.CNAME;
  return [
    ...own,
    ...more,
    ...alias ? [
      finding(
        "apex-cname",
        `The apex of ${zone2} is a CNAME. It validates, but resolvers that hold it find no other record there.`
      )
    ] : [],
    ...own.some(isError) ? [] : judgeDenials(view, zone2, now)
  ];
}

// src/checks/live/live.ts
init_finding();
function unsignedSet(type) {
  return finding("rrsig-missing", `The ${type} set has no signature that resolvers can use.`);
}
function judgeKeySet({ dnskey: dnskey2 }, roles, usable, now) {
  if (!dnskey2 || roles.keys.length === 0) return [];
  const anchored = roles.keys.filter(
    (key2) => canVouch(key2) && (usable.length === 0 || usable.some((ds2) => dsMatches(ds2, key2)))
  );
  const holds2 = anchored.some((key2) => hasKey(roles.signers, key2));
  const isNeeded = ({ key: key2, rrsig }) => !holds2 && (key2 ? hasKey(anchored, key2) : anchored.some(({ keyTag }) => keyTag === rrsig.keyTag));
  const findings2 = [...judgeSignatures(dnskey2, now, isNeeded), ...judgeAlgorithms(roles.keys, dnskey2, TYPE.DNSKEY)];
  const unexplained = anchored.length > 0 && roles.signers.length === 0 && !findings2.some(isError);
  return unexplained ? [...findings2, unsignedSet("DNSKEY")] : findings2;
}
function judgeView(view, views, dsSet, context, now) {
  const roles = rolesOfView(view, now);
  const usable = usableDs(dsSet?.ds ?? []);
  const limits = [view.dnskey?.limit, view.soa?.limit].flatMap((limit) => limit ?? []);
  const keySet = limits.length > 0 ? limits.map(stopFinding) : judgeKeySet(view, roles, usable, now);
  const dataSigners = views.flatMap(dataSetsOf).map((set) => vouchersOf(set, now));
  const unreadable = judgeUnreadable(roles, dataSigners, usable);
  const data = limits.length > 0 ? [] : judgeData(view, views, context.zone, now);
  const own = [...keySet, ...data, ...unreadable];
  const remarks2 = [
    ...judgeKeys(roles, unreadable, context.offCurve),
    ...[view.cds?.limit, view.cdnskey?.limit].flatMap((limit) => limit ? asWarning(stopFinding(limit)) : [])
  ];
  if (limits.length === 0) remarks2.push(...judgeCds(view, roles, context.course.others.signers, dsSet?.ds, now));
  if (!dsSet) {
    const keyless = view.dnskey?.records.length === 0 ? [finding("dnskey-absent", `The servers have no DNSKEY for ${context.zone}`)] : [];
    return { status: "unchecked", findings: [...keyless, ...own, ...remarks2] };
  }
  const explained = usable.length > 0 && keySet.some(isError);
  const underDs = explained || !view.dnskey ? [] : judgeDs(dsSet, roles, context).findings;
  if (usable.length === 0) return { status: "insecure", findings: [...underDs, ...own.map(asWarning), ...remarks2] };
  const findings2 = [...underDs, ...own];
  const status = limits.length > 0 ? worstOf(limits.map((limit) => limit.status)) : findings2.some(isError) ? "bogus" : "secure";
  return { status, findings: [...findings2, ...remarks2] };
}
function judgeLive({ apex, parents, views }, context, now) {
  const believed = parents.filter(({ stop }) => !stop);
  const under = (dsSet) => views.length === 0 && apex && dsSet && usableDs(dsSet.ds).length === 0 ? judgeDs(dsSet, mergeRoles([]), context) : judgeEach(views, (view) => judgeView(view, views, dsSet, context, now));
  return believed.length > 0 ? judgeEach(believed, under) : under(void 0);
}

// src/checks/judge.ts
function judgeStops({ chain, apex, parents }) {
  const stops = [chain, apex].filter((stop) => stop !== void 0);
  const unbelieved = judgeEach(parents, ({ stop }) => ({
    status: stop?.status ?? "secure",
    findings: stop ? [stopFinding(stop)] : []
  }));
  const unsigned2 = chain?.status === "insecure" || parents.length > 0 && parents.every(({ ds: ds2 }) => usableDs(ds2).length === 0);
  const counted2 = stops.filter((stop) => stop !== apex || !unsigned2);
  const statuses = [...counted2.map(({ status }) => status), parents.length > 0 ? unbelieved.status : "secure"];
  return { status: worstOf(statuses), findings: [...stops.map(stopFinding), ...unbelieved.findings] };
}
function liveOnly(live, given) {
  const repeats = (one) => given.some(({ code, keyTag }) => code === one.code && (keyTag === one.keyTag || code === "ds-absent"));
  return live.filter((one) => !repeats(one) && (isError(one) || !one.code.startsWith("ds-")));
}
function judge(evidence) {
  const { zone: zone2, siblings, now, digests, observation, given, base } = evidence;
  const { chain, parents, views } = observation;
  const served = mergeRoles(views.map((view) => rolesOfView(view, now)));
  const seen = views.some(({ dnskey: dnskey2 }) => dnskey2) ? served : void 0;
  const history = given && new History({ ...evidence, given });
  const removesAll = base !== void 0 && (given?.keys ?? []).every(({ timing }) => (timing.Delete ?? Infinity) <= now);
  const asServed = liveCourse(observation, served, now);
  const course = history ? givenCourse(history, asServed) : asServed;
  const context = {
    zone: zone2,
    siblings,
    digests,
    course: { ...course, others: served },
    parent: observation.parent,
    given: false,
    offCurve: evidence.offCurve,
    known: history?.keys ?? served.keys
  };
  const stops = judgeStops(observation);
  const servers = judgeServers(observation);
  const own = judgeLive(observation, context, now);
  const liveStatus = worstOf([stops.status, own.status === "secure" && servers.some(isError) ? "bogus" : own.status]);
  const unrooted = chain !== void 0 || parents.length > 0 && parents.every(({ stop }) => stop);
  const live = [
    ...servers,
    ...unrooted ? own.findings.filter(({ code }) => code !== "dnskey-absent").map(asWarning) : own.findings
  ];
  if (!history)
    return { status: liveStatus, liveStatus, findings: [...stops.findings, ...live], roles: served, seen, course };
  const verdict = (removesAll ? judgeRemoval : judgeGiven)(
    history,
    evidence,
    { ...context, course, given: true },
    liveStatus
  );
  const status = worstOf([verdict.status, stops.status]);
  const faulty = liveStatus === "bogus" || !sameRecords(syncedAt(base?.keys ?? [], now), syncedAt(given.keys, now));
  const leaves = removesAll && status === "insecure";
  const mends = base !== void 0 && status === "secure" && !removesAll && faulty;
  const findings2 = [
    ...stops.findings.map((one) => leaves ? asWarning(one) : one),
    ...verdict.findings,
    ...liveOnly(live, verdict.findings).map((one) => mends || leaves ? asWarning(one) : one)
  ];
  const needs = needsOf(
    history,
    stops.findings.some(({ code }) => code === "unreachable")
  );
  return { status, liveStatus, findings: findings2, roles: history.at(now), seen, course, needs, planned: verdict.findings };
}

// src/crypto/edwards.ts
init_algorithms();
async function offCurveKeys(keys) {
  const found = [];
  for (const key2 of keys) {
    const algorithm = algorithmOf(key2.algorithm);
    if (algorithm?.family !== "eddsa") continue;
    const { isEdwardsPoint } = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
    if (!isEdwardsPoint(algorithm.curve.name, key2.publicKey)) found.push(key2);
  }
  return found;
}

// src/run/judge.ts
init_types();

// src/run/zone-files.ts
init_error();
init_finding();

// src/checks/zone-file/signed-zone.ts
init_types();
init_content();
init_finding();

// src/checks/zone-file/tally.ts
init_lists();
init_finding();
var SHOWN2 = 5;
function byPlace(a, b) {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
var Tally = class {
  kinds = /* @__PURE__ */ new Map();
  skipped = /* @__PURE__ */ new Map();
  add(one) {
    const kind = cached(this.kinds, `${one.code} ${one.severity}`, () => ({ first: [], count: 0 }));
    kind.count++;
    kind.first = [...kind.first, one].sort((a, b) => byPlace(a, b) || compareText(a.message, b.message));
    kind.first.splice(SHOWN2);
  }
  /** Notes a record that could not be verified. `kind` follows its count: "of type WKS". */
  skip(kind, place2) {
    const seen = cached(this.skipped, kind, () => ({ place: place2, count: 0 }));
    seen.count++;
    if (byPlace(place2, seen.place) < 0) seen.place = place2;
  }
  findings() {
    const faults = [...this.kinds.values()].flatMap(
      ({ first, count }) => first.map(
        (one, index) => index === SHOWN2 - 1 && count > SHOWN2 ? { ...one, message: `${one.message} The file has ${counted(count - SHOWN2, "more fault")} of this kind.` } : one
      )
    );
    const skipped = [...this.skipped].sort(([, a], [, b]) => byPlace(a.place, b.place));
    const kinds = skipped.map(([kind, { count }]) => `${counted(count, "record")} ${kind}`);
    const about = skipped[0]?.[1];
    const unchecked = about ? [finding("records-unchecked", `Not verified: ${listed(kinds, 20)}.`, { about })] : [];
    return [...faults.sort(byPlace), ...unchecked];
  }
};

// src/checks/zone-file/zone-chain.ts
init_lists();
init_digests();
init_answer();
init_name();
init_nsec();
init_types();
init_content();
init_finding();
var SHA13 = 1;
var OPT_OUT2 = 1;
var MOST_CHAINS = 4;
function recordsOf4({ records }, wanted) {
  const ofType = records.filter(({ type }) => type === wanted);
  return uniqueBy(ofType, ({ rdata }) => rdata);
}
function exists({ standing, records }) {
  return standing !== "occluded" && records.some(({ type }) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
}
function typesAt(node) {
  const all2 = node.records.map(({ type }) => type).filter((type) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
  const signed = all2.filter((type) => isAuthoritative(node, type));
  return /* @__PURE__ */ new Set([
    ...signed.filter((type) => type < FIRST_UNKNOWN_TYPE),
    ...signed.length > 0 ? [TYPE.RRSIG] : [],
    ...node.standing === "delegation" ? [TYPE.NS] : []
  ]);
}
function typeMapFault(mapped, present) {
  const beyond = (a, b) => [...a].filter((type) => !b.has(type)).map(typeName);
  const omitted = beyond(present, mapped);
  const added = beyond(mapped, present);
  const parts = [
    ...omitted.length > 0 ? [`omits ${listed(omitted)}, which the name has`] : [],
    ...added.length > 0 ? [`lists ${listed(added)}, which the name does not have`] : []
  ];
  return parts.length > 0 ? parts.join(", and ") : void 0;
}
function judgeNsec({ apex, nodes }, fault) {
  nodes.filter(exists).forEach((node, index, names2) => {
    const [held, second] = recordsOf4(node, TYPE.NSEC);
    if (second) fault(`${node.name} has more than one NSEC record.`, second);
    if (!held) {
      fault(`${node.name} has no NSEC record.`, node.records[0]);
      return;
    }
    const record = recordOf(node.name, held);
    const [next] = readName(record.rdata, 0);
    const expected = names2[index + 1]?.name ?? apex;
    if (next !== expected) fault(`The NSEC record of ${node.name} leads to ${next}, but ${expected} comes next.`, held);
    const wrong = typeMapFault(nsecTypes(record), typesAt(node));
    if (wrong !== void 0) fault(`The NSEC record of ${node.name} ${wrong}.`, held);
  });
}
function chainOf({ rdata }) {
  return rdata.charAt(0) + rdata.slice(2, 5 + rdata.charCodeAt(4));
}
function flagsOf2({ rdata }) {
  return rdata.charCodeAt(1);
}
function linksOf2({ apex, nodes }, chain, fault) {
  const links = nodes.flatMap((node) => {
    const owner = node.name;
    const [held, second] = recordsOf4(node, TYPE.NSEC3).filter((one) => chainOf(one) === chain);
    if (!held) return [];
    if (second) fault(`${owner} has more than one NSEC3 record.`, second);
    if (flagsOf2(held) > OPT_OUT2) fault(`The NSEC3 record ${owner} has unknown flags, so resolvers ignore it.`, held);
    if (parentOf(owner) === apex) return [{ hash: owner.slice(0, owner.indexOf(".")), owner, held, matched: false }];
    fault(`The NSEC3 record ${owner} is not directly below the apex.`, held);
    return [];
  });
  return links.sort((a, b) => compareText(a.hash, b.hash));
}
function linkAt(links, hash2) {
  let low = 0;
  let high = links.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((links[middle]?.hash ?? "") <= hash2) low = middle + 1;
    else high = middle;
  }
  return links.at(low - 1);
}
function judgeNsec3(content, links, hashOf, fault) {
  const judgeName = (name3, types2, optional2, near) => {
    const hash2 = hashOf(name3);
    const link = linkAt(links, hash2);
    if (link?.hash === hash2) {
      link.matched = true;
      const wrong = typeMapFault(toNsec3(recordOf(link.owner, link.held)).types, types2);
      if (wrong !== void 0) fault(`The NSEC3 record for ${name3} ${wrong}.`, link.held);
      return true;
    }
    if (optional2 && link && flagsOf2(link.held) === OPT_OUT2) return false;
    const subject = types2.size === 0 ? `The empty non-terminal ${name3}` : name3;
    fault(`${subject} has no NSEC3 record (${hash2})${optional2 ? ", and no opt-out covers it" : ""}.`, near);
    return !optional2;
  };
  const nodes = content.nodes.filter(exists);
  const names2 = new Set(nodes.map(({ name: name3 }) => name3));
  const empty2 = /* @__PURE__ */ new Map();
  for (const node of nodes) {
    const types2 = typesAt(node);
    const [near] = node.records;
    const needed = judgeName(node.name, types2, node.standing === "delegation" && !types2.has(TYPE.DS), near);
    if (node.name === content.apex) continue;
    for (let above = parentOf(node.name); !names2.has(above); above = parentOf(above))
      if (!empty2.get(above)?.needed) empty2.set(above, { needed, near });
  }
  for (const [name3, { needed, near }] of empty2) judgeName(name3, /* @__PURE__ */ new Set(), !needed, near);
  links.forEach(({ owner, held, matched: matched2 }, index) => {
    if (!matched2) fault(`The NSEC3 record ${owner} is for no name of the zone.`, held);
    const next = toBase32Hex(toNsec3(recordOf(owner, held)).nextHash);
    const expected = links[(index + 1) % links.length]?.hash ?? "";
    if (next !== expected) fault(`The NSEC3 record ${owner} leads to ${next}, but ${expected} comes next.`, held);
  });
}
function judgeNsec3Chain(content, parameters, tally, fault) {
  const links = linksOf2(content, chainOf(parameters), fault);
  const [first] = links;
  if (!first) {
    fault("No NSEC3 record has the parameters of the NSEC3PARAM record.", parameters);
    return false;
  }
  const record = recordOf(first.owner, first.held);
  const { hashAlgorithm, salt: salt2, iterations } = toNsec3(record);
  for (const advice of judgeNsec3Parameters([record])) tally.add({ ...advice, ...placeOf(parameters) });
  if (hashAlgorithm !== SHA13) fault(`NSEC3 uses hash ${hashAlgorithm}, and resolvers know only 1.`, parameters);
  if (hashAlgorithm !== SHA13 || iterations > MOST_ITERATIONS_READ) return false;
  judgeNsec3(content, links, (name3) => toBase32Hex(nsec3Hash(name3, salt2, iterations)), fault);
  return true;
}
function judgeZoneChain(content, tally) {
  const fault = (message, held) => tally.add(finding("denial-invalid", message, { about: { place: placeOf(held) } }));
  const [top] = content.nodes;
  if (!top) return;
  const has = (wanted) => content.nodes.some(({ records }) => records.some(({ type }) => type === wanted));
  const chains = recordsOf4(top, TYPE.NSEC3PARAM).filter((held) => flagsOf2(held) === 0);
  if (chains.length > MOST_CHAINS) fault(`The zone has more than ${MOST_CHAINS} NSEC3PARAM records.`, top.records[0]);
  if (has(TYPE.NSEC)) judgeNsec(content, fault);
  else if (chains.length === 0) {
    const lack = has(TYPE.NSEC3) ? "NSEC3 records, and no NSEC3PARAM record for them" : "no NSEC or NSEC3 records";
    fault(`The zone has ${lack}.`, top.records[0]);
  }
  const followed = chains.slice(0, MOST_CHAINS).filter((held) => judgeNsec3Chain(content, held, tally, fault));
  const ids = followed.map(chainOf);
  for (const { name: name3, standing, records } of content.nodes) {
    for (const held of records) {
      if (held.type === TYPE.NSEC && standing === "occluded")
        fault(`${name3} is below a delegation or a DNAME, and must have no NSEC record.`, held);
      else if (held.type === TYPE.NSEC3 && !ids.includes(chainOf(held)))
        tally.skip("of an NSEC3 chain that was not followed", placeOf(held));
    }
  }
}

// src/checks/zone-file/zone-digest.ts
var import_node_crypto13 = require("node:crypto");
init_lists();
init_name();
init_types();
init_content();
init_finding();
var ZONEMD = typeNumber("ZONEMD");
var HASHES = /* @__PURE__ */ new Map([
  ["", "sha384"],
  ["", "sha512"]
]);
function digestOf2({ apex, nodes }, algorithm) {
  const hash2 = (0, import_node_crypto13.createHash)(algorithm);
  const fixed = Buffer.alloc(10);
  for (const { name: name3, records } of nodes) {
    const owner = nameToWire(name3);
    const covered = records.filter(({ set }) => name3 !== apex || set !== ZONEMD);
    const sorted = covered.sort((a, b) => a.type - b.type || compareText(a.rdata, b.rdata));
    for (const { type, ttl = 0, rdata } of uniqueBy(sorted, (held) => `${held.type} ${held.rdata}`)) {
      fixed.writeUInt16BE(type, 0);
      fixed.writeUInt16BE(CLASS_IN, 2);
      fixed.writeUInt32BE(ttl, 4);
      fixed.writeUInt16BE(rdata.length, 8);
      hash2.update(owner).update(fixed).update(rdata, "latin1");
    }
  }
  return hash2.digest().toString("latin1");
}
function judgeZoneDigest(content, tally) {
  const atApex = content.nodes[0]?.records ?? [];
  const claims = atApex.filter(({ type }) => type === ZONEMD);
  if (claims.length === 0) return;
  const hashOf = ({ rdata }) => HASHES.get(rdata.slice(4, 6));
  const readable = content.nodes.every(({ records }) => records.every(({ exact }) => exact));
  const known = readable ? claims.filter(hashOf) : [];
  if (!known[0]) {
    for (const held of claims) tally.skip("of type ZONEMD whose digest cannot be computed", placeOf(held));
    return;
  }
  const serial = atApex.find(({ type }) => type === TYPE.SOA)?.rdata.slice(-20, -16);
  const current2 = known.filter(({ rdata }) => rdata.slice(0, 4) === serial);
  const matches = [...HASHES.values()].some((algorithm) => {
    const digests = current2.filter((held) => hashOf(held) === algorithm).map(({ rdata }) => rdata.slice(6));
    return digests.length > 0 && digests.includes(digestOf2(content, algorithm));
  });
  if (matches) return;
  const message = current2[0] ? "digest is not that of the zone's records" : "record is for another serial than the SOA";
  tally.add(finding("zonemd-mismatch", `The ZONEMD ${message}.`, { about: { place: placeOf(known[0]) } }));
}

// src/checks/zone-file/zone-signatures.ts
init_error();
init_limits();
init_algorithms();
init_verify();
init_verifier();
init_dnskey();
init_rrsig();
init_types();
init_content();
init_finding();
var IN_FLIGHT = 128;
var SetJudge = class {
  constructor(content, keys, now, tally) {
    this.content = content;
    this.keys = keys;
    this.now = now;
    this.tally = tally;
    const known = keys.filter((key2) => isZoneKey(key2) && !isRevoked(key2) && algorithmOf(key2.algorithm));
    this.usable = known.some(canVouch) ? known.filter(canVouch) : known;
  }
  content;
  keys;
  now;
  tally;
  /** Of the signatures that keep each set valid longest, the first to expire. */
  firstToExpire;
  /** The keys whose signatures count: those that resolvers use or, where they use none, any that can be verified. */
  usable;
  async judge(set) {
    const { owner, type, records, rrsigs } = set;
    const [first] = records;
    if (!first) {
      const message = `${this.subject(set)} has a signature, and no record.`;
      const about2 = { place: rrsigs[0] && placeOf(rrsigs[0]) };
      this.tally.add(finding("rrsig-invalid", message, { about: about2, severity: "warning" }));
      return;
    }
    if (rrsigs.length > LIMITS.signaturesPerZone) {
      const reason = `${this.subject(set)} has more signatures than the limit of ${LIMITS.signaturesPerZone}.`;
      throw new KeysetError(reason, placeOf(first));
    }
    const about = { place: placeOf(first) };
    if (rrsigs.length === 0) {
      this.tally.add(finding("rrsig-missing", `${this.subject(set)} has no signature.`, { about }));
      return;
    }
    const claims = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
    const signatures = [];
    const readable = records.every(({ exact }) => exact);
    const rrset = records.map((held) => recordOf(owner, held));
    for (const rrsig of claims)
      signatures.push(readable ? await verifyRrsigAsync(rrsig, rrset, this.keys) : this.takeOnTrust(rrsig));
    const foreign = this.usable.length === 0 && signatures.find(({ result }) => result === "unsupported");
    if (foreign || !readable) {
      const kind = foreign ? `signed with ${describeAlgorithm(foreign.rrsig.algorithm)}` : `of type ${this.content.nameOfType(type)}`;
      for (const held of records) this.tally.skip(kind, placeOf(held));
      if (claims.length === 0 || foreign && timeliness(foreign.rrsig, this.now) === "valid") return;
    }
    this.judgeResults(set, signatures, about);
  }
  /** Where the records cannot be read, the signature's key and dates still can. */
  takeOnTrust(rrsig) {
    const [key2] = candidateKeys(rrsig, this.keys);
    return key2 ? { rrsig, result: "valid", key: key2 } : { rrsig, result: "no-key" };
  }
  judgeResults(set, signatures, about) {
    const { now, usable, tally } = this;
    const faulty = signatures.filter((one) => stateAt(one, now) !== "valid");
    const good = signatures.filter((one) => one.key && usable.includes(one.key) && !faulty.includes(one));
    const findings2 = judgeSignatures({ signatures: faulty }, now, () => good.length === 0);
    for (const one of findings2) tally.add(one);
    if (good.length === 0) {
      if (!findings2.some(isError))
        tally.add(finding("rrsig-missing", `${this.subject(set)} has no signature that resolvers can use.`, { about }));
      return;
    }
    for (const algorithm of new Set(usable.map((key2) => key2.algorithm))) {
      if (good.some(({ rrsig }) => rrsig.algorithm === algorithm)) continue;
      const message = `${this.subject(set)} is not signed with ${describeAlgorithm(algorithm)}, which the key set has.`;
      tally.add(finding("algorithm-unsigned", message, { about }));
    }
    if (set.type !== TYPE.DNSKEY) this.noteExpiry(good.map(({ rrsig }) => rrsig));
  }
  noteExpiry(rrsigs) {
    const end = (rrsig) => validityOf(rrsig, this.now).until;
    const last = rrsigs.reduce((a, b) => end(b) > end(a) ? b : a);
    const first = this.firstToExpire;
    if (!first || (end(last) - end(first) || (last.place?.line ?? 0) - (first.place?.line ?? 0)) < 0)
      this.firstToExpire = last;
  }
  subject({ owner, type }) {
    return `The ${this.content.nameOfType(type)} set of ${owner}`;
  }
};
async function judgeZoneSignatures(content, keys, now, tally) {
  const judge2 = new SetJudge(content, keys, now, tally);
  const sets = authoritativeSets(content);
  const work = async () => {
    for (const set of sets) await judge2.judge(set);
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  for (const one of judge2.firstToExpire ? judgeLifetime(judge2.firstToExpire, now) : []) tally.add(one);
}

// src/checks/zone-file/signed-zone.ts
function isExcerpt({ nodes }) {
  const marksOfZone = [TYPE.NS, TYPE.NSEC, TYPE.NSEC3];
  return !nodes.some(({ records }) => records.some(({ type }) => marksOfZone.includes(type)));
}
async function judgeSignedZone(content, { keys, answers }, now) {
  const tally = new Tally();
  await judgeZoneSignatures(content, keys, now, tally);
  if (answers === true || isExcerpt(content)) {
    const message = "The file holds only part of a zone, so its signatures were verified, and no NSEC or NSEC3 chain.";
    tally.add(
      finding("records-unchecked", message, {
        about: { place: keys[0]?.place },
        remedy: "Give the whole zone, or only its key set."
      })
    );
  } else {
    judgeZoneChain(content, tally);
    judgeZoneDigest(content, tally);
  }
  for (const place2 of content.outside) tally.skip("outside the zone", place2);
  for (const node of content.nodes)
    for (const held of node.records)
      if (held.type === TYPE.RRSIG && !isAuthoritative(node, held.set))
        tally.skip("of type RRSIG over data that is not the zone's own", placeOf(held));
  return tally.findings();
}
function judgeUnsignedZone({ wholeZone, signedZone, rrsigs }) {
  if (!wholeZone || signedZone || rrsigs.length === 0) return [];
  return [
    finding("records-unchecked", "Only the zone file's key set is signed, so only that was verified.", {
      about: { place: rrsigs[0]?.place },
      severity: "notice",
      remedy: "Sign the zone before it is served."
    })
  ];
}

// src/system/heap.ts
var ownsProcess = false;
function collectSooner() {
  if (ownsProcess) process.getBuiltinModule("node:v8").setFlagsFromString("--heap-growing-percent=15");
}

// src/zone/signed-data.ts
init_verify();
init_dnskey();
init_rrsig();
init_types();
init_content();
function dataOf2(content, keys, now) {
  const groups = /* @__PURE__ */ new Map();
  let longestTtl = 0;
  for (const { owner, type, records, rrsigs } of authoritativeSets(content)) {
    if (type === TYPE.DNSKEY || records.length === 0) continue;
    const all2 = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
    for (const { ttl = 0 } of records) longestTtl = Math.max(longestTtl, ttl);
    for (const { originalTtl } of all2) longestTtl = Math.max(longestTtl, originalTtl);
    if (isKeySetType(type)) continue;
    const timely = all2.filter((rrsig) => timeliness(rrsig, now) === "valid");
    const claimed = (timely.length > 0 ? timely : all2).flatMap((rrsig) => candidateKeys(rrsig, keys));
    const group = keys.filter((key2) => claimed.includes(key2) && !isRevoked(key2));
    if (group.length > 0) groups.set(group.map((key2) => keys.indexOf(key2)).join(), group);
  }
  return { signerGroups: [...groups.values()], longestTtl };
}

// src/run/zone-files.ts
function statusWith(status, broken2 = false) {
  return broken2 && status !== "insecure" ? "bogus" : status;
}
function readOfBase(files = [], now) {
  return files.flatMap((file) => {
    try {
      return file.readContent ? { file, data: dataOf2(file.readContent(), file.keys, now) } : [];
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      return [];
    }
  });
}
async function verifyFiles(given, base, now) {
  const result = {
    findings: [],
    broken: false,
    brokenCopy: false,
    given: [],
    base: readOfBase(base?.signedSources, now).map(({ data }) => data),
    copies: { given: [], base: readOfBase(base?.copies, now) }
  };
  for (const file of given?.zoneFiles ?? []) {
    const content = file.readContent?.();
    const findings2 = content ? await judgeSignedZone(content, file, now) : judgeUnsignedZone(file);
    result.findings.push(...findings2);
    if (given?.copies.includes(file)) {
      result.brokenCopy ||= findings2.some(isError);
      if (content) result.copies.given.push({ file, data: dataOf2(content, file.keys, now) });
    } else if (content) {
      result.broken ||= findings2.some(isError);
      result.given.push(dataOf2(content, file.keys, now));
    }
  }
  return result;
}
function judgeStripped(given, { copies }, paths) {
  const isSigned2 = (path) => given?.zoneFiles?.some((one) => one.path === path && one.signedZone) ?? false;
  return copies.base.filter(({ file: { path } }) => given && paths?.has(path) && !isSigned2(path)).map(
    ({ file }) => finding("rrsig-missing", "The zone file is signed at the base, and the change leaves it unsigned.", {
      about: { place: { file: file.path } },
      severity: "warning",
      remedy: "Sign it again, unless it is now only what a signer reads."
    })
  );
}
async function verifyZoneFiles(zones, { store, base }, now) {
  const results = /* @__PURE__ */ new Map();
  for (const zone2 of zones) {
    const given = store?.zones.get(zone2);
    const before = base?.zones.get(zone2);
    if (!given?.zoneFiles?.length && !before?.zoneFiles?.length) continue;
    if (results.size + (given?.zoneFiles?.length ?? 0) + (before?.zoneFiles?.length ?? 0) > 1) collectSooner();
    try {
      const files = await verifyFiles(given, before, now);
      files.findings.push(...judgeStripped(given, files, store?.paths));
      results.set(zone2, files);
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      results.set(zone2, error);
    }
  }
  return results;
}

// src/run/judge.ts
var SIBLINGS = 64;
function revisionOf({ keys, signedSources }, plan2) {
  return { keys, dataSigners: signedSources[0]?.dataSigners, ...plan2 };
}
function revisionOfBase(base, { views }, now) {
  const [source] = base.signedSources;
  const file = base.response ?? base.request;
  if (!file) return revisionOf(base, { signers: source && signersOf(source) });
  return { keys: withTakeovers(withRequested(ownKeys(base, views, now), file.sections), views, now) };
}
function believedDs({ parents }) {
  const believed = parents.filter(({ stop }) => !stop);
  return believed.length > 0 ? canonicalOrder(believed.flatMap(({ ds: ds2 }) => ds2)) : void 0;
}
function revisionOfCopy({ file, data }) {
  return withData({ keys: file.stored, signers: signersOf(file) }, [data]);
}
function judgeWayToCopies(evidence, { given, base }, own) {
  return given.flatMap((copy) => {
    const revision = revisionOfCopy(copy);
    const old = base.find(({ file }) => file.path === copy.file.path) ?? base[0];
    const { planned = [] } = judge({ ...evidence, given: revision, base: old ? revisionOfCopy(old) : evidence.base });
    const follows = sameRecords(copy.file.keys, own.roles.keys) && sameRecords(revision.dataSigners ?? [], own.roles.dataSigners ?? []);
    return planned.filter(({ code }) => code === "unsafe-change" || code === "change-needs-wait" && !follows).filter(({ code }) => !own.findings.some((one) => one.code === code));
  });
}
async function judgeZone(zone2, { given, base }, plan2, observation, { now, zones, horizon, margin, maxZoneTtl, digests }, files) {
  const evidence = {
    zone: zone2,
    siblings: zones.slice(0, SIBLINGS),
    now,
    horizon,
    margin,
    maxZoneTtl,
    digests,
    observation,
    offCurve: await offCurveKeys(observation.views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records ?? [])),
    given: given && withData(revisionOf(given, plan2), files?.given),
    base: base && withData(revisionOfBase(base, observation, now), files?.base)
  };
  const judgement = judge(evidence);
  const ofFiles = files ? [...files.findings, ...judgeWayToCopies(evidence, files.copies, judgement)] : [];
  return {
    ...judgement,
    status: statusWith(judgement.status, files?.broken),
    findings: [...judgement.findings, ...ofFiles],
    parentDs: believedDs(observation),
    changes: base && given ? changesOf(base.keys, given.keys, now) : []
  };
}

// src/run/report.ts
init_finding();
function incompleteFiles({ given, verdict: { needs }, written }) {
  if (!needs || written.findings.some(isError)) return written.findings;
  const files = [...given?.signedSources ?? [], ...written.untouched];
  const signed = files.filter(({ kind, rrsigs }) => kind === "keyset" && rrsigs.length > 0);
  return [...written.findings, ...signed.flatMap(({ keys }) => judgeCompleteness(keys, needs, keys[0]))];
}
function report(zone2, results, settings) {
  const { given, keyset, verdict, written } = results;
  const stale = judgeCopies(written.untouched, verdict.roles, verdict.parentDs ?? [], settings.now);
  return zoneReport(
    {
      ...verdict,
      zone: zone2,
      findings: [...verdict.findings, ...keyset.findings, ...stale, ...incompleteFiles(results)],
      verified: given ? keyset.signers ?? [] : verdict.roles.signers,
      cds: keyset.cds,
      given: given?.keys ?? [],
      files: written.files
    },
    settings
  );
}

// src/run/roll.ts
var import_node_path26 = require("node:path");
init_error();
init_lists();
init_time();
init_finding();
init_algorithms();
init_public_key();

// src/custody/key-folder.ts
var import_node_fs16 = require("node:fs");
var import_node_path25 = require("node:path");
init_error();

// src/records/rollover-note.ts
init_time();
var NOTE = /^\s*;\s*Rollover: longest TTLs DS (\d{1,9}), DNSKEY (\d{1,9}), data (\d{1,9})(?:; signs everywhere since (\d{14}))?(?:; older keys may (retire|leave) from (\d{14}))?\s*$/;
function rolloverNoteIn(notes) {
  const [, ds2, keySet, data, seen, step, from] = notes.map((line) => NOTE.exec(line)).find(Boolean) ?? [];
  if (ds2 === void 0) return void 0;
  const ttls = { ds: Number(ds2), keySet: Number(keySet), data: Number(data) };
  const safe = from === void 0 ? void 0 : { step: step === "retire" ? "switch" : "withdraw", from: parseTimestamp(from) };
  return { ttls, seen: seen === void 0 ? void 0 : parseTimestamp(seen), safe };
}
function withRolloverNote(notes, note) {
  const others = notes.filter((line) => !NOTE.test(line));
  if (!note) return others;
  const { ttls, seen, safe } = note;
  const since = seen === void 0 ? "" : `; signs everywhere since ${toTimestamp(seen)}`;
  const next = safe ? `; older keys may ${safe.step === "switch" ? "retire" : "leave"} from ${toTimestamp(safe.from)}` : "";
  return [...others, `; Rollover: longest TTLs DS ${ttls.ds}, DNSKEY ${ttls.keySet}, data ${ttls.data}${since}${next}`];
}

// src/custody/key-folder.ts
init_files();
init_git();
init_tree();
init_private_file();
function keyFileOf({ dnskey: dnskey2 }) {
  return dnskey2.place?.file.endsWith(".key") ? dnskey2.place.file : void 0;
}
function rolloverNoteOf(key2) {
  const file = keyFileOf(key2) ?? "";
  return at({ file }, () => rolloverNoteIn(readKeyFile(file).notes));
}
function hasStateFiles(folder) {
  return (0, import_node_fs16.existsSync)(folder) && (0, import_node_fs16.readdirSync)(folder).some((name3) => /^K.*\.state$/s.test(name3));
}
function refuseIgnoredHalf({ path }, half) {
  const folder = realPath((0, import_node_path25.resolve)((0, import_node_path25.dirname)(path)));
  if (!isUnderGit(folder)) return;
  const publicFile = (0, import_node_path25.join)(folder, `${(0, import_node_path25.basename)(path)}.key`);
  const privateFile = (0, import_node_path25.join)(folder, (0, import_node_path25.basename)(half));
  const ignored = ignoredByGit([publicFile, privateFile]);
  const place2 = { file: (0, import_node_path25.dirname)(path) };
  if (!ignored) {
    throw new KeysetError(
      "No new key is made, since git does not say whether it would ignore the key's private half. See that git status works in this folder. If another user owns the checkout, set safe.directory.",
      place2
    );
  }
  if (!ignored.includes(privateFile) || ignored.includes(publicFile)) return;
  const end = half.slice(path.length);
  const content = end === ".private" ? "names the key in the token, and holds no secret. Keep keys that are in the clear out of this folder, and add" : "is encrypted. Add";
  throw new KeysetError(
    `No new key is made, since git would take its .key file and ignore its ${end} file, so the key would be published without its private half. That file ${content} the line !K*${end} to a .gitignore file in this folder.`,
    place2
  );
}
function rewritten(key2, note) {
  const file = keyFileOf(key2) ?? "";
  if (key2.locked) {
    throw new KeysetError(
      "The next step of a rollover changes the dates in this file, which is locked. Unlock it for the run, or keep the key as a .private.age file.",
      { file: file.replace(/\.key$/, ".private") }
    );
  }
  const old = readKeyPair(file, (0, import_node_path25.dirname)(file));
  const pair = { ...old, timing: key2.timing, notes: withRolloverNote(old.notes, note) };
  if (isLegacy(pair)) setPrivateField(pair, FORMAT_FIELD, "v1.3");
  return filesOf(pair).map((one) => ({ ...one, path: one.path.replace(/^\.\//, "") }));
}
function removeKey(key2) {
  const file = keyFileOf(key2) ?? "";
  const paths = [".private", ".private.age", ".key"].map((end) => file.replace(/\.key$/, end)).filter(import_node_fs16.existsSync);
  for (const path of paths) {
    try {
      (0, import_node_fs16.rmSync)(path);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
  return paths;
}

// src/plan/rollover/planner.ts
init_lists();
init_time();
init_algorithms();
init_digests();
init_dnskey();
init_key_dates();

// src/plan/rollover/entry.ts
init_time();
init_dnskey();
init_key_dates();

// src/plan/rollover/stages.ts
init_dnskey();
function keySetWithout({ keys, signers }, fresh) {
  return { keys: without(keys, fresh), signers: without(signers, fresh) };
}
var Rollover = class {
  constructor(kind, successor, olds, scene) {
    this.kind = kind;
    this.successor = successor;
    this.olds = olds;
    this.scene = scene;
    this.now = scene.history.sources.now;
    this.sight = scene.sight;
  }
  kind;
  successor;
  olds;
  scene;
  now;
  sight;
  next() {
    const { now, scene } = this;
    const ending = this.comers.filter((key2) => dueByDate(key2, scene.policy) <= now);
    return ending[0] ? this.move("postpone", now, unscheduled(ending, ENDS, now)) : this.stage();
  }
  /** It concerns every key of the zone, and not one role. */
  get isWhole() {
    return this.kind === "first" || this.kind === "algorithm";
  }
  /** The keys that take over. No successor is made for one meanwhile, so its own end must not come near. */
  get comers() {
    const { successor, olds, now } = this;
    const keys = this.isWhole ? this.scene.keys.filter((key2) => !olds.includes(key2)) : [successor];
    const isNew2 = (key2) => key2 === successor || !isSep(key2.dnskey);
    return keys.filter((key2) => isNew2(key2) && ENDS.every((end) => (key2.timing[end] ?? Infinity) > now));
  }
  get resignTime() {
    return this.scene.policy.resignTime ?? this.sight.signatureLifetime;
  }
  /** A run that was doubled or killed leaves its note in another key than the successor, and may have seen longer TTLs. */
  get notedTtls() {
    const { keys } = this.scene;
    const longest = (part) => Math.max(...keys.map(({ note }) => note?.ttls[part] ?? 0));
    return { ds: longest("ds"), keySet: longest("keySet"), data: longest("data") };
  }
  move(step, time2, changed) {
    return { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds), step, time: time2, changed };
  }
  wait(what, step, since, until, behind2) {
    const subject = { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds) };
    return { ...subject, what, step, since, until, servers: behind2?.servers ?? [] };
  }
  waitFor(what, step, since, behind2) {
    return this.wait(what, step, since, since + this.scene.policy.horizon, behind2);
  }
  /** When `step` is safe, if the servers went on as in `lag`. `changed` are dates that this run records. */
  safeAt(step, lag, changed = []) {
    const { history, policy } = this.scene;
    const { given } = history.sources;
    const dated = withChanges(given.keys, changed);
    const comers = dnskeysOf(this.comers);
    const endless = unscheduled(
      dated.filter(({ dnskey: dnskey2 }) => hasKey(comers, dnskey2)),
      ENDS,
      this.now
    );
    const keys = withChanges(dated, endless);
    const recorded = changed[0] ?? endless[0] ? new History({ ...history.sources, given: { ...given, keys } }) : history;
    return earliest(recorded, step, policy.margin, { ...lag, ttls: this.notedTtls })?.time;
  }
  /** Whether a run saw the servers ready for `step`, and no old key's date is ahead of the time that it found safe. */
  isProven(step, events) {
    const safe = this.successor.note?.safe;
    const ahead = this.olds.flatMap(({ timing }) => events.flatMap((event) => timing[event] ?? []));
    return safe?.step === step && ahead.every((date) => date <= this.now || date >= safe.from);
  }
  noteSafe(step, from) {
    return { ...this.sight.noted(this.successor.note), safe: { step, from } };
  }
  /** Takes back the old keys' dates that are ahead, if there are any, and first the note that vouched for them. */
  postpone(events) {
    const { successor, now } = this;
    const ahead = unscheduled(this.olds, events, this.now);
    return ahead[0] && this.move("postpone", now, [patched(successor, {}, this.sight.noted(successor.note)), ...ahead]);
  }
  schedule(step, since, time2, changed) {
    return time2 === void 0 ? this.stuck(step, since) : this.move(step, time2, changed(time2));
  }
  stuck(step, since) {
    return this.wait("stuck", step, since, this.now);
  }
};

// src/plan/rollover/entry.ts
var EntryRollover = class extends Rollover {
  entries = dnskeysOf(this.olds).filter(isSep);
  stage() {
    const { successor, olds, now, sight } = this;
    const published = dateOf(successor, "Publish") ?? now;
    const active = dateOf(successor, "Activate");
    if (active === void 0) {
      const time2 = Math.max(now, published);
      return this.move("activate", time2, this.unasked({ Activate: time2 }));
    }
    const begun = Math.max(published, active);
    if (begun > now) return this.unask() ?? this.wait("date", "activate", successor.timing.Created ?? now, begun);
    const signing = sight.signing(successor.dnskey, this.kind === "csk");
    const parent = sight.atParent([successor.dnskey], this.entries);
    const synced = olds.filter(({ timing }) => timing.SyncPublish !== void 0);
    const seen = successor.note?.seen;
    const requested = latest([seen, successor.timing.SyncPublish, ...synced.map(({ timing }) => timing.SyncDelete)]);
    const undone = this.undo(signing.contradicts);
    if (undone) return undone;
    if (seen === void 0 || requested === void 0) {
      if (!signing.servers[0]) return this.request(begun, now, synced);
      const unasked = seen === void 0 ? this.unask() : void 0;
      return unasked ?? this.postpone(ENDS) ?? this.waitFor("signing", "request", begun, signing);
    }
    const due = parent.servers[0] && this.swapAt(seen);
    if (!parent.begun && (due ?? 0) > Math.max(now, requested)) return this.request(begun, seen, synced);
    const isProven = this.isProven("withdraw", ENDS);
    const isUnseen = isProven ? parent.contradicts : Boolean(parent.servers[0] ?? signing.servers[0]);
    const postponed = requested > now || isUnseen ? this.postpone(ENDS) : void 0;
    if (postponed) return postponed;
    if (requested > now) return this.wait("date", "request", seen, requested);
    const withdrawn = olds[0] && latest(olds.map(({ timing }) => timing.Delete));
    if (withdrawn !== void 0 && isProven)
      return this.wait("date", "withdraw", successor.timing.DSPublish ?? requested, withdrawn);
    const step = parent.servers[0] ? "request" : "withdraw";
    if (signing.servers[0]) return this.waitFor("signing", step, requested, signing);
    return parent.servers[0] ? this.ask(requested, due, parent) : this.withdraw(requested, seen);
  }
  /** A server no longer signs with the successor, or its DS has gone again: what was seen counts no more. */
  undo(unsigned2) {
    const { successor, now, sight } = this;
    const lost = successor.timing.DSPublish !== void 0 && sight.atParent([successor.dnskey], []).contradicts;
    if (!lost && !(unsigned2 && successor.note?.seen !== void 0)) return void 0;
    return this.move(
      "postpone",
      now,
      lost ? this.unasked({ DSPublish: void 0 }, { DSRemoved: void 0 }) : this.unasked()
    );
  }
  /** The successor is in the CDS set, and does no harm there: the parent has acted, or the set only adds a DS of the same algorithm. */
  get staysSynced() {
    const { successor, olds, now } = this;
    const adds = !this.isWhole && olds.some((key2) => stateOf(key2, now).sync);
    return stateOf(successor, now).sync && (adds || this.sight.atParent([successor.dnskey], this.entries).begun);
  }
  /** The keys as they are before any request. A sync date that has passed goes too, since a parent that reads CDS waits for nothing. */
  unasked(ofSuccessor = {}, ofOlds = {}) {
    const { successor, olds, now } = this;
    const note = { ...this.sight.noted(successor.note), seen: void 0 };
    return [
      ...olds.map((key2) => patched(key2, { ...unlessPast(key2, [...ENDS, "SyncDelete"], void 0, now), ...ofOlds })),
      patched(successor, { ...!this.staysSynced && { SyncPublish: void 0 }, ...ofSuccessor }, note)
    ];
  }
  /** Until the successor is seen to sign, no sync date can be known to be late enough. */
  unask() {
    const { successor, olds, now } = this;
    const asks = successor.timing.SyncPublish !== void 0 && !this.staysSynced;
    return asks || unscheduled(olds, ["SyncDelete"], now)[0] ? this.move("postpone", now, this.unasked()) : void 0;
  }
  /** The zone as it was before the successor, which a server may have served until `seen`. */
  lag(seen) {
    const { today } = this.scene.history;
    const { dnskey: dnskey2 } = this.successor;
    const alike = (keys) => keys.filter(({ algorithm }) => algorithm === dnskey2.algorithm);
    const arrivals = [
      ...this.isWhole ? [{ fresh: alike(today.keys), until: seen }] : [],
      ...alike(this.entries)[0] ? [{ fresh: [dnskey2], until: seen + this.resignTime }] : []
    ];
    const keySet = arrivals.map(({ fresh }) => ({ served: keySetWithout(today, fresh), until: seen }));
    const data = arrivals.map(({ fresh, until }) => ({ served: without(today.dataSigners, fresh), until }));
    if (this.kind !== "ksk") return { keySet, data };
    const formerCsks = dnskeysOf(this.olds.filter((key2) => this.mayHaveSignedData(key2)));
    return { keySet, data: formerCsks.map((key2) => ({ served: [key2], until: seen + this.resignTime })) };
  }
  /** A ZSK that a person brought in after the KSK may be the zone's first, and its date does not say when it was deployed. */
  mayHaveSignedData(ksk) {
    const { keys, history } = this.scene;
    if (hasKey(history.live.dataSigners ?? [], ksk.dnskey)) return true;
    const start2 = (key2) => dateOf(key2, "Activate") ?? Infinity;
    const zsks = keys.filter(({ dnskey: dnskey2 }) => !isSep(dnskey2) && dnskey2.algorithm === ksk.dnskey.algorithm);
    const [first] = zsks.filter((key2) => start2(key2) < Infinity).sort((a, b) => start2(a) - start2(b));
    return first !== void 0 && !first.note && start2(first) >= start2(ksk) + HOUR;
  }
  swapAt(seen) {
    return this.safeAt(
      { DSPublish: [this.successor.dnskey], DSRemoved: this.entries },
      this.lag(seen),
      unscheduled(this.olds, ENDS, this.now)
    );
  }
  /** The sync dates say when the DS is due, whichever way it then gets to the parent. */
  request(begun, seen, synced) {
    const { successor, olds, now } = this;
    const dates = (key2, at2) => patched(key2, {
      ...unlessPast(key2, ENDS, void 0, now),
      ...synced.includes(key2) && unlessPast(key2, ["SyncDelete"], at2, now)
    });
    return this.schedule("request", begun, this.swapAt(seen), (at2) => [
      patched(
        successor,
        { ...!this.staysSynced && { SyncPublish: at2 }, SyncDelete: void 0 },
        this.sight.noted(successor.note, seen)
      ),
      ...olds.map((key2) => dates(key2, at2))
    ]);
  }
  ask(requested, due, parent) {
    const { successor, now } = this;
    if (due === void 0) return this.stuck("request", requested);
    if (due > now) return this.wait("date", "request", requested, due);
    const announced = !this.sight.announced(successor.dnskey, this.entries, false).servers[0];
    return { ...this.waitFor("ds", "withdraw", requested, parent), ask: parent.begun ? void 0 : { announced } };
  }
  withdraw(requested, seen) {
    const { successor, olds, now, sight } = this;
    const recorded = patched(successor, { DSPublish: successor.timing.DSPublish ?? now }, sight.noted(successor.note));
    if (!olds[0]) return this.move("record", now, [recorded]);
    const behind2 = sight.announced(successor.dnskey, this.entries, true);
    if (behind2.servers[0]) return this.postpone(ENDS) ?? this.waitFor("cds", "withdraw", requested, behind2);
    const staying = olds.map((key2) => patched(key2, unlessPast(key2, ENDS, void 0, now)));
    const leaving = [
      ...staying.filter(({ dnskey: dnskey2 }) => isSep(dnskey2)).map((key2) => patched(key2, { DSRemoved: key2.timing.DSRemoved ?? now })),
      ...staying.filter(({ dnskey: dnskey2 }) => !isSep(dnskey2))
    ];
    const time2 = this.safeAt({ Delete: dnskeysOf(olds) }, this.lag(seen), [recorded, ...leaving]);
    return this.schedule("withdraw", requested, time2, (at2) => [
      patched(recorded, {}, this.noteSafe("withdraw", at2)),
      ...leaving.map((key2) => patched(key2, unlessPast(key2, ENDS, at2, now)))
    ]);
  }
};

// src/plan/rollover/seen.ts
init_digests();
init_observation();
init_verifier();
init_dnskey();
init_rrsig();
function behind(views, silent, shows) {
  const lacking = views.filter((view) => !shows(view));
  const servers = [...lacking.flatMap((view) => view.servers), ...silent];
  return { servers, contradicts: lacking.some((view) => shows(view) === false) };
}
var SeenOnServers = class {
  constructor(zone2, observation, now, maxZoneTtl) {
    this.zone = zone2;
    this.observation = observation;
    this.now = now;
    this.maxZoneTtl = maxZoneTtl;
  }
  zone;
  observation;
  now;
  maxZoneTtl;
  silent(ofZone) {
    return this.observation.troubles.filter(({ zone: zone2 }) => zone2 === this.zone === ofZone).map(({ server }) => server);
  }
  ofZone(shows) {
    const { views } = this.observation;
    const found = behind(views, this.silent(true), (view) => view.dnskey && view.soa && shows(view));
    const unheard = views.length + found.servers.length === 0;
    return unheard ? { servers: [{ name: this.zone, address: "" }], contradicts: false } : found;
  }
  published(key2) {
    return this.ofZone(({ dnskey: dnskey2 }) => hasKey(dnskey2?.records ?? [], key2));
  }
  gone(key2) {
    return this.ofZone(({ dnskey: dnskey2 }) => !among(dnskey2?.records ?? [], key2));
  }
  /** The SOA is signed anew with every change, so it shows first. The other records get the time for re-signing. */
  switched(successor, olds) {
    return this.ofZone((view) => {
      const { dataSigners = [] } = rolesOfView(view, this.now);
      return hasKey(dataSigners, successor) && !olds.some((key2) => hasKey(dataSigners, key2));
    });
  }
  /** The key signs the key set, and its algorithm signs all the data that was seen. */
  signing(key2, signsData) {
    return this.ofZone((view) => {
      const { signers, dataSigners = [] } = rolesOfView(view, this.now);
      const covered = dataSetsOf(view).every(
        (set) => vouchersOf(set, this.now).some(({ algorithm }) => algorithm === key2.algorithm)
      );
      return hasKey(signers, key2) && covered && (!signsData || hasKey(dataSigners, key2));
    });
  }
  /** The CDS and CDNSKEY sets name the successor, and none of `olds`. With `orNone`, a zone that has neither will do. */
  announced(successor, olds, orNone2) {
    return this.ofZone(({ cds, cdnskey }) => {
      const dsSet = cds?.records ?? [];
      const keys = cdnskey?.records ?? [];
      if (dsSet.length + keys.length === 0) return orNone2;
      const inCds = (key2) => dsSet.some((ds2) => isUsableFor(ds2, key2));
      const lingers = olds.some((key2) => inCds(key2) || hasKey(keys, key2));
      return (!dsSet[0] || inCds(successor)) && (!keys[0] || hasKey(keys, successor)) && !lingers;
    });
  }
  atParent(wanted, unwanted) {
    const shows = ({ ds: ds2, stop }) => {
      const has = (key2) => ds2.some((one) => isUsableFor(one, key2));
      return stop ? void 0 : wanted.every(has) && !unwanted.some(has);
    };
    const { parents } = this.observation;
    return { ...behind(parents, this.silent(false), shows), begun: parents.some(shows) };
  }
  /** `note` with the TTLs of this moment. */
  noted(note, seen = note?.seen) {
    const { parents, views } = this.observation;
    const longest = (part, sets) => Math.max(note?.ttls[part] ?? 0, ...sets.map(({ ttl }) => ttl));
    const ttls = {
      ds: longest(
        "ds",
        parents.filter(({ ds: ds2 }) => ds2.length > 0)
      ),
      keySet: longest(
        "keySet",
        views.flatMap(({ dnskey: dnskey2 }) => dnskey2 ?? [])
      ),
      data: longest("data", [...views.flatMap(dataSetsOf), { ttl: this.maxZoneTtl ?? 0 }])
    };
    return { ttls, seen };
  }
  /** A signer may keep a signature until it expires. */
  get signatureLifetime() {
    const signatures = this.observation.views.flatMap(dataSetsOf).flatMap((set) => set.signatures);
    return Math.max(
      0,
      ...signatures.map(({ rrsig }) => validityOf(rrsig, this.now)).map(({ from, until }) => until - from)
    );
  }
};

// src/plan/rollover/zsk.ts
init_dnskey();
var ZskRollover = class extends Rollover {
  /** A key that never signed has nothing to hand over. */
  signing = this.olds.filter((key2) => dateOf(key2, "Activate") !== void 0);
  stage() {
    const { successor, signing, now } = this;
    const published = dateOf(successor, "Publish") ?? now;
    if (published > now) return this.wait("date", "publish", successor.timing.Created ?? now, published);
    const switched = latest([dateOf(successor, "Activate"), ...signing.map(({ timing }) => timing.Inactive)]);
    if (switched === void 0 || switched > now) return this.switch(published, switched);
    return this.recall() ?? this.withdraw(switched);
  }
  /** A server has gone back to the time before the successor. Its next deployment must not switch at once. */
  recall() {
    const { dataSigners = [] } = this.scene.history.live;
    const needed = this.signing.filter(({ dnskey: dnskey2 }) => hasKey(dataSigners, dnskey2));
    const behind2 = this.sight.published(this.successor.dnskey);
    if (!needed[0] || !behind2.contradicts) return void 0;
    const recalled = needed.map((key2) => patched(key2, { Inactive: void 0, Delete: void 0 }));
    const move = this.move("postpone", this.now, recalled);
    return this.successor.note?.safe ? { ...move, relapsed: behind2.servers } : move;
  }
  /** A date that was set by hand stays, unless it is too early. */
  switch(published, scheduled) {
    const { successor, olds, now, sight } = this;
    const behind2 = sight.published(successor.dnskey);
    const isProven = this.isProven("switch", ["Inactive"]) && !unscheduled(olds, ["Delete"], now)[0];
    if (scheduled !== void 0 && isProven && !behind2.contradicts)
      return this.wait("date", "switch", published, scheduled);
    if (behind2.servers[0]) return this.postpone(ENDS) ?? this.waitFor("published", "switch", published, behind2);
    const active = (dateOf(successor, "Activate") ?? Infinity) <= now;
    const safe = this.safeAt(
      { Activate: active ? [] : [successor.dnskey], Inactive: dnskeysOf(olds) },
      { keySet: [{ served: keySetWithout(this.scene.history.today, [successor.dnskey]), until: now }] },
      unscheduled(olds, ENDS, now)
    );
    if (safe === void 0) return this.postpone(ENDS) ?? this.stuck("switch", published);
    const at2 = Math.max(safe, scheduled ?? (successor.note && successor.timing.Activate) ?? 0);
    return this.move("switch", at2, [
      patched(successor, active || scheduled !== void 0 ? {} : { Activate: at2 }, this.noteSafe("switch", safe)),
      ...olds.map((key2) => patched(key2, { ...unlessPast(key2, ["Inactive"], at2, now), Delete: void 0 }))
    ]);
  }
  withdraw(switched) {
    const { successor, olds, now } = this;
    const behind2 = this.sight.switched(successor.dnskey, dnskeysOf(olds));
    const scheduled = latest(olds.map(({ timing }) => timing.Delete));
    if (scheduled !== void 0 && this.isProven("withdraw", ["Delete"]) && !behind2.contradicts)
      return this.wait("date", "withdraw", switched, scheduled);
    if (behind2.servers[0]) return this.postpone(["Delete"]) ?? this.waitFor("switched", "withdraw", switched, behind2);
    const signed = dnskeysOf(this.signing);
    const lag = signed[0] ? { data: [{ served: signed, until: now + this.resignTime }] } : {};
    const safe = this.safeAt({ Delete: dnskeysOf(olds) }, lag, unscheduled(olds, ["Delete"], now));
    if (safe === void 0) return this.postpone(["Delete"]) ?? this.stuck("withdraw", switched);
    const at2 = Math.max(safe, scheduled ?? 0);
    return this.move("withdraw", at2, [
      patched(successor, {}, this.noteSafe("withdraw", safe)),
      ...olds.map((key2) => patched(key2, { Delete: at2 }))
    ]);
  }
};

// src/plan/rollover/planner.ts
function byAge(keys) {
  const published = (key2) => dateOf(key2, "Publish") ?? 0;
  const active = (key2) => key2.note ? 2 ** 41 : dateOf(key2, "Activate") ?? 2 ** 40;
  return keys.toSorted(
    (a, b) => published(a) - published(b) || active(a) - active(b) || a.dnskey.keyTag - b.dnskey.keyTag
  );
}
var Planner = class {
  constructor(situation, policy) {
    this.situation = situation;
    this.policy = policy;
    const { zone: zone2, now, keys, observation, maxZoneTtl, requested } = situation;
    const history = new History({ now, given: { keys }, base: void 0, observation, maxZoneTtl });
    this.now = now;
    this.scene = { keys, history, sight: new SeenOnServers(zone2, observation, now, maxZoneTtl), policy };
    const counts = (key2) => isZoneKey(key2.dnskey) && !isRevoked(stateOf(key2, now).dnskey) && dateOf(key2, "Publish") !== void 0;
    this.keys = byAge(keys.filter((key2) => counts(key2) && (key2.timing.Delete ?? Infinity) > now));
    this.deleted = keys.filter(({ timing }) => (timing.Delete ?? Infinity) <= now);
    const hasZsk = !dnskeysOf(this.keys).every(isSep);
    this.offline = requested !== void 0 || !hasZsk && !history.live.unlisted.every(isSep);
    const { ksk, zsk, csk } = policy.lifetimes;
    const single = this.keys[0] ? !hasZsk : (ksk ?? zsk) === void 0 && (csk !== void 0 || policy.start === "csk");
    this.roles = this.offline ? ["ksk"] : single ? ["csk"] : ["zsk", "ksk"];
  }
  situation;
  policy;
  now;
  scene;
  /** Those that are in use or about to be. Revoked keys and those without a start are left to their owner. */
  keys;
  deleted;
  roles;
  /** The server has ZSKs that are in no file. */
  offline;
  plan() {
    const algorithm = this.algorithm();
    const obstacle = this.obstacle(algorithm);
    if (obstacle) return { obstacle, moves: [], waits: [] };
    const whole = this.whole(algorithm);
    const outcomes = [...whole ?? this.roles.flatMap((role) => this.ofRole(role, algorithm)), ...this.removals()];
    const { lifetimes, start: start2 } = this.policy;
    const limited = ROLES2.filter((role) => (lifetimes[role] ?? Infinity) < Infinity);
    const unfit = (limited[0] && !limited.some((role) => this.roles.includes(role))) ?? false;
    const asked = outcomes.filter(
      ({ kind }) => start2 && (whole ?? this.roles.some((role) => role === kind && this.starts(role)))
    );
    const unstarted = asked.some((one) => "make" in one) ? void 0 : asked.find(({ successor }) => successor)?.successor;
    return {
      ...unstarted && { unstarted },
      moves: outcomes.filter((one) => "time" in one),
      waits: outcomes.filter((one) => "what" in one),
      ...(unfit || start2 && !this.roles.some((role) => this.starts(role))) && { unfit: this.roles }
    };
  }
  inRole(role, algorithm) {
    return this.keys.filter(({ dnskey: dnskey2 }) => dnskey2.algorithm === algorithm && isSep(dnskey2) === (role !== "zsk"));
  }
  starts(role) {
    return this.policy.start !== void 0 && (role === "csk" || role === this.policy.start);
  }
  /** An algorithm rollover is finished before another starts, since the parent may still act on its request. */
  algorithm() {
    const youngest = this.keys.at(-1);
    const mixed = this.keys.some(({ dnskey: dnskey2 }) => dnskey2.algorithm !== youngest?.dnskey.algorithm);
    const asked = mixed && youngest?.note ? void 0 : this.policy.algorithm;
    return asked ?? youngest?.dnskey.algorithm ?? this.situation.requested ?? ECDSAP256SHA256;
  }
  obstacle(algorithm) {
    const { live, sources } = this.scene.history;
    const { parents } = this.situation.observation;
    if (!parents.some(({ servers, stop }) => servers[0] && !stop)) return "no-parent";
    if (live.unlisted.some((key2) => isSep(key2) || !this.offline)) return "foreign-keys";
    const apart = live.otherSigners.flat().map((key2) => fileOf(sources.given, key2)?.timing.Inactive ?? Infinity);
    if (apart.length > 0 && Math.min(...apart) > this.now) return "several-signers";
    if (dnskeysOf(this.keys).some((key2) => !isSep(key2) && this.scene.history.hasDs(key2))) return "no-ksk";
    if (this.keys.every(({ dnskey: dnskey2 }) => dnskey2.algorithm === algorithm)) return void 0;
    if (this.offline) return "server-algorithm";
    return this.policy.algorithm === void 0 && !this.keys.at(-1)?.note ? "two-algorithms" : void 0;
  }
  /** The first signing and a change of algorithm concern every key, so nothing else rolls beside them. */
  whole(algorithm) {
    const entries = this.inRole("ksk", algorithm);
    const successor = entries.at(-1);
    const others = this.keys.filter(({ dnskey: dnskey2 }) => dnskey2.algorithm !== algorithm);
    const unrecorded = entries.length === 1 && successor?.note?.seen !== void 0 && successor.timing.DSPublish === void 0;
    const unsigned2 = this.situation.observation.parents.some(({ ds: ds2, stop }) => !stop && usableDs(ds2).length === 0);
    if (!others[0] && !unsigned2 && !unrecorded) return void 0;
    const kind = unsigned2 || !others[0] ? "first" : "algorithm";
    const missing = this.roles.filter((role) => !this.inRole(role, algorithm)[0]);
    if (successor && !missing[0])
      return [new EntryRollover(kind, successor, [...entries.slice(0, -1), ...others], this.scene).next()];
    const [old] = others;
    const busy = old && !others.some((key2) => key2.dnskey.algorithm !== old.dnskey.algorithm) && others.length === this.keys.length && !unsigned2;
    const running = busy ? this.roles.flatMap((role) => this.underWay(role, old.dnskey.algorithm) ?? []) : [];
    return running[0] ? running : [this.publish(kind, missing, algorithm, others)];
  }
  dueAt(key2, role) {
    const aged = (dateOf(key2, "Activate") ?? key2.timing.Created ?? 0) + (this.policy.lifetimes[role] ?? Infinity);
    return this.starts(role) ? this.now : Math.min(aged, dueByDate(key2, this.policy));
  }
  /** The youngest key takes over from the others, if it was made for that or they are due. */
  underWay(role, algorithm) {
    const olds = this.inRole(role, algorithm);
    const successor = olds.pop();
    const isDue = (key2) => this.dueAt(key2, role) <= this.now;
    if (!successor || !olds[0]) return void 0;
    if (!successor.note && (!olds.some(isDue) || isActive(successor, this.now) && isDue(successor))) return void 0;
    return new (role === "zsk" ? ZskRollover : EntryRollover)(role, successor, olds, this.scene).next();
  }
  /** The last rollover's key is still served, so the next would pile up behind it. */
  isEnding(role) {
    return this.deleted.some(
      ({ dnskey: dnskey2 }) => isSep(dnskey2) === (role !== "zsk") && this.scene.sight.gone(dnskey2).servers[0]
    );
  }
  ofRole(role, algorithm) {
    const running = this.underWay(role, algorithm);
    const olds = this.inRole(role, algorithm);
    const isOver = running?.step === "withdraw" && (!("what" in running) || running.what === "date") && olds.length === 2;
    if (running && !(isOver && this.starts(role))) return [running];
    const inUse2 = olds.filter((key2) => dateOf(key2, "Activate") !== void 0);
    const until = Math.min(...inUse2.map((key2) => this.dueAt(key2, role)));
    if (until <= this.now)
      return this.isEnding(role) && !this.starts(role) ? [] : [this.publish(role, [role], algorithm, olds)];
    const wait = { kind: role, olds: dnskeysOf(inUse2), what: "due", step: "publish", since: this.now, until };
    return until < Infinity ? [{ ...wait, servers: [] }] : [];
  }
  /** A ZSK is written before its KSK, which alone would be taken for a CSK. */
  publish(kind, roles, algorithm, olds) {
    const { now } = this;
    const { sight, history } = this.scene;
    const served = history.live.keys.length > 0 ? history.live.keys : dnskeysOf(this.keys);
    const ttl = this.policy.dnskeyTtl ?? (served[0] ? ttlOf(served) : HOUR);
    const { ttls } = sight.noted(void 0);
    const note = { ttls: { ...ttls, keySet: history.live.keys[0] ? ttls.keySet : ttl } };
    const make = roles.map((role) => ({
      role,
      algorithm,
      like: this.inRole(role, algorithm).at(-1)?.dnskey,
      ttl,
      timing: { Created: now, Publish: now, ...kind !== "zsk" && { Activate: now } },
      note
    }));
    const changed = unscheduled(olds, ENDS, now);
    return { kind, olds: dnskeysOf(olds), step: "publish", time: now, make, changed };
  }
  /** A key is gone for good once no server has it and no DS leads to it. */
  removals() {
    const { now } = this;
    const { sight, history } = this.scene;
    const stateOfRemoval = ({ dnskey: dnskey2 }) => sight.gone(dnskey2).servers[0] ? "served" : history.hasDs(dnskey2) || hasKey(dnskeysOf(this.keys), dnskey2) ? "kept" : "gone";
    return [...groupBy(this.deleted, stateOfRemoval)].flatMap(([state, keys]) => {
      const olds = dnskeysOf(keys);
      const kinds = new Set(olds.map((key2) => isSep(key2) ? this.roles.includes("csk") ? "csk" : "ksk" : "zsk"));
      const replaced = olds.every((key2) => !this.inRole("ksk", key2.algorithm)[0]);
      const subject = { kind: replaced ? "algorithm" : [...kinds].sort()[0] ?? "zsk", olds, step: "remove" };
      if (state !== "served") return state === "gone" ? [{ ...subject, time: now, removed: keys }] : [];
      const since = Math.min(...keys.map(({ timing }) => timing.Delete ?? now));
      const servers = olds.flatMap((key2) => sight.gone(key2).servers);
      return [{ ...subject, what: "gone", servers, since, until: since + this.policy.horizon }];
    });
  }
};
function plan(situation, policy) {
  return new Planner(situation, policy).plan();
}

// src/plan/rollover/words.ts
init_lists();
init_time();
init_dnskey();
init_ds();
init_finding();
var KINDS = {
  zsk: "ZSK rollover",
  ksk: "KSK rollover",
  csk: "CSK rollover",
  algorithm: "Algorithm rollover",
  first: "First signing"
};
var UNSEEN_TTL = "That is too early if the zone has a TTL of over a day that was not seen, so give max-zone-ttl.";
var OBSTACLES = {
  "no-parent": ["the parent's servers give no DS set that can be validated", "Let the run ask them: leave out parent-ds and check-parent, and see that the parent is signed."],
  "foreign-keys": ["the zone serves keys that are in no key file", "Check that keys names the right folder, and add the .key files of the keys in use."],
  "several-signers": ["the zone's servers sign with different keys", "Roll the keys of a zone with several signers by hand (RFC 8901)."],
  "no-ksk": ["the DS is for a key without the SEP flag", "Move the DS to a KSK by hand first."],
  "two-algorithms": ["the keys are of several algorithms", "Give the one to keep as algorithm."],
  "server-algorithm": ["another algorithm needs new ZSKs, which are the server's", "Change the algorithm by hand, with KSK dates that fit the request."]
};
function blocked(why, remedy) {
  return finding("rollover-blocked", `No step of a rollover is taken, since ${why}.`, { remedy });
}
function blockedBy(obstacle) {
  return blocked(...OBSTACLES[obstacle]);
}
function blockedByStatus(given, live) {
  const unsound = [live, given].find((one) => one === "bogus" || one === "indeterminate");
  if (!unsound) return void 0;
  if (unsound === live) return blocked(`the zone is ${live}`, "Mend the zone first.");
  const remedy = "Check that keys names the right folder, and that it has the .key files of all keys in use. Bring back a key that has left too early with settime -I none -D none.";
  return blocked(`the zone would be ${unsound} with these key files`, remedy);
}
function unfitPolicy(roles) {
  const has = listed(roles.map((role) => `a ${role.toUpperCase()}`));
  const message = `The key files hold ${has}, and the lifetimes or start are for another kind of key, so they roll nothing.`;
  return finding("rollover-blocked", message, { remedy: `Give ${listed(roles.map((role) => `${role}-lifetime`))}.` });
}
function notStarted(successor) {
  return finding("rollover-blocked", `start made no key, since ${namedKeys([successor])} is to take over.`, {
    about: successor,
    remedy: "If that key must go too, give start again once the rollover only waits for the old key to leave, or has ended."
  });
}
function lostSuccessor(successor, unopened) {
  const why = unopened ? "no identity in private-keys opens its private half" : "its private half is not at hand";
  return finding("rollover-blocked", `Key ${successor.keyTag} does not take over, since ${why}.`, {
    about: successor,
    severity: "error",
    remedy: `${unopened ? "Add the identity that it was encrypted to" : "Restore its file from git, or give it as private-keys"}. If it is lost, retire the key with settime -D now, and another is made.`
  });
}
function judgeRelapse({ successor, relapsed }) {
  if (!successor || !relapsed) return [];
  const message = `Key ${successor.keyTag} has been due to sign the data, and is no longer served by ${namedServers([{ servers: relapsed }])}. Resolvers that hold its signatures fail now.`;
  const remedy = "Have every server publish that key again at once, with the old key still signing.";
  return [finding("change-needs-wait", message, { about: successor, remedy })];
}
function effectOf(step, { successor, olds }) {
  const young = namedKeys(successor ? [successor] : []);
  const old = namedKeys(olds);
  const entries = olds.filter(isSep);
  const effects = {
    publish: `${young} is published`,
    activate: `${young} starts to sign`,
    switch: `${young} takes over signing from ${old}`,
    request: `the parent is asked for the DS of ${young}${entries[0] ? ` in place of that of ${namedKeys(entries)}` : ""}`,
    withdraw: `${old} ${olds.length > 1 ? "leave" : "leaves"} the zone`,
    record: `the parent has the DS of ${young}`,
    postpone: "the next step is put off, since the DNS has not shown what it counts on",
    remove: `the files of ${old} are removed`
  };
  return effects[step];
}
function describeMove(move, made, now) {
  const names2 = listed(made.map(({ keyTag }, index) => `${move.make?.[index]?.role.toUpperCase() ?? ""} ${keyTag}`));
  const signs3 = move.kind === "zsk" ? "" : made.length > 1 ? " and sign" : " and signs";
  const effect = made[0] ? `${names2} ${made.length > 1 ? "are" : "is"} published${signs3}` : effectOf(move.step, move);
  return `${KINDS[move.kind]}: ${move.time > now ? `at ${toIso(move.time)}, ` : ""}${effect}`;
}
function describeDue({ kind, until }) {
  return `The next ${KINDS[kind]} starts at ${toIso(until)}`;
}
function shortfallOf({ what, successor, olds }) {
  const young = namedKeys(successor ? [successor] : []);
  const deploy = "Merge the key files, and have the signer take them.";
  const without2 = olds.some(isSep) ? `, and none for ${namedKeys(olds.filter(isSep))}` : "";
  if (what === "ds") return [`to have a DS for ${young}${without2}`, "Nothing, unless the parent does not act."];
  if (what === "cds") return [`to name ${young} in the CDS set, and no older key`, deploy];
  if (what === "gone") return [`to stop serving ${namedKeys(olds)}`, deploy];
  if (what === "switched") return [`to sign with ${young} in place of ${namedKeys(olds)}`, deploy];
  return [`to ${what === "signing" ? "sign with" : "serve"} ${young}`, deploy];
}
function judgeWait(wait, now, maxZoneTtl, remedy) {
  const { kind, what, step, since, until } = wait;
  const about = wait.successor ?? wait.olds[0];
  if (what === "due") return [];
  if (what === "stuck") {
    const message2 = `${KINDS[kind]}: no wait makes the next step safe, in which ${effectOf(step, wait)}.`;
    return [finding("rollover-blocked", message2, { about })];
  }
  const waiting = `${KINDS[kind]}: waiting${since > 0 ? ` since ${toIso(since)}` : ""}`;
  if (what === "date") {
    const message2 = `${waiting} until ${toIso(until)}, when ${effectOf(step, wait)}.`;
    const outlastsData = kind !== "ksk" && (step === "withdraw" || step === "request");
    const unseen = outlastsData && maxZoneTtl === void 0 ? ` ${UNSEEN_TTL}` : "";
    const usual2 = "See that the signer has these key files by then.";
    return [finding("rollover", message2 + unseen, { about, remedy: usual2, at: until })];
  }
  const [lacks, usual] = shortfallOf(wait);
  const message = `${waiting} for ${namedServers([wait])} ${lacks}.`;
  if (now < until)
    return [
      finding("rollover", `${message} That is overdue from ${toIso(until)}.`, {
        about,
        remedy: remedy ?? usual,
        actBy: until
      })
    ];
  const overdue = what === "ds" ? "Ask the registrar why the DS set does not change." : usual;
  return [finding("rollover-overdue", message, { about, remedy: remedy ?? overdue })];
}
function byHand(add, remove, announced) {
  const drop = remove[0] ? `remove the DS for ${namedKeys(remove)}` : "";
  const task = add[0] ? `enter this DS${drop && `, and ${drop}`}` : drop;
  const lead = announced ? "Unless the parent reads CDS records, " : "Now ";
  return [`${lead}${task} at your registrar${add[0] ? ":" : "."}`, ...add.map((ds2) => formatDs(ds2))].join("\n");
}
function isExplained({ code, keyTag }, waits) {
  if (code === "ds-absent" || code === "no-signing-key") return waits.some(({ kind }) => kind === "first");
  const driven = waits.flatMap(({ successor, olds }) => [successor ?? [], olds].flat());
  return ["rollover", "ds-missing", "ds-idle-key"].includes(code) && driven.some((key2) => key2.keyTag === keyTag);
}

// src/run/roll.ts
init_dnskey();
init_leftovers();
init_tree();

// src/run/ask-parent.ts
init_digests();
init_ds();

// src/run/submit.ts
init_finding();
init_observation();

// src/parent/request.ts
function isFault(value) {
  return "remedy" in value;
}

// src/run/submit.ts
init_lookup();

// src/system/lanes.ts
function inLanes(count) {
  const waiting = [];
  let running = 0;
  return async (task) => {
    if (running < count) running++;
    else await new Promise((resolve16) => waiting.push(resolve16));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

// src/run/submit.ts
var inTurn = inLanes(1);
var fewAtOnce = inLanes(8);
function failed(how, detail, { message, remedy }, severity) {
  return { how, sent: false, detail, findings: [finding("ds-request-failed", message, { remedy, severity })] };
}
async function byUpdate(request2, { server, port, key: key2 }, lookUp2) {
  const fail = (fault) => failed("update", "The DS update failed.", fault);
  if (!key2)
    return fail({
      message: "The DS update was not sent, since tsig-key is empty.",
      remedy: "Check the secret's name."
    });
  const addresses = "address" in server ? [server.address] : await addressesOf(server.host, lookUp2);
  if (isStop(addresses) || addresses.length === 0) {
    return fail({
      message: `No address was found for the host in ds-update.${isStop(addresses) ? ` ${addresses.message}` : ""}`,
      remedy: "Correct the name, or give the server's address. The system's resolver and hosts file are not asked."
    });
  }
  const { updateDs: updateDs2 } = await Promise.resolve().then(() => (init_update(), update_exports));
  const primaries = addresses.map((address2) => ({ address: address2, port, key: key2 }));
  const result = await fewAtOnce(() => updateDs2(request2, primaries));
  if (isFault(result)) return fail(result);
  const { address, changed } = result;
  const detail = changed ? `Sent the DS update to ${address}.` : `${address} already has the wanted DS set.`;
  return { how: "update", sent: changed, detail, findings: [] };
}
async function byCommand(request2, command) {
  const fault = await inTurn(async () => (await Promise.resolve().then(() => (init_ds_command(), ds_command_exports))).runDsCommand(request2, command));
  return fault ? failed("command", "ds-command failed.", fault) : { how: "command", sent: true, detail: "Gave the DS change to ds-command.", findings: [] };
}
async function byNotify({ zone: zone2, parent, announced }, lookUp2) {
  const none = (detail2) => ({ how: "none", sent: false, detail: detail2, findings: [] });
  if (!announced) return none("Nothing was sent, since neither ds-update nor ds-command is set.");
  const { findEndpoint: findEndpoint2, notify: notify2 } = await Promise.resolve().then(() => (init_notify(), notify_exports));
  const endpoint = await findEndpoint2(zone2, parent, lookUp2);
  if (!endpoint) return none(`Nothing was sent, since ${parent} publishes no DSYNC record for CDS.`);
  if (isStop(endpoint)) {
    const message = `No NOTIFY was sent, since the lookup of the parent's DSYNC record failed. ${endpoint.message}`;
    const remedy = "Enter the DS at your registrar. If this lasts, tell the parent's operator.";
    return failed("none", "Nothing was sent, since the DSYNC lookup failed.", { message, remedy }, "warning");
  }
  const result = await notify2(zone2, endpoint, lookUp2);
  if (isFault(result)) return failed("notify", "The NOTIFY failed.", result, "warning");
  const detail = `Sent a NOTIFY for the CDS records to ${endpoint.target} (${result.address}).`;
  return { how: "notify", sent: true, detail, findings: [] };
}
async function submit(request2, settings, sources) {
  const { update, command, idleKey } = settings;
  const lookUp2 = (question) => sources.lookUp(question);
  if (request2.wanted.length === 0) {
    return failed(update ? "update" : command ? "command" : "none", "Nothing was sent.", {
      message: `The request would leave ${request2.zone} without a DS, so it was not sent.`,
      remedy: "To make the zone insecure, remove its DS at your registrar yourself."
    });
  }
  if (update) return byUpdate(request2, update, lookUp2);
  if (command) return byCommand(request2, command);
  const result = await byNotify(request2, lookUp2);
  return idleKey ? { ...result, detail: `${result.detail} tsig-key is not used without ds-update.` } : result;
}

// src/run/ask-parent.ts
function requestOf(zone2, { successor, olds, ask }, observation, digests) {
  const { ds: seen = [], ttl } = observation.parents.find(({ stop }) => !stop) ?? {};
  const keys = [...olds, ...observation.views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records ?? [])];
  const present = seen.map((ds2) => ({ ds: ds2, dnskey: keys.find((key2) => dsMatches(ds2, key2)) }));
  const remove = present.filter(({ ds: ds2 }) => olds.some((key2) => dsMatches(ds2, key2)));
  const derived = successor ? publishable(digests).map((digest2) => ({ ds: deriveDs(successor, digest2), dnskey: successor })) : [];
  const add = derived.filter(({ ds: ds2 }) => !seen.some((one) => one.rdata.equals(ds2.rdata)));
  const wanted = [...present.filter((entry) => !remove.includes(entry)), ...add];
  const { parent } = observation;
  return { zone: zone2, parent, seen, ttl: seen[0] && ttl, add, remove, wanted, announced: ask?.announced ?? false };
}
async function askParent(zone2, wait, observation, { digests, submission, sources, muted }, acts) {
  if (!acts)
    return { sent: [], toEnter: [], remedy: "Nothing. A run on the merged keys asks the parent.", findings: [] };
  if (muted !== void 0) return { sent: [], toEnter: [], remedy: `Nothing is sent, since ${muted}.`, findings: [] };
  const request2 = requestOf(zone2, wait, observation, digests);
  const { how, sent, detail, findings: findings2 } = await submit(request2, submission, sources);
  const lines2 = sent ? [detail.replace(/\.$/, "")] : [];
  if (how === "update" || how === "command" || how === "notify" && sent) {
    const remedy = findings2[0] ? "Mend the request to the parent." : void 0;
    if (how !== "notify" || sources.now < wait.until) return { sent: lines2, toEnter: [], remedy, findings: findings2 };
  }
  const add = request2.add.map(({ ds: ds2 }) => ds2);
  const remove = request2.remove.map(({ ds: ds2 }) => ds2);
  return {
    sent: lines2,
    toEnter: add.map((ds2) => formatDs(ds2)),
    toRemove: remove.map((ds2) => formatDs(ds2)),
    remedy: byHand(add, remove, request2.announced),
    findings: findings2
  };
}

// src/run/roll.ts
function isUnsafe2({ findings: findings2 }) {
  return findings2.some((one) => isError(one) && one.code === "unsafe-change");
}
function isAtHand({ signer, privateFile, locked, encryptedFile, unopened }) {
  return Boolean(signer ?? privateFile ?? locked ?? (encryptedFile && !unopened));
}
var ZoneRoller = class {
  constructor(zone2, given, base, observation, trials, settings) {
    this.zone = zone2;
    this.given = given;
    this.base = base;
    this.observation = observation;
    this.trials = trials;
    this.settings = settings;
    const own = given.keys.flatMap((key2) => keyFileOf(key2) ?? []).map((file) => (0, import_node_path26.dirname)(file));
    this.folder = own.at(-1) ?? settings.folder;
    this.folders = [...new Set([...own, this.folder ?? []].flat())];
  }
  zone;
  given;
  base;
  observation;
  trials;
  settings;
  remarks = [];
  /** Where new keys go. */
  folder;
  folders;
  async roll() {
    const { given, base } = this;
    const { now, reviewing } = this.settings;
    const before = await this.trials.judge({ given, base });
    const hindrance = this.hindrance(before);
    if (hindrance) return this.unchanged({ moves: [], waits: [] }, [hindrance]);
    const keys = given.keys.map((key2) => ({ ...key2, note: rolloverNoteOf(key2) }));
    const first = this.held(this.plan(keys));
    if (first.obstacle) return this.unchanged(first, [blockedBy(first.obstacle)]);
    if (reviewing || base && changesOf(base.keys, given.keys, now)[0]) return this.unchanged(first, []);
    for (const folder of this.folders) removeAbandoned(folder);
    if (this.settings.isProposed?.(first.moves, keys, isUnsafe2(before))) return this.unchanged(first, [], true);
    return first.moves[0] ? this.step(first, keys, before) : this.unchanged(first, [], true);
  }
  hindrance({ status, liveStatus }) {
    const { hindrance, managed } = this.settings;
    if (this.given.keys.map(keyFileOf).includes(void 0))
      return blocked("a key is not in a K*.key file", "Give keys as a folder of key files.");
    if (this.folders.some((folder) => cached(managed, folder, () => hasStateFiles(folder))))
      return blocked("the folder has BIND's .state files, so named rolls these keys", "Leave the lifetimes out.");
    return hindrance ?? blockedByStatus(status, liveStatus);
  }
  plan(keys) {
    const { zone: zone2, observation } = this;
    const { now, maxZoneTtl, policy } = this.settings;
    const requested = (this.given.request ?? this.given.response)?.sections[0].keys[0]?.algorithm;
    return plan({ zone: zone2, now, keys, observation, maxZoneTtl, requested }, policy);
  }
  /** The signer first needs a new ZSK's private half at the switch, when it is too late to find it gone. */
  held(found) {
    if (found.unstarted) this.remarks.push(notStarted(found.unstarted));
    this.remarks.push(...found.moves.flatMap(judgeRelapse));
    const moves = found.moves.filter(({ step, successor }) => {
      const key2 = step === "switch" && successor ? this.given.keys.find(({ dnskey: dnskey2 }) => sameKey(dnskey2, successor)) : void 0;
      if (!key2 || !rolloverNoteOf(key2) || key2.timing.Activate !== void 0 || isAtHand(key2)) return true;
      this.remarks.push(lostSuccessor(key2.dnskey, key2.unopened === true));
      return false;
    });
    return { ...found, moves };
  }
  async make({ role, algorithm, like, ttl, timing, note }) {
    const { folder, zone: zone2 } = this;
    const { vault, workspace } = this.settings;
    if (folder === void 0)
      throw new KeysetError(`It is not clear where the first keys of ${zone2} belong. Give one folder.`, {
        file: "keys"
      });
    refuseEscape(folder, workspace);
    const flags = ZONE_KEY | (role === "zsk" ? 0 : SEP);
    const bits = like && algorithmOf(algorithm)?.family === "rsa" && keyBits(like) > 2048 ? keyBits(like) : void 0;
    const notes = withRolloverNote([], note);
    const made = await vault.make({ folder, owner: zone2, flags, ttl, timing, notes }, { algorithm, bits });
    const dnskey2 = { ...made.pair.key, place: { file: `${made.pair.path}.key` } };
    return { ...made, key: { dnskey: dnskey2, timing, note, signer: made.signer } };
  }
  /** The step is judged as a pull request would be, and is written only if it adds no error. */
  async step(first, old, before) {
    const taken = first.moves.map((move) => ({ move, made: [] }));
    let kept = false;
    try {
      for (const { move, made } of taken) for (const wanted of move.make ?? []) made.push(await this.make(wanted));
      for (const { pair, files: files2 } of taken.flatMap(({ made }) => made)) refuseIgnoredHalf(pair, files2[0]?.path ?? "");
      const changed = first.moves.flatMap((move) => move.changed ?? []);
      const removed = dnskeysOf(first.moves.flatMap((move) => move.removed ?? []));
      const keys = [
        ...withChanges(old, changed).filter(({ dnskey: dnskey2 }) => !among(removed, dnskey2)),
        ...taken.flatMap(({ made }) => made.map(({ key: key2 }) => key2))
      ];
      const given = { ...this.given, keys };
      const after = await this.trials.signAndJudge({ given, base: this.given });
      const known = (before.planned ?? []).filter(isError).map(({ code }) => code);
      const [fault] = [...after.verdict.planned ?? [], ...after.keyset.findings].filter(
        (one) => isError(one) && (!known.includes(one.code) || one.code === "unsafe-change")
      );
      if (fault) {
        const refusal2 = blocked(`it would fail with ${fault.code}: ${fault.message.replace(/\.$/, "")}`, fault.remedy);
        return await this.unchanged({ ...first, moves: [] }, [{ ...refusal2, severity: "error" }], true);
      }
      const written = this.write(taken, old);
      kept = true;
      const files = [...written, ...first.moves.flatMap((move) => move.removed ?? []).flatMap(removeKey)];
      const { now } = this.settings;
      const steps = taken.map(
        ({ move, made }) => describeMove(
          move,
          made.map(({ key: key2 }) => key2.dnskey),
          now
        )
      );
      const asking = (wait) => first.waits.find(({ kind }) => kind === wait.kind)?.ask;
      const second = this.plan(keys);
      const waits = second.waits.map((wait) => ({ ...wait, ask: wait.ask && asking(wait) }));
      return await this.explain({ ...after, given, files }, { ...second, waits }, [], steps, true);
    } catch (error) {
      if (kept || !(error instanceof KeysetError)) throw error;
      return await this.unchanged({ ...first, moves: [] }, [badInput(error)], true);
    } finally {
      if (!kept) for (const { discard } of taken.flatMap(({ made }) => made)) await discard();
    }
  }
  write(taken, old) {
    const differs = (key2) => {
      const was = old.find(({ dnskey: dnskey2 }) => sameKey(dnskey2, key2.dnskey));
      return changesOf(was ? [was] : [], [key2], this.settings.now).length > 0 || was?.note !== key2.note;
    };
    const created = taken.flatMap(({ made }) => made.flatMap(({ files }) => files));
    const changed = taken.flatMap(({ move }) => move.changed ?? []).filter(differs);
    const replacing = changed.flatMap((key2) => rewritten(key2, key2.note));
    writeFiles(created, { exclusive: true, replacing });
    return [...created, ...replacing].map(({ path }) => path);
  }
  async unchanged(found, findings2, acts = false) {
    const { given, base } = this;
    return this.explain(
      { ...await this.trials.signAndJudge({ given, base }), given, files: [] },
      found,
      findings2,
      [],
      acts
    );
  }
  async explain(result, { moves, waits, unfit }, own, steps, acts) {
    const { zone: zone2, observation, settings } = this;
    const { now } = this.settings;
    const running = waits.filter(({ what }) => what !== "due");
    const wait = waits.find(({ ask }) => ask);
    const asked = wait && await askParent(zone2, wait, observation, settings, acts);
    const caution = isUnsafe2(result.verdict) ? "Mend the key files before the signer takes them." : void 0;
    const findings2 = [
      ...result.verdict.findings.filter((one) => !isExplained(one, [...running, ...moves])),
      ...running.flatMap((one) => judgeWait(one, now, settings.maxZoneTtl, one === wait ? asked?.remedy : caution)),
      ...asked?.findings ?? [],
      ...unfit ? [unfitPolicy(unfit)] : [],
      ...this.remarks,
      ...own
    ];
    const times = [
      ...waits.map(({ what, until }) => ["due", "date"].includes(what) ? until : now),
      ...moves.map(() => now)
    ];
    const early = [...running, ...moves].flatMap(
      (one) => one.successor && one.step !== "withdraw" ? one.successor : []
    );
    const rollover = {
      steps: [...steps, ...asked?.sent ?? []],
      upcoming: uniqueBy(waits.filter(({ what }) => what === "due").map(describeDue), String),
      ...times.length > 0 && { nextStepAt: toIso(Math.min(...times)) },
      dsToEnter: asked?.toEnter ?? [],
      ...asked?.toRemove?.[0] && { dsToRemove: asked.toRemove }
    };
    const course = { ...result.verdict.course, early };
    return { ...result, verdict: { ...result.verdict, findings: findings2, course }, rollover };
  }
};
function roll(zone2, given, base, observation, trials, settings) {
  return new ZoneRoller(zone2, given, base, observation, trials, settings).roll();
}

// src/run/unmerged.ts
init_error();
init_verify();
init_dnskey();
init_key_dates();
init_rrsig();
init_sections();
init_types();
init_file_names();
function rollingWith(zone2, rolling, unmerged, isHeld) {
  if (!unmerged) return rolling;
  const { policy, reviewing, now } = rolling;
  return {
    ...rolling,
    policy: { ...policy, start: unmerged.startOf?.(zone2) ?? policy.start },
    reviewing: reviewing || unmerged.reviewing,
    isProposed(moves, keys, unsafe) {
      unmerged.onPlan?.(zone2, moves, keys, now, unsafe);
      return isHeld();
    }
  };
}
function withoutSigners(stored) {
  return { ...stored, keys: stored.keys.map((key2) => ({ ...key2, signer: void 0 })) };
}

// src/run/write.ts
var import_node_path27 = require("node:path");
init_error();
init_text();
init_finding();
init_types();
init_tree();
function refuseOverwrite(outputs, parentDsFile) {
  if (outputs.some(({ path }) => realPath((0, import_node_path27.resolve)(path)) === realPath((0, import_node_path27.resolve)(parentDsFile)))) {
    throw new KeysetError(
      "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.",
      { file: "parent-ds" }
    );
  }
}
function judgeOutputs(outputs, { roles: { keys }, needs }) {
  if (!needs || outputs.length === 0) return [];
  const renews = outputs.some(
    ({ path }) => sameRecords(
      existingRecords(path, TYPE.DNSKEY).filter(({ type }) => type === TYPE.DNSKEY),
      keys
    )
  );
  return [...judgeCompleteness(keys, needs, keys[0]), ...renews ? [] : judgeUnheard(keys, needs)];
}
function staleTwin({ path, twin = "" }) {
  return finding(
    "keyset-stale",
    `This file is not kept current, since the run looks after ${quoted((0, import_node_path27.basename)(path))}.`,
    {
      about: { place: { file: twin } },
      severity: "warning",
      remedy: "Remove it, or set file-names to portable."
    }
  );
}
async function write(outputs, verdict, given, { mayWrite, parentDsFile }) {
  const copies = given?.copies ?? [];
  const { status } = verdict;
  const findings2 = judgeOutputs(outputs, verdict);
  if (!mayWrite || findings2.length > 0 || status === "bogus" || !given && status === "indeterminate")
    return { files: [], untouched: copies, findings: findings2 };
  if (parentDsFile !== void 0) refuseOverwrite(outputs, parentDsFile);
  const files = await writeOutputs(outputs);
  return {
    files,
    untouched: copies.filter((copy) => !outputs.some(({ path }) => (0, import_node_path27.resolve)(path) === (0, import_node_path27.resolve)(copy.path))),
    findings: withStaleTwin(outputs).map(staleTwin)
  };
}

// src/run/check-zone.ts
async function runSteps(zone2, { stores, zoneFiles, sources, rolling, unmerged, signing, judging, writing: writing2, reporting }) {
  const loaded = keysOf(zone2, stores);
  const files = zoneFiles.get(zone2);
  if (files instanceof KeysetError) throw files;
  const observing = sources.observe(zone2, loaded.given !== void 0);
  const judge2 = async (keys, plan2 = {}) => judgeZone(zone2, keys, plan2, await observing, judging, files);
  const isHeld = () => unmerged?.holds(zone2, loaded, signing) ?? false;
  const signAndJudge = async (keys) => {
    const held = isHeld();
    const given2 = held && keys.given?.keys[0] ? withoutSigners(keys.given) : keys.given;
    const base = keys.base;
    const settings = held ? { ...signing, outputDir: void 0, secretsGiven: false } : signing;
    const offline = given2 && (given2.request ?? given2.response) ? given2 : void 0;
    const [{ views }, signed] = await Promise.all([
      observing,
      given2 && !offline ? sign2(zone2, given2, settings) : void 0
    ]);
    const answered2 = offline && await answer({ given: offline, base, views, judge: (plan2) => judge2(keys, plan2), settings });
    const verdict2 = answered2?.verdict ?? await judge2(keys, { signers: signed?.signers });
    return { verdict: verdict2, keyset: answered2?.keyset ?? signed ?? copyLive(zone2, views, verdict2.roles, settings) };
  };
  const rolled = rolling && loaded.given && loaded.given !== NO_KEYS ? await roll(
    zone2,
    loaded.given,
    loaded.base,
    await observing,
    { judge: judge2, signAndJudge },
    rollingWith(zone2, rolling, unmerged, isHeld)
  ) : void 0;
  const { verdict, keyset } = rolled ?? await signAndJudge(loaded);
  const given = rolled?.given ?? loaded.given;
  unmerged?.onOutputs?.(zone2, keyset.outputs, signing.now);
  const written = await write(keyset.outputs, verdict, given, writing2);
  const status = statusWith(verdict.status, files?.brokenCopy);
  const part = report(zone2, { given, keyset, verdict: { ...verdict, status }, written }, reporting);
  return rolled ? { ...part, files: [...rolled.files, ...part.files], rollover: rolled.rollover } : part;
}
async function checkZone(zone2, pipeline) {
  try {
    return await runSteps(zone2, pipeline);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return unjudgedZone(zone2, [badInput(error)]);
  }
}

// src/run/observe.ts
var import_node_path28 = require("node:path");
init_error();
init_lists();
init_text();
init_time();
init_finding();

// src/dns/observe.ts
init_name();
init_observation();

// src/dns/parent.ts
init_lists();
init_message();
init_types();
init_answers();
init_observation();

// src/dns/validation/delegation-signer.ts
init_lists();
init_digests();
init_ds();
init_message();
init_types();
init_exchange();
init_answers();
init_observation();
init_denial();
init_verifier();
var MOST_DENIAL_RECORDS2 = 8;
var TELL_PARENT = "Tell the parent's operator.";
function whyRefused(set, now) {
  if (vouchersOf(set, now).length === 0) return whyUnsigned(set, now);
  const spare = set.signatures.filter((signature) => stopsBind(signature, now));
  return spare.length > 0 ? `${whyUnsigned({ signatures: spare }, now)}, and BIND gives up there though another signature holds` : void 0;
}
function unproven2({ name: name3, parent }, why, remedy) {
  return {
    status: "bogus",
    code: "ds-absence-unproven",
    message: `${parent} gives no DS for ${name3}, but ${why}.`,
    remedy
  };
}
function undelegated({ name: name3, parent }) {
  return {
    status: "bogus",
    code: "ds-absence-unproven",
    message: `${name3} is served, but ${parent} has no NS set for it, so its signed records deny the delegation.`,
    remedy: `Add the NS set of ${name3} to ${parent}, with its DS if it is signed, and sign ${parent} again.`
  };
}
function verifyAuthority({ authority }, owner, type, { keys, verifier }) {
  return verifier.verify(
    rrsetOf(authority, owner, type),
    (record) => record,
    () => keys
  );
}
async function validateAbsence(message, question) {
  const { name: name3, parent, now } = question;
  const denials = uniqueBy(
    message.authority.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3),
    ({ owner, type }) => `${owner} ${type}`
  );
  const sets = await Promise.all(
    denials.slice(0, MOST_DENIAL_RECORDS2).map(({ owner, type }) => verifyAuthority(message, owner, type, question))
  );
  const faults = sets.map((set) => whyRefused(set, now) ?? (set.limit && "it has too many signatures"));
  const records = sets.filter((_, index) => faults[index] === void 0).flatMap((set) => set.records);
  const proof = provesNoDs(records, name3, parent);
  const answer2 = { ds: [], ttl: Math.max(0, ...sets.map(({ ttl }) => ttl)) };
  if (proof === "proven" && message.rcode === RCODE.NOERROR) return answer2;
  if (proof === "too-many-iterations") {
    return {
      ...answer2,
      stop: limitReached(
        `The NSEC3 records of ${parent} take more than the limit of ${BOUNDS.nsec3Iterations} iterations.`
      )
    };
  }
  const fault = faults.find(Boolean);
  if (fault !== void 0) return { ...answer2, stop: unproven2(question, `its proof is bogus: ${fault}`) };
  const stop = deniesDelegation(records, name3, parent) ? undelegated(question) : unproven2(question, "no NSEC or NSEC3 record proves that");
  return { ...answer2, stop };
}
function wrongLength({ keyTag, digestType, digest: digest2 }) {
  const length = DIGESTS.get(digestType)?.length ?? digest2.length;
  return length === digest2.length ? void 0 : `the DS for key ${keyTag} has a digest of ${digest2.length} octets, and ${digestName(digestType)} takes ${length}. BIND drops the whole reply`;
}
async function validateDs(message, question) {
  const { name: name3, parent, keys, now, verifier } = question;
  const rrset = rrsetOf([...message.answer, ...message.authority], name3, TYPE.DS);
  if (rrset.records.length === 0) return validateAbsence(message, question);
  const set = await verifier.verify(rrset, toDs, () => keys);
  const answer2 = { ds: set.records, ttl: set.ttl };
  if (set.limit) return { ...answer2, stop: set.limit };
  const bogus = (why, remedy) => ({
    ...answer2,
    stop: {
      status: "bogus",
      code: "ds-bogus",
      message: `The DS set of ${name3} in ${parent} is bogus: ${why}.`,
      remedy
    }
  });
  const refused2 = rrset.records.every(isWellFormed) ? whyRefused(set, now) : "it is malformed";
  if (refused2 !== void 0) return bogus(refused2);
  const unreadable = set.records.map(wrongLength).find(Boolean);
  return unreadable === void 0 ? answer2 : bogus(unreadable, "Remove that DS at your registrar. If its key needs one, enter it again exactly as derived.");
}
async function referredDs(referral, question) {
  const carried = rrsetOf(referral.authority, question.name, TYPE.DS).records.length > 0;
  return carried && referral.answer.length === 0 ? validateDs(referral, question) : void 0;
}
async function soaStop(message, question) {
  const soa = await verifyAuthority(message, question.parent, TYPE.SOA, question);
  if (soa.records.length === 0) return unproven2(question, "its denial has no SOA, and BIND refuses that", TELL_PARENT);
  return vouchersOf(soa, question.now).length > 0 ? void 0 : unproven2(question, `the SOA in its denial is bogus: ${whyUnsigned(soa, question.now)}`);
}
async function answeredDs(outcome, referral, question, recursive) {
  const { name: name3 } = question;
  if (isFailure(outcome)) {
    if (isUnrecorded(outcome) && referral.answer.length === 0) return validateDs(referral, question);
  } else if (!recursive && isReferral(outcome.message) && recordsAt(outcome.message.authority, name3, TYPE.NS).length > 0) {
    const why = "a referral to the child, which resolvers cannot use (RFC 4035 \xA73.1.4.1)";
    return { ds: [], ttl: 0, stop: unproven2(question, why, TELL_PARENT) };
  }
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  if (recordsAt(message.authority, name3, TYPE.SOA).length > 0)
    return lame("it answers from the child zone, not the parent");
  const answer2 = await validateDs(message, question);
  return answer2.stop || answer2.ds.length > 0 ? answer2 : { ...answer2, stop: await soaStop(message, question) };
}

// src/dns/parent.ts
init_denial();
init_servers();
function notAZone(zone2, parent, { rcode, authority }) {
  const denials = authority.filter(isWellFormed);
  const stop = (message) => ({
    status: "indeterminate",
    code: "not-a-zone",
    message,
    remedy: `Check the spelling, and give the name of the zone itself. If the zone is new, add its NS set to ${parent}`
  });
  if (rcode === RCODE.NXDOMAIN || linksOf(denials, parent).typesAt(zone2)?.has(NXNAME))
    return stop(`${zone2} does not exist in ${parent}`);
  return denials.some(isCompact) ? stop(`${zone2} is not a zone of its own: ${parent} has no NS set for it.`) : stop(`${zone2} is not a zone of its own: it is a name in ${parent}`);
}
async function askParent2({ router }, parent, survey) {
  const { zone: zone2 } = survey;
  const { servers, troubles, limit } = await parent.allServers();
  if (limit) return limit;
  survey.troubles.push(...troubles);
  const asked = await Promise.all(
    servers.map(async (server) => {
      const dsOutcome = router.recursive ? survey.ask(server, TYPE.DS) : void 0;
      return {
        server,
        dsOutcome,
        step: stepOf(await survey.ask(server, TYPE.NS), zone2, parent.name, router.recursive)
      };
    })
  );
  const answers = asked.filter((one) => survey.accept(parent.name, one.server, one.step));
  const referrals = answers.filter(({ step }) => step.delegation);
  if (!answers[0]) return unreachable(router.recursive ? zone2 : parent.name, survey.troubles);
  if (referrals.length === 0) return notAZone(zone2, parent.name, answers[0].step.message);
  for (const { server, step } of answers)
    if (!step.delegation) survey.accept(parent.name, server, lame(`it has no delegation for ${zone2}`));
  const delegations = referrals.flatMap(({ step }) => step.delegation ?? []);
  return {
    referrals,
    delegation: {
      hosts: uniqueBy(
        delegations.flatMap(({ hosts }) => hosts),
        String
      ),
      glue: delegations.flatMap(({ glue }) => glue)
    }
  };
}
async function dsFrom({ server, step, dsOutcome }, question, survey) {
  const referred = await referredDs(step.message, question);
  if (referred) return referred;
  return answeredDs(await (dsOutcome ?? survey.ask(server, TYPE.DS)), step.message, question, dsOutcome !== void 0);
}
async function parentViews({ now }, parent, referrals, survey) {
  const trust = await parent.trust();
  if (isStop(trust)) return trust;
  const question = { name: survey.zone, parent: parent.name, keys: trust.keys, now, verifier: survey.verifier };
  const asked = await Promise.all(
    referrals.map(async (referral) => {
      const { server } = referral;
      const [answer2, keys] = await Promise.all([dsFrom(referral, question, survey), parent.trustOn(server)]);
      return {
        server,
        answer: survey.accept(parent.name, server, keys) && isStop(keys) && !isRefusal(answer2) ? { ...answer2, stop: keys } : answer2
      };
    })
  );
  const answers = asked.flatMap(
    ({ server, answer: answer2 }) => survey.accept(parent.name, server, answer2) ? [{ server, answer: answer2 }] : []
  );
  if (answers.length === 0)
    return unreachable(
      parent.name,
      survey.troubles.filter(({ zone: zone2 }) => zone2 === parent.name)
    );
  const groups = groupBy(answers, ({ answer: answer2 }) => JSON.stringify([answer2.stop?.message, answer2.ds.map(rdataId)]));
  return [...groups.values()].map((group) => ({ ...group[0].answer, servers: group.map(({ server }) => server) }));
}

// src/dns/survey.ts
init_lists();
init_exchange();
init_answers();
init_verifier();
init_servers();
var Survey = class {
  constructor(zone2, exchange, questions) {
    this.zone = zone2;
    this.exchange = exchange;
    this.questions = questions;
  }
  zone;
  exchange;
  questions;
  verifier = new Verifier();
  troubles = [];
  malformed = [];
  ipv6Works = false;
  async ask(server, type, name3 = this.zone) {
    const outcome = await this.exchange.ask(server.address, { name: name3, type });
    if (isFailure(outcome)) return outcome;
    this.ipv6Works ||= isIpv6(server);
    for (const record of [...outcome.message.answer, ...outcome.message.authority]) {
      if (record.malformed !== void 0) this.malformed.push({ server, type: record.type, reason: record.malformed });
    }
    return outcome;
  }
  /** Whether `result` is an answer. If not, it is noted against `zone`'s server. */
  accept(zone2, server, result) {
    if (isRefusal(result)) this.troubles.push({ ...result, zone: zone2, server });
    return !isRefusal(result);
  }
  /** Silence on IPv6 is held against a server only where IPv6 is seen to work from here. */
  faults() {
    const telling = this.troubles.filter(
      ({ kind, server }) => kind !== "no-route" && (this.ipv6Works || !isIpv6(server))
    );
    const inOrder3 = (items, id) => uniqueBy(
      items.sort((a, b) => compareText(id(a), id(b))),
      id
    );
    return {
      troubles: inOrder3(telling, ({ zone: zone2, server }) => `${zone2} ${server.name ?? ""} ${server.address}`),
      malformed: inOrder3(this.malformed, ({ server, type, reason }) => `${server.address} ${type} ${reason}`)
    };
  }
};

// src/dns/observe.ts
init_servers();

// src/dns/zone-servers.ts
init_lists();
init_name();
init_answers();

// src/dns/apex.ts
init_dnskey();
init_ds();
init_message();
init_nsec();
init_types();
init_answers();
function deniesCdnskey({ answer: answer2, authority }) {
  const bitmaps = authority.filter(isWellFormed).flatMap(
    (record) => record.type === TYPE.NSEC ? [nsecTypes(record)] : record.type === TYPE.NSEC3 ? [toNsec3(record).types] : []
  );
  return answer2.length === 0 && bitmaps.some((types2) => types2.has(TYPE.SOA) && !types2.has(TYPE.CDNSKEY));
}
function isAlias({ answer: answer2 }, zone2) {
  return answer2.some(({ owner, type }) => owner === zone2 && type === TYPE.CNAME);
}
async function askServer(server, survey, recursive) {
  const { zone: zone2 } = survey;
  const ask = async (type) => {
    const message = answerOf(await survey.ask(server, type), recursive);
    if (isRefusal(message) || isAlias(message, zone2)) return message;
    const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone2);
    const noSoa = type === TYPE.SOA && rrsetOf(message.answer, zone2, type).records.length === 0;
    return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame("it does not have the zone") : message;
  };
  const askSync = async () => {
    const cds2 = await ask(TYPE.CDS);
    return [cds2, isRefusal(cds2) || deniesCdnskey(cds2) ? cds2 : await ask(TYPE.CDNSKEY)];
  };
  const asked = Promise.all([ask(TYPE.DNSKEY), ask(TYPE.SOA), askSync()]);
  const prober = survey.questions && new Prober(server, survey, recursive);
  const results = (await asked).flat();
  const failed2 = results.findIndex(isRefusal);
  const refusal2 = results[failed2];
  if (refusal2 && isRefusal(refusal2)) {
    const only = results.every(isRefusal) ? "" : ` to the ${typeName([TYPE.DNSKEY, TYPE.SOA, TYPE.CDS, TYPE.CDNSKEY][failed2] ?? 0)} query`;
    survey.accept(zone2, server, { ...refusal2, detail: refusal2.detail + only });
  }
  const [dnskey2, soa, cds, cdnskey] = results.map((result) => isRefusal(result) ? void 0 : result);
  const sent = soa && rrsetOf(soa.authority, zone2, TYPE.NS).records.length > 0;
  const nsReply = Promise.resolve(soa && (sent ? { ...soa, answer: soa.authority } : ask(TYPE.NS)));
  const signed = soa && dnskey2 && rrsetOf(dnskey2.answer, zone2, TYPE.DNSKEY).records.length > 0;
  const known = [
    [TYPE.CDS, cds],
    [TYPE.CDNSKEY, cdnskey === cds ? void 0 : cdnskey]
  ];
  const ns = nsReply.then((reply) => reply && isRefusal(reply) ? void 0 : reply);
  const probes = signed ? prober?.finish(known, ns) : void 0;
  return { server, dnskey: dnskey2, soa, ns: await ns, cds, cdnskey, probes };
}
function partsOf({ dnskey: dnskey2, soa, ns, cds, cdnskey, probes = [] }) {
  const answers = probes.flatMap(({ question, result, fault, sets }) => [
    question.name,
    question.type,
    result,
    fault,
    ...sets
  ]);
  return [dnskey2, soa, ns, cds, cdnskey, ...answers];
}
async function viewsOf(all2, { zone: zone2, verifier }) {
  const verify2 = (message, type, convert, keys2) => message ? verifier.verify(rrsetOf(message.answer, zone2, type), convert, keys2) : Promise.resolve(void 0);
  const keySets = await Promise.all(all2.map(({ dnskey: dnskey2 }) => verify2(dnskey2, TYPE.DNSKEY, toDnskey, (keys2) => keys2)));
  const allKeys = canonicalOrder([...new Set(keySets)].flatMap((set) => set?.records ?? []));
  const keys = () => allKeys;
  const verifyProbe = async (answer2) => ({
    ...answer2,
    sets: await Promise.all(answer2.sets.map((set) => verifier.verify(set, (record) => record, keys)))
  });
  const sets = await Promise.all(
    all2.map(
      ({ soa, ns, cds, cdnskey, probes }) => Promise.all([
        verify2(soa, soa && isAlias(soa, zone2) ? TYPE.CNAME : TYPE.SOA, (record) => record, keys),
        verify2(ns, TYPE.NS, (record) => record, keys),
        verify2(cds, TYPE.CDS, toDs, keys),
        verify2(cdnskey, TYPE.CDNSKEY, toDnskey, keys),
        probes?.then((answers) => Promise.all(answers.map(verifyProbe)))
      ])
    )
  );
  const views = [];
  for (const [index, { server }] of all2.entries()) {
    const [soa, ns, cds, cdnskey, probes] = sets[index] ?? [];
    const view = { servers: [server], dnskey: keySets[index], soa, ns, cds, cdnskey, probes };
    const parts = partsOf(view);
    const same = views.find(
      (other) => partsOf(other).length === parts.length && partsOf(other).every((part, at2) => part === parts[at2])
    );
    if (same) same.servers.push(server);
    else if (view.dnskey ?? soa) views.push(view);
  }
  return views;
}

// src/dns/name-servers.ts
init_lists();
init_message();
init_name();
init_types();
init_answers();
init_hosts();
var MOST_VERSIONS = 4;
function witnessesOf(all2, zone2) {
  const versions = all2.flatMap(
    ({ server, soa }) => soa ? { server, id: rrsetOf(soa.answer, zone2, TYPE.SOA).records.map(rdataId).join() } : []
  );
  return uniqueBy(versions, ({ id }) => id).slice(0, MOST_VERSIONS).map(({ server }) => server);
}
async function hostOn(server, name3, router) {
  const outcomes = await Promise.all(ADDRESS_TYPES.map((type) => router.askOnce(server, { name: name3, type })));
  const replies = outcomes.map((outcome) => answerOf(outcome, false));
  const host = hostIn(
    name3,
    replies.map((reply) => isRefusal(reply) ? void 0 : reply)
  );
  if (host.alias === void 0) return host;
  const { addresses, complete } = await router.findHost(host.alias);
  return { ...host, addresses, complete };
}
async function findVersions(name3, zone2, witnesses, router) {
  const asked = isWithin(name3, zone2) && !router.recursive ? witnesses : [];
  const hosts = await Promise.all(asked.map((server) => hostOn(server, name3, router)));
  const known = hosts.filter(
    ({ complete, addresses, alias }) => complete || addresses.length > 0 || alias !== void 0
  );
  return known.length > 0 ? known : [await router.findHost(name3)];
}
function staleGlue({ glue }, hosts) {
  const stale = hosts.flatMap(({ name: name3, addresses, complete }) => {
    const given = [...new Set(glue.filter((server) => server.name === name3).map(({ address }) => address))];
    return complete && given.some((address) => !addresses.includes(address)) ? { host: name3, glue: given.sort(compareText), own: addresses.toSorted(compareText) } : [];
  });
  return uniqueBy(stale, ({ host }) => host);
}
function aliasesIn(names2, hosts, works) {
  const aliases = names2.toSorted(compareText).flatMap((name3) => {
    const target = hosts.find((host) => host.name === name3 && host.alias !== void 0)?.alias;
    return target === void 0 ? [] : { name: name3, target };
  });
  const only = !names2.some((name3) => !aliases.some((alias) => alias.name === name3) && works(name3));
  return aliases.length > 0 ? [{ hosts: aliases, only }] : [];
}

// src/dns/zone-servers.ts
init_observation();
init_hosts();

// src/dns/walk/router.ts
init_lists();
init_observation();
init_hosts();
init_servers();
function addressless(zone2, { name: name3, fault = "no address was found" }) {
  return { kind: "error", detail: fault, zone: zone2, server: { name: name3, address: "" } };
}
function tooManyServers(zone2) {
  return limitReached(
    `${zone2} has more than the limit of ${BOUNDS.nameServers} name servers or ${BOUNDS.addresses} addresses, so not all were asked.`
  );
}
var Router = class {
  constructor(exchange, start2) {
    this.exchange = exchange;
    this.recursive = start2.recursive;
    this.root = { hosts: [], glue: start2.servers };
  }
  exchange;
  recursive;
  root;
  outcomes = /* @__PURE__ */ new Map();
  hosts = /* @__PURE__ */ new Map();
  /** For questions that many zones share. */
  askOnce({ address }, question) {
    return cached(
      this.outcomes,
      `${address} ${question.name} ${question.type}`,
      () => this.exchange.ask(address, question)
    );
  }
  /** The servers that can be asked at once. */
  gluedServers({ glue }) {
    return inOrder2(this.recursive ? this.root.glue : glue).slice(0, BOUNDS.addresses);
  }
  async allServers(zone2, { hosts, glue }) {
    if (this.recursive) return { servers: this.root.glue, troubles: [], limit: void 0 };
    const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !glue.some(({ name: name3 }) => name3 === host));
    const found = await Promise.all(glueless.map((host) => this.findHost(host)));
    const servers = inOrder2([...glue, ...found.flatMap(serversOf)]);
    const tooMany = hosts.length > BOUNDS.nameServers || servers.length > BOUNDS.addresses;
    return {
      servers: servers.slice(0, BOUNDS.addresses),
      troubles: found.filter(({ addresses }) => addresses.length === 0).map((host) => addressless(zone2, host)),
      limit: tooMany ? tooManyServers(zone2) : void 0
    };
  }
  /** What the host's own zone says of it, whatever its glue. */
  findHost(name3) {
    return cached(this.hosts, name3, () => {
      const lookup2 = new HostLookup((server, question) => this.askOnce(server, question), this.root);
      return this.recursive ? lookup2.throughResolver(name3) : lookup2.fromRoot(name3);
    });
  }
};

// src/dns/zone-servers.ts
init_servers();
function ownDelegations(all2, zone2) {
  return all2.flatMap(({ ns }) => (ns && delegationIn(ns, ns.answer, zone2, zone2)) ?? []);
}
var Roster = class {
  constructor(router, survey) {
    this.router = router;
    this.survey = survey;
  }
  router;
  survey;
  replies = [];
  hosts = [];
  /** An address may be here under several names. */
  servers = [];
  names = /* @__PURE__ */ new Set();
  overflows = false;
  asked = /* @__PURE__ */ new Set();
  async ask(servers) {
    this.servers.push(...servers);
    const fresh = inOrder2(servers).filter(({ address }) => !this.asked.has(address));
    const taken = fresh.slice(0, BOUNDS.addresses - this.asked.size);
    this.overflows ||= taken.length < fresh.length;
    for (const { address } of taken) this.asked.add(address);
    return Promise.all(taken.map((server) => askServer(server, this.survey, this.router.recursive)));
  }
  /** Finds the hosts that are new, and asks them at their own addresses and at `glue`. */
  async add(names2, glue = []) {
    const { zone: zone2 } = this.survey;
    const fresh = [...new Set(names2)].filter((name3) => !this.names.has(name3));
    const taken = fresh.slice(0, BOUNDS.nameServers - this.names.size);
    this.overflows ||= taken.length < fresh.length;
    for (const name3 of taken) this.names.add(name3);
    const witnesses = witnessesOf(this.replies, zone2);
    const sought = taken.filter((name3) => this.isSought(name3, glue));
    const found = (await Promise.all(sought.map((name3) => findVersions(name3, zone2, witnesses, this.router)))).flat();
    this.hosts.push(...found);
    return this.router.recursive ? [] : this.ask([...glue, ...found.flatMap(serversOf)]);
  }
  /** The short check looks a host up only where it has no other way to that server. */
  isSought(name3, glue) {
    if (this.survey.questions) return true;
    return !this.router.recursive && ![...this.servers, ...glue].some((server) => server.name === name3);
  }
  /** Silence on IPv6 may be this machine's, and behind a resolver no host is seen. */
  works(name3) {
    const answers = ({ address }) => this.replies.some(({ server, soa }) => soa && server.address === address);
    const own = this.servers.filter((server) => server.name === name3);
    return this.router.recursive || own.some(answers) || own.length > 0 && own.every(isIpv6);
  }
  addressless() {
    return this.router.recursive ? [] : this.hosts.filter((host) => !this.servers.some(({ name: name3 }) => name3 === host.name));
  }
};
async function askApex(router, delegation, survey) {
  const { zone: zone2 } = survey;
  const roster = new Roster(router, survey);
  const { replies } = roster;
  const first = await Promise.all([
    roster.ask(router.recursive ? router.root.glue : delegation.glue),
    roster.add(delegation.hosts.filter((host) => !isWithin(host, zone2)))
  ]);
  replies.push(...first.flat());
  for (let more = true; more; ) {
    const own = ownDelegations(replies, zone2);
    const names2 = [delegation, ...own].flatMap(({ hosts }) => hosts);
    const found = await roster.add(
      names2,
      own.flatMap(({ glue }) => glue)
    );
    replies.push(...found);
    more = found.length > 0;
  }
  survey.troubles.push(...roster.addressless().map((host) => addressless(zone2, host)));
  const sets = [delegation, ...ownDelegations(replies, zone2)].map(({ hosts }) => hosts.toSorted(compareText));
  const views = await viewsOf(replies, survey);
  const whole = views.some(({ dnskey: dnskey2, soa }) => dnskey2 && soa);
  const limit = roster.overflows && !router.recursive ? tooManyServers(zone2) : void 0;
  const silence = () => {
    const stop = unreachable(
      zone2,
      survey.troubles.filter((trouble) => trouble.zone === zone2)
    );
    return replies.some(({ dnskey: dnskey2, soa, cds }) => dnskey2 ?? soa ?? cds) ? partlyAnswered(stop) : stop;
  };
  return {
    apex: whole ? limit : silence(),
    views,
    // The root's addresses are hints, and no parent's glue.
    staleGlue: zone2 === ROOT || router.recursive ? [] : staleGlue(delegation, roster.hosts),
    aliases: uniqueBy(sets, String).flatMap((names2) => aliasesIn(names2, roster.hosts, (name3) => roster.works(name3)))
  };
}

// src/dns/observe.ts
var UNOBSERVED = {
  parent: "",
  chain: void 0,
  apex: void 0,
  parents: [],
  views: [],
  troubles: [],
  malformed: []
};
function givenView(ds2) {
  return { servers: [], ds: ds2, ttl: ds2[0]?.ttl ?? USUAL_DS_TTL };
}
async function observe(chain, zone2, questions) {
  const { router, anchors } = chain;
  const survey = new Survey(zone2, router.exchange, questions);
  const anchor = anchors?.get(zone2);
  const finish = (parent2, parents2, apex2) => ({
    ...UNOBSERVED,
    ...apex2,
    apex: apex2.apex ?? unanswered(apex2.views ?? []),
    ...survey.faults(),
    ...anchor ? { parent: "The trust anchor", parents: [givenView(anchor)] } : isStop(parents2) ? { parent: parent2, chain: partlyAnswered(parents2) } : { parent: parent2, parents: parents2 }
  });
  if (zone2 === ROOT) {
    const unanchored = {
      status: "indeterminate",
      code: "no-trust-anchor",
      message: "There is no trust anchor for the root."
    };
    return finish(ROOT, anchors ? unanchored : [], await askApex(router, router.root, survey));
  }
  const parent = await chain.zoneOf(parentOf(zone2));
  if (isStop(parent)) return { ...UNOBSERVED, chain: parent, apex: parent };
  const found = await askParent2(chain, parent, survey);
  if (isStop(found)) return { ...UNOBSERVED, parent: parent.name, chain: found, apex: found };
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(chain, parent, found.referrals, survey) : [],
    askApex(router, found.delegation, survey)
  ]);
  return finish(parent.name, parents, apex);
}

// src/dns/validation/trust-anchors.ts
init_error();
init_lists();
init_text();
init_time();
init_digests();
init_public_key();
init_dnskey();
init_ds();
init_name();
init_rdata_text();
init_types();
init_zone_file();
var ROOT_ANCHORS = `
. DS 20326 8 2 E06D44B80B8F1D39A95C0B0D7C65D08458E880409BBC683457104237C7F8EC8D
. DS 38696 8 2 683D2D0ACB8C9B712A1948B27F741219298D0A450D612C483AF444A4C0FB2B16
`;
function xmlRecords(xml, file, now) {
  const text3 = xml.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ""));
  const element = (within, name3) => new RegExp(`<${name3}>([^<]*)</${name3}>`).exec(within)?.[1]?.trim() ?? "";
  if (!text3.includes("</TrustAnchor>"))
    throw new KeysetError("The XML is not a whole TrustAnchor document. Fetch it again.", { file });
  return [...text3.matchAll(/<KeyDigest\b([^>]*)>([^]*?)<\/KeyDigest>/g)].flatMap(
    ({ 1: attributes = "", 2: body = "", index }) => {
      const place2 = { file, line: text3.slice(0, index).split("\n").length };
      return at(place2, () => {
        const [from = 0, until = Infinity] = ["validFrom", "validUntil"].map((name3) => {
          const date = new RegExp(`${name3}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
          return date === void 0 ? void 0 : parseTime(date, now);
        });
        const words = ["KeyTag", "Algorithm", "DigestType", "Digest"].map(
          (name3) => element(body, name3).replace(/\s/g, "")
        );
        const record = {
          owner: parseName(element(text3, "Zone")),
          type: TYPE.DS,
          ttl: void 0,
          rdata: parseRdata(TYPE.DS, words, ROOT),
          place: place2
        };
        return from <= now && now < until ? [record] : [];
      });
    }
  );
}
function toAnchor(record) {
  if (record.type === TYPE.DS) {
    const ds2 = toDs(record);
    checkDigestLength(ds2);
    return ds2;
  }
  const key2 = toDnskey(record);
  checkPublicKey(key2);
  return deriveDs(key2, SHA256);
}
function parseTrustAnchors(text3, file, now) {
  const records = [];
  if (text3.trimStart().startsWith("<")) records.push(...xmlRecords(text3, file, now));
  else
    readZoneText(
      { file, lines: textLines(text3, file) },
      { types: [TYPE.DS, TYPE.DNSKEY], onRecord: (record) => records.push(record) }
    );
  if (records.length === 0)
    throw new KeysetError("It holds no DS or DNSKEY record that is valid at this time.", { file });
  return groupBy(
    records.map((record) => at(record.place ?? { file }, () => toAnchor(record))),
    ({ owner }) => owner
  );
}

// src/dns/walk/chain.ts
init_lists();
init_digests();
init_public_key();
init_dnskey();
init_message();
init_name();
init_types();
init_answers();
init_observation();
init_verifier();
init_servers();
function once(make) {
  let value;
  return () => value ??= make();
}
function broken(message, remedy) {
  return {
    status: "bogus",
    code: "chain-bogus",
    message: `The chain of trust breaks above this zone. ${message}`,
    remedy
  };
}
function unsigned(message) {
  return { status: "insecure", code: "chain-insecure", message: `${message}, so resolvers validate nothing below it.` };
}
var Chain = class {
  /** Without `anchors`, nothing is validated. */
  constructor(router, anchors, now) {
    this.router = router;
    this.anchors = anchors;
    this.now = now;
  }
  router;
  anchors;
  now;
  zones = /* @__PURE__ */ new Map();
  /** The zone that holds `name`. One label at a time, since a parent may be several labels up, or share its child's servers. */
  zoneOf(name3) {
    return cached(this.zones, name3, async () => {
      if (name3 === ROOT)
        return this.ancestor(
          ROOT,
          0,
          this.router.root,
          () => Promise.resolve({
            status: "indeterminate",
            code: "no-trust-anchor",
            message: "No trust anchor is at or above this zone."
          })
        );
      const parent = await this.zoneOf(parentOf(name3));
      if (isStop(parent)) return parent;
      const step = await this.ask(
        parent,
        name3,
        TYPE.NS,
        (outcome) => stepOf(outcome, name3, parent.name, this.router.recursive)
      );
      if (isStop(step)) return step;
      const { delegation } = step;
      if (!delegation) return this.anchors?.has(name3) ? broken(`${name3} has a trust anchor, but is no zone.`) : parent;
      if (parent.depth + 1 >= BOUNDS.referrals)
        return limitReached(`The way to this zone takes more than the limit of ${BOUNDS.referrals} referrals.`);
      return this.ancestor(name3, parent.depth + 1, delegation, async () => {
        const [dsSet, aliased] = await Promise.all([
          this.dsOf(name3, parent, step.message),
          this.aliased(name3, delegation)
        ]);
        return aliased ?? dsSet;
      });
    });
  }
  /** BIND reaches nothing below such a zone. Without glue, its hosts are looked up in any case. */
  async aliased(zone2, { hosts, glue }) {
    if (glue.length > 0 || this.router.recursive) return void 0;
    const found = await Promise.all(hosts.slice(0, BOUNDS.nameServers).map((host) => this.router.findHost(host)));
    return found.every(({ alias }) => alias !== void 0) ? broken(`Every name server of ${zone2} is a CNAME, which BIND does not follow.`, "Tell that zone's operator.") : void 0;
  }
  ancestor(name3, depth, delegation, findDs) {
    const dsSet = once(() => Promise.resolve(this.anchors?.get(name3) ?? findDs()));
    const verifier = new Verifier();
    const read = async (outcome) => this.validateKeys(name3, await dsSet(), outcome, verifier);
    const byServer = /* @__PURE__ */ new Map();
    const zone2 = {
      name: name3,
      depth,
      delegation,
      allServers: once(() => this.router.allServers(name3, delegation)),
      trust: once(
        () => this.ask(zone2, name3, TYPE.DNSKEY, read, (trust) => !isStop(trust) || trust.status === "insecure")
      ),
      trustOn: (server) => cached(byServer, server.address, () => this.router.askOnce(server, { name: name3, type: TYPE.DNSKEY }).then(read))
    };
    if (this.anchors) void Promise.all([dsSet(), zone2.trust()]);
    return zone2;
  }
  /** As a resolver does: one good answer is enough, and a bad one sends it to the next server. */
  async ask(zone2, name3, type, read, isGood) {
    const askOne = async (server) => read(await this.router.askOnce(server, { name: name3, type }));
    const glued = this.router.gluedServers(zone2.delegation);
    const first = await askInTurn(zone2.name, glued, askOne, isGood);
    if (first.result && (isGood?.(first.result) ?? true)) return first.result;
    const { servers, troubles } = await zone2.allServers();
    const second = await askInTurn(
      zone2.name,
      servers.filter(({ address }) => !glued.some((server) => server.address === address)),
      askOne,
      isGood
    );
    return second.result ?? first.result ?? unreachable(zone2.name, [...first.troubles, ...second.troubles, ...troubles]);
  }
  async dsOf(name3, parent, referral) {
    const trust = await parent.trust();
    if (isStop(trust)) return trust;
    const question = { name: name3, parent: parent.name, keys: trust.keys, now: this.now, verifier: new Verifier() };
    const read = (outcome) => answeredDs(outcome, referral, question, this.router.recursive);
    const referred = await referredDs(referral, question);
    const answer2 = referred && !referred.stop ? referred : await this.ask(parent, name3, TYPE.DS, read, ({ stop }) => !stop);
    if (isStop(answer2)) return answer2;
    if (answer2.stop)
      return answer2.stop.code === "limit-reached" ? answer2.stop : broken(answer2.stop.message, answer2.stop.remedy);
    return answer2.ds.length > 0 ? answer2.ds : unsigned(`${parent.name} has no DS for ${name3}`);
  }
  async validateKeys(name3, dsSet, outcome, verifier) {
    if (isStop(dsSet)) return dsSet;
    const usable = usableDs(dsSet);
    if (usable.length === 0) return unsigned(`${name3} has only DS records that resolvers do not support`);
    const message = answerOf(outcome, this.router.recursive);
    if (isRefusal(message)) return message;
    const anchored = (key2) => usable.some((ds2) => dsMatches(ds2, key2));
    const set = await verifier.verify(
      rrsetOf(message.answer, name3, TYPE.DNSKEY),
      toDnskey,
      (keys) => keys.filter(anchored)
    );
    if (set.limit) return set.limit;
    if (vouchersOf(set, this.now).length > 0) return { keys: keysBindFinds(set.records).filter(canVouch) };
    const source = this.anchors?.has(name3) ? "trust anchor" : "DS set";
    if (!set.records.some(anchored))
      return broken(
        `The ${source} of ${name3} is for ${namedApart(usable, set.records)}, and matches none of its keys (${namedApart(set.records, usable)}).`
      );
    const signatures = set.signatures.filter(({ result }) => result !== "no-key");
    return broken(`The DNSKEY set of ${name3} is bogus: ${whyUnsigned({ signatures }, this.now)}.`);
  }
};

// src/run/observe.ts
init_lookup();

// src/dns/walk/root-hints.ts
init_error();
init_lists();
init_name();
init_zone_lexer();
init_addresses();
var ROOT_ADDRESSES = {
  a: ["198.41.0.4", "2001:503:ba3e::2:30"],
  b: ["170.247.170.2", "2801:1b8:10::b"],
  c: ["192.33.4.12", "2001:500:2::c"],
  d: ["199.7.91.13", "2001:500:2d::d"],
  e: ["192.203.230.10", "2001:500:a8::e"],
  f: ["192.5.5.241", "2001:500:2f::f"],
  g: ["192.112.36.4", "2001:500:12::d0d"],
  h: ["198.97.190.53", "2001:500:1::53"],
  i: ["192.36.148.17", "2001:7fe::53"],
  j: ["192.58.128.30", "2001:503:c27::2:30"],
  k: ["193.0.14.129", "2001:7fd::1"],
  l: ["199.7.83.42", "2001:500:9f::42"],
  m: ["202.12.27.33", "2001:dc3::35"]
};
function builtInRootHints() {
  return Object.entries(ROOT_ADDRESSES).flatMap(
    ([letter, addresses]) => addresses.map((address) => ({ name: `${letter}.root-servers.net.`, address }))
  );
}
function parseRootHints({ file, lines: lines2 }) {
  const servers = [];
  for (const { words, line, indented } of entriesOf(lines2, file)) {
    const bare = words.flatMap((word) => word.split(",")).filter(Boolean).map(parseAddress);
    const address = parseAddress(words.at(-1) ?? "");
    if (bare.every((one) => one !== void 0)) servers.push(...bare.map((one) => ({ name: void 0, address: one })));
    else if (/^(A|AAAA)$/i.test(words.at(-2) ?? "") && address !== void 0) {
      const [owner = ""] = words;
      servers.push({
        name: indented && !owner.includes(".") ? servers.at(-1)?.name : at({ file, line }, () => parseName(owner)),
        address
      });
    } else if (!/^(NS|\$TTL)$/i.test(words.at(-2) ?? "")) {
      throw new KeysetError("The line is not an address, or an NS, A or AAAA record.", { file, line });
    }
  }
  if (servers.length === 0)
    throw new KeysetError("The root hints hold no address. Add an A or AAAA record for each server.", { file });
  return uniqueBy(servers, ({ address }) => address);
}

// src/repo/parent-ds.ts
init_error();
init_lists();
init_digests();
init_ds();
init_name();
init_types();
init_zone_file();
var REPLY = /^;;|<<>>|\b(fail|error|denied|refused|exceeded|limit|try again|not found|no match|timed? ?out)/i;
function readContent(text3, options) {
  const records = [];
  const childRecords = [];
  const subjects = [];
  const seen = { content: false, servers: false, authority: false };
  const apex = readZoneText(text3, {
    ...options,
    types: [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY],
    onType(type) {
      seen.content = true;
      seen.servers ||= type === TYPE.NS;
    },
    onUnsigned: (name3) => subjects.push({ name: name3 ?? options.zone, type: "DS" }),
    onComment(comment) {
      seen.content ||= REPLY.test(comment);
      seen.authority ||= comment.startsWith(";; AUTHORITY SECTION");
      const [, name3, type = ""] = /^;(?:; )?([\w.-]*\.)\s+IN\s+(\w+)\s*$/.exec(comment) ?? [];
      if (name3 !== void 0) subjects.push({ name: parseName(name3), type });
    },
    onAssumedZone(_, asApex) {
      if (asApex)
        throw new KeysetError("The zone file does not name its origin. Add an $ORIGIN line with the parent's name.");
    },
    onRecord(record) {
      if (record.type !== TYPE.DS) childRecords.push(record);
      else checkDigestLength(records[records.push(toDs(record)) - 1]);
    }
  });
  const dsSets = new Map([...groupBy(records, ({ owner }) => owner)].map(([zone2, set]) => [zone2, canonicalOrder(set)]));
  const hasContent = seen.content || records.length + childRecords.length > 0;
  const isReferral3 = seen.authority && seen.servers && apex === void 0;
  return { file: text3.file, dsSets, childRecords, subjects, apex, hasContent, isReferral: isReferral3 };
}
function isMisspelling(owner, zone2) {
  return zone2.startsWith(owner) || owner.startsWith(zone2);
}
function childFault({ type, place: place2 }) {
  const wish = type === TYPE.DNSKEY ? " Give a parent server's answer to dig DS." : " It says what the zone asks for, and not what the parent has.";
  return new KeysetError(`This is a ${typeName(type)} record, where the parent's DS records belong.${wish}`, place2);
}
function doubtOf(zone2, content, strays) {
  const { file, dsSets, childRecords, subjects, apex, hasContent, isReferral: isReferral3 } = content;
  const own = childRecords.find(({ owner }) => owner === zone2);
  if (own) return childFault(own);
  if (isReferral3)
    return new KeysetError(`The reply is a referral, and no answer for ${zone2} Ask a server of its parent.`, { file });
  if (apex !== zone2 && subjects.some(({ name: name3, type }) => name3 === zone2 && type === "DS")) return void 0;
  const isParent = apex !== void 0 && apex !== zone2 && isWithin(zone2, apex) && subjects.length === 0;
  const between = isParent ? [...dsSets.keys()].find((owner) => owner !== apex && isWithin(zone2, owner)) : void 0;
  if (between !== void 0)
    return new KeysetError(`The file delegates ${between}, so it is not the parent of ${zone2} Give that one.`, {
      file
    });
  const stray = strays.find(({ owner }) => isMisspelling(owner, zone2)) ?? (isParent ? void 0 : strays[0]);
  const remedy = `If it has none, add the comment line ";${zone2} IN DS".`;
  if (stray) {
    return new KeysetError(
      `This DS is for ${stray.owner}, and the file has none for ${zone2} Write the zone's whole name, with its final dot. ${remedy}`,
      stray.place
    );
  }
  if (isParent || dsSets.size > 0 || !hasContent && subjects.length === 0) return void 0;
  if (childRecords[0]) return childFault(childRecords[0]);
  return new KeysetError(`The file does not show the parent's DS records for ${zone2} ${remedy}`, { file });
}
function readParentFile(text3, zones, include) {
  const content = readContent(text3, { zone: zones.length === 1 ? zones[0] : void 0, ...include && { include } });
  const { dsSets, childRecords, apex } = content;
  const known = new Set(zones);
  const strays = [...dsSets].flatMap(([owner, [ds2]]) => ds2 && !known.has(owner) ? ds2 : []);
  const problems = zones.flatMap((zone2) => {
    const error = dsSets.has(zone2) ? void 0 : doubtOf(zone2, content, strays);
    return error ? { error, zones: [zone2] } : [];
  });
  if (problems.length > 0) return { dsSets, problems, unused: [] };
  const suspects = strays.filter(({ owner }) => zones.some((zone2) => isMisspelling(owner, zone2)));
  const others = suspects.length > 0 || apex !== void 0 ? suspects : strays;
  const wish = childRecords.find(({ type, owner }) => type !== TYPE.DNSKEY && known.has(owner));
  const unused = [];
  if (others[0]) {
    const reason = `The DS records for ${listed(others.map(({ owner }) => owner))} are for no zone of this run, and were not used.`;
    unused.push({ reason, place: others[0].place, suspect: suspects.length > 0 });
  }
  if (wish) {
    const reason = `The ${typeName(wish.type)} records say what the zone asks for, and were not taken as the parent's.`;
    unused.push({ reason, place: wish.place, suspect: false });
  }
  return { dsSets, problems, unused };
}

// src/run/observe.ts
init_read();
init_files();
init_tree();
init_addresses();

// src/transport/network.ts
init_lists();
init_message();
init_exchange();

// src/transport/pacer.ts
init_exchange();
var MOST_IN_FLIGHT = 64;
var FEWEST_IN_FLIGHT = 4;
var BACK_OFF_MS = 200;
var SILENT_NAMES = 8;
var Pacer = class {
  constructor(most = MOST_IN_FLIGHT) {
    this.most = most;
    this.window = most;
  }
  most;
  window;
  inFlight = 0;
  waiting = [];
  backedOffAt = -Infinity;
  replies = 0;
  silentNames = /* @__PURE__ */ new Set();
  dead;
  backOff() {
    if (Date.now() - this.backedOffAt < BACK_OFF_MS) return;
    this.backedOffAt = Date.now();
    this.window = Math.max(FEWEST_IN_FLIGHT, this.window / 2);
  }
  /** Fails whatever still waits, and all that comes later. */
  stop(failure2) {
    this.dead = failure2;
    this.release();
  }
  async run(name3, send2) {
    if (this.dead) return this.dead;
    if (this.inFlight < this.window) this.inFlight++;
    else await new Promise((resolve16) => this.waiting.push(resolve16));
    const repliesBefore = this.replies;
    const outcome = this.dead ?? await send2();
    this.inFlight--;
    if (!isFailure(outcome)) {
      this.replies++;
      this.dead = void 0;
      if (this.silentNames.size > 0) this.silentNames.clear();
      this.window = Math.min(this.most, this.window + 1 / this.window);
    } else if (outcome.failure === "timeout" && this.replies === repliesBefore) {
      if (this.replies === 0 || this.silentNames.add(name3).size >= SILENT_NAMES) this.dead = outcome;
    }
    this.release();
    return outcome;
  }
  release() {
    while (this.waiting.length > 0 && (this.dead || this.inFlight < this.window)) {
      this.inFlight++;
      this.waiting.shift()?.();
    }
  }
};

// src/transport/network.ts
init_tcp();
init_udp();
var CLOSED = { failure: "error", detail: "the run ended first" };
var MOST_CONNECTIONS = 32;
var Network = class {
  constructor(port, recursive) {
    this.port = port;
    this.recursive = recursive;
  }
  port;
  recursive;
  pacers = /* @__PURE__ */ new Map();
  channels = /* @__PURE__ */ new Map();
  /** Ends whatever is open, so that nothing holds the process once it has reported. */
  open = /* @__PURE__ */ new Set();
  https;
  closed = false;
  ask(address, question) {
    const pacer = cached(this.pacers, address, () => new Pacer(isUrl(address) ? MOST_CONNECTIONS : void 0));
    return pacer.run(question.name, () => this.send(address, encodeQuery(question, this.recursive), pacer));
  }
  async send(address, query, pacer) {
    if (this.closed) return CLOSED;
    if (isUrl(address)) {
      this.https ??= Promise.resolve().then(() => (init_https(), https_exports)).then(({ HttpsChannel: HttpsChannel2 }) => new HttpsChannel2());
      return (await this.https).ask(address, query);
    }
    const [host = "", port = this.port] = address.split("#");
    const outcome = await this.channelTo(address, host, Number(port)).ask(query, () => pacer.backOff());
    if (isFailure(outcome) || !outcome.message.truncated) return outcome;
    pacer.backOff();
    return askOverTcp(host, Number(port), query, this.open);
  }
  channelTo(address, host, port) {
    const current2 = this.channels.get(address);
    if (current2 && !current2.spent) return current2;
    const abort = () => channel.abort(CLOSED);
    const channel = new UdpChannel(host, port, () => this.open.delete(abort));
    this.open.add(abort);
    this.channels.set(address, channel);
    return channel;
  }
  async close() {
    this.closed = true;
    for (const pacer of this.pacers.values()) pacer.stop(CLOSED);
    for (const abort of [...this.open]) abort();
    (await this.https)?.close();
  }
};

// src/transport/recording.ts
init_error();
init_limits();
init_lists();
init_text();
init_time();
init_types();
init_files();
init_exchange();
init_replies();

// src/transport/timed.ts
init_exchange();
function withDelay(outcome, delay) {
  if (delay === 0 || !outcome || isFailure(outcome)) return outcome;
  outcome.message.delay = delay;
  for (const record of [...outcome.message.answer, ...outcome.message.authority]) record.delay = delay;
  return outcome;
}
var Timed = class {
  constructor(inner, start2, clock2) {
    this.inner = inner;
    this.start = start2;
    this.clock = clock2;
  }
  inner;
  start;
  clock;
  async ask(address, question) {
    return withDelay(await this.inner.ask(address, question), this.clock() - this.start);
  }
  close() {
    return this.inner.close();
  }
};

// src/transport/recording.ts
var VERSION2 = 1;
function publicAddress(address) {
  return isUrl(address) ? new URL(address).origin : address;
}
function keyOf2(server, name3, type) {
  return `${name3} ${type} ${server}`;
}
var Recorder = class {
  constructor(inner, clock2) {
    this.inner = inner;
    this.clock = clock2;
  }
  inner;
  clock;
  outcomes = /* @__PURE__ */ new Map();
  entries = /* @__PURE__ */ new Map();
  ask(address, question) {
    const head = { server: publicAddress(address), name: question.name, type: typeName(question.type) };
    const key2 = keyOf2(head.server, head.name, head.type);
    const outcome = this.outcomes.get(key2) ?? this.inner.ask(address, question).then((result) => {
      this.entries.set(key2, {
        ...head,
        time: toIso(this.clock()),
        ...isFailure(result) ? result : { delay: result.message.delay, reply: result.bytes.toString("base64") }
      });
      return result;
    });
    this.outcomes.set(key2, outcome);
    return outcome;
  }
  close() {
    return this.inner.close();
  }
  /** One exchange a line, in an order that does not depend on timing. The trust anchor is left out: a recording must not vouch for itself. */
  text({ servers, recursive }, now, probes) {
    const head = {
      version: VERSION2,
      now: toIso(now),
      recursive,
      probes,
      servers: servers.map(({ name: name3, address }) => ({ name: name3, address: publicAddress(address) }))
    };
    const lines2 = [...this.entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => JSON.stringify(entry));
    return `${JSON.stringify(head).slice(0, -1)},"exchanges":[
${lines2.join(",\n")}
]}
`;
  }
};
function fieldsOf4(value) {
  return typeof value === "object" && value !== null ? value : {};
}
function readRecording(file) {
  const { version, now, recursive, probes, servers, exchanges } = fieldsOf4(
    parseJson(readText(file, LIMITS.jsonBytes), file)
  );
  const damaged2 = () => new KeysetError("The file is not a whole recording. Make one with record.", { file });
  if (typeof version === "number" && version > VERSION2)
    throw new KeysetError("A later release made this recording. Upgrade dnssec-keyset.", { file });
  const time2 = typeof now === "string" ? Date.parse(now) / 1e3 : NaN;
  if (version !== VERSION2 || !Number.isInteger(time2) || !Array.isArray(servers) || !Array.isArray(exchanges))
    throw damaged2();
  const outcomes = /* @__PURE__ */ new Map();
  for (const { server, name: name3, type, reply, delay = 0, failure: failure2, detail } of exchanges.map(fieldsOf4)) {
    if (typeof server !== "string" || typeof name3 !== "string" || typeof type !== "string") throw damaged2();
    if (typeof reply === "string" && isBase64(reply) && Number.isInteger(delay))
      outcomes.set(keyOf2(server, name3, type), { reply, delay: Number(delay) });
    else if ((failure2 === "timeout" || failure2 === "no-route" || failure2 === "error") && typeof detail === "string") {
      outcomes.set(keyOf2(server, name3, type), { failure: failure2, detail });
    } else throw damaged2();
  }
  const start2 = servers.map(fieldsOf4).map(({ name: name3, address }) => {
    if (typeof address !== "string" || isUrl(address) && !URL.canParse(address)) throw damaged2();
    return { name: typeof name3 === "string" ? name3 : void 0, address };
  });
  const ask = (address, { name: name3, type }) => {
    const stored = outcomes.get(keyOf2(publicAddress(address), name3, typeName(type)));
    const outcome = stored && !isFailure(stored) ? withDelay(decodeReply(Buffer.from(stored.reply, "base64")), stored.delay) : stored;
    return Promise.resolve(outcome ?? UNRECORDED);
  };
  return {
    now: time2,
    probes: probes === true,
    start: { servers: start2, recursive: recursive === true },
    exchange: { ask, close: () => Promise.resolve() }
  };
}

// src/run/observe.ts
function textsOf(input2, lines2, workspace) {
  const isText = (line) => !workingTree().kind(line) && (/[\s<,]/.test(line) || parseAddress(line) !== void 0);
  if (lines2.some(isText)) return [{ file: input2, text: lines2.join("\n") }];
  return lines2.map((file) => {
    refuseEscape(file, workspace);
    return { file, text: at({ file: input2 }, () => readText(file)) };
  });
}
var Sources = class {
  /** Reads every file now, so that a bad one is refused before any query. */
  constructor(settings, zones, workspace) {
    this.settings = settings;
    this.workspace = workspace;
    const started = clock();
    for (const path of [settings.replay, settings.record && (0, import_node_path28.dirname)(settings.record)])
      if (path) refuseEscape(path, workspace);
    const replay = settings.replay === void 0 ? void 0 : readRecording(settings.replay);
    this.now = parseTime(settings.now ?? "now", replay?.now ?? started);
    const questions = questionsFor(settings.names, zones);
    this.questions = settings.probes && (replay?.probes ?? true) ? questions : void 0;
    const tree = workingTree(workspace);
    const file = settings.checkParent ? settings.parentDs : void 0;
    this.parentDs = file === void 0 ? void 0 : at({ file: "parent-ds" }, () => readParentFile(openText(tree, file), zones, includeFrom(tree, workspace)));
    this.start = this.startOf(replay);
    const inner = replay?.exchange ?? new Timed(new Network(settings.port, this.start.recursive), started, clock);
    this.exchange = settings.record === void 0 ? inner : new Recorder(inner, clock);
    const anchors = this.anchors();
    this.chain = new Chain(
      new Router(this.exchange, this.start),
      settings.checkParent && !this.parentDs ? anchors : void 0,
      this.now
    );
  }
  settings;
  workspace;
  now;
  chain;
  start;
  exchange;
  /** Undefined for the short check. */
  questions;
  parentDs;
  /** The zones for which `parent-ds` has no answer. */
  get problems() {
    return this.parentDs?.problems ?? [];
  }
  get unused() {
    return (this.parentDs?.unused ?? []).map(
      ({ reason, place: place2, suspect }) => finding("input-unused", reason, { about: { place: place2 }, severity: suspect ? "warning" : void 0 })
    );
  }
  get isRecursive() {
    return this.start.recursive;
  }
  startOf(replay) {
    const { resolver, rootHints } = this.settings;
    if (replay) return replay.start;
    if (resolver !== void 0) return { servers: [{ name: void 0, address: resolver }], recursive: true };
    const hints = textsOf("root-hints", rootHints, this.workspace).flatMap(
      ({ file, text: text3 }) => parseRootHints({ file, lines: textLines(text3, file) })
    );
    return { servers: hints.length > 0 ? hints : builtInRootHints(), recursive: false };
  }
  anchors() {
    const given = textsOf("trust-anchor", this.settings.trustAnchors, this.workspace);
    const texts2 = given.length > 0 ? given : [{ file: "the built-in anchors", text: ROOT_ANCHORS }];
    return groupBy(
      texts2.flatMap(({ file, text: text3 }) => [...parseTrustAnchors(text3, file, this.now).values()].flat()),
      ({ owner }) => owner
    );
  }
  /** Given keys need no query unless the parent is to be asked. */
  isOffline(keysGiven) {
    return keysGiven && (!this.settings.checkParent || this.parentDs !== void 0);
  }
  /** Says where the probes are wanted, and cannot be made. */
  skipped(keysGiven) {
    const { probes, names: names2 } = this.settings;
    const offline = this.isOffline(keysGiven);
    if (offline ? names2.length === 0 : this.questions !== void 0 || !probes) return [];
    const why = offline ? "With keys, and parent-ds or check-parent false, no query is sent" : "The recording holds no probes, so nothing beyond the SOA was validated";
    const details = { severity: names2.length > 0 ? "warning" : void 0 };
    return [finding("probes-skipped", `${why}.${names2.length > 0 ? " The names were not asked." : ""}`, details)];
  }
  async observe(zone2, keysGiven) {
    const observation = this.isOffline(keysGiven) ? UNOBSERVED : await observe(this.chain, zone2, this.questions?.(zone2));
    return this.parentDs ? { ...observation, parent: "The parent (parent-ds)", parents: [givenView(this.parentDs.dsSets.get(zone2) ?? [])] } : observation;
  }
  /** For names outside the zones of the run. */
  lookUp(question) {
    return lookUp(this.chain, question);
  }
  async close() {
    const text3 = this.exchange instanceof Recorder ? this.exchange.text(this.start, this.now, this.questions !== void 0) : void 0;
    await this.exchange.close();
    if (text3 !== void 0 && this.settings.record !== void 0) writeFiles([{ path: this.settings.record, text: text3 }]);
  }
};

// src/run/roll-settings.ts
init_time();

// src/run/host.ts
function isReviewEvent(name3 = "") {
  return /^(pull_request|merge_group)/.test(name3);
}

// src/run/roll-settings.ts
function hindranceOf({ replay, now }, { store }, sources) {
  if (store?.problems.some(({ zones }) => zones.length === 0))
    return blocked("a file that cannot be read may hold keys of this zone");
  if (sources.isRecursive)
    return blocked("a resolver does not show what every server has", "Leave out resolver where keys are rolled.");
  const past = replay === void 0 && now !== void 0 && sources.now < clock() - 60;
  return past ? blocked("now is in the past", "Leave out now.") : void 0;
}
function rollSettings(options, host, loaded, sources, tokens) {
  const { policy, maxZoneTtl, digests, submission, encryptTo, uris, token, replay, now } = options;
  if (!policy) return void 0;
  return {
    policy,
    now: sources.now,
    maxZoneTtl,
    digests,
    submission,
    sources,
    muted: replay !== void 0 ? "this is a replay" : now === void 0 ? void 0 : "now is set",
    vault: new Vault({ encryptTo, uris, softhsmToken: token.softhsmToken }, tokens),
    folder: loaded.folder,
    workspace: host.workspace,
    // The CLI and the library may run in a pull request's job too.
    reviewing: host.takesNoStep === true || host.pullRequest !== void 0 || isReviewEvent(process.env.GITHUB_EVENT_NAME),
    hindrance: hindranceOf(options, loaded, sources),
    managed: /* @__PURE__ */ new Map()
  };
}

// src/run/run.ts
function byZone({ all: all2, store, findings: findings2 }, sources) {
  const known = new Set(all2);
  const unread = new Set(store?.problems.flatMap(({ zones }) => zones));
  const doubts = sources.problems.filter(({ zones }) => !zones.some((zone2) => unread.has(zone2)));
  const claims = [
    ...[...store?.problems ?? [], ...doubts].map(({ error, zones }) => ({
      finding: badInput(error),
      zones
    })),
    ...[...findings2, ...sources.unused].map((finding2) => ({ finding: finding2, zones: [zoneOfName(finding2.file ?? "") ?? ""] }))
  ];
  const owned = claims.flatMap(({ finding: finding2, zones }) => {
    const owners = zones.filter((zone2) => known.has(zone2));
    const alone = all2.length === 1 && (zones.length === 0 || finding2.code !== "bad-input");
    return (owners.length > 0 ? owners : [alone ? all2[0] : void 0]).map((zone2) => ({ finding: finding2, zone: zone2 }));
  });
  return groupBy(owned, ({ zone: zone2 }) => zone2);
}
function pipelineOf(options, { all: all2, store, base, secretsGiven }, sources, { zoneFiles, rolling, unmerged }) {
  const { outputDir, prefix: prefix2, validity, refresh, digests, includeZsks, horizon, margin, maxZoneTtl } = options;
  const { now } = sources;
  const { ksrCover, ksrLimit, naming } = options;
  const signing = { now, outputDir, prefix: prefix2, validity, refresh, digests, includeZsks, secretsGiven };
  return {
    stores: { store, base },
    zoneFiles,
    rolling,
    unmerged,
    sources,
    signing: { ...signing, naming, ksrCover, ksrLimit, horizon, margin },
    judging: { now, zones: all2, horizon, margin, maxZoneTtl, digests: publishable(digests) },
    writing: { mayWrite: !store?.problems.some(({ zones }) => zones.length === 0), parentDsFile: options.parentDs },
    reporting: { now, digests, includeZsks }
  };
}
async function checkAll(options, host, tokens) {
  if (options.outputDir !== void 0) refuseEscape(options.outputDir, host.workspace);
  const loaded = await load(options, host, tokens);
  const sources = new Sources(options, loaded.all, host.workspace);
  const pipeline = pipelineOf(options, loaded, sources, {
    zoneFiles: await verifyZoneFiles(loaded.zones, loaded, sources.now),
    rolling: rollSettings(options, host, loaded, sources, tokens),
    unmerged: host.unmerged
  });
  const found = byZone(
    { ...loaded, findings: [...loaded.findings, ...sources.skipped(loaded.store !== void 0)] },
    sources
  );
  const findingsOf = (zone2) => found.get(zone2)?.map(({ finding: finding2 }) => finding2) ?? [];
  const check2 = async (zone2) => {
    const findings2 = findingsOf(zone2);
    if (findings2.some(({ code }) => code === "bad-input")) return unjudgedZone(zone2, findings2);
    const report3 = await checkZone(zone2, pipeline);
    return findings2.length > 0 ? { ...report3, findings: worstFirst([...report3.findings, ...findings2]) } : report3;
  };
  try {
    return makeReport(
      toIso(sources.now),
      await mapInPool(
        loaded.zones.filter((zone2) => host.unmerged?.only?.has(zone2) ?? true),
        check2,
        host.onProgress
      ),
      findingsOf(),
      options.ignore,
      loaded.shard
    );
  } finally {
    await sources.close();
  }
}
async function run(options, host = {}) {
  if (options.mergeReports.length > 0) return (await Promise.resolve().then(() => (init_merge2(), merge_exports))).mergeFiles(options, host.workspace);
  const tokens = new Tokens({ ...options.token, workspace: host.workspace, onSecret: host.onSecret });
  try {
    return await checkAll(options, host, tokens);
  } finally {
    await tokens.close();
  }
}

// src/library/check.ts
init_outcome();

// src/library/moment.ts
init_error();
init_time();
function timeOf(moment) {
  if (!(moment instanceof Date)) return parseTime(moment ?? "now", clock());
  if (Number.isNaN(moment.getTime())) throw new KeysetError("The Date is not valid.");
  return Math.floor(moment.getTime() / 1e3);
}

// src/library/options.ts
init_error();
init_text();
function refuseUnknown(options, known, method) {
  const unknown2 = Object.keys(options).find((name3) => !known.includes(name3));
  if (unknown2 !== void 0)
    throw new KeysetError(`${quoted(unknown2)} is not an option of ${method}(). It takes: ${known.join(", ")}.`);
}

// src/library/check.ts
var INPUT_OF = new Map(
  INPUT_NAMES.filter((name3) => !["fail-on", "comment", "pull-request", "issue", "github-token"].includes(name3)).map(
    (name3) => [name3.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), name3]
  )
);
async function check(options) {
  refuseUnknown(options, [...INPUT_OF.keys()], "check");
  const raw = {};
  for (const [key2, value] of Object.entries(options)) {
    const name3 = INPUT_OF.get(key2);
    if (name3 !== void 0 && value !== void 0)
      raw[name3] = value instanceof Date ? String(timeOf(value)).padStart(10, "0") : [value].flat().join("\n");
  }
  const parsed = parseOptions(raw);
  const report3 = await run(parsed);
  writeReportFiles(report3, parsed);
  return report3;
}
function exitStatus(report3, failOn = "error") {
  return exitStatusOf(report3, failOn);
}

// src/library/keyset.ts
var import_node_fs17 = require("node:fs");
var import_node_path30 = require("node:path");
init_error();
init_text();
init_time();
init_digests();
init_public_key();
init_age();
init_private_file();
init_secret();
init_uri();
init_dnskey();
init_ds();
init_message();
init_rrsig();
init_types();
init_read();
init_files();
init_file_names();
var SIGN_OPTIONS = [
  "directory",
  "privateKeys",
  "pkcs11Uri",
  "pkcs11Pin",
  "pkcs11Module",
  "softhsmToken",
  "now",
  "validity"
];
function parseRecords(records) {
  const file = "records";
  return readKeyset({ file, lines: textLines(records.map(String).join("\n"), file) });
}
async function signingKeys(keys, options, tokens) {
  const isFor2 = (signer) => (key2) => keyPairId(key2) === keyPairId(signer);
  const given = await loadGivenKeys(options.privateKeys, [options.pkcs11Uri ?? []].flat().map(parseUri), tokens, keys);
  const identities = identitiesIn(options.privateKeys, "private-keys");
  const stray = given.find(({ signer }) => !keys.some(isFor2(signer)));
  if (stray) throw fitsNothing(stray.signer, stray.place);
  const signers = given.map(({ signer }) => signer);
  const folder = options.directory ?? (given.length === 0 ? "." : void 0);
  const files = folder === void 0 ? [] : pairsIn(folder, keys[0]?.owner ?? ".").map((name3) => (0, import_node_path30.join)(folder, `${name3}.private`));
  for (const file of files.filter(import_node_fs17.existsSync)) {
    const privateFile = parsePrivateFile(readText(file), { file, line: 1 });
    if (!keys.some(({ algorithm }) => algorithm === privateFile.algorithm)) continue;
    const policy = { trustFiles: true, hasPin: parsePin(options.pkcs11Pin) !== void 0, required: false };
    signers.push(...await signersOf3(privateFile, tokens, policy, keys));
  }
  for (const key2 of keys) {
    const path = (0, import_node_path30.join)(folder ?? ".", pairName(key2) + ENCRYPTED_SUFFIX);
    const opened = (0, import_node_fs17.existsSync)(path) && await openEncrypted({ path, read: () => readBytes(path) }, key2, identities);
    if (opened) signers.push(opened.signer);
  }
  return keys.flatMap((dnskey2) => {
    const signer = signers.find((one) => isFor2(one)(dnskey2));
    return signer ? [{ dnskey: dnskey2, signer }] : [];
  });
}
var Keyset = class _Keyset {
  constructor(records, now) {
    this.records = records;
    this.now = now;
  }
  records;
  now;
  static of(records, { now, verify: verify2 = true }) {
    const keyset = new _Keyset(records, now);
    if (verify2) keyset.verify();
    return keyset;
  }
  /** From a keyset file, a signed zone or dig's output. A relative `file` is looked for in `directory`. */
  static fromFile(file, options = {}) {
    const records = readKeysetFile((0, import_node_path30.isAbsolute)(file) ? file : (0, import_node_path30.join)(options.directory ?? "", file));
    if (records.unnamed) process.emitWarning(`${file}: ${guessedZone(records.zone)}`, { code: "zone-guessed" });
    return _Keyset.of(records, options);
  }
  static fromText(text3, options = {}) {
    return _Keyset.fromRecords([text3], [], options);
  }
  /** From DNSKEY and RRSIG records, as text or from another keyset. */
  static fromRecords(keys, signatures, options = {}) {
    return _Keyset.of(parseRecords([...keys, ...signatures]), options);
  }
  /** From the reply to a DNSKEY query, in wire format. */
  static fromPacket(packet2, options = {}) {
    const { answer: answer2, truncated } = decodeMessage(Buffer.from(packet2));
    const [owner, other] = new Set(answer2.filter(({ type }) => type === TYPE.DNSKEY).map((record) => record.owner));
    if (truncated) throw new KeysetError("The reply is truncated. Ask again over TCP.");
    if (owner === void 0 || other !== void 0)
      throw new KeysetError("The reply does not hold the DNSKEY set of exactly one zone.");
    const { records, rrsigs } = rrsetOf(answer2, owner, TYPE.DNSKEY);
    return _Keyset.of({ keys: canonicalOrder(records.map(toDnskey)), rrsigs }, options);
  }
  /** Signs `keys` with each of them whose private half is at hand. Their dates play no part. */
  static async sign(keys, options = {}) {
    refuseUnknown(options, SIGN_OPTIONS, "sign");
    const rrset = asRRset(parseRecords(keys).keys);
    const validity = parseDuration(String(options.validity ?? DEFAULT_VALIDITY));
    const tokens = new Tokens({
      module: options.pkcs11Module,
      pin: parsePin(options.pkcs11Pin),
      softhsmToken: options.softhsmToken
    });
    try {
      const signers = await signingKeys(rrset, options, tokens);
      if (signers.length === 0)
        throw new KeysetError(
          "No private key was found for any of the keys. Give directory, privateKeys or pkcs11Uri."
        );
      return _Keyset.of(
        { keys: rrset, rrsigs: await signRRset(rrset, signers, timeOf(options.now), validity) },
        { now: options.now }
      );
    } finally {
      await tokens.close();
    }
  }
  get zone() {
    return this.records.keys[0]?.owner ?? ".";
  }
  get keys() {
    return this.records.keys.map((key2) => {
      const { owner, ttl, flags, protocol, algorithm, keyTag } = key2;
      return {
        owner,
        ttl,
        flags,
        protocol,
        algorithm,
        keyTag,
        publicKey: key2.publicKey.toString("base64"),
        toString: () => formatDnskey(key2)
      };
    });
  }
  get signatures() {
    return this.records.rrsigs.map((rrsig) => {
      const { owner, algorithm, keyTag, signer, originalTtl } = rrsig;
      const { from, until } = validityOf(rrsig, timeOf(this.now));
      const times = { inception: new Date(from * 1e3), expiration: new Date(until * 1e3) };
      return {
        owner,
        algorithm,
        keyTag,
        signer,
        originalTtl,
        ...times,
        signature: rrsig.signature.toString("base64"),
        toString: () => formatRrsig(rrsig)
      };
    });
  }
  signers(keyTag, now = this.now) {
    const { signers, faults } = verifyKeyset(this.records, timeOf(now), keyTag);
    if (faults[0]) throw new KeysetError(faults.map(({ reason }) => reason).join(" "), faults[0].place, "verify");
    return signers;
  }
  /** Every signature must hold, and a SEP key must be among the signers. With `keyTag`, only that key's counts. Gives the verified tags. */
  verify(keyTag, options = {}) {
    return tagsOf(this.signers(keyTag, options.now));
  }
  /** Verifies the keyset first. A revoked key gets no DS. */
  extractDs(options = {}) {
    refuseUnknown(options, ["digests", "includeZsks"], "extractDs");
    const { digests = ["SHA-256"], includeZsks = false } = options;
    const keys = entryKeys(this.records.keys, this.signers(), includeZsks);
    return deriveDsSet(keys, digests.map(String).map(parseDigestType)).map((ds2) => {
      const { owner, keyTag, algorithm, digestType } = ds2;
      return {
        owner,
        keyTag,
        algorithm,
        digestType,
        digest: ds2.digest.toString("hex").toUpperCase(),
        toString: () => formatDs(ds2)
      };
    });
  }
  toString() {
    return formatKeyset(this.records);
  }
  print(stream = process.stdout) {
    stream.write(this.toString());
  }
  /** Writes `<prefix><zone>` whole or not at all, and gives its path. */
  write(options = {}) {
    refuseUnknown(options, ["prefix", "directory", "fileNames"], "write");
    const { prefix: prefix2 = KEYSET_PREFIX, directory = ".", fileNames = "bind" } = options;
    const path = zonePath(directory, checkPrefix(prefix2), this.zone, parseNaming(fileNames, prefix2));
    writeFiles([{ path, text: this.toString() }]);
    return path;
  }
};

// src/index.ts
init_error();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Keyset,
  KeysetError,
  check,
  exitStatus
});

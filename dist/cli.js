#!/usr/bin/env node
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
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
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

// package.json
var package_default;
var init_package = __esm({
  "package.json"() {
    package_default = { version: "1.0.0" };
  }
});

// src/job/version.ts
var VERSION;
var init_version = __esm({
  "src/job/version.ts"() {
    "use strict";
    init_package();
    VERSION = package_default.version;
  }
});

// src/records/error.ts
function formatPlace({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
function at(place2, parse) {
  try {
    return parse();
  } catch (error) {
    throw error instanceof KeysetError && !error.place ? new KeysetError(error.reason, place2, error.code) : error;
  }
}
function asKeysetError(error) {
  return error instanceof KeysetError ? error : new KeysetError(`An internal error stopped the run (${causeOf(error)}). Please report it.`);
}
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return "code" in error && typeof error.code === "string" && !(error instanceof KeysetError) ? error.code : error.message;
}
var KeysetError;
var init_error = __esm({
  "src/records/error.ts"() {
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

// src/records/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/records/limits.ts"() {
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
      includeDepth: 10,
      includesPerFile: 1e3
    };
  }
});

// src/records/text.ts
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second !== 0) return "utf-16be";
  return "utf-8";
}
function cleanText(text2) {
  return text2.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ").replace(/[\ufeff\u200b\u2060]/g, "");
}
function* decodeLines(chunks, file) {
  let decoder;
  let rest = "";
  let count = 0;
  const refuseLong = (text2) => {
    if (text2.length <= LIMITS.lineLength) return;
    throw new KeysetError(`The line is longer than ${LIMITS.lineLength} characters. Is this a text file?`, {
      file,
      line: count + 1
    });
  };
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const lines2 = (rest + cleanText(decoder.decode(chunk, { stream: true }))).split(/\r*\n|\r(?=[^\r\n])/);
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
function textLines(text2, file) {
  return decodeLines([Buffer.from(text2)], file);
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  return cleanText(new TextDecoder(encoding === "utf-8" && !(0, import_node_buffer.isUtf8)(bytes) ? "latin1" : encoding).decode(bytes)).replace(
    /\r\n?/g,
    "\n"
  );
}
function isBase64(text2) {
  const padding = text2.endsWith("==") ? 2 : text2.endsWith("=") ? 1 : 0;
  const length = text2.length - padding;
  if (length === 0 || /[^A-Za-z0-9+/]/.test(text2.slice(0, length))) return false;
  return padding === 0 ? length % 4 !== 1 : text2.length % 4 === 0;
}
function fromBase64(text2, what) {
  if (!isBase64(text2)) throw new KeysetError(`${what} is not valid base64. Copy it again, whole.`);
  return Buffer.from(text2, "base64");
}
function fromHex(text2, what) {
  if (text2 === "" || text2.length % 2 !== 0 || /[^0-9a-f]/i.test(text2)) {
    throw new KeysetError(`${what} is not valid hex: it needs pairs of 0-9 and A-F. Copy it again, whole.`);
  }
  return Buffer.from(text2, "hex");
}
function parseInteger(text2, most, what) {
  if (text2 === void 0 || !/^\d+$/.test(text2) || Number(text2) > most) {
    throw new KeysetError(`${what} must be a number from 0 to ${most}.`);
  }
  return Number(text2);
}
function quoted(value) {
  const encoded = value.match(/[A-Za-z0-9+/]{24,}/g)?.some((run2) => /([A-Z][^A-Z]{0,6}){5}/.test(run2) && /[a-z]/.test(run2));
  const secret = encoded || value.length > 200 || /\n|pin-value|private-?key:|-----|[A-Za-z0-9+/]{40}=/i.test(value);
  return secret ? "the value (not shown)" : `"${value}"`;
}
var import_node_buffer;
var init_text = __esm({
  "src/records/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_error();
    init_limits();
  }
});

// src/records/lists.ts
function uniqueBy(items, identity) {
  if (items.length < 2) return [...items];
  return [...groupBy(items, identity).values()].map(([first]) => first);
}
function groupBy(items, key2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name = key2(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function listed(items, most = 8) {
  const all = [...new Set(items)].map(String);
  const shown = all.length > most ? [...all.slice(0, most), `${all.length - most} more`] : all;
  const last = shown.pop() ?? "none";
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : last;
}
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function cached(cache, key2, make) {
  if (!cache.has(key2)) cache.set(key2, make());
  return cache.get(key2);
}
var init_lists = __esm({
  "src/records/lists.ts"() {
    "use strict";
  }
});

// src/records/time.ts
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
function parseTimestamp(text2) {
  if (!/^\d{8}(\d{6})?$/.test(text2)) throw new KeysetError("The date must be YYYYMMDD or YYYYMMDDHHMMSS.");
  const digits = text2.padEnd(14, "0");
  const time2 = Date.parse(digits.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z")) / 1e3;
  if (!(time2 >= 0) || toTimestamp(time2) !== digits) {
    throw new KeysetError(`The date ${text2} does not exist, or is before 1970. Write it as YYYYMMDDHHMMSS.`);
  }
  return time2;
}
function sumUnits(text2) {
  let seconds2 = 0;
  for (const [, count, unit = ""] of text2.toLowerCase().matchAll(/(\d+)([a-z]*)/g)) {
    seconds2 += Number(count) * (Object.hasOwn(UNITS, unit) ? UNITS[unit] ?? NaN : NaN);
  }
  return seconds2;
}
function parseDuration(text2) {
  if (/\dm(\d|$)/i.test(text2))
    throw new KeysetError(`${quoted(text2)} is ambiguous: write mi for minutes or mo for months.`);
  const short = text2.replace(
    /(?<=\d)(?:(y)ears?|(mo)nths?|(w)eeks?|(d)ays?|(h)ours?|(mi)n(?:ute)?s?|(s)ec(?:ond)?s?)/gi,
    "$1$2$3$4$5$6$7"
  );
  const seconds2 = /^(\d+[a-z]{1,2})*\d*$/i.test(short) && text2 !== "" ? sumUnits(short) : NaN;
  if (!(seconds2 < 2 ** 31)) {
    throw new KeysetError(
      `${quoted(text2)} is not a length of time. Use seconds, or a unit of y, mo, w, d, h or mi, as in 30d.`
    );
  }
  return seconds2;
}
function parseTtl(text2) {
  const seconds2 = /^\d+$/.test(text2) ? Number(text2) : /^(\d+[wdhms])+\d*$/i.test(text2) ? sumUnits(text2) : NaN;
  if (!(seconds2 < 2 ** 31)) throw new KeysetError("The TTL must be seconds below 2^31, or have units as in 1h30m.");
  return seconds2;
}
function parseAbsolute(text2, now) {
  if (text2 === "" || text2.toLowerCase() === "now") return now;
  if (/^\d{10}$/.test(text2)) return Number(text2);
  if (/^\d+$/.test(text2)) return parseTimestamp(text2);
  const ctime = /^[a-z]{3} ([a-z]{3}) +(\d\d?) (\d\d):(\d\d):(\d\d) (\d{4})$/i.exec(text2);
  if (!ctime)
    throw new KeysetError(`${quoted(text2)} is not a time. Use YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d.`);
  const [, month = "", day = "", hour = "", minute = "", second = "", year = ""] = ctime;
  const number = "janfebmaraprmayjunjulaugsepoctnovdec".indexOf(month.toLowerCase()) / 3 + 1;
  return parseTimestamp(year + String(number).padStart(2, "0") + day.padStart(2, "0") + hour + minute + second);
}
function parseTime(text2, now) {
  const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?)? ?(?:Z|UTC|([+-])([01]\d):?([0-5]\d))?$/i.exec(
    text2
  );
  let time2;
  if (iso) {
    const [, date = "", clock2 = "", sign3, hours = "0", minutes = "0"] = iso;
    const offset = (Number(hours) * HOUR + Number(minutes) * 60) * (sign3 === "-" ? -1 : 1);
    time2 = parseTimestamp((date + clock2).replace(/\D/g, "").padEnd(14, "0")) - offset;
  } else {
    const [, base = text2, sign3, offset] = /^([^+-]*)([+-])(\w+)$/.exec(text2) ?? [];
    time2 = parseAbsolute(base, now) + (offset ? parseDuration(offset) * (sign3 === "-" ? -1 : 1) : 0);
  }
  if (text2 === "" || time2 < 0 || time2 > LAST_TIME)
    throw new KeysetError(`${quoted(text2)} is not a time from 1970 to 9999.`);
  return time2;
}
function fromSerial(serial, now) {
  return now + (serial - now | 0);
}
function formatDuration(seconds2) {
  if (seconds2 < 120) return `${seconds2} s`;
  if (seconds2 < 2 * HOUR && seconds2 !== HOUR) return `${Math.ceil(seconds2 / 60)} min`;
  return seconds2 <= 3 * DAY ? `${Math.ceil(seconds2 / HOUR)} h` : `${Math.ceil(seconds2 / DAY)} days`;
}
var HOUR, DAY, LAST_TIME, UNITS;
var init_time = __esm({
  "src/records/time.ts"() {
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

// src/checks/codes.ts
function row(severity, rfc, when, remedy) {
  return { severity, rfc, when, remedy };
}
function isCode(text2) {
  return Object.hasOwn(CODES, text2);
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
        "ds-missing": row("warning", "6781 \xA74.1.2", "Beside a working DS, a KSK has none.", "Add its DS before the other KSK retires. A key on its way out needs none."),
        "ds-orphan": row("warning", "6781 \xA74.1.2", "Beside a working DS, a DS has no key.", "Remove it at your registrar, unless it is for a key that is still to come."),
        "ds-idle-key": row("warning", "4035 \xA75.2", "A DS is for a published key that does not sign the key set.", "Let the key sign. Remove its DS only while another key that has one signs."),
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
        "ds-bogus": row("error", "4035 \xA75.2", "The parent's signature over the DS set does not hold.", "Run again. If it stays, tell the parent's operator."),
        "ds-absence-unproven": row("error", "4035 \xA75.2", "The parent gives no DS, and no valid proof of that.", "Run again from another network. If it stays, tell the parent's operator."),
        "no-trust-anchor": row("error", "4033 \xA75", "No trust anchor covers the zone.", "Add an anchor for the zone or an ancestor to trust-anchor."),
        "not-a-zone": row("error", "1034 \xA74.2", "The name is not delegated.", "Check the spelling, and give the name of the zone itself."),
        "limit-reached": row("error", "", "A bound on the work for one zone was hit.", "Remove needless keys, signatures or servers. For NSEC3, use 0 iterations.")
      },
      Servers: {
        unreachable: row("error", "4035 \xA74.3", "No server of a zone gave a usable answer.", "Check the servers. If port 53 is blocked here, set resolver to an address or an https:// URL."),
        "server-unreachable": row("warning", "2182 \xA73", "One server does not answer, or has no address.", "Repair the server, or take it out of the NS set."),
        "server-lame": row("warning", "1912 \xA72.8", "One server answers, but not for the zone.", "Load the zone on the server, or take it out of the NS set."),
        "record-malformed": row("warning", "1035 \xA73.2.1", "A record in a reply cannot be read. An error in the DS, DNSKEY or SOA set.", "Correct or remove the record."),
        "parent-inconsistent": row("warning", "4035 \xA72.4", "The parent's servers have different DS sets.", "Wait until they agree before the next step of a rollover."),
        "dnskey-inconsistent": row("warning", "8901 \xA73", "The zone's servers have different key sets. An error where one's data does not validate with another's keys.", "Check the zone transfers. With several signers, each must publish the ZSKs of all.")
      },
      "Keys and signatures": {
        "dnskey-absent": row("error", "4035 \xA72.1", "The zone serves no DNSKEY, and its parent is not checked.", "Sign the zone, or give its keys as keys."),
        "algorithm-deprecated": row("warning", "9905 \xA72", "A key uses RSA with SHA-1. Some resolvers treat it as unsigned.", "Roll to algorithm 13, 15 or 8."),
        "algorithm-unsupported": row("warning", "9904 \xA73", "Resolvers do not validate the algorithm of a key.", "Roll to algorithm 13, 15 or 8."),
        "algorithm-discouraged": row("notice", "9904 \xA73", "A key uses RSASHA512.", "Choose algorithm 13, 15 or 8 at the next rollover."),
        "algorithm-unsigned": row("warning", "4035 \xA72.2", "An algorithm in the key set does not sign the key set or the SOA.", "Sign with every algorithm in the key set, or remove its keys."),
        "rsa-key-weak": row("warning", "6781 \xA73.4.2", "An RSA key has fewer than 2048 bits.", "Roll to a key of 2048 bits, or to algorithm 13."),
        "key-invalid": row("warning", "4034 \xA72.1", "A DNSKEY is malformed, lacks the Zone Key flag, or has a protocol other than 3.", "Remove the key, or publish it again from its .key file."),
        "key-tag-collision": row("warning", "4034 \xA78", "Two keys share a tag and an algorithm. An error where that makes BIND try the wrong one on the data.", "Replace one of the keys."),
        "revoked-key-unsigned": row("warning", "5011 \xA72.1", "A revoked key does not sign the key set, so its revocation does not count.", "Sign the key set with the revoked key too."),
        "rrsig-missing": row("error", "4035 \xA72.2", "The DNSKEY or SOA set has no usable signature.", RESIGN),
        "rrsig-expired": row("error", "4035 \xA75.3.1", "A signature has expired. A warning beside one that holds.", RESIGN),
        "rrsig-premature": row("error", "4035 \xA75.3.1", "A signature is not yet valid. A warning beside one that holds.", "Correct the signer's clock, and sign again."),
        "rrsig-invalid": row("error", "4035 \xA75.3.3", "A signature does not verify. A warning beside one that holds.", RESIGN),
        "rrsig-no-key": row("error", "4035 \xA75.3.1", "A signature is by a key that is not in the key set. A warning beside one that holds.", "Publish the key again, or sign with one that is published."),
        "rrsig-expiring": row("warning", "6781 \xA74.4.2", "Less than a tenth of the lifetime of a signature is left.", "Check that the signer runs, and that every server gets its updates."),
        "rrsig-long-validity": row("notice", "6781 \xA74.4.2", "A signature is valid for more than 180 days.", "Sign for weeks, so that old data cannot be replayed for long.")
      },
      "CDS and CDNSKEY": {
        "cds-would-break": row("error", "7344 \xA74.1", "The zone would be bogus if the parent applied the set.", "Include a key that signs the key set, or withdraw the set."),
        "cds-inconsistent": row("warning", "9975 \xA73.1", "The zone's servers have different CDS or CDNSKEY sets, so the parent will not act.", "Publish the same sets on every server."),
        "cds-cdnskey-mismatch": row("warning", "9975 \xA73.1", "The CDS and CDNSKEY sets are for different keys.", "Publish both for the same keys."),
        "cds-unsigned": row("warning", "7344 \xA74.1", "No key that has a DS signs the set. Before the first DS, any key will do.", "Sign the set with a key that has a DS."),
        "cds-delete": row("warning", "8078 \xA74", "The zone asks its parent to delete the DS set.", "Withdraw the request, unless the zone is to become unsigned."),
        "cds-delete-mixed": row("warning", "8078 \xA74", "The request for deletion stands beside other records.", "Publish either the request alone or the keys alone."),
        "cds-idle-key": row("notice", "7344 \xA74.1", "The set names a key that is absent or does not sign the key set.", "Withdraw the record, unless the key is still to come."),
        "cds-one-type": row("notice", "7344 \xA74", "The zone has only one of CDS and CDNSKEY.", "Publish both, since parents differ in which they read."),
        "cds-pending": row("notice", "7344 \xA76.1", "The set differs from the parent's DS set.", "Wait for the parent to apply it, or change the DS at your registrar.")
      },
      "The given keys": {
        "bad-input": row("error", "", "A file, a secret, a token or an option cannot be used. It cannot be ignored, and the exit status is 2.", "Correct the input, and run again."),
        "secret-empty": row("warning", "", "An input names a secret that is empty, and the run can do without it.", "Check the name of the secret. Pull requests from forks get none."),
        "keyset-invalid": row("error", "4035 \xA75.3", "A keyset does not verify.", "Sign the keyset again."),
        "keyset-unsigned": row("error", "", "A keyset is to be written, and no private key that should sign it is at hand.", "Give the key as private-keys or pkcs11-uri, and check its dates."),
        "private-key-absent": row("warning", "", "The run signs without an active KSK, whose private half is not at hand. A notice for a .private file that is locked.", "Give the key as private-keys or pkcs11-uri, or set its Inactive date."),
        "keyset-stale": row("error", "", "A keyset file does not hold the keys that the key files publish, or a signed file beside them is signed by no key that has a DS, and this run does not rewrite it.", "Regenerate the keyset, and commit it with the keys."),
        "no-signing-key": row("error", "4035 \xA72.2", "By their dates, no key signs the key set, or no KSK does.", "Activate a KSK."),
        "no-active-zsk": row("error", "4035 \xA72.2", "By their dates, every ZSK has retired. A warning where the zone's data is not seen.", "Activate a ZSK that is already published."),
        "dates-differ": row("notice", "", "A key's dates differ between its files, or from its secret's.", "Keep the dates in one place, or make them agree."),
        "keys-differ": row("notice", "", "The zone does not serve the keys that the given ones publish.", "Deploy the keys, or bring the files up to date.")
      },
      "Changes and schedules": {
        "unsafe-change": row("error", "7583 \xA73", "The end state may be fine, but resolvers that hold today's records would fail on the way.", "Take one step of the rollover at a time, and wait for the TTL after each."),
        "change-needs-wait": row("warning", "7583 \xA73", "A step is safe only after a wait whose start cannot be seen.", "Make sure that the wait is over before you merge."),
        "future-break": row("error", "7583 \xA73", "With the parent's DS as it is, the keys' dates break the zone. A warning where that is beyond horizon.", "Act before the deadline, or move the date."),
        rollover: row("notice", "6781 \xA74.1", "A rollover is under way.", "Take the next step."),
        "base-unavailable": row("warning", "", "The change cannot be seen: the keys are not in a git repository, or a file of the base cannot be read.", "Check the repository out with git, or set base to none."),
        "private-key-committed": row("error", "6781 \xA73.4.3", "The change adds or edits a file that holds a BIND or PEM private key, or a PIN as pin-value, pkcs11-pin or PKCS11_PIN.", "Treat it as leaked: replace the key or PIN, remove it from the history, and use a secret.")
      }
    };
    CODES = Object.assign({}, ...Object.values(CODES_BY_TOPIC));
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
function finding(code, message, { about, remedy, severity, at: at2 } = {}) {
  return {
    code,
    severity: severity ?? CODES[code].severity,
    message,
    remedy: remedy ?? CODES[code].remedy,
    ...about?.keyTag === void 0 ? {} : { keyTag: about.keyTag },
    ...about?.place,
    ...at2 === void 0 ? {} : { at: toIso(at2) }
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

// src/report/model.ts
var REPORT_VERSION;
var init_model = __esm({
  "src/report/model.ts"() {
    "use strict";
    REPORT_VERSION = 1;
  }
});

// src/report/outcome.ts
function isBadInput({ code }) {
  return code === "bad-input";
}
function makeReport(now, zones, findings2, ignore = [], shard) {
  const kept = (all, zone2) => all.filter(({ code }) => !ignore.some((one) => one.code === code && (one.zone ?? zone2) === zone2));
  const statuses = [
    ...new Set(zones.map(({ status }) => status)),
    findings2.some(isBadInput) ? "indeterminate" : "secure"
  ];
  return {
    version: REPORT_VERSION,
    now,
    status: zones.length === 0 && findings2.length === 0 ? "unchecked" : worstOf(statuses),
    ...shard && { shard },
    findings: worstFirst(kept(findings2)),
    zones: zones.map((zone2) => ({ ...zone2, findings: kept(zone2.findings, zone2.zone) })).sort((a, b) => compareText(a.zone, b.zone))
  };
}
function zoneRank({ status, findings: findings2 }) {
  return (findings2[0] ? severityRank(findings2[0]) : SEVERITIES.length) * STATUSES.length + STATUSES.indexOf(status);
}
function zonesWorstFirst({ zones }) {
  return zones.toSorted((a, b) => zoneRank(a) - zoneRank(b));
}
function findingsWorstFirst(report2) {
  const all = [
    ...report2.findings.map((finding2) => ({ finding: finding2, zone: void 0 })),
    ...zonesWorstFirst(report2).flatMap((zone2) => zone2.findings.map((finding2) => ({ finding: finding2, zone: zone2 })))
  ];
  return all.sort((a, b) => severityRank(a.finding) - severityRank(b.finding));
}
function exitStatusOf(report2, failOn) {
  const all = findingsWorstFirst(report2);
  if (all.some(({ finding: finding2 }) => isBadInput(finding2))) return EXIT.badInput;
  if (failOn === "never") return EXIT.passed;
  const fails = ({ finding: finding2, zone: zone2 }) => severityRank(finding2) <= SEVERITIES.indexOf(failOn) && !(zone2?.status === "indeterminate" && UNKNOWN_CODES.includes(finding2.code));
  if (all.some(fails)) return EXIT.failed;
  return report2.zones.some(({ status }) => status === "indeterminate") ? EXIT.unknown : EXIT.passed;
}
function headline(report2, exitStatus) {
  const { zones } = report2;
  const count = (items, item) => items.filter((one) => one === item).length;
  const statuses = zones.map(({ status }) => status);
  const severities = findingsWorstFirst(report2).map(({ finding: finding2 }) => finding2.severity);
  const tally = SEVERITIES.filter((severity) => severities.includes(severity)).map(
    (severity) => counted(count(severities, severity), severity)
  );
  const spread = STATUSES.filter((status) => statuses.includes(status)).map(
    (status) => `${count(statuses, status)} ${status}`
  );
  const what = zones.length === 1 && zones[0] ? `${zones[0].zone} is ${zones[0].status}` : [counted(zones.length, "zone"), ...spread].join(", ");
  return `${VERDICTS[exitStatus]}: ${what}${tally.length > 0 ? ` (${tally.join(", ")})` : ""}`;
}
var EXIT, UNKNOWN_CODES, VERDICTS;
var init_outcome = __esm({
  "src/report/outcome.ts"() {
    "use strict";
    init_finding();
    init_verdict();
    init_lists();
    init_model();
    EXIT = { passed: 0, failed: 1, badInput: 2, unknown: 3 };
    UNKNOWN_CODES = ["unreachable", "not-a-zone", "no-trust-anchor", "limit-reached"];
    VERDICTS = { 0: "Passed", 1: "Failed", 2: "Bad input", 3: "Could not tell" };
  }
});

// src/job/progress.ts
function throttled(everyMs, show) {
  let due = Date.now() + FIRST_MS;
  return (done, total) => {
    if (Date.now() < due || done === total) return;
    due = Date.now() + everyMs;
    show(done, total);
  };
}
function progressLines(write) {
  return throttled(1e4, (done, total) => write(`Checked ${done} of ${total} zones`));
}
var FIRST_MS;
var init_progress = __esm({
  "src/job/progress.ts"() {
    "use strict";
    FIRST_MS = 1e3;
  }
});

// src/report/escape.ts
function logLine(text2) {
  return text2.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`
  ).replace(/##\[/g, "##\\[").replace(/^(\s*):(?=:)/, "$1\\:");
}
function markdownText(text2) {
  return logLine(text2).replace(/[&<>]/g, (char) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[char] ?? "").replace(/[\\`*_[\]|~$]/g, "\\$&").replace(/[@#](?=\w)|:(?=\/\/)|\bwww(?=\.)/gi, "$&&#8203;");
}
function codeBlock(lines2, language = "text") {
  return [`\`\`\`${language}`, ...lines2.map((line) => logLine(line).replaceAll("`", "'")), "```"].join("\n");
}
function mermaidText(text2) {
  return text2.replace(/[^\w .,/-]/g, "_");
}
function toJson(value) {
  return `${JSON.stringify(value, void 0, 2).replace(/##\[/g, "#\\u0023[")}
`;
}
var init_escape = __esm({
  "src/report/escape.ts"() {
    "use strict";
  }
});

// src/cli/terminal.ts
function print(text2) {
  process.stdout.write(text2);
  return EXIT.passed;
}
function printLines(lines2) {
  return print(lines2.map((line) => `${logLine(line)}
`).join(""));
}
function printError(message) {
  process.stderr.write(`dnssec-keyset: ${logLine(message)}
`);
}
function warn(message) {
  printError(`warning: ${message}`);
}
function isTerminal({ isTTY }) {
  return isTTY === true && process.env.TERM !== "dumb";
}
function usesColour() {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal(process.stdout));
}
async function withProgress(work) {
  const write = (text2) => process.stderr.write(text2);
  if (!isTerminal(process.stderr)) return work(progressLines((line) => write(`${line}
`)));
  let end = "";
  const bar = throttled(100, (done, total) => {
    end = CLEAR_LINE;
    write(
      `${CLEAR_LINE}[${"#".repeat(Math.floor(BAR_WIDTH * done / total)).padEnd(BAR_WIDTH, ".")}] ${done}/${total} zones`
    );
  });
  try {
    return await work(bar);
  } finally {
    write(end);
  }
}
var BAR_WIDTH, CLEAR_LINE;
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    init_progress();
    init_escape();
    init_outcome();
    BAR_WIDTH = 30;
    CLEAR_LINE = "\r\x1B[K";
  }
});

// src/report/sarif.ts
function resultOf({ finding: finding2, zone: zone2 }, { locate, fallback }) {
  const file = finding2.file === void 0 ? void 0 : locate(finding2.file);
  const uri = (file ?? fallback).split("/").map((part) => encodeURIComponent(Buffer.from(part).toString()).replaceAll("%2B", "+")).join("/");
  const identity = [zone2?.zone, finding2.code, finding2.keyTag, finding2.at, zone2 ? "" : finding2.file].join(" ");
  const text2 = `${zone2 ? `${zone2.zone}: ` : ""}${finding2.message}
${finding2.remedy}`.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
  return {
    ruleId: finding2.code,
    level: LEVELS[finding2.severity],
    message: { text: text2 },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri },
          region: { startLine: file === void 0 ? 1 : finding2.line ?? 1 }
        }
      }
    ],
    partialFingerprints: { "dnssecKeyset/v1": (0, import_node_crypto.createHash)("sha256").update(identity).digest("hex") }
  };
}
function toSarif(report2, context) {
  const findings2 = findingsWorstFirst(report2).slice(0, MOST_RESULTS);
  const rules = [...new Set(findings2.map(({ finding: finding2 }) => finding2.code))].map((id) => {
    const { when, remedy, rfc, severity } = CODES[id];
    return {
      id,
      shortDescription: { text: when },
      help: { text: rfc === "" ? remedy : `${remedy} See RFC ${rfc}.` },
      defaultConfiguration: { level: LEVELS[severity] }
    };
  });
  const tool = { driver: { name: "dnssec-keyset", version: context.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, results: findings2.map((one) => resultOf(one, context)) }]
  };
}
var import_node_crypto, LEVELS, MOST_RESULTS;
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_codes();
    init_outcome();
    LEVELS = { error: "error", warning: "warning", notice: "note" };
    MOST_RESULTS = 25e3;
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
function readBytes(path, limit = LIMITS.smallFileBytes) {
  return Buffer.concat([...readChunks(path, limit)]);
}
function readText(path, limit) {
  return decodeText(readBytes(path, limit));
}
function parseJson(text2, file) {
  try {
    return JSON.parse(text2);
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
function workingTree(workspace) {
  return {
    kind(path) {
      try {
        return (0, import_node_fs2.statSync)(path).isDirectory() ? "folder" : "file";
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
      return readChunks(path, limit);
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
    init_text();
    init_files();
  }
});

// src/system/write.ts
function stage({ path, text: text2, mode }, temporary) {
  if ((0, import_node_fs3.statSync)(path, { throwIfNoEntry: false })?.isFile() === false || path.startsWith("/dev/std")) {
    throw new KeysetError(
      "This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.",
      { file: path },
      "write"
    );
  }
  (0, import_node_fs3.mkdirSync)((0, import_node_path2.dirname)(path), { recursive: true });
  const descriptor = (0, import_node_fs3.openSync)(temporary, "wx", mode);
  try {
    if (mode !== void 0) (0, import_node_fs3.fchmodSync)(descriptor, mode);
    (0, import_node_fs3.writeFileSync)(descriptor, text2);
    (0, import_node_fs3.fsyncSync)(descriptor);
  } finally {
    (0, import_node_fs3.closeSync)(descriptor);
  }
}
function writeFiles(files, { exclusive = false, replacing = [] } = {}) {
  const staged = [...files, ...replacing].map((file) => ({
    file,
    temporary: (0, import_node_path2.join)((0, import_node_path2.dirname)(file.path), `.${(0, import_node_crypto2.randomBytes)(8).toString("hex")}.tmp`)
  }));
  const leftovers = [];
  const created = [];
  let path = "";
  try {
    for (const { file, temporary } of staged) {
      path = file.path;
      leftovers.push(temporary);
      stage(file, temporary);
    }
    for (const { file, temporary } of staged) {
      path = file.path;
      const isNew = exclusive && files.includes(file);
      (isNew ? import_node_fs3.linkSync : import_node_fs3.renameSync)(temporary, path);
      if (isNew) created.push(path);
    }
    if (!exclusive) leftovers.length = 0;
  } catch (error) {
    leftovers.push(...created);
    throw fileError("write", path, error);
  } finally {
    for (const leftover of leftovers) removeIfThere(leftover);
  }
}
function removeIfThere(path) {
  try {
    (0, import_node_fs3.rmSync)(path);
  } catch {
  }
}
var import_node_crypto2, import_node_fs3, import_node_path2;
var init_write = __esm({
  "src/system/write.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    init_error();
    init_files();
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
  const path = (0, import_node_fs4.mkdtempSync)((0, import_node_path3.join)(process.env.RUNNER_TEMP || (0, import_node_os.tmpdir)(), "dnssec-keyset-"));
  return { path, remove: onEveryPathOut(() => (0, import_node_fs4.rmSync)(path, { recursive: true, force: true })) };
}
var import_node_fs4, import_node_os, import_node_path3, SIGNALS, pending;
var init_cleanup = __esm({
  "src/system/cleanup.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
    pending = /* @__PURE__ */ new Set();
  }
});

// src/system/processes.ts
function bareEnvironment(also) {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => BASIC.test(name) || also?.test(name)));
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

// src/keys/token/softhsm.ts
function findSoftHsm() {
  return LIBRARY_FOLDERS.flatMap(
    (folder) => ["softhsm", "pkcs11"].map((sub) => (0, import_node_path4.join)(folder, sub, "libsofthsm2.so"))
  ).find(import_node_fs5.existsSync);
}
function isPackedToken(value) {
  return value.trimStart().startsWith("H4sI");
}
function decodePacked(packed) {
  const text2 = packed.replace(/\s|\\n/g, "");
  if (!isBase64(text2)) throw new KeysetError("It is not valid base64. Copy it again, whole.", INPUT, "token");
  return Buffer.from(text2, "base64");
}
function readArchive(file) {
  const bytes = readBytes(file);
  const text2 = decodeText(bytes);
  return isPackedToken(text2) ? decodePacked(text2) : bytes;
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
  if (!entries.some(({ name }) => name === "token.object")) {
    return entries.filter((entry) => entry.isDirectory()).reduce((count, { name }) => count + copyTokens((0, import_node_path4.join)(from, name), tokens), 0);
  }
  const token = (0, import_node_path4.join)(tokens, String((0, import_node_fs5.readdirSync)(tokens).length));
  (0, import_node_fs5.mkdirSync)(token);
  for (const { name } of entries.filter((entry) => entry.isFile())) {
    (0, import_node_fs5.copyFileSync)((0, import_node_path4.join)(from, name), (0, import_node_path4.join)(token, name));
    (0, import_node_fs5.chmodSync)((0, import_node_path4.join)(token, name), 384);
  }
  return 1;
}
function stageSoftHsm(source, folder, workspace) {
  const [tokens, unpacked] = [(0, import_node_path4.join)(folder, "tokens"), (0, import_node_path4.join)(folder, "unpacked")];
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
  const conf = (0, import_node_path4.join)(folder, "softhsm2.conf");
  (0, import_node_fs5.writeFileSync)(conf, `directories.tokendir = ${tokens}
objectstore.backend = file
log.level = ERROR
`);
  return conf;
}
var import_node_fs5, import_node_path4, LIBRARY_FOLDERS, INPUT;
var init_softhsm = __esm({
  "src/keys/token/softhsm.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    init_error();
    init_text();
    init_files();
    init_processes();
    init_tree();
    LIBRARY_FOLDERS = [
      "/usr/lib",
      "/usr/lib/x86_64-linux-gnu",
      "/usr/lib/aarch64-linux-gnu",
      "/usr/lib64",
      "/usr/local/lib",
      "/opt/homebrew/lib"
    ];
    INPUT = { file: "softhsm-token" };
  }
});

// src/keys/token/worker-process.ts
var WorkerProcess;
var init_worker_process = __esm({
  "src/keys/token/worker-process.ts"() {
    "use strict";
    init_error();
    init_cleanup();
    WorkerProcess = class {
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
        const reply = await new Promise((resolve9) => {
          if (this.failure !== void 0) {
            resolve9({ error: this.failure });
            return;
          }
          if (this.waiting.push(resolve9) === 1) this.watch();
          this.child.send({ operation, args }, () => void 0);
        });
        if ("error" in reply) throw new KeysetError(reply.error, void 0, "token");
        return reply.result;
      }
    };
  }
});

// src/keys/token/addon.ts
var addon_exports = {};
__export(addon_exports, {
  compileAddon: () => compileAddon,
  findAddon: () => findAddon
});
function compileAddon(folder, output) {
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
  const { status, stderr } = runProgram("c++", [...flags, ...sources, ...linking, "-o", output], { cwd: folder });
  if (status !== 0) throw new KeysetError(`The compiler failed: ${stderr.toString().split("\n")[0] ?? ""}`);
}
function findAddon(dist, scratch) {
  const require2 = (0, import_node_module.createRequire)((0, import_node_path5.join)(dist, "token.js"));
  for (const candidate of [`./pkcs11/${process.platform}-${process.arch}.node`, "pkcs11js/build/Release/pkcs11.node"]) {
    try {
      require2(candidate);
      return require2.resolve(candidate);
    } catch {
    }
  }
  const output = (0, import_node_path5.join)(scratch(), "pkcs11.node");
  try {
    compileAddon((0, import_node_path5.join)(dist, "pkcs11"), output);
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
var import_node_module, import_node_path5;
var init_addon = __esm({
  "src/keys/token/addon.ts"() {
    "use strict";
    import_node_module = require("node:module");
    import_node_path5 = require("node:path");
    init_error();
    init_processes();
  }
});

// src/keys/token/tokens.ts
var import_node_fs6, import_node_path6, DEFAULT_TOKEN_TIMEOUT, WITHHELD, Tokens;
var init_tokens = __esm({
  "src/keys/token/tokens.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    init_error();
    init_text();
    init_cleanup();
    init_files();
    init_tree();
    init_softhsm();
    init_worker_process();
    DEFAULT_TOKEN_TIMEOUT = 60;
    WITHHELD = /^(INPUT_|ACTIONS_|GITHUB_|GH_|NPM_|NODE_AUTH|NODE_EXTRA_CA|DNSSEC_PRIVATE_KEYS$|PKCS11_PIN$)/i;
    Tokens = class {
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
        const env = Object.fromEntries(
          Object.entries(process.env).filter(
            ([name, value]) => !WITHHELD.test(name) && value !== pin && !/PRIVATE KEY|Private-key-format/.test(value ?? "")
          )
        );
        if (softhsmToken !== void 0) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
        const { findAddon: findAddon2 } = await Promise.resolve().then(() => (init_addon(), addon_exports));
        const { dist } = this;
        this.started = new WorkerProcess((0, import_node_path6.join)(dist, "token.js"), findAddon2(dist, scratch), env, timeout);
        await this.started.call("open", module2.includes("/") ? (0, import_node_path6.resolve)(module2) : module2);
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
      async find(uri) {
        const worker = await (this.worker ??= this.start());
        return this.signer(worker, await worker.call("find", uri.query, this.pinFor(uri)));
      }
      /** Makes a pair inside the token. `destroy` takes it back, for a key that turns out not to be wanted. */
      async generate(uri, algorithm, bits) {
        const worker = await (this.worker ??= this.start());
        const { publicKey, handle } = await worker.call("generate", uri.query, this.pinFor(uri), algorithm, bits);
        return { publicKey, destroy: () => worker.call("destroy", handle) };
      }
      async close() {
        await this.started?.call("close").catch(() => void 0);
        this.started?.kill();
        this.folder?.remove();
      }
    };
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
function labelsOf(name) {
  return name === ROOT ? [] : name.slice(0, -1).split(".");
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
function spellName(text2, origin = ROOT) {
  if (text2 === ROOT) return ROOT;
  if (text2 === "@") return origin;
  const parts = text2.replace(/\\[.\\]/g, (escape) => escapeLabel(escape.slice(1))).split(/[.\u3002\uff0e]/);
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
function parseName(text2, origin = ROOT) {
  return text2.length < 255 && PLAIN_NAME.test(text2) ? text2 : spellName(text2, origin).toLowerCase();
}
function parseZoneName(typed) {
  let text2 = typed.trim();
  if (/^[a-z]+:\/\//i.test(text2) && URL.canParse(text2)) text2 = new URL(text2).hostname;
  text2 = text2.replace(/\/$/, "");
  if (text2 === "" || /[\s@:;,"'<>=+#]/.test(text2) || text2.includes("/") && !/\.arpa\.?$/i.test(text2)) {
    throw new KeysetError(
      `${quoted(typed)} is not a zone name. Write it as example.com, or a whole URL with https://.`
    );
  }
  return parseName(text2);
}
function nameToWire(name) {
  const labels = labelsOf(name);
  const wire = Buffer.allocUnsafe(name.length + 1);
  let end = 0;
  for (const label of labels) {
    const octets = unescapeLabel(label);
    wire[end++] = octets.length;
    for (let index = 0; index < octets.length; index++) wire[end++] = octets.charCodeAt(index);
  }
  wire[end++] = 0;
  return end === wire.length ? wire : wire.subarray(0, end);
}
function readName(bytes, start) {
  const codes = [];
  let octets = 1;
  let offset = start;
  let lowest = start;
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
function parentOf(name) {
  return name.slice(name.indexOf(".") + 1) || ROOT;
}
function isWithin(name, zone2) {
  return zone2 === ROOT || name === zone2 || name.endsWith(`.${zone2}`);
}
function nameToFileName(name) {
  const percent = (octet) => `%${octet.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `${labelsOf(name).map((label) => unescapeLabel(label).replace(/[^a-z0-9_-]/g, percent)).join(".")}.`;
}
function nameFromFileName(text2) {
  return parseName(
    text2.replace(/%([0-9a-f]{2})/gi, (_, hex) => escapeLabel(String.fromCharCode(parseInt(hex, 16))))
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

// src/keyset/file-names.ts
function checkPrefix(prefix) {
  if (!/^[\w.+@-]*$/.test(prefix) || prefix.startsWith(".") || prefix === DSSET_PREFIX || prefix === CDSSET_PREFIX) {
    throw new KeysetError(
      "The prefix must be the start of a file name: letters, digits and ._+@-, with no dot first, and not dsset- or cdsset-."
    );
  }
  return prefix;
}
function zonePath(folder, prefix, zone2) {
  return (0, import_node_path7.join)(folder, prefix + nameToFileName(zone2));
}
function kindOfName(path, prefix) {
  const name = (0, import_node_path7.basename)(path);
  if (/^K.*\.key$/is.test(name)) return "key";
  if (/\.(jnl|jbk|private|state|bak|orig|swp)$|~$|^c?dsset-/.test(name)) return void 0;
  if (name.startsWith(KEYSET_PREFIX) || name.endsWith(".keyset") || name.startsWith(prefix) && name.endsWith("."))
    return "keyset";
  return /\.(zone|signed)$|^db\./.test(name) ? "zone" : void 0;
}
function zoneOfName(path, prefix = KEYSET_PREFIX) {
  const name = (0, import_node_path7.basename)(path);
  const keyset = [prefix, KEYSET_PREFIX].find((start) => name.startsWith(start) && name.endsWith("."));
  const match = /^K(.*\.)\+\d+\+\d+\.\w+$/.exec(name) ?? /^db\.(.+?)(\.signed)?$/.exec(name) ?? /^(.+?)(\.zone|\.db|\.signed)+$/.exec(name);
  const text2 = keyset === void 0 ? match?.[1] : name.slice(keyset.length);
  try {
    return text2 === void 0 ? void 0 : nameFromFileName(text2);
  } catch {
    return void 0;
  }
}
var import_node_path7, KEYSET_PREFIX, DSSET_PREFIX, CDSSET_PREFIX;
var init_file_names = __esm({
  "src/keyset/file-names.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    init_error();
    init_name();
    KEYSET_PREFIX = "keyset-";
    DSSET_PREFIX = "dsset-";
    CDSSET_PREFIX = "cdsset-";
  }
});

// src/records/types.ts
function typeName(type) {
  return NAMES.get(type) ?? `TYPE${type}`;
}
function typeNumber(text2) {
  const name = text2.toUpperCase();
  return NUMBERS.get(name) ?? (/^TYPE\d+$/.test(name) ? Number(name.slice(4)) : void 0);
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
function algorithmNumber(text2) {
  if (/^\d{1,3}$/.test(text2)) return Number(text2) < 256 ? Number(text2) : void 0;
  const mnemonic = text2.toUpperCase().replace(/[-_]/g, "");
  return ALGORITHM_MNEMONICS.find((row3) => row3.includes(mnemonic))?.[0];
}
function digestName(digestType) {
  return DIGEST_MNEMONICS.get(digestType) ?? `digest type ${digestType}`;
}
function digestNumber(text2) {
  if (/^\d{1,3}$/.test(text2)) return Number(text2) < 256 ? Number(text2) : void 0;
  const mnemonic = text2.toUpperCase().replace(/^SHA[-_]?/, "SHA-");
  return [...DIGEST_MNEMONICS].find(([, name]) => name === mnemonic)?.[0];
}
var TYPE, CLASS_IN, NUMBERS, NAMES, ALGORITHM_MNEMONICS, DIGEST_MNEMONICS;
var init_types = __esm({
  "src/records/types.ts"() {
    "use strict";
    TYPE = {
      A: 1,
      NS: 2,
      CNAME: 5,
      SOA: 6,
      KEY: 25,
      AAAA: 28,
      DNAME: 39,
      OPT: 41,
      DS: 43,
      RRSIG: 46,
      NSEC: 47,
      DNSKEY: 48,
      NSEC3: 50,
      CDS: 59,
      CDNSKEY: 60
    };
    CLASS_IN = 1;
    NUMBERS = new Map(Object.entries(TYPE));
    NAMES = new Map([...NUMBERS].map(([name, number]) => [number, name]));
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
  const name = algorithmName(number);
  return name.startsWith("algorithm") ? name : `algorithm ${number} (${name})`;
}
var RSASHA256, ECCGOST, ECDSAP256SHA256, MAX_RSA_BITS, ALGORITHMS;
var init_algorithms = __esm({
  "src/crypto/algorithms.ts"() {
    "use strict";
    init_types();
    RSASHA256 = 8;
    ECCGOST = 12;
    ECDSAP256SHA256 = 13;
    MAX_RSA_BITS = 4096;
    ALGORITHMS = [
      { number: 1, family: "rsa", hash: "md5", minBits: 512, standing: "forbidden", validates: false },
      { number: 3, family: "dsa", hash: "sha1", standing: "forbidden", validates: false },
      { number: 5, family: "rsa", hash: "sha1", minBits: 512, standing: "forbidden", validates: true },
      { number: 6, family: "dsa", hash: "sha1", standing: "forbidden", validates: false },
      { number: 7, family: "rsa", hash: "sha1", minBits: 512, standing: "forbidden", validates: true },
      { number: 8, family: "rsa", hash: "sha256", minBits: 512, standing: "recommended", validates: true },
      { number: 10, family: "rsa", hash: "sha512", minBits: 1024, standing: "discouraged", validates: true },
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
function formatDs(ds, ttl) {
  return `${formatHead({ ...ds, ttl })} ${ds.keyTag} ${ds.algorithm} ${ds.digestType} ${ds.digest.toString("hex").toUpperCase()}`;
}
var init_ds = __esm({
  "src/records/ds.ts"() {
    "use strict";
    init_error();
    init_types();
  }
});

// src/crypto/digests.ts
function parseDigestType(text2) {
  const digestType = digestNumber(text2);
  if (digestType === void 0 || !DIGESTS.has(digestType)) {
    throw new KeysetError(`${quoted(text2)} is not a DS digest that can be derived. Use SHA-256, SHA-384 or SHA-1.`);
  }
  return digestType;
}
function digestOf(key2, digestType, owner = key2.owner) {
  const digest2 = DIGESTS.get(digestType);
  return digest2 && (0, import_node_crypto3.hash)(digest2.hash, Buffer.concat([nameToWire(owner), key2.rdata]), "buffer");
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
function dsMatches(ds, key2) {
  if (ds.keyTag !== key2.keyTag || ds.algorithm !== key2.algorithm) return false;
  if (matched.get(ds) !== key2 && digestOf(key2, ds.digestType)?.equals(ds.digest)) matched.set(ds, key2);
  return matched.get(ds) === key2;
}
function isSupportedDs(ds) {
  return validates(ds.algorithm) && DIGESTS.has(ds.digestType);
}
function usableDs(dsSet) {
  const supported = dsSet.filter(isSupportedDs);
  return supported.some((ds) => ds.digestType !== SHA1) ? supported.filter((ds) => ds.digestType !== SHA1) : supported;
}
function checkDigestLength(ds) {
  const length = DIGESTS.get(ds.digestType)?.length ?? ds.digest.length;
  if (length === ds.digest.length) return;
  throw new KeysetError(
    `A ${digestName(ds.digestType)} digest has ${2 * length} hex digits, and this one has ${2 * ds.digest.length}. Copy it again, and check the digest type.`,
    ds.place
  );
}
function nsec3Hash(name, salt, iterations) {
  let value = nameToWire(name);
  for (let round = 0; round <= iterations; round++) value = (0, import_node_crypto3.hash)("sha1", Buffer.concat([value, salt]), "buffer");
  return value;
}
var import_node_crypto3, SHA1, SHA256, DIGESTS, matched;
var init_digests = __esm({
  "src/crypto/digests.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    init_ds();
    init_error();
    init_name();
    init_text();
    init_types();
    init_algorithms();
    SHA1 = 1;
    SHA256 = 2;
    DIGESTS = /* @__PURE__ */ new Map([
      [SHA1, { hash: "sha1", length: 20 }],
      [SHA256, { hash: "sha256", length: 32 }],
      [4, { hash: "sha384", length: 48 }]
    ]);
    matched = /* @__PURE__ */ new WeakMap();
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
function namedKeys(records) {
  const tags = [...new Set(records.map(({ keyTag }) => keyTag))].sort((a, b) => a - b);
  return tags.length === 0 ? "no key" : `${tags.length === 1 ? "key" : "keys"} ${listed(tags)}`;
}
function formatDnskey(key2) {
  return `${formatHead(key2)} ${key2.flags} ${key2.protocol} ${key2.algorithm} ${key2.publicKey.toString("base64")}`;
}
var ZONE_KEY, REVOKE, SEP, PROTOCOL, RSAMD5;
var init_dnskey = __esm({
  "src/records/dnskey.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_types();
    ZONE_KEY = 256;
    REVOKE = 128;
    SEP = 1;
    PROTOCOL = 3;
    RSAMD5 = 1;
  }
});

// src/records/rrsig.ts
function toRrsig({ owner, type, ttl, rdata, place: place2 }) {
  if (rdata.length <= SIGNER_OFFSET) throw new KeysetError("The RRSIG record is cut short.");
  const [signer, length] = readName(rdata.subarray(SIGNER_OFFSET), 0);
  return {
    owner,
    type,
    ttl,
    rdata,
    place: place2,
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
    init_name();
    init_time();
    init_types();
    SIGNER_OFFSET = 18;
  }
});

// src/crypto/der.ts
function trimZeros(integer2) {
  const start = integer2.findIndex((octet) => octet !== 0);
  return integer2.subarray(start < 0 ? integer2.length : start);
}
function padZeros(integer2, size) {
  const trimmed = trimZeros(integer2);
  return Buffer.concat([Buffer.alloc(Math.max(0, size - trimmed.length)), trimmed]);
}
function toBigInt(integer2) {
  return BigInt(`0x0${integer2.toString("hex")}`);
}
function fromBigInt(integer2) {
  const hex = integer2.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, "hex");
}
function bitLength(integer2) {
  const trimmed = trimZeros(integer2);
  return trimmed.length === 0 ? 0 : trimmed.length * 8 - (Math.clz32(trimmed.readUInt8(0)) - 24);
}
function der(tag2, ...parts) {
  const body = Buffer.concat(parts);
  const length = body.length < 128 ? [body.length] : body.length < 256 ? [129, body.length] : [130, body.length >> 8, body.length & 255];
  return Buffer.concat([Buffer.from([tag2, ...length]), body]);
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
    const start = offset + 2 + extra;
    offset = start + (extra ? bytes.readUIntBE(offset + 2, extra) : first);
    contents.push(bytes.subarray(start, offset));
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
function rsaParts(publicKey) {
  const start = publicKey[0] === 0 ? 3 : 1;
  const end = start + (publicKey.length < 3 ? 0 : start === 3 ? publicKey.readUInt16BE(1) : publicKey.readUInt8(0));
  return { exponent: trimZeros(publicKey.subarray(start, end)), modulus: trimZeros(publicKey.subarray(end)) };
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
function sizeFault({
  algorithm: number,
  publicKey
}) {
  const algorithm = algorithmOf(number);
  if (!algorithm) return void 0;
  if (algorithm.family === "rsa") {
    const { exponent, modulus } = rsaParts(publicKey);
    const bits = bitLength(modulus);
    if (bitLength(exponent) < 2) return "its RSA exponent is below 3";
    if (bits >= algorithm.minBits && bits <= MAX_RSA_BITS) return void 0;
    return `it has ${bits} bits, and ${algorithmName(number)} takes ${algorithm.minBits} to ${MAX_RSA_BITS}`;
  }
  const length = algorithm.family === "dsa" ? 21 + 3 * dsaSize(publicKey) : algorithm.curve.publicKeySize;
  return publicKey.length === length ? void 0 : `it has ${publicKey.length} octets, and ${algorithmName(number)} takes ${length}`;
}
function importKey(algorithm, publicKey) {
  const text2 = (start, end) => publicKey.toString("base64url", start, end);
  switch (algorithm.family) {
    case "rsa": {
      const { exponent, modulus } = rsaParts(publicKey);
      return (0, import_node_crypto4.createPublicKey)({
        format: "jwk",
        key: { kty: "RSA", n: modulus.toString("base64url"), e: exponent.toString("base64url") }
      });
    }
    case "ecdsa": {
      const { name, size } = algorithm.curve;
      return (0, import_node_crypto4.createPublicKey)({ format: "jwk", key: { kty: "EC", crv: name, x: text2(0, size), y: text2(size) } });
    }
    case "eddsa":
      return (0, import_node_crypto4.createPublicKey)({ format: "jwk", key: { kty: "OKP", crv: algorithm.curve.name, x: text2(0) } });
    case "dsa": {
      const part = (index) => publicKey.subarray(21 + index * dsaSize(publicKey), 21 + (index + 1) * dsaSize(publicKey));
      const identifier = dsaIdentifier({ q: publicKey.subarray(1, 21), p: part(0), g: part(1) });
      return (0, import_node_crypto4.createPublicKey)({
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
function malformedKey(key2, fault) {
  return new KeysetError(`The public key is malformed: ${fault}. Copy it again, and check the algorithm.`, key2.place);
}
function checkPublicKey(key2) {
  const fault = sizeFault(key2) ?? (algorithmOf(key2.algorithm) && !keyObjectOf(key2) ? OFF_CURVE : void 0);
  if (fault) throw malformedKey(key2, fault);
}
var import_node_crypto4, imported, OFF_CURVE;
var init_public_key = __esm({
  "src/crypto/public-key.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_error();
    init_types();
    init_algorithms();
    init_der();
    imported = /* @__PURE__ */ new WeakMap();
    OFF_CURVE = "it is not a point on its curve";
  }
});

// src/crypto/verify.ts
function stateAt({ rrsig, result }, now) {
  if (result !== "valid") return result;
  const { from, until } = validityOf(rrsig, now);
  return now > until ? "expired" : now < from ? "premature" : "valid";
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
      return "does not verify";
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
function attemptOf(rrsig, rrset, key2) {
  const algorithm = algorithmOf(key2.algorithm);
  const keyObject = keyObjectOf(key2);
  const labels = labelsOf(rrsig.owner).length - (rrsig.owner.startsWith("*.") ? 1 : 0);
  if (!algorithm || !keyObject || rrsig.labels !== labels) return void 0;
  const halves = algorithm.family === "dsa" ? rrsig.signature.subarray(1) : rrsig.signature;
  const size = algorithm.family === "dsa" ? 20 : algorithm.family === "ecdsa" ? algorithm.curve.size : void 0;
  if (size !== void 0 && halves.length !== 2 * size) return void 0;
  const signature = size === void 0 ? halves : der(TAG.SEQUENCE, derInteger(halves.subarray(0, size)), derInteger(halves.subarray(size)));
  return [algorithm.hash, signedData(rrsig, rrset), keyObject, signature];
}
function failure(rrsig, candidates) {
  return {
    rrsig,
    result: candidates.length === 0 ? "no-key" : algorithmOf(rrsig.algorithm) ? "invalid" : "unsupported"
  };
}
function verifyRrsig(rrsig, rrset, keys) {
  const candidates = candidateKeys(rrsig, keys);
  const key2 = candidates.find((candidate) => {
    const attempt = attemptOf(rrsig, rrset, candidate);
    try {
      return attempt !== void 0 && (0, import_node_crypto5.verify)(...attempt);
    } catch {
      return false;
    }
  });
  return key2 ? { rrsig, result: "valid", key: key2 } : failure(rrsig, candidates);
}
async function verifyRrsigAsync(rrsig, rrset, keys) {
  const candidates = candidateKeys(rrsig, keys);
  for (const key2 of candidates) {
    const attempt = attemptOf(rrsig, rrset, key2);
    if (!attempt) continue;
    const holds = new Promise((resolve9) => (0, import_node_crypto5.verify)(...attempt, (error, result) => resolve9(!error && result)));
    if (await holds.catch(() => false)) return { rrsig, result: "valid", key: key2 };
  }
  return failure(rrsig, candidates);
}
var import_node_crypto5;
var init_verify = __esm({
  "src/crypto/verify.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    init_dnskey();
    init_name();
    init_rrsig();
    init_time();
    init_algorithms();
    init_der();
    init_public_key();
  }
});

// src/keyset/keyset.ts
function ttlOf(records) {
  const ttls = records.flatMap(({ ttl }) => ttl ?? []);
  return ttls.length > 0 ? Math.min(...ttls) : DEFAULT_TTL;
}
function asRRset(keys) {
  const ttl = ttlOf(keys);
  return canonicalOrder(keys).map((key2) => ({ ...key2, ttl }));
}
async function signOnce(rrset, { dnskey, signer }, now, validity) {
  const algorithm = algorithmOf(dnskey.algorithm);
  if (!algorithm)
    throw new KeysetError(
      `Key ${dnskey.keyTag} is of ${describeAlgorithm(dnskey.algorithm)}, which is unsupported for signing.`,
      dnskey.place
    );
  const fields = {
    typeCovered: rrset[0]?.type ?? TYPE.DNSKEY,
    algorithm: dnskey.algorithm,
    labels: labelsOf(dnskey.owner).length,
    originalTtl: ttlOf(rrset),
    expiration: now + validity,
    inception: now - BACKDATING,
    keyTag: dnskey.keyTag,
    signer: dnskey.owner
  };
  const rdata = Buffer.concat([rrsigPreamble(fields), await signer.sign(algorithm, signedData(fields, rrset))]);
  return toRrsig({ owner: dnskey.owner, type: TYPE.RRSIG, ttl: fields.originalTtl, rdata, place: dnskey.place });
}
async function signRRset(rrset, keys, now, validity) {
  return canonicalOrder(await Promise.all(keys.map((key2) => signOnce(rrset, key2, now, validity))));
}
function verifyKeyset({ keys, rrsigs }, now, keyTag) {
  const place2 = keys[0]?.place;
  const refused = (reason) => ({ signers: [], faults: [{ reason, place: place2 }] });
  const chosen = rrsigs.filter((rrsig) => (keyTag ?? rrsig.keyTag) === rrsig.keyTag);
  if (keys.length === 0) return refused("The keyset has no DNSKEY record.");
  if (new Set([...keys, ...rrsigs].map(({ owner }) => owner)).size > 1)
    return refused("The keyset holds records of several zones.");
  if (chosen.length === 0)
    return refused(`The keyset has no signature${keyTag === void 0 ? "" : ` by key ${keyTag}`}.`);
  const signatures = chosen.map((rrsig) => verifyRrsig(rrsig, keys, keys));
  const faults = signatures.flatMap((signature) => {
    const why = whyNotValid(signature, now);
    const { keyTag: tag2, place: where } = signature.rrsig;
    return why === void 0 ? [] : [{ reason: `The signature by key ${tag2} ${why}.`, keyTag: tag2, place: where }];
  });
  const signers = canonicalOrder(signersAt(signatures, now));
  const seps = keys.filter(isSep);
  if (keyTag === void 0 && faults.length === 0 && seps.length > 0 && !signers.some(isSep)) {
    faults.push({ reason: `No key with the SEP flag (${namedKeys(seps)}) signs the keyset.`, place: seps[0]?.place });
  }
  return { signers, faults };
}
function tagsOf(keys) {
  return keys.map(({ keyTag }) => keyTag).sort((a, b) => a - b);
}
function entryKeys(keys, signers, includeZsks = false) {
  const usable = keys.filter((key2) => isZoneKey(key2) && !isRevoked(key2));
  if (includeZsks) return usable;
  return keys.some(isSep) ? usable.filter(isSep) : usable.filter((key2) => hasKey(signers, key2));
}
function deriveDsSet(keys, digestTypes) {
  return canonicalOrder(keys.flatMap((key2) => digestTypes.map((digestType) => deriveDs(key2, digestType))));
}
function asLines(lines2) {
  return lines2.map((line) => `${line}
`).join("");
}
function formatKeyset({ keys, rrsigs }) {
  return asLines([...keys.map(formatDnskey), ...rrsigs.map(formatRrsig)]);
}
var DEFAULT_TTL, DEFAULT_VALIDITY, BACKDATING;
var init_keyset = __esm({
  "src/keyset/keyset.ts"() {
    "use strict";
    init_algorithms();
    init_digests();
    init_verify();
    init_dnskey();
    init_error();
    init_name();
    init_rrsig();
    init_time();
    init_types();
    DEFAULT_TTL = HOUR;
    DEFAULT_VALIDITY = 30 * DAY;
    BACKDATING = HOUR;
  }
});

// src/job/inputs.ts
function input(kind, value, description, fallback) {
  return { kind, value, description, ...fallback === void 0 ? {} : { default: fallback } };
}
var INPUTS, INPUT_NAMES, SECRET_INPUTS;
var init_inputs = __esm({
  "src/job/inputs.ts"() {
    "use strict";
    init_tokens();
    init_file_names();
    init_keyset();
    init_time();
    INPUTS = {
      zone: input("names", "NAME", "The zones to check. Without it, the owners of keys."),
      "zones-file": input("list", "FILE", "A file of zone names, one a line."),
      keys: input("list", "PATH", "Files, folders or globs of K*.key files, zone files, keysets or dig output. Without it, the keys that the zone serves."),
      "private-keys": input("secret", "DNSSEC_PRIVATE_KEYS", "BIND or PEM private keys, as text or base64. The .private files beside the keys are read too."),
      "pkcs11-uri": input("list", "URI", "RFC 7512 URIs of keys in a token."),
      "pkcs11-pin": input("secret", "PKCS11_PIN", "The token's user PIN."),
      "pkcs11-module": input("text", "FILE", "The PKCS#11 provider library. Without it, SoftHSMv2 where installed."),
      "pkcs11-timeout": input("text", "TIME", "How long the module may take over one operation.", `${DEFAULT_TOKEN_TIMEOUT}s`),
      "softhsm-token": input("text", "PATH", "A SoftHSMv2 token folder, or a .tar.gz of it as a file or as base64. Without it, SOFTHSM2_CONF applies."),
      digests: input("names", "NAME", "The digests of the derived DS records: SHA-256, SHA-384 or SHA-1.", "SHA-256"),
      "include-zsks": input("flag", "", "Derive DS records for ZSKs too.", "false"),
      "check-parent": input("flag", "", "Compare the keys with the parent's DS records.", "true"),
      "parent-ds": input("text", "FILE", "A file to take as the parent's DS set. With keys, no query is sent."),
      resolver: input("text", "ADDRESS", "Ask through this address or https:// URL, not the authoritative servers. Answers are still validated here."),
      "root-hints": input("list", "FILE", "Root servers in place of IANA's: a named.root file, or addresses."),
      "trust-anchor": input("list", "FILE", "Trust anchors in place of IANA's: DS or DNSKEY records or IANA's XML, as files or as text."),
      "dns-port": input("text", "PORT", "The port of every name server.", "53"),
      record: input("text", "FILE", "Save every DNS exchange to this file."),
      replay: input("text", "FILE", "Take the answers and the time from a recording, and send no query."),
      "output-dir": input("text", "FOLDER", "Write the keyset-, dsset- and cdsset- files here. Without it, nothing is written."),
      "keyset-prefix": input("text", "TEXT", "The start of a keyset file's name.", KEYSET_PREFIX),
      validity: input("text", "TIME", "The lifetime of new signatures.", `${DEFAULT_VALIDITY / DAY}d`),
      refresh: input("text", "TIME", "Sign again when less than this is left. Without it, a third of validity."),
      base: input("text", "REVISION", "The git revision to compare keys with, or none. In the Action, the pull request's base by default."),
      horizon: input("text", "TIME", "A predicted break this near is an error, and a later one a warning.", "7d"),
      comment: input("flag", "", "Keep one comment on the pull request current.", "false"),
      "github-token": input("secret", "GITHUB_TOKEN", "The token for comment."),
      "fail-on": input("text", "LEVEL", "Fail at findings of this severity: error, warning or never.", "error"),
      ignore: input("names", "CODE", "Finding codes to drop, each as code or code:zone."),
      now: input("text", "TIME", "Judge at this time: YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d."),
      shard: input("text", "I/N", "Take only part i of n of the zones, counted from 1."),
      "merge-reports": input("list", "PATH", "Combine the parts' JSON reports in these files, folders or globs, and check nothing anew."),
      "report-file": input("text", "FILE", "Write the JSON report here. Without it, the Action writes to a temporary folder."),
      "sarif-file": input("text", "FILE", "Also write the findings here as SARIF 2.1.0.")
    };
    INPUT_NAMES = Object.keys(INPUTS);
    SECRET_INPUTS = ["private-keys", "pkcs11-uri", "pkcs11-pin", "softhsm-token"];
  }
});

// src/job/deliver.ts
function repositoryPath(file, root) {
  if (Object.hasOwn(INPUTS, file) && !(0, import_node_fs7.existsSync)(file) || !isInside((0, import_node_path8.resolve)(file), root)) return void 0;
  return (0, import_node_path8.relative)(root, (0, import_node_path8.resolve)(file)).split(import_node_path8.sep).join("/");
}
function formatSarif(report2, options, workspace) {
  const locate = (file) => repositoryPath(file, workspace ?? (0, import_node_path8.resolve)());
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
  const zonesFile = options?.zonesFiles[0];
  return toJson(
    toSarif(report2, { version: VERSION, locate, fallback: zonesFile && locate(zonesFile) || (workflow ?? "zone") })
  );
}
function writeReportFiles(report2, options, workspace) {
  const { reportFile, sarifFile } = options;
  const files = [
    ...reportFile === void 0 ? [] : [{ path: reportFile, text: toJson(report2) }],
    ...sarifFile === void 0 ? [] : [{ path: sarifFile, text: formatSarif(report2, options, workspace) }]
  ];
  for (const { path } of files) refuseEscape((0, import_node_path8.dirname)(path), workspace);
  writeFiles(files);
}
var import_node_fs7, import_node_path8;
var init_deliver = __esm({
  "src/job/deliver.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path8 = require("node:path");
    init_escape();
    init_sarif();
    init_tree();
    init_write();
    init_inputs();
    init_version();
  }
});

// src/job/host.ts
function commitId(value) {
  return typeof value === "string" && /^[0-9a-f]{40,64}$/.test(value) ? value : void 0;
}
function currentPullRequest() {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH: path } = process.env;
  if (!/^(pull_request|merge_group)/.test(name)) return void 0;
  const event = path ? parseJson(readText(path), path) ?? {} : {};
  const number = event.pull_request?.number ?? event.number;
  return {
    number: typeof number === "number" ? number : void 0,
    base: commitId(event.pull_request?.base?.sha ?? event.merge_group?.base_sha),
    head: commitId(event.pull_request?.head?.sha ?? event.merge_group?.head_sha),
    target: name === "pull_request_target"
  };
}
var init_host = __esm({
  "src/job/host.ts"() {
    "use strict";
    init_files();
  }
});

// src/dns/exchange.ts
function isFailure(outcome) {
  return "failure" in outcome;
}
function isUrl(address) {
  return address.startsWith("https://");
}
function describeServer({ name, address }) {
  if (isUrl(address)) return `the resolver ${new URL(address).origin}`;
  return name === void 0 ? address : `${name} (${address})`;
}
var init_exchange = __esm({
  "src/dns/exchange.ts"() {
    "use strict";
  }
});

// src/dns/addresses.ts
function parseAddress(text2) {
  if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(text2))
    return text2.split(".").every((part) => Number(part) < 256) ? text2 : void 0;
  const url = `http://[${text2}]`;
  return /^[0-9a-f:.]+$/i.test(text2) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : void 0;
}
function formatAddress(rdata) {
  return rdata.length === 4 ? rdata.join(".") : parseAddress(rdata.toString("hex").replace(/(.{4})(?!$)/g, "$1:")) ?? "::";
}
function parsePort(text2) {
  if (!/^\d+$/.test(text2) || Number(text2) < 1 || Number(text2) > 65535)
    throw new KeysetError("The port must be a number from 1 to 65535.");
  return Number(text2);
}
function parseResolver(text2) {
  if (isUrl(text2) && URL.canParse(text2)) return text2.replace(/\{\?dns\}$/, "");
  const bare = parseAddress(text2.replace(/^\[(.*)\]$/, "$1"));
  if (bare !== void 0) return bare;
  const [, host = "", port = ""] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text2) ?? [];
  const address = parseAddress(host);
  if (address !== void 0) return `${address}#${parsePort(port)}`;
  throw new KeysetError(
    `${text2.includes("/") ? "This" : quoted(text2)} is not a resolver. Give an IP address, address:port or an https:// URL.`
  );
}
var init_addresses = __esm({
  "src/dns/addresses.ts"() {
    "use strict";
    init_error();
    init_text();
    init_exchange();
  }
});

// src/keys/token/uri.ts
function percentDecode(value) {
  return Buffer.concat(
    value.split(/%([0-9a-f]{2})/i).map((part, index) => Buffer.from(part, index % 2 ? "hex" : "utf8"))
  );
}
function attributesOf(text2) {
  const [path = "", ...query] = text2.trim().replace(/^pkcs11:/i, "").split("?");
  return [...path.split(";"), ...query.join("?").split(/&|;(?=[a-z-]+=)/)].map((part) => part.trim()).filter(Boolean);
}
function parseUri(text2) {
  const attributes = attributesOf(text2);
  if (attributes.length === 0)
    throw new KeysetError("The PKCS#11 URI names no key. Write it as pkcs11:token=NAME;object=LABEL.");
  if (!text2.includes("=")) return { query: { object: text2.trim().replace(/^pkcs11:/i, "") } };
  const uri = { query: {} };
  const seen = /* @__PURE__ */ new Set();
  for (const [index, attribute] of attributes.entries()) {
    const [, written = "", encoded = ""] = /^([a-z-]+)=(.*)$/is.exec(attribute) ?? [];
    const name = written.toLowerCase();
    const which = `Attribute ${index + 1} of the PKCS#11 URI`;
    if (/%(?![0-9a-f]{2})/i.test(encoded))
      throw new KeysetError(`${which} has a % without two hex digits. Write a percent sign as %25.`);
    if (seen.has(name)) throw new KeysetError(`${which} repeats an earlier one. Give each key its own URI.`);
    seen.add(name);
    const bytes = percentDecode(encoded);
    const value = bytes.toString();
    if (name !== "pin-value" && /pin-value=/i.test(value))
      throw new KeysetError(`${which} runs into a pin-value. Put ; between attributes, and ? before the PIN.`);
    const known = TEXT_ATTRIBUTES.find((candidate) => candidate === name);
    if (name === "slot-id" && !/^(\d+|0x[0-9a-f]+)$/i.test(value))
      throw new KeysetError(`${which}, slot-id, must be a number.`);
    if (known) uri.query[known] = known === "slot-id" ? BigInt(value).toString() : value;
    else if (name === "id") uri.query.id = bytes.toString("hex");
    else if (name === "pin-value") uri.pinValue = value;
    else if (name === "pin-source") uri.pinSource = value.replace(/^file:(\/\/(?=\/))?/, "");
    else if (name === "module-path") uri.modulePath = value;
    else if (!IDLE_ATTRIBUTES.test(name)) {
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
    (name) => query[name] === void 0 ? [] : [`${name}=${percentEncode(query[name])}`]
  );
  if (query.id !== void 0) path.push(`id=${query.id.replace(/../g, "%$&")}`);
  return `pkcs11:${path.join(";")}${pinSource === void 0 ? "" : `?pin-source=${percentEncode(pinSource)}`}`;
}
var TOKEN_ATTRIBUTES, TEXT_ATTRIBUTES, IDLE_ATTRIBUTES;
var init_uri = __esm({
  "src/keys/token/uri.ts"() {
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

// src/job/options.ts
function parseFlag(text2) {
  if (!/^(true|false)$/i.test(text2)) throw new KeysetError(`${quoted(text2)} is neither true nor false.`);
  return text2.toLowerCase() === "true";
}
function parseFailOn(text2) {
  const level = ["error", "warning", "never"].find((one) => one === text2.toLowerCase());
  if (!level) throw new KeysetError(`${quoted(text2)} is not error, warning or never.`);
  return level;
}
function parseIgnored(text2) {
  const [, code = "", zone2] = /^([^:]*)(?::(.*))?$/.exec(text2.toLowerCase()) ?? [];
  if (!isCode(code)) throw new KeysetError(`${quoted(code)} is not a finding code. docs/findings.md lists them.`);
  if (code === "bad-input")
    throw new KeysetError("bad-input cannot be ignored, since nothing was checked. Correct the input.");
  return { code, zone: zone2 === void 0 ? void 0 : parseZoneName(zone2) };
}
function parseShard(text2) {
  const [index = 0, count = 0] = /^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(text2)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new KeysetError(`${quoted(text2)} is not a part. Write i/n, with i from 1 to n.`);
  return { index, count };
}
function parsePositive(text2) {
  const seconds2 = parseDuration(text2);
  if (seconds2 === 0) throw new KeysetError("It must be longer than 0.");
  return seconds2;
}
function itemsOf(text2) {
  return text2.split(/[\r\n]+/).map((line) => line.replace(/^\s*- |(^|\s)#( .*|$)|^\s*#.*/g, "").trim()).filter(Boolean);
}
function splitNames(text2) {
  return text2.split(/[\s,]+/).filter(Boolean);
}
function parseOptions(raw) {
  const text2 = (name) => cleanText(raw[name] ?? "").trim() || INPUTS[name].default;
  const one = (name, parse) => at({ file: name }, () => parse(text2(name) ?? ""));
  const maybe = (name, parse) => text2(name) === void 0 ? void 0 : one(name, parse);
  const lines2 = (name) => itemsOf(text2(name) ?? "");
  const names = (name, parse) => one(name, (value) => [...new Set(splitNames(itemsOf(value).join(",").replace(/: +/g, ":")).map(parse))]);
  const uris = lines2("pkcs11-uri").map(
    (line, index) => at({ file: "pkcs11-uri", line: index + 1 }, () => parseUri(line))
  );
  const validity = one("validity", parsePositive);
  const refresh = maybe("refresh", parseDuration) ?? Math.floor(validity / 3);
  if (refresh > validity) throw new KeysetError("It must not be longer than validity.", { file: "refresh" });
  if (/Private-key-format|PRIVATE KEY|PrivateKey:|^(UHJpdmF0ZS1r|LS0tLS1CRUdJ)/im.test(raw.keys ?? "")) {
    throw new KeysetError("This is a private key, where paths of public keys belong. Give it as private-keys.", {
      file: "keys"
    });
  }
  const digests = names("digests", parseDigestType);
  if (digests.length === 0) throw new KeysetError("It names no digest. Use SHA-256.", { file: "digests" });
  maybe("now", (value) => parseTime(value, clock()));
  return {
    zones: names("zone", parseZoneName),
    zonesFiles: lines2("zones-file"),
    keys: lines2("keys"),
    privateKeys: text2("private-keys"),
    uris,
    token: {
      module: text2("pkcs11-module") ?? uris.find(({ modulePath }) => modulePath)?.modulePath,
      // A PIN may hold spaces, even at its ends.
      pin: raw["pkcs11-pin"]?.replace(/[\r\n]+$/, "") || void 0,
      softhsmToken: text2("softhsm-token"),
      timeout: one("pkcs11-timeout", parsePositive)
    },
    emptySecrets: SECRET_INPUTS.filter((name) => raw[name]?.trim() === ""),
    digests,
    includeZsks: one("include-zsks", parseFlag),
    checkParent: one("check-parent", parseFlag),
    parentDs: text2("parent-ds"),
    resolver: maybe("resolver", parseResolver),
    rootHints: lines2("root-hints"),
    trustAnchors: lines2("trust-anchor"),
    port: one("dns-port", parsePort),
    record: text2("record"),
    replay: text2("replay"),
    outputDir: text2("output-dir"),
    prefix: one("keyset-prefix", checkPrefix),
    validity,
    refresh,
    base: text2("base"),
    horizon: one("horizon", parseDuration),
    comment: one("comment", parseFlag),
    githubToken: text2("github-token"),
    failOn: one("fail-on", parseFailOn),
    ignore: names("ignore", parseIgnored),
    now: text2("now"),
    shard: maybe("shard", parseShard),
    mergeReports: lines2("merge-reports"),
    reportFile: text2("report-file"),
    sarifFile: text2("sarif-file")
  };
}
var init_options = __esm({
  "src/job/options.ts"() {
    "use strict";
    init_codes();
    init_digests();
    init_addresses();
    init_uri();
    init_file_names();
    init_error();
    init_name();
    init_text();
    init_time();
    init_inputs();
  }
});

// src/records/nsec.ts
function readTypeBitmap(bytes) {
  const types = /* @__PURE__ */ new Set();
  for (let offset = 0; offset < bytes.length; ) {
    const [window = 0, length = 0] = [bytes[offset], bytes[offset + 1]];
    if (length < 1 || length > 32 || offset + 2 + length > bytes.length)
      throw new KeysetError("A type bitmap is malformed.");
    for (let bit = 0; bit < length * 8; bit++) {
      if ((bytes[offset + 2 + (bit >> 3)] ?? 0) & 128 >> (bit & 7)) types.add(window * 256 + bit);
    }
    offset += 2 + length;
  }
  return types;
}
function nsecTypes({ rdata }) {
  return readTypeBitmap(rdata.subarray(readName(rdata, 0)[1]));
}
function toNsec3({ rdata }) {
  const hashAt = 6 + (rdata[4] ?? 0);
  const typesAt = hashAt + (rdata[hashAt - 1] ?? 0);
  if (typesAt > rdata.length) throw new KeysetError("The NSEC3 record is cut short.");
  return {
    hashAlgorithm: rdata.readUInt8(0),
    flags: rdata.readUInt8(1),
    iterations: rdata.readUInt16BE(2),
    salt: rdata.subarray(5, hashAt - 1),
    nextHash: rdata.subarray(hashAt, typesAt),
    types: readTypeBitmap(rdata.subarray(typesAt))
  };
}
function toBase32Hex(bytes) {
  const digits = Math.ceil(bytes.length * 8 / 5);
  return (BigInt(`0x0${bytes.toString("hex")}`) << BigInt(digits * 5 - bytes.length * 8)).toString(32).padStart(digits, "0");
}
var init_nsec = __esm({
  "src/records/nsec.ts"() {
    "use strict";
    init_error();
    init_name();
  }
});

// src/records/message.ts
function rcodeName(rcode) {
  return Object.entries(RCODE).find(([, number]) => number === rcode)?.[0] ?? `RCODE ${rcode}`;
}
function encodeQuery({ name, type }, recursive) {
  const flags = recursive ? FLAG.RD | FLAG.CD : 0;
  const header = Buffer.from([0, 0, flags >> 8, flags & 255, 0, 1, 0, 0, 0, 0, 0, 1]);
  return Buffer.concat([header, nameToWire(name), Buffer.from([type >> 8, type & 255, 0, CLASS_IN]), OPT_RECORD]);
}
function isReplyTo(query, reply) {
  if (reply.length < HEADER_LENGTH || reply.readUInt16BE(0) !== query.readUInt16BE(0)) return false;
  const flags = reply.readUInt16BE(2);
  if (!(flags & FLAG.QR) || flags & FLAG.OPCODE) return false;
  const rcode = flags & 15;
  const questions = reply.readUInt16BE(4);
  if (questions === 0) return (flags & FLAG.TC) !== 0 || rcode !== RCODE.NOERROR && rcode !== RCODE.NXDOMAIN;
  const end = query.length - OPT_RECORD.length;
  for (let index = HEADER_LENGTH; index < end; index++) {
    const octet = reply[index] ?? -1;
    const inName = index < end - 4;
    if ((inName && octet >= 65 && octet <= 90 ? octet | 32 : octet) !== query[index]) return false;
  }
  return questions === 1;
}
function isCanonicalName(bytes, start, end) {
  for (let offset = start, label = start; offset < Math.min(end, start + 255); offset++) {
    const octet = bytes[offset] ?? 0;
    if (offset === label && octet === 0) return true;
    if (offset === label ? octet > 63 : octet >= 65 && octet <= 90) return false;
    if (offset === label) label += octet + 1;
  }
  return false;
}
function canonicalRdata(bytes, type, start, end) {
  const names = type === TYPE.SOA ? 2 : type === TYPE.NS || type === TYPE.CNAME || type === TYPE.RRSIG ? 1 : 0;
  let offset = type === TYPE.RRSIG ? start + SIGNER_OFFSET : start;
  if (names === 0 || names === 1 && isCanonicalName(bytes, offset, end)) return bytes.subarray(start, end);
  const parts = [bytes.subarray(start, offset)];
  for (let count = 0; count < names; count++) {
    const [name, next] = readName(bytes, offset);
    parts.push(nameToWire(name));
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
    const [name, next] = readName(bytes, offset);
    asked ??= name;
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
var RCODE, FLAG, HEADER_LENGTH, OPT_RECORD;
var init_message = __esm({
  "src/records/message.ts"() {
    "use strict";
    init_dnskey();
    init_ds();
    init_error();
    init_name();
    init_nsec();
    init_rrsig();
    init_types();
    RCODE = { NOERROR: 0, FORMERR: 1, SERVFAIL: 2, NXDOMAIN: 3, NOTIMP: 4, REFUSED: 5 };
    FLAG = { QR: 32768, OPCODE: 30720, AA: 1024, TC: 512, RD: 256, CD: 16 };
    HEADER_LENGTH = 12;
    OPT_RECORD = Buffer.from([0, 0, TYPE.OPT, 4, 208, 0, 0, 128, 0, 0, 0]);
  }
});

// src/dns/observation.ts
function isStop(value) {
  return "code" in value;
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

// src/dns/verifier.ts
async function verifySet(rrset, convert, keysFor) {
  const records = rrset.records.filter(isWellFormed).map(convert);
  const keys = keysFor(records);
  const signatures = [];
  let [tries, failures] = [0, 0];
  let limit;
  for (const rrsig of rrset.records.length > 0 ? rrset.rrsigs : []) {
    const candidates = candidateKeys(rrsig, keys);
    const subject2 = () => `The ${typeName(rrsig.typeCovered)} set of ${rrsig.owner}`;
    tries += candidates.length;
    if (tries > BOUNDS.verifications) {
      limit = limitReached(`${subject2()} needs more than the limit of ${BOUNDS.verifications} verifications.`);
      break;
    }
    const signature = await verifyRrsigAsync(rrsig, rrset.records, candidates);
    signatures.push(signature);
    failures += signature.key ? candidates.indexOf(signature.key) : candidates.length;
    if (failures >= BOUNDS.failures) {
      limit = limitReached(
        `${subject2()} reached the limit of ${BOUNDS.failures} failed verifications, at which resolvers give up.`,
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
function vouchersOf(set, now) {
  return signersAt(set.signatures, now).filter(canVouch);
}
function whyUnsigned({ signatures }, now) {
  const signature = signatures.find(({ key: key2 }) => key2) ?? signatures[0];
  if (!signature) return "it has no signature";
  return `the signature by key ${signature.rrsig.keyTag} ${whyNotValid(signature, now) ?? "is by a key that resolvers do not use"}`;
}
var Verifier;
var init_verifier = __esm({
  "src/dns/verifier.ts"() {
    "use strict";
    init_algorithms();
    init_verify();
    init_dnskey();
    init_message();
    init_types();
    init_observation();
    Verifier = class {
      known = [];
      /** One owner and type must always come with the same `convert` and keys. */
      verify(rrset, convert, keysFor) {
        const [records, rrsigs] = [canonicalOrder(rrset.records), canonicalOrder(rrset.rrsigs)];
        const same = this.known.find((other) => sameInOrder(other.records, records) && sameInOrder(other.rrsigs, rrsigs));
        if (same) return same.set;
        const set = verifySet({ records, rrsigs }, convert, keysFor);
        this.known.push({ records, rrsigs, set });
        return set;
      }
    };
  }
});

// src/keys/timing.ts
function eventNamed(name) {
  return EVENTS.find((event) => event.toLowerCase() === name.toLowerCase());
}
function hasDates(timing) {
  return Object.keys(timing).length > 0;
}
function datesDiffer(a, b) {
  const differs = (event) => event !== "Created" && !event.startsWith("DS") && a[event] !== b[event];
  return hasDates(a) && hasDates(b) && EVENTS.some(differs);
}
function eventInComment(comment) {
  const [, name = "", date = ""] = /^\s*;\s*(\w+):\s*(\d\S*)/.exec(comment) ?? [];
  return { event: eventNamed(name), date };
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
  const { timing } = key2;
  const past = (event) => (timing[event] ?? Infinity) <= time2;
  const started = startsUndated(timing) || past("Activate");
  const inUse = started && !past("Inactive");
  const introduced = timing.Publish === void 0 ? inUse || startsUndated(timing) : past("Publish");
  const published = introduced && !past("Delete");
  const dnskey = past("Revoke") ? withFlags(key2.dnskey, key2.dnskey.flags | REVOKE) : key2.dnskey;
  const revoked = isRevoked(dnskey);
  return {
    ...key2,
    dnskey,
    published,
    active: published && inUse && !revoked,
    signs: published && (inUse || revoked),
    sync: published && !revoked && past("SyncPublish") && !past("SyncDelete")
  };
}
function publishedAt(keys, time2) {
  return keys.map((key2) => stateOf(key2, time2)).filter((state) => state.published);
}
function syncedAt(keys, time2) {
  return publishedAt(keys, time2).flatMap(({ sync, dnskey }) => sync ? dnskey : []);
}
function publicationOf({ Publish, Activate }) {
  return Publish ?? Activate;
}
var EVENTS;
var init_timing = __esm({
  "src/keys/timing.ts"() {
    "use strict";
    init_dnskey();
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

// src/checks/roles.ts
function rolesOfView({ dnskey, soa }, now) {
  return {
    keys: dnskey?.records ?? [],
    signers: signersAt(dnskey?.signatures ?? [], now),
    dataSigners: soa && vouchersOf(soa, now)
  };
}
function mergeRoles(all) {
  const union = (part) => canonicalOrder(all.flatMap((roles) => roles[part] ?? []));
  return {
    keys: union("keys"),
    signers: union("signers"),
    dataSigners: all.some(({ dataSigners }) => dataSigners) ? union("dataSigners") : void 0
  };
}
function leadingKeys(dsSet, { signers }) {
  const usable = usableDs(dsSet);
  return signers.filter((key2) => canVouch(key2) && usable.some((ds) => dsMatches(ds, key2)));
}
function validatesUnder(dsSets, roles) {
  return dsSets.some((ds) => leadingKeys(ds, roles).length > 0) && (roles.dataSigners ?? []).some((key2) => hasKey(roles.keys, key2));
}
function among(keys, key2) {
  return keys.some((other) => sameKey(other, key2));
}
function without(keys, others) {
  return (keys ?? []).filter((key2) => !hasKey(others ?? [], key2));
}
function dataSignersAt(plan, active, time2, { live, foreign, foreignSigners }) {
  const seen = live.dataSigners ?? [];
  const zsks = plan.keys.filter(({ dnskey }) => !isSep(dnskey));
  if (seen.length === 0 && zsks.length === 0) return void 0;
  const activeZsks = active.filter((key2) => !isSep(key2));
  if (foreignSigners.length > 0) return activeZsks.length > 0 ? activeZsks : foreignSigners;
  const own = without(seen, foreign);
  const [kskSeen, zskSeen] = [own.some(isSep), own.some((key2) => !isSep(key2))];
  const kskSigns = ({ algorithm }) => {
    if (activeZsks.some((key2) => key2.algorithm === algorithm)) return kskSeen && zskSeen;
    const hasStarted = (key2) => zskSeen || (key2.timing.Activate ?? Infinity) <= time2 || stateOf(key2, 0).active;
    return kskSeen || !zsks.some((key2) => key2.dnskey.algorithm === algorithm && hasStarted(key2));
  };
  return active.filter((key2) => !isSep(key2) || kskSigns(key2));
}
function rolesByDates(plan, time2, setting) {
  const states = publishedAt(plan.keys, time2);
  const keysThat = (test) => states.filter((state) => state[test] && isZoneKey(state.dnskey)).map(({ dnskey }) => dnskey);
  return {
    keys: canonicalOrder(states.map(({ dnskey }) => dnskey)),
    signers: keysThat("signs"),
    dataSigners: dataSignersAt(plan, keysThat("active"), time2, setting)
  };
}
function rolesNow(plan, now, setting) {
  const roles = rolesByDates(plan, now, setting);
  return { ...roles, signers: plan.signers ?? roles.signers, dataSigners: plan.dataSigners ?? roles.dataSigners };
}
var init_roles = __esm({
  "src/checks/roles.ts"() {
    "use strict";
    init_digests();
    init_verify();
    init_verifier();
    init_timing();
    init_dnskey();
    init_types();
  }
});

// src/checks/slips.ts
function otherOwners(zone2, siblings) {
  const near = zone2 === ROOT ? [] : [`www.${zone2}`, zone2 + zone2, `${labelsOf(zone2)[0] ?? ""}.`].filter((name) => name.length < 254);
  return [parentOf(zone2), ...near, ...siblings, "example.com.", ROOT].filter((name) => name !== zone2);
}
function slipOf(ds, key2, siblings) {
  const fits = (candidate, digestType2 = ds.digestType, owner2) => digestOf(candidate, digestType2, owner2)?.equals(ds.digest) ?? false;
  const right = `has the right digest for key ${key2.keyTag}`;
  const digestType = [...DIGESTS.keys()].find((type) => fits(key2, type));
  if (digestType !== void 0) {
    if (digestType !== ds.digestType)
      return {
        code: "ds-wrong-digest-type",
        words: `${right}, but says digest type ${ds.digestType} where it is ${digestType} (${digestName(digestType)}).`
      };
    if (ds.algorithm !== key2.algorithm)
      return {
        code: "ds-wrong-algorithm",
        words: `${right}, but says algorithm ${ds.algorithm} where it is ${key2.algorithm}.`
      };
    return { code: "ds-wrong-tag", words: `${right}, under the wrong key tag.` };
  }
  if (isRevoked(key2) && fits(withFlags(key2, key2.flags & ~REVOKE)))
    return { code: "ds-revoked-key", words: `is for key ${key2.keyTag} as it was before it was revoked.` };
  if (fits(withFlags(key2, key2.flags ^ SEP)))
    return {
      code: "ds-wrong-flags",
      words: `was made from key ${key2.keyTag} with flags ${key2.flags ^ SEP}, but that key has flags ${key2.flags}.`
    };
  if (ds.keyTag !== key2.keyTag || ds.algorithm !== key2.algorithm || !DIGESTS.has(ds.digestType)) return void 0;
  const owner = otherOwners(key2.owner, siblings).find((name) => fits(key2, ds.digestType, name));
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
function diagnose(ds, keys, siblings) {
  const slips = keys.flatMap((key2) => {
    const slip = slipOf(ds, key2, siblings);
    return slip ? [{ ...slip, key: key2 }] : [];
  });
  return slips.find(({ code }) => code !== "ds-wrong-digest") ?? slips[0];
}
var init_slips = __esm({
  "src/checks/slips.ts"() {
    "use strict";
    init_digests();
    init_dnskey();
    init_name();
    init_types();
  }
});

// src/checks/ds.ts
function withDs(remedy, keys, digests) {
  return [remedy, ...deriveDsSet(keys, digests).map((ds) => formatDs(ds))].join("\n");
}
function isFor(ds, key2) {
  return DIGESTS.has(ds.digestType) ? dsMatches(ds, key2) : ds.keyTag === key2.keyTag && ds.algorithm === key2.algorithm;
}
function orphanDs(dsSet, keys) {
  return dsSet.filter((ds) => !keys.some((key2) => isFor(ds, key2)));
}
function keysWithoutDs(dsSet, { keys, signers }) {
  const counted2 = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key2) => !counted2.some((ds) => isFor(ds, key2)));
}
function signingKsks({ keys, signers }) {
  return entryKeys(keys, signers).filter((key2) => canVouch(key2) && hasKey(signers, key2));
}
function absent(roles, { zone: zone2, parent, digests }) {
  const keys = signingKsks(roles);
  const remedy = keys.length > 0 ? withDs("Once every server has the signed zone, add this DS at your registrar:", keys, digests) : "Sign the zone, then add its DS at your registrar.";
  return finding("ds-absent", `${parent} has no DS for ${zone2} Resolvers treat the zone as unsigned.`, {
    about: keys[0] ?? roles.keys[0],
    remedy
  });
}
function mismatch({ ds, ttl }, roles, slipped, { zone: zone2, parent, digests, given }) {
  const [wanted, keys] = [namedKeys(usableDs(ds)), signingKsks(roles)];
  const sign3 = given ? "would sign" : keys.length > 1 ? "sign" : "signs";
  let but = `${keys.length > 0 ? `only ${namedKeys(keys)}` : "no KSK"} ${sign3} ${zone2}`;
  if (roles.keys.length === 0) but = `there ${given ? "would be" : "is"} no DNSKEY in ${zone2}`;
  else if (slipped) but = `it does not match ${namedKeys(keys.length > 0 ? keys : roles.keys)} of ${zone2}`;
  const ignored = ds.some((one) => one.digestType === SHA1 && keys.some((key2) => dsMatches(one, key2))) ? " The SHA-1 DS matches, but is ignored beside a stronger one." : "";
  const wait = `wait ${formatDuration(ttl)} (the DS TTL)`;
  let remedy = `Sign the zone with ${wanted}. To turn DNSSEC off, remove the DS at your registrar and ${wait} first.`;
  if (keys.length > 0 && slipped) remedy = withDs("Replace it at your registrar with:", keys, digests);
  else if (keys.length > 0 && given)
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
function unsupported(ds, alone, keys) {
  const what = validates(ds.algorithm) ? digestName(ds.digestType) : describeAlgorithm(ds.algorithm);
  const result = alone ? "Resolvers treat the zone as unsigned." : "Resolvers pass over it.";
  return finding("ds-unsupported", `The DS for key ${ds.keyTag} uses ${what}, which is unsupported. ${result}`, {
    about: keys.find((key2) => isFor(ds, key2)) ?? ds,
    severity: alone ? "error" : "warning"
  });
}
function remarks(dsSet, { keys, signers }) {
  return dsSet.filter(isSupportedDs).flatMap((ds) => {
    const key2 = keys.find((candidate) => dsMatches(ds, candidate));
    const about = key2 ?? ds;
    const found = ds.digestType === SHA1 ? [finding("ds-digest-deprecated", `A DS for key ${ds.keyTag} uses SHA-1.`, { about })] : [];
    if (!key2) return found;
    if (isRevoked(key2))
      found.push(finding("ds-revoked-key", `The DS with tag ${ds.keyTag} is for a revoked key.`, { about }));
    else if (!hasKey(signers, key2))
      found.push(finding("ds-idle-key", `Key ${key2.keyTag} has a DS, but does not sign the key set.`, { about }));
    if (!isSep(key2)) found.push(finding("ds-not-sep", `Key ${key2.keyTag} has a DS, but not the SEP flag.`, { about }));
    return found;
  });
}
function slipsIn(dsSet, { keys }, { siblings, digests }) {
  return dsSet.flatMap((ds) => {
    const slip = keys.some((key2) => dsMatches(ds, key2)) ? void 0 : diagnose(ds, keys, siblings);
    if (!slip) return [];
    const remedy = slip.code === "ds-revoked-key" ? void 0 : withDs(CODES[slip.code].remedy.replace(/\.$/, ":"), [slip.key], digests);
    return [finding(slip.code, `The DS with tag ${ds.keyTag} ${slip.words}`, { about: slip.key, remedy })];
  });
}
function besideWorkingDs(dsSet, roles, leading, { parent, digests, given, liveSigners }) {
  const unsigned2 = usableDs(dsSet).filter(({ algorithm }) => !roles.signers.some((key2) => key2.algorithm === algorithm));
  return [
    ...keysWithoutDs(dsSet, roles).map(
      (key2) => finding("ds-missing", `${parent} has no DS for KSK ${key2.keyTag}.`, {
        about: key2,
        remedy: withDs("Unless the key is on its way out, add this DS before the other KSK retires:", [key2], digests)
      })
    ),
    ...orphanDs(dsSet, given ? roles.keys : [...roles.keys, ...liveSigners]).map(
      (ds) => finding("ds-orphan", `${parent} has a DS with tag ${ds.keyTag} that matches no published key.`, {
        about: { keyTag: ds.keyTag, place: ds.place ?? leading.place },
        remedy: liveSigners.some((key2) => isFor(ds, key2)) ? "Keep it for now: its key still signs the live zone." : void 0
      })
    ),
    ...[...groupBy(unsigned2, ({ algorithm }) => algorithm)].map(
      ([algorithm, [ds]]) => finding(
        "ds-algorithm-unsigned",
        `${parent} has a DS of ${describeAlgorithm(algorithm)}, and no key of it signs the key set.`,
        { about: ds }
      )
    )
  ];
}
function judgeDs(dsSet, roles, context) {
  const { ds } = dsSet;
  if (ds.length === 0) return { status: "insecure", findings: [absent(roles, context)] };
  const usable = usableDs(ds);
  const slips = slipsIn(ds, roles, context);
  const findings2 = [
    ...slips,
    ...remarks(ds, roles),
    ...ds.filter((one) => !isSupportedDs(one)).map((one) => unsupported(one, usable.length === 0, roles.keys))
  ];
  if (usable.length === 0) return { status: "insecure", findings: findings2 };
  const [leading] = leadingKeys(ds, roles);
  if (leading) return { status: "secure", findings: [...findings2, ...besideWorkingDs(ds, roles, leading, context)] };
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
var init_ds2 = __esm({
  "src/checks/ds.ts"() {
    "use strict";
    init_algorithms();
    init_digests();
    init_verifier();
    init_keyset();
    init_dnskey();
    init_ds();
    init_lists();
    init_time();
    init_types();
    init_codes();
    init_finding();
    init_roles();
    init_slips();
  }
});

// src/report/zone.ts
function lines(records) {
  return records.map((ds) => formatDs(ds));
}
function scheduleOf({ dnskey: { keyTag, flags }, timing }) {
  const dates = EVENTS.flatMap(
    (event) => timing[event] === void 0 ? [] : [[event, toIso(timing[event])]]
  );
  return { keyTag, flags, dates: Object.fromEntries(dates) };
}
function zoneReport(facts, { digests, includeZsks }) {
  const { roles, parentDs } = facts;
  const keys = asRRset(roles.keys).sort((a, b) => (b.flags & 1) - (a.flags & 1) || a.keyTag - b.keyTag);
  return {
    zone: facts.zone,
    status: facts.status,
    liveStatus: facts.liveStatus,
    keys: keys.map((key2) => ({
      keyTag: key2.keyTag,
      algorithm: key2.algorithm,
      flags: key2.flags,
      signs: hasKey(roles.signers, key2),
      ...roles.dataSigners && { signsData: hasKey(roles.dataSigners, key2) },
      bits: keyBits(key2),
      parentDs: lines(parentDs?.filter((ds) => isFor(ds, key2)) ?? []),
      ...key2.place
    })),
    ds: lines(deriveDsSet(entryKeys(keys, roles.signers, includeZsks), digests)),
    parentDs: lines(parentDs ?? []),
    findings: worstFirst(facts.findings),
    dnskey: keys.map(formatDnskey),
    cds: lines(facts.cds),
    missingDs: parentDs ? lines(deriveDsSet(keysWithoutDs(parentDs, roles), digests)) : [],
    // Where the keys were not seen, no DS is known to be an orphan.
    orphanDs: facts.status === "indeterminate" && keys.length === 0 ? [] : lines(orphanDs(parentDs ?? [], keys)),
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
var init_zone = __esm({
  "src/report/zone.ts"() {
    "use strict";
    init_ds2();
    init_finding();
    init_public_key();
    init_timing();
    init_keyset();
    init_dnskey();
    init_ds();
    init_time();
  }
});

// src/checks/hazards.ts
function subject(keys) {
  return namedKeys(keys).replace(/^k/, "K");
}
function validatesWith(data, keys, { timeline }) {
  const published = [...keys.keys, ...timeline.setting.foreign];
  return !data.dataSigners?.length || data.dataSigners.some((key2) => hasKey(published, key2));
}
function reachesUnseen({ time: time2, timeline }, ttl) {
  return time2 - ttl < timeline.now;
}
function takeover(step) {
  const { time: time2, before, after: after2, timeline, ttls } = step;
  const all = after2.dataSigners ?? [];
  if (all.length === 0 || sameRecords(all, before.dataSigners ?? [])) return void 0;
  const newcomers = without(all, timeline.setting.live.dataSigners);
  const replaced = timeline.views.some(
    ({ dataSigners = [] }) => dataSigners.length > 0 && !dataSigners.some((key2) => hasKey(all, key2))
  );
  const signers = replaced && newcomers.length > 0 ? newcomers : all;
  const ttl = `${formatDuration(ttls.dnskey)} (the DNSKEY TTL)`;
  const old = without(before.dataSigners, signers);
  const fails = (held2) => held2.keys.length > 0 && !validatesWith({ ...after2, dataSigners: signers }, held2, step) && (held2.live || validatesWith(before, held2, step));
  const held = timeline.cachedAt(time2, ttls.dnskey).find(fails);
  if (held) {
    const next = held.until === time2 || held.live ? `Publish ${namedKeys(signers)} first, and wait ${ttl}.` : `Wait until ${toIso(held.until + ttls.dnskey)}.`;
    const message2 = `${subject(signers)} would take over signing before being published for ${ttl}. Resolvers that hold the older key set would fail.`;
    return {
      certain: before.dataSigners !== void 0,
      key: signers[0],
      message: message2,
      remedy: `${next} Keep ${old.length > 0 ? namedKeys(old) : "the present key"} signing until then.`
    };
  }
  const dated = signers.some(
    (key2) => publicationOf(timeline.pastTimingOf(key2)) !== void 0 || among(timeline.setting.foreign, key2)
  );
  if (old.length === 0 || dated || !reachesUnseen(step, ttls.dnskey)) return void 0;
  const message = `${subject(signers)} would take over from ${namedKeys(old)}, and no date says since when it is published.`;
  return { certain: false, key: signers[0], message, remedy: `Make sure that every server has had it for ${ttl}.` };
}
function withdrawal(step) {
  const { time: time2, before, after: after2, timeline, ttls } = step;
  if (sameRecords(before.keys, after2.keys)) return void 0;
  const ttl = `the zone's longest TTL (at least ${formatDuration(ttls.data)})`;
  const held = timeline.cachedAt(time2, ttls.data).find((one) => !validatesWith(one, after2, step) && (one.live || validatesWith(one, before, step)));
  if (held) {
    const keys = held.dataSigners ?? [];
    const signing = held.until === time2 || held.live;
    const message2 = `${subject(keys)} would leave the key set, but ${signing ? "still signs the data" : `signed the data until ${toIso(held.until)}`}. Resolvers that hold that data would fail.`;
    const remedy = signing ? `Keep it published. Let its successor sign the whole zone, wait ${ttl}, then remove it.` : `Keep it published until ${toIso(held.until + ttls.data)}.`;
    return { certain: true, key: before.keys.find((key2) => hasKey(keys, key2)) ?? keys[0], message: message2, remedy };
  }
  const { foreign, live } = timeline.setting;
  const dated = after2.dataSigners?.some((key2) => timeline.pastTimingOf(key2).Activate !== void 0);
  const unseen = without(before.keys, [...after2.keys, ...foreign]).filter((key2) => {
    const { Publish, Activate, Inactive = Infinity } = timeline.pastTimingOf(key2);
    if (isSep(key2) && !hasKey(before.dataSigners ?? [], key2)) return false;
    if (Publish !== void 0 && (Activate ?? Infinity) > time2) return false;
    if (Inactive <= time2) return time2 - Inactive < DAY;
    return !dated || live.dataSigners !== void 0 && !hasKey(live.dataSigners, key2);
  });
  if (unseen.length === 0 || !reachesUnseen(step, ttls.data)) return void 0;
  const message = `${subject(unseen)} would leave the key set, and it cannot be seen whether resolvers still hold data that only it signed.`;
  return {
    certain: false,
    key: unseen[0],
    message,
    remedy: `Make sure that another key has signed the whole zone for ${ttl}.`
  };
}
function algorithmDrop({ time: time2, before, after: after2, timeline, dsSets, ttls }) {
  const { live, foreign } = timeline.setting;
  const signsWith = ({ signers, dataSigners }, algorithm2) => [signers, dataSigners ?? signers].every(
    (keys) => keys.some((key3) => key3.algorithm === algorithm2 && !isRevoked(key3))
  );
  const dsSet = usableDs(dsSets.flat());
  const signedElsewhere = leadingKeys(dsSet, live).filter((key3) => among(foreign, key3));
  const dropped = dsSet.find(
    ({ algorithm: algorithm2 }) => signsWith(before, algorithm2) && !signsWith(after2, algorithm2) && !signedElsewhere.some((key3) => key3.algorithm === algorithm2)
  );
  if (!dropped) return void 0;
  const { algorithm } = dropped;
  const what = after2.keys.length === 0 ? "All keys would be deleted while the parent still has a DS" : `The zone would stop signing with ${describeAlgorithm(algorithm)} while the parent still has a DS of it`;
  const when = time2 > timeline.now ? ` by ${toIso(time2 - ttls.ds)}, or move the date` : `, and wait ${formatDuration(ttls.ds)} (the DS TTL) first`;
  const key2 = without(before.signers, after2.signers).filter((one) => one.algorithm === algorithm).sort((a, b) => b.flags - a.flags)[0];
  return {
    certain: true,
    key: key2,
    message: `${what} (for key ${dropped.keyTag}).`,
    remedy: `Remove that DS at your registrar${when}.`
  };
}
function kskRetirement(step) {
  const { time: time2, before, after: after2, timeline, dsSets, ttls } = step;
  const entered = leadingKeys(dsSets.flat(), before);
  const retired = without(before.signers, [...after2.signers, ...timeline.setting.foreign]).filter(
    (key3) => !isRevoked(key3) && (isSep(key3) || hasKey(entered, key3))
  );
  const successors = dsSets.length > 0 ? leadingKeys(dsSets.flat(), after2) : after2.signers.filter(isSep);
  if (retired.length === 0 || successors.length === 0 || !reachesUnseen(step, ttls.ds)) return void 0;
  const dates = successors.map((key3) => timeline.given(key3)?.timing.DSPublish);
  const since = Math.min(...dates.map((date) => date ?? Infinity));
  if (since + ttls.ds <= time2) return void 0;
  const [key2, stops] = [retired[0], `${subject(retired)} would stop signing the key set`];
  if (dates.includes(void 0)) {
    const remedy = `Make sure that the parent has had that DS for ${formatDuration(ttls.ds)} (the DS TTL). Record the time with settime -P ds.`;
    return {
      certain: false,
      key: key2,
      message: `${stops}, and it cannot be seen since when ${namedKeys(successors)} has had a DS.`,
      remedy
    };
  }
  const message = `${stops}, but the DS for ${namedKeys(successors)} dates only from ${toIso(since)}. Resolvers that hold the older DS set would fail.`;
  return { certain: true, key: key2, message, remedy: `Keep it signing until ${toIso(since + ttls.ds)}.` };
}
function gap({ before, after: after2 }) {
  const signsKeys = ({ signers }) => signers.filter((key2) => !isRevoked(key2) && (isSep(key2) || !before.signers.some(isSep)));
  const [role, lost] = signsKeys(after2).length === 0 ? ["KSK", signsKeys(before)] : ["ZSK", after2.dataSigners?.length === 0 ? before.dataSigners : []];
  if (!lost?.length) return void 0;
  return {
    certain: true,
    key: lost[0],
    message: `No ${role} would be active once ${namedKeys(lost)} retires.`,
    remedy: `Publish a successor, and activate it no later than ${namedKeys(lost)} retires.`
  };
}
function hazardsOf(step) {
  const hole = gap(step);
  const dropped = algorithmDrop(step);
  const hazards = step.after.keys.length === 0 ? [dropped ?? hole] : [hole ?? dropped, takeover(step), withdrawal(step), kskRetirement(step)];
  return hazards.filter((hazard) => hazard !== void 0);
}
var init_hazards = __esm({
  "src/checks/hazards.ts"() {
    "use strict";
    init_algorithms();
    init_digests();
    init_timing();
    init_dnskey();
    init_time();
    init_types();
    init_roles();
  }
});

// src/checks/change.ts
function describeDates(before, after2) {
  const show = (time2) => time2 === void 0 ? "none" : toIso(time2);
  return EVENTS.filter((event) => event !== "Created" && before[event] !== after2[event]).map(
    (event) => `${event} ${before[event] === void 0 ? "" : `from ${show(before[event])} to `}${show(after2[event])}`
  ).join(", ");
}
function changesOf(base, keys, now) {
  const row3 = (change, { keyTag, algorithm, flags }, detail) => ({
    change,
    keyTag,
    algorithm,
    flags,
    detail
  });
  const kept = keys.map(({ dnskey }) => dnskey);
  const changes = keys.flatMap((key2) => {
    const old = base.find(({ dnskey }) => sameKey(dnskey, key2.dnskey));
    const dates = describeDates(old?.timing ?? {}, key2.timing);
    if (!old) return [row3("added", key2.dnskey, dates)];
    const [was, is] = [stateOf(old, now).dnskey, stateOf(key2, now).dnskey];
    if (isRevoked(is) && !isRevoked(was)) return [row3("revoked", was, `its tag becomes ${is.keyTag}`)];
    return dates === "" && isRevoked(is) === isRevoked(was) ? [] : [row3("rescheduled", key2.dnskey, dates || "no longer revoked")];
  });
  return [
    ...changes,
    ...base.filter(({ dnskey }) => !among(kept, dnskey)).map(({ dnskey }) => row3("removed", dnskey, ""))
  ].sort((a, b) => a.keyTag - b.keyTag);
}
function judgeChange(world) {
  const { timeline } = world;
  return hazardsOf({ ...world, time: timeline.now, before: timeline.beforeChange, after: timeline.current }).map(
    ({ certain, key: key2, message, remedy }) => {
      const about = key2 && { keyTag: key2.keyTag, place: (timeline.given(key2)?.dnskey ?? key2).place };
      return finding(certain ? "unsafe-change" : "change-needs-wait", message, { about, remedy });
    }
  );
}
var init_change = __esm({
  "src/checks/change.ts"() {
    "use strict";
    init_timing();
    init_dnskey();
    init_time();
    init_finding();
    init_hazards();
    init_roles();
  }
});

// src/checks/cds.ts
function asksForDeletion({ algorithm }) {
  return algorithm === 0;
}
function judgeRequest(wanted, roles, type) {
  if (usableDs(wanted).length > 0 && leadingKeys(wanted, roles).length === 0) {
    const message = `The ${type} set is for ${namedKeys(wanted)}, and leads to no key that signs the key set. A parent that applied it would break the zone.`;
    return [finding("cds-would-break", message, { about: wanted[0] })];
  }
  return orphanDs(wanted, roles.signers).map(
    (ds) => finding("cds-idle-key", `The ${type} set names key ${ds.keyTag}, which does not sign the key set.`, { about: ds })
  );
}
function* judgeSet(type, set, roles, parentDs, now) {
  const wanted = set.records.filter((record) => !asksForDeletion(record)).map((record) => "digest" in record ? record : deriveDs(record, SHA256));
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
  if (roles.signers.length > 0) yield* judgeRequest(wanted, roles, type);
}
function agree(cds, cdnskey) {
  const pairs = (ds, key2) => asksForDeletion(ds) ? asksForDeletion(key2) : isFor(ds, key2);
  return cds.every((ds) => cdnskey.some((key2) => pairs(ds, key2))) && cdnskey.every((key2) => cds.some((ds) => pairs(ds, key2)));
}
function isApplied(cds, cdnskey, parentDs, keys) {
  if (cds.length === 0) return agree(parentDs, cdnskey);
  const same = (a, b) => sameRdata(a, b) || [...keys, ...cdnskey].some((key2) => isFor(a, key2) && isFor(b, key2));
  return cds.every((a) => parentDs.some((b) => same(a, b))) && parentDs.every((a) => cds.some((b) => same(a, b)));
}
function judgeCds(view, roles, parentDs, now) {
  const [cds, cdnskey] = [view.cds?.records ?? [], view.cdnskey?.records ?? []];
  if (!view.dnskey || !view.cds || !view.cdnskey || cds.length + cdnskey.length === 0) return [];
  const findings2 = [
    ...cds.length > 0 ? judgeSet("CDS", view.cds, roles, parentDs ?? [], now) : [],
    ...cdnskey.length > 0 ? judgeSet("CDNSKEY", view.cdnskey, roles, parentDs ?? [], now) : []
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
        `The CDS set (${namedKeys(cds)}) does not match the CDNSKEY set (${namedKeys(cdnskey)}).`
      )
    );
  }
  const all = [...cds, ...cdnskey];
  if (parentDs && !all.some(asksForDeletion) && !isApplied(cds, cdnskey, parentDs, roles.keys)) {
    findings2.push(
      finding(
        "cds-pending",
        `The zone asks for a DS for ${namedKeys(all)}, and the parent has ${parentDs.length > 0 ? `one for ${namedKeys(parentDs)}` : "none yet"}.`
      )
    );
  }
  return findings2;
}
var init_cds = __esm({
  "src/checks/cds.ts"() {
    "use strict";
    init_digests();
    init_verifier();
    init_dnskey();
    init_types();
    init_ds2();
    init_finding();
    init_roles();
  }
});

// src/checks/keys.ts
function faultOf(key2) {
  if (key2.protocol !== PROTOCOL) return `its protocol is ${key2.protocol}, not ${PROTOCOL}`;
  return isZoneKey(key2) ? sizeFault(key2) : "it lacks the Zone Key flag";
}
function* aboutKey(key2, signers) {
  const details = { about: key2 };
  const algorithm = algorithmOf(key2.algorithm);
  const uses = () => `Key ${key2.keyTag} uses ${describeAlgorithm(key2.algorithm)}`;
  const fault = faultOf(key2);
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
function judgeKeys({ keys, signers }) {
  const collisions = [...groupBy(keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values()].filter(
    ({ length }) => length > 1
  );
  return [
    ...keys.flatMap((key2) => [...aboutKey(key2, signers)]),
    ...collisions.map(
      (group) => finding("key-tag-collision", `${group.length} keys share the tag ${group[0].keyTag}.`, { about: group[0] })
    )
  ];
}
var STRONG_RSA_BITS;
var init_keys = __esm({
  "src/checks/keys.ts"() {
    "use strict";
    init_algorithms();
    init_public_key();
    init_dnskey();
    init_lists();
    init_finding();
    STRONG_RSA_BITS = 2048;
  }
});

// src/checks/look-ahead.ts
function lostPath({ time: time2, before, after: after2, dsSets, timeline, ttls }, { digests }) {
  const dsSet = dsSets.find((ds) => leadingKeys(ds, after2).length === 0);
  if (!dsSet) return void 0;
  const [old, successors] = [leadingKeys(dsSet, before), signingKsks(after2)];
  const deadline = time2 - ttls.ds;
  const ttl = `${formatDuration(ttls.ds)} (the DS TTL)`;
  if (successors.length === 0) {
    const remedy2 = `Activate a successor by then, and have its DS at the parent by ${toIso(deadline)}, which allows for ${ttl}. Or move the date.`;
    return {
      certain: true,
      key: old[0],
      message: `No KSK would be active once ${namedKeys(old)} retires, and the parent still has its DS.`,
      remedy: remedy2
    };
  }
  const remedy = deadline > timeline.now ? `Have this DS at the parent by ${toIso(deadline)}, which allows for ${ttl}:` : `The deadline for the new DS was ${toIso(deadline)}. Add it now, and keep ${namedKeys(old)} signing for ${ttl} after it appears:`;
  const message = `No key that has a DS would sign the key set: ${namedKeys(old)} stops, and the parent has none for ${namedKeys(successors)}.`;
  return { certain: true, key: old[0], message, remedy: withDs(remedy, successors, digests) };
}
function syncBreaks({ timeline }, { digests }) {
  const faultAt = (time2) => judgeRequest(deriveDsSet(syncedAt(timeline.plan.keys, time2), digests), timeline.at(time2), "planned CDS").find(
    isError
  );
  const dates = timeline.plan.keys.flatMap(({ timing }) => [timing.SyncPublish ?? 0, timing.SyncDelete ?? 0]);
  return [.../* @__PURE__ */ new Set([...dates, ...timeline.futureDates])].flatMap((time2) => {
    const fault = time2 > timeline.now && !faultAt(time2 - 1) && faultAt(time2);
    return fault ? [[time2, fault]] : [];
  });
}
function lookAhead(world, horizon, context) {
  const { timeline, dsSets } = world;
  const severityAt = (time2) => time2 - timeline.now <= horizon ? "error" : "warning";
  const findings2 = syncBreaks(world, context).map(([time2, one]) => ({
    ...one,
    message: `From ${toIso(time2)}: ${one.message}`,
    severity: severityAt(time2),
    at: toIso(time2)
  }));
  for (const time2 of timeline.futureDates) {
    const step = { ...world, time: time2, before: timeline.at(time2 - 1), after: timeline.at(time2) };
    if (dsSets.some((ds) => leadingKeys(ds, step.before).length === 0)) continue;
    const hazards = hazardsOf(step);
    const broken2 = lostPath(step, context) ?? hazards.find(({ certain }) => certain);
    const severity = severityAt(time2);
    for (const { certain, key: key2, message, remedy } of broken2 ? [broken2] : hazards) {
      const details = { about: key2, remedy, at: time2 };
      findings2.push(
        certain ? finding("future-break", `The zone breaks at ${toIso(time2)}. ${message}`, { ...details, severity }) : finding("change-needs-wait", `At ${toIso(time2)}: ${message}`, details)
      );
    }
  }
  return findings2;
}
var init_look_ahead = __esm({
  "src/checks/look-ahead.ts"() {
    "use strict";
    init_timing();
    init_keyset();
    init_dnskey();
    init_time();
    init_cds();
    init_ds2();
    init_finding();
    init_hazards();
    init_roles();
  }
});

// src/checks/rollover.ts
function after(start, ttl, since, now) {
  if (start === void 0) return `${formatDuration(ttl)} after ${since}`;
  return start + ttl <= now ? "now" : `after ${toIso(start + ttl)}`;
}
function tag({ dnskey }) {
  return dnskey.keyTag;
}
function hasDs({ dnskey }, { dsSets }) {
  return dsSets.flat().some((ds) => dsMatches(ds, dnskey));
}
function servedSince({ dnskey, timing }, { timeline: { views } }) {
  return views.every(({ keys }) => among(keys, dnskey)) ? publicationOf(timing) : void 0;
}
function sameAlgorithm([old, young]) {
  return old.dnskey.algorithm === young.dnskey.algorithm;
}
function endsOf(keys, { timeline }) {
  const known = [timeline.beforeChange.keys, timeline.setting.live.keys];
  const age = ({ timing, active }) => timing.Activate ?? (active || timing.Inactive !== void 0 ? 0 : Number.MAX_SAFE_INTEGER);
  const novelty = ({ dnskey }) => known.filter((set) => !among(set, dnskey)).length;
  const end = ({ timing }) => timing.Inactive ?? timing.Delete ?? Number.MAX_SAFE_INTEGER;
  const order = (a, b) => age(a) - age(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  const young = rest.at(-1);
  return old && young && order(old, young) < 0 ? [old, young] : void 0;
}
function zskStage([old, young], world) {
  const {
    timeline: { now },
    ttls
  } = world;
  const { Activate } = young.timing;
  if (!young.active) {
    const next = Activate === void 0 ? `Activate it and retire ZSK ${tag(old)} ${after(servedSince(young, world), ttls.dnskey, "every server has it", now)}.` : `It starts at ${toIso(Activate)}.`;
    return [young, `ZSK ${tag(young)} is published, and does not sign yet`, next];
  }
  const [stage2, start, ttl] = old.active ? [`ZSKs ${tag(old)} and ${tag(young)} both sign`, Activate, Math.max(ttls.dnskey, ttls.data)] : [`ZSK ${tag(young)} signs, and ${tag(old)} is retired`, old.timing.Inactive, ttls.data];
  const { Delete } = old.timing;
  return [
    old,
    stage2,
    Delete === void 0 ? `Remove ZSK ${tag(old)} ${after(start, ttl, "the whole zone is signed anew", now)}.` : `ZSK ${tag(old)} leaves at ${toIso(Delete)}.`
  ];
}
function kskStage([old, young], world, digests) {
  const {
    timeline: { now },
    ttls
  } = world;
  const newAlgorithm = !sameAlgorithm([old, young]);
  const dsAged = after(young.timing.DSPublish, ttls.ds, "the new DS appeared", now);
  if (!hasDs(young, world)) {
    const stage2 = `KSK ${tag(young)} is published, and has no DS yet`;
    if (newAlgorithm && !young.active) return [young, stage2, "Sign the whole zone with the new algorithm."];
    const when2 = after(
      servedSince(young, world),
      newAlgorithm ? Math.max(ttls.dnskey, ttls.data) : ttls.dnskey,
      "every server has the key",
      now
    );
    return [
      young,
      stage2,
      withDs(`Add this DS at your registrar ${when2}, and keep the old one:`, [young.dnskey], digests)
    ];
  }
  if (!young.active) {
    const { Activate } = young.timing;
    return [
      young,
      `KSK ${tag(young)} has its DS, and does not sign yet`,
      Activate === void 0 ? `Activate it ${dsAged}.` : `It starts at ${toIso(Activate)}.`
    ];
  }
  if (hasDs(old, world)) {
    const next = newAlgorithm ? `Remove the DS for key ${tag(old)} at your registrar.` : `Remove KSK ${tag(old)} from the key set ${dsAged}.`;
    return [old, `KSKs ${tag(old)} and ${tag(young)} both have a DS`, next];
  }
  const when = after(old.timing.DSRemoved, ttls.ds, "its DS went", now);
  return [
    old,
    `only the new KSK ${tag(young)} has a DS`,
    `Remove ${newAlgorithm ? "the keys of the old algorithm" : `KSK ${tag(old)}`} ${when}.`
  ];
}
function judgeRollovers(world, digests) {
  const { timeline, dsSets, ttls } = world;
  const { now } = timeline;
  const states = timeline.plan.keys.map((key2) => stateOf(key2, now));
  const gone = (key2) => (key2.timing.Delete ?? Infinity) <= now || isRevoked(key2.dnskey);
  const ksks = endsOf(
    states.filter((key2) => isSep(key2.dnskey) && !gone(key2) && (key2.published || hasDs(key2, world))),
    world
  );
  const zsks = endsOf(
    states.filter((key2) => !isSep(key2.dnskey) && !gone(key2) && key2.published),
    world
  );
  const stages = [];
  if (ksks && dsSets.length > 0)
    stages.push([sameAlgorithm(ksks) ? "KSK" : "Algorithm", kskStage(ksks, world, digests)]);
  if (zsks && sameAlgorithm(zsks)) stages.push(["ZSK", zskStage(zsks, world)]);
  for (const key2 of states.filter(gone)) {
    if (key2.published)
      stages.push([
        "KSK",
        [
          key2,
          `key ${tag(key2)} is revoked`,
          `Remove it ${after(key2.timing.Revoke, REMOVE_HOLD_DOWN, "it was revoked", now)}.`
        ]
      ]);
    else if (hasDs(key2, world)) {
      stages.push([
        "KSK",
        [
          key2,
          `KSK ${tag(key2)} has left the key set, and its DS remains`,
          `Remove that DS at your registrar ${after(key2.timing.Delete, ttls.dnskey, "the key went", now)}.`
        ]
      ]);
    }
  }
  return stages.map(
    ([kind, [key2, stage2, next]]) => finding("rollover", `${kind} rollover: ${stage2}.`, { about: key2.dnskey, remedy: next })
  );
}
var REMOVE_HOLD_DOWN;
var init_rollover = __esm({
  "src/checks/rollover.ts"() {
    "use strict";
    init_digests();
    init_timing();
    init_dnskey();
    init_time();
    init_ds2();
    init_finding();
    init_roles();
    REMOVE_HOLD_DOWN = 30 * DAY;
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
function isReferral({ answer, authority, rcode }) {
  const has = (type) => authority.some((record) => record.type === type);
  return rcode === RCODE.NOERROR && answer.length === 0 && has(TYPE.NS) && !has(TYPE.SOA);
}
function answerOf(outcome, recursive) {
  const message = messageOf(outcome);
  if (isRefusal(message) || message.authoritative || recursive && !isReferral(message)) return message;
  return lame(recursive ? "it does not resolve names" : "it is not authoritative");
}
function delegationIn(message, section, name, bailiwick) {
  const hosts = [...new Set(recordsAt(section, name, TYPE.NS).map(({ rdata }) => readName(rdata, 0)[0]))].sort(
    compareText
  );
  if (hosts.length === 0) return void 0;
  const glue = message.additional.filter((record) => (record.type === TYPE.A || record.type === TYPE.AAAA) && isWellFormed(record)).filter(({ owner }) => hosts.includes(owner) && isWithin(owner, bailiwick)).map(({ owner, rdata }) => ({ name: owner, address: formatAddress(rdata) }));
  return { hosts, glue };
}
function stepOf(outcome, name, zone2, recursive) {
  const referral = messageOf(outcome);
  const referred = !isRefusal(referral) && !recursive && isReferral(referral) && delegationIn(referral, referral.authority, name, zone2);
  if (referred) return { delegation: referred, message: referral };
  const message = answerOf(outcome, recursive);
  return isRefusal(message) ? message : { delegation: delegationIn(message, message.answer, name, zone2), message };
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

// src/dns/servers.ts
function isIpv6({ address }) {
  return address.includes(":") && !isUrl(address);
}
function inOrder(servers) {
  const sorted = servers.toSorted(
    (a, b) => Number(isIpv6(a)) - Number(isIpv6(b)) || compareText(a.name ?? "", b.name ?? "") || compareText(a.address, b.address)
  );
  return uniqueBy(sorted, ({ address }) => address);
}
function askInTurn(zone2, servers, ask, isGood = () => true) {
  return new Promise((resolve9, reject) => {
    const results = /* @__PURE__ */ new Map();
    let started = 0;
    let done = false;
    let timer;
    const giveUp = () => {
      const all = servers.map((server) => ({ server, result: results.get(server) }));
      resolve9({
        result: all.find(({ result }) => !isRefusal(result))?.result,
        troubles: all.flatMap(({ server, result }) => isRefusal(result) ? [{ ...result, zone: zone2, server }] : [])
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
          resolve9({ result, troubles: [] });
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
  "src/dns/servers.ts"() {
    "use strict";
    init_lists();
    init_answers();
    init_exchange();
    STAGGER_MS = 300;
    ALL_STARTED_MS = 6e3;
  }
});

// src/checks/servers.ts
function namedServers(views) {
  return listed(
    views.flatMap(({ servers }) => servers.map(describeServer)),
    4
  );
}
function stopFinding({ code, message }) {
  return finding(code, message);
}
function judgeEach(views, judge2) {
  const judged = views.map((view) => ({ view, ...judge2(view) }));
  if (judged.length === 1 && judged[0]) return judged[0];
  const all = judged.flatMap(({ view, findings: findings3 }) => findings3.map((one) => ({ one, view })));
  const findings2 = [...groupBy(all, ({ one }) => `${one.code} ${one.severity} ${one.message}`).values()].map(
    (group) => {
      const [{ one }] = group;
      const where = [...new Set(group.map(({ view }) => view))];
      return where.length === views.length ? one : { ...one, message: `${one.message} Seen on ${namedServers(where)}.` };
    }
  );
  return { status: worstOf(judged.map(({ status }) => status)), findings: findings2 };
}
function disagreement(code, what, views, recordsOf) {
  if (views.length < 2) return [];
  const groups = [
    ...groupBy(
      views.filter(recordsOf),
      (view) => JSON.stringify(canonicalOrder(recordsOf(view) ?? []).map(rdataId))
    ).values()
  ];
  if (groups.length < 2) return [];
  return [
    finding(
      code,
      `The ${what} set differs between servers: ${groups.map((group) => `${namedKeys(recordsOf(group[0]) ?? [])} on ${namedServers(group)}`).join("; ")}.`
    )
  ];
}
function judgeServers({ apex, parents, views, troubles, malformed }) {
  return [
    // Where no server answered, that one finding names them.
    ...(apex?.code === "unreachable" ? [] : troubles).map(
      (trouble) => finding(
        trouble.kind === "lame" ? "server-lame" : "server-unreachable",
        `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`
      )
    ),
    ...malformed.map(
      ({ server, type, reason }) => finding("record-malformed", `${describeServer(server)} sent a malformed ${typeName(type)} record. ${reason}`, {
        severity: VITAL_TYPES.includes(type) ? "error" : "warning"
      })
    ),
    ...disagreement("parent-inconsistent", "DS", parents, ({ ds, stop }) => stop ? void 0 : ds),
    ...disagreement("dnskey-inconsistent", "DNSKEY", views, ({ dnskey }) => dnskey?.records),
    ...disagreement("cds-inconsistent", "CDS", views, ({ cds }) => cds?.records),
    ...disagreement("cds-inconsistent", "CDNSKEY", views, ({ cdnskey }) => cdnskey?.records)
  ];
}
var VITAL_TYPES;
var init_servers2 = __esm({
  "src/checks/servers.ts"() {
    "use strict";
    init_exchange();
    init_servers();
    init_dnskey();
    init_lists();
    init_types();
    init_finding();
    VITAL_TYPES = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];
  }
});

// src/checks/given.ts
function ttlsOf({ parents, views, dataTtl }, timeline) {
  const served = views.flatMap(({ dnskey: dnskey2 }) => dnskey2?.records.length ? dnskey2.ttl : []);
  const dnskey = served.length > 0 ? Math.max(...served) : ttlOf((timeline.base?.keys.length ? timeline.base : timeline.plan).keys.map((key2) => key2.dnskey));
  return {
    ds: parents.length > 0 ? Math.max(...parents.map(({ ttl }) => ttl)) : USUAL_DS_TTL,
    dnskey,
    data: dataTtl ?? dnskey
  };
}
function judgeCoverage({ current: { keys, signers, dataSigners }, plan, setting }) {
  const ksks = keys.filter((key2) => isSep(key2) && !isRevoked(key2));
  const about = ksks[0] ?? plan.keys[0]?.dnskey;
  if (keys.length === 0)
    return [finding("no-signing-key", "By their dates, none of the keys is published.", { about })];
  if (!plan.signers && !signers.some((key2) => ksks.length === 0 || isSep(key2))) {
    return [
      finding("no-signing-key", `By the dates, no ${ksks.length > 0 ? "KSK" : "key"} signs the key set.`, { about })
    ];
  }
  if (dataSigners?.length !== 0) return [];
  const zsk = plan.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  return [
    finding("no-active-zsk", "By the dates, no ZSK signs the zone's data.", {
      about: zsk ?? about,
      severity: setting.live.dataSigners?.length ? "error" : "warning"
    })
  ];
}
function compareWithLive({ current: { keys }, setting: { live } }) {
  const holdsZsks = keys.some((key2) => !isSep(key2));
  const [unserved, unlisted] = [
    without(keys, live.keys),
    without(live.keys, keys).filter((key2) => holdsZsks || isSep(key2))
  ];
  const parts = [
    ...unserved.length > 0 ? [`does not serve ${namedKeys(unserved)}`] : [],
    ...unlisted.length > 0 ? [`serves ${namedKeys(unlisted)}, which the given keys do not publish`] : []
  ];
  return parts.length > 0 ? [finding("keys-differ", `The zone ${parts.join(", and ")}.`, { about: unserved[0] })] : [];
}
function judgeRemoval({ timeline, dsSets }, underDs, change, live) {
  if (dsSets.some((ds) => leadingKeys(ds, timeline.beforeChange).length > 0))
    return { status: "bogus", findings: change.some(isError) ? change : underDs.findings };
  const wait = finding("change-needs-wait", "The change removes all keys of the zone.", {
    remedy: "Make sure that no DS has led to them for a DS TTL, often a day or two."
  });
  return live === void 0 ? { status: underDs.status, findings: [...underDs.findings, wait] } : { status: live, findings: [wait] };
}
function judgeGiven(timeline, observation, liveStatus, horizon, context) {
  const believed = observation.parents.filter(({ stop }) => !stop);
  const world = { timeline, dsSets: believed.map(({ ds }) => ds), ttls: ttlsOf(observation, timeline) };
  const roles = timeline.current;
  const seen = observation.views.length > 0;
  const wasSecure = seen ? liveStatus === "secure" || timeline.views.some((view) => validatesUnder(world.dsSets, view)) : !observation.chain && world.dsSets.every((ds) => leadingKeys(ds, timeline.beforeChange).length > 0);
  const change = timeline.base && wasSecure ? judgeChange(world) : [];
  const underDs = judgeEach(believed, (dsSet) => judgeDs(dsSet, roles, context));
  if (timeline.plan.keys.length === 0) return judgeRemoval(world, underDs, change, seen ? liveStatus : void 0);
  const coverage = judgeCoverage(timeline);
  const status = underDs.status === "secure" && coverage.some(({ code, severity }) => code === "no-active-zsk" && severity === "error") ? "bogus" : underDs.status;
  const sync = syncedAt(timeline.plan.keys, timeline.now);
  const findings2 = [
    ...underDs.findings,
    ...coverage,
    ...change,
    ...judgeKeys(roles),
    ...judgeRequest(deriveDsSet(sync, context.digests), roles, "planned CDS")
  ];
  if (status === "secure" || status === "unchecked" && !observation.chain)
    findings2.push(...lookAhead(world, horizon, context), ...judgeRollovers(world, context.digests));
  if (!timeline.base && seen) findings2.push(...compareWithLive(timeline));
  return { status, findings: findings2 };
}
var init_given = __esm({
  "src/checks/given.ts"() {
    "use strict";
    init_observation();
    init_timing();
    init_keyset();
    init_dnskey();
    init_cds();
    init_change();
    init_ds2();
    init_finding();
    init_keys();
    init_look_ahead();
    init_roles();
    init_rollover();
    init_servers2();
  }
});

// src/checks/signatures.ts
function subjectOf({ keyTag, typeCovered }) {
  return `The signature by key ${keyTag} over the ${typeName(typeCovered)} set`;
}
function judgeLifetime(rrsig, now, remedy) {
  const { from, until } = validityOf(rrsig, now);
  if (until - now < (until - from) * EXPIRING_SHARE) {
    return [
      finding("rrsig-expiring", `${subjectOf(rrsig)} expires at ${toIso(until)}, in ${formatDuration(until - now)}.`, {
        about: rrsig,
        remedy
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
    const severity = isNeeded(signature) ? "error" : "warning";
    const risky = severity === "warning" && state === "invalid" && signature.rrsig.typeCovered === TYPE.SOA;
    const risk = risky ? " BIND refuses the answer where it meets that signature before a good one." : "";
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
var EXPIRING_SHARE, LONG_VALIDITY, CODE_OF;
var init_signatures = __esm({
  "src/checks/signatures.ts"() {
    "use strict";
    init_algorithms();
    init_verify();
    init_verifier();
    init_dnskey();
    init_rrsig();
    init_time();
    init_types();
    init_finding();
    EXPIRING_SHARE = 0.1;
    LONG_VALIDITY = 180 * DAY;
    CODE_OF = {
      expired: "rrsig-expired",
      premature: "rrsig-premature",
      invalid: "rrsig-invalid",
      "no-key": "rrsig-no-key"
    };
  }
});

// src/checks/live.ts
function unsignedSet(type) {
  return finding("rrsig-missing", `The ${type} set has no signature that resolvers can use.`);
}
function judgeKeySet({ dnskey }, roles, usable, now) {
  if (!dnskey || roles.keys.length === 0) return [];
  const anchored = roles.keys.filter(
    (key2) => canVouch(key2) && (usable.length === 0 || usable.some((ds) => dsMatches(ds, key2)))
  );
  const holds = anchored.some((key2) => hasKey(roles.signers, key2));
  const isNeeded = ({ key: key2, rrsig }) => !holds && (key2 ? hasKey(anchored, key2) : anchored.some(({ keyTag }) => keyTag === rrsig.keyTag));
  const findings2 = [...judgeSignatures(dnskey, now, isNeeded), ...judgeAlgorithms(roles.keys, dnskey, TYPE.DNSKEY)];
  const unexplained = anchored.length > 0 && roles.signers.length === 0 && !findings2.some(isError);
  return unexplained ? [...findings2, unsignedSet("DNSKEY")] : findings2;
}
function judgeData(view, { keys, dataSigners = [] }, views, now) {
  if (!view.soa || !views.some(({ dnskey }) => dnskey?.records.some(canVouch))) return [];
  const findings2 = [
    ...judgeSignatures(view.soa, now, () => dataSigners.length === 0),
    ...judgeAlgorithms(keys, view.soa, TYPE.SOA)
  ];
  if (dataSigners.length === 0) return findings2.some(isError) ? findings2 : [...findings2, unsignedSet("SOA")];
  const isShadowed = (key2) => !sameRdata(
    key2,
    keys.find(
      (other) => canVouch(other) && isZoneKey(other) && other.keyTag === key2.keyTag && other.algorithm === key2.algorithm
    ) ?? key2
  );
  if (dataSigners.every(isShadowed)) {
    const message2 = `The SOA is signed by ${namedKeys(dataSigners)}, but another key with that tag comes first. BIND tries only that one, and answers SERVFAIL.`;
    findings2.push(finding("key-tag-collision", message2, { about: dataSigners[0], severity: "error" }));
  }
  const lacking = views.filter(({ dnskey }) => dnskey && !dataSigners.some((key2) => hasKey(dnskey.records, key2)));
  if (lacking.length === 0) return findings2;
  const message = `The SOA is signed by ${namedKeys(dataSigners)}, which the key set on ${namedServers(lacking)} lacks. Resolvers that mix the two fail.`;
  return [...findings2, finding("dnskey-inconsistent", message, { about: dataSigners[0], severity: "error" })];
}
function judgeView(view, views, dsSet, context, now) {
  const roles = rolesOfView(view, now);
  const usable = usableDs(dsSet?.ds ?? []);
  const limits = [view.dnskey?.limit, view.soa?.limit].flatMap((limit) => limit ?? []);
  const keySet = limits.length > 0 ? limits.map(stopFinding) : judgeKeySet(view, roles, usable, now);
  const own = limits.length > 0 ? keySet : [...keySet, ...judgeData(view, roles, views, now)];
  const remarks2 = [
    ...judgeKeys(roles),
    ...[view.cds?.limit, view.cdnskey?.limit].flatMap((limit) => limit ? asWarning(stopFinding(limit)) : [])
  ];
  if (limits.length === 0) remarks2.push(...judgeCds(view, roles, dsSet?.ds, now));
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
var init_live = __esm({
  "src/checks/live.ts"() {
    "use strict";
    init_digests();
    init_verifier();
    init_dnskey();
    init_types();
    init_cds();
    init_ds2();
    init_finding();
    init_keys();
    init_roles();
    init_servers2();
    init_signatures();
  }
});

// src/checks/timeline.ts
function datesOf(keys) {
  const dates = keys.flatMap(({ timing }) => [
    timing.Publish,
    timing.Activate,
    timing.Revoke,
    timing.Inactive,
    timing.Delete
  ]);
  return [...new Set(dates.filter((date) => date !== void 0))].sort((a, b) => a - b);
}
function find({ keys }, key2) {
  return keys.find(({ dnskey }) => sameKey(dnskey, key2));
}
var Timeline;
var init_timeline = __esm({
  "src/checks/timeline.ts"() {
    "use strict";
    init_dnskey();
    init_roles();
    Timeline = class {
      constructor(plan, base, views, now) {
        this.plan = plan;
        this.base = base;
        this.views = views;
        this.now = now;
        const live = mergeRoles(views);
        const known = [...plan.keys, ...base?.keys ?? []].map(({ dnskey }) => dnskey);
        const foreign = live.keys.filter((key2) => !among(known, key2));
        const signsAbroad = ({ dataSigners }) => dataSigners?.filter((key2) => among(foreign, key2)) ?? [];
        this.setting = {
          live,
          foreign,
          foreignSigners: views.every((view) => signsAbroad(view).length > 0) ? signsAbroad(live) : []
        };
        this.past = base ? { keys: [...base.keys, ...plan.keys.filter(({ dnskey }) => !find(base, dnskey) && among(live.keys, dnskey))] } : plan;
        this.current = rolesNow(plan, now, this.setting);
        this.beforeChange = base?.keys.length ? rolesNow(base, now, this.setting) : live;
        this.futureDates = datesOf(plan.keys).filter((date) => date > now);
      }
      plan;
      base;
      views;
      now;
      setting;
      current;
      /** What a change starts from. */
      beforeChange;
      futureDates;
      /** A change cannot rewrite the past by backdating a key. */
      past;
      at(time2) {
        return rolesByDates(time2 < this.now ? this.past : this.plan, time2, this.setting);
      }
      /** What a resolver may hold at `time` of records that have this TTL, newest first. */
      cachedAt(time2, ttl) {
        const { now } = this;
        const held = (until) => until <= time2 && until > time2 - ttl;
        const byDates = (dates) => dates.filter(held).map((until) => ({ ...this.at(until - 1), until, live: false }));
        const present = this.views.length > 0 ? this.views : [this.base ? this.beforeChange : this.current];
        return [
          ...byDates(datesOf(this.past.keys).filter((date) => date <= now)),
          ...held(now) ? present.map((roles) => ({ ...roles, until: now, live: true })) : [],
          ...byDates(this.futureDates)
        ].reverse();
      }
      given(key2) {
        return find(this.plan, key2);
      }
      pastTimingOf(key2) {
        return (find(this.past, key2) ?? this.given(key2))?.timing ?? {};
      }
    };
  }
});

// src/checks/judge.ts
function judgeStops({ chain, apex, parents }) {
  const stops = [chain, apex].filter((stop) => stop !== void 0);
  const unbelieved = judgeEach(parents, ({ stop }) => ({
    status: stop?.status ?? "secure",
    findings: stop ? [stopFinding(stop)] : []
  }));
  const unsigned2 = chain?.status === "insecure" || parents.length > 0 && parents.every(({ ds }) => usableDs(ds).length === 0);
  const counted2 = stops.filter((stop) => stop !== apex || !unsigned2);
  const statuses = [...counted2.map(({ status }) => status), parents.length > 0 ? unbelieved.status : "secure"];
  return { status: worstOf(statuses), findings: [...stops.map(stopFinding), ...unbelieved.findings] };
}
function liveOnly(live, given) {
  const repeats = (one) => given.some(({ code, keyTag }) => code === one.code && (keyTag === one.keyTag || code === "ds-absent"));
  return live.filter((one) => !repeats(one) && (isError(one) || !one.code.startsWith("ds-")));
}
function judge({ zone: zone2, siblings, now, horizon, digests, observation, plan, base }) {
  const { chain, parents, views } = observation;
  const liveRoles = views.map((view) => rolesOfView(view, now));
  const served = mergeRoles(liveRoles);
  const context = { zone: zone2, siblings, digests, parent: observation.parent, given: false, liveSigners: served.signers };
  const stops = judgeStops(observation);
  const servers = judgeServers(observation);
  const own = judgeLive(observation, context, now);
  const liveStatus = worstOf([stops.status, own.status === "secure" && servers.some(isError) ? "bogus" : own.status]);
  const unrooted = chain !== void 0 || parents.length > 0 && parents.every(({ stop }) => stop);
  const live = [
    ...servers,
    ...unrooted ? own.findings.filter(({ code }) => code !== "dnskey-absent").map(asWarning) : own.findings
  ];
  if (!plan) return { status: liveStatus, liveStatus, findings: [...stops.findings, ...live], roles: served };
  const cacheable = liveRoles.filter(
    (roles) => validatesUnder(
      parents.flatMap(({ ds, stop }) => stop ? [] : [ds]),
      roles
    )
  );
  const timeline = new Timeline(plan, base, cacheable.length > 0 ? cacheable : liveRoles, now);
  const given = judgeGiven(timeline, observation, liveStatus, horizon, { ...context, given: true });
  const status = worstOf([given.status, stops.status]);
  const faulty = liveStatus === "bogus" || !sameRecords(syncedAt(base?.keys ?? [], now), syncedAt(plan.keys, now));
  const mends = base !== void 0 && status === "secure" && plan.keys.length > 0 && faulty;
  const findings2 = [
    ...stops.findings,
    ...given.findings,
    ...liveOnly(live, given.findings).map((one) => mends ? asWarning(one) : one)
  ];
  const leaves = plan.keys.length === 0 && status === "insecure";
  return { status, liveStatus, findings: leaves ? findings2.map(asWarning) : findings2, roles: timeline.current };
}
var init_judge = __esm({
  "src/checks/judge.ts"() {
    "use strict";
    init_digests();
    init_timing();
    init_types();
    init_finding();
    init_given();
    init_live();
    init_roles();
    init_servers2();
    init_timeline();
  }
});

// src/records/rdata-text.ts
function parseAlgorithm(text2 = "") {
  const algorithm = algorithmNumber(text2);
  if (algorithm === void 0)
    throw new KeysetError("The algorithm must be a number from 0 to 255, or a name such as ECDSAP256SHA256.");
  return algorithm;
}
function parseSignatureTime(text2 = "") {
  return text2.length === 14 ? parseTimestamp(text2) : parseInteger(text2, 2 ** 32 - 1, "A signature time that is not YYYYMMDDHHMMSS");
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
function parseGeneric([, length, ...hex]) {
  const rdata = fromHex(hex.join(""), "The generic RDATA");
  if (rdata.length !== parseInteger(length, MAX_RDATA, "The RDATA length")) {
    throw new KeysetError(`The generic RDATA has ${rdata.length} octets, which is not the length that it states.`);
  }
  return rdata;
}
function parseRdata(type, words, origin) {
  let rdata;
  if (words[0] === "\\#") rdata = parseGeneric(words);
  else if (type === TYPE.RRSIG) rdata = parseRrsig(words, origin);
  else if (words.length < (type === TYPE.KEY ? 3 : 4)) {
    throw new KeysetError(`The ${typeName(type)} record lacks fields. Keep it on one line, or put it in parentheses.`);
  } else rdata = type === TYPE.DS || type === TYPE.CDS ? parseDs(words) : parseDnskey(words, type);
  if (rdata.length > MAX_RDATA)
    throw new KeysetError(`The record is longer than the ${MAX_RDATA} octets that the DNS allows.`);
  return rdata;
}
var MAX_RDATA;
var init_rdata_text = __esm({
  "src/records/rdata-text.ts"() {
    "use strict";
    init_dnskey();
    init_ds();
    init_error();
    init_name();
    init_rrsig();
    init_text();
    init_time();
    init_types();
    MAX_RDATA = 65535;
  }
});

// src/records/zone-lexer.ts
function* entriesOf(lines2, file, onComment) {
  let entry;
  let depth = 0;
  let length = 0;
  let line = 0;
  for (const text2 of lines2) {
    line++;
    if (depth === 0) {
      entry = { words: [], line, indented: /^\s/.test(text2) };
      length = 0;
      if (/^\s*[;#]/.test(text2)) {
        onComment?.(text2, line);
        continue;
      }
    }
    length += text2.length;
    if (!entry || length > LIMITS.lineLength) break;
    for (const token of text2.match(TOKEN) ?? []) {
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
var TOKEN;
var init_zone_lexer = __esm({
  "src/records/zone-lexer.ts"() {
    "use strict";
    init_error();
    init_limits();
    TOKEN = /;.*|[()]|"[^"\\]*(?:\\.[^"\\]*)*"|(?=[^\s;()"])[^\s;()"\\]*(?:\\.[^\s;()"\\]*)*(?<=\S)|["\\]/gs;
  }
});

// src/records/zone-file.ts
function readZoneText(text2, options) {
  const reader = new ZoneReader(options);
  reader.read(text2, 0);
  return reader.apex;
}
var OTHER_TYPES, PRIVATE_KEY, FAILED_DIG, ZoneReader;
var init_zone_file = __esm({
  "src/records/zone-file.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_name();
    init_rdata_text();
    init_time();
    init_types();
    init_zone_lexer();
    OTHER_TYPES = new Set(
      `AFSDB AMTRELAY APL CAA CERT CSYNC DHCID DLV DSYNC EUI48 EUI64 HINFO HIP HTTPS IPSECKEY KX L32 L64 LOC LP MINFO MX NAPTR NID
  NSEC3PARAM OPENPGPKEY PTR RESINFO RP SMIMEA SPF SRV SSHFP SVCB TLSA TXT URI WALLET WKS ZONEMD`.split(/\s+/)
    );
    PRIVATE_KEY = /^(Private-key-format:|PrivateKey:|PrivateExponent:|-----BEGIN)/i;
    FAILED_DIG = /status: (?!NOERROR)\w+|timed out|no servers could be reached|flags:[a-z ]* tc\b/;
    ZoneReader = class {
      constructor(options) {
        this.options = options;
      }
      options;
      apex;
      origin;
      /** Parsed only for records that are kept: nearly all of a big zone's are not. */
      owner;
      defaultTtl;
      lastTtl;
      includes = 0;
      digFailure;
      read({ file, lines: lines2 }, depth) {
        const onComment = (text2, line) => {
          if (text2.startsWith(";;") && FAILED_DIG.test(text2)) this.digFailure = { file, line };
          else if (text2.includes("status: NOERROR")) this.digFailure = void 0;
          this.options.onComment?.(text2, { file, line });
        };
        for (const entry of entriesOf(lines2, file, onComment)) {
          const place2 = { file, line: entry.line };
          at(
            place2,
            () => entry.words[0]?.startsWith("$") ? this.directive(entry.words, file, depth) : this.record(entry, place2)
          );
        }
        if (this.digFailure)
          throw new KeysetError(
            "This is the output of a query that failed, so it says nothing. Run dig again.",
            this.digFailure
          );
      }
      directive([name = "", argument, origin], file, depth) {
        const directive = name.toUpperCase();
        if (argument === void 0) throw new KeysetError("The directive lacks its argument.");
        if (directive === "$ORIGIN")
          this.origin = parseName(argument, this.origin ?? (argument === "@" ? this.options.zone : ROOT));
        else if (directive === "$TTL") this.defaultTtl = parseTtl(argument);
        else if (directive === "$INCLUDE") this.include(argument.replace(/^"|"$/g, ""), origin, file, depth);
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
        if (origin !== void 0) this.origin = parseName(origin, this.origin);
        this.read(this.options.include(path, file), depth + 1);
        this.origin = saved.origin ?? this.apex;
        this.owner = saved.owner;
      }
      record({ words, indented }, place2) {
        if (PRIVATE_KEY.test(words[0] ?? "")) {
          throw new KeysetError(
            "This is a private or PEM key, where DNS records belong. Give the .key file here, and private keys as private-keys."
          );
        }
        const short = this.shortFormType(words);
        if (short !== void 0) {
          this.digFailure = void 0;
          this.keep(short, words, void 0, place2, () => this.impliedZone());
          return;
        }
        const owned = !indented || /\.|^@$/.test(words[0] ?? "");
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
        if (type === void 0) {
          if (OTHER_TYPES.has(word.toUpperCase()) || this.apex !== void 0 && /^[a-z][a-z0-9-]{0,15}$/i.test(word))
            return;
          throw new KeysetError(
            "The line is not a DNS record: it has no known type. A record that runs over several lines needs parentheses."
          );
        }
        if (type === TYPE.SOA && this.apex === void 0) {
          this.apex = this.ownerName();
          this.origin ??= this.apex;
        }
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
        const { types, signed = [], onRecord } = this.options;
        if (!types.includes(type)) return;
        const isKept = (covered = -1) => types.includes(covered) || signed.includes(covered);
        if (type === TYPE.RRSIG && words[0] !== "\\#" && !isKept(typeNumber(words[0] ?? ""))) return;
        const rdata = parseRdata(type, words, this.apex === void 0 ? ROOT : this.origin ?? ROOT);
        if (type === TYPE.RRSIG && rdata.length >= 2 && !isKept(rdata.readUInt16BE(0))) return;
        const inherited = this.defaultTtl ?? (this.lastTtl === void 0 ? void 0 : parseTtl(this.lastTtl));
        onRecord({ owner: owner(), type, ttl: ttl === void 0 ? inherited : parseTtl(ttl), rdata, place: place2 });
      }
      ownerName() {
        if (!this.owner) return this.impliedZone();
        const { text: text2, origin } = this.owner;
        return text2 === "@" ? origin ?? this.impliedZone() : parseName(text2, origin);
      }
      impliedZone() {
        const zone2 = this.origin ?? this.options.zone;
        if (zone2 === void 0)
          throw new KeysetError("The record does not name its zone. Add an $ORIGIN line, or give exactly one zone.");
        return zone2;
      }
    };
  }
});

// src/keyset/regenerate.ts
function existingText(path) {
  try {
    return (0, import_node_fs8.lstatSync)(path).isFile() ? readText(path) : void 0;
  } catch {
    return void 0;
  }
}
function existingRecords(path, type) {
  const records = [];
  try {
    readZoneText(
      { file: path, lines: textLines(existingText(path) ?? "", path) },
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
    keys.map(({ dnskey }) => dnskey),
    policy
  );
  return { rrsigs: old ?? await signRRset(rrset, keys, policy.now, policy.validity), reused: old !== void 0 };
}
function plainOutput(path, text2) {
  return { path, text: text2, current: existingText(path) === text2 };
}
function syncRecords(keys, digestTypes, ttl) {
  return {
    cds: deriveDsSet(keys, digestTypes).map((ds) => ({ ...ds, type: TYPE.CDS, ttl })),
    cdnskey: canonicalOrder(keys).map((key2) => ({ ...key2, type: TYPE.CDNSKEY, ttl }))
  };
}
function formatSync({ cds, cdnskey }) {
  return [...cds.map((ds) => formatDs(ds, ds.ttl)), ...cdnskey.map(formatDnskey)];
}
async function cdssetOutput(path, sync, keys, policy) {
  if (sync.cds.length === 0) return { path, text: void 0, current: !(0, import_node_fs8.existsSync)(path) };
  const lines2 = formatSync(sync);
  let current = true;
  for (const rrset of [sync.cds, sync.cdnskey]) {
    const { rrsigs, reused } = await signOrReuse(path, rrset, keys, policy);
    const bad = rrsigs.find(
      (rrsig) => verifyRrsig(
        rrsig,
        rrset,
        keys.map(({ dnskey }) => dnskey)
      ).result !== "valid"
    );
    if (bad)
      throw new KeysetError(
        `The signature by key ${bad.keyTag} over the CDS or CDNSKEY set does not verify. Check its private key.`,
        bad.place,
        "verify"
      );
    lines2.push(...rrsigs.map(formatRrsig));
    current &&= reused;
  }
  return { path, text: asLines(lines2), current };
}
function writeOutputs(outputs) {
  const changed = outputs.filter(({ current }) => !current);
  writeFiles(changed.flatMap(({ path, text: text2 }) => text2 === void 0 ? [] : [{ path, text: text2 }]));
  for (const { path } of changed.filter(({ text: text2 }) => text2 === void 0)) {
    try {
      (0, import_node_fs8.rmSync)(path);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
  return changed.map(({ path }) => path);
}
var import_node_fs8;
var init_regenerate = __esm({
  "src/keyset/regenerate.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    init_verify();
    init_dnskey();
    init_ds();
    init_error();
    init_rrsig();
    init_text();
    init_types();
    init_zone_file();
    init_files();
    init_write();
    init_keyset();
  }
});

// src/job/build.ts
function verify2(keyset, now, remedy) {
  const { signers, faults } = verifyKeyset(keyset, now);
  return {
    signers,
    findings: faults.map((fault) => finding("keyset-invalid", fault.reason, { about: fault, remedy }))
  };
}
function verifyFile(file, now) {
  const { signers, findings: findings2 } = verify2(file, now);
  return {
    signers,
    findings: findings2.length > 0 ? findings2 : file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, "Sign the keyset again."))
  };
}
function dssetOutput(zone2, keys, signers, folder, { digests, includeZsks }) {
  return plainOutput(
    zonePath(folder, DSSET_PREFIX, zone2),
    asLines(deriveDsSet(entryKeys(keys, signers, includeZsks), digests).map((ds) => formatDs(ds)))
  );
}
function copyOutputs(zone2, { keys, rrsigs }, now, options, all) {
  const { outputDir, prefix } = options;
  if (outputDir === void 0) return { findings: [], outputs: [] };
  const rrset = asRRset(keys).map((key2) => ({ ...key2, ttl: rrsigs[0]?.originalTtl ?? key2.ttl }));
  const { signers, findings: findings2 } = verify2({ keys: rrset, rrsigs }, now);
  if (findings2.length > 0) return { findings: findings2, outputs: [] };
  const path = zonePath(outputDir, prefix, zone2);
  const output = plainOutput(
    path,
    formatKeyset({ keys: rrset, rrsigs: rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl })) })
  );
  output.current ||= (0, import_node_path9.resolve)(rrsigs[0]?.place?.file ?? "") === (0, import_node_path9.resolve)(path) || reusableSignatures(path, rrset, signers, { ...options, now }) !== void 0;
  return {
    findings: findings2,
    outputs: [output, dssetOutput(zone2, all?.keys ?? rrset, all?.signers ?? signers, outputDir, options)]
  };
}
async function sign(zone2, rrset, keys, sync, now, options) {
  const { outputDir, prefix } = options;
  const policy = { ...options, now };
  const path = outputDir === void 0 ? void 0 : zonePath(outputDir, prefix, zone2);
  const { rrsigs, reused } = await signOrReuse(path, rrset, keys, policy);
  const { signers, findings: findings2 } = verify2(
    { keys: rrset, rrsigs },
    now,
    "Give the private half of an active KSK, and check that each private key is whole."
  );
  if (outputDir === void 0 || path === void 0 || findings2.length > 0) return { signers, findings: findings2, outputs: [] };
  const outputs = [
    { path, text: formatKeyset({ keys: rrset, rrsigs }), current: reused },
    dssetOutput(zone2, rrset, signers, outputDir, options),
    await cdssetOutput(zonePath(outputDir, CDSSET_PREFIX, zone2), sync, keys, policy)
  ];
  return { signers, findings: findings2, outputs };
}
async function build(zone2, stored, now, options) {
  const states = publishedAt(stored.keys, now);
  const rrset = asRRset(states.map(({ dnskey }) => dnskey));
  const sync = syncRecords(syncedAt(stored.keys, now), options.digests, ttlOf(rrset));
  const atHand = states.flatMap(({ signs, dnskey, signer }) => signs && signer ? [{ dnskey, signer }] : []);
  const absent2 = states.filter(({ signs, signer, dnskey }) => signs && !signer && isSep(dnskey)).map(({ dnskey }) => dnskey);
  const asked = options.privateKeys !== void 0 || options.uris.length > 0 || options.outputDir !== void 0;
  const notes = stored.keys.flatMap(
    ({ dnskey, otherDates }) => otherDates === void 0 ? [] : [
      finding("dates-differ", `Key ${dnskey.keyTag} has other dates in ${otherDates}, which were not used.`, {
        about: dnskey
      })
    ]
  );
  for (const { dnskey } of stored.keys.filter(({ locked, signer }) => locked && !signer)) {
    const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
    notes.push(
      finding("private-key-absent", `The .private file of key ${dnskey.keyTag} is encrypted, or may not be read.`, {
        about: dnskey,
        severity: "notice",
        remedy
      })
    );
  }
  for (const key2 of asked && atHand.length > 0 ? absent2 : []) {
    notes.push(
      finding("private-key-absent", `By its dates KSK ${key2.keyTag} signs, but its private half is not at hand.`, {
        about: key2
      })
    );
  }
  let built = { signers: void 0, findings: [], outputs: [] };
  const [source] = stored.signedSources;
  if (atHand.length > 0 && (asked || absent2.length === 0)) built = await sign(zone2, rrset, atHand, sync, now, options);
  else if (source) {
    const verified = stored.signedSources.map((file) => verifyFile(file, now));
    built = {
      signers: verified[0]?.signers,
      findings: verified.flatMap(({ findings: findings2 }) => findings2),
      outputs: copyOutputs(zone2, source, now, options).outputs
    };
  } else if (options.outputDir !== void 0) {
    const message = `The keyset cannot be signed: no private key is at hand for ${absent2.length > 0 ? namedKeys(absent2) : "an active key"}.`;
    built.findings.push(finding("keyset-unsigned", message, { about: absent2[0] ?? stored.keys[0]?.dnskey }));
  }
  return { ...built, findings: [...built.findings, ...notes], cds: sync.cds };
}
function signersOf({ keys, rrsigs }) {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}
function judgeCopies({ copies }, roles, parentDs, written, now) {
  const leadsIn = (signers) => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message) => [
      finding("keyset-stale", message, { about: { place: copy.keys[0]?.place } })
    ];
    if (written.some(({ path }) => (0, import_node_path9.resolve)(path) === (0, import_node_path9.resolve)(copy.path))) return [];
    const isKeyset = copy.kind === "keyset";
    if (isKeyset && !sameRecords(copy.keys, roles.keys))
      return stale(`The keyset holds ${namedKeys(copy.keys)}, but the key files publish ${namedKeys(roles.keys)}.`);
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? verifyFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn(roles.signers) || leadsIn(signersOf(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}
function planOfBase(stored) {
  const source = stored?.signedSources[0];
  return { keys: stored?.keys ?? [], signers: source && signersOf(source), dataSigners: source?.dataSigners };
}
var import_node_path9;
var init_build = __esm({
  "src/job/build.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_finding();
    init_roles();
    init_signatures();
    init_verify();
    init_timing();
    init_file_names();
    init_keyset();
    init_regenerate();
    init_dnskey();
    init_ds();
    init_types();
  }
});

// src/job/check-zone.ts
function fromLive(zone2, { views }, roles, now, options) {
  const set = views.find(({ dnskey }) => dnskey?.records.length)?.dnskey;
  const copied = set ? copyOutputs(zone2, { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) }, now, options, roles) : { findings: [], outputs: [] };
  return { ...copied, signers: void 0, cds: canonicalOrder(views.flatMap(({ cds }) => cds?.records ?? [])) };
}
async function judgeAndWrite(zone2, { options, sources, store, base: baseStore, all, mayWrite }) {
  const { now } = sources;
  const stored = store?.zones.get(zone2);
  if (store && !stored && !baseStore?.zones.has(zone2)) {
    throw new KeysetError(`There is no DNSKEY for ${zone2} The keys are for: ${listed([...store.zones.keys()])}`, {
      file: "keys"
    });
  }
  const [given, observation] = await Promise.all([
    stored && build(zone2, stored, now, options),
    sources.observe(zone2, store !== void 0)
  ]);
  const plan = store && {
    keys: stored?.keys ?? [],
    signers: given?.signers,
    dataSigners: stored?.signedSources[0]?.dataSigners
  };
  const base = baseStore && planOfBase(baseStore.zones.get(zone2));
  const judgement = judge({
    zone: zone2,
    siblings: all.slice(0, SIBLINGS),
    now,
    horizon: options.horizon,
    digests: options.digests,
    observation,
    plan,
    base
  });
  const built = given ?? (store ? { signers: void 0, findings: [], outputs: [], cds: [] } : fromLive(zone2, observation, judgement.roles, now, options));
  const refused = !mayWrite || judgement.status === "bogus" || !store && judgement.status === "indeterminate";
  const outputs = refused ? [] : built.outputs;
  if (outputs.some(
    ({ path }) => options.parentDs !== void 0 && realPath((0, import_node_path10.resolve)(path)) === realPath((0, import_node_path10.resolve)(options.parentDs))
  )) {
    throw new KeysetError(
      "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.",
      { file: "parent-ds" }
    );
  }
  const believed = observation.parents.filter(({ stop }) => !stop);
  const parentDs = canonicalOrder(believed.flatMap(({ ds }) => ds));
  return zoneReport(
    {
      ...judgement,
      zone: zone2,
      findings: [
        ...judgement.findings,
        ...built.findings,
        ...stored ? judgeCopies(stored, judgement.roles, parentDs, outputs, now) : []
      ],
      parentDs: believed.length > 0 ? parentDs : void 0,
      verified: store ? built.signers ?? [] : judgement.roles.signers,
      cds: built.cds,
      given: plan?.keys ?? [],
      changes: base && plan ? changesOf(base.keys, plan.keys, now) : [],
      files: writeOutputs(outputs)
    },
    options
  );
}
async function checkZone(zone2, run2) {
  try {
    return await judgeAndWrite(zone2, run2);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return unjudgedZone(zone2, [badInput(error)]);
  }
}
var import_node_path10, SIBLINGS;
var init_check_zone = __esm({
  "src/job/check-zone.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_change();
    init_finding();
    init_judge();
    init_regenerate();
    init_error();
    init_lists();
    init_types();
    init_zone();
    init_tree();
    init_build();
    SIBLINGS = 64;
  }
});

// src/keyset/read.ts
function openText(tree, file) {
  return { file, lines: decodeLines(tree.read(file), file) };
}
function includeFrom(tree, workspace) {
  return (path, from) => {
    const beside = (0, import_node_path11.isAbsolute)(path) ? path : (0, import_node_path11.join)((0, import_node_path11.dirname)(from), path);
    const file = tree.kind(beside) || !tree.kind(path) ? beside : (0, import_node_path11.join)(path);
    refuseEscape(file, workspace, { trusted: false });
    return openText(tree, file);
  };
}
function addOnce(records, record, limit, what) {
  if (records.some((other) => sameRdata(other, record))) return;
  if (records.push(record) > limit) throw new KeysetError(`The zone has more ${what} than the limit of ${limit}.`);
}
function readKeys(text2, options = {}) {
  const zones = /* @__PURE__ */ new Map();
  const overSoa = [];
  let timing = {};
  const onComment = (comment, place2) => {
    const { event, date } = eventInComment(comment);
    if (event && (/\.key$/i.test(place2.file) || /^\d{14}$/.test(date)))
      timing[event] = at(place2, () => parseTimestamp(date));
  };
  const apex = readZoneText(text2, {
    ...options,
    types: [TYPE.DNSKEY, TYPE.RRSIG],
    signed: [TYPE.SOA],
    onComment,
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
    records.wholeZone = apex !== void 0;
    if (records.wholeZone && overSoa.length > 0)
      records.dataSigners = overSoa.flatMap((rrsig) => candidateKeys(rrsig, records.keys));
  }
  return [...zones.values()];
}
function readKeyset(text2, options) {
  const [first, second] = readKeys(text2, options);
  if (!first) throw new KeysetError("The file has no DNSKEY record.", { file: text2.file });
  if (second)
    throw new KeysetError(
      `A keyset is for one zone, and this has keys of ${first.zone} and ${second.zone}`,
      second.keys[0]?.place
    );
  return first;
}
function readKeysetFile(file) {
  const tree = workingTree();
  return readKeyset(openText(tree, file), { zone: zoneOfName(file), include: includeFrom(tree, void 0) });
}
function readDsSets(text2, options) {
  const records = [];
  let firstKey;
  readZoneText(text2, {
    ...options,
    types: [TYPE.DS, TYPE.DNSKEY],
    onRecord(record) {
      if (record.type === TYPE.DNSKEY) firstKey ??= record.place;
      else checkDigestLength(records[records.push(toDs(record)) - 1]);
    }
  });
  if (firstKey && records.length === 0)
    throw new KeysetError("This is a DNSKEY record, where the parent's DS records belong.", firstKey);
  return new Map([...groupBy(records, ({ owner }) => owner)].map(([zone2, dsSet]) => [zone2, canonicalOrder(dsSet)]));
}
var import_node_path11;
var init_read = __esm({
  "src/keyset/read.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    init_digests();
    init_public_key();
    init_verify();
    init_timing();
    init_dnskey();
    init_ds();
    init_error();
    init_limits();
    init_lists();
    init_rrsig();
    init_text();
    init_time();
    init_types();
    init_zone_file();
    init_tree();
    init_file_names();
  }
});

// src/crypto/signer.ts
function field(fields, name) {
  const value = fields.get(name);
  if (!value) throw new KeysetError(`The private key has no ${name} field. Copy the whole .private file.`);
  return value;
}
function rsaSigner(number, fields) {
  const parts = Object.entries(RSA_FIELDS).map(([short, name]) => [
    short,
    field(fields, name).toString("base64url")
  ]);
  const key2 = (0, import_node_crypto6.createPrivateKey)({ format: "jwk", key: { kty: "RSA", ...Object.fromEntries(parts) } });
  return {
    algorithm: number,
    publicKey: rsaPublicKey(field(fields, RSA_FIELDS.e), field(fields, RSA_FIELDS.n)),
    sign: (algorithm, data) => Promise.resolve((0, import_node_crypto6.sign)(algorithm.hash, data, key2))
  };
}
function importDsa(fields) {
  const identifier = dsaIdentifier({
    p: field(fields, DSA_FIELDS.p),
    q: field(fields, DSA_FIELDS.q),
    g: field(fields, DSA_FIELDS.g)
  });
  const secret = der(TAG.OCTET_STRING, derInteger(field(fields, DSA_FIELDS.x)));
  const key2 = (0, import_node_crypto6.createPrivateKey)({
    format: "der",
    type: "pkcs8",
    key: der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), identifier, secret)
  });
  const inner = (bytes, index) => derContents(bytes)[index] ?? Buffer.alloc(0);
  const bits = inner(inner((0, import_node_crypto6.createPublicKey)(key2).export({ format: "der", type: "spki" }), 0), 1);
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
      Buffer.concat([publicKey.subarray(0, 1), (0, import_node_crypto6.sign)(algorithm.hash, data, { key: key2, dsaEncoding: "ieee-p1363" })])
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
    sign: (_, data) => Promise.resolve(Buffer.from(curves.sign(curve.name, secret, data)))
  };
}
async function signerFromFields(number, fields) {
  const algorithm = algorithmOf(number);
  if (!algorithm)
    throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
  try {
    if (algorithm.family === "rsa") return rsaSigner(number, fields);
    return algorithm.family === "dsa" ? dsaSigner(number, fields) : await curveSigner(algorithm, algorithm.curve, fields);
  } catch (error) {
    throw error instanceof KeysetError ? error : new KeysetError(`The private key is not a valid ${algorithmName(number)} key. Copy it again, whole.`);
  }
}
function fieldsOfKey(key2) {
  const jwk = key2.export({ format: "jwk" });
  const part = (name) => Buffer.from(jwk[name], "base64url");
  if (jwk.kty === "RSA")
    return {
      algorithm: RSASHA256,
      fields: new Map(Object.entries(RSA_FIELDS).map(([short, name]) => [name, part(short)]))
    };
  const algorithm = ALGORITHMS.find((row3) => "curve" in row3 && row3.curve.name === jwk.crv);
  if (!algorithm) throw new KeysetError("The key is of a kind that DNSSEC does not use.");
  return { algorithm: algorithm.number, fields: /* @__PURE__ */ new Map([[CURVE_FIELD, part("d")]]) };
}
var import_node_crypto6, RSA_FIELDS, DSA_FIELDS, CURVE_FIELD;
var init_signer = __esm({
  "src/crypto/signer.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_error();
    init_types();
    init_algorithms();
    init_der();
    init_public_key();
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

// src/keys/private-file.ts
function withoutComments(text2) {
  return text2.replace(/^[ \t]*[;#].*$/gm, "");
}
function fieldsOf(text2, { file, line = 1 }) {
  const [lead2 = "", ...parts] = withoutComments(text2).split(FIELD_NAME);
  const fields = [];
  let before = lead2;
  for (let index = 0; index < parts.length; index += 2) {
    line += before.split("\n").length - 1;
    const name = parts[index] ?? "";
    before = parts[index + 1] ?? "";
    fields.push({
      name: KNOWN_FIELDS.find((known) => known.toLowerCase() === name.toLowerCase()) ?? name,
      value: before.trim(),
      place: { file, line }
    });
  }
  return fields;
}
function decodeLabel(value) {
  const bytes = isBase64(value) ? Buffer.from(value, "base64") : void 0;
  const text2 = bytes?.toString().replace(/\0$/, "");
  return text2 !== void 0 && (bytes?.at(-1) === 0 || text2.startsWith("pkcs11:")) ? text2 : value;
}
function parsePrivateFile(text2, place2) {
  const fields = fieldsOf(text2, place2);
  const named = (name) => fields.find((field2) => field2.name === name);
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
    const { name, value } = field2;
    const event = eventNamed(name);
    at(field2.place, () => {
      if (KNOWN_FIELDS.includes(name) && named(name)?.value !== value) {
        throw new KeysetError(`${name} is given twice. Start each key with its ${FORMAT_FIELD} line.`);
      }
      if (event) timing[event] = parseTimestamp(value);
      else if (SECRET_FIELDS.includes(name) || PUBLIC_FIELDS.includes(name)) {
        if (value !== "") numbers.set(name, fromBase64(value.replace(/\s/g, ""), `The ${name} field`));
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
    signer: label || named("External") ? void 0 : signer
  };
}
var FORMAT_FIELD, PUBLIC_FIELDS, SECRET_FIELDS, KNOWN_FIELDS, FIELD_NAME;
var init_private_file = __esm({
  "src/keys/private-file.ts"() {
    "use strict";
    init_signer();
    init_error();
    init_text();
    init_time();
    init_timing();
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

// src/keys/secret.ts
function unescape(text2) {
  return cleanText(text2).trim().replace(/^(["'])([^]*)\1$/, "$2").replace(/(\\r)?\\n|\r\n?/g, "\n");
}
function unwrap(secret) {
  const text2 = unescape(secret);
  if (KEY_START.test(text2)) return text2;
  const blobs = withoutComments(text2).split(/(?<==)\s*(?=[^=\s])|\s(?=UHJpdmF0ZS1r|LS0tLS1CRUdJ)/).map((blob) => blob.replace(/\s/g, "")).filter(Boolean);
  return blobs.every(isBase64) ? blobs.map((blob) => unescape(decodeText(Buffer.from(blob, "base64")))).join("\n") : text2;
}
function pemSigner(kind, body, place2) {
  if (/ENCRYPTED/.test(kind + body.slice(0, 40))) {
    throw new KeysetError("The PEM key is encrypted. Store it without a passphrase: openssl pkey -in key.pem.", place2);
  }
  if (!/^(RSA |EC )?PRIVATE KEY$/.test(kind)) {
    throw new KeysetError("The PEM block is not a PKCS #8, RSA or EC private key. Give the private key itself.", place2);
  }
  try {
    const lines2 = body.replace(/\s/g, "").replace(/.{1,64}/g, "$&\n");
    const { algorithm, fields } = fieldsOfKey(
      (0, import_node_crypto7.createPrivateKey)(`-----BEGIN ${kind}-----
${lines2}-----END ${kind}-----
`)
    );
    return signerFromFields(algorithm, fields);
  } catch {
    throw new KeysetError(
      "The PEM key is damaged, or is not RSA, P-256, P-384, Ed25519 or Ed448. Copy it again, whole.",
      place2
    );
  }
}
function parsePem(text2, place2) {
  const [, kind, body = "", rest = ""] = PEM.exec(text2) ?? [];
  if (kind === void 0) throw new KeysetError("The PEM key has no END line. Copy it again, whole.", place2);
  if (withoutComments(rest).trim() !== "")
    throw new KeysetError("Text that is not a key follows this PEM key. Remove it.", place2);
  if (kind === "EC PARAMETERS") return [];
  return [{ place: place2, algorithm: 0, timing: {}, label: void 0, signer: () => pemSigner(kind, body, place2) }];
}
function parseSecret(secret, file) {
  const text2 = withoutComments(unwrap(secret));
  const blocks2 = (KEY_START.test(text2) ? text2.replace(
    /^\S+(?: \d+)? IN DNSKEY .*|^(?:Bag|Key) Attributes.*(?:\n[ \t]+\w.*)*/gm,
    (extra) => extra.replace(/./g, "")
  ) : text2).split(KEY_START);
  const keys = [];
  let line = 1;
  for (const block of blocks2) {
    const place2 = { file, line };
    if (block.search(KEY_START) === 0)
      keys.push(...block.startsWith("-") ? parsePem(block, place2) : [parsePrivateFile(block, place2)]);
    else if (block.trim() !== "") {
      const hint = /\bDNSKEY\b/.test(block) ? "It is a public key, which belongs in keys." : "Give the whole text of the .private file or PEM key, from its first line, and not its name.";
      throw new KeysetError(`This is not a private key. ${hint}`, place2);
    }
    line += block.split("\n").length - 1;
  }
  if (keys.length === 0)
    throw new KeysetError("It holds no private key. Give the contents of a .private file or a PEM key.", { file });
  return keys;
}
function findSecret(lines2) {
  const field2 = new RegExp(
    `(?:^|[\\s"']|\\\\n)(?:${SECRET_FIELDS.filter((name) => name !== "Key").join("|").replace(/[()]/g, "\\$&")}): ?[A-Za-z0-9+/]{24}`
  );
  let line = 0;
  let previous = "";
  let inBindKey = false;
  for (const text2 of lines2) {
    line++;
    inBindKey ||= text2.includes(FORMAT_FIELD);
    const label = /Label: ?(\S+)/.exec(text2)?.[1];
    if (/(pkcs11:|token=|object=).*pin-value=[^$<{%\s"'`;&]/.test(label && inBindKey ? decodeLabel(label) : text2))
      return { line, what: "a PIN" };
    if (PIN_SETTING.test(text2)) return { line, what: "a PIN" };
    const pem = /-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\[rn])*(Proc-Type|[A-Za-z0-9+/]{40})/.test(
      `${previous.slice(-80)} ${text2}`
    );
    if (pem || field2.test(text2) || inBindKey && /^\s*Key: ?\S{16}/.test(text2)) return { line, what: "a private key" };
    const encoded = /(UHJpdmF0ZS1rZXktZm9ybWF0|LS0tLS1CRUdJTi)[A-Za-z0-9+/]{40,}/.exec(text2)?.[0];
    if (encoded && /^Private-key-format|PRIVATE KEY/.test(Buffer.from(encoded, "base64").toString()))
      return { line, what: "a private key in base64" };
    previous = text2;
  }
  return void 0;
}
var import_node_crypto7, KEY_START, PEM, PIN_SETTING;
var init_secret = __esm({
  "src/keys/secret.ts"() {
    "use strict";
    import_node_crypto7 = require("node:crypto");
    init_signer();
    init_error();
    init_text();
    init_private_file();
    init_uri();
    KEY_START = new RegExp(`(?=${FORMAT_FIELD}[ \\t]?:|-----BEGIN )`, "i");
    PEM = /^-----BEGIN ([A-Z0-9 ]+)-----([^]*?)-----END \1-----([^]*)$/;
    PIN_SETTING = /^\s*(export )?(PKCS11_PIN|pkcs11-pin)(=|: +)["']?\w[\w!@+./-]{3,}["']?\s*$/;
  }
});

// src/keyset/find-files.ts
function* walk(tree, folder, depth) {
  for (const [name, listed2] of [...tree.list(folder)].sort(([a], [b]) => compareText(a, b))) {
    if (name === ".git" || name === "node_modules") continue;
    const kind = depth > 1 && depth < Infinity ? tree.kind((0, import_node_path12.join)(folder, name)) ?? listed2 : listed2;
    yield [(0, import_node_path12.join)(folder, name), kind];
    if (kind === "folder" && depth > 1) yield* walk(tree, (0, import_node_path12.join)(folder, name), depth - 1);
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
  const isWanted = /(^|\/)\*+$/.test(glob) ? choice.isWanted : (path) => !/\.(private|state|ds|jnl)$/.test(path);
  const start = (0, import_node_path12.join)(root, "_").length - 1;
  return [...walk(tree, root, glob.includes("**") ? Infinity : glob.split("/").length)].filter(([path]) => matches(path.slice(start).replaceAll("\\", "/"))).flatMap(([path, kind]) => kind === "folder" ? inFolder(tree, path, choice) : isWanted(path) ? [path] : []);
}
async function findFiles(tree, pattern, choice) {
  const kind = tree.kind(pattern);
  if (kind === "file") return [{ path: (0, import_node_path12.join)(pattern), named: true }];
  const paths = kind === "folder" ? inFolder(tree, pattern, choice) : /[*?[{]/.test(pattern) ? await expandGlob(tree, pattern, choice) : [];
  return paths.map((path) => ({ path, named: false }));
}
var import_node_path12;
var init_find_files = __esm({
  "src/keyset/find-files.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_lists();
  }
});

// src/keyset/store.ts
async function isolate(problems, zones, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    problems.push({ error, zones: [...zones] });
  }
}
function privatePath(keyFile) {
  return keyFile.replace(/\.key$/i, ".private");
}
function readUnlocked(tree, file) {
  if (tree.isLocked?.(file)) return void 0;
  const bytes = Buffer.concat([...tree.read(file, LIMITS.smallFileBytes)]);
  return /^(\0GITCRYPT|\$ANSIBLE_VAULT|age-encryption|-----BEGIN (AGE|PGP))/.test(bytes.toString("latin1", 0, 20)) ? void 0 : bytes;
}
function withPrivateFile(tree, dnskey, comments) {
  const keyFile = dnskey.place?.file ?? "";
  const file = privatePath(keyFile);
  if (file === keyFile || tree.kind(file) !== "file") return { dnskey, timing: comments };
  const bytes = readUnlocked(tree, file);
  if (!bytes) return { dnskey, timing: comments, locked: true };
  const privateFile = parsePrivateFile(decodeText(bytes), { file, line: 1 });
  return {
    dnskey,
    timing: datesOfPair(comments, privateFile.timing),
    privateFile,
    otherDates: datesDiffer(comments, privateFile.timing) ? "the .key file's comments" : void 0
  };
}
function isRawZone(tree, path) {
  const [first] = tree.read(path);
  return first?.toString("hex", 0, 4) === "00000002";
}
async function checkEdwardsKeys(keys) {
  for (const key2 of keys) {
    const algorithm = algorithmOf(key2.algorithm);
    if (algorithm?.family !== "eddsa") continue;
    const { isEdwardsPoint } = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
    if (!isEdwardsPoint(algorithm.curve.name, key2.publicKey)) throw malformedKey(key2, OFF_CURVE);
  }
}
async function readFile(tree, { path, named }, options, owners) {
  const byName = kindOfName(path, options.prefix);
  if (byName === "zone" && isRawZone(tree, path)) {
    if (!named) return [];
    throw new KeysetError("The zone is in the raw format. Convert it with named-compilezone -f raw -F text.", {
      file: path
    });
  }
  const suggested = options.alone && options.zone !== void 0 ? options.zone : zoneOfName(path, options.prefix);
  if (suggested !== void 0 && byName !== void 0) owners.add(suggested);
  const zones = readKeys(openText(tree, path), {
    // "zone.db" suggests nothing, but among other files "db.example.com" says more than the zone that was asked for.
    zone: suggested !== void 0 && /\..+\./.test(suggested) ? suggested : options.zone ?? suggested,
    include: includeFrom(tree, options.workspace),
    onZone: (zone2) => owners.add(zone2)
  });
  const lost = zones.length === 0 && byName !== "zone" && ![...openText(tree, path).lines].some((line) => /^[^;]*\sKEY\s/i.test(line));
  if (zones.length === 0 && (named || lost))
    throw new KeysetError("The file has no DNSKEY record. Give a K*.key file, a keyset or a zone file with its keys.", {
      file: path
    });
  await checkEdwardsKeys(zones.flatMap(({ keys }) => keys));
  return zones.map((records) => ({
    ...records,
    path,
    kind: records.wholeZone ? "zone" : records.rrsigs.length > 0 || byName === "keyset" ? "keyset" : "key",
    stored: records.keys.map(
      (dnskey) => options.undated ? { dnskey, timing: {} } : withPrivateFile(tree, dnskey, records.dates.get(dnskey) ?? {})
    )
  }));
}
function mergeKeys(keys) {
  const merged = [];
  for (const key2 of keys) {
    const index = merged.findIndex((other) => sameKey(other.dnskey, key2.dnskey));
    const twin = merged[index];
    if (!twin) merged.push(key2);
    else if (isRevoked(twin.dnskey) !== isRevoked(key2.dnskey)) merged[index] = isRevoked(key2.dnskey) ? key2 : twin;
    else if (!hasDates(twin.timing) && (hasDates(key2.timing) || key2.privateFile)) merged[index] = key2;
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
    copies: [keysets, signedZones].filter((group) => group !== sources).flat()
  };
}
async function loadKeyStore(tree, patterns, options) {
  const store = { zones: /* @__PURE__ */ new Map(), problems: [], unmatched: [] };
  const found = /* @__PURE__ */ new Map();
  const choice = { depth: 1, isWanted: (path) => kindOfName(path, options.prefix) !== void 0 };
  for (const pattern of patterns)
    await isolate(store.problems, [], async () => found.set(pattern, await findFiles(tree, pattern, choice)));
  const all = uniqueBy([...found.values()].flat(), ({ path }) => (0, import_node_path13.resolve)(path));
  tree.prefetch?.(all.flatMap(({ path }) => [path, privatePath(path)]));
  const byZone2 = /* @__PURE__ */ new Map();
  const keyless = /* @__PURE__ */ new Set();
  for (const file of all) {
    const owners = /* @__PURE__ */ new Set();
    await isolate(store.problems, owners, async () => {
      const read = await readFile(tree, file, { ...options, alone: all.length === 1 && file.named }, owners);
      for (const one of read) cached(byZone2, one.zone, () => []).push(one);
      if (read.length === 0) keyless.add(file.path);
    });
  }
  for (const [zone2, files] of byZone2)
    await isolate(store.problems, [zone2], () => store.zones.set(zone2, chooseSources(files)));
  store.unmatched = [...found].filter(([, files]) => files.every(({ path }) => keyless.has(path))).map(([pattern]) => pattern);
  return store;
}
function unmatchedError(pattern) {
  return new KeysetError(
    `${quoted(pattern)} matches no file with a DNSKEY record. Check the path. A folder gives its K*.key, keyset-* and zone files; add /** for its subfolders.`,
    { file: "keys" }
  );
}
var import_node_path13;
var init_store = __esm({
  "src/keyset/store.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_algorithms();
    init_public_key();
    init_private_file();
    init_timing();
    init_dnskey();
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_types();
    init_file_names();
    init_find_files();
    init_read();
  }
});

// src/keyset/signers.ts
async function loadGivenKeys(secret, uris, tokens) {
  const keys = [];
  for (const { signer, label, timing, place: place2 } of secret === void 0 ? [] : parseSecret(secret, "private-keys")) {
    if (signer) keys.push({ signer: await signer(), timing, place: place2 });
    else if (label !== void 0)
      keys.push({ signer: await tokens.find(at(place2, () => parseUri(label))), timing, place: place2 });
    else throw new KeysetError("This .private file holds no key: it was made for a key that is kept elsewhere.", place2);
  }
  for (const [index, uri] of uris.entries())
    keys.push({ signer: await tokens.find(uri), timing: {}, place: { file: "pkcs11-uri", line: index + 1 } });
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
async function signerOf({ signer, label, place: place2 }, tokens, policy) {
  if (label === void 0) return signer?.();
  const written = at(place2, () => parseUri(label));
  const uri = policy.trustFiles && !policy.hasPin ? written : { query: written.query };
  const pinKnown = policy.hasPin || "pinValue" in uri || "pinSource" in uri;
  try {
    return pinKnown || policy.required ? await tokens.find(uri) : void 0;
  } catch (error) {
    throw error instanceof KeysetError ? new KeysetError(error.message, place2, error.code) : error;
  }
}
function fitsNothing(signer, place2) {
  const tag2 = (flags) => makeDnskey(".", flags, signer.algorithm, signer.publicKey).keyTag;
  const key2 = `${describeAlgorithm(signer.algorithm)}, tag ${tag2(ZONE_KEY | SEP)} as a KSK or ${tag2(ZONE_KEY)} as a ZSK`;
  return new KeysetError(
    `The private key (${key2}) fits no DNSKEY in keys. Add its .key file, or remove the private key.`,
    place2
  );
}
async function attachSigners(store, zones, given, tokens, policy) {
  const byPair = groupBy(
    [...store.zones.values()].flatMap(({ keys }) => keys),
    ({ dnskey }) => keyPairId(dnskey)
  );
  const complete = store.problems.length === 0;
  for (const { signer, timing, place: place2 } of given) {
    const keys = byPair.get(keyPairId(signer)) ?? [];
    if (keys.length === 0 && complete) throw fitsNothing(signer, place2);
    for (const key2 of keys) {
      key2.signer = signer;
      if (!hasDates(key2.timing)) key2.timing = timing;
      else if (datesDiffer(timing, key2.timing)) key2.otherDates = "the secret";
    }
  }
  const attach = async (key2) => {
    const { privateFile, dnskey } = key2;
    if (!privateFile || !algorithmOf(dnskey.algorithm) || key2.signer && privateFile.label !== void 0) return;
    const signer = await signerOf(privateFile, tokens, policy);
    const keys = signer ? byPair.get(keyPairId(signer)) : [];
    if (signer && !keys) throw fitsNothing(signer, privateFile.place);
    for (const fitting of keys ?? []) fitting.signer ??= signer;
  };
  await Promise.all(
    zones.flatMap(
      (zone2) => (store.zones.get(zone2)?.keys ?? []).map((key2) => isolate(store.problems, [zone2], () => attach(key2)))
    )
  );
}
var init_signers = __esm({
  "src/keyset/signers.ts"() {
    "use strict";
    init_algorithms();
    init_public_key();
    init_secret();
    init_timing();
    init_uri();
    init_dnskey();
    init_error();
    init_lists();
    init_store();
  }
});

// src/job/git.ts
var import_node_fs9, import_node_path14, GIT_ENVIRONMENT, LINK_MODE, Repository;
var init_git = __esm({
  "src/job/git.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path14 = require("node:path");
    init_error();
    init_limits();
    init_lists();
    init_files();
    init_processes();
    init_tree();
    GIT_ENVIRONMENT = /^(GIT_(CONFIG|SSH|SSL|EXEC|CEILING)\w*|XDG_CONFIG_HOME|SSH_AUTH_SOCK|(HTTPS?|ALL|NO)_PROXY)$/i;
    LINK_MODE = "120000";
    Repository = class _Repository {
      constructor(top) {
        this.top = top;
      }
      top;
      /** The repository that `path` lies in, or would lie in if it existed. */
      static around(path) {
        let folder = (0, import_node_path14.resolve)(path);
        while (!(0, import_node_fs9.existsSync)(folder) || !(0, import_node_fs9.statSync)(folder).isDirectory()) folder = (0, import_node_path14.dirname)(folder);
        const top = new _Repository(folder).text("rev-parse", "--show-toplevel");
        return top ? new _Repository(realPath(top)) : void 0;
      }
      run(args, input2) {
        const { status, stdout } = runProgram("git", args, { cwd: this.top, input: input2, environment: GIT_ENVIRONMENT });
        return status === 0 ? stdout : void 0;
      }
      must(args, input2) {
        const output = this.run(args, input2);
        if (!output)
          throw new KeysetError(`git ${args[0] ?? ""} failed. Check that the checkout is whole.`, { file: "base" });
        return output;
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
      fetch(revision) {
        const depth = this.text("rev-parse", "--is-shallow-repository") === "true" ? ["--depth=1"] : [];
        const fetched = this.run([
          "fetch",
          "--quiet",
          "--no-tags",
          "--no-recurse-submodules",
          ...depth,
          "--",
          "origin",
          revision
        ]);
        return fetched && this.commit("FETCH_HEAD");
      }
      /** The tracked files that were added or edited since `commit`, as paths from the working folder. */
      changedSince(commit) {
        const names = this.must([
          "diff",
          "--name-only",
          "-z",
          "--no-renames",
          "--no-ext-diff",
          "--diff-filter=d",
          commit,
          "--"
        ]).toString().split("\0");
        const here = realPath((0, import_node_path14.resolve)());
        return names.filter(Boolean).map((name) => (0, import_node_path14.relative)(here, (0, import_node_path14.join)(this.top, name)));
      }
      readObjects(names) {
        const output = this.must(["cat-file", "--batch", "--follow-symlinks"], names.map((name) => `${name}
`).join(""));
        let offset = 0;
        return names.map(() => {
          const start = output.indexOf("\n", offset) + 1;
          const [, kind, size] = /(\w+) (\d+)\n$/.exec(output.toString("latin1", offset, start)) ?? [];
          offset = size === void 0 ? start : start + Number(size) + 1;
          return kind === "blob" ? output.subarray(start, offset - 1) : void 0;
        });
      }
      /** The files of a commit, under the paths that they have in the working tree. */
      treeAt(commit) {
        const folders = /* @__PURE__ */ new Map([[".", /* @__PURE__ */ new Map()]]);
        const objects = /* @__PURE__ */ new Map();
        for (const entry of this.must(["ls-tree", "-r", "-t", "-z", "--full-tree", commit]).toString().split("\0")) {
          const [, mode, type, id = "", path = ""] = /^(\d+) (blob|tree) (\w+)\t([^]+)$/.exec(entry) ?? [];
          if (type === void 0) continue;
          cached(folders, import_node_path14.posix.dirname(path), () => /* @__PURE__ */ new Map()).set(
            import_node_path14.posix.basename(path),
            type === "tree" ? "folder" : "file"
          );
          if (type === "blob") objects.set(path, mode === LINK_MODE && !/[\r\n]/.test(path) ? `${commit}:${path}` : id);
        }
        const inside = (real) => (0, import_node_path14.relative)(this.top, real).split(import_node_path14.sep).join("/") || ".";
        const folderName = (path) => inside(realPath((0, import_node_path14.resolve)(path)));
        const fileName = (path) => inside((0, import_node_path14.join)(realPath((0, import_node_path14.dirname)((0, import_node_path14.resolve)(path))), (0, import_node_path14.basename)(path)));
        const contents = /* @__PURE__ */ new Map();
        const prefetch = (paths) => {
          const names = paths.map(fileName).filter((name) => objects.has(name) && !contents.has(name));
          if (names.length > 0)
            this.readObjects(names.map((name) => objects.get(name) ?? "")).forEach(
              (bytes, index) => contents.set(names[index] ?? "", bytes)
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
            return Array.from(
              { length: Math.ceil(bytes.length / 2 ** 16) },
              (_, index) => bytes.subarray(index * 2 ** 16, (index + 1) * 2 ** 16)
            );
          }
        };
      }
    };
  }
});

// src/job/base.ts
var base_exports = {};
__export(base_exports, {
  loadBase: () => loadBase
});
function find2(repository, revision) {
  if (!/^\w[\w./@^~{}-]*$/.test(revision))
    throw new KeysetError(`${quoted(revision)} is not a git revision. Give a commit, a branch or a tag.`, INPUT2);
  const name = /^HEAD(\^1?|~1?)$/.test(revision) ? repository.parentsOfHead()[0] ?? revision : revision;
  const commit = repository.commit(name) ?? repository.commit(`origin/${name}`) ?? repository.fetch(name.replace(/^origin\//, ""));
  if (commit !== void 0) return commit;
  const shown = /^[0-9a-f]{40,64}$/.test(name) ? name : quoted(name);
  throw new KeysetError(
    `The revision ${shown} is not in the checkout, and cannot be fetched from origin. Check it, or check out with fetch-depth: 2 or more.`,
    INPUT2
  );
}
function baseOfPullRequest(repository, { base, head }) {
  const [first, second] = repository.parentsOfHead();
  if (first !== void 0 && second !== void 0 && repository.commit("HEAD") !== head) return find2(repository, first);
  if (base === void 0) throw new KeysetError("The event names no base. Set base to a revision, or to none.", INPUT2);
  const commit = find2(repository, base);
  return repository.text("merge-base", commit, "HEAD") ?? commit;
}
function refuseBaseCheckout(repository, { head }) {
  if (repository && head !== void 0 && [repository.commit("HEAD"), repository.parentsOfHead()[1]].includes(head))
    return;
  throw new KeysetError(
    "This pull_request_target run has the base checked out, so the change was not checked. Use the pull_request event, or check out the pull request's merge commit.",
    INPUT2
  );
}
function* piecesOf(file) {
  try {
    yield* decodeLines(readChunks(file), file);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    let tail = "";
    for (const chunk of readChunks(file, Infinity)) {
      yield tail + chunk.toString("latin1");
      tail = chunk.toString("latin1", Math.max(0, chunk.length - 256));
    }
  }
}
function committedSecrets(files) {
  return files.flatMap((file) => {
    const found = (0, import_node_fs10.lstatSync)(file, { throwIfNoEntry: false })?.isFile() ? findSecret(piecesOf(file)) : void 0;
    return found ? [
      finding("private-key-committed", `The change commits ${found.what}.`, {
        about: { place: { file, line: found.line } }
      })
    ] : [];
  });
}
async function loadBase({ base, keys }, pullRequest, options) {
  const repository = Repository.around(keys[0] ?? ".") ?? Repository.around(".");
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
  if (/^0{40,}$/.test(base ?? "")) return { store: { zones: /* @__PURE__ */ new Map(), problems: [], unmatched: keys }, findings: [] };
  const commit = base === void 0 && pullRequest ? baseOfPullRequest(repository, pullRequest) : find2(repository, base ?? "HEAD");
  const store = keys.length > 0 ? await loadKeyStore(repository.treeAt(commit), keys, options) : void 0;
  const unread = store?.problems.map(
    ({ error: { reason, place: place2 } }) => finding(
      "base-unavailable",
      `A file of the base cannot be read, so what the change does to its keys is not seen. ${reason}`,
      { about: { place: place2 }, remedy: "Check by hand that the change removes no key that is in use." }
    )
  );
  return { store, findings: [...unread ?? [], ...committedSecrets(repository.changedSince(commit))] };
}
var import_node_fs10, INPUT2;
var init_base = __esm({
  "src/job/base.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    init_finding();
    init_secret();
    init_store();
    init_error();
    init_text();
    init_files();
    init_git();
    INPUT2 = { file: "base" };
  }
});

// src/job/load.ts
function readZoneList(tree, file) {
  const zones = at({ file: "zones-file" }, () => [...openText(tree, file).lines]).flatMap(
    (text2, index) => at({ file, line: index + 1 }, () => {
      const names = text2.replace(/(^|\s)(#|;|\/\/).*/, "").trim();
      if (/[^,\s]\s+[^,\s]/.test(names) && !splitNames(names).every((name) => name.includes("."))) {
        throw new KeysetError(
          "The line has words that are not zone names. Give one name a line, and start a comment with #."
        );
      }
      return splitNames(names).map(parseZoneName);
    })
  );
  if (zones.length === 0) throw new KeysetError("The file names no zone. Give one name a line.", { file });
  return zones;
}
function digest(text2) {
  return (0, import_node_crypto8.createHash)("sha256").update(text2).digest();
}
function emptySecrets({ emptySecrets: names, keys, outputDir, uris }, inAction) {
  if (names.length === 0) return [];
  const spelled = names.map(
    (name) => inAction || INPUTS[name].kind !== "secret" ? name : `${name} (${INPUTS[name].value})`
  );
  const reason = `${listed(spelled)} ${names.length > 1 ? "are" : "is"} empty: the secret does not exist, or this is a pull request from a fork, which gets none.`;
  const signs = keys.length === 0 || outputDir !== void 0;
  const needed = names.some((name) => name === "private-keys" || name === "pkcs11-uri" ? signs : uris.length > 0);
  if (needed) throw new KeysetError(`${reason} Check the secret's name, or leave the input out.`);
  return [finding("secret-empty", `${reason} The run went on without it.`)];
}
async function load(options, host, tokens) {
  const { keys, prefix, privateKeys, uris } = options;
  const { workspace, pullRequest } = host;
  const findings2 = emptySecrets(options, workspace !== void 0);
  const tree = workingTree(workspace);
  const asked = [.../* @__PURE__ */ new Set([...options.zones, ...options.zonesFiles.flatMap((file) => readZoneList(tree, file))])];
  if (asked.length + keys.length === 0)
    throw new KeysetError("There is nothing to check. Give a zone, a zones-file or keys.");
  const storeOptions = { prefix, workspace, undated: options.undated, zone: asked.length === 1 ? asked[0] : void 0 };
  let store = keys.length > 0 ? await loadKeyStore(tree, keys, storeOptions) : void 0;
  const compares = options.base !== "none" && (options.base !== void 0 || pullRequest && keys.length > 0);
  const base = compares ? await (await Promise.resolve().then(() => (init_base(), base_exports))).loadBase(options, pullRequest, storeOptions) : void 0;
  findings2.push(...base?.findings ?? []);
  const mistaken = store?.unmatched.filter((pattern) => base?.store?.unmatched.includes(pattern) ?? true) ?? [];
  store?.problems.push(...mistaken.map((pattern) => ({ error: unmatchedError(pattern), zones: [] })));
  const owners = [
    ...store?.zones.keys() ?? [],
    ...store?.problems.flatMap(({ zones: zones2 }) => zones2) ?? [],
    ...base?.store?.zones.keys() ?? []
  ];
  const all = (asked.length > 0 ? asked : [...new Set(owners)]).sort(compareText);
  const shard = options.shard && { ...options.shard, zones: digest(all.join("\n")).toString("hex", 0, 8) };
  const zones = shard ? all.filter((zone2) => digest(zone2).readUInt32BE(0) % shard.count === shard.index - 1) : all;
  const hasSecrets = privateKeys !== void 0 || uris.length > 0;
  if (hasSecrets && !store && storeOptions.zone === void 0)
    throw new KeysetError(
      "Private keys without keys stand for the KSKs of one zone. Give exactly one zone, or give keys."
    );
  const given = await loadGivenKeys(privateKeys, uris, tokens);
  if (store) {
    const policy = {
      trustFiles: workspace === void 0,
      hasPin: options.token.pin !== void 0,
      required: options.outputDir !== void 0
    };
    await attachSigners(store, zones, given, tokens, policy);
  } else if (hasSecrets && storeOptions.zone !== void 0) {
    store = {
      zones: /* @__PURE__ */ new Map([[storeOptions.zone, zoneOfGivenKeys(storeOptions.zone, given)]]),
      problems: [],
      unmatched: []
    };
  }
  return { all, zones, shard, store, base: base?.store, findings: findings2 };
}
var import_node_crypto8;
var init_load = __esm({
  "src/job/load.ts"() {
    "use strict";
    import_node_crypto8 = require("node:crypto");
    init_finding();
    init_read();
    init_signers();
    init_store();
    init_error();
    init_lists();
    init_name();
    init_tree();
    init_inputs();
    init_options();
  }
});

// src/job/pool.ts
async function mapInPool(items, work, onProgress) {
  const results = [];
  const queue = items.values();
  const workers = [];
  const drain = async () => {
    for (const item of queue) {
      results.push(await work(item));
      onProgress?.(results.length, items.length);
    }
  };
  const growTo = (size) => {
    while (workers.length < Math.min(size, MOST_WORKERS, items.length))
      workers[workers.push(drain()) - 1]?.catch(() => void 0);
  };
  growTo(FIRST_WORKERS);
  let last;
  const timer = setInterval(() => {
    if (workers.length === items.length) return;
    if (last && performance.eventLoopUtilization(last).utilization < IDLE_BELOW) growTo(workers.length * 1.5);
    last = performance.eventLoopUtilization();
  }, LOOK_MS);
  try {
    for (const worker of workers) await worker;
  } finally {
    clearInterval(timer);
  }
  return results;
}
var FIRST_WORKERS, MOST_WORKERS, LOOK_MS, IDLE_BELOW;
var init_pool = __esm({
  "src/job/pool.ts"() {
    "use strict";
    FIRST_WORKERS = 24;
    MOST_WORKERS = 512;
    LOOK_MS = 25;
    IDLE_BELOW = 0.6;
  }
});

// src/dns/denial.ts
function isUnsignedCut(types) {
  return types.has(TYPE.NS) && !types.has(TYPE.DS) && !types.has(TYPE.SOA);
}
function nsec3Proof(records, name, zone2) {
  const all = records.filter(({ owner }) => parentOf(owner) === zone2).map((record) => ({ ...toNsec3(record), hash: labelsOf(record.owner)[0] ?? "" })).filter(({ hashAlgorithm, flags }) => hashAlgorithm === SHA12 && flags <= OPT_OUT);
  const [first] = all;
  if (!first) return "unproven";
  if (first.iterations > BOUNDS.nsec3Iterations) return "too-many-iterations";
  const chain = all.filter(({ salt, iterations }) => salt.equals(first.salt) && iterations === first.iterations);
  const hashes = /* @__PURE__ */ new Map();
  const hashOf = (of) => cached(hashes, of, () => toBase32Hex(nsec3Hash(of, first.salt, first.iterations)));
  const matching = (of) => chain.find(({ hash: hash2 }) => hash2 === hashOf(of));
  const optedOut = (of) => chain.some(({ hash: hash2, nextHash, flags }) => {
    const next = toBase32Hex(nextHash);
    const [after2, before] = [hashOf(of) > hash2, hashOf(of) < next];
    return flags === OPT_OUT && (hash2 < next ? after2 && before : after2 || before);
  });
  const exact = matching(name);
  if (exact) return isUnsignedCut(exact.types) ? "proven" : "unproven";
  for (let nextCloser = name; nextCloser !== zone2; nextCloser = parentOf(nextCloser)) {
    const types = matching(parentOf(nextCloser))?.types;
    if (!types) continue;
    const foreign = types.has(TYPE.DNAME) || types.has(TYPE.NS) && !types.has(TYPE.SOA);
    return !foreign && optedOut(nextCloser) ? "proven" : "unproven";
  }
  return "unproven";
}
function provesNoDs(records, name, zone2) {
  const nsec = records.find(({ type, owner }) => type === TYPE.NSEC && owner === name);
  if (nsec) return isUnsignedCut(nsecTypes(nsec)) ? "proven" : "unproven";
  return nsec3Proof(
    records.filter(({ type }) => type === TYPE.NSEC3),
    name,
    zone2
  );
}
var SHA12, OPT_OUT;
var init_denial = __esm({
  "src/dns/denial.ts"() {
    "use strict";
    init_digests();
    init_lists();
    init_name();
    init_nsec();
    init_types();
    init_observation();
    SHA12 = 1;
    OPT_OUT = 1;
  }
});

// src/dns/delegation-signer.ts
function dsMessageOf(outcome, name, recursive) {
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  return recordsAt(message.authority, name, TYPE.SOA).length > 0 ? lame("it answers from the child zone, not the parent") : message;
}
async function validateAbsence(message, { name, parent, keys, now, verifier }) {
  const denials = uniqueBy(
    message.authority.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3),
    ({ owner, type }) => `${owner} ${type}`
  );
  const sets = await Promise.all(
    denials.slice(0, MOST_DENIAL_RECORDS).map(
      ({ owner, type }) => verifier.verify(
        rrsetOf(message.authority, owner, type),
        (record) => record,
        () => keys
      )
    )
  );
  const unsigned2 = sets.filter((set) => set.limit ?? vouchersOf(set, now).length === 0);
  const proof = provesNoDs(
    sets.filter((set) => !unsigned2.includes(set)).flatMap(({ records }) => records),
    name,
    parent
  );
  const answer = { ds: [], ttl: Math.max(0, ...sets.map(({ ttl }) => ttl)) };
  if (proof === "proven" && message.rcode === RCODE.NOERROR) return answer;
  if (proof === "too-many-iterations") {
    return {
      ...answer,
      stop: limitReached(
        `The NSEC3 records of ${parent} take more than the limit of ${BOUNDS.nsec3Iterations} iterations.`
      )
    };
  }
  const why = unsigned2[0] ? `its proof is bogus: ${whyUnsigned(unsigned2[0], now)}` : "no NSEC or NSEC3 record proves that";
  return {
    ...answer,
    stop: { status: "bogus", code: "ds-absence-unproven", message: `${parent} gives no DS for ${name}, but ${why}.` }
  };
}
async function validateDs(message, question) {
  const { name, parent, keys, now, verifier } = question;
  const rrset = rrsetOf([...message.answer, ...message.authority], name, TYPE.DS);
  if (rrset.records.length === 0) return validateAbsence(message, question);
  const set = await verifier.verify(rrset, toDs, () => keys);
  const answer = { ds: set.records, ttl: set.ttl };
  if (set.limit) return { ...answer, stop: set.limit };
  if (set.records.length > 0 && vouchersOf(set, now).length > 0) return answer;
  const why = set.records.length > 0 ? whyUnsigned(set, now) : "it is malformed";
  return {
    ...answer,
    stop: { status: "bogus", code: "ds-bogus", message: `The DS set of ${name} in ${parent} is bogus: ${why}.` }
  };
}
var MOST_DENIAL_RECORDS;
var init_delegation_signer = __esm({
  "src/dns/delegation-signer.ts"() {
    "use strict";
    init_ds();
    init_lists();
    init_message();
    init_types();
    init_answers();
    init_denial();
    init_observation();
    init_verifier();
    MOST_DENIAL_RECORDS = 8;
  }
});

// src/dns/chain.ts
function once(make) {
  let value;
  return () => value ??= make();
}
function broken(message) {
  return { status: "bogus", code: "chain-bogus", message: `The chain of trust breaks above this zone. ${message}` };
}
function unsigned(message) {
  return { status: "insecure", code: "chain-insecure", message: `${message}, so resolvers validate nothing below it.` };
}
var Chain;
var init_chain = __esm({
  "src/dns/chain.ts"() {
    "use strict";
    init_digests();
    init_dnskey();
    init_lists();
    init_message();
    init_name();
    init_types();
    init_answers();
    init_delegation_signer();
    init_observation();
    init_servers();
    init_verifier();
    Chain = class {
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
      zoneOf(name) {
        return cached(this.zones, name, async () => {
          if (name === ROOT)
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
          const parent = await this.zoneOf(parentOf(name));
          if (isStop(parent)) return parent;
          const step = await this.ask(
            parent,
            name,
            TYPE.NS,
            (outcome) => stepOf(outcome, name, parent.name, this.router.recursive)
          );
          if (isStop(step)) return step;
          if (!step.delegation)
            return this.anchors?.has(name) ? broken(`${name} has a trust anchor, but is no zone.`) : parent;
          if (parent.depth + 1 >= BOUNDS.referrals)
            return limitReached(`The way to this zone takes more than the limit of ${BOUNDS.referrals} referrals.`);
          return this.ancestor(name, parent.depth + 1, step.delegation, () => this.dsOf(name, parent, step.message));
        });
      }
      ancestor(name, depth, delegation, findDs) {
        const dsSet = once(() => Promise.resolve(this.anchors?.get(name) ?? findDs()));
        const verifier = new Verifier();
        const read = async (outcome) => this.validateKeys(name, await dsSet(), outcome, verifier);
        const byServer = /* @__PURE__ */ new Map();
        const zone2 = {
          name,
          depth,
          delegation,
          allServers: once(() => this.router.allServers(name, delegation)),
          trust: once(
            () => this.ask(zone2, name, TYPE.DNSKEY, read, (trust) => !isStop(trust) || trust.status === "insecure")
          ),
          trustOn: (server) => cached(byServer, server.address, () => this.router.askOnce(server, { name, type: TYPE.DNSKEY }).then(read))
        };
        if (this.anchors) void Promise.all([dsSet(), zone2.trust()]);
        return zone2;
      }
      /** As a resolver does: one good answer is enough, and a bad one sends it to the next server. */
      async ask(zone2, name, type, read, isGood) {
        const askOne = async (server) => read(await this.router.askOnce(server, { name, type }));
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
      async dsOf(name, parent, referral) {
        const trust = await parent.trust();
        if (isStop(trust)) return trust;
        const question = { name, parent: parent.name, keys: trust.keys, now: this.now, verifier: new Verifier() };
        const read = (outcome) => {
          const message = dsMessageOf(outcome, name, this.router.recursive);
          return isRefusal(message) ? message : validateDs(message, question);
        };
        const referred = await validateDs(referral, question);
        const answer = referred.stop ? await this.ask(parent, name, TYPE.DS, read, ({ stop }) => !stop) : referred;
        if (isStop(answer)) return answer;
        if (answer.stop) return answer.stop.code === "limit-reached" ? answer.stop : broken(answer.stop.message);
        return answer.ds.length > 0 ? answer.ds : unsigned(`${parent.name} has no DS for ${name}`);
      }
      async validateKeys(name, dsSet, outcome, verifier) {
        if (isStop(dsSet)) return dsSet;
        const usable = usableDs(dsSet);
        if (usable.length === 0) return unsigned(`${name} has only DS records that resolvers do not support`);
        const message = answerOf(outcome, this.router.recursive);
        if (isRefusal(message)) return message;
        const anchored = (key2) => usable.some((ds) => dsMatches(ds, key2));
        const set = await verifier.verify(
          rrsetOf(message.answer, name, TYPE.DNSKEY),
          toDnskey,
          (keys) => keys.filter(anchored)
        );
        if (set.limit) return set.limit;
        if (vouchersOf(set, this.now).length > 0) return { keys: set.records.filter(canVouch) };
        const source = this.anchors?.has(name) ? "trust anchor" : "DS set";
        if (!set.records.some(anchored))
          return broken(
            `The ${source} of ${name} is for ${namedKeys(usable)}, and matches none of its keys (${namedKeys(set.records)}).`
          );
        const signatures = set.signatures.filter(({ result }) => result !== "no-key");
        return broken(`The DNSKEY set of ${name} is bogus: ${whyUnsigned({ signatures }, this.now)}.`);
      }
    };
  }
});

// src/dns/pacer.ts
var MOST_IN_FLIGHT, FEWEST_IN_FLIGHT, BACK_OFF_MS, SILENT_NAMES, Pacer;
var init_pacer = __esm({
  "src/dns/pacer.ts"() {
    "use strict";
    init_exchange();
    MOST_IN_FLIGHT = 64;
    FEWEST_IN_FLIGHT = 4;
    BACK_OFF_MS = 200;
    SILENT_NAMES = 8;
    Pacer = class {
      window = MOST_IN_FLIGHT;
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
      async run(name, send) {
        if (this.dead) return this.dead;
        if (this.inFlight < this.window) this.inFlight++;
        else await new Promise((resolve9) => this.waiting.push(resolve9));
        const repliesBefore = this.replies;
        const outcome = this.dead ?? await send();
        this.inFlight--;
        if (!isFailure(outcome)) {
          this.replies++;
          this.dead = void 0;
          if (this.silentNames.size > 0) this.silentNames.clear();
          this.window = Math.min(MOST_IN_FLIGHT, this.window + 1 / this.window);
        } else if (outcome.failure === "timeout" && this.replies === repliesBefore) {
          if (this.replies === 0 || this.silentNames.add(name).size >= SILENT_NAMES) this.dead = outcome;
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
  }
});

// src/dns/replies.ts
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
  "src/dns/replies.ts"() {
    "use strict";
    init_error();
    init_message();
    TIMEOUT = { failure: "timeout", detail: "no reply" };
    GARBLED = { failure: "error", detail: "a reply that cannot be read or is to another question" };
  }
});

// src/dns/tcp.ts
function askOverTcp(host, port, query, open) {
  return new Promise((resolve9) => {
    const socket = process.getBuiltinModule("node:net").connect({ host, port });
    const settle = (outcome) => {
      clearTimeout(timer);
      open.delete(abort);
      socket.destroy();
      resolve9(outcome);
    };
    const abort = () => settle(CUT_SHORT);
    const timer = setTimeout(abort, DEADLINE_MS);
    open.add(abort);
    let received = Buffer.alloc(0);
    socket.on("data", (chunk) => {
      received = Buffer.concat([received, chunk]);
      if (received.length < 2 || received.length < 2 + received.readUInt16BE(0)) return;
      const reply = replyTo(query, received.subarray(2, 2 + received.readUInt16BE(0)));
      settle(reply?.message.truncated ? CUT_SHORT : reply ?? GARBLED);
    });
    socket.on(
      "error",
      (error) => settle({ failure: "error", detail: `${CUT_SHORT.detail} (${socketFailure(error).detail})` })
    );
    socket.on("close", abort);
    socket.write(Buffer.concat([Buffer.from([query.length >> 8, query.length & 255]), query]));
  });
}
var DEADLINE_MS, CUT_SHORT;
var init_tcp = __esm({
  "src/dns/tcp.ts"() {
    "use strict";
    init_replies();
    DEADLINE_MS = 4e3;
    CUT_SHORT = { failure: "error", detail: "a truncated reply, and no whole one over TCP" };
  }
});

// src/dns/udp.ts
var import_node_crypto9, import_node_dgram, WAITS, QUERIES_PER_SOCKET, lookup, UdpChannel;
var init_udp = __esm({
  "src/dns/udp.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
    import_node_dgram = require("node:dgram");
    init_replies();
    WAITS = [600, 1200, 2400];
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
        let id = (0, import_node_crypto9.randomInt)(65536);
        while (this.pending.has(id)) id = (0, import_node_crypto9.randomInt)(65536);
        query.writeUInt16BE(id, 0);
        this.used++;
        return new Promise((resolve9) => {
          let timer;
          const pending2 = {
            query,
            garbled: false,
            settle: (outcome) => {
              clearTimeout(timer);
              this.pending.delete(id);
              if (this.pending.size === 0) this.close();
              resolve9(outcome);
            }
          };
          const attempt = (tries) => {
            if (tries > 0) onLoss();
            if (tries === WAITS.length) {
              pending2.settle(pending2.garbled ? GARBLED : TIMEOUT);
              return;
            }
            timer = setTimeout(attempt, WAITS[tries], tries + 1);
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
        const options = { allowH2: true, connections: 8, requestTls: { allowH2: true } };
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

// src/dns/https.ts
var https_exports = {};
__export(https_exports, {
  HttpsChannel: () => HttpsChannel
});
var MEDIA_TYPE, TIMEOUT_MS, HttpsChannel;
var init_https = __esm({
  "src/dns/https.ts"() {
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

// src/dns/network.ts
var CLOSED, Network;
var init_network = __esm({
  "src/dns/network.ts"() {
    "use strict";
    init_lists();
    init_message();
    init_exchange();
    init_pacer();
    init_tcp();
    init_udp();
    CLOSED = { failure: "error", detail: "the run ended first" };
    Network = class {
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
        const pacer = cached(this.pacers, address, () => new Pacer());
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
        const current = this.channels.get(address);
        if (current && !current.spent) return current;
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
  }
});

// src/dns/apex.ts
function deniesCdnskey({ answer, authority }) {
  const bitmaps = authority.filter(isWellFormed).flatMap(
    (record) => record.type === TYPE.NSEC ? [nsecTypes(record)] : record.type === TYPE.NSEC3 ? [toNsec3(record).types] : []
  );
  return answer.length === 0 && bitmaps.some((types) => types.has(TYPE.SOA) && !types.has(TYPE.CDNSKEY));
}
async function askServer(server, survey, recursive) {
  const { zone: zone2 } = survey;
  const ask = async (type) => {
    const message = answerOf(await survey.ask(server, type), recursive);
    if (isRefusal(message)) return message;
    const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone2);
    const noSoa = type === TYPE.SOA && rrsetOf(message.answer, zone2, type).records.length === 0;
    return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame("it does not have the zone") : message;
  };
  const askSync = async () => {
    const cds2 = await ask(TYPE.CDS);
    return [cds2, isRefusal(cds2) || deniesCdnskey(cds2) ? cds2 : await ask(TYPE.CDNSKEY)];
  };
  const results = (await Promise.all([ask(TYPE.DNSKEY), ask(TYPE.SOA), askSync()])).flat();
  const failed = results.findIndex(isRefusal);
  const refusal = results[failed];
  if (refusal && isRefusal(refusal)) {
    const only = results.every(isRefusal) ? "" : ` to the ${typeName([TYPE.DNSKEY, TYPE.SOA, TYPE.CDS, TYPE.CDNSKEY][failed] ?? 0)} query`;
    survey.accept(zone2, server, { ...refusal, detail: refusal.detail + only });
  }
  const [dnskey, soa, cds, cdnskey] = results.map((result) => isRefusal(result) ? void 0 : result);
  return { server, dnskey, soa, cds, cdnskey };
}
async function ownDelegation(all, survey) {
  const { zone: zone2 } = survey;
  const read = (message) => {
    const section = [...message.answer, ...message.authority];
    const delegation = delegationIn(message, section, zone2, zone2);
    return delegation && { ...delegation, ttl: recordsAt(section, zone2, TYPE.NS)[0]?.ttl ?? 0 };
  };
  for (const { soa } of all) {
    const delegation = soa && read(soa);
    if (delegation) return delegation;
  }
  const servers = all.filter(({ soa }) => soa).map(({ server }) => server);
  const { result } = await askInTurn(
    zone2,
    servers,
    async (server) => answerOf(await survey.ask(server, TYPE.NS), false)
  );
  return result && read(result);
}
async function viewsOf(all, { zone: zone2, verifier }) {
  const verify4 = (message, type, convert, keys2) => message ? verifier.verify(rrsetOf(message.answer, zone2, type), convert, keys2) : Promise.resolve(void 0);
  const keySets = await Promise.all(all.map(({ dnskey }) => verify4(dnskey, TYPE.DNSKEY, toDnskey, (keys2) => keys2)));
  const allKeys = canonicalOrder([...new Set(keySets)].flatMap((set) => set?.records ?? []));
  const keys = () => allKeys;
  const sets = await Promise.all(
    all.map(
      ({ soa, cds, cdnskey }) => Promise.all([
        verify4(soa, TYPE.SOA, (record) => record, keys),
        verify4(cds, TYPE.CDS, toDs, keys),
        verify4(cdnskey, TYPE.CDNSKEY, toDnskey, keys)
      ])
    )
  );
  const views = [];
  for (const [index, { server }] of all.entries()) {
    const [dnskey, [soa, cds, cdnskey] = []] = [keySets[index], sets[index]];
    const same = views.find(
      (view) => view.dnskey === dnskey && view.soa === soa && view.cds === cds && view.cdnskey === cdnskey
    );
    if (same) same.servers.push(server);
    else if (dnskey ?? soa) views.push({ servers: [server], dnskey, soa, cds, cdnskey });
  }
  return views;
}
async function askApex(router, delegation, survey) {
  const { zone: zone2 } = survey;
  const all = [];
  const askAll = async (these) => {
    const { servers, troubles, limit: limit2 } = await router.allServers(zone2, these);
    survey.troubles.push(...troubles);
    const fresh = servers.filter(({ address }) => !all.some(({ server }) => server.address === address));
    all.push(...await Promise.all(fresh.map((server) => askServer(server, survey, router.recursive))));
    return limit2;
  };
  let limit = await askAll(delegation);
  const own = router.recursive ? void 0 : await ownDelegation(all, survey);
  if (own) {
    const known = (host) => delegation.hosts.includes(host) || all.some(({ server }) => server.name === host);
    limit ??= await askAll({ hosts: own.hosts.filter((host) => !known(host)), glue: own.glue });
  }
  const views = await viewsOf(all, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  return {
    apex: whole ? limit : unreachable(
      zone2,
      survey.troubles.filter((trouble) => trouble.zone === zone2)
    ),
    views,
    dataTtl: whole ? Math.max(own?.ttl ?? 0, ...views.map(({ soa }) => soa?.ttl ?? 0)) : void 0
  };
}
var init_apex = __esm({
  "src/dns/apex.ts"() {
    "use strict";
    init_dnskey();
    init_ds();
    init_message();
    init_nsec();
    init_types();
    init_answers();
    init_servers();
  }
});

// src/dns/parent.ts
function notAZone(zone2, parent, { rcode }) {
  const message = rcode === RCODE.NXDOMAIN ? `${zone2} does not exist in ${parent}` : `${zone2} is not a zone of its own: it is a name in ${parent}`;
  return { status: "indeterminate", code: "not-a-zone", message };
}
async function askParent({ router }, parent, survey) {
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
  const referred = step.message.answer.length === 0 ? await validateDs(step.message, question) : void 0;
  if (referred && (!referred.stop || referred.ds.length > 0)) return referred;
  const message = dsMessageOf(await (dsOutcome ?? survey.ask(server, TYPE.DS)), question.name, dsOutcome !== void 0);
  return isRefusal(message) ? referred ?? message : validateDs(message, question);
}
async function parentViews({ now }, parent, referrals, survey) {
  const trust = await parent.trust();
  if (isStop(trust)) return trust;
  const question = { name: survey.zone, parent: parent.name, keys: trust.keys, now, verifier: survey.verifier };
  const asked = await Promise.all(
    referrals.map(async (referral) => {
      const { server } = referral;
      const [answer, keys] = await Promise.all([dsFrom(referral, question, survey), parent.trustOn(server)]);
      return {
        server,
        answer: survey.accept(parent.name, server, keys) && isStop(keys) && !isRefusal(answer) ? { ...answer, stop: keys } : answer
      };
    })
  );
  const answers = asked.flatMap(
    ({ server, answer }) => survey.accept(parent.name, server, answer) ? [{ server, answer }] : []
  );
  if (answers.length === 0)
    return unreachable(
      parent.name,
      survey.troubles.filter(({ zone: zone2 }) => zone2 === parent.name)
    );
  const groups = groupBy(answers, ({ answer }) => JSON.stringify([answer.stop?.message, answer.ds.map(rdataId)]));
  return [...groups.values()].map((group) => ({ ...group[0].answer, servers: group.map(({ server }) => server) }));
}
var init_parent = __esm({
  "src/dns/parent.ts"() {
    "use strict";
    init_lists();
    init_message();
    init_types();
    init_answers();
    init_delegation_signer();
    init_observation();
    init_servers();
  }
});

// src/dns/survey.ts
var Survey;
var init_survey = __esm({
  "src/dns/survey.ts"() {
    "use strict";
    init_lists();
    init_answers();
    init_exchange();
    init_servers();
    init_verifier();
    Survey = class {
      constructor(zone2, exchange) {
        this.zone = zone2;
        this.exchange = exchange;
      }
      zone;
      exchange;
      verifier = new Verifier();
      troubles = [];
      malformed = [];
      ipv6Works = false;
      async ask(server, type) {
        const outcome = await this.exchange.ask(server.address, { name: this.zone, type });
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
        const inOrder2 = (items, id) => uniqueBy(
          items.sort((a, b) => compareText(id(a), id(b))),
          id
        );
        return {
          troubles: inOrder2(telling, ({ zone: zone2, server }) => `${zone2} ${server.name ?? ""} ${server.address}`),
          malformed: inOrder2(this.malformed, ({ server, type, reason }) => `${server.address} ${type} ${reason}`)
        };
      }
    };
  }
});

// src/dns/observe.ts
function givenView(ds) {
  return { servers: [], ds, ttl: ds[0]?.ttl ?? USUAL_DS_TTL };
}
async function observe(chain, zone2) {
  const { router, anchors } = chain;
  const survey = new Survey(zone2, router.exchange);
  const anchor = anchors?.get(zone2);
  const finish = (parent2, parents2, apex2) => ({
    ...UNOBSERVED,
    ...apex2,
    ...survey.faults(),
    ...anchor ? { parent: "The trust anchor", parents: [givenView(anchor)] } : isStop(parents2) ? { parent: parent2, chain: parents2 } : { parent: parent2, parents: parents2 }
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
  const found = await askParent(chain, parent, survey);
  if (isStop(found)) return { ...UNOBSERVED, parent: parent.name, chain: found, apex: found };
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(chain, parent, found.referrals, survey) : [],
    askApex(router, found.delegation, survey)
  ]);
  return finish(parent.name, parents, apex);
}
var UNOBSERVED;
var init_observe = __esm({
  "src/dns/observe.ts"() {
    "use strict";
    init_name();
    init_apex();
    init_observation();
    init_parent();
    init_survey();
    UNOBSERVED = {
      parent: "",
      chain: void 0,
      apex: void 0,
      parents: [],
      views: [],
      dataTtl: void 0,
      troubles: [],
      malformed: []
    };
  }
});

// src/dns/recording.ts
function publicAddress(address) {
  return isUrl(address) ? new URL(address).origin : address;
}
function keyOf(server, name, type) {
  return `${name} ${type} ${server}`;
}
function fieldsOf2(value) {
  return typeof value === "object" && value !== null ? value : {};
}
function readRecording(file) {
  const { version, now, recursive, servers, exchanges } = fieldsOf2(parseJson(readText(file, LIMITS.jsonBytes), file));
  const damaged = () => new KeysetError("The file is not a whole recording. Make one with record.", { file });
  if (typeof version === "number" && version > VERSION2)
    throw new KeysetError("A later release made this recording. Upgrade dnssec-keyset.", { file });
  const time2 = typeof now === "string" ? Date.parse(now) / 1e3 : NaN;
  if (version !== VERSION2 || !Number.isInteger(time2) || !Array.isArray(servers) || !Array.isArray(exchanges))
    throw damaged();
  const outcomes = /* @__PURE__ */ new Map();
  for (const { server, name, type, reply, failure: failure2, detail } of exchanges.map(fieldsOf2)) {
    if (typeof server !== "string" || typeof name !== "string" || typeof type !== "string") throw damaged();
    if (typeof reply === "string" && isBase64(reply)) outcomes.set(keyOf(server, name, type), reply);
    else if ((failure2 === "timeout" || failure2 === "no-route" || failure2 === "error") && typeof detail === "string") {
      outcomes.set(keyOf(server, name, type), { failure: failure2, detail });
    } else throw damaged();
  }
  const start = servers.map(fieldsOf2).map(({ name, address }) => {
    if (typeof address !== "string" || isUrl(address) && !URL.canParse(address)) throw damaged();
    return { name: typeof name === "string" ? name : void 0, address };
  });
  const ask = (address, { name, type }) => {
    const stored = outcomes.get(keyOf(publicAddress(address), name, typeName(type)));
    const outcome = typeof stored === "string" ? decodeReply(Buffer.from(stored, "base64")) : stored;
    return Promise.resolve(outcome ?? { failure: "error", detail: "not in the recording" });
  };
  return {
    now: time2,
    start: { servers: start, recursive: recursive === true },
    exchange: { ask, close: () => Promise.resolve() }
  };
}
var VERSION2, Recorder;
var init_recording = __esm({
  "src/dns/recording.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_time();
    init_types();
    init_files();
    init_exchange();
    init_replies();
    VERSION2 = 1;
    Recorder = class {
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
        const key2 = keyOf(head.server, head.name, head.type);
        const outcome = this.outcomes.get(key2) ?? this.inner.ask(address, question).then((result) => {
          this.entries.set(key2, {
            ...head,
            time: toIso(this.clock()),
            ...isFailure(result) ? result : { reply: result.bytes.toString("base64") }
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
      text({ servers, recursive }, now) {
        const head = {
          version: VERSION2,
          now: toIso(now),
          recursive,
          servers: servers.map(({ name, address }) => ({ name, address: publicAddress(address) }))
        };
        const lines2 = [...this.entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => JSON.stringify(entry));
        return `${JSON.stringify(head).slice(0, -1)},"exchanges":[
${lines2.join(",\n")}
]}
`;
      }
    };
  }
});

// src/dns/root-hints.ts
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
var ROOT_ADDRESSES;
var init_root_hints = __esm({
  "src/dns/root-hints.ts"() {
    "use strict";
    init_error();
    init_lists();
    init_name();
    init_zone_lexer();
    init_addresses();
    ROOT_ADDRESSES = {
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
  }
});

// src/dns/router.ts
var Router;
var init_router = __esm({
  "src/dns/router.ts"() {
    "use strict";
    init_lists();
    init_name();
    init_types();
    init_addresses();
    init_answers();
    init_observation();
    init_servers();
    Router = class {
      constructor(exchange, start) {
        this.exchange = exchange;
        this.recursive = start.recursive;
        this.root = { hosts: [], glue: start.servers };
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
        return inOrder(this.recursive ? this.root.glue : glue).slice(0, BOUNDS.addresses);
      }
      async allServers(zone2, { hosts, glue }) {
        if (this.recursive) return { servers: this.root.glue, troubles: [], limit: void 0 };
        const found = [...glue];
        const troubles = [];
        const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !glue.some(({ name }) => name === host));
        const lookups = await Promise.all(glueless.map((host) => cached(this.hosts, host, () => this.findHost(host))));
        for (const [index, result] of lookups.entries()) {
          if (typeof result === "string")
            troubles.push({ kind: "error", detail: result, zone: zone2, server: { name: glueless[index], address: "" } });
          else found.push(...result);
        }
        const servers = inOrder(found);
        const tooMany = hosts.length > BOUNDS.nameServers || servers.length > BOUNDS.addresses;
        const limit = tooMany ? limitReached(
          `${zone2} has more than the limit of ${BOUNDS.nameServers} name servers or ${BOUNDS.addresses} addresses, so not all were asked.`
        ) : void 0;
        return { servers: servers.slice(0, BOUNDS.addresses), troubles, limit };
      }
      async findHost(host) {
        const lookup2 = { queries: 0, path: [], tooDeep: false };
        const addresses = await this.addressesOf(host, lookup2);
        if (addresses.length > 0) return addresses.map((address) => ({ name: host, address }));
        if (lookup2.queries > BOUNDS.queriesPerLookup)
          return `no address was found within the limit of ${BOUNDS.queriesPerLookup} queries`;
        return lookup2.tooDeep ? `no address was found within the limit of ${BOUNDS.lookupDepth} nested lookups` : "no address was found";
      }
      /** Only queries are shared between lookups, never the lookups themselves: two that needed each other would wait forever. */
      async addressesOf(host, lookup2) {
        if (lookup2.path.includes(host)) return [];
        if (lookup2.path.length >= BOUNDS.lookupDepth) {
          lookup2.tooDeep = true;
          return [];
        }
        lookup2.path.push(host);
        const addresses = await this.descend(host, lookup2);
        lookup2.path.pop();
        return addresses;
      }
      async descend(host, lookup2) {
        const labels = labelsOf(host);
        let zone2 = ROOT;
        let servers = this.gluedServers(this.root);
        for (let index = labels.length - 1; index >= 0; index--) {
          const name = `${labels.slice(index).join(".")}.`;
          if (++lookup2.queries > BOUNDS.queriesPerLookup) return [];
          const question = { name, type: index === 0 ? TYPE.A : TYPE.NS };
          const asked = askInTurn(
            zone2,
            servers,
            async (server) => stepOf(await this.askOnce(server, question), name, zone2, false)
          );
          if (index === 0) void this.addressRecords(zone2, servers, host, TYPE.AAAA);
          const { result } = await asked;
          if (!result) return [];
          if (!result.delegation) continue;
          const shared = result.message.authoritative && result.delegation.glue.length === 0;
          if (!shared) servers = await this.someServers(result.delegation, name, lookup2);
          zone2 = name;
        }
        const records = (await Promise.all([TYPE.A, TYPE.AAAA].map((type) => this.addressRecords(zone2, servers, host, type)))).flat();
        const alias = records.find(({ type }) => type === TYPE.CNAME);
        return alias ? this.addressesOf(readName(alias.rdata, 0)[0], lookup2) : records.map(({ rdata }) => formatAddress(rdata));
      }
      async addressRecords(zone2, servers, name, type) {
        const { result } = await askInTurn(
          zone2,
          servers,
          async (server) => answerOf(await this.askOnce(server, { name, type }), false)
        );
        return result ? [type, TYPE.CNAME].flatMap((wanted) => recordsAt(result.answer, name, wanted)) : [];
      }
      async someServers(delegation, zone2, lookup2) {
        if (delegation.glue.length > 0) return this.gluedServers(delegation);
        const servers = [];
        let found = 0;
        for (const host of delegation.hosts.slice(0, BOUNDS.nameServers).filter((name) => !isWithin(name, zone2))) {
          const addresses = await this.addressesOf(host, lookup2);
          servers.push(...addresses.map((address) => ({ name: host, address })));
          if (addresses.length > 0 && ++found === 2) break;
        }
        return inOrder(servers).slice(0, BOUNDS.addresses);
      }
    };
  }
});

// src/dns/trust-anchors.ts
function xmlRecords(xml, file, now) {
  const text2 = xml.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ""));
  const element = (within, name) => new RegExp(`<${name}>([^<]*)</${name}>`).exec(within)?.[1]?.trim() ?? "";
  if (!text2.includes("</TrustAnchor>"))
    throw new KeysetError("The XML is not a whole TrustAnchor document. Fetch it again.", { file });
  return [...text2.matchAll(/<KeyDigest\b([^>]*)>([^]*?)<\/KeyDigest>/g)].flatMap(
    ({ 1: attributes = "", 2: body = "", index }) => {
      const place2 = { file, line: text2.slice(0, index).split("\n").length };
      return at(place2, () => {
        const [from = 0, until = Infinity] = ["validFrom", "validUntil"].map((name) => {
          const date = new RegExp(`${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
          return date === void 0 ? void 0 : parseTime(date, now);
        });
        const words = ["KeyTag", "Algorithm", "DigestType", "Digest"].map(
          (name) => element(body, name).replace(/\s/g, "")
        );
        const record = {
          owner: parseName(element(text2, "Zone")),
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
    const ds = toDs(record);
    checkDigestLength(ds);
    return ds;
  }
  const key2 = toDnskey(record);
  checkPublicKey(key2);
  return deriveDs(key2, SHA256);
}
function parseTrustAnchors(text2, file, now) {
  const records = [];
  if (text2.trimStart().startsWith("<")) records.push(...xmlRecords(text2, file, now));
  else
    readZoneText(
      { file, lines: textLines(text2, file) },
      { types: [TYPE.DS, TYPE.DNSKEY], onRecord: (record) => records.push(record) }
    );
  if (records.length === 0)
    throw new KeysetError("It holds no DS or DNSKEY record that is valid at this time.", { file });
  return groupBy(
    records.map((record) => at(record.place ?? { file }, () => toAnchor(record))),
    ({ owner }) => owner
  );
}
var ROOT_ANCHORS;
var init_trust_anchors = __esm({
  "src/dns/trust-anchors.ts"() {
    "use strict";
    init_digests();
    init_public_key();
    init_dnskey();
    init_ds();
    init_error();
    init_lists();
    init_name();
    init_rdata_text();
    init_text();
    init_time();
    init_types();
    init_zone_file();
    ROOT_ANCHORS = `
. DS 20326 8 2 E06D44B80B8F1D39A95C0B0D7C65D08458E880409BBC683457104237C7F8EC8D
. DS 38696 8 2 683D2D0ACB8C9B712A1948B27F741219298D0A450D612C483AF444A4C0FB2B16
`;
  }
});

// src/job/sources.ts
function textsOf(input2, lines2, workspace) {
  const isText = (line) => !workingTree().kind(line) && (/[\s<,]/.test(line) || parseAddress(line) !== void 0);
  if (lines2.some(isText)) return [{ file: input2, text: lines2.join("\n") }];
  return lines2.map((file) => {
    refuseEscape(file, workspace);
    return { file, text: at({ file: input2 }, () => readText(file)) };
  });
}
var import_node_path15, Sources;
var init_sources = __esm({
  "src/job/sources.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    init_addresses();
    init_chain();
    init_network();
    init_observe();
    init_recording();
    init_root_hints();
    init_router();
    init_trust_anchors();
    init_read();
    init_error();
    init_lists();
    init_text();
    init_time();
    init_files();
    init_tree();
    init_write();
    Sources = class {
      /** Reads every file now, so that a bad one is refused before any query. `zone` is the run's only zone, if it has one. */
      constructor(options, zone2, workspace) {
        this.options = options;
        this.workspace = workspace;
        for (const path of [options.replay, options.record && (0, import_node_path15.dirname)(options.record)])
          if (path) refuseEscape(path, workspace);
        const replay = options.replay === void 0 ? void 0 : readRecording(options.replay);
        this.now = parseTime(options.now ?? "now", replay?.now ?? clock());
        const tree = workingTree(workspace);
        const file = options.checkParent ? options.parentDs : void 0;
        this.parentDs = file === void 0 ? void 0 : at(
          { file: "parent-ds" },
          () => readDsSets(openText(tree, file), { zone: zone2, include: includeFrom(tree, workspace) })
        );
        this.start = this.startOf(replay);
        const inner = replay?.exchange ?? new Network(options.port, this.start.recursive);
        this.exchange = options.record === void 0 ? inner : new Recorder(inner, clock);
        const anchors = this.anchors();
        this.chain = new Chain(
          new Router(this.exchange, this.start),
          options.checkParent && !this.parentDs ? anchors : void 0,
          this.now
        );
      }
      options;
      workspace;
      now;
      chain;
      start;
      exchange;
      parentDs;
      startOf(replay) {
        const { resolver, rootHints } = this.options;
        if (replay) return replay.start;
        if (resolver !== void 0) return { servers: [{ name: void 0, address: resolver }], recursive: true };
        const hints = textsOf("root-hints", rootHints, this.workspace).flatMap(
          ({ file, text: text2 }) => parseRootHints({ file, lines: textLines(text2, file) })
        );
        return { servers: hints.length > 0 ? hints : builtInRootHints(), recursive: false };
      }
      anchors() {
        const given = textsOf("trust-anchor", this.options.trustAnchors, this.workspace);
        const texts2 = given.length > 0 ? given : [{ file: "the built-in anchors", text: ROOT_ANCHORS }];
        return groupBy(
          texts2.flatMap(({ file, text: text2 }) => [...parseTrustAnchors(text2, file, this.now).values()].flat()),
          ({ owner }) => owner
        );
      }
      /** Given keys need no query unless the parent is to be asked. */
      async observe(zone2, keysGiven) {
        const offline = keysGiven && (!this.options.checkParent || this.parentDs);
        const observation = offline ? UNOBSERVED : await observe(this.chain, zone2);
        return this.parentDs ? { ...observation, parent: "The parent (parent-ds)", parents: [givenView(this.parentDs.get(zone2) ?? [])] } : observation;
      }
      async close() {
        const text2 = this.exchange instanceof Recorder ? this.exchange.text(this.start, this.now) : void 0;
        await this.exchange.close();
        if (text2 !== void 0 && this.options.record !== void 0) writeFiles([{ path: this.options.record, text: text2 }]);
      }
    };
  }
});

// src/report/merge.ts
function toPart(value, file) {
  if (report(value)) return { file, report: value };
  const later = isObject(value) && typeof value.version === "number" && value.version > REPORT_VERSION;
  throw new KeysetError(
    later ? "A later release made this report. Upgrade dnssec-keyset." : "The file is not a whole report. Give what --format json or the report output gave.",
    { file }
  );
}
function refuseRepeats(items, name) {
  for (const [what, [first, second]] of groupBy(items, name)) {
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
var text, integer, time, oneOf, optional, listOf, isObject, object, texts, dsLines, place, key, findings, zone, report;
var init_merge = __esm({
  "src/report/merge.ts"() {
    "use strict";
    init_codes();
    init_verdict();
    init_error();
    init_lists();
    init_model();
    init_outcome();
    text = (value) => typeof value === "string";
    integer = Number.isSafeInteger;
    time = (value) => typeof value === "string" && /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/.test(value) && Date.parse(value) >= 0;
    oneOf = (values) => (value) => values.includes(value);
    optional = (shape) => (value) => value === void 0 || shape(value);
    listOf = (shape) => (value) => Array.isArray(value) && value.every(shape);
    isObject = (value) => typeof value === "object" && value !== null;
    object = (fields) => (value) => isObject(value) && Object.entries(fields).every(([name, shape]) => shape(value[name]));
    texts = listOf(text);
    dsLines = listOf((line) => typeof line === "string" && /^\S+ IN C?DS \d+ \d+ \d+ [0-9A-F]+$/.test(line));
    place = { file: optional(text), line: optional(integer) };
    key = { keyTag: integer, flags: integer };
    findings = listOf(
      object({
        code: (code) => typeof code === "string" && isCode(code),
        severity: oneOf(SEVERITIES),
        message: text,
        remedy: text,
        keyTag: optional(integer),
        at: optional(time),
        ...place
      })
    );
    zone = object({
      zone: text,
      status: oneOf(STATUSES),
      liveStatus: oneOf(STATUSES),
      findings,
      keys: listOf(object({ ...key, algorithm: integer, parentDs: dsLines, ...place })),
      ds: dsLines,
      parentDs: dsLines,
      dnskey: texts,
      cds: dsLines,
      missingDs: dsLines,
      orphanDs: dsLines,
      files: texts,
      keyTags: listOf(integer),
      changes: listOf(object({ ...key, change: text, detail: text })),
      schedule: listOf(object({ ...key, dates: (dates) => isObject(dates) && Object.values(dates).every(time) }))
    });
    report = object({
      version: oneOf([REPORT_VERSION]),
      now: time,
      findings,
      zones: listOf(zone),
      shard: optional(object({ index: integer, count: integer, zones: text }))
    });
  }
});

// src/job/merge.ts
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
  const parts = uniqueBy(files, (file) => (0, import_node_path16.resolve)(file)).map(
    (file) => toPart(parseJson(decodeText(Buffer.concat([...tree.read(file, LIMITS.jsonBytes)])), file), file)
  );
  return mergeReports(parts, options.ignore);
}
var import_node_path16;
var init_merge2 = __esm({
  "src/job/merge.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_find_files();
    init_error();
    init_limits();
    init_lists();
    init_text();
    init_merge();
    init_files();
    init_tree();
  }
});

// src/job/run.ts
function byZone({ all, store, findings: findings2 }) {
  const known = new Set(all);
  const claims = [
    ...(store?.problems ?? []).map(({ error, zones }) => ({ finding: badInput(error), zones })),
    ...findings2.map((finding2) => ({ finding: finding2, zones: [zoneOfName(finding2.file ?? "") ?? ""] }))
  ];
  const owned = claims.flatMap(({ finding: finding2, zones }) => {
    const owners = zones.filter((zone2) => known.has(zone2));
    const alone = all.length === 1 && (zones.length === 0 || finding2.code !== "bad-input");
    return (owners.length > 0 ? owners : [alone ? all[0] : void 0]).map((zone2) => ({ finding: finding2, zone: zone2 }));
  });
  return groupBy(owned, ({ zone: zone2 }) => zone2);
}
async function checkAll(options, host, tokens) {
  if (options.outputDir !== void 0) refuseEscape(options.outputDir, host.workspace);
  const loaded = await load(options, host, tokens);
  const sources = new Sources(options, loaded.all.length === 1 ? loaded.all[0] : void 0, host.workspace);
  const run2 = {
    ...loaded,
    options,
    sources,
    mayWrite: !loaded.store?.problems.some(({ zones }) => zones.length === 0)
  };
  const found = byZone(loaded);
  const findingsOf = (zone2) => found.get(zone2)?.map(({ finding: finding2 }) => finding2) ?? [];
  const check2 = async (zone2) => {
    const findings2 = findingsOf(zone2);
    if (findings2.some(({ code }) => code === "bad-input")) return unjudgedZone(zone2, findings2);
    const report2 = await checkZone(zone2, run2);
    return findings2.length > 0 ? { ...report2, findings: worstFirst([...report2.findings, ...findings2]) } : report2;
  };
  try {
    return makeReport(
      toIso(sources.now),
      await mapInPool(loaded.zones, check2, host.onProgress),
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
var init_run = __esm({
  "src/job/run.ts"() {
    "use strict";
    init_finding();
    init_tokens();
    init_file_names();
    init_lists();
    init_time();
    init_outcome();
    init_zone();
    init_tree();
    init_check_zone();
    init_load();
    init_pool();
    init_sources();
  }
});

// src/report/wording.ts
function dsFields(line) {
  const [keyTag, algorithm, digestType, digest2 = ""] = line.split(" ").slice(-4);
  return { keyTag: Number(keyTag), algorithm: Number(algorithm), digestType: Number(digestType), digest: digest2 };
}
function roleName({ flags }) {
  return `${flags & REVOKE ? "revoked " : ""}${flags & SEP ? "KSK" : "ZSK"}`;
}
function placeOf({ file, line }) {
  return file === void 0 ? void 0 : formatPlace({ file, line });
}
function describeStatus({ status, liveStatus }) {
  return liveStatus === status || liveStatus === "unchecked" ? status : `${status} (live: ${liveStatus})`;
}
function dsCell(key2, { missingDs }) {
  if (key2.parentDs.length > 0)
    return `matches (${key2.parentDs.map((ds) => digestName(dsFields(ds).digestType)).join(", ")})`;
  return missingDs.some((ds) => dsFields(ds).keyTag === key2.keyTag) ? "missing" : "-";
}
function keyRows(zone2) {
  const signs = (key2) => [key2.signs && "key set", key2.signsData && "data"].filter(Boolean).join(", ") || "no";
  return [
    ...zone2.keys.map((key2) => [
      String(key2.keyTag),
      roleName(key2),
      `${key2.algorithm} ${algorithmName(key2.algorithm)}`,
      signs(key2),
      dsCell(key2, zone2)
    ]),
    ...zone2.orphanDs.map(dsFields).map((ds) => [String(ds.keyTag), "-", `${ds.algorithm} ${algorithmName(ds.algorithm)}`, "-", "matches no key"])
  ];
}
function describeChange(change) {
  return `${change.change} ${roleName(change)} ${change.keyTag}${change.detail === "" ? "" : `: ${change.detail}`}`;
}
var KEY_COLUMNS;
var init_wording = __esm({
  "src/report/wording.ts"() {
    "use strict";
    init_dnskey();
    init_error();
    init_types();
    KEY_COLUMNS = ["Key", "Role", "Algorithm", "Signs", "DS at the parent"];
  }
});

// src/report/text.ts
function painter(colour) {
  return (text2, meaning = "") => colour && meaning in COLOURS ? `\x1B[${COLOURS[meaning] ?? 0}m${logLine(text2)}\x1B[0m` : logLine(text2);
}
function findingLines(finding2, paint) {
  const place2 = placeOf(finding2);
  const [remedy = "", ...records] = finding2.remedy.split("\n");
  const head = [
    ...place2 === void 0 ? [] : [paint(place2)],
    paint(finding2.severity, finding2.severity),
    paint(finding2.code, "bold")
  ];
  return [head.join("  "), paint(finding2.message), paint(remedy), ...records.map((record) => paint(`  ${record}`))];
}
function table(rows) {
  const widths = KEY_COLUMNS.map((_, column) => Math.max(...rows.map((row3) => row3[column]?.length ?? 0)));
  return rows.map(
    (row3) => row3.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ").trimEnd()
  );
}
function zoneLines(zone2, paint, shown) {
  const rows = keyRows(zone2);
  const section = (title, lines2) => lines2.length > 0 ? [`${title}:`, ...lines2.map((line) => `  ${line}`)] : [];
  const body = [
    ...rows.length > 0 ? table([KEY_COLUMNS, ...rows]) : [],
    ...section("The change", zone2.changes.map(describeChange)),
    ...section("DS of these keys", zone2.ds),
    ...section("DS at the parent", zone2.parentDs),
    ...section("Written", zone2.files)
  ];
  return [
    `${paint(zone2.zone, "bold")}  ${paint(describeStatus(zone2), zone2.status)}`,
    ...body.map((line) => paint(`  ${line}`)),
    ...zone2.findings.filter(shown).flatMap((finding2) => ["", ...findingLines(finding2, paint)]),
    ""
  ];
}
function formatText(report2, exitStatus, paint, { shown = () => true, mostZones = Infinity } = {}) {
  const zones = report2.zones.length > mostZones ? zonesWorstFirst(report2).slice(0, mostZones) : report2.zones;
  const fails = ({ findings: findings2 }) => Number(findings2.some(isError));
  const lines2 = [
    ...zones.toSorted((a, b) => fails(a) - fails(b)).flatMap((zone2) => zoneLines(zone2, paint, shown)),
    ...report2.findings.filter(shown).flatMap((finding2) => [...findingLines(finding2, paint), ""]),
    ...zones === report2.zones ? [] : [`${report2.zones.length - mostZones} more zones are only in the JSON report.`],
    paint(headline(report2, exitStatus), exitStatus === EXIT.passed ? "secure" : "error")
  ];
  return `${lines2.join("\n")}
`;
}
var COLOURS;
var init_text2 = __esm({
  "src/report/text.ts"() {
    "use strict";
    init_finding();
    init_escape();
    init_outcome();
    init_wording();
    COLOURS = {
      error: 31,
      bogus: 31,
      insecure: 31,
      warning: 33,
      indeterminate: 33,
      notice: 36,
      secure: 32,
      bold: 1
    };
  }
});

// src/cli/flags.ts
function flag(names, value, help) {
  return { names: names.split(", "), value, help };
}
function formatUsage({ synopsis, about, flags, example }) {
  const rows = flags.filter(({ help }) => help !== "").map(({ names, value, help }) => {
    const head = `  ${names.join(", ")} ${value}`.trimEnd();
    const lines2 = help.match(/\S.{0,71}(?= |$)/g) ?? [];
    return `${head.length < 27 ? head.padEnd(28) : `${head}
${" ".repeat(28)}`}${lines2.join(`
${" ".repeat(28)}`)}`;
  });
  return `Usage: dnssec-keyset ${synopsis}

${about}

Options:
${rows.join("\n")}

Example:
  dnssec-keyset ${example}
`;
}
function flagsOf(names) {
  return names.flatMap((name) => {
    const { kind, value, description, default: fallback } = INPUTS[name];
    if (kind === "secret") return [];
    if (kind !== "flag")
      return [flag(`--${name}`, value, fallback === void 0 ? description : `${description} Default: ${fallback}.`)];
    const negated = fallback === "true" ? `Do not ${description.replace(/^./, (letter) => letter.toLowerCase())}` : "";
    return [flag(`--${name}`, "", negated === "" ? description : ""), flag(`--no-${name}`, "", negated)];
  });
}
function rawInputsOf(args, names) {
  const raw = {};
  for (const name of names) {
    const { kind, value } = INPUTS[name];
    if (kind === "secret") raw[name] = process.env[value];
    else if (args.has(`--no-${name}`)) raw[name] = "false";
    else if (args.has(`--${name}`))
      raw[name] = kind === "list" || kind === "names" ? args.all(`--${name}`).join("\n") : args.last(`--${name}`);
  }
  return raw;
}
var Arguments, HELP;
var init_flags = __esm({
  "src/cli/flags.ts"() {
    "use strict";
    init_inputs();
    init_error();
    init_text();
    Arguments = class {
      operands = [];
      values = /* @__PURE__ */ new Map();
      /** As getopt reads them, but a value may start with a dash (`-P -1d`), and a flag may have two words (`-P sync`). */
      constructor(args, flags) {
        const queue = [...args];
        const named = (name) => flags.find(({ names }) => names.includes(name));
        for (let word = queue.shift(); word !== void 0; word = queue.shift()) {
          if (word === "--") this.operands.push(...queue.splice(0));
          else if (!/^-./.test(word)) this.operands.push(word);
          else {
            const [, name = "", rest] = (word.startsWith("--") ? /^([^=]*)(?:=([^]*))?$/ : /^(-[^])([^]+)?$/).exec(word) ?? [];
            const twoWords = named(`${name} ${(rest ?? queue[0] ?? "").toLowerCase()}`);
            const found = twoWords ?? named(name);
            if (!found) throw new KeysetError(`${quoted(name)} is not an option of this command. See --help.`);
            if (twoWords && rest === void 0) queue.shift();
            const attached = twoWords ? void 0 : rest;
            const clustered = found.value === "" && attached !== void 0 && !word.startsWith("--");
            if (clustered) queue.unshift(`-${attached}`);
            const value = found.value === "" ? (clustered ? void 0 : attached) ?? "true" : attached ?? queue.shift();
            if (value === void 0 || attached === void 0 && named(value) && value.startsWith("--"))
              throw new KeysetError(`${name} needs a value (${found.value}).`);
            this.values.set(found.names[0] ?? "", [...this.all(found.names[0] ?? ""), value]);
          }
        }
      }
      all(name) {
        return this.values.get(name) ?? [];
      }
      last(name) {
        return this.all(name).at(-1);
      }
      has(name) {
        return this.values.has(name);
      }
      /** The one operand that a command takes. */
      operand(what) {
        if (this.operands.length !== 1) throw new KeysetError(`Give exactly one ${what}. See --help.`);
        return this.operands[0] ?? "";
      }
    };
    HELP = flag("--help, -h", "", "Show this text.");
  }
});

// src/report/mermaid.ts
function linksOf(zone2, id) {
  const errors = zone2.findings.filter(isError).map(({ code }) => code);
  const entries = zone2.keys.filter((key2) => key2.signs && key2.parentDs.length > 0 && !(key2.flags & REVOKE));
  const cut = zone2.status === "bogus" && (entries.length === 0 || errors.includes("ds-mismatch"));
  const kind = cut ? "broken" : "idle";
  const ksks = entries.length > 0 ? entries : zone2.keys.filter((key2) => key2.flags & SEP && key2.signs);
  const links = zone2.parentDs.map((ds, index) => {
    const key2 = zone2.keys.find(({ parentDs }) => parentDs.includes(ds));
    if (!key2) return { from: `ds${index}`, to: "nothing", label: "no match", kind };
    return entries.includes(key2) && !cut ? { from: `ds${index}`, to: id(key2) } : { from: `ds${index}`, to: id(key2), label: key2.signs ? "not usable" : "does not sign", kind };
  });
  if (errors.includes("ds-absent"))
    links.push(
      ...(ksks.length > 0 ? ksks.map(id) : ["data"]).map((to) => ({
        from: "absent",
        to,
        label: "missing",
        kind: "broken"
      }))
    );
  for (const key2 of zone2.keys.filter(({ flags }) => !(flags & SEP))) {
    links.push(...ksks.filter((ksk) => ksk !== key2).map((ksk) => ({ from: id(ksk), to: id(key2) })));
  }
  const dataSigners = zone2.keys.filter(({ signsData }) => signsData);
  links.push(...dataSigners.map((key2) => ({ from: id(key2), to: "data" })));
  const last = zone2.keys.at(-1);
  if (zone2.status === "bogus" && !cut && dataSigners.length === 0 && last?.signsData === false)
    links.push({ from: id(last), to: "data", label: "no valid signature", kind: "broken" });
  const [first] = ksks;
  if (zone2.status === "bogus" && first && !links.some((link) => link.kind === "broken"))
    links.push({ from: "fault", to: id(first), label: mermaidText(errors[0] ?? "bogus"), kind: "broken" });
  return links;
}
function chainDiagram(zone2) {
  if (zone2.keys.length + zone2.parentDs.length > MOST_NODES) return [];
  const id = (key2) => `key${zone2.keys.indexOf(key2)}`;
  const links = linksOf(zone2, id);
  if (links.length === 0) return [];
  const others = Object.entries({
    nothing: "no such key",
    absent: "no DS",
    fault: "chain or servers",
    data: `data of ${mermaidText(zone2.zone)}`
  });
  const arrow = ({ kind, label }) => kind === void 0 ? "-->" : `${kind === "broken" ? "--x" : "-.->"}|"${kind === "broken" ? "BROKEN: " : ""}${label ?? ""}"|`;
  return [
    "flowchart LR",
    ...zone2.parentDs.map(dsFields).map((ds, index) => `  ds${index}(["DS ${ds.keyTag}, ${digestName(ds.digestType)}"])`),
    ...zone2.keys.map((key2) => `  ${id(key2)}["${roleName(key2)} ${key2.keyTag}"]`),
    ...others.filter(([name]) => links.some(({ from, to }) => from === name || to === name)).map(([name, label]) => `  ${name}["${label}"]`),
    ...links.map((link) => `  ${link.from} ${arrow(link)} ${link.to}`),
    ...links.flatMap(
      ({ kind }, index) => kind === "broken" ? `  linkStyle ${index} stroke:${RED},stroke-width:3px` : []
    )
  ];
}
function seconds(iso) {
  return iso === void 0 ? void 0 : Date.parse(iso) / 1e3;
}
function phasesOf({ dates }) {
  const [publish, activate = Infinity, revoke = Infinity, inactive = Infinity, remove = Infinity] = [
    "Publish",
    "Activate",
    "Revoke",
    "Inactive",
    "Delete"
  ].map((event) => seconds(dates[event]));
  const start = publish === void 0 && activate === Infinity && !dates.Created ? -Infinity : activate;
  const unrevoked = Math.min(revoke, remove);
  return [
    ["published", "", publish ?? (start === Infinity ? Infinity : -Infinity), Math.min(start, unrevoked)],
    ["active", "active, ", start, Math.min(inactive, unrevoked)],
    ["retired", "done, ", Math.max(start, inactive), unrevoked],
    ["revoked", "done, ", revoke, remove]
  ];
}
function timelineDiagram({ schedule, findings: findings2 }, nowText) {
  if (schedule.length === 0 || schedule.length > MOST_NODES) return [];
  const now = seconds(nowText) ?? 0;
  const dates = schedule.flatMap((key2) => Object.values(key2.dates).map((date) => seconds(date) ?? now));
  const ahead = Math.max(7 * DAY, Math.max(...dates) - now);
  const start = Math.min(now - Math.ceil(ahead / 10), Math.max(Math.min(...dates), now - Math.max(ahead, 30 * DAY)));
  const end = now + Math.ceil(ahead * 1.2);
  const show = (time2) => toIso(Math.min(Math.max(time2, start), end)).slice(0, 19);
  const sections2 = schedule.flatMap((key2) => {
    const phases = phasesOf(key2).filter(([, , from, until]) => show(from) < show(until));
    return phases.length > 0 ? [
      `  section ${roleName(key2)} ${key2.keyTag}`,
      ...phases.map(([name, tag2, from, until]) => `    ${name} :${tag2}${show(from)}, ${show(until)}`)
    ] : [];
  });
  const breaks = findings2.flatMap(
    ({ code, at: at2 }) => code === "future-break" ? `    the zone breaks :milestone, crit, ${show(seconds(at2) ?? now)}, 0d` : []
  );
  const head = [
    "gantt",
    "  dateFormat YYYY-MM-DDTHH:mm:ss",
    `  axisFormat ${end - start > 300 * DAY ? "%b %Y" : "%d %b"}`,
    "  todayMarker off"
  ];
  return [...head, ...sections2, "  section Events", `    now :milestone, ${show(now)}, 0d`, ...breaks];
}
var MOST_NODES, RED;
var init_mermaid = __esm({
  "src/report/mermaid.ts"() {
    "use strict";
    init_finding();
    init_dnskey();
    init_time();
    init_types();
    init_escape();
    init_wording();
    MOST_NODES = 24;
    RED = "#cf222e";
  }
});

// src/report/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  formatMarkdown: () => formatMarkdown
});
function row2(cells) {
  return `| ${cells.join(" | ")} |`;
}
function table2(columns, rows) {
  return rows.length > 0 ? [row2(columns), row2(columns.map(() => "---")), ...rows].join("\n") : "";
}
function blocks(parts) {
  return parts.filter(Boolean).join("\n\n");
}
function fold(summary, body) {
  return body && `<details><summary>${summary}</summary>

${body}

</details>`;
}
function remedyOf({ remedy }) {
  const [words = "", ...records] = remedy.split("\n");
  return blocks([markdownText(words), records.length > 0 ? codeBlock(records.slice(0, 8)) : ""]);
}
function findingBlocks(findings2) {
  const shown = findings2.slice(0, MOST_FINDINGS).map((finding2) => {
    const place2 = placeOf(finding2);
    return `${ICONS[finding2.severity]} **${markdownText(finding2.code)}**${place2 === void 0 ? "" : ` in ${markdownText(place2)}`}<br>${markdownText(finding2.message)}<br>${remedyOf(finding2)}`;
  });
  return findings2.length > MOST_FINDINGS ? [...shown, `${counted(findings2.length - MOST_FINDINGS, "more finding")} only in the JSON report.`] : shown;
}
function registrarTable(dsLines2) {
  const rows = dsLines2.map(dsFields).map(
    ({ keyTag, algorithm, digestType, digest: digest2 }) => row2([
      String(keyTag),
      `${algorithm} (${algorithmName(algorithm)})`,
      `${digestType} (${digestName(digestType)})`,
      `\`${digest2.replace(/\W/g, "")}\``
    ])
  );
  return table2(["Key tag", "Algorithm", "Digest type", "Digest"], rows);
}
function zoneBlock(zone2, now, quiet) {
  const titled = (title, body) => body && `**${title}**

${body}`;
  const list = (items) => items.map((item) => `- ${markdownText(item)}`).join("\n");
  const diagrams = blocks(
    [chainDiagram(zone2), timelineDiagram(zone2, now)].map(
      (lines2) => lines2.length > 0 ? codeBlock(lines2, "mermaid") : ""
    )
  );
  return blocks([
    `### ${markdownText(zone2.zone)} is ${describeStatus(zone2)}`,
    titled("The change", list(zone2.changes.map(describeChange))),
    ...findingBlocks(zone2.findings),
    table2(
      KEY_COLUMNS,
      keyRows(zone2).map((cells) => row2(cells.map(markdownText)))
    ),
    titled("DS for your registrar", zone2.ds.length > 0 ? blocks([registrarTable(zone2.ds), codeBlock(zone2.ds)]) : ""),
    titled("Written", list(zone2.files)),
    quiet ? fold("Chain of trust and key dates", diagrams) : diagrams
  ]);
}
function zoneRow(zone2) {
  const [first] = zone2.findings;
  return row2([
    markdownText(zone2.zone),
    describeStatus(zone2),
    first ? `${ICONS[first.severity]} ${markdownText(first.code)}` : "",
    markdownText(first?.message.slice(0, 300) ?? "")
  ]);
}
function isHealthy({ status, findings: findings2, changes }) {
  return (status === "secure" || status === "unchecked") && changes.length === 0 && findings2.every(({ severity, code }) => severity === "notice" && code !== "rollover");
}
function lead(report2, exitStatus) {
  const all = findingsWorstFirst(report2);
  const calm = all[0]?.finding.severity !== "error";
  const next = calm && (all.find(({ finding: finding2 }) => finding2.code === "future-break") ?? all.find(({ finding: finding2 }) => finding2.code === "rollover")) || all.find(({ finding: finding2 }) => finding2.severity !== "notice");
  const title = `## ${exitStatus === EXIT.passed ? "\u2705" : ICONS.error} DNSSEC: ${markdownText(headline(report2, exitStatus))}`;
  if (!next)
    return blocks([
      title,
      `**Next step:** ${exitStatus === EXIT.passed ? "Nothing to do." : "Run again without ignore, to see the cause."}`
    ]);
  const about = next.zone && report2.zones.length > 1 ? `${markdownText(next.zone.zone)}: ` : "";
  return blocks([
    title,
    `**${exitStatus === EXIT.passed ? "Note" : "Why"}:** ${about}${markdownText(next.finding.message.slice(0, 2e3))}`,
    `**Next step:** ${remedyOf(next.finding)}`
  ]);
}
function formatMarkdown(report2, exitStatus, maxBytes = Infinity) {
  const head = lead(report2, exitStatus);
  let room = maxBytes - RESERVE - Buffer.byteLength(head);
  const fits = (text2) => {
    const size = Buffer.byteLength(text2) + 2;
    if (size > room) return false;
    room -= size;
    return true;
  };
  const general = findingBlocks(report2.findings).filter(fits);
  let [inFull, left] = [0, 0];
  const render = (zones2) => {
    const [full, rows] = [[], []];
    for (const zone2 of zones2) {
      const block = left === 0 && rows.length === 0 && inFull < MOST_IN_FULL ? zoneBlock(zone2, report2.now, isHealthy(zone2)) : "";
      if (block !== "" && fits(block)) {
        full.push(block);
        inFull++;
      } else if (left === 0 && fits(zoneRow(zone2))) rows.push(zoneRow(zone2));
      else left++;
    }
    return blocks([...full, table2(["Zone", "Status", "Finding", "Message"], rows)]);
  };
  const zones = zonesWorstFirst(report2);
  const healthy = zones.length > 1 ? zones.filter(isHealthy) : [];
  const body = [
    render(zones.length > 1 ? zones.filter((zone2) => !isHealthy(zone2)) : zones),
    fold(counted(healthy.length, "healthy zone"), render(healthy))
  ];
  const note = left > 0 ? `${counted(left, "more zone")} ${left === 1 ? "is" : "are"} only in the JSON report.` : "";
  return `${blocks([head, ...general, ...body, note])}
`;
}
var MOST_IN_FULL, MOST_FINDINGS, RESERVE, ICONS;
var init_markdown = __esm({
  "src/report/markdown.ts"() {
    "use strict";
    init_lists();
    init_types();
    init_escape();
    init_mermaid();
    init_outcome();
    init_wording();
    MOST_IN_FULL = 20;
    MOST_FINDINGS = 25;
    RESERVE = 600;
    ICONS = { error: "\u274C", warning: "\u26A0\uFE0F", notice: "\u2139\uFE0F" };
  }
});

// src/job/comment.ts
var comment_exports = {};
__export(comment_exports, {
  updateComment: () => updateComment
});
function markerOf({ zones, zonesFiles, keys, shard, mergeReports: mergeReports2 }) {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const identity = JSON.stringify([
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    zones,
    zonesFiles,
    keys,
    shard,
    mergeReports2.length > 0
  ]);
  return `<!-- dnssec-keyset ${(0, import_node_crypto10.createHash)("sha256").update(identity).digest("hex").slice(0, 16)} -->`;
}
async function findOwn(api, url, marker) {
  const login = await api.call("GET", `${api.root}/user`).then(
    ({ json }) => json?.login,
    () => void 0
  );
  const marked = [];
  let next = `${url}?per_page=100`;
  for (let page = 0; next !== void 0 && page < MOST_PAGES; page++) {
    const response = await api.call("GET", next);
    marked.push(...response.json.filter(({ body }) => body?.startsWith(marker)));
    next = response.next;
  }
  return marked.find(({ user }) => user?.login === (login ?? ACTIONS_BOT)) ?? marked.find(({ user }) => login === void 0 && user?.type === "Bot");
}
async function updateComment(report2, exitStatus, options, pullRequest) {
  const repository = process.env.GITHUB_REPOSITORY;
  if (pullRequest?.number === void 0 || !repository) return void 0;
  if (options.githubToken === void 0) return "No comment was posted: github-token is empty.";
  const api = new Api(options.githubToken);
  const issues = `${api.root}/repos/${repository}/issues`;
  const url = `${issues}/${pullRequest.number}/comments`;
  const marker = markerOf(options);
  const body = `${marker}
${formatMarkdown(report2, exitStatus, COMMENT_BYTES)}`;
  try {
    const own = await findOwn(api, url, marker);
    if (!own) await api.call("POST", url, { body });
    else if (own.body !== body) await api.call("PATCH", `${issues}/comments/${own.id}`, { body });
    return void 0;
  } catch (error) {
    const cause = error instanceof SyntaxError || error instanceof TypeError ? "an answer that cannot be read" : causeOf(error);
    return `No comment was posted (${cause}). The job needs pull-requests: write, which a pull request from a fork never has. The summary says the same.`;
  } finally {
    api.close();
  }
}
var import_node_crypto10, COMMENT_BYTES, MOST_PAGES, ACTIONS_BOT, Api;
var init_comment = __esm({
  "src/job/comment.ts"() {
    "use strict";
    import_node_crypto10 = require("node:crypto");
    init_error();
    init_markdown();
    init_http();
    COMMENT_BYTES = 65e3;
    MOST_PAGES = 100;
    ACTIONS_BOT = "github-actions[bot]";
    Api = class {
      constructor(token) {
        this.token = token;
      }
      token;
      client = new HttpClient(15e3, 2 ** 26);
      root = (process.env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
      async call(method, url, body) {
        const headers = {
          authorization: `Bearer ${this.token}`,
          accept: "application/vnd.github+json",
          "content-type": "application/json",
          "user-agent": "dnssec-keyset"
        };
        const response = await this.client.send(url, { method, headers, body: body && JSON.stringify(body) });
        if (response.status >= 300) throw new Error(`GitHub answered ${response.status}`);
        const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
        return {
          json: JSON.parse(response.body.toString() || "null"),
          next: next?.startsWith(`${this.root}/`) ? next : void 0
        };
      }
      close() {
        this.client.close();
      }
    };
  }
});

// src/cli/check.ts
var check_exports = {};
__export(check_exports, {
  build: () => build2,
  check: () => check,
  merge: () => merge,
  printBadInput: () => printBadInput
});
function printBadInput(report2) {
  for (const { finding: finding2 } of findingsWorstFirst(report2)) {
    if (isBadInput(finding2)) printError([placeOf(finding2), finding2.message].filter(Boolean).join(": "));
  }
}
async function runJob(words, usage, names, complete) {
  const flags = [...flagsOf(names), FORMAT, HELP];
  const args = new Arguments(words, flags);
  if (args.has("--help")) return print(formatUsage({ ...usage, flags }));
  const format = args.last("--format") ?? "text";
  if (!FORMATS.includes(format))
    throw new KeysetError(`${quoted(format)} is not a format. Use text, json, markdown or sarif.`);
  const options = parseOptions(complete(rawInputsOf(args, names), args.operands));
  const report2 = await withProgress((onProgress) => run(options, { onProgress }));
  const exitStatus = exitStatusOf(report2, options.failOn);
  if (format === "json") print(toJson(report2));
  else if (format === "sarif") print(formatSarif(report2, options, void 0));
  else if (format === "markdown") print((await Promise.resolve().then(() => (init_markdown(), markdown_exports))).formatMarkdown(report2, exitStatus));
  else print(formatText(report2, exitStatus, painter(usesColour()), { shown: (finding2) => !isBadInput(finding2) }));
  printBadInput(report2);
  writeReportFiles(report2, options);
  const warning = options.comment ? await (await Promise.resolve().then(() => (init_comment(), comment_exports))).updateComment(report2, exitStatus, options, currentPullRequest()) : void 0;
  if (warning !== void 0) warn(warning);
  return exitStatus;
}
function withZones(raw, zones) {
  return { ...raw, zone: [raw.zone ?? "", ...zones].join("\n") };
}
function check(words) {
  const about = `Judges zones, or the keys given for them, against the parent's DS records: now, and at every date in the keys.
${SECRETS}`;
  return runJob(
    words,
    { synopsis: "check [options] [ZONE...]", about, example: "check --keys dns/keys --base main" },
    INPUT_NAMES,
    withZones
  );
}
function build2(words) {
  const about = `As check, and writes each zone's signed keyset and DS records, by default to the working folder.
${SECRETS}`;
  const usage = {
    synopsis: "build [options] [ZONE...]",
    about,
    example: "build --keys dns/keys --output-dir dns/keysets"
  };
  return runJob(
    words,
    usage,
    INPUT_NAMES,
    (raw, zones) => withZones({ ...raw, "output-dir": raw["output-dir"] || "." }, zones)
  );
}
function merge(words) {
  const about = "Combines the JSON reports of a run with --shard into the report of the whole. Fails if a part is missing.";
  return runJob(
    words,
    { synopsis: "merge [options] REPORT...", about, example: "merge part-1.json part-2.json" },
    MERGE_INPUTS,
    (raw, reports) => {
      if (reports.length === 0) throw new KeysetError("Give the reports to merge. See --help.");
      return { ...raw, "merge-reports": reports.join("\n") };
    }
  );
}
var FORMATS, FORMAT, SECRETS, MERGE_INPUTS;
var init_check = __esm({
  "src/cli/check.ts"() {
    "use strict";
    init_deliver();
    init_host();
    init_inputs();
    init_options();
    init_run();
    init_error();
    init_text();
    init_escape();
    init_outcome();
    init_text2();
    init_wording();
    init_flags();
    init_terminal();
    FORMATS = ["text", "json", "markdown", "sarif"];
    FORMAT = flag("--format", "NAME", "Print the report as text, json, markdown or sarif. Default: text.");
    SECRETS = "Secrets are never flags: set DNSSEC_PRIVATE_KEYS, PKCS11_PIN and GITHUB_TOKEN in the environment.";
    MERGE_INPUTS = ["fail-on", "ignore", "report-file", "sarif-file", "comment", "github-token"];
  }
});

// src/cli/verify.ts
var verify_exports = {};
__export(verify_exports, {
  verify: () => verify3
});
function verify3(words) {
  const args = new Arguments(words, USAGE.flags);
  if (args.has("--help")) return print(formatUsage(USAGE));
  const now = at({ file: "now" }, () => parseTime(args.last("--now") ?? "now", clock()));
  const keyTag = args.has("--key-tag") ? parseInteger(args.last("--key-tag"), 65535, "--key-tag") : void 0;
  const { signers, faults } = verifyKeyset(readKeysetFile(args.operand("keyset file")), now, keyTag);
  for (const { reason, place: place2 } of faults) printError(new KeysetError(reason, place2).message);
  return faults.length > 0 ? EXIT.failed : printLines(tagsOf(signers).map(String));
}
var USAGE;
var init_verify2 = __esm({
  "src/cli/verify.ts"() {
    "use strict";
    init_keyset();
    init_read();
    init_error();
    init_text();
    init_time();
    init_outcome();
    init_flags();
    init_terminal();
    USAGE = {
      synopsis: "verify [options] FILE",
      about: "Verifies every signature of a keyset, and that a KSK is among the signers. Prints the verified tags, one a line.",
      flags: [flag("--key-tag", "TAG", "Verify only this key's signature."), ...flagsOf(["now"]), HELP],
      example: "verify keyset-example.com."
    };
  }
});

// src/cli/getds.ts
var getds_exports = {};
__export(getds_exports, {
  getds: () => getds
});
function unpublished({ missingDs, keys }) {
  return missingDs.filter((line) => {
    const { keyTag, algorithm } = dsFields(line);
    return keys.some((key2) => key2.keyTag === keyTag && key2.algorithm === algorithm && key2.parentDs.length === 0);
  });
}
function sections(zone2, compared) {
  const section = (title, records) => [
    `; ${title}:`,
    ...records.length > 0 ? records : ["; none"],
    ""
  ];
  const derived = section(`DS records derived from the keys of ${zone2.zone}`, zone2.ds);
  if (!compared || zone2.status === "indeterminate") return derived;
  return [
    ...derived,
    ...section("DS records at the parent", zone2.parentDs),
    ...section("Not published at the parent", unpublished(zone2)),
    ...section("At the parent, but matching no key", zone2.orphanDs)
  ];
}
async function getds(words) {
  const args = new Arguments(words, USAGE2.flags);
  if (args.has("--help")) return print(formatUsage(USAGE2));
  if (args.operands.length === 0 && !args.has("-f")) throw new KeysetError("Give a zone. See --help.");
  const compared = !args.has("-p") && !args.has("-q");
  const options = parseOptions({
    ...rawInputsOf(args, DNS_INPUTS),
    zone: args.operands.join("\n"),
    keys: args.all("-f").join("\n"),
    digests: args.all("-a").join(",") || "SHA256,SHA1",
    "include-zsks": String(args.has("-z")),
    "check-parent": String(compared)
  });
  const report2 = await run({ ...options, undated: true });
  printBadInput(report2);
  const zones = report2.zones.filter(({ findings: findings2 }) => !findings2.some(isBadInput));
  for (const zone2 of zones) {
    printLines(args.has("-q") ? zone2.ds : sections(zone2, compared));
    for (const { code, message, remedy } of zone2.findings.filter(isError))
      printError(`${code}: ${message} ${remedy.replace(/:\n[^]*/, ".")}`);
    if (zone2.ds.length === 0 && zone2.keys.length > 0)
      warn(`${zone2.zone} has no KSK. Add -z for the DS records of its other keys.`);
  }
  const differs = zones.some((zone2) => zone2.ds.length === 0 || unpublished(zone2).length + zone2.orphanDs.length > 0);
  return exitStatusOf(report2, "error") || (differs ? EXIT.failed : EXIT.passed);
}
var DNS_INPUTS, USAGE2;
var init_getds = __esm({
  "src/cli/getds.ts"() {
    "use strict";
    init_finding();
    init_options();
    init_run();
    init_error();
    init_outcome();
    init_wording();
    init_check();
    init_flags();
    init_terminal();
    DNS_INPUTS = [
      "parent-ds",
      "resolver",
      "root-hints",
      "trust-anchor",
      "dns-port",
      "record",
      "replay",
      "now"
    ];
    USAGE2 = {
      synopsis: "getds [options] ZONE",
      about: "Derives a zone's DS records, and compares them with the parent's, validated from the root. Exits 1 on any difference.",
      flags: [
        flag(
          "-a, --hash-algorithm",
          "LIST",
          "The digests, separated by commas: SHA256, SHA384 or SHA1. Default: SHA256,SHA1."
        ),
        flag("-f, --read-key-file", "FILE", "Take the keys from this file, not from the zone."),
        flag("-z, --print-zsks", "", "Derive DS records for ZSKs too."),
        flag("-p, --dont-check-parent", "", "Do not ask the parent. Live keys are then not validated."),
        flag("-q, --quiet", "", "Print only the derived DS records. Implies -p."),
        ...flagsOf(DNS_INPUTS),
        HELP
      ],
      example: "getds -a SHA256 example.com"
    };
  }
});

// src/crypto/generate.ts
function dsaFields(bits) {
  const q = (0, import_node_crypto11.generatePrimeSync)(160, { bigint: true });
  const p = (0, import_node_crypto11.generatePrimeSync)(bits, { bigint: true, add: 2n * q, rem: 1n });
  const power = (0, import_node_crypto11.createDiffieHellman)(fromBigInt(p), 2);
  power.setPrivateKey(fromBigInt((p - 1n) / q));
  const g = trimZeros(power.generateKeys());
  if (bitLength(fromBigInt(p)) !== bits || toBigInt(g) === 1n) return dsaFields(bits);
  const x = toBigInt((0, import_node_crypto11.randomBytes)(28)) % (q - 1n) + 1n;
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
  if (algorithm.family === "rsa") return (0, import_node_crypto11.generateKeyPairSync)("rsa", { ...pem, modulusLength: bits }).privateKey;
  const { name } = algorithm.curve;
  if (algorithm.family === "ecdsa") return (0, import_node_crypto11.generateKeyPairSync)("ec", { ...pem, namedCurve: name }).privateKey;
  return (name === "Ed448" ? (0, import_node_crypto11.generateKeyPairSync)("ed448", pem) : (0, import_node_crypto11.generateKeyPairSync)("ed25519", pem)).privateKey;
}
async function generateSigningKey(algorithm, bits) {
  const fields = algorithm.family === "dsa" ? dsaFields(bits) : fieldsOfKey((0, import_node_crypto11.createPrivateKey)(generatePem(algorithm, bits))).fields;
  return { fields, publicKey: (await signerFromFields(algorithm.number, fields)).publicKey };
}
function generateDhKey(bits, generator) {
  const known = generator === void 0 ? WELL_KNOWN_GROUPS.get(bits) : void 0;
  const group = known ? (0, import_node_crypto11.getDiffieHellman)(known.name) : (0, import_node_crypto11.createDiffieHellman)(bits, generator ?? 2);
  const y = trimZeros(group.generateKeys());
  const [p, g] = [group.getPrime(), group.getGenerator()];
  const parts = known ? [Buffer.from([known.index]), Buffer.alloc(0), y] : [p, g, y];
  return {
    fields: /* @__PURE__ */ new Map([
      [DSA_FIELDS.p, p],
      ["Generator(g)", g],
      [DSA_FIELDS.x, group.getPrivateKey()],
      [DSA_FIELDS.y, y]
    ]),
    publicKey: Buffer.concat(parts.flatMap((part) => [Buffer.from([part.length >> 8, part.length & 255]), part]))
  };
}
function generateHmacKey(bits, macBits) {
  const secret = (0, import_node_crypto11.randomBytes)(Math.ceil(bits / 8));
  return {
    fields: /* @__PURE__ */ new Map([
      ["Key", secret],
      ["Bits", Buffer.from([macBits >> 8, macBits & 255])]
    ]),
    publicKey: secret
  };
}
var import_node_crypto11, WELL_KNOWN_GROUPS;
var init_generate = __esm({
  "src/crypto/generate.ts"() {
    "use strict";
    import_node_crypto11 = require("node:crypto");
    init_der();
    init_signer();
    WELL_KNOWN_GROUPS = /* @__PURE__ */ new Map([
      [768, { index: 1, name: "modp1" }],
      [1024, { index: 2, name: "modp2" }],
      [1536, { index: 3, name: "modp5" }]
    ]);
  }
});

// src/keyset/key-pair.ts
function pairName({ owner, algorithm, keyTag }) {
  return `K${nameToFileName(owner)}+${String(algorithm).padStart(3, "0")}+${String(keyTag).padStart(5, "0")}`;
}
function privateLinesOf(algorithm, name, fields, legacy) {
  const numbers = [...fields].map(([field2, value]) => `${field2}: ${value.toString("base64")}`);
  return [`${FORMAT_FIELD}: v1.${legacy ? 2 : 3}`, `Algorithm: ${algorithm} (${name})`, ...numbers];
}
function isLegacy({ privateLines }) {
  return privateLines?.some((line) => /^\s*Private-key-format:\s*v1\.[012]\s*$/i.test(line)) ?? false;
}
function setPrivateField({ privateLines: lines2 }, name, value) {
  const index = lines2?.findIndex((line) => line.trim().toLowerCase().startsWith(`${name.toLowerCase()}:`)) ?? -1;
  lines2?.splice(index < 0 ? lines2.length : index, 1, `${name}: ${value}`);
}
function readKeyFile(file) {
  const text2 = readText(file);
  const [keys, notes, timing] = [[], [], {}];
  readZoneText(
    { file, lines: textLines(text2, file) },
    {
      types: [TYPE.DNSKEY, TYPE.KEY],
      onRecord: (record) => keys.push(toDnskey(record)),
      onComment(comment, place2) {
        const { event, date } = eventInComment(comment);
        if (event) timing[event] = at(place2, () => parseTimestamp(date));
        else if (!HEADER.test(comment)) notes.push(comment);
      }
    }
  );
  const [key2, second] = keys;
  if (!key2 || second)
    throw new KeysetError(
      "A .key file holds exactly one DNSKEY or KEY record. Give the file that keygen wrote.",
      second?.place ?? { file }
    );
  const [owner = "", ...words] = (text2.split("\n")[(key2.place?.line ?? 1) - 1] ?? "").trim().split(/\s+/);
  const recordClass = words.slice(0, 2).find((word) => /^(CH|HS|CLASS\d+)$/i.test(word))?.toUpperCase() ?? "IN";
  return { key: key2, spelling: owner.toLowerCase() === key2.owner ? owner : key2.owner, recordClass, timing, notes };
}
function readKeyPair(name, folder) {
  const path = `${name.includes("/") ? (0, import_node_path17.dirname)(name) : folder?.replace(/(?<=.)\/$/, "") ?? "."}/${(0, import_node_path17.basename)(name).replace(/\.(key|private)?$/, "")}`;
  const pair = { ...readKeyFile(`${path}.key`), path };
  const file = `${path}.private`;
  if (!(0, import_node_fs11.existsSync)(file)) return { ...pair, privateLines: void 0 };
  const text2 = readText(file);
  const { timing } = parsePrivateFile(text2, { file, line: 1 });
  const privateLines = text2.split("\n").filter((line) => line.trim() !== "" && !eventNamed(/^\s*(\w+):/.exec(line)?.[1] ?? ""));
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
    const start = `k${nameToFileName(parseName(owner))}+`.toLowerCase();
    const names = (0, import_node_fs11.readdirSync)(folder).filter(
      (name) => name.toLowerCase().startsWith(start) && /\.(key|private)$/.test(name)
    );
    return [...new Set(names.map((name) => name.replace(/\.\w+$/, "")))].sort();
  } catch (error) {
    throw fileError("read", folder, error);
  }
}
function tagsInUse(folder, owner) {
  return new Set(
    pairsIn(folder, owner).flatMap((name) => {
      const named = Number(name.split("+").at(-1));
      try {
        return [named, ...tagsOfKey(readKeyFile((0, import_node_path17.join)(folder, `${name}.key`)).key)];
      } catch (error) {
        if (error instanceof KeysetError) return [named];
        throw error;
      }
    })
  );
}
var import_node_fs11, import_node_path17, HEADER, PRIVATE_MODE, HMAC_ALGORITHMS;
var init_key_pair = __esm({
  "src/keyset/key-pair.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path17 = require("node:path");
    init_private_file();
    init_timing();
    init_dnskey();
    init_error();
    init_name();
    init_text();
    init_time();
    init_types();
    init_zone_file();
    init_files();
    init_keyset();
    HEADER = /^; This is a .*key, keyid /;
    PRIVATE_MODE = 384;
    HMAC_ALGORITHMS = /* @__PURE__ */ new Map([
      [157, { name: "HMAC_MD5", bits: 128 }],
      [161, { name: "HMAC_SHA1", bits: 160 }],
      [162, { name: "HMAC_SHA224", bits: 224 }],
      [163, { name: "HMAC_SHA256", bits: 256 }],
      [164, { name: "HMAC_SHA384", bits: 384 }],
      [165, { name: "HMAC_SHA512", bits: 512 }]
    ]);
  }
});

// src/cli/dates.ts
function timingFlags(withDs2) {
  return [
    ...DATE_FLAGS.filter(([, name]) => withDs2 || !name.endsWith("ds")).map(
      ([, name, help]) => flag(name, "DATE", help)
    ),
    flag("-S", "KEY", "Succeed this key: activate when it retires, and publish an interval before."),
    flag("-i", "TIME", "The least time from publication to activation. Default: 30d with -S, else 0."),
    flag("-L", "TTL", "The TTL of the record, or none."),
    flag("-K", "FOLDER", "The folder of the key files."),
    flag("-v", "LEVEL", "Accepted. There is no more to show."),
    flag("-V", "", "Print the version.")
  ];
}
function openKey(name, args) {
  const pair = readKeyPair(name, args.last("-K"));
  if (pair.datesDiffer)
    warn(
      `${pair.path}.key has other dates than its .private file. Those of the .private file are used, and any change writes them to both. To keep those of the .key file, move the .private file away.`
    );
  return pair;
}
function predecessorOf(args) {
  const name = args.last("-S");
  return name === void 0 ? void 0 : openKey(name, args);
}
function parseDates(args, now) {
  const edits = {};
  for (const [event, name] of DATE_FLAGS) {
    const [text2, again] = args.all(name);
    if (again !== void 0) throw new KeysetError(`${name} is given more than once.`);
    if (text2 !== void 0)
      edits[event] = /^(none|never|unset)$/i.test(text2) ? null : at({ file: name }, () => parseTime(text2, now));
    if ((edits[event] ?? 0) > LAST_DATE)
      throw new KeysetError("BIND cannot read a date after 2106. Leave it out, or write none.", { file: name });
  }
  return edits;
}
function parseKeyTtl(text2) {
  if (/^none$/i.test(text2)) return void 0;
  return at({ file: "-L" }, () => /^(\d+[wdhs]?)+$/i.test(text2) ? parseTtl(text2) : parseDuration(text2)) || void 0;
}
function parseInterval(args) {
  const text2 = args.last("-i");
  return text2 === void 0 ? args.has("-S") ? SUCCESSOR_INTERVAL : 0 : at({ file: "-i" }, () => parseDuration(text2));
}
function withInterval(edits, interval, now) {
  const activate = edits.Activate ?? (typeof edits.Publish === "number" ? edits.Publish + interval : void 0);
  if (interval === 0 || activate === void 0) return edits;
  const publish = edits.Publish ?? activate - interval;
  if (activate - interval < publish)
    throw new KeysetError(
      "Publication and activation are closer together than the prepublication interval. Move one, or shorten -i."
    );
  if (activate - interval < now)
    throw new KeysetError(
      "The time until activation is shorter than the prepublication interval. Move -A, or shorten -i."
    );
  return { ...edits, Publish: publish, Activate: activate };
}
function succeeding(predecessor, edits, interval, earliest) {
  const { Activate, Inactive, Delete } = predecessor.timing;
  const name = `Key ${predecessor.key.keyTag}`;
  if ("Publish" in edits || "Activate" in edits)
    throw new KeysetError("-S sets the publication and activation dates. Leave out -P and -A.");
  if (isLegacy(predecessor))
    throw new KeysetError(`${name} is in the old format 1.2, which has no dates. Upgrade it with settime -f.`);
  if (Activate === void 0) throw new KeysetError(`${name} has no activation date. Set one with settime -A.`);
  if (Inactive === void 0) throw new KeysetError(`${name} has no inactivation date. Set one with settime -I.`);
  if (Inactive - interval < earliest)
    throw new KeysetError(
      `${name} becomes inactive before the prepublication interval ends. Move that date with settime -I, or shorten -i.`
    );
  if (Delete === void 0)
    warn(`${name} has no deletion date, so it stays in the zone after the rollover. Set one with settime -D.`);
  return { ...edits, Publish: Inactive - interval, Activate: Inactive };
}
function applyDates(timing, edits, key2) {
  const result = Object.fromEntries(
    Object.entries({ ...timing, ...edits }).filter(([, time2]) => time2 !== null)
  );
  if (typeof edits.Revoke === "number" && !isSep(key2))
    warn("The key is not a KSK. Revoking a ZSK is legal, but means nothing.");
  if ((result.Delete ?? Infinity) < (result.Inactive ?? 0) && ("Delete" in edits || "Inactive" in edits))
    warn("The key is to be deleted before it becomes inactive.");
  return result;
}
var SUCCESSOR_INTERVAL, LAST_DATE, DATE_FLAGS, DATE_FORMS;
var init_dates = __esm({
  "src/cli/dates.ts"() {
    "use strict";
    init_key_pair();
    init_dnskey();
    init_error();
    init_time();
    init_flags();
    init_terminal();
    SUCCESSOR_INTERVAL = 30 * DAY;
    LAST_DATE = 2 ** 32 - 1;
    DATE_FLAGS = [
      ["Publish", "-P", "When the key enters the key set."],
      ["Activate", "-A", "When it starts to sign."],
      ["Revoke", "-R", "When it is revoked (RFC 5011)."],
      ["Inactive", "-I", "When it stops signing."],
      ["Delete", "-D", "When it leaves the key set."],
      ["SyncPublish", "-P sync", "When its CDS and CDNSKEY are published."],
      ["SyncDelete", "-D sync", "When they are withdrawn."],
      ["DSPublish", "-P ds", "When its DS was seen at the parent."],
      ["DSRemoved", "-D ds", "When its DS was seen to be gone."]
    ];
    DATE_FORMS = "A DATE is YYYYMMDD[HHMMSS], now, an offset such as +30d (y, mo, w, d, h, mi), or none.";
  }
});

// src/cli/new-key.ts
function isTsig(algorithm) {
  return algorithm === DH || HMAC_ALGORITHMS.has(algorithm ?? 0);
}
function parseAlgorithm2(args) {
  const text2 = args.last("-a");
  if (text2 === void 0) return void 0;
  if (/^RSA$/i.test(text2)) throw new KeysetError("RSA is the old name of RSAMD5, which is retired. Use RSASHA256.");
  const number = [...HMAC_ALGORITHMS].find(([, { name }]) => name === text2.toUpperCase().replace("-", "_"))?.[0] ?? algorithmNumber(text2);
  if (number === ECCGOST)
    throw new KeysetError("ECCGOST keys are not made: RFC 9906 retires the algorithm. Use ECDSAP256SHA256.");
  if (number === void 0 || !(algorithmOf(number) ?? isTsig(number)))
    throw new KeysetError(`${quoted(text2)} is not an algorithm that keys can be made for. See --help.`);
  if (!args.has("-3")) return number;
  if (number === RSAMD5 || isTsig(number))
    throw new KeysetError(`${quoted(text2)} cannot be used with NSEC3. Leave out -3, or choose another algorithm.`);
  return NSEC3_ALIASES.get(number) ?? number;
}
function choose(choices, text2, what) {
  const value = Object.entries(choices).find(([name]) => name === text2.toUpperCase())?.[1];
  if (value === void 0)
    throw new KeysetError(`${quoted(text2)} is not ${what}. Use ${Object.keys(choices).join(", ")}.`);
  return value;
}
function marksOf(args) {
  const mark = (text2) => choose({ KSK: SEP, REVOKE }, text2.replace(/^k.*/i, "KSK").replace(/^r.*/i, "REVOKE"), "a flag");
  return args.all("-f").reduce((flags, text2) => flags | mark(text2), 0);
}
function recordOf(args, algorithm) {
  const chosen = choose({ DNSKEY: TYPE.DNSKEY, KEY: TYPE.KEY }, args.last("-T") ?? "DNSKEY", "a record type");
  const protocol = parseInteger(args.last("-p") ?? String(PROTOCOL), 255, "The protocol (-p)");
  const strength = parseInteger(args.last("-s") ?? "0", 15, "The strength (-s)");
  const marks = marksOf(args);
  if (chosen === TYPE.DNSKEY && !args.has("-k") && !isTsig(algorithm)) {
    if (protocol !== PROTOCOL) throw new KeysetError(`A DNSKEY has protocol ${PROTOCOL}. Leave out -p, or add -T KEY.`);
    const owner2 = choose({ ZONE: ZONE_KEY, OTHER: 0 }, args.last("-n") ?? "ZONE", "a kind of owner for a DNSKEY");
    return { type: TYPE.DNSKEY, protocol, flags: owner2 && owner2 | marks };
  }
  const kind = args.last("-n") ?? (HMAC_ALGORITHMS.has(algorithm ?? 0) ? "HOST" : void 0);
  if (kind === void 0) throw new KeysetError("A KEY record needs -n, with ZONE, HOST, ENTITY or USER.");
  const owner = choose(OWNERS, kind, "a kind of owner for a KEY");
  if (owner === ZONE_KEY && isTsig(algorithm))
    throw new KeysetError("A DH or HMAC key cannot be a zone key. Use -n HOST or -n USER.");
  const flags = owner | strength | choose(USES, args.last("-t") ?? "AUTHCONF", "a use");
  if ((flags & NO_KEY) === NO_KEY && strength > 0)
    throw new KeysetError("A NOAUTHCONF record holds no key, so it has no strength. Leave out -s.");
  return { type: TYPE.KEY, protocol, flags };
}
function timingOf(args, flags, predecessor, now) {
  const [given, interval] = [parseDates(args, now), parseInterval(args)];
  if (predecessor && (args.has("-G") || args.has("-C")))
    throw new KeysetError("-S sets dates, so it cannot be used with -G or -C.");
  const unscheduled = interval > 0 && typeof given.Publish !== "number" && typeof given.Activate !== "number";
  const edits = predecessor ? succeeding(predecessor, given, interval, now) : withInterval(unscheduled ? { ...given, Publish: now } : given, interval, now);
  if (args.has("-C")) {
    if (Object.keys(edits).length > 0 || args.has("-G"))
      throw new KeysetError("-C writes no dates, so it cannot be used with -P, -A, -R, -I, -D, -i or -G.");
    return {};
  }
  if (args.has("-G") && typeof (edits.Publish ?? edits.Activate) === "number")
    throw new KeysetError("-G cannot be used with -P, -A or -i.");
  const defaults = args.has("-G") ? {} : { Publish: edits.Activate ?? now, Activate: now };
  return applyDates({ Created: now, ...defaults }, edits, { flags });
}
function templateOf(args, algorithm, predecessor, now) {
  const spell = (name) => name.includes("://") ? parseZoneName(name) : spellName(name);
  const spelling = predecessor?.spelling ?? spell(args.operand("name"));
  const record = predecessor ? { ...predecessor.key, flags: predecessor.key.flags | marksOf(args) } : recordOf(args, algorithm);
  const recordClass = predecessor?.recordClass ?? choose({ IN: "IN", CH: "CH", CHAOS: "CH", HS: "HS", HESIOD: "HS" }, args.last("-c") ?? "IN", "a class");
  return {
    folder: args.last("-K") ?? ".",
    spelling,
    recordClass,
    record: { ...record, owner: spelling.toLowerCase(), ttl: parseKeyTtl(args.last("-L") ?? "none") },
    timing: timingOf(args, record.flags, predecessor, now),
    legacy: args.has("-C"),
    predecessor
  };
}
function keyOf2({ record: { owner, type, ttl, flags, protocol } }, algorithm, publicKey) {
  return toDnskey({ owner, type, ttl, rdata: dnskeyRdata(flags, protocol, algorithm, publicKey) });
}
function tokenSettingsOf(args, uri) {
  const engine = args.last("-E");
  return {
    module: engine === void 0 || engine === "pkcs11" ? uri.modulePath : engine,
    pin: process.env.PKCS11_PIN || void 0
  };
}
function labelFields({ algorithm, publicKey }, label, uri) {
  if (uri.pinValue !== void 0)
    warn(
      "The pin-value is dropped, so that the PIN is not written to disk. To sign, give it as PKCS11_PIN or pkcs11-pin."
    );
  const stored = uri.pinValue === void 0 && uri.modulePath === void 0 ? label : formatUri(uri);
  const rsa = algorithmOf(algorithm)?.family === "rsa" ? rsaParts(publicKey) : void 0;
  const numbers = rsa ? [
    ["Modulus", rsa.modulus],
    ["PublicExponent", rsa.exponent]
  ] : [];
  return new Map([...numbers, ["Engine", Buffer.from("pkcs11\0")], ["Label", Buffer.from(`${stored}\0`)]]);
}
function writeNewKey(template, key2, fields) {
  const { folder, predecessor, legacy } = template;
  const name = HMAC_ALGORITHMS.get(key2.algorithm)?.name ?? algorithmName(key2.algorithm);
  const privateLines = privateLinesOf(key2.algorithm, name.replace(/^RSAMD5$/, "RSA"), fields, legacy);
  const pair = { ...template, path: (0, import_node_path18.join)(folder, pairName(key2)), key: key2, notes: [], privateLines };
  if (predecessor) {
    setPrivateField(pair, "Predecessor", predecessor.key.keyTag);
    setPrivateField(predecessor, "Successor", key2.keyTag);
  }
  writeFiles(filesOf(pair), { exclusive: true, replacing: predecessor?.privateLines ? filesOf(predecessor) : [] });
  if (algorithmOf(key2.algorithm)?.standing === "forbidden")
    warn(`${name} is deprecated, and must no longer be used for signing (RFC 9904, RFC 9905). Prefer ECDSAP256SHA256.`);
  if (name === "HMAC_MD5")
    warn("HMAC-MD5 is deprecated, and must no longer be used (RFC 8945 \xA76). Prefer HMAC-SHA256.");
  if (key2.algorithm === DH) warn("DH keys are deprecated: current name servers no longer use them for TKEY.");
  return printLines([pairName(key2)]);
}
var import_node_path18, DH, NO_KEY, USES, OWNERS, NSEC3_ALIASES, NEW_KEY_FLAGS;
var init_new_key = __esm({
  "src/cli/new-key.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_algorithms();
    init_public_key();
    init_uri();
    init_key_pair();
    init_dnskey();
    init_error();
    init_name();
    init_text();
    init_types();
    init_write();
    init_dates();
    init_flags();
    init_terminal();
    DH = 2;
    NO_KEY = 49152;
    USES = { AUTHCONF: 0, NOCONF: 16384, NOAUTH: 32768, NOAUTHCONF: NO_KEY };
    OWNERS = { ZONE: ZONE_KEY, HOST: 512, ENTITY: 512, USER: 0 };
    NSEC3_ALIASES = /* @__PURE__ */ new Map([
      [3, 6],
      [5, 7]
    ]);
    NEW_KEY_FLAGS = [
      flag("-3", "", "Use the NSEC3 alias of RSASHA1 or DSA. Later algorithms need none."),
      flag("-f", "FLAG", "Set the flag KSK or REVOKE."),
      flag("-n", "TYPE", "The kind of owner: ZONE or OTHER, and for a KEY record ZONE, HOST, ENTITY or USER."),
      flag("-c", "CLASS", "The class of the record. Default: IN."),
      flag("-T", "TYPE", "The type of the record: DNSKEY or KEY."),
      flag("-k", "", "The same as -T KEY."),
      flag("-t", "USE", "For a KEY record: AUTHCONF, NOAUTHCONF, NOAUTH or NOCONF."),
      flag("-p", "NUMBER", "For a KEY record: the protocol. Default: 3."),
      flag("-s", "NUMBER", "For a KEY record: the strength, from 0 to 15."),
      flag("-C", "", "Write the old format 1.2, without dates."),
      flag("-G", "", "Neither publish nor activate the key."),
      flag("-E, --pkcs11-module", "MODULE", "The PKCS#11 provider library, or pkcs11 for SoftHSMv2."),
      ...timingFlags(false),
      HELP
    ];
  }
});

// src/cli/keygen.ts
var keygen_exports = {};
__export(keygen_exports, {
  keygen: () => keygen
});
function sizeOf(algorithm, asked) {
  const family = algorithmOf(algorithm)?.family;
  if (family === "ecdsa" || family === "eddsa") return 0;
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
function generatorOf(args, algorithm, bits) {
  const signing = algorithmOf(algorithm);
  const generator = args.last("-g");
  if (generator !== void 0 && (algorithm !== DH || !/^[25]$/.test(generator)))
    throw new KeysetError("-g is for DH keys only, and must be 2 or 5.");
  if (signing) return () => generateSigningKey(signing, bits);
  if (algorithm === DH) return () => generateDhKey(bits, generator === void 0 ? void 0 : Number(generator));
  const macBits = parseInteger(
    args.last("-d") ?? "0",
    HMAC_ALGORITHMS.get(algorithm)?.bits ?? 0,
    "The MAC length (-d)"
  );
  return () => generateHmacKey(bits, macBits);
}
async function freshKey(template, algorithm, make, discard) {
  const taken = tagsInUse(template.folder, template.record.owner);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = await make();
    const key2 = keyOf2(template, algorithm, made.publicKey);
    if (!tagsOfKey(key2).some((tag2) => taken.has(tag2))) return [key2, made];
    await discard?.(made);
  }
  throw new KeysetError("No key with a free tag was found. Move old key files out of the folder.");
}
async function generateInToken(args, label, template, algorithm, bits) {
  if (isTsig(algorithm)) throw new KeysetError("DH and HMAC keys cannot be made in a token.");
  const uri = parseUri(label);
  const tokens = new Tokens(tokenSettingsOf(args, uri));
  try {
    const [key2, made] = await freshKey(
      template,
      algorithm,
      () => tokens.generate(uri, algorithm, bits),
      ({ destroy }) => destroy()
    );
    try {
      return writeNewKey(template, key2, labelFields(key2, label, uri));
    } catch (error) {
      await made.destroy();
      throw error;
    }
  } finally {
    await tokens.close();
  }
}
async function keygen(words) {
  const args = new Arguments(words, USAGE3.flags);
  if (args.has("--help")) return print(formatUsage(USAGE3));
  if (args.has("-V")) return print(`dnssec-keyset keygen ${VERSION}
`);
  for (const name of IDLE_FLAGS)
    if (args.has(name) && !args.has("-q")) printError(`note: ${name} is accepted, and does nothing.`);
  const predecessor = predecessorOf(args);
  const algorithm = predecessor?.key.algorithm ?? parseAlgorithm2(args) ?? ECDSAP256SHA256;
  if (!algorithmOf(algorithm) && (predecessor ?? !isTsig(algorithm)))
    throw new KeysetError(
      "A successor cannot be made for a key of this algorithm. Make a key with -a, and roll to it."
    );
  const template = templateOf(args, algorithm, predecessor, clock());
  const asked = predecessor ? keyBits(predecessor.key) : args.has("-b") ? parseInteger(args.last("-b"), 65535, "The size (-b)") : void 0;
  if ((template.record.flags & NO_KEY) === NO_KEY) {
    if (asked !== 0) throw new KeysetError("A NOAUTHCONF record holds no key. Add -b 0.");
    return writeNewKey(template, keyOf2(template, algorithm, Buffer.alloc(0)), /* @__PURE__ */ new Map());
  }
  const bits = sizeOf(algorithm, asked);
  const generate = generatorOf(args, algorithm, bits);
  const label = args.last("--pkcs11-uri");
  if (label !== void 0) return generateInToken(args, label, template, algorithm, bits);
  if (predecessor?.privateLines?.some((line) => /^\s*Label:/i.test(line))) {
    throw new KeysetError(
      "The predecessor is in a token, and its successor would be in a file. Name the new key with --pkcs11-uri."
    );
  }
  if (args.has("-E")) printError("note: without --pkcs11-uri, the key is made in a file and not in a token.");
  const [key2, { fields }] = await freshKey(template, algorithm, generate);
  return writeNewKey(template, key2, fields);
}
var MOST_TRIES, IDLE_FLAGS, USAGE3;
var init_keygen = __esm({
  "src/cli/keygen.ts"() {
    "use strict";
    init_algorithms();
    init_generate();
    init_public_key();
    init_version();
    init_tokens();
    init_uri();
    init_key_pair();
    init_dnskey();
    init_error();
    init_text();
    init_time();
    init_dates();
    init_flags();
    init_new_key();
    init_terminal();
    MOST_TRIES = 1e3;
    IDLE_FLAGS = ["-r", "-e", "-z", "-m"];
    USAGE3 = {
      synopsis: "keygen [options] NAME",
      about: `Makes a key pair in BIND's format, and prints the name of its files.
${DATE_FORMS}`,
      flags: [
        flag(
          "-a",
          "ALGORITHM",
          "ECDSAP256SHA256 (the default), ECDSAP384SHA384, ED25519, ED448, RSASHA256 or RSASHA512. Retired: RSASHA1, NSEC3RSASHA1, RSAMD5, DSA, NSEC3DSA, DH. For TSIG: HMAC-MD5, HMAC-SHA1, -SHA224, -SHA256, -SHA384 or -SHA512."
        ),
        flag(
          "-b",
          "BITS",
          "The size. RSA: 1024 to 4096, by default 2048. DSA: 512 to 1024. DH: 512 to 4096. HMAC: 1 to 512."
        ),
        flag("--pkcs11-uri", "URI", "Make the pair inside this token, not extractable. The PIN comes from PKCS11_PIN."),
        flag("-g", "NUMBER", "The generator of a DH key: 2 or 5."),
        flag("-d", "BITS", "For an HMAC key: cut MACs to this length."),
        flag("-q", "", "Leave out notes."),
        flag("-r", "DEVICE", ""),
        flag("-e", "", ""),
        flag("-z", "", ""),
        flag("-m", "WHAT", ""),
        ...NEW_KEY_FLAGS
      ],
      example: "keygen -f KSK -K dns/keys example.com"
    };
  }
});

// src/cli/settime.ts
var settime_exports = {};
__export(settime_exports, {
  settime: () => settime
});
function dateLines({ timing }, args) {
  const wanted = args.all("-p").flatMap(
    (text2) => /^all$/i.test(text2) ? PRINTED.map(([letters]) => letters) : text2.match(/[PD](sync|ds)|\S/g) ?? []
  );
  const unknown = wanted.find((letters) => !PRINTED.some((row3) => row3[0] === letters));
  if (unknown !== void 0) throw new KeysetError(`${quoted(unknown)} is not a date that -p can print. See --help.`);
  const show = (time2) => time2 === void 0 ? "UNSET" : args.has("-u") ? String(time2) : toCtime(time2);
  return PRINTED.filter(([letters]) => wanted.includes(letters)).map(
    ([, event, label]) => `${label}: ${show(timing[event])}`
  );
}
function checkSuccession(predecessor, key2) {
  const traits = (one) => ({
    name: one.owner,
    algorithm: one.algorithm,
    size: keyBits(one),
    flags: one.flags
  });
  const differing = Object.keys(traits(key2)).find((trait) => traits(key2)[trait] !== traits(predecessor)[trait]);
  if (differing !== void 0)
    throw new KeysetError(`The key and its predecessor differ in ${differing}. Set the dates with -P and -A.`);
  if (predecessor.rdata.equals(key2.rdata)) throw new KeysetError("A key cannot succeed itself.");
}
function editsOf(args, pair, predecessor, now) {
  const [given, interval] = [parseDates(args, now), parseInterval(args)];
  if (predecessor) checkSuccession(predecessor.key, pair.key);
  const edits = predecessor ? succeeding(predecessor, given, interval, interval === 0 ? 0 : now) : withInterval(given, interval, now);
  if (!args.has("-f")) return edits;
  const alone = Object.keys(edits).length === 0;
  return { ...isLegacy(pair) && { Created: now }, ...alone && { Publish: now, Activate: now }, ...edits };
}
function settime(words) {
  const args = new Arguments(words, USAGE4.flags);
  if (args.has("--help")) return print(formatUsage(USAGE4));
  if (args.has("-V")) return print(`dnssec-keyset settime ${VERSION}
`);
  const pair = openKey(args.operand("key"), args);
  const predecessor = predecessorOf(args);
  if (isLegacy(pair) && !args.has("-f"))
    throw new KeysetError("The key is in the old format 1.2, which has no dates. Add -f to upgrade it.", {
      file: `${pair.path}.private`
    });
  const now = clock();
  const edits = editsOf(args, pair, predecessor, now);
  const isPublished = () => stateOf({ dnskey: pair.key, timing: pair.timing }, now).published;
  const wasPublished = isPublished();
  const ttl = args.last("-L");
  if (isLegacy(pair)) setPrivateField(pair, FORMAT_FIELD, "v1.3");
  if (ttl !== void 0) pair.key.ttl = parseKeyTtl(ttl);
  if ("Revoke" in edits && isRevoked(pair.key)) warn("The key is already revoked, and no date changes that.");
  pair.timing = applyDates(pair.timing, edits, pair.key);
  if (wasPublished && !isPublished() && !("Delete" in edits))
    warn("With these dates the key is no longer published. If it is in use, add -P now -A now.");
  if (predecessor) {
    setPrivateField(pair, "Predecessor", predecessor.key.keyTag);
    setPrivateField(predecessor, "Successor", pair.key.keyTag);
  }
  const printed = dateLines(pair, args);
  const changed = Object.keys(edits).length > 0 || ttl !== void 0;
  const files = changed ? [pair, ...predecessor?.privateLines ? [predecessor] : []].flatMap(filesOf) : [];
  writeFiles(files.map((file) => ({ ...file, path: realPath(file.path) })));
  if (changed && (0, import_node_fs12.existsSync)(`${pair.path}.state`))
    warn("The key has a .state file, which was not changed. BIND's dnssec-policy goes by that file.");
  if (typeof edits.DSPublish === "number" && pair.privateLines)
    printError(
      "note: as in BIND, -P ds is kept in the .private file alone. For checks that have only the .key file, set it where that file is alone."
    );
  if (!changed && printed.length === 0) printError("note: nothing was changed. Add -p all to print the dates.");
  return printLines([...printed, ...files.map(({ path }) => path)]);
}
var import_node_fs12, USAGE4, PRINTED;
var init_settime = __esm({
  "src/cli/settime.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    init_public_key();
    init_version();
    init_private_file();
    init_timing();
    init_key_pair();
    init_dnskey();
    init_error();
    init_text();
    init_time();
    init_tree();
    init_write();
    init_dates();
    init_flags();
    init_terminal();
    USAGE4 = {
      synopsis: "settime [options] KEY",
      about: `Sets or prints a key's dates, in both of its files, or in the .key file where that is all there is.
${DATE_FORMS}`,
      flags: [
        flag("-p", "WHICH", "Print dates: all, or any of C, P, A, R, I, D, Psync, Dsync, Pds and Dds."),
        flag("-u", "", "Print them as Unix times."),
        flag("-f", "", "Upgrade a key of the old format 1.2."),
        flag("-E", "MODULE", "Accepted. Dates need no token."),
        ...timingFlags(true),
        HELP
      ],
      example: "settime -I +30d -D +37d Kexample.com.+013+02371"
    };
    PRINTED = [
      ["C", "Created", "Created"],
      ["P", "Publish", "Publish"],
      ["A", "Activate", "Activate"],
      ["R", "Revoke", "Revoke"],
      ["I", "Inactive", "Inactive"],
      ["D", "Delete", "Delete"],
      ["Psync", "SyncPublish", "SYNC Publish"],
      ["Dsync", "SyncDelete", "SYNC Delete"],
      ["Pds", "DSPublish", "DS Publish"],
      ["Dds", "DSRemoved", "DS Delete"]
    ];
  }
});

// src/cli/keyfromlabel.ts
var keyfromlabel_exports = {};
__export(keyfromlabel_exports, {
  keyfromlabel: () => keyfromlabel
});
async function keyfromlabel(words) {
  const args = new Arguments(words, USAGE5.flags);
  if (args.has("--help")) return print(formatUsage(USAGE5));
  if (args.has("-V")) return print(`dnssec-keyset keyfromlabel ${VERSION}
`);
  const label = args.last("-l");
  if (label === void 0) throw new KeysetError("Name the key with -l. See --help.");
  const uri = parseUri(label);
  const predecessor = predecessorOf(args);
  const asked = predecessor?.key.algorithm ?? parseAlgorithm2(args);
  const template = templateOf(args, asked, predecessor, clock());
  if ((template.record.flags & NO_KEY) === NO_KEY)
    throw new KeysetError("A NOAUTHCONF record holds no key, so it cannot stand for one in a token.");
  const { folder, record } = template;
  const taken = tagsInUse(folder, record.owner);
  const tokens = new Tokens({ ...tokenSettingsOf(args, uri), softhsmToken: args.last("--softhsm-token") });
  const found = await tokens.find(uri).finally(() => tokens.close());
  const algorithm = asked ?? found.algorithm;
  if (algorithm !== found.algorithm && ![algorithm, found.algorithm].every((number) => algorithmOf(number)?.family === "rsa")) {
    throw new KeysetError(
      `The key in the token is for ${describeAlgorithm(found.algorithm)}, not ${describeAlgorithm(algorithm)}. Leave out -a, or name another key.`
    );
  }
  const key2 = keyOf2(template, algorithm, found.publicKey);
  const fault = sizeFault(key2);
  if (fault !== void 0) throw new KeysetError(`The key in the token cannot be used: ${fault}.`);
  if (pairsIn(folder, record.owner).includes(pairName(key2)))
    throw new KeysetError(`${pairName(key2)} already exists. Change its dates with settime.`);
  if (!args.has("-y") && tagsOfKey(key2).some((tag2) => taken.has(tag2))) {
    throw new KeysetError(
      `The tag ${key2.keyTag} collides with another key's, or would once either is revoked. Use another key, or -y if neither will be revoked.`
    );
  }
  return writeNewKey(template, key2, labelFields(key2, label, uri));
}
var USAGE5;
var init_keyfromlabel = __esm({
  "src/cli/keyfromlabel.ts"() {
    "use strict";
    init_algorithms();
    init_public_key();
    init_version();
    init_tokens();
    init_uri();
    init_key_pair();
    init_error();
    init_time();
    init_dates();
    init_flags();
    init_new_key();
    init_terminal();
    USAGE5 = {
      synopsis: "keyfromlabel -l LABEL [options] NAME",
      about: `Makes key files for a key that stays in a PKCS#11 token. The PIN comes from PKCS11_PIN or the URI.
${DATE_FORMS}`,
      flags: [
        flag("-l", "LABEL", "The key, as an RFC 7512 URI or a plain label."),
        flag("-a", "ALGORITHM", "Checked against the key. Without it, the key decides, and an RSA key is RSASHA256."),
        flag("-y", "", "Allow a tag that collides with another key's once either is revoked."),
        ...flagsOf(["softhsm-token"]),
        ...NEW_KEY_FLAGS
      ],
      example: "keyfromlabel -l 'pkcs11:token=dns;object=ksk' -f KSK example.com"
    };
  }
});

// src/cli/main.ts
init_version();
init_error();
init_text();
init_outcome();

// src/system/heap.ts
var AFTER_MS = 1e3;
function limitHeapGrowth() {
  const stop = () => process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1");
  setTimeout(stop, AFTER_MS).unref();
}

// src/cli/main.ts
init_terminal();
var COMMANDS = {
  check: ["Judge zones or keys against the parent's DS records", async () => (await Promise.resolve().then(() => (init_check(), check_exports))).check],
  build: ["Check, and write the signed keyset and its DS records", async () => (await Promise.resolve().then(() => (init_check(), check_exports))).build],
  verify: ["Verify a keyset file", async () => (await Promise.resolve().then(() => (init_verify2(), verify_exports))).verify],
  merge: ["Combine the reports of a run in parts", async () => (await Promise.resolve().then(() => (init_check(), check_exports))).merge],
  getds: [
    "Derive a zone's DS records, and compare them with the parent's",
    async () => (await Promise.resolve().then(() => (init_getds(), getds_exports))).getds
  ],
  keygen: ["Make a key pair", async () => (await Promise.resolve().then(() => (init_keygen(), keygen_exports))).keygen],
  settime: ["Set or print a key's dates", async () => (await Promise.resolve().then(() => (init_settime(), settime_exports))).settime],
  keyfromlabel: [
    "Make key files for a key in a PKCS#11 token",
    async () => (await Promise.resolve().then(() => (init_keyfromlabel(), keyfromlabel_exports))).keyfromlabel
  ]
};
var HELP2 = `Usage: dnssec-keyset COMMAND [options]

${Object.entries(COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(14)}${summary}`).join("\n")}

Every command has --help. Exit status: 0 passed, 1 findings, 2 bad usage or input, 3 could not tell.

Example:
  dnssec-keyset check example.com
`;
async function dispatch([name = "", ...args]) {
  if (name === "help" && args[0] !== void 0) return dispatch([args[0], "--help"]);
  if (["--help", "-h", "help"].includes(name)) return print(HELP2);
  if (["--version", "-V"].includes(name)) return print(`dnssec-keyset ${VERSION}
`);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : void 0;
  if (command) return (await command[1]())(args);
  process.stderr.write(`${HELP2}
`);
  throw new KeysetError(name === "" ? "Give a command." : `${quoted(name)} is not a command.`);
}
process.stdout.on("error", (error) => {
  if (causeOf(error) !== "EPIPE") process.exitCode = EXIT.badInput;
});
limitHeapGrowth();
dispatch(process.argv.slice(2)).then(
  (status) => process.exitCode ??= status,
  (error) => {
    printError(asKeysetError(error).message);
    process.exitCode = error instanceof KeysetError ? EXIT.badInput : EXIT.unknown;
  }
);

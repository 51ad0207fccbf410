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
  for (var name3 in all)
    __defProp(target, name3, { get: all[name3], enumerable: true });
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

// src/base/error.ts
function formatPlace({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
function at(place2, parse2) {
  try {
    return parse2();
  } catch (error2) {
    throw error2 instanceof KeysetError && !error2.place ? new KeysetError(error2.reason, place2, error2.code) : error2;
  }
}
function asFault(error2) {
  if (error2 instanceof KeysetError) return error2;
  throw error2;
}
function orFault(work) {
  try {
    return work();
  } catch (error2) {
    return asFault(error2);
  }
}
function faultIn(work) {
  return orFault(() => void work());
}
async function isolate(problems, zones, work) {
  try {
    await work();
  } catch (error2) {
    problems.push({ error: asFault(error2), zones: [...zones] });
  }
}
function asKeysetError(error2) {
  return error2 instanceof KeysetError ? error2 : new KeysetError(`An internal error stopped the run (${causeOf(error2)}). Please report it.`);
}
function causeOf(error2) {
  if (!(error2 instanceof Error)) return String(error2);
  if (error2.cause instanceof Error) return causeOf(error2.cause);
  return "code" in error2 && typeof error2.code === "string" && !(error2 instanceof KeysetError) ? error2.code : error2.message;
}
var KeysetError;
var init_error = __esm({
  "src/base/error.ts"() {
    "use strict";
    KeysetError = class extends Error {
      /** `reason` is the message without its place. */
      constructor(reason, place2, code = "input") {
        super(place2 ? `${formatPlace(place2)}: ${reason}` : reason);
        this.reason = reason;
        this.place = place2;
        this.code = code;
      }
      reason;
      place;
      code;
      name = "KeysetError";
    };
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
function sameItems(a, b, isSame = Object.is) {
  return a.length === b.length && a.every((one, index) => isSame(one, b[index]));
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function listed(items, most = 8) {
  const all = [...new Set(items)].map(String);
  const shown2 = all.length > most ? [...all.slice(0, most), `${all.length - most} more`] : all;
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
function lastOf(items) {
  return items.at(-1);
}
function once(make) {
  let value;
  return () => value ??= make();
}
var init_lists = __esm({
  "src/base/lists.ts"() {
    "use strict";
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

// src/base/secrets.ts
function isBareKey(text3) {
  if (!/^[A-Za-z0-9+/]{26,}={0,2}$/.test(text3) || !/[a-z]/.test(text3)) return false;
  const capitals = text3.replace(/[^A-Z]/g, "").length;
  const hasKeyLength = [64, 76].includes(text3.length) || text3.length >= 128;
  return text3.endsWith("=") || hasKeyLength && capitals > text3.length / 6;
}
function digestOf(text3) {
  return (0, import_node_crypto.hash)("sha256", text3.trim().toLowerCase());
}
function neverQuote(secret) {
  unquoted.add(digestOf(secret));
}
function mayBeSecret(value) {
  const runs = value.match(/[A-Za-z0-9+/]{24,}/g) ?? [];
  return [KEY_MARK, PIN_MARK, BASE64_START, /\n|-----|[A-Za-z0-9+/]{40}=/].some((mark) => mark.test(value)) || runs.some((run2) => /([A-Z][^A-Z]{0,6}){5}/.test(run2) && /[a-z]/.test(run2)) || isBareKey(value) || unquoted.size > 0 && unquoted.has(digestOf(value));
}
var import_node_crypto, KEY_MARK, PIN_MARK, BASE64_START, unquoted;
var init_secrets = __esm({
  "src/base/secrets.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    KEY_MARK = /Private-key-format|Private(Key|Exponent|_value\(x\)) ?:|GostAsn1:|PRIVATE KEY-----|AGE-(SECRET-KEY|PLUGIN)-/i;
    PIN_MARK = /pin-value=|pkcs11[-_]pin ?[=:]/i;
    BASE64_START = /UHJpdmF0ZS1r|LS0tLS1CRUdJ|QUdFLVNFQ1JF|IyBjcmVhdGVk/;
    unquoted = /* @__PURE__ */ new Set();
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
    const place2 = { file, line: count + 1 };
    throw new KeysetError(`The line is longer than ${LIMITS.lineLength} characters. Is this a text file?`, place2);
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
  const decoder = new TextDecoder(encoding === "utf-8" && !(0, import_node_buffer.isUtf8)(bytes) ? "latin1" : encoding);
  return cleanText(decoder.decode(bytes)).replace(/\r\n?/g, "\n");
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
  return value.length > 200 || mayBeSecret(value) ? "the value (not shown)" : `"${value}"`;
}
function asLines(lines2) {
  return lines2.map((line) => `${line}
`).join("");
}
function itemsOf(text3) {
  return text3.split(/[\r\n]+/).map((line) => line.replace(/^\s*- |(^|\s)#( .*|$)|^\s*#.*/g, "").trim()).filter(Boolean);
}
function digestOf2(value) {
  return (0, import_node_crypto2.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}
var import_node_buffer, import_node_crypto2;
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_crypto2 = require("node:crypto");
    init_error();
    init_limits();
    init_secrets();
  }
});

// src/base/time.ts
function clock() {
  return Math.floor(Date.now() / 1e3);
}
function toIso(time3) {
  return new Date(time3 * 1e3).toISOString().replace(".000", "");
}
function toTimestamp(time3) {
  return toIso(time3).replace(/\D/g, "");
}
function toCtime(time3) {
  const local = new Date((time3 - 60 * new Date(time3 * 1e3).getTimezoneOffset()) * 1e3);
  const [weekday, day = "", month, year, timeOfDay] = local.toUTCString().split(/,? /);
  return [weekday, month, day.replace(/^0/, " "), timeOfDay, year].join(" ");
}
function parseTimestamp(text3) {
  if (!/^\d{8}(\d{6})?$/.test(text3)) throw new KeysetError("The date must be YYYYMMDD or YYYYMMDDHHMMSS.");
  const digits = text3.padEnd(14, "0");
  const time3 = Date.parse(digits.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z")) / 1e3;
  if (!(time3 >= 0) || toTimestamp(time3) !== digits) {
    throw new KeysetError(`The date ${text3} does not exist, or is before 1970. Write it as YYYYMMDDHHMMSS.`);
  }
  return time3;
}
function sumUnits(text3) {
  let seconds2 = 0;
  for (const [, count, unit = "s"] of text3.toLowerCase().matchAll(/(\d+)([a-z]+)?/g))
    seconds2 += Number(count) * (UNITS.get(unit) ?? NaN);
  return seconds2;
}
function fromIsoDuration(text3) {
  const [, date = "", time3 = ""] = /^P((?:\d+[YMWD])*)(?:T((?:\d+[HMS])+))?$/i.exec(text3) ?? [];
  const units = date.replace(/(\d+)M/i, (_, months) => `${Number(months) * 31}d`) + time3.replace(/M/i, "mi");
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
  const seconds2 = /^(\d+[a-z]{1,2})*\d*$/i.test(short) && text3 !== "" ? sumUnits(short) : NaN;
  if (!(seconds2 < 2 ** 31)) {
    throw new KeysetError(
      `${quoted(text3)} is not a length of time. Use seconds, or a unit of y, mo, w, d, h or mi, as in 30d.`
    );
  }
  return seconds2;
}
function parseTtl(text3) {
  const seconds2 = /^\d+$/.test(text3) ? Number(text3) : /^(\d+[wdhms])+\d*$/i.test(text3) ? sumUnits(text3) : NaN;
  if (!(seconds2 < 2 ** 31)) throw new KeysetError("The TTL must be seconds below 2^31, or have units as in 1h30m.");
  return seconds2;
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
  let time3;
  if (iso) {
    const [, date = "", clock2 = "", sign3, hours = "0", minutes = "0"] = iso;
    const offset = (Number(hours) * HOUR + Number(minutes) * 60) * (sign3 === "-" ? -1 : 1);
    time3 = parseTimestamp((date + clock2).replace(/\D/g, "").padEnd(14, "0")) - offset;
  } else {
    const [, base = text3, sign3, offset] = /^([^+-]*)([+-])(\w+)$/.exec(text3) ?? [];
    time3 = parseAbsolute(base, now) + (offset ? parseDuration(offset) * (sign3 === "-" ? -1 : 1) : 0);
  }
  if (text3 === "" || time3 < 0 || time3 > LAST_TIME)
    throw new KeysetError(`${quoted(text3)} is not a time from 1970 to 9999.`);
  return time3;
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
  "src/base/time.ts"() {
    "use strict";
    init_error();
    init_text();
    HOUR = 3600;
    DAY = 86400;
    LAST_TIME = 253402300799;
    UNITS = new Map(Object.entries({ s: 1, mi: 60, m: 60, h: HOUR, d: DAY, w: 7 * DAY, mo: 30 * DAY, y: 365 * DAY }));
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
function byType(table3) {
  return new Map(
    Object.entries(table3).flatMap(([names, row3]) => names.split(" ").map((name3) => [typeNumber(name3), row3]))
  );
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
  return sameItems(canonicalOrder(a), canonicalOrder(b), sameRdata);
}
function addOnce(records, record, limit, fault) {
  if (records.some((other) => sameRdata(other, record))) return;
  if (records.length >= limit) throw new KeysetError(`${fault} than the limit of ${limit}.`);
  records.push(record);
}
function formatHead({ owner, ttl: ttl2, type }) {
  return `${owner} ${ttl2 === void 0 ? "" : `${ttl2} `}IN ${typeName(type)}`;
}
function numberReader(names, normalise) {
  const numbers = new Map(Object.entries(names).flatMap(([number, all]) => all.map((name3) => [name3, Number(number)])));
  return (text3) => {
    if (/^\d{1,3}$/.test(text3)) return Number(text3) < 256 ? Number(text3) : void 0;
    return numbers.get(normalise(text3.toUpperCase()));
  };
}
function algorithmName(algorithm) {
  return ALGORITHM_NAMES[algorithm]?.at(0) ?? `algorithm ${algorithm}`;
}
function digestName(digestType) {
  return DIGEST_NAMES[digestType]?.at(0) ?? `digest type ${digestType}`;
}
var TYPE, CLASS_IN, OTHER_TYPES, NXNAME, NUMBERS, NAMES, ALGORITHM_NAMES, DIGEST_NAMES, algorithmNumber, digestNumber;
var init_types = __esm({
  "src/records/types.ts"() {
    "use strict";
    init_error();
    init_lists();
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
    ALGORITHM_NAMES = {
      1: ["RSAMD5", "RSA"],
      2: ["DH"],
      3: ["DSA"],
      5: ["RSASHA1"],
      6: ["NSEC3DSA", "DSANSEC3SHA1"],
      7: ["NSEC3RSASHA1", "RSASHA1NSEC3SHA1"],
      8: ["RSASHA256"],
      10: ["RSASHA512"],
      12: ["ECCGOST"],
      13: ["ECDSAP256SHA256", "ECDSA256"],
      14: ["ECDSAP384SHA384", "ECDSA384"],
      15: ["ED25519"],
      16: ["ED448"],
      17: ["SM2SM3"],
      23: ["ECCGOST12"],
      253: ["PRIVATEDNS"],
      254: ["PRIVATEOID"]
    };
    DIGEST_NAMES = { 1: ["SHA-1"], 2: ["SHA-256"], 3: ["GOST"], 4: ["SHA-384"] };
    algorithmNumber = numberReader(ALGORITHM_NAMES, (name3) => name3.replace(/[-_]/g, ""));
    digestNumber = numberReader(DIGEST_NAMES, (name3) => name3.replace(/^SHA[-_]?/, "SHA-"));
  }
});

// src/records/dnskey.ts
function keyTagOf(rdata) {
  if (rdata[3] === RSAMD5) return rdata.readUInt16BE(rdata.length - 3);
  let sum = 0;
  for (let index = 0; index < rdata.length; index++) sum += (rdata[index] ?? 0) << (index & 1 ? 0 : 8);
  return sum + (sum >>> 16) & 65535;
}
function toDnskey({ owner, type, ttl: ttl2, rdata, place: place2 }) {
  if (rdata.length < 4) throw new KeysetError("The key record is cut short.");
  return {
    owner,
    type,
    ttl: ttl2,
    rdata,
    place: place2,
    flags: rdata.readUInt16BE(0),
    protocol: rdata.readUInt8(2),
    algorithm: rdata.readUInt8(3),
    publicKey: rdata.subarray(4),
    keyTag: keyTagOf(rdata)
  };
}
function dnskeyRdata(flags, protocol, algorithm, publicKey2) {
  return Buffer.concat([Buffer.from([flags >> 8, flags & 255, protocol, algorithm]), publicKey2]);
}
function makeDnskey(owner, flags, algorithm, publicKey2) {
  const rdata = dnskeyRdata(flags, PROTOCOL, algorithm, publicKey2);
  return toDnskey({ owner, type: TYPE.DNSKEY, ttl: void 0, rdata });
}
function placeholderKey(owner, flags, algorithm, index) {
  return { ...makeDnskey(owner, flags, algorithm, Buffer.from(`placeholder ${index}`)), keyTag: -1 - index };
}
function isPlaceholder({ keyTag = 0 }) {
  return keyTag < 0;
}
function withFlags(key2, flags) {
  if (flags === key2.flags) return key2;
  return toDnskey({ ...key2, rdata: dnskeyRdata(flags, key2.protocol, key2.algorithm, key2.publicKey) });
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
function namedKeys(records, noun = "key") {
  const tags = [...new Set(records.flatMap((one) => asksForDeletion(one) ? [] : one.keyTag))].sort((a, b) => a - b);
  const known = tags.filter((keyTag) => !isPlaceholder({ keyTag }));
  const unmade = tags.length - known.length;
  const parts = [
    records.some(asksForDeletion) && "the delete record",
    known.length > 0 && `${noun}${known.length > 1 ? "s" : ""} ${listed(known)}`,
    unmade > 0 && `the new ${noun}${unmade > 1 ? "s" : ""}`
  ];
  return parts.filter(Boolean).join(" and ") || "no key";
}
function formatDnskey(key2) {
  return `${formatHead(key2)} ${key2.flags} ${key2.protocol} ${key2.algorithm} ${key2.publicKey.toString("base64")}`;
}
function ttlOf(records) {
  const ttls = records.flatMap(({ ttl: ttl2 }) => ttl2 ?? []);
  return ttls.length > 0 ? Math.min(...ttls) : DEFAULT_TTL;
}
function asRRset(keys) {
  const ttl2 = ttlOf(keys);
  return canonicalOrder(keys).map((key2) => ({ ...key2, ttl: ttl2 }));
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

// src/records/name.ts
function escapeLabel(octets) {
  return octets.replace(/[^A-Za-z0-9_*/-]/g, (octet) => `\\${String(octet.charCodeAt(0)).padStart(3, "0")}`);
}
function unescapeOctets(text3, what = "The name") {
  if (!text3.includes("\\")) return text3;
  return text3.replace(/\\(\d{3}|\D)|\\/g, (_, escape) => {
    if (escape === void 0 || Number(escape) > 255)
      throw new KeysetError(`${what} has a bad escape. Use \\DDD, from 000 to 255.`);
    return escape.length === 3 ? String.fromCharCode(Number(escape)) : escape;
  });
}
function labelsOf(name3) {
  return name3 === ROOT ? [] : name3.slice(0, -1).split(".");
}
function toAscii(label) {
  if (!/[^ -~]/.test(label)) return label;
  const ascii = (0, import_node_url.domainToASCII)(label);
  if (ascii !== "") return ascii;
  throw new KeysetError(
    "The name has characters that IDNA does not allow. Save the file as UTF-8, or use the xn-- form."
  );
}
function spellName(text3, origin2 = ROOT) {
  if (text3 === ROOT) return ROOT;
  if (text3 === "@") return origin2;
  const parts = text3.replace(/\\[.\\]/g, (escape) => escapeLabel(escape.slice(1))).split(/[.\u3002\uff0e]/);
  const absolute = parts.length > 1 && parts.at(-1) === "";
  const written2 = absolute ? parts.slice(0, -1) : [...parts, ...labelsOf(origin2)];
  const labels = written2.map((label) => unescapeOctets(toAscii(label)));
  if (labels.includes("")) throw new KeysetError("The name has an empty label. Remove the extra dot.");
  if (labels.some((label) => label.length > 63) || labels.join(".").length > 253) {
    throw new KeysetError("The name is too long: a label holds 63 octets and a name 255.");
  }
  return `${labels.map(escapeLabel).join(".")}.`;
}
function parseName(text3, origin2 = ROOT) {
  return text3.length < 255 && PLAIN_NAME.test(text3) ? text3 : spellName(text3, origin2).toLowerCase();
}
function parseZoneName(typed) {
  let text3 = typed.trim();
  if (/^[a-z]+:\/\//i.test(text3) && URL.canParse(text3)) text3 = new URL(text3).hostname;
  text3 = text3.replace(/\/$/, "");
  const hasPath = text3.includes("/") && !/\.arpa\.?$/i.test(text3);
  if (text3 !== "" && !hasPath && !/[\s@:;,"'<>=+#]/.test(text3)) return parseName(text3);
  throw new KeysetError(`${quoted(typed)} is not a zone name. Write it as example.com, or a whole URL with https://.`);
}
function nameToWire(name3) {
  const wire = Buffer.allocUnsafe(name3.length + 1);
  let end = 0;
  for (let start2 = 0, dot = name3.indexOf("."); dot > 0; start2 = dot + 1, dot = name3.indexOf(".", start2)) {
    const octets = unescapeOctets(name3.slice(start2, dot));
    wire[end++] = octets.length;
    for (let index = 0; index < octets.length; index++) wire[end++] = octets.charCodeAt(index);
  }
  wire[end++] = 0;
  return end === wire.length ? wire : wire.subarray(0, end);
}
function readName(bytes, start2 = 0) {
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
  return { name: String.fromCharCode(...codes) || ROOT, end: end ?? offset + 1 };
}
function parentOf(name3) {
  return name3.slice(name3.indexOf(".") + 1) || ROOT;
}
function namesDownTo(name3, zone) {
  return name3 === zone || name3 === ROOT ? [] : [...namesDownTo(parentOf(name3), zone), name3];
}
function wildcardOf(name3) {
  return name3 === ROOT ? "*." : `*.${name3}`;
}
function isWithin(name3, zone) {
  return zone === ROOT || name3 === zone || name3.endsWith(`.${zone}`);
}
function sortKeyOf(name3) {
  const octetsOf = (label) => label.includes("\\") ? unescapeOctets(label).replaceAll("", "").replaceAll("\0", "") : label;
  return labelsOf(name3).map(octetsOf).reverse().join("\0");
}
function nameToFileName(name3) {
  const percent = (octet) => `%${octet.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  const labels = labelsOf(name3).map((label) => unescapeOctets(label).replace(/[^a-z0-9_-]/g, percent));
  return `${labels.join(".")}.`;
}
function nameFromFileName(text3) {
  const octet = (_, hex2) => escapeLabel(String.fromCharCode(parseInt(hex2, 16)));
  return parseName(text3.replace(/%([0-9a-f]{2})/gi, octet));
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
function toRrsig({ owner, type, ttl: ttl2, rdata, place: place2, delay }) {
  if (rdata.length <= SIGNER_OFFSET) throw new KeysetError("The RRSIG record is cut short.");
  const signer2 = readName(rdata.subarray(SIGNER_OFFSET));
  return {
    owner,
    type,
    ttl: ttl2,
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
    signer: signer2.name,
    signature: rdata.subarray(SIGNER_OFFSET + signer2.end)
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
  const { algorithm, labels, originalTtl, keyTag, signer: signer2 } = rrsig;
  const covered = `${typeName(rrsig.typeCovered)} ${algorithm} ${labels} ${originalTtl}`;
  const validity = `${toTimestamp(rrsig.expiration)} ${toTimestamp(rrsig.inception)}`;
  return `${formatHead(rrsig)} ${covered} ${validity} ${keyTag} ${signer2} ${rrsig.signature.toString("base64")}`;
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

// node_modules/@actions/io/lib/io-util.js
function readlink(fsPath) {
  return __awaiter2(this, void 0, void 0, function* () {
    const result = yield fs2.promises.readlink(fsPath);
    if (IS_WINDOWS && !result.endsWith("\\")) {
      return `${result}\\`;
    }
    return result;
  });
}
function exists(fsPath) {
  return __awaiter2(this, void 0, void 0, function* () {
    try {
      yield stat(fsPath);
    } catch (err) {
      if (err.code === "ENOENT") {
        return false;
      }
      throw err;
    }
    return true;
  });
}
function isDirectory(fsPath_1) {
  return __awaiter2(this, arguments, void 0, function* (fsPath, useStat = false) {
    const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
    return stats.isDirectory();
  });
}
function isRooted(p) {
  p = normalizeSeparators(p);
  if (!p) {
    throw new Error('isRooted() parameter "p" cannot be empty');
  }
  if (IS_WINDOWS) {
    return p.startsWith("\\") || /^[A-Z]:/i.test(p);
  }
  return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
  return __awaiter2(this, void 0, void 0, function* () {
    let stats = void 0;
    try {
      stats = yield stat(filePath);
    } catch (err) {
      if (err.code !== "ENOENT") {
        console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
      }
    }
    if (stats && stats.isFile()) {
      if (IS_WINDOWS) {
        const upperExt = path.extname(filePath).toUpperCase();
        if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) {
          return filePath;
        }
      } else {
        if (isUnixExecutable(stats)) {
          return filePath;
        }
      }
    }
    const originalFilePath = filePath;
    for (const extension of extensions) {
      filePath = originalFilePath + extension;
      stats = void 0;
      try {
        stats = yield stat(filePath);
      } catch (err) {
        if (err.code !== "ENOENT") {
          console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
        }
      }
      if (stats && stats.isFile()) {
        if (IS_WINDOWS) {
          try {
            const directory = path.dirname(filePath);
            const upperName = path.basename(filePath).toUpperCase();
            for (const actualName of yield readdir(directory)) {
              if (upperName === actualName.toUpperCase()) {
                filePath = path.join(directory, actualName);
                break;
              }
            }
          } catch (err) {
            console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
          }
          return filePath;
        } else {
          if (isUnixExecutable(stats)) {
            return filePath;
          }
        }
      }
    }
    return "";
  });
}
function normalizeSeparators(p) {
  p = p || "";
  if (IS_WINDOWS) {
    p = p.replace(/\//g, "\\");
    return p.replace(/\\\\+/g, "\\");
  }
  return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
  return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}
var fs2, path, __awaiter2, chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink, IS_WINDOWS, READONLY;
var init_io_util = __esm({
  "node_modules/@actions/io/lib/io-util.js"() {
    fs2 = __toESM(require("fs"), 1);
    path = __toESM(require("path"), 1);
    __awaiter2 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve20) {
          resolve20(value);
        });
      }
      return new (P || (P = Promise))(function(resolve20, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve20(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
    ({ chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs2.promises);
    IS_WINDOWS = process.platform === "win32";
    READONLY = fs2.constants.O_RDONLY;
  }
});

// node_modules/@actions/io/lib/io.js
var io_exports = {};
__export(io_exports, {
  cp: () => cp,
  findInPath: () => findInPath,
  mkdirP: () => mkdirP,
  mv: () => mv,
  rmRF: () => rmRF,
  which: () => which
});
function cp(source_1, dest_1) {
  return __awaiter3(this, arguments, void 0, function* (source, dest, options = {}) {
    const { force, recursive, copySourceDirectory } = readCopyOptions(options);
    const destStat = (yield exists(dest)) ? yield stat(dest) : null;
    if (destStat && destStat.isFile() && !force) {
      return;
    }
    const newDest = destStat && destStat.isDirectory() && copySourceDirectory ? path2.join(dest, path2.basename(source)) : dest;
    if (!(yield exists(source))) {
      throw new Error(`no such file or directory: ${source}`);
    }
    const sourceStat = yield stat(source);
    if (sourceStat.isDirectory()) {
      if (!recursive) {
        throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
      } else {
        yield cpDirRecursive(source, newDest, 0, force);
      }
    } else {
      if (path2.relative(source, newDest) === "") {
        throw new Error(`'${newDest}' and '${source}' are the same file`);
      }
      yield copyFile2(source, newDest, force);
    }
  });
}
function mv(source_1, dest_1) {
  return __awaiter3(this, arguments, void 0, function* (source, dest, options = {}) {
    if (yield exists(dest)) {
      let destExists = true;
      if (yield isDirectory(dest)) {
        dest = path2.join(dest, path2.basename(source));
        destExists = yield exists(dest);
      }
      if (destExists) {
        if (options.force == null || options.force) {
          yield rmRF(dest);
        } else {
          throw new Error("Destination already exists");
        }
      }
    }
    yield mkdirP(path2.dirname(dest));
    yield rename(source, dest);
  });
}
function rmRF(inputPath) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (IS_WINDOWS) {
      if (/[*"<>|]/.test(inputPath)) {
        throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
      }
    }
    try {
      yield rm(inputPath, {
        force: true,
        maxRetries: 3,
        recursive: true,
        retryDelay: 300
      });
    } catch (err) {
      throw new Error(`File was unable to be removed ${err}`);
    }
  });
}
function mkdirP(fsPath) {
  return __awaiter3(this, void 0, void 0, function* () {
    (0, import_assert.ok)(fsPath, "a path argument must be provided");
    yield mkdir(fsPath, { recursive: true });
  });
}
function which(tool, check) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    if (check) {
      const result = yield which(tool, false);
      if (!result) {
        if (IS_WINDOWS) {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
        } else {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
        }
      }
      return result;
    }
    const matches = yield findInPath(tool);
    if (matches && matches.length > 0) {
      return matches[0];
    }
    return "";
  });
}
function findInPath(tool) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    const extensions = [];
    if (IS_WINDOWS && process.env["PATHEXT"]) {
      for (const extension of process.env["PATHEXT"].split(path2.delimiter)) {
        if (extension) {
          extensions.push(extension);
        }
      }
    }
    if (isRooted(tool)) {
      const filePath = yield tryGetExecutablePath(tool, extensions);
      if (filePath) {
        return [filePath];
      }
      return [];
    }
    if (tool.includes(path2.sep)) {
      return [];
    }
    const directories = [];
    if (process.env.PATH) {
      for (const p of process.env.PATH.split(path2.delimiter)) {
        if (p) {
          directories.push(p);
        }
      }
    }
    const matches = [];
    for (const directory of directories) {
      const filePath = yield tryGetExecutablePath(path2.join(directory, tool), extensions);
      if (filePath) {
        matches.push(filePath);
      }
    }
    return matches;
  });
}
function readCopyOptions(options) {
  const force = options.force == null ? true : options.force;
  const recursive = Boolean(options.recursive);
  const copySourceDirectory = options.copySourceDirectory == null ? true : Boolean(options.copySourceDirectory);
  return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
  return __awaiter3(this, void 0, void 0, function* () {
    if (currentDepth >= 255)
      return;
    currentDepth++;
    yield mkdirP(destDir);
    const files = yield readdir(sourceDir);
    for (const fileName of files) {
      const srcFile = `${sourceDir}/${fileName}`;
      const destFile = `${destDir}/${fileName}`;
      const srcFileStat = yield lstat(srcFile);
      if (srcFileStat.isDirectory()) {
        yield cpDirRecursive(srcFile, destFile, currentDepth, force);
      } else {
        yield copyFile2(srcFile, destFile, force);
      }
    }
    yield chmod(destDir, (yield stat(sourceDir)).mode);
  });
}
function copyFile2(srcFile, destFile, force) {
  return __awaiter3(this, void 0, void 0, function* () {
    if ((yield lstat(srcFile)).isSymbolicLink()) {
      try {
        yield lstat(destFile);
        yield unlink(destFile);
      } catch (e) {
        if (e.code === "EPERM") {
          yield chmod(destFile, "0666");
          yield unlink(destFile);
        }
      }
      const symlinkFull = yield readlink(srcFile);
      yield symlink(symlinkFull, destFile, IS_WINDOWS ? "junction" : null);
    } else if (!(yield exists(destFile)) || force) {
      yield copyFile(srcFile, destFile);
    }
  });
}
var import_assert, path2, __awaiter3;
var init_io = __esm({
  "node_modules/@actions/io/lib/io.js"() {
    import_assert = require("assert");
    path2 = __toESM(require("path"), 1);
    init_io_util();
    __awaiter3 = function(thisArg, _arguments, P, generator) {
      function adopt(value) {
        return value instanceof P ? value : new P(function(resolve20) {
          resolve20(value);
        });
      }
      return new (P || (P = Promise))(function(resolve20, reject) {
        function fulfilled(value) {
          try {
            step(generator.next(value));
          } catch (e) {
            reject(e);
          }
        }
        function rejected(value) {
          try {
            step(generator["throw"](value));
          } catch (e) {
            reject(e);
          }
        }
        function step(result) {
          result.done ? resolve20(result.value) : adopt(result.value).then(fulfilled, rejected);
        }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
      });
    };
  }
});

// src/records/ds.ts
function toDs({ owner, type, ttl: ttl2, rdata, place: place2 }) {
  if (rdata.length < 5) throw new KeysetError("The DS record is cut short.");
  return {
    owner,
    type,
    ttl: ttl2,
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
function formatDs(ds2, ttl2) {
  return `${formatHead({ ...ds2, ttl: ttl2 })} ${ds2.keyTag} ${ds2.algorithm} ${ds2.digestType} ${ds2.digest.toString("hex").toUpperCase()}`;
}
var init_ds = __esm({
  "src/records/ds.ts"() {
    "use strict";
    init_error();
    init_types();
  }
});

// node_modules/@scure/base/index.js
function isBytes(a) {
  return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
}
function abytes(b) {
  if (!isBytes(b))
    throw new TypeError("Uint8Array expected");
}
function isArrayOf(isString, arr) {
  if (!Array.isArray(arr))
    return false;
  if (arr.length === 0)
    return true;
  if (isString) {
    return arr.every((item) => typeof item === "string");
  } else {
    return arr.every((item) => Number.isSafeInteger(item));
  }
}
function afn(input2) {
  if (typeof input2 !== "function")
    throw new TypeError("function expected");
  return true;
}
function astr(label, input2) {
  if (typeof input2 !== "string")
    throw new TypeError(`${label}: string expected`);
  return true;
}
function anumber(n, title = "number") {
  if (typeof n !== "number")
    throw new TypeError(`${title}: expected number, got ${typeof n}`);
  if (!Number.isSafeInteger(n))
    throw new RangeError(`${title}: expected safe integer, got ${n}`);
}
function anumArr(label, input2) {
  if (!isArrayOf(false, input2))
    throw new TypeError(`${label}: array of numbers expected`);
}
function chain(...args) {
  const id = (a) => a;
  const wrap = (a, b) => (c) => a(b(c));
  const encode = args.map((x) => x.encode).reduceRight(wrap, id);
  const decode = args.map((x) => x.decode).reduce(wrap, id);
  return { encode, decode };
}
function u8ToNumArr(u82, len = u82.length) {
  const res = new Array(len);
  for (let i = 0; i < len; i++)
    res[i] = u82[i];
  return res;
}
function charcodesToString(codes) {
  const len = codes.length;
  if (asciiDecoder !== void 0 && len >= 12)
    return asciiDecoder.decode(codes);
  if (len <= B2S_CHUNK)
    return String.fromCharCode.apply(null, codes);
  let res = "";
  for (let i = 0; i < len; i += B2S_CHUNK)
    res += String.fromCharCode.apply(null, codes.subarray(i, i + B2S_CHUNK));
  return res;
}
function radix2(bits) {
  anumber(bits);
  if (bits <= 0 || bits > 8)
    throw new RangeError("radix2: bits should be in (0..8]");
  const mask = powers[bits] - 1;
  return {
    encode: (bytes) => {
      abytes(bytes);
      const len = bytes.length;
      const res = new Uint8Array(Math.ceil(len * 8 / bits));
      let carry = 0;
      let pos = 0;
      let j = 0;
      for (let i = 0; i < len; ) {
        if (i + 2 < len) {
          carry = carry << 24 | bytes[i] << 16 | bytes[i + 1] << 8 | bytes[i + 2];
          pos += 24;
          i += 3;
        } else {
          carry = (carry << 8 | bytes[i]) & 65535;
          pos += 8;
          i++;
        }
        for (; ; ) {
          pos -= bits;
          res[j++] = carry >> pos & mask;
          if (pos < bits)
            break;
        }
      }
      if (pos > 0)
        res[j] = carry << bits - pos & mask;
      return res;
    },
    decode: (digits) => {
      const len = digits.length;
      const res = new Uint8Array(Math.floor(len * bits / 8));
      let carry = 0;
      let pos = 0;
      let j = 0;
      for (let i = 0; i < len; i++) {
        carry = (carry << bits | digits[i]) & 65535;
        pos += bits;
        for (; pos >= 8; pos -= 8)
          res[j++] = carry >> pos - 8 & 255;
      }
      carry = carry << 8 - pos & 255;
      if (pos >= bits)
        throw new Error("Excess padding");
      if (carry > 0)
        throw new Error(`Non-zero padding: ${carry}`);
      return res;
    }
  };
}
function alphabet(letters, aliases) {
  const len = letters.length;
  if (len > 128)
    throw new Error("alphabet: max 128 letters");
  const encTable = new Uint8Array(len);
  const decTable = new Int8Array(128).fill(-1);
  for (let i = 0; i < len; i++) {
    const code = letters.charCodeAt(i);
    if (letters.codePointAt(i) !== code || code > 127)
      throw new Error("alphabet: single-char ASCII letters only");
    encTable[i] = code;
    decTable[code] = i;
  }
  if (aliases !== void 0) {
    for (const alias of Object.keys(aliases)) {
      const code = alias.charCodeAt(0);
      const target = decTable[aliases[alias].charCodeAt(0)];
      if (alias.length !== 1 || code > 127 || target === void 0 || target === -1)
        throw new Error(`alphabet: invalid alias ${alias}`);
      decTable[code] = target;
    }
  }
  return {
    encode: (digits) => {
      const codes = new Uint8Array(digits.length);
      for (let i = 0; i < digits.length; i++) {
        const d = digits[i];
        const code = encTable[d];
        if (code === void 0)
          throw new Error(`alphabet.encode: invalid digit ${d}`);
        codes[i] = code;
      }
      return charcodesToString(codes);
    },
    decode: (input2) => {
      astr("decode", input2);
      const slen = input2.length;
      const digits = new Uint8Array(slen);
      for (let i = 0; i < slen; i++) {
        const code = input2.charCodeAt(i);
        const digit = code < 128 ? decTable[code] : -1;
        if (digit === -1)
          throw new Error(`Unknown letter "${input2[i]}". Allowed: ${letters}`);
        digits[i] = digit;
      }
      return digits;
    }
  };
}
function unsafeWrapper(fn) {
  afn(fn);
  return function(...args) {
    try {
      return fn.apply(null, args);
    } catch (e) {
    }
  };
}
function assertBech32Printable(label, value) {
  for (let i = 0; i < value.length; i++) {
    const c = value.charCodeAt(i);
    if (c < 33 || c > 126)
      throw new Error(`${label}: printable ASCII expected`);
  }
}
function wordsToU8(words) {
  const len = words.length;
  const res = new Uint8Array(len);
  for (let i = 0; i < len; i++) {
    const w = words[i];
    if (w < 0 || w >= 32)
      throw new Error(`alphabet.encode: invalid digit ${w}`);
    res[i] = w;
  }
  return res;
}
function bech32Polymod(pre) {
  const b = pre >> 25;
  let chk = (pre & 33554431) << 5;
  for (let i = 0; i < POLYMOD_GENERATORS.length; i++) {
    if ((b >> i & 1) === 1)
      chk ^= POLYMOD_GENERATORS[i];
  }
  return chk;
}
function bechChecksum(prefix2, words, encodingConst = 1) {
  const len = prefix2.length;
  let chk = 1;
  for (let i = 0; i < len; i++) {
    const c = prefix2.charCodeAt(i);
    if (c < 33 || c > 126)
      throw new Error(`Invalid prefix (${prefix2})`);
    chk = bech32Polymod(chk) ^ c >> 5;
  }
  chk = bech32Polymod(chk);
  for (let i = 0; i < len; i++)
    chk = bech32Polymod(chk) ^ prefix2.charCodeAt(i) & 31;
  for (let v of words)
    chk = bech32Polymod(chk) ^ v;
  for (let i = 0; i < 6; i++)
    chk = bech32Polymod(chk);
  chk ^= encodingConst;
  const sum = new Uint8Array(6);
  for (let i = 0; i < 6; i++)
    sum[i] = chk >>> 5 * (5 - i) & 31;
  return BECH_ALPHABET.encode(sum);
}
function genBech32(encoding) {
  const ENCODING_CONST = encoding === "bech32" ? 1 : 734539939;
  const _words = radix2(5);
  const toWords = (from) => {
    abytes(from);
    const len = from.length;
    const res = new Array(Math.ceil(len * 8 / 5));
    let carry = 0;
    let pos = 0;
    let j = 0;
    for (let i = 0; i < len; i++) {
      carry = carry << 8 | from[i];
      pos += 8;
      for (; pos >= 5; pos -= 5)
        res[j++] = carry >> pos - 5 & 31;
    }
    if (pos > 0)
      res[j] = carry << 5 - pos & 31;
    return res;
  };
  const fromWords = (to) => {
    anumArr("radix2.decode", to);
    const len = to.length;
    const digits = new Uint8Array(len);
    for (let i = 0; i < len; i++) {
      const w = to[i];
      if (w < 0 || w >= 32)
        throw new Error(`convertRadix2: invalid word=${w}`);
      digits[i] = w;
    }
    return _words.decode(digits);
  };
  const fromWordsUnsafe = unsafeWrapper(fromWords);
  function encode(prefix2, words, limit = 90) {
    astr("bech32.encode prefix", prefix2);
    if (limit !== false)
      anumber(limit, "limit");
    if (isBytes(words))
      words = u8ToNumArr(words);
    anumArr("bech32.encode", words);
    const plen = prefix2.length;
    if (plen === 0)
      throw new TypeError(`Invalid prefix length ${plen}`);
    const actualLength = plen + 7 + words.length;
    if (limit !== false && actualLength > limit)
      throw new TypeError(`Length ${actualLength} exceeds limit ${limit}`);
    assertBech32Printable("bech32.encode prefix", prefix2);
    const lowered = prefix2.toLowerCase();
    const sum = bechChecksum(lowered, words, ENCODING_CONST);
    return `${lowered}1${BECH_ALPHABET.encode(wordsToU8(words))}${sum}`;
  }
  function decode(str, limit = 90) {
    astr("bech32.decode input", str);
    if (limit !== false)
      anumber(limit, "limit");
    const slen = str.length;
    if (slen < 8 || limit !== false && slen > limit)
      throw new TypeError(`invalid string length ${slen}, expected (8..${limit})`);
    const lowered = str.toLowerCase();
    if (str !== lowered) {
      if (!BECH_UPPERCASE_PRINTABLE.test(str)) {
        assertBech32Printable("bech32.decode input", str);
        throw new Error(`mixed-case string not allowed`);
      }
    }
    const sepIndex = lowered.lastIndexOf("1");
    if (sepIndex === 0 || sepIndex === -1)
      throw new Error(`invalid separator "1"`);
    const prefix2 = lowered.slice(0, sepIndex);
    const data = lowered.slice(sepIndex + 1);
    if (data.length < 6)
      throw new Error("invalid data length");
    const digits = BECH_ALPHABET.decode(data);
    const words = u8ToNumArr(digits, digits.length - 6);
    const sum = bechChecksum(prefix2, words, ENCODING_CONST);
    if (!data.endsWith(sum))
      throw new Error(`Invalid checksum in ${str}`);
    return { prefix: prefix2, words };
  }
  const decodeUnsafe = unsafeWrapper(decode);
  function decodeToBytes(str, limit = 90) {
    const { prefix: prefix2, words } = decode(str, limit);
    return {
      prefix: prefix2,
      words,
      bytes: fromWords(words)
    };
  }
  function encodeFromBytes(prefix2, bytes) {
    return encode(prefix2, toWords(bytes));
  }
  return {
    encode,
    decode,
    encodeFromBytes,
    decodeToBytes,
    decodeUnsafe,
    fromWords,
    fromWordsUnsafe,
    toWords
  };
}
var freeze, powers, asciiDecoder, B2S_CHUNK, base32hexnopad, BECH_ALPHABET, BECH_UPPERCASE_PRINTABLE, POLYMOD_GENERATORS, bech32;
var init_base = __esm({
  "node_modules/@scure/base/index.js"() {
    freeze = (fn) => Object.freeze(fn());
    powers = /* @__PURE__ */ (() => {
      let res = [];
      for (let i = 0; i < 40; i++)
        res.push(2 ** i);
      return res;
    })();
    asciiDecoder = /* @__PURE__ */ (() => {
      try {
        const decoder = new TextDecoder();
        return decoder.decode(Uint8Array.of(65, 48, 43, 127)) === "A0+\x7F" ? decoder : void 0;
      } catch (e) {
        return void 0;
      }
    })();
    B2S_CHUNK = 8192;
    base32hexnopad = /* @__PURE__ */ freeze(() => chain(radix2(5), alphabet("0123456789ABCDEFGHIJKLMNOPQRSTUV")));
    BECH_ALPHABET = /* @__PURE__ */ alphabet("qpzry9x8gf2tvdw0s3jn54khce6mua7l");
    BECH_UPPERCASE_PRINTABLE = /^[\x21-\x60\x7b-\x7e]+$/;
    POLYMOD_GENERATORS = [996825010, 642813549, 513874426, 1027748829, 705979059];
    bech32 = /* @__PURE__ */ freeze(() => genBech32("bech32"));
  }
});

// src/records/nsec.ts
function readTypeBitmap(bytes) {
  const types2 = /* @__PURE__ */ new Set();
  for (let offset = 0; offset < bytes.length; ) {
    const window = bytes[offset] ?? 0;
    const length = bytes[offset + 1] ?? 0;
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
  return readTypeBitmap(rdata.subarray(readName(rdata).end));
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
  return base32hexnopad.encode(bytes).toLowerCase();
}
function fromBase32Hex(text3) {
  try {
    return Buffer.from(base32hexnopad.decode(text3.replace(/[a-v]+/g, (letters) => letters.toUpperCase())));
  } catch {
    throw new KeysetError("The next hash is not valid base32hex. Copy it again, whole.");
  }
}
var init_nsec = __esm({
  "src/records/nsec.ts"() {
    "use strict";
    init_base();
    init_error();
    init_name();
  }
});

// src/transport/exchange.ts
function isFailure(outcome) {
  return "failure" in outcome;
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

// src/system/http.ts
var http_exports = {};
__export(http_exports, {
  HttpClient: () => HttpClient
});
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
  const end = opcode === OPCODE.QUERY ? query.length - OPT_RECORD.length : readName(query, HEADER_LENGTH).end + 4;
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
  const layout = NAMES_IN.get(type);
  if (!layout) return bytes.subarray(start2, end);
  const { skipped, names } = layout;
  let offset = start2 + skipped;
  for (let texts = type === NAPTR ? 3 : 0; texts > 0; texts--) offset += 1 + (bytes[offset] ?? 0);
  if (names === 1 && isCanonicalName(bytes, offset, end)) return bytes.subarray(start2, end);
  const parts = [bytes.subarray(start2, offset)];
  for (let count = 0; count < names; count++) {
    const { name: name3, end: next } = readName(bytes, offset);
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
  const ttl2 = Math.max(0, bytes.readInt32BE(fixed + 4));
  try {
    const record = { owner, type, ttl: ttl2, rdata: canonicalRdata(bytes, type, fixed + 10, end), malformed: void 0 };
    checkRdata(record);
    return record;
  } catch (error2) {
    return { owner, type, ttl: ttl2, rdata: bytes.subarray(fixed + 10, end), malformed: asFault(error2).reason };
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
    const { name: name3, end: next } = readName(bytes, offset);
    asked ??= name3;
    offset = next + 4;
  }
  for (const [index, section2] of [message.answer, message.authority, message.additional].entries()) {
    for (let count = bytes.readUInt16BE(6 + 2 * index); count > 0; count--) {
      const { name: owner, end: fixed } = asked !== void 0 && bytes[offset] === 192 && bytes[offset + 1] === HEADER_LENGTH ? { name: asked, end: offset + 2 } : readName(bytes, offset);
      offset = fixed + 10 > bytes.length ? Infinity : fixed + 10 + bytes.readUInt16BE(fixed + 8);
      if (offset > bytes.length) throw new KeysetError("The DNS message is cut short.");
      if (bytes.readUInt16BE(fixed) === TYPE.OPT) message.rcode |= bytes.readUInt8(fixed + 4) << 4;
      else if (bytes.readUInt16BE(fixed + 2) === CLASS_IN) section2.push(readRecord(bytes, owner, fixed, offset));
    }
  }
  return message;
}
function isWellFormed(record) {
  return record.malformed === void 0;
}
function rrsetOf(section2, owner, type) {
  const covers = (record) => record.type === TYPE.RRSIG && isWellFormed(record) && record.rdata.readUInt16BE(0) === type;
  const owned = section2.filter((record) => record.owner === owner);
  return { records: owned.filter((record) => record.type === type), rrsigs: owned.filter(covers).map(toRrsig) };
}
function decodeReply(bytes) {
  const message = orFault(() => decodeMessage(bytes));
  return message instanceof KeysetError ? void 0 : { bytes, message };
}
function withDelay(reply, delay) {
  if (delay === 0) return reply;
  for (const part of [reply.message, ...reply.message.answer, ...reply.message.authority]) part.delay = delay;
  return reply;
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
    NAMES_IN = byType({
      "NS MD MF CNAME MB MG MR PTR NXT DNAME": { skipped: 0, names: 1 },
      "SOA MINFO RP": { skipped: 0, names: 2 },
      "MX AFSDB RT KX": { skipped: 2, names: 1 },
      PX: { skipped: 2, names: 2 },
      SRV: { skipped: 6, names: 1 },
      NAPTR: { skipped: 4, names: 1 },
      "SIG RRSIG": { skipped: SIGNER_OFFSET, names: 1 }
    });
    NAPTR = typeNumber("NAPTR");
  }
});

// src/transport/sockets.ts
function replyTo(query, bytes) {
  return isReplyTo(query, bytes) ? decodeReply(bytes) : void 0;
}
function socketFailure(error2) {
  const detail = causeOf(error2);
  return { failure: ["ENETUNREACH", "EADDRNOTAVAIL", "EAFNOSUPPORT"].includes(detail) ? "no-route" : "error", detail };
}
function sendOverTcp(host, port, query, ms, open2) {
  return new Promise((resolve20) => {
    const socket = process.getBuiltinModule("node:net").connect({ host, port });
    const settle = (outcome) => {
      clearTimeout(timer);
      open2?.delete(abort);
      socket.destroy();
      resolve20(outcome);
    };
    const abort = () => settle(TIMEOUT);
    const timer = setTimeout(abort, ms);
    open2?.add(abort);
    let received = Buffer.alloc(0);
    socket.on("data", (chunk) => {
      received = Buffer.concat([received, chunk]);
      const end = received.length < 2 ? Infinity : 2 + received.readUInt16BE(0);
      if (received.length >= end) settle(replyTo(query, received.subarray(2, end)) ?? GARBLED);
    });
    socket.on("error", (error2) => settle(socketFailure(error2)));
    socket.on("close", abort);
    socket.write(Buffer.concat([Buffer.from([query.length >> 8, query.length & 255]), query]));
  });
}
async function askOverTcp(host, port, query, open2) {
  const outcome = await sendOverTcp(host, port, query, TCP_DEADLINE_MS, open2);
  if (!isFailure(outcome)) return outcome.message.truncated ? CUT_SHORT : outcome;
  if (outcome === GARBLED) return outcome;
  return outcome === TIMEOUT ? CUT_SHORT : { failure: "error", detail: `${CUT_SHORT.detail} (${outcome.detail})` };
}
async function askOverHttps(client, url, query) {
  try {
    const headers = { accept: MEDIA_TYPE, "content-type": MEDIA_TYPE };
    const { status: status2, body } = await client.send(url, { method: "POST", headers, body: query });
    if (status2 !== 200) return { failure: "error", detail: `HTTP status ${status2}` };
    const reply = replyTo(query, body);
    return reply && !reply.message.truncated ? reply : GARBLED;
  } catch (error2) {
    return causeOf(error2) === TIMEOUT.detail ? TIMEOUT : { failure: "error", detail: causeOf(error2) };
  }
}
var import_node_crypto13, import_node_dgram, WAITS2, QUERIES_PER_SOCKET, TCP_DEADLINE_MS, MEDIA_TYPE, TIMEOUT, CLOSED, GARBLED, CUT_SHORT, lookup, UdpChannel;
var init_sockets = __esm({
  "src/transport/sockets.ts"() {
    "use strict";
    import_node_crypto13 = require("node:crypto");
    import_node_dgram = require("node:dgram");
    init_error();
    init_message();
    init_exchange();
    WAITS2 = [600, 1200, 2400];
    QUERIES_PER_SOCKET = 32;
    TCP_DEADLINE_MS = 4e3;
    MEDIA_TYPE = "application/dns-message";
    TIMEOUT = { failure: "timeout", detail: "no reply" };
    CLOSED = { failure: "error", detail: "the run ended first" };
    GARBLED = { failure: "error", detail: "a reply that cannot be read or is to another question" };
    CUT_SHORT = { failure: "error", detail: "a truncated reply, and no whole one over TCP" };
    lookup = (address, _, done) => done(null, address, address.includes(":") ? 6 : 4);
    UdpChannel = class {
      constructor(host, port, open2) {
        this.open = open2;
        open2?.add(this.cancel);
        this.socket = (0, import_node_dgram.createSocket)({ type: host.includes(":") ? "udp6" : "udp4", lookup });
        this.socket.on("error", (error2) => this.abort(socketFailure(error2)));
        this.socket.on("message", (bytes) => this.receive(bytes));
        this.socket.on("connect", () => {
          this.connected = true;
          for (const { query } of this.pending.values()) this.send(query);
        });
        process.nextTick(() => this.closed || this.socket.connect(port, host));
      }
      open;
      socket;
      pending = /* @__PURE__ */ new Map();
      connected = false;
      closed = false;
      used = 0;
      cancel = () => this.abort(CLOSED);
      get isUsedUp() {
        return this.closed || this.used >= QUERIES_PER_SOCKET;
      }
      /** Gives `query` a random id, and sends it until it is answered. */
      ask(query, onLoss) {
        let id = (0, import_node_crypto13.randomInt)(65536);
        while (this.pending.has(id)) id = (0, import_node_crypto13.randomInt)(65536);
        query.writeUInt16BE(id, 0);
        this.used++;
        return new Promise((resolve20) => {
          let timer;
          const pending2 = {
            query,
            garbled: false,
            settle: (outcome) => {
              clearTimeout(timer);
              this.pending.delete(id);
              if (this.pending.size === 0) this.close();
              resolve20(outcome);
            }
          };
          const attempt = (tries) => {
            if (tries > 0) onLoss?.();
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
        this.socket.send(query, (error2) => error2 && this.abort(socketFailure(error2)));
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
        this.open?.delete(this.cancel);
      }
    };
  }
});

// src/parent/encode.ts
var encode_exports = {};
__export(encode_exports, {
  CLASS: () => CLASS,
  NO_DATA: () => NO_DATA,
  encodeMessage: () => encodeMessage
});
function encodeMessage(message) {
  const { id, flags, question, prerequisites = [], updates = [], additional = [] } = message;
  const blank = (entries) => entries.map(({ type, ttl: ttl2, rdata }) => ({ name: ROOT, type: `UNKNOWN_${type}`, ttl: ttl2, data: rdata }));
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
function algorithmOf2({ hash: hash4 }) {
  return `hmac-${hash4}.`;
}
function macOf(key2, message, { name: name3, algorithm, time: time3, fudge, error: error2, other }) {
  const record = [nameToWire(name3), uint(CLASS.ANY, 2), uint(0, 4)];
  const fields = [nameToWire(algorithm), uint(time3, 6), uint(fudge, 2), uint(error2, 2), sized(other)];
  return key2.mac(Buffer.concat([...message, ...record, ...fields]));
}
function signMessage(message, key2, time3) {
  const { name: name3 } = key2;
  const algorithm = algorithmOf2(key2);
  const mac = macOf(key2, [encodeMessage(message)], { name: name3, algorithm, time: time3, fudge: FUDGE, error: 0, other: NO_DATA });
  const head = [nameToWire(algorithm), uint(time3, 6), uint(FUDGE, 2)];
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
    const { name: name4, end: next } = readName(bytes, offset);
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
  const time3 = number(6);
  const fudge = number(2);
  const mac = take(number(2));
  const originalId = number(2);
  const error2 = number(2);
  const other = take(number(2));
  return { start: start2, name: name3, algorithm, time: time3, fudge, mac, originalId, error: error2, other };
}
function checkReply(bytes, key2, requestMac, now) {
  const tsig = orFault(() => readTsig(bytes));
  if (tsig instanceof KeysetError) return { signature: "wrong" };
  if (!tsig) return { signature: "missing" };
  const error2 = tsig.error === 0 ? void 0 : ERRORS[tsig.error] ?? `TSIG error ${tsig.error}`;
  const unsigned3 = Buffer.from(bytes.subarray(0, tsig.start));
  unsigned3.writeUInt16BE(tsig.originalId, 0);
  unsigned3.writeUInt16BE(bytes.readUInt16BE(ARCOUNT_OFFSET) - 1, ARCOUNT_OFFSET);
  const mac = macOf(key2, [sized(requestMac), unsigned3], tsig);
  const sameKey3 = tsig.name === key2.name && tsig.algorithm === algorithmOf2(key2);
  if (!sameKey3 || mac.length !== tsig.mac.length || !(0, import_node_crypto14.timingSafeEqual)(mac, tsig.mac))
    return { signature: "wrong", error: error2 };
  return { signature: Math.abs(now - tsig.time) > tsig.fudge ? "untimely" : "valid", error: error2 };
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
function dsEntries(owner, set, ttl2) {
  return set.map(({ rdata }) => ({ owner, type: TYPE.DS, class: CLASS.IN, ttl: ttl2, rdata }));
}
function isDelegated(zone) {
  return empty(zone, TYPE.NS, CLASS.ANY);
}
function hasExactly(zone, set) {
  return [isDelegated(zone), ...set.length > 0 ? dsEntries(zone, set, 0) : [empty(zone, TYPE.DS, CLASS.NONE)]];
}
async function send(primary, parent, prerequisites, updates = []) {
  const { address, port, key: key2 } = primary;
  const question = { name: parent, type: TYPE.SOA };
  const message = { id: (0, import_node_crypto15.randomInt)(65536), flags: OPCODE.UPDATE, question, prerequisites, updates };
  const { bytes, mac } = signMessage(message, key2, clock());
  const reply = await sendOverTcp(address, port, bytes, DEADLINE_MS);
  return isFailure(reply) ? reply : { rcode: reply.message.rcode, ...checkReply(reply.bytes, key2, mac, clock()) };
}
function isSigned(response, ...rcodes) {
  return !isFailure(response) && response.signature === "valid" && !response.error && rcodes.includes(response.rcode);
}
function faultOf({ rcode, error: error2, signature: signature2 }, { address, key: key2 }, { zone, parent }) {
  const code = error2 ?? RCODE_NAMES[rcode] ?? rcodeName(rcode);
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
      `: the key ${key2.name} may not change the DS of ${zone}`,
      "Allow it in the parent's update-policy or acl."
    );
  if (code === "NOTAUTH" || code === "NOTZONE") {
    return fault(
      `: it is not the primary of ${parent}, or does not let this key update it`,
      "Give the parent's primary as ds-update, and check its update-policy or acl."
    );
  }
  if (signature2 === "valid" || signature2 === "missing" && ![RCODE.NOERROR, YXRRSET, NXRRSET].includes(rcode))
    return fault("", "The server's log has the cause.");
  if (signature2 === "untimely")
    return fault(", but the time of the reply's signature is too far from this machine's", clocks);
  return fault(
    `, but the reply is ${signature2 === "missing" ? "not signed" : "wrongly signed"}, so it proves nothing`,
    "Check that ds-update is the primary itself, and that nothing on the way alters DNS messages."
  );
}
async function explain(rcode, primary, request2) {
  const { zone, parent, wanted } = request2;
  const { address } = primary;
  const set = wanted.map(({ ds: ds2 }) => ds2);
  if (isSigned(await send(primary, parent, hasExactly(zone, set)), RCODE.NOERROR)) return { sent: [] };
  const start2 = `${address} answered the DS update with ${RCODE_NAMES[rcode] ?? rcodeName(rcode)}`;
  if (isSigned(await send(primary, parent, [isDelegated(zone)]), NXRRSET)) {
    return {
      message: `${start2}: its ${parent} has no NS records for ${zone}, so a DS would not be served.`,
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
  const { zone, parent, seen, wanted, ttl: ttl2 = FIRST_DS_TTL } = request2;
  const set = wanted.map(({ ds: ds2 }) => ds2);
  const updates = [empty(zone, TYPE.DS, CLASS.ANY), ...dsEntries(zone, set, ttl2)];
  const failures = [];
  for (const primary of primaries) {
    const response = await send(primary, parent, hasExactly(zone, seen), updates);
    if (isFailure(response)) failures.push(`${primary.address} port ${primary.port}: ${response.detail}`);
    else if (isSigned(response, RCODE.NOERROR)) return { sent: [`Sent the DS update to ${primary.address}`] };
    else if (isSigned(response, NXRRSET, YXRRSET)) return explain(response.rcode, primary, request2);
    else return faultOf(response, primary, request2);
  }
  return {
    message: `The DS update got no answer (${listed(failures, 3)}).`,
    remedy: "Check ds-update, and that this machine may reach the server over TCP. The next run asks again."
  };
}
var import_node_crypto15, FIRST_DS_TTL, DEADLINE_MS, YXRRSET, NXRRSET, RCODE_NAMES;
var init_update = __esm({
  "src/parent/update.ts"() {
    "use strict";
    import_node_crypto15 = require("node:crypto");
    init_lists();
    init_time();
    init_message();
    init_types();
    init_exchange();
    init_sockets();
    init_encode();
    init_tsig();
    FIRST_DS_TTL = HOUR;
    DEADLINE_MS = 15e3;
    YXRRSET = 7;
    NXRRSET = 8;
    RCODE_NAMES = { [YXRRSET]: "YXRRSET", [NXRRSET]: "NXRRSET", 9: "NOTAUTH", 10: "NOTZONE" };
  }
});

// src/system/heap.ts
var AFTER_MS = 1e3;
var ownsProcess = false;
function limitHeapGrowth() {
  ownsProcess = true;
  const stop = () => process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1");
  setTimeout(stop, AFTER_MS).unref();
}
function collectSooner() {
  if (ownsProcess) process.getBuiltinModule("node:v8").setFlagsFromString("--heap-growing-percent=15");
}

// src/action/run.ts
var import_node_fs25 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path34 = require("node:path");

// node_modules/@actions/core/lib/command.js
var os = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input2) {
  if (input2 === null || input2 === void 0) {
    return "";
  } else if (typeof input2 === "string" || input2 instanceof String) {
    return input2;
  }
  return JSON.stringify(input2);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key2 in this.properties) {
        if (this.properties.hasOwnProperty(key2)) {
          const val = this.properties[key2];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key2}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
var crypto = __toESM(require("crypto"), 1);
var fs = __toESM(require("fs"), 1);
var os2 = __toESM(require("os"), 1);
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key2, value) {
  const delimiter2 = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key2.includes(delimiter2)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter2}"`);
  }
  if (convertedValue.includes(delimiter2)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter2}"`);
  }
  return `${key2}<<${delimiter2}${os2.EOL}${convertedValue}${os2.EOL}${delimiter2}`;
}

// node_modules/@actions/core/lib/core.js
var os3 = __toESM(require("os"), 1);

// node_modules/@actions/core/lib/summary.js
var import_os = require("os");
var import_fs = require("fs");
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve20) {
      resolve20(value);
    });
  }
  return new (P || (P = Promise))(function(resolve20, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve20(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { access, appendFile, writeFile } = import_fs.promises;
var SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
  constructor() {
    this._buffer = "";
  }
  /**
   * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
   * Also checks r/w permissions.
   *
   * @returns step summary file path
   */
  filePath() {
    return __awaiter(this, void 0, void 0, function* () {
      if (this._filePath) {
        return this._filePath;
      }
      const pathFromEnv = process.env[SUMMARY_ENV_VAR];
      if (!pathFromEnv) {
        throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
      }
      try {
        yield access(pathFromEnv, import_fs.constants.R_OK | import_fs.constants.W_OK);
      } catch (_a) {
        throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
      }
      this._filePath = pathFromEnv;
      return this._filePath;
    });
  }
  /**
   * Wraps content in an HTML tag, adding any HTML attributes
   *
   * @param {string} tag HTML tag to wrap
   * @param {string | null} content content within the tag
   * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
   *
   * @returns {string} content wrapped in HTML element
   */
  wrap(tag, content, attrs = {}) {
    const htmlAttrs = Object.entries(attrs).map(([key2, value]) => ` ${key2}="${value}"`).join("");
    if (!content) {
      return `<${tag}${htmlAttrs}>`;
    }
    return `<${tag}${htmlAttrs}>${content}</${tag}>`;
  }
  /**
   * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
   *
   * @param {SummaryWriteOptions} [options] (optional) options for write operation
   *
   * @returns {Promise<Summary>} summary instance
   */
  write(options) {
    return __awaiter(this, void 0, void 0, function* () {
      const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite ? writeFile : appendFile;
      yield writeFunc(filePath, this._buffer, { encoding: "utf8" });
      return this.emptyBuffer();
    });
  }
  /**
   * Clears the summary buffer and wipes the summary file
   *
   * @returns {Summary} summary instance
   */
  clear() {
    return __awaiter(this, void 0, void 0, function* () {
      return this.emptyBuffer().write({ overwrite: true });
    });
  }
  /**
   * Returns the current summary buffer as a string
   *
   * @returns {string} string of summary buffer
   */
  stringify() {
    return this._buffer;
  }
  /**
   * If the summary buffer is empty
   *
   * @returns {boolen} true if the buffer is empty
   */
  isEmptyBuffer() {
    return this._buffer.length === 0;
  }
  /**
   * Resets the summary buffer without writing to summary file
   *
   * @returns {Summary} summary instance
   */
  emptyBuffer() {
    this._buffer = "";
    return this;
  }
  /**
   * Adds raw text to the summary buffer
   *
   * @param {string} text content to add
   * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
   *
   * @returns {Summary} summary instance
   */
  addRaw(text3, addEOL = false) {
    this._buffer += text3;
    return addEOL ? this.addEOL() : this;
  }
  /**
   * Adds the operating system-specific end-of-line marker to the buffer
   *
   * @returns {Summary} summary instance
   */
  addEOL() {
    return this.addRaw(import_os.EOL);
  }
  /**
   * Adds an HTML codeblock to the summary buffer
   *
   * @param {string} code content to render within fenced code block
   * @param {string} lang (optional) language to syntax highlight code
   *
   * @returns {Summary} summary instance
   */
  addCodeBlock(code, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code), attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML list to the summary buffer
   *
   * @param {string[]} items list of items to render
   * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
   *
   * @returns {Summary} summary instance
   */
  addList(items, ordered = false) {
    const tag = ordered ? "ol" : "ul";
    const listItems = items.map((item) => this.wrap("li", item)).join("");
    const element = this.wrap(tag, listItems);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML table to the summary buffer
   *
   * @param {SummaryTableCell[]} rows table rows
   *
   * @returns {Summary} summary instance
   */
  addTable(rows) {
    const tableBody = rows.map((row3) => {
      const cells = row3.map((cell) => {
        if (typeof cell === "string") {
          return this.wrap("td", cell);
        }
        const { header, data, colspan, rowspan } = cell;
        const tag = header ? "th" : "td";
        const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
        return this.wrap(tag, data, attrs);
      }).join("");
      return this.wrap("tr", cells);
    }).join("");
    const element = this.wrap("table", tableBody);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds a collapsable HTML details element to the summary buffer
   *
   * @param {string} label text for the closed state
   * @param {string} content collapsable content
   *
   * @returns {Summary} summary instance
   */
  addDetails(label, content) {
    const element = this.wrap("details", this.wrap("summary", label) + content);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML image tag to the summary buffer
   *
   * @param {string} src path to the image you to embed
   * @param {string} alt text description of the image
   * @param {SummaryImageOptions} options (optional) addition image attributes
   *
   * @returns {Summary} summary instance
   */
  addImage(src, alt, options) {
    const { width, height } = options || {};
    const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
    const element = this.wrap("img", null, Object.assign({ src, alt }, attrs));
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML section heading element
   *
   * @param {string} text heading text
   * @param {number | string} [level=1] (optional) the heading level, default: 1
   *
   * @returns {Summary} summary instance
   */
  addHeading(text3, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text3);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML thematic break (<hr>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addSeparator() {
    const element = this.wrap("hr", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML line break (<br>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addBreak() {
    const element = this.wrap("br", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML blockquote to the summary buffer
   *
   * @param {string} text quote text
   * @param {string} cite (optional) citation url
   *
   * @returns {Summary} summary instance
   */
  addQuote(text3, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text3, attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML anchor tag to the summary buffer
   *
   * @param {string} text link text/content
   * @param {string} href hyperlink
   *
   * @returns {Summary} summary instance
   */
  addLink(text3, href) {
    const element = this.wrap("a", text3, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();
var summary = _summary;

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function setOutput(name3, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name3, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name: name3 }, toCommandValue(value));
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
  issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os3.EOL);
}

// src/action/run.ts
init_error();

// src/checks/finding.ts
init_lists();
init_time();
init_dnskey();

// src/checks/codes.ts
function row(severity, rfc, when, remedy) {
  return { severity, rfc, when, remedy };
}
var REENTER = "Enter the DS again at your registrar, exactly as derived.";
var RESIGN = "Sign the zone again, and check that every server loads it.";
var CODES_BY_TOPIC = {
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
    "keyset-withheld": row("error", "", "A keyset or a CDS set is not written, and the finding that says why is ignored.", "Run again without ignore, and correct what that finding says. Ignoring it does not release the file."),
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
    "skr-withheld": row("error", "", "A request is to be answered, and the other findings hold the response back. A warning where the zone is indeterminate.", "Correct what the other findings say. Ignoring them does not release the response."),
    "skr-ending": row("warning", "", "Knot's request ends within horizon, and does not show how often the ZSK changes.", "Make a new request on the name server."),
    "skr-not-served": row("warning", "", "A server does not serve the section of the response that is due.", "Import the response on the name server.")
  },
  "Changes and schedules": {
    "unsafe-change": row("error", "7583 \xA73", "The given keys may be fine, but resolvers that hold today's records would fail once they are deployed. Or the change makes the Rollover comment of a rollover under way less careful.", "Take one step of the rollover at a time, and wait for the TTL after each."),
    "change-needs-wait": row("warning", "7583 \xA73", "A step is safe only if something that cannot be seen is so, or with less than margin to spare.", "Make sure that the wait is over before you merge."),
    "future-break": row("error", "7583 \xA73", "With the parent's DS as it is, the keys' dates break the zone. A warning where that is beyond horizon.", "Act before the deadline, or move the date."),
    rollover: row("notice", "6781 \xA74.1", "A rollover is under way.", "Take the next step."),
    "rollover-overdue": row("warning", "7583 \xA73", "A rollover has waited for a server or for the parent for longer than horizon.", "Merge the key files, and have the signer take them."),
    "rollover-blocked": row("warning", "", "Rollovers are turned on, and cannot go on. An error where a step would fail its own check, or a new key has lost its private half.", "Correct what the other findings say."),
    withheld: row("notice", "", "An effect is due, and this kind of run does not do it. It stands only in the report's list of what was withheld.", "Nothing. A run that may act does it."),
    "left-unsigned": row("notice", "", "A zone has no keys, and gets none, since ignore names it with ds-absent.", "To have the zone signed, take it out of ignore."),
    "private-key-unused": row("notice", "", "A private key fits no key file, as after a rollover. Without rollovers, that is bad-input.", "Remove it from the secret."),
    "base-unavailable": row("warning", "", "The change cannot be seen: the keys are not in a git repository, or a file of the base cannot be read. A notice where the base has no keys at all.", "Check the repository out with git, or set base to none."),
    "private-key-committed": row("error", "6781 \xA73.4.3", "The change adds or edits a file that holds a BIND or PEM private key, an age identity, or a PIN as pin-value, pkcs11-pin or PKCS11_PIN.", "Treat it as leaked: replace the key or PIN, remove it from the history, and use a secret."),
    "private-key-deleted": row("error", "", "The change deletes the only file with the private half of a key that signs, or is yet to.", "Restore the file. It may go once its key has left the zone.")
  },
  "The job's own pull request": {
    "pull-request-open": row("notice", "", "The zone's change waits in the pull request. The verdict is about the merged files.", "Review and merge it."),
    "pull-request-stalled": row("warning", "", "The change has waited for longer than horizon, is needed within horizon or holds up start, or the branch has somebody else's commit. An error once the merged files have run out, or have an error that the change mends.", "Merge the pull request.")
  }
};
var CODES = Object.assign({}, ...Object.values(CODES_BY_TOPIC));
var UNKNOWN_CODES = ["unreachable", "not-a-zone", "no-trust-anchor", "limit-reached"];
var ROLLOVER_NAMES = {
  zsk: "ZSK rollover",
  ksk: "KSK rollover",
  csk: "CSK rollover",
  algorithm: "Algorithm rollover",
  first: "First signing"
};
function isCode(text3) {
  return Object.hasOwn(CODES, text3);
}
var ENDED_BY_MERGE = ["unsafe-change", "future-break", "change-needs-wait", "rrsig-expired", "rrsig-premature", "rrsig-expiring", "keyset-invalid", "keyset-stale"];

// src/checks/verdict.ts
var STATUSES = ["bogus", "indeterminate", "insecure", "unchecked", "secure"];
var SEVERITIES = ["error", "warning", "notice"];

// src/checks/finding.ts
function finding(code, message, details = {}) {
  const { about = details, remedy, severity, at: at2, actBy, rollover } = details;
  return {
    code,
    severity: severity ?? CODES[code].severity,
    message,
    remedy: remedy ?? CODES[code].remedy,
    ...about.keyTag === void 0 || isPlaceholder(about) ? {} : { keyTag: about.keyTag },
    ...about.place,
    ...at2 === void 0 ? {} : { at: toIso(at2) },
    ...actBy === void 0 ? {} : { actBy: toIso(actBy) },
    ...rollover && { rollover }
  };
}
function asFinding({ code, message, ...details }) {
  return finding(code, message, details);
}
function splitRemedy({ remedy }) {
  const [instruction = "", ...records] = remedy.split("\n");
  return { instruction, records };
}
function capitalised(text3) {
  return text3.charAt(0).toUpperCase() + text3.slice(1);
}
function withSentence(one, sentence2) {
  return { ...one, message: `${one.message} ${sentence2}` };
}
function badInput({ reason, place: place2 }) {
  return finding("bad-input", reason, { place: place2 });
}
function instructionOf(one) {
  return splitRemedy(one).instruction.replace(/:$/, ".");
}
function warningsIf(isHarmless, findings) {
  return findings.map((one) => isHarmless && isError(one) ? { ...one, severity: "warning" } : one);
}
function isError({ severity }) {
  return severity === "error";
}
function worstOf(statuses) {
  return STATUSES.find((status2) => statuses.includes(status2)) ?? "unchecked";
}
function severityRank({ severity }) {
  return SEVERITIES.indexOf(severity);
}
var CODE_ORDER = Object.keys(CODES);
function worstFirst(findings) {
  const sorted = findings.toSorted(
    (a, b) => severityRank(a) - severityRank(b) || CODE_ORDER.indexOf(a.code) - CODE_ORDER.indexOf(b.code) || compareText(a.at ?? "", b.at ?? "") || compareText(a.message, b.message) || compareText(a.file ?? "", b.file ?? "")
  );
  return uniqueBy(sorted, ({ code, message, file, line }) => `${code} ${file ?? ""} ${line ?? ""} ${message}`);
}

// src/config/inputs.ts
init_error();
init_text();
init_time();

// src/custody/token/tokens.ts
var import_node_fs8 = require("node:fs");
var import_node_path8 = require("node:path");
init_error();
init_lists();
init_secrets();

// src/pkcs11/module.ts
var import_node_fs2 = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = require("node:path");
init_error();
init_text();

// src/system/files.ts
var import_node_fs = require("node:fs");
init_error();
init_limits();
init_text();
var CHUNK = 65536;
var CAUSES = {
  ENOENT: "it does not exist. Check the path",
  ENOTDIR: "a part of its path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EEXIST: "a file of that name exists"
};
function ifPossible(task2) {
  try {
    return task2();
  } catch {
    return void 0;
  }
}
function fileError(verb, path3, error2) {
  if (error2 instanceof KeysetError) return error2;
  const cause = causeOf(error2);
  const code = verb === "read" ? "input" : "write";
  return new KeysetError(`Cannot ${verb} ${quoted(path3)}: ${CAUSES[cause] ?? cause}.`, void 0, code);
}
function onFile(verb, path3, task2) {
  try {
    return task2();
  } catch (error2) {
    throw fileError(verb, path3, error2);
  }
}
function refuseLarge(file, size, limit) {
  if (size > limit) throw new KeysetError(`The file is larger than the limit of ${limit / 2 ** 20} MiB.`, { file });
}
function* readChunks(path3, limit = LIMITS.fileBytes) {
  let descriptor;
  try {
    descriptor = (0, import_node_fs.openSync)(path3, "r");
    const { size } = (0, import_node_fs.fstatSync)(descriptor);
    refuseLarge(path3, size, limit);
    for (let total = 0; size === 0 || total < size; ) {
      const chunk = Buffer.allocUnsafe(size === 0 ? CHUNK : Math.min(CHUNK, size - total));
      const length = (0, import_node_fs.readSync)(descriptor, chunk);
      if (length === 0) return;
      total += length;
      refuseLarge(path3, total, limit);
      yield chunk.subarray(0, length);
    }
  } catch (error2) {
    throw fileError("read", path3, error2);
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
function readBytes(path3, limit = LIMITS.smallFileBytes) {
  return Buffer.concat([...readChunks(path3, limit)]);
}
function readText(path3, limit) {
  return decodeText(readBytes(path3, limit));
}
function parseJson(text3, file) {
  try {
    return JSON.parse(text3);
  } catch {
    throw new KeysetError("The file is not valid JSON. It may have been cut short; make it again.", { file });
  }
}
function removeFile(path3) {
  onFile("write", path3, () => (0, import_node_fs.rmSync)(path3));
}

// src/system/processes.ts
init_error();
init_limits();
var BASIC = /^(PATH|HOME|TMPDIR|TEMP|TMP|SYSTEMROOT|USERPROFILE)$/i;
function environmentWhere(isKept) {
  const variables = Object.entries(process.env);
  return Object.fromEntries(variables.filter(([name3, value]) => isKept(name3, value)));
}
function bareEnvironment(also = BASIC) {
  return { ...environmentWhere((name3) => BASIC.test(name3) || also.test(name3)), LC_ALL: "C" };
}
function runProgram(program, args, options = {}) {
  const { cwd, input: input2, env = bareEnvironment() } = options;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const result = spawnSync(program, args, { cwd, input: input2, env, timeout: 3e5, maxBuffer: 2 * LIMITS.fileBytes - 1 });
  const cause = result.error && causeOf(result.error);
  if (cause === void 0 || cause === "EPIPE") return result;
  throw new KeysetError(`Cannot run ${program} (${cause}). Check that it is installed and on the PATH.`);
}

// src/pkcs11/module.ts
var LIBRARY_FOLDERS = [
  "/usr/lib",
  "/usr/lib/x86_64-linux-gnu",
  "/usr/lib/aarch64-linux-gnu",
  "/usr/lib64",
  "/usr/local/lib",
  "/opt/homebrew/lib"
];
var SOFTHSM_FILES = ["softhsm/libsofthsm2.so", "pkcs11/libsofthsm2.so"];
function tokenError(reason) {
  return new KeysetError(reason, void 0, "token");
}
function findModule(given) {
  const usual = LIBRARY_FOLDERS.flatMap((folder) => SOFTHSM_FILES.map((file) => (0, import_node_path.join)(folder, file)));
  const module2 = given ?? usual.find(import_node_fs2.existsSync);
  if (module2 === void 0)
    throw tokenError(
      "No PKCS#11 module was found. Install SoftHSMv2 (sudo apt-get install softhsm2), or set pkcs11-module."
    );
  if (!module2.includes("/")) return module2;
  if ((0, import_node_fs2.existsSync)(module2)) return (0, import_node_path.resolve)(module2);
  throw tokenError(`The PKCS#11 module ${quoted(module2)} does not exist. Install it, or correct pkcs11-module.`);
}
function compileAddon(folder, output, compiler = "c++") {
  const linking = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : ["-s", "-ldl"];
  const sources = ["src/dl.cpp", "src/common.cpp", "src/main.cpp"];
  const code = ["-std=c++17", "-O1", "-w", "-shared", "-fPIC"];
  const headers = ["-DNAPI_DISABLE_CPP_EXCEPTIONS", "-DNODE_GYP_MODULE_NAME=pkcs11", "-Iincludes", "-Inode-api"];
  const args = [...code, ...headers, ...sources, ...linking, "-o", output];
  const { status: status2, stderr } = runProgram(compiler, args, { cwd: folder });
  if (status2 !== 0) throw new KeysetError(`The compiler failed: ${stderr.toString().split("\n")[0] ?? ""}`);
}
function findAddon(dist, scratch) {
  const require2 = (0, import_node_module.createRequire)((0, import_node_path.join)(dist, "token.js"));
  const platform = `${process.platform}-${process.arch}`;
  const loads = (addon) => ifPossible(() => require2(addon));
  const built = [`./pkcs11/${platform}.node`, "pkcs11js/build/Release/pkcs11.node"].find(loads);
  if (built !== void 0) return require2.resolve(built);
  if (process.platform === "win32")
    throw tokenError(
      "No PKCS#11 addon is shipped for Windows. Sign on a Linux runner, or install pkcs11js beside this package."
    );
  const output = (0, import_node_path.join)(scratch(), "pkcs11.node");
  const fault = faultIn(() => compileAddon((0, import_node_path.join)(dist, "pkcs11"), output));
  if (!fault) return output;
  throw tokenError(
    `The PKCS#11 addon must be built for ${platform}. ${fault.reason} Install a C++ compiler, or pkcs11js beside this package.`
  );
}

// src/pkcs11/pairing.ts
var import_node_crypto6 = require("node:crypto");
init_lists();

// src/crypto/algorithms.ts
init_error();
init_dnskey();
init_types();
var DH = 2;
var RSASHA256 = 8;
var ECCGOST = 12;
var ECDSAP256SHA256 = 13;
var GOST_SIZE = 64;
var MAX_RSA_BITS = 4096;
var P256 = { name: "P-256", size: 32, publicKeySize: 64, oid: "06082a8648ce3d030107" };
var P384 = { name: "P-384", size: 48, publicKeySize: 96, oid: "06052b81040022" };
var ED25519 = { name: "Ed25519", size: 32, publicKeySize: 32, oid: "06032b6570" };
var ED448 = { name: "Ed448", size: 57, publicKeySize: 57, oid: "06032b6571" };
var ALGORITHMS = [
  { number: 1, family: "rsa", hash: "md5", minBits: 512, use: "forbidden", validates: false },
  { number: 3, family: "dsa", hash: "sha1", use: "forbidden", validates: false },
  { number: 5, family: "rsa", hash: "sha1", minBits: 512, use: "forbidden", validates: true },
  { number: 6, family: "dsa", hash: "sha1", use: "forbidden", validates: false },
  { number: 7, family: "rsa", hash: "sha1", minBits: 512, use: "forbidden", validates: true },
  { number: 8, family: "rsa", hash: "sha256", minBits: 512, use: "recommended", validates: true },
  { number: 10, family: "rsa", hash: "sha512", minBits: 1024, use: "discouraged", validates: true },
  { number: 12, family: "gost", hash: null, use: "forbidden", validates: false },
  { number: 13, family: "ecdsa", hash: "sha256", curve: P256, use: "recommended", validates: true },
  { number: 14, family: "ecdsa", hash: "sha384", curve: P384, use: "allowed", validates: true },
  { number: 15, family: "eddsa", hash: null, curve: ED25519, use: "recommended", validates: true },
  { number: 16, family: "eddsa", hash: null, curve: ED448, use: "allowed", validates: true }
];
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
function sizesOf(algorithm) {
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  if (hmac) return { least: 1, usual: hmac.bits, most: 512 };
  if (algorithm === DH) return { least: 512, most: 4096 };
  if (algorithmOf(algorithm)?.family === "dsa") return { least: 512, usual: 1024, most: 1024 };
  return { least: algorithm === RSAMD5 ? 512 : 1024, usual: 2048, most: MAX_RSA_BITS };
}
function keySize(algorithm, asked) {
  const family = algorithmOf(algorithm)?.family;
  if (family === "ecdsa" || family === "eddsa" || family === "gost") return 0;
  const { least, usual, most } = sizesOf(algorithm);
  const bits = asked ?? usual ?? 0;
  if (bits >= least && bits <= most && (family !== "dsa" || bits % 64 === 0)) return bits;
  const steps = family === "dsa" ? ", in steps of 64" : "";
  throw new KeysetError(`For this algorithm, -b must be from ${least} to ${most}${steps}.`);
}

// src/crypto/public-key.ts
var import_node_crypto3 = require("node:crypto");
init_error();
init_dnskey();
init_types();

// src/crypto/der.ts
var TAG = { INTEGER: 2, BIT_STRING: 3, OCTET_STRING: 4, SEQUENCE: 48 };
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
  if (body.length < 128) return Buffer.concat([Buffer.from([tag, body.length]), body]);
  const length = fromBigInt(BigInt(body.length));
  return Buffer.concat([Buffer.from([tag, 128 | length.length]), length, body]);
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

// src/crypto/public-key.ts
var MAX_EXPONENT_BITS = 35;
function exponentSpan(publicKey2) {
  const [first = 0, high = 0, low = 0] = publicKey2;
  return first === 0 ? { start: 3, end: 3 + high * 256 + low } : { start: 1, end: 1 + first };
}
function rsaParts(publicKey2) {
  const { start: start2, end } = exponentSpan(publicKey2);
  return { exponent: trimZeros(publicKey2.subarray(start2, end)), modulus: trimZeros(publicKey2.subarray(end)) };
}
function rsaPublicKey(exponent, modulus) {
  const { length } = trimZeros(exponent);
  const prefix2 = Buffer.from(length < 256 ? [length] : [0, length >> 8, length & 255]);
  return Buffer.concat([prefix2, trimZeros(exponent), trimZeros(modulus)]);
}
function dsaPublicKey({ p, q, g, y }) {
  const size = Math.max(64, Math.ceil(trimZeros(p).length / 8) * 8);
  const padded = [p, g, y].map((part) => padZeros(part, size));
  return Buffer.concat([Buffer.from([(size - 64) / 8]), padZeros(q, 20), ...padded]);
}
function dsaSize(publicKey2) {
  return 64 + 8 * (publicKey2[0] ?? 0);
}
function dsaIdentifier({ p, q, g }) {
  return der(TAG.SEQUENCE, Buffer.from("06072a8648ce380401", "hex"), der(TAG.SEQUENCE, ...[p, q, g].map(derInteger)));
}
function keyBits({ algorithm, publicKey: publicKey2 }) {
  const family = algorithmOf(algorithm)?.family;
  if (family === "rsa") return bitLength(rsaParts(publicKey2).modulus);
  return 8 * (family === "dsa" ? dsaSize(publicKey2) : curveOf(algorithm)?.size ?? publicKey2.length);
}
function keyPairId({ algorithm, publicKey: publicKey2 }) {
  if (algorithmOf(algorithm)?.family !== "rsa") return publicKey2.toString("base64");
  const { exponent, modulus } = rsaParts(publicKey2);
  return rsaPublicKey(exponent, modulus).toString("base64");
}
function sizeFault({ algorithm: number, publicKey: publicKey2 }) {
  const algorithm = algorithmOf(number);
  if (!algorithm) return void 0;
  if (algorithm.family === "rsa") {
    const { exponent, modulus } = rsaParts(publicKey2);
    const bits = bitLength(modulus);
    if (bitLength(exponent) < 2) return "its RSA exponent is below 3";
    if (bits >= algorithm.minBits && bits <= MAX_RSA_BITS) return void 0;
    return `it has ${bits} bits, and ${algorithmName(number)} takes ${algorithm.minBits} to ${MAX_RSA_BITS}`;
  }
  const otherLength = algorithm.family === "dsa" ? 21 + 3 * dsaSize(publicKey2) : GOST_SIZE;
  const length = curveOf(number)?.publicKeySize ?? otherLength;
  if (publicKey2.length === length) return void 0;
  return `it has ${publicKey2.length} octets, and ${algorithmName(number)} takes ${length}`;
}
function jwkOf(algorithm, publicKey2) {
  const text3 = (bytes, start2, end) => bytes.toString("base64url", start2, end);
  if (!("curve" in algorithm)) {
    const { exponent, modulus } = rsaParts(publicKey2);
    return { kty: "RSA", n: text3(modulus), e: text3(exponent) };
  }
  const { name: crv, size } = algorithm.curve;
  if (algorithm.family === "eddsa") return { kty: "OKP", crv, x: text3(publicKey2) };
  return { kty: "EC", crv, x: text3(publicKey2, 0, size), y: text3(publicKey2, size) };
}
function dsaSpki(publicKey2) {
  const size = dsaSize(publicKey2);
  const part = (index) => publicKey2.subarray(21 + index * size, 21 + (index + 1) * size);
  const identifier = dsaIdentifier({ q: publicKey2.subarray(1, 21), p: part(0), g: part(1) });
  return der(TAG.SEQUENCE, identifier, der(TAG.BIT_STRING, Buffer.alloc(1), derInteger(part(2))));
}
function importKey(key2) {
  const algorithm = algorithmOf(key2.algorithm);
  if (!algorithm || algorithm.family === "gost" || sizeFault(key2)) return void 0;
  try {
    if (algorithm.family === "dsa")
      return (0, import_node_crypto3.createPublicKey)({ format: "der", type: "spki", key: dsaSpki(key2.publicKey) });
    return (0, import_node_crypto3.createPublicKey)({ format: "jwk", key: jwkOf(algorithm, key2.publicKey) });
  } catch {
    return void 0;
  }
}
var imported = /* @__PURE__ */ new WeakMap();
function keyObjectOf(key2) {
  if (!imported.has(key2.publicKey)) imported.set(key2.publicKey, importKey(key2));
  return imported.get(key2.publicKey);
}
var proven = /* @__PURE__ */ new WeakSet();
function noteProven({ publicKey: publicKey2 }) {
  proven.add(publicKey2);
}
function malformedKey(key2, fault) {
  return new KeysetError(`The public key is malformed: ${fault}. Copy it again, and check the algorithm.`, key2.place);
}
var OFF_CURVE = "it is not a point on its curve";
function isDiffieHellman(publicKey2) {
  let end = 0;
  for (let field2 = 0; field2 < 3; field2++) end += 2 + (end + 2 <= publicKey2.length ? publicKey2.readUInt16BE(end) : 0);
  if (end > publicKey2.length) return false;
  const length = publicKey2.readUInt16BE(0);
  return length >= 16 || [1, 2].includes(length) && [1, 2, 3].includes(publicKey2.readUIntBE(2, length));
}
function importFault(key2) {
  const { publicKey: publicKey2 } = key2;
  const algorithm = algorithmOf(key2.algorithm);
  if (key2.algorithm === DH) return isDiffieHellman(publicKey2) ? void 0 : "it is no Diffie-Hellman key";
  if (!algorithm?.validates || isPlaceholder(key2)) return void 0;
  if (algorithm.family === "ecdsa")
    return proven.has(publicKey2) || keyObjectOf(key2) ? void 0 : sizeFault(key2) ?? OFF_CURVE;
  if (algorithm.family === "eddsa")
    return publicKey2.length < algorithm.curve.publicKeySize ? sizeFault(key2) : void 0;
  if (exponentSpan(publicKey2).end > publicKey2.length) return "it ends before its RSA exponent does";
  const bits = bitLength(rsaParts(publicKey2).exponent);
  if (bits <= MAX_EXPONENT_BITS) return void 0;
  return `its RSA exponent has ${bits} bits, and BIND takes ${MAX_EXPONENT_BITS}`;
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
async function offCurveKeys(keys) {
  const edwards = keys.filter(({ algorithm }) => algorithmOf(algorithm)?.family === "eddsa");
  if (edwards.length === 0) return [];
  const { isEdwardsPoint } = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
  return edwards.filter(({ algorithm, publicKey: publicKey2 }) => !isEdwardsPoint(curveOf(algorithm)?.name, publicKey2));
}
async function checkEdwardsKeys(keys) {
  const [key2] = await offCurveKeys(keys);
  if (key2) throw malformedKey(key2, OFF_CURVE);
}

// src/crypto/verify.ts
var import_node_crypto4 = require("node:crypto");
init_time();
init_dnskey();
init_name();
init_rrsig();
init_types();

// src/crypto/load-gost.ts
function loadGost() {
  if (typeof module === "object") return require("./vendor/gost.js");
  return process.getBuiltinModule("node:module").createRequire(`${__dirname}/`)("./gost.ts");
}

// src/crypto/threads.ts
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var MANY_TASKS = 200;
var MOST_THREADS = 4;
var BATCH = 16;
var Thread = class {
  batches = /* @__PURE__ */ new Map();
  failed = false;
  sent = 0;
  worker = new (process.getBuiltinModule("node:worker_threads")).Worker(
    (0, import_node_path2.join)(__dirname, "thread.js")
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
    this.worker.postMessage([this.sent, jobs.map(({ task: task2 }) => task2)]);
  }
  finish(id, results) {
    this.batches.get(id)?.forEach(({ settle }, index) => settle(results[index]));
    this.batches.delete(id);
    if (this.batches.size === 0) this.worker.unref();
  }
};
var threads = [];
var queue = [];
var tasks = 0;
function start() {
  const count = Math.min(MOST_THREADS, Math.max(1, (0, import_node_os.availableParallelism)() - 1));
  try {
    while (threads.length < count) threads.push(new Thread());
  } catch {
  }
}
function flush() {
  const jobs = queue.splice(0);
  const [idlest] = threads.filter(({ failed: failed2 }) => !failed2).sort((a, b) => a.batches.size - b.batches.size);
  if (!idlest) for (const { settle } of jobs) settle(void 0);
  else if (jobs.length > 0) idlest.take(jobs);
}
function onThread(key2, data, signature2) {
  if (++tasks === MANY_TASKS) start();
  if (threads.every(({ failed: failed2 }) => failed2)) return void 0;
  const text3 = (bytes) => bytes.toString("latin1");
  const task2 = { algorithm: key2.algorithm, key: text3(key2.publicKey), data: text3(data), signature: text3(signature2) };
  return new Promise((settle) => {
    if (queue.push({ task: task2, settle }) === 1) setImmediate(flush);
    else if (queue.length === BATCH) flush();
  });
}

// src/crypto/verify.ts
function stateAt({ rrsig, result }, now) {
  return result === "valid" ? timeliness(rrsig, now) : result;
}
function timeliness(rrsig, now) {
  const { from, until } = validityOf(rrsig, now);
  const time3 = now + (rrsig.delay ?? 0);
  return time3 > until ? "expired" : time3 < from ? "premature" : "valid";
}
function labelsIn({ owner }) {
  return labelsOf(owner).length - (owner.startsWith("*.") ? 1 : 0);
}
function whyInvalid(rrsig) {
  const { length } = rrsig.signature;
  const size = curveOf(rrsig.algorithm)?.size;
  if (size !== void 0 && length !== 2 * size)
    return `: it has ${length} octets, and ${algorithmName(rrsig.algorithm)} takes ${2 * size}`;
  if (rrsig.labels === labelsIn(rrsig)) return "";
  return `: it counts ${rrsig.labels} labels, and its owner has ${labelsIn(rrsig)}`;
}
function whyNotValid(signature2, now) {
  const { rrsig } = signature2;
  const state = stateAt(signature2, now);
  if (state === "expired") return `expired at ${toIso(validityOf(rrsig, now).until)}`;
  if (state === "premature") return `is not valid before ${toIso(validityOf(rrsig, now).from)}`;
  if (state === "no-key") return "matches no zone key in the key set";
  if (state === "unsupported") return `uses ${describeAlgorithm(rrsig.algorithm)}, which is unsupported`;
  return state === "valid" ? void 0 : `does not verify${whyInvalid(rrsig)}`;
}
function signersAt(signatures, now) {
  return signatures.filter((signature2) => stateAt(signature2, now) === "valid").flatMap(({ key: key2 }) => key2 ?? []);
}
function candidateKeys(rrsig, keys) {
  return keys.filter(
    (key2) => key2.keyTag === rrsig.keyTag && key2.algorithm === rrsig.algorithm && key2.owner === rrsig.signer && isZoneKey(key2)
  );
}
function verifyArguments(data, written2, key2) {
  const algorithm = algorithmOf(key2.algorithm);
  const keyObject = keyObjectOf(key2);
  if (!algorithm || !keyObject) return void 0;
  const halves = algorithm.family === "dsa" ? written2.subarray(1) : written2;
  const size = algorithm.family === "dsa" ? 20 : algorithm.family === "ecdsa" ? algorithm.curve.size : void 0;
  if (size === void 0) return [algorithm.hash, data, keyObject, written2];
  if (halves.length !== 2 * size) return void 0;
  const signature2 = der(TAG.SEQUENCE, derInteger(halves.subarray(0, size)), derInteger(halves.subarray(size)));
  return [algorithm.hash, data, keyObject, signature2];
}
function dataOf(rrsig, rrset) {
  return rrsig.labels === labelsIn(rrsig) ? signedData(rrsig, rrset) : void 0;
}
function verifyBytes(key2, data, signature2) {
  if (key2.algorithm === ECCGOST) return loadGost().verify(key2.publicKey, data, signature2);
  const args = verifyArguments(data, signature2, key2);
  try {
    return args !== void 0 && (0, import_node_crypto4.verify)(...args);
  } catch {
    return false;
  }
}
function failure(rrsig, candidates) {
  if (candidates.length === 0) return { rrsig, result: "no-key" };
  return { rrsig, result: algorithmOf(rrsig.algorithm) ? "invalid" : "unsupported" };
}
function verifyRrsig(rrsig, rrset, keys) {
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates.length > 0 ? dataOf(rrsig, rrset) : void 0;
  const key2 = data && candidates.find((candidate) => verifyBytes(candidate, data, rrsig.signature));
  return key2 ? { rrsig, result: "valid", key: key2 } : failure(rrsig, candidates);
}
function verifyInPool(key2, data, signature2) {
  const args = verifyArguments(data, signature2, key2);
  if (!args) return Promise.resolve(false);
  const verified = new Promise((resolve20) => (0, import_node_crypto4.verify)(...args, (error2, result) => resolve20(!error2 && result)));
  return verified.catch(() => false);
}
async function verifyOnThread(key2, data, signature2) {
  const holds = await onThread(key2, data, signature2);
  if (holds) noteProven(key2);
  return holds ?? verifyInPool(key2, data, signature2);
}
async function verifyRrsigAsync(rrsig, rrset, keys, verifies = verifyInPool) {
  if (rrsig.algorithm === ECCGOST) return verifyRrsig(rrsig, rrset, keys);
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates.length > 0 ? dataOf(rrsig, rrset) : void 0;
  for (const key2 of candidates)
    if (data && await verifies(key2, data, rrsig.signature)) return { rrsig, result: "valid", key: key2 };
  return failure(rrsig, candidates);
}
async function verifyServed(rrsig, rrset, candidates) {
  if (rrsig.algorithm === ECCGOST && candidates.length > 0) return { rrsig, result: "unsupported" };
  return verifyRrsigAsync(rrsig, rrset, candidates, verifyOnThread);
}

// src/pkcs11/pairing.ts
init_dnskey();

// src/pkcs11/query.ts
var import_node_crypto5 = require("node:crypto");
init_dnskey();
var TOKEN_ATTRIBUTES = [
  "token",
  "manufacturer",
  "serial",
  "model",
  "slot-id",
  "slot-description",
  "slot-manufacturer"
];
var TEXT_ATTRIBUTES = [...TOKEN_ATTRIBUTES, "object"];
function namesKey({ object, id }) {
  return object !== void 0 || id !== void 0;
}
function percentEncode(value) {
  return encodeURIComponent(value.replace(new RegExp("\\p{Surrogate}", "gu"), "\uFFFD")).replace(/%2F/g, "/");
}
function formatUri({ query, pinSource }) {
  const path3 = TEXT_ATTRIBUTES.flatMap(
    (name3) => query[name3] === void 0 ? [] : [`${name3}=${percentEncode(query[name3])}`]
  );
  if (query.id !== void 0) path3.push(`id=${query.id.replace(/../g, "%$&")}`);
  return `pkcs11:${path3.join(";")}${pinSource === void 0 ? "" : `?pin-source=${percentEncode(pinSource)}`}`;
}
function newLabel({ owner, flags }) {
  const name3 = owner.toLowerCase().replace(/[^a-z0-9.-]/g, "_");
  return `${name3.slice(0, 18).replace(/\.$/, "") || "root"}-${flags & SEP ? "ksk" : "zsk"}-${(0, import_node_crypto5.randomBytes)(8).toString("hex")}`;
}

// src/pkcs11/pairing.ts
function isSameKind(one, other) {
  return one === other || [one, other].every((algorithm) => algorithmOf(algorithm)?.family === "rsa");
}
function shown({ handle, algorithm, publicKey: publicKey2 }) {
  return algorithm !== void 0 && publicKey2 ? [{ handle, algorithm, publicKey: publicKey2 }] : [];
}
async function tested(candidate, known, sign3) {
  const { handle, algorithm, maybe } = candidate;
  if (algorithm === void 0) return [];
  const alike = [...known, ...maybe].filter((key2) => isSameKind(key2.algorithm, algorithm));
  for (const [number, keys] of groupBy(alike, (key2) => key2.algorithm)) {
    const data = (0, import_node_crypto6.randomBytes)(32);
    const signature2 = await sign3(handle, number, data);
    const key2 = keys.find(
      ({ publicKey: publicKey2 }) => verifyBytes(makeDnskey(".", ZONE_KEY, number, publicKey2), data, signature2)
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
    throw tokenError(unpaired(only, known));
  }
  const wanted = new Set(namesKey(query) ? known.map(keyPairId) : []);
  const keys = [];
  const take = (found) => keys.push(...found.filter((key2) => wanted.delete(keyPairId(key2))));
  take(candidates.flatMap(shown));
  const distinct = uniqueBy(known, (key2) => `${key2.algorithm} ${keyPairId(key2)}`);
  for (const candidate of candidates)
    if (wanted.size > 0 && !candidate.publicKey && candidate.signs) take(await tested(candidate, distinct, sign3));
  if (keys.length > 0) return keys;
  const fits2 = `${formatUri({ query })} fits ${candidates.length} keys: ${listed(candidates.map(({ name: name3 }) => name3).sort(), 20)}.`;
  const remedy = wanted.size > 0 ? "None belongs to a DNSKEY that was given. Add its .key file, or name another key." : "Add object or id to choose one.";
  throw tokenError(`${fits2} ${remedy}`);
}

// src/system/cleanup.ts
var import_node_fs4 = require("node:fs");
var import_node_os3 = require("node:os");

// src/system/leftovers.ts
var import_node_crypto7 = require("node:crypto");
var import_node_fs3 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path3 = require("node:path");
var TEMPORARY = /^\.dnssec-keyset-([0-9a-f]{8})-(\d{1,9})-[0-9a-f]{16}\.(?:tmp|lock)$|^\.[0-9a-f]{16}\.tmp$/;
var UNTOUCHED_MS = 12e4;
var ID_REUSED_MS = 36e5;
var inUse = /* @__PURE__ */ new Set();
var sweptAt = /* @__PURE__ */ new Map();
var thisMachine;
function machine() {
  if (thisMachine !== void 0) return thisMachine;
  const namespace = ifPossible(() => (0, import_node_fs3.readlinkSync)("/proc/self/ns/pid")) ?? "";
  return thisMachine = (0, import_node_crypto7.createHash)("sha256").update(`${(0, import_node_os2.hostname)()} ${namespace}`).digest("hex").slice(0, 8);
}
function temporaryIn(folder, ending = "tmp") {
  return (0, import_node_path3.resolve)(folder, `.dnssec-keyset-${machine()}-${process.pid}-${(0, import_node_crypto7.randomBytes)(8).toString("hex")}.${ending}`);
}
function isTemporary(name3) {
  return TEMPORARY.test(name3);
}
function hasEnded(pid) {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error2) {
    return error2.code === "ESRCH";
  }
}
function isAbandoned(folder, name3, byAge2 = true) {
  const path3 = (0, import_node_path3.resolve)(folder, name3);
  const status2 = (0, import_node_fs3.lstatSync)(path3, { throwIfNoEntry: false });
  if (!status2) return true;
  if (inUse.has(path3)) return false;
  const age = byAge2 ? Date.now() - status2.mtimeMs : 0;
  const [, maker, pid] = TEMPORARY.exec(name3) ?? [];
  const canBeAsked = maker === machine() && Number(pid) !== process.pid;
  return canBeAsked ? hasEnded(Number(pid)) || age > ID_REUSED_MS : age > UNTOUCHED_MS;
}
function removeUnlessForeign(path3) {
  const status2 = (0, import_node_fs3.lstatSync)(path3);
  const isOwn = status2.uid === (process.getuid?.() ?? status2.uid);
  if (status2.isFile() || isOwn) (0, import_node_fs3.rmSync)(path3, { recursive: true });
}
function removeAbandoned(folder, byAge2 = true) {
  if (Date.now() - (sweptAt.get((0, import_node_path3.resolve)(folder)) ?? 0) < UNTOUCHED_MS) return;
  sweptAt.set((0, import_node_path3.resolve)(folder), Date.now());
  const isLeft = (name3) => isTemporary(name3) && isAbandoned(folder, name3, byAge2);
  const abandoned = ifPossible(() => (0, import_node_fs3.readdirSync)(folder).filter(isLeft)) ?? [];
  for (const name3 of abandoned) ifPossible(() => removeUnlessForeign((0, import_node_path3.join)(folder, name3)));
}

// src/system/cleanup.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var pending = /* @__PURE__ */ new Set();
function runPending() {
  for (const task2 of [...pending].reverse()) task2();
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
function onEveryPathOut(task2) {
  const once2 = () => {
    if (!pending.delete(once2)) return;
    task2();
    if (pending.size === 0) listen("off");
  };
  if (pending.size === 0) listen("on");
  pending.add(once2);
  return once2;
}
function makePrivateFolder() {
  const parent = process.env.RUNNER_TEMP || (0, import_node_os3.tmpdir)();
  removeAbandoned(parent, false);
  const path3 = temporaryIn(parent);
  (0, import_node_fs4.mkdirSync)(path3, { mode: 448 });
  return { path: path3, remove: onEveryPathOut(() => (0, import_node_fs4.rmSync)(path3, { recursive: true, force: true })) };
}

// src/system/tree.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");
init_error();
init_limits();
init_lists();
init_text();
function isInside(path3, folder) {
  const way = (0, import_node_path4.relative)(folder, path3);
  return way !== ".." && !way.startsWith(`..${import_node_path4.sep}`) && !(0, import_node_path4.isAbsolute)(way);
}
function realPath(path3) {
  const parent = (0, import_node_path4.dirname)(path3);
  const real = ifPossible(() => import_node_fs5.realpathSync.native(path3));
  return real ?? (parent === path3 ? path3 : (0, import_node_path4.resolve)(realPath(parent), (0, import_node_path4.relative)(parent, path3)));
}
function refuseEscape(path3, workspace, { trusted = true } = {}) {
  if (workspace === void 0 || trusted && !isInside((0, import_node_path4.resolve)(path3), workspace)) return;
  const root = realPath(workspace);
  const real = realPath((0, import_node_path4.resolve)(path3));
  if (isInside(real, root) && !(0, import_node_path4.relative)(root, real).split(import_node_path4.sep).includes(".git")) return;
  throw new KeysetError(
    `${quoted(path3)} leads outside the workspace's files, so it is not used. Keep the file itself in the repository.`
  );
}
function workingTree(workspace) {
  const piped = /* @__PURE__ */ new Map();
  return {
    kind(path3) {
      const status2 = ifPossible(() => (0, import_node_fs5.statSync)(path3, { throwIfNoEntry: false }));
      return status2 && (status2.isDirectory() ? "folder" : "file");
    },
    isLocked(path3) {
      try {
        (0, import_node_fs5.accessSync)(path3, import_node_fs5.constants.R_OK);
        return false;
      } catch {
        return true;
      }
    },
    list(folder) {
      refuseEscape(folder, workspace);
      const entries = onFile("read", folder, () => (0, import_node_fs5.readdirSync)(folder, { withFileTypes: true }));
      return new Map(entries.map((entry) => [entry.name, entry.isDirectory() ? "folder" : "file"]));
    },
    read(path3, limit) {
      refuseEscape(path3, workspace);
      if (!ifPossible(() => (0, import_node_fs5.statSync)(path3).isFIFO())) return readChunks(path3, limit);
      return cached(piped, path3, () => Array.from(readChunks(path3, limit), (chunk) => Buffer.from(chunk)));
    }
  };
}
function readSmall(tree, file) {
  return Buffer.concat([...tree.read(file, LIMITS.smallFileBytes)]);
}
function readUnlocked(tree, file) {
  if (tree.isLocked?.(file)) return void 0;
  const bytes = readSmall(tree, file);
  return /^(\0GITCRYPT|\$ANSIBLE_VAULT|age-encryption|-----BEGIN (AGE|PGP))/.test(bytes.toString("latin1", 0, 20)) ? void 0 : bytes;
}
function entryPath(path3) {
  return (0, import_node_path4.join)(realPath((0, import_node_path4.dirname)((0, import_node_path4.resolve)(path3))), (0, import_node_path4.basename)(path3));
}
function treeWith(tree, changes) {
  const added = /* @__PURE__ */ new Map();
  const add = (path3, kind) => {
    if ((0, import_node_path4.dirname)(path3) === path3) return;
    cached(added, (0, import_node_path4.dirname)(path3), () => /* @__PURE__ */ new Map()).set((0, import_node_path4.basename)(path3), kind);
    add((0, import_node_path4.dirname)(path3), "folder");
  };
  for (const [path3, bytes] of changes) if (bytes) add(path3, "file");
  return {
    kind(path3) {
      if (changes.has(entryPath(path3))) return changes.get(entryPath(path3)) && "file";
      return added.has(realPath((0, import_node_path4.resolve)(path3))) ? "folder" : tree.kind(path3);
    },
    list(folder) {
      const real = realPath((0, import_node_path4.resolve)(folder));
      const kept = tree.kind(folder) ? [...tree.list(folder)].filter(([name3]) => !changes.has((0, import_node_path4.join)(real, name3))) : [];
      return new Map([...kept, ...added.get(real) ?? []]);
    },
    read(path3, limit) {
      const bytes = changes.get(entryPath(path3));
      return bytes ? chunksOf(bytes) : tree.read(path3, limit);
    },
    isLocked: (path3) => !changes.has(entryPath(path3)) && tree.isLocked?.(path3) === true
  };
}

// src/system/command.ts
var import_node_async_hooks = require("node:async_hooks");
var import_node_diagnostics_channel = require("node:diagnostics_channel");
var import_node_path5 = require("node:path");
var KEPT_BYTES = 65536;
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
async function runCommand({ line, args = [], input: input2, env, seconds: seconds2, onOutput }) {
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
    }, seconds2 * 1e3);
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
async function isProgram(program) {
  const { which: which2 } = await Promise.resolve().then(() => (init_io(), io_exports));
  return await which2(/[/\\]/.test(program) ? (0, import_node_path5.resolve)(program) : program) !== "";
}

// src/custody/programs.ts
var WITHHELD = /^(INPUT_|ACTIONS_|(DNSSEC_PRIVATE_KEYS|PKCS11_PIN|TSIG_KEY|GITHUB_(TOKEN|ENV|PATH|OUTPUT|STATE|STEP_SUMMARY))$)/i;
var CREDENTIAL = /KEY|TOKEN|SECRET|PASS|CREDENTIAL|AUTH/i;
var UNMISTAKABLE = 12;
var SHORTEST_CREDENTIAL = 6;
function environmentWithout(secrets, also) {
  const isSecret = (value) => secrets.some((secret) => secret.length < UNMISTAKABLE ? value.trim() === secret : value.includes(secret));
  return environmentWhere((name3, value) => !WITHHELD.test(name3) && !isSecret(value) && !also?.(name3, value));
}
function redact(text3, secrets) {
  return secrets.toSorted((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text3);
}
function argumentValues(line) {
  const [, ...words] = line.match(/(?:"(?:\\.|[^"\\])*"?|[^ "])+/g) ?? [];
  return words.map((word) => word.replace(/\\(")|"/g, "$1").replace(/^--[\w-]+(=|$)|^-\w/, "")).flatMap((value) => [value, ...value.split(/[\s=:,&?@]/).filter(({ length }) => length >= SHORTEST_CREDENTIAL)]).filter(Boolean).flatMap((value) => [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)]);
}
async function runWithoutSecrets(command, secrets) {
  const env = environmentWithout(secrets);
  const ended = await runCommand({ ...command, env });
  const values = argumentValues(command.line);
  const inEnvironment = Object.entries(env).filter(([name3]) => CREDENTIAL.test(name3)).flatMap(([, value]) => value.split("\n").map((line) => line.trim()));
  const credentials = [...values, ...inEnvironment].filter(({ length }) => length >= SHORTEST_CREDENTIAL);
  const stderr = redact(ended.stderr, [...secrets, ...credentials]).replace(
    /[^\s"'`=:,;()[\]]+/g,
    (word) => values.includes(word) || values.includes(word.replace(/\.$/, "")) ? "***" : word
  );
  return { ...ended, stderr };
}

// src/custody/token/softhsm.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");
init_text();

// src/pkcs11/softhsm.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");
init_error();
function badToken(reason) {
  return new KeysetError(reason, { file: "softhsm-token" }, "token");
}
function copyTokens(from, tokens) {
  const entries = (0, import_node_fs6.readdirSync)(from, { withFileTypes: true });
  if (!entries.some(({ name: name3 }) => name3 === "token.object")) {
    return entries.filter((entry) => entry.isDirectory()).reduce((count, { name: name3 }) => count + copyTokens((0, import_node_path6.join)(from, name3), tokens), 0);
  }
  const token = (0, import_node_path6.join)(tokens, String((0, import_node_fs6.readdirSync)(tokens).length));
  (0, import_node_fs6.mkdirSync)(token);
  for (const { name: name3 } of entries.filter((entry) => entry.isFile())) {
    (0, import_node_fs6.copyFileSync)((0, import_node_path6.join)(from, name3), (0, import_node_path6.join)(token, name3));
    (0, import_node_fs6.chmodSync)((0, import_node_path6.join)(token, name3), 384);
  }
  return 1;
}
function configureCopy(from, folder) {
  const tokens = (0, import_node_path6.join)(folder, "tokens");
  (0, import_node_fs6.mkdirSync)(tokens);
  if (copyTokens(from, tokens) === 0)
    throw badToken("It holds no token (no token.object file). Give the folder that directories.tokendir names.");
  const conf = (0, import_node_path6.join)(folder, "softhsm2.conf");
  (0, import_node_fs6.writeFileSync)(conf, `directories.tokendir = ${tokens}
objectstore.backend = file
log.level = ERROR
`);
  return conf;
}

// src/custody/token/softhsm.ts
function isPackedToken(value) {
  return value.trimStart().startsWith("H4sI");
}
function archiveOf(source) {
  const bytes = isPackedToken(source) ? Buffer.from(source) : readBytes(source);
  const text3 = decodeText(bytes);
  if (!isPackedToken(text3)) return bytes;
  const base643 = text3.replace(/\s|\\n/g, "");
  if (!isBase64(base643)) throw badToken("It is not valid base64. Copy it again, whole.");
  return Buffer.from(base643, "base64");
}
function unpack(archive, folder) {
  (0, import_node_fs7.mkdirSync)(folder);
  const tar = (...args) => {
    const { status: status2, stdout } = runProgram("tar", args, { input: archive, cwd: folder });
    if (status2 !== 0)
      throw badToken("It is not a whole .tar.gz. Pack the token again: tar -czf - -C tokens . | base64.");
    return stdout.toString();
  };
  if (/^[^d\n-]| \/|[ /]\.\.(\/|$)/m.test(tar("-tvzf", "-")))
    throw badToken("The archive holds a link, or a path that leads out of it. Pack only the token folder.");
  tar("-xzf", "-", "--no-same-owner");
  return folder;
}
function stageSoftHsm(source, folder, workspace) {
  const isPath = !isPackedToken(source);
  if (isPath && !(0, import_node_fs7.existsSync)(source)) throw badToken("It is neither a folder that exists nor the base64 of a .tar.gz.");
  if (isPath) refuseEscape(source, workspace);
  const from = isPath && (0, import_node_fs7.statSync)(source).isDirectory() ? source : unpack(archiveOf(source), (0, import_node_path7.join)(folder, "unpacked"));
  return configureCopy(from, folder);
}

// src/custody/token/worker-process.ts
init_error();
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
    this.child.on("error", (error2) => this.fail(`The process for the PKCS#11 module failed (${causeOf(error2)}).`));
    this.child.on("exit", (status2, signal) => {
      const how = signal ?? `exit status ${status2 ?? 0}`;
      this.fail(`The PKCS#11 module crashed (${how}). Check pkcs11-module and the token.`);
    });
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
    if (this.failure !== void 0) throw tokenError(this.failure);
    const reply = await new Promise((resolve20) => {
      if (this.waiting.push(resolve20) === 1) this.watch();
      this.child.send([operation, args], () => void 0);
    });
    if ("error" in reply) throw tokenError(reply.error);
    return reply.result;
  }
};

// src/custody/token/tokens.ts
var DEFAULT_TOKEN_TIMEOUT = 60;
function isOfNoUse(name3, value) {
  return /^(GITHUB_|GH_|NPM_|NODE_AUTH|NODE_EXTRA_CA)/i.test(name3) || KEY_MARK.test(value);
}
function signerOf(worker, { handle, algorithm, publicKey: publicKey2 }) {
  return { algorithm, publicKey: publicKey2, sign: ({ number }, data) => worker.call("sign", handle, number, data) };
}
var Tokens = class {
  #settings;
  worker;
  started;
  folder;
  constructor(settings) {
    this.#settings = settings;
  }
  async start() {
    const {
      softhsmToken,
      workspace,
      withheld,
      timeout = DEFAULT_TOKEN_TIMEOUT,
      dist = __dirname
    } = this.#settings;
    const module2 = findModule(this.#settings.module);
    const scratch = () => (this.folder ??= makePrivateFolder()).path;
    const env = environmentWithout(withheld?.() ?? [], isOfNoUse);
    if (softhsmToken !== void 0) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
    this.started = new WorkerProcess((0, import_node_path8.join)(dist, "token.js"), findAddon(dist, scratch), env, timeout);
    await this.started.call("open", module2);
    return this.started;
  }
  pinFor({ pinValue, pinSource }) {
    if (pinValue !== void 0 || pinSource === void 0) return pinValue ?? this.#settings.pin;
    const isPath = /^[.~]{0,2}\/|\/.*\/|\.[a-z]{2,4}$/.test(pinSource) || pinSource.includes("/") && (0, import_node_fs8.existsSync)((0, import_node_path8.dirname)(pinSource));
    if (!isPath && !(0, import_node_fs8.existsSync)(pinSource))
      throw new KeysetError("pin-source names no file. It takes a path; give a PIN itself as pkcs11-pin.");
    refuseEscape(pinSource, this.#settings.workspace);
    const pin = readText(pinSource).split("\n")[0] ?? "";
    if (pin === "") throw new KeysetError("The PIN file is empty.", { file: pinSource }, "token");
    neverQuote(pin);
    this.#settings.onSecret?.(pin);
    return pin;
  }
  /** Starts the worker when it is first needed, and only then looks for the PIN. */
  async open(uri) {
    return { worker: await (this.worker ??= this.start()), pin: this.pinFor(uri) };
  }
  /** With `known`, a key needs no public object, and a shared label stands for each of its keys that is among them. */
  async find(uri, known = []) {
    const { worker, pin } = await this.open(uri);
    const candidates = await worker.call("find", uri.query, pin);
    const keys = await pairKeys(uri.query, candidates, known, (...args) => worker.call("sign", ...args));
    return keys.map((key2) => signerOf(worker, key2));
  }
  async generate(uri, algorithm, bits) {
    const { worker, pin } = await this.open(uri);
    const key2 = await worker.call("generate", uri.query, pin, algorithm, bits);
    return { ...signerOf(worker, key2), destroy: () => worker.call("destroy", key2.handle) };
  }
  placeOf(uri, label) {
    return {
      label,
      find: async () => lastOf(await this.find(uri)),
      checkNew: (algorithm) => this.open(uri).then(({ worker, pin }) => worker.call("check", uri.query, pin, algorithm)),
      generate: (algorithm, bits) => this.generate(uri, algorithm, bits)
    };
  }
  async close() {
    await this.started?.call("close").catch(() => void 0);
    this.started?.kill();
    this.folder?.remove();
  }
};

// src/zone/file-names.ts
var import_node_path9 = require("node:path");
init_error();
init_text();
init_name();
var KEYSET_PREFIX = "keyset-";
var DSSET_PREFIX = "dsset-";
var CDSSET_PREFIX = "cdsset-";
var RESPONSE_PREFIX = "skr-";
var ROOT2 = "@";
var DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
var EXTENSION = /\.(key|private|age|state|ds|keyset|ksr|skr|zone|signed|db|jnl|jbk|bak|orig|swp|tmp|txt)$/;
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
function portableName(prefix2, zone) {
  const escapeFirst = (text3) => `%${text3.charCodeAt(0).toString(16).toUpperCase()}${text3.slice(1)}`;
  const bare = nameToFileName(zone).slice(0, -1) || ROOT2;
  const last = bare.lastIndexOf(".") + 1;
  const name3 = EXTENSION.test(prefix2 + bare) ? bare.slice(0, last) + escapeFirst(bare.slice(last)) : bare;
  return prefix2 + (DEVICE.test(prefix2 + name3) ? escapeFirst(name3) : name3);
}
function zonePath(folder, prefix2, zone, naming) {
  return (0, import_node_path9.join)(folder, naming === "portable" ? portableName(prefix2, zone) : prefix2 + nameToFileName(zone));
}
function zoneOfPortableName(path3, prefix2) {
  const name3 = (0, import_node_path9.basename)(path3);
  if (/^c?dsset-/.test(name3)) return void 0;
  for (const start2 of [KEYSET_PREFIX, RESPONSE_PREFIX, "ksr-", prefix2].filter((one) => name3.startsWith(one))) {
    try {
      const zone = nameFromFileName(name3 === start2 + ROOT2 ? "." : `${name3.slice(start2.length)}.`);
      if (portableName(start2, zone) === name3) return zone;
    } catch {
    }
  }
  return void 0;
}
function isStateFile(path3) {
  return /^K.*\.state$/s.test((0, import_node_path9.basename)(path3));
}
function kindOfName(path3, prefix2) {
  const name3 = (0, import_node_path9.basename)(path3);
  if (/^K.*\.key$/is.test(name3)) return "key";
  if (/\.(jnl|jbk|private|age|state|bak|orig|swp)$|~$|^c?dsset-/.test(name3)) return void 0;
  if (name3.startsWith(KEYSET_PREFIX) || name3.endsWith(".keyset") || name3.startsWith(prefix2) && name3.endsWith("."))
    return "keyset";
  if (/\.(ksr|skr)$|^(ksr|skr)-.*\.$/i.test(name3)) return "sections";
  return /\.(zone|signed)$|^db\./.test(name3) ? "zone" : void 0;
}
function zoneOfName(path3, prefix2 = KEYSET_PREFIX) {
  const name3 = (0, import_node_path9.basename)(path3);
  const keyset = [prefix2, KEYSET_PREFIX, RESPONSE_PREFIX, "ksr-"].find(
    (start2) => name3.startsWith(start2) && name3.endsWith(".")
  );
  const match = /^K(.*\.)\+\d+\+\d+\.\w+$/.exec(name3) ?? /^(.+\..+)\.(ksr|skr)$/.exec(name3) ?? /^db\.(.+?)(\.signed)?$/.exec(name3) ?? /^(.+?)(\.zone|\.db|\.signed)+$/.exec(name3);
  const text3 = keyset === void 0 ? match?.[1] : name3.slice(keyset.length);
  if (text3 === void 0) return name3.includes(".") ? zoneOfPortableName(path3, prefix2 || KEYSET_PREFIX) : void 0;
  try {
    return nameFromFileName(text3);
  } catch {
    return void 0;
  }
}
function guessedZone(zone, source = "from the file's name") {
  return `The file does not name its zone, which was taken to be ${zone} ${source}. Under a wrong name, every DS is wrong.`;
}
function isNamedSigned(path3) {
  return /\.signed$/i.test(path3);
}
function isKeyFile(name3) {
  return /^K.*\.(key|private|private\.age)$/i.test((0, import_node_path9.basename)(name3));
}
function isResponseFile(name3) {
  return (0, import_node_path9.basename)(name3).startsWith(RESPONSE_PREFIX);
}

// src/zone/keyset.ts
init_error();
init_text();
init_time();
init_dnskey();
init_name();
init_rrsig();
init_types();
var DEFAULT_VALIDITY = 30 * DAY;
var BACKDATING = HOUR;
async function signOnce(rrset, { dnskey, signer: signer2 }, now, validity) {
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
  const rdata = Buffer.concat([rrsigPreamble(fields), await signer2.sign(algorithm, signedData(fields, rrset))]);
  return toRrsig({ owner: dnskey.owner, type: TYPE.RRSIG, ttl: fields.originalTtl, rdata, place: dnskey.place });
}
async function signRRset(rrset, keys, now, validity) {
  return canonicalOrder(await Promise.all(keys.map((key2) => signOnce(rrset, key2, now, validity))));
}
function lacksKsk(keys, signers) {
  const seps = keys.filter(isSep);
  if (seps.length === 0 || signers.some(isSep)) return [];
  return [{ reason: `No key with the SEP flag (${namedKeys(seps)}) signs the keyset.`, place: seps[0]?.place }];
}
function verifyKeyset({ keys, rrsigs }, now, keyTag) {
  const place2 = keys[0]?.place;
  const refused2 = (reason) => ({ signers: [], faults: [{ reason, place: place2 }] });
  const chosen = rrsigs.filter((rrsig) => (keyTag ?? rrsig.keyTag) === rrsig.keyTag);
  if (keys.length === 0) return refused2("The keyset has no DNSKEY record.");
  if (new Set([...keys, ...rrsigs].map(({ owner }) => owner)).size > 1)
    return refused2("The keyset holds records of several zones.");
  if (chosen.length === 0)
    return refused2(`The keyset has no signature${keyTag === void 0 ? "" : ` by key ${keyTag}`}.`);
  const signatures = chosen.map((rrsig) => verifyRrsig(rrsig, keys, keys));
  const faults = signatures.flatMap((signature2) => {
    const why = whyNotValid(signature2, now);
    const { keyTag: tag, place: where } = signature2.rrsig;
    return why === void 0 ? [] : [{ reason: `The signature by key ${tag} ${why}.`, keyTag: tag, place: where }];
  });
  const signers = canonicalOrder(signersAt(signatures, now));
  if (keyTag === void 0 && faults.length === 0) faults.push(...lacksKsk(keys, signers));
  return { signers, faults };
}
function formatKeyset({ keys, rrsigs }) {
  return asLines([...keys.map(formatDnskey), ...rrsigs.map(formatRrsig)]);
}

// src/config/inputs.ts
function input(kind, value, description, fallback) {
  return { kind, value, description, ...fallback === void 0 ? {} : { default: fallback } };
}
var INPUTS_BY_STEP = {
  "Load zones and keys": {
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
  },
  "Observe the DNS": {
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
  },
  "Plan a rollover": {
    "ksk-lifetime": input("text", "TIME", "Roll the KSK at this age, or unlimited. Any lifetime, algorithm or start turns rollovers on."),
    "zsk-lifetime": input("text", "TIME", "Roll the ZSK at this age, or unlimited."),
    "csk-lifetime": input("text", "TIME", "Roll a key that signs the whole zone alone at this age, or unlimited. As the only lifetime, it gives a new zone such a key."),
    algorithm: input("text", "NAME", "The algorithm of new keys. Another than the zone's starts an algorithm rollover. Without it, the zone's, or else 13."),
    start: input("text", "ROLE", "Roll this key now, whatever its age: ksk, zsk or csk."),
    "dnskey-ttl": input("text", "TIME", "The TTL of new keys. Without it, the zone's, or else 1h."),
    "resign-time": input("text", "TIME", "How long the signer takes to replace all of a key's signatures. Without it, the lifetime of those seen."),
    "encrypt-to": input("list", "RECIPIENT", "age recipients for new private keys, which are kept as K*.private.age. Without it, keys are made in the token of pkcs11-uri.")
  },
  Sign: {
    validity: input("text", "TIME", "The lifetime of new signatures.", `${DEFAULT_VALIDITY / DAY}d`),
    refresh: input("text", "TIME", "Sign again when less than this is left. Without it, a third of validity."),
    digests: input("names", "NAME", "The digests of the derived DS records: SHA-256, SHA-384, SHA-1, or the retired GOST, which never goes into a CDS record or a request to the parent.", "SHA-256"),
    "include-zsks": input("flag", "", "Derive DS records for ZSKs too.", "false"),
    ksr: input("list", "PATH", "Files, folders or globs of key signing requests from Knot or BIND. Each is checked, and answered as skr-<zone>. in output-dir."),
    "ksr-cover": input("text", "TIME", "How long past its last section a request from BIND is answered, since it gives no end.", "30d"),
    "ksr-limit": input("text", "TIME", "Refuse a request whose signatures would last further ahead than this.", "15mo")
  },
  Judge: {
    now: input("text", "TIME", "Judge at this time: YYYYMMDDHHMMSS, ISO 8601, or an offset such as +7d."),
    horizon: input("text", "TIME", "A predicted break this near is an error, and a later one a warning.", "7d"),
    margin: input("text", "TIME", "Added to every wait, since merging and deploying take time. A step with less to spare gets a warning.", "1h"),
    "max-zone-ttl": input("text", "TIME", "The longest TTL in the zone. Without it, a step that is safe only if no TTL is over those seen gets a warning, until a day has passed."),
    ignore: input("names", "CODE", "Finding codes to drop, each as code or code:zone."),
    "fail-on": input("text", "LEVEL", "Fail at findings of this severity: error, warning or never.", "error")
  },
  "Write files": {
    "dry-run": input("flag", "", "List what the run would do, with the same verdict and exit status, and do none of it.", "false"),
    "output-dir": input("text", "FOLDER", "Write the keyset-, dsset-, cdsset- and skr- files here. Without it, none is written."),
    "keyset-prefix": input("text", "TEXT", "The start of a keyset file's name.", KEYSET_PREFIX),
    "file-names": input("text", "STYLE", "How the files in output-dir are named: bind, with the zone's final dot, or portable, without it, so that Windows can check them out.", "bind")
  },
  "Submit the DS": {
    "ds-update": input("text", "ADDRESS", "The parent's primary server, to change the DS there by DNS UPDATE: an address or a host name, with :port if it is not dns-port."),
    "tsig-key": input("secret", "TSIG_KEY", "The key for ds-update, as algorithm:name:secret or as tsig-keygen or keymgr -t prints it."),
    "ds-command": input("text", "COMMAND", "A program that changes the DS at the registrar. It gets the change as JSON on its standard input.")
  },
  Report: {
    "report-file": input("text", "FILE", "Write the JSON report here. Without it, the Action writes to a temporary folder."),
    "sarif-file": input("text", "FILE", "Also write the findings here as SARIF 2.1.0."),
    "merge-reports": input("list", "PATH", "Combine the parts' JSON reports in these files, folders or globs, and check nothing anew."),
    comment: input("flag", "", "Keep one comment on the pull request current.", "false"),
    "pull-request": input("flag", "", "Keep one pull request open with the files that the run changed.", "false"),
    issue: input("flag", "", "Keep one issue open while the run fails or a person must act.", "false"),
    "github-token": input("secret", "GITHUB_TOKEN", "The token for comment, pull-request and issue.")
  }
};
var INPUTS = Object.assign({}, ...Object.values(INPUTS_BY_STEP));
var INPUT_NAMES = Object.keys(INPUTS);
var SECRET_INPUTS = ["private-keys", "pkcs11-uri", "pkcs11-pin", "softhsm-token", "tsig-key"];
var NOT_GIVEN = "(not given)";
function namesIn(text3) {
  const joined = itemsOf(text3).join().replace(/: +/g, ":");
  return joined.split(/[\s,]+/).filter(Boolean);
}
var Reader = class {
  constructor(raw) {
    this.raw = raw;
  }
  raw;
  /** Undefined for an input that is empty and has no default. */
  text(name3) {
    return cleanText(this.raw[name3] ?? "").trim() || INPUTS[name3].default;
  }
  one(name3, parse2) {
    return at({ file: name3 }, () => parse2(this.text(name3) ?? ""));
  }
  maybe(name3, parse2) {
    return this.text(name3) === void 0 ? void 0 : this.one(name3, parse2);
  }
  lines(name3) {
    return itemsOf(this.text(name3) ?? "");
  }
  names(name3, parse2) {
    return this.one(name3, (value) => [...new Set(namesIn(value).map(parse2))]);
  }
};

// src/config/options.ts
init_error();
init_lists();
init_text();
init_time();

// src/crypto/digests.ts
var import_node_crypto8 = require("node:crypto");
init_error();
init_text();
init_ds();
init_name();
init_types();
var SHA1 = 1;
var SHA256 = 2;
var GOST94 = 3;
var DIGESTS = /* @__PURE__ */ new Map([
  [SHA1, { hash: "sha1", length: 20 }],
  [SHA256, { hash: "sha256", length: 32 }],
  [4, { hash: "sha384", length: 48 }]
]);
function isDerivable(digestType) {
  return DIGESTS.has(digestType) || digestType === GOST94;
}
function publishable(digestTypes) {
  const validated = digestTypes.filter((digestType) => DIGESTS.has(digestType));
  return validated.length > 0 ? validated : [SHA256];
}
function parseDigestType(text3) {
  const digestType = digestNumber(text3);
  if (digestType !== void 0 && isDerivable(digestType)) return digestType;
  throw new KeysetError(`${quoted(text3)} is not a DS digest that can be derived. Use SHA-256, SHA-384 or SHA-1.`);
}
function digestOf3(key2, digestType, owner = key2.owner) {
  const data = Buffer.concat([nameToWire(owner), key2.rdata]);
  if (digestType === GOST94) return loadGost().digest(data);
  const digest2 = DIGESTS.get(digestType);
  return digest2 && (0, import_node_crypto8.hash)(digest2.hash, data, "buffer");
}
function deriveDs(key2, digestType) {
  const digest2 = digestOf3(key2, digestType);
  if (!digest2) throw new KeysetError(`A DS record cannot be derived with ${digestName(digestType)}.`);
  const rdata = dsRdata(key2.keyTag, key2.algorithm, digestType, digest2);
  return toDs({ owner: key2.owner, type: TYPE.DS, ttl: key2.ttl, rdata, place: key2.place });
}
var matched = /* @__PURE__ */ new WeakMap();
function dsMatches(ds2, key2) {
  if (ds2.keyTag !== key2.keyTag || ds2.algorithm !== key2.algorithm) return false;
  if (matched.get(ds2) !== key2 && digestOf3(key2, ds2.digestType)?.equals(ds2.digest)) matched.set(ds2, key2);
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
  for (let round = 0; round <= iterations; round++) value = (0, import_node_crypto8.hash)("sha1", Buffer.concat([value, salt2]), "buffer");
  return value;
}
function deriveDsSet(keys, digestTypes) {
  return canonicalOrder(keys.flatMap((key2) => digestTypes.map((digestType) => deriveDs(key2, digestType))));
}

// src/custody/inputs.ts
init_error();
init_secrets();
init_text();
init_time();

// src/crypto/age-recipients.ts
init_base();
init_error();
init_text();
var RECIPIENTS = new Map(Object.entries({ age: 52, age1pq: 1946, age1tag: 53, age1tagpq: 1999 }));
function parseRecipient(text3) {
  const remedy = "Give the age1\u2026 line that age-keygen -y prints.";
  if (/AGE-(SECRET-KEY|PLUGIN)-/i.test(text3))
    throw new KeysetError(`This is an age identity, which is secret, where its recipient belongs. ${remedy}`);
  if (/^(ssh-|ecdsa-|sk-)/.test(text3)) throw new KeysetError(`SSH keys are not supported as recipients. ${remedy}`);
  if (!text3.startsWith("age1")) throw new KeysetError(`This is not an age recipient. ${remedy}`);
  const decoded = bech32.decodeUnsafe(text3, false);
  if (decoded && !RECIPIENTS.has(decoded.prefix))
    throw new KeysetError(`This recipient needs an age plugin, and plugins are not supported. ${remedy}`);
  if (!decoded || RECIPIENTS.get(decoded.prefix) !== decoded.words.length)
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

// src/system/git.ts
var import_node_fs9 = require("node:fs");
var import_node_path10 = require("node:path");
var GIT_ENVIRONMENT = /^(GIT_(CONFIG|SSH|SSL|EXEC|CEILING)\w*|XDG_CONFIG_HOME|SSH_AUTH_SOCK|RUNNER_TEMP|(HTTPS?|ALL|NO)_PROXY)$/i;
function checkoutAround(folder) {
  if ((0, import_node_fs9.existsSync)((0, import_node_path10.join)(folder, ".git"))) return folder;
  return (0, import_node_path10.dirname)(folder) === folder ? void 0 : checkoutAround((0, import_node_path10.dirname)(folder));
}
function trustFlags(folder) {
  const top = checkoutAround(realPath((0, import_node_path10.resolve)(folder)));
  const workspace = process.env.GITHUB_WORKSPACE;
  if (top === void 0 || !workspace || !isInside(top, realPath((0, import_node_path10.resolve)(workspace)))) return [];
  return ["-c", `safe.directory=${top}`, `--git-dir=${(0, import_node_path10.join)(top, ".git")}`, `--work-tree=${top}`];
}
function gitFlags(folder) {
  return [...trustFlags(folder), "-c", "core.hooksPath=/dev/null", "--no-optional-locks"];
}
function gitEnvironment() {
  return { ...bareEnvironment(GIT_ENVIRONMENT), GIT_TERMINAL_PROMPT: "0" };
}
function runGit(cwd, args, { input: input2, env } = {}) {
  return runProgram("git", [...gitFlags(cwd), ...args], { cwd, input: input2, env: { ...gitEnvironment(), ...env } });
}
function nearestFolder(path3) {
  let folder = (0, import_node_path10.resolve)(path3);
  while (!(0, import_node_fs9.existsSync)(folder) || !(0, import_node_fs9.statSync)(folder).isDirectory()) folder = (0, import_node_path10.dirname)(folder);
  return realPath(folder);
}
function ignoredByGit(paths) {
  const folder = nearestFolder((0, import_node_path10.dirname)(paths[0] ?? "."));
  const { status: status2, stdout } = runGit(folder, ["check-ignore", "--stdin", "-z"], { input: paths.join("\0") });
  return status2 === 0 || status2 === 1 ? stdout.toString().split("\0").filter(Boolean) : void 0;
}
function withGitSetting(env, key2, value) {
  const count = Number(env.GIT_CONFIG_COUNT) || 0;
  const setting = { [`GIT_CONFIG_KEY_${count}`]: key2, [`GIT_CONFIG_VALUE_${count}`]: value };
  return { ...env, ...setting, GIT_CONFIG_COUNT: String(count + 1) };
}

// src/base/escape.ts
function logLine(text3) {
  const inHex = (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return text3.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, inHex).replace(/##\[/g, "##\\[").replace(/^(\s*):(?=:)/, "$1\\:");
}
function markdownText(text3) {
  return logLine(text3).replace(/[&<>]/g, (char) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[char] ?? "").replace(/[\\`*_[\]|~$]/g, "\\$&").replace(/[@#](?=\w)|:(?=\/\/)|\bwww(?=\.)/gi, "$&&#8203;");
}
function codeBlock(lines2, language = "text") {
  return [`\`\`\`${language}`, ...lines2.map((line) => logLine(line).replaceAll("`", "'")), "```"].join("\n");
}
function mermaidText(text3) {
  return text3.replace(/[^\w .,/-]/g, "_");
}
function toJson(value) {
  return `${JSON.stringify(value, void 0, 2).replace(/##\[/g, "#\\u0023[")}
`;
}

// src/system/terminal.ts
var FIRST_MS = 1e3;
function throttled(everyMs, show) {
  let due2 = Date.now() + FIRST_MS;
  return (done, total) => {
    if (Date.now() < due2 || done === total) return;
    due2 = Date.now() + everyMs;
    show(done, total);
  };
}
function progressLines(write) {
  return throttled(1e4, (done, total) => write(`Checked ${done} of ${total} zones`));
}

// src/custody/keyring.ts
var import_node_crypto11 = require("node:crypto");
var import_node_fs12 = require("node:fs");
var import_node_path15 = require("node:path");
init_error();
init_lists();
init_text();

// src/crypto/naming.ts
init_error();
init_lists();
init_dnskey();
init_types();
function collide(a, b) {
  if (a.keyTag !== b.keyTag || asksForDeletion(a) || asksForDeletion(b)) return false;
  if (a.algorithm !== b.algorithm) return true;
  if (!("digest" in a)) return "digest" in b ? collide(b, a) : !sameRdata(a, b);
  if ("digest" in b) return a.digestType === b.digestType && !sameRdata(a, b);
  return isDerivable(a.digestType) && !dsMatches(a, b);
}
function namedApart(records, others, noun = "key") {
  const all = [...records, ...others];
  const collides = (one) => all.some((other) => collide(one, other));
  if (!records.some(collides)) return namedKeys(records, noun);
  const labelOf = (one) => {
    if (!collides(one)) return namedKeys([one], noun);
    const { digest: digest2 } = "digest" in one ? one : deriveDs(one, SHA256);
    return `${noun} ${one.keyTag} (digest ${digest2.toString("hex", 0, 4).toUpperCase()}\u2026)`;
  };
  return listed(records.toSorted((a, b) => a.keyTag - b.keyTag).map(labelOf));
}
function describeStray({ algorithm, publicKey: publicKey2 }) {
  const tag = (flags) => makeDnskey(".", flags, algorithm, publicKey2).keyTag;
  const key2 = `${describeAlgorithm(algorithm)}, tag ${tag(ZONE_KEY | SEP)} as a KSK or ${tag(ZONE_KEY)} as a ZSK`;
  return `The private key (${key2}) fits no DNSKEY in keys.`;
}
function fitsNothing(key2, place2) {
  return new KeysetError(`${describeStray(key2)} Add its .key file, or remove the private key.`, place2);
}

// src/records/key-dates.ts
init_dnskey();
var EVENTS = [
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
var NEVER = 2 ** 40;
var STATES = ["hidden", "rumoured", "omnipresent", "unretentive"];
function isIn(record) {
  return record?.state === "rumoured" || record?.state === "omnipresent";
}
function isMoving(record) {
  return record?.state === "rumoured" || record?.state === "unretentive";
}
function isServed(record, time3) {
  return isMoving(record) && time3 < record.since ? !isIn(record) : isIn(record);
}
function movesOf({ DNSKEY, KRRSIG, ZRRSIG }) {
  return [DNSKEY, KRRSIG, ZRRSIG].filter(isMoving).map(({ since }) => since);
}
function hasSigner({ half }) {
  return half === "opens" || half === "damaged";
}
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
  const dsDates = Object.entries(comments).filter(([event]) => event.startsWith("DS"));
  return { ...Object.fromEntries(dsDates), ...inPrivateFile };
}
function startsUndated(timing) {
  return timing.Created === void 0 && timing.Publish === void 0 && timing.Activate === void 0;
}
function stateOf(key2, time3) {
  const { timing, states } = key2;
  const past = (event) => hasPassed(key2, event, time3);
  const started = startsUndated(timing) || past("Activate");
  const inUse2 = started && !past("Inactive");
  const introduced = timing.Publish === void 0 ? inUse2 || startsUndated(timing) : past("Publish");
  const published = states ? isServed(states.DNSKEY, time3) : introduced && !past("Delete");
  const dnskey = past("Revoke") ? withFlags(key2.dnskey, key2.dnskey.flags | REVOKE) : key2.dnskey;
  const revoked2 = isRevoked(dnskey);
  if (states) {
    const has = (record) => published && !revoked2 && isServed(states[record], time3);
    const signs3 = has("KRRSIG") || published && revoked2;
    return { ...key2, dnskey, published, active: has("KRRSIG") || has("ZRRSIG"), signs: signs3, sync: has("DS") };
  }
  return {
    ...key2,
    dnskey,
    published,
    active: published && inUse2 && !revoked2,
    signs: published && (inUse2 || revoked2),
    sync: published && !revoked2 && past("SyncPublish") && !past("SyncDelete")
  };
}
function dnskeysOf(keys) {
  return keys.map(({ dnskey }) => dnskey);
}
function hasPassed({ timing }, event, time3) {
  return (timing[event] ?? Infinity) <= time3;
}
function publishedAt(keys, time3) {
  return keys.map((key2) => stateOf(key2, time3)).filter((state) => state.published);
}
function syncedAt(keys, time3) {
  return publishedAt(keys, time3).flatMap(({ sync, dnskey }) => sync ? dnskey : []);
}
function publicationOf({ Publish, Activate }) {
  return Publish ?? Activate;
}

// src/records/key-file.ts
init_error();
init_text();
init_time();
init_dnskey();
init_name();
init_types();

// src/records/zone-file.ts
init_error();
init_limits();
init_time();

// src/records/formats.ts
init_error();
init_limits();
init_secrets();

// src/records/labelled-fields.ts
init_error();
init_text();
init_dnskey();
init_name();
init_types();
var LABELS = {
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
var MEANINGS = new Map(
  Object.entries(LABELS).flatMap(([meaning, labels]) => labels.split(" ").map((label) => [label, meaning]))
);
var RECORD_TYPES = ["DS", "DNSKEY", "CDS", "CDNSKEY"];
var WHOLE_RECORD = /^(?:(\S+) +)??((?:(?:\d+|IN) +){0,2})(C?DS|C?DNSKEY) +(\d.*)$/i;
var IN_USE = /^(true|yes|on|ok|1)\b|activ|enabled|publish|sign(ed|ing)|success|valid|live|current|pending|connect|regist|delegat|prohibited|period|lock|paid/i;
var NOT_IN_USE = /\b(in|un|de|not)[ _-]?(activ|publish|sign|valid|success)|disabl|delet(?!e ?prohibited)|remov|hold/i;
var UNSIGNED = /^(unsigned|no|not|false|inactive|disabled|off)\b/i;
var ROLES = [
  [/^([kc]sk|key.?signing)/i, ZONE_KEY | SEP],
  [/^(zsk|zone.?signing)/i, ZONE_KEY]
];
var FAULTS = {
  inactive: "This marks a key or a DS as not in use, or is a state that is not known. Leave that record out, or remove this line if it is in use.",
  pending: "The DS is marked as pending, so the parent may not have it. Give what the parent has, as dig, whois or RDAP show it.",
  contradiction: "The file says both that a zone is signed and that it is not. Give the registry's part alone, for one zone.",
  unread: 'This looks like a digest or a key, under a label that is not known. Label it "Digest" or "Public key", write it as a record, or remove it.',
  loneTag: "The key tag has no digest or public key beside it. Copy all the fields.",
  ownerless: 'The file is about several zones, and this record names none. Add a field "domain".'
};
function meaningOf(label) {
  return MEANINGS.get(label.toLowerCase().replace(/\(.*\)|[^a-z]/g, "")) ?? "unknown";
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
var Group = class {
  constructor(fields) {
    this.fields = fields;
  }
  fields;
  all(...meanings) {
    return this.fields.filter(({ meaning }) => meanings.includes(meaning));
  }
  zone() {
    const [field2] = this.all("zone");
    return field2 && at(field2.place, () => parseZoneName(field2.value.replace(/\s+\(.*/, "")));
  }
  number(meaning, named = () => void 0) {
    const [first] = this.all(meaning);
    if (!first) return void 0;
    const numbers = new Set(this.all(meaning).flatMap(({ value }) => numberIn(value, named) ?? []));
    if (numbers.size === 1) return [...numbers][0];
    const what = meaning.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
    const fault = numbers.size > 1 ? "is given twice, with different values" : "is no number, and no known name";
    throw new KeysetError(`The ${what} ${fault}. Give its number, once.`, first.place);
  }
  /** What `read` makes of the first `type` field that it understands. */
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
  keyWords(publicKey2) {
    const roleOf = (value) => ROLES.find(([pattern]) => pattern.test(value))?.[1];
    const algorithm = this.algorithm();
    const tag = this.number("keyTag");
    const bytes = fromBase64(publicKey2, "The public key");
    const fits2 = (flags2) => makeDnskey(ROOT, flags2, algorithm, bytes).keyTag === tag;
    const stated = this.number("flags", roleOf) ?? this.typed(roleOf);
    const flags = String(this.needed(stated ?? ROLES.map(([, one]) => one).find(fits2), "flags"));
    if (tag !== void 0 && !fits2(parseInteger(flags, 65535, "The flags field")))
      throw new KeysetError(`The key, its flags and its algorithm do not give key tag ${tag}. Copy them again.`);
    return [flags, String(this.number("protocol") ?? PROTOCOL), String(algorithm), publicKey2];
  }
};
function recordOf({ meaning, value, place: place2 }, group, stated) {
  const text3 = value.replace(/\s+/g, " ").replace(/ ?;.*|[()"]/g, "");
  const from = (...words2) => ({ owner: group.zone(), words: words2.filter(Boolean), place: place2 });
  const prefix2 = stated?.startsWith("C") ? "C" : "";
  if (meaning === "digest") return from(`${prefix2}DS`, ...group.dsWords(text3.replace(/[ :]/g, "")));
  if (meaning === "publicKey") return from(`${prefix2}DNSKEY`, ...group.keyWords(text3.replaceAll(" ", "")));
  const [, owner, head = "", type, rdata = ""] = WHOLE_RECORD.exec(text3) ?? [];
  if (type !== void 0) {
    const record = from(...head.split(" "), type.toUpperCase(), ...rdata.split(" "));
    return owner === void 0 || owner === "@" ? record : { ...record, owner: parseZoneName(owner) };
  }
  const words = text3.split(/[ ,]+/);
  if (meaning !== "record") return /^(no|none|false)$/i.test(text3) ? void 0 : from(meaning, ...words);
  if (stated !== void 0) return from(stated, ...words);
  if (/^\d+ \d+ \d [0-9a-f ]{40,}$/i.test(text3)) return from("DS", ...words);
  return /^\d+ 3 \d+ \S{40}/.test(text3) ? from("DNSKEY", ...words) : void 0;
}
function recordsOf(group) {
  const [stated] = group.all("type").flatMap((field2) => recordTypeOf(field2) ?? []);
  if (stated !== void 0 && !RECORD_TYPES.includes(stated)) return [];
  const fields = group.all("DS", "DNSKEY", "CDS", "CDNSKEY", "record", "digest", "publicKey");
  return fields.flatMap((field2) => at(field2.place, () => recordOf(field2, group, stated)) ?? []);
}
function refuseInactive(states, found, wanted) {
  if (!found.some(({ words }) => wanted !== TYPE.DS || words.includes("DS"))) return;
  for (const { value, place: place2 } of states) {
    if (NOT_IN_USE.test(value) || !IN_USE.test(value)) throw new KeysetError(FAULTS.inactive, place2);
    if (wanted === TYPE.DS && /^pending$/i.test(value)) throw new KeysetError(FAULTS.pending, place2);
  }
}
function unsignedIn(claims) {
  const unsigned3 = new Set(claims.flatMap(({ zone, signed }) => signed ? [] : [zone]));
  const isDenied = (zone) => zone === void 0 ? unsigned3.size > 0 : unsigned3.has(zone) || unsigned3.has(void 0);
  const contrary = claims.find(({ zone, signed }) => signed && isDenied(zone));
  if (contrary) throw new KeysetError(FAULTS.contradiction, contrary.place);
  return [...unsigned3];
}
function isDigestOrKey(word) {
  if (/^[0-9a-f]{40,}$/i.test(word)) return true;
  return /^[A-Za-z0-9+/]{43,}={0,2}$/.test(word) && !word.startsWith("/") && /[A-Z]/.test(word) && /\d/.test(word);
}
function refuseUnread(fields, found) {
  const read = found.map(({ words }) => words.join("").toLowerCase()).join(" ");
  const isUnread = (word) => isDigestOrKey(word) && !read.includes(word.toLowerCase());
  const unknown2 = fields.filter(({ meaning }) => meaning === "unknown" || meaning === "record");
  const unread = unknown2.find(({ value }) => value.split(/[\s,;:"'()]+/).some(isUnread));
  if (unread) throw new KeysetError(FAULTS.unread, unread.place);
}
function translateFields(groups, wanted) {
  const found = [];
  const claims = [];
  const toBeRead = [];
  const looseTags = [];
  for (const fields of groups) {
    const group = new Group(fields);
    const records = recordsOf(group);
    const unfinished = group.all("signed").filter(({ value }) => /^(pending|fail)/i.test(value));
    refuseInactive([...group.all("state"), ...unfinished], records, wanted);
    found.push(...records);
    for (const { value, place: place2 } of group.all("signed"))
      claims.push({ zone: group.zone(), signed: !UNSIGNED.test(value), place: place2 });
    if (fields.some((field2) => !RECORD_TYPES.includes(recordTypeOf(field2) ?? "DS"))) continue;
    for (const field2 of fields) toBeRead.push(field2);
    if (records.length === 0) looseTags.push(...group.all("keyTag"));
  }
  refuseInactive(new Group(groups.flat()).all("service"), found, wanted);
  for (const { owner, words, place: place2 } of found)
    if (wanted === TYPE.DS && words.includes("DS")) claims.push({ zone: owner, signed: true, place: place2 });
  const unsigned3 = unsignedIn(claims);
  refuseUnread(toBeRead, found);
  const numbers = new Set(found.flatMap(({ words }) => words));
  const loneTag = looseTags.find(({ value }) => !numbers.has(value));
  if (loneTag) throw new KeysetError(FAULTS.loneTag, loneTag.place);
  const owners = [...new Set(found.flatMap(({ owner }) => owner ?? []))];
  const ownerless = found.find(({ owner }) => owner === void 0);
  if (ownerless && owners.length > 1) throw new KeysetError(FAULTS.ownerless, ownerless.place);
  const entries = found.map(({ owner = owners[0] ?? "@", words, place: place2 }) => ({
    words: [owner, ...words],
    line: place2.line ?? 1,
    indented: false
  }));
  return { entries, unsigned: unsigned3 };
}

// src/records/labelled-text.ts
init_error();

// node_modules/csv-parse/lib/api/CsvError.js
var CsvError = class _CsvError extends Error {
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

// node_modules/csv-parse/lib/utils/is_object.js
var is_object = function(obj) {
  return typeof obj === "object" && obj !== null && !Array.isArray(obj);
};

// node_modules/csv-parse/lib/api/normalize_columns_array.js
var normalize_columns_array = function(columns) {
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

// node_modules/csv-parse/lib/utils/ResizeableBuffer.js
var ResizeableBuffer = class {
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
var ResizeableBuffer_default = ResizeableBuffer;

// node_modules/csv-parse/lib/api/init_state.js
var init_state = function(options) {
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
      ...options.delimiter ? options.delimiter.map((delimiter2) => delimiter2.length) : [],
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

// node_modules/csv-parse/lib/utils/underscore.js
var underscore = function(str) {
  return str.replace(/([A-Z])/g, function(_, match) {
    return "_" + match.toLowerCase();
  });
};

// node_modules/csv-parse/lib/api/normalize_options.js
var normalize_options = function(opts) {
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
      options.delimiter_auto.score = (info2, options2) => {
        return (info2.total - info2.std) * (options2.preferred[info2.char_code] || 1);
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
  options.delimiter = options.delimiter.map(function(delimiter2) {
    if (typeof delimiter2 === "string") {
      delimiter2 = Buffer.from(delimiter2, options.encoding);
    }
    if (!Buffer.isBuffer(delimiter2) || delimiter2.length === 0) {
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
    return delimiter2;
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

// node_modules/csv-parse/lib/utils/delimiter_discover.js
var delimiter_discover = function(records, options) {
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
      const error2 = parser.parse(data, true, push, close);
      if (error2 !== void 0) throw error2;
      return records2;
    })(records);
  }
  const info2 = Array(127).fill().map(() => ({ lines: [] }));
  records.map(([record], line) => {
    for (let i = 0, l = record.length; i < l; i++) {
      const code = record.charCodeAt(i);
      if (info2[code].lines[line] === void 0) info2[code].lines[line] = 0;
      info2[code].lines[line]++;
    }
  });
  info2.map((info3, i) => {
    info3.char_code = i;
    info3.std = std(info3.lines);
    info3.total = info3.lines.reduce((acc, val) => acc + val, 0);
    info3.preferred = !!options.preferred[i];
    info3.score = options.score(info3, options);
  });
  const result = info2.reduce(
    (acc, info3) => acc.score > info3.score ? acc : info3,
    {}
  );
  return String.fromCharCode(result.char_code);
};
var std = function(array) {
  const n = array.length;
  if (n === 0) return 0;
  const mean = array.reduce((a, b) => a + b) / n;
  return Math.sqrt(
    array.map((x) => Math.pow(x - mean, 2)).reduce((a, b) => a + b) / n
  );
};

// node_modules/csv-parse/lib/api/index.js
var isRecordEmpty = function(record) {
  return record.every(
    (field2) => field2 == null || field2.toString && field2.toString().trim() === ""
  );
};
var cr = 13;
var nl = 10;
var boms = {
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
var transform = function(original_options = {}) {
  const info2 = {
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
    info: info2,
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
                  const info3 = this.__infoField();
                  const bom2 = Object.keys(boms).map(
                    (b) => boms[b].equals(this.state.field.toString()) ? b : false
                  ).filter(Boolean)[0];
                  const err = this.__error(
                    new CsvError(
                      "INVALID_OPENING_QUOTE",
                      [
                        "Invalid Opening Quote:",
                        `a quote is found on field ${JSON.stringify(info3.column)} at line ${info3.lines}, value is ${JSON.stringify(this.state.field.toString(encoding))}`,
                        bom2 ? `(${bom2} bom)` : void 0
                      ],
                      this.options,
                      info3,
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
        info: info3,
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
          if (raw === true || info3 === true) {
            const extRecord = Object.assign(
              { record: obj },
              raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {},
              info3 === true ? { info: this.__infoRecord() } : {}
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
          if (raw === true || info3 === true) {
            const extRecord = Object.assign(
              { record },
              raw === true ? { raw: this.state.rawBuffer.toString(encoding) } : {},
              info3 === true ? { info: this.__infoRecord() } : {}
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
        const info3 = this.__infoRecord();
        try {
          record = on_record.call(null, record, info3);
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
          const info3 = this.__infoField();
          return [void 0, this.state.castField.call(null, field2, info3)];
        } catch (err) {
          return [err];
        }
      }
      if (this.__isFloat(field2)) {
        return [void 0, parseFloat(field2)];
      } else if (this.options.cast_date !== false) {
        const info3 = this.__infoField();
        return [void 0, this.options.cast_date.call(null, field2, info3)];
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
      const { delimiter: delimiter2, ignore_last_delimiters } = this.options;
      if (ignore_last_delimiters === true && this.state.record.length === this.options.columns.length - 1) {
        return 0;
      } else if (ignore_last_delimiters !== false && typeof ignore_last_delimiters === "number" && this.state.record.length === ignore_last_delimiters - 1) {
        return 0;
      }
      loop1: for (let i = 0; i < delimiter2.length; i++) {
        const del = delimiter2[i];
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

// node_modules/csv-parse/lib/sync.js
var parse = function(data, opts = {}) {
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
  const error2 = parser.parse(data, true, push, close);
  if (error2 !== void 0) throw error2;
  return records;
};

// src/base/table.ts
var DELIMITERS = [",", ";", "	", "|"];
var FAILED_CELL = /^\s*#(N\/A|[A-Z/0]+[!?])/;
function rowsOf(lines2, delimiter2) {
  const rows = [];
  let line = 1;
  try {
    parse(lines2.join("\n"), {
      delimiter: delimiter2,
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells, info2) {
        if (cells.some((cell) => !/^\s*(:?-{3,}:?)?\s*$/.test(cell)))
          rows.push({ cells: cells.map((cell) => cell.trim()), line });
        line = info2.lines + 1;
        return null;
      }
    });
  } catch (error2) {
    if (error2 instanceof CsvError) return line;
    throw error2;
  }
  return rows;
}

// src/records/labelled-text.ts
var PARTS = ["keyTag", "algorithm", "digestType", "digest", "flags", "protocol", "publicKey"];
var WRAPPED = ["digest", "publicKey", "DS", "DNSKEY"];
var ROW = "<row>";
var PDNSUTIL_KEY = /^ID = \d+ .*\b(Inactive|Unpublished)\b/;
var MAX_DEPTH = 32;
var INHERITED = ["zone", "keyTag", "algorithm", "state"];
function cellsOf(line, delimiter2) {
  if (delimiter2 === void 0) return line.trim().split(/\s{2,}|\t/);
  const rows = line.includes(delimiter2) ? rowsOf([line], delimiter2) : [];
  return typeof rows === "number" ? [] : rows[0]?.cells ?? [];
}
function headingOf(line) {
  if (!/alg/i.test(line)) return void 0;
  return [...DELIMITERS, void 0].map((delimiter2) => ({ labels: cellsOf(line, delimiter2), delimiter: delimiter2 })).find(({ labels }) => labels.filter((label) => PARTS.includes(meaningOf(label))).length >= 3);
}
function split(text3) {
  const [, words = "", plain2 = ""] = /^([a-z][a-z ]{1,30}?) (\d[^:=]*|[\w+/]{40,}={0,2})$/i.exec(text3) ?? [];
  if (PARTS.includes(meaningOf(words))) return { label: words, value: plain2 };
  const [, label = text3, value = ""] = /^([^:=\t]{1,60}?)(?:\s*[:=]|\t| {2})(.*)$/.exec(text3) ?? [];
  if (label.length > 60 || /[a-z]\.[a-z]/i.test(label) || meaningOf(label) === "unknown") return void 0;
  return { label, value: value.replace(/^[\s:=]+/, "").replace(/^(["'])(.*)\1$/, "$2") };
}
function hasLabel(line) {
  return split(line.trim()) !== void 0;
}
function fieldsIn(lines2, file) {
  const fields = [];
  let heading;
  for (const [index, whole] of lines2.entries()) {
    const text3 = whole.trim();
    const last = fields.at(-1);
    const isRow = FAILED_CELL.test(text3) || heading?.delimiter === ";" && /^;\S/.test(text3);
    if (text3 === "" || /^[;#%]/.test(text3) && !isRow) continue;
    const place2 = { file, line: index + 1 };
    const add = (label, value) => void fields.push({ label: label.replace(/[\s\d]/g, ""), meaning: meaningOf(label), value, place: place2 });
    const pair = split(text3);
    const inactive = PDNSUTIL_KEY.exec(text3)?.[1];
    const labels = headingOf(whole);
    const cells = heading ? cellsOf(whole, heading.delimiter) : [];
    if (inactive !== void 0) add("state", lines2[index + 1]?.includes("DNSKEY") ? inactive : "");
    else if (text3 === "Zone is not actively secured") add("ServeSignature", "no");
    else if (labels) heading = labels;
    else if (cells.length === heading?.labels.length) {
      add(ROW, String(index));
      heading.labels.forEach((label, column) => add(label, cells[column] ?? ""));
    } else if (pair) add(pair.label, pair.value);
    else if (last?.value === "" && last.meaning !== "state" && !heading && !/^[a-z ]+:/i.test(text3)) last.value = text3;
    else if (last && WRAPPED.includes(last.meaning) && /^(?![A-Z]?[a-z]+$)[A-Za-z0-9+/]+={0,2}( ?\))?$/.test(text3))
      last.value += text3;
    else add(isWholeRecord(text3) ? "record" : "", text3);
  }
  return fields.filter(({ value }) => value !== "");
}
function groupsInText(lines2, file) {
  const fields = fieldsIn(lines2, file);
  if (fields.every(({ meaning }) => meaning === "unknown" || meaning === "record")) return void 0;
  const groups = [[]];
  let repeated = [];
  const firstRow = fields.findIndex(({ label }) => label === ROW);
  const above = fields.slice(0, Math.max(firstRow, 0));
  for (const field2 of fields) {
    const group = groups.at(-1) ?? [];
    const isPart = PARTS.includes(field2.meaning) || field2.meaning === "zone" || field2.meaning === "type";
    const earlier = isPart ? group.find(({ label }) => label === field2.label) : void 0;
    if (field2.label === ROW) groups.push(above.filter(({ meaning }) => meaning === "zone"));
    else if (!earlier) group.push(field2);
    else if (earlier.value === field2.value) repeated.push(field2);
    else {
      const zone = group.filter(({ meaning }) => meaning === "zone");
      groups.push(field2.meaning === "zone" ? [field2] : [...zone, ...repeated, field2]);
      repeated = [];
    }
  }
  return groups;
}
function parseJsonLines(lines2, file) {
  const text3 = lines2.join("\n");
  try {
    return JSON.parse(text3);
  } catch (error2) {
    const position = /at position (\d+)/.exec(String(error2))?.[1];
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
  const root = parseJsonLines(lines2, file);
  const places = linesOfValues(lines2);
  const groups = [];
  const visit = (object, outer, depth) => {
    if (depth > MAX_DEPTH) throw new KeysetError(`The JSON is more than ${MAX_DEPTH} levels deep.`, { file });
    const members = Object.entries(object).flatMap(
      ([label, value]) => [value].flat().map((item) => ({ label, item }))
    );
    const own = members.flatMap(({ label, item }) => {
      if (typeof item !== "string" && typeof item !== "number" && typeof item !== "boolean") return [];
      const value = String(item).trim();
      const isZone = /^(rrset_?)?name$/i.test(label) && /^[\w-]+\.[\w.-]*$/.test(value);
      const line = places.get(JSON.stringify(item)) ?? places.get(JSON.stringify(label)) ?? 1;
      const isOther = typeof item === "number" ? label === "Status" : /^dnssec$/i.test(label);
      return value === "" || isOther ? [] : [{ meaning: isZone ? "zone" : meaningOf(label), value, place: { file, line } }];
    });
    const fields = [...own, ...outer.filter(({ meaning }) => !own.some((one) => one.meaning === meaning))];
    groups.push(fields);
    const inherited = fields.filter((field2) => INHERITED.includes(field2.meaning) || recordTypeOf(field2) !== void 0);
    for (const { label, item } of members) {
      if (typeof item !== "object" || item === null) continue;
      const meaning = meaningOf(label);
      const isChildRecord = meaning === "CDS" || meaning === "CDNSKEY";
      const type = isChildRecord ? [{ meaning: "type", value: meaning, place: { file, line: 1 } }] : [];
      visit(item, [...type, ...inherited], depth + 1);
    }
  };
  visit({ records: root }, [], 0);
  return groups;
}

// src/records/formats.ts
init_name();
init_types();

// src/records/zone-lexer.ts
init_error();
init_limits();
var TOKEN = /;.*|[()]|"[^"\\]*(?:\\.[^"\\]*)*"|(?=[^\s;()"])[^\s;()"\\]*(?:\\.[^\s;()"\\]*)*(?<=\S)|["\\]/gs;
var ONE_WORD = /^[^\s;()"\\]+$/;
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
    for (const token of text3.match(TOKEN) ?? []) {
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

// src/records/formats.ts
var PRIVATE_KEY = new RegExp(`${KEY_MARK.source}|-----BEGIN`, "i");
var MISPLACED_SECRET = "This is a private or PEM key, where DNS records belong. Give the .key file here, and private keys as private-keys.";
var RAW_ZONE = "The zone is in the raw format. Convert it with named-compilezone -f raw -F text.";
var BINARY_FORMATS = [
  [/^00000002/, RAW_ZONE],
  [/^00000003/, "The zone is in the map format. Convert it with named-compilezone -f map -F text."],
  [/^3b42494e44204c4f47/, "This is BIND's journal. Run rndc sync, and give the zone file."],
  [/^(1f8b|fd377a58|28b52ffd|425a683.314159)/, "The file is compressed. Unpack it first."],
  [/^(504b0304|d0cf11e0)/, "This is a spreadsheet, a document or a ZIP archive. Save it as CSV or plain text."],
  [/^255044462d/, "This is a PDF document. Copy its text into a plain file."],
  [/^53514c69746520666f726d6174/, "This is an SQLite database. Export the records as text."],
  [/^004749544352595054/, "The file is encrypted by git-crypt. Unlock the repository first."]
];
var UNREAD_FORMATS = [
  [/^<(!doctype html|html)/i, "This is a web page in HTML. Copy the records from it into a plain file."],
  [/^<{7} /, "This is git's mark of a merge conflict. Resolve the conflict."],
  [/^</, "This is XML, which is read only as the trust anchors of IANA. Give records, labelled fields or JSON."],
  [/^\{\\rtf/, "This is rich text (RTF). Save it as plain text."],
  [/^(---$|-$|- type: MESSAGE)/, "This is YAML. Run dig without +yaml, or ask the program for JSON."],
  [/^```/, "This is Markdown. Remove the lines of backticks."],
  [/^HTTP\/\d/, "This is an HTTP reply with its headers. Save only the body."],
  [/^version https:\/\/git-lfs/, "This is a Git LFS pointer. Check the repository out with lfs: true."]
];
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
  const isRecord = ({ words, indented }) => {
    const rest = words.slice(indented ? 0 : 1).filter((word) => !/^(\d|IN$|\[AGE:)/i.test(word));
    const labelled = words.slice(0, 3).some((word) => /^[={]$|[a-z]:$/i.test(word));
    return words[0]?.startsWith("$") === true || !labelled && typeNumber(rest[0] ?? "") !== void 0;
  };
  return orFault(() => [...entriesOf(lines2, file)].every(isRecord)) === true;
}
var NAMED_CONF_TOKEN = /"[^"]*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|[{};\n]|[^\s{};"#]+/g;
var ANCHOR_STATEMENT = /^(trust-anchors|managed-keys|trusted-keys)$/;
function* tokensOf(text3) {
  let line = 1;
  for (const [word] of text3.matchAll(NAMED_CONF_TOKEN)) {
    if (!/^(\n|#|\/[/*])/.test(word)) yield { word, line };
    line += word.split("\n").length - 1;
  }
}
function anchorRecord([owner = "", ...rest]) {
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
      if (word === "{" && ANCHOR_STATEMENT.test(previous)) opened = line;
      seen ||= opened !== void 0;
      previous = word;
    } else if (word !== ";" && word !== "}") {
      clause ??= { words: [], line, indented: false };
      clause.words.push(word.replace(/["\s]/g, ""));
    } else {
      const ended = clause;
      if (ended) entries.push({ ...ended, words: at({ file, line: ended.line }, () => anchorRecord(ended.words)) });
      clause = void 0;
      if (word === "}") opened = void 0;
    }
  }
  if (opened !== void 0) throw new KeysetError('A "{" is never closed. Add the "};".', { file, line: opened });
  return seen ? entries : void 0;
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
  const uncommented = lines2.map((line, index) => index < first ? "" : line);
  const groups = isJson ? groupsInJson(uncommented, file) : groupsInText(lines2, file);
  if (!groups) return void 0;
  const translation = translateFields(groups, wanted);
  if (translation.entries.length > 0 || translation.unsigned.length > 0) return translation;
  throw new KeysetError(
    `This is ${isJson ? "JSON" : "a list of labelled fields"} with no key or DS record in it. Check that the request succeeded, or give plain records.`,
    { file }
  );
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

// src/records/zone-file.ts
init_name();

// src/records/rdata-text.ts
init_error();
init_lists();
init_text();
init_time();

// src/records/loc-text.ts
init_error();

// src/records/rdata-fields.ts
init_error();
init_text();
init_time();
init_name();
init_nsec();
init_types();
var Words = class {
  /** `origin` has its letters as the file spells them. */
  constructor(words, origin2) {
    this.words = words;
    this.origin = origin2;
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
function oneWord(parse2) {
  return (words) => parse2(words.next());
}
function integerOf(value, octets) {
  const bytes = Buffer.allocUnsafe(octets);
  bytes.writeUIntBE(value, 0, octets);
  return bytes;
}
function parseUnsigned(text3, octets, what = "A field of the record") {
  return integerOf(parseInteger(text3, 256 ** octets - 1, what), octets);
}
function unsigned(octets, what) {
  return (words) => parseUnsigned(words.next(), octets, what);
}
function numberOrName(read, what, example) {
  return (words) => {
    const number = read(words.next());
    if (number !== void 0) return integerOf(number, 1);
    throw new KeysetError(`${what} must be a number from 0 to 255, or a name such as ${example}.`);
  };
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
  return Buffer.from(unescapeOctets(bytes.toString("latin1"), "The text"), "latin1");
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
  return oneWord((word) => parseUnsigned(String(numbers[word.toUpperCase()] ?? word), octets));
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
  const parse2 = [() => Buffer.alloc(0), parseIpv4, parseIpv6][kind];
  return Buffer.concat([integerOf(kind, 1), algorithm, parse2 ? parse2(words.next()) : name(words)]);
}
var string = (words) => withLength(parseOctets(words.next()));
var base64 = (words) => fromBase64(words.next() + words.rest().join(""), "The data");
var FIELDS = {
  u8: unsigned(1),
  u16: unsigned(2),
  u32: unsigned(4),
  period: oneWord((word) => /^\d+$/.test(word) ? parseUnsigned(word, 4) : integerOf(parseTtl(word), 4)),
  name,
  ipv4: oneWord(parseIpv4),
  ipv6: oneWord(parseIpv6),
  string,
  strings: (words) => Buffer.concat([string(words), ...words.rest().map((word) => withLength(parseOctets(word)))]),
  /** A string that runs to the end of the record, and so has no length. */
  text: oneWord(parseOctets),
  hex: (words) => fromHex(words.next() + words.rest().join(""), "The data"),
  base64,
  optionalBase64: (words) => words.peek() === void 0 ? Buffer.alloc(0) : base64(words),
  algorithm: numberOrName(algorithmNumber, "The algorithm", "ECDSAP256SHA256"),
  digestType: numberOrName(digestNumber, "The digest type", "SHA-256"),
  type: (words) => integerOf(parseType(words.next()), 2),
  types: (words) => typeBitmap(words.rest().map(parseType)),
  salt: oneWord((word) => withLength(word === "-" ? Buffer.alloc(0) : fromHex(word, "The salt"))),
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

// src/records/loc-text.ts
var EQUATOR = 2 ** 31;
var SEA_LEVEL = 1e7;
function malformed() {
  return new KeysetError("The LOC record is malformed. Write it as 52 22 23.000 N 4 53 32.000 E -2.00m 1m 10000m 10m.");
}
function angle(words, [positive, negative], most) {
  const parts = [];
  while (/^\d/.test(words.peek() ?? "")) parts.push(words.next());
  const [degrees = 0, minutes = 0, seconds2 = 0] = parts.map(Number);
  const value = (degrees * 60 + minutes) * 6e4 + Math.round(seconds2 * 1e3);
  const side = words.next().toUpperCase();
  const inRange = minutes < 60 && seconds2 < 60 && value <= most * 36e5;
  if (!/^\d+( \d+( \d+(\.\d{0,3})?)?)?$/.test(parts.join(" ")) || !inRange || side !== positive && side !== negative)
    throw malformed();
  return integerOf(EQUATOR + (side === positive ? value : -value), 4);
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

// src/records/rdata-text.ts
init_name();

// src/records/svcb-text.ts
init_error();
init_text();
var opaque = (text3) => Buffer.from(text3, "latin1");
function listOf(parse2, order) {
  return (text3) => {
    const items = text3.match(/(?:[^,\\]|\\.)+/gs) ?? [];
    if (text3 === "" || items.join(",") !== text3) throw new KeysetError("A list has an empty item. Remove the comma.");
    const parsed2 = items.map((item) => parse2(item.replace(/\\(.)/gs, "$1")));
    return Buffer.concat(order ? parsed2.sort(order) : parsed2);
  };
}
var PARAMETERS = [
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
    const parse2 = PARAMETERS.find(([name3]) => name3 === key2)?.[1] ?? opaque;
    values.set(number, parse2(parseOctets(text3).toString("latin1")));
  }
  return Buffer.concat(
    [...values].sort(([a], [b]) => a - b).flatMap(([number, value]) => [integerOf(number, 2), parseUnsigned(String(value.length), 2), value])
  );
}

// src/records/rdata-text.ts
init_types();
var MAX_RDATA = 65535;
var midnights = /* @__PURE__ */ new Map();
function parseSignatureTime(word) {
  if (word.length !== 14) return parseInteger(word, 2 ** 32 - 1, "A signature time that is not YYYYMMDDHHMMSS");
  const [, day = "", hours, minutes, seconds2] = /^(\d{8})([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/.exec(word) ?? [];
  if (day === "") return parseTimestamp(word);
  if (midnights.size > 1e3) midnights.clear();
  const midnight = cached(midnights, day, () => parseTimestamp(day));
  return midnight + Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds2);
}
function publicKey(words) {
  if (words.peek()?.startsWith("[")) throw new KeysetError("The public key was left out. Run dig without +nocrypto.");
  return fromBase64(words.rest().join(""), "The public key");
}
function parseGeneric([, length, ...digits]) {
  const rdata = digits.length === 0 ? Buffer.alloc(0) : fromHex(digits.join(""), "The generic RDATA");
  if (rdata.length !== parseInteger(length, MAX_RDATA, "The RDATA length")) {
    throw new KeysetError(`The generic RDATA has ${rdata.length} octets, which is not the length that it states.`);
  }
  return rdata;
}
var { u8, u16, u32, period, name: name2, string: string2, strings, text, hex, base64: base642, types, salt, locator } = FIELDS;
var KEY_HEAD = [unsigned(2, "The flags field"), unsigned(1, "The protocol field"), FIELDS.algorithm];
var KEY_TAG = unsigned(2, "The key tag");
var digest = (words) => fromHex(words.rest().join(""), "The digest");
var ttl = (words) => integerOf(parseTtl(words.next()), 4);
var time = (words) => integerOf(parseSignatureTime(words.next()) >>> 0, 4);
var signer = (words) => nameToWire(parseName(words.next(), words.origin));
var signature = (words) => fromBase64(words.rest().join(""), "The signature");
var FEWEST_WORDS = byType({ "DNSKEY CDNSKEY DS CDS TA DLV": 4, KEY: 3, RRSIG: 9 });
var LAYOUTS = byType({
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
  "DNSKEY CDNSKEY": [...KEY_HEAD, publicKey],
  // RFC 2535 §3.1.2: a KEY record may hold no key.
  KEY: [...KEY_HEAD, (words) => words.peek() === void 0 ? Buffer.alloc(0) : publicKey(words)],
  "DS CDS TA DLV": [KEY_TAG, FIELDS.algorithm, FIELDS.digestType, digest],
  RRSIG: [FIELDS.type, FIELDS.algorithm, unsigned(1, "The labels field"), ttl, time, time, KEY_TAG, signer, signature],
  NSEC: [name2, types],
  NSEC3: [u8, u8, u16, salt, FIELDS.hash, types],
  NSEC3PARAM: [u8, u8, u16, salt]
});
function canParse(type, words) {
  if (words[0] === "\\#") return true;
  const fields = LAYOUTS.get(type);
  if (!fields || fields.includes(parseServiceParameters) && hasNewParameter(words)) return false;
  const hasText = [strings, string2, text, parseServiceParameters].some((field2) => fields.includes(field2));
  return !hasText || !words.some((word) => word.includes("\uFFFD"));
}
function parseFields(type, all, origin2) {
  const fields = LAYOUTS.get(type);
  if (!fields) throw new KeysetError(`Write the ${typeName(type)} record in the generic form of RFC 3597.`);
  const coversNoType = type === TYPE.RRSIG && (typeNumber(all[0] ?? "") ?? Infinity) > 65535;
  if (all.length < (FEWEST_WORDS.get(type) ?? 0) || coversNoType)
    throw new KeysetError(`The ${typeName(type)} record lacks fields. Keep it on one line, or put it in parentheses.`);
  const words = new Words(all, origin2);
  const parts = fields.map((field2) => field2(words));
  if (words.peek() !== void 0)
    throw new KeysetError(`The ${typeName(type)} record has too many fields. Put a text that has spaces in quotes.`);
  return parts.length === 1 ? parts[0] : Buffer.concat(parts);
}
function parseRdata(type, words, origin2) {
  const rdata = words[0] === "\\#" ? parseGeneric(words) : parseFields(type, words, origin2);
  if (rdata.length > MAX_RDATA)
    throw new KeysetError(`The record is longer than the ${MAX_RDATA} octets that the DNS allows.`);
  return rdata;
}

// src/records/zone-file.ts
init_types();
var OWNERLESS = /^(\d+ |IN |\d+ IN |IN \d+ )?C?(DS|DNSKEY) \d/i;
var AGE = /^\[AGE:\d+\]$/i;
var FAILED_DIG = /(status|rcode): (?!NOERROR)\w+|timed out|no servers could be reached|[Ff]lags:[a-z ]* tc\b|failed to query|resolution failed: (?!ncache nxrrset)/;
var ZoneReader = class {
  constructor(options) {
    this.options = options;
  }
  options;
  apex;
  /** The origin's letters keep their case, which the signature over an NSEC record covers. */
  origin;
  /** The owner is parsed only for records that are kept, which nearly all of a big zone's are not. */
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
    if ("unsigned" in content) for (const zone of content.unsigned) this.options.onUnsigned?.(zone);
    for (const entry of "unsigned" in content ? content.entries : entriesOf(content, file, onComment)) {
      const place2 = { file, line: entry.line };
      at(place2, () => {
        if (entry.words[0]?.startsWith("$")) this.directive(entry.words, file, depth);
        else this.record(entry, place2);
        if (this.assumed) this.options.onAssumedZone?.(place2, this.apex !== void 0);
        this.assumed = false;
      });
    }
    const failed2 = this.digFailure;
    if (failed2)
      throw new KeysetError("This is the output of a query that failed, so it says nothing. Run dig again.", failed2);
  }
  directive([name3 = "", argument, origin2], file, depth) {
    const directive = name3.toUpperCase();
    if (argument === void 0) throw new KeysetError("The directive lacks its argument.");
    if (directive === "$ORIGIN") {
      const isImplied = this.origin === void 0 && argument === "@" && this.options.zone !== void 0;
      this.origin = spellName(argument, isImplied ? this.impliedZone() : this.origin);
    } else if (directive === "$TTL") this.defaultTtl = parseTtl(argument);
    else if (directive === "$INCLUDE") this.include(argument.replace(/^"|"$/g, ""), origin2, file, depth);
    else if (directive === "$GENERATE" && this.options.onText)
      throw new KeysetError(
        "The records of $GENERATE have no signatures. Move it to the unsigned zone, and sign again."
      );
    else if (directive !== "$GENERATE" && directive !== "$DATE") {
      throw new KeysetError("The directive is unknown. A zone file has $ORIGIN, $TTL, $INCLUDE and $GENERATE.");
    }
  }
  include(path3, origin2, file, depth) {
    if (!this.options.include) throw new KeysetError("$INCLUDE cannot be used here. Put the records in its place.");
    if (depth >= LIMITS.includeDepth || ++this.includes > LIMITS.includesPerFile) {
      throw new KeysetError(
        `$INCLUDE goes more than ${LIMITS.includeDepth} deep or is used more than ${LIMITS.includesPerFile} times. Does a file include itself?`
      );
    }
    const saved = { origin: this.origin, owner: this.owner };
    if (origin2 !== void 0) this.origin = spellName(origin2, this.origin);
    this.read(this.options.include(path3, file), depth + 1);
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
    let ttl2;
    let foreignClass = false;
    for (let word2 = words[index] ?? ""; index < 3; word2 = words[++index] ?? "") {
      if (/^\d/.test(word2) && ttl2 === void 0) ttl2 = word2;
      else if (/^(CH|HS|CLASS(?!1$)\d+)$/i.test(word2)) foreignClass = true;
      else if (!/^(IN|CLASS1)$/i.test(word2)) break;
    }
    this.lastTtl = ttl2 ?? this.lastTtl;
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
      this.passAsText(word, words.slice(index + 1), ttl2, place2);
      return;
    }
    if (type === void 0) return;
    this.options.onType?.(type, words[index + 1]);
    if (foreignClass && this.options.types.includes(type) && !this.options.types.includes(TYPE.KEY))
      throw new KeysetError(`The ${typeName(type)} record is not of class IN, the only one that has a chain of trust.`);
    this.keep(type, words.slice(index + 1), ttl2, place2, () => this.ownerName());
  }
  /** `dig +short` prints RDATA alone. */
  shortFormType([first = "", second = "", third = "", fourth = "", fifth = ""]) {
    const startsWithNumber = /^\d+$/.test(first);
    if (startsWithNumber && algorithmNumber(second) !== void 0 && /^(\d+|SHA-?\d+)$/i.test(third) && fourth !== "") {
      const isKey = second === "3" && /[^0-9a-f]/i.test(fourth);
      return isKey ? TYPE.DNSKEY : second === "3" ? this.options.types[0] : TYPE.DS;
    }
    if (startsWithNumber && second === "3" && algorithmNumber(third) !== void 0) return TYPE.DNSKEY;
    return /^\d{14}$/.test(fifth) && /^\d+$/.test(third) && typeNumber(first) !== void 0 ? TYPE.RRSIG : void 0;
  }
  keep(type, words, ttl2, place2, owner) {
    const { types: types2, signed = [], onRecord } = this.options;
    if (!types2.includes(type)) return;
    const isKept = (covered = -1) => types2.includes(covered) || signed.includes(covered);
    if (type === TYPE.RRSIG && words[0] !== "\\#" && !isKept(typeNumber(words[0] ?? ""))) return;
    const rdata = parseRdata(type, words, this.apex === void 0 ? ROOT : this.origin ?? ROOT);
    if (type === TYPE.RRSIG && rdata.length >= 2 && !isKept(rdata.readUInt16BE(0))) return;
    onRecord({ owner: owner(), type, ttl: this.ttlOf(ttl2), rdata, place: place2 });
  }
  passAsText(mnemonic2, words, ttl2, place2) {
    if (mnemonic2 === "ANY" && words[0] === "TSIG") return;
    const origin2 = this.origin ?? this.impliedZone();
    if (this.owner && this.apex === void 0 && this.owner.origin === void 0)
      this.owner = { text: this.owner.text, origin: origin2 };
    this.options.onText?.({ owner: this.ownerName(), mnemonic: mnemonic2, ttl: this.ttlOf(ttl2), words, origin: origin2, place: place2 });
  }
  ttlOf(text3) {
    if (text3 !== void 0) return parseTtl(text3);
    return this.defaultTtl ?? (this.lastTtl === void 0 ? void 0 : parseTtl(this.lastTtl));
  }
  ownerName() {
    if (!this.owner) return this.impliedZone();
    const { text: text3, origin: origin2 } = this.owner;
    return this.owner.name ??= text3 === "@" ? origin2?.toLowerCase() ?? this.impliedZone() : parseName(text3, origin2);
  }
  impliedZone() {
    const zone = this.origin?.toLowerCase() ?? this.options.zone;
    if (zone === void 0)
      throw new KeysetError("The record does not name its zone. Add an $ORIGIN line, or give exactly one zone.");
    this.assumed ||= this.origin === void 0;
    return zone;
  }
};
function readZoneText(text3, options) {
  const reader = new ZoneReader(options);
  reader.read(text3, 0);
  return reader.apex;
}

// src/records/key-file.ts
var ENCRYPTED_SUFFIX = ".private.age";
var HEADER = /^; This is a .*key, keyid /;
function pairName({ owner, algorithm, keyTag }) {
  return `K${nameToFileName(owner)}+${String(algorithm).padStart(3, "0")}+${String(keyTag).padStart(5, "0")}`;
}
function keyFileOf({ dnskey }) {
  return dnskey.place?.file.endsWith(".key") ? dnskey.place.file : void 0;
}
function besideKey({ place: place2 }, extension) {
  return (place2?.file ?? "").replace(/\.key$/i, extension);
}
function tagsOfKey(key2) {
  return [key2.keyTag, withFlags(key2, key2.flags ^ REVOKE).keyTag];
}
function parseKeyFile(text3, file) {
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
        else if (!HEADER.test(comment)) notes.push(comment);
      }
    }
  );
  const [key2, second] = keys;
  const fault = "A .key file holds exactly one DNSKEY or KEY record. Give the file that keygen wrote.";
  if (!key2 || second) throw new KeysetError(fault, second?.place ?? { file });
  const [owner = "", ...words] = (text3.split("\n")[(key2.place?.line ?? 1) - 1] ?? "").trim().split(/\s+/);
  const otherClass = words.slice(0, 2).find((word) => /^(CH|HS|CLASS\d+)$/i.test(word));
  const recordClass = otherClass?.toUpperCase() ?? "IN";
  return { key: key2, spelling: owner.toLowerCase() === key2.owner ? owner : key2.owner, recordClass, timing, notes };
}
function formatKeyFile(file, { alone }) {
  const { key: key2, spelling, recordClass, timing, notes } = file;
  const inComments = (event) => alone || event === "DSRemoved" || key2.type === TYPE.DNSKEY && event !== "DSPublish";
  const dates = EVENTS.filter(inComments).flatMap(
    (event) => timing[event] === void 0 ? [] : `; ${event}: ${toTimestamp(timing[event])} (${toCtime(timing[event])})`
  );
  const header = `; This is a ${isRevoked(key2) ? "revoked " : ""}${isSep(key2) ? "key" : "zone"}-signing key, keyid ${key2.keyTag}, for ${spelling}`;
  const head = `${spelling} ${key2.ttl ? `${key2.ttl} ` : ""}${recordClass} ${typeName(key2.type)}`;
  const pieces = key2.publicKey.toString("base64").match(/.{1,56}/g) ?? [];
  const record = [head, key2.flags, key2.protocol, key2.algorithm, ...pieces].join(" ");
  return asLines([...key2.type === TYPE.DNSKEY ? [header] : [], ...dates, ...notes, record]);
}

// src/records/rollover-note.ts
init_time();
var NOTE = /^\s*;\s*Rollover: longest TTLs DS (\d{1,9}), DNSKEY (\d{1,9}), data (\d{1,9})(?:; signs everywhere since (\d{14}))?(?:; older keys may (retire|leave) from (\d{14}))?\s*$/;
var MARK = "; Successor: made or taken up by a rollover";
function isMark(line) {
  return line.trim() === MARK;
}
function rolloverNoteIn(notes) {
  const match = notes.map((line) => NOTE.exec(line)).find(Boolean);
  if (!match && !notes.some(isMark)) return void 0;
  const [, ds2 = 0, keySet = 0, data = 0, seen, step, from] = match ?? [];
  const ttls = { ds: Number(ds2), keySet: Number(keySet), data: Number(data) };
  const safe = from === void 0 ? void 0 : { step: step === "retire" ? "switch" : "withdraw", from: parseTimestamp(from) };
  return { ttls, seen: seen === void 0 ? void 0 : parseTimestamp(seen), safe };
}
function formatRolloverNote({ ttls, seen, safe }) {
  const parts = [`longest TTLs DS ${ttls.ds}, DNSKEY ${ttls.keySet}, data ${ttls.data}`];
  if (seen !== void 0) parts.push(`signs everywhere since ${toTimestamp(seen)}`);
  if (safe) parts.push(`older keys may ${safe.step === "switch" ? "retire" : "leave"} from ${toTimestamp(safe.from)}`);
  return parts.join("; ");
}
function withRolloverNote(notes, note) {
  const others = notes.filter((line) => !NOTE.test(line) && !isMark(line));
  return note ? [...others, MARK, `; Rollover: ${formatRolloverNote(note)}`] : others;
}

// src/system/key-folder.ts
var import_node_fs10 = require("node:fs");
var import_node_path11 = require("node:path");
init_error();
init_name();
var PAIR_EXTENSION = /\.(key|private|private\.age)$/;
function readKeyFile(file) {
  return parseKeyFile(readText(file), file);
}
function pairsIn(folder, owner) {
  const start2 = `k${nameToFileName(parseName(owner))}+`.toLowerCase();
  const all = onFile("read", folder, () => (0, import_node_fs10.readdirSync)(folder));
  const names = all.filter((name3) => name3.toLowerCase().startsWith(start2) && PAIR_EXTENSION.test(name3));
  return [...new Set(names.map((name3) => name3.replace(PAIR_EXTENSION, "")))].sort();
}
function tagsInUse(folder, owner) {
  const tags = pairsIn(folder, owner).flatMap((name3) => {
    const file = orFault(() => readKeyFile((0, import_node_path11.join)(folder, `${name3}.key`)));
    return [Number(name3.split("+").at(-1)), ...file instanceof KeysetError ? [] : tagsOfKey(file.key)];
  });
  return new Set(tags);
}
function refuseIgnoredHalf(path3, extension) {
  const folder = realPath((0, import_node_path11.resolve)((0, import_node_path11.dirname)(path3)));
  if (!checkoutAround(folder)) return;
  const publicFile = (0, import_node_path11.join)(folder, `${(0, import_node_path11.basename)(path3)}.key`);
  const privateFile = (0, import_node_path11.join)(folder, (0, import_node_path11.basename)(path3) + extension);
  const ignored = ignoredByGit([publicFile, privateFile]);
  const place2 = { file: (0, import_node_path11.dirname)(path3) };
  if (!ignored)
    throw new KeysetError(
      "No new key is made, since git does not say whether it would ignore the key's private half. See that git status works in this folder. If another user owns the checkout, set safe.directory.",
      place2
    );
  if (!ignored.includes(privateFile) || ignored.includes(publicFile)) return;
  const content = extension === ".private" ? "names the key in the token, and holds no secret. Keep keys that are in the clear out of this folder, and add" : "is encrypted. Add";
  throw new KeysetError(
    `No new key is made, since git would take its .key file and ignore its ${extension} file, so the key would be published without its private half. That file ${content} the line !K*${extension} to a .gitignore file in this folder.`,
    place2
  );
}

// src/custody/age.ts
init_base();
init_error();
init_text();
var IDENTITY_START = /AGE-(?:SECRET-KEY-(?:PQ-)?|PLUGIN-[A-Z0-9-]+-)1/i;
var BINARY_START = "age-encryption.org/";
function startsAsAgeFile(file) {
  const [first = Buffer.alloc(0)] = readChunks(file);
  const text3 = decodeText(first).trimStart();
  return text3.startsWith(BINARY_START) || text3.startsWith("-----BEGIN AGE ENCRYPTED FILE-----");
}
function parseIdentity(text3, place2) {
  if (/^AGE-PLUGIN-/i.test(text3)) {
    throw new KeysetError(
      "This identity needs an age plugin, and plugins are not supported. Give one that age-keygen made.",
      place2
    );
  }
  if (bech32.decodeUnsafe(text3.toLowerCase(), false)?.words.length !== 52)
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
    const sealed2 = isBinary ? bytes : armor.decode(decodeText(bytes).replace(/\s*[\r\n]\s*/g, "\n"));
    return decodeText(Buffer.from(await decrypter.decrypt(sealed2)));
  } catch (error2) {
    if (error2 instanceof Error && error2.message.startsWith("no identity matched")) return void 0;
    throw new KeysetError("The file is damaged, or is not an age file. Restore it from git's history.", { file });
  }
}

// src/custody/key-pair.ts
var import_node_fs11 = require("node:fs");
var import_node_path13 = require("node:path");
init_error();
init_text();
init_time();

// src/system/write.ts
var fs3 = __toESM(require("node:fs"), 1);
var import_node_path12 = require("node:path");
init_error();
init_lists();
var stages = /* @__PURE__ */ new Map();
var staged = 0;
function makeFolder(path3, mode) {
  const isThere = () => fs3.statSync(path3, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isThere()) return;
  const parent = (0, import_node_path12.dirname)(path3);
  if (parent !== path3 && !fs3.existsSync(parent)) makeFolder(parent);
  try {
    fs3.mkdirSync(path3, { mode });
  } catch (error2) {
    if (!isThere()) throw error2;
  }
}
function leadsNowhere(folder) {
  if (fs3.existsSync(folder) || (0, import_node_path12.dirname)(folder) === folder) return false;
  return fs3.lstatSync(folder, { throwIfNoEntry: false }) !== void 0 || leadsNowhere((0, import_node_path12.dirname)(folder));
}
function obstacleAt(path3) {
  const status2 = orFault(() => onFile("write", path3, () => fs3.statSync(path3, { throwIfNoEntry: false })));
  if (status2 instanceof KeysetError) return status2;
  if (!status2 && leadsNowhere((0, import_node_path12.dirname)(path3)))
    return new KeysetError("A folder on this path is a link that leads nowhere. Correct it.", { file: path3 }, "write");
  if (status2?.isFile() !== false && !path3.startsWith("/dev/std")) return void 0;
  const reason = "This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.";
  return new KeysetError(reason, { file: path3 }, "write");
}
function followLink(file) {
  const isLink = fs3.lstatSync(file.path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? { ...file, path: realPath(file.path) } : file;
}
function openStage(folder) {
  makeFolder(folder);
  removeAbandoned(folder);
  const path3 = temporaryIn(folder);
  fs3.mkdirSync(path3, { mode: 448 });
  inUse.add(path3);
  fs3.mkdirSync((0, import_node_path12.join)(path3, ".git"));
  return { path: path3, files: 0 };
}
function reserve(path3) {
  const obstacle = obstacleAt(path3);
  if (obstacle) throw obstacle;
  const folder = (0, import_node_path12.resolve)((0, import_node_path12.dirname)(path3));
  const stage = cached(stages, folder, () => openStage(folder));
  stage.files++;
  const release = () => {
    if (--stage.files > 0) return;
    stages.delete(folder);
    inUse.delete(stage.path);
    ifPossible(() => fs3.rmSync(stage.path, { recursive: true }));
  };
  return { temporary: (0, import_node_path12.join)(stage.path, ".git", String(staged++)), release };
}
function* writing(files, { exclusive, replacing = [], changed }) {
  const reserved = /* @__PURE__ */ new Map();
  const created = [];
  const replaced = [];
  let path3 = "";
  try {
    for (const file of [...files, ...replacing]) {
      path3 = file.path;
      const { temporary } = cached(reserved, file, () => reserve(path3));
      const descriptor = fs3.openSync(temporary, "wx", file.mode);
      try {
        if (file.mode !== void 0) fs3.fchmodSync(descriptor, file.mode);
        if (typeof file.text === "function") file.text(descriptor);
        else fs3.writeFileSync(descriptor, file.text);
        yield descriptor;
      } finally {
        fs3.closeSync(descriptor);
      }
    }
    for (const [file, { temporary }] of reserved) {
      path3 = file.path;
      const mustBeNew = exclusive && files.includes(file);
      (mustBeNew ? fs3.linkSync : fs3.renameSync)(temporary, path3);
      (mustBeNew ? created : replaced).push(path3);
    }
  } catch (error2) {
    for (const one of created.splice(0)) ifPossible(() => fs3.rmSync(one));
    throw fileError("write", path3, error2);
  } finally {
    changed?.push(...created, ...replaced);
    for (const { release } of reserved.values()) release();
  }
}
function writeFiles(files, manner = {}) {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    try {
      fs3.fsyncSync(descriptor);
    } catch (error2) {
      steps.throw(error2);
    }
  }
}
async function writeFilesAsync(files, manner = {}) {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    const error2 = await new Promise((settle) => fs3.fsync(descriptor, settle));
    if (error2) steps.throw(error2);
  }
}

// src/custody/private-file.ts
init_error();
init_text();
init_time();

// src/custody/private-key.ts
var import_node_crypto9 = require("node:crypto");
init_error();
init_types();
var RSA_PUBLIC = { n: "Modulus", e: "PublicExponent" };
var RSA_SECRET = {
  d: "PrivateExponent",
  p: "Prime1",
  q: "Prime2",
  dp: "Exponent1",
  dq: "Exponent2",
  qi: "Coefficient"
};
var RSA_FIELDS = Object.entries({ ...RSA_PUBLIC, ...RSA_SECRET });
var GROUP = { p: "Prime(p)", q: "Subprime(q)", g: "Base(g)", dhG: "Generator(g)", y: "Public_value(y)" };
var SECRET = { curve: "PrivateKey", x: "Private_value(x)", gost: "GostAsn1", hmac: "Key" };
var PUBLIC_FIELDS = [RSA_PUBLIC, GROUP].flatMap(Object.values);
var SECRET_FIELDS = [RSA_SECRET, SECRET].flatMap(Object.values);
var GOST_SIZE2 = 32;
var GOST_IDENTIFIER = der(
  TAG.SEQUENCE,
  Buffer.from("06062a8503020213301206072a85030202230106072a850302021e01", "hex")
);
function field(fields, name3) {
  const value = fields.get(name3);
  if (!value) throw new KeysetError(`The private key has no ${name3} field. Copy the whole .private file.`);
  return value;
}
function pkcs8(identifier, key2) {
  return der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), identifier, der(TAG.OCTET_STRING, key2));
}
function derPart(bytes, index) {
  return derContents(bytes)[index] ?? Buffer.alloc(0);
}
function importRsa(fields) {
  const jwk = Object.fromEntries(RSA_FIELDS.map(([short, name3]) => [short, field(fields, name3).toString("base64url")]));
  const key2 = (0, import_node_crypto9.createPrivateKey)({ format: "jwk", key: { kty: "RSA", ...jwk } });
  const probe = (0, import_node_crypto9.randomBytes)(16);
  return {
    publicKey: rsaPublicKey(field(fields, RSA_PUBLIC.e), field(fields, RSA_PUBLIC.n)),
    sign: ({ hash: hash4 }, data) => (0, import_node_crypto9.sign)(hash4, data, key2),
    damaged: !ifPossible(() => (0, import_node_crypto9.privateDecrypt)(key2, (0, import_node_crypto9.publicEncrypt)(key2, probe)).equals(probe))
  };
}
function importDsa(fields) {
  const group = { p: field(fields, GROUP.p), q: field(fields, GROUP.q), g: field(fields, GROUP.g) };
  const encoded = pkcs8(dsaIdentifier(group), derInteger(field(fields, SECRET.x)));
  const key2 = (0, import_node_crypto9.createPrivateKey)({ format: "der", type: "pkcs8", key: encoded });
  const bits = derPart(derPart((0, import_node_crypto9.createPublicKey)(key2).export({ format: "der", type: "spki" }), 0), 1);
  const y = trimZeros(derPart(bits.subarray(1), 0));
  const publicKey2 = dsaPublicKey({ ...group, y });
  const size = publicKey2.subarray(0, 1);
  const options = { key: key2, dsaEncoding: "ieee-p1363" };
  return { y, publicKey: publicKey2, sign: ({ hash: hash4 }, data) => Buffer.concat([size, (0, import_node_crypto9.sign)(hash4, data, options)]) };
}
async function importCurve({ family, number }, curve, fields) {
  const curves = await Promise.resolve().then(() => __toESM(require("./vendor/curves.js"), 1));
  const stored = field(fields, SECRET.curve);
  const secret = family === "ecdsa" ? padZeros(stored, curve.size) : stored;
  if (secret.length !== curve.size)
    throw new KeysetError(
      `The private key has ${stored.length} octets, and ${algorithmName(number)} takes ${curve.size}. Copy it again, whole.`
    );
  return {
    publicKey: Buffer.from(curves.publicKeyOf(curve.name, secret)),
    sign: (_, data) => Buffer.from(curves.sign(curve.name, secret, data))
  };
}
function wrapGostKey(secret) {
  return pkcs8(GOST_IDENTIFIER, der(TAG.OCTET_STRING, Buffer.from(secret).reverse()));
}
function unwrapGostKey(stored) {
  const [, , key2] = derContents(derPart(stored, 0));
  if (key2 && pkcs8(GOST_IDENTIFIER, key2).equals(stored)) {
    const inner = key2.subarray(2);
    if (key2.length === GOST_SIZE2) return Buffer.from(key2).reverse();
    if (key2.equals(der(TAG.INTEGER, inner))) return inner;
    if (key2.equals(der(TAG.OCTET_STRING, inner)) && inner.length === GOST_SIZE2) return Buffer.from(inner).reverse();
  }
  throw new KeysetError(
    `The ${SECRET.gost} field is not a GOST R 34.10-2001 key on CryptoPro's curve A, which ECCGOST takes. Copy it again, whole.`
  );
}
function importGost(fields) {
  const gost = loadGost();
  const bare = fields.has(SECRET.gost) ? void 0 : fields.get(SECRET.curve);
  const secret = padZeros(bare ?? unwrapGostKey(field(fields, SECRET.gost)), GOST_SIZE2);
  return { publicKey: gost.publicKeyOf(secret), sign: (_, data) => gost.sign(secret, data) };
}
async function openKey(number, fields, place2) {
  try {
    const algorithm = algorithmOf(number);
    if (!algorithm)
      throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
    const { publicKey: publicKey2, sign: sign3, damaged: damaged2 } = "curve" in algorithm ? await importCurve(algorithm, algorithm.curve, fields) : { rsa: importRsa, dsa: importDsa, gost: importGost }[algorithm.family](fields);
    const signer2 = { algorithm: number, publicKey: publicKey2, sign: (...input2) => Promise.resolve(sign3(...input2)) };
    return { signer: signer2, fields, damaged: damaged2 };
  } catch (error2) {
    if (error2 instanceof KeysetError) throw new KeysetError(error2.reason, place2);
    throw new KeysetError(`The private key is not a valid ${algorithmName(number)} key. Copy it again, whole.`, place2);
  }
}
function fieldsOfPem(pem) {
  const jwk = (0, import_node_crypto9.createPrivateKey)(pem).export({ format: "jwk" });
  const part = (name3) => Buffer.from(jwk[name3], "base64url");
  if (jwk.kty === "RSA")
    return { algorithm: RSASHA256, fields: new Map(RSA_FIELDS.map(([short, name3]) => [name3, part(short)])) };
  const algorithm = ALGORITHMS.find((row3) => "curve" in row3 && row3.curve.name === jwk.crv);
  if (!algorithm) throw new KeysetError("The key is of a kind that DNSSEC does not use.");
  return { algorithm: algorithm.number, fields: /* @__PURE__ */ new Map([[SECRET.curve, part("d")]]) };
}
function refuseOtherKey(signer2, key2, file) {
  if (keyPairId(signer2) === keyPairId(key2)) return;
  throw new KeysetError(
    `The file holds another key than key ${key2.keyTag} of its .key file. Restore the two files that belong together.`,
    { file }
  );
}

// src/custody/private-file.ts
var FORMAT_FIELD = "Private-key-format";
var NUMBER_FIELDS = [...PUBLIC_FIELDS, ...SECRET_FIELDS];
var KNOWN_FIELDS = [FORMAT_FIELD, "Algorithm", "Engine", "Label", "External", ...NUMBER_FIELDS, ...EVENTS];
var FIELD_NAME = new RegExp(
  `(${KNOWN_FIELDS.join("|").replace(/[()]/g, "\\$&")}|(?<!\\S)[A-Za-z][\\w()-]{0,20}(?=: ))[ \\t]?:`,
  "gi"
);
function withoutComments(text3) {
  return text3.replace(/^[ \t]*[;#].*$/gm, "");
}
function fieldsOf(text3, { file, line = 1 }) {
  const [lead = "", ...parts] = withoutComments(text3).split(FIELD_NAME);
  const fields = [];
  let before = lead;
  for (let index = 0; index < parts.length; index += 2) {
    line += before.split("\n").length - 1;
    const name3 = parts[index] ?? "";
    before = parts[index + 1] ?? "";
    const known = KNOWN_FIELDS.find((one) => one.toLowerCase() === name3.toLowerCase());
    fields.push({ name: known ?? name3, value: before.trim(), place: { file, line } });
  }
  return fields;
}
function decodeLabel(value) {
  const bytes = isBase64(value) ? Buffer.from(value, "base64") : void 0;
  const text3 = bytes?.toString().replace(/\0$/, "");
  return text3 !== void 0 && (bytes?.at(-1) === 0 || text3.startsWith("pkcs11:")) ? text3 : value;
}
function parsePrivateFile(text3, place2) {
  const fields = fieldsOf(text3, place2);
  const named = (name3) => fields.find((field2) => field2.name === name3)?.value;
  if (!/^v1\.\d+$/i.test(named(FORMAT_FIELD) ?? "")) {
    throw new KeysetError(
      `This is not a BIND private key, which starts with "${FORMAT_FIELD}: v1.3". Copy the whole .private file.`,
      place2
    );
  }
  const algorithm = Number(/^\d{1,3}\b/.exec(named("Algorithm") ?? "")?.[0] ?? NaN);
  if (Number.isNaN(algorithm))
    throw new KeysetError("The private key has no Algorithm number. Copy the whole .private file.", place2);
  const timing = {};
  const numbers = /* @__PURE__ */ new Map();
  for (const { name: name3, value, place: line } of fields) {
    const event = eventNamed(name3);
    at(line, () => {
      if (KNOWN_FIELDS.includes(name3) && named(name3) !== value) {
        throw new KeysetError(`${name3} is given twice. Start each key with its ${FORMAT_FIELD} line.`);
      }
      if (event) timing[event] = parseTimestamp(value);
      else if (NUMBER_FIELDS.includes(name3) && value !== "")
        numbers.set(name3, fromBase64(value.replace(/\s/g, ""), `The ${name3} field`));
    });
  }
  const label = named("Label");
  const open2 = (label ?? named("External")) === void 0 ? () => openKey(algorithm, numbers, place2) : void 0;
  return { place: place2, timing, label: label && decodeLabel(label), open: open2 };
}
function describePrivateFile(tree, file) {
  const bytes = readUnlocked(tree, file);
  if (!bytes) return { holds: "locked", timing: {} };
  const { open: open2, label, timing } = parsePrivateFile(decodeText(bytes), { file, line: 1 });
  return { holds: open2 ? "key" : label === void 0 ? "nothing" : "label", timing };
}

// src/custody/key-pair.ts
var PRIVATE_MODE = 384;
var PrivateHalf = class _PrivateHalf {
  #lines;
  constructor(lines2) {
    this.#lines = lines2;
  }
  static of(algorithm, fields, name3 = keyAlgorithmName(algorithm)) {
    const numbers = [...fields].map(([field2, value]) => `${field2}: ${value.toString("base64")}`);
    return new _PrivateHalf([`${FORMAT_FIELD}: v1.3`, `Algorithm: ${algorithm} (${name3})`, ...numbers]);
  }
  /** As `dnssec-importkey` writes it for a key that is kept elsewhere. */
  static external(algorithm) {
    return new _PrivateHalf([..._PrivateHalf.of(algorithm, /* @__PURE__ */ new Map()).#lines, "External:"]);
  }
  /** Format 1.2 has no place for dates. */
  get isLegacy() {
    return this.#lines.some((line) => /^\s*Private-key-format:\s*v1\.[012]\s*$/i.test(line));
  }
  get isInToken() {
    return this.#lines.some((line) => /^\s*Label:/i.test(line));
  }
  /** Sets a field that is not a date, where it stands or at the end. */
  with(name3, value) {
    const index = this.#lines.findIndex((line) => line.trim().toLowerCase().startsWith(`${name3.toLowerCase()}:`));
    return new _PrivateHalf(this.#lines.toSpliced(index < 0 ? this.#lines.length : index, 1, `${name3}: ${value}`));
  }
  /** In a format that has dates. */
  upgraded() {
    return this.isLegacy ? this.with(FORMAT_FIELD, "v1.3") : this;
  }
  text(timing) {
    const dates = EVENTS.flatMap(
      (event) => timing[event] === void 0 || event === "DSRemoved" ? [] : `${event}: ${toTimestamp(timing[event])}`
    );
    return asLines([...this.#lines, ...dates]);
  }
};
function readKeyPair(name3, folder = ".") {
  const where = name3.includes("/") ? (0, import_node_path13.dirname)(name3) : folder.replace(/(?<=.)\/$/, "");
  const path3 = `${where}/${(0, import_node_path13.basename)(name3).replace(/\.(key|private|private\.age)?$/, "")}`;
  const pair = { ...readKeyFile(`${path3}.key`), path: path3, half: void 0 };
  const file = `${path3}.private`;
  if (!(0, import_node_fs11.existsSync)(file)) return pair;
  const text3 = readText(file);
  const { timing } = parsePrivateFile(text3, { file, line: 1 });
  const lines2 = text3.split("\n").filter((line) => line.trim() !== "" && !eventNamed(/^\s*(\w+):/.exec(line)?.[1] ?? ""));
  if (lines2.length < 2)
    throw new KeysetError("The file has lost its line breaks. Put each field on a line of its own.", { file });
  const half = new PrivateHalf(lines2);
  return { ...pair, half, timing: datesOfPair(pair.timing, timing), datesDiffer: datesDiffer(pair.timing, timing) };
}
function sealed(path3, text3, mode) {
  const isCurrent = () => (0, import_node_fs11.existsSync)(path3) && readText(path3) === text3;
  return { path: path3, mode, isCurrent, text: (descriptor) => (0, import_node_fs11.writeFileSync)(descriptor, text3) };
}
function filesOf(pair) {
  const { path: path3, key: key2, timing, half } = pair;
  const mode = HMAC_ALGORITHMS.has(key2.algorithm) ? PRIVATE_MODE : void 0;
  const keyFile = sealed(`${path3}.key`, formatKeyFile(pair, { alone: !half }), mode);
  return half ? [keyFile, sealed(`${path3}.private`, half.text(timing), PRIVATE_MODE)] : [keyFile];
}
function withDates(key2, timing, note) {
  if (key2.privateFile === "locked") {
    throw new KeysetError(
      "The next step of a rollover changes the dates in this file, which is locked. Unlock it for the run, or keep the key as a .private.age file.",
      { file: besideKey(key2.dnskey, ".private") }
    );
  }
  const old = readKeyPair(besideKey(key2.dnskey, ".key"));
  const path3 = old.path.replace(/^\.\//, "");
  const notes = withRolloverNote(old.notes, note);
  return filesOf({ ...old, path: path3, timing, notes, half: old.half?.upgraded() }).map(followLink);
}

// src/custody/new-key.ts
var import_node_crypto10 = require("node:crypto");
var import_node_path14 = require("node:path");
init_error();
init_dnskey();
init_types();
var MOST_TRIES = 1e3;
var WELL_KNOWN_GROUPS = /* @__PURE__ */ new Map([
  [768, { index: 1, name: "modp1" }],
  [1024, { index: 2, name: "modp2" }],
  [1536, { index: 3, name: "modp5" }]
]);
function dsaFields(bits) {
  const q = (0, import_node_crypto10.generatePrimeSync)(160, { bigint: true });
  const p = (0, import_node_crypto10.generatePrimeSync)(bits, { bigint: true, add: 2n * q, rem: 1n });
  const power = (0, import_node_crypto10.createDiffieHellman)(fromBigInt(p), 2);
  power.setPrivateKey(fromBigInt((p - 1n) / q));
  const g = trimZeros(power.generateKeys());
  if (bitLength(fromBigInt(p)) !== bits || toBigInt(g) === 1n) return dsaFields(bits);
  const x = toBigInt((0, import_node_crypto10.randomBytes)(28)) % (q - 1n) + 1n;
  const fields = /* @__PURE__ */ new Map([
    [GROUP.p, fromBigInt(p)],
    [GROUP.q, fromBigInt(q)],
    [GROUP.g, g],
    [SECRET.x, fromBigInt(x)]
  ]);
  return fields.set(GROUP.y, importDsa(fields).y);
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
  if (algorithm.family === "gost") return /* @__PURE__ */ new Map([[SECRET.gost, wrapGostKey(loadGost().randomScalar())]]);
  return fieldsOfPem(generatePem(algorithm, bits)).fields;
}
function generateDhKey(bits, generator) {
  const known = generator === void 0 ? WELL_KNOWN_GROUPS.get(bits) : void 0;
  const group = known ? (0, import_node_crypto10.getDiffieHellman)(known.name) : (0, import_node_crypto10.createDiffieHellman)(bits, generator ?? 2);
  const y = trimZeros(group.generateKeys());
  const p = group.getPrime();
  const g = group.getGenerator();
  const parts = known ? [Buffer.from([known.index]), Buffer.alloc(0), y] : [p, g, y];
  return {
    fields: /* @__PURE__ */ new Map([
      [GROUP.p, p],
      [GROUP.dhG, g],
      [SECRET.x, group.getPrivateKey()],
      [GROUP.y, y]
    ]),
    publicKey: Buffer.concat(parts.flatMap((part) => [Buffer.from([part.length >> 8, part.length & 255]), part]))
  };
}
function generateHmacKey(bits, macBits) {
  const secret = (0, import_node_crypto10.randomBytes)(Math.ceil(bits / 8));
  const cut = Buffer.from([macBits >> 8, macBits & 255]);
  return { fields: (/* @__PURE__ */ new Map()).set(SECRET.hmac, secret).set("Bits", cut), publicKey: secret };
}
async function generateInMemory(parameters, bits) {
  const { algorithm, dhGenerator, macBits = 0 } = parameters;
  const signing = algorithmOf(algorithm);
  if (!signing) return algorithm === DH ? generateDhKey(bits, dhGenerator) : generateHmacKey(bits, macBits);
  const fields = newFields(signing, bits);
  const { signer: signer2 } = await openKey(algorithm, fields);
  return { fields, signer: signer2, publicKey: signer2.publicKey };
}
function labelFields({ algorithm, publicKey: publicKey2 }, label) {
  const fields = /* @__PURE__ */ new Map();
  if (algorithmOf(algorithm)?.family === "rsa") {
    const { modulus, exponent } = rsaParts(publicKey2);
    fields.set("Modulus", modulus).set("PublicExponent", exponent);
  }
  return fields.set("Engine", Buffer.from("pkcs11\0")).set("Label", Buffer.from(`${label}\0`));
}
function pairOf(template, { algorithm, publicKey: publicKey2 }, fields) {
  const { folder, owner, flags, ttl: ttl2, timing, type = TYPE.DNSKEY, protocol = PROTOCOL, recordClass = "IN" } = template;
  const rdata = dnskeyRdata(flags, protocol, algorithm, publicKey2);
  const key2 = toDnskey({ owner: owner.toLowerCase(), type, ttl: ttl2, rdata });
  const name3 = keyAlgorithmName(algorithm).replace(/^RSAMD5$/, "RSA").replace("ECCGOST", "ECC-GOST");
  const half = PrivateHalf.of(algorithm, fields, name3).with(FORMAT_FIELD, template.legacy ? "v1.2" : "v1.3");
  return { path: (0, import_node_path14.join)(folder, pairName(key2)), key: key2, spelling: owner, recordClass, timing, notes: [], half };
}
async function generateInToken(inToken, algorithm, bits) {
  const { destroy, ...signer2 } = await inToken.generate(algorithm, bits);
  const { publicKey: publicKey2 } = signer2;
  return { fields: labelFields({ algorithm, publicKey: publicKey2 }, inToken.label), publicKey: publicKey2, signer: signer2, discard: destroy };
}
async function makeKey(template, parameters, taken, inToken) {
  const { algorithm } = parameters;
  const bits = keySize(algorithm, parameters.bits);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const making = inToken ? generateInToken(inToken, algorithm, bits) : generateInMemory(parameters, bits);
    const { fields, publicKey: publicKey2, signer: signer2, discard } = await making;
    const pair = pairOf(template, { algorithm, publicKey: publicKey2 }, fields);
    const tags = tagsOfKey(pair.key);
    if (!tags.some((tag) => taken.has(tag))) {
      for (const tag of tags) taken.add(tag);
      return { pair, signer: signer2, discard };
    }
    await discard?.();
  }
  throw new KeysetError("No key with a free tag was found. Move old key files out of the folder.");
}

// src/custody/secret.ts
init_error();
init_secrets();
init_text();

// src/custody/token/uri.ts
init_error();
var IDLE_ATTRIBUTES = /^(type|object-type|module-name|library-(manufacturer|description|version))$/;
function percentDecode(value) {
  return Buffer.concat(
    value.split(/%([0-9a-f]{2})/i).map((part, index) => Buffer.from(part, index % 2 ? "hex" : "utf8"))
  );
}
function attributesOf(text3) {
  const [path3 = "", ...query] = text3.trim().replace(/^pkcs11:/i, "").split("?");
  return [...path3.split(";"), ...query.join("?").split(/&|;(?=[a-z-]+=)/)].map((part) => part.trim()).filter(Boolean);
}
function parseUri(text3, place2) {
  const attributes = attributesOf(text3);
  if (attributes.length === 0)
    throw new KeysetError("The PKCS#11 URI names no key. Write it as pkcs11:token=NAME;object=LABEL.", place2);
  if (!text3.includes("=")) return { query: { object: text3.trim().replace(/^pkcs11:/i, "") } };
  const uri = { query: {} };
  const seen = /* @__PURE__ */ new Set();
  for (const [index, attribute] of attributes.entries()) {
    const [, written2 = "", encoded = ""] = /^([a-z-]+)=(.*)$/is.exec(attribute) ?? [];
    const name3 = written2.toLowerCase();
    const fault = (what) => new KeysetError(`Attribute ${index + 1} of the PKCS#11 URI${what}`, place2);
    if (/%(?![0-9a-f]{2})/i.test(encoded)) throw fault(" has a % without two hex digits. Write a percent sign as %25.");
    if (seen.has(name3)) throw fault(" repeats an earlier one. Give each key its own URI.");
    seen.add(name3);
    const bytes = percentDecode(encoded);
    const value = bytes.toString();
    if (name3 !== "pin-value" && /pin-value=/i.test(value))
      throw fault(" runs into a pin-value. Put ; between attributes, and ? before the PIN.");
    const known = TEXT_ATTRIBUTES.find((candidate) => candidate === name3);
    if (name3 === "slot-id" && !/^(\d+|0x[0-9a-f]+)$/i.test(value)) throw fault(", slot-id, must be a number.");
    if (known) uri.query[known] = known === "slot-id" ? BigInt(value).toString() : value;
    else if (name3 === "id") uri.query.id = bytes.toString("hex");
    else if (name3 === "pin-value") uri.pinValue = value;
    else if (name3 === "pin-source") uri.pinSource = value.replace(/^file:(\/\/(?=\/))?/, "");
    else if (name3 === "module-path") uri.modulePath = value;
    else if (!IDLE_ATTRIBUTES.test(name3))
      throw fault(
        " is not one of RFC 7512. Use token, serial, slot-id, object, id, pin-value or pin-source, as name=value."
      );
  }
  return uri;
}
function pinsIn(text3) {
  const written2 = text3.split("\n").flatMap(attributesOf).flatMap((attribute) => /pin-value=(.+)/i.exec(attribute)?.slice(1) ?? []);
  return [...new Set(written2.flatMap((pin) => [pin, percentDecode(pin).toString()]))];
}

// src/custody/secret.ts
var KEY_START = new RegExp(`(?=${FORMAT_FIELD}[ \\t]?:|-----BEGIN )`, "i");
var BETWEEN_BLOBS = new RegExp(`(?<==)\\s*(?=[^=\\s])|\\s(?=${BASE64_START.source})`);
var PEM = /^-----BEGIN ([A-Z0-9 ]+)-----([^]*?)-----END \1-----([^]*)$/;
var BESIDE_KEYS = /^\S+(?: \d+)? IN DNSKEY .*|^(?:Bag|Key) Attributes.*(?:\n[ \t]+\w.*)*/gm;
var KEYGEN_NOTES = /(?:# created: \S+ +)?(?:# p|\bP)ublic key: age1\w+/g;
var COMMENT_OR_IDENTITY = new RegExp(`^[ \\t]*[;#].*$|(${IDENTITY_START.source}[A-Z0-9]*)`, "gim");
var WHOLE_IDENTITY = /AGE-SECRET-KEY-(PQ-)?1[02-9AC-HJ-NP-Z]{58}/i;
function withoutQuoting(text3) {
  return cleanText(text3).trim().replace(/^(["'])([^]*)\1$/, "$2").replace(/(\\r)?\\n|\r\n?/g, "\n");
}
function unwrap(secret) {
  const text3 = withoutQuoting(secret);
  if (KEY_START.test(text3)) return text3;
  const blobs = withoutComments(text3).split(BETWEEN_BLOBS).map((blob) => blob.replace(/\s/g, "")).filter(Boolean);
  return blobs.every(isBase64) ? blobs.map((blob) => withoutQuoting(decodeText(Buffer.from(blob, "base64")))).join("\n") : text3;
}
function separate(secret) {
  const identities = [];
  const takeFrom = (whole) => whole.replace(KEYGEN_NOTES, "").split("\n").map(
    (content, index) => content.replace(COMMENT_OR_IDENTITY, (match, text3) => {
      if (text3 !== void 0) identities.push({ text: text3, line: index + 1 });
      return text3 === void 0 ? match : "";
    })
  ).join("\n");
  const plain2 = takeFrom(withoutQuoting(secret));
  return { rest: KEY_START.test(plain2) ? plain2 : takeFrom(unwrap(plain2)), identities };
}
function identitiesIn(secret, file) {
  return separate(secret ?? "").identities.map(({ text: text3, line }) => parseIdentity(text3, { file, line }));
}
function openPem(kind, body, place2) {
  if (/ENCRYPTED/.test(kind + body.slice(0, 40)))
    throw new KeysetError("The PEM key is encrypted. Store it without a passphrase: openssl pkey -in key.pem.", place2);
  if (!/^(RSA |EC )?PRIVATE KEY$/.test(kind))
    throw new KeysetError("The PEM block is not a PKCS #8, RSA or EC private key. Give the private key itself.", place2);
  const lines2 = body.replace(/\s/g, "").replace(/.{1,64}/g, "$&\n");
  const key2 = ifPossible(() => fieldsOfPem(`-----BEGIN ${kind}-----
${lines2}-----END ${kind}-----
`));
  if (key2) return openKey(key2.algorithm, key2.fields);
  const reason = "The PEM key is damaged, or is not RSA, P-256, P-384, Ed25519 or Ed448. Copy it again, whole.";
  throw new KeysetError(reason, place2);
}
function parsePem(text3, place2) {
  const [, kind, body = "", rest = ""] = PEM.exec(text3) ?? [];
  if (kind === void 0) throw new KeysetError("The PEM key has no END line. Copy it again, whole.", place2);
  if (withoutComments(rest).trim() !== "")
    throw new KeysetError("Text that is not a key follows this PEM key. Remove it.", place2);
  if (kind === "EC PARAMETERS") return [];
  return [{ place: place2, timing: {}, label: void 0, open: () => openPem(kind, body, place2) }];
}
function parseSecret(secret, file) {
  const hasIdentity = identitiesIn(secret, file).length > 0;
  const text3 = withoutComments(separate(secret).rest);
  const keysOnly = KEY_START.test(text3) ? text3.replace(BESIDE_KEYS, (extra) => extra.replace(/./g, "")) : text3;
  const keys = [];
  let line = 1;
  for (const block of keysOnly.split(KEY_START)) {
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
  for (const whole of /* @__PURE__ */ new Set([withoutQuoting(secret), unwrap(secret), rest])) {
    const text3 = whole.replace(KEYGEN_NOTES, "");
    const fields = fieldsOf(text3.replace(/-----BEGIN [^]*?-----END [A-Z ]+-----/g, ""), { file: "" });
    const open2 = fields.filter(({ name: name3 }) => PUBLIC_FIELDS.includes(name3)).map(({ value }) => value);
    const runs = text3.match(/[A-Za-z0-9+/]{16,}=*/g) ?? [];
    pieces.push(...runs.filter((run2) => !open2.some((value) => value.includes(run2))));
    for (const { name: name3, value } of fields) {
      if (SECRET_FIELDS.includes(name3) && value.length > 8) pieces.push(value.replace(/\s/g, ""));
      if (name3 === "Label") pieces.push(...pinsIn(decodeLabel(value)));
    }
  }
  return [...new Set(pieces)];
}

// src/custody/keyring.ts
var Keyring = class {
  #settings;
  #tokens;
  #parsedIdentities;
  /** By `keyPairId`: the halves pair by the public key, never by name, tag or order. */
  #held = /* @__PURE__ */ new Map();
  /** By folder and owner. The keys made so far may have no files yet. */
  #tags = /* @__PURE__ */ new Map();
  #folderFaults = /* @__PURE__ */ new Map();
  constructor(settings) {
    this.#settings = settings;
    this.#tokens = new Tokens(settings);
  }
  get #identities() {
    return this.#parsedIdentities ??= identitiesIn(this.#settings.privateKeys, "private-keys");
  }
  get #keyUris() {
    return this.#settings.uris.filter(({ query }) => !this.#settings.rolls || namesKey(query));
  }
  /** Whether private-keys holds an age identity. It throws for one that is mistyped. */
  get hasIdentities() {
    return this.#identities.length > 0;
  }
  /** Whether pkcs11-uri names a key to sign with. */
  get hasKeyUris() {
    return this.#keyUris.length > 0;
  }
  #hold(key2) {
    return cached(this.#held, keyPairId(key2.signer), () => key2).signer;
  }
  /** Opens the keys of private-keys and pkcs11-uri. `known` tells a token's keys apart where the token does not. */
  async openGiven(known) {
    const given = [];
    const take = (key2, timing, place2) => {
      this.#hold(key2);
      given.push({ algorithm: key2.signer.algorithm, publicKey: key2.signer.publicKey, timing, place: place2 });
    };
    const takeFromToken = async (uri, timing, place2) => {
      const signers = await this.#tokens.find(uri, known);
      if (signers.length > 1 && hasDates(timing))
        throw new KeysetError(
          `The label fits ${signers.length} of the DNSKEYs, so it is not clear whose dates these are. Add id to the label, or put the file beside its .key file.`,
          place2
        );
      for (const signer2 of signers) take({ signer: signer2 }, timing, place2);
    };
    const { privateKeys, usesNoToken } = this.#settings;
    const files = privateKeys === void 0 ? [] : parseSecret(privateKeys, "private-keys");
    for (const { open: open2, label, timing, place: place2 } of files) {
      if (open2) take(await open2(), timing, place2);
      else if (usesNoToken)
        throw new KeysetError("This .private file holds no key. Put it beside its .key file.", place2);
      else if (label === void 0)
        throw new KeysetError("This .private file holds no key: it was made for a key that is kept elsewhere.", place2);
      else await takeFromToken(parseUri(label, place2), timing, place2);
    }
    for (const [index, uri] of this.#keyUris.entries())
      await takeFromToken(uri, {}, { file: "pkcs11-uri", line: index + 1 });
    return given;
  }
  /** Opens the key in a .private file, or those that it names in a token. Gives their public halves. */
  async openPrivateFile(tree, file, known) {
    const { open: open2, label, place: place2 } = parsePrivateFile(decodeText(readSmall(tree, file)), { file, line: 1 });
    if (label === void 0) return open2 ? [this.#hold(await open2())] : [];
    const hasPin = this.#settings.pin !== void 0;
    const written2 = parseUri(label, place2);
    const uri = this.#settings.workspace === void 0 && !hasPin ? written2 : { query: written2.query };
    if (!hasPin && !("pinValue" in uri) && !("pinSource" in uri) && !this.#settings.mustSign) return [];
    try {
      return (await this.#tokens.find(uri, known)).map((signer2) => this.#hold({ signer: signer2 }));
    } catch (error2) {
      throw error2 instanceof KeysetError ? new KeysetError(error2.message, place2, error2.code) : error2;
    }
  }
  /**
   * Opens a .private.age file, and gives false where it is for none of the identities. Dates inside it are not used, since
   * they could not be changed without a secret.
   */
  async openEncrypted(tree, file, dnskey) {
    const text3 = this.hasIdentities ? await decrypt(readSmall(tree, file), this.#identities, file) : void 0;
    if (text3 === void 0) return false;
    const [only, another] = parseSecret(text3, file);
    if (!only?.open || another)
      throw new KeysetError("The file must hold exactly one private key. Encrypt the key's .private file.", { file });
    const opened = await only.open();
    refuseOtherKey(opened.signer, dnskey, file);
    this.#hold(opened);
    return true;
  }
  async #openBeside(key2, tree, pairs) {
    const { dnskey, privateFile, encrypted } = key2;
    if (!algorithmOf(dnskey.algorithm)) return;
    if (encrypted && this.hasIdentities) {
      const opens = await this.openEncrypted(tree, besideKey(dnskey, ENCRYPTED_SUFFIX), dnskey);
      if (!opens) key2.half = "shut";
    }
    const needsToken = privateFile === "label" && !this.#held.has(keyPairId(dnskey));
    if (privateFile !== "key" && !needsToken) return;
    const file = besideKey(dnskey, ".private");
    const stray = (await this.openPrivateFile(tree, file, [dnskey])).find((one) => !pairs.has(keyPairId(one)));
    if (stray) throw fitsNothing(stray, { file, line: 1 });
  }
  /**
   * Opens the files beside the .key files of `zones`, and sets `half` of every key in the store, which was read from `tree`.
   * A fault in a file joins the store's problems. Keys that were opened before, by any call, count too.
   */
  async open(store, tree, zones) {
    const keys = [...store.zones.values()].flatMap((zone) => zone.keys);
    const pairs = new Set(keys.map(({ dnskey }) => keyPairId(dnskey)));
    const opening = zones.flatMap(
      (zone) => (store.zones.get(zone)?.keys ?? []).map(
        (key2) => isolate(store.problems, [zone], () => this.#openBeside(key2, tree, pairs))
      )
    );
    await Promise.all(opening);
    for (const key2 of keys) {
      const held = this.#held.get(keyPairId(key2.dnskey));
      if (held) key2.half = held.damaged ? "damaged" : "opens";
    }
  }
  holds(dnskey) {
    return this.#held.has(keyPairId(dnskey));
  }
  /** For a key that was opened or made here. That of a damaged key gives signatures that do not verify. */
  signerOf(dnskey) {
    const held = this.#held.get(keyPairId(dnskey));
    if (!held) throw new KeysetError(`The private half of key ${dnskey.keyTag} is not at hand.`, dnskey.place);
    return held.signer;
  }
  /** Signs random bytes, which are good for nothing else, and throws unless the signature verifies. */
  async test(dnskey) {
    const algorithm = algorithmOf(dnskey.algorithm);
    const data = (0, import_node_crypto11.randomBytes)(32);
    if (algorithm && verifyBytes(dnskey, data, await this.signerOf(dnskey).sign(algorithm, data))) return;
    throw new KeysetError(`A test signature by key ${dnskey.keyTag} does not verify.`, dnskey.place, "verify");
  }
  /** Why `make` would refuse this key. It may log in to a token, and makes nothing there. */
  async whyNoKey(template, algorithm) {
    const tryToken = this.#placeInToken(template)?.checkNew;
    return this.#faultOf(template.folder) ?? tryToken?.(algorithm).then(() => void 0, asFault);
  }
  #faultOf(folder) {
    return cached(this.#folderFaults, folder, () => faultIn(() => this.#refuseFolder(folder)));
  }
  #refuseFolder(folder) {
    const { recipients, uris, softhsmToken, workspace } = this.#settings;
    const encrypts = recipients.length > 0;
    refuseEscape(folder, workspace);
    if (!encrypts && uris.length === 0)
      throw new KeysetError(
        "A new key is needed, and its private half has no safe place. Set encrypt-to to an age recipient, or pkcs11-uri to a token."
      );
    if (!encrypts && softhsmToken !== void 0)
      throw new KeysetError(
        "A new key would be lost, since the run works on a temporary copy of this token. Set encrypt-to, or leave softhsm-token out and name a lasting token with SOFTHSM2_CONF.",
        { file: "softhsm-token" },
        "token"
      );
    refuseIgnoredHalf((0, import_node_path15.join)(folder, "Kexample.+013+00000"), encrypts ? ENCRYPTED_SUFFIX : ".private");
  }
  /** Undefined where new keys are encrypted. */
  #placeInToken(template) {
    const [uri] = this.#settings.uris;
    if (!uri || this.#settings.recipients.length > 0) return void 0;
    const query = { ...uri.query, object: newLabel(template) };
    delete query.id;
    return this.#tokens.placeOf({ ...uri, query }, formatUri({ query }));
  }
  /** Makes a rollover's key, whose private half never lies in the clear: it is encrypted, or stays in a token. */
  async make(template, parameters) {
    const { folder, owner, note } = template;
    const algorithm = algorithmOf(parameters.algorithm);
    if (!algorithm || algorithm.family === "gost")
      throw new KeysetError(`No signing key can be made for ${describeAlgorithm(parameters.algorithm)}. Use 13.`);
    const fault = this.#faultOf(folder);
    if (fault) throw fault;
    const taken = cached(this.#tags, `${folder}\0${owner.toLowerCase()}`, () => /* @__PURE__ */ new Set());
    if ((0, import_node_fs12.existsSync)(folder)) for (const tag of tagsInUse(folder, owner)) taken.add(tag);
    const inToken = this.#placeInToken(template);
    const { pair, signer: signer2, discard } = await makeKey(template, parameters, taken, inToken);
    try {
      if (!signer2) throw new Error("a new key without a signer");
      this.#hold({ signer: signer2 });
      await this.test(pair.key);
      const suffix = inToken ? ".private" : ENCRYPTED_SUFFIX;
      refuseIgnoredHalf(pair.path, suffix);
      const text3 = pair.half.text({});
      const half = inToken ? { text: text3, mode: PRIVATE_MODE } : { text: await encrypt(text3, this.#settings.recipients) };
      const record = formatKeyFile({ ...pair, notes: withRolloverNote([], note) }, { alone: true });
      const keyFile = { path: `${pair.path}.key`, text: record };
      const dnskey = { ...pair.key, place: { file: keyFile.path } };
      return { dnskey, files: [{ path: pair.path + suffix, ...half }, keyFile], discard };
    } catch (error2) {
      await discard?.();
      throw error2;
    }
  }
  /** For export: the text of a .private file for a key whose numbers are at hand. */
  clearHalfOf(dnskey) {
    const fields = this.#held.get(keyPairId(dnskey))?.fields;
    return fields && PrivateHalf.of(dnskey.algorithm, fields);
  }
  close() {
    return this.#tokens.close();
  }
};

// src/custody/leaks.ts
var import_node_fs13 = require("node:fs");
init_error();
init_secrets();
init_text();
var FOR_SECRETS = ["private-keys", "pkcs11-pin", "tsig-key", "github-token", "softhsm-token", "encrypt-to"];
var FOR_URIS = ["pkcs11-uri", "-l", "ds-command"];
var PIN_SETTING = /^\s*(export )?(PKCS11_PIN|pkcs11-pin)(=|: +)["']?\w[\w!@+./-]{3,}["']?\s*$/;
var PEM_START = /-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\[rn])*(Proc-Type|[A-Za-z0-9+/]{40})/;
var FIELD_NAMES = SECRET_FIELDS.filter((name3) => name3 !== SECRET.hmac).join("|");
var SECRET_LINE = new RegExp(`(?:^|[\\s"']|\\\\n)(?:${FIELD_NAMES.replace(/[()]/g, "\\$&")}): ?[A-Za-z0-9+/]{24}`);
function looksLikeSecret(name3, value) {
  if (KEY_MARK.test(value) || BASE64_START.test(value)) return true;
  if (PIN_MARK.test(value) && !FOR_URIS.includes(name3)) return true;
  if (name3 === "trust-anchor" && /\S\s+\d+\s/.test(value)) return false;
  return itemsOf(value).some((item) => isBareKey(item) && !(0, import_node_fs13.existsSync)(item));
}
function refuseMisplaced(name3, value, secrets) {
  if (FOR_SECRETS.includes(name3)) return;
  if (!looksLikeSecret(name3, value) && !itemsOf(value).some((item) => secrets.includes(item))) return;
  throw new KeysetError(
    "This may be a secret, so it is neither used nor shown. Give a private key or an age identity as private-keys, and a PIN as pkcs11-pin.",
    { file: name3 }
  );
}
function findSecret(lines2) {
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
    const hasKey2 = PEM_START.test(`${previous.slice(-80)} ${text3}`) || SECRET_LINE.test(text3);
    if (hasKey2 || inBindKey && /^\s*Key: ?\S{16}/.test(text3)) return { line, what: "a private key" };
    const encoded = /(UHJpdmF0ZS1rZXktZm9ybWF0|LS0tLS1CRUdJTi)[A-Za-z0-9+/]{40,}/.exec(text3)?.[0];
    if (encoded && /^Private-key-format|PRIVATE KEY/.test(Buffer.from(encoded, "base64").toString()))
      return { line, what: "a private key in base64" };
    if (WHOLE_IDENTITY.test(text3)) return { line, what: "an age identity" };
    const wrapped2 = /(QUdFLVNFQ1JFVC1LRVkt|IyBjcmVhdGVkOi)[A-Za-z0-9+/]{40,}/.exec(text3)?.[0];
    if (wrapped2 && /^AGE-SECRET-KEY-|\n# public key/.test(Buffer.from(wrapped2, "base64").toString()))
      return { line, what: "an age identity in base64" };
    previous = text3;
  }
  return void 0;
}
function* piecesOf(file, read) {
  try {
    yield* decodeLines(read(), file);
  } catch (error2) {
    if (!(error2 instanceof KeysetError)) throw error2;
    let tail = "";
    for (const chunk of read(Infinity)) {
      yield tail + chunk.toString("latin1");
      tail = chunk.toString("latin1", Math.max(0, chunk.length - 256));
    }
  }
}
function secretInFile(file, bytes) {
  const found = findSecret(piecesOf(file, (limit) => bytes ? chunksOf(bytes) : readChunks(file, limit)));
  return found && { what: found.what, place: { file, line: found.line } };
}
function refuseSecretIn(file, bytes) {
  const found = secretInFile(file, bytes);
  if (!found) return;
  const reason = `This holds ${found.what} in the clear, which is never committed. Encrypt it with age, or give it as a secret.`;
  throw new KeysetError(reason, found.place);
}

// src/custody/tsig-key.ts
var import_node_crypto12 = require("node:crypto");
init_error();
init_text();
init_name();
var FORMS = "Give it as algorithm:name:secret, or as tsig-keygen or keymgr -t prints it.";
function plain(text3) {
  return withoutQuoting(text3).replace(/\\r/g, "\n").replace(/\\t/g, " ").replace(/\\"/g, '"');
}
function valuesOf(text3, word) {
  const pattern = new RegExp(`(?<=^|[\\s{;])${word}(?::\\s*|\\s+|(?="))(?:"([^"]*)"|'([^']*)'|([^\\s;{}]+))`, "gi");
  return [...text3.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? match[3] ?? "");
}
function fieldsOf2(text3) {
  const uncommented = text3.replace(/(^|\s)#.*|(^|[;{])[ \t]*\/\/.*|\/\*[^]*?\*\//gm, "$1$2").trim();
  const short = /^([\w.-]+) *: *([^\s:]+) *: *(\S+)$/.exec(uncommented || text3.replace(/^#\s*/, "").trim());
  if (short) return { algorithm: short[1], name: short[2], secret: short[3] };
  const secrets = valuesOf(uncommented, "secret");
  if (secrets.length > 1) throw new KeysetError("It holds several keys. Give only the one for the parent.");
  const [name3] = valuesOf(uncommented, /^key:/im.test(uncommented) || /-\s+id:/.test(uncommented) ? "id" : "key");
  return { algorithm: valuesOf(uncommented, "algorithm")[0], name: name3, secret: secrets[0]?.replace(/\s/g, "") };
}
function parseTsigKey(text3) {
  const { algorithm, name: name3, secret } = fieldsOf2(plain(text3));
  if (!algorithm || !name3 || !secret) throw new KeysetError(`This is not a whole TSIG key. ${FORMS}`);
  const hash4 = /^(?:hmac-)?(sha(?:1|224|256|384|512))\.?$/.exec(algorithm.toLowerCase())?.[1];
  if (hash4 === void 0) {
    throw new KeysetError(
      `Its algorithm is not hmac-sha256, hmac-sha384, hmac-sha512, hmac-sha224 or hmac-sha1. Make a key with tsig-keygen. ${FORMS}`
    );
  }
  if (/[=+]|^(?=.*[a-z])(?=.*[A-Z])[\w/]{32,}$/.test(name3))
    throw new KeysetError(`Its name looks like a secret. ${FORMS}`);
  const bytes = fromBase64(secret, "Its secret");
  return { name: parseName(name3), hash: hash4, mac: (data) => (0, import_node_crypto12.createHmac)(hash4, bytes).update(data).digest() };
}
function tsigPieces(text3) {
  const bare = plain(text3);
  const named = [...valuesOf(bare, "secret"), /^[^\n]*:\s*(\S+)$/.exec(bare)?.[1] ?? ""];
  const runs = bare.match(/[A-Za-z0-9+/]{20,}=*/g) ?? [];
  return [.../* @__PURE__ */ new Set([...named, ...named.map((one) => one.replace(/\s/g, "")), ...runs])].filter(Boolean);
}

// src/custody/inputs.ts
var VARIABLES = {
  "private-keys": "DNSSEC_PRIVATE_KEYS",
  "pkcs11-pin": "PKCS11_PIN",
  "tsig-key": "TSIG_KEY",
  "github-token": "GITHUB_TOKEN"
};
function parsePin(text3) {
  return text3?.replace(/[\r\n]+$/, "") || void 0;
}
function piecesOf2(raw) {
  const token = raw["softhsm-token"] ?? "";
  const pieces = [
    ...secretPieces(raw["private-keys"] ?? ""),
    ...tsigPieces(raw["tsig-key"] ?? ""),
    ...pinsIn(raw["pkcs11-uri"] ?? ""),
    raw["pkcs11-pin"] ?? "",
    raw["github-token"] ?? "",
    isPackedToken(token) ? token : ""
  ];
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}
function maskSecrets(raw, mask) {
  const misplaced = Object.entries(raw).flatMap(
    ([name3, value = ""]) => name3 !== "private-keys" && looksLikeSecret(name3, value) ? [...secretPieces(value), ...pinsIn(value)] : []
  );
  for (const piece of [...piecesOf2({ ...raw, "github-token": void 0 }), ...misplaced]) mask(piece);
}
function fromEnvironment(names = Object.keys(VARIABLES)) {
  const wanted = Object.entries(VARIABLES).filter(([name3]) => names.includes(name3));
  return Object.fromEntries(wanted.map(([name3, variable]) => [name3, process.env[variable]]));
}
var Secrets = class {
  /** The age recipients of new keys, which are public. */
  recipients;
  #raw;
  #uris;
  #timeout;
  /**
   * It may be given the other inputs too, and refuses a secret in any of them. An error names its input as its place.
   * The secrets among `inEnvironment` are read from their variables.
   */
  constructor(given, inEnvironment = []) {
    const raw = { ...given, ...fromEnvironment(inEnvironment) };
    this.#raw = raw;
    const secrets = piecesOf2(raw);
    secrets.forEach(neverQuote);
    for (const [name3, value = ""] of Object.entries(raw)) refuseMisplaced(name3, cleanText(value), secrets);
    const uris = itemsOf(this.#text("pkcs11-uri") ?? "");
    this.#uris = uris.map((text3, index) => parseUri(text3, { file: "pkcs11-uri", line: index + 1 }));
    this.recipients = parseRecipients(raw["encrypt-to"] ?? "", "encrypt-to");
    const timeout = this.#text("pkcs11-timeout") ?? String(DEFAULT_TOKEN_TIMEOUT);
    this.#timeout = at({ file: "pkcs11-timeout" }, () => parseDuration(timeout));
    if (this.#timeout === 0) throw new KeysetError("It must be longer than 0.", { file: "pkcs11-timeout" });
  }
  #text(name3) {
    return cleanText(this.#raw[name3] ?? "").trim() || void 0;
  }
  /** What no other program gets, and no message shows. */
  #withheld() {
    return [...piecesOf2(this.#raw), this.#text("private-keys") ?? [], this.#text("tsig-key") ?? []].flat();
  }
  /** The input was given, and is not empty. */
  has(name3) {
    return this.#text(name3) !== void 0;
  }
  /** The input was given, and is empty, as a secret is that does not exist. */
  isEmpty(name3) {
    return this.#raw[name3] !== void 0 && !this.has(name3);
  }
  /** Undefined where tsig-key is absent or empty. */
  tsigKey() {
    const text3 = this.#text("tsig-key");
    return text3 === void 0 ? void 0 : at({ file: "tsig-key" }, () => parseTsigKey(text3));
  }
  /** The private keys of this run. Nothing is opened yet, and the caller must close it. */
  keyring(options = {}) {
    return new Keyring({
      ...options,
      privateKeys: this.#text("private-keys"),
      uris: this.#uris,
      recipients: this.recipients,
      module: this.#text("pkcs11-module") ?? this.#uris.find(({ modulePath }) => modulePath)?.modulePath,
      pin: parsePin(this.#raw["pkcs11-pin"]),
      softhsmToken: this.#text("softhsm-token"),
      timeout: this.#timeout,
      withheld: () => this.#withheld()
    });
  }
  /** Runs a program of the user's. It gets none of the secrets, and its error output comes back without any. */
  runCommand(line, input2, seconds2) {
    return runWithoutSecrets({ line, input: input2, seconds: seconds2 }, this.#withheld());
  }
  #forgeToken() {
    const token = this.#text("github-token");
    if (token === void 0) throw new KeysetError("github-token is empty. Give it, or set GITHUB_TOKEN.");
    return token;
  }
  /** Sends a request to the forge's API with the token. A refusal comes back without it. */
  async sendToForge(client, url, request2) {
    const token = this.#forgeToken();
    const headers = { ...request2.headers, authorization: `Bearer ${token}` };
    const response = await client.send(url, { ...request2, headers });
    if (response.status < 300) return response;
    return { ...response, body: Buffer.from(redact(response.body.toString(), [token])) };
  }
  /** Runs a git command that talks to origin. Only the forge's server gets the token, and the error output has none. */
  async runGitWithToken(command) {
    const token = this.#forgeToken();
    const credential = Buffer.from(`x-access-token:${token}`).toString("base64");
    const server = (process.env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
    const header = `http.${server}/.extraheader`;
    const cleared = withGitSetting(command.env, header, "");
    const env = withGitSetting(cleared, header, `Authorization: Basic ${credential}`);
    const ended = await runCommand({ ...command, env });
    return { ...ended, stderr: redact(ended.stderr, [token, credential]) };
  }
};

// src/plan/rollover/moves.ts
init_dnskey();
var ROLES2 = ["ksk", "zsk", "csk"];
function isMove(outcome) {
  return "time" in outcome;
}
function withChanges(keys, changed) {
  return keys.map((key2) => changed.find(({ dnskey }) => sameKey(dnskey, key2.dnskey)) ?? key2);
}

// src/config/options.ts
init_name();
init_types();

// src/transport/addresses.ts
init_error();
init_text();
init_exchange();
function parseAddress(text3) {
  if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(text3))
    return text3.split(".").every((part) => Number(part) < 256) ? text3 : void 0;
  const url = `http://[${text3}]`;
  return /^[0-9a-f:.]+$/i.test(text3) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : void 0;
}
function formatAddress(rdata) {
  if (rdata.length === 4) return rdata.join(".");
  return parseAddress(rdata.toString("hex").replace(/(.{4})(?!$)/g, "$1:")) ?? "::";
}
function parsePort(text3) {
  if (!/^\d+$/.test(text3) || Number(text3) < 1 || Number(text3) > 65535)
    throw new KeysetError("The port must be a number from 1 to 65535.");
  return Number(text3);
}
function splitHost(text3) {
  const bare = parseAddress(text3.replace(/^\[(.*)\]$/, "$1"));
  if (bare !== void 0) return { host: text3, address: bare };
  const [, host = text3, port] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text3) ?? [];
  return { host, address: parseAddress(host), port };
}
function parseResolver(text3) {
  if (isUrl(text3) && URL.canParse(text3)) return text3.replace(/\{\?dns\}$/, "");
  const { address, port } = splitHost(text3);
  if (address !== void 0) return port === void 0 ? address : `${address}#${parsePort(port)}`;
  const subject = text3.includes("/") ? "This" : quoted(text3);
  throw new KeysetError(`${subject} is not a resolver. Give an IP address, address:port or an https:// URL.`);
}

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
  const isName = text3 === "@" || !/[/@;,"'<>=#]/.test(text3.replace(/\/.*\.arpa\.?$/i, ""));
  if (type === void 0 || !isData(type) || rest.length > 0 || !isName)
    throw new KeysetError(
      `${quoted(item)} is not a name with a type of record. Write it as www, or as _25._tcp.mail.example.com:TLSA.`
    );
  parseName(text3);
  return { text: text3, type };
}
function questionsFor(names, zones) {
  const known = new Set(zones);
  const byZone2 = groupBy(names, ({ text: text3, type }) => {
    if (text3 === "@") return void 0;
    let zone = parseName(text3);
    if (type === TYPE.DS && known.has(zone) && known.has(parentOf(zone))) zone = parentOf(zone);
    while (zone !== ROOT && !known.has(zone)) zone = parentOf(zone);
    const place2 = { file: "names" };
    if (text3.endsWith(".") && !known.has(zone))
      throw new KeysetError(`${quoted(text3)} is in no zone of this run. Check its spelling, or add its zone.`, place2);
    return zone !== ROOT || text3.endsWith(".") ? zone : void 0;
  });
  const atApex = [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY];
  return (zone) => [
    ...(byZone2.get(zone) ?? []).map(({ text: text3, type }) => ({ name: parseName(text3), type })),
    ...(byZone2.get(void 0) ?? []).map(({ text: text3, type }) => ({ name: parseName(text3, zone), type }))
  ].filter(({ name: name3, type }) => name3 !== zone || !atApex.includes(type));
}

// src/config/zone-list.ts
init_error();
init_limits();
init_text();
init_name();
function parseItems(items) {
  const zones = /* @__PURE__ */ new Map();
  const faults = [];
  for (const { text: text3, place: place2, fault } of items) {
    if (PRIVATE_KEY.test(text3) || !/[\s.]/.test(text3) && !quoted(text3).startsWith('"'))
      throw new KeysetError("This may be a secret, where zone names belong. Give one name a line.", place2);
    const zone = fault === void 0 ? orFault(() => at(place2, () => parseZoneName(text3))) : new KeysetError(fault, place2);
    if (zone instanceof KeysetError) faults.push(zone);
    else if (!zones.has(zone)) zones.set(zone, place2);
  }
  const [firstFault] = faults;
  if (firstFault && zones.size === 0) throw firstFault;
  return { zones, faults };
}
var DOMAIN_HEADING = /^(domain|zone|dnszone|hostedzone)s?(names?)?$/;
var HEADINGS = [
  DOMAIN_HEADING,
  /^(fqdn|dnsname|domänen?|domaines?|nomdedomaine|dominios?|domeinnaam|domein)$/,
  /^(name|hostname|host|website|site|url)$/
];
var ALSO_A_TLD = /^(domains|zone|name|host|website|site)$/;
var BARE_NAME = /^([a-z][a-z\d-]+|\.)$/;
var COMMENT = /(^|\s)(#|;|\/\/).*/;
function looksLikeZone(cell = "") {
  if (new RegExp("^\\p{Lu}\\p{Ll}*\\.$", "u").test(cell)) return false;
  return new RegExp('^([a-z]+:\\/\\/)?[^\\s@:;,|"]+\\.(\\p{L}[\\p{L}\\p{M}\\d-]+\\.?)?\\/?$', "iu").test(cell);
}
function isListed(cell) {
  return BARE_NAME.test(cell) || looksLikeZone(cell);
}
function plainItems(lines2, file) {
  return lines2.flatMap((line, index) => {
    const text3 = line.replace(COMMENT, "").trim();
    const place2 = { file, line: index + 1 };
    const names = text3.split(/[\s,;]+/).flatMap((name3) => name3.replace(/^"(.*)"$/, "$1") || []);
    if (!/[^,\s]\s+[^,\s]/.test(text3) || names.every((name3) => name3.includes(".")))
      return names.map((name3) => ({ text: name3, place: place2 }));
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
function swallowedRows(rows, column, delimiter2, file) {
  const isRow = (text3) => text3.includes(delimiter2) && looksLikeZone(text3.split(delimiter2)[column]);
  const fault = "A quote is left open, and takes in the next row. Close it.";
  return rows.filter(({ cells }) => cells.some((cell) => cell.split("\n").slice(1).some(isRow))).map(({ line }) => ({ text: "", place: { file, line }, fault }));
}
var ADD_HEADING = 'Put the heading "Domain" above the zones.';
function guessNote(message, place2, remedy = ADD_HEADING) {
  return finding("input-unused", message, { about: { place: place2 }, remedy });
}
function underHeading(rows, delimiter2, file) {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => looksLikeZone(cell)));
  const listed2 = rows.findIndex(({ cells }) => cells.length === 1 && cells.every(isListed));
  const above = rows.slice(0, Math.max(0, listed2 < 0 ? first : Math.min(first, listed2)) + 1);
  for (const heading of HEADINGS) {
    const columnOf = ({ cells }) => cells.findIndex((cell) => heading.test(cell.toLowerCase().replace(/[\s_:-]/g, "")));
    const row3 = above.findLast((one) => columnOf(one) >= 0);
    if (!row3) continue;
    const column = columnOf(row3);
    const text3 = row3.cells.join();
    const below = rows.filter(({ cells, line }) => line > row3.line && cells.join() !== text3);
    const isSure = heading === DOMAIN_HEADING && !ALSO_A_TLD.test(row3.cells[column] ?? "");
    if (!isSure && !below.some(({ cells }) => looksLikeZone(cells[column]))) continue;
    const items = [
      ...columnItems(below, column, file, row3.cells.length),
      ...swallowedRows(below, column, delimiter2, file)
    ];
    const place2 = { file, line: row3.line };
    if (row3.cells.length === 1 && ALSO_A_TLD.test(text3)) {
      const remedy = 'Write "Domain" for a heading, or add the final dot for the top-level domain.';
      return { items, note: guessNote(`"${text3}" was taken as a heading, and not as a zone.`, place2, remedy) };
    }
    const hasOthers = below.some(({ cells }) => cells.some((cell, index) => index !== column && looksLikeZone(cell)));
    if (heading === DOMAIN_HEADING || !hasOthers) return { items };
    return { items, note: guessNote(`Several columns hold names, and only column ${column + 1} was read.`, place2) };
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
    throw new KeysetError(`Columns ${column + 1} and ${second + 1} both hold names. ${ADD_HEADING}`, place2);
  const message = `The table has no known heading, so only column ${column + 1} was read, from line ${place2.line} on.`;
  return { items: columnItems(body, column, file), note: guessNote(message, place2) };
}
function itemsIn(lines2, file) {
  const used = (text3) => DELIMITERS.filter((one) => text3.some((line) => line.includes(one)));
  const uncommented = lines2.map(
    (line) => /^\s*(#(?![^\s.]*[,;\t|])|\/\/|; )/.test(line) && !FAILED_CELL.test(line) ? "" : line
  );
  let unclosed;
  for (const delimiter2 of /* @__PURE__ */ new Set([...used(uncommented), ","])) {
    const rows = rowsOf(uncommented, delimiter2);
    if (typeof rows === "number") unclosed = rows;
    const table3 = typeof rows === "number" ? void 0 : underHeading(rows, delimiter2, file);
    if (table3) return table3;
  }
  if (unclosed !== void 0) throw new KeysetError("A quote is left open. Close it.", { file, line: unclosed });
  const bare = lines2.map((line) => line.replace(COMMENT, ""));
  for (const delimiter2 of used(bare.map((line) => line.trim()))) {
    const rows = rowsOf(bare, delimiter2);
    const table3 = typeof rows === "number" ? void 0 : byContent(rows, file);
    if (table3) return table3;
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

// src/config/options.ts
function parseFlag(text3) {
  if (!/^(true|false)$/i.test(text3)) throw new KeysetError(`${quoted(text3)} is neither true nor false.`);
  return text3.toLowerCase() === "true";
}
function oneOf(choices, text3) {
  const choice = choices.find((one) => one === text3.toLowerCase());
  if (!choice)
    throw new KeysetError(`${quoted(text3)} is not ${choices.slice(0, -1).join(", ")} or ${lastOf(choices)}.`);
  return choice;
}
function parseIgnored(text3) {
  const [, code = "", zone] = /^([^:]*)(?::(.*))?$/.exec(text3.toLowerCase()) ?? [];
  if (!isCode(code)) throw new KeysetError(`${quoted(code)} is not a finding code. docs/findings.md lists them.`);
  if (code === "bad-input")
    throw new KeysetError("bad-input cannot be ignored, since nothing was checked. Correct the input.");
  return { code, zone: zone === void 0 ? void 0 : parseZoneName(zone) };
}
function parseShard(text3) {
  const [index = 0, count = 0] = /^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(text3)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new KeysetError(`${quoted(text3)} is not a part. Write i/n, with i from 1 to n.`);
  return { index, count };
}
function parsePositive(text3) {
  const seconds2 = parseDuration(text3);
  if (seconds2 === 0) throw new KeysetError("It must be longer than 0.");
  return seconds2;
}
function parseZones(text3) {
  const lines2 = text3.split(/\r\n?|\n/);
  const placeOf3 = (index) => ({ file: "zone", ...lines2.length > 1 && { line: index + 1 } });
  return parseItems(
    lines2.flatMap((line, index) => namesIn(line).map((name3) => ({ text: name3, place: placeOf3(index) })))
  );
}
function parseLifetime(text3) {
  const seconds2 = text3.toLowerCase() === "unlimited" ? Infinity : parseDuration(text3);
  if (seconds2 === 0) throw new KeysetError("It must be longer than 0, or unlimited.");
  return seconds2;
}
function parseAlgorithm(text3) {
  const algorithm = algorithmOf(algorithmNumber(text3) ?? 0);
  if (algorithm && algorithm.use !== "forbidden") return algorithm.number;
  throw new KeysetError(
    `${quoted(text3)} is not an algorithm to sign with (RFC 9904). Use ECDSAP256SHA256, ED25519 or RSASHA256.`
  );
}
var FOR_ROLLOVERS = ["dnskey-ttl", "resign-time", "encrypt-to", "ds-update", "ds-command"];
function parseRolloverPolicy(read, margin, horizon) {
  const lifetimes = {};
  for (const role of ROLES2) {
    const lifetime = read.maybe(`${role}-lifetime`, parseLifetime);
    if (lifetime !== void 0) lifetimes[role] = lifetime;
  }
  const algorithm = read.maybe("algorithm", parseAlgorithm);
  const start2 = read.maybe("start", (text3) => oneOf(ROLES2, text3));
  const dnskeyTtl = read.maybe("dnskey-ttl", parseDuration);
  const resignTime = read.maybe("resign-time", parseDuration);
  if (Object.keys(lifetimes).length > 0 || (algorithm ?? start2) !== void 0) {
    if (read.text("keys") === void 0)
      throw new KeysetError("Rollovers need a folder of key files. Give it, even if it is empty.", { file: "keys" });
    return { lifetimes, algorithm, start: start2, dnskeyTtl, resignTime, horizon, margin };
  }
  const idle = FOR_ROLLOVERS.find((name3) => read.text(name3));
  if (!idle) return void 0;
  throw new KeysetError("It is for rollovers, which are off. Give a lifetime, even unlimited.", { file: idle });
}
var COMMAND_SECONDS = 300;
function parseServer(text3, usualPort) {
  const { host, address, port: digits } = splitHost(text3);
  const port = digits === void 0 ? usualPort : parsePort(digits);
  if (address !== void 0) return { server: { address }, port };
  if (/^[\p{L}\p{N}_.-]+$/u.test(host) && !/(^|\.)\d*\.?$/.test(host.replace(/\.$/, "")))
    return { server: { host: parseName(host) }, port };
  throw new KeysetError(
    `${/[/:]/.test(text3) ? "This" : quoted(text3)} is not a server. Give one IP address or host name, with :port if it is not dns-port.`
  );
}
function programOf(line) {
  const unquoted2 = line.replace(/"(\\.|[^"\\])*"/g, "x");
  if (/[\r\n\t'"`|<>;]|\$[\w{(]|(^| )(&|~)|^\w+=/.test(unquoted2)) {
    throw new KeysetError(
      "No shell runs it. Give one program and its arguments on one line, with double quotes around any that holds a space, and put the rest in a script."
    );
  }
  return /^"([^"]*)"/.exec(line)?.[1] ?? line.replace(/ .*/, "");
}
function parseDsRoute(read, secrets, port) {
  const line = read.text("ds-command");
  if (line !== void 0) {
    const fault = "It and ds-update are two ways to change the DS. Leave out one of the two.";
    if (read.text("ds-update") !== void 0) throw new KeysetError(fault, { file: "ds-command" });
    const program = read.one("ds-command", programOf);
    return { program, seconds: COMMAND_SECONDS, run: (input2, seconds2) => secrets.runCommand(line, input2, seconds2) };
  }
  const primary = read.maybe("ds-update", (server) => parseServer(server, port));
  if (primary && !secrets.has("tsig-key") && !secrets.isEmpty("tsig-key"))
    throw new KeysetError("It needs a key. Give it as tsig-key (TSIG_KEY on the command line).", { file: "ds-update" });
  return primary && { ...primary, key: secrets.tsigKey() };
}
function policyOf(read, dsRoute) {
  const validity = read.one("validity", parsePositive);
  const refresh = read.maybe("refresh", parseDuration) ?? Math.floor(validity / 3);
  if (refresh > validity) throw new KeysetError("It must not be longer than validity.", { file: "refresh" });
  const digests = read.names("digests", parseDigestType);
  if (digests.length === 0) throw new KeysetError("It names no digest. Use SHA-256.", { file: "digests" });
  const waits = { horizon: read.one("horizon", parseDuration), margin: read.one("margin", parseDuration) };
  return {
    ...waits,
    validity,
    refresh,
    digests,
    includeZsks: read.one("include-zsks", parseFlag),
    ksrCover: read.one("ksr-cover", parseDuration),
    ksrLimit: read.one("ksr-limit", parsePositive),
    maxZoneTtl: read.maybe("max-zone-ttl", parseDuration),
    ignore: read.names("ignore", parseIgnored),
    rollover: parseRolloverPolicy(read, waits.margin, waits.horizon),
    sendsDs: dsRoute !== void 0
  };
}
function reportPath(path3) {
  if (isKeyFile(path3)) throw new KeysetError("This is the name of a key file, which would be lost. Give another path.");
  return path3;
}
function readOptions(read, secrets) {
  const { zones, faults } = parseZones(read.text("zone") ?? "");
  const port = read.one("dns-port", parsePort);
  const dsRoute = parseDsRoute(read, secrets, port);
  const outputDir = read.text("output-dir");
  const prefix2 = read.one("keyset-prefix", checkPrefix);
  const naming = read.one("file-names", (value) => parseNaming(value, prefix2));
  const parentDs = read.text("parent-ds");
  read.maybe("now", (value) => parseTime(value, clock()));
  return {
    zones: [...zones.keys()],
    /** The entries of `zone` that are no names. The others are still judged. */
    badZones: faults,
    zonesFiles: read.lines("zones-file"),
    shard: read.maybe("shard", parseShard),
    keys: read.lines("keys"),
    ksr: read.lines("ksr"),
    base: read.text("base"),
    secrets,
    checkParent: read.one("check-parent", parseFlag),
    parentDs,
    probes: read.one("probes", parseFlag),
    names: read.names("names", parseAskedName),
    resolver: read.maybe("resolver", parseResolver),
    rootHints: read.lines("root-hints"),
    trustAnchors: read.lines("trust-anchor"),
    port,
    record: read.maybe("record", reportPath),
    replay: read.text("replay"),
    /** Still text, because an offset counts from a recording's time. */
    now: read.text("now"),
    policy: policyOf(read, dsRoute),
    dryRun: read.one("dry-run", parseFlag),
    outputDir,
    prefix: prefix2,
    layout: outputDir === void 0 ? void 0 : { outputDir, prefix: prefix2, naming, parentDs },
    dsRoute,
    comment: read.one("comment", parseFlag),
    pullRequest: read.one("pull-request", parseFlag),
    issue: read.one("issue", parseFlag),
    failOn: read.one("fail-on", (text3) => oneOf(["error", "warning", "never"], text3)),
    mergeReports: read.lines("merge-reports"),
    reportFile: read.maybe("report-file", reportPath),
    sarifFile: read.maybe("sarif-file", reportPath)
  };
}
function refuseConflicts(options) {
  const { probes, names, pullRequest, issue: issue2, replay, now, outputDir, policy, mergeReports: mergeReports2 } = options;
  if (!probes && names.length > 0)
    throw new KeysetError("They are asked by the probes, which are off. Leave out one of the two.", { file: "names" });
  const place2 = { file: pullRequest ? "pull-request" : "issue" };
  if ((pullRequest || issue2) && replay !== void 0)
    throw new KeysetError("A replay does not show the zone as it is now. Leave out one of the two.", place2);
  if (pullRequest && now !== void 0)
    throw new KeysetError("Files that are made for another time are not proposed. Leave out now.", place2);
  if (pullRequest && (mergeReports2.length > 0 || outputDir === void 0 && !policy.rollover))
    throw new KeysetError("This run changes no file. Give output-dir or a lifetime, and no merge-reports.", place2);
}
function parseOptions(raw, inEnvironment = []) {
  const options = readOptions(new Reader(raw), new Secrets(raw, inEnvironment));
  refuseConflicts(options);
  return options;
}

// src/report/markdown.ts
init_lists();
init_types();

// src/report/causes.ts
init_dnskey();

// src/report/wording.ts
init_error();
init_lists();
init_time();
init_dnskey();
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
function onlyInJson(count, noun) {
  return count > 0 ? `${counted(count, `more ${noun}`)} ${count === 1 ? "is" : "are"} only in the JSON report.` : "";
}
var MONTHS = "January February March April May June July August September October November December".split(" ");
function describeDay(time3, now) {
  const date = new Date(time3);
  const year = Math.abs(date.getTime() - Date.parse(now)) > 180 * DAY * 1e3 ? ` ${date.getUTCFullYear()}` : "";
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()] ?? ""}${year}`;
}
function describeConsequence(finding2) {
  const place2 = placeOf(finding2);
  return `${finding2.code}${place2 === void 0 ? "" : ` in ${place2}`}: ${finding2.message}`;
}
function describeChange(change) {
  const key2 = isPlaceholder(change) ? `a new ${roleName(change)}` : `${roleName(change)} ${change.keyTag}`;
  return `${change.change} ${key2}${change.detail === "" ? "" : `: ${change.detail}`}`;
}
var WOULD_DO = "Without dry-run, it would";
function describePlanned({ description, files }) {
  return files.length > 0 ? `${description}: ${files.join(", ")}` : description;
}
function describeWithheld({ description, code, message }) {
  return `${description}. ${code === "withheld" ? message : `It is stopped by ${code}.`}`;
}
function listsOf(zone) {
  const { rollover, changes, planned = [], withheld = [] } = zone;
  return [
    { label: "Step", title: "What this run did", items: rollover?.steps ?? [] },
    { label: WOULD_DO, title: WOULD_DO, items: planned.map(describePlanned) },
    { label: "Not done", title: "Not done", items: withheld.map(describeWithheld) },
    { label: "Upcoming", title: "Upcoming", items: rollover?.upcoming ?? [] },
    { label: "The change", title: "The change", items: changes.map(describeChange) }
  ];
}

// src/report/causes.ts
function flagsOf({ keyTag }, { keys, changes, schedule, liveKeys = [] }) {
  return [...keys, ...changes, ...schedule, ...liveKeys].find((key2) => key2.keyTag === keyTag)?.flags;
}
var isKsk = (one, zone) => Boolean((flagsOf(one, zone) ?? 0) & SEP);
var isZsk = (one, zone) => !((flagsOf(one, zone) ?? SEP) & SEP);
var sameKey2 = (cause, effect2) => cause.keyTag !== void 0 && cause.keyTag === effect2.keyTag;
var sameSource = (cause, effect2) => cause.file === effect2.file;
var sameCode = (cause, effect2) => cause.code === effect2.code;
var sameRemedy = (cause, effect2) => cause.remedy === effect2.remedy;
var sameTime = (cause, effect2) => cause.at === effect2.at;
var sameDs = (cause, effect2) => splitRemedy(effect2).records.some((ds2) => splitRemedy(cause).records.includes(ds2));
var ofLiveZone = (cause, effect2) => cause.file === void 0 && effect2.file === void 0;
var ofGivenKeys = (cause) => cause.file !== void 0;
var worksToday = (_, __, zone) => zone.liveStatus !== "bogus";
var aboutKsk = (_, effect2, zone) => isKsk(effect2, zone);
var byKsk = (cause, _, zone) => isKsk(cause, zone);
var lacksPrivateKey = ({ file, line }, _, { findings }) => findings.some((one) => one.code === "private-key-absent" && one.file === file && one.line === line);
var isFatal = (cause) => cause.severity === "error";
var blocksWholeZone = (_, { keyTag, severity }, { liveStatus }) => (liveStatus === "bogus" || liveStatus === "indeterminate") && keyTag === void 0 && severity === "warning";
var awaitsFirstKeys = (_, __, { rollover, schedule }) => rollover !== void 0 && schedule.length === 0;
var waitsForAnswer = (_, effect2, zone) => zone.status === "indeterminate" && effect2.severity !== "error";
var swapsZsk = (cause, effect2, zone) => {
  const dateOf2 = ({ keyTag }, event) => zone.schedule.find((key2) => key2.keyTag === keyTag)?.dates[event];
  const swapped = cause.at === void 0 ? zone.keys.some(({ keyTag, signsData }) => keyTag === cause.keyTag && signsData) && !zone.keys.some(({ keyTag }) => keyTag === effect2.keyTag) : dateOf2(cause, "Activate") === cause.at && dateOf2(effect2, "Delete") === cause.at;
  return swapped && isZsk(cause, zone) && isZsk(effect2, zone);
};
var isMistypedDs = (typo, { keyTag = NaN }, { parentDs, orphanDs: orphanDs2 }) => {
  const distance = Math.abs(keyTag - (typo.keyTag ?? NaN));
  if (distance <= (typo.code === "ds-wrong-flags" ? 2 : 0)) return true;
  const meant = splitRemedy(typo).records.map((ds2) => dsFields(ds2).digest);
  const isOnlySuspect = typo.code === "ds-wrong-tag" && orphanDs2.length === 1;
  return parentDs.map(dsFields).some((ds2) => ds2.keyTag === keyTag && (isOnlySuspect || meant.includes(ds2.digest)));
};
var DS_TYPOS = ["ds-wrong-tag", "ds-wrong-algorithm", "ds-wrong-digest-type", "ds-wrong-digest", "ds-wrong-flags", "ds-wrong-owner"];
var UNTIMELY = ["rrsig-expired", "rrsig-premature"];
var SPOILT = ["rrsig-invalid", "rrsig-no-key", "rrsig-missing"];
var STEPS = ["unsafe-change", "future-break", "change-needs-wait"];
var WAITS = ["rollover", "rollover-overdue"];
var BROKEN = ["ds-mismatch", "chain-bogus", "ds-bogus", "ds-absence-unproven", "no-active-zsk"];
var RULES = [
  { causes: ["keyset-invalid"], effects: ["private-key-absent", "ds-mismatch"], when: [sameSource, lacksPrivateKey, worksToday] },
  { causes: ["ds-mismatch"], effects: [...DS_TYPOS, "ds-idle-key", "ds-revoked-key", "ds-orphan", "ds-algorithm-unsigned", "no-signing-key"], when: [] },
  { causes: ["ds-mismatch"], effects: ["keys-differ"], when: [ofGivenKeys] },
  { causes: ["ds-mismatch"], effects: ["keyset-stale"], when: [ofGivenKeys, worksToday] },
  { causes: ["ds-mismatch"], effects: ["unsafe-change", "change-needs-wait", "keyset-incomplete", "cds-would-break"], when: [ofGivenKeys, aboutKsk] },
  { causes: ["ds-mismatch"], effects: ["cds-unsigned", "cds-pending"], when: [ofLiveZone] },
  { causes: ["ds-absent"], effects: ["cds-pending", "keys-differ"], when: [] },
  { causes: DS_TYPOS, effects: ["ds-missing", "rollover"], when: [sameKey2] },
  { causes: DS_TYPOS, effects: ["ds-orphan", "ds-algorithm-unsigned"], when: [isMistypedDs] },
  { causes: ["ds-orphan"], effects: ["ds-algorithm-unsigned"], when: [sameKey2] },
  // A signer that has stopped, or whose clock is wrong, spoils every set alike.
  { causes: [...UNTIMELY, "rrsig-expiring"], effects: [...UNTIMELY, "rrsig-expiring"], when: [sameCode, sameSource] },
  { causes: ["rrsig-expired"], effects: ["rrsig-expiring"], when: [sameSource] },
  { causes: ["rrsig-long-validity"], effects: ["rrsig-long-validity"], when: [sameSource] },
  { causes: SPOILT, effects: SPOILT, when: [sameCode, sameKey2, ofLiveZone] },
  { causes: [...UNTIMELY, ...SPOILT], effects: ["ds-idle-key", "cds-idle-key"], when: [sameKey2, ofLiveZone] },
  { causes: UNTIMELY, effects: ["cds-unsigned", "cds-would-break"], when: [byKsk, isFatal, ofLiveZone] },
  { causes: ["keyset-incomplete"], effects: ["unsafe-change"], when: [sameKey2] },
  { causes: STEPS, effects: STEPS, when: [sameCode, sameTime, sameSource, sameRemedy] },
  { causes: STEPS, effects: STEPS, when: [sameCode, sameTime, swapsZsk] },
  { causes: ["unsafe-change"], effects: ["no-active-zsk"], when: [sameKey2] },
  { causes: ["no-signing-key"], effects: ["keyset-unsigned"], when: [] },
  { causes: STEPS, effects: ["ds-orphan", "ds-algorithm-unsigned"], when: [sameKey2] },
  { causes: ["future-break"], effects: ["ds-missing", "rollover"], when: [sameDs] },
  { causes: ["future-break"], effects: ["rollover"], when: [isFatal, sameKey2] },
  { causes: ["bad-input"], effects: ["ds-absent", "no-signing-key"], when: [awaitsFirstKeys] },
  { causes: ["unsafe-change"], effects: WAITS, when: [isFatal] },
  { causes: ["pull-request-stalled"], effects: ENDED_BY_MERGE, when: [sameRemedy] },
  { causes: ["ds-missing"], effects: ["rollover"], when: [sameKey2] },
  { causes: ["ds-request-failed"], effects: WAITS, when: [isFatal, aboutKsk] },
  { causes: WAITS, effects: ["keys-differ"], when: [sameKey2] },
  { causes: WAITS, effects: ["cds-pending"], when: [byKsk] },
  { causes: ["ksr-refused", "keyset-unsigned", "unsafe-change", "future-break", "no-signing-key", ...BROKEN], effects: ["skr-withheld"], when: [isFatal] },
  { causes: UNKNOWN_CODES, effects: ["skr-withheld", "keyset-incomplete"], when: [waitsForAnswer] },
  { causes: [...BROKEN, ...UNKNOWN_CODES, ...UNTIMELY, ...SPOILT, "denial-invalid", "denial-contradicted", "dnskey-inconsistent"], effects: ["rollover-blocked"], when: [blocksWholeZone] }
];
function linkCauses(zone) {
  const { findings } = zone;
  const causes = /* @__PURE__ */ new Map();
  const rootOf = (one) => {
    const cause = causes.get(one);
    return cause ? rootOf(cause) : one;
  };
  const causeBy = (rule, effect2) => findings.find(
    (one) => rule.causes.includes(one.code) && severityRank(one) <= severityRank(effect2) && rootOf(one) !== effect2 && rule.when.every((holds) => holds(one, effect2, zone))
  );
  for (const effect2 of findings.toReversed()) {
    const rules = RULES.filter(({ effects }) => effects.includes(effect2.code));
    causes.set(effect2, rules.map((rule) => causeBy(rule, effect2)).find(Boolean));
  }
  return findings.map(
    (one) => causes.get(one) ? { ...unlinked(one), followsFrom: findings.indexOf(rootOf(one)) } : unlinked(one)
  );
}
function unlinked(one) {
  const copy = { ...one };
  delete copy.followsFrom;
  return copy;
}
function isCause({ followsFrom }) {
  return followsFrom === void 0;
}
function consequencesOf(cause, findings) {
  return findings.filter(({ followsFrom }) => followsFrom !== void 0 && findings[followsFrom] === cause);
}

// src/report/keys.ts
init_dnskey();
init_types();
var KEY_COLUMNS = ["Key", "Role", "Algorithm", "Signs", "DS at the parent"];
function shownKeys({ keys, liveKeys }) {
  if (!liveKeys) return keys.map((key2) => ({ ...key2, served: void 0, given: key2 }));
  const left = [...keys];
  const served = liveKeys.map((key2) => {
    const index = left.findIndex(
      ({ keyTag, algorithm, flags }) => keyTag === key2.keyTag && algorithm === key2.algorithm && flags === key2.flags
    );
    return { ...key2, served: true, given: index < 0 ? void 0 : left.splice(index, 1)[0] };
  });
  const coming = left.map((key2) => ({ ...key2, signs: false, signsData: false, served: false, given: key2 }));
  return [...served, ...coming].sort((a, b) => (b.flags & SEP) - (a.flags & SEP));
}
function dsCell(key2, { missingDs }) {
  if (key2.parentDs.length > 0)
    return `matches (${key2.parentDs.map((ds2) => digestName(dsFields(ds2).digestType)).join(", ")})`;
  return missingDs.some((ds2) => dsFields(ds2).keyTag === key2.keyTag) ? "missing" : "-";
}
function signsCell({ keyTag, signs: signs3, signsData, served, given }, { changes, schedule }) {
  if (served === false) return "not served yet";
  const now = [signs3 && "key set", signsData && "data"].filter(Boolean).join(", ") || "no";
  const known = [...changes, ...schedule].some((key2) => key2.keyTag === keyTag);
  if (!given) return `${now} (${known ? "would leave" : "not in the files"})`;
  return (signs3 || signsData) && !given.signs && given.signsData === false ? `${now} (would stop)` : now;
}
function keyRows(zone) {
  const keys = shownKeys(zone);
  const named = (algorithm) => `${algorithm} ${algorithmName(algorithm)}`;
  const orphans = zone.orphanDs.filter((ds2) => !keys.some(({ parentDs }) => parentDs.includes(ds2))).map(dsFields);
  return [
    ...keys.map((key2) => [
      `${key2.keyTag}`,
      roleName(key2),
      named(key2.algorithm),
      signsCell(key2, zone),
      dsCell(key2, zone)
    ]),
    ...orphans.map((ds2) => [`${ds2.keyTag}`, "-", named(ds2.algorithm), "-", "matches no key"])
  ];
}
var MOST_NODES = 24;
var RED = "#cf222e";
var MARKS = { idle: "", broken: "BROKEN: ", threatened: "WOULD BREAK: " };
function leadsIn({ signs: signs3, parentDs, flags }) {
  return signs3 && parentDs.length > 0 && !(flags & REVOKE);
}
function isFault({ kind }) {
  return kind === "broken" || kind === "threatened";
}
function isBogus({ status: status2, liveStatus, liveKeys }) {
  return (liveKeys && liveStatus !== "unchecked" ? liveStatus : status2) === "bogus";
}
function dsLinks(zone, keys, errors) {
  const cut = isBogus(zone) && (!keys.some(leadsIn) || errors.includes("ds-mismatch"));
  const threatened = !isBogus(zone) && zone.status === "bogus" && !zone.keys.some(leadsIn);
  const links = zone.parentDs.map((ds2, index) => {
    const from = `ds${index}`;
    const key2 = keys.find(({ parentDs }) => parentDs.includes(ds2));
    const meant = cut ? keys.find(({ signs: signs3, flags }) => signs3 && flags & SEP) : void 0;
    if (!key2) return { from, to: meant?.id ?? "nothing", label: "no match", kind: cut ? "broken" : "idle" };
    if (key2.signs && (cut || !leadsIn(key2)))
      return { from, to: key2.id, label: "not usable", kind: cut ? "broken" : "idle" };
    if (!threatened || !key2.signs) return { from, to: key2.id };
    return { from, to: key2.id, label: key2.given ? "the key stops signing" : "the key leaves", kind: "threatened" };
  });
  if (!errors.includes("ds-absent")) return links;
  const ksks = keys.filter(({ flags }) => flags & SEP).map(({ id }) => id);
  const entries = ksks.length > 0 ? ksks : [keys.length > 0 ? "keyset" : "data"];
  return entries.map((to) => ({ from: "absent", to, label: "missing", kind: "broken" }));
}
function keyLinks(key2, cut) {
  const { id, served, signs: signs3, signsData, flags, parentDs } = key2;
  const verb = served === void 0 && key2.given?.file !== void 0 ? "would sign" : "signs";
  const data = signsData ? [{ from: id, to: "data", label: verb }] : [];
  if (!(flags & SEP) && parentDs.length === 0) {
    const label = served === false ? "not served yet" : "holds";
    const kind2 = served === false || signsData === false ? "idle" : void 0;
    return [{ from: "keyset", to: id, label, kind: kind2 }, ...data];
  }
  if (signs3) return [{ from: id, to: "keyset", label: verb }, ...data];
  const kind = cut && parentDs.length > 0 ? "broken" : "idle";
  return [{ from: id, to: "keyset", label: served === false ? "not served yet" : "does not sign", kind }, ...data];
}
function linksOf(zone, keys) {
  const errors = zone.findings.filter(isError).map(({ code }) => code);
  const cut = isBogus(zone) && !keys.some(leadsIn);
  const links = [...dsLinks(zone, keys, errors), ...keys.flatMap((key2) => keyLinks(key2, cut))];
  if (!isBogus(zone) || keys.length === 0) return links;
  if (keys.every(({ signsData }) => signsData === false))
    links.push({ from: "keyset", to: "data", label: "no valid signature", kind: "broken" });
  if (!links.some(isFault))
    links.push({ from: "fault", to: "keyset", label: mermaidText(errors[0] ?? "bogus"), kind: "broken" });
  return links;
}
function arrow(link) {
  const { kind, label } = link;
  const line = isFault(link) ? "--x" : kind === "idle" ? "-.->" : "-->";
  return label === void 0 ? line : `${line}|"${kind ? MARKS[kind] : ""}${label}"|`;
}
function chainDiagram(zone) {
  const keys = shownKeys(zone).map((key2, index) => ({ ...key2, id: `key${index}` }));
  if (keys.length + zone.parentDs.length > MOST_NODES) return [];
  const links = linksOf(zone, keys);
  if (links.length === 0) return [];
  const parentDs = zone.parentDs.map(dsFields);
  const others = Object.entries({
    keyset: "key set",
    nothing: "no such key",
    absent: "no DS",
    fault: "chain or servers",
    data: `data of ${mermaidText(zone.zone)}`
  });
  return [
    "flowchart LR",
    ...parentDs.map((ds2, index) => `  ds${index}(["DS ${ds2.keyTag}, ${digestName(ds2.digestType)}"])`),
    ...keys.map((key2) => `  ${key2.id}["${roleName(key2)} ${key2.keyTag}"]`),
    ...others.filter(([name3]) => links.some(({ from, to }) => from === name3 || to === name3)).map(([name3, label]) => `  ${name3}["${label}"]`),
    ...links.map((link) => `  ${link.from} ${arrow(link)} ${link.to}`),
    ...links.flatMap((link, index) => isFault(link) ? `  linkStyle ${index} stroke:${RED},stroke-width:3px` : [])
  ];
}

// src/report/advice.ts
function isDs(record) {
  return /^\S+ IN DS \d+ \d+ \d+ [0-9A-F]+$/.test(record);
}
function notBefore(findings) {
  return findings.find(({ code }) => code === "rollover")?.at;
}
function isDue(ds2, findings, zone) {
  if (!isDs(ds2)) return false;
  if (zone.rollover) return zone.rollover.dsToEnter.includes(ds2);
  const key2 = shownKeys(zone).find(({ keyTag }) => keyTag === dsFields(ds2).keyTag);
  const isLive = key2?.served ?? key2?.given?.file === void 0;
  return isLive && key2?.signs === true && notBefore(findings) === void 0;
}
function urgency({ cause, consequences }) {
  if (cause.severity === "error") return 0;
  if (cause.code === "future-break") return 1;
  const rolls = [cause, ...consequences].some(({ code }) => code === "rollover");
  return (cause.severity === "warning" ? 2 : 4) + (rolls ? 0 : 1);
}
function adviceFor(findings, zone) {
  const shown2 = /* @__PURE__ */ new Set();
  const folded = findings.some((one) => !isCause(one));
  const causes = findings.filter(isCause).map((cause) => ({ cause, consequences: folded ? consequencesOf(cause, findings) : [] })).sort((a, b) => urgency(a) - urgency(b));
  return causes.map(({ cause, consequences }) => {
    const { instruction: words, records: all } = splitRemedy(cause);
    const records = all.filter((record) => !shown2.has(record));
    for (const record of records) shown2.add(record);
    const instruction = records.length < all.length ? pointingTo("above", words, all) + (records.length > 0 ? " Also:" : "") : words;
    const due2 = (ds2) => zone !== void 0 && isDue(ds2, [cause, ...consequences], zone);
    return { cause, consequences, instruction, records, enterNow: records.length > 0 && records.every(due2) };
  });
}
function pointingTo(place2, instruction, records) {
  return instruction.replace(/:$/, `. See the ${records.every(isDs) ? "DS" : "records"} ${place2}.`);
}
function adviceOf(zone) {
  const advice = adviceFor(zone.findings, zone);
  const isNew = (ds2) => !advice.some(({ records }) => records.includes(ds2));
  const stays = (ds2) => zone.keys.some((key2) => key2.keyTag === dsFields(ds2).keyTag && !key2.outgoing);
  const derived = zone.rollover || zone.parentDs.length > 0 ? [] : zone.ds.filter(stays);
  return { advice, toEnter: (zone.rollover?.dsToEnter ?? []).filter(isNew), derived: derived.filter(isNew) };
}
function asksForAction({ cause }) {
  return cause.severity !== "notice" || cause.code === "rollover";
}
function isHealthy({ status: status2, findings, changes, rollover, planned = [] }) {
  const news = [...changes, ...planned, ...rollover?.steps ?? [], ...rollover?.dsToEnter ?? []];
  return (status2 === "secure" || status2 === "unchecked") && news.length === 0 && findings.every(({ severity, code }) => severity === "notice" && code !== "rollover" && code !== "ksr-summary");
}
function byWhen({ cause, consequences }, now, zone) {
  const show = (time3) => time3.replace("T", " ").replace("Z", " UTC");
  const alike = [cause, ...consequences].filter(({ code }) => code === cause.code);
  const deadline = alike.flatMap(({ actBy }) => actBy ?? []).sort()[0] ?? (cause.code === "rollover" ? void 0 : cause.at);
  if (deadline !== void 0) return deadline > now ? show(deadline) : "now";
  const start2 = notBefore([cause, ...consequences]);
  if (start2 !== void 0) return `not before ${show(start2)}`;
  const isPlanned = ["unsafe-change", "change-needs-wait"].includes(cause.code) || cause.code === "ds-mismatch" && zone?.liveStatus === "secure";
  if (isPlanned) return zone?.changes.length ? "before you merge" : "before you deploy";
  return cause.severity === "error" || cause.code === "rollover-overdue" ? "now" : "no deadline";
}

// src/report/fleet.ts
init_lists();

// src/report/outcome.ts
init_lists();

// src/report/model.ts
var REPORT_VERSION = 1;

// src/report/outcome.ts
var EXIT = { passed: 0, failed: 1, badInput: 2, unknown: 3 };
function isBadInput({ code }) {
  return code === "bad-input";
}
function makeReport({ now, zones, findings, shard }, ignore = []) {
  const kept = (all, zone) => all.filter(({ code }) => !ignore.some((one) => one.code === code && (one.zone ?? zone) === zone));
  const statuses = zones.map(({ status: status2 }) => status2).concat(findings.some(isBadInput) ? "indeterminate" : "secure");
  return {
    version: REPORT_VERSION,
    now,
    status: zones.length === 0 && findings.length === 0 ? "unchecked" : worstOf(statuses),
    ...shard && { shard },
    findings: worstFirst(kept(findings)).map(unlinked),
    zones: zones.map((zone) => ({ ...zone, findings: kept(zone.findings, zone.zone) })).map((zone) => ({ ...zone, findings: linkCauses(zone) })).sort((a, b) => compareText(a.zone, b.zone))
  };
}
function zoneRank({ status: status2, findings }) {
  return (findings[0] ? severityRank(findings[0]) : SEVERITIES.length) * STATUSES.length + STATUSES.indexOf(status2);
}
function zonesWorstFirst({ zones }) {
  return zones.toSorted((a, b) => zoneRank(a) - zoneRank(b));
}
function findingsWorstFirst(report) {
  const own = report.findings.map((finding2) => ({ finding: finding2, zone: void 0 }));
  const ofZones = zonesWorstFirst(report).flatMap((zone) => zone.findings.map((finding2) => ({ finding: finding2, zone })));
  return [...own, ...ofZones].sort((a, b) => severityRank(a.finding) - severityRank(b.finding));
}
function exitStatusOf(report, failOn) {
  const all = findingsWorstFirst(report);
  if (all.some(({ finding: finding2 }) => isBadInput(finding2))) return EXIT.badInput;
  if (failOn === "never") return EXIT.passed;
  const fails = ({ finding: finding2, zone }) => severityRank(finding2) <= SEVERITIES.indexOf(failOn) && !(zone?.status === "indeterminate" && UNKNOWN_CODES.includes(finding2.code));
  if (all.some(fails)) return EXIT.failed;
  return report.zones.some(({ status: status2 }) => status2 === "indeterminate") ? EXIT.unknown : EXIT.passed;
}
var LABELS2 = [
  "bogus",
  "would break",
  "indeterminate",
  "insecure",
  "refused",
  "due to break",
  "to mend",
  "unchecked",
  "secure"
];
function firstBreak(findings) {
  return findings.flatMap(({ code, at: at2 }) => code === "future-break" ? at2 ?? [] : []).sort()[0];
}
function healthOf(zone, now, strict = false) {
  const { status: status2, liveStatus, findings } = zone;
  const has = (...codes) => findings.some(({ code }) => codes.includes(code));
  const these = zone.changes.length > 0 ? "this change" : "these keys";
  if (has("bad-input")) return { label: "indeterminate", clause: "could not be judged" };
  if (status2 === "bogus" && liveStatus === "secure")
    return { label: "would break", clause: `validates now, and would break with ${these}` };
  if (status2 === "secure" && liveStatus === "bogus")
    return { label: "bogus", clause: "is bogus now, though its keys fit its DS" };
  if (status2 !== "secure" && status2 !== "unchecked") return { label: status2, clause: `is ${status2}` };
  const sound = liveStatus === "secure" ? "validates now" : status2 === "secure" ? "fits its DS now" : "is unchecked";
  const breakAt = firstBreak(findings);
  if (findings.some((one) => isError(one) && ["skr-withheld", "ksr-refused"].includes(one.code)))
    return { label: "refused", clause: `${sound}, but its key signing request is refused` };
  if (has("unsafe-change"))
    return { label: "would break", clause: `${sound}, and would break for some resolvers with ${these}` };
  if (breakAt !== void 0)
    return { label: "due to break", clause: `${sound}, and breaks on ${describeDay(breakAt, now)}` };
  if (findings.some(({ severity }) => severity === "error" || strict && severity === "warning"))
    return { label: "to mend", clause: `${sound}, but has a fault to mend` };
  return { label: status2, clause: `is ${status2}` };
}
function hasErrors(report) {
  return [report, ...report.zones].some(({ findings }) => findings.some(isError));
}
function whyPassed(report) {
  if (hasErrors(report)) return ", but fail-on is never";
  const unwell = report.zones.filter(({ status: status2 }) => status2 !== "secure" && status2 !== "unchecked");
  const isRepaired = report.zones.some(({ liveStatus }) => liveStatus === "bogus");
  if (unwell.length === 0) return isRepaired ? ", and only the keys count here" : "";
  const starting = unwell.every(({ status: status2, rollover }) => status2 === "insecure" && rollover?.nextStepAt);
  return starting ? ", with a first signing under way" : ", which this run is set to accept";
}
function describeRun(report, exitStatus) {
  const { zones, now } = report;
  const strict = exitStatus === EXIT.failed && !hasErrors(report);
  const healths = zones.map((zone) => healthOf(zone, now, strict));
  const groups = groupBy(healths, ({ label }) => label);
  const spread = LABELS2.flatMap((label) => groups.has(label) ? `${groups.get(label)?.length ?? 0} ${label}` : []);
  const only = zones.length === 1 ? zones[0] : void 0;
  const what = only ? `${only.zone} ${healths[0]?.clause ?? ""}` : [counted(zones.length, "zone"), ...spread].join(", ");
  if (exitStatus === EXIT.passed) return what + whyPassed(report);
  const allWell = zones.length > 0 && healths.every(({ label }) => label === "secure");
  if (!allWell) return what;
  return `the run has a fault of its own, though ${only ? `${only.zone} validates` : `its ${zones.length} zones validate`}`;
}
var VERDICTS = { 0: "Passed", 1: "Failed", 2: "Bad input", 3: "Could not tell" };
var DELIVERIES = ["pull-request", "issue"];
function headline(report, exitStatus) {
  const causes = [report, ...report.zones].flatMap(({ findings }) => findings.filter(isCause));
  const tally = SEVERITIES.flatMap((severity) => {
    const count = causes.filter((one) => one.severity === severity).length;
    return count > 0 ? counted(count, severity) : [];
  });
  const what = describeRun(report, exitStatus);
  const faults = exitStatus === EXIT.badInput ? causes.filter(isBadInput) : [];
  const undelivered = faults.length > 0 && faults.every(({ file = "" }) => DELIVERIES.includes(file));
  return `${VERDICTS[undelivered ? EXIT.failed : exitStatus]}: ${what}${tally.length > 0 ? ` (${tally.join(", ")})` : ""}`;
}

// src/report/fleet.ts
var FLEET_COLUMNS = ["Zone", "Status", "What to do", "By when"];
var MOST_CHARACTERS = 400;
function fleetOrder(report) {
  return zonesWorstFirst(report).sort((a, b) => Number(isHealthy(a)) - Number(isHealthy(b)));
}
function task({ cause, instruction, records }, others, detailed) {
  const words = (cause.code === "bad-input" ? cause.message : instruction).slice(0, MOST_CHARACTERS);
  const inline = !detailed && records.length <= 2 && records.every(isDs);
  const whole = inline ? [words, ...records].join(" ") : pointingTo(detailed ? "below" : "in the JSON report", words, records);
  return others > 0 ? `${whole} It has ${counted(others, "more finding")}.` : whole;
}
function fleetRow(zone, now, detailed) {
  const advice = adviceFor(zone.findings, zone).filter(asksForAction);
  const { label } = healthOf(zone, now);
  const status2 = label === "to mend" ? `${zone.status}, with a fault` : label === "refused" ? "request refused" : label;
  const [first] = advice;
  if (first) return [zone.zone, status2, task(first, advice.length - 1, detailed), byWhen(first, now, zone)];
  const upcoming = (zone.rollover?.upcoming ?? []).map((one) => `${one}.`);
  return [zone.zone, status2, ["Nothing.", ...upcoming].join(" "), "-"];
}
function runRows({ findings, now }) {
  const [first, ...rest] = adviceFor(findings).filter(asksForAction);
  return first ? [["(this run)", first.cause.code, task(first, rest.length, true), byWhen(first, now)]] : [];
}

// src/report/timeline.ts
init_lists();
init_time();
var VERBS = {
  Publish: "is published",
  Activate: "starts to sign",
  Revoke: "is revoked",
  Inactive: "stops signing",
  Delete: "leaves"
};
function seconds(iso) {
  return Date.parse(iso) / 1e3;
}
function milestonesOf({ findings, rollover }, now) {
  const refused2 = new Set(findings.flatMap(({ code, file }) => code === "skr-withheld" ? file : []));
  const all = findings.flatMap(({ code, at: at2, actBy, rollover: kind, file, followsFrom }) => {
    if (code === "future-break" && at2 !== void 0 && !refused2.has(file)) {
      const deadline = actBy !== void 0 && actBy < at2 ? [{ time: actBy > now ? actBy : now, name: "deadline to act" }] : [];
      return [...deadline, { time: at2, name: "the zone breaks", critical: true }];
    }
    if (code !== "rollover" && code !== "rollover-overdue") return [];
    if (findings[followsFrom ?? -1]?.code === "future-break") return [];
    const title = kind ? ROLLOVER_NAMES[kind] : "rollover";
    const name3 = `next step of the ${title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
    const waits = at2 === void 0 && rollover && rollover.dsToEnter.length === 0;
    return [{ time: at2 ?? now, name: waits ? `${name3}, once the DNS has caught up` : name3 }];
  });
  return uniqueBy(all, ({ time: time3, name: name3 }) => time3 + name3).sort((a, b) => compareText(a.time, b.time));
}
function windowOf({ schedule }, milestones, now) {
  const dates = schedule.flatMap((key2) => Object.values(key2.dates).map((date) => seconds(date) - now));
  const next = Math.max(0, ...milestones.map(({ time: time3 }) => seconds(time3) - now));
  const reach = milestones.length > 0 ? Math.max(10 * next, 14 * DAY) : Infinity;
  const ahead = Math.max(next > 0 ? HOUR : 2 * DAY, next, ...dates.filter((date) => date <= reach));
  const back = Math.max(ahead / 4, ...dates.filter((date) => date >= -2 * ahead).map((date) => -date * 1.2));
  return { start: now - Math.ceil(back), end: now + Math.ceil(ahead * 1.3) };
}
function phasesOf({ dates }) {
  const dateOf2 = (event, unset = Infinity) => dates[event] ? seconds(dates[event]) : unset;
  const start2 = dateOf2("Activate", dates.Publish ?? dates.Created ? Infinity : -Infinity);
  const published = dateOf2("Publish", start2 === Infinity ? Infinity : -Infinity);
  const end = Math.min(dateOf2("Revoke"), dateOf2("Delete"));
  return [
    { name: "published", tag: "", from: published, until: Math.min(start2, end) },
    { name: "active", tag: "active, ", from: start2, until: Math.min(dateOf2("Inactive"), end) },
    { name: "retired", tag: "done, ", from: Math.max(start2, dateOf2("Inactive")), until: end },
    { name: "revoked", tag: "done, ", from: dateOf2("Revoke"), until: dateOf2("Delete") }
  ];
}
function timelineDiagram(zone, now) {
  const milestones = milestonesOf(zone, now).slice(0, MOST_NODES);
  const scheduled = zone.schedule.some(({ dates }) => Object.values(dates).some((date) => date > now));
  if (milestones.length === 0 && !scheduled) return [];
  const { start: start2, end } = windowOf(zone, milestones, seconds(now));
  const show = (time3) => toIso(Math.min(Math.max(time3, start2), end)).slice(0, 19);
  const sections = (zone.schedule.length > MOST_NODES ? [] : zone.schedule).toSorted(
    (a, b) => compareText(roleName(a), roleName(b)) || compareText(a.dates.Publish ?? "", b.dates.Publish ?? "")
  ).flatMap((key2) => {
    const phases = phasesOf(key2).filter(({ from, until }) => show(from) < show(until));
    const bars = phases.map(({ name: name3, tag, from, until }) => `    ${name3} :${tag}${show(from)}, ${show(until)}`);
    return bars.length > 0 ? [`  section ${roleName(key2)} ${key2.keyTag}`, ...bars] : [];
  });
  const marks = milestones.map(({ time: time3, name: name3, critical }) => {
    const when = time3 > now ? `, ${describeDay(time3, now)} ${time3.slice(11, 16).replace(":", "h")} UTC` : "";
    return `    ${name3}${when} :milestone, ${critical ? "crit" : "active"}, ${show(seconds(time3))}, 0d`;
  });
  const span = end - start2;
  return [
    "gantt",
    "  dateFormat YYYY-MM-DDTHH:mm:ss",
    `  axisFormat ${span > 300 * DAY ? "%b %Y" : span > 8 * DAY ? "%d %b" : span > DAY ? "%d %b %Hh" : "%H:%M"}`,
    // Mermaid's own ticks, on every other day, collide at the end of a month.
    ...span > 16 * DAY && span < 90 * DAY ? ["  tickInterval 1week"] : [],
    "  todayMarker off",
    ...sections,
    "  section Events",
    `    now :milestone, ${show(seconds(now))}, 0d`,
    ...marks
  ];
}
function timelineLines(zone, now) {
  const milestones = milestonesOf(zone, now);
  if (milestones.length === 0) return [];
  const { start: start2, end } = windowOf(zone, milestones, seconds(now));
  const steps = zone.schedule.flatMap(
    (key2) => Object.entries(VERBS).flatMap(([event, verb]) => {
      const time3 = key2.dates[event];
      const isInWindow = time3 !== void 0 && start2 <= seconds(time3) && seconds(time3) <= end;
      return isInWindow ? { time: time3, name: `${roleName(key2)} ${key2.keyTag} ${verb}` } : [];
    })
  );
  return [...steps, { time: now, name: "now" }, ...milestones].sort((a, b) => compareText(a.time, b.time)).map(({ time: time3, name: name3 }) => `${name3 === "now" ? ">" : " "} ${time3}  ${name3}`);
}

// src/report/markdown.ts
var MOST_IN_FULL = 20;
var MOST_OPEN_ROWS = 50;
var MOST_FINDINGS = 25;
var MOST_RECORDS = 8;
var MOST_CHARACTERS2 = 2e3;
var RESERVE = 600;
var ICONS = { error: "\u274C", warning: "\u26A0\uFE0F", notice: "\u2139\uFE0F" };
var REGISTRAR = "DS for your registrar";
var Room = class {
  constructor(bytes) {
    this.bytes = bytes;
  }
  bytes;
  /** Takes the room for `text`, if there is that much and `spare` more. */
  fits(text3, spare = 0) {
    const size = Buffer.byteLength(text3) + 2;
    if (size + spare > this.bytes) return false;
    this.bytes -= size;
    return true;
  }
};
function row2(cells) {
  return `| ${cells.join(" | ")} |`;
}
function textRow(cells) {
  return row2(cells.map(markdownText));
}
function table(columns, rows) {
  return rows.length > 0 ? [row2(columns), row2(columns.map(() => "---")), ...rows].join("\n") : "";
}
function blocks(parts) {
  return parts.filter(Boolean).join("\n\n");
}
function fold(summary2, body) {
  return body && `<details><summary>${summary2}</summary>

${body}

</details>`;
}
function titled(title, body) {
  return body && `**${title}**

${body}`;
}
function sentence(text3) {
  return markdownText(text3.length > MOST_CHARACTERS2 ? `${text3.slice(0, MOST_CHARACTERS2)}\u2026` : text3);
}
function list(items) {
  return items.map((item) => `- ${sentence(item)}`).join("\n");
}
function diagram(lines2) {
  return lines2.length > 0 ? codeBlock(lines2, "mermaid") : "";
}
function registrarTable(dsLines) {
  const rows = dsLines.map((line) => {
    const { keyTag, algorithm, digestType, digest: digest2 } = dsFields(line);
    const names = [`${algorithm} (${algorithmName(algorithm)})`, `${digestType} (${digestName(digestType)})`];
    return row2([String(keyTag), ...names, `\`${digest2.replace(/\W/g, "")}\``]);
  });
  return table(["Key tag", "Algorithm", "Digest type", "Digest"], rows);
}
function recordsBlock({ cause, records, enterNow }) {
  const shown2 = records.slice(0, MOST_RECORDS);
  if (enterNow) return titled(REGISTRAR, registrarTable(shown2));
  if (cause.code === "ds-absent" && shown2.every(isDs))
    return titled("DS to enter once the zone is signed", registrarTable(shown2));
  return shown2.length > 0 ? codeBlock(shown2) : "";
}
function consequencesBlock({ consequences }) {
  const shown2 = list(consequences.slice(0, MOST_FINDINGS).map(describeConsequence));
  const body = blocks([shown2, onlyInJson(consequences.length - MOST_FINDINGS, "finding")]);
  return fold(`${counted(consequences.length, "more finding")} with the same cause`, body);
}
function origin(finding2) {
  const place2 = placeOf(finding2);
  return `**${markdownText(finding2.code)}**${place2 === void 0 ? "" : ` in ${sentence(place2)}`}`;
}
function adviceBlocks(advice) {
  const shown2 = advice.slice(0, MOST_FINDINGS).map((one) => {
    const { cause, instruction } = one;
    const words = [`${ICONS[cause.severity]} ${origin(cause)}`, sentence(cause.message), sentence(instruction)];
    return blocks([words.join("<br>"), recordsBlock(one), consequencesBlock(one)]);
  });
  return [...shown2, onlyInJson(advice.length - MOST_FINDINGS, "finding")];
}
function factBlocks(zone, now) {
  const { toEnter, derived } = adviceOf(zone);
  const keys = table(KEY_COLUMNS, keyRows(zone).map(textRow));
  const timeline = diagram(timelineDiagram(zone, now));
  const chain2 = diagram(chainDiagram(zone));
  const healthy = isHealthy(zone);
  return [
    titled(REGISTRAR, registrarTable(toEnter)),
    titled("DS of these keys", registrarTable(derived)),
    titled("Timeline", healthy ? "" : timeline),
    ...listsOf(zone).map(({ title, items }) => titled(title, list(items))),
    titled("Files changed", list(zone.files)),
    ...healthy ? [fold("Keys and chain of trust", blocks([keys, chain2, timeline]))] : [titled("Keys", keys), chain2]
  ];
}
function leadBlocks(lead, passed) {
  if (!lead) return [`**Next step:** ${passed ? "Nothing to do." : "Run again without ignore, to see the cause."}`];
  return [
    `**${passed ? "Note" : "Why"}:** ${sentence(lead.cause.message)}<br><sub>${origin(lead.cause)}</sub>`,
    `**Next step:** ${sentence(lead.instruction)}`,
    recordsBlock(lead),
    consequencesBlock(lead)
  ];
}
function oneZone({ zones: [zone], findings, now }, passed, room) {
  const advice = [...adviceFor(findings), ...zone ? adviceOf(zone).advice : []].sort(
    (a, b) => severityRank(a.cause) - severityRank(b.cause)
  );
  const lead = advice.find(asksForAction);
  const parts = [
    ...leadBlocks(lead, passed),
    ...adviceBlocks(advice.filter((one) => one !== lead)),
    ...zone ? factBlocks(zone, now) : []
  ].filter(Boolean);
  const kept = parts.filter((part) => room.fits(part));
  return [...kept, kept.length < parts.length ? "The rest is only in the JSON report." : ""];
}
function zoneSection(zone, now) {
  return blocks([
    `### ${markdownText(zone.zone)} ${healthOf(zone, now).clause}`,
    ...adviceBlocks(adviceOf(zone).advice),
    ...factBlocks(zone, now)
  ]);
}
function fleet(report, room) {
  const { now } = report;
  const zones = fleetOrder(report);
  const half = Number.isFinite(room.bytes) ? room.bytes / 2 : 0;
  const own = runRows(report).filter((cells) => room.fits(textRow(cells)));
  const general = adviceBlocks(adviceFor(report.findings)).filter((one) => room.fits(one, half));
  const sections = /* @__PURE__ */ new Map();
  for (const zone of zones.slice(0, MOST_IN_FULL)) {
    const section2 = zoneSection(zone, now);
    if (room.fits(section2, half)) sections.set(zone, section2);
  }
  const rows = [];
  for (const zone of zones) {
    const one = textRow(fleetRow(zone, now, sections.has(zone)));
    if (!room.fits(one)) break;
    rows.push(one);
  }
  const sectionsOf2 = (healthy) => [...sections].flatMap(([zone, section2]) => isHealthy(zone) === healthy ? section2 : []);
  const quiet = sectionsOf2(true);
  const more = rows.slice(MOST_OPEN_ROWS);
  return [
    table(FLEET_COLUMNS, [...own.map(textRow), ...rows.slice(0, MOST_OPEN_ROWS)]),
    fold(`The table goes on, with ${counted(more.length, "zone")}`, table(FLEET_COLUMNS, more)),
    onlyInJson(zones.length - rows.length, "zone"),
    ...general,
    ...sectionsOf2(false),
    fold(`${counted(quiet.length, "healthy zone")} in detail`, blocks(quiet))
  ];
}
function formatMarkdown(report, exitStatus, maxBytes = Infinity, call) {
  const passed = exitStatus === EXIT.passed && call === void 0;
  const icon = passed ? "\u2705" : call === void 0 ? ICONS.error : ICONS.warning;
  const title = `## ${icon} DNSSEC: ${markdownText(call ?? headline(report, exitStatus))}`;
  const planned = titled(WOULD_DO, list(report.planned?.map(describePlanned) ?? []));
  const room = new Room(maxBytes - RESERVE - Buffer.byteLength(title + planned));
  const body = report.zones.length > 1 ? fleet(report, room) : oneZone(report, passed, room);
  return `${blocks([title, ...body, planned])}
`;
}

// src/report/text.ts
init_lists();
var COLOURS = {
  error: 31,
  bogus: 31,
  insecure: 31,
  warning: 33,
  indeterminate: 33,
  notice: 36,
  secure: 32,
  bold: 1
};
var TASK_WIDTH = 60;
function adviceLines({ cause, consequences, instruction, records }, paint) {
  const place2 = placeOf(cause);
  const head = `${paint(cause.severity, cause.severity)}  ${paint(cause.code, "bold")}`;
  return [
    place2 === void 0 ? head : `${paint(place2)}  ${head}`,
    paint(cause.message),
    paint(instruction),
    ...records.map((record) => paint(`  ${record}`)),
    ...consequences.map((one) => paint(`  Same cause: ${describeConsequence(one)}`))
  ];
}
function table2(rows) {
  const widthOf = (column) => rows.reduce((most, row3) => Math.max(most, row3[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const padded = rows.map((row3) => row3.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return padded.map((cells) => cells.join("  ").trimEnd());
}
function wrapped([zone = "", status2 = "", task2 = "", when = ""]) {
  const lines2 = logLine(task2).match(new RegExp(`\\S.{0,${TASK_WIDTH - 1}}(?= |$)|\\S+`, "g")) ?? [""];
  return lines2.map((line, index) => index === 0 ? [zone, status2, line, when] : ["", "", line, ""]);
}
function section(title, lines2) {
  return lines2.length > 0 ? [`${title}:`, ...lines2.map((line) => `  ${line}`)] : [];
}
function zoneLines(zone, now, paint, shown2) {
  const rows = keyRows(zone);
  const { advice, toEnter, derived } = adviceOf(zone);
  const atParent = zone.parentDs.filter((ds2) => !advice.some(({ records }) => records.includes(ds2)));
  const { status: status2, liveStatus } = zone;
  const live = liveStatus === status2 || liveStatus === "unchecked" ? "" : ` (live: ${liveStatus})`;
  const body = [
    ...rows.length > 0 ? table2([KEY_COLUMNS, ...rows]) : [],
    ...listsOf(zone).flatMap(({ label, items }) => section(label, items)),
    ...section("Timeline", timelineLines(zone, now)),
    ...section("DS at the parent", atParent),
    ...section("DS of these keys", derived),
    ...section("DS for your registrar", toEnter),
    ...section("Files changed", zone.files)
  ];
  return [
    `${paint(zone.zone, "bold")}  ${paint(status2 + live, status2)}`,
    ...body.map((line) => paint(`  ${line}`)),
    ...advice.filter(({ cause }) => shown2(cause)).flatMap((one) => ["", ...adviceLines(one, paint)]),
    ""
  ];
}
function isSilent(zone) {
  return isHealthy(zone) && zone.status === "secure" && zone.findings.length + zone.files.length === 0;
}
function formatText(report, exitStatus, options) {
  const { colour = false, shown: shown2 = () => true, mostZones = Infinity } = options;
  const paint = (text3, meaning = "") => colour && meaning in COLOURS ? `\x1B[${COLOURS[meaning] ?? 0}m${logLine(text3)}\x1B[0m` : logLine(text3);
  const zones = fleetOrder(report).slice(0, mostZones);
  const isFleet = report.zones.length > 1;
  const rows = isFleet ? [...runRows(report), ...zones.map((zone) => fleetRow(zone, report.now, true))] : [];
  const fails = ({ findings }) => Number(findings.some(isError));
  const left = report.zones.length - zones.length;
  const lines2 = [
    ...isFleet ? [...table2([FLEET_COLUMNS, ...rows.flatMap(wrapped)]).map((line) => paint(line)), ""] : [],
    ...zones.filter((zone) => !isFleet || !isSilent(zone)).sort((a, b) => fails(a) - fails(b) || compareText(a.zone, b.zone)).flatMap((zone) => zoneLines(zone, report.now, paint, shown2)),
    ...adviceFor(report.findings.filter(shown2)).flatMap((one) => [...adviceLines(one, paint), ""]),
    ...section(WOULD_DO, report.planned?.map(describePlanned) ?? []).map((line) => paint(line)),
    ...left > 0 ? [onlyInJson(left, "zone")] : [],
    paint(headline(report, exitStatus), exitStatus === EXIT.passed ? "secure" : "error")
  ];
  return `${lines2.join("\n")}
`;
}

// src/run/job.ts
var import_node_path33 = require("node:path");
init_error();
init_time();

// src/forge/api.ts
var import_promises = require("node:timers/promises");
init_error();
init_time();
init_http();
var BODY_BYTES = 65e3;
var ACTIONS_BOT = "github-actions[bot]";
var COMMITTER = { name: ACTIONS_BOT, email: `41898282+${ACTIONS_BOT}@users.noreply.github.com` };
var MOST_PAGES = 100;
var ATTEMPTS = 3;
var LONGEST_WAIT = 90;
var Refusal = class extends KeysetError {
  constructor(reason, denied) {
    super(reason);
    this.denied = denied;
  }
  denied;
};
function parsed({ body }) {
  try {
    return JSON.parse(body.toString());
  } catch {
    return void 0;
  }
}
function messageOf(response) {
  const { message, errors } = parsed(response) ?? {};
  const details = Array.isArray(errors) ? errors.map((one) => one?.message) : [];
  return [message, ...details].filter((text3) => typeof text3 === "string").join(": ");
}
function rateLimitOf(response) {
  const { status: status2, headers } = response;
  if (status2 !== 403 && status2 !== 429) return void 0;
  const after = Number(headers["retry-after"]);
  const reset = Number(headers["x-ratelimit-reset"]);
  if (after >= 0) return after;
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(1, reset - clock());
  return status2 === 429 || /rate limit/i.test(messageOf(response)) ? 60 : void 0;
}
function remedyOf(response, needs) {
  const { status: status2 } = response;
  const wait = rateLimitOf(response);
  if (wait !== void 0) return `The token has reached a rate limit. Run again after ${toIso(clock() + wait)}.`;
  if (status2 >= 500) return "The fault is on GitHub's side. Run again later.";
  if (status2 === 401) return "The token is wrong or has expired. Check github-token.";
  if (/not permitted to create/.test(messageOf(response)))
    return `Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, or give an App's token as github-token.`;
  if (status2 === 403) return `The job needs ${needs}.`;
  if (status2 === 404) return `Check GITHUB_REPOSITORY and GITHUB_API_URL, and that the job has ${needs}.`;
  if (status2 === 410) return "Turn on Issues under Settings, General, Features.";
  return status2 < 400 ? "The repository has moved. Check GITHUB_REPOSITORY." : "GitHub did not accept the request.";
}
var Api = class {
  /** `needs` is the permission that a refusal names. */
  constructor(access2, needs) {
    this.access = access2;
    this.needs = needs;
  }
  access;
  needs;
  repository = process.env.GITHUB_REPOSITORY ?? "";
  root = (process.env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, "");
  client = new HttpClient(15e3, 2 ** 26);
  login;
  urlOf(path3) {
    if (!/^[\w.-]+\/[\w.-]+$/.test(this.repository))
      throw new KeysetError("GITHUB_REPOSITORY names no repository. Set it to owner/name.");
    return `${this.root}/repos/${this.repository}/${path3}`;
  }
  async send(method, url, body) {
    if (!this.access.has("github-token")) throw new KeysetError("github-token is empty. Give it, or set GITHUB_TOKEN.");
    const headers = {
      accept: "application/vnd.github+json",
      "content-type": "application/json",
      "user-agent": "dnssec-keyset",
      "x-github-api-version": "2022-11-28"
    };
    for (let attempt = 1; ; attempt++) {
      const response = await this.access.sendToForge(this.client, url, { method, headers, body: body && JSON.stringify(body) }).catch(causeOf);
      if (typeof response !== "string" && response.status < 300) return response;
      const limit = typeof response === "string" ? void 0 : rateLimitOf(response);
      const passing = method !== "POST" && (typeof response === "string" || response.status >= 500);
      const wait = limit ?? (passing ? attempt / 2 : Infinity);
      if (attempt === ATTEMPTS || wait > LONGEST_WAIT) throw this.refusal(response);
      await (0, import_promises.setTimeout)(wait * 1e3);
    }
  }
  refusal(response) {
    if (typeof response === "string")
      return new Refusal(`GitHub's API cannot be reached (${response}). Check GITHUB_API_URL and the proxy.`, false);
    const said = messageOf(response).slice(0, 300);
    return new Refusal(
      `GitHub answered ${response.status}${said && ` (${said})`}. ${remedyOf(response, this.needs)}`,
      [403, 404].includes(response.status) && rateLimitOf(response) === void 0
    );
  }
  read(response, asList) {
    const json = parsed(response);
    const items = [json].flat();
    if (Array.isArray(json) === asList && items.every((item) => typeof item === "object" && item !== null)) return json;
    throw new KeysetError("The answer is not one of GitHub's API. Check GITHUB_API_URL and the proxy.");
  }
  /** `path` is below the repository's URL. Gives the number of an issue or a pull request that it makes. */
  async write(method, path3, body) {
    const response = await this.send(method, this.urlOf(path3), body);
    return method === "POST" ? this.read(response, false).number : void 0;
  }
  /** Every page, or only the first. A list that is cut short is an error, since what is sought would be made twice. */
  async list(path3, query = {}, { all = true } = {}) {
    const items = [];
    let url = `${this.urlOf(path3)}?${new URLSearchParams({ ...query, per_page: "100" }).toString()}`;
    for (let page = 0; page < MOST_PAGES; page++) {
      const response = await this.send("GET", url);
      items.push(...this.read(response, true));
      const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
      if (next === void 0 || !all) return items;
      if (!next.startsWith(`${this.root}/`))
        throw new KeysetError("The next page of a list is on another host, which gets no token. Check GITHUB_API_URL.");
      url = next;
    }
    throw new KeysetError(`The list of ${path3} has more than ${MOST_PAGES} pages. Close some of them.`);
  }
  /** Undefined for the job's token which, like any App's, may not ask who it is. */
  whoAmI() {
    this.login ??= this.send("GET", `${this.root}/user`).then(
      (response) => this.read(response, false).login,
      (error2) => {
        if (error2 instanceof Refusal && error2.denied) return void 0;
        throw error2;
      }
    );
    return this.login;
  }
  /** Whether the token can be this account's. */
  async mayBe(account) {
    const login = await this.whoAmI();
    return login === void 0 ? account?.type === "Bot" : account?.login === login;
  }
  /** Anyone can post the marker, so the author must fit too. */
  async findOwn(posts, marker) {
    const own = [];
    for (const post2 of posts) if (post2.body?.startsWith(marker) && await this.mayBe(post2.user)) own.push(post2);
    return own.find(({ user }) => user?.login === ACTIONS_BOT) ?? own[0];
  }
  close() {
    this.client.close();
  }
};

// src/forge/event.ts
function commitId(value) {
  return typeof value === "string" && /^[0-9a-f]{40,64}$/.test(value) ? value : void 0;
}
function currentPullRequest() {
  const { GITHUB_EVENT_NAME: name3 = "", GITHUB_EVENT_PATH: path3 } = process.env;
  if (!isReviewEvent(name3)) return void 0;
  const event = path3 ? parseJson(readText(path3), path3) ?? {} : {};
  const number = event.pull_request?.number ?? event.number;
  return {
    number: typeof number === "number" ? number : void 0,
    base: commitId(event.pull_request?.base?.sha ?? event.merge_group?.base_sha),
    head: commitId(event.pull_request?.head?.sha ?? event.merge_group?.head_sha),
    target: name3 === "pull_request_target"
  };
}
function isReviewEvent(name3 = "") {
  return /^(pull_request|merge_group)/.test(name3);
}

// src/plan/conditions.ts
init_dnskey();
init_types();

// src/plan/rollover/words.ts
init_lists();
init_time();

// src/checks/live/servers.ts
init_lists();

// src/dns/observation.ts
init_time();
var BOUNDS = {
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
var USUAL_DS_TTL = DAY;
var STATUS_BY_CAUSE = {
  unreachable: "indeterminate",
  "not-a-zone": "indeterminate",
  "no-trust-anchor": "indeterminate",
  "limit-reached": "indeterminate",
  "chain-bogus": "bogus",
  "chain-insecure": "insecure",
  "ds-bogus": "bogus",
  "ds-absence-unproven": "bogus"
};
function stopFor(code, message, remedy) {
  return { status: STATUS_BY_CAUSE[code], code, message, remedy };
}
function isStop(value) {
  return "code" in value;
}
function makersOf({ signatures }) {
  return signatures.flatMap(({ key: key2 }) => key2 ?? []);
}
function dataSetsOf({ soa, ns, probes = [] }) {
  const sets = /* @__PURE__ */ new Set([soa, ns, ...probes.flatMap((probe) => probe.sets)]);
  return [...sets].filter((set) => set !== void 0).filter(({ records }) => records.length > 0);
}
function believedIn({ parents }) {
  return parents.filter(({ stop }) => !stop);
}
var UNOBSERVED = { parent: "", parents: [], views: [], troubles: [] };
function givenView(ds2) {
  return { servers: [], ds: ds2, ttl: ds2[0]?.ttl ?? USUAL_DS_TTL };
}

// src/dns/walk/servers.ts
init_lists();
init_exchange();

// src/dns/answers.ts
init_lists();
init_message();
init_name();
init_types();
init_exchange();
function isRefusal(value) {
  return "kind" in value;
}
function lame(detail) {
  return { kind: "lame", detail };
}
function unlessRefused(result) {
  return isRefusal(result) ? void 0 : result;
}
function recordsAt(section2, owner, type) {
  return section2.filter((record) => record.type === type && record.owner === owner && isWellFormed(record));
}
function isReferral({ answer, authority, rcode }) {
  const has = (type) => authority.some((record) => record.type === type);
  return rcode === RCODE.NOERROR && answer.length === 0 && has(TYPE.NS) && !has(TYPE.SOA);
}
function answerOf(outcome, recursive) {
  if (isFailure(outcome)) return { kind: outcome.failure, detail: outcome.detail };
  const { message } = outcome;
  if (message.rcode !== RCODE.NOERROR && message.rcode !== RCODE.NXDOMAIN)
    return lame(`it answers ${rcodeName(message.rcode)}`);
  if (message.authoritative || recursive && !isReferral(message)) return message;
  return lame(recursive ? "it does not resolve names" : "it is not authoritative");
}
function delegationIn(message, name3, bailiwick) {
  const targets = recordsAt(message.answer, name3, TYPE.NS).map(({ rdata }) => readName(rdata).name);
  const hosts = [...new Set(targets)].sort(compareText);
  if (hosts.length === 0) return void 0;
  const glue = message.additional.filter((record) => (record.type === TYPE.A || record.type === TYPE.AAAA) && isWellFormed(record)).filter(({ owner }) => hosts.includes(owner) && isWithin(owner, bailiwick)).map(({ owner, rdata }) => ({ name: owner, address: formatAddress(rdata) }));
  return { hosts, glue };
}
function nsReplyOf(outcome, name3, zone, recursive) {
  if (!recursive && !isFailure(outcome) && isReferral(outcome.message)) {
    const delegation = delegationIn({ ...outcome.message, answer: outcome.message.authority }, name3, zone);
    if (delegation) return { delegation, message: outcome.message };
  }
  const message = answerOf(outcome, recursive);
  return isRefusal(message) ? message : { delegation: delegationIn(message, name3, zone), message };
}

// src/dns/walk/servers.ts
var MOST_NAMED = 4;
var STAGGER_MS = 300;
var ALL_STARTED_MS = 6e3;
function isIpv6({ address }) {
  return address.includes(":") && !isUrl(address);
}
function inOrder(servers) {
  const sorted = servers.toSorted(
    (a, b) => Number(isIpv6(a)) - Number(isIpv6(b)) || compareText(a.name ?? "", b.name ?? "") || compareText(a.address, b.address)
  );
  return uniqueBy(sorted, ({ address }) => address);
}
function askInTurn(servers, ask, isGood = () => true) {
  return new Promise((resolve20, reject) => {
    const answers = /* @__PURE__ */ new Map();
    const troubles = /* @__PURE__ */ new Map();
    const listOf2 = (results) => servers.flatMap((server) => results.get(server) ?? []);
    let started = 0;
    let done = false;
    let timer;
    const next = () => {
      clearTimeout(timer);
      if (done) return;
      if (answers.size + troubles.size === servers.length)
        resolve20({ result: listOf2(answers)[0], troubles: listOf2(troubles) });
      const server = servers[started++];
      if (!server) return;
      timer = setTimeout(next, Math.min(STAGGER_MS, ALL_STARTED_MS / servers.length));
      ask(server).then((result) => {
        if (isRefusal(result)) troubles.set(server, { ...result, server });
        else if (!isGood(result)) answers.set(server, result);
        else {
          done = true;
          resolve20({ result, troubles: [] });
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
function unreachable(zone, troubles) {
  const ofServers = troubles.filter(({ kind }) => kind !== "no-route");
  const details = listed((ofServers.length > 0 ? ofServers : troubles).map(describeTrouble), 3);
  return stopFor("unreachable", `No server of ${zone} gave a usable answer (${details}).`);
}

// src/checks/live/servers.ts
init_dnskey();
init_types();
init_exchange();
function namedServers(views) {
  const names = views.flatMap(({ servers }) => servers.map(describeServer));
  return listed(names, MOST_NAMED);
}
function judgeEach(views, judge2) {
  const judged = views.map((view) => ({ view, ...judge2(view) }));
  const all = judged.flatMap(({ view, findings: findings2 }) => findings2.map((one) => ({ one, view })));
  const alike = groupBy(all, ({ one }) => `${one.code} ${one.severity} ${one.message} ${one.line ?? ""}`);
  const findings = [...alike.values()].map((group) => {
    const [{ one }] = group;
    const where = [...new Set(group.map(({ view }) => view))];
    return where.length === views.length ? one : withSentence(one, `Seen on ${namedServers(where)}.`);
  });
  const status2 = worstOf(judged.map((verdict) => verdict.status));
  return { status: status2, findings: [...findings, ...judged.flatMap(({ located = [] }) => located)] };
}
function disagreement(code, type, known) {
  const groups = [...groupBy(known, ({ records }) => JSON.stringify(canonicalOrder(records).map(rdataId))).values()];
  if (groups.length < 2) return [];
  const all = known.flatMap(({ records }) => records);
  const sides = groups.map((group) => `${namedApart(group[0].records, all)} on ${namedServers(group)}`);
  return [finding(code, `The ${type} set differs between servers: ${sides.join("; ")}.`)];
}
function isMultiSigner(views) {
  const providers = views.flatMap(
    ({ dnskey, soa }) => dnskey ? { keys: dnskey.records, signers: soa ? makersOf(soa) : [] } : []
  );
  const zsks = (keys) => keys.filter((key2) => !isSep(key2));
  return providers.every(
    ({ keys, signers }) => providers.every((other) => {
      const signsApart = signers.every((key2) => hasKey(other.keys, key2) && !hasKey(other.signers, key2));
      const isOtherProvider = signers.length > 0 && signsApart && sameRecords(zsks(keys), zsks(other.keys));
      return isOtherProvider || sameRecords(keys, other.keys);
    })
  );
}
function troubleFinding(trouble) {
  const code = trouble.kind === "lame" ? "server-lame" : "server-unreachable";
  return finding(code, `A server of ${trouble.zone} fails. ${describeTrouble(trouble)}.`);
}
function judgeServers(observation) {
  const { apex, views, troubles, remarks = [] } = observation;
  const dsSets = believedIn(observation).map(({ servers, ds: ds2 }) => ({ servers, records: ds2 }));
  const setsOf2 = (type) => views.flatMap(({ servers, [type]: set }) => set ? { servers, records: set.records } : []);
  return [
    ...remarks.map(asFinding),
    // Where no server answered, that one finding names them.
    ...apex?.code === "unreachable" ? [] : troubles.map(troubleFinding),
    ...disagreement("parent-inconsistent", "DS", dsSets),
    ...disagreement("dnskey-inconsistent", "DNSKEY", isMultiSigner(views) ? [] : setsOf2("dnskey")),
    ...disagreement("cds-inconsistent", "CDS", setsOf2("cds")),
    ...disagreement("cds-inconsistent", "CDNSKEY", setsOf2("cdnskey"))
  ];
}

// src/plan/rollover/words.ts
init_dnskey();
init_ds();
var UNSEEN_TTL = "That is too early if the zone has a TTL of over a day that was not seen, so give max-zone-ttl.";
var OBSTACLES = {
  "no-parent": { why: "the parent's servers give no DS set that can be validated", remedy: "Let the run ask them: leave out parent-ds and check-parent, and see that the parent is signed." },
  "foreign-keys": { why: "the zone serves keys that are in no key file", remedy: "Check that keys names the right folder, and add the .key files of the keys in use." },
  "several-signers": { why: "the zone's servers sign with different keys", remedy: "Roll the keys of a zone with several signers by hand (RFC 8901)." },
  "no-ksk": { why: "the DS is for a key without the SEP flag", remedy: "Move the DS to a KSK by hand first." },
  "two-algorithms": { why: "the keys are of several algorithms", remedy: "Give the one to keep as algorithm." },
  "server-algorithm": { why: "another algorithm needs new ZSKs, which are the server's", remedy: "Change the algorithm by hand, with KSK dates that fit the request." }
};
function blocked(why, remedy) {
  return finding("rollover-blocked", `No step of a rollover is taken, since ${why}.`, { remedy });
}
function blockedBy(obstacle) {
  return blocked(OBSTACLES[obstacle].why, OBSTACLES[obstacle].remedy);
}
function blockedByStatus(given, live) {
  const unsound = [live, given].find((one) => one === "bogus" || one === "indeterminate");
  if (!unsound) return void 0;
  if (unsound === live) return blocked(`the zone is ${live}`, "Repair the zone first.");
  const remedy = "Check that keys names the right folder, and that it has the .key files of all keys in use. Bring back a key that has left too early with settime -I none -D none.";
  return blocked(`the zone would be ${unsound} with these key files`, remedy);
}
function unfitPolicy(roles) {
  const has = listed(roles.map((role) => `a ${role.toUpperCase()}`));
  const message = `The key files hold ${has}, and the lifetimes or start are for another kind of key, so they roll nothing.`;
  const remedy = `Give ${listed(roles.map((role) => `${role}-lifetime`))}, or start: ${roles.join(" or ")}.`;
  return finding("rollover-blocked", message, { remedy });
}
function notStarted(successor) {
  const message = `start made no key, since ${namedKeys([successor])} is to take over.`;
  const remedy = "If that key must go too, give start again once the rollover only waits for the old key to leave, or has ended.";
  return finding("rollover-blocked", message, { about: successor, remedy });
}
function lostSuccessor(successor, unopened) {
  const why = unopened ? "no identity in private-keys opens its private half" : "its private half is not at hand";
  const message = `Key ${successor.keyTag} does not take over, since ${why}.`;
  const remedy = `${unopened ? "Add the identity that it was encrypted to" : "Restore its file from git, or give it as private-keys"}. If it is lost, retire the key with settime -D now, and another is made.`;
  return finding("rollover-blocked", message, { about: successor, severity: "error", remedy });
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
    request: `the parent is asked for the DS of ${young}${entries.length > 0 ? ` in place of that of ${namedKeys(entries)}` : ""}`,
    withdraw: `${old} ${olds.length > 1 ? "leave" : "leaves"} the zone`,
    record: `the parent has the DS of ${young}`,
    postpone: "the next step is put off, since the DNS has not shown what it counts on",
    remove: `the files of ${old} are removed`
  };
  return effects[step];
}
function describeMove(move, made, now) {
  const names = made.map((key2, index) => {
    const role = move.make?.[index]?.role.toUpperCase() ?? "key";
    return isPlaceholder(key2) ? `a new ${role}` : `${role} ${key2.keyTag}`;
  });
  const signs3 = move.kind === "zsk" ? "" : made.length > 1 ? " and sign" : " and signs";
  const published = `${listed(names)} ${made.length > 1 ? "are" : "is"} published${signs3}`;
  const effect2 = made.length > 0 ? published : effectOf(move.step, move);
  return `${ROLLOVER_NAMES[move.kind]}: ${move.time > now ? `at ${toIso(move.time)}, ` : ""}${effect2}`;
}
function describeDue({ kind, until }) {
  return `The next ${ROLLOVER_NAMES[kind]} starts at ${toIso(until)}`;
}
function awaited({ what, successor, olds }) {
  const young = namedKeys(successor ? [successor] : []);
  if (what === "ds")
    return `to have a DS for ${young}${olds.some(isSep) ? `, and none for ${namedKeys(olds.filter(isSep))}` : ""}`;
  if (what === "cds") return `to name ${young} in the CDS set, and no older key`;
  if (what === "gone") return `to stop serving ${namedKeys(olds)}`;
  if (what === "switched") return `to sign with ${young} in place of ${namedKeys(olds)}`;
  return `to ${what === "signing" ? "sign with" : "serve"} ${young}`;
}
function judgeWait(wait, now, maxZoneTtl, remedy) {
  const { kind, what, step, since, until } = wait;
  const about = wait.successor ?? wait.olds[0];
  if (what === "due") return [];
  if (what === "stuck") {
    const message2 = `${ROLLOVER_NAMES[kind]}: no wait makes the next step safe, in which ${effectOf(step, wait)}.`;
    return [finding("rollover-blocked", message2, { about })];
  }
  const waiting = `${ROLLOVER_NAMES[kind]}: waiting${since > 0 ? ` since ${toIso(since)}` : ""}`;
  if (what === "date") {
    const message2 = `${waiting} until ${toIso(until)}, when ${effectOf(step, wait)}.`;
    const outlastsData = kind !== "ksk" && (step === "withdraw" || step === "request");
    const unseen = outlastsData && maxZoneTtl === void 0 ? ` ${UNSEEN_TTL}` : "";
    const usual2 = "See that the signer has these key files by then.";
    return [finding("rollover", message2 + unseen, { about, rollover: kind, remedy: usual2, at: until })];
  }
  const message = `${waiting} for ${namedServers([wait])} ${awaited(wait)}.`;
  const ofParent = now < until ? "Nothing, unless the parent does not act." : "Ask the registrar why the DS set does not change.";
  const usual = what === "ds" ? ofParent : "Merge the key files, and have the signer take them.";
  const details = { about, rollover: kind, remedy: remedy ?? usual };
  if (now >= until) return [finding("rollover-overdue", message, details)];
  return [finding("rollover", `${message} That is overdue from ${toIso(until)}.`, { ...details, actBy: until })];
}
function byHand(add, remove, announced) {
  const drop = remove.length > 0 ? `remove the DS for ${namedKeys(remove)}` : "";
  const task2 = add.length > 0 ? `enter this DS${drop && `, and ${drop}`}` : drop;
  const lead = announced ? "Unless the parent reads CDS records, " : "Now ";
  return [`${lead}${task2} at your registrar${add.length > 0 ? ":" : "."}`, ...add.map((ds2) => formatDs(ds2))].join("\n");
}

// src/plan/vouching.ts
init_dnskey();

// src/records/sections.ts
init_time();
init_dnskey();
function describeSection({ time: time3 }) {
  return `the section of ${toIso(time3)}`;
}
function sectionsFrom(sections, time3) {
  return sections.filter((_, index) => (sections[index + 1]?.time ?? Infinity) > time3);
}
function keysIn(sections) {
  const keys = [];
  for (const key2 of sections.flatMap((section2) => section2.keys)) if (!among(keys, key2)) keys.push(key2);
  return keys;
}
function setsOf({ keys, cdnskey, cds, rrsigs }) {
  return [keys, cdnskey, cds].filter(({ length }) => length > 0).map((records) => ({ records, rrsigs: rrsigs.filter(({ typeCovered }) => typeCovered === records[0]?.type) }));
}

// src/plan/vouching.ts
init_types();

// src/zone/outputs.ts
var import_node_path16 = require("node:path");
init_error();
init_text();
init_dnskey();
init_ds();
init_rrsig();
init_types();
function textOf({ bytes }) {
  return bytes && decodeText(bytes);
}
function setIn(file, type) {
  const found = { records: [], rrsigs: [] };
  if (!file?.bytes) return found;
  const onRecord = (record) => {
    if (record.type !== TYPE.RRSIG) found.records.push(record);
    else if (toRrsig(record).typeCovered === type) found.rrsigs.push(toRrsig(record));
  };
  const text3 = { file: file.path, lines: textLines(textOf(file) ?? "", file.path) };
  const fault = faultIn(() => readZoneText(text3, { types: [type, TYPE.RRSIG], onRecord }));
  return fault ? { records: [], rrsigs: [] } : found;
}
function renews(old, { records, signers }) {
  const isRenewed = (rrsig) => rrsig.originalTtl === ttlOf(records) && verifyRrsig(rrsig, records, signers).key !== void 0;
  return sameRecords(old.records, records) && old.rrsigs.length > 0 && old.rrsigs.every(isRenewed);
}
function isFresh(old, { records, signers, from: now }, refresh) {
  const lasts = (rrsig) => rrsig.originalTtl === ttlOf(records) && validityOf(rrsig, now).until - now >= refresh;
  const isOfZone = ({ owner }) => owner === records[0]?.owner;
  if (!sameRecords(old.records, records) || ![...old.records, ...old.rrsigs].every(isOfZone)) return false;
  if (old.rrsigs.length !== signers.length || !old.rrsigs.every(lasts)) return false;
  const signatures = old.rrsigs.map((rrsig) => verifyRrsig(rrsig, records, signers));
  return sameRecords(signersAt(signatures, now), signers);
}
function plainFile(file, text3) {
  return { file, content: [text3], isCurrent: textOf(file) === text3 };
}
function dssetFile({ dsset }, { keys, signers }, { digests, includeZsks }) {
  const dsSet = deriveDsSet(entryKeys(keys, signers, includeZsks), digests);
  return plainFile(dsset, asLines(dsSet.map((ds2) => formatDs(ds2))));
}
function syncRecords(keys, digests, ttl2) {
  return {
    cds: deriveDsSet(keys, publishable(digests)).map((ds2) => ({ ...ds2, type: TYPE.CDS, ttl: ttl2 })),
    cdnskey: canonicalOrder(keys).map((key2) => ({ ...key2, type: TYPE.CDNSKEY, ttl: ttl2 }))
  };
}
function formatSet(records) {
  const format = (record) => record.type === TYPE.CDS ? formatDs(toDs(record), record.ttl) : formatDnskey(toDnskey(record));
  return asLines(records.map(format));
}
function toWrite(files) {
  return files.flatMap(({ file, content, isCurrent }) => content && !isCurrent ? { path: file.path, content } : []);
}
function toRemove(files) {
  return files.flatMap(({ file, content }) => [
    ...!content && file.exists ? [file.path] : [],
    ...file.otherName?.isReplaced ? [file.otherName.path] : []
  ]);
}
function sectionsOf(response) {
  return response instanceof KeysetError ? [] : response?.sections ?? [];
}
function isSamePath(path3, other) {
  return path3 !== void 0 && other !== void 0 && (0, import_node_path16.resolve)(path3) === (0, import_node_path16.resolve)(other);
}
function isEitherName(path3, file) {
  return isSamePath(path3, file?.path) || file?.otherName?.isReplaced === true && isSamePath(path3, file.otherName.path);
}

// src/plan/vouching.ts
function unmergedKeys({ keys, base }) {
  const isMerged = ({ dnskey, timing }) => base?.keys.some((old) => sameRdata(old.dnskey, dnskey) && old.timing.Revoke === timing.Revoke) ?? false;
  return keys?.keys.filter((key2) => !isMerged(key2)) ?? [];
}
function signingKsks(keys, now) {
  return publishedAt(keys, now).filter(({ dnskey, signs: signs3 }) => signs3 && isSep(dnskey));
}
function lacksNewKsk(facts, now) {
  return signingKsks(unmergedKeys(facts), now).some(({ half }) => half !== "opens");
}
function signedKeySets({ keyset, previousResponse }, now) {
  const keysets = [keyset, keyset.otherName].map((file) => ({ ...setIn(file, TYPE.DNSKEY), time: now }));
  const sections = sectionsFrom(sectionsOf(previousResponse), now).map(({ keys, rrsigs, time: time3 }) => ({
    records: keys,
    rrsigs: rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY),
    time: Math.max(time3, now)
  }));
  return [...keysets, ...sections];
}
function isVouchedFor(facts, now) {
  const unmerged = unmergedKeys(facts);
  if (unmerged.length === 0) return true;
  if (!facts.outputs || unmerged.some(({ timing }) => timing.Revoke !== void 0)) return false;
  const ksks = dnskeysOf(signingKsks(facts.keys?.keys ?? [], now).filter(({ half }) => half === "opens"));
  return signedKeySets(facts.outputs, now).some(({ records, rrsigs, time: time3 }) => {
    const signatures = rrsigs.map((rrsig) => verifyRrsig(rrsig, records, ksks));
    const signers = signersAt(signatures, time3);
    const holdsAll = unmerged.every(({ dnskey }) => records.some((record) => sameRdata(record, dnskey)));
    return holdsAll && ksks.every((ksk) => among(signers, ksk));
  });
}

// src/plan/conditions.ts
function condition(says, unmet) {
  return { says, unmet: (given) => unmet(given) || void 0 };
}
function notNow(since, remedy) {
  return finding("withheld", `It is not done, since ${since}.`, { remedy });
}
function denial(permit) {
  return permit === "granted" ? void 0 : notNow(permit.since);
}
function errorsIn({ planned = [] }, ...codes) {
  return planned.filter((one) => isError(one) && (codes.length === 0 || codes.includes(one.code)));
}
function isRenewal({ renews: renews2, files }) {
  return renews2 && !files.some(({ file }) => file.exists && file.otherName?.isReplaced);
}
var mayStep = condition(
  "the run is neither a plain `check` nor a pull request's",
  ({ permits }) => denial(permits.step)
);
var maySend = condition(
  "the run is neither a plain `check` nor a pull request's, and has neither `now` nor `replay`",
  ({ permits: { step, send: send2 } }) => send2 !== "granted" && notNow(send2.since, step === "granted" ? `Nothing is sent, since ${send2.since}.` : ONCE_MERGED)
);
var mayReport = condition("the run is not a pull request's", ({ permits }) => denial(permits.report));
var mayComment = condition("the run is a pull request's", ({ permits }) => denial(permits.comment));
var timeIsNotPast = condition(
  "`now` is not in the past",
  ({ permits }) => permits.isBackdated && blocked("now is in the past", "Leave out now.")
);
var ONCE_MERGED = "Nothing. A run on the merged keys asks the parent.";
var UNREAD = "a file that cannot be read may hold keys of this zone";
var inputIsReadable = condition(
  "every file of `keys` was read",
  ({ facts }) => facts.hasUnreadFile && notNow(UNREAD)
);
var allKeysWereRead = condition(inputIsReadable.says, ({ facts }) => facts.hasUnreadFile && blocked(UNREAD));
var keysAreInKeyFiles = condition(
  "every key is in a `K*.key` file",
  ({ facts }) => facts.keys?.keys.some((key2) => keyFileOf(key2) === void 0) && blocked("a key is not in a K*.key file", "Give keys as a folder of key files.")
);
var namedDoesNotRoll = condition(
  "the folder has no `.state` file, by which BIND would roll the keys itself",
  ({ facts }) => facts.hasStateFiles && blocked("the folder has BIND's .state files, so named rolls these keys", "Leave the lifetimes out.")
);
var keysAreMerged = condition(
  "the keys are those of `base` and, with `pull-request`, of the branch at origin",
  ({ facts, verdict }) => (verdict.changes.length > 0 || facts.pullRequest?.trouble === "checkout") && notNow("the keys have changes that are not merged", ONCE_MERGED)
);
var pullRequestTakesIt = condition(
  "with `pull-request`, the change can be proposed, and no other of the zone waits there",
  ({ facts: { pullRequest }, isWaiting }) => {
    if (pullRequest?.trouble) return notNow(`${pullRequest.name} cannot take it`);
    return isWaiting && notNow(`a change of this zone waits in ${pullRequest?.name ?? ""}`, "Merge that first.");
  }
);
var newKeysAreVouchedFor = condition(
  "a key that is only in the job's pull request already has there the signature of each KSK, and all of those are at hand",
  ({ facts, now }) => facts.isProposal && (!isVouchedFor(facts, now) || lacksNewKsk(facts, now)) && notNow("this run cannot vouch for the keys that are not merged")
);
var zoneIsToBeSigned = condition(
  "the zone has keys, or `ignore` does not name it with `ds-absent`",
  ({ facts: { zone, keys, policy } }) => keys?.keys.length === 0 && policy.ignore.some((one) => one.code === "ds-absent" && one.zone === zone) && finding("left-unsigned", `${zone} gets no keys, since ignore names it with ds-absent.`)
);
var successorIsAtHand = condition(
  "a ZSK that is to take over still has its private half",
  ({ facts, effect: effect2 }) => {
    const { step, successor } = effect2.step.move;
    const key2 = facts.keys?.keys.find(({ dnskey }) => step === "switch" && successor && sameKey(dnskey, successor));
    if (!key2?.note || key2.timing.Activate !== void 0) return void 0;
    const isAtHand = key2.half === "opens" || key2.privateFile !== void 0 || key2.encrypted && key2.half !== "shut";
    return !isAtHand && lostSuccessor(key2.dnskey, key2.half === "shut");
  }
);
var deleteDateHasPassed = condition(
  "the key's Delete date has passed by the real clock",
  ({ effect: effect2, permits }) => (effect2.key.timing.Delete ?? Infinity) > permits.clock && notNow(`the Delete date of key ${effect2.key.dnskey.keyTag} has not come by the real clock`)
);
var sparesParentDs = condition("none of its files is `parent-ds`", ({ effect: effect2 }) => {
  const message = "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.";
  const about = { place: { file: "parent-ds" } };
  return effect2.files.some(({ file }) => file.isParentDs) && finding("bad-input", message, { about });
});
var nothingIsInTheWay = condition(
  "no fault is in its way, such as a folder where its file belongs, and it has not failed in this run",
  ({ facts, effect: effect2 }) => facts.obstacles?.[effect2.kind]
);
var everyServerWasAsked = condition(
  "the servers were asked directly, and not through `resolver`",
  ({ facts }) => facts.throughResolver && blocked("a resolver does not show what every server has", "Leave out resolver where keys are rolled.")
);
var zoneValidates = condition(
  "the zone is neither bogus nor indeterminate, as served and by the key files",
  ({ verdict }) => blockedByStatus(verdict.status, verdict.liveStatus)
);
var stepAddsNoError = condition("the step adds no error to the keys' verdict", ({ verdict, after }) => {
  const known = errorsIn(verdict).map(({ code }) => code);
  const added = after && errorsIn(after).find(({ code }) => code === "unsafe-change" || !known.includes(code));
  if (!added) return void 0;
  const message = `No step of a rollover is taken, since it would fail with ${added.code}: ${added.message}`;
  return finding("rollover-blocked", message, { remedy: added.remedy, severity: "error" });
});
var keysetIsWhole = condition(
  "a KSK signs the keyset, and it has a key for all that signs the live zone",
  ({ verdict }) => errorsIn(verdict, "keyset-invalid", "keyset-unsigned").at(0) ?? verdict.findings.find(({ code }) => code === "keyset-incomplete")
);
var zoneWasSeen = condition(
  "the parent and the zone were seen (unless `parent-ds` or `check-parent: false` is given), or it signs only what was signed before",
  ({ facts, verdict, effect: effect2 }) => {
    if (verdict.status !== "indeterminate" || isRenewal(effect2)) return void 0;
    const cause = verdict.findings.find(({ code }) => UNKNOWN_CODES.includes(code));
    const isUndelegated = cause?.code === "not-a-zone" && facts.keys && effect2.kind !== "AnswerRequest";
    return !isUndelegated && (cause ?? notNow("the zone is indeterminate"));
  }
);
var addsNoFailure = condition(
  "no resolver would fail under it, or it signs only what was signed before and replaces no other key set that works",
  ({ verdict, effect: effect2 }) => {
    const replacesWorking = verdict.liveStatus === "secure" && !sameRecords(verdict.seen?.keys ?? [], effect2.keys);
    if (isRenewal(effect2) && !replacesWorking) return void 0;
    if (verdict.status !== "bogus") return errorsIn(verdict, "unsafe-change").at(0);
    return errorsIn(verdict).at(0) ?? verdict.findings.find(isError) ?? notNow("the zone is bogus");
  }
);
var keysetIsWritten = condition(
  "the keyset, too, passes the gate",
  ({ keyset }) => keyset ? keyset.reason : notNow("there is no keyset")
);
function faultOfCds(verdict) {
  return errorsIn(verdict, "cds-would-break").find(({ at: at2 }) => !at2);
}
var keepsNewSigner = condition(
  "it keeps the signature of a served KSK that the CDS set needs",
  ({ facts, verdict, now }) => {
    const asked = syncedAt(facts.keys?.keys ?? [], now);
    const dropped = without(verdict.seen?.signers ?? [], verdict.roles.signers);
    return asked.some((key2) => among(dropped, key2)) && faultOfCds(verdict);
  }
);
var cdsIsSafe = condition(
  "the zone would still validate if the parent applied the set at once",
  ({ verdict, effect: effect2 }) => effect2.files.some(({ content }) => content) && faultOfCds(verdict)
);
var requestIsSound = condition(
  "the request has no error, over its whole length",
  ({ verdict }) => errorsIn(verdict).find(({ code }) => !code.startsWith("ds-"))
);
var keysetFitsNewDs = condition(
  "a key of the new DS set also signs the key set as this run would sign it",
  ({ effect: { request: request2 }, verdict, after = verdict }) => {
    const keys = request2.wanted.flatMap(({ dnskey }) => dnskey ?? []);
    if (keys.some((key2) => among(after.roles.signers, key2))) return void 0;
    const message = `The parent is not asked for the new DS, since ${namedKeys(keys)} would not sign the keyset.`;
    return finding("rollover-blocked", message, { remedy: "Give the new key's private half too.", severity: "error" });
  }
);
var leavesADs = condition(
  "the parent is left with a DS",
  ({ effect: { request: request2 } }) => {
    const message = `The request would leave ${request2.zone} without a DS, so it was not sent.`;
    const remedy = "To make the zone insecure, remove its DS at your registrar yourself.";
    return request2.wanted.length === 0 && finding("ds-request-failed", message, { remedy });
  }
);
function isUnsafeReason(reason) {
  return reason !== void 0 && reason.code !== "withheld" && reason.code !== "bad-input";
}

// src/plan/gate.ts
var CAN_ROLL = [
  keysAreInKeyFiles,
  namedDoesNotRoll,
  allKeysWereRead,
  everyServerWasAsked,
  timeIsNotPast,
  zoneValidates
];
var CAN_STEP = [...CAN_ROLL, mayStep, keysAreMerged, pullRequestTakesIt];
var CAN_WRITE = [inputIsReadable, pullRequestTakesIt, newKeysAreVouchedFor];
var IS_SAFE = [zoneWasSeen, addsNoFailure, sparesParentDs];
var CAN_SEND = [...CAN_ROLL, keysAreMerged, maySend, leavesADs, keysetFitsNewDs];
var GATE = {
  MakeKey: {
    does: "Makes a key, and writes its .key file and its .private.age file, or its label in a token.",
    when: [zoneIsToBeSigned, ...CAN_STEP, nothingIsInTheWay, stepAddsNoError]
  },
  SetDates: {
    does: "Writes new dates into a key's .key and .private files.",
    when: [successorIsAtHand, ...CAN_STEP, nothingIsInTheWay, stepAddsNoError]
  },
  RemoveFile: {
    does: "Deletes the files of a key that no server has and no DS leads to.",
    when: [...CAN_STEP, deleteDateHasPassed, nothingIsInTheWay, stepAddsNoError]
  },
  WriteKeyset: {
    does: "Signs the key set, and writes the keyset- and dsset- files in output-dir. A portable name replaces BIND's.",
    when: [...CAN_WRITE, keysetIsWhole, ...IS_SAFE, keepsNewSigner, nothingIsInTheWay]
  },
  WriteCds: {
    does: "Signs the CDS and CDNSKEY sets, and writes the cdsset- file in output-dir or deletes it.",
    when: [keysetIsWritten, zoneWasSeen, cdsIsSafe, sparesParentDs, nothingIsInTheWay]
  },
  AnswerRequest: {
    does: "Signs the sections of a request, and writes the skr- and dsset- files in output-dir.",
    when: [...CAN_WRITE, requestIsSound, ...IS_SAFE, nothingIsInTheWay]
  },
  TryKeys: {
    does: "Without output-dir, signs random bytes with each key that would sign, to see that it works.",
    when: [nothingIsInTheWay]
  },
  ChangeDs: {
    does: "Changes the parent's DS set, by ds-update or by running ds-command.",
    when: [...CAN_SEND, nothingIsInTheWay]
  },
  Notify: {
    does: "Sends a NOTIFY for the CDS records to where the parent asks for one.",
    when: [...CAN_SEND, nothingIsInTheWay]
  },
  Propose: {
    does: "With pull-request, pushes or deletes the job's own branch, and opens, edits or closes its pull request.",
    when: [mayReport]
  },
  KeepIssue: {
    does: "With issue, opens, edits, comments on or closes the job's own issue.",
    when: [mayReport]
  },
  Comment: {
    does: "With comment, posts or edits the job's own comment.",
    when: [mayComment]
  }
};
function firstUnmet(conditions, given) {
  for (const { unmet } of conditions) {
    const reason = unmet(given);
    if (reason) return reason;
  }
  return void 0;
}
function decide(effect2, given) {
  const conditions = GATE[effect2.kind].when;
  return { effect: effect2, reason: firstUnmet(conditions, { ...given, effect: effect2 }) };
}
function allows(kind, permits) {
  return firstUnmet(GATE[kind].when, { permits }) === void 0;
}

// src/plan/permits.ts
function unless(denials) {
  const since = Object.keys(denials).find((reason) => denials[reason]);
  return since === void 0 ? "granted" : { since };
}
function permitsOf({ isCheck, changesFiles, event, isReplay, now, dryRun, clock: clock2 }) {
  const review = { "this is a pull request's run": event === "review" };
  const check = { "this is a check": isCheck };
  const mayBeReview = event === void 0 && (isCheck || !changesFiles);
  return {
    step: unless({ ...review, ...check }),
    send: unless({ ...review, ...check, "this is a replay": isReplay, "now is set": now !== void 0 }),
    report: unless(review),
    comment: unless({ "this run is for no pull request": event !== "review" }),
    apply: !dryRun,
    underReview: event === "review" ? "yes" : mayBeReview ? "if changed" : "no",
    isBackdated: !isReplay && now !== void 0 && now < clock2 - 60,
    clock: clock2
  };
}

// src/repo/find-files.ts
var import_node_fs14 = require("node:fs");
var import_node_path18 = require("node:path");
init_error();
init_lists();

// src/repo/read.ts
var import_node_path17 = require("node:path");
init_error();
init_limits();
init_lists();
init_text();
init_time();
init_dnskey();
init_rrsig();
init_types();

// src/zone/content.ts
init_error();
init_lists();
init_dnskey();
init_message();
init_name();
init_rrsig();
init_types();
var FIRST_UNKNOWN_TYPE = 65536;
function placeOf2({ file, line }) {
  return { file, line };
}
function recordOf2(owner, held) {
  return { owner, type: held.type, ttl: held.ttl, rdata: Buffer.from(held.rdata, "latin1"), place: placeOf2(held) };
}
function isAuthoritative({ authority }, type) {
  if (type === TYPE.NSEC3) return true;
  return authority === "delegation" ? type === TYPE.DS || type === TYPE.NSEC : authority === "authoritative";
}
function* authoritativeSets({ nodes }) {
  for (const node of nodes) {
    for (const [type, all] of groupBy(node.records, ({ set }) => set)) {
      if (!isAuthoritative(node, type)) continue;
      const rrsigs = all.filter((held) => held.type === TYPE.RRSIG);
      yield { owner: node.name, type, records: all.filter((held) => held.type !== TYPE.RRSIG), rrsigs };
    }
  }
}
var TYPE_MAP_AT = /* @__PURE__ */ new Map([
  [TYPE.NSEC, 1],
  [TYPE.NSEC3, 5]
]);
function isUnknownType(word) {
  return typeNumber(word) === void 0 && /^[a-z][a-z0-9-]{0,15}$/i.test(word);
}
function hold({ owner, mnemonic: mnemonic2, ttl: ttl2, words, origin: origin2, place: place2 }, numberOf) {
  const type = numberOf(mnemonic2);
  const { file, line = 0 } = place2;
  const [first = ""] = words;
  if (type === TYPE.RRSIG && isUnknownType(first))
    return { type, set: numberOf(first), ttl: ttl2, rdata: "", exact: false, file, line };
  if (type >= FIRST_UNKNOWN_TYPE || !canParse(type, words))
    return { type, set: type, ttl: ttl2, rdata: "", exact: false, file, line };
  const mapAt = first === "\\#" ? void 0 : TYPE_MAP_AT.get(type);
  const known = mapAt === void 0 ? words : words.filter((word, index) => index < mapAt || !isUnknownType(word));
  const spelled = parseRdata(type, known, origin2);
  const record = { owner, type, ttl: ttl2, rdata: canonicalRdata(spelled, type, 0, spelled.length) };
  checkRdata(record);
  const set = type !== TYPE.RRSIG ? type : first === "\\#" ? toRrsig(record).typeCovered : spelled.readUInt16BE(0);
  return { type, set, ttl: ttl2, rdata: record.rdata.toString("latin1"), exact: known.length === words.length, file, line };
}
function inOrder2(byName, apex) {
  const sorted = Array.from(byName, ([name3, records]) => ({ key: sortKeyOf(name3), name: name3, records }));
  let cut;
  return sorted.sort((a, b) => compareText(a.key, b.key)).map(({ name: name3, records }) => {
    if (cut !== void 0 && isWithin(parentOf(name3), cut)) return { name: name3, authority: "occluded", records };
    const delegated = name3 !== apex && records.some(({ type }) => type === TYPE.NS);
    cut = delegated || records.some(({ type }) => type === TYPE.DNAME) ? name3 : void 0;
    return { name: name3, authority: delegated ? "delegation" : "authoritative", records };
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
  return { apex, nodes: inOrder2(byName, apex), outside, nameOfType };
}
function dataOf2(content, keys, now) {
  const groups = /* @__PURE__ */ new Map();
  let longestTtl = 0;
  for (const { owner, type, records, rrsigs } of authoritativeSets(content)) {
    if (type === TYPE.DNSKEY || records.length === 0) continue;
    const all = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf2(owner, held)));
    for (const { ttl: ttl2 = 0 } of records) longestTtl = Math.max(longestTtl, ttl2);
    for (const { originalTtl } of all) longestTtl = Math.max(longestTtl, originalTtl);
    if (isKeySetType(type)) continue;
    const timely = all.filter((rrsig) => timeliness(rrsig, now) === "valid");
    const claimed = (timely.length > 0 ? timely : all).flatMap((rrsig) => candidateKeys(rrsig, keys));
    const group = keys.filter((key2) => claimed.includes(key2) && !isRevoked(key2));
    if (group.length > 0) groups.set(group.map((key2) => keys.indexOf(key2)).join(), group);
  }
  return { signerGroups: [...groups.values()], longestTtl };
}

// src/repo/section-reader.ts
init_error();
init_limits();
init_time();
init_dnskey();
init_ds();
init_rrsig();
init_types();
var HEADER2 = /^\s*;+\s*(KeySigningRequest|SignedKeyResponse)\s+(\d\S*)\s*(\S*)/i;
var SETS = [TYPE.DNSKEY, TYPE.CDNSKEY, TYPE.CDS];
function startsSection(line) {
  return /^\d/.test(HEADER2.exec(line)?.[3] ?? "");
}
function kindOfHeader(line) {
  const word = HEADER2.exec(line)?.[1];
  return word === void 0 ? void 0 : /^k/i.test(word) ? "request" : "response";
}
function kindOfText({ lines: lines2 }) {
  const isRecord = (line) => /^\s*[^\s;#]/.test(line);
  for (const line of lines2) if (HEADER2.test(line) || isRecord(line)) return kindOfHeader(line);
  return void 0;
}
var SectionReader = class {
  sections = [];
  kind;
  dialect;
  zone;
  closed = false;
  /** The first comment that is no header. */
  comment;
  header(line, place2) {
    const [, , version, date] = HEADER2.exec(line) ?? [];
    if (date === void 0) {
      this.comment ??= place2;
      return;
    }
    if (version !== "1.0") throw new KeysetError("The header is not of version 1.0, the only one that is known.");
    this.kind ??= kindOfHeader(line);
    if (this.kind !== kindOfHeader(line) || this.closed)
      throw new KeysetError("Another request or response starts here. Give each in a file of its own.");
    this.closed = date.toLowerCase() === "generated";
    if (this.closed) return;
    const dialect = /^\d{14}$/.test(date) ? "bind" : /^\d{9,10}$/.test(date) ? "knot" : void 0;
    this.dialect ??= dialect;
    if (!dialect || this.dialect !== dialect)
      throw new KeysetError("Every header must give its time alike: as seconds since 1970, or as YYYYMMDDHHMMSS.");
    const time3 = dialect === "bind" ? parseTimestamp(date) : Number(date);
    const last = this.sections.at(-1);
    if (last && time3 <= last.time) {
      throw new KeysetError(
        `The times are out of order: ${describeSection({ time: time3 })} follows ${describeSection(last)}. Make the file again.`
      );
    }
    this.sections.push({ time: time3, place: place2, keys: [], rrsigs: [], cds: [], cdnskey: [] });
    if (this.sections.length > LIMITS.sections)
      throw new KeysetError(`The file has more sections than the limit of ${LIMITS.sections}.`);
  }
  record(record) {
    const section2 = this.sections.at(-1);
    if (!section2 || this.closed) throw new KeysetError("The record is in no section. Make the file again.");
    const where = `In ${describeSection(section2)}`;
    const { owner, type } = record;
    this.zone ??= owner;
    if (this.zone !== owner)
      throw new KeysetError(
        `${where}, a record is of ${owner}, and those before it of ${this.zone} Give one zone a file.`
      );
    if (this.kind === "request" && type !== TYPE.DNSKEY)
      throw new KeysetError(`${where} there is a ${typeName(type)} record. A request has only DNSKEY records.`);
    const add = (records, one) => addOnce(records, one, LIMITS.keysPerZone, `${where}, a set has more records`);
    if (type === TYPE.DNSKEY) checkPublicKey(toDnskey(record));
    if (type === TYPE.RRSIG) add(section2.rrsigs, toRrsig(record));
    else if (type === TYPE.CDS) add(section2.cds, toDs(record));
    else add(type === TYPE.DNSKEY ? section2.keys : section2.cdnskey, toDnskey(record));
  }
};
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
  const { kind, dialect, zone, closed, sections } = reader;
  const [first, ...rest] = sections;
  const empty2 = sections.find(({ keys }) => keys.length === 0);
  if (empty2)
    throw new KeysetError(`There is no DNSKEY in ${describeSection(empty2)}. Make the file again.`, empty2.place);
  if (!kind || !dialect || !zone || !first)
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
  return { kind, dialect, zone, path: text3.file, sections: [first, ...rest], resaved };
}

// src/repo/read.ts
function openText(tree, file) {
  return { file, lines: decodeLines(textChunks(tree.read(file), file), file) };
}
function includeFrom(tree, workspace) {
  return (path3, from) => {
    const beside2 = (0, import_node_path17.isAbsolute)(path3) ? path3 : (0, import_node_path17.join)((0, import_node_path17.dirname)(from), path3);
    const file = tree.kind(beside2) || !tree.kind(path3) ? beside2 : (0, import_node_path17.join)(path3);
    refuseEscape(file, workspace, { trusted: false });
    return openText(tree, file);
  };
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
    options.onComment?.(comment);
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
      const rrsig = record.type === TYPE.RRSIG ? toRrsig(record) : void 0;
      if (rrsig?.typeCovered === TYPE.SOA) {
        addOnce(overSoa, rrsig, LIMITS.signaturesPerZone, "The zone has more signatures over its SOA");
        return;
      }
      options.onZone?.(record.owner);
      const empty2 = { zone: record.owner, keys: [], rrsigs: [], dates: /* @__PURE__ */ new Map(), wholeZone: false };
      const zone = cached(zones, record.owner, () => empty2);
      if (rrsig) {
        addOnce(zone.rrsigs, rrsig, LIMITS.signaturesPerZone, "The zone has more signatures over its keys");
        return;
      }
      const key2 = toDnskey(record);
      checkPublicKey(key2);
      addOnce(zone.keys, key2, LIMITS.keysPerZone, "The zone has more keys");
      zone.dates.set(key2, timing);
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
    if (records.zone === options.zone && !records.rrsigs.some(({ signer: signer2 }) => signer2 === records.zone))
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
function readSignedZone(tree, file, zone, workspace) {
  return readZoneContent(openText(tree, file), zone, includeFrom(tree, workspace));
}

// src/repo/find-files.ts
var GLOB = /[*?[{]/;
function* walk(tree, folder, depth) {
  for (const [name3, listed2] of [...tree.list(folder)].sort(([a], [b]) => compareText(a, b))) {
    if (name3 === ".git" || name3 === "node_modules" || isTemporary(name3)) continue;
    const kind = depth > 1 && depth < Infinity ? tree.kind((0, import_node_path18.join)(folder, name3)) ?? listed2 : listed2;
    yield [(0, import_node_path18.join)(folder, name3), kind];
    if (kind === "folder" && depth > 1) yield* walk(tree, (0, import_node_path18.join)(folder, name3), depth - 1);
  }
}
function inFolder(tree, folder, { depth, isWanted: isWanted2 }) {
  return [...walk(tree, folder, depth)].filter(([path3, kind]) => kind === "file" && isWanted2(path3)).map(([path3]) => path3);
}
async function expandGlob(tree, pattern, choice) {
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require("./vendor/picomatch.js"), 1));
  const options = { noextglob: true, nonegate: true };
  const { base, glob } = picomatch.scan(pattern.replace(/\/$/, ""), options);
  const root = base || ".";
  if (glob === "" || tree.kind(root) !== "folder") return [];
  const matches = picomatch(glob.replace(/\+/g, "\\+"), options);
  const isWanted2 = /(^|\/)\*+$/.test(glob) ? choice.isWanted : (path3) => !/\.(private|age|state|ds|jnl)$/.test(path3);
  const start2 = (0, import_node_path18.join)(root, "_").length - 1;
  return [...walk(tree, root, glob.includes("**") ? Infinity : glob.split("/").length)].filter(([path3]) => matches(path3.slice(start2).replaceAll("\\", "/"))).flatMap(([path3, kind]) => kind === "folder" ? inFolder(tree, path3, choice) : isWanted2(path3) ? [path3] : []);
}
async function findFiles(tree, pattern, choice) {
  const kind = tree.kind(pattern);
  if (kind === "file") return [{ path: (0, import_node_path18.join)(pattern), named: true }];
  if (kind === void 0 && !GLOB.test(pattern)) return [];
  const paths = kind === "folder" ? inFolder(tree, pattern, choice) : await expandGlob(tree, pattern, choice);
  return paths.map((path3) => ({ path: path3, named: false }));
}
function beforeGlob(pattern) {
  return GLOB.test(pattern) && !(0, import_node_fs14.existsSync)(pattern) ? beforeGlob((0, import_node_path18.dirname)(pattern)) : pattern;
}
function holdsKeysOf(tree, path3, zone, prefix2) {
  let isEmpty = true;
  for (const line of openText(tree, path3).lines) {
    if (/\sDNSKEY\s/i.test(line) && line.split(/\s/, 1)[0]?.toLowerCase() === zone) return true;
    isEmpty &&= line.trim() === "";
  }
  return isEmpty && prefix2 !== "";
}
function isPortableFile(tree, path3, prefix2) {
  const zone = zoneOfPortableName(path3, prefix2);
  if (zone === void 0) return false;
  if (tree.kind(zonePath((0, import_node_path18.dirname)(path3), DSSET_PREFIX, zone, "portable")) === "file") return true;
  return orFault(() => holdsKeysOf(tree, path3, zone, prefix2)) === true;
}
function keyFilesIn(tree, prefix2) {
  const isWanted2 = (path3) => kindOfName(path3, prefix2) !== void 0 || isStateFile(path3) || isPortableFile(tree, path3, prefix2);
  return { depth: 1, isWanted: isWanted2 };
}

// src/report/merge.ts
init_error();
init_lists();
function isObject(value) {
  return typeof value === "object" && value !== null;
}
function fits(value, shape) {
  if (typeof shape === "function") return shape(value);
  if (shape instanceof RegExp) return typeof value === "string" && shape.test(value);
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((item) => fits(item, shape[0]));
  if (!isObject(value)) return false;
  return Object.entries(shape).every(([name3, inner]) => {
    const field2 = value[name3.replace("?", "")];
    return field2 === void 0 && name3.endsWith("?") || fits(field2, inner);
  });
}
var text2 = (value) => typeof value === "string";
var integer = Number.isSafeInteger;
var time2 = (value) => fits(value, /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/) && Date.parse(String(value)) >= 0;
var status = (value) => STATUSES.some((one) => one === value);
var ds = /^\S+ IN C?DS \d+ \d+ \d+ [0-9A-F]+$/;
var place = { "file?": text2, "line?": integer };
var key = { keyTag: integer, flags: integer };
var effect = { effect: text2, description: text2, files: [text2] };
var FINDING = {
  code: (code) => typeof code === "string" && isCode(code),
  severity: (severity) => SEVERITIES.some((one) => one === severity),
  message: text2,
  remedy: text2,
  "keyTag?": integer,
  "at?": time2,
  "actBy?": time2,
  "rollover?": (kind) => typeof kind === "string" && Object.hasOwn(ROLLOVER_NAMES, kind),
  ...place
};
var ZONE = {
  zone: text2,
  status,
  liveStatus: status,
  findings: [FINDING],
  keys: [{ ...key, algorithm: integer, parentDs: [ds], ...place }],
  "liveKeys?": [{ ...key, algorithm: integer, parentDs: [ds] }],
  ds: [ds],
  parentDs: [ds],
  dnskey: [text2],
  cds: [ds],
  missingDs: [ds],
  orphanDs: [ds],
  files: [text2],
  "planned?": [effect],
  "withheld?": [{ ...effect, code: text2, message: text2 }],
  keyTags: [integer],
  changes: [{ ...key, change: text2, detail: text2 }],
  "rollover?": { steps: [text2], upcoming: [text2], "nextStepAt?": time2, dsToEnter: [ds], "dsToRemove?": [ds] },
  schedule: [{ ...key, dates: (dates) => isObject(dates) && Object.values(dates).every(time2) }]
};
var REPORT = {
  version: (version) => version === REPORT_VERSION,
  now: time2,
  findings: [FINDING],
  zones: [ZONE],
  "shard?": { index: integer, count: integer, zones: text2 }
};
function toPart(value, file) {
  if (fits(value, REPORT)) return { file, report: value };
  if (isObject(value) && typeof value.version === "number" && value.version > REPORT_VERSION)
    throw new KeysetError("A later release made this report. Upgrade dnssec-keyset.", { file });
  throw new KeysetError("The file is not a whole report. Give what --format json or the report output gave.", { file });
}
function refuseRepeats(items) {
  for (const [what, [first, second]] of groupBy(items, (item) => item.what)) {
    if (second) throw new KeysetError(`${what} is also in ${first.file}. Give each part once.`, { file: second.file });
  }
}
function checkComplete(parts) {
  const shards = parts.flatMap(({ file, report }) => report.shard ? { file, ...report.shard } : []);
  const [first] = shards;
  if (!first) return;
  const { count, zones } = first;
  for (const { file, report } of parts) {
    if (report.shard ? report.shard.count === count && report.shard.zones === zones : report.findings.length > 0)
      continue;
    const why = report.shard ? "its zones or its number of parts differ" : "it is a whole report";
    throw new KeysetError(`This report is not a part of the same run: ${why}. Leave it out.`, { file });
  }
  refuseRepeats(shards.map(({ file, index }) => ({ what: `Part ${index}/${count}`, file })));
  const wanted = Array.from({ length: Math.min(count, 65536) }, (_, index) => index + 1);
  const missing = wanted.filter((index) => !shards.some((shard) => shard.index === index));
  const fault = `Part ${listed(missing)} of ${count} is missing, so its zones were not checked. Run that job again.`;
  if (missing.length > 0) throw new KeysetError(fault);
}
function mergeReports(parts, ignore, remarks) {
  checkComplete(parts);
  refuseRepeats(parts.flatMap(({ file, report }) => report.zones.map(({ zone }) => ({ what: zone, file }))));
  const now = parts.map(({ report }) => report.now).sort()[0] ?? "";
  const zones = parts.flatMap(({ report }) => report.zones);
  return makeReport({ now, zones, findings: [...parts.flatMap(({ report }) => report.findings), ...remarks] }, ignore);
}

// src/system/lock.ts
var import_node_fs15 = require("node:fs");
var import_node_path19 = require("node:path");
var import_promises2 = require("node:timers/promises");
init_error();
var PATIENCE_MS = 1.5 * UNTOUCHED_MS;
function missingFolders(folder) {
  return (0, import_node_fs15.existsSync)(folder) ? [] : [folder, ...missingFolders((0, import_node_path19.dirname)(folder))];
}
function touch(lock) {
  const now = Date.now() / 1e3;
  ifPossible(() => (0, import_node_fs15.utimesSync)(lock, now, now));
}
function tryLock(folder, lock) {
  makeFolder(folder);
  (0, import_node_fs15.mkdirSync)(lock);
  touch(lock);
  const others = (0, import_node_fs15.readdirSync)(folder).filter((name3) => name3.endsWith(".lock") && name3 !== (0, import_node_path19.basename)(lock));
  if (!others.some((name3) => isTemporary(name3) && !isAbandoned(folder, name3))) return true;
  (0, import_node_fs15.rmdirSync)(lock);
  return false;
}
async function waitForLock(folder, lock) {
  const deadline = performance.now() + PATIENCE_MS;
  let misses = 0;
  while (performance.now() < deadline) {
    try {
      if (tryLock(folder, lock)) return;
    } catch (error2) {
      if (causeOf(error2) !== "ENOENT" || ++misses > 3) return;
    }
    await (0, import_promises2.setTimeout)(50 + 200 * Math.random());
  }
  throw new KeysetError("The folder is in use by another run. Run again once that has ended.", { file: folder });
}
async function withLocks(folders, work) {
  const [folder, ...rest] = [...new Set(folders.map((path3) => realPath((0, import_node_path19.resolve)(path3))))].sort();
  if (folder === void 0) return work();
  const lock = temporaryIn(folder, "lock");
  const madeForTheLock = [lock, ...missingFolders(folder)];
  const heartbeat = setInterval(touch, UNTOUCHED_MS / 8, lock).unref();
  inUse.add(lock);
  const release = onEveryPathOut(() => {
    clearInterval(heartbeat);
    inUse.delete(lock);
    for (const path3 of madeForTheLock) ifPossible(() => (0, import_node_fs15.rmdirSync)(path3));
  });
  try {
    await waitForLock(folder, lock);
    removeAbandoned(folder);
    return await withLocks(rest, work);
  } finally {
    release();
  }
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
    since = now;
    spent = total;
  }, LOOK_MS);
  try {
    for (const worker of workers) await worker;
  } finally {
    clearInterval(timer);
  }
  return results;
}

// src/run/apply.ts
init_error();
init_lists();
init_text();

// src/checks/files/key-files.ts
init_dnskey();
function* judgeKeyFile(key2, isAnyAtHand) {
  const { dnskey: about, otherDates } = key2;
  if (otherDates !== void 0) {
    const message = `Key ${about.keyTag} has other dates in ${otherDates}, which were not used.`;
    yield finding("dates-differ", message, { about });
  }
  if (key2.privateFile === "locked" && !hasSigner(key2)) {
    const message = `The .private file of key ${about.keyTag} is encrypted, or may not be read.`;
    const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
    yield finding("private-key-absent", message, { about, severity: "notice", remedy });
  }
  if (key2.half === "shut") {
    const message = `No identity in private-keys opens the .private.age file of key ${about.keyTag}.`;
    const remedy = "If it is to sign, add the identity that it was encrypted to.";
    yield finding("private-key-absent", message, { about, severity: isAnyAtHand ? "notice" : "warning", remedy });
  }
}
function judgeKeyFiles(keys) {
  return keys.flatMap((key2) => [...judgeKeyFile(key2, keys.some(hasSigner))]);
}
function unusedIdentities(zones, hasIdentities) {
  if (!hasIdentities || [...zones].some(({ keys }) => keys.some((key2) => key2.encrypted))) return [];
  const message = "The age identity in private-keys was not used: no .key file has a .private.age file beside it.";
  const remedy = "Nothing, if no key is encrypted yet. Otherwise check that those files are committed.";
  return [finding("private-key-absent", message, { severity: "notice", remedy })];
}
function absentKsk(key2) {
  const message = `By its dates KSK ${key2.keyTag} signs, but its private half is not at hand.`;
  return finding("private-key-absent", message, { about: key2 });
}
function unsignedKeyset(keys, absentKsks) {
  const message = `The keyset cannot be signed: no private key is at hand for ${absentKsks.length > 0 ? namedKeys(absentKsks) : "an active key"}.`;
  return finding("keyset-unsigned", message, { about: absentKsks[0] ?? keys[0]?.dnskey });
}
var CHECK_THE_KEY = "Give the private half of an active KSK, and check that each private key is whole.";
function judgeDamaged(signing) {
  return dnskeysOf(signing.filter(({ half }) => half === "damaged")).map((about) => {
    const message = `A signature by key ${about.keyTag} does not verify.`;
    return finding("keyset-invalid", message, { about, remedy: CHECK_THE_KEY });
  });
}
function judgeSigning(published, signers) {
  const damaged2 = judgeDamaged(published.filter(({ signs: signs3 }) => signs3));
  if (damaged2.length > 0) return damaged2;
  const faults = lacksKsk(asRRset(dnskeysOf(published)), signers);
  return faults.map((fault) => finding("keyset-invalid", fault.reason, { about: fault, remedy: CHECK_THE_KEY }));
}
function judgeDeletedHalves(base, keys, now) {
  const hasSafeHalf = ({ encrypted, privateFile }) => encrypted === true || privateFile === "label" || privateFile === "locked";
  return keys.flatMap((key2) => {
    const { dnskey, timing } = key2;
    const had = base.some((old) => sameKey(old.dnskey, dnskey) && hasSafeHalf(old));
    const isDone = hasPassed(key2, "Delete", now) || timing.Revoke === void 0 && hasPassed(key2, "Inactive", now);
    if (!had || isDone || hasSafeHalf(key2) || hasSigner(key2)) return [];
    const message = `The change deletes the file with the private half of key ${dnskey.keyTag}, which still has to sign.`;
    return finding("private-key-deleted", message, { about: dnskey });
  });
}

// src/parent/fault.ts
function isFault2(value) {
  return "remedy" in value;
}

// src/dns/walk/chain.ts
init_lists();
init_dnskey();
init_message();
init_name();
init_types();

// src/dns/validation/answer.ts
init_message();
init_name();
init_types();

// src/dns/validation/denial.ts
init_lists();
init_message();
init_name();
init_nsec();
init_types();
var NSEC3_SHA1 = 1;
var OPT_OUT = 1;
var MOST_ITERATIONS_READ = 150;
var MOST_DENIAL_SETS = 8;
function isBetween(from, value, to) {
  return from < to ? from < value && value < to : from < value || value < to;
}
function isDelegation(types2) {
  return types2.has(TYPE.NS) && !types2.has(TYPE.SOA);
}
function endsZone(types2) {
  return types2 !== void 0 && (types2.has(TYPE.DNAME) || isDelegation(types2));
}
function nsecLinks(records) {
  const all = records.map((one) => ({ owner: one.owner, next: readName(one.rdata).name, types: nsecTypes(one) }));
  const isCovered = (name3) => all.filter(({ owner, types: types2 }) => !(isWithin(name3, owner) && endsZone(types2))).some(({ owner, next }) => isBetween(sortKeyOf(owner), sortKeyOf(name3), sortKeyOf(next)));
  const exists4 = (name3) => all.some(({ owner, next }) => isWithin(owner, name3) || isWithin(next, name3));
  return {
    exists: exists4,
    typesAt: (name3) => all.find(({ owner }) => owner === name3)?.types ?? (exists4(name3) && isCovered(name3) ? /* @__PURE__ */ new Set() : void 0),
    denies: (name3) => !exists4(name3) && isCovered(name3) ? "absent" : void 0
  };
}
function nsec3Links(records, zone) {
  const hashes = /* @__PURE__ */ new Map();
  const all = records.filter(({ owner }) => parentOf(owner) === zone).map((record) => ({ ...toNsec3(record), hash: labelsOf(record.owner)[0] ?? "" })).filter(({ hashAlgorithm, flags }) => hashAlgorithm === NSEC3_SHA1 && flags <= OPT_OUT).filter(({ iterations }) => iterations <= BOUNDS.nsec3Iterations);
  const hashOf = (name3, { salt: salt2, iterations }) => {
    const id = `${name3} ${iterations} ${salt2.toString("hex")}`;
    return cached(hashes, id, () => toBase32Hex(nsec3Hash(name3, salt2, iterations)));
  };
  const typesAt2 = (name3) => all.find((one) => one.hash === hashOf(name3, one))?.types;
  return {
    typesAt: typesAt2,
    exists: (name3) => typesAt2(name3) !== void 0,
    denies(name3) {
      const covering = all.find((one) => isBetween(one.hash, hashOf(name3, one), toBase32Hex(one.nextHash)));
      return covering && (covering.flags === OPT_OUT ? "opt-out" : "absent");
    }
  };
}
function denialSetsIn(section2) {
  const records = section2.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3);
  const onePerSet = uniqueBy(records, ({ owner, type }) => `${owner} ${type}`);
  return onePerSet.map(({ owner, type }) => rrsetOf(section2, owner, type));
}
function linksOf2(records, zone) {
  const ofType = (wanted) => records.filter(({ type, owner }) => type === wanted && isWithin(owner, zone));
  const nsec = ofType(TYPE.NSEC);
  return nsec.length > 0 ? nsecLinks(nsec) : nsec3Links(ofType(TYPE.NSEC3), zone);
}
function iterationsOf(records) {
  return Math.max(0, ...records.filter(({ type }) => type === TYPE.NSEC3).map((record) => toNsec3(record).iterations));
}
function closestEncloser(links, name3, zone) {
  for (let nextCloser = name3; nextCloser !== zone; nextCloser = parentOf(nextCloser)) {
    const encloser = parentOf(nextCloser);
    if (!links.exists(encloser)) continue;
    const denied = endsZone(links.typesAt(encloser)) ? void 0 : links.denies(nextCloser);
    return denied && { encloser, optOut: denied === "opt-out" };
  }
  return void 0;
}
function nameErrorFault(links, name3, zone) {
  if (links.exists(name3)) return `shows that ${name3} exists`;
  const proof = closestEncloser(links, name3, zone);
  if (!proof) return `does not show that ${name3} does not exist`;
  const wildcard = wildcardOf(proof.encloser);
  return links.denies(wildcard) ? void 0 : `does not show that there is no wildcard ${wildcard}`;
}
function noDataFault(links, name3, type, zone) {
  const proof = links.typesAt(name3) ? void 0 : closestEncloser(links, name3, zone);
  const source = proof ? wildcardOf(proof.encloser) : name3;
  const types2 = links.typesAt(source);
  if (!types2) return proof?.optOut ? void 0 : `does not show which types ${name3} has`;
  const present = [type, TYPE.CNAME].find((one) => types2.has(one));
  if (present !== void 0) return `shows that ${source} has the type ${typeName(present)}`;
  return isDelegation(types2) && type !== TYPE.DS ? `shows that ${source} is delegated` : void 0;
}
function wildcardFault(links, name3, wildcard) {
  let nextCloser = name3;
  while (parentOf(nextCloser) !== parentOf(wildcard)) nextCloser = parentOf(nextCloser);
  return links.denies(nextCloser) ? void 0 : `does not show that ${nextCloser} does not exist`;
}
function deniesDelegation(records, name3, zone) {
  const links = linksOf2(records, zone);
  const types2 = links.typesAt(name3);
  return types2 ? !types2.has(TYPE.NS) : closestEncloser(links, name3, zone) !== void 0;
}
function isCompact({ type, owner, rdata }) {
  return type === TYPE.NSEC && rdata[0] === 1 && rdata[1] === 0 && parentOf(readName(rdata).name) === owner;
}
function provesNoDs(records, name3, zone) {
  if (iterationsOf(records) > BOUNDS.nsec3Iterations) return false;
  const links = linksOf2(records, zone);
  const types2 = links.typesAt(name3);
  return types2 ? isDelegation(types2) && !types2.has(TYPE.DS) : closestEncloser(links, name3, zone)?.optOut === true;
}
function denialsIn({ authority }, zone) {
  return denialSetsIn(authority.filter(({ owner }) => isWithin(owner, zone))).filter(({ rrsigs }) => rrsigs.length === 0 || rrsigs.some(({ signer: signer2 }) => signer2 === zone)).slice(0, MOST_DENIAL_SETS);
}
function proofFault(sets, zone, check) {
  const records = sets.flatMap((set) => set.records).filter(isWellFormed);
  if (records.length === 0) return "is missing";
  return iterationsOf(records) > MOST_ITERATIONS_READ ? void 0 : check(linksOf2(records, zone));
}

// src/dns/validation/answer.ts
function wildcardBehind({ rrsigs }, owner, zone) {
  const labels = Math.max(...rrsigs.map((rrsig) => rrsig.labels));
  const all = labelsOf(owner);
  if (labels >= all.length || labels < labelsOf(zone).length) return void 0;
  const wildcard = wildcardOf(`${all.slice(all.length - labels).join(".")}.`);
  return wildcard === owner ? void 0 : wildcard;
}
function withProof(message, set, owner, zone) {
  const wildcard = wildcardBehind(set, owner, zone);
  if (wildcard === void 0) return { sets: [set] };
  const moved = (record) => ({ ...record, owner: wildcard });
  const denials = denialsIn(message, zone);
  return {
    sets: [{ records: set.records.map(moved), rrsigs: set.rrsigs.map(moved) }, ...denials],
    fault: proofFault(denials, zone, (links) => wildcardFault(links, owner, wildcard))
  };
}
function readAnswer(message, question, zone) {
  const { name: name3, type } = question;
  const answer = message.answer.filter(isWellFormed);
  const dname = answer.find(
    (one) => one.type === TYPE.DNAME && one.owner !== name3 && isWithin(name3, one.owner) && isWithin(one.owner, zone)
  );
  const record = dname ?? recordsAt(answer, name3, type).at(0) ?? recordsAt(answer, name3, TYPE.CNAME).at(0);
  if (record) {
    const found = withProof(message, rrsetOf(message.answer, record.owner, record.type), record.owner, zone);
    if (!dname && record.type === type) return { question, result: "data", ...found };
    const below = labelsOf(name3).slice(0, labelsOf(name3).length - labelsOf(record.owner).length);
    const target = `${[...below, ...labelsOf(readName(record.rdata).name)].join(".")}.`;
    return { question, result: "alias", target: nameToWire(target).length > 255 ? void 0 : target, ...found };
  }
  const soa = rrsetOf(message.authority, zone, TYPE.SOA);
  const denials = denialsIn(message, zone);
  const sets = soa.records.length > 0 ? [soa, ...denials] : denials;
  const noName = message.rcode === RCODE.NXDOMAIN;
  const fault = proofFault(
    denials,
    zone,
    (links) => noName ? nameErrorFault(links, name3, zone) : noDataFault(links, name3, type, zone)
  );
  return { question, result: noName ? "no-name" : "no-data", sets, fault };
}

// src/dns/validation/delegation-signer.ts
init_ds();
init_message();
init_types();
init_exchange();

// src/dns/validation/verifier.ts
init_lists();
init_dnskey();
init_message();
init_types();
async function verifySet(rrset, keysFor, convert) {
  const records = rrset.records.filter(isWellFormed).map(convert);
  const keys = keysFor(records);
  const signatures = [];
  let tries = 0;
  let failures = 0;
  let limit;
  for (const rrsig of rrset.records.length > 0 ? rrset.rrsigs : []) {
    const candidates = candidateKeys(rrsig, keys);
    const subject = `The ${typeName(rrsig.typeCovered)} set of ${rrsig.owner}`;
    tries += candidates.length;
    if (tries > BOUNDS.verifications) {
      const message = `${subject} needs more than the limit of ${BOUNDS.verifications} verifications.`;
      limit = stopFor("limit-reached", message);
      break;
    }
    const signature2 = await verifyServed(rrsig, rrset.records, candidates);
    signatures.push(signature2);
    failures += signature2.key ? candidates.indexOf(signature2.key) : candidates.length;
    if (failures >= BOUNDS.failures) {
      const message = `${subject} reached the limit of ${BOUNDS.failures} failed verifications, at which resolvers give up.`;
      limit = { ...stopFor("limit-reached", message), status: "bogus" };
      break;
    }
  }
  const originalTtls = signatures.flatMap(({ key: key2, rrsig }) => key2 ? rrsig.originalTtl : []);
  return { records, signatures, ttl: Math.max(0, ...rrset.records.map(({ ttl: ttl2 }) => ttl2), ...originalTtls), limit };
}
function sameInOrder(a, b) {
  return sameItems(a, b, (one, other) => one.owner === other.owner && one.type === other.type && sameRdata(one, other));
}
var Verifier = class {
  known = [];
  /** One owner and type must always come with the same `convert` and keys. */
  verify(rrset, keysFor, convert) {
    const records = canonicalOrder(rrset.records);
    const rrsigs = canonicalOrder(rrset.rrsigs);
    const same = this.known.find((other) => sameInOrder(other.records, records) && sameInOrder(other.rrsigs, rrsigs));
    if (same) return same.set;
    const set = verifySet({ records, rrsigs }, keysFor, convert ?? ((record) => record));
    this.known.push({ records, rrsigs, set });
    return set;
  }
};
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
function stopsBind(signature2, now) {
  const { rrsig } = signature2;
  const fails = ["invalid", "expired", "premature"].includes(stateAt(signature2, now));
  return fails && validates(rrsig.algorithm) && rrsig.typeCovered !== TYPE.DNSKEY;
}
function whyUnsigned({ signatures }, now) {
  const signature2 = signatures.find(({ key: key2 }) => key2) ?? signatures[0];
  if (!signature2) return "it has no signature";
  return `the signature by key ${signature2.rrsig.keyTag} ${whyNotValid(signature2, now) ?? "is by a key that resolvers do not use"}`;
}

// src/dns/validation/delegation-signer.ts
var TELL_PARENT = "Tell the parent's operator.";
function whyRefused(set, now) {
  if (vouchersOf(set, now).length === 0) return whyUnsigned(set, now);
  const failing = set.signatures.filter((signature2) => stopsBind(signature2, now));
  if (failing.length === 0) return void 0;
  return `${whyUnsigned({ signatures: failing }, now)}, and BIND gives up there though another signature holds`;
}
function unproven({ name: name3, parent }, why, remedy) {
  return stopFor("ds-absence-unproven", `${parent} gives no DS for ${name3}, but ${why}.`, remedy);
}
function absenceStop(sets, rcode, asked) {
  const { name: name3, parent, now } = asked;
  const faults = sets.map((set) => whyRefused(set, now) ?? (set.limit && "it has too many signatures"));
  const records = sets.filter((_, index) => faults[index] === void 0).flatMap((set) => set.records);
  if (rcode === RCODE.NOERROR && provesNoDs(records, name3, parent)) return void 0;
  if (iterationsOf(records) > BOUNDS.nsec3Iterations) {
    const message2 = `The NSEC3 records of ${parent} take more than the limit of ${BOUNDS.nsec3Iterations} iterations.`;
    return stopFor("limit-reached", message2);
  }
  const fault = faults.find(Boolean);
  if (fault !== void 0) return unproven(asked, `its proof is bogus: ${fault}`);
  if (!deniesDelegation(records, name3, parent)) return unproven(asked, "no NSEC or NSEC3 record proves that");
  const message = `${name3} is served, but ${parent} has no NS set for it, so its signed records deny the delegation.`;
  const remedy = `Add the NS set of ${name3} to ${parent}, with its DS if it is signed, and sign ${parent} again.`;
  return stopFor("ds-absence-unproven", message, remedy);
}
function presenceStop(rrset, set, { name: name3, parent, now }) {
  const bogus = (why, remedy) => stopFor("ds-bogus", `The DS set of ${name3} in ${parent} is bogus: ${why}.`, remedy);
  const refused2 = rrset.records.every(isWellFormed) ? whyRefused(set, now) : "it is malformed";
  if (refused2 !== void 0) return bogus(refused2);
  for (const { keyTag, digestType, digest: digest2 } of set.records) {
    const length = DIGESTS.get(digestType)?.length ?? digest2.length;
    if (length === digest2.length) continue;
    const why = `the DS for key ${keyTag} has a digest of ${digest2.length} octets, and ${digestName(digestType)} takes ${length}. BIND drops the whole reply`;
    return bogus(why, "Remove that DS at your registrar. If its key needs one, enter it again exactly as derived.");
  }
  return void 0;
}
async function validateDs(message, asked) {
  const { name: name3, keys, verifier } = asked;
  const rrset = rrsetOf([...message.answer, ...message.authority], name3, TYPE.DS);
  if (rrset.records.length > 0) {
    const set = await verifier.verify(rrset, () => keys, toDs);
    return { ds: set.records, ttl: set.ttl, stop: set.limit ?? presenceStop(rrset, set, asked) };
  }
  const denials = denialSetsIn(message.authority).slice(0, MOST_DENIAL_SETS);
  const sets = await Promise.all(denials.map((denial2) => verifier.verify(denial2, () => keys)));
  return { ds: [], ttl: Math.max(0, ...sets.map(({ ttl: ttl2 }) => ttl2)), stop: absenceStop(sets, message.rcode, asked) };
}
async function referredDs(referral, asked) {
  const carried = rrsetOf(referral.authority, asked.name, TYPE.DS).records.length > 0;
  return carried && referral.answer.length === 0 ? validateDs(referral, asked) : void 0;
}
async function soaStop(message, asked) {
  const { parent, keys, now, verifier } = asked;
  const soa = await verifier.verify(rrsetOf(message.authority, parent, TYPE.SOA), () => keys);
  if (soa.records.length === 0) return unproven(asked, "its denial has no SOA, and BIND refuses that", TELL_PARENT);
  if (vouchersOf(soa, now).length > 0) return void 0;
  return unproven(asked, `the SOA in its denial is bogus: ${whyUnsigned(soa, now)}`);
}
async function answeredDs(outcome, referral, asked) {
  const { name: name3, recursive } = asked;
  if (isFailure(outcome) && outcome.detail === UNRECORDED.detail && referral.answer.length === 0)
    return validateDs(referral, asked);
  const refers = !recursive && !isFailure(outcome) && isReferral(outcome.message);
  if (refers && recordsAt(outcome.message.authority, name3, TYPE.NS).length > 0) {
    const why = "a referral to the child, which resolvers cannot use (RFC 4035 \xA73.1.4.1)";
    return { ds: [], ttl: 0, stop: unproven(asked, why, TELL_PARENT) };
  }
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  if (recordsAt(message.authority, name3, TYPE.SOA).length > 0)
    return lame("it answers from the child zone, not the parent");
  const answer = await validateDs(message, asked);
  return answer.stop || answer.ds.length > 0 ? answer : { ...answer, stop: await soaStop(message, asked) };
}

// src/dns/walk/router.ts
init_lists();
init_name();
init_types();
var ADDRESS_TYPES = [TYPE.A, TYPE.AAAA];
function serversOf({ name: name3, addresses }) {
  return addresses.map((address) => ({ name: name3, address }));
}
function hostIn(name3, replies) {
  const answer = replies.flatMap((reply) => reply?.answer ?? []);
  const [cname] = recordsAt(answer, name3, TYPE.CNAME);
  return {
    name: name3,
    addresses: ADDRESS_TYPES.flatMap((type) => recordsAt(answer, name3, type)).map(({ rdata }) => formatAddress(rdata)),
    complete: replies.every(Boolean),
    alias: cname && readName(cname.rdata).name
  };
}
async function throughAlias(host, find2) {
  const { addresses, complete } = host.alias === void 0 ? host : await find2(host.alias);
  return { ...host, addresses, complete };
}
function unknown(name3) {
  return { name: name3, addresses: [], complete: false };
}
var HostLookup = class {
  constructor(router) {
    this.router = router;
  }
  router;
  queries = 0;
  tooDeep = false;
  async fromRoot(name3) {
    const host = await this.follow(name3, []);
    if (host.addresses.length > 0) return host;
    const limit = "no address was found within the limit of";
    if (this.queries > BOUNDS.queriesPerLookup)
      return { ...host, fault: `${limit} ${BOUNDS.queriesPerLookup} queries` };
    return this.tooDeep ? { ...host, fault: `${limit} ${BOUNDS.lookupDepth} nested lookups` } : host;
  }
  /** The resolver finds the servers, so all that matters is whether this is an alias. */
  async throughResolver(name3) {
    const resolvers = () => Promise.resolve(this.router.root.glue);
    const result = await this.ask([resolvers], { name: name3, type: TYPE.A }, (outcome) => answerOf(outcome, true));
    return { ...unknown(name3), alias: hostIn(name3, [result]).alias };
  }
  /** `path` has the hosts that wait for this one. */
  async follow(name3, path3) {
    return throughAlias(await this.descend(name3, path3), (target) => this.follow(target, [...path3, name3]));
  }
  async descend(host, path3) {
    if (path3.includes(host)) return unknown(host);
    this.tooDeep ||= path3.length >= BOUNDS.lookupDepth;
    if (path3.length >= BOUNDS.lookupDepth) return unknown(host);
    let zone = ROOT;
    let batches = this.batchesOf(ROOT, this.router.root, path3);
    for (const name3 of namesDownTo(host, ROOT)) {
      if (++this.queries > BOUNDS.queriesPerLookup) return unknown(host);
      const read2 = (outcome) => nsReplyOf(outcome, name3, zone, false);
      const asked = this.ask(batches, { name: name3, type: name3 === host ? TYPE.A : TYPE.NS }, read2);
      if (name3 === host) void this.ask(batches, { name: name3, type: TYPE.AAAA }, read2);
      const reply = await asked;
      if (!reply) return unknown(host);
      if (!reply.delegation) continue;
      zone = name3;
      const isShared = reply.message.authoritative && reply.delegation.glue.length === 0;
      if (!isShared) batches = this.batchesOf(zone, reply.delegation, [...path3, host]);
    }
    const read = (outcome) => answerOf(outcome, false);
    return hostIn(host, await Promise.all(ADDRESS_TYPES.map((type) => this.ask(batches, { name: host, type }, read))));
  }
  async ask(batches, question, read) {
    for (const batch of batches) {
      const { result } = await askInTurn(await batch(), (server) => this.router.askOnce(server, question).then(read));
      if (result) return result;
    }
    return void 0;
  }
  /** The first batch is the glue. Each later one has two hosts, so that one dead server does not hold the lookup up. */
  batchesOf(zone, { hosts, glue }, path3) {
    const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !isWithin(host, zone) && !glue.some(({ name: name3 }) => name3 === host));
    const find2 = async (names, known = []) => {
      const found = [...known];
      for (const name3 of names) found.push(...serversOf(await this.descend(name3, path3)));
      return inOrder(found).slice(0, BOUNDS.addresses);
    };
    const batches = [once(() => find2([], glue))];
    for (let index = 0; index < glueless.length; index += 2)
      batches.push(once(() => find2(glueless.slice(index, index + 2))));
    return batches;
  }
};
function addressless(zone, { name: name3, fault = "no address was found" }) {
  return { kind: "error", detail: fault, zone, server: { name: name3, address: "" } };
}
function tooManyServers(zone) {
  const limit = `the limit of ${BOUNDS.nameServers} name servers or ${BOUNDS.addresses} addresses`;
  return stopFor("limit-reached", `${zone} has more than ${limit}, so not all were asked.`);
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
  /** Asks a question that many zones share, and keeps the outcome for them. */
  askOnce({ address }, question) {
    const id = `${address} ${question.name} ${question.type}`;
    return cached(this.outcomes, id, () => this.exchange.ask(address, question));
  }
  async allServers(zone, { hosts, glue }) {
    if (this.recursive) return { servers: this.root.glue, troubles: [] };
    const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !glue.some(({ name: name3 }) => name3 === host));
    const found = await Promise.all(glueless.map((host) => this.findHost(host)));
    const servers = inOrder([...glue, ...found.flatMap(serversOf)]);
    const tooMany = hosts.length > BOUNDS.nameServers || servers.length > BOUNDS.addresses;
    return {
      servers: servers.slice(0, BOUNDS.addresses),
      troubles: found.filter(({ addresses }) => addresses.length === 0).map((host) => addressless(zone, host)),
      limit: tooMany ? tooManyServers(zone) : void 0
    };
  }
  /** What the host's own zone says of it, whatever its glue. */
  findHost(name3) {
    return cached(this.hosts, name3, () => {
      const lookup2 = new HostLookup(this);
      return this.recursive ? lookup2.throughResolver(name3) : lookup2.fromRoot(name3);
    });
  }
  /** What each version of the zone says of a host. One within `zone` is asked of `servers`, which saves the walk from the root. */
  async findVersions(name3, zone, servers) {
    const asked = isWithin(name3, zone) && !this.recursive ? servers : [];
    const hosts = await Promise.all(asked.map((server) => this.hostOn(server, name3)));
    const known = hosts.filter((host) => host.complete || host.addresses.length > 0 || host.alias !== void 0);
    return known.length > 0 ? known : [await this.findHost(name3)];
  }
  async hostOn(server, name3) {
    const outcomes = await Promise.all(ADDRESS_TYPES.map((type) => this.askOnce(server, { name: name3, type })));
    const replies = outcomes.map((outcome) => unlessRefused(answerOf(outcome, false)));
    return throughAlias(hostIn(name3, replies), (target) => this.findHost(target));
  }
};

// src/dns/walk/chain.ts
var MOST_ALIASES = 8;
function broken(message, remedy) {
  return stopFor("chain-bogus", `The chain of trust breaks above this zone. ${message}`, remedy);
}
function unsigned2(message) {
  return stopFor("chain-insecure", `${message}, so resolvers validate nothing below it.`);
}
var Ancestor = class {
  constructor(chain2, name3, delegation, above) {
    this.chain = chain2;
    this.name = name3;
    this.delegation = delegation;
    this.above = above;
    if (chain2.anchors) void Promise.all([this.dsSet(), this.trust()]);
  }
  chain;
  name;
  delegation;
  above;
  allServers = once(() => this.chain.router.allServers(this.name, this.delegation));
  /** The zone's keys, from the first server on which they validate. */
  trust = once(() => {
    const isGood = (trust) => !isStop(trust) || trust.status === "insecure";
    return this.ask({ name: this.name, type: TYPE.DNSKEY }, (outcome) => this.keysIn(outcome), isGood);
  });
  dsSet = once(() => Promise.resolve(this.chain.anchors?.get(this.name) ?? this.findDs()));
  verifier = new Verifier();
  byServer = /* @__PURE__ */ new Map();
  get depth() {
    return this.above ? this.above.zone.depth + 1 : 0;
  }
  trustOn(server) {
    return cached(
      this.byServer,
      server.address,
      async () => this.keysIn(await this.chain.router.askOnce(server, { name: this.name, type: TYPE.DNSKEY }))
    );
  }
  /** Asks the zone's servers as a resolver does: one good answer is enough, and a bad one sends it to the next server. */
  async ask(question, read, isGood) {
    const { router } = this.chain;
    const askOne = (server) => router.askOnce(server, question).then(read);
    const glued = inOrder((router.recursive ? router.root : this.delegation).glue).slice(0, BOUNDS.addresses);
    const first = await askInTurn(glued, askOne, isGood);
    if (first.result && isGood(first.result)) return first.result;
    const all = await this.allServers();
    const glueless = all.servers.filter(({ address }) => !glued.some((server) => server.address === address));
    const second = await askInTurn(glueless, askOne, isGood);
    const troubles = [...first.troubles, ...second.troubles, ...all.troubles];
    return second.result ?? first.result ?? unreachable(this.name, troubles);
  }
  /** What it takes to validate this zone's answers about the DS set of `name`. */
  async dsQuestion(name3, verifier) {
    const trust = await this.trust();
    const { now, router } = this.chain;
    return isStop(trust) ? trust : { name: name3, parent: this.name, ...trust, now, verifier, recursive: router.recursive };
  }
  async findDs() {
    if (!this.above) return stopFor("no-trust-anchor", "No trust anchor is at or above this zone.");
    const [dsSet, aliased] = await Promise.all([this.dsFrom(this.above), this.aliased()]);
    return aliased ?? dsSet;
  }
  /** BIND reaches nothing below a zone whose name servers are all aliases. Those are sought only where there is no glue. */
  async aliased() {
    const { name: name3, chain: chain2, delegation } = this;
    if (delegation.glue.length > 0 || chain2.router.recursive) return void 0;
    const hosts = delegation.hosts.slice(0, BOUNDS.nameServers).map((host) => chain2.router.findHost(host));
    if ((await Promise.all(hosts)).some(({ alias }) => alias === void 0)) return void 0;
    return broken(`Every name server of ${name3} is a CNAME, which BIND does not follow.`, "Tell that zone's operator.");
  }
  async dsFrom({ zone: parent, referral }) {
    const { name: name3 } = this;
    const asked = await parent.dsQuestion(name3, new Verifier());
    if (isStop(asked)) return asked;
    const read = (outcome) => answeredDs(outcome, referral, asked);
    const referred = await referredDs(referral, asked);
    const isValid = ({ stop: stop2 }) => !stop2;
    const answer = referred && isValid(referred) ? referred : await parent.ask({ name: name3, type: TYPE.DS }, read, isValid);
    if (isStop(answer)) return answer;
    const { ds: ds2, stop } = answer;
    if (stop) return stop.code === "limit-reached" ? stop : broken(stop.message, stop.remedy);
    return ds2.length > 0 ? ds2 : unsigned2(`${parent.name} has no DS for ${name3}`);
  }
  async keysIn(outcome) {
    const { name: name3, chain: chain2 } = this;
    const dsSet = await this.dsSet();
    if (isStop(dsSet)) return dsSet;
    const usable = usableDs(dsSet);
    if (usable.length === 0) return unsigned2(`${name3} has only DS records that resolvers do not support`);
    const message = answerOf(outcome, chain2.router.recursive);
    if (isRefusal(message)) return message;
    const anchored = (key2) => usable.some((ds2) => dsMatches(ds2, key2));
    const rrset = rrsetOf(message.answer, name3, TYPE.DNSKEY);
    const set = await this.verifier.verify(rrset, (keys) => keys.filter(anchored), toDnskey);
    if (set.limit) return set.limit;
    if (vouchersOf(set, chain2.now).length > 0) return { keys: keysBindFinds(set.records).filter(canVouch) };
    if (!set.records.some(anchored)) {
      const source = `The ${chain2.anchors?.has(name3) ? "trust anchor" : "DS set"} of ${name3} is for ${namedApart(usable, set.records)}`;
      return broken(`${source}, and matches none of its keys (${namedApart(set.records, usable)}).`);
    }
    const signatures = set.signatures.filter(({ result }) => result !== "no-key");
    return broken(`The DNSKEY set of ${name3} is bogus: ${whyUnsigned({ signatures }, chain2.now)}.`);
  }
};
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
  /** The zone that holds `name`. The walk takes one label at a time, since a parent may share its child's servers. */
  zoneOf(name3) {
    return cached(this.zones, name3, async () => {
      if (name3 === ROOT) return new Ancestor(this, ROOT, this.router.root);
      const parent = await this.zoneOf(parentOf(name3));
      if (isStop(parent)) return parent;
      const read = (outcome) => nsReplyOf(outcome, name3, parent.name, this.router.recursive);
      const reply = await parent.ask({ name: name3, type: TYPE.NS }, read, () => true);
      if (isStop(reply)) return reply;
      const { delegation, message: referral } = reply;
      if (!delegation) return this.anchors?.has(name3) ? broken(`${name3} has a trust anchor, but is no zone.`) : parent;
      if (parent.depth + 1 < BOUNDS.referrals) return new Ancestor(this, name3, delegation, { zone: parent, referral });
      const message = `The way to this zone takes more than the limit of ${BOUNDS.referrals} referrals.`;
      return stopFor("limit-reached", message);
    });
  }
};
async function answerTo(chain2, question) {
  const { name: name3, type } = question;
  const zone = await chain2.zoneOf(name3);
  if (isStop(zone)) return zone;
  const trust = await zone.trust();
  if (isStop(trust) && trust.status !== "insecure" && trust.code !== "no-trust-anchor") return trust;
  const bogus = (why) => stopFor("chain-bogus", `The answer for ${name3} ${typeName(type)} is bogus: ${why}.`);
  const read = async (outcome) => {
    const message = answerOf(outcome, chain2.router.recursive);
    if (isRefusal(message)) return message;
    const answer = readAnswer(message, question, zone.name);
    if (isStop(trust)) return answer;
    for (const rrset of answer.sets) {
      const set = await new Verifier().verify(rrset, () => trust.keys);
      if (set.limit) return set.limit;
      if (vouchersOf(set, chain2.now).length === 0) return bogus(whyUnsigned(set, chain2.now));
    }
    return answer.fault === void 0 ? answer : bogus(`its proof ${answer.fault}`);
  };
  return zone.ask(question, read, (result) => !isStop(result));
}
async function lookUp(chain2, { name: name3, type }) {
  for (let owner = name3, aliases = 0; aliases <= MOST_ALIASES; aliases++) {
    const answer = await answerTo(chain2, { name: owner, type });
    if (isStop(answer)) return answer;
    if (answer.target === void 0)
      return answer.result === "data" ? answer.sets[0]?.records.filter(isWellFormed) ?? [] : [];
    owner = answer.target;
  }
  return stopFor("limit-reached", `${name3} leads through more than the limit of ${MOST_ALIASES} aliases.`);
}
async function addressesOf(name3, find2) {
  const found = await Promise.all(ADDRESS_TYPES.map((type) => find2({ name: name3, type })));
  const addresses = found.flatMap((one) => isStop(one) ? [] : one.map(({ rdata }) => formatAddress(rdata)).sort());
  return addresses.length > 0 ? addresses : found.find(isStop) ?? [];
}

// src/system/lanes.ts
function inLanes(count) {
  const waiting = [];
  let running2 = 0;
  const hasRoom = () => running2 < (typeof count === "number" ? count : count());
  return async (task2) => {
    if (hasRoom()) running2++;
    else await new Promise((resolve20) => waiting.push(resolve20));
    try {
      return await task2();
    } finally {
      running2--;
      for (; waiting.length > 0 && hasRoom(); running2++) waiting.shift()?.();
    }
  };
}

// src/parent/ds-command.ts
init_text();
init_time();
var TAIL_LINES = 3;
var TAIL_LENGTH = 300;
function fieldsOf3({ ds: ds2, dnskey }) {
  const { keyTag, algorithm, digestType } = ds2;
  const digest2 = ds2.digest.toString("hex").toUpperCase();
  const publicKey2 = dnskey?.publicKey.toString("base64") ?? null;
  return {
    keyTag,
    algorithm,
    digestType,
    digest: digest2,
    ds: `${keyTag} ${algorithm} ${digestType} ${digest2}`,
    flags: dnskey?.flags ?? null,
    protocol: dnskey?.protocol ?? null,
    publicKey: publicKey2,
    dnskey: dnskey ? [dnskey.flags, dnskey.protocol, algorithm, publicKey2].join(" ") : null
  };
}
function inputOf({ zone, parent, ttl: ttl2, add, remove, wanted }) {
  const lists = { add: add.map(fieldsOf3), remove: remove.map(fieldsOf3), wanted: wanted.map(fieldsOf3) };
  return `${JSON.stringify({ zone, parent, ttl: ttl2 ?? null, ...lists })}
`;
}
function tailOf(stderr) {
  const lines2 = stderr.split(/[\r\n]+/).map((line) => line.trim());
  return lines2.filter(Boolean).slice(-TAIL_LINES).join(" / ").slice(-TAIL_LENGTH);
}
function notStarted2({ program }) {
  return {
    message: `ds-command could not start ${quoted(program)}.`,
    remedy: "Check that the file exists, is executable (chmod +x), and names an installed interpreter in its first line."
  };
}
async function runDsCommand(request2, command) {
  const { seconds: seconds2 } = command;
  const { how, status: status2, stderr } = await command.run(inputOf(request2), seconds2);
  if (how === "exited" && status2 === 0) return { sent: ["Gave the DS change to ds-command"] };
  if (how === "not-started") return notStarted2(command);
  const what = {
    exited: `exited with status ${status2}`,
    killed: `was ended by ${status2}`,
    "timed-out": `was ended after its limit of ${formatDuration(seconds2)}`
  }[how];
  const tail = tailOf(stderr);
  return {
    message: `ds-command ${what}.${tail === "" ? "" : ` Its error output ends: ${tail}`}`,
    remedy: "Correct the command or its credentials, or enter the DS at your registrar. The next run asks again."
  };
}

// src/parent/notify.ts
init_error();
init_lists();
init_message();
init_name();
init_types();
init_exchange();
init_sockets();
var DSYNC = 66;
var SCHEME_NOTIFY = 1;
var TARGET_OFFSET = 5;
var MOST_ADDRESSES = 4;
function lookupNames(zone, parent) {
  const labels = labelsOf(zone);
  const cut = labels.length - labelsOf(parent).length;
  const names = [
    labels.toSpliced(1, 0, "_dsync"),
    labels.toSpliced(cut, 0, "_dsync"),
    labels.toSpliced(0, cut, "_dsync")
  ];
  return [...new Set(names.map((name3) => `${name3.join(".")}.`))].filter((name3) => nameToWire(name3).length <= 255);
}
function endpointIn(rdata) {
  if (rdata.length <= TARGET_OFFSET || rdata.readUInt16BE(0) !== TYPE.CDS || rdata[2] !== SCHEME_NOTIFY)
    return void 0;
  const port = rdata.readUInt16BE(3);
  const target = orFault(() => readName(rdata.subarray(TARGET_OFFSET)).name);
  return port === 0 || target instanceof KeysetError || target === ROOT ? void 0 : { target, port };
}
async function lookUpDsync({ zone, parent }, lookUp2) {
  for (const name3 of lookupNames(zone, parent)) {
    const found = await lookUp2({ name: name3, type: DSYNC });
    if (isStop(found)) {
      return {
        message: `No NOTIFY was sent, since the lookup of the parent's DSYNC record failed. ${found.message}`,
        remedy: "Enter the DS at your registrar. If this lasts, tell the parent's operator."
      };
    }
    if (found.length > 0) return found.map(({ rdata }) => endpointIn(rdata)).find(Boolean);
  }
  return void 0;
}
async function notify(zone, { target, port }, lookUp2) {
  const fault = (cause) => ({
    message: `The NOTIFY for the CDS records did not get to ${target} port ${port}. ${cause}`,
    remedy: "The next run sends it again, and the parent may find the records by itself. If this lasts, tell the parent's operator, or enter the DS at your registrar."
  });
  const addresses = await addressesOf(target, lookUp2);
  if (isStop(addresses)) return fault(addresses.message);
  if (addresses.length === 0) return fault("That name has no address.");
  const { encodeMessage: encodeMessage2 } = await Promise.resolve().then(() => (init_encode(), encode_exports));
  const failures = [];
  for (const address of addresses.slice(0, MOST_ADDRESSES)) {
    const message = encodeMessage2({ id: 0, flags: OPCODE.NOTIFY | FLAG.AA, question: { name: zone, type: TYPE.CDS } });
    const reply = await new UdpChannel(address, port).ask(message);
    if (!isFailure(reply) && reply.message.rcode === RCODE.NOERROR)
      return { sent: [`Sent a NOTIFY for the CDS records to ${target} (${address})`] };
    failures.push(`${address}: ${isFailure(reply) ? reply.detail : `it answers ${rcodeName(reply.message.rcode)}`}`);
  }
  return fault(`No address took it (${listed(failures)}).`);
}

// src/parent/send.ts
var NO_TSIG_KEY = {
  message: "The DS update was not sent, since tsig-key is empty.",
  remedy: "Check the secret's name."
};
var inTurn = inLanes(1);
var fewAtOnce = inLanes(8);
function requestFailed({ message, remedy }, kind) {
  return finding("ds-request-failed", message, { remedy, severity: kind === "Notify" ? "warning" : void 0 });
}
async function whyNotSent(route) {
  if (route && "program" in route) return await isProgram(route.program) ? void 0 : notStarted2(route);
  return route && !route.key ? NO_TSIG_KEY : void 0;
}
async function byUpdate(request2, { server, port, key: key2 }, lookUp2) {
  if (!key2) return NO_TSIG_KEY;
  const addresses = "address" in server ? [server.address] : await addressesOf(server.host, lookUp2);
  if (isStop(addresses) || addresses.length === 0) {
    return {
      message: `No address was found for the host in ds-update.${isStop(addresses) ? ` ${addresses.message}` : ""}`,
      remedy: "Correct the name, or give the server's address. The system's resolver and hosts file are not asked."
    };
  }
  const { updateDs: updateDs2 } = await Promise.resolve().then(() => (init_update(), update_exports));
  const primaries = addresses.map((address) => ({ address, port, key: key2 }));
  return fewAtOnce(() => updateDs2(request2, primaries));
}
function sendToParent(request2, way, lookUp2) {
  if ("server" in way) return byUpdate(request2, way, lookUp2);
  return "program" in way ? inTurn(() => runDsCommand(request2, way)) : notify(request2.zone, way, lookUp2);
}

// src/plan/effects.ts
function pathsOf(effect2) {
  if ("files" in effect2) return [...toWrite(effect2.files).map(({ path: path3 }) => path3), ...toRemove(effect2.files)];
  if (effect2.kind !== "SetDates" && effect2.kind !== "RemoveFile") return [];
  const { dnskey, privateFile, encrypted } = effect2.key;
  const isRemoved = effect2.kind === "RemoveFile";
  return [
    ...privateFile && (isRemoved || privateFile !== "locked") ? [besideKey(dnskey, ".private")] : [],
    ...encrypted && isRemoved ? [besideKey(dnskey, ENCRYPTED_SUFFIX)] : [],
    besideKey(dnskey, ".key")
  ];
}

// src/run/apply.ts
init_rrsig();
init_types();
function due({ planning }, kind) {
  return planning.plan.effects.filter((effect2) => effect2.kind === kind);
}
function templateOf({ wanted, key: key2 }, { keyFolder = "", zone }) {
  return { folder: keyFolder, owner: zone, flags: key2.dnskey.flags, ttl: wanted.ttl, timing: wanted.timing };
}
function makeKey2({ keyring, planning }, effect2) {
  const { algorithm, like, note } = effect2.wanted;
  const bits = like && algorithmOf(algorithm)?.family === "rsa" && keyBits(like) > 2048 ? keyBits(like) : void 0;
  return keyring.make({ ...templateOf(effect2, planning.facts), note }, { algorithm, bits });
}
async function writeKeyFiles(work) {
  const made = /* @__PURE__ */ new Map();
  try {
    for (const effect2 of due(work, "MakeKey")) made.set(effect2.wanted.role, await makeKey2(work, effect2));
    const dnskeys = Object.fromEntries([...made].map(([role, { dnskey }]) => [role, dnskey]));
    if (made.size > 0) await work.planning.learn({ made: dnskeys });
    const making = due(work, "MakeKey");
    const dating = due(work, "SetDates");
    const created = making.flatMap(({ wanted }) => made.get(wanted.role)?.files ?? []);
    const replacing = dating.flatMap(({ key: key2 }) => withDates(key2, key2.timing, key2.note));
    writeFiles(created, { exclusive: true, replacing, changed: work.done.files });
    for (const { wanted } of making) made.delete(wanted.role);
    work.done.steps.push(...[...making, ...dating].map(({ step }) => step));
  } finally {
    for (const { discard } of made.values()) await discard?.();
  }
}
async function tryKeys(work) {
  for (const key2 of due(work, "TryKeys").flatMap(({ keys }) => keys)) await work.keyring.test(key2);
}
async function sign2({ records, signers, from, validity }, keyring) {
  const keys = signers.map((dnskey) => ({ dnskey, signer: keyring.signerOf(dnskey) }));
  const rrsigs = await signRRset(records, keys, from, validity);
  const signatures = await Promise.all(rrsigs.map((rrsig) => verifyRrsigAsync(rrsig, records, signers)));
  const bad = signatures.find(({ result }) => result !== "valid")?.rrsig;
  if (!bad) return asLines(rrsigs.map(formatRrsig));
  const reason = `The signature by key ${bad.keyTag} over the ${typeName(bad.typeCovered)} set does not verify.`;
  throw new KeysetError(reason, bad.place, "verify");
}
async function writeOutputs(work, kind) {
  const { keyring, planning, done } = work;
  const wanted = due(work, kind).flatMap(({ files: files2 }) => files2);
  const signed = /* @__PURE__ */ new Map();
  const fill = async (part) => typeof part === "string" ? part : cached(signed, part, () => sign2(part, keyring));
  const files = await Promise.all(
    toWrite(wanted).map(async ({ path: path3, content }) => ({ path: path3, text: (await Promise.all(content.map(fill))).join("") }))
  );
  if (planning.plan.keepsProposal) {
    for (const { path: path3, text: text3 } of files) done.proposed.set(path3, Buffer.from(text3));
    for (const path3 of toRemove(wanted)) done.proposed.set(path3, void 0);
    return;
  }
  await writeFilesAsync(files, { changed: done.files });
  removeFiles(toRemove(wanted), done);
}
function removeFiles(paths, done) {
  for (const path3 of paths) {
    removeFile(path3);
    done.files.push(path3);
  }
}
function removeKeys(work) {
  const effects = due(work, "RemoveFile");
  removeFiles(effects.flatMap(pathsOf), work.done);
  work.done.steps.push(...effects.map(({ step }) => step));
}
async function tellParent(work, kind) {
  const { dsRoute, lookUp: lookUp2, planning, done } = work;
  const way = kind === "Notify" ? planning.facts.dsync : dsRoute;
  const [effect2] = due(work, kind);
  if (!effect2 || !way || way === "none") return void 0;
  const result = await sendToParent(effect2.request, way, lookUp2);
  if (isFault2(result)) return requestFailed(result, kind);
  done.sent.push(...result.sent);
  return void 0;
}
var STAGES = [
  { kinds: ["MakeKey", "SetDates"], perform: writeKeyFiles },
  { kinds: ["TryKeys"], perform: tryKeys },
  { kinds: ["WriteKeyset"], perform: (work) => writeOutputs(work, "WriteKeyset") },
  { kinds: ["WriteCds"], perform: (work) => writeOutputs(work, "WriteCds") },
  { kinds: ["AnswerRequest"], perform: (work) => writeOutputs(work, "AnswerRequest") },
  { kinds: ["RemoveFile"], perform: removeKeys },
  { kinds: ["ChangeDs"], perform: (work) => tellParent(work, "ChangeDs") },
  { kinds: ["Notify"], perform: (work) => tellParent(work, "Notify") }
];
function findingOf(fault, kinds) {
  if (fault.code !== "verify" || kinds.includes("MakeKey")) return badInput(fault);
  return finding("keyset-invalid", fault.reason, { about: fault, remedy: CHECK_THE_KEY });
}
async function apply(planning, means) {
  const work = { ...means, planning, done: { files: [], steps: [], sent: [], proposed: /* @__PURE__ */ new Map() } };
  for (const { kinds, perform } of STAGES) {
    if (!kinds.some((kind) => due(work, kind).length > 0)) continue;
    let failure2;
    try {
      failure2 = await perform(work);
    } catch (error2) {
      failure2 = findingOf(asFault(error2), kinds);
    }
    if (failure2) await planning.learn({ obstacles: Object.fromEntries(kinds.map((kind) => [kind, failure2])) });
  }
  return work.done;
}
async function applyAtForge({ push, calls }, api) {
  if (push) {
    const { checkout, name: name3, tip } = push.branch;
    const commit = push.files.size > 0 ? checkout.makeCommit(push.files, push.message, COMMITTER) : void 0;
    await checkout.origin.push(name3, commit, tip);
  }
  let number;
  for (const { method, path: path3, body } of calls) number = await api.write(method, path3, body);
  return number;
}

// src/run/forge.ts
var import_node_fs17 = require("node:fs");
init_lists();

// src/forge/posts.ts
function post(does, path3, body) {
  return { method: "POST", path: path3, body, does };
}
function patch(does, path3, body) {
  return { method: "PATCH", path: path3, body, does };
}
async function commentCalls(api, pull, marker, body) {
  const path3 = `issues/${pull}/comments`;
  const own = await api.findOwn(await api.list(path3), marker);
  if (!own) return [post(`Comment on pull request ${pull}`, path3, { body })];
  if (own.body === body) return [];
  return [patch(`Edit the comment on pull request ${pull}`, `issues/comments/${own.id}`, { body })];
}
async function issueCalls(api, marker, wanted) {
  const { title, body } = wanted;
  const issues = (await api.list("issues", { state: "open" })).filter((one) => !one.pull_request);
  const own = await api.findOwn(issues, marker);
  if (!own) return wanted.isOpen ? [post("Open an issue", "issues", { title, body })] : [];
  const path3 = `issues/${own.number}`;
  const name3 = `issue ${own.number}`;
  if (!wanted.isOpen) return [patch(`Close ${name3}`, path3, { body, state: "closed", state_reason: "completed" })];
  const calls = [];
  const isNews = !own.body?.includes(wanted.state);
  if (isNews) calls.push(post(`Comment on ${name3}`, `${path3}/comments`, { body: wanted.news }));
  if (own.body !== body || own.title !== title) calls.push(patch(`Edit ${name3}`, path3, { title, body }));
  return calls;
}
async function pullsOf(api, branch, base) {
  const query = { state: "all", head: `${api.repository.split("/")[0] ?? ""}:${branch}`, base };
  const isOwn = ({ head }) => head?.ref === branch && head.repo?.full_name?.toLowerCase() === api.repository.toLowerCase();
  return (await api.list("pulls", query)).filter(isOwn);
}
async function isOwnPush(api, branch, commit, pull) {
  const query = { ref: `refs/heads/${branch}` };
  const pushes = await api.list("activity", query, { all: false });
  const actor = pushes.find(({ after }) => after === commit)?.actor;
  return await api.mayBe(actor) && (!pull || pull.user?.login === actor?.login);
}
function openPullCall(text3, head, base) {
  return post(`Open a pull request: ${text3.title}`, "pulls", { ...text3, head, base });
}
function editPullCalls({ number, title, body }, text3) {
  const isCurrent = title === text3.title && body === text3.body;
  return isCurrent ? [] : [patch(`Edit pull request ${number}`, `pulls/${number}`, text3)];
}
function closePullCall({ number }, body) {
  return patch(`Close pull request ${number}`, `pulls/${number}`, { state: "closed", body });
}

// src/forge/trailers.ts
var TRAILER = "Proposed: ";
function formatTrailers(proposals) {
  return proposals.map((proposal) => `${TRAILER}${JSON.stringify(proposal)}`).join("\n");
}
function isProposal(value) {
  const { zone, moves, steps, files, since, mergeBy = 0, start: start2 } = value ?? {};
  const isLine = (text3) => typeof text3 === "string" && !/[\n\0]/.test(text3);
  const isTime = (time3) => typeof time3 === "number" && time3 >= 0 && time3 < 2 ** 36;
  return isLine(zone) && [moves, steps, files].every((list2) => Array.isArray(list2) && list2.every(isLine)) && [since, mergeBy].every(isTime) && [void 0, ...ROLES2].some((role) => role === start2);
}
function parseTrailers(message) {
  const lines2 = message.split("\n").filter((line) => line.startsWith(TRAILER));
  try {
    const values = lines2.map((line) => JSON.parse(line.slice(TRAILER.length)));
    return values.every(isProposal) ? values : [];
  } catch {
    return [];
  }
}

// src/plan/deadline.ts
init_dnskey();
init_rrsig();
init_types();

// src/zone/response.ts
init_error();
init_limits();
init_lists();
init_text();
init_time();
init_dnskey();
init_rrsig();
init_types();
function signersOf(section2) {
  const sets = setsOf(section2).map(
    ({ records, rrsigs }) => signersAt(
      rrsigs.map((rrsig) => verifyRrsig(rrsig, records, section2.keys)),
      section2.time
    )
  );
  const [first = []] = sets;
  return sets.flat().length === section2.rrsigs.length && sets.every((keys) => sameRecords(keys, first)) ? first : [];
}
function expiryOf({ rrsigs, time: time3 }) {
  return Math.min(...rrsigs.map((rrsig) => validityOf(rrsig, time3).until));
}
function endOf({ dialect, sections }, ksrCover) {
  return (sections.at(-1)?.time ?? 0) + (dialect === "bind" ? ksrCover : 0);
}
function requestedSections(request2, previous, keys) {
  const own = keys.map(({ dnskey }) => dnskey);
  const carried = previous.filter((one) => one.time < request2.sections[0].time && signersOf(one).some((key2) => among(own, key2))).map((one) => ({ ...one, keys: one.keys.filter((key2) => !isSep(key2) && !among(own, key2)) })).filter((one, index, all) => one.keys.length > 0 && !sameRecords(one.keys, all[index - 1]?.keys ?? []));
  return [...carried, ...request2.sections];
}
function draftAt(time3, requested, keys, digests) {
  const { keys: zsks = [], place: place2 } = sectionsFrom(requested, time3)[0] ?? {};
  const all = requested.flatMap((section2) => section2.keys);
  const ttl2 = ttlOf(zsks);
  const states = publishedAt(keys, time3).filter(({ dnskey }) => isSep(dnskey) || !among(all, dnskey));
  return {
    time: time3,
    place: place2,
    keys: canonicalOrder([...zsks, ...states.map(({ dnskey }) => dnskey)]).map((key2) => ({ ...key2, ttl: ttl2 })),
    ...syncRecords(syncedAt(keys, time3), digests, ttl2),
    rrsigs: [],
    ksks: states.filter(({ signs: signs3, dnskey }) => signs3 && isSep(dnskey))
  };
}
function sameSets(a, b) {
  const parts = ["keys", "cds", "cdnskey"];
  return ttlOf(a.keys) === ttlOf(b.keys) && parts.every((part) => sameRecords(a[part], b[part]));
}
function ksksOf({ ksks }) {
  return ksks.map(({ dnskey }) => dnskey);
}
function draftResponse(requested, end, keys, previous, { now, validity, refresh, digests }) {
  const spare = Math.max(refresh, ...requested.map((section2) => ttlOf(section2.keys)));
  const start2 = requested[0]?.time ?? now;
  if (spare >= validity || (end - Math.max(now, start2)) / (validity - spare) > LIMITS.sections) {
    throw new KeysetError(
      `A section must end ${formatDuration(spare)} before its signatures, which is ${spare > refresh ? "the request's DNSKEY TTL" : "refresh"}. Lower that, or make validity well longer.`,
      spare > refresh ? requested.find((section2) => ttlOf(section2.keys) === spare)?.place : { file: "validity" }
    );
  }
  const draft = (time3) => draftAt(time3, requested, keys, digests);
  const changes = (time3) => {
    const before = draft(time3 - 1);
    const after = draft(time3);
    return !sameSets(before, after) || !sameRecords(ksksOf(before), ksksOf(after));
  };
  const dates = keys.flatMap(({ timing }) => Object.values(timing)).filter((date) => date > start2 && changes(date));
  const events = [...requested.map(({ time: time3 }) => time3), ...dates, end].filter((time3) => time3 <= end);
  const reuse = (wanted, old) => old && sameSets(old, wanted) && wanted.ksks.length > 0 && sameRecords(signersOf(old), ksksOf(wanted)) && expiryOf(old) - spare > wanted.time ? { ...old, place: wanted.place, ksks: wanted.ksks } : void 0;
  const from = Math.min(Math.max(now, start2), end);
  const inForce = previous.findLast(({ time: time3 }) => time3 <= from);
  const since = Math.max(...events.filter((time3) => time3 <= from));
  const first = inForce ? from : from - (from - since) % (validity - spare);
  const drafts = [reuse(draft(from), inForce) ?? draft(first)];
  for (let last = drafts.at(-1); last; last = drafts.at(-1)) {
    const after = Math.max(last.time, from);
    if (after >= end) break;
    const time3 = Math.min(expiryOfDraft(last, validity) - spare, ...events.filter((event) => event > after));
    drafts.push(
      reuse(
        draft(time3),
        previous.find((old) => old.time === time3)
      ) ?? draft(time3)
    );
  }
  return drafts;
}
function expiryOfDraft(draft, validity) {
  return draft.rrsigs.length > 0 ? expiryOf(draft) : draft.time + validity;
}
function written(section2, validity) {
  const toSign = section2.rrsigs.length === 0 && "ksks" in section2;
  const body = setsOf(section2).flatMap(({ records, rrsigs }) => [
    formatSet(records),
    toSign ? { records, signers: ksksOf(section2), from: section2.time, validity } : asLines(rrsigs.map(formatRrsig))
  ]);
  return { time: section2.time, body };
}
function responseFile(file, request2, previous, drafts, { now, validity }) {
  const past = previous.filter((old2) => old2.time < Math.min(drafts[0].time, now + 1) && signersOf(old2).length > 0);
  const sections = [...past, ...drafts].map((section2) => written(section2, validity));
  const last = lastOf(sections);
  const expiry = expiryOfDraft(lastOf(drafts), validity);
  if (request2.dialect === "bind" && expiry - last.time > 14 * DAY) sections.push({ ...last, time: expiry - 7 * DAY });
  const stampOf = (time3) => request2.dialect === "bind" ? toTimestamp(time3) : time3;
  const contentOf = (some) => some.flatMap(({ time: time3, body }) => [`;; SignedKeyResponse 1.0 ${stampOf(time3)} (${toIso(time3)})
`, ...body]);
  const old = file.bytes?.toString("latin1").replace(/^;; SignedKeyResponse 1\.0 generated at .*\n$/m, "");
  const whole = contentOf(sections);
  const kept = sectionsFrom(sections, Math.min(now, request2.sections[0].time));
  return {
    file,
    content: [...contentOf(kept), `;; SignedKeyResponse 1.0 generated at ${toIso(now)} by dnssec-keyset
`],
    isCurrent: whole.every((part) => typeof part === "string") && old === whole.join("")
  };
}

// src/plan/deadline.ts
function earliestOf(times) {
  const known = times.filter((time3) => time3 !== void 0);
  return known.length > 0 ? Math.min(...known) : void 0;
}
function datesUndone({ dnskey, timing }, { keys }, now) {
  const old = keys?.keys.find((key2) => sameKey(key2.dnskey, dnskey))?.timing ?? {};
  return EVENTS.flatMap((event) => {
    const date = old[event] ?? 0;
    const counts = date > now || date > 0 && event === "Inactive";
    return counts && (timing[event] ?? Infinity) > date ? [Math.max(date, now)] : [];
  });
}
function expiryOfOutputs(outputs, now) {
  if (!outputs) return void 0;
  const rrsigs = [outputs.keyset, outputs.keyset.otherName].flatMap((file) => setIn(file, TYPE.DNSKEY).rrsigs);
  const last = sectionsOf(outputs.previousResponse).slice(-1);
  return earliestOf([...rrsigs.map((rrsig) => validityOf(rrsig, now).until), ...last.map(expiryOf)]);
}
function divergence(sections, outputs, now) {
  const oldKeysAt = (time3) => sectionsFrom(sectionsOf(outputs?.previousResponse), time3)[0]?.keys ?? [];
  const other = sections.find(({ time: time3, keys }) => !sameRecords(keys, oldKeysAt(Math.max(time3, now))));
  return other && other.time > now ? other.time : void 0;
}
function deadlineOf(effects, facts, now) {
  const times = effects.flatMap((effect2) => {
    if (effect2.kind === "SetDates") return datesUndone(effect2.key, facts, now);
    if (!("files" in effect2) || effect2.kind === "WriteCds" || effect2.files[0]?.isCurrent) return [];
    return [expiryOfOutputs(facts.outputs, now), divergence(effect2.sections ?? [], facts.outputs, now)];
  });
  return earliestOf(times);
}

// src/plan/proposal.ts
init_time();
var MERGE = "Merge the pull request, and have the signer take its files.";
function moveId({ step, kind, successor, olds, make = [] }) {
  const made = make.map(({ role, algorithm }) => `${role}/${algorithm}`);
  return [step, kind, successor?.keyTag ?? [], made, "for", olds.map(({ keyTag }) => keyTag)].flat().join(" ");
}
function hasStep(moveIds, step) {
  return moveIds.some((id) => id.startsWith(`${step} `));
}
function kindsIn(moveIds) {
  return moveIds.flatMap(
    (id) => Object.entries(ROLLOVER_NAMES).flatMap(([kind, name3]) => id.split(" ")[1] === kind ? name3 : [])
  );
}
function isUnsafe({ findings }) {
  return findings.some((one) => isError(one) && one.code === "unsafe-change");
}
function reviewOf(proposal, facts, { verdict, effects }, now) {
  const hasOnlyKeys = proposal.files.every(isKeyFile);
  const renewals = effects.filter((effect2) => "files" in effect2);
  const isTelling = verdict.liveStatus !== "bogus" && verdict.status !== "indeterminate";
  if (isTelling && (verdict.status === "bogus" || isUnsafe(verdict))) return void 0;
  if (!hasOnlyKeys && !isVouchedFor(facts, now)) return void 0;
  if (renewals.length > 0 && proposal.moves.length === 0) return void 0;
  const mergeBy = earliestOf([proposal.mergeBy, hasOnlyKeys ? deadlineOf(renewals, facts, now) : void 0]);
  const isJudged = verdict.status !== "indeterminate";
  return { proposal: { ...proposal, mergeBy }, findings: verdict.findings, isJudged, effects: renewals };
}
function isStillWanted({ moves: proposed }, due2, merged) {
  if (isUnsafe(merged) && hasStep(proposed, "postpone")) return true;
  const ids = due2.map(moveId);
  const more = ids.filter((id) => !proposed.includes(id));
  const othersWait = hasStep(proposed, "publish") && !hasStep(more, "postpone");
  return proposed.every((id) => ids.includes(id)) && (more.length === 0 || othersWait);
}
function newProposal({ facts, now }, { steps, effects }, start2) {
  if (!facts.pullRequest || !effects.some((effect2) => "step" in effect2 || "files" in effect2)) return void 0;
  const moves = steps.map(({ move }) => moveId(move));
  const earlier = facts.proposed?.proposal;
  const publishes = hasStep(moves, "publish");
  return {
    zone: facts.zone,
    moves,
    steps: steps.map(({ move, made }) => describeMove(move, made, now)),
    files: [],
    // New signatures do not make the wait shorter.
    since: earlier?.moves.join() === moves.join() ? earlier.since : now,
    mergeBy: deadlineOf(effects, facts, now),
    start: publishes ? start2 : void 0,
    recipients: publishes ? facts.pullRequest.recipients : void 0
  };
}
function describeDeadline(end, now) {
  return end === void 0 ? "" : ` The merged files ${end <= now ? "were" : "are"} good only until ${toIso(end)}.`;
}
function findingsWhileWaiting(merged, { steps, moves, since, mergeBy }, review, due2, { facts, now }) {
  const name3 = facts.pullRequest?.name ?? "";
  const endsWithMerge = ({ code, file, severity }) => review?.isJudged === true && ENDED_BY_MERGE.includes(code) && file !== void 0 && severity !== "notice" && !review.findings.some((one) => one.code === code);
  const ended = merged.filter(endsWithMerge);
  const end = mergeBy ?? Infinity;
  const isLate = now > since + facts.policy.horizon || now > end - facts.policy.horizon || ended.length > 0;
  if (!review && !isLate) return [...merged];
  const holdsUp = review && due2.some((move) => !moves.includes(moveId(move)));
  const message = `The change in ${name3} is not merged yet (${steps.join("; ") || "new signatures"}).` + describeDeadline(mergeBy, now) + (holdsUp ? " Another step waits for it." : "");
  const waiting = finding(isLate ? "pull-request-stalled" : "pull-request-open", message, {
    remedy: isLate ? MERGE : "Review and merge it.",
    severity: now >= end || ended.some(isError) ? "error" : void 0,
    actBy: mergeBy
  });
  const brought = (review?.findings ?? []).filter(
    (one) => isError(one) && !merged.some(({ code }) => code === one.code)
  );
  return [
    ...merged.map((one) => ended.includes(one) ? { ...one, remedy: MERGE } : one),
    waiting,
    ...brought.map((one) => ({ ...one, message: `With the change in ${name3}: ${one.message}` }))
  ];
}

// src/repo/output-folder.ts
var import_node_fs16 = require("node:fs");
var import_node_path20 = require("node:path");
init_error();
init_text();
function onDisk(path3) {
  const status2 = ifPossible(() => (0, import_node_fs16.lstatSync)(path3, { throwIfNoEntry: false }));
  const bytes = status2?.isFile() ? ifPossible(() => readBytes(path3)) : void 0;
  return { path: path3, exists: status2 !== void 0, bytes };
}
function identityOf(path3) {
  const status2 = (0, import_node_fs16.statSync)(path3, { bigint: true, throwIfNoEntry: false });
  return status2?.isFile() ? `${status2.dev} ${status2.ino}` : void 0;
}
function isAnotherFile(other, path3) {
  if (!other.exists) return false;
  const identity = identityOf(other.path);
  return identity === void 0 ? other.bytes !== void 0 : identity !== identityOf(path3);
}
function responseIn(file) {
  if (!file?.bytes) return void 0;
  return orFault(() => readSections({ file: file.path, lines: textLines(textOf(file) ?? "", file.path) }));
}
function readOutputs(zone, layout, changes) {
  const { outputDir, naming, parentDs } = layout;
  const read = (path3) => {
    if (!changes?.has(entryPath(path3))) return onDisk(path3);
    const bytes = changes.get(entryPath(path3));
    return { path: path3, exists: bytes !== void 0, bytes };
  };
  const fileOf2 = (prefix2) => {
    const file = read(zonePath(outputDir, prefix2, zone, naming));
    const isReplaced = naming === "portable";
    const other = read(zonePath(outputDir, prefix2, zone, isReplaced ? "bind" : "portable"));
    const counts = (isReplaced || prefix2 !== "") && isAnotherFile(other, file.path);
    const touched = isReplaced ? [file, other] : [file];
    const isParentDs = touched.some(({ path: path3 }) => parentDs && realPath((0, import_node_path20.resolve)(path3)) === realPath((0, import_node_path20.resolve)(parentDs)));
    return { ...file, otherName: counts ? { ...other, isReplaced } : void 0, isParentDs };
  };
  const response = fileOf2(RESPONSE_PREFIX);
  const [newer, older] = naming === "bind" ? [response, response.otherName] : [response.otherName, response];
  return {
    keyset: fileOf2(layout.prefix),
    dsset: fileOf2(DSSET_PREFIX),
    cdsset: fileOf2(CDSSET_PREFIX),
    response,
    previousResponse: responseIn(newer) ?? responseIn(older)
  };
}
function outputPaths(zone, { outputDir, prefix: prefix2, naming }) {
  const prefixes = [prefix2, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX];
  return prefixes.flatMap((start2) => [naming, "bind"].map((style) => zonePath(outputDir, start2, zone, style)));
}

// src/report/issue.ts
init_lists();
init_text();
var CHORES = ["ds-orphan", "rollover-overdue", "rollover-blocked", "pull-request-stalled"];
var TITLE_CHARACTERS = 240;
function dsChanges({ rollover }) {
  return [...rollover?.dsToEnter ?? [], ...rollover?.dsToRemove ?? []];
}
function zonesWithChores(report) {
  const chores = findingsWorstFirst(report).filter((one) => CHORES.includes(one.finding.code));
  return [
    ...report.zones.filter((zone) => dsChanges(zone).length > 0).map(({ zone }) => zone),
    ...chores.map(({ zone }) => zone?.zone ?? "the repository")
  ];
}
function newsOf(report, words) {
  const causes = findingsWorstFirst(report).flatMap(({ finding: finding2 }) => isCause(finding2) ? finding2 : []);
  const lead = causes.find((cause) => asksForAction({ cause }));
  const instruction = lead ? instructionOf(lead) : "";
  const step = lead ? [markdownText(lead.message), `**Next step:** ${markdownText(instruction)}`] : [];
  const opening = `The findings have changed. ${markdownText(words)}`;
  return [opening, ...step, "The description above has the rest."].join("\n\n");
}
function stateOf2(report) {
  const findings = findingsWorstFirst(report).flatMap(
    ({ finding: { code, severity, keyTag, file }, zone }) => severity === "notice" ? [] : `${[zone?.zone, code, severity, keyTag, file].join(" ")} `
  );
  return `<!-- findings ${digestOf2([.../* @__PURE__ */ new Set([...findings, ...report.zones.flatMap(dsChanges)])].sort(compareText))} -->`;
}
function issueOf(report, failOn, marker, mostBytes) {
  const exitStatus = exitStatusOf(report, failOn === "never" ? "error" : failOn);
  const chores = zonesWithChores(report);
  const call = exitStatus === EXIT.passed && chores.length > 0 ? `Action needed for ${listed(chores, 3)}` : void 0;
  const words = call ?? headline(report, exitStatus);
  const state = stateOf2(report);
  return {
    isOpen: exitStatus !== EXIT.passed || call !== void 0,
    title: logLine(`DNSSEC: ${words}`).slice(0, TITLE_CHARACTERS),
    body: `${marker}
${state}
${formatMarkdown(report, exitStatus, mostBytes, call)}`,
    state,
    news: newsOf(report, words)
  };
}

// src/report/pull-request.ts
init_lists();
init_time();
var TITLE_CHARACTERS2 = 240;
var FOREIGN_REMEDY = "Delete its branch, and the next run proposes what is due. To keep the commit, run the pull-request check again just before you merge.";
var STEPS2 = {
  publish: { safe: "It only adds a key, and nothing that resolvers rely on goes away.", next: "Once every server shows the new key, a run schedules the next step." },
  activate: { safe: "The new key signs beside the old ones, which all stay.", next: "Once every server signs with it, a run schedules the request for its DS." },
  switch: { safe: "Every server has the new key, and by that time no cache can hold a key set without it.", next: "Once every server signs with the new key, a run schedules the old key's withdrawal." },
  request: { safe: "Every server signs with the new key, and by that time no cache can hold records without its signatures.", next: "From that time, a run asks the parent for the DS or shows you the one to enter." },
  withdraw: { safe: "Every server has moved on, and by that time no cache can hold a DS or a signature that needs what leaves.", next: "Once no server has the old key, a run removes its files." },
  record: { safe: "It only notes that every server of the parent has the DS.", next: "The next step comes when a key reaches its lifetime." },
  postpone: { safe: "It takes back a date that is no longer safe, and leaves the keys as they are today.", next: "Once every server shows the earlier step again, a run schedules this one anew." },
  remove: { safe: "No server has these keys, and no DS leads to them.", next: "The next step comes when a key reaches its lifetime." }
};
var KEYSET = {
  safe: "Every signature was verified, and the run holds back a keyset that would make the zone bogus.",
  next: "Deploy the keyset. A run signs it again when its keys change or its signatures age."
};
var RESPONSE = {
  safe: "The request was judged over its whole length before it was signed, and every signature was verified.",
  next: "Import the response on the name server."
};
function isResponse({ files }) {
  return files.some(isResponseFile);
}
function whatOf(proposal) {
  if (proposal.steps.length > 0) return proposal.steps.join("; ");
  return isResponse(proposal) ? "New signed key response" : "New signatures for the keyset";
}
function titleOf(proposals) {
  const [first, second] = proposals;
  const kinds = proposals.flatMap((one) => one.moves.length > 0 ? kindsIn(one.moves).slice(0, 1) : whatOf(one));
  const title = first && !second ? `${first.zone} ${whatOf(first)}` : `${counted(proposals.length, "zone")}: ${listed(kinds, 3)}`;
  return logLine(title).slice(0, TITLE_CHARACTERS2);
}
function whenOf({ mergeBy, since, moves }) {
  if (mergeBy === void 0 && moves.length === 0) return "As soon as you can.";
  if (mergeBy === void 0) return "Any time. A late merge is as safe, and only delays the rollover.";
  if (mergeBy <= since) return "As soon as you can, since the merged files are already out of date.";
  return `${toIso(mergeBy)}, less the time to deploy it and a TTL. The merged files are good only until then.`;
}
function sectionOf(proposal) {
  const { zone, moves, files } = proposal;
  const words = [
    ...Object.entries(STEPS2).flatMap(([step, text3]) => hasStep(moves, step) ? text3 : []),
    ...files.every(isKeyFile) ? [] : [isResponse(proposal) ? RESPONSE : KEYSET]
  ];
  return [
    `### ${markdownText(zone)}

${markdownText(whatOf(proposal))}.
`,
    `- **Why it is safe:** ${words.map(({ safe }) => safe).join(" ")}`,
    `- **Merge by:** ${whenOf(proposal)}`,
    `- **What comes next:** ${moves.length > 0 ? "Have the signer take the merged files. " : ""}${words.map(({ next }) => next).join(" ")}`,
    `- **Files:** ${markdownText(listed(files, 12))}`
  ].join("\n");
}
function bodyOf(proposals, marker, mostBytes) {
  const closing = "Later runs keep this pull request current. A commit of your own on its branch stops that.";
  let room = mostBytes - 500;
  const sections = proposals.toSorted((a, b) => (a.mergeBy ?? NEVER) - (b.mergeBy ?? NEVER)).map(sectionOf).filter((text3) => (room -= Buffer.byteLength(text3) + 2) >= 0);
  const left = proposals.length - sections.length;
  const more = left > 0 ? [`The commit's message has ${counted(left, "more zone")}.`] : [];
  return [marker, ...sections, ...more, closing].join("\n\n");
}
function withdrawnBody(marker) {
  return `${marker}

A later run found that this change is no longer needed, or no longer safe.`;
}
function uncheckedBody(marker) {
  const warning2 = "This branch has a commit that the job did not push, so it is no longer checked and may have become unsafe.";
  return `${marker}

> [!CAUTION]
> ${warning2} ${FOREIGN_REMEDY}`;
}

// src/run/identity.ts
init_text();
function jobId({ zones, zonesFiles, keys, shard, mergeReports: mergeReports2 }, ...more) {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  return digestOf2([GITHUB_WORKFLOW, GITHUB_JOB, zones, zonesFiles, keys, shard, mergeReports2.length > 0, ...more]);
}
function markerOf(id) {
  return `<!-- dnssec-keyset ${id} -->`;
}

// src/run/forge.ts
function proposeEffect(branch, parts, isDryRun) {
  const { checkout, pull, pending: pending2, tip, marker } = branch;
  const files = checkout.differing(new Map(parts.flatMap((part) => [...part.files])), checkout.base);
  for (const [name3, bytes] of files) if (bytes) refuseSecretIn(name3, bytes);
  const proposals = parts.map((part) => ({
    ...part.proposal,
    files: [...part.files.keys()].filter((name3) => files.has(name3)).sort(compareText)
  })).filter((proposal) => isDryRun || proposal.files.length > 0).sort((a, b) => compareText(a.zone, b.zone));
  if (proposals.length === 0) {
    const deletes = tip !== void 0 && (pull ?? pending2) !== void 0;
    const calls = pull ? [closePullCall(pull, withdrawnBody(marker))] : [];
    return { kind: "Propose", ...deletes && { push: { branch, files: /* @__PURE__ */ new Map(), message: "" } }, calls };
  }
  const text3 = { title: titleOf(proposals), body: bodyOf(proposals, marker, BODY_BYTES) };
  const trailers = formatTrailers(proposals);
  const isPushed = pending2?.parent === checkout.base && formatTrailers(pending2.proposals) === trailers && checkout.differing(files, pending2.commit).size === 0;
  return {
    kind: "Propose",
    ...!isPushed && { push: { branch, files, message: `${text3.title}

${trailers}` } },
    calls: pull ? editPullCalls(pull, text3) : [openPullCall(text3, branch.name, checkout.branch)]
  };
}
function disownEffect({ pull, marker }) {
  return {
    kind: "Propose",
    calls: pull ? editPullCalls(pull, { title: pull.title, body: uncheckedBody(marker) }) : []
  };
}
async function issueEffect(api, report, options) {
  const marker = markerOf(jobId(options, "issue", process.env.GITHUB_REF, options.ksr));
  return {
    kind: "KeepIssue",
    calls: await issueCalls(api, marker, issueOf(report, options.failOn, marker, BODY_BYTES))
  };
}
async function commentEffect(api, report, options) {
  const number = currentPullRequest()?.number;
  if (number === void 0 || !api.repository) return { kind: "Comment", calls: [] };
  const marker = markerOf(jobId(options));
  const body = `${marker}
${formatMarkdown(report, exitStatusOf(report, options.failOn), BODY_BYTES)}`;
  return { kind: "Comment", calls: await commentCalls(api, number, marker, body) };
}
function plannedAtForge({ kind, push, calls }) {
  const pushes = push ? [`${push.message ? "Push to" : "Delete"} the branch ${push.branch.name}`] : [];
  return [...pushes, ...calls.map(({ does }) => does)].map((description) => ({ effect: kind, description, files: [] }));
}
function partsOf({ checkout, pending: pending2 }, results, keepsOthers) {
  const { repository } = checkout;
  const earlier = (zone) => pending2?.parts.get(zone);
  const inRun = new Set(results.map(({ report }) => report.zone));
  const others = pending2?.proposals.filter(({ zone }) => keepsOthers && !inRun.has(zone)) ?? [];
  const all = [
    ...results,
    ...others.map((proposal) => ({ proposal, keepsProposal: true }))
  ];
  return all.flatMap(({ proposal, keepsProposal, done }) => {
    if (!proposal || keepsProposal && !earlier(proposal.zone)) return [];
    const files = new Map(keepsProposal ? earlier(proposal.zone) : []);
    for (const [path3, bytes] of done?.proposed ?? []) files.set(repository.nameOf(path3), bytes);
    for (const path3 of done?.files ?? [])
      files.set(repository.nameOf(path3), (0, import_node_fs17.existsSync)(path3) ? readBytes(path3) : void 0);
    return { proposal, files };
  });
}
function judgeForeign(own, zones, { layout }, now) {
  if (own?.facts.trouble !== "foreign") return [];
  const end = earliestOf(zones.map((zone) => expiryOfOutputs(layout && readOutputs(zone, layout), now)));
  const message = `Nothing is changed while ${own.facts.name} has a commit that this job did not push. The job no longer checks that change, which may have become unsafe.`;
  const details = {
    remedy: FOREIGN_REMEDY,
    severity: now >= (end ?? Infinity) ? "error" : void 0,
    actBy: end
  };
  return [finding("pull-request-stalled", message + describeDeadline(end, now), details)];
}

// src/run/gather.ts
var import_node_fs22 = require("node:fs");
var import_node_path29 = require("node:path");
init_error();
init_lists();

// src/zone/files.ts
var NO_KEYS = { keys: [], signedSources: [], copies: [] };

// src/run/load.ts
var import_node_crypto16 = require("node:crypto");
init_error();
init_lists();

// src/repo/section-store.ts
var import_node_path21 = require("node:path");
init_error();
init_lists();
init_text();
async function readSectionFile(tree, path3, owners) {
  try {
    const file = readSections(openText(tree, path3), (zone) => owners.add(zone));
    await checkEdwardsKeys(keysIn(file.sections));
    const [start2] = tree.read(path3);
    const plain2 = start2?.[0] !== void 0 && start2[0] < 128 && !start2.includes(13) && !start2.includes(0);
    return plain2 ? file : { ...file, resaved: { file: path3, line: 1 } };
  } finally {
    const named = zoneOfName(path3);
    if (owners.size === 0 && named !== void 0) owners.add(named);
  }
}
function addSections({ zones }, file) {
  const stored = zones.get(file.zone) ?? { keys: [], signedSources: [], copies: [] };
  const other = stored[file.kind];
  if (other && (0, import_node_path21.resolve)(other.path) !== (0, import_node_path21.resolve)(file.path)) {
    throw new KeysetError(
      `This file and ${other.path} are both a ${file.kind} for ${file.zone} Keep only the newer one.`,
      file.sections[0].place
    );
  }
  const keys = stored.keys.map((key2) => key2.planned ? { ...key2, timing: key2.planned, states: void 0 } : key2);
  zones.set(file.zone, { ...stored, keys, [file.kind]: file });
}
function kindOfFile(tree, path3) {
  const kind = orFault(() => kindOfText(openText(tree, path3)));
  return kind instanceof KeysetError ? void 0 : kind;
}
function isRequest(tree, path3) {
  const name3 = (0, import_node_path21.basename)(path3);
  if (/\.(bak|orig|swp)$|~$|^\./.test(name3)) return false;
  return /\.ksr$|^ksr-.*\.$/i.test(name3) || kindOfFile(tree, path3) === "request";
}
async function loadRequests(store, tree, patterns) {
  const found = /* @__PURE__ */ new Map();
  const earlier = store.problems.length;
  for (const pattern of patterns) {
    const zones = [];
    const problems = store.problems.length;
    await isolate(store.problems, [], async () => {
      const files = await findFiles(tree, pattern, { depth: 1, isWanted: (path3) => isRequest(tree, path3) });
      for (const { path: path3 } of files) {
        const owners = /* @__PURE__ */ new Set();
        await isolate(store.problems, owners, async () => {
          const file = await readSectionFile(tree, path3, owners);
          if (file.kind === "response")
            throw new KeysetError("This is a response, where a request belongs. Give it as keys.", { file: path3 });
          addSections(store, { ...file, toAnswer: true });
          zones.push(file.zone);
        });
      }
    });
    if (store.problems.length === problems) found.set(pattern, zones);
  }
  const unasked = [...store.zones].flatMap(([zone, { request: request2 }]) => request2 ? [] : zone);
  for (const { zones } of store.problems.slice(earlier)) if (zones.length === 0) zones.push(...unasked);
  return found;
}
function unusedRequests(found, run2) {
  const known = new Set(run2);
  return [...found].flatMap(([pattern, zones]) => {
    if (zones.some((zone) => known.has(zone))) return [];
    const reason = zones.length > 0 ? `has no request for a zone of this run, only for ${listed(zones)} Give the right request, or add its zone.` : "matches no key signing request. Check the path.";
    return new KeysetError(`${quoted(pattern)} ${reason}`, { file: "ksr" });
  });
}

// src/repo/store.ts
var import_node_path22 = require("node:path");
init_error();
init_limits();
init_lists();
init_text();
init_dnskey();
init_types();

// src/repo/state-file.ts
init_error();
init_time();
init_dnskey();
var COPY_AGAIN = "Copy the file again from named's key-directory.";
var RECORDS = ["DNSKEY", "KRRSIG", "ZRRSIG", "DS"];
function damaged(what, place2) {
  return new KeysetError(`${what} ${COPY_AGAIN}`, place2);
}
var Fields = class {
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
function recordOf3(fields, name3) {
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
  return Object.fromEntries(Object.entries(dates).filter(([, time3]) => time3 !== void 0));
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
    DNSKEY: recordOf3(fields, "DNSKEY"),
    ...ksk && { KRRSIG: recordOf3(fields, "KRRSIG"), DS: recordOf3(fields, "DS") },
    ...zsk && { ZRRSIG: recordOf3(fields, "ZRRSIG") },
    leaving: fields.oneOf("GoalState", ["hidden", "omnipresent"]) === "hidden"
  };
  return { states, timing: pastDates(fields, states) };
}
function saysHidden(lines2, file) {
  return new Fields(lines2, file).oneOf("DNSKEYState", STATES) === "hidden";
}

// src/repo/store.ts
function beside(keyFile, extension) {
  return keyFile.replace(/\.key$/i, extension);
}
function withPrivateFiles(tree, key2, { describePrivateFile: describePrivateFile2 }) {
  if (!/\.key$/i.test(key2.dnskey.place?.file ?? "")) return key2;
  const encrypted = tree.kind(besideKey(key2.dnskey, ENCRYPTED_SUFFIX)) === "file";
  const file = besideKey(key2.dnskey, ".private");
  const kind = tree.kind(file);
  if (kind !== "file") return { ...key2, encrypted, privateFile: kind && "locked" };
  const { holds, timing } = describePrivateFile2(tree, file);
  const otherDates = datesDiffer(key2.timing, timing) ? "the .key file's comments" : void 0;
  return { ...key2, encrypted, privateFile: holds, timing: datesOfPair(key2.timing, timing), otherDates };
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
  const file = beside(keyFile, ".state");
  if (file === keyFile || tree.kind(file) !== "file") return key2;
  const read = parseStateFile(stateLines(tree, file), file, key2.dnskey);
  return read ? { ...key2, ...read, planned: key2.timing, otherDates: void 0 } : key2;
}
function refuseLoneState(tree, file, owners) {
  if (tree.kind(file.replace(/state$/, "key")) === "file") return;
  const zone = zoneOfName(file);
  if (zone !== void 0) owners.add(zone);
  if (!saysHidden(stateLines(tree, file), file))
    throw new KeysetError(`The key is in use by this state, and its .key file is missing. ${COPY_AGAIN}`, { file });
}
function isRawZone(tree, path3) {
  const [first] = tree.read(path3);
  return binaryFault(first) === RAW_ZONE;
}
async function readFile(tree, file, options, owners) {
  const { path: path3, named } = file;
  if (path3.endsWith(".age"))
    throw new KeysetError("This is an encrypted file, where public keys belong. Give the .key file.", { file: path3 });
  const byName = kindOfName(path3, options.prefix);
  const suggested = options.alone && options.zone !== void 0 ? options.zone : zoneOfName(path3, options.prefix);
  if (suggested !== void 0 && byName !== void 0) owners.add(suggested);
  const comments = [];
  const zones = readKeys(openText(tree, path3), {
    // "zone.db" suggests nothing, but among other files "db.example.com" says more than the zone that was asked for.
    zone: suggested !== void 0 && /\..+\./.test(suggested) ? suggested : options.zone ?? suggested,
    include: includeFrom(tree, options.workspace),
    onZone: (zone) => owners.add(zone),
    onComment: path3.endsWith(".key") ? (comment) => comments.push(comment) : void 0
  });
  const lost = zones.length === 0 && (byName !== "zone" || isNamedSigned(path3)) && ![...openText(tree, path3).lines].some((line) => /^[^;]*\sKEY\s/i.test(line));
  if (zones.length === 0 && (named || lost))
    throw new KeysetError("The file has no DNSKEY record. Give a K*.key file, a keyset or a zone file with its keys.", {
      file: path3
    });
  await checkEdwardsKeys(zones.flatMap(({ keys }) => keys));
  return zones.map((records) => ({
    ...records,
    path: path3,
    kind: records.wholeZone ? "zone" : records.rrsigs.length > 0 || byName === "keyset" ? "keyset" : "key",
    stored: records.keys.map((dnskey) => {
      if (options.undated) return { dnskey, timing: {} };
      const note = at({ file: path3 }, () => rolloverNoteIn(comments));
      const key2 = { dnskey, timing: records.dates.get(dnskey) ?? {}, note };
      return withStateFile(tree, withPrivateFiles(tree, key2, options));
    })
  }));
}
function holdsSections(tree, path3, prefix2) {
  const kind = kindOfName(path3, prefix2);
  return kind === "sections" || kind !== "key" && !path3.endsWith(".age") && kindOfFile(tree, path3) !== void 0;
}
function bareKeys({ zone, path: path3, sections }) {
  const keys = keysIn(sections);
  const stored = keys.map((dnskey) => ({ dnskey, timing: {} }));
  return { zone, path: path3, keys, stored, kind: "key", rrsigs: [], dates: /* @__PURE__ */ new Map(), wholeZone: false };
}
function mergeKeys(keys) {
  const merged = [];
  for (const key2 of keys) {
    const index = merged.findIndex((other) => sameKey(other.dnskey, key2.dnskey));
    const earlier = merged[index];
    if (!earlier) merged.push(key2);
    else if (isRevoked(earlier.dnskey) !== isRevoked(key2.dnskey)) merged[index] = isRevoked(key2.dnskey) ? key2 : earlier;
    else if (!earlier.states !== !key2.states) merged[index] = key2.states ? key2 : earlier;
    else if (!hasDates(earlier.timing) && (hasDates(key2.timing) || key2.privateFile || key2.encrypted))
      merged[index] = key2;
    else if (datesDiffer(earlier.timing, key2.timing)) {
      const other = earlier.dnskey.place ? formatPlace(earlier.dnskey.place) : "another file";
      throw new KeysetError(
        `Key ${key2.dnskey.keyTag} is also in ${other}, with other dates. Keep one of the two.`,
        key2.dnskey.place
      );
    }
  }
  if (merged.length <= LIMITS.keysPerZone) return merged;
  throw new KeysetError(`The zone has more keys than the limit of ${LIMITS.keysPerZone}.`, lastOf(merged).dnskey.place);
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
  const all = uniqueBy([...found.values()].flat(), ({ path: path3 }) => (0, import_node_path22.resolve)(path3));
  store.paths = new Set(all.map(({ path: path3 }) => path3));
  tree.prefetch?.(all.flatMap(({ path: path3 }) => [path3, beside(path3, ".private"), beside(path3, ".state")]));
  const byZone2 = /* @__PURE__ */ new Map();
  const keyless = /* @__PURE__ */ new Set();
  const sectionFiles = [];
  for (const file of all) {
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
      const read = await readFile(tree, file, { ...options, alone: all.length === 1 && file.named }, owners);
      for (const one of read) cached(byZone2, one.zone, () => []).push(one);
      for (const { zone, unnamed } of read) if (unnamed) (store.unnamed ??= []).push({ ...file, zone, unnamed });
      if (read.length === 0) keyless.add(file.path);
    });
  }
  for (const [zone, files] of byZone2)
    await isolate(store.problems, [zone], () => store.zones.set(zone, chooseSources(files)));
  for (const file of sectionFiles) await isolate(store.problems, [file.zone], () => addSections(store, file));
  const isBesideKey = (pattern) => isStateFile(pattern) && all.some(({ path: path3 }) => path3 !== (0, import_node_path22.join)(pattern) && beside(path3, ".state") === (0, import_node_path22.join)(pattern));
  for (const [pattern, files] of found)
    if (files.every(({ path: path3 }) => keyless.has(path3)) && !isBesideKey(pattern)) store.unmatched.push(pattern);
  return store;
}
function unmatchedError(pattern) {
  return new KeysetError(
    `${quoted(pattern)} matches no file with a DNSKEY record. Check the path. A folder gives its K*.key, keyset-* and zone files, requests and responses; add /** for its subfolders.`,
    { file: "keys" }
  );
}
function zoneOfGivenKeys(zone, given) {
  const keys = uniqueBy(given, keyPairId).map(({ algorithm, publicKey: publicKey2, timing }) => ({
    dnskey: makeDnskey(zone, ZONE_KEY | SEP, algorithm, publicKey2),
    timing
  }));
  return { keys, signedSources: [], copies: [] };
}
function addGivenDates(store, given) {
  if (given.length === 0) return [];
  const keys = [...store.zones.values()].flatMap((zone) => zone.keys);
  const byPair = groupBy(keys, ({ dnskey }) => keyPairId(dnskey));
  for (const one of given) {
    for (const key2 of byPair.get(keyPairId(one)) ?? []) {
      if (key2.states) continue;
      if (!hasDates(key2.timing)) key2.timing = one.timing;
      else if (datesDiffer(one.timing, key2.timing)) key2.otherDates = "the secret";
    }
  }
  return store.problems.length > 0 ? [] : given.filter((one) => !byPair.has(keyPairId(one)));
}

// src/run/base.ts
var import_node_fs19 = require("node:fs");
var import_node_path25 = require("node:path");

// src/repo/base-commit.ts
var import_node_path24 = require("node:path");
init_error();
init_text();

// src/repo/repository.ts
var import_node_fs18 = require("node:fs");
var import_node_path23 = require("node:path");
init_error();
init_limits();
init_lists();
init_text();
var LINK_MODE = "120000";
var BASE = { file: "base" };
var QUIETLY = ["--quiet", "--no-tags", "--no-recurse-submodules"];
var WHOLE_DIFF = ["diff", "--no-renames", "--no-ext-diff", "--no-textconv", "--ignore-submodules"];
var DIFF = [...WHOLE_DIFF, "--diff-filter=d"];
var DEEPER = ["--deepen=32", "--deepen=512", "--unshallow"];
var OBJECTS_AT_ONCE = 64;
var Repository = class _Repository {
  constructor(top) {
    this.top = top;
  }
  top;
  gap;
  here = realPath((0, import_node_path23.resolve)());
  /** The repository that `path` lies in, or would lie in if it existed. Undefined only where there is no `.git`. */
  static open(path3) {
    const found = new _Repository(nearestFolder(path3)).text("rev-parse", "--show-toplevel");
    if (found) return new _Repository(realPath(found));
    const top = checkoutAround(nearestFolder(path3));
    if (top === void 0) return void 0;
    const remedy = runGit(top, ["rev-parse", "--git-dir"]).stderr.includes("safe.directory") ? "Another user owns it. Run as that user, or add the folder to git's safe.directory" : "See that git status works there";
    throw new KeysetError(
      `git does not open the repository in ${quoted(top)}, so the change was not checked. ${remedy}.`,
      BASE
    );
  }
  run(args, input2) {
    const { status: status2, stdout } = runGit(this.top, args, { input: input2 });
    return status2 === 0 ? stdout : void 0;
  }
  must(args, options) {
    const { status: status2, stdout } = runGit(this.top, args, options);
    if (status2 === 0) return stdout.toString();
    const command = args.find((word) => !word.startsWith("-")) ?? "";
    throw new KeysetError(`git ${command} failed. Check that the checkout is whole.`);
  }
  /** The entries that a command prints with -z. A path among its arguments is no pattern. */
  entries(...args) {
    const output = this.must(["--literal-pathspecs", ...args]);
    return output.split("\0").filter(Boolean);
  }
  /** Undefined if git fails. */
  text(...args) {
    return this.run(args)?.toString().replace(/\n$/, "");
  }
  commit(revision) {
    return this.text("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);
  }
  /** A shallow checkout hides a commit's parents, but the commit itself still names them. */
  readCommit(revision) {
    const [header = "", ...message] = this.text("cat-file", "commit", revision)?.split("\n\n") ?? [];
    return {
      parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = ""]) => parent),
      committer: /^committer (.*>)/m.exec(header)?.[1] ?? "",
      message: message.join("\n\n")
    };
  }
  isShallow() {
    return this.text("rev-parse", "--is-shallow-repository") === "true";
  }
  /** --depth would make a whole clone shallow. */
  fetchFlags(depth) {
    return [...QUIETLY, ...this.isShallow() ? [`--depth=${depth}`] : []];
  }
  fetch(revision) {
    return this.run(["fetch", ...this.fetchFlags(1), "--", "origin", revision]) && this.commit("FETCH_HEAD");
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
    let found = this.readCommit("HEAD").parents.includes(commit) ? commit : this.knownMergeBase(commit);
    for (const depth of DEEPER) {
      if (found !== void 0 || !this.run(["fetch", ...QUIETLY, depth, "--", "origin", commit, head])) break;
      found = this.knownMergeBase(commit);
    }
    return found;
  }
  /** The name that git has for a path. */
  nameOf(path3) {
    return (0, import_node_path23.relative)(this.top, entryPath(path3)).split(import_node_path23.sep).join("/");
  }
  /** The path, from the working folder, for a name of git's. */
  pathOf(name3) {
    return (0, import_node_path23.relative)(this.here, (0, import_node_path23.join)(this.top, name3));
  }
  namesIn(diff, commit) {
    return this.entries(...diff, "--name-only", "-z", commit, "--").map((name3) => this.pathOf(name3));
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
    const files = [...raw.matchAll(/:\d+ (\d+) \w+ (\w+) \w+\0([^\0]+)\0/g)].map(([, mode = "", id = "", name3 = ""]) => ({ mode, id, path: this.pathOf(name3) })).filter(({ mode, path: path3 }) => mode.startsWith("100") && !(0, import_node_fs18.existsSync)(path3));
    if (files.length > 1) this.run([...DIFF, "--shortstat", commit, "HEAD", "--"]);
    while (files.length > 0) {
      const batch = files.splice(0, OBJECTS_AT_ONCE);
      const contents = this.readObjects(batch.map(({ id }) => id));
      for (const [index, { path: path3 }] of batch.entries()) yield [path3, contents[index] ?? this.failOnGap()];
    }
  }
  /** The tracked files that a sparse checkout leaves out, as real paths. */
  leftOut() {
    if (this.text("config", "--bool", "core.sparseCheckout") !== "true") return /* @__PURE__ */ new Set();
    const skipped = this.entries("ls-files", "-t", "-z").filter((entry) => entry.startsWith("S "));
    return new Set(skipped.map((entry) => (0, import_node_path23.join)(this.top, entry.slice(2))).filter((path3) => !(0, import_node_fs18.existsSync)(path3)));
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
  readObjects(names) {
    const output = this.run(["cat-file", "--batch", "--follow-symlinks"], asLines(names)) ?? this.failOnGap();
    let offset = 0;
    return names.map(() => {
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
    for (const entry of this.entries("ls-tree", "-r", "-t", "-z", "--full-tree", commit)) {
      const [, mode, type, id = "", path3 = ""] = /^(\d+) (blob|tree) (\w+)\t([^]+)$/.exec(entry) ?? [];
      if (type === void 0) continue;
      const siblings = cached(folders, import_node_path23.posix.dirname(path3), () => /* @__PURE__ */ new Map());
      siblings.set(import_node_path23.posix.basename(path3), type === "tree" ? "folder" : "file");
      if (type === "blob") objects.set(path3, mode === LINK_MODE && !/[\r\n]/.test(path3) ? `${commit}:${path3}` : id);
    }
    const folderName = (path3) => this.nameOf(realPath((0, import_node_path23.resolve)(path3))) || ".";
    const fileName = (path3) => this.nameOf(path3);
    const contents = /* @__PURE__ */ new Map();
    const prefetch = (paths) => {
      const names = paths.map(fileName).filter((name3) => objects.has(name3) && !contents.has(name3));
      const read = names.length > 0 ? this.readObjects(names.map((name3) => objects.get(name3) ?? "")) : [];
      names.forEach((name3, index) => contents.set(name3, read[index]));
    };
    return {
      prefetch,
      kind: (path3) => folders.has(folderName(path3)) ? "folder" : objects.has(fileName(path3)) ? "file" : void 0,
      list: (folder) => folders.get(folderName(folder)) ?? /* @__PURE__ */ new Map(),
      read(path3, limit = LIMITS.fileBytes) {
        prefetch([path3]);
        const bytes = contents.get(fileName(path3));
        if (!bytes) throw new KeysetError("The base does not have this file.", { file: path3 });
        refuseLarge(path3, bytes.length, limit);
        return chunksOf(bytes);
      }
    };
  }
};

// src/repo/base-commit.ts
function find(repository, revision) {
  if (!/^\w[\w./@^~{}-]*$/.test(revision))
    throw new KeysetError(`${quoted(revision)} is not a git revision. Give a commit, a branch or a tag.`, BASE);
  const name3 = /^HEAD(\^1?|~1?)$/.test(revision) ? repository.readCommit("HEAD").parents[0] ?? revision : revision;
  const commit = repository.commit(name3) ?? repository.commit(`origin/${name3}`) ?? repository.fetch(name3.replace(/^origin\//, ""));
  if (commit !== void 0) return commit;
  const shown2 = /^[0-9a-f]{40,64}$/.test(name3) ? name3 : quoted(name3);
  throw new KeysetError(
    `The revision ${shown2} is not in the checkout, and cannot be fetched from origin. Check it, or check out with fetch-depth: 2 or more.`,
    BASE
  );
}
function baseOfPullRequest(repository, { base, head }) {
  const [first, second] = repository.readCommit("HEAD").parents;
  if (first !== void 0 && second !== void 0 && repository.commit("HEAD") !== head) return find(repository, first);
  if (base === void 0) throw new KeysetError("The event names no base. Set base to a revision, or to none.", BASE);
  const commit = repository.mergeBase(find(repository, base), head ?? repository.commit("HEAD") ?? "HEAD");
  if (commit !== void 0) return commit;
  throw new KeysetError(
    "The commit at which the change left its base is not in the checkout, and cannot be fetched from origin. Check out the pull request's merge commit, or with fetch-depth: 0.",
    BASE
  );
}
function refuseBaseCheckout(repository, { head }) {
  const checkedOut = repository ? [repository.commit("HEAD"), repository.readCommit("HEAD").parents[1]] : [];
  if (head !== void 0 && checkedOut.includes(head)) return;
  throw new KeysetError(
    "This pull_request_target run has the base checked out, so the change was not checked. Use the pull_request event, which needs no secret for this check.",
    BASE
  );
}
async function refuseLeftOut(repository, patterns, prefix2) {
  const leftOut = repository.leftOut();
  if (leftOut.size === 0) return;
  const tree = repository.treeAt("HEAD");
  for (const pattern of patterns) {
    const files = await findFiles(tree, pattern, keyFilesIn(tree, prefix2));
    const absent3 = files.find(({ path: path3 }) => leftOut.has(realPath((0, import_node_path24.resolve)(path3))));
    if (absent3)
      throw new KeysetError(
        `${quoted(pattern)} takes in this file, which the sparse checkout leaves out. Add its folder to sparse-checkout.`,
        { file: absent3.path }
      );
  }
}
function openRepository(path3, base, event) {
  const repository = Repository.open(path3) ?? Repository.open(".");
  if (event?.target) refuseBaseCheckout(repository, event);
  if (repository || base === void 0) return repository;
  throw new KeysetError("The keys are not in a git repository. Check it out first, or leave base out.", BASE);
}
function isFirstPush(base) {
  return /^0{40,}$/.test(base ?? "");
}
function baseCommit(repository, base, event) {
  if (isFirstPush(base)) return repository.must(["hash-object", "-t", "tree", "--stdin"], { input: "" }).trim();
  return base === void 0 && event ? baseOfPullRequest(repository, event) : find(repository, base ?? "HEAD");
}
function filesOf2({ keys }) {
  return keys.flatMap(({ dnskey }) => dnskey.place?.file ?? []);
}
async function addMoved(base, given, { repository, commit, tree }, options) {
  const fresh = new Set(given.filter((zone) => !base.zones.has(zone)));
  if (fresh.size === 0) return;
  const deleted = repository.deletedSince(commit).filter((path3) => kindOfName(path3, options.prefix) !== void 0);
  const old = [...(await loadKeyStore(tree, deleted, options)).zones].filter(([zone]) => !base.zones.has(zone));
  const folders = new Set(old.flatMap(([zone, stored]) => fresh.has(zone) ? filesOf2(stored).map(import_node_path24.dirname) : []));
  const arrived = new Set(repository.changedSince(commit).map((path3) => (0, import_node_path24.basename)(path3)));
  for (const [zone, stored] of old) {
    const files = filesOf2(stored);
    const isLost = files.some((path3) => folders.has((0, import_node_path24.dirname)(path3))) && !files.some((path3) => arrived.has((0, import_node_path24.basename)(path3)));
    if (fresh.has(zone) || isLost) base.zones.set(zone, stored);
  }
}

// src/run/base.ts
function overwrittenHalves(files) {
  const damaged2 = files.filter((file) => isKeyFile(file) && file.endsWith(ENCRYPTED_SUFFIX) && !startsAsAgeFile(file));
  const message = "The change leaves no age file here, so the private half of the key would be lost.";
  return damaged2.map((file) => finding("private-key-deleted", message, { about: { place: { file } } }));
}
function committedSecrets(repository, commit, files) {
  const found = files.map((file) => secretInFile(file));
  for (const [file, bytes] of repository.changedOffDisk(commit)) found.push(secretInFile(file, bytes));
  return found.flatMap(
    (one) => one ? finding("private-key-committed", `The change commits ${one.what}.`, { about: one }) : []
  );
}
function remarksOnBase({ zones, problems }, hasKeysNow) {
  const unread = problems.map(({ error: { reason, place: place2 } }) => {
    const message2 = `A file of the base cannot be read, so what the change does to its keys is not seen. ${reason}`;
    const remedy2 = "Check by hand that the change removes no key that is in use.";
    return finding("base-unavailable", message2, { about: { place: place2 }, remedy: remedy2 });
  });
  if (!hasKeysNow || zones.size + unread.length > 0) return unread;
  const message = "The base has no keys at these paths, so they were judged as new.";
  const remedy = "Nothing, if they are. If they replace keys that are kept elsewhere, let the run ask the DNS.";
  return [finding("base-unavailable", message, { severity: "notice", remedy })];
}
async function loadBase({ base, keys, ksr }, zones, event, options) {
  const patterns = [...keys, ...ksr];
  const repository = openRepository(patterns[0] ?? ".", base, event);
  if (!repository) {
    const message = "The keys are not in a git repository, so they were judged without the change that leads to them.";
    return { store: void 0, findings: [finding("base-unavailable", message)], changed: /* @__PURE__ */ new Set() };
  }
  await refuseLeftOut(repository, patterns, options.prefix);
  const commit = baseCommit(repository, base, event);
  const changed = repository.changedSince(commit);
  const files = changed.filter((file) => (0, import_node_fs19.lstatSync)(file, { throwIfNoEntry: false })?.isFile());
  const findings = [...committedSecrets(repository, commit, files), ...overwrittenHalves(files)];
  const differences2 = { findings, changed: new Set(changed.map((path3) => (0, import_node_path25.resolve)(path3))) };
  if (patterns.length === 0) return { store: void 0, ...differences2 };
  const tree = repository.treeAt(commit);
  const store = await loadKeyStore(tree, keys, options);
  await addMoved(store, zones, { repository, commit, tree }, options);
  await loadRequests(store, tree, ksr);
  repository.refuseGaps();
  findings.push(...remarksOnBase(store, zones.length > 0 && !isFirstPush(base)));
  return { store, tree, ...differences2 };
}

// src/run/remarks.ts
init_error();
init_lists();
init_name();
function remarksOn({ raw = [], unnamed = [] }, asked, prefix2) {
  const skipped = raw.map(
    (file) => finding("input-unused", "The zone file is in the raw format, so it was not read.", {
      about: { place: { file } },
      severity: "warning",
      remedy: "Convert it with named-compilezone -f raw -F text, or give keys a glob that leaves it out."
    })
  );
  const guessed = unnamed.flatMap(({ path: path3, named, zone, unnamed: place2 }) => {
    const byName = zoneOfName(path3, prefix2) === zone;
    if (asked.includes(zone) && (byName || named)) return [];
    const severity = !byName || labelsOf(zone).length < 2 ? "warning" : void 0;
    const message = guessedZone(zone, byName ? void 0 : "since that is the one zone of the run");
    return finding("zone-guessed", message, { about: { place: place2 }, severity });
  });
  return [...skipped, ...guessed];
}
function emptySecrets({ keys, outputDir, secrets }, inAction) {
  const names = SECRET_INPUTS.filter((name3) => secrets.isEmpty(name3));
  if (names.length === 0) return [];
  const spelled = names.map(
    (name3) => inAction || INPUTS[name3].kind !== "secret" ? name3 : `${name3} (${INPUTS[name3].value})`
  );
  const reason = `${listed(spelled)} ${names.length > 1 ? "are" : "is"} empty: the secret does not exist, or this is a pull request from a fork, which gets none.`;
  const signs3 = keys.length === 0 || outputDir !== void 0;
  const needed = names.some(
    (name3) => name3 === "private-keys" || name3 === "pkcs11-uri" ? signs3 : name3 !== "tsig-key" && secrets.has("pkcs11-uri")
  );
  if (needed) throw new KeysetError(`${reason} Check the secret's name, or leave the input out.`);
  return [finding("secret-empty", `${reason} The run went on without it.`)];
}
function unusedKey(key2, rolls) {
  if (!rolls) throw fitsNothing(key2, key2.place);
  return finding("private-key-unused", describeStray(key2), { about: { place: key2.place } });
}

// src/run/load.ts
function sha256(text3) {
  return (0, import_node_crypto16.createHash)("sha256").update(text3).digest();
}
function soleFolder(tree, patterns) {
  const folders = patterns.filter((path3) => tree.kind(path3) !== "file" && beforeGlob(path3) === path3);
  return folders.length === 1 ? folders[0] : void 0;
}
async function openGivenKeys({ keys, secrets }, store, zone, keyring) {
  const hasSecrets = secrets.has("private-keys") || keyring.hasKeyUris;
  if (!hasSecrets) return [];
  if (keys.length === 0 && zone === void 0)
    throw new KeysetError(
      "Private keys without keys stand for the KSKs of one zone. Give exactly one zone, or give keys."
    );
  const given = await keyring.openGiven([...store?.zones.values() ?? []].flatMap((one) => dnskeysOf(one.keys)));
  if (keyring.hasIdentities && keys.length === 0)
    throw new KeysetError("An age identity opens the .private.age files beside the .key files. Give those as keys.");
  return given;
}
async function load(options, front, keyring) {
  const { keys, ksr, prefix: prefix2 } = options;
  const { workspace, undated, tree = workingTree(workspace) } = front;
  const rolls = options.policy.rollover !== void 0;
  const findings = emptySecrets(options, workspace !== void 0);
  const lists = options.zonesFiles.map((file) => readZoneList(tree, file));
  const asked = [.../* @__PURE__ */ new Set([...options.zones, ...lists.flatMap(({ zones: zones2 }) => [...zones2.keys()])])];
  const badNames = [...options.badZones, ...lists.flatMap(({ faults }) => faults)];
  for (const one of [...badNames.map(badInput), ...lists.flatMap(({ note }) => note ?? [])]) findings.push(one);
  const hasFiles = keys.length + ksr.length > 0;
  if (asked.length === 0 && !hasFiles)
    throw new KeysetError("There is nothing to check. Give a zone, a zones-file or keys.");
  const onlyZone = asked.length + badNames.length === 1 ? asked[0] : void 0;
  const storeOptions = { prefix: prefix2, workspace, undated, describePrivateFile, zone: onlyZone };
  const store = await loadKeyStore(tree, keys, storeOptions);
  findings.push(...remarksOn(store, asked, prefix2));
  const requests = await loadRequests(store, tree, ksr);
  const event = workspace === void 0 ? void 0 : currentPullRequest();
  const compares = options.base !== "none" && (options.base !== void 0 || event !== void 0 && hasFiles);
  const base = compares ? await loadBase(options, [...store.zones.keys()], event, storeOptions) : void 0;
  findings.push(...base?.findings ?? []);
  const folder = rolls && asked.length + ksr.length > 0 ? soleFolder(tree, keys) : void 0;
  const isMistaken = (path3) => path3 !== folder && (base?.store?.unmatched.includes(path3) ?? true);
  for (const path3 of store.unmatched.filter(isMistaken))
    store.problems.push({ error: unmatchedError(path3), zones: [] });
  const owners = [store.zones.keys(), store.problems.flatMap(({ zones: zones2 }) => zones2), base?.store?.zones.keys() ?? []];
  const all = (asked.length > 0 ? asked : [...new Set(owners.flatMap((some) => [...some]))]).sort(compareText);
  for (const error2 of unusedRequests(requests, all)) store.problems.push({ error: error2, zones: [] });
  for (const zone of folder === void 0 ? [] : all)
    if (!store.zones.has(zone) && !base?.store?.zones.has(zone)) store.zones.set(zone, { ...NO_KEYS });
  const shard = options.shard && { ...options.shard, zones: sha256(all.join("\n")).toString("hex", 0, 8) };
  const zones = all.filter((zone) => !shard || sha256(zone).readUInt32BE(0) % shard.count === shard.index - 1);
  const given = await openGivenKeys(options, store, onlyZone, keyring);
  const addPrivateHalves = async (into, from, some) => {
    if (keys.length === 0 && given.length > 0 && onlyZone !== void 0)
      into.zones.set(onlyZone, { ...into.zones.get(onlyZone), ...zoneOfGivenKeys(onlyZone, given) });
    const unused2 = addGivenDates(into, given);
    await keyring.open(into, from, some);
    return unused2;
  };
  const unused = await addPrivateHalves(store, tree, zones);
  findings.push(...unused.map((key2) => unusedKey(key2, rolls)));
  findings.push(...unusedIdentities(store.zones.values(), keyring.hasIdentities));
  const privateKeysGiven = given.length > 0;
  const hasKeys = hasFiles || privateKeysGiven;
  const readWith = async (changes, some) => {
    const changedTree = treeWith(tree, changes);
    const changed = await loadKeyStore(changedTree, keys, storeOptions);
    await loadRequests(changed, changedTree, ksr);
    await addPrivateHalves(changed, changedTree, some);
    return hasKeys ? changed : void 0;
  };
  return {
    all,
    zones,
    shard,
    store: hasKeys ? store : void 0,
    tree,
    base,
    findings,
    folder,
    privateKeysGiven,
    readWith
  };
}

// src/run/observe.ts
var import_node_path26 = require("node:path");
init_error();
init_lists();
init_text();
init_time();

// src/dns/observe.ts
init_lists();
init_message();
init_name();
init_types();

// src/dns/survey.ts
init_lists();
init_types();
init_exchange();
var VITAL_TYPES = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];
var Survey = class {
  constructor(zone, router, questions) {
    this.zone = zone;
    this.router = router;
    this.questions = questions;
  }
  zone;
  router;
  questions;
  verifier = new Verifier();
  troubles = [];
  remarks = [];
  malformed = /* @__PURE__ */ new Map();
  ipv6Works = false;
  async ask(server, type, name3 = this.zone) {
    const outcome = await this.router.exchange.ask(server.address, { name: name3, type });
    if (isFailure(outcome)) return outcome;
    this.ipv6Works ||= isIpv6(server);
    for (const { type: type2, malformed: malformed2 } of [...outcome.message.answer, ...outcome.message.authority]) {
      if (malformed2 === void 0) continue;
      const message = `${describeServer(server)} sent a malformed ${typeName(type2)} record. ${malformed2}`;
      const severity = VITAL_TYPES.includes(type2) ? "error" : "warning";
      const remark = { code: "record-malformed", severity, message };
      cached(this.malformed, `${server.address} ${type2} ${malformed2}`, () => remark);
    }
    return outcome;
  }
  note(zone, server, refusal) {
    this.troubles.push({ ...refusal, zone, server });
  }
  /** Says that no server of `zone` gave an answer, with what was noted of each. */
  unreachable(zone) {
    const troubles = this.troubles.filter((trouble) => trouble.zone === zone);
    return unreachable(zone, troubles);
  }
  /** Silence on IPv6 is held against a server only where IPv6 is seen to work from here. */
  faults() {
    const counts = ({ kind, server }) => kind !== "no-route" && (this.ipv6Works || !isIpv6(server));
    const id = ({ zone, server }) => `${zone} ${server.name ?? ""} ${server.address}`;
    const troubles = uniqueBy(this.troubles.filter(counts), id).sort((a, b) => compareText(id(a), id(b)));
    const malformed2 = [...this.malformed.values()].sort((a, b) => compareText(a.message, b.message));
    return { troubles, remarks: [...this.remarks, ...malformed2] };
  }
};

// src/dns/zone-servers.ts
init_lists();
init_message();
init_name();
init_types();

// src/dns/apex.ts
init_lists();
init_dnskey();
init_ds();
init_message();
init_nsec();
init_types();

// src/dns/probes.ts
init_lists();
init_message();
init_name();
init_types();
init_exchange();
var ABSENT_LABEL = "dnssec-keyset-probe";
var APEX_TYPES = [TYPE.A, TYPE.AAAA, TYPE.MX, TYPE.TXT];
var MOST_ALIASES2 = 11;
function describeQuestion({ name: name3, type }) {
  return `${name3} ${typeName(type)}`;
}
function recordsOf2({ sets }) {
  return sets.flatMap(({ records }) => records).filter(isWellFormed);
}
function refersToChild({ authoritative, answer, authority }, name3, zone) {
  if (authoritative || answer.length > 0 || authority.some(({ type }) => type === TYPE.SOA)) return false;
  return authority.some(
    ({ type, owner }) => type === TYPE.NS && owner !== zone && isWithin(owner, zone) && isWithin(name3, owner)
  );
}
function failed(question, fault) {
  return { question, result: "failed", sets: [], fault };
}
var Prober = class {
  /** The first questions go out at once, beside those for the key set and the SOA. */
  constructor(server, survey) {
    this.server = server;
    this.survey = survey;
    this.zone = survey.zone;
    for (const name3 of this.names()) void this.answer({ name: name3, type: TYPE.A });
  }
  server;
  survey;
  zone;
  answers = /* @__PURE__ */ new Map();
  names() {
    const names = ["www", ABSENT_LABEL].map((label) => `${label}.${this.zone === ROOT ? "" : this.zone}`);
    return names.filter((name3) => nameToWire(name3).length <= 255);
  }
  /** What the reply alone says. A referral counts as `delegated` here, with nothing yet that proves it. */
  answer(question) {
    return cached(this.answers, describeQuestion(question), async () => {
      const outcome = await this.survey.ask(this.server, question.type, question.name);
      const { recursive } = this.survey.router;
      if (!recursive && !isFailure(outcome) && refersToChild(outcome.message, question.name, this.zone))
        return { question, result: "delegated", sets: [] };
      const message = answerOf(outcome, recursive);
      if (isRefusal(message)) return failed(question, message.detail);
      if (!message.answer.every((record) => record.type === TYPE.RRSIG || isWellFormed(record)))
        return failed(question, "a malformed record");
      return readAnswer(message, question, this.zone);
    });
  }
  /** Seeks the zone's own proof that the name is at or below a delegation: a DS set, or the denial of one. */
  async delegation(question, referred) {
    let last;
    for (const name3 of namesDownTo(question.name, this.zone)) {
      const ds2 = await this.answer({ name: name3, type: TYPE.DS });
      if (ds2.result === "data" || ds2.result === "no-data" && provesNoDs(recordsOf2(ds2), name3, this.zone))
        return { question, result: "delegated", sets: ds2.sets };
      if (ds2.result !== "no-data") break;
      last = ds2;
    }
    if (!referred) return void 0;
    return { question, result: "delegated", sets: last?.sets ?? [], fault: last?.fault ?? "shows no delegation" };
  }
  isSigned({ sets }) {
    return sets[0]?.rrsigs.some(({ signer: signer2 }) => signer2 === this.zone) ?? false;
  }
  /** An answer that this zone did not sign may be a child's, and a failure that of the zone to which an alias leads. */
  async resolve(question) {
    const answer = await this.answer(question);
    if (this.isSigned(answer) || question.name === this.zone) return answer;
    if (answer.result === "failed" && !this.survey.router.recursive) return answer;
    const alias = answer.result === "failed" && await this.answer({ ...question, type: TYPE.CNAME });
    if (alias && ["data", "alias"].includes(alias.result) && this.isSigned(alias))
      return { ...alias, question, result: "alias" };
    return await this.delegation(question, answer.result === "delegated") ?? answer;
  }
  /** The answer to a question, and then those for the names in this zone to which its aliases lead. */
  async follow(question, path3 = []) {
    const answer = await this.resolve(question);
    const { target } = answer;
    if (target === void 0 || !isWithin(target, this.zone) || target === this.zone && question.type === TYPE.DS)
      return [answer];
    const seen = [...path3, question.name];
    if (!seen.includes(target) && seen.length <= MOST_ALIASES2)
      return [answer, ...await this.follow({ ...question, name: target }, seen)];
    return [{ ...answer, result: "failed", fault: `aliases that loop, or are more than ${MOST_ALIASES2}` }];
  }
  /** Asks for a name's addresses, and then for a type that it must lack, whose denial must not deny those. */
  async addresses(name3) {
    const all = [];
    for (const type of [TYPE.A, TYPE.AAAA, TYPE.CNAME]) {
      const answers = await this.follow({ name: name3, type });
      all.push(...answers);
      if (answers[0]?.result !== "data") break;
    }
    return all;
  }
  /** The apex's type map says which types to skip, but for A: a server that flattens an alias adds that behind the signer. */
  async apex(known) {
    const { zone } = this;
    const mapOf = (answers) => linksOf2(answers.flatMap(recordsOf2), zone).typesAt(zone);
    const denial2 = mapOf(known) ? [] : await this.follow({ name: zone, type: TYPE.CNAME });
    const types2 = APEX_TYPES.filter((type) => type === TYPE.A || (mapOf([...known, ...denial2])?.has(type) ?? true));
    return [...denial2, ...(await Promise.all(types2.map((type) => this.follow({ name: zone, type })))).flat()];
  }
  /** The arguments are the replies that the short check got for the apex, which is not asked again. */
  async finish(ns, cds, cdnskey) {
    const { zone } = this;
    const asked = this.survey.questions ?? [];
    const read = (type, message) => message && readAnswer(message, { name: zone, type }, zone);
    const known = [read(TYPE.CDS, cds), read(TYPE.CDNSKEY, cdnskey)].filter((answer) => answer !== void 0);
    const question = { name: zone, type: TYPE.NS };
    const nsAnswer = ns.then((message) => read(TYPE.NS, message) ?? failed(question, "no usable reply"));
    this.answers.set(describeQuestion(question), nsAnswer);
    const found = await Promise.all([
      this.follow(question),
      this.apex(known),
      ...this.names().map((name3) => this.addresses(name3)),
      ...asked.map((one) => one.type === TYPE.A ? this.addresses(one.name) : this.follow(one))
    ]);
    found.unshift(known.filter(({ result }) => result !== "data"));
    const answers = [...new Map(found.flat().map((answer) => [describeQuestion(answer.question), answer])).values()];
    const lost = answers.find(({ result }) => result === "failed");
    if (lost) {
      const detail = `${lost.fault ?? ""} to the query for ${describeQuestion(lost.question)}`;
      this.survey.note(zone, this.server, { kind: "error", detail });
    }
    const given = new Set(asked.map(describeQuestion));
    return answers.map((answer) => ({ ...answer, given: given.has(describeQuestion(answer.question)) }));
  }
};
function unanswered(views) {
  const probes = views.flatMap((view) => view.probes ?? []);
  const byQuestion = groupBy(probes, ({ question }) => describeQuestion(question));
  const lost = [...byQuestion.values()].find((group) => group.every(({ result }) => result === "failed"))?.at(0);
  if (!lost) return void 0;
  const message = `No server gave a usable answer to ${describeQuestion(lost.question)} (${lost.fault ?? ""}).`;
  return partlyAnswered(stopFor("unreachable", message));
}

// src/dns/apex.ts
function deniesCdnskey({ answer, authority }) {
  const denials = authority.filter((one) => (one.type === TYPE.NSEC || one.type === TYPE.NSEC3) && isWellFormed(one));
  const bitmaps = denials.map((record) => record.type === TYPE.NSEC ? nsecTypes(record) : toNsec3(record).types);
  return answer.length === 0 && bitmaps.some((types2) => types2.has(TYPE.SOA) && !types2.has(TYPE.CDNSKEY));
}
function hasRecords(section2, zone, type) {
  return section2.some((record) => record.owner === zone && record.type === type);
}
async function askAtApex(server, type, survey) {
  const { zone } = survey;
  const message = answerOf(await survey.ask(server, type), survey.router.recursive);
  if (isRefusal(message) || hasRecords(message.answer, zone, TYPE.CNAME)) return message;
  const otherZone = message.authority.some((record) => record.type === TYPE.SOA && record.owner !== zone);
  const noSoa = type === TYPE.SOA && !hasRecords(message.answer, zone, TYPE.SOA);
  return message.rcode === RCODE.NXDOMAIN || otherZone || noSoa ? lame("it does not have the zone") : message;
}
function noteRefusal(server, replies, survey) {
  const refusals = Object.entries(replies).flatMap(([type, reply]) => isRefusal(reply) ? { type, reply } : []);
  const [first] = refusals;
  if (!first) return;
  const which2 = refusals.length === Object.keys(replies).length ? "" : ` to the ${first.type} query`;
  survey.note(survey.zone, server, { ...first.reply, detail: first.reply.detail + which2 });
}
async function askServer(server, survey) {
  const { zone } = survey;
  const ask = (type) => askAtApex(server, type, survey);
  const asked = { DNSKEY: ask(TYPE.DNSKEY), SOA: ask(TYPE.SOA), CDS: ask(TYPE.CDS) };
  const prober = survey.questions && new Prober(server, survey);
  const CDS = await asked.CDS;
  const CDNSKEY = isRefusal(CDS) || deniesCdnskey(CDS) ? CDS : await ask(TYPE.CDNSKEY);
  const replies = { DNSKEY: await asked.DNSKEY, SOA: await asked.SOA, CDS, CDNSKEY };
  noteRefusal(server, replies, survey);
  const [dnskey, soa, cds, cdnskey] = Object.values(replies).map(unlessRefused);
  const sentNs = soa && hasRecords(soa.authority, zone, TYPE.NS) ? { ...soa, answer: soa.authority } : void 0;
  const ns = soa && !sentNs ? ask(TYPE.NS).then(unlessRefused) : Promise.resolve(sentNs);
  const isSigned2 = soa && dnskey && hasRecords(dnskey.answer, zone, TYPE.DNSKEY);
  const probes = isSigned2 ? prober?.finish(ns, cds, cdnskey === cds ? void 0 : cdnskey) : void 0;
  return { server, dnskey, soa, ns: await ns, cds, cdnskey, probes };
}
function partsOf2({ dnskey, soa, ns, cds, cdnskey, probes = [] }) {
  const answers = probes.map(({ question, result, fault, sets }) => [describeQuestion(question), result, fault, sets]);
  return [dnskey, soa, ns, cds, cdnskey, ...answers.flat(2)];
}
async function viewsOf(all, { zone, verifier }) {
  const keySetOf = async ({ dnskey }) => dnskey && verifier.verify(rrsetOf(dnskey.answer, zone, TYPE.DNSKEY), (own) => own, toDnskey);
  const keySets = await Promise.all(all.map(keySetOf));
  const allKeys = canonicalOrder([...new Set(keySets)].flatMap((set) => set?.records ?? []));
  const verifyProbe = async (answer) => ({
    ...answer,
    sets: await Promise.all(answer.sets.map((set) => verifier.verify(set, () => allKeys)))
  });
  const viewOf = async (replies, index) => {
    const soaType = hasRecords(replies.soa?.answer ?? [], zone, TYPE.CNAME) ? TYPE.CNAME : TYPE.SOA;
    const [soa, ns, cds, cdnskey, probes] = await Promise.all([
      replies.soa && verifier.verify(rrsetOf(replies.soa.answer, zone, soaType), () => allKeys),
      replies.ns && verifier.verify(rrsetOf(replies.ns.answer, zone, TYPE.NS), () => allKeys),
      replies.cds && verifier.verify(rrsetOf(replies.cds.answer, zone, TYPE.CDS), () => allKeys, toDs),
      replies.cdnskey && verifier.verify(rrsetOf(replies.cdnskey.answer, zone, TYPE.CDNSKEY), () => allKeys, toDnskey),
      replies.probes?.then((answers) => Promise.all(answers.map(verifyProbe)))
    ]);
    return { servers: [replies.server], dnskey: keySets[index], soa, ns, cds, cdnskey, probes };
  };
  const views = [];
  for (const view of await Promise.all(all.map(viewOf))) {
    const same = views.find((other) => sameItems(partsOf2(other), partsOf2(view)));
    if (same) same.servers.push(...view.servers);
    else if (view.dnskey ?? view.soa) views.push(view);
  }
  return views;
}

// src/dns/zone-servers.ts
var MOST_VERSIONS = 4;
function staleGlue({ glue }, hosts) {
  const glueOf = (host) => glue.filter(({ name: name3 }) => name3 === host).map(({ address }) => address);
  const stale = hosts.filter((host) => host.complete && glueOf(host.name).some((one) => !host.addresses.includes(one)));
  return uniqueBy(stale, ({ name: name3 }) => name3).map(({ name: name3, addresses }) => {
    const own = listed(addresses.toSorted(compareText));
    const has = addresses.length > 0 ? `its own records say ${own}` : "it has no address record of its own";
    const message = `The parent's glue for ${name3} is stale: it says ${listed(glueOf(name3).sort(compareText))}, and ${has}.`;
    return { code: "glue-stale", severity: "warning", message };
  });
}
function aliasesIn(names, known) {
  const targetOf = (name3) => known.hosts.find((one) => one.name === name3 && one.alias)?.alias;
  const aliases = names.filter(targetOf).map((name3) => `${name3} (to ${targetOf(name3) ?? ""})`);
  if (aliases.length === 0) return [];
  const hasOther = names.some((name3) => !targetOf(name3) && known.works(name3));
  const named = listed(aliases, MOST_NAMED);
  const what = aliases.length > 1 ? `The name servers ${named} are CNAMEs` : `The name server ${named} is a CNAME`;
  const effect2 = hasOther ? "It uses only the others" : "No other server of that NS set works, so it answers SERVFAIL";
  const message = `${what}, which BIND does not follow. ${effect2}.`;
  return [{ code: "ns-cname", severity: hasOther ? "warning" : "error", message }];
}
var KnownServers = class {
  constructor(survey) {
    this.survey = survey;
  }
  survey;
  replies = [];
  hosts = [];
  /** An address may be here under several names. */
  servers = [];
  names = /* @__PURE__ */ new Set();
  /** A bound on names or addresses left some servers out. */
  overflows = false;
  asked = /* @__PURE__ */ new Set();
  /** Asks those of `servers` whose address is new. */
  async ask(servers) {
    this.servers.push(...servers);
    const fresh = inOrder(servers).filter(({ address }) => !this.asked.has(address));
    const taken = fresh.slice(0, BOUNDS.addresses - this.asked.size);
    this.overflows ||= taken.length < fresh.length;
    for (const { address } of taken) this.asked.add(address);
    return Promise.all(taken.map((server) => askServer(server, this.survey)));
  }
  /** Finds the hosts that are new, and asks them at their own addresses and at `glue`. */
  async add(names, glue = []) {
    const { zone, router } = this.survey;
    const fresh = [...new Set(names)].filter((name3) => !this.names.has(name3));
    const taken = fresh.slice(0, BOUNDS.nameServers - this.names.size);
    this.overflows ||= taken.length < fresh.length;
    for (const name3 of taken) this.names.add(name3);
    const versionOf = ({ soa }) => soa && rrsetOf(soa.answer, zone, TYPE.SOA).records.map(rdataId).join();
    const distinct = uniqueBy(this.replies, versionOf).filter(({ soa }) => soa);
    const versions = distinct.slice(0, MOST_VERSIONS).map(({ server }) => server);
    const sought = taken.filter((name3) => this.isSought(name3, glue));
    const found = (await Promise.all(sought.map((name3) => router.findVersions(name3, zone, versions)))).flat();
    this.hosts.push(...found);
    return router.recursive ? [] : this.ask([...glue, ...found.flatMap(serversOf)]);
  }
  /** The short check looks a host up only where it has no other way to that server. */
  isSought(name3, glue) {
    if (this.survey.questions) return true;
    return !this.survey.router.recursive && ![...this.servers, ...glue].some((server) => server.name === name3);
  }
  /** Whether a host may serve the zone. Silence on IPv6 may be this machine's, and behind a resolver no host is seen. */
  works(name3) {
    const answers = ({ address }) => this.replies.some(({ server, soa }) => soa && server.address === address);
    const own = this.servers.filter((server) => server.name === name3);
    return this.survey.router.recursive || own.some(answers) || own.length > 0 && own.every(isIpv6);
  }
};
async function askApex(delegation, survey) {
  const { zone, router } = survey;
  const known = new KnownServers(survey);
  const { replies } = known;
  const first = await Promise.all([
    known.ask(router.recursive ? router.root.glue : delegation.glue),
    known.add(delegation.hosts.filter((host) => !isWithin(host, zone)))
  ]);
  replies.push(...first.flat());
  let own = [];
  for (let before = -1; before < replies.length; ) {
    before = replies.length;
    own = replies.flatMap(({ ns }) => (ns && delegationIn(ns, zone, zone)) ?? []);
    const names = [delegation, ...own].flatMap(({ hosts }) => hosts);
    const glue = own.flatMap((one) => one.glue);
    replies.push(...await known.add(names, glue));
  }
  const lost = known.hosts.filter((host) => !known.servers.some(({ name: name3 }) => name3 === host.name));
  if (!router.recursive) survey.troubles.push(...lost.map((host) => addressless(zone, host)));
  const sets = [delegation, ...own].map(({ hosts }) => hosts.toSorted(compareText));
  if (zone !== ROOT && !router.recursive) survey.remarks.push(...staleGlue(delegation, known.hosts));
  survey.remarks.push(...uniqueBy(sets, String).flatMap((names) => aliasesIn(names, known)));
  const views = await viewsOf(replies, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  const limit = known.overflows && !router.recursive ? tooManyServers(zone) : void 0;
  const answeredSome = replies.some(({ dnskey, soa, cds }) => dnskey ?? soa ?? cds);
  const silence = answeredSome ? partlyAnswered(survey.unreachable(zone)) : survey.unreachable(zone);
  return { apex: whole ? limit ?? unanswered(views) : silence, views };
}

// src/dns/observe.ts
function whyNotAZone(zone, parent, { rcode, authority }) {
  const denials = authority.filter(isWellFormed);
  if (rcode === RCODE.NXDOMAIN || linksOf2(denials, parent).typesAt(zone)?.has(NXNAME))
    return `${zone} does not exist in ${parent}`;
  return denials.some(isCompact) ? `${zone} is not a zone of its own: ${parent} has no NS set for it.` : `${zone} is not a zone of its own: it is a name in ${parent}`;
}
async function referralsFrom(parent, survey) {
  const { zone, router } = survey;
  const { servers, troubles, limit } = await parent.allServers();
  if (limit) return limit;
  survey.troubles.push(...troubles);
  const asked = servers.map(async (server) => {
    const dsOutcome = router.recursive ? survey.ask(server, TYPE.DS) : void 0;
    const reply = nsReplyOf(await survey.ask(server, TYPE.NS), zone, parent.name, router.recursive);
    return { server, dsOutcome, reply };
  });
  const referrals = [];
  let denial2;
  for (const { server, dsOutcome, reply } of await Promise.all(asked)) {
    if (isRefusal(reply)) survey.note(parent.name, server, reply);
    else if (reply.delegation) referrals.push({ server, dsOutcome, ...reply, delegation: reply.delegation });
    else {
      denial2 ??= reply.message;
      survey.note(parent.name, server, lame(`it has no delegation for ${zone}`));
    }
  }
  if (referrals.length > 0) return referrals;
  if (!denial2) return unreachable(router.recursive ? zone : parent.name, survey.troubles);
  const remedy = `Check the spelling, and give the name of the zone itself. If the zone is new, add its NS set to ${parent.name}`;
  return stopFor("not-a-zone", whyNotAZone(zone, parent.name, denial2), remedy);
}
async function parentViews(parent, referrals, survey) {
  const question = await parent.dsQuestion(survey.zone, survey.verifier);
  if (isStop(question)) return question;
  const asked = referrals.map(async ({ server, message, dsOutcome }) => {
    const trust = parent.trustOn(server);
    const answer = await referredDs(message, question) ?? await answeredDs(await (dsOutcome ?? survey.ask(server, TYPE.DS)), message, question);
    const keys = await trust;
    if (isRefusal(keys)) survey.note(parent.name, server, keys);
    return { server, answer, keys };
  });
  const views = /* @__PURE__ */ new Map();
  for (const { server, answer, keys } of await Promise.all(asked)) {
    if (isRefusal(answer)) {
      survey.note(parent.name, server, answer);
      continue;
    }
    const stop = isStop(keys) ? keys : answer.stop;
    const id = JSON.stringify([stop?.message, answer.ds.map(rdataId)]);
    cached(views, id, () => ({ ...answer, stop, servers: [] })).servers.push(server);
  }
  return views.size > 0 ? [...views.values()] : survey.unreachable(parent.name);
}
async function observe(chain2, zone, questions) {
  const { router, anchors } = chain2;
  const survey = new Survey(zone, router, questions);
  const anchor = anchors?.get(zone);
  const finish = (parent2, parents2, apex2) => {
    const seen = { ...UNOBSERVED, ...apex2, ...survey.faults(), parent: parent2 };
    if (anchor) return { ...seen, parent: "The trust anchor", parents: [givenView(anchor)] };
    return isStop(parents2) ? { ...seen, chain: partlyAnswered(parents2) } : { ...seen, parents: parents2 };
  };
  if (zone === ROOT) {
    const parents2 = anchors ? stopFor("no-trust-anchor", "There is no trust anchor for the root.") : [];
    return finish(ROOT, parents2, await askApex(router.root, survey));
  }
  const parent = await chain2.zoneOf(parentOf(zone));
  if (isStop(parent)) return { ...UNOBSERVED, chain: parent, apex: parent };
  const referrals = await referralsFrom(parent, survey);
  if (isStop(referrals)) return { ...UNOBSERVED, parent: parent.name, chain: referrals, apex: referrals };
  const hosts = [...new Set(referrals.flatMap(({ delegation }) => delegation.hosts))];
  const glue = referrals.flatMap(({ delegation }) => delegation.glue);
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(parent, referrals, survey) : [],
    askApex({ hosts, glue }, survey)
  ]);
  return finish(parent.name, parents, apex);
}

// src/dns/validation/trust-anchors.ts
init_error();
init_lists();
init_text();
init_time();
init_dnskey();
init_ds();
init_name();
init_types();
var ROOT_ANCHORS = `
. DS 20326 8 2 E06D44B80B8F1D39A95C0B0D7C65D08458E880409BBC683457104237C7F8EC8D
. DS 38696 8 2 683D2D0ACB8C9B712A1948B27F741219298D0A450D612C483AF444A4C0FB2B16
`;
function xmlRecords(xml, file, now) {
  const text3 = xml.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ""));
  const element = (within, name3) => new RegExp(`<${name3}>([^<]*)</${name3}>`).exec(within)?.[1]?.trim() ?? "";
  if (!text3.includes("</TrustAnchor>"))
    throw new KeysetError("The XML is not a whole TrustAnchor document. Fetch it again.", { file });
  const records = [];
  for (const match of text3.matchAll(/<KeyDigest\b([^>]*)>([^]*?)<\/KeyDigest>/g)) {
    const [, attributes = "", body = ""] = match;
    const place2 = { file, line: text3.slice(0, match.index).split("\n").length };
    const dateOf2 = (name3) => {
      const date = new RegExp(`${name3}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
      return date === void 0 ? void 0 : at(place2, () => parseTime(date, now));
    };
    const from = dateOf2("validFrom") ?? 0;
    const until = dateOf2("validUntil") ?? Infinity;
    const words = ["KeyTag", "Algorithm", "DigestType", "Digest"].map((name3) => element(body, name3).replace(/\s/g, ""));
    const owner = at(place2, () => parseName(element(text3, "Zone")));
    const rdata = at(place2, () => parseRdata(TYPE.DS, words, ROOT));
    if (from <= now && now < until) records.push({ owner, type: TYPE.DS, ttl: void 0, rdata, place: place2 });
  }
  return records;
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
  const options = { types: [TYPE.DS, TYPE.DNSKEY], onRecord: (record) => records.push(record) };
  if (text3.trimStart().startsWith("<")) records.push(...xmlRecords(text3, file, now));
  else readZoneText({ file, lines: textLines(text3, file) }, options);
  if (records.length === 0)
    throw new KeysetError("It holds no DS or DNSKEY record that is valid at this time.", { file });
  const anchors = records.map((record) => at(record.place ?? { file }, () => toAnchor(record)));
  return groupBy(anchors, ({ owner }) => owner);
}

// src/dns/walk/root-hints.ts
init_error();
init_lists();
init_name();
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
    const items = words.flatMap((word) => word.split(",")).filter(Boolean);
    const bare = items.map(parseAddress);
    const [owner = ""] = words;
    const type = words.at(-2) ?? "";
    const address = parseAddress(words.at(-1) ?? "");
    if (bare.every((one) => one !== void 0)) servers.push(...bare.map((one) => ({ name: void 0, address: one })));
    else if (/^(A|AAAA)$/i.test(type) && address !== void 0) {
      const name3 = indented && !owner.includes(".") ? servers.at(-1)?.name : at({ file, line }, () => parseName(owner));
      servers.push({ name: name3, address });
    } else if (!/^(NS|\$TTL)$/i.test(type)) {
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
init_ds();
init_name();
init_types();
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
      if (record.type === TYPE.DS) {
        checkDigestLength(toDs(record));
        records.push(toDs(record));
      } else childRecords.push(record);
    }
  });
  const dsSets = new Map([...groupBy(records, ({ owner }) => owner)].map(([zone, set]) => [zone, canonicalOrder(set)]));
  const hasContent = seen.content || records.length + childRecords.length > 0;
  const isReferral2 = seen.authority && seen.servers && apex === void 0;
  return { file: text3.file, dsSets, childRecords, subjects, apex, hasContent, isReferral: isReferral2 };
}
function isMisspelling(owner, zone) {
  return zone.startsWith(owner) || owner.startsWith(zone);
}
function childFault({ type, place: place2 }) {
  const more = type === TYPE.DNSKEY ? "Give a parent server's answer to dig DS." : "It says what the zone asks for, and not what the parent has.";
  return new KeysetError(`This is a ${typeName(type)} record, where the parent's DS records belong. ${more}`, place2);
}
function doubtOf(zone, content, strays) {
  const { file, dsSets, childRecords, subjects, apex, hasContent, isReferral: isReferral2 } = content;
  const own = childRecords.find(({ owner }) => owner === zone);
  if (own) return childFault(own);
  if (isReferral2)
    return new KeysetError(`The reply is a referral, and no answer for ${zone} Ask a server of its parent.`, { file });
  if (apex !== zone && subjects.some(({ name: name3, type }) => name3 === zone && type === "DS")) return void 0;
  const isParent = apex !== void 0 && apex !== zone && isWithin(zone, apex) && subjects.length === 0;
  const between = isParent ? [...dsSets.keys()].find((owner) => owner !== apex && isWithin(zone, owner)) : void 0;
  if (between !== void 0)
    return new KeysetError(`The file delegates ${between}, so it is not the parent of ${zone} Give that one.`, {
      file
    });
  const stray = strays.find(({ owner }) => isMisspelling(owner, zone)) ?? (isParent ? void 0 : strays[0]);
  const remedy = `If it has none, add the comment line ";${zone} IN DS".`;
  if (stray) {
    return new KeysetError(
      `This DS is for ${stray.owner}, and the file has none for ${zone} Write the zone's whole name, with its final dot. ${remedy}`,
      stray.place
    );
  }
  if (isParent || dsSets.size > 0 || !hasContent && subjects.length === 0) return void 0;
  const [childRecord] = childRecords;
  if (childRecord) return childFault(childRecord);
  return new KeysetError(`The file does not show the parent's DS records for ${zone} ${remedy}`, { file });
}
function readParentFile(text3, zones, include) {
  const content = readContent(text3, { zone: zones.length === 1 ? zones[0] : void 0, ...include && { include } });
  const { dsSets, childRecords, apex } = content;
  const known = new Set(zones);
  const strays = [...dsSets].flatMap(([owner, [ds2]]) => ds2 && !known.has(owner) ? ds2 : []);
  const problems = zones.flatMap((zone) => {
    const error2 = dsSets.has(zone) ? void 0 : doubtOf(zone, content, strays);
    return error2 ? { error: error2, zones: [zone] } : [];
  });
  if (problems.length > 0) return { dsSets, problems, unused: [] };
  const suspects = strays.filter(({ owner }) => zones.some((zone) => isMisspelling(owner, zone)));
  const others = suspects.length > 0 || apex !== void 0 ? suspects : strays;
  const cds = childRecords.find(({ type, owner }) => type !== TYPE.DNSKEY && known.has(owner));
  const unused = [];
  if (others.length > 0) {
    const reason = `The DS records for ${listed(others.map(({ owner }) => owner))} are for no zone of this run, and were not used.`;
    unused.push({ reason, place: others[0]?.place, suspect: suspects.length > 0 });
  }
  if (cds) {
    const reason = `The ${typeName(cds.type)} records say what the zone asks for, and were not taken as the parent's.`;
    unused.push({ reason, place: cds.place, suspect: false });
  }
  return { dsSets, problems, unused };
}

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
  /** How many queries may be in flight. As in TCP, each reply widens the window a little, and a loss halves it. */
  window;
  backedOffAt = -Infinity;
  replies = 0;
  silentNames = /* @__PURE__ */ new Set();
  dead;
  /** The queries for a dead server need not wait for each other, since none is sent. */
  inTurn = inLanes(() => this.dead ? Infinity : this.window);
  backOff() {
    if (Date.now() - this.backedOffAt < BACK_OFF_MS) return;
    this.backedOffAt = Date.now();
    this.window = Math.max(FEWEST_IN_FLIGHT, this.window / 2);
  }
  run(name3, send2) {
    return this.inTurn(async () => this.dead ?? this.sendAndLearn(name3, send2));
  }
  async sendAndLearn(name3, send2) {
    const repliesBefore = this.replies;
    const outcome = await send2();
    if (!isFailure(outcome)) {
      this.replies++;
      this.dead = void 0;
      if (this.silentNames.size > 0) this.silentNames.clear();
      this.window = Math.min(this.most, this.window + 1 / this.window);
    } else if (outcome.failure === "timeout" && this.replies === repliesBefore) {
      this.silentNames.add(name3);
      if (this.replies === 0 || this.silentNames.size >= SILENT_NAMES) this.dead = outcome;
    }
    return outcome;
  }
};

// src/transport/network.ts
init_sockets();
var MOST_CONNECTIONS = 32;
var HTTPS_TIMEOUT_MS = 5e3;
var Network = class {
  constructor(port, recursive, secondsSinceStart = () => 0) {
    this.port = port;
    this.recursive = recursive;
    this.secondsSinceStart = secondsSinceStart;
  }
  port;
  recursive;
  secondsSinceStart;
  pacers = /* @__PURE__ */ new Map();
  channels = /* @__PURE__ */ new Map();
  open = /* @__PURE__ */ new Set();
  https;
  closed = false;
  /** A server that signs as it answers may set the inception to that moment, so each reply is noted with its delay. */
  async ask(address, question) {
    const pacer = cached(this.pacers, address, () => new Pacer(isUrl(address) ? MOST_CONNECTIONS : void 0));
    const outcome = await pacer.run(
      question.name,
      () => this.send(address, encodeQuery(question, this.recursive), pacer)
    );
    return isFailure(outcome) ? outcome : withDelay(outcome, this.secondsSinceStart());
  }
  async send(address, query, pacer) {
    if (this.closed) return CLOSED;
    if (isUrl(address)) {
      this.https ??= Promise.resolve().then(() => (init_http(), http_exports)).then(({ HttpClient: HttpClient2 }) => new HttpClient2(HTTPS_TIMEOUT_MS, 65535));
      const first = await askOverHttps(await this.https, address, query);
      return isFailure(first) ? askOverHttps(await this.https, address, query) : first;
    }
    const [host = "", port = this.port] = address.split("#");
    if (this.channels.get(address)?.isUsedUp) this.channels.delete(address);
    const channel = cached(this.channels, address, () => new UdpChannel(host, Number(port), this.open));
    const outcome = await channel.ask(query, () => pacer.backOff());
    if (isFailure(outcome) || !outcome.message.truncated) return outcome;
    pacer.backOff();
    return askOverTcp(host, Number(port), query, this.open);
  }
  /** The queries that still wait for their turn then fail in `send`. */
  async close() {
    this.closed = true;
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
init_message();
init_types();
init_exchange();
var VERSION = 1;
function publicAddress(address) {
  return isUrl(address) ? new URL(address).origin : address;
}
function keyOf(server, name3, type) {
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
  /** The line of the file for each question that has its outcome. */
  lines = /* @__PURE__ */ new Map();
  ask(address, question) {
    const head = { server: publicAddress(address), name: question.name, type: typeName(question.type) };
    const key2 = keyOf(head.server, head.name, head.type);
    return cached(this.outcomes, key2, async () => {
      const outcome = await this.inner.ask(address, question);
      const stored = isFailure(outcome) ? outcome : { delay: outcome.message.delay, reply: outcome.bytes.toString("base64") };
      this.lines.set(key2, JSON.stringify({ ...head, time: toIso(this.clock()), ...stored }));
      return outcome;
    });
  }
  close() {
    return this.inner.close();
  }
  /** The file has one exchange a line, in a fixed order. It has no trust anchor, since it must not vouch for itself. */
  text({ servers, recursive }, now, probes) {
    const shown2 = servers.map(({ name: name3, address }) => ({ name: name3, address: publicAddress(address) }));
    const head = { version: VERSION, now: toIso(now), recursive, probes, servers: shown2 };
    const lines2 = [...this.lines.keys()].sort(compareText).map((key2) => this.lines.get(key2));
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
  const json = parseJson(readText(file, LIMITS.jsonBytes), file);
  const { version, now, recursive, probes, servers, exchanges } = fieldsOf4(json);
  const damaged2 = new KeysetError("The file is not a whole recording. Make one with record.", { file });
  if (typeof version === "number" && version > VERSION)
    throw new KeysetError("A later release made this recording. Upgrade dnssec-keyset.", { file });
  const time3 = typeof now === "string" ? Date.parse(now) / 1e3 : NaN;
  if (version !== VERSION || !Number.isInteger(time3) || !Array.isArray(servers) || !Array.isArray(exchanges))
    throw damaged2;
  const outcomes = /* @__PURE__ */ new Map();
  for (const { server, name: name3, type, reply, delay = 0, failure: failure2, detail } of exchanges.map(fieldsOf4)) {
    if (typeof server !== "string" || typeof name3 !== "string" || typeof type !== "string") throw damaged2;
    const key2 = keyOf(server, name3, type);
    if (typeof reply === "string" && isBase64(reply) && Number.isInteger(delay))
      outcomes.set(key2, { reply, delay: Number(delay) });
    else if ((failure2 === "timeout" || failure2 === "no-route" || failure2 === "error") && typeof detail === "string")
      outcomes.set(key2, { failure: failure2, detail });
    else throw damaged2;
  }
  const start2 = servers.map(fieldsOf4).map(({ name: name3, address }) => {
    if (typeof address !== "string" || isUrl(address) && !URL.canParse(address)) throw damaged2;
    return { name: typeof name3 === "string" ? name3 : void 0, address };
  });
  const ask = (address, { name: name3, type }) => {
    const stored = outcomes.get(keyOf(publicAddress(address), name3, typeName(type))) ?? UNRECORDED;
    if (isFailure(stored)) return Promise.resolve(stored);
    const reply = decodeReply(Buffer.from(stored.reply, "base64"));
    return Promise.resolve(reply ? withDelay(reply, stored.delay ?? 0) : UNRECORDED);
  };
  const exchange = { ask, close: () => Promise.resolve() };
  return { now: time3, probes: probes === true, start: { servers: start2, recursive: recursive === true }, exchange };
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
var Observer = class {
  /** Reads every file now, so that a bad one is refused before any query. */
  constructor(options, zones, workspace) {
    this.options = options;
    this.workspace = workspace;
    const started = clock();
    for (const path3 of [options.replay, options.record && (0, import_node_path26.dirname)(options.record)])
      if (path3) refuseEscape(path3, workspace);
    const replay = options.replay === void 0 ? void 0 : readRecording(options.replay);
    this.now = parseTime(options.now ?? "now", replay?.now ?? started);
    const questions = questionsFor(options.names, zones);
    this.questions = options.probes && (replay?.probes ?? true) ? questions : void 0;
    const tree = workingTree(workspace);
    const file = options.checkParent ? options.parentDs : void 0;
    this.parentDs = file === void 0 ? void 0 : at({ file: "parent-ds" }, () => readParentFile(openText(tree, file), zones, includeFrom(tree, workspace)));
    this.start = this.startOf(replay);
    const inner = replay?.exchange ?? new Network(options.port, this.start.recursive, () => clock() - started);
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
    const { resolver, rootHints } = this.options;
    if (replay) return replay.start;
    if (resolver !== void 0) return { servers: [{ name: void 0, address: resolver }], recursive: true };
    const hints = textsOf("root-hints", rootHints, this.workspace).flatMap(
      ({ file, text: text3 }) => parseRootHints({ file, lines: textLines(text3, file) })
    );
    return { servers: hints.length > 0 ? hints : builtInRootHints(), recursive: false };
  }
  anchors() {
    const given = textsOf("trust-anchor", this.options.trustAnchors, this.workspace);
    const texts = given.length > 0 ? given : [{ file: "the built-in anchors", text: ROOT_ANCHORS }];
    return groupBy(
      texts.flatMap(({ file, text: text3 }) => [...parseTrustAnchors(text3, file, this.now).values()].flat()),
      ({ owner }) => owner
    );
  }
  /** Given keys need no query unless the parent is to be asked. */
  isOffline(keysGiven) {
    return keysGiven && (!this.options.checkParent || this.parentDs !== void 0);
  }
  /** Says where the probes are wanted, and cannot be made. */
  skipped(keysGiven) {
    const { probes, names } = this.options;
    const offline = this.isOffline(keysGiven);
    if (offline ? names.length === 0 : this.questions !== void 0 || !probes) return [];
    const why = offline ? "With keys, and parent-ds or check-parent false, no query is sent" : "The recording holds no probes, so nothing beyond the SOA was validated";
    const details = { severity: names.length > 0 ? "warning" : void 0 };
    return [finding("probes-skipped", `${why}.${names.length > 0 ? " The names were not asked." : ""}`, details)];
  }
  async observe(zone, keysGiven) {
    const observation = this.isOffline(keysGiven) ? UNOBSERVED : await observe(this.chain, zone, this.questions?.(zone));
    return this.parentDs ? { ...observation, parent: "The parent (parent-ds)", parents: [givenView(this.parentDs.dsSets.get(zone) ?? [])] } : observation;
  }
  /** For names outside the zones of the run. */
  lookUp(question) {
    return lookUp(this.chain, question);
  }
  async close() {
    const text3 = this.exchange instanceof Recorder ? this.exchange.text(this.start, this.now, this.questions !== void 0) : void 0;
    await this.exchange.close();
    if (text3 !== void 0 && this.options.record !== void 0) writeFiles([{ path: this.options.record, text: text3 }]);
  }
};

// src/run/own-branch.ts
var import_node_fs21 = require("node:fs");
var import_node_path28 = require("node:path");
init_error();
init_text();

// src/repo/checkout.ts
var import_node_fs20 = require("node:fs");
var import_node_path27 = require("node:path");
init_error();
init_lists();
init_text();

// src/repo/origin.ts
init_error();
var SECONDS = 300;
var PUSH = ["push", "-q", "--recurse-submodules=no"];
function remedyOf2(stderr) {
  if (/stale info/.test(stderr)) return "Somebody pushed to the branch during the run, and that was kept. Run again.";
  if (/GH0\d\d|protected branch|rule violation|hook declined/i.test(stderr))
    return "A rule of the repository refuses the push. Let the job create, force-push and delete dnssec-keyset/* branches.";
  if (/error: 40[13]|denied|Authentication failed|could not read Username|not found/i.test(stderr))
    return "The job needs contents: write.";
  return "Check the checkout and its origin.";
}
var Origin = class {
  constructor(repository, runWithToken) {
    this.repository = repository;
    this.runWithToken = runWithToken;
  }
  repository;
  runWithToken;
  async run(name3, ...args) {
    const { top } = this.repository;
    const chunks = [];
    const { how, status: status2, stderr } = await this.runWithToken({
      line: "git",
      args: ["-C", top, ...gitFlags(top), name3, ...args],
      input: "",
      env: gitEnvironment(),
      seconds: SECONDS,
      onOutput: (chunk) => chunks.push(chunk)
    });
    if (how === "exited" && status2 === 0) return Buffer.concat(chunks).toString();
    const said = stderr.replace(/\/\/[^/\s]*@/g, "//").replace(/\s+/g, " ").trim();
    throw new KeysetError(`git ${name3} failed (${said.slice(-400) || how}). ${remedyOf2(said)}`);
  }
  /** The commit of one of origin's branches, fetched with its parent. No ref of the checkout changes. */
  async fetch(branch) {
    const ref = `refs/heads/${branch}`;
    const lines2 = (await this.run("ls-remote", "origin", ref)).split("\n");
    const tip = lines2.find((line) => line.endsWith(`	${ref}`))?.split("	")[0];
    if (tip === void 0 || tip === this.repository.commit("HEAD")) return tip;
    await this.run("fetch", ...this.repository.fetchFlags(2), "--no-auto-gc", "origin", tip);
    return tip;
  }
  /** Changes nothing, and throws where origin would take no push at all. */
  async tryPush(branch, commit) {
    await this.run(...PUSH, "--dry-run", "origin", `+${commit}:refs/heads/${branch}`);
  }
  /** Sets the branch, or without `commit` deletes it, only if it is still at `expected`. */
  async push(branch, commit, expected) {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${expected ?? ""}`;
    await this.run(...PUSH, "--no-follow-tags", lease, "origin", `${commit ?? ""}:${ref}`);
  }
};

// src/repo/checkout.ts
var BRANCH_PREFIX = "dnssec-keyset/";
var Checkout = class _Checkout {
  constructor(repository, origin2, branch, base) {
    this.repository = repository;
    this.origin = origin2;
    this.branch = branch;
    this.base = base;
  }
  repository;
  origin;
  branch;
  base;
  /** Throws unless the checkout is of a branch at origin. */
  static async open(runWithToken) {
    const repository = Repository.open(".");
    const origin2 = repository && new Origin(repository, runWithToken);
    const branch = repository?.text("branch", "--show-current") || /^refs\/heads\/(.+)/.exec(process.env.GITHUB_REF ?? "")?.[1];
    const base = branch === void 0 || branch.startsWith(BRANCH_PREFIX) ? void 0 : await origin2?.fetch(branch);
    if (repository && origin2 && branch && base) return new _Checkout(repository, origin2, branch, base);
    throw new KeysetError(
      "The checkout is not of a branch at origin that takes pull requests. Check out the default branch."
    );
  }
  holds(path3) {
    return isInside(realPath((0, import_node_path27.resolve)(path3)), this.repository.top);
  }
  changed(from, to, paths = []) {
    return this.repository.entries("diff-tree", "-r", "-z", "--name-only", "--no-renames", from, to, "--", ...paths);
  }
  /** Throws unless the job's files are the merged ones. Gives the paths of all that lie among them, ignored or not. */
  refuseUnmerged({ changing, given, prefix: prefix2 }) {
    const outside = changing.map(beforeGlob).find((path3) => !this.holds(path3));
    if (outside !== void 0) {
      const reason = "This is outside the repository, so its files cannot be proposed. Name a path inside.";
      throw new KeysetError(reason, { file: outside });
    }
    const inside = [...given, ...changing].map(beforeGlob).filter((path3) => this.holds(path3));
    const paths = inside.map((path3) => (0, import_node_path27.relative)(this.repository.top, realPath((0, import_node_path27.resolve)(path3))) || ".");
    const named = new Set(given.map((path3) => this.repository.nameOf(path3)));
    const matters = (name3) => named.has(name3) || (kindOfName(name3, prefix2) ?? zoneOfPortableName(name3, prefix2)) !== void 0;
    if (this.changed("HEAD", this.base, paths).some(matters))
      throw new KeysetError(
        `The keys or their files differ from ${this.branch} at origin. Run again on its newest commit.`
      );
    const status2 = this.repository.entries("status", "--porcelain", "-z", "--no-renames", "-uall", "--", ...paths);
    const dirty = status2.map((line) => line.slice(3)).filter(matters);
    if (dirty.length > 0)
      throw new KeysetError(
        `The checkout has changes that are not merged, in ${listed(dirty, 3)}. Start from a clean one.`
      );
    const all = this.repository.entries("ls-files", "-z", "--cached", "--others", "--", ...paths);
    return all.map((name3) => this.repository.pathOf(name3));
  }
  filesAt(commit, names) {
    const tree = this.repository.treeAt(commit);
    const pathOf = (name3) => this.repository.pathOf(name3);
    tree.prefetch?.(names.map(pathOf));
    const read = (path3) => tree.kind(path3) === "file" ? Buffer.concat([...tree.read(path3)]) : void 0;
    return new Map(names.map((name3) => [name3, read(pathOf(name3))]));
  }
  /** Those of `files` that `commit` has otherwise. */
  differing(files, commit) {
    const there = this.filesAt(commit, [...files.keys()]);
    const isSame = (a, b) => a && b ? a.equals(b) : a === b;
    return new Map([...files].filter(([name3, bytes]) => !isSame(bytes, there.get(name3))));
  }
  /** One commit on the base, made in an index of its own. */
  makeCommit(files, message, { name: name3, email }) {
    const scratch = makePrivateFolder();
    const env = {
      GIT_INDEX_FILE: (0, import_node_path27.join)(scratch.path, "index"),
      GIT_AUTHOR_NAME: name3,
      GIT_AUTHOR_EMAIL: email,
      GIT_COMMITTER_NAME: name3,
      GIT_COMMITTER_EMAIL: email
    };
    const git = (args, input2 = "") => this.repository.must(args, { input: input2, env }).trim();
    try {
      const copies = [...files.values()].map((bytes, index) => {
        const copy = (0, import_node_path27.join)(scratch.path, String(index));
        (0, import_node_fs20.writeFileSync)(copy, bytes ?? "");
        return copy;
      });
      const ids = git(["hash-object", "-w", "--no-filters", "--stdin-paths"], asLines(copies)).split("\n");
      const entries = [...files].map(([path3, bytes], index) => `${bytes ? 100644 : 0} ${ids[index] ?? ""}	${path3}\0`);
      git(["read-tree", this.base]);
      git(["update-index", "-z", "--index-info"], entries.join(""));
      return git(["commit-tree", "--no-gpg-sign", "-p", this.base, git(["write-tree"])], `${message}
`);
    } finally {
      scratch.remove();
    }
  }
};

// src/run/own-branch.ts
function stillFits(proposal, moved, { repository }, options) {
  const { zone, files, moves, recipients } = proposal;
  const outputs = options.layout ? outputPaths(zone, options.layout).map((path3) => repository.nameOf(path3)) : [];
  const clashes = (name3) => moved.has(name3) && (moves.length === 0 || isKeyFile(name3) || isResponseFile(name3));
  const belongs = (name3) => isKeyFile(name3) ? options.policy.rollover !== void 0 : outputs.includes(name3);
  const hasSameRecipients = recipients === void 0 || recipients === recipientsOf(options);
  return hasSameRecipients && !files.some(clashes) && files.every(belongs);
}
function recipientsOf({ secrets }) {
  return digestOf2(secrets.recipients.toSorted());
}
async function ownCommit(api, branch, commit, options) {
  const { checkout } = branch;
  const { parents, committer, message } = checkout.repository.readCommit(commit);
  const [parent] = parents;
  const proposals = parseTrailers(message);
  const named = new Set(proposals.flatMap(({ files }) => files));
  if (parent === void 0 || parents.length > 1 || named.size === 0) return void 0;
  if (committer !== `${COMMITTER.name} <${COMMITTER.email}>`) return void 0;
  if (!checkout.changed(parent, commit).every((name3) => named.has(name3))) return void 0;
  if (!await isOwnPush(api, branch.name, commit, branch.pull)) return void 0;
  const moved = new Set(checkout.changed(parent, checkout.base));
  const fitting = proposals.filter((proposal) => stillFits(proposal, moved, checkout, options));
  const contents = checkout.filesAt(
    commit,
    fitting.flatMap(({ files }) => files)
  );
  const filesOf3 = ({ files }) => new Map(files.map((name3) => [name3, contents.get(name3)]));
  return { commit, parent, proposals, parts: new Map(fitting.map((proposal) => [proposal.zone, filesOf3(proposal)])) };
}
async function lookAtBranch(api, checkout, options) {
  const id = jobId(options, checkout.branch, options.ksr, options.outputDir);
  const name3 = BRANCH_PREFIX + id;
  const pulls = await pullsOf(api, name3, checkout.branch);
  const pull = pulls.find(({ state }) => state === "open");
  const tip = await checkout.origin.fetch(name3);
  const branch = { checkout, name: name3, marker: markerOf(id), tip, pull, pending: void 0 };
  const closed = pull ? [] : pulls.filter(({ head }) => head?.sha === tip);
  const isSpent = tip === void 0 || closed.some(({ merged_at }) => merged_at);
  const own = isSpent ? void 0 : await ownCommit(api, branch, tip, options);
  const isForeign = !isSpent && !own;
  if (isForeign && !pull) {
    const reason = `The branch ${name3} has a commit that this job did not push, and no pull request is open for it. Delete the branch, or rename it.`;
    throw new KeysetError(reason);
  }
  await checkout.origin.tryPush(name3, checkout.base);
  const facts = factsOf(options, isForeign ? "foreign" : void 0, pull);
  return { facts, branch: { ...branch, pending: closed.length === 0 ? own : void 0 } };
}
function factsOf(options, trouble, pull) {
  const name3 = pull ? `pull request ${pull.number}` : "the job's pull request";
  return { name: name3, trouble, recipients: recipientsOf(options) };
}
async function openCheckout({ secrets, keys, ksr, zonesFiles, outputDir, policy, prefix: prefix2 }) {
  const checkout = await Checkout.open((command) => secrets.runGitWithToken(command));
  const changing = [...policy.rollover ? keys : [], outputDir ?? []].flat();
  const paths = checkout.refuseUnmerged({ changing, given: [...keys, ...ksr, ...zonesFiles], prefix: prefix2 });
  const halves = policy.rollover ? paths.filter((path3) => isKeyFile(path3) && path3.endsWith(".private")) : [];
  for (const path3 of halves.filter((one) => (0, import_node_fs21.existsSync)(one))) refuseSecretIn(path3);
  return checkout;
}
async function findOwnBranch(api, options) {
  let checkout;
  try {
    checkout = await openCheckout(options);
    return await lookAtBranch(api, checkout, options);
  } catch (fault) {
    return { facts: factsOf(options, checkout ? "forge" : "checkout"), fault };
  }
}
async function loadProposed({ checkout, pending: pending2 }, loaded, options) {
  const { proposals = [], parts = /* @__PURE__ */ new Map() } = pending2 ?? {};
  const { top } = checkout.repository;
  const changes = new Map(
    [...parts.values()].flatMap(
      (files) => [...files].map(([name3, bytes]) => [entryPath((0, import_node_path28.join)(top, name3)), bytes])
    )
  );
  const store = parts.size > 0 ? await loaded.readWith(changes, [...parts.keys()]) : void 0;
  const filesOf3 = (zone) => {
    if (!parts.has(zone)) return void 0;
    const faults = store?.problems.filter(({ zones }) => zones.length === 0 || zones.includes(zone)) ?? [];
    if (faults.length > 0) return { faults: faults.map(({ error: error2 }) => badInput(error2)) };
    const keys = store && (store.zones.get(zone) ?? NO_KEYS);
    if (keys?.request && changes.has(entryPath(keys.request.path))) return void 0;
    return { keys, outputs: options.layout && readOutputs(zone, options.layout, changes) };
  };
  return new Map(proposals.map((proposal) => [proposal.zone, { proposal, files: filesOf3(proposal.zone) }]));
}

// src/run/zone-files.ts
init_error();

// src/checks/zone-file/signed-zone.ts
init_error();
init_limits();
init_dnskey();
init_rrsig();
init_types();

// src/checks/live/signatures.ts
init_lists();
init_time();
init_dnskey();
init_rrsig();
init_types();
var STRONG_RSA_BITS = 2048;
function faultOf2(key2, offCurve) {
  if (key2.protocol !== PROTOCOL) return `its protocol is ${key2.protocol}, not ${PROTOCOL}`;
  if (!isZoneKey(key2)) return "it lacks the Zone Key flag";
  if (isPlaceholder(key2)) return void 0;
  return importFault(key2) ?? sizeFault(key2) ?? (hasKey(offCurve, key2) ? OFF_CURVE : void 0);
}
function* remarkOnKey(key2, { signers }, { offCurve }, fatal) {
  const say = (code, words) => finding(code, `${capitalised(namedKeys([key2]))} ${words}.`, { about: key2 });
  const algorithm = algorithmOf(key2.algorithm);
  const uses = `uses ${describeAlgorithm(key2.algorithm)}, which`;
  const fault = faultOf2(key2, offCurve);
  if (fault !== void 0 && !(fatal && sameRdata(key2, fatal)))
    yield say("key-invalid", `can verify nothing: ${fault}`);
  if (!algorithm?.validates) yield say("algorithm-unsupported", `${uses} is unsupported by resolvers`);
  else if (algorithm.use === "forbidden")
    yield say("algorithm-deprecated", `${uses} must no longer be used for signing`);
  else if (algorithm.use === "discouraged") yield say("algorithm-discouraged", `${uses} is not recommended`);
  if (algorithm?.family === "rsa" && fault === void 0 && !isPlaceholder(key2) && keyBits(key2) < STRONG_RSA_BITS)
    yield say("rsa-key-weak", `has only ${keyBits(key2)} bits`);
  if (isRevoked(key2) && !hasKey(signers, key2))
    yield say("revoked-key-unsigned", "is revoked, but does not sign the key set");
}
function fatalKeyOf(roles, dataSigners, dsSet) {
  const { keys } = roles;
  const key2 = canonicalOrder(keys).find(importFault);
  if (!key2) return void 0;
  const [leading, ...others] = leadingKeys(dsSet, roles);
  if (leading && [leading, ...others].every(importFault))
    return { key: leading, why: "The DS set leads to no other key" };
  const found = keysBindFinds(keys);
  const lost = dataSigners.map((signers) => signers.filter((signer2) => hasKey(keys, signer2))).find((signers) => signers.length > 0 && !signers.some((signer2) => hasKey(found, signer2)));
  if (!lost) return void 0;
  if (hasKey(lost, key2)) return { key: key2, why: "That key signs the data" };
  return { key: key2, why: `It sorts before the data's signer, ${namedApart(lost, keys)}, and ends the search for it` };
}
function* judgeKeys(roles, dataSigners, dsSet, context) {
  const fatal = fatalKeyOf(roles, dataSigners, dsSet);
  if (fatal) {
    const message = `BIND cannot read ${namedApart([fatal.key], roles.keys)}: ${importFault(fatal.key) ?? ""}. ${fatal.why}, so BIND answers SERVFAIL.`;
    yield finding("key-invalid", message, { about: fatal.key, severity: "error" });
  }
  for (const key2 of roles.keys) yield* remarkOnKey(key2, roles, context, fatal?.key);
  for (const [about, ...others] of groupBy(roles.keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values())
    if (others.length > 0)
      yield finding("key-tag-collision", `${others.length + 1} keys share the tag ${about.keyTag}.`, { about });
}
function oneKeyPerAlgorithm(keys) {
  const usable = keys.filter((key2) => isZoneKey(key2) && canVouch(key2));
  return uniqueBy(usable, ({ algorithm }) => algorithm);
}
var EXPIRING_SHARE = 0.1;
var LONG_VALIDITY = 180 * DAY;
var CODE_OF = {
  expired: "rrsig-expired",
  premature: "rrsig-premature",
  invalid: "rrsig-invalid",
  "no-key": "rrsig-no-key"
};
function subjectOf({ keyTag, typeCovered, owner, signer: signer2 }) {
  return `The signature by key ${keyTag} over the ${typeName(typeCovered)} set${owner === signer2 ? "" : ` of ${owner}`}`;
}
function judgeLifetime(rrsig, now, remedy) {
  const { from, until } = validityOf(rrsig, now);
  if (until - now < (until - from) * EXPIRING_SHARE) {
    const message2 = `${subjectOf(rrsig)} expires at ${toIso(until)}, in ${formatDuration(until - now)}.`;
    return [finding("rrsig-expiring", message2, { about: rrsig, remedy, actBy: until })];
  }
  if (until - from <= LONG_VALIDITY) return [];
  const message = `${subjectOf(rrsig)} is valid for ${formatDuration(until - from)}.`;
  return [finding("rrsig-long-validity", message, { about: rrsig })];
}
function judgeSignatures(signatures, now, isNeeded) {
  return signatures.flatMap((signature2) => {
    const state = stateAt(signature2, now);
    if (state === "valid") return judgeLifetime(signature2.rrsig, now);
    const code = CODE_OF[state];
    if (!code) return [];
    const fatal = !isNeeded(signature2) && stopsBind(signature2, now);
    const severity = fatal || isNeeded(signature2) ? "error" : "warning";
    const risk = fatal ? " BIND refuses the answer where it meets that signature before a good one." : "";
    const message = `${subjectOf(signature2.rrsig)} ${whyNotValid(signature2, now) ?? ""}.${risk}`;
    return finding(code, message, { about: signature2.rrsig, severity });
  });
}
function judgeAlgorithms(keys, { signatures }, type) {
  return oneKeyPerAlgorithm(keys).flatMap(({ algorithm }) => {
    if (signatures.length === 0 || signatures.some(({ rrsig }) => rrsig.algorithm === algorithm)) return [];
    const message = `The key set has ${describeAlgorithm(algorithm)}, which does not sign the ${typeName(type)} set.`;
    return finding("algorithm-unsigned", message);
  });
}

// src/checks/zone-file/tally.ts
init_lists();
var SHOWN = 5;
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
    kind.first.splice(SHOWN);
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
        (one, index) => index === SHOWN - 1 && count > SHOWN ? withSentence(one, `The file has ${counted(count - SHOWN, "more fault")} of this kind.`) : one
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
init_name();
init_nsec();
init_types();

// src/checks/live/data.ts
init_lists();
init_dnskey();
init_nsec();
init_types();
var MOST_ITERATIONS = 50;
var MOST_PROOFS = 3;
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
function unproven2({ question, result, fault, sets }, view, now) {
  if (fault === void 0 || result === "failed") return [];
  const signers = sets.flatMap((set) => vouchersOf(set, now));
  const signed = signers.length > 0 ? `, signed by ${namedKeys(signers)},` : "";
  const message = `${namedServers([view])} answers ${describeQuestion(question)} ${CLAIMS[result]}${signed} but the NSEC or NSEC3 proof ${fault}. Resolvers answer SERVFAIL.`;
  return [finding("denial-invalid", message, { about: signers[0] })];
}
function answered({ probes = [], soa, dnskey }, zone) {
  const apex = [soa, dnskey].flatMap((set) => set?.records[0] ?? []);
  const all = apex.map(({ owner, type }) => ({ name: owner, type, exists: true }));
  for (const { question, result, sets } of probes) {
    const record = result === "data" || result === "alias" ? sets[0]?.records[0] : void 0;
    if (!record) continue;
    const { owner, type } = record;
    all.push({ name: owner, type, exists: true });
    if (type !== TYPE.DNAME && owner !== question.name) all.push({ name: question.name, type, exists: false });
  }
  return all.filter(({ name: name3, type }) => name3 !== zone || type !== TYPE.CNAME);
}
function contradictions(view, zone, now) {
  const facts = answered(view, zone);
  return probedSets(view).flatMap(({ probe, set }) => {
    const signers = vouchersOf(set, now);
    if (!isDenial(set) || signers.length === 0 || iterationsOf(set.records) > MOST_ITERATIONS_READ) return [];
    const links = linksOf2(set.records, zone);
    const lacks = ({ name: name3, type }) => links.typesAt(name3)?.has(type) === false;
    const fact = facts.find((one) => lacks(one) || one.exists && links.denies(one.name) === "absent");
    if (!fact) return [];
    const record = `The ${typeName(set.records[0]?.type ?? 0)} record in its answer to ${describeQuestion(probe.question)}, signed by ${namedKeys(signers)},`;
    const claim = lacks(fact) ? `has no ${typeName(fact.type)}` : "does not exist";
    const message = `${namedServers([view])} answers ${describeQuestion(fact)}. ${record} says that ${fact.name} ${claim}. Resolvers that hold that record stop resolving the name.`;
    return [finding("denial-contradicted", message, { about: signers[0] })];
  });
}
function judgeNsec3Parameters(records) {
  const iterations = iterationsOf(records);
  const salted = records.some((record) => record.type === TYPE.NSEC3 && toNsec3(record).salt.length > 0);
  const parts = [...iterations > 0 ? [counted(iterations, "extra iteration")] : [], ...salted ? ["a salt"] : []];
  if (parts.length === 0) return [];
  let result = "That costs work, and adds no protection.";
  if (iterations > MOST_ITERATIONS_READ)
    result = "Resolvers treat the zone's denials as unsigned, and their proofs were not checked.";
  else if (iterations > MOST_ITERATIONS) result = "BIND 9.20 treats the zone's denials as unsigned.";
  const severity = iterations > MOST_ITERATIONS ? "warning" : "notice";
  return [finding("nsec3-parameters", `NSEC3 uses ${parts.join(" and ")}. ${result}`, { severity })];
}
function absent({ question, result, sets, given, fault }, zone) {
  if (!given || fault !== void 0 || result === "data" || result === "alias") return [];
  if (result === "delegated")
    return [finding("name-absent", `${question.name} is delegated, so only the delegation was validated.`)];
  const records = sets.flatMap((set) => set.records);
  const isNameless = result === "no-name" || linksOf2(records, zone).typesAt(question.name)?.has(NXNAME);
  const what = isNameless ? question.name : describeQuestion(question);
  return [finding("name-absent", `${what} does not exist, so only its denial was validated.`)];
}
function leadsAway(probe, probes) {
  if (!probe.given || probe.result !== "alias") return [];
  const { name: name3, type } = probe.question;
  let last = probe;
  let target = void 0;
  for (let links = 0; last?.result === "alias" && links < probes.length; links++) {
    target = last.target;
    last = probes.find(({ question }) => question.name === target && question.type === type);
  }
  if (target === void 0 || last && last.result !== "delegated") return [];
  const message = `${name3} is an alias for ${target}, which is in another zone, so only the alias was validated.`;
  return [finding("name-absent", message, { remedy: "Check that zone too, with the name in names." })];
}
function isShadowed(key2, keys) {
  const tried = keys.filter((other) => canVouch(other) && isZoneKey(other) && other.algorithm === key2.algorithm);
  const first = tried.find(({ keyTag }) => keyTag === key2.keyTag);
  return !sameRdata(key2, first ?? key2);
}
function judgeSet(set, view, { zone, now, observation: { views } }) {
  if (set.limit) return [asFinding(set.limit)];
  const keys = view.dnskey?.records ?? [];
  const signers = vouchersOf(set, now);
  const { type = TYPE.SOA, owner = zone } = set.records[0] ?? {};
  const subject = `The ${typeName(type)} set${owner === zone ? "" : ` of ${owner}`}`;
  const findings = judgeSignatures(set.signatures, now, () => signers.length === 0);
  findings.push(...judgeAlgorithms(keys, set, type));
  if (signers.length === 0) {
    const usual = view.soa ? vouchersOf(view.soa, now) : [];
    const message2 = `${subject} has no signature that resolvers can use${usual.length > 0 ? `, though the SOA has one by ${namedKeys(usual)}` : ""}.`;
    return findings.some(isError) ? findings : [...findings, finding("rrsig-missing", message2, { about: usual[0] })];
  }
  const details = { about: signers[0], severity: "error" };
  const signed = `${subject} is signed by ${namedKeys(signers)}`;
  if (signers.every((key2) => isShadowed(key2, keys))) {
    const message2 = `${signed}, but another key with that tag comes first. BIND tries only that one, and answers SERVFAIL.`;
    findings.push(finding("key-tag-collision", message2, details));
  }
  const lacking = views.filter(({ dnskey }) => dnskey && !signers.some((key2) => hasKey(dnskey.records, key2)));
  if (lacking.length === 0) return findings;
  const message = `${signed}, which the key set on ${namedServers(lacking)} lacks. Resolvers that mix the two fail.`;
  return [...findings, finding("dnskey-inconsistent", message, details)];
}
function probedSets({ probes = [], soa }) {
  const all = probes.flatMap((probe) => probe.sets.map((set) => ({ probe, set })));
  return uniqueBy(all, ({ set }) => set).filter(({ set }) => set !== soa);
}
function faultOf3({ code, severity, keyTag }) {
  return `${code} ${severity} ${code === "rrsig-missing" ? "" : keyTag ?? ""}`;
}
function judgeData(view, context) {
  const { zone, now, observation } = context;
  if (!view.soa || !observation.views.some(({ dnskey }) => dnskey?.records.some(canVouch)))
    return { findings: [], located: [] };
  const findings = judgeSet(view.soa, view, context);
  const ofSoa = new Set(findings.map(faultOf3));
  const expiry = (set) => Math.min(2 ** 32, ...set.signatures.map(({ rrsig }) => rrsig.expiration));
  const firstToExpire = probedSets(view).sort((a, b) => expiry(a.set) - expiry(b.set));
  const probed = firstToExpire.flatMap(({ probe, set }) => {
    const where = `It is in the answer to ${describeQuestion(probe.question)} from ${namedServers([view])}.`;
    return judgeSet(set, view, context).flatMap((one) => ofSoa.has(faultOf3(one)) ? [] : withSentence(one, where));
  });
  const located = [...groupBy(probed, faultOf3).values()].map(
    ([first, ...rest]) => rest.length > 0 ? withSentence(first, `The same holds for ${counted(rest.length, "more set")}.`) : first
  );
  if (!findings.some(isError)) {
    const { probes = [] } = view;
    located.push(...probes.flatMap((probe) => unproven2(probe, view, now)).slice(0, MOST_PROOFS));
    located.push(...contradictions(view, zone, now).slice(0, MOST_PROOFS));
    findings.push(...judgeNsec3Parameters(probes.flatMap(({ sets }) => sets.flatMap(({ records }) => records))));
    findings.push(...probes.flatMap((probe) => [...absent(probe, zone), ...leadsAway(probe, probes)]));
  }
  if (view.soa.records[0]?.type === TYPE.CNAME) {
    const message = `The apex of ${zone} is a CNAME. It validates, but resolvers that hold it find no other record there.`;
    findings.push(finding("apex-cname", message));
  }
  return { findings, located };
}

// src/checks/zone-file/zone-chain.ts
var MOST_CHAINS = 4;
function hasType({ nodes }, ...wanted) {
  return nodes.some(({ records }) => records.some(({ type }) => wanted.includes(type)));
}
function recordsOf3({ records }, wanted) {
  const ofType = records.filter(({ type }) => type === wanted);
  return uniqueBy(ofType, ({ rdata }) => rdata);
}
function exists2({ authority, records }) {
  return authority !== "occluded" && records.some(({ type }) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
}
function typesAt(node) {
  const all = node.records.map(({ type }) => type).filter((type) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
  const signed = all.filter((type) => isAuthoritative(node, type));
  return /* @__PURE__ */ new Set([
    ...signed.filter((type) => type < FIRST_UNKNOWN_TYPE),
    ...signed.length > 0 ? [TYPE.RRSIG] : [],
    ...node.authority === "delegation" ? [TYPE.NS] : []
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
  nodes.filter(exists2).forEach((node, index, names) => {
    const [held, second] = recordsOf3(node, TYPE.NSEC);
    if (second) fault(`${node.name} has more than one NSEC record.`, second);
    if (!held) {
      fault(`${node.name} has no NSEC record.`, node.records[0]);
      return;
    }
    const record = recordOf2(node.name, held);
    const next = readName(record.rdata).name;
    const expected = names[index + 1]?.name ?? apex;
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
function linksOf3({ apex, nodes }, chain2, fault) {
  const links = nodes.flatMap((node) => {
    const owner = node.name;
    const [held, second] = recordsOf3(node, TYPE.NSEC3).filter((one) => chainOf(one) === chain2);
    if (!held) return [];
    if (second) fault(`${owner} has more than one NSEC3 record.`, second);
    if (flagsOf2(held) > OPT_OUT) fault(`The NSEC3 record ${owner} has unknown flags, so resolvers ignore it.`, held);
    if (parentOf(owner) === apex) return [{ hash: owner.slice(0, owner.indexOf(".")), owner, held, matched: false }];
    fault(`The NSEC3 record ${owner} is not directly below the apex.`, held);
    return [];
  });
  return links.sort((a, b) => compareText(a.hash, b.hash));
}
function linkAt(links, hash4) {
  let low = 0;
  let high = links.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((links[middle]?.hash ?? "") <= hash4) low = middle + 1;
    else high = middle;
  }
  return links.at(low - 1);
}
function judgeNsec3(content, links, hashOf, fault) {
  const judgeName = (name3, types2, optional, near) => {
    const hash4 = hashOf(name3);
    const link = linkAt(links, hash4);
    if (link?.hash === hash4) {
      link.matched = true;
      const wrong = typeMapFault(toNsec3(recordOf2(link.owner, link.held)).types, types2);
      if (wrong !== void 0) fault(`The NSEC3 record for ${name3} ${wrong}.`, link.held);
      return true;
    }
    if (optional && link && flagsOf2(link.held) === OPT_OUT) return false;
    const subject = types2.size === 0 ? `The empty non-terminal ${name3}` : name3;
    fault(`${subject} has no NSEC3 record (${hash4})${optional ? ", and no opt-out covers it" : ""}.`, near);
    return !optional;
  };
  const nodes = content.nodes.filter(exists2);
  const names = new Set(nodes.map(({ name: name3 }) => name3));
  const empty2 = /* @__PURE__ */ new Map();
  for (const node of nodes) {
    const types2 = typesAt(node);
    const [near] = node.records;
    const needed = judgeName(node.name, types2, node.authority === "delegation" && !types2.has(TYPE.DS), near);
    if (node.name === content.apex) continue;
    for (let above = parentOf(node.name); !names.has(above); above = parentOf(above))
      if (!empty2.get(above)?.needed) empty2.set(above, { needed, near });
  }
  for (const [name3, { needed, near }] of empty2) judgeName(name3, /* @__PURE__ */ new Set(), !needed, near);
  links.forEach(({ owner, held, matched: matched2 }, index) => {
    if (!matched2) fault(`The NSEC3 record ${owner} is for no name of the zone.`, held);
    const next = toBase32Hex(toNsec3(recordOf2(owner, held)).nextHash);
    const expected = links[(index + 1) % links.length]?.hash ?? "";
    if (next !== expected) fault(`The NSEC3 record ${owner} leads to ${next}, but ${expected} comes next.`, held);
  });
}
function judgeNsec3Chain(content, parameters, tally, fault) {
  const links = linksOf3(content, chainOf(parameters), fault);
  const [first] = links;
  if (!first) {
    fault("No NSEC3 record has the parameters of the NSEC3PARAM record.", parameters);
    return false;
  }
  const record = recordOf2(first.owner, first.held);
  const { hashAlgorithm, salt: salt2, iterations } = toNsec3(record);
  for (const advice of judgeNsec3Parameters([record])) tally.add({ ...advice, ...placeOf2(parameters) });
  if (hashAlgorithm !== NSEC3_SHA1) fault(`NSEC3 uses hash ${hashAlgorithm}, and resolvers know only 1.`, parameters);
  if (hashAlgorithm !== NSEC3_SHA1 || iterations > MOST_ITERATIONS_READ) return false;
  judgeNsec3(content, links, (name3) => toBase32Hex(nsec3Hash(name3, salt2, iterations)), fault);
  return true;
}
function judgeZoneChain(content, tally) {
  const fault = (message, held) => tally.add(finding("denial-invalid", message, { place: placeOf2(held) }));
  const [top] = content.nodes;
  if (!top) return;
  const chains = recordsOf3(top, TYPE.NSEC3PARAM).filter((held) => flagsOf2(held) === 0);
  if (chains.length > MOST_CHAINS) fault(`The zone has more than ${MOST_CHAINS} NSEC3PARAM records.`, top.records[0]);
  if (hasType(content, TYPE.NSEC)) judgeNsec(content, fault);
  else if (chains.length === 0) {
    const lack = "NSEC3 records, and no NSEC3PARAM record for them";
    fault(`The zone has ${hasType(content, TYPE.NSEC3) ? lack : "no NSEC or NSEC3 records"}.`, top.records[0]);
  }
  const followed = chains.slice(0, MOST_CHAINS).filter((held) => judgeNsec3Chain(content, held, tally, fault));
  const ids = followed.map(chainOf);
  for (const { name: name3, authority, records } of content.nodes) {
    for (const held of records) {
      if (held.type === TYPE.NSEC && authority === "occluded")
        fault(`${name3} is below a delegation or a DNAME, and must have no NSEC record.`, held);
      else if (held.type === TYPE.NSEC3 && !ids.includes(chainOf(held)))
        tally.skip("of an NSEC3 chain that was not followed", placeOf2(held));
    }
  }
}

// src/checks/zone-file/zone-digest.ts
var import_node_crypto17 = require("node:crypto");
init_lists();
init_name();
init_types();
var ZONEMD = typeNumber("ZONEMD");
var HASHES = /* @__PURE__ */ new Map([
  ["", "sha384"],
  ["", "sha512"]
]);
function digestOf4({ apex, nodes }, algorithm) {
  const hash4 = (0, import_node_crypto17.createHash)(algorithm);
  const fixed = Buffer.alloc(10);
  for (const { name: name3, records } of nodes) {
    const owner = nameToWire(name3);
    const covered = records.filter(({ set }) => name3 !== apex || set !== ZONEMD);
    const sorted = covered.sort((a, b) => a.type - b.type || compareText(a.rdata, b.rdata));
    for (const { type, ttl: ttl2 = 0, rdata } of uniqueBy(sorted, (held) => `${held.type} ${held.rdata}`)) {
      fixed.writeUInt16BE(type, 0);
      fixed.writeUInt16BE(CLASS_IN, 2);
      fixed.writeUInt32BE(ttl2, 4);
      fixed.writeUInt16BE(rdata.length, 8);
      hash4.update(owner).update(fixed).update(rdata, "latin1");
    }
  }
  return hash4.digest().toString("latin1");
}
function judgeZoneDigest(content, tally) {
  const atApex = content.nodes[0]?.records ?? [];
  const claims = atApex.filter(({ type }) => type === ZONEMD);
  if (claims.length === 0) return;
  const hashOf = ({ rdata }) => HASHES.get(rdata.slice(4, 6));
  const readable = content.nodes.every(({ records }) => records.every(({ exact }) => exact));
  const known = readable ? claims.filter(hashOf) : [];
  const [first] = known;
  if (!first) {
    for (const held of claims) tally.skip("of type ZONEMD whose digest cannot be computed", placeOf2(held));
    return;
  }
  const serial = atApex.find(({ type }) => type === TYPE.SOA)?.rdata.slice(-20, -16);
  const current = known.filter(({ rdata }) => rdata.slice(0, 4) === serial);
  const matches = [...HASHES.values()].some((algorithm) => {
    const digests = current.filter((held) => hashOf(held) === algorithm).map(({ rdata }) => rdata.slice(6));
    return digests.length > 0 && digests.includes(digestOf4(content, algorithm));
  });
  if (matches) return;
  const message = current.length > 0 ? "digest is not that of the zone's records" : "record is for another serial than the SOA";
  tally.add(finding("zonemd-mismatch", `The ZONEMD ${message}.`, { place: placeOf2(first) }));
}

// src/checks/zone-file/signed-zone.ts
var IN_FLIGHT = 128;
function takeOnTrust(rrsig, keys) {
  const [key2] = candidateKeys(rrsig, keys);
  return key2 ? { rrsig, result: "valid", key: key2 } : { rrsig, result: "no-key" };
}
async function judgeSet2({ owner, type, records, rrsigs }, file) {
  const { content, keys, usable, now, tally } = file;
  const [first] = records;
  const about = first ?? rrsigs[0];
  const say = (words) => `The ${content.nameOfType(type)} set of ${owner} ${words}.`;
  const fault = (code, words, severity) => {
    tally.add(finding(code, say(words), { place: about && placeOf2(about), severity }));
    return [];
  };
  if (!first) return fault("rrsig-invalid", "has a signature, and no record", "warning");
  if (rrsigs.length === 0) return fault("rrsig-missing", "has no signature");
  if (rrsigs.length > LIMITS.signaturesPerZone)
    throw new KeysetError(say(`has more signatures than the limit of ${LIMITS.signaturesPerZone}`), placeOf2(first));
  const claims = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf2(owner, held)));
  const readable = records.every(({ exact }) => exact);
  const rrset = records.map((held) => recordOf2(owner, held));
  const signatures = [];
  for (const rrsig of claims)
    signatures.push(readable ? await verifyRrsigAsync(rrsig, rrset, keys) : takeOnTrust(rrsig, keys));
  const foreign = usable.length === 0 && signatures.find(({ result }) => result === "unsupported")?.rrsig;
  if (foreign || !readable) {
    const kind = foreign ? `signed with ${describeAlgorithm(foreign.algorithm)}` : `of type ${content.nameOfType(type)}`;
    for (const held of records) tally.skip(kind, placeOf2(held));
    if (claims.length === 0 || foreign && timeliness(foreign, now) === "valid") return [];
  }
  const faulty = signatures.filter((one) => stateAt(one, now) !== "valid");
  const good = signatures.filter((one) => one.key && usable.includes(one.key) && !faulty.includes(one));
  const findings = judgeSignatures(faulty, now, () => good.length === 0);
  for (const one of findings) tally.add(one);
  if (good.length === 0)
    return findings.some(isError) ? [] : fault("rrsig-missing", "has no signature that resolvers can use");
  for (const algorithm of new Set(usable.map((key2) => key2.algorithm)))
    if (!good.some(({ rrsig }) => rrsig.algorithm === algorithm))
      fault("algorithm-unsigned", `is not signed with ${describeAlgorithm(algorithm)}, which the key set has`);
  return good.map(({ rrsig }) => rrsig);
}
async function judgeSets(file) {
  const { content, now, tally } = file;
  const end = (rrsig) => validityOf(rrsig, now).until;
  const byEnd = (a, b) => end(a) - end(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0);
  let firstToExpire;
  const sets = authoritativeSets(content);
  const work = async () => {
    for (const set of sets) {
      const good = await judgeSet2(set, file);
      if (good.length === 0 || set.type === TYPE.DNSKEY) continue;
      const last = good.reduce((a, b) => end(b) > end(a) ? b : a);
      if (!firstToExpire || byEnd(last, firstToExpire) < 0) firstToExpire = last;
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  for (const one of firstToExpire ? judgeLifetime(firstToExpire, now) : []) tally.add(one);
}
async function judgeSignedZone(content, records, now) {
  const { keys, answers } = records;
  const tally = new Tally();
  const known = keys.filter((key2) => isZoneKey(key2) && !isRevoked(key2) && algorithmOf(key2.algorithm));
  await judgeSets({ content, keys, usable: known.some(canVouch) ? known.filter(canVouch) : known, now, tally });
  if (answers === true || !hasType(content, TYPE.NS, TYPE.NSEC, TYPE.NSEC3)) {
    const message = "The file holds only part of a zone, so its signatures were verified, and no NSEC or NSEC3 chain.";
    const remedy = "Give the whole zone, or only its key set.";
    tally.add(finding("records-unchecked", message, { place: keys[0]?.place, remedy }));
  } else {
    judgeZoneChain(content, tally);
    judgeZoneDigest(content, tally);
  }
  for (const place2 of content.outside) tally.skip("outside the zone", place2);
  for (const node of content.nodes)
    for (const held of node.records)
      if (held.type === TYPE.RRSIG && !isAuthoritative(node, held.set))
        tally.skip("of type RRSIG over data that is not the zone's own", placeOf2(held));
  return tally.findings();
}
function judgeUnsignedZone({ wholeZone, signedZone, rrsigs }) {
  if (!wholeZone || signedZone || rrsigs.length === 0) return [];
  const message = "Only the zone file's key set is signed, so only that was verified.";
  const remedy = "Sign the zone before it is served.";
  return [finding("records-unchecked", message, { place: rrsigs[0]?.place, severity: "notice", remedy })];
}

// src/run/zone-files.ts
function readOfBase({ stored, read }, group, now) {
  return (stored?.[group] ?? []).flatMap((file) => {
    const copy = orFault(() => {
      const content = read(file);
      return content ? { file, data: dataOf2(content, file.keys, now) } : [];
    });
    return copy instanceof KeysetError ? [] : copy;
  });
}
async function verifyFiles({ stored, read }, base, now) {
  const result = {
    findings: [],
    broken: false,
    brokenCopy: false,
    given: [],
    base: readOfBase(base, "signedSources", now).map(({ data }) => data),
    copies: { given: [], base: readOfBase(base, "copies", now) }
  };
  for (const file of stored?.zoneFiles ?? []) {
    const content = read(file);
    const findings = content ? await judgeSignedZone(content, file, now) : judgeUnsignedZone(file);
    result.findings.push(...findings);
    if (stored?.copies.includes(file)) {
      result.brokenCopy ||= findings.some(isError);
      if (content) result.copies.given.push({ file, data: dataOf2(content, file.keys, now) });
    } else if (content) {
      result.broken ||= findings.some(isError);
      result.given.push(dataOf2(content, file.keys, now));
    }
  }
  return result;
}
function judgeStripped(given, { copies }, paths) {
  const isSigned2 = (path3) => given?.zoneFiles?.some((one) => one.path === path3 && one.signedZone) ?? false;
  return copies.base.filter(({ file: { path: path3 } }) => given && paths?.has(path3) && !isSigned2(path3)).map(
    ({ file }) => finding("rrsig-missing", "The zone file is signed at the base, and the change leaves it unsigned.", {
      about: { place: { file: file.path } },
      severity: "warning",
      remedy: "Sign it again, unless it is now only what a signer reads."
    })
  );
}
async function verifyZoneFiles(loaded, workspace, now) {
  const results = /* @__PURE__ */ new Map();
  for (const zone of loaded.zones) {
    const filesIn = ({ store, tree } = {}) => ({
      stored: store?.zones.get(zone),
      read: (file) => tree && file.signedZone ? readSignedZone(tree, file.path, zone, workspace) : void 0
    });
    const given = filesIn(loaded);
    const base = filesIn(loaded.base);
    const count = (given.stored?.zoneFiles?.length ?? 0) + (base.stored?.zoneFiles?.length ?? 0);
    if (count === 0) continue;
    if (results.size + count > 1) collectSooner();
    try {
      const files = await verifyFiles(given, base, now);
      files.findings.push(...judgeStripped(given.stored, files, loaded.store?.paths));
      results.set(zone, files);
    } catch (error2) {
      results.set(zone, asFault(error2));
    }
  }
  return results;
}

// src/run/gather.ts
var SIBLINGS = 64;
function byZone({ all, store }, observer, findings) {
  const known = new Set(all);
  const unread = new Set(store?.problems.flatMap(({ zones }) => zones));
  const doubts = observer.problems.filter(({ zones }) => !zones.some((zone) => unread.has(zone)));
  const claims = [
    ...[...store?.problems ?? [], ...doubts].map(({ error: error2, zones }) => ({ finding: badInput(error2), zones })),
    ...findings.map((finding2) => ({ finding: finding2, zones: [zoneOfName(finding2.file ?? "") ?? ""] }))
  ];
  const owned = claims.flatMap(({ finding: finding2, zones }) => {
    const owners = zones.filter((zone) => known.has(zone));
    const alone = all.length === 1 && (zones.length === 0 || !isBadInput(finding2));
    return (owners.length > 0 ? owners : [alone ? all[0] : void 0]).map((zone) => ({ finding: finding2, zone }));
  });
  const groups = groupBy(owned, ({ zone }) => zone);
  return (zone) => groups.get(zone)?.map(({ finding: finding2 }) => finding2) ?? [];
}
function keysOf(zone, { store, base }) {
  if (store && !store.zones.has(zone) && !base?.store?.zones.has(zone)) {
    const reason = `There is no DNSKEY for ${zone} The keys are for: ${listed([...store.zones.keys()])}`;
    throw new KeysetError(reason, { file: "keys" });
  }
  const inStore = (one) => one && (one.zones.get(zone) ?? NO_KEYS);
  return { keys: inStore(store), base: inStore(base?.store) };
}
function hasStateFiles(folder) {
  return (0, import_node_fs22.existsSync)(folder) && (0, import_node_fs22.readdirSync)(folder).some(isStateFile);
}
async function gather(options, front, keyring, own) {
  const { policy, layout } = options;
  const loaded = await load(options, front, keyring);
  const { all, store, base } = loaded;
  const proposed = own?.branch ? await loadProposed(own.branch, loaded, options) : /* @__PURE__ */ new Map();
  const observer = new Observer(options, all, front.workspace);
  const zoneFiles = await verifyZoneFiles(loaded, front.workspace, observer.now);
  const foldersWithStates = /* @__PURE__ */ new Map();
  const common = {
    policy,
    siblings: all.slice(0, SIBLINGS),
    hasUnreadFile: store?.problems.some((problem) => problem.zones.length === 0) ?? false,
    privateKeysGiven: loaded.privateKeysGiven,
    throughResolver: observer.isRecursive,
    pullRequest: own?.facts
  };
  async function factsOf2(zone) {
    const revisions = keysOf(zone, loaded);
    const { keys, signedSources, copies, response } = revisions.keys ?? NO_KEYS;
    const signedFiles = [...signedSources, ...copies, response];
    const files = zoneFiles.get(zone);
    if (files instanceof KeysetError) throw files;
    const folders = policy.rollover ? keys.flatMap((key2) => keyFileOf(key2) ?? []).map((file) => (0, import_node_path29.dirname)(file)) : [];
    if (folders.length === 0 && loaded.folder !== void 0) folders.push(loaded.folder);
    const live = await observer.observe(zone, store !== void 0);
    return {
      ...common,
      ...revisions,
      zone,
      live,
      offCurve: await offCurveKeys(live.views.flatMap(({ dnskey }) => dnskey?.records ?? [])),
      filesChanged: signedFiles.some((file) => file && base?.changed.has((0, import_node_path29.resolve)(file.path))),
      zoneFiles: files,
      outputs: layout && readOutputs(zone, layout),
      keyFolder: folders.at(-1),
      hasStateFiles: folders.some((folder) => cached(foldersWithStates, folder, () => hasStateFiles(folder))),
      proposed: proposed.get(zone)
    };
  }
  const remarks = [...loaded.findings, ...observer.skipped(store !== void 0), ...observer.unused];
  return { ...loaded, observer, proposed, findingsOf: byZone(loaded, observer, remarks), factsOf: factsOf2 };
}

// src/run/report-files.ts
var import_node_fs24 = require("node:fs");
var import_node_path31 = require("node:path");
init_error();
init_limits();
init_lists();
init_text();

// package.json
var package_default = { version: "1.1.0" };

// src/config/version.ts
var VERSION2 = package_default.version;

// src/config/zone-places.ts
var import_node_fs23 = require("node:fs");
var import_node_path30 = require("node:path");
init_error();
init_name();
function readWorkflow(tree, file) {
  const direct = [];
  const others = [];
  let key2 = "";
  for (const [index, text3] of [...openText(tree, file).lines].entries()) {
    const [, own, value = ""] = /^[\s-]*(?:([\w-]+):(?=\s|$))?(.*)/.exec(text3.replace(/(^|\s)#.*/, "")) ?? [];
    key2 = own ?? key2;
    if (["name", "run-name", "run", "uses"].includes(key2)) continue;
    for (const word of value.match(/[^\s,[\]{}'"]+/g) ?? []) {
      const zone = orFault(() => parseZoneName(word));
      if (typeof zone === "string") (/^zones?$/.test(key2) ? direct : others).push([zone, { file, line: index + 1 }]);
    }
  }
  return [...direct, ...others];
}
function zonePlaces(tree, root, lists, workflow) {
  const places = /* @__PURE__ */ new Map();
  for (const file of workflow === void 0 ? lists : [...lists, workflow]) {
    const path3 = (0, import_node_path30.join)(root, file);
    if (tree.kind(path3) !== "file" || !(0, import_node_fs23.statSync)(path3).isFile()) continue;
    const named = orFault(() => file === workflow ? readWorkflow(tree, path3) : readZoneList(tree, path3).zones);
    if (named instanceof KeysetError) continue;
    for (const [zone, { line = 1 }] of named) if (!places.has(zone)) places.set(zone, { file, line });
  }
  return places;
}

// src/report/sarif.ts
var import_node_crypto18 = require("node:crypto");
init_text();
var LEVELS = { error: "error", warning: "warning", notice: "note" };
var MOST_RESULTS = 25e3;
function placeFor({ finding: finding2, zone }, { locate, named, fallback }) {
  const located = ({ file, line }) => {
    const path3 = file === void 0 ? void 0 : locate(file);
    return path3 === void 0 ? void 0 : { file: path3, line };
  };
  const keys = zone?.keys ?? [];
  const key2 = keys.find(({ keyTag }) => keyTag === finding2.keyTag) ?? keys[0];
  return located(finding2) ?? (zone && named.get(zone.zone)) ?? located(key2 ?? {}) ?? { file: fallback };
}
function lineHash({ finding: finding2, zone }, { locate }, counts) {
  const file = finding2.keyTag === void 0 && finding2.file !== void 0 ? locate(finding2.file) : void 0;
  const digest2 = digestOf2([zone?.zone, finding2.code, finding2.keyTag, file]);
  const count = (counts.get(digest2) ?? 0) + 1;
  counts.set(digest2, count);
  return `${digest2}:${count}`;
}
function resultOf(located, context, counts) {
  const { finding: finding2, zone } = located;
  const { file, line = 1 } = placeFor(located, context);
  const uri = file.split("/").map((part) => encodeURIComponent(Buffer.from(part).toString()).replaceAll("%2B", "+")).join("/");
  const at2 = finding2.code === "rollover" ? void 0 : finding2.at;
  const identity = [zone?.zone, finding2.code, finding2.keyTag, at2, zone ? "" : finding2.file].join(" ");
  const primaryLocationLineHash = lineHash(located, context, counts);
  const cause = finding2.followsFrom === void 0 ? void 0 : zone?.findings[finding2.followsFrom];
  const remedy = cause ? `It follows from ${cause.code}, whose alert says what to do.` : finding2.remedy;
  const text3 = `${zone ? `${zone.zone}: ` : ""}${finding2.message}
${remedy}`.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
  return {
    ruleId: finding2.code,
    level: LEVELS[finding2.severity],
    message: { text: text3 },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    partialFingerprints: { primaryLocationLineHash, "dnssecKeyset/v1": (0, import_node_crypto18.hash)("sha256", identity) }
  };
}
function ruleOf(id) {
  const { when, remedy, rfc, severity } = CODES[id];
  const help = { text: rfc === "" ? remedy : `${remedy} See RFC ${rfc}.` };
  return { id, shortDescription: { text: when }, help, defaultConfiguration: { level: LEVELS[severity] } };
}
function toSarif(report, context) {
  const findings = findingsWorstFirst(report).slice(0, MOST_RESULTS);
  const rules = [...new Set(findings.map(({ finding: finding2 }) => finding2.code))].map(ruleOf);
  const counts = /* @__PURE__ */ new Map();
  const tool = { driver: { name: "dnssec-keyset", version: context.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, results: findings.map((one) => resultOf(one, context, counts)) }]
  };
}

// src/run/report-files.ts
function repositoryPath(file, root) {
  if (Object.hasOwn(INPUTS, file) && !(0, import_node_fs24.existsSync)(file) || !isInside((0, import_node_path31.resolve)(file), root)) return void 0;
  return (0, import_node_path31.relative)(root, (0, import_node_path31.resolve)(file)).split(import_node_path31.sep).join("/");
}
function formatSarif(report, options, workspace) {
  const root = workspace ?? (0, import_node_path31.resolve)();
  const locate = (file) => repositoryPath(file, root);
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
  const lists = (options?.zonesFiles ?? []).flatMap((file) => locate(file) ?? []);
  const named = zonePlaces(workingTree(root), root, lists, workflow);
  return toJson(toSarif(report, { version: VERSION2, locate, named, fallback: lists[0] ?? workflow ?? "zone" }));
}
function writeReportFiles(report, options, workspace) {
  const { reportFile, sarifFile } = options;
  const files = [
    ...reportFile === void 0 ? [] : [{ path: reportFile, text: toJson(report) }],
    ...sarifFile === void 0 ? [] : [{ path: sarifFile, text: formatSarif(report, options, workspace) }]
  ];
  for (const { path: path3 } of files) refuseEscape((0, import_node_path31.dirname)(path3), workspace);
  writeFiles(files);
}
async function readReports(options, workspace) {
  const place2 = { file: "merge-reports" };
  if (options.zones.length + options.zonesFiles.length + options.keys.length > 0 || options.shard) {
    throw new KeysetError("Merging checks nothing anew. Leave out zone, zones-file, keys and shard.", place2);
  }
  const tree = workingTree(workspace);
  const files = [];
  for (const pattern of options.mergeReports) {
    const found = await findFiles(tree, pattern, { depth: Infinity, isWanted: (path3) => path3.endsWith(".json") });
    if (found.length === 0)
      throw new KeysetError(`${quoted(pattern)} matches no report, so a part is missing. Check the path.`, place2);
    files.push(...found.map(({ path: path3 }) => path3));
  }
  return uniqueBy(files, (file) => (0, import_node_path31.resolve)(file)).map(
    (file) => toPart(parseJson(decodeText(Buffer.concat([...tree.read(file, LIMITS.jsonBytes)])), file), file)
  );
}

// src/run/zone.ts
init_error();

// src/plan/assess.ts
var import_node_path32 = require("node:path");
init_text();

// src/checks/files/keyset-files.ts
init_dnskey();
init_types();

// src/timeline/roles.ts
init_time();
init_dnskey();
init_types();
function withData(revision, files = []) {
  const signerGroups = files.flatMap((file) => file.signerGroups);
  if (signerGroups.length === 0) return revision;
  const longestTtl = Math.max(...files.map((file) => file.longestTtl));
  return { ...revision, signerGroups, longestTtl, dataSigners: canonicalOrder(signerGroups.flat()) };
}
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
function fileOf(revision, key2) {
  return revision?.keys.find(({ dnskey }) => sameKey(dnskey, key2));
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
function hasSeveralSigners({ otherSigners }) {
  return otherSigners.some((keys) => keys.length > 0);
}
function keptKeys(live, active) {
  return live.unlisted.filter((key2) => hasSeveralSigners(live) || !isSep(key2) && active.every(isSep));
}
function hasZskFor(ksk, keys) {
  return keys.some((key2) => !isSep(key2) && key2.algorithm === ksk.algorithm);
}
function dataSignersOf(files, active, time3, now, live) {
  const ours = without(live.dataSigners, keptKeys(live, active));
  const theirs = without(live.dataSigners, ours);
  const isKskSeen = ours.some(isSep);
  const isStated = active.some((key2) => isServed(fileOf(files, key2)?.states?.ZRRSIG, time3));
  if (!isStated && theirs.length > 0 && active.every(isSep) && !(isKskSeen && hasSeveralSigners(live))) return theirs;
  const areBothSeen = ours.some((key2) => isSep(key2) && hasZskFor(key2, ours));
  return active.filter((key2) => {
    const file = fileOf(files, key2);
    if (file?.states) return isServed(file.states.ZRRSIG, time3);
    if (!isSep(key2) || areBothSeen) return true;
    if (hasZskFor(key2, active)) return false;
    const isZskSeen = hasZskFor(key2, ours);
    if (isKskSeen && !isZskSeen) return true;
    const by = Math.max(time3, Math.min(now, (file?.timing.Activate ?? 0) + HOUR - 1));
    const started = files.keys.filter((zsk) => hasPassed(zsk, "Activate", by) || stateOf(zsk, 0).active);
    return !hasZskFor(key2, dnskeysOf(isZskSeen && time3 >= now ? files.keys : started));
  });
}
function rolesAt(files, time3, now, live) {
  const published = publishedAt(files.keys, time3);
  const keys = canonicalOrder(dnskeysOf(published));
  const usable = published.filter(({ dnskey }) => isZoneKey(dnskey));
  const active = dnskeysOf(usable.filter((key2) => key2.active));
  const signers = dnskeysOf(usable.filter((key2) => key2.signs && (!files.sections || isSep(key2.dnskey))));
  const isBetween2 = (date) => Math.min(now, time3) < date && date <= Math.max(now, time3);
  const changed = dnskeysOf(published.filter((key2) => datesOf([key2]).some(isBetween2)));
  const signing = (shown2, dated) => shown2 ? keys.filter((key2) => hasKey(hasKey(changed, key2) ? dated : shown2, key2)) : dated;
  const isDataKnown = files.dataSigners !== void 0 || (live.dataSigners ?? []).length > 0 || files.keys.some(({ dnskey, states }) => !isSep(dnskey) || states?.ZRRSIG);
  return {
    keys,
    signers: signing(files.signers, signers),
    dataSigners: isDataKnown ? signing(files.dataSigners, dataSignersOf(files, active, time3, now, live)) : void 0
  };
}
function signingKsks2({ keys, signers }) {
  return entryKeys(keys, signers).filter((key2) => canVouch(key2) && hasKey(signers, key2));
}

// src/checks/files/keyset-files.ts
function judgeKeyset(keyset, now, remedy) {
  const { signers, faults } = verifyKeyset(keyset, now);
  const findings = faults.map((fault) => finding("keyset-invalid", fault.reason, { about: fault, remedy }));
  return { signers, findings };
}
function judgeSignedFile(file, now) {
  const remedy = `Sign the ${file.signedZone ? "zone" : "keyset"} again.`;
  const { signers, findings } = judgeKeyset(file, now, remedy);
  if (findings.length > 0) return { signers, findings };
  return { signers, findings: file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, remedy)) };
}
function signersOf2({ keys, rrsigs }) {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}
function judgeCopies(copies, roles, parentDs, now) {
  const leadsIn2 = (signers) => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message) => finding("keyset-stale", message, { place: copy.keys[0]?.place });
    const isKeyset = copy.kind === "keyset";
    if (isKeyset && !sameRecords(copy.keys, roles.keys)) {
      const holds = namedApart(copy.keys, roles.keys);
      return stale(`The keyset holds ${holds}, but the key files publish ${namedApart(roles.keys, copy.keys)}.`);
    }
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? judgeSignedFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn2(roles.signers) || leadsIn2(signersOf2(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}
function needsOf(history, unreachable2) {
  const { views, sources } = history;
  const sets = (views.length > 0 ? views : sources.observation.views).flatMap(dataSetsOf);
  const signers = sets.map((set) => {
    const current = vouchersOf(set, sources.now);
    return current.length > 0 ? current : makersOf(set).filter(canVouch);
  });
  return { signers: signers.filter(({ length }) => length > 0), history, unheard: unreachable2 && sets.length === 0 };
}
function judgeCompleteness(keys, needs, about) {
  const { views, live, isUnsigned, sources } = needs.history;
  if ((isUnsigned || views.length === 0) && !hasSeveralSigners(live) && !keys.every(isSep)) return [];
  const lacking = canonicalOrder(needs.signers.filter((some) => !some.some((key2) => hasKey(keys, key2))).flat());
  if (lacking.length === 0) return [];
  const message = `The keyset lacks ${namedApart(lacking, keys)}, which ${lacking.length > 1 ? "sign" : "signs"} the live zone. Put into service, it would make the zone bogus.`;
  const absent3 = live.keys.filter((key2) => !fileOf(sources.given, key2));
  const records = absent3.filter((key2) => hasKey(lacking, key2) || !isSep(key2) && isZoneKey(key2));
  const commit = "Check these records against your signer, commit them with the other keys, and build again:";
  const remedy = lacking.some((key2) => hasKey(records, key2)) ? [commit, ...records.map(formatDnskey)].join("\n") : "Keep the key published, by its dates too, until another has signed the whole zone. Then build again.";
  return [finding("keyset-incomplete", message, { keyTag: lacking[0]?.keyTag, place: about?.place, remedy })];
}
function judgeUnheard(keys, { unheard }) {
  if (!unheard || !keys.every(isSep)) return [];
  const message = "The keyset has no ZSK, and it cannot be seen whether one signs the live zone, so it is not written.";
  const remedy = "Run again once the servers answer, or set check-parent to false.";
  return [finding("keyset-incomplete", message, { about: keys[0], severity: "warning", remedy })];
}

// src/plan/keyset.ts
init_dnskey();
init_types();

// src/checks/changes/change.ts
init_lists();
init_time();
init_dnskey();
function differences(old, key2) {
  const describe = (what, before = "none", after = "none") => before === after ? [] : [`${what} ${before === "none" ? "" : `from ${before} to `}${after}`];
  const date = (time3) => time3 === void 0 ? void 0 : toIso(time3);
  const comment = ({ note }) => note && `"${formatRolloverNote(note)}"`;
  const events = EVENTS.filter((event) => event !== "Created");
  const dates = events.flatMap((event) => describe(event, date(old?.timing[event]), date(key2.timing[event])));
  return old ? [...dates, ...describe("Rollover comment", comment(old), comment(key2))] : dates;
}
function keyChange(change, { keyTag, algorithm, flags }, details) {
  return { change, keyTag, algorithm, flags, detail: details.join(", ") };
}
function changesOf(base, keys, now) {
  const changed = keys.flatMap((key2) => {
    const old = fileOf({ keys: base }, key2.dnskey);
    const details = differences(old, key2);
    if (!old) return keyChange("added", key2.dnskey, details);
    const was = stateOf(old, now).dnskey;
    const is = stateOf(key2, now).dnskey;
    if (isRevoked(is) && !isRevoked(was)) return keyChange("revoked", was, [`its tag becomes ${is.keyTag}`]);
    if (details.length > 0) return keyChange("rescheduled", key2.dnskey, details);
    return isRevoked(was) && !isRevoked(is) ? keyChange("rescheduled", key2.dnskey, ["no longer revoked"]) : [];
  });
  const removed = base.flatMap(({ dnskey }) => fileOf({ keys }, dnskey) ? [] : keyChange("removed", dnskey, []));
  return [...changed, ...removed].sort((a, b) => a.keyTag - b.keyTag);
}
function hasKeyFile({ dnskey }, given) {
  return given.sections !== void 0 && isSep(dnskey) || (dnskey.place?.file.endsWith(".key") ?? true);
}
function isTakingOver(key2, base, history) {
  const { dnskey, timing } = key2;
  const { now } = history.sources;
  if (hasPassed(key2, "Delete", now)) return false;
  if (history.isUnsigned) return true;
  if (isSep(dnskey) && timing.DSPublish === void 0 && !history.hasDs(dnskey)) return true;
  return publishedAt(base.keys, now).some(
    (old) => !sameKey(old.dnskey, dnskey) && !isRevoked(old.dnskey) && (isSep(old.dnskey) === isSep(dnskey) || old.dnskey.algorithm !== dnskey.algorithm) && (publicationOf(old.timing) ?? 0) <= (publicationOf(timing) ?? 0)
  );
}
function shortcutsOf({ note, timing }, before) {
  if (!note) return before ? ["removes it"] : [];
  const { ttls, seen = Infinity, safe } = note;
  const shortcuts = [];
  if (before && (ttls.ds < before.ttls.ds || ttls.keySet < before.ttls.keySet || ttls.data < before.ttls.data))
    shortcuts.push("lowers or removes the TTLs that it records");
  const start2 = Math.max(timing.Publish ?? 0, timing.Activate ?? 0);
  if (before?.seen !== void 0 && seen < before.seen) shortcuts.push('moves "signs everywhere since" earlier');
  else if (seen !== before?.seen && seen < start2) shortcuts.push("says that the key signed before its own start");
  if (safe && safe.step === before?.safe?.step && safe.from < before.safe.from)
    shortcuts.push("lets the older keys go earlier");
  return shortcuts;
}
function judgeNotes(history) {
  const { given, base } = history.sources;
  if (!base) return [];
  return given.keys.flatMap((key2) => {
    const before = fileOf(base, key2.dnskey)?.note;
    const shortcuts = shortcutsOf(key2, before);
    if (shortcuts.length === 0 || !hasKeyFile(key2, given) || !isTakingOver(key2, base, history)) return [];
    const message = `The waits of a rollover rest on the Rollover comment of ${namedKeys([key2.dnskey])}, and the change ${listed(shortcuts)}. A step could then come while resolvers hold older records.`;
    const remedy = before ? `Put the comment back as it was: "; Rollover: ${formatRolloverNote(before)}". To call the rollover off, retire the new key with settime.` : "Take the comment out. A run writes it once it has seen the servers.";
    return finding("unsafe-change", message, { about: key2.dnskey, remedy });
  });
}

// src/checks/changes/sections.ts
init_lists();
init_dnskey();
init_types();
var isPublished = ({ keys }, key2) => among(keys, key2);
var signs = ({ keys, rrsigs }, key2) => rrsigs.some((rrsig) => rrsig.typeCovered === TYPE.DNSKEY && among(candidateKeys(rrsig, keys), key2));
var isSynced = ({ cds, cdnskey }, key2) => among(cdnskey, key2) || cds.some((ds2) => dsMatches(ds2, key2));
var revoked = ({ keys }, key2) => among(keys.filter(isRevoked), key2);
var SPANS = [
  { holds: isPublished, start: "Publish", end: "Delete" },
  { holds: isSynced, start: "SyncPublish", end: "SyncDelete" },
  { holds: signs, start: "Activate", end: "Inactive", onlyKsks: true },
  { holds: revoked, start: "Revoke", onlyKsks: true }
];
function spansOf(key2) {
  return SPANS.filter(({ onlyKsks }) => isSep(key2) || !onlyKsks);
}
function turns(sections, holds, key2) {
  const states = sections.map((section2) => holds(section2, key2));
  return sections.filter((_, index) => states[index] !== (states[index - 1] ?? false));
}
function comebacks(sections) {
  return keysIn(sections).flatMap((key2) => {
    const [section2] = spansOf(key2).flatMap(({ holds }) => turns(sections, holds, key2)[2] ?? []);
    return section2 ? { key: key2, section: section2 } : [];
  });
}
function keysOfSections(sections) {
  return keysIn(sections).map((dnskey) => {
    const timing = {};
    for (const { holds, start: start2, end } of spansOf(dnskey)) {
      const [on, off] = turns(sections, holds, dnskey);
      if (on) timing[start2] = on === sections[0] ? 0 : on.time;
      if (off && end) timing[end] = off.time;
    }
    if (timing.Publish === 0 && (timing.Activate === 0 || !isSep(dnskey))) {
      delete timing.Publish;
      delete timing.Activate;
    }
    return { dnskey, timing };
  });
}
function withFiles(sections, keys) {
  return keysOfSections(sections).map(({ dnskey, timing }) => {
    const file = fileOf({ keys }, dnskey);
    const { Publish, Activate = Infinity, DSPublish, DSRemoved } = file?.timing ?? {};
    const dated = isSep(dnskey) && timing.Publish === void 0 && Activate <= (sections[0]?.time ?? 0);
    const start2 = dated && { Publish: Publish ?? Activate, Activate };
    const dsDates = { ...DSPublish && { DSPublish }, ...DSRemoved && { DSRemoved } };
    return { dnskey, note: file?.note, timing: { ...timing, ...start2, ...dsDates } };
  });
}
function ownKeys({ keys, response }, views, now) {
  if (keys.length > 0) return keys;
  if (response) return keysOfSections(response.sections).filter(({ dnskey }) => isSep(dnskey));
  const live = mergeRoles(views.map((view) => rolesOfView(view, now)));
  const idle = (key2) => live.signers.length > 0 && !hasKey(live.signers, key2);
  return live.keys.filter(isSep).map((dnskey) => ({ dnskey, timing: idle(dnskey) ? { Publish: 0 } : {} }));
}
function withRequested(keys, requested) {
  const unsynced = requested.map((section2) => ({ ...section2, cds: [], cdnskey: [] }));
  const zsks = keysOfSections(unsynced).filter(({ dnskey }) => !isSep(dnskey));
  const own = keys.filter(({ dnskey }) => !among(dnskeysOf(zsks), dnskey));
  const ttl2 = Math.max(...requested.map((section2) => ttlOf(section2.keys)));
  const idle = (key2) => {
    const { Delete } = key2.timing;
    return { ...key2, timing: { Publish: publicationOf(key2.timing) ?? 0, Inactive: 0, ...Delete && { Delete } } };
  };
  const all = [...own.map((key2) => isSep(key2.dnskey) ? key2 : idle(key2)), ...zsks];
  return all.map((key2) => ({ ...key2, dnskey: { ...key2.dnskey, ttl: ttl2 } }));
}
function withTakeovers(keys, views, now) {
  const served = views.flatMap(({ dnskey }) => dnskey ?? []);
  const ttl2 = Math.max(...served.map((set) => set.ttl), ...keys.map(({ dnskey }) => ttlOf([dnskey])));
  const dated = keys.map((key2) => ({ ...key2, timing: { ...key2.timing } }));
  const zsks = dated.filter(({ dnskey, timing }) => !isSep(dnskey) && timing.Inactive === void 0);
  const since = ({ dnskey, timing: { Publish = -ttl2 } }) => served.every(({ records }) => hasKey(records, dnskey)) ? Publish : Math.max(Publish, now);
  const end = ({ timing }) => timing.Delete ?? NEVER;
  for (const group of groupBy(zsks, ({ dnskey }) => dnskey.algorithm).values()) {
    let active;
    for (const key2 of group.toSorted((a, b) => end(a) - end(b) || since(a) - since(b))) {
      const { Publish = 0 } = key2.timing;
      const time3 = active ? Math.max(Publish, active.timing.Activate ?? 0, Math.min(end(active), since(key2) + ttl2)) : Publish;
      if (time3 > 0) Object.assign(key2.timing, { Publish, Activate: time3 });
      if (active) active.timing.Inactive = time3;
      active = key2;
    }
  }
  return dated;
}
function nextZskAt(sections) {
  const zsks = keysOfSections(sections).filter(({ dnskey }) => !isSep(dnskey));
  const starts = zsks.flatMap(({ timing }) => timing.Publish ?? []);
  const [last, before] = [...new Set(starts)].sort((a, b) => b - a);
  return last === void 0 || before === void 0 ? void 0 : 2 * last - before;
}

// src/checks/judge.ts
init_types();

// src/timeline/history.ts
init_dnskey();
init_types();

// src/timeline/model.ts
init_dnskey();
function signs2(signers, keys, algorithm) {
  return signers.some((key2) => key2.algorithm === (algorithm ?? key2.algorithm) && hasKey(keys, key2));
}
function faultsOf(ds2, { keys, signers }, dataSigners) {
  if (ds2.keys.length + ds2.algorithms.length === 0) return [];
  const faults = [];
  for (const algorithm of [void 0, ...ds2.algorithms]) {
    if (!signs2(signers, ds2.keys, algorithm)) faults.push({ upper: "ds", lower: "keySet", algorithm });
    const upper = signs2(dataSigners, dataSigners, algorithm) ? "keySet" : "ds";
    if (!signs2(dataSigners, keys, algorithm)) faults.push({ upper, lower: "data", algorithm });
  }
  return faults;
}
function isFaultOfLiveZone(timeline, cache, fault, now) {
  const asToday = (held, all) => {
    const isComing = held.from >= now && !held.today;
    return (isComing ? all.filter(({ today }) => today) : [held]).map(({ served }) => served);
  };
  const keySets = asToday(cache.keySet, timeline.keySet);
  const data = asToday(cache.data, timeline.data);
  return asToday(cache.ds, timeline.ds).flatMap((ds2) => keySets.flatMap((keySet) => data.flatMap((signers) => faultsOf(ds2, keySet, signers)))).some((one) => one.upper === fault.upper && one.lower === fault.lower && one.algorithm === fault.algorithm);
}
function failuresOfCache(timeline, cache, now, margin) {
  const { ds: ds2, keySet, data } = cache;
  const time3 = Math.max(now, ds2.from, keySet.from, data.from);
  const until = Math.min(ds2.until + ds2.ttl, keySet.until + keySet.ttl, data.until + data.ttl);
  if (time3 >= until + margin) return [];
  return faultsOf(ds2.served, keySet.served, data.served).flatMap((fault) => {
    const upper = cache[fault.upper];
    const lower = cache[fault.lower];
    const stale = upper.until <= lower.from ? fault.upper : lower.until <= upper.from ? fault.lower : void 0;
    const grade = time3 >= until ? "narrow" : ds2.unseen ?? upper.unseen ?? lower.unseen ? "possible" : "certain";
    const failure2 = { ds: ds2, keySet, data, ...fault, time: time3, until, stale, grade };
    if (!isFaultOfLiveZone(timeline, cache, fault, now)) return failure2;
    const clashesWithPast = stale !== void 0 && !cache[stale].today && (upper.today ?? lower.today);
    return grade === "certain" && clashesWithPast ? { ...failure2, grade: "begun" } : [];
  });
}
function failuresOf(timeline, now, margin) {
  const isHeld = ({ until, ttl: ttl2 }) => now < until + ttl2 + margin;
  const keySets = timeline.keySet.filter(isHeld);
  const allData = timeline.data.filter(isHeld);
  const failures = [];
  for (const ds2 of timeline.ds.filter(isHeld))
    for (const keySet of keySets)
      for (const data of allData) failures.push(...failuresOfCache(timeline, { ds: ds2, keySet, data }, now, margin));
  return failures;
}
function endedPeriod(served, until, ttl2, unseen) {
  return { served, from: -Infinity, until, ttl: ttl2, unseen };
}
function currentPeriod(served, now, ttl2, until = now) {
  return { served, from: now, until, ttl: ttl2, today: true };
}

// src/timeline/history.ts
function caughtUp(base, given, live) {
  const isShown = ({ dnskey, states }) => {
    if (!states || among(live.keys, dnskey) !== isIn(states.DNSKEY)) return false;
    if (!isIn(states.DNSKEY)) return true;
    const signsData = among(live.dataSigners ?? [], dnskey);
    return among(live.signers, dnskey) === isIn(states.KRRSIG) && signsData === isIn(states.ZRRSIG);
  };
  const keys = base.keys.flatMap((old) => {
    const file = fileOf(given, old.dnskey);
    if (file) return isShown(file) ? file : old;
    return old.states && !among(live.keys, old.dnskey) ? [] : old;
  });
  return { ...base, keys: [...keys, ...given.keys.filter((key2) => isShown(key2) && !fileOf(base, key2.dnskey))] };
}
function liveZoneOf(shown2, listed2) {
  const merged = mergeRoles(shown2);
  const groups = shown2.map(({ dataSigners = [] }) => dataSigners).filter((group) => group.length > 0);
  const otherSigners = groups.map((own) => groups.filter((other) => !other.some((key2) => hasKey(own, key2))).flat());
  return { ...merged, otherSigners, unlisted: merged.keys.filter((key2) => !among(listed2, key2)) };
}
var History = class {
  constructor(sources) {
    this.sources = sources;
    const { now, given, base, observation } = sources;
    const listed2 = [...given.keys, ...base?.keys ?? []].flatMap((key2) => [key2.dnskey, stateOf(key2, now).dnskey]);
    this.keys = canonicalOrder([...listed2, ...observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])]);
    this.dsSets = observation.parents.flatMap(({ ds: ds2, ttl: ttl2, stop }) => {
      const keys = leadingKeys(ds2, { signers: this.keys });
      const algorithms = usableDs(ds2).map((one) => one.algorithm);
      return stop ? [] : { keys, algorithms: [...new Set(algorithms)], ttl: ds2.length > 0 ? ttl2 : USUAL_DS_TTL };
    });
    this.views = observation.views.filter((view) => view.dnskey && this.validates(rolesOfView(view, now)));
    const isServed2 = this.views.length > 0;
    const isHeard = observation.views.length > 0;
    const shown2 = (isServed2 ? this.views : observation.views).map((view) => rolesOfView(view, now));
    this.live = liveZoneOf(shown2, listed2);
    const past = base && isHeard ? caughtUp(base, given, this.live) : base ?? given;
    const isCached = isHeard ? isServed2 : past.keys.length > 0 && this.validates(this.at(now, past));
    this.past = isCached ? past : void 0;
    this.today = isServed2 ? this.live : this.at(now, this.past);
  }
  sources;
  /** Every key that a file or a server has. */
  keys;
  /** There is one DS set for each group of the parent's servers that is believed. */
  dsSets;
  /** The servers that validate. Resolvers cache nothing from the others. */
  views;
  live;
  /** The revision whose dates count for the past, since a change cannot vouch for that. Undefined where no cache holds any of it. */
  past;
  /** The zone that the next deployment starts from. */
  today;
  /** Whether a resolver that does not insist on every algorithm gets through under some DS set. */
  validates(roles) {
    const isLenientlyValid = (ds2) => faultsOf(ds2, roles, roles.dataSigners ?? roles.signers).every(({ algorithm }) => algorithm !== void 0);
    return !this.isParentChecked || this.dsSets.some(isLenientlyValid);
  }
  at(time3, revision = this.sources.given) {
    return rolesAt(revision, time3, this.sources.now, this.live);
  }
  /** The given keys come from a signed zone, and so have no dates to set: each step is a new signing. */
  get isSignedZone() {
    return this.sources.given.dataSigners !== void 0;
  }
  get isParentChecked() {
    return this.dsSets.length > 0;
  }
  /** The parent was checked, and none of its servers has a usable DS. */
  get isUnsigned() {
    return this.isParentChecked && this.dsSets.every(({ algorithms }) => algorithms.length === 0);
  }
  hasDs(key2) {
    return this.dsSets.some(({ keys }) => among(keys, key2));
  }
  /** The later of the two revisions' dates. They note what was seen at the parent, so a change may bring them. */
  dsDate(key2, event) {
    const dates = [this.sources.given, this.sources.base].flatMap((files) => fileOf(files, key2)?.timing[event] ?? []);
    const latest2 = this.isParentChecked ? this.sources.now : Infinity;
    return dates.length > 0 ? Math.min(Math.max(...dates), latest2) : void 0;
  }
};

// src/checks/changes/given.ts
init_time();
init_dnskey();

// src/timeline/earliest.ts
init_dnskey();

// src/timeline/periods.ts
init_time();
init_dnskey();
init_rrsig();
function demandFor(entries, { isParentChecked }) {
  const keys = entries.map(({ key: key2 }) => key2);
  return { keys, algorithms: isParentChecked ? keys.map((key2) => key2.algorithm) : [] };
}
function periodsBefore(date, all, ttl2, history) {
  const { now } = history.sources;
  const until = date === now + 1 ? now : date;
  const had = all.filter(({ added, removed, hasDs }) => added < date && (hasDs || date <= removed));
  const dated = had.filter(({ added }) => added > 0);
  const candidates = all.filter(
    ({ key: key2, added, removed, hasDs }) => hasKey(history.today.signers, key2) && added < date && (hasDs || isSep(key2) && removed === 0)
  );
  const possible = [...candidates, ...all.filter(({ removed }) => removed === date)].map(
    (one) => endedPeriod(demandFor([one, ...dated], history), until, ttl2, "end")
  );
  if (history.isParentChecked && date > now) return possible;
  const published = ({ key: key2 }) => publicationOf(fileOf(history.past, key2)?.timing ?? {}) ?? 0;
  const older = candidates.filter((one) => all.some((next) => next.added >= date && published(one) <= published(next)));
  return [endedPeriod(demandFor(dated.length > 0 ? had : [...had, ...older], history), until, ttl2), ...possible];
}
function dsPeriods(history) {
  const { isParentChecked, sources } = history;
  const { now } = sources;
  const keys = history.keys.filter((key2) => !isRevoked(key2));
  const removal = (key2) => history.dsDate(key2, "DSRemoved") ?? 0;
  const ksks = entryKeys(keys, keys).filter((key2) => removal(key2) === 0 || removal(key2) > now);
  const all = keys.map((key2) => {
    const added = history.dsDate(key2, "DSPublish") ?? 0;
    const hasDs = isParentChecked ? history.hasDs(key2) : hasKey(ksks, key2) && added > 0;
    return { key: key2, added, removed: removal(key2), hasDs };
  });
  const present = isParentChecked ? history.dsSets : [{ keys: ksks, algorithms: [], ttl: USUAL_DS_TTL }];
  const ttl2 = Math.max(...present.map((ds2) => ds2.ttl));
  const changes = /* @__PURE__ */ new Set([...all.map(({ added }) => added), ...all.map(({ removed }) => removed), now + 1]);
  const dates = history.past ? [...changes].filter((date) => date !== 0) : [];
  return [
    ...present.map((ds2) => currentPeriod(ds2, now, ds2.ttl, Infinity)),
    ...dates.flatMap((date) => periodsBefore(date, all, ttl2, history))
  ];
}
function hasPlannedEnd(ksk, { past, sources }) {
  const { Inactive, Delete } = fileOf(sources.given, ksk)?.timing ?? {};
  const noted = past?.keys.flatMap(({ dnskey, note }) => isSep(dnskey) && note?.safe || []) ?? [];
  return noted.some(({ step, from }) => step === "withdraw" && from === Inactive && from === Delete);
}
function mayHaveSignedAlone(key2, dataSigners, time3, history) {
  const { past, live, sources } = history;
  const file = fileOf(past, key2);
  if (file?.states) return false;
  const active = !file || stateOf(file, time3).active;
  const startOf3 = (other) => fileOf(past, other)?.timing.Activate ?? Infinity;
  const otherStarts = without(dataSigners, [key2]).map(startOf3);
  const starts = otherStarts.filter((start2) => start2 <= time3);
  if (hasKey(dataSigners, key2)) return !starts.some((start2) => active || start2 < (file.timing.Inactive ?? 0));
  if (!isSep(key2)) return active;
  if (sources.given.sections) return false;
  if (hasPlannedEnd(key2, history)) return false;
  return active && without(dataSigners, live.unlisted).length > 0 && starts.length === 0;
}
function unseenStates(history, roles, time3) {
  const { keys, dataSigners = [] } = roles;
  const dated = keys.filter((key2) => {
    const file = fileOf(history.past, key2);
    return file?.states ? stateOf(file, time3).published : (publicationOf(file?.timing ?? {}) ?? Infinity) <= time3;
  });
  const signers = roles.signers.filter((key2) => hasKey(dated, key2) || history.hasDs(key2) || !history.isParentChecked);
  const datedSigners = dataSigners.filter((key2) => hasKey(dated, key2));
  const alone = without(keys, history.live.unlisted).filter(
    (key2) => mayHaveSignedAlone(key2, dataSigners, time3, history)
  );
  const groups = [datedSigners.length > 0 ? datedSigners : roles.dataSigners, ...alone.map((key2) => [key2])];
  return groups.map((group) => ({ keys: [...dated, ...group ?? []], signers, dataSigners: group }));
}
function pastPeriods(history, ttl2) {
  const { past, live, today } = history;
  const { now, given } = history.sources;
  if (!past) return [];
  const unseen = (roles, time3, until) => unseenStates(history, roles, time3).map((state) => endedPeriod(state, until, ttl2, "end"));
  const added = given.keys.filter(({ dnskey }) => !fileOf(past, dnskey) && among(live.keys, dnskey));
  const keys = [...past.keys, ...added];
  const dates = datesOf(keys).filter((date) => date <= now);
  const dated = dates.flatMap((date) => {
    const roles = history.at(date - 1, { ...past, keys });
    return [endedPeriod(roles, date, ttl2), ...unseen(roles, date - 1, date)];
  });
  return [...dated, ...unseen(today, now, now)];
}
function futurePeriods(history, servedTtl) {
  const { now, given, base } = history.sources;
  const lowers = base && ttlOf(history.at(now, base).keys) === servedTtl && ttlOf(history.at(now).keys) < servedTtl;
  return datesFrom(given.keys, now).map((from, index, dates) => {
    const served = history.at(from);
    const ttl2 = served.keys.some((key2) => key2.ttl !== void 0) ? ttlOf(served.keys) : servedTtl;
    return { served, from, until: dates[index + 1] ?? Infinity, ttl: lowers ? ttl2 : Math.max(ttl2, servedTtl) };
  });
}
function keySetIn({ served, ...period2 }, { live, sources }) {
  const isOver = period2.until <= sources.now;
  const kept = isOver ? live.unlisted : keptKeys(live, without(served.dataSigners, live.unlisted));
  return { ...period2, served: { keys: [...served.keys, ...kept], signers: served.signers } };
}
function dataIn({ served, ...period2 }, ttl2, { live }) {
  const all = served.dataSigners ?? served.signers.filter((key2) => !isRevoked(key2));
  const unseen = period2.unseen ?? (served.dataSigners ? void 0 : "signer");
  const groups = live.otherSigners.length > 0 ? live.otherSigners.map((others) => without(all, others)) : [all];
  return groups.map((own) => ({ ...period2, served: own.length > 0 ? own : all, ttl: ttl2, unseen }));
}
function dataOnServer(view, ttl2, { past, sources: { now } }) {
  const isRetired = (key2) => (fileOf(past, key2)?.timing.Inactive ?? Infinity) <= now;
  const sets = dataSetsOf(view);
  const isResigning = sets.some((set) => !vouchersOf(set, now).every(isRetired));
  return sets.flatMap((set) => {
    const signers = vouchersOf(set, now);
    if (signers.length === 0 && set !== view.soa) return [];
    const current = currentPeriod(signers, now, ttl2);
    if (!isResigning || !signers.every(isRetired)) return current;
    const ends = set.signatures.map(({ rrsig }) => validityOf(rrsig, now).until);
    return [current, endedPeriod(signers, Math.max(now, ...ends), ttl2, "resigning")];
  });
}
function dataInZoneFiles(ttl2, { past, today, sources: { now, given, base } }) {
  const until = datesOf(given.keys).find((date) => date > now) ?? Infinity;
  const deployed = ((past && base?.signerGroups) ?? []).filter((group) => without(group, today.keys).length === 0);
  return [
    ...(given.signerGroups ?? []).map((served) => ({ served, from: now, until, ttl: ttl2 })),
    ...deployed.map((group) => currentPeriod(group, now, ttl2))
  ];
}
function timelineOf(history) {
  const { views, today } = history;
  const { now, given, base, maxZoneTtl } = history.sources;
  const keyTtls = views.flatMap(({ dnskey }) => dnskey?.records.length ? dnskey.ttl : []);
  const keyTtl = keyTtls.length > 0 ? Math.max(...keyTtls) : ttlOf(today.keys);
  const seenTtls = views.flatMap(dataSetsOf).map(({ ttl: ttl2 }) => ttl2);
  const statedTtl = maxZoneTtl ?? (seenTtls.length > 0 ? 0 : keyTtl);
  const dataTtl = Math.max(...seenTtls, given.longestTtl ?? 0, base?.longestTtl ?? 0, statedTtl);
  const untilNow = [...pastPeriods(history, keyTtl), ...views.length > 0 ? [] : [currentPeriod(today, now, keyTtl)]];
  const future = futurePeriods(history, keyTtl);
  const keySet = [
    ...untilNow.map((period2) => keySetIn(period2, history)),
    ...views.map((view) => currentPeriod(rolesOfView(view, now), now, view.dnskey?.ttl ?? 0)),
    ...future.map((period2) => keySetIn(period2, history))
  ];
  const data = [
    ...untilNow.flatMap((period2) => dataIn(period2, dataTtl, history)),
    ...views.flatMap((view) => dataOnServer(view, dataTtl, history)),
    ...future.flatMap((period2) => dataIn(period2, dataTtl, history)),
    ...dataInZoneFiles(dataTtl, history)
  ];
  if ((maxZoneTtl ?? base?.longestTtl) === void 0 && dataTtl < DAY)
    data.push(...data.map((period2) => ({ ...period2, ttl: DAY, unseen: period2.unseen ?? "ttl" })));
  return { ds: dsPeriods(history), keySet, data };
}

// src/timeline/earliest.ts
var MOST_TRIES2 = 12;
function withLag(periods, ttl2 = 0, lagging = []) {
  const isPast = ({ from }) => from === -Infinity;
  const longest = Math.max(ttl2, ...periods.filter((one) => isPast(one) || one.today).map((one) => one.ttl));
  return [
    ...periods.map((one) => isPast(one) ? { ...one, ttl: Math.max(one.ttl, ttl2) } : one),
    ...lagging.map(({ served, until }) => endedPeriod(served, until, longest))
  ];
}
function withDates2(key2, step, time3) {
  const events = EVENTS.filter((event) => among(step[event] ?? [], key2.dnskey));
  if (events.length === 0) return key2;
  const timing = { Publish: publicationOf(key2.timing) ?? 0, ...key2.timing };
  if (stateOf(key2, 0).active) timing.Activate ??= 0;
  for (const event of events) timing[event] = time3;
  return { ...key2, timing };
}
function timelineWith({ sources }, events, time3) {
  const { DSPublish = [], DSRemoved = [], ...step } = events;
  const { given, base = given } = sources;
  const keys = given.keys.map((key2) => withDates2(key2, step, time3));
  const timeline = timelineOf(new History({ ...sources, base, given: { ...given, keys } }));
  if (DSPublish.length + DSRemoved.length === 0) return timeline;
  for (const present of timeline.ds.filter(({ today }) => today)) {
    const left = [...without(present.served.keys, DSRemoved), ...DSPublish];
    const served = { keys: left, algorithms: left.map((key2) => key2.algorithm) };
    timeline.ds.push({ served, from: time3, until: Infinity, ttl: present.ttl });
    present.until = time3;
  }
  return timeline;
}
function failuresAddedBy(history, step, margin, lag = {}) {
  const { now } = history.sources;
  const failuresIn = (timeline) => {
    const ds2 = withLag(timeline.ds, lag.ttls?.ds);
    const keySet = withLag(timeline.keySet, lag.ttls?.keySet, lag.keySet);
    const data = withLag(timeline.data, lag.ttls?.data, lag.data);
    return failuresOf({ ds: ds2, keySet, data }, now, margin);
  };
  const idOf = ({ time: time3, upper, lower, algorithm, grade }) => [time3, upper, lower, algorithm, grade].join();
  const known = new Set(failuresIn(timelineOf(history)).map(idOf));
  return (time3) => failuresIn(timelineWith(history, step, Math.max(time3, now + 1))).filter((one) => one.grade !== "begun" && !known.has(idOf(one))).sort((a, b) => b.until - a.until);
}
function earliest(history, step, margin, lag) {
  const addedAt = failuresAddedBy(history, step, margin, lag);
  let safe = { time: history.sources.now };
  for (let tries = 0; tries < MOST_TRIES2 && safe.time < Infinity; tries++) {
    const [longest] = addedAt(safe.time);
    if (!longest) return safe;
    safe = { time: longest.until + margin, after: longest };
  }
  return void 0;
}

// src/checks/parent/cds.ts
init_time();
init_dnskey();
init_types();

// src/checks/parent/ds.ts
init_dnskey();
init_ds();
init_name();
init_types();
var REENTER2 = "Enter the DS again at your registrar, exactly as derived:";
function otherOwners(zone, siblings) {
  const near = zone === ROOT ? [] : [`www.${zone}`, zone + zone, `${labelsOf(zone)[0] ?? ""}.`];
  const possible = near.filter((name3) => name3.length < 254);
  return [parentOf(zone), ...possible, ...siblings, "example.com.", ROOT].filter((name3) => name3 !== zone);
}
function typoOf(ds2, key2, { siblings, digests }) {
  const typo = (code, words) => {
    const remedy = code === "ds-revoked-key" ? void 0 : withDs(REENTER2, [key2], digests);
    return finding(code, `The DS with tag ${ds2.keyTag} ${words}`, { about: key2, remedy });
  };
  const fits2 = (candidate, digestType2 = ds2.digestType, owner2) => digestOf3(candidate, digestType2, owner2)?.equals(ds2.digest) ?? false;
  const { keyTag, algorithm, flags } = key2;
  const digestType = [...DIGESTS.keys()].find((type) => fits2(key2, type));
  if (digestType !== void 0) {
    const right = `has the right digest for key ${keyTag}`;
    const says = `says digest type ${ds2.digestType} where it is ${digestType} (${digestName(digestType)})`;
    if (digestType !== ds2.digestType) return typo("ds-wrong-digest-type", `${right}, but ${says}.`);
    if (ds2.algorithm === algorithm) return typo("ds-wrong-tag", `${right}, under the wrong key tag.`);
    return typo("ds-wrong-algorithm", `${right}, but says algorithm ${ds2.algorithm} where it is ${algorithm}.`);
  }
  if (!DIGESTS.has(ds2.digestType)) return void 0;
  if (isRevoked(key2) && fits2(withFlags(key2, flags & ~REVOKE)))
    return typo("ds-revoked-key", `is for key ${keyTag} as it was before it was revoked.`);
  const other = flags ^ SEP;
  if (fits2(withFlags(key2, other)))
    return typo("ds-wrong-flags", `was made from key ${keyTag} with flags ${other}, but that key has flags ${flags}.`);
  if (ds2.keyTag !== keyTag || ds2.algorithm !== algorithm) return void 0;
  const owner = otherOwners(key2.owner, siblings).find((name3) => fits2(key2, ds2.digestType, name3));
  return owner === void 0 ? typo("ds-wrong-digest", "names the right key, but its digest is mistyped or was made for another owner name.") : typo("ds-wrong-owner", `was made from the right key, but for the owner name ${owner} and not ${key2.owner}`);
}
function typosIn(dsSet, { keys }, context) {
  return dsSet.flatMap((ds2) => {
    if (keys.some((key2) => dsMatches(ds2, key2))) return [];
    const typos = keys.flatMap((key2) => typoOf(ds2, key2, context) ?? []);
    const guess = context.known.some((key2) => dsMatches(ds2, key2)) ? void 0 : typos[0];
    return typos.find(({ code }) => code !== "ds-wrong-digest") ?? guess ?? [];
  });
}
function withDs(remedy, keys, digests) {
  const made = keys.filter((key2) => !isPlaceholder(key2));
  const words = made.length < keys.length ? `${remedy.slice(0, -1)}. The new key's DS is known once the key is made.` : remedy;
  return [words, ...deriveDsSet(made, digests).map((ds2) => formatDs(ds2))].join("\n");
}
function isFor(ds2, key2) {
  return isDerivable(ds2.digestType) ? dsMatches(ds2, key2) : ds2.keyTag === key2.keyTag && ds2.algorithm === key2.algorithm;
}
function orphanDs(dsSet, keys) {
  return dsSet.filter((ds2) => !keys.some((key2) => isFor(ds2, key2)));
}
function strayDs(dsSet, keys, intent) {
  const orphans = orphanDs(dsSet, [...keys, ...intent.others.keys, ...intent.incoming]);
  return orphans.filter((ds2) => !intent.requested.some((wanted) => sameRdata(wanted, ds2)));
}
function keysWithoutDs(dsSet, { keys, signers }) {
  const counted2 = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key2) => !counted2.some((ds2) => isFor(ds2, key2)));
}

// src/checks/parent/cds.ts
function wantedBy(records) {
  return records.filter((record) => !asksForDeletion(record)).map((record) => "digest" in record ? record : deriveDs(record, SHA256));
}
function judgeRequest(wanted, roles, elsewhere, type) {
  if (usableDs(wanted).length > 0 && leadingKeys(wanted, roles).length === 0) {
    const message = `The ${type} set is for ${namedApart(wanted, roles.signers)}, and leads to no key that signs the key set. A parent that applied it would break the zone.`;
    return [finding("cds-would-break", message, { about: wanted[0] })];
  }
  return orphanDs(wanted, [...roles.signers, ...elsewhere]).map((ds2) => {
    const message = `The ${type} set names ${namedApart([ds2], roles.signers)}, which does not sign the key set.`;
    return finding("cds-idle-key", message, { about: ds2 });
  });
}
function judgeHaste(time3, { margin, intent, given, history }) {
  const wanted = syncedAt(given.keys, time3);
  const present = history.dsSets.flatMap(({ keys }) => keys);
  const DSPublish = without(wanted, present);
  const DSRemoved = without(present, [...wanted, ...intent.others.signers]);
  if (wanted.length === 0 || !history.isParentChecked || DSPublish.length + DSRemoved.length === 0) return [];
  const addedAt = failuresAddedBy(history, { DSPublish, DSRemoved }, 0);
  const last = addedAt(time3).find(({ grade, stale }) => grade === "certain" && stale && stale !== "ds");
  if (!last) return [];
  const held = last.stale === "data" ? "older data" : "the older key set";
  const message = `The planned CDS set is for ${namedApart(wanted, present)}, and comes too early. If the parent applied it at once, resolvers that hold ${held} would fail.`;
  const remedy = `Move the sync dates that ask for it to ${toIso(last.until + margin)}, or later if the keys are deployed later.`;
  return [finding("cds-would-break", message, { about: DSPublish[0] ?? wanted[0], remedy })];
}
function judgePlannedCds(context) {
  const { now, horizon, digests, intent, history } = context;
  const { keys } = context.given;
  const judgeSetAt = (time3) => judgeRequest(deriveDsSet(syncedAt(keys, time3), digests), history.at(time3), intent.others.signers, "planned CDS");
  const judgeStepAt = (time3) => {
    const found = judgeSetAt(time3);
    const isNew = time3 === now || !sameRecords(syncedAt(keys, time3 - 1), syncedAt(keys, time3));
    return isNew && !found.some(isError) ? [...found, ...judgeHaste(time3, context)] : found;
  };
  const later = [...new Set(keys.flatMap(({ timing }) => Object.values(timing)))].flatMap((time3) => {
    const fault = time3 > now && !judgeSetAt(time3 - 1).some(isError) && judgeStepAt(time3).find(isError);
    const severity = time3 - now <= horizon ? "error" : "warning";
    return fault ? [{ ...fault, message: `From ${toIso(time3)}: ${fault.message}`, severity, at: toIso(time3) }] : [];
  });
  return [...judgeStepAt(now), ...later];
}
function* judgeForm(type, set, parentDs, now) {
  const wanted = wantedBy(set.records);
  if (wanted.length === 0) yield finding("cds-delete", `The ${type} set asks the parent to delete the DS set.`);
  else if (wanted.length < set.records.length)
    yield finding("cds-delete-mixed", `The ${type} set asks for deletion, and also names ${namedKeys(wanted)}.`);
  const signers = vouchersOf(set, now);
  const unsigned3 = (why) => finding("cds-unsigned", `The ${type} set ${why}, so the parent will not act on it.`);
  if (signers.length === 0) yield unsigned3("has no valid signature");
  else if (usableDs(parentDs).length > 0 && leadingKeys(parentDs, { signers }).length === 0)
    yield unsigned3("is signed by no key that has a DS");
}
function pairUp(some, others, isPair) {
  const hasAll = some.every((one) => others.some((other) => isPair(one, other)));
  return hasAll && others.every((other) => some.some((one) => isPair(one, other)));
}
function standsFor(ds2, key2) {
  return asksForDeletion(ds2) ? asksForDeletion(key2) : isFor(ds2, key2);
}
function isApplied(cds, cdnskey, parentDs, { keys }) {
  if (cds.length === 0) return pairUp(parentDs, cdnskey, standsFor);
  const known = [...keys, ...cdnskey];
  return pairUp(cds, parentDs, (a, b) => sameRdata(a, b) || known.some((key2) => isFor(a, key2) && isFor(b, key2)));
}
function* judgeCds(view, now, elsewhere, parentDs) {
  if (!view.dnskey || !view.cds || !view.cdnskey) return;
  const cds = view.cds.records;
  const cdnskey = view.cdnskey.records;
  const all = [...cds, ...cdnskey];
  if (all.length === 0) return;
  const roles = rolesOfView(view, now);
  for (const [type, set] of Object.entries({ CDS: view.cds, CDNSKEY: view.cdnskey })) {
    if (set.records.length === 0) continue;
    yield* judgeForm(type, set, parentDs ?? [], now);
    if (roles.signers.length > 0) yield* judgeRequest(wantedBy(set.records), roles, elsewhere, type);
  }
  if (cdnskey.length === 0) yield finding("cds-one-type", "The zone has CDS records, but no CDNSKEY.");
  else if (cds.length === 0) yield finding("cds-one-type", "The zone has CDNSKEY records, but no CDS.");
  else if (!pairUp(cds, cdnskey, standsFor)) {
    const message = `The CDS set (${namedApart(cds, cdnskey)}) does not match the CDNSKEY set (${namedApart(cdnskey, cds)}).`;
    yield finding("cds-cdnskey-mismatch", message);
  }
  if (!parentDs || all.some(asksForDeletion) || isApplied(cds, cdnskey, parentDs, roles)) return;
  const has = parentDs.length > 0 ? `one for ${namedApart(parentDs, all)}` : "none yet";
  yield finding("cds-pending", `The zone asks for a DS for ${namedApart(all, parentDs)}, and the parent has ${has}.`);
}
function requestedDs({ observation, now }) {
  const parentDs = believedIn(observation).flatMap(({ ds: ds2 }) => ds2);
  const requests = observation.views.flatMap((view) => {
    if (!view.dnskey || !view.cds || !view.cdnskey) return [];
    const wanted = wantedBy(view.cds.records.length > 0 ? view.cds.records : view.cdnskey.records);
    const sound = [...judgeCds(view, now, [], parentDs)].every((one) => one.severity === "notice");
    return [sound ? wanted : []];
  });
  const [first = []] = requests;
  return requests.every((wanted) => sameRecords(wanted, first)) ? first : [];
}

// src/checks/parent/ds-findings.ts
init_lists();
init_time();
init_dnskey();
init_types();
function absent2(roles, { zone, observation, digests, intent: { outgoing } }) {
  const keys = signingKsks2(roles).filter((key2) => !hasKey(outgoing, key2));
  let remedy = "Sign the zone, then add its DS at your registrar.";
  if (keys.length > 0)
    remedy = withDs("Once every server has the signed zone, add this DS at your registrar:", keys, digests);
  else if (outgoing.length > 0) remedy = "If the zone is to stay unsigned, ignore this code for it.";
  const message = `${observation.parent} has no DS for ${zone} Resolvers treat the zone as unsigned.`;
  return finding("ds-absent", message, { about: keys[0] ?? roles.keys[0], remedy });
}
function remedyForMismatch({ ds: ds2, ttl: ttl2 }, wanted, keys, given) {
  const wait = `wait ${formatDuration(ttl2)} (the DS TTL)`;
  if (keys.length === 0)
    return `Sign the zone with ${wanted}. To turn DNSSEC off, remove the DS at your registrar and ${wait} first.`;
  const signers = given?.sources.observation.views.some(({ dnskey }) => dnskey) ? given.live.signers : void 0;
  if (!given || signers && leadingKeys(ds2, { signers }).length === 0)
    return `Sign the key set with ${wanted} again, or add this DS at your registrar and ${wait}:`;
  if (signers && keys.every((key2) => hasKey(signers, key2)))
    return `Keep ${wanted} signing for now. Add this DS at your registrar, ${wait}, then retire the old key:`;
  return `Keep ${wanted} signing for now, beside ${namedApart(keys, usableDs(ds2))}. Once every server has signed with both for the zone's longest TTL, add this DS at your registrar, ${wait}, then retire the old key:`;
}
function mismatch(dsSet, roles, context) {
  const { zone, observation, digests, history: given } = context;
  const usable = usableDs(dsSet.ds);
  const keys = signingKsks2(roles);
  const isMistyped = typosIn(dsSet.ds, roles, context).some(({ code }) => code !== "ds-revoked-key");
  const wanted = namedApart(usable, isMistyped ? [] : keys);
  const sign3 = given ? "would sign" : keys.length > 1 ? "sign" : "signs";
  let but = `${keys.length > 0 ? `only ${namedApart(keys, usable)}` : "no KSK"} ${sign3} ${zone}`;
  if (roles.keys.length === 0) but = `there ${given ? "would be" : "is"} no DNSKEY in ${zone}`;
  else if (isMistyped) but = `it does not match ${namedKeys(keys.length > 0 ? keys : roles.keys)} of ${zone}`;
  if (dsSet.ds.some((one) => one.digestType === SHA1 && keys.some((key2) => dsMatches(one, key2))))
    but += " The SHA-1 DS matches, but is ignored beside a stronger one.";
  const message = `${observation.parent} publishes a DS for ${wanted}, but ${but} Resolvers ${given ? "would " : ""}answer SERVFAIL.`;
  const replace = "Replace the DS at your registrar with this one:";
  const words = isMistyped && keys.length > 0 ? replace : remedyForMismatch(dsSet, wanted, keys, given);
  const about = keys[0] ?? roles.keys.find(isSep) ?? roles.keys[0];
  return finding("ds-mismatch", message, { about, remedy: withDs(words, keys, digests) });
}
function unsupported(ds2, alone, { keys }) {
  const what = validates(ds2.algorithm) ? digestName(ds2.digestType) : describeAlgorithm(ds2.algorithm);
  const result = alone ? "Resolvers treat the zone as unsigned." : "Resolvers pass over it.";
  const fault = asksForDeletion(ds2) ? "The parent has copied the delete record of the CDS set into the DS set." : `The DS for key ${ds2.keyTag} uses ${what}, which is unsupported.`;
  const about = keys.find((key2) => isFor(ds2, key2)) ?? ds2;
  return finding("ds-unsupported", `${fault} ${result}`, { about, severity: alone ? "error" : "warning" });
}
function statusUnder({ ds: ds2 }, roles) {
  if (usableDs(ds2).length === 0) return "insecure";
  return leadingKeys(ds2, roles).length > 0 ? "secure" : "bogus";
}
function judgeDs(dsSet, roles, context) {
  const status2 = statusUnder(dsSet, roles);
  if (dsSet.ds.length === 0) return context.intent.isFirstSigning ? [] : [absent2(roles, context)];
  if (status2 === "insecure") return dsSet.ds.map((ds2) => unsupported(ds2, true, roles));
  return status2 === "bogus" ? [mismatch(dsSet, roles, context)] : [];
}
function* remarkOnOneDs(ds2, { keys, signers }, mayIdle) {
  const key2 = keys.find((candidate) => dsMatches(ds2, candidate));
  const details = { about: key2 ?? ds2 };
  if (ds2.digestType === SHA1) yield finding("ds-digest-deprecated", `A DS for key ${ds2.keyTag} uses SHA-1.`, details);
  if (!key2) return;
  const subject = capitalised(namedApart([key2], keys));
  if (isRevoked(key2)) yield finding("ds-revoked-key", `The DS with tag ${ds2.keyTag} is for a revoked key.`, details);
  else if (!hasKey(signers, key2) && !among(mayIdle, key2))
    yield finding("ds-idle-key", `${subject} has a DS, but does not sign the key set.`, details);
  if (!isSep(key2)) yield finding("ds-not-sep", `Key ${key2.keyTag} has a DS, but not the SEP flag.`, details);
}
function* remarkOnDs(dsSet, roles, context, advice) {
  const { digests, intent } = context;
  const { parent } = context.observation;
  yield* typosIn(dsSet, roles, context);
  if (usableDs(dsSet).length === 0) return;
  const [leading] = leadingKeys(dsSet, roles);
  const onCourse = [...intent.rolling, ...intent.outgoing, ...intent.incoming];
  const mayIdle = leading ? [...onCourse, ...intent.others.signers] : intent.rolling;
  for (const ds2 of dsSet)
    yield* isSupportedDs(ds2) ? remarkOnOneDs(ds2, roles, mayIdle) : [unsupported(ds2, false, roles)];
  if (!leading) return;
  for (const key2 of keysWithoutDs(dsSet, roles).filter((one) => !among(onCourse, one))) {
    const usual = "Unless the key is on its way out, add this DS before the other KSK retires:";
    const remedy = advice?.whenToAdd(key2) ?? withDs(usual, [key2], digests);
    yield finding("ds-missing", `${parent} has no DS for ${namedApart([key2], dsSet, "KSK")}.`, { about: key2, remedy });
  }
  for (const ds2 of strayDs(dsSet, [...roles.keys, ...intent.withdrawn], intent)) {
    const message = `${parent} has a DS with tag ${ds2.keyTag} that matches no published key.`;
    const about = { keyTag: ds2.keyTag, place: ds2.place ?? leading.place };
    yield finding("ds-orphan", message, { about, remedy: advice?.whyKeep(ds2) });
  }
  for (const ds2 of uniqueBy(usableDs(dsSet), ({ algorithm }) => algorithm)) {
    const message = `${parent} has a DS of ${describeAlgorithm(ds2.algorithm)}, and no key of it signs the key set.`;
    if (!roles.signers.some((key2) => key2.algorithm === ds2.algorithm))
      yield finding("ds-algorithm-unsigned", message, { about: ds2 });
  }
}

// src/checks/changes/failures.ts
init_lists();
init_time();
init_dnskey();
init_types();

// src/checks/live/live.ts
init_dnskey();
init_types();
function judgeKeySet({ dnskey }, roles, usable, now) {
  if (!dnskey || roles.keys.length === 0) return [];
  const anchored = usable.length > 0 ? leadingKeys(usable, { signers: roles.keys }) : roles.keys.filter(canVouch);
  const holds = anchored.some((key2) => hasKey(roles.signers, key2));
  const isNeeded = ({ key: key2, rrsig }) => !holds && (key2 ? hasKey(anchored, key2) : anchored.some(({ keyTag }) => keyTag === rrsig.keyTag));
  const findings = judgeSignatures(dnskey.signatures, now, isNeeded);
  findings.push(...judgeAlgorithms(roles.keys, dnskey, TYPE.DNSKEY));
  const unexplained = anchored.length > 0 && roles.signers.length === 0 && !findings.some(isError);
  if (!unexplained) return findings;
  return [...findings, finding("rrsig-missing", "The DNSKEY set has no signature that resolvers can use.")];
}
function judgeUnderDs(dsSet, roles, context) {
  return [...judgeDs(dsSet, roles, context), ...context.given ? [] : remarkOnDs(dsSet.ds, roles, context)];
}
function judgeView(view, dsSet, context) {
  const { zone, now, observation, intent } = context;
  const roles = rolesOfView(view, now);
  const usable = usableDs(dsSet?.ds ?? []);
  const limits = [view.dnskey?.limit, view.soa?.limit].filter((limit) => limit !== void 0);
  const isLimited = limits.length > 0;
  const keySet = isLimited ? limits.map(asFinding) : judgeKeySet(view, roles, usable, now);
  const data = isLimited ? { findings: [], located: [] } : judgeData(view, context);
  const dataSigners = observation.views.flatMap(dataSetsOf).map((set) => vouchersOf(set, now));
  const faults = [...keySet, ...data.findings, ...judgeKeys(roles, dataSigners, usable, context)];
  if (!dsSet && view.dnskey?.records.length === 0 && !isUnrooted(observation))
    faults.push(finding("dnskey-absent", `The servers have no DNSKEY for ${zone}`));
  const isExplained = usable.length > 0 && keySet.some(isError);
  const underDs = dsSet && view.dnskey && !isExplained ? judgeUnderDs(dsSet, roles, context) : [];
  const cds = isLimited ? [] : [...judgeCds(view, now, intent.others.signers, dsSet?.ds)];
  for (const limit of [view.cds?.limit, view.cdnskey?.limit])
    if (limit) cds.push(asFinding({ ...limit, severity: "warning" }));
  const isUnsigned = dsSet !== void 0 && usable.length === 0;
  let status2 = [...underDs, ...faults, ...data.located].some(isError) ? "bogus" : "secure";
  if (!dsSet) status2 = "unchecked";
  else if (isUnsigned) status2 = "insecure";
  else if (isLimited) status2 = worstOf(limits.map((limit) => limit.status));
  const findings = [...underDs, ...warningsIf(isUnsigned, faults), ...cds];
  return { status: status2, findings, located: warningsIf(isUnsigned, data.located) };
}
function isUnrooted({ chain: chain2, parents }) {
  return chain2 !== void 0 || parents.length > 0 && parents.every(({ stop }) => stop);
}
function judgeLive(context) {
  const { observation } = context;
  const { apex, views } = observation;
  const believed = believedIn(observation);
  const under = (dsSet) => views.length === 0 && apex && dsSet && usableDs(dsSet.ds).length === 0 ? { status: "insecure", findings: judgeUnderDs(dsSet, mergeRoles([]), context) } : judgeEach(views, (view) => judgeView(view, dsSet, context));
  const own = believed.length > 0 ? judgeEach(believed, under) : under(void 0);
  const servers = judgeServers(observation);
  const status2 = own.status === "secure" && servers.some(isError) ? "bogus" : own.status;
  return { status: status2, findings: [...servers, ...warningsIf(isUnrooted(observation), own.findings)] };
}

// src/checks/changes/failure-words.ts
init_time();
init_dnskey();
var staleDs = ({ ds: ds2, keySet }, keys, { history }) => {
  let stops = `${capitalised(namedKeys(keys))} would stop signing`;
  if (keySet.served.keys.length === 0) stops = "All keys would be deleted";
  else if (keys.length === 0) stops = "The keys would change";
  if (!ds2.unseen) {
    const message2 = `${stops}, but the parent's DS set changed only at ${toIso(ds2.until)}. Resolvers that hold the older DS set would fail.`;
    const kept = keys.length === 1 ? "it" : "the keys";
    return { message: message2, remedy: `Keep ${kept} signing until ${toIso(ds2.until + ds2.ttl)}.` };
  }
  const hint = history.isSignedZone ? "" : " Record when a DS came or went with settime -P ds or -D ds.";
  const message = `${stops}, and it cannot be seen since when the parent's DS set is as it is.`;
  return { message, remedy: `Make sure that it has been so for ${formatDuration(ds2.ttl)} (the DS TTL).${hint}` };
};
var staleKeySet = ({ keySet: { until, ttl: ttl2, unseen }, data, time: time3 }, keys, { now, history }) => {
  const takes = `${capitalised(namedKeys(keys))} would take over signing${data.unseen === "signer" ? " the data, if no ZSK signs it," : ""}`;
  const wait = formatDuration(ttl2);
  if (unseen) {
    const message2 = `${takes}${history.isSignedZone ? ", and it cannot be seen" : " with no date in the base that says"} since when it is published.`;
    return { message: message2, remedy: `Make sure that every server has had it for ${wait} (the DNSKEY TTL).` };
  }
  const first = until === now || until >= time3 ? `Publish it first, and wait ${wait}` : `Wait until ${toIso(until + ttl2)}`;
  const message = `${takes} before being published for ${wait} (the DNSKEY TTL). Resolvers that hold the older key set would fail.`;
  const remedy = `${first}. Keep the present key signing until then, and published until its signatures have left the caches.`;
  return { message, remedy };
};
var staleData = ({ data: { until, ttl: ttl2, unseen }, time: time3 }, keys, { now, history }) => {
  const leaves = `${capitalised(namedKeys(keys))} would leave the key set, but`;
  const keep = () => `Keep it published until ${toIso(until + ttl2)}`;
  const resign = `Keep it published until another key has signed the whole zone for the zone's longest TTL (at least ${formatDuration(ttl2)}).`;
  if (unseen === "ttl") {
    const message2 = `${leaves} may have signed data with a longer TTL than those seen.`;
    return { message: message2, remedy: `${keep()}, or give the zone's longest TTL as max-zone-ttl.` };
  }
  if (unseen === "resigning") {
    const message2 = `${leaves} the signer may keep its signatures until they expire at ${toIso(until)}.`;
    return { message: message2, remedy: resign };
  }
  if (unseen) {
    const message2 = `${leaves} it cannot be seen whether resolvers hold data that only it signed.`;
    return { message: message2, remedy: history.isSignedZone ? resign : `${resign} Dates in the keys' files say more.` };
  }
  const fail = "Resolvers that hold that data would fail.";
  if (until === now || until >= time3) return { message: `${leaves} still signs the data. ${fail}`, remedy: resign };
  const message = `${leaves} ${until < now ? "signed" : "signs"} the data until ${toIso(until)}. ${fail}`;
  return { message, remedy: `${keep()}.` };
};
var EXPLAIN_STALE = { ds: staleDs, keySet: staleKeySet, data: staleData };
var explainBrokenChain = (failure2, keys, { now, digests, history }) => {
  const { ds: ds2, keySet, data, time: time3, algorithm, lower } = failure2;
  const lost = namedKeys(keys);
  const ttl2 = `${formatDuration(ds2.ttl)} (the DS TTL)`;
  const actBy = time3 - ds2.ttl;
  const successors = signingKsks2(history.at(time3)).filter((key2) => isSep(key2) || !ds2.served.keys.some(isSep));
  const removeDs = `Remove that DS at your registrar${actBy > now ? ` by ${toIso(actBy)}` : `, and wait ${ttl2} first`}.`;
  const activate2 = "Publish a successor, and activate it by then.";
  if (keySet.served.keys.length === 0)
    return { message: "All keys would be deleted before their DS is seen to be gone.", remedy: removeDs, actBy };
  if (lower === "data" && data.served.length === 0)
    return { message: `No ZSK would be active once ${lost} retires.`, remedy: activate2, actBy: time3 };
  if (lower === "keySet" && successors.length === 0) {
    const remedy = `${activate2} Its DS must be at the parent ${ttl2} earlier.`;
    return { message: `No KSK would be active once ${lost} retires.`, remedy, actBy };
  }
  const unsigned3 = ds2.served.algorithms.find((one) => !keySet.served.signers.some((key2) => key2.algorithm === one));
  const dropped = algorithm ?? (time3 === now ? unsigned3 : void 0);
  if (dropped) {
    const message2 = `The zone would stop signing with ${describeAlgorithm(dropped)} while the parent still has a DS of it.`;
    return { message: message2, remedy: removeDs, actBy };
  }
  if (time3 === now) return void 0;
  const message = `No key that has a DS would sign the key set: ${lost} stops, and the parent has none for ${namedApart(successors, ds2.served.keys)}.`;
  const early = successors.some((key2) => !ds2.served.algorithms.includes(key2.algorithm));
  const signed = "once the whole zone has been signed with its algorithm for the longest TTL";
  const inTime = `Have this DS at the parent by ${toIso(actBy)}, which allows for ${ttl2} and no margin. Keep the old DS, and add this one${early ? ` only ${signed}` : ""}:`;
  const late = `The deadline for the new DS was ${toIso(actBy)}. Add it ${early ? signed : "now"}, and keep ${lost} signing for ${ttl2} after it appears:`;
  return { message, remedy: withDs(actBy > now ? inTime : late, successors, digests), actBy };
};

// src/checks/changes/failures.ts
var GRADES = ["certain", "possible", "narrow", "begun"];
var NAMES2 = { ds: "DS set", keySet: "key set", data: "data" };
function keysOf2({ ds: ds2, keySet, data, time: time3, algorithm, upper, lower }, history) {
  const ofAlgorithm = (keys) => canonicalOrder(keys).filter((key2) => key2.algorithm === (algorithm ?? key2.algorithm));
  if (upper === "keySet") return ofAlgorithm(data.served);
  const before = time3 > history.sources.now ? history.at(time3 - 1) : history.today;
  const stopped = without(ds2.served.keys, keySet.served.signers);
  const lost = lower === "data" ? without(before.dataSigners, data.served) : stopped.filter((key2) => hasKey(before.signers, key2));
  return ofAlgorithm(lost.length > 0 ? lost : stopped);
}
function isSecondary({ algorithm, stale }) {
  return algorithm !== void 0 && stale !== void 0;
}
function byImportance(a, b) {
  const heldUntil = ({ stale, ...cache }) => stale ? cache[stale].until + (stale === "data" ? 0 : cache[stale].ttl) : 0;
  return a.time - b.time || GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade) || Number(isSecondary(a)) - Number(isSecondary(b)) || heldUntil(b) - heldUntil(a) || Number(a.lower === "data") - Number(b.lower === "data") || Number(a.algorithm !== void 0) - Number(b.algorithm !== void 0);
}
function causesOf({ now, margin, history }, counts) {
  const all = failuresOf(timelineOf(history), now, margin).filter(counts).filter(({ time: time3, lower }) => lower === "keySet" || history.at(time3).keys.length > 0).map((one) => history.isUnsigned ? { ...one, stale: "ds" } : one).sort(byImportance);
  const toldUntil = /* @__PURE__ */ new Map();
  let brokenAt;
  return all.filter((one) => {
    const cause = one.stale ?? `${one.upper} ${one.lower}`;
    const isTold = one.time < (toldUntil.get(`${cause} ${one.grade}`) ?? 0);
    const isOutranked = one.time === brokenAt && (one.grade !== "certain" || isSecondary(one));
    for (const grade of GRADES.slice(GRADES.indexOf(one.grade))) {
      const until = one.until + (grade === "narrow" ? margin : 0);
      toldUntil.set(`${cause} ${grade}`, Math.max(toldUntil.get(`${cause} ${grade}`) ?? 0, until));
    }
    if (one.grade === "certain") brokenAt = one.time;
    return !isTold && !isOutranked;
  });
}
function staleOf({ stale, upper }) {
  return stale ?? (upper === "keySet" ? "data" : void 0);
}
function judgeBegun(failure2, { views, sources: { given, base = given } }) {
  if (given.sections || views.length === 0) return [];
  const made = base.keys.flatMap(({ states, timing }) => (states && timing.Publish) ?? []);
  const born = Math.min(...made, datesOf(base.keys)[0] ?? made[0] ?? 0);
  const stale = staleOf(failure2) ?? "ds";
  if (failure2[stale].until <= born + HOUR) return [];
  const message = `By the dates, a step was taken too early. Resolvers that hold the older ${NAMES2[stale]} fail now.`;
  return [finding("change-needs-wait", message, { remedy: `Undo the step, or wait until ${toIso(failure2.until)}.` })];
}
function explain2(failure2, keys, context) {
  const { time: time3, until, grade } = failure2;
  const { margin } = context;
  const stale = staleOf(failure2);
  const words = (stale ? EXPLAIN_STALE[stale] : explainBrokenChain)(failure2, keys, context);
  if (!words) return void 0;
  if (grade === "narrow") {
    const message = `The ${stale === "keySet" ? "start" : "end"} of ${namedKeys(keys)} has only ${formatDuration(time3 - until)} to spare after the ${NAMES2[stale ?? "ds"]}'s TTL, and margin asks for ${formatDuration(margin)}.`;
    return { message, remedy: `Move it to ${toIso(until + margin)}.` };
  }
  if (!stale || margin <= 0) return words;
  return { ...words, remedy: `${words.remedy} Allow ${formatDuration(margin)} more as margin.` };
}
function inSection(section2, failure2, why, key2, now) {
  const { time: time3, grade, stale, data } = failure2;
  if (grade === "narrow" || grade !== "certain" && stale === "keySet") return [];
  const overlap = `${formatDuration(failure2.keySet.ttl)} (the DNSKEY TTL) and then ${formatDuration(data.ttl)} (the longest TTL)`;
  const longer = `Have the server keep the old ZSK beside the new one for ${overlap}, and make the request again.`;
  const remedy = data.unseen === "ttl" ? "Give the zone's longest TTL as max-zone-ttl." : longer;
  const details = { keyTag: key2?.keyTag, place: section2.place, remedy, ...time3 > now && { at: time3 } };
  const code = grade !== "certain" ? "change-needs-wait" : time3 > now ? "future-break" : "unsafe-change";
  return [finding(code, `In ${describeSection(section2)}: ${why}`, details)];
}
function judgeCause(failure2, context) {
  const { time: time3, grade, upper } = failure2;
  const { now, given, base = given, history } = context;
  if (grade === "begun") return judgeBegun(failure2, history);
  const keys = keysOf2(failure2, history);
  const words = explain2(failure2, keys, context);
  if (!words) return [];
  const { message, remedy, actBy } = words;
  const [key2] = keys;
  const [section2] = sectionsFrom(given.sections ?? [], time3);
  if (section2 && upper === "keySet") return inSection(section2, failure2, message, key2, now);
  const place2 = key2 && (fileOf(given, key2) ?? fileOf(base, key2))?.dnskey.place;
  const details = { keyTag: key2?.keyTag, place: place2, remedy, ...time3 > now && { at: time3 } };
  if (grade !== "certain")
    return [finding("change-needs-wait", (time3 > now ? `At ${toIso(time3)}: ` : "") + message, details)];
  if (time3 > now) {
    const severity = time3 - now <= context.horizon ? "error" : "warning";
    return [finding("future-break", `The zone breaks at ${toIso(time3)}. ${message}`, { ...details, severity, actBy })];
  }
  const isUnchanged = changesOf(base.keys, given.keys, now).length === 0;
  const isUndeployed = isUnchanged && history.views.length > 0 && !history.isSignedZone;
  const lead = isUndeployed ? "The zone does not serve what the keys say, and their next deployment breaks it. " : "";
  return [finding("unsafe-change", lead + message, details)];
}
function judgeCauses(context, counts = () => true) {
  const findings = causesOf(context, counts).flatMap((failure2) => judgeCause(failure2, context));
  const { sections } = context.given;
  return uniqueBy(findings, (one) => sections && one.code === "change-needs-wait" ? one.remedy : one.message);
}
function judgeFailures(context) {
  const { sources, isUnsigned } = context.history;
  if (isUnrooted(context.observation)) return [];
  const found = judgeCauses(context);
  if (!sources.given.sections || !isUnsigned || found.some(isError)) return found;
  const withDsAssumed = new History({ ...sources, observation: { ...sources.observation, parents: [] } });
  const isOfZsks = ({ time: time3, upper, keySet, data }) => time3 > sources.now && upper === "keySet" && data.served.length > 0 && !keySet.served.keys.every(isSep);
  return [...found, ...judgeCauses({ ...context, history: withDsAssumed }, isOfZsks)];
}

// src/checks/changes/rollover.ts
init_lists();
init_time();
init_dnskey();

// src/checks/parent/intent.ts
init_dnskey();
function intentOfCds(evidence, served) {
  const { rollovers = [] } = evidence;
  const requested = requestedDs(evidence);
  const entries = requested.length > 0 ? entryKeys(served.keys, served.signers) : [];
  const incoming = entries.filter((key2) => requested.some((ds2) => isFor(ds2, key2)));
  return {
    early: rollovers.flatMap(({ successor, step }) => successor && step !== "withdraw" ? successor : []),
    rolling: rollovers.flatMap(({ successor, olds }) => successor ? [successor, ...olds] : olds),
    isFirstSigning: rollovers.some(({ kind }) => kind === "first"),
    requested,
    outgoing: without(entries, incoming),
    incoming,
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
  if (!hasSeveralSigners(live)) return [];
  return live.keys.filter(
    (key2) => [given, base].every((files) => {
      const file = fileOf(files, key2);
      const state = file && stateOf(file, now);
      return !state || !state.states && !state.signs && startOf(state) === 0 && endOf2(state) === Infinity;
    })
  );
}
function intentOfKeys(history, live) {
  const { now, given } = history.sources;
  const ksks = given.keys.filter(({ dnskey }) => isSep(dnskey)).map((key2) => stateOf(key2, now));
  const those = (test) => dnskeysOf(ksks.filter(test));
  const leaving = those((key2) => isLeaving(key2, ksks, history));
  const isSynced2 = ({ timing }) => timing.SyncPublish !== void 0 && (timing.SyncDelete ?? Infinity) > now;
  const coming = those((key2) => key2.states?.leaving === false || startOf(key2) > now || isSynced2(key2));
  const newest = those((key2) => ksks.some((old) => history.hasDs(old.dnskey) && startOf(old) < startOf(key2)));
  const ended = endsAll(history) ? history.keys : history.keys.filter((key2) => history.dsDate(key2, "DSRemoved"));
  const outgoing = [...ended, ...leaving, ...without(live.outgoing, [...coming, ...newest])];
  const foreign = foreignKeys(history);
  return {
    ...live,
    early: [...live.early, ...those(({ states }) => states?.DS?.state === "hidden")],
    outgoing,
    incoming: without([...coming, ...live.incoming, ...live.outgoing], outgoing),
    withdrawn: those((key2) => hasPassed(key2, "Delete", now)),
    others: { keys: foreign, signers: history.live.signers.filter((key2) => among(foreign, key2)) }
  };
}

// src/checks/changes/rollover.ts
var REMOVE_HOLD_DOWN = 30 * DAY;
var NO_SAFE_STEP = "No next step is safe as the keys stand. Check that a successor signs all that the old key does.";
function signsIn({ signers = [], dataSigners = [] }, key2) {
  return hasKey([...signers, ...dataSigners], key2);
}
function signApart(a, b, { views, live, sources }) {
  if (!hasSeveralSigners(live)) return false;
  const shown2 = views.map((view) => rolesOfView(view, sources.now));
  const alone = (key2, other) => shown2.some((roles) => signsIn(roles, key2) && !signsIn(roles, other));
  return alone(a, b) && alone(b, a);
}
function oldAndYoung(keys, history) {
  const known = [dnskeysOf(history.sources.base?.keys ?? []), history.live.keys];
  const start2 = ({ timing, active }) => timing.Activate ?? (active || timing.Inactive ? 0 : NEVER);
  const novelty = ({ dnskey }) => known.filter((all) => !among(all, dnskey)).length;
  const end = ({ timing }) => timing.Inactive ?? timing.Delete ?? NEVER;
  const order = (a, b) => start2(a) - start2(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  const young = old && rest.find((key2) => order(old, key2) < 0 && !signApart(old.dnskey, key2.dnskey, history));
  return young && { old, young };
}
function activate(history) {
  return history.isSignedZone ? "Sign the zone again with" : "Activate";
}
function both({ dnskey: old }, { dnskey: young }, role) {
  return isPlaceholder(young) ? namedKeys([old, young], role) : `${role}s ${old.keyTag} and ${young.keyTag}`;
}
function startOf2(keys) {
  const unpublished = keys.filter((key2) => !key2.published);
  return { Publish: dnskeysOf(unpublished), Activate: dnskeysOf(keys.filter((key2) => !key2.active)) };
}
function zskStage(old, young, history) {
  const oldZsk = namedKeys([old.dnskey], "ZSK");
  const newZsk = namedKeys([young.dnskey], "ZSK");
  if (!young.active) {
    const action = `${activate(history)} it ${history.isSignedZone ? "in place of" : "and retire"} ${oldZsk}`;
    const step = { ...startOf2([young]), Inactive: [old.dnskey] };
    return { key: young, state: `${newZsk} is published, and does not sign yet`, action, step };
  }
  const state = old.active ? `${both(old, young, "ZSK")} both sign` : `${newZsk} signs, and ${old.dnskey.keyTag} is retired`;
  return { key: old, state, action: `Remove ${oldZsk}`, step: { Delete: [old.dnskey] } };
}
function kskStage(old, young, all, history) {
  const isNewAlgorithm = old.dnskey.algorithm !== young.dnskey.algorithm;
  const along = (key2) => isNewAlgorithm ? all.filter(({ dnskey }) => dnskey.algorithm === key2.dnskey.algorithm) : [key2];
  const start2 = startOf2(along(young));
  const isIdle = start2.Activate.length > 0;
  const newKsk = namedKeys([young.dnskey], "KSK");
  const hasDs = history.hasDs(young.dnskey);
  if (isIdle && isNewAlgorithm) {
    const action2 = `${activate(history)} the keys of the new algorithm`;
    return { key: young, state: "the new algorithm does not sign the whole zone yet", action: action2, step: start2 };
  }
  if (isIdle && (hasDs || !young.timing.Activate)) {
    const state2 = `${newKsk} ${hasDs ? "has its DS" : "is published"}, and does not sign yet`;
    return { key: young, state: state2, action: `${activate(history)} it`, step: start2 };
  }
  if (!hasDs) {
    const step = { DSPublish: [young.dnskey], DSRemoved: isIdle ? [] : [old.dnskey] };
    const state2 = `${newKsk} is published, and has no DS yet`;
    return { key: young, state: state2, action: "Add this DS at your registrar", step };
  }
  const { keyTag } = old.dnskey;
  const hadDs = history.hasDs(old.dnskey);
  const state = hadDs ? `${both(old, young, "KSK")} both have a DS` : `only the new ${newKsk} has a DS`;
  if (hadDs && isNewAlgorithm) {
    const action2 = `Remove the DS for key ${keyTag} at your registrar`;
    return { key: old, state, action: action2, step: { DSRemoved: [old.dnskey] } };
  }
  const action = `Remove ${isNewAlgorithm ? "the keys of the old algorithm" : `KSK ${keyTag}`}`;
  return { key: old, state, action, step: { Delete: dnskeysOf(along(old)) } };
}
function lastStage(key2, history) {
  const { dnskey } = key2;
  if (key2.published)
    return { key: key2, state: `key ${dnskey.keyTag} is revoked`, action: "Remove it", step: { Delete: [dnskey] } };
  if (!history.hasDs(dnskey)) return void 0;
  const state = `key ${dnskey.keyTag} has left the key set, and its DS remains`;
  return { key: key2, state, action: "Remove that DS at your registrar", step: { DSRemoved: [dnskey] } };
}
function firstZskStage(key2, all, history) {
  const { dnskey, published, active, timing } = key2;
  if (isSep(dnskey) || !published || active || timing.Inactive) return void 0;
  const others = all.filter((one) => one !== key2 && one.dnskey.algorithm === dnskey.algorithm);
  if (!dnskeysOf(others).every(isSep) || !others.some((one) => one.active)) return void 0;
  const state = `${namedKeys([dnskey], "ZSK")} is published, and does not sign yet`;
  return { key: key2, state, action: `${activate(history)} it`, step: { Activate: [dnskey] } };
}
function nextStep({ key: key2, step, action }, context) {
  const { now, margin, digests, history } = context;
  const { DSPublish = [] } = step;
  const timed = (when, at2) => {
    const end = DSPublish.length > 0 ? ", and keep the old one:" : ".";
    return { remedy: withDs(`${action} ${when}${end}`, DSPublish, digests), at: at2 };
  };
  const { dnskey, timing } = key2;
  const date = (step.Delete ? timing.Delete : step.Activate && timing.Activate) ?? now;
  const held = step.Delete && isRevoked(dnskey) ? (timing.Revoke ?? now) + REMOVE_HOLD_DOWN : now;
  const safe = earliest(history, step, margin);
  if (safe && date > now && date >= Math.max(safe.time, held)) return timed(`at ${toIso(date)}, as scheduled`, date);
  if (held > now) return timed(timing.Revoke ? `after ${toIso(held)}` : "30 days after it was revoked", held);
  if (!safe?.after) return safe ? timed("now") : { remedy: NO_SAFE_STEP };
  const stale = safe.after.stale ?? "data";
  const { until, ttl: ttl2 } = safe.after[stale];
  const waits = {
    ds: `once the parent's DS set has stood for ${formatDuration(ttl2)}${history.isSignedZone ? "" : " (record its changes with settime -P ds and -D ds)"}`,
    keySet: `${formatDuration(ttl2)} after every server has it`,
    data: `after every server has had the zone signed anew for ${formatDuration(ttl2)}`
  };
  return timed(until === now ? waits[stale] : `after ${toIso(safe.time)}`, safe.time);
}
function ownKeysNow(history) {
  const { live, today } = history;
  const { now, given } = history.sources;
  const foreign = foreignKeys(history).filter((key2) => signsIn(live, key2));
  return given.keys.flatMap((key2) => {
    if (key2.states ?? hasKey(foreign, key2.dnskey)) return [];
    if (!history.isSignedZone || signsIn(given, key2.dnskey) || isRevoked(key2.dnskey)) return stateOf(key2, now);
    if (hasKey(today.dataSigners ?? [], key2.dnskey)) return stateOf({ ...key2, timing: { Inactive: now } }, now);
    return hasKey(today.keys, key2.dnskey) ? [] : { ...stateOf(key2, now), active: false };
  });
}
function stagesByDates(context) {
  const { now, intent, given, history } = context;
  const keys = ownKeysNow(history);
  const gone = keys.filter((key2) => hasPassed(key2, "Delete", now) || isRevoked(key2.dnskey));
  const present = keys.filter((key2) => !gone.includes(key2) && (key2.published || history.hasDs(key2.dnskey)));
  const timed = (rollover, stage) => {
    if (!stage) return [];
    const about = stage.key.dnskey;
    if (among(intent.rolling, about) || given.sections && !isSep(about)) return [];
    return [{ about, rollover, message: `${ROLLOVER_NAMES[rollover]}: ${stage.state}.`, ...nextStep(stage, context) }];
  };
  const paired = [...groupBy(present, (key2) => isSep(key2.dnskey))].flatMap(([areKsks, group]) => {
    const { old, young } = oldAndYoung(group, history) ?? {};
    if (!old || !young) return [];
    const isNewAlgorithm = old.dnskey.algorithm !== young.dnskey.algorithm;
    if (!areKsks) return isNewAlgorithm ? [] : timed("zsk", zskStage(old, young, history));
    if (!history.isParentChecked) return [];
    return timed(isNewAlgorithm ? "algorithm" : "ksk", kskStage(old, young, present, history));
  });
  return [
    ...paired,
    ...gone.flatMap((key2) => timed("ksk", lastStage(key2, history))),
    ...present.flatMap((key2) => timed("zsk", firstZskStage(key2, present, history)))
  ];
}

// src/checks/changes/states.ts
init_dnskey();
function managedKeys({ sources }) {
  return sources.given.keys.filter((key2) => key2.states !== void 0);
}
var SHOWN2 = [
  { name: "DNSKEY", words: "served", keysOf: (view) => view.dnskey?.records },
  { name: "KRRSIG", words: "signing the key set", keysOf: (view) => view.dnskey && makersOf(view.dnskey) },
  {
    name: "ZRRSIG",
    words: "signing the data",
    keysOf: (view) => view.soa && dataSetsOf(view).flatMap(makersOf)
  }
];
function ownViews({ sources: { observation, now }, live }) {
  const own = observation.views.filter((view) => {
    const { dataSigners = [] } = rolesOfView(view, now);
    return dataSigners.length === 0 || dataSigners.some((key2) => !among(live.unlisted, key2));
  });
  return own.length > 0 ? own : observation.views;
}
function againstZone({ dnskey, states }, { now, margin, history }) {
  const views = ownViews(history);
  const found = SHOWN2.flatMap(({ name: name3, words, keysOf: keysOf3 }) => {
    const record = states[name3];
    if (!record || name3 !== "DNSKEY" && !isIn(states.DNSKEY)) return [];
    if (isMoving(record) && (name3 === "ZRRSIG" || now <= record.since + margin)) return [];
    const servers = views.filter(keysOf3).filter((view) => among(keysOf3(view) ?? [], dnskey) !== isIn(record));
    if (servers.length === 0) return [];
    const message = `${name3}State is ${record.state}, but key ${dnskey.keyTag} is ${isIn(record) ? "not " : ""}${words} on ${namedServers(servers)}.`;
    const severity = record.state === "omnipresent" && !states.leaving ? "error" : "warning";
    return finding("state-contradicted", message, { keyTag: dnskey.keyTag, place: record.place, severity });
  });
  return found.slice(0, 1);
}
function againstParent({ dnskey, timing, states: { DS } }, { history, digests }) {
  if (!DS || !history.isParentChecked || history.isUnsigned) return [];
  const has = history.hasDs(dnskey);
  const about = { keyTag: dnskey.keyTag, place: DS.place };
  if (!has && isIn(DS) && (DS.state === "omnipresent" || timing.DSPublish !== void 0)) {
    const message2 = `named takes it that the parent has a DS for key ${dnskey.keyTag}, and the parent has none. It withdraws other KSKs in that belief.`;
    const remedy2 = withDs("If the key files are up to date, add this DS at your registrar now:", [dnskey], digests);
    return [finding("state-contradicted", message2, { about, remedy: remedy2, severity: "error" })];
  }
  if (!has || isIn(DS) || timing.DSRemoved === void 0) return [];
  const message = `named takes it that the DS for key ${dnskey.keyTag} is gone, and the parent still has it.`;
  const remedy = "If the key files are up to date, remove that DS at your registrar now.";
  const stays = managedKeys(history).some((key2) => !key2.states.leaving && key2.dnskey.algorithm === dnskey.algorithm);
  return [finding("state-contradicted", message, { about, remedy, severity: stays ? "warning" : "error" })];
}
function judgeStates(context) {
  return managedKeys(context.history).flatMap((key2) => [...againstZone(key2, context), ...againstParent(key2, context)]);
}
function taskOf({ dnskey, timing, states: { DS } }, { history, digests }) {
  const tell = (word) => `run rndc dnssec -checkds -key ${dnskey.keyTag} ${word} ${dnskey.owner}`;
  const unless2 = "Unless named asks the parent itself,";
  if (DS?.state === "rumoured" && timing.DSPublish === void 0) {
    const add = `Add this DS at your registrar. ${unless2} wait until the parent has it, and ${tell("published")}`;
    return history.hasDs(dnskey) ? `${unless2} ${tell("published")}` : withDs(add, [dnskey], digests);
  }
  if (DS?.state !== "unretentive" || timing.DSRemoved !== void 0)
    return "Nothing. named takes the next step by itself.";
  if (history.isParentChecked && !history.hasDs(dnskey)) return `${unless2} ${tell("withdrawn")}`;
  const successors = managedKeys(history).filter(({ states }) => states.DS && !states.leaving);
  const first = successors.some((key2) => !history.hasDs(key2.dnskey)) ? ", once the parent has its successor's" : "";
  return `Remove its DS at your registrar${first}. ${unless2} wait until it is gone, and ${tell("withdrawn")}`;
}
function stagesByStates(context) {
  return managedKeys(context.history).flatMap((key2) => {
    const { leaving, ...records } = key2.states;
    const all = Object.entries(records);
    if (all.every(([, { state }]) => state === (leaving ? "hidden" : "omnipresent"))) return [];
    const role = records.KRRSIG ? records.ZRRSIG ? "CSK" : "KSK" : "ZSK";
    const states = all.map(([name3, { state }]) => `${name3} ${state}`).join(", ");
    const message = `named is ${leaving ? "withdrawing" : "bringing in"} ${role} ${key2.dnskey.keyTag}: ${states}.`;
    return { about: key2.dnskey, message, remedy: taskOf(key2, context) };
  });
}

// src/checks/changes/given.ts
function judgeCoverage({ keys, signers, dataSigners }, { given, history, intent }) {
  const ksks = keys.filter((key2) => isSep(key2) && !isRevoked(key2));
  const about = ksks[0] ?? given.keys[0]?.dnskey;
  const noSigner = (message) => intent.isFirstSigning ? [] : [finding("no-signing-key", message, { about })];
  if (keys.length === 0) return noSigner("By their dates, none of the keys is published.");
  const unsigned3 = `By the dates, no ${ksks.length > 0 ? "KSK" : "key"} signs the key set.`;
  if (!given.signers && !signers.some((key2) => ksks.length === 0 || isSep(key2))) return noSigner(unsigned3);
  if (dataSigners?.length !== 0 || given.dataSigners?.length === 0) return [];
  const zsk = given.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  const severity = history.live.dataSigners?.length ? "error" : "warning";
  return [finding("no-active-zsk", "By the dates, no ZSK signs the zone's data.", { about: zsk ?? about, severity })];
}
function judgeGivenAlgorithms({ keys, signers, dataSigners = [] }) {
  return oneKeyPerAlgorithm(keys).flatMap(({ algorithm, place: place2 }) => {
    const unsigned3 = Object.entries({ "the key set": signers, "the data": dataSigners }).flatMap(
      ([what, some]) => some.length > 0 && !some.some((key2) => key2.algorithm === algorithm) ? what : []
    );
    const message = `The key set would have ${describeAlgorithm(algorithm)}, which would not sign ${unsigned3.join(" or ")}.`;
    return unsigned3.length > 0 ? finding("algorithm-unsigned", message, { place: place2 }) : [];
  });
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
function whyKeep(ds2, { now, margin, history }) {
  const DSRemoved = history.keys.filter((key2) => isFor(ds2, key2));
  if (DSRemoved.some((key2) => hasKey(history.live.signers, key2)))
    return "Keep it for now: its key still signs the live zone.";
  const time3 = DSRemoved.length > 0 ? earliest(history, { DSRemoved }, margin)?.time : now;
  if (time3 === now) return void 0;
  return `Keep it ${time3 ? `until ${toIso(time3)}` : "for now"}: resolvers may hold a key set that needs it.`;
}
function judgeUnderParent(context, isSafe, stages2) {
  const advice = {
    whyKeep: (ds2) => isSafe ? whyKeep(ds2, context) : "Keep it until the change is safe.",
    whenToAdd: (key2) => stages2.find(({ about }) => sameKey(about, key2))?.remedy
  };
  const roles = context.history.at(context.now);
  return judgeEach(believedIn(context.observation), (dsSet) => ({
    status: statusUnder(dsSet, roles),
    findings: [...judgeDs(dsSet, roles, context), ...remarkOnDs(dsSet.ds, roles, context, advice)]
  }));
}
function judgeRemoval(context, liveStatus) {
  const { now, history, observation } = context;
  const failures = judgeFailures(context);
  const isSafe = failures.every(({ code }) => code !== "unsafe-change");
  const { status: status2, findings } = judgeUnderParent(context, isSafe, []);
  if (history.at(now, context.base).signers.some((key2) => history.hasDs(key2)))
    return { status: "bogus", findings: isSafe ? findings : failures };
  if (observation.views.length > 0) return { status: liveStatus, findings: failures };
  return { status: status2, findings: [...warningsIf(status2 === "insecure", findings), ...failures] };
}
function judgeGiven(context) {
  const { now, observation, intent, history } = context;
  const roles = history.at(now);
  const parentDs = observation.parents.flatMap(({ ds: ds2 }) => ds2);
  const coverage = judgeCoverage(roles, context);
  const keys = [...judgeKeys(roles, [roles.dataSigners ?? roles.signers], parentDs, context)];
  const isUnusable = keys.some(isError) || coverage.some((one) => one.code === "no-active-zsk" && isError(one));
  const underDs = worstOf(believedIn(observation).map((dsSet) => statusUnder(dsSet, roles)));
  const status2 = underDs === "secure" && isUnusable ? "bogus" : underDs;
  const failures = judgeFailures(context);
  const isSafe = failures.every(({ code }) => code !== "unsafe-change");
  const isHeard = observation.views.length > 0;
  const works = status2 === "secure" || status2 === "unchecked" && !observation.chain;
  const advises = works && isSafe && (history.views.length > 0 || !isHeard);
  const stages2 = advises ? [...stagesByDates(context), ...stagesByStates(context)] : [];
  const findings = [
    ...judgeUnderParent(context, isSafe, stages2).findings,
    ...coverage,
    ...judgeNotes(history),
    ...judgeStates(context),
    ...keys,
    ...judgeGivenAlgorithms(roles),
    ...judgePlannedCds(context),
    ...failures,
    ...stages2.map((stage) => finding("rollover", stage.message, stage)),
    ...!context.base && isHeard && isSafe ? compareWithLive(roles.keys, history.live.keys, intent) : []
  ];
  return { status: status2, findings };
}

// src/checks/judge.ts
function judgeStops({ chain: chain2, apex, parents }) {
  const stops = [chain2, apex].filter((stop) => stop !== void 0);
  const unbelieved = judgeEach(parents, ({ stop }) => ({
    status: stop?.status ?? "secure",
    findings: stop ? [asFinding(stop)] : []
  }));
  const unsigned3 = chain2?.status === "insecure" || parents.length > 0 && parents.every(({ ds: ds2 }) => usableDs(ds2).length === 0);
  const counted2 = stops.filter((stop) => stop !== apex || !unsigned3);
  const statuses = [...counted2.map(({ status: status2 }) => status2), parents.length > 0 ? unbelieved.status : "secure"];
  return { status: worstOf(statuses), findings: [...stops.map(asFinding), ...unbelieved.findings] };
}
function isRepair({ underReview, given, base, now }, liveStatus) {
  if (!underReview || !given || !base) return false;
  return liveStatus === "bogus" || !sameRecords(syncedAt(base.keys, now), syncedAt(given.keys, now));
}
function isSameFault(a, b) {
  return a.code === b.code && (a.keyTag === b.keyTag || a.code === "ds-absent");
}
function judge(evidence) {
  const { now, observation, given, base } = evidence;
  const served = mergeRoles(observation.views.map((view) => rolesOfView(view, now)));
  const seen = observation.views.some(({ dnskey }) => dnskey) ? served : void 0;
  const history = given && new History({ ...evidence, given });
  const liveIntent = intentOfCds(evidence, served);
  const intent = history ? intentOfKeys(history, liveIntent) : liveIntent;
  const context = { ...evidence, intent, known: history?.keys ?? served.keys };
  const stops = judgeStops(observation);
  const live = judgeLive({ ...context, intent: { ...intent, others: served } });
  const liveStatus = worstOf([stops.status, live.status]);
  const common = { liveStatus, seen, intent };
  if (!history)
    return { ...common, status: liveStatus, findings: [...stops.findings, ...live.findings], roles: served };
  const removesAll = base !== void 0 && given.keys.every((key2) => hasPassed(key2, "Delete", now));
  const ofGiven = { ...context, given, history };
  const planned = removesAll ? judgeRemoval(ofGiven, liveStatus) : judgeGiven(ofGiven);
  const status2 = worstOf([planned.status, stops.status]);
  const leaves = removesAll && status2 === "insecure";
  const repairs = !removesAll && status2 === "secure" && isRepair(evidence, liveStatus);
  const liveOnly = live.findings.filter((one) => !planned.findings.some((other) => isSameFault(one, other)));
  const ofLive = warningsIf(leaves || repairs, liveOnly);
  const findings = [...warningsIf(leaves, stops.findings), ...planned.findings, ...ofLive];
  const isUnreachable = stops.findings.some(({ code }) => code === "unreachable");
  const needs = needsOf(history, isUnreachable);
  return { ...common, status: status2, findings, roles: history.at(now), needs, planned: planned.findings };
}

// src/plan/verdict.ts
init_types();
function revisionOf({ keys, signedSources }, signing) {
  return { keys, dataSigners: signedSources[0]?.dataSigners, ...signing };
}
function revisionOfBase(base, { views }, now) {
  const [source] = base.signedSources;
  const file = base.response ?? base.request;
  if (!file) return revisionOf(base, { signers: source && signersOf2(source) });
  return { keys: withTakeovers(withRequested(ownKeys(base, views, now), file.sections), views, now) };
}
function believedDs({ parents }) {
  const believed = parents.filter(({ stop }) => !stop);
  return believed.length > 0 ? canonicalOrder(believed.flatMap(({ ds: ds2 }) => ds2)) : void 0;
}
function revisionOfCopy({ file, data }) {
  return withData({ keys: file.stored, signers: signersOf2(file) }, [data]);
}
function judgeWayToCopies(evidence, { given, base }, own) {
  const isSaid = (code) => own.findings.some((one) => one.code === code);
  return given.flatMap((copy) => {
    const revision = revisionOfCopy(copy);
    const old = base.find(({ file }) => file.path === copy.file.path) ?? base[0];
    const follows = sameRecords(copy.file.keys, own.roles.keys) && sameRecords(revision.dataSigners ?? [], own.roles.dataSigners ?? []);
    const asked = follows ? ["unsafe-change"] : ["unsafe-change", "change-needs-wait"];
    const { planned = [] } = judge({ ...evidence, given: revision, base: old ? revisionOfCopy(old) : evidence.base });
    return planned.filter(({ code }) => asked.includes(code) && !isSaid(code));
  });
}
function judgeZone({ facts, permits, now, rollovers }, signing = {}) {
  const { keys, base, live, zoneFiles, policy } = facts;
  const changes = base && keys ? changesOf(base.keys, keys.keys, now) : [];
  const isChanged = changes.length > 0 || facts.filesChanged === true;
  const evidence = {
    zone: facts.zone,
    siblings: facts.siblings,
    now,
    horizon: policy.horizon,
    margin: policy.margin,
    maxZoneTtl: policy.maxZoneTtl,
    digests: publishable(policy.digests),
    observation: live,
    offCurve: facts.offCurve,
    given: keys && withData(revisionOf(keys, signing), zoneFiles?.given),
    base: base && withData(revisionOfBase(base, live, now), zoneFiles?.base),
    rollovers,
    underReview: permits.underReview === "yes" || permits.underReview === "if changed" && isChanged
  };
  const judgement = judge(evidence);
  const ofFiles = zoneFiles ? [...zoneFiles.findings, ...judgeWayToCopies(evidence, zoneFiles.copies, judgement)] : [];
  return {
    ...judgement,
    status: statusWith(judgement.status, zoneFiles?.broken),
    findings: [...judgement.findings, ...ofFiles],
    parentDs: believedDs(live),
    changes
  };
}
function statusWith(status2, broken2 = false) {
  return broken2 && status2 !== "insecure" ? "bogus" : status2;
}
function withFaults(verdict, faults) {
  return { ...withFindings(verdict, faults), planned: [...verdict.planned ?? [], ...faults] };
}
function withFindings(verdict, findings) {
  return { ...verdict, findings: [...verdict.findings, ...findings] };
}

// src/plan/keyset.ts
function previousKeyset({ keys }, { keyset }) {
  const file = keyset.exists ? keyset : keyset.otherName;
  const committed = file ? void 0 : keys?.copies.find(({ kind }) => kind === "keyset");
  return committed ? { records: committed.keys, rrsigs: committed.rrsigs } : setIn(file, TYPE.DNSKEY);
}
function writeCds({ cdsset: file }, keyset, keys, policy) {
  const { cds, cdnskey } = syncRecords(keys, policy.digests, ttlOf(keyset.records));
  const effect2 = { kind: "WriteCds", keys };
  if (cds.length === 0) return { ...effect2, files: [{ file, content: void 0, isCurrent: false }], renews: true };
  const sets = [cds, cdnskey].map((records) => ({
    signing: { ...keyset, records },
    old: setIn(file, records[0]?.type ?? TYPE.CDS)
  }));
  const content = [formatSet([...cds, ...cdnskey]), ...sets.map(({ signing }) => signing)];
  const isCurrent = sets.every(({ old, signing }) => isFresh(old, signing, policy.refresh));
  return {
    ...effect2,
    files: [{ file, content, isCurrent }],
    renews: isCurrent || sets.every(({ old, signing }) => renews(old, signing))
  };
}
function signedHere(stored, signers, { facts, now }) {
  const { outputs, policy } = facts;
  const published = publishedAt(stored.keys, now);
  const keys = asRRset(dnskeysOf(published));
  const findings = judgeSigning(published, signers);
  if (!outputs) return { signers, findings, effects: [{ kind: "TryKeys", keys: signers }] };
  const asked = without(keys, dnskeysOf(published.filter((key2) => key2.states?.DS && !key2.sync)));
  const dsset = dssetFile(outputs, { keys: asked.some(isSep) ? asked : keys, signers }, policy);
  const signing = { records: keys, signers, from: now, validity: policy.validity };
  const previous = previousKeyset(facts, outputs);
  const isCurrent = outputs.keyset.exists && isFresh(previous, signing, policy.refresh);
  const keyset = {
    kind: "WriteKeyset",
    keys,
    files: [{ file: outputs.keyset, content: [formatSet(keys), signing], isCurrent }, dsset],
    renews: isCurrent || renews(previous, signing)
  };
  return { signers, findings, effects: [keyset, writeCds(outputs, signing, syncedAt(stored.keys, now), policy)] };
}
function copied(source, { facts, now }, served) {
  const { outputs, policy } = facts;
  if (!outputs) return { findings: [], effects: [] };
  const keys = asRRset(source.keys).map((key2) => ({ ...key2, ttl: source.rrsigs[0]?.originalTtl ?? key2.ttl }));
  const rrsigs = source.rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl }));
  const { signers, findings } = judgeKeyset({ keys, rrsigs }, now);
  const previous = setIn(outputs.keyset, TYPE.DNSKEY);
  const signing = { records: keys, signers, from: now, validity: policy.validity };
  const file = plainFile(outputs.keyset, formatKeyset({ keys, rrsigs }));
  file.isCurrent ||= isSamePath(rrsigs[0]?.place?.file, file.file.path) || isFresh(previous, signing, policy.refresh);
  const files = [file, dssetFile(outputs, served ?? { keys, signers }, policy)];
  return { findings, effects: [{ kind: "WriteKeyset", keys, files, renews: !served && renews(previous, signing) }] };
}
function signedElsewhere(stored, absentKsks, situation) {
  const [source] = stored.signedSources;
  if (!source) {
    const isWanted2 = situation.facts.outputs !== void 0 && stored.keys.length > 0;
    return { signers: void 0, findings: isWanted2 ? [unsignedKeyset(stored.keys, absentKsks)] : [], effects: [] };
  }
  const verdicts = stored.signedSources.map((file) => judgeSignedFile(file, situation.now));
  const findings = verdicts.flatMap((verdict) => verdict.findings);
  return { signers: verdicts[0]?.signers, findings, effects: copied(source, situation).effects };
}
function ofGivenKeys2(stored, situation) {
  const { facts, now } = situation;
  const signing = publishedAt(stored.keys, now).filter(({ signs: signs4 }) => signs4);
  const atHand = signing.filter(hasSigner);
  const absent3 = signing.filter((key2) => isSep(key2.dnskey) && !atHand.includes(key2));
  const isAsked = facts.privateKeysGiven === true || facts.outputs !== void 0;
  const signs3 = atHand.length > 0 && (isAsked || absent3.length === 0);
  const signers = canonicalOrder(dnskeysOf(atHand.filter(({ half }) => half === "opens")));
  const keyset = signs3 ? signedHere(stored, signers, situation) : signedElsewhere(stored, dnskeysOf(absent3), situation);
  const missed = absent3.filter(({ half }) => signs3 || half === "shut" && atHand.length > 0);
  return { ...keyset, findings: [...keyset.findings, ...dnskeysOf(missed).map(absentKsk)] };
}
function ofServedKeys(situation, { roles }) {
  const set = situation.facts.live.views.find(({ dnskey }) => dnskey?.records.length)?.dnskey;
  const source = set && { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) };
  return { signers: roles.signers, findings: [], effects: [], ...source && copied(source, situation, roles) };
}
function cdsOf({ facts: { keys, live, policy }, now }) {
  if (!keys) return canonicalOrder(live.views.flatMap(({ cds }) => cds?.records ?? []));
  const ttl2 = ttlOf(dnskeysOf(publishedAt(keys.keys, now)));
  return syncRecords(syncedAt(keys.keys, now), policy.digests, ttl2).cds;
}
function judgeFit({ effects, findings }, { needs, roles: { keys } }) {
  const written2 = effects.find((effect2) => effect2.kind === "WriteKeyset");
  if (!needs || !written2 || findings.some(isError)) return [];
  return [...judgeCompleteness(keys, needs, keys[0]), ...written2.renews ? [] : judgeUnheard(keys, needs)];
}
function planKeyset(situation) {
  const { keys } = situation.facts;
  const given = keys && ofGivenKeys2(keys, situation);
  const judged = judgeZone(situation, { signers: given?.signers });
  const keyset = given ?? ofServedKeys(situation, judged);
  const verdict = withFindings(withFaults(judged, keyset.findings), judgeFit(keyset, judged));
  const decisions = [];
  for (const effect2 of keyset.effects) decisions.push(decide(effect2, { ...situation, verdict, keyset: decisions[0] }));
  return { verdict, signers: keyset.signers ?? [], cds: cdsOf(situation), decisions };
}

// src/plan/response.ts
init_error();
init_lists();

// src/checks/files/request.ts
init_error();
init_time();
init_dnskey();
init_types();
function refused(section2, fault, key2, remedy) {
  const message = `In ${describeSection(section2)}, ${fault}.`;
  return finding("ksr-refused", message, { keyTag: key2?.keyTag, place: section2.place, remedy });
}
function faultOfKey(key2, ksks) {
  if (isSep(key2)) return "has the SEP flag. A request may bring only ZSKs";
  if (key2.flags !== ZONE_KEY || key2.protocol !== PROTOCOL)
    return `has flags ${key2.flags} and protocol ${key2.protocol}, where a ZSK has 256 and 3`;
  return ksks.some(({ publicKey: publicKey2 }) => publicKey2.equals(key2.publicKey)) ? "is a KSK's public key" : void 0;
}
function judgeComebacks(sections) {
  return comebacks(sections).map(
    ({ key: key2, section: section2 }) => refused(section2, `key ${key2.keyTag} comes back to a role that it had left, which cannot be judged`, key2)
  );
}
function judgeRequestKeys({ sections }, ksks) {
  return sections.flatMap(
    (section2, index) => section2.keys.flatMap((key2) => {
      const fault = among(sections[index - 1]?.keys ?? [], key2) ? void 0 : faultOfKey(key2, ksks);
      return fault ? refused(section2, `key ${key2.keyTag} ${fault}`, key2) : [];
    })
  );
}
function judgeDraft(draft) {
  const ksks = dnskeysOf(draft.ksks);
  const zsks = draft.keys.filter((key3) => !isSep(key3));
  const giveKsks = "Give the KSKs as keys, and keep one active for as long as the request lasts.";
  if (ksks.length === 0) return [refused(draft, "no KSK signs by its dates", void 0, giveKsks)];
  const alone = (some, others) => some.find(({ algorithm }) => !others.some((key3) => key3.algorithm === algorithm));
  const key2 = alone(zsks, ksks) ?? alone(ksks, zsks);
  if (!key2) return [];
  const is = `${key2.keyTag} is of ${describeAlgorithm(key2.algorithm)}`;
  const fault = isSep(key2) ? `KSK ${is}, which no ZSK has` : `ZSK ${is}, which no active KSK has`;
  const fit = "Give the KSKs dates that fit the request's, so that each algorithm has a KSK and a ZSK in every section.";
  return [refused(draft, fault, key2, fit)];
}
function judgeReach(last, expiry, now, limit) {
  if (expiry - now <= limit) return [];
  const fault = `the signatures would last until ${toIso(expiry)}. That is ${formatDuration(expiry - now)} ahead, and ksr-limit is ${formatDuration(limit)}`;
  const remedy = "Make a shorter request, or raise ksr-limit. A signature cannot be taken back.";
  return [refused(last, fault, void 0, remedy)];
}
function judgeInUse(first, inUse2) {
  const unmet = inUse2.filter((signers) => !signers.some((key2) => hasKey(first.keys, key2)));
  const lacking = canonicalOrder(unmet.flat()).filter((key2) => !isSep(key2));
  const remedy = "Make the request again on the server that signs the zone, starting now.";
  const fault = `the key set lacks ${namedApart(lacking, first.keys)}, which ${lacking.length > 1 ? "sign" : "signs"} the live zone`;
  return lacking.length > 0 ? [refused(first, fault, lacking[0], remedy)] : [];
}
function judgeRequest2({ request: request2, drafts, keys, expiry, inUse: inUse2 }, now, limit) {
  const last = request2.sections.at(-1) ?? drafts[0];
  if (expiry <= now)
    return [refused(last, `the request ends, and its signatures would have expired at ${toIso(expiry)}`)];
  return [
    ...judgeRequestKeys(request2, dnskeysOf(keys).filter(isSep)),
    ...judgeComebacks(request2.sections),
    ...drafts.flatMap(judgeDraft).slice(0, 1),
    ...judgeInUse(drafts[0], inUse2),
    ...judgeReach(last, expiry, now, limit)
  ];
}
function judgeSigners(drafts) {
  const unsigned3 = drafts.filter(({ rrsigs }) => rrsigs.length === 0);
  const ksks = unsigned3.flatMap((draft) => draft.ksks);
  const first = unsigned3.find((draft) => !draft.ksks.every(hasSigner));
  if (!first) return judgeDamaged(ksks).slice(0, 1);
  const absent3 = dnskeysOf(ksks.filter((key2) => !hasSigner(key2)));
  const message = `The request cannot be answered: no private key is at hand for ${namedKeys(absent3)}, first needed in ${describeSection(first)}.`;
  return [finding("keyset-unsigned", message, { about: absent3[0] })];
}
function judgePrevious(old, first, now) {
  const unread = old instanceof KeysetError;
  const place2 = unread ? old.place : old?.sections[0].place;
  if (old && first.time > now && (unread || old.sections[0].time <= now)) {
    const message = `The request starts at ${toIso(first.time)}, and the response until then is damaged or not signed by these KSKs.`;
    const remedy = "Restore that file, or make a request that starts now.";
    return [finding("ksr-refused", message, { place: place2, remedy })];
  }
  const details = { place: place2, remedy: "Find out what changed the file.", severity: "warning" };
  return unread ? [finding("keyset-invalid", `The old response cannot be read. ${old.reason}`, details)] : [];
}
function withheldResponse({ sections: [{ place: place2 }] }, unknown2) {
  if (!unknown2) return finding("skr-withheld", "No response is written, since it would not be safe.", { place: place2 });
  const remedy = "Run again. If the server answers only once it has a response, give parent-ds for this one run.";
  const message = "No response is written, since the request could not be checked against the DNS.";
  return finding("skr-withheld", message, { place: place2, remedy, severity: "warning" });
}

// src/checks/files/response.ts
init_lists();
init_time();
init_dnskey();
init_rrsig();
init_types();
var AGAIN = "Answer the request again, and import the response.";
function breaksAt(time3, why, now, details) {
  if (time3 <= now) return finding("keyset-invalid", `Since ${toIso(time3)}, ${why}.`, details);
  return finding("future-break", `The zone breaks at ${toIso(time3)}, when ${why}.`, { ...details, at: time3 });
}
function runsOut({ dialect, sections }, expiry, moment, isRenewed = false) {
  const { now, horizon } = moment;
  const last = lastOf(sections);
  const remedy = isRenewed ? "Have the new request answered, and import that." : "Make a new request on the name server, have it answered, and import the response.";
  const known = dialect === "knot" ? last.time : 0;
  const paced = nextZskAt(sections);
  const time3 = Math.min(expiry, Math.max(known, paced ?? Infinity));
  const why = time3 < expiry ? "the server is due to bring a ZSK that the response lacks" : "the response has run out";
  const isNear = time3 - now <= horizon;
  const details = { place: last.place, remedy };
  const end = breaksAt(time3, why, now, { ...details, severity: isNear && !isRenewed ? "error" : "warning" });
  if (isNear || paced !== void 0 || dialect === "bind" || known - now > horizon) return [end];
  const message = `The request ends at ${toIso(known)}. From then on, the server may bring a ZSK that the response lacks.`;
  return [end, finding("skr-ending", message, details)];
}
function judgeSpelling({ resaved: place2, dialect }) {
  const message = `The response has ${dialect === "knot" ? "" : "comments, "}CRLF line ends or another encoding, which the server's import may refuse.`;
  const remedy = "Use the file as it was written.";
  return place2 ? [finding("keyset-invalid", message, { place: place2, remedy, severity: "warning" })] : [];
}
function* verifySection(section2) {
  const { keys, place: place2 } = section2;
  const invalid = (fault) => finding("keyset-invalid", `In ${describeSection(section2)}, ${fault}.`, { place: place2, remedy: AGAIN });
  for (const { records, rrsigs } of setsOf(section2)) {
    const type = typeName(records[0]?.type ?? 0);
    const signatures = rrsigs.map((rrsig) => verifyRrsig(rrsig, records, keys));
    for (const signature2 of signatures) {
      const why = whyNotValid(signature2, validityOf(signature2.rrsig, section2.time).from);
      if (why) yield invalid(`the signature by key ${signature2.rrsig.keyTag} over the ${type} set ${why}`);
    }
    if (!signatures.some(({ key: key2 }) => !key2 || isSep(key2))) yield invalid(`no KSK signs the ${type} set`);
  }
  if (keys.every(isSep)) yield invalid("there is no ZSK");
}
function* judgeComing(section2, next, now) {
  const { time: time3, keys, cds, cdnskey, rrsigs, place: place2 } = section2;
  const name3 = describeSection(section2);
  yield* verifySection(section2);
  const inCds = (key2) => cds.some((ds2) => dsMatches(ds2, key2));
  if (cds.length > 0 ? !keys.some(inCds) : cdnskey.length > 0 && !keys.some((key2) => hasKey(cdnskey, key2))) {
    const deletes = [...cds, ...cdnskey].every(({ algorithm }) => algorithm === 0);
    const message = `In ${name3}, the zone asks its parent ${deletes ? "to delete the DS set" : "for a DS of no key that it has"}.`;
    yield finding(deletes ? "cds-delete" : "cds-would-break", message, { place: place2 });
  }
  const breaks = (at2, why) => breaksAt(at2, `the signatures of ${name3} ${why}`, now, { place: place2, remedy: AGAIN });
  const from = Math.max(...rrsigs.map((rrsig) => validityOf(rrsig, time3).from));
  const until = expiryOf(section2);
  if (from > Math.max(time3, now)) yield breaks(time3, `are not valid until ${toIso(from)}`);
  if (until + 1 < next) yield breaks(until, `have expired, and the next starts only at ${toIso(next)}`);
}
function signersInForce(sections, now) {
  const [{ keys, rrsigs, time: time3 }] = sectionsFrom(sections, now);
  const ofKeySet = rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY);
  const signatures = ofKeySet.map((rrsig) => verifyRrsig(rrsig, keys, keys));
  return signersAt(signatures, Math.max(now, time3));
}
function judgeSections(all, now) {
  const ahead = sectionsFrom(all, now);
  const coming = ahead.flatMap((section2, index) => [...judgeComing(section2, ahead[index + 1]?.time ?? -Infinity, now)]);
  const past = all.slice(0, -ahead.length).flatMap((section2) => [...verifySection(section2)]);
  return [...groupBy([...coming, ...past], ({ code }) => code).values()].flatMap((alike) => alike.slice(0, 3));
}
function judgeServed(sections, { views, now, margin }) {
  const [due2] = sectionsFrom(sections, now);
  if (!due2) return [];
  if (due2.time > now) {
    const message2 = `No section of the response is in force until ${toIso(due2.time)}.`;
    const remedy = "Import it then, and not before: BIND keeps only the response that it imported last.";
    return [finding("skr-not-served", message2, { place: due2.place, remedy })];
  }
  const recent = sectionsFrom(sections, now - margin).filter(({ time: time3 }) => time3 <= now);
  const behind = views.filter(({ dnskey }) => {
    const served = dnskey?.signatures.map(({ rrsig }) => rrsig);
    return !recent.some((section2) => !served || sameRecords(served, setsOf(section2)[0]?.rrsigs ?? []));
  });
  const message = `The key set on ${namedServers(behind)} is not that of ${describeSection(due2)}, which is due.`;
  return behind.length > 0 ? [finding("skr-not-served", message, { place: due2.place })] : [];
}
function judgeCurrency(sections, keys, now) {
  const expiry = expiryOf(lastOf(sections));
  const later = [...sections.map(({ time: time3 }) => time3), ...datesOf(keys)].filter((time3) => time3 > now && time3 < expiry);
  for (const time3 of [now, ...later.sort((a, b) => a - b)]) {
    const [section2] = sectionsFrom(sections, time3);
    const ksks = publishedAt(keys, Math.max(time3, section2.time)).filter(({ dnskey }) => isSep(dnskey));
    const compare = (verb, held, wanted) => sameRecords(wanted, held) ? void 0 : `Of the KSKs, ${describeSection(section2)} ${verb} ${namedKeys(held)}, but at ${toIso(time3)} the key files say ${namedKeys(wanted)}.`;
    const message = compare("has", section2.keys.filter(isSep), dnskeysOf(ksks)) ?? compare("is signed by", signersOf2(section2).filter(isSep), dnskeysOf(ksks.filter(({ signs: signs3 }) => signs3)));
    const { place: place2 } = section2;
    if (message) return [finding("keyset-stale", message, { place: place2, remedy: AGAIN, severity: "warning" })];
  }
  return [];
}
function summarize(file, sections, expiry, moment) {
  const { views, now } = moment;
  const served = views.flatMap(({ dnskey }) => dnskey?.records ?? []);
  const fresh = keysIn(sections).filter((key2) => !isSep(key2) && !among(served, key2));
  const from = (key2) => `${key2.keyTag} from ${toIso(sections.find(({ keys }) => among(keys, key2))?.time ?? now)}`;
  const zsks = `${counted(fresh.length, views.length > 0 ? "new ZSK" : "ZSK")}: ${listed(fresh.map(from), Infinity)}`;
  const ksks = sections.flatMap((one) => "ksks" in one ? dnskeysOf(one.ksks) : signersOf2(one).filter(isSep));
  const message = [
    `The ${file.kind} brings ${fresh.length > 0 ? zsks : "no new ZSK"}.`,
    `It commits ${namedKeys(ksks)} until ${toIso(expiry)}, ${formatDuration(Math.max(0, expiry - now))} ahead.`,
    ...views.length > 0 ? [] : ["The live zone was not seen, so the ZSK in use was not checked."]
  ];
  const check = ["Check on the name server that these are its keys:", ...fresh.map(formatDnskey)];
  const remedy = fresh.length > 0 ? check.join("\n") : void 0;
  return finding("ksr-summary", message.join(" "), { place: file.sections[0].place, remedy });
}

// src/plan/response.ts
init_types();
function withRefusals(judged, request2, refusals) {
  const isRepeat = ({ code, file }) => ["unsafe-change", "future-break", "change-needs-wait"].includes(code) && file === request2.path;
  const findings = refusals.some(isError) ? judged.findings.filter((one) => !isRepeat(one)) : judged.findings;
  return withFaults({ ...judged, findings }, refusals);
}
function answerRequest(request2, stored, situation) {
  const { facts, now } = situation;
  const { outputs, policy } = facts;
  const { views } = facts.live;
  const about = { place: request2.sections[0].place };
  const keys = ownKeys(stored, views, now);
  if (keys.length === 0 || outputs && stored.keys.length === 0) {
    const reason = `The request is for ${request2.zone}, and there is no key file of that zone. Give its KSKs as keys, or check that this is the right request.`;
    throw new KeysetError(reason, about.place);
  }
  const old = outputs?.previousResponse ?? stored.response;
  const previous = old instanceof KeysetError || old?.zone !== request2.zone ? [] : old.sections;
  const requested = requestedSections(request2, previous, keys);
  const drafts = draftResponse(requested, endOf(request2, policy.ksrCover), keys, previous, { ...policy, now });
  const [first] = drafts;
  const expiry = expiryOfDraft(lastOf(drafts), policy.validity);
  const judged = judgeZone(situation, {
    keys: withTakeovers(withRequested(keys, requested), views, now),
    sections: drafts
  });
  const refusals = [
    ...judgeRequest2({ request: request2, drafts, keys, expiry, inUse: judged.needs?.signers ?? [] }, now, policy.ksrLimit),
    ...judgePrevious(old, first, now)
  ];
  const remedy = "Give it as ksr.";
  const notAsked = finding("keyset-unsigned", "A request in keys is checked, and not answered.", { about, remedy });
  const unsigned3 = !outputs ? [] : request2.toAnswer ? judgeSigners(drafts) : [notAsked];
  const verdict = withFaults(withRefusals(judged, request2, refusals), unsigned3);
  const signers = dnskeysOf(first.ksks);
  const [inForce] = sectionsFrom(previous, now);
  const effect2 = {
    kind: "AnswerRequest",
    keys: first.keys,
    sections: drafts,
    renews: drafts.every((draft) => inForce !== void 0 && sameSets(draft, inForce)),
    files: outputs ? [
      responseFile(outputs.response, request2, previous, drafts, { now, validity: policy.validity }),
      dssetFile(outputs, { keys: first.keys, signers }, policy)
    ] : []
  };
  const decision = decide(effect2, { ...situation, verdict });
  const isSound = !isUnsafeReason(decision.reason);
  const isWritten = outputs !== void 0 && !decision.reason;
  const canBeServed = isWritten && (first.rrsigs.length > 0 || first.time > now);
  const known = [...previous.filter(({ time: time3 }) => time3 < first.time), ...drafts];
  const endsFirst = !stored.response || isWritten;
  const moment = { ...policy, views, now };
  const notes = [
    ...canBeServed ? judgeServed(known, moment) : [],
    ...isSound ? [summarize(request2, drafts, expiry, moment)] : [],
    ...isSound && endsFirst ? runsOut({ ...request2, sections: requested }, expiry, moment) : [],
    ...!isSound && outputs ? [withheldResponse(request2, verdict.status === "indeterminate")] : []
  ];
  return {
    verdict: withFindings(verdict, notes),
    signers: isWritten ? signers : [],
    cds: first.cds,
    decisions: outputs ? [decision] : [],
    expiry,
    isSound
  };
}
function checkResponse(response, stored, situation, isRenewed) {
  const { facts, now } = situation;
  const { views } = facts.live;
  const { sections } = response;
  const hasKeyFiles = stored.keys.length > 0;
  const signers = signersInForce(sections, now);
  const ahead = sectionsFrom(sections, now);
  const expiry = expiryOf(lastOf(sections));
  const keys = withTakeovers(withFiles(sections, stored.keys), views, now);
  const own = judgeZone(situation, { keys, sections, signers });
  const next = hasKeyFiles && !stored.request ? judgeZone(situation, { keys: withTakeovers(withRequested(stored.keys, sections), views, now), sections }) : void 0;
  const isAtBase = facts.base?.response?.sections.some(({ rrsigs }) => sameRecords(rrsigs, ahead[0]?.rrsigs ?? []));
  const moment = { ...facts.policy, views, now };
  const findings = [
    ...next?.planned?.filter(({ severity }) => severity !== "notice") ?? [],
    ...judgeSections(sections, now),
    ...judgeComebacks(ahead),
    ...judgeSpelling(response),
    ...runsOut(response, expiry, moment, isRenewed),
    ...facts.base && !isAtBase ? [] : judgeServed(sections, moment),
    ...hasKeyFiles ? judgeCurrency(sections, stored.keys, now) : [],
    ...stored.request ? [] : [summarize(response, ahead, expiry, moment)]
  ];
  const status2 = worstOf([own.status, next?.status ?? own.status]);
  return { verdict: withFindings({ ...own, status: status2 }, findings), signers, cds: ahead[0]?.cds ?? [], decisions: [] };
}
function planResponse(situation) {
  const { keys: stored, outputs } = situation.facts;
  if (!stored) return void 0;
  const { request: request2, response } = stored;
  const answer = request2 && answerRequest(request2, stored, situation);
  const isWritten = answer?.decisions.some(({ reason }) => !reason) ?? false;
  if (!response || isWritten && isEitherName(response.path, outputs?.response)) return answer;
  const isRenewed = answer !== void 0 && answer.isSound && answer.expiry > expiryOf(lastOf(response.sections));
  const served = checkResponse(response, stored, situation, isRenewed);
  if (!answer) return served;
  const status2 = isWritten ? answer.verdict.status : worstOf([answer.verdict.status, served.verdict.status]);
  const verdict = withFindings({ ...answer.verdict, status: status2 }, served.verdict.findings);
  return { ...answer, verdict, signers: isWritten ? answer.signers : served.signers };
}

// src/plan/assess.ts
function judgeOtherName({ file, content, isCurrent }) {
  const { otherName } = file;
  if (!otherName || otherName.isReplaced) return [];
  const wanted = content?.every((part) => typeof part === "string") ? content.join("") : void 0;
  if (textOf(otherName) === (isCurrent ? textOf(file) : wanted)) return [];
  const message = `This file is not kept current, since the run looks after ${quoted((0, import_node_path32.basename)(file.path))}.`;
  const remedy = "Remove it, or set file-names to portable.";
  return [
    finding("keyset-stale", message, { about: { place: { file: otherName.path } }, severity: "warning", remedy })
  ];
}
function judgeSignedKeysets(files, { needs, findings }) {
  if (!needs || findings.some((one) => one.code === "keyset-incomplete" && isError(one))) return [];
  const signed = files.filter(({ kind, rrsigs }) => kind === "keyset" && rrsigs.length > 0);
  return signed.flatMap(({ keys }) => judgeCompleteness(keys, needs, keys[0]));
}
function assess(situation) {
  const { facts, now } = situation;
  const { keys = NO_KEYS, base } = facts;
  const response = planResponse(situation);
  const assessment = response ?? planKeyset(situation);
  const { verdict } = assessment;
  const written2 = assessment.decisions.flatMap(
    ({ effect: effect2, reason }) => "files" in effect2 && !reason ? effect2.files : []
  );
  const untouched = keys.copies.filter(({ path: path3 }) => !written2.some(({ file }) => isEitherName(path3, file)));
  const findings = [
    ...judgeKeyFiles(keys.keys),
    ...judgeDeletedHalves(base?.keys ?? [], keys.keys, now),
    ...written2.flatMap(judgeOtherName),
    ...judgeCopies(untouched, verdict.roles, verdict.parentDs ?? [], now),
    // The checks of the sections stand in for those of a keyset's completeness.
    ...response ? [] : judgeSignedKeysets([...keys.signedSources, ...untouched], verdict)
  ];
  const status2 = statusWith(verdict.status, facts.zoneFiles?.brokenCopy);
  return { ...assessment, verdict: withFindings({ ...verdict, status: status2 }, findings) };
}

// src/plan/facts.ts
function isIgnored({ zone, policy }, code) {
  return policy.ignore.some((one) => one.code === code && (one.zone ?? zone) === zone);
}

// src/plan/parent.ts
init_types();
function requestOf({ zone, live, policy }, { successor, olds, ask }) {
  const { ds: seen = [], ttl: ttl2 } = live.parents.find(({ stop }) => !stop) ?? {};
  const keys = [...olds, ...live.views.flatMap(({ dnskey }) => dnskey?.records ?? [])];
  const present = seen.map((ds2) => ({ ds: ds2, dnskey: keys.find((key2) => dsMatches(ds2, key2)) }));
  const remove = present.filter(({ ds: ds2 }) => olds.some((key2) => dsMatches(ds2, key2)));
  const derived = successor ? publishable(policy.digests).map((digest2) => deriveDs(successor, digest2)) : [];
  const add = derived.filter((ds2) => !seen.some((one) => sameRdata(one, ds2))).map((ds2) => ({ ds: ds2, dnskey: successor }));
  return {
    zone,
    parent: live.parent,
    seen,
    ttl: seen.length > 0 ? ttl2 : void 0,
    add,
    remove,
    wanted: [...present.filter((entry) => !remove.includes(entry)), ...add],
    announced: ask?.announced ?? false
  };
}
function askParent(wait, given) {
  const { facts, now } = given;
  const { sendsDs } = facts.policy;
  const request2 = requestOf(facts, wait);
  const notifies = !sendsDs && request2.announced && facts.dsync !== "none";
  const decision = decide({ kind: notifies ? "Notify" : "ChangeDs", request: request2 }, given);
  const { reason } = decision;
  const decisions = sendsDs || notifies || isUnsafeReason(reason) ? [decision] : [];
  if (reason?.code === "withheld" || reason?.code === "rollover-blocked") return { decisions, remedy: reason.remedy };
  if (sendsDs || request2.wanted.length === 0)
    return { decisions, remedy: reason && "Correct the request to the parent." };
  if (notifies && !reason && now < wait.until) return { decisions };
  const dsOf = (entries) => entries.map(({ ds: ds2 }) => ds2);
  return { decisions, byHand: request2, remedy: byHand(dsOf(request2.add), dsOf(request2.remove), request2.announced) };
}

// src/plan/start.ts
function whyNotStarted(role, rollovers, decisions, waiting) {
  if (rollovers.hindrance) return rollovers.hindrance;
  const making = decisions.find(
    ({ effect: effect2 }) => effect2.kind === "MakeKey" && [role, "csk"].includes(effect2.wanted.role)
  );
  if (making) {
    const isProposed = "step" in making.effect && waiting?.moves.includes(moveId(making.effect.step.move));
    return isProposed ? void 0 : making.reason;
  }
  if (rollovers.unstarted) return void 0;
  if (rollovers.unfit) return unfitPolicy(rollovers.unfit);
  return blocked("the zone has another change to finish first", "Give start again once that is merged.");
}
function judgeStart({ facts, permits }, rollovers, decisions, waiting) {
  const role = facts.policy.rollover?.start;
  const reason = role && whyNotStarted(role, rollovers, decisions, waiting);
  if (!reason || reason.code === "left-unsigned" || isError(reason)) return [];
  const remedy = reason.code === "withheld" ? "Give start to roll, on merged keys with no change waiting." : reason.remedy;
  const severity = permits.underReview === "yes" ? "warning" : "error";
  return [finding("rollover-blocked", `start made no key. ${reason.message}`, { remedy, severity })];
}

// src/plan/steps.ts
init_dnskey();

// src/plan/rollover/planner.ts
init_time();
init_dnskey();

// src/plan/rollover/dates.ts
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
function patched(key2, patch2, note = key2.note) {
  const dates = { ...key2.timing, Publish: dateOf(key2, "Publish"), Activate: dateOf(key2, "Activate"), ...patch2 };
  const timing = Object.fromEntries(Object.entries(dates).filter(([, date]) => date !== void 0));
  return { ...key2, timing, note };
}
function rescheduled(key2, events, time3, now) {
  const ahead = events.filter((event) => !hasPassed(key2, event, now));
  return patched(key2, Object.fromEntries(ahead.map((event) => [event, time3])));
}
function unscheduled(keys, events, now) {
  return keys.filter(({ timing }) => events.some((event) => (timing[event] ?? 0) > now)).map((key2) => rescheduled(key2, events, void 0, now));
}
function dueByDate({ timing }, horizon) {
  return Math.min(...ENDS.map((end) => timing[end] ?? Infinity)) - LEAD * horizon;
}

// src/plan/rollover/entry.ts
init_time();
init_dnskey();

// src/plan/rollover/stages.ts
init_dnskey();
function keySetWithout({ keys, signers }, fresh) {
  return { keys: without(keys, fresh), signers: without(signers, fresh) };
}
var Rollover = class {
  constructor(kind, successor, olds, zone) {
    this.kind = kind;
    this.successor = successor;
    this.olds = olds;
    this.zone = zone;
    this.now = zone.history.sources.now;
    this.onServers = zone.onServers;
  }
  kind;
  successor;
  olds;
  zone;
  now;
  onServers;
  /** No successor is made for an incoming key meanwhile, so an end of its own that comes near is first taken back. */
  next() {
    const { now, zone } = this;
    const ending = this.incoming.filter((key2) => dueByDate(key2, zone.policy.horizon) <= now);
    return ending.length > 0 ? this.move("postpone", now, unscheduled(ending, ENDS, now)) : this.stage();
  }
  /** A first signing or an algorithm rollover replaces all keys, and not those of one role. */
  get replacesAll() {
    return this.kind === "first" || this.kind === "algorithm";
  }
  /** The keys that take over: the successor, and the new ZSKs where all keys are replaced. */
  get incoming() {
    const { successor, olds, now } = this;
    const isNewZsk = (key2) => this.replacesAll && !isSep(key2.dnskey) && !olds.includes(key2);
    const keys = this.zone.keys.filter((key2) => key2 === successor || isNewZsk(key2));
    return keys.filter((key2) => !ENDS.some((end) => hasPassed(key2, end, now)));
  }
  /** How long the signer may take to replace all of a key's signatures. */
  get resignTime() {
    return this.zone.policy.resignTime ?? this.onServers.signatureLifetime;
  }
  move(step, time3, changed) {
    return { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds), step, time: time3, changed };
  }
  wait(what, step, since, until, servers = []) {
    const subject = { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds) };
    return { ...subject, what, step, since, until, servers };
  }
  waitFor(what, step, since, { lacking }) {
    return this.wait(what, step, since, since + this.zone.policy.horizon, lacking);
  }
  stuck(step, since) {
    return this.wait("stuck", step, since, this.now);
  }
  /** When `step` is safe, if the servers went on as in `lag`. `changed` are dates that this run records. */
  safeAt(step, lag, changed) {
    const { history, policy } = this.zone;
    const dated = withChanges(this.zone.keys, changed);
    const incoming = dated.filter(({ dnskey }) => hasKey(dnskeysOf(this.incoming), dnskey));
    const keys = withChanges(dated, unscheduled(incoming, ENDS, this.now));
    const longest = (part) => Math.max(...keys.map(({ note }) => note?.ttls[part] ?? 0));
    const ttls = { ds: longest("ds"), keySet: longest("keySet"), data: longest("data") };
    return earliest(new History({ ...history.sources, given: { keys } }), step, policy.margin, { ...lag, ttls })?.time;
  }
  /** As `safeAt`, but never before the time that an earlier run noted for this step. */
  endingAt(ending, step, lag, changed) {
    const time3 = this.safeAt(step, lag, changed);
    const noted = this.successor.note?.safe;
    return time3 !== void 0 && noted?.step === ending ? Math.max(time3, noted.from) : time3;
  }
  /** Whether a run saw the servers ready for `step`, and no old key's date is ahead of the time that it found safe. */
  isProven(step, events) {
    const safe = this.successor.note?.safe;
    const dates = this.olds.flatMap(({ timing }) => events.flatMap((event) => timing[event] ?? []));
    return safe?.step === step && dates.every((date) => date <= this.now || date >= safe.from);
  }
  noteSafe(step, from) {
    return { ...this.onServers.noted(this.successor.note), safe: { step, from } };
  }
  /** Takes back the old keys' dates that are ahead, if there are any, and first the note that vouched for them. */
  postpone(events) {
    const { successor, olds, now } = this;
    const ahead = unscheduled(olds, events, now);
    if (ahead.length === 0) return void 0;
    return this.move("postpone", now, [patched(successor, {}, this.onServers.noted(successor.note)), ...ahead]);
  }
};

// src/plan/rollover/entry.ts
var EntryRollover = class extends Rollover {
  oldKsks = dnskeysOf(this.olds).filter(isSep);
  /** The old keys that have been in the CDS set. */
  synced = this.olds.filter(({ timing }) => timing.SyncPublish !== void 0);
  /** Where the parent has the successor's DS in place of the old keys'. */
  swapped = this.onServers.atParent([this.successor.dnskey], this.oldKsks);
  stage() {
    const { successor, olds, now, swapped } = this;
    const published = dateOf(successor, "Publish") ?? now;
    const active = dateOf(successor, "Activate");
    if (active === void 0) {
      const time3 = Math.max(now, published);
      return this.move("activate", time3, this.withoutRequest({ Activate: time3 }));
    }
    const begun = Math.max(published, active);
    if (begun > now) return this.dropRequest() ?? this.wait("date", "activate", successor.timing.Created ?? now, begun);
    const signing = this.onServers.signing(successor.dnskey, this.kind === "csk");
    const undone = this.undo(signing);
    if (undone) return undone;
    const seen = successor.note?.seen;
    const unsynced = this.synced.map(({ timing }) => timing.SyncDelete);
    const requested = latest([seen, successor.timing.SyncPublish, ...unsynced]);
    if (seen === void 0 || requested === void 0) {
      if (signing.everywhere) return this.request(begun, Math.max(now, seen ?? 0));
      const dropped = seen === void 0 ? this.dropRequest() : void 0;
      return dropped ?? this.postpone(ENDS) ?? this.waitFor("signing", "request", begun, signing);
    }
    const due2 = swapped.everywhere ? void 0 : this.swapAt(seen);
    if (!swapped.somewhere && (due2 ?? 0) > Math.max(now, requested)) return this.request(begun, seen);
    const isProven = this.isProven("withdraw", ENDS);
    const isUnseen = isProven ? swapped.contradicted : !swapped.everywhere || !signing.everywhere;
    const postponed = requested > now || isUnseen ? this.postpone(ENDS) : void 0;
    if (postponed) return postponed;
    if (requested > now) return this.wait("date", "request", seen, requested);
    const withdrawn = olds.length > 0 ? latest(olds.map(({ timing }) => timing.Delete)) : void 0;
    if (withdrawn !== void 0 && isProven)
      return this.wait("date", "withdraw", successor.timing.DSPublish ?? requested, withdrawn);
    if (!signing.everywhere)
      return this.waitFor("signing", swapped.everywhere ? "withdraw" : "request", requested, signing);
    return swapped.everywhere ? this.withdraw(requested, seen) : this.ask(requested, due2);
  }
  /** Where a server no longer signs with the successor, or its DS has gone again, what was seen counts no more. */
  undo(signing) {
    const { successor, now } = this;
    if (successor.timing.DSPublish !== void 0 && this.onServers.atParent([successor.dnskey], []).contradicted)
      return this.move("postpone", now, this.withoutRequest({ DSPublish: void 0 }, { DSRemoved: void 0 }));
    const hasStopped = signing.contradicted && successor.note?.seen !== void 0;
    return hasStopped ? this.move("postpone", now, this.withoutRequest()) : void 0;
  }
  /** The successor is in the CDS set, and does no harm there: the parent has acted, or the set only adds a DS of the same algorithm. */
  get staysSynced() {
    const { successor, olds, now } = this;
    const adds = !this.replacesAll && olds.some((key2) => stateOf(key2, now).sync);
    return stateOf(successor, now).sync && (adds || this.swapped.somewhere);
  }
  /** The keys as they are before any request. A sync date that has passed goes too, since a parent that reads CDS waits for nothing. */
  withoutRequest(ofSuccessor = {}, ofOlds = {}) {
    const { successor, olds, now } = this;
    const note = { ...this.onServers.noted(successor.note), seen: void 0 };
    return [
      ...olds.map((key2) => patched(rescheduled(key2, [...ENDS, "SyncDelete"], void 0, now), ofOlds)),
      patched(successor, { ...!this.staysSynced && { SyncPublish: void 0 }, ...ofSuccessor }, note)
    ];
  }
  /** Until the successor is seen to sign, no sync date can be known to be late enough, so any that is set is taken back. */
  dropRequest() {
    const { successor, olds, now } = this;
    const adds = successor.timing.SyncPublish !== void 0 && !this.staysSynced;
    const removes = unscheduled(olds, ["SyncDelete"], now).length > 0;
    return adds || removes ? this.move("postpone", now, this.withoutRequest()) : void 0;
  }
  /** The zone as it was before the successor, which a server may have served until `seen`. */
  lag(seen) {
    const { today } = this.zone.history;
    const { dnskey } = this.successor;
    const isAlike = ({ algorithm }) => algorithm === dnskey.algorithm;
    const arrivals = [
      ...this.replacesAll ? [{ fresh: today.keys.filter(isAlike), until: seen }] : [],
      ...this.oldKsks.some(isAlike) ? [{ fresh: [dnskey], until: seen + this.resignTime }] : []
    ];
    const keySet = arrivals.map(({ fresh }) => ({ served: keySetWithout(today, fresh), until: seen }));
    const data = arrivals.map(({ fresh, until }) => ({ served: without(today.dataSigners, fresh), until }));
    if (this.kind !== "ksk") return { keySet, data };
    const formerCsks = dnskeysOf(this.olds.filter((key2) => this.mayHaveSignedData(key2)));
    return { keySet, data: formerCsks.map((key2) => ({ served: [key2], until: seen + this.resignTime })) };
  }
  /** A ZSK that a person brought in after the KSK may be the zone's first, and its date does not say when it was deployed. */
  mayHaveSignedData(ksk) {
    const { keys, history } = this.zone;
    if (hasKey(history.live.dataSigners ?? [], ksk.dnskey)) return true;
    const start2 = (key2) => dateOf(key2, "Activate") ?? Infinity;
    const zsks = keys.filter(({ dnskey }) => !isSep(dnskey) && dnskey.algorithm === ksk.dnskey.algorithm);
    const [first] = zsks.filter((key2) => start2(key2) < Infinity).sort((a, b) => start2(a) - start2(b));
    return first !== void 0 && !first.note && start2(first) >= start2(ksk) + HOUR;
  }
  /** When the parent may safely swap the DS. */
  swapAt(seen) {
    const step = { DSPublish: [this.successor.dnskey], DSRemoved: this.oldKsks };
    return this.safeAt(step, this.lag(seen), unscheduled(this.olds, ENDS, this.now));
  }
  /** The sync dates say when the DS is due, whichever way it then gets to the parent. */
  request(begun, seen) {
    const { successor, olds, now } = this;
    const at2 = this.swapAt(seen);
    if (at2 === void 0) return this.stuck("request", begun);
    const syncDates = { ...!this.staysSynced && { SyncPublish: at2 }, SyncDelete: void 0 };
    const unsynced = olds.map((key2) => this.synced.includes(key2) ? rescheduled(key2, ["SyncDelete"], at2, now) : key2);
    return this.move("request", at2, [
      patched(successor, syncDates, this.onServers.noted(successor.note, seen)),
      ...unsynced.map((key2) => rescheduled(key2, ENDS, void 0, now))
    ]);
  }
  /** The parent is asked until one of its servers shows that it has acted. */
  ask(requested, due2) {
    const { successor, now, swapped } = this;
    if (due2 === void 0) return this.stuck("request", requested);
    if (due2 > now) return this.wait("date", "request", requested, due2);
    const announced = this.onServers.announced(successor.dnskey, this.oldKsks, false).everywhere;
    const wait = this.waitFor("ds", "withdraw", requested, swapped);
    return { ...wait, ask: swapped.somewhere ? void 0 : { announced } };
  }
  /** Records that the parent has acted, and lets the old keys go once no cache holds the old DS. */
  withdraw(requested, seen) {
    const { successor, olds, now, onServers } = this;
    const { DSPublish = now } = successor.timing;
    const recorded = patched(successor, { DSPublish }, onServers.noted(successor.note));
    if (olds.length === 0) return this.move("record", now, [recorded]);
    const announced = onServers.announced(successor.dnskey, this.oldKsks, true);
    if (!announced.everywhere) return this.postpone(ENDS) ?? this.waitFor("cds", "withdraw", requested, announced);
    const endless = olds.map((key2) => rescheduled(key2, ENDS, void 0, now));
    const ksks = endless.filter(({ dnskey }) => isSep(dnskey));
    const zsks = endless.filter(({ dnskey }) => !isSep(dnskey));
    const leaving = [...ksks.map((key2) => patched(key2, { DSRemoved: key2.timing.DSRemoved ?? now })), ...zsks];
    const at2 = this.endingAt("withdraw", { Delete: dnskeysOf(olds) }, this.lag(seen), [recorded, ...leaving]);
    if (at2 === void 0) return this.stuck("withdraw", requested);
    const ended = leaving.map((key2) => rescheduled(key2, ENDS, at2, now));
    return this.move("withdraw", at2, [patched(recorded, {}, this.noteSafe("withdraw", at2)), ...ended]);
  }
};

// src/plan/rollover/seen.ts
init_dnskey();
init_rrsig();
function spreadOf(views, silent, shows) {
  const lacking = [...views.flatMap((view) => shows(view) ? [] : view.servers), ...silent];
  const contradicted = views.some((view) => shows(view) === false);
  return { everywhere: lacking.length === 0, somewhere: views.some(shows), contradicted, lacking };
}
var SeenOnServers = class {
  constructor(state) {
    this.state = state;
  }
  state;
  silent(ofZone) {
    const { zone, observation } = this.state;
    return observation.troubles.filter((one) => one.zone === zone === ofZone).map(({ server }) => server);
  }
  ofZone(shows) {
    const { views } = this.state.observation;
    const silent = this.silent(true);
    if (views.length + silent.length === 0) silent.push({ name: this.state.zone, address: "" });
    return spreadOf(views, silent, (view) => view.dnskey && view.soa && shows(view));
  }
  published(key2) {
    return this.ofZone(({ dnskey }) => hasKey(dnskey?.records ?? [], key2));
  }
  gone(key2) {
    return this.ofZone(({ dnskey }) => !among(dnskey?.records ?? [], key2));
  }
  /** The SOA is signed anew with every change, so it shows first. The other records get the time for re-signing. */
  switched(successor, olds) {
    return this.ofZone((view) => {
      const { dataSigners = [] } = rolesOfView(view, this.state.now);
      return hasKey(dataSigners, successor) && !olds.some((key2) => hasKey(dataSigners, key2));
    });
  }
  /** The key signs the key set, and its algorithm signs all the data that was seen. */
  signing(key2, signsData) {
    return this.ofZone((view) => {
      const { signers, dataSigners = [] } = rolesOfView(view, this.state.now);
      const covered = dataSetsOf(view).every(
        (set) => vouchersOf(set, this.state.now).some(({ algorithm }) => algorithm === key2.algorithm)
      );
      return hasKey(signers, key2) && covered && (!signsData || hasKey(dataSigners, key2));
    });
  }
  /** The CDS and CDNSKEY sets name the successor, and none of `olds`. With `orNone`, a zone that has neither will do. */
  announced(successor, olds, orNone) {
    return this.ofZone(({ cds, cdnskey }) => {
      const dsSet = cds?.records ?? [];
      const keys = cdnskey?.records ?? [];
      if (dsSet.length + keys.length === 0) return orNone;
      const inCds = (key2) => dsSet.some((ds2) => isUsableFor(ds2, key2));
      const lingers = olds.some((key2) => inCds(key2) || hasKey(keys, key2));
      return (dsSet.length === 0 || inCds(successor)) && (keys.length === 0 || hasKey(keys, successor)) && !lingers;
    });
  }
  atParent(wanted, unwanted) {
    const shows = ({ ds: ds2, stop }) => {
      const has = (key2) => ds2.some((one) => isUsableFor(one, key2));
      return stop ? void 0 : wanted.every(has) && !unwanted.some(has);
    };
    return spreadOf(this.state.observation.parents, this.silent(false), shows);
  }
  /** `note` with the TTLs of this moment, where those are longer. It no longer calls any step safe. */
  noted(note, seen = note?.seen) {
    const { observation, maxZoneTtl = 0 } = this.state;
    const { parents, views } = observation;
    const ttls = {
      ds: Math.max(note?.ttls.ds ?? 0, ...parents.map(({ ds: ds2, ttl: ttl2 }) => ds2.length > 0 ? ttl2 : 0)),
      keySet: Math.max(note?.ttls.keySet ?? 0, ...views.map(({ dnskey }) => dnskey?.ttl ?? 0)),
      data: Math.max(note?.ttls.data ?? 0, maxZoneTtl, ...views.flatMap(dataSetsOf).map(({ ttl: ttl2 }) => ttl2))
    };
    return { ttls, seen };
  }
  /** A signer may keep a signature until it expires. */
  get signatureLifetime() {
    const signatures = this.state.observation.views.flatMap(dataSetsOf).flatMap((set) => set.signatures);
    const validities = signatures.map(({ rrsig }) => validityOf(rrsig, this.state.now));
    return Math.max(0, ...validities.map(({ from, until }) => until - from));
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
    const { dataSigners = [] } = this.zone.history.live;
    const needed = this.signing.filter(({ dnskey }) => hasKey(dataSigners, dnskey));
    const spread = this.onServers.published(this.successor.dnskey);
    if (needed.length === 0 || !spread.contradicted) return void 0;
    const recalled = needed.map((key2) => patched(key2, { Inactive: void 0, Delete: void 0 }));
    const move = this.move("postpone", this.now, recalled);
    return this.successor.note?.safe ? { ...move, relapsed: spread.lacking } : move;
  }
  /** The successor takes over once every cache has it. A date that was set by hand stays, unless it is too early. */
  switch(published, scheduled) {
    const { successor, olds, now, onServers } = this;
    const spread = onServers.published(successor.dnskey);
    const isProven = this.isProven("switch", ["Inactive"]) && unscheduled(olds, ["Delete"], now).length === 0;
    if (scheduled !== void 0 && isProven && !spread.contradicted)
      return this.wait("date", "switch", published, scheduled);
    if (!spread.everywhere) return this.postpone(ENDS) ?? this.waitFor("published", "switch", published, spread);
    const active = (dateOf(successor, "Activate") ?? Infinity) <= now;
    const step = { Activate: active ? [] : [successor.dnskey], Inactive: dnskeysOf(olds) };
    const lag = { keySet: [{ served: keySetWithout(this.zone.history.today, [successor.dnskey]), until: now }] };
    const safe = this.endingAt("switch", step, lag, unscheduled(olds, ENDS, now));
    if (safe === void 0) return this.postpone(ENDS) ?? this.stuck("switch", published);
    const at2 = Math.max(safe, scheduled ?? (successor.note && successor.timing.Activate) ?? 0);
    return this.move("switch", at2, [
      patched(successor, active || scheduled !== void 0 ? {} : { Activate: at2 }, this.noteSafe("switch", safe)),
      ...olds.map((key2) => patched(rescheduled(key2, ["Inactive"], at2, now), { Delete: void 0 }))
    ]);
  }
  /** The old keys leave once no cache holds their signatures. */
  withdraw(switched) {
    const { successor, olds, now } = this;
    const spread = this.onServers.switched(successor.dnskey, dnskeysOf(olds));
    const scheduled = latest(olds.map(({ timing }) => timing.Delete));
    if (scheduled !== void 0 && this.isProven("withdraw", ["Delete"]) && !spread.contradicted)
      return this.wait("date", "withdraw", switched, scheduled);
    if (!spread.everywhere) return this.postpone(["Delete"]) ?? this.waitFor("switched", "withdraw", switched, spread);
    const signed = dnskeysOf(this.signing);
    const lag = signed.length > 0 ? { data: [{ served: signed, until: now + this.resignTime }] } : {};
    const safe = this.endingAt("withdraw", { Delete: dnskeysOf(olds) }, lag, unscheduled(olds, ["Delete"], now));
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
  const active = (key2) => key2.note ? 2 * NEVER : dateOf(key2, "Activate") ?? NEVER;
  return keys.toSorted(
    (a, b) => published(a) - published(b) || active(a) - active(b) || a.dnskey.keyTag - b.dnskey.keyTag
  );
}
var Planner = class {
  constructor(situation, policy) {
    this.situation = situation;
    this.policy = policy;
    const { now, keys, observation, maxZoneTtl, requested } = situation;
    const history = new History({ now, given: { keys }, base: void 0, observation, maxZoneTtl });
    this.now = now;
    this.zone = { keys, history, onServers: new SeenOnServers(situation), policy };
    const counts = (key2) => isZoneKey(key2.dnskey) && !isRevoked(stateOf(key2, now).dnskey) && dateOf(key2, "Publish") !== void 0;
    this.keys = byAge(keys.filter((key2) => counts(key2) && !hasPassed(key2, "Delete", now)));
    this.deleted = keys.filter((key2) => hasPassed(key2, "Delete", now));
    const hasZsk = !dnskeysOf(this.keys).every(isSep);
    this.offline = requested !== void 0 || !hasZsk && !history.live.unlisted.every(isSep);
    const { ksk, zsk, csk } = policy.lifetimes;
    const asksForCsk = (ksk ?? zsk) === void 0 && (csk !== void 0 || policy.start === "csk");
    const single = this.keys.length > 0 ? !hasZsk : asksForCsk;
    this.roles = this.offline ? ["ksk"] : single ? ["csk"] : ["zsk", "ksk"];
  }
  situation;
  policy;
  now;
  zone;
  /** The keys that are in use or about to be. Revoked keys and those without a start are left to their owner. */
  keys;
  deleted;
  roles;
  /** The server has ZSKs that are in no file. */
  offline;
  nextSteps() {
    const algorithm = this.algorithm();
    const obstacle = this.obstacle(algorithm);
    if (obstacle) return { obstacle, moves: [], waits: [] };
    const ofAllKeys = this.ofAllKeys(algorithm);
    const outcomes = [...ofAllKeys ?? this.roles.flatMap((role) => this.ofRole(role, algorithm)), ...this.removals()];
    const { lifetimes, start: start2 } = this.policy;
    const started = this.roles.filter((role) => this.starts(role));
    const limited = ROLES2.filter((role) => (lifetimes[role] ?? Infinity) < Infinity);
    const limitsOthers = limited.length > 0 && !limited.some((role) => this.roles.includes(role));
    const startsOther = start2 !== void 0 && started.length === 0;
    const asked = outcomes.filter(({ kind }) => start2 && (ofAllKeys ?? started.includes(kind)));
    const makesKey = asked.some((one) => isMove(one) && one.make);
    const unstarted = makesKey ? void 0 : asked.find(({ successor }) => successor)?.successor;
    return {
      moves: outcomes.filter(isMove),
      waits: outcomes.flatMap((one) => isMove(one) ? [] : one),
      ...(limitsOthers || startsOther) && { unfit: this.roles },
      ...unstarted && { unstarted }
    };
  }
  inRole(role, algorithm) {
    return this.keys.filter(({ dnskey }) => dnskey.algorithm === algorithm && isSep(dnskey) === (role !== "zsk"));
  }
  /** Whether `start` asks for a rollover of this role. Any start means a zone's CSK. */
  starts(role) {
    return this.policy.start !== void 0 && (role === "csk" || role === this.policy.start);
  }
  /** An algorithm rollover is finished before another starts, since the parent may still act on its request. */
  algorithm() {
    const youngest = this.keys.at(-1);
    const mixed = this.keys.some(({ dnskey }) => dnskey.algorithm !== youngest?.dnskey.algorithm);
    const asked = mixed && youngest?.note ? void 0 : this.policy.algorithm;
    return asked ?? youngest?.dnskey.algorithm ?? this.situation.requested ?? ECDSAP256SHA256;
  }
  obstacle(algorithm) {
    const { live, sources } = this.zone.history;
    const { parents } = this.situation.observation;
    if (!parents.some(({ servers, stop }) => servers.length > 0 && !stop)) return "no-parent";
    if (live.unlisted.some((key2) => isSep(key2) || !this.offline)) return "foreign-keys";
    const apart = live.otherSigners.flat().map((key2) => fileOf(sources.given, key2)?.timing.Inactive ?? Infinity);
    if (apart.length > 0 && Math.min(...apart) > this.now) return "several-signers";
    if (dnskeysOf(this.keys).some((key2) => !isSep(key2) && this.zone.history.hasDs(key2))) return "no-ksk";
    if (this.keys.every(({ dnskey }) => dnskey.algorithm === algorithm)) return void 0;
    if (this.offline) return "server-algorithm";
    return this.policy.algorithm === void 0 && !this.keys.at(-1)?.note ? "two-algorithms" : void 0;
  }
  /** A first signing or an algorithm rollover replaces all keys, so no other rollover runs beside it. Undefined where neither is due. */
  ofAllKeys(algorithm) {
    const ksks = this.inRole("ksk", algorithm);
    const successor = ksks.pop();
    const others = this.keys.filter(({ dnskey }) => dnskey.algorithm !== algorithm);
    const [old] = others;
    const isUnrecorded = ksks.length === 0 && successor?.note?.seen !== void 0 && successor.timing.DSPublish === void 0;
    const isUnsigned = this.situation.observation.parents.some(({ ds: ds2, stop }) => !stop && usableDs(ds2).length === 0);
    if (!old && !isUnsigned && !isUnrecorded) return void 0;
    const kind = old && !isUnsigned ? "algorithm" : "first";
    const missing = this.roles.filter((role) => this.inRole(role, algorithm).length === 0);
    if (successor && missing.length === 0)
      return [new EntryRollover(kind, successor, [...ksks, ...others], this.zone).next()];
    const hasOnlyOld = old && !isUnsigned && this.keys.every(({ dnskey }) => dnskey.algorithm === old.dnskey.algorithm);
    const running2 = hasOnlyOld ? this.roles.flatMap((role) => this.underWay(role, old.dnskey.algorithm) ?? []) : [];
    return running2.length > 0 ? running2 : [this.publish(kind, missing, algorithm, others)];
  }
  dueAt(key2, role) {
    const aged = (dateOf(key2, "Activate") ?? key2.timing.Created ?? 0) + (this.policy.lifetimes[role] ?? Infinity);
    return this.starts(role) ? this.now : Math.min(aged, dueByDate(key2, this.policy.horizon));
  }
  /** The youngest key takes over from the others, if it was made for that or they are due. */
  underWay(role, algorithm) {
    const olds = this.inRole(role, algorithm);
    const successor = olds.pop();
    const isDue2 = (key2) => this.dueAt(key2, role) <= this.now;
    if (!successor || olds.length === 0) return void 0;
    if (!successor.note && (!olds.some(isDue2) || stateOf(successor, this.now).active && isDue2(successor)))
      return void 0;
    return new (role === "zsk" ? ZskRollover : EntryRollover)(role, successor, olds, this.zone).next();
  }
  /** The last rollover's key is still served, so the next would pile up behind it. */
  isEnding(role) {
    const ofRole = dnskeysOf(this.deleted).filter((key2) => isSep(key2) === (role !== "zsk"));
    return ofRole.some((key2) => !this.zone.onServers.gone(key2).everywhere);
  }
  ofRole(role, algorithm) {
    const running2 = this.underWay(role, algorithm);
    const olds = this.inRole(role, algorithm);
    const isOver = running2?.step === "withdraw" && (isMove(running2) || running2.what === "date") && olds.length === 2;
    if (running2 && !(isOver && this.starts(role))) return [running2];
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
    const { onServers, history } = this.zone;
    const served = history.live.keys.length > 0 ? history.live.keys : dnskeysOf(this.keys);
    const ttl2 = this.policy.dnskeyTtl ?? (served.length > 0 ? ttlOf(served) : HOUR);
    const { ttls } = onServers.noted(void 0);
    const note = { ttls: { ...ttls, keySet: history.live.keys.length > 0 ? ttls.keySet : ttl2 } };
    const timing = { Created: now, Publish: now, ...kind !== "zsk" && { Activate: now } };
    const like = (role) => this.inRole(role, algorithm).at(-1)?.dnskey;
    const make = roles.map((role) => ({ role, algorithm, like: like(role), ttl: ttl2, timing, note }));
    const changed = unscheduled(olds, ENDS, now);
    return { kind, olds: dnskeysOf(olds), step: "publish", time: now, make, changed };
  }
  /** The kind of rollover that these deleted keys were the last step of. */
  kindOf(olds) {
    if (olds.every((key2) => this.inRole("ksk", key2.algorithm).length === 0)) return "algorithm";
    if (!olds.some(isSep)) return "zsk";
    return this.roles.includes("csk") ? "csk" : "ksk";
  }
  /** A key is gone for good once no server has it and no DS leads to it. */
  removals() {
    const { now } = this;
    const { onServers, history } = this.zone;
    const served = this.deleted.filter(({ dnskey }) => !onServers.gone(dnskey).everywhere);
    const isNeeded = ({ dnskey }) => history.hasDs(dnskey) || hasKey(dnskeysOf(this.keys), dnskey);
    const removed = this.deleted.filter((key2) => !served.includes(key2) && !isNeeded(key2));
    const outcomes = [];
    if (removed.length > 0) {
      const olds = dnskeysOf(removed);
      outcomes.push({ kind: this.kindOf(olds), olds, step: "remove", time: now, removed });
    }
    if (served.length > 0) {
      const olds = dnskeysOf(served);
      const since = Math.min(...served.map(({ timing }) => timing.Delete ?? now));
      const servers = olds.flatMap((key2) => onServers.gone(key2).lacking);
      const until = since + this.policy.horizon;
      outcomes.push({ kind: this.kindOf(olds), olds, step: "remove", what: "gone", servers, since, until });
    }
    return outcomes;
  }
};
function nextSteps(situation, policy) {
  return new Planner(situation, policy).nextSteps();
}

// src/plan/steps.ts
function askPlanner({ facts, now }, keys, policy) {
  const requested = (facts.keys?.request ?? facts.keys?.response)?.sections[0].keys[0]?.algorithm;
  const { zone, live: observation } = facts;
  return nextSteps({ zone, now, keys, observation, maxZoneTtl: facts.policy.maxZoneTtl, requested }, policy);
}
function rolloversOf(situation, policy) {
  const verdict = judgeZone(situation);
  const hindrance = firstUnmet(CAN_ROLL, { ...situation, verdict });
  if (hindrance) return { verdict, hindrance, moves: [], waits: [] };
  const next = askPlanner(situation, situation.facts.keys?.keys ?? [], policy);
  return { ...next, verdict, hindrance: next.obstacle && blockedBy(next.obstacle) };
}
function newKey({ zone, made }, { role, algorithm, ttl: ttl2, timing, note }) {
  const flags = ZONE_KEY | (role === "zsk" ? 0 : SEP);
  const dnskey = made?.[role] ?? { ...placeholderKey(zone, flags, algorithm, ROLES2.indexOf(role)), ttl: ttl2 };
  return { dnskey, timing, note, half: "opens" };
}
function effectsOf(move, { facts, now }) {
  const made = (move.make ?? []).map((wanted) => ({ wanted, key: newKey(facts, wanted) }));
  const step = { move, made: made.map(({ key: key2 }) => key2.dnskey) };
  const differs = (key2) => {
    const old = facts.keys?.keys.filter(({ dnskey }) => sameKey(dnskey, key2.dnskey));
    return changesOf(old ?? [], [key2], now).length > 0;
  };
  return [
    ...made.map((one) => ({ kind: "MakeKey", step, ...one })),
    ...(move.changed ?? []).filter(differs).map((key2) => ({ kind: "SetDates", step, key: key2 })),
    ...(move.removed ?? []).map((key2) => ({ kind: "RemoveFile", step, key: key2 }))
  ];
}
function decideMoves(situation, { moves, verdict }, after) {
  return moves.map((move) => {
    const effects = effectsOf(move, situation);
    const reasons = effects.flatMap((effect2) => decide(effect2, { ...situation, verdict, after }).reason ?? []);
    return { move, effects, reason: worstFirst(reasons)[0] };
  });
}
function keysAfter(keys, effects) {
  const of = (kind) => effects.flatMap((one) => one.kind === kind ? one.key : []);
  const removed = dnskeysOf(of("RemoveFile"));
  return [...withChanges(keys, of("SetDates")).filter(({ dnskey }) => !among(removed, dnskey)), ...of("MakeKey")];
}
function running(waits) {
  return waits.filter(({ what }) => what !== "due");
}
function decisionsOf(moves) {
  return moves.flatMap(({ effects, reason }) => effects.map((effect2) => ({ effect: effect2, reason })));
}
function withoutSteps(situation, { waits }, decided) {
  const harmless = decided.filter(({ reason }) => reason?.severity === "notice");
  return {
    assessment: assess({ ...situation, rollovers: [...running(waits), ...harmless.map(({ move }) => move)] }),
    keys: situation.facts.keys?.keys ?? [],
    steps: [],
    decisions: decisionsOf(decided),
    due: harmless.flatMap(({ move, reason }) => reason?.code === "withheld" ? move : []),
    waits
  };
}
function planSteps(situation, rollovers, policy) {
  const { facts, permits } = situation;
  const { keys: stored = NO_KEYS } = facts;
  const alone = decideMoves(situation, rollovers);
  const effects = alone.flatMap((one) => one.reason ? [] : one.effects);
  if (effects.length === 0) return withoutSteps(situation, rollovers, alone);
  const keys = keysAfter(stored.keys, effects);
  const next = askPlanner(situation, keys, policy);
  const assessment = assess({
    ...situation,
    facts: { ...facts, keys: { ...stored, keys }, base: stored },
    permits: { ...permits, underReview: "yes" },
    rollovers: [...running(next.waits), ...next.moves]
  });
  const decided = decideMoves(situation, rollovers, assessment.verdict);
  const taken = decided.flatMap((one) => one.reason ? [] : one.effects);
  if (taken.length === 0) return withoutSteps(situation, rollovers, decided);
  const askOf = (wait) => rollovers.waits.find(({ kind }) => kind === wait.kind)?.ask;
  return {
    assessment,
    keys,
    steps: [...new Set(taken.map(({ step }) => step))],
    decisions: decisionsOf(decided),
    due: next.moves,
    waits: next.waits.map((wait) => ({ ...wait, ask: wait.ask && askOf(wait) }))
  };
}

// src/plan/plan.ts
function hasWork({ effect: effect2 }) {
  return !("files" in effect2) || pathsOf(effect2).length > 0;
}
function findingsOf(decision, facts) {
  const { effect: effect2, reason } = decision;
  if (!reason || reason.code === "withheld") return [];
  const isKeyset = effect2.kind === "WriteKeyset" || effect2.kind === "WriteCds";
  if (!isKeyset) return effect2.kind === "AnswerRequest" && isUnsafeReason(reason) ? [] : [reason];
  if (!hasWork(decision) || !isIgnored(facts, reason.code) || UNKNOWN_CODES.includes(reason.code)) return [reason];
  return [finding("keyset-withheld", `No new file is written in output-dir, because of ${reason.code}.`)];
}
function planOf({ facts }, { decisions, ...assessment }, findings) {
  const due2 = decisions.filter(hasWork);
  const reasons = [...decisions.flatMap((one) => findingsOf(one, facts)), ...Object.values(facts.obstacles ?? {})];
  return {
    verdict: withFindings(assessment.verdict, [...findings, ...reasons]),
    signers: assessment.signers,
    cds: assessment.cds,
    keys: facts.keys?.keys ?? [],
    steps: [],
    effects: due2.flatMap(({ effect: effect2, reason }) => reason ? [] : effect2),
    withheld: due2.flatMap(({ effect: effect2, reason }) => reason ? { effect: effect2, reason } : [])
  };
}
function planRollovers(situation, rollovers, policy) {
  const { facts, now, isWaiting } = situation;
  const { assessment, keys, steps, decisions, due: due2, waits } = planSteps(situation, rollovers, policy);
  const forParent = waits.find(({ ask }) => ask);
  const asking = forParent && askParent(forParent, { ...situation, verdict: rollovers.verdict, after: assessment.verdict });
  const caution = isUnsafe(assessment.verdict) ? "Correct the key files before the signer takes them." : void 0;
  const ofStart = judgeStart(situation, rollovers, decisions, isWaiting ? facts.proposed?.proposal : void 0);
  const inTheWay = rollovers.hindrance ?? (rollovers.unfit && unfitPolicy(rollovers.unfit));
  const findings = [
    ...inTheWay && ofStart.length === 0 ? [inTheWay] : ofStart,
    ...rollovers.unstarted ? [notStarted(rollovers.unstarted)] : [],
    ...rollovers.moves.flatMap(judgeRelapse),
    ...waits.flatMap(
      (wait) => judgeWait(wait, now, facts.policy.maxZoneTtl, wait === forParent ? asking?.remedy : caution)
    )
  ];
  const planned = planOf(
    situation,
    { ...assessment, decisions: [...decisions, ...assessment.decisions, ...asking?.decisions ?? []] },
    findings
  );
  return { ...planned, keys, steps, rollover: { waits, due: due2, byHand: asking?.byHand } };
}
function reviewProposed(facts, permits, now) {
  const { proposal, files } = facts.proposed ?? {};
  if (!proposal || !files) return void 0;
  if ("faults" in files) return { proposal, findings: files.faults, isJudged: false, effects: [] };
  const { rollover } = facts.policy;
  const policy = { ...facts.policy, rollover: rollover && { ...rollover, start: void 0 } };
  const proposed = { ...facts, ...files, policy, base: facts.keys, proposed: void 0, isProposal: true };
  const denied = { since: "the keys are not merged" };
  const planned = plan(proposed, { ...permits, step: denied, send: denied, underReview: "yes" }, now);
  return reviewOf(proposal, proposed, planned, now);
}
function plan(facts, permits, now) {
  const review = reviewProposed(facts, permits, now);
  const given = facts.keys === NO_KEYS ? void 0 : facts.policy.rollover;
  const policy = given && { ...given, start: review?.proposal.start ?? given.start };
  const rollovers = policy && rolloversOf({ facts, permits, now }, policy);
  const isWaiting = review !== void 0 && (!rollovers || isWanted(review.proposal, { facts, permits, now }, rollovers));
  const situation = { facts, permits, now, isWaiting };
  const own = rollovers ? planRollovers(situation, rollovers, policy) : planOf(situation, assess(situation), []);
  const kept = isWaiting ? review : void 0;
  const proposal = kept?.proposal ?? (facts.isProposal ? void 0 : newProposal(situation, own, policy?.start));
  if (!proposal) return own;
  const findings = findingsWhileWaiting(own.verdict.findings, proposal, kept, rollovers?.moves ?? [], situation);
  const effects = [...kept?.effects ?? [], ...own.effects];
  return { ...own, verdict: { ...own.verdict, findings }, effects, proposal, keepsProposal: isWaiting };
}
function isWanted(proposal, situation, rollovers) {
  if (rollovers.hindrance) return true;
  const possible = decideMoves(situation, rollovers).filter(({ reason }) => !reason || !isError(reason));
  const due2 = possible.map(({ move }) => move);
  return isStillWanted(proposal, due2, rollovers.verdict);
}

// src/report/zone.ts
init_time();
init_dnskey();
init_ds();
function exists3(key2) {
  return !isPlaceholder(key2);
}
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
var ACTIONS = {
  MakeKey: "Make",
  SetDates: "Set the dates of",
  RemoveFile: "Delete the files of",
  WriteKeyset: "Write the keyset and its DS records",
  WriteCds: "Bring the CDS and CDNSKEY records up to date",
  AnswerRequest: "Sign the response to the request",
  TryKeys: "Try the private keys",
  ChangeDs: "Change the parent's DS set",
  Notify: "Tell the parent of the CDS records"
};
function describeEffect(effect2, now) {
  const action = ACTIONS[effect2.kind];
  if ("step" in effect2) {
    const key2 = effect2.kind === "MakeKey" ? `a ${effect2.wanted.role.toUpperCase()}` : namedKeys([effect2.key.dnskey]);
    return `${action} ${key2} (${describeMove(effect2.step.move, effect2.step.made, now)})`;
  }
  if (!("request" in effect2)) return action;
  const keysOf3 = (entries) => namedKeys(entries.map(({ ds: ds2 }) => ds2));
  return `${action}: add the DS of ${keysOf3(effect2.request.add)}, and remove that of ${keysOf3(effect2.request.remove)}`;
}
function plannedEffects(effects, now) {
  return effects.filter(({ kind }) => kind !== "TryKeys").map((effect2) => ({ effect: effect2.kind, description: describeEffect(effect2, now), files: pathsOf(effect2) }));
}
function rolloverOf(rollover, done, now) {
  const { waits, due: due2, byHand: byHand2 } = rollover;
  const steps = [...new Set(done?.steps)].map(({ move, made }) => describeMove(move, made, now));
  const next = earliestOf([
    ...waits.map(({ what, until }) => what === "due" || what === "date" ? until : now),
    ...due2.map(() => now)
  ]);
  const { add = [], remove = [] } = byHand2 ?? {};
  return {
    steps: [...steps, ...done?.sent ?? []],
    upcoming: [...new Set(waits.filter(({ what }) => what === "due").map(describeDue))],
    ...next !== void 0 && { nextStepAt: toIso(next) },
    dsToEnter: lines(add.map(({ ds: ds2 }) => ds2)),
    ...remove.length > 0 && { dsToRemove: lines(remove.map(({ ds: ds2 }) => ds2)) }
  };
}
function zoneReport({ zone, policy }, plan2, done, remarks, now) {
  const { status: status2, liveStatus, roles, seen, parentDs, intent, findings, changes } = plan2.verdict;
  const { digests, includeZsks } = policy;
  const keys = ksksFirst(roles).filter(exists3);
  const lacking = parentDs ? without(keysWithoutDs(parentDs, roles), [...intent.outgoing, ...intent.early]) : [];
  const withheld = plan2.withheld.flatMap(
    ({ effect: effect2, reason: { code, message } }) => plannedEffects([effect2], now).map((planned) => ({ ...planned, code, message }))
  );
  return {
    zone,
    status: status2,
    liveStatus,
    keys: keys.map((key2) => ({
      ...keyIn(roles, key2, parentDs),
      ...hasKey(intent.outgoing, key2) && { outgoing: true },
      bits: keyBits(key2),
      ...key2.place
    })),
    ...seen && { liveKeys: ksksFirst(seen).map((key2) => keyIn(seen, key2, parentDs)) },
    ds: lines(deriveDsSet(entryKeys(roles.keys, roles.signers, includeZsks).filter(exists3), digests)),
    parentDs: lines(parentDs ?? []),
    findings: worstFirst([...findings, ...remarks]),
    dnskey: keys.map(formatDnskey),
    cds: lines(plan2.cds),
    missingDs: lines(deriveDsSet(lacking.filter(exists3), digests)),
    // Where the keys were not seen, no DS is known to be an orphan.
    orphanDs: status2 === "indeterminate" && keys.length === 0 ? [] : lines(strayDs(parentDs ?? [], keys, intent)),
    keyTags: tagsOf(plan2.signers.filter(exists3)),
    files: done?.files ?? [],
    ...!done && { planned: plannedEffects(plan2.effects, now) },
    ...withheld.length > 0 && { withheld },
    changes: changes.filter(exists3),
    schedule: plan2.keys.filter(({ dnskey, timing }) => exists3(dnskey) && hasDates(timing)).map(scheduleOf),
    ...plan2.rollover && { rollover: rolloverOf(plan2.rollover, done, now) }
  };
}
function unjudgedZone(zone, findings, isDryRun) {
  return {
    zone,
    status: "indeterminate",
    liveStatus: "unchecked",
    keys: [],
    ds: [],
    parentDs: [],
    findings: worstFirst(findings),
    dnskey: [],
    cds: [],
    missingDs: [],
    orphanDs: [],
    keyTags: [],
    files: [],
    ...isDryRun && { planned: [] },
    changes: [],
    schedule: []
  };
}

// src/run/zone.ts
async function faultAhead(effect2, facts, { keyring }) {
  const { zone, keyFolder } = facts;
  if (effect2.kind === "SetDates") return faultIn(() => withDates(effect2.key, effect2.key.timing, effect2.key.note));
  if (effect2.kind !== "MakeKey") return pathsOf(effect2).map(obstacleAt).find(Boolean);
  if (keyFolder !== void 0) return keyring.whyNoKey(templateOf(effect2, facts), effect2.wanted.algorithm);
  return new KeysetError(`It is not clear where the first keys of ${zone} belong. Give one folder.`, { file: "keys" });
}
async function gatherFor(effect2, facts, means) {
  const inTheWay = (reason) => reason && { obstacles: { [effect2.kind]: reason } };
  if (effect2.kind === "ChangeDs") {
    const fault2 = await whyNotSent(means.dsRoute);
    return inTheWay(fault2 && requestFailed(fault2, effect2.kind));
  }
  if (effect2.kind === "Notify" && !facts.dsync) {
    const found = await lookUpDsync(effect2.request, means.lookUp);
    return found && isFault2(found) ? inTheWay(requestFailed(found, effect2.kind)) : { dsync: found ?? "none" };
  }
  const fault = await faultAhead(effect2, facts, means);
  return inTheWay(fault && badInput(fault));
}
async function startPlanning(first, permits, now, means) {
  const settle = async (facts, news) => {
    const known = { ...facts, ...news, obstacles: { ...facts.obstacles, ...news.obstacles } };
    const planned = plan(known, permits, now);
    for (const effect2 of planned.effects) {
      const more = await gatherFor(effect2, known, means);
      if (more) return settle(known, more);
    }
    return { facts: known, plan: planned };
  };
  const planning = {
    ...await settle(first, {}),
    learn: async (news) => void Object.assign(planning, await settle(planning.facts, news))
  };
  return planning;
}
async function runZone(zone, gathered, permits, means) {
  const { now } = gathered.observer;
  const remarks = gathered.findingsOf(zone);
  const unjudged = (findings) => ({
    report: unjudgedZone(zone, findings, !permits.apply),
    proposal: gathered.proposed.get(zone)?.proposal,
    keepsProposal: true
  });
  if (remarks.some(isBadInput)) return unjudged(remarks);
  let planning;
  try {
    planning = await startPlanning(await gathered.factsOf(zone), permits, now, means);
  } catch (error2) {
    return unjudged([...remarks, badInput(asFault(error2))]);
  }
  const done = permits.apply ? await apply(planning, means) : void 0;
  const { proposal, keepsProposal = false } = planning.plan;
  const report = zoneReport(planning.facts, planning.plan, done, remarks, now);
  return { report, proposal, keepsProposal, done: proposal && done };
}

// src/run/job.ts
function permitsFor({ outputDir, policy, replay, now, dryRun, pullRequest }, { isCheck }) {
  const event = process.env.GITHUB_EVENT_NAME;
  return permitsOf({
    isCheck: isCheck === true && !pullRequest,
    changesFiles: outputDir !== void 0 || policy.rollover !== void 0,
    event: event ? isReviewEvent(event) ? "review" : "other" : void 0,
    isReplay: replay !== void 0,
    now: now === void 0 ? void 0 : parseTime(now, clock()),
    dryRun,
    clock: clock()
  });
}
function foldersToLock({ options: { keys, policy, outputDir }, front, permits }) {
  if (outputDir !== void 0) refuseEscape(outputDir, front.workspace);
  if (!permits.apply) return [];
  const paths = policy.rollover && permits.step === "granted" ? keys.map(beforeGlob) : [];
  for (const path3 of paths) refuseEscape(path3, front.workspace);
  const folders = paths.map((path3) => workingTree().kind(path3) === "file" ? (0, import_node_path33.dirname)(path3) : path3);
  return outputDir === void 0 ? folders : [...folders, outputDir];
}
function idleIgnores({ policy }, zones) {
  const known = new Set(zones);
  return policy.ignore.flatMap(({ code, zone }) => {
    if (zone === void 0 || known.has(zone)) return [];
    const message = `${code} is ignored for ${zone}, which is no zone of this run, so that has no effect.`;
    const remedy = "Check the spelling. Name each zone in full, since there are no globs.";
    return finding("input-unused", message, { about: { place: { file: "ignore" } }, remedy });
  });
}
async function withApi({ options }, needs, work) {
  const api = new Api(options.secrets, needs);
  return work(api).finally(() => api.close());
}
async function atForge(report, effect2, api, { permits }) {
  if (permits.apply) return { report, pullRequest: await applyAtForge(effect2, api) };
  return { report: { ...report, planned: [...report.planned ?? [], ...plannedAtForge(effect2)] } };
}
function withRefusal(report, input2, outcome, error2) {
  const details = { about: { place: { file: input2 } }, remedy: "Once that is corrected or over, run again." };
  const refusal = finding("bad-input", `${outcome} ${asKeysetError(error2).message}`, details);
  return { ...report, findings: worstFirst([...report.findings, refusal]) };
}
async function runZones(job, own) {
  const { options, front, permits } = job;
  const { workspace, onSecret } = front;
  const rolls = options.policy.rollover !== void 0;
  const keyring = options.secrets.keyring({ workspace, onSecret, rolls, mustSign: options.outputDir !== void 0 });
  let gathered;
  try {
    const input2 = gathered = await gather(options, front, keyring, own);
    const { zones, all, shard, observer, findingsOf: findingsOf2 } = input2;
    const { now } = observer;
    const means = { keyring, dsRoute: options.dsRoute, lookUp: (question) => observer.lookUp(question) };
    const results = await mapInPool(zones, (zone) => runZone(zone, input2, permits, means), front.onProgress);
    const findings = [...findingsOf2(), ...idleIgnores(options, all), ...judgeForeign(own, zones, options, now)];
    const reports = results.map(({ report }) => report);
    return { report: makeReport({ now: toIso(now), zones: reports, findings, shard }, options.policy.ignore), results };
  } finally {
    await Promise.all([gathered?.observer.close(), keyring.close()]);
  }
}
async function runAndPropose(job, api) {
  const own = await findOwnBranch(api, job.options);
  const { report, results } = await runZones(job, own);
  const { branch } = own;
  if (!branch) return { report: withRefusal(report, "pull-request", "Nothing was changed or proposed.", own.fault) };
  const open2 = branch.pull?.number;
  try {
    const parts = partsOf(branch, results, report.findings.some(isBadInput));
    const effect2 = own.facts.trouble ? disownEffect(branch) : proposeEffect(branch, parts, !job.permits.apply);
    const ran = await atForge(report, effect2, api, job);
    const isClosed = job.permits.apply && effect2.push?.files.size === 0;
    return { report: ran.report, pullRequest: isClosed ? void 0 : open2 ?? ran.pullRequest };
  } catch (error2) {
    const outcome = branch.pull ? "The pull request is not up to date." : "No pull request was opened.";
    return { report: withRefusal(report, "pull-request", outcome, error2), pullRequest: open2 };
  }
}
async function runOrMerge(job) {
  const { options, front, permits } = job;
  if (options.mergeReports.length > 0) {
    const parts = await readReports(options, front.workspace);
    const zones = parts.flatMap(({ report }) => report.zones.map(({ zone }) => zone));
    return { report: mergeReports(parts, options.policy.ignore, idleIgnores(options, zones)) };
  }
  return withLocks(foldersToLock(job), async () => {
    if (!options.pullRequest || !allows("Propose", permits)) return { report: (await runZones(job)).report };
    return withApi(job, "contents: write and pull-requests: write", (api) => runAndPropose(job, api));
  });
}
function reportOfFault(error2) {
  return makeReport({ now: toIso(clock()), zones: [], findings: [badInput(asKeysetError(error2))] });
}
async function run(options, front = {}) {
  const job = { options, front, permits: permitsFor(options, front) };
  const ran = await runOrMerge(job).catch((error2) => {
    if (options.issue || options.comment) return { report: reportOfFault(error2) };
    throw error2;
  });
  ran.report = front.save?.(ran.report) ?? ran.report;
  const tell = (needs, effectOf2) => withApi(job, needs, async (api) => {
    const effect2 = await effectOf2(api, ran.report, options);
    const told = await atForge(ran.report, effect2, api, job);
    return told.report;
  });
  if (options.issue && allows("KeepIssue", job.permits)) {
    const refused2 = (error2) => withRefusal(ran.report, "issue", "The issue is not up to date.", error2);
    ran.report = await tell("issues: write", issueEffect).catch(refused2);
  }
  if (options.comment && allows("Comment", job.permits)) {
    try {
      ran.report = await tell("pull-requests: write, which a pull request from a fork never has", commentEffect);
    } catch (error2) {
      ran.warning = `No comment was posted. ${asKeysetError(error2).reason} The summary says the same.`;
    }
  }
  return ran;
}

// src/action/annotations.ts
var MOST_ANNOTATIONS = 10;
var MOST_CHARACTERS3 = 3900;
var EMIT = { error, warning, notice };
function annotationOf({ finding: finding2, zone }, workspace) {
  const file = finding2.file === void 0 ? void 0 : repositoryPath(finding2.file, workspace);
  const place2 = file === void 0 ? placeOf(finding2) : void 0;
  const text3 = `${finding2.code}: ${place2 === void 0 ? "" : `${place2}: `}${finding2.message}
${finding2.remedy}`;
  const folded = consequencesOf(finding2, zone?.findings ?? []).map((one) => `Same cause: ${describeConsequence(one)}`);
  const title = zone ? `${finding2.code}: ${zone.zone}` : finding2.code;
  return {
    text: [text3, ...folded].join("\n"),
    properties: { title: logLine(title), ...file !== void 0 && { file: logLine(file), startLine: finding2.line } }
  };
}
function annotate(report, warnings, workspace) {
  const all = findingsWorstFirst(report).filter(({ finding: finding2 }) => isCause(finding2));
  for (const severity of SEVERITIES) {
    const own = severity === "warning" ? warnings.map((text3) => ({ text: text3, properties: {} })) : [];
    const findings = all.filter(({ finding: finding2 }) => finding2.severity === severity);
    const room = MOST_ANNOTATIONS - own.length;
    const shown2 = findings.slice(0, room).map((one) => annotationOf(one, workspace));
    const more = `
${findings.length - room} more of this severity are only in the summary and the JSON report.`;
    for (const [index, { text: text3, properties }] of [...shown2, ...own].entries()) {
      const safe = text3.split("\n").map(logLine).join("\n").slice(0, MOST_CHARACTERS3);
      EMIT[severity](findings.length > room && index === shown2.length - 1 ? safe + more : safe, properties);
    }
  }
}

// src/action/outputs.ts
init_lists();
var MOST_CHARACTERS4 = 48e4;
function linesOf(text3) {
  return text3.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
}
var Masks = class {
  texts = /* @__PURE__ */ new Set();
  add(secret) {
    for (const line of linesOf(secret)) {
      if (!this.texts.has(line)) setSecret(line);
      this.texts.add(line);
    }
  }
  /** The runner masks the line `PrivateKey: abc…` of a secret, but not the bare `abc…`, nor what base64 wraps. */
  addInputs(raw) {
    maskSecrets(raw, (secret) => this.add(secret));
    for (const line of linesOf(raw["private-keys"] ?? "")) this.texts.add(line);
  }
  hits(text3) {
    return [...this.texts].some((secret) => text3.includes(secret));
  }
};
function setOutputs(report, reportFile, masks, pullRequest) {
  const zones = zonesWorstFirst(report);
  const all = (part) => zones.flatMap(part).map(String);
  const lists = {
    ds: all(({ ds: ds2 }) => ds2),
    dnskey: all(({ dnskey }) => dnskey),
    cds: all(({ cds }) => cds),
    "missing-ds": all(({ missingDs }) => missingDs),
    "orphan-ds": all(({ orphanDs: orphanDs2 }) => orphanDs2),
    "key-tags": all(({ keyTags }) => keyTags),
    files: all(({ files }) => files),
    planned: [
      ...all(({ zone, planned = [] }) => planned.map(({ description }) => `${zone} ${description}`)),
      ...(report.planned ?? []).map(({ description }) => description)
    ],
    step: all(({ zone, rollover }) => rollover?.steps.length ? [`${zone} ${rollover.steps.join("; ")}`] : [])
  };
  const values = {
    status: report.status,
    changed: String(lists.files.length > 0),
    "break-at": firstBreak(zones.flatMap(({ findings }) => findings)) ?? "",
    "next-step-at": all(({ rollover }) => [rollover?.nextStepAt ?? []].flat()).sort()[0] ?? "",
    "pull-request": String(pullRequest ?? ""),
    report: reportFile
  };
  const cuts = [];
  const names = Object.keys(lists).sort(
    (a, b) => lists[a].join().length - lists[b].join().length
  );
  let room = MOST_CHARACTERS4;
  for (const [index, name3] of names.entries()) {
    const share = room / (names.length - index);
    let size = 0;
    const kept = lists[name3].filter((item) => (size += item.length + 1) <= share);
    values[name3] = kept.join(name3 === "key-tags" ? "," : "\n");
    room -= values[name3].length;
    if (kept.length < lists[name3].length) cuts.push(`${lists[name3].length - kept.length} of ${name3}`);
  }
  for (const [name3, value] of Object.entries(values)) setOutput(name3, value);
  const masked = Object.entries(values).flatMap(([name3, value]) => masks.hits(value) ? name3 : []);
  const ofCuts = `The outputs were cut to the runner's limit, keeping the worst zones. Only in the JSON report: ${listed(cuts)}.`;
  const ofMasks = `Masked text occurs in the output ${listed(masked)}, so the runner will drop it as a job output. Later steps of this job still get it; pass the report to other jobs as an artifact.`;
  return [cuts.length > 0 ? ofCuts : [], masked.length > 0 ? ofMasks : []].flat();
}

// src/action/run.ts
var SUMMARY_BYTES = 1e6;
var ZONES_IN_LOG = 200;
function readInputs() {
  const entries = INPUT_NAMES.map((name3) => [name3, process.env[`INPUT_${name3.toUpperCase()}`]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== NOT_GIVEN));
}
function save(report, options, workspace) {
  const name3 = `dnssec-keyset${report.shard ? `-${report.shard.index}` : ""}.json`;
  const temporary = () => (0, import_node_path34.join)((0, import_node_fs25.mkdtempSync)((0, import_node_path34.join)(process.env.RUNNER_TEMP || (0, import_node_os4.tmpdir)(), "dnssec-report-")), name3);
  const write = (saved, reportFile, sarifFile) => {
    writeReportFiles(saved, { reportFile, sarifFile, zonesFiles: options?.zonesFiles ?? [] }, workspace);
    return { report: saved, path: reportFile };
  };
  try {
    return write(report, options?.reportFile ?? temporary(), options?.sarifFile);
  } catch (error2) {
    const findings = [...report.findings, badInput(asKeysetError(error2))];
    return write(makeReport({ ...report, findings }), temporary());
  }
}
async function runAction() {
  const raw = readInputs();
  const masks = new Masks();
  masks.addInputs(raw);
  const workspace = (0, import_node_path34.resolve)(process.env.GITHUB_WORKSPACE ?? "");
  let options;
  let saved;
  const attempt = async () => {
    process.chdir(workspace);
    options = parseOptions(raw);
    return run(options, {
      workspace,
      save: (report2) => (saved = save(report2, options, workspace)).report,
      onSecret: (secret) => masks.add(secret),
      onProgress: progressLines(info)
    });
  };
  const ran = await attempt().catch((error2) => ({ report: reportOfFault(error2) }));
  const { report, path: path3 } = saved?.report === ran.report ? saved : save(ran.report, options, workspace);
  const exitStatus = exitStatusOf(report, options?.failOn ?? "error");
  const warnings = [...setOutputs(report, path3, masks, ran.pullRequest), ran.warning ?? []].flat();
  info(formatText(report, exitStatus, { mostZones: ZONES_IN_LOG }).trimEnd());
  const written2 = summary.addRaw(formatMarkdown(report, exitStatus, SUMMARY_BYTES)).write();
  await written2.catch((error2) => warnings.push(`The job summary was not written: ${causeOf(error2)}`));
  annotate(report, warnings, workspace);
  return exitStatus;
}

// src/action/main.ts
limitHeapGrowth();
void runAction().then((status2) => process.exitCode = status2);

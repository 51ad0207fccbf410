"use strict";

// src/crypto/thread.ts
var import_node_worker_threads = require("node:worker_threads");

// src/base/lists.ts
function cached(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}

// src/crypto/verify.ts
var import_node_crypto2 = require("node:crypto");

// src/base/limits.ts
var LIMITS = {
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

// src/base/time.ts
var HOUR = 3600;
var DAY = 86400;
var UNITS = new Map(Object.entries({ s: 1, mi: 60, m: 60, h: HOUR, d: DAY, w: 7 * DAY, mo: 30 * DAY, y: 365 * DAY }));

// src/records/types.ts
var TYPE = {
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
var OTHER_TYPES = {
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
var NUMBERS = new Map(Object.entries({ ...TYPE, ...OTHER_TYPES }));
var NAMES = new Map([...NUMBERS].map(([name, number]) => [number, name]));
var ALGORITHM_NAMES = {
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
var DIGEST_NAMES = { 1: ["SHA-1"], 2: ["SHA-256"], 3: ["GOST"], 4: ["SHA-384"] };
function numberReader(names, normalise) {
  const numbers = new Map(Object.entries(names).flatMap(([number, all]) => all.map((name) => [name, Number(number)])));
  return (text) => {
    if (/^\d{1,3}$/.test(text)) return Number(text) < 256 ? Number(text) : void 0;
    return numbers.get(normalise(text.toUpperCase()));
  };
}
var algorithmNumber = numberReader(ALGORITHM_NAMES, (name) => name.replace(/[-_]/g, ""));
var digestNumber = numberReader(DIGEST_NAMES, (name) => name.replace(/^SHA[-_]?/, "SHA-"));
function algorithmName(algorithm) {
  return ALGORITHM_NAMES[algorithm]?.at(0) ?? `algorithm ${algorithm}`;
}

// src/records/name.ts
function escapeLabel(octets2) {
  return octets2.replace(/[^A-Za-z0-9_*/-]/g, (octet) => `\\${String(octet.charCodeAt(0)).padStart(3, "0")}`);
}
var SPELLED = Array.from({ length: 256 }, (_, octet) => escapeLabel(String.fromCharCode(octet)).toLowerCase());

// src/crypto/algorithms.ts
var ECCGOST = 12;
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
function curveOf(number) {
  const algorithm = algorithmOf(number);
  return algorithm && "curve" in algorithm ? algorithm.curve : void 0;
}

// src/crypto/der.ts
var TAG = { INTEGER: 2, BIT_STRING: 3, OCTET_STRING: 4, SEQUENCE: 48 };
function trimZeros(integer) {
  const start = integer.findIndex((octet) => octet !== 0);
  return integer.subarray(start < 0 ? integer.length : start);
}
function fromBigInt(integer) {
  const hex = integer.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, "hex");
}
function bitLength(integer) {
  const trimmed = trimZeros(integer);
  return trimmed.length === 0 ? 0 : trimmed.length * 8 - (Math.clz32(trimmed.readUInt8(0)) - 24);
}
function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  if (body.length < 128) return Buffer.concat([Buffer.from([tag, body.length]), body]);
  const length = fromBigInt(BigInt(body.length));
  return Buffer.concat([Buffer.from([tag, 128 | length.length]), length, body]);
}
function derInteger(integer) {
  const trimmed = trimZeros(integer);
  return der(TAG.INTEGER, Buffer.alloc((trimmed[0] ?? 128) >= 128 ? 1 : 0), trimmed);
}

// src/crypto/load-gost.ts
function loadGost() {
  if (typeof module === "object") return require("./vendor/gost.js");
  return process.getBuiltinModule("node:module").createRequire(`${__dirname}/`)("./gost.ts");
}

// src/crypto/public-key.ts
var import_node_crypto = require("node:crypto");
function exponentSpan(publicKey) {
  const [first = 0, high = 0, low = 0] = publicKey;
  return first === 0 ? { start: 3, end: 3 + high * 256 + low } : { start: 1, end: 1 + first };
}
function rsaParts(publicKey) {
  const { start, end } = exponentSpan(publicKey);
  return { exponent: trimZeros(publicKey.subarray(start, end)), modulus: trimZeros(publicKey.subarray(end)) };
}
function dsaSize(publicKey) {
  return 64 + 8 * (publicKey[0] ?? 0);
}
function dsaIdentifier({ p, q, g }) {
  return der(TAG.SEQUENCE, Buffer.from("06072a8648ce380401", "hex"), der(TAG.SEQUENCE, ...[p, q, g].map(derInteger)));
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
  const otherLength = algorithm.family === "dsa" ? 21 + 3 * dsaSize(publicKey) : GOST_SIZE;
  const length = curveOf(number)?.publicKeySize ?? otherLength;
  if (publicKey.length === length) return void 0;
  return `it has ${publicKey.length} octets, and ${algorithmName(number)} takes ${length}`;
}
function jwkOf(algorithm, publicKey) {
  const text = (bytes, start, end) => bytes.toString("base64url", start, end);
  if (!("curve" in algorithm)) {
    const { exponent, modulus } = rsaParts(publicKey);
    return { kty: "RSA", n: text(modulus), e: text(exponent) };
  }
  const { name: crv, size } = algorithm.curve;
  if (algorithm.family === "eddsa") return { kty: "OKP", crv, x: text(publicKey) };
  return { kty: "EC", crv, x: text(publicKey, 0, size), y: text(publicKey, size) };
}
function dsaSpki(publicKey) {
  const size = dsaSize(publicKey);
  const part = (index) => publicKey.subarray(21 + index * size, 21 + (index + 1) * size);
  const identifier = dsaIdentifier({ q: publicKey.subarray(1, 21), p: part(0), g: part(1) });
  return der(TAG.SEQUENCE, identifier, der(TAG.BIT_STRING, Buffer.alloc(1), derInteger(part(2))));
}
function importKey(key) {
  const algorithm = algorithmOf(key.algorithm);
  if (!algorithm || algorithm.family === "gost" || sizeFault(key)) return void 0;
  try {
    if (algorithm.family === "dsa")
      return (0, import_node_crypto.createPublicKey)({ format: "der", type: "spki", key: dsaSpki(key.publicKey) });
    return (0, import_node_crypto.createPublicKey)({ format: "jwk", key: jwkOf(algorithm, key.publicKey) });
  } catch {
    return void 0;
  }
}
var imported = /* @__PURE__ */ new WeakMap();
function keyObjectOf(key) {
  if (!imported.has(key.publicKey)) imported.set(key.publicKey, importKey(key));
  return imported.get(key.publicKey);
}

// src/crypto/verify.ts
function verifyArguments(data, written, key) {
  const algorithm = algorithmOf(key.algorithm);
  const keyObject = keyObjectOf(key);
  if (!algorithm || !keyObject) return void 0;
  const halves = algorithm.family === "dsa" ? written.subarray(1) : written;
  const size = algorithm.family === "dsa" ? 20 : algorithm.family === "ecdsa" ? algorithm.curve.size : void 0;
  if (size === void 0) return [algorithm.hash, data, keyObject, written];
  if (halves.length !== 2 * size) return void 0;
  const signature = der(TAG.SEQUENCE, derInteger(halves.subarray(0, size)), derInteger(halves.subarray(size)));
  return [algorithm.hash, data, keyObject, signature];
}
function verifyBytes(key, data, signature) {
  if (key.algorithm === ECCGOST) return loadGost().verify(key.publicKey, data, signature);
  const args = verifyArguments(data, signature, key);
  try {
    return args !== void 0 && (0, import_node_crypto2.verify)(...args);
  } catch {
    return false;
  }
}

// src/crypto/thread.ts
var MOST_KEYS = 2048;
var publicKeys = /* @__PURE__ */ new Map();
function octets(text) {
  return Buffer.from(text, "latin1");
}
function verifies({ algorithm, key, data, signature }) {
  if (publicKeys.size > MOST_KEYS) publicKeys.clear();
  const publicKey = cached(publicKeys, `${algorithm} ${key}`, () => octets(key));
  return verifyBytes({ algorithm, publicKey }, octets(data), octets(signature));
}
import_node_worker_threads.parentPort?.on("message", ([id, tasks]) => import_node_worker_threads.parentPort?.postMessage([id, tasks.map(verifies)]));

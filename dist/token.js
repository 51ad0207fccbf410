"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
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

// node_modules/pkcs11js/index.js
var require_pkcs11js = __commonJS({
  "node_modules/pkcs11js/index.js"(exports2, module2) {
    var pkcs11 = require(process.argv[2]);
    var util = require("node:util");
    var NativeError = class _NativeError extends Error {
      constructor(message, method) {
        super(message || "");
        this.name = _NativeError.name;
        this.method = method || "";
        this.nativeStack = "";
        const messages = this.message.split("\n");
        const matches = /(\w+):(\d+)/.exec(this.message);
        if (matches) {
          this.message = matches[1];
          this.code = +matches[2];
          if (messages.length > 1) {
            const stackMatch = /at PKCS11\.(\w+) \(/.exec(messages[1]);
            if (stackMatch) {
              this.method = stackMatch[1];
            }
            this.nativeStack = messages.slice(1).join("\n");
          }
        } else {
          this.message = messages[0];
          this.code = 0;
        }
      }
    };
    pkcs11.NativeError = NativeError;
    var Pkcs11Error = class _Pkcs11Error extends NativeError {
      constructor(message, code, method) {
        super(message, method);
        this.name = _Pkcs11Error.name;
        this.code = code || 0;
        const matches = new RegExp(_Pkcs11Error.messageReg).exec(message);
        if (matches) {
          this.message = matches[1];
          this.code = +matches[2];
        }
      }
    };
    Pkcs11Error.messageReg = /(CKR_[^:]+):(\d+)/;
    Pkcs11Error.isPkcs11 = function isPkcs11(message) {
      return new RegExp(Pkcs11Error.messageReg).test(message);
    };
    pkcs11.Pkcs11Error = Pkcs11Error;
    function prepareError(e) {
      if (Pkcs11Error.isPkcs11(e.stack)) {
        return new Pkcs11Error(e.stack);
      }
      if (e instanceof TypeError) {
        return e;
      }
      return new NativeError(e.message);
    }
    function handleError(e) {
      throw prepareError(e);
    }
    function catchError(fn) {
      return function(...args) {
        try {
          const res = fn.apply(this, args);
          if (res instanceof Promise) {
            return res.catch((e) => {
              handleError(e);
            });
          }
          return res;
        } catch (e) {
          handleError(e);
        }
      };
    }
    function modifyCallback(cb, data, useSubarray) {
      if (typeof cb === "function") {
        return function(err, dataOrLength) {
          if (err) {
            return cb(prepareError(err), null);
          }
          if (useSubarray) {
            cb(null, data.subarray(0, dataOrLength));
          } else {
            cb(null, dataOrLength);
          }
        };
      }
    }
    function modifyMethod(key, obj, config) {
      const oldMethod = obj[key];
      const callbackMethodName = key + "Callback";
      obj[key] = function(...args) {
        if (config.callbackIndex !== void 0 && args.length > config.callbackIndex) {
          return this[callbackMethodName].apply(this, args);
        }
        const result = oldMethod.apply(this, args);
        if (config.outputIndex !== void 0) {
          return args[config.outputIndex].subarray(0, result);
        }
        return result;
      };
      if (config.callbackIndex !== void 0) {
        const oldCallbackMethod = obj[callbackMethodName];
        obj[callbackMethodName] = function(...args) {
          if (typeof args[config.callbackIndex] === "function") {
            args[config.callbackIndex] = modifyCallback(args[config.callbackIndex], args[config.outputIndex], config.outputIndex !== void 0);
          }
          return oldCallbackMethod.apply(this, args);
        };
        const asyncMethodName = key + "Async";
        obj[asyncMethodName] = util.promisify(obj[callbackMethodName]);
      }
    }
    function modify(obj) {
      for (const key in obj) {
        const method = obj[key];
        if (typeof method !== "function" || !key.startsWith("C_")) {
          continue;
        }
        obj[key] = catchError(method);
        switch (key) {
          case "C_FindObjects": {
            obj[key] = function(...args) {
              if (args.length < 2) {
                args.push(1);
                return method.apply(obj, args)[0] || null;
              }
              return method.apply(obj, args);
            };
            break;
          }
          case "C_Digest":
          case "C_Sign":
          case "C_Encrypt":
          case "C_Decrypt": {
            modifyMethod(key, obj, {
              outputIndex: 2,
              callbackIndex: 3
            });
            break;
          }
          case "C_DigestFinal":
          case "C_SignFinal":
          case "C_EncryptFinal":
          case "C_DecryptFinal": {
            modifyMethod(key, obj, {
              outputIndex: 1,
              callbackIndex: 2
            });
            break;
          }
          case "C_DecryptUpdate":
          case "C_EncryptUpdate":
          case "C_SignRecover":
          case "C_VerifyRecover": {
            modifyMethod(key, obj, {
              outputIndex: 2
            });
            break;
          }
          case "C_Verify":
          case "C_GenerateKey": {
            modifyMethod(key, obj, {
              callbackIndex: 3
            });
            break;
          }
          case "C_VerifyFinal": {
            modifyMethod(key, obj, {
              callbackIndex: 2
            });
            break;
          }
          case "C_GenerateKeyPair":
          case "C_DeriveKey": {
            modifyMethod(key, obj, {
              callbackIndex: 4
            });
            break;
          }
          case "C_WrapKey": {
            modifyMethod(key, obj, {
              outputIndex: 4,
              callbackIndex: 5
            });
            break;
          }
          case "C_UnwrapKey": {
            modifyMethod(key, obj, {
              callbackIndex: 5
            });
            break;
          }
          case "C_DigestEncryptUpdate":
          case "C_DecryptDigestUpdate":
          case "C_SignEncryptUpdate":
          case "C_DecryptVerifyUpdate": {
            modifyMethod(key, obj, {
              outputIndex: 2,
              callbackIndex: 3
            });
            break;
          }
        }
      }
    }
    function processAttributes(attrs) {
      if (attrs && Array.isArray(attrs)) {
        for (const attr of attrs) {
          if (attr.type === pkcs11.CKA_START_DATE || attr.type === pkcs11.CKA_END_DATE) {
            if (attr.value instanceof Date) {
              attr.value = Buffer.from(attr.value.toISOString().slice(0, 10).replace(/-/g, ""));
            }
          }
        }
      }
    }
    var PKCS11 = class extends pkcs11.PKCS11 {
      constructor(library) {
        super();
        modify(this);
        if (library) {
          this.load(library);
        }
      }
      load(library) {
        super.load(library);
        this.libPath = library;
      }
      C_SetAttributeValue(session, object, attrs) {
        processAttributes(attrs);
        return super.C_SetAttributeValue(session, object, attrs);
      }
      C_CreateObject(session, attrs) {
        processAttributes(attrs);
        return super.C_CreateObject(session, attrs);
      }
      C_CopyObject(session, object, attrs) {
        processAttributes(attrs);
        return super.C_CopyObject(session, object, attrs);
      }
    };
    module2.exports = { ...pkcs11, PKCS11 };
  }
});

// src/custody/token/worker.ts
var worker_exports = {};
module.exports = __toCommonJS(worker_exports);
var import_pkcs11js6 = __toESM(require_pkcs11js(), 1);

// src/base/error.ts
function formatPlace({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
var KeysetError = class extends Error {
  /** `reason` is the message without its place. */
  constructor(reason, place, code = "input") {
    super(place ? `${formatPlace(place)}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
    this.code = code;
  }
  reason;
  place;
  code;
  name = "KeysetError";
};
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return "code" in error && typeof error.code === "string" && !(error instanceof KeysetError) ? error.code : error.message;
}

// src/pkcs11/cryptoki.ts
var import_pkcs11js5 = __toESM(require_pkcs11js(), 1);

// src/base/lists.ts
function listed(items, most = 8) {
  const all = [...new Set(items)].map(String);
  const shown = all.length > most ? [...all.slice(0, most), `${all.length - most} more`] : all;
  const last = shown.pop() ?? "none";
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : last;
}
function cached(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}

// src/pkcs11/new-pair.ts
var import_node_crypto2 = require("node:crypto");
var import_pkcs11js3 = __toESM(require_pkcs11js(), 1);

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

// src/crypto/algorithms.ts
var RSASHA256 = 8;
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
function describeAlgorithm(number) {
  const name = algorithmName(number);
  return name.startsWith("algorithm") ? name : `algorithm ${number} (${name})`;
}

// src/pkcs11/objects.ts
var import_node_crypto = require("node:crypto");
var import_node_os = require("node:os");
var import_pkcs11js = __toESM(require_pkcs11js(), 1);

// src/crypto/der.ts
var TAG = { INTEGER: 2, BIT_STRING: 3, OCTET_STRING: 4, SEQUENCE: 48 };
function trimZeros(integer) {
  const start = integer.findIndex((octet) => octet !== 0);
  return integer.subarray(start < 0 ? integer.length : start);
}
function toBigInt(integer) {
  return BigInt(`0x0${integer.toString("hex")}`);
}
function fromBigInt(integer) {
  const hex = integer.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, "hex");
}
function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  if (body.length < 128) return Buffer.concat([Buffer.from([tag, body.length]), body]);
  const length = fromBigInt(BigInt(body.length));
  return Buffer.concat([Buffer.from([tag, 128 | length.length]), length, body]);
}

// src/pkcs11/objects.ts
var CKM_EDDSA = 4183;
var HASH_OIDS = {
  md5: "06082a864886f70d0205",
  sha1: "06052b0e03021a",
  sha256: "0609608648016503040201",
  sha512: "0609608648016503040203"
};
function toNumber(bytes) {
  return toBigInt((0, import_node_os.endianness)() === "LE" ? Buffer.from(bytes).reverse() : bytes);
}
function withoutNul(text) {
  return text.split("\0", 1)[0] ?? "";
}
function knownAlgorithm(number) {
  const algorithm = algorithmOf(number);
  if (!algorithm) throw new KeysetError(`A token cannot be used with ${describeAlgorithm(number)}.`);
  return algorithm;
}
function signingInput(algorithm, data) {
  if (algorithm.family === "eddsa") return { mechanism: CKM_EDDSA, input: data };
  if (algorithm.family === "gost") throw new KeysetError("GOST keys cannot be used in a token.");
  const digest = (0, import_node_crypto.createHash)(algorithm.hash).update(data).digest();
  if (algorithm.family !== "rsa") return { mechanism: import_pkcs11js.default.CKM_ECDSA, input: digest };
  const identifier = der(TAG.SEQUENCE, Buffer.from(`${HASH_OIDS[algorithm.hash] ?? ""}0500`, "hex"));
  return { mechanism: import_pkcs11js.default.CKM_RSA_PKCS, input: der(TAG.SEQUENCE, identifier, der(TAG.OCTET_STRING, digest)) };
}

// src/pkcs11/query.ts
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

// src/pkcs11/session.ts
var import_pkcs11js2 = __toESM(require_pkcs11js(), 1);
var LONGEST_SIGNATURE = 1024;
var PAUSES_MS = [100, 200, 400, 800, 1600];
function resultOf(error) {
  return causeOf(error).replace(/^(CKR_\w+):\d+$/, "$1");
}
function patiently(work) {
  for (let tries = 0; ; tries++) {
    try {
      return work(tries > 0);
    } catch (error) {
      const pause = PAUSES_MS[tries];
      if (pause === void 0 || resultOf(error) !== "CKR_DEVICE_ERROR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
function nameOf({ label, id }) {
  return formatUri({ query: { object: label, ...id ? { id } : {} } }).slice("pkcs11:".length);
}
var Session = class {
  constructor(pkcs11, slot, name) {
    this.pkcs11 = pkcs11;
    this.slot = slot;
    this.name = name;
    this.handle = patiently(() => this.open());
  }
  pkcs11;
  slot;
  name;
  handle;
  writable = false;
  /** An operation failed, and may have been left active. */
  spoiled = false;
  /** Listed once: a search for each of a thousand keys would take quadratic time. */
  objects = /* @__PURE__ */ new Map();
  open() {
    const flags = import_pkcs11js2.default.CKF_SERIAL_SESSION | (this.writable ? import_pkcs11js2.default.CKF_RW_SESSION : 0);
    try {
      return this.pkcs11.C_OpenSession(this.slot, flags);
    } catch (error) {
      if (this.writable || resultOf(error) === "CKR_DEVICE_ERROR") throw error;
      this.writable = true;
      return this.open();
    }
  }
  /** The login lasts while any session is open, so the new one is opened first. */
  renew() {
    const old = this.handle;
    this.handle = this.open();
    this.spoiled = false;
    this.pkcs11.C_CloseSession(old);
  }
  /** For an operation of several calls. After a failure it starts again in a new session. */
  operate(work) {
    return patiently(() => {
      if (this.spoiled) this.renew();
      this.spoiled = true;
      const result = work();
      this.spoiled = false;
      return result;
    });
  }
  needsLogin() {
    return (patiently(() => this.pkcs11.C_GetTokenInfo(this.slot)).flags & import_pkcs11js2.default.CKF_LOGIN_REQUIRED) !== 0;
  }
  /** `logInAgain` is for a key that asks for the PIN at each signature. */
  sign(key, mechanism, input, logInAgain2) {
    const asksAgain = this.flag(key, import_pkcs11js2.default.CKA_ALWAYS_AUTHENTICATE);
    return this.operate(() => {
      this.pkcs11.C_SignInit(this.handle, { mechanism }, key);
      if (asksAgain) logInAgain2(this);
      return this.pkcs11.C_Sign(this.handle, input, Buffer.alloc(LONGEST_SIGNATURE));
    });
  }
  /** Notes the new pair as the token stored it, so that the token need not be listed again. */
  generate(mechanism, publicHalf2, privateHalf) {
    if (!this.writable) this.writable = this.spoiled = true;
    if (this.spoiled) this.renew();
    const pair = this.pkcs11.C_GenerateKeyPair(this.handle, { mechanism }, publicHalf2, privateHalf);
    this.objects.get(import_pkcs11js2.default.CKO_PUBLIC_KEY)?.push(this.describe(pair.publicKey));
    this.objects.get(import_pkcs11js2.default.CKO_PRIVATE_KEY)?.push(this.describe(pair.privateKey));
    return pair;
  }
  destroy({ publicKey, privateKey }) {
    this.forgetObjects();
    for (const half of [publicKey, privateKey]) patiently(() => this.pkcs11.C_DestroyObject(this.handle, half));
  }
  forgetObjects() {
    this.objects.clear();
  }
  /** One at a time, because the call fails whole if any attribute does not apply. An empty value counts as none. */
  attribute(object, type) {
    try {
      const value = patiently(() => this.pkcs11.C_GetAttributeValue(this.handle, object, [{ type }]))[0]?.value;
      return value?.length ? value : void 0;
    } catch (error) {
      if (resultOf(error) === "CKR_ATTRIBUTE_TYPE_INVALID") return void 0;
      throw new KeysetError(
        `Token "${this.name}" did not give attribute 0x${type.toString(16)} of a key (${resultOf(error)}). Check the token and its module's log.`
      );
    }
  }
  flag(object, type) {
    return this.attribute(object, type)?.some((octet) => octet !== 0);
  }
  describe(handle) {
    return {
      handle,
      label: withoutNul(this.attribute(handle, import_pkcs11js2.default.CKA_LABEL)?.toString() ?? ""),
      id: this.attribute(handle, import_pkcs11js2.default.CKA_ID)?.toString("hex") ?? ""
    };
  }
  search(objectClass) {
    const handles = [];
    this.pkcs11.C_FindObjectsInit(this.handle, [{ type: import_pkcs11js2.default.CKA_CLASS, value: objectClass }]);
    for (let batch; (batch = this.pkcs11.C_FindObjects(this.handle, 256)).length > 0; ) handles.push(...batch);
    this.pkcs11.C_FindObjectsFinal(this.handle);
    return handles;
  }
  matching(objectClass, { object, id }) {
    const label = object && withoutNul(object);
    return cached(
      this.objects,
      objectClass,
      () => this.operate(() => this.search(objectClass)).map((handle) => this.describe(handle))
    ).filter((key) => (label ?? key.label) === key.label && (id ?? key.id) === key.id);
  }
  privateKeys(query) {
    const keys = this.matching(import_pkcs11js2.default.CKO_PRIVATE_KEY, query);
    if (keys.length > 0) return keys;
    const held = listed(this.matching(import_pkcs11js2.default.CKO_PRIVATE_KEY, {}).map(nameOf).sort(), 20);
    throw new KeysetError(`No private key fits ${formatUri({ query })}. Token "${this.name}" holds: ${held}.`);
  }
};

// src/pkcs11/new-pair.ts
var VARIANTS = [
  { open: true, shortId: false },
  { open: false, shortId: false },
  { open: true, shortId: true },
  { open: false, shortId: true }
];
var REFUSAL = /^CKR_(ATTRIBUTE_|TEMPLATE_|MECHANISM_|ARGUMENTS_BAD|DATA_LEN_RANGE|FUNCTION_NOT_SUPPORTED)/;
var HALVES = [import_pkcs11js3.default.CKO_PRIVATE_KEY, import_pkcs11js3.default.CKO_PUBLIC_KEY];
var MECHANISMS = { rsa: import_pkcs11js3.default.CKM_RSA_PKCS_KEY_PAIR_GEN, ecdsa: import_pkcs11js3.default.CKM_EC_KEY_PAIR_GEN, eddsa: 4181 };
var PRIVATE_HALF = [
  { type: import_pkcs11js3.default.CKA_PRIVATE, value: true },
  { type: import_pkcs11js3.default.CKA_SIGN, value: true },
  { type: import_pkcs11js3.default.CKA_SENSITIVE, value: true },
  { type: import_pkcs11js3.default.CKA_EXTRACTABLE, value: false },
  { type: import_pkcs11js3.default.CKA_DECRYPT, value: false },
  { type: import_pkcs11js3.default.CKA_UNWRAP, value: false }
];
function publicHalf(algorithm, bits) {
  const verifies = { type: import_pkcs11js3.default.CKA_VERIFY, value: true };
  if (algorithm.family !== "rsa")
    return [verifies, { type: import_pkcs11js3.default.CKA_EC_PARAMS, value: Buffer.from(algorithm.curve.oid, "hex") }];
  const exponent = { type: import_pkcs11js3.default.CKA_PUBLIC_EXPONENT, value: Buffer.from([1, 0, 1]) };
  return [verifies, { type: import_pkcs11js3.default.CKA_MODULUS_BITS, value: bits }, exponent];
}
function isTaken(session, query) {
  return HALVES.some((kind) => session.matching(kind, query).length > 0);
}
function freeShortId(session) {
  const taken = new Set(HALVES.flatMap((kind) => session.matching(kind, {})).map(({ id }) => id));
  const count = 65534;
  const start = (0, import_node_crypto2.randomInt)(65534);
  for (let step = 0; step < count; step++) {
    const id = (1 + (start + step) % count).toString(16).padStart(4, "0");
    if (!taken.has(id)) return id;
  }
  throw new KeysetError("The token has no free id of 2 octets. Remove keys that are no longer used.");
}
function madeAnyway(session, object) {
  session.forgetObjects();
  const [privateKey, publicKey] = HALVES.map((kind) => session.matching(kind, { object })[0]?.handle);
  if (privateKey && publicKey) return { privateKey, publicKey };
  if (!privateKey && !publicKey) return void 0;
  throw new KeysetError(
    `The token failed after it made half of ${formatUri({ query: { object } })}. Remove that half.`
  );
}
function checkNewPair(session, query, number) {
  const { object, id } = query;
  if (object === void 0) throw new KeysetError("The URI needs object=LABEL, to name the new key.");
  if (isTaken(session, { object }) || id && isTaken(session, { id }))
    throw new KeysetError(
      `The token already has a key with the label or id of ${formatUri({ query })}. Choose another.`
    );
  const algorithm = knownAlgorithm(number);
  if (algorithm.family !== "dsa" && algorithm.family !== "gost") return algorithm;
  throw new KeysetError(`${algorithm.family.toUpperCase()} keys cannot be made in a token. Choose another algorithm.`);
}
function makePair(session, query, number, bits) {
  const algorithm = checkNewPair(session, query, number);
  const { object = "", id } = query;
  const causes = /* @__PURE__ */ new Set();
  for (const { open, shortId } of VARIANTS.filter((variant) => id === void 0 || !variant.shortId)) {
    const newId = id ?? (shortId ? freeShortId(session) : (0, import_node_crypto2.randomBytes)(16).toString("hex"));
    const common = [
      { type: import_pkcs11js3.default.CKA_TOKEN, value: true },
      { type: import_pkcs11js3.default.CKA_LABEL, value: Buffer.from(object) },
      { type: import_pkcs11js3.default.CKA_ID, value: Buffer.from(newId, "hex") }
    ];
    const shown = [...common, ...publicHalf(algorithm, bits)];
    if (open) shown.push({ type: import_pkcs11js3.default.CKA_PRIVATE, value: false });
    const generate = () => session.generate(MECHANISMS[algorithm.family], shown, [...common, ...PRIVATE_HALF]);
    try {
      return patiently((again) => (again ? madeAnyway(session, object) : void 0) ?? generate());
    } catch (error) {
      if (!REFUSAL.test(resultOf(error))) throw error;
      causes.add(resultOf(error));
    }
  }
  const orId = id === void 0 ? "" : "Leave out id, in case the token refuses its length. Or else: ";
  throw new KeysetError(
    `The token makes no key of ${describeAlgorithm(number)} from a standard template (${[...causes].join(", ")}). ${orId}Make the key with the vendor's tool, and then its files with keyfromlabel.`
  );
}

// src/pkcs11/public-half.ts
var import_pkcs11js4 = __toESM(require_pkcs11js(), 1);

// src/crypto/public-key.ts
function rsaPublicKey(exponent, modulus) {
  const { length } = trimZeros(exponent);
  const prefix = Buffer.from(length < 256 ? [length] : [0, length >> 8, length & 255]);
  return Buffer.concat([prefix, trimZeros(exponent), trimZeros(modulus)]);
}

// src/pkcs11/public-half.ts
var CKK_EC_EDWARDS = 64;
function isOfType(session, object, ...types) {
  const type = session.attribute(object, import_pkcs11js4.default.CKA_KEY_TYPE);
  return type !== void 0 && types.includes(Number(toNumber(type)));
}
function curveIn(session, object) {
  const parameters = session.attribute(object, import_pkcs11js4.default.CKA_EC_PARAMS);
  const oid = parameters?.toString("hex");
  const name = parameters?.subarray(2).toString().replace("edwards", "Ed");
  return ALGORITHMS.filter((row) => "curve" in row).find(({ curve }) => curve.oid === oid || curve.name === name);
}
function publicKeyIn(session, object) {
  const read = (type) => session.attribute(object, type);
  if (isOfType(session, object, import_pkcs11js4.default.CKK_RSA)) {
    const exponent = read(import_pkcs11js4.default.CKA_PUBLIC_EXPONENT);
    const modulus = read(import_pkcs11js4.default.CKA_MODULUS);
    return exponent && modulus && { algorithm: RSASHA256, publicKey: rsaPublicKey(exponent, modulus) };
  }
  const algorithm = curveIn(session, object);
  const point = algorithm && read(import_pkcs11js4.default.CKA_EC_POINT);
  if (!point) return void 0;
  const size = algorithm.curve.publicKeySize;
  if (point.length < size || point.length > size + 3)
    throw new KeysetError("The token's public key has a length that does not fit its curve.");
  return { algorithm: algorithm.number, publicKey: point.subarray(-size) };
}
function onlyHalf(session, { label, id }) {
  const named = (kind) => session.matching(kind, { object: label, id });
  const [half, other] = named(import_pkcs11js4.default.CKO_PUBLIC_KEY);
  return other || named(import_pkcs11js4.default.CKO_PRIVATE_KEY).length > 1 ? void 0 : half;
}
function cluesTo(session, key) {
  const own = isOfType(session, key.handle, import_pkcs11js4.default.CKK_RSA) ? RSASHA256 : curveIn(session, key.handle)?.number;
  const sources = own === RSASHA256 ? [key, onlyHalf(session, key)] : [onlyHalf(session, key), key];
  for (const source of sources) {
    const found = source && publicKeyIn(session, source.handle);
    if (found && found.algorithm === (own ?? found.algorithm)) return { ...found, maybe: [] };
  }
  const maybe = session.matching(import_pkcs11js4.default.CKO_PUBLIC_KEY, {}).filter(({ label, id }) => label === key.label || id !== "" && id === key.id).flatMap(({ handle }) => publicKeyIn(session, handle) ?? []);
  const namesNoCurve = isOfType(session, key.handle, import_pkcs11js4.default.CKK_EC, CKK_EC_EDWARDS) && !session.attribute(key.handle, import_pkcs11js4.default.CKA_EC_PARAMS);
  const algorithm = namesNoCurve ? maybe.find((one) => one.algorithm !== RSASHA256)?.algorithm : own;
  return { algorithm, publicKey: void 0, maybe };
}

// src/pkcs11/cryptoki.ts
var NO_TOKEN = /^CKR_TOKEN_NOT_(RECOGNIZED|PRESENT)$/;
function describe(tokens) {
  const names = tokens.map((token) => `"${token.token}" (serial ${token.serial}, slot-id ${token["slot-id"]})`);
  return listed(names.sort(), 20);
}
var Cryptoki = class {
  pkcs11 = new import_pkcs11js5.default.PKCS11();
  tokens = [];
  sessions = /* @__PURE__ */ new Map();
  keys = [];
  passedOver = [];
  open(module2) {
    try {
      this.pkcs11.load(module2);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module2} cannot be loaded (${resultOf(error)}). Set pkcs11-module to the provider's library.`
      );
    }
    try {
      this.pkcs11.C_Initialize();
      this.tokens = patiently(() => this.pkcs11.C_GetSlotList(true)).flatMap((slot) => this.tokenIn(slot) ?? []);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module2} did not start (${resultOf(error)}). Check its settings; SoftHSMv2 needs softhsm-token or SOFTHSM2_CONF.`
      );
    }
  }
  tokenIn(slot) {
    const id = toNumber(slot).toString();
    const text = (field) => withoutNul(field).trimEnd();
    try {
      const token = patiently(() => this.pkcs11.C_GetTokenInfo(slot));
      if (!(token.flags & import_pkcs11js5.default.CKF_TOKEN_INITIALIZED)) return void 0;
      const { slotDescription, manufacturerID } = patiently(() => this.pkcs11.C_GetSlotInfo(slot));
      return {
        slot,
        token: text(token.label),
        manufacturer: text(token.manufacturerID),
        serial: text(token.serialNumber),
        model: text(token.model),
        "slot-id": id,
        "slot-description": text(slotDescription),
        "slot-manufacturer": text(manufacturerID)
      };
    } catch (error) {
      if (!NO_TOKEN.test(resultOf(error))) throw error;
      this.passedOver.push(` Slot ${id} answered ${resultOf(error)}.`);
      return void 0;
    }
  }
  /** The session with the one token that `query` fits. */
  sessionFor(query) {
    const open = (token2) => cached(this.sessions, token2, () => new Session(this.pkcs11, token2.slot, token2.token));
    const fitting = this.tokens.filter(
      (token2) => TOKEN_ATTRIBUTES.every((name) => withoutNul(query[name] ?? token2[name]) === token2[name])
    );
    if (fitting.length === 0)
      throw new KeysetError(
        `No token fits ${formatUri({ query })}. The module has: ${describe(this.tokens)}.${this.passedOver.join("")}`
      );
    const [token, other] = fitting.length === 1 ? fitting : fitting.filter((one) => open(one).matching(import_pkcs11js5.default.CKO_PUBLIC_KEY, query).length > 0);
    if (!token || other)
      throw new KeysetError(
        `${formatUri({ query })} fits several tokens: ${describe(fitting)}. Add token or serial to choose one.`
      );
    return open(token);
  }
  find(session, query) {
    return session.privateKeys(query).map((object) => ({
      ...cluesTo(session, object),
      name: nameOf(object),
      signs: session.flag(object.handle, import_pkcs11js5.default.CKA_SIGN) ?? true,
      handle: this.keys.push({ session, privateKey: object.handle }) - 1
    }));
  }
  generate(session, query, algorithm, bits) {
    const pair = makePair(session, query, algorithm, bits);
    try {
      const key = publicKeyIn(session, pair.publicKey);
      if (key) return { ...key, handle: this.keys.push({ session, ...pair }) - 1 };
      throw new KeysetError("The token shows no public key for the pair that it made. Try another algorithm.");
    } catch (error) {
      session.destroy(pair);
      throw error;
    }
  }
  destroy(handle) {
    const { session, privateKey, publicKey } = this.key(handle);
    if (!publicKey) throw new Error("not a key that was made here");
    session.destroy({ privateKey, publicKey });
  }
  sign(handle, algorithm, data, logInAgain2) {
    const { session, privateKey } = this.key(handle);
    const { mechanism, input } = signingInput(knownAlgorithm(algorithm), data);
    return session.sign(privateKey, mechanism, input, logInAgain2);
  }
  close() {
    this.pkcs11.C_Finalize();
  }
  key(handle) {
    const key = this.keys[handle];
    if (!key) throw new Error("unknown key handle");
    return key;
  }
};

// src/custody/token/worker.ts
var cryptoki = new Cryptoki();
var pins = /* @__PURE__ */ new Map();
var refusals = /* @__PURE__ */ new Map();
function present(session, user, pin) {
  const { pkcs11, handle, name } = session;
  const earlier = refusals.get(session);
  if (earlier) throw earlier;
  if (pin === void 0)
    throw new KeysetError(`Token "${name}" needs a PIN. Give it as pkcs11-pin (PKCS11_PIN on the command line).`);
  try {
    pkcs11.C_Login(handle, user, pin);
  } catch (error) {
    const cause = resultOf(error);
    const what = user === import_pkcs11js6.default.CKU_USER ? "token" : "a key that asks for it at each signature, in token";
    const refusal = new KeysetError(
      /PIN_(INCORRECT|INVALID|LEN_RANGE)/.test(cause) ? `The PIN is wrong for ${what} "${name}". It was tried once, since more tries can lock the token. Correct it before the next run.` : `Token "${name}" refused the login (${cause}). If it is locked, its security officer must reset the PIN.`
    );
    refusals.set(session, refusal);
    throw refusal;
  }
}
function logIn(query, pin) {
  const session = cryptoki.sessionFor(query);
  if (pins.has(session) || pin === void 0 && !session.needsLogin()) return session;
  present(session, import_pkcs11js6.default.CKU_USER, pin);
  pins.set(session, pin);
  session.forgetObjects();
  return session;
}
function logInAgain(session) {
  present(session, import_pkcs11js6.default.CKU_CONTEXT_SPECIFIC, pins.get(session));
}
var OPERATIONS = {
  open: (module2) => cryptoki.open(module2),
  find: (query, pin) => cryptoki.find(logIn(query, pin), query),
  check: (query, pin, algorithm) => void checkNewPair(logIn(query, pin), query, algorithm),
  generate: (query, pin, algorithm, bits) => cryptoki.generate(logIn(query, pin), query, algorithm, bits),
  destroy: (handle) => cryptoki.destroy(handle),
  sign: (handle, algorithm, data) => cryptoki.sign(handle, algorithm, data, logInAgain),
  close: () => cryptoki.close()
};
function answer(operation, args) {
  try {
    return { result: OPERATIONS[operation](...args) };
  } catch (error) {
    if (error instanceof KeysetError) return { error: error.reason };
    return { error: `The token refused to ${operation} the key: ${resultOf(error)}.` };
  }
}
process.on("message", (request) => process.send?.(answer(...request)));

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

// src/base/error.ts
function formatPlace({ file, line }) {
  return line === void 0 ? file : `${file}:${line}`;
}
var KeysetError = class extends Error {
  name = "KeysetError";
  code;
  /** The message without its place. */
  reason;
  place;
  constructor(reason, place, code = "input") {
    super(place ? `${formatPlace(place)}: ${reason}` : reason);
    this.code = code;
    this.reason = reason;
    this.place = place;
  }
};
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return "code" in error && typeof error.code === "string" && !(error instanceof KeysetError) ? error.code : error.message;
}

// src/keys/token/cryptoki.ts
var import_node_crypto2 = require("node:crypto");
var import_node_os = require("node:os");
var import_pkcs11js3 = __toESM(require_pkcs11js(), 1);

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
var ALGORITHM_MNEMONICS = [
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
function algorithmName(algorithm) {
  return ALGORITHM_MNEMONICS.find(([number]) => number === algorithm)?.[1] ?? `algorithm ${algorithm}`;
}

// src/crypto/algorithms.ts
var RSASHA256 = 8;
var ALGORITHMS = [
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
function algorithmOf(number) {
  return ALGORITHMS.find((algorithm) => algorithm.number === number);
}
function describeAlgorithm(number) {
  const name = algorithmName(number);
  return name.startsWith("algorithm") ? name : `algorithm ${number} (${name})`;
}

// src/crypto/der.ts
var TAG = { INTEGER: 2, BIT_STRING: 3, OCTET_STRING: 4, SEQUENCE: 48 };
function trimZeros(integer) {
  const start = integer.findIndex((octet) => octet !== 0);
  return integer.subarray(start < 0 ? integer.length : start);
}
function toBigInt(integer) {
  return BigInt(`0x0${integer.toString("hex")}`);
}
function der(tag, ...parts) {
  const body = Buffer.concat(parts);
  const length = body.length < 128 ? [body.length] : body.length < 256 ? [129, body.length] : [130, body.length >> 8, body.length & 255];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

// src/keys/token/objects.ts
var import_node_crypto = require("node:crypto");
var import_pkcs11js = __toESM(require_pkcs11js(), 1);
var CKM_EC_EDWARDS_KEY_PAIR_GEN = 4181;
var CKM_EDDSA = 4183;
var HASH_OIDS = {
  md5: "06082a864886f70d0205",
  sha1: "06052b0e03021a",
  sha256: "0609608648016503040201",
  sha512: "0609608648016503040203"
};
function curveOfParameters(parameters) {
  const name = parameters.subarray(2).toString().replace("edwards", "Ed");
  for (const algorithm of ALGORITHMS) {
    if ("curve" in algorithm && (algorithm.curve.oid === parameters.toString("hex") || algorithm.curve.name === name)) {
      return { algorithm: algorithm.number, curve: algorithm.curve };
    }
  }
  throw new KeysetError("The key is on a curve that DNSSEC does not use. Use P-256, P-384, Ed25519 or Ed448.");
}
function pointToPublicKey(point, { publicKeySize }) {
  if (point.length < publicKeySize || point.length > publicKeySize + 3) {
    throw new KeysetError("The token's public key has a length that does not fit its curve.");
  }
  return point.subarray(-publicKeySize);
}
function signingInput(algorithm, data) {
  if (algorithm.family === "eddsa") return { mechanism: CKM_EDDSA, input: data };
  const digest = (0, import_node_crypto.createHash)(algorithm.hash).update(data).digest();
  if (algorithm.family !== "rsa") return { mechanism: import_pkcs11js.default.CKM_ECDSA, input: digest };
  const identifier = der(TAG.SEQUENCE, Buffer.from(`${HASH_OIDS[algorithm.hash] ?? ""}0500`, "hex"));
  return { mechanism: import_pkcs11js.default.CKM_RSA_PKCS, input: der(TAG.SEQUENCE, identifier, der(TAG.OCTET_STRING, digest)) };
}
function pairTemplates(algorithm, bits, label, id) {
  if (algorithm.family === "dsa")
    throw new KeysetError("DSA keys cannot be made in a token. Choose another algorithm.");
  const template = (...pairs) => [
    { type: import_pkcs11js.default.CKA_TOKEN, value: true },
    { type: import_pkcs11js.default.CKA_LABEL, value: Buffer.from(label) },
    { type: import_pkcs11js.default.CKA_ID, value: id },
    ...pairs.map(([type, value]) => ({ type, value }))
  ];
  const shape = algorithm.family === "rsa" ? [
    [import_pkcs11js.default.CKA_MODULUS_BITS, bits],
    [import_pkcs11js.default.CKA_PUBLIC_EXPONENT, Buffer.from([1, 0, 1])]
  ] : [[import_pkcs11js.default.CKA_EC_PARAMS, Buffer.from(algorithm.curve.oid, "hex")]];
  const mechanisms = {
    rsa: import_pkcs11js.default.CKM_RSA_PKCS_KEY_PAIR_GEN,
    ecdsa: import_pkcs11js.default.CKM_EC_KEY_PAIR_GEN,
    eddsa: CKM_EC_EDWARDS_KEY_PAIR_GEN
  };
  return [
    { mechanism: mechanisms[algorithm.family] },
    template([import_pkcs11js.default.CKA_PRIVATE, false], [import_pkcs11js.default.CKA_VERIFY, true], ...shape),
    template(
      [import_pkcs11js.default.CKA_PRIVATE, true],
      [import_pkcs11js.default.CKA_SIGN, true],
      [import_pkcs11js.default.CKA_SENSITIVE, true],
      [import_pkcs11js.default.CKA_EXTRACTABLE, false],
      [import_pkcs11js.default.CKA_DECRYPT, false],
      [import_pkcs11js.default.CKA_UNWRAP, false]
    )
  ];
}

// src/keys/token/session.ts
var import_pkcs11js2 = __toESM(require_pkcs11js(), 1);

// src/crypto/public-key.ts
function rsaPublicKey(exponent, modulus) {
  const { length } = trimZeros(exponent);
  return Buffer.concat([
    Buffer.from(length < 256 ? [length] : [0, length >> 8, length & 255]),
    trimZeros(exponent),
    trimZeros(modulus)
  ]);
}

// src/keys/token/uri.ts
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

// src/keys/token/session.ts
function describe(keys) {
  return listed(
    keys.map(({ label, id }) => formatUri({ query: { object: label, ...id ? { id } : {} } }).slice("pkcs11:".length)).sort(),
    20
  );
}
var Session = class {
  constructor(pkcs11, slot, name, writable) {
    this.pkcs11 = pkcs11;
    this.slot = slot;
    this.name = name;
    this.handle = pkcs11.C_OpenSession(slot, import_pkcs11js2.default.CKF_SERIAL_SESSION | (writable ? import_pkcs11js2.default.CKF_RW_SESSION : 0));
  }
  pkcs11;
  slot;
  name;
  handle;
  login = "none";
  /** Listed once: a search for each of a thousand keys would take quadratic time. */
  objects = /* @__PURE__ */ new Map();
  /** Tries a PIN once and remembers a refusal, because retries lock tokens. */
  logIn(pin) {
    if (this.login instanceof KeysetError) throw this.login;
    if (this.login === "done") return;
    if (pin === void 0) {
      if (!(this.pkcs11.C_GetTokenInfo(this.slot).flags & import_pkcs11js2.default.CKF_LOGIN_REQUIRED)) return;
      throw new KeysetError(
        `Token "${this.name}" needs a PIN. Give it as pkcs11-pin (PKCS11_PIN on the command line).`
      );
    }
    try {
      this.pkcs11.C_Login(this.handle, import_pkcs11js2.default.CKU_USER, pin);
      this.login = "done";
      this.forgetObjects();
    } catch (error) {
      const cause = causeOf(error);
      const wrong = /PIN_(INCORRECT|INVALID|LEN_RANGE)/.test(cause);
      this.login = new KeysetError(
        wrong ? `The PIN is wrong for token "${this.name}". It was tried once, since more tries can lock the token. Correct it before the next run.` : `Token "${this.name}" refused the login (${cause}). If it is locked, its security officer must reset the PIN.`
      );
      throw this.login;
    }
  }
  /** Notes a pair that was just made, so that the token need not be listed again. */
  addPair({ publicKey, privateKey }, label, id) {
    this.objects.get(import_pkcs11js2.default.CKO_PUBLIC_KEY)?.push({ handle: publicKey, label, id });
    this.objects.get(import_pkcs11js2.default.CKO_PRIVATE_KEY)?.push({ handle: privateKey, label, id });
  }
  forgetObjects() {
    this.objects.clear();
  }
  /** One at a time, because the call fails whole if any attribute does not apply. */
  attribute(object, type) {
    try {
      return this.pkcs11.C_GetAttributeValue(this.handle, object, [{ type }])[0]?.value;
    } catch {
      return void 0;
    }
  }
  list(objectClass) {
    return cached(this.objects, objectClass, () => {
      const handles = [];
      this.pkcs11.C_FindObjectsInit(this.handle, [{ type: import_pkcs11js2.default.CKA_CLASS, value: objectClass }]);
      for (let batch; (batch = this.pkcs11.C_FindObjects(this.handle, 256)).length > 0; ) handles.push(...batch);
      this.pkcs11.C_FindObjectsFinal(this.handle);
      return handles.map((handle) => ({
        handle,
        label: this.attribute(handle, import_pkcs11js2.default.CKA_LABEL)?.toString() ?? "",
        id: this.attribute(handle, import_pkcs11js2.default.CKA_ID)?.toString("hex") ?? ""
      }));
    });
  }
  matching(objectClass, { object, id }) {
    return this.list(objectClass).filter((key) => (object ?? key.label) === key.label && (id ?? key.id) === key.id);
  }
  privateKey(query) {
    const keys = this.matching(import_pkcs11js2.default.CKO_PRIVATE_KEY, query);
    if (keys.length > 1)
      throw new KeysetError(
        `${formatUri({ query })} fits ${keys.length} keys: ${describe(keys)}. Add object or id to choose one.`
      );
    if (keys[0]) return keys[0];
    throw new KeysetError(
      `No private key fits ${formatUri({ query })}. Token "${this.name}" holds: ${describe(this.list(import_pkcs11js2.default.CKO_PRIVATE_KEY))}.`
    );
  }
  /** Keys made without an id all share the empty one, so the label tells them apart. */
  publicHalf({ label, id }) {
    const queries = [{ object: label, id }, ...id ? [{ id }] : [], ...label ? [{ object: label }] : []];
    return queries.map((query) => this.matching(import_pkcs11js2.default.CKO_PUBLIC_KEY, query)).find((keys) => keys.length === 1)?.[0];
  }
  publicKey(key) {
    const read = (type) => {
      const own = this.attribute(key.handle, type);
      const half = own?.length ? void 0 : this.publicHalf(key);
      const value = half ? this.attribute(half.handle, type) : own;
      if (value?.length) return value;
      throw new KeysetError(
        `The token shows no RSA or curve public key for ${describe([key])}. Store its public half under the same label and id.`
      );
    };
    const modulus = this.attribute(key.handle, import_pkcs11js2.default.CKA_MODULUS);
    if (modulus?.length)
      return { algorithm: RSASHA256, publicKey: rsaPublicKey(read(import_pkcs11js2.default.CKA_PUBLIC_EXPONENT), modulus) };
    const { algorithm, curve } = curveOfParameters(read(import_pkcs11js2.default.CKA_EC_PARAMS));
    return { algorithm, publicKey: pointToPublicKey(read(import_pkcs11js2.default.CKA_EC_POINT), curve) };
  }
};

// src/keys/token/cryptoki.ts
var LONGEST_SIGNATURE = 1024;
function describe2(tokens) {
  return listed(
    tokens.map((token) => `"${token.token}" (serial ${token.serial}, slot-id ${token["slot-id"]})`).sort(),
    20
  );
}
function knownAlgorithm(number) {
  const algorithm = algorithmOf(number);
  if (!algorithm) throw new KeysetError(`A token cannot be used with ${describeAlgorithm(number)}.`);
  return algorithm;
}
var Cryptoki = class {
  pkcs11 = new import_pkcs11js3.default.PKCS11();
  tokens = [];
  sessions = /* @__PURE__ */ new Map();
  keys = [];
  open(module2) {
    try {
      this.pkcs11.load(module2);
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module2} cannot be loaded (${causeOf(error)}). Set pkcs11-module to the provider's library.`
      );
    }
    try {
      this.pkcs11.C_Initialize();
      this.tokens = this.pkcs11.C_GetSlotList(true).flatMap((slot) => this.tokenIn(slot));
    } catch (error) {
      throw new KeysetError(
        `The PKCS#11 module ${module2} did not start (${causeOf(error)}). Check its settings; SoftHSMv2 needs softhsm-token or SOFTHSM2_CONF.`
      );
    }
    return true;
  }
  tokenIn(slot) {
    const token = this.pkcs11.C_GetTokenInfo(slot);
    if (!(token.flags & import_pkcs11js3.default.CKF_TOKEN_INITIALIZED)) return [];
    const { slotDescription, manufacturerID } = this.pkcs11.C_GetSlotInfo(slot);
    return [
      {
        slot,
        token: token.label.trimEnd(),
        manufacturer: token.manufacturerID.trimEnd(),
        serial: token.serialNumber.trimEnd(),
        model: token.model.trimEnd(),
        "slot-id": toBigInt((0, import_node_os.endianness)() === "LE" ? Buffer.from(slot).reverse() : slot).toString(),
        "slot-description": slotDescription.trimEnd(),
        "slot-manufacturer": manufacturerID.trimEnd()
      }
    ];
  }
  /** Settles on one token before any login, so that a PIN is never tried on a token that it is not for. */
  sessionFor(query, pin, writable) {
    const open = (token2) => cached(this.sessions, token2, () => new Session(this.pkcs11, token2.slot, token2.token, writable));
    const fitting = this.tokens.filter(
      (token2) => TOKEN_ATTRIBUTES.every((name) => (query[name] ?? token2[name]) === token2[name])
    );
    if (fitting.length === 0)
      throw new KeysetError(`No token fits ${formatUri({ query })}. The module has: ${describe2(this.tokens)}.`);
    const [token, other] = fitting.length === 1 ? fitting : fitting.filter((one) => open(one).matching(import_pkcs11js3.default.CKO_PUBLIC_KEY, query).length > 0);
    if (!token || other)
      throw new KeysetError(
        `${formatUri({ query })} fits several tokens: ${describe2(fitting)}. Add token or serial to choose one.`
      );
    open(token).logIn(pin);
    return open(token);
  }
  find(query, pin) {
    const session = this.sessionFor(query, pin, false);
    const object = session.privateKey(query);
    return { ...session.publicKey(object), handle: this.keys.push({ session, object }) - 1 };
  }
  generate(query, pin, algorithm, bits) {
    const { object, id } = query;
    if (object === void 0) throw new KeysetError("The URI needs object=LABEL, to name the new key.");
    const session = this.sessionFor(query, pin, true);
    const taken = (other) => [import_pkcs11js3.default.CKO_PRIVATE_KEY, import_pkcs11js3.default.CKO_PUBLIC_KEY].some((kind) => session.matching(kind, other).length > 0);
    if (taken({ object }) || id && taken({ id }))
      throw new KeysetError(
        `The token already has a key with the label or id of ${formatUri({ query })}. Choose another.`
      );
    const newId = id ?? (0, import_node_crypto2.randomBytes)(16).toString("hex");
    const templates = pairTemplates(knownAlgorithm(algorithm), bits, object, Buffer.from(newId, "hex"));
    session.addPair(this.pkcs11.C_GenerateKeyPair(session.handle, ...templates), object, newId);
    return this.find(query, pin);
  }
  destroy(handle) {
    const { session, object } = this.key(handle);
    for (const half of [session.publicHalf(object), object])
      if (half) this.pkcs11.C_DestroyObject(session.handle, half.handle);
    session.forgetObjects();
    return true;
  }
  sign(handle, algorithm, data) {
    const { session, object } = this.key(handle);
    const { mechanism, input } = signingInput(knownAlgorithm(algorithm), data);
    this.pkcs11.C_SignInit(session.handle, { mechanism }, object.handle);
    return this.pkcs11.C_Sign(session.handle, input, Buffer.alloc(LONGEST_SIGNATURE));
  }
  close() {
    this.pkcs11.C_Finalize();
    return true;
  }
  key(handle) {
    const key = this.keys[handle];
    if (!key) throw new Error("unknown key handle");
    return key;
  }
};

// src/keys/token/worker.ts
var cryptoki = new Cryptoki();
function answer({ operation, args }) {
  try {
    return { result: cryptoki[operation].apply(cryptoki, args) };
  } catch (error) {
    return {
      error: error instanceof KeysetError ? error.reason : `The token refused to ${operation} the key: ${causeOf(error)}.`
    };
  }
}
process.on("message", (request) => process.send?.(answer(request)));

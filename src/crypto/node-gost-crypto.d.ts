// The two classes that are used. The package's index would bring in certificates, CMS and key stores too.
declare module 'node-gost-crypto/lib/gostDigest.js' {
  export default class GostDigest {
    constructor(algorithm: { name: string; version: number; sBox: string });
    digest(data: ArrayBuffer): ArrayBuffer;
  }
}

declare module 'node-gost-crypto/lib/gostSign.js' {
  export default class GostSign {
    constructor(algorithm: { version: number; namedCurve: string; procreator: string; ukm?: ArrayBuffer | undefined });
    sign(privateKey: ArrayBuffer, digest: ArrayBuffer): ArrayBuffer;
    verify(publicKey: ArrayBuffer, signature: ArrayBuffer, digest: ArrayBuffer): boolean;
  }
}

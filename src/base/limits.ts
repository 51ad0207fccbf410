/** Bounds on input, far above real use. docs/reference.md lists them. */
export const LIMITS = {
  fileBytes: 2 ** 30,
  /** For files that are read whole: private keys, zone lists, PINs, hints and anchors. */
  smallFileBytes: 16 * 2 ** 20,
  /** For recordings and reports. */
  jsonBytes: 400 * 2 ** 20,
  lineLength: 2 ** 20,
  keysPerZone: 256,
  signaturesPerZone: 256,
  sections: 2000,
  includeDepth: 10,
  includesPerFile: 1000,
} as const;

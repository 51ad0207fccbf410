// The package has no types. This is the part that encode.ts uses.
declare module 'dns-packet' {
  interface Entry {
    name: string;
    type: string;
    class?: string;
    ttl?: number;
    data?: Buffer;
  }
  type Sections = Record<'questions' | 'answers' | 'authorities' | 'additionals', Entry[]>;
  const packet: { encode(message: { id: number; flags: number } & Sections): Buffer };
  export default packet;
}

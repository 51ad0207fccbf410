import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import packet from 'dns-packet';

const SERVFAIL = 2;

/** What a validating resolver at `address#port` says. It starts no dig, so that it can be asked many times a second. */
export async function verdictOf(resolver: string, name: string, type: 'A' | 'SOA') {
  const [address, port] = resolver.split('#');
  const socket = createSocket('udp4');
  try {
    socket.bind(0, address);
    const flags = packet.RECURSION_DESIRED | packet.AUTHENTIC_DATA;
    socket.send(packet.encode({ type: 'query', id: 1, flags, questions: [{ name, type }] }), Number(port), address);
    const [bytes] = await once(socket, 'message', { signal: AbortSignal.timeout(60_000) });
    const bits = bytes.readUInt16BE(2);
    if ((bits & 15) === SERVFAIL) return 'bogus';
    if (![0, 3].includes(bits & 15)) return `rcode ${bits & 15}`;
    return bits & packet.AUTHENTIC_DATA ? 'secure' : 'insecure';
  } finally {
    socket.close();
  }
}

/** Asks for data, the SOA and a denial until it is stopped. `verdicts` gets an entry whenever the verdict changes. */
export function watch(resolver: string, zone: string) {
  const seen = { verdicts: [] as string[], answers: 0 };
  let asking = true;
  const asked = (async () => {
    for (; asking; await sleep(150)) {
      for (const [name, type] of [
        [`www.${zone}`, 'A'],
        [zone, 'SOA'],
        [`absent.${zone}`, 'A'],
      ] as const) {
        const verdict = await verdictOf(resolver, name, type).catch(String);
        if (verdict !== seen.verdicts.at(-1)) seen.verdicts.push(verdict);
        seen.answers++;
      }
    }
  })();
  return {
    seen,
    async stop() {
      asking = false;
      await asked;
    },
  };
}

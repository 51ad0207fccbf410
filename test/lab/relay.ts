import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import packet from 'dns-packet';
import { somePort } from './named.ts';

export interface Passing {
  /** The last number of the server's address. */
  server: number;
  name: string;
  type: string;
  tcp: boolean;
  query: Buffer;
  reply: Buffer;
  sourcePort: number;
}

/** Gives what to send in place of the server's reply: none, one or several messages. */
export type Fault = (passing: Passing) => Buffer[] | Promise<Buffer[]>;

export function rewrite(reply: Buffer, change: (message: any) => unknown): Buffer {
  const message = packet.decode(reply);
  change(message);
  return packet.encode(message);
}

export function withFlags(reply: Buffer, bits: number) {
  const copy = Buffer.from(reply);
  copy.writeUInt16BE(copy.readUInt16BE(2) | bits, 2);
  return copy;
}

/** Stands on another port before each of `addresses`, and passes replies through `relay.fault`. */
export async function startRelay(addresses: string[], upstream: number) {
  const closers: (() => unknown)[] = [];
  const relay = {
    port: somePort(),
    fault: (({ reply }) => [reply]) as Fault,
    close: () => closers.forEach((close) => close()),
  };
  const pass = (address: string, query: Buffer, reply: Buffer, sourcePort: number, tcp: boolean) => {
    const [{ name, type }] = packet.decode(query).questions;
    return relay.fault({
      server: Number(address.split('.')[3]),
      name: name.replace(/\.?$/, '.'),
      type: type.replace('UNKNOWN_', 'TYPE'),
      tcp,
      query,
      reply,
      sourcePort,
    });
  };
  for (const address of addresses) {
    const [udp, outer]: Socket[] = [1, 2].map(() =>
      createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 }).on('error', () => {}),
    );
    const waiting = new Map<number, (reply: Buffer) => void>();
    let [id, open] = [0, true];
    outer.on('message', (reply) => waiting.get(reply.readUInt16BE(0))?.(reply));
    udp.on('message', (query, from) => {
      const own = Buffer.from(query);
      own.writeUInt16BE((id = (id + 1) & 0xffff), 0);
      waiting.set(id, async (reply) => {
        query.copy(reply, 0, 0, 2);
        for (const message of await pass(address, query, reply, from.port, false))
          if (open) udp.send(message, from.port, from.address);
      });
      outer.send(own, upstream, address);
    });
    const tcp = createServer({ noDelay: true }, (client) => {
      closers.push(() => client.destroy());
      client
        .on('error', () => {})
        .once('data', (framed) => {
          let received = Buffer.alloc(0);
          const server = connect(upstream, address).on('error', () => client.destroy());
          server.on('data', async (chunk) => {
            received = Buffer.concat([received, chunk]);
            if (received.length < 2 + received.readUInt16BE(0)) return;
            server.destroy();
            for (const message of await pass(
              address,
              framed.subarray(2),
              received.subarray(2),
              client.remotePort!,
              true,
            )) {
              // In pieces, the first of which cuts even the length in two.
              for (const piece of [
                Buffer.from([message.length >> 8]),
                Buffer.from([message.length & 0xff]),
                message.subarray(0, 20),
                message.subarray(20),
              ]) {
                client.write(piece);
                await sleep(2);
              }
            }
          });
          server.write(framed);
        });
    });
    closers.push(() => [(open = false), udp.close(), outer.close(), tcp.close()]);
    // A port that is taken must fail the test. Any socket that stayed open would keep its process from ending.
    await Promise.all([
      once(outer.bind(0, address), 'listening'),
      once(udp.bind(relay.port, address), 'listening'),
      once(tcp.listen(relay.port, address), 'listening'),
    ]).catch((error) => {
      relay.close();
      throw error;
    });
  }
  return relay;
}

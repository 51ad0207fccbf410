import { at, KeysetError } from '../../base/error.ts';
import { uniqueBy } from '../../base/lists.ts';
import { parseName } from '../../records/name.ts';
import type { ZoneText } from '../../records/zone-file.ts';
import { entriesOf } from '../../records/zone-lexer.ts';
import { parseAddress } from '../../transport/addresses.ts';
import type { Server } from '../../transport/exchange.ts';

/** The root servers' addresses, from IANA's named.root. */
const ROOT_ADDRESSES = {
  a: ['198.41.0.4', '2001:503:ba3e::2:30'],
  b: ['170.247.170.2', '2801:1b8:10::b'],
  c: ['192.33.4.12', '2001:500:2::c'],
  d: ['199.7.91.13', '2001:500:2d::d'],
  e: ['192.203.230.10', '2001:500:a8::e'],
  f: ['192.5.5.241', '2001:500:2f::f'],
  g: ['192.112.36.4', '2001:500:12::d0d'],
  h: ['198.97.190.53', '2001:500:1::53'],
  i: ['192.36.148.17', '2001:7fe::53'],
  j: ['192.58.128.30', '2001:503:c27::2:30'],
  k: ['193.0.14.129', '2001:7fd::1'],
  l: ['199.7.83.42', '2001:500:9f::42'],
  m: ['202.12.27.33', '2001:dc3::35'],
};

export function builtInRootHints(): Server[] {
  return Object.entries(ROOT_ADDRESSES).flatMap(([letter, addresses]) =>
    addresses.map((address) => ({ name: `${letter}.root-servers.net.`, address })),
  );
}

/** Reads the format of named.root, or bare addresses. */
export function parseRootHints({ file, lines }: ZoneText): Server[] {
  const servers: Server[] = [];
  for (const { words, line, indented } of entriesOf(lines, file)) {
    const items = words.flatMap((word) => word.split(',')).filter(Boolean);
    const bare = items.map(parseAddress);
    const [owner = ''] = words;
    const type = words.at(-2) ?? '';
    const address = parseAddress(words.at(-1) ?? '');
    if (bare.every((one) => one !== undefined)) servers.push(...bare.map((one) => ({ name: undefined, address: one })));
    else if (/^(A|AAAA)$/i.test(type) && address !== undefined) {
      const name = indented && !owner.includes('.') ? servers.at(-1)?.name : at({ file, line }, () => parseName(owner));
      servers.push({ name, address });
    } else if (!/^(NS|\$TTL)$/i.test(type)) {
      throw new KeysetError('The line is not an address, or an NS, A or AAAA record.', { file, line });
    }
  }
  if (servers.length === 0)
    throw new KeysetError('The root hints hold no address. Add an A or AAAA record for each server.', { file });
  return uniqueBy(servers, ({ address }) => address);
}

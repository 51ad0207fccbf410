// The library against a real name server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, exitStatus, Keyset } from '../../dist/index.js';
import { ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { tool } from '../lab/shell.ts';

const Z = 'example.test.';
const keys = [ksk(Z), zsk(Z)];
const perl = (script: string, ...args: string[]) =>
  tool('perl', ['-MNet::DNS', '-MNet::DNS::SEC', '-MNet::DNS::SEC::Keyset', '-e', script, ...args]);

test("a keyset comes from BIND's reply, and check() gives the CLI's report", async (t) => {
  const lab = new Lab();
  lab.add(Z, { signing: keys, ds: [keys[0]] });
  await lab.start();
  t.after(() => lab.stop());
  const reply = perl(
    'print unpack "H*", Net::DNS::Resolver->new(nameservers => [shift], port => shift, dnssec => 1)->send(shift, "DNSKEY")->data',
    lab.address(4),
    String(lab.port),
    Z,
  );
  assert.deepEqual(Keyset.fromPacket(Buffer.from(reply, 'hex')).extractDs().map(String), [keys[0].ds()]);
  const now = new Date();
  const report = await check({ zone: [Z], rootHints: lab.hints, trustAnchor: lab.anchor, dnsPort: lab.port, now });
  assert.deepEqual([report, exitStatus(report)], [(await lab.check([Z, '--now', now.toISOString()])).json, 0]);
});

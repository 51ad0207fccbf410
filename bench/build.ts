// Builds keysets from key files, beside a Perl script, and from a token.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Tokens } from '../src/custody/token/tokens.ts';
import { formatDnskey, makeDnskey } from '../src/records/dnskey.ts';
import { perlVerify } from '../test/lab/keys.ts';
import { CLI, filesUnder, folder, NODES, REPO, write } from '../test/lab/shell.ts';
import { PIN, Token } from '../test/lab/token.ts';
import { inTurns, show, speed, trial } from './measure.ts';
import type { addZones } from './zones.ts';

/** Makes a key in the token for each zone, and gives the folder of their key files. */
async function keysIn(token: Token, names: string[]) {
  const linked = folder();
  process.env.SOFTHSM2_CONF = token.conf;
  // The bundle's worker, since the source has no addon beside it.
  const tokens = new Tokens({ pin: PIN, dist: join(REPO, 'dist') });
  for (const name of names) {
    const { publicKey } = await tokens.generate({ query: { object: name } }, 13, 0);
    write(join(linked, `K${name}.key`), formatDnskey(makeDnskey(name, 257, 13, publicKey)));
    write(join(linked, `K${name}.private`), `Private-key-format: v1.3\nAlgorithm: 13\nLabel: pkcs11:object=${name}\n`);
  }
  await tokens.close();
  return linked;
}

export async function measureBuilding(zones: ReturnType<typeof addZones>) {
  const [names, token] = [zones.map(({ name }) => name), new Token()];
  const files = folder(Object.assign({}, ...zones.map((zone) => zone.files)));
  let out = '';
  const written = (_: string, status: number | null) => {
    assert.equal(status, 0);
    assert.equal(filesUnder(out).filter((file) => file.startsWith('keyset-')).length, zones.length);
    perlVerify(join(out, `keyset-${names.at(-1)}`));
  };
  const build = (keys: string) =>
    trial(
      () => [NODES[24], CLI, 'build', '--keys', keys, '--no-check-parent', '--output-dir', (out = folder())],
      written,
      {
        env: token.env,
      },
    );
  const script = trial(() => ['perl', join(REPO, 'bench/build.pl'), files, (out = folder())], written);
  const [perl, ours] = await inTurns(3, script, build(files));
  show('Building 1,000 keysets of two keys', ours, speed(ours, perl, 'the Perl script'));
  show('The same by the Perl script', perl);
  show('Building 1,000 keysets of one key in SoftHSMv2', await build(await keysIn(token, names))());
}

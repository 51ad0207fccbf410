// Makes examples/demo anew: throwaway keys, and a recording of BIND serving their zone on loopback.
import { copyFileSync, rmSync } from 'node:fs';
import { keyFolder, ksk, zsk } from '../test/lab/keys.ts';
import { Lab } from '../test/lab/lab.ts';
import { read, write } from '../test/lab/shell.ts';

const ZONE = 'example.test.';
const KEYS = 'examples/demo/throwaway-keys';
const keys = [ksk(ZONE), zsk(ZONE)];
for (const { path } of keys)
  write(
    `${path}.key`,
    `; A throwaway key for the demo. Its private half is public: never use it.\n${read(`${path}.key`)}`,
  );
rmSync(KEYS, { recursive: true, force: true });
keyFolder(keys, true, KEYS);

const lab = new Lab();
lab.add(ZONE, { signing: keys, ds: [keys[0]] });
await lab.start();
copyFileSync(lab.anchor, 'examples/demo/trust-anchor.ds');
process.exitCode = (await lab.check(['--keys', KEYS, '--record', 'examples/demo/recording.json'])).status ?? 1;
await lab.stop();

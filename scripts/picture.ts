// Makes the README's picture from a run of the bundle against BIND on loopback. Given a folder, draws every situation there.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { startBrowser } from '../test/lab/browser.ts';
import { REPO } from '../test/lab/shell.ts';
import { situations } from '../test/lab/situations.ts';

const [folder] = process.argv.slice(2);
const { lab, runs } = situations();
await lab.start();
const browser = await startBrowser();
try {
  if (folder === undefined) await browser.render((await runs.futureBreak()).summary, join(REPO, 'docs/summary.png'));
  else {
    mkdirSync(folder, { recursive: true });
    for (const [name, run] of Object.entries(runs))
      await browser.render((await run()).summary, join(folder, `${name}.png`));
  }
} finally {
  await browser.close();
  await lab.stop();
}

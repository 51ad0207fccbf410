// Scripts that Node loads before the bundle, to move its clock or to kill it.
import { join } from 'node:path';
import { folder } from './shell.ts';

const dir = folder({
  'clock.cjs': `const real = Date.now; Date.now = () => real() + 1000 * process.env.LAB_AHEAD;`,
  'kill.cjs': `const fs = require('node:fs');
    let left = Number(process.env.LAB_KILL_AT);
    for (const name of ['renameSync', 'linkSync', 'rmSync']) {
      const real = fs[name];
      fs[name] = (...args) => {
        if (--left === 0) process.kill(process.pid, 'SIGKILL');
        return real(...args);
      };
    }
    require('node:module').syncBuiltinESMExports();`,
});

/** The environment of a run that takes place `seconds` from now. Unlike with `now`, it takes that for the real time. */
export const later = (seconds: number) => ({
  NODE_OPTIONS: `--require "${join(dir, 'clock.cjs')}"`,
  LAB_AHEAD: String(seconds),
});

/** The environment of a run that is killed just before it moves, links or removes a file for the nth time. */
export const killedAt = (n: number) => ({
  NODE_OPTIONS: `--require "${join(dir, 'kill.cjs')}"`,
  LAB_KILL_AT: String(n),
});

import { runAction } from './run.ts';

void runAction().then((status) => (process.exitCode = status));

import { limitHeapGrowth } from '../system/heap.ts';
import { runAction } from './run.ts';

limitHeapGrowth();
void runAction().then((status) => (process.exitCode = status));

// The entry of the process that loads a PKCS#11 module. A vendor's module may crash or hang, and must not take the run with it.
import { KeysetError } from '../../base/error.ts';
import { Cryptoki } from './cryptoki.ts';
import type { Reply, Request } from './protocol.ts';
import { resultOf } from './results.ts';

const cryptoki = new Cryptoki();

function answer({ operation, args }: Request): Reply {
  try {
    return { result: (cryptoki[operation] as (...args: unknown[]) => unknown).apply(cryptoki, args) };
  } catch (error) {
    return {
      error:
        error instanceof KeysetError ? error.reason : `The token refused to ${operation} the key: ${resultOf(error)}.`,
    };
  }
}

process.on('message', (request: Request) => process.send?.(answer(request)));
